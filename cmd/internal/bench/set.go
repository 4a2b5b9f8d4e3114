// Package bench runs sets of problems, verifies every plan, and prints the results
// beside published ones. To add a set, call register from a file of its own.
package bench

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// set is a benchmark together with the protocol that it runs under by default.
type set struct {
	name, about string
	published   string // where the figure beside ours comes from
	quick       bool   // runs when no set is named
	figure      figure
	second      figure // if it has a name, its mean is printed under the table
	partial     bool   // a plan that leaves pieces out is a result, not a failure
	load        func(data fs.FS) ([]instance, error)

	classes []string      // nil for all
	numbers ranges        // nil for all
	time    time.Duration // for each instance
	threads int           // default 1
	jobs    int           // instances at once; default 1
	memory  bool          // measure peak memory
	files   bool          // solve from file to file, with the cubage program

	// whole, if set, runs and reports the instances together, in place of solving each.
	whole func(context.Context, *runner, *part, engine.Options) error
}

// firstPlan is a time limit that leaves no room for improvement.
const firstPlan = time.Millisecond

// instance is one problem of a set.
type instance struct {
	class  string
	number int // within the class, from 1
	// build makes the problem when it is needed, since some take a gigabyte. It
	// may return the value of a plan known to exist, which no bound may then pass.
	build     func() (p *model.Problem, known model.Decimal)
	published float64 // the set's figure as others reached it; 0 if there is none
	algorithm string  // default auto
	// rival, if set, works out the published figure by solving in another way.
	rival func(*model.Problem, solver, engine.Options) (float64, error)
	// expect, if set, is a further test that the solution must pass.
	expect func(*model.Solution) error
}

type solver func(*model.Problem, engine.Options) (*model.Solution, error)

func (in *instance) name() string { return fmt.Sprintf("%s-%d", in.class, in.number) }

func given(p *model.Problem, known model.Decimal) func() (*model.Problem, model.Decimal) {
	return func() (*model.Problem, model.Decimal) { return p, known }
}

// figure is what a set measures.
type figure struct {
	name     string
	summed   bool // over instances; otherwise averaged
	decimals int
	of       func(s *model.Solution, known model.Decimal) float64
}

var (
	fill       = figure{"fill %", false, 2, func(s *model.Solution, _ model.Decimal) float64 { return 100 * fillOf(s) }}
	containers = figure{"containers", true, 0, func(s *model.Solution, _ model.Decimal) float64 { return float64(len(s.Containers)) }}
	value      = figure{"value", true, 0, func(s *model.Solution, _ model.Decimal) float64 { return s.Value.Float64() }}
	ratio      = figure{"ratio", false, 3, func(s *model.Solution, known model.Decimal) float64 {
		a, b := s.Value.Float64(), known.Float64()
		return max(a, b) / min(a, b)
	}}
	solved = figure{"solved %", false, 1, func(s *model.Solution, known model.Decimal) float64 {
		if better(s.Objective, known, s.Value) {
			return 0
		}
		return 100
	}}
)

func better(objective model.Objective, a, b model.Decimal) bool {
	if objective == model.Knapsack {
		return a.Cmp(b) > 0
	}
	return a.Cmp(b) < 0
}

// fillOf measures the placements, since Solution.Fill is rounded.
func fillOf(s *model.Solution) float64 {
	var packed, room float64
	for _, c := range s.Containers {
		room += c.Length.Float64() * c.Width.Float64() * c.Height.Float64()
		for i := range c.Placements {
			p := &c.Placements[i]
			packed += p.Length.Float64() * p.Width.Float64() * p.Height.Float64()
		}
	}
	if room == 0 {
		return 0
	}
	return packed / room
}

var sets []set

func register(more ...set) {
	sets = append(sets, more...)
	slices.SortFunc(sets, func(a, b set) int { return strings.Compare(a.name, b.name) })
}

// list prints the sets.
func list(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "set\tquick\ttime\tproblems")
	for _, s := range sets {
		quick := ""
		if s.quick {
			quick = "yes"
		}
		fmt.Fprintf(table, "%s\t%s\t%v\t%s\n", s.name, quick, s.time, s.about)
	}
	return table.Flush()
}

// ranges is a list of ranges of instance numbers, both ends included.
type ranges [][2]int

// parseRanges reads a list such as "1-5,21", or "all".
func parseRanges(text string) (ranges, error) {
	if text == "all" {
		return ranges{}, nil
	}
	var all ranges
	for part := range strings.SplitSeq(text, ",") {
		first, last, isRange := strings.Cut(part, "-")
		if !isRange {
			last = first
		}
		from, errFrom := strconv.Atoi(first)
		to, errTo := strconv.Atoi(last)
		if errFrom != nil || errTo != nil || from < 1 || to < from {
			return nil, fmt.Errorf("%q is not a number from 1 or a range such as 21-50", part)
		}
		all = append(all, [2]int{from, to})
	}
	return all, nil
}

func (r ranges) has(n int) bool {
	return len(r) == 0 || slices.ContainsFunc(r, func(ends [2]int) bool { return ends[0] <= n && n <= ends[1] })
}
