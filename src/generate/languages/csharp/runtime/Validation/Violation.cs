using System.ComponentModel.DataAnnotations;

/// <summary>A broken constraint. Its member name is its path.</summary>
public sealed class Violation : ValidationResult
{
    internal Violation(string path, object value, string message) : base(message, path == "" ? null : new[] { path })
    {
        Path = path;
        Value = value;
    }

    /// <summary>From the object that was validated, such as Lines[0].Price.</summary>
    public string Path { get; }

    /// <summary>The value at fault, or null if the fault is not about one.</summary>
    public object Value { get; }

    public override string ToString() => (Path == "" ? "" : Path + ": ") + ErrorMessage + (Value == null ? "" : $" ({Value})");
}
