// Whether the open plan is saved, and what to do if it is not.
import type { JSX } from "preact";
import { report } from "../messages";
import { exportPlan, keepMineAsCopy, takeTheirs } from "./actions";
import type { Autosave, Status } from "./autosave";

const words: Record<Status["is"], string> = {
  untouched: "",
  saving: "Saving…",
  saved: "Saved",
  behind: "Changed elsewhere",
  conflict: "Not saved",
  deleted: "Not saved",
  failed: "Not saved",
};

export function SaveState({ plan }: { plan: Autosave }): JSX.Element {
  const { is } = plan.status.value;
  return (
    <span id="save-state" data-state={is}>
      {words[is]}
    </span>
  );
}

interface Choice {
  id: string;
  label: string;
  act: () => Promise<void> | void;
}

function advice(plan: Autosave): [text: string, ...Choice[]] | undefined {
  const status = plan.status.value;
  const theirs = { id: "take-theirs", act: () => takeTheirs(plan) };
  switch (status.is) {
    case "behind":
      return ["This plan was changed in another tab or by someone else.", { ...theirs, label: "Show the latest" }];
    case "conflict":
      return [
        "This plan was changed in another tab or by someone else, so your changes here are not saved.",
        { id: "keep-mine", label: "Keep mine as a copy", act: () => keepMineAsCopy(plan) },
        { ...theirs, label: "Drop mine and take theirs" },
      ];
    case "deleted":
      return ["This plan was deleted in another tab or by someone else.", { id: "save-again", label: "Save it again", act: () => plan.restore() }];
    case "failed":
      return [
        `${status.reason} Your changes stay in this browser${status.retrying ? ", and will be saved as soon as that is possible" : " meanwhile"}.`,
        { id: "save-again", label: "Try again", act: () => plan.save() },
        { id: "save-export", label: "Export as a file", act: () => exportPlan(plan.id) },
      ];
  }
}

/** Stands under the top bar, where it is always in sight, and takes no focus from what is being typed. */
export function SaveNotice({ plan }: { plan: Autosave }): JSX.Element | null {
  const [text, ...choices] = advice(plan) ?? [];
  if (!text) return null;
  return (
    <div id="save-notice" class="screen-only">
      <p role="alert">{text}</p>
      <div>
        {choices.map(({ id, label, act }) => (
          <button key={id} id={id} onClick={() => void act()?.catch(report)}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
