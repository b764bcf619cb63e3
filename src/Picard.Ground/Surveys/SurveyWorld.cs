using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;

namespace Picard.Ground.Surveys;

/// <summary>
/// The frame and the forces of a survey. One with a date of its own is flown about the real body, in the axes of the GCRF, with
/// the pole held at the middle of its span. Any other is flown about a body that spins about +z.
/// </summary>
internal sealed class SurveyWorld
{
    private readonly double theta0, span;

    /// <param name="gravity">The field.</param>
    /// <param name="options">The other forces, and the body's spin or orientation.</param>
    /// <param name="ownDate">The settings' date at time 0, if they have one.</param>
    /// <param name="theta0">The prime meridian's angle at time 0, for a survey without one.</param>
    /// <param name="span">How far from time 0 anything is flown, in s.</param>
    public SurveyWorld(GravityModel gravity, SurveyOptions options, Epoch? ownDate, double theta0, double span)
    {
        // The Sun has no rotation to choose, and Earth orientation means the real Earth.
        if (options.Orientation is not null || gravity.Body == KnownBody.Sun) ownDate ??= options.Epoch;
        (Given, this.theta0, this.span) = (options.In(gravity) with { Epoch = ownDate ?? options.Epoch }, theta0, span);
        if (Given.Epoch?.CanAdd(span) == false) throw new InputException("the survey must end between 1950 and 2199");
        if (ownDate is not { } date)
        {
            if (options.Orientation is null) return;
            throw new InputException("Earth orientation needs the date at time 0: give the file an epoch");
        }

        if (options.Epoch is { } other && other != date)
            throw new InputException($"--epoch is {other}, but time 0 of this survey is {date}; set epoch in its file");
        if (options.Spin is not null || theta0 != 0)
            throw new InputException("a survey with a date is flown about the real body, so it takes no spin and no theta0");

        Flight = new(gravity.Field, options.Orientation ?? EarthOrientation.Fixed(date))
        {
            Forces = Given.Choice,
            Warn = options.Warn ?? Console.Error.WriteLine,
            Cancellation = options.Cancellation,
        };
    }

    public EquatorialForces Given { get; }

    /// <summary>Flies messages about the real body; null for a survey without a date of its own.</summary>
    public MessageFlight? Flight { get; }

    public BodyRotation Rotation => Flight?.Rotation(Given.Epoch!.Value, span) ?? Given.Bare(theta0, Given.Date).Rotation;

    /// <summary>A vehicle's areas: those of the options, or else of its message.</summary>
    public VehicleSurface SurfaceOf(OrbitMessage? message, bool isTarget)
    {
        VehicleSurface chosen = isTarget ? Given.Choice.Target : Given.Choice.Vehicle;
        return message is null ? chosen : chosen.Or(MessageFlight.SurfaceOf(message, Given.Epoch!.Value));
    }

    public ForceModel ForcesOn(VehicleSurface vehicle, bool isTarget = false)
    {
        if (Flight is null) return Given.Add(Given.Bare(theta0, Given.Date), Given.Date, span, vehicle, isTarget);
        if (isTarget) Flight.RequireAreas(vehicle);
        return Flight.Model(Given.Epoch!.Value, span, vehicle, span);
    }
}
