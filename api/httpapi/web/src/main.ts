import { byId } from "../../../viewer/web/src/dom";
import { call, linesOf, type Reading, type Setup } from "./server";
import { save, showErrors, showPlan, showReading, showStatus } from "./show";

const form = byId("choices", HTMLFormElement);
const picker = byId("file", HTMLInputElement);
const container = byId("container", HTMLSelectElement);
const seconds = byId("seconds", HTMLInputElement);

let file: { name: string; content: ArrayBuffer } | undefined;
// The problem and its solution. They stay text, so that no number is rounded.
let plan = "";
// A query that has the server add the warnings of the reading to the plan.
let notes = new URLSearchParams();
let current = new AbortController();

/** Runs a step in place of the one before, whose solve the server then drops. */
function start(step: (signal: AbortSignal) => Promise<unknown>): void {
  current.abort();
  const { signal } = (current = new AbortController());
  showErrors([]);
  showPlan();
  step(signal).catch((error: unknown) => {
    if (signal.aborted) return;
    showStatus("There is no plan.");
    report(error);
  });
}

function report(error: unknown): void {
  showErrors((error instanceof Error ? error.message : String(error)).split("\n"));
}

/** Shows how the file reads with the present choices, and returns the problem unless it has faults. */
async function read(signal: AbortSignal): Promise<string | undefined> {
  if (!file) return;
  const query = new URLSearchParams({ name: file.name });
  for (const [key, value] of new FormData(form)) {
    if (typeof value === "string" && value) query.set(key, value);
  }
  for (const line of byId("columns", HTMLTextAreaElement).value.split("\n")) {
    if (line.trim()) query.append("column", line);
  }
  showStatus("Reading…");
  const reading = (await (await call(`page/read?${query}`, file.content, signal)).json()) as Reading;
  showReading(reading);
  showErrors(linesOf(reading));
  showStatus(reading.problem ? "Ready. Check how the file was read, then pack." : "Correct the following first.");
  notes = new URLSearchParams((reading.warnings ?? []).map((warning) => ["warning", warning]));
  if (reading.open_limit) notes.set("open_limit", reading.open_limit);
  return reading.problem;
}

function render(format: string, signal?: AbortSignal): Promise<Response> {
  return call(`page/render/${format}?${notes}`, plan, signal);
}

async function pack(signal: AbortSignal): Promise<void> {
  const problem = await read(signal);
  if (!problem) return;
  showStatus("Packing…");
  const solution = await (await call(`v1/solve?time=${seconds.valueAsNumber}s`, problem, signal)).text();
  plan = `{"problem":${problem},"solution":${solution}}`;
  showPlan(await (await render("html", signal)).blob());
  const { unpacked } = JSON.parse(solution) as { unpacked: { reason: string }[] };
  const lacking = unpacked.some(({ reason }) => !reason.startsWith("optional"));
  showStatus(lacking ? "The plan is verified, but leaves some items out." : "The plan is verified.");
}

function take(chosen?: File): void {
  if (!chosen) return;
  start(async (signal) => {
    file = { name: chosen.name, content: await chosen.arrayBuffer() };
    picker.value = ""; // so that the same file can be chosen again once it is corrected
    byId("file-name", HTMLElement).textContent = file.name;
    byId("pack", HTMLButtonElement).disabled = false;
    showReading({});
    await read(signal);
  });
}

async function download(format: string): Promise<void> {
  const stem = file?.name.replace(/\.[^.]*$/, "") ?? "load";
  save(await (await render(format)).blob(), `${stem}-plan.${format}`);
}

async function setUp(): Promise<void> {
  const setup = (await (await call("page/setup")).json()) as Setup;
  byId("token-field", HTMLElement).hidden = !setup.token;
  byId("fields", HTMLElement).textContent = `The fields are ${setup.fields.join(", ")}.`;
  for (const preset of setup.presets) container.add(new Option(preset.description, preset.name), container.length - 1);
  byId("default-profile", HTMLElement).textContent = `As in the file, or ${setup.profile}`;
  seconds.max = String(setup.seconds);
  seconds.valueAsNumber = Math.min(seconds.valueAsNumber, setup.seconds);
}

form.addEventListener("change", ({ target }) => {
  const custom = byId("custom", HTMLFieldSetElement);
  custom.hidden = custom.disabled = container.value !== "custom";
  if (target === picker) take(picker.files?.[0]);
  else if (target !== seconds) start(read);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  start(pack);
});
byId("downloads", HTMLElement).addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement) download(target.value).catch(report);
});
for (const type of ["dragover", "dragleave", "drop"] as const) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") take(event.dataTransfer?.files[0]);
  });
}
setUp().catch(report);
