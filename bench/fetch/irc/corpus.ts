import { sortBy } from "es-toolkit";
import type { Source } from "../downloads.ts";

export const CORPUS: Source = { repository: "jkkummerfeld/irc-disentanglement", revision: "82ed04f" };

/** Where a log and its annotation are in the corpus. */
export interface LogFiles {
  /** Such as 2005-07-06_14 or rust.0. The names of the #ubuntu logs begin with their date. */
  name: string;
  channel: string;
  log: string;
  annotation: string;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

const ubuntu = (split: string, name: string): LogFiles => ({
  name,
  channel: "ubuntu",
  log: `data/${split}/${name}.raw.txt`,
  annotation: `data/${split}/${name}.annotation.txt`,
});

const trainingPart = (part: string, dates: string): LogFiles[] =>
  words(dates).map((date) => ubuntu("train", `${date}.train-${part}`));

export const DEV = words(`
  2004-11-15_03 2005-06-27_12 2005-08-08_01 2008-12-11_11 2009-02-23_10
  2009-03-03_10 2009-10-01_17 2011-05-29_19 2011-11-13_02 2016-12-19_20
`).map((name) => ubuntu("dev", name));

export const TEST = words(`
  2005-07-06_14 2007-01-11_12 2007-12-01_03 2008-07-14_18 2010-08-17_18
  2013-09-01_02 2014-06-18_13 2015-03-18_05 2016-02-22_17 2016-06-08_07
`).map((name) => ubuntu("test", name));

export const OTHER_CHANNELS = ["mediawiki", "rust", "stripe", "ubuntu-meeting"].flatMap((channel) =>
  [0, 1, 2].map(
    (sample): LogFiles => ({
      name: `${channel}.${sample}`,
      channel,
      log: `data/new-domains/${channel}.${sample}.ascii.txt`,
      annotation: `data/new-domains/${channel}.${sample}.annotation.txt`,
    }),
  ),
);

/** The corpus's last training logs are in the chat set, so nothing is trained on them. */
const HELD_OUT = "2017-02-06 2017-03-02 2017-03-23 2017-05-09 2017-07-15 2017-09-02 2018-02-27";

export const CHAT = [
  ...[...DEV, ...TEST].filter(({ name }) => name >= "2008"),
  ...trainingPart("c", HELD_OUT),
  ...OTHER_CHANNELS,
];

const TRAINING_DATES = {
  a: `
    2005-02-08 2005-05-19 2005-06-20 2005-07-25 2006-02-24 2006-06-01 2006-06-05 2006-08-23 2006-12-10
    2007-01-19 2007-06-04 2007-06-17 2007-07-03 2007-08-19 2007-09-07 2007-12-17 2008-04-20 2008-04-27
    2008-04-30 2008-06-03 2009-01-05 2009-03-25 2010-02-13 2010-08-05 2010-08-29 2011-04-28 2011-08-17
    2012-02-03 2012-05-04 2012-05-20 2012-06-02 2012-11-24 2012-11-30 2012-12-15 2013-01-11 2013-01-30
    2013-02-24 2013-05-05 2013-05-07 2013-05-19 2013-07-10 2013-07-19 2013-08-30 2013-09-12 2013-10-04
    2013-10-11 2013-10-28 2013-12-02`,
  b: `
    2015-01-20 2015-02-04 2015-04-19 2015-06-12 2015-08-10 2015-09-25 2015-10-14 2015-10-19 2015-11-26
    2015-12-28`,
  c: `
    2004-12-25 2005-02-06 2005-02-27 2005-05-14 2005-06-06 2005-06-12 2005-06-16 2005-07-29 2005-09-26
    2005-10-07 2005-10-12 2005-12-03 2005-12-04 2005-12-16 2005-12-23 2006-01-02 2006-01-12 2006-02-20
    2006-02-28 2006-03-05 2006-05-02 2006-05-15 2006-05-27 2006-05-29 2006-06-08 2006-06-21 2006-06-28
    2006-07-01 2006-08-06 2006-08-11 2006-08-13 2006-08-15 2006-09-13 2006-09-24 2006-11-01 2006-12-06
    2006-12-20 2007-01-12 2007-01-21 2007-01-29 2007-02-06 2007-02-07 2007-02-15 2007-06-01 2007-08-22
    2007-08-24 2007-10-24 2008-01-02 2008-01-03 2008-02-07 2008-02-14 2008-03-01 2008-05-24 2008-07-03
    2008-10-02 2009-05-04 2009-05-08 2009-07-02 2009-11-13 2009-12-05 2010-01-04 2010-03-08 2010-03-20
    2010-04-12 2010-05-30 2010-06-21 2010-08-15 2010-10-17 2010-10-27 2011-02-13 2011-02-23 2011-03-18
    2011-04-14 2011-04-17 2011-08-22 2011-11-24 2011-12-07 2012-03-24 2012-06-20 2013-05-28 2013-08-29
    2013-09-16 2014-01-08 2014-08-14 2014-09-29 2014-12-21 2014-12-27 2015-05-08`,
};

export const TRAIN = sortBy(
  Object.entries(TRAINING_DATES).flatMap(([part, dates]) => trainingPart(part, dates)),
  ["name"],
);
