// The ways to start a plan.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { go } from "../route";
import { addPlan, showAdded } from "./actions";
import { examplePlan } from "./example";
import { takeFile } from "./files";

export function StartButtons(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const take = (): void => {
    const [file] = chooser.current?.files ?? [];
    if (file) takeFile(file);
    if (chooser.current) chooser.current.value = ""; // so that the same file can be chosen again
  };
  return (
    <div class="plans-start">
      <button id="new-plan" class="primary" onClick={() => go({ plan: "new", tab: "cargo" })}>
        New plan
      </button>
      <button id="open-file" onClick={() => chooser.current?.click()}>
        Open a file…
      </button>
      <input id="plans-file" ref={chooser} type="file" hidden onChange={take} />
    </div>
  );
}

const steps = [
  ["List the cargo", "Drop a file, paste from a spreadsheet, or type."],
  ["Choose the equipment", "Containers, trucks, pallets, or your own."],
  ["Pack, and adjust", "Compare alternatives, and move pieces by hand."],
  ["Hand it to the dock", "Numbered steps with pictures, on paper or a phone."],
];

/** The first screen, while no plan is stored. */
export const Welcome = (): JSX.Element => (
  <div id="welcome">
    <h1>Plan a load, from packing list to dock</h1>
    <section class="plans-drop">
      <svg viewBox="0 0 120 64" aria-hidden="true">
        <path d="M118 14V4H2v56h116V50" fill="none" stroke="#566375" stroke-width="2" stroke-linejoin="round" />
        <path d="M6 33h28v24H6zM6 8h28v23H6z" fill="#1d5fb8" />
        <path d="M36 41h22v16H36zM36 23h22v16H36zM60 41h22v16H60z" fill="#8db8f0" />
        <path d="M61 24h20v14H61zM85 42h20v14H85z" fill="none" stroke="#1d5fb8" stroke-dasharray="3 2" />
      </svg>
      <h2>Drop a packing list here</h2>
      <p>An Excel or CSV file with sizes and quantities, as you have it, or a plan that was exported from Cubage. You see how it was read before anything is packed.</p>
      <StartButtons />
      <button id="try-example" class="plans-quiet" onClick={() => showAdded(addPlan(examplePlan()), "cargo")}>
        No list at hand? Try an example
      </button>
    </section>
    <ol>
      {steps.map(([title, text]) => (
        <li key={title}>
          <h3>{title}</h3>
          <p>{text}</p>
        </li>
      ))}
    </ol>
  </div>
);
