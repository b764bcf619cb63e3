using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>
/// What a <see cref="ForceDescription"/> may ask for beyond plain values: the third bodies' Chebyshev series, daily space weather
/// and a density table. All are one list of numbers with a version and a checksum, which the ground makes with a
/// <see cref="ForceTablesBuilder"/> and can store or send. Vehicles and threads may share one.
/// </summary>
public sealed class ForceTables
{
    /// <summary>The numbers that a flight computer sets aside: enough for ten months of ephemeris and space weather.</summary>
    internal const int UsualCapacity = 8192;

    internal const int Version = 1;

    private readonly double[] numbers;
    private Layout layout;
    private int length;

    /// <summary>Keeps its own copy of the <see cref="Numbers"/> of other tables. For start-up.</summary>
    /// <exception cref="ArgumentException">The numbers are damaged, or are not tables of a known version.</exception>
    public ForceTables(ReadOnlySpan<double> numbers)
        : this(numbers.Length)
    {
        if (Fault(numbers) is { } fault) throw new ArgumentException(fault, nameof(numbers));
        Load(numbers);
    }

    private ForceTables(int capacity) => numbers = new double[capacity];

    /// <summary>The places of the numbers that come before the tables, which then follow in the order of their counts.</summary>
    internal enum Head
    {
        Version,
        Checksum,
        Centre,
        EphemerisStart,
        EphemerisInterval,
        WeatherStart,
        EphemerisIntervals,
        WeatherDays,
        DensityRows,
        Length,
    }

    /// <summary>All that the tables hold.</summary>
    public ReadOnlySpan<double> Numbers => numbers.AsSpan(0, length);

    /// <summary>Whether the numbers still match their checksum. It reads them all, and never allocates.</summary>
    internal bool IsIntact =>
        length == 0 || (numbers[(int)Head.Version] == Version && numbers[(int)Head.Checksum] == Checksum(Numbers));

    internal long Bytes => (long)numbers.Length * sizeof(double);

    /// <summary>The centre from which the ephemeris counts.</summary>
    internal CentralBody Centre => (CentralBody)numbers[(int)Head.Centre];

    internal EphemerisTable Ephemeris => length == 0 ? default : new(
        numbers[(int)Head.EphemerisStart], numbers[(int)Head.EphemerisInterval], Numbers[(int)Head.Length..layout.Weather]);

    internal WeatherTable Weather =>
        length == 0 ? default : new(numbers[(int)Head.WeatherStart], Numbers[layout.Weather..layout.Air]);

    internal DensityTable Air => new(Numbers[layout.Air..]);

    /// <summary>Empty tables with room for so many numbers, for a flight computer that gets them after start-up.</summary>
    internal static ForceTables Reserve(int capacity = UsualCapacity) => new(capacity);

    /// <summary>The CRC-32C of all that follows the checksum, as little-endian doubles.</summary>
    internal static uint Checksum(ReadOnlySpan<double> numbers) => Crc32C.Of(MemoryMarshal.AsBytes(numbers[(int)Head.Centre..]));

    /// <summary>Why these numbers are not tables; null if they are.</summary>
    internal static string? Fault(ReadOnlySpan<double> numbers)
    {
        if (numbers.Length < (int)Head.Length || numbers[(int)Head.Version] != Version)
            return "These are not force tables of a version that this release knows.";
        if (numbers[(int)Head.Checksum] != Checksum(numbers)) return "The force tables do not match their checksum.";
        foreach (double number in numbers)
        {
            if (!double.IsFinite(number)) return "The force tables hold a number that is not finite.";
        }

        if (Layout.Of(numbers) is not { } parts) return "The force tables' counts do not match their length.";
        if (numbers[(int)Head.Centre] is not (0 or 1 or 2)
            || !(parts.Weather == (int)Head.Length || numbers[(int)Head.EphemerisInterval] > 0))
            return "The ephemeris needs a known central body, and intervals longer than 0.";
        for (int i = parts.Weather; i < parts.Air; i += WeatherTable.Width)
        {
            if (!ForceRules.IsActivity(numbers[i], numbers[i + 1], numbers[i + 2]))
                return "Each day's solar flux and its mean must be from 50 to 500, and Ap from 0 to 400.";
        }

        return new DensityTable(numbers[parts.Air..]).IsSound
            ? null
            : "A density table needs two or more rising heights, and a density that falls at the last.";
    }

    /// <summary>Replaces the tables, with no allocation. If the numbers are refused, the tables are left empty.</summary>
    internal Status Load(ReadOnlySpan<double> given)
    {
        Clear();
        if (given.Length > numbers.Length) return Status.OverCapacity;
        if (Fault(given) is not null) return Status.BadInput;

        given.CopyTo(numbers);
        (layout, length) = (Layout.Of(given)!.Value, given.Length);
        return Status.Ok;
    }

    internal void Clear() => (layout, length) = (default, 0);

    // Where the second and the third table start.
    private readonly record struct Layout(int Weather, int Air)
    {
        public static Layout? Of(ReadOnlySpan<double> numbers)
        {
            foreach (double count in numbers[(int)Head.EphemerisIntervals..(int)Head.Length])
            {
                if (count < 0 || !double.IsInteger(count)) return null;
            }

            double weather = (int)Head.Length + EphemerisTable.Width * numbers[(int)Head.EphemerisIntervals];
            double air = weather + WeatherTable.Width * numbers[(int)Head.WeatherDays];
            return air + DensityTable.Width * numbers[(int)Head.DensityRows] == numbers.Length
                ? new((int)weather, (int)air)
                : null;
        }
    }
}
