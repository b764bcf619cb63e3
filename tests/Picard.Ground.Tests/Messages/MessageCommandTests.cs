using System.Globalization;
using Picard.Cli;
using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Tests.Ccsds;
using Picard.Ground.Tests.Frames;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;
using Xunit.Abstractions;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Messages;

public sealed class MessageCommandTests(ITestOutputHelper log) : IDisposable
{
    private const string Window = "--depart 2026-03-01T12:10:00 --arrive 2026-03-01T14:30:00";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private string Out => Path.Combine(folder.FullName, "out");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void The_options_and_a_finals_file_give_the_same_earth()
    {
        string opm = Saved("a.opm", Samples.Opm.Replace("2026-03-01T12", "2016-12-31T00")), finals = Saved(
            "finals", EarthOrientationTests.Finals);
        State End(string options)
        {
            Assert.Equal(0, Run($"propagate IN --duration 6000 --out OUT {options}", opm, finals).Code);
            return ((EphemerisMessage)OrbitMessage.Read(Out)).Segments.Single().Points[^1].State;
        }

        State measured = End("--eop IN");
        Assert.InRange((End("--ut1-utc=-0.4077601 --pole=0.0814,0.2631").Position - measured.Position).Length, 0, 1e-6);
        Assert.InRange((End("--ut1-utc=-0.4077601").Position - measured.Position).Length, 1e-5, 1e-3);
        Assert.InRange((End("--pole=0.0814,0.2631").Position - measured.Position).Length, 1e-5, 1e-3);
    }

    [Theory]
    [InlineData("propagate CHASER", "--duration")]
    [InlineData("propagate CHASER --duration 60 --step 0", "--step")]
    [InlineData("propagate CHASER --duration 60 --pole=82,468", "arcseconds")]
    [InlineData("propagate CHASER --duration 60 --eop TARGET", "finals2000A")]
    [InlineData("propagate CHASER --duration 60 --eop TARGET --ut1-utc 0", "either --eop")]
    [InlineData("propagate CHASER --duration 60 --spin 0", "--spin")]
    [InlineData("propagate CHASER --duration 60 --repeat 2", "--repeat")]
    [InlineData("transfer CHASER TARGET --depart 2026-03-01", "--arrive")]
    [InlineData("transfer CHASER TARGET --depart noon --arrive 2026-03-01", "--depart 'noon' is not a time")]
    [InlineData("transfer CHASER TARGET --depart 2026-03-02 --arrive 2026-03-01", "must be after")]
    [InlineData("transfer CHASER TARGET " + Window + " --allowed-miss=-1", "--allowed-miss")]
    [InlineData("transfer CHASER TARGET " + Window + " --choose 99", "--choose 99")]
    public void Unusable_input_is_named_and_writes_nothing(string line, string cause)
    {
        (int code, _, string errors) = Run(line + " --out OUT");
        Assert.Equal((2, false), (code, File.Exists(Out)));
        Assert.Contains(cause, errors);
    }

    [Fact]
    public void A_first_state_that_we_computed_has_the_standards_sixteen_digits()
    {
        Assert.Equal(0, Run("propagate CHASER --duration 600 --degree 2 --out OUT").Code);
        foreach (string path in new[] { Out, Cli.Tool.Example("debris.tle") })
        {
            (int code, string output, _) = Run("propagate IN --from 2026-03-01T12:03:21 --duration 60 --degree 2", path);
            Assert.Equal(0, code);
            Assert.DoesNotMatch(@"[1-9]\.[0-9]{16}", output);
        }
    }

    [Fact]
    public void An_input_is_never_replaced()
    {
        string path = Saved("out", Samples.Opm);
        Assert.Equal(2, Run("propagate IN --duration 60 --out OUT", path).Code);
        Assert.Equal(2, Run($"transfer IN TARGET {Window} --out OUT", path).Code);
        Assert.Contains("would replace", Run("propagate CHASER --duration 60 --eop IN --out OUT", path).Errors);
        Assert.Equal(Samples.Opm, File.ReadAllText(path));
    }

    [Fact]
    public void A_flight_to_the_surface_is_written_and_fails()
    {
        string falling = Saved("a.opm", Samples.Opm + Samples.Burn("12:05:00", "TNW", "-0.5 0 0"));
        (int code, string output, string errors) = Run("propagate IN --duration 6000", falling);
        Assert.Equal((1, 2), (code, ((EphemerisMessage)Samples.Parse(output)).Segments.Count));
        Assert.Contains("meets the surface", errors);
    }

    [Theory]
    [InlineData("2026-03-01T14:30:00", 1)]
    [InlineData("2026-03-01T14:30:00", 2)]
    [InlineData("2026-03-02T14:30:00", 1)]
    public void The_written_transfer_flies_to_the_target_and_stays_with_it(string arrival, int rank)
    {
        (int code, string output, _) =
            Run($"transfer CHASER TARGET --depart 2026-03-01T12:10:00 --arrive {arrival} --degree 8 --choose {rank} --out OUT");
        double[] costs = Column(output, "dv");
        var plan = (ParameterMessage)OrbitMessage.Read(Out);
        Assert.Equal(0, code);
        Assert.Equal(costs.Order(), costs);
        Assert.Equal(costs[rank - 1], plan.Manoeuvres.Sum(burn => burn.DeltaV.Length), 1e-5);
        Assert.Equal(8000 * Math.Exp(-costs[rank - 1] / 2.941995),
            plan.Spacecraft.Mass!.Value + plan.Manoeuvres.Sum(burn => burn.DeltaMass), 0.05);

        var flight = new MessageFlight(GravityField.Egm96(8), EarthOrientation.Fixed(plan.Epoch)) { Warn = log.WriteLine };
        Epoch after = Utc(arrival).AddSeconds(100);
        (State chaser, State target) = (flight.StateAt(plan, after), flight.StateAt(Samples.Parse(Samples.Xml), after));
        Assert.InRange((chaser.Position - target.Position).Length, 0, 1e-6);
        Assert.InRange((chaser.Velocity - target.Velocity).Length, 0, 1e-9);
    }

    [Fact]
    public void An_allowed_miss_spares_a_whole_turn_its_change_of_plane()
    {
        // 0.02 rad along the geostationary ring in just over a turn, to a target that is 2 km out of the chaser's plane.
        const double Radius = 42164.17, Speed = 3.0746601, Lead = 0.02, Time = 86164.09 * (1 - 0.018 / Math.Tau);
        var start = (ParameterMessage)Samples.Parse(Samples.Opm);
        string Ring(string name, double angle, double z) => Saved(name, Samples.Written(start with
        {
            State = new(new(Radius * Math.Cos(angle), Radius * Math.Sin(angle), z),
                new(-Speed * Math.Sin(angle), Speed * Math.Cos(angle), 0)),
        }));
        (string own, string other, Epoch end) = (Ring("a", 0, 0), Ring("b", Lead, 2), start.Epoch.AddSeconds(Time));
        string line = $"transfer IN IN --degree 2 --depart 2026-03-01T12:00:00 --arrive {end.ToString(TimeScale.Utc)} --out OUT";

        (_, string exact, string errors) = Run(line, own, other);
        Assert.InRange(Column(exact, "dv")[0], 0.05, 1);
        Assert.Contains("--allowed-miss", errors);

        // Phasing costs two thirds of the speed for each turn gained in a turn.
        (int code, string output, errors) = Run(line + " --allowed-miss 3", own, other);
        Assert.Equal(0, code);
        Assert.Equal(2 * Speed / 3 * Lead / Math.Tau, Column(output, "dv")[0], 1e-4);
        Assert.DoesNotMatch("--allowed-miss|misses the target", errors);

        var flight = new MessageFlight(GravityField.Egm96(2), EarthOrientation.Fixed(end)) { Warn = log.WriteLine };
        State Flown(string path) => flight.StateAt(OrbitMessage.Read(path), end.AddSeconds(1e-3));
        Assert.InRange((Flown(Out).Position - Flown(other).Position).Length, 2, 3.000001);
        Assert.InRange((Flown(Out).Velocity - Flown(other).Velocity).Length, 0, 1e-9);
    }

    [Fact]
    public void With_no_feasible_transfer_the_command_fails_and_says_why()
    {
        (int code, string output, string errors) = Run($"transfer CHASER TARGET {Window} --max-delta-v 0.001 --out OUT");
        Assert.Equal((1, false), (code, File.Exists(Out)));
        Assert.Empty(Column(output, "dv"));
        Assert.Matches("no transfer is feasible.* [1-9] over the delta-v cap", errors);
    }

    [SkippableFact]
    public void The_iss_needs_a_few_millimetres_a_second_to_follow_its_own_ephemeris()
    {
        string path = Files.Shared("data/ccsds/ISS.OEM_J2K_EPH.txt");
        Assert.Equal(
            0, Run("transfer IN IN --depart 2024-02-16T12:00:00 --arrive 2024-02-16T12:32:00 --out OUT", path, path).Code);
        Assert.Equal(
            [true, true], ((ParameterMessage)OrbitMessage.Read(Out)).Manoeuvres.Select(burn => burn.DeltaV.Length < 1e-5));

        // Every other departure falls between two rows. The reboost is at 00:21 on the 24th.
        OrbitMessage iss = OrbitMessage.Read(path);
        var flight = new MessageFlight(GravityField.Egm96(), EarthOrientation.Fixed(iss.First.Epoch)) { Warn = Assert.Fail };
        double[] burns =
        [
            .. from index in Enumerable.Range(0, 170)
               let departure = iss.First.Epoch.AddSeconds(index * 7560)
               where Math.Abs(departure - Utc("2024-02-24T00:21:00")) > 3600
               let plan = new TransferPlan(flight, iss, iss, departure, departure.AddSeconds(1920))
               from burn in plan.ToMessage(plan.Routes[0], 452886, 300, departure).Manoeuvres
               orderby burn.DeltaV.Length
               select burn.DeltaV.Length * 1e6,
        ];
        log.WriteLine($"{burns.Length} burns: median {burns[burns.Length / 2]} mm/s, worst {burns[^1]}");
        Assert.InRange(burns[^1], 0, 4);
    }

    private static double[] Column(string table, string name)
    {
        string[][] rows = [.. table.TrimEnd().Split('\n').Select(row => row.Split(','))];
        return [.. rows[1..].Select(row => double.Parse(row[Array.IndexOf(rows[0], name)], CultureInfo.InvariantCulture))];
    }

    private string Saved(string name, string text)
    {
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }

    // Words in capitals stand for paths, which may hold spaces.
    private (int Code, string Output, string Errors) Run(string line, params string[] inputs)
    {
        int next = 0;
        string[] args =
        [
            .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word switch
            {
                "CHASER" => Files.InRepository("config/examples/chaser.opm"),
                "TARGET" => Files.InRepository("config/examples/target.xml"),
                "IN" => inputs[next++],
                "OUT" => Out,
                _ => word,
            }),
        ];
        using StringWriter output = new(), errors = new();
        return (CommandHost.Run(Program.Commands(), args, new Terminal(output, errors)), output.ToString(), errors.ToString());
    }
}
