using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>
/// Gathers a gravity field from packets, and loads it into memory set aside at start-up when the last has come.
/// </summary>
internal sealed class FieldUpload(int maxDegree)
{
    private FieldHeader? header;
    private int received;

    public GravityField Field { get; } = GravityField.Reserve(maxDegree);

    public bool IsLoaded { get; private set; }

    public long Bytes => 2L * Cosines.Length * sizeof(double);

    private double[] Cosines { get; } = new double[new FieldHeader(0, 0, maxDegree).Pairs];

    private double[] Sines { get; } = new double[new FieldHeader(0, 0, maxDegree).Pairs];

    public void Clear() => (header, received, IsLoaded) = (null, 0, false);

    public Outcome Begin(FieldHeader announced)
    {
        Clear();
        if (announced.Degree > maxDegree) return Outcome.OverCapacity;
        if (!Check.Positive(announced.Mu) || !Check.NotNegative(announced.Radius)) return Outcome.BadValue;

        header = announced;
        return Outcome.Done;
    }

    public Outcome Add(int first, ReadOnlySpan<double> pairs)
    {
        if (header is not { } field || first != received || IsLoaded) return Outcome.OutOfOrder;
        if (pairs.IsEmpty || pairs.Length % 2 != 0 || first + pairs.Length / 2 > field.Pairs) return Outcome.BadValue;

        for (int i = 0; i < pairs.Length; i += 2, received++) (Cosines[received], Sines[received]) = (pairs[i], pairs[i + 1]);
        if (received < field.Pairs) return Outcome.Done;

        IsLoaded = Field.Load(field.Mu, field.Radius, field.Degree, Cosines, Sines) == Status.Ok;
        return IsLoaded ? Outcome.Done : Outcome.BadValue;
    }
}
