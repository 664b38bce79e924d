/** The archive's schema, one entry for each version. Add to the end; never edit an entry that was released. */
export const ARCHIVE_MIGRATIONS = [
  `
  CREATE TABLE topics (
    id INTEGER PRIMARY KEY,
    topic TEXT NOT NULL UNIQUE,
    description TEXT
  ) STRICT;

  CREATE TABLE examples (
    topic_id INTEGER NOT NULL REFERENCES topics ON DELETE CASCADE,
    text TEXT NOT NULL,
    UNIQUE (topic_id, text)
  ) STRICT;

  CREATE TABLE messages (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL,
    channel TEXT NOT NULL,  -- empty where the channel is not known
    author TEXT,
    ts INTEGER,             -- milliseconds since 1970
    thread TEXT,
    text TEXT NOT NULL,
    spaced_text TEXT,       -- the words set apart, for scripts that are written without spaces
    UNIQUE (channel, id)    -- Slack's ids are unique only within a channel
  ) STRICT;
  CREATE INDEX messages_by_time ON messages (ts);

  CREATE TABLE vectors (
    seq INTEGER PRIMARY KEY REFERENCES messages ON DELETE CASCADE,
    vector BLOB NOT NULL    -- one signed byte a dimension; only the direction counts
  ) STRICT;

  CREATE TABLE labels (
    seq INTEGER PRIMARY KEY REFERENCES messages ON DELETE CASCADE,
    topic TEXT,             -- null where the classifier was unsure
    confidence REAL NOT NULL,
    classifier TEXT NOT NULL  -- the fingerprint of the topics that it was fitted to
  ) STRICT;
  CREATE INDEX labels_by_topic ON labels (topic);

  CREATE TABLE facts (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE VIRTUAL TABLE message_words USING fts5 (
    text, content = '', tokenize = 'porter unicode61 remove_diacritics 2'
  );
  CREATE TRIGGER index_words AFTER INSERT ON messages BEGIN
    INSERT INTO message_words (rowid, text) VALUES (new.seq, coalesce(new.spaced_text, new.text));
  END;
  CREATE TRIGGER unindex_words AFTER DELETE ON messages BEGIN
    INSERT INTO message_words (message_words, rowid, text)
    VALUES ('delete', old.seq, coalesce(old.spaced_text, old.text));
  END;
  `,
];
