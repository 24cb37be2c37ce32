using System.Runtime.CompilerServices;

namespace Heap.Optimization.Learning;

/// <summary>
/// The triangular root of a small covariance matrix. It is filled in place, row by row, so that an inner loop can use
/// one again and again.
/// </summary>
internal sealed class CholeskyFactor(int size)
{
    private readonly double[,] _lower = new double[size, size];

    /// <summary>Takes the next covariance: rows in order, and each from its first column to the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(int row, int column, double covariance)
    {
        for (var k = 0; k < column; k++)
            covariance -= _lower[row, k] * _lower[column, k];
        _lower[row, column] = row == column ? Math.Sqrt(covariance) : covariance / _lower[column, column];
    }

    /// <summary>Turns deviations with this covariance into independent ones of unit variance, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Whiten(Span<double> deviations)
    {
        for (var row = 0; row < deviations.Length; row++)
        {
            var rest = deviations[row];
            for (var k = 0; k < row; k++)
                rest -= _lower[row, k] * deviations[k];
            deviations[row] = rest / _lower[row, row];
        }
    }

    /// <summary>Undoes <see cref="Whiten"/>, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Colour(Span<double> deviations)
    {
        for (var row = deviations.Length - 1; row >= 0; row--)
        {
            var sum = 0.0;
            for (var k = 0; k <= row; k++)
                sum += _lower[row, k] * deviations[k];
            deviations[row] = sum;
        }
    }
}
