using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Xml;
using System.Xml.Schema;

/// <summary>
/// Copies a document into the form that XmlSerializer reads without loss. Left alone, that skips what it does not
/// know, drops text that is all white space, forgets prefixes, and does not normalise values.
/// </summary>
internal sealed class Screen
{
    private static readonly Shape Simple = new Shape();

    private readonly Model _model;
    private readonly XmlReader _reader;
    private readonly XmlDocument _document = new XmlDocument();
    private readonly Prefixes _prefixes;
    private readonly List<string> _path = new List<string>();

    public Screen(Model model, XmlReader reader)
    {
        _model = model;
        _reader = reader;
        _prefixes = new Prefixes(model.Prefixes);
    }

    private XmlQualifiedName CurrentName => new XmlQualifiedName(_reader.LocalName, _reader.NamespaceURI);

    public Term FindRoot()
    {
        _reader.MoveToContent();
        return _model.RootCalled(CurrentName) ?? throw Fault(Messages.UnexpectedElement, CurrentName);
    }

    public XmlElement Read(Term root) => root.Record == null ? Dom.ReadElement(_reader, _document) : ReadElement(root, null, null);

    private XmlElement ReadElement(Term term, Field field, XmlElement parent)
    {
        if (term.IsUntyped) return Dom.ReadElement(_reader, _document);
        if (_path.Count == Model.MaxDepth) throw Fault(Messages.Depth, Model.MaxDepth);
        _path.Add(_reader.Name);
        var element = _document.CreateElement(_reader.LocalName, _reader.NamespaceURI);
        var shape = term.Record == null ? Simple : _model.ShapeOf(ReadType(term.Record, element));
        var text = shape.Fields.Find(it => it.Kind == FieldKind.Text);
        var isNil = Dom.IsNil(_reader);
        if (isNil && !term.Nillable) throw Fault(Messages.Nil);
        ReadAttributes(shape, element);

        if (isNil) ReadNil(element);
        else if (term.Simple != null) ReadValue(term.Simple, term.Preset, field.KeepsText && !term.Simple.IsQualifiedName, element, parent);
        else if (text != null) ReadValue(text.Terms[0].Simple, term.Preset, text.KeepsText && text.TextName == null, element, element);
        else ReadChildren(shape, element);
        _reader.Read();
        _path.RemoveAt(_path.Count - 1);
        return element;
    }

    private Type ReadType(Type declared, XmlElement element)
    {
        var type = declared;
        var text = _reader.GetAttribute("type", XmlSchema.InstanceNamespace)?.Trim();
        if (text != null && !_model.ShapeOf(declared).IsSoapArray)
        {
            type = _model.Substitute(declared, Resolve(text)) ?? throw Fault(Messages.UnknownType, text);
            element.SetAttribute("type", XmlSchema.InstanceNamespace, _prefixes.Spell(Resolve(text), "", element));
        }
        return type.IsAbstract ? throw Fault(Messages.Abstract, type.Name) : type;
    }

    private void ReadAttributes(Shape shape, XmlElement element)
    {
        while (_reader.MoveToNextAttribute())
        {
            var name = CurrentName;
            if (name.Namespace == Dom.XmlnsNamespace || name.Namespace == XmlSchema.InstanceNamespace) continue;
            if (shape.IgnoredAttributes.Contains(name) || shape.IsSoapArray && !IsReference(name)) continue;
            var term = shape.Fields.Find(it => it.Kind == FieldKind.Attribute && it.Terms[0].Name == name)?.Terms[0];
            if (term == null && shape.OtherAttributes?.Admits(name.Namespace) != true) throw Fault(Messages.UnexpectedAttribute, _reader.Name);
            _path.Add("@" + _reader.Name);
            var attribute = element.Attributes.Append(_document.CreateAttribute(_reader.Prefix, name.Name, name.Namespace));
            attribute.Value = term == null ? _reader.Value : Prepare(term.Simple, _reader.Value, element);
            _path.RemoveAt(_path.Count - 1);
        }
        _reader.MoveToElement();
        foreach (var field in shape.Fields.Where(it => it.Kind == FieldKind.Attribute && it.IsAlwaysWritten))
        {
            var name = field.Terms[0].Name;
            if (!element.HasAttribute(name.Name, name.Namespace)) throw Fault(Messages.AnyOf, "@" + name.Name);
        }
    }

    /// <summary>Whether the attribute says that the items of a SOAP array are elsewhere in the message.</summary>
    private bool IsReference(XmlQualifiedName name) => name.Name == "href" && _reader.Value.StartsWith("#", StringComparison.Ordinal);

    private void ReadNil(XmlElement element)
    {
        element.SetAttribute("nil", XmlSchema.InstanceNamespace, "true");
        if (ReadOnlyText() != "") throw Fault(Messages.UnexpectedText);
    }

    private void ReadValue(SimpleType type, string preset, bool mayBeEmpty, XmlElement element, XmlElement record)
    {
        var text = ReadOnlyText();
        if (text != "" || preset == null)
        {
            // Blank text must not become empty, for that would mean the default.
            var prepared = Prepare(type, text, record);
            text = prepared == "" && preset != null ? text : prepared;
        }
        else if (!mayBeEmpty)
        {
            text = type.HoldsNames ? _prefixes.SpellExpanded(preset, record) : preset;
        }
        if (text != "") element.AppendChild(_document.CreateTextNode(text));
    }

    private void ReadChildren(Shape shape, XmlElement element)
    {
        var isMixed = shape.Fields.Exists(it => it.IsMixed);
        var counts = new int[shape.Fields.Count];
        var position = 0;
        var hasContent = !_reader.IsEmptyElement && _reader.Read();
        while (hasContent)
        {
            var text = ReadText();
            if (isMixed && text != "") element.AppendChild(_document.CreateTextNode(text));
            else if (!XsdText.IsBlank(text)) throw Fault(Messages.UnexpectedText);
            if (_reader.NodeType != XmlNodeType.Element) break;

            var name = CurrentName;
            var index = Place(shape, name, shape.IsUnordered ? 0 : position, counts);
            if (shape.IgnoredElements.Contains(name))
            {
                _reader.Skip();
                continue;
            }
            if (index < 0) throw Fault(Messages.UnexpectedElement, _reader.Name);
            counts[position = index]++;
            element.AppendChild(ReadElement(shape.Fields[index].TermFor(name), shape.Fields[index], element));
        }
        var missing = shape.Fields.Where((field, index) => field.IsChild && field.IsAlwaysWritten && counts[index] == 0).FirstOrDefault();
        if (missing != null) throw Fault(Messages.AnyOf, missing.Terms[0].Name.Name);
    }

    /// <summary>The first field from here on with room for the child; else a list that is full, which validation reports.</summary>
    private static int Place(Shape shape, XmlQualifiedName name, int start, int[] counts)
    {
        var full = -1;
        for (var index = start; index < counts.Length; index++)
        {
            var field = shape.Fields[index];
            if (!field.IsChild || field.TermFor(name) == null) continue;
            if (counts[index] < field.Max) return index;
            if (field.IsList) full = index;
        }
        return full;
    }

    private string ReadOnlyText()
    {
        if (_reader.IsEmptyElement) return "";
        _reader.Read();
        var text = ReadText();
        return _reader.NodeType == XmlNodeType.Element ? throw Fault(Messages.UnexpectedElement, _reader.Name) : text;
    }

    /// <summary>Up to the next tag.</summary>
    private string ReadText()
    {
        var text = new StringBuilder();
        for (; _reader.NodeType != XmlNodeType.Element && _reader.NodeType != XmlNodeType.EndElement && !_reader.EOF; _reader.Read())
        {
            if (_reader.NodeType == XmlNodeType.EntityReference) _reader.ResolveEntity();
            else if (_reader.NodeType != XmlNodeType.Comment && _reader.NodeType != XmlNodeType.ProcessingInstruction) text.Append(_reader.Value);
        }
        return text.ToString();
    }

    /// <summary>Normalises a value, checks its spelling, and declares its prefixes on the record that will keep them.</summary>
    private string Prepare(SimpleType type, string text, XmlElement record)
    {
        text = type.Normalize(text);
        var fault = type.CheckSpelling(text);
        if (fault != null) throw Fault("{0} ({1})", fault, text);
        if (!type.HoldsNames) return type.KeepsSpelling ? text : Spelling.ForSerializer(type.Primitive, text);
        var isUnion = (type.Item ?? type).Members != null;
        return string.Join(" ", text.Split(' ').Select(word =>
        {
            var prefix = Prefixes.Of(word);
            var isName = !isUnion || prefix != "" && _reader.LookupNamespace(prefix) != null;
            return isName ? _prefixes.Spell(Resolve(word), prefix, record) : word;
        }));
    }

    private XmlQualifiedName Resolve(string name)
    {
        var prefix = Prefixes.Of(name);
        var space = _reader.LookupNamespace(prefix);
        if (space == null && prefix != "") throw Fault("{0} ({1})", string.Format(Messages.Type, "QName"), name);
        return new XmlQualifiedName(name.Substring(name.IndexOf(':') + 1), space);
    }

    private XmlException Fault(string message, params object[] details)
    {
        var place = _reader as IXmlLineInfo;
        var text = $"/{string.Join("/", _path)}: {string.Format(message, details)}";
        return new XmlException(text, null, place?.LineNumber ?? 0, place?.LinePosition ?? 0);
    }
}
