import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { alternatives, changeAlternative, changeWorkspace, chosen, inputs } from "../state";
import type { Alternative } from "../types";
import { Dialog } from "../ui/Dialog";
import { maxAlternatives, removeAlternative } from "./alternatives";
import { changes } from "./changes";
import { figures } from "./figures";

export const comparing = signal(false);

const close = (): void => void (comparing.value = false);

/** The alternatives side by side. */
export function Comparison(): JSX.Element | null {
  const all = alternatives.value;
  if (!comparing.value || !all.length) return null;
  const row = (title: string, cell: (one: Alternative) => JSX.Element | string): JSX.Element => (
    <tr key={title}>
      <th scope="row">{title}</th>
      {all.map((one) => (
        <td key={one.id} class={one === chosen.value ? "pack-shown" : ""}>
          {cell(one)}
        </td>
      ))}
    </tr>
  );
  return (
    <Dialog id="comparison" title="Alternatives" wide={all.length > 1} onClose={close} buttons={<button id="comparison-close" autofocus onClick={close}>Close</button>}>
      <div class="pack-table" tabIndex={0} role="group" aria-label="Figures of the alternatives">
        <table>
          <tbody>
            {row("Name", (one) => <Name of={one} />)}
            {figures.filter((figure) => all.some((one) => figure.text(one))).map((figure) => row(figure.title, (one) => <bdi>{figure.text(one) || "–"}</bdi>))}
            {row("State", (one) => <State of={one} />)}
            {row("Actions", (one) => <Actions of={one} />)}
          </tbody>
        </table>
      </div>
      <p class="note">
        Each press of Pack adds an alternative, so change the equipment or a rule and pack again to compare. This plan has {all.length} of at most {maxAlternatives}.
      </p>
    </Dialog>
  );
}

function Name({ of }: { of: Alternative }): JSX.Element {
  const rename = (field: HTMLInputElement): void => {
    field.value = field.value.trim() || of.name;
    changeAlternative(of.id, { name: field.value });
  };
  return <input class="pack-name" aria-label="Name of the alternative" dir="auto" maxLength={80} defaultValue={of.name} onChange={(event) => rename(event.currentTarget)} />;
}

function State({ of }: { of: Alternative }): JSX.Element {
  const changed = changes(of.inputs, inputs.value);
  return (
    <>
      {of.summary.violations > 0 && <div class="fault">Breaks rules</div>}
      <div>{changed.length ? "Out of date" : "Up to date"}{of.edited && ", edited by hand"}</div>
      {changed.map((change) => (
        <small key={change}>
          <bdi>{change}</bdi>
        </small>
      ))}
    </>
  );
}

function Actions({ of }: { of: Alternative }): JSX.Element {
  const [asking, setAsking] = useState(false);
  const show = (): void => {
    changeWorkspace({ chosen: of.id });
    close();
  };
  const remove = (): void => {
    document.getElementById("comparison-close")?.focus();
    removeAlternative(of.id);
    if (!alternatives.value.length) close();
  };
  // The two buttons stay the same elements, so that the focus stays on them.
  return (
    <div class="pack-actions">
      <button class={asking ? "pack-confirm" : "pack-show"} aria-label={`${asking ? "Delete for good:" : "Show"} ${of.name}`} onClick={asking ? remove : show}>
        {asking ? "Delete for good" : "Show"}
      </button>
      <button class="pack-delete" aria-label={`${asking ? "Keep" : "Delete"} ${of.name}`} onClick={() => setAsking(!asking)}>
        {asking ? "Keep" : "Delete"}
      </button>
    </div>
  );
}
