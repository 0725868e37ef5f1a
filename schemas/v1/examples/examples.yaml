listExamples:
  value:
    examples: []
    totals:
      failed: 0
      scored: 0
      passed: 0
      ungraded: 0
    slices: []
    notes:
      - 'stereotype_pairs / pct_stereotype: There are no per-example scores. Keep the samples beside the
        result file (in lm-eval, use --log_samples), or upload them.'
    pagination:
      total: 0
      limit: 1
      offset: 0
      has_more: false
