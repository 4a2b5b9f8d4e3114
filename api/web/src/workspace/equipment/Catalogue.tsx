import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { importEquipmentFile } from "../import/ImportDialog";
import { setup } from "../state";
import type { Equipment } from "../types";
import { Dialog } from "../ui/Dialog";
import { toGroupedText } from "../ui/figure";
import { forget, kept, loadKept } from "./kept";
import { add, isPallet, listOf } from "./list";
import { presetFigure, unitsOf } from "./usual";

function sizeOf(one: Equipment): string {
  const { length = "", weight = "" } = unitsOf(one);
  const sides = (["length", "width", "height"] as const).map((side) => toGroupedText(one[side] || presetFigure(one, side, "length") || "any"));
  const payload = one.max_weight || presetFigure(one, "max_weight", "weight");
  return `${sides.join(" × ")} ${length}${payload ? ` · ${toGroupedText(payload)}\u00a0${weight}` : ""}`;
}

function Offer({ id, title, one }: { id?: string; title: string; one: Equipment }): JSX.Element {
  const used = [...listOf("containers"), ...listOf("pallets")].some((other) => (one.id ? other.id === one.id : other.preset === one.preset));
  return (
    <button id={id} class={`equipment-offer${used ? " equipment-used" : ""}`} onClick={() => add(isPallet(one) ? "pallets" : "containers", one)}>
      <span aria-hidden="true">{used ? "✓" : "+"}</span>
      <span>
        <bdi>{title}</bdi>
        <small>
          <bdi>{sizeOf(one)}</bdi>
        </small>
      </span>
    </button>
  );
}

function Presets({ title, pallets }: { title: string; pallets: boolean }): JSX.Element {
  return (
    <section>
      <h3>{title}</h3>
      {setup.value.presets
        .filter(({ name }) => isPallet({ preset: name }) === pallets)
        .map(({ name, description }) => (
          <Offer key={name} id={`add-${name}`} title={description} one={{ preset: name }} />
        ))}
    </section>
  );
}

function Kept(): JSX.Element | null {
  const [doomed, setDoomed] = useState<Equipment>();
  const close = (): void => setDoomed(undefined);
  useEffect(loadKept, []);
  if (!kept.value.length) return null;
  return (
    <section id="kept-equipment">
      <h3>Your equipment</h3>
      {kept.value.map((one) => (
        <div key={one.id} class="equipment-line">
          <Offer title={one.id ?? ""} one={one} />
          <button class="form-quiet" aria-label={`Delete ${one.id}`} onClick={() => setDoomed(one)}>
            Delete
          </button>
        </div>
      ))}
      {doomed && (
        <Dialog
          id="delete-equipment"
          title="Delete this equipment?"
          onClose={close}
          buttons={
            <>
              <button onClick={close}>Cancel</button>
              <button
                class="primary"
                onClick={() => {
                  forget(doomed);
                  close();
                }}
              >
                Delete
              </button>
            </>
          }
        >
          <bdi>{doomed.id}</bdi> will no longer be offered. The plans that use it keep it.
        </Dialog>
      )}
    </section>
  );
}

/** All that can be added to the plan. */
export function Catalogue(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const read = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.[0]) importEquipmentFile(input.files[0]);
    input.value = ""; // so that the same file can be chosen again
  };
  return (
    <aside id="catalogue" class="card form-column" aria-labelledby="catalogue-title">
      <h2 id="catalogue-title">Add equipment</h2>
      <div class="form-row">
        <button id="add-own" onClick={() => add("containers", { id: "Own container" })}>
          Own container
        </button>
        <button id="add-own-pallet" onClick={() => add("pallets", { id: "Own pallet" })}>
          Own pallet
        </button>
        <button aria-label="File with a list of equipment" onClick={() => chooser.current?.click()}>
          File…
        </button>
        <input id="equipment-file" ref={chooser} type="file" hidden onChange={read} />
      </div>
      <Kept />
      <Presets title="Containers and vehicles" pallets={false} />
      <Presets title="Pallets" pallets />
    </aside>
  );
}
