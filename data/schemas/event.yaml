fields:
  event: What the event is called
  date: The day it takes place
  time: The time it starts
  place: Where it takes place
  organiser: Who runs it
  link: Where to sign up or read more
