import "./plans/plans.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { CargoTab } from "./cargo/CargoTab";
import { DockTab } from "./dock/DockTab";
import { EquipmentTab } from "./equipment/EquipmentTab";
import { ImportDialog } from "./import/ImportDialog";
import { Messages } from "./messages";
import { PlanTab } from "./packing/PlanTab";
import { dragging } from "./plans/files";
import { Boundary, Mishap } from "./plans/Mishap";
import { PlanList } from "./plans/PlanList";
import { PlanDialogs } from "./plans/PlanMenu";
import { SaveNotice } from "./plans/SaveState";
import { current, opening, openStored } from "./plans/session";
import { TokenForm } from "./plans/TokenForm";
import { TopBar } from "./plans/TopBar";
import { route, type Tab, tabTitles } from "./route";
import { RulesTab } from "./rules/RulesTab";
import { needsToken } from "./server";
import { opened, workspace } from "./state";

const pages: Record<Tab, () => JSX.Element> = { cargo: CargoTab, equipment: EquipmentTab, rules: RulesTab, plan: PlanTab, dock: DockTab };

function Screen(): JSX.Element {
  const [{ plan: id, tab }, plan, pending] = [route.value, current.value, opening.value];
  if (needsToken.value) return <TokenForm />;
  if (!id) return <PlanList />;
  if (pending || !plan) {
    return (
      <main id="page" aria-busy={!pending?.failure}>
        {pending?.failure ? <Mishap title="This plan cannot be opened" text={pending.failure} retry={() => openStored(id)} /> : <p id="plans-opening">Opening the plan…</p>}
      </main>
    );
  }
  const Page = pages[tab];
  return (
    <Boundary key={opened.value} title="This plan cannot be shown">
      <TopBar plan={plan} />
      <SaveNotice plan={plan} />
      <main id="page" key={tab}>
        <Boundary title="This tab cannot be shown">
          <Page />
        </Boundary>
      </main>
    </Boundary>
  );
}

function Title(): null {
  const { plan, tab } = route.value;
  const title = plan && !opening.value && !needsToken.value ? `${workspace.value.name} · ${tabTitles[tab]} · Cubage` : "Cubage";
  useEffect(() => void (document.title = title), [title]);
  return null;
}

const DropHint = (): JSX.Element | null => (dragging.value ? <div id="drop-hint">Drop the file to read it</div> : null);

export const App = (): JSX.Element => (
  <>
    <Title />
    <Screen />
    {!needsToken.value && <ImportDialog />}
    <PlanDialogs />
    <DropHint />
    <Messages />
  </>
);
