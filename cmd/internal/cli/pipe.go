package cli

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

const (
	// pipeProtocol changes when a Python package could no longer use this command.
	pipeProtocol = 1
	// pipeGrace is how long the calls in hand may take to stop, once the input has ended.
	pipeGrace = time.Second
)

// pipeRequest is one line of input.
type pipeRequest struct {
	ID       int64           `json:"id"`
	Call     string          `json:"call"`
	Flags    []string        `json:"flags"` // as on the command line
	Batch    bool            `json:"batch"` // one of many: a solve gets one core, and a file may hold several problems
	File     string          `json:"file"`
	Format   string          `json:"format"`
	Problem  json.RawMessage `json:"problem"`
	Solution json.RawMessage `json:"solution"`
}

// pipeError stands in an answer in place of the result.
type pipeError struct {
	Kind       string        `json:"kind"` // input, not_applicable or failure
	Detail     string        `json:"detail"`
	Errors     []model.Fault `json:"errors,omitempty"`
	MoreErrors int           `json:"more_errors,omitempty"`
}

func newPipeError(err error) *pipeError {
	e := &pipeError{Kind: "failure", Detail: err.Error()}
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		e.Kind, e.Errors, e.MoreErrors = "input", invalid.Faults, invalid.More
	} else if errors.Is(err, engine.ErrNotApplicable) {
		e.Kind = "not_applicable"
	}
	return e
}

// pipe answers the requests of one parent process.
type pipe struct {
	settings *config.Settings
	engine   *engine.Engine
	cores    chan struct{} // has an entry for each solve of a batch that runs
	solving  atomic.Int64  // the solves that run outside batches
	latest   atomic.Pointer[parsedOptions]
	cancels  sync.Map // the context.CancelFunc of each call in hand, by id

	mu  sync.Mutex
	out io.Writer
}

func newPipeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "pipe",
		Short: "Answer the requests of the Python package",
		Long: `Read requests from standard input and write answers to standard output, each as one line of JSON.
This is how the Python package calls Cubage, and it may change. Other programs should use the HTTP API.

A request has an "id" above 0 and a "call": solve, verify, read, render, or cancel for the
request with that id. Its answer has the same id, and a "result" or an "error". Calls run side by side,
so answers come in any order. The first answer has the id 0, and says whether the command could start.
When standard input ends, as it does with the parent process, the calls in hand are cancelled.`,
		Hidden: true,
		Args:   arguments(),
		RunE:   runPipe,
	}
	config.AddFlags(cmd.Flags())
	return cmd
}

func runPipe(cmd *cobra.Command, _ []string) error {
	p := &pipe{out: cmd.OutOrStdout()}
	closeEngine, err := p.open(cmd)
	if err != nil {
		p.answer(0, func(io.Writer) error { return err })
		return err
	}
	defer closeEngine()
	p.answer(0, func(w io.Writer) error {
		return printJSON(w, map[string]any{"protocol": pipeProtocol, "version": version(), "warnings": p.settings.Warnings}, false)
	})
	return p.serve(cmd.Context(), cmd.InOrStdin())
}

func (p *pipe) open(cmd *cobra.Command) (closeEngine func(), err error) {
	if p.settings, err = config.Load(cmd.Flags()); err != nil {
		return nil, err
	}
	// This process already keeps a crash away from its parent, and a second one would slow small solves severalfold.
	if !p.settings.Given("plugins.isolation") {
		p.settings.Plugins.Isolation = config.IsolationNone
	}
	d, err := deployment.Open(cmd.Context(), p.settings, func(warning string) {
		p.settings.Warnings = append(p.settings.Warnings, warning)
	})
	if err != nil {
		return nil, err
	}
	p.engine, p.cores = d.Engine, make(chan struct{}, cmp.Or(p.settings.Threads, runtime.GOMAXPROCS(0)))
	return d.Close, nil
}

// serve never stops reading, so that it sees a cancel or the end of its input at once. The parent limits what it asks for.
func (p *pipe) serve(ctx context.Context, in io.Reader) error {
	ctx, cancelAll := context.WithCancel(ctx)
	var calls sync.WaitGroup
	defer func() {
		cancelAll()
		waitAtMost(&calls, pipeGrace)
	}()
	lines := bufio.NewReaderSize(in, 64<<10)
	for number := 1; ; number++ {
		line, err := lines.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		request := &pipeRequest{}
		if err := json.Unmarshal(line, request); err != nil {
			return model.Invalid(fmt.Sprintf("stdin:%d", number), "is not a request: %v", err)
		}
		if request.Call == "cancel" {
			p.cancel(request.ID)
			continue
		}
		callCtx, cancel := context.WithCancel(ctx)
		p.cancels.Store(request.ID, cancel)
		calls.Go(func() {
			defer p.cancel(request.ID)
			p.answer(request.ID, func(w io.Writer) error { return p.call(callCtx, request, w) })
		})
	}
}

func (p *pipe) cancel(id int64) {
	if cancel, ok := p.cancels.LoadAndDelete(id); ok {
		cancel.(context.CancelFunc)()
	}
}

// answer sends as one line what result writes, or else its error.
func (p *pipe) answer(id int64, result func(io.Writer) error) {
	var line bytes.Buffer
	fmt.Fprintf(&line, `{"id":%d,"result":`, id)
	if err := result(&line); err != nil {
		line.Reset()
		fmt.Fprintf(&line, `{"id":%d,"error":`, id)
		_ = printJSON(&line, newPipeError(err), false) // text and counts always encode
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	_, _ = p.out.Write(append(bytes.TrimSpace(line.Bytes()), "}\n"...)) // if the parent has gone, the input ends too
}

func waitAtMost(group *sync.WaitGroup, limit time.Duration) {
	done := make(chan struct{})
	go func() {
		group.Wait()
		close(done)
	}()
	select {
	case <-done:
	case <-time.After(limit):
	}
}
