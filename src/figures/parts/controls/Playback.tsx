import type { ComponentChildren, VNode } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { prefersReducedMotion } from '../../../shared/browser/motion.ts';
import { PanelsContext } from '../../runtime/panels-context.ts';
import { useAnimation } from '../../runtime/use-animation.ts';
import { useChoice } from '../layout/use-choice.ts';
import { snap } from '../plot/frame.ts';
import { Slider } from './Slider.tsx';

const SECONDS_TO_PLAY = 15;

export interface Playhead {
  time: number;
  duration: number;
  playing: boolean;
  seek: (time: number) => void;
  toggle: () => void;
}

/** A clock that runs once from 0 to `duration`. It starts by itself only on request, and never under reduced motion. */
export function usePlayhead(duration: number, autoplay = false, opening = 0): Playhead {
  const openingShare = opening && Math.min(1, opening / duration);
  const [share, setShare] = useChoice(openingShare);
  const [wanted, setWanted] = useState(false);
  const playing = wanted && share < 1;
  useAnimation(playing, (seconds) => setShare(Math.min(1, share + seconds / SECONDS_TO_PLAY)));
  useEffect(() => setWanted(autoplay && !prefersReducedMotion()), []);
  const { resets } = useContext(PanelsContext);
  useEffect(() => {
    if (!resets) return;
    setWanted(false);
    setShare(openingShare);
  }, [resets]);
  return {
    time: share * duration,
    duration,
    playing,
    seek(time) {
      setWanted(false);
      setShare(time / duration);
    },
    toggle() {
      if (share >= 1) setShare(0);
      setWanted(!playing);
    },
  };
}

/** The children are further buttons. */
export function Playback(props: Playhead & { children?: ComponentChildren }): VNode {
  const { time, duration, playing, seek, toggle, children } = props;
  return (
    <div class="playback">
      <button type="button" onClick={toggle}>
        {playing ? 'Pause' : 'Play'}
      </button>
      {children}
      <Slider label="$t$" value={snap(time, [0, duration])} range={[0, duration]} onChange={seek} />
    </div>
  );
}
