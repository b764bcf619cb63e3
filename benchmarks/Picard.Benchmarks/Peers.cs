using System.Diagnostics;
using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Benchmarks;

/// <summary>The programs of benchmarks/peers, which benchmarks/run builds beside this one. Times are in microseconds.</summary>
internal sealed class Peers
{
    private readonly string fieldFile = Path.Combine(AppContext.BaseDirectory, "field.gfc");
    private readonly double mu;

    public Peers(GravityField field)
    {
        mu = field.Mu;
        OutputFile.Write(fieldFile, writer =>
        {
            writer.WriteLine($"earth_gravity_constant {field.Mu * 1e9}\nradius {field.Radius * 1e3}");
            foreach ((int n, int m) in Earth.Terms(field.Degree))
                writer.WriteLine($"gfc {n} {m} {field.C(n, m)} {field.S(n, m)}");
        });
    }

    public static string PathOf(string program)
    {
        string path = Path.Combine(AppContext.BaseDirectory, program);
        return File.Exists(path)
            ? path
            : throw new InputException(path, "is not built; start the benchmarks with benchmarks/run");
    }

    /// <summary>
    /// Where each flight truly ends, by an integrator in extended precision that shares nothing with the library.
    /// </summary>
    public State[] Truth(IEnumerable<Flight> flights) =>
        [.. Run("referee", [fieldFile, $"{Earth.Degree}"], flights.Select(Row))
            .Select(row => new State(Vector(row, 0), Vector(row, 3)))];

    public (Vec3 End, double Time)[] Propagate(IEnumerable<Flight> flights, double tolerance) =>
        [.. Run("peer", ["fly", fieldFile, $"{Earth.Degree}", $"{tolerance}"], flights.Select(Row))
            .Select(row => (Vector(row, 0), row[^1]))];

    /// <summary>The time to hit each target by shooting, which is handed the conic velocity for nothing.</summary>
    public double[] Shoot(IEnumerable<Problem> problems) =>
        Shoot("peer", ["lambert", fieldFile, $"{Earth.Degree}", "1e-12"], problems);

    /// <summary>The same by the multistep solver that is tuned for low orbits, in steps of 18 s.</summary>
    public double[] ShootTuned(IEnumerable<Problem> problems) => Shoot("multistep", [fieldFile, "own", "18", "0.001"], problems);

    private double[] Shoot(string program, string[] arguments, IEnumerable<Problem> problems)
    {
        IEnumerable<double[]> rows = problems.Select(problem =>
        {
            ConicLambert.Solve(mu, problem.Transfer, out ConicSolution conic);
            return (double[])[.. Row(problem.FlownWith(conic.DepartureVelocity)), .. Row(problem.Transfer.To)];
        });
        return [.. Run(program, arguments, rows).Select(row => row[^1])];
    }

    /// <summary>Izzo's answers, with the time of each alone and its share of a loop over them all.</summary>
    public (Vec3 Velocity, double Alone, double InLoop)[] Izzo(IEnumerable<Transfer> transfers) =>
    [
        .. Run("izzo", [], transfers.Select(t => (double[])[mu, .. Row(t.From), .. Row(t.To), t.FlightTime, .. Row(t.Normal)]))
            .Select(row => (Vector(row, 0), row[^1], row[^2])),
    ];

    private static double[] Row(Vec3 v) => [v.X, v.Y, v.Z];

    private static double[] Row(Flight flight) =>
        [.. Row(flight.Start.Position), .. Row(flight.Start.Velocity), flight.Duration, flight.Meridian];

    private static Vec3 Vector(double[] row, int first) => new(row[first], row[first + 1], row[first + 2]);

    private static double[][] Run(string program, string[] arguments, IEnumerable<double[]> rows)
    {
        string[] lines = [.. rows.Select(row => string.Join(' ', row))];
        var start =
            new ProcessStartInfo(PathOf(program), arguments) { RedirectStandardInput = true, RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        foreach (string line in lines) process.StandardInput.WriteLine(line);
        process.StandardInput.Close();
        process.WaitForExit();

        string[] answers = output.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        if (process.ExitCode != 0 || answers.Length != lines.Length)
            throw new InputException(start.FileName,
                $"answered {answers.Length} of {lines.Length} cases, and ended with {process.ExitCode}");
        return [.. answers.Select(answer =>
            answer.Split(' ').Select(word => double.TryParse(word, out double x) ? x : double.NaN).ToArray())];
    }
}
