using Picard.Ground.Cases;
using Picard.Ground.Parallel;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Ground.Surveys;

/// <summary>A member of a cloud, counted from 1, and where its flight ended.</summary>
internal readonly record struct Member(int Id, State Start, Status Status, Arc End);

/// <summary>Flies every member of a cloud. The members stream to their tables, so memory does not grow with their number.</summary>
internal sealed class Cloud(CloudSettings settings, ForceModel forces, IPropagator propagator)
{
    /// <summary>How many members are kept for the plot. They are drawn at random, so the first are a fair sample.</summary>
    public const int MostShown = 3000;

    private const int MembersAtATime = 16;

    private static readonly string[] Quantities = ["rx", "ry", "rz", "vx", "vy", "vz"];

    private readonly Moments survivors = new(Quantities.Length);
    private (double First, double Last)? impactTimes;

    public CloudSettings Settings => settings;

    public double Surface => forces.Gravity.Radius;

    public List<Member> Shown { get; } = [];

    /// <summary>Where the undispersed state ends, in flight or on the surface.</summary>
    public State Nominal { get; private set; }

    public int Impacts { get; private set; }

    /// <summary>Members that could be flown neither to the end nor to the surface.</summary>
    public int Failures { get; private set; }

    /// <summary>Writes every member to one table, and those that hit the surface to another as well.</summary>
    public void Fly(Crew crew, Capacity capacity, TextWriter members, TextWriter impacts)
    {
        Nominal = Fly(0, settings.Mean, new WorkspacePool(capacity).Get()).End.State;
        members.Write($"id,status,time,{string.Join(',', Quantities)},r0x,r0y,r0z,v0x,v0y,v0z\n");
        impacts.Write("id,time,latitude_deg,longitude_deg,speed\n");
        int chunks = (settings.Members + MembersAtATime - 1) / MembersAtATime;
        crew.Run(Enumerable.Range(1, settings.Members).Chunk(MembersAtATime), capacity, FlySome, part =>
        {
            part.Rows.WriteTo(members);
            part.Impacts.WriteTo(impacts);
            foreach (Member member in part.Members) Count(member);
        }, chunks);
    }

    /// <summary>A row for each component of the survivors' final state: its mean, its sigma, and its row of the covariance.</summary>
    public string Statistics()
    {
        var table = new TableText().Add("quantity").Add("mean").Add("sigma");
        foreach (string name in Quantities) table.Add($"cov_{name}");
        foreach ((int i, string name) in Quantities.Index())
        {
            table.EndRow().Add(name).Add(survivors.Mean(i)).Add(survivors.Sigma(i));
            for (int j = 0; j < Quantities.Length; j++) table.Add(survivors.Covariance(i, j));
        }

        return table.EndRow().ToString();
    }

    public KeyValues Summary() => new KeyValues()
        .Add("members", settings.Members).Add("survivors", survivors.Count).Add("impacts", Impacts).Add("failed", Failures)
        .Add("first_impact", impactTimes?.First).Add("last_impact", impactTimes?.Last)
        .Add("mean_position", Vector(survivors.Mean, 0)).Add("mean_velocity", Vector(survivors.Mean, 3))
        .Add("position_sigma", Vector(survivors.Sigma, 0)).Add("velocity_sigma", Vector(survivors.Sigma, 3));

    private static Vec3? Vector(Func<int, double?> statistic, int first) =>
        (statistic(first), statistic(first + 1), statistic(first + 2)) is ({ } x, { } y, { } z) ? new Vec3(x, y, z) : null;

    private (Member[] Members, TableText Rows, TableText Impacts) FlySome(int[] ids, Workspace workspace)
    {
        Member[] members = Array.ConvertAll(ids, id => Fly(id, settings.Draw(id), workspace));
        TableText rows = new(), impacts = new();
        foreach ((int id, State start, Status status, (State end, double time, _, _)) in members)
        {
            rows.Add(id).Add(CaseTable.WordFor(status)).Add(time).Add(end.Position).Add(end.Velocity)
                .Add(start.Position).Add(start.Velocity).EndRow();
            if (status != Status.Impact) continue;

            (double x, double y, double z) = forces.Rotation.ToBody(time) * end.Position;
            impacts.Add(id).Add(time).Add(double.RadiansToDegrees(Elementary.Atan2(z, Math.Sqrt(x * x + y * y))))
                .Add(double.RadiansToDegrees(Elementary.Atan2(y, x)))
                .Add((end.Velocity - forces.Rotation.Spin.Cross(end.Position)).Length).EndRow();
        }

        return (members, rows, impacts);
    }

    private Member Fly(int id, in State start, Workspace workspace) =>
        new(id, start, propagator.Propagate(start, 0, settings.Duration, forces, workspace, out Arc end), end);

    private void Count(in Member member)
    {
        if (Shown.Count < MostShown) Shown.Add(member);
        ((Vec3 r, Vec3 v), double time, _, _) = member.End;
        if (member.Status == Status.Ok)
        {
            survivors.Add(r.X, r.Y, r.Z, v.X, v.Y, v.Z);
        }
        else if (member.Status == Status.Impact)
        {
            Impacts++;
            impactTimes = (Math.Min(time, impactTimes?.First ?? time), Math.Max(time, impactTimes?.Last ?? time));
        }
        else
        {
            Failures++;
        }
    }
}
