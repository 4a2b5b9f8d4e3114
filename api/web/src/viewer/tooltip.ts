import { byId, el, fact, name } from "./dom";
import type { Load } from "./load";
import { plan } from "./plan";
import type { Stage } from "./stage";
import * as text from "./text";

/** Describes the box under the mouse, or the one that was tapped. With `open`, a click on a pallet opens it, and so does a second tap. */
export class Tooltip {
  private readonly element = byId("tooltip", HTMLElement);
  /** The one that is described. */
  private box?: number;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly stage: Stage,
    private readonly load: () => Load,
    private readonly open?: (pallet: number) => void,
  ) {
    let pressed = [0, 0];
    let described: number | undefined;
    canvas.addEventListener("pointerdown", (event) => {
      described = this.box;
      pressed = [event.clientX, event.clientY];
      this.hide();
    });
    canvas.addEventListener("pointerup", (event) => {
      if (Math.hypot(event.clientX - pressed[0], event.clientY - pressed[1]) >= 8) return;
      this.show(event);
      const pallet = this.box === undefined ? undefined : this.load().item(this.box).pallet;
      if (pallet !== undefined && event.button === 0 && (event.pointerType !== "touch" || described === this.box)) open?.(pallet);
    });
    canvas.addEventListener("pointermove", (event) => {
      if (!event.buttons) this.show(event);
    });
    canvas.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "touch") this.hide();
    });
    for (const type of ["wheel", "keydown", "blur"]) canvas.addEventListener(type, () => this.hide(), { passive: true });
  }

  hide(): void {
    this.element.hidden = true;
    this.box = undefined;
    this.stage.highlight();
  }

  private show({ offsetX: x, offsetY: y }: PointerEvent): void {
    const box = this.stage.boxAt(x, y);
    if (box === undefined) return this.hide();
    this.box = box;
    const load = this.load();
    const item = load.item(box);
    const facts = [
      fact("Piece", `${text.number(box + 1)} of ${text.number(load.count)}`),
      fact("As placed", text.dimensions(load.size(box))),
      fact("At", text.position(load.position(box))),
    ];
    if (item.pallet !== undefined) facts.push(fact("Holds", text.counted(plan.containers[item.pallet].pieces, "piece") + (this.open ? "; click to open" : "")));
    if (item.weight) facts.push(fact("Weight", text.weight(item.weight)));
    if (item.stop !== undefined) facts.push(fact("Stop", String(item.stop)));
    if (item.group) facts.push(fact("Group", name(item.group)));
    if (load.handling(box)) facts.push(fact("Handling", load.handling(box)));
    this.element.replaceChildren(el("strong", "", name(item.id)), el("dl", "", ...facts));
    this.element.hidden = false;
    this.stage.highlight(box);
    const beside = (at: number, size: number, room: number): number => Math.max(4, at + size + 20 < room ? at + 16 : at - size - 16);
    const left = beside(x, this.element.offsetWidth, this.canvas.clientWidth);
    this.element.style.transform = `translate(${left}px, ${beside(y, this.element.offsetHeight, this.canvas.clientHeight)}px)`;
  }
}
