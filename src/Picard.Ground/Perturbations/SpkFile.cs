using System.Buffers.Binary;
using System.Collections.Concurrent;
using Microsoft.Win32.SafeHandles;
using Picard.Ground.Text;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Perturbations;

/// <summary>One body's path from another in an SPK file. Dates are seconds of TDB from J2000.</summary>
/// <param name="Target">The body's NAIF number.</param>
/// <param name="Centre">That of the body from which it counts.</param>
/// <param name="First">The first date.</param>
/// <param name="Last">The last.</param>
/// <param name="Frame">NAIF's number for the axes; 1 is the ICRF.</param>
/// <param name="Type">NAIF's number for the layout.</param>
/// <param name="Start">The place of its first number in the file, counted in doubles from 0.</param>
/// <param name="Length">How many numbers it has.</param>
internal sealed record SpkSegment(
    int Target, int Centre, double First, double Last, int Frame, int Type, long Start, long Length);

/// <summary>
/// A file in NAIF's SPK format, in either byte order, of which the Chebyshev types 2 and 3 can be evaluated. It reads only the
/// records that are asked for, so a file of any size serves. Threads may share one.
/// </summary>
internal sealed class SpkFile
{
    private const int RecordBytes = 1024, SummaryBytes = 40, SummariesInRecord = 25;

    // DE441 has 28 segments, and no record of a planet has over 100 numbers.
    private const int MostSummaryRecords = 4096, LongestRecord = 1024, MostKept = 20_000;

    private readonly ConcurrentDictionary<(long Start, int Count), double[]> kept = [];
    private readonly long size;
    private readonly bool isBigEndian;

    /// <summary>Reads the list of segments.</summary>
    /// <exception cref="InputException">The file is unusable.</exception>
    public SpkFile(string path)
    {
        Path = path;
        byte[] head = Bytes(0, RecordBytes, out size);
        if (head is [0x1F, 0x8B, ..]) throw Error("this is gzipped; an SPK file must be unpacked first");
        if (!head.AsSpan().StartsWith("DAF/SPK "u8) && !head.AsSpan().StartsWith("NAIF/DAF"u8))
            throw Error("this is not a binary SPK file, such as de440s.bsp: it does not begin with DAF/SPK");
        if (head.Length < RecordBytes) throw CutShort();

        // A summary has 2 doubles and 6 integers, so the 2 shows the byte order.
        isBigEndian = BinaryPrimitives.ReadInt32BigEndian(head.AsSpan(8)) == 2;
        if (Whole(head, 8) != 2 || Whole(head, 12) != 6) throw Damaged("its summaries are not those of an SPK file");
        if (head.AsSpan(699).StartsWith("FTPSTR:"u8) && !head.AsSpan(706).StartsWith("\r:\n:\r\n:\r\0:"u8))
            throw Damaged("its line ends were changed, as by a transfer in text mode");
        Segments = ReadSummaries(Whole(head, 76));
    }

    public string Path { get; }

    /// <summary>In the file's order; where two overlap, the later one holds.</summary>
    public IReadOnlyList<SpkSegment> Segments { get; }

    /// <summary>The target's position in km, at a date that is given as two parts so that it keeps its digits.</summary>
    public Vec3 Position(SpkSegment segment, double date, double offset)
    {
        if (segment.Type is not (2 or 3))
            throw Error($"body {segment.Target} is of SPK type {segment.Type}; only 2 and 3 are read");
        if (segment.Frame != 1) throw Error($"body {segment.Target} is in frame {segment.Frame}; only J2000, frame 1, is read");

        // The segment ends with its first date, the length of an interval, the numbers in a record, and the count of records.
        double[] directory = Numbers(segment.Start + segment.Length - 4, 4);
        (double first, double interval, double width, double count) = (directory[0], directory[1], directory[2], directory[3]);
        double terms = (width - 2) / (segment.Type == 2 ? 3 : 6);
        if (!(interval > 0 && terms >= 1 && width <= LongestRecord && double.IsInteger(terms) && double.IsInteger(count))
            || count < 1 || width * count + 4 != segment.Length)
            throw Damaged($"the directory of body {segment.Target} does not match its segment");

        // A record is its interval's middle and half length, and then a series for each coordinate.
        long index = (long)Math.Clamp(Math.Floor((date + offset - first) / interval), 0, count - 1);
        double[] record = Numbers(segment.Start + index * (long)width, (int)width);
        double x = (date - record[0] + offset) / record[1];
        if (!(Math.Abs(x) <= 1 + 1e-9 && Math.Abs(2 * record[1] / interval - 1) < 1e-9))
            throw Damaged($"a record of body {segment.Target} does not hold its own dates");

        double Sum(int axis) => Clenshaw(record.AsSpan(2 + axis * (int)terms, (int)terms), x);
        return new(Sum(0), Sum(1), Sum(2));
    }

    public InputException Error(string cause) => new(Path, cause);

    public InputException Damaged(string cause) => Error($"the file is damaged: {cause}");

    private static double Clenshaw(ReadOnlySpan<double> terms, double x)
    {
        double next = 0, afterNext = 0;
        for (int k = terms.Length - 1; k >= 1; k--) (next, afterNext) = (2 * x * next + terms[k] - afterNext, next);
        return x * next + terms[0] - afterNext;
    }

    private InputException CutShort() => Error("the file is cut short");

    private List<SpkSegment> ReadSummaries(double record)
    {
        List<SpkSegment> segments = [];
        for (int read = 0; record != 0; read++)
        {
            if (!(double.IsInteger(record) && record is > 1 and < int.MaxValue) || read == MostSummaryRecords)
                throw Damaged("its list of segments does not end");

            // A record starts with the numbers of the next and the last record, and the count of its summaries.
            byte[] bytes = Bytes((long)(record - 1) * RecordBytes, RecordBytes, out _);
            if (bytes.Length < RecordBytes) throw CutShort();
            double count = Real(bytes, 16);
            if (!(double.IsInteger(count) && count is >= 0 and <= SummariesInRecord))
                throw Damaged("a count of segments is wrong");

            for (int i = 0; i < count; i++) segments.Add(ReadSummary(bytes, 24 + i * SummaryBytes));
            record = Real(bytes, 0);
        }

        return segments;
    }

    private SpkSegment ReadSummary(byte[] bytes, int at)
    {
        long start = Whole(bytes, at + 32) - 1L, end = Whole(bytes, at + 36);
        var segment = new SpkSegment(
            Whole(bytes, at + 16), Whole(bytes, at + 20), Real(bytes, at), Real(bytes, at + 8), Whole(bytes, at + 24),
            Whole(bytes, at + 28), start, end - start);
        if (!(segment.First <= segment.Last && double.IsFinite(segment.Last - segment.First)) || start < 0 || segment.Length < 4)
            throw Damaged($"the summary of body {segment.Target} is wrong");
        return end * sizeof(double) <= size ? segment : throw CutShort();
    }

    private double[] Numbers(long start, int count)
    {
        if (kept.TryGetValue((start, count), out double[]? numbers)) return numbers;
        if (kept.Count > MostKept) kept.Clear();

        byte[] bytes = Bytes(start * sizeof(double), count * sizeof(double), out _);
        if (bytes.Length < count * sizeof(double)) throw CutShort();
        numbers = [.. Enumerable.Range(0, count).Select(i => Real(bytes, i * sizeof(double)))];
        return Array.TrueForAll(numbers, double.IsFinite)
            ? kept[(start, count)] = numbers
            : throw Damaged("a number is not finite");
    }

    // Fewer than asked for where the file ends.
    private byte[] Bytes(long start, int count, out long length)
    {
        try
        {
            using SafeFileHandle file = File.OpenHandle(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            length = RandomAccess.GetLength(file);
            byte[] bytes = new byte[count];
            return bytes[..RandomAccess.Read(file, bytes, start)];
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw TextFile.CannotOpen(Path, error);
        }
    }

    private int Whole(byte[] bytes, int at) => isBigEndian
        ? BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at))
        : BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));

    private double Real(byte[] bytes, int at) => isBigEndian
        ? BinaryPrimitives.ReadDoubleBigEndian(bytes.AsSpan(at))
        : BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(at));
}
