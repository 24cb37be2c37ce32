using System.Diagnostics.CodeAnalysis;
using Heap.Portfolio.Core;
using Heap.Portfolio.Core.Model;

namespace Heap.Portfolio.Web.Shell;

/// <summary>
/// <see cref="Figures"/> in the browser's <see cref="NumberStyle"/>. In a .razor file, the name Figures means this
/// class. What it writes is for the page alone, and is never stored.
/// </summary>
internal static class PageFigures
{
    /// <summary>A sentence from Core, Workbooks or Sessions, whose numbers are invariant.</summary>
    [return: NotNullIfNotNull(nameof(sentence))]
    public static string? Restyle(string? sentence) => sentence is null ? null : NumberStyle.Current.Restyle(sentence);

    /// <inheritdoc cref="Figures.Money(decimal, string)"/>
    public static string Money(decimal amount, string? currency = null) =>
        Figures.InUnit(Restyle(Figures.Money(amount)), currency);

    /// <inheritdoc cref="Figures.Title"/>
    public static string Title(Objective objective) => Words(Figures.Title(objective));

    /// <inheritdoc cref="Figures.Words"/>
    public static string Words(string header) => Figures.Words(header);

    /// <inheritdoc cref="Figures.Of"/>
    public static string Of(Objective objective, double value) => Restyle(Figures.Of(objective, value));

    /// <inheritdoc cref="Figures.Closely"/>
    public static string Closely(Objective objective, double value) => Restyle(Figures.Closely(objective, value));

    /// <inheritdoc cref="Figures.Quantity"/>
    public static string Quantity(decimal amount) => Restyle(Figures.Quantity(amount));

    /// <inheritdoc cref="Figures.Number(double)"/>
    public static string Number(double value) => Restyle(Figures.Number(value));

    /// <inheritdoc cref="Figures.Percent"/>
    public static string Percent(double share) => Restyle(Figures.Percent(share));

    /// <inheritdoc cref="Figures.PercentBound"/>
    public static string PercentBound(double share) => Restyle(Figures.PercentBound(share));

    /// <inheritdoc cref="Figures.Count"/>
    public static string Count(int count, string noun) => Restyle(Figures.Count(count, noun));

    /// <inheritdoc cref="Figures.List"/>
    public static string List(IEnumerable<string> items, int most = 6) => Figures.List(items, most);
}
