using Picard.Onboard.Forces;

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

    public Answer Begin(FieldHeader announced)
    {
        Clear();
        if (announced.Degree > maxDegree) return new(Outcome.OverCapacity, "The degree is above the flight computer's greatest.");
        if (announced.RangeFault() is { } fault) return new(Outcome.BadValue, fault);

        header = announced;
        return Answer.Done;
    }

    public Answer Add(int first, ReadOnlySpan<double> pairs)
    {
        if (header is not { } field || first != received || IsLoaded)
            return new(Outcome.OutOfOrder, "Coefficients must follow a Field, in order, with no gap.");
        if (pairs.IsEmpty || pairs.Length % 2 != 0 || first + pairs.Length / 2 > field.Pairs)
            return new(Outcome.BadValue, "The pairs must be whole, and end within the field's degree.");

        for (int i = 0; i < pairs.Length; i += 2, received++) (Cosines[received], Sines[received]) = (pairs[i], pairs[i + 1]);
        if (received < field.Pairs) return Answer.Done;

        IsLoaded = Field.Load(field.Mu, field.Radius, field.Degree, Cosines, Sines) == Status.Ok;
        return Answer.Unless(IsLoaded ? null : "The coefficients must be from -1 to 1, and a degree above 0 needs a radius.");
    }
}
