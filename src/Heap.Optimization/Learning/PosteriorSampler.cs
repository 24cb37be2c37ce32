using System.Runtime.CompilerServices;

namespace Heap.Optimization.Learning;

/// <summary>
/// Samples one family's posterior by sequential Monte Carlo: the answers are let in by degrees, and after each
/// degree the particles are resampled and moved by Metropolis steps. The work is fixed, whatever the answers.
/// </summary>
internal sealed class PosteriorSampler(
    ModelFamily family,
    FixedValues fixedValues,
    AnswerModel answers,
    LikingPrior likings,
    SeededRandom random
)
{
    private const int Stages = 12;

    /// <summary>With features, each move of the model is followed by one of the likings.</summary>
    private const int MovesPerStage = 3;

    /// <summary>The chance that a move changes the weights, and not the other parameters.</summary>
    private const double WeightMoveChance = 0.75;

    /// <summary>The other kind of move draws one parameter afresh, and one more for each so many.</summary>
    private const int ParametersPerRedraw = 4;

    // Most people spread their weight; some care for one or two objectives alone. The skew keeps those rare.
    private const double ConcentrationRange = 2;
    private const double ConcentrationSkew = 6;

    /// <summary>After the family's own parameters come the two of <see cref="NoiseModel"/> and the concentration of the weights.</summary>
    private const int SharedParameters = 3;

    private readonly int _objectives = fixedValues.Criteria.Count;
    private readonly PointTable _points = new(answers.Points, fixedValues.Criteria.Count);

    /// <summary>Equally likely samples, and the logarithm of the chance that this family would give these answers.</summary>
    public (Particle[] Samples, double LogEvidence) Run(CancellationToken cancellation)
    {
        var particles = new Particle[family.Particles];
        for (var i = 0; i < particles.Length; i++)
        {
            var parameters = Draw(family.ParameterCount + SharedParameters, random.NextDouble);
            var roots = ScoreProposal.Draw(_objectives, random);
            particles[i] = Scored(Evaluate(roots, parameters, ShapeOf(parameters), likings.Draw(random)));
        }

        double logEvidence = 0,
            inverseTemperature = 0;
        for (var stage = 1; stage <= Stages && answers.HasEvidence; stage++)
        {
            cancellation.ThrowIfCancellationRequested();
            var step = Math.Pow((double)stage / Stages, 2) - inverseTemperature;
            inverseTemperature += step;
            var top = particles.Max(particle => particle.LogLikelihood);
            var weights = Array.ConvertAll(particles, particle => Math.Exp(step * (particle.LogLikelihood - top)));
            logEvidence += (step * top) + Math.Log(weights.Average());
            var proposal = new ScoreProposal(Array.ConvertAll(particles, particle => particle.Roots), weights);
            particles = Resampling.Systematic(particles, weights, particles.Length, random);
            for (var move = 0; move < MovesPerStage; move++)
            {
                for (var i = 0; i < particles.Length; i++)
                {
                    particles[i] = random.Chance(WeightMoveChance)
                        ? MoveWeights(particles[i], proposal, inverseTemperature)
                        : MoveParameters(particles[i], inverseTemperature);
                    if (!likings.IsEmpty)
                        particles[i] = MoveLikings(particles[i], inverseTemperature);
                }
            }
        }

        return (particles, logEvidence);
    }

    private static double[] Draw(int count, Func<double> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    private Particle MoveWeights(Particle held, ScoreProposal proposal, double inverseTemperature) =>
        proposal.Propose(held.Roots, random) is var (roots, logOdds)
            ? Choose(held, Evaluate(roots, held.Parameters, held.Shape, held.Likings), logOdds, inverseTemperature)
            : held;

    /// <summary>Draws some parameters afresh from their prior.</summary>
    private Particle MoveParameters(Particle held, double inverseTemperature)
    {
        double[] parameters = [.. held.Parameters];
        for (var redrawn = 0; redrawn <= parameters.Length / ParametersPerRedraw; redrawn++)
            parameters[random.Next(parameters.Length)] = random.NextDouble();

        var proposed = Evaluate(held.Roots, parameters, ShapeOf(parameters), held.Likings);
        return Choose(held, proposed, logPriorOdds: 0, inverseTemperature);
    }

    private Particle MoveLikings(Particle held, double inverseTemperature) =>
        likings.Propose(held.Likings, random) is var (proposed, logOdds)
            ? Choose(held, held with { Likings = proposed }, logOdds, inverseTemperature)
            : held;

    /// <summary>The Metropolis rule.</summary>
    private Particle Choose(Particle from, Particle to, double logPriorOdds, double inverseTemperature)
    {
        var floor = from.LogLikelihood - ((logPriorOdds + random.NextExponential()) / inverseTemperature);
        return Scored(to, floor).LogLikelihood > floor ? to : from;
    }

    private Particle Scored(Particle particle, double floor = double.NegativeInfinity)
    {
        particle.LogLikelihood = answers.LogLikelihood(particle, floor);
        return particle;
    }

    private ModelShape ShapeOf(double[] parameters) => family.Shape(parameters[..^SharedParameters], _points);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Particle Evaluate(double[] roots, double[] parameters, ModelShape shape, Liking[] liked)
    {
        var (slopeDraw, lapseDraw, concentrationDraw) = (parameters[^3], parameters[^2], parameters[^1]);
        var concentration = 1 + (ConcentrationRange * Math.Pow(concentrationDraw, ConcentrationSkew));
        var weights = new double[_objectives];
        for (var j = 0; j < weights.Length; j++)
            weights[j] = Math.Pow(roots[j], ScoreProposal.Power * concentration);

        fixedValues.ShareOut(weights);
        var (model, values) = shape(weights);
        var noise = NoiseModel.From(slopeDraw, lapseDraw);
        return new(roots, parameters, shape, model, noise, values, AnswerModel.Lead(values), liked);
    }
}
