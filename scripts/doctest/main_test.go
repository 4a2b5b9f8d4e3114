//go:build unix

// These tests hold the manual and the deployment files to the product. docs/architecture.md has the rules for writers.
package doctest_test

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var (
	checkout string
	archive  = flag.String("archive", "", "the folder of an unpacked archive; by default, one is put together from the checkout")
	contents string // the archive without its programs
)

func TestMain(m *testing.M) {
	flag.Parse()
	work, err := os.MkdirTemp("", "doctest")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(work)
	if err := prepare(work); err != nil {
		panic(err)
	}
	m.Run()
}

func prepare(work string) (err error) {
	if checkout, err = filepath.Abs("../.."); err != nil {
		return err
	}
	contents = filepath.Join(work, "contents")
	if err := os.Mkdir(contents, 0o777); err != nil {
		return err
	}
	script := `sh scripts/dist-manual.sh "$1" && go build -buildvcs=false -o "$2/" ./cmd/cubage`
	if *archive == "" {
		*archive = filepath.Join(work, "bin")
	} else {
		script = `cp -R "$2/." "$1" && cd "$1" && rm -rf cubage cubage-bench lp`
	}
	cmd := exec.Command("sh", "-c", script, "sh", contents, *archive)
	cmd.Dir = checkout
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	return nil
}

// environment is that of a user who has this cubage on the PATH, and no settings.
func environment(extra ...string) []string {
	env := slices.DeleteFunc(os.Environ(), func(pair string) bool { return strings.HasPrefix(pair, "CUBAGE_") })
	return slices.Concat(env, []string{"PATH=" + *archive + ":" + os.Getenv("PATH")}, extra)
}

// watchCheckout lists every folder of the checkout. Go's test cache sees only what the
// test itself opens, and would otherwise miss a change to what the build or a command reads.
func watchCheckout(t *testing.T) {
	t.Helper()
	err := filepath.WalkDir(checkout, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == ".git" || entry.Name() == "node_modules") {
			return fs.SkipDir
		}
		if os.IsNotExist(err) {
			return nil // another test's temporary file
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func readFile(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// requireFaults requires one fault for each of the wanted pieces of text, in order.
func requireFaults(t *testing.T, faults []string, wanted ...string) {
	t.Helper()
	if !slices.EqualFunc(faults, wanted, strings.Contains) {
		t.Errorf("got the faults:\n%s\nwant %q", strings.Join(faults, "\n"), wanted)
	}
}
