import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { takeFile } from "../plans/files";

function take(input: HTMLInputElement): void {
  const file = input.files?.[0];
  if (file) takeFile(file);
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
