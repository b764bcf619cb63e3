namespace Picard.Ground.Text;

/// <summary>Finds the word that was meant.</summary>
internal static class Spelling
{
    /// <summary>Whether two words are within two slips of the finger, by Levenshtein's distance.</summary>
    public static bool AreAlike(string a, string b)
    {
        const int Slips = 2;
        if (Math.Abs(a.Length - b.Length) > Slips) return false;

        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                int swap = diagonal + (char.ToLowerInvariant(a[i]) == char.ToLowerInvariant(b[j]) ? 0 : 1);
                (diagonal, row[j + 1]) = (row[j + 1], Math.Min(swap, Math.Min(row[j], row[j + 1]) + 1));
            }
        }

        return row[^1] <= Slips;
    }
}
