using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using System.Xml;

/// <summary>
/// How a simple value stood in its document, where its property has no room for all of that: an empty element that has
/// a default, an xsi:type, or the prefixes in a text. It is kept beside the object that was read, and is written back
/// for as long as the value is unchanged.
/// </summary>
internal sealed class Original
{
    private static readonly ConditionalWeakTable<object, Dictionary<Tuple<string, int>, Original>> Kept =
        new ConditionalWeakTable<object, Dictionary<Tuple<string, int>, Original>>();

    public Original(string text) => Text = text;

    public string Text { get; }

    /// <summary>The text of the value that was read, by which a change is told.</summary>
    public string Printed { get; set; }

    /// <summary>Those that the text may need, by their prefixes; or null.</summary>
    public Dictionary<string, string> Namespaces { get; set; }

    /// <summary>The xsi:type, or null.</summary>
    public XmlQualifiedName Type { get; set; }

    /// <summary>An object of that type if it is a complex one, which holds the attributes.</summary>
    public object Extension { get; set; }

    /// <summary>Null unless the value is still the one that was read.</summary>
    public static Original Of(object owner, string field, int index, object value, SimpleType type)
    {
        // An item of a choice may move within its list.
        if (value is IChoice choice) return Of(choice, null, 0, choice.Value, type);
        if (!Kept.TryGetValue(owner, out var all) || !all.TryGetValue(Tuple.Create(field, index), out var original)) return null;
        return original.Printed == type.Print(value) ? original : null;
    }

    public void KeepFor(object owner, string field, int index) => Kept.GetOrCreateValue(owner)[Tuple.Create(field, index)] = this;
}
