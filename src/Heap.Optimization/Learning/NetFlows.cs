using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Heap.Optimization.Learning;

/// <summary>
/// Mean net flows (Eq. 10) against a few typical solutions, under one set of thresholds. Each of those solutions stands
/// for its neighbours too, so concordance rises along a ramp instead of stepping at the indifference threshold.
/// </summary>
internal sealed class NetFlows((double Indifference, double PreVeto, double Veto)[] thresholds, TypicalSolutions rivals)
{
    /// <summary>The width of the ramp, as a share of the range.</summary>
    private const float Ramp = 0.1f;

    /// <summary>Turns a sum over the rivals into a mean whose range is 1.</summary>
    private const double Scale = 1 / (2.0 * TypicalSolutions.Count);

    private readonly Ramps[] _criteria = Array.ConvertAll(thresholds, Ramps.Of);

    public (double Indifference, double PreVeto, double Veto)[] Thresholds => thresholds;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Of(ReadOnlySpan<double> shortfalls, ReadOnlySpan<float> weights)
    {
        var criteria = _criteria;
        var own = Narrow(shortfalls, stackalloc float[criteria.Length]);
        var flow = Vector256<float>.Zero;
        foreach (var block in rivals.Blocks)
        {
            Vector256<float> concordance = Vector256<float>.Zero,
                rivalConcordance = concordance,
                nonDiscordance = Vector256<float>.One,
                rivalNonDiscordance = nonDiscordance;
            for (var j = 0; j < criteria.Length; j++)
            {
                var loss = Vector256.Create(own[j]) - block[j];
                var (agrees, rivalAgrees) = criteria[j].Concordance(loss);
                concordance += weights[j] * agrees;
                rivalConcordance += weights[j] * rivalAgrees;
                criteria[j].Discord(loss, ref nonDiscordance, ref rivalNonDiscordance);
            }

            flow += (concordance * Positive(nonDiscordance)) - (rivalConcordance * Positive(rivalNonDiscordance));
        }

        return Scale * Vector256.Sum(flow);
    }

    /// <summary>
    /// From weights to the net flows of these points. A net flow is linear in the weights, so the comparisons are made
    /// once, however many weights are tried.
    /// </summary>
    public Func<double[], double[]> ByWeights(double[][] points)
    {
        var parts = new float[points.Length * _criteria.Length];
        for (var i = 0; i < points.Length; i++)
            WriteParts(points[i], parts.AsSpan(i * _criteria.Length, _criteria.Length));
        return weights => WeightedSums(parts, weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] WeightedSums(float[] parts, double[] weights)
    {
        var sums = new double[parts.Length / weights.Length];
        for (int i = 0, next = 0; i < sums.Length; i++)
        {
            var sum = 0.0;
            foreach (var weight in weights)
                sum += weight * parts[next++];
            sums[i] = Scale * sum;
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<float> Narrow(ReadOnlySpan<double> shortfalls, Span<float> narrowed)
    {
        for (var j = 0; j < narrowed.Length; j++)
            narrowed[j] = (float)shortfalls[j];
        return narrowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Positive(Vector256<float> values) =>
        Vector256.MaxNative(values, Vector256<float>.Zero);

    /// <summary>For each criterion, the flow that a solution would have if all the weight lay there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteParts(ReadOnlySpan<double> shortfalls, Span<float> parts)
    {
        var criteria = _criteria;
        var own = Narrow(shortfalls, stackalloc float[criteria.Length]);
        Span<Vector256<float>> flows = stackalloc Vector256<float>[criteria.Length];
        flows.Clear();
        foreach (var block in rivals.Blocks)
        {
            Vector256<float> nonDiscordance = Vector256<float>.One,
                rivalNonDiscordance = nonDiscordance;
            for (var j = 0; j < criteria.Length; j++)
                criteria[j].Discord(Vector256.Create(own[j]) - block[j], ref nonDiscordance, ref rivalNonDiscordance);

            (nonDiscordance, rivalNonDiscordance) = (Positive(nonDiscordance), Positive(rivalNonDiscordance));
            for (var j = 0; j < criteria.Length; j++)
            {
                var (agrees, rivalAgrees) = criteria[j].Concordance(Vector256.Create(own[j]) - block[j]);
                flows[j] += (agrees * nonDiscordance) - (rivalAgrees * rivalNonDiscordance);
            }
        }

        for (var j = 0; j < parts.Length; j++)
            parts[j] = Vector256.Sum(flows[j]);
    }

    /// <summary>One criterion's concordance and discordance, as straight lines in a solution's loss to a rival.</summary>
    private readonly record struct Ramps(float ConcordanceAtTie, float NonDiscordanceAtTie, float Slope)
    {
        public static Ramps Of((double Indifference, double PreVeto, double Veto) thresholds)
        {
            var (q, u, v) = thresholds;
            var slope = 1 / Math.Max(v - u, Ramp / 2);
            return new((float)((q / Ramp) + 0.5), (float)(v * slope), (float)slope);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (Vector256<float> Own, Vector256<float> Rival) Concordance(Vector256<float> loss)
        {
            var (atTie, steps) = (Vector256.Create(ConcordanceAtTie), loss * (1 / Ramp));
            return (
                Vector256.ClampNative(atTie - steps, Vector256<float>.Zero, Vector256<float>.One),
                Vector256.ClampNative(atTie + steps, Vector256<float>.Zero, Vector256<float>.One)
            );
        }

        /// <summary>Lowers either side's non-discordance to this criterion's, where that is less.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Discord(Vector256<float> loss, ref Vector256<float> own, ref Vector256<float> rival)
        {
            var (atTie, discord) = (Vector256.Create(NonDiscordanceAtTie), loss * Slope);
            own = Vector256.MinNative(own, atTie - discord);
            rival = Vector256.MinNative(rival, atTie + discord);
        }
    }
}
