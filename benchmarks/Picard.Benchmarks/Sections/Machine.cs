using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Benchmarks.Sections;

/// <summary>What the figures were measured on.</summary>
internal static class Machine
{
    private const int Chains = 12, Steps = 4000;

    public static Figures Describe(Bench bench)
    {
        string[] facts = File.Exists("/proc/cpuinfo") ? File.ReadAllLines("/proc/cpuinfo") : [];
        string Fact(string key) => facts.Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .FirstOrDefault(pair => pair[0] == key)?[1] ?? "unknown";

        var table = new Table("Measured on", "");
        table.Add("Processor", $"{Fact("model name")} (family {Fact("cpu family")}, model {Fact("model")}), one core");
        table.Add("Its peak",
            $"{Table.Number(PeakOperations() / 1e3)} fused multiply-adds of {Lanes.Count} doubles a nanosecond");
        table.Add("Build",
            $"{(RuntimeFeature.IsDynamicCodeCompiled ? "JIT" : "NativeAOT")}, {RuntimeInformation.FrameworkDescription}, "
            + $"{RuntimeInformation.RuntimeIdentifier}, {64 * Lanes.Count}-bit vectors");
        table.Add("Field", bench.FieldDescription);
        return new($"{table}");
    }

    /// <summary>Vector operations a microsecond, from enough independent chains to fill every pipe that multiplies.</summary>
    public static double PeakOperations() => Chains * Steps / Timing.Least(300, () => Multiply(Lanes.All(0.5), Lanes.All(0.25)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector<double> Multiply(Vector<double> x, Vector<double> y)
    {
        Vector<double> a = x, b = a + y, c = b + y, d = c + y, e = d + y, f = e + y;
        Vector<double> g = f + y, h = g + y, i = h + y, j = i + y, k = j + y, l = k + y;
        for (int step = 0; step < Steps; step++)
        {
            a = Lanes.Fma(a, x, y);
            b = Lanes.Fma(b, x, y);
            c = Lanes.Fma(c, x, y);
            d = Lanes.Fma(d, x, y);
            e = Lanes.Fma(e, x, y);
            f = Lanes.Fma(f, x, y);
            g = Lanes.Fma(g, x, y);
            h = Lanes.Fma(h, x, y);
            i = Lanes.Fma(i, x, y);
            j = Lanes.Fma(j, x, y);
            k = Lanes.Fma(k, x, y);
            l = Lanes.Fma(l, x, y);
        }

        return a + b + c + d + e + f + g + h + i + j + k + l;
    }
}
