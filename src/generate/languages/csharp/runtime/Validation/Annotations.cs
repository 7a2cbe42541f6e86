using System;
using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Linq;
using Internal;

/// <summary>A StringLength that counts as XML Schema does: in code points, and not in UTF-16 units.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class CodePointsAttribute : StringLengthAttribute
{
    public CodePointsAttribute(int maximumLength) : base(maximumLength)
    {
    }

    /// <summary>Whether white space is collapsed first.</summary>
    public bool Collapse { get; set; }

    public override bool IsValid(object value)
    {
        if (value == null) return true;
        var length = Count(Collapse ? SimpleType.Collapse((string)value) : (string)value);
        return length >= MinimumLength && length <= MaximumLength;
    }

    internal static int Count(string text) => text.Length - text.Count(char.IsLowSurrogate);
}

/// <summary>The number of items in a list. On .NET Framework, MinLength and MaxLength know only arrays.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class OccursAttribute : ValidationAttribute
{
    public OccursAttribute(int minimum, int maximum = int.MaxValue)
    {
        Minimum = minimum;
        Maximum = maximum;
    }

    public int Minimum { get; }

    public int Maximum { get; }

    internal static string Check(int count, int minimum, int maximum)
    {
        if (count < minimum) return string.Format(Messages.MinOccurs, minimum);
        return count > maximum ? string.Format(Messages.MaxOccurs, maximum) : null;
    }

    protected override ValidationResult IsValid(object value, ValidationContext validationContext)
    {
        var fault = Check((value as ICollection)?.Count ?? 0, Minimum, Maximum);
        return fault == null ? ValidationResult.Success : new ValidationResult(fault, new[] { validationContext?.MemberName });
    }
}
