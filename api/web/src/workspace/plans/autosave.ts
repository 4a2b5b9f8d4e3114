// Brings each change of a plan to the server, and keeps it in the browser until it is there.
import { signal } from "@preact/signals";
import { Refusal } from "../server";
import type { Workspace } from "../types";
import { type Draft, newDraftKey, removeDraft, writeDraft } from "./drafts";
import { absent, latestRevision, newId, putPlan } from "./stored";
import { sentence } from "../../viewer/sentence";

export type Status =
  | { is: "untouched" | "saving" | "saved" }
  /** Saved, but the server has a later revision. */
  | { is: "behind" }
  /** Not saved, since the server's plan was changed or deleted. The planner must choose. */
  | { is: "conflict" | "deleted" }
  | { is: "failed"; reason: string; retrying: boolean };

const pause = 500;
/** A large plan is sent less often: this many of its bytes add a millisecond to the pause. */
const bytesPerMillisecond = 8000;
const retryPauses = [1000, 2000, 3000, 5000];
/** No answer, a busy server and a failing one may all pass by themselves. */
const passing = [0, 401, 408, 429, 500, 502, 503, 504];
const maxRevisions = 40;

/** The plans with changes that the server lacks, open or not, by their ids. */
export const unsaved = new Map<string, Autosave>();

export class Autosave {
  readonly status = signal<Status>({ is: "saved" });
  changed = Date.now();
  /** The revision that the changes started from, and then those that were sent without an answer. */
  private revisions: string[];
  private sent?: { plan: Workspace; revision: string };
  private sending?: Promise<void>;
  private timer?: number;
  private failures = 0;
  private bytes = 0;
  private readonly draftKey: string;
  private drafted?: Workspace;

  constructor(
    readonly id: string,
    public plan: Workspace,
    revision: string,
  ) {
    this.revisions = [revision];
    this.draftKey = newDraftKey(id);
    if (revision === absent) this.status.value = { is: "untouched" };
  }

  /** Takes over the changes that an earlier page left. */
  static resume(draft: Draft, key: string): Autosave {
    const resumed = new Autosave(draft.id, draft.plan, absent);
    resumed.revisions = draft.revisions;
    if (draft.sentAs) resumed.sent = { plan: draft.plan, revision: draft.sentAs };
    resumed.change(draft.plan);
    resumed.keepDraft(() => removeDraft(key));
    return resumed;
  }

  get dirty(): boolean {
    return unsaved.get(this.id) === this;
  }

  get stored(): boolean {
    return this.revisions[0] !== absent;
  }

  /** True if closing the page now would lose changes. */
  get atRisk(): boolean {
    return this.dirty && this.drafted !== this.plan;
  }

  private get blocked(): boolean {
    return ["conflict", "deleted"].includes(this.status.peek().is);
  }

  change(plan: Workspace): void {
    [this.plan, this.changed] = [plan, Date.now()];
    unsaved.set(this.id, this);
    if (!this.blocked && this.status.peek().is !== "failed") this.status.value = { is: "saving" };
    // The timer is not put off by further changes, so that steady typing is saved too.
    this.saveIn(pause + this.bytes / bytesPerMillisecond);
  }

  /** Resolves once the server has the plan as it is now, or the attempt has failed. */
  async save(): Promise<void> {
    while (this.sending) await this.sending;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.dirty) return;
    if (this.blocked) return this.keepDraft();
    this.sending = this.send().finally(() => (this.sending = undefined));
    await this.sending;
  }

  keepDraft(then?: () => void): void {
    if (!this.dirty) return;
    const { id, plan, revisions, changed } = this;
    const sentAs = this.sent?.plan === plan ? this.sent.revision : undefined;
    writeDraft(this.draftKey, { id, plan, revisions, sentAs, changed }, () => {
      this.drafted = plan;
      then?.();
    });
  }

  /** Gives up the changes that the server lacks. */
  discard(): void {
    if (this.dirty) unsaved.delete(this.id);
    this.drafted = undefined;
    removeDraft(this.draftKey);
  }

  /** Stores a plan that was deleted elsewhere again, under its old link. */
  restore(): Promise<void> {
    this.revisions = [absent];
    this.status.value = { is: "saving" };
    this.change(this.plan);
    return this.save();
  }

  /** Asks whether the plan was changed or deleted elsewhere, before the planner works on an old revision. */
  async compare(): Promise<void> {
    if (this.status.peek().is !== "saved") return;
    const mine = this.revisions[0];
    const theirs = await latestRevision(this.id).catch((error) => (error instanceof Refusal && error.status === 404 ? absent : mine));
    if (theirs === mine || this.revisions[0] !== mine || this.status.peek().is !== "saved") return;
    this.status.value = { is: theirs === absent ? "deleted" : "behind" };
  }

  private saveIn(milliseconds: number): void {
    this.timer ??= setTimeout(() => void this.save(), milliseconds);
  }

  private async send(): Promise<void> {
    const plan = this.plan;
    const revision = this.sent?.plan === plan ? this.sent.revision : newId();
    this.sent = { plan, revision };
    // Of many that got no answer, the first and the last are the likeliest to have arrived.
    if (this.revisions.length >= maxRevisions) this.revisions.splice(2, 1);
    this.revisions = [...new Set([...this.revisions, revision])];
    try {
      this.bytes = await putPlan(this.id, plan, revision, this.revisions);
    } catch (error) {
      return this.fail(error instanceof Refusal ? error : new Refusal("The server does not answer.", 0));
    }
    [this.revisions, this.failures] = [[revision], 0];
    if (this.plan === plan) this.discard();
    else if (this.drafted) this.keepDraft(); // with the new revision
    this.status.value = { is: this.dirty ? "saving" : "saved" };
  }

  private fail(refusal: Refusal): void {
    this.keepDraft();
    if (refusal.status === 412 || refusal.status === 404) {
      this.status.value = { is: refusal.status === 412 ? "conflict" : "deleted" };
      return;
    }
    const retrying = passing.includes(refusal.status);
    this.status.value = { is: "failed", reason: sentence(refusal), retrying };
    // After 401 the token form starts the next attempt.
    if (retrying && refusal.status !== 401) this.saveIn(retryPauses[Math.min(this.failures++, retryPauses.length - 1)]);
  }
}

export const saveAll = (): Promise<unknown> => Promise.all([...unsaved.values()].map((one) => one.save()));
