import { planeDiagram } from '../../../solver/bifurcation/plane-diagram.ts';
import { surveyPlane, type PlaneSource } from './draw-plane.ts';

export default function drawPlaneDiagram(source: PlaneSource): ReturnType<typeof surveyPlane> {
  return surveyPlane(source, planeDiagram);
}
