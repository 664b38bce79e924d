- domain: new parents at 3am
  fields:
    person: A baby or adult, by name | name | What a real person is called
    product: A named pram, bottle or other item | goods | Trade name of a particular product
    shop: A retailer mentioned by name | store | Name of somewhere that sells things
    hospital: A named hospital or clinic | medical_centre | Name of a place giving care
    kids_show: Title of a show or storybook | title | Name of something children watch or hear
  texts: |
    [Wilf|person] slept five hours and I spent all five checking he was breathing
    "Sleep when the baby sleeps" ok and shall I hoover when the baby hoovers
    does the [trundle duo|product] fit through a normal door? the man in [john lewis|shop] was vague
    The midwives at [Queen Adelaide Hospital|hospital] made me toast and I think about it every day
    Found my phone in the fridge and the milk in my BAG, going great
    I can recite [Where's Badger's Hat|kids_show] with my eyes shut, and usually do
    is the Four Month Regression real or is he just like this now
    [amara|person] will only nap if [hey duggee|kids_show] is on, judge away
    [Boots|shop] was out of [Calpol|product] so I stood in the aisle and had a little cry
    Mother in law says the baby's cold. It is August. He is wearing a hat
    Back to [St Luke's|hospital] on Tuesday for [Isla|person]'s hearing check, any parking tips
- domain: dog park regulars
  fields:
    pet: An animal's own name | dog_name | What a particular pet is called
    person: A human mentioned by name | owner_or_other | Name of a person, not an animal
    place: A named park, beach or town | walk_spot | Name of somewhere to go
    brand: A named maker of food or gear | manufacturer | Name on a product's packaging
    business: A named vet, groomer or pub | local_firm | Name of a business serving customers
  texts: |
    [Kevin|pet] rolled in something dead at [Marram Sands|place] and has never been prouder
    I know every dog's name here and not ONE of yours, sorry
    £340 at [oakfield vets|business] to be told [mabel|pet] was being dramatic
    The [Tuffjaw|brand] toy said indestructible, it lasted through one advert break
    is a Cockapoo meant to have this many opinions about the postman
    [Sandra|person] is bringing her new greyhound [Admiral|pet] tomorrow, everyone act calm
    To whoever hangs the poo bags on the tree, who do you think collects them
    [The Fox and Hounds|business] gives out free sausages so now we can't walk past it
    switched from [purina|brand] because [geoff|person] read one article, dog hasn't noticed
    His recall is perfect unless there's a squirrel, a leaf, or Air
    Blue algae warning at [Hatchmere|place], keep them out of the water this week
- domain: allotment gate gossip
  fields:
    person: A plot holder or anyone named | grower_or_other | Somebody's name or nickname
    company: A named seed firm or shop | supplier | Name of a business
    organisation: A named society or council | body | Name of an association or authority
    show: A named fair or flower show | event | Name of an organised occasion
    village: A named village, town or county | place | Name of a settlement or area
  texts: |
    Does anybody want courgettes. Please. I am leaving them on cars now
    [Stan|person] won best leek at the [Ottery Summer Fair|show] and has become impossible
    ordered purple carrots from [budwell seeds|company] and got what appears to be parsley
    [Calder Parish Council|organisation] is putting the rent up and taking away the tap
    Slugs have had EVERY lettuce and left the weeds as an insult
    My sister in [Cornwall|village] is picking beans already, it's not a fair fight
    the Committee has written to me about the height of my shed again 🙄
    [wilma|person] says the [rhs|organisation] is wrong about pruning and frankly i'd back her
    Went to [Dobbies|company] for compost, came home with a scone and a stone frog
    frost forecast for Thursday so get your fleece out, you've been warned
    Coach to the [Chelsea Flower Show|show] leaves [Market Deeping|village] at six, [Raj|person] has the list
- domain: flatshare group chat
  fields:
    person: Flatmate, landlord or anyone named | housemate_or_other | Name of a person
    company: A named provider, agent or shop | firm | Business called by its name
    app: Name of an app or site | online_service | A named digital service
    appliance: A named model of gadget | device | Product name of a household machine
    series: A TV show's title | show | Name of something to binge
    area: A named district or town | neighbourhood | Name of somewhere to live
  texts: |
    the pan has been "soaking" since Sunday, it is now Thursday, it has a skin
    [Ollie|person] you watched [Severance|series] without us, I can see the little red bar
    [brightnest lettings|company] says the mould is caused by us breathing
    Who ordered a [Crispa Max 5|appliance] and where do you think it's going to go
    Landlord coming at ten. The cat DOES NOT EXIST. Hide the bowl
    sent you all a request on [monzo|app] for loo roll, yes i'm that person now
    [Ines|person] is moving to [Walthamstow|area] with the boyfriend so we need a new human
    Whose friend is on the sofa? He's very polite but it's been four days
    [Virgin Media|company] is down again so I'm playing the [Switch|appliance] like it's the olden days
    Bin Day is tomorrow and I did it the last six times, just noting that
    put the room on [Roomhop|app] and got 94 messages, one was just a photo of a lizard
- domain: wedding planning vent room
  fields:
    person: Anyone referred to by name | guest_or_other | A person's first or full name
    venue: A named hall, barn or hotel | reception_place | Name of where a party is held
    vendor: A named shop, florist or caterer | business | Name of a firm hired or bought from
    song: A song mentioned by title | first_dance | Name of a piece of music
    destination: A named country, island or city | honeymoon_spot | Name of a geographic place
    band: Name of a band | live_act | A named group of musicians
  texts: |
    say the word Wedding and a £20 cake becomes a £600 cake
    [Hollin Barn|venue] charges extra for chairs. For CHAIRS. [Dan|person] had to take me outside
    we wanted [at last|song] but his mum has "already claimed it" for her funeral
    [Petal & Thorn|vendor] quoted more for peonies than we're spending on [Sicily|destination]
    My MIL has bought a dress and she describes the colour as "bone"
    Booked [The Midnight Uncles|band] after seeing them at [Shreya|person]'s, they got my nan on a table
    seating chart is just a logic puzzle where everyone is divorced
    dress from [ivory lane|vendor] came and it's perfect, i've been wearing it to do emails
    RSVP means reply, it does not mean add three children in biro
    Honestly tempted to sack it all off and go to [Vegas|destination] with two witnesses
    If the DJ at [Carrow Manor|venue] plays [Cotton Eye Joe|song] I'm getting it annulled
- domain: home cooks kitchen table
  fields:
    person: A cook, relative or anyone named | chef_or_other | Name of an individual
    brand: A named food or cookware maker | label | Company name on the packet or pan
    supermarket: A named grocery shop | grocer | Name of a place selling food
    cookbook_or_show: Title of a book or programme | title | A named cookbook or cooking show
    place: A named region, city or country | origin | Name of somewhere in the world
  texts: |
    recipe says caramelise the onions for five minutes, why do they LIE
    [Nonna's Last Word|cookbook_or_show] is the only book I own with sauce on every page
    [ottolenghi|person] wants 23 ingredients and [morrisons|supermarket] had four of them
    My [Ferrum|brand] skillet will outlive me and my son [Jonah|person] will put it in the dishwasher
    Made a Caesar salad and a Victoria sponge and that's dinner, I'm an adult
    Had a peach in [Puglia|place] six years ago and nothing's been right since
    is [kewpie|brand] actually better or is it just the squeezy bottle
    One clove of garlic is a typo in any language, I use six
    [Seoul Mart|supermarket] has the big tubs of chilli paste back in, tell [Bronagh|person]
    my Italian neighbour saw me snap the spaghetti and hasn't waved since
    Watching [Supper in a Hurry|cookbook_or_show] while eating cereal over the sink 👌
- domain: house renovation support group
  fields:
    person: A builder, partner or anyone named | tradesperson_or_other | Name of a human being
    store: A named shop or merchant | retailer | Name of where materials are bought
    brand: A named maker of tools or paint | manufacturer | Company whose name is on goods
    tv_show: A named television programme | programme | Title of a show
    town: Name of a town or suburb | locality | A named place where people live
    lender: A named bank or building society | bank | Name of a firm lending money
  texts: |
    took off the wallpaper and it turns out the wallpaper was Structural
    [Mick|person] said he'd be back Tuesday but did not specify the year
    fourth trip to [screwfix|store] today, they've stopped saying goodbye
    Eleven [Harlow & Finch|brand] tester pots and they are all, I'm sorry, white
    We've become the couple on [Grand Designs|tv_show], caravan and surprise baby included
    Previous owner did his own wiring and I would LOVE a word with him
    [pennine mutual|lender] valued it lower after the new kitchen, how is that possible
    Drove to [Stroud|town] for free tiles and [Asha|person] dropped the box on our own step
    washing up in the bath, week nine, morale is low #renolife
    Is the [Makita|brand] worth double or will the cheap one from [Toolbarn|store] do for one deck
    there's dust inside the sealed jar of coffee, how, HOW
- domain: knitting circle natter
  fields:
    person: A named knitter, relative or celebrity | somebody | Name of any person
    yarn_brand: A named maker of yarn or needles | brand | Manufacturer's name on craft goods
    shop: A shop, by name | yarn_store | Name of a retail business
    website: A named site or app | platform | Name of somewhere online
    festival: A named wool show or fair | event | Name of a gathering
    drama: Title of a series or film | viewing | Name of something watched
  texts: |
    why buy a jumper for £30 when you can make it for £140 in eight months
    [Agnes|person] went to [Woolfest|festival] "just to look" and needed help to the car
    dropped a stitch during the big reveal in [the harrow murders|drama] and found it 30 rows later
    The [Fellside|yarn_brand] merino pills if you so much as think about it
    Second Sock Syndrome is real, I have nine lovely single socks
    My queue on [Ravelry|website] would take 212 years, [Colin|person] worked it out, unasked
    [purl & dean|shop] is closing down and i'm sad but also it's 40% off
    Someone said I should SELL these and offered me five pounds 🙂
    Paused [Knives Out|drama] six times to chart the jumper [Chris Evans|person] has on
    lost at yarn chicken by four inches on a Sunday night, don't speak to me
    do I need to swatch? I know the answer, I just want someone to lie
- domain: running club social
  fields:
    runner_or_other: A person called by name | person | Anybody's name or nickname
    race: A named race or run | event | Name of an organised running event
    shoe_or_watch: A named model of kit | product | Product name of footwear or a gadget
    app: An app mentioned by name | tracker | Name of an online service
    place: A named hill, park or town | route_spot | Name of a geographic location
    club: A named athletics club | team | Name of a sporting group
  texts: |
    forgot to start my watch so legally that run didn't happen
    [Niamh|runner_or_other] said "easy pace" and then took us up [Cold Ash Hill|place] twice
    rejected from the [london marathon|race] ballot for the seventh year, it's a streak at least
    The [Aero Glide 4|shoe_or_watch] feels like running on marshmallows that cost £180
    Got overtaken by a man pushing a DOUBLE buggy, he said well done
    [Tadley Harriers|club] brought a gazebo and a cake table, we brought [Phil|runner_or_other]
    my ex gave me kudos on [strava|app], what does it mean
    Is it a PB if the course was short and I was being chased by a goose
    Anyone driving to [Keswick|place] for the [Three Tarns Trail|race]? Will pay in flapjack
    Sunday long run is cancelled due to me not wanting to
    my [Forerunner 255|shoe_or_watch] called me unproductive and I already have a mother for that
- domain: camper van life
  fields:
    vehicle: A make or model of van or car | van | Name of a kind of motor vehicle
    place: A named region, lake or town | stopover | Geographic name of somewhere
    campsite: A named campground or holiday park | pitch | Name of a site for staying overnight
    person: Any person, by name | traveller | Name of a human
    company: A named garage, ferry line or shop | business | Name of a firm
    app: A named phone app | application | Name of software for travellers
  texts: |
    The photos never show you emptying the toilet in the rain, do they
    our [ducato|vehicle] made it over the [pyrenees|place] at a steady 19 mph
    [Gorse Farm Camping|campsite] has hot showers and a pig you can meet, five stars
    [Lotte|person] found a "quiet spot" on [Nightpitch|app] and it was a lorry depot
    Got The Knock at 2am, turned out to be a sheep
    [Brittany Ferries|company] measured us and we've apparently grown 20cm since last year
    is a rusty [Hiace|vehicle] with 300k on it a bad idea? don't answer, I've bought it
    Two adults, four square metres, one wet dog. We are FINE
    shoutout to [ferreira motors|company] in [braga|place] who fixed the clutch and fed us lunch
    the German couple next to us have a doormat and a herb garden, I feel so feral
    Left my good chair at [Camping Les Pins|campsite], if anyone's passing tell [Henri|person] it's mine
- domain: cat owners living room
  fields:
    cat: The name given to a pet | pet_name | An individual animal's name
    human: A person's name | person | Somebody human who is named
    product: A branded food, litter or gadget | item | Trade name of something bought
    charity: A named rescue or shelter | rescue | Name of an animal welfare organisation
    retailer: A named shop or online store | shop | Name of a seller
  texts: |
    [Gravy|cat] has ignored the £90 bed and moved into the box [Amazon|retailer] sent it in
    he screamed for breakfast at 4am and then looked at it like I'd insulted him
    bought 48 tins of [purrfect pate|product] because she loved it, guess who hates it now
    Went to [Whisker Haven|charity] for one kitten, please welcome [Salt|cat] and [Vinegar|cat]
    My Siamese joined the Monday meeting and showed everyone his whole backside
    [Derek|human] said he didn't want a cat and now he warms her blanket on the radiator
    The [LitterPilot 3|product] is the most advanced thing I own and he goes next to it
    HOW do you give a tablet to something made of knives and liquid
    turns out [mrs pickles|cat] has a second family and [joan|human] at number 12 has been feeding her for years
    vet wrote "spicy" on her file and underlined it twice 😼
    [Cats Protection|charity] has a donation bin in [Pets Corner|retailer] if yours has gone off a flavour
- domain: dating debrief chat
  fields:
    person: A date, friend or anyone named | someone | First name or nickname of a person
    app: A named dating or messaging app | platform | Name of an online service
    bar_or_restaurant: A named place to eat or drink | date_spot | Name of a bar, cafe or restaurant
    film: Name of a movie | movie | A film, by title
    place: A named city, area or country | location | Name of somewhere geographic
    employer: A company someone works for | firm | Name of a business other than an eatery
  texts: |
    he said six foot and I was looking at the top of his head all night
    [Callum|person] explained [Fight Club|film] to me for the entire main course
    everyone on [sparkd|app] is either holding a fish or just back from [bali|place]
    She picked [Bar Lumière|bar_or_restaurant] and the waiter said "the usual table?" so that's promising
    Is "haha yeah" a Red Flag or is he just at work
    mentioned he's at [Deloitte|employer] four times before the drinks came
    update, hot [tom|person] has a girlfriend and boring [tom|person] has a boat, reconsidering everything
    Ghosted on Tuesday, watched my story on Wednesday, make it make SENSE
    Second date at [Noodle Republic|bar_or_restaurant] went so well we missed the last train to [Reading|place]
    my mum has started describing me to strangers as "still available"
    I'm a Gemini and apparently that was the dealbreaker, not the ferrets
- domain: frugal living kitchen
  fields:
    shop: A named supermarket or store | retailer | Name of a place to buy things
    provider: A named utility, bank or network | supplier | Firm that sends you bills, by name
    brand: A named make of goods | label | Name printed on a product
    app: A named app or website | site | Name of an online tool
    person: Somebody mentioned by name | individual | Name of a person
  texts: |
    Cut the toothpaste tube open and got another NINE days, I feel like a banker
    [Pricewise|shop] does the yellow stickers at seven and it's a contact sport
    threatened to leave [talkline|provider] and they found £14 a month down the sofa
    My kids can't tell it's not [Heinz|brand] because I refill the bottle at night
    No Spend January lasted until the boiler heard about it
    Got a whole bag of pastries off [Too Good To Go|app], [Lena|person] and I ate like dukes
    the library lends out drills now, why does nobody talk about this
    uncle [bob|person] dries his teabags on the line and even i think that's too far
    [Greenvolt|provider] owes me £300 and has suggested I raise my direct debit 🤔
    heat the person not the room, says me, typing in gloves on a Wednesday
    Found [Le Creuset|brand] for £4 at [Second Time Round|shop], chipped but so am I
- domain: anglers tea hut
  fields:
    person: An angler or anyone, by name | mate | Name or nickname of somebody
    water: A named river, lake or bay | fishing_spot | Name of a body of water
    brand: A named tackle or clothing maker | manufacturer | Name of a firm making gear
    boat: The name of a boat | vessel | What a particular craft is called
    club: A named society or agency | organisation | Name of a club or official body
    town: A town or village, by name | port | Name of a settlement
  texts: |
    eleven hours, no bites, one sandwich. Best day I've had all month
    [Nobby|person]'s pike gets two pounds heavier every time he tells it
    the [teme|water] is the colour of gravy today, don't waste your petrol
    Went out of [Whitby|town] on the [Girl Rona|boat] and fed the fish more than I caught
    If I die don't let my wife sell the rods for what I TOLD her they cost
    My old [Shimano|brand] reel has been in [Loch Awe|water] twice and still runs sweet
    [Denby Piscatorials|club] has a nine year waiting list, you basically need someone to die
    Kid next to me with a stick and some bread had a Personal Best in ten minutes
    [sully|person] says the [tidewell|brand] waders don't leak, he says this with wet socks
    bailiff came round Saturday so have your licence on you, lads
    The [Environment Agency|club] is restocking [Swanpool Mere|water] and the herons have already been told
- domain: learner drivers chat
  fields:
    person: An instructor, learner or anyone named | name | Somebody called by name
    car: A make or model of car | vehicle | Name of a motor car
    place: A named town, road or junction | location | Name of somewhere you drive
    company: A named insurer or driving school | firm | Name of a business
    agency: A named government office | authority | Official body, by its name
  texts: |
    stalled three times at one green light and a man on a bike said "bless"
    [Maggie|person] used the dual brake so hard her glasses came off
    [quotewise|company] wants £2,900 to insure a [corsa|car] that cost me 800
    Is [Pinner|place] really harder or should I book my test in [Skegness|place] like everybody says
    PASSED with two minors!!! Stay off the pavements everyone 🎉
    The [DVSA|agency] site had one slot, in February, and it went while I blinked
    my Dad teaches by gasping and holding the little handle
    failed on [gallows corner|place] again, [imran|person] says everyone does
    Mirror Signal Manoeuvre but in my case it's Wipers Panic Apologise
    Left [Greenlight School of Motoring|company] because the [Yaris|car] smelled of egg every single lesson
    Does anyone actually reverse round corners in real life or is it just hazing
- domain: coffee break regulars
  fields:
    cafe: A named coffee shop or chain | coffee_shop | Name of somewhere serving drinks
    machine: A named model of equipment | gadget | Product name of a grinder or brewer
    person: Name of a barista or anyone | individual | A named human
    country: A country, by name | origin | Name of a nation
    city: Name of a city | town | A named urban area
  texts: |
    spent £900 to make coffee at home so I could save three quid a day
    [Marco|person] at [Slow Pour|cafe] drew a swan on mine and a sort of kidney on my friend's
    the [aeropress|machine] has been to more countries than most of my family
    Bag says notes of Jasmine and Wet Slate, I'm getting notes of coffee
    This one from [Burundi|country] tastes like hot blackcurrant and I can't decide if I'm happy
    Everyone from [Melbourne|city] will tell you within a minute, you don't need to ask
    ordered an Americano and a Danish and felt very international
    is the [grindwell s2|machine] meant to sound like it's eating gravel? [yuki|person] says hers doesn't
    DECAF after two or I lie awake reviewing every conversation since school
    Asked for a latte in [Italy|country] and got a glass of milk, deserved
    [Starbucks|cafe] opened opposite [Bean There|cafe] and the whole street has taken sides
- domain: carers tea break
  fields:
    person: Any named person | relative_or_other | First name or surname of someone
    care_provider: A named hospital, home or agency | service | Name of a place or firm giving care
    charity: A charity called by name | support_group | Name of a voluntary organisation
    medicine: A drug's brand name | medication | Trade name of a medical product
    entertainment: Title of a song, film or show | title | Name of something watched or heard
    town: A named town or city | place | Name of where someone lives
  texts: |
    Mum didn't know me today but she said I seemed like a nice girl, I'll take it
    He can't tell you what year it is but he knows every word of [Moon River|entertainment]
    [willowbank house|care_provider] has a respite bed in may and i feel guilty for how happy i am
    My brother [Neil|person] has lots of advice for someone who lives in [Perth|town]
    The form is 40 pages and asks if I have "any spare time", HA
    Chemist swapped her [Aricept|medicine] for a different box and now she won't touch it
    rang [Carers Together|charity] just to ask about parking and ended up talking for an hour ❤️
    Social Worker number five starts on Monday, I've made a handout
    [blessing|person] from [homefirst care|care_provider] is the only one dad will let near the razor
    We've watched [Singin' in the Rain|entertainment] every day this week and honestly it holds up
    had a whole cup of tea while it was still hot, just wanted to tell someone
- domain: apartment block residents
  fields:
    resident: A person who is named | neighbour | Name of any individual
    firm: A named courier, contractor or manager | company | Name of a business
    building: A named block or building | property | What a building is called
    street: A street, by its name | road | Name of a road or square
    car: A vehicle's make or model | vehicle | Named type of car or van
  texts: |
    Whoever is bowling in the flat above me at midnight, can I at least join
    [Evri|firm] says my parcel was "handed to resident" and the photo is of a hedge
    silver [audi|car] in my space again, i've started leaving reviews on the windscreen
    Mrs [Petrakis|resident] on the fourth floor turns 90 on Friday, card's in the lobby
    The lift is OUT OF ORDER and so is the sign, it's fallen off
    [Crestline Management|firm] has put the service charge up 30% for a gardener, we have no garden
    is the water off in [Larch Court|building] too or just us in [Rowan House|building]
    Management would like to remind us that the Bin Store is not a furniture shop
    [tariq|resident] has a ladder if anyone else is locked out on the [albion street|street] side
    found one small sock and a key in the laundry room, both on the windowsill
    They're resurfacing [Quay Road|street] so whoever owns the dead [Micra|car] has until Monday
- domain: youth sports sideline
  fields:
    person: A child, coach or parent, by name | player_or_adult | Name of a person
    team: A team mentioned by name | club | Name of a sporting side
    ground: A named field or sports centre | venue | Name of where games are played
    tournament: A named cup or league | competition | Name of an organised contest
    business: A named shop, restaurant or sponsor | company | Name of a commercial firm
    town: Name of a town | away_trip | A named settlement
  texts: |
    They are SEVEN, sir, the scouts are not here, please sit down
    [Mason|person] scored for the wrong side and celebrated harder than I've ever seen
    8am kickoff in [fort dodge|town], who makes these schedules and who hurt them
    We've got the [Ridgeview Comets|team] first in the [Harvest Cup|tournament] and their goalie has a mustache
    whose turn is it for oranges? I did Saturday and the Saturday before
    Big thanks to [Kowalski Plumbing|business] for the jerseys, sorry about the spelling
    [Veterans Memorial Field|ground] is underwater so Coach [Tina|person] says practice is in the gym
    my car smells like shin guards and there is no coming back from it
    promised [ellie|person] [dairy queen|business] if she stopped doing cartwheels in defense
    Ref was about fourteen and handled it better than any of the Dads
    Lost 9-0 to [Oak Park United|team] and the kids only want to talk about a dog they saw
- domain: holiday planning chat
  fields:
    destination: A named country, resort or city | place | Name of somewhere to travel to
    travel_firm: A named airline or tour operator | operator | Company that sells trips, by name
    hotel: A hotel's name | accommodation | Named place to stay
    sight: A named monument or attraction | landmark | Name of something tourists visit
    person: A person, by name | companion | Name of anyone mentioned
    website: A named booking site or app | app | Name of an online service
  texts: |
    Eight people, eight budgets, and nobody will fill in the POLL
    [sunhopper|travel_firm] moved our flight to 5am and called it an enhancement
    The [Hotel Miramar|hotel] "sea view" requires you to stand on the toilet
    [Gemma|person] wants [Albania|destination], [Rhys|person] wants anywhere with a fry up
    Passport expires in March, is that one of the ones they get funny about
    Queued two hours for the [Eiffel Tower|sight] and the one thing you can't see from it is the [Eiffel Tower|sight]
    price on [staywise|website] went up while i was looking for my card, they can smell it
    All Inclusive is a challenge and I intend to win it
    Is [Kotor|destination] doable with a pushchair or is it steps all the way down
    my husband likes to be at the airport before the staff
    [Jet2|travel_firm] lost the pram but the [Aegean Pearl|hotel] lent us one, lovely people
- domain: motorbike cafe stop
  fields:
    motorcycle: A make or model of bike | machine | Name of a motorbike
    person: A rider or anyone named | biker_or_other | Somebody's name or road name
    route_or_place: A named road, pass or town | location | Name of somewhere to ride
    gear_brand: A named helmet or clothing maker | brand | Company that makes riding kit
    rally: A named rally, show or race | event | Name of a gathering or contest
    cafe: A named cafe or pub | pit_stop | Name of a place for food
  texts: |
    nodded at a scooter by accident and I've been thinking about it all day
    [Spanner|person] dropped his [Bonneville|motorcycle] outside [Rosie's Diner|cafe] in front of forty people
    [hardknott pass|route_or_place] in the wet took five years off me, going again sunday
    The [Stormhide|gear_brand] gloves are waterproof in that once it's in, it stays in
    ATGATT people, I don't care how warm it is, skin doesn't grow back pretty
    Who's doing the [Frozen Badger Rally|rally]? [Jules|person] says last year her tent snapped
    told the wife it's the same bike, just a different colour and engine
    is a [sv650|motorcycle] too much for a first bike if i'm a coward
    Rode 140 miles for a bacon roll and it was Average. Perfect day
    Ferry to the [Isle of Man|route_or_place] for the [TT|rally] is already sold out, unbelievable
    a wasp got inside my [Shoei|gear_brand] at sixty and I aged ten years
- domain: houseplant people lounge
  fields:
    person: Name of a human | plant_parent | Any person mentioned by name
    shop: A named nursery or store | seller | Name of a business selling things
    product: A branded feed, lamp or spray | item | Trade name of something you buy
    app: Name of an app or website | online_platform | A named service on the internet
    place: A named city, country or garden | location | Name of a real place
  texts: |
    my Calathea has died of being looked at on a Tuesday
    Went to [IKEA|shop] for a lamp and came back with three ferns and no lamp
    [leafsnoop|app] says it's overwatered AND underwatered, thanks so much
    [Bea|person] smuggled a cutting back from [Lisbon|place] in a glasses case, it's now six feet tall
    Fungus gnats pay NO rent and fly directly into my nose
    Since I got the [SunBar 40|product] the neighbours think I'm growing something else
    someone on [etsy|app] is selling a wet stick for £85 and i'm tempted
    The one I forgot behind the curtain is thriving, I'm taking it personally
    Saw the same plant at [Kew Gardens|place] and went home to apologise to mine
    Monstera put out a new leaf with holes in!! I've told everyone at work 🌱
    [Otis|person] at [Frond & Co|shop] swears by [Baby Bio|product] and neglect, in that order
- domain: congregation coffee hour
  fields:
    person: Anyone named, without their title | parishioner_or_other | Name of an individual
    place_of_worship: A named church, mosque or temple | church | Name of a religious building
    charity: A named charity or food bank | cause | Name of a voluntary organisation
    hymn: Title of a hymn or song | song | Name of something sung
    feast: A named holy day or season | holiday | Name of a religious festival
    town: A town or village name | place | A named settlement
  texts: |
    Whoever has the big teapot, no questions will be asked, just bring it back
    Reverend [Achebe|person] left the radio mic on in the vestry and we all heard about the biscuits
    we did [be thou my vision|hymn] so slowly i had to breathe in the middle of words
    [All Saints|place_of_worship] in [Nether Compton|town] has bats again so they're joining us until [Easter|feast]
    The Bishop is coming on Sunday so please sit nearer the front and look numerous
    Raised £412 for [Open Table Pantry|charity], mostly thanks to [Winnie|person]'s lemon drizzle
    gave up chocolate for [lent|feast] and have discovered how many things are technically fudge
    The roof fund thermometer has been at the same height since I was confirmed
    Lovely of the [Al-Noor Mosque|place_of_worship] to lend us their chairs, we're returning them with cake
    a toddler shouted ALL DONE halfway through the sermon and spoke for many
    Need a donkey for the play, or two willing adults and a blanket
- domain: retail workers back room
  fields:
    chain: A named shop or company | employer | Name of a retail business
    person: Coworker, customer or celebrity, by name | individual | A named human being
    product: A particular branded item | merchandise | Trade name of something on sale
    song: Name of a song | track | A piece of music, by title
    mall: A named shopping centre | shopping_centre | Name of a retail complex
    sale_day: A named holiday or shopping event | occasion | Name of a special date
  texts: |
    "it didn't scan so it must be free" ha ha ha, first time today, sir
    It's November 2nd and I've already heard [Last Christmas|song] nine times
    [denise|person] has worked eleven [black friday|sale_day] shifts and fears nothing on this earth
    Grown adults fighting over a [Glimmer Pup|product] at 6am, one of them BIT someone
    Customer asked me to check The Back so I stood there and had a nice rest
    Left [Marlowe's|chain] for [Costco|chain] and I've been given a chair and dental
    the aircon at [riverside galleria|mall] is broken and the chocolate santas are slumping
    Corporate sent a pizza instead of a raise, one pizza, for thirty people
    A man returned a [PS5|product] box with a paving slab in it and [Jorge|person] refunded him
    we close at nine, it's 8:58, and here she comes with a trolley
    Got asked if I work here while wearing a [Target|chain] shirt, in a totally different store
- domain: moving house chat
  fields:
    place: A named town, district or county | area | Name of somewhere to live
    company: A named mover, agent or bank | firm | Name of a business
    person: Name of anyone mentioned | individual | A person, by name
    website: A named property or selling site | portal | Name of an online service
    school: A named school or nursery | education | Name of where children are taught
    van: A vehicle's make or model | vehicle | Name of a van or car
  texts: |
    started with labelled boxes, now on bin bags marked STUFF and MORE STUFF
    [Swift & Sons|company] got the piano down three floors and then dropped the kettle
    still looking at [rightmove|website] every night even though we've bought, is that cheating
    We picked [Hexley|place] for [Birchwood Infants|school] and they've just moved the catchment line
    Solicitor is on holiday again, I think I'm paying for it
    [Gus|person] reckons a sofa will go in a [Fiat Panda|van], I'm bringing a camera
    the sellers took the lightbulbs. And the toilet roll holder. Who raised them
    six months in [northumberland|place] and i've started saying hello to strangers
    Put the wardrobe on [Swapyard|website] for free and someone asked if I'd deliver to [Hull|place]
    Completion is Friday, allegedly, if all seven people in the chain stay alive
    [Halifax|company] wants to know why [Becca|person] sent me £20 marked "crimes" in 2022
- domain: home bakers chat
  fields:
    person: A baker or anybody named | someone | Name of a real person
    brand: A named flour, mixer or chocolate maker | manufacturer | Company name on ingredients or equipment
    bakery: A named bakery or shop | store | Name of a place selling food
    show_or_book: Title of a programme or book | title | A named show or cookbook
    character: A named cartoon or story figure | fictional_character | Name of someone invented
    city: A city or town, by name | town | Name of an urban place
  texts: |
    my sourdough could be used to stop a lorry rolling down a hill
    [Poppy|person] asked for an [Elsa|character] cake and I've made something that will need explaining in therapy
    the [kenwood|brand] walked itself off the counter mid brioche and kept going
    Had a cardamom bun at [Lindqvist's|bakery] in [Gothenburg|city] and have failed to copy it nine times
    What is a CUP of butter, why would you put butter in a cup
    I shout at [Bake Off|show_or_book] like I've never cried over a custard myself
    French meringue, Swiss meringue, mine is more of a Puddle meringue
    page 88 of [flour and patience|show_or_book] forgets the eggs, [hugo brandt|person] owes me a sunday
    Is [Millbrook|brand] bread flour any different or am I paying for the nice bag
    Took brownies to work once and now it's apparently my Role
    Colleague wants a three tier [Spider-Man|character] for "about a tenner", I sent her to [Asda|bakery]
- domain: barbershop waiting bench
  fields:
    person: Any person, by name or nickname | guy_or_other | Name of an individual
    team: A named sports team | franchise | Name of a club or side
    car: A named make or model | ride | Name of an automobile
    restaurant: A named place to eat | food_spot | Name of a diner or takeaway
    movie: A film's title | film | Name of a motion picture
    place: A named city or neighbourhood | area | Name of somewhere on the map
    brand: A named clothing or electronics company | label | Name of a maker of goods
  texts: |
    said "just a little off the top" and now my ears are cold for the first time
    [Dre|person] bet his whole paycheck on the [Knicks|team] and is cutting hair very quietly today
    wings at [miss odessa's|restaurant] clear anything in [atlanta|place], argue with the wall
    Man pulled up in a [Charger|car] and asked if he could pay on Friday
    My appointment was at TWO. It is four. He is eating a full dinner
    [Denzel|person] in [Training Day|movie] is the best acting ever and I'm not taking calls
    your hairline didn't recede bro, it Relocated 😭 @marcus_j
    Those [Kestrel|brand] clippers pull, I felt every one of my ancestors
    [peanut|person] swears he had a trial with the [bayport mariners|team] but the year keeps changing
    Went to another barber ONCE on vacation and he knew before I sat down
    the GOAT debate is banned in here until somebody pays for the mirror
- domain: cleaning and decluttering club
  fields:
    product: A branded cleaner or appliance | item | Trade name of a household product
    person: A named person, famous or not | individual | Somebody's name
    shop: A store called by name | retailer | Name of a place to shop
    charity: Name of a charity | good_cause | A named organisation taking donations
    listening: Title of a podcast, book or show | title | Name of something heard, read or watched
  texts: |
    tidied one drawer and somehow the whole house is now on the bed
    [Marie Kondo|person] had three kids and gave up, most validating news of my life
    [grimeaway|product] took the limescale off and also the pattern
    Six bags for [Oxfam|charity] have been touring the county in my boot since June
    I own ELEVEN cables for devices that no longer exist, but what if
    Did the whole oven in one episode of [Murder Next Door|listening], very motivating
    bought boxes from [homestow|shop] to organise the boxes, [pete|person] has asked me to stop
    Nothing cleans a house like the words "we're ten minutes away"
    The [Dyson V8|product] lasts exactly one room less than I have
    Spring Cleaning is a scam invented by the sun to show me my windows
    [Haven Furniture Aid|charity] collected the sofa and [Lorna|person] found her passport under it
- domain: weekend market traders
  fields:
    person: A trader, customer or anyone named | stallholder_or_other | Name of a human being
    stall: A named stall or small business | business | Trading name of a seller
    market: A named market or fair | event | Name of a place or day for trading
    payment_service: A named bank or card service | payments | Name of a firm handling money
    town: A named town or village | place | Name of a settlement
    van: Make or model of a vehicle | vehicle | A named van, truck or car
  texts: |
    "I could make that myself" then DO, madam, it took me nine hours
    [Brie Encounter|stall] sold out by eleven and I sold one coaster to my own aunt
    [sumup|payment_service] lost signal right when the only coach party of the year arrived
    Is the [Candlemas Fair|market] in [Ledbury|town] worth £80 a pitch? [Fran|person] says it's all browsers
    gazebo took off on Saturday and was last seen heading for the church
    My [Transit|van] failed its test so I'm trading out of [Abdul|person]'s boot this week
    Up at four, rained on by six, told I'm expensive by eight. Living The Dream
    got put next to [smokin' jo's|stall] again and all my scarves smell of brisket
    The new manager at [Butter Cross Market|market] has a clipboard and no mercy
    does anyone have change for a fifty, it's ten past nine and he wants one egg
    [Tillpoint|payment_service] is holding my takings for "review", it's £63 of jam
- domain: swimmers changing room
  fields:
    swimmer_or_other: A person's name | person | Anyone who is named
    pool: A named pool, lido or leisure centre | facility | Name of a place built for swimming
    open_water: A named sea, lake or river | natural_water | Name of a natural body of water
    brand: A named maker of swimwear or kit | label | Name of a manufacturer
    organisation: A named club, council or charity | body | Name of an organised group
  texts: |
    The FAST lane is not a state of mind, sir, you are doing breaststroke upright
    [Maureen|swimmer_or_other] is 78 and laps me while telling me about her hip
    [parkside lido|pool] is 9 degrees today and everyone's pretending it's lovely
    Got in [Windermere|open_water] and made a noise I've never made before
    how do you know someone does cold water swimming? don't worry, I'm about to tell you
    My [Aquilo|brand] goggles leak and my [Speedo|brand] ones fog, so I choose how to be blind
    [Tamworth Otters|organisation] have booked every lane on Thursday, just so nobody wastes a trip
    Locker ate my pound again and the Lifeguard just shrugged
    [big al|swimmer_or_other] is swimming the [solent|open_water] for the [rnli|organisation], sponsor him or he'll keep talking about it
    Butterfly is just drowning with ambition and I won't be learning it
    They want to shut [Corporation Street Baths|pool], petition is here https://sign.example/baths
