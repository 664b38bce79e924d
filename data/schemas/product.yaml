fields:
  product: Its name or model
  brand: Who makes it
  price: { type: money }
  colour: Its colour
  size: Its size or capacity
  features: [Each thing that it has or can do]
  link: Where it is sold
