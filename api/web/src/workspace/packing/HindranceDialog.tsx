import type { JSX } from "preact";
import { openTab, type Tab, tabOfFault, tabTitles } from "../route";
import type { Fault, Inputs } from "../types";
import { Dialog } from "../ui/Dialog";
import { maxAlternatives } from "./alternatives";
import { comparing } from "./Comparison";
import { causeOf, placeOf } from "./faults";
import { hindrance } from "./search";

const maxListed = 8;

const close = (): void => void (hindrance.value = undefined);

function goTo(tab: Tab): void {
  close();
  openTab(tab);
  // Once the tab is drawn.
  setTimeout(() => document.querySelector<HTMLElement>('#page [aria-invalid="true"]')?.focus(), 100);
}

/** Says why Pack did not start, and leads to where that is mended. */
export function HindranceDialog(): JSX.Element | null {
  const cause = hindrance.value;
  if (!cause) return null;
  return cause === "full" ? <Full /> : <Faults faults={cause.faults} of={cause.of} />;
}

function Faults({ faults, of }: { faults: Fault[]; of: Inputs }): JSX.Element {
  const first = tabOfFault(faults[0].path);
  const buttons = (
    <>
      <button onClick={close}>Close</button>
      <button id="pack-mend" class="primary" autofocus onClick={() => goTo(first)}>
        Go to {tabTitles[first]}
      </button>
    </>
  );
  return (
    <Dialog id="pack-faults" title="Before packing" onClose={close} buttons={buttons}>
      <ul class="pack-faults">
        {faults.slice(0, maxListed).map((fault) => (
          <li key={fault}>
            <button class="pack-link" onClick={() => goTo(tabOfFault(fault.path))}>
              {tabTitles[tabOfFault(fault.path)]}
            </button>
            <span>
              {placeOf(fault, of) && (
                <strong>
                  <bdi>{placeOf(fault, of)}</bdi>:{" "}
                </strong>
              )}
              <bdi>{causeOf(fault, of)}</bdi>
            </span>
          </li>
        ))}
      </ul>
      {faults.length > maxListed && <p class="note">There are more. Each is marked on its tab.</p>}
    </Dialog>
  );
}

function Full(): JSX.Element {
  const compare = (): void => {
    goTo("plan");
    comparing.value = true;
  };
  const buttons = (
    <>
      <button onClick={close}>Close</button>
      <button id="pack-make-room" class="primary" autofocus onClick={compare}>
        Compare and delete
      </button>
    </>
  );
  return (
    <Dialog id="pack-full" title="No room for another alternative" onClose={close} buttons={buttons}>
      <p>A plan keeps up to {maxAlternatives} alternatives. Delete one that you no longer need, and pack again.</p>
    </Dialog>
  );
}
