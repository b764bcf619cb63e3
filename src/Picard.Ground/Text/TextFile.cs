using System.IO.Compression;
using System.Text;

namespace Picard.Ground.Text;

/// <summary>
/// The one way in for text: gzipped or not; UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; lines ended by LF, CRLF
/// or CR. It streams in fixed memory, and every fault, a limit passed included, is an <see cref="InputException"/>.
/// </summary>
internal sealed class TextFile : IDisposable
{
    private const char ByteOrderMark = '\uFEFF', DosEndOfFile = '\u001A';

    private readonly Stream stream;
    private readonly StreamReader reader;
    private readonly WesternFallback fallback = new();
    private readonly long limit, size;
    private readonly char[] buffer = new char[2 * Limits.LineLength];
    private int start, end;
    private long characters;
    private double shareBuffered;
    private bool afterCarriageReturn;

    /// <summary>Reads, and later closes, a stream.</summary>
    /// <param name="stream">It need not seek.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="limit">The most characters, after unpacking.</param>
    public TextFile(Stream stream, string name, long limit = Limits.StreamedFile)
    {
        (this.stream, Name, this.limit) = (stream, name, limit);
        size = stream.CanSeek ? stream.Length : 0;
        try
        {
            var bytes = new PeekedStream(stream);
            if (bytes.Head is [0x1F, 0x8B, ..]) bytes = new PeekedStream(new GZipStream(bytes, CompressionMode.Decompress));
            if (bytes.Head is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
                throw new InputException(name, "this is a workbook or a zip archive, not text; save it as CSV, or unpack it");
            reader = new StreamReader(bytes, EncodingOf(bytes.Head), detectEncodingFromByteOrderMarks: true, Limits.LineLength);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or InputException)
        {
            stream.Dispose();
            throw error as InputException ?? Unreadable(error);
        }
    }

    public string Name { get; }

    /// <summary>The number of the line last read, from 1.</summary>
    public long Line { get; private set; }

    /// <summary>Whether the line last read had a line end. A file that was cut short seldom has one.</summary>
    public bool LineWasEnded { get; private set; }

    /// <summary>What its reader found odd, without its being unusable.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>Whether some bytes were not UTF-8, and were taken as Windows-1252.</summary>
    public bool GuessedCodePage => fallback.WasUsed;

    /// <summary>About how much has been read, from 0 to 1; always 0 for a pipe.</summary>
    public double ShareRead => characters == 0 ? 0 : shareBuffered * (characters - Unread.Length) / characters;

    /// <summary>Opens a file, or standard input for "-".</summary>
    public static TextFile Open(string path, long limit = Limits.StreamedFile)
    {
        if (path == "-") return new TextFile(Console.OpenStandardInput(), "standard input", limit);
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("a file's name is empty");
        try
        {
            // A spreadsheet may still hold the file open.
            return new TextFile(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0), path, limit);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CannotOpen(path, error);
        }
    }

    /// <summary>Why a file did not open, for people.</summary>
    public static InputException CannotOpen(string path, Exception error) => new(path, error switch
    {
        FileNotFoundException or DirectoryNotFoundException => "no such file",
        _ when Directory.Exists(path) => "this is a folder, not a file",
        _ => $"cannot be read: {error.Message}",
    });

    /// <summary>A whole file, as <see cref="ReadToEnd"/> gives it.</summary>
    public static string ReadAll(string path, int limit = Limits.SettingsFile)
    {
        using TextFile file = Open(path, limit);
        return file.ReadToEnd();
    }

    /// <summary>The next line without its end, or null after the last.</summary>
    public string? ReadLine() => TryReadLine(out ReadOnlySpan<char> line) ? line.ToString() : null;

    /// <summary>The next line without its end, valid until the next call. Allocates nothing.</summary>
    public bool TryReadLine(out ReadOnlySpan<char> line)
    {
        SkipLineFeed();
        int length = 0, found;
        while ((found = Unread[length..].IndexOfAny('\n', '\r')) < 0)
        {
            length = Unread.Length;
            if (length > Limits.LineLength || !Fill()) break;
        }

        length += Math.Max(found, 0);
        line = Unread[..length];
        if (found < 0 && length == 0) return false;

        Line++;
        if (line.Contains('\0')) throw Error("this is not text: it holds a zero byte");
        if (length > Limits.LineLength) throw Error($"the line is longer than the limit of {Limits.LineLength} characters");
        LineWasEnded = found >= 0;
        afterCarriageReturn = LineWasEnded && Unread[length] == '\r';
        start += length + (LineWasEnded ? 1 : 0);

        // Files that were joined keep a mark at the head of each part.
        line = line.TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
        return true;
    }

    /// <summary>All that is left, with LF for every line end. Lines may have any length, as those of XML do.</summary>
    public string ReadToEnd(int most = int.MaxValue)
    {
        SkipLineFeed();
        var text = new StringBuilder();
        do
        {
            if (Unread.Contains('\0')) throw new InputException(Name, "this is not text: it holds a zero byte");
            if (Unread.Length > most - text.Length)
                throw new InputException(Name, $"the file is larger than the limit of {most} characters");
            text.Append(Unread);
            start = end;
        }
        while (Fill());
        return text.ToString().Replace("\r\n", "\n").Replace('\r', '\n').TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
    }

    /// <summary>Raw characters, for a parser that finds its own lines. Returns 0 at the end.</summary>
    public int Read(Span<char> text)
    {
        SkipLineFeed();
        if (start == end) Fill();
        int count = Math.Min(text.Length, end - start);
        Unread[..count].CopyTo(text);
        start += count;
        return count;
    }

    /// <summary>
    /// The start of what is left, without its leading white space, to tell formats apart. Nothing is consumed.
    /// </summary>
    public ReadOnlySpan<char> Peek()
    {
        while (Unread.Length < Limits.LineLength && Fill())
        {
        }

        return Unread.TrimStart(ByteOrderMark).TrimStart();
    }

    /// <summary>Whether nothing but white space is left. Nothing is consumed.</summary>
    public bool IsBlank => Peek().IsEmpty && Unread.Length < Limits.LineLength;

    /// <summary>A fault on the line last read.</summary>
    public InputException Error(string cause) => new(Name, Line, cause);

    public void Dispose() => reader.Dispose();

    private ReadOnlySpan<char> Unread => buffer.AsSpan(start..end);

    private void SkipLineFeed()
    {
        if (afterCarriageReturn && (start < end || Fill()) && buffer[start] == '\n') start++;
        afterCarriageReturn = false;
    }

    private bool Fill()
    {
        Unread.CopyTo(buffer);
        (start, end) = (0, end - start);
        int count;
        try
        {
            count = reader.Read(buffer, end, buffer.Length - end);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw Unreadable(error);
        }

        end += count;
        characters += count;
        if (size > 0) shareBuffered = (double)stream.Position / size;
        if (characters > limit) throw new InputException(Name, $"the file is larger than the limit of {limit} characters");
        return count > 0;
    }

    private InputException Unreadable(Exception error) =>
        new(Name, error is InvalidDataException ? "the gzip data is damaged or cut short" : $"cannot be read: {error.Message}");

    // The reader obeys a byte-order mark by itself. Without one, wide text shows in where the zero bytes of its ASCII stand.
    private Encoding EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [> 0, 0, 0, 0, > 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0, > 0, 0, 0, 0, > 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.GetEncoding(Encoding.UTF8.CodePage, EncoderFallback.ReplacementFallback, fallback),
    };
}
