using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Flights;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation;

/// <summary>
/// All that decides a flight, in km, s, kg and rad. Time counts from the epoch, and the frame is the GCRF. Load one and change
/// it by <c>with</c>, or build one.
/// </summary>
public sealed record Scenario
{
    /// <summary>The largest seed. It has 15 digits, all of which a spreadsheet keeps.</summary>
    internal const long LargestSeed = (1L << 48) - 1;

    internal const double UsualCoastPeriod = 30;

    /// <summary>What reports call it.</summary>
    public string Name { get; init; } = "Scenario";

    /// <summary>For the report.</summary>
    public string Description { get; init; } = "";

    /// <summary>It decides all noise and all random faults; from 0 to 2^48 - 1. 1 unless set.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Time 0, for the ephemerides that a run writes. 2026-01-01 UTC unless set.</summary>
    public Epoch Epoch { get; init; } = Epoch.Parse("2026-01-01T00:00:00", TimeScale.Utc);

    /// <summary>The truth: what pulls on both vehicles. A force of your own goes in <see cref="ForceModel.Extra"/>.</summary>
    public required ForceModel Forces { get; init; }

    /// <summary>The vehicle that is guided.</summary>
    public required Spacecraft Chaser { get; init; }

    /// <summary>Null when the plan aims at a point.</summary>
    public Spacecraft? Target { get; init; }

    /// <summary>How the true engine differs from the one in <see cref="Settings"/>.</summary>
    public EngineErrors EngineErrors { get; init; } = new();

    /// <summary>How navigation differs from the truth.</summary>
    public SensorErrors Sensors { get; init; } = new();

    /// <summary>The field that is uploaded. Unless set, it is the truth's, up to degree 120.</summary>
    public GravityField OnboardField
    {
        get => field ?? Forces.Gravity.Truncate(Math.Min(Forces.Gravity.Degree, FlightSoftware.DefaultDegree));
        init;
    }

    /// <summary>
    /// The chaser's other forces, as the flight software is told them; none unless set. The target's are in the settings.
    /// </summary>
    public ForceDescription OnboardForces { get; init; } = new();

    /// <summary>The tables that are uploaded for those forces; null for none.</summary>
    public ForceTables? OnboardTables { get; init; }

    /// <summary>
    /// The turns that flight software in this process has room for, as <c>picard-flight --revolutions</c> sets it. Null for
    /// just those that the plans sweep.
    /// </summary>
    public int? OnboardRevolutions { get; init; }

    /// <summary>What the flight software is told at its start-up.</summary>
    public required CycleSettings Settings { get; init; }

    /// <summary>The time between cycles while no burn is near, in s. 30 unless set.</summary>
    public double CoastPeriod { get; init; } = UsualCoastPeriod;

    /// <summary>The share of all packets, commands and replies alike, that the link loses at random; up to 0.2.</summary>
    public double PacketLoss { get; init; }

    /// <summary>The mission at time 0.</summary>
    public required FlightPlan Plan { get; init; }

    /// <summary>The timeline of faults and commands.</summary>
    public IReadOnlyList<TimelineEvent> Events { get; init; } = [];

    /// <summary>What must come of it: a complete mission, unless set. Null to judge only what every run must keep.</summary>
    public Expectations? Expectations { get; init; } = new(Ending.Complete);

    /// <summary>What differs from one run of a campaign to the next.</summary>
    public Dispersions Dispersions { get; init; } = new();

    /// <summary>The SHA-256 of the scenario's text and of the files that it names. Null where code may have changed it.</summary>
    internal string? Digest { get; init; }

    /// <summary>All that the flight software knows of the forces on the chaser.</summary>
    internal ForceModel OnboardModel =>
        new(OnboardField, Forces.Rotation) { Description = OnboardForces, Tables = OnboardTables };

    /// <summary>Reads a scenario's TOML file.</summary>
    /// <param name="path">The files that it names are found from its folder.</param>
    /// <param name="warn">Told what the user should know, but that stops nothing.</param>
    /// <exception cref="InputException">It cannot be used. The message names the line and the cause.</exception>
    public static Scenario Load(string path, Action<string>? warn = null) =>
        ScenarioReader.Read(path, warn ?? (_ => { })) with { Digest = null };

    /// <summary>One of the scenarios that <c>picard-sim examples</c> lists.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public static Scenario Example(string name) => Examples.Read(name) with { Digest = null };

    /// <summary>The run of a campaign that has this seed, with its dispersions and its random faults.</summary>
    /// <exception cref="InputException">A value is outside its range.</exception>
    public Scenario Dispersed(long seed) => Dispersions.Apply(ScenarioCheck.Checked(this with { Seed = seed }));

    /// <summary>Flies in closed loop, and judges the flight.</summary>
    /// <param name="setup">By default, the library's own flight software in this process.</param>
    /// <exception cref="InputException">A value is outside its range, or the flight software refused its start-up.</exception>
    /// <exception cref="IOException">The link failed, or the results could not be written.</exception>
    public FlightResult Fly(FlightSetup? setup = null) => FlightRunner.Fly(ScenarioCheck.Checked(this), setup ?? new());

    /// <summary>Flies many runs with seeded dispersions and faults. The results do not depend on the threads.</summary>
    /// <param name="runs">From 1 to a million.</param>
    /// <param name="setup">By default, the library's own flight software on every core.</param>
    /// <exception cref="InputException">A value is outside its range.</exception>
    /// <exception cref="IOException">The link failed, or the results could not be written.</exception>
    public CampaignResult FlyCampaign(int runs, FlightSetup? setup = null) =>
        CampaignRunner.Fly(ScenarioCheck.Checked(this), runs, setup ?? new());
}
