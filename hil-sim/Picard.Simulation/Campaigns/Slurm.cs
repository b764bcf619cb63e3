using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Picard.Ground.Text;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>Hands a campaign to Slurm: a job array with a task for each shard, and a merge once they have all ended.</summary>
internal static class Slurm
{
    // Slurm's own commands give up on a silent controller well before this.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>Submits the shards, unless the folder's jobs are still in the queue, and says what was done.</summary>
    /// <param name="folder">It must be on a file system that the nodes share, as must the scenario and picard-sim.</param>
    /// <param name="scenario">The scenario's full path, or an example's name.</param>
    /// <param name="shards">Those to fly; at least one.</param>
    /// <param name="threads">The cores of each task.</param>
    public static string Submit(CampaignFolder folder, string scenario, int[] shards, int threads)
    {
        string root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder.Root));
        if (root.Contains('\\')) throw new InputException(root, "Slurm cannot write logs to a path with a backslash in it");

        // Two programs that submit at once must not both find the queue empty.
        using IDisposable turn = FolderLock.Turn(root);
        string name = $"--job-name=picard-{new Sha256().Add(root).Hex[..12]}";
        string queued = Call("squeue", "--noheader", "--all", "--format=%F", name.Replace("--job-name", "--name"));
        string jobs = string.Join(", ", queued.Split('\n').Distinct());
        if (jobs != "") return $"The campaign is still in the queue (jobs {jobs}); nothing was submitted.";

        string shardScript = Path.Combine(root, "shard.sh"), mergeScript = Path.Combine(root, "merge.sh");
        OutputFile.Write(shardScript, ShardScript(folder.Campaign, scenario, root, threads));
        OutputFile.Write(mergeScript, Script(["merge", root]) + "\n");
        Directory.CreateDirectory(Path.Combine(root, "logs"));

        // Slurm fills in patterns such as %j anywhere in a log's path.
        string log = $"--output={root.Replace("%", "%%")}/logs";
        string ranges = CampaignFolder.Ranges(shards);
        string array = Batch(shardScript, $"--array={ranges}", $"--cpus-per-task={threads}", $"{log}/shard-%A_%a.log");
        string merge = Batch(mergeScript, $"--dependency=afterany:{array}", $"{log}/merge-%j.log");
        return $"Submitted shards {ranges} of {folder.Campaign.Shards} as job {array}, and their merge as job {merge}. "
            + $"Logs go to {Path.Combine(folder.Root, "logs")}.";

        // The answer is "ID" or "ID;CLUSTER".
        string Batch(string script, params string[] options) =>
            Call("sbatch", ["--parsable", name, $"--chdir={root}", .. options, script]).Split('\n')[^1].Split(';')[0];
    }

    /// <summary>The script of one task of the array.</summary>
    public static string ShardScript(Campaign campaign, string scenario, string root, int threads) =>
        Script(["campaign", scenario, "--runs", $"{campaign.Runs}", "--seed", $"{campaign.Seed}", "--out", root])
        + $" --threads {threads} --shard \"$SLURM_ARRAY_TASK_ID/{campaign.Shards}\"\n";

    private static string Script(string[] arguments)
    {
        string program = Environment.ProcessPath ?? "picard-sim";
        string[] self = Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [program, Path.Combine(AppContext.BaseDirectory, "picard-sim.dll")]
            : [program];
        return $"#!/bin/sh\nexec {Shell.Join([.. self, .. arguments])}";
    }

    private static bool IsSqueueSetting(string variable) => variable.StartsWith("SQUEUE_", StringComparison.Ordinal);

    private static string Call(string program, params string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

            // These set what squeue shows by default, and would hide the folder's jobs or show finished ones.
            foreach (string name in start.Environment.Keys.Where(IsSqueueSetting).ToArray()) start.Environment.Remove(name);
            using Process process = Process.Start(start)!;
            Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(Patience))
            {
                process.Kill();
                throw new IOException($"{program} did not answer in {Patience.TotalMinutes} minutes");
            }

            return process.ExitCode == 0
                ? output.Result.Trim()
                : throw new IOException($"{program} failed: {errors.Result.Trim().ReplaceLineEndings("; ")}");
        }
        catch (Win32Exception)
        {
            throw new InputException($"--slurm needs Slurm's {program} on the PATH");
        }
    }
}
