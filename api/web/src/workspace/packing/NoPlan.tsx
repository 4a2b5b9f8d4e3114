import type { JSX } from "preact";
import { openTab } from "../route";
import { inputs } from "../state";
import { pack, search } from "./search";

function nextStep(): [words: string, action: string, act: () => void] {
  const { items, containers, objective } = inputs.value;
  if (!items.length) return ["Start with the cargo: drop a file, paste a table or type it.", "Go to Cargo", () => openTab("cargo")];
  if (!containers.length && objective !== "bounding-box") return ["The cargo is there. Now choose what it goes into.", "Go to Equipment", () => openTab("equipment")];
  return ["Pack the cargo, and the best plan appears here as it improves.", "Pack now", () => void pack()];
}

/** The Plan tab before there is anything to draw. */
export function NoPlan(): JSX.Element {
  const [words, action, act] = nextStep();
  return (
    <div id="no-plan" class="pack-empty-tab" role="status">
      <h2>{search.value ? "Looking for a first plan…" : "No plan yet"}</h2>
      {!search.value && (
        <>
          <p>{words}</p>
          <button class="primary" onClick={act}>
            {action}
          </button>
        </>
      )}
    </div>
  );
}
