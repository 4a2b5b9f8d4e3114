package model

import (
	"fmt"
	"strings"
)

// Fault is one mistake in a user's input.
type Fault struct {
	Path    string `json:"path,omitempty"` // the place, such as items[2].width, counting from 0; a file, line and column may come first
	Message string `json:"message"`        // what is wrong there
}

func (f Fault) String() string {
	if f.Path == "" {
		return f.Message
	}
	return f.Path + ": " + f.Message
}

// InputError reports input or settings that the user has to correct.
type InputError struct {
	Faults []Fault
	More   int // faults beyond those listed
}

// Invalid returns an InputError with one fault.
func Invalid(path, format string, args ...any) error {
	e := &InputError{}
	e.Add(path, format, args...)
	return e
}

// Add records a fault. Past the first 50 it only counts them.
func (e *InputError) Add(path, format string, args ...any) {
	if len(e.Faults) >= 50 {
		e.More++
		return
	}
	e.Faults = append(e.Faults, Fault{path, fmt.Sprintf(format, args...)})
}

// Err returns e, or nil if it holds no fault.
func (e *InputError) Err() error {
	if len(e.Faults) == 0 {
		return nil
	}
	return e
}

// Error lists the faults, one to a line.
func (e *InputError) Error() string {
	lines := make([]string, len(e.Faults))
	for i, f := range e.Faults {
		lines[i] = f.String()
	}
	if e.More > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", e.More))
	}
	return strings.Join(lines, "\n")
}
