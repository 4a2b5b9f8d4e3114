import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { changeWorkspace, inputs } from "../state";
import type { Inputs } from "../types";
import { Dialog } from "../ui/Dialog";
import { isKnownUnit, type Quantity, usualUnits } from "../../viewer/units";
import { isNumber, toText } from "../ui/figure";
import { fields } from "./fields";
import { convertNumber, inUnits, relabelled } from "./units";

/** The cargo's first number of this quantity. */
function example(quantity: Quantity): string | undefined {
  const measured = fields.filter(({ unit }) => unit === quantity);
  return inputs.value.items.flatMap((item) => measured.map((field) => field.read(item))).find((value) => isNumber(value) && Number(value) !== 0);
}

/** The unit of the cargo's sizes or weights. If there are numbers already, it asks whether to convert them. */
export function UnitChoice({ quantity, label }: { quantity: Quantity; label: string }): JSX.Element {
  const [question, setQuestion] = useState<{ to: string; value: string }>();
  const from = inputs.value.units[quantity] ?? "";
  const close = (): void => setQuestion(undefined);

  function change(how: (inputs: Inputs, units: Inputs["units"]) => Inputs, to: string): void {
    changeWorkspace({ inputs: how(inputs.value, { ...inputs.value.units, [quantity]: to }) });
    close();
  }

  function choose(to: string): void {
    const value = example(quantity);
    if (value && isKnownUnit(quantity, from)) setQuestion({ to, value });
    else change(relabelled, to);
  }

  return (
    <>
      <label class="cargo-unit">
        {label}
        <select id={`cargo-${quantity}-unit`} value={question?.to ?? from} onChange={(event) => choose(event.currentTarget.value)}>
          {[...new Set([...usualUnits[quantity], from])].map((symbol) => (
            <option key={symbol} value={symbol}>
              {symbol || "no unit"}
            </option>
          ))}
        </select>
      </label>
      {question && (
        <Dialog id="cargo-unit-question" title={`Change the unit from ${from} to ${question.to}`} onClose={close} buttons={<button onClick={close}>Cancel</button>}>
          <button id="cargo-convert" onClick={() => change(inUnits, question.to)}>
            <b>Convert the numbers</b>
            {toText(question.value)} {from} becomes {toText(convertNumber(question.value, quantity, from, question.to))} {question.to}. The cargo stays the
            same, but for rounding.
          </button>
          <button id="cargo-relabel" onClick={() => change(relabelled, question.to)}>
            <b>Keep the numbers</b>
            {toText(question.value)} {from} becomes {toText(question.value)} {question.to}. Choose this if the unit was wrong.
          </button>
          <p class="cargo-lead">Either way, the equipment keeps its real size and payload.</p>
        </Dialog>
      )}
    </>
  );
}
