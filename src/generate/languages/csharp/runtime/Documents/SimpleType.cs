using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using System.Xml;

internal enum WhiteSpace
{
    Collapse,
    Replace,
    Preserve,
}

/// <summary>A simple type: a primitive, an enum, a list or a union.</summary>
internal sealed partial class SimpleType
{
    private static readonly Regex Breaks = new Regex(@"[\t\n\r]");

    public SimpleType(string name, Primitive primitive = Primitive.String)
    {
        Name = name;
        Primitive = primitive;
    }

    public string Name { get; }

    public Primitive Primitive { get; }

    public WhiteSpace WhiteSpace { get; set; }

    /// <summary>Whether a pattern governs how its values are spelt.</summary>
    public bool KeepsSpelling { get; set; }

    /// <summary>XSD 1.1 also has +INF.</summary>
    public bool HasSignedInfinity { get; set; }

    public Type Enum { get; set; }

    public SimpleType Item { get; set; }

    public SimpleType[] Members { get; set; }

    /// <summary>Whether its values may be qualified names, whose prefixes must stay declared.</summary>
    public bool HoldsNames => Primitive == Primitive.QName || Item?.HoldsNames == true || Members?.Any(it => it.HoldsNames) == true;

    public static string Collapse(string text) => string.Join(" ", XsdText.Words(text));

    public string Normalize(string text)
    {
        if (WhiteSpace == WhiteSpace.Preserve) return text;
        text = WhiteSpace == WhiteSpace.Replace ? Breaks.Replace(text, " ") : Collapse(text);
        return HasSignedInfinity && text == "+INF" ? "INF" : text;
    }

    /// <summary>The text of what a property holds. That of a qualified name is {namespace}name.</summary>
    public string Print(object value) =>
        value is XmlQualifiedName name ? $"{{{name.Namespace}}}{name.Name}" : XsdText.Format(value, (Item ?? this).Primitive);

    /// <summary>What keeps normalised text from being a value of this kind, facets aside; or null.</summary>
    public string CheckSpelling(string text)
    {
        if (Item != null) return XsdText.Words(text).Select(Item.CheckSpelling).FirstOrDefault(fault => fault != null);
        if (Enum == null) return Spelling.IsValid(Primitive, text) ? null : string.Format(Messages.Type, Name);
        var members = EnumText.Of(Enum);
        if (text != EnumText.Unrecognized && members.Find(text) != null) return null;
        return OneOf(System.Enum.GetValues(Enum).Cast<Enum>().Distinct().Select(members.Format).Where(it => it != EnumText.Unrecognized));
    }

    private static string OneOf(IEnumerable<string> values)
    {
        const int Shown = 20;
        var listed = values.Take(Shown + 1).Select((value, index) => index < Shown ? value : "...");
        return string.Format(Messages.Enumeration, string.Join(", ", listed));
    }
}
