// Runs the harness's jobs. The test writes units.go, which lists the packages.
package main

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"os"
	"strings"
)

func read(unit string, data []byte) (any, error) {
	decoder := xml.NewDecoder(bytes.NewReader(data))
	for {
		token, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		if start, ok := token.(xml.StartElement); ok {
			document := units[unit](start.Name)
			if err := decoder.DecodeElement(document, &start); err != nil {
				return nil, err
			}
			return document, document.(interface{ Validate() error }).Validate()
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	for _, line := range strings.Split(strings.TrimSpace(string(must(os.ReadFile(os.Args[1])))), "\n") {
		job := strings.Split(line, "\t")
		document, err := read(job[1], must(os.ReadFile(job[2])))
		if err != nil {
			fmt.Printf("invalid\t%q\n", err)
			continue
		}
		if job[0] == "copy" {
			must(0, os.WriteFile(job[3], must(xml.Marshal(document)), 0o644))
		}
		fmt.Println("ok")
	}
}
