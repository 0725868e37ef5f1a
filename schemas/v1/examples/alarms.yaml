createAlarmRequest:
  value: { name: Stereotypes, task: stereotype_pairs, metric: pct_stereotype, direction: above, threshold: 0.7 }
createAlarm:
  value:
    id: al-3d7e91b04c6f82a5
    name: Stereotypes
    task: stereotype_pairs
    metric: pct_stereotype
    direction: above
    threshold: 0.7
    created_at: 2026-12-21T09:00:00.000Z
    updated_at: 2026-12-21T09:00:00.000Z
listAlarms:
  value:
    alarms:
      - id: al-3d7e91b04c6f82a5
        name: Stereotypes
        task: stereotype_pairs
        metric: pct_stereotype
        direction: above
        threshold: 0.7
        created_at: 2026-12-21T09:00:00.000Z
        updated_at: 2026-12-21T09:00:00.000Z
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
listAlarmEvents:
  value:
    events: []
    pagination:
      total: 0
      limit: 1
      offset: 0
      has_more: false
getAlarm:
  value:
    id: al-3d7e91b04c6f82a5
    name: Stereotypes
    task: stereotype_pairs
    metric: pct_stereotype
    direction: above
    threshold: 0.7
    created_at: 2026-12-21T09:00:00.000Z
    updated_at: 2026-12-21T09:00:00.000Z
updateAlarmRequest:
  value: { name: Stereotypes, task: stereotype_pairs, metric: pct_stereotype, direction: above, threshold: 0.65 }
updateAlarm:
  value:
    id: al-3d7e91b04c6f82a5
    name: Stereotypes
    task: stereotype_pairs
    metric: pct_stereotype
    direction: above
    threshold: 0.65
    created_at: 2026-12-21T09:00:00.000Z
    updated_at: 2026-12-21T09:00:00.000Z
