package deployment

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/plugin/host"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/lpbackend/simplex"
)

// LPPrefix starts the file name of every LP back end.
const LPPrefix = "cubage-lp-"

var (
	lpName = regexp.MustCompile(`^[A-Za-z0-9][\w-]*$`)
	// debianPackages are what the back ends that ship with Cubage are built against.
	debianPackages = map[string]string{"clp": "coinor-libclp-dev g++ pkg-config", "lpsolve": "liblpsolve55-dev gcc"}
	// debianLibraries are what the same back ends load when they start.
	debianLibraries = map[string]string{"clp": "coinor-libclp1", "lpsolve": "lp-solve"}
)

// LPName returns the name of the back end in a file, and whether the file is named like one.
func LPName(file string) (name string, isLP bool) {
	return strings.CutPrefix(strings.TrimSuffix(file, filepath.Ext(file)), LPPrefix)
}

// InArchive reports whether a program is in the folder lp/ beside cubage, where the archive keeps its back ends.
func InArchive(path string) bool { return filepath.Dir(path) == archiveFolder() }

func archiveFolder() string { return filepath.Join(ownFolder(), "lp") }

func ownFolder() string {
	self, _ := os.Executable() // without it the folder is relative, and so is not searched
	return filepath.Dir(self)
}

// LibraryHint returns a remark in brackets on the library that a back end of ours loads, or "".
func LibraryHint(backend string) string {
	if library, ours := debianLibraries[backend]; ours {
		return " (it needs its library; on Debian: sudo apt-get install " + library + ")"
	}
	return ""
}

// OpenLP is Open for a deployment that has the LP back end and no algorithms.
func OpenLP(settings *config.Settings) (*Deployment, error) {
	d := &Deployment{Engine: &engine.Engine{}}
	if err := d.addLP(settings); err != nil {
		return nil, err
	}
	return d, nil
}

// LPInstalled reports whether the named LP back end can be found.
func LPInstalled(backend, pluginDir string) bool {
	return backend == "simplex" || findLP(backend, pluginDir) != ""
}

// SelectedLP names the back end that the settings select. For auto that is the simplex, since
// no other is faster on the LPs that Cubage solves; see docs/benchmarks.md.
func SelectedLP(settings *config.Settings) string {
	if LeavesLPOpen(settings) {
		return "simplex"
	}
	return settings.LP.Backend
}

// LeavesLPOpen reports whether the settings leave the choice of the back end to Cubage.
func LeavesLPOpen(settings *config.Settings) bool {
	return settings.LP.Backend == "auto" || settings.LP.Backend == ""
}

func (d *Deployment) addLP(settings *config.Settings) error {
	name := SelectedLP(settings)
	if name == "simplex" {
		d.Engine.LP = simplex.New()
		return nil
	}
	if d.LPPath = findLP(name, settings.Plugins.Dir); d.LPPath == "" {
		return model.Invalid("lp.backend", "%s", missingLP(name, settings.Plugins.Dir))
	}
	command := Command(&settings.Plugins, d.LPPath)
	if command.SHA256 != "" {
		if _, err := command.Checksum(); err != nil {
			return model.Invalid("plugins.sha256", "%v", err)
		}
	}
	lp := host.NewLP(name, command)
	d.Engine.LP, d.closers = lp, append(d.closers, lp.Close)
	return nil
}

func missingLP(name, pluginDir string) string {
	for _, path := range NotExecutable(pluginDir) {
		if filepath.Base(path) == LPPrefix+name {
			return path + " is not executable; allow that with chmod +x"
		}
	}
	if packages, ours := debianPackages[name]; ours {
		return fmt.Sprintf("%s is not installed; in Cubage's source folder, run: sudo apt-get install %s && go install -tags %[1]s ./cmd/%[3]s%[1]s",
			name, packages, LPPrefix)
	}
	return fmt.Sprintf("there is no program %q beside cubage, in the plugin folder, on the PATH or in the folder lp/ beside cubage; %s",
		LPPrefix+name, suggest.Hint(name, append([]string{"auto"}, LPBackends(pluginDir)...)))
}

// LPBackends names the back ends that ship with Cubage, installed or not, and then any others that are installed.
func LPBackends(pluginDir string) []string {
	names := []string{"simplex", "clp", "lpsolve"}
	for _, dir := range lpFolders(pluginDir) {
		entries, _ := os.ReadDir(dir) // a folder on the PATH need not exist
		for _, entry := range entries {
			name, isLP := LPName(entry.Name())
			if isLP && !slices.Contains(names, name) && findLP(name, pluginDir) != "" {
				names = append(names, name)
			}
		}
	}
	return names
}

// findLP returns the path of a back end's executable, or "".
func findLP(name, pluginDir string) string {
	if !lpName.MatchString(name) {
		return ""
	}
	for _, dir := range lpFolders(pluginDir) {
		if path, err := exec.LookPath(filepath.Join(dir, LPPrefix+name)); err == nil {
			return path
		}
	}
	return ""
}

// lpFolders leaves out relative entries of the PATH, which would search the working directory.
func lpFolders(pluginDir string) []string {
	dirs := slices.Concat([]string{ownFolder(), pluginDir}, filepath.SplitList(os.Getenv("PATH")), []string{archiveFolder()})
	return slices.DeleteFunc(dirs, func(dir string) bool { return !filepath.IsAbs(dir) })
}
