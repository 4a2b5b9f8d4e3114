package main

import (
	"regexp"
	"strings"
)

var capitalised = regexp.MustCompile(`\b[A-Z]\w*`)

// describe turns the Go comment of a type or field into a description. The names of fields and constants become those of JSON.
func describe(comment, subject string, pkg *goPackage, fields []goField) string {
	if comment == "" {
		return ""
	}
	for _, verb := range []string{" is ", " are "} {
		comment = strings.TrimPrefix(comment, subject+verb)
	}
	inJSON := map[string]string{}
	for _, c := range pkg.constants {
		inJSON[c.name] = "`" + c.value + "`"
	}
	for _, f := range fields {
		inJSON[f.name] = "`" + f.key + "`"
	}
	if inJSON[subject] == "" {
		comment = strings.TrimPrefix(comment, subject+" ")
	}
	comment = capitalised.ReplaceAllStringFunc(comment, func(word string) string {
		if name, ok := inJSON[word]; ok {
			return name
		}
		return word
	})
	return strings.ToUpper(comment[:1]) + strings.TrimSuffix(comment[1:], ".") + "."
}
