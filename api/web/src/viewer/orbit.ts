import { Box3, MathUtils, PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

// From the container towards the camera. None is quite upright, where a turn would have no direction.
const viewpoints: Record<string, Vector3> = {
  corner: new Vector3(0.72, -1, 0.56),
  top: new Vector3(0, -0.001, 1),
  side: new Vector3(0, -1, 0),
  end: new Vector3(1, 0, 0),
};

/** The camera, moved by mouse, touch and keys, around a container whose longest side is 1. */
export class Orbit {
  readonly camera = new PerspectiveCamera(18, 1, 0.02, 100);
  private readonly controls: OrbitControls;
  private bounds = new Box3(new Vector3(), new Vector3(1, 1, 1));
  /** The viewpoint that the camera keeps until the user moves it. */
  private held: string | undefined = "corner";

  constructor(
    private readonly canvas: HTMLCanvasElement,
    moved: () => void,
  ) {
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, { minDistance: 0.05, maxDistance: 40, maxPolarAngle: Math.PI / 2, zoomToCursor: true });
    // A click that moves nothing leaves the viewpoint held.
    let handled = false;
    this.controls.addEventListener("start", () => (handled = true));
    this.controls.addEventListener("end", () => (handled = false));
    this.controls.addEventListener("change", () => {
      if (handled) this.held = undefined;
      moved();
    });
    canvas.addEventListener("keydown", (event) => this.press(event));
  }

  /** Frames a new container, unless the user has chosen how to see it and it is like the last, or keep is set. */
  enclose(bounds: Box3, keep: boolean): void {
    const same = keep || bounds.equals(this.bounds);
    this.bounds = bounds;
    if (this.held || !same) this.look(this.held ?? "corner");
  }

  /** The pointer leaves the camera alone while it drags a piece. */
  enable(enabled: boolean): void {
    this.controls.enabled = enabled;
  }

  resize(): void {
    this.camera.aspect = this.canvas.clientWidth / this.canvas.clientHeight;
    this.camera.updateProjectionMatrix();
    if (this.held) this.look(this.held);
  }

  /** Moves to a viewpoint, as near as leaves room for the labels around the container. */
  look(viewpoint: string): void {
    this.held = viewpoint;
    const back = viewpoints[viewpoint].clone().normalize();
    const right = this.camera.up.clone().cross(back).normalize();
    const up = back.clone().cross(right);
    const slope = Math.tan(MathUtils.degToRad(this.camera.fov / 2));
    const room = (pixels: number, margin: number): number => Math.max(0.5, 1 - (2 * margin) / Math.max(pixels, 1));
    const slopes: [Vector3, number][] = [
      [right, slope * this.camera.aspect * room(this.canvas.clientWidth, 40)],
      [up, slope * room(this.canvas.clientHeight, 38)],
    ];
    const size = this.bounds.getSize(new Vector3());
    const corners = Array.from({ length: 8 }, (_, c) => new Vector3(c & 1, (c >> 1) & 1, c >> 2).subScalar(0.5).multiply(size));
    const target = this.bounds.getCenter(new Vector3());
    let distance = 0;
    for (const [across, limit] of slopes) {
      // Where the two opposite planes of the view touch the container.
      const [ahead, behind] = [1, -1].map((sign) => Math.max(...corners.map((c) => sign * c.dot(across) + limit * c.dot(back))));
      distance = Math.max(distance, (ahead + behind) / 2 / limit);
      target.addScaledVector(across, (ahead - behind) / 2);
    }
    this.controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(back, distance);
    this.controls.update();
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const x = Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
    const y = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    if (event.key === "+" || event.key === "=") this.controls.dollyIn(0.85);
    else if (event.key === "-") this.controls.dollyOut(0.85);
    else if ((x || y) && event.shiftKey) this.controls.pan(30 * x, 30 * y);
    else if (x) this.controls.rotateLeft(0.13 * x);
    else if (y) this.controls.rotateUp(0.13 * y);
    else if (event.key !== "Home") return;
    this.held = undefined;
    if (event.key === "Home") this.look("corner");
    event.preventDefault();
  }
}
