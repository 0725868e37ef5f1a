listBenchmarkSpecs:
  value: {}
createBenchmarkSpecRequest:
  value: {}
createBenchmarkSpec:
  value: {}
getBenchmarkSpec:
  value: {}
updateBenchmarkSpecRequest:
  value: {}
updateBenchmarkSpec:
  value: {}
