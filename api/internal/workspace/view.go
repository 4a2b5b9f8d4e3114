package workspace

import (
	"bytes"
	"encoding/json"
	"math/big"
	"slices"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// View is a solution as it is drawn, with the verifier's verdict.
type View struct {
	Plan       *planview.Plan     `json:"plan"`       // the data of the drawing
	Violations []verify.Violation `json:"violations"` // the rules that it breaks
	Summary    Summary            `json:"summary"`    // its main figures
}

// Result is a solution that packing or editing has made.
type Result struct {
	Problem  string `json:"problem"`  // the problem, as JSON text
	Solution string `json:"solution"` // the solution, as JSON text
	View     *View  `json:"view"`     // the solution as it is drawn
}

// Summary has the figures by which alternatives are compared.
type Summary struct {
	Containers   []ContainerCount    `json:"containers"`              // the containers used, by type
	Pallets      int                 `json:"pallets,omitempty"`       // how many pallets are used
	Packed       int                 `json:"packed"`                  // how many pieces are packed
	Unpacked     int                 `json:"unpacked"`                // how many are left out
	Fill         float64             `json:"fill"`                    // packed volume over container volume
	Measure      string              `json:"measure"`                 // what Value and Bound measure, such as "cost" or "length"
	Value        string              `json:"value"`                   // the plan's value
	Bound        string              `json:"bound,omitempty"`         // a value that no plan can beat
	Cost         string              `json:"cost,omitempty"`          // set where the containers have prices
	Warnings     int                 `json:"warnings"`                // the number of warnings
	WarningKinds []model.WarningKind `json:"warning_kinds,omitempty"` // their kinds, the gravest first
	Violations   int                 `json:"violations"`              // how many rules are broken
}

// ContainerCount says how many containers of a type are used.
type ContainerCount struct {
	ID    string `json:"id"`    // the id of the type
	Count int    `json:"count"` // how many are used
}

// NewView lays out a solution in which the verifier found these violations.
func NewView(p *model.Problem, s *model.Solution, violations []verify.Violation) (*View, error) {
	plan, err := planview.Describe(p, inPlainWords(s))
	if err != nil {
		return nil, err
	}
	explainUnmeasured(plan)
	summary := summarize(plan)
	summary.Violations = len(violations)
	return &View{Plan: plan, Violations: explain(violations, p.Units), Summary: summary}, nil
}

// ForDownload returns a copy of a solution as the planner's files have it.
func ForDownload(s *model.Solution, name string, outOfDate bool) *model.Solution {
	out := inPlainWords(s)
	out.Name = name
	if outOfDate {
		out.Warnings = slices.Insert(out.Warnings, 0, planview.OutOfDate)
	}
	return out
}

// inPlainWords returns a copy of a solution whose warnings and reasons are worded for a planner.
func inPlainWords(s *model.Solution) *model.Solution {
	out := *s
	out.Warnings, out.Unpacked = slices.Clone(s.Warnings), slices.Clone(s.Unpacked)
	for i, warning := range out.Warnings {
		if model.KindOfWarning(warning) == "" { // those about loads are worked out again
			out.Warnings[i] = Plain(warning)
		}
	}
	for i := range out.Unpacked {
		out.Unpacked[i].Reason = Plain(out.Unpacked[i].Reason)
	}
	return &out
}

// NewResult is NewView, with the two documents that an Alternative keeps.
func NewResult(p *model.Problem, s *model.Solution, violations []verify.Violation) (*Result, error) {
	view, err := NewView(p, s, violations)
	if err != nil {
		return nil, err
	}
	problem, err := json.Marshal(p)
	if err != nil {
		return nil, err
	}
	var solution bytes.Buffer
	err = format.WriteSolution(&solution, s, format.JSONLines)
	return &Result{Problem: string(problem), Solution: solution.String(), View: view}, err
}

func summarize(plan *planview.Plan) Summary {
	s := Summary{
		Containers: []ContainerCount{}, Fill: plan.Fill, Warnings: len(plan.Warnings),
		Measure: plan.Outcome.Measure, Value: plan.Outcome.Value, Bound: plan.Outcome.Bound,
	}
	places := map[string]int{}
	for _, c := range plan.Containers {
		s.Packed += c.Pieces
		if c.Pallet != nil {
			s.Pallets++
			continue
		}
		if _, seen := places[c.ID]; !seen {
			places[c.ID] = len(s.Containers)
			s.Containers = append(s.Containers, ContainerCount{ID: c.ID})
		}
		s.Containers[places[c.ID]].Count++
	}
	s.Packed -= s.Pallets // each is a piece in its vehicle
	for _, u := range plan.Unpacked {
		s.Unpacked += u.Quantity
	}
	for _, w := range plan.Warnings {
		if w.Kind != "" && !slices.Contains(s.WarningKinds, w.Kind) {
			s.WarningKinds = append(s.WarningKinds, w.Kind)
		}
	}
	s.Cost = costOf(plan).String()
	return s
}

// costOf adds up the prices of the containers, whatever the objective. It is unset if they have none.
func costOf(plan *planview.Plan) (total model.Decimal) {
	for _, c := range plan.Containers {
		if c.Pallet == nil && c.Cost.IsSet() {
			total = model.Round(new(big.Rat).Add(total.Rat(), c.Cost.Rat()), max(total.Decimals(), c.Cost.Decimals()))
		}
	}
	return total
}
