import { byId } from "./dom";

/** The slider and buttons that step through the loading order. */
export class Player {
  readonly slider = byId("step", HTMLInputElement);
  private readonly play = byId("play", HTMLButtonElement);
  private frame?: number;

  constructor(private readonly changed: () => void) {
    this.slider.addEventListener("input", () => this.stopAt(this.step));
    byId("previous-step", HTMLButtonElement).addEventListener("click", () => this.stopAt(this.step - 1));
    byId("next-step", HTMLButtonElement).addEventListener("click", () => this.stopAt(this.step + 1));
    this.play.addEventListener("click", () => (this.frame === undefined ? this.start() : this.pause()));
  }

  /** The number of pieces loaded. */
  get step(): number {
    return this.slider.valueAsNumber;
  }

  reset(pieces: number): void {
    this.slider.max = String(pieces);
    this.stopAt(pieces);
  }

  pause(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
    this.play.setAttribute("aria-pressed", "false");
  }

  private stopAt(step: number): void {
    this.pause();
    this.go(step);
  }

  private go(step: number): void {
    this.slider.value = String(step);
    this.changed();
  }

  /** Plays two pieces a second, or as many as load the container in 20 seconds. */
  private start(): void {
    const pieces = Number(this.slider.max);
    const first = this.step < pieces ? this.step : 0;
    const began = performance.now();
    const tick = (): void => {
      const step = first + Math.floor(((performance.now() - began) / 1000) * Math.max(2, pieces / 20));
      if (step >= pieces) return this.stopAt(pieces);
      if (step !== this.step) this.go(step);
      this.frame = requestAnimationFrame(tick);
    };
    this.play.setAttribute("aria-pressed", "true");
    tick();
  }
}
