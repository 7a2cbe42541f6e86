using System;
using System.Numerics;

/// <summary>A decimal of any size, without trailing zeros.</summary>
internal struct Number
{
    private readonly BigInteger _unscaled;

    private Number(BigInteger unscaled, int scale)
    {
        _unscaled = unscaled;
        Scale = scale;
    }

    /// <summary>The digits after the point.</summary>
    public int Scale { get; }

    public int TotalDigits => Math.Max(BigInteger.Abs(_unscaled).ToString().Length, Scale);

    public static Number operator +(Number left, BigInteger right) =>
        new Number(left._unscaled + right * BigInteger.Pow(10, left.Scale), left.Scale);

    public static Number operator -(Number value) => new Number(-value._unscaled, value.Scale);

    /// <summary>Empty text is zero.</summary>
    public static Number Parse(string text)
    {
        var parts = (text.TrimStart('+', '-') + ".").Split('.');
        var fraction = parts[1].TrimEnd('0');
        var number = new Number(Spelling.ParseInteger("0" + parts[0] + fraction), fraction.Length);
        return text.StartsWith("-", StringComparison.Ordinal) ? -number : number;
    }

    public int CompareTo(Number other) => ScaledTo(other.Scale).CompareTo(other.ScaledTo(Scale));

    private BigInteger ScaledTo(int scale) => scale <= Scale ? _unscaled : _unscaled * BigInteger.Pow(10, scale - Scale);
}
