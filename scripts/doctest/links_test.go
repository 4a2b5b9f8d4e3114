//go:build unix

package doctest_test

import (
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestLinksLeadSomewhere(t *testing.T) {
	watchCheckout(t)
	for name, root := range map[string]string{"checkout": checkout, "archive": contents} {
		t.Run(name, func(t *testing.T) {
			for _, p := range readManual(t, root) {
				for _, fault := range append(deadLinks(root, p), missingFiles(root, p)...) {
					t.Error(fault)
				}
			}
			if t.Failed() && root == contents {
				t.Log("scripts/dist-manual.sh lists what goes into the archive.")
			}
		})
	}
}

// deadLinks leaves out links to other sites, since tests use no network.
func deadLinks(root string, p *page) (faults []string) {
	for _, link := range p.links {
		if err := follow(os.DirFS(root), p, link.text); err != nil {
			faults = append(faults, fmt.Sprintf("%s: the link to %s is dead: %v", link.place, link.text, err))
		}
	}
	return faults
}

func follow(root fs.FS, from *page, link string) error {
	target, err := url.Parse(link)
	if err != nil || target.IsAbs() {
		return err
	}
	name := from.name
	if target.Path != "" {
		name = path.Join(path.Dir(from.name), target.Path)
	}
	if _, err := fs.Stat(root, name); err != nil || target.Fragment == "" {
		return err
	}
	markdown, err := fs.ReadFile(root, name)
	if err == nil && !parsePage(name, string(markdown)).anchors[target.Fragment] {
		return fmt.Errorf("%s has no such heading", name)
	}
	return err
}

var shippedFile = regexp.MustCompile(`(?:^|[\s@='"(])((?:examples|deploy)/[\w./*-]*[\w*])`)

// missingFiles looks for the examples and deployment files that any code names, whether or not it is run.
func missingFiles(root string, p *page) (faults []string) {
	code := p.spans
	for _, b := range p.blocks {
		code = append(code, b.excerpt)
	}
	for _, c := range code {
		for _, match := range shippedFile.FindAllStringSubmatch(c.text, -1) {
			// A production run writes the folder results.
			name, _, _ := strings.Cut(match[1], "/results")
			if found, _ := fs.Glob(os.DirFS(root), name); len(found) == 0 {
				faults = append(faults, fmt.Sprintf("%s: there is no %s", c.place, name))
			}
		}
	}
	return faults
}

func TestDeadLinksAreNoticed(t *testing.T) {
	const markdown = "# The `auto` turn, again\n## Twice\n## Twice\n" +
		"[a](#the-auto-turn-again) [b](a.md#twice-1) [c](../examples) [d](https://example.com/x) `[e](code.md)` `examples/*.json`\n\n" +
		"[f](#twice-2) ![g](gone.png) [h](../../out.md) <img src=\"lost.png\"> [i][ref] `examples/b.json`\n\n" +
		"[ref]: b.md\n\n| x |\n| - |\n| [j](c.md) |\n"
	root := t.TempDir()
	writeFile(t, filepath.Join(root, "docs/a.md"), markdown)
	writeFile(t, filepath.Join(root, "examples/a.json"), "")
	p := parsePage("docs/a.md", markdown)
	requireFaults(t, deadLinks(root, p), "docs/a.md:6: the link to #twice-2", "gone.png", "out.md", "lost.png", "b.md", "c.md")
	requireFaults(t, missingFiles(root, p), "examples/b.json")
}
