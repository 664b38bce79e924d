- domain: dental appointments
  fields:
    dentist: Name of the dentist | practitioner | Who will do the treatment
    patient: Who is treated, if not the speaker | for_person | Name or relation of the patient
    procedure: Kind of treatment | work | What is to be done to the teeth
    tooth: Which tooth is concerned | site | Position or type of the tooth
    old_slot: Appointment time being given up | was_at | When the visit was booked for
    new_slot: Appointment time now wanted | wanted_at | When the visit should take place
  texts: |
    Shift my [son|patient]'s [filling|procedure] from [Tuesday|old_slot] to [Friday at 3|new_slot].
    can dr [Achterberg|dentist] do a [lower left molar|tooth] [extraction|procedure] [this week|new_slot]
    [Priyanka|patient] can't make [10:30|old_slot] with Dr. [Osei|dentist].
    [root canal|procedure] [upper canine|tooth] how long does it take
    [next monday|new_slot] would be better than the [9th|old_slot] for my [cleaning|procedure]
    Is there parking behind the surgery?
    Chipped a [front tooth|tooth] on an olive in Crete, is [Mariam Haidari|dentist] free [today|new_slot]?
    book [grandpa|patient] [denture fitting|procedure] [any morning|new_slot]
- domain: prescription refills
  fields:
    drug: Name of the medicine | medication | What has been prescribed
    strength: Dose in each unit | dosage | How strong the medicine is
    form: Physical form it comes in | presentation | Such as tablets or cream
    supply: How long the refill should last | covers | Period the medicine must cover
    pharmacy: Shop where it is collected | chemist | Name of the dispensing pharmacy
    rx: Prescription number | script_id | Code printed on the label
  texts: |
    refill [metformin|drug] [500mg|strength] [tablets|form] [90 days|supply]
    Send [RX-7730215|rx] over to [Farmacia San Pablo|pharmacy].
    She can't swallow, so does [amoxicillin|drug] come as a [syrup|form]?
    im away in Ghana so need [three months|supply] of the [75 mcg|strength] [levothyroxin|drug]
    Has [Bell and Daughters|pharmacy] got my [salbutamol|drug] [inhaler|form] ready? Number [0048812|rx].
    Dr Lindqvist put me on the [1%|strength] [ointment|form], and I only have two days left.
    [dis-chem|pharmacy] [ramipril|drug] [one month|supply] pls
    Why was [66-B-1904|rx] filled with [capsules|form]?
- domain: plumber call-outs
  fields:
    fixture: Thing that has the fault | equipment | Which fitting or appliance needs work
    fault: Word for what is wrong | symptom | How the thing is misbehaving
    room: Room where the problem is | where_in_house | Part of the home affected
    since: When the trouble started | onset | Time the fault was first noticed
    visit: When the plumber should come | attend | Time wanted for the call-out
    district: Neighbourhood or town of the job | area | Where the customer lives
  texts: |
    [blocked|fault] [kitchen|room] [sink|fixture] [Woodstock|district] [today|visit]
    The [boiler|fixture] has been [whistling|fault] since [Sunday|since], could you come [Wednesday morning|visit]?
    anyone cover [kilimani|district]? [toilet|fixture] [overflowing|fault]
    Noticed [last night|since] that the [pipe|fixture] in the [cellar|room] is [frozen|fault].
    Get someone out to [Ponsonby|district] [right away|visit], it's the [laundry|room] [tap|fixture].
    my landlord Mr Petrakis says he'll pay for the [cracked|fault] [shower tray|fixture]
    [After five|visit] suits me. It's in the [attic|room] and began [a week ago|since].
    [radiator|fixture] [leaking|fault] [nursery|room] what do i do
- domain: hair salon
  fields:
    service: Treatment being booked | job | What is to be done to the hair
    stylist: Hairdresser asked for | with_whom | Name of the person cutting or colouring
    shade_now: Present hair colour | current | Colour the hair is before the visit
    shade_goal: Hair colour wanted | desired | Colour the hair should end up
    texture: Adjective for the client's hair type | hair_type | What the hair is like, apart from colour
    salon: Name of the salon | shop | What the business is called
  texts: |
    I'm [dark brown|shade_now] and want to go [copper|shade_goal], is [Yuki|stylist] good at that?
    [curly|texture] hair [dry cut|service] at [a cut above the rest|salon]
    Book [box braids|service] with [Adaeze|stylist] at [Crown and Glory|salon].
    [platinum|shade_goal] from [black|shade_now] in one go?? mine's really [fine|texture]
    does [joão|stylist] still work at [The Head Office|salon]
    My sister got a perm but I only need a [trim|service].
    Running ten minutes late, so sorry!
    [Balayage|service], [honey blonde|shade_goal], on [thick|texture] [grey|shade_now] hair, how much?
- domain: passport office
  fields:
    doc: Kind of document applied for | paper | Which official document is concerned
    applicant: Whose document it is | holder | Word or name showing who it is for
    office: Town of the office handling it | branch | Where the application is made
    speed: Level of processing | track | How quickly it is to be handled
    case_id: Application number | file_ref | Code given to the application
    needed_by: Date it must be ready | deadline | Latest time to have the document
  texts: |
    Where is [my|applicant] [passport|doc]? Reference [PA-2209-8841|case_id].
    [express|speed] [identity card|doc] [Plovdiv|office] appointment
    [Tariq|applicant]'s [emergency travel document|doc] has to be here by the [19th|needed_by], we fly to Lahore.
    can [arequipa|office] upgrade [55102937|case_id] to [urgent|speed]
    [Standard|speed] is fine as long as [our|applicant] [residence permits|doc] come before [September|needed_by].
    Am I allowed to smile in the photo?
    lodged [her|applicant] [birth certificate|doc] request in [Tamale|office] and heard nothing
    Mark [W8812/C|case_id] as [priority|speed], required [next Thursday|needed_by].
- domain: vehicle ownership transfer
  fields:
    seller: Person or firm giving up the vehicle | previous_keeper | Who sold it
    buyer: Person or firm taking the vehicle | new_keeper | Who bought it
    plate: Registration number | reg | Code on the number plate
    kind: Category of vehicle | vehicle_class | Sort of vehicle, not its make
    make: Manufacturer or model | marque | Brand name of the vehicle
    price: Sum it was sold for | paid | Amount that changed hands
    sold_on: When the sale took place | sale_date | Date ownership changed
  texts: |
    [Dmitri Volkov|seller] sold [Anjali Rao|buyer] a [Honda|make] [scooter|kind] [yesterday|sold_on].
    transfer [KDA 482M|plate] to [wanjiru kamau|buyer] from [Coastline Motors|seller]
    I paid [£3,200|price] for the [van|kind] on [2 February|sold_on], it has 140,000 miles on it.
    [Lupe|buyer] bought the [Isuzu|make] off [Sione|seller] for [eight grand|price]
    change of keeper form [trailer|kind] [B-RT 5521|plate]
    Why is [Chen Jiahao|seller] still getting fines for a [Peugeot 208|make] he sold [last winter|sold_on]?
    New owner [Green Valley Dairy|buyer], [Scania|make] [lorry|kind], [AB19 XKP|plate], [41,000 euros|price].
    sold my [moped|kind] to [Ilse|buyer] [this mornin|sold_on] what now
- domain: physiotherapy
  fields:
    body_part: Part of the body that hurts | region | Where the trouble is
    side: Which side of the body | laterality | Left, right or both
    feel: Adjective describing the pain | character | What the discomfort is like
    trigger: Activity that brings it on | aggravator | What makes it worse
    how_long: Time it has been going on | duration | How long they have had it
    programme: Title of the exercise plan | routine | Name of the set of exercises
  texts: |
    [sharp|feel] [left|side] [knee|body_part] pain [climbing stairs|trigger]
    For [six weeks|how_long] my [lower back|body_part] has been [stiff|feel] after [driving|trigger].
    should i keep doing [ten minutes to a looser neck|programme] if [both|side] [shoulders|body_part] ache
    Add the [right|side] [ankle|body_part] stretches to [Back on My Feet|programme].
    its more of a [dull|feel] thing, [about a year|how_long] now, mostly when [typing|trigger]
    Should I wear shorts to the first session?
    I'm 52 and [gardening|trigger] gives me a [burning|feel] [hip|body_part].
    [wrist|body_part] no better after [ten days|how_long], send me [grip and twist level two|programme]
- domain: council street reports
  fields:
    issue: Kind of problem reported | nuisance | What is wrong in the street
    street: Name of the road | road | Which street it is on
    pos: Word placing it against a landmark | relation | Such as outside, behind or opposite
    landmark: Building or feature it is close to | marker | What helps the crew find the spot
    ward: Suburb or village | locality | Part of the municipality
    severity: Adjective for how big or bad | scale | How serious the reporter says it is
  texts: |
    [Huge|severity] [pothole|issue] on [Jalan Ampang|street] [outside|pos] the [mosque|landmark].
    [graffiti|issue] [under|pos] the [railway bridge|landmark] in [Govanhill|ward] again
    Report a [fallen tree|issue], [Rua das Flores|street], [Cedofeita|ward].
    third time ive rung about the [dangerous|severity] [open manhole|issue] [across from|pos] [St Brigid's School|landmark]
    Who deals with [fly-tipping|issue] in [Upper Slaughter|ward]?
    [avenue of the pines|street] [broken streetlight|issue] [next to|pos] [bus shelter|landmark]
    It's only [minor|severity], but there's [flooding|issue] along [Tubman Boulevard|street].
    Councillor Abara promised to look at [Kiln Lane|street] and never did.
- domain: blood tests
  fields:
    test: Each test to be run | assay | What the sample is checked for
    ordered_by: Doctor who asked for it | requester | Clinician who wrote the referral
    lab: Laboratory or clinic taking the sample | centre | Where the blood is drawn
    delivery: How the results should be sent | channel | Way of receiving the results
    value: Number that was measured | reading | The result, without its unit
    unit: Unit of the result | measure | What the reading is expressed in
  texts: |
    My [ferritin|test] came back [11|value] [ng/mL|unit], is that low?
    dr [Nakagawa|ordered_by] wants [tsh|test] and [vitamin d|test] done at [Lancet Rosebank|lab]
    [Email|delivery] me the [lipid panel|test] when it's in.
    [6.8|value] [mmol/l|unit] [fasting glucose|test] meaning
    Can [Thyrocare|lab] send results by [WhatsApp|delivery]? The form is from Dr [Bose|ordered_by].
    I faint at needles, can I lie down for it
    Booked for 8:15 at [Northgate Pathology|lab], [liver function|test], results by [post|delivery].
    [Fatou Ndiaye|ordered_by] ordered a repeat because it was [132|value] [g/L|unit]
- domain: tailoring alterations
  fields:
    garment: Piece of clothing | article | What is being altered
    fabric: Material it is made of | cloth | What the garment is sewn from
    op: Alteration to be made | change | What the tailor should do
    part: Section of the garment to alter | section | Where on the garment the work is
    by: Size of the adjustment | measurement | How much to add or remove
    occasion: Event it is needed for | event | What it will be worn to
  texts: |
    [Shorten|op] the [sleeves|part] [2 cm|by] on this [linen|fabric] [jacket|garment].
    can u [let out|op] a [sherwani|garment] before my cousins [wedding|occasion]
    [silk|fabric] [ao dai|garment] [collar|part] [repair|op] cost
    The [waist|part] needs [an inch and a half|by] off, it's for a [job interview|occasion].
    I bought these [corduroy|fabric] [trousers|garment] for 15 dollars and want to [taper|op] the [legs|part].
    [graduation|occasion] [gown|garment], [lengthen|op] [3in|by]
    Do you work with [leather|fabric] at all?
    Mum's old [kilt|garment] has a torn [lining|part], could you [replace|op] it for the [ceilidh|occasion]?
- domain: locksmiths
  fields:
    opening: What the lock is fitted to | locked_thing | Door or object that is locked
    lock_kind: Type of lock | mechanism | Sort of lock, not its brand
    mfr: Brand of the lock or key | brand | Company that made the lock
    copies: Number of keys to cut | key_count | How many spare keys are wanted
    postcode: Postal code of the job | zip | Code for the customer's area
    max_fee: Most the customer will pay | limit | Ceiling on the charge
  texts: |
    Locked out, [front door|opening], [Yale|mfr] [night latch|lock_kind], [LS6 2QT|postcode].
    need [3|copies] keys for an [abus|mfr] [padlock|lock_kind]
    Can you open a [filing cabinet|opening] for less than [$60|max_fee]?
    [deadbolt|lock_kind] fitting [97211|postcode] up to [150 dollars|max_fee]
    I've been standing here 2 hours and the [garage|opening] still won't budge.
    Do I have to prove that I live there?
    Cut [four|copies] spares for the [Godrej|mfr] on the [shop shutter|opening], [500 rupees|max_fee] max.
    were in [2611 GH|postcode], the [mailbox|opening] has a tiny [cam lock|lock_kind]
- domain: business registration
  fields:
    current_name: Name the business has had so far | former | The name being dropped
    proposed_name: Name the business wants to take | requested | The new name to register
    legal_form: Legal type of the business | structure | How the firm is constituted
    trade: What the business does | sector | Line of work or kind of shop
    jurisdiction: State or country of registration | registered_in | Where the firm is to be filed
    director: Each person who runs it | officers | Names of those in charge
  texts: |
    Rename [Patel Hardware|current_name] to [Nuts and Bolts of Nakuru|proposed_name].
    is [the flour and the fury|proposed_name] taken? its for a [bakery|trade] in [Manitoba|jurisdiction]
    [Estonia|jurisdiction] [private limited company|legal_form] [translation|trade] setup fee
    [Rosa Mamani|director] and [Kofi Badu|director] will run it as a [cooperative|legal_form].
    We'll be [Bright Side Up|proposed_name] from April, no longer [J & K Window Services|current_name].
    register [my other left foot|proposed_name] [llc|legal_form] [wyoming|jurisdiction], manager [Dale Yazzie|director]
    My accountant Sunita thinks a [partnership|legal_form] suits a [landscaping|trade] firm.
    [Two Men One Ladder|current_name] needs a more serious name, says the boss, [Bartek|director]
- domain: opticians
  fields:
    eyewear: Kind of glasses or lenses | product | What sort of eyewear is wanted
    frameShape: Shape of the frame | outline | Adjective for the frame's form
    material: What the frame is made of | madeOf | Substance of the frame
    od: Power for the right eye | rightEye | Right lens prescription
    os: Power for the left eye | leftEye | Left lens prescription
    coating: Each lens treatment | finish | Extra layers on the lenses
  texts: |
    [round|frameShape] [titanium|material] [reading glasses|eyewear] with [anti-glare|coating]
    Right [-2.25|od], left [-1.75|os], in [daily contacts|eyewear].
    my left is [+3|os] and the other ones [+2.5|od], can i get [swimming goggles|eyewear]
    Would [square|frameShape] frames look odd on a round face?
    I'd like [varifocals|eyewear] in [acetate|material], [scratch resistant|coating] and [polarised|coating].
    How often should a child have an eye test?
    Reorder the [cat-eye|frameShape] [sunglasses|eyewear] but change the right lens to [-4.00|od].
    [bamboo|material] frames [blue light filter|coating] [-0.5|os] left eye only
- domain: travel vaccinations
  fields:
    vaccine: Each disease to be vaccinated against | jab | Which immunisation is meant
    dose_no: Which shot in the series | sequence | Ordinal or word such as booster
    trip_to: Country or region to be visited | destination | Where the traveller is going
    departs: When the trip begins | leaving | Time of departure
    age: Age of the person vaccinated | how_old | How old the patient is
    allergy: Substance the patient reacts to | sensitive_to | What the person is allergic to
  texts: |
    Off to [Suriname|trip_to] [in three weeks|departs], do I need [yellow fever|vaccine]?
    [second|dose_no] [rabies|vaccine] shot for a [7|age] year old
    im allergic to [eggs|allergy], is the [flu|vaccine] one safe
    We live in Ghent and leave for the [Mekong Delta|trip_to] on [5 January|departs].
    [typhoid|vaccine] [hep a|vaccine] [Bangladesh|trip_to] same visit?
    Dad is [81|age], reacts badly to [latex|allergy], and is due his [tetanus|vaccine] [booster|dose_no].
    Can I squeeze the [final|dose_no] dose in before flying [Saturday|departs]?
    baby will be [nine months|age] when we go to [sabah|trip_to]
- domain: house painting
  fields:
    surface: What is to be painted | target | Wall, ceiling or object to coat
    space: Room the work is in | room | Which part of the house
    paint_name: Maker's name for the colour | swatch | Title of the shade on the chart
    sheen: Finish of the paint | gloss_level | How shiny it should be
    coats: Number of layers | layers | How many times to paint it
    tool: How the paint is put on | method | Tool or technique of application
  texts: |
    [Two|coats] coats of [Breath of the Sea|paint_name] [matt|sheen] on the [bedroom|space] [ceiling|surface].
    can you [spray|tool] the [kitchen|space] [cabinets|surface]
    we went with [first light of day|paint_name] for the [hallway|space], [eggshell|sheen] i think
    [Brush|tool] only on the [banister|surface] please, [three|coats] layers.
    [satin|sheen] [skirting boards|surface] [roller|tool] marks
    Giuseppe quoted 800 for doing the [study|space] in [Old Library Green|paint_name].
    Will the smell be gone by the time we're back?
    is [1|coats] coat of [a walk in the woods|paint_name] enough for a [fence|surface]
- domain: home care visits
  fields:
    client: Person receiving the care | cared_for | Who is being looked after
    carer: Care worker who should come | assigned | Who will make the visit
    replaces: Care worker being stood in for | absent | Who cannot make the visit
    task: Each thing help is needed with | duties | What the carer does there
    freq: How often the visits happen | recurrence | Pattern of repetition
    manner: How the carer should go about it | approach | Adverb for the way of working
  texts: |
    [Blessing|carer] is covering for [Agnieszka|replaces] at Mrs [Thorne|client]'s.
    [dad|client] needs help with [shaving|task] and [dressing|task] [every morning|freq]
    Ask [Maricel|carer] to do the [bathing|task] [slowly|manner], he startles.
    [Ibrahim|replaces] is off sick so send [Noor|carer] to [Walter Kimura|client]
    [twice weekly|freq] [shopping|task] help for [grandmother|client] cost
    Please handle the [dressing changes|task] [gently|manner] and [daily|freq].
    who's taking over from [siobhan|replaces] on [alternate weekends|freq]
    [Auntie Bao|client] likes [Tevita|carer] because he does the [vacuuming|task] [quietly|manner].
- domain: phone repair shop
  fields:
    device_type: Kind of gadget | category | Common noun for the device
    device_model: Brand and model | model | Product name of the device
    component: Part that needs fixing | part | Which piece has failed
    cause: What damaged it | accident | Thing that led to the damage
    grade: Quality of the replacement part | part_quality | Adjective for the spare wanted
    ticket: Repair job number | job_no | Code on the repair receipt
  texts: |
    [Tecno Spark 10|device_model] [screen|component] replacement, [original|grade] only
    got [coffee|cause] in my [laptop|device_type] and the [keyboard|component] died
    Any news on [R-20931|ticket]? It's the [Galaxy Tab S7|device_model] [tablet|device_type].
    A [refurbished|grade] [battery|component] is fine for job [7714|ticket].
    [sand|cause] in [charging port|component] [pixel 6a|device_model]
    I'm typing this on my wife's iPad because [seawater|cause] killed my [phone|device_type].
    Will I lose all my photos?
    do you stock [aftermarket|grade] [straps|component] for a [amazfit bip|device_model] [smartwatch|device_type]
- domain: tax office helpline
  fields:
    levy: Kind of tax | tax_type | Which tax is being asked about
    period: Year or quarter concerned | tax_period | Stretch of time the tax covers
    form_code: Code of the form | form | Number of the official return
    owed: Sum the taxpayer must pay | debit | Amount due to the tax office
    refund: Sum the taxpayer should get back | credit | Amount due from the tax office
    occupation: Taxpayer's line of work | job | What the caller does for a living
  texts: |
    The letter says I owe [€1,140|owed] in [property tax|levy] for [2022|period].
    still waiting on my [R4,300|refund] from the [ITR12|form_code]
    Does a [beekeeper|occupation] have to charge [VAT|levy]?
    [q3|period] [payroll tax|levy] form [941|form_code] due date
    Can the [600|refund] you owe me be set against the [950|owed] I owe you?
    im a [courier|occupation], made about 21k [last year|period], is [SA103|form_code] the right one
    I have been on hold for forty minutes.
    [Midwife|occupation] here, surprised by a [$78|owed] [income tax|levy] bill.
- domain: adult evening classes
  fields:
    course_title: Name of the course in the brochure | listing | Full title of the class
    subject: General subject taught | discipline | What the learner wants to study
    level: How advanced the class is | stage | Ability the class is meant for
    tutor: Person teaching | instructor | Name of the teacher
    delivery: How lessons are attended | format | Whether remote or face to face
    evening: Day the class meets | weekday | When in the week it runs
  texts: |
    Enrol me in [Make Friends with Your Sewing Machine|course_title] on [Mondays|evening].
    [beginner|level] [welding|subject] [in person|delivery] [weekends|evening]
    is [Oksana Hrytsenko|tutor] teaching [the art of the difficult conversation|course_title] again
    I did Spanish last term, now I'd like [intermediate|level] [Swahili|subject].
    Can [numbers for the terrified|course_title] be taken [online|delivery]?
    [thursday|evening] [pottery|subject] with mr [Baptiste|tutor] is full :(
    Is [Wood, Glue and Patience|course_title] an [advanced|level] [carpentry|subject] class?
    Put me with [Leilani|tutor], over [video call|delivery] if possible.
- domain: pest control
  fields:
    pest: Creature causing the trouble | vermin | What has to be got rid of
    premises: Kind of building | property | Sort of place that is infested
    spot: Where in the building they are | hiding_place | Exact place they were seen
    treatment: Way of dealing with them | method | How the pests should be removed
    protect: Each person or pet to keep safe | at_risk | Who must not be harmed
  texts: |
    [wasps|pest] in the [chimney|spot] of our [cottage|premises]
    Is [fumigation|treatment] safe with a [toddler|protect] and a [parrot|protect] around?
    [warehouse|premises] [rat|pest] [bait stations|treatment] quote
    The dog keeps sniffing the [floorboards|spot] and I think there are [termites|pest] in them.
    Use [live traps|treatment] for the [possums|pest], I don't want the [cat|protect] poisoned.
    found [bedbugs|pest] behind the [headboard|spot], we run a [guesthouse|premises], does [heat|treatment] work
    Does your van have a logo on it? The neighbours talk.
    Our [daycare|premises] has [ants|pest] all over the [pantry|spot], nothing that could hurt the [children|protect].
- domain: court interpreters
  fields:
    src: Language to interpret out of | source_language | What the witness or client speaks
    tgt: Language to interpret into | target_language | What the listeners need to hear
    proceeding: Kind of legal event | hearing_type | Sort of session the interpreter attends
    venue: Court or office where it is held | court | Name of the place of the hearing
    docket: Case number | case_ref | Code identifying the case
    span: How long the interpreter is needed | booking_length | Expected length of the job
  texts: |
    [Tigrinya|src] to [Swedish|tgt], [asylum interview|proceeding], about [three hours|span].
    need someone into [english|tgt] from [k'iche'|src] for [24-CR-0917|docket]
    The [bail hearing|proceeding] at [Parramatta Local Court|venue] should take [half a day|span].
    Judge Moreau wants the [Wolof|src] testimony put into [French|tgt].
    [deposition|proceeding] [FD/311/2023|docket] [90 min|span] who's free
    Is anyone at the [Court of Session|venue] able to help a [Sylheti|src] speaker?
    cancel the [two day|span] [trial|proceeding] booking at [milimani law courts|venue]
    For case [C-88-14|docket] the panel only understands [Catalan|tgt].
- domain: electricity accounts
  fields:
    losing_supplier: Company the customer is leaving | old_provider | Who supplies the power at present
    gaining_supplier: Company the customer is joining | new_provider | Who will supply the power next
    tariff: Name of the price plan | plan | What the deal is called
    meter_id: Serial number of the meter | serial | Code stamped on the meter
    reading: Figure shown on the meter | dial | Current count of units used
    effective: When the change takes effect | start | Date the switch should happen
  texts: |
    Switch me to [Octopus|gaining_supplier] from [EDF|losing_supplier] on [1 October|effective].
    meter [K04D11872|meter_id] says [48213|reading]
    Is [Free Nights and Weekends|tariff] available if I join [TXU|gaining_supplier] [next month|effective]?
    leaving [endesa|losing_supplier], final figure [009127|reading], they charged me 212 last time
    [Tibber|gaining_supplier] [hour by hour|tariff] sign up [immediately|effective]
    The whole street has gone dark.
    [Genesis|losing_supplier] lost us to [Mercury|gaining_supplier], our serial is [219-554-30|meter_id].
    put [e7781203|meter_id] on the [green and simple|tariff] plan once [my contract ends|effective]
- domain: counselling intake
  fields:
    concern: What the person wants help with | topic | Problem that brings them to therapy
    modality: Type of therapy | school | Named therapeutic approach
    trait: Adjective for the therapist wanted | therapist_quality | What the counsellor should be like
    insurer: Company paying for the sessions | cover | Name of the health insurer
    sessions: Number of meetings | count | How many sessions are meant
    availability: When the client can attend | free_at | Times that suit the client
  texts: |
    Looking for a [patient|trait] counsellor for [grief|concern], [evenings|availability] only.
    does [Bupa|insurer] cover [12|sessions] sessions of [cbt|modality]
    [EMDR|modality] [panic attacks|concern] [female|trait] therapist [Medibank|insurer]
    My friend Aroha said [art therapy|modality] might help my [burnout|concern].
    i can do [lunch breaks|availability] or [saturdays|availability], maybe [six|sessions] to start with
    Is everything I say kept private?
    Someone [direct|trait], please. It's about [insomnia|concern] and I'm insured with [Techniker|insurer].
    Book [four|sessions] [couples counselling|modality] appointments [after the school run|availability].
- domain: engraving and sign making
  fields:
    wording: Exact text to be put on it | inscription | What the sign should say
    object: Thing to be made or engraved | piece | Kind of item being ordered
    stock: Material it is made from | substrate | What it is cut out of
    lettering: Style or name of the typeface | font | How the letters should look
    dims: Size of the piece | size | Measurements of the finished item
    recipient: Person it is a gift for | giftee | Who will be given it
  texts: |
    A [brass|stock] [plaque|object] reading [in memory of a good dog|wording].
    engrave [you and me and the sea|wording] on a [ring|object] for [Soraya|recipient], [italic|lettering]
    [60x40cm|dims] [slate|stock] [house sign|object] price
    Can it say [Please Shut the Gate|wording] in [Garamond|lettering]?
    my [coach|recipient] retires friday, thinking a [glass|stock] [trophy|object] about [8 inches|dims] tall
    [gone fishing back at two|wording] [bold|lettering] [oak|stock] [A4|dims]
    Make [Hamid|recipient] a [keyring|object] with [Best Uncle in Tabriz|wording] on it.
    The [banner|object] should be [3 metres|dims] wide, [gothic|lettering] letters, words to follow.
