import type { JSX } from "preact";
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
