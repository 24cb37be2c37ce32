using System.ComponentModel;

namespace Heap.Optimization.Learning;

/// <summary>
/// What the answers so far say about the decision maker: value models of several kinds, sampled from the posterior.
/// A point is a solution's shortfalls and then its features, if there are any, as in <see cref="Verdict"/>. Immutable.
/// </summary>
public sealed class Ensemble
{
    /// <summary>A multiple of the vector width.</summary>
    internal const int Size = 512;

    private const double LeastEffort = 0.1;

    private readonly Particle[] _particles;
    private readonly AnswerModel _answers;

    private Ensemble(
        Particle[] particles,
        NetFlowModel[] outranking,
        TypicalSolutions typical,
        AnswerModel answers,
        double[][] yardstick
    )
    {
        (_particles, Outranking, Typical, _answers) = (particles, outranking, typical, answers);
        Members = Array.ConvertAll(particles, particle => particle.Model);
        Yardsticks = Array.ConvertAll(particles, particle => Yardstick.Of(particle, yardstick));
    }

    /// <summary>
    /// Equally likely models of the objectives in random order, so that the first few are a fair sample too.
    /// </summary>
    public IReadOnlyList<ValueModel> Members { get; }

    /// <summary>False while the answers say nothing about which solutions are better.</summary>
    public bool IsInformed => _answers.IsInformative;

    /// <summary>
    /// The places in the front of the solutions that serve as a yardstick. Keep them in the next front, and the
    /// yardstick stays.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<int> Landmarks => Typical.Indexes;

    /// <summary>The outranking models that fit best, however likely that kind is.</summary>
    internal NetFlowModel[] Outranking { get; }

    internal TypicalSolutions Typical { get; }

    /// <summary>One per member.</summary>
    internal Yardstick[] Yardsticks { get; }

    /// <summary>Samples the posterior. The same answers, front and random numbers give the same ensemble.</summary>
    /// <param name="front">Good solutions from all over the front; at least one.</param>
    public static Ensemble Learn(
        IReadOnlyList<Verdict> verdicts,
        IReadOnlyList<double[]> front,
        FixedValues fixedValues,
        SeededRandom random,
        CancellationToken cancellation = default
    ) => LearnWithFeatures(verdicts, front, [], fixedValues, random, cancellation);

    /// <summary>
    /// The same for a decision maker who may care for features too. Every point and verdict has them all.
    /// </summary>
    public static Ensemble LearnWithFeatures(
        IReadOnlyList<Verdict> verdicts,
        IReadOnlyList<double[]> front,
        IReadOnlyList<Feature> features,
        FixedValues fixedValues,
        SeededRandom random,
        CancellationToken cancellation = default
    ) => LearnWithEffort(verdicts, front, features, fixedValues, random, effort: 1, cancellation);

    /// <summary>The same from fewer samples, for one of many decision makers.</summary>
    /// <param name="effort">The share of the usual number of samples: from 0.1 to 1.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Ensemble LearnWithEffort(
        IReadOnlyList<Verdict> verdicts,
        IReadOnlyList<double[]> front,
        IReadOnlyList<Feature> features,
        FixedValues fixedValues,
        SeededRandom random,
        double effort,
        CancellationToken cancellation
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(front.Count);
        ArgumentOutOfRangeException.ThrowIfLessThan(effort, LeastEffort);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(effort, 1);
        var objectives = fixedValues.Criteria.Count;
        var typical = new TypicalSolutions(front, objectives, random);
        var answers = new AnswerModel(verdicts, features, typical);
        var likings = new LikingPrior(features, objectives, verdicts, typical);
        var families = ModelFamily.For(fixedValues, typical);

        // Each family has random numbers of its own, so the result does not depend on the number of cores.
        var streams = new SeededRandom((long)random.NextBits());
        var posteriors = new (Particle[] Samples, double LogEvidence)[families.Count];
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, families.Count, options, f =>
        {
            var family = families[f] with { Particles = (int)(effort * families[f].Particles) };
            posteriors[f] = new PosteriorSampler(family, fixedValues, answers, likings, streams.Derive(f)).Run(
                cancellation
            );
        });

        var top = posteriors.Max(posterior => posterior.LogEvidence);
        var samples = posteriors.SelectMany(posterior => posterior.Samples).ToArray();
        var weights = posteriors.SelectMany(
            (posterior, f) =>
            {
                var (members, logEvidence) = posterior;
                var familyWeight = families[f].Prior * Math.Exp(logEvidence - top);
                return Enumerable.Repeat(familyWeight / members.Length, members.Length);
            }
        );

        var particles = Resampling.Systematic(samples, [.. weights], Size, random);
        random.Shuffle<Particle>(particles);
        return new Ensemble(
            particles,
            [.. samples.Select(sample => sample.Model).OfType<NetFlowModel>()],
            typical,
            answers,
            typical.Points
        );
    }

    /// <summary>The same members, with their regret measured against other typical solutions.</summary>
    /// <param name="typical">At least one point.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Ensemble MeasuredAgainst(IReadOnlyList<double[]> typical) =>
        new(_particles, Outranking, Typical, _answers, [.. typical]);

    /// <summary>The chance of a yes for each of these solutions, if they were shown together.</summary>
    public double[] Chances(IReadOnlyList<double[]> round) => ChancesBeside(round, round, Size);

    /// <summary>The chance of a yes for each solution, by the standard that a round of others would set.</summary>
    /// <param name="members">From how many of the <see cref="Members"/> it is estimated.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double[] ChancesBeside(IReadOnlyList<double[]> solutions, IReadOnlyList<double[]> round, int members)
    {
        var mean = new double[solutions.Count];
        foreach (var particle in _particles[..members])
        {
            var chances = _answers.Chances(solutions, round, particle);
            for (var i = 0; i < mean.Length; i++)
                mean[i] += chances[i] / members;
        }

        return mean;
    }

    /// <summary>The share of the members that value the first solution above the second.</summary>
    public double Prefers(double[] first, double[] second) =>
        _particles.Count(member => member.Value(first) > member.Value(second)) / (double)Size;

    /// <summary>What one of the <see cref="Members"/> makes of a point, with its likings.</summary>
    public double Value(int member, ReadOnlySpan<double> point) => _particles[member].Value(point);

    /// <summary>Whether one of the <see cref="Members"/> is a weighted sum of shortfalls and features.</summary>
    public bool IsLinear(int member) =>
        Members[member] is NormModel { Exponent: 1 }
        && _particles[member].Likings.All(liking => double.IsInfinity(liking.Enough));

    /// <summary>
    /// The likings of one of the <see cref="Members"/>, in that model's units of value. Most have none.
    /// </summary>
    public IReadOnlyList<Liking> LikingsOf(int member) =>
        Array.ConvertAll(_particles[member].Likings, liking =>
            liking with
            {
                Weight = liking.Weight * _particles[member].Lead,
            }
        );

    /// <summary>An objective's mean weight, and its 10th and 90th percentiles.</summary>
    public (double Mean, double Low, double High) Importance(int objective)
    {
        var weights = Members.Select(member => member.Weights[objective]).Order().ToArray();
        const int Decile = Size / 10;
        return (weights.Average(), weights[Decile], weights[^(1 + Decile)]);
    }

    /// <summary>Scores every solution of a pool by every member.</summary>
    public Appraisal Appraise(IReadOnlyList<double[]> pool) => new(this, pool);
}
