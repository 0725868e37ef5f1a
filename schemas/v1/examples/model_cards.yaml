listModelCards:
  value: {}
getModelCard:
  value: {}
