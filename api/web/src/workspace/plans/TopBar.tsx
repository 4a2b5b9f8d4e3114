import type { JSX } from "preact";
import { counted } from "../../viewer/text";
import { check } from "../check";
import { PackBar } from "../packing/PackBar";
import { linkTo, route, type Tab, tabOfFault, tabs, tabTitles } from "../route";
import { chosen, workspace } from "../state";
import type { Autosave } from "./autosave";
import { Logo } from "./Logo";
import { askName, PlanMenu } from "./PlanMenu";
import { SaveState } from "./SaveState";

function faultsOn(tab: Tab): number {
  if (tab === "plan") return chosen.value?.summary.violations ?? 0;
  return check.value?.errors?.filter(({ path }) => tabOfFault(path) === tab).length ?? 0;
}

function TabLink({ tab }: { tab: Tab }): JSX.Element {
  const { plan, tab: shown } = route.value;
  const faults = faultsOn(tab);
  // The server lists only the first faults, and does not say where the others are.
  const more = tab !== "plan" && check.value?.more_errors ? "+" : "";
  const label = `${more && "at least "}${counted(faults, "fault")}`;
  return (
    <a id={`tab-${tab}`} href={linkTo({ plan, tab })} aria-current={tab === shown ? "page" : undefined}>
      {tabTitles[tab]}
      {faults > 0 && (
        <span class="plans-faults" role="img" aria-label={label} title={label}>
          {faults > 99 ? "99+" : `${faults}${more}`}
        </span>
      )}
    </a>
  );
}

export function TopBar({ plan }: { plan: Autosave }): JSX.Element {
  const { name } = workspace.value;
  const untouched = plan.status.value.is === "untouched";
  const subject = { id: plan.id, name, stored: plan.stored };
  return (
    <header id="top" class="screen-only">
      <div id="plan-title">
        <a id="all-plans" href="#/" title="All plans">
          <Logo />
          Plans
        </a>
        <h1>
          <button id="plan-name" title="Rename the plan" onClick={() => askName(subject)}>
            <bdi>{name}</bdi>
          </button>
        </h1>
        <SaveState plan={plan} />
        <PlanMenu plan={subject} untouched={untouched} />
      </div>
      <nav id="tabs" aria-label="Steps of planning">
        {tabs.map((tab) => (
          <TabLink key={tab} tab={tab} />
        ))}
      </nav>
      <PackBar />
    </header>
  );
}
