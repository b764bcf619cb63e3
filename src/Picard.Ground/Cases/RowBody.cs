using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static System.FormattableString;

namespace Picard.Ground.Cases;

/// <summary>The body and the vehicle as one row sees them: the table's, with what the row's own columns change.</summary>
internal readonly struct RowBody
{
    // Published values of the Earth's mu differ by less than this.
    private const double SameMuWithin = 1e-6;

    private static readonly Column Theta0 = new("theta0", "rad"), MuColumn = new("mu", "km^3/s^2"), EpochColumn = new("epoch");
    private static readonly Column Ballistic = new("ballistic", "m^2/kg"), Radiation = new("radiation", "m^2/kg");

    private readonly GravityField gravity;
    private readonly VehicleSurface vehicle;
    private readonly double asked;
    private readonly double? date;

    /// <summary>Reads the row, for a flight of a duration in s.</summary>
    public RowBody(Row row, EquatorialForces table, double duration)
    {
        gravity = table.Gravity.Field;
        double angle = row.Real(Theta0) ?? 0;
        asked = row.Real(MuColumn) ?? gravity.Mu;
        if (asked <= 0) row.Refuse(Invariant($"mu is {asked}; it must be above 0"));
        if (Math.Abs(asked / Mu - 1) > SameMuWithin)
            row.Refuse(Invariant($"mu is {asked}, but the field's own is {Mu} km^3/s^2; a mu column is for --gravity none"));

        date = ReadDate(row) ?? table.Date;
        vehicle = new VehicleSurface(row.Real(Ballistic), row.Real(Radiation)).Or(table.Choice.Vehicle);
        if (vehicle.BallisticM2PerKg < 0 || vehicle.RadiationM2PerKg < 0)
            row.Refuse("ballistic and radiation cannot be negative");
        if (row.Fault is not null) return;

        try
        {
            ForceModel bare = table.Bare(angle, date) with { Gravity = Mu == gravity.Mu ? gravity : GravityField.PointMass(Mu) };
            Forces = table.Add(in bare, date, duration, vehicle);
        }
        catch (InputException error)
        {
            row.Refuse(error.Message);
        }
    }

    public double Mu => Surface == 0 ? asked : gravity.Mu;

    /// <summary>In km; 0 for a point mass.</summary>
    public double Surface => gravity.Radius;

    /// <summary>The forces, for a row without a fault.</summary>
    public ForceModel Forces { get; }

    /// <summary>The columns that a table may have. Under gravity alone, those of the other forces are not read.</summary>
    public static Column[] Columns(EquatorialForces table) =>
        table.Choice.Kinds == ForceKinds.None ? [Theta0, MuColumn] : [Theta0, MuColumn, EpochColumn, Ballistic, Radiation];

    /// <summary>The row's coast from a state.</summary>
    public Coast Coast(in State start, double duration) => new(start, duration, date, vehicle);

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

    // A date in UTC, or seconds of TT from J2000.
    private static double? ReadDate(Row row)
    {
        string text = row.Text(EpochColumn);
        if (text.Length == 0) return null;
        try
        {
            double seconds = NumberText.TryParse(text, out double given) ? given : Epoch.Parse(text, TimeScale.Utc) - Epoch.J2000;
            return Epoch.J2000.CanAdd(seconds) ? seconds : throw new FormatException("it must lie between 1950 and 2199");
        }
        catch (FormatException error)
        {
            row.Refuse(
                $"epoch is {InputException.Quote(text)}, which is not a date in UTC or seconds from J2000: {error.Message}");
            return null;
        }
    }

    // A point mass of no known body may be in any units that agree with its mu.
    private double Size => Surface > 0 ? Surface : KnownBody.Of(Mu)?.Radius ?? double.PositiveInfinity;
}
