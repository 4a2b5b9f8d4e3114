package httpapi

import (
	"errors"
	"io"
	"net/http"
	"os"
	"slices"
	"time"

	"github.com/cubage/cubage/api/internal/planstore"
)

const (
	// transferLimit bounds the reading of a request, and the writing of an answer, which gets a second more for each MiB.
	transferLimit = time.Minute
	// pauseLimit is how long a client may send or read nothing, since it holds memory meanwhile.
	pauseLimit = 10 * time.Second
)

// exchange is the writer of an answer, with what its request holds of the server.
type exchange struct {
	http.ResponseWriter
	claim     claim
	leaveGate func() // nil unless the request has had a turn
	pause     time.Duration

	status   int
	deadline time.Time // of the answer
}

// exchangeOf takes the writer that a handler is given.
func exchangeOf(w http.ResponseWriter) *exchange { return w.(*exchange) }

func (e *exchange) WriteHeader(status int) {
	if e.status != 0 {
		return
	}
	if e.leaveGate != nil {
		e.leaveGate()
	}
	e.status, e.deadline = status, time.Now().Add(transferLimit)
	e.ResponseWriter.WriteHeader(status)
}

func (e *exchange) Write(data []byte) (written int, err error) {
	e.WriteHeader(http.StatusOK)
	for part := range slices.Chunk(data, 64<<10) {
		_ = http.NewResponseController(e.ResponseWriter).SetWriteDeadline(e.nextPause(e.deadline))
		n, err := e.ResponseWriter.Write(part)
		written += n
		if err != nil {
			return written, err
		}
		e.deadline = e.deadline.Add(time.Duration(n) * time.Second >> 20)
	}
	return written, nil
}

// nextPause returns when a client that does nothing from now on is dropped.
func (e *exchange) nextPause(deadline time.Time) time.Time {
	return time.Now().Add(min(e.pause, time.Until(deadline)))
}

// readBody takes memory as the body arrives, so that a client which sends nothing holds next to none.
func (s *server) readBody(e *exchange, r *http.Request) ([]byte, error) {
	most := s.Limits.Body
	if carriesPlan(r) {
		most = s.Limits.planSize()
	}
	if r.ContentLength > most {
		return nil, s.errBodySize(r)
	}
	if encoding := r.Header.Get("Content-Encoding"); encoding != "" && encoding != "identity" {
		return nil, refuse(http.StatusUnsupportedMediaType, "the body must not be compressed, but its Content-Encoding is %q", encoding)
	}
	if r.ContentLength == 0 {
		return nil, nil
	} else if r.ContentLength > 0 {
		most = r.ContentLength
	}
	var body []byte
	control, deadline := http.NewResponseController(e.ResponseWriter), time.Now().Add(transferLimit)
	for {
		if len(body) == cap(body) {
			size := min(max(16<<10, 4*int64(len(body))), most+1) // one more byte shows the end, or that there is none
			if len(body) >= smallBody && r.ContentLength > 0 {
				size = most + 1 // so that of many large bodies some arrive whole, and the rest are refused early
			}
			if err := e.claim.growBody(size, r.ContentLength); err != nil {
				return nil, err
			}
			body = append(make([]byte, 0, size), body...)
		}
		_ = control.SetReadDeadline(e.nextPause(deadline)) // net/http lifts it at the body's end
		n, err := r.Body.Read(body[len(body):cap(body)])
		body = body[:len(body)+n]
		switch {
		case int64(len(body)) > most:
			return nil, s.errBodySize(r)
		case errors.Is(err, io.EOF):
			e.Header().Del("Connection")
			return body, nil
		case errors.Is(err, os.ErrDeadlineExceeded):
			return nil, refuse(http.StatusRequestTimeout, "the body must arrive within %s, with no pause of %s", transferLimit, e.pause)
		case err != nil:
			return nil, refuse(http.StatusBadRequest, "the body cannot be read: %v", err)
		}
	}
}

func (s *server) errBodySize(r *http.Request) error {
	if carriesPlan(r) {
		return refuse(http.StatusRequestEntityTooLarge, "the plan is larger than the %s that this server keeps of one", planstore.Size(s.Limits.planSize()))
	}
	return refuse(http.StatusRequestEntityTooLarge, "the body is past the limit of %d bytes (serve.max_body)", s.Limits.Body)
}
