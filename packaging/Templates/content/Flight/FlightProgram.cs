using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;

namespace MyMission.Flight;

/// <summary>
/// The guidance cycle with one rule of this mission's own: it aborts rather than spend more than a budget of delta-v. Nothing
/// here may allocate or throw. Units are km, s and kg.
/// </summary>
/// <param name="budget">The most delta-v that may be commanded after a start-up, in km/s.</param>
public sealed class FlightProgram(double budget = 0.030) : IFlightProgram
{
    private double spent;

    public void Configure(GuidanceCycle cycle, in CycleSettings settings, in ForceModel forces) => spent = 0;

    public Telemetry Step(GuidanceCycle cycle, double time, in Navigation? navigation)
    {
        Telemetry report = cycle.Step(time, in navigation);
        if (spent + report.Command.DeltaV > budget)
        {
            cycle.Abort();
            return report with { Phase = cycle.Phase, Command = default };
        }

        spent += report.Command.DeltaV;
        return report;
    }
}
