fields:
  name: The person's name
  role: Their job title
  company: The company or organisation they belong to
  email: E-mail address
  phone: Phone number
  website: Link to their site
