namespace Heap.Optimization.Learning;

/// <summary>All of a model but its weights. Given those, it yields the model and its values of some points.</summary>
internal delegate (ValueModel Model, double[] Values) ModelShape(double[] weights);

/// <summary>
/// One kind of value model, and the prior over it. A model is built from a positive score per objective (a priori
/// exponential, so weights are uniform on the simplex) and from parameters (a priori uniform between 0 and 1).
/// </summary>
/// <param name="Prior">The chance of this kind before any answer.</param>
/// <param name="Particles">How many models of this kind are sampled.</param>
/// <param name="Shape">From parameters, and the points to be valued.</param>
internal sealed record ModelFamily(
    double Prior,
    int Particles,
    int ParameterCount,
    Func<double[], PointTable, ModelShape> Shape
)
{
    private const int NormParticles = 256;
    private const int OutrankingParticles = 192;

    private const double WeightedSumPrior = 0.3;
    private const double TwoNormPrior = 0.12;
    private const double FourNormPrior = 0.1;
    private const double ChebyshevPrior = 0.24;
    private const double OutrankingPrior = 0.24;

    // The priors of the thresholds, as shares of the range. Vetoes spread on a logarithmic scale.
    private const double LeastIndifference = 0.005;
    private const double MostIndifference = 0.1;
    private const double LeastPreVetoShare = 0.3;
    private const double MostPreVetoShare = 0.7;
    private const double LeastVeto = 0.2;
    private const double MostOverLeastVeto = 6;

    /// <summary>
    /// Roughly how far short of the best, as a share of the range, the point that someone aims at may lie.
    /// </summary>
    private const double OriginSpread = 0.12;

    /// <summary>
    /// The kinds that agree with what is fixed. Only outranking has thresholds, so fixing one rules out the others.
    /// </summary>
    public static IReadOnlyList<ModelFamily> For(FixedValues fixedValues, TypicalSolutions typical)
    {
        var outranking = Outranking(fixedValues, typical);
        if (fixedValues.Criteria.Any(criterion => criterion.HasThreshold))
            return [outranking];

        var objectives = fixedValues.Criteria.Count;
        return
        [
            Norm(WeightedSumPrior, exponent: 1, objectives),
            Norm(TwoNormPrior, exponent: 2, objectives),
            Norm(FourNormPrior, exponent: 4, objectives),
            Norm(ChebyshevPrior, exponent: double.PositiveInfinity, objectives),
            outranking,
        ];
    }

    /// <summary>
    /// Its parameters are a veto for each objective, then an indifference, a pre-veto and a veto common to all.
    /// </summary>
    private static ModelFamily Outranking(FixedValues fixedValues, TypicalSolutions typical)
    {
        const int CommonParameters = 3;
        var objectives = fixedValues.Criteria.Count;
        return new ModelFamily(OutrankingPrior, OutrankingParticles, objectives + CommonParameters, Shape);

        ModelShape Shape(double[] parameters, PointTable points)
        {
            var indifference = double.Lerp(LeastIndifference, MostIndifference, parameters[objectives]);
            var preVetoShare = double.Lerp(LeastPreVetoShare, MostPreVetoShare, parameters[objectives + 1]);
            var commonVeto = parameters[objectives + 2];
            var thresholds = new (double, double, double)[objectives];
            for (var j = 0; j < objectives; j++)
            {
                var veto = LeastVeto * Math.Pow(MostOverLeastVeto, (commonVeto + parameters[j]) / 2);
                thresholds[j] = fixedValues.Criteria[j].Thresholds(indifference, preVetoShare, veto);
            }

            var flows = new NetFlows(thresholds, typical);
            var valuesBy = flows.ByWeights(points.Rows);
            return weights => (new NetFlowModel(weights, flows), valuesBy(weights));
        }
    }

    /// <summary>Its parameters place the origin: an offset for each objective, then a distance common to all.</summary>
    private static ModelFamily Norm(double prior, double exponent, int objectives)
    {
        // A weighted sum ranks solutions alike from any origin.
        var hasOrigin = exponent != 1;
        return new ModelFamily(prior, NormParticles, hasOrigin ? objectives + 1 : 0, Shape);

        ModelShape Shape(double[] parameters, PointTable points)
        {
            var origin = new double[objectives];
            if (hasOrigin)
            {
                var distance = OriginSpread * parameters[objectives] * parameters[objectives];
                for (var j = 0; j < objectives; j++)
                    origin[j] = distance * (parameters[j] + 0.5);
            }

            return weights =>
            {
                var model = new NormModel(weights, exponent, origin);
                return (model, model.Values(points));
            };
        }
    }
}
