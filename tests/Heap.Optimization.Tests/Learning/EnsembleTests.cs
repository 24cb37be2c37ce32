using Heap.Optimization.Learning;
using Heap.Optimization.Outranking;

namespace Heap.Optimization.Tests.Learning;

public class EnsembleTests
{
    private static readonly double[][] Front = Sphere.Front();

    [Fact]
    public void The_weights_of_a_weighted_sum_are_recovered()
    {
        var ensemble = Sphere.Learn(
            Sphere.Answers(Front[..32], point => (0.6 * point[0]) + (0.3 * point[1]) + (0.1 * point[2])),
            Front
        );

        Assert.InRange(ensemble.Importance(0).Mean, 0.48, 0.72);
        Assert.InRange(ensemble.Importance(1).Mean, 0.2, 0.4);
        Assert.InRange(ensemble.Importance(2).Mean, 0, 0.2);
    }

    [Fact]
    public void Minding_the_worst_objective_is_told_from_adding_up()
    {
        static double Balanced(Ensemble ensemble) =>
            ensemble.Members.Average(member => member is NormModel { Exponent: > 2 } ? 1 : 0);

        Assert.True(
            Balanced(Sphere.Learn(Sphere.Answers(Front[..64], point => Math.Max(point[0], point[1])), Front)) > 0.6
        );
        Assert.True(Balanced(Sphere.Learn(Sphere.Answers(Front[..64], point => point[0] + point[1]), Front)) < 0.2);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void One_kind_of_answer_teaches_nothing(bool answer)
    {
        var ensemble = Sphere.Learn([.. Front[..8].Select(point => new Verdict(point, 1, answer))], Front);

        Assert.False(ensemble.IsInformed);
        Assert.InRange(ensemble.Importance(0).Mean, 0.28, 0.39);
    }

    [Fact]
    public void A_round_of_yes_is_set_against_an_earlier_round_of_no()
    {
        var byFirst = Front.OrderBy(point => point[0]).ToArray();
        var ensemble = Sphere.Learn(
            [
                .. byFirst[^8..].Select(point => new Verdict(point, 1, false)),
                .. byFirst[..8].Select(point => new Verdict(point, 2, true)),
            ],
            Front
        );

        Assert.True(ensemble.Importance(0).Mean > 0.5);
    }

    [Fact]
    public void A_star_teaches_even_when_every_answer_is_yes()
    {
        var best = Front[..8].MinBy(point => point[2]);
        var ensemble = Sphere.Learn([.. Front[..8].Select(point => new Verdict(point, 1, true, point == best))], Front);

        Assert.True(ensemble.Importance(2).Mean > 0.5);
    }

    [Fact]
    public void One_slip_does_not_undo_the_rest()
    {
        var answers = Sphere.Answers(Front[..32], point => point[1]);
        answers[0] = answers[0] with { Satisfactory = false };

        Assert.InRange(Sphere.Learn(answers, Front).Importance(1).Mean, 0.6, 1);
    }

    [Fact]
    public void A_change_of_mind_wins_over_as_many_older_answers()
    {
        var ensemble = Sphere.Learn(
            [
                .. Sphere.Answers(Front[..32], point => point[0]),
                .. Sphere.Answers(Front[32..64], point => point[1], firstRound: 5),
            ],
            Front
        );

        Assert.True(ensemble.Importance(1).Mean > 2 * ensemble.Importance(0).Mean);
    }

    [Fact]
    public void Unseen_answers_are_predicted()
    {
        static double Loss(double[] point) => point[0] + (0.5 * point[2]);
        var ensemble = Sphere.Learn(Sphere.Answers(Front[..24], Loss), Front);

        var hits = Sphere
            .Answers(Front[100..180], Loss)
            .Chunk(8)
            .SelectMany(round =>
                ensemble
                    .Chances([.. round.Select(verdict => verdict.Shortfalls)])
                    .Zip(round, (chance, verdict) => (chance > 0.5) == verdict.Satisfactory)
            );
        Assert.True(hits.Count(hit => hit) >= 68);
    }

    [Fact]
    public void A_fixed_weight_stays_in_every_member_whatever_the_answers()
    {
        var ensemble = Sphere.Learn(
            Sphere.Answers(Front[..16], point => point[0]),
            Front,
            new FixedValues([new(Weight: 0.05), new(), new()])
        );

        Assert.All(ensemble.Members, member =>
        {
            Assert.Equal(0.05, member.Weights[0], 12);
            Assert.Equal(1, member.Weights.Sum(), 12);
        });
    }

    [Fact]
    public void No_member_prefers_a_dominated_point()
    {
        var ensemble = Sphere.Learn([], Front);

        Assert.All(Front[..20], point =>
            Assert.Equal(0, ensemble.Prefers([point[0] + 0.05, point[1], point[2] + 0.01], point))
        );
    }

    [Fact]
    public void The_smoothed_net_flow_follows_the_exact_one()
    {
        var typical = new TypicalSolutions(Front, 3, new SeededRandom(1));
        double[] weights = [0.5, 0.3, 0.2];
        var smooth = new NetFlowModel(weights, new NetFlows([.. weights.Select(_ => (0.03, 0.3, 0.6))], typical));
        var exact = new ComparisonSet(
            new OutrankingModel(weights.Select(weight => new Criterion(Direction.Min, weight, 0.03, 0.3, 0.6))),
            typical.Points
        );

        Assert.All(Front, point =>
            Assert.Equal(exact.NetFlow(point) / (2 * TypicalSolutions.Count), smooth.Value(point), 0.02)
        );
    }

    [Fact]
    public void Questions_are_allowed_distinct_and_look_different()
    {
        var appraisal = Sphere.Learn(Sphere.Answers(Front[..16], point => point.Max()), Front).Appraise(Front);

        var asked = QuestionPicker.Pick(appraisal, [.. Enumerable.Range(16, Front.Length - 16)], 8);

        Assert.Equal(8, asked.Distinct().Count(i => i >= 16));
        Assert.All(asked, a =>
            Assert.All(asked.Where(b => b != a), b =>
                Assert.True(Front[a].Zip(Front[b], (x, y) => Math.Abs(x - y)).Max() > 0.04)
            )
        );
        Assert.True(asked.Average(i => appraisal.ExpectedRegret[i]) < appraisal.ExpectedRegret.Average() / 2);
    }
}
