// Numbers as people read them. They look the same in every locale, as the page is in English.
import { type Container, type Item, plan, type Triple } from "./plan";
import { convert } from "./units";

const format = (options: Intl.NumberFormatOptions): Intl.NumberFormat => new Intl.NumberFormat("en-US", options);
const [threeDecimals, twoDecimals] = [3, 2].map((maximumFractionDigits) => format({ maximumFractionDigits }));
const [twoDigits, rough] = [2, 4].map((maximumSignificantDigits) => format({ maximumSignificantDigits }));

/** Up to three decimals are taken to be meant. More come from a change of unit, and are rounded as api/internal/rounding does. */
export function number(n: number): string {
  const thousandths = 1000 * Math.abs(n);
  if (Math.abs(thousandths - Math.round(thousandths)) < 1e-4) return threeDecimals.format(n);
  return (Math.abs(n) < 0.1 ? twoDigits : twoDecimals).format(n);
}

export const counted = (n: number, noun: string): string => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
export const percent = (share: number): string => `${(100 * share).toFixed(1)}\u00a0%`;
export const withUnit = (text: string, unit?: string): string => (unit ? `${text}\u00a0${unit}` : text);
export const titled = (title: string, unit?: string): string => (unit ? `${title} (${unit})` : title);
export const length = (n: number): string => withUnit(number(n), plan.units.length);
export const roughLength = (n: number): string => withUnit(n >= 1000 ? number(Math.round(n)) : n < 1 ? number(n) : rough.format(n), plan.units.length);
export const weight = (n: number): string => withUnit(number(n), plan.units.weight);
export const sides = (size: readonly number[]): string => size.map(number).join(" × ");
export const dimensions = (size: readonly number[]): string => withUnit(sides(size), plan.units.length);
export const position = (at: Triple): string => withUnit(at.map((n, axis) => `${"xyz"[axis]}\u00a0${number(n)}`).join(", "), plan.units.length);

/** Groups the thousands of an exact number that may be too long for a float. */
export function exact(digits: string): string {
  if (Number(digits) < 1e12) return number(Number(digits));
  return digits.replace(/^\d+/, (whole) => threeDecimals.format(BigInt(whole))).replace(/(\.\d\d)\d{2,}$/, "$1");
}

/** An exact volume, in m³ or ft³ if it is that large. A bound must be rounded to the side on which it still holds. */
export function volume(digits: string, unit?: string, round = Math.round): string {
  const large = ["in", "ft", "yd"].includes(unit ?? "") ? "ft" : "m";
  const amount = Number(digits) * convert(1, "length", unit, large) ** 3;
  if (unit === large || !(amount >= 1 && amount < 1e9)) return withUnit(exact(digits), unit && `${unit}³`);
  return withUnit(number(round(Number((1000 * amount).toPrecision(14))) / 1000), `${large}³`);
}

/** An axle's name, and under it its load at departure. */
export function axle({ report }: Container, name: string): string {
  const load = report?.legs?.[0].axles.find((a) => a.name === name)?.load;
  return load === undefined ? name : `${name}\n${weight(load)}`;
}

/** The notes on a piece that is placed at this height. */
export function handling(item: Item, height: number): string {
  const notes: string[] = [];
  if (height !== item.height) notes.push("on its side");
  if (item.upright) notes.push("this way up");
  if (item.fragility) notes.push(item.fragility > 1 ? `fragile (level ${item.fragility})` : "fragile");
  if (item.floorOnly) notes.push("on the floor");
  if (item.maxLayers) notes.push(`max. ${item.maxLayers} high`);
  if (item.unstackable) notes.push("nothing on top");
  else if (item.maxLoad !== undefined) notes.push(`max. ${weight(item.maxLoad)} on top`);
  return [...notes, ...(item.tags ?? [])].join(", ");
}
