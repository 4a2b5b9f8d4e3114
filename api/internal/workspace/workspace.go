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
	Format       string        `json:"format"`           // marks a file as a stored plan
	Version      int           `json:"version"`          // the version of that format
	Name         string        `json:"name"`             // the plan's name
	Inputs       Inputs        `json:"inputs"`           // what the planner has stated
	Alternatives []Alternative `json:"alternatives"`     // the packings that were made
	Chosen       string        `json:"chosen,omitempty"` // the id of the alternative that is shown
}

// Alternative is one packing of the cargo.
type Alternative struct {
	ID       string  `json:"id"`                // its id within the plan
	Name     string  `json:"name"`              // its name
	Inputs   Inputs  `json:"inputs"`            // the inputs that it was packed from
	Problem  string  `json:"problem"`           // the problem as JSON text, since JavaScript's numbers would round it
	Solution string  `json:"solution"`          // the solution, as JSON text too
	Summary  Summary `json:"summary"`           // its main figures
	Seconds  float64 `json:"seconds,omitempty"` // the time that its last search was given
	Pins     []Pin   `json:"pins,omitempty"`    // the pieces that stay where they are
	Edited   bool    `json:"edited,omitempty"`  // it was changed by hand
}

// Pin is a piece that stays where it is, by its container's index and its corner.
type Pin struct {
	Container int     `json:"container"` // the index of its container
	X         float64 `json:"x"`         // the x of its corner nearest the origin
	Y         float64 `json:"y"`         // the y of its corner nearest the origin
	Z         float64 `json:"z"`         // the z of its corner nearest the origin
}
