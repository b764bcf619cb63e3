using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Reports;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim merge</c>.</summary>
internal static class MergeCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that a campaign's shards were written to." };
        return new Command("merge", "Gathers a campaign's shards into runs.csv and a report.") { folder }.Does((line, terminal) =>
        {
            string root = Folders.Checked(line.GetRequiredValue(folder), "DIR");
            CampaignFolder found = CampaignFolder.Find(root)
                ?? throw new InputException(root, "there is no campaign.json here; name a campaign's --out");
            return Merge(found, terminal);
        });
    }

    public static int Merge(CampaignFolder folder, Terminal terminal)
    {
        var report = new CampaignReport(folder.Campaign, folder.Gather());
        using (FolderLock.Turn(folder.Root)) report.Write(folder.Root);

        string page = Path.Combine(folder.Root, RunFolder.ReportFile);
        report.WriteAccount(terminal.Out);
        terminal.Out.WriteLine($"{(report.Passed ? "Passed" : "FAILED")}. Report: {page}");
        return report.Passed ? CommandHost.Success : CommandHost.Failed;
    }
}
