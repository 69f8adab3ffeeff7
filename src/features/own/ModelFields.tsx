import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { siteAddress } from '../../shared/browser/site-address.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { writeModel } from '../../solver/model/write.ts';
import { chooseWindow } from '../../solver/window.ts';
import { readLabLink } from '../lab/state/link.ts';
import { Choice, TextBox } from './controls.tsx';

interface Props {
  text: string;
  problem?: string;
  onText: (text: string) => void;
}

const EXAMPLE = "N' = r*N*(1 - N/K) - a*N*P\nP' = b*N*P - d*P\npar r=1, K=10, a=0.5, b=0.2, d=0.6";

/** With the values at which the sliders stood. */
function modelInLink(link: string): string {
  const { model, set } = readLabLink(link);
  if (typeof model !== 'string') throw new Error('This link of the lab holds no model.');
  const system = loadSystem(model, set as Record<string, number> | undefined);
  const isMoved = JSON.stringify(system.parameters) !== JSON.stringify(system.model.parameters);
  return isMoved ? writeModel(system, { bounds: chooseWindow(system) }) : model;
}

/** A model from the course, from a lab link, or typed. */
export function ModelFields({ text, problem, onText }: Props): VNode {
  const [gallery, setGallery] = useState<{ title: string; model: string }[]>([]);
  const [trouble, setTrouble] = useState<string>();
  useEffect(() => {
    fetch(siteAddress('models.json'))
      .then((response) => response.json())
      .then(setGallery, () => setTrouble('The course’s models could not be loaded, but you can type one.'));
  }, []);

  function take(typed: string): void {
    setTrouble(undefined);
    if (!/#lab=\d/.test(typed)) return onText(typed);
    try {
      onText(modelInLink(typed));
    } catch (error) {
      onText(typed);
      setTrouble((error as Error).message);
    }
  }

  return (
    <>
      <Choice
        id="own-gallery"
        label="Take one from the course"
        value={gallery.find(({ model }) => model === text)?.title ?? ''}
        options={Object.fromEntries(gallery.map(({ title }) => [title, title]))}
        onChoose={(chosen) => take(gallery.find(({ title }) => title === chosen)?.model ?? text)}
      />
      <TextBox
        id="own-model"
        label="Or type its equations, or paste a link from the lab"
        hint="One line for each population, prey first. Then “par” and the parameters’ values."
        class="own-model"
        rows={6}
        spellcheck={false}
        autocapitalize="off"
        placeholder={EXAMPLE}
        value={text}
        problem={trouble ?? problem}
        onText={take}
      />
    </>
  );
}
