import "./packing.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Plan, setPlan } from "../../viewer/plan";
import { totals } from "../../viewer/summary";
import { heldPieces, whyNoPins } from "../editor/pins";
import { PlanEditor } from "../editor/PlanEditor";
import { alternatives, chosen } from "../state";
import type { Alternative } from "../types";
import { chosenIsBroken, chosenView, preview, shownView, viewAgain, viewFailure } from "../view";
import { AlternativeTabs } from "./AlternativeTabs";
import { comparing, Comparison } from "./Comparison";
import { Downloads } from "./Downloads";
import { NoPlan } from "./NoPlan";
import { OutOfDate } from "./OutOfDate";
import { moreTime, search } from "./search";
import { duration, longerThan } from "./time";
import { VerdictButton } from "./VerdictButton";

export function PlanTab(): JSX.Element {
  const [view, alternative] = [shownView.value, chosen.value];
  if (!view && !alternative) return <NoPlan />;
  return (
    <>
      <section class="pack-head screen-only" aria-label="The plan's figures">
        <div class="pack-row pack-choice" hidden={alternatives.value.length < 2}>
          <AlternativeTabs />
        </div>
        <div class="pack-row pack-figures">
          <div role="status">
            {preview.value ? (
              <p id="best-so-far" class="pack-verdict pack-searching">
                <strong>Best so far</strong> <small>Stop keeps it</small>
              </p>
            ) : (
              view && <VerdictButton view={view} />
            )}
          </div>
          {view ? <Totals plan={view.plan} /> : <Opening />}
          {alternative && <Actions of={alternative} />}
        </div>
        {!search.value && <OutOfDate />}
      </section>
      <PlanEditor />
      <Comparison />
    </>
  );
}

function Actions({ of }: { of: Alternative }): JSX.Element {
  const [broken, searching] = [chosenIsBroken.value, Boolean(search.value)];
  const hint = broken ? "Mend the plan first: the search goes on from it." : "Goes on from this plan, and never gives a worse one.";
  const goOn = (): void => void moreTime(of, of.pins?.length && !whyNoPins.value ? heldPieces().fixed : []);
  return (
    <div class="pack-actions">
      <button id="compare" aria-haspopup="dialog" disabled={searching} onClick={() => (comparing.value = true)}>
        Compare
      </button>
      <button id="more-time" title={hint} disabled={broken || searching || !chosenView.value} onClick={goOn}>
        More time ({duration(longerThan(of.seconds))})
      </button>
      <Downloads />
    </div>
  );
}

function Totals({ plan }: { plan: Plan }): JSX.Element {
  const list = useRef<HTMLDListElement>(null);
  useLayoutEffect(() => {
    setPlan(plan);
    list.current?.replaceChildren(...totals());
  }, [plan]);
  return <dl id="totals" ref={list} />;
}

function Opening(): JSX.Element {
  if (!viewFailure.value) return <p>Checking the plan…</p>;
  return (
    <p role="alert">
      This plan cannot be shown. <bdi>{viewFailure.value}</bdi> <button onClick={viewAgain}>Try again</button>
    </p>
  );
}
