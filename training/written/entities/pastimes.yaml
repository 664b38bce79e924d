- domain: football supporters
  fields:
    footballer: Someone who plays football, by name | player | Name of a football player
    club: A named football club | side | Football teams, nicknames included
    stadium: A named football ground | ground | Venue where matches are played
    competition: A named league or cup | tournament | Title that football teams compete for
  texts: |
    [Saka|footballer] got kicked all afternoon at [Goodison Park|stadium] and the ref just SMILED
    my brother has the season ticket this Saturday so I'm stuck with the radio
    if [brentford|club] sell [mbeumo|footballer] they're going down, screenshot this
    Anyone driving to [Plymouth Argyle|club] away in the [FA Cup|competition]? can chip in for petrol
    VAR is a joke. Four minutes to draw a line and the keeper was still wrong
    [Ødegaard|footballer]'s left foot belongs in a museum 😍
    did the tour of the [san siro|stadium] today, toilets are a war crime
    @dan_k92 nah [Celtic|club] would finish above [Wolves|club] in the [Premier League|competition], be serious
    Every Brazilian winger we sign hates the rain by November lol
    Remember the name, [Tobi Akinwale|footballer]. 17 years old and [Akinwale|footballer] already bosses the midfield
- domain: tabletop night
  fields:
    board_game: Title of a board or card game | tabletop_title | A named game played at a table
    designer: Named person who designs games | game_author | Who invented a game
    publisher: Company that publishes games | game_company | Named firm that prints and sells games
  texts: |
    Who keeps putting the cards back UNSLEEVED, I just want to talk
    taught my nan [wingspan|board_game] and she beat me by 40 points
    [Uwe Rosenberg|designer] really looked at [Agricola|board_game] and thought, needs more stress
    Is [Stonemaier Games|publisher] still good about replacing missing bits?
    bringing [Ticket to Ride|board_game], [Azul|board_game] and [Hanabi|board_game] tonight, someone else do snacks
    Priya says the cafe in Leeds shuts at nine so nothing too heavy please
    anything by [knizia|designer] is just maths in a funny hat and I love it
    Backed [Lanterns of Vesh|board_game] two years ago and [Copper Owl Press|publisher] has gone silent 😬
    the designer admitted the rulebook is wrong and the publisher still won't reprint it
    Hot take: [Root|board_game] is only fun on your fifth play https://meeple.example/t/8812
- domain: anime club
  fields:
    anime: Title of an animated series or film | show | A named Japanese animation
    character: A named fictional character | fictional_person | Someone who exists only in a story
    studio: A named animation studio | animation_house | Company that animates a show
    voice_actor: Named person who voices characters | seiyuu | Performer heard in a sub or dub
  texts: |
    [MAPPA|studio] please let your animators go home and sleep
    just finished [mob psycho 100|anime] and [reigen|character] is the best fraud ever written
    NO SPOILERS for episode 9, some of us have work on Monday
    wait [Megumi Hayashibara|voice_actor] is both [Rei|character] AND [Faye Valentine|character]??
    Is [Haibane Renmei|anime] streaming anywhere or do I need the discs
    Crunchyroll logged me out again right as the opening started 😭
    [Levi|character]'s haircut has ruined a generation of barbers
    only [kyoani|studio] could make me cry over a euphonium
    honestly the Japanese audio is fine but my sister only watches dubs
    Start with [Cowboy Bebop|anime], the dub is great, [Steve Blum|voice_actor] carries it #weekendwatch
- domain: video game lounge
  fields:
    video_game: Title of a video game | game_title | A named computer or console game
    console: A named gaming device | gaming_system | Machine model that games run on
    developer: Named studio that makes games | game_studio | Company behind a game
  texts: |
    300 hours in [Stardew Valley|video_game] and I have never once watered a real plant
    does [hades|video_game] run ok on the [steam deck|console]?
    GG everyone, that last round was Absolute Cinema
    [Larian|developer] patches faster than I can finish act one
    my controller drifts so bad the character just walks off cliffs by himself
    Found my old [Dreamcast|console] in the loft with [Crazy Taxi|video_game] still inside 🥹
    [Moth Engine Interactive|developer] delayed [Saltmarsh Requiem|video_game] AGAIN, and dropped the [PS4|console] version
    @kev get on Discord, we need a fourth and Marta is asleep
    say what you want about [fromsoft|developer], their doors are always locked from the other side
    Should I switch to the [Switch|console] version just to play in bed
- domain: fantasy raid guild
  fields:
    boss: A named enemy fought in the game | raid_enemy | Name of a major monster
    zone: A named in-game area or dungeon | game_location | Place inside the game world
    item: A uniquely named weapon or piece of gear | loot | Name of equipment that drops
    guild: A named group of players | clan | Name of a player organisation
  texts: |
    wiped on [Ragnaros|boss] at 2% because SOMEONE was eating noodles
    Need a healer and two tanks for Thursday, bring your own potions
    47 runs of [Karazhan|zone] and still no [Gorehowl|item], I'm cursed
    [night shift heroes|guild] poached our best mage lmao
    Does [Queen Ysmerra|boss] drop the [Crown of Hollow Tides|item] on normal or only heroic?
    my actual boss scheduled a meeting during raid, Greg has no respect
    meet at the bridge in [duskwood|zone], then we ride to [stranglethorn vale|zone]
    Grats to [Method|guild] on the first kill, [Liquid|guild] were so close 👏
    LFG anything, I have a decent sword and zero self respect
    stand behind [Onyxia|boss]'s tail one more time and see what happens
- domain: k-pop fandom
  fields:
    idol: A named individual singer or performer | artist_name | One member or soloist, by name
    group: A named pop group | band | Musical act with several members
    song: Title of a single song | track | A named piece on an album
    agency: A named entertainment company | record_label | Firm that manages the artists
  texts: |
    [Hype Boy|song] has been stuck in my head since 2022, send help
    [jyp|agency] give [twice|group] one (1) holiday challenge
    pulled the same photocard THREE times, anyone in Manila want to trade
    [Taemin|idol]'s shoulders in [Move|song] deserve their own award
    my bias dyed his hair and the company didn't even warn us 😭😭
    Is [Yeji|idol] the oldest in [ITZY|group]? new here sorry
    rookie group [VELVA9|group] just left [Moonpier Entertainment|agency], statement here https://kbuzz.example/a/71
    Been learning Korean for a year and can only say I miss you dramatically
    the way [seulgi|idol] and [wendy|idol] harmonise, I'm on the floor
    Played [God's Menu|song] at my cousin's wedding, no regrets #stay
- domain: film buffs
  fields:
    person: Any real person mentioned by name | individual | Named actors, directors and other people
    film: Title of a movie | movie | A named motion picture
    award: A named prize for films | prize | Honour given by a jury or academy
  texts: |
    [Toni Collette|person] not getting an [Oscar|award] for [Hereditary|film] still keeps me up
    The director's cut is forty minutes longer and somehow explains LESS
    watched [heat|film] again, [pacino|person] is shouting in a different movie from everyone else
    Took [Joanne|person] to see [Paris, Texas|film] and she slept through the booth scene
    Odeon wanted nine quid for popcorn on a Tuesday, absolutely not
    where do I start with [Agnès Varda|person]?
    Did [Titane|film] deserve the [Palme d'Or|award] or was the jury just scared of it
    I love a slow French drama where nobody has a job and everyone smokes
    [bong joon-ho|person]'s storyboards are basically finished comics 🤯
    Saw [Us|film] last night and it scared both of us silly
- domain: book circle
  fields:
    author: A writer mentioned by name | writer | Named person who wrote a book
    book: Title of a book or series | novel | A named written work
    character: Named figure in a story | protagonist | Fictional person from a book
  texts: |
    Next month is [Piranesi|book] by [Susanna Clarke|author], it's short I promise
    [mr collins|character] would have been unbearable on a podcast
    Chapter Twelve destroyed me and I had to get off the bus
    I keep buying [Le Guin|author] and then rereading [Pratchett|author] instead
    Is [Stevens|character] lying to us or to himself in [The Remains of the Day|book]?
    Helen is hosting on Friday, bring wine and pretend you finished it
    gave up on [the goldfinch|book] at page 500, sorry [donna tartt|author]
    my Kindle died right before the detective named the killer 🙃
    Anyone read [Odile Farraday|author]'s debut? [A Winter of Small Debts|book], gorgeous cover
    Unpopular opinion, [Heathcliff|character] and [Cathy|character] both just needed a hobby
- domain: metal forum
  fields:
    band: A named musical group | act | Name of a band
    album: Title of a record | release | A named LP or EP
    festival: A named music festival | music_event | Gathering where many bands play
    musician: An individual player or singer, by name | band_member | Named person who performs music
  texts: |
    [Gojira|band] at [Hellfest|festival] was the heaviest thing I have ever stood in front of
    wear earplugs kids. Signed, a man who hears a kettle 24/7
    [blackwater park|album] is peak [opeth|band] and it's not close
    How does [Tomas Haake|musician] count any of that with only four limbs
    selling one ticket for [Wacken|festival], face value, dm me 🤘
    Their drummer quit AGAIN and the new record sounds like a wet cardboard box
    Local lads [Goat Tribunal|band] just put out [Rot Sermons|album] https://tunes.example/gt
    Is a Marshall stack overkill for a flat in Glasgow, asking for my neighbours
    met [dio|musician] once in a lift, tiny man, lovely manners
    [Death|band] never made a bad record but [Symbolic|album] is the one
- domain: basketball talk
  fields:
    player: A basketball player, by name | athlete | Named person who plays on court
    team: A named basketball team | franchise | Club that players play for
    coach: A named basketball coach | head_coach | Person who runs a team from the bench
  texts: |
    [Jokic|player] looks like he's late for a bus and still has 30 and 15
    the [knicks|team] are gonna break my heart again and I'm ready
    REFS YOU SUCK. that's it, that's the post
    Coach [Spoelstra|coach] could get 45 wins out of me and four mailmen
    Who guards [A'ja Wilson|player] if the [Liberty|team] go small?
    my Nikes blew out at pickup on Sunday, the point guard laughed for ten minutes
    [steve kerr|coach] sitting [curry|player] with 5 min left is a crime
    League Pass froze during overtime, thanks a lot ESPN app too 🙄
    [Dario Velkan|player] just signed with [Partizan|team], [Obradović|coach] will fix his defence
    [Boston|team] shot 9 for 41 from three and still won lol
- domain: ice hockey fans
  fields:
    goaltender: A named hockey goalie | netminder | Player who guards the net, by name
    hockey_team: A named ice hockey club | club | Team that plays hockey
    arena: A named rink or arena | rink | Building where games are played
    trophy: A named hockey cup or award | silverware | Prize won by a team or player
  texts: |
    [Shesterkin|goaltender] stole that one, the [Rangers|hockey_team] had no business winning
    McDavid went through four guys like they were traffic cones
    cheapest parking near the [bell centre|arena]? going with my dad
    Give [Hellebuyck|goaltender] the [Vezina|trophy] now and save everyone the vote
    our goalie forgot his pads so beer league is CANCELLED
    the [leafs|hockey_team] will win the [stanley cup|trophy] the year after I die
    [Aku Rantamo|goaltender] with a 44 save shutout for [Tappara|hockey_team] 🧱
    Canadians apologise for everything except a cross check to the neck
    Miss the old [Joe Louis Arena|arena], smelled awful, felt like home
    Nobody flopped around like [Hasek|goaltender] and nobody ever will
- domain: cricket pavilion
  fields:
    cricketer: A named cricket player | player | Batter, bowler or keeper, by name
    cricket_ground: A named venue for cricket | venue | Ground where a match is held
    tournament: A named series or competition | contest | Cricket league, cup or trophy
  texts: |
    [Bumrah|cricketer]'s yorker should need a licence
    Rain at [Old Trafford|cricket_ground] during the [Ashes|tournament], who could possibly have guessed
    five days of play and it's a DRAW, try explaining that to my American wife
    bro [kohli|cricketer] chasing in the [ipl|tournament] is a different animal
    Is there shade anywhere at [Newlands|cricket_ground] or should I bring a hat
    The captain won the toss and chose violence apparently
    [Ellyse Perry|cricketer] and [Mooney|cricketer] put on 140 without breaking sweat 🏏
    young [Nuwan Peligama|cricketer] took 7 for 31 in the [Ranji Trophy|tournament], never heard of him
    Sky Sports showing adverts between every over now, flying to Barbados would be cheaper
    nothing beats the noise at [eden gardens|cricket_ground] under lights
- domain: motor racing
  fields:
    driver: A named racing driver | racer | Person who races cars, by name
    circuit: A named race track | track | Course where races are run
    racing_team: A named team that enters cars | constructor | Outfit a driver races for
  texts: |
    [Ferrari|racing_team] strategy meeting is just a man with a dice
    BOX BOX no wait stay out, story of my whole Sunday
    [alonso|driver] in the wet at [interlagos|circuit], inject it
    Would [Norris|driver] have won if [McLaren|racing_team] pitted him a lap earlier?
    Pirelli brought tyres made of cheese again 🧀
    Camping at [Spa|circuit] this year, how muddy are we talking
    [Ines Carvalhal|driver] gets the second seat at [Prema|racing_team], deserved!! #F3
    my taxi driver took that roundabout flat out, somebody give him a contract
    [Senna|driver]'s pole laps at [Suzuka|circuit] still look sped up
    remember when [minardi|racing_team] scoring a point felt like a title
- domain: road cycling
  fields:
    rider: A named racing cyclist | cyclist | Person who races bikes, by name
    race: A named cycling race | cycling_event | Tour, classic or sportive
    climb: A named mountain pass or hill | ascent | Hill that cyclists ride up
    bike_brand: Maker of bicycles or components | manufacturer | Named company selling bikes or parts
  texts: |
    [Pogačar|rider] attacked with 80k to go at [Strade Bianche|race] and I went to mow the lawn
    did [alpe d'huez|climb] on a rented [trek|bike_brand], saw god at bend 7
    Club run leaves at 8 SHARP, Martin that means you
    [Shimano|bike_brand] or [SRAM|bike_brand] for someone who never cleans anything?
    the hill behind my house is only 6% but it has a personal grudge
    [Marianne Vos|rider] has been winning since I was in primary school
    Is the [Stelvio|climb] in the [Giro|race] this year or snowed off again
    if it's not on Strava my legs hurt for nothing 😩
    [van aert|rider]'s luck at [paris-roubaix|race] needs an exorcist
    Signed up for the [Dales Grinder|race], it goes over [Fleet Moss|climb] twice, why am I like this
- domain: pro wrestling
  fields:
    wrestler: Ring name of a wrestler | performer | A named professional wrestler
    promotion: A named wrestling company | federation | Organisation that stages wrestling shows
    wrestling_show: A named wrestling event | pay_per_view | Title of a big card
    finisher: A named signature move | signature_move | Special move that ends a match
  texts: |
    [Randy Orton|wrestler] hitting an [RKO|finisher] on the interviewer will never get old
    yes Mum I know it's scripted, so is Coronation Street
    is [njpw|promotion] worth following again? last thing I saw was [wrestle kingdom|wrestling_show]
    [Rhea Ripley|wrestler]'s entrance at [WrestleMania|wrestling_show] gave me chills
    The ref got knocked out by a light breeze AGAIN 😂
    nobody kicks out of the [One-Winged Angel|finisher], that's the whole point
    Saw [Dockyard Danny Pike|wrestler] in a leisure centre for [Tyneside Pro|promotion], best tenner I've spent
    Chicago crowds are always so loud, the champ couldn't even finish his promo
    [AEW|promotion] has 200 people signed and five storylines
    gave my little cousin a [stone cold stunner|finisher] on the trampoline, am now banned
- domain: streetwear
  fields:
    brand: A named clothing or footwear label | fashion_label | Company whose name is on the clothes
    sneaker_model: A named model of shoe | shoe | Particular line of trainers
    shop: A named retailer or resale site | retailer | Store where clothes are bought
  texts: |
    everyone on my train is wearing [Sambas|sneaker_model], it's a uniform now
    Took another L this morning, bots ate the whole drop in SECONDS
    do [new balance|brand] [990v6|sneaker_model] run big? ordering from [end|shop] tonight
    Found a real [Stüssy|brand] jacket at [Goodwill|shop] for eight bucks 🔥
    [Carhartt|brand] on a man who has never held a hammer, and that man is me
    Kanye wore one grey hoodie and now my brother dresses like a bin bag
    [StockX|shop] sent me two left [Air Max 95s|sneaker_model], support says they're authentic
    fit check, thrifted cargos and my dad's Italian loafers #ootd
    [low orbit goods|brand] restocks friday, tees are heavy af
    Is [Uniqlo|brand]'s oversized cut the same as last year or boxier
- domain: perfume lovers
  fields:
    fragrance: Name of a perfume | scent | A particular named perfume or cologne
    perfume_house: Brand that sells perfumes | house | Named company behind a scent
    perfumer: Named person who composes scents | nose | Creator of a perfume
  texts: |
    [Shalimar|fragrance] smells like a very rich ghost and I mean that kindly
    two sprays is enough, Kevin. The whole OFFICE can taste it
    has [guerlain|perfume_house] reformulated [mitsouko|fragrance] again? mine's gone thin
    Everything [Jean-Claude Ellena|perfumer] did for [Hermès|perfume_house] is like watercolour
    looking for something with vetiver and fig that survives a Texas summer
    Blind bought [Wet Slate|fragrance] from [Atelier Norrby|perfume_house] and I smell like a cave 😅
    every man in this bar is wearing [sauvage|fragrance]
    Sephora gave me a sample with no label and of course it's the best thing ever
    [Diptyque|perfume_house]'s prices went up again, crying in small decants
    TIL [Sophia Grojsman|perfumer] made both [Trésor|fragrance] and [Eternity|fragrance]
- domain: red carpet gossip
  fields:
    people: Anyone mentioned by name | named_person | Celebrities, designers and other named humans
    organisations: Named companies, labels and publications | organisation | Any named business or institution
    events: Named galas, ceremonies and shows | occasion | A particular named gathering
  texts: |
    [Zendaya|people] in archive [Mugler|organisations], everyone else can go home
    what was that HEM. who let her leave the hotel like that
    the [met gala|events] theme is wasted on men in plain black suits
    [Vogue|organisations] put [Anok Yai|people] on the cover and it's stunning https://pics.example/v9
    Is [Law Roach|people] retired or not, I can't keep up
    Her stylist flew the dress from Milan on Sunday in its own seat 💀
    [tilda swinton|people]'s coat at the [venice film festival|events] had its own weather
    Heard [Remy Oduya|people] is leaving [Maison Tessier|organisations] right after [Paris Fashion Week|events]
    Old Hollywood waves again, groundbreaking @stylewatch
    my friend [Bea|people] interned at [Burberry|organisations] and only ever steamed scarves
- domain: project cars
  fields:
    car_maker: A named vehicle manufacturer | make | Brand that builds cars
    car_model: A named model of car | model | Particular vehicle line, without its maker
    engine: A named engine or engine code | motor | Designation of a particular engine
    parts_brand: A named maker of car parts | aftermarket_brand | Company selling tyres, suspension or spares
  texts: |
    the answer is always [Miata|car_model], what was the question
    Putting a [2JZ|engine] in a [Volvo|car_maker] [240|car_model] because I hate money
    Check Engine light went off by itself so I assume the bulb died
    [bilstein|parts_brand] or [koni|parts_brand] for a daily [civic|car_model]?
    [BMW|car_maker]'s idea of a cooling system is plastic and prayer
    my uncle Ray says German cars only leak when they still have oil 😂
    Picked up a rusty [Lancia|car_maker] [Fulvia|car_model] today, wife not speaking to me
    just [ls3|engine] swap it bro, everyone else has
    Dropped the 10mm socket into the engine bay on Saturday. It lives there now
    New [Michelin|parts_brand] tyres made more difference than the whole turbo kit
- domain: plane spotters
  fields:
    airline: A named air carrier | carrier | Company that operates flights
    aircraft: A named type of aeroplane | plane_model | Model of aircraft
    airport: A named airport or its code | airfield | Place where planes land
  texts: |
    [Lufthansa|airline] [747-8|aircraft] just went over my garden, windows still humming
    best fence spot at [schiphol|airport] for morning light?
    Stood in the rain four hours and my Canon died as the gear came down
    Flying [LAX|airport] to [Haneda|airport] on [ANA|airline], which side for the mountain view
    the [a380|aircraft] looks like it shouldn't work and yet
    The pilot waved at my son and he has told EVERYONE at school ✈️
    [Ryanair|airline]'s landings are just arrivals with extra violence
    Rare one today, a [Polar Skua Air|airline] [Twin Otter|aircraft] diverted into [Inverness Airport|airport]
    anyone know why the runway is shut? I'm driving up from Bristol on Wednesday
    my grandad flew on [Concorde|aircraft] once and kept the napkin
- domain: backpackers
  fields:
    places: Any named geographic location | location | Countries, towns, islands, lakes and the like
    lodging: A named hostel or hotel | accommodation | Name of somewhere to sleep
    transport_company: A named bus, rail or ferry firm | operator | Business that carries travellers
  texts: |
    three days in [Hanoi|places] enough or should I skip straight to [Ha Giang|places]?
    To whoever rustles plastic bags at 5am in the dorm, WHY
    [flixbus|transport_company] left me at a petrol station in [slovenia|places] lol
    Stayed at [The Sleepy Gecko|lodging] on [Koh Lanta|places], clean beds and a free cat
    met two Australians and a Dutch guy and now I apparently own a third of a van
    [Lake Atitlán|places] is unreal, was meant to stay 2 nights, it's been a month 🌋
    Is [Cruz del Sur|transport_company] safe overnight from [Lima|places] to [Arequipa|places]?
    avoid [casa marisol|lodging], bedbugs the size of lentils
    My Osprey pack is 14kg and the hostel is uphill from the station, naturally
    [Georgia|places]'s mountains ruined every other view for me #solotravel
- domain: hill walkers
  fields:
    mountain: A named peak or hill | summit | Name of something climbed to the top
    trail: A named walking route | footpath | Long-distance path or marked hike
    national_park: A named park or nature reserve | protected_area | Land set aside for nature
    body_of_water: A named lake, river or sea | water | Name of a loch, stream or bay
  texts: |
    Went up [Helvellyn|mountain] for the view, saw the inside of a cloud
    midges on the [west highland way|trail] ate me alive, worst by [loch lomond|body_of_water]
    LEAVE NO TRACE includes your orange peel, people
    Do you need a permit for the [John Muir Trail|trail] if you start outside [Yosemite|national_park]?
    the summit was packed so me and Alison ate our sandwiches by the lake instead
    [Triglav|mountain] done ✅ knees destroyed, swimming in [Lake Bohinj|body_of_water] tomorrow
    bridge over the [River Etive|body_of_water] is out, don't try wading it
    Are Salomon boots meant to squeak or did I get a haunted pair
    saw three bears in [denali national park|national_park] and zero other humans
    [Tryfan|mountain]'s north ridge is a scramble not a stroll, tell your mates in trainers
- domain: eating out
  fields:
    restaurant: A named place to eat | eatery | Name of a cafe, diner or restaurant
    chef: A cook mentioned by name | cook | Named person who runs a kitchen
    dish: A specific prepared food | menu_item | Something ordered and eaten
    neighbourhood: A named district of a city | district | Part of town, by name
  texts: |
    queued 90 minutes at [Dishoom|restaurant] and the [black daal|dish] was worth about 80
    Service charge AND a tip screen? the waiter looked embarrassed too
    best [birria tacos|dish] in [boyle heights|neighbourhood], go
    [Fergus Henderson|chef] basically built [St. John|restaurant] on [roast bone marrow|dish]
    Anyone free Thursday? craving Thai but Omar can't do spicy
    [Little Heron|restaurant] in [Kreuzberg|neighbourhood] is closing and I'm in mourning 😢
    I would sell a kidney for that [tiramisu|dish] again
    Deliveroo says my order arrived. The empty doorstep says otherwise
    chef [mina takeda|chef] came out to ask why I hadn't finished, terrifying
    Took a first date to [Wendy's|restaurant] and we're married now so
- domain: wine tasting
  fields:
    grape: A named grape variety | varietal | Kind of grape a wine is made from
    winery: A named wine producer | estate | Who made the bottle
    wine_region: A named area where wine is grown | appellation | Where the vineyards are
  texts: |
    people who say they hate [Riesling|grape] have never had a dry one from the [Mosel|wine_region]
    Notes of wet dog and regret. Would still finish the bottle
    opened a 2012 [ridge|winery] [zinfandel|grape] with pizza, no shame
    Is [Château Musar|winery] supposed to smell like that or is mine off?
    Aldi has a Spanish red for a fiver that fooled my father-in-law 🍷
    Two days in the [Barossa Valley|wine_region], who should we visit apart from [Henschke|winery]
    can't afford [burgundy|wine_region] anymore so I drink [gamay|grape] and sulk
    The sommelier said GOOD CHOICE and I've been living off it since Friday
    [Quinta do Corvo Velho|winery]'s new white is all [Encruzado|grape], lovely stuff
    [Assyrtiko|grape] with grilled fish, thank me later
- domain: craft beer
  fields:
    brewery: A named maker of beer | brewer | Company that brews
    beer: Name of one particular beer | brew_name | A branded beer, not a style
    pub: A named bar or taproom | bar | Drinking place, by name
  texts: |
    [Pliny the Elder|beer] on tap at [Toronado|pub] right now, run
    another hazy IPA that tastes like mango soup, how BRAVE
    [cantillon|brewery] tour is mostly cobwebs and I loved every second
    Meet at the [Fat Cat|pub] at 7? they've got [Jaipur|beer] on cask
    Nine pounds a pint in London and the barman didn't even say hello
    [Sierra Nevada|brewery]'s [Torpedo|beer] is still better than most hype cans
    who brews [midnight ferret|beer]? had it at a wedding and can't find it anywhere
    doing Dry January so please stop posting stouts @hopsandtom 😭
    [Tin Chapel Brewing|brewery] got bought out, give it a year before it's all lager
    Left my scarf in [The Crown and Anchor|pub] if anybody's passing
- domain: comics collectors
  fields:
    superhero: A named comic book hero | hero | Costumed character who fights for good
    villain: A named comic book bad guy | supervillain | Character who opposes the heroes
    creator: A named comics writer or artist | cartoonist | Real person who makes comics
    imprint: A named comics publisher | publishing_house | Company that puts out comics
    fictional_place: A named imaginary city or land | setting | Location that exists only in stories
  texts: |
    why does anyone still live in [Gotham|fictional_place], the rent cannot be that good
    [jack kirby|creator] drew [galactus|villain] with that hat and nobody stopped him
    Mum gave my long boxes to a charity shop in Cardiff. I am NOT okay
    [Marvel|imprint] let [Spider-Man|superhero] be happy for one issue challenge
    Is [Gail Simone|creator]'s run a good place to start with [Batgirl|superhero]?
    the villain had a point and the hero just punched him, as usual
    tbh [doctor doom|villain] runs [latveria|fictional_place] better than my council runs the bins
    Graded 9.4 and sold on eBay by Wednesday 💸
    [Image|imprint] and [Dark Horse|imprint] get most of my money these days
    My kid invented [Captain Puddle|superhero], sworn enemy of [The Towel|villain]
- domain: chess players
  fields:
    chess_player: A named person who plays chess | grandmaster | Name of a chess competitor
    opening: A named chess opening | opening_line | Known sequence of first moves
    chess_event: A named chess tournament | tournament | Competition where chess is played
    website: A named site or app | platform | Online service, by name
  texts: |
    if you play the [London System|opening] I hope your tea goes cold
    hung my Queen on move 9 and then offered a draw like a gentleman
    [magnus|chess_player] showed up late to the [world blitz|chess_event] and still won the game
    Why am I 1800 on [Lichess|website] and 1400 everywhere else?
    [Judit Polgár|chess_player]'s games in the [Sicilian|opening] are pure violence
    Lost to a nine year old Norwegian on Sunday, he was eating raisins the whole time
    [Gukesh|chess_player] at the [Candidates|chess_event] was so calm it scared me ♟️
    bought a [caro-kann|opening] course on [chessable|website], watched 4 minutes
    Nf3 was fine, Bxh7 was the blunder, your rook is just hanging after
    [Tal|chess_player] would have sacrificed something by now
- domain: theme park fans
  fields:
    ride: A named roller coaster or attraction | attraction | Name of something ridden at a park
    theme_park: A named amusement park | amusement_park | Park that has rides, by name
    ride_maker: A named company that builds rides | coaster_manufacturer | Firm that designed a coaster
  texts: |
    [Nemesis|ride] in the back row is still the best thing at [Alton Towers|theme_park]
    Queued two hours and it broke down with us NEXT in line
    is [cedar point|theme_park] doable in one day if I skip lunch and dignity
    [Intamin|ride_maker] builds the best rides that are never open
    my kid is one centimetre too short so we're going back in June with thicker socks
    [Taron|ride]'s second launch rearranged my soul, [Phantasialand|theme_park] is unreal 🎢
    Rumour is [Vekoma|ride_maker] is doing the new one at [Pinewater Kingdom|theme_park]
    Fourteen dollars for a Coke and a photo of Steve screaming, thanks Florida
    lost my glasses on [steel vengeance|ride], worth it
    [Space Mountain|ride] with the lights on is just a sad warehouse
