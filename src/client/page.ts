import { watchFigures } from './figures.ts';
import { watchPreviews } from './previews.ts';
import { watchProofs } from './proofs.ts';
import { watchScrollers } from './scrollers.ts';

watchFigures();
watchProofs();
watchPreviews();
watchScrollers();

const menu = document.getElementById('menu');
menu?.addEventListener('click', (event) => (event.target as Element).closest('a') && menu.hidePopover());
