//go:build unix

package doctest_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// page is what the tests need of a Markdown file.
type page struct {
	name    string // its path from the root
	anchors map[string]bool
	links   []excerpt // images too
	spans   []excerpt // code within a sentence or a table
	blocks  []block
}

type excerpt struct {
	place, text string
}

// block is a fenced block of code.
type block struct {
	excerpt
	language string
	notRun   string // the reason, from a comment just above it
	saveAs   string // a file name, likewise
}

var (
	notRunComment = regexp.MustCompile(`<!-- not run: (.+?) -->`)
	saveAsComment = regexp.MustCompile(`<!-- save as: (\S+) -->`)
	htmlLink      = regexp.MustCompile(`\b(?:href|src)="([^"]*)"`)
	notInAnchor   = regexp.MustCompile(`[^\pL\pN _-]`)
)

// readManual reads README.md and all pages under docs.
func readManual(t *testing.T, root string) []*page {
	t.Helper()
	pages := []*page{parsePage("README.md", readFile(t, root, "README.md"))}
	err := fs.WalkDir(os.DirFS(root), "docs", func(name string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(name, ".md") {
			pages = append(pages, parsePage(name, readFile(t, root, name)))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func parsePage(name, markdown string) *page {
	p, source := &page{name: name, anchors: map[string]bool{}}, []byte(markdown)
	document := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
	_ = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			p.add(node, source)
		}
		return ast.WalkContinue, nil
	})
	return p
}

func (p *page) add(node ast.Node, source []byte) {
	at := func(text string) excerpt {
		return excerpt{fmt.Sprintf("%s:%d", p.name, 1+bytes.Count(source[:max(node.Pos(), 0)], []byte("\n"))), text}
	}
	addHTML := func(lines *text.Segments) {
		for _, match := range htmlLink.FindAllSubmatch(lines.Value(source), -1) {
			p.links = append(p.links, at(string(match[1])))
		}
	}
	switch node := node.(type) {
	case *ast.Heading:
		p.addAnchor(plainText(node, source))
	case *ast.Link:
		p.links = append(p.links, at(string(node.Destination)))
	case *ast.Image:
		p.links = append(p.links, at(string(node.Destination)))
	case *ast.RawHTML:
		addHTML(node.Segments)
	case *ast.HTMLBlock:
		addHTML(node.Lines())
	case *ast.CodeSpan:
		p.spans = append(p.spans, at(strings.ReplaceAll(plainText(node, source), "\n", " ")))
	case *ast.FencedCodeBlock:
		b := block{excerpt: at(string(node.Lines().Value(source))), language: string(node.Language(source))}
		if comment, ok := node.PreviousSibling().(*ast.HTMLBlock); ok {
			above := string(comment.Lines().Value(source))
			b.notRun, b.saveAs = submatch(notRunComment, above), submatch(saveAsComment, above)
		}
		p.blocks = append(p.blocks, b)
	}
}

// addAnchor names a heading as GitHub does, with a number if the name is taken.
func (p *page) addAnchor(heading string) {
	base := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
	anchor := base
	for n := 1; p.anchors[anchor]; n++ {
		anchor = fmt.Sprintf("%s-%d", base, n)
	}
	p.anchors[anchor] = true
}

func plainText(node ast.Node, source []byte) string {
	if leaf, ok := node.(*ast.Text); ok {
		return string(leaf.Value(source))
	}
	var all strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all.WriteString(plainText(child, source))
	}
	return all.String()
}

// submatch returns what the pattern's first group matches, or nothing.
func submatch(pattern *regexp.Regexp, text string) string {
	if match := pattern.FindStringSubmatch(text); match != nil {
		return match[1]
	}
	return ""
}
