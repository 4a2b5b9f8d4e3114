// Edits go to the server one at a time, each on the plan that the last has left.
import { signal } from "@preact/signals";
import type { Triple } from "../../viewer/plan";
import { report } from "../messages";
import { post } from "../server";
import { alternatives, chosen, opened } from "../state";
import type { Pin, Result } from "../types";
import { commit, presentState } from "./history";
import { drawn, editable, ghost, say } from "./selection";

/** The types of api/internal/handedit. */
export interface PieceAt {
  container: number;
  index: number;
}
export type Target = { container: number } | { new: string };
export type Edit =
  | { action: "move"; piece: PieceAt; position: Triple; size: Triple }
  | { action: "remove"; piece: PieceAt }
  | { action: "transfer"; piece: PieceAt; into: Target }
  | { action: "put-back"; item: string; into: Target }
  | { action: "let-down" };

interface Judgement extends Result {
  piece?: PieceAt;
  emptied?: number[];
  /** Why the edit cannot be made. There is no result then. */
  refusal?: string;
}

/** The number of actions that wait or run. */
export const pending = signal(0);
let queue = Promise.resolve();

/** Runs an action after those before it, unless another plan is shown by then. */
export function inTurn(action: () => void | Promise<void>): void {
  const [plan, id] = [opened.value, chosen.value?.id];
  pending.value++;
  queue = queue
    .then(() => (editable.value && opened.value === plan && chosen.value?.id === id ? action() : undefined))
    .catch(report)
    .finally(() => {
      pending.value--;
      if (!pending.value) ghost.value = undefined;
    });
}

const renumbered = (container: number, emptied: number[]): number => container - emptied.filter((gone) => gone < container).length;

function pinsAfter(pins: Pin[] | undefined, emptied: number[]): Pin[] | undefined {
  return pins?.filter(({ container }) => !emptied.includes(container)).map((pin) => ({ ...pin, container: renumbered(pin.container, emptied) }));
}

/** Has the server make an edit, and shows the outcome. Call it from inTurn. */
export async function judge(edit: Edit, done: string): Promise<void> {
  const [plan, from, before] = [opened.value, chosen.value, presentState()];
  if (!from || !before) return;
  say("");
  // The problem of a shortest load does not say how long the real container is.
  const inputs = from.inputs.objective === "strip" ? `,"inputs":${JSON.stringify(from.inputs)}` : "";
  const body = `{"problem":${from.problem},"solution":${from.solution},"edit":${JSON.stringify(edit)}${inputs}}`;
  const { solution, view, piece, emptied = [], refusal } = await post<Judgement>("page/judge", body);
  if (refusal) return say(refusal);

  const now = alternatives.value.find(({ id }) => id === from.id);
  if (opened.value !== plan || now?.solution !== from.solution) return;
  // A planner who has gone on to another container stays there.
  const shown = drawn.value?.load?.index ?? 0;
  const follow = piece && shown === before.spot?.container;
  const spot = follow ? { plan: view.plan, container: piece.container, box: piece.index } : { plan: view.plan, container: renumbered(shown, emptied) };
  commit(now, before, { solution, view, spot, pins: pinsAfter(now.pins, emptied), edited: true });
  if (chosen.value?.id === from.id) say(done);
}
