using Heap.Portfolio.Core.Explanations;
using Heap.Portfolio.Core.Model;
using Heap.Portfolio.Core.Preferences;
using Heap.Portfolio.Core.Rounds;

namespace Heap.Portfolio.Core.Committees;

/// <summary>What was learned of a committee, in plain sentences.</summary>
internal static class CommitteeWords
{
    /// <summary>An objective comes first with a member if it has this many times the importance of the next.</summary>
    private const double ClearLead = 1.25;

    /// <summary>An objective counts for little below this share of an even importance.</summary>
    private const double Minor = 0.6;

    private const int MostLosses = 2;

    /// <summary>A smaller share of a total would be written as 0%.</summary>
    private const double LeastLoss = 0.0005;

    public static string Outlook(IReadOnlyList<MemberView> members)
    {
        var known = members.Where(member => member.Support is not null).ToList();
        var against = known.Where(member => !member.Support!.Value.IsLikely).Select(member => member.Name).ToList();
        var whom = known.Count < members.Count ? " with a say" : "";
        return (known.Count, against.Count) switch
        {
            (0, _) => "No member's answers are part of this recommendation yet.",
            (1, _) => $"{known[0].Name} is {(against.Count == 0 ? "likely" : "unlikely")} to accept it.",
            (var all, 0) => $"{(all == 2 ? "Both" : $"All {all}")} members{whom} are likely to accept it.",
            (var all, var noes) when noes == all => $"None of the {all} members{whom} is likely to accept it.",
            (var all, var noes) =>
                $"{all - noes} of the {all} members{whom} {IsOrAre(all - noes)} likely to accept it. "
                    + $"{Figures.List(against)} {IsOrAre(noes)} not.",
        };
    }

    /// <summary>"4% worse on NPV and £120,000 less for Housing": the losses that matter most to the member.</summary>
    public static string Sacrifice(
        PortfolioProblem problem,
        Round round,
        MemberInsight member,
        ProjectPortfolio best,
        ProjectPortfolio taken
    )
    {
        if (best.Selection.Equals(taken.Selection))
            return "Nothing: this is their best";

        var list = problem.List;
        double Felt(int j) =>
            member.Importance.GetValueOrDefault(list.Objectives[j].Name)
            * (round.Ranges[j].Position(best.Totals[j]) - round.Ranges[j].Position(taken.Totals[j]));
        var onObjectives = Enumerable
            .Range(0, list.Objectives.Count)
            .Where(j => !IsMinor(member, list.Objectives[j].Name))
            .OrderByDescending(Felt)
            .Select(j => new ObjectiveChange(list.Objectives[j], best.Totals[j], taken.Totals[j]))
            .Where(change => change.Gain < 0 && change.GainShare is null or <= -LeastLoss)
            .Take(MostLosses)
            .Select(Worse);
        var onLikings = member.Likings.Select(liking => Unserved(problem, liking, best, taken)).OfType<string>();
        List<string> losses = [.. onObjectives, .. onLikings.Take(MostLosses)];
        return losses.Count == 0 ? "Little that matters to them" : Figures.List(losses);
    }

    public static IEnumerable<string> Opinions(ProjectList list, RoundInsight insight)
    {
        var members = insight.Committee!.Members;
        var heard = members.Where(member => member.Best is not null).ToList();
        var objectives = list.Objectives.Select(objective => objective.Name).ToList();
        if (heard.Count > 0 && objectives.Count > 1)
        {
            foreach (var sentence in Priorities(heard, objectives))
                yield return sentence;
        }

        foreach (var liking in insight.Likings.Where(liking => liking.Wish.FaultIn(list) is null))
            yield return LikingSummary.Sentence(liking, list);

        if (Names(members.Where(member => member.Answers == 0)) is [_, ..] absent)
            yield return $"{Figures.List(absent)} had not answered, and so {HasOrHave(absent.Count)} no say in it.";
        if (Names(members.Where(member => member is { Answers: > 0, Best: null })) is [_, ..] content)
            yield return $"{Figures.List(content)} had only said yes, which shows no preference yet.";
    }

    private static IEnumerable<string> Priorities(List<MemberInsight> heard, List<string> objectives)
    {
        string? FirstOf(MemberInsight member)
        {
            var ranked = objectives.OrderByDescending(member.Importance.GetValueOrDefault).ToList();
            var (top, next) = (
                member.Importance.GetValueOrDefault(ranked[0]),
                member.Importance.GetValueOrDefault(ranked[1])
            );
            return top > ClearLead * next ? ranked[0] : null;
        }

        var camps = heard
            .GroupBy(FirstOf)
            .OrderBy(camp => camp.Key is null)
            .ThenByDescending(camp => camp.Count())
            .ToList();
        if (camps is [{ Key: { } shared }] && heard.Count > 1)
        {
            yield return $"They agree: all seem to put {Figures.Words(shared)} first.";
        }
        else
        {
            if (camps.Count(camp => camp.Key is not null) > 1)
                yield return "They differ on what matters most.";
            foreach (var camp in camps)
            {
                var (who, seem) = (Figures.List(Names(camp)), camp.Count() == 1 ? "seems" : "seem");
                yield return camp.Key is null
                    ? $"For {who}, no one objective stands out."
                    : $"{who} {seem} to put {Figures.Words(camp.Key)} first.";
            }
        }

        var minor = objectives.FindAll(objective => heard.TrueForAll(member => IsMinor(member, objective)));
        if (heard.Count > 1 && minor.Count > 0)
            yield return $"They agree that {Figures.List(minor.Select(Figures.Words))} {(minor.Count == 1 ? "counts" : "count")} for little.";
    }

    private static bool IsMinor(MemberInsight member, string objective) =>
        member.Importance.TryGetValue(objective, out var share) && share < Minor / member.Importance.Count;

    private static string Worse(ObjectiveChange change) =>
        $"{(change.GainShare is { } share ? Figures.Percent(-share) : Figures.Of(change.Objective, -change.Gain))} "
        + $"worse on {Figures.Words(Figures.Title(change.Objective))}";

    private static string? Unserved(
        PortfolioProblem problem,
        Wish liking,
        ProjectPortfolio best,
        ProjectPortfolio taken
    )
    {
        var (list, wantsMore) = (problem.List, liking.Want == Want.More);
        if (liking.Kind == WishKind.Project)
        {
            var isLost = liking.IsGrantedBy(list, best.Selection) && !liking.IsGrantedBy(list, taken.Selection);
            return isLost ? $"{liking.SubjectIn(list)} {(wantsMore ? "left out" : "funded")}" : null;
        }

        var loss =
            (liking.SpendingIn(list, best.Selection) - liking.SpendingIn(list, taken.Selection)) * (wantsMore ? 1 : -1);
        return loss > 0
            ? $"{Figures.Money(loss, problem.Currency)} {(wantsMore ? "less" : "more")} for {liking.Name}"
            : null;
    }

    private static List<string> Names(IEnumerable<MemberInsight> members) => [.. members.Select(member => member.Name)];

    private static string IsOrAre(int count) => count == 1 ? "is" : "are";

    private static string HasOrHave(int count) => count == 1 ? "has" : "have";
}
