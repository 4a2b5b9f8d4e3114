//go:build unix

package bench

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// The script stands in for cubage. It answers only if it gets the problem, and names its solution after the flags.
func TestSolveFileRunsTheProgramFromFileToFile(t *testing.T) {
	const script = `#!/bin/sh
grep -q '"name":"good"' "$2" || { echo refused >&2; exit 2; }
out=$4
shift 4
echo "{\"name\": \"$*\", \"containers\": []}" > "$out"
`
	c := command{settings: config.Default(), program: filepath.Join(t.TempDir(), "cubage")}
	if err := os.WriteFile(c.program, []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	options := engine.Options{Time: 2 * time.Second, Threads: 2}
	s, res := c.solveFile(t.Context(), &model.Problem{Name: "good"}, options)
	if res.err != nil || res.wall <= 0 || s.Name != "--algorithm auto --threads 2 --seed 0 --time 2s --lp auto" {
		t.Errorf("got the solution %+v and the result %+v", s, res)
	}
	if _, res = c.solveFile(t.Context(), &model.Problem{Name: "bad"}, options); res.err == nil || !strings.HasSuffix(res.err.Error(), "exit status 2: refused") {
		t.Errorf("got the error %v", res.err)
	}
}
