package sheet

import (
	"cmp"
	"embed"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

//go:embed words.txt
var wordsText string

// laterWords are those that the first release did not know.
//
//go:embed words/*.txt
var laterWords embed.FS

// wordLists returns words.txt, and then the files of laterWords.
func wordLists() []string {
	lists := []string{wordsText}
	names, _ := fs.Glob(laterWords, "words/*.txt") // embedded files cannot fail
	for _, name := range names {
		text, _ := laterWords.ReadFile(name)
		lists = append(lists, string(text))
	}
	return lists
}

// sense is what a header says.
type sense struct {
	meaning string // a field's name, or depth or stock; empty if the header is unknown
	rank    int
	gross   bool
	net     bool
	total   bool   // of the whole row, not of one piece
	unit    string // a symbol
	aside   string // text in brackets that was not understood
	order   string // of the sides in one cell, such as "whd"
	key     string // the header without its unit, folded
	later   bool   // the first release did not understand the header
}

type affix struct {
	word, meaning string
	later         bool
}

type vocabulary struct {
	headers map[string]sense
	affixes []affix
	stems   []affix
	// restrictions has the headers of the rules that a remark may state, and with noField every start of one.
	restrictions map[string]field
	cells        map[[2]string]bool // by meaning and word

	sideOrder, threeWords, twoWords, brackets, camel, initial *regexp.Regexp
}

// words is built on first use, so that a command that reads no spreadsheet does not pay for it.
var words = sync.OnceValue(func() *vocabulary {
	const side = `(length|width|height|depth|[lwhdbtp长宽高幅])`
	const word, times = `([\pL]+?)\.?`, ` ?[x×*х] ?`
	v := &vocabulary{
		headers: map[string]sense{}, cells: map[[2]string]bool{},
		sideOrder:  regexp.MustCompile(`(?i)` + side + ` ?[x×*/] ?` + side + ` ?[x×*/] ?` + side + `|\b([lwhdb])([lwhdb])([lwhdbt])\b`),
		threeWords: regexp.MustCompile(`(?i)` + word + times + word + times + `(\pL+)`),
		twoWords:   regexp.MustCompile(`(?i)` + word + times + `(\pL+)`),
		brackets:   regexp.MustCompile(`[(\[【][^)\]】]*[)\]】]`),
		initial:    regexp.MustCompile(`^(?i)[gt][./ -]+(w|g\b)`),
		camel:      regexp.MustCompile(`(\p{Ll})(\p{Lu})|(\p{Han}|\p{Hiragana}|\p{Katakana}|\p{Hangul})([A-Za-z])`),
	}
	for i, list := range wordLists() {
		v.add(list, i > 0)
	}
	v.restrictions = restrictionsIn(v.headers)
	slices.SortStableFunc(v.affixes, func(a, b affix) int { return len(b.word) - len(a.word) })
	return v
})

func (v *vocabulary) add(text string, later bool) {
	for line := range strings.Lines(text) {
		head, list, ok := strings.Cut(line, ":")
		if !ok || line[0] == '#' {
			continue
		}
		meaning, rankText, _ := strings.Cut(head, " ")
		rank, _ := strconv.Atoi(rankText)
		for word := range strings.SplitSeq(list, ",") {
			switch word = fold(word); meaning[0] {
			case '+':
				v.affixes = append(v.affixes, affix{word, meaning[1:], later})
			case '~':
				v.stems = append(v.stems, affix{word, meaning[1:], later})
			case '=':
				v.cells[[2]string{meaning[1:], word}] = true
			default:
				s := sense{meaning: meaning, rank: rank, gross: meaning == "gross", net: meaning == "net", later: later}
				if s.gross || s.net {
					s.meaning = "weight"
				}
				if _, known := v.headers[word]; !known || !later {
					v.headers[word] = s
				}
			}
		}
	}
}

// fold drops case, accents, spaces and punctuation.
func fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return strings.Map(foldRune, text)
	}
	// Composing again keeps Korean syllables whole, so that no affix cuts one in two.
	return norm.NFC.String(strings.Map(foldRune, norm.NFKD.String(text)))
}

func foldRune(r rune) rune {
	if !unicode.IsLetter(r) && !unicode.IsDigit(r) && (r <= unicode.MaxLatin1 || !unicode.IsSymbol(r)) && r != '〇' {
		return -1
	}
	lower := unicode.ToLower(r)
	// Unicode does not count these as letters with an accent.
	switch lower {
	case 'ı':
		return 'i'
	case 'ł':
		return 'l'
	case 'đ':
		return 'd'
	}
	return lower
}

// meaningOf returns the meaning of a text that is exactly one of the headers, or "".
func meaningOf(text string) string {
	if len(text) > 120 {
		return ""
	}
	return words().headers[fold(text)].meaning
}

// says reports whether a cell is one of the words that have this meaning.
func says(text, meaning string) bool {
	return len(text) < 60 && words().cells[[2]string{meaning, fold(text)}]
}

// understand reads a header. It finds the unit even where it does not know the rest.
func understand(header string) sense {
	if len(header) > 120 || header == "" {
		return sense{}
	}
	v := words()
	header, order := v.cutSideOrder(norm.NFKC.String(header))
	rest, symbol := v.cutUnit(header)
	if shorter, again := v.cutUnit(rest); again == symbol && v.find(fold(shorter)).meaning != "" {
		rest = shorter // a row of units repeats the header's
	}
	key := fold(rest)
	s := v.find(key)
	if s.meaning == "" && symbol != "" {
		if whole := v.find(fold(header)); whole.meaning != "" {
			s, symbol, key = whole, "", fold(header) // the unit was a word of the name
		}
	}
	if key == "qtyctn" && strings.Contains(rest, "/") {
		return sense{key: key} // the pieces in one carton
	}
	if s.meaning == "" {
		s = v.bilingualName(rest)
	}
	if aside := v.brackets.FindString(rest); s.meaning == "" && fold(aside) != "" {
		s = v.find(fold(v.brackets.ReplaceAllString(rest, "")))
		s.aside, s.rank = aside, s.rank-50
	}
	if s.meaning == "" && fold(rest) == "" {
		if _, ok := weights.units().Find(symbol); order != "" {
			s = sense{meaning: "size", rank: 2}
		} else if ok {
			s = sense{meaning: "weight"}
		}
	}
	s.unit, s.order, s.key = symbol, order, key
	return s
}

// cutUnit takes the last word that is a unit out of a header.
func (v *vocabulary) cutUnit(header string) (rest, symbol string) {
	header = v.camel.ReplaceAllString(header, "$1$3 $2$4")
	end := len(header)
	for end > 0 {
		start := strings.LastIndexFunc(header[:end], func(r rune) bool { return !unicode.IsLetter(r) && r != '"' })
		_, size := utf8.DecodeRuneInString(header[max(start, 0):])
		from := 0
		if start >= 0 {
			from = start + size
		}
		// The G of G.W. is for gross, not grams, and the T of T. Weight is for total.
		initial := v.initial.MatchString(header[from:])
		for _, d := range []dimension{lengths, weights} {
			if u, ok := d.units().Find(header[from:end]); ok && !initial {
				return header[:from] + header[end:], u.Symbol
			}
		}
		end = start
	}
	return header, ""
}

// find reads a folded header. The words of the first release come first, so that later ones change no reading of its.
func (v *vocabulary) find(key string) sense {
	for _, later := range []bool{false, true} {
		s := v.withAffixes(key, 4, later)
		if s.meaning == "" {
			s = v.bilingual(key, later)
		}
		if s.meaning != "" {
			s.later = later
			return s
		}
	}
	return sense{}
}

func (v *vocabulary) withAffixes(key string, depth int, later bool) sense {
	if s, ok := v.headers[key]; ok && (later || !s.later) {
		return s
	}
	if depth == 0 || key == "" {
		return sense{}
	}
	for _, a := range v.affixes {
		if a.word[0] != key[0] && a.word[len(a.word)-1] != key[len(key)-1] || a.later && !later {
			continue
		}
		rest, ok := strings.CutPrefix(key, a.word)
		if !ok {
			rest, ok = strings.CutSuffix(key, a.word)
		}
		// A lone letter is too often the end of another word, as in "deal".
		if ok && (len(rest) > 1 || a.meaning == "package") {
			if s := v.withAffixes(rest, depth-1, later).with(a.meaning); s.meaning != "" {
				return s
			}
		}
	}
	return sense{}
}

func (s sense) isSide() bool {
	return slices.Contains([]string{"length", "width", "height", "depth", "size"}, s.meaning)
}

// with returns s as an affix changes it, or nothing if the two do not go together.
func (s sense) with(affix string) sense {
	size, limit := s.isSide(), s.meaning == "max_load" || s.meaning == "max_weight"
	switch weight := s.meaning == "weight"; {
	case affix == "plain" && (size || weight || s.meaning == "quantity" || limit), affix == "limit" && limit:
	case affix == "each" && (size || s.meaning == "value"), affix == "total" && s.meaning == "quantity":
	case affix == "each" && weight:
		s.rank++
	case affix == "package" && (size || weight):
		s.rank += 3
	case weight && affix != "limit":
		s.gross, s.net, s.total = s.gross || affix == "gross", s.net || affix == "net", s.total || affix == "total"
	default:
		return sense{}
	}
	return s
}

// merit orders the columns that mean one field: gross before net, and one piece before the whole row.
func (s sense) merit() int {
	score := func(is bool, n int) int {
		if is {
			return n
		}
		return 0
	}
	return s.rank + cmp.Or(score(s.gross, 10), score(s.net, -40)) + score(s.total, -25)
}
