package httpapi

import (
	"cmp"
	"errors"
	"net/http"
	"strconv"
	"strings"

	"github.com/cubage/cubage/api/internal/planstore"
	"github.com/cubage/cubage/api/internal/workspace"
)

const (
	defaultPlans    = 1000
	defaultPlanSize = 32 << 20
	defaultStorage  = 1 << 30

	plansPath = "/page/plans"
	// listMemory is for the list of plans or of equipment, while it is read and written.
	listMemory = 2 << 20
)

func (l *Limits) planSize() int64 { return cmp.Or(l.PlanSize, defaultPlanSize) }

func (l *Limits) storage() planstore.Limits {
	return planstore.Limits{Plans: cmp.Or(l.Plans, defaultPlans), Bytes: cmp.Or(l.Storage, defaultStorage)}
}

// carriesPlan tells the requests whose body Limits.PlanSize bounds, in place of Limits.Body.
func carriesPlan(r *http.Request) bool { return strings.HasPrefix(r.URL.Path, plansPath) }

// planList lists the stored plans, with the store's limits.
type planList struct {
	Plans    []planstore.Entry `json:"plans"`     // the plans, the latest first
	MaxPlans int               `json:"max_plans"` // how many plans the store takes
	MaxBytes int64             `json:"max_bytes"` // the most that all plans together may take
}

// equipmentList has the planner's own equipment.
type equipmentList struct {
	Equipment []workspace.Equipment `json:"equipment"` // the types of container and pallet that are kept
}

func (s *server) planRoutes() []route {
	const onePlan, oneType = plansPath + "/{id}", "/page/equipment/{id}"
	return []route{
		{
			method: http.MethodGet, path: plansPath, handle: s.withStore(s.listPlans),
			id: "listPlans", summary: "List the stored plans, the latest first", answer: "PlanList",
		},
		{
			method: http.MethodPost, path: plansPath, handle: s.withStore(s.createPlan), status: http.StatusCreated,
			id: "createPlan", summary: "Store a plan under a new id", request: "Workspace", answer: "PlanEntry",
			answerHeaders: []string{"Location", "ETag"},
		},
		{
			method: http.MethodGet, path: onePlan, handle: s.withStore(s.getPlan),
			id: "getPlan", summary: "Get a stored plan, with its revision as the ETag", answer: "Workspace", answerHeaders: []string{"ETag"},
		},
		{
			method: http.MethodPut, path: onePlan, handle: s.withStore(s.putPlan),
			id: "putPlan", summary: "Replace a plan whose revision If-Match lists, or store a new one without If-Match", request: "Workspace", answer: "PlanEntry",
			query:          []parameter{{name: "revision", doc: "The revision that the plan gets. By default the server chooses one."}},
			requestHeaders: []string{"If-Match"}, answerHeaders: []string{"ETag"},
		},
		{
			method: http.MethodDelete, path: onePlan, handle: s.withStore(s.deletePlan),
			id: "deletePlan", summary: "Delete a plan, unless If-Match lists only other revisions", answer: "PlanList", requestHeaders: []string{"If-Match"},
		},
		{
			method: http.MethodGet, path: "/page/equipment", handle: s.withStore(s.listEquipment),
			id: "listEquipment", summary: "List the planner's own equipment", answer: "EquipmentList",
		},
		{
			method: http.MethodPut, path: oneType, handle: s.withStore(s.putEquipment),
			id: "putEquipment", summary: "Keep a type of container or pallet", request: "Equipment", answer: "EquipmentList",
		},
		{
			method: http.MethodDelete, path: oneType, handle: s.withStore(s.deleteEquipment),
			id: "deleteEquipment", summary: "Forget a type of container or pallet", answer: "EquipmentList",
		},
	}
}

// withStore passes a request through the store's gate, and gives the store's errors their statuses.
func (s *server) withStore(next bodyHandler) handler {
	return s.through(s.storing, func(w http.ResponseWriter, r *http.Request, body []byte) error {
		// Taken first, since a handler must not run short of memory once it has changed something.
		err := exchangeOf(w).claim.need(listMemory + planstore.Memory(body))
		if err == nil {
			err = next(w, r, body)
		}
		if errors.Is(err, planstore.ErrUnavailable) {
			s.Log.Error("plans cannot be kept", "error", err) // the cause names paths, which are not the client's to see
			return refuse(http.StatusServiceUnavailable, "%v; its log has the cause", planstore.ErrUnavailable)
		}
		for known, status := range map[error]int{
			planstore.ErrNotFound: http.StatusNotFound,
			planstore.ErrChanged:  http.StatusPreconditionFailed,
			planstore.ErrNewer:    http.StatusConflict,
			planstore.ErrFull:     http.StatusInsufficientStorage,
			planstore.ErrNoFolder: http.StatusNotImplemented,
		} {
			if errors.Is(err, known) {
				return refuse(status, "%v", err)
			}
		}
		return err
	})
}

func (s *server) listPlans(w http.ResponseWriter, _ *http.Request, _ []byte) error {
	entries, err := s.store.List()
	if err != nil {
		return err
	}
	limits := s.Limits.storage()
	return writeJSON(w, http.StatusOK, planList{Plans: entries, MaxPlans: limits.Plans, MaxBytes: limits.Bytes})
}

func (s *server) createPlan(w http.ResponseWriter, _ *http.Request, body []byte) error {
	entry, err := s.store.Put(planstore.NewID(), body, "", []string{planstore.Absent})
	if err != nil {
		return err
	}
	w.Header().Set("Location", plansPath+"/"+entry.ID)
	setRevision(w, &entry)
	return writeJSON(w, http.StatusCreated, entry)
}

func (s *server) getPlan(w http.ResponseWriter, r *http.Request, _ []byte) error {
	reserve := exchangeOf(w).claim.need
	if r.Method == http.MethodHead {
		reserve = nil
	}
	entry, document, err := s.store.Get(r.PathValue("id"), reserve)
	if err != nil {
		return err
	}
	setRevision(w, &entry)
	return write(w, http.StatusOK, jsonType, document)
}

func (s *server) putPlan(w http.ResponseWriter, r *http.Request, body []byte) error {
	replaces := ifMatch(r)
	if len(replaces) == 0 {
		replaces = []string{planstore.Absent}
	}
	entry, err := s.store.Put(r.PathValue("id"), body, r.URL.Query().Get("revision"), replaces)
	if err != nil {
		return err
	}
	setRevision(w, &entry)
	return writeJSON(w, http.StatusOK, entry)
}

func (s *server) deletePlan(w http.ResponseWriter, r *http.Request, _ []byte) error {
	if err := s.store.Delete(r.PathValue("id"), ifMatch(r)); err != nil {
		return err
	}
	return s.listPlans(w, r, nil)
}

func setRevision(w http.ResponseWriter, entry *planstore.Entry) {
	w.Header().Set("ETag", strconv.Quote(entry.Revision))
}

// ifMatch returns the revisions that a request may replace. It takes weak tags too, since a proxy that compresses weakens them.
func ifMatch(r *http.Request) (revisions []string) {
	for _, header := range r.Header.Values("If-Match") {
		for tag := range strings.SplitSeq(header, ",") {
			revisions = append(revisions, strings.Trim(strings.TrimPrefix(strings.TrimSpace(tag), "W/"), `"`))
		}
	}
	return revisions
}

func (s *server) listEquipment(w http.ResponseWriter, _ *http.Request, _ []byte) error {
	all, err := s.store.Equipment()
	if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, equipmentList{all})
}

func (s *server) putEquipment(w http.ResponseWriter, r *http.Request, body []byte) error {
	if len(body) > planstore.MaxEquipmentBytes {
		return refuse(http.StatusRequestEntityTooLarge, "equipment that is kept may take %s", planstore.Size(planstore.MaxEquipmentBytes))
	}
	var one workspace.Equipment
	if err := decodeBody(body, &one); err != nil {
		return err
	}
	one.ID = r.PathValue("id")
	if err := s.store.PutEquipment(&one); err != nil {
		return err
	}
	return s.listEquipment(w, r, nil)
}

func (s *server) deleteEquipment(w http.ResponseWriter, r *http.Request, _ []byte) error {
	if err := s.store.DeleteEquipment(r.PathValue("id")); err != nil {
		return err
	}
	return s.listEquipment(w, r, nil)
}
