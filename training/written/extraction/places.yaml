- domain: public drinking fountains
  fields:
    landmark: Named building, park or square to search around | point_of_interest | The particular site the fountain should be near
    town: Town or city to search in | city | Name of the town that is meant
    region: State or province, in full or abbreviated | state | The state or province that is named
    country: Country to search in | nation | Name of the country that is meant
    nearness: How close, said without naming a place | proximity | Everyday words for how near it should be
    feature: What the fountain should be equipped with | fitting | Extra equipment wanted on the fountain
  texts: |
    is there anywhere [close by|nearness] with a [bottle spout|feature], i'm parched
    We're cycling through [Ekalaka|town], [MT|region] tomorrow and will need to fill up.
    Does the one outside [Kalemegdan Fortress|landmark] have a [dog bowl|feature]?
    How common are public taps in [Slovenia|country]?
    show me fountains [within walking distance|nearness] of [plaza de la paz|landmark] in [haro|town]
    Anything with a [chiller|feature] in [Goondiwindi|town] [Queensland|region], or is that too much to hope for?
    the water tasted a bit metallic but i drank it anyway
    Map every working fountain in [Uruguay|country], starting with [Tacuarembó|region] department.
- domain: family birthplace research
  fields:
    ancestor: Name of the relative being researched | relative_name | What the forebear was called
    birth_town: Village or town where the relative was born | born_in_town | The settlement the person was born in
    birth_country: Country where the relative was born | born_in_country | The nation of the person's birth
    death_town: Village or town where the relative died | died_in_town | The settlement where the person's life ended
    death_region: State or province where the relative died | died_in_state | State or province of death, possibly abbreviated
    birth_year: Year the relative was born | year_of_birth | In which year the person was born
    death_year: Year the relative died | year_of_death | In which year the person passed away
  texts: |
    Looking for [Onufry Hrycak|ancestor], born [1871|birth_year] in [Kosiv|birth_town].
    my great aunt died in [vegreville|death_town] [alberta|death_region] but she was born in [iceland|birth_country]
    Who else has [Assunta Perrotta|ancestor] ([1888|birth_year] to [1954|death_year]) in their tree?
    The stone says he passed in [1919|death_year] at [Calumet|death_town], [MI|death_region].
    any baptism record for [tanios khoury|ancestor]? a native of [hasroun|birth_town], [lebanon|birth_country]
    Grandpa was born somewhere in [Cape Verde|birth_country] and never said more than that.
    I can't make out the handwriting in these old registers.
    She came into the world at [Ballydehob|birth_town] and left it in [Tasmania|death_region], aged 90.
- domain: mobile signal coverage
  fields:
    network: Mobile operator being asked about | operator | Name of the phone network
    signal_type: Generation or kind of mobile service | technology | Which sort of signal is needed
    site: Named building, business or attraction | venue | The specific site where reception matters
    locality: Town or village being checked | town | The settlement where reception matters
    province: State, province or county being checked | region | The administrative region, written out or shortened
    country: Country whose coverage is in question | nation | Which country the phone will be used in
    loose_location: Place described in ordinary words, without a name | whereabouts | An unnamed spot relative to the speaker
  texts: |
    Does [Telstra|network] reach [Tibooburra|locality] [NSW|province] at all?
    why is there no [5g|signal_type] [around here|loose_location] any more
    I lose [Vodacom|network] completely inside [Mimosa Mall|site].
    Heading to [Kyrgyzstan|country] for work, can I count on [4G|signal_type] in [Kochkor|locality]?
    [airtel|network] is fine at [key monastery|site] but patchy in the rest of [himachal pradesh|province]
    Which provider is strongest [where I am now|loose_location]?
    Has [Estonia|country] switched off [3G|signal_type] yet?
    got two bars in [tuktoyaktuk|locality], honestly amazed
- domain: job relocation
  fields:
    old_city: Town or city the person is leaving | moving_from_city | The town they lived in before the move
    new_city: Town or city the person is moving to | moving_to_city | The town they will live in afterwards
    old_country: Country the person is leaving | moving_from_country | The country they lived in before the move
    new_country: Country the person is moving to | moving_to_country | The country they will live in afterwards
    employer: Company the person works for | company | Name of the firm behind the move
    move_date: When the move takes place | moving_day | Date of the relocation, exact or rough
  texts: |
    [Wärtsilä|employer] is sending me to [Trieste|new_city] after six years in [Vaasa|old_city].
    leaving [nepal|old_country] for [qatar|new_country] on the [3rd of may|move_date], what papers do i need
    What should I know about [Antofagasta|new_city] before I get there [next month|move_date]?
    Goodbye [Mbarara|old_city], you were good to me!
    We land in [Portugal|new_country] in [early autumn|move_date], once the flat in [Pelotas|old_city], [Brazil|old_country] is sold.
    will [olam|employer] pay to ship my piano out of [ghana|old_country]
    My new desk is in [Miri|new_city], [Malaysia|new_country], though my boss stays in Aberdeen.
    Do the kids usually settle faster than the parents?
- domain: laundrette finder
  fields:
    business: Name of a particular laundrette | shop_name | What the laundry business is called
    neighbourhood: Named district within a town | district | The quarter of the city to look in
    city: Town or city to look in | town | Name of the whole town or city
    state: State or province, or its abbreviation | province | Which state the laundrette is in
    distance_hint: Closeness expressed in everyday words | how_near | A vague indication of how far away
    item: What needs to be washed | load | The things going into the machine
  texts: |
    need somewhere [not too far|distance_hint] that can take a [king size duvet|item]
    Is [Suds City|business] in [Pocatello|city] still coin only?
    Any laundrettes in [Kalamaja|neighbourhood]? I'm new to [Tallinn|city].
    Find a wash and fold in [Tucumcari|city], [NM|state] for my [work overalls|item].
    [bubbles and co|business] shrank my [wool blanket|item], never again
    I'd like one [just round the corner|distance_hint], since I don't drive.
    Does [Spin Cycle|business] have branches anywhere else in [Vermont|state]?
    staying in [barranco|neighbourhood] with a bag of [muddy socks|item], anything [nearby|distance_hint]?
- domain: postcard exchange
  fields:
    sent_from_town: Town where the card was posted | origin_town | The town the card set out from
    sent_from_country: Country where the card was posted | origin_country | The country the card set out from
    sent_to_town: Town the card is addressed to | destination_town | The town where the card should arrive
    sent_to_country: Country the card is addressed to | destination_country | The country where the card should arrive
    pictured_landmark: Named sight shown on the card | picture | The monument or attraction on the front
    transit_time: How long the card has spent travelling | time_in_post | Length of time in the mail
  texts: |
    Mine took [eleven weeks|transit_time] to reach [Mongolia|sent_to_country] from [Belgium|sent_from_country].
    just got a lovely one of [predjama castle|pictured_landmark], postmarked [postojna|sent_from_town]
    How many stamps for a card going to [Levuka|sent_to_town], [Fiji|sent_to_country]?
    I dropped it in a box in [Lüderitz|sent_from_town], [Namibia|sent_from_country], and it's been en route for [over a month|transit_time].
    Would my pen pal in [Hirosaki|sent_to_town] like the [Bridge of Sighs|pictured_landmark] one?
    is it rude to write in pencil
    [Sucre|sent_from_town] to [Oulu|sent_to_town] in [nine days|transit_time], a new record!
    The front shows [Bran Castle|pictured_landmark], yet oddly it was mailed in [Canada|sent_from_country].
- domain: drone flight permissions
  fields:
    site: Named landmark to be flown over | landmark | The particular structure or attraction being filmed
    town: Town where the flight happens | municipality | Which town or village the drone flies in
    region: State or province of the flight | state | The wider region, perhaps as an abbreviation
    country: Country whose rules apply | jurisdiction | Which nation the drone is flown in
    height: Flying height, the number only | altitude_value | How high the drone goes, without the unit
    height_unit: Unit the flying height is given in | altitude_unit | The measure used for the altitude
    informal_spot: Flying spot described without a name | rough_location | An unnamed place given in ordinary words
  texts: |
    Can I go up to [120|height] [metres|height_unit] over [Lake Bled|site]?
    do tourists need a licence to fly in [oman|country]
    I only want to hover at [fifty|height] [feet|height_unit] above [my back garden|informal_spot].
    Permit needed for a roof survey in [Bathurst|town], [NB|region], [Canada|country].
    The ranger at [Hovenweep National Monument|site] told me to land at once.
    filming a wedding in [tequisquiapan|town], [querétaro|region], staying under [60|height] [m|height_unit]
    Is there a no-fly zone [anywhere near me|informal_spot]?
    Mine weighs 249 grams, does that change anything?
- domain: blood donor sessions
  fields:
    venue: Named building hosting the session | session_site | The hall or centre where donors go
    town: Town the session is held in | city | Which town the donor wants to attend in
    county: County or state of the session | region | The larger area, in full or abbreviated
    vicinity: Location described relative to the donor | near_to | Unnamed whereabouts put in everyday words
    blood_group: Blood type of the donor | blood_type | Which group the donor's blood belongs to
    session_day: Day the donor wants to attend | date | When the donation would take place
  texts: |
    I'm [O negative|blood_group] and free [this Thursday|session_day], is there a session [near my office|vicinity]?
    is the van coming back to [kirkby stephen|town] on the [19th|session_day]
    Put me down for [Corran Halls|venue] in [Oban|town].
    Where in [County Leitrim|county] can a first-timer give?
    they said [ab+|blood_group] plasma is wanted, anywhere [local|vicinity] taking it?
    The drive at [St Olaf Parish Hall|venue], [Decorah|town], [IA|county] is on [Monday week|session_day].
    Last time I fainted in Swindon, so somewhere [close to home|vicinity] would be wise.
    anything at all in [powys|county] [tomorrow|session_day] for a regular donor
- domain: twin town partnerships
  fields:
    host_town: Town that receives the delegation | receiving_town | The town where the visitors are welcomed
    visiting_town: Town the delegation comes from | guest_town | The home town of the visitors
    visiting_country: Country the delegation comes from | guest_country | The home nation of the visitors
    reception_venue: Named building where the welcome is held | venue | The site of the official reception
    delegates: How many people are in the delegation | party_size | Number of visitors, as a bare count
    visit_date: When the visit takes place | date | The day or period of the visit
  texts: |
    [Ledbury|host_town] welcomes [fourteen|delegates] guests from [Strömstad|visiting_town] on [6 June|visit_date].
    who's meeting the group from [burkina faso|visiting_country] when they come [next friday|visit_date]
    The mayor of [Kaposvár|visiting_town], [Hungary|visiting_country] will be received at [Orangerie Park Hall|reception_venue].
    Can [Palazzo Trinci|reception_venue] seat all [40|delegates] of the visitors?
    our lot from [penryn|visiting_town] are off to [audierne|host_town] over [easter weekend|visit_date]
    What makes a good official gift that isn't another plate?
    It's the turn of [Wangaratta|host_town] to put everyone up.
    We have [nine|delegates] teachers arriving from [Latvia|visiting_country] and only five spare beds.
- domain: power cut reports
  fields:
    street: Street that has lost power | road | Name of the affected road
    town: Town or village affected | locality | The settlement where the power is off
    state: State or province affected | region | The region of the outage, possibly abbreviated
    premises: Named business or institution without power | affected_site | The particular shop, school or clinic affected
    rough_extent: Affected area described without any name | informal_area | Everyday words for how far the outage spreads
    outage_start: When the power went off | off_since | The moment the supply failed
    outage_length: How long the power has been off | duration | Length of time without electricity
  texts: |
    [our whole block|rough_extent] has been dark since [just after six|outage_start]
    No electricity on [Tamarack Lane|street] in [Bemidji|town] for [three hours|outage_length] now.
    [Okafor Cold Store|premises] in [Nnewi|town], [Anambra|state] is running on its generator.
    Is it all of [SA|state] or only [this side of the river|rough_extent]?
    lights went at [4.15 this morning|outage_start] along [rua do sol|street]
    We've sat here [a day and a half|outage_length] with nothing, and so has [Birchgrove Primary School|premises].
    How do I claim for a freezer full of spoiled food?
    [Haast|town] went off [last night|outage_start], my sister in Hokitika is fine though.
- domain: wedding venue scouting
  fields:
    ceremony_venue: Named place where the vows are said | ceremony_site | Where the couple actually get married
    party_venue: Named place for the celebration afterwards | reception_site | Where the guests go after the ceremony
    town: Town the wedding is in | city | Which town or village hosts the wedding
    region: Province, state or region of the wedding | area | The named part of the country
    country: Country the wedding is in | nation | Which country the couple will marry in
    setting: Kind of surroundings, said without a name | surroundings | Vague description of where it should be
    guest_count: How many guests are expected | headcount | The number of people invited
  texts: |
    Vows at [St Cwyfan's Church|ceremony_venue], then dancing at [Tre Ysgawen Hall|party_venue].
    we just want somewhere [by the sea|setting] for [thirty|guest_count] people
    Can foreigners marry in [Sighnaghi|town], [Georgia|country] at short notice?
    Show me barns in [Dalarna|region] that hold [110|guest_count].
    the afterparty's at [finca el olivar|party_venue], once we've tied the knot at [ermita del calvario|ceremony_venue]
    Something [up in the hills|setting] in [Sri Lanka|country] would be perfect.
    Her parents are pushing for [Dahlonega|town], [GA|region], with [200|guest_count] guests.
    nothing's decided, we only got engaged on sunday
- domain: road closure notices
  fields:
    road: Name or number of the closed road | route | Which road is shut to traffic
    closed_from: Town where the closed stretch begins | start_point | The first end of the closure
    closed_to: Town where the closed stretch ends | end_point | The far end of the closure
    diversion_town: Town the diversion passes through | detour_via | Where traffic is being sent instead
    region: State or province the road lies in | state | The region concerned, written out or abbreviated
    reopening: When the road opens again | closed_until | The time the closure is lifted
  texts: |
    The [A897|road] is shut from [Helmsdale|closed_from] to [Kinbrace|closed_to] until [Tuesday morning|reopening].
    they're sending everyone round through [tapanui|diversion_town], adds forty minutes
    Any closures in [WY|region] I should know about?
    Is it true [Ruta 40|road] won't reopen before [mid July|reopening]?
    you can't get past [nakusp|closed_from], it's blocked all the way to [new denver|closed_to], [bc|region]
    Lorries should use [Prieska|diversion_town] while the [N10|road] is dug up in the [Northern Cape|region].
    Cones come down at [5 am on the 12th|reopening], according to the foreman.
    Why do they always resurface during the school holidays?
- domain: consulate locator
  fields:
    represented_country: Country the consulate represents | sending_state | The nation whose consulate is wanted
    host_country: Country the consulate is located in | receiving_state | The nation where the office stands
    host_city: City the consulate is located in | office_city | The town where the office stands
    nearby_landmark: Named landmark close to the office | reference_point | A known building or square beside it
    closeness: Closeness to the speaker in ordinary words | proximity | How near it should be, with no name given
    errand: Document or service the person needs | purpose | What they are going to the consulate for
  texts: |
    Does [Senegal|represented_country] have a consulate anywhere in [Poland|host_country]?
    lost my bag in [arequipa|host_city] and need an [emergency passport|errand]
    In [Laos|host_country], who looks after citizens of [Finland|represented_country]?
    Which is the [nearest|closeness] office that does a [birth registration|errand]?
    i was told the consulate of [peru|represented_country] is behind [sforza castle|nearby_landmark] in [milan|host_city]
    I need a [transit visa|errand] from the embassy of [Benin|represented_country], ideally [within an hour's drive|closeness].
    Is it the yellow building opposite [Wat Ket Karam|nearby_landmark], here in [Chiang Mai|host_city], [Thailand|host_country]?
    Will the office in [Mombasa|host_city] let me take my phone inside?
- domain: street mural spotting
  fields:
    artist: Name of the person who painted it | painter | Who made the mural
    building: Named building or business bearing the mural | wall_of | The premises it is painted on
    district: Named neighbourhood of the mural | quarter | The part of town it is in
    city: Town or city of the mural | town | Which town the mural is in
    country: Country the mural is in | nation | In which country it can be seen
    subject: What the mural shows | motif | The thing depicted on the wall
  texts: |
    There's a huge [heron|subject] on the side of [Novak Tyres|building] now.
    has [tuuli rebane|artist] painted anything in [supilinn|district]
    Spent all day photographing walls in [Getsemaní|district], [Cartagena|city], [Colombia|country].
    Who did the [sleeping fisherman|subject] in [Erriadh|city]?
    [Sipho Madonsela|artist] flew in from Durban to paint [Hotel Ribeira|building] in [Mindelo|city].
    best walls in [armenia|country]? i've got four days
    They've scrubbed off the [blue fox|subject] that [Wanjiru Gathogo|artist] did, such a shame.
    meet me in [nadodrze|district] and i'll show you my favourite
- domain: fuel price spotting
  fields:
    station: Name or brand of the filling station | garage | Which business is selling the fuel
    town: Town the station is in | locality | The town where the price applies
    state: State or province, often abbreviated | region | The wider region where the price applies
    loose_place: Location given in everyday words only | whereabouts | An unnamed place relative to the driver
    fuel: Kind of fuel wanted | grade | What goes in the tank
    price: Price of the fuel, number only | rate | The figure shown on the pump
    volume_unit: Unit of volume the price is for | priced_per | The measure the fuel is sold by
  texts: |
    [Diesel|fuel] is [3.49|price] a [gallon|volume_unit] at [Casey's|station] in [Ottumwa|town].
    cheapest [unleaded|fuel] [on my way home|loose_place] please
    Why is everything dearer once you cross into [WA|state]?
    Paid [1.92|price] per [litre|volume_unit] in [Wawa|town], [Ontario|state] and nearly cried.
    is the [engen|station] [down the road|loose_place] out of [paraffin|fuel] again
    Who sells [LPG|fuel] in [Cobar|town] these days?
    My warning light came on ten miles ago.
    [Orlen|station] has dropped to [6.05|price], go now before the queue builds.
- domain: pilgrim route stages
  fields:
    stage_start: Town where the day's walk begins | from_town | The place the pilgrim sets out from
    stage_end: Town where the day's walk finishes | to_town | The place the pilgrim stops for the night
    shrine: Named church, temple or shrine visited | holy_site | The sacred building seen along the way
    country: Country the stage lies in | nation | Which country the pilgrim is walking in
    distance: Length of the stage, number only | length_value | How far it is, without the unit
    distance_unit: Unit the stage length is measured in | length_unit | The measure used for the distance
  texts: |
    Limped into [Radicofani|stage_end] after [32|distance] [km|distance_unit], having left [San Quirico|stage_start] in the dark.
    can i get my card stamped at [iwamoto-ji|shrine]
    Are the paths in [Norway|country] marked well north of [Otta|stage_start], where I start tomorrow?
    Tomorrow is an easy [eleven|distance] [miles|distance_unit], with a pause at [Dryburgh Abbey|shrine].
    [grañón|stage_start] to [tosantos|stage_end], is there shade
    My last day in [Portugal|country] ends at [Valença|stage_end].
    Blisters on both heels and I've lost a sock.
    we did [19|distance] [kilometres|distance_unit] and lit a candle in [sainte-foy abbey|shrine]
- domain: coworking desk search
  fields:
    space_name: Name of the coworking business | hub | What the shared office is called
    landmark: Named station or sight it should be near | close_to | A known site used as a reference point
    city: Town or city where a desk is wanted | town | Which town the person will work in
    country: Country where a desk is wanted | nation | Which country the person will work in
    rough_area: Area described without using a name | general_location | Ordinary words for the part of town
    stay_length: How long the desk is needed | duration | The length of the rental
    amenity: Each facility the person asks for | must_have | Something the office has to provide
  texts: |
    I need a desk [downtown|rough_area] for [a fortnight|stay_length], with a [phone booth|amenity].
    has anyone here tried [altspace|space_name] in [bansko|city]
    Somewhere by [Sirkeci Station|landmark] with [lockers|amenity] and a [second monitor|amenity], please.
    Working from [Rwanda|country] for [three months|stay_length], mostly in [Musanze|city].
    does [hive loft|space_name] let you pay for just [half a day|stay_length]
    My clients are in Denmark but I'm looking in [Ecuador|country], [away from the tourist bits|rough_area].
    What's within sight of [Ponte de Lima Town Hall|landmark] and has [showers|amenity]?
    [kuching|city] options, preferably [on the outskirts|rough_area]
- domain: food origin tracing
  fields:
    product: Food being asked about | foodstuff | The item whose origin is traced
    farm: Named farm or estate that grew it | grower | The business that produced the crop
    growing_region: Province or region where it was grown | source_region | The part of the country it came from
    growing_country: Country where it was grown | source_country | The nation in which it was harvested
    packing_country: Country where it was packed | packed_in | The nation where it was put in packets
    shop: Shop where it was bought | retailer | Name of the store that sold it
  texts: |
    These [cashews|product] were packed in [Vietnam|packing_country] but grown in [Guinea-Bissau|growing_country].
    does [hansen's grocery|shop] still get its [coffee|product] from [finca la soledad|farm]
    The label says [Huila|growing_region], [Colombia|growing_country] and nothing else.
    Who picks the [tea|product] at [Satemwa Estate|farm]?
    bought a jar at [lidl|shop], filled in [germany|packing_country], no clue beyond that
    I'd pay more for [pepper|product] that really is from [Kampot|growing_region].
    Those little codes on the stickers mean nothing to me.
    Is [Madagascar|growing_country] the source of the [vanilla|product] sold at [Spice Barrow|shop]?
- domain: time zone conversions
  fields:
    source_city: City whose time is given | from_city | The town where the known time applies
    target_city: City whose time is wanted | to_city | The town to convert the time for
    target_region: State or province whose time is wanted | to_state | The region to convert for, possibly abbreviated
    target_country: Country whose time is wanted | to_country | The nation to convert the time for
    given_time: Clock time to be converted | known_time | The hour stated at the starting place
    day: Day the conversion is for | date | On which date the time falls
  texts: |
    When it's [9 am|given_time] in [Tromsø|source_city], what is it in [Hilo|target_city]?
    what's the time in [bhutan|target_country] at the moment
    I want the [Eucla|target_city], [WA|target_region] equivalent of [half past four|given_time] [Cork|source_city] time.
    Convert [noon|given_time] on [March 30|day] for my cousin in [Saskatchewan|target_region].
    calling [suriname|target_country] from [izmir|source_city] [this saturday|day], how far behind are they
    Daylight saving should be abolished if you ask me.
    Will anyone be awake in [Nuku'alofa|target_city], [Tonga|target_country] if I ring at [22:15|given_time] [tomorrow|day]?
    tell me what [quarter to eight|given_time] here works out to in [az|target_region]
- domain: recycling drop-off points
  fields:
    material: What is being got rid of | waste_item | The thing to be recycled
    facility: Named depot or shop that accepts it | drop_off_site | The particular business or tip mentioned
    town: Town to look in | municipality | Which town the drop-off should be in
    region: State, province or county to look in | state | The wider area, in full or as initials
    nearness: How near, in the speaker's own words | range | A vague distance with no place name
    quantity: How much there is, number only | amount | The count or weight without its unit
    quantity_unit: Unit or container the amount is counted in | measure | What the quantity is measured in
  texts: |
    Where can I take [twenty|quantity] [litres|quantity_unit] of [engine oil|material] in [Gympie|town]?
    anywhere [in the neighbourhood|nearness] that wants [dead batteries|material]
    Does [Whitespace Salvage|facility] charge for [plasterboard|material]?
    We've filled [6|quantity] [sacks|quantity_unit] and would rather stay [close to the house|nearness].
    is [polystyrene|material] accepted anywhere in [nh|region]
    The skip at [Moray Reuse Yard|facility] in [Buckie|town] is overflowing again.
    I've just moved to [Antigonish|town], [Nova Scotia|region] and have no idea where the depot is.
    got [40|quantity] [kg|quantity_unit] of [scrap copper|material], [the closer the better|nearness]
- domain: lighthouse visits
  fields:
    lighthouse: Name of the lighthouse | light | Which tower is being visited
    nearest_town: Town or village beside the lighthouse | village | The settlement closest to the tower
    region: State, province or county it stands in | province | The region of the tower, perhaps abbreviated
    country: Country the lighthouse stands in | nation | Which country's coast it is on
    home_town: Town the visitor is travelling from | coming_from | Where the visitor starts the trip
    visit_day: When the visit is planned | date | The day of the outing
  texts: |
    Can you climb [Kõpu Lighthouse|lighthouse] on [Sunday|visit_day]?
    driving over from [bangor|home_town] to see the striped one at [lubec|nearest_town], [me|region]
    Which towers in [Uruguay|country] let visitors go up?
    [Cape Palliser Lighthouse|lighthouse] is just past [Ngawi|nearest_town], right at the bottom of [Wairarapa|region].
    we leave [quimper|home_town] early for [phare d'eckmühl|lighthouse] the [day after tomorrow|visit_day]
    I counted 212 steps and my knees felt each one.
    Is the one outside [Paternoster|nearest_town] in [South Africa|country] open on [Boxing Day|visit_day]?
    I'd love to tick off every light in [Galicia|region], setting out from [Ourense|home_town].
- domain: animal shelter transfers
  fields:
    sending_shelter: Shelter the animals are leaving | from_shelter | Name of the rescue giving them up
    receiving_shelter: Shelter taking the animals in | to_shelter | Name of the rescue they are going to
    pickup_town: Town where the animals are collected | from_town | The town the transport starts in
    dropoff_town: Town where the animals are delivered | to_town | The town the transport ends in
    pickup_state: State where the animals are collected | from_state | The starting state, in full or abbreviated
    dropoff_state: State where the animals are delivered | to_state | The destination state, in full or abbreviated
    animal: Kind of animal being moved | species | What sort of creatures are travelling
    animal_count: How many animals are travelling | number | The size of the group being moved
  texts: |
    [Second Wind Rescue|receiving_shelter] will take [five|animal_count] [beagles|animal] off [Delta Paws|sending_shelter].
    driver wanted, [eufaula|pickup_town] [al|pickup_state] to [keene|dropoff_town] [nh|dropoff_state]
    Can anyone get a crate of [kittens|animal] up to [Oregon|dropoff_state]?
    [Mesa Haven|sending_shelter] in [Gallup|pickup_town] is full and has to move [12|animal_count] out.
    the [rabbits|animal] reached [little acre sanctuary|receiving_shelter] in [viroqua|dropoff_town] safe and sound
    Do [puppies|animal] leaving [Louisiana|pickup_state] need a health certificate?
    I have a van and most weekends free.
    They're bound for [Sandpoint|dropoff_town], all [three|animal_count] of them, and I collect in [Elko|pickup_town].
- domain: public toilet finder
  fields:
    landmark: Named site the person is at | current_site | The station, market or sight mentioned
    street: Street the person is on | road | Name of the road mentioned
    town: Town the person is asking about | city | Which town to search in
    country: Country the person is asking about | nation | Which country the question concerns
    nearness: Closeness put in ordinary words | how_close | A vague distance with no name in it
    facility: Special facility that is needed | requirement | What the toilet has to have
  texts: |
    quick, is there a loo [anywhere close|nearness]
    We're at [Osh Bazaar|landmark] and need a [changing table|facility].
    Do you have to pay for public toilets in [Slovakia|country]?
    The block on [Marine Parade|street] in [Napier|town] is locked again.
    need one with a [hoist|facility] [a short walk|nearness] from [durham cathedral|landmark]
    Anything with [step-free access|facility] along [Calle Larga|street], [Cuenca|town], [Ecuador|country]?
    I'm from Wales and can't read the signs here in [Takayama|town].
    is there one [on this floor|nearness] or do i go back down
- domain: field recording archive
  fields:
    sound: What can be heard on the recording | subject | The noise that was captured
    recordist: Person who made the recording | recorded_by | Name of whoever held the microphone
    site: Named landmark or business where it was made | spot | The specific site of the recording
    town: Town where it was made | settlement | The village or city of the recording
    region: State or province where it was made | province | The region of the recording, possibly abbreviated
    country: Country where it was made | nation | The country the recording comes from
    clip_length: How long the recording lasts | duration | The running time of the clip
  texts: |
    I'm uploading [twelve minutes|clip_length] of [cowbells|sound] taped above [Guarda|town], [Switzerland|country].
    credit [ngozi eze|recordist] for the [hammering|sound] at [ogbete market|site]
    Tag this one [Paraíba|region], I forget the name of the village.
    The [foghorn|sound] runs for [a minute and a half|clip_length] and then the tape ends.
    [Aigerim Sadykova|recordist] spent the summer taping in [Kazakhstan|country], mainly around [Zharkent|town].
    what's the best way to stop handling noise
    Location should read [Kennecott Mill|site], [McCarthy|town], [AK|region].
    only got [40 seconds|clip_length] inside [gol gumbaz|site] before the battery died
