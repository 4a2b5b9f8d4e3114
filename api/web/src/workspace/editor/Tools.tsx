import type { ComponentChildren, JSX } from "preact";
import { counted } from "../../viewer/text";
import { chosen } from "../state";
import * as actions from "./actions";
import { breaches } from "./breaches";
import { canRedo, canUndo } from "./history";
import { pending } from "./judge";
import { held, whyNoPins } from "./pins";
import { editable, remark, selected } from "./selection";

interface Props {
  id: string;
  hint: string;
  ready: boolean;
  action: () => void;
  children: ComponentChildren;
}

/** A tool that is not ready keeps the focus, and says why when it is pressed. */
const Tool = ({ id, hint, ready, action, children }: Props): JSX.Element => (
  <button id={id} title={hint} disabled={!editable.value} aria-disabled={!ready} onClick={action}>
    {children}
  </button>
);

/** The tools above the picture. */
export function Tools(): JSX.Element {
  const piece = selected.value;
  const free = piece !== undefined && !actions.whyHeld(piece);
  return (
    <div class="editor-tools" role="group" aria-label="Editing by hand" aria-busy={pending.value > 0}>
      <div class="segments">
        <Tool id="edit-turn" hint="Turn the piece a quarter turn (R)" ready={free} action={actions.turn}>Turn</Tool>
        <Tool id="edit-tip" hint="Tip the piece onto its side (T)" ready={free} action={actions.tip}>Tip</Tool>
        <Tool id="edit-remove" hint="Take the piece out of the plan (Delete)" ready={free} action={actions.remove}>Remove</Tool>
        <Tool id="edit-pin" hint="Keep the piece where it is (P)" ready={piece !== undefined && !whyNoPins.value} action={actions.togglePin}>
          {piece && held.value.has(piece.box) ? "Unpin" : "Pin"}
        </Tool>
      </div>
      <div class="segments">
        <Tool id="edit-undo" hint="Undo (Ctrl+Z)" ready={canUndo.value} action={actions.undo}>Undo</Tool>
        <Tool id="edit-redo" hint="Redo (Ctrl+Y)" ready={canRedo.value} action={actions.redo}>Redo</Tool>
      </div>
    </div>
  );
}

/** Says in the picture what the last action did and what is broken, so that it is seen on a small screen too. */
export function Status(): JSX.Element {
  const [first, ...more] = breaches.value;
  const checking = pending.value > 0 && !remark.value;
  return (
    <>
      <div id="edit-status" class="editor-status" role="status">
        {editable.value && remark.value && (
          <p>
            <bdi>{remark.value}</bdi>
            {!first && chosen.value?.edited && <span class="editor-unseen"> No rule is broken.</span>}
          </p>
        )}
        {first && (
          <p class="editor-broken">
            <bdi dir="ltr">{first.message}</bdi> {more.length > 0 && `And ${counted(more.length, "more fault")}.`}
          </p>
        )}
        {checking && <p class="editor-checking" aria-hidden="true">Checking…</p>}
      </div>
      {editable.value && <Hint />}
    </>
  );
}

const hints = {
  mouse: ["Click a piece to edit it · drag to turn · scroll to zoom · right-drag to move", "Drag the piece to move it · hold Alt for no snapping"],
  touch: ["Tap a piece to edit it · drag to turn · pinch to zoom", "Drag the piece to move it"],
  keys: [
    "Enter selects a piece · arrows turn · Shift + arrows move · + and − zoom · Home resets",
    "Arrows nudge · Shift + arrows slide · Page Up/Down lifts · R turns · T tips · P pins · N next · Esc ends",
  ],
};

function Hint(): JSX.Element {
  const piece = selected.value;
  const movable = piece !== undefined && !actions.whyHeld(piece);
  return (
    <p class="hint editor-hint" aria-hidden="true">
      <span class="for-mouse">{hints.mouse[Number(movable)]}</span>
      <span class="for-touch">{hints.touch[Number(movable)]}</span>
      <span class="for-keys">{hints.keys[Number(piece !== undefined)]}</span>
    </p>
  );
}
