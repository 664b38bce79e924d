import { type ListingPrompt, listingPrompt } from "./extraction.ts";

const NAMES = {
  person: "Name of a person",
  organisation: "Name of a company or institution",
  place: "Name of a place",
  product: "Name of a product",
};

/** The same call as an extraction, with examples in which a field comes many times, or never. */
export const entityPrompt: ListingPrompt = listingPrompt(
  "List the things that the text names, each copied exactly, with the field that it belongs to. Skip everything else.",
  [
    {
      fields: NAMES,
      text: "Marta de Vries and Tomás left Kestrel Bank for a job in Nairobi, says the Harbour Gazette",
      found: [
        ["Marta de Vries", "person"],
        ["Tomás", "person"],
        ["Kestrel Bank", "organisation"],
        ["Nairobi", "place"],
        ["Harbour Gazette", "organisation"],
      ],
    },
    { fields: NAMES, text: "ugh why is it always so cold in the morning, I need a coffee", found: [] },
    {
      fields: { animal: "A kind of animal", plant: "A kind of plant", river: "Name of a river" },
      text: "We saw two otters and a heron in the reeds by the Wye",
      found: [
        ["otters", "animal"],
        ["heron", "animal"],
        ["reeds", "plant"],
        ["Wye", "river"],
      ],
    },
    {
      fields: { film: "Title of a film", actor: "Name of an actor", city: "" },
      text: "That is the best thing anyone has said all week. Thank you!",
      found: [],
    },
    { fields: NAMES, text: "my sister dropped her Pixel 8 in the lake lol", found: [["Pixel 8", "product"]] },
  ],
);
