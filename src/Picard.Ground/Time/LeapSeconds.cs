using Picard.Ground.Text;

namespace Picard.Ground.Time;

/// <summary>TAI - UTC, from the IERS's Bulletin C. The last value holds for all later days.</summary>
public static class LeapSeconds
{
    /// <summary>1972-01-01 as a modified Julian day. Before it, UTC's second was not the SI second.</summary>
    internal const int FirstDay = 41317;

    private const int FirstOffset = 10;

    // Later than those built in, in order. The array is replaced whole, so readers need no lock.
    private static volatile (int Day, int Offset)[] later = [];

    /// <summary>The modified Julian day that began just after the last leap second that is built in.</summary>
    internal static int LastBuiltIn => Days[^1];

    // The days that began just after a leap second, from 1972-07-01 to 2017-01-01.
    private static ReadOnlySpan<int> Days =>
    [
        41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161,
        47892, 48257, 48804, 49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754,
    ];

    /// <summary>
    /// Takes the leap seconds after 2016 from a file, for the whole process and in place of any taken before. Call it before
    /// reading a date.
    /// </summary>
    /// <param name="path">The IERS's Leap_Second.dat, leap-seconds.list, the USNO's tai-utc.dat or a NAIF kernel.</param>
    /// <exception cref="InputException">The file is unusable, or contradicts the leap seconds up to 2016.</exception>
    public static void Load(string path)
    {
        using TextFile file = TextFile.Open(path, Limits.SettingsFile);
        later = LeapSecondReader.Read(file);
    }

    /// <summary>TAI - UTC in s, throughout a modified Julian day of UTC.</summary>
    internal static int On(int day)
    {
        int index = Days.BinarySearch(day), offset = FirstOffset + (index >= 0 ? index + 1 : ~index);
        foreach ((int from, int value) in later) offset = day >= from ? value : offset;
        return offset;
    }
}
