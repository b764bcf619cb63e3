using System.CommandLine;
using Picard.Ground.Text;
using Picard.Simulator.Commands;

namespace Picard.Simulator;

internal static class Program
{
    internal static RootCommand Commands() =>
        new("Flies the guidance cycle in closed loop, in this process or on a flight computer.")
    {
        new RunCommand().Create(),
        new ReplayCommand().Create(),
        new CompareCommand().Create(),
        new CampaignCommand().Create(),
        MergeCommand.Create(),
        ExamplesCommand.Create(),
    };

    private static int Main(string[] args) => CommandHost.Run(Commands(), args);
}
