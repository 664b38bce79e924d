- domain: file renaming and moving
  fields:
    old_name: What the file is called now | current_title | Existing name of the file
    new_name: What the file should be called | wanted_title | Name to give the file
    src_dir: Folder the file is in now | source | Where the file comes from
    dst_dir: Folder the file should go to | destination | Where the file ends up
    filetype: Kind or format of file | format | Common word for the type of document
  texts: |
    rename [untitled 4|old_name] to [letter to the bank|new_name]
    Move the [budget for the roof|old_name] [spreadsheet|filetype] out of [Downloads|src_dir] into [house and garden|dst_dir].
    call it [final_v3.docx|new_name] insted of [final_v2.docx|old_name]
    Every [PDF|filetype] in [stuff from my old laptop|src_dir] belongs in [Archive|dst_dir].
    into [to sort later|dst_dir] goes [scan0041|old_name], its 30 MB
    I think I just deleted something important
    Can the [presentation|filetype] on my [Desktop|src_dir] become [Why We Need a Bigger Shed|new_name]?
    [taxes|src_dir] > [paid and done|dst_dir], just the [screenshots|filetype]
- domain: photo albums
  fields:
    album: Title of the album | collection | Name the user gave a set of pictures
    who: Each person shown in the pictures | faces | People who appear in the shots
    taken_at: Place the pictures were taken | geotag | Where they were shot
    taken_when: Time the pictures were taken | shot_on | When they date from
    media: Special kind of shot | shot_type | Such as selfie, video or panorama
    share_with: Person who gets access | recipient | Who the pictures are sent to
    owner: Whose album it is | possessor | Word or name for the album's owner
  texts: |
    Add the [Zanzibar|taken_at] [videos|media] to [my|owner] [the year we got lost|album] album.
    [selfies|media] [Nadia|who] [2019|taken_when]
    send [Babcia|share_with] the pics of [Staś|who] and [Ola|who] from [last weekend|taken_when]
    Is [Kwame|owner]'s [cats of the neighbourhood|album] visible to [Efua|share_with]?
    put everything from [lake titicaca|taken_at] in [me and my big sister|album]
    Where did that [panorama|media] of [Hallstatt|taken_at] go? I took it on the Nikon [a few summers ago|taken_when].
    Let [Rahul|share_with] see [our|owner] [First Steps and Other Disasters|album].
    [before the renovation|album] shouldnt have [Günther|who] in it lol
- domain: kanban boards
  fields:
    card: Title of the task card | ticket_title | What the work item is called
    board: Name of the board | workspace | Which board holds the card
    col_from: Column the card leaves | previous_stage | List the card is in now
    col_to: Column the card goes into | next_stage | List the card should land in
    assignee: Person who will do the task | responsible | Who the card is given to
    placement: Where in the column it sits | rank | Position word such as top
    due: When the task must be done | deadline | Due date of the card
  texts: |
    Drag [fix the login page|card] from [Doing|col_from] to [Done|col_to].
    give [order more boxes|card] to [Svetlana|assignee], due [fri|due]
    On [Launch of the Century|board], put [call the printers|card] at the [top|placement] of [Up Next|col_to].
    why is [write up my notes|card] still sitting in [waiting on others|col_from]
    [Chidi|assignee] [end of the quarter|due] [renew domain|card] [ops and admin|board] board
    Marta says everything in [Ideas|col_from] can go to the [bottom|placement] of [maybe one day|col_to].
    Is there a dark mode for this thing?
    new card [ask about the deposit|card] in [to do|col_to] on [our big move|board], make it [first|placement]
- domain: cloud servers
  fields:
    host: Name of the machine | instance | What the server is called
    zone: Data centre or region | dc | Where the server runs
    image: Operating system | os | System installed on the machine
    mem: Amount of memory | ram | How much RAM it has
    disk: Amount of storage | volume_size | How big the drive is
    env: Stage the machine serves | tier | Such as production or test
    verb: What to do to the machine | operation | Action requested on the server
  texts: |
    [reboot|verb] [staging|env] [db-replica-02|host]
    [Create|verb] a [Debian 12|image] box in [São Paulo|zone] with [16 GB|mem] RAM and a [200 GB|disk] drive.
    is [old faithful|host] still on [centos 7|image]? it costs us $90 a month
    [1TB|disk] ssd [64g|mem] memory [ap-south-1|zone] pricing
    Please don't let Jonas near [production|env] again.
    Could you [clone|verb] [little-red-hen|host] over to [Helsinki|zone] for [QA|env]?
    [resize|verb] [web3|host], [8 gigs|mem] of ram should do
    Our [dev|env] [Windows Server 2022|image] machine has filled all [80GB|disk].
- domain: game guilds
  fields:
    guild: Name of the guild or clan | clan | What the player group is called
    player: Handle of the player concerned | gamertag | Which member is meant
    class: Character's class or role | archetype | Kind of fighter being played
    realm: Game server they play on | shard | Name of the world or server
    rank: Guild rank to be given | standing | Title in the guild hierarchy
    lvl: Lowest character level accepted | min_level | Level needed to join
  texts: |
    Promote [xXnoodleXx|player] to [officer|rank] in [Knights of the Empty Fridge|guild].
    [we die a lot|guild] recruiting [healer|class] [60|lvl]+ [Silvermoon|realm]
    any guilds on [tonberry|realm] want a [bard|class]? im only level 14
    Invite [Baba Yaga 99|player], she's a [necromancer|class], start her as [recruit|rank].
    Does [Sons and Daughters of Lag|guild] still require level [forty|lvl]?
    gg everyone that was a mess
    [tiny_tamal|player] left [the night shift|guild] and moved to [Oceanic 3|realm]
    make our best [tank|class] [quartermaster|rank] and raise the entry bar to [75|lvl]
- domain: chat server moderation
  fields:
    target: Member the action is taken against | offender | Who is being disciplined
    reporter: Member who complained | flagged_by | Who raised the report
    sanction: Kind of penalty | measure | What is done to the member
    term: How long the penalty lasts | length | Duration of the punishment
    channel: Channel where it happened | room | Name of the chat room
    grounds: Rule-breaking behaviour | offence | What the member did wrong
  texts: |
    [mute|sanction] [dr_pickle|target] [2h|term] [spam|grounds]
    [Yasmin|reporter] reported [Koba77|target] for [spoilers|grounds] in [show and tell|channel].
    Is a [week|term]-long [ban|sanction] too much for [impersonation|grounds]?
    got a dm from [lil moth|reporter] about stuff going on in #[off-topic|channel]
    Give [Anselm|target] a [warning|sanction], [Thuy|reporter] and [Bex|reporter] both flagged him.
    We just passed 5,000 members!
    [self promotion|grounds] in [ask the elders|channel] again, [kick|sanction] [CryptoKev|target]
    Put [not a robot|target] in [timeout|sanction] for [ten minutes|term].
- domain: email search
  fields:
    sender: Who wrote the message | from | Person or firm the mail came from
    addressee: Who the message was sent to | to | Person the mail was addressed to
    subject_line: Title of the email | subject | Words in the subject heading
    attached: Kind of attachment | enclosure | Type of file that came with it
    state: Status of the message | flag | Adjective such as unread or starred
    sent: When it was sent | timeframe | Date or period to search
    pick: Word choosing by order | ordering | Such as newest or oldest
  texts: |
    [latest|pick] [unread|state] mail from [Olumide|sender]
    Find what I wrote to [Frau Becker|addressee] in the [last month|sent] with an [invoice|attached].
    wheres the one titled [a few thoughts on the merger|subject_line]
    Did [Ravi|sender] ever send [Consuelo|addressee] that [spreadsheet|attached]?
    [Maersk|sender] [yesterday|sent] [pdf|attached] [starred|state]
    Open the [oldest|pick] message in the [Keys to the Office|subject_line] thread.
    I've got 4,000 emails and need the [archived|state] ones from [around Easter|sent].
    [first|pick] thing [grandad|sender] sent to [lucia|addressee], subject was [is this working|subject_line]
- domain: note-taking apps
  fields:
    note: Title of the note | page | What the single note is called
    notebook: Name of the notebook | binder | Collection the note is kept in
    tag: Each label put on the note | labels | Keywords attached to it
    layout: Kind of note | template | Form it takes, such as checklist
    export_as: File format to export to | output | Format the note is saved out in
  texts: |
    Start a [checklist|layout] called [things to ask the vet|note] in [Life Admin|notebook].
    tag [what i owe people|note] [money|tag] [urgent|tag]
    Export all of [the back of my mind|notebook] as [Markdown|export_as].
    is [dreams and nonsense|note] in the [private|notebook] notebook or did i lose it
    I need [Minutes of the Third Meeting|note] as a [PDF|export_as] for Abdullahi.
    new [mind map|layout] labelled [biology|tag], [year two|notebook] notebook
    Syncing has been stuck all afternoon.
    Turn [plants i have killed|note] into a [table|layout] and give me a [csv|export_as]
- domain: app installs
  fields:
    app: Name of the application | program | Which software is meant, by name
    app_kind: Category of software | genre | What sort of app, as a common noun
    platform: System it has to run on | os | Operating system or device family
    have: Version installed at present | installed_version | Release they are on now
    want: Version to move to | target_version | Release they wish to get
    cost: Word for the pricing wanted | price_model | Whether it is paid for and how
  texts: |
    [free|cost] [android|platform] [calculator|app_kind] no ads
    Roll [Inkscape|app] back to [1.2.2|want], [1.3|have] keeps crashing.
    is [Where Did My Day Go|app] a [time tracker|app_kind] or what
    Update [Thunderbird|app] [102|have] to [115|want] on [Fedora|platform].
    I'd take a [subscription|cost] [password manager|app_kind] if it works on [iPadOS|platform].
    Nikhil's on v9 already but my [sketch and stretch|app] is stuck at [v7.4|have]
    get the [paid|cost] [Sleep Like a Log|app] for [wear os|platform]
    Which [browser|app_kind] still supports [Windows 7|platform]?
- domain: version control
  fields:
    repo: Name of the repository | project | Which codebase is meant
    head: Branch the changes come from | source_branch | The branch being merged
    base: Branch that receives the changes | target_branch | The branch merged into
    strategy: How the merge is done | method | Way of combining the commits
    reviewer: Person asked to check it | approver | Who should review the change
    sha: Commit hash | revision | Code of a single commit
    msg: Text of the commit message | summary | Wording to record with the change
  texts: |
    [squash|strategy] [fix/null-avatar|head] into [main|base]
    Ask [Zeynep|reviewer] to look at [a41f9c2|sha] in [billing-api|repo].
    commit with message [stop the clock from running backwards|msg]
    Does [release-2.8|base] have everything from [hotfix-tls|head] yet? CI took 40 minutes.
    [tiny-garden|repo] pr, [develop|base] <- [new-onboarding|head], cc [mthunzi|reviewer] for review
    Reword [7be03dd|sha] to say [Remove the last of the globals|msg].
    who broke the build
    I'd rather [rebase|strategy] onto [trunk|base] once [Paolo|reviewer] signs off.
- domain: backups
  fields:
    what: Data to be backed up | payload | Thing that gets copied
    dest: Where the copy is stored | store | Drive or service receiving the backup
    every: How often it runs | schedule | Frequency of the backup
    keep: How long copies are kept | retention | Time before old copies are deleted
    mode: Type of backup | kind | Adjective such as full or incremental
    job: Name given to the backup job | task_name | User's label for the routine
  texts: |
    [nightly|every] [incremental|mode] [mailboxes|what] backup to [Backblaze|dest]
    Make [just in case|job] hold on to copies for [90 days|keep].
    did [belt and braces|job] actually write the [database|what] to the [NAS|dest]
    A [full|mode] one [every Sunday|every], thrown away after [a year|keep].
    copy my [contacts|what] onto the [usb stick|dest], its 32gb so plenty of room
    Set up [The Day the Laptop Dies|job], [hourly|every], for my [thesis|what].
    [tape|dest] [seven years|keep] [payroll records|what] how
    Is [differential|mode] quicker when going to [S3|dest]?
- domain: in-game item trading
  fields:
    giving: Item the speaker offers | have | What is put up for trade
    getting: Item the speaker wants | want | What is asked for in return
    rarity: Rarity grade of an item | tier | Adjective such as common or epic
    sum: Price as a bare number | figure | How much, without the currency
    coin: In-game currency | currency | What the price is paid in
    meet: In-game place for the trade | rendezvous | Where the players meet up
  texts: |
    wts [legendary|rarity] [Blade of the Drowned King|giving] [40k|sum] [gold|coin]
    Anyone got a [fishing rod|getting]? I can spare a [lantern|giving].
    buying [boots of the long road|getting] for [300|sum] [gems|coin], im at [Ashen Crossroads|meet]
    My [rare|rarity] [saddle|giving] for your [Cloak of Many Pockets|getting], see you by the [fountain|meet].
    got scammed by Vortex88 yesterday, be careful out there
    need [iron ore|getting], paying [twelve|sum] [silver|coin] each
    Come to [Port of Whispers|meet] if you want my [epic|rarity] [helmet|giving].
    [dragon egg|getting] wanted, [map to nowhere|giving] offered
- domain: forum threads
  fields:
    thread: Title of the discussion | topic_title | Heading of the thread
    section: Subforum it belongs to | subforum | Name of the board or category
    op: Member who started it | author | Who wrote the opening post
    sortBy: Word for how results are ordered | order | Ranking such as newest
    minReplies: Fewest replies a thread must have | threshold | Lower limit on the reply count
    status: State of the thread | condition | Adjective such as locked or solved
  texts: |
    [newest|sortBy] [unanswered|status] threads in [Help for Beginners|section]
    Who bumped [what is this thing in my wall|thread]?
    show me stuff [grumpy_otter|op] started with at least [50|minReplies] replies
    Put [Post a Picture of Your Desk|thread] by [Mirembe|op] under [the lounge|section].
    is [rules and how not to break them|thread] still [pinned|status]? i joined in 2016
    [buy sell swap|section] [10|minReplies]+ replies [most viewed|sortBy]
    I'd like [Takeshi K|op]'s [solved|status] topics, [oldest|sortBy] first.
    How do I change my signature?
- domain: shared document permissions
  fields:
    doc_title: Name of the document | resource | Which file is being shared
    grantee: Person who receives access | given_to | Who is being let in
    grantor: Person who gives or gave access | given_by | Who did the sharing
    access: Level of permission | role | What they are allowed to do
    team: Group that receives access | group | Named team being let in
    until: When the access ends | expiry | Time the permission runs out
  texts: |
    Give [Ines|grantee] [edit|access] rights on [plan for the next five years|doc_title] until [June|until].
    [Bashir|grantor] shared [Who Sits Where|doc_title] with [Annika|grantee] by mistake
    [read only|access] for [People and Culture|team], expires [tonight|until]
    can [legal|team] [comment|access] on [terms of the lease|doc_title]
    Was it [Hana|grantor] who made [t.okoro@example.org|grantee] an [owner|access]?
    open up [the big list of everything|doc_title] to [night shift leads|team], its 80 pages btw
    [Mateus|grantee] got in through [Li Na|grantor], cut him off on [31 March|until].
    Let the [interns|team] [view|access] it till the [end of term|until].
- domain: smart home routines
  fields:
    scene: Name of the routine | automation | What the user calls the scene
    gadget: Device being controlled | appliance | Kind of thing to switch or adjust
    area: Room the device is in | zone | Part of the home
    setpoint: Level or state to set | value | What the device is set to
    fires_at: Time or event that starts it | trigger | When the routine runs
    pace: How the change is made | transition | Adverb for the speed of change
  texts: |
    In [time for bed|scene], take the [landing|area] [lights|gadget] [slowly|pace] down to [10%|setpoint].
    [bathroom|area] [heater|gadget] [22 degrees|setpoint] [6:30am|fires_at]
    run [nobody is home|scene] when [the front door locks|fires_at]
    Can the [blinds|gadget] go to [half open|setpoint] [gradually|pace] at [sunrise|fires_at]?
    Delete [Attack of the Robot Vacuum|scene], it scares Momo.
    the hub is blinking orange again
    [rise and shine|scene] should turn the [kitchen|area] [kettle|gadget] [on|setpoint] [instantly|pace]
    At [midnight|fires_at] switch the [shed|area] [dehumidifier|gadget] [off|setpoint].
- domain: bug reports
  fields:
    feature: Part of the product affected | component | Screen or function that misbehaves
    err: Error code shown | error_code | Identifier of the failure
    client: Browser or device used | environment | What the reporter was running it on
    prio: How serious the bug is | severity | Adjective ranking the problem
    repro: How often it happens | frequency | Word for how reliably it occurs
    build: Version where it appears | release | Number of the affected build
  texts: |
    [checkout|feature] [always|repro] throws [502|err] on [Safari|client]
    File a [critical|prio] bug against [4.11.0|build] for the [date picker|feature].
    [sometimes|repro] get [ERR_TOKEN_7|err] on my [chromebook|client], ticket 8812 might be related
    It's only [cosmetic|prio], but the [sidebar|feature] flickers in [Firefox|client].
    [0x80070005|err] [installer|feature] build [2291|build]
    Since [v3 beta 2|build] the [export button|feature] fails [every other time|repro].
    Thanks, whatever you did fixed it.
    anything [major|prio] open for [Galaxy A14|client] users
- domain: spreadsheet operations
  fields:
    tab: Name of the sheet | worksheet | Which tab of the workbook
    column: Heading of the column worked on | header | Which column to calculate or sort
    cells: Cell address or range | range | Grid reference of the cells
    calc: Calculation to perform | aggregate | Function such as sum or average
    direction: Order to sort in | sort_order | Which way the rows should run
    chart: Kind of graph | plot_type | How the data should be drawn
  texts: |
    [average|calc] [hours worked|column] on the [march|tab] tab
    Sort [money in and out|tab] by [Date Paid|column], [descending|direction].
    make a [pie|chart] chart from [B2:C14|cells]
    What's the [median|calc] of [cost per head|column]? Drop it in [F1|cells].
    theres 900 rows in [copy of copy of guests|tab], can i get [surname|column] [a to z|direction]
    [Histogram|chart] of [Age at Entry|column] please, from [Raw Data|tab].
    [d4:d90|cells] [sum|calc] shows zero why
    I want the [bar|chart] graph running [smallest to largest|direction].
- domain: sandbox building games
  fields:
    world: Name of the saved world | save | What the player called the map
    structure: Kind of thing being built | build | What the player is constructing
    block: Building material | made_from | Which blocks are used
    biome: Type of terrain | landscape | Natural setting of the build
    xyz: Coordinates in the world | coords | Numbers giving the position
    gamemode: Mode of play | ruleset | Such as creative or survival
  texts: |
    [sandstone|block] [lighthouse|structure] ideas [desert|biome] [survival|gamemode]
    Load [land of a thousand sheep|world] in [creative|gamemode].
    my [castle|structure] is at [-340 71 1208|xyz] if anyone wants to visit
    Is there a [swamp|biome] anywhere in [Do Not Delete Dad|world]?
    Emre blew up the [glass|block] [bridge|structure] on [our second try|world] >:(
    Teleport me to [15, 64, -90|xyz], the edge of the [tundra|biome].
    five more minutes and then I'll log off I swear
    Building a [jungle|biome] [treehouse|structure] out of [dark oak|block] on [hardcore|gamemode] was a mistake.
- domain: domain name records
  fields:
    fqdn: Domain name being configured | hostname | Which web address the record is for
    rtype: Type of DNS record | record | Kind of entry in the zone
    was: Value the record has now | old_value | Where it points before the change
    becomes: Value the record should have | new_value | Where it should point afterwards
    ttl: How long the record is cached | cache_time | Time to live
    registrar: Company the domain is held with | provider | Firm that manages the registration
  texts: |
    Point [shop.example.com|fqdn] at [203.0.113.40|becomes] instead of [198.51.100.7|was].
    [gandi|registrar] [MX|rtype] [example.org|fqdn] ttl [3600|ttl]
    why does the [cname|rtype] still say [old-site.example.net|was]
    Add an [AAAA|rtype] record, [2001:db8::5|becomes], cached for [five minutes|ttl].
    I pay [Porkbun|registrar] 11 dollars a year for [bakery.example|fqdn].
    swap [192.0.2.18|was] for [192.0.2.81|becomes] on [vpn.example.net|fqdn]
    Will [Namecheap|registrar] let a [TXT|rtype] entry go as low as [60s|ttl]?
    How long until the rest of the world sees the change?
- domain: video meetings
  fields:
    meeting: Title of the call | event_name | What the meeting is called
    chair: Person hosting | host | Who runs the call
    invitee: Each person invited | attendees | Who is asked to join
    starts: When the call begins | start_time | Day and hour of the meeting
    tz: Time zone | zone | Which clock the time is given in
    mins: Length of the call | duration | How long it runs
    tool: Service used for the call | platform | Name of the calling app
  texts: |
    Set up [state of the roadmap|meeting] [Tuesday 9am|starts] [Nairobi|tz] time with [Gulsen|invitee].
    [Arjun|chair] is hosting, add [Mei|invitee] [Tobias|invitee] and [Funke|invitee]
    quick [15 min|mins] [jitsi|tool] [after lunch|starts]?
    Who's running [Coffee and Complaints|meeting] while Dana is away?
    move [what went wrong this time|meeting] to [teams|tool] and cut it to [half an hour|mins]
    you're on mute
    [16:00|starts] [CET|tz], [Zoom|tool], led by [Professor Adeyemi|chair].
    Invite [Nasrin|invitee] to [Keoni|chair]'s [two-hour|mins] call.
- domain: online tournaments
  fields:
    event: Name of the tournament | competition | What the contest is called
    game: Game being played | title_played | Which game the match is in
    winner: Side that won | victor | Player or team that came out ahead
    loser: Side that lost | defeated | Player or team that was beaten
    score: Result in numbers | tally | Final score of the match
    round: Stage of the tournament | phase | How far into the bracket
  texts: |
    [Soggy Biscuits|winner] beat [Team Nocturne|loser] [3-1|score] in the [semifinal|round].
    [mira_k|loser] got knocked out of [battle of the basements|event] by [Oduya|winner]
    [Winter Is for Losers Cup|event] [chess|game] [round 4|round] results
    Record a [2:0|score] [Rocket League|game] win for [five guys one brain|winner].
    cant believe [Los Pingüinos|loser] lost the [grand final|round] with 12k watching
    Is [Last One Standing|event] doing [Tekken 8|game] this year?
    [Seo-yeon|winner] over [Bogdan|loser], [13 to 11|score], [group stage|round]
    when do signups for [dota|game] at [clash of the campuses|event] close
- domain: image editing
  fields:
    layer: Name of the layer | layer_name | Which layer of the picture
    effect: Filter or adjustment to apply | filter | What is done to the image
    how_much: Strength of the effect | intensity | Degree to which it is applied
    erase: Object to remove from the picture | unwanted | What should disappear
    px: Size of the output | dimensions | Width and height to save at
    ext: File format to save in | save_as | Type of the exported image
  texts: |
    [blur|effect] [sky and clouds|layer] [slightly|how_much]
    Get rid of the [lamp post|erase] and save as [PNG|ext].
    [1080x1350|px] [webp|ext] with [20%|how_much] [grain|effect]
    Can you [sharpen|effect] the layer named [her face copy 2|layer] [a lot|how_much]?
    theres a [seagull|erase] right above Uncle Femi, lose it
    The original is 6000 wide but I need [800 by 600|px], [sepia|effect], [jpeg|ext].
    On [bits I might need|layer], paint out the [watermark|erase] and the [power lines|erase].
    undo undo undo
- domain: flashcard decks
  fields:
    deck: Name of the deck | stack | Title of the set of cards
    front: Text on the question side | prompt | What the card shows first
    back: Text on the answer side | answer | What the card reveals
    daily_cap: Most cards to study each day | limit | Ceiling on cards per day
    sequence: Order the cards are shown in | ordering | How the cards are arranged
    creator: Whose deck it is | made_by | Word or name for the deck's owner
  texts: |
    Add [der Igel|front] with the answer [hedgehog|back] to [words i keep forgetting|deck].
    quiz me on [Bones of the Hand|deck] in [random|sequence] order, [30|daily_cap] a day max
    copy [Ayşe|creator]'s [verbs from hell|deck]
    The back should say [Ouagadougou|back] and the front [capital of Burkina Faso|front].
    I have 412 overdue, cap [my|creator] deck at [fifty|daily_cap].
    [kanji for the road|deck] [hardest first|sequence]
    new card [7 x 8|front] [56|back] in [our|creator] [times tables|deck] deck
    Does [prof_lindgren|creator]'s set come in [alphabetical|sequence] order?
- domain: fan community events
  fields:
    community: Name of the online group | group_name | Which community is meant
    challenge: Title of the event or contest | event_title | What the organisers called the event
    entry_kind: Kind of work people submit | medium | What participants have to make
    theme: Subject the entries must be about | prompt | Topic set for the event
    reward: What the winner gets | prize | Thing awarded
    closes: When entries close | cutoff | Last moment to take part
  texts: |
    [Pixels and Pals|community] is running a [sprite|entry_kind] contest about [mushrooms|theme].
    when does [draw it again but worse|challenge] end, [sunday|closes]?
    Winner of [Thirty Days of Dragons|challenge] gets a [custom badge|reward].
    [haiku|entry_kind] on [insomnia|theme] due [midnight|closes] prize [sticker pack|reward]
    Announce [the great spring stitch along|challenge] in [knitters of the north|community], Halldóra will judge.
    lurker here, just wanted to say you're all very talented
    Do [comics|entry_kind] count for the [lost cities|theme] prompt over at [Ink Spill|community]?
    Extend it to [1 December|closes] and throw in a [$20 voucher|reward].
