package httpapi

import (
	"bytes"
	"cmp"
	_ "embed" // for the assets
	"encoding/json"
	"net/http"

	"github.com/cubage/cubage/api/internal/planstore"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

var (
	//go:embed assets/page.html
	pageMarkup []byte
	// These two are built from api/web by `make generate`.
	//go:embed assets/bundle.min.css
	pageStyle []byte
	//go:embed assets/bundle.min.js
	pageScript []byte
)

// pagePolicy lets nothing run but the page's one script, and trusted types keep text from becoming markup.
// The data grid writes its own styles.
const pagePolicy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; " +
	"frame-ancestors 'self'; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'"

func (s *server) pageRoutes() []route {
	const get = http.MethodGet
	return []route{
		{method: get, path: "/{$}", handle: asset("text/html", pageMarkup), public: true},
		{method: get, path: "/page/page.css", handle: asset("text/css", pageStyle), public: true},
		{method: get, path: "/page/page.js", handle: asset("text/javascript", pageScript), public: true},
		{
			method: get, path: "/page/setup", handle: s.pageSetup, public: true,
			id: "getSetup", summary: "Get the presets, and the server's defaults and limits", answer: "Setup",
		},
		s.renderRoute(route{
			path: "/page/render/{format}", id: "downloadPlan", summary: "Write a valid plan as a planner's file: html, xlsx, csv or json",
			query: []parameter{{name: "name", doc: "The plan's title"}, {name: "out_of_date", doc: "true adds a warning that the inputs have changed since"}},
		}, forPlanner),
	}
}

func asset(contentType string, data []byte) handler {
	return func(w http.ResponseWriter, _ *http.Request) error {
		w.Header().Set("Content-Security-Policy", pagePolicy)
		return write(w, http.StatusOK, contentType+"; charset=utf-8", data)
	}
}

// setup is what the page must know before it starts.
type setup struct {
	Token        bool               `json:"token"`         // whether requests need a token
	Presets      []workspace.Preset `json:"presets"`       // the standard containers, vehicles and pallets
	Profile      model.Profile      `json:"profile"`       // the profile of a new plan
	Seconds      float64            `json:"seconds"`       // the time of the longest search
	UsualSeconds float64            `json:"usual_seconds"` // the time of a search that names none; 0 if the server limits effort instead
	PlanBytes    int64              `json:"plan_bytes"`    // the most that one stored plan may take
}

func (s *server) pageSetup(w http.ResponseWriter, _ *http.Request) error {
	presets, err := workspace.Presets()
	if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, setup{
		Token: s.Token != "", Presets: presets, Profile: s.pageProfile(),
		Seconds: s.Limits.Time.Seconds(), UsualSeconds: s.usualTime().Seconds(), PlanBytes: s.Limits.planSize(),
	})
}

// pageProfile is the page's default. An algorithm that the server's settings name might refuse
// the freight profile, so it gets that only by asking.
func (s *server) pageProfile() model.Profile {
	if cmp.Or(s.Options.Algorithm, engine.Auto) == engine.Auto {
		return model.ProfileFreight
	}
	return model.ProfileNone
}

// decodeInputs reads a body that holds a planner's inputs, and refuses a field that it does not know.
func (s *server) decodeInputs(w http.ResponseWriter, r *http.Request, body []byte, to any) error {
	// An empty line of cargo is three bytes long, so the gate's estimate may be too low.
	if err := exchangeOf(w).claim.need(max(s.readingMemory(r, body), requestMemory+planstore.Memory(body))); err != nil {
		return err
	}
	return decodeBody(body, to)
}

func decodeBody(body []byte, to any) error {
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(to); err != nil {
		return model.Invalid(bodyName, "%v", err)
	}
	return nil
}
