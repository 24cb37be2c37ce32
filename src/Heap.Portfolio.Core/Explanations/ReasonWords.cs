using Heap.Optimization;
using Heap.Portfolio.Core.Compiled;
using Heap.Portfolio.Core.Constraints;
using Heap.Portfolio.Core.Model;

namespace Heap.Portfolio.Core.Explanations;

/// <summary>The sentences in which a sponsor is told why a project is funded or left out.</summary>
/// <param name="chosen">The portfolio's options.</param>
internal sealed class ReasonWords(PortfolioProblem problem, OptionSet chosen, Likings likings)
{
    public const string Wanted = "The answers given showed that this project is wanted.";
    public const string Unwanted = "The answers given showed that this project is not wanted.";
    public const string AddsNothing = "On balance it would add nothing to the objectives.";

    public const string Outdone = "Other projects make better use of the room that it would take.";

    public const string GoodFit =
        "It is near or below the funding line, but makes the best use of the room that the other projects leave.";

    public const string FundedByChoice =
        "Funded by the choice of this portfolio, not by its figures alone. Another good portfolio does without it.";

    public const string FundedForNothing =
        "Funded by the choice of this portfolio. On balance it adds nothing, and no limit or rule needs it.";

    public const string LeftOutByChoice =
        "Left out by the choice of this portfolio, not by its figures. Another good portfolio funds it.";

    private const int MostNamed = 3;

    /// <summary>Past this multiple of the funding line, the figure itself says little.</summary>
    private const int LargestMultiple = 10;

    private readonly ProjectList _list = problem.List;
    private readonly OptionTable _options = problem.Model.Options;
    private readonly ProjectPortfolio _portfolio = problem.Model.Evaluate(chosen);

    public static string Demanded(RuleConstraint rule) => $"A rule says that it must be funded{SourceOf(rule)}.";

    public static string Excluded(RuleConstraint rule) => $"A rule says that it must not be funded{SourceOf(rule)}.";

    public static string MeetsLimit(Constraint limit) =>
        $"Without it the portfolio would miss a limit. {limit.Description}";

    public static string TooLittle(bool isOnlyMoney) =>
        isOnlyMoney ? "Too little for its cost." : "Too little for its cost and for what it uses of the limits.";

    public static string CloseAndFunded(int? place) =>
        "A close call, and funded."
        + (place is { } step ? $" It is number {Figures.Quantity(step)} among the cuts." : "");

    /// <param name="limit">One that adding it would break, if there is one.</param>
    public static string CloseAndLeftOut(int? place, Constraint? limit) =>
        place is { } step ? $"A close call. It is number {Figures.Quantity(step)} in reserve."
        : limit is not null ? $"A close call, but a limit leaves no room for it. {limit.Description}"
        : "A close call, but it has no place in reserve.";

    /// <param name="ratio">Its merit as a multiple of the funding line's; infinite if there is room to spare.</param>
    public string GoodValue(int option, double ratio, bool isOnlyMoney)
    {
        var forWhat = isOnlyMoney ? "its cost" : "what it uses";
        var multiple =
            ratio > LargestMultiple ? $"over {LargestMultiple}" : Figures.Number(Math.Floor(ratio * 10) / 10);
        var value = double.IsInfinity(ratio)
            ? "It adds to the objectives, and there is room for it."
            : $"Good value: it gives {multiple} times as much for {forWhat} as a project on the funding line.";
        return value + Strength(option) + Favour(_options[option].Project);
    }

    public string NoRoom(Constraint limit, int option) =>
        (
            Budgets.Caps(limit)
                ? "It gives enough for its cost, but does not fit beside projects that give more in all."
                : "A limit leaves no room for it."
        ) + InEveryYear(limit, option);

    public string TooLarge(Constraint limit, int option) =>
        "It is too large, whatever else is funded." + InEveryYear(limit, option);

    /// <summary>A last sentence for a funded option that slips.</summary>
    public string Lateness(int option) =>
        _options[option].Delay is > 0 and var delay
            ? $" It starts in {StartOf(option)}, {_list.Years!.Span(delay)} later than proposed."
            : "";

    /// <summary>Why rules keep a funded project in.</summary>
    public string Needed(int project, RuleConstraint[] rules)
    {
        var needing = rules.Where(rule => rule is not TogetherRule && NeedsOthers(rule)).ToList();
        if (needing.Count > 0)
        {
            var dependants = needing.Select(rule => _list.IndexOf(rule.Rule.Projects[0])).Distinct().ToList();
            return $"It is needed by {Named(dependants)}, which {Are(dependants)} funded.";
        }

        return rules[0] is TogetherRule
            ? $"A rule funds it together with {Named(Others(rules[0], project))}."
            : $"Without it the portfolio would break a rule. {rules[0].Description}";
    }

    /// <summary>Why rules keep a project out.</summary>
    /// <param name="isPoorTogether">With all that it needs, it is below the funding line.</param>
    public string Barred(int project, RuleConstraint[] rules, bool isPoorTogether)
    {
        if (rules.OfType<OneOfRule>().FirstOrDefault() is { } choice)
            return $"Its alternative {Named(Others(choice, project).Where(IsFunded))} is funded instead.";

        var needed = rules.Where(NeedsOthers).SelectMany(rule => Others(rule, project));
        var missing = needed.Where(other => !IsFunded(other)).Distinct().ToList();
        if (missing.Count == 0)
            return $"A rule stands in its way. {rules[0].Description}";

        return $"It can only be funded with {Named(missing)}, which {Are(missing)} left out."
            + (isPoorTogether ? " Together they give too little for what they take." : "");
    }

    /// <summary>A reason for leaving a project out, with the cost at which it would be in.</summary>
    public string Priced(string reason, int project, EntryCost? entry)
    {
        if (entry is null)
            return reason + Favour(project);

        var saving = Math.Clamp(Math.Round((double)(1 - (entry.Amount / _list.Projects[project].Cost)), 2), 0.01, 0.99);
        var cost = $"about {Figures.Money(entry.Amount, problem.Currency)}, which is {Figures.Percent(saving)} less.";
        var claim = entry.IsTried ? "It would earn a place at" : "To reach the funding line it would have to cost";
        return $"{reason} {claim} {cost}{Favour(project)}";
    }

    private static string SourceOf(RuleConstraint rule) => rule.Rule.Source is { } source ? $" (from {source})" : "";

    private static bool NeedsOthers(RuleConstraint rule) => rule is not (OneOfRule or AtLeastOneRule);

    private static string Are(List<int> projects) => projects.Count == 1 ? "is" : "are";

    /// <summary>The limit that stops one start of a project of which no start fits.</summary>
    private string InEveryYear(Constraint limit, int option) =>
        _options.MostDelay(_options[option].Project) > 0
            ? $" {limit.Description} That rules out a start in {StartOf(option)}, and no other start fits either."
            : $" {limit.Description}";

    private string StartOf(int option) => _list.Years!.NameOf(_options.StartOf(option));

    private bool IsFunded(int project) => _portfolio.Selection.Contains(project);

    private IEnumerable<int> Others(RuleConstraint rule, int project) =>
        rule.Rule.Projects.Select(_list.IndexOf).Distinct().Where(other => other != project);

    private string Named(IEnumerable<int> projects) =>
        Figures.List(projects.Select(project => _list.Projects[project].Label()), MostNamed);

    /// <summary>Of several totals to raise, the one of which it brings the largest share.</summary>
    private string Strength(int option)
    {
        var shares = problem
            .Model.Criteria.Zip(_portfolio.Totals)
            .Where(pair => pair is { First: SumCriterion { Direction: Direction.Max }, Second: > 0 })
            .Select(pair => (pair.First.Objective, Share: pair.First.Values[option] / pair.Second))
            .ToList();
        return shares.Count > 1 && shares.MaxBy(entry => entry.Share) is { Share: > 0 } strongest
            ? $" It is strongest on “{Figures.Words(Figures.Title(strongest.Objective))}”."
            : "";
    }

    private string Favour(int project)
    {
        var option = _options.Of(project).First();
        var likingsOfIt = likings.ForGroups.Where(
            (_, k) => likings.Model.Criteria[_list.Objectives.Count + k].Values[option] != 0
        );
        return string.Concat(
            likingsOfIt.Select(liking =>
                $" This counts a wish to spend {(liking.Want == Want.More ? "more" : "less")} on “{liking.Name}”."
            )
        );
    }
}
