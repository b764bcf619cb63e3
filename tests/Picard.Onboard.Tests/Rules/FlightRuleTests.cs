using System.Diagnostics;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Rules;

public sealed class FlightRuleTests
{
    /// <summary>The entry points of start-up or of the ground, besides constructors. They may allocate and throw.</summary>
    private static readonly string[] StartUp =
    [
        "Capacity.For",
        "Chunk.get_Base64",
        "Chunk.set_Base64",
        "ForceTablesBuilder.Build",
        "ForceTablesBuilder.WithDensity",
        "ForceTablesBuilder.WithEphemeris",
        "ForceTablesBuilder.WithSpaceWeather",
        "GravityField.Egm96",
        "GravityField.PointMass",
        "GravityField.Truncate",
        "GravityField.Zonal",
        "PicardSolver.CapacityFor",
        "PicardSolver.CreatePath",
        "Reason.get_Text",
    ];

    /// <summary>
    /// The forces that call other forces. A sum holds no sum, as it takes the terms of any that it is given. A manufactured
    /// solution's residual calls a model that was whole before the residual was made, and no flight path uses it. A signed
    /// channel refuses to wrap another.
    /// </summary>
    private static readonly string[] Wrappers = ["ForceSum", "Residual", "SignedChannel"];

    private static readonly FlightRules Library =
        FlightRules.Of(typeof(Status), name => name.StartsWith("Picard.", StringComparison.Ordinal) || name[0] == '<');

    [Fact]
    public void No_method_of_the_library_can_reach_itself() => AssertNone(Library.Cycles(Wrappers));

    [Fact]
    public void Sums_within_sums_call_their_terms_from_one_depth()
    {
        var probe = new DepthProbe();
        new ForceSum(new ForceSum(new ForceSum(probe))).Acceleration(0, default);
        int nested = probe.Depth;
        new ForceSum(probe).Acceleration(0, default);

        Assert.Equal(probe.Depth, nested);
    }

    [Fact]
    public void No_flight_call_can_reach_an_allocation_or_a_box() => AssertNone(Library.Allocations(StartUp));

    [Fact]
    public void The_entry_points_hold_the_cycle_the_link_and_all_that_is_excused()
    {
        HashSet<string> names = [.. Library.EntryPoints().Select(entry => entry.Name)];

        Assert.Subset(names, new HashSet<string>([.. StartUp, "GuidanceCycle.Step", "FlightSoftware.Receive"]));
    }

    [Theory]
    [InlineData(typeof(Forged.Direct), "Direct.Count > Direct.Count")]
    [InlineData(typeof(Forged.Mutual), "Mutual.Even > Mutual.Odd > Mutual.Even")]
    [InlineData(typeof(Forged.ThroughInterface), "Chain.Length > Chain.Length")]
    [InlineData(typeof(Forged.ThroughGeneric), "Again.Run > ThroughGeneric.Apply > Again.Run")]
    public void A_forged_cycle_is_found(Type forged, string chain) => Assert.Contains(chain, RulesOf(forged).Cycles());

    [Theory]
    [InlineData("Allocating.Array > Allocating.Scratch: new Double[]")]
    [InlineData("Allocating.Box: a box of Double")]
    [InlineData("Allocating.Closure: new Func`1")]
    [InlineData("Allocating.Guard: a call of ArgumentOutOfRangeException.ThrowIfNegative")]
    [InlineData("Allocating.HiddenBox: a box of Plain, to call Object.GetHashCode")]
    [InlineData("Allocating.Text: a call of DefaultInterpolatedStringHandler.ToStringAndClear")]
    [InlineData("Allocating.Throw: new InvalidOperationException")]
    [InlineData("Allocating.ForFriends: new Object")]
    [InlineData("Allocating.Virtual > Greedy.Take: new Byte[]")]
    public void A_forged_allocation_is_found(string finding) =>
        Assert.Contains(finding, RulesOf(typeof(Forged.Allocating)).Allocations());

    [Fact]
    public void Start_up_may_allocate_and_a_struct_may_wrap_another_of_its_interface()
    {
        FlightRules rules = RulesOf(typeof(Forged.Sound));

        AssertNone(rules.Cycles());
        AssertNone(rules.Allocations("Sound.Create"));
        Assert.Contains("Sound.Create: new Sound", rules.Allocations());
    }

    private static FlightRules RulesOf(Type forged) =>
        FlightRules.Of(forged, name => name.StartsWith(forged.FullName!.Replace('+', '/'), StringComparison.Ordinal));

    private static void AssertNone(SortedSet<string> findings) => Assert.True(findings.Count == 0, string.Join('\n', findings));

    private sealed class DepthProbe : IForce
    {
        public int Depth { get; private set; }

        public Vec3 Acceleration(double time, in State state)
        {
            Depth = new StackTrace().FrameCount;
            return Vec3.Zero;
        }
    }
}
