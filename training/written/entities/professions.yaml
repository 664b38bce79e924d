- domain: ward nurses
  fields:
    medicine: A named drug | medication | Drug given to a patient
    symptom: Something a patient feels or shows | complaint | Sign of being unwell
    medical_device: A piece of clinical equipment | clinical_equipment | Device used on a patient
    hospital: A named hospital or clinic | care_site | Where patients are treated, by name
  texts: |
    bed 4 waited till handover to mention the [chest pain|symptom], naturally
    Somebody said the Q word and now we have six admissions
    [ondansetron|medicine] did nothing for her [nausea|symptom], trying [cyclizine|medicine] next
    I hear that [infusion pump|medical_device] beeping in my dreams
    Anyone done agency shifts at [Addenbrooke's|hospital]? what's parking like
    Dr Mensah took my GOOD pen and he knows it
    got the [cannula|medical_device] in first try on my first day at [st luke's|hospital] 💪
    three nights in a row and the patient's daughter brought us a whole cake
    New [confusion|symptom] and a [fever|symptom], check the [catheter|medical_device] before anything else
    [Mercy General|hospital]'s pharmacy is out of [heparin|medicine] again
- domain: pharmacy counter
  fields:
    drug: A medicine by generic or brand name | medicine | Named pharmaceutical product
    dose: An amount of medicine | strength | How much is taken, with its unit
    side_effect: An unwanted reaction to a medicine | adverse_effect | Trouble caused by taking a drug
    drug_maker: A named pharmaceutical company | manufacturer | Firm that produces medicines
  texts: |
    script says [levothyroxine|drug] [100 mcg|dose] but the handwriting says ancient curse
    It's the little white one, he says, as if that narrows it down
    is [dry cough|side_effect] on [ramipril|drug] as common as people say
    [Teva|drug_maker] changed the box colour and I've had forty phone calls
    Nobody warned me about the [vivid dreams|side_effect] with [Champix|drug] 😵
    NO we can't just ring your doctor, it's Sunday and he's in Tenerife
    only have [sertraline|drug] in [50mg|dose] until the van comes
    Walgreens has one tech on for the whole evening, be kind to her
    Does [Pfizer|drug_maker]'s leaflet list [dizziness|side_effect] or was that the [Sandoz|drug_maker] one?
    lady asked for [Advil|drug] because [ibuprofen|drug] doesn't work for her
- domain: physiotherapy
  fields:
    body_part: A muscle, joint or other part of the body | anatomy | Where on the body
    injury: A named injury or condition | diagnosis | What has been damaged or diagnosed
    exercise: A particular exercise or stretch | movement | Drill done for strength or rehab
  texts: |
    my [knee|body_part] hurts so obviously the physio blamed my [glutes|body_part]
    Did you do your exercises? Yes, I lied, on the way in
    eight months of [plantar fasciitis|injury] and only [heel raises|exercise] helped
    Are [deadlifts|exercise] ok with a [herniated disc|injury] or is that madness?
    I'll be back on Thursday, the head of the clinic is covering till then
    [Clamshells|exercise] look like nothing and then your [hip|body_part] catches fire 🔥
    got [tennis elbow|injury] and I have never played tennis
    Patient brought a printout from TikTok and asked me to follow THAT
    [Whiplash|injury] was two years ago but my [neck|body_part] and left [shoulder|body_part] still complain
    add [side planks|exercise] and [bird dogs|exercise], three times a week
- domain: dental practice
  fields:
    dental_procedure: A treatment a dentist performs | treatment | Work done on teeth
    oral_condition: A disease or problem of the mouth | dental_problem | What is wrong with teeth or gums
    tooth: A particular kind of tooth | tooth_type | Which tooth is meant
    dental_material: A substance used to repair teeth | restorative_material | What a repair is made from
  texts: |
    fell asleep during a [root canal|dental_procedure], dentist took it as a compliment
    Everyone flosses exactly once, the night before. We can TELL
    [zirconia|dental_material] or [porcelain|dental_material] for a back [molar|tooth]?
    Day three after the [extraction|dental_procedure] and I think it's [dry socket|oral_condition] 😖
    why do they ask about my holiday with both hands in my mouth
    My [wisdom tooth|tooth] is coming in sideways like it's parking
    mild [gingivitis|oral_condition], booked her for a [scale and polish|dental_procedure]
    Dr Novak is running late and the Colgate rep has been here since nine
    That [amalgam|dental_material] has lasted since 1988, leave it alone
    [Bruxism|oral_condition] has worn his [canines|tooth] totally flat
- domain: veterinary surgery
  fields:
    breed: A named breed of animal | pedigree | Particular breed of dog, cat or livestock
    animal_disease: An illness that animals get | ailment | Diagnosed condition of a pet
    pet_name: The name given to an animal | animal_name | What a pet is called
    veterinary_drug: A medicine given to animals | pet_medication | Named drug a vet prescribes
  texts: |
    [Biscuit|pet_name] the [labrador|breed] has eaten his third sock of the year
    He's FRIENDLY, says the owner, as I count my fingers
    is [apoquel|veterinary_drug] ok long term for [atopic dermatitis|animal_disease]
    Two [parvo|animal_disease] pups in isolation, please vaccinate
    Mrs Doyle rang to say the cat is fine now and was only sulking
    [Kevin|pet_name] is a 9 kilo [Maine Coon|breed] and needs [gabapentin|veterinary_drug] just to be looked at
    every [french bulldog|breed] I see makes me want to write to someone
    Wrapped him in a towel on Monday, he's still plotting 🐈
    [Luna|pet_name]'s bloods are back, it's [hyperthyroidism|animal_disease]
    Old [Shetland pony|breed] with [laminitis|animal_disease], much brighter on [bute|veterinary_drug]
- domain: living with chronic illness
  fields:
    condition: A named disease or disorder | illness | Long-term diagnosis someone has
    medical_test: A scan or diagnostic test | investigation | Check done to find what is wrong
    specialist: A kind of medical specialist | specialty_doctor | Doctor for one field, by role
    symptom: A bodily complaint someone experiences | sign | How the illness makes itself felt
  texts: |
    took nine years to hear the word [endometriosis|condition], nine
    Have you tried YOGA, asks my aunt, for the hundredth time
    [rheumatologist|specialist] thinks [lupus|condition], waiting on the [ana test|medical_test]
    The [brain fog|symptom] is so bad I put my phone in the fridge
    Good day today, walked to the shop and back with Sam 🌼
    Do they let you have music in the [MRI|medical_test]? my [neurologist|specialist] didn't say
    anyone with [crohn's|condition] get [joint pain|symptom] and [fatigue|symptom] before a flare
    on hold with Aetna since lunch, the appointment is in February anyway
    The prep is worse than the [colonoscopy|medical_test], promise
    My [cardiologist|specialist]'s face when I described the [palpitations|symptom] was not reassuring
- domain: law students
  fields:
    court_case: Name of a decided lawsuit | precedent | A named legal case
    statute: A named act or code | legislation | Written law, by its title
    court: A named court or tribunal | forum | Judicial body that hears cases
    judge: A named member of the judiciary | justice | Person who decides cases, by name
    legal_doctrine: A named legal principle | principle | Rule or concept of law
  texts: |
    my whole degree rests on a snail, thanks [Donoghue v Stevenson|court_case]
    The answer is It Depends and that'll be 400 an hour
    [denning|judge] just made up [promissory estoppel|legal_doctrine] because he felt like it
    Can the [Supreme Court|court] strike anything down under the [Human Rights Act 1998|statute]?
    don't judge me but I highlighted the entire page, just in case
    Justice [Scalia|judge]'s dissents are fun even when you hate them
    got cold called on [marbury v. madison|court_case] and forgot what [judicial review|legal_doctrine] was 💀
    Moot is on Wednesday and Harriet has already bought a gown
    Is the [Sherman Act|statute] on the exam or only the [Clayton Act|statute]
    Sat in at the [Court of Appeal|court] today, two hours on [vicarious liability|legal_doctrine]
- domain: criminal defence practice
  fields:
    offence: A kind of crime | charge | What someone is accused of
    lawyer: A named solicitor or attorney | counsel | Legal representative, by name
    law_firm: A named legal practice | chambers | Firm where lawyers work
    penalty: A kind of sentence or punishment | sentence | What a court imposes
  texts: |
    client wore the same hoodie to court as in the [shoplifting|offence] footage
    STOP talking to the police. stop. I am begging you
    [Amara Diallo|lawyer] got it knocked down from [robbery|offence] to [theft|offence], she's a wizard
    is [probation|penalty] realistic for a first [dui|offence]?
    Waited all Monday for a hearing that took four minutes, it's fine, I'm fine
    Heard [Pruitt & Vance|law_firm] is dropping legal aid work altogether
    He got [community service|penalty] and a [fine|penalty] and asked if he could swap
    The jury sent a note asking if lunch in Manchester is always this bad 🥪
    [tom reilly|lawyer]'s moving to [kingsley napley|law_firm] to do [fraud|offence]
    Five [perjury|offence] counts and he still wants to testify
- domain: tenants' advice
  fields:
    housing_defect: Something wrong with a home | disrepair | Fault a landlord should fix
    legal_document: A kind of contract, notice or certificate | paperwork | Formal paper in a tenancy
    letting_agent: A named property company | property_manager | Agency that manages the home
    room: A room or area of a home | part_of_home | Where in the property
  texts: |
    [black mould|housing_defect] all over the [bathroom|room] and they told me to breathe less
    Landlord painted over a light switch, a hinge and one entire spider
    [foxtons|letting_agent] want 200 quid to reprint the [tenancy agreement|legal_document]
    Is an [eviction notice|legal_document] valid if they never gave us a [gas safety certificate|legal_document]?
    Rent is up 18% from January because of The Market apparently
    There's a [leak|housing_defect] in the [kitchen|room] and [Keystone Lettings|letting_agent] sent a bucket 🪣
    photograph EVERYTHING the day you move in, trust me, Shelter says the same
    my [lease|legal_document] says no pets but nothing about the [damp|housing_defect] being alive
    [Greystar|letting_agent]'s portal closed my ticket without anyone visiting
    They're advertising the [cellar|room] as a third [bedroom|room]
- domain: retail investors
  fields:
    ticker: A stock or fund symbol | symbol | Short code a security trades under
    listed_company: A company mentioned by its name | issuer | Named business whose shares trade
    market_index: A named stock index | benchmark | Basket that tracks a market
    broker: A named trading platform | brokerage | Firm that holds investment accounts
  texts: |
    bought [NVDA|ticker] at the exact top, you're welcome everyone
    Buy high, sell low, tell the wife it's a LONG TERM play
    ten years of stock picking and the [s&p 500|market_index] beat me in nine
    Moving from [Robinhood|broker] to [Fidelity|broker], how long does the transfer take?
    [Rolls-Royce|listed_company]'s chart is the only good thing in the [FTSE 100|market_index]
    Buffett is sitting on cash and my barber is giving tips, make of that what you will
    just [vti|ticker] and chill, delete the app
    [Intel|listed_company] cut the dividend and [INTC|ticker] fell off a cliff 📉
    IMO the IPO was overpriced and the CFO knew it, DYOR
    is [degiro|broker] down or did the [nikkei|market_index] break it
- domain: household money
  fields:
    bank: A named bank or lender | lender | Financial institution, by name
    financial_product: A kind of account, loan or policy | account_type | Product for saving, borrowing or insuring
    amount: A sum of money | money | Figure with or without a currency
    expense: A kind of regular household cost | spending_category | What the money goes on
  texts: |
    [Monzo|bank] informs me I spent [£340|amount] on [takeaways|expense], rude
    Made a beautiful budget on Sunday and ignored it by Tuesday
    should I clear the [credit card|financial_product] before opening a [roth ira|financial_product]
    [Childcare|expense] now costs more than our [rent|expense], how is that legal
    the bank put me on hold for 50 minutes to say my call MATTERS
    [Nationwide|bank] offered 4.2% on the [mortgage|financial_product], take it or wait?
    finally have [5k|amount] in a [savings account|financial_product] 🥳
    My dad still keeps it all in a biscuit tin and Martin Lewis can't stop him
    [chase|bank] charged me [$35|amount] for being [$2|amount] short
    Any tricks for getting [groceries|expense] down with three teenagers?
- domain: bookkeepers
  fields:
    tax: A named kind of tax | levy | Duty owed to the government
    tax_form: A named or numbered official form | filing | Form sent to a tax office
    accounting_software: A named bookkeeping program | ledger_app | Software that keeps the accounts
    tax_authority: A named revenue agency | revenue_service | Government body that collects tax
  texts: |
    client thought [VAT|tax] was optional if you're busy
    A shoebox. He brought a SHOEBOX of receipts, on the 30th of January
    [quickbooks|accounting_software] duplicated the whole bank feed again
    Do I send a [1099-NEC|tax_form] if they never returned the [W-9|tax_form]?
    Two hours on hold to [HMRC|tax_authority] about [corporation tax|tax], then cut off ☎️
    out by three cents and I will not be sleeping until I find it
    Moved everyone from [Sage|accounting_software] to [Xero|accounting_software] and only one cried
    No Derek, the jet ski is not an office expense, ask Deloitte if you like
    the [irs|tax_authority] wants [schedule c|tax_form] even for a tiny side gig
    The [ATO|tax_authority]'s calculator for [capital gains tax|tax] is surprisingly good
- domain: currency and commodity traders
  fields:
    currency: A named national or digital money | coin | Unit of money that is traded
    commodity: A raw material that is traded | raw_good | Metal, fuel or crop on a market
    central_bank: A named central bank | monetary_authority | Institution that sets interest rates
    economic_indicator: A published economic statistic | data_release | Figure that measures the economy
  texts: |
    shorted the [yen|currency] five minutes before the [Bank of Japan|central_bank] woke up
    Stop loss hit by ONE pip and then it went exactly where I said
    [cocoa|commodity] outperforming [bitcoin|currency] was not on my list
    If [CPI|economic_indicator] comes in hot the [Fed|central_bank] isn't cutting, simple
    Powell cleared his throat and I lost a week's wages
    my grandma bought [gold|commodity] in 1999 and is the best trader I know
    Why is the [Swiss franc|currency] up when [GDP|economic_indicator] was flat?
    London open was dead, going back to bed till the Americans arrive 😴
    [copper|commodity] and [crude oil|commodity] both sliding ahead of [nonfarm payrolls|economic_indicator]
    The [ECB|central_bank]'s press conference moved the [euro|currency] by nothing at all
- domain: insurance claims
  fields:
    insurer: A named insurance company | underwriter | Firm that issued the policy
    peril: An event that causes loss | cause_of_loss | What did the damage
    belongings: A thing that was damaged or lost | insured_item | Property that is claimed for
    claim_number: Reference code of a claim | reference | Identifier given to a case
  texts: |
    [Aviva|insurer] says [flood|peril] is covered but not that kind of [flood|peril]
    Twenty years of premiums and they treat me like a Bond villain
    [hail|peril] wrecked the [roof|belongings] and [state farm|insurer] sent a guy with a drone
    Chasing [CLM-448210|claim_number] for the third week, anyone got a direct line?
    The adjuster is coming Thursday between 8 and NEVER
    lost my [laptop|belongings] and [wedding ring|belongings] in the [burglary|peril], no receipts for either 😞
    [Allianz|insurer]'s app says [H7731902|claim_number] doesn't exist, they gave me that number
    always read the excess before you get excited, Paula learned that the hard way
    Small [fire|peril], nobody hurt, but the [sofa|belongings] is history
    has anyone been paid out by [harbourline mutual|insurer], ever
- domain: bargain hunters
  fields:
    retailer: A named shop or online store | store | Where something is sold
    goods: Any kind of item for sale | merchandise | Thing being bought, by its common name
    brand: A named maker of products | make | Label on the product
    promo_code: A code that gives a discount | voucher | What is typed at checkout
    sale_event: A named shopping event | sale | Named day or season of discounts
  texts: |
    [Ninja|brand] [air fryer|goods] is half price at [Argos|retailer], go go go
    It's not saving money if you didn't need it, says my husband, WRONGLY
    [SPRING20|promo_code] still works on [boots|goods] at [zalando|retailer]
    They put the price up in October just to drop it for [Black Friday|sale_event] 🙄
    went in for one thing on Saturday and left with a receipt as long as my arm
    Is [Costco|retailer]'s [olive oil|goods] actually good or just enormous?
    wait for [prime day|sale_event] if you want [anker|brand] [chargers|goods]
    Expired already, thanks anyway @dealqueen https://deals.example/x9
    Tried [WELCOME10|promo_code] and [freeship|promo_code], they stack!!
    got a [Le Creuset|brand] [casserole dish|goods] for a fiver at a car boot
- domain: online sellers
  fields:
    marketplace: A named selling platform | sales_channel | Site where sellers list items
    courier: A named delivery company | carrier | Who transports the parcel
    payment_service: A named way of taking payment | payment_provider | Company that processes the money
    packaging: A material used to pack orders | packing_supply | What goods are wrapped or boxed in
  texts: |
    [Etsy|marketplace] fees ate more of that sale than the clay did
    Is this still available? YES. and then silence, forever
    [evri|courier] delivered it to a hedge, with photo proof
    Buyer wants to pay by [Zelle|payment_service] outside [eBay|marketplace], scam right?
    One star because the colour was exactly as pictured, thanks Linda
    My spare room is 90% [bubble wrap|packaging] and [cardboard boxes|packaging] 📦
    [paypal|payment_service] is holding my money for 21 days for vibes
    First order from Australia today and the postage cost more than the mug
    [DHL|courier]'s quote was double [Royal Mail|courier] for the same [padded envelope|packaging]
    things sell in an hour on [vinted|marketplace] that sat on [depop|marketplace] for months
- domain: skincare shoppers
  fields:
    active_ingredient: A substance in a skincare formula | ingredient | What a product contains
    beauty_brand: A named cosmetics company | label | Maker of skincare products
    skin_concern: A skin problem | skin_issue | What someone wants to treat
    product_type: A kind of skincare product | cosmetic | Form of product, such as toner
  texts: |
    [CeraVe|beauty_brand] [cleanser|product_type] and [sunscreen|product_type], that's the whole secret
    My boyfriend washes his face with dish water and GLOWS, there is no justice
    can I use [retinol|active_ingredient] and [vitamin c|active_ingredient] on the same night
    [Azelaic acid|active_ingredient] calmed my [rosacea|skin_concern] in a month 🙏
    ten steps every evening and I look exactly the same but poorer
    [The Ordinary|beauty_brand]'s [serum|product_type] pills under everything
    still getting [acne|skin_concern] at 38, alongside [wrinkles|skin_concern], cool
    Patch test, people! learned that the Friday before my sister's wedding in Seoul
    Is [La Mer|beauty_brand] just [moisturiser|product_type] with a mortgage?
    [niacinamide|active_ingredient] is in everything now and it gives me [redness|skin_concern]
- domain: plumbers
  fields:
    fixture: A plumbed-in appliance or fitting | installation | Thing in a home that uses water
    pipe_material: What a pipe is made of | material | Metal or plastic used for pipework
    hand_tool: A tool used on the job | tool | Implement a plumber works with
    plumbing_brand: A named maker of plumbing goods | manufacturer | Company behind the product
  texts: |
    pulled a toy dinosaur out of a [toilet|fixture] today, third this year
    Customer watched a video and had a go first, so that's DOUBLE
    [pex|pipe_material] or [copper|pipe_material] for a full repipe, what are you lot using
    [Vaillant|plumbing_brand] [boiler|fixture] losing pressure overnight and I can't find a drip
    Sent the apprentice to Screwfix for a long weight, he's been gone since ten
    Left my good [basin wrench|hand_tool] under somebody's [sink|fixture] 😭
    house still has [lead|pipe_material] coming in and [cast iron|pipe_material] going out
    got a lead on a job in Croydon but they want it done Christmas Eve
    [Grohe|plumbing_brand]'s [taps|fixture] are lovely until you need a spare
    you don't need a [blowtorch|hand_tool], you need a [pipe cutter|hand_tool] and patience
- domain: electricians
  fields:
    electrical_part: A component of a building's wiring | fitting | Device installed in a circuit
    rating: A current, voltage or power value | electrical_value | Number with an electrical unit
    wiring_code: A named electrical standard | regulation | Rule book that installations must meet
    tool_brand: A named maker of tools or testers | toolmaker | Company whose tools are used
  texts: |
    found a nail where the [fuse|electrical_part] should be, rated for about [900 amps|rating]
    The last guy was an ARTIST and I'd like him arrested
    does the [nec|wiring_code] want a [gfci|electrical_part] for a garage fridge now
    [9.5kW|rating] shower on a [32A|rating] [breaker|electrical_part], and they wonder why it trips
    My [Fluke|tool_brand] has survived two ladders and a puddle
    we don't sweep up, it's tradition, ask Big Tony ⚡
    Another amendment to [BS 7671|wiring_code], another book to buy
    current job is a Victorian terrace and the plasterer buried everything on Friday
    [knipex|tool_brand] or [wera|tool_brand] for a first year apprentice?
    Getting [48V|rating] at a [socket|electrical_part] that's supposed to be dead
- domain: woodworkers
  fields:
    timber: A kind of wood or board | wood_species | What the piece is made from
    joint: A kind of woodworking joint | joinery | How two pieces are fitted together
    woodworking_tool: A hand or power tool | tool | Implement used to work wood
    finish: A coating applied to wood | coating | Oil, wax or varnish on the surface
  texts: |
    first hand cut [dovetails|joint] in [walnut|timber], please view from a distance
    Why buy it for 80 when I can build it for 600 and a whole Summer
    [pine|timber] always goes blotchy on me, would [shellac|finish] first help
    Sharpen the [chisel|woodworking_tool]. No, properly. Now try again
    measured twice, cut once, wrong both times, need to finish by Sunday
    Is a [mortise and tenon|joint] overkill for a [plywood|timber] shoe rack?
    [Danish oil|finish] on [cherry|timber] is basically cheating 😍
    Ash says the IKEA one is fine and I've never felt so betrayed
    my [table saw|woodworking_tool] scares me and the [router|woodworking_tool] scares me more
    Three coats of [polyurethane|finish] and one fly, preserved forever
- domain: garage mechanics
  fields:
    car_part: A component of a vehicle | component | Piece that is repaired or replaced
    fault_code: A diagnostic trouble code | obd_code | Code read from the car's computer
    vehicle: A named make or model | car | Which vehicle is being worked on
    fluid: A liquid used in a vehicle | consumable | Oil or other liquid that is topped up
  texts: |
    [P0420|fault_code] on a [Honda Accord|vehicle], please don't let it be the [catalytic converter|car_part]
    Customer states it makes a noise like a sad goose, but only on Tuesdays
    she put [screenwash|fluid] where the [coolant|fluid] goes, lovely clean [radiator|car_part] though
    Whoever placed the [alternator|car_part] on the [Mini Cooper|vehicle] hates us personally
    I owe the Snap-on man more than I owe the bank 🔧
    getting [p0301|fault_code] even with new [spark plugs|car_part], ideas?
    That [brake fluid|fluid] came out looking like gravy
    Every 20 minute job is ONE bad decision from three days, right Luis
    [hilux|vehicle] with 400k on the original [clutch|car_part], unkillable
    The [Transit|vehicle]'s [timing belt|car_part] runs in [engine oil|fluid], what could go wrong
- domain: building site
  fields:
    building_material: A material used in construction | supplies | What something is built from
    plant: A kind of heavy site machine | heavy_equipment | Large machinery used for building
    trade: A kind of construction worker | occupation | Job someone does on site
    contractor: A named construction company | building_firm | Business running the job
    safety_gear: An item of protective equipment | ppe | What is worn to stay safe
  texts: |
    [concrete|building_material] turned up at 7, the [crane|plant] turned up at 11
    The drawings are Revision K and we've built Revision C
    [balfour beatty|contractor] sent me home for wrong colour [gloves|safety_gear]
    Anyone know a [bricklayer|trade] and a [roofer|trade] free next month?
    rained off again, sat in the van with Mick watching the site turn into soup
    New lad put the [excavator|plant] through a pallet of [plasterboard|building_material] 🤦
    wear the [hard hat|safety_gear], a [scaffolder|trade] dropped a spanner next to me today
    Client wants to move the stairs. THE STAIRS. by Easter
    [Corrigan Build|contractor] still owes me for the [rebar|building_material]
    [Skanska|contractor]'s induction is longer than the job
- domain: restaurant kitchen staff
  fields:
    ingredient: A foodstuff used in cooking | foodstuff | Raw item that goes into a dish
    kitchen_equipment: A tool or appliance in a kitchen | utensil | What cooks work with
    kitchen_role: A specific job in a restaurant | position | Title of someone on the staff
    supplier: A named food wholesaler | wholesaler | Company that delivers stock
  texts: |
    the [mandoline|kitchen_equipment] has claimed another fingertip, that's three this month
    Table of 14, no booking, ten minutes before close. YES of course
    [sysco|supplier] sent [parsley|ingredient] instead of [cilantro|ingredient] again
    Our [sous chef|kitchen_role] walked out so the [kitchen porter|kitchen_role] is on grill, and he's better
    crying in the car counts as a break, right? happy Mother's Day everyone
    The secret is [butter|ingredient]. It's always more [butter|ingredient] and some [shallots|ingredient]
    who put my [paring knife|kitchen_equipment] in the [deep fryer|kitchen_equipment] 🔪
    Basil called in sick and we've got 120 covers on Saturday
    Anyone use [Marlow Fine Foods|supplier] for [scallops|ingredient]? prices look too good
    never annoy the [pastry chef|kitchen_role], she controls the offcuts
- domain: farmers
  fields:
    crop: A plant grown for harvest | produce | What is sown in a field
    livestock: A kind of farm animal | farm_animal | Animals that a farm keeps
    pest: A weed, insect or disease of crops | crop_threat | Something that harms what is grown
    farm_machine: A kind of agricultural machine | machinery | Equipment driven or towed on a farm
    machinery_brand: A named maker of farm equipment | manufacturer | Company that builds farm machines
  texts: |
    [combine|farm_machine] broke with ten acres of [barley|crop] left and rain coming
    Too wet in March, too dry in June, and the bank wants a FORECAST
    [sheep|livestock] wake up every day and look for a new way to die
    [John Deere|machinery_brand] won't let me fix my own [tractor|farm_machine] without a laptop
    Anything still working on [blackgrass|pest] in [winter wheat|crop]?
    walkers left the gate open again, Dad's language was something else
    [aphids|pest] in the [sugar beet|crop] and [slugs|pest] in everything else 🐌
    Clarkson has done more to explain this job than the ministry ever did
    The [goats|livestock] have learned to climb the [baler|farm_machine]
    is a used [fendt|machinery_brand] worth double a [zetor|machinery_brand]
- domain: tailors and dressmakers
  fields:
    fabric: A kind of cloth | textile | Material that clothes are sewn from
    garment: A kind of clothing | clothing_item | Thing that is worn
    notion: A small sewing supply or fastening | haberdashery | Trimmings such as buttons or thread
    machine_brand: A named sewing machine maker | sewing_brand | Company that builds sewing machines
  texts: |
    cutting [silk chiffon|fabric] is like trying to cut smoke
    Someone used my GOOD scissors on paper and I know it was my brother
    bride wants the [dress|garment] taken in and a new [zip|notion] by tomorrow lol
    Will a basic [Brother|machine_brand] get through [denim|fabric] or do I need a [Juki|machine_brand]?
    It's only a quick job, says the customer who cannot do it herself
    Finished the [tweed|fabric] [waistcoat|garment], just needs [buttons|notion] 🧵
    nan's old [singer|machine_brand] will outlive all of us
    Friday suits me for the fitting, tell Mrs Achebe to come at four
    [Linen|fabric] [trousers|garment] crease if you so much as think about sitting
    ran out of [bias binding|notion] four inches from the end
- domain: long-haul drivers
  fields:
    highway: A named or numbered major road | motorway | Route that trucks drive along
    haulier: A named trucking company | freight_company | Firm that a driver works for
    cargo: What a truck is carrying | freight | Goods loaded on the trailer
    city: A named town or city | destination | Settlement on the route
  texts: |
    [I-80|highway] shut again west of [Laramie|city], parked up with 20 tons of [frozen peas|cargo]
    Dispatch says it's only two inches on the map
    is [schneider|haulier] ok for a first year or should I run
    Hauling [bees|cargo] to [Fresno|city], nobody is tailgating me today 🐝
    Six hours at the dock and they won't let me use the TOILET
    the [m25|highway] is a car park with ambitions
    [Eddie Stobart|haulier]'s lads always wave, the rest of you are rude
    My Scania is cleaner than my house and Donna has noticed
    [Rotterdam|city] to [Katowice|city] with [steel coils|cargo], back empty, makes no sense
    left [dunmore freight|haulier] after they docked my pay for traffic
- domain: job seekers
  fields:
    job_title: Name of a role or position | role | What someone is employed as
    organisations: Any named employer, school or agency | organisation | Named company or institution
    qualification: A named degree or professional certificate | credential | Award that proves training
    places: Any named city, region or country | location | Where a job or person is
  texts: |
    entry level [data analyst|job_title] role wants 6 years and a [PhD|qualification], sure
    We're like a FAMILY here, they said, so I ran
    five rounds with [accenture|organisations] and then ghosted
    Is the [PMP|qualification] worth it for a [project manager|job_title] in [Dubai|places]?
    Uploaded my CV and now I get to type my CV into 40 boxes 🙃
    Got it!!! starting as a [paramedic|job_title] with the [NHS|organisations] in [Cumbria|places]
    my [mba|qualification] from [insead|organisations] is currently helping me make lattes
    Interview moved to Monday because Rachel is on leave, third time now #opentowork
    [Siemens|organisations]'s offer is better but I'd have to leave [Lisbon|places]
    went from [librarian|job_title] to [welder|job_title] at 41, ask me anything
