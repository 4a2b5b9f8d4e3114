// What the editor looks at: the container that is drawn, and the selected piece.
import { computed, signal } from "@preact/signals";
import type { Load } from "../../viewer/load";
import type { Cuboid, Plan } from "../../viewer/plan";
import { tell } from "../messages";
import { search } from "../packing/search";
import { chosenView } from "../view";

/** The plan and the container that are drawn. Unset while the editor is off the screen. */
export const drawn = signal<{ plan: Plan; load?: Load } | undefined>(undefined);

/** A container of a plan, and perhaps a piece by its place in the loading order. It means nothing in another plan. */
export interface Spot {
  plan: Plan;
  container: number;
  box?: number;
}

/** Setting it also draws its container. */
export const spot = signal<Spot | undefined>(undefined);

/** False while a search runs, whose plans may be looked at only. */
export const editable = computed(() => !search.value && drawn.value !== undefined && drawn.value.plan === chosenView.value?.plan);

export interface Piece {
  load: Load;
  box: number;
}

export const selected = computed((): Piece | undefined => {
  const [{ plan, load } = {}, at] = [drawn.value, spot.value];
  return editable.value && load && at?.box !== undefined && at.plan === plan && at.container === load.index ? { load, box: at.box } : undefined;
});

/** Selects a piece of the container that is drawn, or none. */
export function select(box?: number): void {
  const { plan, load } = drawn.value ?? {};
  if (plan && load) spot.value = { plan, container: load.index, box };
}

/** Where the selected piece is about to go. */
export const ghost = signal<(Cuboid & { free: boolean }) | undefined>(undefined);

/** What the last action did, or why it did nothing. */
export const remark = signal("");

/** Says it in the picture, and also where the planner is if the picture is scrolled out of sight. */
export function say(text: string): void {
  const isNew = text !== remark.peek();
  remark.value = text;
  const [picture, page] = ["scene", "page"].map((id) => document.getElementById(id)?.getBoundingClientRect());
  if (text && isNew && picture && page && (picture.top < page.top || picture.top > page.bottom - 40)) tell(text);
}
