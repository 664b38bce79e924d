- domain: "Stowl command-line backup reference"
  sections:
    - heading: "Installation"
      text: "Stowl is a single binary. On macOS run `brew install stowl`. On Windows run `winget install stowl`. Linux archives for x86-64 and arm64 are at https://example.com/stowl/releases; unpack one and move the binary to `~/.local/bin`. If your shell cannot find it afterwards, add that directory to PATH and open a new terminal."
      questions: ["unpacked the linux tarball and bash just says command not found", "is there a windows version", "How do I install stowl on a Mac?", "Setting up a Raspberry Pi, where do I download the arm64 Linux build and where should the binary go?"]
    - heading: "init"
      text: "Creates an empty repository and asks for a passphrase.\n\n```\nstowl init /mnt/backup/laptop\n```\n\nEverything is encrypted on your machine before it is written. The passphrase is never stored in the repository and there is no recovery key or reset procedure. Without it the data is permanently unreadable, so keep a copy somewhere other than the machine being backed up."
      questions: ["so I wiped my laptop and the password for the backups was in a note ON that laptop. any way back in or am i cooked", "how do i create a new repo", "I forgot my repository passphrase. Is there any way to reset it?"]
    - heading: "save"
      text: "`stowl save PATH...` records a snapshot of the given paths. Files are split into chunks, and only chunks the repository has not seen are uploaded. Moving or renaming a file therefore takes almost no extra space. An interrupted save can simply be run again: chunks already sent are reused. Symbolic links are stored as links and their targets are not followed."
      questions: ["if i reorganise my 300gb photo folder into subfolders will it all get uploaded again?", "wifi dropped at 80% of the first backup, do I have to start from zero", "What's the command to take a snapshot?", "I ran save on a folder full of symlinks and the files they point to aren't in the backup. Is that expected?"]
    - heading: "Options"
      text: "- `-n, --dry-run`: list what would be saved and write nothing.\n- `-q, --quiet`: print errors only.\n- `--limit-up RATE`: cap upload bandwidth, for example `2M` for two megabytes per second.\n- `--tag NAME`: attach a label to the snapshot.\n- `--json`: print one JSON object per line instead of tables.\n- `--one-file-system`: do not cross mount points."
      questions: ["stowl eats my whole connection and my partner's calls freeze. can it be throttled?", "any way to preview what it'd back up without actually doing it", "how do I tag a snapshot?", "I'm wrapping stowl in a script and the tables are a pain to parse, is there a flag for JSON output?"]
    - heading: "Exclusions"
      text: "Put a `.stowlignore` file in any directory you back up. Each line is a glob relative to that directory, and a leading `!` includes a path again.\n\n```\nnode_modules/\n*.iso\n!rescue.iso\n```\n\nStowl does not read `.gitignore`. New patterns affect future snapshots only."
      questions: ["why is it picking up stuff thats in my gitignore??", "how do i skip node_modules", "How do I exclude files from a backup?", "I ignore *.log in my .stowlignore but there's one log I do want to keep, how do I make an exception for it?"]
    - heading: "restore"
      text: "`stowl restore SNAPSHOT --to DIR` writes a snapshot into DIR. Use `latest` for the newest one. To extract part of it, add `--only` with a path:\n\n```\nstowl restore latest --only docs/thesis.tex --to ./recovered\n```\n\nFiles that already exist at the destination are skipped unless you pass `--overwrite`. Original owners are restored only when the command runs as root; otherwise every file belongs to the current user."
      questions: ["I only need one spreadsheet back, not the entire home dir. possible?", "got my files back on the new server but they're all owned by me instead of www-data", "how to restore the latest snapshot", "Restore isn't replacing the files that are already in the target folder. How do I force it to?"]
    - heading: "Retention"
      text: "`stowl forget --keep-daily 7 --keep-monthly 12` drops snapshots outside the policy. Forgetting removes only the snapshot records. The repository stays the same size until you run `stowl compact`, which rewrites pack files and deletes chunks that nothing refers to. Snapshots tagged `pinned` are never forgotten, whatever the policy says."
      questions: ["deleted like 40 old snapshots and the drive is exactly as full as before", "can I protect one particular snapshot from the cleanup policy?", "How do I prune old snapshots?", "I'd like to keep a week of dailies and a year of monthlies and get rid of the rest, what do I run?"]
    - heading: "Remote storage"
      text: "A repository can live on an SFTP server or in an S3-compatible bucket. Use `sftp://user@backup.example.com/srv/stowl` or `s3://bucket/prefix` wherever a path is accepted. For providers other than AWS, including self-hosted MinIO, set `STOWL_S3_ENDPOINT` to the service URL. SFTP connections use your running SSH agent."
      questions: ["does this work w minio", "can i back up to S3?", "I have a VPS with ssh access and want the repo there over sftp. What should the URL look like?"]
    - heading: "Unattended runs"
      text: "Stowl has no scheduler of its own; call it from cron or a systemd timer. A job without a terminal cannot answer the passphrase prompt and stops with `no tty available`. Put the passphrase in a file with mode 600 and point `STOWL_PASS_FILE` at it.\n\n```\n0 2 * * * STOWL_PASS_FILE=/home/ana/.stowl-pass stowl save /home/ana\n```"
      questions: ["Works perfectly when I type it by hand but the nightly job dies with something about a tty. Debian 12 if it matters", "whats the way to have it run every night on its own", "Can I schedule backups?", "my cron job fails because it can't type the passphrase, how do I supply it non-interactively"]
    - heading: "Locks"
      text: "Only one writer may use a repository at a time. A crash or power cut can leave its lock behind, and later commands then fail with `repository is held by pid N`. Make sure no other Stowl process is running, then run `stowl unlock`. Reading commands ignore the lock."
      questions: ["had a blackout and now everything says held by pid 4412, theres no such process", "how do I remove a stale lock", "Stowl crashed during a save and now it says the repository is held by another process, so I can't back up."]
    - heading: "verify"
      text: "`stowl verify` checks that the index is consistent and that every referenced pack exists. It does not read file contents. To detect silent disk corruption, add `--deep`, which downloads and hashes every chunk. On metered storage, `--deep --sample 5%` checks a random portion each run."
      questions: ["my usb disk is 8 years old, how can i tell if the backups on it have bitrot?", "How do I check my repo's integrity?", "A deep verify downloads everything and egress is expensive for me. Can it check only part of the data?"]
    - heading: "Exit status"
      text: "- 0: success.\n- 1: fatal error, no snapshot was written.\n- 2: invalid arguments.\n- 3: a snapshot was written, but some source files could not be read and are missing from it.\n- 130: interrupted by the user."
      questions: ["script got return code 3, did the backup happen or not", "what do the exit codes mean", "Writing a monitoring check, which exit status tells me the backup failed outright rather than just missing a few files?"]
    - heading: "diff"
      text: "`stowl diff A B` compares two snapshots and prints each path with `+` for added, `-` for removed or `M` for modified. Add `--stat` to see only the totals and the number of new bytes."
      questions: ["can i see which files changed between mondays and tuesdays backup?", "How do I compare two snapshots?", "diff prints thousands of lines and I only want a summary of how much changed, is there an option for that?"]
  unanswered:
    - "which cipher does the repo encryption use?"
    - "how do i change the chunk size for save"
    - "is there a flag for compression level? my cpu sits at 100"
    - "can stowlignore skip anything bigger than 1gb regardless of name"
    - "restore is crawling at 3MB/s from a local ssd, lots of tiny files, anyone know how to speed it up"
    - "how much spare disk does compact need while it's running?"
    - "whats the minimum IAM policy for the s3 bucket"
    - "verify --deep found 2 bad chunks. how do I repair them?"
    - "I put the wrong tag on last weeks snapshot, can it be renamed afterwards"
    - "can I mount a snapshot like a drive and browse it in finder?"
    - "does save keep extended attributes and ACLs"
    - "what licence is this under"
    - "anyone have a 4 bay nas they'd recommend under 400?"
    - "thanks that did it, backups are green again"
    - "how do i squash my last three git commits"
    - "are the maintainers going to be at fosdem this year?"
    - "Is there a GUI or tray app for stowl?"
    - "how do I get tab completion in zsh"
    - "Can I import my existing borg backups?"
    - "stowl gets OOM killed on my 1GB VPS, how much RAM does it need?"
    - "Does it use VSS on Windows for open files?"
    - "can it email me when a backup finishes"
    - "Are there pre and post hooks? I need to stop a container before the backup starts."
    - "The progress bar is garbled in tmux since 0.9"
    - "Does stowl send any telemetry?"
    - "where is the local cache kept and can I move it"
    - "Is there a Python library for stowl?"
    - "Getting \"panic: index out of range\" just running stowl --version, anyone else?"
- domain: "Tillbridge Payments API guide"
  sections:
    - heading: "Authentication"
      text: "Send your secret key as a bearer token to https://api.example.com/v2. Keys starting with `tb_test_` reach the sandbox and keys starting with `tb_live_` move real money. The two environments share no objects: a customer created in the sandbox returns 404 when requested with a live key. Secret keys belong on your server. Browser and mobile code must use the publishable key."
      questions: ["went live this morning and all the customer ids we made during testing are 404ing", "ok to put the tb_live secret in my react bundle?", "How do I authenticate API requests?", "I have a secret key and a publishable key, which one am I supposed to use in our iOS app?"]
    - heading: "Amounts"
      text: "All amounts are integers in the currency's smallest unit. To charge 25.00 EUR, send `2500`. Zero-decimal currencies such as JPY and KRW are sent as they are, so `500` means 500 yen. The minimum charge is the equivalent of 0.50 EUR; anything lower returns `amount_too_small`."
      questions: ["i sent 49 for a 49 euro order and it says amount too small lol what", "do I multiply yen by 100 too?", "is the amount in cents or euros", "Trying to charge 0.30 EUR and the API rejects it. What's the minimum payment?"]
    - heading: "Authorize now, capture later"
      text: "Create a payment with `capture: false` to reserve funds without taking them.\n\n```\nPOST /v2/payments/pay_81k/capture\n{\"amount\": 1800}\n```\n\nYou may capture the full amount or less, once. The remainder is released to the cardholder. An authorization that has not been captured after seven days expires and its status becomes `lapsed`."
      questions: ["We rent out camera gear and want to put a hold on the card and only take the money when it ships. how long does a hold last", "Can I authorize a card and capture later?", "We authorized 50 EUR but the order came to 42. Can I do a partial capture, and what happens to the rest?"]
    - heading: "Idempotency"
      text: "A request that times out may still have succeeded. To retry safely, send a unique `Idempotency-Key` header with every POST and reuse it for the retry. We return the stored response instead of performing the operation again. Keys are remembered for 48 hours. Reusing a key with a different body returns 409."
      questions: ["our http client retried after a timeout and the guy got billed twice. how do we prevent that", "how long are idempotency keys valid", "I'm getting a 409 when I resend a POST with the same idempotency key and a corrected body, why?"]
    - heading: "Refunds"
      text: "Call `POST /v2/refunds` with a payment ID. Include `amount` to return only part of it; you can repeat this until the original total is reached. Money always goes back to the original payment method and usually appears on the customer's statement in five to ten business days. Our processing fee for the original payment is not returned to you."
      questions: ["customer sent back 1 of 3 items, can I give back just that part?", "do we get your cut back when we refund someone", "How do I refund a payment?", "Issued a refund on Monday and the customer says it's still not on their card. How long does it normally take?"]
    - heading: "Webhook delivery"
      text: "We POST events to the endpoints listed in your dashboard. Reply with any 2xx status within ten seconds. Otherwise we retry with increasing delays for three days and then disable the endpoint. Events can arrive more than once and in any order, so record each event ID you have handled and fetch the object when you need its current state."
      questions: ["getting payment.paid BEFORE payment.created, is that normal?", "our server was down for 2 hrs last night, will the events we missed be resent", "do you retry failed webhooks?", "Our webhook endpoint keeps receiving the same event two or three times. How should we handle duplicates?"]
    - heading: "Signatures"
      text: "Each webhook carries a `Tillbridge-Signature` header: the hex HMAC-SHA256 of the request body, keyed with the endpoint's signing secret. Compute it over the raw bytes. Middleware that parses and re-serializes JSON changes whitespace and makes the comparison fail. In Express:\n\n```js\napp.post('/hooks', express.raw({type: 'application/json'}), handler)\n```\n\nCompare the two values in constant time."
      questions: ["hmac never matches, secret is def right. node + express with the json body parser", "How do I verify a webhook signature?", "Signature check fails on every webhook. I'm hashing JSON.stringify(req.body), is that wrong?"]
    - heading: "Test cards"
      text: "Use these numbers in the sandbox with any future expiry date and any three-digit security code.\n\n- 4000 1000 0000 0018: succeeds\n- 4000 1000 0000 0026: declined for insufficient funds\n- 4000 1000 0000 0034: requires 3-D Secure\n- 4000 1000 0000 0042: succeeds and is then disputed"
      questions: ["need a fake card that fails cos theres no money on it", "what test card numbers can I use", "I want to simulate a chargeback in the sandbox, is there a card that triggers one?"]
    - heading: "3-D Secure"
      text: "When the bank wants the cardholder to confirm a purchase, the payment enters `needs_action`. Redirect the customer to `next_action.url`. After the challenge they return to your `return_url`. The redirect alone is no proof of payment: retrieve the payment and check that its status is `paid` before you fulfil the order."
      questions: ["some payments just sit at needs_action, what am i supposed to do with them", "How do I handle 3DS?", "When the customer lands back on our return_url after the 3D Secure challenge, is it safe to mark the order as paid?"]
    - heading: "Pagination"
      text: "List endpoints return 20 objects by default, newest first. Set `limit` to as many as 100. When `has_more` is true, pass the response's `next_cursor` as the `cursor` parameter to get the following page."
      questions: ["I have 600 payments but the list call only gives me 20", "whats the max page size", "The list response says has_more: true, how do I fetch the next page of results?"]
    - heading: "Limits"
      text: "Live accounts may make 80 requests per second and sandbox accounts 20. The allowance is shared by all keys on the account. Excess requests receive status 429 with a `Retry-After` header giving the number of seconds to wait."
      questions: ["would a second api key double our requests per sec?", "What's the API rate limit?", "Our load test against the sandbox is getting lots of 429s. How long should we back off?"]
    - heading: "Payouts"
      text: "Your available balance is sent to your bank every business day, two days after the payments settle. The first payout of a new account is held for 14 days while we review the business. You can switch to a weekly or monthly schedule under Settings > Payouts. Balances below 10 EUR roll over to the next payout."
      questions: ["opened the account 9 days ago, plenty of sales, nothing in the bank yet. should I worry", "when do I get paid out", "Daily payouts make our bookkeeping messy, can we change to once a month?"]
    - heading: "Disputes"
      text: "When a cardholder contests a payment with their bank, we withdraw the amount and a 15 EUR fee from your balance and send `dispute.opened`. You have 12 calendar days to upload evidence such as delivery confirmation or correspondence. The bank decides, usually within 75 days. If you win, both the amount and the fee are returned. A payment cannot be refunded while its dispute is open."
      questions: ["first chargeback ever, how long do i have to respond?", "there's an extra 15 eur gone from our balance on top of the contested payment, do we ever see it again?", "How much is the dispute fee?", "A customer filed a chargeback although we have proof of delivery. What do we do to fight it?"]
    - heading: "Subscriptions"
      text: "A subscription charges a saved card at a fixed interval. If a renewal fails, we try again after one, three and seven days, then mark the subscription `unpaid`. Deleting a subscription ends it immediately. To let the customer keep the time they have paid for, set `cancel_at_period_end: true` instead."
      questions: ["how to cancel someones plan but let them finish the month they paid for", "what happens if the card bounces on a monthly renewal", "how do i cancel a subscription", "One of our subscriptions changed to unpaid. How many times did you retry the renewal before that?"]
  unanswered:
    - "can I restrict an api key to read only?"
    - "whats the biggest amount allowed in a single charge"
    - "how old can a payment be and still be refundable? this one's from last march"
    - "which IPs do webhooks come from, our network team needs to allowlist them"
    - "how do i rotate the webhook signing secret"
    - "is there an amex test number?"
    - "can we ask for a 3ds exemption on low value orders"
    - "can payouts be split across two bank accounts? my cofounder and I have separate companies"
    - "max file size for dispute evidence? my pdf keeps failing"
    - "if someone upgrades their subscription mid month is it prorated"
    - "how do I filter the payments list by date range"
    - "are you guys hiring backend devs?"
    - "dashboard feels slow today or just me"
    - "looking for an accountant in portugal who gets saas, any recs"
    - "how do i center the logo in my navbar with flexbox?"
    - "we just hit 1000 paying customers!!"
    - "Do you support Apple Pay?"
    - "is there an official Go SDK"
    - "How do I invite a teammate to the dashboard?"
    - "I lost my 2FA phone and can't log in to the dashboard"
    - "Can Tillbridge calculate VAT for us automatically?"
    - "how do I put our logo on the receipt emails"
    - "Which countries can open a merchant account?"
    - "The WooCommerce plugin throws a fatal error on PHP 8.3."
    - "Where can I download your PCI compliance certificate?"
    - "do you sell card readers for in-person sales"
    - "Can I attach custom metadata to a customer?"
    - "Dashboard CSV export has broken characters in names with umlauts, is that a known bug?"
- domain: "Emberhollow survival server: rules and FAQ"
  sections:
    - heading: "How do I join?"
      text: "Fill in the form at https://example.com/emberhollow/apply with your exact in-game name. Applications are usually read within 24 hours. Until yours is accepted, connecting shows \"You are not whitelisted\". Java players use play.example.com. Bedrock and console players use the same address with port 19132."
      questions: ["says im not whitelisted, what do i do", "can my lil brother get on from bedrock?", "whats the server ip", "I sent in my whitelist application this morning, how long does it usually take to get accepted?"]
    - heading: "Chat rules"
      text: "1. No slurs, harassment or sexual content.\n2. Mild swearing is fine as long as it is not aimed at anyone.\n3. Keep global chat in English so staff can moderate it. Any language is welcome in party chat and private messages.\n4. Do not advertise other servers.\n\nA first offence earns a one-hour mute."
      questions: ["me and my cousin mostly talk in polish is that gonna be a problem", "Is swearing allowed in chat?", "got muted for an hour after posting a link to my friends server, is that against the rules?"]
    - heading: "Which mods are allowed?"
      text: "Performance mods such as Sodium, shaders, and minimaps with cave view and player radar turned off are allowed. Litematica is allowed for displaying schematics, but its printer and easy-place modes are not. X-ray mods or texture packs, freecam, auto-clickers and hacked clients result in a permanent ban."
      questions: ["will i get in trouble for xaeros minimap", "litematica ok here?", "can i use shaders", "I'd like to use a freecam mod just for screenshots of my build. Is that allowed or bannable?"]
    - heading: "How do I protect my base?"
      text: "Hold a golden shovel and right-click two opposite corners to claim the land between them. You start with 400 claim blocks and earn 80 for each hour of active play. Use `/trust name` to let a friend build and open chests, and `/untrust name` to undo it. Claims expire when their owner has been offline for 60 days."
      questions: ["my gf lives in my base but she cant open any of the chests", "got exams and wont be on for about 5 weeks, will my land still be mine when im back?", "How do I claim land?", "ran out of claim blocks halfway round my base, how do i get more"]
    - heading: "Someone wrecked my build. What now?"
      text: "Do not repair anything and do not retaliate. Stand at the damage and type `/ticket` with a short description. Staff can see every block change and container access from the past 30 days, and will roll back the damage and return stolen items. Griefing and theft are against the rules even on unclaimed land."
      questions: ["logged in and half my house is burnt and the diamonds are gone. hadnt claimed it yet. can anything be done", "how do i report griefing", "Someone stole from my chests while I was offline. Can staff check who it was and get my stuff back?"]
    - heading: "PvP"
      text: "Player combat is off by default. Both players must turn it on with `/pvp on` before either can hurt the other. It is always on inside the Colosseum. Logging out within 20 seconds of a hit kills your character. Lava traps and other ways around the toggle count as harassment."
      questions: ["me and jake wanna duel but our swords do no damage to each other", "How do I turn on pvp?", "i disconnected in the middle of a fight and was dead when i came back, is there a combat log penalty?"]
    - heading: "What happens when I die?"
      text: "Your items go into a grave at the place you died. Only you can open it for the first 45 minutes; after that anyone can. Type `/graves` for the coordinates. If you fall into the void, the grave appears on the last solid block you stood on. Half of your experience is lost."
      questions: ["FELL OFF THE EDGE IN THE END with full netherite is it all gone", "how long til other ppl can loot my death stuff?", "how do i find my grave", "Died in a cave a long way from home. Do I lose my items and xp or are they kept somewhere?"]
    - heading: "Farms and redstone"
      text: "To keep the server smooth, each chunk is limited to 48 hoppers and 30 animals. Animals will refuse to breed at the cap. Every redstone clock needs an off switch. Chunk loaders are banned. TNT duplicators are allowed for tree farms and quarries, but all other item duplication is forbidden."
      questions: ["cows wont make babies anymore, i have like 30 in a tiny pen", "are tnt dupers fine for a quarry?", "What's the hopper limit?", "want my iron farm to keep running when im away, are we allowed to build a chunk loader"]
    - heading: "Does the map reset?"
      text: "The main overworld is permanent. The mining world and the End are regenerated on the first Saturday of every month, and anything built or stored there is lost. The Nether resets only when a major game update changes its terrain, with two weeks of notice."
      questions: ["is it a bad idea to build my main base in the end, like does it get wiped", "when does the mining world reset", "Planning a big Nether hub, will the Nether ever be reset and would we be warned?"]
    - heading: "Getting around"
      text: "- `/sethome name` saves a location; members can have three.\n- `/home name` returns to it.\n- `/tpa player` asks to teleport to someone.\n- `/wild` sends you to a random unclaimed spot.\n- `/spawn` returns to town.\n\nStand still for five seconds after any of these, or the teleport is cancelled."
      questions: ["how do i tp to my friend", "How many homes can I set?", "every time i do /home it says teleport cancelled, what am i doing wrong"]
    - heading: "Can I open a shop?"
      text: "Yes. Rent a stall in the market district for 10 diamonds a month by clicking its sign. Place a chest, hit it with the item you want to sell and type the price in chat. Trading in-game items for real money is prohibited and both parties will be banned."
      questions: ["got way too many mending books, how do i set up somewhere to sell them?", "how much is a market stall", "I've rented a stall, how do I make a chest shop and set the price?"]
    - heading: "How do I appeal a ban?"
      text: "Submit an appeal at https://example.com/emberhollow/appeal. A moderator who was not involved in the ban reviews it within five days. Do not message staff privately or ask friends to argue for you. If the appeal is rejected you may try again in three months. Joining on another account while banned makes the ban final."
      questions: ["my unban request got denied, can i ever try again", "Where do I appeal a ban?", "i put in a ban appeal two days ago and heard nothing, how long does it take and should i dm a mod"]
    - heading: "What do supporters get?"
      text: "Supporters pay 4 USD a month towards hosting and receive a coloured name, `/hat`, particle trails and a reserved slot when the server is full. There are no kits, flight or other gameplay advantages."
      questions: ["do donors get /fly?", "what are the supporter perks", "Thinking about becoming a supporter. What does it cost, and can I get on when the server's full?"]
    - heading: "Why was I disconnected?"
      text: "The server restarts every day at 05:00 UTC and is back within about three minutes. Players who are idle for 25 minutes are also kicked. Using water streams or other machines to get around the idle timer is not allowed."
      questions: ["every time i go make dinner and leave my guy standing there i come back to the menu screen", "what time is the daily reboot", "Is there an AFK kick?", "server kicks everyone at the same time early every morning, is that a scheduled restart?"]
  unanswered:
    - "is there a minimum age to apply?"
    - "how do i hide global chat, its so spammy tonight"
    - "can i transfer ownership of my claim to another player?"
    - "whats the prize for winning at the colosseum"
    - "is there a villager limit per chunk? planning a trading hall with about 50 librarians"
    - "how far out is the world border in the overworld"
    - "set a home in the wrong spot, whats the command to delete one"
    - "can my shop chest buy items from players instead of selling?"
    - "how do i cancel my supporter sub, it keeps charging my old paypal"
    - "whats the map seed"
    - "if my dog dies can staff bring it back?"
    - "anyone wanna do a raid in like 10 min"
    - "what blocks go well with copper for a roof?"
    - "is a 3060 still a decent card"
    - "gn everyone, good session"
    - "who made the dragon picture in the art channel??"
    - "Is there a live web map of the server?"
    - "how do i apply to be a mod"
    - "What difficulty is the server on?"
    - "how do i link my discord to my minecraft account"
    - "Can I vote for the server anywhere, and are there rewards?"
    - "my skin shows as steve for everyone else"
    - "How many people need to sleep to skip the night?"
    - "is there a playtime leaderboard"
    - "The server resource pack fails to download every time."
    - "can we get a world download to use in singleplayer"
    - "When's the next build contest?"
    - "the scoreboard on the side covers half my screen, can i turn it off"
- domain: "Working at Marlow & Finch: employee handbook"
  sections:
    - heading: "Your first months"
      text: "Every new colleague is paired with a buddy from another team and has check-ins with their manager at 30 and 90 days. Probation lasts four months. During that time either side may end the employment with one week of notice. We confirm in writing when you have passed."
      questions: ["how long is the trial period for new hires?", "How long is probation?", "I started last week, will I get a buddy and when are my first check-ins with my manager?"]
    - heading: "Hours"
      text: "A full-time week is 37.5 hours. You may arrange them as you like, provided you are reachable between 10:00 and 15:00 UK time. We do not pay overtime. If your manager asks you to work extra hours, take the same number off within the following month."
      questions: ["could I do 7 to 3 so I can get the kids from school", "my manager had me work all saturday on the launch, do i get paid extra for that?", "what are the core hours", "I've been asked to stay late a few evenings this week. Do we get overtime or time off in lieu?"]
    - heading: "Where we work"
      text: "Colleagues who live within an hour of the Leeds office come in on Tuesdays and Thursdays. You may work from another country for up to 20 working days in a calendar year. Tell the People team at least three weeks beforehand so that they can check tax and insurance. You are responsible for having the right to work at your destination."
      questions: ["My in-laws have a flat in Valencia and we're thinking of going for two weeks in May, I'd be working as normal. allowed?", "which days are we meant to be in", "Can I work from abroad?", "I live about 40 minutes from the Leeds office, how many days a week do I need to come in?"]
    - heading: "Annual leave"
      text: "You have 27 days of paid holiday plus bank holidays, pro rata for part-time staff. Request dates in PeopleDesk. The leave year runs from January to December. Up to five unused days carry over and must be taken by 31 March; any others are lost. More than ten consecutive working days needs approval from your department head."
      questions: ["still got 8 days off left and its nearly december, do they roll over", "How many days of holiday do we get?", "I'd like to book three weeks of annual leave in one go, does that need extra sign-off?"]
    - heading: "When you are unwell"
      text: "Message your manager before 09:30 on the first day. You do not have to describe your symptoms. For absences longer than seven calendar days we need a fit note from a doctor. We pay full salary for up to 30 sick days in any twelve months. Mental health is treated exactly like physical health. If you fall ill during a holiday, tell us and those days will go back into your allowance."
      questions: ["been off 3 days with flu, do i need anything from the gp?", "spent my entire week off in bed with covid. can I get those days back", "how do I call in sick", "I'm likely to be off sick for about three weeks. Will I be on full pay and do I need a doctor's note?"]
    - heading: "New parents"
      text: "Birth parents and primary adopters receive 22 weeks at full pay, followed by statutory pay. Partners receive eight weeks at full pay, which can be split into two blocks during the child's first year. These apply from your first day with us. Please give the People team 15 weeks of notice where you can."
      questions: ["how much time off do dads get", "What's the maternity leave policy?", "I've only been here two months and we're adopting. Do I qualify for paid parental leave yet?"]
    - heading: "Pay"
      text: "Salaries arrive on the 25th, or on the preceding working day when the 25th is a weekend or bank holiday. Payslips are in PeopleDesk under Documents. Changes to bank details must be entered by the 12th to take effect that month. Salaries are reviewed once a year, with increases starting in April."
      questions: ["25th is a sunday this month, when does the money land?", "when do raises kick in", "where do I find my payslips", "I've switched banks, what's the cutoff for updating my details so this month's salary goes to the new account?"]
    - heading: "Expenses"
      text: "Submit claims in Spendly within 45 days, with a photo of the itemised receipt. A card statement is not enough. Approved claims are repaid every Friday. When you are away on business, the limits are:\n\n- Meals: £40 a day, excluding alcohol\n- Hotels: £190 a night in London and £130 elsewhere\n- Your own car: 45p a mile\n\nOrdinary commuting and parking fines are never reimbursed."
      questions: ["staying over in london for a client thing, whats the most i can spend on a room", "binned the lunch receipt, will a screenshot of my card statement do?", "How do I claim expenses?", "Drove my own car to a client site last week, what's the mileage rate and when would I be paid back?"]
    - heading: "Equipment"
      text: "We supply a laptop and replace it every three years. You also have a one-off £350 allowance for a desk, chair or monitor at home. If a company device is lost or stolen, call the IT duty line straight away, at any hour, so it can be wiped remotely. You will not be charged for accidental loss or damage."
      questions: ["left my work macbook on the train and its 10pm, help", "my back is killing me on this kitchen stool, will the company chip in for a proper chair?", "is there a home office allowance", "My work laptop is getting old and slow. How often are we due a new one?"]
    - heading: "Learning"
      text: "Each person has £900 a year for books, courses, exams and conference tickets related to their work, along with four paid study days. Purchases under £75 need no approval. The budget resets in January and does not accumulate."
      questions: ["would work pay for my aws cert exam", "How much is the training budget?", "I haven't touched my learning budget this year, does it roll over into next year?"]
    - heading: "Outside work and gifts"
      text: "Freelancing and personal projects are permitted in your own time and on your own equipment, as long as they are not for a client or competitor. Declare paid work to your manager first. Gifts from clients or suppliers may be kept if they are worth less than £50. Anything more valuable must be declined or handed in for the charity raffle."
      questions: ["a friend wants to pay me to do her bakery website on weekends, is that ok with our rules", "the print supplier sent me a hamper, looks about 30 quid. can i keep it?", "Are we allowed to freelance?", "A client has given me a bottle of whisky worth about £120. What's the policy on gifts like that?"]
    - heading: "Raising a concern"
      text: "If you experience or witness bullying, discrimination or dishonesty, talk to your manager or anyone in the People team. If you would rather not give your name, or the concern involves those people, use the independent service at https://example.com/speak-up. Reports are acknowledged within two working days. Retaliation against someone who reports is a disciplinary matter."
      questions: ["is there a way to report someones behaviour anonymously", "how do I report bullying", "I want to make a complaint but it's about my own manager. Who can I go to?"]
    - heading: "Moving on"
      text: "After probation, the notice period is two months, or three for department heads. Resign in writing to your manager. Holiday you have earned but not taken is paid with your final salary. IT will arrange a courier to collect your laptop."
      questions: ["hypothetically if someone had been here 2 years and quit, how long would they have to stay on", "What's the notice period?", "I'm planning to resign next month. Who do I tell, and do I get paid for holiday I haven't used?"]
  unanswered:
    - "can probation be extended?"
    - "do I have to reserve a desk for the office days"
    - "is there a scheme to buy extra holiday days?"
    - "do we get paid time off for ivf appointments"
    - "boiler died and I'm skint until the 25th, can payroll do an advance?"
    - "which exchange rate does spendly use for receipts in euros"
    - "when my laptop gets replaced can i buy the old one"
    - "If I use the learning budget on a course and then leave a few months later do I have to pay it back?"
    - "who do i ask for a reference after ive left"
    - "how much does the company put into our pension?"
    - "my daughter's ill and nursery wont take her, what kind of leave do i log that as"
    - "whose blue mug has been in the sink since monday"
    - "anyone up for ramen at 1?"
    - "how do you freeze the top row in excel again"
    - "has the client signed off on the q3 deck yet?"
    - "happy birthday Priya!! cake is by the printer"
    - "Do we have private health insurance?"
    - "is there a cycle to work scheme"
    - "What's the dress code?"
    - "I've referred a friend for the open designer role, is there a referral bonus?"
    - "PeopleDesk has locked me out, how do I reset my password?"
    - "how do I book a meeting room"
    - "I've been called for jury service, what's the policy?"
    - "Can I bring my dog to the office?"
    - "How do I apply for an internal vacancy on another team?"
    - "my door pass has stopped working"
    - "Where can I find the org chart?"
    - "Do employees get share options?"
- domain: "Kestrel K2 3D printer owner's guide"
  sections:
    - heading: "Before you switch on"
      text: "Cut the four orange ties and remove the three red screws that hold the bed during shipping. Leaving them in causes a loud grinding noise when the bed first tries to move. Set the voltage selector on the rear panel to 115 V or 230 V to match your mains. It leaves the factory at 230 V."
      questions: ["just unboxed it and the bed makes a horrible grinding sound and barely moves", "Which shipping screws do I need to remove?", "I'm in the US and just got my K2, do I need to change the voltage switch before plugging it in?"]
    - heading: "Specifications"
      text: "- Build volume: 235 x 235 x 260 mm\n- Filament diameter: 1.75 mm\n- Supplied nozzle: 0.4 mm brass\n- Maximum nozzle temperature: 285 °C\n- Maximum bed temperature: 105 °C\n- Extruder: direct drive\n- Weight: 8.6 kg"
      questions: ["would a 250mm tall vase fit?", "whats the build volume", "About to order my first spools, does the K2 take 1.75 or 2.85 mm filament?"]
    - heading: "Step 1: Level the bed"
      text: "Choose Calibrate > Auto Level and let the probe measure 25 points. Then print the first-layer pattern and adjust Z Offset in steps of 0.02 mm while it runs. If the lines are round with gaps between them, lower the nozzle. If they are transparent or have rough ridges, raise it. Level again whenever you move the printer or change the nozzle."
      questions: ["first layer looks like separate spaghetti strands with space between, do i go up or down", "do i need to redo leveling after carrying it to another room?", "How do I level the bed?", "My first layer is so thin it's see-through and has ridges. How should I change the Z offset?"]
    - heading: "Step 2: Load filament"
      text: "Cut the end of the filament at an angle and push it through the sensor until it meets the gears. Choose Filament > Load and wait for a steady strand. To swap colours partway through a print, choose Tune > Change Filament: the head parks, ejects the old filament and waits for the new one."
      questions: ["making a sign and want the letters in white on black, how do I switch spools halfway", "how do i load filament", "I'd like to do a colour change in the middle of a print, is there a menu option for that?"]
    - heading: "Step 3: Send a file"
      text: "Slice your model with the Kestrel K2 profile and copy the G-code to a USB drive. The printer cannot read STL files directly. The drive must be FAT32 and no larger than 32 GB, and files must be in its top folder with names shorter than 40 characters, or they will not appear in the Print menu."
      questions: ["put the model on a 128gb stick and the printer shows an empty list", "Can it print STL files directly?", "My gcode is in a folder on the USB stick but doesn't show up on the printer, what am I missing?"]
    - heading: "Materials"
      text: "| Material | Nozzle | Bed | Fan |\n|---|---|---|---|\n| PLA | 205 °C | 60 °C | 100% |\n| PETG | 240 °C | 80 °C | 40% |\n| TPU | 225 °C | 45 °C | 60% |\n| ABS | 255 °C | 100 °C | off |\n\nABS needs an enclosure and a ventilated room. Carbon-fibre and glow-in-the-dark filaments are abrasive and quickly wear out brass; fit a hardened steel nozzle before using them."
      questions: ["petg temps?", "Kid wants a glow in the dark dinosaur for his birthday. is the stock nozzle ok for that stuff?", "What temperature for PLA?", "I want to try ABS for the first time. What nozzle, bed and fan settings, and do I need an enclosure?"]
    - heading: "The build plate"
      text: "Fingerprints are the usual reason prints come loose or lift at the corners. Wash the plate with dish soap and warm water, and handle it by the edges. Never use acetone, which cracks the coating. To remove a finished part, let the plate cool to room temperature, lift it off and flex it. Do not pry with a metal scraper."
      questions: ["everything stuck great for the first month and now the corners keep peeling up", "can i wipe the sheet with acetone", "how do I clean the build plate", "My print is stuck really hard to the plate, how do I get it off without damaging anything?"]
    - heading: "Stringing and rough surfaces"
      text: "Fine hairs between parts of a model usually mean the nozzle is too hot or retraction is too short. Lower the temperature by 5 °C and set retraction to 0.8 mm. Popping sounds and small bubbles mean the filament has absorbed moisture. Dry PLA at 45 °C or PETG at 65 °C for six hours."
      questions: ["my prints are covered in cobwebs", "hearing little crackles from the hotend and the walls have tiny bubbles, spool's been out since summer", "How do I fix stringing?", "I think my PETG has got damp, the surface comes out rough. How hot and how long should I dry it?"]
    - heading: "Clearing a blockage"
      text: "If the extruder clicks and little or no plastic comes out, do a cold pull.\n\n1. Heat the nozzle to 250 °C.\n2. Open the idler and push PLA in by hand.\n3. Let the nozzle cool to 90 °C.\n4. Pull the filament firmly upwards.\n\nRepeat until the tip comes out clean and shaped like the inside of the nozzle."
      questions: ["tick tick tick from the extruder and its printing air. what now?", "how to unclog the nozzle", "Pretty sure I have a clog as hardly anything is extruding. Can someone walk me through a cold pull?"]
    - heading: "Replacing the nozzle"
      text: "Unload the filament and heat to 260 °C. Hold the heater block with the spanner and unscrew the nozzle with the 7 mm socket. Fit the new one and tighten it to 1.5 Nm while still hot. A nozzle tightened cold leaves a gap, and molten plastic will seep out around the threads and over the top of the block."
      questions: ["swapped to a 0.6 and now goo is oozing from above the heat block", "what size socket for the nozzle", "How do I change the nozzle?", "Got a new nozzle to put in, should the hotend be hot when I tighten it and how tight does it go?"]
    - heading: "Belts"
      text: "A loose belt makes circles come out oval, or causes the upper part of a print to shift sideways in a step. Turn the knob at the end of the affected axis clockwise until the plucked belt sounds at about 95 Hz. Check also that both pulley set screws are tight."
      questions: ["top half of my benchy is like 3mm to the left of the bottom half??", "how tight should the belts be", "I keep getting layer shifts and my round holes print oval. What should I adjust?"]
    - heading: "Error codes"
      text: "- E1: the nozzle is not heating. Check the heater plug on the toolhead board.\n- E2: temperature fell during printing. Refit the silicone sock and keep the printer out of draughts.\n- E3: thermistor disconnected. Switch off and reseat the thin white cable.\n- E4: the probe did not trigger. Check that the steel plate is on the bed."
      questions: ["what does E4 mean", "What is error E1?", "The printer stopped mid print with E2 on the display, how do I fix that?"]
    - heading: "Power loss"
      text: "The K2 saves its position at each layer. When power returns, choose Resume on the screen. This works only if the part is still attached, so resume before the bed has cooled. Recovery is unavailable in spiral vase mode."
      questions: ["breaker tripped 11 hours into a helmet, can it carry on from where it was", "does the k2 have power loss recovery", "The power went out during a vase mode print and I'm not offered Resume. Should I be?"]
    - heading: "Firmware"
      text: "Download `k2.bin` from https://example.com/kestrel/firmware and copy it to an empty USB drive. Insert it with the printer off, then hold the knob while switching on. The update takes two minutes and erases the bed mesh and Z offset, so write your offset down first."
      questions: ["will updating wipe my calibration?", "How do I update the firmware?", "I put k2.bin on a USB stick but the printer just boots normally, how do I get it to flash?"]
    - heading: "Warranty"
      text: "The printer is covered for 18 months from delivery. Nozzles, build plates and PTFE tubes are consumables and are excluded. Fitting third-party parts does not void the warranty, except for damage those parts cause. To claim, send your serial number and a video through https://example.com/kestrel/support."
      questions: ["if i put a noctua fan in do i lose the warrenty", "how long is the warranty", "My mainboard died after ten months. How do I make a warranty claim and what do you need from me?"]
  unanswered:
    - "how many watts does it pull while printing?"
    - "can i make auto level probe more than 25 points"
    - "runout sensor keeps pausing the print even though theres filament in it"
    - "what temps for nylon on the k2?"
    - "where can I buy a smooth build plate, I dont like the texture on the bottom of my parts"
    - "getting E7 on the screen, anyone know that one?"
    - "my Y belt snapped, what length and width do i order"
    - "whats changed in the newest firmware"
    - "bought mine second hand off a guy at work, does the warranty transfer to me?"
    - "how long should i dry tpu and at what temp"
    - "is there a k2 profile for orcaslicer and where do i download it"
    - "best free cad for a total beginner?"
    - "look at this dragon, 31 hours and not one flaw"
    - "what do you all charge for commissions on etsy"
    - "who won last months photo contest?"
    - "any tips for painting skin tones on minis"
    - "Does the K2 work with OctoPrint?"
    - "how do i change the menu language"
    - "Can I turn off the beep when I turn the knob?"
    - "How often should I grease the lead screws?"
    - "is there a camera add-on for timelapses"
    - "The screen backlight flickers constantly, even when idle."
    - "Can I add an LED light bar?"
    - "my supports are impossible to snap off, what support settings do you use"
    - "Is there a laser engraver attachment?"
    - "where can I see total print hours on the machine"
    - "The power supply fan is really loud at idle, is there a quiet mode?"
    - "What infill pattern is strongest for brackets?"
- domain: "STAT 214: Applied Regression, course syllabus"
  sections:
    - heading: "Meetings"
      text: "Lectures are on Mondays and Wednesdays, 10:10 to 11:30, in Harker Hall 120. Attendance at lectures is not recorded. Video is posted on the course site by the same evening. Labs meet on Fridays and are not filmed."
      questions: ["overslept, is todays lecture gonna be online anywhere", "Are lectures recorded?", "I have a work shift on some Monday mornings, is lecture attendance mandatory?"]
    - heading: "Prerequisites"
      text: "You need STAT 110 or an AP Statistics score of at least 4, and one semester of calculus. Linear algebra is helpful but not required; we cover the matrix notation we need in week 3. No programming experience is assumed."
      questions: ["never took lin alg, am i going to be ok in this class?", "what are the prereqs", "I got a 4 on AP Stats and took calc 1 but have never coded. Can I take this class?"]
    - heading: "Textbook"
      text: "We use Okafor and Lind, Regression in Practice, third edition. The library provides a free electronic copy at https://example.com/library/stat214. The second edition is fine for reading, but its exercises are numbered differently, so take homework problems from the electronic copy."
      questions: ["do we actually have to buy the book", "my roommate has the 2nd ed from a few years back, does that work?", "Which textbook do we use?", "The exercise numbers in the homework don't match my copy of the book, which edition should I be using?"]
    - heading: "Software"
      text: "All assignments must be done in R. We cannot grade work in Python, Stata or Excel. Install R and RStudio, then run:\n\n```r\ninstall.packages(c(\"tidyverse\", \"broom\", \"car\"))\n```\n\nIf you use a Chromebook or tablet, sign in to the department's browser version at https://example.com/rstudio, where everything is already installed."
      questions: ["can i just use pandas for the psets", "laptop died and all I have til next month is an ipad, how am i supposed to run R", "which R packages do we need", "I only have a Chromebook and can't install RStudio, is there an online version for the class?"]
    - heading: "Grading"
      text: "Homework counts for 25%, labs 10%, the midterm 20%, the project 15% and the final exam 30%. If your final exam score is higher than your midterm score, it replaces the midterm. The cutoffs are 90 for an A, 80 for a B, 70 for a C and 60 for a D. Grades are not curved and there is no extra credit."
      questions: ["got a 52 on the midterm. if i do way better on the final does that make up for it", "is there a curve?", "How much is the final worth?", "I'm sitting at an 88, what's the cutoff for an A and is there any extra credit?"]
    - heading: "Homework"
      text: "Problem sets are due on Thursdays at 11:59 pm. Upload both the knitted PDF and the .Rmd source to the course site. Derivations may be handwritten and scanned into the PDF. You can resubmit as often as you like before the deadline; only the last upload is graded. Your lowest homework score is dropped."
      questions: ["do i have to type the proofs or can i do them on paper", "uploaded the wrong file for hw3 and its not due til tomorrow, can i replace it?", "when is homework due", "For the problem sets, do we submit only the PDF or the Rmd file as well?"]
    - heading: "Late work"
      text: "You have four slip days for the semester. Each extends a homework deadline by 24 hours, and at most two can be spent on one assignment. They are applied automatically, so there is no need to email. Once they are gone, late work loses 15% per day. Slip days cannot be used on the project."
      questions: ["gonna be a day late on the pset, first time. do i need to tell anyone", "How do slip days work?", "I've used up all my slip days, what's the penalty if I turn in this homework two days late?"]
    - heading: "Labs"
      text: "Labs are graded on completion, and you must be in the room to receive credit. You may miss two without penalty. If you have a one-time conflict, you may attend a different section that week; give the TA your name and usual section so that the credit reaches you."
      questions: ["dentist appt during my friday lab, can I go to the later one just this once?", "how many labs can I miss", "Are labs graded for correctness, and can I get credit if I do one from home?"]
    - heading: "Exams"
      text: "The midterm is in class on October 16 and covers chapters 1 to 5. The final is on December 12 at 9 am and is cumulative. Bring a non-graphing calculator and one letter-size sheet of handwritten notes, both sides. Make-up exams are given only for documented illness, religious observance or university travel. Personal travel plans do not qualify."
      questions: ["are we allowed a cheat sheet", "My mom already booked my flight home for dec 10 without asking me, would they let me take the final another day", "When is the midterm?", "Starting to study for the final, is it cumulative and can we bring a calculator?"]
    - heading: "Project"
      text: "In teams of two or three, analyze a public data set with at least 300 rows and six predictors. Solo projects are not accepted, and data used in lectures may not be reused. A one-page proposal is due November 1. The report is due December 5 and may be up to ten pages long, not counting the code appendix."
      questions: ["can i do the project by myself", "does code count toward the 10 pages?", "when's the project proposal due", "Our group found a dataset with 200 rows for the project. Is that big enough?"]
    - heading: "Collaboration and AI tools"
      text: "You are encouraged to discuss homework, but write your own code and explanations and list the people you worked with. Chatbots may be used to explain a concept or an error message. They may not produce any code or text that you submit. A violation earns zero on the assignment and a report to the dean."
      questions: ["is it cheating to ask chatgpt what an R error means", "Can we work together on homework?", "What's the AI policy? I'd like to know if I can have a chatbot write part of my code."]
    - heading: "Regrades"
      text: "If you believe something was marked incorrectly, use the Request Regrade button within seven days of the score's release and explain the error. The entire problem is reviewed, so your score can fall as well as rise. TAs cannot change scores in person."
      questions: ["grader took off 4 pts on q2 but my answer matches the key, what do i do", "how do I request a regrade", "Thinking of asking for a regrade on hw2, is there a deadline and could my score go down?"]
    - heading: "Getting help"
      text: "Professor Adeyemi holds office hours on Tuesdays from 2 to 4 pm in Harker 311. TAs are in the Statistics Help Room on Wednesdays and Thursdays from 5 to 8 pm. No appointment is needed. Questions containing your own solution code should be posted privately on the forum."
      questions: ["when can i catch the prof outside class?", "When are office hours?", "I'm stuck on a problem and want a TA to look at my code, where can I get help?"]
    - heading: "Accommodations"
      text: "Students approved for extended time or a quiet room should have the Access Office send their letter to the instructor at least ten days before an exam. You then book your seat directly with the Testing Center. You never need to disclose a diagnosis to course staff."
      questions: ["i get time and a half for adhd, how do i set that up for this course", "Where do I send my accommodation letter?", "I'm approved for extra time on exams. How far ahead do I need to arrange it, and who books the room?"]
  unanswered:
    - "what room are the friday labs in?"
    - "which chapter are we supposed to read for wednesday"
    - "installing car fails with non-zero exit status on my mac, any fix"
    - "can this be taken pass/fail?"
    - "when do homework solutions get posted"
    - "where can I see how many slip days i have left?"
    - "is the midterm multiple choice or free response"
    - "are there past finals to practice on?"
    - "one of my project teammates hasnt answered in two weeks, do we all get the same grade regardless"
    - "sent a regrade request on monday, how long do they take to get back to you"
    - "can project partners be from a different lab section?"
    - "someone left a green water bottle in the third row"
    - "is econ 301 with patel any good?"
    - "how late is the dining hall open on sundays"
    - "anyone subletting for spring"
    - "did anybody hear back from the summer internship fair yet?"
    - "I'm number 6 on the waitlist, what are my chances of getting in?"
    - "when is the drop deadline"
    - "Does this course count toward the data science minor?"
    - "Can I audit the class?"
    - "how do I apply to be a TA next semester"
    - "What's the difference between R squared and adjusted R squared?"
    - "The course site gives me a 500 error when I log in."
    - "Is STAT 214 offered in the summer?"
    - "where do we fill out the course evaluation"
    - "Does Professor Adeyemi write recommendation letters?"
    - "I don't understand how to interpret an interaction term, can someone explain?"
    - "which stats course should I take after this one"
- domain: "Trailnote app help centre"
  sections:
    - heading: "Which phones are supported?"
      text: "Trailnote runs on iPhones with iOS 16 or later and on Android 10 or later. A companion app is available for Apple Watch and Wear OS. Phones without Google Play services can install the APK from https://example.com/trailnote/android."
      questions: ["my huawei has no play store, can i still get the app", "Is there an Apple Watch app?", "I've got an older phone on Android 9, will Trailnote run on it?"]
    - heading: "Recording a hike"
      text: "Open the Record tab, wait for the GPS dot to turn green and tap Start. Recording uses satellites and works without mobile signal, even in airplane mode. Hold Finish to save. If you forgot to stop before driving home, open the saved hike, choose Edit > Trim and drag the end handle back to the trailhead."
      questions: ["left it running in the car and now my walk is 64 miles at a world record pace lol. fixable?", "does it still track if i put the phone in flight mode", "how do I record a hike", "I forgot to end my recording and it includes the bus ride home. How do I trim that off?"]
    - heading: "Why does my track have straight lines or gaps?"
      text: "Your phone probably suspended Trailnote while the screen was off, and the app joined the last known point to the next one. On Android, open Settings > Apps > Trailnote > Battery and choose Unrestricted. On iPhone, set Location to Always and turn on Precise Location. The missing part of an existing track cannot be recovered."
      questions: ["route shows me flying directly across a lake, only happens when the phone is locked in my pocket. samsung s22", "Why are there gaps in my track?", "GPS tracking stops whenever my iPhone screen is off and I end up with straight lines, which setting fixes it?"]
    - heading: "Offline maps"
      text: "Tap the layers button, choose Download Area and drag the frame over the region you need. Downloaded maps stay available with no connection and do not expire. On Android you can move them to an SD card under Settings > Storage. To free space, swipe left on an area in Saved > Maps."
      questions: ["going somewhere with zero reception, how do i get the map to still load?", "can the maps live on my sd card", "How do I download maps for offline use?", "My offline maps are filling up my phone, how do I delete the ones I no longer need?"]
    - heading: "Importing and exporting"
      text: "To follow a route from elsewhere, open a GPX or KML file on your phone and choose Trailnote in the share sheet. Files may be up to 15 MB. To export a single hike, open its menu and tap Export GPX. For everything at once, choose Account > Download My Data and we will email you a ZIP archive."
      questions: ["club leader emailed a gpx for saturday, how do i get it in the app", "is there a bulk export of all my walks?", "how to export a gpx", "I planned a route on another site and have it as a KML, can I import that into Trailnote?"]
    - heading: "Free and Summit plans"
      text: "The free plan includes unlimited recording and one offline area. Summit costs $29 a year and adds unlimited offline areas, Live Beacon, slope shading and wrong-turn alerts. One Summit subscription can be shared with up to four other people through Account > Household."
      questions: ["do my wife and i each need to pay for summit", "How much does Summit cost?", "I'm on the free plan and wondering about upgrading, what extra features would I get?"]
    - heading: "How do I cancel?"
      text: "Cancel in the subscriptions page of the App Store or Google Play, whichever you paid through. Uninstalling Trailnote does not stop the billing. You keep Summit until the end of the paid period, and all your recorded hikes remain available afterwards."
      questions: ["I deleted the app months ago and just got charged again??", "if i stop paying do i lose my history", "how do i cancel my subscription", "If I cancel Summit today, do I lose it straight away or at the end of the year I paid for?"]
    - heading: "I paid, but features are still locked"
      text: "This often happens after changing phones or reinstalling. Check that the phone is signed in to the store account that made the purchase, then tap Account > Restore Purchases. If you moved between iPhone and Android, sign in with the same Trailnote email instead; the subscription follows it."
      questions: ["new iphone and its asking me to upgrade even tho i paid in march", "How do I restore my purchase?", "I switched from Android to iPhone and my Summit features are locked although the subscription is active."]
    - heading: "Live Beacon"
      text: "Beacon sends a private link to up to three contacts so they can watch your position in a web browser. They need neither the app nor an account. It updates every five minutes while you have mobile data. Without coverage they see your last known position and its time. Beacon does not contact emergency services."
      questions: ["Mum worries when I go out solo and she's hopeless with tech. does she have to install anything to see where I am?", "can I share my live location", "What do my Beacon contacts see if I walk into an area with no signal?"]
    - heading: "Who can see my hikes?"
      text: "New hikes are visible to your followers. Change this to Everyone or Only Me on each hike, or set a default under Settings > Privacy. Add a Hidden Zone around an address to conceal any part of a track within 500 metres of it from other people."
      questions: ["dont love that people can see my walks start at my front door", "How do I make a hike private?", "I'd like all my new hikes to be visible only to me by default, where's that privacy setting?"]
    - heading: "Why is my elevation different from my friend's?"
      text: "Phones with a barometer measure climb from air pressure, while others estimate it from GPS, which is noisier. Differences of 10 to 15 percent on the same walk are normal. Choose Edit > Correct Elevation to replace the recorded heights with survey data."
      questions: ["same hill, side by side all day, he got 910m of ascent and i got 1020. why", "why is my elevation gain wrong", "The total climb on yesterday's hike looks too high, is there a way to correct the elevation?"]
    - heading: "Battery"
      text: "Recording typically uses 5 to 7 percent of the battery per hour. For long days, turn on Expedition Mode in the Record tab. It takes a position every 30 seconds instead of every two and roughly halves consumption. Keep the phone in an inside pocket in cold weather."
      questions: ["any way to make my phone last through a 14 hour day of tracking?", "What does Expedition Mode do?", "The app drains my battery while recording. How much per hour is normal and can I reduce it?"]
    - heading: "Display settings"
      text: "Under Settings > Display you can choose kilometres or miles, metres or feet, and a light or dark theme. Coordinates can be shown as decimal degrees, UTM or British National Grid. Tap the compass on the map to switch between north-up and heading-up."
      questions: ["how to switch to miles", "the map keeps spinning when i turn, i just want north at the top", "is there a dark mode", "My coordinates show as decimal degrees but I need British grid references, can I change the format?"]
    - heading: "Deleted hikes"
      text: "A deleted hike moves to Profile > Bin, where it stays for 30 days with its photos and comments. Tap it and choose Put Back to recover it. After 30 days it is erased and support cannot retrieve it."
      questions: ["nooo i removed the wrong hike yesterday, pls tell me theres an undo", "Can I recover a deleted hike?", "I deleted a hike about six weeks ago and it's not in the bin. Can support get it back?"]
    - heading: "Closing your account"
      text: "Choose Account > Close Account and confirm through the link we email you. Your profile is hidden immediately and all data is erased after 14 days. Signing in during that time cancels the request."
      questions: ["how do I get rid of my profile and all my data for good?", "how do I delete my account", "I closed my account three days ago and have changed my mind, can I undo it?"]
  unanswered:
    - "does the watch app record without the phone nearby?"
    - "can i merge two recordings into one hike, i hit finish at lunch by accident"
    - "roughly how many MB is an offline area the size of the lake district"
    - "gpx imported fine but all the waypoint names are gone, why?"
    - "is there a student discount on summit"
    - "how long does the beacon link keep working after i finish the hike?"
    - "how do i block one specific follower"
    - "can I make the labels on the map bigger? can't read them without my glasses"
    - "need to change the email on my account, where is that"
    - "how far off route do you have to be before the wrong turn alert fires"
    - "if i close my account can i reuse the same username later?"
    - "boots or trail runners for the west highland way?"
    - "is there still snow on helvellyn"
    - "sunrise from the ridge this morning was unreal"
    - "whats the best way to get a tick off a dog"
    - "anyone driving from manchester on sunday with a spare seat?"
    - "Can I sync with Strava?"
    - "does the app show a weather forecast"
    - "How do I change the app language to German?"
    - "The password reset email never arrives."
    - "Can I pair a Bluetooth heart rate strap?"
    - "how do I turn off notifications for likes"
    - "App crashes whenever I try to change my profile picture."
    - "A footpath near me is shown in the wrong place, how do I report a map error?"
    - "How are calories calculated?"
    - "is there a home screen widget"
    - "I finished the monthly challenge but didn't get the badge"
    - "Can I search for dog friendly trails nearby?"
- domain: "Building a site with Larkspur"
  sections:
    - heading: "Create a project"
      text: "Larkspur needs Node 20 or newer. Start with:\n\n```sh\nnpm create larkspur@latest my-site\ncd my-site\nnpm run dev\n```\n\nThe development server listens on port 4100 and reloads when you save. Pass `-- --port 5000` to use another port. It accepts local connections only; add `-- --host` to open it from another device on your network."
      questions: ["want to check the dev site on my phone but it wont connect, same wifi", "will it run on node 18?", "How do I start a new Larkspur project?", "Something else is already using 4100 on my machine, how do I change the dev server port?"]
    - heading: "Routes"
      text: "Every file in `src/routes` becomes a URL. Square brackets mark a variable segment, so `posts/[slug].ts` matches `/posts/hello` and exposes `ctx.params.slug`. Use `[...rest].ts` to match any number of segments. Files whose names begin with an underscore are never served, which lets you keep helpers next to the routes that use them."
      questions: ["how do i do a url like /users/123 where the number changes", "how do I make a catch-all route", "I want a helper file inside src/routes without it turning into a page. Is that possible?"]
    - heading: "Layouts"
      text: "Let's stop repeating the header on every page. Create `_layout.html` and put `<slot />` where the page should appear. A layout wraps all pages in its folder and below, and nested layouts wrap one inside another. A page that should stand alone, such as a sign-in screen, can opt out with `export const layout = false`."
      questions: ["navbar is showing on my login page and i dont want it there", "How do I add a shared layout?", "If I put a second _layout.html in a subfolder, does it replace the root layout or nest inside it?"]
    - heading: "Loading data"
      text: "Export a `load` function and its result becomes available to the template.\n\n```ts\nexport async function load(ctx) {\n  return { post: await db.posts.find(ctx.params.slug) }\n}\n```\n\nIt runs only on the server, so database calls are safe here. The result must be plain JSON. Dates arrive as strings, and class instances lose their methods. Read the query string from `ctx.query`."
      questions: ["post.createdAt.getFullYear is not a function?? its definitely a Date when I return it from load", "how do i read ?page=2", "how do i fetch data for a page", "Is it safe to query my database in load(), or does that code end up running in the browser too?"]
    - heading: "Templates"
      text: "Write `{{ value }}` to print a value. Output is escaped, so markup in a string is shown as literal text. To insert HTML that you trust, use `{{ value | raw }}`. Repeat content with `{% for item in items %}` and branch with `{% if condition %}`; close both with `{% end %}`."
      questions: ["blog body from the cms shows up with the actual <p> tags visible on the page", "syntax for looping over an array in the html", "What's the if syntax in templates?", "My template is escaping an HTML string. How do I output it unescaped?"]
    - heading: "Forms"
      text: "A POST is handled by the route's `action` function, which reads fields with `await ctx.form()`. Every form must include `{{ csrf() }}`; without it, Larkspur rejects the submission with 403 before your code runs. For requests made with fetch, send the same token in the `X-Lark-Token` header."
      questions: ["contact form gives forbidden and my console.log in the handler never even fires", "how do I handle a form submit", "Posting with fetch gives me a 403, where does the CSRF token need to go?"]
    - heading: "Uploads"
      text: "Set `enctype=\"multipart/form-data\"` on the form, or only the file's name will be sent. Request bodies are limited to 2 MB, and larger ones receive status 413. Raise the limit for a single route with `export const bodyLimit = '25mb'`."
      questions: ["small avatars go through fine but photos straight off a phone fail with 413", "How do I raise the upload size limit?", "My file upload form only sends the filename to the server, not the actual file."]
    - heading: "Sessions"
      text: "Store small values with `ctx.session.set('userId', id)`. They are kept in a signed cookie for 14 days. Set `LARK_SECRET` to a long random string. If it is missing, Larkspur generates a new secret on each start, which invalidates all existing sessions. Call `ctx.session.clear()` to sign someone out."
      questions: ["Every time we redeploy all our users get kicked back to sign in. we're on a single vps with pm2, nothing fancy. what gives?", "how do i implement logout", "how long do sessions last", "What is LARK_SECRET for, and what happens to sessions if I don't set it?"]
    - heading: "Middleware"
      text: "A `_middleware.ts` file runs before every route in its folder. Here we guard the whole admin area:\n\n```ts\nexport default (ctx, next) => {\n  if (!ctx.session.get('userId')) return ctx.redirect('/login')\n  return next()\n}\n```\n\nMiddleware in parent folders runs first. Keep the login page outside the guarded folder, or it will redirect to itself forever."
      questions: ["can I require auth for everything under /dashboard without pasting the check in each file?", "added the auth guard and now chrome says too many redirects on /login", "How do I add middleware?", "I have middleware at the root and another in /admin, which order do they run in?"]
    - heading: "Environment"
      text: "Variables in `.env` are loaded during development and exposed through `ctx.env`. Only names beginning with `PUBLIC_` are included in browser code; all others are undefined there. Public values are fixed at build time, so changing one requires a rebuild."
      questions: ["my MAPS_KEY is there on the server but undefined client side", "how do I read env variables", "I changed a PUBLIC_ variable and restarted but the browser still gets the old value."]
    - heading: "Static files"
      text: "Anything in `public/` is served unchanged from the site root: `public/favicon.ico` becomes `/favicon.ico`. Do not include the word public in the URL. Files imported from `src/assets` instead receive a content hash in their names and are cached by browsers for a year."
      questions: ["img src=/public/logo.png is 404 but the file is right there", "Where do I put my favicon?", "What's the difference between putting images in public/ and importing them from src/assets?"]
    - heading: "Errors"
      text: "Throw `ctx.error(404, 'No such post')` from a loader to stop rendering. To replace the default error screen, create `src/routes/_error.html`, which receives `status` and `message`. In production, unexpected exceptions appear to visitors as \"Internal error\" and the stack trace is written to stderr."
      questions: ["custom not found page, how?", "how do i return a 404 from load", "Production only shows \"Internal error\" when something throws. Where do I find the stack trace?"]
    - heading: "Testing"
      text: "You can exercise routes without opening a port.\n\n```ts\nimport { testApp } from 'larkspur/test'\nconst app = await testApp({ session: { userId: 1 } })\nconst res = await app.get('/admin')\n```\n\nThe `session` option makes requests as a signed-in user. The helper works with any test runner."
      questions: ["how do i fake being logged in from vitest", "How do I test a route?", "I'd like to write Jest tests for my pages without starting a real server, is there a helper for that?"]
    - heading: "Going live"
      text: "Run `npm run build`, then start the server with `node dist/server.js`. Behind nginx or a load balancer, set `trustProxy: true` in `larkspur.config.ts` so that `ctx.ip` reports the visitor rather than the proxy. A site without actions or sessions can be exported as plain HTML with `larkspur build --static` and put on any static host."
      questions: ["every visitor has the same ip in my logs since i put nginx in front", "its just a portfolio with no forms or logins, could i host it on github pages?", "how do I deploy to production", "Can I build my site as static HTML instead of running a Node server?"]
  unanswered:
    - "how do i get https on the dev server?"
    - "can routes be made case insensitive"
    - "is there a way to cache what load returns for like 60 secs, our cms api is really slow"
    - "how do I register my own template filter?"
    - "need to turn off csrf for one route so a payment webhook can post to it"
    - "how do i show a progress bar during an upload"
    - "can sessions be stored in redis instead?"
    - "if i have both .env and .env.local which one wins"
    - "how do i get a coverage report out of testApp"
    - "is there an adapter for deploying to cloudflare workers?"
    - "can one layout have multiple named slots, like one for a sidebar"
    - "what font is that in your editor screenshot"
    - "where do people buy domains these days?"
    - "hi all, just joined, coming from 10 yrs of php"
    - "whats the difference between left join and inner join"
    - "when's the next community call?"
    - "Does Larkspur support websockets?"
    - "how do I set up tailwind"
    - "Is there built-in i18n for translating a site?"
    - "Can it generate a sitemap automatically?"
    - "whats the recommended way to send email from a larkspur app"
    - "The VS Code extension keeps crashing since the last update."
    - "How do I run background jobs on a schedule?"
    - "Can I use React components in Larkspur?"
    - "is there a migration guide from v1 to v2"
    - "What licence is Larkspur under, can I use it commercially?"
    - "How do I write a plugin?"
    - "search on the docs site returns nothing for any term"
- domain: "Alder Vale Rowing Club members' handbook"
  sections:
    - heading: "New to rowing?"
      text: "Our Learn to Row course runs over six Saturday mornings, starting in April and again in September. It costs £110 and is open to adults of any fitness level. If you have rowed before, skip the course and ask the captain for an assessment outing. Everyone must be able to swim 50 metres in light clothing before going afloat."
      questions: ["I'm 47 and have never sat in a boat, how would I get started?", "rowed 3 yrs at uni, do i still have to do the beginners thing", "When does the next beginners' course start?", "Interested in Learn to Row, what does it cost and do I need to be able to swim?"]
    - heading: "Subscriptions"
      text: "- Adult: £36 a month\n- Full-time student: £19 a month\n- Junior: £16 a month\n- Gym only: £14 a month\n- Coxes who do not row: free\n\nFees are collected by direct debit on the first. If injury or pregnancy keeps you away for two months or longer, the treasurer can suspend your payments."
      questions: ["done my shoulder in and physio says no rowing til spring, do I have to keep paying", "how much if i only want to use the gym?", "how much is membership", "I'm a full-time student, is there a cheaper rate and when does the direct debit go out?"]
    - heading: "Weekly sessions"
      text: "The racing squads train on Tuesday and Thursday at 18:15 and on Saturday at 07:30. Recreational crews go out on Wednesday at 10:00 and Sunday at 09:30, with no expectation of competing. From November to February, evening sessions move indoors to the rowing machines. Arrive 15 minutes early to help carry boats."
      questions: ["when do the non competitive lot go out", "What time is squad training?", "Do the evening sessions still go on the water in winter or are they indoors?"]
    - heading: "What to wear"
      text: "Choose close-fitting synthetic layers, because baggy tops catch on the oar handles and loose shorts jam in the seat wheels. Avoid jeans and cotton hoodies. Shoes are fixed in the boat, so you only need socks. Wellies are useful on the landing stage but must never be worn afloat. Always bring a full change of clothes."
      questions: ["first session tmrw, do i need special trainers?", "what should I wear for rowing", "Putting a kit bag together for my first outing, are a hoodie and wellies ok in the boat?"]
    - heading: "River status"
      text: "The safety adviser sets the flag by 06:30 each day and posts it at https://example.com/aldervale/river.\n\n- Green: all crews may boat.\n- Amber: experienced crews in fours and eights only. No novices, singles or doubles.\n- Red: no rowing.\n\nWhatever the flag, do not launch if fog hides the far bank, or within 30 minutes of hearing thunder."
      questions: ["its amber, can me and Sam still take the double", "where do i check if the river's ok before i drive over?", "What does the amber flag mean?", "It's a green flag this morning but really foggy, are we allowed to go out?"]
    - heading: "Booking boats"
      text: "Reserve boats on the members' site up to ten days ahead, for a maximum of two hours. Squad sessions take priority. A booking lapses if you have not launched within 20 minutes of its start. Boats with a gold sticker are kept for racing and need the captain's permission."
      questions: ["how far in advance can i reserve the quad", "whats the gold sticker on some of the boats about", "how do I book a boat", "I'm running half an hour late for my boat booking, will it still be held for me?"]
    - heading: "Going out alone"
      text: "You may scull unaccompanied once you have completed a capsize drill and 20 supervised outings in a single. Sign the log before launching and on return, and carry a phone in a waterproof pouch. Solo outings are not allowed after sunset or when the water is below 8 °C."
      questions: ["what do I need to have done before I can take a single out with nobody watching?", "Can I scull on my own?", "I'm signed off for solo outings. Can I still go out alone when it's dark or the water's very cold?"]
    - heading: "If you capsize"
      text: "Pull your feet free and stay with the boat, which will float. Get your chest onto the hull and paddle it to the nearest bank. Do not try to swim for shore without it. Shower promptly and cover any cuts. If you develop flu-like symptoms in the following three weeks, see a doctor and mention river water, as there is a risk of Weil's disease."
      questions: ["Fell in about ten days ago and now I've got a temperature and achy legs. probably just a cold but is it worth getting checked", "what do I do if I capsize", "Nervous about flipping the single, should I swim to the bank or stay with the boat?"]
    - heading: "Damage"
      text: "Accidents happen. Hang a red tag on the boat so that nobody else takes it, and write what happened in the repairs book by the workshop. Please do not attempt a repair yourself. Members are not charged for accidental damage to club equipment unless they were breaking a safety rule."
      questions: ["clipped the bridge and cracked a blade, am i going to get a bill", "How do I report boat damage?", "I noticed a bent rigger on the double after our outing. Should I fix it myself or log it somewhere?"]
    - heading: "Racing"
      text: "Mark your availability at least three weeks before an event. Coaches select crews using attendance, erg scores and seat racing. You need a national racing licence and a club all-in-one. Entry fees are divided among the rowers in the crew, with £6 a seat added for the trailer. If you withdraw after entries close, you still owe your share."
      questions: ["have to drop out of saturdays regatta, entries closed last week. do i still pay?", "how do they decide who goes in the first eight", "how do I sign up for a race", "I'd like to do my first regatta, what do I need to have and how are entry fees split?"]
    - heading: "Juniors"
      text: "We take juniors from their twelfth birthday. They row only with a qualified coach present and may not use the weights until they are 16. A parent must complete the consent form each year and collect under-14s from inside the boathouse."
      questions: ["my son is 10 and desperate to try, is he old enough?", "What's the minimum age for juniors?", "My daughter is 13 and in the juniors, can she use the weights and do I have to come in to collect her?"]
    - heading: "Boathouse and gym"
      text: "Adult members can enter between 05:30 and 22:00 with a key fob, available from the secretary for a £10 deposit. A short induction is required before using free weights. The last person to leave must lower both bay doors and set the alarm."
      questions: ["can i get in at 6am to erg before work", "how do I get a key fob", "I'd like to start lifting at the club, what hours is the gym open and do I need an induction?"]
    - heading: "Parking"
      text: "The yard has 14 spaces for members. When it is full, use the Mill Street car park, which is free before 10:00 and five minutes away on foot. Never park on Ferry Lane, as it is the ambulance route. Bicycle racks are behind the workshop."
      questions: ["yard's rammed, where else can i leave the car", "Is there parking at the club?", "Is it ok to park on Ferry Lane on a Saturday morning when there are no spaces left?"]
    - heading: "Private boats"
      text: "Rack space for a privately owned single costs £150 a year and is allocated from a waiting list kept by the boatman. The club's insurance does not cover private boats, so owners must arrange their own. A rack may be withdrawn if its boat goes out fewer than twelve times a year."
      questions: ["thinking of buying my own scull, could I keep it at the club?", "is my own boat insured by the club while its on the rack", "how much is a rack for a private boat", "I'm moving to the area with my own single. Is there a waiting list for storage and who do I speak to?"]
  unanswered:
    - "how many places are left on the april learn to row?"
    - "is there a couples or family rate"
    - "are sessions running over the easter weekend?"
    - "where do i order the club all in one and do they come up small"
    - "what flow rate makes it go from amber to red"
    - "booked the wrong boat on the site, how do i cancel it?"
    - "when's the next capsize drill"
    - "how much is the racing licence?"
    - "my fob just beeps and the door stays shut, worked fine last week, how do i get it reactivated"
    - "what days do the juniors train"
    - "can I leave my car in the yard overnight when we go away for a regatta?"
    - "pub after?"
    - "well done to the womens four, what a finish"
    - "can anyone recommend a plumber round here"
    - "who has the photos from the christmas dinner?"
    - "what channel is the rugby on tonight"
    - "When is the AGM?"
    - "can I hire the clubhouse for a birthday party"
    - "What's the wifi password at the club?"
    - "How do I stand for the committee?"
    - "is there a lost property box"
    - "I'd like to qualify as a coach, does the club help with that?"
    - "The newsletter has stopped coming to my email."
    - "Does the club offer adaptive rowing for wheelchair users?"
    - "my company would like to sponsor the club, who should I talk to"
    - "How do I get added to the WhatsApp group?"
    - "Is there a training camp abroad this year?"
    - "The photo gallery on the club website won't load."
- domain: "QuarryDB 4 administrator's reference"
  sections:
    - heading: "Connections"
      text: "The server listens on TCP port 7433 and binds to the loopback interface by default, so connections from other machines are refused. To accept them, set `listen = \"all\"` in `quarry.toml` and restart. Connection strings take the form `quarry://user@db.example.com:7433/dbname`. Special characters in a password must be percent-encoded."
      questions: ["works on the box itself but my app server gets connection refused", "password has an @ in it and the url wont parse, what do i do?", "What's the default port?", "How do I allow remote connections? At the moment I can only reach the database from localhost."]
    - heading: "Roles"
      text: "New users have no privileges. Grant them per database or per table:\n\n```sql\nCREATE USER analyst;\nGRANT READ ON DATABASE shop TO analyst;\n```\n\nREAD permits queries only. WRITE adds inserts, updates and deletes. OWNER adds schema changes. A database-level grant also covers tables created later."
      questions: ["need to give the marketing intern a login that can look but not break anything", "how do I create a read-only user", "I made a new user and it gets permission denied on every table. What do I need to grant?"]
    - heading: "Types"
      text: "- `INT`: signed 64-bit integer.\n- `FLOAT`: binary floating point, subject to rounding error.\n- `DECIMAL(p,s)`: exact; use it for money.\n- `TEXT`: UTF-8, up to 16 MB.\n- `TIMESTAMP`: converted to UTC on write. The original offset is discarded.\n- `JSON`: validated on write.\n- `BLOB`: raw bytes."
      questions: ["which column type for prices?", "i insert 09:00+02:00 and get 07:00 back, bug?", "What's the max size of a TEXT column?", "My FLOAT totals come out as 19.989999, is there an exact numeric type I should use instead?"]
    - heading: "Collation"
      text: "Text is compared byte by byte unless a collation is given. As a result, `'Ana'` does not equal `'ana'`, and all capital letters sort before lowercase ones. Declare a column `COLLATE nocase` to ignore case in comparisons, ordering and unique constraints."
      questions: ["we've ended up with Bob and bob as two separate usernames despite the unique constraint", "how do i make a column case insensitive", "ORDER BY name puts Zebra ahead of apple, how do I get normal alphabetical sorting?"]
    - heading: "UPSERT"
      text: "Inserts a row, or updates the existing one if its key is already present. The operation is atomic.\n\n```sql\nUPSERT INTO stock (sku, qty) VALUES ('A1', 5) KEY (sku);\n```\n\nThe KEY columns must have a unique index. Append `RETURNING id` to any INSERT or UPSERT to receive the generated identifier."
      questions: ["is there an insert-or-update in one statement", "how do i get the id of the row i just added?", "What's the upsert syntax?", "My UPSERT complains about the KEY column, does it have to have a unique index?"]
    - heading: "Indexes"
      text: "`CREATE INDEX` blocks writes to the table until it finishes. Add the `ONLINE` keyword to build without blocking, at about twice the duration. A composite index is used only when the query filters on its leading column: an index on `(country, city)` does not help a search by city alone."
      questions: ["Need to index a 200M row table in prod and last time we tried checkout hung for 20 min. is there a safer way", "can I create an index without locking the table", "I have a composite index on (customer_id, status) but queries on just status don't use it. Why?"]
    - heading: "Transactions"
      text: "Each statement commits by itself unless it follows `BEGIN`. Transactions use snapshot isolation. When two of them modify the same row, the first to commit wins and the other fails with `Q409 write conflict`. This is expected under concurrency; the application should retry the whole transaction. Schema changes are transactional and can be rolled back."
      questions: ["random Q409s ever since we went from 1 worker to 8", "What isolation level do transactions use?", "If I run an ALTER TABLE inside BEGIN and something fails afterwards, can I roll it back?"]
    - heading: "Diagnosing queries"
      text: "Prefix a statement with `PROFILE` to run it and see the time spent in each step, including which indexes were used. Set `slow_log_ms` to record every statement that exceeds a threshold. `SHOW RUNNING` lists active statements with their IDs, and `CANCEL id` stops one without restarting the server."
      questions: ["someone's select has been going for 3 hours how do i kill it", "how do I enable the slow query log", "One query takes 12 seconds and I can't tell why. Is there something like EXPLAIN ANALYZE?"]
    - heading: "Bulk loading"
      text: "`qload` is much faster than individual inserts.\n\n```sh\nqload --table orders --header --delimiter ';' orders.csv\n```\n\nBy default, a single malformed line aborts the load and nothing is kept. With `--rejects bad.csv`, such lines are written to that file and the load continues. Gzipped input is detected automatically."
      questions: ["one broken line in a 5gb csv and the whole import bails. can it just skip those?", "How do I import a CSV?", "Inserting 40 million rows one by one is taking forever, is there a bulk loader?"]
    - heading: "Backup"
      text: "`quarry backup --to DIR` takes a consistent copy while the server continues to serve reads and writes. Copying the data directory of a running server does not produce a usable backup. With `archive_log = true`, you can recover to any moment after a backup using `quarry restore DIR --until '2025-03-01 14:00'`."
      questions: ["can i just rsync the data folder nightly while its up", "how do I back up the database", "Someone dropped a table at 2pm. Can I do a point-in-time restore to just before that?"]
    - heading: "Replicas"
      text: "Start a second server with `--follow` and the primary's address to create a read-only replica. Replication is asynchronous, so a row just written to the primary may briefly be absent from a replica. Failover is manual: if the primary is lost, run `quarry promote` on the replica that should take over."
      questions: ["user saves their profile, page reloads with the old values, a second later its right. we read from the follower btw", "does the standby take over by itself if the main one dies?", "How do I set up a read replica?", "Our primary is down for good, how do I promote the replica?"]
    - heading: "Settings"
      text: "| Name | Default | Meaning |\n|---|---|---|\n| cache_size | 50% of RAM | Memory for cached pages. Lower it on shared hosts. |\n| max_clients | 150 | Further connections fail with Q503. |\n| idle_timeout | 10m | Connections with no activity are closed. 0 disables this. |\n\nChanges to these settings require a restart."
      questions: ["why is quarry using half my memory on a basically idle server", "pool connections always drop after about ten quiet minutes", "how do i increase max connections", "We're getting Q503 errors at peak traffic, which setting controls that and does it need a restart?"]
    - heading: "Reclaiming space"
      text: "Deleted rows leave free pages that later writes reuse, but data files never shrink by themselves. `SHRINK TABLE name` rewrites a table and returns the space to the operating system. It locks the table and temporarily needs free disk equal to the size of the live rows."
      questions: ["purged 80% of the logs table and df shows no change", "How do I shrink a table?", "Deleted millions of rows but the data files are the same size. How do I get the disk space back?"]
    - heading: "Row expiry"
      text: "A table can remove old rows automatically:\n\n```sql\nALTER TABLE events EXPIRE AFTER 90 DAYS ON created_at;\n```\n\nThe sweep runs hourly, so expired rows may remain visible for up to an hour. Rows with a NULL in the chosen column never expire."
      questions: ["can old sessions get deleted automatically after 30 days without me writing a cron?", "can I set a TTL on rows", "I set up row expiry but rows that expired 20 minutes ago still show in queries, is it broken?"]
    - heading: "Upgrading"
      text: "Minor releases need only a new binary and a restart. For a major release, stop the server and run `quarry migrate-data`. Major versions cannot be skipped: go from 2 to 3, then from 3 to 4. The conversion is one-way, and an older server cannot open the converted files."
      questions: ["still on v2, can we jump straight to 4", "How do I upgrade from 3 to 4?", "If we do the major version upgrade and hit trouble, can we downgrade afterwards?"]
  unanswered:
    - "how do i require tls for client connections?"
    - "forgot the admin users password, how do i reset it"
    - "whats the syntax to query a nested field inside a JSON column"
    - "is there a collation that ignores accents so cafe matches café?"
    - "can i make a partial index, like only where deleted is false"
    - "are savepoints supported inside a transaction?"
    - "data team gives us everything as parquet, can qload read that or do we convert first"
    - "are the backups encrypted"
    - "how many replicas can one primary handle?"
    - "do delete triggers fire when rows expire"
    - "when does v3 stop getting security fixes?"
    - "how do i get one of those quarry stickers"
    - "any good books on distributed systems?"
    - "my react component renders twice on mount why"
    - "great talk yesterday, whoever that was"
    - "what do contract DBAs charge per day in germany?"
    - "Is there an official Docker image?"
    - "does quarry have full text search"
    - "Which Python driver should I use?"
    - "Are window functions supported?"
    - "how do I write a stored procedure"
    - "Is there a Prometheus exporter?"
    - "Can I partition a table by month?"
    - "The interactive shell loses my command history every time I exit."
    - "do you offer a managed cloud version"
    - "How do I create a materialized view?"
    - "Recursive CTE returns a syntax error, is WITH RECURSIVE not supported?"
    - "Do I need a commercial licence to ship QuarryDB with our product?"
- domain: "Norvane R6 router user guide"
  sections:
    - heading: "First-time setup"
      text: "1. Unplug your modem for two minutes. Many modems remember the previous router and will not give a new one an internet connection until restarted.\n2. Connect the modem to the blue WAN port.\n3. Power on the modem, then the R6.\n4. Join the network printed on the underside label and follow the wizard.\n\nIf your provider gave you a broadband username and password, choose PPPoE as the connection type."
      questions: ["swapped my old router for this one, wifi connects but no internet. old one works fine when i plug it back in. havent touched the modem", "isp sent me a username and password for the line, which connection type is that?", "How do I set up the router?", "Just unboxed the R6, which port does the modem go in and what order do I power things on?"]
    - heading: "Lights"
      text: "- Solid white: online.\n- Pulsing white: starting up.\n- Solid amber: no cable detected in the WAN port.\n- Blinking amber: cable connected, but no address received from the provider.\n- Blue: pairing.\n- Red: overheating.\n\nTo darken the light at night, set a schedule under System > LED."
      questions: ["its flashing orange whats that mean", "router's in the bedroom and lights the place up like a lighthouse, can that go off at night?", "what does a red light mean", "The LED is solid amber instead of white, what is it telling me?"]
    - heading: "Wireless"
      text: "Change the network name and password under Wireless > Basic. By default the 2.4 GHz and 5 GHz bands share one name. Some smart plugs, bulbs and cameras cannot finish setup on a combined network; turn off Smart Band to give each band its own name, then join them to 2.4 GHz. Older devices that reject WPA3 need the security mode WPA2/WPA3 Mixed."
      questions: ["my cheap smart bulbs fail at the last step of pairing every time", "how do i rename the wifi", "How do I change the wifi password?", "I want separate 2.4 and 5 GHz networks instead of one combined name, how do I split them?"]
    - heading: "Placement"
      text: "Put the router upright in an open, central spot, at about shelf height. Cupboards, mirrors and fish tanks weaken the signal. Microwave ovens interfere with the 2.4 GHz band while running, so keep the router at least three metres from one or move affected devices to 5 GHz."
      questions: ["netflix in the kitchen buffers whenever someone heats up food, am i imagining this", "where's the best place to put the router", "I keep the router in a cupboard next to the fish tank and the signal is poor. Would moving it help?"]
    - heading: "Guest network"
      text: "Turn on Wireless > Guest to offer visitors a separate name and password. Guests can reach the internet but cannot see your computers, printers or speakers, so casting and printing will not work for them. Enable Allow Local Access to lift that restriction. The guest network can switch itself off after 4, 12 or 24 hours."
      questions: ["my sister is on the visitor wifi and cant find the chromecast", "How do I turn on guest wifi?", "I'd like people on the guest network to be able to use my printer, is there a setting for that?"]
    - heading: "Adding a mesh unit"
      text: "Power up a second R6 near the first and press Pair on both within two minutes. When its light turns white, move it halfway towards the area with poor coverage. Up to five units can form one network. If you link them with Ethernet, they use the cable for backhaul automatically. Routers from other makers cannot join the mesh."
      questions: ["house is already wired with cat6, can the two units talk over that instead of wirelessly?", "can i use my old asus as a mesh node", "how do i add a mesh node", "I bought a second R6 for upstairs. How do I pair it, and how many can I have in total?"]
    - heading: "Address reservation"
      text: "Devices may receive a different local IP address each time they reconnect. To keep one fixed, open Network > Clients, select the device and click Reserve. The reservation applies when the device next connects. Up to 64 reservations can be stored."
      questions: ["printer keeps getting a different ip and then nobody can print", "How do I give a device a static IP?", "I made a DHCP reservation for my NAS but it's still on the old address, when does it take effect?"]
    - heading: "Port forwarding"
      text: "To make a server at home reachable from outside, open Advanced > Forwarding and enter the device, port and protocol. If the WAN address on the Status page differs from your public address, there is another layer of NAT upstream and the rule will have no effect. Put your modem in bridge mode, or ask your provider for a public address."
      questions: ["Opened 25565 for a game server and friends still can't join. the status page shows a different ip than whatismyip does, is that related?", "how do I forward a port", "My port forwarding rule does nothing and I suspect double NAT. How do I check and fix it?"]
    - heading: "Family profiles"
      text: "Group a child's devices into a profile under Family, then set bedtime hours, a daily time allowance or blocked site categories. Profiles identify devices by MAC address. A phone using a private or randomized address can appear as a new device and escape its rules; turn that feature off on the phone, or enable Block Unknown Devices."
      questions: ["my 14yo is somehow online at 1am on his iphone even with bedtime set", "How do I set up parental controls?", "I want to limit my kids to two hours of internet a day across their tablets and phones, can the R6 do that?"]
    - heading: "QoS"
      text: "If calls or games lag while someone else is downloading, enable Advanced > Smart Queue and enter 90 percent of your measured upload and download speeds. Smart Queue disables hardware acceleration and limits total throughput to about 600 Mbit/s, so leave it off if you need the full speed of a gigabit line."
      questions: ["ping goes to 300 whenever my flatmate updates steam", "paying for gigabit but stuck around 600 wired since i turned on smart queue, why?", "does it have QoS", "Video calls get choppy when someone's downloading. What speeds should I enter for Smart Queue?"]
    - heading: "DNS"
      text: "The R6 uses your provider's name servers unless you enter others under Network > Internet > DNS. To use a filter on your own network, such as Pi-hole, enter its address under Network > DHCP > DNS Server instead, so that clients query it directly."
      questions: ["where do i put my pihole address", "How do I change the DNS servers?", "I'd rather use 1.1.1.1 than my ISP's DNS, which menu is that in?"]
    - heading: "Access point mode"
      text: "If you must keep your provider's router, choose System > Mode > Access Point and connect the R6's WAN port to it. The R6 then supplies Wi-Fi only. The Family, Forwarding and Smart Queue menus are hidden in this mode because the other router handles the traffic."
      questions: ["switched to AP mode and the parental controls page vanished", "how do I enable access point mode", "I have to keep my ISP's router, can I run the R6 behind it just for wifi?"]
    - heading: "USB"
      text: "Attach a drive formatted as exFAT, NTFS or ext4 and enable Storage > File Sharing to make it available to computers at home over SMB. The port supplies 900 mA. A drive that clicks or repeatedly disconnects needs its own power supply. USB printers are not supported."
      questions: ["plugged in a portable hdd and it just clicks and drops off", "Can I share a USB drive on the network?", "I plugged my printer into the router's USB port and nothing sees it. Is that supported?"]
    - heading: "Updates"
      text: "New firmware installs automatically between 03:00 and 04:00, interrupting the connection for about three minutes. Under System > Firmware you can choose a different hour or turn automatic installation off. Your settings are preserved."
      questions: ["I work nights and every few weeks it restarts at 3ish in the middle of my shift. can I move that?", "how do I turn off automatic updates", "Does the firmware update by itself, and will I lose my settings when it does?"]
    - heading: "Reset"
      text: "Use a paper clip to press the recessed button on the back. Holding it for three seconds clears only the administrator password and keeps all other settings. Holding it for 15 seconds erases everything and restores the network name and password printed on the label."
      questions: ["forgot the admin login, really dont want to lose all my config", "How do I factory reset it?", "I'm selling my R6 and want to wipe everything, how long do I hold the reset button?"]
  unanswered:
    - "my fibre provider needs vlan id 10 on the wan, where do i set that?"
    - "light is purple, whats purple"
    - "how do i pick the 5ghz channel manually"
    - "can i cap the speed of the guest network?"
    - "what screws do i need to wall mount it"
    - "laptop clings to the downstairs mesh unit even when im sat next to the upstairs one, can i pin it to a node"
    - "do family profiles show me a history of the sites they visited?"
    - "does it do dns over https"
    - "will time machine back up to a drive on the usb port?"
    - "how do i roll back to the previous firmware, new one is flaky"
    - "can the r6 run a wireguard server"
    - "which isp is least awful in bristol?"
    - "finally tidied my cable cupboard, pics incoming"
    - "is the ccna worth doing in your 30s"
    - "my order still says processing, when will it ship?"
    - "ps5 controller has stick drift anyone fixed that themselves"
    - "Does the R6 support IPv6?"
    - "how long is the warranty"
    - "Is there built-in dynamic DNS?"
    - "The Norvane phone app crashes as soon as I open it."
    - "Can I see how much data we've used this month?"
    - "how many watts does the router use"
    - "Can I send the system log to a syslog server?"
    - "How do I change the admin page language?"
    - "does it work with alexa"
    - "I lost the power adapter, where can I buy a replacement?"
    - "Does it support link aggregation on the LAN ports?"
    - "Can I send a wake on LAN packet from the router?"
- domain: "Cogs & Covens mod pack wiki"
  sections:
    - heading: "Installing"
      text: "Search for Cogs & Covens in Prism Launcher or the Modrinth app and click Install. The pack runs on Minecraft 1.21.1 with NeoForge and requires Java 21. An `UnsupportedClassVersionError` at launch means the instance is using an older Java; select the right one in the instance settings. There is no Bedrock version."
      questions: ["insta crash on launch, log says UnsupportedClassVersionError", "How do I install the pack?", "setting up the instance in prism, which java version and mod loader does it need"]
    - heading: "Memory"
      text: "Allocate 6 to 8 GB in your launcher. With the default 2 GB, loading freezes at \"Baking models\" or ends in an out-of-memory crash. Do not go above 10 GB: a larger heap causes long garbage collection pauses, felt as a stutter every few seconds."
      questions: ["loading screen has been on baking models for 20 min", "gave it 24 gigs cos i have loads and it hitches every few secs, shouldnt more be better?", "how much ram should i allocate", "The game crashes with an out of memory error while loading on default launcher settings."]
    - heading: "Known incompatibilities"
      text: "- OptiFine: black screen at startup. Remove it. Iris is already included for shaders.\n- Better Foliage: makes rowan leaves invisible.\n- Any additional ore generation mod: overwrites our veins and blocks progression.\n\nYou may add other mods, but remove them before reporting a bug."
      questions: ["added optifine for shaders and now its just black", "Does it work with OptiFine?", "i added better foliage and now the rowan trees have no leaves, is that a known conflict"]
    - heading: "Updating"
      text: "Back up your `saves` folder, then change the pack version in your launcher. Worlds carry over between releases with the same first number, such as 2.3 to 2.6. Going from 1.x to 2.x requires a new world. Updates overwrite `config`, so keep personal changes in `config-overrides`, which is left untouched."
      questions: ["can i keep my 2.1 world if i go to 2.5?", "my config tweaks get reverted with every new release, so annoying", "how do i update the pack", "I'm still on 1.8 of the pack. Can I bring my world to 2.0 or do I have to start over?"]
    - heading: "The quest book"
      text: "Press the grave key (`) to open quests; you do not need to carry the book item. Quests guide you but never lock recipes. To share progress with friends, create a party with `/team create` and invite them with `/team invite`. Each party member can claim their own copy of every reward."
      questions: ["dropped the quest book in lava lol how do i see quests now", "playing with 2 friends, can we make it so a quest one of us finishes counts for all?", "How do I open the quest book?", "if i make a quest team with my friend do we both get the rewards or only one of us"]
    - heading: "Finding ores"
      text: "Ores generate in large, widely spaced veins, so ordinary strip mining finds very little. Look for coloured pebbles on the surface and dig straight below them.\n\n- Tin: rivers and beaches, Y 30 to 55\n- Zinc: badlands and savanna, Y 10 to 40\n- Moonsilver: snowy biomes, below Y -20\n\nMoonsilver drops nothing unless mined with a bronze pickaxe or better."
      questions: ["been branch mining for two hours and not a single tin", "broke moonsilver and got nothing wtf", "where do i find zinc", "I need moonsilver, which biome and Y level is it at and what pickaxe do I need?"]
    - heading: "Your first boiler"
      text: "Build a 2x2x2 cube of copper casing on top of four fireboxes and strike it with a wrench. Pipe in water before lighting the fuel. Adding water to a boiler that is hot and dry makes it explode. If yours runs dry, put out the fire and wait until the gauge is blue before refilling."
      questions: ["So the pump stopped for a bit, I fixed it, water went back in and now there's a crater where my workshop was. what did i do wrong", "How do I build a boiler?", "my boiler ran out of water and its still hot, how do i refill it without it blowing up"]
    - heading: "Shafts and load"
      text: "Each engine supplies torque, and each machine on its shaft line consumes some. When demand exceeds supply, the entire line stops and the shafts give off red sparks. Add an engine or disconnect a machine. Engineer's goggles show the totals. Placing a gearbox reverses the direction of rotation."
      questions: ["hooked up one more crusher and everything froze with red particles", "how do i reverse a shaft", "All my machines stopped and the shafts are sparking. How can I see if I have enough torque?"]
    - heading: "Rituals"
      text: "Draw a chalk circle around an altar, drop the ingredients inside and right-click the altar with an empty hand. Rituals work only at night under open sky. Any iron block or machine within twelve blocks disrupts them: the candles go out and the ingredients are returned."
      questions: ["candles keep blowing out and it spits my items back. its midnight, outdoors, right next to my steam press", "How do I start a ritual?", "ive got the altar and chalk circle in my basement but the ritual wont start, does it have to be outside"]
    - heading: "Blight"
      text: "Every ritual releases a little blight into its chunk. At high levels the grass turns purple, crops wither and wisps spawn. Plant rowan trees to absorb it slowly, or burn a sage bundle to clear the chunk at once. To disable the mechanic, run `/gamerule doBlight false`."
      questions: ["why is my lawn purple and how do i make it stop", "how do i get rid of blight", "Blight keeps killing our crops and we don't enjoy it, can it be turned off?"]
    - heading: "Familiars"
      text: "Tame a crow, toad or black cat with a honeyed biscuit, then use a binding ribbon on it. You can have one familiar at a time. A familiar that dies is not lost: ring a brass bell at any altar after one in-game day to call it back with its levels intact."
      questions: ["creeper got my crow :( is he gone forever?", "How do I get a familiar?", "already bound a cat, can i have a toad as a second familiar at the same time"]
    - heading: "Changes from vanilla"
      text: "Flint and steel does not light Nether portals; use an Ember Key, crafted from bronze and blaze moss. Iron golems drop no iron. Librarians do not sell Mending, which is found only in sunken crypts. Phantoms are disabled. Sleeping skips the night only when every player is in bed."
      questions: ["obsidian frame is right but it wont light", "rerolled a librarian like 200 times, is mending even in this pack?", "how do i light a nether portal", "My iron golem farm isn't dropping any iron. Did the pack change that?"]
    - heading: "Hosting a server"
      text: "Download the server archive from https://example.com/cogs/server, accept the EULA and run `start.sh` or `start.bat`. Set `allow-flight=true` in `server.properties`, or players riding brooms will be kicked. Clients must have exactly the same pack version as the server; otherwise they see \"mismatched mod channel list\"."
      questions: ["ppl get booted from my server the second they get on a broom", "Where are the server files?", "my friend gets mismatched mod channel list when joining my server, how do we fix it"]
    - heading: "Reporting bugs"
      text: "Open a report at https://example.com/cogs/issues with your pack version and the steps that cause the problem. Attach `logs/latest.log` and the newest file from `crash-reports`, both inside the instance folder. Please do not contact the authors of individual mods, since we change many of their recipes."
      questions: ["found a crash, where do i send it and which files do you want", "where do i report bugs", "I want to file an issue about one of the mods in the pack. Does it go to you or the mod author, and which logs do I attach?"]
    - heading: "Permissions"
      text: "You may stream the pack and publish videos of it, including monetised ones, without asking. A link back is appreciated. You may not re-upload the pack or copy its quests and scripts into another public pack."
      questions: ["ok to do a youtube series on this with ads on?", "Can I stream this pack?", "im making my own public modpack, am i allowed to reuse your quests and scripts"]
  unanswered:
    - "is the pack getting ported to a newer mc version?"
    - "which shader pack runs best with iris on this"
    - "the bronze quest wont tick even though i have the ingots, is there a command to force complete it"
    - "what y level is lead at?"
    - "what fuel burns longest in the boiler"
    - "how much torque does the crusher need exactly?"
    - "what ingredients go in the rain ritual"
    - "where do i find sage seeds? been through about six biomes and have nothing to make bundles with"
    - "what bonus does the toad familiar give"
    - "how much ram should the server have for 10 players?"
    - "how do i locate a sunken crypt"
    - "anyone want to start a fresh world with me, EU evenings"
    - "is factorio worth it at full price?"
    - "my mic isnt working in voice chat can anyone hear me"
    - "that windmill build is gorgeous"
    - "how do i get the purple name role in this discord?"
    - "Is there a Spanish translation?"
    - "how do i move the minimap to the other corner"
    - "What's the best storage system in the pack?"
    - "my backpack emptied itself when i upgraded it"
    - "Can I play with a controller?"
    - "how do i beat the hollow king boss"
    - "Is there a skyblock mode?"
    - "how do you turn off the custom menu music"
    - "Is there a vein miner key for chopping whole trees?"
    - "where can i donate to the pack devs"
    - "My train won't stop at stations, how do schedules work?"
    - "witch hat renders as a black and pink cube when i wear it"
- domain: "The Ropeworks co-working member guide"
  sections:
    - heading: "Plans"
      text: "A Day Pass is €22. Flex gives you ten days a month at any shared desk for €150; unused days do not carry forward. Resident is €310 a month for a desk of your own, where you can leave a monitor and other equipment set up. All prices exclude VAT."
      questions: ["only came in 6 times this month on flex, do the other 4 get added to next month", "which membership lets me leave my big screen there permanently?", "How much is a day pass?", "I'd be in about twice a week, what's the price difference between Flex and a dedicated desk?"]
    - heading: "Getting in"
      text: "Reception is staffed on weekdays from 08:30 to 18:00, and Day Pass and Flex members may use the space during those hours. Residents have access around the clock, including weekends. Doors unlock with the Ropeworks app over Bluetooth. If you are locked out after hours or your phone is flat, press the intercom at the side gate and security will let you in after checking your ID."
      questions: ["im on flex, can i come in on a saturday?", "stepped out for food, phone died, its 9pm and my stuff is inside. borrowing a strangers phone to type this", "what are the opening hours", "I'm a Resident and need to work late on Sunday, do I have 24/7 access and how do I unlock the door?"]
    - heading: "Internet"
      text: "Join Ropeworks-Members with the same email and password you use for the member portal. Each member can connect three devices at a time; a fourth disconnects the oldest. Wired gigabit sockets are under the window desks, and reception lends cables and USB-C adapters."
      questions: ["laptop gets kicked off wifi whenever my ipad connects, i also have two phones on it", "How do I connect to the wifi?", "I've got a big upload to do, is there wired ethernet anywhere and can I borrow a cable?"]
    - heading: "Meeting rooms"
      text: "Book in the app. Hemp seats four, Sisal seats eight and the Loft seats twenty. Flex includes two room hours a month and Resident includes six. Further time costs €18 an hour. Cancel at least three hours before the start to get your hours back; later cancellations and no-shows are charged in full."
      questions: ["need a room for 7 people, which one is big enough", "client just bailed on our meeting thats in an hour. if i cancel the room do i get the credit back?", "how do I book a meeting room", "How many meeting room hours come with my plan, and what's the rate once I've used them?"]
    - heading: "Calls and noise"
      text: "The second floor is silent: no calls or conversations. On the ground and first floors, short calls with headphones are fine. For anything longer, use one of the six phone booths. They are free, cannot be reserved and are limited to 45 minutes at a time. Please do not leave belongings in one to hold it."
      questions: ["can i reserve a booth for an interview at 2", "where's the best spot to sit if i cant stand hearing other peoples zooms", "Where can I take a phone call?", "I have a 90 minute video call this afternoon, is there a time limit on the phone booths?"]
    - heading: "Visitors"
      text: "Register visitors in the app and we will notify you when they arrive. Up to two may join you for two hours at no charge. Anyone who stays longer or works at a desk needs a Day Pass. For insurance reasons, children under 16 are allowed only in the ground-floor café."
      questions: ["My cofounder is over from Lisbon and wants to work next to me all day thursday, does he have to pay?", "can I bring a guest", "A client is dropping by for an hour tomorrow. Do I need to register them, and is it free?"]
    - heading: "Printing"
      text: "Upload a PDF at https://example.com/ropeworks/print, then enter your member number on the printer beside the stairs to release it. Jobs are deleted if not released within twelve hours. Your first 50 black-and-white pages each month are included. Colour is €0.30 a page. Scanning to email is free."
      questions: ["sent a doc to print and nothing came out, is there another step", "How do I print?", "I need about 30 colour pages for a pitch, are they included or charged extra?"]
    - heading: "Post and business address"
      text: "For €30 a month you may use our address on your website and as your company's registered office. Any member can have parcels delivered without this add-on. We sign for them, send you a message and keep them for seven days. We cannot accept pallets or chilled goods."
      questions: ["can i register my company at this address?", "ok to get an amazon order sent here", "how much is the business address", "I've got a parcel arriving while I'm away for a few days. Will reception sign for it and how long do they hold it?"]
    - heading: "Kitchen"
      text: "Coffee, tea, and dairy and oat milk are on us. Label your food with your name and the date. Every Friday at 16:00 the fridges are emptied completely, containers included; washed containers are left in the crate under the sink for a week. Put your own dishes in the dishwasher."
      questions: ["my glass lunchbox was in the fridge last week and its vanished", "Is the coffee free?", "I'd like to keep some lunches in the fridge, do they need labels and when does it get cleared out?"]
    - heading: "Lockers and lost property"
      text: "Day lockers are free and open automatically at midnight. A permanent locker costs €12 a month. Shared desks are cleared each evening, and anything found goes to reception, where it is kept for 30 days before being donated."
      questions: ["think i left my headphones on a hot desk last night, where would they end up?", "how much is a locker", "I left my jacket here two weeks ago, is there a lost and found and would it still be there?"]
    - heading: "Cycling and driving"
      text: "There is a covered bicycle store in the courtyard and two showers in the basement, with towels provided. E-bike and scooter batteries may not be charged anywhere in the building. We have no car park, but the Quay Street garage gives members a €9 day rate when the ticket is stamped at reception."
      questions: ["anywhere to wash if i run in", "Is there bike storage?", "I'm driving in tomorrow, do you have parking or a deal with a garage nearby?"]
    - heading: "Dogs"
      text: "Calm, house-trained dogs are welcome on the ground floor if they stay on a lead and out of the kitchen. Show reception a vaccination record before the first visit. We allow three dogs a day, so reserve a place in the app. Assistance dogs may go anywhere."
      questions: ["dog sitter cancelled, what do i need to do to bring my beagle", "are dogs allowed", "I've reserved a spot for my dog on Friday, can she come upstairs with me or is it ground floor only?"]
    - heading: "Billing"
      text: "We charge your card on the first of each month for the coming month's plan and the previous month's extras. Invoices are in the portal under Billing, where you can also add a company name and VAT number. If a payment fails and is still outstanding after seven days, door access is suspended until it is settled."
      questions: ["accountant wants our vat id on the invoices, how do i add it", "Where do I find my invoices?", "My card payment failed this month. How long do I have to sort it before I lose access?"]
    - heading: "Pausing or leaving"
      text: "There is no minimum term. Give notice in the portal by the 15th to end your membership at the close of that month. You can instead pause for up to three months a year at €20 a month, which keeps your current rate. Residents who pause give up their particular desk."
      questions: ["away for july and august, can i freeze instead of quitting?", "how do I cancel my membership", "I'd like to pause my Resident membership for a month. What does it cost and do I keep my desk?"]
    - heading: "Hosting events"
      text: "Members can use the café on weekday evenings for up to 60 people. It is free if the event costs nothing to attend and is open to all members. Ticketed or private events cost €200. Send your proposal to the community manager three weeks ahead."
      questions: ["would it cost anything to run a free python meetup here one evening, everyone welcome", "Can I host an event here?", "I want to run a ticketed evening workshop for 40 people in the café, what's the fee and who do I ask?"]
  unanswered:
    - "any discount for nonprofits on the resident plan?"
    - "is the side gate entrance step free, my colleague uses a wheelchair"
    - "can i get a static ip here? client needs to allowlist me"
    - "does sisal have a screen with hdmi"
    - "whats the wifi password for visitors?"
    - "can the printer do A3"
    - "I have the address add-on and I'm abroad til May, can you forward my letters on to me?"
    - "is any of the coffee decaf"
    - "how big are the permanent lockers, would a cabin suitcase fit?"
    - "does quay street garage have ev chargers"
    - "are we allowed to serve beer and wine at an evening event?"
    - "any illustrators here free for a small paid job"
    - "best falafel nearby?"
    - "leftover brownies on the counter, help yourselves"
    - "how do you all chase clients who are 60 days late paying"
    - "are the trams on strike tomorrow?"
    - "The aircon is freezing today, can someone turn it down?"
    - "do you have standing desks"
    - "Is there a referral reward if a friend signs up?"
    - "Where's the first aid kit?"
    - "is there a member directory"
    - "Do you have locations in other cities?"
    - "The lift is out of order again."
    - "How do I change my profile photo in the app?"
    - "Is there a prayer or nursing room?"
    - "where is the smoking area"
    - "Where's the assembly point if the fire alarm goes off?"
    - "The tap in the first floor toilets is leaking, who do I report it to?"
- domain: "Learn Vellora: interface design from first frame to handoff"
  sections:
    - heading: "Moving around"
      text: "Hold Space and drag to pan, and hold Ctrl or Cmd while scrolling to zoom. Lost on an empty stretch of canvas? Press Shift+1 to fit all your work on screen, or Shift+2 to jump to the selection. Tab hides and shows the side panels."
      questions: ["scrolled off into the grey void and cant find my designs", "What's the shortcut for zoom to fit?", "My side panels have disappeared and all I can see is the canvas, how do I bring them back?"]
    - heading: "Frames and groups"
      text: "Press F and drag to draw a frame, or pick a device size on the right. A frame has its own dimensions and background, and hides anything that extends past its edges, including shadows. Untick Clip Contents to show the overflow. A group has no size of its own and simply follows the bounds of the layers inside it."
      questions: ["the drop shadow on my card is chopped off at the edge of its container", "whats the actual difference between a group and a frame?", "how do I create a frame", "Anything that sticks out of my frame gets cut off. How do I turn off clipping?"]
    - heading: "Stacks"
      text: "Let's make a button that grows with its label. Select a text layer, press Shift+A to wrap it in a stack, and set the width to Hug. Stacks arrange their children in a row or column with an even gap. To place one child freely, such as a notification badge on a corner, select it and turn on Float."
      questions: ["how do i make a button get wider by itself when the text is longer", "trying to put a red dot on the corner of an icon but the stack keeps shoving it into the row", "How do stacks work?", "I want a row of items with equal spacing that adjusts by itself, is there something like auto layout?"]
    - heading: "Components"
      text: "Select something you plan to reuse and press Ctrl+Alt+K. Copies of it are instances, and they follow changes to the main component. Any property you edit on an instance becomes an override and stops following. Right-click and choose Reset Overrides to bring it back in line, or Detach to turn it into ordinary, independent layers."
      questions: ["changed the master to green and all the copies updated except two I'd recoloured before. how do i get those back in sync?", "how do I make a component", "I need to unlink one instance from its main component so I can edit it freely, how do I do that?"]
    - heading: "Tokens and themes"
      text: "A token is a named colour or number. Create one in the Tokens panel and apply it wherever you would type a value. For a dark theme, add a second mode and give each token a value in it. Then select a frame and switch its Mode: everything inside that uses tokens updates at once."
      questions: ["boss wants dark mode for all 40 screens, please tell me i dont have to recolour by hand", "How do I create a colour token?", "I've got tokens for my light theme, how do I add a dark mode and switch a frame over to it?"]
    - heading: "Fonts"
      text: "The desktop app can use every font installed on your computer. In a browser you need the Font Helper from https://example.com/vellora/fonts before local fonts appear. Teammates who lack a font see a yellow warning and cannot edit that text. An admin can fix this for everyone by uploading the OTF or TTF under Team > Fonts."
      questions: ["installed our brand typeface but its not in the dropdown, using chrome", "can I use my own fonts", "My teammate gets a missing font warning and can't edit the text in our file. How do we fix it for the team?"]
    - heading: "Images and masks"
      text: "Drag a PNG, JPEG or WebP onto the canvas. Images larger than 4096 pixels on either side are scaled down on import, so slice very long screenshots first to keep them sharp. Double-click to crop. To show a photo inside a shape, put the shape beneath it, select both and choose Use as Mask."
      questions: ["why does my full page screenshot go all blurry when i drop it in?", "how to put a photo in a circle", "How do I crop an image?", "I'm trying to mask a photo with a star shape, which layer goes on top and what do I click?"]
    - heading: "Vector tools"
      text: "Press P for the pen. Click for corners and drag for curves. Combine overlapping shapes with Union, Subtract, Intersect or Exclude; Subtract cuts the upper shape out of the lower one. Ordinary resizing leaves stroke widths unchanged. Use the Scale tool (K) when strokes should shrink or grow with the drawing."
      questions: ["shrunk my icon from 48 to 16 and the lines are now super chunky", "how do I draw curves with the pen tool", "I want to cut one shape out of another to make a hole, which boolean operation does that?"]
    - heading: "Prototyping"
      text: "Open the Prototype tab and drag the handle from a button to the frame it should open. Press Play to try it. For a page that scrolls, make the content taller than its frame and set Overflow to Vertical. Tick Fixed on a header or tab bar to keep it in place while the rest moves."
      questions: ["can the bottom nav stay put while the page scrolls in preview?", "How do I link screens in a prototype?", "My long page won't scroll when I play the prototype, what do I need to set?"]
    - heading: "Sharing"
      text: "Click Share and choose a role. Viewers can look and comment, and are always free. Editors can change the file and occupy a paid seat. With Anyone With the Link turned on, people can view without an account, although they must sign in to comment. Untick Allow Copying to stop viewers from duplicating or exporting your work."
      questions: ["Client just needs to look at the mockups and leave some notes, she won't be designing anything. will we get billed for her", "how do I share a file", "I want to send a view-only link but stop people from copying the design. Is that possible?"]
    - heading: "Export"
      text: "Select a layer and click + beside Export. Formats are PNG, JPEG, SVG and PDF. Choose 2x or 3x for high-density screens. For a transparent background, use PNG or SVG and hide the frame's fill. File > Export Frames to PDF combines the page's frames into one document, ordered left to right. All output is RGB; CMYK is not supported."
      questions: ["print shop is asking for cmyk, can i do that here?", "logo keeps saving with a white box behind it", "How do I export at 2x?", "I need all the frames on my page in a single PDF, how do I do that and what decides the order?"]
    - heading: "Inspect"
      text: "Developers can open the Inspect tab with view access alone. Selecting a layer shows its size, colours and type as CSS, SwiftUI or Compose. Hold Alt and hover over another layer to measure the distance between them. To show CSS in rem instead of pixels, use the Units menu."
      questions: ["our dev wants the values in rem not px", "how do I get the CSS for a layer", "Do our developers need edit access to inspect the design and measure spacing?"]
    - heading: "History"
      text: "Vellora saves continuously and makes a checkpoint every 20 minutes. Open File > History to preview an earlier state and restore it. Restoring adds a new checkpoint, so later work remains available. Free teams can go back 14 days, and paid teams have no limit."
      questions: ["coworker wrecked the homepage file yesterday, can i get tuesdays version back?", "Where is version history?", "We're on the free plan, how far back can we restore, and does restoring wipe the newer changes?"]
    - heading: "Working offline"
      text: "If your connection drops, you can keep editing files that are already open. Changes are stored on your device and uploaded when you reconnect. You cannot open other files while offline. Do not sign out or clear browser data while the crossed-out cloud icon is showing, or the unsent changes will be lost."
      questions: ["if i leave the file open can i keep working on a flight with no wifi", "does vellora work offline", "My internet dropped while I was editing and there's a crossed-out cloud icon. Are my changes safe?"]
    - heading: "Libraries"
      text: "To use components in other files, open Assets and click Publish, then enable the library in each file that needs it. Later edits are not sent automatically. Publish again, and accept the update from the bell icon in the receiving file. Components whose names start with a dot are left out of the library."
      questions: ["edited the button in our design system file but the app file still shows the old one", "How do I publish a library?", "I published our library but a few components are missing from it, they all have names like .base-button"]
    - heading: "Importing from other tools"
      text: "Drop a Sketch or SVG file onto the dashboard to convert it. Symbols become components and artboards become frames. Prototype links are not carried over and must be rebuilt. Photoshop and Illustrator files cannot be opened directly; save them as SVG first."
      questions: ["can i bring my old sketch projects over?", "can I open Illustrator files", "I imported a Sketch file and all the prototype links are gone, is that expected?"]
  unanswered:
    - "how do i invert the zoom direction"
    - "can a stack wrap onto a second line when it runs out of room? making a tag list"
    - "how do i add hover and disabled variants to a component"
    - "can tokens be exported as json?"
    - "where are the sliders for variable font axes"
    - "is there a one click background remover for photos?"
    - "how do i make the prototype slide between screens instead of just cutting, want it to feel like ios"
    - "can i put a password on a share link"
    - "how much is an editor seat per month?"
    - "my exported pdf is 90mb, any way to compress it"
    - "can I give a checkpoint a name in history so i can find it later?"
    - "would anyone look over my portfolio, applying for junior roles"
    - "which monitor do you all use?"
    - "client said make it pop again. send help"
    - "how many people do i need for a decent usability test"
    - "is there a meetup in toronto this year?"
    - "Does Vellora have plugins?"
    - "how do I add a 12 column layout grid"
    - "Is there an iPad app?"
    - "Can I customise the keyboard shortcuts?"
    - "how do i turn on two factor auth"
    - "The desktop app crashes on launch since today's update."
    - "Is there a spell checker?"
    - "How do I batch rename layers?"
    - "Do you support SSO with Okta?"
    - "can I change the interface language to French"
    - "Is there a Jira integration?"
    - "The eyedropper picks the wrong colour on my second monitor."
