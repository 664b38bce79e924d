import { countBy } from "es-toolkit/array";
import type { ArchiveReader } from "../archive/reader.ts";
import { ENGLISH_ENCODER } from "../encoder/embedded-models.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { MULTILINGUAL } from "../settings.ts";
import { languageOf } from "../text/detect-language.ts";
import { gistOf } from "../text/gist.ts";
import { words } from "../text/words.ts";

/** A message of fewer words is often taken for the wrong language. */
const SAMPLE = { messages: 300, leastWords: 4 };
/** English chat with much jargon has a few percent that look like another language. */
const MUCH = { share: 0.2, messages: 5 };

/** What to tell whoever runs Winnow if much of an archive is in languages that its encoder cannot read. */
export async function languageNotice(archive: ArchiveReader, encoder: Encoder): Promise<string | undefined> {
  if (encoder.id !== ENGLISH_ENCODER.id || archive.isBusy) {
    return undefined;
  }
  const gists = (await archive.sample({}, SAMPLE.messages)).map(({ text }) => gistOf(text.slice(0, 1000)));
  const detected = await Promise.all(
    gists.filter((text) => words(text).length >= SAMPLE.leastWords).map(languageOf),
  );
  const sure = detected.filter(({ unsure }) => !unsure);
  const others = sure.flatMap(({ language, language_name }) => (language !== "en" && language_name) || []);
  if (others.length < Math.max(MUCH.messages, MUCH.share * sure.length)) {
    return undefined;
  }
  const [[commonest] = []] = Object.entries(countBy(others, (name) => name)).sort(([, a], [, b]) => b - a);
  const percent = 5 * Math.round((20 * others.length) / sure.length);
  return (
    `About ${percent}% of the messages are not in English. ${commonest} is the commonest other language. ` +
    "The encoder in use reads only English, so topics, search and answers will be poor for them. " +
    `Whoever runs Winnow can set ENCODER_MODEL=${MULTILINGUAL} and start it again.`
  );
}
