// Uses the packages of features/index.ts, as a program would.
package user

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"example.com/user/acme/common"
	"example.com/user/acme/invoice"
	orders "example.com/user/acme/order"
	"example.com/user/geo/city"
	"example.com/user/geo/v1"
	"example.com/user/geo/v2"
	"example.com/user/lenient"
	"example.com/user/meter"
	"example.com/user/modern"
)

const xsi = ` xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`

func meterXML(attributes, children string) []byte {
	return []byte(`<meter xmlns="urn:meter" version="2.1"` + attributes + `>` + children + `</meter>`)
}

func parseError(data []byte) error {
	root, err := meter.Parse(data)
	if err != nil {
		return err
	}
	return root.Validate()
}

func withoutHeader(data []byte, err error) string {
	return strings.TrimPrefix(string(must(data, err)), xml.Header)
}

func TestDeclaredAttributeWinsOverInheritedWildcard(t *testing.T) {
	got := must(meter.Parse(meterXML(` count="7" other="x"`, ""))).Meter
	same(t, *got.Count, 7)
	same(t, got.OtherAttributes, []xml.Attr{{Name: xml.Name{Local: "other"}, Value: "x"}})
}

func TestConstants(t *testing.T) {
	same(t, meter.UnitMW, "MW")
	same(t, meter.UnitMW2, "MW") // As 0.1.0 called it.
	same(t, []meter.Phase{meter.PhaseMinus1, meter.Phase3}, []meter.Phase{-1, 3})
}

func TestNewDocumentHasItsFixedAttributeAndChosenPrefixes(t *testing.T) {
	value := meter.Meter{Level: pointer[int32](1)}
	same(t, value.Validate(), nil)
	same(t, withoutHeader(meter.Marshal(value)), string(meterXML("", "<level>1</level>")))
	options := meter.XSDWriteOptions{Prefixes: map[string]string{"p": "urn:meter"}}
	same(t, withoutHeader(options.Marshal(value)), `<p:meter xmlns:p="urn:meter" version="2.1"><p:level>1</p:level></p:meter>`)
}

func TestWholeContentModelIsChecked(t *testing.T) {
	same(t, parseError(meterXML("", "<key/><value/>")), nil)
	fails(t, parseError(meterXML("", "<value/><key/>")), "value is not allowed")
	fails(t, parseError(meterXML("", "<key/><value/><key/>")), "required: value")
	fails(t, parseError(meterXML(xsi, `<part xsi:nil="1"/>`)), "abstract")
}

func TestReadersCheckTheWholeDocument(t *testing.T) {
	fails(t, meter.Unmarshal([]byte(`<other xmlns="urn:meter" version="2.1"/>`), new(meter.Meter)), "other is not allowed")
	fails(t, meter.Unmarshal(meterXML("", ""), new(meter.Span)), "meter is not allowed")
	fails(t, parseError(append(meterXML("", ""), "<a/>"...)), "more than one root")
	fails(t, parseError(append([]byte(`<!DOCTYPE meter [<!ATTLIST meter count CDATA "1">]>`), meterXML("", "")...)), "DOCTYPE")
	var value meter.Meter
	same(t, meter.Unmarshal(meterXML(" note='a\tb\r\n&#10;>'", "<key><![CDATA[<k '\t'>]]></key><value/>"), &value), nil)
	same(t, *value.Note, "a b \n>")
	same(t, *value.Content[0].Key, "<k '\t'>")
}

func TestEncodings(t *testing.T) {
	declaring := func(charset, note string) []byte {
		return append([]byte(`<?xml version="1.0" encoding="`+charset+`"?>`), meterXML(` note="`+note+`"`, "")...)
	}
	var wide []byte
	for _, character := range "\uFEFF" + string(declaring("UTF-16", "é")) {
		wide = append(wide, byte(character), byte(character>>8))
	}
	for _, data := range [][]byte{declaring("ISO-8859-1", "\xE9"), declaring("windows-1252", "\xE9"), wide} {
		same(t, *must(meter.Parse(data)).Meter.Note, "é")
	}
	fails(t, parseError(declaring("x-own", "")), "CharsetReader")
	options := meter.XSDReadOptions{CharsetReader: func(_ string, input io.Reader) (io.Reader, error) {
		return bytes.NewReader(bytes.ReplaceAll(must(io.ReadAll(input)), []byte("~"), []byte("é"))), nil
	}}
	var value meter.Meter
	same(t, options.Unmarshal(declaring("x-own", "~"), &value), nil)
	same(t, *value.Note, "é")
}

func TestSpellingsLastAsLongAsTheirValues(t *testing.T) {
	root := must(meter.Parse(meterXML(xsi, `<level xsi:type="Padded">007</level>`)))
	same(t, strings.Contains(write(root), `<level xsi:type="m:Padded">007</level>`), true)
	*root.Meter.Level = 8
	same(t, write(root), string(meterXML("", "<level>8</level>")))
	same(t, write(must(meter.Parse(meterXML("", "<level/>")))), string(meterXML("", "<level></level>")))
}

func TestTolerant(t *testing.T) {
	newer := meterXML("", `<fresh><unit/></fresh><unit>GW</unit><span from="1" to="2" step="1"/>`)
	fails(t, parseError(newer), "fresh is not allowed")
	var paths []string
	options := lenient.XSDReadOptions{OnUnknown: func(fault *lenient.ValidationError) { paths = append(paths, fault.Path) }}
	var value lenient.Meter
	same(t, options.Unmarshal(newer, &value), nil)
	same(t, paths, []string{"Meter", "Meter.Unit", "Meter.Span"})
	same(t, write(value), string(meterXML("", `<unit>GW</unit><span from="1" to="2"></span>`)))
	fails(t, value.Validate(), "one of: mW, MW")
	fails(t, lenient.Unmarshal(meterXML("", "<level/><unit>MW</unit>"), &value), "unit is not allowed")
}

func TestChecksAndSingleValues(t *testing.T) {
	same(t, parseError(meterXML("", `<serial> S1 </serial><span from="1" to="2"/>`)), nil)
	same(t, errors.Is(parseError(meterXML("", `<serial>T1</serial>`)), meter.ErrSerial), true)
	fails(t, parseError(meterXML("", `<span from="3" to="2"/>`)), "Meter.Span: it ends before it starts")
	same(t, must(meter.ParseValue[meter.Serial](" S  1 ")), "S 1")
	_, err := meter.ParseValue[meter.Serial]("S12345")
	fails(t, err, "at most 5")
}

func TestTwoSchemasShareAPackage(t *testing.T) {
	address := common.Address{City: "Bonn", Country: pointer(common.CountryDE)}
	got := must(orders.Parse(must(orders.Marshal(orders.Order{Code: "1", To: address})))).Order
	same(t, got.MarketOrDefault(), common.CountryFR)
	bill := invoice.Invoice{To: got.To}
	bill.Total.Value = "5"
	same(t, bill.Validate(), nil)
	bill.To.City = "bonn"
	fails(t, bill.Validate(), "Invoice.To.City: The value must match")
}

func TestNamespacesThatNeedEachOtherKeepTheirNames(t *testing.T) {
	value := city.City{
		Feature:  []city.FeatureGroup{{Building: &v1.BuildingType{Roof: pointer(v1.Roof1)}}},
		Landmark: &v2.BuildingType{Roof: pointer(v2.RoofFlat)},
	}
	data := must(city.Marshal(value))
	same(t, bytes.Contains(data, []byte(`xsi:type="b2:BuildingType"`)), true)
	same(t, *must(city.Parse(data)).City, value)
}

func TestXSD11(t *testing.T) {
	text := string(must(os.ReadFile("modern.xml")))
	root := must(modern.Parse(must(modern.Marshal(must(modern.Parse([]byte(text)))))))
	same(t, root.Validate(), nil)
	same(t, root.Log.Bag.A, []int32{1, 2})
	same(t, len(root.Log.OpenContent), 1)
	for good, bad := range map[string]string{"00Z": "00", "P1Y": "P1D", "<a>2</a>": "", "</log>": "<never/></log>"} {
		fails(t, must(modern.Parse([]byte(strings.Replace(text, good, bad, 1)))).Validate(), "Log.")
	}
}
