import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { askAbout } from "../check";
import { report, tell } from "../messages";
import { inputs } from "../state";
import { Choice } from "../ui/Choice";
import { Faults } from "../ui/Faults";
import { Field } from "../ui/Field";
import { canonical, withValue } from "../ui/nested";
import { type Quantity, usualUnits } from "../../viewer/units";
import { type Entry, Figure } from "./Figure";
import { Fittings } from "./Fittings";
import { keep, kept } from "./kept";
import { add, added, isPallet, listOf, type ListName, makeFirstStage, presetOf, setList } from "./list";
import { hasOpenGoal, unitsOf } from "./usual";

function UnitChoice({ of: { one, path, change }, quantity }: { of: Entry; quantity: Quantity }): JSX.Element {
  const units = unitsOf(one);
  const unit = units[quantity] ?? "";
  const choose = (next: string): void => {
    if (one.units?.[quantity] && [one.length, one.width, one.height, one.max_weight, one.tare, one.door, one.axles].some(Boolean)) {
      tell(`The figures that you typed are not converted: they now count as ${next}.`);
    }
    change({ ...one, units: { ...units, [quantity]: next } });
  };
  return (
    <select name={`${path}.units.${quantity}`} aria-label={`Unit of ${quantity}`} value={unit} onChange={(event) => choose(event.currentTarget.value)}>
      {[...new Set([...usualUnits[quantity], unit])].map((symbol) => (
        <option key={symbol} value={symbol}>
          {symbol || "no unit"}
        </option>
      ))}
    </select>
  );
}

function KeepButton({ of: { one, list, path } }: { of: Entry }): JSX.Element {
  // Among the kept equipment, the deck is what marks a pallet.
  const record = { ...one, units: unitsOf(one), deck: list === "pallets" && !isPallet(one) ? "0" : one.deck };
  const stored = kept.value.find(({ id }) => id === one.id);
  const same = !!stored && canonical(stored) === canonical(record);
  const click = async (): Promise<void> => {
    // The click may be what ended the typing of a figure, so the last check may be out of date.
    const unfinished = (await askAbout(path)).find((fault) => fault.path !== `${path}.cost` || one.cost);
    if (one.id && !unfinished) return same ? tell("It is kept under “Your equipment”, for all your plans.") : keep(record);
    tell(unfinished ? "Finish its figures first." : "Give it a name first, to find it by next time.");
    document.getElementsByName(unfinished?.path ?? `${path}.id`)[0]?.focus();
  };
  return (
    <button class="equipment-keep" onClick={() => void click().catch(report)}>
      {same ? "✓ Kept for next time" : stored ? "Replace the kept one" : "Keep for next time"}
    </button>
  );
}

/** Says which of the figures the goal does not use. */
function goalRemark({ one, list }: Entry): string {
  if (list === "pallets") return one.cost ? "A pallet's price only chooses among the types of pallet. It is not part of the plan's cost." : "";
  if (!hasOpenGoal()) return "";
  const unused = one.cost || Number(one.quantity) > 1 ? " It uses only one, whatever the price and the number available." : "";
  if (inputs.value.objective === "bounding-box") return `With the goal “Smallest box”, these sides are the most that the box may measure.${unused}`;
  return `With the goal “Shortest load”, the load never grows past these sides.${unused}`;
}

interface Props {
  list: ListName;
  index: number;
  /** As a plan calls it. */
  name: string;
  onRemove: () => void;
}

export function Card({ list, index, name, onRemove }: Props): JSX.Element {
  const heading = useId();
  const element = useRef<HTMLElement>(null);
  const one = listOf(list)[index];
  const path = `${list}[${index}]`;
  const of: Entry = {
    one,
    list,
    path,
    change: (next) =>
      setList(
        list,
        listOf(list).map((other, i) => (i === index ? next : other)),
      ),
  };
  useLayoutEffect(() => {
    if (added.peek() !== one) return;
    added.value = undefined;
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block: "nearest" });
  }, [one]);

  const { objective } = inputs.value;
  const preset = presetOf(one);
  const pallet = list === "pallets";
  const remark = goalRemark(of);
  return (
    <article class="card equipment-card form-column" ref={element} tabIndex={-1} aria-labelledby={heading}>
      <header>
        <h3 id={heading}>
          <bdi>{preset?.description ?? (one.id || (pallet ? "Own pallet" : "Own container"))}</bdi>
        </h3>
        <button class="form-quiet equipment-copy" aria-describedby={heading} onClick={() => add(list, one)}>
          Copy
        </button>
        <button class="form-quiet equipment-remove" aria-describedby={heading} onClick={onRemove}>
          Remove
        </button>
      </header>
      <Faults path={path} />
      {["preset", "units", "without"].map((part) => (
        <Faults key={part} path={`${path}.${part}`} below />
      ))}
      <div class="form-row">
        <Figure of={of} at="length" label={pallet ? "Length" : "Inside length"} kind="length" empty={hasOpenGoal() ? "no limit" : ""} />
        <Figure of={of} at="width" label={pallet ? "Width" : "Inside width"} kind="length" empty={objective === "bounding-box" ? "no limit" : ""} />
        <Figure of={of} at="height" label={pallet ? "Height of load" : "Inside height"} kind="length" empty={objective === "bounding-box" ? "no limit" : ""} />
        <Figure of={of} at="max_weight" label="Payload" kind="weight" empty="no limit" />
        <Figure of={of} at="cost" label="Price of one" empty="none" />
        <Figure of={of} at="quantity" label="Number available" empty={pallet || objective === "bins" ? "no limit" : "1"} />
      </div>
      {pallet && (
        <div class="form-row equipment-deck">
          <Figure of={of} at="deck" label="Deck height" kind="length" empty="0" />
          <Choice name={`${path}.stackable`} label="Loaded pallets may be stacked" checked={!!one.stackable} onChange={(on) => of.change(withValue(one, "stackable", on || undefined))} />
        </div>
      )}
      {remark && <small>{remark}</small>}
      {!pallet && isPallet(one) && (
        <p class="equipment-line">
          <small>This pallet is loaded as it is, and goes into no container.</small>
          <button class="form-quiet equipment-first" onClick={() => makeFirstStage(index)}>
            Load it into a container
          </button>
        </p>
      )}
      <Fittings of={of} />
      <footer class="form-row">
        <Field path={`${path}.id`} label="Name in the plan" text value={one.id} placeholder={name} onChange={(id) => of.change(withValue(one, "id", id))} />
        <div class="equipment-units" role="group" aria-label="Units of the figures">
          <UnitChoice of={of} quantity="length" />
          <UnitChoice of={of} quantity="weight" />
        </div>
        <KeepButton of={of} />
      </footer>
    </article>
  );
}
