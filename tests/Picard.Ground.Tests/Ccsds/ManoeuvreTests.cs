using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Ground.Tests.Ccsds.Samples;

namespace Picard.Ground.Tests.Ccsds;

public class ManoeuvreTests
{
    private const double Mu = 398600.4415;

    private static readonly Epoch Start = Parse(Opm).First.Epoch;

    private static readonly ParameterMessage Probe = (ParameterMessage)Parse(Opm) with
    {
        Metadata = Parse(Opm).First.Metadata with { FrameName = "GCRF" },
        State = new(new(7000, 0, 0), new(4.8, 6.4, 0)),
        Spacecraft = new(1000),
    };

    private static readonly MessageFlight Flight =
        new(GravityField.PointMass(Mu), EarthOrientation.Fixed(Start)) { Warn = _ => { } };

    // The position is along x and the normal along z, and the velocity is along (0.6, 0.8, 0).
    [Theory]
    [InlineData("RSW_ROTATING", 1, 2, 3)]
    [InlineData("rtn_inertial", 1, 2, 3)]
    [InlineData("TNW", 0.6 - 1.6, 0.8 + 1.2, 3)]
    [InlineData("NTW", 0.8 + 1.2, -0.6 + 1.6, 3)]
    [InlineData("VNC", 0.6 + 2.4, 0.8 - 1.8, 2)]
    [InlineData("LVLH", -3, 1, -2)]
    public void Each_frame_has_the_axes_that_its_name_gives(string frame, double x, double y, double z)
    {
        ParameterMessage message = Probe with { Manoeuvres = [new(Start, 0, -1, frame, 0.01 * new Vec3(1, 2, 3))] };
        Flight.Propagate(message, 60, 60, Start, out EphemerisMessage flown);
        Vec3 change = flown.Segments[0].Points[0].State.Velocity - Probe.State.Velocity;
        Assert.InRange((change - 0.01 * new Vec3(x, y, z)).Length, 0, 1e-14);
    }

    [Theory]
    [InlineData("TNW", 300)]
    [InlineData("TNW", 0)]
    [InlineData("TNW_INERTIAL", 300)]
    public void A_burn_that_takes_time_follows_the_rocket_equation(string frame, double used)
    {
        ParameterMessage message = Probe with { Manoeuvres = [new(Start, 600, -used, frame, new(0.5, 0, 0))] };
        double thrust = used == 0 ? 1000 * 0.5 / 600 : 0.5 / Math.Log(1000 / (1000 - used)) * used / 600;
        Vec3 Pull(double t, Vec3 r, Vec3 v) => -Mu / Math.Pow(r.Length, 3) * r
            + thrust / (1000 - used * t / 600) * (frame == "TNW" ? v : Probe.State.Velocity).Unit();

        // Runge and Kutta's classic rule, in steps of a second.
        (Vec3 r, Vec3 v) = Probe.State;
        for (int t = 0; t < 600; t++)
        {
            Vec3 a1 = Pull(t, r, v), v2 = v + a1 / 2, a2 = Pull(t + 0.5, r + v / 2, v2), v3 = v + a2 / 2;
            Vec3 a3 = Pull(t + 0.5, r + v2 / 2, v3), v4 = v + a3, a4 = Pull(t + 1, r + v3, v4);
            (r, v) = (r + (v + 2 * (v2 + v3) + v4) / 6, v + (a1 + 2 * (a2 + a3) + a4) / 6);
        }

        Near(new(r, v), Flight.StateAt(message, Start.AddSeconds(600)));
    }

    [Theory]
    [InlineData("GCRF", 0, 2000)]
    [InlineData("VNC", 0, 2000)]
    [InlineData("LVLH", 400, 2000)]
    [InlineData("RTN", 400, 700)]
    [InlineData("ITRF", 100, 2000)]
    public void A_flight_back_undoes_each_burn_also_from_inside_one(string frame, double duration, double later)
    {
        Manoeuvre Burn(double time, double length) => new(Start.AddSeconds(time), length, -50, frame, new(0.1, -0.2, 0.3));
        ParameterMessage message =
            Probe with { Manoeuvres = [Burn(0, 0), Burn(500, duration), Burn(600, 0), Burn(600, duration)] };
        ParameterMessage after = Flight.MessageAt(message, Start.AddSeconds(later));
        Near(Probe.State, Flight.StateAt(after, Start));
        Assert.Equal(1000, after.MassAt(Start)!.Value, 1e-9);

        Assert.Equal(Status.Ok, Flight.Propagate(after, -later, 60, Start, out EphemerisMessage flown));
        Epoch[] epochs = [.. flown.Segments.SelectMany(segment => segment.Points).Select(point => point.Epoch)];
        Assert.Equal(epochs.Order(), epochs);
        Near(Probe.State, flown.Segments[0].Points[0].State);
        Near(Flight.StateAt(message, Start.AddSeconds(555)), Flight.StateAt(flown, Start.AddSeconds(555)), 1e-3);
    }

    [Fact]
    public void Axes_that_are_frozen_at_ignition_cannot_be_flown_from_the_middle()
    {
        ParameterMessage message =
            Probe with { Manoeuvres = [new(Start.AddSeconds(-5), 60, -1, "RSW_INERTIAL", new(0.01, 0, 0))] };
        Assert.Contains(
            "axes of its ignition", Assert.Throws<InputException>(() => Flight.StateAt(message, Start.AddSeconds(9))).Message);
    }

    private static void Near(State expected, State actual, double km = 1e-7)
    {
        Assert.InRange((expected.Position - actual.Position).Length, 0, km);
        Assert.InRange((expected.Velocity - actual.Velocity).Length, 0, km / 100);
    }
}
