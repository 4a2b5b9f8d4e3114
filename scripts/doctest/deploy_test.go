//go:build linux

package doctest_test

import (
	"bufio"
	"crypto/x509"
	"encoding/json"
	"encoding/pem"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
)

// install copies the deployment files into a new folder, which stands in for the machine's
// folders. The server takes any free port, and the worker looks for the queue at queueAddress.
func install(t *testing.T, queueAddress string) string {
	dir := t.TempDir()
	local := strings.NewReplacer("/opt/cubage", *archive, "/etc/cubage", dir, "/var/lib/cubage", dir+"/data", "%d", dir,
		"127.0.0.1:8080", "127.0.0.1:0", "127.0.0.1:4222", queueAddress)
	for _, name := range []string{"cubage.service", "cubage-worker.service", "tls.conf", "serve.yaml", "worker.yaml"} {
		writeFile(t, filepath.Join(dir, name), local.Replace(readFile(t, contents, "deploy", name)))
	}
	writeFile(t, filepath.Join(dir, "cubage.service.d/tls.conf"), readFile(t, contents, "deploy/tls.conf"))
	return dir
}

func TestSystemdAcceptsTheUnits(t *testing.T) {
	if _, err := exec.LookPath("systemd-analyze"); err != nil {
		stop := t.Skip
		if os.Getenv("CI") == "true" {
			stop = t.Fatal
		}
		stop("checking the units needs: sudo apt-get install systemd")
	}
	dir := install(t, "")
	out, err := exec.Command("systemd-analyze", "verify", dir+"/cubage.service", dir+"/cubage-worker.service").CombinedOutput()
	// A misspelt key gets only a warning. Those about the machine's own units do not count.
	if err != nil || strings.Contains(string(out), "cubage") {
		t.Errorf("%v\n%s", err, out)
	}
}

var (
	execStart    = regexp.MustCompile(`(?m)^ExecStart=(.*)`)
	unitVariable = regexp.MustCompile(`(?m)^Environment=(.*)`)
)

// startUnit runs a unit's command line without systemd, and returns its standard output.
// After the test it must stop cleanly on SIGTERM.
func startUnit(t *testing.T, unit string, env ...string) *bufio.Reader {
	for _, match := range unitVariable.FindAllStringSubmatch(unit, -1) {
		env = append(env, match[1])
	}
	words := strings.Fields(submatch(execStart, unit))
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir, cmd.Env, cmd.Stderr = t.TempDir(), environment(env...), t.Output()
	stdout, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		if err := cmd.Wait(); err != nil {
			t.Errorf("cubage %s: %v", words[1], err)
		}
	})
	return bufio.NewReader(stdout)
}

// writeCertificate saves net/http's test certificate for 127.0.0.1, and returns a client that trusts it.
func writeCertificate(t *testing.T, dir string) *http.Client {
	server := httptest.NewTLSServer(nil)
	server.Close()
	key, err := x509.MarshalPKCS8PrivateKey(server.TLS.Certificates[0].PrivateKey)
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, dir+"/key.pem", string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})))
	writeFile(t, dir+"/cert.pem", string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})))
	return server.Client()
}

func TestTheUnitsSolveAJobTogether(t *testing.T) {
	watchCheckout(t)
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	queueAddress := free.Addr().String()
	dir := install(t, queueAddress)
	client := writeCertificate(t, dir)
	_ = free.Close()

	stdout := startUnit(t, readFile(t, dir, "cubage.service")+readFile(t, dir, "tls.conf"),
		"CUBAGE_SERVE_TOKEN=for-clients", "CUBAGE_QUEUE_TOKEN=for-workers", "CUBAGE_QUEUE_LISTEN="+queueAddress, "CUBAGE_SERVE_WORK=false")
	line, err := stdout.ReadString('\n')
	address, listening := strings.CutPrefix(strings.TrimSpace(line), "Listening on https://")
	if !listening {
		t.Fatalf("the server printed %q: %v", line, err)
	}
	startUnit(t, readFile(t, dir, "cubage-worker.service"), "CUBAGE_QUEUE_TOKEN=for-workers")

	var job struct{ ID, State string }
	call := func(method, route string, body io.Reader) {
		request, _ := http.NewRequest(method, "https://"+address+route, body)
		request.Header.Set("Authorization", "Bearer for-clients")
		request.Close = true
		answer, err := client.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		defer answer.Body.Close()
		if err := json.NewDecoder(answer.Body).Decode(&job); err != nil || answer.StatusCode > http.StatusAccepted {
			t.Fatalf("%s %s: %s, %v", method, route, answer.Status, err)
		}
	}
	call("POST", "/v1/jobs?effort=100", strings.NewReader(readFile(t, contents, "examples/order.json")))
	for start := time.Now(); job.State != "done"; time.Sleep(20 * time.Millisecond) {
		if job.State == "failed" || time.Since(start) > 2*time.Minute {
			t.Fatalf("the job is %s", job.State)
		}
		call("GET", "/v1/jobs/"+job.ID, nil)
	}
}
