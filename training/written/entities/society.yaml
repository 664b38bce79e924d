- domain: neighbourhood noticeboard
  fields:
    street: A named road or lane | road | Name of a street
    local_business: A named shop or firm | shop | Business in the area, by name
    resident: A person mentioned by name | neighbour | Name of someone local
    park: A named green space | green_space | Park, common or playing field
  texts: |
    Water main burst on [Alder Road|street], avoid unless you own a canoe
    WHOEVER keeps leaving bags by the postbox, we have a camera now
    huge thanks to [denise|resident] at [crumbs bakery|local_business] for finding my keys
    Ginger cat seen in [Victoria Park|park] near the [Grove Lane|street] gate, is he yours?
    Is it green bins or black bins this Tuesday? my neighbour has put out both
    Mr [Okafor|resident]'s runner beans are over the fence again and I'm not complaining 😋
    anyone used [J & P Roofing|local_business]? quote seems too cheap
    fireworks on [tooting common|park] at 1am, dog is now living in the bath
    Blue Ford Fiesta with its lights on outside the chemist, just so you know
    [Lidl|local_business] wants to build on [Station Approach|street], [Maureen Tibbs|resident] has started a petition
- domain: town council watchers
  fields:
    official: A named councillor or public officer | office_holder | Person in local government, by name
    public_body: A named council, board or department | authority | Government organisation, by name
    town: A named town, village or city | municipality | Settlement where people live
    building_project: A named development or scheme | development | Name of something planned or being built
  texts: |
    Councillor [Anita Rao|official] was the only one who read the report, again
    Three hours on parking and FOUR minutes on the budget. Democracy!
    [kent county council|public_body] says the potholes in [deal|town] are within tolerance lol
    So [Harbour Quarter|building_project] has gone from 40% affordable homes to 6?
    the mayor cut a ribbon on Monday for a bench. one bench
    Mayor [Dufresne|official]'s brother-in-law got the [Riverside Gateway|building_project] contract 🤔
    Has anybody had a reply from the [Environment Agency|public_body] about the smell
    why does [Marlow|town] get a new pool while [High Wycombe|town] gets a leaflet
    Meeting is on Zoom and the chair is still muted, link https://civic.example/live
    [pete lindqvist|official] resigned from the [oakfield zoning board|public_body] by text apparently
- domain: national politics
  fields:
    politician: A named political figure | lawmaker | Person who holds or seeks office
    party: A named political party | political_group | Organisation that fields candidates
    country: A nation, by its name | nation | Name of a sovereign state
    institution: A named legislature, court or ministry | state_body | Organ of government, by name
  texts: |
    [Merkel|politician] ran [Germany|country] for 16 years on one jacket pattern
    The Minister answered a completely different question, beautifully
    can someone explain how [labour|party] and the [lib dems|party] differ on housing
    The [Senate|institution] is off on recess again, must be nice
    my dad and my uncle are banned from discussing the election until Christmas
    [Jacinda Ardern|politician]'s memoir is out, anyone in [New Zealand|country] read it yet?
    [Ilse Varnhagen|politician] quit the [Civic Renewal Party|party] live on air 😳
    how many seats do you need in the [bundestag|institution] to actually govern
    French voters and Italian voters agree on one thing, it's everyone else's fault #politics
    [Belgium|country] went ages without a government and the trains still ran
- domain: world news desk
  fields:
    people: Any individual mentioned by name | person | Named humans of any kind
    places: Named countries, cities, regions and waters | location | Anywhere on a map, by name
    organisations: Named agencies, companies and alliances | organisation | Any group or institution with a name
  texts: |
    [Reuters|organisations] says the port at [Mombasa|places] has reopened
    BREAKING: officials confirm that talks about the talks will resume Thursday
    [guterres|people] sounds more tired with every speech tbh
    Ships are avoiding the [Red Sea|places] so [Maersk|organisations] is going the long way round [Africa|places]
    my cousin is a nurse over there and says the capital is calm, for now
    The [Red Cross|organisations] is taking donations for the floods in [Sindh|places] https://give.example/f
    Great thread from [Leila Haddad|people], she's been reporting from [Khartoum|places] for years
    wait when did [finland|places] join [nato|organisations], I've been under a rock
    Swiss negotiators, a Kenyan chair and no agreement on lunch 🙃
    [Lula|people]'s plane turned back so [Sheinbaum|people] had the stage to herself
- domain: ancient history
  fields:
    ruler: A named king, queen or emperor | monarch | Person who reigned, by name
    ancient_city: A named city of antiquity | settlement | Town of the ancient world
    empire: A named empire or kingdom | realm | State that ruled in the past
    deity: A named god or goddess | god | Divine being that was worshipped
  texts: |
    [Cleopatra|ruler] lived closer to us than to the pyramid builders and I think about it daily
    The Romans had underfloor heating and my landlord can't manage a radiator
    was [carthage|ancient_city] really salted or is that a later myth
    [Cyrus the Great|ruler] took [Babylon|ancient_city] and gave [Marduk|deity] the credit, smart PR
    Why does nobody make films about the [Kingdom of Aksum|empire]?
    archaeologists find an object they don't understand: RITUAL
    half of mythology is [zeus|deity] making poor choices and [hera|deity] finding out
    Emperor [Ashoka|ruler]'s pillars are all over what used to be the [Maurya Empire|empire]
    Mary Beard could read out a shopping list and I'd listen for an hour
    Just got back from [Ephesus|ancient_city], even the toilets were marble 🏛️
- domain: military history
  fields:
    battle: A named battle or siege | engagement | One fight in a war, by name
    war: A named armed conflict | conflict | Name of a whole war
    commander: A named military leader | general | Officer who led forces, by name
    military_unit: A named regiment, division or army | formation | Body of troops with a name
    treaty: A named peace or agreement | accord | Pact signed between states
  texts: |
    [Wellington|commander] gets the credit for [Waterloo|battle] but [Blücher|commander] did the cardio
    my great grandad never talked about the war, we only found the medals in March
    any good single volume on the [thirty years war|war]? under 900 pages pls
    Grandpa was with the [101st Airborne|military_unit] at the [Siege of Bastogne|battle]
    Amateurs talk tactics, my wife talks about how many BOOKS I've bought
    Was the [Treaty of Versailles|treaty] really that harsh next to [Brest-Litovsk|treaty]?
    admiral [yi sun-sin|commander] at [myeongnyang|battle] is the most absurd underdog story
    The Prussian uniforms in that Netflix thing were forty years out 😤
    Tracing a relative in the [Black Watch|military_unit] during the [Crimean War|war], where do I start
    [Hannibal|commander]'s elephants mostly died, people always skip that bit
- domain: maritime heritage
  fields:
    ship: Name of a particular vessel | vessel | A named boat or ship
    shipyard: A named yard that builds ships | shipbuilder | Firm or site where vessels are built
    port: A named harbour or port town | harbour | Where ships dock, by name
    shipping_line: A named company that operates ships | ship_operator | Owner of a fleet
  texts: |
    [Harland & Wolff|shipyard] built hundreds of ships and everyone only asks about [Titanic|ship]
    She's a lovely old tug but the hull is more rust than steel
    the [vasa|ship] sank before it even got out of [stockholm|port], relatable
    My nan sailed from [Southampton|port] on the [Queen Mary|ship] when [Cunard|shipping_line] still did proper trunks
    Volunteers needed Saturday for scraping and painting, ask for Colin at the dock
    Anyone have photos of [Swan Hunter|shipyard] in the 60s? dad was a welder there
    [HMS Warrior|ship]'s engine room is worth the ticket alone ⚓
    did [blue funnel line|shipping_line] ever call at [valparaiso|port]
    Port is LEFT. four letters each. how is this still hard, Captain
    Found the bell of the [Elsie Marr|ship] at a boot sale, stamped [Dunlop Bremner|shipyard] 1911
- domain: family tree research
  fields:
    ancestor: A relative mentioned by name | family_member | Named person in a family tree
    place_of_origin: A named parish, town, county or country | locality | Where somebody lived or was born
    archive: A named record office or genealogy site | record_source | Named holder of old records
  texts: |
    Stuck on [Bridget Mulvaney|ancestor], born somewhere in [County Mayo|place_of_origin] around 1840
    why did every man in this family name his son after HIMSELF
    [familysearch|archive] has the baptisms for [oaxaca|place_of_origin] free btw
    Turns out great aunt [Edith|ancestor] had two husbands at once 👀
    DNA says 12% Swedish and Grandma is refusing to comment
    Is the [National Archives|archive] worth the trip or is it all on [Findmypast|archive] now?
    [Moishe Lerner|ancestor] left [Odessa|place_of_origin] and got off the boat as [Morris Lerner|ancestor]
    The census taker had the handwriting of a drunk spider, can anyone read line 14
    found [giuseppe|ancestor]'s grave at last, tiny village called [pietracupa|place_of_origin]
    All my lot were miners in [Wales|place_of_origin], not one duke, gutted
- domain: university applicants
  fields:
    university: A named college or university | college | Institution of higher education
    exam: A named standard test | admission_test | Examination that applicants sit
    scholarship: A named grant or bursary | funding_award | Programme that pays for study
  texts: |
    rejected by [Durham|university] at 9am, accepted by [Leeds|university] at noon, what a day
    My personal statement says passionate six times and I am passionate about NOTHING
    does [mcgill|university] still want the [sat|exam] from international students
    Got the [Chevening|scholarship]!!! mum is crying, I'm crying 😭
    Is 7.0 on [IELTS|exam] enough for [TU Delft|university]?
    Professor Adeyemi still hasn't sent my reference and it's due Friday
    I sat the [GRE|exam] twice and got the exact same score, efficient
    anyone here applied for the [fulbright|scholarship] or the [hartwell merit bursary|scholarship]
    Biology or Economics? the campus in Boston looked nicer but my parents want me close
    The [University of Cape Town|university]'s portal has been down all week
- domain: school parents
  fields:
    school: A named school or nursery | place_of_learning | Where children are taught, by name
    teacher: Name of a member of school staff | educator | A teacher or head, without the title
    learning_app: A named educational app or site | school_software | Program used for homework or messages
    holiday: A named festival or public holiday | celebration | Special day in the calendar
  texts: |
    Mrs [Patel|teacher] says costumes for [Halloween|holiday] are optional, which means they are not
    NITS in Year 3 again. check your kids tonight people
    anyone else locked out of [classdojo|learning_app]?
    We're torn between [St Bede's Primary|school] and [Oakwood Academy|school], any views
    Oliver came home in someone else's trousers on Wednesday, no explanation 😂
    is [little acorns|school] closed for [eid|holiday] or just the friday
    Mr [Brennan|teacher]'s homework on [Mathletics|learning_app] made ME cry
    the headteacher wants a volcano by Monday and I own zero cardboard
    Collection for Miss [Zhou|teacher] before [Christmas|holiday], a fiver each if you can
    my son has a 200 day streak on [Duolingo|learning_app] and can only say owl
- domain: startup founders
  fields:
    startup: A named company that sells a product | company | Operating business, not an investor
    investor: A named fund or accelerator | venture_firm | Firm that puts money into startups
    founder: A named entrepreneur | entrepreneur | Person who started a business
  texts: |
    [Sequoia|investor] passed in eleven minutes, honestly respect the speed
    We are Pre-Revenue, Pre-Product and as of today Post-Cofounder
    is [y combinator|investor] still worth 7% if you already have customers
    [Melanie Perkins|founder] got a hundred nos before [Canva|startup] took off, keep going
    our biggest investor is my mother and she wants a board seat
    Congrats [Tunde Bakare|founder]! [Ledgerloop|startup] just closed a seed led by [Northbank Ventures|investor] 🚀
    every pitch today was [uber|startup] for something that shouldn't be delivered
    Moving to San Francisco in June, is a Series A even possible remotely #buildinpublic
    [Stripe|startup]'s docs are the only marketing that ever worked on me
    had coffee with [anja|founder] from [fernly|startup], she's hiring
- domain: business headlines
  fields:
    corporation: A named business of any size | firm | Company mentioned by name
    executive: A named company boss | business_leader | Senior manager, by name
    product: A named branded product | goods | Something a company sells, by name
    regulator: A named government watchdog | watchdog | Agency that polices business
  texts: |
    [Boeing|corporation] has had more apologies than deliveries this year
    The CEO took a pay cut to only 31 million, thoughts and prayers
    [satya nadella|executive] buying [activision|corporation] and the [ftc|regulator] just watching
    [Apple|corporation] really thought we'd all wear a [Vision Pro|product] on the bus
    Layoffs announced on a Friday by email, the company calls it Project Sunrise 🙄
    Will the [CMA|regulator] block the [Halden Foods|corporation] merger or just write a stern letter?
    [Mary Barra|executive]'s interview was 20 minutes of saying nothing, masterful
    they shrank the [toblerone|product] again, this is the real inflation
    Q3 was bad, Q4 is worse, and the Chinese market is not coming to save anybody
    [Novo Nordisk|corporation] can't make [Ozempic|product] fast enough https://biz.example/nn
- domain: trade union branch
  fields:
    union: A named labour union | labour_organisation | Body that represents workers
    employer: A named company or body that employs people | workplace | Who the staff work for
    organiser: A named union rep or leader | rep | Person who speaks for workers
  texts: |
    [Unite|union] members at [Heathrow Express|employer] voted 91% yes ✊
    Management offered pizza instead of a raise. PIZZA
    [mick lynch|organiser] doing breakfast tv was better than any box set
    Does the [Teamsters|union] deal with [UPS|employer] cover part timers?
    picket starts at 6 on Monday, bring gloves, the union is doing tea
    Talk to [Shona McBride|organiser] before you sign anything, [Shona|organiser] has seen it all
    [starbucks|employer] closed our store two weeks after we filed, total coincidence
    We need to unite the day shift and the night shift or HR will play us off
    [IG Metall|union]'s 35 hour week didn't fall from the sky
    Anyone else at [Brightwell Logistics|employer] get a short payslip this month
- domain: museum goers
  fields:
    artist: A named painter or sculptor | art_maker | Person who made art, by name
    artwork: Title of a painting or sculpture | piece | A named work of art
    museum: A named museum or gallery | gallery | Institution that displays art
    art_movement: A named style or school of art | art_style | Period or movement in art history
  texts: |
    The [Mona Lisa|artwork] is tiny, go see literally anything else in the [Louvre|museum]
    stood admiring a fire extinguisher for a full minute before the guard told me
    [caravaggio|artist] was a menace but my god the lighting
    Is [The Night Watch|artwork] still behind glass at the [Rijksmuseum|museum]?
    I don't get [Cubism|art_movement] and at 45 I've stopped pretending
    Gift Shop 10/10, exhibition 6/10, Florence in August 0/10 🥵
    [Hilma af Klint|artist]'s stuff is enormous in person, wasn't ready
    cried in front of [guernica|artwork] at the [reina sofia|museum], very normal holiday
    My daughter says she could paint that and honestly the Dutch ones aside she's right
    Was [Leonora Carrington|artist] properly part of [Surrealism|art_movement] or just near it
- domain: architecture walks
  fields:
    building: A named building or tower | edifice | Name of a particular structure, not a bridge
    architect: A named person who designs buildings | building_designer | Who drew up a building
    bridge: Name of a particular bridge | crossing | A named span or viaduct
    city: A named city or town | urban_area | Town where something stands
  texts: |
    Got lost in the [Barbican Centre|building] again, send food
    another glass box with a tree on top and they call it Sustainable
    [gaudi|architect] never met a straight line he liked, [barcelona|city] is wild
    Drove two hours just to go over the [Millau Viaduct|bridge], twice
    [Zaha Hadid|architect]'s [Heydar Aliyev Center|building] in [Baku|city] looks like poured cream
    Victorian brickwork on a sewage pump is nicer than my whole street
    is the [chrysler building|building] lobby open to the public?
    Walk on Sunday starts at the old bridge, Fiona has the maps 🗺️
    [Porto|city] at sunset from the [Dom Luís I Bridge|bridge], no filter
    Why is [Lina Bo Bardi|architect] not on every syllabus
- domain: daily commuters
  fields:
    station: A named rail or metro stop | stop | Where passengers get on, by name
    transit_line: A named rail, metro or tram line | route | Name of a line on the network
    operator: A named transport company or authority | transit_agency | Who runs the trains or buses
  texts: |
    [Central line|transit_line] is the temperature of soup this morning
    Let people OFF the train first, it's not a difficult concept
    stuck outside [clapham junction|station] 40 mins, cheers [southern|operator]
    Is the lift at [Jay Street|station] working? the [MTA|operator] site says yes but it lies
    the driver just sighed over the tannoy and said nothing else 😂
    [Deutsche Bahn|operator]'s idea of on time is a philosophical position
    Change at [Shinjuku|station] for the [Chuo Line|transit_line] and allow ten minutes to be lost
    Left my AirPods on the 8:14 on Tuesday, lost property just laughed
    they're closing the [blue line|transit_line] between [elm cross|station] and [harbor east|station] all summer
    I was reading and missed my stop at [Reading|station], yes I know
- domain: storm watchers
  fields:
    storm: A named hurricane, typhoon or storm | cyclone | Name given to a weather system
    region: A named state, county or island | affected_area | Named stretch of land or a town
    weather_service: A named forecasting agency | forecaster | Organisation that issues warnings
    river: Name of a river | waterway | A named stream that may flood
  texts: |
    [Storm Babet|storm] put half of [Angus|region] underwater and the [South Esk|river] is still high
    Trampoline count so far: two in my garden, neither mine
    [met office|weather_service] says amber, my knee says red
    We rode out [Katrina|storm] in [Mississippi|region], never again, just leave
    Sandy from next door has a generator if anyone needs to charge a phone
    The [Mississippi|river] is so low you can walk to the old wreck
    is [typhoon haikui|storm] going to hit [taiwan|region] or curve north?
    STAY OFF THE ROADS. the river is over the bridge and it'll be worse by Sunday
    [NOAA|weather_service]'s new cone has all of [Florida|region] in it, very helpful 🌀
    Sandbags at the hall for anyone near the [Wye|river]
- domain: media critics
  fields:
    news_outlet: A named newspaper, channel or news site | publication | Organisation that reports the news
    journalist: A named reporter or presenter | reporter | Person who works in news, by name
    programme: A named podcast or broadcast show | show | Title of a radio, TV or audio series
  texts: |
    The [Financial Times|news_outlet] comments section is better than most papers
    Headline says SLAMMED, article says politely disagreed
    [marina hyde|journalist] is the only reason I still open the [guardian|news_outlet]
    Did anyone hear [Ira Glass|journalist] on [This American Life|programme] this week?
    Our local paper is one reporter and forty pop-up ads now
    [ProPublica|news_outlet]'s piece took two years and it shows https://read.example/p/44
    fell asleep to [newsnight|programme] and dreamt about interest rates
    Sources close to Obama, sources close to my fridge, same thing 🙄
    [Dele Marchetti|journalist] left the [Eastport Courier|news_outlet] to start a newsletter, of course
    [Al Jazeera|news_outlet] had it an hour before the [BBC|news_outlet]
- domain: philosophy reading group
  fields:
    philosopher: A named thinker | thinker | Person known for philosophy
    treatise: Title of a philosophical work | text_title | A named book or essay
    school_of_thought: A named doctrine or tradition | doctrine | Philosophical movement or ism
  texts: |
    [Kant|philosopher] never left his home town and it shows in every sentence
    What even is Truth when nobody did the reading
    gym bros discovered [stoicism|school_of_thought] and now [marcus aurelius|philosopher] sells protein
    We're doing [The Second Sex|treatise] next, just the intro, don't panic
    Is [Camus|philosopher] part of [existentialism|school_of_thought] if he kept saying he wasn't?
    Tom pulled the trolley lever before I'd finished explaining the problem 😐
    page 3 of [being and time|treatise] and I have neither
    [Zhuangzi|philosopher]'s butterfly bit is the best advert [Daoism|school_of_thought] ever had
    the German translation is apparently easier than the German, says my tutor
    [Hobbes|philosopher] wrote [Leviathan|treatise] like a man who'd had a bad flatshare
- domain: language learners
  fields:
    language: A named human language | tongue | Language that is spoken or studied
    study_resource: A named textbook, app or course | learning_tool | Product used for studying
    certificate: A named language exam | proficiency_test | Official test of language level
    writing_system: A named script or alphabet | script | Set of characters used for writing
  texts: |
    four years of [French|language] and the waiter still answered in [English|language]
    My Spanish flatmate laughs every time I try to roll an r
    is [genki|study_resource] enough for the [jlpt|certificate] or do I need more
    Learned [Hangul|writing_system] in a weekend, [Korean|language] itself may take the rest of my life
    WHY does a table need a gender
    900 [Anki|study_resource] reviews waiting after one holiday 💀
    anyone doing [yoruba|language] or [twi|language]? resources are so thin
    Moving to Lisbon in May and my teacher says I sound like a polite robot
    Passed the [DELE|certificate]!! thank you [Language Transfer|study_resource] and spite
    Handwritten [Cyrillic|writing_system] is just one long wave, how do you people read it
- domain: faith and festivals
  fields:
    religion: A named faith or denomination | faith | Name of a religious tradition
    feast: A named religious festival or season | holy_day | Sacred time in the calendar
    place_of_worship: A named temple, church or mosque | sanctuary | Particular building where people pray
    scripture: A named sacred text | holy_book | Title of religious writing
  texts: |
    Happy [Diwali|feast] all, my kitchen is 80% sugar right now 🪔
    The vicar's microphone was on the whole time he was looking for his glasses
    the [golden temple|place_of_worship] feeds everyone who turns up, best thing about [sikhism|religion]
    Which translation of the [Bhagavad Gita|scripture] is good for a total beginner?
    our Muslim and Jewish neighbours both brought food on Friday, I may never cook again
    [Ramadan|feast] and [Lent|feast] overlap this year so the office biscuits are safe
    Choir at [St Anne's Church|place_of_worship] needs tenors before [Easter|feast]
    Faith is bringing the urn and Grace has the keys to the hall
    how different is [jainism|religion] from [buddhism|religion] really
    My grandad knew the whole [Quran|scripture] by heart and I forget my PIN
- domain: charity volunteers
  fields:
    charity: A named non-profit organisation | nonprofit | Good cause, by name
    fundraiser: A named campaign or sponsored event | appeal | Event held to raise money
    volunteer: A helper mentioned by name | helper | Named person giving their time
    sponsor: A named business that donates | corporate_donor | Company backing a cause
  texts: |
    Running the [Great North Run|fundraiser] for [Macmillan|charity], knees permitting https://give.example/jo
    We have ENOUGH baked beans. please, anything but beans
    [tesco|sponsor] dropped off 30 crates and [imran|volunteer] shifted them all by himself
    Does [Habitat for Humanity|charity] take people with zero DIY skills?
    someone donated a single ski to the shop on Saturday 🎿
    [Rosa|volunteer]'s cakes made £412 for the [Warm Homes Appeal|fundraiser]
    growing a terrible moustache for [movember|fundraiser], sorry in advance
    The trustees meet in Norwich next week, the charity will cover train fares
    Big thanks to [Dalby Motors|sponsor] for lending [Paws Haven|charity] a van
    Can [Keith|volunteer] or [Mei Ling|volunteer] cover the late shift?
- domain: true crime readers
  fields:
    suspect: A named criminal or accused person | accused | Who did it or is said to have
    investigator: A named detective or agent | detective | Person who worked the case
    police_force: A named law enforcement agency | law_enforcement | Organisation that investigates crime
    prison: A named jail or penitentiary | jail | Where convicts are held
  texts: |
    [D.B. Cooper|suspect] is either dead in a forest or the smuggest grandpa alive
    It's ALWAYS the husband, I don't know why I listen to all eight episodes
    they got [al capone|suspect] on taxes and he ended up playing banjo in [alcatraz|prison]
    Did the [FBI|police_force] ever say why they dropped the second lead?
    Detective [Nora Quill|investigator] kept the file in her garage for 22 years, legend
    the police lost the evidence in a flood and the witness moved to Ohio, convenient
    [Ronnie Biggs|suspect] went over the wall at [Wandsworth|prison] and [Jack Slipper|investigator] chased him for years
    My Spotify history would look very bad in court 😅
    [scotland yard|police_force] interviewed [victor crane|suspect] twice and let him go both times
    How much of [Eliot Ness|investigator]'s story did he just make up
- domain: theatre and opera crowd
  fields:
    works: Titles of plays, operas, musicals and books | title | Any named creative work
    people: Real people mentioned by name | person | Named performers, writers and friends
    venues: Named theatres and halls | playhouse | Building where a performance happens
  texts: |
    [Hadestown|works] at the [Lyric Theatre|venues] wrecked me, row F, ugly crying
    To the woman unwrapping ONE sweet for the whole of Act Two, I admire your stamina
    [sondheim|people] rhymes things that should be illegal
    First opera, should I go [Tosca|works] or [The Magic Flute|works]?
    the understudy went on with an hour's notice and she was better, sorry
    [Andrew Scott|people] played every part in [Vanya|works] and I forgot it was one man
    standing tickets at [la scala|venues] are cheap if your calves can take it
    Sung in Italian, set on a Russian submarine, no idea why 🎭
    [Niamh|people]'s play [Salt for the Ferryman|works] opens at the [Tin Roof Studio|venues], come!!
    [Chicago|works] is touring again and I will be going again
- domain: climate campaigners
  fields:
    campaign_group: A named activist or conservation organisation | pressure_group | Group that campaigns, by name
    energy_company: A named oil, gas or power firm | utility | Business that produces energy
    summit: A named international conference | conference | Meeting of governments, by name
    natural_area: A named forest, reef, sea or wetland | habitat | Wild place with a name
  texts: |
    [Shell|energy_company] sponsoring a climate exhibit is beyond parody
    Paper straw, plastic lid, plastic cup. We did it everyone, the Planet is saved
    did anything binding actually come out of [cop28|summit]
    [Greenpeace|campaign_group] has new drone footage of the [Great Barrier Reef|natural_area] and it's grim
    Greta was on the news again and my uncle had to go for a walk
    [Ørsted|energy_company]'s new turbines in the [North Sea|natural_area] are taller than you think
    Tree planting with [Friends of Marlpit Wood|campaign_group] at 10, bring a spade 🌱
    found a shell and 41 bottle caps on the beach clean on Sunday
    the [pantanal|natural_area] is burning again and only [wwf|campaign_group] seems to be posting about it
    My mum was at the [Rio Earth Summit|summit] and says the speeches haven't changed
- domain: royal history
  fields:
    royal: A named king, queen or prince | sovereign | Member of a royal family, by name
    dynasty: A named ruling family | royal_house | Line of hereditary rulers
    palace: A named castle or palace | residence | Where royalty lived, by name
    jewel: A named crown or gem | regalia | Famous piece of royal treasure
  texts: |
    [Henry VIII|royal] would have been a nightmare on dating apps
    the [habsburgs|dynasty] had a family wreath, not a family tree
    The King waved at our side of the road, or possibly at a horse
    Is [Versailles|palace] doable in half a day with a toddler?
    So who actually has the best claim to the [Koh-i-Noor|jewel]
    Olivia Colman can play any queen she likes as far as I'm concerned 👑
    [Puyi|royal], last of the [Qing|dynasty], later had to buy a ticket to the [Forbidden City|palace]
    [marie antoinette|royal]'s pretend farm is the original cottagecore
    Danish coronations aren't even a thing, they just go on a BALCONY
    The [Imperial State Crown|jewel] weighs over a kilo, my neck hurts thinking about it
- domain: moving abroad
  fields:
    destination: A named country or city | place | Somewhere people move to or from
    visa: A named visa or residence permit | permit | Particular immigration status or scheme
    government_office: A named immigration or tax authority | agency | State body that handles paperwork
    bank: A named bank or money transfer service | financial_provider | Company that holds or sends money
  texts: |
    eight months waiting on [USCIS|government_office] for my [green card|visa], I've aged ten years
    You need an address to get an account and an account to get an address. LOVE it here
    is the [d7|visa] still the easy way into [portugal|destination]
    [Wise|bank] was way cheaper than [HSBC|bank] for moving my deposit
    Nobody warned me how much I'd miss Irish butter and my mam
    Swapped [Lagos|destination] for [Calgary|destination] in January, pray for me 🥶
    the [home office|government_office] has had my passport since spring
    Can I change jobs on an [EU Blue Card|visa] in the first year?
    the embassy only answers the phone on Tuesdays and Carlos says not even then
    [Japan|destination]'s paperwork is all stamps and [Shinsei Bank|bank] was the only one that would take me
- domain: economics students
  fields:
    economist: A named economic thinker | scholar | Person known for work in economics
    crisis: A named crash, bubble or slump | downturn | Historical episode of economic trouble
    international_body: A named organisation of many countries | multilateral | Global or regional institution
    nation: A country, by its name | country | State whose economy is discussed
  texts: |
    [Keynes|economist] and [Hayek|economist] would both hate my essay, which feels balanced
    Assume everyone is Rational, says a man who has clearly never met my flatmate
    how many times has [argentina|nation] been to the [imf|international_body] now
    Was [tulip mania|crisis] really that bad or just a good story?
    I'm having a crisis, the midterm is Tuesday and I drew both curves backwards
    [Elinor Ostrom|economist]'s chapter is the only hopeful thing on this reading list
    My dad lost his shop in [Thailand|nation] during the [Asian financial crisis|crisis]
    German data is in one Excel file, Greek data is in ninety PDFs 😩
    Anyone interned at the [World Bank|international_body] or the [OECD|international_body]?
    every lecture ends up back at the [great depression|crisis] somehow
