import { useCallback, useEffect, useState } from 'react';
import { Notice } from '../ui/states';
import type { HullMesh } from '../api/answers';
import type { Situation } from './model';
import { Stage, VIEWPOINTS } from './stage';

const ZOOM_STEP = 1.3;

export function Viewer({ mesh, equilibrium, flooded, openings }: Situation & { mesh: HullMesh }) {
  const [stage, setStage] = useState<Stage>();
  const [lacksWebGl, setLacksWebGl] = useState(false);
  const mount = useCallback(
    (host: HTMLDivElement) => {
      try {
        const made = new Stage(host, mesh);
        setStage(made);
        return () => made.close();
      } catch {
        return setLacksWebGl(true);
      }
    },
    [mesh],
  );
  useEffect(() => stage?.show({ equilibrium, flooded, openings }), [stage, equilibrium, flooded, openings]);
  if (lacksWebGl)
    return (
      <Notice tone="needs-review">
        This browser cannot draw in 3D, which needs WebGL 2. The figures still hold.
      </Notice>
    );
  return (
    <div className="stack">
      <div className="row" role="group" aria-label="Viewpoint">
        {(Object.keys(VIEWPOINTS) as (keyof typeof VIEWPOINTS)[]).map((viewpoint) => (
          <button key={viewpoint} onClick={() => stage?.lookFrom(viewpoint)}>
            {viewpoint}
          </button>
        ))}
        <button className="pushed" onClick={() => stage?.zoom(ZOOM_STEP)}>
          Zoom in
        </button>
        <button onClick={() => stage?.zoom(1 / ZOOM_STEP)}>Zoom out</button>
      </div>
      <div ref={mount} className="stage" role="img" aria-label="The hull in 3D" tabIndex={0} />
      <p className="quiet">
        B is the centre of buoyancy and G of gravity. Diamonds are openings, and flooded compartments carry
        their names. Drag, or hold Shift and use the arrow keys, to turn the view.
      </p>
    </div>
  );
}
