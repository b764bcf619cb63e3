using Picard.Ground.Text;

namespace Picard.Ground.Gravity;

/// <summary>STK's .grv format: keys in metres, and rows of degree, order, C and S in a block named Coefficients.</summary>
internal static class StkFile
{
    public static bool EndsHeader(GravityLines line) =>
        line.Is("BEGIN") && line[1].Equals("Coefficients", StringComparison.OrdinalIgnoreCase);

    public static GravityModel Read(GravityLines lines, GravityRequest request)
    {
        var header = new KeyedHeader(lines, 0, lines.Line);
        (double mu, double radius) = (header.Number("Gm") / 1e9, header.Number("RefDistance") / 1e3);
        string? name = header.Text("Model");
        string? tides = Flag("IncludesPermTide") is { } isIncluded ? isIncluded ? "zero_tide" : "tide_free" : null;
        var terms = new Coefficients(lines, request, header.Whole("Degree"))
        {
            Order = header.Whole("Order") ?? int.MaxValue,
            AreNormalised = Flag("Normalized") ?? throw header.Missing("Normalized, Yes or No"),
        };

        header.Leave();
        while (lines.Next() && !lines.Is("END")) terms.ReadRow(0);
        if (lines.Next()) terms.Warnings.Add($"what follows the coefficients, from line {lines.Line}, is not used");
        return terms.Finish(mu, radius, "STK grv", name, tides);

        bool? Flag(string key) => header.Choice(key, "yes", "true", "no", "false") switch
        {
            null => null,
            "yes" or "true" => true,
            "no" or "false" => false,
            var other => throw lines.Error($"{key} is {InputException.Quote(other)}, not Yes or No"),
        };
    }
}
