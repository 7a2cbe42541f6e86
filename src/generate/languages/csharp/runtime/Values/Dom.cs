using System.Xml;
using System.Xml.Schema;

internal static class Dom
{
    public const string XmlNamespace = "http://www.w3.org/XML/1998/namespace";
    public const string XmlnsNamespace = "http://www.w3.org/2000/xmlns/";
    public const string SoapEncodingNamespace = "http://schemas.xmlsoap.org/soap/encoding/";

    /// <summary>Reads an element as it is, with the prefixes in scope, since its values may use them.</summary>
    public static XmlElement ReadElement(XmlReader reader, XmlDocument document)
    {
        var scope = (reader as IXmlNamespaceResolver)?.GetNamespacesInScope(XmlNamespaceScope.ExcludeXml);
        var element = (XmlElement)document.ReadNode(reader);
        if (scope == null) return element;
        foreach (var binding in scope) Declare(element, binding.Key, binding.Value);
        return element;
    }

    public static void Declare(XmlElement element, string prefix, string space)
    {
        var declaration = element.OwnerDocument.CreateAttribute(prefix == "" ? "xmlns" : "xmlns:" + prefix, XmlnsNamespace);
        // XmlSerializer compares the namespace of an xsi:type by reference.
        declaration.Value = element.OwnerDocument.NameTable.Add(space);
        element.SetAttributeNode(declaration);
    }

    public static bool IsNil(string attribute) => attribute?.Trim() == "true" || attribute?.Trim() == "1";

    public static bool IsNil(XmlReader reader) => IsNil(reader.GetAttribute("nil", XmlSchema.InstanceNamespace));

    public static bool IsNil(XmlElement element) => IsNil(element.GetAttribute("nil", XmlSchema.InstanceNamespace));
}
