using System.Buffers.Binary;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Propagation;
using Picard.Onboard.Tests.Guidance;

namespace Picard.Onboard.Tests.Link;

/// <summary>The flight software with a ground end beside it. No packet may make it allocate.</summary>
internal sealed class Bench(int version = 1)
{
    public static readonly Configuration Eager =
        new(new(1, TestFlight.Finite) { Limits = new() { SteadyCycles = 0, MaxNavigationAge = 20 } }, TestFlight.Model.Rotation)
        {
            AllowBitFlips = true,
        };

    /// <summary>With <see cref="Eager"/> and <see cref="AtStart"/>, the first cycle fires.</summary>
    public static readonly Mission DueNow = new TestFlight().Mission with { DepartureTime = 0 };

    public static readonly Navigation AtStart = new(0, TestFlight.Below, TestFlight.FullMass) { Target = TestFlight.Above };

    // The field's cosines and the operators.
    public static readonly long TableBytes = TestFlight.Model.Gravity.Tables[^2].Length + new Grids().Bytes;

    private readonly FlightSoftware software = new(maxDegree: 12, revolutions: 2);

    public CommandWriter Ground { get; } = new(version);

    public LinkCounters Counters => Ask(Ground.Poll()).Counters;

    /// <summary>The packets from a reset to a burn that is due.</summary>
    public static List<byte[]> StartUp(CommandWriter ground, uint session = 0)
    {
        GravityField field = TestFlight.Model.Gravity;
        double[] pairs =
        [
            .. Enumerable.Range(0, field.Degree + 1)
                .SelectMany(n => Enumerable.Range(0, n + 1).SelectMany(m => new[] { field.C(n, m), field.S(n, m) })),
        ];
        return
        [
            ground.Reset(session).ToArray(),
            ground.Field(new(field.Mu, field.Radius, field.Degree)).ToArray(),
            .. pairs.Chunk(50).Select((chunk, i) => ground.Coefficients(25 * i, chunk).ToArray()),
            ground.Configure(Eager).ToArray(),
            ground.Mission(DueNow, [1200]).ToArray(),
        ];
    }

    /// <summary>Puts right the length and the CRC of a packet that was tampered with.</summary>
    public static byte[] Resealed(byte[] packet)
    {
        byte[] copy = [.. packet];
        BinaryPrimitives.WriteUInt16BigEndian(copy.AsSpan(4), (ushort)(copy.Length - 7));
        BinaryPrimitives.WriteUInt32BigEndian(copy.AsSpan(^4), Crc32C.Of(copy.AsSpan(..^4)));
        return copy;
    }

    public Bench Armed(uint session = 0)
    {
        Assert.All(StartUp(Ground, session), packet => Assert.Equal(Outcome.Done, Ask(packet).Outcome));
        return this;
    }

    public byte[] Send(ReadOnlySpan<byte> packet)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        ReadOnlySpan<byte> reply = software.Receive(packet);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        return reply.ToArray();
    }

    public Reply Ask(ReadOnlySpan<byte> packet)
    {
        Assert.True(Reply.TryRead(Send(packet), out Reply reply));
        return reply;
    }
}
