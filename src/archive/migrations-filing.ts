/** Version 5 of the archive: topics go by conversations, vectors are of gists, and search starts from sketches. */
export const FILING = `
  -- The topic that the message would have if it stood alone. The confidence is in this one.
  ALTER TABLE labels ADD COLUMN own TEXT;
  UPDATE labels SET own = topic;

  -- The fingerprint of the classifier that gave its messages their topic. Null until one has.
  ALTER TABLE conversations ADD COLUMN filed_by TEXT;
  -- The vector of what its messages are about, if it has several. It is stored when they are filed.
  ALTER TABLE conversations ADD COLUMN gist BLOB;
  CREATE INDEX unfiled ON conversations (seq) WHERE filed_by IS NULL;

  -- The lead message of each conversation in a cluster.
  CREATE TABLE cluster_members (
    seq INTEGER NOT NULL,
    cluster INTEGER NOT NULL REFERENCES clusters ON DELETE CASCADE,
    PRIMARY KEY (seq, cluster)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX members_by_cluster ON cluster_members (cluster);

  CREATE TABLE sketches (
    seq INTEGER PRIMARY KEY REFERENCES messages ON DELETE CASCADE,
    signs BLOB NOT NULL     -- one bit for each dimension of the vector
  ) STRICT;
  -- Has a row for as long as the messages up to this seq may lack a sketch.
  CREATE TABLE unsketched (up_to INTEGER) STRICT;
  INSERT INTO unsketched SELECT max(seq) FROM messages HAVING count(*) > 0;

  -- Messages whose vector may not be that of their gist.
  CREATE TABLE unread (seq INTEGER PRIMARY KEY REFERENCES messages ON DELETE CASCADE) STRICT;
  INSERT INTO unread SELECT seq FROM messages;

  CREATE TRIGGER vector_changed AFTER UPDATE ON vectors BEGIN
    INSERT INTO changed_message
    SELECT seq, id, channel, moment, turn, thread, reply_to, conversation FROM messages WHERE seq = new.seq;
  END;
`;
