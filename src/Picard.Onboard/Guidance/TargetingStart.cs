using System.Runtime.InteropServices;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>The warm start that one cycle's targeting leaves for the next.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct TargetingStart
{
    // A warm start that has not converged in this many rounds is given up for a cold one. The routine's own starts take up to 12.
    private const int MostRounds = 16;

    public Solution Solution;

    /// <summary>Whether the burn is near a half turn, and so is solved within its plane.</summary>
    public bool KeepsPlane;

    /// <summary>The warm start within the plane: what the field adds to the conic velocity.</summary>
    public Vec3 BeyondConic;

    /// <summary>Whether the routine is given the vehicle's velocity as a guess. It stays as it is once the burn is lit.</summary>
    public bool Guesses;

    public BranchChoice Branches;

    private int revolutions, failedRounds;
    private Branch branch;
    private bool impacts;

    /// <summary>Whether the last round ended in a way that more rounds will not mend.</summary>
    public readonly bool HasFailed => failedRounds == MostRounds;

    /// <summary>Drops the warm start if it is for another family of transfers, or has failed for too long.</summary>
    public void Prepare(in Transfer transfer)
    {
        bool isSameFamily = revolutions == transfer.Revolutions && branch == transfer.Branch;
        if (!isSameFamily || HasFailed) (Solution, BeyondConic, failedRounds) = (default, default, 0);
        impacts &= isSameFamily;
        (revolutions, branch) = (transfer.Revolutions, transfer.Branch);
    }

    /// <summary>Takes note of how a round ended, and gives the status to report.</summary>
    public Status Record(Status round)
    {
        failedRounds = round == Status.Ok ? 0 : round == Status.NotConverged ? failedRounds + 1 : MostRounds;

        // After an impact the routine tries its other starts. The reported reason stays the same meanwhile.
        impacts = round == Status.Impact || (impacts && round == Status.NotConverged);
        return impacts ? Status.Impact : round;
    }
}
