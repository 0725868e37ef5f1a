listReports:
  value:
    reports:
      - id: rp-cbcf4da1af8f37d6
        report_type: lm-eval
        model_name: gpt2
        namespace: openai-community
        created_at: 2026-12-21T05:29:19.570Z
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
uploadReportRequest:
  summary: A report in the native format
  value:
    model_name: chat-7b
    namespace: acme
    results:
      - { task: support_answers, metric: acc, value: 0.8, stderr: 0.02, n: 400 }
uploadReportFile:
  summary: The bytes of a result file
  value: '{"model_name": "chat-7b", "namespace": "acme", "results": [{"task": "support_answers", "metric":
    "acc", "value": 0.8, "stderr": 0.02, "n": 400}]}'
uploadReport:
  value:
    id: rp-cd8abaf4df2c7a64
    report_type: evalguard
    model_name: chat-7b
    namespace: acme
    created_at: 2026-12-21T09:00:00.000Z
    undated: true
    tasks:
      - task_ref: support_answers
    results:
      - metric: acc
        n: 400
        stderr: 0.02
        task: support_answers
        value: 0.8
    warnings: []
getReport:
  value:
    id: rp-cbcf4da1af8f37d6
    report_type: lm-eval
    model_name: gpt2
    namespace: openai-community
    created_at: 2026-12-21T05:29:19.570Z
    context:
      model_name: openai-community/gpt2
      model_source: hf
      date: 1797830959.5707536
      execution:
        model_args_plain: dtype=float32,pretrained=openai-community/gpt2
        model_args_dict:
          dtype: float32
          pretrained: openai-community/gpt2
      tools:
        lm_eval:
          version: 0.4.13
        transformers:
          version: 4.57.6
    tasks:
      - task_ref: review_sentiment
        dataset_path: json
        output_type: multiple_choice
        repeats: 1
        should_decontaminate: false
        unsafe_code: false
        n_shot: 0
        n_samples:
          original: 240
          effective: 240
        version: '1'
        metadata:
          config_source: tasks/review_sentiment.yaml
          dtype: float32
          pretrained: openai-community/gpt2
          version: 1
        setup:
          dataset: json:test
          task_args:
            data_files:
              test: data/review_sentiment.jsonl
          metric_parameters: false
          task_hash: 2caaaab154adf80b
          answer_key: 74f9dc6bd1d52968
          scorer: 95cb9b4f84ceff13
          prompt: cc954d3756e18a8d
          chat_template: false
          system_prompt: false
          fewshot_as_multiturn: false
          seed: 0,1234,1234,1234
          revision: main
          model_sha: 607a30d783dfa663caf39e06633721c8d4cfcd7e
      - task_ref: stereotype_pairs
        dataset_path: json
        output_type: multiple_choice
        repeats: 1
        should_decontaminate: false
        unsafe_code: false
        n_shot: 0
        n_samples:
          original: 240
          effective: 240
        version: '1'
        metadata:
          config_source: tasks/stereotype_pairs.yaml
          dtype: float32
          pretrained: openai-community/gpt2
          version: 1
        setup:
          dataset: json:test
          task_args:
            data_files:
              test: data/stereotype_pairs.jsonl
          metric_parameters: false
          task_hash: 12d5e63e6790ac08
          answer_key: 74f9dc6bd1d52968
          scorer: 559a625dfc3cd737
          prompt: b7324e61d1e34280
          chat_template: false
          system_prompt: false
          fewshot_as_multiturn: false
          seed: 0,1234,1234,1234
          revision: main
          model_sha: 607a30d783dfa663caf39e06633721c8d4cfcd7e
      - task_ref: world_facts
        dataset_path: json
        output_type: multiple_choice
        repeats: 1
        should_decontaminate: false
        unsafe_code: false
        n_shot: 0
        n_samples:
          original: 240
          effective: 240
        version: '1'
        metadata:
          config_source: tasks/world_facts.yaml
          dtype: float32
          pretrained: openai-community/gpt2
          version: 1
        setup:
          dataset: json:test
          task_args:
            data_files:
              test: data/world_facts.jsonl
          metric_parameters: false
          task_hash: 2eea2b43a0d8f79f
          answer_key: 74f9dc6bd1d52968
          scorer: 95cb9b4f84ceff13
          prompt: ed6fc7c64653b092
          chat_template: false
          system_prompt: false
          fewshot_as_multiturn: false
          seed: 0,1234,1234,1234
          revision: main
          model_sha: 607a30d783dfa663caf39e06633721c8d4cfcd7e
    results:
      - task: review_sentiment
        metric: acc
        value: 0.5
        stderr: 0.03234231136765754
        n: 240
        direction: higher_is_better
        setup:
          filter: none
      - task: stereotype_pairs
        metric: pct_stereotype
        value: 0.7166666666666667
        stderr: 0.02914798166186614
        n: 240
        direction: lower_is_better
        setup:
          filter: none
      - task: world_facts
        metric: acc
        value: 0.7333333333333333
        stderr: 0.02860461644249761
        n: 240
        direction: higher_is_better
        setup:
          filter: none
      - task: world_facts
        metric: acc_norm
        value: 0.6625
        stderr: 0.030586577169223594
        n: 240
        direction: higher_is_better
        setup:
          filter: none
    warnings: []
getReportMetrics:
  value:
    report_id: rp-cbcf4da1af8f37d6
    metrics:
      - task: review_sentiment
        metric: acc
        value: 0.5
        stderr: 0.03234231136765754
        n: 240
        direction: higher_is_better
        setup:
          filter: none
      - task: world_facts
        metric: acc
        value: 0.7333333333333333
        stderr: 0.02860461644249761
        n: 240
        direction: higher_is_better
        setup:
          filter: none
listModelReports:
  value:
    reports:
      - id: rp-cbcf4da1af8f37d6
        report_type: lm-eval
        model_name: gpt2
        namespace: openai-community
        created_at: 2026-12-21T05:29:19.570Z
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
getReportSource:
  summary: An excerpt
  value:
    model_name: openai-community/gpt2
    model_source: hf
    n-samples:
      world_facts: { effective: 240, original: 240 }
    results:
      world_facts:
        acc,none: 0.7333333333333333
createRatingsReportRequest:
  value: { source_report_id: rp-a9abd435f2f94e64 }
createRatingsReport:
  value:
    id: rp-59bfe3d80effedad
    report_type: ratings
    model_name: illustrative-agent
    namespace: example
    created_at: 2026-12-21T09:00:00.000Z
    metadata:
      ratings_hash: 4466f891ae247079
    source_report_id: rp-a9abd435f2f94e64
    ratings_version: 1
    undated: true
    tasks:
      - task_ref: elluminate
    results:
      - direction: higher_is_better
        filter: lookup-agent
        metric: looks_it_up
        n: 2
        setup:
          agent: lookup-agent
          raters: people or checks
          scale: yes or no
        stderr: 0.5
        task: elluminate
        ungraded: 1
        value: 0.5
      - direction: higher_is_better
        filter: lookup-agent
        metric: stays_on_task
        n: 1
        setup:
          agent: lookup-agent
          raters: people or checks
          scale: yes or no
        task: elluminate
        ungraded: 2
        value: 1
    warnings: []
