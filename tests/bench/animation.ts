import { inBrowser, openFigure, report } from './browser.ts';

const SECONDS = Number(process.env.ANIMATION_SECONDS ?? 300);
if (!(SECONDS > 0)) throw new Error('ANIMATION_SECONDS must be a positive number.');
const SAMPLES = 10;
/** The heap holds compiled code too, which grows at first. */
const WARM_UP_SECONDS = 10;
/** At 60 frames a second, a leak of 60 bytes a frame passes this in five minutes. */
const ALLOWED_KILOBYTES = 1000;

/** Runs in the page: plays the orbit over and over, and counts the frames in which its clock moved. */
async function play(figure, seconds) {
  const [button, clock] = ['button', 'input'].map((tag) => figure.querySelector(`.playback ${tag}`));
  let frames = 0;
  for (const end = performance.now() + 1000 * seconds; performance.now() < end;) {
    if (button.textContent === 'Play') button.click();
    const before = clock.value;
    await new Promise(requestAnimationFrame);
    if (clock.value !== before) frames++;
  }
  return frames;
}

await inBrowser(async (newPage) => {
  const page = await newPage();
  const figure = await openFigure(page, 'sparse-prey', 'play');
  const devtools = await page.context().newCDPSession(page);
  async function kilobytes() {
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await devtools.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize) / 1000;
  }

  await figure.evaluate(play, WARM_UP_SECONDS);
  const sizes = [await kilobytes()];
  let frames = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    frames += await figure.evaluate(play, SECONDS / SAMPLES);
    sizes.push(await kilobytes());
  }
  if (!frames) throw new Error('The figure did not move.');
  report(
    `growth of the heap in ${SECONDS} s of animation`,
    sizes.at(-1) - sizes[0],
    ALLOWED_KILOBYTES,
    'kB',
    `${frames} frames; MB of scripts and DOM: ${sizes.map((size) => (size / 1000).toFixed(1)).join(' ')}`,
  );
});
