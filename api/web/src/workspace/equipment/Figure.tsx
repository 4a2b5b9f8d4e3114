import type { JSX } from "preact";
import type { Equipment } from "../types";
import { Field } from "../ui/Field";
import { toText } from "../ui/figure";
import { figureAt, withValue } from "../ui/nested";
import type { Quantity } from "../../viewer/units";
import type { ListName } from "./list";
import { inForce, presetFigure, unitsOf } from "./usual";

/** One type of equipment, as the parts of its card get it. */
export interface Entry {
  one: Equipment;
  list: ListName;
  /** Such as containers[0]. */
  path: string;
  change: (next: Equipment) => void;
}

interface Props {
  of: Entry;
  /** Such as door.width. */
  at: string;
  label: string;
  kind?: Quantity | "share";
  /** What an empty field means if no preset fills it. */
  empty?: string;
}

/** The field for one figure of some equipment. */
export function Figure({ of: { one, list, path, change }, at, label, kind, empty }: Props): JSX.Element {
  const quantity = kind === "share" ? undefined : kind;
  const usual = inForce(one, list, at) ? presetFigure(one, at, quantity) : undefined;
  const units = unitsOf(one);
  const set = (value: string): void => {
    // A typed figure keeps its unit, whatever becomes of the cargo's.
    const next = withValue(quantity && value ? { ...one, units } : one, at, value);
    for (const part of ["door", "balance", "outer"] as const) {
      if (!Object.keys(next[part] ?? {}).length) delete next[part];
    }
    change(next);
  };
  return (
    <Field
      path={`${path}.${at}`}
      label={label}
      value={figureAt(one, at)}
      unit={kind === "share" ? "%" : quantity && units[quantity]}
      placeholder={usual ? toText(usual, kind === "share") : empty}
      onChange={set}
    />
  );
}
