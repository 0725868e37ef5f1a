listExamples:
  value:
    examples:
      - task: world_facts
        metric: acc
        example_id: '5'
        outcome: regressed
        delta: -1
        candidate:
          report_id: rp-cbcf4da1af8f37d6
          value: 0
          outcome: failed
        baseline:
          report_id: rp-b81c61320bd2bac9
          value: 1
          outcome: passed
    totals:
      failed: 145
      scored: 0
      passed: 335
      ungraded: 0
      regressed: 13
      improved: 63
      unchanged: 404
      baseline_ungraded: 0
    slices:
      - name: topic
        values:
          - capitals
          - chemistry
    notes: []
    pagination:
      total: 480
      limit: 1
      offset: 0
      has_more: true
