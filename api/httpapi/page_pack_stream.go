package httpapi

import (
	"encoding/json"
	"net/http"
	"time"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine/model"
)

const (
	linesType = "application/x-ndjson"
	// firstPreviewPause spares a search that ends at once its preview.
	firstPreviewPause = 100 * time.Millisecond
	// Between two previews lies previewPause, and at least previewRest times what the last one took.
	previewPause = 400 * time.Millisecond
	previewRest  = 5
	// heartbeat keeps a proxy from closing a search that has no news.
	heartbeat = 10 * time.Second
)

type buildPreview = func() (*model.Solution, error)

// packStream writes the lines of a search. The answer starts with the first plan, so an error before that has its own status.
type packStream struct {
	*exchange
	base     packNews          // what every line has
	previews chan buildPreview // holds the newest that is not sent yet
}

// offer never waits, so a client that reads slowly only misses previews.
func (p *packStream) offer(build buildPreview) {
	select {
	case <-p.previews:
	default:
	}
	p.previews <- build
}

// follow sends previews until done is closed. It returns false if the client has left.
func (p *packStream) follow(search *workspace.Search, done <-chan struct{}) bool {
	var ready <-chan buildPreview // nil during a pause
	paused := time.After(firstPreviewPause)
	for {
		select {
		case <-done:
			return true
		case <-paused:
			ready = p.previews
		case <-time.After(heartbeat):
			if p.status != 0 && !p.send(packNews{}) {
				return false
			}
		case build := <-ready:
			start := time.Now()
			view, err := viewOf(search, build)
			// The result will report the error, unless a better plan replaces this one.
			if err == nil && !p.send(packNews{Preview: view}) {
				return false
			}
			ready, paused = nil, time.After(max(previewPause, previewRest*time.Since(start)))
		}
	}
}

func viewOf(search *workspace.Search, build buildPreview) (*workspace.View, error) {
	solution, err := build()
	if err != nil {
		return nil, err
	}
	return search.Preview(solution)
}

func (p *packStream) send(news packNews) bool {
	line, err := p.encode(news)
	return err == nil && p.writeLine(line)
}

// sendLast gives back the search's memory before it waits for the client.
func (p *packStream) sendLast(news packNews) {
	line, err := p.encode(news)
	if err == nil {
		p.claim.work.shrink(requestMemory + 3*int64(len(line))) // the line, and the result that it was made from
		p.writeLine(line)
	}
}

func (p *packStream) encode(news packNews) ([]byte, error) {
	news.ID, news.Seconds = p.base.ID, p.base.Seconds
	line, err := json.Marshal(news)
	return append(line, '\n'), err
}

func (p *packStream) writeLine(line []byte) bool {
	if p.status == 0 {
		p.Header().Set("Content-Type", linesType)
		p.Header().Set("X-Accel-Buffering", "no") // or nginx would hold the lines back
		p.WriteHeader(http.StatusOK)
	}
	p.deadline = time.Now().Add(transferLimit) // for each line, since a search may be longer
	_, err := p.Write(line)
	return err == nil && http.NewResponseController(p.ResponseWriter).Flush() == nil
}
