package bench

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"
)

// server is a `cubage serve` on loopback, with default limits and an empty data folder.
type server struct {
	url, pid string
	stop     func()
}

func (c *command) startServer(ctx context.Context) (*server, error) {
	dir, err := os.MkdirTemp("", "cubage-bench")
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(ctx)
	cmd := c.cubage(ctx, "serve", "--listen", "127.0.0.1:0", "--data-dir", dir)
	cmd.Env = append(cmd.Env, "CUBAGE_LOG_LEVEL=warn")
	cmd.Stderr, cmd.WaitDelay = os.Stderr, 15*time.Second
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	s := &server{stop: func() {
		cancel()
		_ = cmd.Wait() // it reports the cancellation
		os.RemoveAll(dir)
	}}
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err == nil {
		defer time.AfterFunc(time.Minute, cancel).Stop()
		line, _ := bufio.NewReader(stdout).ReadString('\n')
		if s.url = strings.TrimPrefix(strings.TrimSpace(line), "Listening on "); !strings.HasPrefix(s.url, "http://127.0.0.1:") {
			err = errors.New("it printed no address")
		}
	}
	if err != nil {
		s.stop()
		return nil, fmt.Errorf("cannot start cubage serve: %w", err)
	}
	s.pid = strconv.Itoa(cmd.Process.Pid)
	return s, nil
}
