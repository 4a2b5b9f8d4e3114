import "../viewer/base.css";
import "../viewer/viewer.css";
import "./workspace.css";
import { render } from "preact";
import { byId } from "../viewer/dom";
import { App } from "./App";
import { keepChecking } from "./check";
import { keepPrintingSheets } from "./dock/printable";
import { acceptDrops } from "./plans/files";
import { Mishap } from "./plans/Mishap";
import { keepPlans } from "./plans/session";
import { get, hasToken, needsToken } from "./server";
import { emptyWorkspace, setup, workspace } from "./state";
import type { Setup } from "./types";
import { keepViewing } from "./view";
import { sentence } from "../viewer/sentence";

const root = byId("app", HTMLElement);

function start(answer: Setup): void {
  setup.value = answer;
  needsToken.value = answer.token && !hasToken();
  workspace.value = emptyWorkspace();
  keepPlans();
  keepChecking();
  keepViewing();
  keepPrintingSheets();
  render(<App />, root);
}

acceptDrops();
get<Setup>("page/setup").then(start, (error) => render(<Mishap title="Cubage cannot start" text={sentence(error)} retry={() => location.reload()} />, root));
