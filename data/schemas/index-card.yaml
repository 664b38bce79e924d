# A card from a library's or an archive's catalogue.
fields:
  title: The work's title
  author: Who wrote or made it
  year: { type: integer, description: The year it was published }
  publisher: Who published it
  place: Where it was published
  call_number: Its shelf mark
  subjects: [Each subject heading]
