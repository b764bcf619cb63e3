using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Picard.Generator.Tests;

/// <summary>Builds the library again with a new setting, telemetry field, phase and refusal, each given by one line.</summary>
public class GrowthTests
{
    private const string Probe = """
        global using System;
        global using System.Collections.Generic;
        global using System.Threading;
        using Picard.Onboard;
        using Picard.Onboard.Guidance;
        using Picard.Onboard.Link;
        using Picard.Onboard.Native;

        public static unsafe class Probe
        {
            public static string[] Run()
            {
                var settings = new CycleSettings(1, new(1, 3, 100)) { Limits = new() { Margin = 2 } };
                var report = new Telemetry { Phase = Phase.Trial, Refusals = Refusals.Trial | Refusals.DeltaV, Slack = 5 };
                return
                [
                    (settings with { Limits = new() { Margin = 10 } }).Fault,
                    $"packet {Sent(settings, 1)} {Sent(settings, 2)}",
                    Told(report, 1), Told(report, 2),
                    $"struct {Given(settings, 184)} {Given(settings, sizeof(CCycleSettings))}",
                    Written(report, 208), Written(report, sizeof(CTelemetry)),
                ];
            }

            static double Sent(CycleSettings settings, int version)
            {
                var wire = Wire.Writing(new byte[1024], version);
                var command = new Command(PacketKind.Configure) { Configuration = new(settings, default) };
                return wire.Move(command, default).Configuration.Settings.Limits.Margin;
            }

            static string Told(Telemetry report, int version)
            {
                var wire = Wire.Writing(new byte[1024], version);
                Telemetry t = wire.Move(new Reply(PacketKind.Telemetry, 0, default) { Telemetry = report }).Telemetry;
                return $"{t.Phase}; {t.Refusals}; {t.Slack}; {(wire.Position + 12 == 226 ? "as released" : "longer")}";
            }

            static double Given(CycleSettings settings, int size)
            {
                CCycleSettings c = CCycleSettings.Of(new(settings, 512), 2) with { Size = (nuint)size };
                return Pointers.Read(&c, out CycleSetup setup) == Status.Ok ? setup.Settings.Limits.Margin : -1;
            }

            static string Written(Telemetry report, int size)
            {
                var c = new CTelemetry { Size = (nuint)size, Slack = -1 };
                Pointers.Write(&c, in report);
                return $"{c.Phase}; {c.Refusals}; {c.Slack}";
            }
        }
        """;

    [Fact]
    public void One_line_adds_a_field_or_a_member_everywhere_and_version_1_is_served_as_before()
    {
        Dictionary<string, string> sources = GeneratorTests.SourcesWith(
            ("struct Limits(",
                """[Field("km", Since = 2, Least = 1, Most = 9, Key = "margin_m")] public double Margin { get; init; } = 7;"""),
            ("struct Telemetry", "[Field(Since = 2)] public double Slack { get; init; }"),
            ("enum Phase", "[Added(2, Before = Cancelled)] Trial = 99,"),
            ("enum Refusals", "[Added(2, Before = BadNavigation)] Trial = 1 << 30,"));
        Dictionary<string, string> outputs = Program.Outputs(GeneratorTests.Root, sources);
        IEnumerable<string> generated = outputs
            .Where(output => output.Key.StartsWith("src/Picard.Onboard", StringComparison.Ordinal) && output.Key[^3..] == ".cs")
            .Select(output => output.Value);

        IEnumerable<string> library = sources.Where(source => !source.Key.EndsWith("FileExports.cs", StringComparison.Ordinal))
            .Select(source => source.Value);

        Assert.Equal(
            [
                "Limits.Margin (margin) must be from 1 to 9 km.",
                "packet 7 2",
                "Cancelled; BadNavigation, DeltaV; 0; as released", "Trial; DeltaV, Trial; 5; longer",
                "struct 7 2",
                "Cancelled; BadNavigation, DeltaV; -1", "Trial; DeltaV, Trial; 5",
            ],
            (string[])Build([.. library, .. generated, Probe]).GetType("Probe")!.GetMethod("Run")!.Invoke(null, null)!);
        Assert.Contains("""Number("margin_m", new(1000, 9000)) / 1000.0""", outputs["src/Picard.Ground/Settings/Keys.g.cs"]);
        Assert.Contains("`margin` | `limits.margin_m` | km | from 1 to 9 | 7 | 2 |", outputs["docs/fields.md"]);
        Assert.Matches("(?s)Version 2; the size before it is 184.*double margin;", outputs["src/Picard.Onboard.Native/picard.h"]);
        Assert.Contains("PICARD_PHASE_TRIAL = 99", outputs["src/Picard.Onboard.Native/picard.h"]);
    }

    private static Assembly Build(string[] sources)
    {
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator).Where(path => !Path.GetFileName(path).StartsWith("Picard", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        using var image = new MemoryStream();
        IEnumerable<Diagnostic> diagnostics = CSharpCompilation.Create(
            "Grown", sources.Select(text => CSharpSyntaxTree.ParseText(text)), references,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)).Emit(image).Diagnostics;

        Assert.Empty(diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => $"{found}"));
        return Assembly.Load(image.ToArray());
    }
}
