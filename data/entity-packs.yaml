# Model-written. The kinds of entity that find_entities looks for. One with a `type` is found by a parser.
general:
  person: Name of a person
  organisation: Name of a company, team or institution
  place: Name of a city, country or other place
  product: Name of a product
  date: { type: date }
  money: { type: money }
software:
  application:
    description: Name of a program or service
    attributes: { version: Its version number }
  library:
    description: Name of a library, framework or package
    attributes: { version: Its version number }
  language: A programming language
  operating_system:
    description: An operating system
    attributes: { version: Its version number }
  error: An error message or code
  file: A file's name or path
  link: { type: url }
medical:
  drug:
    description: Name of a medicine
    attributes: { dose: How much is taken, frequency: How often it is taken, route: How it is taken }
  condition: A disease or diagnosis
  symptom: A symptom
  procedure: A test, operation or treatment
  body_part: A part of the body
  date: { type: date }
legal:
  party:
    description: Name of a person or company in the case or contract
    attributes: { role: "Its role, such as plaintiff or tenant" }
  court: Name of a court
  judge: Name of a judge
  law: A statute, regulation or section
  case: A case's name or number
  date: { type: date }
  money: { type: money }
financial:
  company:
    description: Name of a company or bank
    attributes: { ticker: Its stock symbol }
  metric:
    description: A financial measure, such as revenue or margin
    attributes: { change: How much it rose or fell, period: The quarter or year }
  instrument: A share, bond, fund or coin
  date: { type: date }
  money: { type: money }
shopping:
  product:
    description: A thing that is bought or sold
    attributes: { colour: Its colour, size: Its size, quantity: { type: integer }, price: { type: money } }
  brand: Name of a brand
  shop: Name of a shop
  money: { type: money }
