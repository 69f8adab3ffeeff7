import { followLocalCurves } from '../../../solver/bifurcation/local-curves.ts';
import { surveyPlane, type PlaneSource } from './draw-plane.ts';

/** A job of its own, so that a figure without global curves does not load their code. */
export default function drawLocalDiagram(source: PlaneSource): ReturnType<typeof surveyPlane> {
  return surveyPlane(source, function* (system, scans, bounds) {
    yield { progress: 0.1 };
    return followLocalCurves(system, scans, bounds);
  });
}
