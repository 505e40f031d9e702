import {
  AmbientLight,
  Box3,
  DirectionalLight,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  OrthographicCamera,
  PlaneGeometry,
  Scene,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { CSS2DRenderer } from 'three/addons/renderers/CSS2DRenderer.js';
import type { HullMesh } from '../api/answers';
import { type Situation, discard, hullModel, situationModel } from './model';

/** Where the eye is, from the vessel: x forward, y to port, z up. */
export const VIEWPOINTS = {
  Oblique: [0.55, -1, 0.5],
  Starboard: [0, -1, 0],
  Astern: [-1, 0, 0],
  Above: [0, -0.001, 1],
} as const;

const UP = new Vector3(0, 0, 1);
const ROOM_AROUND = 1.2;

/** Draws a hull into an element, and again only when something changes. Throws without WebGL. */
export class Stage {
  private readonly renderer = new WebGLRenderer({ antialias: true, alpha: true });
  private readonly labels = new CSS2DRenderer();
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly vessel = new Group();
  private readonly resizing = new ResizeObserver(() => this.fit());
  private readonly controls: OrbitControls;
  private readonly water: Mesh;
  private readonly box: Box3;
  private situation = new Group();

  constructor(
    private readonly host: HTMLElement,
    mesh: HullMesh,
  ) {
    this.renderer.localClippingEnabled = true;
    this.renderer.setPixelRatio(devicePixelRatio);
    host.append(this.renderer.domElement, this.labels.domElement);
    this.box = new Box3().setFromObject(this.vessel.add(hullModel(mesh)));
    const { x: length, y: breadth } = this.box.getSize(new Vector3());
    this.water = new Mesh(
      new PlaneGeometry(length + breadth / 2, breadth * 1.7),
      new MeshBasicMaterial({
        color: '#4b9bd5',
        transparent: true,
        opacity: 0.2,
        side: DoubleSide,
        depthWrite: false,
      }),
    );
    const sun = new DirectionalLight('#fff', 1.8);
    sun.position.set(0.4, -0.6, 1);
    this.scene.add(this.vessel, this.water, sun, new AmbientLight('#fff', 1.4));
    this.camera.up.copy(UP);
    this.controls = new OrbitControls(this.camera, host);
    this.controls.listenToKeyEvents(host);
    this.controls.keyRotateSpeed = 10;
    this.controls.addEventListener('change', () => this.draw());
    this.resizing.observe(host);
    this.lookFrom('Oblique');
  }

  show(situation: Situation): void {
    discard(this.situation);
    this.vessel.add((this.situation = situationModel(situation)));
    const { normal, offset } = situation.equilibrium?.waterPlane ?? {
      normal: UP.toArray(),
      offset: this.box.min.z - 0.01,
    };
    this.vessel.quaternion.setFromUnitVectors(new Vector3(...normal), UP);
    this.vessel.position.z = -offset;
    this.vessel.updateMatrixWorld();
    const centre = this.vessel.localToWorld(this.box.getCenter(new Vector3()));
    this.water.position.set(centre.x, centre.y, 0);
    this.water.visible = situation.equilibrium !== undefined;
    this.camera.position.add(centre).sub(this.controls.target);
    this.controls.target.copy(centre);
    this.fit();
  }

  lookFrom(viewpoint: keyof typeof VIEWPOINTS): void {
    const distance = 2 * this.box.getSize(new Vector3()).length();
    this.camera.position.fromArray(VIEWPOINTS[viewpoint]).setLength(distance).add(this.controls.target);
    Object.assign(this.camera, { far: 2 * distance, zoom: 1 });
    this.fit();
  }

  zoom(factor: number): void {
    this.camera.zoom *= factor;
    this.camera.updateProjectionMatrix();
    this.draw();
  }

  close(): void {
    this.resizing.disconnect();
    this.controls.dispose();
    discard(this.scene);
    this.renderer.dispose();
    this.renderer.forceContextLoss();
    this.host.replaceChildren();
  }

  private fit(): void {
    const { clientWidth: width, clientHeight: height } = this.host;
    this.renderer.setSize(width, height);
    this.labels.setSize(width, height);
    this.controls.update();
    this.camera.updateMatrixWorld();
    const toView = this.camera.matrixWorldInverse.clone().multiply(this.vessel.matrixWorld);
    const seen = this.box.clone().applyMatrix4(toView).getSize(new Vector3());
    const perPixel = (ROOM_AROUND * Math.max(seen.x / width, seen.y / height)) / 2;
    const [right, top] = [width * perPixel, height * perPixel];
    Object.assign(this.camera, { left: -right, right, top, bottom: -top });
    this.zoom(1);
  }

  private draw(): void {
    this.renderer.render(this.scene, this.camera);
    this.labels.render(this.scene, this.camera);
  }
}
