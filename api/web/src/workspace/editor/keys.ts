// Editing by keyboard. While a piece is selected the arrows move it; otherwise they are the camera's.
import { Vector3 } from "three";
import type { Stage } from "../../viewer/stage";
import * as actions from "./actions";
import { pending } from "./judge";
import { editable, selected } from "./selection";

/** Each arrow as steps to the right and up, on the screen. */
const arrows: Record<string, [number, number]> = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const withSelection: Record<string, () => void> = {
  r: actions.turn,
  t: actions.tip,
  p: actions.togglePin,
  delete: actions.remove,
  backspace: actions.remove,
  pageup: () => actions.nudge(2, 1, true),
  pagedown: () => actions.nudge(2, -1, true),
  escape: () => actions.pick(),
};

/** Moves along the container's axis that is nearest to an arrow's direction in the picture. Up is away from the eye. */
function nudge(stage: Stage, [right, up]: [number, number], far: boolean): void {
  const across = new Vector3(1, 0, 0).applyQuaternion(stage.orbit.camera.quaternion);
  const [x, y] = Math.abs(across.x) >= Math.abs(across.y) ? [Math.sign(across.x), 0] : [0, Math.sign(across.y)];
  const [dx, dy] = [right * x - up * y, right * y + up * x];
  actions.nudge(dx ? 0 : 1, dx || dy, far);
}

function actionOf(stage: Stage, { key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const name = key.toLowerCase();
  if (name === "n" || name === "enter") return () => actions.pickNext(shiftKey ? -1 : 1);
  if (!selected.value && !pending.value) return undefined;
  return key in arrows ? () => nudge(stage, arrows[key], shiftKey) : withSelection[name];
}

export function listenToKeys(canvas: HTMLCanvasElement, stage: Stage): void {
  const press = (event: KeyboardEvent): void => {
    const action = editable.value && !event.ctrlKey && !event.metaKey && !event.altKey && actionOf(stage, event);
    if (!action) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A key that is held down must not run ahead of the server.
    if (!event.repeat || !pending.value) action();
  };
  canvas.addEventListener("keydown", press, { capture: true });
}

/** Undo and redo, anywhere on the tab but in a field or a dialog. */
export function undoByKeys(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  if (event.target instanceof Element && event.target.closest("input[type=text], input:not([type]), textarea, dialog")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) actions.redo();
  else actions.undo();
}
