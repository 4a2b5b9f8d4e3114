import { changeInputs, inputs } from "../state";
import type { Rules } from "../types";
import { withValue } from "../ui/nested";

export const isFreight = (): boolean => inputs.value.profile === "freight";

/** An empty text or undefined unsets the rule. */
export function setRule<Name extends keyof Rules>(name: Name, value: Rules[Name]): void {
  changeInputs({ rules: withValue(inputs.value.rules, name, value) });
}
