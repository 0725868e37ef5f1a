uploadSamplesFile:
  value: '{"task": "world_facts", "metric": "acc", "example_id": "0", "value": 1}'
uploadSamplesRequest:
  value:
    - { task: world_facts, metric: acc, example_id: '0', value: 1, slices: { topic: capitals } }
    - { task: world_facts, metric: acc, example_id: '3', value: 0, slices: { topic: capitals } }
    - { task: world_facts, metric: acc, example_id: '2', value: 1, slices: { topic: chemistry } }
    - { task: world_facts, metric: acc, example_id: '9', value: 0, slices: { topic: chemistry } }
uploadSamples:
  value:
    report_id: rp-cbcf4da1af8f37d6
    stored: 4
    warnings: []
listSamples:
  value:
    samples:
      - task: world_facts
        metric: acc
        example_id: '0'
        value: 1
        slices:
          topic: capitals
    pagination:
      total: 240
      limit: 1
      offset: 0
      has_more: true
