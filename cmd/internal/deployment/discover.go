package deployment

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/cubage/cubage/api/plugin/host"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

// describeLimit is how long a plugin may take to start and list its algorithms.
var describeLimit = 5 * time.Second

// found is an executable in the plugin folder, and what came of it.
type found struct {
	Plugin
	algorithms []engine.Algorithm
	err        error
}

func (d *Deployment) addPlugins(ctx context.Context, settings *config.Plugins, warn func(string)) error {
	if settings.Dir == "" {
		return checkPinNames(settings, nil, warn)
	}
	names, err := executables(settings.Dir)
	if err != nil {
		return model.Invalid("plugins.dir", "%v", err)
	}
	if err := checkPinNames(settings, names, warn); err != nil {
		return err
	}
	all, err := inspect(settings, names)
	if err != nil {
		return err
	}
	for _, name := range settings.Trusted {
		if !slices.Contains(names, name) {
			warn("plugins.trusted: " + noSuchPlugin(name, settings.Dir, names))
		}
	}
	d.describe(ctx, all)
	if err := ctx.Err(); err != nil {
		return err
	}
	owners := map[string]string{}
	for _, a := range d.Engine.Algorithms {
		owners[a.Info().Name] = "a built-in algorithm"
	}
	for _, f := range all {
		if f.err != nil {
			warn(fmt.Sprintf("plugin %s is left out: %v", f.Path, f.err))
			continue
		}
		for _, a := range f.algorithms {
			name := a.Info().Name
			if owner, taken := owners[name]; taken {
				warn(fmt.Sprintf("plugin %s: its algorithm %s is left out, because %s has that name", f.Path, name, owner))
				continue
			}
			owners[name] = "one in " + f.Name
			f.Algorithms = append(f.Algorithms, name)
			d.Engine.Algorithms = append(d.Engine.Algorithms, engine.Installed{Algorithm: a, Trusted: f.Trusted, Added: true})
		}
		if len(f.Algorithms) > 0 {
			d.Plugins = append(d.Plugins, f.Plugin)
		}
	}
	return nil
}

// executables names the files in dir that may be algorithm plugins, in order.
func executables(dir string) ([]string, error) {
	paths, err := filesIn(dir)
	var names []string
	for _, path := range paths {
		if name := filepath.Base(path); !strings.HasPrefix(name, LPPrefix) && isExecutable(path) {
			names = append(names, name)
		}
	}
	return names, err
}

// NotExecutable returns the paths of the files that would be taken for plugins or LP back ends if they were executable.
func NotExecutable(pluginDir string) []string {
	var all []string
	for _, dir := range lpFolders(pluginDir) {
		paths, _ := filesIn(dir) // Open reports a plugin folder that is missing, and the others need not exist
		for _, path := range paths {
			wanted := dir == pluginDir || strings.HasPrefix(filepath.Base(path), LPPrefix)
			if wanted && !isExecutable(path) && !slices.Contains(all, path) {
				all = append(all, path)
			}
		}
	}
	return all
}

// filesIn returns the absolute paths of the regular files in dir, apart from hidden ones and Cubage's own programs.
func filesIn(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	path, _ := os.Executable()
	self, _ := os.Stat(path)
	var paths []string
	for _, entry := range entries {
		name := entry.Name()
		ours := slices.Contains([]string{"cubage", "cubage-bench"}, strings.TrimSuffix(name, ".exe"))
		if ours || strings.HasPrefix(name, ".") {
			continue
		}
		path, err := filepath.Abs(filepath.Join(dir, name))
		if err != nil {
			return nil, err
		}
		if file, err := os.Stat(path); err == nil && file.Mode().IsRegular() && !os.SameFile(file, self) {
			paths = append(paths, path)
		}
	}
	return paths, nil
}

func isExecutable(path string) bool {
	runnable, err := exec.LookPath(path)
	return err == nil && runnable == path
}

// inspect takes the checksums, and holds all pins against them before anything runs.
func inspect(settings *config.Plugins, names []string) ([]*found, error) {
	var faults model.InputError
	var all []*found
	for _, name := range names {
		command := Command(settings, filepath.Join(settings.Dir, name))
		f := &found{Plugin: Plugin{Name: name, Path: command.Path, Pinned: command.SHA256 != "", Trusted: settings.Trusts(name)}}
		if f.SHA256, f.err = command.Checksum(); errors.Is(f.err, host.ErrChecksum) {
			faults.Add("plugins.sha256", "%v", f.err)
		}
		all = append(all, f)
	}
	return all, faults.Err()
}

func noSuchPlugin(name, dir string, names []string) string {
	text := fmt.Sprintf("%s holds no executable %q", dir, name)
	if len(names) > 0 {
		text += "; " + suggest.Hint(name, names)
	}
	return text
}

// describe asks the plugins side by side. The process that answers stays for the first solve.
func (d *Deployment) describe(ctx context.Context, all []*found) {
	var asking sync.WaitGroup
	slots := make(chan struct{}, 8)
	for _, f := range all {
		if f.err != nil {
			continue
		}
		command := host.Command{Path: f.Path}
		if f.Pinned {
			command.SHA256 = f.SHA256
		}
		plugin := host.NewPlugin(command)
		d.closers = append(d.closers, plugin.Close)
		slots <- struct{}{}
		asking.Go(func() {
			defer func() { <-slots }()
			ctx, cancel := context.WithTimeout(ctx, describeLimit)
			defer cancel()
			if f.algorithms, f.err = plugin.Algorithms(ctx); f.err != nil {
				plugin.Close()
			}
		})
	}
	asking.Wait()
}
