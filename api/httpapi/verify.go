package httpapi

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/suggest"
)

// plan is the body of a request to verify or to render.
type plan struct {
	Problem  *model.Problem  `json:"problem"`  // the problem that the solution is for
	Solution *model.Solution `json:"solution"` // a solution, from Cubage or from any other tool
}

// verdict is the verifier's answer on a plan.
type verdict struct {
	Name       string             `json:"name,omitempty"` // the problem's name
	Valid      bool               `json:"valid"`          // the plan breaks no rule
	Violations []verify.Violation `json:"violations"`     // the first 100 broken rules
}

func (s *server) verify(w http.ResponseWriter, r *http.Request, body []byte) error {
	ctx, cancel := s.withinTime(r)
	defer cancel()
	p, violations, err := s.checkPlan(ctx, w, r, body)
	if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, verdict{p.Problem.Name, len(violations) == 0, append([]verify.Violation{}, violations...)})
}

func (s *server) checkPlan(ctx context.Context, w http.ResponseWriter, r *http.Request, body []byte) (p plan, _ []verify.Violation, err error) {
	parts, err := s.split(ctx, body)
	if err != nil {
		return p, nil, err
	}
	if p, err = planIn(parts["problem"], parts["solution"]); err != nil {
		return p, nil, err
	}
	if err := exchangeOf(w).claim.needWithContacts(s.readingMemory(r, body), p.Problem, p.Solution.Profile); err != nil {
		return p, nil, err
	}
	violations, err := verify.SolutionContext(ctx, p.Problem, p.Solution)
	return p, violations, parts["problem"].Locate(err)
}

func planIn(problem, solution *format.Document) (p plan, err error) {
	if p.Problem, err = problem.Problem(); err != nil {
		return p, err
	}
	p.Solution, err = solution.Solution()
	if _, failed := errors.AsType[*format.Failure](err); failed {
		err = model.Invalid("solution", "there is no plan to check: %v", err)
	}
	return p, err
}

// split returns the body's two members as documents.
func (s *server) split(ctx context.Context, body []byte) (map[string]*format.Document, error) {
	const shape = `must be {"problem": ..., "solution": ...}`
	body = bytes.TrimPrefix(body, []byte("\ufeff"))
	decoder := jsontext.NewDecoder(bytes.NewReader(body))
	if first, _ := decoder.ReadToken(); first.Kind() != '{' {
		return nil, model.Invalid(bodyName, shape)
	}
	parts := map[string]*format.Document{}
	for {
		token, err := decoder.ReadToken()
		if token.Kind() == '}' {
			break
		}
		name := token.String()
		var value jsontext.Value
		if err == nil {
			value, err = decoder.ReadValue()
		}
		if err != nil {
			return nil, syntaxFault(body, err)
		}
		if name != "problem" && name != "solution" {
			return nil, model.Invalid(name, "unknown field; %s", suggest.Hint(name, []string{"problem", "solution"}))
		}
		before := body[:int(decoder.InputOffset())-len(value)]
		if parts[name], err = s.readDocument(ctx, bodyName, format.JSON, append(blank(before), value...)); err != nil {
			return nil, err
		}
	}
	if _, err := decoder.ReadToken(); len(parts) != 2 || !errors.Is(err, io.EOF) {
		return nil, model.Invalid(bodyName, shape)
	}
	return parts, nil
}

// lineAndColumn gives the place that follows text, from 1.
func lineAndColumn(text []byte) (line, column int) {
	return 1 + bytes.Count(text, []byte("\n")), 1 + utf8.RuneCount(text[bytes.LastIndexByte(text, '\n')+1:])
}

// blank returns white space that ends where text does, so that a member's errors have their places in the body.
func blank(text []byte) []byte {
	line, column := lineAndColumn(text)
	return append(bytes.Repeat([]byte("\n"), line-1), bytes.Repeat([]byte(" "), column-1)...)
}

func syntaxFault(body []byte, err error) error {
	syntax, ok := errors.AsType[*jsontext.SyntacticError](err)
	if !ok {
		return model.Invalid(bodyName, "%v", err)
	}
	line, column := lineAndColumn(body[:min(len(body), int(syntax.ByteOffset))])
	return model.Invalid(fmt.Sprintf("%s:%d:%d", bodyName, line, column), "%v", syntax.Err)
}
