using System.Text;
using Picard.Ground.Text;

namespace Picard.Ground.Tests.Text;

/// <summary>Files made in memory.</summary>
internal static class Typed
{
    public static TextFile File(string text) => File(Encoding.UTF8.GetBytes(text));

    public static TextFile File(byte[] bytes) => new(new MemoryStream(bytes), "typed");
}
