using System;
using System.Linq;
using System.Xml;
using System.Xml.Serialization;

/// <summary>Turns the text of an attribute or an element into what its property holds.</summary>
internal sealed class ValueReader
{
    /// <summary>Mono reads and writes a double of more digits inexactly.</summary>
    private const int SafeDigits = 15;

    private readonly Place _place;
    private readonly Prefixes _prefixes;

    public ValueReader(Model model, Place place)
    {
        _place = place;
        _prefixes = new Prefixes(model.Prefixes);
    }

    /// <param name="declare">Gives the prefixes of the record that will hold the value, if it keeps any.</param>
    /// <param name="original">Null if the value says all.</param>
    public object Read(SimpleType type, Type storage, string raw, string preset, Func<XmlSerializerNamespaces> declare, out Original original)
    {
        original = null;
        var isDefault = raw == "" && preset != null;
        if (isDefault && storage == typeof(string)) return "";
        var text = isDefault ? preset : type.Normalize(raw);
        var isKnown = isDefault || CheckSpelling(type, text);
        var value = storage == typeof(XmlQualifiedName) ? ReadName(text, isDefault)
            : Convert(type, storage, type.HoldsNames ? Respell(type, text, declare()) : text);
        var printed = type.Print(value);
        var holdsPrefixes = type.HoldsNames && !(value is XmlQualifiedName);
        // Blank text must not become empty, for that would mean the default.
        if (isDefault || printed == "" && preset != null) original = new Original(raw);
        else if (holdsPrefixes) original = new Original(text) { Namespaces = _place.NamespacesIn(text) };
        else if (printed != text && (!isKnown || MayBeInexact(type, value, text))) original = new Original(text);
        if (original != null) original.Printed = printed;
        return value;
    }

    private static bool MayBeInexact(SimpleType type, object value, string text)
    {
        if (value is double) return text.Length > SafeDigits;
        // The items of a SOAP-encoded array have no text beside them.
        return type.Item != null || type.Primitive == Primitive.Decimal || type.Primitive >= Primitive.Duration && type.Primitive <= Primitive.GDay;
    }

    /// <summary>False for a member of an enumeration that a tolerant reader does not know.</summary>
    private bool CheckSpelling(SimpleType type, string text)
    {
        var fault = type.CheckSpelling(text);
        if (fault == null) return true;
        if ((type.Item ?? type).Enum == null) throw _place.Fault("{0} ({1})", fault, text);
        _place.PassOver("{0} ({1})", fault, text);
        return false;
    }

    private XmlQualifiedName ReadName(string text, bool isExpanded)
    {
        var name = isExpanded ? Prefixes.Unfold(text) : _place.Resolve(text);
        return new XmlQualifiedName(Dom.Unescape(name.Name), name.Namespace);
    }

    private object Convert(SimpleType type, Type storage, string text)
    {
        try
        {
            if (!type.KeepsSpelling && !type.HoldsNames) text = Spelling.ForSerializer(type.Primitive, text);
            return XsdText.Parse(storage, text, (type.Item ?? type).Primitive);
        }
        catch (Exception error) when (error is FormatException || error is OverflowException || error is ArgumentOutOfRangeException)
        {
            throw _place.Fault("{0} ({1})", error.Message, text);
        }
    }

    /// <summary>Gives each name in a text a prefix that its record declares.</summary>
    private string Respell(SimpleType type, string text, XmlSerializerNamespaces declared)
    {
        var inScope = _place.NamespacesIn(text);
        var isUnion = (type.Item ?? type).Members != null;
        return string.Join(" ", text.Split(' ').Select(word =>
        {
            var prefix = Prefixes.Of(word);
            var isName = word != "" && (!isUnion || prefix != "" && inScope.ContainsKey(prefix));
            return isName ? _prefixes.Spell(_place.Resolve(word), prefix, declared) : word;
        }));
    }
}
