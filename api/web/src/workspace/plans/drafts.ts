// Changes that the server does not have yet, kept in the browser so that they outlast the page.
// localStorage is written at once, even as the page closes, but takes only a few megabytes. Larger drafts go to IndexedDB.
import type { Workspace } from "../types";
import { browserMemory } from "./memory";
import { newId } from "./stored";

export interface Draft {
  id: string;
  plan: Workspace;
  /** The revisions that the plan may replace. */
  revisions: string[];
  /** The revision under which this very plan was sent, if it was. */
  sentAs?: string;
  changed: number;
}

const prefix = `cubage-draft ${location.pathname} `;
/** Two tabs may each have a draft of one plan, so a draft's key is not just the plan's id. */
export const newDraftKey = (id: string): string => `${prefix}${id} ${newId()}`;

const finished = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("IndexedDB failed"));
  });

let database: Promise<IDBDatabase> | undefined;

async function openDatabase(): Promise<IDBDatabase> {
  const request = indexedDB.open("cubage", 1);
  request.onupgradeneeded = () => request.result.createObjectStore("drafts");
  return finished(request);
}

/** Waits until the request's transaction is committed. */
async function large<T>(mode: IDBTransactionMode, use: (drafts: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  database ??= openDatabase();
  const transaction = (await database).transaction("drafts", mode);
  const request = use(transaction.objectStore("drafts"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error("IndexedDB failed"));
  });
}

/** Stands in localStorage for a draft that is in IndexedDB, so that no other look-up has to wait for that. */
const elsewhere = "large";

/** Calls `kept` once the draft is safe, which for a small one is before it returns. */
export function writeDraft(key: string, draft: Draft, kept: () => void): void {
  const wasLarge = browserMemory.get(key) === elsewhere;
  if (!wasLarge && browserMemory.set(key, JSON.stringify(draft))) return kept();
  large("readwrite", (drafts) => drafts.put(draft, key)).then(
    () => browserMemory.set(key, elsewhere) && kept(),
    () => undefined, // the page then asks before it is closed
  );
}

export function removeDraft(key: string): void {
  const remove = (): void => browserMemory.remove(key);
  const wasLarge = browserMemory.get(key) === elsewhere;
  remove();
  // A large draft may be on its way, and mark its key once it is in.
  if (wasLarge || database) large("readwrite", (drafts) => drafts.delete(key)).then(() => browserMemory.get(key) === elsewhere && remove(), remove);
}

async function readDraft(key: string): Promise<Draft | undefined> {
  const text = browserMemory.get(key);
  if (!text) return undefined;
  return text === elsewhere ? large("readonly", (drafts) => drafts.get(key) as IDBRequest<Draft | undefined>) : (JSON.parse(text) as Draft);
}

/** The drafts of one plan, or of all, the latest first. */
export async function findDrafts(id?: string): Promise<(Draft & { key: string })[]> {
  const found = [];
  for (const key of browserMemory.keys().filter((key) => key.startsWith(id ? `${prefix}${id} ` : prefix))) {
    const draft = await readDraft(key).catch(() => undefined);
    if (draft?.plan.version === 1) found.push({ ...draft, key });
  }
  return found.sort((a, b) => b.changed - a.changed);
}
