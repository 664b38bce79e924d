- domain: fountain pen cabinet
  fields:
    ink: Name of the ink as the maker sells it | ink_name | What the bottle of ink is called
    pen: Make or model of the pen | pen_model | Which fountain pen is being used
    nib: Width or grind of the nib | nib_size | How broad a line the point writes
    owner: Word or name saying whose pen it is | belongs_to | Who owns the pen, pronouns included
    action: What is to be done with the pen | task | Verb for the job on the pen
  texts: |
    [fill|action] [my|owner] [pelikan souverän|pen] with [rain on a slate roof|ink] before the weekend
    Please [flush|action] [Oksana|owner]'s [broad|nib] [Lamy Safari|pen], since it has dried out.
    does [poussière de lune|ink] feather with an [extra fine|nib] nib
    Which of [our|owner] pens still has [Last Light over the Estuary|ink] in it?
    [sailor professional gear slim|pen] [medium|nib] [the colour of old maps|ink] writing sample
    I want to [sell|action] the [Graf von Faber-Castell Classic|pen] with the [stub|nib] nib.
    remind me to [clean|action] [her|owner] [kaweco sport|pen] because [tea left too long|ink] stains
    Is the cabinet kept locked overnight?
- domain: enamel pin boards
  fields:
    design: Name given to the pin's design | pin_name | What the artist calls the pin
    board: Name of the display board | display | Which named board the pins go on
    studio: Studio that made the pin | maker | Who designed and produced the pin
    row: Word saying which row of the board | position | How high up the row is
    finish: Metal plating on the pin | plating | Which metal the pin is coated in
  texts: |
    put [cat who pays no rent|design] on the [top|row] row of [small angry animals|board]
    Move the [rose gold|finish] [Moth at the Window|design] to [Things That Come Out at Night|board].
    [two left hands studio|studio] [black nickel|finish] [not today thank you|design] pin
    Is there room in the [bottom|row] row for [La Reina de los Caracoles|design]?
    take everything by [paper boat and daughter|studio] off [places we have been|board]
    Show the [silver|finish] pins in the [second|row] row of [Gifts from Work|board].
    i just got [one more cup of tea|design] from [atelier du petit renard|studio]
    Record [Slow and Proud of It|design] as a [copper|finish] pin by [Nine Owls Press|studio].
- domain: perfume wardrobe
  fields:
    fragrance: Name of the perfume itself | scent_name | What the perfume is called on its label
    house: Firm that makes the perfume | brand | Which perfumer it comes from
    container: Kind of container it is in | format | Bottle, vial or other vessel
    amount: Number giving how much perfume there is | volume | The quantity, without its unit
    unit: Unit the perfume is measured in | measure | Word or abbreviation after the quantity
    order: Word saying how to sort the list | sort | Which perfumes should be listed first
  texts: |
    add a [50|amount] [ml|unit] [bottle|container] of [smoke from a distant garden|fragrance] to the wardrobe
    List everything by [Maison des Quatre Vents|house] with the [oldest|order] first.
    [salt and cedar company|house] [after the guests have gone|fragrance] [sample vial|container]
    I have about [two|amount] [ounces|unit] of [Un Soir au Bord du Lac|fragrance] left.
    show each [rollerball|container] from [officina della luna|house], [cheapest|order] first
    Decant [5|amount] [millilitres|unit] of [Clean Shirt on Sunday|fragrance] into an [atomiser|container].
    why does nothing last on my skin
    did i ever finish the [tester|container] of [agua de la sierra|fragrance] by [casa belmonte|house]
- domain: fridge magnet souvenirs
  fields:
    place: Place that the magnet commemorates | souvenir_of | Town or attraction shown on the magnet
    shape: Object the magnet is shaped like | form | What thing the magnet resembles
    material: What the magnet is made of | made_of | Substance such as wood or resin
    source: Person who brought the magnet back | given_by | Who gave it as a present
    year: Year the magnet was acquired | acquired | When it joined the collection
  texts: |
    log a [ceramic|material] [lemon|shape] from [santa margherita ligure|place], brought by [aunt philippa|source]
    Where is the [wooden|material] [clog|shape] we bought in [2016|year]?
    [museum of the working river|place] [tugboat|shape] magnet [2009|year]
    Note that [Bartholomew Nkemelu|source] gave us the one from [San Cristóbal de las Casas|place].
    the [resin|material] [lighthouse|shape] from [isle of the seven sisters|place] needs gluing
    Show the magnets that [Grandad|source] brought home in [1998|year].
    have we already got a [tin|material] one from [rothenburg ob der tauber|place]
    Add a [cable car|shape] from [Top of the World Lookout|place], dated [2023|year].
- domain: dolls house miniatures
  fields:
    house: Name of the dolls house | house_name | What the miniature building is called
    piece: Kind of miniature being placed or sought | item | Which tiny object is meant
    room: Room within the dolls house | location | Which miniature room is concerned
    scale: Scale the miniature is built to | ratio | How far it is reduced from life size
    style: Period style of the piece | era | Which historical fashion it follows
  texts: |
    put the [georgian|style] [writing desk|piece] in the [study|room] of [the house at the end of the lane|house]
    Would a [1:24|scale] [bathtub|piece] look too small in [Villa delle Rose Bianche|house]?
    [art deco|style] [lamp|piece] [1:12|scale] for the [drawing room|room]
    Take the [cradle|piece] out of the [nursery|room] in [Little Hope Cottage|house].
    what is still missing from the [scullery|room] of [number nine pudding street|house]
    I need a [Tudor|style] [bed|piece] in [1:48|scale] scale for [Crooked Chimney Hall|house].
    the glue has gone stringy again, any advice
    Move both [chairs|piece] up to the [attic|room] of [Haus zum Goldenen Hirsch|house].
- domain: vintage postcard boxes
  fields:
    caption: Caption printed on the front of the card | title | Wording that names the pictured view
    publisher: Firm that published the postcard | printed_by | Which company issued the card
    postmark: Town where the card was posted | posted_from | Place named in the cancellation
    box: Name of the box it is filed in | filed_under | Which labelled box holds the card
    which: Word picking out one card among several | selector | Such as this, that, next or last
  texts: |
    file [this|which] card under [piers that no longer stand|box] please
    Catalogue [The High Street Looking East|caption], published by [Harbottle and Sons|publisher] and posted in [Ludlow|postmark].
    [vue générale prise du port|caption] [éditions de la côte|publisher] [sète|postmark] postmark
    Was the [previous|which] card posted from [Newcastle under Lyme|postmark] as well?
    move [a rough sea at high tide|caption] into [duplicates to give away|box]
    Put everything printed by [Verlag der Brüder Kranz|publisher] in [Mountains and Lakes Abroad|box].
    change the caption of the [last|which] one to [children waiting for the ferry|caption]
    Does [Hotels We Never Stayed In|box] hold anything mailed from [Aix-en-Provence|postmark]?
- domain: loose leaf tea stash
  fields:
    blend: Name the tea is sold under | tea_name | What the packet calls this tea
    type: Broad kind of tea | category | Green, black, oolong or similar class
    merchant: Shop that sold the tea | seller | Where the tea was bought
    quantity: Number saying how much tea | amount | The figure alone, with no unit
    unit: What the tea is counted or weighed in | measure | Grams, tins or another measure
    owner: Word or name saying whose stash | whose | Who keeps the tea, pronouns included
  texts: |
    add [100|quantity] [grams|unit] of [monk by the cold stream|blend] to [my|owner] stash
    Does [Ifeoma|owner] still have any [oolong|type] from [The Leaf and the Ladle|merchant]?
    [dong fang mei ren|blend] [house of nine kettles|merchant] [2|quantity] [tins|unit]
    Take [three|quantity] [spoonfuls|unit] of [Breakfast for a Long Day|blend] off [our|owner] total.
    label [first snow on the pass|blend] as a [white|type] tea
    Which [green|type] teas did [Comptoir des Deux Rives|merchant] send last time?
    [his|owner] stash is down to [one|quantity] [pouch|unit] of [walk in the orchard|blend]
    Everything in that cupboard smells of smoke now.
- domain: wristwatch collection
  fields:
    watch: Make and model of the watch | timepiece | Which named watch is meant
    part: Part of the watch concerned | component | Which bit needs attention
    job: What should be done to it | service | Verb for the work wanted
    workshop: Business doing the work | repairer | Which watchmaker's shop gets the watch
    slot: Word saying which slot of the case | position | Where in the watch box it sits
  texts: |
    ask [hands of time repairs|workshop] to [replace|job] the [crystal|part] on the [seiko alpinist|watch]
    Keep the [Jaeger-LeCoultre Reverso Classic|watch] in the [first|slot] slot from now on.
    [polish|job] [bezel|part] [tudor black bay fifty eight|watch] cost
    Has [Uhrmacherei am Alten Markt|workshop] returned the [Junghans Max Bill|watch] yet?
    the watch in the [middle|slot] slot has a loose [crown|part]
    Get [Second to None Watch Works|workshop] to [shorten|job] the [bracelet|part].
    swap whatever is in the [leftmost|slot] slot for the [hamilton khaki field mechanical|watch]
    Can I [oil|job] the [movement|part] of a [Vostok Amphibia|watch] at home?
- domain: seashell drawers
  fields:
    species: Common or Latin name of the shell | shell_name | Which mollusc the shell came from
    beach: Shore where the shell was picked up | found_at | Named place it was collected
    length: Number giving the size of the shell | size | How long it is, without the unit
    unit: Unit of the size measurement | measure | What the length is expressed in
    drawer: Word saying which drawer | storage | Position of the drawer in the cabinet
    order: Word for how results are ordered | ranking | Which shells should come first
  texts: |
    record a [grey top shell|species] from [bay of the little seals|beach], [14|length] [mm|unit] across
    Put the [Lambis chiragra|species] in the [lowest|drawer] drawer with some padding.
    [largest|order] first, list what i found at [praia da ponta negra|beach]
    Is [six|length] [inches|unit] unusual for a [lightning whelk|species]?
    [banded wedge shell|species] [three mile sands|beach] [third|drawer] drawer
    Sort the [upper|drawer] drawer [alphabetically|order] and print fresh labels.
    i picked up a [4.5|length] [cm|unit] [prickly cockle|species] on [traeth mawr|beach] today
    Show my finds from [Anse de la Vieille Église|beach], starting with the [newest|order].
- domain: teddy bear collection
  fields:
    bear: Pet name of the individual bear | bear_name | What the family calls the toy
    maker: Company that made the bear | manufacturer | Which toy firm produced it
    fabric: Material of the bear's fur | covering | What cloth the bear is made from
    damaged_part: Part of the bear that needs mending | repair | Which bit is worn or missing
    owner: Word or name for whose bear it is | belongs_to | Who the toy belongs to
  texts: |
    [my|owner] bear [mister buttons the younger|bear] has lost an [eye|damaged_part]
    Register [Captain of the Stairs|bear] as a [mohair|fabric] bear by [Thistle and Thread Toys|maker].
    [gebrüder waldmann|maker] [plush|fabric] bear torn [paw|damaged_part] repair
    Can you restitch the [nose|damaged_part] on [Yevgenia|owner]'s [Petit Prince du Grenier|bear]?
    who made [old one ear from next door|bear], was it [good night toy company|maker]
    List [their|owner] [velvet|fabric] bears for the insurance form.
    how often should a display case be dusted
    The [left arm|damaged_part] of [Lady Marmalade Sandwich|bear] is coming off again.
- domain: matchbox label albums
  fields:
    brand: Brand name printed on the label | label_name | What the matches were sold as
    factory: Works that made the matches | manufacturer | Which match factory issued the label
    country: Country the label comes from | origin | Nation where it was printed
    page: Page of the album, as number or word | leaf | Where in the album it is mounted
  texts: |
    mount [three stars and a key|brand] on the [last|page] page with the others from [sweden|country]
    Did [Fábrica de Fósforos La Estrella|factory] ever print [El Gallo de Oro|brand]?
    [running deer safety|brand] [north shore match works|factory] [finland|country] label
    Move all the labels from [Czechoslovakia|country] to page [27|page].
    is [the light of the home|brand] already on page [twelve|page]
    Start the [next|page] page with anything from [United Timber and Flame Company|factory].
    i have a spare [two tigers drinking|brand] from [india|country] to swap
    Credit [Ship in Full Sail|brand] to [Union Allumettière du Nord|factory] in [Belgium|country].
- domain: model railway rolling stock
  fields:
    engine_name: Name carried on the locomotive's nameplate | nameplate | What the individual engine is called
    vehicle: Kind of railway vehicle | stock_type | Wagon, coach or other sort of stock
    gauge: Modelling gauge or scale | scale | Which track standard the model uses
    livery: Colour the model is painted | paintwork | What colour scheme it wears
    layout: Name of the model layout | railway | Which miniature line it runs on
    count: How many vehicles are meant | quantity | Number of pieces of stock
  texts: |
    run [lady of the northern hills|engine_name] with [four|count] [coaches|vehicle] on [much binding junction|layout]
    I have bought [two|count] [maroon|livery] [brake vans|vehicle] in [OO|gauge] gauge.
    [n|gauge] gauge [apple green|livery] [tank engine|vehicle] [pride of the valley|engine_name]
    Is [Ville de Saint-Étienne|engine_name] too long for the curves on [Quarry End and Back|layout]?
    take [6|count] [hoppers|vehicle] off [bahnhof am ende der welt|layout] for cleaning
    Repaint [Sir Ambrose the Bold|engine_name] in [black|livery] before the show.
    which [ho|gauge] [wagons|vehicle] belong to [harbour lights goods yard|layout]
    My soldering iron has finally given up.
- domain: autograph collection
  fields:
    signer: Person whose signature it is | signed_by | Who wrote the autograph
    object: Kind of thing that was signed | item | What the signature is written on
    event: Occasion where it was signed | obtained_at | Named gathering where the autograph was got
    dedication: Person the inscription is addressed to | made_out_to | Who the signer dedicated it to
    authenticator: Firm that certifies the signature | certified_by | Who checks that it is genuine
  texts: |
    add a [glove|object] signed by [maría de los ángeles quiroga|signer] at [night of the champions|event]
    Send the [Willem van der Heijden|signer] [photograph|object] to [True Hand Certification|authenticator].
    [jean baptiste okonkwo|signer] signed [cap|object] inscribed to [little tom|dedication]
    Which items from [Festa dello Sport di Primavera|event] are made out to [Rosalind|dedication]?
    has [ink and evidence limited|authenticator] finished with the [shirt|object] yet
    Note that [Dame Harriet St John Pole|signer] dedicated the [menu|object] to [Dad|dedication].
    show every [ticket|object] i got signed at [meet the old guard weekend|event]
    Mark the [Nguyen Thi Bich Ngoc|signer] [letter|object] as passed by [Bureau des Signatures|authenticator].
- domain: bonsai bench
  fields:
    tree_name: Personal name given to the tree | nickname | What the grower calls this bonsai
    species: Kind of tree it is | plant | Which species is being grown
    style: Form the tree is trained in | shape | Traditional design such as cascade
    task: Work to be done on the tree | job | Verb for the care it needs
    age: Number for how old the tree is | how_old | Age as a figure, without the unit
    age_unit: Unit of time the age is in | period | Whether months, years or decades
  texts: |
    [repot|task] [old man leaning on a gate|tree_name] before the buds open
    Add a [twelve|age] [year|age_unit] old [Japanese white pine|species] in [informal upright|style] style.
    [wire|task] [juniper|species] [semi cascade|style] step by step
    Is it too soon to [prune|task] [Kaze no Tōrimichi|tree_name] at [18|age] [months|age_unit]?
    call the new [trident maple|species] [small fire in autumn|tree_name]
    I want to train [The Widow on the Cliff|tree_name] as a [windswept|style] tree.
    please [water|task] [grandmother's green umbrella|tree_name], the [chinese elm|species] by the door
    List my [larch|species] as [three|age] [decades|age_unit] old in the show catalogue.
- domain: antique map portfolio
  fields:
    title: Title engraved on the map | map_title | Wording in the map's cartouche
    engraver: Person who drew or engraved it | cartographer | Who made the printed map
    date: Year the map was printed | printed | When this impression was issued
    flaw: Kind of damage on the sheet | defect | What is wrong with the paper
    corner: Words saying where on the sheet | area | Which part of the sheet is affected
  texts: |
    note a [tear|flaw] at the [lower left|corner] of [a new and exact chart of the sound|title]
    Enter [Carte des Isles du Ponant|title] by [Étienne de la Marche|engraver], printed in [1742|date].
    [pieter van den broeck|engraver] [nova tabula regni borealis|title] [1655|date] valuation
    How much does [foxing|flaw] along the [top|corner] lower the value of an [1810|date] map?
    photograph the [stain|flaw] on [the roads from here to the sea|title]
    Insure [Plan der Stadt und Festung Aldenburg|title], engraved by [Anna Sibylla Roth|engraver].
    should these be stored flat or rolled
    There is a [wormhole|flaw] in the [centre|corner] of the [Josiah Penhaligon|engraver] sheet.
- domain: hot sauce shelf
  fields:
    sauce: Name on the sauce bottle | product | What the hot sauce is called
    pepper: Chilli the sauce is made with | chilli | Which variety of pepper is in it
    producer: Company that bottles the sauce | maker | Who makes and sells it
    order: Word saying which should come first | sort | How the bottles are to be ranked
    state: Whether the bottle is open, sealed or empty | status | Word for how used the bottle is
  texts: |
    mark [regret in the morning|sauce] as [empty|state] and bin the bottle
    Line up the [habanero|pepper] sauces with the [mildest|order] at the front.
    [angry goat kitchen|producer] [ask your doctor first|sauce] [ghost pepper|pepper] ingredients
    Do I have a [sealed|state] bottle of [Lágrimas de la Suegra|sauce]?
    list everything from [fire and vinegar works|producer], [hottest|order] first
    Add [Slow Burn on the Porch|sauce], a [Scotch bonnet|pepper] sauce from [Auntie Vee and Sons|producer].
    which [opened|state] bottles contain [ají amarillo|pepper], [oldest|order] first
    I finally tracked down [Molho do Fim do Mundo|sauce] by [Quinta das Brasas|producer].
- domain: snow globe display
  fields:
    scene: Name of the scene inside the globe | globe_name | Title the maker gave the snow globe
    series: Named range the globe belongs to | range | Which collectors' line it is part of
    spot: Piece of furniture or place it stands on | display_place | Where at home the globe is shown
    problem: What has gone wrong with the globe | fault | Word for the defect noticed
    which: Word that points to one particular globe | selector | Such as this, other or smallest
  texts: |
    move [skaters on the mill pond|scene] to the [mantelpiece|spot] for december
    Is [that|which] globe part of [Winter in the Old Towns|series]?
    [cities after dark|series] [last tram home|scene] globe [leaking|problem]
    The [other|which] globe on the [windowsill|spot] has turned [cloudy|problem].
    add [weihnachtsmarkt an der brücke|scene] to the [little worlds of glass|series] checklist
    Put the [biggest|which] one on the [bookcase|spot], where the cat cannot reach it.
    can [a fox comes to the door|scene] be saved now that it is [cracked|problem]
    Will they freeze if I post them in January?
- domain: military medal research
  fields:
    medal: Name of the decoration | award | Which medal or order it is
    recipient: Person the medal was awarded to | awarded_to | Whose name is on the rim
    rank: Rank the recipient held | grade | Military title before the name
    unit: Regiment or corps the person served in | regiment | Which military body they belonged to
    document: Kind of record being sought | paperwork | What sort of paper is wanted
  texts: |
    get the [citation|document] for [sergeant|rank] [owen ap rhys morgan|recipient]
    Add a [Long Service and Good Conduct Medal|medal] named to [Corporal|rank] [Edwin Thackeray|recipient].
    [king's own border rifles|unit] [private|rank] [samuel oakes|recipient] [discharge papers|document]
    Is there a [roll|document] for the [Médaille de la Reconnaissance Française|medal]?
    who in the [fourth mountain signal company|unit] received the [star of the eastern campaign|medal]
    File this [photograph|document] with [Lieutenant Colonel|rank] [Amar Singh Rathore|recipient] of the [Frontier Camel Corps|unit].
    the [order of the white falcon|medal] belonged to [ingibjörg jónsdóttir|recipient], not her brother
    Which of my medals went to a [captain|rank] in the [Royal Army Veterinary Corps|unit]?
- domain: china dinner service replacements
  fields:
    pattern: Name of the china pattern | design | What the decoration is called
    pottery: Factory that made the china | manufacturer | Name in the backstamp
    piece: Kind of dish or vessel | item | Which piece of tableware is meant
    count: How many pieces are meant | quantity | Number of dishes wanted or broken
    owner: Word or name saying whose service it is | whose_set | Who the dinner service belongs to
  texts: |
    i need [two|count] [saucers|piece] in [birds of the hedgerow|pattern] for [my|owner] set
    Did [Porzellanfabrik an der Saale|pottery] make a [gravy boat|piece] in [Blaue Stunde|pattern]?
    [long acre pottery|pottery] [roses by the gate|pattern] [tureen|piece] wanted
    Cross [one|count] [side plate|piece] off [Mum|owner]'s inventory, as it is broken.
    is [their|owner] service [evening on the nile|pattern] or something older
    Find [6|count] [egg cups|piece] by [Faïencerie du Pont Neuf|pottery] to match.
    can gilded edges go in the dishwasher
    Note that [our|owner] [Wheat and Cornflower|pattern] [teapot|piece] has lost its lid.
- domain: retro computer hoard
  fields:
    machine: Make and model of the computer | computer | Which vintage system is meant
    peripheral: Kind of add-on device | accessory | What plugs into the computer
    memory: Number giving the amount of memory | ram | Memory size without its unit
    memory_unit: Unit the memory is given in | unit | Kilobytes, megabytes or their abbreviation
    condition: Whether the equipment works | status | Word for its working state
    storage: Place where it is being kept | location | Which part of the home holds it
    donor: Person or body it came from | acquired_from | Who gave or sold the equipment
  texts: |
    log a [working|condition] [acorn archimedes a3000|machine] with [2|memory] [mb|memory_unit] from [saint brendan's school for boys|donor]
    Bring the [Sinclair ZX Spectrum Plus|machine] and its [joystick|peripheral] down from the [loft|storage].
    [amstrad cpc 464|machine] [64|memory] [kb|memory_unit] [monitor|peripheral] [untested|condition]
    Mark the [disk drive|peripheral] from [Friends of the Science Centre|donor] as [dead|condition].
    is the [tandy color computer three|machine] still in the [garage|storage]
    Upgrade the [Olivetti Prodest PC 128|machine] to [512|memory] [kilobytes|memory_unit] if that is possible.
    put the [printer|peripheral] that [uncle tadeusz|donor] gave me in the [spare room|storage]
    Which [faulty|condition] machines came from [Bits and Pieces House Clearance|donor]?
- domain: silk scarf archive
  fields:
    design: Title of the printed design | print_name | What the scarf's artwork is called
    artist: Person who drew the design | illustrator | Who signed the scarf's artwork
    colourway: Main colour of this scarf | colour | Which shade it was printed in
    borrower: Person the scarf is lent to | lent_to | Who has it on loan
    which: Word picking one scarf out of several | selector | Such as this, second or latest
  texts: |
    lend the [navy|colourway] [horses at the water's edge|design] to [cousin beatriz|borrower]
    Who drew the [latest|which] scarf, was it [Marie-Ange de Kersaint|artist]?
    [promenade sous les tilleuls|design] [hugo lindqvist|artist] [coral|colourway] scarf
    Has [Anneliese|borrower] brought back [A Map of Nowhere in Particular|design]?
    tag [this|which] one as [keys to every door|design] in [bottle green|colourway]
    Correct the artist of [Il Giardino degli Aranci|design] to [Pia dal Monte|artist].
    give the [second|which] [yellow|colourway] scarf to [noor|borrower] for the wedding
    Is acid-free tissue really worth the money?
- domain: banknote collection
  fields:
    issuer: Bank that issued the note | bank | Which authority printed its name on it
    value: Number of the note's denomination | face_value | Figure on the note, without currency
    currency: Currency the note is in | money_unit | Name of the monetary unit
    portrait: Person pictured on the note | figure | Whose face appears on it
    grade: Collector's grade of condition | condition | How well preserved the note is
    order: Word saying how to arrange the notes | sort | Which direction the list runs in
  texts: |
    add an [uncirculated|grade] [500|value] [escudo|currency] note from [banco nacional das ilhas|issuer]
    Show the notes with [Sor Juana Inés de la Cruz|portrait] in [ascending|order] order.
    [bank of the northern counties|issuer] [five|value] [pounds|currency] [very fine|grade]
    Is [Carl Friedrich Gauss|portrait] on the [ten|value] [mark|currency] note?
    arrange everything from [farmers and drovers savings bank|issuer] [chronologically|order]
    Downgrade my [Caisse Centrale des Colonies Unies|issuer] note to [poor|grade].
    do i own the [1000|value] [yen|currency] with [natsume sōseki|portrait] on it
    List all the notes in [rupees|currency] with the [rarest|order] first.
- domain: walking stick collection
  fields:
    wood: Timber the shaft is cut from | shaft | Which wood the stick is made of
    handle: Creature or thing the handle is carved as | carving | What the top of the stick depicts
    dealer: Shop or dealer that sold the stick | bought_from | Where the stick was purchased
    exhibition: Name of the exhibition it goes to | show | Which display will include the stick
    price: Sum paid or asked for the stick | cost | How much money it went for
  texts: |
    send the [blackthorn|wood] stick with the [hare|handle] handle to [a third leg to stand on|exhibition]
    I paid [£85|price] for the [ebony|wood] one at [Odds and Ends of Ludgate|dealer].
    [hazel|wood] [ram's head|handle] stick [the crook and lantern|dealer] [£40|price]
    Does [Cannes et Ombrelles d'Autrefois|exhibition] want the [parrot|handle] as well?
    ask [antiquariato del vecchio ponte|dealer] if they would take [200 euros|price]
    Withdraw the [ash|wood] stick from [Made by Shepherds in Winter|exhibition].
    my hallway is running out of space
    Record a [malacca|wood] cane topped with a [fist|handle], from [Second Time Around Antiques|dealer].
- domain: beer mat collecting
  fields:
    brewery: Brewery advertised on the mat | brewer | Which beer maker issued it
    slogan: Advertising phrase printed on the mat | wording | What the mat's catchphrase says
    shape: Outline of the beer mat | form | Whether round, square or otherwise
    pub: Bar where the mat was picked up | found_in | Which drinking place it came from
    side: Word saying which face of the mat | face | Whether the front or back is meant
  texts: |
    scan the [back|side] of the mat that says [good for what ails you|slogan]
    Add a [round|shape] [Brauerei zum Wilden Mann|brewery] mat from [The Dog and Doublet|pub].
    [low tide brewing company|brewery] [worth the walk home|slogan] [square|shape] mat
    The [front|side] reads [Une Bière Comme à la Maison|slogan] in red letters.
    what did i bring back from [the case is altered|pub] apart from the [oval|shape] one
    Did [Pivovar U Tří Růží|brewery] ever use [Take Your Time, We Did|slogan]?
    the [hexagonal|shape] mat from [café het oude schip|pub] is blank on the [reverse|side]
    Group the [Hill and Hollow Ales|brewery] mats I found at [The Last Drop Inn|pub].
