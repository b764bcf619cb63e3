using Picard.Onboard.Forces;

namespace Picard.Ground.Gravity;

/// <summary>A body told by its mass, since few gravity files name theirs. Only the Earth's spin is ever used unasked.</summary>
/// <param name="Name">As a sentence would have it.</param>
/// <param name="Mu">In km^3/s^2.</param>
/// <param name="Radius">At the equator, in km.</param>
/// <param name="Spin">In rad/s, from the rates of the IAU's working group on rotational elements.</param>
internal sealed record KnownBody(string Name, double Mu, double Radius, double Spin)
{
    public static readonly KnownBody Earth = new("the Earth", GravityModel.EarthMu, 6378.1363, BodyRotation.EarthRate);

    private static readonly KnownBody[] All =
    [
        Earth,
        new("the Moon", 4902.8, 1738, 2.6616995e-6),
        new("Mars", 42828.4, 3396, 7.0882181e-5),
        new("Venus", 324858.6, 6051, -2.9924494e-7),
        new("Mercury", 22031.9, 2440, 1.2400130e-6),
    ];

    public static KnownBody? Of(double mu) => Array.Find(All, body => Math.Abs(mu / body.Mu - 1) < 1e-3);
}
