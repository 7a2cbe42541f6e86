// Runs the harness's jobs. The test writes units.go, which lists the packages.
package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

type document interface {
	Validate() error
}

// unit is the generated code of one schema.
type unit struct {
	read  func(data []byte) (document, error)
	write func(root any) ([]byte, error)
}

func main() {
	jobs, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(jobs)), "\n") {
		job := strings.Split(line, "\t")
		if verdict, err := run(job[0], units[job[1]], job[2], job[3]); err != nil {
			fmt.Printf("%s\t%q\n", verdict, err)
		} else {
			fmt.Println("ok")
		}
	}
}

// run also returns what its error, if it has one, counts as.
func run(action string, code unit, input, output string) (string, error) {
	data, err := os.ReadFile(input)
	if err != nil {
		return "error", err
	}
	root, err := code.read(data)
	if err != nil {
		return "invalid", err
	}
	if err := root.Validate(); err != nil || action == "check" {
		return "invalid", err
	}
	if data, err = code.write(root); err != nil {
		return "error", err
	}
	return "error", os.WriteFile(output, data, 0o644)
}
