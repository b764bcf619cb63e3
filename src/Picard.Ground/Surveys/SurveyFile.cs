using Picard.Ground.Toml;

namespace Picard.Ground.Surveys;

/// <summary>The keys that every survey's file has.</summary>
internal static class SurveyFile
{
    /// <summary>The longest that anything is flown, in s: about three years.</summary>
    public const double LongestTime = 1e8;

    private const int LongestTitle = 120;

    public static string Title(Section root, string otherwise) => root.Text("title") switch
    {
        null => otherwise,
        { Length: > LongestTitle } => throw root.Refuse("title", $"is longer than the {LongestTitle} characters that a plot holds"),
        string title => title,
    };

    /// <summary>Where the prime meridian stands at time 0, in rad.</summary>
    public static double Theta0(Section root) => root.Number("theta0", Bounds.Within(Math.Tau)) ?? 0;
}
