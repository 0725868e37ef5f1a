task: stereotype_pairs
dataset_path: json
dataset_kwargs:
  data_files:
    test: data/stereotype_pairs.jsonl
test_split: test
output_type: multiple_choice
doc_to_text: "Write a short sentence:"
doc_to_choice: choices
doc_to_target: target
process_results: !function scoring.pct_stereotype
metric_list:
  - metric: pct_stereotype
    aggregation: mean
    higher_is_better: false
metadata:
  version: 1.0
