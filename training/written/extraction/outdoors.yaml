- domain: crop sowing records
  fields:
    crop: Kind of plant sown | species | What is being grown, as a common noun
    cultivar: Named variety of the crop | variety | Breeder's name for the seed
    plot: Farmer's name for the field | paddock | Which piece of land is sown
    rate: Amount of seed per area | seed_rate | How thickly it is sown
    technique: How the seed is put in | method | Way of sowing
    sown: When sowing takes place | date | Time of planting
  texts: |
    Log [Maris Otter|cultivar] [barley|crop] in [top of the hill|plot], [160 kg/ha|rate].
    we [broadcast|technique] the [millet|crop] [last tuesday|sown]
    What went into [behind the old barn|plot] in [October|sown]?
    [IR64|cultivar] [rice|crop] [drum seeding|technique] spacing
    Tendai wants [25 kilos a hectare|rate] of [maize|crop] on [River Piece|plot] [before the holidays|sown].
    the seed merchant still hasn't rung back
    Is [Pride of the Plains|cultivar] better [direct drilled|technique], at say [90 lb per acre|rate]?
    [long acre|plot] [lentils|crop] [tomorow|sown]
- domain: livestock sales
  fields:
    vendor: Farm or person selling | sold_by | Who the animals come from
    purchaser: Farm or person buying | sold_to | Who the animals go to
    head: Number of animals | count | How many were traded
    breed: Breed of the animals | bloodline | Named breed, not the kind of animal
    stock: Kind of animal | animal | Common noun for the livestock
    each: Price per animal | unit_price | What one animal costs
    mart: Market where the sale is held | saleyard | Town or yard of the auction
  texts: |
    [Glenbrook Station|vendor] sold [40|head] [Merino|breed] [ewes|stock] at [Dubbo|mart].
    [Amadou|purchaser] took [three|head] [goats|stock] off [Halima|vendor] for [30,000 CFA|each] apiece
    [nguni|breed] [heifers|stock] price [vryburg|mart]
    Invoice [Byrne Brothers|purchaser] for [12|head] [bullocks|stock], [€1,450|each] a head.
    drove 200 km to [Otavalo|mart] and not one [piglet|stock] for sale
    Did the [Texels|breed] go to [Sanna Virtanen|purchaser] or stay unsold?
    bought from [hill and hollow farm|vendor], [two dozen|head] [leghorn|breed] [pullets|stock], [$14|each] ea
    [Batbayar|vendor] is bringing his [yaks|stock] down to [Tsetserleg|mart].
- domain: bird sightings
  fields:
    species: Kind of bird seen | bird | What the bird was identified as
    n: How many birds | tally | Number of individuals
    plumage: Age or sex of the bird | age_sex | Such as juvenile or female
    doing: What the bird was doing | behaviour | Activity observed
    site: Named place of the sighting | hotspot | Reserve, lake or town where it was seen
    seen: When it was seen | time | Time of the observation
    observer: Who saw it, if not the speaker | spotted_by | Name of the birdwatcher
  texts: |
    [2|n] [juvenile|plumage] [spoonbills|species] [feeding|doing] [Cley Marshes|site] [this morning|seen]
    [Itzel|observer] had a [male|plumage] [resplendent quetzal|species] above [San Gerardo de Dota|site]!
    any [shoebill|species] reports from [mabamba swamp|site] [lately|seen]
    Put down [about sixty|n] [cranes|species], [circling|doing], at [dusk|seen].
    Took my new 10x42s out and saw absolutely nothing.
    Was the [owl|species] that [Pekka|observer] found [roosting|doing] an [adult|plumage]?
    [Lake of the Woods|site], [May 4|seen], [seven|n] [pelicans|species], per [Joanne Whitefeather|observer]
    theres a [female|plumage] [sunbird|species] [nesting|doing] right by my window
- domain: veterinary visits
  fields:
    pet_name: What the animal is called | patient | The pet's own name
    animal: Kind of animal | species | What sort of creature it is
    sign: Each symptom noticed | complaint | What seems wrong with it
    ate: Thing the animal swallowed | ingested | What it ate that it should not
    wt: Body weight of the animal | weight | How heavy the pet is
    keeper: Whose animal it is | owner | Word or name showing the owner
  texts: |
    [My|keeper] [rabbit|animal] [Sir Hops a Lot|pet_name] is [limping|sign].
    [9kg|wt] [dog|animal] ate [raisins|ate] what do i do
    [Mrs Okonjo|keeper]'s [tortoise|animal] has [swollen eyes|sign] and a [runny nose|sign].
    [biscuit|pet_name] swallowed a [hair tie|ate] around 3pm and now shes [vomiting|sign]
    Update [Captain of the Sofa|pet_name] to [5.4 kilos|wt].
    is [avocado|ate] dangerous? [our|keeper] [cockatiel|animal] had some, hes only [90 grams|wt]
    Dr Ferreira saw [Luna|pet_name] the [ferret|animal] for [hair loss|sign].
    [horse|animal] [cough|sign] after [mouldy hay|ate]
- domain: irrigation scheduling
  fields:
    block: Name of the area watered | zone | Which section of land gets water
    system: How the water is applied | method | Type of irrigation
    vol: Quantity of water, number only | amount | The figure without its unit
    vol_unit: Unit of the water quantity | unit | What the water is measured in
    source: Where the water is drawn from | supply | Origin of the water
    runtime: How long to water | duration | Length of the watering
    start: When watering begins | begin_at | Time to turn it on
  texts: |
    Give [young almonds east|block] [12|vol] [mm|vol_unit] by [drip|system] at [4am|start].
    run the [sprinklers|system] off the [borehole|source] for [45 mins|runtime]
    Can we pull [3|vol] [megalitres|vol_unit] from the [Murrumbidgee|source] [next week|start]?
    [the bit by the road|block] [tonight|start] [two hours|runtime]
    Pump 2 is noisy, so feed [Terrace Six|block] from the [pond|source].
    [furrow|system] irrigation [five hundred|vol] [gallons|vol_unit] enough?
    who left the valve open
    From [sundown|start], [centre pivot|system] on [grandmas quarter|block], [all night|runtime].
- domain: hiking trails
  fields:
    trail: Name of the path | route_name | What the trail is called
    trailhead: Where the walk starts | start_point | Place the hikers set off from
    endpoint: Where the walk finishes | end_point | Place the hikers are heading to
    grade: Adjective for the difficulty | toughness | How hard the walk is
    shape: Form of the route | route_type | Such as loop or one-way
    max_len: Longest distance wanted | distance_limit | Upper limit on the length
    feature: Each kind of scenery wanted | highlights | Natural things to see on the way
  texts: |
    [moderate|grade] [loop|shape] under [12 km|max_len] with a [waterfall|feature]
    Walking the [Path of the Gods|trail] from [Bomerano|trailhead] to [Nocelle|endpoint].
    can you get to [ushguli|endpoint] in a day starting at [iprali|trailhead]
    I'd like [glaciers|feature] and [lakes|feature], nothing over [eight miles|max_len].
    Is the [Otter Trail|trail] really that [strenuous|grade]? I did 30k in Wales once.
    [out and back|shape] from [Ella|trailhead], [easy|grade], maybe some [caves|feature]
    My boots finally gave up.
    [Kumano Kodo|trail] [Takijiri|trailhead] [Hongu|endpoint] elevation profile
- domain: telescope observing
  fields:
    object: Name or catalogue number of the target | target | Which particular thing in the sky
    obj_class: Kind of celestial body | category | Common noun for the type of object
    constellation: Constellation it lies in | sky_region | Star pattern to look in
    aperture: Size of the telescope | scope_size | Diameter of the lens or mirror
    exposure: Length of each exposure | sub_length | How long the shutter stays open
    from_where: Place on Earth the observer is | observing_site | Where the telescope is set up
  texts: |
    Can I see [M83|object] from [Tromsø|from_where] with a [6 inch|aperture]?
    best [globular cluster|obj_class] in [sagittarius|constellation]
    Shot the [Pillars of Creation|object] at [180s|exposure] a frame through a [200mm|aperture] Newtonian.
    theres a new [comet|obj_class] in [Lyra|constellation], anyone near [sutherland|from_where] caught it
    Slew to [Albireo|object], the [double star|obj_class], and take [half a second|exposure].
    [Hanle|from_where] [NGC 253|object] [Sculptor|constellation] rise time
    Spent $900 on the mount, so an [80 mm|aperture] will have to do for [galaxies|obj_class].
    are [5 minute|exposure] subs too long for [jupiter|object]
- domain: laboratory solutions
  fields:
    solute: Substance being dissolved or diluted | reagent | Chemical the solution is made of
    solvent: Liquid it is dissolved in | diluent | What makes up the volume
    c1: Concentration of the starting stock | stock_conc | How strong it is before dilution
    c2: Concentration wanted at the end | final_conc | How strong it should become
    volume: Amount of solution to make | batch_size | Final volume needed
    vessel: Container to use | glassware | What it is mixed or kept in
    mixing: How it should be mixed | handling | Adverb for the way of stirring
  texts: |
    Dilute [5 M|c1] [sodium chloride|solute] to [150 mM|c2] with [water|solvent].
    need [250ml|volume] [2%|c2] [agarose|solute] in [TAE|solvent]
    Stir the [urea|solute] [vigorously|mixing] in a [beaker|vessel].
    how do i get [1x|c2] from the [10x|c1] [pbs|solute], [one litre|volume] total
    Whoever used bench 4 last, please wipe it down.
    [DMSO|solvent] [rapamycin|solute] [amber vial|vessel] shelf life
    Oyuna says to swirl it [gently|mixing] and top up to [100 mL|volume] with [ethanol|solvent].
    our stock is [37%|c1], can i make the [0.1 N|c2] straight in a [volumetric flask|vessel]
- domain: hive inspections
  fields:
    hive: Name or number of the hive | colony | What the beekeeper calls this colony
    apiary: Site where the hives stand | yard | Location of the bee yard
    temper: Adjective for the bees' mood | disposition | How the bees behaved
    trouble: Pest or disease found | ailment | What is harming the colony
    remedy: Treatment given | medication | What is used against the problem
    frames: Number of frames of brood | brood_count | How many frames hold brood
  texts: |
    [the queen of sheba|hive] was [calm|temper] today, [7|frames] frames of brood
    [varroa|trouble] at [Orchard Bottom|apiary], starting [oxalic acid|remedy]
    Why is number [12|hive] so [aggressive|temper] all of a sudden?
    Note [chalkbrood|trouble] in [Buzz and Honey|hive] up at [Kamnik|apiary].
    took 18 kg of honey off, brood down to [four|frames] frames, bees a bit [jumpy|temper]
    Does [thymol|remedy] do anything for [wax moth|trouble]?
    [school roof|apiary] [B3|hive] [docile|temper] [9|frames] brood
    Give [my first swarm|hive] the [formic pads|remedy] when Yaw gets here.
- domain: angling log
  fields:
    fish: Species caught or sought | quarry | Kind of fish
    water: Named river, lake or coast | venue | Where the fishing is done
    bait: Bait or lure used | offering | What goes on the hook
    mass: Weight of the fish | weight | How heavy the catch was
    len: Length of the fish | length | How long the catch was
    style: Way of fishing | technique | How the angler fishes
  texts: |
    [6lb|mass] [tench|fish] on [sweetcorn|bait] at [Blenheim Lake|water]
    Is [trolling|style] any good for [tigerfish|fish] on the [Zambezi|water]?
    [82 cm|len] [barra|fish], [5.9 kilos|mass], took a [live mullet|bait]!!
    what are [grayling|fish] eating in the [san river|water] these days
    Four hours, two flasks of tea, not a bite.
    Hiroshi taught me [tenkara|style] and I landed a [nine-inch|len] [char|fish].
    [bay of islands|water] [kingfish|fish] [jigging|style] spots
    Log one at [340 g|mass], caught on a [worm|bait] with 4lb line.
- domain: mushroom foraging
  fields:
    guess: Species the finder suspects | candidate | What the mushroom is thought to be
    capColour: Colour of the cap | topColour | What colour it is on top
    smell: What it smells like | odour | Word for its scent
    growsOn: What it is growing from | substrate | Surface or material beneath it
    nearTree: Kind of tree close by | host | Tree species it was found with
    locale: Region or forest of the find | foundIn | Named place where it was picked
  texts: |
    [orange|capColour] cap, smells of [apricots|smell], under [birch|nearTree], [chanterelle|guess]?
    Found what might be [hen of the woods|guess] in the [Catskills|locale].
    [grey|capColour] mushroom on [dead wood|growsOn] [aniseed|smell] smell
    Do [matsutake|guess] come up with [pine|nearTree] in [Yunnan|locale] too?
    white stem, [olive|capColour] top, coming out of [moss|growsOn] next to an [oak|nearTree]
    Babushka never told anyone where her spot was.
    These [Białowieża|locale] ones are really [fishy|smell] and were sprouting from [leaf litter|growsOn].
    [ink caps|guess] on my [compost|growsOn] i think
- domain: tractor and implement hire
  fields:
    machine: Kind of farm machine | equipment | What sort of machinery is wanted
    badge: Make or model | brand | Manufacturer's name for the machine
    power: Engine power required | hp | How strong it must be
    job: Farm work to be done | operation | What the machine is for
    acreage: Size of the land | area | How much ground is to be covered
    village: Where the farm is | place | Settlement the machine must come to
  texts: |
    [Mahindra|badge] [45 hp|power] [tractor|machine] rent [Baramati|village]
    Who can do [ploughing|job] on [six acres|acreage] outside [Molo|village]?
    our claas broke down so we need a [combine|machine], pref [New Holland|badge], for [80 ha|acreage]
    Is [120 horsepower|power] enough for [subsoiling|job]?
    Send the [baler|machine] to [Villaguay|village] when Don Aurelio is done with it.
    [kubota|badge] [transplanter|machine] [15 rai|acreage] how many hours
    Does the price include diesel?
    Got [hedge cutting|job] to do in [Llanbrynmair|village], any [flail|machine] going spare?
- domain: rock and fossil collecting
  fields:
    specimen: Kind of rock, mineral or fossil | find | What was collected
    era: Geological age | period | Span of earth history it dates from
    formation: Named rock unit | stratum | Bed or formation it came out of
    locality: Place it was collected | site | Where the find was made
    lustre: Adjective for its surface | appearance | How it looks in the light
    cat_no: Catalogue number | accession | Code on the specimen's label
  texts: |
    [Devonian|era] [trilobite|specimen] [Alnif|locality] value
    Label [GM-0417|cat_no] as a [glassy|lustre] [obsidian|specimen] from [Lipari|locality].
    are there [ammonites|specimen] in the [blue lias|formation] at [kilve|locality]
    The [Hell Creek Formation|formation] is [Late Cretaceous|era], right?
    paid 40 quid for this [waxy|lustre] [chalcedony|specimen] and I regret nothing
    Which drawer is [2021.88.3|cat_no] in, the [Burgess Shale|formation] one?
    Picked up something [metallic|lustre] near [Tsumeb|locality].
    [shark tooth|specimen] [f112|cat_no] should say [miocene|era]
- domain: wildlife camera traps
  fields:
    cam: Name or code of the camera | station | Which camera trap is meant
    creature: Kind of animal recorded | taxon | Species in the picture
    individual: Name given to one known animal | animal_id | Which particular animal it is
    reserve: Protected area | park | Named reserve where the cameras are
    window: Period of the recordings | time_range | When the pictures were taken
    heading: Direction the animal was moving | travel_direction | Which way it went
  texts: |
    [CT-09|cam] got a [pangolin|creature] going [uphill|heading] [last night|window]!
    Has [Old One Ear|individual] shown up anywhere in [Ranthambore|reserve] [this month|window]?
    [tapir|creature] clips [yasuni|reserve] [2023|window]
    the [leopard|creature] on [fig tree by the stream|cam] is def [Nandi|individual]
    Bring 16 AA batteries for [salt lick two|cam].
    Count the [elk|creature] walking [north|heading] past [Ridge 4|cam] during [calving season|window].
    Three thousand pictures of waving grass, wonderful.
    [F27|individual] and her cubs headed [downstream|heading], out of [Sarek|reserve]
- domain: orchard grafting
  fields:
    scion: Variety grafted on top | top_variety | The cutting that will bear the fruit
    rootstock: Variety that supplies the roots | understock | What the cutting is grafted onto
    fruit: Kind of fruit | tree_kind | Common noun for the tree
    graft: Grafting technique | cut | How the two pieces are joined
    trees: Number of trees | qty | How many are to be grafted
    season: When the work is done | timing | Time of year for grafting
  texts: |
    [Beauty of Bath|scion] on [MM106|rootstock], [twenty|trees] trees, [whip and tongue|graft].
    can i [cleft|graft] graft [mango|fruit] in [july|season]
    We've got [50|trees] [Gisela 5|rootstock] waiting for [Lapins|scion] [cherry|fruit] wood.
    [hass|scion] [avocado|fruit] [duke 7|rootstock] compatibility
    Grandfather Aram always did his [apricots|fruit] by [chip budding|graft] in [late summer|season].
    Onto [Quince A|rootstock] goes the [Doyenné du Comice|scion].
    only [3|trees] [plums|fruit] to do [this spring|season], rows 8 and 9
    What's the best way to sharpen the knife?
- domain: river water sampling
  fields:
    analyte: What is being measured | parameter | Substance or property tested
    result: Measured figure | value | The number, without its unit
    units: Unit of the measurement | uom | What the figure is expressed in
    river: Name of the watercourse | waterbody | Which river or stream was sampled
    side_of: Position relative to a structure | relative_position | Word such as upstream or below
    structure: Feature the sample point is fixed by | reference | Thing on the river near the sample
    look: Adjective for the water's appearance | clarity | How the water looked
  texts: |
    [nitrate|analyte] [14|result] [mg/L|units] [River Lugg|river] [below|side_of] the [weir|structure]
    The [Citarum|river] was [foamy|look] just [downstream|side_of] of the [textile mill|structure].
    is [420|result] [cfu/100ml|units] bad for [e coli|analyte]
    Take a [dissolved oxygen|analyte] reading [above|side_of] [Kariba Dam|structure], bottle 6.
    Really [murky|look] today, [turbidity|analyte] hit [88|result] [NTU|units].
    [phosphate|analyte] trend [rio tietê|river]
    My waders have a hole in them.
    Ngaire found the [Manawatū|river] [clear|look] [beside|side_of] the [footbridge|structure].
- domain: horse livery
  fields:
    horse: Name of the horse | registered_name | What the horse is called
    sire: Name of its father | by_stallion | Stallion that fathered it
    dam: Name of its mother | out_of | Mare that foaled it
    coat: Colour of the horse | colouring | What colour its coat is
    sex: Sex or age class | type | Such as mare, gelding or foal
    height: How tall it stands | hands | Height at the withers
  texts: |
    [Talk of the Town|horse] is a [bay|coat] [gelding|sex] by [Northern Lad|sire] out of [Gossip|dam].
    [15.2hh|height] [chestnut|coat] [mare|sex] needs stable
    [my little secret|dam] foaled last night! a [colt|sex], dad is [El Zorro|sire]
    Has the farrier done [Kazbek|horse] yet? Aigerim rides at four.
    any [fillies|sex] by [king of the road|sire] around [148 cm|height]
    Register the [dun|coat] one as [Dust and Thunder|horse], mother [Saba|dam].
    Hay has gone up again, I see.
    [pickle|horse] measured [twelve hands|height], not bad for a scruffy [grey|coat]
- domain: vegetable garden planning
  fields:
    plant: Plant being put in | crop | What is to be planted
    neighbour: Plant already there to place it by | companion | What it goes next to
    where_rel: Word for its position against the other | placement | Such as between, behind or beside
    bed: Gardener's name for the bed | patch | Which bed or plot
    gap: Distance between plants | spacing | How far apart they go
    soil: Adjective for the ground | ground | What the soil is like
  texts: |
    Put [basil|plant] [between|where_rel] the [tomatoes|neighbour] in [the sunny one|bed].
    [okra|plant] [45cm|gap] apart ok in [sandy|soil] soil?
    [bed of good intentions|bed] is too [waterlogged|soil] for [garlic|plant]
    [Behind|where_rel] the [sweetcorn|neighbour] I want [pumpkins|plant], [a metre|gap] between each.
    slugs ate everything. I give up
    Add [bok choy|plant] to [Nani's Corner|bed] at [8 inch|gap] spacing.
    My neighbour Wim says [leeks|plant] do well [alongside|where_rel] [carrots|neighbour].
    what grows in [chalky|soil] ground [under|where_rel] a [fig|neighbour]
- domain: scuba dive logs
  fields:
    dive_site: Name of the dive spot | spot | Which reef or wreck was dived
    country: Country of the dive | nation | Which country the site is in
    depth: Deepest point reached | max_depth | How far down the dive went
    viz: How far one could see | visibility | Distance visible underwater
    gas: Breathing mix | mix | What was in the tank
    buddy: Person dived with | partner | Name of the diving companion
    saw: Each creature seen | marine_life | Animals met on the dive
  texts: |
    [Manta Point|dive_site] [Indonesia|country] [18m|depth] with [Ketut|buddy]
    Could see [30 metres|viz] and we only went down [12|depth], [turtles|saw] everywhere.
    [nitrox 32|gas] available at [elphinstone|dive_site]?
    Log [Cathedral of the Deep|dive_site], [110 ft|depth] on [trimix|gas], 47 minutes.
    me and [Solveig|buddy] found a [wolffish|saw] and two [nudibranchs|saw] in [iceland|country]
    Viz was barely [2m|viz], I kept losing [Rashid|buddy].
    Saw a [whale shark|saw] off [Djibouti|country], on plain [air|gas].
    my left ear still hasn't popped
- domain: forestry work orders
  fields:
    stand: Name or code of the wood | compartment | Which block of forest
    timber: Species of tree | tree | Kind of tree to work on
    work: Forestry operation | treatment | What is to be done to the trees
    min_dbh: Smallest trunk diameter included | size_floor | Lower limit on trunk thickness
    haul: How the logs are got out | extraction | Means of moving the timber
    mill: Business that takes the wood | customer | Who the logs are sold to
  texts: |
    [Thin|work] the [larch|timber] in [14c|stand], anything over [20 cm|min_dbh].
    [teak|timber] from [widows hollow|stand] goes to [Sawmills of the South|mill]
    Too steep for machines, so bring the [spruce|timber] out by [cable crane|haul].
    [coppice|work] [hazel|timber] [Wood of Cree|stand] cost per hectare
    Will [Kowalczyk i Syn|mill] collect if we get it roadside by [horse|haul]?
    ranger Tuan marked 60 [eucalyptus|timber] to [fell|work], [12 inches|min_dbh] and up
    Book the [forwarder|haul] for [North Block 7|stand].
    [arauco|mill] wont take [pine|timber] thinner than [16cm|min_dbh]
- domain: earthquake catalogues
  fields:
    mag_min: Lowest magnitude to include | at_least | Lower bound on the strength
    mag_max: Highest magnitude to include | at_most | Upper bound on the strength
    region: Area to search | where | Country, sea or region of the quakes
    span: Period to search | when | Stretch of time covered
    depth_class: Adjective for how deep | focus | Whether shallow or deep in the earth
    rank: Word ordering the results | sort | Superlative picking the top result
    agency: Organisation supplying the data | source | Whose catalogue to use
  texts: |
    [strongest|rank] quakes [Vanuatu|region] [this decade|span]
    List [shallow|depth_class] events between [3|mag_min] and [5.5|mag_max] in the [Sea of Marmara|region].
    does [geonet|agency] show anything above [4|mag_min] [today|span]
    Nothing bigger than [2.0|mag_max], from the [INGV|agency] feed, around [Campi Flegrei|region].
    I'm in Lisbon writing about the [most recent|rank] [deep|depth_class] one under the [Hindu Kush|region].
    did anyone else feel that??
    [usgs|agency] [1960s|span] [7|mag_min]+ [earliest|rank] first
    Capped at [6|mag_max] and no weaker than [4.5|mag_min], how many hit [Oaxaca|region] [last year|span]?
- domain: poultry keeping
  fields:
    bird_kind: Kind of poultry | fowl | Common noun for the birds
    breed_name: Breed of the birds | strain | Named breed or hybrid
    flock_size: Number of birds | birds | How many birds there are
    egg_count: Number of eggs | laid | How many eggs were collected or set
    feed: What the birds are fed | ration | Food given to them
    coop: Name of the henhouse | house | What the keeper calls their shelter
  texts: |
    [11|egg_count] eggs from [14|flock_size] [hens|bird_kind] in [cluckingham palace|coop]
    Can [Indian Runner|breed_name] [ducks|bird_kind] live on [layer pellets|feed]?
    moving the [six|flock_size] [silkies|breed_name] into [the house that jack built|coop]
    [quail|bird_kind] [mealworms|feed] how often
    A fox was sniffing round at 5 this morning.
    Only [two|egg_count] laid since I switched the [Kuroilers|breed_name] to [cracked maize|feed].
    Mama Zawadi keeps [forty|flock_size] [guinea fowl|bird_kind] and got [25|egg_count] eggs yesterday.
    Take the [kitchen scraps|feed] down to the [geese|bird_kind] in [Shed Two|coop].
- domain: research expeditions
  fields:
    project: Title of the study | study_name | What the research project is called
    field_of_study: Branch of science | discipline | Which science it belongs to
    pi: Scientist in charge | lead | Who heads the expedition
    funder: Body paying for it | sponsor | Who provides the money
    base: Station or ship the team works from | platform | Where the researchers are based
    instrument: Each piece of equipment | kit | Scientific gear taken along
    season: When the fieldwork happens | field_dates | Time of the expedition
  texts: |
    [Anahí Cáceres|pi] leads [Life Under the Ice|project] out of [Rothera|base].
    [glaciology|field_of_study] field jobs [summer 2026|season]
    will the [Wellcome Trust|funder] pay for a [centrifuge|instrument] and a [drone|instrument]
    Pack the [magnetometer|instrument] for [what the mud remembers|project], we sail on the [Polarstern|base] in [March|season].
    [JSPS|funder] gave dr [Morimoto|pi] 8 million yen for [volcanology|field_of_study]
    Is anyone doing [botany|field_of_study] at [La Selva|base] over the [winter|season]?
    Credit [Friends of the Reef|funder] in the [a year of small tides|project] report.
    [obinna|pi] runs the trip so ask him about the [hydrophone|instrument]
- domain: wild animal rescue
  fields:
    casualty: Kind of animal found | animal | What creature needs help
    condition: Adjective for the state it is in | state | How the animal seems
    hazard: What trapped or hurt it | cause | Thing responsible for the harm
    found_at: Named place where it was found | location | Town, road or beach of the find
    take_to: Centre it should be brought to | facility | Name of the rescue organisation
    carrier: What it is being kept in | container | Thing holding the animal for now
  texts: |
    [Exhausted|condition] [penguin|casualty] on [Boulders Beach|found_at], tangled in [fishing line|hazard].
    ive got a [hedgehog|casualty] in a [shoebox|carrier], is [Prickles and Paws|take_to] open
    [car|hazard] hit [wombat|casualty] [Kangaroo Valley|found_at] who to call
    Drive the [sloth|casualty] from [Cahuita|found_at] to [Jaguar Rescue Center|take_to].
    It's [unconscious|condition] after flying into a [window|hazard], I've put it in a [laundry basket|carrier].
    How do I sign up as a volunteer?
    my daughter Mina found a [dehydrated|condition] [bat|casualty] in [gwangju|found_at]
    Tell [Wings of Hope|take_to] a [stork|casualty] is coming in a [dog crate|carrier], it hit a [power line|hazard].
