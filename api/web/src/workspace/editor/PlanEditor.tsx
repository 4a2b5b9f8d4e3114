import type { JSX } from "preact";

/** The 3D view of shownView, with the tools for editing by hand. */
export const PlanEditor = (): JSX.Element | null => null;
