import { Box3, Group, Ray, Scene, Vector3, WebGLRenderer } from "three";
import { Cargo, cargoUniforms } from "./cargo";
import type { Coloring } from "./coloring";
import { byId, el } from "./dom";
import { Fittings } from "./fittings";
import type { Load } from "./load";
import { Orbit } from "./orbit";
import { axes, type Triple } from "./plan";
import { Shell } from "./shell";
import * as text from "./text";

/** Draws one load in 3D. It draws a frame only after something has changed. */
export class Stage {
  readonly orbit: Orbit;
  /** For what is drawn over the cargo, in the problem's unit. */
  readonly overlay = new Group();
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly shell = new Shell();
  private readonly marks = { sides: axes.map(() => el("span", "side")), door: el("span", "door", "Door"), center: el("span", "center") };
  private readonly markLayer = byId("marks", HTMLElement);
  private axleMarks: { mark: HTMLElement; at: Vector3 }[] = [];
  private cargo?: Cargo;
  private fittings?: Fittings;
  private scale = 1;
  private size = new Vector3(1, 1, 1);
  private center?: Vector3;
  private frameDue = false;

  /** Returns nothing where there is no WebGL. It asks first, as three.js would log an error. */
  static on(canvas: HTMLCanvasElement): Stage | undefined {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    return context ? new Stage(canvas, context) : undefined;
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.orbit = new Orbit(canvas, () => this.redraw());
    this.scene.add(this.shell, this.overlay);
    this.markLayer.append(...this.marks.sides, this.marks.door, this.marks.center);
    new ResizeObserver(() => this.resize()).observe(canvas);
    const note = byId("scene-note", HTMLElement);
    canvas.addEventListener("webglcontextlost", () => (note.textContent = "The browser has stopped the 3D view. Reload the page to see it again."));
    canvas.addEventListener("webglcontextrestored", () => {
      note.textContent = "";
      this.redraw();
    });
  }

  /** With keepCamera, a camera that the user has moved stays where it is even if the container differs. */
  show(load: Load, keepCamera = false): void {
    this.cargo?.mesh.removeFromParent();
    this.cargo?.dispose();
    const { size } = load.container;
    this.scale = 1 / (Math.max(...size) || 1);
    this.size = new Vector3(...size).multiplyScalar(this.scale);
    this.cargo = new Cargo(load, this.scale);
    this.scene.add(this.cargo.mesh);
    this.shell.resize(this.size);
    this.overlay.scale.setScalar(this.scale);
    this.showFittings(load, keepCamera);
    for (const axis of axes) this.marks.sides[axis].textContent = text.length(size[axis]);
  }

  private showFittings({ container }: Load, keepCamera: boolean): void {
    this.fittings?.removeFromParent();
    this.fittings = new Fittings(container);
    this.fittings.scale.setScalar(this.scale);
    this.scene.add(this.fittings);
    const { min, max } = this.fittings.bounds;
    this.orbit.enclose(new Box3(min.clone().multiplyScalar(this.scale), max.clone().multiplyScalar(this.scale)), keepCamera);
    for (const { mark } of this.axleMarks) mark.remove();
    this.axleMarks = this.fittings.axles.map(({ name, at }) => ({ mark: el("span", "axle", text.axle(container, name)), at: at.clone().multiplyScalar(this.scale) }));
    this.markLayer.append(...this.axleMarks.map(({ mark }) => mark));
  }

  paint(coloring: Coloring, chosen: ReadonlySet<number>): void {
    this.cargo?.paint(coloring, chosen);
    this.redraw();
  }

  hatch(boxes: ReadonlySet<number>): void {
    this.cargo?.hatch(boxes);
    this.redraw();
  }

  /** Shows the first boxes of the loading order, and their centre of gravity if it is given. */
  reveal(boxes: number, center?: Triple): void {
    if (!this.cargo) return;
    this.cargo.mesh.count = boxes;
    if (this.fittings) this.fittings.gaps.visible = boxes === this.cargo.load.count;
    cargoUniforms.newest.value = boxes < this.cargo.load.count ? boxes - 1 : -1;
    this.center = center && new Vector3(...center).multiplyScalar(this.scale);
    this.shell.plumb.visible = Boolean(center);
    if (this.center) {
      this.shell.plumb.position.copy(this.center).setZ(0);
      this.shell.plumb.scale.setZ(this.center.z);
    }
    this.redraw();
  }

  /** The line of sight through a pixel of the canvas, in the problem's unit. */
  rayAt(x: number, y: number): Ray {
    const { canvas } = this;
    this.orbit.camera.updateMatrixWorld(); // it may have moved since the last frame
    const eye = this.orbit.camera.position;
    const direction = new Vector3((2 * x) / canvas.clientWidth - 1, 1 - (2 * y) / canvas.clientHeight, 0.5).unproject(this.orbit.camera).sub(eye);
    return new Ray(eye.clone().divideScalar(this.scale), direction.normalize());
  }

  /** The box at a pixel of the canvas. */
  boxAt(x: number, y: number): number | undefined {
    const { cargo } = this;
    const { origin, direction } = this.rayAt(x, y);
    return cargo?.load.hit(origin.toArray(), direction.toArray(), (box) => cargo.shows(box));
  }

  highlight(box = -1): void {
    if (cargoUniforms.pointed.value !== box) this.redraw();
    cargoUniforms.pointed.value = box;
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (!clientWidth || !clientHeight) return;
    cargoUniforms.pixel.value = Math.min(devicePixelRatio, 2);
    this.renderer.setDrawingBufferSize(clientWidth, clientHeight, cargoUniforms.pixel.value);
    this.orbit.resize();
    this.redraw();
  }

  redraw(): void {
    if (this.frameDue) return;
    this.frameDue = true;
    requestAnimationFrame(() => {
      this.frameDue = false;
      if (!this.canvas.clientWidth) return;
      this.renderer.render(this.scene, this.orbit.camera);
      this.placeMarks();
    });
  }

  /** Writes each side's length outside the container's outline: below it, or to its left. */
  private placeMarks(): void {
    const sight = this.orbit.camera.getWorldDirection(new Vector3());
    for (const axis of axes) {
      const edges = [0, 1, 2, 3].map((corner) => {
        const shares = new Vector3().setComponent((axis + 1) % 3, corner & 1).setComponent((axis + 2) % 3, corner >> 1);
        const [from, middle, to] = [0, 0.5, 1].map((share) => this.pixel(shares.clone().setComponent(axis, share).multiply(this.size)));
        // Along the edge, never upside down, and reading upwards if the edge is steep.
        let slant = Math.atan((to.y - from.y) / (to.x - from.x));
        if (slant > 1.3) slant -= Math.PI;
        const outward = new Vector3(-Math.sin(slant), Math.cos(slant), 0).multiplyScalar(slant < -1.3 ? -1 : 1);
        return { middle, slant, outward };
      });
      const { middle, slant, outward } = edges.reduce((best, edge) => (edge.middle.dot(best.outward) > best.middle.dot(best.outward) ? edge : best));
      const endOn = Math.abs(sight.getComponent(axis)) > 0.95;
      this.place(this.marks.sides[axis], endOn ? undefined : middle.addScaledVector(outward, 13), slant);
    }
    this.place(this.marks.door, this.cargo?.load.container.door ? this.pixel(new Vector3(1, 0.5, 1).multiply(this.size)) : undefined);
    // Seen from the end, the axles are behind one another.
    for (const { mark, at } of this.axleMarks) this.place(mark, Math.abs(sight.x) > 0.9 ? undefined : this.pixel(at));
    this.place(this.marks.center, this.center && this.pixel(this.center));
  }

  private pixel(point: Vector3): Vector3 {
    const { x, y, z } = point.clone().project(this.orbit.camera);
    return new Vector3(((1 + x) / 2) * this.canvas.clientWidth, ((1 - y) / 2) * this.canvas.clientHeight, z);
  }

  private place(mark: HTMLElement, pixel?: Vector3, angle = 0): void {
    mark.hidden = !pixel || Math.abs(pixel.z) > 1;
    if (pixel) mark.style.transform = `translate(${pixel.x}px, ${pixel.y}px) translate(-50%, -50%) rotate(${angle}rad)`;
  }
}
