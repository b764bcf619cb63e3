using System.Text.RegularExpressions;
using Picard.Ground.Tables;
using Picard.Ground.Text;

namespace Picard.Ground.Frames;

/// <summary>Reads Earth orientation from the CSV of the IERS, for finals2000A and C04, and from CelesTrak's.</summary>
internal static partial class OrientationTable
{
    private static readonly Column Day = new("mjd", "", true), Ut1 = new("ut1utc", "s", true);
    private static readonly Column OffsetX = new("dx", ""), OffsetY = new("dy", ""), Leaps = new("dat", "s");
    private static readonly Column Kind = new("datatype"), BulletinB = new("bulb/ututc", "");

    /// <summary>Whether a file has such a header near its start. Nothing is consumed.</summary>
    public static bool Opens(TextFile file) => HeaderLine().IsMatch(file.Peek());

    public static IEnumerable<OrientationRow> Read(TextFile file)
    {
        // The IERS has several columns named Type, of which none is read. Its rows without Bulletin B may be predictions.
        bool isIers = file.Peek().Contains("pole", StringComparison.OrdinalIgnoreCase);
        bool isFinals = file.Peek().Contains("bulB", StringComparison.OrdinalIgnoreCase);
        Column x = new(isIers ? "xpole" : "x", "arcsec", true), y = new(isIers ? "ypole" : "y", "arcsec", true);

        List<OrientationRow> rows = [];
        foreach (Row row in new TableReader(file, [Day, x, y, Ut1, OffsetX, OffsetY, Leaps, Kind, BulletinB]).Rows())
        {
            // The days past the last prediction are listed with no values.
            if (row.Fault is null && row.Text(Ut1) == "" && row.Text(x) == "") continue;
            if (row.IsCutShort) row.Refuse("the file seems cut short in this row; if it is whole, end the line");

            rows.Add(new(row.Line, row.Real(Day) ?? 0, row.Real(Ut1) ?? 0, (row.Real(x) ?? 0, row.Real(y) ?? 0),
                (row.Real(OffsetX) ?? 0, row.Real(OffsetY) ?? 0))
            {
                IsPredicted = isIers ? row.Text(BulletinB) == "" : Words.Fold(row.Text(Kind)) != "o",
                TaiMinusUtc = row.Real(Leaps),
            });
            if (row.Fault is { } fault) throw new InputException(file.Name, row.Line, fault);
        }

        // The finals have dX and dY in milliarcseconds, and the others in arcseconds.
        bool areMilli = isFinals || (isIers && rows.Exists(row => Math.Abs(row.Offset.X) > OrientationReader.MostOffset));
        return areMilli ? rows.Select(row => row with { Offset = (row.Offset.X / 1000, row.Offset.Y / 1000) }) : rows;
    }

    [GeneratedRegex(
        @"(\bMJD[ ""]*[,;]|x[-_ ]pole).{0,300}UT1[-_ ]UTC|UT1[-_ ]UTC.{0,300}(DATA[-_ ]TYPE|[,;][ ""]*MJD)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HeaderLine();
}
