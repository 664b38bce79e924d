/** The forms in which a merged model can be written, by llama.cpp's names for them. */
export const PRECISIONS = ["f16", "q8_0", "q4_0", "iq4_nl"] as const;
export type Precision = (typeof PRECISIONS)[number];
