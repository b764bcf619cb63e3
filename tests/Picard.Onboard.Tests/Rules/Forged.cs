namespace Picard.Onboard.Tests.Rules;

/// <summary>Code that breaks the flight rules, for the checks to find. None of it is ever run.</summary>
public static class Forged
{
    public static class Direct
    {
        public static int Count(int n) => n == 0 ? 0 : 1 + Count(n - 1);
    }

    public static class Mutual
    {
        public static bool Even(int n) => n == 0 || Odd(n - 1);

        private static bool Odd(int n) => n != 0 && Even(n - 1);
    }

    public static class ThroughInterface
    {
        public interface IChain
        {
            int Length();
        }

        public sealed class Chain(IChain rest) : IChain
        {
            public int Length() => 1 + rest.Length();
        }
    }

    public static class ThroughGeneric
    {
        private interface IJob
        {
            void Run();
        }

        public static void Start() => default(Again).Run();

        private static void Apply<T>(T job) where T : IJob => job.Run();

        private readonly struct Again : IJob
        {
            public void Run() => Apply(this);
        }
    }

    public static class Allocating
    {
        public interface ITaker
        {
            int Take(int count);
        }

        public static int Array(int count) => Scratch(count).Length;

        public static object Box(double value) => value;

        public static Func<int> Closure(int value) => () => value;

        public static void Guard(int count) => ArgumentOutOfRangeException.ThrowIfNegative(count);

        public static int HiddenBox() => default(Plain).GetHashCode();

        public static string Text(int count) => $"{count} nodes";

        public static void Throw() => throw new InvalidOperationException();

        public static int Virtual(ITaker taker) => taker.Take(1);

        internal static object ForFriends() => new();

        private static double[] Scratch(int count) => new double[count];

        private struct Plain;

        private sealed class Greedy : ITaker
        {
            public int Take(int count) => new byte[count].Length;
        }
    }

    public sealed class Sound
    {
        private readonly double[] table = new double[8];

        private interface IJob
        {
            double Run();
        }

        public static Sound Create() => new();

        public double Step() => table[0] + new Twice<Twice<One>>(default).Run();

        private readonly struct One : IJob
        {
            public double Run() => 1;
        }

        private readonly struct Twice<T>(T inner) : IJob where T : struct, IJob
        {
            public double Run() => 2 * inner.Run();
        }
    }
}
