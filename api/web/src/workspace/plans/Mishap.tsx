import type { ComponentChildren, JSX } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { route } from "../route";

/** Stands in for a screen that cannot be shown. */
export const Mishap = ({ title, text, retry }: { title: string; text: string; retry: () => void }): JSX.Element => (
  <div id="mishap" class="plans-panel" role="alert">
    <h2>{title}</h2>
    <p>{text}</p>
    <button onClick={retry}>Try again</button>
    {route.value.plan && <a href="#/">Go to all plans</a>}
  </div>
);

/** Leaves the rest of the page working if its children cannot be drawn, as with a damaged file. */
export function Boundary({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const [error, reset] = useErrorBoundary((cause) => console.error(cause)) as [unknown, () => void];
  return error ? <Mishap title={title} text="Something in it is not as Cubage expects. What was saved is unchanged." retry={reset} /> : <>{children}</>;
}
