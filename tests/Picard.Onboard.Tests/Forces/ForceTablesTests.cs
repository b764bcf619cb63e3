using System.Numerics;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Tests.Forces;

public class ForceTablesTests
{
    private const double Epoch = 8e8, Interval = ForceTablesBuilder.LongestInterval;

    private static readonly ForceTables All = new ForceTablesBuilder()
        .WithEphemeris(CentralBody.Earth, Epoch, Interval, 3, (date, offset) => BuiltInEphemeris.PlacesAt(default, date + offset))
        .WithSpaceWeather(Epoch, [new(100, 110, 4), new(200, 120, 40)])
        .WithDensity([100, 200, 500], [5.6e-7, 2.5e-10, 5.2e-13])
        .Build();

    [Fact]
    public void A_table_gives_back_the_paths_that_it_was_cut_from_in_every_lane()
    {
        for (double first = 0; first < Interval; first += 7777)
        {
            Vector<double> times = Vector.CreateSequence(first, 2 * Interval / Vector<double>.Count);
            BodyPlaces places = All.Ephemeris.At(Epoch, times);
            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                Assert.InRange((places.Neighbour.Lane(lane) - new Moon(Epoch).Position(times[lane])).Length, 0, 2e-6);
                Assert.InRange((places.Sun.Lane(lane) - new Sun(Epoch).Position(times[lane])).Length, 0, 1e-4);
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3000)]
    [InlineData(86_400)]
    [InlineData(600_000)]
    [InlineData(5e6)]
    public void Preparing_a_span_keeps_the_series_to_a_millimetre(double span)
    {
        ForceModel forces = Fields.Earth with { Description = new() { Epoch = Epoch, Moon = true } };
        var others = new OtherForces(in forces);
        others.Prepare(100, 100 + span);
        for (double time = 100; time <= 100 + span; time += span / 37)
            Assert.InRange((others.Bodies(new(time)).Neighbour.Lane(0) - new Moon(Epoch).Position(time)).Length, 0, 1e-6);
    }

    [Fact]
    public void A_model_covers_only_the_dates_of_the_tables_that_it_uses()
    {
        ForceModel forces = Fields.Earth with { Tables = All, Description = new() { Epoch = Epoch, Sun = true } };
        ForceModel precise = forces with { Description = forces.Description with { Ephemeris = EphemerisSource.Table } };
        ForceModel daily =
            precise with
            {
                Description =
                precise.Description with { BallisticM2PerKg = 1, Density = DensityModel.Nrlmsise00Daily }
            };

        Assert.True(forces.Covers(-1e7, 1e7) && precise.Covers(0, 3 * Interval) && daily.Covers(0, 172_800));
        Assert.False(precise.Covers(-1, 0) || precise.Covers(0, 3 * Interval + 1) || daily.Covers(0, 172_801));
        Assert.False(precise.Acceleration(4 * Interval, new(new(7000, 0, 0), default)).IsFinite);
    }

    [Fact]
    public void Any_flipped_bit_is_refused_and_leaves_the_tables_empty()
    {
        ForceTables room = ForceTables.Reserve();
        double[] numbers = All.Numbers.ToArray();
        for (int i = 0; i < numbers.Length; i++)
        {
            double[] damaged = [.. numbers];
            damaged[i] = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(numbers[i]) ^ (1L << (i % 64)));

            Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => room.Load(numbers)));
            Assert.Equal(Status.BadInput, Heap.WithoutAllocating(() => room.Load(damaged)));
            Assert.Equal(0, room.Numbers.Length);
            Assert.Throws<ArgumentException>(() => new ForceTables(numbers.AsSpan(0, i)));
        }

        Assert.Equal(Status.OverCapacity, ForceTables.Reserve(20).Load(numbers));
    }

    [Fact]
    public void Wild_numbers_with_a_true_checksum_are_refused_or_evaluate_without_an_exception()
    {
        double[] wild = [0, -1, 0.5, 1, 3, 1e9, -1e300, 1e300, double.NaN, double.Epsilon];
        int loaded = 0;
        foreach ((int place, double value) in from i in Enumerable.Range(2, All.Numbers.Length - 2) from v in wild select (i, v))
        {
            double[] numbers = All.Numbers.ToArray();
            numbers[place] = value;
            numbers[1] = ForceTables.Checksum(numbers);
            ForceTables room = ForceTables.Reserve(numbers.Length);
            if (room.Load(numbers) != Status.Ok) continue;

            loaded++;
            room.Ephemeris.At(Epoch, new(1000));
            room.Weather.At(Epoch, new(1000));
            room.Air.LogDensity(new(300));
            Assert.True(double.IsFinite(value));
        }

        Assert.InRange(loaded, 1000, 2600);
    }

    [Fact]
    public void A_bit_that_flips_in_memory_is_found()
    {
        var tables = new ForceTables(All.Numbers);
        Assert.True(tables.IsIntact);
        System.Runtime.CompilerServices.Unsafe.AsRef(in tables.Numbers[40]) += 1e-6;
        Assert.False(tables.IsIntact);
    }
}
