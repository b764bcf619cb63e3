namespace Picard.Generator.Tests;

public class GeneratorTests
{
    internal static readonly string Root = Path.GetDirectoryName(Files.InRepository("Picard.Onboard.sln"))!;

    /// <summary>The sources, with a line put at the start of each of some types' bodies.</summary>
    internal static Dictionary<string, string> SourcesWith(params (string Declaration, string Line)[] additions)
    {
        Dictionary<string, string> sources = Program.Sources(Root);
        foreach ((string declaration, string line) in additions)
        {
            string file = sources.First(source => source.Value.Contains(declaration, StringComparison.Ordinal)).Key;
            int body = sources[file].IndexOf("\n{\n", sources[file].IndexOf(declaration, StringComparison.Ordinal),
                StringComparison.Ordinal);
            sources[file] = sources[file].Insert(body + 3, $"{line}\n");
        }

        return sources;
    }

    [Fact]
    public void Every_generated_file_is_up_to_date()
    {
        string[] stale = [.. Program.Outputs(Root, Program.Sources(Root))
            .Where(output => File.ReadAllText(Path.Combine(Root, output.Key)) != output.Value).Select(output => output.Key)];

        Assert.True(stale.Length == 0, $"Run `dotnet run --project src/Picard.Generator`; stale: {string.Join(", ", stale)}");
    }

    [Theory]
    [InlineData("struct Limits(", "public double Extra { get; init; }", "Limits.Extra is not in version 1")]
    [InlineData("struct Limits(", "[Field(Since = 99)] public double Extra { get; init; }", "Versions.Latest")]
    [InlineData("struct Limits(", "[Field(Since = 2)] public string Extra { get; init; }", "cannot be of type string")]
    [InlineData("struct Limits(", "[Field(Since = 2)] public double Period { get; init; }", "period twice")]
    [InlineData("struct Mission(", "[Field(Since = 2)] public double Extra { get; init; } = 1;", "with zeros")]
    [InlineData("enum Phase", "[Added(2)] Extra = 99,", "Phase.Extra needs Before")]
    [InlineData("enum Phase", "[Added(2, Before = Complete)] Extra = 99,", "Phase.Extra needs Before")]
    [InlineData("enum Refusals", "[Added(2, Before = None)] Extra = 1 << 30,", "Refusals.Extra needs Before")]
    public void A_declaration_that_would_break_an_older_caller_is_refused(string type, string line, string message) =>
        Assert.Contains(message,
            Assert.Throws<DeclarationException>(() => Program.Outputs(Root, SourcesWith((type, line)))).Message);
}
