// The columns of the cargo table: what each means, and how it is read and written as text.
import type { Item, Num, Units } from "../types";
import { toFigure } from "../ui/figure";

export interface Field {
  key: keyof Item;
  title: string;
  help: string;
  kind: "text" | "number" | "flag" | "turning";
  unit?: keyof Units;
  /** What an empty cell stands for. */
  unset?: string;
  /** Has a column even while no line uses it. */
  common?: boolean;
  width: number;
  read(item: Item): string;
  /** Gives nothing if the field cannot hold this text. */
  write(item: Item, text: string): Item | undefined;
}

type About = Pick<Field, "title" | "help"> & Partial<Pick<Field, "unit" | "unset" | "common" | "width">>;
type KeyOf<Value> = { [Key in keyof Item]-?: Value extends Item[Key] ? Key : never }[keyof Item];

function withValue<Key extends keyof Item>(item: Item, key: Key, value: Item[Key]): Item {
  const changed = { ...item, [key]: value };
  if (value === undefined || value === "") delete changed[key];
  return changed;
}

function text(key: KeyOf<string>, about: About): Field {
  return { key, kind: "text", width: 130, ...about, read: (item) => item[key] ?? "", write: (item, typed) => withValue(item, key, typed.trim()) };
}

function number(key: KeyOf<Num>, about: About): Field {
  return { ...text(key, { width: 116, ...about }), kind: "number", write: (item, typed) => withValue(item, key, toFigure(typed)) };
}

function yesOrNo(typed: string): boolean | undefined {
  if (/^(y|yes|true|1|x|ja|oui|s[ií])$/i.test(typed)) return true;
  return /^(n|no|false|0|nein|non)$/i.test(typed) ? false : undefined;
}

function flag(key: KeyOf<boolean>, usual: boolean, about: About): Field {
  return {
    key,
    kind: "flag",
    width: 100,
    ...about,
    read: (item) => ((item[key] ?? usual) ? "Yes" : "No"),
    write(item, typed) {
      const value = typed.trim() ? yesOrNo(typed.trim()) : usual;
      return value === undefined ? undefined : withValue(item, key, value === usual ? undefined : value);
    },
  };
}

const list = (typed: string): string[] => [...new Set(typed.split(/[,;]/).map((word) => word.trim()))].filter(Boolean);

export const turnings = { any: "Any way", upright: "Keep upright", none: "Do not turn" };

/** Each name gives the item's sides along the container's length, width and height. */
export const orientations = {
  lwh: "Upright, lengthwise",
  wlh: "Upright, crosswise",
  lhw: "On its side, lengthwise",
  hlw: "On its side, crosswise",
  whl: "On its end, width along the container",
  hwl: "On its end, height along the container",
};

export const uprightWays = "lwh, wlh";

export const turning: Field = {
  key: "rotation",
  kind: "turning",
  title: "Turning",
  help: "An upright piece may be turned on the spot, but never tipped. One that is not turned keeps its length along the container.",
  common: true,
  width: 124,
  read: (item) => (item.orientations?.length ? item.orientations.join(", ") : turnings[item.rotation ?? "any"]),
  write(item, typed) {
    const word = typed.trim().toLowerCase();
    const free = withValue(withValue(item, "rotation", undefined), "orientations", undefined);
    const rotation = (["any", "upright", "none"] as const).find((name) => word === name || word === turnings[name].toLowerCase());
    if (!word || rotation === "any") return free;
    if (rotation) return { ...free, rotation };
    const ways = list(word);
    return ways.length > 0 && ways.every((way) => Object.hasOwn(orientations, way)) ? { ...free, orientations: ways } : undefined;
  },
};

const tags: Field = {
  key: "tags",
  kind: "text",
  title: "Tags",
  help: "Words such as food or toxic, with commas between them. Under Rules, two tags can be kept apart.",
  width: 140,
  read: (item) => item.tags?.join(", ") ?? "",
  write: (item, typed) => withValue(item, "tags", list(typed).length > 0 ? list(typed) : undefined),
};

export const fields: Field[] = [
  text("id", { title: "Name", help: "What the plan and the dock sheets call it. Each line needs its own.", common: true, width: 280 }),
  number("quantity", { title: "Quantity", help: "The number of pieces.", unset: "1", common: true, width: 90 }),
  number("length", { title: "Length", help: "The outside length of one piece.", unit: "length", common: true }),
  number("width", { title: "Width", help: "The outside width of one piece.", unit: "length", common: true }),
  number("height", { title: "Height", help: "The outside height of one piece, when it stands upright.", unit: "length", common: true }),
  number("weight", { title: "Weight each", help: "The gross weight of one piece.", unit: "weight", common: true, width: 148 }),
  turning,
  flag("stackable", true, { title: "Stackable", help: "Other pieces may rest on it.", common: true }),
  number("max_load", { title: "Most on top", help: "The most weight that may rest on one piece.", unit: "weight" }),
  number("max_layers", { title: "Most layers", help: "The most of these pieces that may stand on one another." }),
  number("fragility", { title: "Fragility", help: "1 for fragile, and more for very fragile. Nothing less fragile rests directly on it." }),
  flag("floor_only", false, { title: "Floor only", help: "It must stand on the floor." }),
  number("stop", { title: "Stop", help: "Where it is unloaded. The lowest stop comes out first.", width: 76 }),
  text("group", { title: "Group", help: "Its shipment or consignee. Under Rules, each group can be kept in one container." }),
  tags,
  number("max_per_container", { title: "Most per container", help: "The most of these pieces in any one container." }),
  number("min_quantity", { title: "Must go", help: "How many of the pieces must go. The rest only fill room that is left." }),
  number("value", { title: "Value each", help: "What one piece is worth, when not everything fits. Give it for all lines or for none." }),
  flag("loose", false, { title: "No pallet", help: "It goes in as it is, even when the other cargo goes on pallets." }),
];

export const fieldOf = (key: string | undefined): Field | undefined => (key === "orientations" ? turning : fields.find((field) => field.key === key));

export function heading({ title, unit }: Field, units: Units): string {
  return unit && units[unit] ? `${title} (${units[unit]})` : title;
}

export const isSet = (field: Field, item: Item): boolean => field.read(item) !== field.read({});
export const isBlank = (item: Item): boolean => !fields.some((field) => isSet(field, item));
