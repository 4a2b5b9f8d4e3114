import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { inputs } from "../state";
import { Choice } from "../ui/Choice";
import { Faults } from "../ui/Faults";
import { isFreight, setRule } from "./change";

const meanings = new Map([
  ["upright", ["Upright", "Pieces are tipped only where that helps."]],
  ["low", ["Low and flat", "The floor is used first, and heavy pieces go below."]],
  ["together", ["Like with like", "Each group, stop and item stays together."]],
  ["even", ["Even weights", "Containers of one type weigh about the same."]],
  ["interlock", ["Interlocked layers", "Layers bond like bricks."]],
]);
const ofFreight = ["upright", "low", "together"];

/** The preferences in the order in which the engine takes them, with those that the freight rules add. */
function inForce(): string[] {
  const { rules, items } = inputs.value;
  const own = rules.prefer ?? [];
  if (!isFreight()) return own;
  const last = items.some(({ group }) => group) ? ["together", "low"] : ["low", "together"];
  return [...new Set([...(own.includes("upright") ? [] : ["upright"]), ...own, ...last])];
}

export function Preferences(): JSX.Element {
  const order = inForce();
  const focused = useRef<Element | null>(null);
  // An element that moves in the list loses the focus.
  useLayoutEffect(() => {
    if (focused.current instanceof HTMLElement) focused.current.focus();
    focused.current = null;
  });
  const set = (next: string[]): void => {
    focused.current = document.activeElement;
    setRule("prefer", next.length ? next : undefined);
  };
  const move = (from: number, to: number): void => {
    if (order[to]) set(order.map((name, index) => (index === from ? order[to] : index === to ? order[from] : name)));
  };
  return (
    <section id="rules-preferences" class="card form-column">
      <h2>Preferences</h2>
      <p class="form-lead">They choose among plans that meet the goal equally well, the most important first. They never cost a container.</p>
      <ol>
        {[...new Set([...order, ...meanings.keys()])].map((name, index) => {
          const [title, meaning] = meanings.get(name) ?? [name, ""];
          const on = order.includes(name);
          const fixed = isFreight() && ofFreight.includes(name);
          const arrow = (step: number, sign: string, where: string): JSX.Element => (
            <button id={`prefer-${name}-${where}`} class="icon" aria-label={`Move ${title} ${where}`} aria-disabled={!order[index + step]} onClick={() => move(index, index + step)}>
              {sign}
            </button>
          );
          return (
            <li key={name}>
              <span class="rules-rank">{on && index + 1}</span>
              <Choice id={`prefer-${name}`} label={title} checked={on} disabled={fixed} onChange={() => set(on ? order.filter((other) => other !== name) : [...order, name])}>
                {meaning} {fixed && "Part of the freight rules."}
              </Choice>
              {on && arrow(-1, "↑", "up")}
              {on && arrow(1, "↓", "down")}
            </li>
          );
        })}
      </ol>
      <Faults path="rules.prefer" below />
    </section>
  );
}
