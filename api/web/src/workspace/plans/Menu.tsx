import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** A button that unfolds a list of buttons. Tab and the arrow keys go through them, and Escape folds it. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const menu = useRef<HTMLDetailsElement>(null);
  const fold = (): void => menu.current?.removeAttribute("open");
  const foldAndReturn = (): void => {
    fold();
    menu.current?.querySelector("summary")?.focus();
  };
  useEffect(() => {
    const outside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) fold();
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) addEventListener(type, outside, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") foldAndReturn();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !menu.current) return;
    event.preventDefault();
    menu.current.open = true;
    const buttons = [...menu.current.querySelectorAll<HTMLElement>("button:enabled")];
    const at = buttons.indexOf(event.target as HTMLElement);
    buttons.at(at < 0 ? Math.min(step, 0) : (at + step) % buttons.length)?.focus();
  };
  const reveal = (): void => {
    if (menu.current?.open) menu.current.lastElementChild?.scrollIntoView({ block: "nearest" });
  };
  return (
    <details class="plans-menu" ref={menu} onKeyDown={onKeyDown} onToggle={reveal}>
      <summary aria-label={label} title={label}>
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M3 8h0M8 8h0M13 8h0" />
        </svg>
      </summary>
      <div onClickCapture={foldAndReturn}>{children}</div>
    </details>
  );
}
