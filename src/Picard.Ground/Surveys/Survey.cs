using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;
using static System.FormattableString;

namespace Picard.Ground.Surveys;

/// <summary>What the settings of every survey have in common, whether they come from a file or from code.</summary>
internal static class Survey
{
    /// <summary>The longest that anything is flown, in s: about three years.</summary>
    public const double LongestTime = 1e8;

    /// <summary>Of the prime meridian's angle, in rad.</summary>
    public static readonly Bounds Angles = Bounds.Within(Math.Tau);

    private const int LongestTitle = 120;

    public static string? Title(Section root) => root.Text("title") is { Length: > LongestTitle }
        ? throw root.Refuse("title", $"is longer than the {LongestTitle} characters that a plot holds")
        : root.Text("title");

    /// <summary>A few words on the forces, for a plot.</summary>
    public static string Caption(EquatorialForces forces)
    {
        (var model, ForceChoice choice) = (forces.Gravity, forces.Choice);
        string field = model.Body == Gravity.KnownBody.Sun ? "About the Sun" : model.IsPointMass ? "Point mass"
            : Invariant($"Gravity {model.Name} to degree {model.Field.Degree}");
        if (choice.Kinds == ForceKinds.None) return field;

        ForceKinds acting = choice.Acting(ForceChoice.CentreOf(model.Field.Mu), choice.Vehicle);
        return string.Join(", ", [field, .. ForceChoice.Each(acting).Select(Words.Of)]);
    }

    public static void Require(string name, double value, Bounds bounds)
    {
        if (!bounds.Hold(value)) throw new InputException(Invariant($"{name} is {value}; it must be {bounds}"));
    }

    public static void Require(string name, in State state, GravityField field)
    {
        if (!(state.IsFinite && state.Position.Length > field.Radius))
            throw new InputException($"{name} must be finite, and above the surface");
    }
}
