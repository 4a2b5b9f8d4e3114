import type { JSX } from "preact";
import { counted, number, percent } from "../../viewer/text";
import { linkTo } from "../route";
import { PlanMenu } from "./PlanMenu";
import type { Entry } from "./stored";

/** A plan in the list. It has no entry if only this browser has it. */
export interface Row {
  id: string;
  name: string;
  changed: Date;
  entry?: Entry;
  unsaved?: boolean;
}

function when(time: Date): string {
  const clock = time.toLocaleTimeString(undefined, { timeStyle: "short" });
  const yesterday = new Date();
  yesterday.setDate(yesterday.getDate() - 1);
  if (time.toDateString() === new Date().toDateString()) return `Today, ${clock}`;
  if (time.toDateString() === yesterday.toDateString()) return `Yesterday, ${clock}`;
  return time.toLocaleDateString("en-GB", { dateStyle: "medium" });
}

function Cargo({ entry }: { entry: Entry }): JSX.Element {
  if (!entry.lines) return <span class="plans-none">No cargo yet</span>;
  return (
    <>
      {counted(entry.pieces, "piece")}
      <small>{counted(entry.lines, "line")}</small>
    </>
  );
}

function Packing({ entry: { packing, alternatives } }: { entry: Entry }): JSX.Element {
  if (!packing) return <span class="plans-none">Not packed yet</span>;
  const { containers, more_containers: more, fill, unpacked, violations } = packing;
  const notes = [
    containers.length > 0 && `${percent(fill)} full`,
    unpacked > 0 && `${counted(unpacked, "piece")} not packed`,
    alternatives > 1 && counted(alternatives, "alternative"),
  ];
  return (
    <>
      {containers.length === 0 && "Nothing packed"}
      {containers.map(({ id, count }, index) => (
        <span key={id}>
          {index > 0 && ", "}
          {number(count)}&nbsp;×&nbsp;<bdi>{id}</bdi>
        </span>
      ))}
      {more && ` and ${number(more)} more`}
      <small>{notes.filter(Boolean).join(" · ")}</small>
      {violations > 0 && <small class="alert">Breaks rules</small>}
    </>
  );
}

export function PlanRow({ row: { id, name, changed, entry, unsaved } }: { row: Row }): JSX.Element {
  const newer = entry !== undefined && entry.version > 1;
  const known = newer ? undefined : entry;
  const title = <bdi>{name || "Plan"}</bdi>;
  return (
    <tr data-plan={id}>
      <th scope="row">
        {newer ? title : <a href={linkTo({ plan: id, tab: entry?.packing ? "plan" : "cargo" })}>{title}</a>}
        {newer && <small>Saved by a newer version of Cubage, which is needed to open it</small>}
        {unsaved && <small class="alert">Has changes that only this browser knows. Open it to save them.</small>}
      </th>
      <td class="plans-cargo">{known && <Cargo entry={known} />}</td>
      <td class="plans-packing">{known && <Packing entry={known} />}</td>
      <td class="plans-changed" title={changed.toLocaleString()}>
        {when(changed)}
      </td>
      <td class="plans-actions">{!newer && <PlanMenu plan={{ id, name, revision: unsaved ? undefined : entry?.revision, stored: Boolean(entry) }} />}</td>
    </tr>
  );
}
