using System.Runtime.CompilerServices;

namespace Heap.Optimization.Learning;

/// <summary>One sampled decision maker, with the coordinates that the sampler moves.</summary>
/// <param name="Roots">Of the scores behind the weights: see <see cref="ScoreProposal"/>.</param>
/// <param name="Shape">What the family makes of the parameters.</param>
/// <param name="ModelValues">What the objectives alone make of each of <see cref="AnswerModel.Points"/>.</param>
/// <param name="Lead">
/// By how much the model's best typical solution leads the average one: the scale that it thinks in.
/// </param>
/// <param name="Likings">With their weights in leads, so that they keep their force when the model changes.</param>
internal sealed record Particle(
    double[] Roots,
    double[] Parameters,
    ModelShape Shape,
    ValueModel Model,
    NoiseModel Noise,
    double[] ModelValues,
    double Lead,
    Liking[] Likings
)
{
    public double LogLikelihood { get; set; }

    /// <summary>Of a point: its shortfalls, then its features.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Value(ReadOnlySpan<double> point)
    {
        var value = Model.Value(point);
        foreach (var liking in Likings)
            value += Lead * liking.ValueOf(point[liking.Term]);
        return value;
    }
}
