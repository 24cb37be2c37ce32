namespace Heap.Optimization.Learning;

/// <summary>Values a solution by its mean net flow against a few typical solutions.</summary>
internal sealed class NetFlowModel(double[] weights, NetFlows flows) : ValueModel(weights)
{
    private readonly float[] _weights = Array.ConvertAll(weights, weight => (float)weight);

    public (double Indifference, double PreVeto, double Veto)[] Thresholds => flows.Thresholds;

    public override double Value(ReadOnlySpan<double> shortfalls) => flows.Of(shortfalls, _weights);
}
