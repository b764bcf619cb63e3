using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Forces;

/// <summary>The air of a seeded transfer.</summary>
public enum AirKind
{
    Standard,
    Nrlmsise00,
    SmoothedTable,

    /// <summary>A table whose logarithms are joined by straight lines, in a force of the caller's own.</summary>
    TableWithCorners,
}

/// <summary>A Lambert problem under the Sun, the Moon, radiation and drag, made by flying a seeded orbit.</summary>
internal sealed record ForcedTransfer(int Seed, Transfer Transfer, ForceModel Forces, AirKind Air, double Surface, double Perigee)
{
    private static readonly GravityField Field = GravityField.Egm96(12);

    private static readonly Propagator Rough = new(new() { Tolerance = 1e-9, MaxSegments = 120 });

    // The U.S. Standard Atmosphere of 1976.
    private static readonly double[] Heights = [100, 110, 120, 130, 140, 150, 180, 200, 250, 300, 400, 500, 600, 800, 1000];

    private static readonly double[] Densities =
    [
        5.604e-7, 9.708e-8, 2.222e-8, 8.152e-9, 3.831e-9, 2.076e-9, 5.194e-10, 2.541e-10, 6.073e-11, 1.916e-11, 2.803e-12,
        5.215e-13, 1.137e-13, 1.136e-14, 3.561e-15,
    ];

    // A little over a year from this date.
    private const double FirstEpoch = 8e8;

    private static readonly ForceTables Tables = new ForceTablesBuilder().WithDensity(Heights, Densities)
        .WithEphemeris(default, FirstEpoch, 345_600, 96, (date, offset) => BuiltInEphemeris.PlacesAt(default, date + offset))
            .Build();

    /// <summary>Whether its air has no corner, and its areas are a satellite's.</summary>
    public bool IsUsual => Air != AirKind.TableWithCorners && Surface <= 0.05;

    /// <summary>
    /// Perigees lie from 130 to 2000 km, a third of them under 200. Half of the orbits are near a circle, and the others reach up
    /// to 60,000 km; one in ten is geostationary. An arc sweeps up to three turns, and ends 0.2 rad or more from a half turn.
    /// Half of the vehicles have 0.002 to 0.05 m^2/kg, and the others up to 20. Null if the orbit comes down to 120 km.
    /// </summary>
    public static ForcedTransfer? Of(int seed)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        double Spread(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        random.Next();

        bool isStationary = random.Next(10) == 0;
        double height = isStationary ? 35_700 : random.Next(3) == 0 ? Between(130, 200) : Spread(200, 2000);
        double perigee = Field.Radius + height;
        double apogee = perigee + (isStationary || random.Next(2) == 0 ? Between(0, 200) : Spread(200, 60_000));
        double e = (apogee - perigee) / (apogee + perigee), anomaly = Between(-Math.PI, Math.PI);
        double swept = Math.PI * (random.Next(3) == 0 ? random.Next(2, 6) : random.Next(2)) + Between(0.2, Math.PI - 0.2);
        new Elements(
            perigee * (1 + e), e, Between(0, isStationary ? 0.3 : Math.PI), Between(0, Math.Tau), Between(0, Math.Tau), anomaly)
            .ToState(Field.Mu, out State start);

        double surface = random.Next(2) == 0 ? Spread(0.002, 0.05) : Spread(0.05, 20), flux = Between(70, 250);
        AirKind air = random.Next(10) switch
        {
            0 => AirKind.Nrlmsise00,
            < 3 => AirKind.SmoothedTable,
            < 6 => AirKind.TableWithCorners,
            _ => AirKind.Standard,
        };
        BodyRotation rotation = BodyRotation.Earth(Between(0, Math.Tau));
        var forces = new ForceModel(Field, rotation)
        {
            Description = new()
            {
                Epoch = FirstEpoch + Between(0, 365 * 86400),
                Ephemeris = random.Next(4) == 0 ? EphemerisSource.Series : EphemerisSource.Table,
                Sun = true,
                Moon = true,
                RadiationM2PerKg = surface,
                BallisticM2PerKg = air == AirKind.TableWithCorners ? 0 : surface,
                Density = air switch
                {
                    AirKind.Nrlmsise00 => DensityModel.Nrlmsise00,
                    AirKind.SmoothedTable =>
                DensityModel.Table,
                    _ => default
                },
                F107 = flux,
                F107Mean = flux,
            },
            Tables = Tables,
            Extra = air == AirKind.TableWithCorners ? new Drag(surface, rotation, new Corners()) : null,
        };

        double time = Lambert.SeededTransfers.TimeToSweep(Field.Mu, perigee * (1 + e), e, anomaly, swept);
        return Fly(start, time, forces) is { } end
            && Lambert.SeededTransfers.Pose(Field.Mu, start, end, time, swept) is { } transfer
            ? new(seed, transfer, forces, air, surface, height)
            : null;
    }

    /// <summary>How far from the target the truth ends, in km.</summary>
    public double Miss(Vec3 velocity) =>
        (TruthIntegrator.Fly(new(Transfer.From, velocity), 0, Transfer.FlightTime, Forces).Position - Transfer.To).Length;

    private static Vec3? Fly(State start, double time, ForceModel forces)
    {
        Status status = Rough.Propagate(start, 0, time, forces, new WorkspacePool(new(256)).Get(), out Arc end);
        return status == Status.Ok && end.LowestRadius > Field.Radius + 120 ? end.State.Position : null;
    }

    private sealed class Corners : IAtmosphere
    {
        public double DensityKgPerM3(double time, Vec3 position)
        {
            double height = position.Length - Field.Radius;
            int found = Array.BinarySearch(Heights, height), row = Math.Clamp(found < 0 ? ~found : found, 1, Heights.Length - 1);
            double share = (height - Heights[row - 1]) / (Heights[row] - Heights[row - 1]);
            return Densities[row - 1] * Math.Pow(Densities[row] / Densities[row - 1], share);
        }
    }
}
