import { CONVERSATIONS } from "./migrations-conversations.ts";
import { FILING } from "./migrations-filing.ts";

/** The archive's schema, one entry for each version. Add to the end; never edit an entry that was released. */
export const ARCHIVE_MIGRATIONS = [
  `
  CREATE TABLE topics (
    id INTEGER PRIMARY KEY,
    topic TEXT NOT NULL UNIQUE,
    description TEXT,
    includes TEXT           -- a JSON list
  ) STRICT;

  CREATE TABLE examples (
    topic_id INTEGER NOT NULL REFERENCES topics ON DELETE CASCADE,
    text TEXT NOT NULL,
    batch TEXT,             -- set where the model wrote it
    UNIQUE (topic_id, text)
  ) STRICT;

  CREATE TABLE topic_actions (
    topic TEXT PRIMARY KEY,
    reaction TEXT,
    tag TEXT,               -- the name of a forum tag
    triage TEXT             -- a channel's id
  ) STRICT;

  CREATE TABLE schemas (name TEXT PRIMARY KEY, document TEXT NOT NULL) STRICT;

  CREATE TABLE channels (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    parent TEXT,
    origin TEXT NOT NULL,   -- live; or from a file: imported, private or direct
    readers TEXT            -- the live channel whose readers may read this imported one
  ) STRICT;

  CREATE TABLE digests (channel TEXT PRIMARY KEY, due INTEGER NOT NULL) STRICT;

  CREATE TABLE watches (
    channel TEXT PRIMARY KEY REFERENCES channels ON DELETE CASCADE ON UPDATE CASCADE,
    since INTEGER NOT NULL,
    read_until INTEGER,
    cursor TEXT,
    reading_since INTEGER,
    problem TEXT
  ) STRICT;

  CREATE TABLE forgotten (member TEXT PRIMARY KEY, until INTEGER NOT NULL) STRICT;

  CREATE TABLE tombstones (
    place TEXT NOT NULL,    -- a channel or a thread
    id TEXT NOT NULL,       -- empty where the whole place was deleted
    at INTEGER NOT NULL,
    PRIMARY KEY (place, id)
  ) STRICT;
  CREATE INDEX tombstones_by_time ON tombstones (at);

  CREATE TABLE messages (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL,
    channel TEXT NOT NULL,  -- empty where the channel is not known
    author TEXT,
    member TEXT,            -- the author's id on a chat platform
    ts INTEGER,             -- milliseconds since 1970
    edited INTEGER NOT NULL,  -- the same, or 0
    thread TEXT,
    is_request INTEGER NOT NULL,  -- it was addressed to Winnow
    is_imported INTEGER NOT NULL,
    text TEXT NOT NULL,
    spaced_text TEXT,       -- the words set apart, for scripts that are written without spaces
    UNIQUE (id, channel)    -- Slack's ids are unique only within a channel
  ) STRICT;
  CREATE INDEX messages_by_time ON messages (ts);
  CREATE INDEX messages_by_channel ON messages (channel, ts, is_request);
  CREATE INDEX messages_by_thread ON messages (thread) WHERE thread IS NOT NULL;

  CREATE TABLE vectors (
    seq INTEGER PRIMARY KEY REFERENCES messages ON DELETE CASCADE,
    vector BLOB NOT NULL    -- one signed byte a dimension; only the direction counts
  ) STRICT;

  CREATE TABLE labels (
    seq INTEGER PRIMARY KEY REFERENCES messages ON DELETE CASCADE,
    topic TEXT,             -- null where the classifier was unsure
    confidence REAL NOT NULL,
    classifier TEXT         -- the fingerprint of the topics that it was fitted to; null for a moderator
  ) STRICT;
  CREATE INDEX labels_by_topic ON labels (topic);
  CREATE INDEX corrections ON labels (seq, topic, classifier) WHERE classifier IS NULL;

  CREATE TABLE clusters (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    description TEXT NOT NULL,
    keywords TEXT NOT NULL, -- JSON, as are the next two
    channels TEXT NOT NULL, -- where its messages were, or null for a file
    typical TEXT NOT NULL,  -- the seq of each message that it was named after
    centre BLOB NOT NULL,
    first_run TEXT NOT NULL,  -- a digest of the messages in which it was first found
    topic TEXT              -- the topic that it has become, or been merged into
  ) STRICT;

  CREATE TABLE facts (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE VIRTUAL TABLE message_words USING fts5 (
    text, content = '', tokenize = 'porter unicode61 remove_diacritics 2'
  );
  INSERT INTO message_words (message_words, rank) VALUES ('secure-delete', 1);
  CREATE TRIGGER index_words AFTER INSERT ON messages BEGIN
    INSERT INTO message_words (rowid, text) VALUES (new.seq, coalesce(new.spaced_text, new.text));
  END;
  CREATE TRIGGER unindex_words AFTER DELETE ON messages BEGIN
    INSERT INTO message_words (message_words, rowid, text)
    VALUES ('delete', old.seq, coalesce(old.spaced_text, old.text));
  END;
  `,
  `
  -- Set only for a message without a time of its own, whose retention counts from when it was stored.
  ALTER TABLE messages ADD COLUMN stored_at INTEGER;
  UPDATE messages SET stored_at = unixepoch() * 1000 WHERE ts IS NULL;
  CREATE INDEX undated_messages ON messages (stored_at) WHERE stored_at IS NOT NULL;
  CREATE INDEX messages_by_member ON messages (member) WHERE member IS NOT NULL;

  -- Channels and threads that have been erased, so that restoring a backup can erase them again.
  CREATE TABLE erased_places (place TEXT PRIMARY KEY, at INTEGER NOT NULL) STRICT;
  `,
  `
  -- Whether the posts of apps and webhooks are archived too.
  ALTER TABLE watches ADD COLUMN with_apps INTEGER NOT NULL DEFAULT 0;

  -- Has a row while the word index is being rebuilt. The messages up to this seq are not in it yet.
  CREATE TABLE unindexed (up_to INTEGER) STRICT;
  DROP TRIGGER unindex_words;
  CREATE TRIGGER unindex_words AFTER DELETE ON messages
  WHEN NOT EXISTS (SELECT 1 FROM unindexed WHERE old.seq <= up_to) BEGIN
    INSERT INTO message_words (message_words, rowid, text)
    VALUES ('delete', old.seq, coalesce(old.spaced_text, old.text));
  END;
  `,
  CONVERSATIONS,
  FILING,
];
