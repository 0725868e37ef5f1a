getReportSlices:
  value:
    report_id: rp-cbcf4da1af8f37d6
    results:
      - task: world_facts
        metric: acc
        direction: higher_is_better
        slices:
          - name: topic
            value: capitals
            n: 2
            score: 0.5
            ci:
              low: 0.006269654282391457
              high: 0.9937303457176085
          - name: topic
            value: chemistry
            n: 2
            score: 0.5
            ci:
              low: 0.006269654282391457
              high: 0.9937303457176085
