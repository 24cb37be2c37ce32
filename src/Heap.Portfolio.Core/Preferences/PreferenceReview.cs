using System.ComponentModel;
using Heap.Optimization;
using Heap.Optimization.Search;
using Heap.Portfolio.Core.Model;
using Heap.Portfolio.Core.Rounds;

namespace Heap.Portfolio.Core.Preferences;

/// <summary>
/// A rejected portfolio that is at least as good on every objective as an accepted one, and better on some.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record AnswerConflict(AnsweredPortfolio Rejected, AnsweredPortfolio Accepted);

/// <summary>Answers that go against something set by hand.</summary>
/// <param name="Reason">Names what was set, and ends in a colon that leads on to the answers.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Contradiction(string Reason, IReadOnlyList<AnsweredPortfolio> Answers);

/// <summary>What the answers and settings say as they stand now, without waiting for the next round.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record PreferenceReview(
    RoundInsight Insight,
    IReadOnlyList<AnswerConflict> Conflicts,
    IReadOnlyList<Contradiction> Contradictions
)
{
    /// <summary>Costs about as much as a round's learning, and twice that when something is set by hand.</summary>
    /// <param name="request">It must hold at least one round, whose ranges give the scale.</param>
    public static PreferenceReview Of(RoundRequest request, CancellationToken cancellation = default)
    {
        var (objectives, settings, latest) = (request.Problem.List.Objectives, request.Settings, request.Earlier[^1]);
        var answered = AnsweredPortfolio.All(request.Earlier, request.Answers);
        var learned = Learn(settings);
        var floors = ObjectiveFloors.Of(settings, objectives);
        var contradictions = objectives.Select((objective, j) => BelowFloor(objective, j, floors, answered)).ToList();

        var drawsLine =
            settings.SetsProfile(objectives) || (settings.Lambda ?? settings.Beta ?? settings.Epsilon) is not null;
        if (drawsLine || settings.SetsTradeOffs(objectives))
        {
            var free = Learn(new PreferenceSettings { Method = settings.Method, Dismissed = settings.Dismissed });
            contradictions.Add(
                new Contradiction(
                    "The weights and thresholds that you set point the other way on these answers:",
                    [
                        .. answered.Where(answer =>
                            (Misranks(learned, answer) && !Misranks(free, answer))
                            || (
                                drawsLine
                                && answer.Round.Number == answered[^1].Round.Number
                                && Missorts(learned, answer)
                                && !Missorts(free, answer)
                            )
                        ),
                    ]
                )
            );
        }

        var conflicts = FindConflicts([.. objectives.Select(objective => objective.Direction)], answered);
        return new PreferenceReview(
            learned.Describe(),
            [.. conflicts.Where(conflict => !IsExplained(conflict))],
            [.. contradictions.Where(found => found.Answers.Count > 0)]
        );

        LearnedPreferences Learn(PreferenceSettings under) =>
            new(
                request.Problem,
                under,
                answered,
                latest.Ranges,
                latest.Kept.Append(latest.Recommended),
                request.Seed,
                cancellation
            );

        // A reason or a liking says why the one that is better on the objectives was turned down.
        bool IsExplained(AnswerConflict conflict) =>
            conflict.Rejected.Answer.Reasons.Any(reason => reason.Kind != WishKind.Objective)
            || learned.Ensemble.Prefers(
                learned.PointOf(conflict.Accepted.Portfolio),
                learned.PointOf(conflict.Rejected.Portfolio)
            ) > 0.5;

        static bool Missorts(LearnedPreferences by, AnsweredPortfolio answer) =>
            by.Accepts(answer.ToVerdict().Shortfalls) != answer.Answer.Satisfactory;

        // An answer is relative to its round: it is misranked when it lands on the wrong side of most of the opposite
        // answers there.
        bool Misranks(LearnedPreferences by, AnsweredPortfolio answer)
        {
            var own = by.Features.ToVerdict(answer);
            return answered
                    .Where(other => other.Round.Number == own.Round && other.Answer.Satisfactory != own.Satisfactory)
                    .Select(other => by.Features.ToVerdict(other).ToPoint())
                    .Select(other =>
                        own.Satisfactory
                            ? by.Ensemble.Prefers(other, own.ToPoint())
                            : by.Ensemble.Prefers(own.ToPoint(), other)
                    )
                    .DefaultIfEmpty()
                    .Average() >= 0.5;
        }
    }

    private static Contradiction BelowFloor(
        Objective objective,
        int j,
        ObjectiveFloors floors,
        IReadOnlyList<AnsweredPortfolio> answered
    )
    {
        var side = objective.Direction == Direction.Max ? "at least" : "at most";
        var floor = Figures.Closely(objective, floors.Totals[j] ?? 0);
        return new(
            $"You asked for {side} {floor} on {Figures.Words(objective.Name)}, which rules out portfolios that you accepted:",
            [.. answered.Where(answer => answer.Answer.Satisfactory && floors.IsMissedBy(answer.Portfolio, j))]
        );
    }

    private static List<AnswerConflict> FindConflicts(
        Direction[] directions,
        IReadOnlyList<AnsweredPortfolio> answered
    ) =>
        [
            .. from rejected in answered
            where !rejected.Answer.Satisfactory
            from accepted in answered
            where
                accepted.Answer.Satisfactory
                && Dominance.Dominates([.. rejected.Portfolio.Totals], [.. accepted.Portfolio.Totals], directions)
            select new AnswerConflict(rejected, accepted),
        ];
}
