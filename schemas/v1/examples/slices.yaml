getReportSlices:
  value:
    report_id: rp-cbcf4da1af8f37d6
    results: []
