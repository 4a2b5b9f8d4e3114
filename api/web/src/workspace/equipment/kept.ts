// The planner's own equipment, which the server keeps for all plans.
import { signal } from "@preact/signals";
import { report } from "../messages";
import { send } from "../server";
import type { Equipment } from "../types";

export const kept = signal<Equipment[]>([]);

/** Each of these requests is answered with the whole list. */
async function ask(method: string, path: string, init?: RequestInit): Promise<void> {
  kept.value = ((await (await send(method, path, init)).json()) as { equipment: Equipment[] }).equipment;
}

const pathOf = ({ id = "" }: Equipment): string => `page/equipment/${encodeURIComponent(id)}`;

/** A server that keeps nothing has no list, which is worth a message only once something is to be kept. */
export const loadKept = (): void => void ask("GET", "page/equipment").catch(() => undefined);

export const keep = (one: Equipment): void =>
  void ask("PUT", pathOf(one), { body: JSON.stringify(one), headers: { "Content-Type": "application/json" } }).catch(report);

export const forget = (one: Equipment): void => void ask("DELETE", pathOf(one)).catch(report);
