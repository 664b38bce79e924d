- domain: indie gig goers
  fields:
    band: Name of a music group | act | Musicians performing together under a name
    person: A singer, friend or anyone named | individual | Name of one human being
    venue: A named club or concert hall | gig_spot | Name of a place with a stage
    release: Title of a song or album | recording | Name of a piece of recorded music
    city: A town or city, by name | town | Name of a settlement
  texts: |
    [Wet Cement|band] played to eleven people at [The Lamp Room|venue] and it was the best thing I've seen all year
    why is the tallest man alive at every gig and always directly in front of me
    [nell|person] says [kitchen light|release] is about her ex but it's clearly about a dog
    Doors at seven, Support at eight, me in bed by half ten ideally
    Every tour skips [Aberdeen|city], we have electricity up here you know
    I saw [Arctic Monkeys|band] in [Sheffield|city] before the first album and I will never stop mentioning it
    the drummer's dad was doing merch and he gave me a boiled sweet 🥹
    is [Corin Vale|person] still in [Mothlight|band] or was that a different beard on bass
    £38 ticket plus a Booking Fee plus a fee for the fee, AMAZING
    left my coat at [sub rosa|venue] last night, green, smells of smoke machine
    Hot take, [Second Best Bed|release] has no skips and the critics were cowards
- domain: reality tv watch party
  fields:
    person: A contestant, host or viewer, by name | cast_or_other | Any named real person
    show: Title of a TV programme | series | A named television show
    network: A named channel or streaming service | broadcaster | Name of who airs a programme
    brand: A named label or sponsor | company | Name of a firm selling goods
    place: A named island, city or country | location | Geographic name of somewhere
  texts: |
    [Chantelle|person] saying "I don't do drama" while actively holding someone else's shoe
    He is NOT there for the right reasons and his teeth are too white
    [married by monday|show] is moving to [vistaplay|network] so that's another subscription i guess
    They keep saying paradise but it's an industrial estate in [Tenerife|place]
    the edit is doing her so dirty, you can see her hair change mid sentence
    Two days after leaving and [Kai|person] already has a discount code for [Glowhaus|brand] 😂
    nobody talk to me until I've seen the Reunion, I'm on a train #nospoilers
    My dad "doesn't watch" [The Traitors|show] from the doorway every single week
    [jordy|person] thought [wales|place] was a city and honestly i'm still rooting for him
    Is the Australian version better or do they just swear more
    [ITV|network] put nine minutes of ads in the finale and half were for [Fizzique|brand]
- domain: hip hop heads lounge
  fields:
    artist_or_person: Any person, by name or stage name | person | A named rapper, producer or anybody else
    crew: A named group or collective | group | Name of artists working together
    project: Title of an album, tape or track | record | Name of a musical work
    label: A named record company | imprint | Firm that signs and releases artists
    area: A named city or neighbourhood | hometown | Name of where someone is from
    car: A car named by make or model | whip | Name of a vehicle
  texts: |
    [Lil Parable|artist_or_person] dropped [Rent Due|project] with no promo and it's better than anything on the radio
    y'all call everything a CLASSIC after one listen on phone speakers
    [nas|artist_or_person] was twenty when [illmatic|project] came out, at twenty i was losing fights to a printer
    Whole of [Third Shift Mob|crew] got stuck in that deal with [Goldbrick Records|label], it's sad
    that beat switch made me pull over and think about my life
    He raps about a [Maybach|car] but my cousin saw him in [Decatur|area] driving an [Altima|car]
    Top five lists are banned until Monday, you people can't behave
    nobody from [memphis|area] gets credit until someone else copies it ten years later
    The Deluxe is just the same album plus four voice memos @trey_lo don't bother
    [Outkast|crew] never coming back and I've made peace with it, mostly
    Is [Quenna|artist_or_person] still signed to [Def Jam|label] or is she putting stuff out herself
- domain: soap opera natter
  fields:
    character: A named person in a drama | role | Name of someone fictional
    real_person: A named actor or other real person | actor_or_viewer | Name of somebody who really exists
    programme: Name of a serial or show | soap | Title of a TV programme
    award: A named prize or ceremony | accolade | Name of an honour for performers
  texts: |
    [Denny|character] has been dead twice and he's still behind on the rent for that garage
    Nobody on that street owns a washing machine and I think about it daily
    [Sheila Garrity|real_person] deserves a [Bafta|award] for that hospital scene, I was in bits
    been watching [harbour row|programme] since i was six and my nan still explains who everyone is
    It's a Christmas wedding so obviously something is going to EXPLODE
    They recast little [Ruby|character] and she came downstairs nine years older, not a word said
    saw [tom askew|real_person] who plays [colm|character] buying scratchcards, felt wrong
    Moved for the football AGAIN, some of us have routines you know
    My husband [Ray|real_person] calls [Emmerdale|programme] rubbish and then asks who's pregnant
    the baby is clearly the brother's, the writers aren't even trying 🙄
    How did [Wardens Cross|programme] win at the [Golden Aerials|award] with that sinkhole plot
- domain: classical music foyer
  fields:
    person: A composer, player or anyone named | musician_or_other | Name of an individual
    ensemble: A named orchestra, choir or quartet | orchestra | Name of a performing group
    piece: Title of a musical work | composition | What a piece is called
    hall: A named concert venue | auditorium | Name of a building for music
    city: Name of a town or city | municipality | A named urban place
    maker: A named instrument manufacturer | instrument_brand | Firm that builds instruments
  texts: |
    Man behind me unwrapped a cough sweet for the ENTIRE slow movement
    [Ilka Voros|person] took [The Lark Ascending|piece] so slowly the poor bird never left the ground
    cheap seats at [wigmore hall|hall] are the best bargain in [london|city], fight me
    The [Aldermoor Sinfonia|ensemble] has lost its grant and the second oboe is driving a van
    is it ok to clap after the Allegro if it was really really good
    Inherited a [Bechler|maker] upright and the tuner just sighed and asked for tea
    my neighbour [piet|person] has been practising the same eight bars of [chopin|person] since easter
    Viola jokes are lazy and hurtful and please send me more of them
    Heard the [Castell Quartet|ensemble] do [Night Ferns|piece] in [Utrecht|city] and forgot to breathe
    The Russian school versus German school thing is mostly about elbows, as far as I can tell
    They wheeled a second [Steinway|maker] into the [Orpheum|hall] because he didn't like the first one's mood
- domain: stand-up comedy green room
  fields:
    person: Name of a comic or anybody else | performer_or_other | Someone mentioned by name
    club: A named comedy club or pub | room | Name of a place with gigs
    special: Title of a show or special | show_title | Name of a performance or programme
    festival: A festival, by its name | fest | Named season of live events
    platform: A named streaming or social site | site | Name of an online service
    town: Any named town or city | gig_town | Name of a place people live
  texts: |
    Drove four hours to [Carlisle|town] to do ten minutes to a hen party and a dog
    died so hard last night the MC hugged me, on stage, in silence
    [Moira Tench|person]'s new hour [Sorry for Your Loft|special] is annoyingly perfect
    lost three grand at the [fringe|festival] but a man said i was "quite brave" so
    Crowd Work clips have ruined audiences, everyone thinks they're the co-host now
    Does [The Giggle Cellar|club] still pay in drink tokens or have they discovered money
    one clip did 2 million on [youtube|platform] and sold exactly four tickets in [swindon|town]
    Need a tight five by Thursday and I've got a loose two
    [Baz|person] got bumped at [Hecklers|club] because [Chris Rock|person] walked in, he's telling it as a credit
    My Mum came to the show and her review was "the chairs were comfy"
    [Netflix|platform] passed on [Damp Man Walking|special] so he's putting it out himself, good for him
- domain: fanfiction commons
  fields:
    character: Name of a fictional person | blorbo | Someone who exists only in stories
    title: A named series, book or fic | work | Title of any story
    site: A named website or app | archive | Name of an online place
    real_person: A real human, by name | writer_or_actor | Name of somebody not fictional
    fictional_place: A named place inside a story | invented_location | Name of somewhere made up
  texts: |
    90k words and [Tavish|character] and [Oren|character] have touched hands ONCE, I am thriving
    author's note says "sorry for the delay, was in a coma" and then the best chapter ever
    [ao3|site] is down so i've had to meet my family, they seem nice
    Why does every modern version of [Emberfall|title] make [Isaude|character] a landlord
    It's tagged Fluff and Happy Ending so why am I crying on the bus
    my beta [Roz|real_person] pointed out that [Karth Hollow|fictional_place] has had three different climates so far
    nobody at [hogwarts|fictional_place] ever does maths and it shows
    Last updated March 2014. I knew the risks and I clicked anyway
    [Idris Penhale|real_person] said in an interview he reads the stuff on [Quillpad|site] and I want to leave the planet
    is it still an AU if I just ignored the last season out of spite
    finally posted the end of [five ways to lose a crown|title], be gentle https://fic.example/8812
- domain: horror fans basement
  fields:
    title: Name of a film, book or game | work | Title of a scary story in any medium
    person: A director, author or anyone real | human | Real person called by name
    monster: A named fictional villain or creature | fiend | Name of an invented being
    studio: A named production company | producer | Firm that makes or distributes films
    location: A real named place | real_place | Town, region or country by name
  texts: |
    Watched [The Tallow House|title] alone and now the coat on my door has intentions
    WHY do they always go down to the cellar, just move house
    [mister needles|monster] was scarier before the sequel gave him a sad childhood
    [A24|studio] could film a fridge for two hours and you'd all say it's about grief
    That film with the babysitter and the phone ruined my whole Summer as a kid
    [Yuna Castellan|person] shot it in rural [Latvia|location] for less than the price of a kitchen
    my girlfriend laughed all through [hereditary|title] and i'm a bit scared of her now
    Jump scares are just someone shouting BOO with a budget, change my mind
    Does everything [Stephen King|person] writes have to happen to [Maine|location]? Leave them alone
    [Blackgate Pictures|studio] is rebooting [Dracula|title] as a tech startup thing, I'm so tired
    found footage only works if I believe someone would keep holding the camera
- domain: country and folk porch
  fields:
    person: Name of a singer or anyone | picker_or_other | A human being, by name
    song: A song's title | tune | Name of a single piece of music
    group: A named band or duo | band | Name of an act with several members
    place: A named state, town or river | whereabouts | Name of a geographic feature
    festival: A named music gathering | jamboree | Name of a festival
    brand: A named maker of anything | manufacturer | Company name on guitars, boots or beer
  texts: |
    [Loretta Faye Dunn|person] sang [Gravel and Grace|song] with no mic and you could hear people's ice melting
    radio country is just a list of things in a truck now
    anybody camping at [hollerfest|festival]? we've got room for one more tent and a banjo, not two banjos
    Granddad left me his [Martin|brand] and it still smells like his pipe
    That Fiddle player looked about twelve and I've decided to quit
    The [Cane Ridge Ramblers|group] broke down outside [Amarillo|place] and played the gas station instead
    three chords and the truth, and I've only got two of the chords
    [willie|person] is past ninety and tours more than i leave the house
    Never been to [West Virginia|place] but I'll holler [Country Roads|song] like I pay taxes there
    Jam is Sunday on the porch, bring a chair and NO bagpipes this time
    Resoled my [Tolliver|brand] boots for the third time, cheaper than breaking in new ones
- domain: electronic music afters
  fields:
    dj_or_person: Any individual, by name or alias | person | Name one person goes by
    club: A named nightclub or warehouse venue | nightspot | Name of a place to dance
    gear: A named piece of equipment | device | Model name of a synth, deck or headphone
    track: Title of a track or mix | tune | Name of a recording
    city: A named city anywhere | town | Urban place, by name
    festival: Name of a festival or rave | party | A named dance event
  texts: |
    queued three hours for [Berghain|club], got a no, had a lovely kebab, great night
    ID on the one that goes dun dun dun WAAA around 4am? I know, I know
    [oksa|dj_or_person] closed with [glass stairs|track] and a grown man next to me rang his mum
    Sold my [Volca Keys|gear] to pay for [Deepfield|festival] and regret nothing yet
    Wear earplugs kids, I've had the same note in my head since 2016
    [Leipzig|city] is what everyone thinks they're moving to [Berlin|city] for
    is it House or Techno if I made it by accident in the wrong tempo
    They're turning [Substation 9|club] into flats, named after the club, which they complained about
    [Marlo Finch|dj_or_person] turned up with no USB and played two hours off a borrowed [Octatrack|gear]
    my feet hurt, my phone's on 2% and it is somehow Monday
    who's driving back to [bristol|city] after [low orbit|festival], i have snacks and no opinions
- domain: science fiction mess deck
  fields:
    title: A named novel, film or series | story | Title of a work of fiction
    person: A real person mentioned by name | author_or_fan | Name of an actual human
    character: A named figure in fiction | hero_or_villain | Invented person, alien or robot
    spaceship: Name of a spacecraft | vessel | A named ship, real or fictional
    planet: A named planet or moon | world | Name of a celestial body
    award: Name of a literary or film prize | prize | A named award
  texts: |
    The [Patient Heron|spaceship] has a crew of six and somehow forty miles of corridor
    every alien planet is one quarry and I've been there on a school trip
    [ione marsk|person] got robbed at the [hugos|award], [cold equator|title] was the best thing that year
    I'd follow [Picard|character] anywhere but I would not want him as a line manager
    FTL is fine, sound in space is fine, but NOBODY has a phone charger?
    Would you actually go to [Mars|planet] if it was one way? [Deb|person] said yes way too fast
    book three is 900 pages and the Emperor has just finished breakfast
    So [Unit Nine|character] was on [Tessaly Prime|planet] the whole time?? I need to reread everything
    my dad cried when they blew up the [enterprise|spaceship] and not at my graduation
    Hard SF just means the author shows his homework and forgets the women
    Started [The Expanse|title] on Friday and have not been a good parent since
- domain: south asian cinema adda
  fields:
    person: A star, director or anyone named | celebrity_or_friend | Name or initials of a person
    film: A film mentioned by title | picture | Name of a movie
    song: Name of a song | number | Title of a piece of music
    cinema: A named movie theatre or chain | theatre | Name of where films are shown
    place: A city, state or country by name | region | Name of a geographic area
  texts: |
    [SRK|person] opens his arms and my mother forgets she has a family
    three hours long and the Interval had more plot than the second half
    saw [raat ka dariya|film] at [minerva talkies|cinema] and people were throwing coins at the screen
    They're arguing in [Lucknow|place] and then suddenly dancing in [Switzerland|place], never change
    Every wedding this year has played [Dil Ki Patang|song] and my knees are finished
    Malayalam films are just better written yaar, I don't make the rules
    [Meenakshi Rao|person] carried [Paper Monsoon|film] and they put the hero on the poster 😤
    the hero punched a jeep and the JEEP apologised, full paisa vasool
    popcorn at [pvr|cinema] costs more than my train to [pune|place]
    Stop remixing old songs challenge, difficulty Impossible #leavethemalone
    [Anbu|person] has watched [Sholay|film] 31 times and still gasps at the coin
- domain: jazz cellar talk
  fields:
    person: Any named player or listener | cat | Name or nickname of a person
    combo: A named band or orchestra | ensemble | Name of a group of players
    record: Title of an album or tune | recording | Name of a musical work
    label: Name of a record label | record_company | A named firm that issues music
    club: A named bar or music venue | joint | Name of a place to hear music
    school: A named conservatory or college | conservatoire | Name of somewhere people study
  texts: |
    Four years at [Berklee|school] and I now play [Autumn Leaves|record] to people eating soup
    the bass solo started and the whole room remembered they needed the toilet
    [sticks odell|person] is 84 and still sits in at [the blue anchor|club] every monday
    Found an original [Blue Note|label] pressing in a charity shop and had to act normal at the till
    It's about the notes you DON'T play, which is lucky in my case
    The [Halcyon Street Octet|combo] has seven members and nobody will tell me what happened
    my wife calls [Ascension|record] "the one where the furniture falls downstairs"
    Is Bebop supposed to feel like being chased or am I doing it wrong
    [Noemi Falk|person]'s new one, [Slow Weather|record], is out on [Driftwood|label] and it's gorgeous
    someone called a tune in B major at the jam and we all just looked at him
    [jun|person] dropped out of the [marlowe institute|school] to tour with [brass tacks|combo], parents thrilled
- domain: retro nostalgia den
  fields:
    product: A named toy, gadget or sweet | item | Trade name of something once sold
    show: Title of a TV show | programme | A named series or cartoon
    shop: A named store or chain | retailer | Name of a place that sold things
    character: A named mascot or fictional figure | mascot | Name of someone made up
    person: Name of a real person | somebody | Actual human mentioned by name
    pop_group: A named music group | band | Name of a pop or rock act
  texts: |
    My [Tamagotchi|product] died during a maths test and I've never really loved since
    kids today will never know the FEAR of someone picking up the phone while you're online
    does anyone remember [button moon|show] or did i have a fever for all of 1987
    Saturday meant pick and mix at [Woolworths|shop] and then being sick in the car
    [Mr Wobbles|character] was meant to be friendly?? Look at his eyes. LOOK at them
    Found a tape labelled Do Not Record Over and it's half a wedding, half snooker
    my sister [gail|person] wrote to [five alarm|pop_group] every week and got one photocopied postcard
    Swear [Choco Comets|product] were twice the size when [Pickwell's|shop] sold them for 10p
    The Nineties were ten years ago and I won't be told otherwise
    [Lenny Marsh|person] who presented [Gunge Patrol|show] is a driving instructor now, passed my nephew
    blowing on the cartridge did nothing apparently but I know what I saw
- domain: k-drama sofa
  fields:
    drama: Title of a series or film | title | Name of something to watch
    actor_or_person: Any real person, by name | person | A named actor, writer or friend
    role: A character's name | character | Name of someone in the story
    service: A named streaming app or channel | streamer | Name of where shows are watched
    brand: A named company or chain | sponsor | Name of a business selling things
    place: A real city, island or country | location | Name of somewhere that exists
  texts: |
    Episode 14 of [Winter Pharmacy|drama] and they've only just found out they met as children
    Second Lead Syndrome has me in a chokehold again, he brought her an UMBRELLA
    nothing says dying of heartbreak like stopping for a [subway|brand] with the logo facing out
    [Han Seo-rin|actor_or_person] is so good in [The Ninth Tenant|drama] that I forgot to eat
    why are the subs on [dramanest|service] two seconds early, i keep getting spoiled by the text
    Booked [Jeju|place] purely because [Do-yun|role] cried on a beach there in the finale
    I know about forty Korean words and all of them are for arguments
    Got my dad into [Crash Landing on You|drama] and now he asks after [Se-ri|role] like she's family
    the white truck is coming, I can feel it, everyone is too happy
    [gong yoo|actor_or_person] could sell me anything, i don't even like coffee
    Sixteen episodes is the perfect length and I will not hear about a Season 2
- domain: poetry open mic circle
  fields:
    person: A poet or anyone else named | name | Somebody's first name or surname
    title: Name of a poem or collection | work | Title of a piece of writing
    magazine: A named journal or publisher | press | Name of who prints the work
    venue: A named cafe, library or bookshop | reading_place | Name of where readings happen
    landscape: A named river, hill or region | natural_feature | Name of part of the land
  texts: |
    He said "just a short one" and then turned over eleven pages
    [Odile|person] read [Instructions for a Flood|title] and the coffee machine went quiet out of respect
    [saltmarsh review|magazine] kept my poems for 14 months and then spelled my name wrong in the no
    We're upstairs at [Foxed Pages|venue] this month, mind the step and the cat
    I have used the Moon in nine consecutive poems, someone stage an intervention
    Walked the [Wye|landscape] hoping to feel like [Wordsworth|person], mostly felt damp
    does it have to rhyme? no. does my nan think it's a poem? also no
    [mary oliver|person] gets called simple by people who couldn't write [wild geese|title] in a hundred years
    Please can we retire Poet Voice, you don't talk like that at the bar
    [Faber|magazine] isn't going to ring, [Kwame|person], print the pamphlet yourself
    sold THREE copies tonight so drinks are on me, one drink, to share
- domain: dance studio lobby
  fields:
    person: A dancer, teacher or anyone named | individual | Name of a real person
    troupe: A named dance company or crew | company | Name of a performing group
    production: Title of a ballet, musical or show | show | Name of a staged or televised work
    brand: A named shoe or clothing maker | label | Name of a manufacturer
    contest: A named competition or championship | competition | Name of an event with winners
    city: City or town mentioned by name | town | A named municipality
  texts: |
    Miss [Delphine|person] said "one more time" at 7 and it's now twenty past eight
    my left side has never met my right side and it shows in Tango
    [bloch|brand] changed the shank again and my feet have filed a complaint
    Saw [Northlight Dance Theatre|troupe] do [Giselle|production] in trainers and I didn't hate it
    who took the speaker from Studio B, we're counting out loud like animals
    We came fourth at [Floorwars|contest], out of four, but [Rotterdam|city] was lovely
    [kemi|person] got into [static kings|troupe]!! first audition!! i'm screaming in the car park
    AND five six seven eight is now how I get out of chairs
    Every December I hear [The Nutcracker|production] in a shop and my calves cramp
    Are [Pirouetta|brand] tights worth it? [Luis|person] laddered his just looking at them
    social on Friday, beginners welcome, deodorant compulsory 💃 #salsanight
- domain: esports viewers tavern
  fields:
    player_or_person: A person's name or gamer tag | person | What an individual is called
    team: A named esports side | roster | Name of a competing organisation
    game: The name of a game | title | A video game, by title
    tournament: A named league or championship | event | Name of a competition
    sponsor: A named company or brand | firm | Name of a business
    host_place: A named city or country | location | Where something is, by name
  texts: |
    [Vexo|player_or_person] is 23 and the casters talk about him like he fought in a war
    NA hopes and dreams lasted a whole forty minutes this year, progress
    [night herons|team] dropped their whole roster by tweet, classy as always
    Flying to [Katowice|host_place] for the [Apex Crown Finals|tournament], my boss thinks it's a funeral
    Tech Pause is my favourite map, they play it every series
    nobody would watch [Riftbound Arena|game] if [Kilowatt Energy|sponsor] stopped paying for the lights
    [faker|player_or_person] has been at [t1|team] longer than i've held any job or relationship
    I could have hit that shot. I'm Silver and eating crisps but I could have
    Tried explaining [Dota 2|game] to my mum and she asked who's winning, fair question honestly
    the crowd was SO loud they gave away the flank, that's got to be a replay
    [Logitech|sponsor] sent [mirae|player_or_person] a gold mouse and she's still using the old broken one
- domain: celebrity podcast tea room
  fields:
    person: A celebrity or anyone, by name | famous_or_not | Name of a human being
    brand: A named beauty or fashion business | label | Name of a company
    outlet: A named magazine or gossip site | publication | Name of a media source
    event: A named gala, premiere or festival | occasion | Name of a public event
    hotspot: A named restaurant or hotel | establishment | Name of somewhere to eat or stay
    place: Name of a city or region | locale | Somewhere geographic, by name
  texts: |
    [Sable Monroe|person] and [Jace|person] leaving [Osteria Nove|hotspot] separately is not the alibi they think it is
    A Source Close To The Couple is always just the publicist in a hat
    another week another celeb skincare line, who asked for [dewlab|brand]
    The [Vogue|outlet] house tour had a bowl of forty limes and no sign of life
    notes app apology incoming, I give it until Thursday ☕
    She wore [Maison Arlet|brand] to the [Met Gala|event] and couldn't sit down for six hours
    my cousin works at the [belvoir grand|hotspot] and says [tripp|person] tips in signed photos
    They UNFOLLOWED each other, I'm at work, I can't be dealing with this
    If it's only in [Starwhisper|outlet] I don't believe it, they had him dead in [Ibiza|place] last year
    why do I know this man's whole dating history and not my own blood type
    [Zendaya|person] showed up for ten minutes and everyone else might as well have gone home
- domain: documentary and history telly chat
  fields:
    person: A historical or living person | figure | Name of anybody real
    programme: Title of a documentary or series | documentary | A named film or show
    place: A named country, city or site | location | Name of a spot on earth
    past_event: A named battle, war or disaster | historical_event | Name of something that happened
    institution: A named museum, university or broadcaster | organisation | Name of an established body
    vessel: A named ship or aircraft | craft | Name of one particular vehicle
  texts: |
    Every expert walks slowly through a field before they're allowed to speak
    [Buried Kingdoms|programme] spent an hour in [Anatolia|place] and found one (1) bead
    my dad has seen so much about the [titanic|vessel] he talks like he was on it
    Dr [Imogen Sarr|person] from [Durham University|institution] is the only one who ever says "we don't know"
    it was NOT aliens, people were just good at moving rocks and had no telly
    Never heard of the [Siege of Varnholt|past_event] until last night and now I'm furious about it
    the reenactment had four Vikings and one was wearing a wedding ring
    [napoleon|person] escaping [elba|place] would get cut from a script for being too silly
    The [BBC|institution] has repeated [Coast and Crown|programme] so often I can do the voiceover
    Why does the King always die of "a surfeit" of something, what a way to go
    They raised the [Margarethe|vessel] after 300 years and the butter was still in the barrel
- domain: cosplay workshop chatter
  fields:
    character: Name of a fictional character | costume_subject | An invented person or creature
    franchise: Title of a game, show or film | source_work | Name of the story something comes from
    convention: A convention called by name | con | Name of a fan event
    shop: A named shop or online seller | supplier | Name of where things are bought
    person: A real person's name or nickname | maker_or_friend | Someone real who is named
  texts: |
    nine days to [MegaMoot|convention] and my [Ysolde|character] armour is still a yoga mat
    Hot glue is a lifestyle and I no longer have fingerprints
    [bree|person] went as [totoro|character] in july and had to be carried to first aid
    Whoever designed the belts in [Ashen Oath|franchise] has never met gravity or a toilet
    The wig from [Lunalocks|shop] said silver and arrived the colour of a sad mouse
    Security measured my sword and said "that's a Big No", fair enough
    got asked for a photo as [Link|character] and the kid called me [Zelda|character], tradition upheld
    EVA foam dust is in my bed, my tea and I think my lungs
    Is anyone doing a [Sailor Moon|franchise] group for [Kitacon|convention]? [Priya|person] needs two more
    the lady at [hobbycraft|shop] doesn't even ask anymore, she just says "what is it this time"
    took the bus in full costume on Saturday and nobody looked up, love this city
- domain: radio phone-in regulars
  fields:
    person: A presenter, caller or anyone named | voice | Name of an individual
    station: Name of a radio station | channel | A named broadcaster
    show: A named radio programme | slot | Title of something broadcast
    place: A named town or county | hometown | Name of somewhere people live
    song: Title of a song | record | A named piece of music
    team: A named sports club | side | Name of a team
  texts: |
    [Keith|person] from [Nuneaton|place] is on again, does that man have a job
    Long time listener, first time being cut off for the Travel News
    since [radio wyvern|station] got bought it's the same voice in every county pretending to know our weather
    They played [Wichita Lineman|song] on [The Late Shed|show] and I had to sit in the drive until it finished
    WHY do they talk over the end of the song, that's the best bit
    Caller just blamed the [Port Vale|team] result on cycle lanes, incredible work
    won a mug off [anita bell|person] in 2009 and it's still my greatest achievement
    the mystery noise has rolled over for six weeks, it's obviously a stapler
    Can't get [Coast FM|station] past [Bodmin|place] so I just get hymns and static
    My DAB radio cuts out whenever somebody uses the microwave, is that normal
    [Mo|person] picked [Tin Roof Summer|song] for his wife and then got her name wrong on air 😬
- domain: latin music patio
  fields:
    person: A singer or any named person | artist_or_friend | Name that one individual goes by
    group: A named band or orchestra | conjunto | Name of a musical group
    song_or_album: Title of a song or album | music_title | What a recording is called
    place: A named country, island or city | homeland | Geographic place by name
    arena: A named stadium or club | venue | Name of where concerts happen
    company: A named business or service | firm | Name of a commercial outfit
  texts: |
    when mami puts on [Los Faroles del Sur|group] at 8am you know you're cleaning the whole house
    My Spanish is terrible until the chorus and then I'm a poet
    [ticketmaster|company] wanted 600 for [bad bunny|person], i'll listen from the parking lot
    Tío [Nacho|person] cries at [Carta Sin Sello|song_or_album] every party and won't tell anyone why
    Cumbia is the only thing that gets all four generations out of their chairs
    People from [Cali|place] dance like the floor is charging by the second
    [Yaretzi|person] sold out [Foro Alameda|arena] with no label and one accordion 🔥
    invite said 7 so I came at 9 and helped them set up
    is [marea baja|song_or_album] the one they recorded in [puerto rico|place] during the blackout
    The neighbours called to complain and ended up staying until THREE
    [Banda La Herradura|group] has 17 members, imagine splitting the check from [Spotify|company]
- domain: animation lovers lounge
  fields:
    cartoon: Title of an animated film or series | title | Name of a work of animation
    character: A named cartoon figure | toon | Name of someone drawn
    studio: A named studio or network | company | Firm that makes or airs shows
    person: A real person who is named | creator_or_other | Name of an animator, actor or friend
    country: Any country, by name | nation | Name of a sovereign state
  texts: |
    "It's for kids" ok then why am I, a taxpayer, sobbing
    [Pocket Lantern Studios|studio] spent seven years on [The Wool Giant|cartoon] and it got two weeks in cinemas
    [wile e. coyote|character] has the work ethic i was told i'd develop
    Some of the best stuff is coming out of [Ireland|country] and [Chile|country] lately
    Twelve drawings a second and I've done nine since Tuesday
    just realised [dara quill|person] voices both [pip|character] and the evil toaster
    My son has watched [Bluey|cartoon] so much he's got a bit of an accent
    the Live Action remake is all CGI anyway so what are we even doing
    [Miyazaki|person] retires the way I quit sugar, and [Ghibli|studio] just keeps his desk warm
    Why does drawn food always look better than anything I have ever eaten
    [Officer Turnip|character] deserves a spinoff and I'll be writing to somebody about it
- domain: street art and skate corner
  fields:
    person: Someone's name, nickname or tag | skater_or_writer | What an individual is known as
    spot: A named park, plaza or street | location | Name of a place within a city
    brand: A named board, shoe or paint company | maker | Name of a firm making gear
    video: Title of a film or video | edit | A named piece of footage
    city: A named town or city | hometown | Name of a whole settlement
    authority: A named council or police force | officials | Name of a public body
  texts: |
    [Harwick Borough Council|authority] painted over [Sneel|person]'s heron and left the actual swear words
    thirty four years old and I just got taken out by a PEBBLE
    they've put stoppers on every ledge at [corn exchange plaza|spot], rip
    [Tomo|person]'s part in [Wet Pavement|video] is all filmed in [Glasgow|city] and you can feel the damp
    Security guard told us to leave, then asked if he could have a go
    my [vans|brand] lasted three weeks, the [dekker|brand] ones lasted three months, just saying
    Is it vandalism if the wall was Really Boring, asking for a friend
    Every wall in [Valparaíso|city] is better than anything I'll ever paint
    landed my first kickflip on Sunday and the only witness was a pigeon
    if it's a [banksy|person] they put plastic over it, if it's mine they call the [met police|authority]
    Meeting at [Southbank|spot] around two, bring wax and a spare bearing
- domain: vintage and antiques natter
  fields:
    maker: A named manufacturer or design house | brand | Name of the firm that made something
    person: A designer, dealer or anyone named | individual | Somebody called by name
    marketplace: A named auction house, shop or site | seller | Name of where things are sold
    place: A town or country, by name | origin | Named geographic location
    tv_programme: Title of a television show | show | A named programme
  texts: |
    Paid £2 for a [Holmqvist|maker] vase and my hands shook all the way to the car
    everything brown is Mid Century now apparently, including my nan's bin
    [vinted|marketplace] seller described it as "light wear" and it has one sleeve
    [Aubrey|person] took his clock on [Antiques Roadshow|tv_programme] and did the face when they said forty quid
    Please STOP painting good oak grey, I am begging on my knees
    The flea markets round [Lille|place] are worth the ferry if you bring a van
    did [clarice cliff|person] really paint this or did someone's aunt have a go? pics here https://img.example/44a
    Victorian people must have had tiny feet and enormous amounts of spoons
    Scratched my nose at [Dunmore & Pike|marketplace] and I now own a stuffed otter
    Mum's been feeding the cat off [Wedgwood|maker] for years, we only found out from [Attic Gold|tv_programme]
    dealer said he'd do me his Best Price and it was higher than the ticket
- domain: song contest fan hub
  fields:
    country: A nation mentioned by name | state | Name of a country
    person: A singer, host or fan, by name | individual | Name of a single person
    band: A named group or duo | act | Name of several performers together
    song: The title of a song | entry | What a song is called
    contest: A named competition or selection show | competition | Name of a musical contest
    city: A city, by its name | host_town | Name of a town
  texts: |
    [Moldova|country] sent a man in a wardrobe and I have voted eleven times
    The juries have NO taste and the public has too much wine
    [liisa kaar|person] missed the big note in [northern wire|song] and i still got chills
    Hotels in [Malmö|city] tripled about four seconds after the result
    key change, wind machine, costume reveal, that's a full house on my bingo card
    I follow [Melodifestivalen|contest] more closely than my own country's elections
    [Disco Shepherds|band] were robbed and everyone in [Slovakia|country] knows it
    the Swedish entry is perfect again and I feel absolutely nothing
    explaining [eurovision|contest] to my coworker [brad|person] and he keeps asking what the prize is
    Semi Final two is on Thursday, bring a snack from whoever you drew 🎤
    Had [Boom Boom Baba|song] stuck in my head through an entire job interview
- domain: audiobook and romance nook
  fields:
    book: Title of a novel or series | title | Name of something to read
    real_person: An author, narrator or reader, by name | person | Name of an actual human
    character: Someone in a book, by name | love_interest | Name of a fictional person
    app: A named reading or social app | service | Name of an online platform
    bookshop: A named bookstore or library | book_source | Name of a place with books
  texts: |
    my headphones disconnected in the office during THAT chapter, I have to move abroad
    [Rafe|character] growls 46 times in [A Duke in Arrears|book], someone get him a lozenge
    [libby|app] says my hold is ready in 22 weeks, see you all in autumn
    I'd listen to [Caspian Rhodes|real_person] read a dishwasher manual, and I'd rate it five stars
    Enemies to Lovers but they were just mildly rude once at a bakery
    Went into [The Paper Moth|bookshop] for a birthday card and spent ninety dollars
    [darcy|character] is just a shy man with a big house and [austen|real_person] knew exactly what she was doing
    DNF at 80% because one phone call would have fixed the whole plot
    [Tilly|real_person] gave [Salt and Second Chances|book] two stars on [Goodreads|app] and we're not speaking
    There was only one bed!! In a Scottish castle with forty rooms!!
    my TBR pile fell over and I'm counting that as exercise
- domain: magic and circus backstage
  fields:
    person: A performer or anyone, by name | artiste | Real or stage name of an individual
    troupe: A named circus or company | outfit | Name of a performing organisation
    theatre: A named theatre or club | venue | Name of a building with a stage
    show: Title of a stage or TV show | production | A named performance or programme
    place: A named city or country | tour_stop | Name of somewhere on the map
    supplier: A named shop or manufacturer | dealer | Business selling props, by name
  texts: |
    a six year old shouted IT'S IN YOUR OTHER HAND and he was right
    [Zoltan Grey|person] has done the same twelve minutes at the [Alhambra|theatre] since before I was born
    ran away with [circus pellegrini|troupe] at 19, mostly it was putting up fences
    Airport security in [Dublin|place] had a lot of questions about the box with the saw
    Spent £60 at [Merlin's Drawer|supplier] on what turned out to be a bit of thread
    Please stop asking me to make your wife disappear, Sir, she can hear you
    [houdini|person] would have been unbearable online and you all know it
    [Anouk|person] left [Cirque du Soleil|troupe] to make her own thing, it's called [Small Falls|show] and it's stunning
    five balls is going fine, it's the ceiling that's the problem
    My cousin got a callback for [Fool Us|show] and is practising in the bath
    the Ace of Spades has been stuck to my kitchen ceiling since March
- domain: youtube essay watchers
  fields:
    creator_or_person: Any person called by name | person | Name of a human individual
    channel: A named channel or web series | web_show | Name of an online show
    company: A named business or sponsor | sponsor | Name of a firm
    subject_work: Title of a film, game or book | work | A named piece of entertainment
    platform: A named site or app | website | Name of where videos are posted
  texts: |
    can't focus on a 90 minute film but sure, four hours on a defunct water park
    [Hollis|creator_or_person] from [Overthought|channel] has made a video about [Cars 2|subject_work] longer than [Cars 2|subject_work]
    if i hear one more smooth segue into [shieldfox|company] i'm going back to books
    "But first, we need to talk about Capitalism" we are nine seconds in
    [Ngozi Bell|creator_or_person] got demonetised so the uncut one's only on [Nebula|platform]
    He uploads once a year like a rare orchid and I drop EVERYTHING
    [tiny engines|channel] made me care about lift buttons, that's real talent
    Never played [Saltwater Saints|subject_work], never will, know the entire lore
    the Algorithm thinks I'm a divorced woodworker and it's starting to convince me
    Turns out [Marcus|creator_or_person] just read [Wikipedia|platform] out loud in a nice jumper
    Part 2 is "coming soon" according to a pinned comment from 2019
