- domain: rose nursery catalogue
  fields:
    variety: Name of the rose variety | cultivar | What the breeder named the rose
    habit: How the rose grows | growth_type | Climber, shrub or another growth form
    supplied_as: How the plant is sent out | root_form | Whether potted or bare root
    colour: Colour of the flowers | bloom_colour | What shade the petals are
    count: Number of plants wanted | quantity | How many roses to order
  texts: |
    order [three|count] [bare root|supplied_as] [souvenir du docteur jamain|variety] for the north wall
    Is [Madame Alfred Carrière|variety] a [climber|habit], and is it really [white|colour]?
    [apricot|colour] [rambler|habit] [potted|supplied_as] in stock now
    Reserve [2|count] of [The Girl from the Mill|variety] until the spring.
    do you sell [blush of early morning|variety] as a [standard|habit]
    Change my [Gruss an Aachen|variety] to [container grown|supplied_as], and make it [five|count].
    i want a [deep red|colour] [shrub|habit] like [thinking of you always|variety]
    When does the new catalogue come out?
- domain: wallpaper sample books
  fields:
    design: Name of the wallpaper design | pattern | What the individual paper is called
    collection: Named range the design appears in | sample_book | Which book of papers it belongs to
    shade: Colour option of the design | colourway | Which colour version is wanted
    quantity: Number saying how much to send | amount | The figure without its unit
    unit: What the paper is supplied in | supplied_by | Rolls, metres, swatches or similar
  texts: |
    send [two|quantity] [swatches|unit] of [herons in the long grass|design] in [sage|shade]
    Is [Toile des Quatre Saisons|design] still part of [Rooms of the Grand Tour|collection]?
    [a house by the sea|collection] [ropes and knots|design] [indigo|shade] price
    I need [9|quantity] [rolls|unit] of [Up the Garden Path|design] from one batch.
    show the [ochre|shade] papers in [found under the floorboards|collection]
    Cut [three|quantity] [metres|unit] of [Notte Stellata a Venezia|design] for a test wall.
    does [little boats going home|design] come in [dusty pink|shade] too
    Which page of [Papiers du Vieux Lyon|collection] has [Pears on a Wire|design]?
- domain: typeface foundry catalogue
  fields:
    typeface: Name of the type family | font | Which font family is meant
    weight: How heavy the letters are | thickness | Light, bold or another weight
    licence: Kind of use to be licensed | usage | Medium the font will be used in
    script: Writing system it must cover | alphabet | Which set of letters is needed
    order: Word for how to order the results | sort | Which fonts should be shown first
  texts: |
    buy a [desktop|licence] licence for [old harbour sans|typeface] in [semibold|weight]
    Does [Neue Berliner Antiqua|typeface] include [Cyrillic|script] in its [light|weight] weight?
    [greek|script] fonts [web|licence] licence [cheapest|order] first
    Preview my headline in [Letters from the Front Desk|typeface] [Extra Bold|weight].
    list the [thin|weight] faces that support [devanagari|script], [newest|order] on top
    How much is [Grotesca de la Imprenta Real|typeface] for [app|licence] use?
    swap [quick brown serif|typeface] for something that has [arabic|script]
    Sort the [broadcast|licence] fonts [alphabetically|order] so I can skim them.
- domain: fireworks catalogue
  fields:
    product: Name printed on the firework | firework_name | What the item is called in the catalogue
    kind: Sort of firework it is | type | Rocket, fountain or another class
    noise: Word for how loud it is | loudness | How much sound it should make
    duration: Number for how long it lasts | burn_time | Length of the effect, without unit
    time_unit: Unit of the burn time | unit | Whether seconds or minutes are meant
  texts: |
    add the [wake the whole street|product] [rocket|kind] to the basket
    I want a [quiet|noise] [fountain|kind] that lasts [90|duration] [seconds|time_unit].
    [golden rain over the river|product] [barrage|kind] [two|duration] [minutes|time_unit] video
    Is [La Noche de San Juan|product] too [loud|noise] for a small garden?
    do you have a [silent|noise] [wheel|kind] like [round and round we go|product]
    Does [Dragon Takes the Stairs|product] really run for [45|duration] [secs|time_unit]?
    do i have to show identification at the counter
    Replace [Feu de Joie Royal|product] with some [low noise|noise] [sparklers|kind].
- domain: theatre prop store
  fields:
    prop: Kind of object being hired | item | Which stage property is needed
    company: Theatre group that is hiring | hirer | Which troupe takes the props
    period: Era the prop should look from | era | What time in history it suits
    count: How many are needed | quantity | Number of that prop wanted
    return_day: Day the props come back | due_back | When the hire comes to an end
  texts: |
    book [six|count] [medieval|period] [goblets|prop] for [out of the wings youth theatre|company]
    [Compagnie du Chat qui Dort|company] will return the [throne|prop] on [Monday|return_day].
    [1950s|period] [telephone|prop] hire [two|count] needed until [14 march|return_day]
    What does [The Back of the Pub Players|company] still have that is due [tomorrow|return_day]?
    is there a [victorian|period] [pram|prop] that [no fixed abode productions|company] could borrow
    Set aside [12|count] [lanterns|prop] for [Teatro de la Calle Estrecha|company].
    let [all hands on stage|company] keep the [swords|prop] until [next friday|return_day]
    We are looking for a [Roman|period] [shield|prop] that can survive being dropped.
- domain: farmhouse cheese list
  fields:
    cheese: Name of the cheese | cheese_name | What the maker calls the cheese
    milk: Animal whose milk is used | animal | Which creature the milk comes from
    dairy: Farm or creamery that makes it | producer | Who the cheesemaker is
    amount: Number or fraction being ordered | quantity | How much, without the measure
    unit: Measure the cheese is sold by | portion | Wheel, wedge, kilo or similar
  texts: |
    order [one|amount] [wheel|unit] of [old man of the moor|cheese] for the shop
    Is [Tomme du Col des Aravis|cheese] made from [goat|milk] milk?
    [two fields and a barn creamery|dairy] [sheep|milk] cheese wholesale list
    Send [3|amount] [kilos|unit] of [Queso de la Abuela Inés|cheese] from [Granja Los Almendros|dairy].
    does [top of the lane farm|dairy] still make [blue in the face|cheese]
    I would like [four|amount] [wedges|unit] of any soft [buffalo|milk] cheese.
    [caseificio valle dei mulini|dairy] [fiore di maggio|cheese] [500|amount] [grams|unit]
    Are your vans refrigerated all the way here?
- domain: auction house sale catalogues
  fields:
    sale: Title of the auction | auction_name | What the whole sale is called
    object: Kind of thing in the lot | item | What sort of object is offered
    lot: Number of the lot | lot_number | Figure identifying the catalogue entry
    provenance: Former owner of the object | previous_owner | Person or family it once belonged to
    request: Kind of information being asked for | wanted | Report, photo or other detail sought
    which: Word that picks one lot without numbering it | selector | Such as next, final or this
  texts: |
    send a [condition report|request] for lot [214|lot] in [the contents of a country house|sale]
    Did the [mirror|object] in the [final|which] lot belong to [Comtesse de la Roche-Aymon|provenance]?
    [treasures from the attic|sale] [clock|object] lot [58|lot] [estimate|request]
    Show the [next|which] lot in [Arts d'Asie et du Levant|sale].
    which [rugs|object] came from [sir peregrine ashby de vere|provenance]
    Could I have the [dimensions|request] of the [wardrobe|object], lot [9|lot]?
    move [this|which] lot into [fine things at small prices|sale]
    I would like [photographs|request] of the [globe|object] once owned by [Ludwig von Hohenfels|provenance].
- domain: floor tile showroom
  fields:
    range: Name of the tile range | tile_name | What the showroom calls the tile
    material: What the tile is made from | body | Porcelain, slate or another substance
    finish: Surface texture or sheen | surface | Whether matt, polished or otherwise
    room: Room that is being tiled | space | Where the tiles will be laid
    area: Number for how much is needed | quantity | The figure, leaving out its unit
    unit: Measure the order is given in | measure | Boxes, square metres or the like
  texts: |
    quote for [18|area] [square metres|unit] of [courtyard after rain|range] for the [kitchen|room]
    Does [Pietra del Lago Antico|range] come in a [honed|finish] finish?
    [matt|finish] [porcelain|material] [streets of old lisbon|range] [bathroom|room]
    Hold [seven|area] [boxes|unit] of the [Worn by Many Feet|range] [limestone|material].
    is [polished|finish] [marble|material] too slippery for a [hallway|room]
    We ran out of [Barro de la Tierra Roja|range] halfway across the [porch|room].
    price [200|area] [sq ft|unit] of [riven|finish] [slate|material] in [north face grey|range]
    Can I park outside while you load the car?
- domain: craft workshop brochure
  fields:
    workshop: Title of the workshop | course_title | What the session is called in the brochure
    tutor: Person who leads the workshop | teacher | Who is teaching the session
    level: Experience the session is aimed at | ability | How skilled participants should be
    venue: Building or studio where it is held | location | Where the workshop takes place
    which: Word choosing among the available sessions | selector | Such as earliest, next or later
  texts: |
    put me down for the [next|which] session of [carve a spoon in a day|workshop]
    Is [Baskets from the Hedge|workshop] with [Siobhán Ní Dhomhnaill|tutor] suitable for [beginners|level]?
    [advanced|level] [glass and what to do with it|workshop] [the old rope works|venue]
    What is the [earliest|which] class that [Juan Pablo de Arriaga|tutor] teaches?
    has [make your own shoes|workshop] moved to [maison des arts et métiers|venue]
    List the [intermediate|level] sessions at [Barn at the Crossroads|venue].
    switch me to the [later|which] [mending without shame|workshop] with [kofi adjei|tutor]
    Will [Mei-Ling van Oort|tutor] be running [Introduzione alla Carta Marmorizzata|workshop] again?
- domain: open data portal
  fields:
    dataset: Title of the data set | dataset_title | What the published table is called
    publisher: Body that published the data | agency | Which organisation released it
    format: File format that is wanted | file_type | How the download should be encoded
    frequency: How often the figures are reported | interval | Word for the reporting period
    version: Word saying which release | edition | Such as latest, original or previous
  texts: |
    download the [latest|version] [trees on public land|dataset] as [csv|format]
    Does the [Office for Roads and Bridges|publisher] publish [monthly|frequency] figures?
    [people crossing the river by hour|dataset] [harbour and ferry authority|publisher] [json|format]
    Cite the [original|version] release of [Encuesta de Hogares y Vivienda|dataset].
    is [empty homes by ward|dataset] reported [quarterly|frequency] or not
    Export everything from [Institut für Stadt und Verkehr|publisher] in [Parquet|format].
    what changed since the [previous|version] [money spent on school meals|dataset]
    I need [weekly|frequency] [Calls Answered and Abandoned|dataset] from the [Department of Citizen Services|publisher].
- domain: scented candle range
  fields:
    scent: Name of the candle's scent | fragrance | What the smell is called in the range
    form: Kind of candle or product | product_type | Jar, tealight, diffuser or similar
    size: Word for how big it is | size_word | Whether small, large or in between
    wax: What the wax is made from | wax_type | Soy, beeswax or another base
    recipient: Person it is being bought for | gift_for | Who will be given the candle
  texts: |
    wrap a [large|size] [sheets on the line|scent] [jar|form] for [nana|recipient]
    Do the [Fig Tree after Dark|scent] [tealights|form] come in [beeswax|wax]?
    [soy|wax] [pillar|form] [someone is baking bread|scent] [medium|size]
    Send [Feu de Bois en Hiver|scent] to [Mrs Abernathy-Cole|recipient] with a card.
    is the [small|size] [first day of the holidays|scent] sold out
    My [sister|recipient] would love a [diffuser|form] in [Orange Peel and Old Books|scent].
    how short should i trim the wick
    I would prefer [rapeseed|wax] wax for the [Flor de Azahar y Miel|scent] [votives|form].
- domain: fishing fly catalogue
  fields:
    pattern: Name of the fly pattern | fly_name | What tyers call this fly
    type: Class of fly by how it fishes | fly_type | Dry, wet, nymph or streamer
    hook: Size number of the hook | hook_size | How large a hook it is tied on
    quarry: Fish the fly is meant to catch | target | Which species the angler is after
    count: How many flies are wanted | quantity | Number of flies to be sent
  texts: |
    send [ten|count] [gold ribbed hare's ear|pattern] in size [14|hook]
    Is [Thunder and Lightning|pattern] any good for [salmon|quarry] in low water?
    [grayling|quarry] [dry|type] fly [cul de canard olive|pattern] size [18|hook]
    Add [6|count] size [12|hook] [Partridge and Orange|pattern] [wet|type] flies to the order.
    which [streamer|type] would you pick for [pike|quarry] in a canal
    I lost [three|count] of your [Queen of the Waters|pattern] in one tree.
    can you tie [teal blue and silver|pattern] on a [10|hook] for [sea trout|quarry]
    Make up a box of [twenty|count] [nymphs|type] for [brown trout|quarry].
- domain: corporate staff directory
  fields:
    person: Name of the employee being looked up | employee | Which colleague the request concerns
    team: Name of the team or department | department | Which part of the firm they work in
    role: Job title of the employee | position | What post the person holds
    detail: Kind of contact detail wanted | contact_type | Extension, email or other particular
    site: Office building where they work | office | Which of the firm's premises is meant
  texts: |
    get me the [extension|detail] for [ana lucía ferreira dos santos|person] in [people and culture|team]
    Who is the [head of security|role] at [One Canal Side Place|site]?
    [research and new ideas|team] [senior data engineer|role] [email|detail]
    Update the [mobile number|detail] of [Abd al-Rahman ibn Yusuf|person], please.
    does [joy summer day|person] still sit at [the old biscuit factory|site]
    List every [analyst|role] in [Risk, Audit and Assurance|team] at [Torre del Puerto Norte|site].
    move [hans peter zur mühlen|person] to [getting things delivered|team] as [deputy manager|role]
    The directory has been very slow since lunch.
- domain: garden shed brochure
  fields:
    model: Name of the building in the brochure | model_name | What the maker calls this design
    building: Kind of garden building | structure | Shed, greenhouse or other sort
    roof: Shape of the roof | roof_style | Apex, pent or another form
    width: Number giving the width | size | How wide, leaving out the unit
    unit: Unit the width is in | measure | Whether feet or metres are used
    door_side: Word for where the door goes | door_position | Which side the entrance is on
    timber: Wood the building is made of | wood | Which kind of tree the boards come from
    extra: Each optional fitting asked for | add_on | Accessories supplied with the building
  texts: |
    price the [room of one's own|model] [summerhouse|building] in [cedar|timber] with [guttering|extra]
    Can [The Head Gardener's Retreat|model] have its door on the [left|door_side]?
    [pent|roof] [shed|building] [8|width] [ft|unit] wide [larch|timber]
    I want [Cabane au Fond du Jardin|model] with a [workbench|extra] and a [ramp|extra].
    does [home before dark|model] come [three|width] [metres|unit] wide with an [apex|roof] roof
    Quote for an [oak|timber] [greenhouse|building] with the door at the [rear|door_side].
    add [shelving|extra] to my [little house for big tools|model], door on the [right|door_side]
    Is the [Sommerhus ved Havet|model] [cabin|building] available with a [flat|roof] roof?
- domain: nail polish shade chart
  fields:
    shade: Name the brand gives the shade | polish_name | What is written under the bottle
    brand: Company that makes the polish | maker | Which cosmetics label sells it
    colour: Plain colour word for the polish | hue | Ordinary colour, not the shade's name
    finish: Look of the polish when dry | effect | Glossy, matte, glitter or similar
    comparison: Word for how the alternative should differ | difference | Such as darker, cheaper or warmer
  texts: |
    show me something [darker|comparison] than [pink slip on friday|shade]
    Is [Meet Me at the Bar|shade] by [Ten Tiny Canvases|brand] a true [red|colour]?
    [tip and toe london|brand] [green with envy again|shade] [matte|finish] swatch
    I want a [cheaper|comparison] [blue|colour] with the same [shimmer|finish] finish.
    has [belle jusqu'au bout|brand] discontinued [rouge de mes rêves|shade]
    Does [Sorry I Missed Your Call|shade] come in [glitter|finish] too?
    find a [warmer|comparison] [beige|colour] than [barely out of bed|shade]
    How do I get this off the carpet?
- domain: industrial fastener catalogue
  fields:
    part: Kind of fastener wanted | fastener | Bolt, screw, rivet or similar
    thread: Thread size of the fastener | gauge | Diameter code such as M6
    length: Number giving the fastener's length | shank_length | How long it is, without unit
    length_unit: Unit that the length is in | unit | Millimetres, inches or their abbreviation
    material: Metal or plastic it is made of | made_of | What substance the fastener is
    head: Shape of the head | head_style | What form the driven end takes
    supplier: Firm whose catalogue is meant | vendor | Which company sells the part
    pack: Kind of packaging it comes in | packaging | Box, bag or other container
  texts: |
    order a [box|pack] of [m8|thread] [hex|head] [bolts|part] from [hold fast and sons|supplier]
    Does [Schrauben und Mehr Nordwest|supplier] stock [brass|material] [rivets|part]?
    [m5|thread] [20|length] [mm|length_unit] [countersunk|head] [screws|part] in stock
    I need a [bag|pack] of [nylon|material] [washers|part] from [Nuts About Fixings Limited|supplier].
    check whether [tornillería del bajo ebro|supplier] has [two|length] [inch|length_unit] [nails|part]
    Are the [M10|thread] [stainless steel|material] [studs|part] sold by the [tub|pack]?
    get [pan|head] head [screws|part], [35|length] [millimetres|length_unit] long, from [right first time supplies|supplier]
    Compare prices for [titanium|material] [M3|thread] [nuts|part] at [Visserie de la Vallée|supplier].
- domain: escorted holiday brochure
  fields:
    tour: Title of the holiday in the brochure | tour_name | What the escorted trip is called
    operator: Company that runs the holiday | tour_company | Which firm organises the trip
    transport: Way the group travels | travel_mode | Coach, rail or another means
    month: Month of departure wanted | departure | When in the year it leaves
    order: Word saying which trips to list first | sort | How the results should be ranked
  texts: |
    send the itinerary for [in the steps of the salt traders|tour] leaving in [may|month]
    Show [rail|transport] holidays from [Far and Away Journeys|operator], [shortest|order] first.
    [slow road travel|operator] [castles nobody visits|tour] [coach|transport] [september|month]
    Does [Voyages de la Belle Étoile|operator] still offer [Sur la Route des Cathares|tour]?
    list the [june|month] trips by [boat|transport] starting with the [cheapest|order]
    Is [Seven Lakes in Seven Days|tour] done entirely by [minibus|transport]?
    may i join [the long way to the sea|tour] in [october|month]
    Put the [longest|order] trips by [Reisen mit Herz und Hut|operator] at the top.
- domain: ice cream wholesale list
  fields:
    flavour: Name of the flavour on the list | flavour_name | What the maker calls this flavour
    kind: Sort of frozen dessert | product_type | Sorbet, gelato or another class
    container: What it is packed in | pack | Tub, carton or other packaging
    count: Number of containers to send | quantity | How many packs are ordered
    free_from: Ingredient that must be absent | allergen | What the product must not contain
    customer: Business the order is for | account | Which shop or kiosk is buying
  texts: |
    send [four|count] [tubs|container] of [midnight at the biscuit tin|flavour] to [the kiosk on the green|customer]
    Is the [Limone della Costa d'Amalfi|flavour] [sorbet|kind] free of [egg|free_from]?
    [gluten|free_from] free [gelato|kind] [salt and burnt sugar|flavour] [cartons|container]
    [Two Scoops and a Smile|customer] wants [12|count] [pans|container] of [Strawberries Gone Wild|flavour].
    which [frozen yoghurt|kind] has no [nuts|free_from] in it
    Cancel the [Dulce de Leche con Nuez|flavour] for [Heladería La Flor del Sur|customer].
    what time does your warehouse stop taking calls
    Could we try [one|count] [pot|container] of [Rhubarb Meets Custard|flavour] first?
- domain: software plugin marketplace
  fields:
    plugin: Name of the plugin | extension | What the add-on is called in the listing
    developer: Person or firm that wrote it | author | Who publishes the add-on
    section: Part of the listing to show | tab | Changelog, screenshots or another page
    pricing: Word for how it is paid for | price_model | Whether free, paid or otherwise
    order: Words saying how results are ranked | sort | Which listings should appear first
  texts: |
    open the [changelog|section] for [close all the other tabs|plugin]
    Show [free|pricing] plugins by [Small Sharp Tools|developer], [most downloaded|order] first.
    [night shift software|developer] [where did my cursor go|plugin] [screenshots|section]
    Is [Correcteur de Fautes Bêtes|plugin] a [paid|pricing] add-on now?
    list what [marta kowalczyk de wit|developer] has published, [newest|order] at the top
    Take me to the [permissions|section] of [Save Me from Myself|plugin].
    does [find and replace everywhere|plugin] by [werkstatt für gute dinge|developer] still get updates
    Rank the [subscription|pricing] plugins with the [smallest|order] ones first.
- domain: headstone mason's catalogue
  fields:
    memorial: Kind of memorial wanted | monument | Headstone, plaque or other form
    stone: Rock the memorial is cut from | material | Which kind of stone is used
    inscription: Phrase to be carved, apart from the name | epitaph | Words of remembrance on the stone
    deceased: Person who is being remembered | in_memory_of | Whose name goes on the memorial
    cemetery: Burial ground where it will stand | graveyard | Where the memorial will be fixed
  texts: |
    carve [gone to see about the garden|inscription] on a [slate|stone] [tablet|memorial]
    Does [Our Lady of the Fields|cemetery] allow a [granite|stone] [cross|memorial]?
    we would like a [plaque|memorial] for [edith mary van rensburg|deceased] at [all souls on the hill|cemetery]
    Please put [Sempre nei Nostri Cuori|inscription] beneath the name [Giuseppe Di Martino|deceased].
    [portland stone|stone] [headstone|memorial] [until we meet again|inscription] price
    When will the [urn|memorial] for [Chukwuemeka John Obi|deceased] reach [Cimetière du Bois Joli|cemetery]?
    change the wording for [walter james frost|deceased] to [he did it his own way|inscription]
    Would [marble|stone] stay white at [West End Burial Ground|cemetery]?
- domain: fancy dress catalogue
  fields:
    costume: Name of the outfit in the catalogue | outfit | What the complete costume is listed as
    accessory: Each separate item worn or carried | add_on | Wig, hat or other extra
    size: Size the costume has to be | fit | How large the outfit is
    wearer: Person who will wear it | for_whom | Who the costume is meant for
    party: Name of the event it is for | occasion | Which celebration they are dressing for
  texts: |
    reserve [queen of the frozen north|costume] in [medium|size] for [me|wearer]
    Does [Pirate Down on His Luck|costume] include the [hat|accessory] and the [parrot|accessory]?
    [monster under the bed|costume] [extra large|size] with [gloves|accessory]
    My [son|wearer] needs a [cape|accessory] for [Night of a Thousand Lanterns|party].
    would [knight who lost his horse|costume] suit [bal des fous du roi|party]
    Swap [Dama de la Corte Española|costume] to a [small|size] for [Henrietta|wearer].
    find a [wig|accessory] for [grandpa|wearer] to wear at [come as you were|party]
    Do I have to wash it before returning it?
- domain: heritage fruit tree list
  fields:
    variety: Name of the fruit variety | cultivar | What this particular sort is called
    fruit: Kind of fruit it bears | crop | Apple, pear, plum or other
    form: Shape the tree is trained to | tree_form | Espalier, bush or another shape
    use: What the fruit is good for | purpose | Whether cooking, eating or pressing
    season: Word for when it ripens | ripening | Early, mid or late in the season
  texts: |
    do you have the [beauty of bath|variety] [apple|fruit] as a [cordon|form]
    I want a [late|season] [pear|fruit] for [cooking|use], trained as an [espalier|form].
    [reine claude de bavay|variety] [gage|fruit] [fan|form] trained price
    Is [Slack ma Girdle|variety] only good for [cider|use]?
    suggest an [early|season] [plum|fruit] to plant beside [warwickshire drooper|variety]
    Reserve a [half standard|form] [Doyenné du Comice|variety] for the autumn.
    would [schneiders späte knorpelkirsche|variety] be any use for [jam|use]
    Which [mid|season] season [apples|fruit] pollinate [Peasgood's Nonsuch|variety]?
- domain: teacher resource bank
  fields:
    unit: Title of the unit of work | topic_title | What the teaching unit is called
    resource: Kind of teaching material | material | Worksheet, quiz, slides or similar
    subject: School subject it belongs to | discipline | Which area of the curriculum
    owner: Word or name saying whose materials | uploaded_by | Who made them, pronouns included
    lesson: Word or number saying which lesson | session | Position of the lesson in the unit
  texts: |
    print the [worksheet|resource] for the [third|lesson] lesson of [where does our water go|unit]
    Share [my|owner] [geography|subject] [slides|resource] with the new trainee.
    [history|subject] [life below stairs|unit] lesson [4|lesson] [quiz|resource]
    Copy [Mr Oyelaran|owner]'s [answer key|resource] into [Shapes That Fit Together|unit].
    is [ma famille et mes amis|unit] filed under [french|subject] yet
    Open the [last|lesson] lesson of [our|owner] unit [Forces All Around Us|unit].
    i have forgotten my login for the third time
    Does [Things That Grow in the Dark|unit] have a [poster|resource] for [biology|subject]?
- domain: mattress and bed catalogue
  fields:
    model: Name the product is sold under | range_name | What the catalogue calls this line
    product: Kind of bedroom item | item_type | Mattress, headboard, pillow or similar
    size: Bed size it has to fit | bed_size | Single, double or another size
    firmness: How hard or soft it feels | tension | Word for the level of support
    filling: What it is stuffed with | material | Foam, wool or another stuffing
    order: Word for which results come first | sort | How the list is to be ranked
  texts: |
    is the [sleep like a log|model] [mattress|product] available in [super king|size]
    Show [firm|firmness] [latex|filling] [toppers|product] with the [thickest|order] first.
    [nuit sous les étoiles|model] [double|size] [soft|firmness] [wool|filling]
    Add the [Five More Minutes Please|model] [pillow|product] in [goose down|filling].
    list [single|size] [headboards|product] from the [cheapest|order] upwards
    Does [Sogni d'Oro di Toscana|model] feel [medium|firmness] once it is worn in?
    exchange my [cloud with a silver lining|model] [duvet|product] for a [king|size]
    How much [horsehair|filling] is there in [The Duke's Afternoon Nap|model]?
