using System;
using System.Collections.Generic;
using System.Linq;
using System.Xml;

/// <summary>Where a reader is in its document. Faults are reported from here.</summary>
internal sealed class Place
{
    private readonly XmlReader _reader;
    private readonly Action<XmlException> _onUnknown;

    /// <summary>A reader is tolerant if it has a listener.</summary>
    public Place(XmlReader reader, Action<XmlException> onUnknown)
    {
        _reader = reader;
        _onUnknown = onUnknown;
    }

    public Stack<string> Path { get; } = new Stack<string>();

    /// <summary>Reports what a newer schema may have added. It throws unless the reader is tolerant.</summary>
    public void PassOver(string message, params object[] details)
    {
        if (_onUnknown == null) throw Fault(message, details);
        _onUnknown(Fault(message, details));
    }

    public XmlQualifiedName Resolve(string name)
    {
        var prefix = Prefixes.Of(name);
        var space = _reader.LookupNamespace(prefix);
        if (space == null && prefix != "") throw Fault("{0} ({1})", string.Format(Messages.Type, "QName"), name);
        return new XmlQualifiedName(name.Substring(name.IndexOf(':') + 1), space);
    }

    /// <summary>The namespaces that a text would need if its words were qualified names, by their prefixes.</summary>
    public Dictionary<string, string> NamespacesIn(string text) =>
        XsdText.Words(text).Select(Prefixes.Of).Distinct()
            .Where(prefix => prefix == "" || prefix != "xmlns" && _reader.LookupNamespace(prefix) != null)
            .ToDictionary(prefix => prefix, prefix => _reader.LookupNamespace(prefix) ?? "");

    public XmlException Fault(string message, params object[] details)
    {
        var position = _reader as IXmlLineInfo;
        var text = $"/{string.Join("/", Path.Reverse())}: {string.Format(message, details)}";
        return new XmlException(text, null, position?.LineNumber ?? 0, position?.LinePosition ?? 0);
    }
}
