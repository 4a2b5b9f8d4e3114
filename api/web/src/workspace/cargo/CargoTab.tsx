import type { JSX } from "preact";

export const CargoTab = (): JSX.Element => <h2>Cargo</h2>;
