using Picard.Ground.ElementSets;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>An element set for SGP4: a two-line set (TLE), or an orbit mean-elements message (OMM).</summary>
public sealed record ElementMessage : OrbitMessage
{
    // Sets are renewed daily. After two weeks a low orbit's is off by tens of kilometres or more.
    private const double FreshDays = 14;

    private readonly Sgp4 theory;

    internal ElementMessage(MessageHeader header, Metadata metadata, MeanElements elements) : base(header) =>
        (Metadata, Elements, theory) = (metadata, elements, new(elements));

    /// <summary>The vehicle. The frame is TEME, and the centre is the Earth.</summary>
    public Metadata Metadata { get; }

    /// <summary>When the elements hold.</summary>
    public Epoch Epoch => Elements.Epoch;

    internal MeanElements Elements { get; }

    internal override (Metadata Metadata, Epoch Epoch) First => (Metadata, Epoch);

    /// <summary>The state that SGP4 gives, in km and km/s, in the TEME frame of that epoch.</summary>
    /// <exception cref="InputException">The orbit has decayed by then, or the epoch is over ten years from the set's.</exception>
    public State StateAt(Epoch epoch)
    {
        if (Math.Abs(epoch - Epoch) > MessageFlight.LongestSeconds)
            throw new InputException(Source, $"from {Epoch} to {epoch} is over the limit of ten years");
        return theory.At((epoch - Epoch) / 60, out State state) is { } fault
            ? throw new InputException(Source, $"SGP4 gives no state at {epoch}: {fault}")
            : state;
    }

    /// <summary>Writes the set as an OMM: its elements, and SGP4's drag term.</summary>
    public override void Write(TextWriter writer) => new KvnWriter(writer).Write(this);

    internal override OwnState Lookup(Epoch epoch)
    {
        double days = Math.Abs(epoch - Epoch) / Epoch.SecondsPerDay;
        return new(Metadata, KvnWriter.Rounded(StateAt(epoch)), days <= FreshDays ? null : FormattableString.Invariant(
            $"it is used {days:0} days from its epoch, {Epoch}; the error of an element set grows by kilometres a day"));
    }
}
