using System.Diagnostics;
using System.Globalization;
using Heap.Optimization;
using Heap.Optimization.Learning;
using Heap.Portfolio.Core.Preferences;
using Heap.Portfolio.Core.Rounds;

namespace Heap.Portfolio.Benchmarks.Learning;

/// <summary>Simulated managers answer four rounds of the product's own round code.</summary>
internal sealed class LearningBenchmark : IBenchmark
{
    private const int Rounds = 4;
    private const int AnswersPerRound = 8;
    private const int DefaultSeeds = 20;
    private const string Equal = "Equal weights",
        Browsing = "Best of 32",
        DefaultHeap = "Default HEAP",
        Final = "32 answers",
        Sessions = "sessions";

    private static readonly int[] Objectives = [3, 5, 8];

    private readonly LearningTable _table = new();
    private bool _withReasons;
    private bool _withBaselines;

    public string Command => "learning";

    public string Summary =>
        "Regret of simulated managers after 8, 16 and 32 answers. Options: seeds (20) and then objectives (3 5 8), \"alone\" for no baselines, \"reasons\" for two reasons a round and no flips, or \"time\" for learning's time alone.";

    private double[] Flips => _withReasons ? [0] : [0, 0.1];

    public Task RunAsync(string[] arguments)
    {
        if (arguments is not ["time"])
        {
            _withReasons = arguments.Contains("reasons");
            _withBaselines = !_withReasons && !arguments.Contains("alone");
            var numbers = Array.ConvertAll(
                [.. arguments.Where(argument => argument is not ("reasons" or "alone"))],
                argument => int.Parse(argument, CultureInfo.InvariantCulture)
            );
            var seeds = numbers.FirstOrDefault(DefaultSeeds);
            foreach (var objectives in numbers.Length > 1 ? numbers[1..] : Objectives)
            {
                Parallel.For(
                    0,
                    seeds,
                    new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
                    seed => Simulate(objectives, seed)
                );
                Report(objectives);
            }
        }

        TimeLearning();
        return Task.CompletedTask;
    }

    private static string Row(int objectives, ValueFunctionKind kind, double flipped) =>
        $"{objectives}, {kind}, {flipped:0%}";

    /// <summary>One list and first round serve every manager of a seed, and one true best serves a manager with and without flips.</summary>
    private void Simulate(int objectives, int seed)
    {
        var random = new SeededRandom(seed).Derive(objectives);
        var instance = new LearningInstance(objectives, random.Derive(0));
        var settings = new PreferenceSettings
        {
            Method = seed % 2 == 0 ? SortingMethod.Theseus : SortingMethod.ElectreTri,
        };
        var start = new RoundRequest(instance.Problem, settings, [], [], seed);
        var first = RoundPlanner.Plan(start);
        using var baselines = _withBaselines ? new Baselines(instance.Problem, seed) : null;
        foreach (var kind in Enum.GetValues<ValueFunctionKind>())
        {
            var manager = new NoisyManager(kind, instance, random.Derive(1).Derive((int)kind))
            {
                GivesReasons = _withReasons,
            };
            foreach (var flipped in Flips)
            {
                var row = Row(objectives, kind, flipped);
                var noise = random.Derive(2).Derive((int)kind).Derive((int)(100 * flipped));
                var request = Play(start with { Earlier = [first] }, manager, flipped, noise);
                foreach (var round in request.Earlier)
                    AddRegret(
                        row,
                        $"{AnswersPerRound * (round.Number - 1)} answers",
                        manager.Regret(round.Recommended)
                    );
                AddProgress($"{objectives}", request, manager);
                if (baselines is null)
                    continue;

                AddRegret(row, Equal, manager.Regret(baselines.EqualWeights));
                AddRegret(row, Browsing, baselines.Browsed.Min(manager.Regret));
                AddRegret(row, DefaultHeap, manager.Regret(baselines.DefaultHeap(manager, Rounds, flipped, noise)));
            }
        }
    }

    /// <summary>A portfolio that beats the yardstick counts as having no regret.</summary>
    private void AddRegret(string row, string column, double regret) => _table.Add(row, column, Math.Max(0, regret));

    private void AddProgress(string row, RoundRequest played, NoisyManager manager)
    {
        var progress = LearningProgress.Of(played.Earlier, played.Answers);
        var predicted = progress.Scores.Sum(score => score.Predicted);
        var answered = progress.Scores.Sum(score => score.Answered);
        _table.Add(row, "predicted", predicted / Math.Max(1.0, answered));

        var regret = manager.Regret(played.Earlier[^1].Recommended);
        AddRegret(row, progress.State == Settling.Settled ? "settled" : "moving", regret);
        _table.Add(row, Sessions, regret);
    }

    private static RoundRequest Play(RoundRequest request, NoisyManager manager, double flipped, SeededRandom noise)
    {
        for (var number = 1; number <= Rounds; number++)
        {
            request = request with
            {
                Answers =
                [
                    .. request.Answers,
                    .. manager.Answer(number, request.Earlier[^1].Candidates, flipped, noise),
                ],
            };
            request = request with { Earlier = [.. request.Earlier, RoundPlanner.Plan(request)] };
        }

        return request;
    }

    private void Report(int objectives)
    {
        var cases = Flips
            .SelectMany(flipped =>
                Enum.GetValues<ValueFunctionKind>()
                    .Select(kind => (Kind: kind, Flipped: flipped, Row: Row(objectives, kind, flipped)))
            )
            .ToList();
        Console.WriteLine("Regret: median / 90th percentile.");
        _table.Print(
            "Objectives, manager, flipped",
            cases.Select(one => one.Row),
            [
                "8 answers",
                "16 answers",
                "24 answers",
                Final,
                .. _withBaselines ? [Equal, Browsing, DefaultHeap] : Array.Empty<string>(),
            ]
        );
        foreach (var (kind, flipped, row) in cases.Where(_ => _withBaselines))
        {
            double Median(string column) => LearningTable.Quantile(_table[row, column], 0.5);
            var target = (flipped, kind, objectives) switch
            {
                (0, ValueFunctionKind.WeightedSum or ValueFunctionKind.Chebyshev, _) => objectives switch
                {
                    3 => 0.01,
                    5 => 0.03,
                    _ => 0.07,
                },
                (0, ValueFunctionKind.Outranking, _) => objectives switch
                {
                    3 => 0.02,
                    5 => 0.06,
                    _ => 0.12,
                },
                _ => Math.Min(Median(Equal), Median(Browsing)),
            };
            Console.WriteLine(
                $"{(Median(Final) <= target ? "met   " : "MISSED")} {row}: {Median(Final):0.0000}, target {target:0.0000}"
            );
        }

        var (all, settled, moving) = (
            _table[$"{objectives}", Sessions],
            _table[$"{objectives}", "settled"],
            _table[$"{objectives}", "moving"]
        );
        Console.WriteLine($"Answers predicted beforehand: {_table[$"{objectives}", "predicted"].Average():0%}.");
        Console.WriteLine(
            $"Called settled: {settled.Count} of {all.Count} sessions, with mean regret {settled.DefaultIfEmpty().Average():0.000}; the rest {moving.DefaultIfEmpty().Average():0.000}."
        );
        Console.WriteLine($"Called settled with a regret above 0.1: {settled.Count(regret => regret > 0.1)}.");
        Console.WriteLine(
            $"The product beat the yardstick in {all.Count(regret => regret < -1e-9)} sessions, by at most {Math.Max(0, -all.Min()):0.000}; those count as 0.\n"
        );
    }

    /// <summary>All that learning does in a round apart from searching: both inferences, three appraisals and the choice of questions.</summary>
    private static void TimeLearning()
    {
        var random = new SeededRandom(1);
        var town = new TownList(8, TownKind.Plain, random);
        var manager = new TownManager(new Persona("timed", Interest.Area) { GivesReasons = true }, town, random);
        var played = new RoundRequest(town.Problem, PreferenceSettings.Default, [], [], 1);
        for (var number = 1; number <= Rounds; number++)
        {
            var round = RoundPlanner.Plan(played);
            played = played with
            {
                Earlier = [.. played.Earlier, round],
                Answers = [.. played.Answers, .. manager.Answer(round, random)],
            };
        }

        var (answered, latest) = (AnsweredPortfolio.All(played.Earlier, played.Answers), played.Earlier[^1]);
        var times = Enumerable
            .Range(0, 11)
            .Select(seed =>
            {
                var (before, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
                var learned = new LearnedPreferences(
                    town.Problem,
                    played.Settings,
                    answered,
                    latest.Ranges,
                    latest.Kept,
                    seed,
                    default
                );

                // The classifier is inferred on first use.
                learned.Describe();
                var appraisals = Enumerable.Range(0, 3).Select(_ => learned.Appraise(latest.Kept)).ToList();
                QuestionPicker.Pick(appraisals[0], appraisals[0].Ranking, AnswersPerRound);
                return (clock.Elapsed, Processor: Environment.CpuUsage.TotalTime - before);
            })
            .ToList();
        Console.WriteLine("Learning from 32 answers with reasons, on 8 objectives and 9 groups; target 0.5 s.");
        Print("Elapsed", times.ConvertAll(time => time.Elapsed.TotalSeconds));
        Print("Processor time, with the compiler's threads", times.ConvertAll(time => time.Processor.TotalSeconds));

        static void Print(string name, List<double> seconds) =>
            Console.WriteLine(
                $"{name}: median {LearningTable.Quantile(seconds, 0.5):0.000} s, most {seconds.Max():0.000} s."
            );
    }
}
