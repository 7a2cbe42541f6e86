using System;
using System.Collections.Generic;

internal sealed partial class Shape
{
    /// <summary>Null where the bounds and rules of the fields say as much.</summary>
    public Particle Content { get; private set; }

    /// <summary>The user's own, without those of its base. Each gives what is wrong with a record, or null.</summary>
    public List<Func<object, string>> Checks { get; } = new List<Func<object, string>>();

    public Shape Matching(Particle content)
    {
        Content = content;
        return this;
    }

    public Shape CheckedBy<T>(Func<T, string> check)
    {
        Checks.Add(record => check((T)record));
        return this;
    }
}
