fields:
  issuer: The business that sent it
  customer: Whom it is made out to
  invoice_number: Its number
  date: { type: date, description: The day it was issued }
  due_date: { type: date, description: The day by which it must be paid }
  items:
    - description: The product or service
      quantity: { type: number }
      unit_price: { type: money }
      amount: { type: money, description: What the line costs in all }
  subtotal: { type: money, description: The sum before tax }
  tax: { type: money }
  total: { type: money, description: The amount to pay }
  currency: { type: currency }
