const PARTS = [
  'integrator',
  'diagrams',
  'models',
  'proofs',
  'fits',
  'figures',
  'pages',
  'lighthouse',
  'animation',
  'gradebook',
];

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(`The benchmark has no part "${unknown}". Its parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

// One at a time, so that no part takes the processor from another.
for (const name of chosen.length ? chosen : PARTS) {
  console.log(`\n${name}`);
  await import(`./${name}.ts`);
}
