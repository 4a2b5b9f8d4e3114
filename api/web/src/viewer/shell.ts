import { BackSide, BoxGeometry, BufferGeometry, EdgesGeometry, Group, Line, LineBasicMaterial, LineSegments, Mesh, MeshBasicMaterial, Vector3 } from "three";

/** The container around a load: its edges, the walls on the far side, and a plumb line. */
export class Shell extends Group {
  /** From the floor up to the centre of gravity. */
  readonly plumb = new Line(
    new BufferGeometry().setFromPoints([new Vector3(), new Vector3(0, 0, 1)]),
    new LineBasicMaterial({ color: 0x16202c, depthTest: false, transparent: true }),
  );
  private readonly body = new Group();

  constructor() {
    super();
    const cube = new BoxGeometry().translate(0.5, 0.5, 0.5);
    // The walls are a backdrop: they write no depth, so they never fight with a box that touches them.
    const shades = [0xe2e7ee, 0xe2e7ee, 0xebeff4, 0xebeff4, 0xebeff4, 0xd3dae3];
    const walls = new Mesh(cube, shades.map((color) => new MeshBasicMaterial({ color, side: BackSide, depthWrite: false })));
    walls.renderOrder = -1;
    this.body.add(walls, new LineSegments(new EdgesGeometry(cube), new LineBasicMaterial({ color: 0x66758a })));
    this.add(this.body, this.plumb);
  }

  resize(size: Vector3): void {
    const clearance = 0.001;
    this.body.scale.copy(size).addScalar(2 * clearance);
    this.body.position.setScalar(-clearance);
  }
}
