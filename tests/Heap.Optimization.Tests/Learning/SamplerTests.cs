using Heap.Optimization.Learning;

namespace Heap.Optimization.Tests.Learning;

/// <summary>The sampler's moves keep the distribution that they are meant to keep.</summary>
public class SamplerTests
{
    [Fact]
    public void A_Cholesky_factor_matches_one_worked_by_hand()
    {
        // The factor's rows are (2), (1, 3) and (-1, 2, 1).
        double[][] covariance =
        [
            [4],
            [2, 10],
            [-2, 5, 6],
        ];
        var factor = new CholeskyFactor(3);
        foreach (var (row, entries) in covariance.Index())
        {
            foreach (var (column, entry) in entries.Index())
                factor.Enter(row, column, entry);
        }

        double[] deviations = [1, 2, 3];
        factor.Colour(deviations);
        Assert.Equal([2, 7, 6], deviations);

        factor.Whiten(deviations);
        Assert.Equal([1, 2, 3], deviations);
    }

    [Fact]
    public void Scores_stay_exponential_under_a_proposal_that_fits_them_badly()
    {
        var random = new SeededRandom(1);
        double[][] lopsided =
        [
            [0.2, 1.5],
            [1.2, 1.9],
            [0.9, 0.6],
            [0.1, 0.9],
        ];
        var proposal = new ScoreProposal(lopsided, [1, 1, 1, 1]);

        var roots = ScoreProposal.Draw(2, random);
        List<double[]> visited = [];
        for (var step = 0; step < 200_000; step++)
        {
            if (proposal.Propose(roots, random) is var (proposed, logOdds) && random.Chance(Math.Exp(logOdds)))
                roots = proposed;
            visited.Add(Array.ConvertAll(roots, root => Math.Pow(root, ScoreProposal.Power)));
        }

        Assert.Equal(1, visited.Average(scores => scores[0]), 0.03);
        Assert.Equal(1, visited.Average(scores => scores[1]), 0.03);
        Assert.Equal(1, visited.Average(scores => scores[0] * scores[1]), 0.05);
        Assert.Equal(0.5, visited.Count(scores => scores[1] < Math.Log(2)) / (double)visited.Count, 0.02);
    }

    [Fact]
    public void One_particle_with_all_the_weight_still_proposes_moves_in_every_direction()
    {
        var random = new SeededRandom(1);
        double[][] roots =
        [
            [1, 1, 1],
            [0.5, 0.7, 0.9],
        ];
        var proposal = new ScoreProposal(roots, [1, 0]);

        var (proposed, logOdds) = proposal.Propose(roots[0], random).Value;

        Assert.True(double.IsFinite(logOdds));
        Assert.All(proposed, root => Assert.InRange(Math.Abs(root - 1), 1e-6, 1));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_family_is_sampled_as_weighing_many_draws_from_its_prior_says(int kind)
    {
        var (random, front) = (new SeededRandom(1), Sphere.Front());
        var typical = new TypicalSolutions(front, 3, random);
        var verdicts = Sphere.Answers(front[..16], point => (0.6 * point[0]) + (0.3 * point[1]) + (0.1 * point[2]));
        var answers = new AnswerModel(verdicts, [], typical);
        var family = ModelFamily.For(Sphere.AllFree, typical)[kind];
        (Particle[] Samples, double LogEvidence) Sample(AnswerModel given, int particles) =>
            new PosteriorSampler(
                family with
                {
                    Particles = particles,
                },
                Sphere.AllFree,
                given,
                new LikingPrior([], 3, verdicts, typical),
                random
            ).Run(TestContext.Current.CancellationToken);

        // With no answers the sampler makes no move, so these are plain draws.
        var draws = Sample(new AnswerModel([], [], typical), 40_000).Samples;
        var likelihoods = Array.ConvertAll(draws, draw =>
        {
            var values = Array.ConvertAll(answers.Points, point => draw.Value(point));
            return Math.Exp(answers.LogLikelihood(draw with { ModelValues = values }, double.NegativeInfinity));
        });
        var (samples, logEvidence) = Sample(answers, 2000);

        Assert.Equal(Math.Log(likelihoods.Average()), logEvidence, 0.2);
        for (var j = 0; j < 3; j++)
        {
            var expected = draws.Select((draw, i) => likelihoods[i] * draw.Model.Weights[j]).Sum() / likelihoods.Sum();
            Assert.Equal(expected, samples.Average(sample => sample.Model.Weights[j]), 0.015);
        }
    }
}
