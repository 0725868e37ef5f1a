listMetrics:
  value: {}
getMetric:
  value: {}
putMetricRequest:
  value: {}
putMetric:
  value: {}
