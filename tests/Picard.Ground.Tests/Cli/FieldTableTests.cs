using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Ground.Tests.Cli;

/// <summary>The table commands in a real field, judged by the simulator's truth integrator.</summary>
public class FieldTableTests
{
    private const string Transfers = "r1x,r1y,r1z,r2x,r2y,r2z,tof,theta0\n", States = "rx,ry,rz,vx,vy,vz,tof,theta0\n";
    private const string LowOrbit = States + "6800,0,0,0,4.9,6.1,6000,0.5";

    private static readonly ForceModel Forces = new(GravityField.Egm96(), BodyRotation.Earth(0.5));

    [Theory]
    [InlineData("guidance")]
    [InlineData("ks-bvp")]
    [InlineData("cartesian-bvp")]
    [InlineData("particular-solutions")]
    [InlineData("fish-scale")]
    [InlineData("feedback-bvp")]
    public void Each_method_lands_within_a_millimetre(string method)
    {
        Tool run = Tool.On("lambert", Transfers + "7000,0,0,3000,5000,4000,1100,0.5", "--method", method);
        State end = TruthIntegrator.Fly(new(new(7000, 0, 0), run.Rows[0].Vector("v1")), 0, 1100, Forces);

        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.InRange((end.Position - new Vec3(3000, 5000, 4000)).Length, 0, 1e-6);
        Assert.InRange((end.Velocity - run.Rows[0].Vector("v2")).Length, 0, 1e-8);
    }

    [Fact]
    public void A_method_outside_its_domain_says_so_where_guidance_converges()
    {
        const string ThreeQuarters = Transfers + "7000,0,0,0,-6000,-3700,4400,0";
        Tool.Line row = Tool.On("lambert", ThreeQuarters, "--method", "cartesian-bvp").Rows[0];

        Assert.Equal(("not-converged", ""), (row["status"], row["v1x"]));
        Assert.Contains("domain", row["detail"]);
        Assert.Equal("ok", Tool.On("lambert", ThreeQuarters).Rows[0]["status"]);
    }

    // A quarter of a circular orbit, a hyperbola, a time too short for a revolution, and a half turn with no plane.
    [Theory]
    [InlineData("levi-civita", "ok")]
    [InlineData("ks-analytic", "not-converged")]
    public void A_two_body_method_answers_about_a_point_mass_and_refuses_a_field(string method, string onHyperbola)
    {
        const string Rows = "mu,r1x,r1y,r1z,r2x,r2y,r2z,tof,revs\n1,1,0,0,0,1,0,1.5707963267948966,0\n1,1,0,0,0,1,0,0.5,0\n"
            + "1,1,0,0,0,1,0,2,1\n1,0,0,1,0,0,-2,5,0";
        Tool run = Tool.On("lambert", Rows, "--method", method, "--gravity", "none");

        Assert.Equal(["ok", onHyperbola, "no-solution", "ambiguous"], run.Rows.Select(row => row["status"]));
        Assert.InRange((run.Rows[0].Vector("v1") - Vec3.UnitY).Length, 0, 1e-13);

        Tool refused = Tool.On("lambert", Transfers + "7000,0,0,3000,5000,4000,1100,0.5", "--method", method);
        Assert.Equal(2, refused.Exit);
        Assert.Contains($"--method {method} is for a point mass alone; give --gravity none", refused.Error);
    }

    [Fact]
    public void Each_order_of_feedback_takes_its_own_way_to_the_same_state()
    {
        State truth = TruthIntegrator.Fly(new(new(6800, 0, 0), new(0, 4.9, 6.1)), 0, 6000, Forces);
        Vec3 End(params string[] order) => Tool.On("propagate", LowOrbit, ["--form", "feedback", .. order]).Rows[0].Vector("r");
        Vec3[] ends = [.. "012".Select(order => End($"--feedback-order={order}"))];

        Assert.All(ends, end => Assert.InRange((end - truth.Position).Length, 0, 1e-8));
        Assert.Equal((3, ends[1]), (ends.Distinct().Count(), End()));
        Assert.Contains("is for --form feedback", Tool.On("propagate", LowOrbit, "--feedback-order=1").Error);
    }

    [Fact]
    public void Each_form_and_switch_takes_its_own_way_to_the_same_state()
    {
        State truth = TruthIntegrator.Fly(new(new(6800, 0, 0), new(0, 6.7, 7.7)), 0, 25000, Forces);
        State[] ends =
        [
            .. from form in "ks cartesian feedback".Split(' ')
               from saving in "--threads=1 --no-radial-truncation --no-variable-fidelity".Split(' ')
               select Tool.On("propagate", States + "6800,0,0,0,6.7,7.7,25000,0.5", "--form", form, "--tolerance=1e-12", saving)
                   .Rows[0].State("r", "v"),
        ];

        Assert.All(ends, end => Assert.InRange((end.Position - truth.Position).Length, 0, 1e-6));
        Assert.Equal(ends.Length, ends.Distinct().Count());
    }

    [Theory]
    [InlineData("ks")]
    [InlineData("cartesian")]
    [InlineData("feedback")]
    public void A_fall_ends_on_the_surface_and_harms_no_other_row(string form)
    {
        Tool run = Tool.On("propagate", LowOrbit + "\n6800,0,0,0,4,4,6000,0", "--form", form);

        Assert.Equal(["ok", "impact"], run.Rows.Select(row => row["status"]));
        Assert.Equal(Forces.Gravity.Radius, run.Rows[1].Vector("r").Length, 1e-6);
        Assert.Contains("reaches the surface at t =", run.Rows[1]["detail"]);
    }

    [Fact]
    public void The_examples_are_all_ok()
    {
        Assert.Equal(0, Tool.Run("lambert", Tool.Example("transfers.csv")).Exit);
        Assert.Equal(0, Tool.Run("propagate", Tool.Example("states.csv"), "--gravity", Tool.Example("egm96-4x4.gfc")).Exit);
    }
}
