using Picard.Ground.Parallel;
using Picard.Ground.Text;
using Picard.Onboard.Link;
using Picard.Simulation.Links;

namespace Picard.Simulation;

/// <summary>
/// What a scenario is flown with. Each factory is called once for every run, on that run's thread, with that run's scenario:
/// draw random numbers from its <see cref="Scenario.Seed"/>, and the run can be repeated.
/// </summary>
public sealed record FlightSetup
{
    internal const int MostApid = 2046;

    /// <summary>Makes your own flight software, to run in this process. Null for the plain guidance cycle.</summary>
    public Func<Scenario, IFlightProgram>? Program { get; init; }

    /// <summary>Makes sensors, in place of those with the scenario's <see cref="Scenario.Sensors"/> errors.</summary>
    public Func<Scenario, ISensors>? Sensors { get; init; }

    /// <summary>Makes an engine, in place of the one with the scenario's <see cref="Scenario.EngineErrors"/>.</summary>
    public Func<Scenario, IEngine>? Engine { get; init; }

    /// <summary>Where a flight computer listens: <c>udp:HOST:PORT</c> or <c>serial:DEVICE</c>. Null for this process.</summary>
    public string? Link { get; init; }

    /// <summary>The key that commands are signed with; null for an open link. It changes no result.</summary>
    public LinkKey? Key { get; init; }

    /// <summary>The flight software's application number, from 0 to 2046. The hash covers it. 197 unless set.</summary>
    public int Apid { get; init; } = FlightOptions.DefaultApid;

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
            : Apid is < 0 or > MostApid ? $"Apid must be from 0 to {MostApid}."
            : Program is not null && Link is not null ? "Program runs in this process, so it cannot go with Link."
            : Folder is not null && string.IsNullOrWhiteSpace(Folder) ? "Folder is empty."
            : null;
        if (fault is not null) throw new InputException(fault);
    }

    /// <summary>Opens the link, or builds flight software of this size in this process.</summary>
    internal Connection Open(FlightBuild build, IFlightProgram? program = null)
    {
        var options = new FlightOptions
        {
            MaxDegree = build.MaxDegree,
            Revolutions = build.Revolutions,
            Apid = Apid,
            Key = Key,
            Boot = Connection.FreshNumber(),
        };
        ILink link = Link is null ? new InProcessLink(new(options, program)) : LinkAddress.Open(Link, Timeout);
        return new(link, Key, Apid, Cancellation);
    }
}
