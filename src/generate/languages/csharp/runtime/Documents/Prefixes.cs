using System.Collections.Generic;
using System.Linq;
using System.Xml;

/// <summary>
/// The prefixes of qualified names in values. Each keeps one meaning in the whole document, since XmlSerializer
/// refuses to write a prefix that the root has declared otherwise.
/// </summary>
internal sealed class Prefixes
{
    private readonly Dictionary<string, string> _namespaces;

    public Prefixes(Dictionary<string, string> taken) => _namespaces = new Dictionary<string, string>(taken);

    public static string Of(string name) => name.IndexOf(':') < 0 ? "" : name.Substring(0, name.IndexOf(':'));

    /// <summary>The name as text, with the wanted prefix if that is free. It is declared on the element.</summary>
    public string Spell(XmlQualifiedName name, string prefix, XmlElement element)
    {
        if (name.Namespace == "") return name.Name;
        if (prefix == "xml") return "xml:" + name.Name;
        if (prefix == "" || _namespaces.TryGetValue(prefix, out var bound) && bound != name.Namespace) prefix = PrefixFor(name.Namespace);
        _namespaces[prefix] = name.Namespace;
        Dom.Declare(element, prefix, name.Namespace);
        return $"{prefix}:{name.Name}";
    }

    /// <summary>Spells each word of the form {namespace}name.</summary>
    public string SpellExpanded(string text, XmlElement element) => string.Join(" ", XsdText.Words(text).Select(word =>
    {
        var end = word.LastIndexOf('}');
        return end < 0 ? word : Spell(new XmlQualifiedName(word.Substring(end + 1), word.Substring(1, end - 1)), "", element);
    }));

    private string PrefixFor(string space) =>
        _namespaces.FirstOrDefault(it => it.Value == space).Key
        ?? Enumerable.Range(1, int.MaxValue).Select(number => "q" + number).First(it => !_namespaces.ContainsKey(it));
}
