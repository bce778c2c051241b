-- Version 1 of the log. docs/log.md explains it.

CREATE TABLE campaigns (
    id          INTEGER PRIMARY KEY,
    started     TEXT NOT NULL,     -- UTC, ISO 8601, to the microsecond
    seed        TEXT NOT NULL,     -- decimal; it may not fit a signed integer
    settings    TEXT NOT NULL,     -- JSON: all that decides what is found at an index
    generator   INTEGER NOT NULL,  -- its version
    build       TEXT NOT NULL,
    shard       INTEGER NOT NULL,
    shard_count INTEGER NOT NULL,
    count       INTEGER,           -- the limits, NULL where there is none
    time_ms     INTEGER,
    position    INTEGER NOT NULL DEFAULT 0,  -- how many of the shard's indices are done
    seconds     REAL NOT NULL DEFAULT 0,
    stop        TEXT NOT NULL DEFAULT 'running'
) STRICT;

CREATE TABLE counters (
    campaign INTEGER NOT NULL REFERENCES campaigns,
    name     TEXT NOT NULL,
    value    INTEGER NOT NULL,
    PRIMARY KEY (campaign, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE rule_coverage (
    campaign INTEGER NOT NULL REFERENCES campaigns,
    rule     TEXT NOT NULL,
    fired    INTEGER NOT NULL,
    PRIMARY KEY (campaign, rule)
) STRICT, WITHOUT ROWID;

CREATE TABLE unsupported (
    campaign    INTEGER NOT NULL REFERENCES campaigns,
    outsider    INTEGER NOT NULL,  -- as in the counters
    first_index INTEGER NOT NULL,
    reason      TEXT NOT NULL,     -- that it gave there
    PRIMARY KEY (campaign, outsider)
) STRICT, WITHOUT ROWID;

CREATE TABLE findings (
    id         INTEGER PRIMARY KEY,
    variants   TEXT NOT NULL,  -- '' for the reference rules
    check_name TEXT NOT NULL,
    signature  TEXT NOT NULL,  -- check:site
    UNIQUE (variants, signature)
) STRICT;

CREATE TABLE sightings (
    finding          INTEGER NOT NULL REFERENCES findings,
    campaign         INTEGER NOT NULL REFERENCES campaigns,
    hits             INTEGER NOT NULL,
    first_index      INTEGER NOT NULL,
    near_miss        INTEGER NOT NULL,  -- which of those at that index, from 1; or 0
    seconds          REAL NOT NULL,     -- into the campaign
    original_source  TEXT NOT NULL,
    original_nodes   INTEGER NOT NULL,
    source           TEXT NOT NULL,     -- minimized; the rest describes this one
    nodes            INTEGER NOT NULL,
    minimality       TEXT NOT NULL,     -- local-minimum, budget, not-minimized or flaky
    candidates       INTEGER NOT NULL,
    detail           TEXT NOT NULL,
    dynamic_outcome  TEXT,              -- JSON, NULL where nothing ran
    static_outcome   TEXT,
    step_outcome     TEXT,
    outside_outcomes TEXT,              -- a JSON object by name, NULL without any
    stderr           TEXT,              -- of the outside implementation at fault
    depth            INTEGER NOT NULL,  -- the bounds of these runs
    fuel             INTEGER NOT NULL,
    PRIMARY KEY (finding, campaign)
) STRICT;

-- Each finding with one sighting: the earliest index under the settings that saw it last.
CREATE VIEW finding_summary AS
SELECT f.id, f.variants, f.check_name, f.signature,
       (SELECT sum(hits) FROM sightings WHERE finding = f.id) AS total_hits, s.*
FROM findings f JOIN sightings s ON s.rowid = (
    SELECT o.rowid FROM sightings o JOIN campaigns c ON c.id = o.campaign
    WHERE o.finding = f.id AND (c.settings, c.generator, c.build) = (
        SELECT settings, generator, build FROM campaigns
        WHERE id = (SELECT max(campaign) FROM sightings WHERE finding = f.id))
    ORDER BY o.first_index, o.campaign DESC LIMIT 1);

-- What came of running a case, or of trying a finding's minimized program again.
CREATE TABLE verdicts (
    kind     TEXT NOT NULL CHECK (kind IN ('case', 'finding')),
    name     TEXT NOT NULL,  -- the case's, or the finding's signature
    variants TEXT NOT NULL,  -- the rules that it ran under
    at       TEXT NOT NULL,  -- UTC, ISO 8601
    build    TEXT NOT NULL,
    command  TEXT NOT NULL,  -- fuzz, regress, or replay (also for regress --case)
    failure  TEXT,           -- a signature; NULL for a pass
    file     TEXT,           -- this and the rest are of a case
    operand  TEXT,           -- the file or folder that regress was given
    left_out TEXT,           -- the checks that were off, with commas between
    agreed   TEXT,           -- likewise, the outside implementations that agreed
    exhibit  TEXT,           -- if it failed: JSON, as in a report
    UNIQUE (kind, name, variants, at)
) STRICT;

-- The verdicts, and a failing one for each run that saw a finding. A run's shards count as one.
CREATE VIEW history AS
SELECT * FROM verdicts
UNION ALL
SELECT 'finding', signature, variants, max(started), build, 'fuzz', signature, NULL, NULL, NULL, NULL, NULL
FROM sightings JOIN findings f ON f.id = finding JOIN campaigns c ON c.id = campaign
GROUP BY finding, iif(shard_count > 1, build || settings, c.id);

CREATE TABLE hunts (
    at       TEXT PRIMARY KEY,
    build    TEXT NOT NULL,
    settings TEXT NOT NULL,  -- JSON
    results  TEXT NOT NULL   -- as `hunt --json` prints them
) STRICT;
