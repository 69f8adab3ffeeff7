import type { ComponentChildren, ComponentProps, VNode } from 'preact';
import { useCallback, useMemo, useRef } from 'preact/hooks';
import type { Bounds } from '../../solver/numerics/geometry.ts';
import { ViewportContext, type ViewportTools } from '../../figures/parts/plot/frame.ts';
import { scaledFrame } from './viewport/scaled-frame.ts';
import { Steering } from './viewport/Steering.tsx';
import { windowOn, type Scales } from './viewport/window.ts';

interface Props {
  scales: Scales;
  onBounds: (bounds: Bounds) => void;
  children: ComponentChildren;
}

/** Gives the phase plane of the widget inside it log axes, panning and zooming. */
export function Viewport({ scales, onBounds, children }: Props): VNode {
  const report = useRef(onBounds);
  report.current = onBounds;
  const ReportingSteering = useCallback(
    (props: ComponentProps<ViewportTools['Steering']>) => (
      <Steering {...props} onBounds={(bounds) => report.current(bounds)} />
    ),
    [],
  );
  const tools = useMemo((): ViewportTools => {
    const log: Bounds['log'] = [scales[0] === 'log', scales[1] === 'log'];
    return {
      scaled: (bounds) => ({ ...windowOn(bounds, scales), log }),
      createFrame: scaledFrame,
      Steering: ReportingSteering,
    };
  }, [...scales]);
  return <ViewportContext.Provider value={tools}>{children}</ViewportContext.Provider>;
}
