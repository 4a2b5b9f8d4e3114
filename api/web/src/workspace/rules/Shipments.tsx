import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { inputs } from "../state";
import { Choice } from "../ui/Choice";
import { Faults, Notes } from "../ui/Faults";
import { setRule } from "./change";

const mostOffered = 500;

function NewPair(): JSX.Element {
  const { items, rules } = inputs.value;
  const [names, setNames] = useState(["", ""]);
  const [problem, setProblem] = useState("");
  const tags = [...new Set(items.flatMap((item) => item.tags ?? []))];
  const offered = [...new Set([...tags, ...items.flatMap(({ id }) => (id ? [id] : []))])].slice(0, mostOffered);
  const key = (pair: string[]): string => JSON.stringify(pair.map((name) => name.toLowerCase()).sort());
  const pair = names.map((name) => name.trim());
  const submit = (event: Event): void => {
    event.preventDefault();
    if (pair.includes("")) return setProblem("Give a tag or a name in both fields.");
    if (pair[0].toLowerCase() === pair[1].toLowerCase()) return setProblem("Give two different tags or names.");
    if (!rules.apart?.some((other) => key(other) === key(pair))) setRule("apart", [...(rules.apart ?? []), pair]);
    setNames(["", ""]);
  };
  const type = (index: number, text: string): void => {
    setProblem("");
    setNames((old) => old.map((name, i) => (i === index ? text : name)));
  };
  return (
    <form class="form-column" onSubmit={submit}>
      <div class="rules-pair">
        {["Keep", "apart from"].map((label, index) => (
          <label key={label}>
            {label}
            <input id={`apart-${index + 1}`} list="apart-names" dir="auto" autocomplete="off" placeholder="tag or name" value={names[index]} onInput={(event) => type(index, event.currentTarget.value)} />
          </label>
        ))}
        <button id="add-pair">Add</button>
      </div>
      <datalist id="apart-names">
        {offered.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {problem && (
        <p class="fault" role="alert">
          {problem}
        </p>
      )}
      {!problem && !pair.includes("") && <p class="form-needed">This pair applies once you press Add.</p>}
      {tags.length > 0 && (
        <p class="rules-tags">
          The cargo's tags:
          {tags.slice(0, 20).map((tag) => (
            <button key={tag} type="button" onClick={() => type(pair[0] ? 1 : 0, tag)}>
              <bdi>{tag}</bdi>
            </button>
          ))}
        </p>
      )}
    </form>
  );
}

export function Shipments(): JSX.Element {
  const { items, rules } = inputs.value;
  const pairs = rules.apart ?? [];
  const groups = new Set(items.flatMap(({ group }) => (group ? [group] : []))).size;
  const remove = (index: number): void => {
    setRule("apart", pairs.length > 1 ? pairs.filter((_, i) => i !== index) : undefined);
    document.getElementById("add-pair")?.focus();
  };
  return (
    <section id="rules-shipments" class="card form-column">
      <h2>Together and apart</h2>
      <Choice name="rules.whole_groups" label="Never split a group" checked={!!rules.whole_groups} onChange={(on) => setRule("whole_groups", on || undefined)}>
        Each shipment or consignee goes in one container, whole or not at all.{" "}
        {groups ? `The cargo has ${groups} ${groups === 1 ? "group" : "groups"}.` : "No line of the cargo has a group yet."}
      </Choice>
      <Choice name="rules.groups_apart" label="Never mix groups" checked={!!rules.groups_apart} onChange={(on) => setRule("groups_apart", on || undefined)}>
        Each shipment or consignee gets containers of its own, as many as it needs. Lines without a group go anywhere.
      </Choice>
      <h3>Never in the same container</h3>
      {pairs.length > 0 && (
        <ul id="pairs">
          {pairs.map(([first, second], index) => (
            <li key={index}>
              <span>
                <bdi>{first}</bdi> <i>apart from</i> <bdi>{second}</bdi>
              </span>
              <button class="form-quiet" aria-label={`Remove the pair ${first} and ${second}`} onClick={() => remove(index)}>
                Remove
              </button>
              <Faults path={`rules.apart[${index}]`} />
            </li>
          ))}
        </ul>
      )}
      <NewPair />
      <small>Use a tag or the name of a line from the Cargo tab. A * stands for any text, as in FOOD*.</small>
      <Faults path="rules.apart" />
      <Faults path="rules.groups_apart" />
      <Notes path="rules" />
    </section>
  );
}
