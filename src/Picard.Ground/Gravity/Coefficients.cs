using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Ground.Gravity;

/// <summary>Gathers the rows of any format up to the degree asked for, and checks that they make a whole field.</summary>
internal sealed class Coefficients
{
    // The largest published models, of topography, reach 21600.
    private const int HighestInAFile = 100_000;

    private readonly GravityLines lines;
    private readonly GravityRequest request;
    private readonly int? declaredDegree;
    private readonly int kept;
    private readonly double[] c, s;
    private readonly long[] givenOn;
    private int highest = -1;
    private (int Fields, int Exponent) shape;

    public Coefficients(GravityLines lines, GravityRequest request, int? declaredDegree)
    {
        (this.lines, this.request, this.declaredDegree) = (lines, request, declaredDegree);
        if (request.Degree > declaredDegree) throw StopsShort(declaredDegree.Value, request.Degree.Value);
        kept = request.Degree ?? Math.Min(declaredDegree ?? int.MaxValue, GravityRequest.DefaultDegree);
        int count = Index(kept + 1, 0);
        (c, s, givenOn) = (new double[count], new double[count], new long[count]);
    }

    /// <summary>The highest order that the header promises.</summary>
    public int Order { get; init; } = int.MaxValue;

    public bool AreNormalised { get; init; } = true;

    public List<string> Warnings { get; } = [];

    /// <summary>Reads a degree and an order from two fields of the line; false if they are past what is kept.</summary>
    public bool Keeps(int field, out int n, out int m)
    {
        (n, m) = (lines.Whole(field, "degree"), lines.Whole(field + 1, "order"));
        if (m > n) throw lines.Error($"order {m} is above its degree, {n}");
        if (n > HighestInAFile) throw lines.Error($"degree {n} is above the limit of {HighestInAFile}");
        if (n > declaredDegree)
            throw lines.Error($"degree {n} is above the {declaredDegree} that the header gives as the highest");
        highest = Math.Max(highest, n);
        return n <= kept;
    }

    /// <summary>Takes a row of degree, order, C and S that starts at a field.</summary>
    public void ReadRow(int field)
    {
        if (Keeps(field, out int n, out int m)) Set(n, m, field + 2);
    }

    /// <summary>Takes the constant part of a term from two fields of the line.</summary>
    public void Set(int n, int m, int field)
    {
        if (Has(n, m)) throw lines.Error($"degree {n}, order {m} is given twice; it is also on line {givenOn[Index(n, m)]}");
        givenOn[Index(n, m)] = lines.Line;
        Add(n, m, field, 1);
    }

    /// <summary>Adds a multiple of two fields of the line to a term.</summary>
    public void Add(int n, int m, int field, double factor)
    {
        bool hasSine = m > 0 || lines.Count > field + 1;
        double cosine = lines.Number(field, "C"), sine = hasSine ? lines.Number(field + 1, "S") : 0;
        if (m > 0) RefuseCutRow(field + 1);
        if (!AreNormalised) (cosine, sine) = (Normalise(cosine, n, m), Normalise(sine, n, m));

        int at = Index(n, m);
        (c[at], s[at]) = (c[at] + factor * cosine, s[at] + factor * sine);
        if (n > 0 && !(Math.Abs(c[at]) <= 1 && Math.Abs(s[at]) <= 1))
            throw lines.Error($"a normalised coefficient of degree {n}, order {m} is outside -1 to 1");
    }

    public bool Has(int n, int m) => givenOn[Index(n, m)] > 0;

    /// <summary>The field, given mu in km^3/s^2 and the radius in km.</summary>
    public GravityModel Finish(
        double mu, double radius, string format, string? name = null, string? tides = null, DateTime? epoch = null,
        int? promised = null)
    {
        if (highest < 0) throw new InputException(lines.FileName, "the file holds no coefficients");
        int degree = request.Degree ?? (declaredDegree is null ? Math.Min(highest, kept) : kept);
        if (highest < degree) throw StopsShort(highest, degree);
        RefuseGaps(degree);
        RefuseMixedUnits(mu, radius);
        promised ??= declaredDegree;
        if (highest < promised) Warnings.Add($"the header promises degree {promised}, but the rows stop at {highest}");
        if (KnownBody.Of(mu * 1e9) is { } body && Math.Abs(radius * 1e3 / body.Radius - 1) < 0.01)
        {
            (mu, radius) = (mu * 1e9, radius * 1e3);
            Warnings.Add($"the header's GM and radius are taken as km, in which they are those of {body.Name}");
        }

        mu *= TakeOutCentralTerm();

        var field = new GravityField(mu, radius, degree, c, s);
        return new(field, InputException.Printable(name ?? Path.GetFileName(lines.FileName)), format)
        {
            FullDegree = highest,
            TideSystem = tides is null ? null : InputException.Printable(tides),
            Epoch = epoch,
            Warnings = [.. Warnings.Select(warning => $"{lines.FileName}: {warning}")],
        };
    }

    private static int Index(int n, int m) => n * (n + 1) / 2 + m;

    // Times sqrt((n + m)! / ((2 - d0m) (2n + 1) (n - m)!)), a factor at a time, since the factorials alone overflow.
    private static double Normalise(double value, int n, int m)
    {
        for (int k = n - m + 1; k <= n + m; k++) value *= Math.Sqrt(k);
        return value / Math.Sqrt((m == 0 ? 1 : 2) * (2 * n + 1));
    }

    // A download that stopped inside the last S leaves a number that reads well, and is wrong by many powers of ten.
    private void RefuseCutRow(int sineField)
    {
        ReadOnlySpan<char> sine = lines[sineField];
        int exponent = sine.IndexOfAny("eEdD") is >= 0 and int mark ? sine.Length - mark : 0;
        bool looksCut = lines.Count == sineField + 1 && (shape.Fields > lines.Count || exponent < shape.Exponent);
        if (lines.IsUnended && looksCut && lines.Number(sineField, "S") != 0)
            throw lines.Error("the file seems cut short in the middle of this row; if it is whole, end the line");
        shape = (lines.Count, exponent);
    }

    // Degrees 0 and 1 are often left out, being 1 and 0 by definition.
    private void RefuseGaps(int degree)
    {
        for (int n = 2; n <= degree; n++)
        {
            for (int m = 0; m <= Math.Min(n, Order); m++)
            {
                if (Has(n, m)) continue;
                throw new InputException(lines.FileName,
                    $"there is no row for degree {n}, order {m}, so the file is whole only to degree {n - 1}, not {degree}; "
                    + "it may have been cut short (a term that is zero still needs its row)");
            }
        }
    }

    // mu / R^3 is 4/3 pi G times the density, 1.5e-6 / s^2 for the Earth. Metres in one and km in the other move it by 1e9.
    private void RefuseMixedUnits(double mu, double radius)
    {
        if (mu > 0 && radius is > 0 and < 1e6 && mu / (radius * radius * radius) is > 1e-12 and < 10) return;
        throw new InputException(lines.FileName,
            $"mu = {NumberText.Format(mu)} km^3/s^2 and radius = {NumberText.Format(radius)} km fit no body; "
            + "are metres and km mixed up?");
    }

    // The flight library takes C00 as 1, so any other value moves into mu.
    private double TakeOutCentralTerm()
    {
        double central = Has(0, 0) ? c[0] : 1;
        if (central == 0) Warnings.Add("the term of degree 0 is written as 0, and is taken as 1");
        if (central is 0 or 1) return 1;
        if (Math.Abs(central - 1) > 0.01 || c.Skip(1).Concat(s).Any(term => Math.Abs(term) > central))
            throw new InputException(
                lines.FileName, givenOn[0], "the term of degree 0 is not near 1, so this is not a gravity field");
        for (int i = 0; i < c.Length; i++) (c[i], s[i]) = (c[i] / central, s[i] / central);
        return central;
    }

    private InputException StopsShort(int held, int needed) =>
        new(lines.FileName,
            $"the file stops at degree {held}, short of degree {needed}; ask for {request.Names.Degree} {held} or less");
}
