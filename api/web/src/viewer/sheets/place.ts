// Where a crew has got to, kept in the browser so that a reload or a locked phone does not lose it.
import type { Plan } from "../plan";

/** Step 0 is the overview of a sheet. */
export interface Place {
  sheet: number;
  step: number;
  oneAtATime: boolean;
}

const storageKey = "cubage-dock-places";
const maxPlans = 20;

/** Differs between plans whose pieces stand differently, so a new packing starts from the first step. */
export function fingerprint({ containers }: Plan): string {
  let hash = 0;
  for (const { boxes = "" } of containers.slice(0, 1000)) {
    for (let at = 0; at < boxes.length; at++) hash = (Math.imul(hash, 31) + boxes.charCodeAt(at)) | 0;
  }
  return `${containers.length} ${hash}`;
}

let places = new Map<string, Place>();

// A browser may refuse storage, above all to a file. The place then lasts as long as the page.
function readPlaces(): void {
  try {
    places = new Map([...places, ...(JSON.parse(localStorage.getItem(storageKey) ?? "[]") as [string, Place][])]);
  } catch {
    return;
  }
}

export function keptPlace(key: string): Place {
  readPlaces();
  return places.get(key) ?? { sheet: 0, step: 0, oneAtATime: matchMedia("(max-width: 50rem)").matches };
}

export function keepPlace(key: string, place: Place): void {
  readPlaces();
  places.delete(key);
  places.set(key, place);
  try {
    localStorage.setItem(storageKey, JSON.stringify([...places].slice(-maxPlans)));
  } catch {
    return;
  }
}
