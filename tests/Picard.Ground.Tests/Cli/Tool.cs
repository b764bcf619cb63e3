using System.Globalization;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Tests.Cli;

/// <summary>One run of <c>picard</c>, in this process.</summary>
internal sealed record Tool(int Exit, string Out, string Error)
{
    public List<Line> Rows => Table(Out);

    public static Tool Run(params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new();
        int exit = CommandHost.Run(Picard.Cli.Program.Commands(), args, new Terminal(output, error));
        return new(exit, output.ToString(), error.ToString());
    }

    /// <summary>Runs a command on a file with the given text.</summary>
    public static Tool On(string command, string text, params string[] options)
    {
        using var scratch = new Scratch();
        return Run([command, scratch.Write("input", text), .. options]);
    }

    public static string Example(string name) => Files.InRepository($"config/examples/{name}");

    public static List<Line> Table(string text)
    {
        List<List<string>> rows = [.. text.TrimEnd('\n').Split('\n').Select(line =>
        {
            var cells = new List<string>();
            Assert.Equal(Cells.Quoting.Closed, Cells.Split(line, ',', cells));
            return cells;
        })];
        Assert.All(rows, row => Assert.Equal(rows[0].Count, row.Count));
        return [.. rows.Skip(1).Select(row => new Line(rows[0].Zip(row).ToDictionary()))];
    }

    /// <summary>The value of a <c>key: value</c> line.</summary>
    public string Value(string key) =>
        Out.Split('\n').Single(line => line.StartsWith($"{key}: ", StringComparison.Ordinal))[(key.Length + 2)..];

    internal sealed class Line(Dictionary<string, string> cells)
    {
        public string this[string column] => cells[column];

        public double Number(string column) => double.Parse(cells[column], CultureInfo.InvariantCulture);

        public Vec3 Vector(string stem) => new(Number($"{stem}x"), Number($"{stem}y"), Number($"{stem}z"));

        public State State(string position, string velocity) => new(Vector(position), Vector(velocity));
    }
}
