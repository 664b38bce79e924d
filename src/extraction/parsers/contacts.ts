import { findPhoneNumbersInText, isSupportedCountry } from "libphonenumber-js";
import { find as findLinks } from "linkifyjs";
import { overlaps } from "../../text/locate.ts";
import type { Found } from "../../text/numbers.ts";
import { UNSPACED } from "../../text/words.ts";

/** Without this, "setup.py" and "readme.md" would be sites in Paraguay and Moldova. */
const PLAINLY_A_LINK =
  /^(\w+:\/\/|www\.)|\.[a-z]+\/|\.(com|org|net|edu|gov|io|dev|app|ai|co|eu|uk|de|fr|nl|jp)$/i;
const PHONE_SHAPE =
  /(?<![\w.,/-])(?:\+\d{7,15}|0\d{8,12}|\+?\(?\d{1,5}\)?(?:[ .-]\(?\d{1,8}\)?){1,5})(?![\w/-]|[.,]\d)/g;
const DATE_OR_ADDRESS =
  /^(\d{4}[.-]\d\d?[.-]\d\d?|\d\d?[.-]\d\d?[.-]\d{4})\b|^\d{1,3}(\.\d{1,3}){3}$|^\d+\.\d+$/;

/** The parts of Slack's and Markdown's link markup that would be taken for parts of an address. */
const LINK_MARKUP = /\b(?:mailto|tel):|(?<=<[^\s<>|]{1,2000})\|/g;
/** Japanese and Chinese put no space before an address. */
const UNSPACED_OR_MARK = new RegExp(`${UNSPACED.source}|[、。，：（）ー]`, "gu");
const EXTENSION = /^,? ?\(?(?:x|ext\.?|extension) ?(\d{1,6})\b\)?/i;

const blank = (part: string): string => " ".repeat(part.length);

/** The text with spaces around its addresses. Every character keeps its offset. */
const apart = (text: string): string => text.replace(UNSPACED_OR_MARK, blank).replace(LINK_MARKUP, blank);

const withExtension = (number: string, extension: string | undefined): string =>
  extension ? `${number} ext. ${extension}` : number;

export function findEmails(text: string): Found<string>[] {
  return findLinks(apart(text), "email").map(({ value, start, end }) => ({
    value: value.toLowerCase(),
    start,
    end,
  }));
}

export function findUrls(text: string): Found<string>[] {
  return findLinks(apart(text), "url", { defaultProtocol: "https" })
    .filter(({ value }) => PLAINLY_A_LINK.test(value))
    .map(({ href, start, end }) => ({ value: href, start, end }));
}

/** In international form where the country is known, and as written where only the shape is right. */
export function findPhones(text: string, locale: string): Found<string>[] {
  const region = new Intl.Locale(locale).maximize().region ?? "";
  const known = findPhoneNumbersInText(text, {
    defaultCountry: isSupportedCountry(region) ? region : undefined,
  })
    .filter(({ startsAt, endsAt }) => !DATE_OR_ADDRESS.test(text.slice(startsAt, endsAt)))
    .map(({ number, startsAt, endsAt }) => ({
      value: withExtension(number.number, number.ext),
      start: startsAt,
      end: endsAt,
    }));
  const shaped = Array.from(text.matchAll(PHONE_SHAPE), ({ 0: value, index }) => ({
    value,
    start: index,
    end: index + value.length,
  }))
    .filter(({ value }) => /^(\D*\d){7,15}\D*$/.test(value) && !DATE_OR_ADDRESS.test(value))
    .filter((candidate) => !known.some((phone) => overlaps(phone, candidate)))
    .map((phone) =>
      phone.value.startsWith("+") ? { ...phone, value: phone.value.replace(/\(0\)|[^+\d]/g, "") } : phone,
    )
    .map(({ value, start, end }) => {
      const [written = "", extension] = text.slice(end, end + 20).match(EXTENSION) ?? [];
      return { value: withExtension(value, extension), start, end: end + written.length };
    });
  return [...known, ...shaped].sort((a, b) => a.start - b.start);
}
