import "./import.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { needsToken } from "../server";
import { inputs } from "../state";
import type { Inputs } from "../types";
import { Dialog } from "../ui/Dialog";
import { accept, isEquipment } from "./accept";
import { ReadingView } from "./ReadingView";
import { close, readAgain, type Session, session } from "./session";
import { sentence } from "../../viewer/sentence";

export { importEquipmentFile, importFile } from "./session";

/** What the two ways of accepting do, where their names do not say it all. */
function consequences(now: Session, file: Inputs, plan: Inputs): string[] {
  if (isEquipment(now)) return file.containers.length === 0 ? ["The file has no containers."] : [];
  const [hasCargo, isProblem] = [plan.items.length > 0, now.reading?.kind === "problem"];
  const differs = (["length", "weight"] as const).some((kind) => file.units[kind] && plan.units[kind] && file.units[kind] !== plan.units[kind]);
  const units = [plan.units.length, plan.units.weight].filter(Boolean).join(" and ");
  return [
    isProblem && !hasCargo && plan.containers.length > 0 && "The file's equipment and rules replace the plan's.",
    isProblem && hasCargo && "Adding takes only the file's cargo. Replacing takes its equipment and rules too.",
    !isProblem && file.containers.length > 0 && plan.containers.length > 0 && `The file's containers replace the plan's${hasCargo ? ", unless you add" : ""}.`,
    hasCargo && differs && `Added cargo is converted to ${units}.`,
    hasCargo && !file.units.length && units && `Added cargo is taken to be in ${units}.`,
    !isProblem && plan.fixed && "Replacing also removes the pieces that were placed already.",
  ].filter((text) => typeof text === "string" && text !== "") as string[];
}

function acceptLabel({ reading, forEquipment }: Session, what: string, hasOwn: boolean): string {
  if (reading?.kind === "problem" && !forEquipment) return hasOwn ? "Replace everything" : "Use this file";
  return hasOwn ? `Replace the ${what}` : `Use this ${what}`;
}

function Buttons({ now }: { now: Session }): JSX.Element {
  const file = now.reading?.inputs;
  const equipment = isEquipment(now);
  const what = equipment ? "equipment" : "cargo";
  const hasOwn = (equipment ? inputs.value.containers : inputs.value.items).length > 0;
  const disabled = now.busy || Boolean(now.failure) || !file || (equipment && file.containers.length === 0);
  return (
    <>
      <p id="import-consequences">{file && consequences(now, file, inputs.value).join(" ")}</p>
      <button id="import-cancel" onClick={close}>
        Cancel
      </button>
      {hasOwn && (
        <button id="import-add" disabled={disabled} onClick={() => accept(now, true)}>
          Add to the {what}
        </button>
      )}
      <button id="import-accept" class="primary" disabled={disabled} onClick={() => accept(now, false)}>
        {acceptLabel(now, what, hasOwn)}
      </button>
    </>
  );
}

/** Leads the keyboard to the next thing to do, when a file opens and when an answered question is gone. */
function useNextFocus({ busy, reading }: Session): void {
  const isFirst = useRef(true);
  useLayoutEffect(() => {
    if (busy) return;
    const dialog = document.getElementById("import");
    const isLost = document.activeElement === dialog || !dialog?.contains(document.activeElement);
    const targets = ["#import-questions > *", "#import-add:enabled", "#import-accept:enabled", "#import-cancel"];
    const target = targets.map((selector) => dialog?.querySelector<HTMLElement>(selector)).find(Boolean);
    if (isFirst.current || isLost) target?.focus();
    isFirst.current = false;
  }, [busy, reading]);
}

function OpenDialog({ now }: { now: Session }): JSX.Element {
  const { file, reading, busy, failure, forEquipment } = now;
  useNextFocus(now);
  return (
    <Dialog id="import" title={<bdi>{file.name}</bdi>} wide={Boolean(reading?.tables)} onClose={close} buttons={<Buttons now={now} />}>
      <div class="import-body" aria-busy={busy}>
        {failure && (
          <p id="import-failure" role="alert">
            <bdi>{sentence(failure)}</bdi> <button onClick={readAgain}>Try again</button>
          </p>
        )}
        {reading ? <ReadingView reading={reading} onlyEquipment={forEquipment} /> : busy && <p role="status">Reading the file…</p>}
      </div>
    </Dialog>
  );
}

/** Shows a file as it was read, before it becomes cargo. */
export const ImportDialog = (): JSX.Element | null =>
  session.value && !needsToken.value ? <OpenDialog key={session.value.id} now={session.value} /> : null;
