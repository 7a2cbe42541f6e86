using System.Collections;
using System.Collections.Generic;
using System.Linq;

/// <summary>A list of texts, seen and changed as a list of values. An empty text stands for the default, if there is one.</summary>
internal sealed class TextList<T> : IList<T>
{
    private readonly List<string> _texts;
    private readonly Primitive _primitive;
    private readonly string _preset;

    public TextList(List<string> texts, Primitive primitive = Primitive.String, string preset = null)
    {
        _texts = texts;
        _primitive = primitive;
        _preset = preset;
    }

    public int Count => _texts.Count;

    public bool IsReadOnly => false;

    public T this[int index]
    {
        get => Parse(_texts[index]);
        set => _texts[index] = XsdText.Format(value, _primitive);
    }

    public void Add(T item) => Insert(Count, item);

    public void Insert(int index, T item) => _texts.Insert(index, XsdText.Format(item, _primitive));

    public int IndexOf(T item) => _texts.FindIndex(text => EqualityComparer<T>.Default.Equals(Parse(text), item));

    public bool Contains(T item) => IndexOf(item) >= 0;

    public bool Remove(T item)
    {
        var index = IndexOf(item);
        if (index >= 0) RemoveAt(index);
        return index >= 0;
    }

    public void RemoveAt(int index) => _texts.RemoveAt(index);

    public void Clear() => _texts.Clear();

    public void CopyTo(T[] array, int arrayIndex) => _texts.ConvertAll(Parse).CopyTo(array, arrayIndex);

    public IEnumerator<T> GetEnumerator() => _texts.Select(Parse).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private T Parse(string text) => XsdText.Parse<T>(text == "" ? _preset ?? text : text, _primitive);
}
