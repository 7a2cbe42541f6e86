using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;

internal sealed partial class Model
{
    public IReadOnlyList<Violation> Validate(object value) => new Inspection(this).Run(value);

    /// <exception cref="ValidationException">For the first violation.</exception>
    public RootElement Enforce(RootElement root)
    {
        var violations = Validate(root);
        if (violations.Count == 0) return root;
        var first = violations[0];
        throw new ValidationException(new ValidationResult(first.ToString(), first.MemberNames), null, first.Value);
    }
}
