using System.IO.Compression;
using System.Text;
using Picard.Ground.Text;

namespace Picard.Ground.Tests.Text;

public class TextFileTests
{
    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("utf-32", "\r\n")]
    [InlineData("utf-32BE", "\n")]
    public void Encodings_marks_line_ends_and_gzip_change_nothing(string name, string end)
    {
        string[] lines = ["id,tof", "", "Förste 衛星,1", "last"];
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bare = encoding.GetBytes(string.Join(end, lines)), marked = [.. encoding.GetPreamble(), .. bare];

        Assert.All([bare, marked, Gzip(bare), Gzip(marked)], bytes => Assert.Equal(lines, Lines(Typed.File(bytes))));
        Assert.Equal(string.Join('\n', lines), Typed.File(marked).ReadToEnd());
    }

    [Fact]
    public void A_CRLF_split_between_two_reads_is_one_line_end()
    {
        foreach (string lead in new[] { "", "x", "xx" })
            Assert.Equal(100_000, Lines(Typed.File(lead + string.Concat(Enumerable.Repeat("a\r\n", 100_000)))).Count);
    }

    [Fact]
    public void Bytes_that_are_not_UTF8_are_read_as_Windows_1252_and_flagged()
    {
        using TextFile file = Typed.File([(byte)'F', 0xF6, (byte)'r', 0x80]);
        Assert.Equal("För€", file.ReadLine());
        Assert.True(file.GuessedCodePage);
    }

    [Fact]
    public void A_line_may_reach_the_limit_but_not_pass_it()
    {
        Assert.Equal(Limits.LineLength, Typed.File(new string('x', Limits.LineLength) + "\n").ReadLine()!.Length);
        var error = Assert.Throws<InputException>(() => Lines(Typed.File("a\n" + new string('x', Limits.LineLength + 1))));
        Assert.Equal("typed:2: the line is longer than the limit of 65536 characters", error.Message);
    }

    [Fact]
    public void The_size_limit_counts_what_a_gzip_file_unpacks_to()
    {
        using var file =
            new TextFile(new MemoryStream(Gzip(Encoding.ASCII.GetBytes(new string('\n', 1 << 20)))), "packed", 100_000);
        Assert.Contains("limit of 100000", Assert.Throws<InputException>(() => file.ReadToEnd()).Cause);
    }

    [Theory]
    [InlineData(new byte[] { 0x50, 0x4B, 3, 4, 9 }, "workbook")]
    [InlineData(new byte[] { 0x7F, 0x45, 0x4C, 0x46, 0, 0 }, "not text")]
    [InlineData(new byte[] { 0x1F, 0x8B, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9 }, "gzip")]
    public void What_is_not_text_is_refused_by_name(byte[] bytes, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Lines(Typed.File(bytes))).Cause);

    internal static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest)) packer.Write(bytes);
        return packed.ToArray();
    }

    private static List<string> Lines(TextFile file)
    {
        var lines = new List<string>();
        while (file.ReadLine() is { } line) lines.Add(line);
        return lines;
    }
}
