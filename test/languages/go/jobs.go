// Runs the harness's jobs. The test writes units.go, which lists the packages.
package main

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
)

type document interface {
	Validate() error
}

func main() {
	jobs, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(jobs)), "\n") {
		job := strings.Split(line, "\t")
		if verdict, err := run(job[0], units[job[1]](), job[2], job[3]); err != nil {
			fmt.Printf("%s\t%q\n", verdict, err)
		} else {
			fmt.Println("ok")
		}
	}
}

// run also returns what its error, if it has one, counts as.
func run(action string, root document, input, output string) (string, error) {
	data, err := os.ReadFile(input)
	if err != nil {
		return "error", err
	}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.CharsetReader = fromLatin1
	if err := decoder.Decode(root); err != nil {
		return "invalid", err
	}
	if err := root.Validate(); err != nil || action == "check" {
		return "invalid", err
	}
	if data, err = xml.Marshal(root); err != nil {
		return "error", err
	}
	return "error", os.WriteFile(output, data, 0o644)
}

func fromLatin1(charset string, input io.Reader) (io.Reader, error) {
	if !strings.EqualFold(charset, "ISO-8859-1") && !strings.EqualFold(charset, "US-ASCII") {
		return nil, fmt.Errorf("cannot read %s", charset)
	}
	data, err := io.ReadAll(input)
	var text bytes.Buffer
	for _, b := range data {
		text.WriteRune(rune(b))
	}
	return &text, err
}
