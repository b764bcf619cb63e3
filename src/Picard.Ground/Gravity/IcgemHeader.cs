using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>The keywords of an ICGEM file.</summary>
internal sealed class IcgemHeader
{
    /// <summary>Starts and ends on the line of end_of_head.</summary>
    public IcgemHeader(GravityLines lines)
    {
        long end = lines.Line;
        var keys = new KeyedHeader(lines, lines.Find(line => line.StartsWith("begin_of_head")) ? lines.Line : 0, end);

        if (keys.Choice("product_type", "gravity_field") is not (null or "gravity_field") and var product)
            throw lines.Error($"the product is {InputException.Quote(product)}, not gravity_field");
        Format = Words.Fold(keys.Choice("format", "icgem1.0", "icgem2.0") ?? "") switch
        {
            "icgem2.0" => "ICGEM 2.0",
            ['i', 'c', 'g', 'e', 'm', >= '0' and <= '9', ..] other when other != "icgem1.0" =>
                throw lines.Error($"the format {InputException.Quote(other)} is not icgem1.0 or icgem2.0"),
            _ => "ICGEM 1.0",
        };
        IsNormalised = keys.Choice("norm", "fully_normali", "unnormali") switch
        {
            null or "fully_normali" => true,
            "unnormali" => false,
            var other => throw lines.Error($"norm is {InputException.Quote(other)}, not fully_normalized or unnormalized"),
        };

        // Other bodies' files put their own name, or nothing, before gravity_constant.
        const string Constant = "gravity_constant";
        Mu = keys.Number(Constant, line => line[0].EndsWith(Constant, StringComparison.OrdinalIgnoreCase)) / 1e9;
        Radius = keys.Number("radius") / 1e3;
        Degree = keys.Whole("max_degree");
        Name = keys.Text("modelname");
        TideSystem = keys.Choice("tide_system", "zero_tide", "tide_free", "mean_tide");
        keys.Leave();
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
}
