package httpapi

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// packNews is one line of the answer to POST /page/pack. The last has a result or an error.
type packNews struct {
	ID      string            `json:"id"`                // the search's id, for the request that stops it
	Seconds float64           `json:"seconds"`           // the time that the search was given; 0 if only effort limits it
	Preview *workspace.View   `json:"preview,omitempty"` // the best plan so far
	Result  *workspace.Result `json:"result,omitempty"`  // the final plan
	Stopped model.StopReason  `json:"stopped,omitempty"` // why the search ended; it comes with the result
	Error   string            `json:"error,omitempty"`   // why there is no plan
}

// packStop confirms that a search was told to stop.
type packStop struct {
	ID string `json:"id"` // the search's id
}

func packParameters() []parameter {
	return []parameter{{name: "time", doc: "Time limit, such as 10s; by default the server's"}}
}

func (s *server) packRoutes() []route {
	return []route{
		{
			method: http.MethodPost, path: "/page/pack", handle: s.through(s.solves, s.pack),
			id: "pack", summary: "Pack a planner's inputs, with one line of JSON for each better plan and one for the result",
			query: packParameters(), request: "PackRequest", answer: "PackNews", answerTypes: []string{linesType},
		},
		{
			// It takes no turn, since searches may hold them all.
			method: http.MethodDelete, path: "/page/pack/{id}", handle: s.stopPacking,
			id: "stopPacking", summary: "Stop a search, which then answers with its best plan so far", answer: "PackStop",
		},
	}
}

// usualTime is that of a search whose request names none. It is 0 if the server limits effort instead.
func (s *server) usualTime() time.Duration {
	if s.Options.Time == 0 && s.Options.Effort == 0 {
		return min(engine.DefaultTime, s.Limits.Time)
	}
	return min(s.Options.Time, s.Limits.Time)
}

func (s *server) stopPacking(w http.ResponseWriter, r *http.Request) error {
	stop, running := s.searches.Load(r.PathValue("id"))
	if !running {
		return refuse(http.StatusNotFound, "this search has ended")
	}
	stop.(context.CancelFunc)()
	return writeJSON(w, http.StatusOK, packStop{r.PathValue("id")})
}

func (s *server) pack(w http.ResponseWriter, r *http.Request, body []byte) error {
	var faults model.InputError
	readQuery(r, packParameters(), &faults)
	if err := faults.Err(); err != nil {
		return err
	}
	options, err := s.options(r, s.Limits.Time, "serve.max_time")
	if err != nil {
		return err
	}
	var request workspace.PackRequest
	if err := s.decodeInputs(w, r, body, &request); err != nil {
		return err
	}
	e := exchangeOf(w)
	// The two documents are text in the body, so its own estimate has not counted their values.
	reading := s.readingMemory(r, body) + textMemory*int64(len(request.Problem)+len(request.Solution))
	if err := e.claim.need(reading); err != nil {
		return err
	}
	search, err := workspace.NewSearch(&request)
	if err != nil {
		return err
	}
	if countPieces(search.Problem, s.Limits.Pieces) > s.Limits.Pieces {
		return refuse(http.StatusRequestEntityTooLarge, "this server packs up to %d pieces at once; split the cargo into several plans", s.Limits.Pieces)
	}
	if err := e.claim.needWithContacts(max(reading, s.packMemory(search.Problem)), search.Problem, ""); err != nil {
		return err
	}

	ctx, stop := s.withinTime(r)
	defer stop()
	stream := &packStream{exchange: e, base: packNews{ID: rand.Text(), Seconds: options.Time.Seconds()}, previews: make(chan buildPreview, 1)}
	s.searches.Store(stream.base.ID, stop)
	defer s.searches.Delete(stream.base.ID)
	options.Preview = stream.offer

	// The turn is the search's: it outlasts the start of the answer, and ends whether or not the client reads.
	leaveGate, done := e.leaveGate, make(chan struct{})
	e.leaveGate = nil
	var last packNews
	go func() {
		defer close(done)
		defer leaveGate()
		last, err = s.runSearch(ctx, search, options)
	}()
	defer func() { stop(); <-done }() // the memory stays claimed until the search has ended
	if !stream.follow(search, done) {
		return nil
	}
	switch {
	case err != nil && e.status == 0:
		return err
	case err != nil:
		s.Log.Error("search failed", "error", err)
		last.Error = "the search failed; the server's log has the cause"
	}
	stream.sendLast(last)
	return nil
}

// packMemory allows for the solve, an earlier plan, a preview, and the result, whose text repeats an id for each piece.
func (s *server) packMemory(p *model.Problem) int64 {
	pieces := countPieces(p, s.Limits.Pieces)
	size := solveMemory(p, pieces) + 2*solutionMemory*int64(pieces) + itemMemory*int64(len(p.Items))
	const copies = 6 // as it is written, quoted and sent, each in a growing buffer
	longest := 0
	for i := range p.Containers {
		longest = max(longest, quotedLength(p.Containers[i].ID))
	}
	for i := range p.Pallets {
		longest = max(longest, quotedLength(p.Pallets[i].ID))
	}
	for i := range p.Items {
		size += copies * int64(longest+quotedLength(p.Items[i].ID)) * int64(max(0, *cmp.Or(p.Items[i].Quantity, new(1))))
	}
	return size
}

func quotedLength(text string) int {
	quoted, _ := json.Marshal(text) // a string always has an encoding
	return len(quoted)
}

// runSearch returns the last line of the answer. It runs in a goroutine of its own, so it catches its own panic.
func (s *server) runSearch(ctx context.Context, search *workspace.Search, options engine.Options) (last packNews, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	options.Threads = s.shareOfThreads(options.Threads)
	solution, err := search.Run(ctx, s.Engine, options)
	if err != nil {
		return last, err
	}
	last.Stopped = solution.Stopped
	last.Result, err = search.Result(solution)
	return last, err
}
