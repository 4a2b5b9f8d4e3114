import type { JSX } from "preact";

export const DockTab = (): JSX.Element => <h2>Dock</h2>;
