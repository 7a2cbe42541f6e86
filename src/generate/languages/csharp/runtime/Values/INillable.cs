/// <summary>An element that may be nil and still have attributes, which null could not keep.</summary>
public interface INillable
{
    /// <summary>Whether it has xsi:nil, and so no content.</summary>
    bool IsNil { get; set; }
}
