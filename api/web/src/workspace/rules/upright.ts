// Keeping cargo upright is a rule of each line, so it is done by changing the lines.
import type { Item } from "../types";

/** The last letter of an orientation is the side that points up. */
const stands = (orientation: string): boolean => orientation.endsWith("h");

export const mayTip = ({ orientations, rotation }: Item): boolean => (orientations?.length ? !orientations.every(stands) : !rotation || rotation === "any");

/** A line that allows no upright position at all. */
export const mustTip = ({ orientations }: Item): boolean => !!orientations?.length && !orientations.some(stands);

/** Never allows a turn that the line forbids. */
export function keptUpright(item: Item): Item {
  if (!mayTip(item) || mustTip(item)) return item;
  return item.orientations?.length ? { ...item, orientations: item.orientations.filter(stands) } : { ...item, rotation: "upright" };
}
