import { BoxGeometry, InstancedBufferAttribute, InstancedMesh, Matrix4, ShaderMaterial } from "three";
import { type Coloring, rgb } from "./coloring";
import type { Load } from "./load";
import { deckColor, deckOf } from "./pallets";

const vertexShader = `
attribute vec4 paint; // a colour, and 0 to hide the box
attribute float kept; // 1 for a fixed box
attribute float deck; // the share of its height that is an empty pallet
uniform int newest, pointed;
uniform vec3 deckColor;
varying vec3 face, ink, wood;
varying float aboveDeck;
varying vec2 place;
varying float marked, hatched;
void main() {
  float light = abs(normal.z) + 0.87 * abs(normal.y) + 0.74 * abs(normal.x);
  marked = float(gl_InstanceID == newest || gl_InstanceID == pointed);
  face = mix(paint.rgb * light, vec3(1.0), 0.35 * marked);
  ink = mix(face * 0.5, vec3(0.06, 0.1, 0.16), marked);
  place = uv;
  hatched = kept;
  wood = deckColor * light;
  aboveDeck = deck > 0.0 ? position.z - deck : 1.0;
  gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position * paint.a, 1.0);
}`;

// Outlines are painted on the faces, so a whole load is one draw call. They fade on tiny faces.
const fragmentShader = `
uniform float pixel;
varying vec3 face, ink, wood;
varying float aboveDeck;
varying vec2 place;
varying float marked, hatched;
void main() {
  vec2 span = 1.0 / max(fwidth(place) * pixel, 1e-6);
  vec2 inset = min(place, 1.0 - place) * span;
  float line = 1.0 - smoothstep(0.2, 1.1, min(inset.x, inset.y) - 1.6 * marked);
  float strength = max(marked, mix(0.25, 1.0, smoothstep(2.0, 16.0, min(span.x, span.y))));
  float stripe = hatched * step(0.7, fract((gl_FragCoord.x + gl_FragCoord.y) / (9.0 * pixel)));
  gl_FragColor = vec4(mix(aboveDeck < 0.0 ? wood : face, ink, max(line * strength, 0.45 * stripe)), 1.0);
}`;

export const cargoUniforms = { newest: { value: -1 }, pointed: { value: -1 }, pixel: { value: 1 }, deckColor: { value: [16, 8, 0].map((shift) => ((deckColor >> shift) & 255) / 255) } };
const material = new ShaderMaterial({ vertexShader, fragmentShader, uniforms: cargoUniforms });

/** The boxes of a load as one instanced mesh. */
export class Cargo {
  readonly mesh: InstancedMesh;
  private readonly paints: InstancedBufferAttribute;
  private readonly kept: InstancedBufferAttribute;

  constructor(
    readonly load: Load,
    scale: number,
  ) {
    this.paints = new InstancedBufferAttribute(new Uint8Array(4 * load.count), 4, true);
    const decks = new InstancedBufferAttribute(new Float32Array(load.count).map((_, box) => deckOf(load.item(box)) / load.extent(box, 2)), 1);
    this.kept = new InstancedBufferAttribute(new Float32Array(load.count), 1);
    this.hatch(load.fixed);
    const geometry = new BoxGeometry().translate(0.5, 0.5, 0.5).setAttribute("paint", this.paints).setAttribute("kept", this.kept).setAttribute("deck", decks);
    this.mesh = new InstancedMesh(geometry, material, load.count);
    this.mesh.frustumCulled = false;
    this.mesh.scale.setScalar(scale);
    const matrix = new Matrix4();
    for (let box = 0; box < load.count; box++) {
      this.mesh.setMatrixAt(box, matrix.makeScale(...load.size(box)).setPosition(...load.position(box)));
    }
  }

  /** Colours the boxes. If any groups are chosen, it hides the others. */
  paint(coloring: Coloring, chosen: ReadonlySet<number>): void {
    const bytes = new DataView(this.paints.array.buffer);
    for (let box = 0; box < this.load.count; box++) {
      const group = coloring.group(this.load.itemIndex(box));
      bytes.setUint32(4 * box, 256 * rgb(group) + (chosen.size === 0 || chosen.has(group) ? 255 : 0));
    }
    this.paints.needsUpdate = true;
  }

  /** Hatches these boxes, as those that stay where they are. */
  hatch(boxes: ReadonlySet<number>): void {
    for (let box = 0; box < this.load.count; box++) this.kept.setX(box, Number(boxes.has(box)));
    this.kept.needsUpdate = true;
  }

  shows(box: number): boolean {
    return box < this.mesh.count && this.paints.getW(box) > 0;
  }

  dispose(): void {
    this.mesh.geometry.dispose();
    this.mesh.dispose();
  }
}
