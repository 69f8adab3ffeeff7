import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { prefersReducedMotion } from '../../../shared/browser/motion.ts';
import { FigureContext } from '../../runtime/context.ts';
import { useAnimation } from '../../runtime/use-animation.ts';
import type { Playhead } from './Playback.tsx';

export interface Moment extends Playhead {
  /** Runs from one moment to another, or goes straight there under reduced motion. */
  run: (from: number, to: number) => void;
}

/**
 * A clock whose time is one of the figure's settings, so that a step of a proof or a link can set it. When the setting
 * moves forward, the time that is shown runs after it, at `speed` units a second.
 */
export function useMoment(
  setting: number,
  duration: number,
  speed: number,
  onChange: (time: number) => void,
): Moment {
  const { active } = useContext(FigureContext);
  const [passing, setPassing] = useState(Infinity);
  const known = useRef(setting);
  const playing = active && passing < setting;
  const time = playing ? passing : setting;

  useAnimation(playing, (seconds) => setPassing((before) => before + speed * seconds));
  useLayoutEffect(() => {
    if (known.current !== setting)
      setPassing(active && !prefersReducedMotion() ? Math.min(passing, known.current) : Infinity);
    known.current = setting;
  }, [setting]);

  function go(from: number, to: number): void {
    known.current = to;
    setPassing(from);
    onChange(to);
  }

  return {
    time,
    duration,
    playing,
    seek: (to) => go(to, to),
    toggle: () => (playing ? go(time, time) : go(time < duration ? time : 0, duration)),
    run: (from, to) => go(prefersReducedMotion() ? to : from, to),
  };
}
