using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;

/// <summary>What all generated classes are. Validator and ASP.NET know them as IValidatableObject.</summary>
public interface IValidatable : IValidatableObject
{
    /// <summary>Every constraint that is broken, here or below.</summary>
    IReadOnlyList<Violation> Validate();
}
