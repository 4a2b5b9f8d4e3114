// What only a file or a preset can state. It is shown, and can be removed.
import type { JSX } from "preact";
import { changeInputs, inputs } from "../state";
import type { Num } from "../types";
import { Choice } from "../ui/Choice";
import { Faults } from "../ui/Faults";
import { toGroupedText } from "../ui/figure";
import { type Entry, Figure } from "./Figure";
import { applies, offers, unitsOf, withFitting } from "./usual";

const shown = (figure?: Num): string => toGroupedText(figure || "0");

export function Obstacles({ of: { one, path, change } }: { of: Entry }): JSX.Element | null {
  const own = one.obstacles ?? [];
  if (!own.length && !offers(one, "obstacles")) return null;
  const unit = unitsOf(one).length ?? "";
  const remove = (index: number): void => change({ ...one, obstacles: own.length > 1 ? own.filter((_, i) => i !== index) : undefined });
  return (
    <section class="equipment-obstacles">
      <h4>Obstacles</h4>
      {!own.length && (
        <Choice
          name={`${path}.obstacles`}
          label="Load around the typical wheel arches"
          checked={applies(one, "obstacles")}
          onChange={(on) => change(withFitting(one, "obstacles", on))}
        />
      )}
      {own.map(({ length, width, height, x, y, z, stackable }, index) => (
        <p key={index} class="equipment-line">
          <bdi>
            {[length, width, height].map(shown).join(" × ")} {unit}, {shown(x)} {unit} from the front wall, {shown(y)} {unit} from the side and{" "}
            {shown(z)} {unit} up. {stackable ? "Cargo may rest on it." : "Nothing rests on it."}
          </bdi>
          <button class="form-quiet" aria-label={`Remove obstacle ${index + 1}`} onClick={() => remove(index)}>
            Remove
          </button>
        </p>
      ))}
      <Faults path={`${path}.obstacles`} below />
    </section>
  );
}

export function Tariff({ of }: { of: Entry }): JSX.Element | null {
  const { one, path, change } = of;
  if (!one.tariff && !one.outer) return null;
  const { length = "", weight = "" } = unitsOf(one);
  return (
    <section class="equipment-tariff">
      <h4>Tariff</h4>
      {one.tariff && (
        <>
          <p class="equipment-line">
            <bdi>
              The rate for the billable weight is added to the price.
              {one.tariff.divisor && ` Each ${shown(one.tariff.divisor)} ${length && `${length}³`} of its outside counts as at least 1 ${weight}.`}
            </bdi>
            <button class="form-quiet" onClick={() => change({ ...one, tariff: undefined, outer: undefined })}>
              Remove the tariff
            </button>
          </p>
          <ul class="equipment-rates">
            {one.tariff.rates?.map(({ up_to, price }, index) => (
              <li key={index}>
                <bdi>
                  Up to {shown(up_to)} {weight}: <b>{shown(price)}</b>
                </bdi>
              </li>
            ))}
          </ul>
        </>
      )}
      <div class="form-row">
        {["length", "width", "height"].map((side) => (
          <Figure key={side} of={of} at={`outer.${side}`} label={`Outside ${side}`} kind="length" empty="as inside" />
        ))}
      </div>
      <Faults path={`${path}.tariff`} below />
    </section>
  );
}

export function FixedPieces(): JSX.Element | null {
  const { fixed = [] } = inputs.value;
  if (!fixed.length) return null;
  return (
    <section id="fixed-pieces" class="card form-column">
      <h3>Pieces that are already in place</h3>
      <p class="form-lead">They came with the file, count among the cargo, and stay where they are.</p>
      {fixed.map(({ id, placements }, index) => (
        <p key={index} class="equipment-line">
          <span>
            {placements?.length ?? 0} in <bdi>{id}</bdi>
          </span>
          <button class="form-quiet" onClick={() => changeInputs({ fixed: fixed.length > 1 ? fixed.filter((_, i) => i !== index) : undefined })}>
            Let them move
          </button>
        </p>
      ))}
      <Faults path="fixed" below />
    </section>
  );
}
