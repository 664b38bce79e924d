// Model-written chat on five subjects.

export const SUBJECTS = {
  refund: [
    "I want a refund for the double charge on my card",
    "you billed me twice, please refund one payment",
    "how long does a refund take to reach my card?",
    "my invoice shows a charge that I never agreed to",
    "can I get my money back for last month's payment?",
    "the refund you promised is not on my bank statement",
    "why was my card charged after I cancelled?",
    "please send the invoice for that payment again",
  ],
  password: [
    "I forgot my password and cannot log in",
    "the password reset email never arrives",
    "my account is locked after three wrong passwords",
    "the login page rejects my new password",
    "how do I change the password of my account?",
    "two-factor code is refused when I sign in",
    "the reset link for my password has expired",
    "I keep getting logged out of my account",
  ],
  parcel: [
    "my parcel has not been delivered yet",
    "the courier left the parcel at the wrong house",
    "tracking says delivered but there is no parcel",
    "how long does shipping to Norway take?",
    "the parcel arrived crushed and wet",
    "can I change the delivery address of my package?",
    "my package has been stuck at the depot for a week",
    "which courier ships your parcels abroad?",
  ],
  tomato: [
    "my tomato plants have yellow leaves",
    "when should I plant tomato seedlings outside?",
    "how often do tomatoes need watering in summer?",
    "slugs are eating the seedlings in my garden",
    "which compost is best for growing tomatoes?",
    "the tomatoes in my greenhouse will not ripen",
    "should I prune the side shoots of tomato plants?",
    "aphids have covered the leaves of my plants",
  ],
  guitar: [
    "which strings suit an acoustic guitar best?",
    "my guitar will not stay in tune",
    "barre chords on the guitar hurt my fingers",
    "the low string buzzes on the third fret",
    "is a small amp enough for electric guitar practice?",
    "how do I lower the action of my guitar neck?",
    "what chords should a new guitarist learn first?",
    "I snapped a string while tuning my guitar",
  ],
};

export const FILLER = ["thanks!", "+1", "lol", "ok cool", "👍", "good morning all", "thank you so much"];

export const textsOn = (...subjects) => subjects.flatMap((subject) => SUBJECTS[subject]);

export const subjectOf = (text) =>
  Object.keys(SUBJECTS).find((subject) => SUBJECTS[subject].some((own) => text.includes(own)));
