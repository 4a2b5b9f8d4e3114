package config

import (
	"strings"
	"testing"
)

func TestSecretsAreNeverShown(t *testing.T) {
	t.Setenv("CUBAGE_SERVE_TOKEN", "s3cret")
	t.Setenv("CUBAGE_QUEUE_TOKEN", "s3cret")
	for _, url := range []string{"nats://me:s3cret@a:1", "s3cret@a:1", "tls://me:p@s3cret@b,nats://s3cret@a:1", "me:s3cret://@a:1"} {
		t.Setenv("CUBAGE_QUEUE_URL", url)
		s, err := Load(nil)
		if err != nil || s.Serve.Token != "s3cret" || s.Queue.URL != url {
			t.Fatalf("got %+v, %v", s, err)
		}
		var text strings.Builder
		if s.WriteYAML(&text) != nil || s.WriteJSON(&text) != nil || strings.Contains(text.String(), "s3cret") || !strings.Contains(text.String(), "@a:1") {
			t.Error(&text)
		}
	}
}

func TestServiceSettingsAreChecked(t *testing.T) {
	for _, c := range [][3]string{
		{"SERVE_TOKEN", hidden, "is the mask"},
		{"SERVE_TOKEN", "s3cret word", "no spaces"},
		{"SERVE_LISTEN", "8080", "not HOST:PORT"},
		{"SERVE_HOSTS", "pack.example:443", "no scheme or port"},
		{"SERVE_MAX_BODY", "1GiB", "up to 512MiB"},
		{"SERVE_MAX_BODY", "5M", "such as 500kB"},
		{"SERVE_MAX_PLAN_SIZE", "1GiB", "up to 256MiB"},
		{"SERVE_MAX_STORAGE", "0", "from 1kB"},
		{"QUEUE_LEASE", "10ms", "at least 1s"},
		{"QUEUE_RETENTION", "30", "has no unit"},
		{"LOG_LEVEL", "debg", `"debug"`},
	} {
		t.Run(c[0], func(t *testing.T) {
			t.Setenv(envPrefix+c[0], c[1])
			if _, err := Load(nil); err == nil || !strings.Contains(err.Error(), c[2]) || strings.Contains(err.Error(), "s3cret") {
				t.Errorf("%s gave %v", c[1], err)
			}
		})
	}
	t.Setenv("CUBAGE_SERVE_MAX_BODY", "2 MiB")
	if s, err := Load(nil); err != nil || s.Serve.MaxBody != 2<<20 {
		t.Errorf("got %+v, %v", s, err)
	}
}
