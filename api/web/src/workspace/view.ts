// The solution that the Plan and Dock tabs draw.
import { computed, effect, signal } from "@preact/signals";
import { report } from "./messages";
import { planBody, post } from "./server";
import { chosen } from "./state";
import type { Result, View } from "./types";

const known = signal<Result | undefined>(undefined);

/** The best plan of a search that still runs. It is drawn in place of the chosen alternative. */
export const preview = signal<View | undefined>(undefined);

/** The view of the chosen alternative, once the server has sent it. */
export const chosenView = computed(() => (known.value && known.value.solution === chosen.value?.solution ? known.value.view : undefined));

export const shownView = computed(() => preview.value ?? chosenView.value);

/** Saves a request for a result that is about to become the chosen alternative. Call it in one batch with that change. */
export function rememberView(result: Result): void {
  known.value = result;
}

export function keepViewing(): void {
  const [problemText, solutionText] = [computed(() => chosen.value?.problem), computed(() => chosen.value?.solution)];
  effect(() => {
    const [problem, solution] = [problemText.value, solutionText.value];
    if (!problem || !solution || chosenView.peek()) return;
    const request = new AbortController();
    post<View>("page/view", planBody({ problem, solution }), request.signal).then((view) => rememberView({ problem, solution, view }), report);
    return () => request.abort();
  });
}
