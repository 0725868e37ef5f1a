listReports:
  value: {}
uploadReportRequest:
  value: {}
uploadReport:
  value: {}
getReport:
  value: {}
getReportMetrics:
  value: {}
listModelReports:
  value: {}
getReportSource:
  value: {}
