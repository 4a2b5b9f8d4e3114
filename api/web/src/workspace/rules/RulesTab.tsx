import type { JSX } from "preact";

export const RulesTab = (): JSX.Element => <h2>Rules</h2>;
