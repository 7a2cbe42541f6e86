package runtime

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// XSDDecimal is an xs:decimal, such as "12.50". Like json.Number, it keeps every digit.
type XSDDecimal string

// NewXSDDecimal rounds r to the given number of digits after the point, with halves away from zero.
func NewXSDDecimal(r *big.Rat, places int) XSDDecimal {
	return XSDDecimal(r.FloatString(places))
}

// Rat returns the exact value.
func (d XSDDecimal) Rat() (*big.Rat, error) {
	if _, ok := parseDigits(string(d)); ok {
		if r, ok := new(big.Rat).SetString(string(d)); ok {
			return r, nil
		}
	}
	return nil, malformed("decimal", string(d))
}

// Float64 returns the nearest float64.
func (d XSDDecimal) Float64() (float64, error) {
	if _, ok := parseDigits(string(d)); !ok {
		return 0, malformed("decimal", string(d))
	}
	return strconv.ParseFloat(string(d), 64)
}

// XSDInteger is an xs:integer of any size, such as "42".
type XSDInteger string

// NewXSDInteger returns n as an XSDInteger.
func NewXSDInteger(n *big.Int) XSDInteger {
	return XSDInteger(n.String())
}

// BigInt returns the exact value.
func (i XSDInteger) BigInt() (*big.Int, error) {
	if n, ok := new(big.Int).SetString(string(i), 10); ok {
		return n, nil
	}
	return nil, malformed("integer", string(i))
}

// Int64 returns the value, or an error if it does not fit.
func (i XSDInteger) Int64() (int64, error) {
	return strconv.ParseInt(string(i), 10, 64)
}

func malformed(typeName, text string) error {
	return fmt.Errorf("%q is not a valid xs:%s", text, typeName)
}

// decimalDigits is a decimal without leading or trailing zeros. Zero has no digits and no sign.
type decimalDigits struct {
	negative        bool
	whole, fraction string
}

func parseDigits(text string) (d decimalDigits, ok bool) {
	unsigned, negative := strings.CutPrefix(text, "-")
	if !negative {
		unsigned = strings.TrimPrefix(text, "+")
	}
	whole, fraction, _ := strings.Cut(unsigned, ".")
	if whole == "" && fraction == "" || !onlyDigits(whole) || !onlyDigits(fraction) {
		return d, false
	}
	d.whole, d.fraction = strings.TrimLeft(whole, "0"), strings.TrimRight(fraction, "0")
	d.negative = negative && (d.whole != "" || d.fraction != "")
	return d, true
}

func onlyDigits(text string) bool {
	return strings.TrimLeft(text, "0123456789") == ""
}

func (d decimalDigits) compare(other decimalDigits) int {
	sign := 1
	if d.negative {
		sign = -1
	}
	if d.negative != other.negative {
		return sign
	}
	return sign * cmp.Or(
		cmp.Compare(len(d.whole), len(other.whole)),
		cmp.Compare(d.whole, other.whole),
		cmp.Compare(d.fraction, other.fraction),
	)
}
