// The plan that the dock sheets show, on the Dock tab and on paper.
import { computed } from "@preact/signals";
import { keepPrinting, type Printable } from "../../viewer/sheets/paper";
import { chosenChanges } from "../packing/changes";
import { opening } from "../plans/session";
import { route } from "../route";
import { alternatives, chosen, workspace } from "../state";
import { chosenView, viewFailure } from "../view";

const outOfDate = "This plan is out of date: the cargo, the equipment or the rules were changed after it was packed.";

const isOutOfDate = computed(() => chosenChanges.value.length > 0);
const title = computed(() => (alternatives.value.length > 1 ? `${workspace.value.name} - ${chosen.value?.name}` : workspace.value.name));

/** A search that still runs does not change the sheets: they are those of the chosen alternative. */
export const printable = computed((): Printable => {
  const view = chosenView.value;
  if (!chosen.value) return { refusal: "Nothing has been packed yet." };
  if (!view) return { refusal: viewFailure.value ? `This plan cannot be shown. ${viewFailure.value}` : "The plan is still being checked." };
  if (view.violations.length) return { refusal: "This plan breaks rules, so it must not be loaded. Mend it on the Plan tab, or pack again." };
  return { plan: { ...view.plan, name: title.value, caution: isOutOfDate.value ? outOfDate : undefined } };
});

export function keepPrintingSheets(): void {
  keepPrinting(() => (route.value.plan && !opening.value ? printable.value : { refusal: "Open a plan to print its sheets." }));
}
