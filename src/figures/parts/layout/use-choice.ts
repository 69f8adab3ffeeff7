import { useRef, useState } from 'preact/hooks';

/** A setting that the reader may overrule. Their choice outlasts presets and steps, unless one changes the setting. */
export function useChoice<Value>(setting: Value): [Value, (value: Value) => void] {
  const [choice, choose] = useState(setting);
  const known = useRef(setting);
  if (known.current === setting) return [choice, choose];
  known.current = setting;
  choose(setting);
  return [setting, choose];
}
