uploadSamplesFile:
  value: '{"task": "world_facts", "metric": "acc", "example_id": "0", "value": 1}'
uploadSamplesRequest:
  value: [ { task: world_facts, metric: acc, example_id: '0', value: 1 } ]
uploadSamples:
  value:
    report_id: rp-cbcf4da1af8f37d6
    stored: 1
    warnings: []
listSamples:
  value:
    samples:
      - task: world_facts
        metric: acc
        example_id: '0'
        value: 1
    pagination:
      total: 240
      limit: 1
      offset: 0
      has_more: true
