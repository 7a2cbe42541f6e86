using System;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.IO;
using System.Linq;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

/// <summary>Reads, writes and validates documents, whatever their root.</summary>
public static class XmlDocuments
{
    internal const int MaxDepth = 500;

    public static XmlItem Read(Stream input)
    {
        using (var reader = XmlReader.Create(input, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null }))
        {
            var root = XDocument.Load(reader, LoadOptions.PreserveWhitespace).Root;
            var document = new XmlItem { Name = root.Name, Value = RuleFor(root.Name).Read(root, 0) };
            Enforce(Validate(document));
            return document;
        }
    }

    public static void Write(XmlItem document, Stream output)
    {
        Enforce(Validate(document));
        var tree = new XDocument();
        RuleFor(document.Name).Write(tree, document.Value);
        using (var writer = XmlWriter.Create(output, new XmlWriterSettings { NewLineHandling = NewLineHandling.Entitize })) tree.Save(writer);
    }

    public static IEnumerable<ValidationResult> Validate(XmlItem document) =>
        RuleFor(document.Name).Check(document.Value, document.Name.LocalName);

    internal static void Enforce(IEnumerable<ValidationResult> results)
    {
        var first = XmlModel.Strict ? results.FirstOrDefault() : null;
        if (first != null) throw new ValidationException($"{first.MemberNames.First()}: {first.ErrorMessage}");
    }

    static XmlElementRule RuleFor(XName name) =>
        Array.Find(XmlModel.Roots, it => it.Name == name) ?? throw new XmlException(SimpleType.Say(Messages.UnexpectedElement, name));
}

/// <summary>An element declaration. With no type, the element is kept as it is.</summary>
internal sealed class XmlElementRule
{
    public static readonly XName Nil = XName.Get("nil", XmlSchema.InstanceNamespace), XsiType = XName.Get("type", XmlSchema.InstanceNamespace);

    public XName Name;
    public Type Record;
    public SimpleType Simple;
    public string Default, Fixed;
    public bool Nillable;

    public object Read(XElement element, int depth)
    {
        if (Simple != null && element.HasElements) throw new XmlException(SimpleType.Say(Messages.UnexpectedElement, element.Elements().First().Name));
        if (Simple != null) return (bool?)element.Attribute(Nil) == true ? null : element.Value;
        if (Record == null) return Detach(element);
        var record = (XmlRecord)Activator.CreateInstance(TypeOf(element));
        record.Read(element, depth);
        return record;
    }

    public void Write(XContainer parent, object value)
    {
        var element = value is XElement kept ? new XElement(kept) : new XElement(Name);
        parent.Add(element);
        if (value == null) element.SetAttributeValue(Nil, true);
        if (value is string) element.Add(value);
        if (!(value is XmlRecord record)) return;
        record.Write(element);
        var type = record.XmlTypeName;
        if (record.GetType() == Record || type == null) return;
        var qualified = type.Namespace != XNamespace.None;
        if (qualified && element.GetPrefixOfNamespace(type.Namespace) == null) element.SetAttributeValue(XNamespace.Xmlns + "derived", type.NamespaceName);
        element.SetAttributeValue(XsiType, (qualified ? element.GetPrefixOfNamespace(type.Namespace) + ":" : "") + type.LocalName);
    }

    public IEnumerable<ValidationResult> Check(object value, string path)
    {
        var record = value as XmlRecord;
        var message = (value == null || record?.IsNil == true) && !Nillable ? Messages.Nil : null;
        if (value is string text && Simple != null && (text != "" || (Default ?? Fixed) == null))
            message = Simple.Check(text) ?? (Fixed == null || Simple.Same(text, Fixed) ? null : SimpleType.Say(Messages.Fixed, Fixed));
        if (message != null) return new[] { new ValidationResult(value is string ? $"\"{value}\": {message}" : message, new[] { path }) };
        return record?.Check(path) ?? Enumerable.Empty<ValidationResult>();
    }

    Type TypeOf(XElement element)
    {
        var name = ((string)element.Attribute(XsiType))?.Trim();
        if (name == null) return Record.IsAbstract ? throw new XmlException(SimpleType.Say(Messages.Abstract, Record.Name)) : Record;
        var parts = name.Split(':');
        var space = parts.Length > 1 && parts[0] != "" ? element.GetNamespaceOfPrefix(parts[0]) : element.GetDefaultNamespace();
        Type type;
        if (XmlModel.Types.TryGetValue($"{{{space}}}{parts.Last()}", out type) && Record.IsAssignableFrom(type)) return type;
        throw new XmlException(SimpleType.Say(Messages.UnknownType, name));
    }

    static XElement Detach(XElement element)
    {
        var copy = new XElement(element);
        foreach (var it in element.Ancestors().Attributes())
            if (it.IsNamespaceDeclaration && copy.Attribute(it.Name) == null) copy.Add(new XAttribute(it));
        return copy;
    }
}
