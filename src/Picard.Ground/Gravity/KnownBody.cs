using Picard.Onboard.Forces;

namespace Picard.Ground.Gravity;

/// <summary>A body told by its mass, since few gravity files name theirs. Only the Earth's spin is ever used unasked.</summary>
/// <param name="Name">As a sentence would have it.</param>
/// <param name="Mu">In km^3/s^2.</param>
/// <param name="Radius">At the equator, in km.</param>
/// <param name="Spin">In rad/s, from the rates of the IAU's working group on rotational elements.</param>
/// <param name="Centre">Its name in a force model, if it has one.</param>
internal sealed record KnownBody(string Name, double Mu, double Radius, double Spin, CentralBody? Centre = null)
{
    public static readonly KnownBody Earth =
        new("the Earth", GravityModel.EarthMu, 6378.1363, BodyRotation.EarthRate, CentralBody.Earth);

    public static readonly KnownBody Sun = new("the Sun", Onboard.Forces.Sun.Mu, 695_700, 2.8653297e-6);

    private static readonly KnownBody[] All =
    [
        Earth,
        Sun,
        new("the Moon", Moon.Mu, 1738, 2.6616995e-6, CentralBody.Moon),
        new("Mars", 42828.37, 3396, 7.0882181e-5, CentralBody.Mars),
        new("Venus", 324858.6, 6051, -2.9924494e-7),
        new("Mercury", 22031.9, 2440, 1.2400130e-6),
    ];

    /// <summary>As a message's CENTER_NAME has it.</summary>
    public string Keyword => Name.Replace("the ", "").ToUpperInvariant();

    /// <summary>Whether messages may have it as their centre. About the Sun, its pull is the only force.</summary>
    public bool CanBeFlown => Centre is not null || this == Sun;

    public static KnownBody Of(CentralBody centre) => All.First(body => body.Centre == centre);

    /// <summary>The body that a message's CENTER_NAME names, if it is one that can be flown about.</summary>
    public static KnownBody? Named(string keyword) =>
        Array.Find(All, body => body.CanBeFlown && body.Keyword.Equals(keyword, StringComparison.OrdinalIgnoreCase));

    public static KnownBody? Of(double mu) => Array.Find(All, body => Math.Abs(mu / body.Mu - 1) < 1e-3);
}
