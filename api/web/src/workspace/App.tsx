import type { JSX } from "preact";
import { CargoTab } from "./cargo/CargoTab";
import { DockTab } from "./dock/DockTab";
import { EquipmentTab } from "./equipment/EquipmentTab";
import { ImportDialog } from "./import/ImportDialog";
import { Messages } from "./messages";
import { PackBar } from "./packing/PackBar";
import { PlanTab } from "./packing/PlanTab";
import { linkTo, route, type Tab, tabs } from "./route";
import { RulesTab } from "./rules/RulesTab";
import { opened, workspace } from "./state";

const pages: Record<Tab, [title: string, () => JSX.Element]> = {
  cargo: ["Cargo", CargoTab],
  equipment: ["Equipment", EquipmentTab],
  rules: ["Rules", RulesTab],
  plan: ["Plan", PlanTab],
  dock: ["Dock sheets", DockTab],
};

export function App(): JSX.Element {
  const { plan = "new", tab } = route.value;
  const Page = pages[tab][1];
  return (
    <>
      <header id="top" class="screen-only">
        <h1>
          <bdi>{workspace.value.name}</bdi>
        </h1>
        <nav id="tabs" aria-label="Steps of planning">
          {tabs.map((name) => (
            <a key={name} id={`tab-${name}`} href={linkTo({ plan, tab: name })} aria-current={name === tab ? "page" : undefined}>
              {pages[name][0]}
            </a>
          ))}
        </nav>
        <PackBar />
      </header>
      <main id="page" key={opened.value}>
        <Page />
      </main>
      <ImportDialog />
      <Messages />
    </>
  );
}
