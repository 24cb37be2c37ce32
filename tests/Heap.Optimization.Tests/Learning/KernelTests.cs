using Heap.Optimization.Learning;

namespace Heap.Optimization.Tests.Learning;

/// <summary>The vector kernels give what the plain code gives, so that results do not depend on the machine.</summary>
public class KernelTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(double.PositiveInfinity)]
    public void A_table_of_points_is_valued_as_each_point_is(double exponent)
    {
        var random = new SeededRandom(1);
        double[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => random.NextDouble())];
        var model = new NormModel(Draw(5), exponent, origin: Draw(5));

        // The last two terms are features, and the count fills no whole number of blocks.
        double[][] points = [.. Enumerable.Range(0, 43).Select(_ => Draw(7))];

        Assert.Equal(points.Select(point => model.Value(point)), model.Values(new PointTable(points, objectives: 5)));
    }

    [Fact]
    public void Net_flows_from_kept_comparisons_are_those_of_each_point()
    {
        var random = new SeededRandom(1);
        var front = Sphere.Front();
        var flows = new NetFlows([(0.02, 0.1, 0.2), (0.05, 0.3, 0.6), (0, 0.9, 0.9)], new(front, 3, random));
        var valuesBy = flows.ByWeights(front);

        foreach (
            var weights in (double[][])
                [
                    [1, 0, 0],
                    [0.2, 0.3, 0.5],
                    [0, 0.9, 0.1],
                ]
        )
        {
            var model = new NetFlowModel(weights, flows);
            Assert.All(valuesBy(weights), (value, i) => Assert.Equal(model.Value(front[i]), value, 1e-6));
        }
    }

    [Fact]
    public void Values_with_ties_are_put_in_rising_order()
    {
        var random = new SeededRandom(1);
        for (var count = 1; count <= 64; count++)
        {
            double[] values = [.. Enumerable.Range(0, count).Select(_ => random.Next(count) - 20.5)];
            var rising = new double[count];

            FixedStandard.WriteRising(values, rising);

            Assert.Equal(values.Order(), rising);
        }
    }
}
