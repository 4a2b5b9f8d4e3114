import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { axes, type Axis, plan } from "../../viewer/plan";
import * as text from "../../viewer/text";
import { readNumber } from "../ui/number";
import * as actions from "./actions";
import { exact } from "./geometry";
import { held, pins, whyNoPins } from "./pins";
import { drawn, ghost, type Piece, selected, spot } from "./selection";
import { fresh, others } from "./targets";

/** The selected piece with its exact position, and the pins. */
export function PieceCard(): JSX.Element | null {
  const [load, piece] = [drawn.value?.load, selected.value];
  if (!load) return null;
  return (
    <section id="edit-card" class="card editor-card">
      <div class="card-head">
        <h2>{piece ? <bdi>{load.item(piece.box).id}</bdi> : "Edit by hand"}</h2>
        <div class="segments">
          {piece && <button id="edit-previous" aria-label="Select the previous piece" onClick={() => actions.pickNext(-1)}>‹</button>}
          <button key="next" id="edit-next" aria-label={piece && "Select the next piece"} onClick={() => actions.pickNext(1)}>{piece ? "›" : "Select a piece"}</button>
        </div>
      </div>
      {piece && <Details {...piece} />}
      {whyNoPins.value ? <p class="note">{whyNoPins.value}</p> : <Pins all={held.value.size === load.count} />}
    </section>
  );
}

function Pins({ all }: { all: boolean }): JSX.Element {
  const count = pins.value.length;
  return (
    <div class="editor-pins">
      <div>
        <p id="edit-pins">{count ? `${text.counted(count, "piece")} pinned` : "Nothing pinned"}</p>
        <button id="pin-container" class="editor-link" onClick={actions.toggleContainerPins}>{all ? "Unpin container" : "Pin container"}</button>
        {count > 0 && <button id="unpin-all" class="editor-link" onClick={actions.unpinAll}>Unpin all</button>}
      </div>
      <button id="pack-rest" title="Packs all other pieces around the pinned ones, as a new alternative" aria-disabled={!count} onClick={actions.packTheRest}>
        Pack the rest
      </button>
    </div>
  );
}

const positionLabels = ["From the front", "From the left", "From the floor"];

function Details(piece: Piece): JSX.Element {
  const { load, box } = piece;
  const { weight, pallet } = load.item(box);
  const reason = actions.whyHeld(piece);
  const facts = [text.dimensions(load.size(box)), weight && text.weight(weight), load.handling(box)].filter(Boolean);
  return (
    <>
      <p id="edit-piece" role="status">
        Piece {text.number(box + 1)} of {text.number(load.count)} · <bdi>{facts.join(" · ")}</bdi>
      </p>
      <div class="editor-position">
        {axes.map((axis) => (
          <Position key={axis} axis={axis} piece={piece} locked={Boolean(reason)} />
        ))}
      </div>
      {reason ? <p class="note">{reason}</p> : <Transfer {...piece} />}
      {pallet !== undefined && <button id="open-pallet" onClick={() => (spot.value = { plan, container: pallet })}>Open this pallet</button>}
    </>
  );
}

function Position({ axis, piece, locked }: { axis: Axis; piece: Piece; locked: boolean }): JSX.Element {
  // What is typed belongs to one piece of one plan.
  const [draft, setDraft] = useState<{ of: Piece; typed: string; problem?: string }>();
  const own = draft?.of.load === piece.load && draft.of.box === piece.box ? draft : undefined;
  const at = ghost.value?.position[axis] ?? piece.load.start(piece.box, axis);
  const accept = (typed: string): void => {
    const read = readNumber(typed);
    if ("problem" in read) return setDraft({ of: piece, typed, problem: read.problem });
    if (!read.value || Number(read.value) < 0) return setDraft({ of: piece, typed, problem: "Type a distance of 0 or more." });
    setDraft(undefined);
    actions.placeAt(axis, exact(Number(read.value)));
  };
  const id = `edit-${"xyz"[axis]}`;
  return (
    <>
      <label>
        <small>{positionLabels[axis]}</small>
        <span>
          <input
            id={id}
            type="text"
            inputMode="decimal"
            autocomplete="off"
            readOnly={locked}
            value={own?.typed ?? String(Number(at.toFixed(3)))}
            aria-invalid={Boolean(own?.problem)}
            aria-describedby={own?.problem && `${id}-fault`}
            onInput={({ currentTarget }) => setDraft({ of: piece, typed: currentTarget.value })}
            onChange={({ currentTarget }) => accept(currentTarget.value)}
          />
          {plan.units.length}
        </span>
      </label>
      {own?.problem && <p id={`${id}-fault`} class="fault" role="alert"><bdi>{own.problem}</bdi></p>}
    </>
  );
}

function Transfer({ load }: Piece): JSX.Element | null {
  const [picked, setPicked] = useState("");
  const onPallet = Boolean(load.container.pallet);
  const choices = [...others(onPallet, load.index), ...(onPallet ? [] : fresh())];
  if (!choices.length) return null;
  const choice = choices.find(({ target }) => JSON.stringify(target) === picked) ?? choices[0];
  return (
    <div class="editor-into">
      <label for="edit-target">Move to</label>
      <select id="edit-target" value={JSON.stringify(choice.target)} onChange={({ currentTarget }) => setPicked(currentTarget.value)}>
        {choices.map(({ label, target }) => (
          <option key={label} value={JSON.stringify(target)}>{label}</option>
        ))}
      </select>
      <button id="edit-transfer" onClick={() => actions.transfer(choice.target)}>Move</button>
    </div>
  );
}
