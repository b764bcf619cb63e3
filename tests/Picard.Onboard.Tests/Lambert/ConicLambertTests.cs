using Picard.Ground.Sampling;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Tests.Orbits;
using static Picard.Onboard.Tests.Orbits.ConicCase;

namespace Picard.Onboard.Tests.Lambert;

public class ConicLambertTests
{
    private static readonly Transfer Plain = new(Vec3.UnitX, new(0, 1.2, 0.3), 2);

    [Theory]
    [InlineData("Lambert/conic-lambert.csv")]
    [InlineData("Lambert/conic-corners.csv")]
    public void Known_transfers_come_out_right(string file)
    {
        foreach (ConicCase row in Read(file))
        {
            Status status = ConicLambert.Solve(row.Number("mu"), row.Transfer, out ConicSolution solution);
            Assert.Equal((row["id"], row.WantedStatus), (row["id"], status));
            if (status != Status.Ok) continue;

            row.Expect("v1", solution.DepartureVelocity);
            row.Expect("v2", solution.ArrivalVelocity);
        }
    }

    [Fact]
    public void Two_points_of_an_orbit_give_back_its_velocities_angle_and_anomaly()
    {
        var random = new SeededRandom(1);
        for (int i = 0; i < 20_000; i++)
        {
            // Points by eccentric or hyperbolic anomaly, and the time between them from Kepler's equation.
            bool closed = i % 3 > 0;
            double mu = Decades(random, -3, 12), a = Decades(random, -2, 9);
            double e = closed ? random.Uniform(0, 0.99) : 1 + Decades(random, -2, 3);
            int revolutions = closed && i % 2 == 0 ? (int)Decades(random, 0, 2.5) : 0;
            double from = random.Uniform(-3, 3), to = from + (closed ? random.Uniform(0.01, 6.27) : random.Uniform(0.01, 4));
            Vec3 x = random.Normal3().Unit(), normal = x.Cross(random.Normal3()).Unit();
            Vec3 y = Math.Sqrt(Math.Abs(1 - e * e)) * normal.Cross(x);
            (State State, double Time) At(double w)
            {
                (double sin, double cos, double sign) = closed ? (Math.Sin(w), Math.Cos(w), 1) : (Math.Sinh(w), Math.Cosh(w), -1);
                Vec3 r = a * (sign * (cos - e) * x + sin * y);
                return (new(r, Math.Sqrt(mu * a) / r.Length * (cos * y - sin * x)),
                    sign * (w - e * sin) * Math.Sqrt(a * a * a / mu));
            }

            (State start, double t1) = At(from);
            (State end, double t2) = At(to + Math.Tau * revolutions);
            var transfer = new Transfer(start.Position, end.Position, t2 - t1) { Revolutions = revolutions, Normal = normal };
            Assert.Equal(Status.Ok, ConicLambert.Solve(mu, transfer, out ConicSolution low));
            Assert.Equal(Status.Ok, ConicLambert.Solve(mu, transfer with { Branch = Branch.HighEnergy }, out ConicSolution high));
            Assert.True(low.DepartureVelocity.Length <= high.DepartureVelocity.Length);

            // The rounding of the inputs counts for more near a half turn, and where the two branches meet.
            double apart = revolutions == 0 ? 1 : Math.Min(1, Error(low.DepartureVelocity, high.DepartureVelocity));
            double within = 1e-12 / (apart * start.Position.Unit().Cross(end.Position.Unit()).Length);
            ConicSolution found = Error(start.Velocity, low.DepartureVelocity) < within ? low : high;
            Assert.InRange(Error(start.Velocity, found.DepartureVelocity), 0, within);
            Assert.InRange(Error(end.Velocity, found.ArrivalVelocity), 0, within);
            Assert.InRange(Error(normal, found.Normal(transfer)), 0, 1e-8);
            Assert.Equal(1, found.FictitiousTime(mu, transfer) * Math.Sqrt(mu / a) / (to - from + Math.Tau * revolutions), 1e-7);

            double angle = Math.Atan2(start.Position.Cross(end.Position).Dot(normal), start.Position.Dot(end.Position));
            Assert.Equal(Math.Tau * revolutions + (angle < 0 ? angle + Math.Tau : angle), found.SweptAngle(transfer), 1e-9);
        }
    }

    [Fact]
    public void Every_corner_settles_within_ten_steps()
    {
        foreach (Transfer transfer in Corners(200_000))
        {
            Assert.Equal(Status.Ok, ConicLambert.Solve(1, transfer, out ConicSolution solution, out int steps));
            Assert.True(solution.DepartureVelocity.IsFinite && solution.ArrivalVelocity.IsFinite);
            Assert.InRange(steps, 0, 10);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(20_003)]
    public void A_batch_has_the_bits_of_one_at_a_time_whatever_its_neighbours(int count)
    {
        Transfer[] failing =
            [default, Plain with { Revolutions = 9 }, Plain with { To = Vec3.UnitZ }, Plain with { FlightTime = double.NaN }];
        Transfer[] transfers = [.. Corners(count).Select((transfer, i) => i % 5 == 3 ? failing[i / 5 % 4] : transfer)];
        (var solutions, var statuses) = (new ConicSolution[count], new Status[count]);

        Assert.Equal(count > 3 ? Status.BadInput : Status.Ok,
            Heap.WithoutAllocating(() => ConicLambert.Solve(1, transfers, solutions, statuses)));
        for (int i = 0; i < count; i++)
        {
            Assert.Equal(ConicLambert.Solve(1, transfers[i], out ConicSolution alone), statuses[i]);
            Assert.Equal(alone.ToString(), solutions[i].ToString());
        }
    }

    [Fact]
    public void A_batch_returns_its_first_failure_and_refuses_short_spans()
    {
        Assert.Equal(Status.NoSolution,
            ConicLambert.Solve(1, [Plain, Plain with { Revolutions = 9 }, default], new ConicSolution[3], new Status[3]));
        Assert.Equal(Status.OverCapacity, ConicLambert.Solve(1, [Plain, Plain], new ConicSolution[1], new Status[2]));
        Assert.Equal(Status.OverCapacity, ConicLambert.Solve(1, [Plain, Plain], new ConicSolution[2], new Status[1]));
    }

    [Fact]
    public void The_least_time_is_where_the_branches_meet_and_the_solutions_end()
    {
        foreach (Transfer transfer in Corners(4000).Where(corner => corner.Revolutions > 0))
        {
            Assert.Equal(Status.Ok, ConicLambert.LeastTime(1, transfer, out double least));
            Transfer at = transfer with { FlightTime = least }, under = transfer with { FlightTime = least * (1 - 1e-13) };
            Assert.Equal(Status.NoSolution, ConicLambert.Solve(1, under, out _));
            Assert.Equal(Status.Ok, ConicLambert.Solve(1, at with { Branch = Branch.LowEnergy }, out ConicSolution low));
            Assert.Equal(Status.Ok, ConicLambert.Solve(1, at with { Branch = Branch.HighEnergy }, out ConicSolution high));
            Assert.Equal(low.DepartureVelocity, high.DepartureVelocity);
            Assert.Equal((Status.Ok, transfer.Revolutions), (ConicLambert.MostRevolutions(1, at, out int most), most));
            Assert.Equal((Status.Ok, transfer.Revolutions - 1), (ConicLambert.MostRevolutions(1, under, out most), most));
        }
    }

    [Fact]
    public void A_direct_transfer_has_no_least_time_and_the_most_revolutions_ignore_those_asked()
    {
        Assert.Equal((Status.Ok, 0), (ConicLambert.LeastTime(1, Plain, out double least), least));
        Assert.Equal((Status.Ok, 0), (ConicLambert.MostRevolutions(1, Plain with { Revolutions = -1 }, out int most), most));
    }

    [Fact]
    public void A_normal_along_any_axis_overrules_the_direction()
    {
        var transfer = new Transfer(new(1, -1, 0), new(0, 1, -1), 2);
        foreach (Vec3 normal in new[] { -Vec3.UnitX, -Vec3.UnitY, -Vec3.UnitZ })
        {
            Assert.Equal(Status.Ok, ConicLambert.Solve(1, transfer with { Normal = normal }, out ConicSolution solution));
            Assert.True(transfer.From.Cross(solution.DepartureVelocity).Dot(normal) > 0);
        }
    }

    [Fact]
    public void No_orbit_through_the_two_points_beats_the_least_time()
    {
        // From (1, 0) to (0, 2), the conics r = p / (1 + ex cos + ey sin) have ex = p - 1 and ey = p / 2 - 1.
        double best = double.PositiveInfinity;
        for (double p = 0.5; p < 1.9; p += 1e-5)
        {
            double ex = p - 1, ey = p / 2 - 1, e = Math.Sqrt(ex * ex + ey * ey), a = p / (1 - e * e), f = -Math.Atan2(ey, ex);
            double Mean(double anomaly)
            {
                double w = 2 * Math.Atan2(Math.Sqrt(1 - e) * Math.Sin(anomaly / 2), Math.Sqrt(1 + e) * Math.Cos(anomaly / 2));
                return w - e * Math.Sin(w);
            }

            if (e < 1) best = Math.Min(best, (Mean(f + Math.PI / 2) - Mean(f) + 2 * Math.Tau) * a * Math.Sqrt(a));
        }

        Assert.Equal(Status.Ok,
            ConicLambert.LeastTime(1, new(Vec3.UnitX, new(0, 2, 0), 0) { Revolutions = 2 }, out double least));
        Assert.InRange(best - least, -1e-13, 1e-8);
    }

    [Fact]
    public void All_the_solutions_are_listed_in_order_and_each_arrives()
    {
        Transfer transfer = Plain with { FlightTime = 40 };
        var all = new ConicSolution[20];
        int count = 0;
        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => ConicLambert.SolveAll(1, transfer, all, out count)));

        // The smallest ellipse through the points has a period of 5.88, which fits 6.8 times.
        Assert.Equal(13, count);
        Assert.Equal(Status.NoSolution, ConicLambert.Solve(1, transfer with { Revolutions = 7 }, out _));
        for (int i = 0; i < count; i++)
        {
            Assert.Equal(((i + 1) / 2, i > 0 && i % 2 == 0), (all[i].Revolutions, all[i].Branch == Branch.HighEnergy));
            Assert.Equal(Status.Ok, Kepler.Propagate(1, new(transfer.From, all[i].DepartureVelocity), 40, out State end));
            Assert.InRange(Error(transfer.To, end.Position), 0, 1e-11);
        }

        Assert.Equal((Status.OverCapacity, 4), (ConicLambert.SolveAll(1, transfer, all.AsSpan(0, 4), out count), count));
    }

    [Theory]
    [InlineData(Direction.LongWay, 0, 0.4, 2.0)]
    [InlineData(Direction.LongWay, 2, 3.0, 60.0)]
    [InlineData(Direction.ShortWay, 1, 3.0, 30.0)]
    [InlineData(Direction.Prograde, 0, 0.4, 0.01)]
    [InlineData(Direction.ShortWay, 0, 1.0, 1e-6)]
    [InlineData(Direction.ShortWay, 0, 1.0, 9.0)]
    [InlineData(Direction.LongWay, 0, 1.0, 0.5)]
    public void Two_points_on_a_ray_are_joined_along_it(Direction direction, int revolutions, double ratio, double time)
    {
        var from = new Vec3(0.6, -0.48, 0.64);
        var transfer = new Transfer(from, ratio * from, time) { Direction = direction, Revolutions = revolutions };
        Assert.Equal(Status.Ok, ConicLambert.Solve(1, transfer, out ConicSolution solution));
        Assert.InRange(from.Cross(solution.DepartureVelocity).Length / solution.DepartureVelocity.Length, 0, 1e-14);
        Assert.Equal(Status.Ok, Kepler.Propagate(1, new(from, solution.DepartureVelocity), time, out State end));
        Assert.InRange(Error(transfer.To, end.Position) + Error(end.Velocity, solution.ArrivalVelocity), 0, 1e-12);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1 + 3e-16)]
    public void A_return_to_the_same_point_is_the_phasing_orbit_with_an_apsis_there(double radius)
    {
        double period = Math.Tau * Math.Pow(1.1, 1.5);
        var transfer = new Transfer(Vec3.UnitX, new(radius, 0, 0), 3 * period) { Revolutions = 3, Branch = Branch.HighEnergy };
        Assert.Equal(Status.Ok, ConicLambert.Solve(1, transfer with { Normal = Vec3.UnitY }, out ConicSolution solution));
        Assert.InRange(Error(new(0, 0, -Math.Sqrt(2 - 1 / 1.1)), solution.DepartureVelocity), 0, 1e-14);
        Assert.Equal(Status.Ambiguous, ConicLambert.Solve(1, transfer with { Direction = Direction.ShortWay }, out _));
    }

    [Fact]
    public void A_half_turn_takes_its_plane_from_the_normal_and_not_from_rounding()
    {
        Vec3 from = new Vec3(1.1, 2.3, 3.7).Unit(), normal = from.Cross(new(3, 1, 0.7)).Unit();
        var transfer = new Transfer(from, -2.1 * from, Math.PI * Math.Pow(1.55, 1.5)) { Normal = 1e-9 * (normal + 0.3 * from) };
        Assert.NotEqual(Vec3.Zero, DoubleDouble.Cross(transfer.From, transfer.To));
        Assert.Equal(Status.Ok, ConicLambert.Solve(1, transfer, out ConicSolution solution));
        Assert.InRange(Error(Math.Sqrt(2 - 1 / 1.55) * normal.Cross(from), solution.DepartureVelocity), 0, 1e-14);
        Assert.Equal(Status.Ambiguous, ConicLambert.Solve(1, transfer with { Normal = from }, out _));
        Assert.Equal(Status.Ambiguous,
            ConicLambert.Solve(1, transfer with { Normal = default, Direction = Direction.LongWay }, out _));
    }

    [Fact]
    public void A_normal_in_the_plane_but_for_rounding_gives_no_sense()
    {
        var transfer = new Transfer(new(0.3, 0.7, 0.1), new(0.3 * 1.7, 0.7 * 1.7, 2), 2);
        Assert.Equal(Status.Ambiguous, ConicLambert.Solve(1, transfer, out _));
        Assert.Equal(Status.Ambiguous, ConicLambert.LeastTime(1, transfer, out _));
        Assert.Equal(Status.Ambiguous, ConicLambert.MostRevolutions(1, transfer, out _));
    }

    [Fact]
    public void Unusable_inputs_are_refused_without_allocating()
    {
        List<(double Mu, Transfer Transfer)> inputs =
        [
            (1, Plain with { Revolutions = -1 }), (1, Plain with { Branch = (Branch)2 }),
            (1, Plain with { Direction = (Direction)4 }),
        ];
        foreach (double bad in new[] { double.NaN, double.PositiveInfinity, double.NegativeInfinity, 1e300, 1e-300, 0, -1 })
        {
            inputs.AddRange([(bad, Plain), (1, Plain with { FlightTime = bad })]);
            if (bad != -1) inputs.AddRange([(1, Plain with { From = new(bad, 0, 0) }), (1, Plain with { To = new(0, bad, 0) })]);
            if (!double.IsFinite(bad)) inputs.Add((1, Plain with { Normal = new(0, 1, bad) }));
        }

        foreach ((double mu, Transfer transfer) in inputs)
        {
            ConicSolution solution = default;
            Assert.Equal(Status.BadInput, Heap.WithoutAllocating(() => ConicLambert.Solve(mu, transfer, out solution)));
            Assert.Equal(default, solution);
            if (transfer.Revolutions == 0) Assert.Equal(Status.BadInput, ConicLambert.SolveAll(mu, transfer, [], out _));
        }
    }

    // Angles near 0, 180 and 360 degrees, equal and very unequal radii, and times over the whole range, near the parabola's,
    // and near the least.
    internal static IEnumerable<Transfer> Corners(int count)
    {
        var random = new SeededRandom(2);
        double Tiny() => (2 * random.Below(2) - 1) * Decades(random, -17, -1);
        for (int i = 0; i < count; i++)
        {
            Vec3 from = random.Normal3().Unit(), normal = from.Cross(random.Normal3()).Unit();
            double angle = random.Below(4) switch { 0 => Tiny(), 1 => Math.PI + Tiny(), _ => random.Uniform(0, Math.Tau) };
            double radius =
                random.Below(4) switch { 0 => 1, 1 => 1 + Tiny(), 2 => Decades(random, -6, 6), _ => Decades(random, -1, 1) };
            var transfer = new Transfer(from, radius * (Math.Cos(angle) * from + Math.Sin(angle) * normal.Cross(from)), 1)
            {
                Normal = normal,
                Revolutions = random.Below(2) * (int)Decades(random, 0, 3),
                Branch = (Branch)random.Below(2),
            };

            double chord = (transfer.To - from).Length, s = (1 + radius + chord) / 2;
            double parabola = 2.0 / 3 * (1 - Math.Sign(Math.Sin(angle)) * Math.Pow(Math.Max(0, 1 - chord / s), 1.5)) + 1e-17;
            double scaled = random.Below(3) switch
            {
                0 => Decades(random, -29, 14),
                1 => Decades(random, -2, 2),
                _ => parabola * (1 + Tiny()),
            };
            ConicLambert.LeastTime(1, transfer, out double least);
            double time = least > 0 ? least * (1 + Decades(random, -16, 10)) : scaled * Math.Sqrt(s * s * s / 2);
            yield return transfer with { FlightTime = time };
        }
    }
}
