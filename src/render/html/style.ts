import { TRIAL_STYLE } from './trial-style';

/**
 * The only stylesheet. The content security policy allows it by hash, so elements cannot use `style`
 * attributes.
 */
export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --panel: #fff; --ink: #1a2230; --soft: #556072; --line: #dbe0e8; --link: #1558c0;
  --severe: #f3b0b8; --high: #fbcdb4; --moderate: #fae7a6; --low: #d9edb8; --very_low: #bfe6c8; --no_measurable: #b9e3e0; --none: #e6e9ee; }
@media screen and (prefers-color-scheme: dark) { :root { --page: #11151c; --panel: #1a202a; --ink: #e9edf3; --soft: #a3aebf; --line: #323b4a; --link: #8ab8ff;
  --severe: #7d2231; --high: #7a3d1b; --moderate: #63520f; --low: #40571e; --very_low: #1f5634; --no_measurable: #195551; --none: #303947; } }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main, nav.site { max-width: 68rem; margin: 0 auto; padding: 1.25rem 1rem 3rem; }
body > header { background: var(--panel); border-bottom: 1px solid var(--line); }
nav.site { display: flex; flex-wrap: wrap; gap: .25rem 1.1rem; padding-block: .7rem; }
nav.site a { color: var(--ink); text-decoration: none; }
nav.site a:first-child { font-weight: 700; margin-right: auto; }
nav.site a:hover, nav.site [aria-current] { text-decoration: underline 2px var(--link); text-underline-offset: .4em; }
a { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
h1 { font-size: 1.65rem; line-height: 1.2; margin: .5rem 0; }
h2 { font-size: 1.2rem; margin: 2rem 0 .6rem; }
h3, h4 { font-size: 1rem; margin: 0; }
h4 { margin-top: .8rem; }
p, ul { margin: .4rem 0; }
ul { padding-left: 1.2rem; }
pre, code { font: .85rem/1.45 ui-monospace, monospace; }
pre { white-space: pre-wrap; margin: .4rem 0; padding: .6rem .75rem; background: var(--page); border-radius: 6px; }
.soft { color: var(--soft); font-size: .875rem; font-weight: 400; }
.panel { background: var(--panel); border: 1px solid var(--line); border-radius: 10px; padding: .9rem 1rem; margin: .6rem 0; min-width: 0; }
.grid { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); gap: 0 .6rem; }
.grid.roomy { grid-template-columns: repeat(auto-fit, minmax(min(28rem, 100%), 1fr)); align-items: start; }
.row { display: flex; flex-wrap: wrap; gap: .35rem .7rem; align-items: baseline; }
.row .end { margin-left: auto; }
.figure { font-size: 1.2rem; font-weight: 700; font-variant-numeric: tabular-nums; }
.pill { display: inline-block; padding: .05em .6em; border-radius: 1em; background: var(--tone, var(--none)); font-size: .875rem; font-weight: 600; white-space: nowrap; }
.large .pill, h1 .pill { font-size: 1.35rem; }
.panel > h2 { margin: 0 0 .4rem; }
.severe, .fail, .failed, .worse { --tone: var(--severe); } .high { --tone: var(--high); } .moderate, .inconclusive { --tone: var(--moderate); }
.low { --tone: var(--low); } .very_low, .pass, .passed, .better { --tone: var(--very_low); } .no_measurable { --tone: var(--no_measurable); }
svg { display: block; font: 12px system-ui, sans-serif; fill: var(--ink); }
svg.wide { width: 100%; overflow: visible; }
svg rect { fill: var(--tone, var(--none)); stroke: var(--panel); stroke-width: 2; }
svg line { stroke: var(--ink); stroke-width: 2; }
svg .axis { stroke: var(--soft); stroke-width: 1; stroke-dasharray: 3 3; }
svg .trend { stroke: var(--link); }
svg circle.open { fill: var(--panel); stroke: var(--ink); stroke-width: 2; }
svg .soft { fill: var(--soft); font-size: 12px; }
svg.plot { width: 100%; min-width: 11rem; overflow: visible; }
svg.ranks { width: 5rem; margin-left: auto; } svg rect.range { fill: var(--link); }
td:has(.plotted) { width: 65%; }
.plotted { display: grid; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); gap: 0 1rem; align-items: center; overflow-wrap: anywhere; }
.tabs a { padding: .2rem .7rem; border: 1px solid var(--line); border-radius: 1em; background: var(--panel); color: var(--ink); text-decoration: none; }
.tabs a:hover, .tabs [aria-current] { border-color: var(--link); } .tabs [aria-current] { font-weight: 700; box-shadow: 0 0 0 1px var(--link); }
td:has(svg.wide) { width: 50%; min-width: min(26rem, 82vw); overflow-wrap: anywhere; }
.scroll { overflow-x: auto; }
.panel.scroll { padding: .2rem .4rem; }
table { width: 100%; border-collapse: collapse; font-size: .925rem; overflow-wrap: normal; }
th, td { padding: .5rem .6rem; text-align: left; vertical-align: middle; }
th { color: var(--soft); font-size: .8rem; vertical-align: bottom; }
td { border-top: 1px solid var(--line); }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number, time, .id { white-space: nowrap; }
form { margin: .6rem 0; }
label { font-size: .875rem; }
.fields { display: flex; flex-wrap: wrap; gap: .5rem .7rem; align-items: end; margin: .9rem 0; }
.field { display: grid; grid-template-columns: minmax(0, 1fr); gap: .1rem; max-width: 100%; color: var(--soft); }
.fields :is(input, select, button) { height: 2.3rem; font-size: .925rem; } .field select { max-width: min(18rem, 100%); }
input[type=radio] { width: 1.1rem; height: 1.1rem; accent-color: var(--link); }
article > .grid { margin-top: .3rem; }
.notice { border-left: 4px solid var(--soft); }
input, select, button { font: inherit; max-width: 100%; padding: .35rem .65rem; border: 1px solid var(--soft); border-radius: 6px; background: var(--panel); color: var(--ink); }
button, summary { cursor: pointer; }
summary { padding: .15rem 0; }
dl { display: grid; grid-template-columns: minmax(6rem, max-content) 1fr; gap: .2rem 1rem; margin: 0; }
dt { color: var(--soft); } dd { margin: 0; }
ol.steps { list-style: none; margin: 0; padding: 0 0 0 .8rem; border-left: 2px solid var(--line); }
.message { white-space: pre-wrap; }
@media (max-width: 40rem) { nav.site { column-gap: .6rem; font-size: .8rem; justify-content: space-between; } details.panel { padding-inline: .4rem; }
  nav.site a:first-child, svg .tight { display: none; } svg { font-size: 10px; } }
${TRIAL_STYLE}
@page { margin: 14mm; }
@media print { body { background: none; font-size: 10.5pt; print-color-adjust: exact; } body > header, form:not(.list), button { display: none; }
  main { padding: 0; } article, section, tr { break-inside: avoid; } h2, summary { break-after: avoid; } .scroll { overflow: visible; }
  details::details-content { content-visibility: visible; } }
`;
