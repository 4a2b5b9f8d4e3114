// The pallets of a plan. They follow the containers in plan.containers, and each is also an item.
import { type Container, type Cuboid, type Item, perPlan, plan } from "./plan";
import * as text from "./text";

export const palletCount = perPlan(() => plan.containers.filter(({ pallet }) => pallet).length);
export const vehicleCount = (): number => plan.containers.length - palletCount();
export const deckColor = 0xb98b56;

/** The height of the empty pallet under an item; 0 for any other piece. */
export const deckOf = (item: Item): number => (item.pallet === undefined ? 0 : (plan.containers[item.pallet].pallet?.deck ?? 0));

/** "container 2" or "pallet P7". */
export function loadName(index: number): string {
  const { pallet } = plan.containers[index];
  return pallet ? `pallet ${pallet.label}` : `container ${text.number(index + 1)}`;
}

/** The boards and blocks of an empty pallet, below z = 0. Only their outline is to scale. */
export function deckParts({ size: [length, width], pallet }: Container): Cuboid[] {
  if (!pallet?.deck) return [];
  const { deck } = pallet;
  const [board, block] = [0.2 * deck, 0.12 * Math.min(length, width)];
  const parts: Cuboid[] = [{ position: [0, 0, -board], size: [length, width, board] }];
  for (const across of [0, 0.5, 1]) {
    const y = across * (width - block);
    parts.push({ position: [0, y, -deck], size: [length, block, board] });
    for (const along of [0, 0.5, 1]) parts.push({ position: [along * (length - block), y, board - deck], size: [block, block, deck - 2 * board] });
  }
  return parts;
}
