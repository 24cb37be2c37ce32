using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heap.Optimization.Learning;

/// <summary>
/// Values a solution by a weighted p-norm of its shortfalls: p = 1 adds them up, and p = ∞ minds only the worst.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NormModel : ValueModel
{
    /// <summary>
    /// The share of the plain sum in the p = ∞ value, so that it never ties a solution with one that it dominates.
    /// </summary>
    private const double Augmentation = 0.02;

    private readonly double[] _weights;
    private readonly double[] _origin;
    private readonly double _scale;

    /// <param name="exponent">1, 2, 4 or infinity.</param>
    /// <param name="origin">The shortfalls that count as none: nobody knows the ends of the ranges exactly.</param>
    internal NormModel(double[] weights, double exponent, double[] origin)
        : base(weights)
    {
        (_weights, Exponent, _origin) = (weights, exponent, origin);
        Span<double> worst = stackalloc double[weights.Length];
        for (var j = 0; j < worst.Length; j++)
            worst[j] = origin[j] + 1;
        _scale = -1 / Norm(worst);
    }

    /// <summary>p: 1, 2, 4 or infinity.</summary>
    public double Exponent { get; }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Value(ReadOnlySpan<double> shortfalls) => _scale * Norm(shortfalls);

    /// <summary>The <see cref="Value"/> of each point, to the last bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal double[] Values(PointTable points)
    {
        var (columns, values) = (points.Shortfalls, new double[points.Rows.Length]);
        var wholeBlocks = MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan());
        for (var block = 0; block < wholeBlocks.Length; block++)
            wholeBlocks[block] = _scale * Norms(columns.Block(block));
        for (var i = wholeBlocks.Length * Columns.Lanes; i < values.Length; i++)
            values[i] = Value(points.Rows[i]);
        return values;
    }

    /// <summary><see cref="Norm"/> in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Norms(ReadOnlySpan<Vector<double>> shortfalls)
    {
        Vector<double> first = default,
            second = default,
            fourth = default,
            largest = default;
        for (var j = 0; j < _weights.Length; j++)
        {
            var term = _weights[j] * (shortfalls[j] - new Vector<double>(_origin[j]));
            var loss = Vector.MaxNative(term, Vector<double>.Zero);
            var square = loss * loss;
            first += term;
            second += square;
            fourth += square * square;
            largest = Vector.MaxNative(largest, loss);
        }

        return Exponent switch
        {
            1 => first,
            2 => Vector.SquareRoot(second),
            4 => Vector.SquareRoot(Vector.SquareRoot(fourth)),
            _ => largest + (Augmentation * first),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Norm(ReadOnlySpan<double> shortfalls)
    {
        double first = 0,
            second = 0,
            fourth = 0,
            largest = 0;
        for (var j = 0; j < _weights.Length; j++)
        {
            var term = _weights[j] * (shortfalls[j] - _origin[j]);
            var loss = double.MaxNative(term, 0);
            var square = loss * loss;
            first += term;
            second += square;
            fourth += square * square;
            largest = double.MaxNative(largest, loss);
        }

        return Exponent switch
        {
            1 => first,
            2 => Math.Sqrt(second),
            4 => Math.Sqrt(Math.Sqrt(fourth)),
            _ => largest + (Augmentation * first),
        };
    }
}
