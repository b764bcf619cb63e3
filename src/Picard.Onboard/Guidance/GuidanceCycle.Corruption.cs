namespace Picard.Onboard.Guidance;

// What the cycle does once its fixed data has failed a checksum, and how the bench brings that about.
public sealed partial class GuidanceCycle
{
    /// <summary>In <see cref="FlipBit"/>, this bit and those after it are the state's, and those before it the tables'.</summary>
    internal const uint FirstStateBit = 1u << 31;

    /// <summary>Does what a cosmic ray would, for tests on the bench. False if there is no such bit.</summary>
    internal bool FlipBit(uint bit)
    {
        if (bit >= FirstStateBit) return store.TryFlip(bit - FirstStateBit);

        // The coefficients in use come first, so that a bit means the same whatever room was set aside.
        int degree = dynamics.Forces.Gravity.Degree;
        Span<byte> coefficients = cosines.Span[..((degree + 1) * (degree + 2) / 2 * sizeof(double))];
        long index = bit / 8 % (coefficients.Length + dynamics.Grids.Bytes);
        Flip(coefficients, ref index, bit);
        foreach (Memory<byte> table in tables) Flip(table.Span, ref index, bit);
        return true;
    }

    private static void Flip(Span<byte> table, ref long index, uint bit)
    {
        if (index >= 0 && index < table.Length) table[(int)index] ^= (byte)(1 << (int)(bit % 8));
        index -= table.Length;
    }

    // The mission is kept as it was, for a new cycle to restore, unless an escape takes its place.
    private Telemetry GiveUpAsCorrupt(ref CycleState state, double time, Work work, long operations)
    {
        state.IsCorrupt = true;
        Violations cause = default;
        cause.Add(Refusals.Corruption, 1, 0);
        bool hasZone = state.Settings.Safety.IsOn && state.Flight.Navigator.HasTarget;
        if (hasZone && state.Flight.Sequencer.IsFlying && !state.IsEscaping) FlowOf(ref state).GiveUp(Phase.Cancelled, in cause);
        if (state.IsEscaping) state.Flight.Sequencer.Phase = Phase.Holding;

        var heading = new Telemetry { Burn = BurnKind.Escape, BurnIndex = state.Flight.Sequencer.Number, Work = work };
        return Close(ref state, time, in heading, operations);
    }

    private Telemetry EscapeWithoutTables(ref CycleState state, double time, in Navigation? navigation)
    {
        dynamics.Rely(in state.Body, state.Fixed.Left(dynamics));
        dynamics.Open(state.Allowance, Allowance.EveryCycle(state.CheckCost));
        Telemetry report = new Executive(dynamics, ref state, time).Run(in navigation);
        return Close(ref state, time, in report, dynamics.Operations);
    }
}
