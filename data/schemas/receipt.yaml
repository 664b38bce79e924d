fields:
  company: The shop or business that issued it
  address: Its address
  date: { type: date, description: The day of the purchase }
  items:
    - description: What was bought
      quantity: { type: number }
      amount: { type: money, description: What the line costs in all }
  subtotal: { type: money, description: The sum before tax }
  tax: { type: money }
  total: { type: money, description: The amount to pay }
  currency: { type: currency }
