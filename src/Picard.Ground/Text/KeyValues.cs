using System.Text;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Text;

/// <summary>Builds <c>key: value</c> lines, with numbers that round-trip. A null value has no line.</summary>
internal sealed class KeyValues
{
    private readonly StringBuilder text = new();

    public KeyValues Add(string key, string? value)
    {
        if (value is not null) text.Append(key).Append(": ").Append(value).Append('\n');
        return this;
    }

    public KeyValues Add(string key, double? value) => Add(key, value is { } number ? NumberText.Format(number) : null);

    public KeyValues Add(string key, Vec3? value) =>
        Add(key, value is var (x, y, z) ? $"{NumberText.Format(x)} {NumberText.Format(y)} {NumberText.Format(z)}" : null);

    public override string ToString() => text.ToString();
}
