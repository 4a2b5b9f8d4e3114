import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { changeInputs, inputs } from "../state";
import type { Item } from "../types";
import { keptUpright, mayTip, mustTip } from "./upright";
import { counted, number } from "../../viewer/text";

const lines = (count: number): string => counted(count, "line");

/** The first few names of the lines that pass a test. */
function Names({ items, test }: { items: Item[]; test: (item: Item, index: number) => boolean }): JSX.Element {
  const names = items.flatMap((item, index) => (test(item, index) ? [item.id || `line ${index + 1}`] : []));
  return (
    <>
      {names.slice(0, 4).map((name, index) => (
        <span key={index}>
          {index > 0 && ", "}
          <bdi>{name}</bdi>
        </span>
      ))}
      {names.length > 4 && ` and ${names.length - 4} more`}
    </>
  );
}

export function Turning(): JSX.Element {
  const { items } = inputs.value;
  const [last, setLast] = useState<{ before: Item[]; after: Item[] }>();
  const before = last?.after === items ? last.before : undefined;
  const changed = (item: Item, index: number): boolean => item !== before?.[index];
  const tipping = items.filter(mayTip).length;
  const lying = items.filter(mustTip).length;
  const click = (): void => {
    const after = before ?? items.map(keptUpright);
    setLast(before ? undefined : { before: items, after });
    changeInputs({ items: after });
  };
  return (
    <section id="rules-turning" class="card form-column">
      <h2>Turning</h2>
      <p aria-live="polite">
        {before ? (
          <>
            Changed {lines(items.filter(changed).length)} to stay upright: <Names items={items} test={changed} />.
          </>
        ) : !items.length ? (
          "There is no cargo yet."
        ) : tipping ? (
          `${number(tipping)} of ${lines(items.length)} may be laid on a side.`
        ) : (
          "All cargo stays upright."
        )}
      </p>
      {lying > 0 && (
        <p class="form-doubt">
          {lines(lying)} cannot be kept upright, since the cargo table allows only other positions: <Names items={items} test={mustTip} />.
        </p>
      )}
      {(before || tipping > lying) && (
        <button id="keep-upright" onClick={click}>
          {before ? "Undo" : "Keep all cargo upright"}
        </button>
      )}
      <small>Each line has its own rules for turning and stacking, on the Cargo tab.</small>
    </section>
  );
}
