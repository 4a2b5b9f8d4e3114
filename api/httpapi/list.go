package httpapi

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/preset"
	"github.com/cubage/cubage/internal/suggest"
)

// reading is what the page shows of a file. Faults in the file are a result, not a failed request.
type reading struct {
	Mappings   []sheet.Mapping `json:"mappings,omitempty"`
	Warnings   []string        `json:"warnings,omitempty"`
	Errors     []model.Fault   `json:"errors,omitempty"`
	MoreErrors int             `json:"more_errors,omitempty"`
	// OpenLimit is the preset's real extent along the open side of a strip.
	OpenLimit string `json:"open_limit,omitempty"`
	// Problem is JSON as text, since JavaScript's numbers would round it.
	Problem string `json:"problem,omitempty"`
}

// readList makes a problem of a dropped file and the page's choices.
func (s *server) readList(w http.ResponseWriter, r *http.Request, body []byte) error {
	known := []parameter{{name: "column", repeat: true}}
	for name := range strings.FieldsSeq("name objective container length width height max_weight rotation min_support profile unit weight_unit decimal encoding sheet header_row") {
		known = append(known, parameter{name: name})
	}
	var faults model.InputError
	query := readQuery(r, known, &faults)
	if err := faults.Err(); err != nil {
		return err
	}
	ctx, cancel := s.withinTime(r)
	defer cancel()
	var result reading
	reserve := func(size int64) error { return s.reserveForList(w, 3*int64(len(body))+size) } // the reader copies the body
	doc, err := s.openList(ctx, &result, query, body, reserve)
	if err == nil {
		err = s.compose(&result, query, doc)
	}
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		result.Errors, result.MoreErrors = invalid.Faults, invalid.More
	} else if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, result)
}

func (s *server) reserveForList(w http.ResponseWriter, size int64) error {
	if size > s.budget.workSize {
		return refuse(http.StatusRequestEntityTooLarge, "reading the list takes more than the %d MiB of memory that a request may have (serve.max_memory); "+
			"save a workbook as .csv, which takes far less, or use cubage solve", s.budget.workSize>>20)
	}
	err := exchangeOf(w).claim.need(size)
	if _, short := errors.AsType[shortage](err); short {
		// The reading starts again and will go further, so it waits for more. Two lists could otherwise take turns at starting again.
		return shortage{min(size+size/2, s.budget.workSize)}
	}
	return err
}

func (s *server) compose(result *reading, query url.Values, doc *format.Document) error {
	p, err := doc.Problem()
	if err != nil {
		return err
	}
	draft := override.NewDraft(p, doc.Presets, doc.Warnings)
	p.Profile = cmp.Or(p.Profile, s.pageProfile())
	if err := applyChoices(draft, query); err != nil {
		return err
	}
	if result.Mappings != nil {
		draft.DoubtUnit()
	}
	result.Warnings, result.OpenLimit = draft.Warnings, draft.OpenLimit.String()
	if err := s.checkPieces(p); err != nil {
		return err
	}
	_, err = model.Scale(p, 0)
	if invalid, ok := errors.AsType[*model.InputError](err); ok && query.Get("container") != "" {
		for i := range invalid.Faults {
			// The chosen container has no place in the file.
			if field, chosen := strings.CutPrefix(invalid.Faults[i].Path, "containers[0]"); chosen {
				invalid.Faults[i].Path = strings.TrimSpace("the container " + strings.TrimPrefix(field, "."))
			}
		}
	}
	if err != nil {
		return doc.Locate(err)
	}
	text, err := json.Marshal(p)
	result.Problem = string(text)
	return err
}

// pageProfile is the page's default. An algorithm that the server's settings name might refuse
// the freight profile, so it gets that only by asking.
func (s *server) pageProfile() model.Profile {
	if cmp.Or(s.Options.Algorithm, engine.Auto) == engine.Auto {
		return model.ProfileFreight
	}
	return model.ProfileNone
}

func isSpreadsheet(query url.Values, body []byte) bool {
	return sheet.Detect(query.Get("name"), body[:min(len(body), 4096)])
}

// openList uses the file's name only to tell its format, and in messages.
func (s *server) openList(ctx context.Context, result *reading, query url.Values, body []byte, reserve func(int64) error) (*format.Document, error) {
	name := cmp.Or(query.Get("name"), bodyName)
	if !isSpreadsheet(query, body) {
		return s.readDocument(ctx, name, format.KindOf(name), body)
	}
	var faults model.InputError
	options := sheet.Options{
		Units: chosenUnits(query), Objective: model.Objective(query.Get("objective")),
		Decimal: query.Get("decimal"), Encoding: query.Get("encoding"), Sheet: query.Get("sheet"), Columns: override.Columns(query["column"], &faults),
		ItemsOnly: query.Get("container") != "", MaxSize: min(4*s.Limits.Body, format.MaxSize), Reserve: reserve,
	}
	if text := query.Get("header_row"); text != "" {
		var err error
		if options.HeaderRow, err = strconv.Atoi(text); err != nil {
			faults.Add("--header-row", "%q is not the number of a row", text)
		}
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	list, err := sheet.ReadContext(ctx, bytes.NewReader(body), name, options)
	if err != nil {
		return nil, err
	}
	result.Mappings = list.Mappings
	return list.Document(), nil
}

func applyChoices(draft *override.Draft, query url.Values) error {
	p := draft.Problem
	var faults model.InputError
	number := func(name string) (d model.Decimal) {
		if text := query.Get(name); text != "" {
			var err error
			if d, err = model.ParseDecimal(text); err != nil {
				faults.Add(name, "%q is not a number", text)
			}
		}
		return d
	}
	choices := override.Choices{
		Objective: model.Objective(query.Get("objective")), Units: chosenUnits(query),
		Rotation: model.Rotation(query.Get("rotation")), MinSupport: number("min_support"),
		Profile: model.Profile(query.Get("profile")),
	}
	draft.WarnOfOwnRotation(choices.Rotation)
	choices.Apply(p, &faults)
	name := query.Get("container")
	switch typed, err := override.ParseContainer(name); {
	case name == "custom":
		draft.ClearContainers()
		p.Containers = []model.Container{{Length: number("length"), Width: number("width"), Height: number("height"), MaxWeight: number("max_weight")}}
	case err == nil:
		draft.ClearContainers()
		if err := draft.Add(typed); err != nil {
			return err
		}
	case name != "":
		faults.Add("container", "%q is unknown; %s", name, suggest.Hint(name, preset.Names()))
	case len(p.Containers) == 0 && p.Objective != model.BoundingBox:
		faults.Add("", "the file lists no container, so choose one")
	}
	if err := faults.Err(); err != nil {
		return err
	}
	// The page sets no shipping rule, but must say so where the list has dangerous goods.
	if err := draft.ApplyShipping(&override.Shipping{}); err != nil {
		return err
	}
	return draft.Finish()
}

func chosenUnits(query url.Values) model.Units {
	return model.Units{Length: query.Get("unit"), Weight: query.Get("weight_unit")}
}
