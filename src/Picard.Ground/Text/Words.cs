using System.Text.Json;

namespace Picard.Ground.Text;

/// <summary>Names as people type them.</summary>
internal static class Words
{
    /// <summary>A name without its letter case, spaces, hyphens and underscores: "Low energy" matches "low-energy".</summary>
    public static string Fold(string name) =>
        string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c is not ('-' or '_' or '\u200B'))).ToLowerInvariant();

    /// <summary>How files and options spell a member: <c>NotConverged</c> is "not-converged".</summary>
    public static string Of<T>(T value) where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Every member, for a message or for help.</summary>
    public static string All<T>() where T : struct, Enum => string.Join(", ", Enum.GetValues<T>().Select(Of));

    /// <summary>The member that a word names, or null.</summary>
    public static T? Parse<T>(string word) where T : struct, Enum
    {
        string folded = Fold(word);
        int index = Array.FindIndex(Enum.GetNames<T>(), name => name.Equals(folded, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : Enum.GetValues<T>()[index];
    }
}
