using System.Buffers.Binary;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Link;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Tests.Link;

/// <summary>
/// Each field here holds its own offset in version 1, so the bytes can be checked without the layouts' code.
/// </summary>
public class WireFormatTests
{
    private readonly CommandWriter ground = new(version: 1);

    [Fact]
    public void The_CRC_has_the_published_check_value() => Assert.Equal(0xE3069283, Crc32C.Of("123456789"u8));

    [Fact]
    public void The_manuals_first_exchange_is_what_happens()
    {
        static string Hex(ReadOnlySpan<byte> bytes) => BitConverter.ToString(bytes.ToArray()).Replace('-', ' ');
        byte[] reset = ground.Reset(0).ToArray();

        Assert.Contains($"\n{Hex(reset)}\n{Hex(new Bench().Send(reset))}\n",
            File.ReadAllText(Files.InRepository("docs/link.md")));
    }

    [Fact]
    public void A_NaN_has_one_form_on_the_wire() =>
        Assert.Equal([0x7F, 0xF8, 0, 0, 0, 0, 0, 0], ground.Step(BitConverter.Int64BitsToDouble(-1), null)[8..16].ToArray());

    [Fact]
    public void The_upload_is_laid_out_as_the_manual_says()
    {
        Check(ground.Field(new(8, 16, 25)), kind: 2, length: 30, (24, 0), (25, 25));
        Check(ground.Coefficients(11, [13, 21]), kind: 3, length: 33, (8, 0), (9, 0), (10, 0), (11, 11), (12, 2));
        Check(ground.FlipBit(0x01020304), kind: 9, length: 16, (8, 1), (9, 2), (10, 3), (11, 4));
        Check(ground.Abort(), kind: 6, length: 12);
        Check(ground.Poll(), kind: 8, length: 12);
    }

    [Fact]
    public void A_configuration_is_laid_out_as_the_manual_says()
    {
        var settings = new CycleSettings(8, new(16, 24, 32) { LeastImpulse = 40, SizeError = 48, PointingError = 56 })
        {
            Limits = new()
            {
                MaxNavigationAge = 64,
                MinAltitude = 72,
                MaxDeltaV = 80,
                MaxCorrection = 88,
                MaxMiss = 96,
                Sigmas = 104,
                SteadyWithin = 112,
                SteadyCycles = 121,
                MaxHold = 122,
            },
            Targeting = Targeting.Conic,
            Budget = new() { Tolerance = 131, ZonalSteps = 139, DraftSteps = 140, FullFieldSteps = 141 },
            Trims = 142,
            BrakingThrottle = 143,
            HalfTurnCone = 151,
        };
        var configuration = new Configuration(settings, new(159, 167) { Orientation = Rows(175), PolarMotion = Rows(247) });

        Check(ground.Configure(configuration with { AllowBitFlips = true }), kind: 4, length: 324,
            (120, 0), (121, 121), (130, 1), (139, 139), (140, 140), (141, 141), (142, 142), (319, 1));
    }

    [Fact]
    public void A_mission_is_laid_out_as_the_manual_says()
    {
        var mission = new Mission(Destination.Orbit(StateAt(9), 57, At(65)), 90, 98)
        {
            Revolutions = 107,
            Branch = Branch.HighEnergy,
            Normal = At(109),
            Arrival = Arrival.SurfaceVelocity,
            SurfaceVelocity = At(134),
        };

        Check(ground.Mission(mission, [159, 167]), kind: 5, length: 179, (8, 1), (89, 1), (106, 0), (107, 107), (108, 1),
            (133, 2), (158, 2));
    }

    [Fact]
    public void A_step_is_laid_out_as_the_manual_says()
    {
        static Matrix3 Lower(int offset) => new(new(offset, 0, 0), new(offset + 8, offset + 16, 0), At(offset + 24));
        var navigation = new Navigation(17, StateAt(25), 73) { Covariance = new(Lower(81), Lower(129), Rows(177)) };

        Check(ground.Step(8, null), kind: 7, length: 21, (16, 0));
        Check(ground.Step(8, navigation), kind: 7, length: 254, (16, 1), (249, 0));
        Check(ground.Step(8, navigation with { Target = StateAt(250) }), kind: 7, length: 302, (16, 1), (249, 1));
    }

    [Fact]
    public void Replies_are_laid_out_as_the_manual_says()
    {
        var telemetry = new Telemetry
        {
            Time = 42,
            Phase = Phase.Settling,
            Burn = BurnKind.Arrival,
            BurnIndex = 52,
            CancelledBurns = 54,
            Refusals = Refusals.BadTime | Refusals.Unsteady,
            Planned = true,
            PlanStatus = Status.Impact,
            Command = new(62, 70, At(78), 102),
            VelocityToGain = At(110),
            Ignition = 134,
            CutOff = 142,
            CoastMiss = 150,
            PlannedMiss = 158,
            LowestAltitude = 166,
            DispersedMiss = 174,
            DispersedAltitude = 182,
            Work = new(Bits(190), Bits(198), Bits(206), Bits(214)),
        };
        var health = new Health(Bits(42), Bits(50), new(Bits(58), Bits(66), Bits(74), Bits(82)));

        CheckReply(new() { Kind = PacketKind.Ack, Outcome = Outcome.Forbidden }, kind: 129, length: 47, (42, 4));
        CheckReply(new() { Kind = PacketKind.Health, Health = health }, kind: 131, length: 94);
        CheckReply(new() { Kind = PacketKind.Telemetry, Telemetry = telemetry }, kind: 130, length: 226,
            (50, 4), (51, 3), (52, 52), (53, 0), (54, 54), (55, 0), (56, 0), (57, 0x10), (58, 2), (59, 0), (60, 1), (61, 5));
    }

    private static Vec3 At(int offset) => new(offset, offset + 8, offset + 16);

    private static State StateAt(int offset) => new(At(offset), At(offset + 24));

    private static Matrix3 Rows(int offset) => new(At(offset), At(offset + 24), At(offset + 48));

    private static long Bits(double offset) => BitConverter.DoubleToInt64Bits(offset);

    private static void CheckReply(Reply reply, int kind, int length, params (int Offset, int Value)[] bytes)
    {
        byte[] buffer = new byte[SpacePacket.MaxBytes];
        Wire wire = SpacePacket.Begin(buffer);
        reply = wire.Move(reply with { Answers = 9, Counters = new(13, 17, 21, 25, 29, 33, 37, 41) });
        ReadOnlySpan<byte> packet = SpacePacket.Seal(buffer, reply.Kind, 0, wire.Position);

        Check(packet, kind, length, [.. Enumerable.Range(8, 34).Select(i => (i, i % 4 == 1 ? i : 0)), .. bytes]);
        Assert.True(Reply.TryRead(packet, out Reply read) && read == reply);
    }

    // Whatever of the body is not among the bytes given is doubles.
    private static void Check(ReadOnlySpan<byte> packet, int kind, int length, params (int Offset, int Value)[] bytes)
    {
        Assert.Equal((kind, length), (packet[7], packet.Length));
        Dictionary<int, int> small = bytes.ToDictionary();
        for (int offset = 8; offset < length - 4; offset += small.ContainsKey(offset) ? 1 : 8)
        {
            if (small.TryGetValue(offset, out int value)) Assert.Equal((offset, value), (offset, packet[offset]));
            else Assert.Equal(offset, BinaryPrimitives.ReadDoubleBigEndian(packet[offset..]));
        }
    }
}
