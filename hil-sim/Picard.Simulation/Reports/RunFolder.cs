using Picard.Ground.Text;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Links;

namespace Picard.Simulation.Reports;

/// <summary>
/// The folder of one run, locked while it is open. An earlier run's files stay until every new one is whole on the disk.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    public const string SummaryFile = "summary.json", ReportFile = "report.html", ChaserFile = "chaser.oem";

    private const string TargetFile = "target.oem", TimingFile = "timing.json";

    private readonly string root;
    private readonly BuildRecord build;
    private readonly IDisposable held;
    private readonly List<OutputFile> drafts = [];

    /// <param name="root">It is made if need be.</param>
    /// <param name="inProcess">The size of the flight software, unless it is at the end of a link.</param>
    public RunFolder(string root, FlightBuild? inProcess)
    {
        (this.root, build, held) = (root, new(BuildRecord.ThisProgram, inProcess), FolderLock.Alone(root));
        try
        {
            FolderLock.RefuseHolding(root, CampaignFolder.ManifestName, "a campaign");
            FolderLock.RefuseHolding(root, CampaignReport.TableFile, "a campaign");
            Recording = new(Path.Combine(root, TrafficFile.Name));
        }
        catch
        {
            held.Dispose();
            throw;
        }
    }

    public TrafficFile Recording { get; }

    /// <summary>Writes every file. The summary comes last, so a folder that has one is whole.</summary>
    public void Write(FlightResult flight)
    {
        Draft(ChaserFile, TruthEphemeris.Of(flight, flight.Chaser).Write);
        if (flight.Target is not null) Draft(TargetFile, TruthEphemeris.Of(flight, flight.Target).Write);
        if (flight.Pacer is { } pacer)
        {
            Draft(TimingFile, text => text.Write(JsonText.Of(json =>
            {
                json.WriteNumber("cycles", pacer.Cycles);
                json.WriteNumber("missed_deadlines", pacer.MissedDeadlines);
                json.WriteNumber("slowest_cycle_s", pacer.SlowestCycle);
            })));
        }

        Draft(ReportFile, text => text.Write(RunReport.Of(flight)));
        Draft(BuildRecord.Name, text => text.Write(build.ToJson()));
        Draft(SummaryFile, text => text.Write(Summary.Of(flight)));
        Commit();
    }

    /// <summary>For a flight that failed: writes its traffic alone.</summary>
    public void KeepRecording()
    {
        Draft(BuildRecord.Name, text => text.Write(build.ToJson()));
        Commit();
    }

    public void Dispose()
    {
        foreach (OutputFile draft in drafts) draft.Dispose();
        Recording.Dispose();
        held.Dispose();
    }

    private void Draft(string name, Action<TextWriter> write)
    {
        drafts.Add(OutputFile.Create(Path.Combine(root, name)));
        write(drafts[^1].Text);
        drafts[^1].Flush();
    }

    private void Commit()
    {
        Recording.End();

        // An earlier run's files must not pass for this one's.
        foreach (string stale in new[] { SummaryFile, ReportFile, TimingFile, ChaserFile, TargetFile })
            File.Delete(Path.Combine(root, stale));
        Recording.Commit();
        foreach (OutputFile draft in drafts) draft.Commit();
    }
}
