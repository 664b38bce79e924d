import { ara, deu, eng, fra, ind, ita, jpn, kor, nld, pol, por, rus, spa, tur, zho } from "stopword";

/** The words of a language that say nothing of a message's subject. The phrases are regular expressions. */
export interface Language {
  stopWords: string[];
  hello: string;
  /** Whom a greeting may be for. */
  audience: string;
  thanks: string;
}

/** The library's lists were made from news and books. The words of chat that they lack are added. */
const including = (listed: string[], more: string): string[] => [...listed, ...more.split(/\s+/)];

export const ENGLISH: Language = {
  stopWords: including(
    eng,
    `again against ain already always anybody anyone anything aren cannot cant couldn d didn does doesn doing don done
    dont down during either else even ever every everyone everything getting gets going hadn hasn haven hello hers hey hi
    im isn its ive just ll m may maybe mine no nor not nothing off ok okay once onto please pls quite re really s she
    shouldn so somebody someone something t thank thanks theirs thing things until upon us ve via wasn weren when whether
    whose why will without won wouldn yeah yes yet yours`,
  ),
  hello: "h+i+|hey+|hello+(?! world)|heya|hiya|howdy|greetings|yo|good (?:morning|afternoon|evening|day)",
  audience: "all|there|guys|folks|everyone|everybody|team|people|friends|y'?all|again",
  thanks:
    "(?:(?:many )?thanks|thank you|thx|tia|cheers|(?:best |kind )?regards)(?: a lot| so much| very much)?(?: in advance)?",
};

/** These share their script with English, and some of their stop words are English words: "die", "bin", "son". */
export const IN_LATIN_SCRIPT: Record<string, Language> = {
  Dutch: {
    stopWords: including(
      nld,
      "alvast bedankt dank even gewoon graag hallo hoi jij jullie krijg waar waarom weet welke",
    ),
    hello: "hoi|goede(?:morgen|middag|navond)",
    audience: "allemaal|iedereen",
    thanks: "(?:alvast )?bedankt|dank ?je ?wel|groetjes",
  },
  French: {
    stopWords: including(
      fra,
      `alors aussi bien bonjour ça cela cet cette comme comment depuis encore fait ils les merci non oui peut peux plus
      pourquoi quand quel quelle quelqu quoi rien salut sans si toujours tous tout très`,
    ),
    hello: "bonjour|bonsoir|salut|coucou",
    audience: "[àa] tous|tout le monde",
    thanks: "merci(?: beaucoup)?(?: d['’]avance)?|cordialement",
  },
  German: {
    stopWords: including(deu, "bitte danke gibt hab hallo moin"),
    hello: "hallo|moin|servus|guten (?:morgen|tag|abend)",
    audience: "zusammen|leute|allerseits",
    thanks: "(?:vielen dank|danke(?: ?schön)?)(?: im voraus)?|viele grüße",
  },
  Indonesian: {
    stopWords: including(ind, "aja gak gimana halo kalo makasih nggak nya sih udah"),
    hello: "(?:halo|hai)(?= semua| teman)|selamat (?:pagi|siang|sore|malam)",
    audience: "semua(?:nya)?|teman-teman",
    thanks: "(?:terima kasih|makasih)(?: banyak| sebelumnya)?",
  },
  Italian: {
    stopWords: including(
      ita,
      "ancora ciao cosa dopo è essere fare già grazie mai molto niente ogni posso può qualcuno quando sempre senza solo",
    ),
    hello: "ciao|buongiorno|buonasera",
    audience: "a tutti|ragazzi",
    thanks: "grazie(?: mille)?(?: in anticipo)?",
  },
  Polish: {
    stopWords: including(pol, "cześć dzięki dziękuję mogę proszę"),
    hello: "cześć|siema|witam|dzień dobry",
    audience: "wszystkim|wszystkich",
    thanks: "(?:z góry )?(?:dzięki|dziękuję)|pozdrawiam",
  },
  Portuguese: {
    stopWords: including(
      por,
      `agora ainda algo alguém aqui consigo é está estão estou fazer foi nada obrigada obrigado oi olá onde pode porque
      posso pra sempre ser sim sobre tá tem tenho todo todos tudo valeu`,
    ),
    hello: "olá|oi(?=[,!]| pessoal| gente| galera)|bom dia|boa (?:tarde|noite)",
    audience: "pessoal|gente|galera",
    thanks: "(?:muito )?obrigad[oa]|valeu",
  },
  Spanish: {
    stopWords: including(
      spa,
      `ahora algo alguien alguna algún aquí así bien cada cómo cuál cuándo cuánto dónde entre era es esa esta está están
      estar estas este esto estos estoy favor fue gracias ha hace hacer han hay he hola les mis nada otra puede puedo sabe
      ser si siempre solo son soy tan tengo tiene todo todos tu tus unas unos yo`,
    ),
    hello: "hola|buenos d[ií]as|buenas(?: tardes| noches)?(?=[,.!]| a todos|$)",
    audience: "a tod[oa]s|gente|chic[oa]s",
    thanks: "(?:muchas )?gracias(?: de antemano)?|saludos",
  },
  Turkish: {
    stopWords: including(tur, "lütfen merhaba selam teşekkürler yok"),
    hello: "merhaba(?:lar)?|selam(?:lar)?|günaydın",
    audience: "arkadaşlar|herkese",
    thanks: "(?:şimdiden )?teşekkür(?:ler| ederim)",
  },
};

export const IN_OTHER_SCRIPTS: Record<string, Language> = {
  Arabic: {
    stopWords: including(ara, "شكرا شكراً مرحبا مرحباً"),
    hello: "مرحباً?|السلام عليكم|صباح الخير|مساء الخير",
    audience: "جميعاً?|يا جماعة",
    thanks: "شكراً?(?: جزيلاً?| مقدماً?)?",
  },
  Chinese: {
    stopWords: including(
      zho,
      "一下 一个 为什么 什么 但是 你好 可以 大家 如何 已经 怎么 我们 我的 是不是 有人 有没有 没 没有 能 要 请问 谢谢 这个 还是 那个",
    ),
    hello: "你们?好|您好|大家好|早上好",
    audience: "各位",
    thanks: "谢谢(?:大家)?|多谢|感谢",
  },
  Japanese: {
    stopWords: including(
      jpn,
      "ありがとう ください こんにちは した すれ たい てる どう ね ませんか ません まし よ 何 私",
    ),
    hello: "こんにちは|こんばんは|おはようございます",
    audience: "皆さん|みなさん",
    thanks: "ありがとう(?:ございます)?|よろしくお願いします",
  },
  Korean: {
    stopWords: including(kor, "감사합니다 안녕하세요 있나요 혹시"),
    hello: "안녕하세요",
    audience: "여러분",
    thanks: "감사합니다|고맙습니다",
  },
  Russian: {
    stopWords: including(rus, "ещё здравствуйте подскажите пожалуйста почему привет спасибо"),
    hello: "(?:всем )?привет|здравствуйте|добрый (?:день|вечер)|доброе утро",
    audience: "всем|ребята",
    thanks: "(?:заранее |большое )?спасибо",
  },
};

/** A regular expression for that part of small talk, in any of the languages. */
export const inAnyLanguage = (part: "hello" | "audience" | "thanks"): string =>
  [ENGLISH, ...Object.values({ ...IN_LATIN_SCRIPT, ...IN_OTHER_SCRIPTS })]
    .map((each) => each[part])
    .join("|");
