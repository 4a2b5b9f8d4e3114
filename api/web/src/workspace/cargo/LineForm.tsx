import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { counted } from "../../viewer/text";
import { inputs } from "../state";
import { Dialog } from "../ui/Dialog";
import { flawOf, toFigure } from "../ui/figure";
import type { FormRequest } from "./cells";
import { faultAt } from "./faults";
import { type Field, fields, heading, orientations, turnings, uprightWays } from "./fields";
import { items, writeCells } from "./lines";

interface ControlProps {
  field: Field;
  /** Unset where the lines differ. */
  text: string | undefined;
  onChange: (text: string) => void;
}

const idOf = ({ key }: Field): string => `cargo-set-${key.replaceAll("_", "-")}`;
const varies = "Varies";

function Choice({ field, text, onChange, choices }: ControlProps & { choices: [value: string, label: string][] }): JSX.Element {
  return (
    <select id={idOf(field)} aria-describedby={`${idOf(field)}-help`} value={text ?? ""} onChange={(event) => onChange(event.currentTarget.value)}>
      {text === undefined && <option value="">{varies}</option>}
      {choices.map(([value, label]) => (
        <option key={label} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Turning(props: ControlProps): JSX.Element {
  const { text, onChange } = props;
  const names = Object.values(turnings);
  const ways = text === undefined || names.includes(text) ? [] : text.split(", ");
  const flip = (way: string): void => onChange(Object.keys(orientations).filter((one) => ways.includes(one) !== (one === way)).join(", "));
  return (
    <>
      <Choice {...props} choices={[...names.map((name): [string, string] => [name, name]), [ways.join(", ") || uprightWays, "As ticked"]]} />
      {ways.length > 0 &&
        Object.entries(orientations).map(([way, label]) => (
          <label key={way} class="check">
            <input type="checkbox" value={way} checked={ways.includes(way)} disabled={ways.join() === way} onChange={() => flip(way)} />
            {label}
          </label>
        ))}
    </>
  );
}

function Control(props: ControlProps & { invalid: boolean }): JSX.Element {
  const { field, text, onChange, invalid } = props;
  if (field.kind === "turning") return <Turning {...props} />;
  if (field.kind === "flag") return <Choice {...props} choices={["Yes", "No"].map((word) => [word, word])} />;
  return (
    <input
      id={idOf(field)}
      value={text ?? ""}
      placeholder={text === undefined ? varies : field.unset}
      inputMode={field.kind === "number" ? "decimal" : undefined}
      dir="auto"
      autocomplete="off"
      aria-invalid={invalid}
      aria-describedby={`${idOf(field)}-help`}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** Every field of one line, or of several at once. Only the fields that are changed are written. */
export function LineForm({ lines, field: start, text: proposed, onClose }: FormRequest & { onClose: () => void }): JSX.Element {
  const [changed, setChanged] = useState(new Map(start && proposed ? [[start, proposed]] : []));
  const [typingIn, setTypingIn] = useState<Field>();
  useLayoutEffect(() => document.getElementById(idOf(start ?? fields[0]))?.focus(), [start]);
  const several = lines.length > 1;
  const isNew = lines[0] >= items.value.length;

  function textOf(field: Field): string | undefined {
    const texts = new Set(lines.map((line) => field.read(items.value[line] ?? {})));
    return changed.get(field) ?? (texts.size === 1 ? [...texts][0] : undefined);
  }

  function problemOf(field: Field): string | undefined {
    const text = changed.get(field);
    if (text !== undefined) return field.kind === "number" && field !== typingIn ? flawOf(toFigure(text)) : undefined;
    const fault = several ? undefined : faultAt({ line: lines[0], field });
    return fault?.missing ? undefined : fault?.message;
  }

  function apply(event: Event): void {
    event.preventDefault();
    writeCells(lines.flatMap((line) => [...changed].map(([field, text]) => ({ line, field, text }))));
    onClose();
  }

  const buttons = (
    <>
      <button onClick={onClose}>Cancel</button>
      <button id="cargo-apply" class="primary" form="cargo-form">
        {isNew ? "Add the line" : several ? `Apply to ${counted(lines.length, "line")}` : "Apply"}
      </button>
    </>
  );
  const title = isNew ? "New line" : several ? `Edit ${counted(lines.length, "line")}` : `Edit line ${lines[0] + 1}`;
  return (
    <Dialog id="cargo-line" title={title} onClose={onClose} buttons={buttons}>
      {several && <p class="cargo-lead">What you change is set for all these lines. The rest stays as it is.</p>}
      <form id="cargo-form" onSubmit={apply}>
        {fields
          .filter(({ key }) => !several || key !== "id")
          .map((field) => {
            const problem = problemOf(field);
            const change = (text: string): void => setChanged((before) => new Map(before).set(field, text));
            return (
              <div key={field.key} onFocusIn={() => setTypingIn(field)}>
                <label for={idOf(field)}>{heading(field, inputs.value.units)}</label>
                <Control field={field} text={textOf(field)} invalid={Boolean(problem)} onChange={change} />
                <small id={`${idOf(field)}-help`} class={problem ? "fault" : ""}>
                  <bdi>{problem ?? field.help}</bdi>
                </small>
              </div>
            );
          })}
      </form>
    </Dialog>
  );
}
