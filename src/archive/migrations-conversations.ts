/**
 * Version 4 of the archive. Conversations are derived from messages, and triggers record what has to be worked out
 * again. So no way of adding, moving or erasing a message can leave them stale, and the work resumes after any stop.
 */
export const CONVERSATIONS = `
  ALTER TABLE messages ADD COLUMN reply_to TEXT;
  -- Orders messages of the same time.
  ALTER TABLE messages ADD COLUMN turn INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE messages ADD COLUMN moment INTEGER AS (coalesce(ts, 0));
  -- The conversation that a message outside any thread continues.
  ALTER TABLE messages ADD COLUMN linked_to TEXT;
  ALTER TABLE messages ADD COLUMN conversation TEXT AS (coalesce(thread, linked_to, id));
  ALTER TABLE messages ADD COLUMN in_timeline INTEGER AS (coalesce(thread, id) = id);
  CREATE INDEX messages_by_conversation ON messages (channel, conversation, moment, turn, seq);
  CREATE INDEX messages_by_reply ON messages (reply_to) WHERE reply_to IS NOT NULL;
  CREATE INDEX timelines ON messages (channel, in_timeline, moment, turn, seq);

  CREATE TABLE conversations (
    seq INTEGER PRIMARY KEY,  -- the message that stands for it: its question, or its first telling one
    place TEXT NOT NULL,      -- the channel and the conversation of its messages
    key TEXT NOT NULL,
    size INTEGER NOT NULL,
    people INTEGER NOT NULL,
    started INTEGER,
    ended INTEGER,
    status TEXT,              -- unanswered, answered or solved; null unless it is a question
    vagueness REAL NOT NULL,
    best INTEGER,             -- the reply that settles it
    answer TEXT NOT NULL,     -- a JSON list of the seqs over which that answer runs
    confidence REAL NOT NULL,
    answered INTEGER,         -- the time of the first answer
    UNIQUE (place, key)
  ) STRICT;
  CREATE INDEX conversations_by_status ON conversations (status, started);
  CREATE INDEX conversations_by_start ON conversations (started);
  CREATE INDEX conversations_by_end ON conversations (ended);

  CREATE TABLE question_parts (
    part INTEGER PRIMARY KEY,
    question INTEGER NOT NULL REFERENCES conversations ON DELETE CASCADE
  ) STRICT;
  CREATE INDEX parts_by_question ON question_parts (question);

  CREATE TABLE marks (
    channel TEXT NOT NULL,
    id TEXT NOT NULL,         -- the message's
    kind TEXT NOT NULL,
    member TEXT NOT NULL,     -- empty where it does not matter who made it
    by_moderator INTEGER NOT NULL,
    at INTEGER NOT NULL,
    PRIMARY KEY (channel, id, kind, member)
  ) STRICT;

  -- The reaction and the forum tag that mean "solved", where a moderator has named them.
  CREATE TABLE solved_signs (sign TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE TABLE help_channels (
    channel TEXT PRIMARY KEY,
    suggests_since INTEGER,
    triage TEXT,              -- the channel to which a question goes that has waited too long
    wait_ms INTEGER,
    triage_since INTEGER
  ) STRICT;

  CREATE TABLE suggestions (
    channel TEXT NOT NULL,
    question TEXT NOT NULL,   -- the id of the message that it replies to
    sources TEXT NOT NULL,    -- a JSON list of the seqs of the messages that it quotes
    passage INTEGER,
    reply TEXT,               -- its own id
    posted TEXT,              -- what the platform needs to take it back; null unless it stands in the channel
    outcome TEXT,             -- helped or wrong
    PRIMARY KEY (channel, question)
  ) STRICT;
  CREATE INDEX suggestions_by_reply ON suggestions (reply);

  CREATE TABLE documents (name TEXT PRIMARY KEY, title TEXT NOT NULL) STRICT;
  CREATE TABLE passages (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    document TEXT NOT NULL REFERENCES documents ON DELETE CASCADE,
    heading TEXT NOT NULL,
    text TEXT NOT NULL,
    url TEXT,
    vector BLOB NOT NULL
  ) STRICT;
  CREATE INDEX passages_by_document ON passages (document);

  -- Places in a timeline from which messages have to be linked again. The message there may be gone.
  CREATE TABLE unlinked (
    channel TEXT NOT NULL, moment INTEGER NOT NULL, turn INTEGER NOT NULL, seq INTEGER NOT NULL,
    PRIMARY KEY (channel, moment, turn, seq)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE unjudged (channel TEXT NOT NULL, key TEXT NOT NULL, UNIQUE (channel, key)) STRICT;

  -- Inserting into this view notes that a message has come, gone or moved.
  CREATE VIEW changed_message (seq, id, channel, moment, turn, thread, reply_to, conversation) AS
    SELECT 0, '', '', 0, 0, '', '', '';
  CREATE TRIGGER note_change INSTEAD OF INSERT ON changed_message BEGIN
    INSERT INTO unjudged VALUES (new.channel, new.conversation) ON CONFLICT DO NOTHING;
    INSERT INTO unlinked SELECT new.channel, new.moment, new.turn, new.seq
      WHERE coalesce(new.thread, new.id) = new.id AND (new.moment != 0 OR new.reply_to IS NOT NULL)
      ON CONFLICT DO NOTHING;
    INSERT INTO unlinked SELECT channel, moment, turn, seq FROM messages INDEXED BY messages_by_reply
      WHERE reply_to = new.id AND channel = new.channel AND thread IS NULL ON CONFLICT DO NOTHING;
    -- A message opens a conversation of its own for as long as it has a thread.
    INSERT INTO unlinked SELECT channel, moment, turn, seq FROM messages
      WHERE id = new.thread AND channel = new.channel AND thread IS NULL AND NOT EXISTS
        (SELECT 1 FROM messages INDEXED BY messages_by_thread
         WHERE thread = new.thread AND channel = new.channel AND seq != new.seq)
      ON CONFLICT DO NOTHING;
  END;

  CREATE TRIGGER message_added AFTER INSERT ON messages BEGIN
    INSERT INTO changed_message
    VALUES (new.seq, new.id, new.channel, new.moment, new.turn, new.thread, new.reply_to, new.conversation);
  END;
  CREATE TRIGGER message_removed AFTER DELETE ON messages BEGIN
    DELETE FROM conversations WHERE place = old.channel AND key = old.conversation;
    INSERT INTO changed_message
    VALUES (old.seq, old.id, old.channel, old.moment, old.turn, old.thread, old.reply_to, old.conversation);
  END;
  CREATE TRIGGER message_moved AFTER UPDATE OF channel, reply_to ON messages BEGIN
    DELETE FROM conversations WHERE place = old.channel AND key = old.conversation;
    INSERT INTO unjudged VALUES (old.channel, old.conversation) ON CONFLICT DO NOTHING;
    INSERT INTO changed_message
    VALUES (new.seq, new.id, new.channel, new.moment, new.turn, new.thread, new.reply_to, new.conversation);
  END;
  CREATE TRIGGER message_linked AFTER UPDATE OF linked_to ON messages BEGIN
    DELETE FROM conversations WHERE place = old.channel AND key = old.conversation;
    INSERT INTO unjudged VALUES (old.channel, old.conversation), (new.channel, new.conversation) ON CONFLICT DO NOTHING;
    -- A new message starts as a conversation of its own, which is empty once it has been linked.
    DELETE FROM unjudged WHERE channel = old.channel AND key = old.conversation AND NOT EXISTS
      (SELECT 1 FROM messages WHERE channel = old.channel AND conversation = old.conversation);
    INSERT INTO unlinked SELECT channel, moment, turn, seq FROM messages INDEXED BY messages_by_reply
      WHERE reply_to = new.id AND channel = new.channel AND thread IS NULL ON CONFLICT DO NOTHING;
  END;

  CREATE TRIGGER mark_added AFTER INSERT ON marks BEGIN
    INSERT INTO unjudged SELECT channel, conversation FROM messages WHERE id = new.id AND channel = new.channel
    ON CONFLICT DO NOTHING;
  END;
  CREATE TRIGGER mark_removed AFTER DELETE ON marks BEGIN
    INSERT INTO unjudged SELECT channel, conversation FROM messages WHERE id = old.id AND channel = old.channel
    ON CONFLICT DO NOTHING;
  END;
`;
