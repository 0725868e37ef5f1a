getHealth:
  value: {}
getOpenApi:
  value: {}
