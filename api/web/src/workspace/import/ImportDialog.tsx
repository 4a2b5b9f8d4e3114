import type { JSX } from "preact";

/** Shows a file as it was read, before it becomes cargo. */
export const ImportDialog = (): JSX.Element | null => null;

/** Takes a file that was dropped or chosen, or a pasted table. */
export function importFile(file: File): void {
  void file;
}
