import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { counted, number } from "../../viewer/text";
import { saveAll, unsaved } from "./autosave";
import { findDrafts, removeDraft } from "./drafts";
import { Logo } from "./Logo";
import { actionsDone } from "./PlanMenu";
import { PlanRow, type Row } from "./PlanRow";
import { type Listing, listPlans, size } from "./stored";
import { StartButtons, Welcome } from "./Welcome";
import { sentence } from "../../viewer/sentence";

interface Loaded {
  rows: Row[];
  listing?: Listing;
  failure?: string;
}

/** The search field appears with this many plans. */
const many = 6;
/** The list waits this long for the plan that was just left to be saved. */
const patience = 3000;

async function load(): Promise<Loaded> {
  await Promise.race([saveAll(), new Promise((done) => setTimeout(done, patience))]);
  const answer = await listPlans().then(
    (listing) => ({ listing }),
    (error): Omit<Loaded, "rows"> => ({ failure: sentence(error) }),
  );
  const rows = new Map<string, Row>();
  for (const entry of answer.listing?.plans ?? []) rows.set(entry.id, { id: entry.id, name: entry.name, changed: new Date(entry.changed), entry });
  const drafts = [];
  for (const draft of await findDrafts()) {
    // A draft that reached the server as its page closed holds nothing new.
    if (draft.sentAs && draft.sentAs === rows.get(draft.id)?.entry?.revision) removeDraft(draft.key);
    else drafts.unshift(draft);
  }
  for (const { id, plan, changed } of [...drafts, ...unsaved.values()]) {
    rows.set(id, { ...rows.get(id), id, name: plan.name, changed: new Date(changed), unsaved: true });
  }
  return { ...answer, rows: [...rows.values()].sort((a, b) => b.changed.getTime() - a.changed.getTime()) };
}

function Room({ listing: { plans, max_plans, max_bytes } }: { listing: Listing }): JSX.Element {
  const bytes = plans.reduce((sum, plan) => sum + plan.bytes, 0);
  return (
    <p id="plans-room" class="note">
      {counted(plans.length, "plan")} in {size(bytes)}. This server keeps up to {number(max_plans)}, in {size(max_bytes)}.
    </p>
  );
}

function Table({ rows, listing }: Loaded): JSX.Element {
  const sought = useSignal("");
  const words = rows.length < many ? [] : sought.value.toLowerCase().split(/\s+/);
  const found = rows.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
  return (
    <>
      <div class="plans-head">
        <h1>Plans</h1>
        {rows.length >= many && (
          <input id="plans-find" type="search" placeholder="Find a plan" aria-label="Find a plan" onInput={(event) => (sought.value = event.currentTarget.value)} />
        )}
        <StartButtons />
      </div>
      <table id="plans" hidden={found.length === 0}>
        <thead>
          <tr>
            <th>Name</th>
            <th>Cargo</th>
            <th>Last packing</th>
            <th>Changed</th>
            <th aria-label="Actions" />
          </tr>
        </thead>
        <tbody>
          {found.map((row) => (
            <PlanRow key={row.id} row={row} />
          ))}
        </tbody>
      </table>
      {found.length === 0 && rows.length > 0 && <p role="status">No plan has that name.</p>}
      <p class="note for-mouse">Drop a packing list anywhere to start a plan from it, or an exported plan to add it.</p>
      {listing && <Room listing={listing} />}
    </>
  );
}

export function PlanList(): JSX.Element {
  const loaded = useSignal<Loaded | undefined>(undefined);
  const again = (): void => void actionsDone.value++;
  useEffect(() => {
    let wanted = true;
    void load().then((result) => wanted && (loaded.value = result));
    addEventListener("focus", again);
    return () => {
      wanted = false;
      removeEventListener("focus", again);
    };
  }, [actionsDone.value]);
  const shown = loaded.value;
  return (
    <>
      <header id="top" class="plans-brand screen-only">
        <Logo />
        Cubage
      </header>
      {shown?.failure && (
        <div id="save-notice">
          <p role="alert">The plans cannot be listed. {shown.failure}</p>
          <button onClick={again}>Try again</button>
        </div>
      )}
      <main id="page" aria-busy={!shown}>
        <div class="plans-page">{shown && (shown.rows.length > 0 || shown.failure ? <Table {...shown} /> : <Welcome />)}</div>
      </main>
    </>
  );
}
