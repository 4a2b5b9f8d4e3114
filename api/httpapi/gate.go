package httpapi

import (
	"context"
	"errors"
	"net/http"
	"sync"

	"github.com/cubage/cubage/api/format"
)

// gate bounds the requests that are worked on, and those that wait for that. A request comes to it once its
// body is in, and leaves it as its answer starts, so that a slow client costs memory alone.
type gate struct{ places, turns chan struct{} }

func newGate(limits Limits) *gate {
	return &gate{places: make(chan struct{}, limits.Solves+limits.Waiting), turns: make(chan struct{}, limits.Solves)}
}

type bodyHandler func(http.ResponseWriter, *http.Request, []byte) error

// through returns a handler that calls next with the request's body, once it has memory and a turn.
func (s *server) through(g *gate, next bodyHandler) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		e := exchangeOf(w)
		body, err := s.readBody(e, r)
		if err != nil {
			return err
		}
		waiting, cancel := context.WithTimeout(r.Context(), s.Limits.Wait)
		defer cancel()
		defer context.AfterFunc(s.stopping, cancel)()
		wait := func(err error) error {
			switch {
			case err == nil:
				return nil
			case s.stopping.Err() != nil:
				return errStopping()
			case r.Context().Err() != nil:
				return r.Context().Err()
			}
			return err
		}
		inTurn := func() error {
			leave, err := s.awaitTurn(waiting, g)
			if err != nil {
				return wait(err)
			}
			e.leaveGate = leave
			defer leave()
			return next(w, r, body)
		}

		if err = e.claim.need(s.readingMemory(r, body)); err == nil {
			err = inTurn()
		}
		for {
			short, ok := errors.AsType[shortage](err)
			if !ok {
				return err
			}
			if err = wait(e.claim.await(waiting, short.size)); err == nil {
				err = inTurn()
			}
		}
	}
}

// readingMemory estimates what it takes to decode a body, and to check or render what it holds.
func (s *server) readingMemory(r *http.Request, body []byte) int64 {
	if carriesPlan(r) {
		return requestMemory // withStore asks for the rest
	}
	size := format.Memory(body, kindOf(r), s.budget.yamlMemory())
	if r.URL.Path == "/page/read" && isSpreadsheet(r.URL.Query(), body) {
		size = textMemory * int64(len(body)) // the reader asks for more as it finds rows
	} else if r.URL.Path == "/page/read" {
		size = format.Memory(body, "", s.budget.yamlMemory())
	}
	return min(requestMemory+size, s.budget.workSize)
}

// awaitTurn returns a function that ends the turn, and may be called twice.
func (s *server) awaitTurn(ctx context.Context, g *gate) (leave func(), err error) {
	select {
	case g.places <- struct{}{}:
	default:
		return nil, refuse(http.StatusTooManyRequests, "the server is busy: it works on %d requests at once (serve.max_solves), and %d may wait (serve.max_waiting)", s.Limits.Solves, s.Limits.Waiting)
	}
	leave = sync.OnceFunc(func() { <-g.turns; <-g.places })
	select {
	case g.turns <- struct{}{}: // a turn that is free is taken even if the time to wait is up
		return leave, nil
	default:
	}
	select {
	case g.turns <- struct{}{}:
		return leave, nil
	case <-ctx.Done():
		<-g.places
		return nil, refuse(http.StatusTooManyRequests, "the server is busy: the request waited %s for its turn (serve.max_wait)", s.Limits.Wait)
	}
}

const stoppingText = "the server is stopping"

func errStopping() error { return refuse(http.StatusServiceUnavailable, stoppingText) }
