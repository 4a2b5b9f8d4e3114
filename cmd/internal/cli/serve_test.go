//go:build unix

package cli

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"

	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/internal/testkit/natstest"
)

// service is a cubage serve or worker in a process of its own.
type service struct {
	t        *testing.T
	cmd      *exec.Cmd
	url, log string
}

func startService(t *testing.T, env []string, args ...string) *service {
	s := &service{t: t, cmd: exec.Command("cubage", args...), log: filepath.Join(t.TempDir(), "log")}
	log, err := os.Create(s.log)
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	s.cmd.Stderr, s.cmd.Env = log, append(append(os.Environ(), "CUBAGE_QUEUE_LEASE=2s", "CUBAGE_QUEUE_ATTEMPTS=9", "CUBAGE_THREADS=1"), env...)
	stdout, _ := s.cmd.StdoutPipe()
	if err := s.cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if s.end(syscall.SIGKILL); t.Failed() {
			t.Logf("%v:\n%s", args, s.logged())
		}
	})
	if args[0] == "serve" {
		line, _ := bufio.NewReader(stdout).ReadString('\n')
		s.url = strings.TrimSpace(strings.TrimPrefix(line, "Listening on "))
	}
	return s
}

func startServe(t *testing.T, dir string, env ...string) *service {
	return startService(t, env, "serve", "--listen", "127.0.0.1:0", "--data-dir", dir)
}

func (s *service) end(signal syscall.Signal) (status int) {
	_ = s.cmd.Process.Signal(signal) // it may have ended
	return statusOf(s.cmd.Wait())
}

func (s *service) logged() string {
	text, _ := os.ReadFile(s.log)
	return string(text)
}

func (s *service) call(method, path, body string, answer any) {
	s.t.Helper()
	request, _ := http.NewRequestWithContext(s.t.Context(), method, s.url+path, strings.NewReader(body))
	request.Header.Set("Authorization", "Bearer s3cret")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		s.t.Fatal(err)
	}
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body)
	if response.StatusCode >= 300 || json.Unmarshal(text, answer) != nil {
		s.t.Fatalf("%s %s: %d %s", method, path, response.StatusCode, text)
	}
}

// lengthyLoad has too many kinds of item for a search to end, or to meet the bound, before its time is up.
func lengthyLoad(name string) string {
	var items []string
	for i := range 40 {
		items = append(items, fmt.Sprintf(`{"length":%d,"width":%d,"height":%d,"quantity":3}`, 137+i*i%211, 101+i*37%199, 149+i*53%181))
	}
	return fmt.Sprintf(`{"name":%q,"objective":"knapsack","containers":[{"length":1009,"width":997,"height":991}],"items":[%s]}`, name, strings.Join(items, ","))
}

// submit returns the ids of jobs that are named by their positions.
func (s *service) submit(limits ...string) (ids []string) {
	for i, limit := range limits {
		var job queue.Job
		s.call("POST", "/v1/jobs?time="+limit, lengthyLoad(fmt.Sprint(i)), &job)
		ids = append(ids, job.ID)
	}
	return ids
}

func (s *service) await(id string, state queue.State) (job queue.Job) {
	s.t.Helper()
	for limit := time.Now().Add(2 * time.Minute); ; time.Sleep(10 * time.Millisecond) {
		if s.call("GET", "/v1/jobs/"+id, "", &job); job.State == state {
			return job
		} else if job.State.Ended() || time.Now().After(limit) {
			s.t.Fatalf("got %+v, want %s", job, state)
		}
	}
}

// wantSolved also wants the first job, whose process was killed, to have been started again.
func (s *service) wantSolved(ids []string) {
	s.t.Helper()
	for i, id := range ids {
		job := s.await(id, queue.Done)
		var solution json.RawMessage
		var v verdict
		s.call("GET", "/v1/jobs/"+id+"/solution", "", &solution)
		s.call("POST", "/v1/verify", fmt.Sprintf(`{"problem":%s,"solution":%s}`, lengthyLoad(""), solution), &v)
		if !v.Valid || !strings.Contains(string(solution), fmt.Sprintf(`"name":"%d"`, i)) || i == 0 && job.Attempts < 2 {
			s.t.Errorf("job %d: %+v, %+v", i, job, v)
		}
	}
}

func TestKillingAWorkerAndTheServerLosesNoJob(t *testing.T) {
	t.Parallel()
	url := natstest.Start(t, server.Options{Username: "me", Password: "s3cret"}).ClientURL()
	env := []string{"CUBAGE_QUEUE_URL=" + strings.Replace(url, "//", "//me:s3cret@", 1), "CUBAGE_SERVE_WORK=false", "CUBAGE_SERVE_TOKEN=s3cret", "CUBAGE_LOG_LEVEL=debug", "CUBAGE_SHUTDOWN_GRACE=1ms"}
	front := startServe(t, t.TempDir(), env...)
	victim, survivor := startService(t, env, "worker"), startService(t, env, "worker")
	ids := front.submit("2s", "20ms", "20ms", "20ms", "20ms", "20ms")
	if !strings.HasSuffix(front.await(ids[0], queue.Running).Worker, fmt.Sprint(":", victim.cmd.Process.Pid)) {
		victim, survivor = survivor, victim
	}
	victim.end(syscall.SIGKILL)
	front.end(syscall.SIGKILL)
	front = startServe(t, t.TempDir(), env...)
	front.wantSolved(ids)

	// The survivor has one slot, so the second job starts only if the first is really stopped.
	endless := front.submit("1h", "1h")
	front.await(endless[0], queue.Running)
	front.call("DELETE", "/v1/jobs/"+endless[0], "", &queue.Job{})
	front.await(endless[1], queue.Running)
	if status := survivor.end(syscall.SIGTERM); status != 0 || front.await(endless[1], queue.Queued).Attempts != 0 {
		t.Errorf("the worker ended with %d, or kept its job", status)
	}
	if status := front.end(syscall.SIGTERM); status != 0 || strings.Contains(front.logged()+survivor.logged(), "s3cret") {
		t.Errorf("the server ended with %d, or a secret was logged", status)
	}
}

func TestServersWithAnOutsideQueueShareTheirPlansAndNeedNoFolder(t *testing.T) {
	t.Parallel()
	env := []string{"CUBAGE_QUEUE_URL=" + natstest.Start(t, server.Options{}).ClientURL(), "CUBAGE_SERVE_WORK=false", "CUBAGE_PLUGINS_ISOLATION=none", "CUBAGE_SERVE_MAX_PLANS=7"}
	dir := t.TempDir()
	first, second := startServe(t, dir, env...), startServe(t, dir, env...)
	first.call("POST", "/page/plans", `{"format":"cubage-workspace","version":1,"name":"Shared","inputs":{"items":[],"containers":[]},"alternatives":[]}`, &struct{}{})
	first.end(syscall.SIGKILL)
	var list struct {
		Plans    []struct{ Name string }
		MaxPlans int `json:"max_plans"`
	}
	second.call("GET", "/page/plans", "", &list)
	if len(list.Plans) != 1 || list.Plans[0].Name != "Shared" || list.MaxPlans != 7 {
		t.Errorf("the second server lists %+v", list)
	}
	// Not even root can make a folder below a file.
	startServe(t, filepath.Join(second.log, "data"), env...).call("GET", "/healthz", "", &struct{}{})
}

func TestKillingAServerWithItsOwnQueueLosesNoJob(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	first := startServe(t, dir)
	if second := startServe(t, dir); second.url != "" || statusOf(second.cmd.Wait()) != 1 || !strings.Contains(second.logged(), "in use by another process") {
		t.Fatal("two servers share the folder")
	}
	ids := first.submit("2s")
	first.await(ids[0], queue.Running)
	var last queue.Job
	first.call("POST", "/v1/jobs?time=20ms", lengthyLoad("1"), &last)
	first.end(syscall.SIGKILL)
	startServe(t, dir).wantSolved(append(ids, last.ID))
}
