using Heap.Optimization;
using Heap.Portfolio.Core.Explanations;
using Heap.Portfolio.Core.Model;
using Heap.Portfolio.Core.Preferences;

namespace Heap.Portfolio.Core.Tests.Explanations;

/// <summary>Sentences name an objective as the tables beside them do.</summary>
public class HeaderWordsTests
{
    private static readonly ProjectList List = new(
        [new Objective("Annual_Benefit", Direction.Max), new Objective("Risk_Level", Direction.Min)],
        [],
        [new Project("P1", "", 1, "Housing", null, [1, 1], [])]
    );

    [Theory]
    [InlineData("Annual_Benefit_USD", "Annual Benefit USD")]
    [InlineData("People served", "People served")]
    [InlineData("__", "__")]
    public void Underscores_become_spaces_unless_nothing_would_be_left(string header, string words) =>
        Assert.Equal(words, Figures.Words(header));

    [Fact]
    public void What_seems_to_matter_is_in_words()
    {
        var insight = new RoundInsight
        {
            IsInformed = true,
            Answers = 8,
            Objectives =
            [
                new("Annual_Benefit", 0.9, 0.85, 0.95, 0, 0, 0, 0, 0),
                new("Risk_Level", 0.1, 0.05, 0.15, 0, 0, 0, 0, 0),
            ],
        };
        var weighted = PreferenceSettings.Default.With("Risk_Level", new() { Weight = 0.1 });

        Assert.Equal(
            ["Annual Benefit clearly matters most.", "Risk Level counts for little."],
            PreferenceSummary.Sentences(insight, PreferenceSettings.Default).Take(2)
        );
        Assert.Equal("You set the weight of Risk Level to 10%.", PreferenceSummary.Sentences(insight, weighted)[0]);
    }

    [Theory]
    [InlineData("Annual_Benefit", "That costs 3% of Annual Benefit.")]
    [InlineData("Risk_Level", "That adds 3% to Risk Level.")]
    public void A_likings_price_is_in_words(string objective, string price)
    {
        var liking = new LikingInsight(new(WishKind.Area, "Housing", Want.More), 0.9, 1, 0, new(objective, 0.03));

        Assert.Equal($"You seem to want more for Housing. {price}", LikingSummary.Sentence(liking, List));
    }

    [Fact]
    public void Headroom_is_in_words() =>
        Assert.Equal(
            "Room to improve with nothing worse. Annual Benefit: none; Risk Level: not known.",
            HeadroomWords.ByObjective(new Proof("", false, null) { Headroom = [0, null] }, List.Objectives)
        );
}
