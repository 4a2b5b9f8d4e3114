import type { JSX } from "preact";
import { faultsAt } from "../check";
import { linkTo, route } from "../route";
import { changeInputs, inputs } from "../state";
import type { Objective } from "../types";
import { Choice } from "../ui/Choice";
import { Faults, Notes } from "../ui/Faults";
import { Field } from "../ui/Field";
import { setRule } from "./change";

const goals: [Objective, title: string, meaning: string][] = [
  ["bins", "Fewest containers", "Ship everything in as few containers as possible, or in the cheapest mix if they have prices."],
  ["knapsack", "Most cargo", "Fill the containers that are available with the most volume, or the most value if the cargo has values. The rest stays behind."],
  ["strip", "Shortest load", "Use as little as possible of one container's length, or of one pallet's height. What does not fit is listed as not packed."],
  ["bounding-box", "Smallest box", "Find the smallest box or crate that holds everything."],
];

/** They stay in sight under another goal for as long as they are set, so that they can be cleared. */
function SizeLimits(): JSX.Element | null {
  const { objective, rules, units } = inputs.value;
  const limits = [
    ["max_side_sum", "Sum of the sides", units.length],
    ["max_length_and_girth", "Length and girth", units.length],
    ["max_aspect", "Longest to shortest", ": 1"],
  ] as const;
  if (objective !== "bounding-box" && !limits.some(([name]) => rules[name])) return null;
  return (
    <>
      <h3>Limits on the size of the box</h3>
      <div class="form-row">
        {limits.map(([name, label, unit]) => (
          <Field key={name} path={`rules.${name}`} label={label} unit={unit} value={rules[name]} placeholder="no limit" onChange={(limit) => setRule(name, limit)} />
        ))}
      </div>
      <small>Carriers set such limits. Length and girth is the longest side plus twice the other two.</small>
      {!limits.some(([name]) => rules[name]) && <p class="form-doubt">With no limit, the smallest box is often one long row. For a handier shape, set “Longest to shortest” to 2 or 3.</p>}
    </>
  );
}

export function Goal(): JSX.Element {
  const { objective } = inputs.value;
  const open = objective === "strip" || objective === "bounding-box";
  const equipment = <a href={linkTo({ plan: route.value.plan ?? "new", tab: "equipment" })}>Go to the equipment</a>;
  const unsuited = ["containers", "pallets", "fixed"].some((path) => faultsAt(path).length);
  return (
    <section id="rules-goal" class="card form-column">
      <h2 id="goal-title">Goal</h2>
      <div class="rules-goals" role="radiogroup" aria-labelledby="goal-title">
        {goals.map(([goal, title, meaning]) => (
          <Choice key={goal} type="radio" id={`goal-${goal}`} name="objective" label={title} checked={goal === objective} onChange={() => changeInputs({ objective: goal })}>
            {meaning}
          </Choice>
        ))}
      </div>
      <Faults path="objective" />
      {open && (
        <>
          <Faults path="containers" />
          <Faults path="pallets" />
          {unsuited && <p>The equipment needs a change before packing. {equipment}</p>}
          <Notes path="containers" />
        </>
      )}
      <SizeLimits />
    </section>
  );
}
