using System.Globalization;

namespace Picard.Ground.Plots;

/// <summary>The bands of a colour scale, between round numbers.</summary>
/// <param name="Edges">Rising; one more than there are bands.</param>
internal sealed record Bands(double[] Edges)
{
    private const int MostEven = 14, MostUneven = 21;

    // From this ratio of the most to the least, even bands would put all of a valley into one. Values under this share of the
    // most share the lowest band.
    private const double WideRatio = 3, LeastShare = 1e-3;

    public int Count => Edges.Length - 1;

    /// <summary>Even bands, of at least a width.</summary>
    public static Bands Even(double least, double most, double width)
    {
        double step = Figure.RoundStep(Math.Max((most - least) / MostEven, width)), floor = Math.Floor(least / step);
        return new([.. Enumerable.Range(0, (int)(most / step - floor) + 2).Select(k => (floor + k) * step)]);
    }

    /// <summary>For a cost: even bands over a narrow range, and logarithmic ones over a wide one.</summary>
    public static Bands ForCost(double least, double most)
    {
        if (most <= WideRatio * least || most < 1e-6) return Even(least, most, 1e-6);

        double start = Math.Max(least, LeastShare * most);
        Bands Ladder(params double[] rungs)
        {
            List<double> edges = [];
            for (decimal power = 1e-10m; edges.Count == 0 || edges[^1] <= most; power *= 10)
                edges.AddRange(rungs.Select(rung => (double)((decimal)rung * power)));
            double[] used = [.. edges[edges.FindLastIndex(edge => edge <= start)..(edges.FindIndex(edge => edge > most) + 1)]];
            if (least < used[0]) used[0] = 0;
            return new(used);
        }

        return Ladder(1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8) is { Count: <= MostUneven } fine ? fine : Ladder(1, 1.5, 2, 3, 5, 7);
    }

    /// <summary>The band that holds a value, from 0.</summary>
    public int Of(double value) => Math.Clamp(Array.FindLastIndex(Edges, edge => edge <= value + 1e-9 * value), 0, Count - 1);

    /// <summary>The lower edge of a band.</summary>
    public string Label(double band) =>
        Edges[Math.Clamp((int)Math.Round(band), 0, Count)].ToString("G10", CultureInfo.InvariantCulture);
}
