package sheet

import "context"

// Estimates of memory, in bytes, measured with the garbage that waits to be collected.
const (
	rowMemory  = 1000 // with its item
	cellMemory = 56

	reserveStep = 1 << 20
)

// meter ends a reading once its context ends, or its memory is refused. A nil meter never does.
type meter struct {
	ctx            context.Context
	reserve        func(bytes int64) error
	used, reserved int64
	err            error
}

// check returns why the reading must end, or nil.
func (m *meter) check() error {
	if m == nil {
		return nil
	}
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	return m.err
}

// use is check for a step that takes so many more bytes.
func (m *meter) use(bytes int64) error {
	if err := m.check(); err != nil || m == nil || m.reserve == nil {
		return err
	}
	if m.used += bytes; m.used > m.reserved {
		m.reserved = m.used + reserveStep
		m.err = m.reserve(m.reserved)
	}
	return m.err
}

// rows counts the rows of a text file that are kept.
func (m *meter) rows(next rowSource) rowSource {
	return func() (row, error) {
		r, err := next()
		switch {
		case err != nil:
			return r, err
		case r.blank():
			return r, m.check()
		}
		return r, m.use(rowMemory + cellMemory*int64(cap(r.cells)))
	}
}
