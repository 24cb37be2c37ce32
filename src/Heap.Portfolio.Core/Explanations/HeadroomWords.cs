using Heap.Portfolio.Core.Model;

namespace Heap.Portfolio.Core.Explanations;

/// <summary>Puts <see cref="Proof.Headroom"/> into words.</summary>
public static class HeadroomWords
{
    /// <summary>
    /// One sentence with each objective's headroom; null if it would say no more than <see cref="Proof.Describe"/>.
    /// </summary>
    public static string? ByObjective(Proof? proof, IReadOnlyList<Objective> objectives)
    {
        if (proof is not { IsProven: false, Headroom: { } shares } || !DifferMuch(shares))
            return null;

        var each = objectives.Zip(shares, (objective, share) => $"{Figures.Words(objective.Name)}: {Describe(share)}");
        return $"Room to improve with nothing worse. {string.Join("; ", each)}.";
    }

    /// <summary>Some share is known, and another is unknown or more than twice as large.</summary>
    private static bool DifferMuch(IReadOnlyList<double?> shares) =>
        shares.Min() is { } least && shares.Any(share => share is null || share > 2 * least);

    private static string Describe(double? share) =>
        share switch
        {
            null => "not known",
            <= 0 => "none",
            { } known => $"at most {Figures.PercentBound(known)}",
        };
}
