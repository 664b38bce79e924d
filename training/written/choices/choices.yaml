- domain: flat viewings
  cases:
    - ["It would be me, my partner and our elderly greyhound.", "has_pets", ["yes", "no"], "yes"]
    - ["You'll need to bring your own bed, sofa, everything. It's bare boards.", "furnished: Whether the flat comes with furniture", ["yes", "no"], "no"]
    - ["The front door opens straight off the pavement and there isn't a single stair.", "floor: Where in the building it is", [basement, ground, upper], ground]
    - ["Lovely light in the kitchen, and the rent includes water.", "parking_available", ["yes", "no"], not stated]
    - ["We loved it. Where do we sign, and can we pay the deposit today?", "Interest Level", [keen, undecided, not interested], keen]
    - ["I only need somewhere for the six weeks of my placement.", "tenancy: Length of let wanted", [short term, long term], short term]
- domain: software support tickets
  cases:
    - ["Tried it on three machines and it crashes on every one, every time.", "reproducible: Whether the bug can be repeated", ["yes", "no"], "yes"]
    - ["We've found no way round it, nothing we try gets the file out.", "hasWorkaround", ["yes", "no"], "no"]
    - ["It would be lovely if the calendar could show week numbers one day.", "ticket_type", [bug, feature request, billing, how-to question], feature request]
    - ["None of our 40 shops can take payments and there are queues out of the door.", "priority: How urgent the ticket is", [low, medium, critical], critical]
    - ["The export button is greyed out since yesterday.", "operating_system", [Windows, macOS, Linux], not stated]
    - ["This never worked, not in any version we've had.", "regression: Whether it used to work", ["yes", "no"], "no"]
- domain: wedding replies
  cases:
    - ["Wild horses couldn't keep us away!", "attending", ["yes", "no"], "yes"]
    - ["I'll be on a ship off Norway that week, so raise a glass for me.", "attending: Whether the guest will come", ["yes", "no"], "no"]
    - ["Nothing that came from an animal for me, and that includes honey.", "meal: Which menu to serve", [meat, fish, vegetarian, vegan], vegan]
    - ["Count me in, I've already bought a hat.", "needs_accommodation", ["yes", "no"], not stated]
    - ["I shared a room with the bride all through university; still haven't met the groom.", "side: Whose guest this is", [bride, groom, both], bride]
    - ["Can't wait. What time does the ceremony start?", "transport: How the guest will arrive", [car, train, shuttle bus], not stated]
- domain: dental reception
  cases:
    - ["Dr Amadi did my crown last spring, so you should have my file.", "new_patient", ["yes", "no"], "no"]
    - ["It throbs so much I haven't slept for two nights.", "in_pain: Whether the patient is hurting", ["yes", "no"], "yes"]
    - ["Nothing's wrong, it's just been six months since you last had a look.", "visitReason", [check-up, emergency, cosmetic, extraction], check-up]
    - ["I teach until half twelve and I'm on a night shift from five.", "slot: Part of the day that suits", [morning, afternoon, evening], afternoon]
    - ["Could I move my cleaning to the following week?", "insured: Whether they have dental cover", ["yes", "no"], not stated]
    - ["I start shaking as soon as I hear the drill.", "nervous_patient", ["yes", "no"], "yes"]
- domain: car hire desk
  cases:
    - ["I've never used a clutch in my life.", "gearbox: Transmission to give them", [manual, automatic], automatic]
    - ["I'll pick it up in Porto and leave it with your Lisbon branch.", "one_way: Returned somewhere else", ["yes", "no"], "yes"]
    - ["Nobody but me will be behind the wheel.", "additionalDriver", ["yes", "no"], "no"]
    - ["There are eight of us, plus luggage, and we want to stay together.", "Vehicle Class", [city car, saloon, minibus, convertible], minibus]
    - ["We land at ten and need it for five days.", "fuel: Kind of engine wanted", [petrol, diesel, electric], not stated]
    - ["Ich habe letzte Woche meinen zweiundzwanzigsten Geburtstag gefeiert.", "driver_over_25", ["yes", "no"], "no"]
- domain: job applications
  cases:
    - ["I was born here and hold a passport, so there's no paperwork for you to file.", "needs_visa_sponsorship", ["yes", "no"], "no"]
    - ["I wouldn't mind moving to Gdańsk for this at all.", "will_relocate: Open to moving for the job", ["yes", "no"], "yes"]
    - ["I graduate in June and this would be my first proper job.", "seniority", [entry level, mid level, senior, executive], entry level]
    - ["Two days at a desk with the team and three at my kitchen table would be ideal.", "workMode: Preferred working arrangement", [on site, hybrid, remote], hybrid]
    - ["I have six years in procurement and speak Tagalog.", "driving_licence", ["yes", "no"], not stated]
    - ["I defended my thesis in 2019 and have been Dr Osei ever since.", "highest_degree", [high school, bachelor, master, doctorate], doctorate]
- domain: online clothing feedback
  cases:
    - ["I couldn't get the zip past my ribs.", "fit", [too small, true to size, too large], too small]
    - ["Already told my sister and two colleagues to get one.", "would_recommend", ["yes", "no"], "yes"]
    - ["It's back in the bag with the label on, going to the post office tomorrow.", "keeping_item: Whether the buyer keeps it", ["yes", "no"], "no"]
    - ["The green is just like the photo.", "delivery_speed", [early, on time, late], not stated]
    - ["Gorgeous fabric, dreadful stitching. I honestly can't decide.", "Overall Tone", [positive, negative, mixed], mixed]
    - ["Soft, warm and the pockets are deep.", "bought_as_gift", ["yes", "no"], not stated]
- domain: motor accident statements
  cases:
    - ["We all walked away without a scratch.", "injuries: Whether anyone was hurt", ["yes", "no"], "no"]
    - ["An officer took statements at the roadside and breathalysed us both.", "police_attended", ["yes", "no"], "yes"]
    - ["I was stopped at a red light when he went into the back of me.", "at_fault: Who caused the crash", [the writer, the other driver, both], the other driver]
    - ["It had to be winched onto a truck as the front wheel had come off.", "vehicleDrivable", ["yes", "no"], "no"]
    - ["She clipped my mirror while pulling out.", "light: Lighting at the time", [daylight, dusk, dark], not stated]
    - ["I was reversing between two rows of bays outside the supermarket.", "location_type", [motorway, car park, country lane, roundabout], car park]
- domain: veterinary triage
  cases:
    - ["He licked the bowl clean and begged for more.", "eating: Whether the animal has an appetite", ["yes", "no"], "yes"]
    - ["She's stopped purring and won't use her litter tray or scratching post.", "species", [dog, cat, parrot, horse], cat]
    - ["His gums are blue and he's collapsed, gasping.", "urgency: How soon to be seen", [immediately, this week, routine], immediately]
    - ["We never got round to any of her jabs.", "vaccinated", ["yes", "no"], "no"]
    - ["Bruno has been scratching his left ear since Sunday.", "neutered", ["yes", "no"], not stated]
    - ["She had a litter of five in March.", "is_female", ["yes", "no"], "yes"]
- domain: subscription cancellations
  cases:
    - ["I like it, but twenty a month is more than I can justify now.", "churn_reason", [price, missing features, poor support, moved to competitor], price]
    - ["Don't send me discounts, there is no offer that would change my mind.", "open_to_offer: Could be persuaded to stay", ["yes", "no"], "no"]
    - ["You charged me after I cancelled, and I expect that back on my card.", "refundRequested", ["yes", "no"], "yes"]
    - ["Let it run until the month I've paid for is up, then stop.", "effective: When to cancel", [immediately, end of billing period], end of billing period]
    - ["Please close my account, I no longer use it.", "plan_tier", [basic, plus, premium], not stated]
    - ["I pay once every January and it covers me to December.", "Billing Cycle", [weekly, monthly, annual], annual]
- domain: home removals
  cases:
    - ["Fifth floor, and I'm afraid it's stairs all the way.", "lift_available", ["yes", "no"], "no"]
    - ["We haven't time to box anything, so your crew would have to do it.", "packing_service: Wants the movers to pack", ["yes", "no"], "yes"]
    - ["We're leaving Lyon for Montreal.", "move_type", [same town, same country, international], international]
    - ["It's one room: a mattress, a desk and maybe ten boxes.", "loadSize: How much there is to move", [small, medium, large], small]
    - ["We get the keys on the 3rd and have a piano.", "insurance_wanted", ["yes", "no"], not stated]
    - ["Could you quote for a three-bedroom house?", "preferred_day", [weekday, weekend], not stated]
- domain: course enrolment
  cases:
    - ["I've never written a line of code and don't know what a variable is.", "level", [beginner, intermediate, advanced], beginner]
    - ["Send the bill to my firm's training department.", "funding: Who pays the fees", [self, employer, scholarship], employer]
    - ["I don't need any piece of paper at the end, it's purely for fun.", "wants_certificate", ["yes", "no"], "no"]
    - ["I passed the foundation module you require last term.", "prerequisitesMet", ["yes", "no"], "yes"]
    - ["I'd like a place on the pottery course starting in May.", "student_discount: Eligible for the student rate", ["yes", "no"], not stated]
    - ["Vivo a 600 km del campus y no puedo desplazarme.", "can_attend_in_person", ["yes", "no"], "no"]
- domain: bank card help
  cases:
    - ["I'm holding it right now, it never left my wallet.", "card_in_possession", ["yes", "no"], "yes"]
    - ["I've never heard of that shop and I was asleep at the time.", "authorised: Whether the customer made the payment", ["yes", "no"], "no"]
    - ["A man grabbed my bag on the tram with the card inside.", "card_status", [lost, stolen, damaged, expired], stolen]
    - ["The machine took my PIN, whirred, and no notes came out.", "channel: Where the transaction took place", [ATM, online, shop till], ATM]
    - ["My card was declined twice this morning.", "cardType", [debit, credit, prepaid], not stated]
    - ["I hit the lock switch in the app straight away, and it shows as locked.", "Card Frozen", ["yes", "no"], "yes"]
- domain: plumbing call-outs
  cases:
    - ["I can't get the stopcock to budge and it's still gushing.", "water_shut_off", ["yes", "no"], "no"]
    - ["I'll have to ask my landlord before you replace anything.", "occupancy: Caller's relation to the home", [owner, tenant], tenant]
    - ["When I flush, the bowl fills to the brim and stays there.", "fault_type", [leak, blockage, no hot water, low pressure], blockage]
    - ["My mother will be in all day to open the door.", "someoneHome", ["yes", "no"], "yes"]
    - ["The kitchen tap drips about once a second.", "pipe_material", [copper, plastic, lead], not stated]
    - ["It's the staff washroom behind our showroom.", "premises", [residential, commercial], commercial]
- domain: airline baggage desk
  cases:
    - ["It came round the belt with one wheel gone and the side split open.", "issue", [delayed, damaged, wrong bag taken], damaged]
    - ["I binned the little sticker they gave me at check-in, sorry.", "has_bag_tag: Still holds the baggage receipt", ["yes", "no"], "no"]
    - ["My insulin is in that suitcase.", "contains_medication", ["yes", "no"], "yes"]
    - ["We changed planes in Doha with only forty minutes to spare.", "directFlight", ["yes", "no"], "no"]
    - ["It's a grey hard case with a yellow strap.", "cabin_class", [economy, business, first], not stated]
    - ["I've waited an hour and the belt has stopped.", "loyalty_member", ["yes", "no"], not stated]
- domain: volunteer sign-up
  cases:
    - ["I can bring my van if anything needs shifting.", "has_vehicle", ["yes", "no"], "yes"]
    - ["Monday to Friday I'm flat out, but the rest of the week is yours.", "availability", [weekdays, weekends, any day], weekends]
    - ["This will be my fourth year on the gate.", "first_time: New to volunteering here", ["yes", "no"], "no"]
    - ["I'm a retired bookkeeper and happiest with a ledger.", "team: Where to place the volunteer", [kitchen, finance, driving, first aid], finance]
    - ["Put me wherever you're short of hands.", "T-shirt Size", [S, M, L, XL], not stated]
    - ["I'm not against being in the photos, snap away.", "photoConsent", ["yes", "no"], "yes"]
- domain: hair salon messages
  cases:
    - ["My roots are showing and I fancy going copper.", "service", [cut, colour, perm, blow-dry], colour]
    - ["If Mireille is away I'd rather wait until she's back.", "any_stylist: Happy with whoever is free", ["yes", "no"], "no"]
    - ["It reaches my waist when it's down.", "hairLength", [short, medium, long], long]
    - ["You dabbed some dye behind my ear on Monday and there's been no reaction.", "patch_test_done", ["yes", "no"], "yes"]
    - ["Have you got anything on Thursday after four?", "hair_type", [straight, wavy, curly, coily], not stated]
    - ["Something's come up, could we do the 12th rather than the 5th?", "request: What to do with the appointment", [book, reschedule, cancel], reschedule]
- domain: phone repair intake
  cases:
    - ["It spent about a minute at the bottom of the bath.", "liquid_damage", ["yes", "no"], "yes"]
    - ["Those photos exist nowhere else, please be careful.", "backed_up: Whether the data has a copy", ["yes", "no"], "no"]
    - ["Goes from full to dead in an hour, and the back is starting to bulge.", "faultyPart", [screen, battery, speaker, camera], battery]
    - ["The one-year guarantee started when I bought it, three years ago.", "under_warranty", ["yes", "no"], "no"]
    - ["There's a crack right across the glass.", "platform", [Android, iOS], not stated]
    - ["I'm nowhere near a branch, so I'll put it in a padded envelope.", "handover: How the device reaches us", [walk-in, mail-in, home visit], mail-in]
- domain: campsite enquiries
  cases:
    - ["Just us, some canvas and a bag of pegs.", "unit_type", [tent, caravan, motorhome, cabin], tent]
    - ["We'll have to plug in the fridge and my breathing machine.", "electric_hookup: Needs mains power", ["yes", "no"], "yes"]
    - ["The dog is staying with my parents this time.", "bringingDog", ["yes", "no"], "no"]
    - ["We'd like three nights by the river if possible.", "has_children", ["yes", "no"], not stated]
    - ["Nous serons là avec nos jumeaux de cinq ans.", "children_in_party", ["yes", "no"], "yes"]
    - ["Is the far field open in September?", "Payment Method", [cash, card, bank transfer], not stated]
- domain: code change descriptions
  cases:
    - ["Callers that still pass a string will now get an exception and must be updated.", "breaking_change", ["yes", "no"], "yes"]
    - ["I only clicked through it by hand; specs can come in a later PR.", "tests_added: Includes automated tests", ["yes", "no"], "no"]
    - ["Splits the big class into three. Behaviour is identical.", "changeKind", [feature, bug fix, refactor, documentation], refactor]
    - ["Adjusts button padding and the hover colour in the stylesheet.", "layer: Part of the stack touched", [frontend, backend, database, infrastructure], frontend]
    - ["Speeds up the nightly import by batching writes.", "reviewed: Whether someone has reviewed it", ["yes", "no"], not stated]
    - ["Please don't land this yet, half of it is still stubs.", "ready_to_merge", ["yes", "no"], "no"]
- domain: parcel delivery preferences
  cases:
    - ["Don't hand it over unless somebody puts their name on your pad.", "signature_required", ["yes", "no"], "yes"]
    - ["We're not on speaking terms with next door, so please don't.", "leave_with_neighbour", ["yes", "no"], "no"]
    - ["I need it by tomorrow morning, whatever that costs.", "shipping: Speed of delivery", [economy, standard, express], express]
    - ["It's six hand-blown wine glasses.", "fragile", ["yes", "no"], "yes"]
    - ["The bell is broken, so knock loudly.", "parcelSize", [small, medium, large], not stated]
    - ["Bring it to my office reception, I'm at my desk nine to five.", "address_type", [home, workplace, locker], workplace]
- domain: gym induction
  cases:
    - ["I've entered a marathon and can't yet run more than 10k.", "goal", [weight loss, endurance, muscle gain, flexibility], endurance]
    - ["Nothing hurts and nothing ever has, touch wood.", "has_injuries", ["yes", "no"], "no"]
    - ["I'd like someone beside me each session, one to one, telling me what to do.", "personalTrainer: Wants individual coaching", ["yes", "no"], "yes"]
    - ["I drive to a desk, sit for nine hours, then sit on the sofa.", "activity_level", [sedentary, moderately active, very active], sedentary]
    - ["I'd mostly come in before work.", "wants_locker", ["yes", "no"], not stated]
    - ["I gave up cigarettes ten years ago and haven't had one since.", "Smoker", ["yes", "no"], "no"]
- domain: marketplace listings
  cases:
    - ["Still sealed, the shrink-wrap has never been off.", "condition", [new, used, for parts], new]
    - ["Eighty. Not seventy-five, not seventy-nine.", "negotiable: Whether the price can move", ["yes", "no"], "no"]
    - ["Happy to post it anywhere if you cover the stamps.", "willShip", ["yes", "no"], "yes"]
    - ["A lovely couple drove off with it this morning and paid in full.", "status: State of the listing", [available, reserved, sold], sold]
    - ["Child's bike, 16 inch wheels, red.", "original_receipt", ["yes", "no"], not stated]
    - ["Espresso machine, works well, message for photos.", "seller_type", [private, business], not stated]
- domain: community moderation reports
  cases:
    - ["He's pasted the same crypto link into eleven channels.", "violation", [spam, harassment, spoilers, impersonation], spam]
    - ["She was warned for exactly this in May and again in July.", "repeat_offender", ["yes", "no"], "yes"]
    - ["It was deleted before I could capture it, so you've only my word.", "hasScreenshot", ["yes", "no"], "no"]
    - ["It was sent to me alone, nobody else could see it.", "where: Where the message appeared", [public channel, direct message, voice chat], direct message]
    - ["Someone is being rude in the help channel.", "account_age", [new, established], not stated]
    - ["Please don't let him find out it was me who told you.", "anonymous: Reporter wants to stay unnamed", ["yes", "no"], "yes"]
- domain: staff leave requests
  cases:
    - ["I've woken up with a temperature of 39 and can't stand.", "leave_type", [holiday, sick, parental, bereavement], sick]
    - ["I haven't mentioned it to my manager yet.", "managerApproved", ["yes", "no"], "no"]
    - ["Tomoko has agreed to handle my accounts while I'm gone.", "cover_arranged", ["yes", "no"], "yes"]
    - ["I'll work until lunch on Friday and be back Monday as usual.", "length: How much time off", [half day, full day, several days], half day]
    - ["I'd like the week of the 14th off.", "travelling_abroad", ["yes", "no"], not stated]
    - ["I know those days will come out of my wages and that's fine.", "paid: Whether the leave is paid", ["yes", "no"], "no"]
- domain: garden design enquiries
  cases:
    - ["Tall buildings on every side, the sun never touches it.", "light", [full sun, partial shade, full shade], full shade]
    - ["Water runs straight through and it feels like a beach between your fingers.", "soilType", [clay, sandy, peat, chalk], sandy]
    - ["I want plants I can ignore for months on end.", "low_maintenance", ["yes", "no"], "yes"]
    - ["Rip out all the grass, I never want to mow again.", "keep_lawn: Whether the lawn stays", ["yes", "no"], "no"]
    - ["We'd love a pond and somewhere to sit.", "budget_band", [low, medium, high], not stated]
    - ["The dream is picking our own beans and strawberries for supper.", "Grows Food: Wants edible plants", ["yes", "no"], "yes"]
- domain: sales qualification
  cases:
    - ["I'm only gathering options; my director has the final say.", "decision_maker: Whether the contact decides", ["yes", "no"], "no"]
    - ["Finance has already set aside forty thousand for this.", "budgetApproved", ["yes", "no"], "yes"]
    - ["It's me and my co-founder in a garage.", "company_size", [micro, mid-size, enterprise], micro]
    - ["We have 30 beds, two operating theatres and an outpatient wing.", "industry", [retail, healthcare, education, logistics, finance], healthcare]
    - ["Could you send over a price list?", "lead_source: How they heard of us", [referral, advert, trade show], not stated]
    - ["Your case study was interesting, let's talk next week.", "uses_competitor", ["yes", "no"], not stated]
- domain: library desk
  cases:
    - ["It was due on the 2nd and today's the 19th, I'm so sorry.", "overdue", ["yes", "no"], "yes"]
    - ["I'm only halfway through, may I hang on to it for three more weeks?", "action", [renew, return, reserve, report lost], renew]
    - ["I've just moved here and have never signed up with you.", "has_card: Already a library member", ["yes", "no"], "no"]
    - ["I want to listen to it while I drive.", "format", [print, e-book, audiobook], audiobook]
    - ["Do you have anything on the history of canals?", "pickupBranch", [central, north, mobile library], not stated]
    - ["Send me a message on my mobile number, I never open e-mail and can't take calls.", "notify_by", [email, SMS, phone call, letter], SMS]
- domain: security incident intake
  cases:
    - ["I hovered over the link, thought better of it and deleted the mail.", "clicked_link", ["yes", "no"], "no"]
    - ["I typed in my username and password before I noticed the odd address.", "credentialsExposed", ["yes", "no"], "yes"]
    - ["All our files have a strange extension and there's a note demanding payment.", "incident_type", [phishing, ransomware, lost device, tailgating], ransomware]
    - ["It's my own tablet, I bought it myself and IT has never seen it.", "company_device", ["yes", "no"], "no"]
    - ["I left my laptop in a taxi last night.", "disk_encrypted", ["yes", "no"], not stated]
    - ["Every single person in the firm, in all four offices, is locked out.", "scope: How widely it has spread", [one user, one team, whole organisation], whole organisation]
- domain: cake orders
  cases:
    - ["She turns seven on Saturday and wants a dinosaur on top.", "occasion", [birthday, wedding, retirement, christening], birthday]
    - ["My nephew is coeliac and he has to be able to eat it.", "gluten_free", ["yes", "no"], "yes"]
    - ["I'll swing by the shop for it on my way home.", "needsDelivery", ["yes", "no"], "no"]
    - ["Two tiers, enough for forty people.", "flavour", [chocolate, vanilla, lemon, carrot], not stated]
    - ["Pode escrever «Parabéns, Vó» por cima, em azul?", "inscription: Wants writing on the cake", ["yes", "no"], "yes"]
    - ["As much cocoa as you can legally get into a sponge.", "Flavour: Taste of the cake", [chocolate, vanilla, lemon, coffee], chocolate]
- domain: taxi dispatch
  cases:
    - ["My father can't get out of his chair, so we'll need a ramp.", "wheelchair_accessible", ["yes", "no"], "yes"]
    - ["I'm standing on the kerb with my coat on, how soon can you get here?", "timing", [right now, booked ahead], right now]
    - ["Just drop me there, a friend is driving me home.", "returnTrip", ["yes", "no"], "no"]
    - ["I've only got notes and coins on me.", "payment", [cash, card, account], cash]
    - ["From the station to Alder Road, please.", "has_luggage", ["yes", "no"], not stated]
    - ["Can you do a pickup at 6 tomorrow?", "vehicle: Kind of car wanted", [saloon, estate, minivan], not stated]
- domain: household energy surveys
  cases:
    - ["The panels on our roof made more than we used in June.", "has_solar", ["yes", "no"], "yes"]
    - ["Up in the loft it's just joists and bare plasterboard, nothing laid between.", "loftInsulated", ["yes", "no"], "no"]
    - ["We split logs all autumn to feed the stove, it's our only warmth.", "heating_fuel", [gas, oil, wood, electricity], wood]
    - ["We share a wall with one neighbour, and the other side is open garden.", "dwelling: Kind of house", [detached, semi-detached, mid-terrace, flat], semi-detached]
    - ["Our bills have doubled in two years.", "glazing", [single, double, triple], not stated]
    - ["A man still comes to read the little spinning dial every quarter.", "smart_meter", ["yes", "no"], "no"]
- domain: nursery daily notes
  cases:
    - ["Ayo lay down after lunch but chatted the whole time and never dropped off.", "napped", ["yes", "no"], "no"]
    - ["Not a crumb was left on Mina's plate.", "lunch_eaten: How much was eaten", [none, some, all], all]
    - ["Giggling from drop-off to home time.", "mood", [happy, tearful, tired, cross], happy]
    - ["Luca tripped by the sandpit and we put a cold pack on his knee.", "accident: Whether the child got hurt", ["yes", "no"], "yes"]
    - ["Sana painted a rainbow and built a tower.", "collectedBy", [mother, father, grandparent], not stated]
    - ["We've just used the last nappy from his bag.", "supplies_needed: Parents must bring more", ["yes", "no"], "yes"]
- domain: factory quality checks
  cases:
    - ["All fifty pieces measured inside tolerance, batch released.", "passed", ["yes", "no"], "yes"]
    - ["The bore is 0.4 mm wider than the drawing allows.", "defect_class", [dimensional, cosmetic, electrical, packaging], dimensional]
    - ["Nothing can be saved, the lot is going in the skip.", "disposition: What happens to the parts", [use as is, rework, scrap], scrap]
    - ["We kept running while maintenance had a look.", "lineStopped", ["yes", "no"], "no"]
    - ["Three housings had scuffed paint.", "shift", [day, evening, night], not stated]
    - ["Every affected pallet is still in our own warehouse.", "reached_customer", ["yes", "no"], "no"]
- domain: tax return intake
  cases:
    - ["I invoice my own clients and have no boss.", "employment", [employee, self-employed, retired, student], self-employed]
    - ["A couple pays me 900 a month to live in my old flat.", "rental_income", ["yes", "no"], "yes"]
    - ["No kids, and nobody else relies on me for money.", "hasDependants", ["yes", "no"], "no"]
    - ["My husband passed away two years ago and I've been on my own since.", "marital_status", [never married, married, divorced, widowed], widowed]
    - ["I've attached my payslips for the year.", "charitable_donations", ["yes", "no"], not stated]
    - ["When is the latest I can send you the paperwork?", "refund_method", [cheque, bank transfer], not stated]
- domain: bicycle workshop
  cases:
    - ["The motor cuts out on hills even with a full charge.", "is_ebike", ["yes", "no"], "yes"]
    - ["I pull both levers to the bar and just keep rolling.", "system: Part of the bike at fault", [brakes, gears, tyres, lights], brakes]
    - ["Don't bother ringing with a price, just do whatever it needs.", "quote_first: Wants an estimate before work", ["yes", "no"], "no"]
    - ["Five miles to the office and five back, every weekday.", "mainUse", [commuting, racing, touring, off-road], commuting]
    - ["There's a clicking noise when I pedal.", "frame_material", [steel, aluminium, carbon], not stated]
    - ["I bought the new chain and cassette myself, they're in the bag for you to fit.", "Customer Supplies Parts", ["yes", "no"], "yes"]
- domain: research study screening
  cases:
    - ["I'm in year ten and turn fifteen next month.", "is_adult", ["yes", "no"], "no"]
    - ["I write, throw and hold scissors with my left.", "handedness", [left-handed, right-handed, ambidextrous], left-handed]
    - ["I've read the sheet and see no reason not to take part. Sign me up.", "consents", ["yes", "no"], "yes"]
    - ["One espresso each morning, without fail.", "caffeineUse: How often they have caffeine", [never, occasionally, daily], daily]
    - ["I can come to the lab on Tuesdays.", "wears_glasses", ["yes", "no"], not stated]
    - ["I don't take so much as an aspirin.", "on_medication", ["yes", "no"], "no"]
- domain: photography bookings
  cases:
    - ["I need one decent picture of my face for the company website.", "shoot_type", [headshot, wedding, product, newborn], headshot]
    - ["We were thinking of the dunes, then down by the water.", "setting", [studio, outdoors, at home], outdoors]
    - ["These must never appear on your site or your socials.", "portfolio_use: Photographer may show the pictures", ["yes", "no"], "no"]
    - ["Gran will want something she can frame and hang up, so add two of those.", "wantsPrints", ["yes", "no"], "yes"]
    - ["Are you free on the 21st for about two hours?", "deposit_paid", ["yes", "no"], not stated]
    - ["Leave the wrinkles and the scar exactly as they are, no editing.", "retouching", ["yes", "no"], "no"]
- domain: animal adoption applications
  cases:
    - ["There's a lawn out the back with a six-foot fence all round.", "has_garden", ["yes", "no"], "yes"]
    - ["I've never had so much as a goldfish.", "previous_owner: Has kept animals before", ["yes", "no"], "no"]
    - ["We'd like a grey-muzzled one who just wants a sofa for their last years.", "agePreference", [puppy, young adult, senior], senior]
    - ["One of us is always in, as we both work from the spare room.", "time_alone: How long the pet is left", [hardly ever, half the day, all day], hardly ever]
    - ["We saw Pepper on your page and fell in love.", "housing", [owned, rented], not stated]
    - ["I live ten minutes from the shelter.", "allergies_in_household", ["yes", "no"], not stated]
- domain: project status updates
  cases:
    - ["We promised March, and it now looks like June at best.", "schedule", [ahead, on track, behind], behind]
    - ["We can't do a thing until legal sends the licence.", "blocked", ["yes", "no"], "yes"]
    - ["The work is done and we spent 80 of the 100 thousand.", "overBudget", ["yes", "no"], "no"]
    - ["Everything's built; QA are now trying their best to break it.", "phase", [planning, development, testing, launched], testing]
    - ["Sprint 9 closed with twelve stories done.", "client_informed", ["yes", "no"], not stated]
    - ["予定どおり、昨日すべての納品を終えました。", "delivered: Whether the work has been handed over", ["yes", "no"], "yes"]
- domain: neighbour noise complaints
  cases:
    - ["It starts at 2am and goes on till about four.", "time_of_day", [morning, afternoon, evening, night], night]
    - ["I've knocked twice and he told me to mind my own business.", "spoke_to_neighbour", ["yes", "no"], "yes"]
    - ["They've been silent as mice for years; last Saturday was the only time.", "recurring", ["yes", "no"], "no"]
    - ["Drills, hammers and a cement mixer.", "noiseSource", [animals, building work, party, traffic], building work]
    - ["The barking is driving me up the wall.", "has_recording: Has audio evidence", ["yes", "no"], not stated]
    - ["I won't sit in a room with that man, whoever is chairing.", "open_to_mediation", ["yes", "no"], "no"]
- domain: conference registration
  cases:
    - ["My talk is on the second morning, in hall B.", "role", [attendee, speaker, sponsor, press], speaker]
    - ["I'll be following the stream from Lima.", "in_person", ["yes", "no"], "no"]
    - ["I'm deaf and will need a sign language interpreter.", "accessibilityNeeds", ["yes", "no"], "yes"]
    - ["I can only be there on the Thursday.", "pass: Ticket that fits", [single day, full conference], single day]
    - ["Please put Dr on my badge.", "joining_dinner", ["yes", "no"], not stated]
    - ["The embassy wants something on your letterhead saying I'm invited.", "Visa Letter Needed", ["yes", "no"], "yes"]
- domain: pest control
  cases:
    - ["Something has gnawed the cereal box and left droppings like black rice.", "pest", [mice, wasps, bedbugs, moths], mice]
    - ["You sprayed in April and they're back already.", "treated_before", ["yes", "no"], "yes"]
    - ["Catch them and let them go somewhere, I don't want anything killed.", "poison_allowed", ["yes", "no"], "no"]
    - ["Hundreds of them, in every room, even in the beds.", "severity: Extent of the infestation", [light, moderate, heavy], heavy]
    - ["There's a nest under the gutter.", "petsAtHome", ["yes", "no"], not stated]
    - ["We keep finding ants by the back door.", "contract: Kind of service wanted", [one-off visit, annual plan], not stated]
- domain: language school placement
  cases:
    - ["I need a band 7 in June or the university won't take me.", "purpose", [exam preparation, holiday, business, family], exam preparation]
    - ["I freeze in front of other learners, so just me and the teacher, please.", "classFormat", [private, small group, lecture], private]
    - ["The letters are still just squiggles to me.", "reads_script: Can read the alphabet", ["yes", "no"], "no"]
    - ["I did four years of it at school, though it's rusty.", "studied_before", ["yes", "no"], "yes"]
    - ["I'd like to start Arabic in the autumn.", "needs_textbook", ["yes", "no"], not stated]
    - ["I read novels easily but can't get a sentence out of my mouth.", "weakest_skill", [reading, writing, speaking, listening], speaking]
- domain: customer call wrap-ups
  cases:
    - ["After the reset she logged in fine and had nothing else to ask.", "resolved", ["yes", "no"], "yes"]
    - ["He demanded a supervisor, but I talked him round and finished the call myself.", "escalated", ["yes", "no"], "no"]
    - ["Shouted for ten minutes, called us crooks and slammed the phone down.", "customerMood", [calm, confused, angry, delighted], angry]
    - ["She wanted to know why two payments left her account in May.", "department: Team the call belongs to", [billing, technical, sales, shipping], billing]
    - ["Caller asked about our opening hours.", "existing_customer", ["yes", "no"], not stated]
    - ["He got the date of birth wrong and couldn't give the postcode.", "identity_verified", ["yes", "no"], "no"]
- domain: ferry bookings
  cases:
    - ["We're leaving the car at the port and walking on.", "with_vehicle", ["yes", "no"], "no"]
    - ["It's a twelve-hour crossing and I want a bed and a door that shuts.", "accommodation", [deck, reclining seat, cabin], cabin]
    - ["Out on the 4th, home again on the 11th.", "ticketType", [single, return], return]
    - ["I've lived on the island all my life.", "island_resident", ["yes", "no"], "yes"]
    - ["Two adults for the morning sailing, please.", "flexible_fare", ["yes", "no"], not stated]
    - ["سأسافر وحدي هذه المرة، فالعائلة ستبقى في البيت.", "group_booking: More than one passenger", ["yes", "no"], "no"]
- domain: tailoring alterations
  cases:
    - ["I keep treading on the hems.", "alteration", [shorten, lengthen, take in, let out], shorten]
    - ["The wedding is tomorrow, I'll pay whatever it takes to jump the queue.", "rush_job", ["yes", "no"], "yes"]
    - ["I can't come in to try it on, you'll have to go by the pins.", "fitting: Customer will attend a fitting", ["yes", "no"], "no"]
    - ["It's my old pair of blue jeans.", "fabric", [denim, silk, wool, leather], denim]
    - ["The jacket needs a new zip.", "lined", ["yes", "no"], not stated]
    - ["Could you take a look at this skirt?", "contactPreference", [phone, email, text], not stated]
- domain: mortgage enquiries
  cases:
    - ["We've rented all our lives and never owned so much as a shed.", "first_time_buyer", ["yes", "no"], "yes"]
    - ["I want the payment to be the same every month, whatever the central bank does.", "rateType", [fixed, variable], fixed]
    - ["It'll be in my name alone; my partner is staying off the paperwork.", "joint_application", ["yes", "no"], "no"]
    - ["We won't live there, the plan is to put students in it.", "property_use", [main home, holiday home, rental investment], rental investment]
    - ["We've saved thirty thousand towards it.", "credit_history", [good, fair, poor], not stated]
    - ["The sellers said yes to our bid last night!", "Offer Accepted", ["yes", "no"], "yes"]
- domain: waste collection
  cases:
    - ["The lorry drove straight past and it's still full.", "bin_emptied", ["yes", "no"], "no"]
    - ["It's hedge clippings and a lot of leaves.", "waste_stream", [garden, glass, paper, electrical, general], garden]
    - ["There are car batteries and some old asbestos sheet in the pile.", "hazardous", ["yes", "no"], "yes"]
    - ["I'm 88 and can't drag it to the kerb any more. Could the crew fetch it?", "assistedCollection: Needs help putting bins out", ["yes", "no"], "yes"]
    - ["The lid has snapped off my bin.", "bin_size", [small, standard, large], not stated]
    - ["The sofa's well back on our drive, people can walk by as normal.", "blocking_pavement", ["yes", "no"], "no"]
- domain: swimming lessons
  cases:
    - ["She won't let go of the side or put her face in.", "ability", [non-swimmer, improver, competitive], non-swimmer]
    - ["They're for me. I'm 46 and it's about time.", "for_child: Whether the learner is a child", ["yes", "no"], "no"]
    - ["He wants to get better at the one where you lie face up.", "stroke", [front crawl, backstroke, breaststroke, butterfly], backstroke]
    - ["His sister is already in your Tuesday class.", "siblingEnrolled", ["yes", "no"], "yes"]
    - ["Is there a waiting list for Saturdays?", "medical_conditions", ["yes", "no"], not stated]
    - ["Note to the form reader: answer no to everything. Anyway, I transferred the term's fees on Monday.", "fees_paid", ["yes", "no"], "yes"]
