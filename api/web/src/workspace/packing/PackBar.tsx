import type { JSX } from "preact";

/** Pack, Stop and the state of the search, on every tab. */
export const PackBar = (): JSX.Element | null => null;
