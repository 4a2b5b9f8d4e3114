//go:build unix

package plugins_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// buildBackEnds builds testdata/backend as cubage-lp-sound and cubage-lp-wrong, in a new folder.
func buildBackEnds(t *testing.T) (dir string) {
	dir = t.TempDir()
	shell(t, repo, "go build -buildvcs=false -o '"+dir+"/cubage-lp-sound' ./examples/plugins/testdata/backend", 0)
	if err := os.Link(filepath.Join(dir, "cubage-lp-sound"), filepath.Join(dir, "cubage-lp-wrong")); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestOutsideBackEnds(t *testing.T) {
	dir := buildBackEnds(t)
	t.Run("plugin check", func(t *testing.T) {
		shell(t, dir, "cubage plugin check cubage-lp-sound", 0, "LP back end sound", "ok    warm start", "ok    concurrent models")
		shell(t, dir, "cubage plugin check cubage-lp-wrong", 1, "ok    name", "FAIL  covering: seed 0: the optimum", "of its checks")
		out := shell(t, t.TempDir(), `printf '#!/bin/sh\necho no library\n' >cubage-lp-x; chmod +x *; cubage plugin check cubage-lp-x`, 1, "no library")
		if strings.Contains(out, "FAIL") {
			t.Errorf("a program that does not start was checked all the same:\n%s", out)
		}
	})
	t.Run("the archive's folder", func(t *testing.T) {
		shell(t, dir, "cp "+bin+`/cubage .; mkdir lp; mv cubage-lp-sound lp; rm cubage-lp-wrong
			printf '#!/bin/sh\necho no libClp\n' >lp/cubage-lp-clp; chmod +x lp/*`, 0)
		shell(t, dir, "PATH= ./cubage doctor", 0, "lp simplex (selected)", "ok      lp sound", "absent  lp clp", "no libClp", "install coinor-libclp1")
		shell(t, dir, "PATH= ./cubage doctor --lp clp", 1, "failed  lp clp (selected)")
	})
	t.Run("auto resumes a run with its back end", func(t *testing.T) {
		shell(t, dir, `echo '{"containers":[{"length":1,"width":1,"height":1}],"items":[{"length":1,"width":1,"height":1}]}' >orders.jsonl
			echo 'run: {inputs: [orders.jsonl], output: results}' >run.yaml; ./cubage run run.yaml --lp sound`, 0)
		shell(t, dir, "./cubage run run.yaml", 0, "already finished")
		shell(t, dir, "./cubage run run.yaml --lp simplex", 2, `lp.backend was "sound"`)
	})
}

func TestDoctorNamesFilesThatAreNotExecutable(t *testing.T) {
	dir := t.TempDir()
	out := shell(t, dir, "mkdir lib; touch mine.py cubage-lp-mine .hidden; cubage doctor --plugin-dir .", 0,
		"ignored  file mine.py", "ignored  file cubage-lp-mine", "chmod +x")
	if strings.Count(out, "ignored  ") != 2 {
		t.Errorf("got:\n%s", out)
	}
	shell(t, dir, "cubage doctor --plugin-dir . --lp mine", 1, "cubage-lp-mine is not executable; allow")
}
