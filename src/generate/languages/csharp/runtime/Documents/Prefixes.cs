using System.Collections.Generic;
using System.Linq;
using System.Xml;
using System.Xml.Serialization;

/// <summary>
/// The prefixes of qualified names in values. Each keeps one meaning in the whole document, since XmlSerializer
/// refuses to write a prefix that the root has declared otherwise.
/// </summary>
internal sealed class Prefixes
{
    private readonly Dictionary<string, string> _namespaces;

    public Prefixes(Dictionary<string, string> taken) => _namespaces = new Dictionary<string, string>(taken);

    public static string Of(string name) => name.IndexOf(':') < 0 ? "" : name.Substring(0, name.IndexOf(':'));

    /// <summary>The name as text, with the wanted prefix if that is free. It is added to the declarations, if there are any.</summary>
    public string Spell(XmlQualifiedName name, string prefix, XmlSerializerNamespaces declarations)
    {
        if (name.Namespace == "") return name.Name;
        if (prefix == "xml") return "xml:" + name.Name;
        if (prefix == "" || _namespaces.TryGetValue(prefix, out var bound) && bound != name.Namespace) prefix = PrefixFor(name.Namespace);
        _namespaces[prefix] = name.Namespace;
        declarations?.Add(prefix, name.Namespace);
        return $"{prefix}:{name.Name}";
    }

    /// <summary>From {namespace}name.</summary>
    public static XmlQualifiedName Unfold(string name)
    {
        var end = name.LastIndexOf('}');
        return end < 0 ? new XmlQualifiedName(name) : new XmlQualifiedName(name.Substring(end + 1), name.Substring(1, end - 1));
    }

    private string PrefixFor(string space) =>
        _namespaces.FirstOrDefault(it => it.Value == space).Key
        ?? Enumerable.Range(1, int.MaxValue).Select(number => "q" + number).First(it => !_namespaces.ContainsKey(it));
}
