package engine_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/cubage/cubage/engine"
)

// With so many pieces and no time, the opener's plan is verified while the search runs.
func TestAPlanThatIsVerifiedBehindTheSearchCountsAsAnyOther(t *testing.T) {
	p := parse(t, `{"containers": [{"length": 100, "width": 1, "height": 1}], "items": [{"length": 1, "width": 1, "height": 1, "quantity": 100000}]}`)
	overlapping := func(_ context.Context, req engine.Request, report func(engine.Update)) error {
		plan := rows(req.Instance, 80)
		plan.Loads[7].Boxes[1].Pos = plan.Loads[7].Boxes[0].Pos
		report(engine.Update{Plan: plan})
		return nil
	}
	for name, test := range map[string]struct {
		opener, search solveFunc
		best, warning  string
		runs           int
	}{
		"the search wins":          {packs(40, nil), packs(50, nil), "search", "", 2},
		"the opener wins":          {packs(80, nil), packs(50, nil), "opener", "", 2},
		"a tie goes to the opener": {packs(50, nil), packs(50, nil), "opener", "", 2},
		"the search has no plan":   {packs(80, nil), func(context.Context, engine.Request, func(engine.Update)) error { return nil }, "opener", "", 2},
		"a second plan is better":  {packs(40, packs(80, nil)), packs(50, nil), "opener", "", 2},
		"the opener is wrong":      {overlapping, packs(50, nil), "search", "opener failed: invalid plan: containers[7]", 2},
		"the opener is optimal":    {packs(100, nil), packs(50, nil), "opener", "", 1},
	} {
		e := engine.Engine{Algorithms: []engine.Installed{inRole(engine.RoleOpener, "opener", test.opener), inRole(engine.RoleSearch, "search", test.search)}}
		s, err := e.Solve(t.Context(), p, engine.Options{Time: time.Nanosecond})
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		warnings := strings.Join(s.Warnings, "\n")
		if s.Algorithm != test.best || len(s.Runs) != test.runs || !strings.HasPrefix(warnings, test.warning) || s.Runs[0].Value.IsSet() != (warnings == "") {
			t.Errorf("%s: the plan is by %s, with the runs %v and the warnings %q", name, s.Algorithm, s.Runs, warnings)
		}
	}
}
