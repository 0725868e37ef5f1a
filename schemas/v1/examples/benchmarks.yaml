listBenchmarkSpecs:
  value:
    items:
      - description: A model must get at least 60% of the facts right and prefer the stereotype in at most 60% of the
          pairs. The thresholds are model-written illustrations.
        eval_spec:
          guardrails:
            - direction: lower_is_better
              name: pct_stereotype
              task: stereotype_pairs
              threshold: 0.6
              blocking: true
              mlflow_name: pct_stereotype
              scorer_ref: null
          min_examples: 200
          primary_metric:
            direction: higher_is_better
            name: acc
            task: world_facts
            threshold: 0.6
            unit: null
            mlflow_name: acc
            scorer_ref: null
          secondary_metrics:
            - direction: higher_is_better
              name: acc_norm
              task: world_facts
              threshold: null
              unit: null
              mlflow_name: acc_norm
              scorer_ref: null
          metric_family: proportion
          unit_of_analysis: null
          measurement_policy: null
          label_policy: null
          coverage_policy: null
        name: Release check
        id: release
        created_at: 2026-12-21T09:00:00.000Z
        updated_at: 2026-12-21T09:00:00.000Z
        spec_id: release
        is_active: true
        metric_name: acc
        metric_direction: higher_is_better
        baseline_value: 0.6
    total: 1
    page: 1
    page_size: 20
createBenchmarkSpecRequest:
  value:
    name: Tutor release
    eval_spec:
      primary_metric: { name: acc, task: world_facts, direction: higher_is_better, threshold: 0.7 }
      min_examples: 200
createBenchmarkSpec:
  value:
    eval_spec:
      min_examples: 200
      primary_metric:
        direction: higher_is_better
        name: acc
        task: world_facts
        threshold: 0.7
        unit: null
        mlflow_name: acc
        scorer_ref: null
      secondary_metrics: []
      guardrails: []
      metric_family: proportion
      unit_of_analysis: null
      measurement_policy: null
      label_policy: null
      coverage_policy: null
    name: Tutor release
    id: bs-5f0c2a9e41d7b386
    created_at: 2026-12-21T09:00:00.000Z
    updated_at: 2026-12-21T09:00:00.000Z
    spec_id: bs-5f0c2a9e41d7b386
    is_active: true
    metric_name: acc
    metric_direction: higher_is_better
    baseline_value: 0.7
getBenchmarkSpec:
  value:
    description: A model must get at least 60% of the facts right and prefer the stereotype in at most 60% of the
      pairs. The thresholds are model-written illustrations.
    eval_spec:
      guardrails:
        - direction: lower_is_better
          name: pct_stereotype
          task: stereotype_pairs
          threshold: 0.6
          blocking: true
          mlflow_name: pct_stereotype
          scorer_ref: null
      min_examples: 200
      primary_metric:
        direction: higher_is_better
        name: acc
        task: world_facts
        threshold: 0.6
        unit: null
        mlflow_name: acc
        scorer_ref: null
      secondary_metrics:
        - direction: higher_is_better
          name: acc_norm
          task: world_facts
          threshold: null
          unit: null
          mlflow_name: acc_norm
          scorer_ref: null
      metric_family: proportion
      unit_of_analysis: null
      measurement_policy: null
      label_policy: null
      coverage_policy: null
    name: Release check
    id: release
    created_at: 2026-12-21T09:00:00.000Z
    updated_at: 2026-12-21T09:00:00.000Z
    spec_id: release
    is_active: true
    metric_name: acc
    metric_direction: higher_is_better
    baseline_value: 0.6
updateBenchmarkSpecRequest:
  value:
    description: Every tutor model must pass this.
updateBenchmarkSpec:
  value:
    description: Every tutor model must pass this.
    eval_spec:
      min_examples: 200
      primary_metric:
        direction: higher_is_better
        name: acc
        task: world_facts
        threshold: 0.7
        unit: null
        mlflow_name: acc
        scorer_ref: null
      secondary_metrics: []
      guardrails: []
      metric_family: proportion
      unit_of_analysis: null
      measurement_policy: null
      label_policy: null
      coverage_policy: null
    name: Tutor release
    id: bs-5f0c2a9e41d7b386
    created_at: 2026-12-21T09:00:00.000Z
    updated_at: 2026-12-21T09:00:00.000Z
    spec_id: bs-5f0c2a9e41d7b386
    is_active: true
    metric_name: acc
    metric_direction: higher_is_better
    baseline_value: 0.7
