using System.Globalization;
using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Tests.Frames;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using Xunit.Abstractions;
using static Picard.Ground.Tests.Ccsds.Samples;
using static Picard.Ground.Tests.Time.EpochTests;

namespace Picard.Ground.Tests.Ccsds;

public class MessageFlightTests(ITestOutputHelper output)
{
    private static readonly ParameterMessage Chaser = (ParameterMessage)Parse(Opm);
    private static readonly Epoch Start = Chaser.Epoch;

    private readonly List<string> warnings = [];

    private MessageFlight Flight =>
        new(GravityField.Egm96(8), EarthOrientation.Fixed(Start, 0.05, 0.1, 0.4)) { Warn = warnings.Add };

    [SkippableFact]
    public void A_day_in_low_orbit_stays_within_a_metre_of_stk()
    {
        State[] stk =
        [
            .. from line in File.ReadLines(Files.Shared("data/reference/STK_ISS_Earth_JGM3full_0_0.report"))
               where line.StartsWith(" 531", StringComparison.Ordinal)
               let n = line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(
                   word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray()
               select new State(new(n[1], n[2], n[3]), new(n[4], n[5], n[6])),
        ];
        Epoch noon = Utc("2004-06-01T12:00:00");
        GravityField jgm3 = GravityModel.Load(Files.Shared("data/gravity/JGM3.cof"), new() { Degree = 70 }).Field;
        var flight = new MessageFlight(jgm3, EarthOrientation.Fixed(noon, -0.47105, -0.0828, 0.4681));

        IReadOnlyList<EphemerisPoint> ours = Fly(flight, Chaser with { Epoch = noon, State = stk[0] }, 86400, 60).Single().Points;
        double[] metres = [.. ours.Zip(stk, (point, state) => 1000 * (point.State.Position - state.Position).Length)];
        output.WriteLine($"From STK: {metres[^1]} m at the end, {metres.Max()} m at most");
        Assert.Equal(1441, metres.Length);
        Assert.InRange(metres.Max(), 0, 0.2);
    }

    [SkippableTheory]
    [InlineData("low", 1, 6778, 0, 0, 0, 4.763, 6.010)]
    [InlineData("Molniya", 3, 0, -3079, -6150, 10.04, 0, 0)]
    [InlineData("Molniya from apogee", 3, 0, 20730, 41400, -1.4915, 0, 0)]
    [InlineData("GEO", 7, 36607.358, -20921.724, 0, 1.525636, 2.669451, 0)]
    public void A_long_flight_agrees_with_runge_kutta_on_erfas_earth(
        string name, int days, double x, double y, double z, double vx, double vy, double vz)
    {
        Erfa.Require();
        var start = new State(new(x, y, z), new(vx, vy, vz));
        MessageFlight flight = Flight;
        State expected = start;

        for (int time = 0, leg; time < days * 86400; time += leg)
        {
            // The reference renews its pole some six times as often as the flight under test.
            leg = Math.Min(days * 86400 - time, (int)Math.Min(expected.Position.Length / expected.Velocity.Length / 18, 600));
            Matrix3 middle = Erfa.ToItrf(Start.Date, time + leg / 2.0, 0.05, 0, 0), tilted = Erfa.ToItrf(
                Start.Date, time + leg / 2.0, 0.05, 0.1, 0.4);
            var earth =
                new BodyRotation(0, 7.292115146706979e-5) { Orientation = middle, PolarMotion = tilted * middle.Transpose() };
            expected = TruthIntegrator.Fly(expected, -leg / 2.0, leg, new ForceModel(flight.Gravity, earth));
        }

        ParameterMessage message = Chaser with { State = start, Metadata = Chaser.Metadata with { FrameName = "GCRF" } };
        double metres = 1000 * (flight.StateAt(message, Start.AddSeconds(days * 86400)).Position - expected.Position).Length;
        output.WriteLine($"{name}, {days} days: {metres} m");
        Assert.InRange(metres, 0, 0.01);
    }

    // STK's Earth follows IAU 1976/1980, whose pole lay 5 milliarcseconds from ours in June 2004. An orbit that starts and ends
    // near perigee feels that most, and the two nodes span every other.
    [SkippableFact]
    public void Three_days_of_molniya_stay_within_a_metre_of_a_flight_about_the_pole_of_1980()
    {
        Erfa.Require();
        Epoch noon = Utc("2004-06-01T12:00:00");
        int[] days = [.. Enumerable.Range(53157, 5)];
        var older = new EarthOrientation("IAU 1980", [.. days.Select(day => Epoch.StartOfDay(day, TimeScale.Utc))],
        [
            .. from day in days
               let offset = Erfa.PoleOf1980(day)
               select new EarthAngles(-32, 0, 0) { OffsetX = offset.X, OffsetY = offset.Y },
        ]);
        double Metres(State start)
        {
            Vec3 End(EarthOrientation orientation) => new MessageFlight(GravityField.Egm96(4), orientation)
                .StateAt(Chaser with { Epoch = noon, State = start }, noon.AddSeconds(3 * 86400)).Position;
            return 1000 * (End(older) - End(EarthOrientation.Fixed(noon))).Length;
        }

        double worst = double.Hypot(
            Metres(new(new(0, -3079, -6150), new(10.04, 0, 0))), Metres(new(new(3079, 0, -6150), new(0, 10.04, 0))));
        output.WriteLine($"At the worst node: {worst} m");
        Assert.InRange(worst, 0.1, 1);
    }

    [Theory]
    [InlineData(60, null, false)]
    [InlineData(600, "HERMITE", false)]
    [InlineData(600, "LAGRANGE", false)]
    [InlineData(60, "LINEAR", true)]
    [InlineData(2000, "HERMITE", true)]
    [InlineData(12000, "HERMITE", true)]
    public void An_ephemeris_too_sparse_to_interpolate_gets_a_warning(double step, string? method, bool sparse)
    {
        EphemerisSegment segment = Fly(Flight, Chaser, 12000, step).Single();
        var message = new EphemerisMessage(Chaser.Header, [segment with { Interpolation = method ?? segment.Interpolation }]);
        Epoch epoch = Start.AddSeconds(6330);
        double error = (Flight.StateAt(message, epoch).Position - Flight.StateAt(Chaser, epoch).Position).Length;
        Assert.Equal((sparse, sparse), (error > 0.01, warnings.Exists(text => text.Contains("too far apart"))));
    }

    [Fact]
    public void An_ephemeris_of_two_vehicles_is_refused()
    {
        OrbitMessage message = Parse(Oem.Insert(Oem.LastIndexOf("900A", StringComparison.Ordinal), "1"));
        Assert.Contains("two OBJECT_IDs", Assert.Throws<InputException>(() => Flight.StateAt(message, Start)).Message);
    }

    [Theory]
    [InlineData("ICRF", Frame.Gcrf, false)]
    [InlineData("tod", Frame.TrueOfDate, false)]
    [InlineData("TOD", Frame.TrueOfDate, true)]
    [InlineData("ITRF-97", Frame.Itrf, false)]
    [InlineData("TEME", Frame.Teme, false)]
    [InlineData("TEME", Frame.Teme, true)]
    [InlineData("TDR", Frame.Tdr, false)]
    public void The_same_orbit_is_flown_from_any_frame_and_written_in_it(string name, Frame frame, bool ofFixedDate)
    {
        Epoch end = Start.AddSeconds(5000);
        Epoch? date = ofFixedDate ? Utc("2001-01-01") : null;
        State In(State state, Epoch epoch) => Flight.Earth.Convert(state, date ?? epoch, Frame.Eme2000, frame);
        Metadata metadata = Chaser.Metadata with { FrameName = name, FrameEpoch = date, TimeScale = TimeScale.Tt };

        EphemerisSegment segment =
            Fly(Flight, Chaser with { Metadata = metadata, State = In(Chaser.State, Start) }, 5000, 1000).Single();
        Assert.Equal((metadata.FrameName, metadata.TimeScale), (segment.Metadata.FrameName, segment.Metadata.TimeScale));
        Near(In(Fly(Flight, Chaser, 5000, 1000)[0].Points[^1].State, end), segment.Points[^1].State, 1e-8);
    }

    [Theory]
    [InlineData(130, 60, new double[] { 0, 60, 120, 130 })]
    [InlineData(-130, 60, new double[] { -130, -120, -60, 0 })]
    [InlineData(120.00001, 60, new[] { 0, 60, 120.00001 })]
    [InlineData(7200, 3600, new double[] { 0, 3600, 7200 })]
    [InlineData(10, 1e9, new double[] { 0, 10 })]
    [InlineData(0, 60, new double[] { 0 })]
    public void Rows_rise_by_the_step_from_the_given_state_and_include_the_end(double duration, double step, double[] times)
    {
        IReadOnlyList<EphemerisPoint> points = Fly(Flight, Chaser, duration, step).Single().Points;
        Assert.Equal(times, points.Select(point => point.Epoch - Start));
        Assert.Equal(Chaser.State, points.Single(point => point.Epoch == Start).State);
        Assert.All(points, point => Near(Flight.StateAt(Chaser, point.Epoch),
            Flight.Earth.Convert(point.State, point.Epoch, Frame.Eme2000, Frame.Gcrf), 1e-6));
    }

    [Theory]
    [InlineData("EME2000")]
    [InlineData("RTN")]
    [InlineData("TNW")]
    public void A_manoeuvre_changes_the_velocity_along_its_axes_between_two_segments(string frame)
    {
        IReadOnlyList<EphemerisSegment> segments =
            Fly(Flight, Parse(Opm + Burn("12:10:00", frame, "0.01 0.02 0.03")), 1200, 60);
        (EphemerisPoint before, EphemerisPoint after) = (segments[0].Points[^1], segments[1].Points[0]);
        (Vec3 r, Vec3 v) = before.State;
        Vec3 change = after.State.Velocity - v, h = r.Cross(v).Unit();
        (Vec3 first, Vec3 third) = frame switch { "RTN" => (r.Unit(), h), "TNW" => (v.Unit(), h), _ => (Vec3.UnitX, Vec3.UnitZ) };

        Assert.Equal((600.0, before.Epoch, r), (before.Epoch - Start, after.Epoch, after.State.Position));
        Assert.InRange((change - (0.01 * first + 0.02 * third.Cross(first) + 0.03 * third)).Length, 0, 1e-14);
        Assert.Contains("is flown", warnings.Single());
    }

    [Fact]
    public void A_manoeuvre_outside_the_flight_is_named()
    {
        OrbitMessage message = Parse(Opm + Burn("11:00:00", "RTN") + Burn("12:20:00", "RTN"));
        Assert.Equal(Fly(Flight, Chaser, 1200, 600)[0].Points, Fly(Flight, message, 1200, 600).Single().Points);
        Assert.Collection(warnings, text => Assert.Contains("already made", text), text => Assert.Contains("is not flown", text));
    }

    [Fact]
    public void An_orbit_that_meets_the_surface_ends_there()
    {
        OrbitMessage message = Parse(Opm + Burn("12:00:00", "TNW", "-0.5 0 0"));
        Assert.Equal(Status.Impact, Flight.Propagate(message, 6000, 60, Start, out EphemerisMessage ephemeris));
        double[] heights = [.. ephemeris.Segments.Single().Points.Select(point => point.State.Position.Length - 6378.1363)];
        Assert.Equal(0, heights[^1], 1e-4);
        Assert.Equal(heights.OrderDescending(), heights);
        Assert.Contains(
            "meets the surface", Assert.Throws<InputException>(() => Flight.StateAt(message, Start.AddSeconds(6000))).Message);
    }

    [Theory]
    [InlineData("EARTH", "MOON", "CENTER_NAME 'MOON'")]
    [InlineData("EME2000", "MCI", "REF_FRAME 'MCI'")]
    [InlineData("RTN", "SEZ", "MAN_REF_FRAME 'SEZ'")]
    [InlineData(" [km/s]", "e3", "metres")]
    [InlineData(" [km]", "e-3", "below the surface")]
    public void What_cannot_be_flown_is_refused_by_name(string old, string faulty, string error)
    {
        OrbitMessage message = Parse((Opm + Burn("12:10:00", "RTN", duration: 5)).Replace(old, faulty));
        Assert.Contains(error, Assert.Throws<InputException>(() => Fly(Flight, message, 1200, 60)).Message);
    }

    [Fact]
    public void Too_many_rows_another_bodys_field_and_a_gap_are_refused()
    {
        Assert.Contains("limit", Assert.Throws<InputException>(() => Fly(Flight, Chaser, 86400, 0.001)).Message);
        Assert.Throws<InputException>(() => new MessageFlight(GravityField.PointMass(324858.6), EarthOrientation.Fixed(Start)));
        Assert.Contains("no useable state", Assert.Throws<InputException>(() => Flight.StateAt(Parse(Oem), Start)).Message);
    }

    [SkippableFact]
    public void Every_published_message_is_flown_or_says_why_not()
    {
        foreach (string path in Directory.GetFiles(Files.Shared("data/ccsds")))
        {
            OrbitMessage message = OrbitMessage.Read(path);
            if (Path.GetFileName(path).StartsWith("OEMExample", StringComparison.Ordinal))
                Assert.Contains("MARS BARYCENTER", Assert.Throws<InputException>(() => Fly(Flight, message, 60, 20)).Message);
            else
                Assert.Equal(4, Fly(Flight, message, 60, 20).Single().Points.Count);
        }
    }

    [Fact]
    public void Damaged_messages_fly_or_give_clean_errors() => Assert.All(
        Damage.Of(Opm + Burn("12:01:00", "RTN"), 1000, seed: 2),
        text => Assert.True(Record.Exception(() =>
        {
            Flight.Propagate(Parse(text), 120, 60, Start, out EphemerisMessage ephemeris);
            Parse(Written(ephemeris));
        }) is null or InputException, text));

    private static IReadOnlyList<EphemerisSegment> Fly(MessageFlight flight, OrbitMessage message, double duration, double step)
    {
        Assert.Equal(Status.Ok, flight.Propagate(message, duration, step, Start, out EphemerisMessage ephemeris));
        return ephemeris.Segments;
    }

    private static void Near(State expected, State actual, double within)
    {
        Assert.InRange((expected.Position - actual.Position).Length, 0, within);
        Assert.InRange((expected.Velocity - actual.Velocity).Length, 0, within / 100);
    }
}
