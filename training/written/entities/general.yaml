- domain: streamer server lounge
  fields:
    person: Anyone called by name or nickname | individual | Name of a real human being
    game: Title of a video game | video_game | A named game people play
    app: A named app or website | platform | Online service, by its name
    brand: Name of a maker of goods | manufacturer | A firm that sells things under its name
    city: A named town or city | town | Name of somewhere people live
  texts: |
    [Pell|person] rage quit [Hollowmere|game] after nine minutes and then asked us not to clip it 💀
    CHAT IS THIS REAL, he actually showed up on time for once
    anyone else's [twitch|app] buffering or is the internet in [dundee|city] just powered by a hamster
    my headset snapped on Friday so I'm holding it on with a hair tie
    Honestly the [Korvu|brand] chair is fine, you lot just sit like prawns
    @mossy_99 did you ever finish that game with the sad robot or nah
    I only bought [Tin Orchard 2|game] because [Big Dez|person] wouldn't shut up about it
    Mods are asleep, post your worst desk setup. No cleaning first #cursed
    moving to [Tampere|city] in spring so streams will be two hours earlier for you all
    [Marisol|person]'s whole archive got wiped off [Clipdrop|app] overnight, no email, nothing
    GG everyone, that was the worst Ranked night of my entire life
- domain: old classmates chat
  fields:
    people: Names of people, first names included | someone | A person who is named
    schools: Named schools, colleges and universities | place_of_study | Name of somewhere that teaches
    places: Named towns, regions and countries | geography | Somewhere on the map, by name
    employers: Named firms that people work for | business | Name of a commercial company
    songs: Titles of songs and tunes | track | A piece of music, by title
  texts: |
    Just saw Mrs [Haldane|people] in the chemist and I still stood up straighter, I'm 41
    who was the lad who set fire to the Chemistry cupboard in Year Nine
    [tash|people] is a director at [brindle logistics|employers] now?? she couldn't find the gym for five years
    They've knocked down half of [St Aldric's Academy|schools] and somehow kept the ugly half
    Reunion is the second Saturday in June, partners welcome, children ABSOLUTELY not
    [Mr. Brightside|songs] came on in the supermarket and I nearly climbed on the cheese counter
    I can't make it sorry, we're in [Portugal|places] that week with [Owen|people]'s parents
    does anybody still have the yearbook? mine went mouldy in the garage 😭
    After [Leeds Beckett|schools] I did six years at [Vodafone|employers] and then ran away to [Orkney|places]
    our French teacher was actually Belgian and I only found out last week
    pretty sure the last dance was [paper lanterns|songs] because [gaz|people] cried through the whole chorus
- domain: office watercooler
  fields:
    colleague_or_celebrity: Any person mentioned by name | named_person | First name, surname or nickname of somebody
    company: A business referred to by name | firm | Name of a corporation or trader
    software: A named program or app | application | Name of something run on a computer
    tv_show: Title of a television series | programme | A named show on TV or streaming
    eatery: A named cafe or restaurant | lunch_spot | Name of a place serving food
    destination: A named city, island or country | locale | Geographic place, by its name
  texts: |
    Whoever microwaved FISH on the third floor, we need to have a conversation
    [Priyanka|colleague_or_celebrity] is back from [Madeira|destination] and has left cake by the printer, run
    no spoilers for [the night ferry|tv_show] pls, i'm two episodes behind and fragile
    Is [Tallybook|software] down for everyone or have I been quietly let go
    reminder that the Quarterly Review has moved to Thursday, same room, same dread
    Lunch at [Little Osaka|eatery]? I can't face another sandwich at my desk
    heard [Norvane|company] is buying [Pickett & Rowe|company], so that's another new lanyard for us
    My manager said "let's take this offline" while we were standing in a field
    [dom|colleague_or_celebrity] shared his screen with [excel|software] in one window and [taskmaster|tv_show] in the other 😂
    HR wants the survey done by EOD, it's anonymous but they know who hasn't
    does the coffee machine make that noise for everyone or does it hate me
- domain: night owls hangout
  fields:
    human: Name of a real person | who | Somebody called by name
    film: Title of a movie | movie | A named motion picture
    band: A named music group | music_group | Name of musicians who play together
    snack_or_drink: A branded food or drink | grocery_item | Trade name of something edible
    country: Name of a nation | nation | A named sovereign state
  texts: |
    3am and I'm watching [Salt for the Widow|film] again instead of fixing my life
    why does the fridge only start humming when I close my eyes
    two cans of [zappo|snack_or_drink] was a mistake, i can hear my own hair growing
    Good morning from [New Zealand|country], you people really need to go to bed
    [Ilse|human] sent me a [Velvet Pylon|band] live set and now it's somehow light outside
    My doctor said No Screens After Ten and I laughed right in her face
    is that the movie where the guy wakes up and it's Monday again? can't remember
    [Keanu Reeves|human] says about forty words in [John Wick|film] and every one is perfect
    you can't get [Cheez-It|snack_or_drink] in [Slovenia|country] and that's my only complaint about living here
    ok goodnight for REAL this time, if you see me typing, report me
    [jojo|human] fell asleep in voice chat with [radiohead|band] on loop, should we check on him
- domain: podcast listeners lobby
  fields:
    speaker: A person who is named | name | Host, guest or anyone else, by name
    podcast: Title of an audio show | audio_show | A named podcast or radio programme
    book: Title of a book | publication | A named novel or other written work
    business: A named company or sponsor | advertiser | Name of a commercial firm
    event: A named festival or conference | gathering | Name of an organised occasion
    location: A named city, region or country | where | Proper name of a geographic area
  texts: |
    If I hear one more ad for [Dozewell|business] I'm going to sleep on the floor out of spite
    the guest talked over the host for ninety minutes, I had to go lie down
    [Renata Oyelaran|speaker] was on [Loose Threads|podcast] this week plugging [A History of Damp|book], worth a listen
    anyone going to [earshot fest|event]? i can drive three people from [ghent|location]
    Episode 212 is just the Christmas one with a new intro, don't bother
    I listen at double speed so when I met [Callum|speaker] I thought he was drunk
    New here! Came over from [Two Bad Aunts|podcast] after they went behind a paywall
    @hollyb the RSS link is https://feeds.example/main and it works fine for me
    They got [Uruguay|location] and [Paraguay|location] mixed up for an entire hour and nobody edited it out
    every American show has the same plinky music under the sad bit, WHY
    finally read [piranesi|book] because [bex|speaker] keeps bringing it up, ok she was right
- domain: student halls common room
  fields:
    person: Somebody's name or nickname | student_or_other | A named man, woman or child
    university: A named university or college | institution | Name of a higher education body
    shop: A named store or chain | retailer | Name of somewhere to buy things
    nightspot: A named pub, bar or club | venue | Name of a place to go out
    app: Name of a phone app | online_service | A named site or application
  texts: |
    who left a traffic cone in the shower and why is it wearing my towel
    [Aldi|shop] has pizzas for 89p, [Femi|person] has bought eleven, there is no freezer space
    pres at ours then [the crooked stair|nightspot]? [lottie|person] knows the bouncer apparently
    FIRE ALARM AGAIN. It's four in the morning and I have Stats at nine
    My cousin at [Wexcombe University|university] gets a double bed AND a window that opens
    put what you owe me on [Splitsy|app] or I start selling your mugs
    Does anyone know if the library is open Sunday, the website says both yes and no
    Matched with my own lab partner on [Hinge|app] and now neither of us can go to [Fusion|nightspot]
    [Wen|person]'s transferring to [UCL|university] so his room is free after the holidays
    the Dean sent an email about "resilience" so I guess the heating is staying off
    got a trial shift at [harbottles|shop] stacking shelves, pray for me 🙏
- domain: dads banter group
  fields:
    named_person: Name of any person | bloke_or_other | Someone mentioned by first or last name
    sports_team: A named club or side | team | Name of a sporting squad
    vehicle: A make or model of vehicle | car | Named car, van or bike
    store: A shop known by name | retailer | Name of a retail business
    holiday_place: A named town, region or country | place | Geographic name of any sort
    cartoon_character: A named fictional character | made_up_figure | Someone from a story or show
  texts: |
    Got five people and a dog to [Tenby|holiday_place] in a [Skoda Fabia|vehicle], awaiting my medal
    Somebody has touched the thermostat. I'm not angry, I just want a NAME
    my daughter says i look like [daddy pig|cartoon_character] and the wife didn't disagree
    [Harlow Rovers|sports_team] lost six nil and [Stu|named_person] still says the ref decided it
    went into [Tolley's|store] for one hinge and came out with a pressure washer
    Been awake since five because the toddler wanted to discuss Dinosaurs
    is the [berlingo|vehicle] giving up on life or is it secretly the coolest thing [kev|named_person] owns
    We took the car to the big shop on Sunday and that was the whole weekend
    [Arlo|named_person] wants to be [Captain Puddle|cartoon_character] for the party and [Argos|store] has sold out of capes
    Hi Hungry, I'm Dad. Yes I said it at the parents' evening, no regrets
    father in law supports [Everton|sports_team] so he's well used to being let down by men like me
- domain: meme server off topic
  fields:
    real_person: A real person, by name | somebody | Name of a living or dead human
    character: Name of a fictional being | fictional_figure | Someone invented for a story or game
    website: A named site or social network | platform | Name of a place online
    corporation: Name of a company | firm | A named commercial enterprise
    place: A named state, city or country | area | Proper name of somewhere real
  texts: |
    bro really said Trust Me and then fell through the ceiling 😭😭
    [shrek|character] owns land and has a wife, he's doing better than all of us
    Whoever runs the [Quillo Foods|corporation] account on [TikTok|website] needs a raise or an exorcism
    POV you open the front camera by accident on a Tuesday
    nobody has ever come from [Delaware|place], name one person, you literally can't
    [Tyrese|real_person] stole this off [Gigglr|website] and didn't even crop the watermark
    the government can't stop me eating shredded cheese at 2am #freedom
    Why does my uncle look exactly like [Baron Grumbold|character] in every wedding photo
    [danny devito|real_person] could play [batman|character] and i would be there opening night
    L take, ratio, and your profile picture is a JPEG of a JPEG
    NPC behaviour honestly, he said "you too" to the vending machine
- domain: retirees morning coffee
  fields:
    person: A person's given or family name | acquaintance | Anybody referred to by name
    place: Name of a town, county or country | locality | A named spot on the map
    programme: A named TV or radio show | broadcast | Title of something on the air
    organisation: A named charity, club or public body | association | Name of a non-commercial group
    ship: Name of a ship or boat | vessel | A named craft on the water
    company: A firm called by name | supplier | Name of a business
  texts: |
    Good Morning all. Frost on the lawn and the knees are forecasting rain.
    [Beryl|person] and I sailed to [Bergen|place] on the [Northern Duchess|ship] and ate for nine days solid
    Forty minutes on hold to [Castlegate Energy|company] and then they cut me off!!
    HOW DO I MAKE THE LETTERS SMALL AGAIN my grandson did it last time
    never miss [gardeners' world|programme], though i do nod off around the vegetables
    The [Thornby Rotary Club|organisation] wants drivers for Wednesday, ring [Alf|person] if you can help
    I see the Chancellor is after our pensions again, some things never change
    My late husband was thirty years with [Plessey|company] and never once explained what he did
    Was anyone else shouting at [Name That Parish|programme] last night? It was obviously [Ludlow|place]
    The new tablets make me dizzy so I'm back to see the Doctor on Monday
    [doreen|person] has left her whole bungalow to the [rspca|organisation] and the nephews are livid
- domain: developers random channel
  fields:
    person: Name of a human being | dev_or_other | Someone identified by name
    tech_company: A company, by its name | employer | Name of any firm
    gadget: A named hardware product | device | Model name of a physical device
    conference: A named conference or meetup | event | Name of a scheduled gathering
    city: Name of a city or town | urban_place | A named settlement
    novel: Title of a book | reading | A named work of literature
  texts: |
    quit my job at [Fernwire|tech_company] to bake bread, turns out bread also has on-call
    My laptop fan spins up whenever I think about opening the repo
    Is [StackFjord|conference] worth it or is it just an excuse to see [Oslo|city]
    [anders|person] dropped his [steam deck|gadget] in the bath and is calling it liquid cooling
    LGTM means I scrolled to the bottom, we all know this
    Halfway through [The Glass Cartographer|novel] and the hacker just typed faster to win 🙄
    rent in [austin|city] went up again so i guess [oracle|tech_company] moved in next door
    The CEO found out about AI over the weekend, thoughts and prayers please
    Got the [Inkleaf Mini|gadget] for reading papers and have only used it for [Dune|novel]
    @tkm standing desks are a scam, I just lean on mine like a sad horse
    [Yusuf Brandt|person]'s talk at [FOSDEM|conference] was so full I watched it from the corridor
- domain: city locals open chat
  fields:
    district: A named neighbourhood, town or street | area | Name of part of a city
    business: A named shop, bar or firm | trader | Local or national business, by name
    public_figure_or_local: Any person called by name | person | Name of an individual
    team: Name of a sports team | club | A named side in any sport
    happening: A named fair, race or festival | event | Name of a public occasion
    agency: A named authority or public service | public_body | Name of an official organisation
  texts: |
    What were all those sirens about? Sounded like half the Fire Department went past
    [Eastmoor|district] used to be affordable until [Grain & Gather|business] opened and sold toast for $14
    roads are shut for the [harbor half marathon|happening] so don't even try [canal street|district]
    The [Ironbacks|team] win ONE game and people are honking until midnight
    Three emails to the [Tri-County Transit Authority|agency] and the stop still has no roof
    best tacos in town are from the truck behind the laundromat, I won't be taking questions
    Mayor [Lucille Abara|public_figure_or_local] got booed at [Lantern Night|happening] and kept right on waving
    is [donnie|public_figure_or_local] still cutting hair at [fade lab|business] or did he go solo
    Downtown is DEAD after six, where does everybody actually go
    spent my whole day off at the [DMV|agency] and left with a list of more forms
    To the guy who plays trumpet on the bridge, you're improving, keep going 🎺
- domain: gym crew chatter
  fields:
    person: Name or nickname of a person | lifter_or_other | Someone who is named
    brand: A named clothing or supplement maker | label | Name a company sells goods under
    gym: A named gym or sports centre | facility | Name of somewhere to train
    competition: A named contest or race | contest | Name of a sporting event
    music_act: A named band or group | band | Name of a musical ensemble
  texts: |
    [Tiny|person] benched 160 this morning and then couldn't open his own water bottle
    Leg Day was Monday and I'm still taking the stairs sideways
    [ironhaus|gym] put prices up again and the showers are still cold
    Those [Veltra|brand] leggings go see-through when you squat, learned that the public way
    signed up for the [Fenland Strongest|competition] drunk, [Noor|person] is refusing to let me withdraw
    new PR on RDLs and nobody was looking, does it even count
    Cannot lift to anything but [Gravel Choir|music_act] now, it's becoming a problem
    whoever said [myprotein|brand] banana flavour was nice owes me thirty quid
    Please RE-RACK your weights, your mother does not work here
    They played [ABBA|music_act] for two hours at [PureGym|gym] and honestly best session of my life
    my watch congratulated me for a workout when I was changing the duvet cover
- domain: artists break room
  fields:
    individual: A person, by name | artist_or_other | Name of somebody real
    program: Named software or website | tool_online | Name of an app or site
    museum: A named museum or gallery | gallery | Name of a place showing art
    work_title: Title of a painting, film or comic | artwork | Name of something an artist made
    character: A named invented character | fictional_person | Name of someone in fiction
    maker: A named manufacturer of goods | brand | Company whose name is on products
  texts: |
    drew the most beautiful hand of my life and the thumb is on the wrong side
    [Krita|program] crashed and took four hours of [Sister Moth|character] fanart with it
    Stood in front of [Woman Peeling Quinces|work_title] at the [Verhagen Museum|museum] until a guard asked if I was ok
    [mika|individual] swears by [holbein|maker] gouache but i like having money for food
    A client wants it to POP more but also be Calm and Timeless, help
    is anyone getting any reach on [artloom|program] or am i posting into a well
    [Hokusai|individual] was about seventy when he made [The Great Wave|work_title] so I've got time
    Commissions are OPEN, three slots, no mechs, no horses https://art.example/slots
    my cat drank the paint water again, it was mostly Prussian blue, she's fine
    The [Pentaro|maker] fineliners bleed everywhere, poor [Snoopy|character] looks like he's melting
    WIP Wednesday but it's the same sketch as the last three Wednesdays
- domain: crypto server smalltalk
  fields:
    person: A named man or woman | who | Name or nickname of an individual
    firm: A named company or exchange | enterprise | Name of a business
    coin: A named cryptocurrency or token | token | Name of a digital currency
    country: A country called by name | state | Name of a nation
    car: A named car make or model | motor | Name of an automobile
  texts: |
    gm to everyone except the guy who told me to buy the dip six dips ago
    [Rollo|person] sold his [Civic|car] to buy [Wombatcoin|coin] and now takes the bus to tell us about it
    withdrawals paused at [bitharbor|firm], totally normal, nothing to see here 🙃
    Moving to [Panama|country] for tax reasons requires having gains first, mate
    HODL they said. It'll be FUN they said. I'm eating rice with ketchup
    my nan asked about [bitcoin|coin] at dinner so that's the top, everyone out
    The founder of [Lumen Vault|firm], [Anton Reske|person], was last seen on a jet ski in [Montenegro|country]
    Admins will never DM you first, and neither will anyone else tbh
    still driving the same [Corolla|car] I had before [ETH|coin], and it's outperformed me
    the Swiss guy in voice chat has been right about everything and I hate it
    wife found the spreadsheet, anyone got a sofa free from Thursday
- domain: writers procrastination room
  fields:
    person: Name of a real individual | author_or_other | Any real person who is named
    title: Title of a book, story or film | work | What a work is called
    character: Name of someone in a story | protagonist | A named fictional person
    publisher: A named press or magazine | outlet | Name of a firm that publishes
    prize: Name of an award | honour | A named prize or medal
    real_place: A real town, region or country | setting | Name of an actual geographic place
  texts: |
    Wrote 40 words today and deleted 300, so technically I'm writing a shorter book
    rejected by [Tern Press|publisher] in eleven minutes, is that a record
    My detective [Ida Marsh|character] refuses to leave her kitchen and it's chapter nine
    [oona|person] got longlisted for the [farrow prize|prize]!!! everyone go embarrass her
    is it bad if the Prologue is longer than the rest of Part One
    Set the whole thing in [Trieste|real_place] without going, and now a reader from [Trieste|real_place] has emailed
    [Ishiguro|person] drafted [The Remains of the Day|title] in four weeks and I wish nobody had told me
    my agent says she "loves the energy" which means it's dead, right
    renamed the villain from [gregor|character] to [tam|character] and suddenly he's fanciable, help
    Clear your Search History folks, I've got nine tabs on how poisons taste
    [Low Tide Quarterly|publisher] took my story [Eels in August|title] and they're paying in actual money
- domain: night shift group chat
  fields:
    person: Any person who gets named | workmate_or_other | First name, surname or nickname
    company: A named employer or chain | business | Name of a firm
    station: A named radio or TV channel | broadcaster | Name of a station on the air
    product: A branded item you can buy | goods | Trade name of a particular product
    town: A town or city by name | settlement | Name of a populated place
  texts: |
    only thing open at 4am is the [Greggs|company] in [Doncaster|town] and they know me by name
    Day shift left the place like a bomb site AGAIN, and a note saying thanks
    [marek|person] has had [pulse fm|station] on since ten and they own six songs
    Three [Red Bull|product] in and I've started apologising to the forklift
    neighbour started drilling at nine this morning, I'd been asleep eleven minutes
    [Coldline Freight|company] is paying two quid more an hour if you don't mind driving to [Goole|town]
    Get the [SnoozeShell Pro|product] mask, I slept through an actual parade
    is it Wednesday or Thursday? I had a roast dinner for breakfast and lost track
    [Bernadette|person]'s leaving do is at 7am, bring your own cereal 🥳
    Security says the motion lights in Bay 4 keep coming on by themselves. Lovely.
    the stuff [Channel 5|station] shows at three in the morning should be studied
- domain: queer social lounge
  fields:
    person: A real person's name | friend_or_celebrity | Someone real, mentioned by name
    venue: A named bar, cafe or hall | hangout | Name of a place to meet
    series: Title of a TV series | show | A named television programme
    festival: A named parade or festival | celebration | Name of an organised event
    app: A named dating or social app | service | Name of a mobile application
    city: Any city mentioned by name | town | Name of an urban place
  texts: |
    deleted [fable|app] for the fifth time this year, see you all back on there sunday
    Told my Grandma and she said "yes dear, and is he eating properly" 😭
    [Juniper|person] is hosting karaoke at [The Velvet Newt|venue] and needs people who can't sing
    Anyone got a floor I can sleep on for [Brighton Pride|festival]? I'm quiet and bring biscuits
    they cancelled [Harbour Girls|series] on a cliffhanger, of course they did, it had two happy women in it
    third date and she's already measuring my alcove for her bookshelf
    Moved from [Tulsa|city] to [Minneapolis|city] and [Andre|person] was the first person to say hi
    I am ONCE AGAIN asking who has my denim jacket with the pins
    [ro|person] made me watch all of [heartstopper|series] in one go and i need a lie down
    got called Sir and Ma'am in the same sentence at the bank, new high score
    Is [Cafe Ondine|venue] step free? Want to bring a friend who uses a chair
- domain: veterans mess hall
  fields:
    person: Someone named, nicknames included | comrade_or_other | Name of an individual person
    place: A named country, town or base | posting | Name of a geographic location
    institution: A named service, agency or charity | body | Name of an official or voluntary organisation
    vehicle: A named model of vehicle or aircraft | machine | Model name of something driven or flown
    film: A movie, by its title | picture | Name of a feature film
  texts: |
    Still wake at 0500 with no alarm and then just stand in the kitchen
    [Chalky|person] swears he reversed a [Land Rover|vehicle] into the only tree in the [Falklands|place]
    nine months and the [va|institution] has finally agreed that my knees exist
    Watched [Ridge Seven|film] last night, not one beret in it was worn properly
    My old Sergeant friended me and I tidied the house before accepting
    Anyone else at [Fort Kessler|place] in 04? Looking for a cook named [Ruiz|person]
    the [Harbour Light Trust|institution] sorted my boiler in two days, can't speak highly enough
    civvy job has a thing called a Wellness Hour and I don't know where to put my hands
    slept better in the back of a [chinook|vehicle] than i ever have on this mattress
    Who else actually misses the MRE with the cheese spread, be honest
    The Dutch lads always had the best coffee and they KNEW it
- domain: remote workers lounge
  fields:
    person: A named individual of any kind | contact | Name somebody goes by
    destination: A named city, island or country | place | Where in the world, by name
    airline: Name of an airline | carrier | A named company that flies passengers
    app: A named app or online tool | software | Name of a digital service
    bank: A named bank or payments firm | financial_firm | Name of a company holding money
    workspace: A named cafe or coworking space | work_spot | Name of somewhere to sit and work
  texts: |
    [Aerolina|airline] sent me to [Tbilisi|destination] and my bag to somewhere much nicer
    Took a client call from a bathroom because it had the best WiFi, nailed it
    [norrbank|bank] froze my card for buying a mango in the wrong hemisphere
    Is [The Hive Loft|workspace] any good? [Sunniva|person] says the chairs are basically stools
    haven't spoken out loud since Monday and just thanked the kettle
    My [Slack|app] says active, my body is on a beach in [Crete|destination] 🌊
    the visa people want a letter from my Employer and I am my employer
    [teo|person] tracks every minute in [clockleaf|app] including the minutes he spends tracking
    Paid [Ryanair|airline] more for the suitcase than for myself, which feels like a judgement
    What time zone is "EOD" when the team is on four continents, asking seriously
    got shushed at [Kafe Mlin|workspace] for typing too loud, I didn't know that was possible
- domain: sober friends chat
  fields:
    person: Name of somebody mentioned | member_or_other | A person, by name or initial
    drink: A branded drink, by name | beverage | Trade name of something to drink
    book: A book's title | reading | Name of a published book
    outdoors: A named hill, lake or park | natural_place | Name of somewhere outside
    group: A named support group or charity | organisation | Name of a body that helps people
  texts: |
    90 days today and I have eaten my own weight in ice cream, worth it
    [Fenn & Tonic Zero|drink] tastes like a hedge but in a nice way
    walked round [lake arrin|outdoors] with [joss|person] at sunrise, an hour i used to only see from the other side
    Office party on Friday, what do you all say when they keep asking WHY
    My sponsor [Carl|person] lent me [The Long Dry Road|book] and it's underlined on every page
    Tried [SMART Recovery|group] after [AA|group] didn't click, no shade, different things suit different people
    turns out I don't like darts, I just liked the pub
    Who knew Sunday had a morning in it? Genuinely good stuff
    i'm up to six cans of [diet coke|drink] a day but one problem at a time
    [Maeve|person]'s climbing [Ben Lomond|outdoors] for [Second Wind Trust|group], link here https://give.example/m22
    rough night but I rang someone instead, thanks @kit_r for picking up ❤️
- domain: trivia league backroom
  fields:
    person: Any real person named | figure | Name of a famous or ordinary person
    quiz_team: Name of a team | side | What a competing group calls itself
    pub: A named pub or bar | venue | Name of a drinking place
    geographic_name: A named country, city or river | geography | Name found on a map
    title: Title of a film, song or book | work | Name of a creative piece
    tournament: A named cup or championship | competition | Name of an organised contest
  texts: |
    [Les Quizerables|quiz_team] won again and I definitely saw a phone under that table
    I KNEW the answer, I SAID the answer, and you all wrote something else
    [hamid|person] overruled me on the capital of [australia|geographic_name] and i will bring it up at his funeral
    We've moved to [The Drovers Arms|pub] because the old place got a carvery
    the Picture Round was photocopied so badly everyone looked like a potato
    Lost the [Midshire Cup|tournament] on a tiebreak about the length of the [Danube|geographic_name] 😩
    How did none of us recognise [Jolene|title] from the intro? Sorry [Dolly|person]
    need someone under thirty for Tuesday, we are hopeless on anything after 2005
    [otter chaos|quiz_team] got barred from [the plough|pub] for arguing about [moby dick|title]
    Is a tomato question Science or Food and Drink, because we played our joker
    The quizmaster pronounces every Italian word like he's angry at it
- domain: delivery riders hangout
  fields:
    company: A named firm or delivery platform | operator | Name of a business, not a restaurant
    restaurant: A named restaurant or takeaway | food_place | Name of somewhere that cooks meals
    road_or_area: A named street or district | location | Name of somewhere in town
    bike: A make or model of bike | ride | Named bicycle, scooter or motorbike
    person: Somebody referred to by name | rider_or_other | A person's name or nickname
  texts: |
    25 mins waiting at [Golden Wok|restaurant] and they hadn't even started it
    customer put "blue door" in the notes, mate it's a street of blue doors
    [zoomeat|company] cut the base rate again and sent us a badge to celebrate 🤡
    Avoid [Tanner's Hill|road_or_area], they've dug it all up and [Rafa|person] already went over the bars
    My [Honda PCX|bike] just hit 60k and it's in better shape than me
    Fourteenth floor, lift broken, ONE milkshake. No tip. Happy Friday
    anyone had the [voltaro c3|bike] through a winter? battery any good in the cold
    [Ibby|person] got deactivated by [Deliveroo|company] because the selfie check didn't know him without the beard
    the app says Very Busy and I've been sat on this wall for an hour
    Shoutout to [Mama Nkechi's|restaurant] in [Peckham|road_or_area] for letting riders use the loo
    Police are stopping everyone by the station, check your lights lads
- domain: teachers staffroom chat
  fields:
    person: A pupil, colleague or anyone named | name | Name of a real person
    school: A school called by name | academy | Named place of education
    authority: A named inspectorate, union or ministry | official_body | Name of an organisation over schools
    software: A named website or program | app | Name of a digital tool
    attraction: A named museum, zoo or castle | trip_spot | Name of somewhere to visit
    story_character: A character from fiction | fictional_name | Name of an invented figure
  texts: |
    A child just asked if I remember the Romans. Personally.
    [Ofsted|authority] rang and I have never seen [Graham|person] move that fast
    took 31 kids to [pendle wildlife park|attraction] and came back with 31, not checking if they're the same ones
    One essay says [Lady Macbeth|story_character] was "lowkey toxic" and I can't find the fault
    SLT have a new initiative and it's the old initiative in a different font
    [MarkMate|software] logged me out with 28 reports unsaved, I'm going to go and stand in the cupboard
    Interview at [Oakhanger Primary|school] on Monday, does anyone know what the head is like
    who has taken the GOOD stapler, it has my initials on it
    little [zaynab|person] came as [gandalf|story_character] and wouldn't let anyone pass to the toilets
    Wet play, full moon and a wasp. I have nothing left to give
    Since I left [Kingsmead High|school] I flinch whenever I hear the [Kahoot|software] music
- domain: diaspora family chat
  fields:
    relative_or_other: Any person called by name | person | A personal name, without titles
    place: A named village, city or country | homeland_or_abroad | Name of somewhere on earth
    holiday: A named feast or festival | festivity | Name of a yearly celebration
    firm: A named airline, shop or service | company | Name of a business
    food_brand: A brand of food or drink | grocery_label | Trade name on a packet
  texts: |
    Auntie [Folake|relative_or_other] lands Thursday with four suitcases, three are just [Indomie|food_brand]
    Mum has forwarded the onion in the sock cure again, please nobody reply
    who's hosting [diwali|holiday] this year because it is NOT going to be me
    [Sendara|firm] took nine days to get the money to [Cebu|place], I could have swum it over
    my accent is too English for back home and too foreign for here, love that for me
    Found real [Milo|food_brand] at [Patel Cash & Carry|firm] and nearly cried in the aisle
    Cousin is a DOCTOR now so the rest of us can stop trying 😂
    [yiannis|relative_or_other] says the road to [kato meria|place] is finally paved, only took forty years
    Flights for [Eid|holiday] are criminal, [Emirates|firm] wants more than I paid for my car
    opened the biscuit tin and it was sewing stuff, thirty years and I still fall for it
    Video call on Sunday, somebody show Grandpa where the camera is this time
- domain: debate club sidebar
  fields:
    person: A named thinker, politician or member | individual | Anyone identified by name
    nation: A named country or territory | country | Name of a state
    institution: A named court, bank or international body | organisation | Name of a public institution
    corporation: A named private company | business | Firm run for profit, by name
    newspaper: A named paper or news site | news_outlet | Name of a news publication
    historical_event: A named war, crisis or revolution | episode | Name of something that happened in history
  texts: |
    That's a Straw Man and you know it, I never said ban ALL cars
    [Estonia|nation] does it online in five minutes so don't tell me it's impossible
    your only source is an opinion piece in the [morning courier|newspaper], come on [nate|person]
    People blame the [IMF|institution] for everything and they're only right about half the time
    the state shouldn't pick winners, except apparently when it's your industry
    If [Halvorsen Mining|corporation] paid its fines the way I pay my rent we wouldn't be having this argument
    [Keynes|person] would be baffled by what we took from the [Great Depression|historical_event]
    Can we have ONE thread where nobody brings up the Scandinavians
    the [copper riots|historical_event] started over bread prices, read [adaeze nwosu|person] on it before replying
    @lorne_k correlation isn't causation but it's also not nothing, is it
    Funny how the [Financial Times|newspaper] covered the [Boeing|corporation] story better than any of the trade press
- domain: introverts quiet corner
  fields:
    person: Name of a real someone | named_human | A person mentioned by name
    game: A named video or board game | pastime_title | Title of a game
    pet: The name of an animal | animal_name | What somebody's pet is called
    shop: A named shop or cafe | store | Business you can walk into, by name
    album: Title of a music album | record | A named collection of songs
  texts: |
    plans got cancelled and I didn't even have to do it myself, what a gift
    Spent the weekend in [Stardew Valley|game] with [Biscuit|pet] asleep on my arm, no notes
    The barista at [Kettle & Crow|shop] remembered my order so I can never go back
    Phone rang. Watched it ring. Texted "hey what's up" twenty minutes Later
    [hana|person] gets it, we sat for two hours listening to [rooms of rain|album] and said nothing
    I only went to the party because [Theo|person] has a rabbit called [Gerald|pet]
    icebreakers should be illegal, I have NO fun facts, I am barely a fact
    is [moss & lantern|game] playable solo or do i have to find three friends first
    [Tesco|shop] took out the self checkouts near me and I'm taking it personally
    took one of those tests and got INFJ, my sister says that's just astrology with homework
    Put on [Blue|album] by [Joni Mitchell|person] and reorganised the spice drawer, perfect evening
- domain: teen study server lounge
  fields:
    person: Friend, teacher or celebrity, by name | somebody | Any real person's name
    app: An app or site, by name | website | Name of something used online
    band: Name of a band or pop group | music_group | A named group of musicians
    brand: A named clothing or stationery label | maker | Name of a company making goods
    show: A named series or cartoon | series | Title of something watched in episodes
    college: A named college or university | uni | Name of a place to get a degree
  texts: |
    studied for 5 minutes so obviously I've earned a three hour break
    [focusfern|app] killed my tree because i opened [instagram|app] for ONE second
    Mr [Adeyemi|person] said it wouldn't be on the test. Guess what was on the test
    my mom thinks I'm getting into [Stanford|college] and I just spelled Wednesday wrong
    Does anyone have notes for AP Bio, I was there but not spiritually
    got tickets for [Sunday Arcade|band] and it's the night before my final 😭 going anyway
    the [Muji|brand] pens won't fix your grades [Kayleigh|person], I've tried, I have thirty
    WHY is the group project always me and three ghosts #help
    one more episode of [cinder academy|show] and then i'll start the essay, hold me to it
    [Dev|person]'s brother wore [Crocs|brand] to his interview at [Larkfield College|college] and got in
    my Spanish oral is tomorrow and all I can do is describe a bedroom
- domain: mod team downtime
  fields:
    member: A person's name or nickname | person | Someone called by name, not by handle
    platform: A named site, app or bot | service | Name of an online product
    company: A company mentioned by name | vendor | Name of a commercial firm
    convention: A named convention or meetup | event | Name of a gathering of people
  texts: |
    banned a guy and he appealed with a nine page PDF, it had footnotes
    [Wardenbot|platform] muted [Saskia|member] for saying "class", we need to look at that filter
    Are any of you going to [PixelMoot|convention]? Would be nice to prove we have legs
    Rule 4 is literally five words long, HOW are people confused by it
    half of them came over from [reddit|platform] and brought the arguments with them
    Somebody from [Brightmoss Media|company] wants to "partner", which means post ads for free
    @nightjar can you cover Saturday? I've got a wedding and the Europeans will be asleep
    [old tom|member] has been here since before [discord|platform] had threads and still can't find them
    I'm starting at [Siemens|company] next month so [Lu|member] is taking over the ticket queue
    Free Speech guy is back on his fourth account, same typo in the bio
    met [Pia|member] at [Gamescom|convention] and she's exactly as scary in person, 10/10
- domain: small town grapevine
  fields:
    townsperson: Anyone mentioned by their name | person | Name of a man, woman or child
    business: A named store, diner or plant | establishment | Name of a company or shop
    place: A named town, road or creek | location | Name of somewhere on the map
    church_or_school: A named church or school | institution | Congregation or place of learning, by name
    team: A sports team's name | squad | Named side that plays games
    event: A named fair or parade | occasion | Name of a yearly happening
    truck: A make or model of vehicle | vehicle | Named pickup, car or tractor
  texts: |
    Whose goats are these. They are on my porch and they are NOT leaving
    [Darlene|townsperson] says [Huckaby Feed|business] is closing but she also said that in 2011
    somebody in a white [silverado|truck] has been parked out on [miller creek road|place] since tuesday
    Pancake breakfast at [Mount Olive Baptist|church_or_school] to get the [Lady Hornets|team] new uniforms, y'all come
    The Sheriff knows who did it, we all know who did it, just bring the sign back
    [Wade|townsperson]'s pie won at [Sorghum Days|event] and we all know his wife baked it
    heard we're getting a second stoplight, this place is turning into a city
    Had to drive clear to [Paducah|place] because [Dollar General|business] was out of canning lids
    Prayers for my Aunt, she's fine, she's just staying with us two weeks 🙏
    [cody|townsperson] backed his [f-150|truck] into the flagpole at [benton middle school|church_or_school] again
    Was that thunder or is the quarry blasting on a Sunday now
- domain: island residents open chat
  fields:
    islander_or_other: Any person mentioned by name | person | Somebody's name or nickname
    boat: A named ferry or boat | vessel | What a particular ship is called
    place: A named island, village or city | location | Name of somewhere on the map
    company: A named shop or operator | firm | Name of a business
    event: A named regatta, show or festival | occasion | Name of an organised gathering
  texts: |
    The [Maid of Torsa|boat] is off again so that's no bread until Thursday
    tourist asked what time we close. The ISLAND. What time the island closes
    [ishbel|islander_or_other] got to [oban|place] for the dentist and has been stuck there three days
    [Parcelforce|company] wants £28 extra because apparently we count as abroad
    Wind took my trampoline, if it's in your field it's yours now
    Need two more rowers for the [Skerry Regatta|event], [Wee Donald|islander_or_other] has done his shoulder
    is the Doctor over this week or do I just keep having the rash
    fresh bananas at [mackinnon's|company], not a drill, go now 🍌
    Power's out at the north end, anyone with a gas hob is my best friend
    My niece from [Toronto|place] asked where we get takeaway and [Angus|islander_or_other] handed her a rod
    Northern Lights were out last night and I slept through them AGAIN
