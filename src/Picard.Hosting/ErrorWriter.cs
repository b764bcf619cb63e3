using System.Text;

namespace Picard.Hosting;

/// <summary>
/// Standard error, which may be closed or on a full disk. A message that cannot be written is dropped, so that the results and
/// the exit code are still delivered.
/// </summary>
internal sealed class ErrorWriter(Func<TextWriter> open) : TextWriter
{
    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            open().Write(value);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // There is nowhere left to report it.
        }
    }
}
