package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/internal/unit"
)

// Run describes a production run.
type Run struct {
	Inputs       []string // files and globs, relative to the config file
	Containers   []string // presets with any overrides, and files relative to the config file
	Tariff       string   // a rate table, relative to the config file
	Divisor      string   // for Tariff, such as 5000 cm3/kg
	TariffColumn string   // the header of its prices, if it has several
	ItemFile     string   // the item master, relative to the config file
	ItemSheet    string   // its worksheet
	Output       string   // a folder
	Queue        bool     // workers solve the orders
	InFlight     int      // orders in the queue at once; 0 for DefaultInFlight

	// These apply to an order that does not state its own.
	Objective model.Objective
	Units     model.Units
	Rotation  model.Rotation
	Rules     model.Rules
	Profile   model.Profile
	MaxFill   model.Decimal // of the containers that have none

	// These settle what a spreadsheet leaves open.
	Columns  map[string]string // by field: a header, a column letter, or "" for none
	Decimal  string
	Encoding string
	Sheet    string
	Unsorted bool
	// HeaderRow is the row of the header, from 1, or 0 to find it.
	HeaderRow int
}

// DefaultInFlight is enough orders to keep about a hundred cores of workers busy.
const DefaultInFlight = 256

var runKeys = []key{
	runList("inputs", func(r *Run) *[]string { return &r.Inputs }),
	runList("containers", func(r *Run) *[]string { return &r.Containers }),
	runWord("tariff", func(r *Run) *string { return &r.Tariff }),
	runWord("divisor", func(r *Run) *string { return &r.Divisor }),
	runWord("tariff_column", func(r *Run) *string { return &r.TariffColumn }),
	runWord("item_file", func(r *Run) *string { return &r.ItemFile }),
	runWord("item_sheet", func(r *Run) *string { return &r.ItemSheet }),
	pathKey("run.output", func(s *Settings) *string { return &s.Run.Output }).withFlag("output-dir", "write the results into the folder `DIR`"),
	switchKey("run.queue", func(s *Settings) *bool { return &s.Run.Queue }),
	countKey("run.in_flight", 1, 100_000, func(s *Settings) *int { return &s.Run.InFlight }),
	runWord("objective", func(r *Run) *model.Objective { return &r.Objective },
		string(model.Bins), string(model.Knapsack), string(model.Strip), string(model.BoundingBox)),
	runUnit("unit", func(r *Run) *string { return &r.Units.Length }, unit.Lengths),
	runUnit("weight_unit", func(r *Run) *string { return &r.Units.Weight }, unit.Weights),
	runWord("rotation", func(r *Run) *model.Rotation { return &r.Rotation },
		string(model.RotateAny), string(model.RotateUpright), string(model.RotateNone)),
	runWord("profile", func(r *Run) *model.Profile { return &r.Profile }, string(model.ProfileFreight), string(model.ProfileNone)),
	{name: "run.prefer", kind: list, set: addPreference, get: func(s *Settings) any { return preferences(&s.Run) }},
	runNumber("min_support", func(r *Run) *model.Decimal { return &r.Rules.MinSupport }, "a share from 0 to 1 (75 % is 0.75)",
		func(d model.Decimal) bool { return d.Sign() >= 0 && d.Cmp(model.Int(1)) <= 0 }),
	runNumber("max_aspect", func(r *Run) *model.Decimal { return &r.Rules.MaxAspect }, "a ratio of 1 or more",
		func(d model.Decimal) bool { return d.Cmp(model.Int(1)) >= 0 }),
	switchKey("run.whole_groups", func(s *Settings) *bool { return &s.Run.Rules.WholeGroups }),
	{name: "run.apart", kind: list, ofPairs: true, set: addPair, get: func(s *Settings) any { return *cmp.Or(s.Run.Rules.Apart, &[][]string{}) }},
	runNumber("max_fill", func(r *Run) *model.Decimal { return &r.MaxFill }, "a share above 0 and up to 1 (85 % is 0.85)",
		func(d model.Decimal) bool { return d.Sign() > 0 && d.Cmp(model.Int(1)) <= 0 }),
	runLength("max_side_sum", func(r *Run) *model.Decimal { return &r.Rules.MaxSideSum }),
	runLength("max_length_and_girth", func(r *Run) *model.Decimal { return &r.Rules.MaxLengthAndGirth }),
	{
		name: "run.columns", kind: table,
		set: func(s *Settings, text string) error {
			field, header, ok := strings.Cut(text, "=")
			if !ok {
				return fmt.Errorf("%q is not FIELD=HEADER, such as quantity=Cartons", text)
			}
			s.Run.Columns = orEmpty(s.Run.Columns)
			s.Run.Columns[strings.ToLower(strings.TrimSpace(field))] = strings.TrimSpace(header)
			return nil
		},
		get: func(s *Settings) any { return orEmpty(s.Run.Columns) },
	},
	runWord("decimal", func(r *Run) *string { return &r.Decimal }, "point", "comma"),
	runWord("encoding", func(r *Run) *string { return &r.Encoding }),
	runWord("sheet", func(r *Run) *string { return &r.Sheet }),
	countKey("run.header_row", 1, 2_000_000, func(s *Settings) *int { return &s.Run.HeaderRow }),
	switchKey("run.unsorted", func(s *Settings) *bool { return &s.Run.Unsorted }),
}

func preferences(r *Run) []string {
	names := []string{}
	if r.Rules.Prefer != nil {
		for _, p := range *r.Rules.Prefer {
			names = append(names, string(p))
		}
	}
	return names
}

// addPreference asks the model which preferences there are, by validating a small problem.
func addPreference(s *Settings, text string) error {
	rules := &s.Run.Rules
	rules.Prefer = new(append(*cmp.Or(rules.Prefer, new([]model.Preference)), model.Preference(text)))
	one := model.Int(1)
	trial := model.Problem{Objective: model.BoundingBox, Items: []model.Item{{Length: one, Width: one, Height: one}}, Rules: model.Rules{Prefer: rules.Prefer}}
	if invalid, ok := errors.AsType[*model.InputError](trial.Validate()); ok {
		*rules.Prefer = (*rules.Prefer)[:len(*rules.Prefer)-1]
		return errors.New(invalid.Faults[0].Message)
	}
	return nil
}

func addPair(s *Settings, text string) error {
	pair, err := override.ParsePair(text)
	if err == nil {
		s.Run.Rules.Apart = new(append(*cmp.Or(s.Run.Rules.Apart, &[][]string{}), pair))
	}
	return err
}

func runLength(name string, field func(*Run) *model.Decimal) key {
	return runNumber(name, field, "a length above 0, in run.unit and without its name", func(d model.Decimal) bool { return d.Sign() > 0 })
}

func runList(name string, field func(*Run) *[]string) key {
	return key{
		name: "run." + name, kind: list,
		set: func(s *Settings, text string) error {
			if text == "" {
				return errors.New("has an empty entry")
			}
			*field(&s.Run) = append(*field(&s.Run), text)
			return nil
		},
		get: func(s *Settings) any { return append([]string{}, *field(&s.Run)...) },
	}
}

// runWord takes one of the choices, or any text if there are none.
func runWord[T ~string](name string, field func(*Run) *T, choices ...string) key {
	return key{
		name: "run." + name,
		set: func(s *Settings, text string) error {
			if text != "" && choices != nil && !slices.Contains(choices, text) {
				return fmt.Errorf("%q is unknown; %s", text, suggest.Hint(text, choices))
			}
			*field(&s.Run) = T(text)
			return nil
		},
		get: func(s *Settings) any { return *field(&s.Run) },
	}
}

func runUnit(name string, field func(*Run) *string, known unit.Table) key {
	k := runWord(name, field)
	k.set = func(s *Settings, text string) error {
		u, ok := known.Find(text)
		if !ok && text != "" {
			return fmt.Errorf("%q is not one of %s", text, known.Symbols())
		}
		*field(&s.Run) = u.Symbol
		return nil
	}
	return k
}

func runNumber(name string, field func(*Run) *model.Decimal, want string, valid func(model.Decimal) bool) key {
	return key{
		name: "run." + name,
		set: func(s *Settings, text string) (err error) {
			if *field(&s.Run), err = model.ParseDecimal(text); err != nil || !valid(*field(&s.Run)) {
				return fmt.Errorf("%q is not %s", text, want)
			}
			return nil
		},
		get: func(s *Settings) any {
			if d := *field(&s.Run); d.IsSet() {
				return d.Float64()
			}
			return nil
		},
	}
}
