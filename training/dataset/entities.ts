import { chunk } from "es-toolkit/array";
import { entityPrompt } from "../../prompts/entities.ts";
import { fieldsOf, listingLessons, type MarkedGroup, writtenGroups } from "./listing.ts";
import type { Group, Workshop } from "./task.ts";

const TEXTS_PER_GROUP = 8;
const MOST_CHARACTERS = 200;

interface Row {
  text: string;
  entities: { text: string; type: string }[];
}

// The sets give only the names of their types. The descriptions are model-written.
const NAMES = {
  person: "Name of a person | people | Someone who is named",
  location: "Name of a city, country or other place | place | A named place",
  organization: "Name of a company, team or institution | organisation | A named firm, club or public body",
};
const SOFTWARE = {
  application: "Name of a program or service | app | A named piece of software",
  library: "Name of a library, framework or package | package | A named code library",
  language: "A programming language | programming_language | Name of a language that code is written in",
  operating_system: "An operating system | os | Name of an operating system",
  device: "A piece of hardware | hardware | A device or a part of one",
  file_name: "A file's name or path | file | Name of a file",
  version: "A version number | release | Number of a release",
  website: "Name of a website | site | A named site on the web",
};

const SETS = [
  { set: "btc", types: NAMES, named: 420, unnamed: 140 },
  { set: "wikigold", types: NAMES, named: 110, unnamed: 10 },
  { set: "stackoverflow-ner", types: SOFTWARE, named: 130, unnamed: 30 },
];

function* publicGroups({ sets, dice }: Workshop): Generator<MarkedGroup> {
  for (const { set, types, named, unnamed } of SETS) {
    // What kind of thing a handle or a hashtag names cannot be told from the text.
    const texts = sets
      .rows<Row>(`entities/${set}`)
      .filter(
        ({ text, entities }) =>
          text.length <= MOST_CHARACTERS && !entities.some((each) => /[@#]\w/.test(each.text)),
      )
      .map(({ text, entities }) => ({
        text,
        values: entities
          .filter(({ type }) => type in types)
          .map((each) => ({ value: each.text, field: each.type })),
      }));
    const drawn = [
      ...dice.sample(
        texts.filter(({ values }) => values.length > 0),
        named,
      ),
      ...dice.sample(
        texts.filter(({ values }) => values.length === 0),
        unnamed,
      ),
    ];
    for (const some of chunk(dice.shuffle(drawn), TEXTS_PER_GROUP)) {
      yield { domain: set, fields: fieldsOf(types), texts: some };
    }
  }
}

export function* entities(workshop: Workshop): Generator<Group> {
  for (const group of [...writtenGroups("entities"), ...publicGroups(workshop)]) {
    yield listingLessons(group, entityPrompt, workshop.dice);
  }
}
