import { effect, untracked } from "@preact/signals";
import { type JSX, render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { el } from "../../viewer/dom";
import { ModelMarkup } from "../../viewer/ModelMarkup";
import { shownView } from "../view";
import { Cards } from "./Cards";
import "./editor.css";
import { undoByKeys } from "./keys";
import { Screen } from "./screen";
import { spot } from "./selection";
import { Status, Tools } from "./Tools";

/** Holds the view's elements, also while another tab is open. */
const host = el("div", "editor-host");
let screen: Screen | undefined;

function attach(place: HTMLElement): () => void {
  place.append(host);
  if (!host.firstChild) render(<ModelMarkup tools={<Tools />} overlay={<Status />} cards={<Cards />} />, host);
  const stop = effect(() => {
    const [plan, at] = [shownView.value?.plan, spot.value];
    host.hidden = !plan;
    untracked(() => {
      if (!plan) return screen?.leave();
      screen ??= new Screen(plan);
      screen.show(plan, at);
    });
  });
  addEventListener("keydown", undoByKeys);
  return () => {
    removeEventListener("keydown", undoByKeys);
    stop();
    screen?.leave();
    host.remove();
  };
}

/** The 3D view of shownView, with the tools for editing by hand. */
export function PlanEditor(): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (place.current ? attach(place.current) : undefined), []);
  return <div id="editor" ref={place} />;
}
