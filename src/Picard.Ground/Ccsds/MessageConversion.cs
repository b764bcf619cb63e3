using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>Gives a message's states in another frame or time scale. Nothing is flown.</summary>
/// <param name="earth">Does the turning.</param>
/// <param name="frameName">The REF_FRAME wanted; null to keep the message's.</param>
/// <param name="scale">The time scale wanted; null to keep the message's.</param>
/// <param name="warn">Hears what does not carry over.</param>
internal sealed class MessageConversion(EarthFrames earth, string? frameName, TimeScale? scale, Action<string> warn)
{
    /// <summary>The osculating elements of a state; null in a frame that turns, or about an unknown centre.</summary>
    public static MessageElements? ElementsOf(Metadata metadata, in State state, double? mu = null)
    {
        if (MessageFrames.Named(metadata.FrameName) is null or Frame.Itrf or Frame.Tdr) return null;
        if ((mu ?? KnownBody.Named(metadata.CenterName)?.Mu) is not { } gm) return null;
        if (Elements.FromState(gm, state, out Elements orbit) != Status.Ok || !double.IsFinite(orbit.SemiMajorAxis)) return null;

        static double Degrees(double angle) => KvnWriter.Rounded(double.RadiansToDegrees(angle < 0 ? angle + Math.Tau : angle));
        return new(KvnWriter.Rounded(orbit.SemiMajorAxis), KvnWriter.Rounded(orbit.Eccentricity), Degrees(orbit.Inclination),
            Degrees(orbit.AscendingNode), Degrees(orbit.ArgumentOfPeriapsis), Degrees(orbit.TrueAnomaly), false, gm);
    }

    /// <summary>Manoeuvres and the covariance keep their own axes, which are named.</summary>
    public ParameterMessage Convert(ParameterMessage message, double? mu)
    {
        Metadata metadata =
            Converted(message, message.Metadata, message.Manoeuvres.Select(burn => burn.Ignition).Append(message.Epoch));
        foreach (Manoeuvre burn in message.Manoeuvres) KeepAxes(message, message.Metadata, burn.FrameName);
        State state = Turned(message, message.Metadata, metadata, message.Epoch, message.State);
        return message with
        {
            Metadata = metadata,
            State = state,
            Elements = ElementsOf(metadata, state, mu ?? message.Elements?.Mu),
            Covariance = message.Covariance is { } given ? Kept(message, message.Metadata, given) : null,
        };
    }

    public EphemerisMessage Convert(EphemerisMessage message) => message with
    {
        Segments = [.. message.Segments.Select(segment =>
        {
            Metadata metadata = Converted(message, segment.Metadata, [segment.Points[0].Epoch]);
            if (!Changes(segment.Metadata)) return segment with { Metadata = metadata };
            if (segment.Points[0].Acceleration is not null) warn($"{message.Source}: its accelerations are left out");
            return segment with
            {
                Metadata = metadata,
                Points = [.. segment.Points.Select(
                    row => new EphemerisPoint(row.Epoch, Turned(message, segment.Metadata, metadata, row.Epoch, row.State)))],
                Covariances = [.. segment.Covariances.Select(given => Kept(message, segment.Metadata, given))],
            };
        })],
    };

    private bool Changes(Metadata old) => frameName is not null
        && (old.FrameEpoch is not null || !frameName.Equals(old.FrameName, StringComparison.OrdinalIgnoreCase));

    private Metadata Converted(OrbitMessage message, Metadata old, IEnumerable<Epoch> epochs)
    {
        if (scale == TimeScale.Utc && !epochs.Append(old.FrameEpoch ?? default).All(epoch => epoch.HasUtc))
            throw new InputException(message.Source, "has a date before 1972, which has no name in UTC");
        old = old with { TimeScale = scale ?? old.TimeScale };
        return Changes(old) ? old with { FrameName = frameName!.ToUpperInvariant(), FrameEpoch = null } : old;
    }

    private State Turned(OrbitMessage message, Metadata old, Metadata to, Epoch epoch, in State state)
    {
        if (!Changes(old)) return state;
        var frames = new MessageFrames(earth, KnownBody.Named(old.CenterName) ?? KnownBody.Earth, message.Source);
        return KvnWriter.Rounded(frames.FromGcrf(to, epoch, frames.ToGcrf(old, epoch, state)));
    }

    private MessageCovariance Kept(OrbitMessage message, Metadata old, MessageCovariance covariance) => Changes(old)
        ? covariance with { FrameName = KeepAxes(message, old, covariance.FrameName ?? old.FrameName) }
        : covariance;

    // Axes of a fixed date would change their meaning without REF_FRAME_EPOCH.
    private string KeepAxes(OrbitMessage message, Metadata old, string axes) =>
        Changes(old) && old.FrameEpoch is not null && MessageFrames.Named(axes) is Frame.TrueOfDate or Frame.Teme
            ? throw new InputException(
                message.Source, "has a manoeuvre or a covariance in the axes of REF_FRAME_EPOCH, so its frame cannot be changed")
            : axes;
}
