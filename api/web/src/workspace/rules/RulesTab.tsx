import type { JSX } from "preact";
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
    </div>
  </div>
);
