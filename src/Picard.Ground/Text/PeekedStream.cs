namespace Picard.Ground.Text;

/// <summary>A stream whose first bytes can be looked at before they are read, even when it is a pipe.</summary>
internal sealed class PeekedStream : Stream
{
    private const int HeadBytes = 256;

    private readonly Stream source;
    private Memory<byte> head = new byte[HeadBytes];

    public PeekedStream(Stream source)
    {
        this.source = source;
        head = head[..source.ReadAtLeast(head.Span, HeadBytes, throwOnEndOfStream: false)];
    }

    public ReadOnlySpan<byte> Head => head.Span;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        if (head.IsEmpty) return source.Read(buffer);
        int count = Math.Min(head.Length, buffer.Length);
        head.Span[..count].CopyTo(buffer);
        head = head[count..];
        return count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing) source.Dispose();
        base.Dispose(disposing);
    }
}
