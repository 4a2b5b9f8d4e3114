// Package workspace holds what a planner works on in the browser, and leads from it to the
// engine's problems and back. api/web/src/workspace/types.ts has the same types.
package workspace

// Format and Version mark a stored or exported Workspace.
const (
	Format  = "cubage-workspace"
	Version = 1
)

// Workspace is one stored plan. An exported file is this too.
type Workspace struct {
	Format       string        `json:"format"`
	Version      int           `json:"version"`
	Name         string        `json:"name"`
	Inputs       Inputs        `json:"inputs"`
	Alternatives []Alternative `json:"alternatives"`
	Chosen       string        `json:"chosen,omitempty"` // the id of the alternative that is shown
}

// Alternative is one packing of the cargo.
type Alternative struct {
	ID     string `json:"id"`
	Name   string `json:"name"`
	Inputs Inputs `json:"inputs"` // those that it was packed from
	// Problem and Solution are JSON as text, since JavaScript's numbers would round them.
	Problem  string  `json:"problem"`
	Solution string  `json:"solution"`
	Summary  Summary `json:"summary"`
	Seconds  float64 `json:"seconds,omitempty"` // the time that its last search was given
	Pins     []Pin   `json:"pins,omitempty"`
	Edited   bool    `json:"edited,omitempty"`
}

// Pin is a piece that stays where it is, by its container's index and its corner.
type Pin struct {
	Container int     `json:"container"`
	X         float64 `json:"x"`
	Y         float64 `json:"y"`
	Z         float64 `json:"z"`
}
