// Figures of one unit in another.
import type { Item, Num, Rules, Units } from "../types";

/** In millimetres or grams. */
const sizes: Record<string, number> = { um: 0.001, mm: 1, cm: 10, dm: 100, m: 1000, in: 25.4, ft: 304.8, yd: 914.4, g: 1, kg: 1000, t: 1e6, oz: 28.349523125, lb: 453.59237 };

/** What is no number stays as it is, and so does a number whose unit is not known. */
function converted(value: Num | undefined, from = "", to = "", round = Math.ceil): Num | undefined {
  const exact = (Number(value) * sizes[from.toLowerCase()]) / sizes[to.toLowerCase()];
  if (from === to || !value || !exact || !Number.isFinite(exact)) return value;
  const decimals = Math.min(12, Math.max(4, 3 - Math.floor(Math.log10(Math.abs(exact)))));
  const scaled = Number((exact * 10 ** decimals).toPrecision(14)); // without the noise of binary fractions
  return (round(scaled) / 10 ** decimals).toFixed(decimals).replace(/\.?0+$/, "");
}

/** Sizes and weights round up and limits round down, so that a plan holds for the real pieces. */
export const convertedItem = (item: Item, from: Units, to: Units): Item => ({
  ...item,
  length: converted(item.length, from.length, to.length),
  width: converted(item.width, from.length, to.length),
  height: converted(item.height, from.length, to.length),
  weight: converted(item.weight, from.weight, to.weight),
  max_load: converted(item.max_load, from.weight, to.weight, Math.floor),
});

export const convertedRules = (rules: Rules, from: Units, to: Units): Rules => ({
  ...rules,
  reach: converted(rules.reach, from.length, to.length, Math.floor),
  max_side_sum: converted(rules.max_side_sum, from.length, to.length, Math.floor),
  max_length_and_girth: converted(rules.max_length_and_girth, from.length, to.length, Math.floor),
});
