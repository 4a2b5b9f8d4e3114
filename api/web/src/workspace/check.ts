// The server's opinion of the inputs, kept up to date as they change.
import { effect, signal } from "@preact/signals";
import { report } from "./messages";
import { needsToken, post, Refusal } from "./server";
import { inputs, opened } from "./state";
import type { Check, Fault, Inputs } from "./types";

const pause = 150;
const retryPause = 3000;

/** The latest answer, with the inputs that it is about. */
export const check = signal<(Check & { of: Inputs }) | undefined>(undefined);

export function keepChecking(): void {
  // One plan's faults must not show on another.
  opened.subscribe(() => (check.value = undefined));
  effect(() => {
    void opened.value;
    if (needsToken.value) return;
    const of = inputs.value;
    const request = new AbortController();
    const ask = (): void => void post<Check>("page/check", of, request.signal).then((answer) => (check.value = { ...answer, of }), failed);
    const failed = (error: unknown): void => {
      if (request.signal.aborted || needsToken.peek()) return;
      // A server that is down or busy is asked again. The state of saving tells the planner of it.
      if (error instanceof Refusal && [0, 429, 502, 503, 504].includes(error.status)) timer = setTimeout(ask, retryPause);
      else report(error);
    };
    let timer = setTimeout(ask, pause);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  });
}

const isWithin = ({ path: at = "" }: Fault, path: string): boolean => at === path || at.startsWith(`${path}.`) || at.startsWith(`${path}[`);

/** The faults at a path, such as "containers[0]", or below it. */
export const faultsAt = (path: string): Fault[] => check.value?.errors?.filter((fault) => isWithin(fault, path)) ?? [];

/** What has yet to be stated at a path, or below it. */
export const missingAt = (path: string): Fault[] => check.value?.missing?.filter((fault) => isWithin(fault, path)) ?? [];

/** What is wrong or missing at a path outside the cargo, or below it, by the server's word right now. */
export async function askAbout(path: string): Promise<Fault[]> {
  const { errors = [], missing = [] } = await post<Check>("page/check", { ...inputs.value, items: [], fixed: undefined });
  return [...errors, ...missing].filter((fault) => isWithin(fault, path));
}
