import { describe, expect, it } from "vitest";
import { openWinnow, TOPICS } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { textsOn } from "../subjects.ts";

const real = openWinnow({ topics: TOPICS });
const server = await modelServer();
const scripted = openWinnow({ topics: TOPICS, llmApiUrl: server.url });

const WIFI = [
  "the wifi keeps dropping",
  "no wifi signal upstairs",
  "my router restarts every hour",
  "the router will not connect to wifi",
];

describe("name_cluster", () => {
  const nameWith = (topic_name, topic_description = "About it.", messages = WIFI) => {
    server.script = [calls("name_topic", { topic_name, topic_description })];
    return scripted.run("name_cluster", { messages });
  };

  it.each([
    ["Moving from a Node.js router to a React router.", /^Messages about /],
    ["Wifi that drops during the harvest.", /^Messages about /],
    ["Problems with a wireless router that drops the connection.", /^Problems with/],
  ])("lets no description bring in what the messages lack: %s", async (description, shown) => {
    expect((await nameWith("Wifi Router", description)).topic_description).toMatch(shown);
  });

  it("gives a specific name, a sentence, and keywords from the messages", {
    tags: "language-model",
  }, async () => {
    const { topic_name, topic_description, keywords } = await real.run("name_cluster", { messages: WIFI });
    expect(topic_name).toMatch(/^\S+( \S+){1,3}$/);
    expect(topic_name).toMatch(/wi-?fi|router/i);
    expect(topic_description).toMatch(/^[^.]+\.$/);
    expect(keywords.slice(0, 2).sort()).toEqual(["router", "wifi"]);
    for (const keyword of keywords) {
      expect(WIFI.join("\n")).toContain(keyword);
    }
  });

  it.each(["General", "Other", "Miscellaneous Questions", "Parking Permits"])(
    "falls back on keywords for '%s'",
    async (name) => {
      expect((await nameWith(name)).topic_name).toMatch(/^(Wifi Router|Router Wifi)$/);
    },
  );

  it("cuts a name to four words and a description to one sentence", async () => {
    expect(
      await nameWith("general wifi problems with the router at home", "Wifi fails. It is bad."),
    ).toMatchObject({
      topic_name: "Wifi Problems Router Home",
      topic_description: "Wifi fails.",
    });
    expect((await nameWith("Resetting the wifi of routers")).topic_name).toBe("Resetting Wifi of Routers");
  });

  it.each([
    ["Wifi Not Working At Home", "Wifi Not Working Home"],
    ["Home Wifi Router Not Connecting", "Wifi Router Not Connecting"],
  ])("keeps the sense of %j", async (name, shorter) => {
    expect((await nameWith(name)).topic_name).toBe(shorter);
  });

  it.each([
    ["Router Und Wlan", /^Router und Wlan$/],
    ["Und Router", /^(Router \S+|\S+ Router)$/],
  ])("knows the stop words of the messages' language in %j", async (name, tidied) => {
    const messages = ["der Router und das Wlan sind weg", "mein Router ist aus und das Wlan auch"];
    const { topic_name } = await nameWith(name, "Router.", messages);
    expect(topic_name).toMatch(tidied);
    expect(topic_name).not.toMatch(/Und|Messages/);
  });

  it("writes a word with capitals inside as the members do", async () => {
    const messages = ["my PETG is NOT sticking", "PETG will NOT stay on the bed", "PETG STICKING BADLY"];
    expect((await nameWith("PetG Not Sticking", "It lifts.", messages)).topic_name).toBe("PETG Not Sticking");
  });

  it("shows the model four messages, within its context", async () => {
    const many = Array.from(
      { length: 300 },
      (_, index) => `wifi ${(index * 7919).toString(36)} ${"無線".repeat(index % 100)} fails at ${index}`,
    );
    await nameWith("Wifi Failures", "About it.", many);
    expect(server.requests.at(-1).messages.at(-1).content.match(/^- /gm)).toHaveLength(4);
  });
});

describe("expand_query", () => {
  it("keeps the member's words first, adds others, and hints at the topic", {
    tags: "language-model",
  }, async () => {
    const { expanded_query, topic_hint } = await real.run("expand_query", { query: "Forgot password" });
    expect(expanded_query).toMatch(/^Forgot password \w/);
    expect(topic_hint).toBe("Login");
  });

  it("adds the community's own words, and drops repeats and strays", async () => {
    await scripted.import(
      [
        "the zorblax sync job is stuck again",
        "sync is slow since zorblax was updated",
        "restart zorblax when sync hangs",
      ].map((text) => ({ text })),
    );
    server.script = [calls("add_terms", { terms: ["syncing", "synchronization", "slow", "banana bread"] })];
    const { expanded_query, topic_hint } = await scripted.run("expand_query", { query: "sync stuck" });
    expect(expanded_query).toMatch(/^sync stuck .*zorblax/);
    expect(expanded_query).not.toMatch(/syncing|synchronization|banana/);
    expect(topic_hint).toBeNull();
  });
});

describe("discover_topics", () => {
  it("names each cluster after its own subject", { tags: "language-model" }, async () => {
    const { clusters } = await real.run("discover_topics", { messages: textsOn("tomato", "guitar") });
    expect(
      clusters.map(({ topic_name }) => topic_name.match(/tomato|guitar/i)?.[0].toLowerCase()).sort(),
    ).toEqual(["guitar", "tomato"]);
  });
});

describe("generate_examples", () => {
  it("writes as many new messages as asked, all on the topic", { tags: "language-model" }, async () => {
    const { examples } = await real.run("generate_examples", { topic: "shipping", count: 5 });
    expect(new Set([...examples, ...TOPICS[2].examples]).size).toBe(8);
    for (const text of examples) {
      expect((await real.run("classify_message", { text })).primary_topic).toBe("Shipping");
    }
  });

  it("replaces copies, near-copies and messages of another topic", async () => {
    const kept = [
      "Which courier delivers orders to Spain?",
      "The package was delivered to the wrong address.",
    ];
    server.script = [
      calls("write_messages", {
        messages: [
          "my parcel has not arrived",
          "My parcel has still not arrived!",
          "I need to reset my password",
          kept[0],
        ],
      }),
      calls("write_messages", {
        messages: [
          "which courier delivers orders to Spain",
          "What a lovely sunset tonight",
          "how do I track a shipment that went to the old address address address",
          kept[1],
        ],
      }),
    ];
    expect(await scripted.run("generate_examples", { topic: "Shipping", count: 2 })).toEqual({
      examples: kept,
    });
  });

  it("gives up on a model that has nothing new to say", async () => {
    server.script = [calls("write_messages", { messages: ["my parcel has not arrived"] })];
    await expect(scripted.run("generate_examples", { topic: "Shipping" })).rejects.toThrow(/nothing new/);
  });
});

it.each(["billing", "refunds", "lost keys"])(
  "generates examples for the bare name %j",
  { tags: "language-model" },
  async (topic) => {
    expect((await openWinnow().run("generate_examples", { topic, count: 3 })).examples).toHaveLength(3);
  },
);
