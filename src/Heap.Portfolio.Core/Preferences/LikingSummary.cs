using Heap.Portfolio.Core.Model;

namespace Heap.Portfolio.Core.Preferences;

/// <summary>A liking in plain words, and as a limit or rule.</summary>
public static class LikingSummary
{
    /// <summary>From this chance on, a liking is put as "seem to" and not as "may".</summary>
    private const double Likely = 0.8;

    /// <summary>A limit made of a liking has so many significant digits.</summary>
    private const int LimitDigits = 2;

    /// <summary>Those of a round that the manager has not dismissed since, and that the list still has.</summary>
    public static IReadOnlyList<LikingInsight> Standing(
        RoundInsight insight,
        PreferenceSettings settings,
        ProjectList list
    ) =>
        [
            .. insight.Likings.Where(liking =>
                !settings.Dismissed.Any(liking.Wish.IsAbout) && liking.Wish.FaultIn(list) is null
            ),
        ];

    /// <summary>"You seem to want more for Housing. That costs 3% of People served."</summary>
    public static string Sentence(LikingInsight liking, ProjectList list)
    {
        var (name, isMore) = (liking.Wish.SubjectIn(list), liking.Wish.Want == Want.More);
        var who = liking.Members.Count == 0 ? "You" : Figures.List(liking.Members);
        var (wants, doesNot, seems) =
            liking.Members.Count == 1 ? ("wants", "does not", "seems") : ("want", "do not", "seem");
        var hedge = liking.Chance >= Likely ? $"{seems} to" : "may";
        var opening =
            liking.Wish.Kind == WishKind.Project
                ? $"{who} {(isMore ? wants : $"{doesNot} want")} {name}."
                : $"{who} {hedge} want {(isMore ? "more" : "less")} for {name}.";
        return $"{opening} {Consequence(liking, list)}";
    }

    /// <summary>
    /// The problem with the liking made firm: a floor or cap at what the recommendation spends, or a rule on the
    /// project.
    /// </summary>
    public static PortfolioProblem MakeFirm(LikingInsight liking, PortfolioProblem problem)
    {
        var (wish, isMore) = (liking.Wish, liking.Wish.Want == Want.More);
        if (IsFirm(liking, problem))
            return problem;
        if (LimitKindOf(wish) is not { } kind)
            return problem.WithRules([.. problem.Rules, RuleFor(wish)]);

        var held = problem.Limits.FirstOrDefault(limit => IsOn(limit, wish));
        var amount = new Amount(FirmAmount(liking));
        var limit = held ?? new Limit(kind, wish.Name, null, null) { By = wish.By };
        limit = isMore ? limit with { Min = amount } : limit with { Max = amount };
        return problem.WithLimits(
            held is null ? [.. problem.Limits, limit] : problem.Limits.Select(other => other == held ? limit : other)
        );
    }

    /// <summary>Whether <see cref="MakeFirm"/> would add nothing.</summary>
    public static bool IsFirm(LikingInsight liking, PortfolioProblem problem)
    {
        if (LimitKindOf(liking.Wish) is null)
            return problem.Rules.Any(rule =>
                rule.Kind == RuleFor(liking.Wish).Kind && rule.Projects.Contains(liking.Wish.Name)
            );

        return problem
            .Limits.Where(limit => IsOn(limit, liking.Wish))
            .Any(limit =>
                liking.Wish.Want == Want.More
                    ? limit.Min?.Resolve(problem.Budget) >= FirmAmount(liking)
                    : limit.Max?.Resolve(problem.Budget) <= FirmAmount(liking)
            );
    }

    /// <summary>What the recommendation spends on the group, rounded so that it still fits.</summary>
    public static decimal FirmAmount(LikingInsight liking)
    {
        if (liking.Spending == 0)
            return 0;
        var step = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)Math.Abs(liking.Spending))) + 1 - LimitDigits);
        var steps = liking.Spending / step;
        return step * (liking.Wish.Want == Want.More ? decimal.Floor(steps) : decimal.Ceiling(steps));
    }

    private static string Consequence(LikingInsight liking, ProjectList list)
    {
        if (liking.Price is { } price)
        {
            var isMinimised = list.Objectives.Any(objective =>
                objective.Name == price.Objective && objective.Direction == Optimization.Direction.Min
            );
            var (share, name) = (Figures.PercentBound(price.Share), Figures.Words(price.Objective));
            return isMinimised ? $"That adds {share} to {name}." : $"That costs {share} of {name}.";
        }

        if (liking.IsServed)
            return "So far that costs nothing.";
        return liking.Wish.Want == Want.More
            ? "The recommendation still leaves it out: it would cost too much, or does not fit."
            : "The recommendation still funds it: it gives too much, or a rule needs it.";
    }

    private static Rule RuleFor(Wish wish) =>
        new(wish.Want == Want.More ? RuleKind.Fund : RuleKind.Exclude, [wish.Name]);

    private static bool IsOn(Limit limit, Wish wish) =>
        limit.Kind == LimitKindOf(wish)
        && limit.IsOfCost
        && ProjectGroup.SameName(limit.By, wish.By)
        && ProjectGroup.SameName(limit.Name, wish.Name);

    private static LimitKind? LimitKindOf(Wish wish) =>
        wish.Kind switch
        {
            WishKind.Area => LimitKind.Area,
            WishKind.Region => LimitKind.Region,
            WishKind.Group => LimitKind.Group,
            WishKind.Objective or WishKind.Project => null,
        };
}
