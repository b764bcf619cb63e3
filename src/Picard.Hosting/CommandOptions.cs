using System.CommandLine;
using Picard.Ground.Parallel;
using Picard.Ground.Text;

namespace Picard.Hosting;

/// <summary>Options that check their own range. Each is null when it is not given.</summary>
internal static class CommandOptions
{
    public static Option<double?> Number(
        string name, string valueName, string description, double least = double.MinValue, double most = double.MaxValue) =>
        Checked(name, valueName, description, $"a number{Range(least, most)}",
            text => NumberText.TryParse(text, out double value) && value >= least && value <= most ? value : (double?)null);

    public static Option<int?> Whole(string name, string valueName, string description, int least, int most) =>
        Checked(name, valueName, description, $"a whole number{Range(least, most)}",
            text => NumberText.TryParse(text, out double value) && double.IsInteger(value) && value >= least && value <= most
                ? (int)value
                : (int?)null);

    public static Option<T?> Choice<T>(string name, string description) where T : struct, Enum =>
        Checked(name, Words.All<T>().Replace(", ", "|"), description, $"one of {Words.All<T>()}", Words.Parse<T>);

    public static Option<string?> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    public static Option<int?> Threads() => Whole(
        "--threads", "N", "How many threads work at once. The results do not depend on it. Default: one for each core.",
        1, Crew.MostThreads);

    /// <summary>An option read by <paramref name="parse"/>, which gives null for what it does not accept.</summary>
    public static Option<T?> Checked<T>(string name, string valueName, string description, string wanted, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = valueName,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                T? value = parse(text);
                if (value is null) result.AddError($"{name} must be {wanted}, not {InputException.Quote(text)}");
                return value;
            },
        };

    /// <summary>The words for a range, with a space before them; none for the whole line of numbers.</summary>
    public static string Range(double least, double most) => (least, most) switch
    {
        (double.MinValue, double.MaxValue) => "",
        (double.Epsilon, double.MaxValue) => " above 0",
        (_, double.MaxValue) => $" of {NumberText.Format(least)} or more",
        (double.Epsilon, _) => $" above 0 and up to {NumberText.Format(most)}",
        _ => $" from {NumberText.Format(least)} to {NumberText.Format(most)}",
    };
}
