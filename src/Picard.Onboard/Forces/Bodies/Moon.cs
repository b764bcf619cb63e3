using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>The Moon's pull on a vehicle that orbits the Earth. The inertial frame must be the GCRF or EME2000.</summary>
/// <param name="epoch">The date at which the force model's clock reads 0, in seconds of TT from J2000.</param>
/// <exception cref="ArgumentOutOfRangeException">The epoch is not between 1800 and 2200.</exception>
public sealed class Moon(double epoch) : IForce
{
    /// <summary>The gravitational parameter, in km^3/s^2.</summary>
    public const double Mu = 4902.800066;

    // Each of the four arguments enters a term at most this many times, with either sign.
    private const int MostMultiple = 4, Multiples = 2 * MostMultiple + 1;

    private readonly double epoch = ThirdBody.Checked(epoch);

    // The largest terms of ELP-2000/82 (Chapront-Touze and Chapront), as Meeus (1998) tabulates them: all over 0.003 degrees.
    // Six numbers a term: the multiples of D, M, M' and F; the sine's share of the longitude, in 1e-6 degrees; and the cosine's
    // share of the distance, in m.
    private static ReadOnlySpan<int> InPlane =>
    [
        0, 0, 1, 0, 6288774, -20905355,   2, 0, -1, 0, 1274027, -3699111,   2, 0, 0, 0, 658314, -2955968,
        0, 0, 2, 0, 213618, -569925,      0, 1, 0, 0, -185116, 48888,       0, 0, 0, 2, -114332, -3149,
        2, 0, -2, 0, 58793, 246158,       2, -1, -1, 0, 57066, -152138,     2, 0, 1, 0, 53322, -170733,
        2, -1, 0, 0, 45758, -204586,      0, 1, -1, 0, -40923, -129620,     1, 0, 0, 0, -34720, 108743,
        0, 1, 1, 0, -30383, 104755,       2, 0, 0, -2, 15327, 10321,        0, 0, 1, 2, -12528, 0,
        0, 0, 1, -2, 10980, 79661,        4, 0, -1, 0, 10675, -34782,       0, 0, 3, 0, 10034, -23210,
        4, 0, -2, 0, 8548, -21636,        2, 1, -1, 0, -7888, 24208,        2, 1, 0, 0, -6766, 30824,
        1, 0, -1, 0, -5163, -8379,        1, 1, 0, 0, 4987, -16675,         2, -1, 1, 0, 4036, -12831,
        2, 0, 2, 0, 3994, -10445,         4, 0, 0, 0, 3861, -11650,         2, 0, -3, 0, 3665, 14403,
    ];

    // Five numbers a term: the multiples, and the sine's share of the latitude, in 1e-6 degrees.
    private static ReadOnlySpan<int> OutOfPlane =>
    [
        0, 0, 0, 1, 5128122,   0, 0, 1, 1, 280602,   0, 0, 1, -1, 277693,   2, 0, 0, -1, 173237,   2, 0, -1, 1, 55413,
        2, 0, -1, -1, 46271,   2, 0, 0, 1, 32573,    0, 0, 2, 1, 17198,     2, 0, 1, -1, 9266,     0, 0, 2, -1, 8822,
        2, -1, 0, -1, 8216,    2, 0, -2, -1, 4324,   2, 0, 1, 1, 4200,      2, 1, 0, -1, -3359,
    ];

    /// <summary>Where the Moon is from the Earth's centre, in km: within 2 arcminutes and 60 km of its distance.</summary>
    /// <param name="time">On the force model's clock, in s.</param>
    public Vec3 Position(double time) => At(All(epoch + time)).Lane(0);

    /// <inheritdoc/>
    public Vec3 Acceleration(double time, in State state) => ThirdBody.Pull(Mu, Position(time), state.Position);

    /// <summary>The position at dates in seconds of TT from J2000.</summary>
    internal static Wide3<double> At(Vector<double> date)
    {
        // The elongation D, the Sun's anomaly M, the Moon's anomaly M' and its argument of latitude F.
        Vector<double> t = date / ThirdBody.SecondsInCentury;
        Span<Turn> turns = stackalloc Turn[4 * Multiples];
        Multiply(ThirdBody.Trend(t, 297.8501921, 445267.1114034, -0.0018819), turns);
        Multiply(ThirdBody.Trend(t, 357.5291092, 35999.0502909, -0.0001536), turns[Multiples..]);
        Multiply(ThirdBody.Trend(t, 134.9633964, 477198.8675055, 0.0087414), turns[(2 * Multiples)..]);
        Multiply(ThirdBody.Trend(t, 93.2720950, 483202.0175233, -0.0036539), turns[(3 * Multiples)..]);

        Vector<double> longitude = default, latitude = default, distance = default;
        for (ReadOnlySpan<int> term = InPlane; !term.IsEmpty; term = term[6..])
        {
            Turn argument = Argument(turns, term);
            longitude = Fma(All(term[4]), argument.Sin, longitude);
            distance = Fma(All(term[5]), argument.Cos, distance);
        }

        for (ReadOnlySpan<int> term = OutOfPlane; !term.IsEmpty; term = term[5..])
            latitude = Fma(All(term[4]), Argument(turns, term).Sin, latitude);

        Vector<double> mean = ThirdBody.Trend(t, 218.3164477, 481267.88123421, -0.0015786);
        return ThirdBody.FromEcliptic(
            t, mean + 1e-6 * longitude, Turn.OfDegrees(1e-6 * latitude), All(385000.56) + 1e-3 * distance);
    }

    private static void Multiply(Vector<double> degrees, Span<Turn> turns)
    {
        Turn once = Turn.OfDegrees(degrees);
        turns[MostMultiple] = new(Vector<double>.One, default);
        for (int k = 1; k <= MostMultiple; k++)
        {
            turns[MostMultiple + k] = turns[MostMultiple + k - 1] + once;
            turns[MostMultiple - k] = -turns[MostMultiple + k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Turn Argument(ReadOnlySpan<Turn> turns, ReadOnlySpan<int> term) =>
        turns[MostMultiple + term[0]] + turns[Multiples + MostMultiple + term[1]]
        + (turns[2 * Multiples + MostMultiple + term[2]] + turns[3 * Multiples + MostMultiple + term[3]]);
}
