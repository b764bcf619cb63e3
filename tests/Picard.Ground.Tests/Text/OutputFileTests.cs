using Picard.Ground.Text;

namespace Picard.Ground.Tests.Text;

public sealed class OutputFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        string path = scratch.Write("kept.csv", "old");
        Assert.Throws<TimeoutException>(() => OutputFile.Write(path, writer =>
        {
            writer.Write(new string('x', 200_000));
            throw new TimeoutException();
        }));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void A_file_appears_only_when_it_is_committed_and_its_folder_is_made()
    {
        using OutputFile file = OutputFile.Create(scratch["a/b/new.csv"]);
        file.Text.WriteLine("é");
        Assert.False(File.Exists(scratch["a/b/new.csv"]));

        file.Commit();
        Assert.Equal([0xC3, 0xA9, 0x0A], File.ReadAllBytes(scratch["a/b/new.csv"]));
    }

    [SkippableFact]
    public void A_link_is_written_through_and_stays_a_link()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        File.CreateSymbolicLink(scratch["link"], scratch.Write("real", "old"));
        OutputFile.Write(scratch["link"], "new");

        Assert.Equal("new", File.ReadAllText(scratch["real"]));
        Assert.NotNull(new FileInfo(scratch["link"]).LinkTarget);
    }

    [Fact]
    public void A_folder_is_refused() =>
        Assert.Contains("folder", Assert.Throws<InputException>(() => OutputFile.Create(scratch.Folder)).Cause);
}
