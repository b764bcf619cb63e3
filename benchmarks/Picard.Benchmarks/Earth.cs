using Picard.Ground.Gravity;
using Picard.Ground.Sampling;
using Picard.Ground.Text;
using Picard.Onboard.Forces;

namespace Picard.Benchmarks;

/// <summary>The field that everything is measured in.</summary>
internal static class Earth
{
    /// <summary>The degree of every figure that names no other, and the highest that any names.</summary>
    public const int Degree = 40, MostDegree = 120;

    /// <summary>
    /// A field of <see cref="MostDegree"/>. Past the source's own degree it has seeded coefficients, by Kaula's rule.
    /// </summary>
    public static (GravityField Field, string Description) Load(string? path)
    {
        GravityModel model = GravityModel.Load(path ?? "egm96");
        if (!model.IsEarth || model.IsPointMass)
            throw new InputException("--gravity must be a field of the Earth, as the orbits and the peers are");

        int known = Math.Min(model.FullDegree, MostDegree);
        GravityField source = GravityModel.Load(path ?? "egm96", new() { Degree = known }).Field;
        var random = new SeededRandom(1);
        double[] Coefficients(Func<int, int, double> given) =>
            [.. Terms(MostDegree)
                .Select(term => term.N <= known ? given(term.N, term.M) : random.Normal() * 1e-5 / (term.N * term.N))];

        string extended = known < MostDegree ? $", extended past degree {known} with seeded coefficients of size 1e-5 / n²" : "";
        return (new(source.Mu, source.Radius, MostDegree, Coefficients(source.C), Coefficients(source.S)), model.Name + extended);
    }

    /// <summary>Each degree and order, in the order in which a field holds them.</summary>
    public static IEnumerable<(int N, int M)> Terms(int degree) =>
        Enumerable.Range(0, degree + 1).SelectMany(n => Enumerable.Range(0, n + 1).Select(m => (n, m)));
}
