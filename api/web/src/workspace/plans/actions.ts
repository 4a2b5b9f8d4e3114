// What a planner can do with a whole plan, from the list or from the top bar.
import { quoted, report, tell } from "../messages";
import { go, route } from "../route";
import { Refusal } from "../server";
import { changeWorkspace } from "../state";
import type { Workspace } from "../types";
import { saveFile } from "../ui/save";
import { Autosave, unsaved } from "./autosave";
import { findDrafts, removeDraft } from "./drafts";
import { current, fromServer, latest, show } from "./session";
import { absent, deletePlan, listPlans, newId } from "./stored";

export const maxName = 200;

/** The open plan is taken as it is shown, even if the server has a later revision. */
async function planOf(id: string): Promise<Autosave> {
  const open = current.peek();
  return open?.id === id && route.peek().plan ? open : latest(id);
}

/** Says so if a plan could not be saved, for one that is not on the screen to say it itself. */
async function saveOrReport(plan: Autosave): Promise<boolean> {
  await plan.save();
  const status = plan.status.peek();
  if (plan.dirty) report(`${quoted(plan.plan.name)} is not saved. ${status.is === "failed" ? status.reason : "Open it to see why."}`);
  return !plan.dirty;
}

export async function rename(id: string, name: string): Promise<void> {
  const plan = await planOf(id);
  if (plan === current.peek()) changeWorkspace({ name });
  else plan.change({ ...plan.plan, name });
  if (!route.peek().plan) await saveOrReport(plan);
}

/** Starts to store a plan under a new id. */
export function addPlan(plan: Workspace): Autosave {
  const added = new Autosave(newId(), plan, absent);
  added.change(plan);
  added.keepDraft();
  void added.save();
  return added;
}

export function showAdded(added: Autosave, tab = route.peek().tab): void {
  show(added);
  go({ plan: added.id, tab });
}

/** Names a copy such as "Hamburg (copy 2)", with the first number that is free. */
function renamed(plan: Workspace, note: string, taken: string[] = []): Workspace {
  const stem = [...plan.name.replace(/ \(copy( \d+)?\)$/, "")].slice(0, maxName - 20).join("");
  let name = `${stem} (${note})`;
  for (let n = 2; name === plan.name || taken.includes(name); n++) name = `${stem} (${note} ${n})`;
  return { ...plan, name };
}

/** The copy of an open plan is opened in its place. */
export async function copy(id: string): Promise<void> {
  const { plans } = await listPlans().catch(() => ({ plans: [] }));
  const taken = plans.map(({ name }) => name);
  const added = addPlan(renamed((await planOf(id)).plan, "copy", taken));
  if (route.peek().plan) {
    showAdded(added);
    tell(`You are now working on ${quoted(added.plan.name)}.`);
  } else if (await saveOrReport(added)) {
    tell(`Made ${quoted(added.plan.name)}.`);
  }
}

/** Without a revision, it deletes whichever the server has. */
export async function remove(id: string, revision?: string): Promise<void> {
  await unsaved.get(id)?.save();
  await deletePlan(id, revision).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    if (error.status === 412) throw new Error("The plan was changed elsewhere just now, so it was not deleted. Look at it again first.");
    if (error.status !== 404 && error.status !== 501) throw error;
  });
  unsaved.get(id)?.discard();
  for (const { key } of await findDrafts(id)) removeDraft(key);
  if (current.peek()?.id !== id) return;
  if (route.peek().plan) go({ tab: "cargo" });
  show(undefined);
}

export async function exportPlan(id: string): Promise<void> {
  const { plan } = await planOf(id);
  const name = `${plan.name.replace(/[\p{C}/\\:*?"<>|]+/gu, " ").trim().slice(0, 80) || "Plan"}.cubage.json`;
  saveFile(name, new Blob([JSON.stringify(plan)], { type: "application/json" }));
}

/** Gives up this tab's changes for the server's plan, once that has arrived. */
export async function takeTheirs(mine: Autosave): Promise<void> {
  const theirs = await fromServer(mine.id);
  mine.discard();
  if (current.peek() === mine) show(theirs);
}

export function keepMineAsCopy(mine: Autosave): void {
  mine.discard(); // first, so that the browser has room for the copy's draft
  const added = addPlan(renamed(mine.plan, "my copy"));
  showAdded(added);
  tell(`Your changes are in ${quoted(added.plan.name)}. The other plan is as it was.`);
}
