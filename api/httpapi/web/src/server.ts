// The calls to the server, and the shapes of its answers.
import { byId } from "../../../viewer/web/src/dom";

export interface Fault {
  path?: string;
  message: string;
}

export interface Faults {
  errors?: Fault[];
  more_errors?: number;
}

export interface Mapping {
  source: string;
  columns: { letter: string; header: string; field?: string; unit?: string }[];
  skipped?: { from: number; to: number; reason: string }[];
  notes?: string[];
  totals?: Totals;
}

export interface Totals {
  lines: number;
  pieces: number;
  volume?: number;
  volume_unit?: string;
  weight?: number;
  weight_unit?: string;
}

export interface Reading extends Faults {
  mappings?: Mapping[];
  warnings?: string[];
  open_limit?: string;
  problem?: string;
}

export interface Setup {
  token: boolean;
  presets: { name: string; description: string }[];
  fields: string[];
  seconds: number;
  profile: string;
}

export function linesOf({ errors = [], more_errors: more }: Faults): string[] {
  const lines = errors.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  return more ? [...lines, `and ${more} more`] : lines;
}

/** Posts the body, if there is one. A failure's message has a line for each fault. */
export async function call(path: string, body?: BodyInit, signal?: AbortSignal): Promise<Response> {
  const token = byId("token", HTMLInputElement).value.trim();
  if (/[^!-~]/.test(token)) throw new Error("The access token holds a space, or a character that no token has.");
  const headers: HeadersInit = token ? { Authorization: `Bearer ${token}` } : {};
  const response = await fetch(path, { method: body === undefined ? "GET" : "POST", headers, body, signal }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (response.ok) return response;
  if (response.status === 401) throw new Error(token ? "The access token is wrong." : "Enter the server's access token.");
  const refusal = (await response.json().catch(() => ({}))) as { detail?: string };
  throw new Error(refusal.detail ?? `The server answered with status ${response.status}.`);
}
