import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { el } from "../dom";
import { type Plan, withPlan } from "../plan";
import { options, rememberSheet } from "./paper";
import { allSheets, type Sheet } from "./parts";
import { fingerprint, keepPlace, keptPlace, type Place } from "./place";
import { caution, planNotes, SheetContent, sheetTitle } from "./sheet";
import { Chooser, Printing, type ToolbarProps } from "./Toolbar";

const stepsOf = (plan: Plan, sheet?: Sheet): number => (sheet && plan.containers[sheet.container].steps?.length) ?? 0;

interface Props {
  plan: Plan;
  /** The container to open. By default the sheets open where the crew left off. */
  start?: number;
  /** Buttons that stand beside Print. */
  actions?: ComponentChildren;
}

/** The dock sheets on a screen, one container at a time. */
export function Sheets(props: Props): JSX.Element {
  const { plan } = props;
  const key = useMemo(() => fingerprint(plan), [plan]);
  if (!plan.containers.length) return <div class="dock-sheets"><Built plan={plan} make={planNotes} /></div>;
  return <SheetsOfOnePacking key={key} placeKey={key} {...props} />;
}

function SheetsOfOnePacking({ plan, start, actions, placeKey }: Props & { placeKey: string }): JSX.Element {
  const sheets = useMemo(() => withPlan(plan, allSheets), [plan]);
  const [wanted, setPlace] = useState(() => {
    const kept = keptPlace(placeKey);
    const sheet = sheets.findIndex(({ container, alike }) => [container, ...alike].includes(start ?? -1));
    return sheet < 0 || sheet === kept.sheet ? kept : { ...kept, sheet, step: 0 };
  });
  const index = wanted.sheet in sheets ? wanted.sheet : 0;
  const sheet = sheets[index];
  const place = { ...wanted, sheet: index, step: Math.min(wanted.step, stepsOf(plan, sheet)) };
  const go = (change: Partial<Place>): void => {
    setPlace({ ...place, ...change });
    keepPlace(placeKey, { ...place, ...change });
  };
  useLayoutEffect(() => rememberSheet(plan, index), [plan, index]);

  const chosen = options.value;
  const content = useMemo(() => withPlan(plan, () => new SheetContent(sheet, chosen)), [plan, sheet, chosen]);
  const step = place.oneAtATime ? place.step : undefined;
  const make = useMemo(() => {
    const card = (parts: HTMLElement[]): HTMLElement => el("section", "card dock-sheet", el("h2", "", sheetTitle(sheet)), ...caution(), ...parts);
    if (step) return () => [card([content.step(step - 1)])];
    return () => [...planNotes(), card(step === 0 ? [content.overview(), ...content.list()] : content.whole())];
  }, [content, sheet, step]);

  // A new step starts at the top of the screen.
  const top = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (step) top.current?.scrollIntoView({ block: "start" });
  }, [step, index]);

  const props = { plan, sheets, place, go };
  return (
    <div class={place.oneAtATime ? "dock-sheets dock-following" : "dock-sheets"}>
      <div class="dock-tools">
        <Chooser {...props} />
        <Printing {...props}>{actions}</Printing>
      </div>
      <div ref={top} id="dock-content">
        <Built plan={plan} make={make} />
      </div>
      {place.oneAtATime && <Stepper {...props} />}
    </div>
  );
}

/** Holds the elements that `make` builds. The 3D view shares them, so they are not Preact's. */
function Built({ plan, make }: { plan: Plan; make: () => HTMLElement[] }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.replaceChildren(...withPlan(plan, make)), [plan, make]);
  return <div ref={holder} class="dock-built" />;
}

function Stepper({ plan, sheets, place: { sheet, step }, go }: ToolbarProps): JSX.Element {
  const steps = stepsOf(plan, sheets[sheet]);
  const following = sheets.at(sheet + 1);
  const back = step > 0 ? { step: step - 1 } : sheet > 0 && { sheet: sheet - 1, step: stepsOf(plan, sheets[sheet - 1]) };
  const next = step < steps ? { step: step + 1 } : following && { sheet: sheet + 1, step: 0 };
  let onward = step ? "Next" : "Start";
  if (step === steps) onward = following ? `Next ${plan.containers[following.container].pallet ? "pallet" : "container"}` : "Finished";
  // A button that is disabled would drop the keyboard's focus.
  return (
    <nav class="dock-stepper" aria-label="Steps of loading">
      <button id="dock-back" aria-disabled={!back} onClick={() => back && go(back)}>Back</button>
      <select id="dock-step" aria-label="Step" value={step} onChange={(event) => go({ step: Number(event.currentTarget.value) })}>
        <option value={0}>Overview</option>
        {Array.from({ length: steps }, (_, n) => <option key={n} value={n + 1}>{`${n + 1} of ${steps}`}</option>)}
      </select>
      <button id="dock-next" class="primary" aria-disabled={!next} onClick={() => next && go(next)}>{onward}</button>
      <span class="dock-spoken" role="status">{step ? `Step ${step} of ${steps}` : "Overview"}</span>
    </nav>
  );
}
