using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;
using Heap.Portfolio.Core.Model;

namespace Heap.Portfolio.Core;

/// <summary>Numbers as they are written for the manager, the same on every machine.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Figures
{
    private const int TotalDigits = 4;
    private const int AverageDigits = 3;

    /// <summary>An exact amount with separators: 1,250,000 or 1,250.50. No digit is dropped.</summary>
    public static string Money(decimal amount) =>
        amount.ToString(amount == decimal.Truncate(amount) ? "#,0" : "#,0.00####", CultureInfo.InvariantCulture);

    /// <summary>
    /// An exact amount in its unit: €1,250, or £1,250k for "£000", or 1,250 PLN. With no unit, the bare amount.
    /// </summary>
    public static string Money(decimal amount, string? currency) => InUnit(Money(amount), currency);

    /// <summary>A written number in a unit: €1,250, £1,250k, 118% or 14 months.</summary>
    public static string InUnit(string number, string? unit)
    {
        if (string.IsNullOrEmpty(unit))
            return number;
        if (unit is Objective.Percent or Objective.Share)
            return number + "%";

        var (symbol, rest) = SplitAtSymbol(unit);
        var scale = rest is "000" or "000s" ? "k" : rest;
        return symbol != "" && scale.Length <= "bn".Length
            ? $"{(number.StartsWith('-') ? "-" : "")}{symbol}{number.TrimStart('-')}{scale}"
            : $"{number} {unit}";
    }

    /// <summary>What one of a unit is worth: 1,000 for "£000" or "kEUR", 1,000,000 for "$m", and 1 for "€".</summary>
    public static decimal ScaleOf(string? currency) =>
        SplitAtSymbol(CurrencyName().Replace(currency ?? "", "")).After.ToLowerInvariant() switch
        {
            "000" or "000s" or "k" or "t" or "thousand" or "thousands" or "千" => 1e3m,
            "万" or "萬" => 1e4m,
            "m" or "mm" or "mn" or "mio" or "million" or "millions" or "百万" => 1e6m,
            "亿" or "億" => 1e8m,
            "b" or "bn" or "mrd" or "billion" or "billions" => 1e9m,
            _ => 1,
        };

    /// <summary>What a portfolio's figure for an objective is called: "NPV", or "Average risk".</summary>
    public static string Title(Objective objective)
    {
        var name = NameWithoutUnit(objective);
        if (objective.Total == ObjectiveTotal.Sum || SaysAverage().IsMatch(name))
            return name;

        return "Average " + (SentenceCase().IsMatch(name) ? char.ToLowerInvariant(name[0]) + name[1..] : name);
    }

    /// <summary>A header from a database, with spaces for its underscores, so that it reads and wraps as words.</summary>
    public static string Words(string header) => header.Trim('_') is "" ? header : header.Replace('_', ' ');

    /// <summary>An objective's total, average or single value, in its unit: 2.44, 118% or £1,250k.</summary>
    public static string Of(Objective objective, double value) =>
        InUnit(
            Number(
                value * ShownPerValue(objective),
                objective.Total == ObjectiveTotal.Average ? AverageDigits : TotalDigits
            ),
            objective.Unit
        );

    /// <summary>
    /// The same with a total's digits, even for an average: for a figure that is set against a bound.
    /// </summary>
    public static string Closely(Objective objective, double value) =>
        InUnit(Number(value * ShownPerValue(objective)), objective.Unit);

    /// <summary>100 for an objective whose values are fractions that are shown as percentages; otherwise 1.</summary>
    public static int ShownPerValue(Objective objective) => objective.Unit == Objective.Share ? 100 : 1;

    /// <summary>An exact quantity that is not money: 1,250 or 12.5.</summary>
    public static string Quantity(decimal amount) => amount.ToString("#,0.######", CultureInfo.InvariantCulture);

    /// <summary>A total with separators and at least four significant digits: 12,346 or 12.35 or 0.001235.</summary>
    public static string Number(double value) => Number(value, TotalDigits);

    /// <summary>A share as a percentage with at most one decimal: 0.256 gives 25.6%.</summary>
    public static string Percent(double share) =>
        (Math.Round(share * 100, 1) + 0.0).ToString("#,0.#", CultureInfo.InvariantCulture) + "%";

    /// <summary>
    /// A bound as a percentage, rounded up to two significant digits so that it stays true: 0.00101 gives 0.11%.
    /// </summary>
    public static string PercentBound(double share)
    {
        var percent = Math.Max(share * 100, 0.001);
        var step = Math.Pow(10, Math.Floor(Math.Log10(percent)) - 1);
        return (Math.Ceiling(percent / step - 1e-9) * step).ToString("#,0.####", CultureInfo.InvariantCulture) + "%";
    }

    /// <summary>A count with its noun: "1 project", "1,189 projects".</summary>
    public static string Count(int count, string noun) => $"{Quantity(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Items as a phrase: "A, B and C". Past <paramref name="most"/> items, the rest are counted.</summary>
    public static string List(IEnumerable<string> items, int most = 6)
    {
        var all = items.ToList();
        if (all.Count > most)
        {
            all = [.. all.Take(most - 1), $"{Quantity(all.Count - most + 1)} others"];
        }

        return all.Count <= 1 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>Words as the start of a sentence.</summary>
    internal static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static string Number(double value, int digits)
    {
        var size = Math.Abs(value);
        var decimals =
            size == 0 || !double.IsFinite(size) ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(size)), 0, 15);
        return (value + 0.0).ToString("#,0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    private static (string Symbol, string After) SplitAtSymbol(string unit)
    {
        var end = unit.TakeWhile(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol).Count();
        return (unit[..end], unit[end..].Trim(' ', '.', '\'', '’'));
    }

    /// <summary>"ROI %" becomes "ROI" when its figures carry the sign themselves.</summary>
    private static string NameWithoutUnit(Objective objective)
    {
        string[] spellings = objective.Unit switch
        {
            null or "" => [],
            Objective.Percent or Objective.Share => ["%", "percent", "percentage", "pct"],
            var unit => [unit],
        };
        string[] endings =
        [
            .. spellings.SelectMany(unit =>
                (string[])[$"({unit})", $"[{unit}]", $" in {unit}", $" {unit}", $"_{unit}"]
            ),
        ];
        var ending = Array.Find(endings, end => objective.Name.EndsWith(end, StringComparison.OrdinalIgnoreCase)) ?? "";
        return objective.Name[..^ending.Length].TrimEnd(' ', ',') is [_, ..] name ? name : objective.Name;
    }

    [GeneratedRegex(@"(?<!\p{L})(average|avg|mean)(?!\p{L})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SaysAverage();

    /// <summary>
    /// A capital that only starts the name: "Strategic fit" and "Expected ROI", but not "ROI" or "Risk Level".
    /// </summary>
    [GeneratedRegex(@"^\p{Lu}\p{Ll}(?!.*\p{Lu}\p{Ll})")]
    private static partial Regex SentenceCase();

    /// <summary>A sign, with any letters of its country; a code of three capitals; or letters that serve as a sign.</summary>
    [GeneratedRegex(@"(US|CA|AU|NZ|HK|MX|[ACRS])?\p{Sc}|[A-Z]{3}(?![A-Z])|zł|[元円]")]
    private static partial Regex CurrencyName();
}
