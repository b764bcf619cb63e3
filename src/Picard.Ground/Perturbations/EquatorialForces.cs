using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Perturbations;

/// <summary>
/// The forces of tables and surveys, whose frame has the body's spin axis along +z. About the Earth it has the axes of the GCRF.
/// About the Moon or Mars it is the IAU's equator of the date, with +x at its ascending node on the ICRF's.
/// </summary>
/// <param name="Gravity">The field.</param>
/// <param name="Spin">The spin in rad/s, if one was asked for.</param>
/// <param name="Choice">The other forces.</param>
/// <param name="Epoch">The date at time 0, if it is known.</param>
internal sealed record EquatorialForces(GravityModel Gravity, double? Spin, ForceChoice Choice, Epoch? Epoch)
{
    /// <summary>The date at time 0 in seconds of TT from J2000, if it is known.</summary>
    public double? Date => Epoch - Time.Epoch.J2000;

    /// <summary>
    /// The field, turning from an angle in rad at time 0; about the Moon or Mars, from the IAU's meridian of the date.
    /// </summary>
    public ForceModel Bare(double theta0, double? date)
    {
        if (Spin is null && Iau(Gravity.Field.Mu, date) is { } turning)
            return new(Gravity.Field, new BodyRotation(turning.Angle + theta0, turning.Rate));

        return double.IsFinite(Spin ?? 0)
            ? new(Gravity.Field, new BodyRotation(theta0, Gravity.SpinRate(Spin)))
            : throw new InputException($"{nameof(Spin)} must be finite");
    }

    /// <summary>Adds the other forces on a vehicle, from time 0 for a duration in s.</summary>
    public ForceModel Add(in ForceModel bare, double? date, double duration, VehicleSurface vehicle, bool isTarget = false)
    {
        if (Choice.Kinds == ForceKinds.None) return bare;

        ForceDescription wanted = Choice.Describe(ForceChoice.CentreOf(bare.Gravity.Mu), 0, vehicle, isTarget);
        bool needsDate = !(wanted with { BallisticM2PerKg = 0 }).IsEmpty
            || wanted.Density is DensityModel.Nrlmsise00 or DensityModel.Nrlmsise00Daily;
        if (date is null && needsDate) throw new InputException("these forces need the date at time 0; give it with --epoch");

        Matrix3? axes = Iau(bare.Gravity.Mu, date)?.Orientation;
        return Choice.AddTo(in bare, date ?? 0, duration, vehicle, axes);
    }

    private static BodyRotation? Iau(double mu, double? date) =>
        date is { } seconds && KnownBody.Of(mu)?.Centre is (CentralBody.Moon or CentralBody.Mars) and var centre
            ? IauRotation.Model(centre, Time.Epoch.J2000.AddSeconds(seconds), 0)
            : null;
}
