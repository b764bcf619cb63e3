using Picard.Ground.Text;

namespace Picard.Ground.Tables;

/// <summary>Tells whether a column that we do not know may have been meant as one that we do.</summary>
internal static class LookAlikes
{
    // Shorter names are within two slips of almost anything.
    private const int ShortestMisspelt = 4;

    /// <summary>Both names are folded, as by <see cref="Words.Fold"/>.</summary>
    public static bool Are(string theirs, string ours)
    {
        (string[] names, string[] parts) = UsualFor(ours);
        bool areLong = Math.Min(theirs.Length, ours.Length) >= ShortestMisspelt;
        return names.Contains(theirs) || parts.Any(part => theirs.Contains(part, StringComparison.Ordinal))
            || (areLong && (theirs.Contains(ours, StringComparison.Ordinal) || Spelling.AreAlike(theirs, ours)));
    }

    // What other programs and textbooks call a column: whole names, and parts of names.
    private static (string[] Names, string[] Parts) UsualFor(string ours) => ours switch
    {
        "revs" => (["n", "m", "nr", "laps"], ["rev", "turn", "orbits"]),
        "branch" => (["path", "side", "family", "solution", "root"], ["lowpath", "energy"]),
        "direction" => (["dir", "dm", "tm", "way", "sense", "cw", "motion"], ["grade", "retro", "longway", "shortway", "clockw"]),
        "theta0" => (["era", "era0", "th0", "θ", "θ0"], ["theta", "gmst", "gst", "gha", "meridian", "sidereal"]),
        "mu" => (["gm", "μ", "µ", "mu0", "muearth"], ["gravparam", "gravitational", "mukm"]),
        "epoch" => (["t0", "utc", "jd", "mjd", "start"], ["date"]),
        "ballistic" => (["bc", "cd", "cdam", "bstar"], ["drag"]),
        "radiation" => (["cr", "cram"], ["srp"]),
        ['n', var axis] => ([$"h{axis}", $"n{axis - 'x' + 1}"], [$"normal{axis}", $"norm{axis}"]),
        _ => ([], []),
    };
}
