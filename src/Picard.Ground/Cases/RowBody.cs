using Picard.Ground.Gravity;
using Picard.Ground.Tables;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using static System.FormattableString;

namespace Picard.Ground.Cases;

/// <summary>The body as one row sees it: the table's field, with the row's <c>theta0</c> and <c>mu</c>.</summary>
internal readonly struct RowBody
{
    // Published values of the Earth's mu differ by less than this.
    private const double SameMuWithin = 1e-6;

    private static readonly Column Theta0 = new("theta0", "rad"), MuColumn = new("mu", "km^3/s^2");

    private readonly ForceModel table;
    private readonly double angle, asked;

    public RowBody(Row row, in ForceModel table)
    {
        this.table = table;
        angle = row.Real(Theta0) ?? 0;
        asked = row.Real(MuColumn) ?? table.Gravity.Mu;
        if (asked <= 0) row.Refuse(Invariant($"mu is {asked}; it must be above 0"));
        if (Math.Abs(asked / Mu - 1) > SameMuWithin)
            row.Refuse(Invariant($"mu is {asked}, but the field's own is {Mu} km^3/s^2; a mu column is for --gravity none"));
    }

    public static Column[] Columns => [Theta0, MuColumn];

    public double Mu => Surface == 0 ? asked : table.Gravity.Mu;

    /// <summary>In km; 0 for a point mass.</summary>
    public double Surface => table.Gravity.Radius;

    /// <summary>The forces, for a row without a fault.</summary>
    public ForceModel Forces() => table with
    {
        Gravity = Mu == table.Gravity.Mu ? table.Gravity : GravityField.PointMass(Mu),
        Rotation = table.Rotation with { Angle = angle },
    };

    /// <summary>Says so if a position lies so far out that a thousandth of it would still be in orbit.</summary>
    public string? HintForPosition(string name, Vec3 position) => position.Length > 900 * Size
        ? Invariant($"{name} is {position.Length:G4} km from the centre, which looks like metres; give km")
        : null;

    /// <summary>Says so if a velocity is some fifty times that of escape.</summary>
    public string? HintForVelocity(Vec3 position, Vec3 velocity) =>
        double.IsFinite(Size) && velocity.Dot(velocity) * position.Length > 5000 * Mu
            ? Invariant($"the speed is {velocity.Length:G4} km/s, which looks like metres a second; give km/s")
            : null;

    /// <summary>Says so if the row's mu is passed over for the field's own.</summary>
    public string Note => asked == Mu ? "" : Invariant($"the field's own mu is used, {Mu}");

    /// <summary>Why a point cannot be on an arc, if it cannot.</summary>
    public string? Buried(string name, Vec3 position) => position == Vec3.Zero ? $"{name} is at the centre"
        : position.Length < Surface ? Invariant($"{name} is {Surface - position.Length:G6} km below the surface")
        : null;

    // A point mass of no known body may be in any units that agree with its mu.
    private double Size => Surface > 0 ? Surface : KnownBody.Of(Mu)?.Radius ?? double.PositiveInfinity;
}
