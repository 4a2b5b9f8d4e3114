import "./packing.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { report } from "../messages";
import { planBody, send } from "../server";
import { alternatives, chosen, workspace } from "../state";
import type { Alternative } from "../types";
import { Dialog } from "../ui/Dialog";
import { chosenIsBroken, preview } from "../view";
import { saveFile } from "../ui/save";
import { chosenChanges } from "./changes";

const formats = [
  { format: "html", title: "Web page (HTML)", use: "The 3D view and the dock sheets in one file. It opens in any browser, without Cubage." },
  { format: "xlsx", title: "Workbook (XLSX)", use: "The summary, the loading steps and every piece, for Excel." },
  { format: "csv", title: "Load list (CSV)", use: "One row for each piece, with its position." },
  { format: "json", title: "Data (JSON)", use: "The whole plan, for other programs." },
];

async function download(alternative: Alternative, format: string): Promise<void> {
  const title = alternatives.value.length > 1 ? `${workspace.value.name} - ${alternative.name}` : workspace.value.name;
  const body = planBody(alternative);
  const query = new URLSearchParams({ name: title });
  if (chosenChanges.value.length) query.set("out_of_date", "true");
  const response = await send("POST", `page/render/${format}?${query.toString()}`, { body, headers: { "Content-Type": "application/json" } });
  const name = `${title.replace(/[\\/:*?"<>|]/g, " ").trim().slice(0, 120) || "Plan"}.${format}`;
  saveFile(name, await response.blob());
}

/** A button that offers the chosen alternative as a file. */
export function Downloads(): JSX.Element | null {
  const [open, setOpen] = useState(false);
  const [busy, setBusy] = useState("");
  const alternative = chosen.value;
  if (!alternative) return null;
  const broken = chosenIsBroken.value;
  const close = (): void => setOpen(false);
  const fetchAs = (format: string): void => {
    if (busy) return;
    setBusy(format);
    void download(alternative, format)
      .catch(report)
      .then(() => {
        setBusy("");
        close();
      });
  };
  return (
    <>
      <button id="downloads" aria-haspopup="dialog" disabled={Boolean(preview.value)} onClick={() => setOpen(true)}>
        Download
      </button>
      {open && (
        <Dialog id="download-choice" title={<>Download <bdi>{alternative.name}</bdi></>} onClose={close} buttons={<button onClick={close}>Close</button>}>
          {broken && <p class="pack-aside">This plan breaks rules, so it gives no files. Mend it on the Plan tab first.</p>}
          {!broken && chosenChanges.value.length > 0 && <p class="pack-aside">This plan is out of date. The web page, the workbook and the data will say so.</p>}
          <div class="pack-formats">
            {formats.map(({ format, title, use }) => (
              <button key={format} id={`download-${format}`} disabled={broken} onClick={() => fetchAs(format)}>
                <strong>{title}</strong>
                <small>{busy === format ? "Preparing the file…" : use}</small>
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
