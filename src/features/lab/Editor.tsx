import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../solver/expression/limits.ts';
import { decodeText } from '../../shared/decode-text.ts';
import { FileChooser } from '../../shared/browser/FileChooser.tsx';
import { Help } from './Help.tsx';
import { Problem, type Fault } from './Problem.tsx';
import type { GalleryEntry } from './state/session.ts';
import { isTable } from './use-table.ts';

interface Props {
  /** A text from elsewhere. Each new object replaces what was typed. */
  source: { text: string };
  gallery: GalleryEntry[];
  /** These two throw if the text cannot be read. */
  onEdit: (text: string) => void;
  onOpen: (text: string, sliders?: GalleryEntry['sliders']) => void;
  onTable: (file: File) => void;
  /** The preview. */
  children: ComponentChildren;
}

const PAUSE_MS = 350;
/** Room for the longest model in UTF-16. */
const MOST_BYTES = 2 * LIMITS.modelLength + 2;

/** The three ways to a model: typing, the gallery and a file. */
export function Editor({ source, gallery, onEdit, onOpen, onTable, children }: Props): VNode {
  const [text, setText] = useState(source.text);
  const [fault, setFault] = useState<Fault>();
  const [waiting, setWaiting] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout>>();

  useLayoutEffect(() => {
    clearTimeout(timer.current);
    setText(source.text);
    setFault(undefined);
    setWaiting(false);
  }, [source]);

  function type(typed: string): void {
    setText(typed);
    setWaiting(true);
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      setWaiting(false);
      try {
        onEdit(typed);
        setFault(undefined);
      } catch (error) {
        setFault({ error: error as Error, text: typed });
      }
    }, PAUSE_MS);
  }

  async function open(file?: File): Promise<void> {
    if (!file) return;
    if (isTable(file)) return onTable(file);
    let content: string | undefined;
    try {
      if (file.size > MOST_BYTES)
        throw new Error(
          `This is too large for a model, which may have ${LIMITS.modelLength.toLocaleString('en-GB')} characters.`,
        );
      content = decodeText(new Uint8Array(await file.arrayBuffer()));
      onOpen(content);
    } catch (error) {
      setFault({ error: error as Error, text: content, file: file.name });
    }
  }

  // Anywhere on the page, or the browser would leave the lab to show the file.
  useEffect(() => {
    function take(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void open(event.dataTransfer.files[0]);
    }
    const listening = new AbortController();
    for (const name of ['dragover', 'drop'] as const)
      addEventListener(name, take, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const chosen = gallery.findIndex((entry) => entry.model === text);
  return (
    <section class="lab-editor" aria-label="Model" aria-busy={waiting}>
      <div class="lab-sources">
        <select
          aria-label="Gallery"
          value={chosen}
          onChange={({ currentTarget }) => {
            const entry = gallery[+currentTarget.value];
            onOpen(entry.model, entry.sliders);
          }}
        >
          <option value={-1} disabled>
            Pick from the gallery…
          </option>
          {gallery.map(({ title }, index) => (
            <option value={index}>{title}</option>
          ))}
        </select>
        <FileChooser label="Open a file" onFiles={([file]) => void open(file)} />
      </div>
      <textarea
        aria-label="Equations"
        aria-describedby="lab-problem"
        aria-invalid={!!fault && !fault.file}
        placeholder={"x' = ax - xy\ny' = xy - y"}
        rows={8}
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => type(currentTarget.value)}
      />
      <div id="lab-problem" role="alert">
        {fault && <Problem {...fault} />}
      </div>
      {children}
      {chosen >= 0 && <p class="lab-aside">{gallery[chosen].description}</p>}
      <Help />
    </section>
  );
}
