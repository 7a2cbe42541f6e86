using System;
using System.Globalization;
using Internal;

/// <summary>One of several elements, where the type of the value does not tell which.</summary>
/// <typeparam name="TName">An enum of the elements. Each member says what type its value has.</typeparam>
public sealed class Choice<TName> : IChoice where TName : struct
{
    public Choice(TName name, object value)
    {
        Name = name;
        Value = value;
    }

    public TName Name { get; set; }

    /// <summary>Null if the element is nil.</summary>
    public object Value { get; set; }

    int IChoice.Ordinal => Convert.ToInt32(Name, CultureInfo.InvariantCulture);

    public void Deconstruct(out TName name, out object value)
    {
        name = Name;
        value = Value;
    }

    public override string ToString() => $"{Name}: {Value}";
}
