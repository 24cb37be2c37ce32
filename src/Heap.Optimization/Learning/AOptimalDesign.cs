using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Heap.Optimization.Learning;

/// <summary>
/// How much a round of questions would teach: the share of the members' disagreement about where the best solution
/// lies that a linear regression on their answers would explain (an A-optimal design). Not thread-safe.
/// </summary>
internal sealed class AOptimalDesign
{
    /// <summary>How many members one vector holds.</summary>
    private const int Lanes = 8;
    private const int Blocks = Ensemble.Size / Lanes;

    /// <summary>The variance of an answer, coded from -1 to 1, that is left even far from the standard.</summary>
    private const double NoiseVariance = 0.1;

    // The squared width of the step from yes to no: a share of the variance of the round's regrets, and a floor.
    private const float HesitationShare = 0.15f;
    private const float LeastHesitation = 0.0002f;

    /// <summary>Avoids a division by zero when all members have the same favourite.</summary>
    private const double LeastVariance = 1e-12;

    /// <summary>Only the features on which the favourites differ most are worth the time.</summary>
    private const int MostFeatures = 8;

    private readonly float[][] _regrets;

    /// <summary>
    /// What is to be learned, less the mean: as a rule, per term, where each member's favourite lies.
    /// </summary>
    private readonly Vector256<float>[][] _targets;
    private readonly double _totalVariance;
    private readonly Vector256<float>[][] _answers;
    private readonly CholeskyFactor _covariance;

    /// <param name="compromises">
    /// For one of a group: the solutions that it may settle on. What is to be learned is then the regret for those.
    /// </param>
    public AOptimalDesign(Appraisal appraisal, int questions, IReadOnlyList<int> compromises)
    {
        _regrets = appraisal.Regrets;
        _targets =
            compromises.Count > 0
                ? [.. compromises.Select(solution => Centred(_regrets[solution]))]
                : Favourites(appraisal);
        _totalVariance = _targets.Sum(target => MeanProduct(target, target)) + LeastVariance;
        _answers = [.. Enumerable.Range(0, questions).Select(_ => new Vector256<float>[Blocks])];
        _covariance = new CholeskyFactor(questions);
    }

    /// <summary>From 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ExplainedVariance(int[] set)
    {
        ExpectAnswers(set);
        FactorCovariance(set.Length);

        Span<double> solved = stackalloc double[set.Length];
        var explained = 0.0;
        foreach (var target in _targets)
        {
            for (var a = 0; a < set.Length; a++)
                solved[a] = MeanProduct(target, _answers[a]);
            _covariance.Whiten(solved);
            foreach (var share in solved)
                explained += share * share;
        }

        return explained / _totalVariance;
    }

    private static Vector256<float>[][] Favourites(Appraisal appraisal)
    {
        var terms = Enumerable
            .Range(0, appraisal.Pool[0].Length)
            .Select(j => CentredFavourites(appraisal, j))
            .ToArray();
        var features = terms[appraisal.Objectives..].OrderByDescending(target => MeanProduct(target, target));
        return [.. terms[..appraisal.Objectives], .. features.Take(MostFeatures)];
    }

    private static Vector256<float>[] CentredFavourites(Appraisal appraisal, int term)
    {
        var scale = appraisal.ScaleOf(term);
        return Centred(
            Array.ConvertAll(appraisal.Favourites, favourite => (float)(scale * appraisal.Pool[favourite][term]))
        );
    }

    private static Vector256<float>[] Centred(float[] column)
    {
        var mean = Vector256.Create(column.Average());
        return [.. column.Chunk(Lanes).Select(block => Vector256.Create(block) - mean)];
    }

    /// <summary>Finds the Cholesky factor of the expected answers' covariance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorCovariance(int questions)
    {
        Span<double> means = stackalloc double[questions];
        for (var a = 0; a < questions; a++)
        {
            var sum = Vector256<float>.Zero;
            foreach (var block in _answers[a])
                sum += block;
            means[a] = Vector256.Sum(sum) / Ensemble.Size;
            for (var b = 0; b <= a; b++)
            {
                // An answer is -1 or 1, so its mean square is 1.
                var meanProduct = a == b ? 1 + NoiseVariance : MeanProduct(_answers[a], _answers[b]);
                _covariance.Enter(a, b, meanProduct - (means[a] * means[b]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double MeanProduct(Vector256<float>[] left, Vector256<float>[] right)
    {
        Vector256<float> even = Vector256<float>.Zero,
            odd = even;
        for (var i = 0; i < Blocks; i += 2)
        {
            even += left[i] * right[i];
            odd += left[i + 1] * right[i + 1];
        }

        return Vector256.Sum(even + odd) / Ensemble.Size;
    }

    /// <summary>
    /// Each member's expected answer: a smooth step from 1 to -1 as a solution's regret passes the round's mean.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExpectAnswers(int[] set)
    {
        for (var block = 0; block < Blocks; block++)
        {
            Vector256<float> sum = Vector256<float>.Zero,
                squares = sum;
            foreach (var solution in set)
            {
                var regret = Vector256.Create(_regrets[solution], block * Lanes);
                sum += regret;
                squares += regret * regret;
            }

            var mean = sum / set.Length;
            var variance = Vector256.Abs((squares / set.Length) - (mean * mean));
            var hesitation = (variance * HesitationShare) + Vector256.Create(LeastHesitation);
            for (var a = 0; a < set.Length; a++)
            {
                var lead = mean - Vector256.Create(_regrets[set[a]], block * Lanes);
                _answers[a][block] = lead / Vector256.Sqrt((lead * lead) + hesitation);
            }
        }
    }
}
