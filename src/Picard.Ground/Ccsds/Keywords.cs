namespace Picard.Ground.Ccsds;

/// <summary>The keywords that reading and writing share.</summary>
internal static class Keywords
{
    public const string UserDefined = "USER_DEFINED_";

    /// <summary>What the standard asks for in place of a name that is not known.</summary>
    public const string Unknown = "UNKNOWN";

    public static readonly string[] Position = ["X", "Y", "Z"];
    public static readonly string[] Velocity = ["X_DOT", "Y_DOT", "Z_DOT"];
    public static readonly string[] Acceleration = ["X_DDOT", "Y_DDOT", "Z_DDOT"];
    public static readonly string[] DeltaV = ["MAN_DV_1", "MAN_DV_2", "MAN_DV_3"];

    /// <summary>The keyword of a user-defined parameter, which may hold only capitals, digits and underscores.</summary>
    public static string ForUser(string name) =>
        UserDefined + string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToUpperInvariant(c) : '_'));
}
