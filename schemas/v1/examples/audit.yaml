listAuditEntries:
  value:
    entries:
      - id: 38
        created_at: 2026-12-21T09:00:00.000Z
        action: delete
        record_type: policy
        record_id: classroom
        actor:
          type: caller
          id: operator
        before:
          id: classroom
          name: Classroom
          description: For tutors that pupils use on their own.
          thresholds:
            world_facts:
              acc:
                - impact: high
                  max: 0.9
                  interpretation: Pupils would learn wrong facts.
                - impact: low
                  min: 0.9
    pagination:
      total: 2
      limit: 1
      offset: 0
      has_more: true
