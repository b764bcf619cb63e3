using Picard.Ground.Ccsds;
using Picard.Ground.Text;

namespace Picard.Ground.ElementSets;

/// <summary>Takes one element set from a file, which may hold an object's history.</summary>
internal static class SetChoice
{
    // Several sets a day for the whole of the space age.
    private const int MostSets = 200_000;

    /// <summary>The latest set. A file of several objects is refused.</summary>
    public static ElementMessage Latest(TextFile file, IEnumerable<ElementMessage> sets)
    {
        (ElementMessage? latest, int count) = (null, 0);
        foreach (ElementMessage set in sets)
        {
            if (++count > MostSets) throw file.Error($"more element sets than the limit of {MostSets}");
            if (latest is not null && Identity(latest) != Identity(set))
            {
                throw file.Error($"the file holds several objects, {InputException.Quote(latest.Metadata.ObjectName)} and "
                    + $"{InputException.Quote(set.Metadata.ObjectName)}; give each a file of its own");
            }

            if (latest is null || set.Epoch >= latest.Epoch) latest = set;
        }

        if (latest is null) throw new InputException(file.Name, "the file holds no element set");
        if (count > 1) file.Warnings.Add($"{file.Name}: of its {count} element sets, the latest is used, that of {latest.Epoch}");
        return latest;
    }

    private static (int? Number, string? Id) Identity(ElementMessage set) =>
        (set.Elements.Number, set.Elements.Number is null ? set.Metadata.ObjectId : null);
}
