using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// A separating plane for one close pass of one free drift (Breger and How, 2008): the burns after a time must change the final
/// elements by at least so much along some weights.
/// </summary>
internal readonly record struct PassPlane(double After, RelativeElements Weights, double Least)
{
    /// <summary>The plane that keeps a pass, with its errors, beyond the zone on one side.</summary>
    /// <param name="normal">That side, as a unit vector in the RIC axes.</param>
    /// <param name="margin">In km.</param>
    /// <param name="drift">The one that passes.</param>
    /// <param name="encounter">The model, the zone and the errors.</param>
    /// <param name="arrival">The elements that the leg ends with.</param>
    /// <param name="end">When it ends.</param>
    public static PassPlane Beyond(
        Vec3 normal, double margin, in Drift drift, in Encounter encounter, in RelativeElements arrival, double end)
    {
        ref readonly RelativeModel model = ref encounter.Model;
        Span<Vec3> errors = stackalloc Vec3[Estimate.ErrorCount];
        Span<double> slopes = stackalloc double[RelativeElements.Size], unit = stackalloc double[RelativeElements.Size];
        encounter.ErrorsAt(drift.Pass, errors);
        for (int i = 0; i < slopes.Length; unit[i++] = 0)
        {
            unit[i] = 1;
            RelativeElements moved = model.Drift(RelativeElements.Read(unit), drift.Pass - end);
            slopes[i] = normal.Dot(model.Position(in moved, model.PlaceAt(drift.Pass)));
        }

        // The offset along the normal is slope . (arrival - the later burns' effect), less any whole turns.
        RelativeElements slope = RelativeElements.Read(slopes), then = model.Drift(drift.Start, drift.Pass - drift.From);
        double wanted = encounter.Zone.Reach(normal) + ErrorEllipsoid.Along(normal, errors) + margin;
        double least = wanted - slope.Dot(arrival - (then - then.Wrapped));
        return new(drift.MissedFrom, -model.Rate * slope, model.Rate * least);
    }

    /// <summary>A free drift.</summary>
    /// <param name="Start">Its elements.</param>
    /// <param name="From">Their time.</param>
    /// <param name="Pass">When it is closest.</param>
    /// <param name="MissedFrom">The burns after this time are those that it has missed.</param>
    public readonly record struct Drift(RelativeElements Start, double From, double Pass, double MissedFrom);
}
