using System.Collections.Generic;
using System.Linq;
using System.Xml;
using System.Xml.Schema;

/// <summary>Writes tags. Each namespace is declared once, on the root, unless a text depends on a certain prefix.</summary>
internal sealed class TagWriter
{
    private readonly Model _model;
    private readonly XmlWriter _writer;

    /// <summary>The declarations in scope, from the outermost.</summary>
    private readonly List<KeyValuePair<string, string>> _scope = new List<KeyValuePair<string, string>>();

    public TagWriter(Model model, XmlWriter writer)
    {
        _model = model;
        _writer = writer;
        Bind("xml", Dom.XmlNamespace);
    }

    /// <summary>The caller's namespaces are by their prefixes.</summary>
    public void WriteRoot(Tag root, IDictionary<string, string> given)
    {
        var start = _scope.Count;
        var isDefault = _model.UsesDefaultNamespace && !given.Values.Contains(root.Name.Namespace);
        var standard = new KeyValuePair<string, string>("", isDefault ? root.Name.Namespace : "");
        BindFirstOfEach(root.Needs.Concat(given).Concat(new[] { standard }));
        var prefixed = new SortedSet<string>(System.StringComparer.Ordinal);
        root.CollectPrefixed(NamespaceOf(""), prefixed);
        foreach (var space in prefixed) PrefixFor(space, mayBeDefault: false);
        Write(root, start);
    }

    private void Write(Tag tag, int start)
    {
        var prefix = PrefixFor(tag.Name.Namespace, mayBeDefault: true);
        var attributes = tag.Attributes.ConvertAll(it => new { Prefix = PrefixFor(it.Key.Namespace, mayBeDefault: false), Name = it.Key, Text = Spell(it.Value) });
        var content = tag.Content.ConvertAll(it => it is XmlQualifiedName ? Spell(it) : it);
        _writer.WriteStartElement(prefix, tag.Name.Name, tag.Name.Namespace);
        foreach (var binding in _scope.Skip(start))
        {
            if (binding.Key == "") _writer.WriteAttributeString("xmlns", Dom.XmlnsNamespace, binding.Value);
            else _writer.WriteAttributeString("xmlns", binding.Key, Dom.XmlnsNamespace, binding.Value);
        }
        foreach (var attribute in attributes) _writer.WriteAttributeString(attribute.Prefix, attribute.Name.Name, attribute.Name.Namespace, attribute.Text);
        foreach (var item in content) WriteItem(item);
        _writer.WriteEndElement();
        _scope.RemoveRange(start, _scope.Count - start);
    }

    private void WriteItem(object item)
    {
        if (item is Tag child)
        {
            var start = _scope.Count;
            BindFirstOfEach(child.Needs);
            Write(child, start);
        }
        else if (item is XmlElement element)
        {
            element.WriteTo(_writer);
        }
        else if (!item.Equals(""))
        {
            _writer.WriteString((string)item);
        }
    }

    private string Spell(object value)
    {
        if (!(value is XmlQualifiedName name)) return (string)value;
        var prefix = PrefixFor(name.Namespace, mayBeDefault: true);
        return prefix == "" ? name.Name : $"{prefix}:{name.Name}";
    }

    private string PrefixFor(string space, bool mayBeDefault)
    {
        if (space == "" || mayBeDefault && NamespaceOf("") == space) return "";
        var known = _scope.Find(it => it.Key != "" && it.Value == space && NamespaceOf(it.Key) == space).Key;
        if (known != null) return known;
        var stem = _model.Prefixes.FirstOrDefault(it => it.Value == space).Key
            ?? (space == XmlSchema.InstanceNamespace ? "xsi" : space == XmlSchema.Namespace ? "xs" : "ns");
        var prefix = stem;
        for (var number = 2; NamespaceOf(prefix) != null; number++) prefix = stem + number;
        Bind(prefix, space);
        return prefix;
    }

    private void BindFirstOfEach(IEnumerable<KeyValuePair<string, string>> bindings)
    {
        foreach (var binding in bindings.GroupBy(it => it.Key).Select(it => it.First())) Bind(binding.Key, binding.Value);
    }

    private void Bind(string prefix, string space)
    {
        if (NamespaceOf(prefix) != space) _scope.Add(new KeyValuePair<string, string>(prefix, space));
    }

    private string NamespaceOf(string prefix) => _scope.FindLast(it => it.Key == prefix).Value ?? (prefix == "" ? "" : null);
}
