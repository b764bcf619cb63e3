using Picard.Ground.Parallel;
using Picard.Ground.Text;
using Picard.Simulation.Links;

namespace Picard.Simulation;

/// <summary>
/// What a scenario is flown with. Each factory is called once for every run, on that run's thread, with that run's scenario:
/// draw random numbers from its <see cref="Scenario.Seed"/>, and the run can be repeated.
/// </summary>
public sealed record FlightSetup
{
    /// <summary>Makes sensors, in place of those with the scenario's <see cref="Scenario.Sensors"/> errors.</summary>
    public Func<Scenario, ISensors>? Sensors { get; init; }

    /// <summary>Makes an engine, in place of the one with the scenario's <see cref="Scenario.EngineErrors"/>.</summary>
    public Func<Scenario, IEngine>? Engine { get; init; }

    /// <summary>Where a flight computer listens: <c>udp:HOST:PORT</c> or <c>serial:DEVICE</c>. Null for this process.</summary>
    public string? Link { get; init; }

    /// <summary>
    /// How long the flight computer may stay silent. A packet counts as lost after a fifth of this. 10 s unless set.
    /// </summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Simulated seconds in each second of the wall clock; 1 is real time. Null for no waiting.</summary>
    public double? Pace { get; init; }

    /// <summary>The folder that the files of <c>picard-sim</c> are written to; null for none.</summary>
    public string? Folder { get; init; }

    /// <summary>How many runs of a campaign fly at once. Null for one on each core. A link carries one at a time.</summary>
    public int? Threads { get; init; }

    /// <summary>Ends the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <exception cref="InputException">A value is outside its range.</exception>
    internal void Check()
    {
        string? fault = Timeout <= TimeSpan.Zero || Timeout > TimeSpan.FromDays(1) ? "Timeout must be above 0, and at most a day."
            : Pace is not (null or (> 0 and < double.PositiveInfinity)) ? "Pace must be positive and finite."
            : Threads is < 1 or > Crew.MostThreads ? $"Threads must be from 1 to {Crew.MostThreads}."
            : Folder is not null && string.IsNullOrWhiteSpace(Folder) ? "Folder is empty."
            : null;
        if (fault is not null) throw new InputException(fault);
    }

    /// <summary>Opens the link, or builds flight software of this size in this process.</summary>
    internal ILink Open(FlightBuild build) => Link is null ? new InProcessLink(build) : LinkAddress.Open(Link, Timeout);
}
