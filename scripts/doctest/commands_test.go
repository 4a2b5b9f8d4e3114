//go:build unix

package doctest_test

import (
	"cmp"
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// passedOver lists the commands that a test cannot run. The rest of their block is passed over too, as it may depend on them.
var passedOver = []struct {
	pattern *regexp.Regexp
	reason  string
}{
	{program(`sudo|systemctl|journalctl`), "changes or reads the machine's services and packages"},
	{program(`make|go|npm|npx|git`), "needs the source, and builds or fetches"},
	{program(`pip3?|python3? -m (pip|venv)`), "installs packages"},
	{program(`podman|docker`), "needs a container engine"},
	{program(`cubage (serve|worker)`), "runs until it is stopped"},
	{program(`curl`), "talks to a server"},
	{program(`cubage-bench`), "is a benchmark"},
}

// program matches a line that starts one of the named programs, from any folder and with any variables.
func program(names string) *regexp.Regexp {
	return regexp.MustCompile(`(?m)(^|[|;&(])\s*(\w+=\S*\s+)*(\S*/)?(` + names + `)(\s|$)`)
}

// smallEffort ends each solve after about 50 ms of work. Unlike a time limit, it gives the same plan on a busy machine.
const smallEffort = "CUBAGE_EFFORT=500"

type command struct {
	text   string
	output string // what a console block shows below it
}

// The archive holds only files that a checkout has in the same place, so what runs here runs there.
func TestCommandsRun(t *testing.T) {
	watchCheckout(t)
	for _, p := range readManual(t, contents) {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			for _, fault := range runPage(t, p) {
				t.Error(fault)
			}
		})
	}
}

// runPage runs a page's blocks in order in one scratch copy of the archive, each in a new shell at its root.
func runPage(t *testing.T, p *page) (faults []string) {
	dir := t.TempDir()
	if out, err := exec.Command("cp", "-R", contents+"/.", dir).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	blocks := slices.Clone(p.blocks)
	for _, span := range p.spans {
		if strings.HasPrefix(span.text, "cubage ") && strings.Contains(span.text, " examples/") {
			blocks = append(blocks, block{excerpt: span, language: "sh"})
		}
	}
	for _, b := range blocks {
		if b.saveAs != "" {
			writeFile(t, filepath.Join(dir, b.saveAs), b.text)
		}
		if !slices.Contains([]string{"sh", "bash", "shell", "console"}, b.language) {
			continue
		}
		if err := runBlock(t, dir, b); err != nil {
			faults = append(faults, fmt.Sprintf("%s: %v", b.place, err))
		}
	}
	return faults
}

func runBlock(t *testing.T, dir string, b block) error {
	// The README starts cubage from the source, which builds the same program.
	commands, err := splitCommands(strings.ReplaceAll(b.text, "go run ./cmd/cubage ", "cubage "), b.language == "console")
	if err != nil {
		return err
	}
	var runnable []command
	reason := b.notRun
	for _, c := range commands {
		reason = cmp.Or(reason, reasonToPassOver(c.text))
		if reason == "" {
			runnable = append(runnable, c)
			continue
		}
		t.Logf("%s: passed over (%s): %s", b.place, reason, c.text)
		if err := checkNames(t, c.text); err != nil {
			return err
		}
	}
	return runCommands(t, dir, runnable, b.language == "console")
}

var shellComment = regexp.MustCompile(`(?m)(^|\s)#.*`)

func reasonToPassOver(text string) string {
	for _, rule := range passedOver {
		if rule.pattern.MatchString(shellComment.ReplaceAllString(text, "")) {
			return rule.reason
		}
	}
	return ""
}

var (
	cubageCall = regexp.MustCompile(`^(?:\w+=\S*\s+)*cubage ([^#&|<>$'"\\\n]*)`)
	makeTarget = regexp.MustCompile(`^make ([a-z][\w-]*)`)
)

// checkNames finds an unknown flag or Make target in a command that is not run.
func checkNames(t *testing.T, text string) error {
	if args := submatch(cubageCall, text); args != "" {
		// --help ends cubage as soon as it has read the flags. The second is there if the first becomes the value of a flag.
		cmd := exec.Command(filepath.Join(*archive, "cubage"), append(strings.Fields(args), "--help", "--help")...)
		if out, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%s\n%s", text, out)
		}
	}
	if target := submatch(makeTarget, text); target != "" && !strings.Contains(readFile(t, checkout, "Makefile"), "\n"+target+":") {
		return fmt.Errorf("the Makefile has no target %s", target)
	}
	return nil
}

// splitCommands divides a block into commands. In a console block, each starts with "$ ", and its output follows.
func splitCommands(text string, console bool) (commands []command, err error) {
	open := false
	for line := range strings.Lines(text) {
		typed, prompted := strings.CutPrefix(line, "$ ")
		last := len(commands) - 1
		switch {
		case open:
			commands[last].text += "\n" + strings.TrimSuffix(line, "\n")
		case console && !prompted && last < 0:
			return nil, fmt.Errorf("a console block starts with %q, not with %q", "$ ", line)
		case console && !prompted:
			commands[last].output += line
			continue
		case strings.TrimSpace(shellComment.ReplaceAllString(line, "")) == "":
			continue
		default:
			commands = append(commands, command{text: strings.TrimSuffix(typed, "\n")})
		}
		open = !complete(commands[len(commands)-1].text)
	}
	if open {
		return nil, fmt.Errorf("the shell cannot read: %s", commands[len(commands)-1].text)
	}
	return commands, nil
}

// complete asks the shell whether a command can end here, and not within quotes, a loop or a here-document.
func complete(text string) bool {
	return !strings.HasSuffix(text, `\`) && exec.Command("sh", "-nc", "{ "+text+"\n}").Run() == nil
}

var statusComment = regexp.MustCompile(`#.*\bexit status (\d+)`)

// runCommands runs commands in one shell. Each must succeed, or end with the exit status that its comment names.
func runCommands(t *testing.T, dir string, commands []command, compare bool) error {
	if len(commands) == 0 {
		return nil
	}
	results := t.TempDir()
	var script strings.Builder
	for i, c := range commands {
		fmt.Fprintf(&script, "{ %s\n} >\"$1/%d.out\" 2>&1; echo $? >\"$1/%d.status\"\n", c.text, i, i)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	shell := exec.CommandContext(ctx, "bash", "-o", "pipefail", "-c", script.String(), "bash", results)
	shell.Dir, shell.Env = dir, environment(smallEffort)
	if compare {
		shell.Env = environment()
	}
	if err := shell.Run(); err != nil {
		return fmt.Errorf("the shell ended: %w", err)
	}
	for i, c := range commands {
		name := filepath.Join(results, strconv.Itoa(i))
		output, status := readFile(t, name+".out"), strings.TrimSpace(readFile(t, name+".status"))
		if status == "141" {
			status = "0" // SIGPIPE, from a reader such as head that has had enough
		}
		if wanted := cmp.Or(submatch(statusComment, c.text), "0"); status != wanted {
			return fmt.Errorf("%s\nended with status %s, not %s:\n%s", c.text, status, wanted, output)
		}
		if compare && !sameOutput(c.output, output) {
			return fmt.Errorf("%s\nprints:\n%s\nbut the page shows:\n%s", c.text, output, c.output)
		}
		t.Logf("ran: %s", c.text)
	}
	return nil
}

var timeTaken = regexp.MustCompile(`\bin (under )?[\d.,]+ m?s\b`)

// sameOutput ignores how long a solve took. In what the page shows, "..." stands for any text.
func sameOutput(shown, printed string) bool {
	clean := func(text string) string { return timeTaken.ReplaceAllString(strings.TrimSpace(text), "in no time") }
	pattern := strings.ReplaceAll(regexp.QuoteMeta(clean(shown)), `\.\.\.`, `.*`)
	return regexp.MustCompile(`(?s)^` + pattern + `$`).MatchString(clean(printed))
}

func TestBrokenCommandsAreNoticed(t *testing.T) {
	fence := func(language, text string) string { return "```" + language + "\n" + text + "\n```\n" }
	for _, c := range []struct{ markdown, fault string }{
		{fence("sh", "cubage solve gone.json\ntrue"), "ended with status 2, not 0"},
		{"Try `cubage solve examples/order.json --tim 1s`.", "unknown flag"},
		{fence("sh", "true # exit status 2"), "ended with status 0, not 2"},
		{fence("sh", "false # before you make it; make sure"), "ended with status 1"},
		{fence("sh", "false | cat"), "ended with status 1"},
		{fence("sh", "yes | head -1"), ""},
		{fence("sh", "echo 'open"), "cannot read"},
		{fence("sh", "cubage serve --lisen :1 &"), "unknown flag"},
		{fence("sh", "make nothing"), "no target nothing"},
		{fence("console", "$ echo 12\n1"), "but the page shows"},
		{fence("console", "$ echo 1; echo 2\n...\n3"), "but the page shows"},
		{fence("console", "$ echo 1"), "but the page shows"},
		{fence("console", "echo 1"), "starts with"},
		{fence("console", "$ echo Found in 3 ms; echo 2; echo 3\nFound in 1.2 s\n...\n3"), ""},
		{fence("sh", "cat >a <<END\nit's\nEND\nfor i in 1; do\n  grep \\\n it a\ndone\ncd docs\ntest -d images") + fence("sh", "test -f a"), ""},
		{"<!-- save as: a.txt -->\n" + fence("", "word") + fence("sh", "grep word a.txt"), ""},
		{"<!-- not run: needs another machine -->\n" + fence("sh", "false"), ""},
		{fence("sh", "make test\nfalse"), ""},
	} {
		requireFaults(t, runPage(t, parsePage("a.md", c.markdown)), slices.DeleteFunc([]string{c.fault}, func(s string) bool { return s == "" })...)
	}
}
