import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { loadName } from "../../viewer/pallets";
import type { Plan } from "../../viewer/plan";
import { capitalized } from "../../viewer/report";
import { counted, number } from "../../viewer/text";
import { letDown, putBack } from "./actions";
import { type Breach, breaches } from "./breaches";
import { PieceCard } from "./PieceCard";
import { drawn, editable, spot } from "./selection";
import { fresh, others } from "./targets";

/** The verifier stops after this many. */
const maxViolations = 100;
const maxUnpackedRows = 200;

/** The editor's cards, at the top of the column beside the picture. */
export function Cards(): JSX.Element | null {
  const plan = drawn.value?.plan;
  if (!plan) return null;
  return (
    <>
      {editable.value && <PieceCard />}
      {breaches.value.length > 0 && <Breaches plan={plan} />}
      {plan.unpacked?.some(({ quantity }) => quantity > 0) && <NotPacked plan={plan} />}
    </>
  );
}

/** Brings the picture into sight and gives it the keys, as the button that was pressed may go. */
function toPicture(): void {
  document.getElementById("scene")?.scrollIntoView({ block: "nearest" });
  document.getElementById("canvas")?.focus({ preventScroll: true });
}

function Breaches({ plan }: { plan: Plan }): JSX.Element {
  const all = breaches.value;
  const show = ({ container = 0, boxes }: Breach): void => {
    spot.value = { plan, container, box: boxes[0] };
    toPicture();
  };
  const mend = (): void => {
    letDown();
    toPicture();
  };
  return (
    <section id="violations" class="card editor-card editor-breaches">
      <div class="card-head">
        <h2>{all.length < maxViolations ? counted(all.length, "fault") : `The first ${all.length} faults`} to mend</h2>
        {all.some(({ rule }) => rule === "floating") && <button id="let-down" onClick={mend}>Let pieces down</button>}
      </div>
      <ul>
        {all.map((breach, i) => (
          <li key={i}>
            <bdi dir="ltr">{breach.message}</bdi>{" "}
            {breach.container !== undefined && (
              <button class="editor-link" onClick={() => show(breach)}>
                {capitalized(loadName(breach.container))}
                {breach.boxes.length > 0 && `, piece ${number(breach.boxes[0] + 1)}`}
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

function NotPacked({ plan }: { plan: Plan }): JSX.Element {
  const [picked, setPicked] = useState("");
  const entries = plan.unpacked?.filter(({ quantity }) => quantity > 0) ?? [];
  const load = drawn.value?.load;
  const here = load ? [{ label: load.container.pallet ? "This pallet" : "This container", target: { container: load.index } }] : [];
  const choices = [...here, ...[false, true].flatMap((pallets) => others(pallets, load?.index ?? 0)), ...fresh()];
  const choice = choices.find(({ label }) => label === picked) ?? choices.at(0);
  const putIn = (item: string, last: boolean): void => {
    if (choice) putBack(item, choice.target);
    setPicked(""); // the chosen container is the one that is drawn from now on
    if (last) toPicture();
  };
  return (
    <section id="not-packed" class={`card editor-card ${plan.outcome.partial ? "warning" : ""}`}>
      <h2>Not packed: {counted(entries.reduce((sum, { quantity }) => sum + quantity, 0), "piece")}</h2>
      {editable.value && choices.length > 1 && (
        <label class="editor-into">
          Put into
          <select id="put-target" value={choice?.label} onChange={({ currentTarget }) => setPicked(currentTarget.value)}>
            {choices.map(({ label }) => (
              <option key={label} value={label}>{label}</option>
            ))}
          </select>
        </label>
      )}
      <ul class="editor-unpacked">
        {entries.slice(0, maxUnpackedRows).map(({ item, quantity, reason }) => (
          <li key={`${item}\n${reason}`}>
            <p>
              {number(quantity)} × <bdi>{item}</bdi>
              <small><bdi dir="ltr">{capitalized(reason)}</bdi></small>
            </p>
            {editable.value && <button aria-label={`Put in one ${item}`} onClick={() => putIn(item, quantity === 1)}>Put in</button>}
          </li>
        ))}
      </ul>
      {entries.length > maxUnpackedRows && <p class="note">And {counted(entries.length - maxUnpackedRows, "more item")}.</p>}
    </section>
  );
}
