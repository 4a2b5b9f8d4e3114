// The actions on a whole plan, with the dialogs that they open.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { quoted, report, tell } from "../messages";
import { linkTo, route } from "../route";
import { Dialog } from "../ui/Dialog";
import { copy, exportPlan, maxName, remove, rename } from "./actions";
import { Menu } from "./Menu";

export interface Subject {
  id: string;
  name: string;
  /** The one that the planner sees, so that no other is deleted. */
  revision?: string;
  /** False for a plan that the server does not have. */
  stored: boolean;
}

/** Counts the finished actions, so that the list can follow them. */
export const actionsDone = signal(0);
const asking = signal<{ to: "rename" | "delete" | "link"; plan: Subject } | undefined>(undefined);

export const askName = (plan: Subject): void => void (asking.value = { to: "rename", plan });
const close = (): void => void (asking.value = undefined);
addEventListener("hashchange", close);

function act(action: Promise<unknown>): void {
  close();
  void action.catch(report).then(() => actionsDone.value++);
}

export function PlanMenu({ plan, untouched }: { plan: Subject; untouched?: boolean }): JSX.Element {
  return (
    <Menu label={`Actions for ${plan.name}`}>
      <button name="rename" onClick={() => askName(plan)}>
        Rename…
      </button>
      <button name="copy" disabled={untouched} onClick={() => act(copy(plan.id))}>
        Make a copy
      </button>
      <button name="link" disabled={!plan.stored} onClick={() => (asking.value = { to: "link", plan })}>
        Get the link…
      </button>
      <button name="export" disabled={untouched} onClick={() => void exportPlan(plan.id).catch(report)}>
        Export as a file
      </button>
      <button name="delete" disabled={untouched} onClick={() => (asking.value = { to: "delete", plan })}>
        Delete…
      </button>
    </Menu>
  );
}

const Cancel = (): JSX.Element => (
  <button type="button" onClick={close}>
    Cancel
  </button>
);

function RenameDialog({ plan }: { plan: Subject }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const submit = (event: Event): void => {
    event.preventDefault();
    const name = field.current?.value.trim();
    if (name && name !== plan.name) act(rename(plan.id, name));
    else close();
  };
  const buttons = (
    <>
      <Cancel />
      <button id="plan-rename" class="primary" form="plan-rename-form">
        Rename
      </button>
    </>
  );
  return (
    <Dialog id="plan-dialog" title="Rename the plan" onClose={close} buttons={buttons}>
      <form id="plan-rename-form" onSubmit={submit}>
        <label class="plans-field">
          Name
          <input id="plan-new-name" ref={field} defaultValue={plan.name} maxLength={maxName} required dir="auto" autocomplete="off" onFocus={selectAll} />
        </label>
      </form>
    </Dialog>
  );
}

const selectAll = (event: Event): void => (event.target as HTMLInputElement).select();

function DeleteDialog({ plan }: { plan: Subject }): JSX.Element {
  const confirm = (): void => act(remove(plan.id, plan.revision).then(() => tell(`Deleted ${quoted(plan.name)}.`)));
  const buttons = (
    <>
      <Cancel />
      <button id="plan-delete" class="plans-danger" onClick={confirm}>
        Delete
      </button>
    </>
  );
  return (
    <Dialog id="plan-dialog" title="Delete this plan?" onClose={close} buttons={buttons}>
      <p>
        “<bdi>{plan.name}</bdi>” will be deleted for everyone who uses this server, with its cargo and all its alternatives. This cannot be undone.
      </p>
    </Dialog>
  );
}

function LinkDialog({ plan }: { plan: Subject }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const link = new URL(linkTo({ plan: plan.id, tab: route.value.tab }), location.href).href;
  const local = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  const copyLink = (): void => {
    field.current?.select();
    // navigator.clipboard is missing where the page is served over plain http.
    if (!document.execCommand("copy")) return field.current?.focus();
    close();
    tell("The link is copied.");
  };
  const buttons = (
    <>
      <Cancel />
      <button id="plan-copy-link" class="primary" onClick={copyLink}>
        Copy the link
      </button>
    </>
  );
  return (
    <Dialog id="plan-dialog" title="Link to this plan" onClose={close} buttons={buttons}>
      <label class="plans-field">
        Link
        <input id="plan-link" ref={field} value={link} readOnly onFocus={selectAll} />
      </label>
      <p class="note">
        {local
          ? "This link works only on this computer. To give the plan to someone else, export it as a file."
          : "Anyone who can use this server can open the plan and change it."}
      </p>
    </Dialog>
  );
}

export function PlanDialogs(): JSX.Element | null {
  if (!asking.value) return null;
  const Shown = { rename: RenameDialog, delete: DeleteDialog, link: LinkDialog }[asking.value.to];
  return <Shown plan={asking.value.plan} />;
}
