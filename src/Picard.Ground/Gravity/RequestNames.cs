namespace Picard.Ground.Gravity;

/// <summary>What the user of a program calls the parts of a <see cref="GravityRequest"/>, for messages that name them.</summary>
internal sealed record RequestNames(string Degree, string Mu, string Radius)
{
    public static readonly RequestNames Options = new("--degree", "--mu", "--radius");

    public string Constants => $"{Mu} and {Radius}";
}
