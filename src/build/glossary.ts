import * as v from 'valibot';
import source from '../../content/glossary.yaml?raw';
import { checkData, strictKeys } from '../shared/check-data.ts';
import { readYaml } from './yaml-source.ts';

const term = strictKeys({
  id: v.string(),
  term: v.string(),
  chinese: v.pipe(v.array(v.string()), v.minLength(1)),
  definition: v.string(),
  /** The address of the page that explains it. */
  see: v.pipe(v.string(), v.startsWith('/', 'an address that starts with /')),
});

/** The terms of content/glossary.yaml, in alphabetical order. */
export const GLOSSARY = readYaml('content/glossary.yaml', source, (data) =>
  checkData(v.array(term), data),
).sort((first, second) => first.term.localeCompare(second.term, 'en'));
