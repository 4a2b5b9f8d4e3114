import { render } from "preact";
import { coloringNamed, colorings } from "./coloring";
import { byId, notify } from "./dom";
import { ModelView } from "./model";
import { ModelMarkup } from "./ModelMarkup";
import { type Plan, plan, setPlan } from "./plan";
import { SheetView } from "./sheets";
import { SheetsMarkup } from "./SheetsMarkup";
import { Stage } from "./stage";
import { totals } from "./summary";
import "./base.css";
import "./viewer.css";
import "./sheets.css";

setPlan(JSON.parse(byId("plan", HTMLScriptElement).text) as Plan);
render(
  <>
    <p id="notice" class="notice screen-only" role="status" hidden />
    <ModelMarkup />
    <SheetsMarkup />
  </>,
  byId("views", HTMLElement),
);
byId("totals", HTMLElement).append(...totals());

let coloring = coloringNamed("item");
const canvas = byId("canvas", HTMLCanvasElement);
const stage = plan.containers.length ? Stage.on(canvas) : undefined;
const model = stage && new ModelView(canvas, stage, coloring);
const sheets = new SheetView(() => coloring);
const sheetsElement = byId("sheets", HTMLElement);

function show(view: "model" | "sheets"): void {
  for (const id of ["model", "sheets"]) {
    byId(id, HTMLElement).hidden = id !== view;
    byId(`show-${id}`, HTMLButtonElement).setAttribute("aria-pressed", String(id === view));
  }
  if (view === "sheets") {
    model?.player.pause();
    sheets.build(model?.load.index);
  }
}

for (const view of ["model", "sheets"] as const) {
  const button = byId(`show-${view}`, HTMLButtonElement);
  button.disabled = view === "model" && !model;
  button.addEventListener("click", () => show(view));
}

const pickers = ["coloring", "sheet-coloring"].map((id) => byId(id, HTMLSelectElement));
for (const picker of pickers) {
  picker.append(...[...colorings().keys()].map((name) => new Option(name, name)));
  picker.closest("label")?.toggleAttribute("hidden", colorings().size < 2);
  picker.addEventListener("change", () => {
    for (const other of pickers) other.value = picker.value;
    coloring = coloringNamed(picker.value);
    model?.recolor(coloring);
    if (!sheetsElement.hidden) sheets.build();
  });
}

// Paper gets the print view, whichever view is on the screen.
addEventListener("beforeprint", () => sheets.build(sheetsElement.hidden ? model?.load.index : undefined));

if (!plan.containers.length) notify("Nothing is packed, so there is nothing to draw.");
else if (!model) notify("The 3D view needs WebGL 2, which this browser lacks or has turned off. The drawings and the load list show the same plan.");
show(model ? "model" : "sheets");
