using System.Runtime.CompilerServices;
using Picard.Onboard.Lambert;
using Picard.Simulation;

namespace Picard.Testing;

/// <summary>
/// Regression snapshots for Verify.Xunit. Return or await the task from a test. Verify keeps the snapshot in a
/// <c>.verified.txt</c> file beside the test, and a failure says what changed in physical terms.
/// </summary>
public static class Snapshot
{
    /// <summary>Pins a flight: its ending, burns, refusals, miss and path.</summary>
    /// <param name="flight">What <see cref="Scenario.Fly"/> gave.</param>
    /// <param name="within">
    /// Null pins every bit, which holds on every machine within one release. With tolerances the snapshot survives an upgrade.
    /// </param>
    /// <param name="sourceFile">Filled in by the compiler.</param>
    public static SettingsTask Flight(FlightResult flight, Tolerances? within = null, [CallerFilePath] string sourceFile = "")
    {
        ArgumentNullException.ThrowIfNull(flight);
        if (within is not (null or { Position: >= 0, Speed: >= 0, Time: >= 0 }))
            throw new ArgumentOutOfRangeException(nameof(within), "A tolerance must be 0 or more.");

        string text = FlightText.Of(flight, withBits: within is null);
        return Check(text, verified => FlightText.Difference(verified, text, within), sourceFile);
    }

    /// <summary>Pins a solver's answer.</summary>
    /// <param name="solution">What the solver gave. Assert its status too.</param>
    /// <param name="within">
    /// How far each velocity may move, in km/s; 1e-8 suits the default budget. Null pins every bit, and the counted work.
    /// </param>
    /// <param name="sourceFile">Filled in by the compiler.</param>
    public static SettingsTask Solution(in Solution solution, double? within = null, [CallerFilePath] string sourceFile = "") =>
        Solutions([solution], within, sourceFile);

    /// <summary>Pins several answers in one file, each as <see cref="Solution"/> does.</summary>
    public static SettingsTask Solutions(
        IEnumerable<Solution> solutions, double? within = null, [CallerFilePath] string sourceFile = "")
    {
        ArgumentNullException.ThrowIfNull(solutions);
        if (within is not (null or >= 0)) throw new ArgumentOutOfRangeException(nameof(within), "It must be 0 or more.");

        string text = SolutionText.Of(solutions, withBits: within is null);
        return Check(text, verified => SolutionText.Difference(verified, text, within), sourceFile);
    }

    // Verify asks the comparer only about a snapshot that is not the same text.
    private static SettingsTask Check(string text, Func<string, string?> differenceFrom, string sourceFile) =>
        Verifier.Verify(text, sourceFile: sourceFile).DontScrubDateTimes().DontScrubGuids().UseStringComparer((_, verified, _) =>
        {
            string? difference;
            try
            {
                difference = differenceFrom(verified);
            }
            catch (FormatException error)
            {
                difference = $"The verified file cannot be read: {error.Message}";
            }

            return Task.FromResult(difference is null ? CompareResult.Equal : CompareResult.NotEqual(difference));
        });
}
