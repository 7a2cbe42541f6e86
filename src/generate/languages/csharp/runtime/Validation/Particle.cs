using System;
using System.Collections.Generic;
using System.Linq;
using System.Xml;

/// <summary>
/// A content model: which children may come, how often and in what order. Counters can be in doubt, as in
/// (a{1,2}){2}, so it follows every reading: from a set of positions among the children, it finds all at which it can end.
/// </summary>
internal sealed class Particle
{
    private const int MaxListed = 20;

    private readonly int _min;
    private readonly int _max;
    private readonly Func<XmlQualifiedName, bool> _admits;
    private readonly string[] _labels;

    /// <summary>Like Ends, for one occurrence.</summary>
    private readonly Func<HashSet<int>, Run, IEnumerable<int>> _step;

    private Particle(int min, int max, Func<XmlQualifiedName, bool> admits, string[] labels, Func<HashSet<int>, Run, IEnumerable<int>> step = null)
    {
        _min = min;
        _max = max;
        _admits = admits;
        _labels = labels;
        _step = step ?? MatchChild;
    }

    /// <summary>The local names have spaces between them.</summary>
    public static Particle Elements(int min, int max, string space, string localNames)
    {
        var names = new HashSet<string>(XsdText.Words(localNames));
        return new Particle(min, max, name => name.Namespace == space && names.Contains(name.Name), XsdText.Words(localNames));
    }

    /// <summary>A disallowed name is {namespace}name.</summary>
    public static Particle Any(int min, int max, Wildcard wildcard, params string[] disallowed)
    {
        var names = new HashSet<XmlQualifiedName>(disallowed.Select(Prefixes.Unfold));
        return new Particle(min, max, name => wildcard.Admits(name.Namespace) && !names.Contains(name), new[] { "*" });
    }

    public static Particle Sequence(int min, int max, params Particle[] parts) =>
        Group(min, max, parts, (starts, run) => parts.Aggregate(starts, (reached, part) => part.Ends(reached, run)));

    public static Particle Choice(int min, int max, params Particle[] parts) =>
        Group(min, max, parts, (starts, run) => parts.SelectMany(part => part.Ends(starts, run)));

    /// <summary>xs:all, which always begins at the first child.</summary>
    public static Particle All(int min, int max, params Particle[] parts) => Group(min, max, parts, (starts, run) => MatchInAnyOrder(parts, run));

    /// <summary>What is wrong with children of these names, or null.</summary>
    public string Check(List<XmlQualifiedName> names)
    {
        var run = new Run { Names = names };
        if (Ends(new HashSet<int> { 0 }, run).Contains(names.Count)) return null;
        return run.Matched < names.Count
            ? string.Format(Messages.UnexpectedElement, names[run.Matched].Name)
            : string.Format(Messages.AnyOf, string.Join(", ", run.Expected.Distinct().Take(MaxListed)));
    }

    private static Particle Group(int min, int max, Particle[] parts, Func<HashSet<int>, Run, IEnumerable<int>> step) =>
        new Particle(min, max, name => parts.Any(part => part._admits(name)), parts.SelectMany(part => part._labels).Take(MaxListed).ToArray(), step);

    private HashSet<int> Ends(HashSet<int> starts, Run run)
    {
        var reached = _min == 0 ? new HashSet<int>(starts) : new HashSet<int>();
        for (var count = 1; starts.Count > 0 && count <= _max; count++)
        {
            var ends = _step(starts, run);
            starts = new HashSet<int>(count < _min ? ends : ends.Where(reached.Add));
        }
        return reached;
    }

    private IEnumerable<int> MatchChild(HashSet<int> starts, Run run)
    {
        if (starts.Contains(run.Names.Count)) run.Expected.AddRange(_labels);
        var ends = starts.Where(at => at < run.Names.Count && _admits(run.Names[at])).Select(at => at + 1).ToList();
        run.Matched = ends.Aggregate(run.Matched, Math.Max);
        return ends;
    }

    private static IEnumerable<int> MatchInAnyOrder(Particle[] parts, Run run)
    {
        var counts = parts.ToDictionary(part => part, part => 0);
        var taken = 0;
        foreach (var name in run.Names)
        {
            var part = Array.Find(parts, it => counts[it] < it._max && it._admits(name));
            if (part == null) break;
            counts[part]++;
            taken++;
        }
        run.Matched = Math.Max(run.Matched, taken);
        var missing = Array.FindAll(parts, it => counts[it] < it._min);
        run.Expected.AddRange(missing.SelectMany(it => it._labels));
        return missing.Length == 0 ? new[] { taken } : Array.Empty<int>();
    }

    /// <summary>The names of an element's children, and how far matching them has come.</summary>
    private sealed class Run
    {
        public List<XmlQualifiedName> Names { get; set; }

        public int Matched { get; set; }

        /// <summary>What could come after the last child.</summary>
        public List<string> Expected { get; } = new List<string>();
    }
}
