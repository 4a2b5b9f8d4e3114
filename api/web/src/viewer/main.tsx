import { render } from "preact";
import { coloringNamed, colorings } from "./coloring";
import { byId, notify } from "./dom";
import { ModelView } from "./model";
import { ModelMarkup } from "./ModelMarkup";
import { type Plan, plan, setPlan } from "./plan";
import { keepPrinting } from "./sheets/paper";
import { Sheets } from "./sheets/Sheets";
import { Stage } from "./stage";
import { totals } from "./summary";
import "./base.css";
import "./viewer.css";

setPlan(JSON.parse(byId("plan", HTMLScriptElement).text) as Plan);
render(
  <>
    <p id="notice" class="notice screen-only" role="status" hidden />
    <ModelMarkup />
    <div id="sheets" />
  </>,
  byId("views", HTMLElement),
);
byId("totals", HTMLElement).append(...totals());

const canvas = byId("canvas", HTMLCanvasElement);
const stage = plan.containers.length ? Stage.on(canvas) : undefined;
const model = stage && new ModelView(canvas, stage, coloringNamed("item"));

function show(view: "model" | "sheets"): void {
  for (const id of ["model", "sheets"]) {
    byId(id, HTMLElement).hidden = id !== view;
    byId(`show-${id}`, HTMLButtonElement).setAttribute("aria-pressed", String(id === view));
  }
  if (view === "sheets") model?.player.pause();
  history.replaceState({ view }, "");
  render(view === "sheets" && <Sheets plan={plan} start={model?.load.index || undefined} />, byId("sheets", HTMLElement));
}

for (const view of ["model", "sheets"] as const) {
  const button = byId(`show-${view}`, HTMLButtonElement);
  button.disabled = view === "model" && !model;
  button.addEventListener("click", () => show(view));
}

const picker = byId("coloring", HTMLSelectElement);
picker.append(...[...colorings().keys()].map((name) => new Option(name, name)));
picker.closest("label")?.toggleAttribute("hidden", colorings().size < 2);
picker.addEventListener("change", () => model?.recolor(coloringNamed(picker.value)));

keepPrinting(() => ({ plan }));

if (!plan.containers.length) notify("Nothing is packed, so there is nothing to draw.");
else if (!model) notify("The 3D view needs WebGL 2, which this browser lacks or has turned off. The dock sheets show the same plan.");
// A crew that reloads the page stays at its sheets.
show(model && (history.state as { view?: string } | null)?.view !== "sheets" ? "model" : "sheets");
