import { COLOURS, VERDICT_COLOURS } from '@riverworthy/figures';

const { ink, quiet, rule, grid, wash, accent } = COLOURS;

const verdicts = Object.entries(VERDICT_COLOURS).map(
  ([verdict, colours]) => `.${verdict} { --ink: ${colours.ink}; --wash: ${colours.wash}; }`,
);

export const STYLE = `
${verdicts.join('\n')}
:root { color-scheme: light; }
* { box-sizing: border-box; }
body { max-width: 64rem; margin: 0 auto; padding: 2.5rem 1.5rem; background: #fff; color: ${ink};
  font: 14px/1.45 system-ui, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 2rem; line-height: 1.2; }
h1 small { display: block; margin-bottom: .4rem; color: ${accent}; font-size: .8rem; letter-spacing: .1em; text-transform: uppercase; }
h2 { margin: 2.8rem 0 .8rem; padding-bottom: .3rem; border-bottom: 2px solid ${accent}; color: ${accent}; font-size: 1.3rem; }
h2 span { margin-right: .5rem; }
.heading { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; margin: 1.7rem 0 .5rem;
  padding: 0; border: 0; color: inherit; font-size: 1.05rem; }
.heading span { flex: none; margin: 0; color: ${quiet}; font-size: .85rem; font-weight: 400; }
h2, h3 { break-after: avoid; }
p { margin: .5rem 0; }
a { color: ${accent}; }
.strong { font-weight: 600; }
.quiet { color: ${quiet}; }
.code, .working { font: .92em/1.5 ui-monospace, Consolas, 'Liberation Mono', monospace; }
.working { padding-left: 1.6rem; border-left: 2px solid ${rule}; text-indent: -1rem; }
.working b { color: ${accent}; }
.working:target { background: ${wash}; scroll-margin-top: 5rem; }
.verdict { color: var(--ink); font-weight: 600; }
.verdict span { display: inline-block; min-width: 1.1em; }
.outcome { margin: 1.5rem 0; padding: 1rem 1.25rem; border-left: 5px solid var(--ink); background: var(--wash); }
.outcome > .verdict { font-size: 1.6rem; }
.counts { display: flex; flex-wrap: wrap; gap: .2rem 1.6rem; }
dl { display: grid; grid-template-columns: 11rem 1fr; margin: .5rem 0; }
dt, dd { margin: 0; padding: .25rem .75rem .25rem 0; border-bottom: 1px solid ${grid}; }
dt { color: ${quiet}; }
nav ol { margin: 0; padding: 0; columns: 2; list-style: none; }
nav span { display: inline-block; min-width: 4.5rem; color: ${quiet}; }
.scroll { margin: .5rem 0; overflow-x: auto; }
table { width: 100%; min-width: 42rem; border-collapse: collapse; table-layout: fixed; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .5rem; text-align: left; vertical-align: top; }
th { background: ${wash}; color: ${quiet}; font-weight: 600; vertical-align: bottom; }
td { border-top: 1px solid ${rule}; }
tr { break-inside: avoid; }
.continues td { border-top-color: ${grid}; }
.detail td { padding-top: 0; padding-bottom: .45rem; border: 0; font-size: 12.5px; }
.right { text-align: right; }
.after-figures { padding-left: 1rem; }
figure { max-width: 56rem; margin: .75rem 0; break-inside: avoid; }
svg { display: block; width: 100%; height: auto; }
details { margin: .6rem 0; }
summary { color: ${quiet}; cursor: pointer; }
.signatures { display: grid; grid-template-columns: 1fr 1fr; gap: 2.5rem; margin-top: 1rem; break-inside: avoid; }
.signatures .quiet { height: 3rem; padding-top: 1.7rem; border-bottom: 1px solid ${quiet}; font-size: 12px; }
footer { margin-top: 3rem; padding-top: .5rem; border-top: 1px solid ${rule}; color: ${quiet}; font-size: 12px; }
@media (min-width: 44rem) { .columns-2 { grid-template-columns: 11rem 1fr 11rem 1fr; } }
@media print { body { padding: 0; print-color-adjust: exact; } nav { display: none; } table { min-width: 0; } .scroll { overflow: visible; } }
`;
