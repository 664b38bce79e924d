import { EventEmitter } from "node:events";

/** What this process does, for whoever keeps its metrics. Nothing in it is anyone's text. */
export const metricsEvents = new EventEmitter<{
  tool: [name: string, seconds: number];
  failure: [doing: string, code: string];
  sorted: [messages: number, unsure: number];
}>();
