import type { JSX } from "preact";
import { changeInputs, inputs, setup } from "../state";

export const EquipmentTab = (): JSX.Element => (
  <div id="equipment">
    {setup.value.presets.map(({ name, description }) => (
      <button key={name} id={`add-${name}`} onClick={() => changeInputs({ containers: [...inputs.value.containers, { preset: name }] })}>
        {description}
      </button>
    ))}
    <p>{inputs.value.containers.map(({ id, preset }) => id ?? preset).join(", ")}</p>
  </div>
);
