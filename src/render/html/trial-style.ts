/** The part of the stylesheet for a trial's trace and artifacts. */
export const TRIAL_STYLE = `
.trace ol { list-style: none; margin: 0; padding: 0; }
.step > summary { padding: .3rem .4rem; border-radius: 6px; }
.step > summary:hover { background: var(--page); }
.step > summary .pill { white-space: normal; font-size: .8rem; }
.step > summary .soft { display: inline-block; }
.step > div { margin-left: .65rem; padding-left: .8rem; border-left: 2px solid var(--line); }
.step > div > :not(ol) { margin: 0 0 .3rem .4rem; }
.step.guardrail > div { border-left: 4px solid var(--moderate); }
.step.ancestor > summary b { color: var(--soft); font-weight: 400; }
.trace dl { font-size: .875rem; grid-template-columns: fit-content(40%) 1fr; }
.artifact { padding: .4rem 0; }
.artifact + .artifact { border-top: 1px solid var(--line); }
.artifact pre { max-height: 20rem; overflow-y: auto; }
.artifact img { display: block; max-width: 100%; max-height: 24rem; margin: .4rem 0; border: 1px solid var(--line); border-radius: 6px; }
@media (max-width: 40rem) { .panel.trace { padding: .5rem; } .step > div { margin-left: .3rem; padding-left: .2rem; } }
`;
