// Opens the plan that the address names, and hands its changes to its Autosave.
import { batch, effect, signal, untracked } from "@preact/signals";
import { leaveField, nameNewPlan, route } from "../route";
import { needsToken } from "../server";
import { emptyWorkspace, opened, workspace } from "../state";
import { Autosave, saveAll, unsaved } from "./autosave";
import { findDrafts } from "./drafts";
import { tabMemory } from "./memory";
import { absent, loadPlan, newId } from "./stored";
import { sentence } from "../../viewer/sentence";

/** That of the plan in `workspace`. It stays open behind the list of plans, so that its search goes on. */
export const current = signal<Autosave | undefined>(undefined);
/** Set while the plan that the address names is not the open one. */
export const opening = signal<{ failure?: string } | undefined>(undefined);

/** Makes a plan the open one. */
export function show(next: Autosave | undefined): void {
  const last = current.peek();
  if (last !== next) void last?.save();
  batch(() => {
    opening.value = undefined;
    if (last === next) return;
    current.value = next;
    workspace.value = next?.plan ?? emptyWorkspace();
    opened.value++;
  });
}

/** A plan's latest state: with this browser's changes if the server lacks some, and else the server's. */
export async function latest(id: string): Promise<Autosave> {
  const open = current.peek();
  if (open?.id === id) {
    await open.compare();
    if (open.status.peek().is !== "behind") return open;
  }
  const [draft] = await findDrafts(id);
  const pending = unsaved.get(id) ?? (draft && Autosave.resume(draft, draft.key));
  return pending ?? fromServer(id);
}

export async function fromServer(id: string): Promise<Autosave> {
  const { plan, revision } = await loadPlan(id);
  return new Autosave(id, plan, revision);
}

export function openStored(id: string): void {
  const attempt = {};
  opening.value = attempt;
  latest(id).then(
    (plan) => opening.peek() === attempt && show(plan),
    (error) => opening.peek() === attempt && (opening.value = { failure: sentence(error) }),
  );
}

const touchedKey = (id: string): string => `cubage-touched ${id}`;

/** Each step of the history that says "new" remembers its plan's id, so that Back leads to that plan and not to an empty one. */
function openNew(): void {
  const open = current.peek();
  const untouched = open?.status.peek().is === "untouched" ? open : undefined;
  const id = (history.state as { plan?: string } | null)?.plan ?? untouched?.id ?? newId();
  if (id === untouched?.id) show(untouched);
  else if (id === open?.id || tabMemory.get(touchedKey(id))) return nameNewPlan(id);
  else show(new Autosave(id, emptyWorkspace(), absent));
  history.replaceState({ plan: id }, "");
}

function followAddress(): void {
  let last: string | undefined;
  const follow = (plan?: string): void => {
    const [from, open] = [last, current.peek()];
    last = plan;
    if (!plan) opening.value = undefined;
    else if (plan === "new") openNew();
    else if (plan === open?.id && from !== undefined) show(open);
    else if (plan !== from || opening.peek()?.failure) openStored(plan);
  };
  effect(() => {
    const { plan } = route.value;
    if (needsToken.value) last = undefined;
    else untracked(() => follow(plan));
  });
}

function followChanges(): void {
  effect(() => {
    const [plan, open] = [workspace.value, current.peek()];
    if (!open || plan === open.plan) return;
    if (open.status.peek().is !== "untouched") return open.change(plan);
    if (JSON.stringify(plan) === JSON.stringify(open.plan)) return;
    open.change(plan);
    tabMemory.set(touchedKey(open.id), "yes");
    nameNewPlan(open.id);
  });
}

/** The draft comes second, since it must name the revision that is being sent. */
function saveOnLeaving(): void {
  for (const one of unsaved.values()) {
    void one.save();
    one.keepDraft();
  }
}

export function keepPlans(): void {
  followChanges();
  followAddress();
  effect(() => {
    if (!needsToken.value) untracked(() => void saveAll());
  });
  const compare = (): void => void (route.peek().plan && !needsToken.peek() && current.peek()?.compare());
  addEventListener("focus", compare);
  addEventListener("online", () => void saveAll());
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault(); // or the browser would offer to save the page itself
    void saveAll();
  });
  addEventListener("pagehide", saveOnLeaving);
  document.addEventListener("visibilitychange", () => (document.hidden ? saveOnLeaving() : compare()));
  addEventListener("beforeunload", (event) => {
    leaveField();
    for (const one of unsaved.values()) one.keepDraft();
    if (![...unsaved.values()].some((one) => one.atRisk)) return;
    event.preventDefault();
    void saveAll();
  });
}
