using static System.FormattableString;

namespace Picard.Ground.Toml;

/// <summary>The values that a number may take, both ends included.</summary>
internal readonly record struct Bounds(double Least, double Most)
{
    /// <summary>Leaves out <see cref="Least"/> itself.</summary>
    public bool Open { get; private init; }

    public static Bounds Positive(double most) => new(0, most) { Open = true };

    public static Bounds UpTo(double most) => new(0, most);

    public static Bounds Within(double size) => new(-size, size);

    public bool Hold(double value) => (Open ? value > Least : value >= Least) && value <= Most;

    public override string ToString() =>
        Open ? Invariant($"above {Least} and at most {Most}") : Invariant($"from {Least} to {Most}");
}
