// The address after "#" says which plan and which tab are open, so that links, reload and Back work.
import { signal } from "@preact/signals";

export const tabs = ["cargo", "equipment", "rules", "plan", "dock"] as const;
export type Tab = (typeof tabs)[number];
export const tabTitles: Record<Tab, string> = { cargo: "Cargo", equipment: "Equipment", rules: "Rules", plan: "Plan", dock: "Dock sheets" };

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

/** Hands in what is being typed, for a field that waits until it is left. */
export function leaveField(): void {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.blur();
}

addEventListener("hashchange", () => {
  leaveField();
  route.value = parse();
});

export const linkTo = ({ plan, tab }: Route): string => (plan ? `#/plans/${plan}/${tab}` : "#/");

/** Follows a link at once, where setting the address would take effect a moment later. */
export function go(to: Route): void {
  if (location.hash === linkTo(to)) return;
  history.pushState(null, "", linkTo(to));
  route.value = to;
}

/** Does nothing while the list of plans is shown, behind which a search may come to its end. */
export function openTab(tab: Tab): void {
  const { plan } = route.peek();
  if (plan) go({ plan, tab });
}

/** Puts a plan's id in the place of "new", and adds no step for Back. */
export function nameNewPlan(id: string): void {
  const { plan, tab } = parse();
  if (plan !== "new") return;
  history.replaceState(null, "", linkTo({ plan: id, tab }));
  route.value = { plan: id, tab };
}

/** The tab on which the fault at a path is mended. */
export function tabOfFault(path = ""): Tab {
  if (/^(containers|pallets|fixed)/.test(path)) return "equipment";
  return /^(rules|objective|profile)/.test(path) ? "rules" : "cargo";
}
