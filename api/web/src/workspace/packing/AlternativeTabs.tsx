import type { JSX } from "preact";
import { exact, percent } from "../../viewer/text";
import { alternatives, changeWorkspace, chosen } from "../state";
import type { Alternative } from "../types";
import { preview } from "../view";
import { isOutOfDate } from "./changes";
import { containersOf } from "./figures";

function brief({ summary }: Alternative): string {
  const parts = [containersOf(summary), summary.cost && `cost ${exact(summary.cost)}`, `${percent(summary.fill)} full`];
  return parts.filter(Boolean).join(" · ");
}

function mark(one: Alternative): string {
  if (one.summary.violations) return "breaks rules";
  return [one.summary.unpacked > 0 && "not all packed", isOutOfDate(one) && "out of date"].filter(Boolean).join(", ");
}

/** One button for each alternative, with its main figures. */
export const AlternativeTabs = (): JSX.Element => (
  <div id="alternatives" class="pack-alternatives" role="group" aria-label="Alternatives">
    {alternatives.value.map((one) => {
      const shown = one === chosen.value && !preview.value;
      return (
        <button key={one.id} ref={shown ? reveal : undefined} aria-pressed={shown} disabled={Boolean(preview.value)} onClick={() => changeWorkspace({ chosen: one.id })}>
          <span>
            <bdi>{one.name}</bdi> <em>{mark(one)}</em>
          </span>
          <small>
            <bdi>{brief(one)}</bdi>
          </small>
        </button>
      );
    })}
  </div>
);

/** Scrolls the row, and only the row, to a button. */
function reveal(button: HTMLElement | null): void {
  requestAnimationFrame(() => button?.parentElement?.scrollTo({ left: button.offsetLeft - (button.parentElement.clientWidth - button.offsetWidth) / 2 }));
}
