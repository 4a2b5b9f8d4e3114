import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { importFile } from "../import/ImportDialog";

function take(input: HTMLInputElement): void {
  const file = input.files?.[0];
  if (file) importFile(file);
  input.value = ""; // so that the same file can be chosen again
}

export function FileButton({ id, label, primary }: { id: string; label: string; primary?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button id={id} class={primary ? "primary" : ""} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden onChange={(event) => take(event.currentTarget)} />
    </>
  );
}
