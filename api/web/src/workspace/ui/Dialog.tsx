import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  id: string;
  title: ComponentChildren;
  /** Called for Escape. */
  onClose: () => void;
  /** Stay in sight while the content scrolls. */
  buttons: ComponentChildren;
  wide?: boolean;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is drawn. */
export function Dialog({ id, title, onClose, buttons, wide, children }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close(); // gives the focus back
  }, []);
  return (
    <dialog id={id} ref={element} class={wide ? "wide" : ""} aria-labelledby={heading} onCancel={onClose}>
      <h2 id={heading}>{title}</h2>
      <div class="content">{children}</div>
      <div class="buttons">{buttons}</div>
    </dialog>
  );
}
