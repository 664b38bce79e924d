- domain: washing machine cycles
  fields:
    programme: Named wash cycle to run | cycle | Which setting on the dial
    load: What is being washed | laundry_items | Things that go in the drum
    temp: Water temperature | heat | How warm the wash is
    spinSpeed: How fast the drum spins | rpm | Speed of the final spin
    done_by: When the wash must be finished | deadline | Latest time for it to end
    whose: Person the laundry belongs to | owner | Whose things are being washed
  texts: |
    put [Tomasz|whose]'s [football socks|load] on [sports refresh|programme] at [40 degrees|temp]
    can i do [cold|temp] [delicates|programme] [600 rpm|spinSpeed] without wrecking the [silk scarf|load]
    I need the [towels|load] and [sheets|load] out by [half six|done_by], my train is at eight.
    [Eco Cotton|programme] [60C|temp] [1400|spinSpeed] go
    why does the door stay locked for ages afterwards
    before [tomorrow lunchtime|done_by] pls, its [grandma|whose]'s [cardigan|load] so keep it [lukewarm|temp]
    Drop the spin to [800|spinSpeed] on [quick and clean|programme], the baby is asleep.
    [duvet|load] came out soaking even at [1200rpm|spinSpeed]
- domain: smart lighting scenes
  fields:
    label: Name the user gave the lighting scene | scene | Title of a saved light setup
    zone: Room or area to be lit | room | Where in the home
    fixture: Kind of light | lamp_type | Which sort of fitting is controlled
    hue: Colour of the light | colour | Shade the bulbs should show
    lvl: Brightness wanted | brightness | How strong the light should be
    trigger_time: When it should come on | start | Moment the lights switch on
  texts: |
    save [hallway|zone] [spotlights|fixture] [amber|hue] [20%|lvl] as [sneaking to the fridge|label]
    Run [end of a long day|label] in the [den|zone] at [sunset|trigger_time].
    make the [floor lamp|fixture] [warm white|hue]
    who deleted [my cosy reading corner|label]?? it took me an hour
    [7am|trigger_time] [nursery|zone] [half|lvl] brightness
    Could the [porch|zone] [lantern|fixture] go [orange|hue] [after dark|trigger_time]?
    add the [led strip|fixture] to [dinner for two|label] at [35 percent|lvl]
    [Teal|hue] in the [upstairs bathroom|zone] plz, and turn [Wake Me Gently|label] on at [6.15|trigger_time]
- domain: robot vacuum
  fields:
    botName: Nickname of the robot | unit | What the household calls the machine
    include: Area that should be cleaned | target_area | Where it must go
    exclude: Area or thing to stay away from | no_go | What it must avoid
    manner: How the cleaning is to be done | style | Way of cleaning, in one word
    passes: How many times to go over it | repeats | Number of runs over the floor
    after: Event to wait for before starting | wait_for | What has to happen first
  texts: |
    send [sir sucks a lot|botName] to the [kitchen|include] but not near the [cat bowls|exclude]
    Do the [landing|include] [twice|passes], [quietly|manner], once the [kids are asleep|after].
    skip the [study|exclude] today
    after [breakfast|after] have [Dusty|botName] do [dining room|include] [3|passes] passes
    is [lord of the crumbs|botName] stuck under the sofa agian
    [thoroughly|manner] clean [downstairs|include] except the [shag rug|exclude]
    When [everyone leaves|after], keep [Pepe|botName] out of the [pantry|exclude] and go round the [lounge|include] [quickly|manner].
    [guest room|include] [two|passes] times pls, it's filthy since Noor's party
- domain: freezer inventory
  fields:
    food: What is frozen | item | The food being stored or taken
    qty: How many or how much, number only | count | The amount without its unit
    uom: Unit or container it is counted in | unit | Measure that goes with the amount
    slot: Part of the freezer | compartment | Drawer or shelf it sits in
    frozen_on: When it went in | date_in | Day or time it was frozen
    use_by: When it must be eaten | expiry | Last date it is good
  texts: |
    add [3|qty] [tubs|uom] [lentil soup|food] [bottom drawer|slot]
    Is the [lamb|food] I froze [last Easter|frozen_on] still in the [door rack|slot]?
    [500|qty] [g|uom] [prawns|food], good until [12 March|use_by]
    what needs eating before the [end of the month|use_by]
    took [two|qty] [bags|uom] of [peas|food] for Amadou's sore ankle lol
    [Top shelf|slot] has [pierogi|food] from [october|frozen_on], finish by [new year|use_by]
    it's making that buzzing noise again
    Froze [a dozen|qty] [portions|uom] [yesterday|frozen_on], all [chana masala|food].
- domain: appliance repair visit
  fields:
    appliance: Kind of machine that is broken | device_kind | What sort of appliance needs repair
    make: Manufacturer | brand | Company that built it
    err: Code shown on the display | fault_code | Error number it reports
    symptom: What it is doing wrong | problem | The fault as the owner sees it
    since: When the fault began | onset | Time the trouble started
    visit: When the engineer should come | appointment | Preferred time for the call-out
  texts: |
    [Bosch|make] [dishwasher|appliance] [E24|err] [won't drain|symptom]
    Our [tumble dryer|appliance] has been [squealing|symptom] since [Sunday|since]; could someone come [Wednesday morning|visit]?
    what does [F05|err] mean on a [hotpoint|make]
    anytime [next week|visit] works, its the [oven|appliance], the fridge is fine
    Started [leaking|symptom] [a few days ago|since] and now it flashes [4C|err].
    need a [miele|make] guy [asap|visit]
    [Haier|make] [chest freezer|appliance] [icing up|symptom] since [last winter|since], warranty ran out in May
    book [friday 2pm|visit] for the [hob|appliance] thats [tripping the fuse|symptom]
- domain: heating schedule changes
  fields:
    was: Temperature before the change | old_temp | The earlier setting
    now: Temperature after the change | new_temp | The setting that is wanted
    area: Room or heating zone | heating_zone | Part of the house affected
    days: Days the change applies | applies_on | Which days it covers
    FROM: Time the heating period starts | on_at | When the heat comes on
    UNTIL: Time the heating period ends | off_at | When the heat goes off
  texts: |
    bump the [loft|area] from [17|was] to [20|now]
    [weekdays|days] [6am|FROM]-[8am|UNTIL] [bathroom|area] [22°|now]
    Make it [19 degrees|now] instead of [21|was] on [Saturdays|days].
    keep the [annex|area] warm till [midnight|UNTIL], its my sisters last night
    [68F|was] is too chilly for the [playroom|area], try [71F|now] starting at [dawn|FROM]
    Off at [ten|UNTIL] and on at [five|FROM], [every day|days].
    how much did we spend on gas this year
    [mon to thu|days] [ground floor|area] down to [16|now] please
- domain: chore rota
  fields:
    task: The household job | chore | What has to be done
    giver: Person handing the job over | previous_holder | Who had the chore before
    taker: Person who will do the job | assignee | Who gets the chore
    freq: How often it recurs | repeat | Interval between one time and the next
    board: Name of the chore list | list_title | What the household called the rota
    reward: What is earned for doing it | payoff | Treat or money for the job
  texts: |
    move [bins|task] from [Kofi|giver] to [Mei|taker]
    Put [descale the kettle|task] [monthly|freq] on [stuff nobody wants to do|board].
    [anika|taker] gets [£2|reward] for [hoovering|task] [every other day|freq]
    whats left on [the great spring clean|board]
    [Luis|taker] is taking over [ironing|task] from [Dad|giver] in return for [extra screen time|reward].
    [our flat our rules|board] add [mopping|task] [weekly|freq] [Yusuf|taker]
    [Freya|giver] wants rid of [dog walking|task] and is offering a [pizza|reward]
    can [oren|taker] cover for [bea|giver] while shes in Lisbon
- domain: moving house boxes
  fields:
    box_id: Number or code on the box | tag | Identifier written on the carton
    contents: What is packed inside | packed_items | Things in the box
    src: Room it was packed in | from_room | Where it comes from
    dst: Room it should end up in | to_room | Where the movers put it
    handling: How it must be carried or kept | care | Manner of treating the box
    kg: How heavy it is | weight | Weight of the box
  texts: |
    box [14|box_id] [wine glasses|contents] [9kg|kg] keep [upright|handling]
    Everything from the [shed|src] goes in the [basement|dst] at the new place.
    which one has the [router|contents] and the [phone chargers|contents]
    [K-07|box_id] to the [utility room|dst], [gently|handling] please
    Into the [box room|dst] with [B3|box_id], it's [winter coats|contents] out of the [attic|src].
    careful its [40 lbs|kg] of [encyclopedias|contents], lift it [slowly|handling]
    The van is booked for nine and Ravi is bringing coffee.
    packed [22|box_id] and [23|box_id] in the [old kitchen|src], [12 kilos|kg] each
- domain: wifi router settings
  fields:
    ssid_old: Current name of the network | current_name | What the wifi is called before renaming
    ssid_new: Name the network should get | rename_to | What the wifi will be called
    gadget: Kind of device connecting | client_type | Sort of equipment on the network
    belongs_to: Whose device it is | user | Person who owns the gadget
    band: Radio frequency band | frequency | Which wireless band to use
    cap: Speed or data limit | max_usage | Most bandwidth it may take
  texts: |
    rename [the promised lan|ssid_old] to [get off my wifi|ssid_new]
    limit [Idris|belongs_to]'s [console|gadget] to [10 Mbps|cap]
    Why won't the [printer|gadget] join [Flat 4 Upstairs|ssid_old] on [5GHz|band]?
    call the [2.4 ghz|band] one [bulbs and plugs only|ssid_new]
    [mum|belongs_to]'s [tablet|gadget] [2GB a day|cap] max
    I want [House of Okafor|ssid_new] rather than [NET-88213|ssid_old].
    we pay 45 a month and the [laptop|gadget] still drops off [6 GHz|band]
    Throttle whatever [Sunniva|belongs_to] has on [guests and strangers|ssid_old] at [5 megabits|cap].
- domain: air fryer presets
  fields:
    preset: User's own name for the saved setting | saved_as | Title of the custom programme
    what: Food being cooked | ingredient | What goes in the basket
    state: Condition of the food going in | starting_condition | Adjective for the food before cooking
    finish: How it should turn out | result | Texture or doneness wanted
    degrees: Cooking temperature | heat_setting | How hot to run it
    t: How long to cook | duration | Length of the cooking time
  texts: |
    [frozen|state] [samosas|what] [190|degrees] [12 min|t]
    How do I get [raw|state] [plantain|what] really [crispy|finish]?
    store [200C|degrees] for [eight minutes|t] under [chips the way i like them|preset]
    start [midnight snack of champions|preset]
    want the [salmon|what] [flaky|finish] not dry, is [375F|degrees] ok
    Does the basket go in the dishwasher?
    Use [Nana's Sunday Special|preset] on the [parboiled|state] [potatoes|what] until [golden|finish].
    [leftover|state] [pizza|what] [3 mins|t] and its perfect, trust me
- domain: painting a room
  fields:
    shade: Maker's name for the new paint colour | paint_name | The colour going on
    existing: Colour being painted over | old_colour | What colour is there now
    sheen: Finish of the paint | finish_type | How shiny or flat it dries
    surface: Thing being painted | substrate | Wall, door or other part to coat
    room: Room the work is in | location | Which part of the home
    coats: Number of layers | layers | How many coats to apply
    volume: Amount of paint | tin_size | How much paint is needed
  texts: |
    [bedroom|room] [ceiling|surface] [two|coats] coats [breath of the sea|shade] [matt|sheen]
    Will [2.5 litres|volume] of [Morning in Provence|shade] cover [dark red|existing]?
    the [skirting boards|surface] are [magnolia|existing] and i hate it
    [satin|sheen] or [gloss|sheen] for [kitchen|room] [cupboards|surface]
    Took [4|coats] coats to hide the [navy|existing] in the [nursery|room], never again.
    add [1 gallon|volume] [eggshell|sheen] [a hint of fig|shade] to the list
    going [old stone wall|shade] over [yellow|existing] on the [front door|surface]
    Wanjiru reckons [5L|volume] does the whole [hallway|room]
- domain: smart lock guest access
  fields:
    guest: Name of the person let in | visitor_name | Who receives access
    rel: How they relate to the household | role | Their job or family tie
    entry: Which door or gate | door | Entrance they may use
    pin: Keypad digits | code | Number they type to get in
    valid_from: When access begins | opens | First moment the code works
    valid_to: When access ends | expires | Last moment the code works
  texts: |
    give my [cousin|rel] [Thandiwe|guest] the [side door|entry] until [Sunday night|valid_to]
    [plumber|rel] [4471|pin] [garage|entry] [9am|valid_from] to [noon|valid_to]
    Is [Mr Halvorsen|guest] still using [902211|pin]?
    starting [next monday|valid_from] the [dog sitter|rel] needs the [back gate|entry]
    the keypad battery is down to 15 percent
    Cut [Jae-won|guest] off on the [30th|valid_to], he's only our [lodger|rel] till then.
    [front door|entry] code [0808|pin] for [rosa|guest] and [ilya|guest] from [tonight|valid_from]
    Through [August|valid_to], let the [neighbour|rel] in with [5150|pin].
- domain: houseplant care
  fields:
    pet_name: Name the owner gave the plant | nickname | What this particular plant is called
    species: Kind of plant | plant_type | What sort of plant it is
    position: Where it stands relative to something | relation | Word such as under or beside
    landmark: Object the plant stands near | anchor | Furniture or fitting used to locate it
    look: Adjective for how it looks | condition | State of its leaves or soil
    dose: Amount of water | water_amount | How much to give it
    every: How often to water | interval | Time between waterings
  texts: |
    the [fern|species] [behind|position] the [sofa|landmark] is all [brown|look]
    Remind me to give [keanu leaves|pet_name] [200ml|dose] [weekly|every].
    add [monstera|species] [the green menace|pet_name] [next to|position] [radiator|landmark]
    [droopy|look] [peace lily|species] water [every 3 days|every]?
    Is [half a cup|dose] enough for an [orchid|species] that cost me thirty quid?
    moved [Gertrude|pet_name] [under|position] the [skylight|landmark] and shes less [pale|look]
    [twice a month|every] is plenty for [spike and son|pet_name], he's a [cactus|species]
    whatever is [on top of|position] the [wardrobe|landmark] needs [a litre|dose]
- domain: flat-pack furniture assembly
  fields:
    range: Product line name | series | What the maker calls this model
    piece: Kind of furniture | furniture_type | What is being built
    step_no: Step in the instructions | stage | Which numbered step they are on
    part: Kind of fitting or panel | component | Hardware piece being talked about
    part_ref: Code of a part | part_number | Identifier from the parts list
    short_by: How many pieces are missing | missing_count | Number lacking from the box
    tool: Tool being used | implement | What they tighten or hit with
  texts: |
    [Norrvik|range] [wardrobe|piece] step [11|step_no] makes no sense
    I'm missing [two|short_by] [cam locks|part], number [110630|part_ref].
    can i use a [drill|tool] on the [hinges|part] or just the [allen key|tool]
    [bunk bed|piece] [dowel|part] [D4|part_ref] short by [6|short_by]
    Three hours in and only at step [four|step_no] of this [Little Harbour|range] [dresser|piece].
    we are never doing this again
    which way up does the [back panel|part] go on the [city loft|range]
    Step [7|step_no] says tap [H-22|part_ref] in with a [mallet|tool] but I'm [one|short_by] down
- domain: household meter readings
  fields:
    utility: What the meter measures | supply | Gas, water or another service
    prev: The earlier reading | last_reading | Figure recorded the time before
    curr: The latest reading | new_reading | Figure on the meter now
    u: Unit of the reading | measure | What the figures are counted in
    supplier: Company that sends the bill | provider | Firm supplying the home
    acct: Customer account number | account_ref | Reference on the bill
    taken: When the latest reading was made | read_on | Day the meter was checked
  texts: |
    [gas|utility] [04812|curr] [this morning|taken]
    Tell [Brightwell Energy|supplier] it's [22910|curr] [kWh|u], up from [22544|prev].
    acct [77-40192|acct] [water|utility] was [318|prev] now [331|curr] [m3|u]
    Why did [north and vale power|supplier] charge me £140 for [electricity|utility]?
    last time [9051|prev], and on [2 Feb|taken] it showed [9260|curr]
    submit [1187|curr] [cubic feet|u] on [A5520913|acct]
    Checked the [solar export|utility] meter [yesterday|taken] for [Voltara|supplier] but forgot the number.
    does [aquanord|supplier] want [litres|u] or [gallons|u]
- domain: kerbside waste collection
  fields:
    thing: Object being thrown away | waste_item | What they want rid of
    stuff: What the object is made of | material | Substance of the item
    bin_colour: Colour of the bin | lid | Which coloured container
    street: Street of the home | road | Address line for the pickup
    town: Town or city | municipality | Settlement whose council collects
    when: Day of the collection | pickup_day | Time the lorry comes
  texts: |
    do [polystyrene|stuff] [trays|thing] go in the [blue|bin_colour] bin
    [Alder Close|street] [Wrexham|town] [green|bin_colour] bin day
    Book a [mattress|thing] pickup for [Thursday|when] at [18 Rue des Lilas|street].
    they skipped [kingfisher way|street] again [this morning|when]!!
    Where in [Tampere|town] can I leave a [cast iron|stuff] [bathtub|thing]?
    is it [brown|bin_colour] or [black|bin_colour] [tomorrow|when]
    a fox got into it and now there's mess everywhere
    [next week|when] in [dunedin|town], will they take [glass|stuff] [jars|thing] and a [toaster|thing]
- domain: home espresso machine
  fields:
    profile: Name of the saved drink setting | recipe_name | What the user titled this brew
    drink: Kind of coffee drink | beverage | What should be made
    strength: Adjective for how intense it is | intensity | How strong or weak to brew
    milk: Kind of milk | dairy | What is frothed or poured in
    size: Volume of the drink | cup_volume | How much goes in the cup
    for_whom: Person who will drink it | drinker | Who the cup is for
  texts: |
    [strong|strength] [oat|milk] [flat white|drink] for [Priyanka|for_whom]
    Make [first one of the day|profile] but only [150 ml|size].
    save this [cortado|drink] as [dont talk to me yet|profile]
    [Émile|for_whom] takes his [americano|drink] [mild|strength], [12oz|size]
    will [almond|milk] milk froth ok in a [cappucino|drink]
    Switch [The Usual for Two|profile] to [soy|milk], and make it [weak|strength].
    [60ml|size] [espresso|drink] now, meeting with Hassan in five
    do [grandad|for_whom] a [rocket fuel|profile] with [whole|milk] milk
- domain: phone data transfer
  fields:
    a: Device the data is leaving | source_device | The old gadget copied from
    b: Device the data is going to | target_device | The new gadget copied onto
    payload: Kind of data to move | data_type | What should be transferred
    leave: Data that should not be moved | skip | What to leave behind
    via: Means of transfer | method | Connection used for the copy
    total: Size of the data | data_size | How much storage it takes
  texts: |
    move [photos|payload] from [Pixel 6|a] to [iPhone 15|b] over [wifi|via]
    Get my [contacts|payload] onto the [Fairphone|b], off the [Nokia|a], without the [call log|leave].
    how long does [64GB|total] take by [cable|via]
    [galaxy s10|a] to [galaxy s24|b] [messages|payload] [bluetooth|via]
    everything but [videos|leave] pls, the [tablet|b] cant fit them
    My [old work phone|a] has [12 gigs|total] of [voice memos|payload] I want to keep.
    Is the shop on Bridge Street still open?
    Forget the [apps|leave], just send [notes|payload] and [calendars|payload] to my [Redmi|b] by [SD card|via].
- domain: stain removal
  fields:
    culprit: Substance that made the stain | stain_source | What was spilled
    victim: Object that is stained | stained_item | What has the mark on it
    fabric: Material of the stained object | textile | What the item is made from
    tint: Colour of the stained object | item_colour | Shade of the item itself
    age: When the stain happened | spilled_when | How old the mark is
    tried: Cleaner already used on it | attempted | What has been put on so far
  texts: |
    [red wine|culprit] [cream|tint] [wool|fabric] [carpet|victim] help
    I got [turmeric|culprit] on a [white|tint] [shirt|victim] [last night|age] and [baking soda|tried] did nothing.
    already used [vinegar|tried] and [dish soap|tried], the [ink|culprit] wont budge
    Can [suede|fabric] [boots|victim] be saved after [olive oil|culprit]?
    theres [candle wax|culprit] from [months ago|age] on the [tablecloth|victim] Zsofia lent us
    [grey|tint] [linen|fabric], [coffee|culprit], [ten minutes ago|age]
    Dabbed the [armchair|victim] with [soda water|tried]; should I try bleach next?
    how to get [grass|culprit] out of [denim|fabric]
- domain: doorbell camera clips
  fields:
    cam: Name of the camera | camera_label | What the owner called the device
    subject: What or who was filmed | detected | Kind of visitor or thing seen
    period: When the footage was taken | timeframe | Time to search within
    pick: Word choosing a clip by order | ordinal | First, latest or similar
    folder: Name of the folder to save into | album | Where the clip is filed
    share_with: Person to send the clip to | recipient | Who should get the footage
  texts: |
    show the [latest|pick] [courier|subject] clip from [front steps|cam]
    Save [last night|period]'s [hedgehog|subject] to [creatures of the night|folder].
    send [Officer Mbeki|share_with] the [second|pick] one from [around 3am|period]
    did [eye of the garden|cam] catch a [van|subject] on the [weekend|period]
    [driveway left|cam] [tuesday|period] [first|pick] clip
    Put it in [proof for the landlord|folder] and forward to [Siobhan|share_with].
    how do i change the chime
    [dad|share_with] wants the [oldest|pick] video in [my parcels|folder]
- domain: borrowing tools from neighbours
  fields:
    tool: Thing being lent | borrowed_item | Equipment that changes hands
    lender: Person who owns and lends it | owner_name | Who it is borrowed from
    borrower: Person who takes it | lent_to | Who has the use of it
    job: What it is needed for | purpose | Task it will be used on
    back_by: When it is to be returned | due | Time it must come back
    power: How the tool is powered | drive | Cordless, petrol or the like
  texts: |
    [Gus|lender] lent [Farida|borrower] his [cordless|power] [drill|tool] until [Saturday|back_by]
    anyone got a [ladder|tool] for [clearing gutters|job]? back by [teatime|back_by]
    [Nikos|borrower] borrowed the [petrol|power] [strimmer|tool] off [Mrs Adeyemi|lender].
    log [tile cutter|tool] to [hana|borrower] from [piet|lender] due [5 june|back_by]
    For [stripping wallpaper|job] I'd want something [electric|power].
    does [Oskar|lender] still have that [pressure washer|tool], i saw it tuesday
    the [twins|borrower] need a [wheelbarrow|tool] and [spade|tool] for [digging a pond|job]
    Return [Ximena|lender]'s [manual|power] [hedge shears|tool] [sometime next week|back_by].
- domain: curtains and blinds measuring
  fields:
    covering: Kind of window dressing | treatment | Type of blind or curtain
    W: Measurement from side to side | width | How wide it is
    H: Measurement from top to bottom | drop | How long it hangs
    units: Unit of the measurements | length_unit | What the sizes are given in
    opacity: How much light it lets through | light_control | Adjective such as sheer or blackout
    mount: Position relative to the window recess | fitting | Inside or outside the frame
    room: Room with the window | space | Where it will hang
  texts: |
    [blackout|opacity] [roller blind|covering] [120|W] x [160|H] [cm|units]
    The [study|room] window has a drop of [54|H] [inches|units] and is [36|W] across.
    should [venetians|covering] go [inside|mount] or [outside|mount] the recess
    something [sheer|opacity] for the [conservatory|room], under 80 quid
    [2100|H] [mm|units] long [pinch pleat curtains|covering] [lounge|room]
    Fit the [roman shade|covering] [above|mount] the frame, width [95|W].
    i cant find the tape measure anywhere
    [Kitchen|room] is [1.4|W] wide by [1.1|H] high, in [metres|units], [translucent|opacity] is fine
- domain: home electric car charger
  fields:
    car: Vehicle to be charged | vehicle | Model or nickname of the car
    at_now: Battery level at present | current_charge | How full it is already
    goal: Battery level to reach | target_charge | How full it should get
    ready: When the car is needed | departure | Time charging must be done
    amps_max: Upper limit on current | current_limit | Most it may draw
    tariff: Name of the electricity plan | rate_plan | Pricing scheme to charge on
  texts: |
    charge the [Leaf|car] to [80%|goal] by [7am|ready]
    I'm on [12 percent|at_now] and need [90|goal] before the [school run|ready].
    cap it at [16A|amps_max] while the oven's on
    [the blue beast|car] [full|goal] [owl hours saver|tariff]
    Is [Night and Weekend Flex|tariff] cheap enough to take the [Ioniq 5|car] up from [30%|at_now]?
    no more then [10 amps|amps_max], leaving [tomorrow afternoon|ready], [half|goal] is enough
    got home with [4%|at_now] after 210 miles lol
    Put the [van|car] on [go green overnight|tariff], [32 A|amps_max] tops.
- domain: household pests
  fields:
    pest: Kind of creature | intruder | Animal or insect causing trouble
    sign: Evidence that was found | trace | What gave them away
    spot: Place in the home | found_in | Where they are turning up
    approach: Adjective for the kind of treatment | treatment_style | How they should be dealt with
    firm: Pest control company | contractor | Business called in
    budget: Most they will pay | price_limit | Ceiling on the cost
  texts: |
    [humane|approach] [mouse|pest] removal under [£100|budget]
    Found [droppings|sign] and [chewed wires|sign] in the [loft|spot], could it be [squirrels|pest]?
    ask [bugs be gone and sons|firm] about the [wasps|pest]
    [pantry|spot] [moths|pest] [non-toxic|approach] fix
    [Kaplan Pest Services|firm] quoted 400 but I can't go over [250|budget].
    little [piles of sawdust|sign] by the [back stairs|spot], pls dont be [termites|pest]
    I'd pay up to [$60|budget] for anything [permanent|approach] against these [ants|pest]
    Get [The Mole Patrol|firm] to look at the [holes|sign] in our [lawn|spot].
