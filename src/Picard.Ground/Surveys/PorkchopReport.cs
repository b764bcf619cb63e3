using Picard.Ground.Cases;
using Picard.Ground.Parallel;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Lambert;

namespace Picard.Ground.Surveys;

/// <summary>A solved porkchop as a table and as a summary.</summary>
internal static class PorkchopReport
{
    // From revs on, these are the columns that `picard lambert` reads and writes.
    private const string Header = "departure,tof,status,unsolved,dv,dv1,dv2,altitude,"
        + "revs,branch,r1x,r1y,r1z,r2x,r2y,r2z,nx,ny,nz,theta0,v1x,v1y,v1z,v2x,v2y,v2z,miss";

    private static readonly int PassageColumns = Header.Split(',').Length - 4;
    private static readonly string LowEnergy = Words.Of(Branch.LowEnergy), HighEnergy = Words.Of(Branch.HighEnergy);

    public static void WriteTable(Porkchop porkchop, Crew crew, TextWriter output)
    {
        output.Write($"{Header}{(porkchop.DateAt(0) is null ? "" : ",departure_utc,arrival_utc")}\n");
        crew.Run(Enumerable.Range(0, porkchop.Settings.Departures.Count), i => Rows(porkchop, i), rows => rows.WriteTo(output));
    }

    public static KeyValues Summary(Porkchop porkchop)
    {
        var summary = new KeyValues()
            .Add("cells", porkchop.Cells.Length)
            .Add("solved", porkchop.Cells.Count(cell => cell.WasSolved))
            .Add("feasible", porkchop.Cells.Count(cell => cell.Best is not null))
            .Add("not_converged", porkchop.Cells.Count(cell => cell.IsUnknown));
        if (porkchop is not { Best: { } best, Refined: { } refined }) return summary;

        Outline(summary, "", porkchop, best)
            .Add("r1", best.Transfer.From).Add("v1", best.DepartureVelocity).Add("burn1", best.DepartureBurn)
            .Add("r2", best.Transfer.To).Add("v2", best.ArrivalVelocity).Add("burn2", best.ArrivalBurn)
            .Add("miss", best.Miss);
        return Outline(summary, "refined_", porkchop, refined);
    }

    private static KeyValues Outline(KeyValues summary, string prefix, Porkchop porkchop, Passage passage)
    {
        Transfer transfer = passage.Transfer;
        return summary.Add($"{prefix}departure", transfer.StartTime).Add($"{prefix}tof", transfer.FlightTime)
            .Add($"{prefix}departure_utc", porkchop.DateAt(transfer.StartTime))
            .Add($"{prefix}arrival_utc", porkchop.DateAt(transfer.StartTime + transfer.FlightTime))
            .Add($"{prefix}revs", transfer.Revolutions).Add($"{prefix}branch", BranchOf(transfer))
            .Add($"{prefix}dv", passage.DeltaV).Add($"{prefix}dv1", passage.DepartureBurn.Length)
            .Add($"{prefix}dv2", passage.ArrivalBurn.Length).Add($"{prefix}altitude", passage.LowestAltitude);
    }

    private static string? BranchOf(in Transfer transfer) =>
        transfer.Revolutions == 0 ? null : transfer.Branch == Branch.LowEnergy ? LowEnergy : HighEnergy;

    private static TableText Rows(Porkchop porkchop, int departure)
    {
        var text = new TableText();
        double time = porkchop.Settings.Departures[departure];
        double theta0 = porkchop.Forces.Rotation.Angle + porkchop.Forces.Rotation.Rate * time;
        for (int flight = 0; flight < porkchop.Settings.FlightTimes.Count; flight++, EndRow(flight - 1))
        {
            PorkchopCell cell = porkchop[departure, flight];
            string status = cell.Best is not null ? CaseTable.WordFor(Status.Ok)
                : cell.IsUnknown ? CaseTable.WordFor(Status.NotConverged) : "infeasible";
            text.Add(time).Add(porkchop.Settings.FlightTimes[flight]).Add(status).Add(cell.Unsolved);
            if (cell.Best is not { Transfer: var transfer } best)
            {
                text.Skip(PassageColumns);
                continue;
            }

            text.Add(best.DeltaV).Add(best.DepartureBurn.Length).Add(best.ArrivalBurn.Length).Add(best.LowestAltitude)
                .Add(transfer.Revolutions).Add(BranchOf(transfer) ?? "").Add(transfer.From).Add(transfer.To)
                .Add(transfer.From.Cross(best.DepartureVelocity).Unit()).Add(theta0)
                .Add(best.DepartureVelocity).Add(best.ArrivalVelocity).Add(best.Miss);
        }

        return text;

        void EndRow(int flight)
        {
            if (porkchop.DateAt(time) is { } date) text.Add(date).Add(
                porkchop.DateAt(time + porkchop.Settings.FlightTimes[flight])!);
            text.EndRow();
        }
    }
}
