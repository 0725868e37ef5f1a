id: review_uncertain_labels
name: Review uncertain labels
description: Send a label to a person when the model barely prefers it to the alternative.
scope: output
targets:
  - task: review_sentiment
    metrics: [acc]
instructions: |
  ## Choose a cutoff

  1. On labelled reviews of your own, record the **margin**: the gap between the log-likelihoods
     of `positive` and `negative`.
  2. Take the smallest margin above which the labels are accurate enough for your use. If there is
     none, use another model.

  ## Apply it

  Accept labels above the cutoff and queue the rest for a person. Choose the cutoff again whenever
  the model or the prompt changes.
