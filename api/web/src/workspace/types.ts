// What the workspace stores, and what it exchanges with the server. api/internal/workspace has the same types.
import type { Plan } from "../viewer/plan";

/** A number as text with a decimal point, or whatever was typed if that is no number. Empty is unset. */
export type Num = string;

export interface Units {
  length?: string;
  weight?: string;
}

export interface Item {
  id?: string;
  length?: Num;
  width?: Num;
  height?: Num;
  quantity?: Num;
  weight?: Num;
  value?: Num;
  rotation?: "any" | "upright" | "none";
  orientations?: string[];
  stackable?: boolean;
  max_load?: Num;
  stop?: Num;
  loose?: boolean;
  floor_only?: boolean;
  fragility?: Num;
  max_layers?: Num;
  group?: string;
  tags?: string[];
  max_per_container?: Num;
  min_quantity?: Num;
}

export interface Sides {
  length?: Num;
  width?: Num;
  height?: Num;
}

export interface Axle {
  x?: Num;
  empty?: Num;
  max?: Num;
  min_share?: Num;
}

export interface Axles {
  front: Axle;
  rear: Axle;
  tractor?: { wheelbase?: Num; fifth_wheel?: Num; steer?: Axle; drive?: Axle };
}

export interface Obstacle extends Sides {
  x?: Num;
  y?: Num;
  z?: Num;
  stackable?: boolean;
}

/** A type of container or pallet. With a preset, a field that is unset has the preset's figure. */
export interface Equipment extends Sides {
  id?: string;
  preset?: string;
  /** By default those of the cargo. */
  units?: Units;
  max_weight?: Num;
  cost?: Num;
  quantity?: Num;
  door?: { width?: Num; height?: Num };
  tare?: Num;
  balance?: Sides;
  axles?: Axles;
  obstacles?: Obstacle[];
  max_fill?: Num;
  tariff?: { divisor?: Num; rates: { up_to?: Num; price?: Num }[] };
  outer?: Sides;
  /** The preset's fittings that are turned off. */
  without?: ("door" | "balance" | "axles" | "obstacles")[];
  /** Only for a pallet. */
  deck?: Num;
  stackable?: boolean;
}

export interface Rules {
  min_support?: Num;
  max_aspect?: Num;
  stable?: boolean;
  reach?: Num;
  prefer?: string[];
  whole_groups?: boolean;
  groups_apart?: boolean;
  apart?: string[][];
  max_side_sum?: Num;
  max_length_and_girth?: Num;
}

export interface FixedContainer {
  id: string;
  placements: (Sides & { item: string; x?: Num; y?: Num; z?: Num })[];
  loaded?: boolean;
}

export type Objective = "bins" | "knapsack" | "strip" | "bounding-box";

/** All that a planner states. It has the shape of a problem, but may be unfinished or wrong. */
export interface Inputs {
  objective: Objective;
  units: Units;
  items: Item[];
  containers: Equipment[];
  pallets?: Equipment[];
  rules: Rules;
  profile: "freight" | "none";
  /** From a problem file. */
  fixed?: FixedContainer[];
  /** From reading the cargo's files. Every plan repeats them. */
  warnings?: string[];
}

/** A mistake in the inputs, at a path such as items[2].width or containers[0].door.height. */
export interface Fault {
  path?: string;
  message: string;
}

export interface Totals {
  lines: number;
  pieces: number;
  volume?: number;
  volume_unit?: string;
  weight?: number;
  weight_unit?: string;
}

/** The answer of POST /page/check. */
export interface Check {
  totals: Totals;
  /** Nothing is wrong or missing, so the cargo can be packed. */
  ready: boolean;
  errors?: Fault[];
  more_errors?: number;
  /** What has yet to be stated, such as the cargo ("items") or the equipment ("containers"). It is no mistake, so it is not shown in red. */
  missing?: Fault[];
  /** Doubts and choices without effect, at "units", "containers" or "rules". Those of inputs.warnings are not repeated. */
  notes?: Fault[];
}

/** The figures by which alternatives are compared. */
export interface Summary {
  containers: { id: string; count: number }[];
  pallets?: number;
  packed: number;
  unpacked: number;
  fill: number;
  /** What the objective measures, such as "cost" or "length", with the plan's value and the proven bound. */
  measure: string;
  value: string;
  bound?: string;
  /** Set where the containers have prices. */
  cost?: string;
  warnings: number;
  /** The kinds of the warnings about loads, the gravest first. */
  warning_kinds?: string[];
  violations: number;
}

/** A piece that stays where it is, by its container's index and its corner. */
export interface Pin {
  container: number;
  x: number;
  y: number;
  z: number;
}

/** One packing of the cargo. Problem and solution are JSON as text, since JavaScript's numbers would round them. */
export interface Alternative {
  id: string;
  name: string;
  /** Those that it was packed from. It is out of date once the workspace's differ. */
  inputs: Inputs;
  problem: string;
  solution: string;
  summary: Summary;
  /** The time that its last search was given. */
  seconds?: number;
  pins?: Pin[];
  edited?: boolean;
}

/** One stored plan. An exported file is this too. */
export interface Workspace {
  format: "cubage-workspace";
  version: 1;
  name: string;
  inputs: Inputs;
  alternatives: Alternative[];
  /** The id of the alternative that is shown. */
  chosen?: string;
}

export interface Violation {
  rule: string;
  path?: string;
  message: string;
}

/** A solution as it is drawn, with the verifier's verdict. The answer of POST /page/view. */
export interface View {
  plan: Plan;
  violations: Violation[];
  summary: Summary;
}

/** A solution that packing or editing has made. */
export interface Result {
  problem: string;
  solution: string;
  view: View;
}

/** A standard container, vehicle or pallet. */
export interface Preset {
  name: string;
  description: string;
  /** In the preset's own units, with the fittings that the freight profile adds. Only a pallet has a deck. */
  figures: Equipment;
}

/** The answer of GET /page/setup. */
export interface Setup {
  token: boolean;
  /** The most that one stored plan may take. */
  plan_bytes?: number;
  presets: Preset[];
  /** The longest search that the server allows. */
  seconds: number;
  /** The time of a search unless the planner chooses another. It is 0 if the server limits the work instead. */
  usual_seconds?: number;
  profile: Inputs["profile"];
}
