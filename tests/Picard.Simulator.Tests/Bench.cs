using System.Text.Json;
using Picard.Ground.Text;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Tests;

/// <summary>A scratch folder, and picard-sim as a user calls it.</summary>
internal sealed class Bench : IDisposable
{
    /// <summary>A short, cheap flight. Tests rely on its line numbers.</summary>
    public const string Hop = """
        version = 1
        [truth]
        degree = 4
        [chaser]
        semi_major_axis = 6778
        inclination_deg = 51.6
        mass_kg = 500
        [target]
        semi_major_axis = 6779
        inclination_deg = 51.6
        true_anomaly_deg = 0.01
        [plan]
        departure_s = 20
        corrections_s = [200]
        arrival_s = 300
        [engine]
        thrust_n = 1000
        [navigation]
        velocity_sigma_m_s = 0.001

        """;

    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("picard-sim-test");

    public static (int Code, string Out, string Error) Call(params string[] arguments) => Call(CancellationToken.None, arguments);

    public static (int Code, string Out, string Error) Call(CancellationToken cancellation, params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        int code = CommandHost.Run(Program.Commands(), arguments, new Terminal(output, errors, cancellation));
        return (code, output.ToString(), errors.ToString());
    }

    public static Scenario Shipped(string name) =>
        ScenarioReader.Read(Files.InRepository($"config/scenarios/{name}.toml"), Assert.Fail);

    public static FlightResult Fly(Scenario scenario) => scenario.Fly();

    public string this[string name] => Path.Combine(root.FullName, name);

    public string Write(string text, string name = "scenario.toml")
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public Scenario Read(string text) => ScenarioReader.Read(Write(text), Assert.Fail);

    public (int Code, string Out, string Error) Run(string text, string folder = "run", params string[] options) =>
        Call(["run", Write(text), "--out", this[folder], .. options]);

    public JsonElement Json(string name) => JsonElement.Parse(File.ReadAllText(this[name]));

    public void Dispose() => root.Delete(recursive: true);
}
