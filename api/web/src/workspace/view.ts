// The solution that the Plan and Dock tabs draw.
import { computed, effect, signal } from "@preact/signals";
import { needsToken, planBody, post } from "./server";
import { chosen } from "./state";
import type { Result, View } from "./types";

/** So many views are kept, so that going back and forth between alternatives needs no request. */
const maxKnown = 8;
/** The newest first. */
const known = signal<Result[]>([]);
const tries = signal(0);

const problemText = computed(() => chosen.value?.problem);
const solutionText = computed(() => chosen.value?.solution);

/** The best plan of a search that still runs. It is drawn in place of the chosen alternative. */
export const preview = signal<View | undefined>(undefined);

/** The view of the chosen alternative, once the server has sent it. */
export const chosenView = computed(() => known.value.find(({ problem, solution }) => solution === solutionText.value && problem === problemText.value)?.view);

/** By the verifier's own word once there is a view, and until then by the stored summary. */
export const chosenIsBroken = computed(() => ((chosenView.value ?? chosen.value)?.summary.violations ?? 0) > 0);

export const shownView = computed(() => preview.value ?? chosenView.value);

/** Why the server gave no view of the chosen alternative. It is empty while there is a view, or the hope of one. */
export const viewFailure = signal("");

export const viewAgain = (): void => void tries.value++;

/** Saves a request for a result that is about to become the chosen alternative. Call it in one batch with that change. */
export function rememberView(result: Result): void {
  known.value = [result, ...known.peek()].slice(0, maxKnown);
}

export function keepViewing(): void {
  effect(() => {
    const [problem, solution] = [problemText.value, solutionText.value];
    void tries.value;
    viewFailure.value = "";
    if (!problem || !solution || needsToken.value || chosenView.value) return;
    const request = new AbortController();
    post<View>("page/view", planBody({ problem, solution }), request.signal).then(
      (view) => rememberView({ problem, solution, view }),
      (error: Error) => {
        if (!request.signal.aborted) viewFailure.value = error.message;
      },
    );
    return () => request.abort();
  });
}
