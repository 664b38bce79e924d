- domain: island ferries
  fields:
    from_port: Harbour the crossing starts at | embark | Where the passenger gets on
    to_port: Harbour the crossing ends at | disembark | Where the passenger gets off
    sailing: Day or time of the crossing | when | When they want to sail
    vehicle: Kind of vehicle taken aboard | deck_load | What goes on the car deck
    pax: Number of people travelling | heads | How many passengers there are
    vessel: Name of the ship | boat | Which ferry, by its name
  texts: |
    [Ullapool|from_port] [Stornoway|to_port] [friday|sailing] [campervan|vehicle] [2|pax] adults
    Is the [Maid of the Sound|vessel] still doing the run out to [Rathlin|to_port]?
    need to get to [folegandros|to_port] from [milos|from_port] [tomorow at dawn|sailing], theres [five|pax] of us
    Put my [motorbike|vehicle] on the [14:20|sailing] [Stella Polaris|vessel] leaving [Hirtshals|from_port].
    my brother in Leeds swears you can take a [tractor|vehicle] over to [Hiiumaa|to_port]
    do they sell seasickness tablets on board
    [Three|pax] foot passengers, [next Sunday evening|sailing], boarding at [Padang Bai|from_port] please.
    anything into [Chaitén|to_port] [this week|sailing] with room for a [pickup truck|vehicle]
- domain: sleeper trains
  fields:
    origin: Station where the journey begins | boardAt | Where the traveller joins the train
    destination: Station where the journey ends | alightAt | Where the traveller leaves the train
    via: Place the route must pass through | through | A stop wanted along the way
    berthType: Kind of sleeping place | accommodation | Sort of bed or compartment
    level: Vertical position of the bunk | tier | How high up the bed is
    trainName: Name of the train | service | What the train is called
    night: When the trip is made | travelDate | Date of travel, exact or vague
  texts: |
    Book a [lower|level] [couchette|berthType] on the [Dacia|trainName] as far as [Sighișoara|destination].
    can i reach [kars|destination] by way of [erzincan|via] if i get on at [kayseri|origin]
    [Spirit of the Outback|trainName] [single cabin|berthType] [12 August|night] price
    Grandma can't climb, so give me the [top|level] one [tonight|night].
    [Tashkent|origin] to [Nukus|destination] via [Navoi|via], [sometime in spring|night], ideally a [private compartment|berthType]
    does the [konkan kanya express|trainName] have any [middle|level] bunks left out of [Thivim|origin]
    We'd arrive in [Narvik|destination] having left [Boden|origin], and I've already paid 900 kronor for the hotel.
    [roomette|berthType] for [new years eve|night] pls, routed thru [Minot|via]
- domain: mountain hut reservations
  fields:
    hut: Name of the hut or refuge | shelter | Which hut they will sleep at
    range: Mountain range or region | area | The wider mountains the hut is in
    n1: How many beds are needed | beds | Number of sleeping places
    n2: How many nights they stay | nights | Length of the stay in nights
    arrival: When the party arrives | check_in | First day of the stay
    club: Club whose membership gives a discount | membership | Association the guest belongs to
  texts: |
    [4|n1] beds [2|n2] nights [Rifugio Tre Scarperi|hut] from [July 9th|arrival]
    Which huts in the [Low Tatras|range] give [Alpenverein|club] members a cheaper rate?
    we'll reach [cabane des vignettes|hut] [late on saturday|arrival], [six|n1] mattresses if you have em
    I'm with the [New Zealand Alpine Club|club] and want [three|n2] nights at [Unwin Lodge|hut].
    somewhere in the [picos de europa|range] for [one|n2] night, [two|n1] bunks, we're carrying 14 kg each
    Is a sleeping bag liner compulsory up there?
    [Rila|range] [Ivan Vazov|hut] hut availability [mid September|arrival]
    Tell the warden at [Gjendebu|hut] to hold [9|n1] places for [Thursday|arrival], all [DNT|club] card holders.
- domain: parcel redirection
  fields:
    tracking_no: Code that identifies the parcel | ref | The shipment's tracking number
    old_address: Where it was going to be delivered | was | The address to be replaced
    new_address: Where it should go instead | now | The replacement delivery address
    carrier: Company carrying the parcel | courier | Name of the delivery firm
    contents: What is in the parcel | goods | The thing being shipped
  texts: |
    Send [JD0146002281|tracking_no] to [8 Kloof Nek Road|new_address] rather than [41 Bree Street|old_address].
    my [PostNord|carrier] [printer ink|contents] delivery is headed for [storgatan 5|old_address] but i moved out
    Can [Delhivery|carrier] take the [pressure cooker|contents] to [Flat 3B, Lotus Towers|new_address] instead?
    reroute [aramex|carrier] [4471 0098 22|tracking_no] [12 Rainbow Street|new_address]
    Not [Calle Durango 210|old_address] anymore! The [curtains|contents] need to go to [Avenida Sonora 77|new_address].
    Order 5512 from Ikea, tracking [RR903311745PL|tracking_no], is it too late to change anything?
    pls get the [wedding dress|contents] dropped at [2 Mill Lane|new_address], label still says [19 Orchard Close|old_address]
    Stop [Yamato|carrier] from leaving box [3902-1187-6640|tracking_no] at [2-14 Sakae-machi|old_address]
- domain: map place search
  fields:
    what: Kind of place being looked for | category | Type of shop or facility wanted
    brand: Proper name of the business | business_name | The chain or firm, by name
    anchor: Landmark or town to search around | reference_point | Named place the search is measured from
    rel: Word for position relative to the landmark | spatial_link | How the result should lie, such as near
    radius: Greatest distance allowed | max_distance | How far away it may be
    order: Word that ranks the results | sort | Superlative saying which comes first
  texts: |
    [cheapest|order] [laundromat|what] [near|rel] [Plaza Murillo|anchor]
    Is there a [Lawson|brand] [opposite|rel] [Matsumoto Castle|anchor]?
    show the [closest|order] [Engen|brand] [petrol station|what], no more than [5 km|radius]
    i remember a little [pharmacy|what] [behind|rel] the [church of the holy spirit|anchor]
    Find me a [drinking fountain|what] [300 metres|radius] at most from [Gülhane Park|anchor].
    why does the blue dot keep jumping about
    [Bunnings|brand] [north of|rel] [Wagga Wagga|anchor], [biggest|order] first
    Any [public toilets|what] in a [half mile|radius] radius? Amara's getting desperate
- domain: saved map lists
  fields:
    LIST: User's own title for the list | collection | Name of the list of saved places
    PLACE: Named spot being saved or removed | pin | The location that gets pinned
    TOWN: Town or city the spot is in | locality | Settlement where the pin lies
    OWNER: Whose list it is | belongs_to | Word or name showing who owns the list
    ICON: Symbol to mark the spot with | marker | Shape of the pin on the map
  texts: |
    add [Sigiriya|PLACE] to [my|OWNER] [before i turn forty|LIST] list
    Put a [star|ICON] on [Puente Nuevo|PLACE] [Ronda|TOWN] in [Inés|OWNER]'s [bridges and other high things|LIST].
    take the [old salt works|PLACE] off [where we took the kids|LIST]
    Could you open [our|OWNER] [Summer of the Broken Van|LIST] map?
    save [kejetia market|PLACE] in [kumasi|TOWN] w a [flag|ICON]
    [places my dad grew up|LIST] is missing [Hala Targowa|PLACE], the one in [Wrocław|TOWN]
    Everything on [Thandeka|OWNER]'s list [quiet benches|LIST] should get a [heart|ICON].
    I want [Bibi-Khanym Mosque|PLACE] filed under [blue tiles of the world|LIST] before Friday
- domain: car hire
  fields:
    pickup: Where the car is collected | start_branch | Place the rental begins
    dropoff: Where the car is handed back | end_branch | Place the rental finishes
    body: Kind of vehicle | car_class | Category of car, not its make
    model: Make or model of the car | car_name | Particular car asked for by name
    gearbox: Type of transmission | shift | How the gears are changed
    length: How long the hire lasts | duration | Period the car is kept
    cap: Most they will pay | budget | Upper limit on the price
  texts: |
    [automatic|gearbox] [hatchback|body] [Tivat|pickup] [10 days|length] under [€300|cap]
    I'd return the [Suzuki Jimny|model] in [Liberia|dropoff] after collecting it in [Alajuela|pickup].
    got any [manual|gearbox] [toyota hilux|model] [pickups|body] for [three weeks|length]
    One way, [Windhoek|pickup] to [Maun|dropoff], [9000 rand|cap] tops.
    My own Corolla is in the shop so I need a [minivan|body] for [a fortnight|length]
    can i leave the [Duster|model] at [Ouarzazate airport|dropoff]
    We only drive [stick|gearbox], and [$45 a day|cap] is the ceiling for a [convertible|body].
    Have an [estate|body] waiting at [Umeå Central|pickup], just [48 hours|length].
- domain: hostel stays
  fields:
    property: Name of the hostel | hostel | What the place to stay is called
    city: Town the guest is staying in | town | Settlement where a bed is wanted
    country: Country of the stay | nation | Which country the hostel is in
    room: Kind of room | room_kind | Sort of sleeping arrangement
    vibe: Adjective for the atmosphere wanted | feel | What the place should be like
    must_have: Each facility asked for | amenities | Things the hostel has to offer
  texts: |
    [quiet|vibe] hostel [Karakol|city] [Kyrgyzstan|country] with [lockers|must_have]
    Does [The Sleepy Llama and Friends|property] have a [female dorm|room]?
    looking for somewhere [sociable|vibe] in [laos|country], [pool|must_have] and [fast wifi|must_have] a must
    Switch me to a [twin|room] at [Casa del Viento|property] in [Bacalar|city].
    I'm from Canada, first time in [Georgia|country], is [Mestia|city] any good for a [cosy|vibe] [private room|room]?
    someone was snoring all night and I am done
    [home of the lazy gecko|property] [kitchen|must_have] [washing machine|must_have] yes or no
    A [capsule|room] would do, anywhere [clean|vibe] in [Tainan|city].
- domain: lost luggage
  fields:
    bag_kind: Type of luggage | item | What sort of bag went missing
    colour: Colour of the bag | shade | What colour it is
    maker: Brand of the bag | brand | Who manufactured the luggage
    flight: Flight number | flight_code | Code of the flight it was checked on
    last_seen: Airport or city where it was last seen | lost_at | Where the bag was last known to be
    send_to: Where the bag should be brought | forward_to | Place to deliver it once found
    whose: Person the bag belongs to | passenger | Name or relation of the bag's owner
  texts: |
    My [wife|whose]'s [olive green|colour] [Osprey|maker] [backpack|bag_kind] never came off [ET308|flight].
    last scan was [Doha|last_seen], pls forward the [duffel|bag_kind] to [Hotel Yak and Yeti|send_to]
    [LA2047|flight] [silver|colour] [rimowa|maker] missing
    I watched the [golf bag|bag_kind] go down the belt in [Faro|last_seen] and that was that.
    When it turns up, drive it to [14 Rue Oberlin|send_to]. It belongs to [Moussa Diakité|whose].
    [Delsey|maker] [trunk|bag_kind], [burgundy|colour], i was in seat 22C on [ay 1331|flight]
    has [Hye-jin|whose]'s [stroller bag|bag_kind] left [incheon|last_seen] yet
    We're in [Puerto Natales|send_to] now so send it here, the [yellow|colour] one
- domain: ocean freight quotes
  fields:
    shipper: Company sending the goods | consignor | Who the cargo comes from
    consignee: Company receiving the goods | receiver | Who the cargo is addressed to
    pol: Port where the cargo is loaded | load_port | Harbour of departure
    pod: Port where the cargo is unloaded | discharge_port | Harbour of arrival
    cargo: What is being shipped | commodity | Kind of goods
    qty: Amount of cargo, as a bare number | amount | The figure without its unit
    uom: Unit the amount is counted in | unit | Measure that goes with the figure
    terms: Trade term code | incoterm | Three-letter delivery terms
  texts: |
    Quote [18|qty] [tonnes|uom] [cashews|cargo] [Bissau|pol] to [Tuticorin|pod] [FOB|terms].
    [Haddad & Sons|consignee] are expecting the [floor tiles|cargo] from [Cerámica del Levante|shipper]
    rate into [mombasa|pod] ex [ningbo|pol] for [6|qty] [pallets|uom]?
    [Nordkap Timber|shipper] will only sell [CIF|terms], discharging at [Sokhna|pod].
    how long is a quote usually good for
    Bill of lading should show [Mekong Fresh|shipper] shipping [frozen shrimp|cargo] to [Blue Harbour Foods|consignee].
    [dap|terms] price on [42|qty] [cbm|uom] of [rattan chairs|cargo] loading [Semarang|pol]
    Are the [two hundred|qty] [drums|uom] for [Okafor Paints|consignee] off the ship at [Onne|pod] yet?
- domain: taxi dispatch
  fields:
    a: Where the rider is picked up | start | Place the ride begins
    b: Where the rider is dropped | finish | Place the ride ends
    t: When the car should come | pickup_time | Time the ride is wanted
    rider: Who is being driven, if not the speaker | for_whom | Name or relation of the passenger
    ride_kind: Kind of vehicle wanted | transport | Sort of cab to send
    pay: How the fare is paid | payment | Means of payment
  texts: |
    Get my [aunt|rider] a [tuk tuk|ride_kind] to [Galle Fort|b] [in ten minutes|t].
    [boda|ride_kind] from [ntinda|a] [now|t], paying [mobile money|pay]
    To [Terminal 2|b], from the [Hotel Bristol|a], at [4:45 am|t].
    Can [Mr Szabó|rider] pay [cash|pay] if you fetch him at [Keleti station|a]?
    last driver, Raúl, was great. anyway [wheelchair van|ride_kind] [tmrw noon|t] to [st lukes hospital|b]
    Charge the [company card|pay] for [Oyelaran|rider]'s [limo|ride_kind].
    im stuck outside the [museum of the moving image|a] and need to get [home|b]
    [after the match|t] could a [minibus|ride_kind] collect us at [Gate 7|a]
- domain: city bus information
  fields:
    route: Number or code of the bus line | line | Which bus it is
    stop: Name of the stop the rider waits at | halt | Where they catch the bus
    headsign: Place the bus is heading for | towards | Direction of travel, as a destination
    which: Ordering word picking one departure | position | Such as first, next or last
    day: Day the question is about | service_day | Which day's timetable applies
  texts: |
    when's the [last|which] [47|route] from [Elephant and Castle|stop] on [sundays|day]
    [next|which] [N12|route] [Zuidplein|headsign] bound
    I'm at [Praça da Sé|stop], does anything go toward [Lapa|headsign] [today|day]?
    What time does the [earliest|which] bus leave [Old Mill Corner|stop] on [Boxing Day|day]?
    waited 25 mins for the [9b|route] at [kamppi|stop] smh
    Are dogs allowed if they sit on your lap?
    [weekday|day] timetable [X5|route] direction [Bab Ezzouar|headsign]
    Missed it. When does the [following|which] [Petaling Jaya|headsign] one come by [Pasar Seni|stop]?
- domain: campsite pitches
  fields:
    site_name: Name of the campground | campground | What the campsite is called
    park: National park or region around it | region | The wider area to camp in
    rig: What the guests sleep in | shelter_type | Kind of tent or vehicle
    pitch_quality: Adjective describing the pitch wanted | trait | How the spot should be
    beside: Feature the pitch should be close to | next_to | What they want nearby
    dates: When they are camping | period | Time of the stay
  texts: |
    A [shady|pitch_quality] spot by the [river|beside] for our [caravan|rig], [Easter weekend|dates].
    [two jack lakeside|site_name] [banff|park] [aug 3-6|dates]
    Where in the [Cederberg|park] can I put up a [rooftop tent|rig]?
    anything [flat|pitch_quality] near the [showers|beside] at [Camping Les Trois Sources|site_name]
    We sold the motorhome, so it's just a [hammock|rig] [this summer|dates].
    Reserve [End of the Road Farm|site_name] for the [first week of June|dates], close to the [playground|beside].
    [secluded|pitch_quality] [tipi|rig] pitches [Alentejo|park]
    is [Fumotoppara|site_name] full [tonite|dates]? want somthing [grassy|pitch_quality]
- domain: flight changes
  fields:
    pnr: Booking reference | locator | Code of the reservation
    airline: Company operating the flight | operator | Name of the airline
    oldDate: Date the ticket is for now | currentDate | The day being given up
    newDate: Date they want to fly instead | wantedDate | The day to move the flight to
    cabin: Class of travel wanted | fareClass | Which cabin to sit in
    reason: Cause of the change | why | What made the plans change
  texts: |
    Move [K7QW2L|pnr] from [3 May|oldDate] to [11 May|newDate].
    can i fly [monday|newDate] insted of [saturday|oldDate], got a [funeral|reason] to go to
    [Air Astana|airline] [business|cabin] rebooking [ZP44XN|pnr]
    Because of a [visa delay|reason], my [June 20|oldDate] [RwandAir|airline] ticket is useless.
    [early next month|newDate] works, [premium economy|cabin] if [copa|airline] has it
    I paid $612 for [HHB93D|pnr] and now [jury duty|reason] means it has to be the [28th|newDate].
    Keep me in [economy|cabin] but scrap [tomorrow|oldDate], the [day after|newDate] is better
    [broken ankle|reason], will [Widerøe|airline] waive the fee?
- domain: house removals
  fields:
    leaving: Town being moved out of | old_town | Where the customer lives now
    going: Town being moved to | new_town | Where the customer will live
    dwelling: Kind of home being emptied | home_type | Sort of property the things come from
    bulky: Each large or awkward object | special_items | Things that need extra handling
    floor: Storey the movers must reach | level | Which floor it is on
    move_day: When the move happens | timing | Date of the move, exact or rough
  texts: |
    Moving a [studio|dwelling] [Oulu|leaving] to [Jyväskylä|going] at the [end of March|move_day].
    theres a [wardrobe|bulky] and a [fish tank|bulky] on the [4th|floor] floor, no lift
    We got the house in [Toowoomba|going]! Out of [Dalby|leaving] by [Christmas|move_day].
    [bungalow|dwelling] removal cost [pool table|bulky] [Mullingar|going]
    Do your crews expect a tip?
    Could two men clear a [ground|floor] floor [flat|dwelling] in [Sfax|leaving] [next Tuesday|move_day]?
    just my [loom|bulky], going to [otavalo|going], its in [ibarra|leaving] atm
    Book [14 November|move_day] for the [farmhouse|dwelling] and warn them about the [cast iron stove|bulky].
- domain: driving directions
  fields:
    target: Where the driver wants to end up | goal | Final destination of the drive
    waypoint: Each place to stop on the way | stops | Somewhere to call at en route
    avoid: Each thing the route must stay off | exclude | Roads or features not wanted
    style: Adjective for the sort of route | preference | How the route should be chosen
    arrive_by: Latest time of arrival | deadline | When they must be there
  texts: |
    [fastest|style] way to [Kruševo|target] no [tolls|avoid]
    Take me to [Lake Bunyonyi|target] with a stop in [Mbarara|waypoint], getting in before [dark|arrive_by].
    i hate [tunnels|avoid] and [gravel roads|avoid], find somthing [scenic|style]
    Swing by [Jiho's school|waypoint] and the [post office|waypoint], then [work|target] by [9|arrive_by].
    Can we make [Valley of the Moon|target] by [6pm|arrive_by] without using [Ruta 23|avoid]? The tank's half full.
    via [Barichara|waypoint] to [Mompox|target], [shortest|style] please
    Stay off the [M25|avoid] whatever you do.
    need a [flat|style] route for towing, [Invercargill|target] by [lunchtime|arrive_by]
- domain: holiday home swaps
  fields:
    host: Person who lends the home | lender | Who owns the place being stayed in
    guest: Person who comes to stay | visitor | Who borrows the home
    listing: Title of the advertised home | ad_title | Headline the owner gave the listing
    home_kind: Type of dwelling | building | What sort of home it is
    region: Region or island where it stands | location | Part of the world the home is in
    chore: Each task the visitor must do | duties | Jobs expected during the stay
  texts: |
    [Ngozi|guest] is staying at [Henrik|host]'s [Bornholm|region] [cottage|home_kind].
    is [a room with a view of the goats|listing] still up?
    [Farida|host] will lend her [riad|home_kind] to [Tom|guest] if he'll [water the plants|chore]
    [houseboat|home_kind] swaps [friesland|region]
    Message the owner of [Our Little House on the Dunes|listing] and say I'm happy to [feed the cat|chore] and [mow the lawn|chore].
    We have 1,400 points left and no idea how to spend them.
    so [Wei Ling|guest] gets the [chalet|home_kind], hosted by the [Duponts|host], somewhere in [Savoie|region]
    Unpublish [sun and silence|listing], the [Azores|region] [villa|home_kind].
- domain: electric car charging
  fields:
    plug: Type of connector | connector | Which socket the car needs
    min_power: Lowest charging speed accepted | kw | Least power the charger must give
    network: Company running the chargers | provider | Name of the charging operator
    road: Highway being driven | corridor | Road the charger should be on
    locality: Town to charge in | place | Settlement where a charger is wanted
    upto: Battery level to stop at | charge_limit | How full to charge the battery
  texts: |
    [Ionity|network] [CCS|plug] [150 kW|min_power] or better along the [E45|road]
    I'm at 12%, get me to [80%|upto] somewhere in [Tamworth|locality].
    any [chademo|plug] left in [Whanganui|locality]??
    Stop the [Tata Power|network] session once it hits [ninety percent|upto].
    Nothing slower than [50kw|min_power] on the [Trans-Canada Highway|road] please, around [Wawa|locality].
    does [electrify america|network] do [nacs|plug] on [i-70|road] yet
    [Évora|locality] [Type 2|plug] [22 kW|min_power] minimum, leaving it until [full|upto]
    My Leaf and I are crawling up the [N1|road] hoping for a [GridCars|network] sign
- domain: grocery delivery
  fields:
    product: Each grocery item ordered | goods | What is to be bought
    count: How much of an item | amount | Quantity wanted, with any unit
    fallback: Item accepted if the first is out | substitute | What to bring as a replacement
    slot: When the order should arrive | window | Delivery time
    leave_at: Spot where the bags are left | safe_place | Where the driver should put it
    basket: Name of a saved shopping list | saved_list | User's title for a regular order
  texts: |
    [2 kg|count] [plantains|product] [tomorrow morning|slot] on the [porch|leave_at]
    If there's no [ghee|product], [butter|fallback] is fine.
    reorder [the usual for a lazy week|basket] for [thurs 6-8pm|slot]
    Add [a dozen|count] [eggs|product] and [three|count] [limes|product] to [mum and dads cupboard|basket].
    bring [kale|fallback] only if the [spinach|product] is gone, and put it all in the [garage|leave_at]
    The driver last time was so lovely, can I leave him a note?
    Send [Ramadan Staples|basket] over [before sunset|slot], bags by the [side gate|leave_at].
    [oat milk|product] x[6|count], otherwise [soy milk|fallback]
- domain: border crossings
  fields:
    passport: Nationality of the traveller | citizenship | Which passport they hold
    exit_country: Country being left | out_of | Where the traveller is coming from
    entry_country: Country being entered | into | Where the traveller is crossing to
    post: Name of the border post | checkpoint | Which crossing point is used
    mode: Means of crossing | how | What they travel on or by
    declare: Each thing carried that may need declaring | carrying | Goods taken across the border
  texts: |
    Can a [Brazilian|passport] enter [Malawi|entry_country] from [Tanzania|exit_country] at [Songwe|post]?
    [irkeshtam|post] by [bicycle|mode] allowed?
    Leaving [Argentina|exit_country] by [bus|mode] with [honey|declare] and [salami|declare], will [Chile|entry_country] mind?
    im [filipino|passport], my friend who lives in Dubai says [oman|entry_country] is easy by [car|mode]
    Queue at [Poipet|post] into [Cambodia|entry_country] was four hours.
    [drone|declare] rules [Morocco|entry_country] [ferry|mode] from [Spain|exit_country]
    Two [Latvian|passport] passports, on [foot|mode], [Sarpi|post] crossing.
    Getting out of [Nepal|exit_country] with a [brass statue|declare], any paperwork?
- domain: marina berths
  fields:
    boat_name: What the boat is called | vessel | Name painted on the hull
    boat_type: Kind of boat | craft | Sort of vessel, not its name
    loa: Overall length of the boat | length | How long the boat is
    draft: Depth the boat needs | draught | How deep the keel goes
    marina: Harbour where a berth is wanted | port | Name of the marina or harbour
    eta: When the boat gets in | arriving | Expected time of arrival
  texts: |
    This is the [ketch|boat_type] [Second Wind|boat_name], [13 m|loa], requesting a berth at [Horta|marina].
    we draw [2.1m|draft], can we get into [port vila|marina] [around dusk|eta]
    [42ft|loa] [catamaran|boat_type] mooring [Rodney Bay|marina] [december|eta]
    [out of the office|boat_name] should be alongside by [1600|eta], four crew aboard
    She's [six feet|draft] deep and [thirty-eight feet|loa] long, an old [trawler|boat_type].
    Which radio channel does the harbour master listen on?
    Let [Marina di Ragusa|marina] know [La Vie en Bleu|boat_name] is delayed until [Wednesday|eta].
    room for a [narrowboat|boat_type] called [me and my shadow|boat_name]? only [60cm|draft] under water
- domain: hotel housekeeping requests
  fields:
    room_no: Number of the guest's room | unit | Which room the request is for
    bring: Each thing to be brought | supplies | What the guest wants delivered
    howMany: Number of the things wanted | qty | How many to bring
    quality: Adjective for the thing wanted | attribute | What the item should be like
    faulty: Thing that is not working | broken | What needs repairing in the room
    when: Time staff should come | visit_time | When it should be done
  texts: |
    [Two|howMany] [firm|quality] [pillows|bring] to [614|room_no], please.
    the [hairdryer|faulty] in [22b|room_no] is dead, can someone come [after breakfast|when]
    Could we get a [cot|bring] and a [kettle|bring] by [7 pm|when]?
    room [1108|room_no] [4|howMany] [dry|quality] [towels|bring] [asap|when]
    Our [air conditioning|faulty] rattles, so a [fan|bring] would help.
    We're here for 3 nights and I'd love a [warmer|quality] [blanket|bring].
    [safe|faulty] wont open!! [305|room_no]
    Send up [six|howMany] [wooden|quality] [hangers|bring] [while we're at the pool|when].
- domain: guided excursions
  fields:
    tour_title: Advertised name of the tour | product | What the excursion is called
    activity: Kind of outing | tour_type | What people do on the trip
    sight: Landmark or natural site visited | attraction | Named place the tour goes to
    lang: Language the guide should speak | spoken | Tongue the tour is given in
    guide: Name of the guide | leader | Person who leads the group
    effort: Adjective for how demanding it is | difficulty | How hard the outing should be
    size_limit: Largest group accepted | max_group | Most people there may be
  texts: |
    Is [Ghosts of the Old Quarter|tour_title] offered in [Korean|lang]?
    [easy|effort] [kayaking|activity] [Phang Nga Bay|sight] max [8|size_limit] people
    We had [Tenzin|guide] for the [Tiger's Nest|sight] [hike|activity] and want him again.
    sign me up for [salt, sand and stars|tour_title] with [Youssef|guide], [french|lang] version
    My mother is 74, so a [gentle|effort] [boat trip|activity] round the [Bay of Kotor|sight] would suit.
    What happens to the deposit if we oversleep?
    [portuguese|lang] speaking [caving|activity] guide, groups no bigger then [five|size_limit]
    Does [Marisol Quispe|guide] still lead [A Day in the Clouds|tour_title] up [Rainbow Mountain|sight]?
- domain: airport parking
  fields:
    airport: Airport the car is left at | hub | Name or code of the airport
    lot_type: Kind of parking | product | Word for the sort of space wanted
    in_at: When the car is left | entry | Start of the parking period
    out_at: When the car is collected | exit | End of the parking period
    reg: Number plate of the car | plate | Vehicle registration
    walk_max: Longest acceptable walk to the terminal | max_walk | Limit on the distance on foot
  texts: |
    [covered|lot_type] parking [Tocumen|airport] [3 June|in_at] to [17 June|out_at]
    We land back from Tenerife on [Sunday night|out_at], the car is [YK68 FPD|reg].
    is [valet|lot_type] at [blr|airport] worth it if i drop off [tomorow 5am|in_at]
    No more than [five minutes|walk_max] on foot, please, Dad has a bad hip.
    Hold a [long stay|lot_type] space for [CA 417-902|reg] until the [new year|out_at], arriving [Friday|in_at].
    [Keflavík|airport] [outdoor|lot_type] within [300 m|walk_max] of departures
    I can't remember which row I left it in.
    collecting [monday|out_at], leaving it [today|in_at], [Entebbe|airport]
