namespace Picard.Ground.Time;

/// <summary>TAI - UTC, from the IERS's Bulletin C. The last value holds for all later days.</summary>
internal static class LeapSeconds
{
    /// <summary>1972-01-01 as a modified Julian day. Before it, UTC's second was not the SI second.</summary>
    public const int FirstDay = 41317;

    private const int FirstOffset = 10;

    // The days that began just after a leap second, from 1972-07-01 to 2017-01-01.
    private static ReadOnlySpan<int> Days =>
    [
        41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161,
        47892, 48257, 48804, 49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754,
    ];

    /// <summary>TAI - UTC in s, throughout a modified Julian day of UTC.</summary>
    public static int On(int day)
    {
        int index = Days.BinarySearch(day);
        return FirstOffset + (index >= 0 ? index + 1 : ~index);
    }
}
