import { useEffect, useState } from 'preact/hooks';

const REST_MS = 200;

/** The value as it was when it last held still, for work that need not follow each move of a slider. */
export function useRested<Value>(value: Value): Value {
  const [rested, setRested] = useState(value);
  useEffect(() => {
    const rest = setTimeout(setRested, REST_MS, value);
    return () => clearTimeout(rest);
  }, [value]);
  return rested;
}
