using System;
using System.IO;
using System.Linq;
using System.Text;
using System.Xml;
using System.Xml.Serialization;

/// <summary>Reads and writes documents with XmlSerializer.</summary>
internal static class Documents
{
    private const int MaxEntityCharacters = 1_000_000;

    /// <summary>Internal entities are expanded, within a limit. Nothing external is opened.</summary>
    public static XmlReaderSettings ReaderSettings => new XmlReaderSettings
    {
        DtdProcessing = DtdProcessing.Parse,
        XmlResolver = null,
        MaxCharactersFromEntities = MaxEntityCharacters,
    };

    /// <summary>Carriage returns survive only as character references. An XmlElement repeats every prefix in scope.</summary>
    public static XmlWriterSettings WriterSettings => new XmlWriterSettings
    {
        Encoding = new UTF8Encoding(false),
        NewLineHandling = NewLineHandling.Entitize,
        NamespaceHandling = NamespaceHandling.OmitDuplicates,
    };

    public static RootElement Read(Model model, XmlReader reader)
    {
        var screen = new Screen(model, reader);
        var root = screen.FindRoot();
        var element = screen.Read(root);
        if (root.Record == null) return new RootElement(root.Name, element);
        try
        {
            return new RootElement(root.Name, Serializers.For(root.Record, root.Name).Deserialize(new XmlNodeReader(element)));
        }
        catch (InvalidOperationException error) when (IsAboutValue(error.GetBaseException()))
        {
            throw new XmlException(error.GetBaseException().Message, error);
        }
    }

    /// <summary>What follows the root must be well-formed too.</summary>
    public static T ToEnd<T>(T root, XmlReader reader)
    {
        while (!reader.EOF) reader.Read();
        return root;
    }

    public static T Unwrap<T>(RootElement root)
    {
        if (typeof(T) == typeof(RootElement)) return (T)(object)root;
        return root.Value is T ? (T)root.Value : throw new XmlException(string.Format(Messages.UnexpectedElement, root.Name.Name));
    }

    public static void Write(Model model, RootElement root, XmlWriter writer)
    {
        var term = model.RootCalled(root.Name) ?? throw new ArgumentException(string.Format(Messages.UnexpectedElement, root.Name), nameof(root));
        if (term.Record == null)
        {
            ((XmlElement)root.Value).WriteTo(writer);
            return;
        }
        var prefixes = new XmlSerializerNamespaces();
        foreach (var binding in model.Prefixes.Where(it => model.HasBareNames || it.Value != root.Name.Namespace))
            prefixes.Add(binding.Key, binding.Value);
        Serializers.For(term.Record, root.Name).Serialize(writer, root.Value, prefixes);
    }

    /// <summary>The whole document, so that a failure leaves nothing half written.</summary>
    public static MemoryStream Buffer(Action<XmlWriter> write)
    {
        var buffer = new MemoryStream();
        using (var writer = XmlWriter.Create(buffer, WriterSettings)) write(writer);
        return buffer;
    }

    public static string Decode(MemoryStream buffer) => Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);

    private static bool IsAboutValue(Exception error) =>
        error is FormatException || error is OverflowException || error is ArgumentOutOfRangeException;
}
