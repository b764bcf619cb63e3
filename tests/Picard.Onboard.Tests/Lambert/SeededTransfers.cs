using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Lambert;

/// <summary>The kinds of transfer that the guidance routine must solve.</summary>
public enum Kind
{
    Low,
    Brief,
    Elliptic,
    Hyperbolic,
    Lunar,
    Stationary,
    Revolutions,
    ManyRevolutions,
    HalfTurn,
    HalfTurns,
    WholeTurns,
}

/// <summary>Makes Lambert problems that have an answer, by flying seeded orbits.</summary>
internal static class SeededTransfers
{
    public static IEnumerable<(Transfer Transfer, Vec3 Velocity)> Of(
        Kind kind, GravityField field, Func<State, double, State> fly)
    {
        var random = new Random((int)kind + 1);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        while (true)
        {
            bool isLow = kind == Kind.Low || (kind >= Kind.Revolutions && random.Next(3) > 0);
            (double height, double e) = kind switch
            {
                _ when isLow => (Between(250, 1000), Between(0, 0.05)),
                Kind.Hyperbolic => (Between(250, 20_000), Between(0.99, 2.5)),
                Kind.Lunar => (Between(250, 500), Between(0.95, 0.97)),
                Kind.Stationary => (Between(35_700, 35_800), Between(0, 0.002)),
                _ => (200 * Math.Pow(150, random.NextDouble()), Between(0, 0.8)),
            };
            double perigee = field.Radius + height, tilt = Between(0, kind == Kind.Stationary ? 0.1 : Math.PI);
            double anomaly = kind == Kind.Hyperbolic ? Between(-1.6, 0) : Between(-Math.PI, Math.PI);
            double swept = kind switch
            {
                Kind.Brief => Between(0.001, 0.3),
                Kind.Hyperbolic => Between(0.2, 1.7),
                Kind.HalfTurn => Math.PI + Between(-0.05, 0.05),
                Kind.HalfTurns => Math.PI * (2 * random.Next(1, 4) + 1) + Between(-0.1, 0.1),
                Kind.WholeTurns => Math.Tau * random.Next(1, 4) + Between(0.05, 0.15) * (2 * random.Next(2) - 1),
                Kind.Revolutions or Kind.Stationary => Math.PI * random.Next(2, 16) + Between(0.3, Math.PI - 0.3),
                Kind.ManyRevolutions => Math.PI * random.Next(20, 44) + Between(0.5, Math.PI - 0.5),
                _ => Math.PI * random.Next(2) + Between(0.2, Math.PI - 0.2),
            };
            new Elements(perigee * (1 + e), e, tilt, Between(0, Math.Tau), Between(0, Math.Tau), anomaly)
                .ToState(field.Mu, out State start);
            double time = TimeToSweep(field.Mu, perigee * (1 + e), e, anomaly, swept);
            if (Pose(field.Mu, start, fly(start, time).Position, time, swept) is { } transfer)
                yield return (transfer, start.Velocity);
        }
    }

    // Simpson's rule on dt = r^2 / h dtheta.
    public static double TimeToSweep(double mu, double p, double e, double from, double swept) =>
        Enumerable.Range(0, 2001).Sum(i =>
            (i % 2000 == 0 ? 1 : 2 + 2 * (i % 2)) * Math.Pow(p / (1 + e * Math.Cos(from + swept * i / 2000)), 2))
        * swept / 6000 / Math.Sqrt(mu * p);

    // The revolutions and the branch are those of the conic that starts nearest to the orbit flown, if one is near.
    public static Transfer? Pose(double mu, State start, Vec3 end, double time, double swept)
    {
        Vec3 normal = start.Position.Cross(start.Velocity).Unit();
        double angle = Math.Atan2(start.Position.Cross(end).Dot(normal), start.Position.Dot(end));
        int revolutions = (int)Math.Round((swept - angle) / Math.Tau) - (angle < 0 ? 1 : 0);
        Transfer low = new(start.Position, end, time) { Normal = normal, Revolutions = revolutions };
        Transfer high = low with { Branch = Branch.HighEnergy };
        double Gap(Transfer transfer) => ConicLambert.Solve(mu, transfer, out ConicSolution conic) == Status.Ok
            ? Math.Abs(conic.DepartureVelocity.Length - start.Velocity.Length)
            : double.PositiveInfinity;
        return Math.Min(Gap(low), Gap(high)) > 0.1 ? null : Gap(low) <= Gap(high) ? low : high;
    }
}
