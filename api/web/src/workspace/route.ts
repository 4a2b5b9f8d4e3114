// The address after "#" says which plan and which tab are open, so that links, reload and Back work.
import { signal } from "@preact/signals";

export const tabs = ["cargo", "equipment", "rules", "plan", "dock"] as const;
export type Tab = (typeof tabs)[number];

/** With no plan, the list of plans is shown. The plan "new" is one that is not stored yet. */
export interface Route {
  plan?: string;
  tab: Tab;
}

function parse(): Route {
  const [, plan, tab] = /^#\/plans\/([\w-]+)(?:\/(\w+))?/.exec(location.hash) ?? [];
  return { plan, tab: tabs.find((name) => name === tab) ?? "cargo" };
}

export const route = signal(parse());
addEventListener("hashchange", () => (route.value = parse()));

export const linkTo = ({ plan, tab }: Route): string => (plan ? `#/plans/${plan}/${tab}` : "#/");

export function openTab(tab: Tab): void {
  location.hash = linkTo({ plan: route.value.plan ?? "new", tab });
}
