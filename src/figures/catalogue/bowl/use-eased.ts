import { useContext, useState } from 'preact/hooks';
import { prefersReducedMotion } from '../../../shared/browser/motion.ts';
import { FigureContext } from '../../runtime/context.ts';
import { useAnimation } from '../../runtime/use-animation.ts';

/** The gap shrinks by the factor e in this time, in seconds. */
const LAG = 0.14;

/** A value that glides after its target, and lands on it from within `near`. Under reduced motion it jumps. */
export function useEased(target: number, near: number): number {
  const { active } = useContext(FigureContext);
  const [value, setValue] = useState(target);
  const glides = active && !prefersReducedMotion();
  useAnimation(value !== target, (seconds) => {
    const gap = (value - target) * Math.exp(-seconds / LAG);
    setValue(glides && Math.abs(gap) > near ? target + gap : target);
  });
  return glides ? value : target;
}
