// Times the console on an assessment with over 5,000 findings: node bench/console.mjs
// It needs a running system, named by RIVERWORTHY_SERVER and RIVERWORTHY_TOKEN, and Chromium at CHROMIUM_PATH.
import { chromium } from 'playwright-core';

const { RIVERWORTHY_SERVER: server, RIVERWORTHY_TOKEN: token, CHROMIUM_PATH: executablePath } = process.env;
if (!server || !token || !executablePath)
  throw new Error('Set RIVERWORTHY_SERVER, RIVERWORTHY_TOKEN and CHROMIUM_PATH');
const RUNS = 5;

// No vessel has this many anchors, but each gives several real findings with workings and margins.
const anchor = (_, i) => ({
  name: `Anchor ${i}`,
  massKg: 100 + i,
  material: 'steel',
  chainLength: 30 + (i % 40),
});
const dossier = {
  format: 1,
  vessel: { name: 'Benchmark', type: 'tug', length: 20, breadth: 6, draught: 1.5, displacementVolume: 150 },
  navigation: { zones: ['2'] },
  anchoring: { bowAnchors: Array.from({ length: 1300 }, anchor) },
};
const headers = { authorization: `Bearer ${token}` };
const submitted = await fetch(`${server}/v1/assessments`, {
  method: 'POST',
  headers,
  body: JSON.stringify(dossier),
});
if (!submitted.ok) throw new Error(await submitted.text());
const { id } = await submitted.json();
await (await fetch(`${server}/v1/assessments/${id}/events`, { headers })).text();

/** Runs in the page: the milliseconds from an action to the frame after the element that shows its effect. */
async function timeInPage({ click, choose, type, scroll, until }) {
  const { document, requestAnimationFrame, scrollTo, Event } = globalThis;
  const frame = () => new Promise(requestAnimationFrame);
  const start = (click ?? choose ?? type ?? scroll) ? performance.now() : 0;
  if (click) document.querySelector(click).click();
  if (scroll) scrollTo(0, document.documentElement.scrollHeight * scroll);
  if (choose ?? type) {
    const [selector, value] = choose ?? type;
    const control = document.querySelector(selector);
    // Past React's own setter, as a user's input would come.
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value').set.call(control, value);
    control.dispatchEvent(new Event(choose ? 'change' : 'input', { bubbles: true }));
  }
  while (!document.querySelector(until)) await frame();
  await frame();
  return performance.now() - start;
}

const STEPS = {
  'Load, to the first rows': { until: '.finding-head' },
  'Open a finding': { click: '.finding-head', until: '.finding-detail' },
  'Order by margin': {
    choose: ['.inline:has([value=margin]) select', 'margin'],
    until: '[data-index="0"] .finding',
  },
  'Jump to the middle': { scroll: 0.5, until: '.findings li:first-child:not([data-index="0"])' },
  'Filter by verdict': { click: '.chips [data-tone=pass]', until: '[data-tone=pass][aria-pressed=true]' },
  'Search, with the 120 ms pause': {
    type: ['[type=search]', 'anchor 1299'],
    until: '.findings li:last-child:not(:nth-child(n+10))',
  },
};
const FORM_STEP = { type: ['[aria-label="Bow anchors 1, Mass"]', 'x'], until: '[aria-invalid=true]' };

const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
const times = new Map();
const note = (step, ms) => times.set(step, [...(times.get(step) ?? []), ms]);
for (let run = 0; run < RUNS; run++) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(`${server}/assessments/${id}#token=${token}`, { waitUntil: 'commit' });
  for (const [name, step] of Object.entries(STEPS)) {
    note(name, await page.evaluate(timeInPage, step));
    if (times.size === 1) console.log(await page.locator('.pushed').innerText());
  }
  await page.goto(`${server}/drafts/after-${id}?section=anchoring`);
  await page.waitForSelector(FORM_STEP.type[0]);
  note('A keystroke in the form, to its error', await page.evaluate(timeInPage, FORM_STEP));
  await page.close();
}
await browser.close();
for (const [name, all] of times) {
  const median = all.sort((a, b) => a - b)[RUNS >> 1];
  console.log(`${name.padEnd(40)} ${median.toFixed(0).padStart(6)} ms, the median of ${RUNS}`);
}
