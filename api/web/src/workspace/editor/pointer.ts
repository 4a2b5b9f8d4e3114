// A click selects a piece, and a drag that starts on the selected piece moves it. Any other drag is the camera's.
import { Box3, Plane, Vector3 } from "three";
import type { Axis, Cuboid } from "../../viewer/plan";
import type { Stage } from "../../viewer/stage";
import { move, pick, whyHeld } from "./actions";
import { cuboidOf, Room } from "./geometry";
import { pending } from "./judge";
import { drawn, editable, ghost, type Piece, say, selected, spot } from "./selection";

/** In pixels: how far a click may stray, and from how far a wall or a neighbour draws a piece. */
const clickSlack = 6;
const pullPixels = 10;

class Drag {
  private readonly room: Room;
  private readonly from: Cuboid;
  private readonly plane: Plane;
  private readonly along: Axis[] = [0, 1];
  private readonly pull: number;

  constructor(
    private readonly stage: Stage,
    readonly piece: Piece,
    private readonly grip: Vector3,
    { offsetX, offsetY }: PointerEvent,
  ) {
    this.room = new Room(piece.load, piece.box);
    this.from = cuboidOf(piece.load, piece.box);
    const sight = stage.rayAt(offsetX, offsetY).direction;
    const normal = new Vector3(0, 0, 1);
    // Seen from the side the floor is a line, so the piece then moves across the picture and up.
    if (Math.abs(sight.z) < 0.2) {
      const depth = Math.abs(sight.x) > Math.abs(sight.y) ? 0 : 1;
      normal.set(0, 0, 0).setComponent(depth, 1);
      this.along = [depth === 0 ? 1 : 0];
    }
    this.plane = new Plane().setFromNormalAndCoplanarPoint(normal, grip);
    this.pull = stage.rayAt(offsetX + pullPixels, offsetY).distanceToPoint(grip);
  }

  follow({ offsetX, offsetY, altKey }: PointerEvent): void {
    const point = this.stage.rayAt(offsetX, offsetY).intersectPlane(this.plane, new Vector3());
    if (!point) return;
    const position = point.sub(this.grip).add(new Vector3(...this.from.position)).toArray();
    const place = this.room.snap({ position, size: this.from.size }, this.along, altKey ? 0 : this.pull);
    ghost.value = { ...place, free: this.room.isFree(place) };
  }
}

/** The point at which the pointer takes hold of a piece, also through others that hide it. */
function gripOn(stage: Stage, { load, box }: Piece, { offsetX, offsetY }: PointerEvent): Vector3 | null {
  const low = new Vector3(...load.position(box));
  return stage.rayAt(offsetX, offsetY).intersectBox(new Box3(low, new Vector3(...load.size(box)).add(low)), new Vector3());
}

export function listenToPointer(canvas: HTMLCanvasElement, stage: Stage): void {
  let press: { x: number; y: number; moved: boolean; drag?: Drag } | undefined;
  const release = (): void => {
    press = undefined;
    stage.orbit.enable(true);
  };
  const cancel = (): void => {
    if (press?.drag) ghost.value = undefined;
    release();
  };

  const down = (event: PointerEvent): void => {
    if (!event.isPrimary || event.button !== 0 || !editable.value) return cancel();
    const piece = selected.value;
    const grip = piece && gripOn(stage, piece, event);
    press = { x: event.clientX, y: event.clientY, moved: false };
    if (!piece || !grip) return;
    press.drag = new Drag(stage, piece, grip, event);
    stage.orbit.enable(false);
    canvas.setPointerCapture(event.pointerId);
  };
  // Before the camera's own listener, which must be switched off in time.
  canvas.addEventListener("pointerdown", down, { capture: true });

  canvas.addEventListener("pointermove", (event) => {
    if (!press) return void canvas.classList.toggle("editor-grip", Boolean(selected.value && gripOn(stage, selected.value, event)));
    press.moved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > clickSlack;
    // Once an earlier edit is judged, the drag is about a plan that is gone.
    if (!press.moved || !press.drag || pending.value || press.drag.piece.load !== selected.value?.load) return;
    const reason = whyHeld(press.drag.piece);
    if (reason) say(reason);
    else press.drag.follow(event);
  });

  canvas.addEventListener("pointerup", ({ offsetX, offsetY }) => {
    const place = ghost.value;
    if (press && !press.moved) pick(stage.boxAt(offsetX, offsetY));
    else if (press?.drag && place && !pending.value) move(() => place);
    release();
  });
  canvas.addEventListener("pointercancel", cancel);
  canvas.addEventListener(
    "keydown",
    (event) => {
      if (!press?.drag) return;
      event.stopImmediatePropagation();
      if (event.key === "Escape") cancel();
    },
    { capture: true },
  );

  canvas.addEventListener("dblclick", ({ offsetX, offsetY }) => {
    const [{ plan, load } = {}, box] = [drawn.value, stage.boxAt(offsetX, offsetY)];
    const pallet = box === undefined ? undefined : load?.item(box).pallet;
    if (plan && pallet !== undefined) spot.value = { plan, container: pallet };
  });
}
