using System.Reflection;
using System.Runtime;
using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Simulation.Links;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Reports;

/// <summary>build.json: what made a run. It is apart from summary.json and the hash, which no machine changes.</summary>
/// <param name="Program">The release and the commit of the simulator.</param>
/// <param name="InProcess">The size of the flight software; null if it was at the end of a link.</param>
internal sealed record BuildRecord(string Program, FlightBuild? InProcess)
{
    public const string Name = "build.json";

    public static string ThisProgram =>
        typeof(BuildRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The record in a run's folder; null if there is none, as in those of the first release.</summary>
    public static BuildRecord? Find(string folder)
    {
        string path = Path.Combine(folder, Name);
        return !File.Exists(path) ? null : JsonText.Read(path, json => new BuildRecord(
            json.GetProperty("program").GetString() ?? "",
            json.TryGetProperty("max_degree", out var degree)
                ? new FlightBuild(
                    Within(degree.GetInt32(), 0, GravityField.MaxDegree),
                    Within(json.GetProperty("revolutions").GetInt32(), 1, ScenarioCheck.MostRevolutions))
                : null));

        static int Within(int value, int least, int most) =>
            value >= least && value <= most ? value : throw new FormatException();
    }

    public string ToJson() => JsonText.Of(json =>
    {
        json.WriteString("program", Program);
        json.WriteString("runtime", $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}");
        json.WriteBoolean("compiled_ahead", JitInfo.GetCompiledMethodCount() == 0);
        json.WriteString("flight_software", InProcess is null ? "link" : "in process");
        if (InProcess is not { } build) return;

        json.WriteNumber("max_degree", build.MaxDegree);
        json.WriteNumber("revolutions", build.Revolutions);
    });
}
