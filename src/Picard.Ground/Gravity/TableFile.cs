using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>Rows of degree, order, C, S and perhaps two sigmas: bare, under a line of GM and the radius, or as SHADR.</summary>
internal static class TableFile
{
    // mu / R^3 is 4/3 pi G times the density, in 1/s^2 whatever the unit of length. These are 0.2 and 20 g/cm^3.
    private const double Lightest = 5.6e-8, Densest = 5.6e-6;

    // No planet has a radius of 100,000 km.
    private const double LargestRadius = 1e5;

    // In digits. Shorter whole numbers are degrees, or a title's.
    private const int ShortestWholeGm = 5;

    public static bool Begins(GravityLines line) => IsRow(line) || IsConstants(line) || IsShadrHeader(line);

    /// <summary>Starts on the line that <see cref="Begins"/> found.</summary>
    public static GravityModel Read(GravityLines lines, GravityRequest request)
    {
        if (IsRow(lines))
        {
            if (request is not { Mu: { } given, Radius: { } size })
            {
                (_, string mu, string radius) = request.Names;
                throw new InputException(lines.FileName,
                    $"a bare table has no mu or radius; give its body's, with {mu} in km^3/s^2 and {radius} in km "
                    + $"(for EGM96 and EGM2008: {mu} 398600.4415 {radius} 6378.1363)");
            }

            var bare = new Coefficients(lines, request, null);
            bare.ReadRow(0);
            return Rows(lines, bare).Finish(given, size, "bare table");
        }

        return IsShadrHeader(lines) ? ReadShadr(lines, request) : ReadUnderConstants(lines, request);
    }

    private static bool IsRow(GravityLines line) =>
        line.IsWhole(0) && line.IsWhole(1) && line.IsNumber(2) && line.IsNumber(3) && line.Count is 4 or 6
        && line[0].Length < ShortestWholeGm;

    private static bool IsConstants(GravityLines line) =>
        line.IsNumber(0) && line.IsNumber(1)
        && !(line.IsWhole(0) && line.IsWhole(1) && Math.Max(line[0].Length, line[1].Length) < ShortestWholeGm);

    private static bool IsShadrHeader(GravityLines line) =>
        line.IsNumber(0) && line.IsNumber(1) && line.IsNumber(2) && line.IsWhole(3) && line.IsWhole(4) && line.IsWhole(5);

    // GSFC and Tudat: GM and the radius in metres, and perhaps the degree and the order.
    private static GravityModel ReadUnderConstants(GravityLines lines, GravityRequest request)
    {
        (double mu, double radius) = InOrder(lines.Number(0, "GM"), lines.Number(1, "radius"));
        (mu, radius) = (mu / 1e9, radius / 1e3);
        bool hasDegree = lines.IsWhole(2) && lines.IsWhole(3) && lines.Whole(2, "degree") > 0;
        var terms = new Coefficients(lines, request, null) { Order = hasDegree ? lines.Whole(3, "order") : int.MaxValue };
        int? promised = hasDegree ? lines.Whole(2, "degree") : null;

        // A line that names the columns may stand above the rows.
        while (lines.Next() && !lines.IsWhole(0)) continue;
        if (lines.IsWhole(0)) terms.ReadRow(0);
        GravityModel model = Rows(lines, terms).Finish(mu, radius, "table with GM and radius", promised: promised);
        if (request is { Mu: null, Radius: null }) return model;

        (mu, radius) = (model.Field.Mu, model.Field.Radius);
        return Math.Abs((request.Mu ?? mu) / mu - 1) < 1e-6 && Math.Abs((request.Radius ?? radius) / radius - 1) < 1e-6
            ? model
            : throw new InputException(lines.FileName,
                $"the file has its own mu and radius, {NumberText.Format(mu)} and {NumberText.Format(radius)}; "
                + $"leave out {request.Names.Constants}");
    }

    // PDS: radius, GM, its sigma, degree, order, normalisation, reference longitude and latitude.
    private static GravityModel ReadShadr(GravityLines lines, GravityRequest request)
    {
        GravityFile.RefuseConstants(lines, request);
        (double mu, double radius) = InOrder(lines.Number(1, "GM"), lines.Number(0, "radius"));
        if (lines.Count > 6 && (lines.Number(6, "reference longitude") != 0 || lines.Number(7, "reference latitude") != 0))
            throw lines.Error("a reference longitude or latitude other than 0 is not supported");
        var terms = new Coefficients(lines, request, lines.Whole(3, "degree"))
        {
            Order = lines.Whole(4, "order"),
            AreNormalised = GravityFile.IsNormalised(lines, 5),
        };

        // The standard says km, but some published models are in metres.
        if (radius > LargestRadius)
        {
            (radius, mu) = (radius / 1e3, mu / 1e9);
            terms.Warnings.Add("the header's radius and GM are taken as metres, being too large for km");
        }

        return Rows(lines, terms).Finish(mu, radius, "PDS SHADR");
    }

    // The format's own order, unless only the other gives a density that a body can have.
    private static (double Mu, double Radius) InOrder(double mu, double radius)
    {
        static bool IsSolid(double mu, double radius) => mu / (radius * radius * radius) is > Lightest and < Densest;
        return !IsSolid(mu, radius) && IsSolid(radius, mu) ? (radius, mu) : (mu, radius);
    }

    private static Coefficients Rows(GravityLines lines, Coefficients terms)
    {
        while (lines.Next())
        {
            if (!GravityFile.IsEndMark(lines)) terms.ReadRow(0);
        }

        return terms;
    }
}
