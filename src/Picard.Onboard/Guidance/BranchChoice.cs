using System.Runtime.InteropServices;
using Picard.Onboard.Lambert;

namespace Picard.Onboard.Guidance;

/// <summary>Solves a departure's two branches in turn, and then keeps to the cheaper that can be flown.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct BranchChoice
{
    // A branch that has not converged in this many rounds is passed over.
    private const int MostRounds = 12;

    // A conic whose periapsis is this share of the radius below the surface is not worth solving.
    private const double Hopeless = 0.03;

    // In km/s; 0 until it is known, and the largest number for a branch that cannot be flown.
    private double lowCost, highCost;
    private int rounds;

    private readonly bool IsDecided => lowCost > 0 && highCost > 0;

    /// <summary>The branch to solve now.</summary>
    public Branch Next(scoped Predictor predictor, in Transfer transfer)
    {
        if (lowCost == 0 && IsHopeless(predictor, transfer with { Branch = Branch.LowEnergy })) lowCost = double.MaxValue;
        if (highCost == 0 && IsHopeless(predictor, transfer with { Branch = Branch.HighEnergy })) highCost = double.MaxValue;
        return lowCost == 0 || (IsDecided && lowCost <= highCost) ? Branch.LowEnergy : Branch.HighEnergy;
    }

    /// <summary>Takes note of a round, and gives the status to report: no plan stands until the choice is made.</summary>
    public Status Record(Branch branch, Status round, double cost)
    {
        if (IsDecided || round == Work.Exhausted) return round;
        if (round == Status.NotConverged && ++rounds < MostRounds) return round;

        cost = round == Status.Ok ? Math.Max(cost, double.Epsilon) : double.MaxValue;
        (lowCost, highCost, rounds) = branch == Branch.LowEnergy ? (cost, highCost, 0) : (lowCost, cost, 0);
        bool isChosen = IsDecided && (lowCost <= highCost) == (branch == Branch.LowEnergy);
        return isChosen ? round : Status.NotConverged;
    }

    private static bool IsHopeless(scoped Predictor predictor, in Transfer transfer) =>
        predictor.SolveConic(in transfer, out ConicSolution conic) == Status.Ok
        && Validator.Periapsis(predictor.Mu, new(transfer.From, conic.DepartureVelocity)) < (1 - Hopeless) * predictor.Surface;
}
