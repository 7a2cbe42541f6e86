// Uses the packages that go-options.test.ts generates, as a program would.
package user

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"math/big"
	"net/netip"
	"reflect"
	"strings"
	"testing"
	"time"

	"example.com/user/bare"
	"example.com/user/lax"
	"example.com/user/shaped"
	"example.com/user/shop"
	"example.com/user/soap"
)

const line = `<line item-code="a">1.50</line>`

func order(attributes, children string) []byte {
	return []byte(`<order xmlns="urn:shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ` +
		attributes + `>` + children + `</order>`)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read[T any](data []byte) *T {
	v := new(T)
	return must(v, xml.Unmarshal(data, v))
}

func write(v any) string {
	return string(must(xml.Marshal(v)))
}

func writeError(v any) error {
	_, err := xml.Marshal(v)
	return err
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

func fails(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want %q", err, want)
	}
}

func pointer[T any](value T) *T {
	return &value
}

func validOrder() shop.Order {
	return shop.Order{Line: []shop.Line{{Value: "1.50", ItemCode: "a"}}}
}

func TestStructsAreWrittenUnderTheirRoot(t *testing.T) {
	want := `<order xmlns="urn:shop">` + line + `</order>`
	same(t, write(validOrder()), want)
	same(t, write(shop.RootElement{Order: pointer(validOrder())}), want)
	same(t, *read[shop.Order]([]byte(want)), validOrder())
	same(t, string(must(xml.MarshalIndent(validOrder(), "", " "))), "<order xmlns=\"urn:shop\">\n "+line+"\n</order>")
}

func TestRootElementKeepsLocationHints(t *testing.T) {
	root := read[shop.RootElement](order(`xsi:schemaLocation="urn:shop shop.xsd"`, line))
	same(t, read[shop.RootElement]([]byte(write(root))).LocationHints[0].Value, "urn:shop shop.xsd")
	fails(t, xml.Unmarshal([]byte(`<order/>`), root), "The element order is not allowed here.")
	fails(t, writeError(shop.RootElement{}), "A value is required.")
}

func TestPrefixesOfAnEnvelopeAreInScope(t *testing.T) {
	type envelope struct {
		XMLName xml.Name   `xml:"urn:envelope Envelope"`
		Order   shop.Order `xml:"urn:shop order"`
	}
	got := read[envelope]([]byte(`<Envelope xmlns="urn:envelope" xmlns:s="urn:shop" xmlns:k="urn:kinds">` +
		string(order("", line+`<kind>k:gift</kind><party xsi:type="s:Person" name="Ada"/>`)) + `</Envelope>`))
	same(t, *got.Order.Kind, xml.Name{Space: "urn:kinds", Local: "gift"})
	same(t, *got.Order.Party.(*shop.Person).Name, "Ada")
	same(t, read[envelope]([]byte(write(got))), got)
}

func TestNamesSurviveWriting(t *testing.T) {
	v := validOrder()
	v.Kind, v.Code = &xml.Name{Local: "plain"}, pointer[shop.Code]("{urn:codes}red")
	same(t, *read[shop.Order]([]byte(write(v))), v)
}

func TestAbsentNilAndEmptyDiffer(t *testing.T) {
	same(t, read[shop.Order](order("", line)).Note, nil)
	same(t, *read[shop.Order](order("", line+`<note xsi:nil="true"/>`)).Note, shop.Nillable[string]{Nil: true})
	same(t, *read[shop.Order](order("", line+`<note/>`)).Note, shop.Nillable[string]{})
	same(t, read[shop.Order](order("", line)).Seal, nil)
	same(t, read[shop.Order](order("", line+`<seal/>`)).Seal, []byte{})
	same(t, read[shop.Order](order("", line+`<seal>yv 4=</seal>`)).Seal, []byte{0xCA, 0xFE})
}

func TestDefaultsAreOffered(t *testing.T) {
	v := read[shop.Order](order("", line+`<count/><label/>`))
	same(t, v.State, nil)
	same(t, v.StateOrDefault(), shop.StateOnHold)
	same(t, v.VersionOrDefault(), "1.0")
	same(t, v.LimitOrDefault(), float32(math.Inf(-1)))
	same(t, v.TagsOrDefault(), []string{"a", "b"})
	same(t, v.ColourOrDefault(), []byte{0xFF, 0})
	same(t, v.RoleOrDefault(), xml.Name{Space: "urn:shop", Local: "buyer"})
	same(t, *v.Count, 7)
	same(t, *v.Label, "")
	same(t, v.LabelOrDefault(), "none")
	same(t, read[shop.Order](order(`state=" open "`, line)).StateOrDefault(), shop.StateOpen)
}

func TestNumbersAreExact(t *testing.T) {
	same(t, must(shop.Price("010.10").Rat()).String(), "101/10")
	same(t, shop.NewXSDDecimal(big.NewRat(2, 3), 2), "0.67")
	same(t, must(shop.XSDInteger("+18446744073709551616").BigInt()).BitLen(), 65)
	_, err := shop.XSDDecimal("1e3").Rat()
	fails(t, err, `"1e3" is not a valid xs:decimal`)
}

func TestDatesKeepTheirZoneOrItsLack(t *testing.T) {
	tokyo := time.FixedZone("", 9*60*60)
	instant := func(text shop.XSDDateTime) string { return must(text.Time(tokyo)).Format(time.RFC3339Nano) }
	same(t, instant("2024-02-29T10:00:00.25-00:30"), "2024-02-29T10:00:00.25-00:30")
	same(t, instant("2024-02-29T24:00:00"), "2024-03-01T00:00:00+09:00")
	same(t, shop.XSDDate("2024-02-29").HasZone(), false)
	same(t, shop.XSDDate("2024-02-29Z").HasZone(), true)
	same(t, shop.NewXSDDateTime(time.Date(2024, 1, 2, 3, 4, 5, 0, tokyo)), "2024-01-02T03:04:05+09:00")
	_, err := shop.XSDDate("2023-02-29").Time(time.UTC)
	fails(t, err, "not a valid xs:date")
}

func TestDurationsConvert(t *testing.T) {
	for _, d := range []time.Duration{0, 10 * time.Second, -90*time.Minute - 1, math.MinInt64} {
		same(t, must(shop.NewXSDDuration(d).Duration()), d)
	}
	months, rest, err := shop.XSDDuration("-P1Y2M1D").Split()
	same(t, []any{months, rest, err}, []any{-14, -24 * time.Hour, nil})
	_, err = shop.XSDDuration("P1M").Duration()
	fails(t, err, "no fixed length")
}

func TestValidateGivesEveryFault(t *testing.T) {
	v := shop.Order{
		State:   pointer[shop.State]("lost"),
		Version: pointer[shop.XSDDecimal]("2"),
		Line:    []shop.Line{{Value: "1", ItemCode: "a"}, {Value: "-1", ItemCode: "b"}, {Value: "x", ItemCode: "c"}},
		Day:     pointer[shop.XSDDate]("2024-01-01"),
		At:      pointer[shop.XSDDateTime]("2024-01-01T00:00:00"),
		Sum:     &shop.Sum{Term: shop.TermGroup{Group: &shop.Sum{}, Number: pointer[int32](1)}},
		Any:     &shop.AnyElement{Name: xml.Name{Space: "urn:shop", Local: "own"}},
	}
	same(t, strings.Split(v.Validate().Error(), "\n"), []string{
		`Order.State: The value must be one of: open, on-hold. ("lost")`,
		`Order.Version: The value must be 1.0. ("2")`,
		`Order.Line[1].Value: The value must be at least 0. ("-1")`,
		`Order.Line[2].Value: The value is not a valid decimal. ("x")`,
		`Order.Line: The number of items must be at most 2. ("3")`,
		`Order.Sum.Term: Only one of these may be present: Group, Number.`,
		`Order.Any: The element {urn:shop}own is not allowed here.`,
		`Order: Only one of these may be present: Day, At.`,
	})
	var first *shop.ValidationError
	same(t, errors.As(v.Validate(), &first), true)
	same(t, []string{first.Path, first.Value}, []string{"Order.State", "lost"})

	fails(t, new(shop.Order).Validate(), "Order.Line: The number of items must be at least 1.")
	fails(t, new(shop.Sum).Validate(), "Sum.Term: A value is required.")
	fails(t, (*shop.Sum)(nil).Validate(), "Sum: A value is required.")
	fails(t, shop.Price("-0.01").Validate(), "Price: The value must be at least 0.")
	same(t, read[shop.Order](order(`version="01"`, line)).Validate(), nil)
}

func TestFixedValues(t *testing.T) {
	origin := func(name string) error {
		return read[shop.Order](order(`xmlns:x="urn:shop" origin="`+name+`"`, line)).Validate()
	}
	same(t, origin("x:web"), nil)
	fails(t, origin("x:post"), "Order.Origin: The value must be")

	motto := func(content string) error {
		return read[shop.RootElement]([]byte(`<motto xmlns="urn:shop">` + content + `</motto>`)).Validate()
	}
	same(t, errors.Join(motto(""), motto("fresh")), nil)
	fails(t, motto("stale"), "The value must be fresh.")
	fails(t, motto("fresh<b/>"), "The value must be fresh.")
}

func TestPrefixesAreCapped(t *testing.T) {
	var declarations strings.Builder
	for n := range 2000 {
		fmt.Fprintf(&declarations, ` xmlns:p%d="urn:p"`, n)
	}
	var element shop.AnyElement
	fails(t, xml.Unmarshal(order(declarations.String(), line), &element), "more than 1000 namespace prefixes")
	fails(t, xml.Unmarshal(order("", `<line item-code="a"`+declarations.String()+`>1</line>`), new(shop.Order)), "prefixes")
}

func TestReadingRefusesWhatTheTypesCannotHold(t *testing.T) {
	for children, want := range map[string]string{
		`<line>1</line>`:                           "Order.Line[0].ItemCode: A value is required.",
		`<line item-code="a">one</line>`:           `Order.Line[0].Value: The value is not a valid decimal. ("one")`,
		`<line item-code="a" x="">1</line>`:        "The attribute x is not allowed here.",
		line + `<count>1</count><count>1</count>`:  "The element {urn:shop}count is not allowed here.",
		line + `<count>2147483648</count>`:         "not a valid int32",
		line + `<count xsi:nil="true"/>`:           "may not be nil",
		line + `<kind>unbound:x</kind>`:            "not a valid QName",
		line + `<party/>`:                          "The type Party is abstract",
		line + `<party xsi:type="Line"/>`:          "The type Line may not be used here.",
		line + `stray`:                             "Text is not allowed here.",
		`<sum>` + strings.Repeat(`<group>`, 20000): "nested more than",
	} {
		fails(t, xml.Unmarshal(order("", children), new(shop.Order)), want)
	}
}

func TestWritingRefusesWhatXMLCannotHold(t *testing.T) {
	with := func(change func(*shop.Order)) error {
		v := validOrder()
		change(&v)
		return writeError(v)
	}
	fails(t, with(func(v *shop.Order) { v.Label = pointer("\x00") }), "Order.Label: The value is not a valid string.")
	fails(t, with(func(v *shop.Order) { v.Tags = []string{"two words"} }), "Order.Tags")
	fails(t, with(func(v *shop.Order) { v.Any = &shop.AnyElement{Name: xml.Name{Local: "a><b"}} }), "Order.Any")
	fails(t, with(func(v *shop.Order) { v.Sum = new(shop.Sum) }), "Order.Sum.Term: A value is required.")

	cycle := new(shop.Sum)
	cycle.Term.Group = cycle
	fails(t, writeError(cycle), "nested more than")
	fails(t, cycle.Validate(), "nested more than")
}

func TestWildcardContentCanBeDecoded(t *testing.T) {
	v := read[shop.Order](order(`xmlns:o="urn:other"`, line+`<o:part item-code="b">2</o:part>`))
	var part shop.Line
	same(t, v.Any.Decode(&part), nil)
	same(t, part, shop.Line{Value: "2", ItemCode: "b"})
}

func TestSOAPArraysAreSlices(t *testing.T) {
	declared := soap.Declared{Numbers: []soap.Numbers{{1, 2}}, Points: soap.Points{{X: 1}, nil}, Rows: soap.Rows{}}
	text := write(declared)
	same(t, strings.Contains(text, `<numbers soapenc:arrayType="xs:int[2]"><number>1</number>`), true)
	same(t, *read[soap.Declared]([]byte(text)), declared)
	same(t, *read[soap.Words]([]byte(`<words><any>a</any></words>`)), soap.Words{pointer("a")})
	fails(t, xml.Unmarshal([]byte(`<words href="#id0"/>`), new(soap.Words)), "The attribute href")
}

func TestStrictValidatesInChinese(t *testing.T) {
	negative := order("", `<line item-code="a">-1</line>`)
	same(t, xml.Unmarshal(negative, new(shop.Order)), nil)
	fails(t, xml.Unmarshal(negative, new(shaped.Order)), "该值不得小于 0。")
	fails(t, xml.Unmarshal(negative, new(shaped.RootElement)), "该值不得小于 0。")
	fails(t, writeError(shaped.Order{}), "项数不得少于 1。")
}

func TestInterface(t *testing.T) {
	for _, v := range []shaped.Validator{new(shaped.Order), new(shaped.RootElement), shaped.State("lost")} {
		same(t, v.Validate() != nil, true)
	}
}

func TestJSON(t *testing.T) {
	v := read[shaped.Order](order(`state="open"`, line+`<note xsi:nil="true"/>`))
	var fields map[string]any
	same(t, json.Unmarshal(must(json.Marshal(v)), &fields), nil)
	same(t, fields["state"], "open")
	same[any](t, fields["line"], []any{map[string]any{"$value": "1.50", "item-code": "a"}})
	back := new(shaped.Order)
	same(t, must(back, json.Unmarshal(must(json.Marshal(v)), back)), v)
}

func TestIgnoredNamesAreSkipped(t *testing.T) {
	v := read[shaped.Order](order(`trace="1"`, line+`<audit><anything/></audit>`))
	same(t, write(v), write(validOrder()))
}

func TestMappingsAndPLCTypes(t *testing.T) {
	children := line + `<at>2024-01-02T03:04:05Z</at><host> 192.0.2.7 </host><speed>-5</speed>`
	v := read[shaped.Order](order(`serial="18446744073709551616"`, children))
	same(t, *v.Host, netip.MustParseAddr("192.0.2.7"))
	same(t, must(v.GatewayOrDefault()), netip.MustParseAddr("192.0.2.1"))
	same(t, v.At.Year(), 2024)
	same(t, v.Serial.BitLen(), 65)
	same(t, *v.Speed+1, -4)
	same(t, read[shaped.Order]([]byte(write(v))), v)

	fails(t, xml.Unmarshal(order("", line+`<host>shop</host>`), new(shaped.Order)), "ParseAddr")
	fails(t, xml.Unmarshal(order("", line+`<host>192.0.2.200.</host>`), new(shaped.Order)), "Order.Host")
	v.Host = pointer(netip.MustParseAddr("198.51.100.200"))
	fails(t, v.Validate(), "长度不得大于 11。")
	v.Host, v.Code = nil, pointer(time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC))
	fails(t, writeError(v), "MarshalText")
}

func TestMappingsToTheStandardLibrary(t *testing.T) {
	v := read[shaped.Order](order(`lead="PT90M" rate="0.125"`, line+`<day>2024-02-29</day>`))
	same(t, *v.Day, time.Date(2024, 2, 29, 0, 0, 0, 0, time.UTC))
	same(t, *v.Lead, 90*time.Minute)
	same(t, v.Rate.String(), "1/8")
	same(t, write(v), `<order xmlns="urn:shop" lead="PT1H30M0S" rate="0.125">`+line+`<day>2024-02-29</day></order>`)
	v.Rate = big.NewRat(1, 3)
	fails(t, writeError(v), `"1/3" is not a valid xs:decimal`)
}

func TestWithoutValidation(t *testing.T) {
	v := read[lax.Order](order(`state="lost"`, line+line+line))
	same(t, len(read[lax.Order]([]byte(write(v))).Line), 3)
	_, validates := any(v).(interface{ Validate() error })
	same(t, validates, false)
}

func TestTypesOnly(t *testing.T) {
	v := read[bare.Order](order("", line))
	same(t, must(v.Line[0].Value.Float64()), 1.5)
	_, marshals := any(v).(xml.Marshaler)
	same(t, marshals, false)
}
