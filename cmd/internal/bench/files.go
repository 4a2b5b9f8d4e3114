package bench

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// The sets that time the whole command, reading and writing included.
func init() {
	register(
		set{name: "scale-file", about: "1,000,000 distinct boxes in 20 ft containers, from JSON file to JSON file through cubage solve",
			figure: fill, load: generated(seeded("1000000", 1, distinctBoxes(1_000_000))), time: engine.DefaultTime, threads: 2, files: true},
		set{name: "all-rules-file", about: "200,000 cartons with support, load limits and stops, from JSON file to JSON file through cubage solve",
			figure: fill, load: generated(seeded("2000-types", 3, tenTimesAllRules(2000)), seeded("distinct", 3, tenTimesAllRules(200_000))),
			time: engine.DefaultTime, threads: 2, files: true},
	)
}

// tenTimesAllRules is allRules with ten times the pieces and the stock.
func tenTimesAllRules(types int) maker { return allRulesOf(types, 200_000, 400) }

// cubage returns a command for the program that --cubage names, or else for the one beside this program.
// It leaves out the user's own settings, which could name a production queue.
func (c *command) cubage(ctx context.Context, args ...string) *exec.Cmd {
	self, err := os.Executable()
	cmd := exec.CommandContext(ctx, cmp.Or(c.program, filepath.Join(filepath.Dir(self), "cubage")), append(args, "--lp", c.settings.LP.Backend)...)
	cmd.Err = cmp.Or(err, cmd.Err)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(pair string) bool { return strings.HasPrefix(pair, "CUBAGE_") })
	cmd.Env = append(cmd.Env, "CUBAGE_PLUGINS_ISOLATION="+c.settings.Plugins.Isolation)
	return cmd
}

// solveFile writes a problem to a file and has `cubage solve` write its solution to another.
// The result has the time and the memory of that command alone.
func (c *command) solveFile(ctx context.Context, p *model.Problem, options engine.Options) (*model.Solution, result) {
	dir, err := os.MkdirTemp("", "cubage-bench")
	if err != nil {
		return nil, result{err: err}
	}
	defer os.RemoveAll(dir)
	in, out := filepath.Join(dir, "problem.json"), filepath.Join(dir, "solution.json")
	text, err := json.Marshal(p)
	if err == nil {
		err = os.WriteFile(in, text, 0o666)
	}
	if err != nil {
		return nil, result{err: err}
	}
	res := measureCommand(c.cubage(ctx, append([]string{"solve", in, "-o", out}, solveFlags(options)...)...))
	if res.err != nil {
		return nil, res
	}
	solution, err := readSolution(out)
	res.err = err
	return solution, res
}

func solveFlags(o engine.Options) []string {
	flags := []string{"--algorithm", cmp.Or(o.Algorithm, engine.Auto), "--threads", strconv.Itoa(o.Threads), "--seed", strconv.FormatInt(o.Seed, 10)}
	if o.Time > 0 {
		flags = append(flags, "--time", o.Time.String())
	}
	if o.Effort > 0 {
		flags = append(flags, "--effort", strconv.FormatInt(o.Effort, 10))
	}
	for algorithm, params := range o.Params {
		for key, value := range params {
			flags = append(flags, "--param", algorithm+"."+key+"="+value)
		}
	}
	return flags
}

// measureCommand runs a command for its wall time, and for the peak memory of it and its plugins together.
func measureCommand(cmd *exec.Cmd) result {
	var messages bytes.Buffer
	cmd.Stderr = &messages
	// This program's own garbage must not be collected while the command needs the cores.
	debug.FreeOSMemory()
	start := time.Now()
	if err := cmd.Start(); err != nil {
		return result{err: err}
	}
	peak := watchMemory(strconv.Itoa(cmd.Process.Pid))
	err := cmd.Wait()
	res := result{wall: time.Since(start), memory: peak()}
	if err != nil {
		res.err = fmt.Errorf("%s: %w: %s", cmd.Path, err, bytes.TrimSpace(messages.Bytes()))
	}
	return res
}

func readSolution(path string) (*model.Solution, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	reader, err := format.NewReader(file, path, format.JSON)
	if err != nil {
		return nil, err
	}
	doc, err := reader.Next()
	if err != nil {
		return nil, err
	}
	return doc.Solution()
}
