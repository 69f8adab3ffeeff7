import { hydrate } from 'preact';
import { Lab, type LabData } from './Lab.tsx';
import { limitEveryRedraw } from './limit-work.ts';
import { download } from '../../shared/browser/download.ts';
import { recordState, watchAddress } from './address.ts';

const mount = document.querySelector<HTMLElement>('.lab')!;
const data = JSON.parse(mount.nextElementSibling!.textContent) as LabData;

limitEveryRedraw();
hydrate(<Lab {...data} address={{ watch: watchAddress, record: recordState }} download={download} />, mount);
mount.dataset.hydrated = '';
