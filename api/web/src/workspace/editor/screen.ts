// The 3D view of the workspace. It is made once and kept between visits to the tab, so the page has one WebGL context.
import { batch } from "@preact/signals";
import { type Coloring, coloringNamed, colorings } from "../../viewer/coloring";
import { byId } from "../../viewer/dom";
import { ModelView } from "../../viewer/model";
import { type Plan, setPlan } from "../../viewer/plan";
import { Stage } from "../../viewer/stage";
import { listenToKeys } from "./keys";
import { keepMarking } from "./marks";
import { listenToPointer } from "./pointer";
import { drawn, ghost, remark, type Spot } from "./selection";

const keysLabel =
  "The load in 3D. Enter selects a piece, and N the next. Arrow keys then move it, R turns it, T tips it, P pins it, Delete removes it, and Escape ends. " +
  "With no piece selected, arrow keys turn the view, plus and minus zoom, and Home resets.";

export class Screen {
  private readonly canvas = byId("canvas", HTMLCanvasElement);
  /** Unset where the browser has no WebGL. */
  private readonly stage = Stage.on(this.canvas);
  private readonly colorPicker = byId("coloring", HTMLSelectElement);
  private readonly note = byId("scene-note", HTMLElement);
  private readonly model: ModelView;
  /** The last that was shown. The planner may have chosen another container since. */
  private spot?: Spot;

  /** The elements of ModelMarkup must be in the document, now and whenever a method is called. */
  constructor(private plan: Plan) {
    this.model = new ModelView(this.canvas, this.stage, this.adopt(plan), { shown: (load) => (drawn.value = { plan: this.plan, load }) });
    this.colorPicker.addEventListener("change", () => this.model.recolor(coloringNamed(this.colorPicker.value)));
    this.canvas.hidden = !this.stage;
    byId("viewpoints", HTMLElement).hidden = !this.stage;
    if (!this.stage) return;
    this.canvas.setAttribute("aria-label", keysLabel);
    listenToPointer(this.canvas, this.stage);
    listenToKeys(this.canvas, this.stage);
    keepMarking(this.stage);
  }

  /** Draws a plan, and the spot's container if the spot is new and of this plan. */
  show(plan: Plan, spot?: Spot): void {
    const container = spot !== this.spot && spot?.plan === plan ? spot.container : undefined;
    const now = drawn.value;
    this.spot = spot;
    if (now?.plan !== plan) {
      remark.value = "";
      this.model.showPlan(this.adopt(plan), container);
    } else if (container !== undefined && now.load && container !== now.load.index) {
      this.model.choose(container);
    }
  }

  /** Called when the view goes off the screen. */
  leave(): void {
    this.model.player.pause();
    batch(() => {
      drawn.value = undefined;
      ghost.value = undefined;
    });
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
