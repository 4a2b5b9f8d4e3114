// The plans that the server keeps. api/internal/planstore has the same types.
import { get, post, Refusal, send } from "../server";
import { emptyWorkspace, setup } from "../state";
import type { Workspace } from "../types";

/** What the list shows of a plan. */
export interface Entry {
  id: string;
  revision: string;
  version: number;
  name: string;
  changed: string;
  bytes: number;
  lines: number;
  pieces: number;
  alternatives: number;
  packing?: { containers: { id: string; count: number }[]; more_containers?: number; fill: number; unpacked: number; violations: number };
}

export interface Listing {
  plans: Entry[];
  max_plans: number;
  max_bytes: number;
}

/** The revision of a plan that is not stored. */
export const absent = "none";
export const tooLarge = 413;
/** A browser finishes a request after its page has closed, if the body is this small. */
const partingBytes = 60_000;

export const newId = (): string => Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0")).join("");

export function size(bytes: number): string {
  const [amount, unit] = bytes < 2 ** 20 ? [Math.ceil(bytes / 2 ** 10), "KB"] : [bytes / 2 ** 20, "MB"];
  return `${amount.toLocaleString("en-US", { maximumFractionDigits: 1 })}\u00a0${unit}`;
}

/** Checks the size here, since a browser may lose the server's refusal while it is still sending. */
function bodyOf(text: string): Blob {
  const [body, limit = Infinity] = [new Blob([text]), setup.value.plan_bytes];
  if (body.size <= limit) return body;
  throw new Refusal(`This plan takes ${size(body.size)}, and the server keeps at most ${size(limit)} of one. Delete an alternative, or split the cargo.`, tooLarge);
}

const path = (id: string): string => `page/plans/${id}`;
const revisionIn = (response: Response): string => /"(.*)"/.exec(response.headers.get("ETag") ?? "")?.[1] ?? "";
const ifMatch = (revisions: string[]): HeadersInit => ({ "If-Match": revisions.map((one) => `"${one}"`).join(", ") });

/** Fills in what a file that was written by hand may lack. */
export function whole(plan: Workspace): Workspace {
  const empty = emptyWorkspace();
  const { objective, units, rules, profile } = plan.inputs;
  const inputs = { ...plan.inputs, objective: objective || empty.inputs.objective, units: units ?? {}, rules: rules ?? {}, profile: profile ?? "none" };
  return { ...plan, inputs };
}

export const listPlans = (): Promise<Listing> => get("page/plans");

export async function loadPlan(id: string): Promise<{ plan: Workspace; revision: string }> {
  const response = await send("GET", path(id));
  return { plan: whole((await response.json()) as Workspace), revision: revisionIn(response) };
}

export const latestRevision = async (id: string): Promise<string> => revisionIn(await send("HEAD", path(id)));

export async function createPlan(text: string): Promise<Entry> {
  bodyOf(text);
  return post("page/plans", text);
}

/** Stores a plan as `revision`, if what the server has is one of `replaces`. Returns its size. */
export async function putPlan(id: string, plan: Workspace, revision: string, replaces: string[]): Promise<number> {
  const text = JSON.stringify(plan);
  const body = bodyOf(text);
  const small = body.size <= partingBytes;
  const response = await send("PUT", `${path(id)}?revision=${revision}`, {
    body: small ? text : body, // a Blob is sent too late for a page that is closing
    headers: ifMatch(replaces),
    keepalive: small && document.hidden,
    signal: AbortSignal.timeout(90_000),
  });
  return ((await response.json()) as Entry).bytes;
}

export async function deletePlan(id: string, revision?: string): Promise<void> {
  await send("DELETE", path(id), { headers: revision ? ifMatch([revision]) : {} });
}
