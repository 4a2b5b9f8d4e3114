// The server's opinion of the inputs, kept up to date as they change.
import { effect, signal } from "@preact/signals";
import { report } from "./messages";
import { needsToken, post } from "./server";
import { inputs } from "./state";
import type { Check, Fault, Inputs } from "./types";

const pause = 150;

/** The latest answer, with the inputs that it is about. */
export const check = signal<(Check & { of: Inputs }) | undefined>(undefined);

export function keepChecking(): void {
  effect(() => {
    if (needsToken.value) return;
    const of = inputs.value;
    const request = new AbortController();
    const timer = setTimeout(() => {
      post<Check>("page/check", of, request.signal).then((answer) => (check.value = { ...answer, of }), report);
    }, pause);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  });
}

/** The faults at a path, such as "containers[0]", or below it. */
export const faultsAt = (path: string): Fault[] =>
  check.value?.errors?.filter((fault) => fault.path === path || fault.path?.startsWith(`${path}.`) || fault.path?.startsWith(`${path}[`)) ?? [];
