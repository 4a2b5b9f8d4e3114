// Which sheets a plan has, and how they are divided for printing.
import { loadName } from "../pallets";
import { plan } from "../plan";
import * as text from "../text";

// A browser cannot lay out a million pieces, so a large plan is printed in parts.
const maxPiecesInSteps = 25_000;
const maxRows = 2000;
const maxSheets = 100;

/** One container, or pallets that are built alike. Its list has the pieces from first up to end. */
export interface Sheet {
  container: number;
  alike: number[];
  first: number;
  end: number;
}

export const lacksSteps = (container: number): boolean => {
  const { steps, pieces, report } = plan.containers[container];
  return !steps && pieces > (report?.loaded ? (report.fixed ?? 0) : 0);
};

/** The sheets of the plan. A container without steps has one for each stretch of its list. */
export function allSheets(): Sheet[] {
  const sheets: Sheet[] = [];
  const pallets = new Map<string, Sheet>();
  plan.containers.forEach(({ pieces, pallet, type, boxes }, container) => {
    const pattern = pallet && `${type} ${boxes}`;
    const twin = pattern && pallets.get(pattern);
    if (twin) {
      twin.alike.push(container);
      return;
    }
    const stretch = lacksSteps(container) ? maxRows : Math.max(pieces, 1);
    for (let first = 0; first < Math.max(pieces, 1); first += stretch) sheets.push({ container, alike: [], first, end: Math.min(first + stretch, pieces) });
    if (pattern) pallets.set(pattern, sheets[sheets.length - 1]);
  });
  return sheets;
}

export function inParts(sheets: Sheet[]): Sheet[][] {
  const parts: Sheet[][] = [[]];
  let filled = 0;
  for (const sheet of sheets) {
    const share = (sheet.end - sheet.first) / (lacksSteps(sheet.container) ? maxRows : maxPiecesInSteps);
    const last = parts[parts.length - 1];
    if (last.length === maxSheets || (last.length && filled + share > 1 + 1e-9)) {
      parts.push([]);
      filled = 0;
    }
    parts[parts.length - 1].push(sheet);
    filled += share;
  }
  return parts;
}

/** Such as "container 2", "container 2, pieces 1–2,000" or "pallet P1 and 3 more like it". */
export function sheetName({ container, alike, first, end }: Sheet): string {
  if (alike.length) return `${loadName(container)} and ${text.number(alike.length)} more like it`;
  const whole = end - first === plan.containers[container].pieces;
  return loadName(container) + (whole ? "" : `, pieces ${text.number(first + 1)}–${text.number(end)}`);
}
