namespace Picard.Tests.Support;

/// <summary>Seeded fuzzing of text.</summary>
internal static class Damage
{
    private static readonly string[] Scraps =
    [
        "", " ", "\n", "\t", "\0", "=", "-", ".", ",", ";", ":", "\"", "[", "]", "<", ">", "/", "&", "0", "9", "60", "e308",
        "e-320", "99999999999999999999", "NaN", "\u0663", "\uFEFF",
    ];

    /// <summary>Copies of a sample, each with a few characters or lines changed, dropped, repeated or cut off.</summary>
    public static IEnumerable<string> Of(string sample, int count, int seed = 1)
    {
        var random = new Random(seed);
        for (int copy = 0; copy < count; copy++)
        {
            string text = sample;
            for (int edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--) text = Edit(text, random);
            yield return text;
        }
    }

    private static string Edit(string text, Random random)
    {
        int at = random.Next(text.Length);
        string[] lines = text.Split('\n');
        int line = random.Next(lines.Length);
        return random.Next(12) switch
        {
            0 => text[..at],
            1 => string.Join('\n', lines.Where((_, index) => index != line)),
            2 => string.Join('\n', [.. lines[..line], lines[random.Next(lines.Length)], .. lines[line..]]),
            _ => text[..at] + Scraps[random.Next(Scraps.Length)] + text[Math.Min(at + random.Next(3), text.Length)..],
        };
    }
}
