package workspace

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const repository = "../../../"

// messageSources are the folders whose messages may reach the page.
var messageSources = strings.Fields("api/format api/httpapi api/internal api/sheet api/viewer engine internal/override internal/preset internal/textenc")

// notForPlanners are the files and folders among those whose messages cannot reach it.
var notForPlanners = strings.Fields(`
	api/httpapi/jobs.go api/httpapi/metrics.go api/httpapi/openapi.go api/httpapi/server.go
	api/sheet/join.go api/sheet/master.go api/sheet/ratetable.go api/sheet/tariff.go
	internal/override/overridden.go internal/override/override.go
	api/internal/workspace/plain.go api/internal/workspace/plain_words.go`)

// technical is kept apart from what Plain looks for, so that a gap there shows.
var technical = regexp.MustCompile(`--[a-z]|\b[a-z]+_[a-z_]+\b|CUBAGE_|\b(serve|queue|rules|units)\.[a-z]|[a-z]\[\d+\]|/v1/|\bcubage [a-z]+|` +
	`\b(objectives?|knapsack|bounding-box|problem file|curl)\b`)

var verb = regexp.MustCompile(`%[-+#\d.]*(\[\d+\])?[a-zA-Z]`)

// TestNoMessageInTheSourcesStaysTechnical fails for a new message that names a flag, a setting, a command or a field of JSON.
// Give it a wording in plain_words.go.
func TestNoMessageInTheSourcesStaysTechnical(t *testing.T) {
	reworded := 0
	for _, folder := range messageSources {
		err := filepath.WalkDir(repository+folder, func(path string, _ fs.DirEntry, err error) error {
			name := strings.TrimPrefix(filepath.ToSlash(path), repository)
			if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") || slices.Contains(notForPlanners, name) {
				return err
			}
			for _, message := range messagesIn(t, path) {
				plain := Plain(message)
				if plain != message {
					reworded++
				}
				if word := technical.FindString(plain); word != "" {
					t.Errorf("%s: %q stays in: %s", name, word, plain)
				}
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if reworded < 80 {
		t.Errorf("only %d messages were reworded, so the scan has missed some sources", reworded)
	}
}

// messagesIn returns the texts of several words in a Go file, with a sample in place of each value.
func messagesIn(t *testing.T, path string) (messages []string) {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(file, func(node ast.Node) bool {
		if isNoMessage(node) {
			return false
		}
		text, isText := textOf(node)
		if isText && strings.Contains(strings.TrimSpace(text), " ") {
			messages = append(messages, verb.ReplaceAllStringFunc(text, sample))
		}
		return !isText
	})
	return messages
}

// isNoMessage is true for a struct's tags, a pattern, a line of the log, and the API's documentation.
func isNoMessage(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.StructType:
		return true
	case *ast.KeyValueExpr:
		key, ok := node.Key.(*ast.Ident)
		return ok && (key.Name == "doc" || key.Name == "summary")
	case *ast.CallExpr:
		call, ok := node.Fun.(*ast.SelectorExpr)
		if !ok {
			return false
		}
		receiver, ok := call.X.(*ast.SelectorExpr)
		return ok && receiver.Sel.Name == "Log" || slices.Contains([]string{"MustCompile", "Fields", "FieldsSeq"}, call.Sel.Name)
	}
	return false
}

// textOf spells a string, or a sum that has a string in it.
func textOf(node ast.Node) (text string, ok bool) {
	switch node := node.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(node.Value)
		return text, err == nil && node.Kind == token.STRING
	case *ast.BinaryExpr:
		left, hasLeft := textOf(node.X)
		right, hasRight := textOf(node.Y)
		if node.Op == token.ADD && (hasLeft || hasRight) {
			return left + right, true
		}
	}
	return "%s", false
}

func sample(verb string) string {
	switch verb[len(verb)-1] {
	case 'q':
		return `"name"`
	case 'd', 'f', 'g':
		return "2"
	}
	return "B"
}
