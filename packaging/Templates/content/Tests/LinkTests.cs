using System.Diagnostics;
using System.Text.RegularExpressions;
using MyMission.Flight;
using Picard.Simulation;

namespace MyMission.Tests;

public sealed class LinkTests
{
    // FLIGHT_PROGRAM names a published NativeAOT program, to fly in place of the one that was built with the tests.
    [Fact]
    public async Task The_program_flies_the_same_over_UDP_as_in_process_and_allocates_nothing()
    {
        string[] command = Environment.GetEnvironmentVariable("FLIGHT_PROGRAM") is { Length: > 0 } published
            ? [published]
            : ["dotnet", Path.Combine(AppContext.BaseDirectory, "flight.dll")];
        using Process program = Process.Start(
            new ProcessStartInfo(command[0], [.. command[1..], "--link", "udp:127.0.0.1:0"]) { RedirectStandardError = true })!;
        try
        {
            string address = await AddressOf(program).WaitAsync(TimeSpan.FromMinutes(1));
            FlightResult there = FlightTests.Rendezvous.Fly(new() { Link = address, Timeout = TimeSpan.FromMinutes(1) });
            FlightResult here = FlightTests.Rendezvous.Fly(new() { Program = _ => new FlightProgram() });

            Assert.True(there.Passed, there.ToString());
            Assert.Equal(here.TelemetrySha256, there.TelemetrySha256);
            Assert.Equal((0, 0), (here.AllocatedBytes, there.AllocatedBytes));
        }
        finally
        {
            program.Kill();
        }
    }

    private static async Task<string> AddressOf(Process program)
    {
        string log = "";
        while (await program.StandardError.ReadLineAsync() is { } line)
        {
            if (Regex.Match(line, @"listening on (udp:[\d.]+:\d+)") is { Success: true } found) return found.Groups[1].Value;
            log += line + "\n";
        }

        throw new IOException($"The flight program ended: {log}");
    }
}
