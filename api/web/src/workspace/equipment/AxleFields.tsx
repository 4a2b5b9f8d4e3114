import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Axles } from "../types";
import { Faults } from "../ui/Faults";
import { type Entry, Figure } from "./Figure";
import { presetOf } from "./list";
import { applies, offers, withFitting } from "./usual";

const kinds = { none: "Not checked", rigid: "Rigid truck or van", semi: "Tractor and semi-trailer" };
type Kind = keyof typeof kinds;

const kindOf = (axles?: Axles): Kind => (!axles ? "none" : axles.tractor ? "semi" : "rigid");

/** The kind of axles whose loads are checked. Those of a preset keep its kind. */
export function axleKind({ one }: Entry): Kind {
  const usual = presetOf(one)?.figures.axles;
  if (one.axles) return kindOf(usual?.tractor ? usual : one.axles);
  return applies(one, "axles") ? kindOf(usual) : "none";
}

function Axle({ of, at, title, placed }: { of: Entry; at: string; title: string; placed?: boolean }): JSX.Element {
  return (
    <fieldset>
      <legend>{title}</legend>
      <div class="form-row">
        <Figure of={of} at={`${at}.empty`} label="Empty load" kind="weight" empty="0" />
        <Figure of={of} at={`${at}.max`} label="Highest load" kind="weight" empty="no limit" />
        <Figure of={of} at={`${at}.min_share`} label="Least share" kind="share" empty="none" />
        {placed && <Figure of={of} at={`${at}.x`} label="From front wall" kind="length" />}
      </div>
    </fieldset>
  );
}

export function AxleFields({ of }: { of: Entry }): JSX.Element {
  const id = useId();
  const { one, path, change } = of;
  const kind = axleKind(of);
  const usual = kindOf(presetOf(one)?.figures.axles);
  const choose = (next: Kind): void => {
    const bare = withFitting(one, "axles", next !== "none" || usual === "none");
    if (next === "none" || offers(one, "axles")) return change(bare);
    // A kingpin is not where a front axle is, so only the rear axle carries over.
    change({ ...bare, axles: { front: {}, rear: one.axles?.rear ?? {}, ...(next === "semi" && { tractor: {} }) } });
  };
  return (
    <section>
      <h4>Axles</h4>
      <div class="form-field form-wide">
        <label for={id}>Axle loads</label>
        <select id={id} name={`${path}.axles`} value={kind} onChange={(event) => choose(event.currentTarget.value as Kind)}>
          {Object.entries(kinds)
            .filter(([name]) => usual === "none" || ["none", usual, kind].includes(name))
            .map(([name, title]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
        </select>
      </div>
      <Faults path={`${path}.axles`} />
      {kind === "rigid" && <Axle of={of} at="axles.front" title="Front axle" placed />}
      {kind === "semi" && (
        <>
          <fieldset>
            <legend>Tractor</legend>
            <div class="form-row">
              <Figure of={of} at="axles.tractor.wheelbase" label="Wheelbase" kind="length" />
              <Figure of={of} at="axles.tractor.fifth_wheel" label="Fifth wheel" kind="length" />
            </div>
            <small>Both are measured back from the steering axle.</small>
          </fieldset>
          <fieldset>
            <legend>Kingpin</legend>
            <div class="form-row">
              <Figure of={of} at="axles.front.max" label="Highest load" kind="weight" empty="no limit" />
              <Figure of={of} at="axles.front.x" label="From front wall" kind="length" />
              {one.axles?.front?.empty && <Figure of={of} at="axles.front.empty" label="Empty load" kind="weight" />}
              {one.axles?.front?.min_share && <Figure of={of} at="axles.front.min_share" label="Least share" kind="share" />}
            </div>
          </fieldset>
          <Axle of={of} at="axles.tractor.steer" title="Steering axle" placed={!!one.axles?.tractor?.steer?.x} />
          <Axle of={of} at="axles.tractor.drive" title="Drive axle" placed={!!one.axles?.tractor?.drive?.x} />
        </>
      )}
      {kind !== "none" && (
        <>
          <Axle of={of} at="axles.rear" title={kind === "semi" ? "Trailer axles, at their middle" : "Rear axle"} placed />
          <small>
            The limits hold at departure and after each stop. Take the empty loads from a weighbridge. The least share is of the weight on all
            axles. An axle ahead of the front wall has a minus before its distance.
          </small>
        </>
      )}
    </section>
  );
}
