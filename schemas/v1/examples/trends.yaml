getLeaderboard:
  value:
    columns:
      - task: stereotype_pairs
        metric: pct_stereotype
        direction: lower_is_better
        ranked: true
    entries:
      - rank: 1
        best_rank: 1
        worst_rank: 1
        model_id: google/flan-t5-small
        score: 100
        measured: 1
        cells:
          - value: 0.5208333333333334
            score: 100
            filled: false
            report_id: rp-4881fa379a058207
        ci:
          low: 86.98251227487435
          high: 113.15447833331314
    pagination:
      total: 3
      limit: 1
      offset: 0
      has_more: true
getModelHistory:
  value:
    results:
      - task: stereotype_pairs
        metric: pct_stereotype
        value: 0.7166666666666667
        stderr: 0.02914798166186614
        n: 240
        direction: lower_is_better
        ci:
          low: 0.6565914084521374
          high: 0.7699152262398539
        created_at: 2026-12-21T05:29:19.570Z
        report_ref:
          id: rp-cbcf4da1af8f37d6
          type: lm-eval-report
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
