using System.Globalization;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;
using Xunit.Abstractions;

namespace Picard.Onboard.Tests.Forces;

/// <summary>Guidance under all forces, judged by the simulator's integrator.</summary>
public class ForcedGuidanceTests(ITestOutputHelper output)
{
    private const double Millimetre = 1e-6;

    private static readonly GuidanceRoutine Guidance = new(Budget.Default);

    // It passes through the Earth's shadow.
    private static readonly Transfer Low = new(new(-3000, 6100, 0), new(-450, -6500, 1900), 2300);

    private static readonly ForceModel Everything = Fields.Earth with
    {
        Description = new() { Epoch = 8.27e8, Sun = true, Moon = true, BallisticM2PerKg = 0.02, RadiationM2PerKg = 0.03 },
    };

    /// <summary>
    /// PICARD_TRANSFERS sets how many. The seeds lie beyond those that the estimate was tried on as it was written.
    /// </summary>
    [Fact]
    public void No_seeded_answer_misses_and_nearly_every_satellite_gets_one()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("PICARD_TRANSFERS") ?? "200", CultureInfo.InvariantCulture);
        Workspace workspace = Room(24);
        var results =
            Enumerable.Range(3_000_000, 2 * count).Select(ForcedTransfer.Of).OfType<ForcedTransfer>().Take(count).Select(each =>
        {
            Solution solution = default;
            bool isOk = Guidance.SolveInRounds(each.Transfer, each.Forces, workspace, ref solution) == Status.Ok;
            return (each.Seed, each.Air, each.IsUsual, each.Surface, IsOk: isOk,
                Miss: isOk ? each.Miss(solution.DepartureVelocity) : 0);
        }).ToArray();
        foreach (var group in results.GroupBy(each => (each.Air, IsSatellite: each.Surface <= 0.05)).OrderBy(group => group.Key))
            output.WriteLine($"{group.Key}: {group.Count(e => e.IsOk)} of {group.Count()}; worst {group.Max(e => e.Miss):G2} km");

        Assert.Equal(count, results.Length);
        Assert.DoesNotContain(results, each => each.Miss > Millimetre);
        Assert.InRange(
            results.Count(each => each.IsUsual && each.IsOk), Math.Floor(0.99 * results.Count(each => each.IsUsual)), count);
    }

    [Fact]
    public void In_steep_air_the_fields_own_errors_do_not_grow_past_the_tolerance()
    {
        ForcedTransfer low = ForcedTransfer.Of(2_001_082)!;
        AssertLands(low.Transfer, low.Forces, Room(24));
    }

    [Fact]
    public void A_dip_into_the_air_lands_whether_the_drag_is_described_or_a_force_of_the_callers()
    {
        (GravityField field, Workspace workspace) = (GravityField.Egm96(12), Room(24));
        foreach (string line in File.ReadLines(Files.InRepository("tests/Picard.Onboard.Tests/Forces/deep-drag.csv")).Skip(1))
        {
            string[] cells = line.Split(',');
            double At(int i) => double.Parse(cells[i], CultureInfo.InvariantCulture);
            Vec3 Three(int i) => new(At(i), At(i + 1), At(i + 2));
            Branch branch = cells[9] == "low-energy" ? Branch.LowEnergy : Branch.HighEnergy;
            var transfer =
                new Transfer(Three(1), Three(4), At(7)) { Revolutions = (int)At(8), Branch = branch, Normal = Three(10) };
            var bare = new ForceModel(field, BodyRotation.Earth(At(13)));
            (double ballistic, double epoch) = (At(14), At(15));

            AssertLands(transfer, bare with
            {
                Extra =
                new ForceSum(new Drag(ballistic, bare.Rotation), new Sun(epoch), new Moon(epoch))
            }, workspace);
            AssertLands(transfer, bare with
            {
                Description =
                new() { Epoch = epoch, Sun = true, Moon = true, BallisticM2PerKg = ballistic }
            }, workspace);
        }
    }

    [Theory]
    [InlineData(DensityModel.Standard)]
    [InlineData(DensityModel.Nrlmsise00)]
    public void A_round_counts_the_other_forces_stays_within_its_bound_and_allocates_nothing(DensityModel air)
    {
        ForceModel forces = Everything with { Description = Everything.Description with { Density = air } };
        (Solution solution, Solution bare, Workspace workspace) = (default, default, Room(1));
        Guidance.Solve(Low, Fields.Earth, workspace, ref bare);

        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => Guidance.Solve(Low, forces, workspace, ref solution)));
        Assert.InRange(solution.Work.ForceOperations, 1, Guidance.MostWork(Capacity.For(1, 36), forces).ForceOperations);
        Assert.True(solution.Work.Operations > bare.Work.Operations + solution.Work.ForceOperations / 2);
        Assert.Equal(0, bare.Work.ForceOperations);
    }

    [Theory]
    [InlineData(0.03)]
    [InlineData(5)]
    public void A_kept_arc_follows_a_vehicle_through_an_eclipse_and_a_change_of_its_areas(double radiation)
    {
        ForceModel forces = Everything with { Description = Everything.Description with { RadiationM2PerKg = radiation } };
        (Solution solution, Workspace workspace, byte[] kept) = (default, Room(4), new byte[KeptArc.BytesFor(4)]);
        Status status = Status.NotConverged;
        for (int round = 0; round < 3 && status != Status.Ok; round++)
            status = Guidance.Solve(Low, forces, workspace, ref solution, kept);

        int served = 0;
        var start = new State(Low.From, solution.DepartureVelocity);
        for (int second = 1; second <= 12; second++)
        {
            Vec3 from = TruthIntegrator.Fly(start, 0, second, forces).Position + new Vec3(1e-4, 0, 0);
            Transfer later = Low with { From = from, StartTime = second, FlightTime = Low.FlightTime - second };
            ForceModel now =
                second < 10 ? forces : forces with { Description = forces.Description with { RadiationM2PerKg = 2 * radiation } };
            if (Guidance.Solve(later, now, workspace, ref solution, kept) != Status.Ok) continue;

            served += solution.Work.FieldEvaluations == 0 ? 1 : 0;
            Assert.InRange(Miss(later, now, solution), 0, Millimetre);
        }

        Assert.InRange(served, 9, 12);
    }

    [Fact]
    public void A_transfer_beyond_the_dates_of_its_tables_is_refused()
    {
        ForceModel forces = Everything with
        {
            Description = Everything.Description with { Density = DensityModel.Nrlmsise00Daily },
            Tables = new ForceTablesBuilder().WithSpaceWeather(Everything.Description.Epoch, [new(150, 150, 15)]).Build(),
        };
        Solution solution = default;

        Assert.Equal(Status.Ok, Guidance.SolveInRounds(Low with { StartTime = 83_000 }, forces, Room(1), ref solution));
        Assert.Equal(Status.BadInput, Guidance.SolveInRounds(Low with { StartTime = 85_000 }, forces, Room(1), ref solution));
    }

    private static Workspace Room(int revolutions) => new WorkspacePool(Capacity.For(revolutions, 36)).Get();

    private static double Miss(Transfer transfer, ForceModel forces, Solution solution) => (transfer.To
        - TruthIntegrator.Fly(new(transfer.From, solution.DepartureVelocity), transfer.StartTime, transfer.FlightTime, forces)
        .Position).Length;

    private static void AssertLands(Transfer transfer, ForceModel forces, Workspace workspace)
    {
        Solution solution = default;
        Assert.Equal(Status.Ok, Guidance.SolveInRounds(transfer, forces, workspace, ref solution));
        Assert.InRange(Miss(transfer, forces, solution), 0, Millimetre);
    }
}
