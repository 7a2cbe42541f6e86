using System.Collections.Generic;
using System.Linq;

internal static class Samples
{
    private const string Namespaces = "xmlns='urn:shop' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    public static string OrderOf(string children = "", string attributes = "") => $"<order {Namespaces} {attributes}><name>n</name>{children}</order>";

    public static string[] Texts<T>(this IEnumerable<T> items) => items.Select(item => item.ToString()).ToArray();
}

namespace Stock
{
    /// <summary>A type of the user's own, for a mapping.</summary>
    public sealed class Article
    {
        private Article(string code) => Code = code;

        public string Code { get; }

        public static Article Parse(string text) => new Article(text.ToUpperInvariant());

        public override string ToString() => Code;
    }
}
