using System.Linq;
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
        // It may be written where there is a default namespace.
        if (element.Prefix != "" && !scope.ContainsKey("")) Declare(element, "", "");
        return element;
    }

    /// <summary>Whether it is one of the four attributes that any element may have.</summary>
    public static bool IsAboutInstance(XmlQualifiedName name) =>
        name.Namespace == XmlSchema.InstanceNamespace
        && (name.Name == "type" || name.Name == "nil" || name.Name == "schemaLocation" || name.Name == "noNamespaceSchemaLocation");

    /// <summary>As XmlSerializer holds a name: a_x0020_b is "a b". One that would not come back the same stays as it is.</summary>
    public static string Unescape(string name) => Escape(XmlConvert.DecodeName(name)) == name ? XmlConvert.DecodeName(name) : name;

    public static string Escape(string name) =>
        name != "" && XmlConvert.IsStartNCNameChar(name[0]) && name.All(XmlConvert.IsNCNameChar) ? name : XmlConvert.EncodeLocalName(name);

    public static XmlQualifiedName NameOf(XmlNode node) => new XmlQualifiedName(node.LocalName, node.NamespaceURI);

    private static void Declare(XmlElement element, string prefix, string space)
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
