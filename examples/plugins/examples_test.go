//go:build unix

// These tests build cubage, and use it on the example plugins as their authors would.
package plugins_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

var repo, bin string

func TestMain(m *testing.M) {
	repo, _ = filepath.Abs("../..")
	var err error
	if bin, err = os.MkdirTemp("", "cubage"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(bin)
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-o", bin, repo+"/cmd/cubage").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, out))
	}
	m.Run()
}

// shell runs a script in dir, and requires the exit status and the pieces of output.
func shell(t *testing.T, dir, script string, status int, wanted ...string) string {
	t.Helper()
	cmd := exec.Command("sh", "-ec", script)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "REPO="+repo, "PATH="+bin+":"+os.Getenv("PATH"))
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != status || slices.ContainsFunc(wanted, func(w string) bool { return !strings.Contains(string(out), w) }) {
		t.Fatalf("%s\ngave %v and:\n%s\nwant status %d and %q", script, err, out, status, wanted)
	}
	return string(out)
}

// guide returns the first shell block under a heading of the guide.
func guide(t *testing.T, heading string) string {
	text, err := os.ReadFile(repo + "/docs/plugins.md")
	block := regexp.MustCompile("(?s)\n## " + heading + "\n.*?```sh\n(.*?)```").FindSubmatch(text)
	if block == nil {
		t.Fatalf("the guide has no commands under %q: %v", heading, err)
	}
	return string(block[1])
}

func requireRun(t *testing.T, output, algorithm string) model.Run {
	t.Helper()
	var solution model.Solution
	if err := json.Unmarshal([]byte(output), &solution); err != nil {
		t.Fatalf("%v in %s", err, output)
	}
	i := slices.IndexFunc(solution.Runs, func(r model.Run) bool { return r.Algorithm == algorithm })
	if i < 0 || len(solution.Runs) < 2 || solution.Runs[i].Error != "" || solution.Runs[i].Value.Sign() <= 0 {
		t.Fatalf("%s did not compete: %+v", algorithm, solution.Runs)
	}
	return solution.Runs[i]
}

func TestGoExample(t *testing.T) {
	dir := t.TempDir()
	shell(t, dir, guide(t, "In Go"), 0, "ok    plans for knapsack", "ok    stops when cancelled")
	dir += "/slabs"
	shell(t, dir, "cubage algorithms --plugin-dir plugins", 0, "slabs")
	shell(t, dir, "cubage doctor --plugin-dir plugins", 0, "plugin slabs", "sha256")
	shell(t, dir, "cubage solve pallet.json --plugin-dir plugins --algorithm slabs --param min_fill=2", 2, "above the maximum")
	if run := requireRun(t, shell(t, dir, "cubage solve pallet.json --plugin-dir plugins --effort 100 --format json 2>/dev/null", 0), "slabs"); run.LPSolves == 0 {
		t.Errorf("it solved no LP: %+v", run)
	}
	shell(t, dir, "go test .", 0)
	shell(t, dir, "plugins/slabs", 2, "This program is a plugin")
}

func TestPythonExample(t *testing.T) {
	if err := exec.Command("/usr/bin/python3", "-c", "import grpc, google.protobuf").Run(); err != nil {
		stop := t.Skip
		if os.Getenv("CI") == "true" {
			stop = t.Fatal
		}
		stop("the Python example needs: sudo apt-get install python3-grpcio python3-protobuf")
	}
	dir := t.TempDir()
	shell(t, dir, guide(t, "In Python"), 0, "ok    plans for bins", "ok    stops when cancelled")
	const problem = `{"containers": [{"length": 10, "width": 10, "height": 10}], "items": [{"length": 4, "width": 4, "height": 3, "quantity": 99}]}`
	requireRun(t, shell(t, dir, "echo '"+problem+"' | cubage solve - --plugin-dir shelves --effort 100 --format json", 0), "shelves")

	shell(t, dir, `sed 's/x += length/x += 0/' shelves/shelves.py >shelves/bad.py; chmod +x shelves/bad.py; cubage plugin check shelves/bad.py`,
		1, "FAIL  plans for bins", "overlap")
}

func TestPluginCheckRefusesWhatIsNoPlugin(t *testing.T) {
	dir := t.TempDir()
	shell(t, dir, "cubage plugin check nothing", 2, "no such file")
	shell(t, dir, `printf '#!/bin/sh\necho hello\n' >hello; chmod +x hello; cubage plugin check hello`, 1, "plugin: hello", "without the handshake")
}

func TestDoctor(t *testing.T) {
	dir := t.TempDir()
	doctor := "PATH= " + bin + "/cubage doctor "
	shell(t, dir, doctor, 0, "ok      lp simplex (selected)", "absent  lp clp", "ok      algorithms")
	shell(t, dir, doctor+"--lp clp", 1, "failed  lp clp (selected)", "apt-get install coinor-libclp-dev")
	shell(t, dir, `printf '#!/bin/sh\necho no libClp\n' | tee broken >cubage-lp-clp; chmod +x *; `+doctor+"--plugin-dir . --lp clp --format json",
		1, `"part": "lp clp (selected)"`, "again after a restart", "broken is left out", "no libClp")
}
