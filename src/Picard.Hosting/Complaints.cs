using System.CommandLine;
using System.CommandLine.Parsing;
using Picard.Ground.Text;

namespace Picard.Hosting;

/// <summary>Says what is wrong with a command line that did not parse.</summary>
internal static class Complaints
{
    public static IEnumerable<string> About(ParseResult line)
    {
        Command command = line.CommandResult.Command;
        if (command.Subcommands.Count > 0) return [AboutCommand(line, [.. command.Subcommands.Select(known => known.Name)])];

        // The parser takes a misspelt option for a file's name, and then blames the words after it.
        string[] options = [.. command.Options.Union(line.RootCommandResult.Command.Options).Select(known => known.Name)];
        string? stray = line.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument).Select(token => token.Value.Split('=')[0])
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !options.Contains(word));
        return stray is null
            ? line.Errors.Select(Explain)
            : [$"{command.Name} has no option {InputException.Quote(stray)}{Suggestion(stray, options)}"];
    }

    private static string AboutCommand(ParseResult line, string[] commands)
    {
        string all = $"; the commands are {string.Join(", ", commands)}";
        return line.UnmatchedTokens is [string word, ..]
            ? $"{InputException.Quote(word)} is not a command{Suggestion(word, commands) ?? all}"
            : $"a command is missing{all}";
    }

    private static string Explain(ParseError error) =>
        error.SymbolResult is ArgumentResult { Parent: CommandResult, Tokens: [], Argument: var argument }
            ? $"{argument.Name} is missing. {argument.Description}".TrimEnd()
            : error.Message;

    private static string? Suggestion(string word, string[] known) =>
        Array.Find(known, name => Spelling.AreAlike(name, word)) is { } meant ? $"; did you mean {meant}?" : null;
}
