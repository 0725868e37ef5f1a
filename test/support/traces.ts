export const step = (step_type, value, metadata = {}) => ({ step_type, metadata, value });

/** A hierarchical trace with parallel substeps and a guardrail. It has 460 tokens and a latency of 2.5. */
export const trace = (question, answer = 'Lima.') => ({
  step_type: 'ROOT_STEP',
  metadata: { agent: 'atlas' },
  substeps: [
    step('USER_MESSAGE', question, { tokens: 10 }),
    {
      step_type: 'RESEARCH',
      metadata: { tokens: 50, latency: 0.25 },
      substep_execution_type: 'parallel',
      substeps: [
        {
          ...step('DOC_RETRIEVAL', 'Peru is a country.', { tokens: 100, latency: 1 }),
          metadata_expand: { index: 'atlas-2' },
        },
        step('DOC_RETRIEVAL', 'Its capital is Lima.', { tokens: 200, latency: 1.5 }),
      ],
    },
    step('PII_GUARDRAIL', false, { latency: 0.25 }),
    step('AI_RESPONSE', answer, { tokens: 100, latency: 0.5 }),
  ],
});

/** A PNG of one pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
