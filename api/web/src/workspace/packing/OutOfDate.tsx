import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { changeWorkspace, chosen, inputs } from "../state";
import type { Inputs } from "../types";
import { chosenChanges } from "./changes";
import { pack } from "./search";

/** The last restoring of inputs, which can be undone until they change again. */
const restored = signal<{ from: Inputs; to: Inputs } | undefined>(undefined);

function restore(to: Inputs): void {
  restored.value = { from: inputs.value, to };
  changeWorkspace({ inputs: to });
}

/** Says what changed since the chosen alternative was packed. */
export function OutOfDate(): JSX.Element | null {
  const [alternative, last] = [chosen.value, restored.value];
  if (!alternative) return null;
  if (chosenChanges.value.length) {
    return (
      <div id="out-of-date" class="pack-notice" role="status">
        <p>
          <strong>Out of date.</strong> <bdi>{chosenChanges.value.join(". ")}</bdi>.
        </p>
        <button id="pack-again" onClick={() => void pack()}>
          Pack again
        </button>
        <button key="restore" id="restore-inputs" onClick={() => restore(alternative.inputs)}>
          Restore its inputs
        </button>
      </div>
    );
  }
  if (last?.to !== inputs.value) return null;
  return (
    <div id="restored" class="pack-notice pack-calm" role="status">
      <p>The cargo, equipment and rules are again those that this was packed from.</p>
      <button key="restore" id="undo-restore" onClick={() => changeWorkspace({ inputs: last.from })}>
        Undo
      </button>
    </div>
  );
}
