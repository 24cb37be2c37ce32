using System.ComponentModel;

namespace Heap.Portfolio.Core.Preferences;

/// <summary>What was learned, in plain sentences, for the screen and the download.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PreferenceSummary
{
    /// <summary>Shares of an even importance, which the mean and the likely highest value stay under.</summary>
    private const double Minor = 0.5;
    private const double SurelyMinor = 0.75;

    /// <summary>A share of the most important objective's importance.</summary>
    private const double NearTheTop = 0.8;

    private const int FirstImpression = 16;

    /// <summary>
    /// Beyond these chances that the manager guards against a weak objective, a sentence says which it is.
    /// </summary>
    private const double SeeksBalance = 0.7;
    private const double AddsUp = 0.3;

    /// <summary>What seems to matter and how sure that is; then what was set by hand.</summary>
    public static IReadOnlyList<string> Sentences(RoundInsight insight, PreferenceSettings settings)
    {
        if (insight.Objectives is [var only])
            return [$"{Name(only)} is the only objective, so there is nothing to weigh against it."];

        var set = insight.Objectives.Where(objective => settings.For(objective.Name).Weight is not null).ToList();
        var learned = insight.Objectives.Except(set).OrderByDescending(objective => objective.Importance).ToList();
        var sentences = new List<string>();
        if (set.Count > 0)
            sentences.Add(
                $"You set the weight of {Figures.List(set.Select(objective => $"{Name(objective)} to {Figures.Percent(objective.Importance)}"))}."
            );

        if (!insight.IsInformed)
        {
            sentences.Add(
                insight.Answers == 0
                    ? "Nothing has been learned yet, because no portfolio has been answered."
                    : "The answers so far do not tell portfolios apart. A round with both a yes and a no teaches the most."
            );
            return sentences;
        }

        if (learned.Count > 1)
            sentences.AddRange(Ranking(learned, set.Count > 0 ? "Of the other objectives, " : ""));
        if (insight.Balance > SeeksBalance)
            sentences.Add(
                "You seem to look for balance: a weak result on one objective is not made up for by the others."
            );
        else if (insight.Balance < AddsUp)
            sentences.Add("You seem content to give up some of one objective for enough of another.");

        sentences.Add(
            $"This rests on {Figures.Count(insight.Answers, "answer")}{(insight.Answers < FirstImpression ? ", so it is only a first impression" : "")}."
        );
        return sentences;
    }

    private static IEnumerable<string> Ranking(List<ObjectiveInsight> ranked, string opening)
    {
        var (top, even) = (ranked[0], ranked.Average(objective => objective.Importance));
        var leaders = ranked.TakeWhile(objective => objective.Importance > NearTheTop * top.Importance).ToList();
        var rest = ranked[leaders.Count..];
        if (rest.Count == 0)
        {
            yield return $"{(opening.Length > 0 ? opening + "none" : "No objective")} stands out so far: they seem to matter about equally.";
            yield break;
        }

        // "Clearly" needs the likely ranges to stand apart, and "probably" needs each mean outside the other's range.
        var sure =
            rest.All(other => leaders[^1].Low > other.High) ? "clearly"
            : rest.All(other => leaders[^1].Low > other.Importance || leaders[^1].Importance > other.High) ? "probably"
            : null;
        var verb = leaders.Count == 1 ? "matters" : "matter";
        yield return sure is null
            ? $"{opening}{Names(leaders)} may matter most, but that is far from sure."
            : $"{opening}{Names(leaders)} {sure} {verb} most.";

        var minor = rest.Where(objective => objective.Importance < Minor * even).ToList();
        if (minor.Where(objective => objective.High < SurelyMinor * even).ToList() is [_, ..] surely)
            yield return $"{Names(surely)} {(surely.Count == 1 ? "counts" : "count")} for little.";
        if (minor.Where(objective => objective.High >= SurelyMinor * even).ToList() is [_, ..] perhaps)
            yield return $"{Names(perhaps)} may count for little; more answers would tell.";
    }

    private static string Names(List<ObjectiveInsight> objectives) => Figures.List(objectives.Select(Name));

    private static string Name(ObjectiveInsight objective) => Figures.Words(objective.Name);
}
