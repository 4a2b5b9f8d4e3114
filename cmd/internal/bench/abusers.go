package bench

import (
	"archive/zip"
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"
)

// action is one request or deed of an abusive client against the benchmark's own server. It says what came of it.
type action func(context.Context, *server) string

type abuse struct {
	name    string
	clients int
	prepare func() action // builds the body, which may be large
}

func abuses() []abuse {
	const item, large = `{"length":1,"width":1,"height":1},`, 16<<20 - 200
	cubes := func(id string) string {
		return fmt.Sprintf(`{"containers":[{"length":50,"width":50,"height":40}],"items":[{"id":%q,"length":1,"width":1,"height":1,"quantity":100000}]}`, id)
	}
	filled := func(start, entry, end string) string { return start + strings.Repeat(entry, large/len(entry)) + end }
	largeProblem := func() string {
		return filled(`{"containers":[{"length":50,"width":50,"height":40}],"items":[`, item, item[:len(item)-1]+"]}")
	}
	const solve, jobs = "/v1/solve?time=2s", "/v1/jobs?time=2s"
	return []abuse{
		{"none", 0, func() action { return nil }},
		{"crossed-rods", 2, func() action { return request{path: solve, body: crossedRods(20_000, false)}.send }},
		{"stable-rods", 8, func() action { return request{path: solve, body: crossedRods(1000, true)}.send }},
		{"oversized-items", 2, func() action { return request{path: solve, body: oversizedItems()}.send }},
		{"long-id", 2, func() action { return request{path: solve, body: cubes(strings.Repeat("x", 10_000))}.send }},
		{"long-id-job", 2, func() action { return request{path: jobs, body: cubes(strings.Repeat("x", 10_000))}.send }},
		{"longest-id", 2, func() action { return request{path: solve, body: cubes(strings.Repeat("x", 1000))}.send }},
		{"large-jobs", 4, func() action { return request{path: jobs, body: manyCubes(280_000)}.send }},
		{"tiny-yaml", 2, func() action { return request{path: solve, body: filled("items: [", "a,", "]")}.send }},
		{"empty-items", 2, func() action { return request{path: solve, body: filled(`{"items":[`, "{},", "{}]}")}.send }},
		{"large-bodies", 80, func() action { return request{path: solve, body: largeProblem()}.send }},
		{"wide-workbooks", 4, func() action { return request{path: "/page/read?name=list.xlsx", body: wideWorkbook(880)}.send }},
		{"widest-workbooks", 4, func() action { return request{path: "/page/read?name=list.xlsx", body: wideWorkbook(4800)}.send }},
		{"short-rows", 2, func() action {
			return request{path: "/page/read?name=list.csv", body: filled("L,W,H\n", "1,1,1\n", "")}.send
		}},
		{"empty-lines", 2, func() action {
			return request{path: "/page/pack", body: filled(`{"inputs":{"items":[`, "{},", "{}]}}")}.send
		}},
		{"long-tables", 4, func() action { return request{path: "/page/check", body: plannerInputs(100_000, 1)}.send }},
		{"large-searches", 4, func() action {
			return request{path: "/page/pack?time=2s", body: `{"inputs":` + plannerInputs(100, 1000) + "}"}.send
		}},
		{"large-saves", 4, func() action {
			const plan = `{"format":"cubage-workspace","version":1,"name":"large","alternatives":[],"inputs":`
			return request{path: "/page/plans", body: plan + plannerInputs(100_000, 1) + "}"}.send
		}},
		{"unread-answers", 4, func() action {
			return request{path: solve, body: cubes(strings.Repeat("x", 100)), deaf: true}.send
		}},
		{"stalled-uploads", 72, func() action { return request{path: solve, body: strings.Repeat(" ", 1<<20), unsent: 1 << 20}.send }},
		{"expect-too-large", 2, func() action { return request{path: solve, header: "Expect: 100-continue\r\n", unsent: 17 << 20}.send }},
		{"stopped-plugins", 1, func() action { return stopPlugins }},
	}
}

// crossedRods is two layers of n rods, with n² contacts between them. 1,000 are just within the engine's limit.
func crossedRods(n int, stable bool) string {
	return fmt.Sprintf(`{"rules":{"stable":%t},"containers":[{"length":%[2]d,"width":%[2]d,"height":2}],"items":[`+
		`{"length":%[2]d,"width":1,"height":1,"quantity":%[2]d,"rotation":"none"},{"length":1,"width":%[2]d,"height":1,"quantity":%[2]d,"rotation":"none"}]}`, stable, n)
}

// manyCubes is a small body that asks for a large plan. 280,000 pieces are about the most that fit the default budget.
func manyCubes(n int) string {
	return fmt.Sprintf(`{"containers":[{"length":100,"width":100,"height":100}],"items":[{"length":3,"width":3,"height":3,"quantity":%d},`+
		`{"length":7,"width":5,"height":2,"quantity":%[1]d}]}`, n/2)
}

// plannerInputs are the workspace's inputs, with so many lines of small cartons for 40 ft containers.
func plannerInputs(lines, quantity int) string {
	items := make([]string, lines)
	for i := range items {
		items[i] = fmt.Sprintf(`{"length":"%d","width":"%d","height":"%d","quantity":"%d"}`, 10+i%47, 10+i/47%47, 10+i/47/47, quantity)
	}
	return `{"objective":"bins","profile":"freight","units":{"length":"cm","weight":"kg"},"containers":[{"preset":"40hc"}],"items":[` + strings.Join(items, ",") + "]}"
}

// oversizedItems has 2,000 items that fit none of 10,000 container types.
func oversizedItems() string {
	var containers, items []string
	for i := range 10_000 {
		containers = append(containers, fmt.Sprintf(`{"length":%d,"width":%d,"height":%d}`, 10+i%100, 10+i/100, 220-i%100-i/100))
	}
	for i := range 2000 {
		items = append(items, fmt.Sprintf(`{"length":%d,"width":300,"height":300}`, 300+i))
	}
	return fmt.Sprintf(`{"containers":[%s],"items":[%s]}`, strings.Join(containers, ","), strings.Join(items, ","))
}

// wideWorkbook is a few kilobytes with a cell in the last column that is read, in so many rows. Its reader holds every cell to the left of those.
func wideWorkbook(rows int) string {
	const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	link := func(kind, target string) string {
		return fmt.Sprintf(`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r" Type="%s/%s" Target=%q/></Relationships>`, relations, kind, target)
	}
	const main = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	var cells, file strings.Builder
	for i := range rows {
		fmt.Fprintf(&cells, `<row r="%d"><c r="AMJ%[1]d"><v>1</v></c></row>`, i+1)
	}
	archive := zip.NewWriter(&file)
	for name, text := range map[string]string{
		"_rels/.rels":                link("officeDocument", "xl/workbook.xml"),
		"xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
		"xl/workbook.xml":            `<workbook` + main + ` xmlns:r="` + relations + `"><sheets><sheet name="List" sheetId="1" r:id="r"/></sheets></workbook>`,
		"xl/worksheets/sheet1.xml":   `<worksheet` + main + `><sheetData>` + cells.String() + `</sheetData></worksheet>`,
	} {
		part, _ := archive.Create(name) // writing to memory cannot fail
		_, _ = io.WriteString(part, text)
	}
	_ = archive.Close()
	return file.String()
}

// request is written by hand, since net/http's client behaves too well.
type request struct {
	path, header, body string
	unsent             int  // bytes that Content-Length promises beyond the body
	deaf               bool // it reads the head of the answer and no more
}

func (r request) send(ctx context.Context, s *server) string {
	const unanswered = "no answer yet"
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", strings.TrimPrefix(s.url, "http://"))
	if err != nil {
		return unanswered
	}
	defer conn.Close()
	defer context.AfterFunc(ctx, func() { conn.Close() })()
	head := fmt.Sprintf("POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n%s\r\n", r.path, len(r.body)+r.unsent, r.header)
	go func() {
		// Hiding the reader's WriteTo spares each client a copy of the body. A refusal ends the writing.
		_, _ = io.Copy(conn, struct{ io.Reader }{io.MultiReader(strings.NewReader(head), strings.NewReader(r.body))})
	}()
	response, err := http.ReadResponse(bufio.NewReader(conn), nil)
	if err != nil && ctx.Err() != nil {
		return unanswered
	} else if err != nil {
		return "a closed connection"
	}
	defer response.Body.Close()
	if r.deaf {
		<-ctx.Done()
	} else {
		_, _ = io.Copy(io.Discard, response.Body)
	}
	return strconv.Itoa(response.StatusCode)
}

// stopPlugins sends SIGSTOP to the server's children, idle or not.
func stopPlugins(_ context.Context, s *server) string {
	for _, child := range children(s.pid) {
		if pid, err := strconv.Atoi(child); err == nil {
			stopProcess(pid)
		}
	}
	return "signals sent"
}
