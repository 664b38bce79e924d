- domain: knitting projects
  fields:
    pattern: Title of the knitting pattern | design_name | What the published design is called
    fo: Kind of thing being knitted | garment | What the finished object is
    fibre: What the yarn is made of | yarn_material | Wool, cotton or other fibre
    thickness: Weight class of the yarn | yarn_weight | How thick the yarn is
    needle: Needle size | needle_size | Diameter of the needles
    for: Person it is being made for | recipient | Who will get it
  texts: |
    casting on [road to the isles|pattern] [cardigan|fo] in [aran|thickness] [merino|fibre]
    Are [4mm|needle] needles right for [DK|thickness] [cotton|fibre]?
    [mittens|fo] for [Solveig|for], [alpaca|fibre], [3.25 mm|needle]
    log [A Hug for Winter|pattern] as my [niece|for]'s present
    dropped a stitch 14 rows back and i could cry
    [chunky|thickness] [hat|fo] [US 11|needle] quick ideas
    Would [mohair|fibre] ruin [my first lace thing|pattern]? Dagny says it would.
    promised [baba|for] a [scarf|fo] and [socks|fo] two winters ago
- domain: pottery kiln firings
  fields:
    ware: Kind of pot | form | What pieces are being fired
    body: Type of clay | clay | What the pieces are made from
    glaze: Name of the glaze | surface | What they are coated with
    cone: Cone number to fire to | heatwork | Firing level on the cone scale
    potter: Whose pieces they are | maker | Person who made the pots
    shelf: Level within the kiln | kiln_position | Where they are stacked
    pace: How fast to fire or cool | ramp | Word for the speed
  texts: |
    [Hyun-woo|potter]'s [porcelain|body] [bowls|ware] [top|shelf] shelf cone [10|cone]
    Does [storm over the harbour|glaze] run at cone [6|cone]?
    cool the [platters|ware] [slowly|pace] or they crack
    [tenmoku|glaze] on [stoneware|body] [mugs|ware], 12 of them
    Put anything by [Marguerite|potter] at the [bottom|shelf].
    [fast|pace] cone [04|cone] [terracotta|body] ok??
    who moved the [teapot|ware] [ade|potter] dipped in [Blue of the Morning|glaze]
    [Celadon|glaze] goes in the [middle|shelf], and bring it up [gradually|pace].
- domain: stamp collecting
  fields:
    issuer: Country that issued the stamp | country | Postal authority it comes from
    year: Year of issue | issued | When it was printed
    face: Value printed on the stamp | denomination | Postage it was worth
    motif: What is pictured | design | Subject of the image
    state: Whether mint, used or otherwise | condition | Adjective for its preservation
    album: Name of the collector's album | binder | Where it is filed
    cat_no: Catalogue number | reference | Code in the stamp catalogue
  texts: |
    [1935|year] [Kenya|issuer] [10c|face] [lion|motif] [mint|state]
    File [SG 412|cat_no] in [birds of the commonwealth|album].
    paid 8 dollars for a [used|state] [2 franc|face] from [Belgium|issuer]
    anything with a [lighthouse|motif] in [grandpas big red book|album]
    Is [Scott C3|cat_no] the [1918|year] one with the [biplane|motif]?
    where do you all buy tweezers
    move the [creased|state] [peru|issuer] ones to [swaps and doubles|album]
    I inherited it in 2004, a [Japan|issuer] [5 sen|face] dated [1899|year].
- domain: trading card swaps
  fields:
    give: Card being offered | have | Card the writer would part with
    get: Card wanted in return | want | Card the writer is after
    set: Expansion the card is from | expansion | Name of the card series
    rarity: How rare the card is | scarcity | Common, rare or similar
    partner: Person traded with | other_trader | Who is on the other side
    deck: Name of the player's deck | deck_title | What they called their build
  texts: |
    my [Warden of the Deep|give] for your [Ash and Ember Drake|get]?
    need [the hollow king|get] to finish [oops all goblins|deck]
    [Teo|partner] has loads of [uncommon|rarity] stuff from [Tides of Ruin|set].
    looking for [mirror witch|get], can offer [lantern thief|give] or [old man of the bog|give]
    [mythic|rarity] [dawn of machines|set] [Clockwork Saint|give] up for trade
    Pull [Second Sunrise|give] out of [death by a thousand cats|deck] and offer it to [Nilufar|partner].
    got [Grave Tulip|get] off [big steve|partner] at the shop on friday
    Is anything in [The Long Frost|set] worth adding to [my slow blue pile|deck]?
- domain: chess game records
  fields:
    white: Player with the white pieces | first_player | Who moved first
    black: Player with the black pieces | second_player | Who moved second
    opening: Name of the opening | line | Which opening was played
    clock: Time control | pace | How much time each side has
    event: Name of the tournament | competition | Where the game was played
    rd: Round of the tournament | round | Which round it was
  texts: |
    [Petrosyan|white] had white against [Oyelaran|black], a [Queen's Gambit Declined|opening]
    find [blitz|clock] games with the [caro kann|opening]
    [Knights of the Round Pub|event] round [3|rd] [15+10|clock]
    [Mina|black] was black and beat [Jorge|white] in 24 moves.
    I keep hanging my queen
    who gets to face [anand r|white] when he has white in the [final|rd]
    In the [fifth|rd] round of the [Tallinn Winter Open|event], [Kask|black] defended as black with the [French|opening].
    log [rapid|clock], white [li na|white] black [tom|black], [fried liver attack|opening]
- domain: tabletop roleplaying characters
  fields:
    pc: Name of the character | hero | What the adventurer is called
    player: Real person who plays the character | played_by | Who is at the table
    ancestry: Fantasy people the character belongs to | race | Elf, dwarf or other folk
    job: Character class | class | The adventurer's profession
    lv: Character level | level | How advanced the character is
    campaign: Title of the campaign | story | Name of the ongoing adventure
    trait: Adjective for the personality | temperament | What the character is like
  texts: |
    make a [grumpy|trait] level [5|lv] [dwarf|ancestry] [cleric|job]
    [Ayesha|player] is bringing [Brindle of the Nine Wells|pc] to [curse of the salt queen|campaign].
    bump [bob the unready|pc] to [7|lv]
    does [the one with too many dragons|campaign] have room for a [bard|job]
    [Thokk|pc], [orc|ancestry] [wizard|job], [shy|trait], run by [Connor|player]
    We rolled a 20 and [Wen|player]'s [rogue|job] still fell off the roof.
    need a name for a [vain|trait] [halfling|ancestry] in [Ashes and Oaths|campaign]
    is [lady marrow|pc] still a [3rd|lv] level [druid|job]
- domain: board game night planning
  fields:
    game: Title of the board game | title | Which game by name
    genre: Kind of game | mechanic | Style of play wanted
    heads: Number of players | player_count | How many will play
    max_len: Longest it may take | time_limit | Upper bound on playing time
    heft: Adjective for how complex it is | difficulty | How hard it is to learn
    host: Person whose home it is at | hosted_by | Who is having everyone over
    night: When the session is | date | Time of the get-together
  texts: |
    [light|heft] [co-op|genre] for [5|heads] under [45 minutes|max_len]
    [Merchants of the Amber Road|game] at [Svetlana|host]'s on [Thursday|night]?
    does [who stole my goat|game] work with [two|heads]
    [Deng|host] is hosting [next weekend|night] and wants something [heavy|heft].
    we've got [an hour|max_len] tops so no [empires at dusk|game]
    someone spilled salsa on the rulebook
    [tonight|night] [six|heads] of us, [bluffing|genre] or [trivia|genre] pls
    Is [Ticket to Ride|game] [simple|heft] enough for my 8 year old?
- domain: running training log
  fields:
    session: Kind of run | workout_type | What sort of training it was
    dist: Distance, number only | how_far | Length of the run without unit
    dist_unit: Unit of distance | unit | Miles, kilometres or metres
    elapsed: Time the run took | duration | How long it lasted
    route: Name the runner gave the route | course | Title of the saved loop
    felt: Adjective for how it felt | effort | The runner's feeling
    day: When it was run | date | Time of the outing
  texts: |
    log [8|dist] [km|dist_unit] [tempo|session] [41:20|elapsed] [yesterday|day]
    Did [round the lake and back|route] [this morning|day], felt [sluggish|felt].
    whats my best on [the hill of regret|route]
    [13|dist] [miles|dist_unit] in [two hours|elapsed], [brutal|felt], new shoes rubbed
    [Tuesday|day] was [intervals|session] with Kipchumba.
    [recovery jog|session] [my lazy loop|route] [25 min|elapsed] [great|felt]
    Change [last Sunday|day]'s [long run|session] to [21|dist] [kilometres|dist_unit].
    ran [5000|dist] [m|dist_unit] on [Canal to Castle|route], heart rate 162
- domain: amateur football substitutions
  fields:
    on_player: Player coming onto the pitch | sub_in | Who enters the game
    off_player: Player leaving the pitch | sub_out | Who is replaced
    minute: Point in the match | match_time | When the change happens
    pos: Playing position | role | Where on the pitch they play
    us: Team making the change | side | Club the players belong to
    them: Opposing team | opponent | Club they are playing against
    cause: Reason for the change | reason | Why the player comes off
  texts: |
    [Diallo|on_player] on for [McBride|off_player] [63rd|minute] minute
    Take [Sana|off_player] off at [half time|minute], [cramp|cause], and put [Wiktoria|on_player] in.
    [dog and duck rovers|us] changed their [goalkeeper|pos] against [Real Ale Madrid|them]
    [ruiz|off_player] replaced by [okonkwo|on_player] at [left back|pos], [hamstring|cause]
    Who's washing the bibs this week?
    versus [St Brendan's|them] we were 2-0 down so [Emre|on_player] came on as [striker|pos]
    [Northgate Athletic|us] [80|minute] min [Haddad|off_player] off [dizziness|cause]
    Facing [the old boys|them], [Kano Stars|us] bring on [Musa|on_player] in [stoppage time|minute].
- domain: climbing logbook
  fields:
    line: Name of the route | route_name | What the climb is called
    grade: Difficulty rating | rating | How hard it is graded
    crag: Cliff or gym | venue | Place where the climb is
    region: Wider area or country | area | Part of the world it is in
    discipline: Kind of climbing | climb_type | Trad, sport, bouldering or similar
    ascent: Manner in which it was climbed | tick_style | Onsight, flash or the like
    belayer: Person holding the rope | partner | Who belayed
  texts: |
    [onsight|ascent] [a dream of wet socks|line] [6b+|grade] with [Iñaki|belayer] belaying
    Any easy [trad|discipline] at [Stanage|crag] in the [Peak District|region]?
    tick [The Thin End of the Wedge|line] as a [redpoint|ascent]
    [kalymnos|region] [sport|discipline] [7a|grade]
    [Noor|belayer] caught me 3 times on [mind the gap|line] at [Devil's Kitchen|crag].
    got my first [V5|grade] [flash|ascent] at [the boulder barn|crag]!!
    is there much [ice climbing|discipline] in [Slovenia|region]
    Add [Left of Centre|line], [5.10c|grade], [top rope|ascent], belay by [Hamish|belayer].
- domain: angling catch reports
  fields:
    fish: Species caught or sought | species | Kind of fish
    mass: Weight of the fish | weight | How heavy it was
    bait: Bait or lure | offering | What was on the hook
    water: Named river, lake or coast | venue | Where the fishing was
    tod: Time of day | when | Part of the day it happened
    fate: What was done with the fish | outcome | Whether kept or put back
    angler: Person who caught it | caught_by | Who had the rod
  texts: |
    [6lb|mass] [tench|fish] [sweetcorn|bait] [dawn|tod] [released|fate]
    [Bogdan|angler] had a [pike|fish] out of [Lough Derg|water] on a [spinner|bait].
    what takes [squid|bait] off [chesil beach|water] at [night|tod]
    sat there five hours and not a nibble
    We [kept|fate] the [2.3 kg|mass] [snapper|fish] that [Moana|angler] landed.
    [river tay|water] [salmon|fish] [late afternoon|tod] on 12lb line
    my [son|angler] got a [perch|fish] with a [worm|bait] and [put it back|fate]
    Biggest from [Lake of the Woods|water] so far is [nine pounds|mass].
- domain: scale model kits
  fields:
    subject: Real thing the model depicts | prototype | Named aircraft, ship or vehicle
    class: General kind of model | model_type | Tank, ship, plane or similar
    ratio: Scale of the kit | scale | Size relative to the real thing
    mfr: Company that makes the kit | kit_brand | Kit manufacturer
    paint_ref: Code of a paint | colour_code | Number on the paint pot
    applied: How the paint is put on | method | Painting technique
  texts: |
    [Tamiya|mfr] [1/35|ratio] [Sherman|subject] [tank|class]
    Should [XF-62|paint_ref] be [airbrushed|applied] or [brushed|applied]?
    any [1:350|ratio] [submarine|class] kits under 40 quid
    finally started the [revell|mfr] [Cutty Sark|subject] my wife got me
    I [sponged|applied] [H-33|paint_ref] over the [Spirit of St. Louis|subject] and regret it.
    does [airfix|mfr] do a [helicopter|class] in [1/72|ratio]
    [flying scotsman|subject] [locomotive|class] boiler is it [RC405|paint_ref]
    The [Hasegawa|mfr] sheet says [C308|paint_ref], [sprayed|applied], at step 9.
- domain: video game quest tracker
  fields:
    quest: Title of the quest | mission | Name of the task in the game
    npc: Character who gives the quest | quest_giver | Who hands out the task
    map_area: Place in the game world | zone | Where in the game it happens
    foe: Kind of enemy | monster | What must be fought
    kills: Number of enemies to defeat | target_count | How many must be beaten
    loot: Item given as a reward | prize | What the player earns
    save: Name of the save file | slot_name | What the player called the playthrough
  texts: |
    [Old Maren|npc] wants [10|kills] [wolves|foe] dead in the [Whispering Fen|map_area]
    mark [a debt to the dead|quest] done on [my evil run|save]
    Does [The Bell and the Well|quest] still give the [cloak of embers|loot]?
    [ashen coast|map_area] [harpy|foe] location
    im level 32 and cant beat [three|kills] [trolls|foe] for a lousy [iron key|loot]
    my controller keeps drifting left
    Load [before i ruined everything|save] so I can take [no stone unturned|quest] from [Captain Izo|npc].
    get [500 gold|loot] from the [ferryman|npc] for [rats in the cellar|quest]
- domain: quilting and sewing
  fields:
    block: Name of the patchwork design | block_pattern | Traditional name of the quilt block
    make: Thing being sewn | project | What the finished item is
    cloth: Type of fabric | material | What it is cut from
    print: Pattern on the fabric | motif | How the cloth is decorated
    yardage: Length of fabric | amount | How much cloth is needed
    seam: Seam allowance | allowance | Margin left beyond the stitching
    how: Way it is stitched | method | By hand or by machine
  texts: |
    [flying geese|block] [table runner|make] [quarter inch|seam] seams
    Is [2 metres|yardage] of [striped|print] [flannel|cloth] enough for [pyjamas|make]?
    doing [grandmothers flower garden|block] all by [hand|how], pray for me
    [floral|print] [lawn|cloth] [3 yds|yardage]
    I left [1.5cm|seam] on the [skirt|make] and sewed it on the [overlocker|how].
    can [Road to California|block] be pieced by [machine|how] in [velvet|cloth]
    Fatou gave me [half a yard|yardage] of [polka dot|print], maybe a [cushion cover|make]
    is [5/8|seam] too wide for [log cabin|block]
- domain: woodworking cut lists
  fields:
    build: Thing being built | project | Piece of work the parts are for
    timber: Species of wood | wood | What tree the boards come from
    member: Part of the piece | component | Leg, rail or other part
    pcs: Number of parts to cut | count | How many are needed
    L: Length of the part | length | How long to cut it
    T: Thickness of the part | thickness | How thick the stock is
    joint: Kind of joint | joinery | How the parts connect
  texts: |
    [4|pcs] [oak|timber] [legs|member] [720mm|L] long for the [desk|build]
    Are [dovetails|joint] overkill on [half inch|T] [poplar|timber]?
    plane the [shelves|member] down to [18 mm|T] and cut at [90cm|L]
    [walnut|timber] [jewellery box|build] [mitre|joint] corners
    I need [six|pcs] more [slats|member], the dog chewed two.
    sawdust in my tea again
    [bench|build] [rails|member] x[2|pcs], [48 in|L], [mortise and tenon|joint]
    Mr Sato sold me some [cedar|timber] that's [25mm|T] thick, perfect for a [planter|build].
- domain: birdwatching sightings
  fields:
    bird: Species seen | species | Kind of bird
    tally: How many were seen | count | Number of birds
    plumage: Age or sex of the bird | age_sex | Male, female, juvenile or similar
    doing: What the bird was doing | behaviour | Its activity
    site: Named place of the sighting | reserve | Where it was seen
    habitat: Kind of terrain | setting | Type of surroundings
    checklist: Title of the watcher's list | list_name | Which personal list it goes on
  texts: |
    [3|tally] [juvenile|plumage] [spoonbills|bird] [feeding|doing] at [Minsmere|site]
    Add [hoopoe|bird] to [seen from the kitchen window|checklist].
    [female|plumage] [marsh harrier|bird] [hunting|doing] over the [reedbed|habitat]
    whats been on the [mudflats|habitat] at [Mai Po|site] lately
    Walked 9 miles round [Lake Naivasha|site] for [one|tally] [kingfisher|bird].
    [my big year|checklist] [bar tailed godwit|bird] [about 200|tally] [roosting|doing]
    Is a [male|plumage] [redstart|bird] likely in [woodland|habitat] this early?
    how long is [lifers and near misses|checklist] now
- domain: tennis court ladder
  fields:
    won: Player who won | winner | Who took the match
    lost: Player who was beaten | loser | Who was defeated
    score: Result in games or sets | result | The final scoreline
    ground: Surface of the court | surface | Clay, grass or other
    format: Singles or doubles | match_type | Kind of match
    ladder: Name of the league | division | Which competition it counts for
  texts: |
    [Ines|won] beat [Rukhsana|lost] [6-3 6-4|score]
    [Pavel|lost] lost to [Chen|won] on [clay|ground], court 2.
    record [singles|format] [tuesday night hackers|ladder] [7-5|score] win for [obi|won]
    Is [Over Fifty and Fabulous|ladder] playing [mixed doubles|format] on [grass|ground]?
    anyone left a blue water bottle by the net
    cant believe [marta|lost] went down [6-0 6-1|score] to little [Yuki|won]
    [hard|ground] court [doubles|format], [Ali|won] and [Greta|won] over [Finn|lost] and [Zoe|lost]
    Move [Devraj|won] up the [b league|ladder] after his [two sets to one|score] win.
- domain: coin collecting
  fields:
    coin: Name of the coin or denomination | piece | What the coin is called
    ruler: Monarch or leader shown on it | portrait | Whose head it bears
    struck: Year it was minted | date | Date on the coin
    mint: Place where it was made | mint_city | Which mint produced it
    metal: What it is made of | composition | Metal of the coin
    cost: What the collector paid | purchase_price | Amount it was bought for
    worth: What it is valued at | appraisal | Estimated value today
  texts: |
    [1887|struck] [Victoria|ruler] [silver|metal] [florin|coin]
    Paid [£12|cost] for a [sixpence|coin] that turns out to be worth [£90|worth]!
    is a [denver|mint] [1943|struck] [steel|metal] [penny|coin] rare
    [hadrian|ruler] [denarius|coin] struck in [rome|mint], bought in York
    Valued at [400 euros|worth], though I only gave [150|cost] for it in 2010.
    should i clean them with vinegar
    Add a [gold|metal] [ducat|coin], [Vienna|mint], [Franz Joseph|ruler], insured value [$260|worth].
    got the [1780|struck] [thaler|coin] for [thirty bucks|cost]
- domain: gym lifting programme
  fields:
    lift: Name of the exercise | movement | Which exercise is done
    sets: Number of sets | rounds | How many groups of repetitions
    reps: Repetitions in each set | per_set | How many times per set
    load: Weight lifted | resistance | How heavy it is
    rest: Pause between sets | break | How long to recover
    routine: User's name for the workout | plan_name | Title of the saved session
    tempo: Manner of performing the movement | execution | Adverb for how to lift
  texts: |
    [deadlift|lift] [3|sets]x[5|reps] [120kg|load]
    Add [face pulls|lift] to [arms and not much else|routine], [fifteen|reps] reps, done [slowly|tempo].
    [90 seconds|rest] rest on [leg day from hell|routine]
    did [8|reps] reps for [4|sets] sets at [135 lbs|load], i weigh 170 btw
    Should [kettlebell swings|lift] be done [explosively|tempo] with [a minute|rest] off?
    start [Back to the Barbell|routine]
    [five|sets] sets [goblet squat|lift] [24 kilos|load] [2 min|rest] between
    Lower the [bench press|lift] [carefully|tempo] and stop at [six|reps].
- domain: geocaching finds
  fields:
    cache: Title of the cache | cache_name | What the hide is called
    gc: Code of the cache | waypoint | Short identifier on the listing
    container: Kind of container | vessel | What the cache is kept in
    prep: Where it lies relative to the marker | relative_position | Word like under, behind or inside
    marker: Object it is hidden by | feature | Thing to look for on site
    took: Item taken from the cache | removed | What the finder carried off
    left: Item put into the cache | dropped | What the finder added
  texts: |
    found [troll under the bridge|cache], took a [marble|took] left a [keyring|left]
    [GC7K2PM|gc] is a [film canister|container] [behind|prep] the [signpost|marker].
    hint for [A View to a Hill|cache] pls
    Dropped a [toy dinosaur|left] in the [ammo can|container] and grabbed the [compass|took].
    look [beneath|prep] the [bench|marker], took us 40 mins
    too many dog walkers about to search properly
    [not another tree|cache] [gc9xx41|gc] [jam jar|container] [inside|prep] [hollow stump|marker]
    Swapped my [badge|left] for a [foreign coin|took] at [GC1B8QA|gc].
- domain: film photography rolls
  fields:
    stock: Name of the film | emulsion | Which film is loaded
    body: Camera used | camera | What the roll was shot on
    box_iso: Speed printed on the box | native_speed | The film's own sensitivity
    shot_iso: Speed it was actually exposed at | rated_at | Sensitivity set on the camera
    gauge: Film format | format | Size of the film
    lab: Business developing the roll | processor | Where it is sent
    roll_name: Photographer's label for the roll | roll_title | What they named this batch
  texts: |
    [HP5|stock] [400|box_iso] pushed to [1600|shot_iso] in the [Nikon FM2|body]
    Send [summer at the lake house|roll_name] to [Silver and Salt|lab].
    does [grain of truth|lab] do [120|gauge]
    oops metered at [100|shot_iso] but the box says [800|box_iso]
    [35mm|gauge] [Ektar|stock] [olympus trip|body] call it [dads seventieth|roll_name]
    Only 9 frames left on the [Portra|stock] in my [Yashica Mat|body].
    Tell [Foto Kowalski|lab] that [my blurry nights|roll_name] was rated at [3200|shot_iso].
    cheapest iso [200|box_iso] film in [4x5|gauge]
- domain: jigsaw puzzle swaps
  fields:
    picture: Title of the puzzle | puzzle_name | Name printed on the box
    pieces: Number of pieces in the puzzle | piece_count | How big the puzzle is
    lacking: Number of pieces lost | missing | How many pieces are gone
    publisher: Company that made it | brand | Puzzle manufacturer
    scene: Kind of image | theme | General subject of the picture
    made_of: Material of the pieces | material | Cardboard, wood or other
  texts: |
    [Ravensburger|publisher] [1000|pieces] [The Cat in the Potting Shed|picture] [2|lacking] missing
    Anyone have a [wooden|made_of] one with [maps|scene]?
    finished [evening on the grand canal|picture] in 3 days, [one|lacking] piece short argh
    [500|pieces] piece [trains|scene] or [landscapes|scene] for my dad, he's 84
    Are [Gibsons|publisher] puzzles all [cardboard|made_of]?
    edges first or sort by colour
    giving away [a shelf of sweets|picture], [educa|publisher], [two thousand|pieces] bits
    The [foam|made_of] [dinosaurs|scene] puzzle has lost [four|lacking] of its [24|pieces].
- domain: sailing dinghy outings
  fields:
    vessel: Name of the boat | boat_name | What this particular boat is called
    boat_class: Type of boat | design | Class or kind of craft
    helm: Person steering | skipper | Who is in charge
    crew: Person helping on board | hand | Who sails along with the skipper
    dep: Place they set out from | start_point | Where the trip begins
    arr: Place they are heading for | destination | Where the trip ends
    launch: When they set off | cast_off | Time of leaving
  texts: |
    [Runa|helm] is steering [second wind|vessel] with [Abe|crew] crewing
    [Cowes|dep] to [Lymington|arr] [saturday 9am|launch] in a [Wayfarer|boat_class]
    Sign out the [catamaran|boat_class] [Pride of the Estuary|vessel] for [first light|launch].
    heading for [gull island|arr] out of [north slip|dep], back by six
    [tomasi|crew] will crew if [Captain Leclerc|helm] takes the tiller
    is [knot my problem|vessel] a [laser|boat_class]
    We leave [Hvar|dep] [after lunch|launch], skipper [Dario|helm], bound for [Vis|arr].
    put [jo|crew] and [malik|crew] down as crew on [The Salty Aunt|vessel]
- domain: cosplay costume making
  fields:
    who: Character being portrayed | character | Who the costume is of
    prop: Costume part or prop | piece | Item being made
    medium: Material it is built from | build_material | What it is made out of
    effect: Adjective for the surface look | finish | How it should appear
    con: Name of the convention | event | Where it will be worn
    due: When it must be ready | deadline | Time it has to be finished
    max_cost: Most they want to spend | budget | Limit on the cost
  texts: |
    [rusty|effect] [EVA foam|medium] [helmet|prop] under [$30|max_cost]
    I'm going as the [Queen of Hearts|who] to [Heroes of the North|con].
    need [wings|prop] done by [friday|due] and ive slept 4 hours
    how to make [worbla|medium] look [metallic|effect] for [joan of arc|who]
    [Anime Matsuri|con] [staff|prop] [pvc pipe|medium] ready by [mid July|due]
    hot glue burns are a rite of passage
    Can [Medusa|who]'s [wig|prop] be done for [50 euros|max_cost] before [Halloween|due]?
    [glossy|effect] [gauntlets|prop] for [geeks by the sea|con], [eighty quid|max_cost] max
