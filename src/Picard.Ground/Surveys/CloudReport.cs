using Picard.Ground.Cases;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>A cloud as tables and as a summary.</summary>
internal static class CloudReport
{
    private static readonly string[] Quantities = ["rx", "ry", "rz", "vx", "vy", "vz"];

    /// <summary>
    /// Starts two tables. The result writes a member to the first, and to the second too if it hit the surface.
    /// </summary>
    public static Action<CloudMember> StartTables(TextWriter members, TextWriter impacts, BodyRotation rotation)
    {
        members.Write($"id,status,time,{string.Join(',', Quantities)},r0x,r0y,r0z,v0x,v0y,v0z\n");
        impacts.Write("id,time,latitude_deg,longitude_deg,speed\n");
        return member =>
        {
            (int id, State start, Status status, (State end, double time, _, _)) = member;
            new TableText().Add(id).Add(CaseTable.WordFor(status)).Add(time).Add(end.Position).Add(end.Velocity)
                .Add(start.Position).Add(start.Velocity).EndRow().WriteTo(members);
            if (status != Status.Impact) return;

            (double x, double y, double z) = rotation.ToBody(time) * end.Position;
            new TableText().Add(id).Add(time).Add(double.RadiansToDegrees(Elementary.Atan2(z, Math.Sqrt(x * x + y * y))))
                .Add(double.RadiansToDegrees(Elementary.Atan2(y, x)))
                .Add((end.Velocity - rotation.Spin.Cross(end.Position)).Length).EndRow().WriteTo(impacts);
        };
    }

    /// <summary>
    /// A row for each component of the survivors' final state: its mean, its sigma, and its row of the covariance.
    /// </summary>
    public static string Statistics(Cloud cloud)
    {
        var table = new TableText().Add("quantity").Add("mean").Add("sigma");
        foreach (string name in Quantities) table.Add($"cov_{name}");
        foreach ((int i, string name) in Quantities.Index())
        {
            table.EndRow().Add(name).Add(cloud.Moments.Mean(i)).Add(cloud.Moments.Sigma(i));
            for (int j = 0; j < Quantities.Length; j++) table.Add(cloud.Moments.Covariance(i, j));
        }

        return table.EndRow().ToString();
    }

    public static KeyValues Summary(Cloud cloud)
    {
        KeyValues summary = new KeyValues()
            .Add("members", cloud.Settings.Members).Add("survivors", cloud.Survivors)
            .Add("impacts", cloud.Impacts).Add("failed", cloud.Failures)
            .Add("first_impact", cloud.ImpactTimes?.First).Add("last_impact", cloud.ImpactTimes?.Last)
            .Add("mean_position", cloud.Mean?.Position).Add("mean_velocity", cloud.Mean?.Velocity);
        return cloud.Survivors < 2 ? summary : summary
            .Add("position_sigma", Cloud.Three(0, cloud.Moments.Sigma))
            .Add("velocity_sigma", Cloud.Three(3, cloud.Moments.Sigma));
    }
}
