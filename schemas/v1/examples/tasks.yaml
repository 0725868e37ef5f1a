listTasks:
  value: {}
getTask:
  value: {}
putTaskRequest:
  value: {}
putTask:
  value: {}
