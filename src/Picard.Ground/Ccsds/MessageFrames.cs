using System.Text.RegularExpressions;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>Takes states between the GCRF and the frames that a message names, and refuses the rest by name.</summary>
/// <param name="earth">Does the turning.</param>
/// <param name="body">The centre. About another body, the GCRF stands for the ICRF's axes at that centre.</param>
/// <param name="source">The file that errors name.</param>
internal sealed partial class MessageFrames(EarthFrames earth, KnownBody body, string source)
{
    /// <summary>In km/s. Nothing near the Earth is this fast, and in m/s every orbit out to the Moon is faster.</summary>
    public const double MostSpeed = 500;

    /// <summary>The frames about this body, for people.</summary>
    public string Supported =>
        body == KnownBody.Earth ? "GCRF, ICRF, EME2000, TOD, TEME, TDR and ITRF" : $"ICRF and EME2000 about {body.Name}";

    /// <summary>
    /// The metadata for a plan, which keeps a message's frame if that is inertial and otherwise takes the GCRF; and the matrix
    /// that
    /// turns the GCRF into that frame.
    /// </summary>
    public (Metadata Metadata, Matrix3 Turn) InertialLike(Metadata given, Epoch epoch)
    {
        Metadata metadata = given with { FrameEpoch = null, Comments = [] };
        if (Named(metadata.FrameName) is not { } frame || frame is not (Frame.Gcrf or Frame.Eme2000))
            (frame, metadata) = (Frame.Gcrf, metadata with { FrameName = "GCRF" });
        return (metadata, earth.Rotation(epoch, Frame.Gcrf, frame));
    }

    /// <summary>The frame of that name, or null. The ITRF's realisations, centimetres apart, are taken as one.</summary>
    public static Frame? Named(string name) => name.ToUpperInvariant() switch
    {
        "GCRF" or "ICRF" or "ICRF2" or "ICRF3" => Frame.Gcrf,
        "EME2000" or "J2000" => Frame.Eme2000,
        "TOD" or "TOD_EARTH" => Frame.TrueOfDate,
        "TEME" or "TEMEOFDATE" or "TEMEOFEPOCH" => Frame.Teme,
        "TDR" or "GTOD" or "PEF" or "EFG" => Frame.Tdr,
        var other => Terrestrial().IsMatch(other) ? Frame.Itrf : null,
    };

    /// <summary>Whether the frame of that name turns with the Earth.</summary>
    public static bool Turns(string name) => Named(name) is Frame.Itrf or Frame.Tdr;

    public State ToGcrf(Metadata metadata, Epoch epoch, in State state)
    {
        (Frame frame, Epoch date) = Resolve(metadata, epoch);
        return state.Velocity.Length < MostSpeed
            ? earth.Convert(state, date, frame, Frame.Gcrf)
            : throw Refusal($"the speed at {epoch} is over {MostSpeed} km/s: is it in metres? A message is in km and km/s");
    }

    public State FromGcrf(Metadata metadata, Epoch epoch, in State state)
    {
        (Frame frame, Epoch date) = Resolve(metadata, epoch);
        return earth.Convert(state, date, Frame.Gcrf, frame);
    }

    /// <summary>The matrix from the GCRF to the axes of that name; null if they are not supported.</summary>
    public Matrix3? AxesOf(string name, Metadata metadata, Epoch epoch) =>
        Usable(name) is { } frame ? earth.Rotation(DateOf(frame, metadata, epoch), Frame.Gcrf, frame) : null;

    public InputException Refusal(string cause) => new(source, cause);

    private static Epoch DateOf(Frame frame, Metadata metadata, Epoch epoch) =>
        frame is Frame.TrueOfDate or Frame.Teme ? metadata.FrameEpoch ?? epoch : epoch;

    [GeneratedRegex("^ITRF[-_ ]?([0-9]{2}|[0-9]{4})?$")]
    private static partial Regex Terrestrial();

    private Frame? Usable(string name) =>
        Named(name) is { } frame && (body == KnownBody.Earth || frame is Frame.Gcrf or Frame.Eme2000) ? frame : null;

    private (Frame Frame, Epoch Date) Resolve(Metadata metadata, Epoch epoch)
    {
        string centre = $"CENTER_NAME {InputException.Quote(metadata.CenterName)}";
        KnownBody named =
            KnownBody.Named(metadata.CenterName)
                ?? throw Refusal($"{centre} cannot be flown: only EARTH, MOON and MARS are supported, and SUN as a point mass");
        if (named != body) throw Refusal($"{centre} cannot be flown in the gravity field of {body.Name}");

        Frame frame = Usable(metadata.FrameName)
            ?? throw Refusal($"REF_FRAME {InputException.Quote(metadata.FrameName)} is not supported, only {Supported}");
        return (frame, DateOf(frame, metadata, epoch));
    }
}
