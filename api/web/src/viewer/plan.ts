// The page's data, as api/internal/planview writes it.

export type Triple = readonly [number, number, number];
export type Axis = 0 | 1 | 2;
export const axes: readonly Axis[] = [0, 1, 2];

export interface Item {
  id: string;
  weight?: number;
  stop?: number;
  maxLoad?: number;
  upright?: boolean;
  unstackable?: boolean;
  floorOnly?: boolean;
  fragility?: number;
  maxLayers?: number;
  group?: string;
  tags?: string[];
  height: number;
  pallet?: number;
}

export interface Cuboid {
  position: Triple;
  size: Triple;
}

export interface Equipment {
  opening?: { width?: number; height?: number };
  tare?: number;
  obstacles?: Cuboid[];
  axles?: { name: string; x: number }[];
}

export interface AxleLoad {
  name: string;
  load: number;
  max?: number;
  share?: number;
  min_share?: number;
}

export interface Leg {
  after_stop?: number;
  axles: AxleLoad[];
}

export interface Gap {
  where: "front" | "between" | "door" | "left" | "middle" | "right";
  x: number;
  y: number;
  length: number;
  width: number;
}

type Shares = Partial<Record<"length" | "width" | "height", number>>;

/** A load's report, as in a solution. */
export interface Report {
  stands: "proven" | "tips" | "not_shown" | "not_checked";
  unstable_piece?: { step: number; item: string };
  gross_weight?: number;
  length_used: number;
  loading_metres?: number;
  height_used: number;
  longest_reach?: number;
  tipped?: number;
  fixed?: number;
  loaded?: boolean;
  layers?: { count: number; per_layer: number; on_top?: number };
  offset?: Shares;
  offset_limit?: Shares;
  legs?: Leg[];
  gaps?: Gap[];
  more_gaps?: number;
  warnings?: string[];
}

export type Mark = "tipped" | "fragile" | "heavy";

/** Pieces of one item that lie the same way. */
export interface Line {
  /** The first and the count of each range of boxes; see boxesOf. */
  ranges: number[];
  words: string;
  pattern?: string;
  sides?: string;
  marks?: Mark[];
  notes?: string[];
}

/** The boxes of a line, with an equal share for each of its step's times. */
export const boxesOf = ({ ranges }: Line): number[] => ranges.flatMap((first, n) => (n % 2 ? [] : Array.from({ length: ranges[n + 1] }, (_, next) => first + next)));

/** A wall or a layer, as api/internal/steps works it out. */
export interface Step {
  title: string;
  /** How often the wall or layer is built, and words that say so if that is more than once. */
  times: number;
  repeat?: string;
  lines: Line[];
  weight?: number;
  total?: number;
  /** Bracing to do before the lines and after them, and the report's gaps that it is for. */
  before?: string[];
  after?: string[];
  gaps?: number[];
}

export interface Container {
  id: string;
  type: number;
  size: Triple;
  door?: boolean;
  fill: number;
  weight: number;
  payload?: number;
  billable?: number;
  cost?: number;
  pieces: number;
  support?: number;
  report?: Report;
  /** The boxes that the problem holds in place. */
  fixed?: number[];
  boxes?: string;
  pallet?: { label: string; deck: number; decimals: number; carrier: number; step: number };
  /** Its steps are layers, not walls. */
  fromAbove?: boolean;
  steps?: Step[];
}

export interface Outcome {
  measure: string;
  value: string;
  bound?: string;
  gap: number;
  maximized: boolean;
  partial: boolean;
}

export interface Plan {
  name: string;
  units: { length?: string; weight?: string };
  decimals: number;
  outcome: Outcome;
  fill: number;
  weight: number;
  items: Item[];
  containers: Container[];
  unpacked?: { item: string; quantity: number; reason: string }[];
  equipment: Record<number, Equipment>;
  profile?: string;
  rules?: string[];
  warnings?: { kind?: string; message: string }[];
  /** For the head of every sheet. */
  caution?: string;
}

/** The plan that is shown. A page shows one at a time. */
export let plan: Plan;

export function setPlan(shown: Plan): void {
  plan = shown;
}

/** Does some work on a plan that may not be the one that is shown. */
export function withPlan<T>(other: Plan, work: () => T): T {
  const shown = plan;
  plan = other;
  try {
    return work();
  } finally {
    plan = shown;
  }
}

/** Returns a function that works something out once for each plan. */
export function perPlan<T>(make: () => T): () => T {
  let made: { from: Plan; value: T } | undefined;
  return () => (made = made?.from === plan ? made : { from: plan, value: make() }).value;
}

export const equipmentOf = (container: Container): Equipment => plan.equipment[container.type];
