import type { JSX } from "preact";
import { changeInputs, inputs } from "../state";
import { Choice } from "../ui/Choice";
import { Faults } from "../ui/Faults";
import { Field } from "../ui/Field";
import { isFreight, setRule } from "./change";

export function Safety(): JSX.Element {
  const { rules, units } = inputs.value;
  const freight = isFreight();
  return (
    <section id="rules-safety" class="card form-column">
      <h2>A safe load</h2>
      <Choice id="freight" name="profile" label="Start from the freight rules" checked={freight} onChange={(on) => changeInputs({ profile: on ? "freight" : "none" })}>
        The load stands by itself, and 75 % of each piece's base is supported. Standard equipment gets its real door, balance window and axle limits.
        Upright, low and tidy loads are preferred. What you set below comes first.
      </Choice>
      <Faults path="profile" />
      <Choice
        name="rules.stable"
        label="The load must stand by itself"
        checked={rules.stable ?? freight}
        onChange={(on) => setRule("stable", on === freight ? undefined : on)}
      >
        No piece tips, even with no wall to lean on.
      </Choice>
      <div class="rules-figure">
        <Field
          path="rules.min_support"
          label="Support"
          unit="%"
          value={rules.min_support}
          placeholder={freight ? "75" : "0"}
          hint="The least share of each piece's base that rests on the floor or on other pieces. 100 allows no overhang."
          onChange={(share) => setRule("min_support", share)}
        />
        <Field
          path="rules.reach"
          label="Reach"
          unit={units.length}
          value={rules.reach}
          placeholder="no limit"
          hint="How far the crew can reach over lower cargo to set a piece down. With a reach, the way from the door is clear for each piece."
          onChange={(reach) => setRule("reach", reach)}
        />
      </div>
    </section>
  );
}
