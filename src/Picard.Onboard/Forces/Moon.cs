using System.Numerics;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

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
    public Vec3 Position(double time) => At(epoch + time);

    /// <inheritdoc/>
    public Vec3 Acceleration(double time, in State state) => ThirdBody.Pull(Mu, Position(time), state.Position);

    /// <summary>The position at a date, in seconds of TT from J2000.</summary>
    internal static Vec3 At(double date)
    {
        // The elongation D, the Sun's anomaly M, the Moon's anomaly M' and its argument of latitude F, on the unit circle.
        double t = date / ThirdBody.SecondsInCentury;
        Span<Complex> turns = stackalloc Complex[4 * Multiples];
        Multiply(297.8501921 + t * (445267.1114034 - 0.0018819 * t), turns);
        Multiply(357.5291092 + t * (35999.0502909 - 0.0001536 * t), turns[Multiples..]);
        Multiply(134.9633964 + t * (477198.8675055 + 0.0087414 * t), turns[(2 * Multiples)..]);
        Multiply(93.2720950 + t * (483202.0175233 - 0.0036539 * t), turns[(3 * Multiples)..]);

        double longitude = 0, latitude = 0, distance = 0;
        for (ReadOnlySpan<int> term = InPlane; !term.IsEmpty; term = term[6..])
        {
            Complex argument = Argument(turns, term);
            longitude += term[4] * argument.Imaginary;
            distance += term[5] * argument.Real;
        }

        for (ReadOnlySpan<int> term = OutOfPlane; !term.IsEmpty; term = term[5..])
            latitude += term[4] * Argument(turns, term).Imaginary;

        double meanLongitude = 218.3164477 + t * (481267.88123421 - 0.0015786 * t);
        return ThirdBody.FromEcliptic(t, meanLongitude + 1e-6 * longitude, 1e-6 * latitude, 385000.56 + 1e-3 * distance);
    }

    private static void Multiply(double degrees, Span<Complex> turns)
    {
        (double sin, double cos) = Elementary.SinCos(degrees * ThirdBody.Degree);
        turns[MostMultiple] = new(1, 0);
        for (int k = 1; k <= MostMultiple; k++)
        {
            Complex turn = turns[MostMultiple + k - 1] * new Complex(cos, sin);
            turns[MostMultiple + k] = turn;
            turns[MostMultiple - k] = new(turn.Real, -turn.Imaginary);
        }
    }

    private static Complex Argument(ReadOnlySpan<Complex> turns, ReadOnlySpan<int> term) =>
        turns[MostMultiple + term[0]] * turns[Multiples + MostMultiple + term[1]]
        * (turns[2 * Multiples + MostMultiple + term[2]] * turns[3 * Multiples + MostMultiple + term[3]]);
}
