import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../viewer/text";
import type { View } from "../types";
import { Dialog } from "../ui/Dialog";
import { checkedRules, uncheckedRules, verdictOf } from "./verdict";

const signs = { verified: "✓", partial: "!", empty: "!", broken: "✕" };

/** The verdict in a word, which opens the list of what was checked. */
export function VerdictButton({ view }: { view: View }): JSX.Element {
  const [open, setOpen] = useState(false);
  const { kind, title, detail } = verdictOf(view);
  const checked = kind === "verified" || kind === "partial" ? checkedRules(view.plan) : [];
  const close = (): void => setOpen(false);
  return (
    <>
      <button id="verdict" class={`pack-verdict pack-${kind}`} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <strong>
          <span aria-hidden="true">{signs[kind]}</span> {title}
        </strong>{" "}
        <small>{checked.length ? `See the ${counted(checked.length, "check")}` : "What this means"}</small>
      </button>
      {open && (
        <Dialog id="verdict-detail" title={title} onClose={close} buttons={<button onClick={close}>Close</button>}>
          <p>{detail}</p>
          {checked.length > 0 && (
            <>
              <Rules title="Checked" class="pack-checked" rules={checked} />
              <p class="note">A limit that no plan of this cargo could exceed is not listed, such as a payload above the weight of all pieces.</p>
              <Rules title="Not checked" class="pack-unchecked" rules={uncheckedRules(view.plan)} />
            </>
          )}
        </Dialog>
      )}
    </>
  );
}

const Rules = ({ title, class: kind, rules }: { title: string; class: string; rules: string[] }): JSX.Element => (
  <section class={`pack-rules ${kind}`}>
    <h3>{title}</h3>
    <ul>
      {rules.map((rule) => (
        <li key={rule}>{rule}</li>
      ))}
    </ul>
  </section>
);
