using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Security.Cryptography;
using Picard.Ground.Sampling;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Forces;

namespace Picard.Onboard.Tests.Numerics;

/// <summary>A process has one vector width, so these tests start this assembly again with another, and compare digests.</summary>
public class VectorWidthTests
{
    private const int Nodes = 3 * Lanes.Widest;

    private static readonly Lazy<string[]> Here = new(() => [.. Digests()]);

    /// <summary>Prints the width in bits, and the digests at that width.</summary>
    public static void Main() => Console.WriteLine(string.Join('\n', Digests().Prepend($"{64 * Lanes.Count}")));

    [SkippableTheory]
    [InlineData(128, "DOTNET_EnableHWIntrinsic", "0")]
    [InlineData(128, "DOTNET_MaxVectorTBitWidth", "128")]
    [InlineData(256, "DOTNET_MaxVectorTBitWidth", "256")]
    [InlineData(512, "DOTNET_MaxVectorTBitWidth", "512")]
    public async Task Every_kernel_gives_the_same_bits(int width, string setting, string value)
    {
        Skip.If(width == 256 && !Avx2.IsSupported, "Needs a processor with AVX2.");
        Skip.If(width == 512 && !Avx512F.IsSupported, "Needs a processor with AVX-512.");

        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using Process child = Process.Start(new ProcessStartInfo(dotnet, [typeof(VectorWidthTests).Assembly.Location])
        {
            RedirectStandardOutput = true,
            Environment = { [setting] = value, ["DOTNET_PreferredVectorBitWidth"] = $"{width}" },
        })!;
        string output = await child.StandardOutput.ReadToEndAsync();
        Assert.Equal([$"{width}", .. Here.Value], output.Split('\n', StringSplitOptions.TrimEntries).SkipLast(1));
    }

    private static IEnumerable<string> Digests()
    {
        var random = new SeededRandom(12);
        Vec3 Point() => random.Uniform(6700, 9000) * random.Normal3().Unit();

        GravityField field = Fields.Extended(70);
        Vec3[] points = [.. Enumerable.Range(0, Nodes).Select(_ => Point())];
        foreach (int degree in new[] { 2, 7, 40, 70 })
        {
            yield return Digest($"gravity {degree}", Gravity(field, points, degree, single: false));
            yield return Digest($"gravity {degree} in floats", Gravity(field, points, degree, single: true));
        }

        Transfer[] transfers = [.. Enumerable.Range(0, 101).Select(i => i % 4 == 3
            ? new Transfer(Point(), Point(), random.Uniform(2e4, 4e4)) { Revolutions = 1 }
            : new Transfer(Point(), Point(), random.Uniform(10, 6000)))];
        (var conics, var statuses) = (new ConicSolution[transfers.Length], new Status[transfers.Length]);
        Assert.Equal(Status.Ok, ConicLambert.Solve(field.Mu, transfers, conics, statuses));
        yield return Digest("conics", conics.SelectMany(conic => new[] { conic.DepartureVelocity, conic.ArrivalVelocity }));

        foreach (string digest in Flights()) yield return digest;
    }

    // Between them these run the Chebyshev products, the KS and the Cartesian passes, and the zonal kernel.
    private static IEnumerable<string> Flights()
    {
        ForceModel forces = Fields.Earth with { Extra = new Drag(0.02, Fields.Earth.Rotation) };
        Workspace workspace = new WorkspacePool(Capacity.For(2, 36)).Get();
        var start = new State(new(6900, 0, 0), new(0.1, 5, 5.8));
        IPropagator[] propagators =
        [
            new Propagator(new()), new CartesianPropagator(new()), new CartesianPropagator(new(), movedNodes: true),
            new FeedbackPropagator(new(), order: 2),
        ];
        foreach (IPropagator propagator in propagators)
        {
            Assert.Equal(Status.Ok, propagator.Propagate(start, 0, 7000, forces, workspace, out Arc arc));
            yield return Digest(propagator.GetType().Name, [arc.State.Position, arc.State.Velocity]);
        }

        var transfer = new Transfer(start.Position, new(0, 6000, 4000), 1500);
        foreach (ILambertSolver solver in new ILambertSolver[] { new GuidanceRoutine(Budget.Default), new KsBvp() })
        {
            Solution found = default;
            Assert.Equal(Status.Ok, solver.SolveInRounds(transfer, forces, workspace, ref found));
            yield return Digest(solver.GetType().Name,
                [found.DepartureVelocity, found.Sensitivity.X, new(found.Miss, found.LowestRadius, found.Work.FieldTerms)]);
        }
    }

    private static IEnumerable<Vec3> Gravity(GravityField field, Vec3[] points, int degree, bool single)
    {
        var row = new Wide3<double>[Nodes / Lanes.Count];
        for (int node = 0; node < Nodes; node++) row.AsSpan().AddToNode(node, points[node]);
        field.Harmonics.Accelerate(row, degree, single);
        return Enumerable.Range(0, Nodes).Select(node => row.AsSpan().Node(node));
    }

    private static string Digest(string name, IEnumerable<Vec3> values)
    {
        Vec3[] all = [.. values];
        Assert.All(all, value => Assert.True(value.IsFinite));
        return $"{Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(all.AsSpan())))[..12]} {name}";
    }
}
