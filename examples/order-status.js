import { defineTool } from "winnow";
import { z } from "zod";

const orders = new Map([[4471, "has shipped"]]);

export const orderStatus = defineTool({
  name: "order_status",
  description: "Look up the status of an order.",
  input: z.object({ order: z.number().int().describe("The order's number") }),
  output: z.object({ status: z.string() }),
  examples: [{ request: "where is order 1200?", input: { order: 1200 } }],
  run: ({ order }) => ({ status: orders.get(order) ?? "was not found" }),
  view: ({ status }, { order }) => ({ text: `Order ${order} ${status}.` }),
});
