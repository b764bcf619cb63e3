using System.Globalization;
using Picard.Ground.Text;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Gravity;

/// <summary>
/// The ICGEM format, versions 1.0 and 2.0. With y the years since a row's reference date, a time-variable term is
/// gfct + trnd y + SUM (acos cos(2 pi y / period) + asin sin(2 pi y / period)). In 2.0 each row holds from its reference date
/// until a second date; in 1.0 it holds for ever, and only the gfct row has a date.
/// </summary>
internal sealed class IcgemFile(GravityLines lines, Coefficients terms, DateTime? epoch)
{
    // After the kind, the degree and the order.
    private const int CosineField = 3;

    private readonly Dictionary<(int N, int M), double> references = [];
    private readonly HashSet<(int N, int M)> varying = [];
    private double? year = epoch is { } date ? YearOf(date) : null;
    private DateTime? taken = epoch;

    public static bool EndsHeader(GravityLines line) => line.StartsWith("end_of_head");

    public static GravityModel Read(GravityLines lines, GravityRequest request)
    {
        var header = new IcgemHeader(lines);
        var terms = new Coefficients(lines, request, header.Degree) { AreNormalised = header.IsNormalised };
        DateTime? taken = new IcgemFile(lines, terms, request.Epoch).ReadRows();
        if (taken is not null && request.Epoch is null)
            terms.Warnings.Add($"the field varies with time and no epoch was given, so it is taken at {Day(taken.Value)}");
        return terms.Finish(header.Mu, header.Radius, header.Format, header.Name, header.TideSystem, taken);
    }

    // Calendar years, with which the pieces of the EIGEN models meet; years of 365.25 days leave steps between them.
    private static double YearOf(DateTime date) =>
        date.Year + (date.DayOfYear - 1 + date.TimeOfDay.TotalDays) / (DateTime.IsLeapYear(date.Year) ? 366 : 365);

    private static string Day(DateTime date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>Returns the date at which the terms were taken, if any varies.</summary>
    private DateTime? ReadRows()
    {
        while (lines.Next())
        {
            if (lines.Is("gfc"))
            {
                terms.ReadRow(1);
            }
            else if (lines.Is("gfct") || lines.Is("trnd") || lines.Is("dot") || lines.Is("acos") || lines.Is("asin"))
            {
                if (terms.Keeps(1, out int n, out int m)) ReadVaryingRow(n, m);
            }
            else if (lines.IsWhole(1) && lines.IsNumber(2) && lines.IsNumber(3) && !lines.Is("comment"))
            {
                // The format takes any other line as a comment, but this one holds a term that would be lost.
                throw lines.Error($"a row of unknown kind, {InputException.Quote(lines[0])}");
            }
        }

        foreach ((int n, int m) in varying)
        {
            if (terms.Has(n, m)) continue;
            throw new InputException(
                lines.FileName, $"no gfct row of degree {n}, order {m} holds on {Day(taken!.Value)}; give another epoch");
        }

        return varying.Count > 0 ? taken : null;
    }

    private void ReadVaryingRow(int n, int m)
    {
        varying.Add((n, m));

        // After C and S come no, two or four sigmas, up to two dates, and a periodic term's period. Words are a comment.
        int field = CosineField + 2;
        while (lines.IsNumber(field) && DateAt(field) is null) field++;
        DateTime? from = DateAt(field), until = from is null ? null : DateAt(field + 1);
        if (from is not null) field += until is null ? 1 : 2;
        if (lines[field] is [>= '0' and <= '9', ..] && !lines.IsNumber(field))
            throw lines.Error($"{InputException.Quote(lines[field])} is neither a number nor a date, yyyymmdd or yyyymmdd.hhmm");

        double? period = lines.Is("acos") || lines.Is("asin") ? PeriodAt(from is null ? field - 1 : field) : null;
        if (from is null && !lines.Is("gfct") && references.TryGetValue((n, m), out double reference))
        {
            Vary(n, m, year!.Value - reference, period);
            return;
        }

        if (from is not { } start) throw lines.Error("the row needs a date, yyyymmdd, of its own or from a gfct row before it");
        taken ??= start;
        year ??= YearOf(start);
        if (until is not null && (taken < start || taken >= until)) return;

        if (lines.Is("gfct"))
        {
            terms.Set(n, m, CosineField);
            references[(n, m)] = YearOf(start);
        }
        else
        {
            Vary(n, m, year.Value - YearOf(start), period);
        }
    }

    private double PeriodAt(int field) =>
        field > CosineField + 1 && lines.IsNumber(field) && lines.Number(field, "period") is >= 1e-4 and <= 1e4 and var years
            ? years
            : throw lines.Error("the row must end with a period in years");

    private void Vary(int n, int m, double years, double? period)
    {
        double factor = years;
        if (period is not null)
        {
            (double sin, double cos) = Elementary.SinCos(Math.Tau * (years / period.Value % 1));
            factor = lines.Is("acos") ? cos : sin;
        }

        terms.Add(n, m, CosineField, factor);
    }

    // yyyymmdd or yyyymmdd.hhmm. Published files have a 60th minute.
    private DateTime? DateAt(int field)
    {
        ReadOnlySpan<char> text = lines[field];
        if (text.Length < 8 || text[..8].ContainsAnyExceptInRange('0', '9')) return null;

        string clock = text.Length == 8 ? "0000" : text[8] is '.' or ',' ? text[9..].ToString().PadRight(4, '0') : "";
        if (DateTime.TryParseExact(text[..8], "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime day)
            && clock.Length == 4 && int.TryParse(clock, NumberStyles.None, CultureInfo.InvariantCulture, out int time)
            && time <= 2400 && time % 100 <= 60 && day.Year < 9999)
        {
            return day.AddMinutes(time / 100 * 60 + time % 100);
        }

        throw lines.Error($"{InputException.Quote(text)} is not a date, yyyymmdd or yyyymmdd.hhmm");
    }
}
