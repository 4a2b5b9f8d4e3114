import type { JSX } from "preact";

export const EquipmentTab = (): JSX.Element => <h2>Equipment</h2>;
