using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>An orbit's radial, transverse and normal (RTN) axes.</summary>
internal static class LocalAxes
{
    /// <summary>The axes as rows. Not finite for motion along a line through the centre.</summary>
    public static Matrix3 Of(in State state)
    {
        Vec3 radial = state.Position.Unit(), normal = state.Position.Cross(state.Velocity).Unit();
        return new(radial, normal.Cross(radial), normal);
    }
}
