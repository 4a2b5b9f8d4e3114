package workspace

import (
	"fmt"
	"regexp"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

// Check is the opinion on a planner's inputs.
type Check struct {
	Totals     sheet.Totals  `json:"totals"`                // the sums of what can be read, even while there are faults
	Ready      bool          `json:"ready"`                 // nothing is wrong or missing
	Errors     []model.Fault `json:"errors,omitempty"`      // the mistakes, with their places
	MoreErrors int           `json:"more_errors,omitempty"` // how many more mistakes are not listed
	Missing    []model.Fault `json:"missing,omitempty"`     // what has yet to be stated, and is no mistake
	Notes      []model.Fault `json:"notes,omitempty"`       // doubts and choices without effect, at units, containers or rules
}

// namedEntry is how the engine ends a fault in an item or a container. The page shows the fault at that entry.
var namedEntry = regexp.MustCompile(` \(id "(?:[^"\\]|\\.)*"\)$`)

// CheckInputs adds up the cargo and finds all that keeps it from being packed, for a server that packs at most maxPieces.
func CheckInputs(in *Inputs, maxPieces int) Check {
	c := compose(in)
	check := Check{
		Totals: sheet.SumItems(c.draft.Items, in.Units),
		Errors: forPage(c.faults.Faults), MoreErrors: c.faults.More, Missing: forPage(c.missing.Faults),
		Notes: append(forPage(c.notes), idleChoices(in, c.draft.Problem)...),
	}
	if check.Totals.Pieces > maxPieces {
		message := fmt.Sprintf("The cargo has %d pieces, and this server packs at most %d at once.", check.Totals.Pieces, maxPieces)
		check.Errors = append(check.Errors, model.Fault{Path: "items", Message: message})
	}
	check.Ready = len(check.Errors)+len(check.Missing) == 0
	return check
}

func forPage(faults []model.Fault) []model.Fault {
	for i := range faults {
		faults[i].Message = Plain(namedEntry.ReplaceAllString(faults[i].Message, ""))
	}
	return faults
}
