using Picard.Ground.Gravity;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;
using Picard.Papers;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Propagation;

public sealed class InvariantsTests
{
    private static readonly ForceModel Earth = Fields.Earth with { Gravity = Fields.Extended(40) };
    private static readonly Propagator Ks = new(PropagatorOptions.Default);
    private static readonly CartesianPropagator Cartesian = new(PropagatorOptions.Default);

    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();

    public static TheoryData<string> Orbits => [.. TestOrbit.Six.Select(orbit => orbit.Name)];

    [Theory]
    [MemberData(nameof(Orbits))]
    public void The_jacobi_integral_drifts_by_under_1e_13_in_50_orbits_at_40x40(string name)
    {
        Assert.InRange(Named(name).JacobiDrift(Ks, Earth, 50, workspace), 0, 1e-13);
        Assert.InRange(Named(name).JacobiDrift(Cartesian, Earth, 50, workspace), 0, 1e-13);
    }

    [Fact]
    public void The_jacobi_integral_drifts_by_under_1e_12_in_100_molniya_orbits_at_70x70() =>
        Assert.InRange(TestOrbit.Molniya.JacobiDrift(Ks, Earth with { Gravity = Fields.Extended(70) }, 100, workspace), 0, 1e-12);

    [SkippableFact]
    public void Both_bounds_on_the_jacobi_integral_hold_in_EGM2008()
    {
        GravityField field = GravityModel.Load(Files.Shared("data/gravity/EGM2008_120.gfc"), new() { Degree = 70 }).Field;
        ForceModel at70 = Earth with { Gravity = field }, at40 = Earth with { Gravity = field.Truncate(40) };
        Assert.All(TestOrbit.Six, orbit => Assert.InRange(orbit.JacobiDrift(Ks, at40, 50, workspace), 0, 1e-13));
        Assert.InRange(TestOrbit.Molniya.JacobiDrift(Ks, at70, 100, workspace), 0, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Orbits))]
    public void Ten_orbits_out_in_one_form_and_back_in_the_other_close(string name)
    {
        TestOrbit orbit = Named(name);
        Assert.Equal(
            Status.Ok,
            Invariants.RoundTrip(Ks, Cartesian, orbit.Start, 0, 10 * orbit.Period, Earth, workspace, out double closure));
        Assert.InRange(closure, 0, 1e-10);
    }

    [Theory]
    [MemberData(nameof(Orbits))]
    public void Both_forms_follow_a_manufactured_solution_for_three_orbits(string name)
    {
        TestOrbit orbit = Named(name);
        ManufacturedSolution solution = new(Earth, orbit.Start, 0);
        foreach (IPropagator propagator in new IPropagator[] { Ks, Cartesian })
        {
            Assert.Equal(Status.Ok, solution.Measure(propagator, 3 * orbit.Period, workspace, out double error));
            Assert.InRange(error, 0, 1e-11);
        }
    }

    [Fact]
    public void The_truth_integrator_keeps_the_integral_and_follows_the_manufactured_solution()
    {
        State start = TestOrbit.Six[1].Start;
        double before = Invariants.JacobiIntegral(Earth, 20, start);
        Assert.Equal(1, Invariants.JacobiIntegral(Earth, 3020, TruthIntegrator.Fly(start, 20, 3000, Earth)) / before, 1e-13);

        ManufacturedSolution solution = new(Earth with { Extra = new Drag(0.1, Earth.Rotation) }, start, 20);
        Assert.Equal(Status.Ok, solution.At(3020, out State exact));
        Assert.InRange(Invariants.RelativeError(TruthIntegrator.Fly(start, 20, 3000, solution.Forces), exact), 0, 1e-12);
    }

    [Fact]
    public void Each_measure_shows_up_a_loose_propagator_and_none_allocates()
    {
        (TestOrbit orbit, ForceModel earth, Propagator tight) = (TestOrbit.Six[0], Earth, Ks);
        Propagator loose = new(new() { Tolerance = 1e-4 });
        ManufacturedSolution solution = new(earth, orbit.Start, 0);
        (State start, double period, double closure, double error) = (orbit.Start, orbit.Period, 0, 0);

        Assert.Equal(
            Status.Ok,
            Heap.WithoutAllocating(() => Invariants.RoundTrip(loose, tight, start, 0, period, earth, workspace, out closure)));
        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => solution.Measure(loose, period, workspace, out error)));
        Assert.All(
            [closure, error, orbit.JacobiDrift(loose, earth, 1, workspace)], measure => Assert.InRange(measure, 1e-9, 1e-3));
        Assert.Equal(Status.BadInput, Invariants.JacobiDrift(earth, [0, 1], [start, default], out _));
        Assert.Equal(Status.BadInput, Invariants.JacobiDrift(earth, [0], [start, start], out _));
        Assert.Equal(Status.Ok, Invariants.RoundTrip(tight, loose, start, 0, period, earth, workspace, out closure));
        Assert.InRange(closure, 1e-9, 1e-3);
    }

    // With mu = 1 at a radius of 1, and no spin about the axis, the integral is v^2/2 - 1.
    [Fact]
    public void The_drift_is_the_worst_on_the_way_and_an_error_counts_the_velocity()
    {
        ForceModel point = Earth with { Gravity = GravityField.PointMass(1) };
        State slow = new(new(1, 0, 0), new(0, 0, 1)), fast = slow with { Velocity = new(0, 0, 2) };
        Assert.Equal(Status.Ok, Invariants.JacobiDrift(point, [0, 1, 2], [slow, fast, slow], out double drift));
        Assert.Equal(3, drift, 1e-14);
        Assert.Equal(0.5, Invariants.RelativeError(fast, slow));
    }

    private static TestOrbit Named(string name) => TestOrbit.Six.Single(orbit => orbit.Name == name);
}
