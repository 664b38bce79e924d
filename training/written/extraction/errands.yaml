- domain: cobbler drop-offs
  fields:
    footwear: Kind of shoes being mended | shoes | Boots, sandals or other footwear
    part: Part of the shoe to be fixed | repair | Which bit is worn or broken
    shop: Name of the shoe repairer | cobbler | Which business does the mending
    owner: Word or name saying whose shoes | belongs_to | Who wears them, pronouns included
    foot: Word saying which shoe of the pair | side | Whether left, right or both
  texts: |
    take [my|owner] [boots|footwear] to [heel and toe while you wait|shop] for new [soles|part]
    The [buckle|part] on [Annika|owner]'s [left|foot] [sandal|footwear] has snapped.
    [cordonnerie de la place verte|shop] [brogues|footwear] [heel|part] repair cost
    Ask [Best Foot Forward Repairs|shop] to redo the [stitching|part] on [both|foot] [loafers|footwear].
    are [his|owner] [clogs|footwear] ready at [the last and the awl|shop]
    Only the [right|foot] one needs a [zip|part], so tell [Calzolaio di Via Roma|shop].
    collect [our|owner] [skates|footwear] from [a stitch in the sole|shop] on the way home
    I think I have lost the little ticket.
- domain: recycling centre runs
  fields:
    waste: Kind of thing being thrown out | load | What is being taken to the tip
    site: Name of the recycling centre | tip | Which disposal site to visit
    count: Number of containers or loads | quantity | How many are being brought
    container: What the waste is carried in | unit | Bags, crates or a similar measure
    slot: Word choosing among the open time slots | which_slot | Such as first, last or earliest
  texts: |
    book the [first|slot] slot at [long meadow reuse and recycling|site] for a [fridge|waste]
    Can I bring [eight|count] [sacks|container] of [rubble|waste] to [Gas Works Lane Depot|site]?
    [déchetterie des trois chênes|site] [paint|waste] [4|count] [tins|container] accepted
    Move my visit to the [last|slot] slot, as the [sofa|waste] needs two people.
    does [waste not community yard|site] take [batteries|waste] and [tyres|waste]
    I have [three|count] [crates|container] of [glass|waste] for [Wertstoffhof am Alten Hafen|site].
    get the [earliest|slot] opening for [two|count] [barrowloads|container] of [soil|waste]
    Is [Second Life Salvage Point|site] charging for [plasterboard|waste] these days?
- domain: picture framing orders
  fields:
    item: Kind of thing being framed | artwork_type | Print, map, shirt or other object
    moulding: Name of the frame moulding | frame_style | What the framer calls that profile
    glass: Type of glazing wanted | glazing | What covers the front of the picture
    framer: Shop doing the framing | shop | Which business has the job
    ready_by: Day it has to be finished | deadline | When the frame must be done
  texts: |
    frame the [diploma|item] in [plain and narrow black|moulding] by [thursday|ready_by]
    Ask [Four Corners and a Nail|framer] whether [acrylic|glass] is safe over a [pastel|item].
    [oro vecchio di firenze|moulding] [non reflective|glass] glass [wedding photo|item] quote
    Can [L'Atelier du Cadre Doré|framer] finish the [tapestry|item] before [12 May|ready_by]?
    tell [hang it all framing|framer] i prefer [driftwood at low tide|moulding] after all
    Use [Gentleman's Library Walnut|moulding] with [anti-glare|glass] glazing on the [map|item].
    how high should things hang above a sofa
    The [jersey|item] at [In the Frame on Mill Street|framer] must be done by [tomorrow|ready_by].
- domain: knife sharpening round
  fields:
    tool: Kind of blade to be sharpened | blade | Which cutting tool needs an edge
    count: How many blades there are | quantity | Number of tools handed in
    sharpener: Name of the sharpening business | grinder | Who puts the edge back on
    stop: Place where the van stops | meeting_point | Where the blades are handed over
    owner: Word or name for whose blades they are | whose | Who the tools belong to
  texts: |
    hand [my|owner] [shears|tool] to [never a dull moment|sharpener] when they come
    Does [El Afilador del Barrio|sharpener] still stop at [Market Cross Car Park|stop]?
    [keen as mustard grinding|sharpener] [3|count] [chisels|tool] price
    Take [Grandma|owner]'s [two|count] [cleavers|tool] to the van at [Saint Mary at the Wall|stop].
    drop [five|count] [kitchen knives|tool] at [place du vieux puits|stop] before noon
    Has [Edge of Town Sharpening|sharpener] finished [their|owner] [axe|tool]?
    meet [the man with the wheel|sharpener] outside [corn exchange buildings|stop] with the [scissors|tool]
    Add [one|count] [mower blade|tool] to [our|owner] bundle for next time.
- domain: charity shop donations
  fields:
    goods: Kind of thing being given away | donation | What is being donated
    charity: Name of the charity receiving it | recipient | Which good cause gets the goods
    count: Number of bags, boxes or the like | quantity | How many lots are being given
    container: What the goods are packed in | packed_in | Bag, box or other holder
    owner: Word or name saying whose things they were | from_whom | Who the goods belonged to
  texts: |
    take [two|count] [bags|container] of [coats|goods] to [a roof for every head|charity]
    Would [Friends of the Old Donkeys|charity] want [Dad|owner]'s [golf clubs|goods]?
    [les petits frères du quartier|charity] [toys|goods] [3|count] [boxes|container] drop off
    Give [my|owner] [sewing machine|goods] to [Make Do and Mend Trust|charity].
    there is [one|count] [suitcase|container] of [her|owner] [dresses|goods] still in the car
    Ask [Manos Abiertas del Sur|charity] to collect the [piano stool|goods] and the [lamp|goods].
    does [no child goes cold|charity] accept used [blankets|goods]
    It feels good to see the floor again.
- domain: bicycle workshop errands
  fields:
    bike: Make and model of the bicycle | bicycle | Which named bike is going in
    part: Component that needs attention | component | Which bit of the bike is concerned
    end: Word saying which end of the bike | position | Whether front or rear is meant
    job: What the mechanic should do | work | Verb for the repair wanted
    shop: Name of the bike shop | workshop | Which business does the repair
  texts: |
    ask [spoke too soon cycles|shop] to [true|job] the [rear|end] [wheel|part]
    The [front|end] [brake|part] on the [Surly Long Haul Trucker|bike] is squealing.
    [gazelle tour populair|bike] [replace|job] [chain|part] [de fietsenmaker om de hoek|shop]
    Wheel the [Riese und Müller Load|bike] round to [Two Wheels Good|shop] after school.
    can [uphill both ways|shop] [patch|job] a [back|end] [tyre|part] while i wait
    Have them [raise|job] the [saddle|part] on the [Dawes Super Galaxy|bike].
    is the [brompton c line explore|bike] ready at [la clinique du vélo|shop]
    Get [Chain Reaction Community Garage|shop] to [tighten|job] the [front|end] [mudguard|part].
- domain: refill shop visits
  fields:
    product: What is being refilled | goods | Which loose product is bought
    amount: Number saying how much to get | quantity | The figure alone, without its unit
    unit: Unit the product is measured in | measure | Litres, grams, scoops or similar
    vessel: Container brought from home | container | What the product is poured into
    shop: Name of the refill shop | store | Where the refilling is done
    which: Word picking out the container to use | selector | Such as big, other or blue
  texts: |
    fill the [big|which] [jar|vessel] with [oats|product] at [nothing to throw away|shop]
    Get [two|amount] [litres|unit] of [laundry liquid|product] from [Weigh It and Pay|shop].
    [ohne alles unverpackt|shop] [red lentils|product] [500|amount] [g|unit] price
    Use the [other|which] [bottle|vessel] for the [olive oil|product] this time.
    will [three|amount] [scoops|unit] of [rice|product] fit in the [tin|vessel]
    Does [La Tienda a Granel de Lola|shop] have [shampoo|product] on tap?
    i forgot to weigh anything before we left
    I left the [green|which] [tub|vessel] at [Back to the Jar Stores|shop].
- domain: bank branch errands
  fields:
    bank: Name of the bank or society | institution | Which financial firm to visit
    action: What is to be done at the counter | transaction | Verb for the banking business
    account: Name the customer gave the account | pot | Which named account is affected
    sum: Number giving the amount of money | amount | The figure, without its currency
    currency: Currency the sum is in | money_unit | Pounds, euros or another unit
    holder: Word or name saying whose account | owner | Who the account belongs to
  texts: |
    [deposit|action] [200|sum] [pounds|currency] in [my|holder] [for a rainy day|account] account
    Go to [Caja Rural de los Tres Valles|bank] and [withdraw|action] [fifty|sum] [euros|currency].
    [town and country mutual|bank] [close|action] [new roof one day|account] account in branch
    Is [Temperance|holder]'s [Driving Lessons and a Car|account] account with [First Harbour Savings|bank]?
    ask the cashier to [freeze|action] [our|holder] [do not touch until christmas|account] account
    Can [Banque Populaire du Littoral|bank] [exchange|action] [3000|sum] [kroner|currency] without notice?
    there should be [75|sum] [dollars|currency] left in [money for the cat|account]
    Take [his|holder] passport along to [Weavers and Dyers Building Society|bank].
- domain: school run pickups
  fields:
    child: Name of the child being fetched | pupil | Which youngster needs a lift
    school: Name of the school or nursery | pickup_place | Where the child is collected
    collector: Adult who does the fetching | driver | Who is picking the child up
    gate: Word saying which entrance | entrance | Which gate or door to wait at
    time: Clock time of the pickup | pickup_time | When the child comes out
    bring: Thing that must be brought along | item | What the adult should have with them
  texts: |
    fetch [mary kate|child] from [our lady star of the sea|school] at [3:15|time]
    Tell [École des Petits Cailloux|school] that [Uncle Rashid|collector] will be at the [side|gate] gate.
    [grandma|collector] [little acorns day nursery|school] [noon|time] bring [car seat|bring]
    Can [Oluwaseun|collector] collect [Jean-Luc|child] and take his [trombone|bring] along?
    wait for [poppy|child] at the [back|gate] door of [bridge end church of england primary|school]
    Remember the [raincoat|bring] when you get [Xiao Ming|child] at [half past four|time].
    is the [main|gate] entrance of [grundschule an der linde|school] open by [2pm|time]
    The traffic round there gets worse every term.
- domain: post office counter
  fields:
    item: Kind of thing being posted | mail_type | Letter, parcel, tube or similar
    service: Name of the postal service chosen | postage | Which delivery product to pay for
    addressee: Person or body it is sent to | recipient | Whose name goes on the front
    destination: Town or country it is going to | sent_to | Where the item must arrive
    weight: Number giving how heavy it is | mass | The figure without its unit
    weight_unit: Unit the weight is given in | unit | Grams, kilos, ounces or similar
  texts: |
    post this [letter|item] to the [registrar of births and deaths|addressee] by [signed for first class|service]
    How much is a [2|weight] [kg|weight_unit] [parcel|item] to [Trinidad and Tobago|destination]?
    [international tracked and signed|service] [350|weight] [grams|weight_unit] [são tomé|destination]
    Send the [tube|item] to [Maria do Carmo Figueiredo|addressee] in [Vila Nova de Gaia|destination].
    will [next day by one|service] get a [packet|item] to [stow on the wold|destination]
    Address the [envelope|item] to the [Society for the Protection of Old Mills|addressee].
    the [box|item] for [great aunt winifred|addressee] weighs [eleven|weight] [ounces|weight_unit]
    Use [Lettre Recommandée avec Avis|service] for the one going to [Clermont-Ferrand|destination].
- domain: dog grooming drop-offs
  fields:
    dog: Name the dog answers to | pet_name | What the animal is called
    breed: Breed of the dog | dog_type | What kind of dog it is
    package: Name of the grooming package | treatment | What the salon calls the service
    salon: Business that does the grooming | groomer | Where the dog is being taken
    avoid: Body part the groomer should leave alone | do_not_touch | What must not be clipped or handled
  texts: |
    drop [sir barks a lot|dog] at [the hair of the dog|salon] for the [wash and go|package]
    Does [Toilettage Quatre Pattes|salon] have experience with a [Bouvier des Flandres|breed]?
    [soft coated wheaten terrier|breed] [nose to tail deluxe|package] [muddy paws welcome|salon]
    Book [Princess Sausage Roll|dog] the [Fresh as a Daisy|package], but leave her [tail|avoid] alone.
    tell [short bark and sides|salon] not to trim the [ears|avoid] on [biscuit|dog]
    Is the [Puppy's Very First Bath|package] gentle enough for a [whippet|breed]?
    [don pepito de la mancha|dog] is a [poodle|breed] and hates having his [feet|avoid] touched
    Why does he always roll in something afterwards?
- domain: gas cylinder exchange
  fields:
    gas: Kind of gas in the cylinder | contents | What the bottle is filled with
    size: Number giving the cylinder's capacity | capacity | How much it holds, without unit
    unit: Unit the capacity is stated in | measure | Kilograms, pounds or litres
    stockist: Business that swaps the cylinders | supplier | Where the empty is exchanged
    appliance: Thing the gas is used for | used_in | Which equipment the cylinder feeds
  texts: |
    swap the [13|size] [kg|unit] [propane|gas] at [everything but the kitchen sink|stockist]
    Does [Ferretería Hermanos del Río|stockist] have [butane|gas] for a [heater|appliance]?
    [carbon dioxide|gas] [60|size] [litre|unit] [soda maker|appliance] exchange nearby
    The [barbecue|appliance] is empty, so stop at [Halfway House Service Station|stockist].
    ask [up up and away party stores|stockist] for some [helium|gas]
    Will a [twenty|size] [pound|unit] cylinder fit under the [stove|appliance]?
    return the [argon|gas] from the [welder|appliance] to [gaz et soudure du midi|stockist]
    Phone [Tents, Pegs and Paraffin|stockist] about the [4.5|size] [kilo|unit] bottle.
- domain: notary and certified copies
  fields:
    document: Kind of document being presented | paper | What has to be stamped or copied
    action: What the notary should do to it | service | Verb such as witness or certify
    office: Name of the notary's firm | notary | Which practice is being visited
    owner: Word or name saying whose document | holder | Who the paper belongs to
    needed_by: Body that is asking for the document | requester | Which organisation it will be sent to
  texts: |
    get [black white and partners|office] to [certify|action] [my|owner] [passport|document]
    The [Ministerio de Asuntos Exteriores|needed_by] wants [Lucinda|owner]'s [birth certificate|document].
    [witness|action] [power of attorney|document] [signed and sealed legal|office] fee
    Can [Étude de Maître Delacroix|office] [translate|action] [our|owner] [lease|document] as well?
    have someone [stamp|action] the [transcript|document] for the [college of nurses and midwives|needed_by]
    Pick up [her|owner] [will|document] from [Van den Berg en Zonen|office].
    do they take cards or only cash
    Will the [Board of Land and Title|needed_by] accept a scan of the [deed|document]?
- domain: errand list management
  fields:
    list: Name of the errand list | list_name | Which named list is being changed
    errand: Wording of the errand itself | task | The entry as it reads on the list
    position: Word for where on the list | place_in_list | Top, bottom or another spot
    owner: Word or name saying whose list | whose | Who keeps the list, pronouns included
    order: Word for how the list is sorted | sort | Which entries should come first
  texts: |
    add [get the spare key cut|errand] to [my|owner] [while i am in town|list] list
    Put [return the ladder|errand] at the [top|position] of [Before We Go Away|list].
    sort [things i keep putting off|list] with the [oldest|order] first
    Is [pay the window cleaner|errand] on [Dimitri|owner]'s list or not?
    move [buy stamps|errand] to the [end|position] of [our|owner] [cose da fare sabato|list]
    Show [Jobs for a Dry Afternoon|list] starting with the [nearest|order].
    [her|owner] [on the way to work|list] list [alphabetical|order] view
    Delete the [second|position] entry from [Pendientes de la Semana|list].
- domain: butcher's counter orders
  fields:
    cut: Cut of meat being ordered | joint | Which part of the animal
    animal: Kind of meat it is | meat | Beef, lamb, pork or other
    preparation: How the butcher should prepare it | prepared | Boned, minced or otherwise treated
    amount: Number saying how much meat | quantity | The figure without its measure
    unit: Measure the meat is ordered in | measure | Kilos, pounds, slices or similar
    butcher: Name of the butcher's shop | shop | Where the meat is bought
    pickup: Day the order is collected | collection_day | When the customer will come in
  texts: |
    order a [boned|preparation] [shoulder|cut] of [lamb|animal] from [high on the hog|butcher] for [saturday|pickup]
    Ask [Macelleria Fratelli De Luca|butcher] for [two|amount] [kilos|unit] of [veal|animal] [shin|cut].
    [pork|animal] [belly|cut] [scored|preparation] [3|amount] [lb|unit] price
    I will fetch the [brisket|cut] from [Meat at the Corner|butcher] on [Christmas Eve|pickup].
    can [john bull and daughters|butcher] have the [venison|animal] [minced|preparation] by [tomorrow|pickup]
    Get [six|amount] [slices|unit] of [beef|animal] [topside|cut] while you are out.
    see if [boucherie de la tour carrée|butcher] has any [duck|animal] [legs|cut]
    Tell [The Block and Cleaver|butcher] we want the [loin|cut] [rolled|preparation].
- domain: car wash visits
  fields:
    programme: Name of the wash programme | wash | What the price board calls it
    vehicle: Kind of vehicle being washed | vehicle_type | Car, van or other sort
    car_wash: Name of the washing business | place | Where the vehicle gets cleaned
    focus: Part needing special attention | area | Which bit is particularly dirty
    owner: Word or name saying whose vehicle | belongs_to | Who drives it, pronouns included
  texts: |
    run [my|owner] [van|vehicle] through the [quick rinse and shine|programme]
    Does [Good as New Inside and Out|programme] at [Suds on the Bypass|car_wash] cover the [seats|focus]?
    [lavado a mano el delfín|car_wash] [camper|vehicle] [roof|focus] cleaning
    Take [Priyanka|owner]'s [car|vehicle] to [Many Hands Make Light Work|car_wash].
    ask for [the full works with wax|programme] and point out the [wheels|focus]
    Is [our|owner] [pickup|vehicle] too tall for [Waschstraße am Nordring|car_wash]?
    pay for [brillance totale plus|programme] at [clean getaway auto spa|car_wash]
    Somebody has written a rude word in the dust.
- domain: self storage unit visits
  fields:
    facility: Name of the storage company | depot | Which storage site is being visited
    unit: Number or code of the rented unit | locker | Which lock-up is meant
    item: Thing being stored or fetched | belonging | What goes in or comes out
    label: Words written on the box | box_label | How the carton is marked
    position: Word for where inside the unit | spot | Front, back or another place
  texts: |
    fetch the [tent|item] from unit [b12|unit] at [room to spare storage|facility]
    The [kettle|item] is in the box marked [Kitchen Things We Never Use|label], at the [back|position].
    [garde meubles de la gare|facility] unit [407|unit] opening hours
    Stack [Open Me First|label] near the [front|position] of unit [33|unit].
    is the [cot|item] at [under lock and key|facility] or in the loft
    Take the [skis|item] and the box labelled [Ropa de Invierno de Papá|label] to [Big Green Shed|facility].
    look for [letters and old school reports|label] on the [left|position] as you go in
    Will a [wardrobe|item] fit into [C7|unit] at [Out of Sight Self Store|facility]?
- domain: favours for housebound neighbours
  fields:
    neighbour: Person the favour is for | helped_person | Who cannot get out themselves
    helper: Person running the errand | volunteer | Who goes out on their behalf
    item: Thing to be fetched | shopping | What the neighbour needs brought
    shop: Shop the thing comes from | store | Where the helper should buy it
    residence: Name of the building the neighbour lives in | home | Where the thing is delivered
  texts: |
    bring [mrs de la fontaine|neighbour] a [newspaper|item] from [open all hours news|shop]
    Can [Tobias|helper] take [milk|item] up to [Rest and Be Thankful Court|residence]?
    [mr okafor|neighbour] [willow tree almshouses|residence] [birdseed|item] [gwen|helper] delivering
    Ask [Fatima Zahra|helper] to get [Signora Dal Pozzo|neighbour] some [bread|item].
    does [the little shop of everything|shop] sell the [light bulbs|item] that [bert|neighbour] wants
    Send [Callum|helper] to [Panadería La Espiga de Oro|shop] and then to [Harbour View Mansions|residence].
    thanks everyone for pitching in this week
    [Doctor Achterberg|neighbour] at [Résidence des Quatre Saisons|residence] has run out of [tea|item].
- domain: picking up click and collect orders
  fields:
    retailer: Shop the order was placed with | seller | Who sold the goods
    pickup_point: Place where the order is waiting | collection_point | Where the goods are handed over
    item: Kind of thing that was ordered | goods | What is being picked up
    code: Code needed to release the order | pin | Digits or letters shown at the desk
    which: Word saying which of several orders | selector | Such as latest, first or other
  texts: |
    collect the [toaster|item] from [corner of the world mini market|pickup_point] using code [4471|code]
    Has my [latest|which] order from [Socks and Other Stories|retailer] arrived yet?
    [all things bright lighting|retailer] [lampshade|item] [tabac de la poste|pickup_point] pickup
    The code for the [other|which] order is [KX92P|code], not the one I sent.
    i bought [wellies|item] from [out in all seasons|retailer] and they are at [north gate lockers|pickup_point]
    Show [880 213|code] at [Kiosk unter den Linden|pickup_point] to get the [headphones|item].
    leave the [first|which] order at [bits and bobs on broad street|pickup_point] for now
    How long will [Casa del Buen Dormir|retailer] hold the [pillows|item]?
- domain: market stall fruit run
  fields:
    produce: Fruit or vegetable to buy | item | What is wanted from the stall
    count: Number saying how many or how much | quantity | The figure, leaving out the measure
    unit: Measure it is sold by | sold_by | Bunch, punnet, kilo or similar
    stall: Name of the trader's stall | trader | Which seller to buy from
    ripeness: Word for how ripe it should be | condition | Whether ripe, green or firm
  texts: |
    get [two|count] [punnets|unit] of [raspberries|produce] from [fresh from the ground up|stall]
    Ask [Frutas y Verduras Doña Pilar|stall] for [ripe|ripeness] [avocados|produce].
    [green|ripeness] [plantains|produce] [1|count] [kilo|unit] [taste of back home|stall]
    We need [three|count] [bunches|unit] of [watercress|produce] for the soup.
    if [an apple a day|stall] has [firm|ripeness] [pears|produce], buy [six|count]
    Does [Chez Momo et Ses Fils|stall] sell [overripe|ripeness] [tomatoes|produce] by the [crate|unit]?
    pick up [one|count] [head|unit] of [celery|produce] at [know your onions|stall]
    Go early, before the crowds turn up.
- domain: returning borrowed things
  fields:
    thing: Object that has to go back | borrowed_item | What was on loan
    lender: Person or body it is returned to | owner | Who lent the object out
    drop_place: Spot where it should be left | leave_at | Where to put it if nobody answers
    thanks: Small gift sent along with it | present | What is given as a thank-you
    deadline: Day by which it must be back | due | When the lender needs it again
  texts: |
    take the [tea urn|thing] back to [saint john in the wilderness church|lender] by [sunday|deadline]
    Leave [Anne-Sophie de Villiers|lender]'s [ladder|thing] in the [porch|drop_place] with some [flowers|thanks].
    [friends of the village green|lender] [gazebo|thing] return [friday|deadline] [shed|drop_place]
    Give [Mohammed bin Saleh|lender] a [cake|thanks] when you return his [trailer|thing].
    the [travel cot|thing] goes in the [garage|drop_place], and [big sister jo|lender] needs it [tonight|deadline]
    Does the [Círculo de Amigos del Barrio|lender] want its [tables|thing] before [3 June|deadline]?
    put some [chocolates|thanks] inside the [casserole dish|thing] for [nadia|lender]
    Drop the [projector|thing] at [reception|drop_place] for [Learning Never Stops Limited|lender].
- domain: jeweller's repair counter
  fields:
    piece: Kind of jewellery brought in | jewellery | Ring, brooch or other ornament
    metal: Metal the piece is made of | material | Gold, silver or another metal
    job: What the jeweller should do | work | Verb for the service wanted
    jeweller: Name of the jeweller's shop | shop | Which business has the piece
    owner: Word or name saying whose it is | belongs_to | Who wears it, pronouns included
  texts: |
    ask [all that glitters on king street|jeweller] to [resize|job] [my|owner] [ring|piece]
    Can [Goldschmiede am Roten Turm|jeweller] [solder|job] a [platinum|metal] [chain|piece]?
    [clean|job] [silver|metal] [locket|piece] [something old something new|jeweller] price
    Pick up [Great-Aunt Dorothea|owner]'s [brooch|piece] from [Pearl and Plain|jeweller].
    get someone to [value|job] [her|owner] [white gold|metal] [earrings|piece]
    I left [his|owner] [cufflinks|piece] at [Joyería La Perla del Caribe|jeweller] last month.
    would [a ring of truth|jeweller] [straighten|job] a bent [copper|metal] [bangle|piece]
    Are they closed for lunch on weekdays?
- domain: town hall counter queue
  fields:
    desk: Name of the department to see | department | Which council office handles it
    paper: Kind of permit or form concerned | document | What is being collected or handed in
    building: Name of the council building | location | Where the counter is
    floor: Word or number for the storey | level | Which floor the counter is on
    slot: Word choosing among the available appointments | which_appointment | Such as next, earliest or last
  texts: |
    book the [next|slot] appointment with [streets and open spaces|desk] about a [skip permit|paper]
    Is [Licences and Public Protection|desk] on the [second|floor] floor of [Old Wool Hall|building]?
    [hôtel de ville annexe sud|building] [bus pass|paper] [ground|floor] floor queue
    Hand the [change of address form|paper] to the [Oficina de Atención al Vecino|desk].
    what is the [last|slot] slot today at [one stop shop on the square|building]
    Go up to floor [4|floor] and ask [Homes and Neighbourhoods|desk] for the [application|paper].
    can i collect my [parking badge|paper] from [neues rathaus am markt|building]
    Give me the [earliest|slot] time that [Births, Deaths and Marriages|desk] can offer.
- domain: party supply pickups
  fields:
    supply: Kind of party item | goods | What is being picked up
    theme: Name of the printed design range | range | Which themed line the items match
    count: Number of packs or pieces | quantity | How many are to be bought
    unit: What the items are bundled in | pack_type | Packs, rolls, boxes or similar
    shop: Name of the party shop | store | Where the supplies are bought
    guest_of_honour: Person the party is for | celebrant | Whose celebration it is
  texts: |
    pick up [four|count] [packs|unit] of [under the deep blue sea|theme] [napkins|supply]
    Does [Life and Soul Party Goods|shop] have a [piñata|supply] for [Maximiliano|guest_of_honour]?
    [dinosaurs in party hats|theme] [plates|supply] [bells and whistles|shop] in stock
    Buy [2|count] [rolls|unit] of [bunting|supply] at [La Casa de las Fiestas|shop].
    [little rosa|guest_of_honour] has decided she wants [to the moon and back|theme] instead
    Fetch [thirty|count] [balloons|supply] for [Grandpa Joe|guest_of_honour]'s surprise party.
    how are we going to hide all this
    Return [one|count] [box|unit] of [Fête au Pays des Fées|theme] [cups|supply] to [Any Excuse|shop].
