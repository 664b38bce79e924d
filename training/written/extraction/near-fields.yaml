- domain: pipe organ tuning rounds
  fields:
    instrument_kind: Sort of keyboard instrument | type | Chamber organ, harmonium or another class
    instrument_name: Name given to one particular instrument | nickname | What that organ is called
    builder: Firm that built the instrument | maker | Who made the organ
    building: Named church or hall that houses it | venue | The particular building to visit
    town: Town or village of the visit | locality | Which settlement the job is in
    tuner: One person who does the tuning | technician | The individual sent to the job
    choir: Singing group that needs the instrument | ensemble | Which body of singers it is prepared for
    pitch: Number to tune the instrument to | pitch_number | The reference pitch, without its unit
    pitch_unit: Unit the pitch is given in | unit | Hertz or its abbreviation
  texts: |
    send [Ottoline Brack|tuner] to [St Mary of the Marshes|building] before the frost
    The [Harrow and Finch|builder] [chamber organ|instrument_kind] has drifted sharp again.
    [old grumbling tom|instrument_name] wants bringing down to [440|pitch] [hz|pitch_unit]
    There are 61 pipes rattling in the [Ludlow|town] job, bring felt.
    [Voices from the Back Pew|choir] sing at [415|pitch], so reset the [continuo organ|instrument_kind].
    they're rehearsing Toccata for a Wet Sunday at [corn exchange hall|building] until four
    Who last worked on [The Duchess of Air|instrument_name]?
    [weissgerber orgelbau|builder] [harmonium|instrument_kind] [tewkesbury|town] service history
    The verger, Mr Abelard, will unlock for [Kwesi|tuner].
    Is anything built by [Three Brothers Pipeworks|builder] due a visit?
    we need it sounding decent for [sixteen tired altos|choir] by Easter
    Fit [Chapel of the Seven Lamps|building], [Hexham|town] into [Ingrid Solheim|tuner]'s round.
    Blower on the [cinema organ|instrument_kind] draws 9 amps and smells hot.
    leave it at [438|pitch] [hertz|pitch_unit] if the reeds won't move
- domain: carousel restoration
  fields:
    figure_kind: Animal or object that the figure represents | type | What sort of mount it is
    figure_name: Name painted on one figure | mount | What the individual figure is called
    carousel_name: Name of the whole ride | ride | Which roundabout the work belongs to
    carving_firm: Workshop that first carved it | maker | The original manufacturer
    restorer: One person doing the repair | craftsperson | The individual given the work
    volunteer_group: Society or crew helping with the work | crew | Named body of helpers
    condition: Word for the state it is in | state | How worn or sound the piece is
    sort_order: Word for which to list first | order | How the job list is ranked
  texts: |
    strip the paint off [lady in a hurry|figure_name] next
    A [cracked|condition] [Voss and Daughters|carving_firm] [ostrich|figure_kind] arrived on the morning lorry.
    Which [horses|figure_kind] came off [The Golden Gallopers of 1904|carousel_name]?
    [Perpetua|restorer] has used up all the Kingfisher gold size.
    list the [rotten|condition] ones, [oldest|sort_order] at the top
    [Friends of the Turning World|volunteer_group] will sand the [cockerel|figure_kind] [Sir Loud|figure_name].
    is [round the moon and back|carousel_name] still stored in Margate
    Give [Number Nine Dream|figure_name] to [Anselm Okoro|restorer], he's good with legs.
    Mrs Thackeray donated a [tiger|figure_kind] that stood in her attic.
    everything by [atelier du cheval bleu|carving_firm] [largest|sort_order] first
    can the [tuesday paint gang|volunteer_group] have the barn key
    Surprisingly, the [chariot|figure_kind] on [Mister Pell's Flying Menagerie|carousel_name] is [sound|condition].
    The band organ plays Over the Far Hills whenever [Dov|restorer] tests the motor.
    was [biscuit the second|figure_name] carved by [hallam steam works|carving_firm] or is that a myth
- domain: kite shop
  fields:
    kite_kind: Style of kite | type | Delta, box or another form
    model_name: Name under which one kite is sold | model | What that kite is called
    brand: Company that makes the kite | manufacturer | Whose label is on the sail
    line_length: Number for the length of line wanted | line_figure | How much line, without the unit
    length_unit: Unit of the line length | unit | Metres, feet or similar
    price_limit: Most the buyer will spend | budget | The highest acceptable price
    quality: Word for what the kite should be like | trait | A wanted characteristic of the kite
    sort_order: Word that ranks the results | order | Which kites come first in the list
  texts: |
    got the [tail of the north wind|model_name] in stock?
    I'd like a [sturdy|quality] [box|kite_kind] kite for under [£40|price_limit].
    [Skyhook Sails|brand] [Little Thunder 2|model_name] with [30|line_length] [metres|length_unit] please
    My nephew is 8 and wants a [delta|kite_kind].
    show the [cheapest|sort_order] [parafoil|kite_kind] first
    Does [Up and Away Limited|brand] do anything [lightweight|quality]?
    Will [A Handkerchief for Giants|model_name] survive 25 knots?
    just a spool, [200|line_length] [ft|length_unit], no kite
    [sixty euros|price_limit] tops, and it has to be [easy to launch|quality]
    saw a [rokkaku|kite_kind] at the Berck festival and can't stop thinking about it
    Rank the [papel y viento|brand] range by [best selling|sort_order].
    Parcelwing lost my [Eight Miles Sideways|model_name], please send another.
    [quiet|quality] [stunt|kite_kind] kite [heron and string|brand]
    I paid $90 last time, but today [$55|price_limit] is the ceiling.
- domain: hot air balloon flights
  fields:
    balloon_name: Name of one balloon | balloon | What the aircraft is called
    operator: Company that runs the flight | flight_company | Which firm sells the ride
    pilot: Person who flies the balloon | captain | The individual at the burner
    launch_town: Town the flight starts from | town | Settlement of take-off
    region: Province, state or district to fly in | flying_region | Area larger than a town and smaller than a country
    country: Country to fly in | flight_country | The country where the flight would be
    landmark: Named sight to fly over | sight_to_see | The monument or natural feature to be seen
    near_speaker: Word for the speaker's own surroundings | vicinity | Here, nearby or similar, with no name
    passenger_count: Number of people flying | seats | How many places are wanted
  texts: |
    does anyone fly from [here|near_speaker] in winter
    Book [four|passenger_count] with [Lighter Than Monday|operator] out of [Göreme|launch_town].
    We'd love to drift over [Château de Chenonceau|landmark] at sunrise.
    Coming from Canada, looking for flights in [Tuscany|region].
    is [Philippa Strand|pilot] taking [the slow tomato|balloon_name] up tomorrow
    [albuquerque|launch_town] [new mexico|region] dawn slots for [2|passenger_count]
    It's her 60th and she has always dreamed of ballooning in [Namibia|country].
    Put us in [Cloud Number Eleven|balloon_name], it has a door in the basket.
    My wife Roswitha is nervous, so could we have [Tendai|pilot]?
    anything [nearby|near_speaker] that passes the [Bridge of the Gods|landmark]
    Has [wicker and flame aviation|operator] started in [Lithuania|country] yet?
    we're [six|passenger_count], weighing about 480 kilos together
    [Vic|launch_town], [Catalonia|region], [Spain|country] is where I want the voucher to be valid.
    Can [Second Star Ballooning|operator] collect us from Hotel Miramonti?
- domain: escape room bookings
  fields:
    room_title: Name of one escape game | game | What the room is called
    room_theme: Kind of story the room tells | genre | Heist, horror or another sort of game
    venue_company: Business that runs the rooms | operator | Which escape room firm is meant
    team_name: Name that the players go by together | team | What the group calls itself
    host: Staff member who runs the game | game_master | The one person giving the clues
    player_count: Number of people playing | players | How many will take part
    hint_limit: Most clues the team may be given | max_hints | The cap on hints
    difficulty: Word for how hard it should be | challenge_level | Easy, tough or similar
    sort_order: Word for how to rank the rooms | order | Which rooms to show first
  texts: |
    [five|player_count] of us for [The Dentist Will See You Now|room_title]
    put [we forgot the key|team_name] on the leaderboard
    Does [Lock and Larder|venue_company] have an [easy|difficulty] [pirate|room_theme] room?
    It's Yasmin's birthday and she adores [horror|room_theme].
    Tell [Caspian|host] no more than [two|hint_limit] clues, whatever we shout.
    [newest|sort_order] [heist|room_theme] games at [sixty minutes of panic|venue_company]
    we got out of [last train to nowhere|room_title] with 4 minutes left
    [Room 13 Is Missing|room_title] [Three Aunts and a Lawyer|team_name] [4|player_count] players, confirm please
    Something [fiendish|difficulty], with hints capped at [1|hint_limit].
    Is there parking at [The Other Door Company|venue_company] or should we use Castle Square?
    could [Odalys|host] run [grandmother's second will|room_title] for us again
    We'll be [7|player_count], and the youngest is 11.
    Sort the [beginner|difficulty] rooms by [most booked|sort_order].
    [Department of Wrong Guesses|team_name] want a [spy|room_theme] story, a bit like that novel The Salt Cipher.
- domain: puppet theatre repertoire
  fields:
    show_title: Title of the play | production | What the show is called
    puppet_kind: Sort of puppet used | technique | Glove, shadow, marionette or similar
    character_name: Name of one puppet | character | What the individual figure is called
    puppet_maker: Person who built the puppet | carver | Who made the figure
    performer: Person who works the puppet | puppeteer | The individual operating it on stage
    troupe: Company that stages the show | theatre_company | Which group of performers is meant
    owner_word: Possessive word for whose show or puppet it is | whose | My, our, their or similar, outside any title
    mood: Word for the feel of the show | tone | Funny, gentle or another quality
  texts: |
    when is [My Uncle the Walrus|show_title] on next
    Add [the moon in the bucket|show_title] to [our|owner_word] spring season.
    [Strings Attached Collective|troupe] are bringing a [spooky|mood] [shadow|puppet_kind] piece.
    [Captain Threadbare|character_name] lost an arm somewhere near Utrecht.
    who's operating the [marionette|puppet_kind] that [Bohumil Vrana|puppet_maker] carved
    [Ines Calloway|performer] takes over [old mother turnip|character_name] from tonight.
    The critic Hal Dunmore walked out of [Two Socks in Love|show_title].
    have you seen [my|owner_word] [glove|puppet_kind] puppets anywhere
    something [gentle|mood] for the children of Ash Lane Primary
    [teatro de la mano izquierda|troupe] [Our Lady of the Sardines|show_title] running time
    Built by [Suki Amadi|puppet_maker], worked by [Leopold|performer], and still it squeaks.
    Can [their|owner_word] [rod|puppet_kind] puppets be seen from row 12?
    is the bit with [Mr Nobody at All|character_name] [funny|mood] enough for Grandad Joe
    I'd like the script of [1001 Buttons|show_title] as [Half a Curtain|troupe] played it.
- domain: church bell ringing
  fields:
    method_name: Name of the pattern being rung | method | Which ringing method is meant
    performance_kind: Sort of performance | type | Peal, quarter peal, touch or similar
    bell_name: Name of one bell | bell | What the individual bell is called
    foundry: Firm that cast the bell | bell_maker | Which founders made it
    tower: Named church or tower | building | The building where the bells hang
    town: Town or village of the tower | locality | The settlement that is meant
    county: County of the tower | region | The shire or wider district
    conductor: Person who calls the ringing | caller | The individual in charge of the performance
    ringing_society: Guild or band of ringers | guild | The group credited with the ringing
  texts: |
    Record a [quarter peal|performance_kind] of [Grandsire Triples|method_name] called by [Edith Marlowe|conductor].
    the clapper has come out of [great sleepy peter|bell_name]
    Any towers in [Rutland|county] with bells by [Mears Oakley and Sons|foundry]?
    We rang [plain bob minor|method_name] for Tom and Adaeze's wedding.
    [All Saints on the Hill|tower] [Stamford|town] [Lincolnshire|county] practice night
    [Ancient Society of Late Risers|ringing_society] would like to attempt a [peal|performance_kind].
    [The Voice of Gabriel|bell_name] weighs 23 hundredweight, so take care.
    can [rufus|conductor] get us through [double norwich court bob major|method_name]
    Is the ladder at [St Peter in the East|tower] safe yet?
    afterwards the [fen edge guild|ringing_society] are meeting in The Eight Bells
    Did the [Black Country Bell Works|foundry] recast [Poor Margaret|bell_name]?
    The vicar, Dr Lyle, wants a short [touch|performance_kind] before evensong.
    visiting [Beverley|town] and hoping to join in somewhere
    Lost [Stedman Caters|method_name] after 2 hours when a Harlow Ropes sally snapped.
- domain: windmill open days
  fields:
    mill_name: Proper name of one mill | mill | What the windmill is called
    mill_kind: Sort of mill by construction | type | Post, smock, tower or similar
    millwright: Firm that built the mill | builder | Who put the mill up
    village: Town or village to look in | town | The settlement that is named
    province: Province or county to look in | region | The wider administrative area
    country: Country to look in | nation | Which country is named
    own_area: Word for where the speaker is | vicinity | An unnamed place such as here or nearby
    quality: Word for what the mill should be like | trait | Working, thatched or another attribute
    sort_order: Word that ranks the mills | order | Which mills head the list
  texts: |
    is [De Vrolijke Weduwe|mill_name] open this weekend
    Find a [working|quality] [smock|mill_kind] mill in [Kent|province].
    [tallest|sort_order] mills in [Denmark|country] please
    I bought Stoneground No 4 flour at [jack of the ridge|mill_name] and want more.
    anything turning [close by|own_area] today?
    [Dokkum|village] [Friesland|province] [tower|mill_kind] mill tours
    Which of those by [Tuxworth and Gale|millwright] are still [intact|quality]?
    Our guide Marijke said not to miss [Consuegra|village].
    Does [The Four Winds of Heaven|mill_name] really have 5 sails?
    list [post|mill_kind] mills round [here|own_area], [earliest built|sort_order] first
    Did [gebroeders van der kamp|millwright] ever build in [Portugal|country]?
    We need somewhere [wheelchair accessible|quality] for the Silver Ramblers' outing.
    [Mill of the Two Sisters|mill_name], [Saaremaa|province], [Estonia|country] opening hours
    the Dutch lady on the bus recommended one in [thaxted|village]
- domain: public sauna finder
  fields:
    sauna_name: Name of one bathhouse | establishment | What the sauna is called
    sauna_kind: Sort of sauna | type | Smoke, infrared, barrel or similar
    stove_brand: Company that made the heater | heater_maker | Whose stove is fitted
    city: Town or city to search | town | Name of the settlement
    landmark: Named lake, station or sight it should be near | nearby_landmark | The known spot to search around
    own_location: Words for where the speaker is now | vicinity | Here or a like phrase with no name
    temperature: Number for the heat wanted | heat | The target temperature without its unit
    temperature_unit: Scale of the temperature | unit | Degrees, Celsius or Fahrenheit as written
    temperature_limit: Highest heat the bather will accept | max_temperature | The number the heat must not pass
  texts: |
    a [smoke|sauna_kind] sauna in [Tampere|city], if one still exists
    Does [Steam of Consciousness|sauna_name] get up to [95|temperature] [Celsius|temperature_unit]?
    nothing above [70|temperature_limit] [degrees|temperature_unit], doctor's orders
    is there one [nearby|own_location] that costs less than 15 euros
    Who has a [Kivi and Koski|stove_brand] stove near [Oslo Opera House|landmark]?
    I like [80|temperature] and can bear [90|temperature_limit] at most.
    Leena swears by [the little red shed|sauna_name], is it mixed?
    [infrared|sauna_kind] [leeds|city] open late tonight
    Swimming in [Lake Bled|landmark] on the 6th, find me a sauna beside it.
    how far is [Nine Buckets Bathhouse|sauna_name] from my [current location|own_location]
    Just back from Finland and craving a [wood-fired|sauna_kind] one.
    has [heat of the moment|sauna_name] replaced its [old iron bear|stove_brand] heater
    [Duluth|city] [barrel|sauna_kind] sauna, about [180|temperature] [F|temperature_unit]
    got 45 minutes to kill at [Tallinn Airport|landmark], anywhere to sweat?
- domain: roller derby line-ups
  fields:
    skater_name: Name that one skater goes by | skater | The individual player
    team_name: Name of a team | team | The squad that is meant
    league_name: League that teams belong to | league | The parent organisation or competition body
    position: Role on the track | track_role | Jammer, blocker or pivot
    bout_title: Name given to one match event | event | What the bout is billed as
    shirt_number: Number that the skater wears | jersey | The figure on her back
    penalty_count: Penalties a skater has had so far | penalties | How many she has picked up
    penalty_limit: Penalties allowed before fouling out | max_penalties | The most that a skater may have
  texts: |
    start [Agatha Crushtie|skater_name] as [jammer|position]
    the [bruise sisters|team_name] have pulled out of [Night of the Rolling Dead|bout_title]
    [44|shirt_number] is on [five|penalty_count] of [seven|penalty_limit], bench her for a bit.
    Referee Stripes McGee wants a word with our [pivot|position].
    Is [Harbour Hellcats|team_name] part of [Three Rivers Roller Union|league_name] now?
    [blocker|position] [miss demeanour|skater_name] [808|shirt_number] cleared to skate
    We lost [Seasons Beatings 4|bout_title] by 62 points.
    juniors foul out at [4|penalty_limit] under [north coast flat track|league_name] rules
    [Ten Ton Tessie|skater_name] needs new Gripwell wheels before Saturday.
    How did [Polly Wanna Smack Her|skater_name] get [6|penalty_count] penalties in one half?
    is the bus for [Daughters of Mild Peril|team_name] leaving from Dundee
    nobody else can take [13|shirt_number], it's retired
    Move [a girl called trouble|skater_name] to [B Side Bombers|team_name] for [Spring Fling and Shove|bout_title].
    We have 3 [jammers|position] fit and doors open at 6.
- domain: curling bonspiels
  fields:
    tournament_name: Name of the competition | bonspiel | What the event is called
    format: Sort of competition | event_kind | Mixed doubles, seniors or similar
    club: Curling club that is named | curling_club | The organisation, not a person
    skip: Person who captains a side | captain | The individual leading the four
    town: Town where it is played | host_town | The settlement hosting the event
    province: Province or state where it is played | region | The wider area, in full or abbreviated
    country: Country where it is played | nation | The host country
    current_end: Which end is being played | end_number | How far the game has got
    total_ends: Number of ends in the full game | game_length | The most ends that will be played
  texts: |
    enter us in [The Frozen Haggis|tournament_name] again
    Any [mixed doubles|format] in [Flin Flon|town] [MB|province] this winter?
    [Morag Tulloch|skip] has the hammer in end [6|current_end] of [8|total_ends].
    [Stones of the Glen|club] are playing on sheet 3.
    which [seniors|format] events does [Switzerland|country] host
    Our lead Barnaby can't make [sweep dreams 2031|tournament_name].
    games at [last rock before lunch|tournament_name] go [six|total_ends] ends
    Is [Yuto Hirasawa|skip] still skipping for [Granite and Thistle|club]?
    it's 7 to 2 in the [fifth|current_end] and they won't shake hands
    [Kettle of Fish Cup|tournament_name] [Stranraer|town] [Scotland|country] draw times
    The stones come from Ailsa Craig but we play in [Minnesota|province].
    does [top of the house curling club|club] run a [wheelchair|format] spiel
    Need a motel in [Kenora|town] for the spiel, not the Pinecone Inn.
    [anneli|skip] wants [ten|total_ends] ends for the final
- domain: pinball machine locator
  fields:
    machine_title: Title on the backglass | game | What the pinball table is called
    machine_kind: Sort of machine by era or build | type | Solid state, widebody or similar
    manufacturer: Company that built the machine | pinball_manufacturer | Which factory the pinball table came from
    designer: Person who designed the playfield | game_designer | The individual credited with the layout
    venue: Named bar or arcade | arcade | The business where the machine stands
    city: Town or city to search | search_city | The settlement to look for machines in
    own_area: Word for the speaker's surroundings | vicinity | Here, nearby or similar
    condition: Word for the state of the machine | upkeep | How well it has been kept
    sort_order: Word that ranks the results | order | Which machines are shown first
  texts: |
    where can I play [Attack of the 50 Foot Accountant|machine_title]
    any [Silverline Amusements|manufacturer] [widebody|machine_kind] left in [Portland|city]
    The [queen of the midway|machine_title] at [Tilt and Tonic|venue] is [filthy|condition].
    I scored 90 million on something by [Lorne Pachulski|designer] once.
    [electromechanical|machine_kind] tables [nearby|own_area], [rarest|sort_order] first
    Meeting Dario at [The Last Quarter|venue], what have they got?
    is there a [well kept|condition] [Highway to Breakfast|machine_title] around [here|own_area]
    Did [Wanda Kirsch|designer] do any games for [big bell novelty co|manufacturer]?
    the Flipper Fiends league night is moving to [Ghent|city]
    Show the [most recently added|sort_order] machines at [one more ball|venue].
    [Dragons Don't Pay Rent|machine_title] ate my token and the Coinmate changer is empty.
    [Zenith Coin Works|manufacturer] [Moon Patrol Nine|machine_title] [restored|condition], any sightings?
    Hide everything that's [broken|condition] from the map.
    grew up in Chicago playing [solid state|machine_kind], now searching in [Lisbon|city]
- domain: crossword archive
  fields:
    puzzle_title: Title of one puzzle | puzzle | What the crossword is called
    puzzle_kind: Sort of crossword | type | Cryptic, quick, barred or similar
    setter: Person who compiled it | compiler | Name or pen name of the author
    publication: Paper or magazine that printed it | newspaper | Where the puzzle appeared
    folder_name: Name of a saved folder of puzzles | folder | The collection it is filed in
    owner_word: Possessive word for whose folder it is | whose | My, our or similar, when not part of a name
    difficulty_score: Mark given for difficulty | score | The number awarded to the puzzle
    scale_maximum: Top of the marking scale | out_of | The highest mark possible
    score_unit: What the mark is counted in | unit | Pencils, stars or points
    sort_order: Word that picks by position in time or rank | order | Latest, first or similar
  texts: |
    save [Much Ado About Knotting|puzzle_title] in [my|owner_word] [for long train rides|folder_name] folder
    [latest|sort_order] [Tantalus Minor|setter] [cryptic|puzzle_kind] please
    I'd call that one [4|difficulty_score] [pencils|score_unit] out of [5|scale_maximum].
    Stuck on 17 across in [a bird in the hand|puzzle_title].
    Does [The Evening Lamplighter|publication] still print a [barred|puzzle_kind] grid?
    Auntie Vi finished the [jumbo|puzzle_kind] in 20 minutes.
    empty [My Greatest Defeats|folder_name] and start again
    mark [Seven Deadly Synonyms|puzzle_title] [nine|difficulty_score] out of [ten|scale_maximum]
    one of [mrs malaprop's ghost|setter]'s answers was Bay of Biscay, surely wrong
    What is the [oldest|sort_order] thing in [our|owner_word] folder?
    [weekly grid and gazette|publication] [Hesper Quill|setter] [quick|puzzle_kind] with solutions
    Number 2,406 deserves [three|difficulty_score] [stars|score_unit], no more.
    move [All My Eye|puzzle_title] to [half done and sulking|folder_name]
    Print the [acrostic|puzzle_kind] on the Inkwell 300 upstairs.
- domain: origami diagrams
  fields:
    model_title: Title the designer gave the model | model | Proper name of the design
    subject: Kind of thing the model depicts | depicts | The animal or object in plain words
    designer: Person who created the design | creator | Who invented the folds
    book_title: Book that holds the diagram | book | The published collection it appears in
    paper_kind: Sort of paper | paper | Kami, washi, foil or similar
    paper_brand: Company that makes the paper | paper_maker | Which mill or label it comes from
    sheet_size: Number for the side of the square | size | The sheet's width without its unit
    size_unit: Unit of the sheet size | unit | Centimetres or inches as written
    current_step: Step the folder has reached | step | Where in the diagram they are
    total_steps: Number of steps in the whole diagram | last_step | How many steps there are in all
  texts: |
    lost at step [38|current_step] of [112|total_steps], send help
    Is [Heron Waiting for a Bus|model_title] in [Folds of the Floating World|book_title]?
    any [beetle|subject] by [Noboru Ashikaga|designer] that works in [kami|paper_kind]
    [paper moon mill|paper_brand] [washi|paper_kind] [24|sheet_size] [cm|size_unit] reorder
    I need 50 [cranes|subject] for Delphine's wedding.
    What size does [one square no regrets|book_title] recommend?
    A video by FoldWithFred skips step [nine|current_step] completely.
    [Marisol Etxeberria|designer] [the reluctant fox|model_title] crease pattern
    Will a [six|sheet_size] [inch|size_unit] square do for a [rose|subject]?
    the [tissue foil|paper_kind] from Osaka tore straight away
    Something with [20|total_steps] steps in all, for a beginner.
    [Dragon No 7|model_title] took me 3 hours and looks like a sock.
    has [Crisp and Even|paper_brand] stopped making [duo|paper_kind] paper
    The Northern Folders lent me [A Zoo in Your Pocket|book_title].
- domain: millinery orders
  fields:
    hat_kind: Style of hat | type | Cloche, fedora or another shape
    design_name: Name of one design in the range | design | What the milliner calls that hat
    label: Hat-making house | brand | The firm whose name is in the lining
    wearer: Person the hat is for | hat_wearer | The individual who will wear it
    wearer_group: Group the hats are for | organisation | A choir, club or party being fitted together
    head_size: Number for the head measurement | size | The figure without its unit
    size_unit: Unit of the head measurement | unit | Centimetres or inches
    brim_limit: Widest brim allowed | max_brim | The most the brim may measure, with its unit
    material: What the hat is made of | fabric | Felt, straw or similar
  texts: |
    a [felt|material] [cloche|hat_kind] for [Mrs Adeyemi-Ross|wearer]
    Is [Tea with the Bishop|design_name] available in [58|head_size] [cm|size_unit]?
    [ladies of the lower orchard|wearer_group] need matching [boaters|hat_kind]
    It's for Ascot, so keep the brim under [12 cm|brim_limit].
    [Maison Plume et Fil|label] [a small commotion|design_name] [sinamay|material] price
    My sister Corinne is paying, but [Beatrix|wearer] will wear it.
    he measures [23|head_size] [inches|size_unit], brim [two inches|brim_limit] at the very most
    Can you reblock a [Top of the Morning|label] [trilby|hat_kind]?
    something in [straw|material] to go with a silk Valmont dress
    Invoice the [Wexcombe Silver Band|wearer_group] for their [peaked caps|hat_kind].
    [gone with the wind machine|design_name] needs 3 more feathers
    put [Idris|wearer] down as a [61|head_size]
    I want the [fedora|hat_kind] that Rex Tallow wears in Midnight Ferry.
    Does [brim and proper|label] still make [Widow No 2|design_name]?
- domain: saddle fitting
  fields:
    saddle_kind: Sort of saddle | discipline | Dressage, jumping or another type
    saddle_model: Name of the saddle model | model | What that saddle is sold as
    saddler: Firm that makes the saddle | brand | The manufacturer
    horse_name: Name of the horse | horse | What the animal is called
    horse_breed: Breed of the horse | breed | What kind of horse it is
    rider: Person who rides in it | rider_name | The individual who will sit in the saddle
    seat_size: Number for the seat size | seat | The seat measurement without unit
    size_unit: Unit of the seat size | seat_size_unit | What the seat is measured in
    price_limit: Most the buyer will pay | budget | The top price
  texts: |
    [Better Late Than Clever|horse_name] has changed shape over the winter
    Looking for a [17.5|seat_size] [inch|size_unit] [dressage|saddle_kind] saddle under [£900|price_limit].
    would the [Oakhide and Webb|saddler] [Long Acre Two|saddle_model] suit a [Haflinger|horse_breed]
    The vet, Dr Sandoval, says [mister tuesday|horse_name] has a sore back.
    [Freya Lindqvist|rider] keeps tipping forward in the [close to the wind|saddle_model].
    he's a 15.2 hand [cob|horse_breed] with no withers at all
    Any second-hand [sellerie des trois chênes|saddler] for [1200 euros|price_limit] or less?
    [connemara|horse_breed] [Duke of Puddles|horse_name] [jumping|saddle_kind] saddle reflock
    Come to Hollow Tree Livery and watch [Amara|rider] ride in it.
    Is a [16|seat_size] too small for [Joaquín|rider] now?
    We're riding 80 km in June, so an [endurance|saddle_kind] saddle makes sense.
    try the [Featherweight of Fife|saddle_model] on [not my circus|horse_name]
    The girth is a Softline but the saddle is by [Four Nails Leatherworks|saddler].
    my old [western|saddle_kind] one was [38|seat_size] [cm|size_unit], same again please
- domain: marmalade awards
  fields:
    entry_name: Name on the jar | entry | What the maker calls the marmalade
    fruit: Fruit it is made from | main_fruit | Which citrus or other fruit is used
    home_cook: Person who made the entry | entrant | The individual who cooked it
    producer_firm: Business that made the entry | company | The commercial kitchen behind it
    judge: Person who tastes and marks it | taster | The individual giving the score
    score: Mark awarded | mark_given | The number the jar received
    score_maximum: Highest mark possible | out_of | Top of the scale
    score_unit: What the mark is counted in | unit | Points, marks or spoons
    texture: Word for its set or consistency | consistency | Runny, firm or similar
    sort_order: Word that ranks the entries | order | Which jars come first
  texts: |
    give [Bitter Late Than Never|entry_name] [17|score] out of [20|score_maximum]
    [Hamish Orr|home_cook] has sent a rather [runny|texture] [grapefruit|fruit] one.
    Pass everything from [The Copper Pan Company|producer_firm] to [Lucinda Vey|judge].
    Jar 114 is [yuzu|fruit] and the lid won't come off.
    [highest scoring|sort_order] [lime|fruit] entries so far
    only [two|score] [spoons|score_unit] for [sunrise over the sink|entry_name], far too [stiff|texture]
    [Peel and Quiet|producer_firm] posted theirs from Tasmania.
    Did [Mr Obuya|judge] taste the jar [Sister Clement|home_cook] made?
    The steward, Pauline, dropped [A Shred of Evidence|entry_name] on the stairs.
    are we marking out of [25|score_maximum] [points|score_unit] this year
    [nine trees preserves|producer_firm] [Breakfast of the Brave|entry_name] [kumquat|fruit], label missing
    lovely and [firm|texture], with 65 percent sugar
    List what [Wen|judge] has marked, [lowest|sort_order] first.
    [Gulsen Aksoy|home_cook] got [19|score] using a recipe from Pots of Gold magazine.
- domain: olive oil importing
  fields:
    oil_name: Name on the bottle | product | What the oil is sold as
    olive_variety: Kind of olive pressed | cultivar | Picual, koroneiki or another variety
    producer: Estate or mill that makes it | mill | Who presses the oil
    origin_town: Town the oil comes from | town | The settlement of origin
    origin_region: Region the oil comes from | region | The province or island of origin
    origin_country: Country the oil comes from | country | The nation of origin
    quantity: Number being ordered | amount | How much, without the measure
    quantity_unit: Measure of the order | unit | Litres, tins, cases or similar
    acidity_limit: Highest acidity accepted | max_acidity | The ceiling on free acidity
    flavour: Word for how it tastes | taste | Peppery, mild or similar
  texts: |
    [forty|quantity] [tins|quantity_unit] of [Tears of the Old Grove|oil_name] when you can
    Something [peppery|flavour] from [Puglia|origin_region], acidity below [0.3%|acidity_limit].
    Ship the [koroneiki|olive_variety] to our warehouse in Rotterdam.
    has [Molino de las Cinco Hermanas|producer] started pressing
    [picual|olive_variety] [Baeza|origin_town] [Jaén|origin_region] new harvest samples
    Chef Anatole finds [first light of november|oil_name] too [bitter|flavour].
    We have nothing from [Tunisia|origin_country] on the list.
    [stone and donkey estate|producer] [Green Number 3|oil_name] [200|quantity] [litres|quantity_unit]
    Reject anything over [0.8 percent|acidity_limit], even at 4 euros a litre.
    is the one from [ayvalık|origin_town] fairly [mild|flavour]
    Bottles by Vetro Chiaro, oil by [House of the Crooked Tree|producer].
    Cut the [arbequina|olive_variety] to [6|quantity] [cases|quantity_unit].
    Customers in Norway keep asking for oil from [Crete|origin_region].
    does [what the thrush left|oil_name] come from [Chile|origin_country]
- domain: chocolate tasting notes
  fields:
    bar_name: Name of one bar | bar | What the wrapper calls it
    chocolate_kind: Sort of chocolate | type | Dark, milk, white or similar
    chocolate_maker: Company that made the bar | brand | Who turned the beans into chocolate
    bean_country: Country where the cacao grew | origin | The nation the beans come from
    rating: Number the taster gives it | score | The mark awarded
    rating_maximum: Top of the rating scale | out_of | The best mark possible
    rating_unit: What the rating is counted in | unit | Stars, beans or points
    list_name: Name of a saved list of bars | list | Which collection it goes in
    owner_word: Possessive word for whose list it is | whose | My, our, her or similar, outside a name
  texts: |
    [Midnight in the Pantry|bar_name] gets [4|rating] [stars|rating_unit] from me
    add the [slow river cacao|chocolate_maker] [milk|chocolate_kind] to [our|owner_word] [worth the postage|list_name] list
    A 72 percent from [Madagascar|bean_country], tastes of raspberries.
    honestly [three|rating] out of [ten|rating_maximum], like chewing a candle
    Is [My Last Square|bar_name] on [her|owner_word] list already?
    Picked up [Two Monks and a Mule|chocolate_maker] at an airport in Belgium.
    [Ecuador|bean_country] [dark|chocolate_kind] [Hollis and Thorn|chocolate_maker] notes from last year
    Rename the list to [Never Again Volume 2|list_name].
    Bartek ate the [white|chocolate_kind] before anyone could score it.
    on a scale that stops at [7|rating_maximum], [salt of the earth|bar_name] is a [6|rating]
    what's in [my|owner_word] [emergency drawer|list_name] these days
    I paid 9 dollars for [The Colour of Rain|bar_name] and regret nothing.
    Anything with beans from [Vietnam|bean_country] that reached [90|rating] [points|rating_unit]?
    [fábrica del mono triste|chocolate_maker] won a Golden Pod, apparently
- domain: sled dog racing
  fields:
    race_name: Name of the race | event | What the competition is called
    race_kind: Sort of race | race_class | Sprint, mid-distance or similar
    musher: Person driving the sled | driver | The human competitor
    dog_name: Name of one dog | dog | What the animal is called
    dog_breed: Breed of the dogs | breed | What kind of dog it is
    kennel: Kennel that fields the team | racing_kennel | The outfit the dogs belong to
    checkpoint: Named stop on the trail | trail_stop | Where teams check in
    distance: Number for how far the run is | length | The distance without its unit
    distance_unit: Unit of the distance | unit | Miles or kilometres
    team_limit: Most dogs allowed in a team | max_dogs | The cap on team size
  texts: |
    [Signe Aaberg|musher] just pulled into [Dead Moose Crossing|checkpoint]
    Put [biscuits and gravy|dog_name] in lead for the [sprint|race_kind].
    Is [The Long Cold 300|race_name] still limited to [twelve|team_limit] dogs?
    It's minus 34 at [halfway to nowhere|checkpoint] and falling.
    [Howl at the Moon|kennel] [samoyeds|dog_breed] did [45|distance] [km|distance_unit] today
    Vet Carla Reyes is looking at [Little Senator|dog_name]'s wrist.
    any [mid-distance|race_kind] event of about [150|distance] [miles|distance_unit]
    Is [tomasz|musher] running dogs from [north of reason kennels|kennel]?
    Order 400 booties before [Race to the Frozen Sea|race_name].
    [Alaskan husky|dog_breed] [Jupiter Jones the Third|dog_name] dropped at [Widow's Portage|checkpoint]
    the [junior|race_kind] class is capped at [6|team_limit] dogs
    Tundra Crunch Foods is sponsoring [Ruth Kalluk|musher] this season.
    we drove from Fairbanks to watch [over the pass and home|race_name]
    Are [malamutes|dog_breed] too slow for [20|distance] [miles|distance_unit]?
- domain: shipwreck register
  fields:
    ship_name: Name of the wrecked vessel | wreck | What the ship was called
    ship_kind: Sort of vessel | vessel_type | Schooner, collier or similar
    shipyard: Yard that built her | builder | The firm that launched the ship
    shipping_line: Company that owned her | owner | The firm she sailed for
    master: Person in command | captain | Who captained the ship
    nearest_town: Town off which she lies | town | The coastal settlement by the wreck
    landmark: Named rock, reef or headland at the site | hazard | The coastal feature where she sank
    country: Country in whose waters she lies | wreck_country | The nation of the wreck site
    depth: Number for how deep she lies | depth_figure | The depth without its unit
    depth_unit: Unit of the depth | wreck_depth_unit | What the depth of the wreck is measured in
    sort_order: Word that ranks the wrecks | order | Which records come first
  texts: |
    what happened to the [Pride of the Morning|ship_name]
    [collier|ship_kind] [Three Good Friends|ship_name] lies in [18|depth] [fathoms|depth_unit]
    She was bound for Valparaíso when she hit [Wolf Rock|landmark].
    List [Blue Anchor and Orient|shipping_line] losses, [deepest|sort_order] first.
    Did Captain [Ezra Mountjoy|master] survive the wreck off [Whitby|nearest_town]?
    a Swedish [barque|ship_kind] somewhere off [Ireland|country], that's all grandad knew
    anything built by [mcallow iron shipbuilding|shipyard] on the [Goodwin Sands|landmark]
    The diver Noor Haddad found the bell of [patience rewarded|ship_name].
    [Tobermory|nearest_town] [Canada|country] [schooner|ship_kind] wrecks map
    She was 210 feet long and rests at [40|depth] [metres|depth_unit].
    Launched by [Werft am Grauen Strom|shipyard], sold to the [penny packet company|shipping_line], then nothing.
    show the [most recent|sort_order] [trawler|ship_kind] in the register
    Is the song Cold Harbour Lullaby about the [Empress No 5|ship_name]?
    which ships did [Johanna Reik|master] lose near the [Cape of Good Hope|landmark]
- domain: meteorite dealers
  fields:
    meteorite_name: Name of the fall or specimen | specimen | What the meteorite is called
    meteorite_class: Sort of meteorite | type | Chondrite, pallasite or another class
    dealer_firm: Business selling it | seller | Which shop offers the piece
    finder: Person who found it | discoverer | The individual who picked it up
    find_region: Desert, state or province of the find | region | The area within a country where it landed
    find_country: Country of the find | country | The nation where it landed
    weight: Number for the weight wanted | mass | How heavy, without the unit
    weight_unit: Unit of the weight | unit | Grams, kilos or ounces
    weight_limit: Heaviest piece that is acceptable | max_weight | The number the weight must stay under
    finish: Word for how the piece is prepared | preparation | Etched, polished, uncut or similar
  texts: |
    an [etched|finish] [iron|meteorite_class] of roughly [50|weight] [grams|weight_unit]
    Does [Fallen Sky Trading|dealer_firm] have any [Widow's Well 004|meteorite_name] left?
    nothing over [2|weight_limit] [kg|weight_unit], the shelf is glass
    Can you post a [pallasite|meteorite_class] to New Zealand?
    pieces that [Brahim Ould Sidi|finder] picked up in [Mauritania|find_country]
    Professor Anand doubts that [the stone that hit the barn|meteorite_name] is real.
    [atacama|find_region] [chile|find_country] [chondrite|meteorite_class] [uncut|finish] please
    Ideally [10|weight], and certainly no more than [15|weight_limit] [g|weight_unit].
    is 300 dollars fair for a [polished|finish] slice
    Who bought [Lantern of the Plains|meteorite_name] from [rocks from elsewhere|dealer_firm]?
    I saw a [lunar|meteorite_class] one at the Tucson show.
    what else has turned up in [Saskatchewan|find_region]
    [Dolores Whitcombe|finder] found [Dry Creek Number Two|meteorite_name] while fencing.
    The Amateur Sky Circle gets a discount at [Iron and Olivine|dealer_firm].
- domain: stained glass survey
  fields:
    window_title: Title of the window | artwork | What the design is called
    window_kind: Shape or sort of window | type | Lancet, rose, roundel or similar
    artist: Person who designed it | designer | The individual who drew the window
    studio: Firm that made it | glassworks | The workshop that cut and leaded it
    donor_group: Body of people who paid for it | donors | The guild or society that gave the window
    commemorated_person: Person it was put up in memory of | dedicatee | Whom the window remembers
    building: Named building it is in | site | The church, hall or station
    town: Town it is in | locality | The settlement that is named
    condition: Word for its state | state | Bowed, cracked, intact or similar
  texts: |
    photograph [The Draught of Fishes|window_title] while the sun is on it
    The east [lancet|window_kind] at [St Anne in the Fields|building] is badly [bowed|condition].
    drawn by [Winifred Achebe|artist], made at [lamp and lead studios|studio]
    Key from Mr Purvis, who knows every window in [Ledbury|town].
    Which one did the [Worshipful Company of Eel Catchers|donor_group] pay for?
    [roundel|window_kind] in memory of [Lt Arthur Penhale|commemorated_person], [cracked|condition]
    [and the waters went down|window_title] shows Noah with a very odd giraffe.
    [Old Customs House|building] [Leith|town] [Glass of the North|studio] attribution uncertain
    Is there more [Emeric Szalai|artist] anywhere in the county?
    We need 9 metres of scaffold to reach the [rose|window_kind].
    the [mothers of the parish|donor_group] gave it to remember [nurse ida bell|commemorated_person]
    Brightside Glazing quoted for a wire guard over [Six Days of Making|window_title].
    Everything at [Hall of the Weavers|building] looks [intact|condition].
    my notes on [Chartres|town] are in the book Light Through Stone
- domain: neon sign workshop
  fields:
    sign_wording: Words the sign should spell | lettering | The text to be bent in glass
    sign_kind: Sort of sign | type | Hanging, window, rooftop or similar
    client_business: Business that ordered the sign | client | The firm it is being made for
    contact_person: Person to deal with at the client | contact | The individual placing the order
    glass_bender: Person who makes the tubes | craftsperson | Who in the workshop does the job
    font_name: Name of the lettering style | typeface | Which font to follow
    glow_colour: Colour of the light | colour | What shade the tube shines
    width: Number for the wanted width | width_figure | How wide, without the unit
    width_unit: Unit of the width | unit | Centimetres, feet or similar
    width_limit: Greatest width that will fit | max_width | The number the width cannot pass
  texts: |
    it should say [open till the cows come home|sign_wording] in [pink|glow_colour]
    [The Blue Anchor|client_business] wants a [red|glow_colour] [hanging|sign_kind] sign.
    Make it [90|width] [cm|width_unit] across, [110|width_limit] at the outside.
    The wall is green, so do the letters in [warm white|glow_colour].
    ring [Thandeka|contact_person] at [eggs all day|client_business] about the deposit
    Can [Mirko|glass_bender] manage [Sunday Drive Script|font_name] that small?
    The [rooftop|sign_kind] one needs a 9000 volt Sparkwell transformer.
    [No Vacancy Ever|sign_wording] [Motel Gothic 2|font_name] [amber|glow_colour], rush job
    the alcove takes [four|width_limit] [feet|width_unit] and not a hair more
    Deliver to [Cuts by the Canal|client_business] on Tanner Street.
    [Oyelaran|glass_bender] cracked the last letter of [you are here|sign_wording].
    Their landlord Mr Voight objects to a [window|sign_kind] sign.
    [Gail Prentiss|contact_person] rang to change the font to [plain as day|font_name]
    Two of them, each [1.5|width] [metres|width_unit] wide, by the 20th.
- domain: tattoo flash bookings
  fields:
    design_title: Name of one flash design | flash | What the artist called the drawing
    motif: Thing pictured, in plain words | subject | The kind of animal or object wanted
    tattoo_style: Manner of tattooing | style | Fine line, blackwork or similar
    artist: Person who tattoos | tattooist | The individual doing the work
    studio: Tattoo shop | parlour | The business where it is done
    body_part: Where on the body it goes | placement | The spot to be tattooed
    size: Number for how big it is | size_figure | The measurement without its unit
    size_unit: Unit of the size | unit | Centimetres or inches
    price_limit: Most the client will pay | budget | The top of the client's budget
  texts: |
    is [Death Takes a Nap|design_title] still unclaimed
    A [fine line|tattoo_style] [swallow|motif] on the [wrist|body_part], please.
    Does [Juno Castellane|artist] still work at [Needle in a Haystack|studio]?
    It's in memory of Grandpa Lou, maybe an [anchor|motif].
    [heart of a cabbage|design_title] [8|size] [cm|size_unit] [calf|body_part], can that work
    I can stretch to [£180|price_limit] for something by [old man sparrow|artist].
    My shoulder is sunburnt, so let's do the [ankle|body_part].
    who does [blackwork|tattoo_style] at [the thirteenth hour|studio]
    Can [Rin|artist] finish it in 2 hours?
    Shrink [Snake No 9|design_title] to [three|size] [inches|size_unit].
    a [moth|motif] like the one on the Velvet Undertow album
    [Sailors and Saints|studio] walk-ins under [100 dollars|price_limit]
    Is Calmskin balm okay on fresh [dotwork|tattoo_style]?
    I'd like [two for joy|design_title] redrawn as [neo-traditional|tattoo_style].
- domain: brass band music library
  fields:
    piece_title: Title of the music | piece | What the work is called
    piece_kind: Sort of piece | form | March, hymn, overture or similar
    composer: Person who wrote the music | written_by | The original author
    arranger: Person who adapted it for band | arranged_by | Who made the band version
    publisher: Firm that prints the parts | music_publisher | The house that issued it
    borrowing_band: Band that borrows the set | borrower | The ensemble the parts are lent to
    instrument_part: Instrument whose part is meant | part | Which player's sheet is needed
    character: Word for the feel of the music | mood | Rousing, solemn or similar
    sort_order: Word that ranks the results | order | Which pieces to list first
  texts: |
    the [euphonium|instrument_part] part of [Men of the Deep Seam|piece_title] has vanished
    Do we own a [solemn|character] [hymn|piece_kind] arranged by [Gwilym Parry|arranger]?
    [Slackwater Colliery Band|borrowing_band] still have [a walk round the gasworks|piece_title].
    Our conductor Elaine Moss fancies an [overture|piece_kind].
    [Halvard Ness|composer] [march|piece_kind] [shortest|sort_order] first please
    Is [Bell and Valve Editions|publisher] reprinting [Variations on a Cold Morning|piece_title]?
    something [rousing|character] for Armistice Park on the 11th
    written by [Clara Oyelowo|composer], scored for band by [t. j. hebden|arranger]
    Denholm spilt tea on the [second cornet|instrument_part] copy.
    What's the [newest|sort_order] thing we bought from [oom and pah music|publisher]?
    lend the [waltz|piece_kind] [Last Tram Home|piece_title] to [brass of the five valleys|borrowing_band]
    Is [Symphony of 1000 Rivets|piece_title] set for the Whit Friday contest?
    Nothing [gloomy|character], and it needs a decent [flugelhorn|instrument_part] line.
    I read a life of [Ambrose Tull|composer] called Wind and Weather, have we his music?
- domain: aerial circus rigging
  fields:
    apparatus_kind: Sort of aerial equipment | apparatus | Trapeze, hoop, silks or similar
    equipment_maker: Firm that made the equipment | brand | The manufacturer of the gear
    act_title: Name of the act | routine | What the number is billed as
    performer: One person who performs | aerialist | The individual in the air
    troupe: Company of performers | circus_company | The group that brings the act
    rigger: Person who hangs or checks the gear | technician | The individual responsible for rigging
    height: Number for how high to hang it | rig_height | The height without its unit
    height_unit: Unit of the height | rig_height_unit | What the hanging height is measured in
    load_limit: Greatest load allowed | max_load | The safe working load, with its unit
  texts: |
    hang the [hoop|apparatus_kind] at [six|height] [metres|height_unit] for [Zélie|performer]
    [Falling Upstairs|act_title] needs a second point stage left.
    That [Sky Iron Works|equipment_maker] swivel is rated to [250 kg|load_limit].
    [Bastian Roux|performer] weighs 71 kg in costume.
    has [Maud|rigger] inspected what [The Flying Librarians|troupe] brought
    [cirque du dernier sou|troupe] [a knot in the wind|act_title] [silks|apparatus_kind] rig plan
    The ring is 13 metres wide, so the [cloud swing|apparatus_kind] fits.
    never put more than [2 kN|load_limit] on the [thistle and shackle|equipment_maker] strop
    Ringmaster Orlov announces [Two Women and a Rope|act_title] after the interval.
    Ask [Kofi Brandt|rigger] to bring it down to [22|height] [ft|height_unit].
    is the [trapeze|apparatus_kind] still on the truck from Lyon
    [Anouk|performer] won't go up until [stefan|rigger] has checked the bolts.
    [No Net Family Circus|troupe] enter to a tune called Paper Moths.
    Replace the [Altura Segura|equipment_maker] [straps|apparatus_kind] before [minute of silence|act_title].
- domain: hedge maze visits
  fields:
    maze_name: Name of one maze | maze | What the labyrinth is called
    hedge_plant: Plant the maze is grown from | planting | Yew, maize, beech or similar
    designer: Person who laid it out | maze_designer | Who drew the plan
    estate: Named house or park that it belongs to | grounds | The attraction in which it stands
    town: Town to look near | locality | The settlement that is named
    county: County or state to look in | region | The wider area that is named
    country: Country to look in | nation | Which country is named
    own_area: Words for where the speaker is | vicinity | Nearby, here or similar
    difficulty: Word for how hard it is | challenge | Easy, baffling or similar
    sort_order: Word that ranks the mazes | order | Which to show first
  texts: |
    how long does [The Bishop's Dilemma|maze_name] take
    an [easy|difficulty] [maize|hedge_plant] maze [nearby|own_area] for half term
    Did [Octavia Lund|designer] plan the one at [Harrowmere Hall|estate]?
    We lost Uncle Fergus in [left at the lion|maze_name] for an hour.
    [biggest|sort_order] mazes in [Italy|country], with photos
    [Woodstock|town] [Oxfordshire|county] [yew|hedge_plant] maze tickets
    Is there a café at [Gardens of the Seventh Earl|estate], or just the Whippy Joe van?
    want something properly [baffling|difficulty] within reach of [here|own_area]
    We're Australians touring [Cornwall|county] with three kids.
    Rank [piet van aalst|designer]'s mazes from the [oldest|sort_order].
    Is [1000 Wrong Turns|maze_name] at [castle of the two rivers|estate] lit at night?
    I have a privet hedge at home and fancy seeing a [hornbeam|hedge_plant] maze.
    anything to get lost in around [Segovia|town]
    the one from the film Green Corridors, somewhere in [Austria|country]
- domain: mountain cable cars
  fields:
    lift_name: Name of one lift | line | What the cableway is called
    lift_kind: Sort of lift | type | Gondola, chairlift, funicular or similar
    manufacturer: Firm that built the lift | builder | Who supplied the machinery
    operator: Company that runs the lift | lift_company | Who sells the tickets
    base_town: Town at the bottom | valley_town | The settlement where the ride begins
    summit: Named peak it climbs | mountain | The mountain at the top
    region: Canton, province or state | wider_area | The administrative area it is in
    party_size: Number of people riding | riders | How many tickets are wanted
    cabin_limit: Most people a cabin may carry | capacity | The upper limit per cabin
  texts: |
    is the [Stairway of the Clouds|lift_name] running in this wind
    [three|party_size] returns from [Zermatt|base_town] please
    Which [gondola|lift_kind] goes up [Monte Baldo|summit]?
    We're [nine|party_size] and the cabins hold [eight|cabin_limit], typical.
    Does [high and dry mountain railways|operator] accept the Alpenfreund card?
    [Seilwerk Brandner|manufacturer] [chairlift|lift_kind] [Tyrol|region] list for my spotting trip
    Lunch is booked at the Marmot Hut, so which lift for [Piz Nair|summit]?
    did [Rope and Pylon Ltd|manufacturer] build [eagle express 2|lift_name]
    The [funicular|lift_kind] takes 12 minutes, according to Gustav.
    [Jasper|base_town] [Alberta|region] first ride of the day
    Why has [Three Valleys Uplift|operator] cut the limit to [40|cabin_limit] per cabin?
    left a Nordkapp rucksack on the [little red bucket|lift_name]
    Anything in [Valais|region] that stays open in May?
    [2|party_size] adults, and we'll walk the 900 metres down.
- domain: hot spring guide
  fields:
    spring_name: Name of one spring or bath | bath | What the pool is called
    water_kind: Sort of water | mineral_type | Sulphur, iron, saline or similar
    town: Town to search in | locality | The settlement that is named
    region: Prefecture, state or province to search in | province | The area between town and country
    country: Country to search in | search_country | The country to look for springs in
    landmark: Named volcano, park or sight close to it | nearby_landmark | The feature to search around
    own_position: Words for where the speaker is | vicinity | Here, this area or similar
    atmosphere: Word for what the place should be like | quality | Secluded, lively or similar
    sort_order: Word that ranks the springs | order | Which come at the top
  texts: |
    [sulphur|water_kind] baths in [Beppu|town] [Oita|region] that allow tattoos
    Is [The Devil's Teacup|spring_name] too hot to sit in?
    somewhere [secluded|atmosphere] in [this area|own_position] to soak
    Dr Imai suggested [saline|water_kind] water for my knee.
    What are the [hottest|sort_order] springs in [Taiwan|country]?
    after climbing [Mount Rinjani|landmark] we'll want a long bath close to it
    Does [seven tubs of mercy|spring_name] have Turkish towels for hire?
    [idaho|region] [undeveloped|atmosphere] pools, [highest rated|sort_order] first
    Our Roamer van broke down in [Rotorua|town], might as well soak.
    Any [iron|water_kind] springs a short walk from [where I am|own_position]?
    [Baños de la Reina Mora|spring_name] [Argentina|country] road conditions
    Iceland was too dear, so we're searching [Hungary|country] instead.
    a [family friendly|atmosphere] one by the [Valley of the Geysers|landmark]
    is [old woman's kettle|spring_name] really 43 degrees
- domain: food truck pitches
  fields:
    truck_name: Trading name of the truck | vendor | What the food business is called
    cuisine: Style of cooking | food_style | The national or regional kitchen
    dish: Particular food served | menu_item | One thing on the menu
    truck_owner: Person who runs the truck | trader | The individual behind the counter
    event_name: Named market or festival | event | The occasion they trade at
    pitch_landmark: Named square, park or building to park by | spot | The exact site of the pitch
    city: Town or city of the pitch | pitch_town | The settlement they trade in
    own_location: Word for the speaker's own spot | vicinity | Here, nearby or similar
    fee_limit: Highest pitch fee acceptable | max_fee | The most the trader will pay
  texts: |
    where is [Wok This Way Home|truck_name] parked today
    any [Ethiopian|cuisine] trucks [nearby|own_location] at lunchtime
    [Graciela Pinto|truck_owner] wants a pitch at [Feast of the Longest Day|event_name] for [£150|fee_limit] max.
    Who sells [arepas|dish] for under five quid?
    [the toast office|truck_name] [Queen Square|pitch_landmark] [Bristol|city] from noon
    Inspector Malley has questions for [Seoul on Wheels|truck_name].
    We already have [Greek|cuisine], so no more [souvlaki|dish] please.
    can I set up right [here|own_location] if [Dmitri|truck_owner] doesn't show
    My generator is a Voltmaster 3, is that allowed at [night bites 24|event_name]?
    Pitches in [Cork|city] up to [80 euros|fee_limit] a day.
    he learnt to make [bao|dish] in Taipei and it shows
    Move [Two Fat Pigeons|truck_name] round behind the [Museum of the Sea|pitch_landmark].
    [Peruvian|cuisine] [ceviche|dish] stall wanted for [Lanterns on the Quay|event_name]
    The Harbour Runners finish at [Victoria Gardens|pitch_landmark], good spot for a truck.
- domain: typewriter servicing
  fields:
    machine_kind: Sort of typewriter | type | Portable, electric, standard or similar
    model_name: Name of the model | model | What that typewriter was sold as
    manufacturer: Company that made it | brand | The maker on the paper table
    typeface: Name of the lettering it types | font | Which type style is fitted
    faulty_part: Part that needs attention | component | The piece that is broken or worn
    customer: Person who brought it in | client | The individual it belongs to
    repairer: Person doing the repair | mechanic | Who has it on the bench
    cost_limit: Most the repair may cost | max_cost | The ceiling agreed for the bill
  texts: |
    [Corvina|manufacturer] [Quiet Companion 33|model_name] with a flat [platen|faulty_part]
    [Mr Szabo|customer] says stop if it passes [£70|cost_limit].
    Have we any [portable|machine_kind] that types in [Congress of Vienna|typeface]?
    She wrote The Salt Year on this [letter perfect|model_name], so be gentle.
    give the [electric|machine_kind] to [Hye-jin|repairer], she likes motors
    The [carriage|faulty_part] jammed somewhere between Leipzig and here.
    who stocks a [drawband|faulty_part] for [Imperial Crown and Key|manufacturer]
    [Aurelio|repairer] has finished [Nell Fairweather|customer]'s [Voice of the Office|model_name].
    It cost $15 at a yard sale, so spend [$60|cost_limit] at most.
    swap the slugs to [schoolroom script no 2|typeface]
    Fit an Inkspun ribbon to the [standard|machine_kind] in the window.
    Is the [officine meccaniche del lago|manufacturer] [little traveller|model_name] worth saving?
    [Bridie|customer] will collect it, or her neighbour Stan might.
    The [bell|faulty_part] is silent and the [space bar|faulty_part] sticks.
- domain: zine distro
  fields:
    zine_title: Title of the zine | title | What the publication is called
    zine_kind: Sort of zine | genre | Perzine, comic, fanzine or similar
    author: One person who made it | zinester | The individual writer or artist
    collective: Group that made it | made_by_group | The collective behind it
    print_shop: Business that printed it | printer | Which press ran the copies
    issue_number: Which issue is meant | issue | The number in the series
    copy_count: Number of copies wanted | copies | How many to send
    owner_word: Possessive word for whose order or shelf it is | whose | My, our or similar, outside a title
    sort_order: Word that picks by date or rank | order | Latest, earliest or similar
  texts: |
    add [Your Cat Is Lying|zine_title] to [my|owner_word] order
    [ten|copy_count] of [notes from the night bus|zine_title] issue [4|issue_number]
    What's the [latest|sort_order] from [Girls with Staplers|collective]?
    Is the [perzine|zine_kind] about moving to Glasgow still 3 pounds?
    [Tobiah Nkemelu|author] [comic|zine_kind] printed at [Smudge and Sons|print_shop]
    [Our Bodies Our Bicycles|zine_title] has sold out again.
    restock [our|owner_word] shelf before Paper Jam Fair
    did the [wet ink cooperative|collective] ever finish number [twelve|issue_number]
    It's a [fanzine|zine_kind] about The Hollow Pylons, by [mags|author].
    Ask [Two Drums Risograph|print_shop] for another [150|copy_count].
    [99 Ways to Leave a Party|zine_title] [2|issue_number] has its pages in the wrong order
    Postie Alan left [their|owner_word] order out in the rain.
    show [Xiomara Bell|author]'s work, [earliest|sort_order] at the top
    [five|copy_count] copies of whichever one has 48 pages
- domain: letterpress studio
  fields:
    job_kind: Sort of thing to print | printed_item | Invitation, poster, card or similar
    press_nickname: Name the studio gives one press | press | What that machine is called
    press_kind: Sort of press | press_type | Platen, cylinder, proofing or similar
    press_maker: Firm that built the press | manufacturer | Who made the machine
    paper_name: Name of the paper stock | stock | What the sheet is sold as
    paper_mill: Firm that makes the paper | mill | Who manufactures the stock
    paper_weight: Number for the paper's weight | weight | The figure without its unit
    weight_unit: Unit of the paper weight | paper_weight_unit | What the paper's weight is given in
    run_length: Number of copies to print | print_run | How many finished pieces
  texts: |
    run the [menus|job_kind] on [Big Aunt Bertha|press_nickname]
    [Cotton on the Lawn|paper_name] [600|paper_weight] [gsm|weight_unit] is out of stock.
    Who sells rollers for a [Golding Hart and Pryce|press_maker] [platen|press_kind]?
    [120|run_length] [invitations|job_kind] for Sunniva and Paul
    is [mill of the grey heron|paper_mill] still making [first snow|paper_name]
    Set the [poster|job_kind] in 72 point Tavern Bold.
    [the finger eater|press_nickname] is our only [cylinder|press_kind], book ahead
    Would [110|paper_weight] [lb|weight_unit] from [Cartiera Due Ponti|paper_mill] take a deep bite?
    The [Northern Iron Press Co|press_maker] weighs 900 kg, so the floor needs checking.
    make it [five hundred|run_length] on [Oatmeal No 6|paper_name]
    Rafferty left Deep Sea Blue ink all over [old faithless|press_nickname].
    [business cards|job_kind] [250|run_length] [Whitewater Rag Company|paper_mill] offcuts if possible
    Can the Thursday Print Club use the [proofing|press_kind] press?
    we've been offered a [maschinenbau eule|press_maker] for nothing
- domain: surfboard shaping
  fields:
    board_kind: Sort of board | shape | Longboard, fish, gun or similar
    model_name: Name of the board model | model | What that design is sold as
    shaper: Person who shapes it | craftsperson | The individual with the planer
    board_label: Surfboard company | brand | The firm whose logo goes on it
    surf_break: Named wave it is meant for | break | The particular surf spot
    coast_region: State, island or province where it will be ridden | region | The wider area it is meant for
    volume: Number for the wanted volume | volume_figure | How much float, without the unit
    volume_unit: Unit of the volume | unit | Litres, however written
    volume_limit: Greatest volume acceptable | max_volume | The number it must not exceed
    ride_quality: Word for how it should ride | feel | Loose, forgiving or similar
  texts: |
    a [forgiving|ride_quality] [longboard|board_kind] for a lapsed surfer
    Can [Keoni Marsh|shaper] do the [Second Breakfast|model_name] at [34|volume] [litres|volume_unit]?
    [salt in the wound|board_label] [flat day hero|model_name] lead time
    I'm 82 kilos and mostly surf [Supertubos|surf_break].
    keep it below [30|volume_limit] [L|volume_unit] so I can duck dive
    What works in [Taranaki|coast_region] through the winter?
    My mate Callum snapped his [gun|board_kind] and I want the same again.
    aim for [41|volume], with [43|volume_limit] as the hard stop
    Is [Inês Barreto|shaper] shaping for [Boards of the Cold Coast|board_label] now?
    Will Razorback fins make [The Eel 2|model_name] feel [loose|ride_quality]?
    [fish|board_kind] for [The Pass|surf_break] [New South Wales|coast_region], suggestions?
    ship it to Denver, though it's for [baja california|coast_region]
    Something [fast|ride_quality] by [dune and daughter|board_label], any shape.
    Saw the [egg|board_kind] in Endless Tuesday and had to ask.
- domain: ski waxing bench
  fields:
    wax_name: Name of one wax product | wax | What the tin or block is called
    wax_kind: Sort of wax | wax_type | Glide, kick, klister or similar
    wax_brand: Company that makes the wax | wax_maker | Whose wax it is
    ski_brand: Company that made the skis | ski_maker | Whose skis are on the bench
    skier: Person whose skis they are | athlete | The individual racer
    ski_team: Team or club being waxed for | team | The group of racers
    snow_condition: Word for the state of the snow | snow | Wet, icy, fresh or similar
    iron_temperature: Number to set the iron to | iron_setting | The working heat, without unit
    temperature_unit: Unit of the iron's heat | unit | Degrees or a named scale
    iron_limit: Heat the iron must not pass | max_temperature | The highest safe setting, without unit
  texts: |
    two layers of [Blue Monday Extra|wax_name] for [Solveig|skier]
    It's [icy|snow_condition], so get the [Nordvoks|wax_brand] [klister|wax_kind] out.
    iron at [135|iron_temperature] [degrees|temperature_unit], never past [150|iron_limit]
    Air is minus 8 and the snow is [fresh|snow_condition].
    [Hares of the High Fell|ski_team] all race on [Birch and Arrow|ski_brand].
    Coach Lindgren doesn't trust [faster than gossip|wax_name].
    [slide rule wax co|wax_brand] [Polar 7|wax_name] [glide|wax_kind], how many blocks left
    Those [fjellrev|ski_brand] bases blister above [140|iron_limit] [C|temperature_unit].
    bib 27 is [Matteo Zanetti|skier], he wants more [kick|wax_kind]
    Are we doing the [tuesday night plodders|ski_team] as well?
    Set the Thermex iron to [120|iron_temperature] and leave it.
    what beats [Last of the Spring|wax_name] when it's [slushy|snow_condition]
    [Aiko|skier] needs them by the start at Holmenkollen.
    Does [Pine Tar and Patience|wax_brand] make a [liquid|wax_kind] one?
- domain: paragliding sites
  fields:
    launch_name: Name of the take-off site | launch | What pilots call the hill or ramp
    town: Town near the flying | locality | The settlement that is named
    region: State or province of the flying | province | The wider area that is named
    country: Country of the flying | nation | Which country is named
    own_area: Word for where the speaker is | vicinity | Here, locally or similar
    wing_model: Name of the glider model | wing | What the canopy is sold as
    wing_brand: Company that makes the glider | manufacturer | Whose canopy it is
    wind_speed: Number for the wind now blowing | measured_wind | The reading without its unit
    wind_unit: Unit of wind speed | unit | Knots, mph or km/h
    wind_limit: Strongest wind the pilot will fly in | max_wind | The cut-off number for launching
  texts: |
    [Leap of the Goat|launch_name] is reading [14|wind_speed] [knots|wind_unit]
    is anyone flying [locally|own_area] this afternoon
    I pack up at [25|wind_limit] [km/h|wind_unit] on the [Thistledown 4|wing_model].
    Cloudbase is 2400 over [Annecy|town] and rising.
    [Bir|town] [Himachal Pradesh|region] [India|country] best month to go
    Can I demo an [Aile du Matin|wing_brand] [slow sunday|wing_model] at [the vicar's nose|launch_name]?
    Instructor Petra says [Slovenia|country] suits low airtime pilots.
    it's [18|wind_speed] [here|own_area] and my limit is [15|wind_limit]
    My [cloth and courage|wing_brand] wing is fine, but the Pipvario is dead.
    Which sites in [Utah|region] face north?
    Do the Dales Soaring Club charge for [Top of the World East|launch_name]?
    Anyone sharing a lift up from [Roldanillo|town] tomorrow?
    landed the [Kestrel in a Hurry|wing_model] behind The Woolpack, need a retrieve
    Gusting [22|wind_speed] [mph|wind_unit], everyone has gone for tea.
- domain: orienteering map library
  fields:
    map_title: Name of the map | map | What the sheet is called
    terrain_kind: Sort of ground | terrain | Forest, moorland, urban or similar
    mapper: Person who surveyed it | cartographer | The individual who drew the map
    owning_club: Club that holds the map | club | The group with the rights to it
    town: Town the map is near | nearest_town | The settlement that is named
    course_length: Number for the wanted course length | distance | How long, without the unit
    length_unit: Unit of the course length | unit | Kilometres or miles
    climb_limit: Most ascent allowed | max_climb | The ceiling on climbing, with its unit
    quality: Word for what the area is like to run | character | Technical, runnable or similar
    sort_order: Word that ranks the maps | order | Which maps to list first
  texts: |
    print [Bog of the Lost Boot|map_title] for Sunday
    a [technical|quality] [forest|terrain_kind] area near [Aviemore|town]
    Plan [6|course_length] [km|length_unit] with no more than [200 m|climb_limit] of ascent.
    Control 31 is missing from [seven sisters north|map_title].
    Did [Torbjörn Ek|mapper] survey that for [Compass and Bramble|owning_club]?
    [most recently revised|sort_order] [urban|terrain_kind] maps first
    The farmer, Mr Gethin, has closed the [moorland|terrain_kind] for lambing.
    [wrong way wanderers|owning_club] [The Warren 2029|map_title] permission to copy
    We have 40 scouts and want something [runnable|quality].
    keep the climb under [300 feet|climb_limit] for the veterans
    Was [old quarry and beyond|map_title] drawn in MapSmith?
    What is the [smallest|sort_order] area [hilary quan|mapper] has mapped?
    [dunes|terrain_kind] [Formby|town] about [three|course_length] [miles|length_unit]
    Ask [Harriers of the Wold|owning_club] for the 1:10000 version.
- domain: disc golf bags
  fields:
    disc_kind: Sort of disc | type | Putter, midrange or driver
    disc_name: Name of the disc mould | mould | What that disc is sold as
    disc_brand: Company that makes the disc | manufacturer | Whose stamp is on it
    plastic_name: Name of the plastic blend | plastic | The material line it is made in
    bag_name: Name of a saved set of discs | bag | What the loadout is called
    owner_word: Possessive word for whose bag it is | whose | My, his, our or similar, outside a name
    weight: Number for the wanted weight | mass | The disc's weight without unit
    weight_unit: Unit of the weight | unit | Grams, however written
    weight_limit: Heaviest acceptable weight | max_weight | The number a disc must not exceed
    flight_quality: Word for how it flies | stability | Overstable, straight or similar
  texts: |
    put the [Angry Heron|disc_name] in [my|owner_word] [windy days only|bag_name] bag
    [Chain Reaction Discs|disc_brand] [midrange|disc_kind] [175|weight] [g|weight_unit] wanted
    Is the [tax return|disc_name] more [overstable|flight_quality] in [Gummy Gold|plastic_name]?
    Lost a [driver|disc_kind] in the pond on hole 14.
    nothing heavier than [160|weight_limit] [grams|weight_unit] in [her|owner_word] bag
    Copy [My First Tournament|bag_name] and take out the [putters|disc_kind].
    I need something [straight|flight_quality] for Pinecrest Hollow.
    [flying saucer works|disc_brand] [moon rock soft|plastic_name] [Deacon 3|disc_name] restock date
    Wendell throws the [Long Way Home|disc_name] 400 feet.
    around [168|weight] would be perfect, [172|weight_limit] is the max
    What did the Basket Cases put in [their|owner_word] bag?
    does [Tree Love|disc_brand] do an [understable|flight_quality] [fairway driver|disc_kind]
    Delete the bag called [three discs and a sandwich|bag_name].
    [Second Skin|plastic_name] goes slippery below 5 degrees.
- domain: crazy golf scorecards
  fields:
    course_name: Name of the whole course | course | What the attraction is called
    hole_name: Name of one hole | hole_title | What that single hole is called
    obstacle_kind: Sort of obstacle | hazard | Windmill, loop, ramp or similar
    player: One person playing | golfer | The individual whose score it is
    team_name: Name of a side | team | What a group of players calls itself
    strokes: Number of shots taken | score | How many strokes were played
    stroke_limit: Most shots allowed on a hole | max_strokes | The cap before picking up
    hole_number: Position of the hole in the round | hole_index | Which hole, as a number
  texts: |
    [Nana|player] took [5|strokes] on [Jaws of Defeat|hole_name]
    we're playing [Smugglers of the Lost Lagoon|course_name] after lunch
    Hole [7|hole_number] is capped at [six|stroke_limit] strokes.
    [Putt Up or Shut Up|team_name] owe us 4 ice creams.
    the [windmill|obstacle_kind] on [round the bend|hole_name] has stopped turning
    [Ravi|player] [3|strokes] on the [ninth|hole_number], write it down
    The attendant, Clive, fished my ball out of the [waterfall|obstacle_kind].
    Move [Esme|player] over to [the fairway to heavens|team_name].
    That's [8|strokes], and the maximum is [7|stroke_limit], cheat.
    Is [eighteen holes of doom|course_name] the one in Skegness?
    [Dinosaur Gulch|course_name] [One for the Road|hole_name] [loop|obstacle_kind], any tips
    We've been queuing 10 minutes at hole [12|hole_number].
    [Dads in Sandals|team_name] want the limit raised to [ten|stroke_limit]
    Biscuit the spaniel ran off with [Oluwaseun|player]'s ball.
- domain: carnival float entries
  fields:
    float_title: Name of the float | entry | What the display is called
    float_kind: Class of entry | category | Tableau, comic, illuminated or similar
    carnival_club: Group that enters the float | club | The society that built it
    driver: Person who drives it | float_driver | The individual at the wheel
    vehicle_kind: Sort of vehicle pulling it | towing_vehicle | Tractor, lorry or similar
    town: Town of the procession | host_town | The settlement holding the carnival
    assembly_landmark: Named place where floats line up | muster_point | The site where the parade gathers
    length: Number for how long the float is | float_length | The actual length without unit
    length_unit: Unit of length | unit | Feet or metres
    length_limit: Greatest length the rules allow | max_length | The number no float may exceed
  texts: |
    enter [Vikings on a Day Off|float_title] in the [comic|float_kind] class
    Ours is [52|length] [feet|length_unit] and [Bridgwater|town] allows [100|length_limit].
    [Sons of the Soggy Field|carnival_club] still have no [tractor|vehicle_kind].
    Carnival queen Maisie Dunn rides on [under the sea again|float_title].
    tell [Gurpreet|driver] to be at [Cattle Market Green|assembly_landmark] by five
    An [illuminated|float_kind] entry with 9000 bulbs, is that allowed?
    the [midnight marauders|carnival_club] [Toys After Dark|float_title] [tableau|float_kind] running order
    Is the limit still [18|length_limit] [metres|length_unit] this year?
    Hobb's Bakery is lending us a [lorry|vehicle_kind].
    can [bill tapscott|driver] reverse something [14|length] [m|length_unit] long
    We're collecting for Wings of Hope at the [Devizes|town] parade.
    Floats gather outside [Church of the Holy Rood|assembly_landmark], [Swanage|town].
    [Around the World in 80 Sheds|float_title] has a model Eiffel Tower that keeps falling over.
    who is driving for [Young Farmers of Nowhere|carnival_club]
- domain: sand sculpture contests
  fields:
    sculpture_title: Title of the sculpture | work | What the piece is called
    subject_kind: Thing it depicts, in plain words | subject | Castle, mermaid or another sort of figure
    sculptor: One person who carves | artist | The individual entrant
    team_name: Group that carves together | team | Name of a crew of entrants
    beach: Named beach | contest_beach | The stretch of sand where it is held
    town: Town holding the contest | host_town | The seaside settlement
    country: Country holding the contest | host_country | The nation where it takes place
    score: Mark given by the judges | mark | The number awarded
    score_maximum: Highest mark possible | out_of | Top of the judging scale
    score_unit: What marks are counted in | unit | Points, shells or similar
  texts: |
    [Time and Tide Wait for Norman|sculpture_title] has lost its head
    [42|score] [points|score_unit] out of [50|score_maximum] for the [octopus|subject_kind]
    Is [Lieke Maas|sculptor] competing at [Praia da Rocha|beach]?
    [Grains of Truth|team_name] have flown in from Mexico.
    contests in [Weston-super-Mare|town] or anywhere else in [England|country]
    The mayor, Mrs Kaplan, liked the [dragon|subject_kind] best.
    [bucket and spade brigade|team_name] [what the sea forgot|sculpture_title] [nine|score] [shells|score_unit]
    Are solo pieces judged out of [100|score_maximum] as well?
    We need 12 tonnes delivered to [Beach of the Cathedrals|beach].
    [Tariq Benali|sculptor] has left [Dune Raiders|team_name] to work alone.
    a [castle|subject_kind] modelled on Neuschwanstein, very ambitious
    When is the one at [Siesta Key Beach|beach], [Sarasota|town]?
    I'd give [Sleeper No 3|sculpture_title] a [7|score], the hands are clumsy.
    does Suncoast Cola still sponsor the contest in [Japan|country]
- domain: ice carving orders
  fields:
    piece_kind: Sort of ice piece | type | Luge, centrepiece, bar or similar
    design_name: Catalogue name of the design | design | What the pattern is called
    carver: Person who carves it | sculptor | The individual with the chainsaw
    client_person: Individual who ordered it | customer | The person paying
    client_company: Organisation that ordered it | corporate_client | The firm or society paying
    venue: Named place it is delivered to | delivery_venue | The hotel or hall of the event
    block_count: Number of ice blocks used | blocks | How many blocks it takes
    weight_limit: Heaviest the piece may be | max_weight | The load the table can bear, with unit
    ice_quality: Word for how the ice should look | clarity | Clear, frosted or similar
  texts: |
    [Swan with Second Thoughts|design_name] for [Mrs Villanueva|client_person], Saturday
    a [frosted|ice_quality] [luge|piece_kind] going to [The Grand Atlantic|venue]
    [Bright and Early Insurance|client_company] want their logo in the [bar|piece_kind].
    200 guests, and the table takes [90 kg|weight_limit] at most.
    can [Yevgenia|carver] get [two fish arguing|design_name] out of [one|block_count] block
    The bride is Annika but the order is from [Per Holmgren|client_person].
    It must be perfectly [clear|ice_quality] for the photographs.
    [house of the rising tide|venue] [centrepiece|piece_kind] under [60 lb|weight_limit]
    Pull [four|block_count] blocks from freezer 2.
    Has the [Society of Retired Pilots|client_company] paid for [Wings over Winter|design_name]?
    [Desmond|carver] has blunted the Kaltzahn chisel again.
    [ji-woo park|client_person] asked for [Matthias|carver] by name
    Deliver to [Pavilion 9|venue] before the Moonlight Five start their soundcheck.
    Quote [north star dental|client_company] for a [throne|piece_kind], about [12|block_count] blocks.
- domain: giant vegetable weigh-offs
  fields:
    vegetable_kind: Sort of vegetable | crop | Pumpkin, marrow, leek or similar
    variety_name: Named variety it was grown from | cultivar | The strain on the seed packet
    pet_name: Name the grower gave this one specimen | nickname | What the individual vegetable is called
    seed_company: Firm that supplied the seed | seedsman | Who sold the seed
    grower: Person who grew it | exhibitor | The individual entrant
    growing_group: School or club that grew it | group_entrant | A body of people entering together
    weight: Number it weighed | scale_reading | The weight without its unit
    weight_unit: Unit of weight | unit | Pounds or kilos
    scale_limit: Most that the scales can take | scale_capacity | The top reading possible, without unit
    sort_order: Word that ranks the entries | order | Which results come first
  texts: |
    [Alf Penrose|grower] [marrow|vegetable_kind] [71|weight] [kg|weight_unit], verified
    We're calling her [The Mother of All Soups|pet_name].
    Who sells [Glory of the Fens|variety_name] now that [Root and Branch Seeds|seed_company] has closed?
    the platform only goes to [1500|scale_limit] [lb|weight_unit]
    It took 6 men and a Liftwell to move that [pumpkin|vegetable_kind].
    [onions|vegetable_kind] by weight, [heaviest|sort_order] first
    Judge Harriet Cole found a split in [big sad kevin|pet_name].
    [Class 4 Mudlarks|growing_group] grew a [long tom's revenge|variety_name] [leek|vegetable_kind].
    It read [498|weight] on scales that stop at [500|scale_limit].
    [Bronwen|grower] feeds hers on Gro-Mad and stout.
    [thumb and trowel|seed_company] [Atlantic Monster 9|variety_name] germination was dreadful
    Are the [gasworks lane gardeners|growing_group] coming to Malvern?
    Show [Sunil Rao|grower]'s results from the [earliest|sort_order].
    [Lord of the Compost|pet_name] measures 190 inches round.
- domain: sheepdog trials
  fields:
    dog_name: Name of the dog | dog | What the competing dog is called
    handler: Person running the dog | shepherd | The individual at the post
    judge: Person marking the run | adjudicator | Who awards the points
    society: Association holding the trial | organiser | The body of people behind the event
    trial_name: Name of the trial | event | What the competition is called
    class_kind: Class of the run | class | Nursery, open, brace or similar
    sheep_breed: Breed of the sheep | flock_breed | What kind of sheep are used
    points: Points the run earned | score | The mark awarded
    points_maximum: Points available | out_of | The most a run could earn
    farm: Named farm where it is held | ground | The holding that lends the field
  texts: |
    [Eirlys Pugh|handler] and [Moss|dog_name] scored [91|points] of [100|points_maximum]
    Who's judging the [nursery|class_kind] at [Crook of the North|trial_name]?
    those [Herdwicks|sheep_breed] won't go near the pen
    [fly by night|dog_name] is a kelpie, is that allowed
    [Vale of Lune Sheepdog Society|society] have moved it to [Back of Beyond Farm|farm].
    [Mr Carmichael|judge] gave the outrun [18|points], which was generous.
    Run 23 is [Dougal Innes|handler], then we break for lunch.
    [open|class_kind] [Sweep the Second|dog_name] [annika roos|handler] withdrawn
    Is [three counties come bye|trial_name] being shown on Country Hour?
    is the [brace|class_kind] marked out of [140|points_maximum]
    Farmer Tolley is lending 60 [Swaledales|sheep_breed] from his own flock.
    Ask [Noreen Tighe|judge] whether she'll judge for the [hill shepherds of mayo|society].
    Directions to [High Cold Knuckles|farm] from Penrith, please.
    why did [Tip Top Tess|dog_name] only get [64|points]
- domain: alpaca fleece grading
  fields:
    animal_name: Registered name of the alpaca | alpaca | What the animal is called
    fleece_kind: Sort of alpaca or fleece | breed_type | Huacaya, suri or cria
    herd_name: Farm or stud it comes from | breeder | The business that keeps the animal
    shearer: Person who sheared it | clipper | The individual who took the fleece off
    spinning_mill: Firm that will process the fibre | mill | Where the fleece is sent for spinning
    fineness: Number measured for fibre thickness | fibre_diameter | The test result without unit
    fineness_unit: Unit of fibre thickness | unit | Microns, however written
    fineness_limit: Coarsest fibre accepted | max_diameter | The number a fleece must stay under
    handle: Word for how it feels | texture | Silky, harsh or similar
    sort_order: Word that ranks the fleeces | order | Which fleeces head the list
  texts: |
    [Duchess of Dandelions|animal_name] tested at [19.4|fineness] [microns|fineness_unit]
    [Spindle and Spit|spinning_mill] won't take anything over [26|fineness_limit].
    a wonderfully [silky|handle] [suri|fleece_kind] from [Long Neck Acres|herd_name]
    Bag 17 holds 2.3 kilos off [here comes trouble|animal_name].
    Book [Lachlan Frew|shearer] for the [cria|fleece_kind] fleeces.
    list everything at [clouds on legs|herd_name], [finest|sort_order] first
    The buyer, Signora Bassi, thought it [harsh|handle].
    It came back [23|fineness] against a cut-off of [22|fineness_limit] [µm|fineness_unit].
    is the [huacaya|fleece_kind] as warm as merino
    [Top of the Andes Stud|herd_name] [Inca Gold 5|animal_name] still to be skirted
    [marguerite|shearer] is shearing in Devon until the 9th
    Send the [heaviest|sort_order] ones to [the little mill at the ford|spinning_mill].
    Fibrelab lost the sample from [Sir Hums a Lot|animal_name].
    Did [Paz|shearer] say why it feels so [greasy|handle]?
- domain: koi dealers
  fields:
    koi_variety: Variety of koi | pattern_type | Kohaku, showa or another kind
    fish_name: Name given to one fish | nickname | What the individual koi is called
    breeder_farm: Farm that bred the fish | breeder | Who raised it
    dealer: Shop that sells the fish | retailer | The business offering it
    origin_region: Prefecture or province it was bred in | region | The area of origin within a country
    origin_country: Country it was bred in | country | The nation of origin
    length: Number for the fish's length | size | How long it is, without unit
    length_unit: Unit of the length | fish_length_unit | What the fish's length is measured in
    price_limit: Most the buyer will pay | budget | The highest acceptable price
  texts: |
    a [45|length] [cm|length_unit] [kohaku|koi_variety] for no more than [£600|price_limit]
    [Emperor of the Shallow End|fish_name] has stopped eating.
    Does [Still Waters Aquatics|dealer] import from [Yamabiko Koi Farm|breeder_farm]?
    My pond is 4 feet deep, is that enough for a [chagoi|koi_variety]?
    [niigata|origin_region] [japan|origin_country] autumn harvest arrivals
    Is Golden Fin pellet any good for [spot the difference|fish_name]?
    anything bred in [Israel|origin_country] up to [200 euros|price_limit]
    [three mud ponds|breeder_farm] [showa|koi_variety] [Ink on Snow|fish_name], video please
    Mr Hargreaves at [The Carp Before the Horse|dealer] promised me first pick.
    she's grown to [28|length] [inches|length_unit] since spring
    Can an [asagi|koi_variety] from [Hiroshima|origin_region] cope with winters in Sweden?
    Which farm bred [Number One Son|fish_name]?
    The Mid Counties Koi Society rates [House of the Red Crown|breeder_farm] highly.
    [scales and tales|dealer] [butterfly|koi_variety] koi stock list
- domain: reptile enclosures
  fields:
    species: Kind of reptile | animal_kind | Gecko, python or another species
    pet_name: Name of the individual animal | pet | What the reptile is called
    enclosure_model: Name of the vivarium model | vivarium | What the tank is sold as
    enclosure_brand: Company that makes the vivarium | manufacturer | Whose tank it is
    basking_temperature: Number to hold the warm spot at | target_temperature | The wanted heat without unit
    temperature_unit: Unit of temperature | unit | Degrees or a named scale
    temperature_limit: Heat at which the lamp must cut out | max_temperature | The upper limit without unit
    owner_word: Possessive word for whose animal or tank it is | whose | My, our, their or similar, outside a name
    habitat_quality: Word for the climate inside | climate | Arid, humid or similar
  texts: |
    set [Sir Hiss of Loxley|pet_name] to [31|basking_temperature] [degrees|temperature_unit]
    Will [my|owner_word] [corn snake|species] outgrow a [Desert Window 90|enclosure_model]?
    cut the lamp at [110|temperature_limit] [F|temperature_unit] whatever happens
    It has been 18 days and the [tortoise|species] won't wake up.
    [Glass Jungle|enclosure_brand] [tall dark and leafy|enclosure_model] [humid|habitat_quality] setup guide
    [My Little Dinosaur|pet_name] shed in one piece last night.
    Priyanka is feeding [our|owner_word] [iguana|species] while we're in Malta.
    Hold it at [35|basking_temperature], alarm and cut-out at [39|temperature_limit].
    Does a Sunspot bulb fit tanks by [cold blood cabinets|enclosure_brand]?
    [leopard gecko|species] [mrs noodle|pet_name] needs it more [arid|habitat_quality]
    order 50 locusts for [Gordon the Unready|pet_name]
    Is [their|owner_word] tank a [Scale Model Homes|enclosure_brand] one?
    Reptile Barn had the [Rock of Ages XL|enclosure_model] on offer.
    what can live in something [tropical|habitat_quality] at [28|basking_temperature] [Celsius|temperature_unit]
- domain: falconry mews
  fields:
    bird_name: Name of one bird | bird | What the hawk or owl is called
    species: Kind of bird of prey | bird_kind | Goshawk, kestrel or another species
    breeder: Centre that bred the bird | bred_by | The establishment it came from
    falconer: Person flying the bird | handler | The individual with the glove
    visiting_group: Party coming to watch | audience | The school, club or firm visiting
    display_title: Name of the flying show | show | What the display is billed as
    weight: Number the bird weighs | scale_reading | Today's weight without unit
    weight_unit: Unit of the weight | unit | Grams or ounces
    weight_limit: Heaviest it may be and still fly | max_flying_weight | The top flying weight without unit
    temper: Word for the bird's mood | behaviour | Keen, sulky or similar
  texts: |
    [Lady Macbeth of Slough|bird_name] is [940|weight] [grams|weight_unit] and [keen|temper]
    don't fly the [kestrel|species] above [7|weight_limit] [oz|weight_unit]
    [Rosalind|falconer] leads [Masters of the Evening Air|display_title] today.
    The [goshawk|species] took a pheasant near Badger Copse.
    [Second Thorley Brownies|visiting_group] have asked to meet [professor crumpet|bird_name].
    [high moor raptors|breeder] [barn owl|species] arriving Thursday
    Vet Alun Price thinks [Nine of Spades|bird_name] is just [sulky|temper].
    He's [712|weight], and his ceiling is [700|weight_limit], so no.
    Is [death from above|display_title] suitable for under 5s?
    can [Ibrahim Sow|falconer] host the [ladies who launch|visiting_group]
    Fit the Skytrace tag to the [lanner|species] before anything else.
    Did [The Talon and Tether Centre|breeder] send papers for [small mercy|bird_name]?
    30 booked for [Owls at Teatime|display_title], mostly from Leicester.
    [wren|falconer] says the [harris hawk|species] is [jumpy|temper] in wind
- domain: oyster farm sales
  fields:
    oyster_name: Trade name of the oyster | brand_name | What they are called on a menu
    oyster_species: Kind of oyster | species | Native, Pacific, Kumamoto or similar
    farm: Business that grows them | grower | The oyster farm
    home_water: Named bay or creek they grow in | bay | The body of water they come from
    origin_region: State or province they come from | region | The wider area of origin
    buyer_restaurant: Restaurant that is ordering | customer | The business they are sold to
    chef: Person placing the order | contact | The individual in the kitchen
    quantity: Number ordered | amount | How many, without the measure
    quantity_unit: Measure they are ordered in | unit | Dozen, bags, boxes or similar
    flavour: Word for how they taste | taste | Briny, sweet or similar
  texts: |
    [ten|quantity] [dozen|quantity_unit] [Kiss of the Tide|oyster_name] for [The Pearl and Pint|buyer_restaurant]
    Are the [natives|oyster_species] from [Galway Bay|home_water] ready?
    [Solène Marchetti|chef] wants something really [briny|flavour].
    Driver Pat has [6|quantity] [boxes|quantity_unit] on van 2.
    [low water oyster co|farm] [little grey ladies|oyster_name] price list
    anything from [Prince Edward Island|origin_region] that's on the [sweet|flavour] side
    Would Château Brume go with [Kumamotos|oyster_species]?
    [Willapa Bay|home_water] [Washington|origin_region] closed after the rain
    [salt and shutter|buyer_restaurant] have opened a second place in Boston.
    Tell [Kenji|chef] that [Two Men in Waders|farm] are sold out.
    Inspector Doyle has passed the beds in [Loch Ryan|home_water].
    make it [3|quantity] [bags|quantity_unit] of [Moonrakers No 2|oyster_name]
    The review in Fork Weekly called our [Pacifics|oyster_species] [creamy|flavour].
    Does [Huîtres du Bout du Monde|farm] supply [table for nine|buyer_restaurant]?
- domain: maple sugarhouse
  fields:
    product_kind: Sort of maple product | product | Syrup, butter, candy or similar
    label_name: Name of one bottling | bottling | What that batch is sold as
    grade: Colour grade of the syrup | colour_class | Golden, amber or dark
    sugarhouse: Business that makes it | producer | Which sugar shack it comes from
    town: Town it is made in | origin_town | The settlement of the producer
    state: State or province it is made in | origin_state | The wider area, in full or abbreviated
    quantity: Number wanted | amount | How much, without the measure
    quantity_unit: Measure of the order | unit | Gallons, jugs, pounds or similar
    purchase_limit: Most that one customer may buy | max_per_customer | The number at which orders are capped
  texts: |
    [two|quantity] [quarts|quantity_unit] of [amber|grade] [syrup|product_kind] to collect
    Is [First Run of the Thaw|label_name] bottled yet?
    [Crooked Bucket Farm|sugarhouse] [Cabot|town] [VT|state] visiting hours
    I wanted [6|quantity] but you cap it at [4|purchase_limit] [jugs|quantity_unit].
    Mail some [candy|product_kind] to my aunt in Arizona.
    who in [Quebec|state] still boils over wood
    We put in 1200 taps at [sap happy hollow|sugarhouse] this year.
    [smoke in the rafters|label_name] is limited to [one|purchase_limit] per household
    The recipe in Flapjack Nation calls for [dark|grade].
    Does [Cabane du Vieux Renard|sugarhouse] make [butter|product_kind] too?
    Grandma Odile only likes the stuff from [Lanark|town].
    [Batch 41 Barrel Aged|label_name] [3|quantity] [bottles|quantity_unit] gift wrapped
    Our Steamking evaporator scorched the last of the [golden|grade].
    [sugar|product_kind] from [new hampshire|state], by the [pound|quantity_unit]
- domain: spice blending
  fields:
    blend_name: Name given to one mixture | blend | What the house calls the mix
    single_spice: Individual spice or herb | ingredient | One thing that goes into a mix
    supplier: Firm the spice is bought from | merchant | Who sells the raw spice
    origin_region: Region the spice grows in | region | The state or district of origin
    origin_country: Country the spice grows in | country | The nation of origin
    amount: Number to weigh out | quantity | How much, without the unit
    amount_unit: Unit it is measured in | unit | Grams, spoons or similar
    heat_level: Number for how hot it is | heat_score | The heat rating given
    heat_maximum: Top of the heat scale | out_of | The hottest rating possible
    grind: Word for how it is milled | texture | Coarse, fine, whole or similar
  texts: |
    [Road to Samarkand|blend_name] needs [40|amount] [g|amount_unit] more [cumin|single_spice]
    Label it [3|heat_level] out of [5|heat_maximum] for heat.
    [whole|grind] [cardamom|single_spice] [Kerala|origin_region] [India|origin_country] prices
    Rub [sunday at nani's|blend_name] on lamb and leave it 2 hours.
    has [Pepper and Packet Traders|supplier] sent the [mace|single_spice]
    A customer in Germany wants it [coarse|grind].
    Is [Seven Kinds of Trouble|blend_name] really a [9|heat_level] for heat?
    [two|amount] [kilos|amount_unit] from [the caravan stops here|supplier], same as before
    Farida says the [saffron|single_spice] from [Iran|origin_country] is stuck at Felixstowe.
    our heat scale should go up to [ten|heat_maximum]
    Put [Mild Mannered No 1|blend_name] in the Keepwell tins.
    What do we still buy from [Oaxaca|origin_region]?
    mill 3 is jammed, so nothing [fine|grind] today
    One change to [ashes of summer|blend_name], add [half|amount] a [teaspoon|amount_unit] of [clove|single_spice].
- domain: cocktail bar specs
  fields:
    cocktail_name: Name of one drink | cocktail | What it is called on the menu
    drink_family: Sort of mixed drink | style | Sour, fizz, highball or similar
    spirit_kind: Sort of base spirit | spirit | Gin, rum or another liquor
    spirit_brand: Maker of the spirit | distillery | Whose bottle is poured
    bartender: Person who created or mixes it | mixer | The individual behind the bar
    menu_name: Name of a menu or section | menu | The list the drink is on
    owner_word: Possessive word for whose menu or recipe it is | whose | My, our, his or similar, outside a name
    measure: Number to pour | pour | How much, without the unit
    measure_unit: Unit of the pour | unit | Millilitres, ounces or dashes
    taste: Word for how it tastes | flavour | Smoky, dry or similar
  texts: |
    what goes in a [Letter to My Landlord|cocktail_name]
    [50|measure] [ml|measure_unit] [Old Harbour Light|spirit_brand] [rum|spirit_kind], then shake
    Move [one for the ditch|cocktail_name] to [our|owner_word] [After the Last Bus|menu_name] menu.
    Table 6 wants a [smoky|taste] [highball|drink_family].
    is that [Ximena|bartender]'s recipe or [your|owner_word] recipe
    The rep, Jonty, left a case of [three crows and a kettle|spirit_brand].
    [mezcal|spirit_kind] [sour|drink_family] ideas for [small hours|menu_name]
    Is [Gin and Bear It|cocktail_name] too [sweet|taste]?
    Serve the [fizz|drink_family] in the Bellweather glasses.
    [Thaddeus|bartender] pours [two|measure] [ounces|measure_unit] and it should be less.
    had a [Corpse on Platform 4|cocktail_name] in Lisbon and want to copy it
    Print [my|owner_word] specs for everything with [vodka|spirit_kind].
    The Rotary dinner loved [Things We Drank at Sea|menu_name].
    something [dry|taste] with [Destilería del Gallo Mudo|spirit_brand], ask [noor|bartender]
- domain: community cider pressing
  fields:
    apple_variety: Named variety of apple | apple | Which cultivar is pressed
    drink_kind: Sort of drink being made | product | Juice, cider, vinegar or similar
    batch_name: Name given to a finished batch | label | What goes on the bottle
    orchard: Named orchard the fruit is from | fruit_source | Where the apples were picked
    village: Village where the pressing happens | pressing_village | The settlement the press visits
    picker: One person bringing fruit | contributor | The individual with the apples
    picking_group: Group bringing fruit | organisation | The club or school with the apples
    fruit_amount: Number for how much fruit there is | quantity | The load without its unit
    fruit_unit: Measure of the fruit | fruit_measure | What the load of apples is counted in
    load_limit: Most fruit accepted in a slot | max_load | The cap as a number, without unit
  texts: |
    [Hob Tanner|picker] is bringing [nine|fruit_amount] [sacks|fruit_unit] of [Slack ma Girdle|apple_variety]
    call this year's [cider|drink_kind] [Wasp in the Glass|batch_name]
    Slots at [Much Marcle|village] are capped at [100|load_limit] [kg|fruit_unit].
    We got 60 litres out of the fruit from [Orchard of the Poor Clares|orchard].
    can the [scrumpers without borders|picking_group] press on Sunday
    Does [Peasgood's Nonsuch|apple_variety] clog the Crushmaster?
    the [old rectory garden|orchard] [foxwhelp|apple_variety] [juice|drink_kind] only, no fermenting
    I have [14|fruit_amount] [crates|fruit_unit], is the maximum still [10|load_limit]?
    Councillor Amis wants a bottle of [falling down water 3|batch_name].
    Is the press coming to [Kingsbury Episcopi|village] for [Year Six Gardeners|picking_group]?
    [Odile|picker] moved here from Normandy and has opinions.
    [Last of the Windfalls|batch_name] has turned, sell it as [vinegar|drink_kind]
    Meet at the Barley Mow, then pick at [Nine Acre Piece|orchard].
    [ten commandments|apple_variety] from [wojtek|picker], a bit bruised
- domain: sake shop
  fields:
    sake_name: Name on the bottle | label | What that sake is called
    sake_grade: Class of sake | type | Junmai, ginjo, nigori or similar
    brewery: Company that brews it | maker | The sake house
    master_brewer: Person in charge of the brewing | toji | The individual who made it
    rice_variety: Rice it is made from | rice | Which strain of rice is used
    town: Town it is brewed in | brewing_town | The settlement of the brewery
    prefecture: Prefecture it is brewed in | region | The wider area of the brewery
    taste: Word for how it tastes | flavour | Dry, fruity or similar
    sort_order: Word that ranks the bottles | order | Which bottles are listed first
  texts: |
    one bottle of [Snow on the Ninth Bridge|sake_name] please
    a [dry|taste] [junmai|sake_grade] from [Akita|prefecture] for tonight
    Does [Haruka Minegishi|master_brewer] still brew at [Two Cranes Shuzo|brewery]?
    I drank a [nigori|sake_grade] in London and liked it.
    bottles made from [omachi|rice_variety], [cheapest|sort_order] first
    [Saijo|town] [Hiroshima|prefecture] [daiginjo|sake_grade] gift box
    It's for Mr Okabe, who likes things [fruity|taste].
    is [the drunken moon 39|sake_name] made with [Yamada Nishiki|rice_variety]
    Which [well of the white fox|brewery] goes with mackerel at Izakaya Tomo?
    Show the [most popular|sort_order] ones brewed in [Takayama|town].
    [Kurobane Brewing|brewery] [A Letter Never Sent|sake_name] [honjozo|sake_grade] back in stock?
    something [earthy|taste], polished to 70 percent or so
    what else did [goro tachibana|master_brewer] make
    The manga Drops of Winter got me curious about [Yamagata|prefecture] sake.
- domain: sound effects library
  fields:
    sound_kind: Thing to be heard, in plain words | sound | What the noise is of
    clip_title: Title of one recording | clip | What the file is called
    pack_title: Name of a published bundle | pack | The commercial collection it is in
    recordist: Person who recorded it | recorded_by | The individual with the microphone
    publisher: Company that sells the sounds | sound_label | The firm behind the pack
    bin_name: Name of a user's own folder | bin | The working folder clips are saved to
    owner_word: Possessive word for whose folder it is | whose | My, our or similar, outside a title
    duration_limit: Longest the clip may run | max_length | The upper limit on length, without unit
    time_unit: Unit of the length | unit | Seconds or minutes
    sound_quality: Word for what it should sound like | character | Distant, muffled or similar
    sort_order: Word that ranks the results | order | Which clips come first
  texts: |
    [distant|sound_quality] [thunder|sound_kind], under [20|duration_limit] [seconds|time_unit]
    drop [Door That Knows Something|clip_title] into [my|owner_word] [scene 12 maybes|bin_name] bin
    Is [Kitchens of the World 2|pack_title] from [Hiss and Rumble|publisher]?
    Director Paloma hates the [footsteps|sound_kind] in reel 3.
    everything [Anders Mbeki|recordist] recorded, [longest|sort_order] first
    [all my broken machines|pack_title] [fridge giving up|clip_title] licence terms
    I need [seagulls|sound_kind] for a play called The Dry Harbour.
    Share [our|owner_word] [Things That Go Bump|bin_name] folder with the mixer.
    Was [Rain on a Tin Chapel|clip_title] recorded at 96 kHz?
    nothing longer than [two|duration_limit] [minutes|time_unit], and keep it [muffled|sound_quality]
    What's the [newest|sort_order] pack by [room tone records|publisher]?
    did [lucia ferrante|recordist] use a Tessomic for those
    Empty the bin named [use before friday|bin_name].
    The [applause|sound_kind] sounds [tinny|sound_quality] in WaveDesk.
- domain: stock footage search
  fields:
    subject: Thing that should be in the shot | content | What is filmed, in plain words
    shot_kind: Sort of shot | technique | Aerial, timelapse, close-up or similar
    clip_title: Title of one clip | clip | What the footage is listed as
    agency: Company that licenses it | library | The stock house
    camera_operator: Person who filmed it | cinematographer | The individual credited
    landmark: Named building or natural sight shown | sight | The famous feature in the frame
    city: City where it was filmed | filmed_in_city | The town shown
    country: Country where it was filmed | filmed_in_country | The nation shown
    look: Word for the feel of the picture | mood | Moody, sunny, grainy or similar
    sort_order: Word that ranks the results | order | Which clips come first
  texts: |
    [aerial|shot_kind] [Charles Bridge|landmark] [Prague|city] at dawn
    License [Commuters in a Hurry 04|clip_title] from [Second Unit Stock|agency].
    something [moody|look] with [fishing boats|subject] in [Norway|country]
    The client is in Toronto and wants [wheat fields|subject].
    has [Efua Darko|camera_operator] uploaded any [timelapse|shot_kind] lately
    [most downloaded|sort_order] clips of the [Temple of Heaven|landmark]
    Editor Sam needs 8 more seconds of [paris is sleeping|clip_title].
    Too [grainy|look], try [frame by frame images|agency] instead.
    It's for a Zestola advert, so a [close-up|shot_kind] of [lemons|subject].
    [trams|subject] [lisbon|city] [portugal|country] [newest|sort_order] first
    Who shot [A Field Doing Nothing|clip_title], was it [Rolf Imhof|camera_operator]?
    anything of [Mongolia|country] in 4K
    Like the opening of Cold Orchard, but [sunny|look].
    We have enough [Nairobi|city], thanks, stop searching there.
- domain: audio drama production
  fields:
    series_title: Title of the whole series | show | What the drama is called
    episode_title: Title of one episode | episode | What that instalment is called
    genre: Sort of story | story_kind | Mystery, comedy or similar
    character_name: Person in the story | role | The fictional part
    voice_actor: Person who performs a part | performer | The real individual at the microphone
    writer: Person who wrote the script | scriptwriter | The author of the episode
    production_company: Group that makes the series | studio | The company or collective producing it
    episode_number: Position of the episode | instalment_number | Which one in the run it is
    episode_total: Number of episodes in the run | season_length | How many there are in all
  texts: |
    [Imogen Sayle|voice_actor] is reading [Inspector Nightjar|character_name] from now on
    Part [3|episode_number] of [8|episode_total] is called [the wrong lighthouse|episode_title].
    Has [Tin Ear Productions|production_company] ever done a [western|genre]?
    Engineer Bo lost the mix of the series [Nobody Lives at Number 9|series_title].
    [The Department of Small Hauntings|series_title] [A Draught in the Archive|episode_title] script by [Cormac Yeo|writer]
    does the [widow pike|character_name] survive episode [six|episode_number]
    Book studio 2 for [Femi Alade|voice_actor] at ten.
    we can only afford [five|episode_total] episodes of [comedy|genre]
    The episode [What the Tide Brought|episode_title] is set in Orkney.
    Ask [marit olsen|writer] to give [Captain No One|character_name] fewer monologues.
    Sleepwell Mattresses will sponsor whatever [voices in the cupboard|production_company] make next.
    Is the series [letters from the ice shelf|series_title] a [mystery|genre] or not?
    [Hugo Tran|writer] wrote it and [Dilys|voice_actor] does every voice.
    Episode [11|episode_number] runs 47 minutes, far too long.
- domain: webcomic reader
  fields:
    comic_title: Title of the comic | series | What the webcomic is called
    chapter_title: Title of one chapter | story_arc | What that part of the story is called
    genre: Sort of comic | category | Fantasy, slice of life or similar
    cartoonist: One person who draws it | artist | The individual creator
    studio: Group that publishes it | collective | The team or imprint behind it
    shelf_name: Name of a reading list | shelf | The saved list it goes on
    owner_word: Possessive word for whose shelf it is | whose | My, our or similar, outside a title
    current_page: Page the reader has reached | bookmark | Where they stopped
    page_total: Number of pages in all | last_page | How long the comic is
    position_word: Word that picks by order | which_one | Next, previous, latest or similar
    tone: Word for the feel of it | mood | Cosy, grim or similar
  texts: |
    put [My Roommate Is a Glacier|comic_title] on [my|owner_word] [read when sad|shelf_name] shelf
    I'm on [212|current_page] of [640|page_total], no spoilers.
    open the [next|position_word] chapter of [goblins of the night shift|comic_title]
    a [cosy|tone] [fantasy|genre] that Marnie hasn't already read
    Did [Pilar Osei|cartoonist] leave [Ink and Insomnia|studio]?
    [The Last Postman|comic_title] chapter [Return to Sender|chapter_title] won't load
    Does Captain Moth die in the chapter [a very long tuesday|chapter_title]?
    Make a shelf called [Our Sunday Funnies|shelf_name].
    bookmark page [88|current_page], battery is at 3 percent
    what's the [latest|position_word] [slice of life|genre] from [four pens one desk|studio]
    Take anything [grim|tone] off [her|owner_word] shelf.
    I met [tomoko reyes|cartoonist] at PanelCon, what does she draw?
    Is [404 Heroes Not Found|comic_title] really [3000|page_total] pages long?
    go back to the [previous|position_word] one, the Crunchos advert got in the way
- domain: planetarium programme
  fields:
    show_title: Title of one show | show | What the presentation is called
    show_kind: Sort of show | format | Live tour, laser show, film or similar
    sky_object: Planet, star or other body it is about | topic | The thing in the sky that is covered
    presenter: Person who presents live | host | The individual at the console
    production_studio: Company that made the show | producer | The firm it is licensed from
    dome_name: Name of the auditorium | theatre | Which dome it plays in
    visiting_group: School or club attending | party | The organisation that books
    seat_count: Number of seats wanted | tickets | How many people are coming
    seat_limit: Most people the dome holds | capacity | The upper limit on seats
  texts: |
    [two|seat_count] for [Breakfast on Mars|show_title] at eleven
    Is there a [live tour|show_kind] that covers [Saturn|sky_object]?
    [St Brendan's Juniors|visiting_group] are bringing [64|seat_count] and we hold [60|seat_limit].
    The Starmaster projector in the [Halloran Dome|dome_name] needs a lamp.
    is [Dr Achterberg|presenter] doing [the dark between things|show_title]
    [Far Field Pictures|production_studio] [film|show_kind] about the [Andromeda Galaxy|sky_object], any good?
    My son is 6 and obsessed with the [Moon|sky_object].
    Move [13 Billion Candles|show_title] to the [little sky room|dome_name].
    a [laser show|show_kind] with music by The Paper Satellites
    Fire rules now cap us at [110|seat_limit].
    Can [Yusuf|presenter] stay late for the [night owls of ward seven|visiting_group]?
    Is [Where Did Pluto Go|show_title] also on in Armagh?
    our licence from [orbit and ember|production_studio] runs out soon
    [five|seat_count] seats in row 3, near the aisle
- domain: ghost walks
  fields:
    tour_name: Name of one walk | tour | What the outing is advertised as
    tour_company: Business that runs the walks | operator | The firm selling tickets
    guide: Living person who leads it | tour_guide | The individual with the lantern
    ghost_name: Name of one spirit | apparition | What the ghost is known as
    haunting_kind: Sort of haunting | phenomenon | Poltergeist, phantom coach or similar
    haunted_site: Named building or spot on the route | landmark | The particular place said to be haunted
    city: Town the walk is in | town | The settlement that is named
    own_area: Word for where the speaker is | vicinity | Here, nearby or similar
    scariness: Word for how frightening it is | fright_level | Mild, terrifying or similar
  texts: |
    does [Dead of Night and Back by Ten|tour_name] run in the rain
    Will we hear about the [Grey Lady of the Stairs|ghost_name] in [York|city]?
    any [poltergeists|haunting_kind] reported round [here|own_area]
    Something [mild|scariness], because Grandma Pearl is coming.
    [Silas Crowe|guide] has left [Cold Spot Tours|tour_company], sadly.
    [savannah|city] [bones under the square|tour_name] late tickets
    We'll eat at Luigi's, then join you outside the haunted [House of the Seven Chimneys|haunted_site].
    is [headless ned|ghost_name] the one at [Gallows Bridge|haunted_site]
    I read about a [phantom coach|haunting_kind] in Shivers Monthly.
    Does [things that go bump ltd|tour_company] do anything truly [terrifying|scariness]?
    We're 12 from Ohio and would like [Morwenna|guide] again.
    Find a walk [nearby|own_area] that goes inside the [Old Fever Hospital|haunted_site].
    Is [13 Steps Down|tour_name] included in the Explorer Pass?
    the [black dog|haunting_kind] they call [Old Shuffler|ghost_name], which route is that
- domain: murder mystery party kits
  fields:
    kit_title: Title of the boxed game | game | What the mystery is called
    setting_kind: Sort of setting | theme | Country house, cruise or similar
    publisher: Company that sells the kit | brand | The firm behind the box
    author: Person who wrote the mystery | writer | Who devised the plot
    character_name: Fictional person in the game | role | The part to be played
    guest_name: Real person who is invited | guest | The friend who takes a part
    guest_count: Number of people coming | party_size | How many will play
    player_limit: Most players the kit allows | max_players | The upper limit printed on the box
    tone: Word for the feel of the game | mood | Silly, dark or similar
  texts: |
    cast [Deepa|guest_name] as [Colonel Marmaduke Fitch|character_name]
    We're [eleven|guest_count] and [A Corpse in the Custard|kit_title] stops at [eight|player_limit].
    a [silly|tone] [wild west|setting_kind] one from [Red Herring and Chips|publisher]
    The caterer, Mrs Lund, needs to know we're [9|guest_count].
    what else has [Verity Ashgrove|author] written
    Is [death on the 8.15|kit_title] playable in 2 hours?
    Nobody wants to be [the other lady pemberton|character_name].
    [whodunnit at home|publisher] [Last Orders at the Abbey|kit_title] replacement clue cards
    [Marcus|guest_name] is driving from Bath and may be late.
    Which [cruise ship|setting_kind] kits go up to [20|player_limit] players?
    something [dark|tone], like that series Harrow Point
    Did [j. p. okonkwo|author] write [Six Suspects and a Goose|kit_title]?
    [Fen|guest_name] guessed it was [Nurse Goodbody|character_name] before the soup.
    Costumes from Dress to Kill, and the theme is [speakeasy|setting_kind].
- domain: conjuring supplies
  fields:
    trick_name: Name under which a trick is sold | effect | What the routine is called
    trick_kind: Branch of magic | category | Card, coin, mentalism or similar
    inventor: Person who devised the trick | creator | The magician credited with it
    manufacturer: Firm that makes the props | maker | The company producing it
    set_name: Name of a performer's running order | act | The saved set a trick is added to
    owner_word: Possessive word for whose act it is | whose | My, our, his or similar, outside a title
    skill_level: Word for how hard it is to do | difficulty | Self-working, advanced or similar
    price_limit: Most the buyer will pay | budget | The top price
    sort_order: Word that ranks the results | order | Which tricks are shown first
  texts: |
    is [Your Card Is in the Lemon|trick_name] hard to reset
    [self-working|skill_level] [card|trick_kind] tricks below [£25|price_limit]
    Add [the miser's last coin|trick_name] to [my|owner_word] [Weddings and Wakes|set_name] set.
    I'm performing for the Elm Street Scouts and need [rope|trick_kind] magic.
    Did [Casimir Vane|inventor] license it to [Smoke and Velvet|manufacturer]?
    [best reviewed|sort_order] [mentalism|trick_kind] on top please
    Assistant Lola can't fit inside [Cabinet of 100 Knives|trick_name].
    what's the closer in [his|owner_word] [twenty minutes of lies|set_name] act
    The gimmick from [nothing up my sleeve inc|manufacturer] broke after 3 shows.
    Anything [advanced|skill_level] by [the great orsolya|inventor]?
    [Hartigan Magic Works|manufacturer] [Out of Thin Hair|trick_name] used, [40 dollars|price_limit] max
    saw a [coin|trick_kind] routine on Fool the Nation last night
    Reorder the set [Close Up and Personal|set_name] with the [shortest|sort_order] first.
    Will [our|owner_word] act suit the Palace Theatre?
- domain: tarot deck shelf
  fields:
    deck_title: Title of the deck | deck | What the pack is called
    deck_kind: Sort of deck | system | Tarot, oracle, Lenormand or similar
    illustrator: Person who drew the cards | artist | Who made the pictures
    publisher: Company that prints the deck | publishing_house | The firm that issued it
    card_name: Name of one card | card | The single card that is meant
    spread_name: Name of a layout | spread | The pattern the cards are dealt in
    owner_word: Possessive word for whose deck it is | whose | My, her, our or similar, outside a title
    art_quality: Word for what the artwork is like | look | Minimal, gothic or similar
  texts: |
    [my|owner_word] [Gardens of the Drowned|deck_title] is missing the [Three of Cups|card_name]
    a [minimal|art_quality] [oracle|deck_kind] deck for travelling
    Did [Saoirse Vang|illustrator] draw anything for [Moth and Candle Press|publisher]?
    I'm reading for Bettina, probably a [Celtic Cross|spread_name].
    show the [Wheel of Fortune|card_name] from [the laundromat arcana|deck_title]
    Curious Goods in Hebden sells [Lenormand|deck_kind] decks.
    How many cards go in [bridge over the week|spread_name]?
    [ninth house editions|publisher] [My Mother's Kitchen|deck_title] second printing
    Are [her|owner_word] cards the [gothic|art_quality] ones in the Velvetine pouch?
    keep pulling [The Tower|card_name] in [Past Present and Lunch|spread_name]
    The guidebook is by Ann Roake, but [emil dragomir|illustrator] did the pictures.
    Is [78 Small Dogs|deck_title] a proper [tarot|deck_kind]?
    As a Scorpio I want something [colourful|art_quality].
    lend [our|owner_word] [Lark and Ledger|publisher] deck to the beginners
- domain: dragon boat regattas
  fields:
    crew_name: Name of the crew | team | What the paddlers call themselves
    boat_name: Name of one boat | hull | What the vessel is called
    boat_builder: Firm that made the boat | manufacturer | Who built the hull
    drummer: Person who beats the drum | caller | The individual at the bow
    steerer: Person who steers | helm | The individual at the stern
    race_class: Category of the race | division | Mixed, women's, corporate or similar
    distance: Number for the race length | race_length | How far, without the unit
    distance_unit: Unit of the race length | unit | Metres or kilometres
    water_name: Named lake, dock or river | course | The water the race is on
    city: City hosting the regatta | host_city | The town where it takes place
  texts: |
    [Blazing Paddles of Accounts|crew_name] are in the [corporate|race_class] [200|distance] [m|distance_unit]
    [Mei-Lin|drummer] drums and [Owen Takoda|steerer] steers.
    [daughter of the east wind|boat_name] is taking on water
    We have 18 paddlers for [Penang|city], is that enough?
    Is the course on [Lake of the Isles|water_name] buoyed yet?
    [Red Pearl Boatworks|boat_builder] [Thunder Number 8|boat_name] needs a new tail
    Coach Farrow wants [out of sync|crew_name] in lane 4.
    who can replace [anton|steerer] on the helm for the [mixed|race_class] final
    Noodle Republic is feeding everyone at [Royal Albert Dock|water_name].
    [False Creek|water_name] [Vancouver|city] [2|distance] [km|distance_unit] start times
    [Precious|drummer] split the drum, and Hartley Music is closed.
    Are [long river composites|boat_builder] hulls legal in the [women's|race_class] division?
    Put [Twenty Angry Nurses|crew_name] in [the jade teapot|boat_name].
    we did the [500|distance] in 2 minutes 9
- domain: fencing armoury
  fields:
    weapon_kind: Sort of weapon | weapon | Foil, épée or sabre
    blade_model: Name of the blade model | blade | What that blade is sold as
    forge: Company that makes the blade | blade_maker | Whose stamp is on the steel
    fencer: Person whose kit it is | athlete | The individual who fences with it
    fencing_club: Club the kit belongs to | salle | The group that owns or sends it
    armourer: Person who repairs or tests it | technician | The individual at the bench
    resistance: Number measured on the tester | reading | The resistance found, without unit
    resistance_unit: Unit of resistance | unit | Ohms, however written
    resistance_limit: Highest resistance that passes | max_resistance | The allowed ceiling, without unit
    feel: Word for how the blade handles | stiffness | Stiff, whippy or similar
  texts: |
    rewire [Ottavia|fencer]'s [épée|weapon_kind] before the pools
    It reads [3.4|resistance] [ohms|resistance_unit] and the limit is [2|resistance_limit].
    Is the [Lames du Nord|forge] [Silver Tongue 5|blade_model] very [stiff|feel]?
    Referee Dubois rejected a [foil|weapon_kind] on piste 6.
    [Sword and Biscuit|fencing_club] have sent a crate for [Henrike|armourer] to test.
    [kwame asante|fencer] lost 15 to 9 and blames the blade
    order more [point of no return|blade_model] from [three anvils steel|forge]
    anything above [5|resistance_limit] [ohms|resistance_unit] fails, no arguing
    a [whippy|feel] [sabre|weapon_kind] to take to Budapest
    [Pascal|armourer] got it down to [1.1|resistance] for [Lina|fencer].
    The mask is a Guardwell, and the blade is by [Klingenhaus Adler|forge].
    Does the [academy of the seventh parry|fencing_club] lend out [foils|weapon_kind]?
    My [Wasp of Toledo|blade_model] failed the 750 gram test.
    ask [Tuva|armourer] for something more [forgiving|feel]
- domain: pub darts fixtures
  fields:
    player_name: Real name of one player | player | The individual at the oche
    player_nickname: Stage name of a player | nickname | What the caller announces them as
    team_name: Name of a darts team | team | The side that is playing
    pub: Pub where the match is played | venue | The house hosting the game
    town: Town the match is in | locality | The settlement that is named
    game_kind: Sort of match | format | Singles, pairs or similar
    legs_won: Legs a player or side has taken | legs | How many legs were won
    legs_maximum: Most legs the match can run to | best_of | The full length of the match
    checkout: Score finished on | finish | The number taken out to win a leg
  texts: |
    [Dawn Pickersgill|player_name] took out [121|checkout] last night
    announce him as [The Quiet Plumber|player_nickname]
    [Flights of Fancy|team_name] are away at [The Goat and Compasses|pub], [Hull|town].
    [pairs|game_kind] is best of [five|legs_maximum] from now on
    Landlord Terry says the [Hole in the Wall|pub] board is worn out.
    We won [4|legs_won] of the [7|legs_maximum] legs.
    [Sanjay Mistry|player_name] throws 23 gram Truflites.
    [Col|player_name] [two pints|player_nickname] [singles|game_kind] first on
    the [red lion rejects|team_name] need a minibus from Speedy Cabs
    Is there a league in [Todmorden|town] that plays [triples|game_kind]?
    She hit a 180, then finished on [40|checkout].
    they call [Agnieszka|player_name] [Madame Bullseye|player_nickname] for a reason
    Quiz night at [the case is altered|pub] clashes with our match.
    [Three in a Bed|team_name] only managed [one|legs_won] leg.
- domain: snooker cue makers
  fields:
    cue_kind: Sort of cue by construction | type | One-piece, three-quarter or similar
    cue_model: Name of the cue model | model | What the cue is sold as
    cue_maker: Workshop that makes the cue | brand | The firm on the badge
    shaft_wood: Timber of the shaft | shaft | What the thin end is made of
    butt_wood: Timber of the butt | butt | What the thick end is made of
    tip_brand: Company that makes the tip | tip_maker | Whose tip is fitted
    weight: Number for the wanted weight | cue_weight | How heavy, without unit
    weight_unit: Unit of the weight | unit | Ounces or grams
    weight_limit: Heaviest the cue may be | max_weight | The number not to be exceeded
  texts: |
    [ash|shaft_wood] shaft [ebony|butt_wood] butt [18|weight] [oz|weight_unit]
    How long is the wait for a [Baize and Glory|cue_maker] [Century Maker|cue_model]?
    fit an [elk and chalk|tip_brand] tip to the [one-piece|cue_kind]
    My highest break is 47, so is the [Quiet Assassin 2|cue_model] wasted on me?
    Anything up to [19|weight_limit] [ounces|weight_unit] is fine.
    The case is oak but I want the butt in [rosewood|butt_wood].
    Does [thos. wren of sheffield|cue_maker] use [maple|shaft_wood] for shafts?
    a [three-quarter|cue_kind] like the one Denny Malone plays with
    make it [510|weight] [grams|weight_unit], and never mind the looks
    [Blue Moon Leathers|tip_brand] tips keep flying off my [end of the rainbow|cue_model].
    Left a [House of the Long Pot|cue_maker] cue at the Regal Billiard Hall.
    I said [17|weight], with [17.5|weight_limit] the absolute most.
    9.5 mm tip on a [pear|shaft_wood] shaft, please
    [two-piece|cue_kind] [Gentleman of Leisure|cue_model] with [snakewood|butt_wood] at the thick end
- domain: robot combat pits
  fields:
    robot_name: Name of one robot | bot | What the machine is called
    robot_kind: Sort of robot by weapon | design | Flipper, spinner, wedge or similar
    team_name: Team that built it | builders | The group behind the robot
    driver: Person at the controls | operator | The individual who drives
    motor_brand: Company that makes the motors | motor_maker | Whose motors are fitted
    event_name: Name of the tournament | competition | What the event is called
    weight: Number the robot weighs | weigh_in | The actual weight without unit
    weight_unit: Unit of weight | unit | Kilos, pounds or grams
    weight_limit: Most the class allows | max_weight | The class ceiling without unit
  texts: |
    [Polite Notice|robot_name] came in at [13.9|weight], limit [13.6|weight_limit] [kg|weight_unit]
    Who drives the [flipper|robot_kind] for [Garage of Broken Dreams|team_name]?
    Marshal Greta wants [death by toaster|robot_name] in pit 12.
    has anyone got a spare [Torque of the Town|motor_brand] motor
    [Anjali Bose|driver] can't make [Sparks in the Park 6|event_name].
    [two dads and a welder|team_name] [Mild Peril 3|robot_name] [drum spinner|robot_kind] passed safety
    The [wedge|robot_kind] runs on 22 volts from a Cellmax pack.
    is [night of the flying bolts|event_name] capped at [30|weight_limit] [lb|weight_unit]
    [Lucho|driver] learnt to drive playing Scrap Racer.
    We're down to [148|weight] [grams|weight_unit] without the stickers.
    [The Sunday Solderers|team_name] have come all the way from Brazil.
    Both [little giant drives|motor_brand] units burned out in [Your Warranty Is Void|robot_name].
    Is a [hammer|robot_kind] any use against titanium?
    let [mina|driver] drive [a strongly worded letter|robot_name] in the melee
- domain: model rocket launches
  fields:
    rocket_name: Name the flyer gave one rocket | nickname | What that airframe is called
    kit_name: Name of the kit it was built from | kit | The product on the box
    kit_maker: Company that sells the kit | kit_manufacturer | The firm behind the kit
    recovery_kind: How it comes down | recovery | Parachute, streamer or similar
    flyer: Person launching it | rocketeer | The individual on the flight card
    club: Club that runs the launch | rocketry_club | The group hosting the day
    launch_site: Named field or lake bed | range | Where the launch takes place
    altitude: Number for the height reached or expected | apogee | How high it flies, without unit
    altitude_unit: Unit of height | flight_height_unit | What the height of the flight is measured in
    altitude_limit: Greatest height permitted | ceiling | The waiver's upper limit, without unit
  texts: |
    [Hope You Kept the Receipt|rocket_name] reached [2300|altitude] [feet|altitude_unit]
    The ceiling at [Dry Bones Lake|launch_site] is [3000|altitude_limit] [metres|altitude_unit].
    is the [Pencil of Doom|kit_name] kit by [Upward Bound Models|kit_maker] okay on a [streamer|recovery_kind]
    Pad 4, [Ezekiel Obi|flyer], whenever you're ready.
    When do [Prairie Sky Busters|club] next fly?
    It drifted 600 metres on the [parachute|recovery_kind] and hit Farmer Lowe's barn.
    sim says [1450|altitude] and we're only cleared to [1200|altitude_limit]
    [nose cone and sons|kit_maker] [Star Chaser 2|kit_name] fin template
    [tabitha|flyer] is putting a Redline motor in the one she calls [second attempt|rocket_name]
    Have the [order of the singed eyebrow|club] lost the use of [Long Meadow|launch_site]?
    Wind is 12 knots, so switch to [dual deploy|recovery_kind].
    I built the [little dipper|kit_name] kit and named it [Gone by Lunchtime|rocket_name].
    Is the launch at [Black Rock Desert|launch_site] far from Reno?
    log [310|altitude] [m|altitude_unit] for [Mr Haldane|flyer]
- domain: soapbox derby
  fields:
    cart_name: Name of the cart | racer | What the vehicle is called
    cart_shape: Thing the cart is built to look like | theme | Bathtub, banana or another form
    driver: Person who steers it down | pilot | The individual in the cart
    team_name: Group that built it | crew | The team's name
    sponsor: Business that backs the cart | backer | The firm paying for it
    hill: Named street or slope raced on | course | Where the run is
    town: Town holding the race | host_town | The settlement that is named
    style_score: Mark given for style | score | The judges' number
    score_maximum: Highest style mark possible | out_of | Top of the judges' scale
    sort_order: Word that ranks the results | order | Which carts come first
  texts: |
    [Brakes Are for Quitters|cart_name] gets [9|style_score] out of [10|score_maximum]
    who was driving the [bathtub|cart_shape], was it [Nico Farrugia|driver]
    [Hill and Dale Plumbing|sponsor] are backing [Four Men No Plan|team_name].
    They did [Steep Street|hill] in 38 seconds.
    [fastest|sort_order] runs at [Harrogate|town] last year
    Commentator Babs called [the flying wardrobe|cart_name] a public danger.
    [mothers of invention|team_name] [banana|cart_shape] [Split Decision|cart_name] on the ramp now
    Is style marked out of [40|score_maximum] or something else?
    St Luke's Ambulance are checking [Auntie Flo|driver] over.
    [Constitution Hill|hill] [Swansea|town] needs more hay bales
    the [shark|cart_shape] runs on wheels off a Comfiglide pram
    Only a [3|style_score] for [Gravity Always Wins 2|cart_name], harsh.
    List the carts backed by [crumbs of comfort bakery|sponsor], [lightest|sort_order] first.
    [Class of 99|team_name] dance to Wheels of Love before they push off.
- domain: steam engine rallies
  fields:
    engine_name: Name on the engine's plate | engine | What that machine is called
    engine_kind: Sort of engine | type | Road roller, showman's engine or similar
    engine_builder: Firm that built it | maker | The original works
    owner_person: Individual who owns it | exhibitor | The person showing the engine
    owner_trust: Society or museum that owns it | owning_body | The group showing the engine
    rally_name: Name of the rally | event | What the gathering is called
    county: County where the rally is | rally_county | The shire that hosts the rally
    pressure: Number showing on the gauge | boiler_pressure | The present pressure without unit
    pressure_unit: Unit of pressure | unit | Psi or bar
    pressure_limit: Highest pressure certified | max_pressure | The red line, without unit
  texts: |
    is [Pride of the Parish|engine_name] coming to [Smoke on the Meadow|rally_name]
    [Garrick and Tull|engine_builder] [road roller|engine_kind] shown by [Wilf Oakes|owner_person]
    She's at [140|pressure] [psi|pressure_unit] and certified for [180|pressure_limit].
    Inspector Rudd wants to see [slow and steady|engine_name] cold.
    Any rallies in [Dorset|county] with [ploughing engines|engine_kind]?
    The [Friends of the Iron Horse|owner_trust] need 3 tons of Welsh coal.
    [showman's engine|engine_kind] [King of the Road No 2|engine_name] belongs to the [flywheel trust|owner_trust]
    do not take her past [10|pressure_limit] [bar|pressure_unit]
    Heavy Haul Ltd is moving [Philomena Drake|owner_person]'s engine on Friday.
    How many by [vulcan works of thetford|engine_builder] survive?
    camping at [great wheels of yesterday|rally_name] is 15 pounds
    gauge says [60|pressure], give it another half hour
    The [steam wagon|engine_kind] spent forty years in Tasmania.
    [Cogs and Clinker 50|rally_name] [Shropshire|county] entry form for [mr dhillon|owner_person]
- domain: heritage tram depot
  fields:
    tram_name: Name carried by one tram | car_name | What that car is called
    tram_kind: Sort of tram | body_type | Open-top, bogie, works car or similar
    tram_builder: Firm that built it | manufacturer | The carriage works it came from
    home_city: City where it first ran | original_city | The town whose streets it served
    home_country: Country where it first ran | original_country | The nation it came from
    fleet_number: Number painted on the tram | car_number | Its number in the fleet
    driver: Person driving | motorman | The individual at the controller
    hiring_group: Party that has hired it | charter_party | The club or firm on board
    passenger_count: Number of people to carry | passengers | How many are travelling
    passenger_limit: Most people it may carry | capacity | The licensed maximum
  texts: |
    bring out [47|fleet_number] for the [Society of Tired Commuters|hiring_group]
    [Lady of the Promenade|tram_name] is an [open-top|tram_kind] from [Blackpool|home_city].
    We have [58|passenger_count] booked and she's licensed for [52|passenger_limit].
    Conductor Phil is off, so [Ursula|driver] drives alone.
    drawings for anything by [Brush Hill Carriage Works|tram_builder]
    [porto|home_city] [portugal|home_country] [bogie|tram_kind] car [273|fleet_number] repaint
    The [works car|tram_kind] has failed at Quarry Halt.
    Can [Mr Adeleke|driver] take [the green goddess of leith|tram_name] out?
    [knit and natter|hiring_group] are coming from Derby at 2
    Did [ateliers du tram bleu|tram_builder] export the one we got from [Belgium|home_country]?
    Keep the advert for Bovington's Cocoa on [Old Rattler the Third|tram_name].
    no more than [30|passenger_limit] aboard the [horse tram|tram_kind]
    [twelve|passenger_count] visitors from Japan want a ride
    Is [106|fleet_number] the one that ran in [Graz|home_city]?
- domain: harbour tug dispatch
  fields:
    tug_name: Name of the tug | tug | The boat doing the towing
    ship_name: Name of the ship being helped | assisted_vessel | The vessel under tow
    ship_kind: Sort of ship being helped | vessel_type | Tanker, bulk carrier or similar
    towage_company: Firm that runs the tugs | tug_operator | Who supplies the tow
    shipping_line: Firm that runs the ship | ship_operator | Whose vessel needs the tow
    harbour_pilot: Person piloting the ship | pilot | The individual advising on the bridge
    berth: Named quay or jetty | quay | Where the ship ties up
    draught: Number for how deep the ship sits | ship_draught | Her actual draught without unit
    draught_unit: Unit of draught | draught_measure | What the draught is measured in
    draught_limit: Deepest draught allowed | max_draught | The channel's limit without unit
  texts: |
    send [Stubborn Annie|tug_name] to meet the [Star of the Baltic|ship_name]
    [tanker|ship_kind] [morning errand|ship_name] drawing [11.2|draught] [metres|draught_unit]
    [Coal Wharf North|berth] takes [9|draught_limit] at most on this tide.
    The [bulk carrier|ship_kind] from Santos is 229 metres long.
    Does [Push and Shove Marine|towage_company] hold the towing contract for [Seven Seas Fruit Line|shipping_line]?
    Captain Eriksen is the master, and [Moira Quill|harbour_pilot] will pilot.
    the tug [little hercules 2|tug_name] has fouled her prop
    She draws [36|draught] [ft|draught_unit] against a limit of [34|draught_limit].
    Agent Lowther and Co want the [car carrier|ship_kind] on [Jetty 5|berth].
    [Babatunde|harbour_pilot] is aboard [Spirit of Free Trade|ship_name] and asking for another tug.
    wind's 30 knots, so [estuary towing|towage_company] are standing down
    Bill [blue funnel and daughters|shipping_line] for the cancelled move.
    Cook says the galley on tug [Duke of Mud|tug_name] is out of gas.
    is [empress of india quay|berth] clear for a [cruise ship|ship_kind]
- domain: crane hire
  fields:
    crane_kind: Sort of crane | type | Crawler, tower, spider or similar
    crane_model: Name of the crane model | model | What the machine is sold as
    crane_maker: Company that built the crane | manufacturer | Whose machine it is
    hire_firm: Company that rents it out | supplier | Who the crane is hired from
    operator: Person who drives the crane | crane_driver | The individual in the cab
    site_name: Named building or development | job_site | Where the lift takes place
    town: Town of the job | locality | The settlement the site is in
    load_weight: Number the load weighs | load | The thing's weight without unit
    weight_unit: Unit of weight | unit | Tonnes, kilos or similar
    rated_limit: Most the crane can lift | max_capacity | The rated capacity without unit
  texts: |
    need a [spider|crane_kind] crane at [The Old Biscuit Works|site_name]
    The beam is [4.2|load_weight] [tonnes|weight_unit] and she's rated for [5|rated_limit].
    Has [Up You Go Plant|hire_firm] got a [Hebewerk Stein|crane_maker] [Long Reach 90|crane_model]?
    Foreman Declan wants [Shona Mbatha|operator] in the cab.
    [one riverside walk|site_name] [Reading|town] [tower|crane_kind] crane dismantle
    It's a Bubblejoy hot tub, about [400|load_weight] [kg|weight_unit].
    what does the [mantis compact|crane_model] cost for a week
    The boom must reach 32 metres, so probably a [crawler|crane_kind].
    anything in [Dunedin|town] with a capacity of [60|rated_limit] [t|weight_unit]
    Is [piotr|operator] ticketed for [Iron Stork|crane_maker] machines?
    Merriman Homes are the builders, and the crane is from [hook line and lifter|hire_firm].
    Cancel [Court of the Three Elms|site_name], the ground is too soft.
    Bring the [Goliath Junior 2|crane_model] in by Mill Road.
    [Giraffe Hire|hire_firm] [mobile|crane_kind] crane with [Len|operator] as usual
- domain: passenger lift maintenance
  fields:
    lift_kind: Sort of lift | type | Hydraulic, goods, platform or similar
    lift_model: Name of the lift model | model | What the installation is sold as
    lift_maker: Company that made the lift | lift_manufacturer | Whose plate is in the car
    service_firm: Company that maintains it | contractor | Who holds the service contract
    engineer: Person sent to fix it | mechanic | The individual attending
    building: Named building it is in | premises | The block or tower
    stuck_floor: Floor where it has stopped | floor | The level the car is at
    top_floor: Highest floor it serves | highest_level | How far up the lift goes
    symptom: Word for how it misbehaves | fault | Juddering, noisy or similar
  texts: |
    stuck at [4|stuck_floor] in [Tower of the Winds|building], nobody inside
    The [Ascenda|lift_maker] [Smooth Operator 630|lift_model] is [juddering|symptom] again.
    does [Ups and Downs Ltd|service_firm] cover [hydraulic|lift_kind] lifts
    Mrs Abara in flat 19 says it's [noisy|symptom].
    It serves up to [22|top_floor] but has died at [17|stuck_floor].
    [Radek|engineer] is on his way to [number one the crescent|building].
    The [goods|lift_kind] lift was carrying 8 Coolbox fridges.
    parts for a [wendt and hollis|lift_maker] [paternoster|lift_kind], any hope?
    Keystone Lettings manage it, but [level best lifts|service_firm] do the servicing.
    Can the [City Climber|lift_model] be extended to a top floor of [nine|top_floor]?
    [Comfort Eze|engineer] is held up in Croydon.
    [Mercy House West|building] [platform|lift_kind] lift [slow|symptom] since Monday
    car is sitting at the [mezzanine|stuck_floor], been there 40 minutes
    Ask [Vertical Hold|service_firm] to send [jo|engineer], she knows it.
- domain: wind farm operations
  fields:
    wind_farm: Name of the whole site | site | Which wind farm is meant
    turbine_name: Name given to one turbine | unit_nickname | What the single machine is called
    turbine_model: Model of turbine | model | The product name of the machine
    turbine_maker: Company that built the turbine | manufacturer | Who supplied it
    technician: One person sent up | climber | The individual doing the work
    crew_name: Named work team | crew | The group assigned
    output: Number being generated | power | Present output without unit
    power_unit: Unit of power | unit | Megawatts or kilowatts
    output_limit: Most it is allowed to generate | export_cap | The curtailment ceiling without unit
    sort_order: Word that ranks the turbines | order | Which machines are listed first
  texts: |
    cap [Moor of the Seven Stones|wind_farm] at [30|output_limit] [MW|power_unit]
    The one the kids named [Sir Spins a Lot|turbine_name] is making [850|output] [kW|power_unit].
    [Nordlicht Energie|turbine_maker] [Tall Order 150|turbine_model] gearbox bulletin
    It's blowing 19 metres a second, so [Catriona|technician] stays on the ground.
    send the [night herons|crew_name] out to [outer dowsing bank two|wind_farm]
    Rank the [Gale and Gantry|turbine_maker] machines, [least productive|sort_order] first.
    Landowner Mr Baird says turbine [whistling jenny|turbine_name] keeps him awake.
    we're at [42|output] with a ceiling of [45|output_limit]
    The boat Sea Urchin is waiting for [Blade Runners North|crew_name].
    Has [Emeka Udo|technician] been trained on the [big quiet 4|turbine_model]?
    Brightgrid pays 70 pounds an hour for standby at [Hill of Crows|wind_farm].
    which is the [oldest|sort_order] turbine we still run
    A buzzard is nesting by the turbine called [Don Quixote's Revenge|turbine_name].
    [lars|technician] is joining [Rope Team C|crew_name] next rotation
- domain: building stone yard
  fields:
    stone_kind: Sort of rock | rock_type | Granite, slate, limestone or similar
    trade_name: Name one stone is sold under | product | The commercial name of the stone
    quarry: Named quarry it comes from | source_quarry | The pit where it is cut
    origin_region: County or province it comes from | region | The area of origin
    origin_country: Country it comes from | country | The nation of origin
    delivery_town: Town it is to be delivered to | destination | Where the load is going
    quantity: Number ordered | amount | How much, without the unit
    quantity_unit: Measure of the order | stone_order_unit | What the amount of stone is counted in
    finish: Word for the surface | surface | Honed, riven, flamed or similar
  texts: |
    [twelve|quantity] [tonnes|quantity_unit] of [Dove in the Rain|trade_name] to [Kendal|delivery_town]
    Is the [riven|finish] [slate|stone_kind] from [Galicia|origin_region]?
    has [Hole of the Winds|quarry] reopened since the flood
    Architect Simone Adler has specified [honed|finish] throughout.
    [black as your hat|trade_name] [granite|stone_kind] [Zimbabwe|origin_country] sample
    It has to match the [limestone|stone_kind] on Wells Cathedral.
    We need [85|quantity] [square metres|quantity_unit], all from [top bed number 3|quarry].
    nothing from [china|origin_country] this time, the client is fussy
    Rockhaul can't reach [Dolgellau|delivery_town] with a 44 tonne lorry.
    What [sandstone|stone_kind] do you carry from [Yorkshire|origin_region]?
    Will Sealtite darken [Honey of the Cotswolds|trade_name]?
    [Cava del Monaco Bianco|quarry] [Tuscany|origin_region] [marble|stone_kind] lead times
    [3|quantity] [pallets|quantity_unit] were left outside The Plough by mistake.
    Can [winter wheat|trade_name] be [flamed|finish] before it goes to [Ely|delivery_town]?
- domain: thatching jobs
  fields:
    thatch_material: Plant the roof is covered with | material | Water reed, long straw or similar
    building_kind: Sort of building | type | Cottage, barn, pub or similar
    house_name: Name of the property | property | What the house is called
    thatcher: One person doing the thatching | craftsperson | The individual on the roof
    thatching_firm: Company doing the thatching | contractor | The business that has the job
    householder: Person who owns the roof | client | The individual paying for it
    village: Village the roof is in | locality | The settlement of the job
    county: County the roof is in | region | The shire of the job
    bundle_count: Number of bundles needed | bundles | How many to order
    cost_limit: Most the owner will pay | budget | The ceiling on the quote
  texts: |
    [Dun Roamin at Last|house_name] needs [900|bundle_count] bundles of [water reed|thatch_material]
    a [barn|building_kind] in [Avebury|village] [Wiltshire|county], north side only
    [Mrs Okafor-Hill|householder] won't go above [£18,000|cost_limit].
    The [long straw|thatch_material] is coming from Poland.
    can [Jethro|thatcher] start on [the house that jack sold|house_name]
    Has [The Last Straw and Sons|thatching_firm] ever worked in [Suffolk|county]?
    Conservation officer Tim Reece insists on [heather|thatch_material].
    [pub|building_kind] [Cat and Custard Pot|house_name] ridge is slipping
    The roof is 140 square metres, call it [1500|bundle_count] bundles.
    [Bryony Tapp|thatcher] has quoted [colonel ashby|householder] for the porch.
    Hearthsafe Insurance want the [cottage|building_kind] inspected.
    Get [ridge and spar|thatching_firm] to patch it for [2000 pounds|cost_limit] or less.
    Jackdaws have wrecked a roof in [Adare|village], says the Limerick Bugle.
    Is [Two Hoots|house_name] the one [Ansgar|thatcher] did?
- domain: wood stove showroom
  fields:
    stove_kind: Sort of stove | type | Inset, freestanding, boiler or similar
    stove_model: Name of the stove model | model | What the stove is sold as
    stove_maker: Company that makes the stove | brand | The foundry behind it
    fitting_firm: Company that installs it | installer | Who puts the stove in
    heat_output: Number for the wanted heat | output | The rating without its unit
    output_unit: Unit of heat output | unit | Kilowatts or BTU
    output_limit: Greatest heat output acceptable | max_output | The number the rating must stay under
    style: Word for how it should look | appearance | Modern, rustic or similar
    sort_order: Word that ranks the stoves | order | Which are shown first
  texts: |
    is the [Little Wenlock Owl|stove_model] on display
    a [modern|style] [inset|stove_kind] stove, about [4|heat_output] [kW|output_unit]
    It has to stay under [5|output_limit] or we need a vent.
    Our sweep, Mr Tolliver, speaks well of stoves by [Iron Hen Foundry|stove_maker].
    [most efficient|sort_order] [boiler|stove_kind] stoves first
    Can [Flue and Far Between|fitting_firm] install a [jernovn nord|stove_maker] [long winter 8|stove_model]?
    The room is 30 square metres and I like [rustic|style].
    [40,000|heat_output] [BTU|output_unit] ideally, [50,000|output_limit] tops
    Will the [Heart of the House|stove_model] burn Blazebrick logs?
    who fitted yours, was it [warm regards ltd|fitting_firm]
    something [freestanding|stove_kind] for a narrowboat called Second Wind
    Sort [Ash and Ember Works|stove_maker] by [smallest|sort_order].
    We saw [the black pudding|stove_model] in a holiday let in Skye.
    Nothing too [ornate|style], and [seven|output_limit] [kilowatts|output_unit] at most.
- domain: water well drilling
  fields:
    well_kind: Sort of well | type | Borehole, hand-dug, artesian or similar
    well_name: Name given to one well | well | What that water point is called
    drilling_firm: Company that drills | contractor | The business with the rig
    pump_brand: Company that makes the pump | pump_maker | Whose pump goes in
    village: Village the well serves | settlement | The town or village named
    district: District or province of the well | region | The wider administrative area
    country: Country of the well | well_country | Which country it is in
    depth: Number for the depth reached | drilled_depth | How deep it is, without unit
    depth_unit: Unit of depth | unit | Metres or feet
    depth_limit: Deepest the permit or budget allows | max_depth | The number at which drilling must stop
    water_quality: Word for what the water is like | water | Brackish, clear or similar
  texts: |
    struck [clear|water_quality] water at [62|depth] [metres|depth_unit]
    [Gift of the Long Rains|well_name] needs a new [Steady Arm|pump_brand] handle.
    We're at [280|depth] and the permit ends at [300|depth_limit] [feet|depth_unit].
    Donors in Denmark paid for the [borehole|well_kind] at [Mwanga|village].
    does [Deep Down Drilling|drilling_firm] work in [Malawi|country]
    Geologist Ruth Amoah expects it to be [brackish|water_quality].
    [Kaya|village] [Sanmatenga|district] [Burkina Faso|country] survey results
    stop at [90|depth_limit] whether it's wet or not
    [old number four|well_name] gives 20 litres a minute
    Is a [pompes du sahel|pump_brand] any good on a [hand-dug|well_kind] well?
    The Women's Water Committee chose [bit and bucket ltd|drilling_firm].
    any [artesian|well_kind] wells recorded in [Queensland|district]
    [The Widow's Blessing|well_name] has gone [cloudy|water_quality] since the storm.
    Our Terramax rig is stuck outside [Lodwar|village], where the next well goes.
- domain: snow plough dispatch
  fields:
    vehicle_name: Name painted on one vehicle | plough_name | What that truck is called
    vehicle_kind: Sort of vehicle | type | Gritter, blower, grader or similar
    driver: Person driving it | operator | The individual in the cab
    contractor: Company doing the clearing | clearing_firm | The outside business hired
    road_name: Named road or pass to clear | route | The street that needs ploughing
    landmark: Named building to clear around | site | The school, hospital or station
    town: Town to be cleared | town_to_clear | The settlement that needs ploughing
    own_location: Word for where the caller is | vicinity | Here or a like phrase with no name
    snow_depth: Number for how deep the snow is | depth | The depth without its unit
    depth_unit: Unit of snow depth | unit | Inches, feet or centimetres
  texts: |
    where has [Salt of the Earth 2|vehicle_name] got to
    we've had [14|snow_depth] [inches|depth_unit] [here|own_location] and no plough
    Send the [blower|vehicle_kind] up [Rest and Be Thankful|road_name].
    Councillor Haig is complaining about [Our Lady of the Snows Hospital|landmark].
    [Ingeborg|driver] takes [blizzard of oz|vehicle_name] tonight.
    Can [Drift Away Services|contractor] cover [Braemar|town]?
    Load 6 tonnes of Thawfast on the [gritter|vehicle_kind].
    [cemetery hill road|road_name] [Stowe|town] [40|snow_depth] [cm|depth_unit] and drifting
    is anything working in [my neighbourhood|own_location] yet
    A Freshway lorry has jackknifed on [Avenue of the Pines|road_name].
    Get [Marv Tibbets|driver] to do the front of [Union Station|landmark] first.
    Pupils in Oslo suggested the name [Scoop There It Goes|vehicle_name].
    [north forty haulage|contractor] [grader|vehicle_kind] has broken a chain
    It's minus 20 with [two|snow_depth] [feet|depth_unit] on the ground.
- domain: veteran tree register
  fields:
    tree_name: Name that one tree is known by | tree | What the individual tree is called
    species: Kind of tree | tree_kind | Oak, yew or another species
    recorder: Person who measured it | surveyor | The individual who sent the record
    recording_group: Society that surveyed it | survey_group | The body of volunteers
    park: Named park, wood or churchyard | site | The grounds it stands in
    village: Town or village it is in | locality | The nearest settlement
    county: County it is in | region | The wider area
    own_area: Word for where the speaker is | vicinity | Nearby, here or similar
    girth: Number measured round the trunk | circumference | The girth without unit
    girth_unit: Unit of the girth | girth_measure | What the girth is measured in
    condition: Word for the tree's state | health | Hollow, dying, thriving or similar
    sort_order: Word that ranks the trees | order | Which trees come first
  texts: |
    is the [Old Man of the Ford|tree_name] still standing
    [hollow|condition] [yew|species] [7.4|girth] [metres|girth_unit] round
    the [oldest|sort_order] trees [nearby|own_area] for a Sunday walk
    They say King Charles hid in an [oak|species] at [Boscobel|village].
    [Temperance Ngata|recorder] has remeasured [seven sisters and a cousin|tree_name].
    Have the [Hedge and Holloway Society|recording_group] done [Forest of Bere|park]?
    It's 31 metres tall and [thriving|condition].
    [Crowhurst|village] [Surrey|county] records from [alun bevan|recorder]
    Stumps R Us have been asked to fell [The Whispering Beech|tree_name].
    [sweet chestnuts|species] in [Herefordshire|county], [fattest|sort_order] first
    Park at the Fox Inn and walk into [Deer Leap Wood|park].
    I make it [22|girth] [ft|girth_unit], and it's right [here|own_area].
    the [tuesday tape measurers|recording_group] found beefsteak fungus on it
    Mark [Gog the Younger|tree_name] in [bishop's meadow|park] as [fallen|condition].
- domain: commemorative plaques
  fields:
    honoured_person: Person the plaque remembers | subject | The individual commemorated
    honoured_group: Group the plaque remembers | commemorated_body | The band, team or workforce commemorated
    occupation: What the subject was known as | profession | Poet, engineer or another calling
    work_title: Title of a work named on the plaque | famous_work | The book, song or painting mentioned
    sponsor_society: Organisation that puts the plaque up | erected_by | Who pays for it
    foundry: Firm that makes the plaque | plaque_maker | Who casts or fires it
    building: Named building it is fixed to | site | The house or hall that bears it
    town: Town it is in | plaque_town | The settlement where the plaque is
    own_area: Word for where the speaker is | vicinity | Here, nearby or similar
  texts: |
    a plaque for [poet|occupation] [Ada Winterbourne|honoured_person] is long overdue
    It should say she wrote [The Weight of Small Birds|work_title] at [Tollgate House|building].
    any plaques to [engineers|occupation] around [here|own_area]
    Mayor Dunphy will unveil the one to the [Match Girls of Mill Street|honoured_group].
    [Civic Pride and Prejudice|sponsor_society] are paying, [Bright Metal Castings|foundry] are making it.
    [hall of the ropemakers|building] [Chatham|town] plaque is unreadable
    [Ignatius Bell|honoured_person] died in Trieste, but the plaque goes up in [Cork|town].
    Is there one for [the four flat tyres|honoured_group], who recorded [nothing doing tuesday|work_title]?
    It's 50 cm across and [kiln and letter|foundry] want six weeks.
    what has the [League of Forgotten Women|sponsor_society] put up [nearby|own_area]
    The tenant, Mr Sousa, doesn't want tourists outside [Number 9 The Shambles|building].
    [boxer|occupation] [kid mahogany|honoured_person] [Salford|town] wording for approval
    I saw in the Evening Argus that a [midwife|occupation] is getting one.
    Check the spelling of [Sonata for 3 Bicycles|work_title] before it's cast.
- domain: flag makers
  fields:
    flag_kind: Sort of flag | type | Pennant, banner, bunting or similar
    flag_name: Proper name of a flag design | design | What that flag is known as
    flag_country: Country whose flag is wanted | national_flag | The nation it stands for
    flag_region: State, county or province whose flag is wanted | regional_flag | The area within a country it stands for
    flag_city: City whose flag is wanted | civic_flag | The town it stands for
    customer_group: Organisation placing the order | customer | The club or firm buying
    length: Number for the wanted length | size | How long, without the unit
    length_unit: Unit of the length | unit | Yards, feet or metres
    length_limit: Longest flag the pole will take | max_length | The upper limit without unit
    fabric: Cloth it is made of | material | Polyester, wool or similar
  texts: |
    do you have [Bhutan|flag_country] in [polyester|fabric]
    A [Jolly Roger|flag_name], [two|length] [yards|length_unit], for the [Puddle Pirates Sailing Club|customer_group].
    Send the [Northumberland|flag_region] flag to my son in Australia.
    [20|length] [metres|length_unit] of [cotton|fabric] [bunting|flag_kind]
    Is [Chicago|flag_city] the one with four red stars?
    our pole takes [6|length_limit] [ft|length_unit] at most
    Ambassador Reyes visits Friday and we have no flag for [Paraguay|flag_country].
    [sisters of the open road|customer_group] want a [silk|fabric] [banner|flag_kind]
    Commodore Ashby has ordered the [Blue Peter|flag_name] hoisted at 8.
    One each of [Bavaria|flag_region] and [Munich|flag_city], sewn not printed.
    Will a [pennant|flag_kind] survive the wind on Tiree?
    I'd like [3|length], but the bracket's maximum is [2.5|length_limit].
    is the [star of the sea and plough|flag_name] design in Flags Illustrated
    [Hotel of the Four Nations|customer_group] [Wales|flag_country] [table flags|flag_kind] reorder
- domain: tartan weaving mill
  fields:
    tartan_name: Name of the pattern | sett | What the tartan is registered as
    garment_kind: Thing to be made from it | item | Kilt, sash, blanket or similar
    weaving_mill: Firm that weaves the cloth | weaver | Which mill makes it
    pattern_designer: Person who designed the tartan | designer | Who drew up the sett
    wearer: Person it is being made for | customer | The individual who will wear it
    wearer_group: Band or society it is being made for | organisation | The group to be dressed
    cloth_length: Number for how much cloth | yardage | The length without its unit
    length_unit: Unit of the cloth length | cloth_length_unit | What the cloth is measured in
    shade: Word for the colouring | colourway | Ancient, muted, weathered or similar
  texts: |
    [eight|cloth_length] [yards|length_unit] of [Mist over the Minch|tartan_name], [weathered|shade]
    a [kilt|garment_kind] for [Fraser Oyelaran|wearer] by June
    Does [Loom of the Isles|weaving_mill] still weave [pride of the co-op|tartan_name]?
    My gran was from Skye, so maybe a [sash|garment_kind]?
    [Pipes and Drums of Otago South|wearer_group] prefer the [muted|shade] colours.
    [Elspeth Rahman|pattern_designer] designed it for the Year of Coasts.
    [warp weft and wallace|weaving_mill] [Black Loch No 2|tartan_name] [ancient|shade] swatch
    [Callum|wearer] has a 38 inch waist.
    Is [3|cloth_length] [metres|length_unit] enough for [trews|garment_kind]?
    ask [d. m. strachan|pattern_designer] to draw one up for the [reel deal dancers|wearer_group]
    Will [Stag at Closing Time|tartan_name] clash with a Harbottle tweed jacket?
    [Isla|wearer] wants the [shawl|garment_kind] in [modern|shade] colours.
    The minister, Mr Geddes, recommended [Three Burns Mill|weaving_mill].
    how many [blankets|garment_kind] would [60|cloth_length] [m|length_unit] make
- domain: leather hide merchants
  fields:
    hide_kind: Animal the leather is from | animal | Calf, goat, deer or similar
    leather_name: Name one leather is sold under | article | The tannery's name for that line
    tannery: Firm that tans it | maker | Who produces the leather
    tannery_town: Town where it is tanned | town | The settlement of the tannery
    tannery_country: Country where it is tanned | country | The nation of the tannery
    thickness: Number for the wanted thickness | substance | How thick, without unit
    thickness_unit: Unit of thickness | thickness_measure | What the thickness is measured in
    thickness_limit: Thickest that is usable | max_thickness | The number it must not exceed
    temper: Word for how it feels | handle | Supple, firm or similar
    sort_order: Word that ranks the hides | order | Which are listed first
  texts: |
    [supple|temper] [goat|hide_kind] at [1.2|thickness] [mm|thickness_unit]
    Is [Saddler's Sunday Best|leather_name] from [Oak Bark and Patience|tannery]?
    my machine won't sew more than [8|thickness_limit] [oz|thickness_unit]
    I'm making 12 wallets and fancy [kangaroo|hide_kind].
    [Igualada|tannery_town] [Spain|tannery_country] offcuts, [largest|sort_order] first
    Will Fenwick's dye take on [butter wouldn't melt|leather_name]?
    [conceria dei due fiumi|tannery] [Old Library 7|leather_name] [calf|hide_kind] in stock?
    Split it to [2|thickness], and definitely not over [2.4|thickness_limit].
    Post something [firm|temper] to my workshop in Ghent.
    who still tans in [Walsall|tannery_town] these days
    My teacher Hiroko only buys hides tanned in [Japan|tannery_country].
    Show the [cheapest|sort_order] [deer|hide_kind] you have.
    The side from the [red pit company|tannery] measured 22 square feet.
    is [Bridle of the Border|leather_name] too [stiff|temper] for a bag strap
- domain: glassblowing hot shop
  fields:
    object_kind: Sort of thing being blown | item | Vase, tumbler, bauble or similar
    series_title: Name of an artist's series | collection | What the body of work is called
    colour_name: Trade name of the colour bar | colour | What the coloured glass is sold as
    colour_maker: Company that makes the colour | supplier | Whose colour bar it is
    glassblower: Person who makes the piece | gaffer | The individual at the bench
    class_group: Party taking a lesson | visiting_group | The club or firm booked in
    kiln_temperature: Number to hold the kiln at | set_point | The wanted heat without unit
    temperature_unit: Unit of the heat | unit | Degrees or a named scale
    temperature_limit: Heat the kiln must not pass | max_temperature | The upper limit without unit
  texts: |
    hold the annealer at [510|kiln_temperature] [C|temperature_unit] overnight
    [Marek Dvorsky|glassblower] is making [bowls|object_kind] for his series [What the River Kept|series_title].
    [Farbglas Lindner|colour_maker] [Blood of the Plum|colour_name] is nearly gone.
    Gallery owner Tess wants 6 more [vases|object_kind].
    the [hen party from accounts|class_group] will do [baubles|object_kind]
    the colour [egg yolk no 12|colour_name] burns out above [1100|temperature_limit] [degrees|temperature_unit]
    Is the [empty rooms|series_title] series going to Murano?
    Set [960|kiln_temperature] with a cut-out at [1000|temperature_limit].
    [Sunniva|glassblower] has dropped the Steelbeak jacks in the bucket.
    Does [rod and frit|colour_maker] do anything like [Storm at Teatime|colour_name]?
    Gas is up 30 percent, so charge the [Old Girls of St Hilda|class_group] more.
    [Breath Studies 3|series_title] [paperweight|object_kind] cracked on the punty
    a [goblet|object_kind] engraved for Councillor Pham
    can [teo|glassblower] teach [Young Makers of the Docks|class_group] on Saturday
- domain: blacksmith commissions
  fields:
    item_kind: Sort of ironwork | item | Gate, poker, railing or similar
    pattern_name: Name of a design in the pattern book | design | What the smith calls that pattern
    forge_name: Business doing the work | smithy | Which forge is meant
    smith: Person doing the forging | blacksmith | The individual at the anvil
    client_person: Individual who ordered it | customer | The person paying
    client_body: Organisation that ordered it | client_organisation | The council, parish or firm paying
    metal: Metal it is made from | material | Wrought iron, bronze or similar
    width: Number for the wanted width | span | How wide, without unit
    width_unit: Unit of the width | span_unit | What the width is measured in
    budget_limit: Most the client will pay | max_price | The ceiling on the cost
  texts: |
    a [gate|item_kind] in [Brambles Gone Mad|pattern_name], [four|width] [feet|width_unit] across
    [Dr Lindiwe Moyo|client_person] can go to [£750|budget_limit].
    Does [Strike While It's Hot|forge_name] work in [bronze|metal]?
    The [weathervane|item_kind] should look like our dog Pickle.
    give the job for [Friends of the Old Lock|client_body] to [Hob|smith]
    [Astrid|smith] has bought a 200 pound Hammerfast anvil.
    [mild steel|metal] [fire basket|item_kind] [knot of eels|pattern_name] quote
    The opening is [900|width] [mm|width_unit] wide and 2 metres high.
    Has [little snoring parish council|client_body] approved [Scroll No 14|pattern_name]?
    copy the [railings|item_kind] outside Somerset House
    [sparks and daughters|forge_name] said [wrought iron|metal] would blow our [$2000|budget_limit] cap
    [Mr Featherstone|client_person] wants [caleb|smith] and nobody else.
    Zinco will galvanise it once [The Crooked Nail|forge_name] is done.
    Two [hinges|item_kind] for the [Abbey of the Holy Thorn|client_body], no rush.
- domain: squeezebox dealers
  fields:
    instrument_kind: Sort of free-reed instrument | type | Melodeon, concertina, accordion or similar
    model_name: Name of the model | model | What the instrument is sold as
    maker: Firm that built the instrument | brand | The name on the grille
    reed_maker: Firm that made the reeds | reed_brand | Whose reeds are inside
    made_in_town: Town where it was built | town | The settlement of the factory
    made_in_country: Country where it was built | country | The nation of the factory
    former_player: One person who used to play it | previous_owner | The musician it belonged to
    former_band: Group it was played in | band | The ensemble that used it
    price_limit: Most the buyer will pay | budget | The highest acceptable price
    tone: Word for how it sounds | voice | Mellow, bright or similar
  texts: |
    a [mellow|tone] [concertina|instrument_kind] for up to [£1200|price_limit]
    [Fratelli Bellandi|maker] [Voice of the Valley|model_name] with [Ancia d'Oro|reed_maker] reeds
    Was this really [Blind Tom Hanratty|former_player]'s box in [The Ditch Jumpers|former_band]?
    I play Irish tunes and need a [melodeon|instrument_kind].
    anything built in [Klingenthal|made_in_town], [Germany|made_in_country]
    The [pocket rocket 2|model_name] has 21 buttons, yes?
    Who made the reeds, was it [tongue and plate|reed_maker]?
    My teacher Maeve finds [Bellows and Bright|maker] too [harsh|tone].
    [bandoneon|instrument_kind] once toured with [orquesta del último tranvía|former_band]
    Can you ship one made in [Italy|made_in_country] to Chile?
    is [900 euros|price_limit] enough for a [Morning Lark Deluxe|model_name], it's all I have
    It sounds so [sweet|tone] on The Rambling Pitchfork.
    [castelfidardo|made_in_town] [piano accordion|instrument_kind] from the estate of [yvette marchal|former_player]
    Does [house of the four winds|maker] still answer letters?
- domain: ballroom competition entries
  fields:
    dance_kind: Which dance it is | dance | Foxtrot, rumba or another style
    music_title: Title of the tune danced to | song | What the track is called
    orchestra: Group that plays the music | band | The ensemble on the recording
    dancer: One person competing | competitor | An individual on the floor
    formation_team: Group competing together | team | Name of a formation side
    dance_school: Studio they train at | school | The business that teaches them
    contest_name: Name of the competition | event | What the championship is called
    placing: Position they finished in | rank | Where they came
    field_size: Number of entries in the round | out_of | How many competed in all
  texts: |
    [Lorcan|dancer] and [Bea Tanaka|dancer] came [third|placing] of [24|field_size]
    we'll [foxtrot|dance_kind] to [Moonlight on the Ring Road|music_title]
    Enter [Sequins of Events|formation_team] for [Stars of the North 2032|contest_name].
    Adjudicator Miss Fontaine hated our [tango|dance_kind].
    Is there a strict tempo version by [Reg Ollery and His Night Owls|orchestra]?
    [best foot forward|dance_school] has moved to a studio in Preston
    [rumba|dance_kind] [one more and then home|music_title] [the velvet nine|orchestra] too slow
    Couple 118 finished [2nd|placing], not bad.
    Only [seven|field_size] entries for the [Golden Slipper of Kent|contest_name] this year.
    [Oksana Hale|dancer]'s dress from Glitter and Grace hasn't come.
    does the [gliding accountants|formation_team] train at [Two Left Feet Academy|dance_school]
    Is [last waltz by the sea|contest_name] still held in the Winter Gardens?
    Swap the [quickstep|dance_kind] music to [Tango for a Tuesday|music_title], odd as it sounds.
    [dmitri|dancer] has never been placed higher than [fifth|placing]
- domain: yurt makers
  fields:
    shelter_kind: Sort of tent | type | Yurt, tipi, bell tent or similar
    model_name: Name of one model | model | What that tent is sold as
    maker: Workshop that builds it | brand | The firm making the tent
    pitch_site: Named farm or campsite where it will stand | site | The grounds it is going to
    pitch_region: County or province where it will stand | region | The wider area it is going to
    pitch_country: Country where it will stand | country | The nation it is going to
    diameter: Number for the wanted width | size | How far across, without unit
    diameter_unit: Unit of the width | unit | Feet or metres
    diameter_limit: Widest that the plot allows | max_diameter | The number it cannot exceed
    quality: Word for what it should be like | trait | Insulated, portable or similar
  texts: |
    an [insulated|quality] [yurt|shelter_kind], [18|diameter] [feet|diameter_unit] across
    How long does the [Room with No Corners|model_name] take to put up?
    The deck at [Field of the Three Hares|pitch_site] allows [6|diameter_limit] [metres|diameter_unit] at most.
    I slept in one in Kyrgyzstan and want my own in [Powys|pitch_region].
    does [Round the Houses|maker] deliver to [Portugal|pitch_country]
    Will a Hotpot stove fit the [little nomad 12|model_name]?
    [ash and canvas|maker] [Steppe Mother|model_name] [5|diameter] [m|diameter_unit] price
    It's for 14 yoga students, so something [airy|quality].
    We hoped for [24|diameter], but planning says [20|diameter_limit] maximum.
    [tipi|shelter_kind] for [no signal farm|pitch_site] [Asturias|pitch_region]
    Our neighbour Gwen has a [bell tent|shelter_kind] that leaks.
    Is the cover [stormproof|quality] enough for [Iceland|pitch_country]?
    [The Felt and Lattice Company|maker] were on Grand Sheds last week.
    which [dome|shelter_kind] would cope with winter in [Vermont|pitch_region]
- domain: busking permits
  fields:
    solo_performer: One person applying | busker | The individual who will perform
    group_name: Band or troupe applying | act_group | The name of several performing together
    act_kind: Sort of act | performance_type | Juggling, living statue, folk or similar
    pitch_landmark: Named square, station or monument | pitch | The exact spot to perform at
    city: Town the permit is for | permit_town | The settlement they will perform in
    own_location: Word for where the speaker stands | vicinity | Here, this corner or similar
    volume: Number measured for loudness | sound_reading | How loud it was, without unit
    volume_unit: Unit of loudness | unit | Decibels, however written
    volume_limit: Loudest that is permitted | max_volume | The noise ceiling without unit
  texts: |
    am I allowed to play [here|own_location] after six
    [Five Men and a Tuba|group_name] want the pitch at [Buttercross|pitch_landmark], [Winchester|city].
    You were at [88|volume] [dB|volume_unit] and the limit is [75|volume_limit].
    Warden Briggs moved the [living statue|act_kind] along.
    renew [Esperanza Quill|solo_performer] for [fire juggling|act_kind]
    [the unpaid interns|group_name] have played Wonder of You 9 times today
    Is [Fountain of the Four Rivers|pitch_landmark] taken on Saturdays?
    [galway|city] noise cap, is it [80|volume_limit] [decibels|volume_unit]
    I'm from Naples and want to do [opera|act_kind] in [Bath|city].
    [one man and his loop pedal|solo_performer] measured [71|volume], which is fine
    Pemberton's Shoes complained about [Jun Takeda|solo_performer] again.
    Who has [this corner|own_location] next, is it [Daughters of the Dustbin|group_name]?
    My Roadcub amp died outside [King's Cross Station|pitch_landmark].
    [mime|act_kind] [Monsieur Rien|solo_performer] [Edinburgh|city] one week
- domain: public petitions
  fields:
    petition_title: Title of the petition | campaign | What the appeal is headed
    topic: Subject area in plain words | category | Transport, housing or similar
    starter_person: Individual who started it | author | The person behind the petition
    starter_group: Organisation that started it | campaign_group | The body of people behind it
    addressee: Authority it is sent to | recipient | The council or ministry asked to act
    town: Town to search for petitions in | locality | A settlement named outside any title or body
    own_area: Word for where the speaker lives | vicinity | Here, locally or similar
    signature_count: Signatures gathered so far | signatures | How many have signed
    signature_goal: Signatures needed in all | target | The number being aimed for
    owner_word: Possessive word for whose petition it is | whose | My, our or similar, outside a title
    sort_order: Word that ranks the petitions | order | Which are listed first
  texts: |
    sign me up to [Save Our Lido|petition_title]
    [our|owner_word] petition has [4,212|signature_count] of [5,000|signature_goal]
    anything about [housing|topic] going on [locally|own_area]
    Reporter Ian Voss rang about [bring back the number 9|petition_title].
    Did [Parents Against Puddles|starter_group] deliver theirs to the [Ministry of Transport|addressee]?
    [fastest growing|sort_order] petitions in [Stirling|town] this week
    [Hortense Mbeki|starter_person] started it after waiting 50 minutes for a bus.
    [Let Leeds Sleep|petition_title] needs [ten thousand|signature_goal] to be debated.
    Share [my|owner_word] petition on Chatterbox for me.
    the [quiet streets alliance|starter_group] [cycling|topic] petitions, [newest|sort_order] first
    We got to [860|signature_count] standing outside Foodhall.
    Has [Norfolk County Council|addressee] answered the one [mr fenn|starter_person] began?
    cousin Ada asks if anyone round [here|own_area] cares about [libraries|topic]
    Close [A Bench for Every Hill|petition_title] at [312|signature_count], we've won.
- domain: time capsule registry
  fields:
    capsule_name: Name given to the capsule | capsule | What the deposit is called
    container_kind: Sort of container | vessel | Steel tube, biscuit tin or similar
    container_maker: Company that made the container | manufacturer | Whose box or tube it is
    depositor_person: Individual who buried it | depositor | The one person who sealed it
    depositor_group: Class, club or firm that buried it | depositing_body | The group that sealed it
    landmark: Named building or monument it lies under | burial_site | The exact place it is hidden
    town: Town it is buried in | locality | The settlement that is named
    country: Country it is buried in | burial_country | Which country it lies in
    wait_length: Number for how long it stays sealed | term | The wait without its unit
    wait_unit: Unit of the wait | unit | Years, decades or centuries
  texts: |
    register [Hello from the Slow Years|capsule_name], sealed for [50|wait_length] [years|wait_unit]
    a [biscuit tin|container_kind] somewhere under the [Clock of the Three Kings|landmark]
    Did [Class 5 of Marsh Lane|depositor_group] use a [Forever and a Day|container_maker] [steel tube|container_kind]?
    [Wilhelmina Strand|depositor_person] put in a copy of The Daily Lantern.
    capsules in [Tartu|town] [Estonia|country] due to be opened
    Builders from Hardcastle Ltd dug up [do not open till we're sorry|capsule_name].
    leave it [two|wait_length] [centuries|wait_unit], we won't mind
    The [glass jar|container_kind] holds 40 letters and a coin from Peru.
    Is [keepsafe vaults|container_maker] still honouring its guarantee?
    the [last shift at number 2 pit|depositor_group] [Miners' Welfare Hall|landmark] [Ashington|town] exact spot unknown
    Mayor Ito will open the one [sol abrams|depositor_person] buried.
    How many are registered in [Uruguay|country]?
    [Message 2100|capsule_name] is 3 feet down, bring a spade.
    [Teodor|depositor_person] wants his under [Central Library|landmark] for [three|wait_length] [decades|wait_unit].
- domain: juggling prop shop
  fields:
    prop_kind: Sort of juggling prop | type | Clubs, rings, diabolo or similar
    model_name: Name of one product | model | What that prop is sold as
    brand: Company that makes the prop | manufacturer | Whose prop it is
    pattern_name: Name of a trick or pattern | trick | The move the juggler is learning
    quantity: Number of props wanted | count | How many to buy
    weight: Number for each prop's weight | prop_weight | How heavy, without unit
    weight_unit: Unit of the weight | unit | Grams or ounces
    weight_limit: Heaviest prop acceptable | max_weight | The number the weight must stay under
    quality: Word for what the prop should be like | trait | Soft, glowing or similar
  texts: |
    [five|quantity] [Drop It Like It's Yours|model_name] [beanbags|prop_kind] please
    What's best for learning [Mills Mess|pattern_name], something [soft|quality]?
    [gravity and sons|brand] [clubs|prop_kind] at [210|weight] [g|weight_unit]
    My record is 300 catches with [rings|prop_kind].
    nothing over [120|weight_limit] [grams|weight_unit], my wrists complain
    Does [Up in the Air Co|brand] still make the [night owl 3|model_name]?
    I need [three|quantity] by the convention in Toulouse.
    a [glowing|quality] [diabolo|prop_kind] that can handle [Around the World|pattern_name]
    Silvio the Unsteady uses the [Fat Pigeon|model_name] in his show.
    I like [4|weight] [oz|weight_unit] and could live with [5|weight_limit] at most.
    Send [30|quantity] [scarves|prop_kind] to Little Acorns Nursery.
    can't get [rubenstein's revenge|pattern_name] with these [bouncy|quality] things
    The [manos de mantequilla|brand] ones split after 2 weeks.
    [Torch of the Town|model_name] spare wicks, do you sell them
- domain: canoe trail permits
  fields:
    route_name: Name of the paddling trail | trail | What the whole route is called
    lake_name: Named lake or river | water | One body of water on the way
    town: Town to start from | put_in_town | The settlement where the trip begins
    province: State or province of the trip | region | The wider area
    own_area: Word for where the speaker is | vicinity | Nearby, here or similar
    boat_kind: Sort of boat | craft | Canoe, kayak, packraft or similar
    outfitter: Business that rents the boats | rental_firm | Who supplies the gear
    trip_leader: Person named on the permit | leader | The individual in charge
    party_name: Club or troop making the trip | group | The organisation travelling
    party_size: Number of people going | paddlers | How many are in the party
    party_limit: Most people a permit covers | max_party | The cap on group size
  texts: |
    a permit for [Path of the Paddling Moose|route_name] under [Renée Thibault|trip_leader]
    We're [eleven|party_size] but the cap is [nine|party_limit], can we split?
    [Ely|town] [Minnesota|province] [canoe|boat_kind] routes with short portages
    Ranger Olafson says [Lake of the Woods|lake_name] is still frozen.
    does [Up the Creek Outfitters|outfitter] rent [packrafts|boat_kind]
    any overnight trips [nearby|own_area] for [Troop 88 Otters|party_name]
    Is the 900 metre carry on [seven lakes and a swamp|route_name] as bad as they say?
    [ladies of the lake|party_name], [6|party_size] of us, [Hana|trip_leader] leading
    We're flying from Germany to paddle in [Ontario|province].
    Why is [Little Trout Lake|lake_name] limited to [4|party_limit] per party?
    My [kayak|boat_kind] is a Swiftwater Loon, will it do?
    can [paddle and pine|outfitter] shuttle us back [here|own_area]
    [Moses Whitefeather|trip_leader] is leading, and his dog Juniper is coming.
    Start [The Old Fur Road|route_name] from [Temagami|town] instead.
- domain: community mosaic projects
  fields:
    mosaic_title: Title of the mosaic | artwork | What the finished piece is called
    tile_kind: Sort of tile or fragment | tesserae | Smalti, pebble, mirror or similar
    tile_range: Name a line of tiles is sold under | product_line | What the range is called in the catalogue
    tile_maker: Company that makes the tiles | tile_manufacturer | Whose tiles they are
    lead_artist: One person in charge of the design | artist | The individual leading the work
    helper_group: Club or class laying the tiles | volunteers | The body of people helping
    site: Named place where it is installed | installation_site | The building or underpass that gets the mosaic
    tile_amount: Number for how much tile to order | order_quantity | How much tile, without the measure
    order_unit: Measure the tiles are ordered in | tile_measure | Kilos, sheets or bags of tile
    surface: Word for the finish of the tiles | finish | Matt, iridescent or similar
  texts: |
    [six|tile_amount] [kilos|order_unit] of [smalti|tile_kind] should finish the sky
    Is [All the Fish We Ever Caught|mosaic_title] going up at [Ferry Road Baths|site]?
    [bits and pieces ceramica|tile_maker] [Lagoon at Noon|tile_range] [iridescent|surface], do they still do it
    Caretaker Norris says the [pebbles|tile_kind] are blocking his drain.
    [Yolanda Achterberg|lead_artist] will show the [Over Eighties Lunch Club|helper_group] how to cut.
    We used Gripfast grout on [a map of our street|mosaic_title] and it cracked.
    make it [20|tile_amount] [sheets|order_unit], all [matt|surface]
    Can [Room 12 Rebels|helper_group] get into [Library of the Two Bridges|site] on Sunday?
    The border of [1000 Hands Waving|mosaic_title] is copied from one in Ravenna.
    has [Broken Plate Supply|tile_maker] sent the [mirror|tile_kind]
    Councillor Webb wants [osric|lead_artist] to add a heron.
    Swap [embers and ash|tile_range] for something less orange.
    The wall at [Gasworks Underpass|site] is 14 feet high.
    [Night Shift with Owls|mosaic_title] [Tamsin Ruhl|lead_artist] sketches for approval
- domain: clockwork toy hospital
  fields:
    toy_kind: Sort of toy | type | Robot, monkey, train or similar
    product_name: Name the toy was sold under | box_title | What is printed on its box
    pet_name: Name its owner calls it | family_nickname | What the toy is known as at home
    toy_maker: Company that made the toy | toy_manufacturer | The factory it came from
    made_in_country: Country where it was made | country_of_manufacture | The nation stamped on the tin
    owner_name: Person it belongs to | toy_owner | The named individual whose toy it is
    mender: Person repairing it | repairer | The individual at the workbench
    broken_part: Part that has failed | faulty_component | The spring, gear or other piece to fix
    cost_limit: Most the repair may cost | max_repair_cost | The ceiling on the bill
  texts: |
    the [mainspring|broken_part] has snapped in this [monkey|toy_kind]
    The box says [Mister Atom Goes Walking|product_name] but we call him [Clank|pet_name].
    [Blechwerk Sonnenschein|toy_maker] [carousel|toy_kind] made in [Germany|made_in_country], runs backwards
    It fetched £200 at auction, but keep repairs under [£45|cost_limit].
    can [Ludmila|mender] look at [Arthur Penn|owner_name]'s [train|toy_kind]
    Post it back to Canada once the [key|broken_part] is replaced.
    Who made [the dancing sailor no 4|product_name], was it [tin and tonic toys|toy_maker]?
    [Safiya|owner_name] can't sleep without [captain wobble|pet_name], please hurry.
    The [robot|toy_kind] leaked Everbright oil all over the box.
    stamped [Japan|made_in_country] underneath, and the [governor|broken_part] is seized
    Receptionist Dot says [Mr Iwu|mender] is off until Thursday.
    Spend up to [30 euros|cost_limit] on [Old One Ear|pet_name], as the children call him.
    is a boxed [Race to the Moon|product_name] rare enough for Antiques Hour
    [Happy Days Mechanical|toy_maker] [Hen That Lays|product_name] [gears|broken_part] stripped
- domain: river duck race fundraisers
  fields:
    race_name: Name of the race | event | What the fundraiser is billed as
    duck_name: Name given to one duck | duck | What the buyer calls the entry
    buyer_person: Individual buying ducks | ticket_buyer | The one person paying
    buyer_business: Business buying ducks | corporate_buyer | The firm paying
    charity: Cause that gets the money | beneficiary | The organisation being helped
    start_landmark: Named bridge or weir where it starts | starting_point | Where the ducks are tipped in
    town: Town holding the race | host_town | The settlement where it is run
    duck_count: Number of ducks being bought | ducks_wanted | How many entries to sell them
    duck_limit: Most ducks one buyer may have | max_ducks_each | The cap per buyer
    placing_word: Word for where a duck finished | finishing_position | First, last or similar
  texts: |
    put [Glenys Howell|buyer_person] down for [five|duck_count]
    [Quack to the Drawing Board|duck_name] came in [last|placing_word] again.
    Is [The Great Yellow Flood|race_name] raising money for [Hospice of the Vale|charity]?
    We tip 3000 in off [Bridge of the Three Arches|start_landmark] at noon.
    [bell and bracket hardware|buyer_business] asked for [60|duck_count] but the cap is [50|duck_limit]
    Mayor Ferris will start the race in [Bakewell|town].
    name mine [bill of rights|duck_name] if nobody else has
    [Down the Drain 9|race_name] [Abbey Weir|start_landmark] [Tavistock|town] marshals needed
    The Otter Canoe Club will net strays, and takings go to [paws for thought|charity].
    Whose duck was [second|placing_word], the one [Crumb and Crust Bakery|buyer_business] bought?
    They're 2 pounds each, [ten|duck_limit] per person at most.
    [ngozi|buyer_person] wants [one|duck_count] and is calling it [Sir Floats Eventually|duck_name]
    A duck from [quackers on the quay|race_name] washed up in Norway.
    Does [Meals on Keels|charity] get a stall at the [Llangollen|town] race?
