using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using static System.FormattableString;

namespace Picard.Ground.Tests.Cli;

public sealed class ForceOptionTests : IDisposable
{
    private const string Date = "2026-03-20T12:00:00", Header = "rx,ry,rz,vx,vy,vz,tof";
    private const string Areas = "MASS = 500\nSOLAR_RAD_AREA = 10\nSOLAR_RAD_COEFF = 1.5\nDRAG_AREA = 5\nDRAG_COEFF = 2\n";

    private static readonly Epoch Start = Epoch.Parse(Date, TimeScale.Utc);
    private static readonly State Low = new(new(6700, 0, 0), new(0, 6, 4.9)), High = new(new(42164, 0, 0), new(0, 3.07, 0));
    private static readonly State Lunar = new(new(3000, 0, 0), new(0, 1, 0.8));

    private static readonly ForceDescription Everything =
        new() { Epoch = Start - Epoch.J2000, Sun = true, Moon = true, BallisticM2PerKg = 0.02, RadiationM2PerKg = 0.03 };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_table_takes_the_date_and_the_areas_from_options_or_from_each_row()
    {
        State wanted = TruthIntegrator.Fly(
            Low, 0, 4000, new ForceModel(GravityField.Egm96(), BodyRotation.Earth(0)) { Description = Everything });
        Tool byOptions = Tool.On("propagate", $"{Header}\n{Row(Low)},4000\n", "--forces", "all", "--epoch", Date, "--ballistic",
            "0.02", "--radiation", "0.03");
        Tool byRow = Tool.On("propagate", $"{Header},epoch,ballistic,radiation\n{Row(Low)},4000,{Date},0.02,0.03\n", "--forces",
            "Sun, moon,drag,radiation");
        Tool lambert = Tool.On("lambert", $"r1x,r1y,r1z,r2x,r2y,r2z,tof\n6700,0,0,{Cells(wanted.Position)},4000\n",
            "--forces", "all", "--epoch", Date, "--ballistic", "0.02", "--radiation", "0.03", "--tolerance", "1e-4");

        Assert.InRange((byOptions.Rows[0].Vector("r") - wanted.Position).Length, 0, 1e-6);
        Assert.Equal(byOptions.Out, byRow.Out);
        Assert.InRange((lambert.Rows[0].Vector("v1") - Low.Velocity).Length, 0, 1e-7);
    }

    [Fact]
    public void An_OPM_gives_its_own_areas_and_mass()
    {
        ForceModel forces = new(GravityField.PointMass(398600.4415),
            new EarthFrames(EarthOrientation.Fixed(Start, 0, 0, 0)).RotationModel(Frame.Gcrf, Start, 4000))
        {
            Description =
            Everything with { Density = DensityModel.Nrlmsise00, F107 = 200, F107Mean = 200, Ap = 30, DensityScale = 1.5 },
        };
        Tool run = Fly(Opm(Low, "EARTH", Areas), 4000, "--gravity", "none", "--forces", "all", "--f107", "200", "--ap", "30",
            "--density-scale", "1.5");

        Assert.InRange((End(run).Position - TruthIntegrator.Fly(Low, 0, 4000, forces).Position).Length, 0, 1e-6);
        Assert.Contains("sun, moon, drag in NRLMSISE-00 at F10.7 200 and Ap 30 times 1.5, radiation", run.Out);
        Assert.DoesNotContain("left out", run.Error);
    }

    [Fact]
    public void About_the_Moon_a_table_in_its_equator_and_a_message_in_the_ICRF_are_one_flight()
    {
        string field = scratch.Write("moon.txt", "2 0 -9e-5 0\n2 1 0 0\n2 2 3e-5 0\n");
        string[] options = ["--gravity", field, "--mu", "4902.8", "--radius", "1738", "--forces", "sun,earth"];
        Matrix3 axes = IauRotation.Model(CentralBody.Moon, Start, 0).Orientation;
        Tool table = Tool.On("propagate", $"{Header}\n{Row(new(axes * Lunar.Position, axes * Lunar.Velocity))},7000\n",
            [.. options, "--epoch", Date]);
        Vec3 end = End(Fly(Opm(Lunar, "MOON"), 7000, options)).Position;

        Assert.InRange((table.Rows[0].Vector("r") - axes * end).Length, 0, 1e-4);
        Assert.InRange((End(Fly(Opm(Lunar, "MOON"), 7000, options[..6])).Position - end).Length, 0.1, 10);
    }

    [Fact]
    public void The_Moon_keeps_one_face_to_the_Earth_and_the_pole_of_Mars_leans_by_25_degrees()
    {
        for (int day = 0; day < 60; day++)
        {
            Epoch epoch = Start.AddSeconds(86400 * day);
            Vec3 earth = BuiltInEphemeris.PlacesAt(CentralBody.Moon, epoch - Epoch.J2000).Neighbour.Unit();
            Assert.InRange((IauRotation.Model(CentralBody.Moon, epoch, 0).ToBody(0) * earth).X, Math.Cos(11 * Math.PI / 180), 1);
        }

        Vec3 normal =
            BuiltInEphemeris.PlacesAt(CentralBody.Mars, 0).Sun.Cross(BuiltInEphemeris.PlacesAt(CentralBody.Mars, 1e6).Sun).Unit();
        Assert.Equal(25.19,
            Math.Acos(normal.Dot(IauRotation.Model(CentralBody.Mars, Epoch.J2000, 0).Orientation.Z)) * 180 / Math.PI, 0.01);
    }

    [Fact]
    public void A_force_that_is_left_out_gets_a_warning_with_its_size_if_it_matters()
    {
        string opm = Opm(High, "EARTH", Areas);
        Tool bare = Fly(opm, 200_000), withMoon = Fly(opm, 200_000, "--forces", "moon");
        double size = (End(bare).Position - End(withMoon).Position).Length;

        Assert.Contains(Invariant($"moon by about {size:G2} km"), bare.Error);
        Assert.Contains("add them with --forces sun,moon", withMoon.Error);
        Assert.DoesNotContain("moon by", withMoon.Error);
        Assert.DoesNotContain("left out", Fly(opm, 3000).Error);
        Assert.Contains("km (at 0.01 m^2/kg); add them with --forces drag",
            Tool.On("propagate", $"{Header}\n{Row(Low)},9\n{Row(Low)},40000\n").Error);
    }

    [Theory]
    [InlineData("EARTH", "", "--forces drag", "drag needs the vehicle's --ballistic, or MASS, DRAG_AREA and DRAG_COEFF")]
    [InlineData("EARTH", "", "--forces earth", "earth is not a third body about the Earth")]
    [InlineData("EARTH", "", "--forces sun,wind", "--forces must be any of sun")]
    [InlineData("EARTH", "", "--forces drag --f107 100 --density x.csv", "one source of the density")]
    [InlineData("EARTH", "", "--forces sun --ephemeris nowhere.bsp", "nowhere.bsp: no such file")]
    [InlineData("MOON", Areas, "--gravity none --forces drag", "drag about the Moon needs a density table")]
    [InlineData("MARS", "", "--gravity none --forces moon", "moon is not a third body about Mars")]
    [InlineData("MARS", "", "--gravity j2", "cannot be flown in the gravity field of the Earth")]
    [InlineData("MARS", "", "--degree 2", "about Mars, give --gravity FILE")]
    [InlineData("VENUS", "", "--degree 2", "only EARTH, MOON and MARS")]
    public void What_cannot_be_flown_is_refused_with_its_cause(string centre, string areas, string options, string cause)
    {
        Tool run = Fly(Opm(Low, centre, areas), 100, options.Split(' '));

        Assert.Equal(2, run.Exit);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_row_without_a_date_fails_alone()
    {
        Tool run =
            Tool.On("propagate", $"{Header},epoch\n{Row(Low)},9,\n{Row(Low)},9,8e8\n{Row(Low)},9,May\n", "--forces", "sun");

        Assert.Equal(["bad-input", "ok", "bad-input"], run.Rows.Select(row => row["status"]));
        Assert.Contains("--epoch", run.Rows[0]["detail"]);
    }

    [Fact]
    public void A_transfer_that_is_written_under_drag_meets_a_target_with_other_areas()
    {
        string chaser = scratch.Write("a.opm", Opm(Low, "EARTH", Areas)), plan = scratch.Write("plan.opm", "");
        string target = Opm(new(new(6720, 200, 0), new(-0.2, 6, 4.9)), "EARTH", Areas.Replace("500", "100"));
        Tool run =
            Tool.Run("transfer", chaser, scratch.Write("b.opm", target), "--depart", Date, "--arrive", "2026-03-20T13:00:00",
            "--forces", "drag", "--out", plan);

        Assert.Equal(0, run.Exit);
        Assert.InRange(
            (End(Fly(File.ReadAllText(plan), 3600, "--forces", "drag")).Position
            - End(Fly(target, 3600, "--forces", "drag")).Position).Length, 0, 2e-6);
    }

    [Fact]
    public void A_cloud_with_no_spread_ends_where_one_state_does_under_the_same_forces()
    {
        string[] forces = ["--forces", "all", "--epoch", Date, "--ballistic", "0.02", "--radiation", "0.03"];
        string folder = Path.Combine(Path.GetDirectoryName(scratch.Write("x", ""))!, "cloud");
        Tool run = Tool.On(
            "cloud", "version = 1\nmembers = 1\nduration = 4000\n[mean]\nposition = [6700, 0, 0]\nvelocity = [0, 6, 4.9]\n"
            + "[dispersion]\nposition_sigma = [0, 0, 0]\nvelocity_sigma = [0, 0, 0]\n", [.. forces, "--out", folder]);

        Assert.True(run.Exit == 0, run.Error);
        Assert.Contains(Tool.On("propagate", $"{Header}\n{Row(Low)},4000\n", forces).Rows[0]["rx"],
            File.ReadAllText($"{folder}/members.csv"));
    }

    [Fact]
    public void A_porkchop_gives_each_orbit_its_own_drag_and_its_screen_loses_no_transfer()
    {
        const string Survey =
            "version = 1\nmax_delta_v = 0.12\nmin_altitude = 150\n[from]\nsemi_major_axis = 6640\ninclination_deg = 50\n"
            + "[to]\nsemi_major_axis = 6660\ninclination_deg = 50\ntrue_anomaly_deg = 3\n"
            + "[departure]\nfirst = 0\nlast = 9000\ncount = 4\n[flight_time]\nfirst = 2000\nlast = 9500\ncount = 5\n";
        string folder = Path.GetDirectoryName(scratch.Write("x", ""))!;
        string[] Costs(string target, params string[] more)
        {
            Tool.On("porkchop", Survey, ["--degree", "4", "--forces", "drag", "--ballistic", "0.02", "--target-ballistic", target,
                "--out", folder, .. more]);
            return [.. Tool.Table(File.ReadAllText($"{folder}/porkchop.csv")).Select(row => string.Concat(row["dv"].Take(8)))];
        }

        Assert.Equal(Costs("0.2", "--no-screen"), Costs("0.2"));
        Assert.NotEqual(Costs("0.02"), Costs("0.2"));
    }

    [Fact]
    public void The_tables_command_writes_numbers_that_the_flight_library_takes()
    {
        Tool run = Tool.Run("tables", "--epoch", Date, "--duration", "600", "--density",
            scratch.Write("air.csv", "height,density\n200,1e-10\n300,1e-11\n"));
        var tables = new ForceTables([.. run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(double.Parse)]);
        var air = new ForceModel(GravityField.PointMass(398600), new(0, 0))
        {
            Description = new() { BallisticM2PerKg = 1, Density = DensityModel.Table },
            Tables = tables,
        };

        Assert.Equal(-500 * Math.Sqrt(1e-21), air.Acceleration(0, new(new(6378.137 + 250, 0, 0), Vec3.UnitY)).Y, 1e-20);
    }

    private static string Cells(Vec3 v) => Invariant($"{v.X},{v.Y},{v.Z}");

    private static string Row(State state) => $"{Cells(state.Position)},{Cells(state.Velocity)}";

    private static string Opm(State s, string centre, string rest = "") =>
        $"CCSDS_OPM_VERS = 2.0\nCREATION_DATE = {Date}\nORIGINATOR = TEST\nOBJECT_NAME = A\nOBJECT_ID = 1\n"
        + $"CENTER_NAME = {centre}\nREF_FRAME = ICRF\nTIME_SYSTEM = UTC\nEPOCH = {Date}\n"
        + Invariant($"X = {s.Position.X}\nY = {s.Position.Y}\nZ = {s.Position.Z}\n")
        + Invariant($"X_DOT = {s.Velocity.X}\nY_DOT = {s.Velocity.Y}\nZ_DOT = {s.Velocity.Z}\n{rest}");

    private static Tool Fly(string opm, double seconds, params string[] options) =>
        Tool.On("propagate", opm, ["--duration", Invariant($"{seconds}"), "--step", "1000", .. options]);

    private State End(Tool run)
    {
        Assert.True(run.Exit == 0, run.Error);
        return ((EphemerisMessage)OrbitMessage.Read(scratch.Write("end.oem", run.Out))).Segments[^1].Points[^1].State;
    }
}
