using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Ground.Gravity;

/// <summary>A gravity field, and what its source says about it.</summary>
public sealed class GravityModel
{
    /// <summary>The gravitational parameter of <c>none</c> unless another is asked for, in km^3/s^2: that of EGM96.</summary>
    public const double EarthMu = 398600.4415;

    internal GravityModel(GravityField field, string name, string format)
    {
        (Field, Name, Format, FullDegree) = (field, name, format, field.Degree);
    }

    /// <summary>The field, up to the degree asked for.</summary>
    public GravityField Field { get; }

    /// <summary>The model's own name, or else its file's.</summary>
    public string Name { get; }

    /// <summary>For people: "ICGEM 2.0", "built in" and so on.</summary>
    public string Format { get; }

    /// <summary>The highest degree that the source holds.</summary>
    public int FullDegree { get; internal init; }

    /// <summary>As the source names it, such as "tide_free"; null if it does not say. No tide is added or removed.</summary>
    public string? TideSystem { get; internal init; }

    /// <summary>The date at which the coefficients were taken; null if none of those kept varies with time.</summary>
    public DateTime? Epoch { get; internal init; }

    /// <summary>What was assumed in reading, which a user should be told.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Whether the gravitational parameter is the Earth's.</summary>
    public bool IsEarth => Body == KnownBody.Earth;

    /// <summary>Whether this is <c>none</c> or <c>sun</c>: a point mass with no surface.</summary>
    public bool IsPointMass => Field.Radius == 0;

    internal KnownBody? Body => KnownBody.Of(Field.Mu);

    /// <summary>Whether <see cref="Load"/> takes this as a name, not as a path.</summary>
    public static bool IsBuiltIn(string source) => source.ToLowerInvariant() is "egm96" or "j2" or "none" or "sun";

    /// <summary>Loads a built-in model or a file.</summary>
    /// <param name="source">
    /// <c>egm96</c>, <c>j2</c>, <c>none</c>, <c>sun</c>, or the path of an ICGEM, GMAT, STK, SHADR or plain table file, gzipped
    /// or not.
    /// </param>
    /// <param name="request">What to take from it.</param>
    /// <exception cref="InputException">The file is unusable, or does not hold what was asked for.</exception>
    public static GravityModel Load(string source, GravityRequest request = default)
    {
        if (request.Degree is < 0 or > GravityField.MaxDegree)
            throw new InputException($"the degree must be from 0 to the limit of {GravityField.MaxDegree}");
        if (IsBuiltIn(source)) return BuiltIn(source.ToLowerInvariant(), request);
        if (source is not ("" or "-") && Path.GetFileNameWithoutExtension(source) == source && !Path.Exists(source))
            throw new InputException(source, "no such file, and the built-in fields are egm96, j2, none and sun");

        using TextFile file = TextFile.Open(source);
        return GravityFile.Read(file, request);
    }

    /// <summary>
    /// The body's spin in rad/s: the one asked for, or else the Earth's. A heavier point mass, such as the Sun, has none.
    /// </summary>
    /// <exception cref="InputException">None was asked for, and the field is another body's.</exception>
    public double SpinRate(double? asked = null) => asked ?? (IsEarth || IsPointMass
        ? Field.Mu > 2 * EarthMu ? 0 : BodyRotation.EarthRate
        : throw new InputException(
            $"{Name} is not a field of the Earth (mu is {NumberText.Format(Field.Mu)} km^3/s^2), so give its spin in rad/s"
            + (Body is { } body ? $": for {body.Name}, --spin {NumberText.Format(body.Spin)}" : " with --spin")
            + (Body?.Centre is null ? "" : ", or --epoch for the IAU's rotation on that date")));

    private static GravityModel BuiltIn(string name, GravityRequest request)
    {
        if (request.Radius is not null || (request.Mu is not null && name is not ("none" or "sun")))
        {
            throw new InputException(
                $"{request.Names.Constants} are for bare tables ({request.Names.Mu} also for none), not for {name}");
        }

        if (request.Mu is not (null or (> 0 and <= double.MaxValue))) throw new InputException("mu must be above 0 and finite");

        GravityField whole = name switch
        {
            "egm96" => GravityField.Egm96(),
            "j2" => GravityField.Egm96(2).Zonal(2),
            "sun" => GravityField.PointMass(request.Mu ?? Sun.Mu),
            _ => GravityField.PointMass(request.Mu ?? EarthMu),
        };
        if (request.Degree > whole.Degree)
            throw new InputException($"{name} stops at degree {whole.Degree}; degree {request.Degree} needs a gravity file");
        return new(request.Degree < whole.Degree ? whole.Truncate(request.Degree.Value) : whole, name, "built in")
        {
            FullDegree = whole.Degree,
            TideSystem = whole.Radius == 0 ? null : "tide_free",
        };
    }
}
