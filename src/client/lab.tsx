import { hydrate } from 'preact';
import { Lab, type LabData } from '../widgets/lab/Lab.tsx';
import { recordState, watchAddress } from './lab-address.ts';

const mount = document.querySelector<HTMLElement>('.lab')!;
const data = JSON.parse(mount.nextElementSibling!.textContent) as LabData;

hydrate(<Lab {...data} address={{ watch: watchAddress, record: recordState }} />, mount);
mount.dataset.awake = '';
