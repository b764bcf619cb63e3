using Picard.Ground.Sampling;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Benchmarks;

/// <summary>A coast.</summary>
/// <param name="Start">The state at time 0.</param>
/// <param name="Duration">In s.</param>
/// <param name="Meridian">Where the prime meridian stands at time 0, in rad.</param>
/// <param name="Orbits">The duration in periods.</param>
/// <param name="Size">The semi-major axis, in km.</param>
internal readonly record struct Flight(State Start, double Duration, double Meridian, double Orbits, double Size)
{
    public ForceModel In(GravityField field) => new(field, BodyRotation.Earth(Meridian));
}

/// <summary>The Lambert problem that a flight answers.</summary>
internal readonly record struct Problem(Flight Flight, Transfer Transfer)
{
    /// <summary>
    /// Poses the transfer from the start of a flight to its end, on the revolutions and the branch that it flew.
    /// </summary>
    public static Problem Of(Flight flight, Vec3 end, double mu)
    {
        State start = flight.Start;
        var transfer = new Transfer(start.Position, end, flight.Duration) { Normal = start.Position.Cross(start.Velocity) };
        IEnumerable<Transfer> candidates =
            from revolutions in Enumerable.Range((int)flight.Orbits - 1, 3)
            from branch in Enum.GetValues<Branch>()
            select transfer with { Revolutions = revolutions, Branch = branch };
        return new(flight, candidates.MinBy(candidate => ConicLambert.Solve(mu, candidate, out ConicSolution conic) == Status.Ok
            ? (conic.DepartureVelocity - start.Velocity).Length
            : double.PositiveInfinity));
    }

    public Flight FlownWith(Vec3 velocity) => Flight with { Start = Flight.Start with { Velocity = velocity } };
}

/// <summary>A kind of orbit.</summary>
/// <param name="Name">For tables.</param>
/// <param name="Height">Of perigee, in km.</param>
/// <param name="Eccentricity">Under 1.</param>
/// <param name="Inclination">In rad.</param>
internal readonly record struct Orbit(string Name, double Height, double Eccentricity, double Inclination)
{
    public const double Mu = 398600.4415, Radius = 6378.1363;

    public static readonly Orbit Leo = new("LEO", 400, 0.001, 0.9), Gto = new("GTO", 300, 0.726, 0.5),
        Molniya = new("Molniya", 1060, 0.72, 1.107), Geo = new("GEO", 35786, 0.001, 0.01);

    /// <summary>From 300 to 900 km, at any inclination.</summary>
    public static Orbit AnyLow(SeededRandom random) =>
        new("LEO", random.Uniform(300, 900), random.Uniform(0, 0.03), random.Uniform(0, Math.PI));

    /// <summary>Four in ten are low, and the rest reach from there to the geostationary ring.</summary>
    public static Orbit Any(SeededRandom random) => random.Below(10) switch
    {
        0 => Gto,
        1 => Molniya,
        2 => Geo,
        3 => new("e = 0.125", 620, 0.125, random.Uniform(0, Math.PI)),
        4 => new("e = 0.4", 200, 0.4, random.Uniform(0, Math.PI)),
        5 => new("e = 0.6", 4160, 0.6, random.Uniform(0, Math.PI)),
        _ => AnyLow(random),
    };

    /// <summary>So many periods, from anywhere on the orbit in any orientation.</summary>
    public Flight Fly(double orbits, SeededRandom random)
    {
        double a = (Radius + Height) / (1 - Eccentricity), p = a * (1 - Eccentricity * Eccentricity);
        double Angle() => random.Uniform(0, Math.Tau);
        new Elements(p, Eccentricity, Inclination, Angle(), Angle(), Angle()).ToState(Mu, out State start);
        return new(start, orbits * Math.Tau * Math.Sqrt(a * a * a / Mu), Angle(), orbits, a);
    }
}

/// <summary>The seeded sets of cases.</summary>
internal static class Cases
{
    /// <summary>Part of one low orbit.</summary>
    public static Flight[] Low() => Draw(1, 100, (random, _) => Orbit.AnyLow(random).Fly(random.Uniform(0.02, 0.98), random));

    /// <summary>1 to 7 whole revolutions, and part of another.</summary>
    public static Flight[] Multi() =>
        Draw(2, 42, (random, i) => Orbit.Any(random).Fly(1 + i % 7 + random.Uniform(0.05, 0.95), random));

    /// <summary>10 to 19 low orbits, and part of another that ends clear of a half turn.</summary>
    public static Flight[] Long() => Draw(5, 10, (random, i) => Orbit.Leo.Fly(10 + i + random.Uniform(0.15, 0.35), random));

    /// <summary>0.3, 1, 3 and 10 periods.</summary>
    public static Flight[] Coasts() =>
        Draw(3, 32, (random, i) => Orbit.Any(random).Fly((i % 4) switch { 0 => 0.3, 1 => 1, 2 => 3, _ => 10 }, random));

    /// <summary>
    /// Transfers of under a revolution about a point mass. One in five is hurried, which makes most of those hyperbolas.
    /// </summary>
    public static Transfer[] Conics() => Draw(4, 256, (random, i) =>
    {
        Flight flight = Orbit.Any(random).Fly(random.Uniform(0.02, 0.98), random);
        Kepler.Propagate(Orbit.Mu, flight.Start, flight.Duration, out State end);
        Transfer transfer = Problem.Of(flight, end.Position, Orbit.Mu).Transfer;
        return i % 5 == 0 ? transfer with { FlightTime = flight.Duration * random.Uniform(0.1, 0.4) } : transfer;
    });

    private static T[] Draw<T>(ulong seed, int count, Func<SeededRandom, int, T> make)
    {
        var random = new SeededRandom(seed);
        return [.. Enumerable.Range(0, count).Select(i => make(random, i))];
    }
}
