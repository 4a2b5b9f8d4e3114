// The units that the server knows. The page converts only what it shows; the server converts what is packed.
export type Quantity = "length" | "weight";

/** In millimetres and in grams. */
const sizes: Record<Quantity, Map<string, number>> = {
  length: new Map(Object.entries({ mm: 1, cm: 10, dm: 100, m: 1000, um: 0.001, in: 25.4, ft: 304.8, yd: 914.4 })),
  weight: new Map(Object.entries({ g: 1, kg: 1000, t: 1e6, oz: 28.349523125, lb: 453.59237 })),
};

export const usualUnits: Record<Quantity, string[]> = { length: ["mm", "cm", "m", "in", "ft"], weight: ["g", "kg", "t", "oz", "lb"] };

export const isKnownUnit = (quantity: Quantity, unit = ""): boolean => sizes[quantity].has(unit);

/** Gives NaN for a unit that is not known. */
export const convert = (amount: number, quantity: Quantity, from = "", to = ""): number =>
  (amount * (sizes[quantity].get(from) ?? NaN)) / (sizes[quantity].get(to) ?? NaN);
