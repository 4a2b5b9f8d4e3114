import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../ui/Dialog";
import { asked, columns, isForced } from "./arrangement";
import { type Field, fields } from "./fields";

function flip(field: Field): void {
  asked.value = asked.value.includes(field) ? asked.value.filter((other) => other !== field) : [...asked.value, field];
}

/** Offers the columns of the rarer rules. */
export function ColumnChoice(): JSX.Element {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const done = (
    <button id="cargo-columns-done" class="primary" onClick={close}>
      Done
    </button>
  );
  return (
    <>
      <button id="cargo-columns" onClick={() => setOpen(true)}>
        Columns…
      </button>
      {open && (
        <Dialog id="cargo-column-choice" title="More columns" onClose={close} buttons={done}>
          <p class="cargo-lead">A column that is in use is always shown.</p>
          {fields
            .filter(({ common }) => !common)
            .map((field) => (
              <label key={field.key} class="check">
                <input type="checkbox" value={field.key} checked={columns.value.includes(field)} disabled={isForced(field)} onChange={() => flip(field)} />
                <span>
                  {field.title}
                  <small>{field.help}</small>
                </span>
              </label>
            ))}
        </Dialog>
      )}
    </>
  );
}
