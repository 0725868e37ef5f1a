listModels:
  value: {}
getModel:
  value: {}
putModelRequest:
  value: {}
putModel:
  value: {}
