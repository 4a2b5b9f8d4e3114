import { effect, untracked } from "@preact/signals";
import { type JSX, render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { el } from "../../viewer/dom";
import { ModelMarkup } from "../../viewer/ModelMarkup";
import { shownView } from "../view";
import "./editor.css";
import { Screen } from "./screen";

/** Holds the view's elements, also while another tab is open. */
const host = el("div", "editor-host");
let screen: Screen | undefined;

function attach(place: HTMLElement): () => void {
  place.append(host);
  if (!host.firstChild) render(<ModelMarkup />, host);
  const stop = effect(() => {
    const plan = shownView.value?.plan;
    host.hidden = !plan;
    if (!plan) return screen?.model.player.pause();
    untracked(() => (screen ? screen.show(plan) : (screen = new Screen(plan))));
  });
  return () => {
    stop();
    screen?.model.player.pause();
    host.remove();
  };
}

/** The 3D view of shownView, with the tools for editing by hand. */
export function PlanEditor(): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (place.current ? attach(place.current) : undefined), []);
  return <div id="editor" ref={place} />;
}
