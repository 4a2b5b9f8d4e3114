import type { JSX } from "preact";

export const PlanTab = (): JSX.Element => <h2>Plan</h2>;
