// The 3D view of the workspace. It is made once and kept between visits to the tab, so the page has one WebGL context.
import { signal } from "@preact/signals";
import { type Coloring, coloringNamed, colorings } from "../../viewer/coloring";
import { byId } from "../../viewer/dom";
import type { Load } from "../../viewer/load";
import { ModelView } from "../../viewer/model";
import { type Plan, setPlan } from "../../viewer/plan";
import { Stage } from "../../viewer/stage";

/** The container that is drawn, and the plan that it is of. */
export const drawn = signal<{ plan: Plan; load?: Load } | undefined>(undefined);

export class Screen {
  readonly canvas = byId("canvas", HTMLCanvasElement);
  /** Unset where the browser has no WebGL. */
  readonly stage = Stage.on(this.canvas);
  private readonly colorPicker = byId("coloring", HTMLSelectElement);
  private readonly note = byId("scene-note", HTMLElement);
  readonly model: ModelView;

  /** The elements of ModelMarkup must be in the document, now and whenever a method is called. */
  constructor(private plan: Plan) {
    this.model = new ModelView(this.canvas, this.stage, this.adopt(plan), { shown: (load) => (drawn.value = { plan: this.plan, load }) });
    this.colorPicker.addEventListener("change", () => this.model.recolor(coloringNamed(this.colorPicker.value)));
    this.canvas.hidden = !this.stage;
    byId("viewpoints", HTMLElement).hidden = !this.stage;
  }

  show(plan: Plan, container?: number): void {
    this.model.showPlan(this.adopt(plan), container);
  }

  /** Makes a plan the one that the viewer reads, and returns its colouring. */
  private adopt(plan: Plan): Coloring {
    this.plan = plan;
    setPlan(plan);
    const [names, picked] = [[...colorings().keys()], this.colorPicker.value];
    this.colorPicker.replaceChildren(...names.map((name) => new Option(name, name, false, name === picked)));
    this.colorPicker.closest("label")?.toggleAttribute("hidden", names.length < 2);
    if (!plan.containers.length) this.note.textContent = "Nothing is packed, so there is nothing to draw.";
    else this.note.textContent = this.stage ? "" : "This browser cannot draw in 3D: it lacks WebGL 2, or has it turned off. The dock sheets show the same plan.";
    return coloringNamed(this.colorPicker.value);
  }
}
