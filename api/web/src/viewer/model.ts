import { type Coloring, cssColor, tally } from "./coloring";
import { byId, el, name, swatch } from "./dom";
import { Load } from "./load";
import { markingsKey } from "./markings";
import { vehicleCount } from "./pallets";
import { plan } from "./plan";
import { Player } from "./player";
import { axleLoads, gaps, reportFacts, warnings } from "./report";
import type { Stage } from "./stage";
import { centerFact, containerFacts, containerTitle, notPacked, rulesInForce } from "./summary";
import * as text from "./text";
import { Tooltip } from "./tooltip";

const maxLegendRows = 500;
/** The picker lists this many containers on either side of the chosen one, and a sample of the rest. */
const pickerReach = 1000;

/** A card with nothing in it is hidden. */
function fillCard(id: string, content: HTMLElement[]): void {
  const card = byId(id, HTMLElement);
  card.replaceChildren(...content);
  card.hidden = !content.length;
}

/** How the workspace takes part in the view. It handles clicks on pieces itself, and has its own list of those not packed. */
export interface Editor {
  /** Called when another load is drawn, or none. */
  shown(load: Load | undefined): void;
}

/** The 3D view with its controls. Only the chosen container is ever decoded. Without a stage it shows the figures alone. */
export class ModelView {
  /** Unset while nothing is packed. */
  private current?: Load;
  readonly player = new Player(() => this.step());
  private readonly tooltip?: Tooltip;
  private readonly picker = byId("container", HTMLSelectElement);
  private readonly back = byId("to-carrier", HTMLButtonElement);
  private readonly showCenter = byId("show-center", HTMLInputElement);
  /** The groups picked in the legend. With none, all are shown. */
  private readonly chosen = new Set<number>();

  constructor(
    canvas: HTMLCanvasElement,
    private readonly stage: Stage | undefined,
    private coloring: Coloring,
    private readonly editor?: Editor,
  ) {
    this.tooltip = stage && new Tooltip(canvas, stage, () => this.load, editor ? undefined : (pallet) => this.choose(pallet));
    this.back.addEventListener("click", () => this.choose(this.load.container.pallet?.carrier ?? 0));
    this.picker.addEventListener("change", () => this.choose(Number(this.picker.value)));
    for (const [id, by] of [["previous-container", -1], ["next-container", 1]] as const) {
      byId(id, HTMLButtonElement).addEventListener("click", () => this.choose((this.load.index + by + plan.containers.length) % plan.containers.length));
    }
    for (const button of byId("viewpoints", HTMLElement).querySelectorAll("button")) {
      button.addEventListener("click", () => stage?.orbit.look(button.value));
    }
    this.showCenter.addEventListener("change", () => this.step());
    this.showPlan(coloring);
  }

  get load(): Load {
    if (!this.current) throw new Error("nothing is packed");
    return this.current;
  }

  /** Draws the plan that setPlan has set. By default it stays with the container that is shown, and the camera stays too. */
  showPlan(coloring: Coloring, index = this.current?.index ?? 0): void {
    const total = plan.containers.length;
    this.coloring = coloring;
    this.picker.replaceChildren();
    byId("picker", HTMLElement).hidden = total < 2;
    byId("model", HTMLElement).classList.toggle("no-load", !total);
    fillCard("warnings", warnings());
    fillCard("unpacked", this.editor ? [] : notPacked());
    byId("unpacked", HTMLElement).classList.toggle("warning", plan.outcome.partial);
    if (total) return this.choose(Math.min(index, total - 1));
    this.player.pause();
    this.current = undefined;
    for (const id of ["report", "axles", "gaps"]) fillCard(id, []);
    this.editor?.shown(undefined);
  }

  recolor(coloring: Coloring): void {
    this.coloring = coloring;
    this.chosen.clear();
    this.paint();
  }

  choose(index: number): void {
    const same = index === this.current?.index;
    if (!same) this.chosen.clear();
    this.current = new Load(index);
    this.listContainers(index);
    byId("container-name", HTMLElement).replaceChildren(containerTitle(index));
    const { container } = this.load;
    this.back.hidden = !container.pallet;
    this.back.textContent = `Back to container ${text.number((container.pallet?.carrier ?? 0) + 1)}`;
    const facts = reportFacts(container);
    fillCard("report", facts.length ? [el("h2", "", "Load report"), el("dl", "facts", ...facts), el("p", "note", this.editor ? "" : rulesInForce())] : []);
    byId("markings", HTMLElement).replaceChildren(...markingsKey(container));
    fillCard("axles", axleLoads(container));
    fillCard("gaps", gaps(container));
    this.stage?.show(this.load, same);
    this.paint();
    this.player.reset(this.load.count);
    this.editor?.shown(this.load);
  }

  private paint(): void {
    const groups = tally(this.load, this.coloring);
    const present = new Set(groups.map(([group]) => group));
    for (const group of this.chosen) if (!present.has(group)) this.chosen.delete(group);
    this.stage?.paint(this.coloring, this.chosen);
    byId("legend", HTMLElement).replaceChildren(...groups.slice(0, maxLegendRows).map(([group, pieces]) => this.legendRow(group, pieces)));
    const more = groups.length > maxLegendRows ? `And ${text.number(groups.length - maxLegendRows)} more. ` : "";
    const opening = vehicleCount() < plan.containers.length && !this.load.container.pallet ? ` ${this.editor ? "Double-click" : "Click"} a pallet in the picture to open it.` : "";
    byId("legend-note", HTMLElement).textContent = (groups.length > 1 ? `${more}Select rows to see them alone.` : "") + opening;
  }

  private listContainers(chosen: number): void {
    const total = plan.containers.length;
    if (this.picker.length < total) {
      const stride = Math.ceil(total / pickerReach);
      this.picker.replaceChildren();
      plan.containers.forEach(({ id, fill, report, pallet }, index) => {
        if (Math.abs(index - chosen) > pickerReach && index % stride) return;
        const warning = report?.warnings ? ` · ${report.warnings[0]}` : "";
        const which = pallet ? `Pallet ${pallet.label}` : `${text.number(index + 1)} of ${text.number(vehicleCount())}`;
        this.picker.append(new Option(`${which} · ${text.percent(fill)} full · ${id}${warning}`, String(index)));
      });
    }
    this.picker.value = String(chosen);
  }

  private legendRow(group: number, pieces: number): HTMLElement {
    const button = el("button", "", swatch(cssColor(group)), name(this.coloring.label(group)), el("span", "number", text.number(pieces)));
    button.setAttribute("aria-pressed", String(this.chosen.has(group)));
    button.addEventListener("click", () => {
      if (!this.chosen.delete(group)) this.chosen.add(group);
      button.setAttribute("aria-pressed", String(this.chosen.has(group)));
      this.stage?.paint(this.coloring, this.chosen);
    });
    return el("li", "", button);
  }

  private step(): void {
    const { load } = this;
    const { step, slider } = this.player;
    const center = load.center(step);
    this.tooltip?.hide();
    this.stage?.reveal(step, this.showCenter.checked ? center : undefined);
    byId("facts", HTMLElement).replaceChildren(...containerFacts(load.container), centerFact(load.container, center, step < load.count));
    const piece = byId("piece", HTMLElement);
    piece.replaceChildren(el("strong", "", `${text.number(step)} of ${text.number(load.count)} loaded`));
    if (step > 0) {
      const box = step - 1;
      const notes = load.handling(box) && `; ${load.handling(box)}`;
      piece.append(" ", el("span", "", "Last in: ", name(load.item(box).id), `, ${text.dimensions(load.size(box))}, at ${text.position(load.position(box))}${notes}`));
    }
    slider.setAttribute("aria-valuetext", piece.textContent ?? "");
  }
}
