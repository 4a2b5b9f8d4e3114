// The one search that may run. It belongs to the open plan, whichever tab is shown.
import { batch, effect, signal } from "@preact/signals";
import { report, tell } from "../messages";
import { openTab, route } from "../route";
import { Refusal, send } from "../server";
import { alternatives, changeAlternative, changeWorkspace, chosen, inputs, opened } from "../state";
import type { Alternative, Fault, FixedContainer, Inputs, Pin, Result } from "../types";
import { preview, rememberView } from "../view";
import { addAlternative, maxAlternatives, resultFields } from "./alternatives";
import { faultsBeforePacking } from "./faults";
import { type News, type PackRequest, streamPack } from "./stream";
import { chosenSeconds, longerThan } from "./time";

export interface Search {
  /** Known from the first plan on. */
  id?: string;
  seconds?: number;
  /** By performance.now(). */
  started: number;
  stopping?: boolean;
  request: AbortController;
}

export const search = signal<Search | undefined>(undefined);
/** Why Pack did not start: the faults of these inputs, or a list of alternatives that is full. */
export const hindrance = signal<{ faults: Fault[]; of: Inputs } | "full" | undefined>(undefined);

effect(() => {
  void opened.value;
  return () => {
    abandon();
    hindrance.value = undefined;
  };
});

// Leaving the page ends the search and loses its plan, so the browser asks first.
addEventListener("beforeunload", (event) => {
  if (search.peek()) event.preventDefault();
});

function abandon(): void {
  search.peek()?.request.abort();
  batch(() => {
    search.value = undefined;
    preview.value = undefined;
  });
}

/** Runs a search, and hands its last line to `keep`. It throws what the server refuses. */
async function run(body: PackRequest, seconds: number | undefined, keep: (last: News & { result: Result }) => void): Promise<void> {
  const request = new AbortController();
  search.value = { seconds, started: performance.now(), request };
  try {
    const last = await streamPack(body, seconds, request.signal, (news) =>
      batch(() => {
        if (search.value) search.value = { ...search.value, id: news.id, seconds: news.seconds };
        if (news.preview) preview.value = news.preview;
      }),
    );
    batch(() => {
      if (!route.value.plan || route.value.tab !== "plan") tell("The search has ended. Its result is on the Plan tab.");
      keep(last);
      abandon();
    });
  } finally {
    if (search.value?.request === request) abandon();
  }
}

function hasRoom(): boolean {
  const full = alternatives.value.length >= maxAlternatives;
  if (full) hindrance.value = "full";
  return !full;
}

/** Packs the inputs as they are now, as a new alternative. */
export async function pack(): Promise<void> {
  if (search.value) return;
  const [of, plan] = [inputs.value, opened.value];
  try {
    const faults = await faultsBeforePacking(of);
    if (search.value || opened.value !== plan) return;
    hindrance.value = faults.length ? { faults, of } : undefined;
    if (faults.length || !hasRoom()) return;
    openTab("plan");
    await run({ inputs: of }, chosenSeconds.value, ({ result, seconds }) => addAlternative(result, { inputs: of, seconds }));
  } catch (error) {
    if (error instanceof Refusal && error.errors.length) hindrance.value = { faults: error.errors, of };
    else report(error);
  }
}

const goOnFrom = ({ inputs, problem, solution }: Alternative): PackRequest => ({ inputs, problem, solution });

const pinsOf = (fixed: FixedContainer[]): Pin[] =>
  fixed.flatMap(({ placements }, container) => placements.map(({ x, y, z }) => ({ container, x: Number(x ?? 0), y: Number(y ?? 0), z: Number(z ?? 0) })));

/**
 * Packs the chosen alternative's own problem around these pieces, as a new alternative in which they are pinned.
 * `fixed` replaces the problem's own for this search, so it must start with those. The new alternative keeps the old problem.
 * It reports its own errors.
 */
export async function packAround(fixed: FixedContainer[]): Promise<void> {
  const from = chosen.value;
  if (!from || search.value || !hasRoom()) return;
  const keep = ({ result, seconds }: News & { result: Result }): void => addAlternative(result, { inputs: from.inputs, seconds, pins: pinsOf(fixed) });
  await run({ ...goOnFrom(from), fixed }, chosenSeconds.value, keep).catch(report);
}

/**
 * Goes on from an alternative, for longer than before, and around its pinned pieces if it has any.
 * Work done by hand is never replaced: the result then stands beside it.
 */
export async function moreTime(from: Alternative, fixed: FixedContainer[]): Promise<void> {
  const byHand = from.edited || fixed.length > 0;
  if (search.value || (byHand && !hasRoom())) return;
  await run({ ...goOnFrom(from), fixed }, longerThan(from.seconds), ({ result, seconds }) => {
    const current = alternatives.value.find(({ id }) => id === from.id);
    tell(verdictOn(from, result));
    if (byHand || current?.solution !== from.solution) return addAlternative(result, { inputs: from.inputs, seconds, pins: pinsOf(fixed) });
    rememberView(result);
    changeAlternative(from.id, { ...resultFields(result), seconds, pins: undefined });
    changeWorkspace({ chosen: from.id });
  }).catch(report);
}

function verdictOn({ summary: before }: Alternative, { view: { summary: after } }: Result): string {
  if (after.value !== before.value || after.packed !== before.packed || after.fill !== before.fill) return "The search found a better plan.";
  return "The search found no plan with better figures.";
}

/** Ends the search, and keeps its best plan. */
export async function stop(): Promise<void> {
  const running = search.value;
  if (!running || running.stopping) return;
  if (!running.id) {
    abandon();
    return tell("Stopped before the first plan.");
  }
  search.value = { ...running, stopping: true };
  try {
    await send("DELETE", `page/pack/${running.id}`);
  } catch (error) {
    if (error instanceof Refusal && error.status === 404) return; // it has just ended by itself
    if (search.value?.request === running.request) search.value = { ...search.value, stopping: false };
    report(error);
  }
}
