package config

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/pelletier/go-toml/v2"
	"github.com/spf13/viper"

	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/internal/textenc"
)

const maxFileSize = 16 << 20

func (l *loader) readFile() {
	tree, err := decodeFile(l.File)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		l.faults.Add(l.File, "%v", err)
		return
	}
	l.section("", tree)
}

// decodeFile returns the file's tree as written. viper's own reading would drop
// empty maps, and with them the chance to refuse their keys.
func decodeFile(path string) (map[string]any, error) {
	ext := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if !slices.Contains([]string{"yaml", "yml", "toml", "json"}, ext) {
		return nil, errors.New("a config file must end in .yaml, .yml, .toml or .json")
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(textenc.NewReader(f), maxFileSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxFileSize {
		return nil, errors.New("past the limit of 16 MiB for a config file")
	}
	at := func(offset int, err error) error {
		return fmt.Errorf("line %d: %w", 1+bytes.Count(data[:offset], []byte("\n")), err)
	}
	if offset, err := textenc.Check(data); err != nil {
		return nil, at(offset, err)
	}
	if ext == "json" {
		// The decoder below gives no place, and lets the last of two equal keys win.
		_, err := jsontext.NewDecoder(bytes.NewReader(data)).ReadValue()
		if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
			return nil, at(int(syntax.ByteOffset), syntax.Err)
		}
	}
	decoder, err := viper.NewCodecRegistry().Decoder(ext)
	if err != nil {
		return nil, err
	}
	tree := map[string]any{}
	err = decoder.Decode(data, tree)
	if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := syntax.Position()
		err = fmt.Errorf("line %d: %w", line, err)
	}
	if err != nil && bytes.Contains(data, []byte("\n\t")) && (ext == "yaml" || ext == "yml") {
		err = fmt.Errorf("%w; indent with spaces, not tabs", err)
	}
	if err != nil {
		return nil, fmt.Errorf("%w%s", err, textenc.InvisibleHint(data, 0))
	}
	switch ext {
	case "toml":
		return tree, nil
	case "json":
		return typedJSON(data)
	}
	return typedYAML(data)
}

func (l *loader) fileFault(name, format string, args ...any) {
	l.faults.Add(l.File+": "+name, format, args...)
}

func (l *loader) section(prefix string, tree map[string]any) {
	var names []string
	for _, k := range keys {
		names = append(names, k.name)
	}
	for _, field := range slices.Sorted(maps.Keys(tree)) {
		name, value := prefix+field, tree[field]
		inside := slices.IndexFunc(names, func(n string) bool { return strings.HasPrefix(n, name+".") })
		sub, isMap := value.(map[string]any)
		switch i := slices.Index(names, name); {
		case i < 0 && inside < 0:
			l.fileFault(name, "unknown key; %s", suggest.Hint(name, append(names, "lp", "plugins", "run", "serve", "queue", "worker", "shutdown", "log")))
		case value == nil:
		case i >= 0 && l.file[name] != nil:
			l.fileFault(name, "is given twice")
		case i >= 0:
			l.file[name] = l.values(&keys[i], value)
		case isMap:
			l.section(name+".", sub)
		default:
			l.fileFault(name, "must be a section with keys such as %s", names[inside])
		}
	}
}

// values returns a key's value as the texts that its set function takes.
func (l *loader) values(k *key, value any) (texts []string) {
	if k.kind == table {
		if _, ok := value.(map[string]any); !ok {
			l.fileFault(k.name, "must be a map of names to values")
			return nil
		}
		return l.pairs(k, "", value)
	}
	entries, isList := value.([]any)
	if !isList || k.kind != list {
		entries = []any{value}
	}
	for _, entry := range entries {
		if names, isPair := entry.([]any); isPair && k.ofPairs {
			texts = append(texts, l.joinPair(k, names))
			continue
		}
		text, ok := l.text(k, k.name, entry)
		if !ok {
			continue
		}
		if k.kind == pathname && text != "" && !filepath.IsAbs(text) {
			text = filepath.Join(filepath.Dir(l.File), text)
		}
		texts = append(texts, text)
	}
	return texts
}

// joinPair writes [food, toxic] as one text, in which each name is quoted.
func (l *loader) joinPair(k *key, names []any) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		text, _ := l.text(k, k.name, name)
		quoted[i] = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return strings.Join(quoted, ",")
}

// pairs flattens nested maps to a.b=value.
func (l *loader) pairs(k *key, name string, value any) (pairs []string) {
	if tree, ok := value.(map[string]any); ok {
		for _, field := range slices.Sorted(maps.Keys(tree)) {
			pairs = append(pairs, l.pairs(k, name+"."+field, tree[field])...)
		}
	} else if text, ok := l.text(k, k.name+name, value); ok {
		pairs = append(pairs, name[1:]+"="+text)
	}
	return pairs
}

func (l *loader) text(k *key, name string, value any) (string, bool) {
	switch v := value.(type) {
	case numeral:
		return v.textFor(k), true
	case json.Number:
		f, _ := v.Float64() // out of range it is infinite, and so stays as typed
		return newNumeral(v.String(), f).textFor(k), true
	case float64: // TOML's decoder does not say how it was typed
		text := newNumeral("", v).value
		if text == "" {
			l.fileFault(name, "%v is too large to be read exactly; put it in quotes", v)
		} else if k.kind != table && k.set(Default(), "text") == nil {
			l.Warnings = append(l.Warnings, fmt.Sprintf("%s: %s: the number is read as %s; put it in quotes to keep it as typed", l.File, name, text))
		}
		return text, text != ""
	case string, bool, int64, toml.LocalDate:
		return fmt.Sprint(v), true
	case nil:
		l.fileFault(name, "has no value")
	default:
		l.fileFault(name, "must be a single number or text")
	}
	return "", false
}
