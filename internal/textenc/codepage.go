package textenc

import (
	"bytes"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// CodePage is an encoding that a file does not mark.
type CodePage struct {
	Name     string
	encoding encoding.Encoding // nil leaves the bytes as they are
}

// UTF8 needs no decoding.
var UTF8 = CodePage{Name: "utf-8"}

// Named finds a code page by any of the names that browsers know.
func Named(name string) (CodePage, bool) {
	enc, err := htmlindex.Get(strings.Replace(strings.ToLower(name), "cp932", "shift_jis", 1))
	if err != nil {
		return UTF8, false
	}
	if name, _ = htmlindex.Name(enc); strings.HasPrefix(name, "utf-") {
		return UTF8, true // NewReader has decoded it
	}
	return CodePage{name, enc}, true
}

// Common lists the code pages in which spreadsheets save Western, Chinese and Japanese text.
func Common() []CodePage {
	return []CodePage{{"windows-1252", charmap.Windows1252}, {"gbk", simplifiedchinese.GB18030}, {"shift_jis", japanese.ShiftJIS}}
}

// Regional lists the code pages of Polish, Turkish, Russian, Korean and Vietnamese, which bytes alone do not tell apart.
func Regional() []CodePage {
	return []CodePage{
		{"windows-1250", charmap.Windows1250}, {"windows-1254", charmap.Windows1254}, {"windows-1251", charmap.Windows1251},
		{"euc-kr", korean.EUCKR}, {"windows-1258", charmap.Windows1258},
	}
}

// Reader decodes r.
func (p CodePage) Reader(r io.Reader) io.Reader {
	if p.encoding == nil {
		return r
	}
	return p.encoding.NewDecoder().Reader(r)
}

// PartlyUTF8 reports whether text has a word with an accent in UTF-8, as when two files
// have been joined. Other code pages hardly ever give such bytes by chance.
func PartlyUTF8(text []byte) bool {
	for i := 1; i+1 < len(text); i++ {
		if text[i] == 0xc3 && !utf8.RuneStart(text[i+1]) && isLetter(text[i-1]) {
			return true
		}
	}
	return false
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// Likeliest returns the one of Common that text looks like. Western text has its bytes above ASCII
// alone or within words, Chinese has them in pairs, and Japanese has kana.
func Likeliest(text []byte) (CodePage, bool) {
	western, paired := true, true
	var pairs, rare, late int
	for i := 0; i < len(text); i++ {
		start := i
		for ; i < len(text) && text[i] >= utf8.RuneSelf; i++ {
			paired = paired && text[i] >= 0xa1
			if (i-start)%2 == 1 {
				continue
			}
			if pairs++; text[i] > 0xd7 {
				rare++
			} else if text[i] > 0xc8 {
				late++
			}
		}
		inWord := start > 0 && isLetter(text[start-1]) || i < len(text) && isLetter(text[i])
		western = western && (i-start <= 1 || i-start <= 3 && inWord)
		paired = paired && (i-start)%2 == 0
	}
	pages := Common()
	decoded, _ := io.ReadAll(pages[2].Reader(bytes.NewReader(text)))
	kana := bytes.ContainsFunc(decoded, func(r rune) bool { return r < 0xff00 && unicode.In(r, unicode.Hiragana, unicode.Katakana) })
	switch {
	case kana && !paired && !bytes.ContainsRune(decoded, utf8.RuneError):
		return pages[2], true
	case western:
		return pages[0], true
	}
	// Cyrillic would be mostly rare characters, and Korean would have none from the end of the common ones.
	return pages[1], paired && late > 0 && 4*rare < pairs
}
