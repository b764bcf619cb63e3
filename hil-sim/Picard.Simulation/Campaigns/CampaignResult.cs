using Picard.Ground.Text;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Reports;

namespace Picard.Simulation;

/// <summary>What came of a campaign.</summary>
public sealed class CampaignResult
{
    private readonly CampaignReport report;

    internal CampaignResult(CampaignReport report, IEnumerable<RunRow> rows)
    {
        this.report = report;
        Runs = [.. rows.Select(row => new CampaignRun(row))];
        Worst = [.. report.Worst.Select(row => Runs[row.Run])];
    }

    /// <summary>Whether every run passed.</summary>
    public bool Passed => report.Passed;

    /// <summary>Every run, in order.</summary>
    public IReadOnlyList<CampaignRun> Runs { get; }

    /// <summary>The ten worst: impacts, entries of the zone, untrue completions, other failures, and then misses.</summary>
    public IReadOnlyList<CampaignRun> Worst { get; }

    /// <summary>The account that <c>picard-sim campaign</c> prints, which makes a good message for a failed assertion.</summary>
    public override string ToString()
    {
        using var text = new StringWriter { NewLine = "\n" };
        report.WriteAccount(text);
        return text.ToString();
    }
}

/// <summary>What a campaign keeps of one run. For all of it, fly <see cref="Scenario.Dispersed"/> with its seed.</summary>
public sealed class CampaignRun
{
    private readonly RunRow row;

    internal CampaignRun(RunRow row) => this.row = row;

    /// <summary>The run's own seed.</summary>
    public long Seed => row.Seed;

    /// <summary>Whether it met the expectations, unless it had random faults, and kept the rules that bind every run.</summary>
    public bool Passed => row.Passed();

    /// <summary>What did not hold, or the exception that ended the run; empty if it passed.</summary>
    public string Failure => row.Failure;

    /// <summary>Null, as the figures are, if the run ended in an exception.</summary>
    public Ending? Ending => Words.Parse<Ending>(row.Ending);

    /// <summary>In km.</summary>
    public double? Miss => row.MissM / Units.Metres;

    /// <summary>In km/s.</summary>
    public double? SpeedError => row.SpeedErrorMS / Units.Metres;

    /// <summary>In km/s.</summary>
    public double? DeltaV => row.DeltaVMS / Units.Metres;

    /// <summary>As <see cref="FlightResult.ClosestRange"/>, in km.</summary>
    public double? ClosestRange => row.ClosestRangeM / Units.Metres;

    /// <summary>As <see cref="FlightResult.ClosestDriftRange"/>, in km.</summary>
    public double? ClosestDriftRange => row.ClosestDriftRangeM / Units.Metres;

    /// <summary>As <see cref="FlightResult.TelemetrySha256"/>.</summary>
    public string TelemetrySha256 => row.TelemetrySha256;
}
