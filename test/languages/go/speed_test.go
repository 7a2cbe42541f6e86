// Compares the generated writer with encoding/xml on plain structs that give the same document.
// After go-options.test.ts: cd .cache/languages/go/options/user && go test -bench . ./speed
package speed

import (
	"bytes"
	"encoding/xml"
	"strconv"
	"testing"

	"example.com/user/meter"
)

type plainMeter struct {
	XMLName xml.Name    `xml:"urn:meter meter"`
	Version string      `xml:"version,attr"`
	Count   *int32      `xml:"count,attr"`
	Unit    *meter.Unit `xml:"unit"`
	Span    *plainSpan  `xml:"span"`
	Keys    []string    `xml:"key"`
}

type plainSpan struct {
	From int32 `xml:"from,attr"`
	To   int32 `xml:"to,attr"`
}

// documents returns the same document in both forms.
func documents(keys int) (*meter.Meter, *plainMeter) {
	count, unit := int32(7), meter.UnitMW
	generated := &meter.Meter{Version: "2.1", Count: &count, Unit: &unit, Span: &meter.Span{From: 1, To: 2}}
	plain := &plainMeter{Version: "2.1", Count: &count, Unit: &unit, Span: &plainSpan{From: 1, To: 2}}
	for i := range keys {
		key := "reading " + strconv.Itoa(i)
		generated.Content = append(generated.Content, meter.MeterItem{Key: &key})
		plain.Keys = append(plain.Keys, key)
	}
	return generated, plain
}

func TestBothWriteTheSame(t *testing.T) {
	generated, plain := documents(3)
	got, err := xml.Marshal(generated)
	want, _ := xml.Marshal(plain)
	if err != nil || !bytes.Equal(got, want) {
		t.Errorf("got %s and the error %v, want %s", got, err, want)
	}
}

func BenchmarkMarshal(b *testing.B) {
	for _, keys := range []int{10, 1000} {
		generated, plain := documents(keys)
		for name, document := range map[string]any{"generated": generated, "plain": plain} {
			b.Run(strconv.Itoa(keys)+"/"+name, func(b *testing.B) {
				for range b.N {
					if _, err := xml.Marshal(document); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
