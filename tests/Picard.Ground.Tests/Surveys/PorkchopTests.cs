using System.Xml.Linq;
using Picard.Ground.Gravity;
using Picard.Ground.Surveys;
using Picard.Ground.Tests.Cli;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Ground.Tests.Surveys;

public sealed class PorkchopTests : IDisposable
{
    private static readonly string Example = File.ReadAllText(Tool.Example("porkchop.toml"));
    private static readonly string Small = Example.Replace("count = 200", "count = 17");
    private static readonly GravityModel Egm96 = GravityModel.Load("egm96");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Between_circles_about_a_point_mass_the_best_transfer_is_Hohmanns()
    {
        const double Mu = GravityModel.EarthMu, Low = 7000, High = 9000, Mean = (Low + High) / 2;
        double time = Math.PI * Math.Sqrt(Mean * Mean * Mean / Mu), lead = Math.PI - time * Math.Sqrt(Mu / High) / High;
        double hohmann = Math.Sqrt(Mu / Low) * (Math.Sqrt(High / Mean) - 1) + Math.Sqrt(Mu / High) * (1 - Math.Sqrt(Low / Mean));
        var settings =
            new PorkchopSettings(Circle(Low, 0, 0), Circle(High, lead, 0), new(0, 800, 5), new(time - 400, time + 400, 5), 2);

        Porkchop porkchop = Porkchop.Solve(settings, GravityModel.Load("none"));

        Assert.Same(porkchop[0, 2].Best, porkchop.Best);
        Assert.Equal(hohmann, porkchop.Best!.DeltaV, 1e-9);
        Assert.Equal(Low, porkchop.Best.LowestAltitude, 1e-6);
        Assert.Throws<ArgumentOutOfRangeException>(() => porkchop[0, 5]);
    }

    [Fact]
    public void The_screen_loses_no_cell_of_the_example() => AssertScreenLosesNothing(Parse(Small), Egm96);

    [Fact]
    public void Every_cell_of_the_example_converges()
    {
        PorkchopSettings settings = Parse(Example);
        Porkchop porkchop = Porkchop.Solve(settings, Egm96);
        Assert.All(
            Enumerable.Range(0, settings.Departures.Count * settings.FlightTimes.Count),
            place => Assert.Equal(0, porkchop[place / settings.FlightTimes.Count, place % settings.FlightTimes.Count].Unsolved));
    }

    // The field's drift over eight revolutions costs as much as the cap, and the orbits graze the least altitude.
    [Fact]
    public void The_screen_loses_no_cell_where_conics_are_a_poor_guide() => AssertScreenLosesNothing(
        new(Circle(6700, 0, 0.9), Circle(6730, 0.15, 0.9), new(0, 5000, 4), new(3000, 45000, 12), 0.12) { MinAltitude = 300 },
        GravityModel.Load("j2"));

    // The tile of the example's grid that holds its best cell.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_best_transfer_joins_the_two_orbits_within_a_millimetre_of_the_truth(double theta0)
    {
        PorkchopSettings settings =
            Parse(Example) with { Departures = new(10560, 12100, 8), FlightTimes = new(12600, 13300, 8), Theta0 = theta0 };
        var forces = new ForceModel(Egm96.Field, BodyRotation.Earth(theta0));

        Passage best = Porkchop.Solve(settings, Egm96).Best!;

        (double leave, double fly) = (best.Transfer.StartTime, best.Transfer.FlightTime);
        State before = TruthIntegrator.Fly(settings.From, 0, leave, forces);
        State target = TruthIntegrator.Fly(settings.To, 0, leave + fly, forces);
        State end = TruthIntegrator.Fly(before with { Velocity = before.Velocity + best.DepartureBurn }, leave, fly, forces);
        Assert.InRange((end.Position - target.Position).Length, 0, 1e-6);
        Assert.InRange((end.Velocity + best.ArrivalBurn - target.Velocity).Length, 0, 1e-9);
    }

    [Fact]
    public void Cells_under_a_metre_apart_are_solved_on_a_kept_arc()
    {
        PorkchopSettings settings =
            Parse(Example) with { Departures = new(10560, 10560.0003, 4), FlightTimes = new(12600, 12600.0003, 4) };
        var forces = new ForceModel(Egm96.Field, BodyRotation.Earth(0));

        PorkchopCell[] cells = Porkchop.Solve(settings, Egm96).Cells;

        Passage[] kept = [.. cells.Select(cell => cell.Best!).Where(best => best.FieldEvaluations == 0)];
        Assert.InRange(kept.Length, 10, 14);
        Transfer last = kept[^1].Transfer;
        State end = TruthIntegrator.Fly(new(last.From, kept[^1].DepartureVelocity), last.StartTime, last.FlightTime, forces);
        Assert.InRange((end.Position - last.To).Length, 0, 1e-6);
    }

    [Fact]
    public void Any_number_of_threads_gives_the_same_bytes()
    {
        (Tool one, Tool three) = (Run(Small, "one", "--threads", "1"), Run(Small, "three", "--threads", "3"));

        Assert.Equal((0, one), (one.Exit, three));
        Assert.All(["porkchop.csv", "porkchop.svg"], name => Assert.Equal(Read($"one/{name}"), Read($"three/{name}")));
    }

    [Fact]
    public void The_table_keeps_the_limits_and_its_rows_are_Lambert_cases()
    {
        Tool run = Run(Small, "out");
        List<Tool.Line> cells = Tool.Table(Read("out/porkchop.csv")), feasible = cells.FindAll(cell => cell["status"] == "ok");
        List<Tool.Line> again = Tool.Run("lambert", scratch["out/porkchop.csv"]).Rows.FindAll(row => row["status"] == "ok");

        Assert.Equal((17 * 17, $"{feasible.Count}", feasible.Count), (cells.Count, run.Value("feasible"), again.Count));
        Assert.Equal(feasible.MinBy(cell => cell.Number("dv"))!["dv"], run.Value("dv"));
        Assert.All(feasible, cell => Assert.True(cell.Number("dv") <= 2 && cell.Number("altitude") >= 200));
        Assert.All(feasible.Zip(again), pair =>
            Assert.InRange((pair.First.Vector("v1") - pair.Second.Vector("v1")).Length, 0, 1e-8));
    }

    [Fact]
    public void With_nothing_feasible_it_fails_but_still_draws_and_the_title_stays_text()
    {
        Tool run = Run(Small.Replace("max_delta_v = 2.0", "max_delta_v = 0.01").Replace("From 8000", "<b> & 8000"), "out");

        Assert.Equal((1, "0"), (run.Exit, run.Value("feasible")));
        Assert.Contains("raise max_delta_v", run.Error);
        string words = XDocument.Parse(Read("out/porkchop.svg")).Root!.Value;
        Assert.All(["<b> & 8000", "No transfer is feasible", "Departure (h)", "Flight time (h)"], text =>
            Assert.Contains(text, words));
    }

    [Theory]
    [InlineData("max_delta_v = 2.0", "max_delta_v = 2000", ":4: max_delta_v is 2000")]
    [InlineData("min_altitude", "min_altitud", ":5: unknown key min_altitud")]
    [InlineData("= 8000\n", "= 8000000\n", ":8: semi_major_axis is 8000000")]
    [InlineData("last = 20500", "last = 500", ":26: last must not be before first")]
    [InlineData("eccentricity = 0.05", "eccentricity = 0.4", "the orbit [to] reaches the surface")]
    public void An_unusable_file_is_refused_and_leaves_no_result(string good, string bad, string message)
    {
        Tool run = Run(Small.Replace(good, bad), "out");

        Assert.Equal(2, run.Exit);
        Assert.Contains(message, run.Error);
        Assert.Single(Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void Settings_made_in_code_are_checked_too()
    {
        PorkchopSettings good = Parse(Small);
        PorkchopSettings[] bad =
        [
            good with { From = default }, good with { MaxDeltaV = double.NaN }, good with { MinAltitude = -1 },
            good with { Departures = default }, good with { FlightTimes = new(0, 10, 2) },
            good with { Departures = new(9, 1, 2) },
        ];

        Assert.All(bad, settings => Assert.Throws<InputException>(() => Porkchop.Solve(settings, Egm96)));
        Assert.Throws<InputException>(() => Porkchop.Solve(good, Egm96, new() { Threads = 0 }));
        Assert.Throws<OperationCanceledException>(
            () => Porkchop.Solve(good, Egm96, new() { Cancellation = new(canceled: true) }));
    }

    [Fact]
    public void Damage_gives_sound_settings_or_a_clean_error() => Assert.All(Damage.Of(Example, 500), text =>
    {
        PorkchopSettings? settings = null;
        if (Record.Exception(() => settings = Parse(text)) is { } error) Assert.IsType<InputException>(error);
        settings?.Check(Egm96.Field);
    });

    private static void AssertScreenLosesNothing(PorkchopSettings settings, GravityModel gravity)
    {
        PorkchopCell[] screened = Porkchop.Solve(settings, gravity).Cells;
        PorkchopCell[] every = Porkchop.Solve(settings with { Screen = false }, gravity).Cells;

        Assert.InRange(every.Count(cell => cell.Best is not null), 10, every.Length - 10);
        Assert.Contains(screened, cell => !cell.WasSolved);
        Assert.All(every.Zip(screened), pair =>
            Assert.Equal(pair.First.Best?.DeltaV ?? -1, pair.Second.Best?.DeltaV ?? -1, 1e-7));
    }

    private static State Circle(double radius, double angle, double inclination)
    {
        Vec3 node = Vec3.UnitX, top = new(0, Math.Cos(inclination), Math.Sin(inclination));
        (double sin, double cos) = Math.SinCos(angle);
        return new(radius * (cos * node + sin * top), Math.Sqrt(GravityModel.EarthMu / radius) * (cos * top - sin * node));
    }

    private static PorkchopSettings Parse(string text) => PorkchopSettings.Parse(text, "porkchop.toml", Egm96.Field);

    private Tool Run(string text, string folder, params string[] options) =>
        Tool.Run(["porkchop", scratch.Write("porkchop.toml", text), "--out", scratch[folder], .. options]);

    private string Read(string name) => File.ReadAllText(scratch[name]);
}
