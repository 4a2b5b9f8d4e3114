package sheet

import (
	"strings"
	"unicode/utf8"
)

// bilingual reads a folded header that says the same thing twice, as in "毛重 Gross" or "Menge / Qty".
func (v *vocabulary) bilingual(key string, later bool) sense {
	for i := range key {
		twoScripts := (key[0] < utf8.RuneSelf) != (key[i] < utf8.RuneSelf)
		// Within one script, a letter or two are too often a part of another word.
		if i == 0 || (i < 3 || len(key)-i < 3) && (!later || !twoScripts) {
			continue
		}
		a := v.withAffixes(key[:i], 2, later)
		if a.meaning == "" {
			continue
		}
		b := v.withAffixes(key[i:], 2, later)
		switch {
		case later && a.meaning == "depth" && b.isSide():
			a.meaning = b.meaning
		case later && b.meaning == "depth" && a.isSide():
		case b.meaning != a.meaning, a.meaning == "id" && !twoScripts:
			continue
		case a.meaning == "quantity" && !twoScripts && (!later || !countTheSame(a, b) || key[i:] == "ctn"):
			continue
		}
		a.rank, a.gross, a.net, a.total = max(a.rank, b.rank), a.gross || b.gross, a.net || b.net, a.total || b.total
		return a
	}
	return sense{}
}

// countTheSame tells "Menge / Qty" from "Pcs / Carton", in which both halves are counts and the whole is not.
// The rank of a count is 3 for cartons, 2 for no word in particular, 1 for pieces and 0 for pallets.
func countTheSame(a, b sense) bool { return a.rank == b.rank || a.rank*b.rank == 2 }

// bilingualName reads a header such as "Bezeichnung / Description". With no stroke, two such words may be one term, as in "Container type".
func (v *vocabulary) bilingualName(header string) sense {
	first, second, _ := strings.Cut(header, "/")
	a, b := v.headers[fold(first)], v.headers[fold(second)]
	if a.meaning != "id" || b.meaning != "id" {
		return sense{}
	}
	return sense{meaning: "id", rank: max(a.rank, b.rank), later: true}
}
