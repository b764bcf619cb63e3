namespace Picard.Simulation.Campaigns;

/// <summary>Writes commands for a POSIX shell.</summary>
internal static class Shell
{
    /// <summary>The words as one command line in which each stays one word, and nothing is expanded.</summary>
    public static string Join(params IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string Quote(string word) =>
        word != "" && word.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or '.' or '/')
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
