import "../viewer/base.css";
import "../viewer/viewer.css";
import "./workspace.css";
import { render } from "preact";
import { byId } from "../viewer/dom";
import { App } from "./App";
import { keepChecking } from "./check";
import { report } from "./messages";
import { get } from "./server";
import { emptyWorkspace, setup, workspace } from "./state";
import type { Setup } from "./types";
import { keepViewing } from "./view";

async function start(): Promise<void> {
  setup.value = await get<Setup>("page/setup");
  workspace.value = emptyWorkspace();
  keepChecking();
  keepViewing();
}

void start()
  .catch(report)
  .then(() => render(<App />, byId("app", HTMLElement)));
