/** Returns a function that gives each name once, and numbers those that repeat. */
export function namer(taken: (string | undefined)[]): (name: string) => string {
  const used = new Set(taken);
  return (name) => {
    if (used.has(name)) {
      // A copy of a copy counts on, but "Kettles (6)" is a name of its own.
      const shorter = name.replace(/ \(\d+\)$/, "");
      const stem = used.has(shorter) ? shorter : name;
      for (let n = 2; used.has(name); n++) name = `${stem} (${n})`;
    }
    used.add(name);
    return name;
  };
}
