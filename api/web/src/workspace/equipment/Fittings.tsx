// The rarer figures of some equipment, folded away under a line that says which are in force.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { faultsAt, missingAt } from "../check";
import { inputs } from "../state";
import { Choice } from "../ui/Choice";
import { Faults } from "../ui/Faults";
import { toGroupedText, toText } from "../ui/figure";
import { figureAt } from "../ui/nested";
import type { Quantity } from "../../viewer/units";
import { AxleFields, axleKind } from "./AxleFields";
import { type Entry, Figure } from "./Figure";
import { Obstacles, Tariff } from "./FromFile";
import { isPallet } from "./list";
import { applies, inForce, offers, presetFigure, unitsOf, withFitting } from "./usual";

const parts = ["door", "tare", "max_fill", "balance", "axles", "obstacles", "tariff", "outer"];

function summaryOf(of: Entry): string {
  const { one, list } = of;
  const units = unitsOf(one);
  const figure = (at: string, quantity?: Quantity): string | undefined =>
    figureAt(one, at) ?? (inForce(one, list, at) ? presetFigure(one, at, quantity) : undefined);
  const door = [figure("door.width", "length"), figure("door.height", "length")];
  const tare = figure("tare", "weight");
  const facts = [
    door.some(Boolean) && `door ${door.map((side) => (side ? toGroupedText(side) : "any")).join(" × ")} ${units.length ?? ""}`,
    tare && `tare ${toGroupedText(tare)} ${units.weight ?? ""}`,
    one.max_fill && `at most ${toText(one.max_fill, true)} % full`,
    ["length", "width", "height"].some((side) => figure(`balance.${side}`)) && "balance checked",
    axleKind(of) !== "none" && "axle loads checked",
    one.obstacles?.length ? "obstacles" : applies(one, "obstacles") && "wheel arches",
    one.tariff && "tariff",
  ];
  return facts.filter(Boolean).join(" · ") || "none set";
}

/** Turns the preset's door or balance on and off. */
function Switch({ of: { one, path, change }, fitting, label }: { of: Entry; fitting: "door" | "balance"; label: string }): JSX.Element | null {
  if (!offers(one, fitting)) return null;
  return <Choice name={`${path}.${fitting}`} label={label} checked={applies(one, fitting)} onChange={(on) => change(withFitting(one, fitting, on))} />;
}

export function Fittings({ of }: { of: Entry }): JSX.Element {
  const { one, list, path } = of;
  const [open, setOpen] = useState(false);
  const wanting = parts.some((part) => faultsAt(`${path}.${part}`).length + missingAt(`${path}.${part}`).length);
  useEffect(() => setOpen((was) => was || wanting), [wanting]);
  const pallet = list === "pallets" || isPallet(one);
  return (
    <details class="equipment-fittings" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{pallet ? "Tare and balance" : "Door, balance and axles"}</b> <bdi>{summaryOf(of)}</bdi>
      </summary>
      {one.preset && inputs.value.profile !== "freight" && (
        <p class="form-doubt">The freight rules are off on the Rules tab, so the typical door, balance and axles do not apply. What you type here does.</p>
      )}
      <section>
        <h4>{pallet ? "Tare and fill" : "Door, tare and fill"}</h4>
        <Switch of={of} fitting="door" label="Pieces must pass the typical door" />
        <div class="form-row">
          {(!pallet || one.door) && <Figure of={of} at="door.width" label="Door width" kind="length" empty="no limit" />}
          {(!pallet || one.door) && <Figure of={of} at="door.height" label="Door height" kind="length" empty="no limit" />}
          <Figure of={of} at="tare" label="Tare" kind="weight" empty="0" />
          <Figure of={of} at="max_fill" label="Fill at most" kind="share" empty="100" />
        </div>
      </section>
      <section>
        <h4>Balance</h4>
        <Switch of={of} fitting="balance" label="Keep to the typical balance window" />
        <div class="form-row">
          <Figure of={of} at="balance.length" label="Along the length" kind="share" empty="no limit" />
          <Figure of={of} at="balance.width" label="Across the width" kind="share" empty="no limit" />
          <Figure of={of} at="balance.height" label="Above the floor" kind="share" empty="no limit" />
        </div>
        <small>How far the centre of gravity may be from the middle, and how high, each as a share of that side.</small>
        <Faults path={`${path}.balance`} />
      </section>
      {(!pallet || one.axles) && <AxleFields of={of} />}
      <Obstacles of={of} />
      <Tariff of={of} />
    </details>
  );
}
