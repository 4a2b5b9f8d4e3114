package format

const (
	// longText is the size from which splitting a text into tokens is worth a core of its own.
	longText       = 1 << 20
	tokensPerBatch = 4096
	batchesAhead   = 8
)

// readAhead is a source that reads another on a goroutine of its own, with the same tokens and errors.
type readAhead struct {
	source
	batches chan batch
	spent   chan []token
	stopped chan struct{}

	current batch
	taken   int // tokens of the current batch
}

// batch is some tokens, and the error that came after them.
type batch struct {
	tokens []token
	err    error
}

// newReadAhead starts to read the one value of src. The caller must call stop.
func newReadAhead(src source) *readAhead {
	r := &readAhead{source: src, batches: make(chan batch, batchesAhead), spent: make(chan []token, batchesAhead+2), stopped: make(chan struct{})}
	go r.read()
	return r
}

func (r *readAhead) stop() { close(r.stopped) }

func (r *readAhead) read() {
	for depth, last := 0, false; !last; {
		var b batch
		select {
		case b.tokens = <-r.spent:
		default:
			b.tokens = make([]token, 0, tokensPerBatch)
		}
		for !last && len(b.tokens) < tokensPerBatch {
			var t token
			if t, b.err = r.source.next(); b.err == nil {
				b.tokens = append(b.tokens, t)
			}
			depth += t.nesting()
			last = b.err != nil || depth == 0
		}
		select {
		case r.batches <- b:
		case <-r.stopped:
			return
		}
	}
}

func (r *readAhead) next() (token, error) {
	for r.taken == len(r.current.tokens) {
		if r.current.err != nil {
			return token{}, r.current.err
		}
		if r.current.tokens != nil {
			r.spent <- r.current.tokens[:0]
		}
		r.current, r.taken = <-r.batches, 0
	}
	r.taken++
	return r.current.tokens[r.taken-1], nil
}
