- domain: second-hand marketplace deals
  fields:
    seller: Person parting with the item | vendor | Who is selling
    buyer: Person acquiring the item | purchaser | Who is paying for it
    goods: What is being sold | article | Kind of thing listed
    cond: Adjective for its state of wear | condition | How used it is
    asking: Price the seller listed | list_price | What the advert asks
    offer: Price the buyer proposes | bid | What is offered instead
    meet: Place of the handover | meeting_point | Where they will meet
  texts: |
    [Dmitri|buyer] offered [Aoife|seller] [40|offer] for the [pram|goods], she wanted [65|asking]
    [unused|cond] [rowing machine|goods] [£120|asking] collect from [Leith|meet]
    would u take [$15|offer] if i come to the [station car park|meet]
    Mark the [desk|goods] as sold to [Chidi|buyer].
    bought a [scuffed|cond] [suitcase|goods] off [marisol|seller] on my birthday
    Is this still available?
    It's up at [300 euros|asking] but [Jun|buyer] won't go past [220|offer] since it's [dented|cond].
    [Baptiste|seller] is handing the [aquarium|goods] to [Leila|buyer] outside [Central Library|meet]
- domain: clothing exchanges
  fields:
    garment: Kind of clothing | apparel | What is being sent back
    size_had: Size that was received | returned_size | Size going back
    size_want: Size wanted instead | replacement_size | Size to send out
    colour_had: Colour that was received | returned_colour | Shade going back
    colour_want: Colour wanted instead | replacement_colour | Shade to send out
    why: Adjective for what is wrong | complaint | One word for the problem
    orderNo: Order reference | order_id | Number of the purchase
  texts: |
    swap the [medium|size_had] [olive|colour_had] [parka|garment] for a [large|size_want] [black|colour_want]
    Order [55-20871|orderNo], the [jeans|garment] are too [tight|why].
    need a [12|size_want] not the [10|size_had] i got
    Could I have [burgundy|colour_want] instead? The [beige|colour_had] is [see-through|why].
    [XS|size_had] [kurta|garment] [itchy|why] ref [WX9034|orderNo]
    you sent [pink|colour_had] [leggings|garment], i asked for [grey|colour_want], my daughter is 9 and furious
    An [XL|size_want] would be better for the [blazer|garment] on [771204|orderNo].
    [Hoodie|garment] is way too [baggy|why] in [L|size_had], send [S|size_want] in [navy|colour_want]
- domain: shared grocery lists
  fields:
    list: Title of the shopping list | list_name | What the user named the list
    product: Grocery to add or remove | entry | Thing to be bought
    n: Number wanted, without the unit | amount | How many or how much
    pack: Unit or packaging | measure | What the amount is counted in
    attr: Quality the product must have | variety | Adjective describing the grocery
    shop: Store to buy it from | retailer | Where to get it
  texts: |
    add [2|n] [kg|pack] [ripe|attr] [tomatoes|product] to [feeding the five thousand|list]
    take [tahini|product] off [my big monthly shop|list]
    [Lidl|shop] [six|n] [cans|pack] [chickpeas|product]
    What's on [things we always forget|list]?
    get [unsalted|attr] [butter|product] and [eggs|product] at the [corner shop|shop], im making a cake
    [bits and bobs for eid|list] needs [3|n] [boxes|pack] of [dates|product] form [Noor Foods|shop]
    Make that [four|n] [bottles|pack], and [sparkling|attr] this time.
    new list [camping with the in laws|list] first item [marshmallows|product]
- domain: parcel redirection
  fields:
    tracking: Code identifying the parcel | consignment | Tracking number
    carrier: Delivery company | courier | Firm that has the parcel
    orig_addr: Where it was going to be delivered | old_address | The first delivery place
    new_addr: Where it should go instead | redirect_to | The changed delivery place
    day: When it should arrive | delivery_date | Wanted time of delivery
    signer: Person who will receive it | accepted_by | Who takes it in
  texts: |
    send [JD0148822|tracking] to [9 Mill Lane|new_addr] instead of [41 Park Row|orig_addr]
    Can [DHL|carrier] come [Friday|day]? [Mrs Tanaka|signer] will sign.
    wont be at the [office|orig_addr], bring it to the [gym|new_addr] [after 5|day]
    [evri|carrier] [H00A7731|tracking] [tomorrow|day]
    The [concierge|signer] at [Torre Azul|new_addr] can take it if you switch it there.
    the box looked like someone sat on it
    I ordered on Monday, still addressed to [Hauptstraße 3|orig_addr], tell [Swift and Sure|carrier] I've moved.
    let [kwame|signer] accept [RR553190PL|tracking] [early next week|day]
- domain: online auction bidding
  fields:
    lot_title: Full title of the listing | listing | Heading of the thing auctioned
    lot: Lot number | lot_no | Catalogue number in the sale
    ceiling: Highest amount to bid | max_bid | Limit not to go beyond
    step: Amount to raise by each time | increment | Size of each raise
    house: Auction firm | auctioneer | Who runs the sale
    closes: When bidding ends | end_time | Time the hammer falls
  texts: |
    bid up to [£90|ceiling] on [pair of brass ship lanterns|lot_title] in [£5|step] steps
    Does lot [212|lot] at [Pemberton and Gray|house] really end [tonight|closes]?
    watch [Box of Old Keys and Padlocks|lot_title] ending [sunday 8pm|closes]
    lot [47A|lot] max [600|ceiling] go up by [25|step]
    somebody's at 140 already, stop me at [175|ceiling]
    anything at [van der Meer Auctions|house] closing [within the hour|closes]
    [Okoye's|house] lot [9|lot] [map of the baltic in a gilt frame|lot_title]
    Raise by [ten dollars|step] whenever I'm outbid on [the last of my vintage tins|lot_title].
- domain: gift registry
  fields:
    registry: Title of the gift list | wishlist_name | What the list is called
    occasion: Kind of celebration | event_type | What the gifts are for
    honoree: Person receiving the gift | giftee | Who is being celebrated
    giver: Person buying the gift | bought_by | Who the present is from
    present: The gift itself | gift_item | Thing chosen or wanted
    spend: Most to be spent | budget | Upper limit on price
  texts: |
    [Uncle Bao|giver] is getting [Linh|honoree] the [stand mixer|present]
    show [two hearts and a mortgage|registry] under [$50|spend]
    What's left for [Amara|honoree]'s [baby shower|occasion]?
    put [bath towels|present] on [our first proper home|registry]
    [graduation|occasion] [watch|present] for [mateo|honoree] from [abuela|giver] max [200|spend]
    Start a [housewarming|occasion] list called [Please No More Candles|registry].
    do they wrap things or do i have to
    [Ingrid|giver] and [Sam|giver] can manage [80 euros|spend] at most for the [wedding|occasion] in June
- domain: voucher codes
  fields:
    x: Code typed in at checkout | promo_code | The voucher's letters and digits
    saving: Size of the discount | reduction | How much comes off
    min_basket: Least that must be spent | threshold | Order value needed to qualify
    dept: Category of goods it covers | applies_to | What the offer is valid on
    store: Shop making the offer | merchant | Retailer that accepts it
    ends: When the offer runs out | valid_until | Last day to use it
  texts: |
    [SPRING20|x] gives [20%|saving] off [shoes|dept] till [Sunday|ends]
    any [toys|dept] codes for [the wooden horse|store]
    Spend [£60|min_basket] at [Marlowe's|store] and get [£10|saving] off.
    why isnt [hello5|x] working, my basket is 32 and it says min [30|min_basket]
    [Kiko Home|store] [half|saving] price [bedding|dept] ends [midnight|ends]
    Is [FREESHIP|x] still good through the [end of July|ends]?
    orders over [500 kr|min_basket] only, [garden furniture|dept], use [UTE24|x]
    nadia sent me [15 percent|saving] off for [bits of string|store]
- domain: flower delivery
  fields:
    bouquet: Shop's name for the arrangement | product_name | Title of the bunch in the catalogue
    bloom: Kind of flower | flower_type | Which flowers are wanted
    tone: Colour of the flowers | colour | Shade of the petals
    stems: Number of flowers | stem_count | How many in the bunch
    to: Person receiving them | addressee | Who the flowers are for
    from: Person sending them | sender | Who they are signed by
    card: Words to write on the card | note | Message that goes with them
    deliver_on: When they should arrive | date | Day of delivery
  texts: |
    [12|stems] [yellow|tone] [tulips|bloom] to [Halima|to] [tomorrow|deliver_on]
    Send [A Walk in the Meadow|bouquet] from [Jonas|from], card saying [sorry about the car|card].
    do you have [peonies|bloom] in [coral|tone]
    for [auntie Rose|to] write [get well soon|card] sign it [Kiran|from]
    is [love you to the moon|bouquet] availble for [feb 14|deliver_on]
    [Two dozen|stems] [roses|bloom], [white|tone], like the ones at Olga's wedding.
    [Mum|to] should get [sunshine in a jar|bouquet] on [Saturday morning|deliver_on] from [Tariq|from]
    just put [you did it|card] on the [sunflowers|bloom]
- domain: finding a shop branch
  fields:
    chain: Name of the retailer | business | Which shop is meant
    shop_kind: Type of shop | category | What sort of store is sought
    district: Neighbourhood or part of town | quarter | Area within a city
    city: City or town | locality | Settlement to search in
    country: Country | nation | Which country to search in
    proximity: Word or phrase for how near | distance | How close it should be
    open_at: When it needs to be open | hours | Time of the planned visit
  texts: |
    [nearest|proximity] [pharmacy|shop_kind] open [now|open_at]
    Is there a [Muji|chain] in [Kreuzberg|district], [Berlin|city]?
    [hardware store|shop_kind] [yaba|district] [lagos|city] [nigeria|country]
    does [decathlon|chain] have any branches in [Chile|country]
    I need a [cobbler|shop_kind] [within walking distance|proximity] on [Sunday|open_at].
    i used to work in one of those
    [Pens and Needles|chain] [stationer|shop_kind] [Cork|city] [late tonight|open_at]
    Just flew in from Oslo, any [supermarket|shop_kind] [close by|proximity] in [Gràcia|district]?
- domain: laptop search filters
  fields:
    maker: Brand wanted | brand | Manufacturer to include
    not_maker: Brand to leave out | excluded_brand | Manufacturer the shopper refuses
    use: What it will be used for | purpose | Main activity on the machine
    ram: Amount of memory | memory | How much RAM
    lo: Lowest price | price_min | Bottom of the price range
    hi: Highest price | price_max | Top of the price range
    sort: Word for ordering the results | order_by | Which ones to show first
  texts: |
    [cheapest|sort] [16gb|ram] [lenovo|maker] for [coding|use]
    Anything but [HP|not_maker], between [500|lo] and [800|hi].
    [gaming|use] laptop under [$1200|hi] [newest|sort] first
    my last one had 4GB, want [32GB|ram] now, [Asus|maker] or [Dell|maker]
    No [Apple|not_maker] please; it's only for [email|use].
    [lightest|sort] [acer|maker] from [£350|lo] up
    I'd spend at most [900 euros|hi] and at least [600|lo] for [video editing|use].
    [8 gig|ram] not [samsung|not_maker] [best selling|sort]
- domain: subscription box plans
  fields:
    service: Name of the subscription | box_name | What the subscription is called
    theme: Kind of goods it delivers | contents | What comes in the box
    tier_now: Plan held at present | current_plan | Level being left
    tier_next: Plan being switched to | new_plan | Level that is wanted
    cadence: How often boxes come | frequency | Delivery interval
    effective: When the change takes effect | starting | Time the new arrangement begins
  texts: |
    move me from [basic|tier_now] to [the full works|tier_next] in [January|effective]
    Make my [Leaf of the Month|service] [tea|theme] box [quarterly|cadence].
    is there a [fortnightly|cadence] [cheese|theme] one
    [socks and the city|service] downgrade to [mini|tier_next] [right away|effective]
    I'm on [Family Plus|tier_now] but the kids have left home.
    from [next payday|effective] send [odd little veg|service] [every week|cadence]
    Would [Gold|tier_next] get me more [dog treats|theme] than my [Silver|tier_now]?
    who do i talk to about a double charge
- domain: custom cake orders
  fields:
    flavour: Taste of the sponge | sponge | What the cake itself tastes of
    icing: What covers the cake | frosting | Outer coating
    shape: Form of the cake | form | Outline it is baked in
    serves: Number of people it feeds | portions | How many slices are needed
    piped: Words written on the cake | inscription | Text to pipe on top
    free_from: Ingredient that must be left out | allergen | What it may not contain
    pickup: When it will be collected | collection | Time it has to be ready
  texts: |
    [round|shape] [lemon|flavour] cake for [20|serves], no [nuts|free_from]
    Please pipe [over the hill and loving it|piped] on the [ganache|icing].
    she's turning 7 so a [unicorn|shape] one, [vanilla|flavour], ready [sat 10am|pickup]
    can u do [pandan|flavour] without [egg|free_from] or [dairy|free_from]
    [Carrot|flavour] [cream cheese|icing] [square|shape] [twelve|serves] people
    I'll collect on [3 May|pickup]; it should read [Welcome Home Babajide|piped].
    [gluten|free_from] free with [buttercream|icing] by [this evening|pickup], any chance
    [heart|shape] shaped, [fondant|icing], feeds [8|serves], write [ten more years|piped]
- domain: wholesale restocking
  fields:
    SKU: Stock code | item_code | Identifier of the product line
    desc: What the product is | goods | Kind of merchandise ordered
    QTY: Number being ordered | order_count | How many to buy
    UOM: Bulk unit it ships in | pack_unit | Cases, pallets or the like
    vendor: Firm supplying it | supplier | Who the order goes to
    on_hand: Number still in stock | remaining | How many are left
    terms: How or when payment is made | payment_terms | Agreed way of settling the invoice
  texts: |
    order [15|QTY] [cases|UOM] [CN-4410|SKU] from [Patel Brothers|vendor]
    Only [3|on_hand] [umbrellas|desc] left, get [forty|QTY] more.
    will [east of eden trading|vendor] do [net 30|terms] on [candles|desc]
    [2|QTY] [pallets|UOM] [bottled water|desc] [cash on delivery|terms]
    We sold 60 of [88213-B|SKU] and are down to [nine|on_hand].
    the stockroom light has gone again
    [Zhou Imports|vendor] wants it [prepaid|terms] if we take [100|QTY] [cartons|UOM]
    [paper bags|desc] [PB02|SKU] stock [0|on_hand] reorder a few days early next time
- domain: handmade jewellery commissions
  fields:
    maker_shop: Name of the maker's shop | studio | Seller taking the commission
    piece: Kind of jewellery | jewel_type | What is to be made
    metal: Metal it is made of | alloy | Material of the band or chain
    gem: Stone set in it | stone | Which gemstone
    engraving: Words to engrave | etched_text | What is inscribed on it
    wearer: Relation of the person it is for | intended_for | Who will wear it
    vibe: Adjective for the look | style | How the design should feel
  texts: |
    [dainty|vibe] [rose gold|metal] [opal|gem] [ring|piece] for my [fiancée|wearer]
    Ask [the magpie and the moon|maker_shop] if they engrave [cufflinks|piece].
    inside it should say [to the end of the map|engraving]
    my [brother|wearer] likes [chunky|vibe] stuff, maybe a [titanium|metal] [bracelet|piece]
    Does [Adaeze Makes|maker_shop] work with [garnet|gem] or [jade|gem]?
    [silver|metal] [locket|piece] engraved [always my girl|engraving] for [granddaughter|wearer]
    I lost the receipt, but it was an [amber|gem] [brooch|piece] by [salt of the earth studio|maker_shop].
    Keep it [simple|vibe], just [R and J 2019|engraving] on [platinum|metal]
- domain: price drop alerts
  fields:
    watched: Full name of the product | product_title | Exact model being tracked
    kind: General type of product | product_class | Common noun for what it is
    below: Price that should trigger the alert | target_price | Amount it has to fall to
    today_price: What it costs at present | current_price | Price it is selling at
    site: Retailer to watch | seller | Shop whose price is tracked
    channel: How to send the alert | notify_by | Means of getting in touch
  texts: |
    [text|channel] me when the [Aero Glide 3|watched] [scooter|kind] drops under [250|below]
    It's [£89|today_price] at [Argos|site]; tell me if it hits [£70|below].
    track [tents|kind] on [out and about direct|site]
    [breeze master pro max|watched] [fan|kind] [$40|below] [email|channel]
    Still [499|today_price]?! I've been watching the [Lumo One Plus|watched] since March.
    stop the [push notification|channel] for that [blender|kind]
    alert at [1500 rupees|below], its [2100|today_price] on [flipkart|site] rn
    Use [WhatsApp|channel] for anything on the [Queen of Clean 900|watched].
- domain: farmers market preorders
  fields:
    stall: Name of the stall or farm | grower | Who is selling the produce
    produce: Kind of food | crop | What is being reserved
    cultivar: Named variety of the crop | variety | Particular breed or strain
    weight: Amount wanted, with its unit | how_much | Quantity to set aside
    prep: How it should be prepared | preparation | What the seller does to it first
    market: Name of the market | venue | Where it will be picked up
    under_name: Customer name on the order | reserved_for | Who it is held for
  texts: |
    [2 lbs|weight] [pink fir apple|cultivar] [potatoes|produce] [scrubbed|prep]
    Ask [Three Crows Farm|stall] to hold [a kilo|weight] of [cherries|produce] for [Yasmin|under_name].
    is [the goat and the gate|stall] at [riverside market|market] this week
    [trout|produce] [filleted|prep] pls, name is [Bergström|under_name]
    I'll fetch the [Honeycrisp|cultivar] [apples|produce] from [Union Square|market] on my bike.
    do most of them take cards now
    [nguyen|under_name] [500g|weight] [black krim|cultivar] from [hilltop growers|stall]
    Can I get a [pumpkin|produce] [quartered|prep] at [Mercado de Abastos|market]?
- domain: loyalty points
  fields:
    scheme: Name of the rewards programme | programme | Which loyalty club
    pts: Number of points to use or move | points_used | How many points are spent
    balance: Points held in total | points_held | How many are in the account
    perk: Reward to be claimed | redeem_for | What the points buy
    status: Membership level | tier | Rank within the scheme
    member_no: Card or membership number | card_id | Digits identifying the member
    beneficiary: Person the points are given to | transfer_to | Who receives the points
  texts: |
    use [800|pts] of my [2,350|balance] points on a [tote bag|perk]
    Give [Esther|beneficiary] [500|pts] from [More for You|scheme].
    card [6340 1182 77|member_no] should be [gold|status] by now
    can [platinum|status] [friends of the pantry|scheme] members get [free parking|perk]
    ive got [12000|balance] sitting there doing nothing since 2021
    [M-90417|member_no] [1000|pts] points to [rahul|beneficiary]
    Is a [gift card|perk] the best thing on [Basket Club|scheme] with only [640|balance] saved?
    I'm [Bronze|status], am I allowed to pass [300|pts] to my [wife|beneficiary]?
- domain: pay in instalments
  fields:
    purchase: Thing being financed | item_bought | What the payments are for
    full_price: Total cost | ticket_price | Price of the whole thing
    down: Amount paid up front | deposit | First lump sum
    each: Amount of every payment | instalment | What is paid each time
    term: How long the plan runs | length | Period over which it is repaid
    lender: Company providing the credit | finance_firm | Who the money is owed to
  texts: |
    [£900|full_price] [sofa|purchase] [£100|down] down over [12 months|term]
    Can I keep it to [45|each] a month with [Klarna|lender]?
    how much do i still owe [pay as you please|lender] on the [e-bike|purchase]
    [two years|term] at [$62|each] seems a lot for a [$1,100|full_price] [television|purchase]
    I can put [300|down] towards the [piano|purchase] today.
    will this hurt my credit score
    [Tabby|lender] [6 weeks|term] [150 dirhams|each] a time
    Deposit was [fifty|down], the [bed|purchase] is [640|full_price] in all, and I earn 1800.
- domain: spectacles shop orders
  fields:
    frame_model: Name of the frame design | model | What the maker calls the frames
    outline: Shape of the frames | frame_shape | Round, square or another form
    lens: Type of lens | lens_kind | What sort of lenses go in
    OD: Prescription for the right eye | right_power | Strength of the right lens
    OS: Prescription for the left eye | left_power | Strength of the left lens
    coat: Treatment applied to the lenses | coating | Extra layer on the glass
  texts: |
    right [-2.25|OD] left [-1.75|OS] [single vision|lens] [anti-glare|coat]
    Does [The Young Professor|frame_model] take [varifocals|lens]?
    [oval|outline] frames w [blue light filter|coat] under 100
    my left is [+1.50|OS] and the other is [+2.00|OD]
    I'd like [miss marple|frame_model] again but [hexagonal|outline] if they do it.
    [bifocal|lens] [scratch resistant|coat] [cat eye|outline]
    put [-4|OD] in the right side of my [harbour lights|frame_model] pair
    Dr Anand changed the left to [-0.75|OS], so I need new [reading|lens] lenses.
- domain: car parts counter
  fields:
    part: Component wanted | spare | Which part is being bought
    marque: Maker of the car | car_make | Vehicle manufacturer
    model: Model of the car | car_model | Name of the vehicle line
    yr: Year the car was built | model_year | How old the vehicle is
    side: Position on the car | placement | Front, rear, left or right
    grade: Whether new, used or otherwise sourced | sourcing | Adjective for the part's origin
    oem_no: Manufacturer's part code | part_number | Reference printed on the part
  texts: |
    [2014|yr] [Skoda|marque] [Octavia|model] [rear left|side] [shock absorber|part]
    Have you got a [reconditioned|grade] [alternator|part] for a [Hilux|model]?
    price on [04465-0D150|oem_no], [genuine|grade] only
    someone clipped my [passenger side|side] [mirror|part] outside Tesco, its a [honda|marque] [jazz|model]
    Will [1K0615301|oem_no] fit an [09|yr] [golf|model]?
    what time do you shut on saturdays
    [used|grade] [front|side] [bumper|part] [tata|marque] [nexon|model] [2020|yr]
    I bought the [Renault|marque] in 2018 and it already needs a [clutch|part].
- domain: online shop complaints
  fields:
    trader: Shop being complained about | storefront | Name of the seller
    ordered: What the customer asked for | expected_item | Thing that should have come
    got: Wrong thing that came instead | received_item | What was actually in the parcel
    remedy: What the customer wants done | resolution | Fix being demanded
    paid_with: How the order was paid | payment_method | Card, wallet or other means
    bought_on: When the order was placed | order_date | Time of the purchase
  texts: |
    ordered a [kettle|ordered] got a [dog bed|got] i want a [refund|remedy]
    [All Things Bright|trader] sent [coasters|got] in place of my [table lamp|ordered].
    paid by [paypal|paid_with] [three weeks ago|bought_on] and still no [headphones|ordered]
    I'll accept [store credit|remedy] from [deals of the day uk|trader].
    why is there a [wig|got] in this box
    On [9 November|bought_on] I used my [debit card|paid_with] at [Casa Moreno|trader]; please arrange a [replacement|remedy].
    [gadget barn|trader] [black friday|bought_on] [gift voucher|paid_with] [drone|ordered] never came
    Take these [flip-flops|got] away and send the [wellies|ordered], I want an [exchange|remedy] by Friday.
- domain: printed t-shirt orders
  fields:
    slogan: Words to be printed | print_text | What the garment should say
    blank: Kind of garment | base_item | What is printed on
    base_col: Colour of the garment | fabric_colour | Shade of the cloth
    ink_col: Colour of the print | lettering_colour | Shade of the text
    where: Place on the garment | print_position | Which part carries the print
    run: Number to make | copies | How many are ordered
    technique: How the design is applied | process | Printing or stitching method
  texts: |
    [30|run] [black|base_col] [tees|blank] [gold|ink_col] text [last night of freedom|slogan]
    Put [I Survived the Audit|slogan] across the [back|where], [screen printed|technique].
    [white|ink_col] on [maroon|base_col] [hoodies|blank], how much for [fifteen|run]
    can the [left sleeve|where] be [embroidered|technique]
    just [one|run] [apron|blank] saying [king of the grill|slogan] for Paolo
    Does it fade in the wash?
    [Heat transfer|technique] in [red|ink_col] on the [chest|where] of [8|run] [polos|blank].
    [ask me about my bees|slogan] [front|where] [yellow|base_col] [cap|blank]
- domain: pet supplies reorder
  fields:
    pet: Name of the animal | pet_name | What the pet is called
    animal: Kind of animal | species | What sort of pet it is
    life_stage: Adjective for the animal's age | age_group | Young, adult or old
    line: Brand or product line | brand_name | Name printed on the pack
    supply: Kind of product | product_type | What is being bought
    taste: Flavour of the food | flavour | What it tastes of
    bag: Pack size | pack_size | Weight or volume of one pack
  texts: |
    [senior|life_stage] [cat|animal] [kibble|supply] [salmon|taste] [4kg|bag]
    Reorder [Biscuit|pet]'s [Call of the Wolf|line] in [duck|taste].
    [captain fluffy pants|pet] is out of [hay|supply] agian
    Is [Happy Hoppers|line] okay for a [baby|life_stage] [rabbit|animal]?
    the [10 litre|bag] [litter|supply], not the one Marek bought
    my [dog|animal] [Pepper|pet] only eats [chicken|taste] [chews|supply]
    [fins and friends|line] [goldfish|animal] [flakes|supply] [200 g|bag]
    Now that [Mochi|pet] is [adult|life_stage], get the [12 lb|bag] size.
- domain: sneaker release raffles
  fields:
    silhouette: Name of the shoe model | shoe | Which trainer is being released
    colorway: Nickname of the colour scheme | edition | What this version is called
    sz: Shoe size, number only | size | How big the pair is
    sz_system: Country scale of the size | sizing | UK, US or EU sizing
    boutique: Shop running the draw | stockist | Retailer holding the raffle
    drop: When the shoe is released | launch | Time it goes on sale
    fulfil: How the winner gets the pair | delivery_mode | Collection or shipping
  texts: |
    enter me for [Court Low 85|silhouette] [bred in the bone|colorway] [UK|sz_system] [9|sz]
    Is [Sole of the City|boutique] doing [in-store pickup|fulfil] for [Saturday|drop]'s release?
    [eu|sz_system] [42.5|sz] [trail ghost|silhouette] [shipped|fulfil]
    lost 6 draws in a row, im cursed
    The [Peaches and Cream|colorway] pair lands [mid October|drop] at [Kickstand|boutique].
    does [laced tokyo|boutique] have the [runner 2000|silhouette] in a [7|sz]
    [midnight in seoul|colorway] drops [tmrw 9am|drop], put me down for [11|sz] [US|sz_system]
    I'd prefer [courier|fulfil] if I win the [Sky Hi|silhouette] in [wet cement|colorway].
