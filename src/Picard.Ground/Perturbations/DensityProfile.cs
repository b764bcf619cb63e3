using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Ground.Perturbations;

/// <summary>A table of the air's density by height.</summary>
public sealed class DensityProfile
{
    // With an ephemeris and space weather, this many still fit a flight computer's tables.
    private const int MostRows = 1500;

    private static readonly Column Height = new("height", "km", true), Density = new("density", "kg/m^3", true);

    private readonly List<double> heights = [], densities = [];

    private DensityProfile(string path) => Name = Path.GetFileName(path);

    /// <summary>The file's name, without its folder.</summary>
    public string Name { get; }

    /// <summary>Reads a CSV with the columns <c>height</c>, in km above the ellipsoid, and <c>density</c>, in kg/m^3.</summary>
    /// <exception cref="InputException">The file is unusable.</exception>
    public static DensityProfile Read(string path)
    {
        using TextFile file = TextFile.Open(path, Limits.SettingsFile);
        return Read(file);
    }

    internal static DensityProfile Read(TextFile file)
    {
        SortedList<double, double> rows = [];
        (bool isRising, bool isFalling) = (true, true);
        foreach (Row row in new TableReader(file, [Height, Density]).Rows())
        {
            (double height, double density) = (row.Real(Height) ?? 0, row.Real(Density) ?? 1);
            if (height is < -100 or > 50_000) row.Refuse("the height must be from -100 to 50000 km; is it in metres?");
            if (density is not (> 0 and <= 1000)) row.Refuse("the density must be above 0, and at most 1000 kg/m^3");
            if (!rows.TryAdd(height, density)) row.Refuse($"the height {NumberText.Format(height)} is there twice");
            isRising &= rows.Keys[^1] == height;
            isFalling &= rows.Keys[0] == height;
            if (!(isRising || isFalling)) row.Refuse($"the height {NumberText.Format(height)} is out of order");
            if (rows.Count > MostRows) row.Refuse($"the table has more than the limit of {MostRows} rows");
            if (row.Fault is { } fault) throw new InputException(file.Name, row.Line, fault);
        }

        var profile = new DensityProfile(file.Name);
        profile.heights.AddRange(rows.Keys);
        profile.densities.AddRange(rows.Values);
        try
        {
            profile.AddTo(new()).Build();
            return profile;
        }
        catch (ArgumentException)
        {
            throw new InputException(file.Name, "the table needs two or more rows, and a density that still falls at its top");
        }
    }

    internal ForceTablesBuilder AddTo(ForceTablesBuilder tables) => tables.WithDensity([.. heights], [.. densities]);
}
