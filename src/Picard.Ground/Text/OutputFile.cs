using System.Collections.Concurrent;
using System.Text;

namespace Picard.Ground.Text;

/// <summary>
/// A file that appears whole or not at all. It is written beside its place under a hidden name, and moved there by
/// <see cref="Commit"/>; disposed without that, it leaves whatever was there before. Text is UTF-8 with LF.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private static readonly ConcurrentDictionary<string, bool> Drafts = new();

    private readonly string path;
    private readonly string? draft;
    private readonly FileStream stream;

    private OutputFile(string path, string? draft, FileStream stream)
    {
        (this.path, this.draft, this.stream) = (path, draft, stream);
        Text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
    }

    /// <summary>For text. Use this or <see cref="Bytes"/>, not both.</summary>
    public TextWriter Text { get; }

    public Stream Bytes => stream;

    /// <summary>Starts a file, and makes its folder if need be.</summary>
    public static OutputFile Create(string path)
    {
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("an output file's name is empty");
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new InputException(path, "this is a folder; name a file to write");
        try
        {
            string full = Path.GetFullPath(path);
            if (OpenIfDevice(full) is { } device) return new OutputFile(full, null, device);
            if (new FileInfo(full).LinkTarget is not null)
                full = File.ResolveLinkTarget(full, returnFinalTarget: true)!.FullName;

            string folder = Directory.CreateDirectory(Path.GetDirectoryName(full)!).FullName;
            string draft = Path.Combine(folder, $".{Guid.NewGuid():N}.part");
            var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
            Drafts[draft] = true;
            return new OutputFile(full, draft, stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, $"cannot be written: {error.Message}");
        }
    }

    /// <summary>Writes a whole text file.</summary>
    public static void Write(string path, Action<TextWriter> write)
    {
        using OutputFile file = Create(path);
        write(file.Text);
        file.Commit();
    }

    /// <summary>Writes a whole text file.</summary>
    public static void Write(string path, string text) => Write(path, writer => writer.Write(text));

    /// <summary>Removes every unfinished file, for a process that is about to end abruptly.</summary>
    public static void AbandonAll()
    {
        foreach (string draft in Drafts.Keys) File.Delete(draft);
    }

    /// <summary>Writes all that is buffered to the disk, so that a full one is found before any file is replaced.</summary>
    public void Flush()
    {
        Text.Flush();
        stream.Flush(flushToDisk: draft is not null);
    }

    /// <summary>Puts the file in its place.</summary>
    public void Commit()
    {
        Flush();
        stream.Dispose();
        if (draft is null) return;
        if (!OperatingSystem.IsWindows() && File.Exists(path)) File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
        File.Move(draft, path, overwrite: true);
    }

    public void Dispose()
    {
        if (draft is not null && Drafts.TryRemove(draft, out _)) File.Delete(draft);
        try
        {
            stream.Dispose();
        }
        catch (IOException)
        {
            // A full disk refuses the last bytes of a file that is being thrown away; the first fault is the one to report.
        }
    }

    // A device or a pipe must be written to, never replaced. Opening also refuses a file that is read-only.
    private static FileStream? OpenIfDevice(string full)
    {
        if (!File.Exists(full)) return null;
        var existing = new FileStream(full, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (!existing.CanSeek || IsInDev(full) || IsInDev(File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName))
        {
            if (existing.CanSeek) existing.Seek(0, SeekOrigin.End);
            return existing;
        }

        existing.Dispose();
        return null;

        static bool IsInDev(string? path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd";
    }
}
