using Picard.Onboard.Numerics;

namespace Picard.Ground.Tests.Cli;

/// <summary>What the table commands do whatever the field, shown on a point mass.</summary>
public class TableCommandTests
{
    private const string Header = "id,r1x,r1y,r1z,r2x,r2y,r2z,tof,revs,direction,mu\n", Plain = "7000,0,0,0,6000,4000,1500";

    [Theory]
    [InlineData("revolutions", "revs")]
    [InlineData("N_rev", "revs")]
    [InlineData("theta (deg)", "theta0")]
    [InlineData("GM", "mu")]
    [InlineData("brnach", "branch")]
    [InlineData("is_prograde", "direction")]
    [InlineData("normal_z", "nz")]
    [InlineData("notes", null)]
    [InlineData("v1x", null)]
    [InlineData("revs,revs_wanted", null)]
    public void A_column_that_looks_like_one_of_ours_is_named_in_a_warning(string column, string? ours)
    {
        Tool run = Tool.On("lambert", $"r1x,r1y,r1z,r2x,r2y,r2z,tof,{column}\n7000,0,0,0,7000,0,1500\n", "--gravity", "none");
        Assert.Equal(0, run.Exit);
        if (ours is null) Assert.Empty(run.Error);
        else Assert.Contains($":1: the column '{column}' is ignored; if it is {ours},", run.Error);
    }

    [Fact]
    public void A_standard_error_that_cannot_be_written_costs_neither_the_results_nor_the_exit_code()
    {
        using var output = new StringWriter();
        var terminal = new Terminal(output, new ErrorWriter(() => throw new IOException("No space left on device")));
        string[] warns = ["propagate", Tool.Example("chaser.opm"), "--duration", "60"];
        Assert.Equal(0, CommandHost.Run(Picard.Cli.Program.Commands(), warns, terminal));
        Assert.Contains("META_STOP", output.ToString());
        Assert.Equal(2, CommandHost.Run(Picard.Cli.Program.Commands(), ["field", "absent.gfc"], terminal));
    }

    [Fact]
    public void A_branch_that_hits_the_ground_names_the_other_only_if_that_can_be_flown()
    {
        // A circle sweeps 450 degrees in this time, and the other conic dives far below. In the last row both hit.
        const string Row = "7000,0,0,0,7000,0,7286,1";
        Tool run = Tool.On("lambert", "r1x,r1y,r1z,r2x,r2y,r2z,tof,revs,branch\n"
            + $"{Row},low-energy\n{Row},high-energy\n6400,0,0,0,6400,0,5800,1,\n",
            "--gravity", "j2");
        Assert.Equal(["impact", "ok", "impact"], run.Rows.Select(row => row["status"]));
        Assert.EndsWith("below the surface; the high-energy branch can be flown", run.Rows[0]["detail"]);
        Assert.EndsWith("below the surface", run.Rows[2]["detail"]);
    }

    [Fact]
    public void Curtiss_example_gives_its_printed_velocities()
    {
        Tool run = Conic(",5000,10000,2100,-14600,2500,7000,3600,,,398600");
        Tool.Line row = Assert.Single(run.Rows);

        Assert.StartsWith("id,status,v1x,v1y,v1z,v2x,v2y,v2z,miss,rounds,detail\n", run.Out);
        Assert.Equal((0, "", "1", "ok"), (run.Exit, run.Error, row["id"], row["status"]));
        Assert.InRange((row.Vector("v1") - new Vec3(-5.9925, 1.9254, 3.2456)).Length, 0, 1e-4);
        Assert.InRange((row.Vector("v2") - new Vec3(-3.3125, -4.1966, -0.38529)).Length, 0, 1e-4);
    }

    [Fact]
    public void A_quarter_of_a_circle_is_flown_in_either_direction_of_time()
    {
        Tool run = Tool.On("propagate",
            $"rx,ry,rz,vx,vy,vz,tof,mu\n1,0,0,0,1,0,{Math.PI / 2:R},1\n1,0,0,0,1,0,-{Math.PI / 2:R},1", "--gravity", "none");

        Assert.StartsWith("id,status,rx,ry,rz,vx,vy,vz,detail\n", run.Out);
        Assert.InRange((run.Rows[0].Vector("r") - Vec3.UnitY).Length + (run.Rows[1].Vector("r") + Vec3.UnitY).Length, 0, 1e-14);
    }

    [Theory]
    [InlineData("prograde", 1)]
    [InlineData("Retrograde", -1)]
    [InlineData("short", 1)]
    [InlineData("LONG", -1)]
    public void The_direction_sets_the_sense(string direction, int sign) =>
        Assert.Equal(sign, Math.Sign(Conic($"a,{Plain},0,{direction}").Rows[0].Number("v1y")));

    [Theory]
    [InlineData("7000,0,0,0,6000,4000,8000,3", "no-solution", "at most 1 revolution fits")]
    [InlineData("7000,0,0,0,0,7000,1500", "ambiguous", "holds the z axis")]
    [InlineData("7000,0,0,0,6000,4000,0", "bad-input", "tof is 0")]
    [InlineData("0,0,0,0,6000,4000,10", "bad-input", "r1 is at the centre")]
    [InlineData(Plain + ",1.5", "bad-input", "revs is '1.5'")]
    [InlineData(Plain + ",0,sideways", "bad-input", "prograde, retrograde, short, long")]
    [InlineData(Plain + ",0,,-1", "bad-input", "mu is -1")]
    public void A_failed_row_says_why_and_harms_no_other(string row, string status, string detail)
    {
        Tool run = Conic($"a,{Plain}\nb,{row}\nc,{Plain}");

        Assert.Equal(["ok", status, "ok"], run.Rows.Select(line => line["status"]));
        Assert.Contains(detail, run.Rows[1]["detail"]);
        Assert.Equal((1, ""), (run.Exit, run.Rows[1]["v1x"]));
        Assert.Contains("1 of 3 rows failed", run.Error);
        Assert.Contains("input:3:", run.Error);
    }

    [Fact]
    public void A_row_that_looks_like_metres_gets_a_hint_unless_its_mu_agrees()
    {
        Tool run = Conic("a,7e6,0,0,0,6e6,4e6,1500\nb,7e6,0,0,0,6e6,4e6,1500,,,3.986e14\nmoon,7000,0,0,0,384400,0,300000");

        Assert.Equal([true, false, false], run.Rows.Select(row => row["detail"].Contains("metres")));
        Assert.Contains("input:2: r1 is", run.Error);
        Assert.Contains(
            "km/s", Tool.On("propagate", "rx,ry,rz,vx,vy,vz,tof\n7000,0,0,0,7500,0,9", "--gravity", "none").Rows[0]["detail"]);
    }

    [Fact]
    public void Repeating_adds_a_time_and_changes_nothing_else()
    {
        Tool once = Conic($"a,{Plain}"), timed = Conic($"a,{Plain}", "--repeat", "5");

        Assert.Equal(once.Out.Split('\n')[..2], timed.Out.Split('\n')[..2].Select(line => line[..line.LastIndexOf(',')]));
        Assert.True(timed.Rows[0].Number("time_us") > 0);
    }

    [Fact]
    public void Any_number_of_threads_gives_the_same_bytes()
    {
        string rows = string.Concat(Enumerable.Range(0, 1000).Select(i => $",7000,0,0,0,6000,4000,{20 * i},{i % 3}\n"));
        Tool one = Conic(rows, "--threads", "1");

        Assert.Equal(1000, one.Rows.Count);
        Assert.Equal(one.Out, Conic(rows, "--threads", "5").Out);
    }

    [Fact]
    public void A_file_that_turns_out_unusable_leaves_no_output_file()
    {
        using var scratch = new Scratch();
        Tool run =
            Conic(string.Concat(Enumerable.Repeat($"a,{Plain}\n", 2000)) + new string('9', 70_000), "--out", scratch["out.csv"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains("input:2002: the line is longer", run.Error);
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void The_results_may_not_replace_the_input()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("cases.csv", Header);

        Assert.Equal(2, Tool.Run("lambert", path, "--gravity", "none", "--out", path).Exit);
        Assert.Equal(Header, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("", "a command is missing; the commands are lambert, propagate")]
    [InlineData("lamber x", "'lamber' is not a command; did you mean lambert?")]
    [InlineData("lambert", "CASES.csv is missing. Columns r1x")]
    [InlineData("lambert --degre 4 x", "lambert has no option '--degre'; did you mean --degree?")]
    [InlineData("cloud x", "'--out' is required")]
    [InlineData("field egm2008", "the built-in fields are egm96, j2, none and sun")]
    [InlineData("lambert nowhere.csv", "nowhere.csv: no such file")]
    [InlineData("lambert x --degree 361", "--degree must be a whole number from 0 to 360, not '361'")]
    [InlineData("lambert x --method newton", "guidance, ks-bvp, cartesian-bvp, particular-solutions, fish-scale")]
    [InlineData("propagate x --tolerance NaN", "--tolerance must be a number")]
    [InlineData("field egm96 --epoch 01/02/2024", "a date like")]
    [InlineData("field egm96 --mu 5", "bare tables")]
    public void A_wrong_command_line_exits_with_2_and_one_cause(string line, string cause)
    {
        Tool run = Tool.Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void The_help_states_the_propagators_own_default()
    {
        string stated = Tool.Run("propagate", "--help").Out.Split("size. Default: ")[1].Split(".")[0];
        const string Orbit = "rx,ry,rz,vx,vy,vz,tof\n6800,0,0,0,4.9,6.1,6000";

        Assert.Equal(Tool.On("propagate", Orbit), Tool.On("propagate", Orbit, "--tolerance", stated));
        Assert.NotEqual(Tool.On("propagate", Orbit), Tool.On("propagate", Orbit, "--tolerance", "1e-13"));
    }

    [Fact]
    public void A_field_is_described_in_km()
    {
        Tool run = Tool.Run("field", Tool.Example("egm96-4x4.gfc"));

        Assert.Equal(("398600.4415", "6378.1363", "4", "Earth"),
            (run.Value("mu"), run.Value("radius"), run.Value("degree"), run.Value("body")));
        Assert.StartsWith("0.00108262668", run.Value("j2"));
    }

    [Theory]
    [InlineData("lambert", "transfers.csv")]
    [InlineData("propagate", "states.csv")]
    public void Damage_gives_finite_rows_or_a_clean_error(string command, string example) =>
        Assert.All(Damage.Of(File.ReadAllText(Tool.Example(example)), 150), text =>
        {
            Tool run = Tool.On(command, text, "--gravity", "none", "--threads", "1");
            Assert.True(run.Exit is 0 or 1 or 2, $"{run.Error}\n{text}");
            Assert.DoesNotMatch(",ok,([^,\n]*,){0,5},", run.Out);
        });

    private static Tool Conic(string rows, params string[] options) =>
        Tool.On("lambert", Header + rows, ["--gravity", "none", .. options]);
}
