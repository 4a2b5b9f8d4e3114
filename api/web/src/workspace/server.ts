// Requests to the server that serves this page.
import { signal } from "@preact/signals";
import { tabMemory } from "./plans/memory";
import type { Fault } from "./types";

const tokenKey = "cubage-token";
/** True while the server wants a token that the page does not have. */
export const needsToken = signal(false);

let token = tabMemory.get(tokenKey);

export const hasToken = (): boolean => Boolean(token);

/** Takes a token if the server does. It is kept until the browser's tab is closed. */
export async function offerToken(offered: string): Promise<void> {
  // A header can carry no other characters, and fetch would throw.
  if (!/^[ -~\xa0-\xff]+$/.test(offered)) throw new Refusal("The token is wrong.", 401);
  token = offered;
  // Any refusal but that of the token shows that the token passed.
  await send("GET", "page/equipment").catch((error: Refusal) => {
    if (error.status === 401 || error.status === 0) throw error;
  });
  tabMemory.set(tokenKey, token);
  needsToken.value = false;
}

/** An answer that is no success. Its status is 0 if there was no answer. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly errors: Fault[] = [],
  ) {
    super(message);
  }
}

/** Takes a path without its first slash, so that the page works below any prefix. */
export async function send(method: string, path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  if (token) headers.set("Authorization", `Bearer ${token}`);
  let response: Response;
  try {
    response = await fetch(path, { ...init, method, headers });
  } catch (cause) {
    throw init.signal?.aborted ? cause : new Refusal("The server does not answer. Check that Cubage is running.", 0);
  }
  if (response.ok) return response;
  if (response.status === 401) {
    needsToken.value = true;
    throw new Refusal("The server asks for its access token.", 401);
  }
  const answer = (await response.json().catch(() => ({}))) as { detail?: string; errors?: Fault[] };
  throw new Refusal(answer.detail ?? `The server answered ${response.status}.`, response.status, answer.errors);
}

export const get = async <T>(path: string): Promise<T> => (await (await send("GET", path)).json()) as T;

/** Posts JSON. A string is sent as it is. */
export async function post<T>(path: string, body: unknown, signal?: AbortSignal): Promise<T> {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  return (await (await send("POST", path, { body: text, headers: { "Content-Type": "application/json" }, signal })).json()) as T;
}

/** The body of a request to view or render a solution. */
export const planBody = ({ problem, solution }: { problem: string; solution: string }): string => `{"problem":${problem},"solution":${solution}}`;
