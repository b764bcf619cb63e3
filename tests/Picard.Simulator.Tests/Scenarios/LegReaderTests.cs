using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Simulator.Tests.Scenarios;

public sealed class LegReaderTests : IDisposable
{
    private const string Hold = "[[legs]]\nkind = \"hold\"\narrival_s = 400\n";

    private static readonly string Auto = Bench.Hop.Replace("departure_s = 20\ncorrections_s = [200]", "burns = \"auto\"");

    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Legs_are_read_in_their_order_and_units()
    {
        string first = Auto.Replace("arrival_s", "offset_m = [0, -300, 0]\nno_burns_s = [10, 20]\narrival_s");
        FlightPlan plan = bench.Read(first + Hold + """
            [[legs]]
            kind = "approach"
            wait_for_go = true
            arrival_s = 1800
            offset_m = [0, -30, 0]
            corridor_angle_deg = 45
            speed_limit_m_s = 0.25
            """).Plan;

        Assert.Equal((true, new Window(10, 20)), (plan.AutoBurns, plan.NoBurnWindows.First));
        Assert.Equal((LegKind.Hold, new Vec3(0, -0.3, 0)), (plan.Legs[0].Kind, plan.Legs[0].Offset));
        Assert.Equal((true, Math.PI / 4, 2.5e-4), (plan.Legs[1].WaitsForGo, plan.Legs[1].CorridorAngle, plan.Legs[1].SpeedLimit));
    }

    [Theory]
    [InlineData("[[legs]]\nkind = \"hold\"\narrival_s = 300", "must be after the leg begins, at 300 s")]
    [InlineData(Hold + "offset_m = [1, 2, 3]", "keeps the aim of the leg before")]
    [InlineData(Hold + "speed_limit_m_s = 1", "does not apply to a leg of kind hold")]
    [InlineData(Hold + "box_m = [1, 0, 3]", "three half-sizes above 0")]
    [InlineData(Hold + "wait_for_go = true", "needs a hold or a drift before it")]
    [InlineData(Hold + "no_burns_s = [1, 2, 3]", "pairs of a start and a later end")]
    [InlineData("[[legs]]\nkind = \"approach\"\narrival_s = 400", "offset_m")]
    [InlineData("[[legs]]\narrival_s = 400\ndeparture_s = 250", "is before the leg begins")]
    [InlineData("[[legs]]\narrival_s = 400\nburns = \"auto\"\nrevolutions = 1", "leaves it to guidance")]
    [InlineData("[[legs]]\narrival_s = 400\ndeparture_s = 350\naim_km = [7000, 0, 0]", "a mission of one transfer")]
    [InlineData("[[legs]]\nkind = \"drift\"\narrival_s = 350\n" + Hold, "must follow a leg that has one")]
    [InlineData("[[events]]\nat_s = 1\nkind = \"go\"", "needs a leg with wait_for_go")]
    [InlineData("[safety]\nfree_drift_s = 5", "free_drift_s cannot be used")]
    [InlineData("[campaign]\nfaults = [\"go\"]", "the ground's words")]
    public void A_leg_that_cannot_be_flown_is_refused_with_its_line(string more, string cause)
    {
        InputException refusal = Assert.Throws<InputException>(() => bench.Read(Auto + more));

        Assert.Contains(cause, refusal.Message);
        Assert.InRange(refusal.Line, 19, 30);
    }
}
