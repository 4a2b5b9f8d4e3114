import type { JSX } from "preact";
import "../../viewer/sheets.css";

export const DockTab = (): JSX.Element => <h2>Dock</h2>;
