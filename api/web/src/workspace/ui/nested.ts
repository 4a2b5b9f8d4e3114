// Reading and changing the inputs by a path such as door.width.

type Tree = Record<string, unknown>;

export function figureAt(tree: object | undefined, path: string): string | undefined {
  const found = path.split(".").reduce<unknown>((node, key) => (node as Tree | undefined)?.[key], tree);
  return typeof found === "string" && found ? found : undefined;
}

/** Returns a copy with a value at a path. An empty text or undefined leaves the field out. */
export function withValue<T extends object>(tree: T, path: string, value: unknown): T {
  const [key, ...rest] = path.split(".");
  const copy = { ...tree } as Tree;
  copy[key] = rest.length ? withValue(copy[key] ?? {}, rest.join("."), value) : value;
  if (copy[key] === undefined || copy[key] === "") delete copy[key];
  return copy as T;
}

/** JSON that is the same for values that differ only in the order of their keys, or in how they leave a field out. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, node: unknown) => {
    if (!node || typeof node !== "object" || Array.isArray(node)) return node;
    return Object.fromEntries(
      Object.entries(node)
        .filter(([key, field]) => field && (key === "axles" || canonical(field) !== "{}")) // axles with no figures take the preset's
        .sort(([a], [b]) => a.localeCompare(b)),
    );
  });
