import "./dock.css";
import type { JSX } from "preact";
import { Sheets } from "../../viewer/sheets/Sheets";
import { AlternativeTabs } from "../packing/AlternativeTabs";
import { Downloads } from "../packing/Downloads";
import { NoPlan } from "../packing/NoPlan";
import { search } from "../packing/search";
import { openTab } from "../route";
import { alternatives, chosen } from "../state";
import { chosenView, viewFailure } from "../view";
import { printable } from "./printable";

export function DockTab(): JSX.Element {
  if (!chosen.value) return search.value ? <Notice title="Packing…" words="The dock sheets appear here when the search ends." /> : <NoPlan />;
  const what = printable.value;
  const checking = !chosenView.value && !viewFailure.value;
  return (
    <>
      {alternatives.value.length > 1 && (
        <div class="dock-alternatives">
          <AlternativeTabs />
        </div>
      )}
      {"plan" in what ? <Sheets plan={what.plan} actions={<Downloads />} /> : <Notice title={checking ? "One moment…" : "No dock sheets"} words={what.refusal} />}
    </>
  );
}

const Notice = ({ title, words }: { title: string; words: string }): JSX.Element => (
  <div id="no-sheets" class="dock-notice" role="status">
    <h2>{title}</h2>
    <p>
      <bdi>{words}</bdi>
    </p>
    <button onClick={() => openTab("plan")}>Go to Plan</button>
  </div>
);
