import { createWinnow } from "winnow";
import { orderStatus } from "./order-status.js";

const winnow = createWinnow({ tools: [orderStatus] });
const answer = await winnow.ask("what is the status of order 4471?");
console.log(answer.reply);
await winnow.close();
