using System.Runtime.CompilerServices;

namespace Heap.Optimization.Learning;

/// <summary>
/// Proposes the scores behind a model's weights from a normal distribution that is fitted to the particles, so that one
/// step can cross the whole posterior. It moves their cube roots: those of exponential scores are close to normal.
/// </summary>
internal sealed class ScoreProposal
{
    /// <summary>A score is this power of its root.</summary>
    public const int Power = 3;

    /// <summary>Of a root before any answer: Γ(5/3) − Γ(4/3)².</summary>
    private const double PriorVariance = 0.1053;

    /// <summary>
    /// The fit counts so many imaginary particles from the prior for each objective. Without them, a few heavy
    /// particles would span fewer dimensions than there are.
    /// </summary>
    private const double ImaginaryPerObjective = 0.125;

    /// <summary>The fitted variance is raised by this factor, so that the tails are visited too.</summary>
    private const double Inflation = 1.2;

    /// <summary>A step keeps at least this share of the particle's deviation from the mean.</summary>
    private const double LeastMemory = 0.4;

    /// <summary>Keeps a root above zero.</summary>
    private const double LeastScore = 1e-12;

    private readonly double[] _mean;
    private readonly CholeskyFactor _spread;

    /// <param name="roots">Of each particle's scores.</param>
    /// <param name="weights">Of the particles, on any scale.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScoreProposal(double[][] roots, double[] weights)
    {
        var (objectives, whole) = (roots[0].Length, weights.Sum());
        (_mean, _spread) = (new double[objectives], new CholeskyFactor(objectives));
        for (var i = 0; i < roots.Length; i++)
        {
            for (var j = 0; j < objectives; j++)
                _mean[j] += weights[i] / whole * roots[i][j];
        }

        var effective = whole * whole / weights.Sum(weight => weight * weight);
        var imaginary = ImaginaryPerObjective * objectives;
        var priorShare = imaginary / (effective + imaginary);
        for (var row = 0; row < objectives; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var sum = 0.0;
                for (var i = 0; i < roots.Length; i++)
                    sum += weights[i] * (roots[i][row] - _mean[row]) * (roots[i][column] - _mean[column]);
                var covariance = double.Lerp(sum / whole, row == column ? PriorVariance : 0, priorShare);
                _spread.Enter(row, column, Inflation * covariance);
            }
        }
    }

    /// <summary>The roots of scores from the prior.</summary>
    public static double[] Draw(int objectives, SeededRandom random) =>
        [.. Enumerable.Range(0, objectives).Select(_ => Math.Cbrt(random.NextExponential() + LeastScore))];

    /// <summary>
    /// Other roots to try, with the logarithm of the odds by which the prior and the proposal favour them. Null for a
    /// step out of the prior.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double[] Roots, double LogOdds)? Propose(double[] from, SeededRandom random)
    {
        var to = new double[from.Length];
        for (var j = 0; j < to.Length; j++)
            to[j] = from[j] - _mean[j];
        _spread.Whiten(to);

        // This step would keep the fitted normal as it is, so the odds need only correct for that normal's density.
        var memory = random.NextDouble(LeastMemory, 1);
        var (novelty, logOdds) = (Math.Sqrt(1 - (memory * memory)), 0.0);
        foreach (ref var deviation in to.AsSpan())
        {
            var next = (memory * deviation) + (novelty * random.NextGaussian());
            logOdds += ((next * next) - (deviation * deviation)) / 2;
            deviation = next;
        }

        _spread.Colour(to);
        var growth = 1.0;
        for (var j = 0; j < to.Length; j++)
        {
            to[j] += _mean[j];
            if (to[j] <= 0)
                return null;

            // A root's prior density is 3x² exp(−x³).
            growth *= to[j] / from[j];
            logOdds += Cube(from[j]) - Cube(to[j]);
        }

        return (to, logOdds + (2 * Math.Log(growth)));
    }

    private static double Cube(double root) => root * root * root;
}
