listPolicies:
  value: {}
getPolicy:
  value: {}
putPolicyRequest:
  value: {}
putPolicy:
  value: {}
