// The file that is being imported. Its choices live and end with it, so none can carry over to the next file.
import { signal } from "@preact/signals";
import { route } from "../route";
import { send } from "../server";
import { inputs } from "../state";
import { type Choices, queryOf } from "./choices";
import type { Reading } from "./reading";

export interface Session {
  /** Tells one file from the next. */
  id: number;
  file: File;
  /** Only the file's containers are wanted. */
  forEquipment: boolean;
  choices: Choices;
  /** While the server is busy, this is the reading of the choices before. */
  reading?: Reading;
  busy: boolean;
  /** Why there is no answer. */
  failure?: string;
}

export const session = signal<Session | undefined>(undefined);
let request: AbortController | undefined;
let files = 0;

/** Takes a file that was dropped or chosen, or a pasted table. */
export function importFile(file: File): void {
  void read({ id: ++files, file, forEquipment: false, choices: { settings: {}, columns: {} }, busy: true }, route.peek().tab === "equipment");
}

const sharedFields = new Set(["id", "length", "width", "height", "size", "length_unit", "quantity", "value"]);

/** Whether a file that was read as cargo has no column that only cargo has. */
const mayListContainers = ({ kind, tables }: Reading): boolean =>
  kind === "cargo" && tables?.length === 1 && tables[0].columns.every(({ field }) => !field || sharedFields.has(field));

/** Takes a list of containers, or the containers of a workbook or a problem. */
export function importEquipmentFile(file: File): void {
  void read({ id: ++files, file, forEquipment: true, choices: { settings: { kind: "containers" }, columns: {} }, busy: true });
}

export function choose(change: (choices: Choices, reading: Reading) => Choices): void {
  const now = session.value;
  if (now?.reading) void read({ ...now, choices: change(now.choices, now.reading) });
}

export function readAgain(): void {
  if (session.value) void read(session.value);
}

export function close(): void {
  request?.abort();
  session.value = undefined;
}

async function read(next: Session, preferContainers = false): Promise<void> {
  request?.abort();
  request = new AbortController();
  const { signal } = request;
  session.value = { ...next, busy: true, failure: undefined };
  const query = queryOf(next.choices);
  query.set("name", next.file.name);
  if (inputs.value.objective === "knapsack") query.set("values", "true");
  let result: Partial<Session>;
  try {
    await checkReadable(next.file);
    const response = await send("POST", `page/read?${query.toString()}`, { body: next.file, signal });
    result = { reading: (await response.json()) as Reading };
  } catch (error) {
    result = { failure: error instanceof Error ? error.message : String(error) };
  }
  if (signal.aborted) return;
  if (preferContainers && result.reading && mayListContainers(result.reading)) return read({ ...next, choices: { settings: { kind: "containers" }, columns: {} } });
  session.value = { ...next, busy: false, failure: undefined, ...result };
}

/** Sending a folder, or a file that was saved again since, would look like a server that is down. */
async function checkReadable(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error("This cannot be opened. It may be a folder, or it has changed since you chose it. Choose the file again.");
  }
}
