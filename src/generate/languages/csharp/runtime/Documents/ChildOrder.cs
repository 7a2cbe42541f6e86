using System.Collections.Generic;
using System.Linq;
using System.Runtime.CompilerServices;

/// <summary>
/// The order of a record's children, as the index of each one's field. In XSD 1.1, the children of xs:all may repeat, and
/// open content may stand anywhere, so fields alone do not give it. The order that was read is kept for as long as each
/// field has as many children.
/// </summary>
internal static class ChildOrder
{
    private static readonly ConditionalWeakTable<object, List<int>> Kept = new ConditionalWeakTable<object, List<int>>();

    public static void Keep(object record, List<int> order) => Kept.Add(record, order);

    /// <summary>The counts are those of each field.</summary>
    public static IEnumerable<int> Of(object record, IEnumerable<int> counts)
    {
        var usual = counts.SelectMany((count, field) => Enumerable.Repeat(field, count));
        return Kept.TryGetValue(record, out var order) && order.OrderBy(it => it).SequenceEqual(usual) ? order : usual;
    }
}
