using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>
/// The keywords of an ICGEM file. Free prose may stand before them, so the last line that names one is the one.
/// </summary>
internal sealed class IcgemHeader
{
    private readonly GravityLines lines;
    private readonly long begin, end;

    /// <summary>Starts and ends on the line of end_of_head.</summary>
    public IcgemHeader(GravityLines lines)
    {
        (this.lines, end) = (lines, lines.Line);
        begin = lines.Find(line => line.StartsWith("begin_of_head")) ? lines.Line : 0;

        if (Word("product_type") is { } product && Words.Fold(product) != "gravityfield")
            throw lines.Error($"the product is {InputException.Quote(product)}, not gravity_field");
        Format = Words.Fold(Word("format") ?? "") switch
        {
            "icgem2.0" => "ICGEM 2.0",
            { } other when other.StartsWith("icgem", StringComparison.Ordinal) && other is not ("icgem" or "icgem1.0") =>
                throw lines.Error($"the format {InputException.Quote(other)} is not icgem1.0 or icgem2.0"),
            _ => "ICGEM 1.0",
        };
        IsNormalised = Words.Fold(Word("norm") ?? "fully_normalized") switch
        {
            "fullynormalized" or "fullynormalised" => true,
            "unnormalized" or "unnormalised" => false,
            _ => throw lines.Error($"norm is {InputException.Quote(lines[1])}, not fully_normalized or unnormalized"),
        };

        // Other bodies' files put their own name, or nothing, before gravity_constant.
        Mu = Number("gravity_constant", line => line[0].EndsWith("gravity_constant", StringComparison.OrdinalIgnoreCase)) / 1e9;
        Radius = Number("radius", line => line.Is("radius")) / 1e3;
        Degree = GoTo(line => line.Is("max_degree")) ? lines.Whole(1, "max_degree") : null;
        (Name, TideSystem) = (Word("modelname"), Word("tide_system"));
        lines.Find(IcgemFile.EndsHeader);
    }

    public string Format { get; }

    public bool IsNormalised { get; }

    /// <summary>In km^3/s^2.</summary>
    public double Mu { get; }

    /// <summary>In km.</summary>
    public double Radius { get; }

    public int? Degree { get; }

    public string? Name { get; }

    public string? TideSystem { get; }

    private string? Word(string key) => GoTo(line => line.Is(key)) ? lines[1].ToString() : null;

    private double Number(string key, Func<GravityLines, bool> names) =>
        GoTo(names) ? lines.Number(1, key) : throw new InputException(lines.FileName, end, $"the header has no {key}");

    private bool GoTo(Func<GravityLines, bool> names)
    {
        long last = 0;
        lines.Find(line =>
        {
            if (line.Line > begin && line.Line < end && line.Count > 1 && names(line)) last = line.Line;
            return line.Line >= end;
        });
        return last > 0 && lines.Find(line => line.Line == last);
    }
}
