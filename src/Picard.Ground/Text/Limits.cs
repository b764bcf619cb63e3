namespace Picard.Ground.Text;

/// <summary>The most that a reader accepts. Each is well above real use; past it, a file is refused at once.</summary>
internal static class Limits
{
    /// <summary>Characters in a line, or in a table's row.</summary>
    public const int LineLength = 65_536;

    /// <summary>Characters, after unpacking, in a file that is streamed. The whole of EGM2008 has 250 million.</summary>
    public const long StreamedFile = 16L << 30;

    /// <summary>Characters in a file of settings, which is held whole.</summary>
    public const int SettingsFile = 1 << 20;

    /// <summary>Lines before a table's header or a gravity file's first coefficient.</summary>
    public const int HeaderLines = 1000;

    /// <summary>Rows in a table.</summary>
    public const long Rows = 100_000_000;
}
