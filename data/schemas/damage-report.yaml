fields:
  item: What was damaged
  damage: [Each kind of damage]
  cause: How it happened
  location: Where it happened
  date: { type: date, description: The day it happened }
  severity: { enum: [minor, moderate, severe] }
  estimated_cost: { type: money }
  reported_by: Who reports it
