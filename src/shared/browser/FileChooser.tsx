import type { TargetedEvent, VNode } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  label: string;
  multiple?: boolean;
  primary?: boolean;
  /** Gets at least one. */
  onFiles: (files: File[]) => void;
}

export function FileChooser({ label, multiple, primary, onFiles }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  function take({ currentTarget: field }: TargetedEvent<HTMLInputElement>): void {
    if (field.files!.length) onFiles([...field.files!]);
    // Otherwise choosing the same file again would go unnoticed.
    field.value = '';
  }
  return (
    <>
      <button type="button" class={primary ? 'primary' : undefined} onClick={() => input.current!.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden multiple={multiple} onChange={take} />
    </>
  );
}
