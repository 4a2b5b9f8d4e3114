import type { JSX } from "preact";
import { counted } from "../../viewer/text";
import { check } from "../check";
import { linkTo, route } from "../route";
import { inputs } from "../state";
import "../ui/form.css";
import { shownLines, sought } from "./arrangement";
import { faultAt } from "./faults";
import { items } from "./lines";
import { byTouch, focused } from "./table";

const figure = (value: number): string => value.toLocaleString("en-US", value < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 });
const measured = (value: number | undefined, unit = ""): string => (value ? `${figure(value)} ${unit.replace("3", "³")}` : "–");

function Totals(): JSX.Element {
  const totals = check.value?.totals;
  const facts = {
    Lines: figure(items.value.length),
    Pieces: measured(totals?.pieces),
    Volume: measured(totals?.volume, totals?.volume_unit),
    Weight: measured(totals?.weight, totals?.weight_unit),
  };
  return (
    <dl id="cargo-totals" aria-label="Totals" aria-busy={check.value?.of !== inputs.value}>
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt> <dd>{value}</dd>{" "}
        </div>
      ))}
    </dl>
  );
}

/** Says what the focused cell means, or what is wrong with it. */
function Hint(): JSX.Element {
  const cell = focused.value;
  const fault = cell && faultAt(cell);
  const wrong = fault && !fault.missing;
  const usage = byTouch ? "Tap a cell to change it." : "Click a cell and type. Escape leaves the table.";
  return (
    <p id="cargo-hint" class={wrong ? "fault" : ""} role="status">
      {sought.value && <b>{`${counted(shownLines.value.length, "line")} found. `}</b>}
      <bdi>{wrong ? fault.message : (cell?.field.help ?? usage)}</bdi>
    </p>
  );
}

export function Footer(): JSX.Element {
  return (
    <footer id="cargo-footer" hidden={items.value.length === 0}>
      <Totals />
      <Hint />
      {inputs.value.containers.length === 0 && (
        <a id="cargo-next" class="form-next" href={linkTo({ plan: route.value.plan, tab: "equipment" })}>
          Next: choose the equipment
        </a>
      )}
    </footer>
  );
}
