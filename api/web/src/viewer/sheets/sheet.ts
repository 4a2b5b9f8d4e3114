// What a sheet holds: a container's figures and drawings, its steps, and if wanted its coordinates.
import { type Coloring, coloringNamed, cssColor, tally } from "../coloring";
import { el, fact, name, swatch } from "../dom";
import { drawings } from "../drawing";
import { Load } from "../load";
import { markingsKey } from "../markings";
import { loadName } from "../pallets";
import { type Container, plan } from "../plan";
import { axleLoads, reportFacts, warnings } from "../report";
import { centerFact, containerFacts, containerTitle, notPacked } from "../summary";
import * as text from "../text";
import { loadList } from "./list";
import { lacksSteps, type Sheet } from "./parts";
import { Pictures } from "./pictures";
import { stepCard } from "./step";

const maxKeyEntries = 60;

export interface Options {
  coloring: string;
  coordinates: boolean;
}

/** What concerns the whole plan. */
export const planNotes = (): HTMLElement[] => [warnings(), notPacked()].filter((content) => content.length).map((content) => el("section", "card warning", ...content));

export const caution = (): HTMLElement[] => (plan.caution ? [el("p", "dock-caution", plan.caution)] : []);

export function sheetTitle({ container, alike }: Sheet): HTMLElement {
  const title = containerTitle(container);
  if (alike.length) title.append(`, and ${text.number(alike.length)} more like it`);
  return title;
}

export class SheetContent {
  private readonly load: Load;
  private readonly coloring: Coloring;
  private readonly pictures: Pictures;

  constructor(
    private readonly sheet: Sheet,
    private readonly options: Options,
  ) {
    this.load = new Load(sheet.container);
    this.coloring = coloringNamed(options.coloring);
    this.pictures = new Pictures(this.load, this.coloring);
  }

  whole(): HTMLElement[] {
    return [this.overview(), ...(this.load.container.steps ?? []).map((_, index) => this.step(index)), ...this.list()];
  }

  step(index: number): HTMLElement {
    return stepCard(this.load, this.pictures, index);
  }

  list(): HTMLElement[] {
    const { container, first, end } = this.sheet;
    return this.options.coordinates || lacksSteps(container) ? [loadList(this.load, this.coloring, first, end)] : [];
  }

  overview(): HTMLElement {
    const { load, coloring } = this;
    const { container } = load;
    // The steps have their own order of pieces, so the reach of the plan's order does not describe them.
    const report = container.report && container.steps ? { ...container.report, longest_reach: undefined } : container.report;
    // A crew has no use for the price. A pallet's first fact is its place in the plan's order, which `destinations` replaces.
    const facts = containerFacts({ ...container, cost: undefined }).slice(container.pallet ? 1 : 0);
    return el(
      "div",
      "dock-overview",
      el("dl", "facts", ...facts, centerFact(container, load.center())),
      ...this.destinations(),
      el("dl", "facts report", ...reportFacts({ ...container, report })),
      drawings(load, coloring),
      this.key(),
      el("div", "dock-axles", ...axleLoads(container)),
      el("p", "dock-guide", guide(container, lacksSteps(load.index))),
    );
  }

  /** Where each pallet of this sheet goes. */
  private destinations(): HTMLElement[] {
    const carriers = new Map<number, Load>();
    const facts = [this.sheet.container, ...this.sheet.alike].flatMap((index) => {
      const { pallet } = plan.containers[index];
      if (!pallet) return [];
      const carrier = carriers.get(pallet.carrier) ?? new Load(pallet.carrier);
      carriers.set(pallet.carrier, carrier);
      const step = carrier.stepOf(pallet.step - 1);
      return [fact(`Pallet ${pallet.label}`, `${loadName(pallet.carrier)}, ${step ? `step ${text.number(step)}` : `piece ${text.number(pallet.step)}`}`)];
    });
    return facts.length ? [el("h3", "", facts.length > 1 ? `Build ${text.number(facts.length)} like this. They go into:` : "It goes into:"), el("dl", "facts report", ...facts)] : [];
  }

  private key(): HTMLElement {
    const { load, coloring } = this;
    const groups = tally(load, coloring);
    const entries = groups
      .slice(0, maxKeyEntries)
      .map(([group, pieces]) => el("li", "", swatch(cssColor(group)), name(coloring.label(group)), el("span", "number", `× ${text.number(pieces)}`)));
    if (groups.length > maxKeyEntries) entries.push(el("li", "", `and ${text.number(groups.length - maxKeyEntries)} more`));
    return el("ul", "key", ...entries, ...markingsKey(load.container), el("li", "", el("span", "center"), "Centre of gravity"));
  }
}

function guide({ steps, fromAbove, pieces }: Container, lacking: boolean): string {
  if (lacking) return "This plan is too large for steps, so the pieces are listed in loading order. The drawings have the numbers of the list.";
  if (!steps) return pieces ? "Everything is loaded already." : "It stays empty.";
  return [
    `Load it in ${text.counted(steps.length, "step")}; the drawings above have their numbers.`,
    fromAbove ? "Each picture is from above. Stay at one side, the near side." : "Each picture is from the door. Left and right are as you look in, and the front is the far end.",
    "Load a step's lines in order. Grey is in already.",
    `A×2 means two ${fromAbove ? "on top of each other" : "in a row, one behind the other"}.`,
  ].join(" ");
}
