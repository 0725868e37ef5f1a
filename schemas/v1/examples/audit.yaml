listAuditEntries:
  value:
    entries: []
