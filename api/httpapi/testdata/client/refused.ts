// The compiler fails if it accepts a line that is marked as an error, so the types cannot decay into `any`.
import type { components, operations } from "./cubage.js";

type Schemas = components["schemas"];

// @ts-expect-error an item needs its height
export const flat: Schemas["Item"] = { length: 1, width: 1 };
// @ts-expect-error a side is not null
export const nulled: Schemas["Item"] = { length: 1, width: 1, height: null };
// @ts-expect-error there is no such field
export const misspelt: Schemas["Item"] = { length: 1, width: 1, height: 1, wieght: 1 };
// @ts-expect-error there is no such rotation
export const turned: Schemas["Item"] = { length: 1, width: 1, height: 1, rotation: "sideways" };
// @ts-expect-error a problem needs items
export const empty: Schemas["Problem"] = { name: "order" };
// @ts-expect-error a partial plan has no bound
export const bound = (solution: Schemas["Solution"]): number => solution.bound;

export const whole = (solution: Schemas["Solution"]): Schemas["ProposedSolution"] => solution;
export const location = (answer: operations["submitJob"]["responses"][202]): string => answer.headers.Location;
