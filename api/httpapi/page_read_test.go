package httpapi

import (
	"strings"
	"testing"
)

const list = "Item,Length (cm),Width (cm),Height (cm),Qty,Remark\n<img src=x>,120,80,100,12,a\nDrum,60,60,90,20,b\n"

func TestReadingAFile(t *testing.T) {
	s := start(t, nil)
	const read = "POST /page/read?name=list.csv&"
	for query, text := range map[string]string{
		"":                `"totals":{"lines":2,"pieces":32,"volume":18,"volume_unit":"m3"}`,
		"unit=mm":         `"length":"1200"`,
		"column=id=F":     `"id":"b"`,
		"header_row=9":    `"text":"row 9 is blank, or past the last"`,
		"header_row=none": `"header_row":0`,
		"kind=containers": `"items":[]`,
	} {
		s.want(200, text, read+query, list)
	}
	for query, text := range map[string]string{
		"column=id=A&column=id=F": `"detail":"id is given twice"`,
		"header_row=x":            "not the number of a row",
		"kind=pallets":            "neither cargo nor containers",
		"unit=furlong":            "is not one of mm",
		"container=20gp":          "container",
	} {
		s.want(400, text, read+query, list)
	}
	s.want(200, `"profile":"none"`, "POST /page/read?name=order.json", order)
	s.want(200, `"units":{"length":"in"}`, "POST /page/read", strings.Replace(order, `"name": "o"`, `"units": {"length": "Inches"}`, 1))
	s.want(200, `order.json:1:13: items[0].max_lod`, "POST /page/read?name=order.json", `{"items": [{"max_lod": 1}]}`)
	s.want(200, "This is no list of cargo", "POST /page/read?name=photo.png", "\x89PNG\x00")
}

func TestAFileMayHaveTooManyPiecesButNotTooManyLines(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Pieces = 2 })
	s.want(200, `"inputs"`, "POST /page/read?name=list.csv", list)
	s.want(413, "the file has 3 lines", "POST /page/read?name=list.csv", list+"Box,1,1,1,1,c\n")
	s.want(413, "the file has 3 lines", "POST /page/read?name=a.json", `{"items": [{}, {}, {}]}`)
}

func TestOnlyThePagesRefusalsLeaveOutTheSettings(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Body = 10 })
	s.want(413, `"detail":"what was sent is past the limit of 10 bytes"`, "POST /page/read", order)
	s.want(413, "(serve.max_body)", "POST /v1/solve", order)
}
