export { tryDraws as default } from '../../assessment/own/try-draws.ts';
