using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Guidance;
using Picard.Simulation.Reports;

namespace Picard.Simulation;

/// <summary>Cycles in a row in which a burn was refused for the same reasons, and the burns that were cancelled then.</summary>
/// <param name="Burn">What the burn was for.</param>
/// <param name="Start">The time of the first of the cycles, in s.</param>
/// <param name="End">The time of the last, in s.</param>
/// <param name="Cycles">How many there were.</param>
/// <param name="Reasons">Why it was refused.</param>
/// <param name="Planning">How planning ended in the first of them.</param>
/// <param name="Cancelled">How many burns were cancelled.</param>
public sealed record Refusal(
    BurnKind Burn, double Start, double End, int Cycles, Refusals Reasons, Status Planning, int Cancelled)
{
    /// <summary>The value and the limit of each reason, in the first of the cycles.</summary>
    public Violations Violations { get; init; }

    /// <summary>Whether the mission ended with it.</summary>
    internal bool EndsMission { get; init; }

    /// <summary>The reasons in words, with their figures and keys, and the planner's own where it has more to say.</summary>
    internal string Cause =>
        string.Join("; ", Advice.On(this)) + (Planning is Status.Ok or Status.NotConverged ? "" : $" ({Words.Of(Planning)})");

    /// <summary>The reasons' names, or "none".</summary>
    internal static string Name(Refusals reasons) =>
        reasons == Refusals.None ? "none" : string.Join(", ", Split(reasons).Select(Words.Of));

    /// <summary>The single reasons in a set of them.</summary>
    internal static IEnumerable<Refusals> Split(Refusals reasons) =>
        Enum.GetValues<Refusals>().Where(reason => (reasons & reason) != 0);
}
