using System.Globalization;
using Picard.Ground.Sampling;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Orbits;

/// <summary>One row of a table of two-body problems with known answers, and what the two-body tests share.</summary>
internal sealed class ConicCase(Dictionary<string, string> cells)
{
    public string this[string column] => cells.GetValueOrDefault(column, "");

    public Status WantedStatus => Enum.Parse<Status>(this["want_status"].Replace("-", ""), ignoreCase: true);

    public Transfer Transfer => new(Vector("r1"), Vector("r2"), Number("tof"))
    {
        Revolutions = (int)Number("revs"),
        Branch = this["branch"] == "high-energy" ? Branch.HighEnergy : Branch.LowEnergy,
        Normal = Vector("n"),
        Direction = this["direction"] switch
        {
            "retrograde" => Direction.Retrograde,
            "short" => Direction.ShortWay,
            "long" => Direction.LongWay,
            _ => Direction.Prograde,
        },
    };

    public static List<ConicCase> Read(string file)
    {
        string[][] lines =
            [.. File.ReadLines(Files.InRepository($"tests/Picard.Onboard.Tests/{file}")).Select(line => line.Split(','))];
        Assert.True(lines.Length > 1);
        return [.. lines.Skip(1).Select(line => new ConicCase(lines[0].Zip(line).ToDictionary()))];
    }

    public static double Error(Vec3 wanted, Vec3 actual) => (actual - wanted).Length / wanted.Length;

    public static double Decades(SeededRandom random, double low, double high) => Math.Pow(10, random.Uniform(low, high));

    public double Number(string column) => this[column] == "" ? 0 : double.Parse(this[column], CultureInfo.InvariantCulture);

    public Vec3 Vector(string name) => new(Number(name + "x"), Number(name + "y"), Number(name + "z"));

    public void Expect(string name, Vec3 actual)
    {
        double error = Error(Vector("want_" + name), actual);
        Assert.True(error <= Number("within"), $"{this["id"]}: {name} is out by {error:e1}");
    }
}
