using System.CommandLine;
using Picard.Ground.Cases;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Onboard.Lambert;

namespace Picard.Cli;

/// <summary><c>picard lambert</c>.</summary>
internal static class LambertCommand
{
    public static Command Create()
    {
        var input = new Argument<string>("CASES.csv")
        {
            Description = "Columns r1x r1y r1z r2x r2y r2z tof, in km and s; optionally id, revs, branch, nx ny nz, direction, "
                + "theta0, mu; with --forces also epoch, ballistic, radiation. Use - for standard input.",
        };
        var (gravity, solvers, table) = (new GravityOptions(), new SolverOptions(), new TableOptions());
        var command = new Command("lambert", "Find the velocities that join two positions in a given time.") { input };
        gravity.AddTo(command);
        solvers.AddTo(command);
        table.AddTo(command);
        return command.Does((line, terminal) =>
        {
            using TextFile file = TextFile.Open(line.GetRequiredValue(input));
            GravityModel model = gravity.Load(line, terminal);
            Budget budget = solvers.Budget(line);
            EquatorialForces forces = gravity.Forces(line, terminal, model);
            bool isTwoBody = model.IsPointMass && forces.Choice.Kinds == ForceKinds.None;
            ILambertSolver? solver = isTwoBody && !solvers.NamesMethod(line) ? null : solvers.Solver(line, budget, isTwoBody);
            var cases = new LambertCases(forces, solver, budget.Tolerance, solvers.Rounds(line))
            {
                LeftOut = isTwoBody ? null : new(forces.Choice, model.Field),
            };
            int exit = table.Run(line, terminal, file, cases, solvers.Capacity(line, model.Field));
            ForceOptions.WarnOf(cases.LeftOut, terminal);
            return exit;
        });
    }
}
