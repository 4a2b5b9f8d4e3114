// Undo and redo, for each alternative of the open plan.
import { batch, computed, effect, signal } from "@preact/signals";
import { changeAlternative, chosen, opened } from "../state";
import type { Alternative, Pin, View } from "../types";
import { chosenView, rememberView } from "../view";
import { drawn, say, selected, spot, type Spot } from "./selection";

/** All that an edit changes. */
export interface State {
  solution: string;
  view: View;
  pins?: Pin[];
  edited?: boolean;
  spot?: Spot;
}

interface History {
  past: State[];
  future: State[];
  /** The solution that lies between the two. If packing replaces it, the history is over. */
  present: string;
}

const maxSteps = 200;
/** The letters of the solutions that one history may hold. */
const maxLetters = 64e6;

const histories = signal<Record<string, History>>({});
effect(() => {
  void opened.value;
  return () => void (histories.value = {});
});

function historyOf({ id, solution }: Alternative): History {
  const history = histories.value[id];
  return history?.present === solution ? history : { past: [], future: [], present: solution };
}

export const canUndo = computed(() => Boolean(chosen.value && historyOf(chosen.value).past.length));
export const canRedo = computed(() => Boolean(chosen.value && historyOf(chosen.value).future.length));

/** The state of the chosen alternative, once its view is known. */
export function presentState(): State | undefined {
  const [alternative, view] = [chosen.value, chosenView.value];
  if (!alternative || !view) return undefined;
  const { solution, pins, edited } = alternative;
  return { solution, view, pins, edited, spot: { plan: view.plan, container: drawn.value?.load?.index ?? 0, box: selected.value?.box } };
}

function enter({ id, problem }: Alternative, state: State, past: State[], future: State[]): void {
  const { solution, view, pins, edited } = state;
  batch(() => {
    histories.value = { ...histories.value, [id]: { past, future, present: solution } };
    if (chosen.value?.id === id) {
      rememberView({ problem, solution, view });
      spot.value = state.spot;
    }
    changeAlternative(id, { solution, summary: view.summary, pins, edited });
  });
}

/** Takes an alternative from one state to the next. */
export function commit(alternative: Alternative, before: State, after: State): void {
  const room = Math.max(10, Math.min(maxSteps, Math.floor(maxLetters / after.solution.length)));
  enter(alternative, after, [...historyOf(alternative).past, before].slice(-room), []);
}

export function travel(direction: "undo" | "redo"): void {
  const [alternative, now] = [chosen.value, presentState()];
  if (!alternative || !now) return;
  const { past, future } = historyOf(alternative);
  const next = (direction === "undo" ? past : future).at(-1);
  if (next && direction === "undo") enter(alternative, next, past.slice(0, -1), [...future, now]);
  else if (next) enter(alternative, next, [...past, now], future.slice(0, -1));
  say(next ? { undo: "Undone.", redo: "Redone." }[direction] : `There is nothing to ${direction}.`);
}
