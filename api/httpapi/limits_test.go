package httpapi

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/cubage/cubage/engine/model"
)

// begin sends the head of a request, and whatever follows it in rest.
func (s *site) begin(path string, length int, rest string) net.Conn {
	conn := must(net.Dial("tcp", strings.TrimPrefix(s.url, "http://")))
	s.Cleanup(func() { conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(2 * time.Minute))
	must(fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n%s", path, length, rest))
	return conn
}

func (s *site) wantStatus(conn net.Conn, status int) {
	s.Helper()
	if line, err := bufio.NewReader(conn).ReadString('\n'); !strings.HasPrefix(line, fmt.Sprint("HTTP/1.1 ", status)) {
		s.Errorf("got %q, %v; want %d", line, err, status)
	}
}

// cubes is a small problem whose answer has about a kilobyte for each piece.
func cubes(quantity int) string {
	return fmt.Sprintf(`{"containers": [{"length": 30, "width": 30, "height": 30}],
		"items": [{"id": %q, "length": 1, "width": 1, "height": 1, "quantity": %d}]}`, strings.Repeat("x", 1000), quantity)
}

func TestARefusalDoesNotWaitForTheBody(t *testing.T) {
	s := start(t, func(c *Config) { c.Token, c.pause = "s3cret", time.Hour })
	const token, expect = "Authorization: Bearer s3cret\r\n", "Expect: 100-continue\r\n"
	s.wantStatus(s.begin("/v1/solve", 100, expect+"\r\n"), 401)
	s.wantStatus(s.begin("/v1/solve", 100, "\r\n{"), 401)
	s.wantStatus(s.begin("/v1/jobs", 100<<10, token+expect+"\r\n"), 413)
	s.wantStatus(s.begin("/nowhere", 100, expect+"\r\n"), 404)
	s.wantStatus(s.begin("/v1/solve", 100, token+expect+"\r\n"), 100)
}

func TestAConnectionIsKeptOnceItsBodyIsRead(t *testing.T) {
	s := start(t, func(c *Config) { c.pause = time.Second })
	conn := s.begin("/v1/solve?algorithm=stall&time=1s", len(order), "\r\n"+order)
	// The algorithm is ended 0.25 s after its limit; the pause is for slow clients, not slow solves.
	response, err := http.ReadResponse(bufio.NewReader(conn), nil)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK || response.Close {
		t.Errorf("got %+v", response)
	}
}

func TestStalledClientsHoldNoTurn(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Pieces, c.Limits.Waiting, c.pause = 20_000, 0, time.Hour })
	for range 72 {
		s.wantStatus(s.begin("/v1/solve", 60<<10, "Expect: 100-continue\r\n\r\n"), 100)
	}
	for range 4 {
		// The answer is far larger than a connection's buffers, and only its first line is read.
		s.wantStatus(s.begin("/v1/solve", len(cubes(20_000)), "\r\n"+cubes(20_000)), 200)
	}
	s.want(200, "optimal", "POST /v1/solve", order)
}

func TestStalledClientsAreDropped(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Pieces, c.pause = 20_000, time.Second })
	upload, download := s.begin("/v1/solve", 100, "\r\n{"), s.begin("/v1/solve", len(cubes(20_000)), "\r\n"+cubes(20_000))
	s.wantStatus(upload, 408)
	s.await(`{code="200",route="POST /v1/solve"} 1`, "GET /metrics")
	if size, _ := io.Copy(io.Discard, download); size > 19e6 {
		t.Errorf("all %d bytes of the answer waited for the client", size)
	}
}

func TestLargeRequestsWaitForMemoryAndSmallOnesPass(t *testing.T) {
	// The work share is 20 MiB, and 10,000 pieces take 14 MB.
	s := start(t, func(c *Config) { c.Limits.Memory, c.Limits.Pieces, c.Limits.Solves = 32<<20, 20_000, 4 })
	s.want(413, "serve.max_memory", "POST /v1/solve", cubes(20_000))
	holder := s.begin("/v1/solve?algorithm=stall&time=1h", len(cubes(10_000)), "\r\n"+cubes(10_000))
	<-s.started
	var second sync.WaitGroup
	second.Go(func() { s.want(200, "optimal", "POST /v1/solve", cubes(10_000)) })
	s.await("cubage_solves_waiting 1", "GET /metrics")
	s.want(200, "optimal", "POST /v1/solve", order)
	s.want(200, "cubage_solves_waiting 1", "GET /metrics", "")
	holder.Close()
	second.Wait()
}

func TestBodiesCountAgainstTheMemory(t *testing.T) {
	b := newBudget(Limits{Memory: 16 << 20})
	first, second, small := &claim{budget: b}, &claim{budget: b}, &claim{budget: b}
	if first.growBody(smallBody, -1) != nil || first.growBody(4<<20-1000, -1) != nil || second.growBody(1000, 1<<20) == nil || small.growBody(2000, 2000) != nil {
		t.Fatal("a quarter of the memory is not what large bodies may have")
	}
	first.release()
	if err := second.growBody(1000, 1<<20); err != nil {
		t.Error(err)
	}
	s := start(t, func(c *Config) { c.Limits.Memory, c.Limits.Body = 16<<20, 1<<20 })
	for range 20 { // more than would fit, if any request kept its memory
		s.want(400, "past the limit of 21845 keys and values", "POST /v1/solve", "items: ["+strings.Repeat("a,", 200_000)+"]")
	}
}

func TestALargeSolutionOfAJobArrivesWhole(t *testing.T) {
	s := start(t, nil)
	job := s.want(202, "", "POST /v1/jobs", cubes(1000)).header.Get("Location")
	s.await(`"state":"done"`, "GET "+job)
	if got := s.want(200, "optimal", "GET "+job+"/solution", ""); strings.Count(got.body, `"item"`) != 1000 || !strings.HasSuffix(got.body, "}\n") {
		t.Errorf("got %d bytes", len(got.body))
	}
	for _, route := range []string{"POST /v1/solve", "POST /v1/jobs"} {
		s.want(400, "items[0].id: has 10999 bytes", route, strings.Replace(cubes(1000), "x", strings.Repeat("x", 10_000), 1))
	}
	s.want(400, "past the limit of 256 MiB", "POST /v1/jobs", cubes(2_000_000))
}

func TestOnlySlenderPiecesAreChargedForContacts(t *testing.T) {
	for length, want := range map[int64]int64{60: 0, 100: 60 * 2000 * 100, 1000: 60e6} {
		p := &model.Problem{Items: []model.Item{{Length: model.Int(length), Width: model.Int(1), Height: model.Int(1), Quantity: new(2000)}, {}}}
		if got := contactMemory(p, ""); got != want || contactMemory(p, model.ProfileFreight) != 5*want {
			t.Errorf("rods of %d: %d bytes", length, got)
		}
	}
}

func TestAListCountsAgainstTheMemory(t *testing.T) {
	s, _ := startWithJobs(t)
	const read = "POST /page/read?unit=cm"
	s.want(413, "save a workbook as .csv", read, "Length,Width,Height\n"+strings.Repeat("1,1,1\n", 20_000))
	// A workbook needs only its own part of the memory, so a long job does not keep it out.
	s.submitCubes("?algorithm=stall&time=1h", 6000)
	<-s.started
	s.want(200, `"inputs"`, read, string(must(os.ReadFile("../../examples/packing-list.xlsx"))))
}

func TestReadingAndRenderingEndAtTheTimeLimit(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Time = -overtime })
	s.want(413, "not done within the limit", "POST /page/read?name=list.csv", list)
	plan := `{"problem": ` + order + `, "solution": ` + start(t, nil).want(200, "", "POST /v1/solve", order).body + "}"
	for _, format := range []string{"html", "xlsx", "csv", "json"} {
		s.want(413, "not done within the limit", "POST /page/render/"+format, plan)
	}
}

func TestAListThatLacksMemoryWaitsForMoreThanItHasAskedFor(t *testing.T) {
	s := &server{budget: newBudget(Limits{Memory: 64 << 20})}
	s.budget.work.TryAcquire(s.budget.workSize)
	for size, want := range map[int64]int64{10 << 20: 15 << 20, 39 << 20: 40 << 20} {
		if err := s.reserveForList(&exchange{claim: claim{budget: s.budget}}, size); !errors.Is(err, shortage{want}) {
			t.Errorf("%d bytes: %v", size, err)
		}
	}
}
