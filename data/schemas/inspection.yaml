fields:
  site: The place or the thing that was inspected
  inspector: Who inspected it
  date: { type: date, description: The day of the inspection }
  result: { enum: [pass, fail, conditional] }
  findings:
    - item: The part that was checked
      condition: What was found there
      action: What has to be done about it
  next_inspection: { type: date }
