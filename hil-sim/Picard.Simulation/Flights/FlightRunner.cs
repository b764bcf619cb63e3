using Picard.Simulation.Links;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Flights;

/// <summary>One run from end to end: opens the link, flies, and writes the folder if there is one.</summary>
internal static class FlightRunner
{
    public static FlightResult Fly(Scenario scenario, FlightSetup setup)
    {
        setup.Check();
        var build = FlightBuild.For(scenario);
        using Connection connection = setup.Open(build, setup.Program?.Invoke(scenario));
        using RunFolder? folder = setup.Folder is null ? null : new(setup.Folder, setup.Link is null ? build : null);
        var conversation = new Conversation(connection, scenario, folder?.Recording);
        FlightResult flight;
        try
        {
            flight = Flight.Fly(scenario, setup, conversation);
        }
        catch (Exception error) when (error is not OperationCanceledException && conversation.WasAnswered)
        {
            // The traffic that led to a failure is what its cause is found from.
            conversation.Flush();
            folder?.KeepRecording();
            throw;
        }

        folder?.Write(flight);
        return flight;
    }
}
