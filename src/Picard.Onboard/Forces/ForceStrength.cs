namespace Picard.Onboard.Forces;

/// <summary>
/// Bounds on the forces besides the field, and on how they vary, over a range of radii. Of a force of the caller's own, they hold
/// only a <see cref="Drag"/>.
/// </summary>
/// <param name="Size">In km/s^2.</param>
/// <param name="Gradient">By position, in 1/s^2.</param>
/// <param name="Damping">By velocity, in 1/s.</param>
internal readonly record struct ForceStrength(double Size, double Gradient, double Damping)
{
    // In km: the least distances from the Earth to the Moon, to Mars and to the Sun.
    private const double ToMoon = 356_000, ToMars = 5.4e7, ToSun = 1.46e8;

    /// <summary>Between two radii in km, at up to a speed in km/s.</summary>
    public static ForceStrength Of(in ForceModel forces, double lowest, double highest, double speed)
    {
        ForceDescription wanted = forces.Description;
        double tide = (wanted.Sun ? Tide(Sun.Mu, ToSun) : 0) + (wanted.Moon ? Tide(Moon.Mu, ToMoon) : 0)
            + (wanted.Earth ? Tide(BodyFigure.Of(CentralBody.Earth).Mu, wanted.Centre == CentralBody.Moon ? ToMoon : ToMars) : 0);
        double light = 1.05 * Sunlight.AtOneAu * wanted.RadiationM2PerKg;
        var profile = new DragProfile(in forces);
        (double drag, double height) = profile.IsNone ? (0, 1) : profile.At(lowest, speed);

        // A shadow's edge moves with the path, so over a radian the light varies as if by its size over the radius.
        double gradient = tide + drag / height + 2 * light / lowest;
        return new(tide * highest + drag + light, gradient, 2 * drag / speed);

        double Tide(double mu, double distance)
        {
            double gap = Math.Max(distance - highest, 1);
            return 2 * mu / (gap * gap * gap);
        }
    }
}
