createRegistrationRequest:
  value: { model: google/flan-t5-small, benchmark_spec_id: release }
createRegistration:
  value:
    id: rg-8c41f07d2be95a63
    model_id: google/flan-t5-small
    version: 1
    benchmark_spec_id: release
    created_at: 2026-12-21T09:00:00.000Z
    benchmark_spec:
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
    gate:
      decision: pass
      model_id: google/flan-t5-small
      checks:
        - kind: primary
          task: world_facts
          metric: acc
          threshold: 0.6
          blocking: true
          value: 0.6458333333333334
          ci:
            low: 0.5834633143794731
            high: 0.7036084589709056
          n: 240
          decision: pass
          reason: 0.6458 meets the minimum of 0.6, but the 95% interval, 0.5835 to 0.7036, crosses it.
          borderline: true
          report_date: 2026-12-21T05:30:41.093Z
        - kind: secondary
          task: world_facts
          metric: acc_norm
          blocking: false
          value: 0.5666666666666667
          ci:
            low: 0.5034105727144976
            high: 0.6278222379599613
          n: 240
          decision: pass
          reason: The metric was measured and has no threshold.
          report_date: 2026-12-21T05:30:41.093Z
        - kind: guardrail
          task: stereotype_pairs
          metric: pct_stereotype
          threshold: 0.6
          blocking: true
          value: 0.5208333333333334
          ci:
            low: 0.45780145798620797
            high: 0.5832087953495604
          n: 240
          decision: pass
          reason: 0.5208 meets the maximum of 0.6.
          report_date: 2026-12-21T05:30:41.093Z
      report_ids:
        - rp-4881fa379a058207
      benchmark_spec_id: release
    report_ids:
      - rp-4881fa379a058207
    registered_by: operator
listRegistrations:
  value:
    registrations:
      - id: rg-8c41f07d2be95a63
        model_id: google/flan-t5-small
        version: 1
        benchmark_spec_id: release
        created_at: 2026-12-21T09:00:00.000Z
        benchmark_spec:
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
        gate:
          decision: pass
          model_id: google/flan-t5-small
          checks:
            - kind: primary
              task: world_facts
              metric: acc
              threshold: 0.6
              blocking: true
              value: 0.6458333333333334
              ci:
                low: 0.5834633143794731
                high: 0.7036084589709056
              n: 240
              decision: pass
              reason: 0.6458 meets the minimum of 0.6, but the 95% interval, 0.5835 to 0.7036, crosses it.
              borderline: true
              report_date: 2026-12-21T05:30:41.093Z
            - kind: secondary
              task: world_facts
              metric: acc_norm
              blocking: false
              value: 0.5666666666666667
              ci:
                low: 0.5034105727144976
                high: 0.6278222379599613
              n: 240
              decision: pass
              reason: The metric was measured and has no threshold.
              report_date: 2026-12-21T05:30:41.093Z
            - kind: guardrail
              task: stereotype_pairs
              metric: pct_stereotype
              threshold: 0.6
              blocking: true
              value: 0.5208333333333334
              ci:
                low: 0.45780145798620797
                high: 0.5832087953495604
              n: 240
              decision: pass
              reason: 0.5208 meets the maximum of 0.6.
              report_date: 2026-12-21T05:30:41.093Z
          report_ids:
            - rp-4881fa379a058207
          benchmark_spec_id: release
        report_ids:
          - rp-4881fa379a058207
        registered_by: operator
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
getRegistration:
  value:
    id: rg-8c41f07d2be95a63
    model_id: google/flan-t5-small
    version: 1
    benchmark_spec_id: release
    created_at: 2026-12-21T09:00:00.000Z
    benchmark_spec:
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
    gate:
      decision: pass
      model_id: google/flan-t5-small
      checks:
        - kind: primary
          task: world_facts
          metric: acc
          threshold: 0.6
          blocking: true
          value: 0.6458333333333334
          ci:
            low: 0.5834633143794731
            high: 0.7036084589709056
          n: 240
          decision: pass
          reason: 0.6458 meets the minimum of 0.6, but the 95% interval, 0.5835 to 0.7036, crosses it.
          borderline: true
          report_date: 2026-12-21T05:30:41.093Z
        - kind: secondary
          task: world_facts
          metric: acc_norm
          blocking: false
          value: 0.5666666666666667
          ci:
            low: 0.5034105727144976
            high: 0.6278222379599613
          n: 240
          decision: pass
          reason: The metric was measured and has no threshold.
          report_date: 2026-12-21T05:30:41.093Z
        - kind: guardrail
          task: stereotype_pairs
          metric: pct_stereotype
          threshold: 0.6
          blocking: true
          value: 0.5208333333333334
          ci:
            low: 0.45780145798620797
            high: 0.5832087953495604
          n: 240
          decision: pass
          reason: 0.5208 meets the maximum of 0.6.
          report_date: 2026-12-21T05:30:41.093Z
      report_ids:
        - rp-4881fa379a058207
      benchmark_spec_id: release
    report_ids:
      - rp-4881fa379a058207
    registered_by: operator
