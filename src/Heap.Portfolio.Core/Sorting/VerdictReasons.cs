using Heap.Optimization;
using Heap.Optimization.Outranking;
using Heap.Portfolio.Core.Model;

namespace Heap.Portfolio.Core.Sorting;

/// <summary>Finds the comparison that best accounts for a portfolio's class, and says it in plain words.</summary>
/// <param name="point">The portfolio's losses, as the model takes them: less is better.</param>
internal sealed class VerdictReasons(
    IReadOnlyList<Objective> objectives,
    OutrankingModel model,
    double[] point,
    bool isSatisfactory
)
{
    /// <summary>ELECTRE-TRI's verdict.</summary>
    public ClassVerdict Against(double[] profile, bool isOwn)
    {
        var line = isOwn ? "your line" : "the line that your answers draw";
        var behind = Behind(profile, criterion => criterion.Indifference);
        var reason =
            !isSatisfactory ? Shortfall(profile, line)
            : behind.Count == 0 ? $"at least as good as {line}"
            : $"on balance at least as good as {line}, though not on {Names(behind)}";
        return new(isSatisfactory, reason, [Compare(null, profile)]);
    }

    /// <summary>THESEUS's verdict.</summary>
    public ClassVerdict Among(IReadOnlyList<(ReferencePortfolio Known, double[] Point)> references)
    {
        var newestFirst = references
            .OrderByDescending(reference => reference.Known.Round)
            .Select(reference => new Rival(reference.Known, reference.Point, Compare(reference.Known, reference.Point)))
            .ToList();
        return new(isSatisfactory, Reason(newestFirst), [.. newestFirst.Select(rival => rival.Comparison)]);
    }

    /// <summary>The relations that THESEUS counts.</summary>
    private static bool IsNoWorse(Comparison first) =>
        first.StrictPreference || first.WeakPreference || first.Indifference;

    private static string Describe(ReferencePortfolio known) =>
        $"{known.Name}, which you {(known.Satisfactory ? "accepted" : "rejected")}"
        + (known.IsRescaled ? " (scaled to what can be reached now)" : "");

    private static string Names(IEnumerable<Objective> some) =>
        Figures.List(some.Select(objective => Figures.Words(objective.Name)));

    private string Reason(List<Rival> rivals)
    {
        var alike = rivals.FindAll(rival => rival.Known.Satisfactory == isSatisfactory);
        if (alike.Find(rival => rival.Point.SequenceEqual(point)) is { } same)
            return $"it has the totals of {Describe(same.Known)}";

        var accepted = rivals.FindAll(rival => rival.Known.Satisfactory);
        if (isSatisfactory)
        {
            var matched = accepted.MaxBy(rival => (IsNoWorse(rival.Comparison.Forward), rival.Credibility))!;
            var behind = Behind(matched.Point, criterion => criterion.Indifference);
            return $"{(behind.Count == 0 ? "" : "on balance ")}at least as good as {Describe(matched.Known)}";
        }

        var above = alike.Where(rival => IsNoWorse(rival.Comparison.Backward));
        if (above.MaxBy(rival => rival.Comparison.Backward.Forward) is { } rejected)
            return $"on balance no better than {Describe(rejected.Known)}";

        return accepted.MaxBy(rival => rival.Credibility) is { } nearest
            ? Shortfall(nearest.Point, Describe(nearest.Known))
            : "you have not accepted any portfolio yet";
    }

    /// <summary>
    /// Why the portfolio does not outrank another: a veto, or else too much weight on the other side.
    /// </summary>
    private string Shortfall(double[] other, string name)
    {
        var vetoes = Behind(other, criterion => criterion.PreVeto);
        if (vetoes.Count > 0)
        {
            var side =
                vetoes.TrueForAll(objective => objective.Direction == Direction.Max) ? "below"
                : vetoes.TrueForAll(objective => objective.Direction == Direction.Min) ? "above"
                : "behind";
            return $"{Names(vetoes)} {(vetoes.Count == 1 ? "is" : "are")} too far {side} {name}";
        }

        var behind = Behind(other, criterion => criterion.Indifference);
        return $"{Names(behind)} {(behind.Count == 1 ? "falls" : "fall")} short of {name}";
    }

    /// <summary>The objectives on which the portfolio loses more than a threshold.</summary>
    private List<Objective> Behind(double[] other, Func<Criterion, double> threshold) =>
        [.. objectives.Where((_, j) => point[j] - other[j] > threshold(model.Criteria[j]))];

    private ReferenceComparison Compare(ReferencePortfolio? known, double[] other) =>
        new(known, model.Compare(point, other), model.Compare(other, point));

    private sealed record Rival(ReferencePortfolio Known, double[] Point, ReferenceComparison Comparison)
    {
        public double Credibility => Comparison.Forward.Forward;
    }
}
