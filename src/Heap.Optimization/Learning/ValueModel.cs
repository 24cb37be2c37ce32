namespace Heap.Optimization.Learning;

/// <summary>One guess at how the decision maker values solutions. Immutable.</summary>
public abstract class ValueModel
{
    private protected ValueModel(double[] weights) => Shares = weights;

    /// <summary>One per objective, summing to 1.</summary>
    public IReadOnlyList<double> Weights => Shares;

    /// <summary>The same, for inner loops.</summary>
    internal double[] Shares { get; }

    /// <summary>More is better. A difference of 1 is of the order of the whole range.</summary>
    public abstract double Value(ReadOnlySpan<double> shortfalls);
}
