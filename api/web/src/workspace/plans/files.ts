// Files that are dropped anywhere on the window, or chosen.
import { computed, effect, signal, untracked } from "@preact/signals";
import { close, importFile } from "../import/session";
import { quoted, report, tell } from "../messages";
import { go, route } from "../route";
import { needsToken, Refusal } from "../server";
import { opened } from "../state";
import type { Workspace } from "../types";
import { addPlan, showAdded } from "./actions";
import { opening } from "./session";
import { createPlan, whole } from "./stored";
import { sentence } from "../../viewer/sentence";

/** True while a file is held over the window. */
export const dragging = signal(false);

/** Returns the file's text if it is an exported plan. */
async function exportedPlan(file: File): Promise<string | undefined> {
  if (!/^\s*\{/.test(await file.slice(0, 100).text())) return undefined;
  const text = await file.text();
  return /"format"\s*:\s*"cubage-workspace"/.test(text) ? text : undefined;
}

const firstTab = (alternatives: number): "plan" | "cargo" => (alternatives ? "plan" : "cargo");

/** The plan in a text that the server has not checked, if it can be opened. */
function unchecked(text: string): Workspace | undefined {
  try {
    const plan = whole(JSON.parse(text) as Workspace);
    const lists = [plan.alternatives, plan.inputs.items, plan.inputs.containers];
    return plan.version === 1 && typeof plan.name === "string" && lists.every(Array.isArray) ? plan : undefined;
  } catch {
    return undefined;
  }
}

async function importPlan(text: string): Promise<void> {
  try {
    const { id, name, alternatives } = await createPlan(text);
    go({ plan: id, tab: firstTab(alternatives) });
    tell(`Added ${quoted(name)} to the plans.`);
  } catch (error) {
    // A plan that the server has no room for still opens, and says that it is not saved.
    const plan = error instanceof Refusal && error.status !== 400 && error.status !== 409 && unchecked(text);
    if (!plan) throw error;
    showAdded(addPlan(plan), firstTab(plan.alternatives.length));
  }
}

async function take(file: File): Promise<void> {
  const text = await exportedPlan(file).catch(() => {
    throw new Error("It cannot be read. If it is a folder, drop one of its files.");
  });
  if (text !== undefined) return importPlan(text);
  if (!route.peek().plan || opening.peek()) go({ plan: "new", tab: "cargo" });
  importFile(file);
}

/** An exported plan becomes a new stored plan. Any other file is read into the open plan, or into a new one. */
export function takeFile(file: File): void {
  take(file).catch((error) => report(`${quoted(file.name)} was not opened. ${sentence(error)}`));
}

export function acceptDrops(): void {
  // A file is read for the plan that was open, so Back must not carry its dialog to another.
  const away = computed(() => !route.value.plan || opening.value !== undefined);
  effect(() => {
    void [opened.value, away.value];
    untracked(close);
  });
  let timer: number | undefined;
  const onFiles = (type: "dragenter" | "dragover" | "drop", handle: (files: FileList) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault(); // or the browser would open the file in place of the page
      if (!needsToken.peek()) handle(event.dataTransfer.files);
    };
    addEventListener(type, listener, { capture: true });
  };
  // dragleave also fires between elements, and not at all if the drag is cancelled, but dragover repeats for as long as it lasts.
  const hold = (): void => {
    dragging.value = true;
    clearTimeout(timer);
    timer = setTimeout(() => (dragging.value = false), 600);
  };
  onFiles("dragenter", hold);
  onFiles("dragover", hold);
  onFiles("drop", (files) => {
    dragging.value = false;
    if (files.length > 1) tell(`Only ${quoted(files[0].name)} is read. Drop the other files one at a time.`);
    if (files.length > 0) takeFile(files[0]);
  });
}
