import type { JSX } from "preact";
import { pack, search } from "../packing/search";
import "../ui/form.css";
import { Goal } from "./Goal";
import { Preferences } from "./Preferences";
import "./rules.css";
import { Safety } from "./Safety";
import { Shipments } from "./Shipments";
import { Turning } from "./Turning";

export const RulesTab = (): JSX.Element => (
  <div id="rules" class="form-page">
    <Goal />
    <div class="form-column">
      <Safety />
      <Preferences />
    </div>
    <div class="form-column">
      <Turning />
      <Shipments />
      <button id="rules-next" class="form-next" disabled={!!search.value} onClick={() => void pack()}>
        Next: pack
      </button>
    </div>
  </div>
);
