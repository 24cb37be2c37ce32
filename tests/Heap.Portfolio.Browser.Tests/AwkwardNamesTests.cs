using Microsoft.Playwright;

namespace Heap.Portfolio.Browser.Tests;

public sealed class AwkwardNamesTests(Chromium chromium, RunningApp app) : BrowserTest(chromium, app)
{
    private const string Objective = "<a href='/x'>R&D</a> \"%{x}\" &lt;";
    private const string Area = "<img src=x class=planted>";
    private const string Name = "<b class=planted>=1+1</b>";

    [Fact]
    public async Task Names_that_hold_markup_stay_text_in_pages_and_in_charts()
    {
        var csv = Lists
            .Town(12)
            .Replace("Jobs", $"\"{Objective.Replace("\"", "\"\"")}\"")
            .Replace("Roads", Area)
            .Replace("Project ", Name)
            .Replace("\nP", "\n&?#%<i>");
        var id = await App.CreateSessionAsync(csv, new { budget = 3000 }, rounds: 1);

        foreach (
            var (screen, text) in new[]
            {
                ("import", Name),
                ("limits", Area),
                ("classify", Objective),
                ("preferences", Objective),
                ("report", Area),
                ("decide", Name),
            }
        )
        {
            await OpenAsync($"sessions/{id}/{screen}");
            await Expect(Page.Locator("main")).ToContainTextAsync(text);
            await Expect(Page.Locator(".planted, main a[href='/x']")).ToHaveCountAsync(0);
        }

        await Expect(Page.Locator(".lines .name").First).ToHaveTextAsync(Objective);
        await Button("Two at a time").ClickAsync();
        await Expect(Page.Locator(".ytitle")).ToHaveTextAsync(Objective);
        await Page.Locator(".scatterlayer .point").Last.HoverAsync(new() { Force = true });
        await Expect(Page.Locator(".hovertext")).ToContainTextAsync(Objective);

        // The project's id travels through the address.
        await Page.GetByRole(AriaRole.Button, new() { Name = "Why this one?" }).First.ClickAsync();
        await Expect(Page.GetByLabel("Would go")).ToContainTextAsync("&?#%<i>");
        await Button("Close").ClickAsync();

        await Link("Budget what-if").ClickAsync();
        await Expect(Page.Locator(".legendtext").First).ToHaveTextAsync(Objective);
        await Expect(Page.Locator(".js-plotly-plot a")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_long_header_from_a_database_is_read_as_words_and_shown_whole()
    {
        const string Words = "Jobs created within five years";
        var csv = Lists.Town(40).Replace("Jobs", Words.Replace(' ', '_'));
        var id = await App.CreateSessionAsync(csv, new { budget = 6000 }, rounds: 1);

        await OpenAsync($"sessions/{id}/preferences");
        await Button("Yes: A in round 1").ClickAsync();
        await Button("No: B in round 1").ClickAsync();
        await Expect(Section("What seems to matter")).ToContainTextAsync("rests on 2 answers");

        foreach (var screen in new[] { "preferences", "classify", "report", "decide" })
        {
            await OpenAsync($"sessions/{id}/{screen}");
            if (screen == "preferences")
                await Expect(Section("What seems to matter")).ToContainTextAsync(Words);
            await Expect(Page.Locator("main")).ToContainTextAsync(Words);
            await Expect(Page.Locator("main")).Not.ToContainTextAsync("Jobs_");
        }

        var axis = Page.Locator(".lines .name").GetByText(Words);
        Assert.False(
            await axis.EvaluateAsync<bool>(
                "name => name.scrollWidth > name.clientWidth || name.scrollHeight > name.clientHeight"
            )
        );
    }
}
