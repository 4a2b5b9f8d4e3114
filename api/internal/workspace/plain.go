package workspace

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	// needsRewording spares most messages the work of rewording.
	needsRewording = regexp.MustCompile(`--|_|\[\d|(serve|queue|rules|units)\.|/v1/|objective|knapsack|problem file|profile|algorithm|cubage |curl|JSON Lines`)
	// userText is what a message quotes: a name, a column's header, or the file's name at its start.
	userText = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\b(?:columns?|and|to) [A-Z]{1,3} \((?:[^()]|\([^()]*\))*\)|` +
		`(?i:^[^:";]*\.(?:csv|tsv|txt|xls.?|ods|json|ya?ml)(?:\[[^:]*\])?:)`)
	heldText = regexp.MustCompile("\x00(\\d+)\x01")
	// entryPath is a path such as containers[0].placements[3] or rules.apart[1].
	entryPath = regexp.MustCompile(`\b(?:(?:items|containers|pallets|fixed|placements|obstacles|unpacked|rules\.[a-z]+)\[\d+\]|rules\.[a-z_]+|units\.[a-z]+)(?:\.[a-z_]+|\[\d+\])*`)
	pathStep  = regexp.MustCompile(`([a-z_]+)(?:\[(\d+)\])?`)
	fieldName = regexp.MustCompile(`\b[a-z]+(?:_[a-z]+)+\b`)
)

// Plain words a message for a planner, who has no flags and no settings, and never sees the fields of JSON.
// It leaves the user's own text alone, and so does a second call with its result.
func Plain(message string) string {
	if !needsRewording.MatchString(message) {
		return message
	}
	var held []string
	text := userText.ReplaceAllStringFunc(message, func(own string) string {
		held = append(held, own)
		return "\x00" + strconv.Itoa(len(held)-1) + "\x01"
	})
	for _, r := range rewordings() {
		text = r.pattern.ReplaceAllString(text, r.words)
	}
	text = entryPath.ReplaceAllStringFunc(text, plainPath)
	text = fieldName.ReplaceAllStringFunc(text, plainField)
	return heldText.ReplaceAllStringFunc(text, func(mark string) string {
		if i, err := strconv.Atoi(mark[1 : len(mark)-1]); err == nil && i < len(held) {
			return held[i]
		}
		return mark
	})
}

// plainPath spells containers[0].placements[3] as "container 1, piece 4".
func plainPath(path string) string {
	var steps []string
	for _, step := range pathStep.FindAllStringSubmatch(strings.TrimPrefix(path, "rules."), -1) {
		name := step[1]
		if index, err := strconv.Atoi(step[2]); err == nil {
			if entry, known := entryWords[name]; known {
				name = entry
			}
			name += " " + strconv.Itoa(index+1)
		}
		steps = append(steps, name)
	}
	return strings.Join(steps, ", ")
}

// plainField leaves a word that is no field, since it may be the user's.
func plainField(name string) string {
	if words, known := fieldWords[name]; known {
		return words
	}
	if m := equipmentField.FindStringSubmatch(name); m != nil {
		return strings.ReplaceAll(m[1], "_", " ") + "'s " + equipmentWords[m[2]]
	}
	return name
}
