- domain: debating society
  fields:
    motion: Wording of the motion being debated | resolution | The statement that is argued over
    speaker: Member who is to speak | debater | Who is making the speech
    side: Which side of the argument | bench | For or against, in whatever word
    turn: Word for the place in the speaking order | speaking_order | Such as first, second or last
    opponent: Society being debated against | rival | Which other club is the opposing team
  texts: |
    put [imogen|speaker] down to speak [first|turn] on [this house would abolish homework|motion]
    Are we [for|side] the motion [Cities Should Ban Private Cars|motion]?
    [zoos do more harm than good|motion] [opposition|side] notes [kwame asante|speaker]
    Let [Juan Carlos de la Vega|speaker] go [last|turn] when we meet the [Society of Friendly Argument|opponent].
    challenge [cercle des jeunes orateurs|opponent] to debate [voting should be compulsory|motion]
    Move [Thandeka|speaker] to [second|turn] speaker for the [proposition|side].
    i would rather argue [against|side] when we face [the devil's advocates|opponent]
    Who has the key to the bell cupboard?
- domain: rowing club outings
  fields:
    boat: Name painted on the boat | boat_name | What the individual shell is called
    boat_class: Kind of boat by crew size | class | Single, pair, four or eight
    rower: Member being placed in the boat | crew_member | Who is going out on the water
    seat: Seat the member takes | position | Bow, stroke, cox or a seat number
    regatta: Name of the race or regatta | event | Which competition is being entered
  texts: |
    put [freya|rower] at [stroke|seat] in [spirit of the lower thames|boat]
    Enter the [eight|boat_class] for [Head of the Three Bridges|regatta].
    [late for breakfast|boat] [double scull|boat_class] [town and gown sprints|regatta] trailer list
    Can [Pieter-Jan de Smet|rower] be [cox|seat] at [Regata de las Dos Orillas|regatta]?
    is the [pair|boat_class] called [two minds one thought|boat] back from repair
    Sign out [Dame Margaret of Putney|boat] to [Aurelio Bianchi|rower] for the morning.
    move [sam o'halloran|rower] to [bow|seat] in the [four|boat_class]
    Take [Belle de la Rivière|boat] to the [Frostbite Long Distance Sculls|regatta].
- domain: allotment association
  fields:
    site: Name of the allotment ground | ground | Which set of allotments is meant
    plot: Number of the plot | plot_number | Figure identifying one tenant's patch
    tenant: Member who holds or wants the plot | plot_holder | Who is renting the ground
    structure: Thing to be built or removed | building | Shed, pond or other fixture
    share: Word for how much of a plot | plot_size | Whether a full, half or quarter plot
  texts: |
    offer [rosa maria albuquerque|tenant] a [half|share] plot at [behind the gas works|site]
    May I put a [polytunnel|structure] on plot [17|plot]?
    [poor man's acre|site] plot [6b|plot] [shed|structure] permission
    Is there a [full|share] plot free at [Jardins Ouvriers de la Plaine|site]?
    ask [old mr hargreaves|tenant] to clear the [greenhouse|structure] from number [40|plot]
    Transfer [Devendra Pratap Singh|tenant] to [Far Side of the Railway|site].
    [lin|tenant] only wants a [quarter|share] plot with room for a [pond|structure]
    Are [hen houses|structure] allowed at [Kleingarten zur Guten Hoffnung|site]?
- domain: camera club competitions
  fields:
    entry: Title the member gave the photograph | image_title | What the submitted picture is called
    theme: Set subject of the competition round | round | What topic entrants were given
    medium: How the picture is submitted | format | Print, slide or digital file
    owner: Word or name saying whose entry | entrant | Who took it, pronouns included
    judge: Person who judges the round | adjudicator | Who is marking the entries
  texts: |
    enter [my|owner] [print|medium] [waiting for the number nine|entry] in [life on the street|theme]
    Is [Marguerite du Plessis|judge] judging [Things Seen from Below|theme]?
    [niebla sobre el puente viejo|entry] [digital|medium] [halvard|owner] entry form
    Withdraw [Two Gulls and a Chip|entry] from the [Black, White and Grey|theme] round.
    send [her|owner] [slides|medium] to [doctor ian mac an bhaird|judge] for marking
    Rename [Chidi|owner]'s entry to [The Morning after the Fair|entry].
    could someone dim the lights at the back
    Has [Yuki Hasegawa|judge] seen [Nobody Home but the Cat|entry] yet?
- domain: scout troop badges
  fields:
    badge: Name of the badge being earned | award | Which achievement the scout is working on
    scout: Young member who is meant | child | Which scout is named
    patrol: Name of the patrol | small_group | Which team within the troop
    stage: Word or number for the badge's level | level | How far up the badge they are
    sleeve: Word for which sleeve it is sewn on | side | Whether the left or right arm
  texts: |
    award [archie|scout] stage [two|stage] of [nights away from home|badge]
    Does the [Friend to Animals|badge] badge go on the [left|sleeve] sleeve?
    [wolves of the north wood|patrol] [map and compass|badge] [bronze|stage] progress
    Move [Ana Sofía Paredes|scout] into the [Early Rising Otters|patrol] patrol.
    sew [safe in the water|badge] on the [right|sleeve] arm for [idris|scout]
    Who in [Les Renards du Ruisseau|patrol] has reached [gold|stage] in [Cooking over a Fire|badge]?
    sign off the [final|stage] level of [help in an emergency|badge] for [mei|scout]
    Has [Barnaby Finch-Hatton|scout] started [Out in the Community|badge] yet?
- domain: pub quiz league
  fields:
    team: Name of the quiz team | team_name | What the players call themselves
    venue: Pub hosting the quiz | host_pub | Where the match is held
    round: Subject of the round | category | What the questions are about
    points: Number of points involved | score | How many marks are given or taken
    order: Word for how the table is sorted | sort | Which teams are shown first
  texts: |
    give [we only came for the crisps|team] [seven|points] points for [geography|round]
    Is [Les Quizérables du Mardi|team] playing at [The Hare and Hounds|venue]?
    [the ship aground|venue] [flags of the world|round] scores [highest|order] first
    Dock [2|points] points from [No Phones Were Harmed|team] for arguing.
    show the [science and nature|round] results with the [lowest|order] at the top
    [Last Place Last Year|team] will play its joker on [sport|round].
    register [my other team is clever|team] with [the old bell and crown|venue] as its home
    The microphone keeps cutting out near the bar.
- domain: club committee minutes
  fields:
    agenda_item: Heading of the item on the agenda | topic | What the piece of business is called
    committee: Name of the committee meeting | body | Which group of members is sitting
    officer: Post of the person responsible | role | Treasurer, chair or another office
    paper: Kind of committee document | document | Minutes, agenda, report or similar
    meeting: Word saying which meeting | which_meeting | Such as next, last or previous
  texts: |
    add [state of the back stairs|agenda_item] to the [agenda|paper] for the [next|meeting] meeting
    Send the [treasurer|officer] the [minutes|paper] of the [House and Grounds Committee|committee].
    [ways and means group|committee] [last|meeting] meeting [attendance sheet|paper]
    Ask the [vice chair|officer] to introduce [Whether to Admit Dogs|agenda_item].
    was [who pays for the broken window|agenda_item] settled at the [previous|meeting] meeting
    The [Comité des Fêtes et Sorties|committee] wants a [report|paper] from the [secretary|officer].
    refer [plans for our hundredth year|agenda_item] to the [social and welfare panel|committee]
    Postpone [Matters Arising from the Flood|agenda_item] until the [following|meeting] meeting.
- domain: folk dance society
  fields:
    dance: Name of the dance | dance_name | Which set dance is being taught
    formation: Shape the dancers stand in | set_shape | Circle, square or other arrangement
    caller: Person who calls or teaches the steps | teacher | Who leads the dancers through it
    couples: Number of couples needed | set_size | How many pairs make up the set
    slot: Word for its place in the evening | running_order | Such as first, last or next
  texts: |
    teach [strip the willow|dance] [first|slot] while everyone is still fresh
    Does [The Duke of Kent's Waltz|dance] work in a [longways|formation] set of [five|couples] couples?
    [bourrée des grandes poteries|dance] [circle|formation] steps called by [maëlle le goff|caller]
    Ask [Alasdair MacIver|caller] to call [Speed the Plough|dance] [last|slot].
    we have only [three|couples] couples, so drop [the dashing white sergeant|dance]
    Can [Rósa Guðmundsdóttir|caller] suggest a [square|formation] for [4|couples] couples?
    is the floor always this slippery
    Let us walk through [Jota de la Ribera Alta|dance] [next|slot].
- domain: amateur radio club
  fields:
    callsign: Call sign of the station | station | Letters and digits identifying the operator
    net: Name of the regular on-air gathering | net_name | Which scheduled group call is meant
    frequency: Number giving the frequency | dial | The figure, without its unit
    unit: Unit the frequency is in | frequency_unit | Kilohertz, megahertz or their abbreviation
    mode: Kind of transmission used | modulation | Morse, FM or another method
    equipment: Kind of club gear being borrowed | kit | Which piece of apparatus is lent
  texts: |
    move the [early birds and night owls|net] net to [145.5|frequency] [mhz|unit]
    Check [G4ZQX|callsign] in to [Old Timers Round the Table|net] on [Morse|mode].
    [ronda de los amigos del aire|net] [7090|frequency] [khz|unit] [ssb|mode]
    Lend the [antenna analyser|equipment] to [M7KPD|callsign] until the field day.
    can [dl2wvr|callsign] borrow a [handheld|equipment] for [coffee on the air|net]
    Is anyone listening on [433.4|frequency] [megahertz|unit] [FM|mode] this evening?
    who runs [keeping in touch on sundays|net] now that [vk3jt|callsign] has moved
    I need the club [mast|equipment] for the [Hills and Valleys Emergency Practice|net] net.
- domain: lawn bowls club
  fields:
    trophy: Name of the cup or competition | competition | Which prize is being played for
    format: Kind of game by team size | game_type | Singles, pairs, triples or fours
    rink: Number or word picking the rink | lane | Which strip of the green is used
    player: Member who is playing | bowler | Who is named for the game
    visitors: Club that is coming to play | opponents | Which other club is the opposition
  texts: |
    book rink [3|rink] for the [pairs|format] final of the [alderman george platt memorial cup|trophy]
    Pick [Winifred Achebe|player] for the [triples|format] against [Gas and Electric Social Club|visitors].
    [old boys and new girls shield|trophy] [singles|format] draw [stan kowalski|player]
    Give the [far|rink] rink to [Amicale des Boulistes du Port|visitors] for practice.
    has [dai ap gwilym|player] paid to enter the [last rose of summer bowl|trophy]
    Are [Saint Anne's on the Sea|visitors] bringing enough people for [fours|format]?
    put [maureen|player] on the [middle|rink] rink when [park and pavilion veterans|visitors] come
    Flat soles only on the green, please.
- domain: classic car owners club
  fields:
    car: Make and model of the car | vehicle | Which classic is being driven
    run: Name of the club drive or rally | event | Which organised outing is meant
    year: Year the car was built | built | When the vehicle left the factory
    owner: Word or name saying whose car | belongs_to | Who owns it, pronouns included
    convoy_place: Word for the position in the convoy | position | Front, middle or back of the line
  texts: |
    enter [my|owner] [1967|year] [morris minor traveller|car] for [over the hills and home again|run]
    Put the [Alfa Romeo Giulia Sprint|car] at the [front|convoy_place] of the convoy.
    [tour des vieux volants|run] [citroën traction avant|car] [1952|year] eligible
    Will [Bernadette|owner]'s [Triumph Herald|car] be ready for [Drive It Like Grandad Day|run]?
    keep [their|owner] [austin seven|car] at the [back|convoy_place] because it is slow
    Is a [1984|year] car too new for the [Giro dei Laghi d'Epoca|run]?
    we would like to be in the [middle|convoy_place] on the [frost on the windscreen run|run]
    Add [our|owner] [Volkswagen Karmann Ghia|car] to the register as a [1971|year].
- domain: public speaking club
  fields:
    speech: Title of the prepared speech | speech_title | What the talk is called
    speaker: Member who gives the speech | presenter | Who will be talking
    evaluator: Member who gives feedback on it | reviewer | Who assesses the speaker afterwards
    length: Number for how long it runs | duration | The figure, without its unit
    time_unit: Unit that the length is in | unit | Minutes, seconds or their abbreviation
  texts: |
    schedule [what my father never told me|speech] by [leopold|speaker] for [seven|length] [minutes|time_unit]
    Can [Nasreen Chowdhury|evaluator] evaluate [How I Learned to Lose|speech]?
    [la vida sin reloj|speech] [5|length] [min|time_unit] speaker [inés de castro|speaker]
    [Gustavo|speaker] will speak, and [Anne Marie O'Dea|evaluator] will give the feedback.
    cut [three jobs and a bicycle|speech] down to [90|length] [seconds|time_unit]
    Ask [Piotr|evaluator] to assess [Hyacinth Baptiste|speaker] on [Say Yes and Panic Later|speech].
    my knees still shake every single time
    Is [Wei Jie|speaker] still giving [Lessons from a Burnt Dinner|speech]?
- domain: archery club shoots
  fields:
    round: Name of the round being shot | round_name | Which standard course of arrows
    bow: Kind of bow used | bow_style | Recurve, longbow or another type
    distance: Number for how far the target is | range | The figure, without its unit
    unit: Unit the distance is measured in | measure | Whether yards or metres
    archer: Member who is shooting | member | Whose score or booking it is
    shoot: Name of the tournament | event | Which organised competition is meant
  texts: |
    enter [robyn|archer] with a [longbow|bow] in [arrows at the end of summer|shoot]
    Set a target at [60|distance] [yards|unit] for the [Long National|round] round.
    [short junior windsor|round] [barebow|bow] [30|distance] [yds|unit] club record
    Is [Tournoi de la Flèche d'Argent|shoot] open to [compound|bow] archers?
    record a [double portsmouth|round] for [kim min seo|archer] shooting [recurve|bow]
    Can [Eduardo dos Reis|archer] move back to [fifty|distance] [metres|unit] yet?
    will we shoot a [new western|round] at the [cold hands warm hearts open|shoot]
    Withdraw [Philippa Strong-Bowen|archer] from [The Sheriff's Silver Horn|shoot].
- domain: local history society
  fields:
    talk: Title of the lecture | lecture | What the evening's talk is called
    lecturer: Person giving the talk | speaker | Who is presenting to the society
    hall: Building where the talk is held | venue | Where members should go
    equipment: Thing the speaker needs provided | requirement | What must be set up in the room
    month: Month the talk is scheduled for | date | When in the programme it falls
  texts: |
    move [when the canal came to town|talk] to [february|month] in the programme
    [Professor Adaeze Nwosu-Clarke|lecturer] needs a [lectern|equipment] at the [Friends Meeting House|hall].
    [pubs we have lost|talk] [graham de courcy|lecturer] [march|month] poster
    Is there a [screen|equipment] in the [Salle des Anciens Combattants|hall]?
    invite [april may jones|lecturer] to give [a hundred years of washing day|talk]
    Book the [Working Men's Reading Room|hall] for [Plague, Fire and Turnips|talk] in [November|month].
    bring a [microphone|equipment] for [die geschichte unserer mühle|talk]
    Could [Sister Mary Benedict|lecturer] speak in [January|month] instead?
- domain: membership subscriptions desk
  fields:
    club: Name of the club | society | Which organisation the membership is with
    tier: Category of membership | membership_type | Family, student or another class
    action: What to do with the membership | request | Verb such as renew or cancel
    holder: Word or name saying whose membership | member | Who it belongs to, pronouns included
    term: Number of periods it covers | length | How long, without the unit
    term_unit: Unit of time for the term | period | Weeks, months or years
  texts: |
    [renew|action] [my|holder] membership of the [ancient order of weekend walkers|club]
    How much is [family|tier] membership of [Società Canottieri del Lago|club] for [two|term] [years|term_unit]?
    [friends of the winter garden|club] [student|tier] [6|term] [months|term_unit] fee
    Please [pause|action] [Cornelius|holder]'s subscription for [eight|term] [weeks|term_unit].
    [upgrade|action] [our|holder] cards at [the over sixties social circle|club] to [life|tier] membership
    I want to [cancel|action] [her|holder] [associate|tier] membership of [Verein der Gartenfreunde|club].
    does [women who fix things|club] offer a [junior|tier] rate
    Is the office open over the bank holiday?
- domain: caving club trips
  fields:
    cave: Name of the cave system | system | Which cave the party enters
    passage: Named passage or chamber inside the cave | destination | Which underground feature they aim for
    leader: Member leading the trip | trip_leader | Who is in charge underground
    gear: Kind of equipment to take | tackle | What kit is needed from the store
    callout: Time at which to raise the alarm | overdue_time | When rescue is called if nobody returns
  texts: |
    log a trip into [ogof ffynnon ddu|cave] led by [carys|leader], callout [9pm|callout]
    Do we need a [ladder|gear] to reach the [Hall of the Mountain Mouse|passage]?
    [lost johns pot|cave] [the long wet crawl|passage] [rope|gear] length
    [Étienne Roux-Martin|leader] is taking beginners down [Gouffre de la Pierre Qui Chante|cave].
    raise the alarm if we are not back from [cathedral of mud|passage] by [midnight|callout]
    Sign out the [helmets|gear] and [lamps|gear] to [Big Dave|leader], who is leading.
    is [second thoughts squeeze|passage] in [hole in the top field|cave] flooded
    Change the callout for [Cueva del Agua Fría|cave] to [18:30|callout].
- domain: homebrew club tastings
  fields:
    brew: Name the member gave the batch | batch_name | What the homemade drink is called
    style: Kind of drink it is | drink_type | Stout, cider, mead or another style
    brewer: Word or name saying whose batch | made_by | Who brewed it, pronouns included
    count: Number of containers being brought | quantity | How many there will be
    container: What the drink comes in | vessel | Bottles, kegs or similar
    serving_order: Word for when it is poured | turn | Such as first, next or last
  texts: |
    pour [my|brewer] [accident in the airing cupboard|brew] [last|serving_order] because it is strong
    I will bring [six|count] [bottles|container] of [Dark Side of the Shed|brew], a [porter|style].
    [wanjiru|brewer] [bees on strike|brew] [mead|style] [2|count] [flagons|container]
    Serve the [cider|style] [first|serving_order] and save [Onkel Ottos Letzter Wille|brew].
    is [better luck next time|brew] supposed to be a [wheat beer|style]
    Chill [one|count] [keg|container] of [Fergus|brewer]'s [pale ale|style] for the meeting.
    does anyone have spare glasses to lend
    Shall we open [their|brewer] [La Rubia del Garaje|brew] [next|serving_order]?
- domain: club kit and merchandise
  fields:
    garment: Kind of clothing ordered | item | Hoodie, cap or other wear
    club: Club whose crest goes on it | crest | Which organisation's badge is used
    wording: Phrase to be printed or stitched | slogan | What the lettering should say
    placement: Part of the garment that is lettered | print_position | Where the words or crest go
    size: Size of the garment | fit | How big it has to be
    colour: Colour of the cloth | shade | What colour the garment is
    count: How many garments are wanted | quantity | Number of pieces in the order
  texts: |
    order [ten|count] [navy|colour] [hoodies|garment] for [slow but steady road runners|club]
    Stitch [We Go Again on Monday|wording] across the [back|placement] of the [jacket|garment].
    [club atlético puerta del sol|club] [large|size] [white|colour] [polo shirt|garment]
    Can the [Ladies Who Lift Heavy Things|club] crest go on the [sleeve|placement]?
    i need [2|count] [small|size] [vests|garment] that say [ask me about the hill|wording]
    Print [Toujours Plus Haut|wording] on [fifteen|count] [green|colour] [caps|garment].
    swap my [north of the river netball|club] [fleece|garment] for a [medium|size]
    Is [Here for the Cake|wording] too long for the [pocket|placement]?
- domain: martial arts gradings
  fields:
    student: Member being graded | candidate | Who is taking the test
    belt: Colour of the belt sought | rank | Which grade they are going for
    form: Name of the set pattern performed | kata | Which sequence of moves is shown
    dojo: Name of the training club | school | Where the member trains
    examiner: Person who conducts the grading | assessor | Who decides on the result
  texts: |
    put [tariq|student] forward for [green|belt] belt under [sensei margaret oduya|examiner]
    Does [Bassai Dai|form] come up in the [brown|belt] belt test at [Way of the Open Hand|dojo]?
    [crane stands on one leg|form] [yellow|belt] belt [still water martial arts|dojo]
    [Master Park Jong Soo|examiner] wants to see [Lucía Beltrán|student] perform [Taegeuk Sam Jang|form].
    transfer [oliver black|student] to [escola do punho sereno|dojo] before the grading
    Who is examining at [Fall Seven Times Judo Club|dojo], is it [Henk van Dijk|examiner]?
    can [amara|student] show [tiger comes down the mountain|form] for her [blue|belt] belt
    I can never get the knot to stay tied.
- domain: astronomy society outreach
  fields:
    event: Title of the public evening | event_name | What the open night is advertised as
    guests: Group that is coming to visit | visitors | Which school or organisation attends
    volunteer: Member who is helping | helper | Who has offered to work
    duty: Job the member will do | task | What the volunteer looks after
    shift: Word saying which shift | turn | Such as early, late or second
  texts: |
    put [ngozi|volunteer] on [parking|duty] for [an evening with the moon|event]
    Are the [Third Hillside Sea Scouts|guests] coming to [Rings, Moons and Hot Chocolate|event]?
    [nuit des étoiles filantes|event] [late|shift] shift [refreshments|duty] rota
    Can [Jan Willem ter Horst|volunteer] take the [early|shift] shift on [tickets|duty]?
    invite the [university of the third age|guests] to [how dark is our sky|event]
    Ask [Rosalind|volunteer] to meet [Colegio Nuestra Señora del Pilar|guests] at the gate.
    i can do the [second|shift] shift at [look up for a change|event]
    Who is doing [first aid|duty] when [Young Carers Together|guests] visit?
- domain: bridge club pairings
  fields:
    member: Player who needs a partner or seat | player | Who the request is made for
    partner: Person they will play with | playing_with | Who sits opposite the member
    session: Name of the club session | event | Which regular game is meant
    direction: Compass direction of the seats | seating | Which way the pair sits
    table: Number or word picking the table | table_number | Which table they start at
  texts: |
    pair [edna|member] with [jean claude morel|partner] for [gentle duplicate with tea|session]
    Seat [Mrs Featherstonehaugh|member] [north-south|direction] at table [4|table].
    [no fear friday pairs|session] table [nine|table] [east west|direction] vacancy
    [Ravi Subramaniam|member] would like [Dolores|partner] as partner in the [Torneo de los Lunes|session].
    keep [colonel price|member] at the [nearest|table] table during [cards after lunch|session]
    Can [Ingeborg|member] sit [south|direction] opposite [Abdul Karim|partner]?
    somebody has walked off with the pencils again
    Is table [12|table] in use for [Play and Learn as You Go|session]?
- domain: open water swimming group
  fields:
    spot: Name of the swimming place | location | Which lake, cove or pool is meant
    challenge: Name of the organised swim | event | Which named challenge is being attempted
    distance: Number for how far they swim | length | The figure, without its unit
    unit: Unit the distance is counted in | measure | Metres, miles, laps or similar
    kit: Each piece of gear mentioned | equipment | What swimmers wear or tow
    wave: Word saying which starting group | start_group | Such as first, slow or last
  texts: |
    put me in the [slow|wave] wave for [round the island before breakfast|challenge]
    Is a [wetsuit|kit] compulsory at [Llyn y Fan Fach|spot]?
    [traversée du lac bleu|challenge] [3|distance] [km|unit] [tow float|kit] rules
    Log [four|distance] [laps|unit] of [Old Quarry Number Two|spot] for me.
    bring [gloves|kit] and a [whistle|kit] to [the pool below the weir|spot]
    When does the [first|wave] wave of [Pier to Pier and Back|challenge] set off?
    does [800|distance] [metres|unit] at [cala de los pescadores|spot] count towards [twelve cold months|challenge]
    The [last|wave] group will swim only [one|distance] [mile|unit] today.
- domain: clubhouse room hire
  fields:
    room: Name of the room in the clubhouse | space | Which named room is wanted
    hirer: Group that is taking the room | booked_by | Which club or circle will use it
    furniture: Kind of furniture to be set out | setup | What must be put in the room
    count: How many pieces of furniture | quantity | Number of items to set out
    repeat: Word for how often it recurs | frequency | Weekly, monthly or another interval
  texts: |
    give the [past presidents room|room] to [knit and have a natter|hirer] [weekly|repeat]
    Set out [forty|count] [chairs|furniture] in the [Long Gallery over the Stables|room].
    [amigos de la lengua española|hirer] [garden room|room] [fortnightly|repeat] rate
    [Dads and Toddlers Together|hirer] will need [six|count] [mats|furniture] this time.
    is the [salon des glaces|room] big enough for [12|count] [tables|furniture]
    Change [The Tuesday Sketching Circle|hirer] to a [monthly|repeat] booking.
    take the [benches|furniture] out of the [upper members bar|room] before [speak up for seniors|hirer] arrive
    The radiators have been clanking all morning.
- domain: pigeon racing club
  fields:
    bird: Name the fancier gave the pigeon | pigeon | What the individual racer is called
    ring: Code on the bird's leg ring | ring_number | Identifier stamped on the band
    sex: Whether the bird is cock or hen | gender | Word for male or female
    plumage: Colour or marking of the feathers | colour | What the bird looks like
    loft: Name of the loft it flies to | home_loft | Which member's establishment keeps it
    release_point: Place where the birds are let go | liberation | Where the race starts from
    clocked: Time the bird arrived home | arrival | When it was timed in
    owner: Word or name saying whose bird | fancier | Who owns it, pronouns included
    order: Word for how results are ranked | sort | Which birds are listed first
  texts: |
    clock [my|owner] [hen|sex] [home before the kettle boils|bird] in at [14:07|clocked]
    Show the results from [Berwick upon Tweed|release_point] with the [fastest|order] first.
    [gb24n51873|ring] [blue chequer|plumage] [cock|sex] [top of the bank lofts|loft]
    Enter [Koningin van het Noorden|bird], ring [NL23-448120|ring], for the race from [Pont-Sainte-Maxence|release_point].
    list the birds at [wing and a prayer|loft], [youngest|order] first
    Did [Terrence|owner]'s [mealy|plumage] [hen|sex] really get back at [6:52|clocked]?
    is [their|owner] [never asks the way|bird] flying from [bourges|release_point] this year
    Return the [white|plumage] stray with ring [BE22-6031|ring] to [Colombier des Deux Clochers|loft].
