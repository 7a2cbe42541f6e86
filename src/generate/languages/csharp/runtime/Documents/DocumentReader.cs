using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Xml;
using System.Xml.Schema;

/// <summary>
/// Makes objects from a document. XmlSerializer would skip what it does not know, drop text that is all white space,
/// forget prefixes, and not normalise values.
/// </summary>
internal sealed class DocumentReader
{
    private static readonly Shape NoFields = new Shape();

    private readonly Model _model;
    private readonly XmlReader _reader;
    private readonly Place _place;
    private readonly ValueReader _values;
    private readonly XmlDocument _document = new XmlDocument();

    public DocumentReader(Model model, XmlReader reader, Action<XmlException> onUnknown)
    {
        _model = model;
        _reader = reader;
        _place = new Place(reader, onUnknown);
        _values = new ValueReader(model, _place);
    }

    private XmlQualifiedName CurrentName => new XmlQualifiedName(_reader.LocalName, _reader.NamespaceURI);

    private XmlQualifiedName TypeName
    {
        get
        {
            var text = _reader.GetAttribute("type", XmlSchema.InstanceNamespace);
            return text == null ? null : _place.Resolve(text.Trim());
        }
    }

    public RootElement ReadRoot()
    {
        _reader.MoveToContent();
        var name = CurrentName;
        var root = _model.RootCalled(name);
        if (root != null) return new RootElement(name, root.Record == null ? Dom.ReadElement(_reader, _document) : ReadRecord(root, root.Record));
        // A root needs no declaration if it has an xsi:type.
        var type = _model.TypeCalled(TypeName) ?? throw _place.Fault(Messages.UnexpectedElement, name);
        return new RootElement(name, ReadRecord(new Term(name.Namespace, name.Name, type) { Nillable = true }, type)) { IsUndeclared = true };
    }

    /// <summary>Null if it is nil, and its class cannot say so.</summary>
    private object ReadRecord(Term term, Type declared)
    {
        var isNil = Enter(term);
        var name = _model.ShapeOf(declared).IsSoapArray ? null : TypeName;
        var type = name == null ? declared : _model.TypeCalled(name);
        if (!declared.IsAssignableFrom(type)) throw _place.Fault(Messages.UnknownType, name.Name);
        if (type.IsAbstract) throw _place.Fault(Messages.Abstract, type.Name);
        var record = Activator.CreateInstance(type);
        var shape = _model.ShapeOf(type);
        ReadAttributes(shape, record);
        var text = shape.Fields.Find(it => it.Kind == FieldKind.Text);
        if (isNil) ReadNil();
        else if (text != null) ReadValue(shape, record, text, text.Terms[0], ReadOnlyText(), term.Preset);
        else ReadChildren(shape, record);
        Leave();
        if (!isNil) return record;
        if (record is INillable nillable) nillable.IsNil = true;
        return record as INillable;
    }

    private void ReadSimpleElement(Shape shape, object record, Field field, Term term)
    {
        var isNil = Enter(term);
        var name = shape.IsSoapArray ? null : TypeName;
        var named = _model.TypeCalled(name);
        var hasText = named != null && !named.IsAbstract && _model.ShapeOf(named).Fields.Exists(it => it.Kind == FieldKind.Text);
        var extension = hasText ? Activator.CreateInstance(named) : null;
        ReadAttributes(hasText ? _model.ShapeOf(named) : NoFields, extension);
        if (isNil) ReadNil();
        var raw = isNil ? "" : ReadOnlyText();
        Original original = null;
        var value = isNil ? null : _values.Read(term.Simple, field.StorageOf(term), raw, term.Preset, () => shape.DeclaredPrefixesOf(record), out original);
        // The named type may have a pattern, or hold qualified names.
        if (name != null) original = new Original(raw) { Printed = term.Simple.Print(value), Namespaces = _place.NamespacesIn(raw), Type = name, Extension = extension };
        field.Add(record, term, value, original);
        Leave();
    }

    private void ReadValue(Shape shape, object record, Field field, Term term, string raw, string preset)
    {
        // A class does not know the default of its element, so it cannot keep an empty text for a number.
        var isFilled = raw == "" && preset != null && field.TextName != null && !term.Simple.HoldsNames;
        var value = _values.Read(term.Simple, field.StorageOf(term), isFilled ? preset : raw, preset, () => shape.DeclaredPrefixesOf(record), out var original);
        field.Add(record, term, value, isFilled ? new Original("") { Printed = term.Simple.Print(value) } : original);
    }

    /// <returns>Whether the element is nil.</returns>
    private bool Enter(Term term)
    {
        if (_place.Path.Count == Model.MaxDepth) throw _place.Fault(Messages.Depth, Model.MaxDepth);
        _place.Path.Push(_reader.Name);
        var isNil = Dom.IsNil(_reader);
        return isNil && !term.Nillable ? throw _place.Fault(Messages.Nil) : isNil;
    }

    private void Leave()
    {
        _reader.Read();
        _place.Path.Pop();
    }

    private void ReadAttributes(Shape shape, object record)
    {
        foreach (var name in shape.Fields.Where(it => it.Kind == FieldKind.Attribute && it.IsAlwaysWritten).Select(it => it.Terms[0].Name))
        {
            if (_reader.GetAttribute(name.Name, name.Namespace) == null) throw _place.Fault(Messages.AnyOf, "@" + name.Name);
        }
        while (_reader.MoveToNextAttribute())
        {
            var name = CurrentName;
            if (name.Namespace == Dom.XmlnsNamespace || Dom.IsAboutInstance(name)) continue;
            if (shape.IgnoredAttributes.Contains(name) || shape.IsSoapArray && !IsReference(name)) continue;
            var field = shape.Fields.Find(it => it.Kind == FieldKind.Attribute && it.Terms[0].Name == name);
            if (field != null)
            {
                _place.Path.Push("@" + _reader.Name);
                ReadValue(shape, record, field, field.Terms[0], _reader.Value, null);
                _place.Path.Pop();
            }
            else if (shape.OtherAttributes?.Admits(name.Namespace) == true)
            {
                shape.OtherAttributesOf(record).Add(ReadOtherAttribute());
            }
            else
            {
                _place.PassOver(Messages.UnexpectedAttribute, _reader.Name);
            }
        }
        _reader.MoveToElement();
    }

    private XmlAttribute ReadOtherAttribute()
    {
        var attribute = _document.CreateAttribute(_reader.Prefix, _reader.LocalName, _reader.NamespaceURI);
        var text = attribute.Value = _reader.Value;
        var namespaces = _place.NamespacesIn(text);
        namespaces.Remove("");
        if (namespaces.Count > 0) new Original(text) { Printed = text, Namespaces = namespaces }.KeepFor(attribute, null, 0);
        return attribute;
    }

    /// <summary>Whether the attribute says that the items of a SOAP array are elsewhere in the message.</summary>
    private bool IsReference(XmlQualifiedName name) => name.Name == "href" && _reader.Value.StartsWith("#", StringComparison.Ordinal);

    private void ReadNil()
    {
        if (ReadOnlyText() != "") throw _place.Fault(Messages.UnexpectedText);
    }

    private void ReadChildren(Shape shape, object record)
    {
        var mixed = shape.Fields.Find(it => it.IsMixed);
        var counts = new int[shape.Fields.Count];
        var position = 0;
        var order = shape.HasLooseOrder && mixed == null ? new List<int>() : null;
        if (order != null) ChildOrder.Keep(record, order);
        var hasContent = !_reader.IsEmptyElement && _reader.Read();
        while (hasContent)
        {
            var text = ReadText();
            if (mixed != null && text != "") mixed.Add(record, null, text);
            else if (!XsdText.IsBlank(text)) throw _place.Fault(Messages.UnexpectedText);
            if (_reader.NodeType != XmlNodeType.Element) break;

            var name = CurrentName;
            var index = shape.IgnoredElements.Contains(name) ? -1 : shape.IndexFor(name, position, counts);
            if (index < 0)
            {
                PassOverElement(shape);
                continue;
            }
            counts[position = index]++;
            order?.Add(index);
            var field = shape.Fields[index];
            var term = field.TermFor(name);
            if (term.Simple != null) ReadSimpleElement(shape, record, field, term);
            else field.Add(record, term, term.IsUntyped ? Dom.ReadElement(_reader, _document) : ReadRecord(term, shape.TypeOfChild(term)));
        }
        var missing = shape.Fields.Where((field, index) => field.IsChild && field.IsAlwaysWritten && counts[index] == 0).FirstOrDefault();
        if (missing != null) throw _place.Fault(Messages.AnyOf, missing.Terms[0].Name.Name);
    }

    private void PassOverElement(Shape shape)
    {
        var name = CurrentName;
        // A known child in the wrong place is a fault in any version of the schema.
        if (shape.Fields.Exists(it => it.IsChild && it.Declares(name))) throw _place.Fault(Messages.UnexpectedElement, _reader.Name);
        if (!shape.IgnoredElements.Contains(name)) _place.PassOver(Messages.UnexpectedElement, _reader.Name);
        _reader.Skip();
    }

    private string ReadOnlyText()
    {
        if (_reader.IsEmptyElement) return "";
        _reader.Read();
        var text = new StringBuilder(ReadText());
        while (_reader.NodeType == XmlNodeType.Element)
        {
            PassOverElement(NoFields);
            text.Append(ReadText());
        }
        return text.ToString();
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
}
