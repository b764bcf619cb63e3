using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>
/// Numbers the transfers between two points: 0 is the direct one, and then come the low-energy and the high-energy branch for
/// each count of whole revolutions.
/// </summary>
internal static class TransferFamilies
{
    /// <summary>How many families have at most this many revolutions. It is also the number of the first with more.</summary>
    public static long UpTo(int revolutions) => Math.Max(2L * revolutions + 1, 0);

    /// <summary>The transfer with the revolutions and the branch of a family.</summary>
    public static Transfer InFamily(this in Transfer transfer, long family) => transfer with
    {
        Revolutions = (int)((family + 1) / 2),
        Branch = family > 0 && family % 2 == 0 ? Branch.HighEnergy : Branch.LowEnergy,
    };

    /// <summary>The direct transfer of a rendezvous, one way round, and the most revolutions that its time has room for.</summary>
    /// <param name="rendezvous">The two states and the time.</param>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="withOrbit">Whether it goes the way that the vehicle is going.</param>
    /// <param name="direct">Family 0.</param>
    /// <param name="mostRevolutions">As <see cref="ConicLambert.MostRevolutions"/> gives it.</param>
    public static Status Direct(in Rendezvous rendezvous, double mu, bool withOrbit, out Transfer direct, out int mostRevolutions)
    {
        // The vehicle's normal gives a half turn its plane.
        direct = new(rendezvous.From.Position, rendezvous.To.Position, rendezvous.FlightTime)
        {
            StartTime = rendezvous.StartTime,
            Normal = (withOrbit ? 1 : -1) * rendezvous.From.Position.Cross(rendezvous.From.Velocity),
            Direction = withOrbit ? Direction.ShortWay : Direction.LongWay,
        };
        Status status = ConicLambert.MostRevolutions(mu, direct, out mostRevolutions);
        if (status != Status.Ambiguous) return status;

        // Where that normal cannot tell the two senses apart, the two points can.
        direct = direct with { Normal = Vec3.Zero };
        return ConicLambert.MostRevolutions(mu, direct, out mostRevolutions);
    }
}
