using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The first guess of De la Torre, Flores and Fantino (2018): z over a grid of transfer angle, ratio of the radii and flight
/// time, computed at start-up and read by trilinear interpolation. Beyond the grid its edge is read.
/// </summary>
/// <remarks>
/// The paper gives no axes or sizes, so these are ours. The time is counted by its logarithm: as a multiple of the parabola's
/// for a direct transfer, and otherwise by the share that it has above the least time.
/// </remarks>
internal sealed class LeviCivitaTable
{
    private const int Angles = 17, Ratios = 9, Times = 41;

    // The logarithms of the ratio run from 1.02, as equal radii are degenerate on one ray, to 15.
    private const double LeastLogRatio = 0.02, LogRatioStep = 1.0 / 3, LeastLogTime = -10, LogTimeStep = 0.5;

    private const double AngleStep = Math.Tau / (Angles - 1);

    // Far finer than the interpolation.
    private const double EntryTolerance = 1e-6;

    private readonly double[] entries = new double[Angles * Ratios * Times];

    /// <summary>Solves at every point of the grid, for one revolution on a branch, or for none if that is null.</summary>
    public LeviCivitaTable(Branch? branch)
    {
        for (int i = 0; i < Angles; i++)
        {
            for (int j = 0; j < Ratios; j++)
            {
                var plane = PlanarTransfer.Between(1, 1, Elementary.Exp(LeastLogRatio + j * LogRatioStep), i * AngleStep);
                Fill(plane, branch, entries.AsSpan((i * Ratios + j) * Times, Times));
            }
        }
    }

    /// <summary>The guess for a transfer whose time, counted as the table counts it, is <paramref name="share"/>.</summary>
    public double Guess(in PlanarTransfer plane, double share)
    {
        // The equation is the same with the radii exchanged.
        double logRatio = Math.Abs(Elementary.Log((plane.B * plane.B + plane.C * plane.C) / (plane.A * plane.A)));
        (int i, double alongAngle) = Cell(plane.Angle / AngleStep, Angles);
        (int j, double alongRatio) = Cell((logRatio - LeastLogRatio) / LogRatioStep, Ratios);
        (int k, double alongTime) = Cell((Elementary.Log(share) - LeastLogTime) / LogTimeStep, Times);

        double z = 0;
        for (int corner = 0; corner < 8; corner++)
        {
            (int di, int dj, int dk) = (corner >> 2, (corner >> 1) & 1, corner & 1);
            double weight = Weight(di, alongAngle) * Weight(dj, alongRatio) * Weight(dk, alongTime);
            z += weight * entries[((i + di) * Ratios + j + dj) * Times + k + dk];
        }

        return z;
    }

    private static double Weight(int side, double along) => side == 0 ? 1 - along : along;

    private static (int Index, double Along) Cell(double place, int count)
    {
        place = place > 0 ? Math.Min(place, count - 1) : 0;
        int index = Math.Min((int)place, count - 2);
        return (index, place - index);
    }

    // Each entry is the guess for the next.
    private static void Fill(in PlanarTransfer plane, Branch? branch, Span<double> row)
    {
        LeviCivitaEquation equation = new(plane, branch is null ? 0 : 1);
        double fastest = branch is null ? 0 : equation.Fastest().Value;
        double least = branch is null ? 0 : equation.At(fastest).Time, unit = branch is null ? plane.ParabolicTime : least;
        RootBracket bounds = branch is { } side ? LeviCivita.BranchDomain(fastest, side) : equation.DirectDomain();

        TimeRoot root = new(branch is null ? 0 : 0.5 * (bounds.Low + bounds.High), 0);
        for (int k = 0; k < row.Length; k++)
        {
            double time = least + unit * Elementary.Exp(LeastLogTime + k * LogTimeStep);
            equation.Solve(time, root.Value, bounds, branch != Branch.HighEnergy, EntryTolerance, out root);
            row[k] = root.Value;
        }
    }
}
