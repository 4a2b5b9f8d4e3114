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
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+bin+":"+os.Getenv("PATH"))
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != status || slices.ContainsFunc(wanted, func(w string) bool { return !strings.Contains(string(out), w) }) {
		t.Fatalf("%s\ngave %v and:\n%s\nwant status %d and %q", script, err, out, status, wanted)
	}
	return string(out)
}

// guide returns the first block in a language under a heading of the guide.
func guide(t *testing.T, heading, language string) string {
	t.Helper()
	text, err := os.ReadFile(repo + "/docs/plugins.md")
	block := regexp.MustCompile("(?s)\n## " + heading + "\n.*?```" + language + "\n(.*?)```").FindSubmatch(text)
	if block == nil {
		t.Fatalf("the guide has no %s under %q: %v", language, heading, err)
	}
	return string(block[1])
}

// checkout returns a folder that stands for the root of a checkout. It has copies of the
// folders that the guide's commands write in, and links to the rest.
func checkout(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	entries, err := os.ReadDir(repo)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		from, to := filepath.Join(repo, entry.Name()), filepath.Join(dir, entry.Name())
		switch entry.Name() {
		case ".git", "slabs", "venv": // the last two are left by a reader of the guide
		case "python":
			err = exec.Command("cp", "-R", from, to).Run()
		default:
			err = os.Symlink(from, to)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func requirePython(t *testing.T) {
	t.Helper()
	if err := exec.Command("/usr/bin/python3", "-c", "import grpc, google.protobuf, ensurepip, wheel").Run(); err != nil {
		stop := t.Skip
		if os.Getenv("CI") == "true" {
			stop = t.Fatal
		}
		stop("the Python example needs: sudo apt-get install python3-grpcio python3-protobuf python3-venv python3-wheel")
	}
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
	t.Parallel()
	dir := checkout(t)
	// Go's build cache knows the packages by their real path.
	commands := strings.ReplaceAll(guide(t, "In Go", "sh"), "$PWD", repo)
	shell(t, dir, commands, 0, "ok    plans for knapsack", "ok    large numbers for knapsack", "ok    stops when cancelled")
	dir += "/slabs"
	shell(t, dir, "cubage algorithms --plugin-dir plugins", 0, "slabs")
	shell(t, dir, "cubage doctor --plugin-dir plugins", 0, "plugin slabs", "sha256")
	shell(t, dir, "cubage solve pallet.json --plugin-dir plugins --algorithm slabs --param min_fill=2", 2, "above the maximum")
	if run := requireRun(t, shell(t, dir, "cubage solve pallet.json --plugin-dir plugins --effort 100 --format json 2>/dev/null", 0), "slabs"); run.LPSolves == 0 {
		t.Errorf("it solved no LP: %+v", run)
	}
	shell(t, dir, "go test .", 0)
	shell(t, dir, "plugins/slabs", 2, "This program is a plugin")

	if err := os.WriteFile(dir+"/main.go", []byte(guide(t, "Solving a linear program", "go")), 0o600); err != nil {
		t.Fatal(err)
	}
	shell(t, dir, "go build -o plugins/slabs .; cubage plugin check plugins/slabs", 0, "slices", "ok    large numbers for knapsack")
	// The length takes 3 walls of 4 pieces, and the payload 10 pieces.
	const problem = `{"objective": "knapsack", "containers": [{"length": 6, "width": 4, "height": 4, "max_weight": 10}],
		"items": [{"length": 2, "width": 2, "height": 2, "quantity": 20, "weight": 1, "value": 7}]}`
	shell(t, dir, "echo '"+problem+"' | cubage solve - --plugin-dir plugins --algorithm slices --effort 100 --format json", 0, `"value": 70`)
}

const cartons = `{"containers": [{"length": 10, "width": 10, "height": 10}], "items": [{"length": 4, "width": 4, "height": 3, "quantity": 99}]}`

// The guide's Python programs are tested in python/tests.
func TestPythonExample(t *testing.T) {
	requirePython(t)
	t.Parallel()
	dir := checkout(t)
	shell(t, dir, guide(t, "In Python", "sh"), 0, "ok    plans for bins", "ok    large numbers for bins", "ok    stops when cancelled")
	const activate = ". venv/bin/activate; "
	requireRun(t, shell(t, dir, activate+"echo '"+cartons+"' | cubage solve - --plugin-dir examples/plugins/python --effort 100 --format json", 0), "shelves")

	shell(t, dir, activate+`sed 's/x += shape.x/x += 0/' examples/plugins/python/shelves.py >bad.py; chmod +x bad.py; cubage plugin check bad.py`,
		1, "FAIL  plans for bins", "overlap")
}

// Users have copies of the example of release 28fb463, which speaks gRPC by itself.
func TestReleasedPythonExample(t *testing.T) {
	requirePython(t)
	t.Parallel()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/released")); err != nil {
		t.Fatal(err)
	}
	shell(t, dir, "cubage plugin check shelves.py", 0, "ok    plans for bins", "ok    large numbers for bins")
	requireRun(t, shell(t, dir, "echo '"+cartons+"' | cubage solve - --plugin-dir . --effort 100 --format json", 0), "shelves")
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
