using System.CommandLine;
using Picard.Cli.Messages;
using Picard.Ground.Text;

namespace Picard.Cli;

internal static class Program
{
    internal static RootCommand Commands() => new("Lambert targeting and orbit propagation in the full gravity field.")
    {
        LambertCommand.Create(),
        PropagateCommand.Create(),
        TransferCommand.Create(),
        PlanCommand.Create(),
        PorkchopCommand.Create(),
        CloudCommand.Create(),
        ConvertCommand.Create(),
        CompareCommand.Create(),
        FieldCommand.Create(),
        TablesCommand.Create(),
        CommandHost.LeapSecondsFile(),
    };

    private static int Main(string[] args) => CommandHost.Run(Commands(), args);
}
