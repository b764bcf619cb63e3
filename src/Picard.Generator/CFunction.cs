using System.Text.RegularExpressions;

namespace Picard.Generator;

/// <summary>A function that picard.h declares.</summary>
internal sealed record CFunction(string Result, string Name, string[] Parameters)
{
    public static CFunction[] All(string header) =>
    [
        .. Regex.Matches(Regex.Replace(header, @"(?s)/\*.*?\*/", ""), @"(?m)^(\w[\w *]*?) ?(picard_\w+)\(([^)]*)\);")
            .Select(found => new CFunction(
                found.Groups[1].Value, found.Groups[2].Value,
                [.. found.Groups[3].Value.Split(',', StringSplitOptions.TrimEntries).Where(parameter => parameter != "void")])),
    ];

    /// <summary>The list from which guest.c defines the public functions.</summary>
    public static string Exports(CFunction[] functions) => $"/* {Words.Notice} */\n" + string.Concat(functions.Select(function =>
    {
        string parameters = string.Join(", ", function.Parameters.DefaultIfEmpty("void"));
        string arguments = string.Join(", ", function.Parameters.Select(parameter => parameter.Split(' ', '*')[^1]));
        return $"{Words.Wrap($"{function.Result}, {function.Name}, ({parameters}), ({arguments}))", "EXPORT(", "       ")}\n";
    }));
}
