using Picard.Ground.Text;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>
/// Judges a message that stops at a number, with no line end. A download that stopped there leaves a number that reads well, so
/// its form is compared with that of the two numbers before it.
/// </summary>
internal static class LastNumber
{
    // Nobody types this many characters after the point twice by chance.
    private const int Formatted = 6;

    /// <summary>Refuses a number that was cut, and gives a warning for one that may have been.</summary>
    /// <param name="file">Read to its end.</param>
    /// <param name="latest">Its last statements, in order.</param>
    public static IEnumerable<string> Check(TextFile file, IReadOnlyList<Entry> latest)
    {
        if (file.LineWasEnded || file.Line == 0 || latest is not [.., var final] || final.Line != file.Line) return [];

        // No flight uses these.
        if (final.Keyword.StartsWith(Keywords.UserDefined, StringComparison.Ordinal) || final.Keyword == "MEAN_MOTION_DDOT")
            return [];
        if (!NumberText.TryParse(final.Words[^1], decimalComma: true, out double value)) return [];

        int[] tails = [.. latest.SelectMany(entry => entry.Keyword == Entry.Row ? entry.Words : entry.Words[..1]).Select(Tail)];
        if (tails is [.., >= Formatted and int first, int second, int last] && first == second)
        {
            if (last >= first) return [];
            if (value != 0) throw file.Error("the file seems cut short inside its last number; if it is whole, end the line");
        }

        return [file.Error("the file stops at a number with no line end, so it may be cut short").Message];
    }

    // The characters after the decimal mark, an exponent included.
    private static int Tail(string word) => word.AsSpan().IndexOfAny('.', ',') is >= 0 and int mark ? word.Length - mark - 1 : 0;
}
