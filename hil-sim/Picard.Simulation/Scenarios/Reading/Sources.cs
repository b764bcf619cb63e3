using Picard.Ground.Text;
using Picard.Ground.Toml;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Finds the files that a scenario names, beside it, and keeps a digest of all that was read.</summary>
internal sealed class Sources(string scenarioPath, string text, Action<string> warn)
{
    private byte[] digest = new Sha256().Add(text).Bytes;

    public string Digest => Convert.ToHexStringLower(digest);

    public Action<string> Warn => warn;

    /// <summary>The path that a key gives; null without the key.</summary>
    public string? PathOf(Section table, string key)
    {
        if (table.Text(key) is not { } name) return null;

        string path = Path.Combine(Path.GetDirectoryName(scenarioPath) is { Length: > 0 } folder ? folder : ".", name);
        if (!File.Exists(path)) throw table.Refuse(key, $"names {InputException.Quote(name)}, but there is no file {path}");

        // A device that never ends has no length either, so it is not hashed for ever.
        if (new FileInfo(path).Length == 0) throw table.Refuse(key, $"names {InputException.Quote(name)}, which is empty");
        using FileStream file = File.OpenRead(path);
        digest = new Sha256().Add(digest).Add(new Sha256().Add(file).Bytes).Bytes;
        return path;
    }
}
