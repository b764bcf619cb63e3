namespace Picard.Onboard.Native;

/// <summary>How the functions of picard.h are named.</summary>
internal static class Export
{
#if GUEST
    /// <summary>Guest/guest.c has the public names, and calls these.</summary>
    public const string Prefix = "managed_picard_";
#else
    public const string Prefix = "picard_";
#endif
}
