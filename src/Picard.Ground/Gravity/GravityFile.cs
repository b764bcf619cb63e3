using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>Tells the formats of gravity files apart by their content, and reads the three simple ones.</summary>
internal static class GravityFile
{
    private const string CofHeader = "POTFIELD", CofRow = "RECOEF";

    public static GravityModel Read(TextFile file, GravityRequest request)
    {
        var lines = new GravityLines(file);
        if (file.Line == 0) throw new InputException(file.Name, "the file is empty");

        Func<GravityLines, GravityRequest, GravityModel> read;
        if (lines.Find(IcgemFile.EndsHeader)) read = IcgemFile.Read;
        else if (lines.Find(line => line.StartsWith(CofHeader))) read = ReadCof;
        else if (lines.Find(line => line.Is("gfc"))) throw lines.Error("ICGEM rows need a header that ends with end_of_head");
        else if (lines.Find(line => IsBareRow(line) || IsShadrHeader(line))) read = IsBareRow(lines) ? ReadBareTable : ReadShadr;
        else
        {
            throw new InputException(file.Name,
                $"not a gravity file: the first {Limits.HeaderLines} lines are not those of "
                + "ICGEM, GMAT .cof, PDS SHADR or a bare table");
        }

        if (read != ReadBareTable && (request.Mu ?? request.Radius) is not null)
            throw new InputException(file.Name, "the file has its own mu and radius; --mu and --radius are for bare tables");
        return read(lines, request);
    }

    private static bool IsBareRow(GravityLines line) =>
        line.IsWhole(0) && line.IsWhole(1) && line.IsNumber(2) && line.IsNumber(3) && line.Count is 4 or 6;

    private static bool IsShadrHeader(GravityLines line) =>
        line.IsNumber(0) && line.IsNumber(1) && line.IsNumber(2) && line.IsWhole(3) && line.IsWhole(4) && line.IsWhole(5);

    // NGA: degree, order, C, S and two sigmas, fully normalised, and nothing else.
    private static GravityModel ReadBareTable(GravityLines lines, GravityRequest request)
    {
        if (request is not { Mu: { } mu, Radius: { } radius })
        {
            throw new InputException(lines.FileName,
                "a bare table has no mu or radius; give --mu in km^3/s^2 and --radius in km "
                + "(for EGM96 and EGM2008: --mu 398600.4415 --radius 6378.1363)");
        }

        var terms = new Coefficients(lines, request, null);
        do terms.ReadRow(0);
        while (lines.Next());
        return terms.Finish(mu, radius, "bare table");
    }

    // PDS: radius, GM, its sigma, degree, order, normalisation, reference longitude and latitude; then rows as NGA's.
    private static GravityModel ReadShadr(GravityLines lines, GravityRequest request)
    {
        (double radius, double mu) = (lines.Number(0, "radius"), lines.Number(1, "GM"));
        if (lines.Count > 6 && (lines.Number(6, "reference longitude") != 0 || lines.Number(7, "reference latitude") != 0))
            throw lines.Error("a reference longitude or latitude other than 0 is not supported");
        var terms = new Coefficients(lines, request, lines.Whole(3, "degree"))
        {
            Order = lines.Whole(4, "order"),
            AreNormalised = IsNormalised(lines, 5),
        };

        // The standard says km, but some published models are in metres. No planet has a radius of 100,000 km.
        if (radius > 1e5)
        {
            (radius, mu) = (radius / 1e3, mu / 1e9);
            terms.Warnings.Add("the header's radius and GM are taken as metres, being too large for km");
        }

        while (lines.Next()) terms.ReadRow(0);
        return terms.Finish(mu, radius, "PDS SHADR");
    }

    // GMAT: POTFIELD degree, order, a flag, GM and radius in metres, normalisation; then RECOEF degree, order, C and S; END.
    private static GravityModel ReadCof(GravityLines lines, GravityRequest request)
    {
        PartColumns(lines, CofHeader);
        (double mu, double radius) = (lines.Number(4, "GM") / 1e9, lines.Number(5, "radius") / 1e3);
        var terms = new Coefficients(lines, request, lines.Whole(1, "degree"))
        {
            Order = lines.Whole(2, "order"),
            AreNormalised = lines.Count < 7 || IsNormalised(lines, 6),
        };

        while (lines.Next())
        {
            if (lines.Is("END") || lines.Is("C") || lines.StartsWith("CC") || lines.StartsWith("COMMENT")) continue;
            if (!lines.StartsWith(CofRow)) throw lines.Error($"a row of unknown kind, {InputException.Quote(lines[0])}");
            PartColumns(lines, CofRow);
            terms.ReadRow(1);
        }

        return terms.Finish(mu, radius, "GMAT cof");
    }

    // Degree and order have three columns each, so from 100 on they touch each other, and the header's keyword.
    private static void PartColumns(GravityLines lines, string keyword)
    {
        if (lines[0].Length > keyword.Length) lines.Cut(0, keyword.Length);
        if (lines[1].Length == 6 && lines.IsWhole(1)) lines.Cut(1, 3);
    }

    private static bool IsNormalised(GravityLines lines, int field) => lines.Number(field, "normalisation") switch
    {
        1 => true,
        0 => false,
        _ => throw lines.Error("the normalisation must be 1 (fully normalised) or 0 (unnormalised)"),
    };
}
