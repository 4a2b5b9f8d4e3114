// What a planner can do by hand. Buttons, keys and the pointer all lead here.
import type { Axis, Cuboid, Triple } from "../../viewer/plan";
import { changed, cuboidOf, Room, samePlace } from "./geometry";
import { travel } from "./history";
import { inTurn, judge, pending, type PieceAt, type Target } from "./judge";
import * as pins from "./pins";
import { drawn, ghost, type Piece, say, select, selected } from "./selection";

const pieceAt = ({ load, box }: Piece): PieceAt => ({ container: load.index, index: box });
const fixedByFile = "The cargo's file has fixed this piece in place.";

/** Why a piece may not be moved, if it may not. */
export function whyHeld({ load, box }: Piece): string | undefined {
  if (load.fixed.has(box)) return fixedByFile;
  return pins.held.value.has(box) ? "This piece is pinned. Unpin it to change it." : undefined;
}

function withPiece(action: (piece: Piece) => void | Promise<void>): void {
  inTurn(() => (selected.value ? action(selected.value) : say("Select a piece first.")));
}

function withFreePiece(action: (piece: Piece) => Promise<void> | void): void {
  withPiece((piece) => {
    const reason = whyHeld(piece);
    return reason ? say(reason) : action(piece);
  });
}

/** Moves the selected piece. Its new place is worked out when the edits before it are done. */
export function move(place: (now: Cuboid, room: Room) => Cuboid, done = "Moved.", unchanged = ""): void {
  withFreePiece((piece) => {
    const [now, room] = [cuboidOf(piece.load, piece.box), new Room(piece.load, piece.box)];
    const next = place(now, room);
    if (samePlace(now, next)) return say(unchanged);
    ghost.value = { ...next, free: room.isFree(next) };
    return judge({ action: "move", piece: pieceAt(piece), position: next.position, size: next.size }, done);
  });
}

export const nudge = (axis: Axis, sign: number, far: boolean): void => move((now, room) => room.nudge(now, axis, sign, far), "Moved.", "It can go no further that way.");

export const placeAt = (axis: Axis, value: number): void => move(({ position, size }) => ({ position: changed(position, axis, value), size }));

function reshape(shape: (size: Triple) => Triple, done: string, unchanged: string): void {
  const place = (now: Cuboid, room: Room): Cuboid => {
    const next = { position: now.position, size: shape(now.size) };
    return samePlace(now, next) ? now : room.settle(next);
  };
  move(place, done, unchanged);
}

export const turn = (): void => reshape(([length, width, height]) => [width, length, height], "Turned.", "Its base is square, so turning changes nothing.");

export const tip = (): void =>
  reshape(([length, width, height]) => (width === height ? [height, width, length] : [length, height, width]), "Tipped.", "It is a cube, so tipping changes nothing.");

export const remove = (): void => withFreePiece((piece) => judge({ action: "remove", piece: pieceAt(piece) }, "Taken out. It is listed under “Not packed”."));

export const transfer = (into: Target): void => withFreePiece((piece) => judge({ action: "transfer", piece: pieceAt(piece), into }, "Moved to a free place in this container."));

export const putBack = (item: string, into: Target): void => inTurn(() => judge({ action: "put-back", item, into }, "Put in at a free place."));

export const letDown = (): void => inTurn(() => judge({ action: "let-down" }, "The pieces have come down."));

export const undo = (): void => inTurn(() => travel("undo"));
export const redo = (): void => inTurn(() => travel("redo"));

function withPins(action: () => void): void {
  inTurn(() => (pins.whyNoPins.value ? say(pins.whyNoPins.value) : action()));
}

export const togglePin = (): void =>
  withPins(() => {
    const piece = selected.value;
    if (!piece) return say("Select a piece first.");
    return piece.load.fixed.has(piece.box) ? say(fixedByFile) : pins.togglePin(piece.load, piece.box);
  });

export const toggleContainerPins = (): void => withPins(() => drawn.value?.load && pins.toggleContainerPins(drawn.value.load));
export const unpinAll = (): void => withPins(pins.unpinAll);
export const packTheRest = (): void => withPins(pins.packTheRest);

/** Selects a piece of the container as it is drawn now. An edit that is under way may renumber it, so it is found again by its place. */
export function pick(box?: number): void {
  const load = drawn.value?.load;
  if (!pending.value) say("");
  if (!pending.value || !load) return select(box);
  inTurn(() => {
    const now = drawn.value?.load;
    if (box === undefined || now?.index !== load.index) return select();
    const place = cuboidOf(load, box);
    for (let other = 0; other < now.count; other++) if (samePlace(place, cuboidOf(now, other))) return select(other);
  });
}

/** Selects the next or the previous piece of the loading order. With none selected, it takes the last to go in. */
export const pickNext = (by: number): void =>
  inTurn(() => {
    const count = drawn.value?.load?.count;
    say("");
    if (count) select(selected.value ? (selected.value.box + by + count) % count : count - 1);
  });
