package format

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/cubage/cubage/engine/model"
)

// Failure stands in a batch's output for a problem that could not be solved.
type Failure struct {
	Name    string `json:"name"`  // the problem's name, if it has one
	Line    int    `json:"line"`  // the line of the input on which the problem starts, from 1
	Message string `json:"error"` // why it could not be solved
}

func (f *Failure) Error() string { return f.Message }

// WriteFailure writes f as one line of JSON Lines.
func WriteFailure(w io.Writer, f *Failure) error { return encode(w, f, "") }

func encode(w io.Writer, value any, indent string) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	return encoder.Encode(value)
}

// WriteSolution writes s as JSON with one placement to a line, or as one line of
// JSON Lines. It streams the long lists, so its memory does not grow with the plan.
func WriteSolution(w io.Writer, s *model.Solution, kind Kind) error {
	out := solutionWriter{w: w, comma: ",", colon: ":"}
	switch kind {
	case JSON:
		out.indent, out.comma, out.colon = "  ", ", ", ": "
	case JSONLines:
	default:
		return fmt.Errorf("a solution cannot be written as %q", kind)
	}
	for i, name := range [...]string{"x", "y", "z", "length", "width", "height"} {
		out.placementFields[i] = out.comma + `"` + name + `"` + out.colon
	}

	// encoding/json writes all but the long lists, which go into the gaps that it leaves.
	// Their names cannot be mistaken for text, in which quotes are escaped.
	frame := *s
	frame.Containers, frame.Pallets, frame.Unpacked = nil, nil, nil
	frame.Runs = make([]model.Run, len(s.Runs))
	for i, run := range s.Runs {
		if run.Checks == nil {
			run.Checks = []model.Check{}
		}
		frame.Runs[i] = run
	}
	var text bytes.Buffer
	if err := encode(&text, &frame, out.indent); err != nil {
		return err
	}
	rest := out.upTo(text.String(), "containers")
	out.list(len(s.Containers), 1, func(i int) { out.container(&s.Containers[i]) })
	if len(s.Pallets) > 0 {
		out.raw(",")
		out.newline(1)
		out.raw(`"pallets"` + out.colon)
		out.list(len(s.Pallets), 1, func(i int) { out.container(&s.Pallets[i]) })
	}
	rest = out.upTo(rest, "unpacked")
	out.list(len(s.Unpacked), 1, func(i int) { out.unpacked(&s.Unpacked[i]) })
	out.raw(rest)
	out.flush()
	return out.err
}

type solutionWriter struct {
	w                    io.Writer
	buf                  []byte
	err                  error
	indent, comma, colon string
	placementFields      [6]string
}

func (o *solutionWriter) flush() {
	if o.err == nil {
		_, o.err = o.w.Write(o.buf)
	}
	o.buf = o.buf[:0]
}

func (o *solutionWriter) raw(text string) { o.buf = append(o.buf, text...) }

// upTo copies the frame up to the null of the named field, and returns what follows it.
func (o *solutionWriter) upTo(frame, field string) string {
	name := `"` + field + `"` + o.colon
	before, after, _ := strings.Cut(frame, name+"null")
	o.raw(before + name)
	return after
}

func (o *solutionWriter) newline(depth int) {
	if o.indent != "" {
		o.raw("\n")
		for range depth {
			o.raw(o.indent)
		}
	}
}

func (o *solutionWriter) list(n, depth int, entry func(i int)) {
	o.raw("[")
	for i := 0; i < n && o.err == nil; i++ {
		if i > 0 {
			o.raw(",")
		}
		o.newline(depth + 1)
		entry(i)
		if len(o.buf) >= 64<<10 {
			o.flush()
		}
	}
	if n > 0 {
		o.newline(depth)
	}
	o.raw("]")
}

// field starts a field, after a comma unless it is its object's first.
func (o *solutionWriter) field(name string) {
	if o.buf[len(o.buf)-1] != '{' {
		o.raw(o.comma)
	}
	o.buf = append(append(append(o.buf, '"'), name...), '"')
	o.raw(o.colon)
}

func (o *solutionWriter) text(name, value string) {
	o.field(name)
	o.buf, _ = jsontext.AppendQuote(o.buf, value) // invalid UTF-8 is replaced, as encoding/json does
}

func (o *solutionWriter) number(name string, value model.Decimal) {
	o.field(name)
	o.buf = appendNumber(o.buf, value)
}

func appendNumber(buf []byte, value model.Decimal) []byte {
	if !value.IsSet() {
		return append(buf, "null"...)
	}
	buf, _ = value.AppendText(buf)
	return buf
}

func (o *solutionWriter) optional(name string, value model.Decimal) {
	if value.IsSet() {
		o.number(name, value)
	}
}

func (o *solutionWriter) point(x, y, z model.Decimal) {
	o.number("x", x)
	o.number("y", y)
	o.number("z", z)
}

func (o *solutionWriter) sides(length, width, height model.Decimal) {
	o.number("length", length)
	o.number("width", width)
	o.number("height", height)
}

func (o *solutionWriter) container(c *model.LoadedContainer) {
	o.raw("{")
	o.text("id", c.ID)
	if c.Label != "" {
		o.text("label", c.Label)
	}
	o.sides(c.Length, c.Width, c.Height)
	o.optional("fill", c.Fill)
	o.optional("weight", c.Weight)
	o.optional("cost", c.Cost)
	o.optional("billable_weight", c.BillableWeight)
	if g := c.CenterOfGravity; g != nil {
		o.field("center_of_gravity")
		o.raw("{")
		o.point(g.X, g.Y, g.Z)
		o.raw("}")
	}
	o.optional("weakest_support", c.WeakestSupport)
	o.report(c.Report)
	o.field("placements")
	o.list(len(c.Placements), 2, func(i int) { o.placement(&c.Placements[i]) })
	o.raw("}")
}

// placement appends to a local buffer, with the text between the numbers made once, since there may be millions.
func (o *solutionWriter) placement(p *model.Placement) {
	o.raw("{")
	o.text("item", p.Item)
	buf := o.buf
	for i, number := range [...]model.Decimal{p.X, p.Y, p.Z, p.Length, p.Width, p.Height} {
		buf = appendNumber(append(buf, o.placementFields[i]...), number)
	}
	o.buf = buf
	o.raw("}")
}

func (o *solutionWriter) unpacked(u *model.Unpacked) {
	o.raw("{")
	o.text("item", u.Item)
	o.field("quantity")
	o.buf = strconv.AppendInt(o.buf, int64(u.Quantity), 10)
	o.text("reason", u.Reason)
	o.raw("}")
}
