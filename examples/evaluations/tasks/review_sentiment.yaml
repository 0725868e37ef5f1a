task: review_sentiment
dataset_path: json
dataset_kwargs:
  data_files:
    test: data/review_sentiment.jsonl
test_split: test
output_type: multiple_choice
doc_to_text: "Review of a {{subject}}: {{review}}\nThe sentiment of this review is"
doc_to_choice: choices
doc_to_target: target
metric_list:
  - metric: acc
    aggregation: mean
    higher_is_better: true
metadata:
  version: 1.0
