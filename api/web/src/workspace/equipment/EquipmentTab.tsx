import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { missingAt } from "../check";
import { linkTo, route } from "../route";
import { inputs } from "../state";
import type { Equipment } from "../types";
import { Faults, Notes } from "../ui/Faults";
import { Card } from "./Card";
import { Catalogue } from "./Catalogue";
import "./equipment.css";
import { FixedPieces } from "./FromFile";
import { added, buildPalletsOnly, listOf, type ListName, namesOf, setList } from "./list";

/** A list from a file may have thousands of types, and each card has some thirty fields. */
const cardsAtFirst = 30;

function Cards({ list }: { list: ListName }): JSX.Element {
  const [removed, setRemoved] = useState<{ one: Equipment; name: string; index: number }>();
  const [limit, setLimit] = useState(cardsAtFirst);
  const all = listOf(list);
  const names = namesOf(all);
  const remove = (index: number): void => {
    setRemoved({ one: all[index], name: names[index], index });
    setList(
      list,
      all.filter((_, i) => i !== index),
    );
    requestAnimationFrame(() => document.getElementById(`restore-${list}`)?.focus());
  };
  const restore = ({ one, index }: NonNullable<typeof removed>): void => {
    setRemoved(undefined);
    added.value = one;
    setList(list, [...all.slice(0, index), one, ...all.slice(index)]);
  };
  // The last is where a new one lands.
  const isShown = (index: number): boolean => index < limit || index === all.length - 1;
  return (
    <>
      <Faults path={list} />
      {removed && (
        <p class="equipment-line equipment-removed">
          <span>
            Removed <bdi>{removed.name}</bdi>.
          </span>
          <button id={`restore-${list}`} class="form-quiet" onClick={() => restore(removed)}>
            Undo
          </button>
        </p>
      )}
      {names.map((name, index) => isShown(index) && <Card key={index} list={list} index={index} name={name} onRemove={() => remove(index)} />)}
      {all.length > limit + 1 && <button onClick={() => setLimit(all.length)}>Show all {all.length} types</button>}
    </>
  );
}

function lead(): string {
  const { containers, objective } = inputs.value;
  const typical = containers.some(({ preset }) => preset) ? " Grey figures are typical ones: type over them with your own." : "";
  if (objective === "knapsack") return `The plan fills the containers that are available.${typical}`;
  if (objective !== "bins") return `The goal on the Rules tab works with one type.${typical}`;
  const priced = containers.some(({ cost, tariff }) => cost || tariff);
  return `The plan uses ${priced ? "the cheapest mix of these" : "as few of these as it can. With prices, it finds the cheapest mix"}.${typical}`;
}

function NoContainer(): JSX.Element {
  const { objective, pallets } = inputs.value;
  return (
    <div id="no-equipment" class="card equipment-empty">
      <h3>{pallets?.length ? "What do the pallets go into?" : "What does the cargo go into?"}</h3>
      <p class="form-lead">
        {objective === "bounding-box"
          ? "The goal “Smallest box” needs no equipment. Add a container only to limit the box's sides or weight."
          : "Choose a container or a vehicle under “Add equipment”, or describe your own. Add several types, and the plan chooses among them."}
      </p>
      {!!pallets?.length && (
        <button id="pallets-only" onClick={buildPalletsOnly}>
          Nothing: only build the pallets
        </button>
      )}
    </div>
  );
}

export function EquipmentTab(): JSX.Element {
  const { containers, pallets = [], items } = inputs.value;
  const link = (tab: "cargo" | "rules"): string => linkTo({ plan: route.value.plan ?? "new", tab });
  return (
    <div id="equipment" class="form-page">
      <div class="form-column">
        <h2>Containers and vehicles</h2>
        {containers.length > 0 && <p class="form-lead">{lead()}</p>}
        {missingAt("units").map(({ message }) => (
          <p key={message} class="form-doubt">
            {message} <a href={link("cargo")}>Go to the cargo</a>
          </p>
        ))}
        <Notes path="units" />
        <Notes path="containers" />
        <Cards list="containers" />
        {!containers.length && <NoContainer />}
        <FixedPieces />
        {pallets.length > 0 && (
          <>
            <h2>Pallets, built first</h2>
            <p class="form-lead">The cargo goes onto these, and they go into the containers. Lines that are marked as loose go in without a pallet.</p>
          </>
        )}
        <Cards list="pallets" />
        {containers.length > 0 && (
          <a class="form-next" href={link(items.length ? "rules" : "cargo")}>
            {items.length ? "Next: the rules" : "Next: add the cargo"}
          </a>
        )}
      </div>
      <Catalogue />
    </div>
  );
}
