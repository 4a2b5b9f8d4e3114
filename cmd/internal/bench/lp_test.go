package bench

import (
	"context"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend/simplex"
	"github.com/cubage/cubage/plugins"
)

// contrary optimises in the wrong direction.
type contrary struct{ engine.LPSolver }

func (c contrary) Open(ctx context.Context, sense engine.Sense, rows []engine.Bounds) (engine.LPModel, error) {
	return c.LPSolver.Open(ctx, engine.Maximize-sense, rows)
}

func TestAReplayRepeatsTheRecordedCallsAndChecksTheAnswers(t *testing.T) {
	var e engine.Engine
	for _, a := range plugins.Algorithms() {
		e.Algorithms = append(e.Algorithms, engine.Installed{Algorithm: a, Trusted: true})
	}
	recorder, err := recordLP(t.Context(), e, solvedBy("colgen", "small", 1, 0, fleet(4, 2000, false)), engine.Options{Effort: 500})
	if err != nil {
		t.Fatal(err)
	}
	again := &lpRecorder{LPSolver: simplex.New()}
	if err := recorder.replay(t.Context(), again); err != nil {
		t.Fatal(err)
	}
	solves, rows, columns := recorder.size()
	if s, r, c := again.size(); solves < 2 || s != solves || r != rows || c != columns {
		t.Errorf("recorded %d solves of %d x %d, and replayed %d of %d x %d", solves, rows, columns, s, r, c)
	}
	if err := recorder.replay(t.Context(), contrary{simplex.New()}); err == nil || !strings.Contains(err.Error(), "the recorded one") {
		t.Errorf("a wrong back end gave %v", err)
	}
}
