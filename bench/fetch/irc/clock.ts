import { DAY_MS } from "../../../src/base/durations.ts";
import type { Said } from "./line.ts";

/**
 * Gives the times of a log's messages, asked for in order. Lines without a date begin on the day in the log's name.
 * The older logs have a twelve-hour clock, so one that goes back is moved on by half a day at a time.
 */
export function clockFor(logName: string): (said: Said) => string {
  let latest = 0;
  return ({ date, time }) => {
    if (date) {
      return `${date}T${time}Z`;
    }
    let moment = Date.parse(`${logName.slice(0, 10)}T${time}Z`);
    while (moment < latest) {
      moment += DAY_MS / 2;
    }
    latest = moment;
    return new Date(moment).toISOString().replace(".000", "");
  };
}
