using System.Globalization;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Testing;

namespace Picard.Simulator.Tests.Comparing;

public sealed class SnapshotTests : IDisposable
{
    private static readonly Budget Longer = Budget.Default with { FullFieldSteps = 3 };

    private readonly Bench bench = new();
    private readonly Scenario hop;

    public SnapshotTests() => hop = bench.Read(Bench.Hop);

    private FlightResult OtherBits => (hop with { Settings = hop.Settings with { Budget = Longer } }).Fly();

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task A_flight_within_tolerances_survives_a_change_of_bits_but_not_of_the_mission()
    {
        await Accept(Snapshot.Flight(hop.Fly(), new()));
        Assert.Null(await Failure(Snapshot.Flight(OtherBits, new())));

        await Accept(Snapshot.Flight(hop.Fly(), new()));
        FlightResult moved = (hop with { Plan = hop.Plan with { Offset = 0.01 * Vec3.UnitZ } }).Fly();
        Assert.Contains("first at 75.0 s: the paths are over 1 m apart", await Failure(Snapshot.Flight(moved, new())));
    }

    [Fact]
    public async Task A_flight_to_the_bit_fails_on_a_change_of_bits_and_says_that_it_does_not_matter()
    {
        await Accept(Snapshot.Flight(hop.Fly()));
        Assert.Null(await Failure(Snapshot.Flight(hop.Fly())));
        Assert.Contains("The bits have changed, but not the physics", await Failure(Snapshot.Flight(OtherBits)));
    }

    [Fact]
    public async Task A_solution_is_pinned_to_the_bit_or_within_a_tolerance()
    {
        await Accept(Snapshot.Solution(Solve(1500, Budget.Default)));
        Assert.Null(await Failure(Snapshot.Solution(Solve(1500, Budget.Default))));
        Assert.Contains("The bits or the work have changed", await Failure(Snapshot.Solution(Solve(1500, Longer))));

        await Accept(Snapshot.Solution(Solve(1500, Budget.Default), 1e-8));
        Assert.Null(await Failure(Snapshot.Solution(Solve(1500, Longer), 1e-8)));
        Assert.Contains("velocity of solution 1 has moved", await Failure(Snapshot.Solution(Solve(1500.001, Longer), 1e-8)));
        Assert.Contains("there are 0", await Failure(Snapshot.Solutions([], 1e-8)));
    }

    [Theory]
    [InlineData("version 1", "version 2", "its first line")]
    [InlineData("Miss ", "Mess ", "just one line 'Miss'")]
    [InlineData(" m/s", " km/s", "has been changed")]
    public async Task A_verified_file_that_cannot_be_read_fails_and_says_why(string from, string to, string cause)
    {
        bench.Write(FlightText.Of(hop.Fly(), withBits: false).Replace(from, to), "s0.verified.txt");

        Assert.Contains(cause, await Failure(Snapshot.Flight(hop.Fly(), new())));
    }

    [Fact]
    public void A_snapshot_is_short_and_the_same_in_every_culture()
    {
        FlightResult flight = hop.Fly();
        string text = FlightText.Of(flight, withBits: true);
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = commas;
        string abroad = FlightText.Of(flight, withBits: true);
        CultureInfo.CurrentCulture = usual;

        Assert.Equal(text, abroad);
        Assert.InRange(text.Split('\n').Length, 10, 20);
    }

    private static Solution Solve(double time, Budget budget)
    {
        Solution solution = default;
        var transfer = new Transfer(new(7000, 0, 0), new(0, 6000, 4000), time);
        var earth = new ForceModel(GravityField.Egm96(8), BodyRotation.Earth(0));
        Workspace workspace = new WorkspacePool(Capacity.For(1, 8)).Get();
        Assert.Equal(Status.Ok, new GuidanceRoutine(budget).Solve(transfer, earth, workspace, ref solution));
        return solution;
    }

    private Task<VerifyResult> Run(SettingsTask check) =>
        check.UseDirectory(bench[""]).UseFileName("s0").DisableDiff().DisableRequireUniquePrefix().ToTask();

    private async Task Accept(SettingsTask check)
    {
        File.Delete(bench["s0.verified.txt"]);
        Assert.NotNull(await Failure(check));
        File.Move(bench["s0.received.txt"], bench["s0.verified.txt"]);
    }

    private async Task<string?> Failure(SettingsTask check) => (await Record.ExceptionAsync(() => Run(check)))?.Message;
}
