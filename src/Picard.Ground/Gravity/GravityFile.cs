using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>Tells the formats of gravity files apart by their content, and reads GMAT's.</summary>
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
        else if (lines.Find(StkFile.EndsHeader)) read = StkFile.Read;
        else if (lines.Find(line => line.Is("gfc"))) throw lines.Error("ICGEM rows need a header that ends with end_of_head");
        else if (lines.Find(TableFile.Begins)) return TableFile.Read(lines, request);
        else
        {
            throw new InputException(file.Name,
                $"not a gravity file: the first {Limits.HeaderLines} lines are not those of "
                + "ICGEM, GMAT .cof, STK .grv, PDS SHADR or a table");
        }

        RefuseConstants(lines, request);
        return read(lines, request);
    }

    /// <summary>For a file that states its own.</summary>
    public static void RefuseConstants(GravityLines lines, GravityRequest request)
    {
        if ((request.Mu ?? request.Radius) is not null)
        {
            throw new InputException(
                lines.FileName, $"the file has its own mu and radius; {request.Names.Constants} are for bare tables");
        }
    }

    public static bool IsEndMark(GravityLines line) => line.Is("END") || line.Is("99999");

    public static bool IsNormalised(GravityLines lines, int field) => lines.Number(field, "normalisation") switch
    {
        1 => true,
        0 => false,
        _ => throw lines.Error("the normalisation must be 1 (fully normalised) or 0 (unnormalised)"),
    };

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

        for (bool hasEnded = false; lines.Next();)
        {
            // Notes may follow the end mark, but no term is passed over.
            hasEnded |= IsEndMark(lines);
            if (IsEndMark(lines) || (hasEnded && !lines.StartsWith(CofRow) && !lines.IsWhole(1))) continue;
            if (lines.Is("C") || lines.StartsWith("CC") || lines.StartsWith("COMMENT")) continue;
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
}
