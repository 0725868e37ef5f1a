listTrials:
  value:
    trials:
      - id: tr-955a623a30d03172
        report_id: rp-a9abd435f2f94e64
        task_name: What is the capital of Peru?
        reward: 1
        steps: 2
        tokens:
          input: 300
          output: 35
        cost_usd: 0.0004
        duration_seconds: 2.1
        metadata:
          illustrative: true
        ratings:
          - label: looks_it_up
            rating: YES
        outcome: passed
        artifacts: []
        has_trajectory: true
    pagination:
      total: 3
      limit: 1
      offset: 0
      has_more: true
getTrial:
  value:
    id: tr-955a623a30d03172
    report_id: rp-a9abd435f2f94e64
    task_name: What is the capital of Peru?
    reward: 1
    steps: 2
    tokens:
      input: 300
      output: 35
    cost_usd: 0.0004
    duration_seconds: 2.1
    metadata:
      illustrative: true
    ratings:
      - label: looks_it_up
        rating: YES
    outcome: passed
    artifacts: []
    has_trajectory: true
putTrajectoryRequest:
  value:
    schema_version: ATIF-v1.8
    agent: { name: lookup, version: '1.0' }
    steps:
      - { step_id: 1, source: user, message: 'What is the capital of Peru?' }
      - { step_id: 2, source: agent, message: Lima. }
getTrajectory:
  value:
    agent:
      name: lookup
      version: '1.0'
    schema_version: ATIF-v1.8
    steps:
      - message: What is the capital of Peru?
        source: user
        step_id: 1
      - message: Lima.
        source: agent
        step_id: 2
putRatingsRequest:
  value: { ratings: [ { label: stays_on_task, rating: 'YES', reasoning: Every call serves the request. } ] }
putRatings:
  value:
    id: tr-955a623a30d03172
    report_id: rp-a9abd435f2f94e64
    task_name: What is the capital of Peru?
    reward: 1
    steps: 2
    tokens:
      input: 300
      output: 35
    cost_usd: 0.0004
    duration_seconds: 2.1
    metadata:
      illustrative: true
    ratings:
      - label: stays_on_task
        rating: YES
        reasoning: Every call serves the request.
    outcome: passed
    artifacts: []
    has_trajectory: true
artifactFile:
  value: Lima
uploadArtifact:
  value:
    path: artifacts/answer.txt
    size: 4
    media_type: text/plain
    preview: Lima
listArtifacts:
  value:
    artifacts:
      - path: artifacts/answer.txt
        size: 4
        media_type: text/plain
        preview: Lima
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
