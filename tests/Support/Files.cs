namespace Picard.Tests.Support;

/// <summary>Finds the files that tests read.</summary>
internal static class Files
{
    private const string SharedVariable = "PICARD_SHARED";

    private static readonly string Root = FindRoot();

    /// <summary>A path in the checkout.</summary>
    public static string InRepository(string relative) => Path.Combine(Root, relative);

    /// <summary>A file of outside reference data. Without it the calling test, a <c>SkippableFact</c>, skips.</summary>
    public static string Shared(string relative)
    {
        string? folder = Environment.GetEnvironmentVariable(SharedVariable);
        Skip.If(string.IsNullOrEmpty(folder), $"Needs {relative}: set {SharedVariable} to the folder of reference data.");
        return Path.Combine(folder!, relative);
    }

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Picard.Onboard.sln"))) return folder.FullName;
        }

        throw new DirectoryNotFoundException("The tests must run inside the checkout.");
    }
}
