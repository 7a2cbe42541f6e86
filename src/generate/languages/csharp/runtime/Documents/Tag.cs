using System.Collections.Generic;
using System.Linq;
using System.Xml;

/// <summary>An element that is about to be written. It gets its prefixes once the whole document is known.</summary>
internal sealed class Tag
{
    public Tag(XmlQualifiedName name)
    {
        Name = name;
        Use(name);
    }

    public XmlQualifiedName Name { get; }

    /// <summary>Each value is a string or an XmlQualifiedName.</summary>
    public List<KeyValuePair<XmlQualifiedName, object>> Attributes { get; } = new List<KeyValuePair<XmlQualifiedName, object>>();

    /// <summary>Tags, XmlElements, strings, or one XmlQualifiedName.</summary>
    public List<object> Content { get; } = new List<object>();

    /// <summary>The meanings that some prefixes must have here, since its texts depend on them.</summary>
    public List<KeyValuePair<string, string>> Needs { get; } = new List<KeyValuePair<string, string>>();

    public void AddAttribute(XmlQualifiedName name, object value)
    {
        Attributes.Add(new KeyValuePair<XmlQualifiedName, object>(name, value));
        Use(value as XmlQualifiedName);
    }

    public void AddContent(object item)
    {
        Content.Add(item);
        Use(item as XmlQualifiedName);
    }

    /// <summary>Adds the namespaces that need a prefix, here and below, if the default one is as given.</summary>
    public void CollectPrefixed(string defaultNamespace, ISet<string> found)
    {
        var values = Attributes.Select(it => it.Value).Concat(Content).OfType<XmlQualifiedName>();
        found.UnionWith(values.Concat(new[] { Name }).Select(it => it.Namespace).Where(it => it != defaultNamespace));
        found.UnionWith(Attributes.Select(it => it.Key.Namespace));
        foreach (var child in Content.OfType<Tag>()) child.CollectPrefixed(defaultNamespace, found);
    }

    private void Use(XmlQualifiedName name)
    {
        if (name?.Namespace == "") Needs.Insert(0, new KeyValuePair<string, string>("", ""));
    }
}
