// How long a search may take.
import { computed, signal } from "@preact/signals";
import { setup } from "../state";

const steps = [2, 5, 10, 30, 60, 120, 300, 600];

/** The planner's choice. Without one, the server's usual time applies. */
export const chosenSeconds = signal<number | undefined>(undefined);

/** The choices that the server allows, with its usual time and its limit. */
export const timeChoices = computed(() => {
  const { seconds: limit, usual_seconds: usual } = setup.value;
  const all = new Set([...steps.filter((step) => step < limit), Math.min(limit, steps[steps.length - 1])]);
  if (usual) all.add(usual);
  return [...all].sort((a, b) => a - b);
});

/** The time for "More time": a few times what the last search had, or the planner's choice if that is longer. */
export function longerThan(seconds = 0): number {
  const choices = timeChoices.value;
  return Math.max(choices.find((choice) => choice >= 2.5 * seconds) ?? choices[choices.length - 1], chosenSeconds.value ?? 0);
}

export const duration = (seconds: number): string => (seconds >= 60 && seconds % 60 === 0 ? `${seconds / 60}\u00a0min` : `${Number(seconds.toFixed(2))}\u00a0s`);
