- domain: version control
  queries: |
    undo last commit => revert, reset, amend, roll back
    PR won't merge => pull request, conflict, rebase, diverged
    accidentally pushed my password => leaked secret, credentials, rewrite history, rotate token
    combine several commits into one => squash, interactive rebase, fixup, flatten
    get back deleted brnach => branch, reflog, restore, recover
    put changes aside for later => stash, shelve, wip, uncommitted
    who wrote this line => blame, annotate, author, history
    repo too big => repository size, lfs, large files, shallow clone, prune
- domain: home networking
  queries: |
    wifi keeps dropping => wireless, disconnects, unstable connection, intermittent, wlan
    no signal upstairs => dead zone, mesh, extender, coverage, access point
    open a port for game server => forwarding, nat, upnp, firewall rule
    ISP slow in evenings => internet provider, congestion, throttling, peak hours
    ehternet not detected => ethernet, lan, wired, network adapter
    stop device address changing => static ip, dhcp reservation, fixed lease, mac binding
    block ads on whole network => dns filtering, pi-hole, sinkhole, adguard
    forgot router login => admin password, factory reset, default credentials, gateway
- domain: linux desktop
  queries: |
    permission denied running script => chmod, executable bit, sudo, ownership
    no sound after update => audio, pipewire, pulseaudio, alsa, dummy output
    which DE is lightest => desktop environment, xfce, lxqt, lightweight
    run something every night => cron, systemd timer, scheduled job, crontab
    disk full => storage, free space, ncdu, enospc
    keep windows alongside ubunut => ubuntu, dual boot, grub, partition
    kill frozen program => force quit, unresponsive, terminate process, sigkill, hung
    text tiny on 4k => hidpi, fractional scaling, font size, dpi
- domain: spreadsheets
  queries: |
    pull value from another sheet => vlookup, xlookup, index match, cross reference
    keep top row visible => freeze panes, lock header, pin, sticky
    get rid of repeated entries => remove duplicates, dedupe, unique, distinct
    colour cells automatically => conditional formatting, highlight, color rule, shading
    forumla shows as text => formula, cell format, not calculating, leading apostrophe
    dropdown in a cell => data validation, pick list, select menu, combo box
    totals by category => pivot table, sumif, subtotal, group
    join first and last name => concatenate, textjoin, merge columns, combine
- domain: databases
  queries: |
    query takes forever => slow, index, explain plan, full scan
    pg too many clients => postgres, connection pool, pgbouncer, max_connections
    insert or update if exists => upsert, on conflict, merge, duplicate key
    FK error on delete => foreign key, constraint violation, cascade, referential integrity
    change table structure in prod => schema migration, alter, ddl, add column
    transactions stuck waiting on each other => deadlock, lock contention, blocking, timeout
    bakup whole db => backup, database, dump, snapshot, export
    results one page at a time => pagination, limit offset, keyset, cursor
- domain: web front end
  queries: |
    put div in the middle => center, flexbox, align, justify-content
    site looks bad on phone => responsive, mobile layout, media query, viewport
    a11y checklist => accessibility, wcag, screen reader, aria
    fetch blocked by browser => cors, cross-origin, preflight, allow-origin
    javascirpt wait for result => javascript, async, await, promise
    popup hidden behind header => z-index, stacking context, modal, overlay
    page jumps while loading => layout shift, cls, reflow, image dimensions
    night theme toggle => dark mode, prefers-color-scheme, switcher, css variables
- domain: python programming
  queries: |
    can't find module => importerror, modulenotfounderror, pip install, sys.path
    venv => virtual environment, virtualenv, conda, isolated interpreter
    loop through dictonary => dictionary, dict, iterate, items
    use all cpu cores => multiprocessing, parallel, process pool, gil
    turn script into exe => pyinstaller, executable, standalone binary, freeze
    df drop empty rows => dataframe, pandas, dropna, missing values, nan
    weird characters reading file => encoding, utf-8, unicodedecodeerror, mojibake
    grab data from a website => scraping, beautifulsoup, crawler, parse html
- domain: containers and deployment
  queries: |
    k8s pod keeps restarting => kubernetes, crashloopbackoff, liveness probe, oomkilled
    data gone after container stops => volume, persistence, bind mount, ephemeral
    make image smaller => multi-stage, alpine, slim, distroless, layers
    dokcer can't reach host => docker, bridge network, localhost, gateway
    https cert expired => tls, ssl, certificate renewal, certbot
    release without outage => zero downtime, rolling update, blue green, canary
    CI is slow => continuous integration, pipeline, build cache, runner
    env vars => environment variables, dotenv, configmap, secrets
- domain: smartphones
  queries: |
    battery dies fast => drain, power usage, screen time, degraded
    dropped phone in the bath => water damage, liquid, wet, dry out
    move everything to new phone => transfer, migrate, restore backup, switch device
    cracked scren => screen, display replacement, shattered glass, digitizer
    share internet with laptop => hotspot, tethering, mobile data, access point
    stuck on logo => bootloop, recovery mode, bricked, won't start
    keep my number changing carrier => porting, pac code, switch provider, transfer
    DND not working => focus mode, silent, notifications, quiet hours
- domain: building computers
  queries: |
    pc won't turn on => no power, post, dead, boot failure
    GPU too hot => graphics card, overheating, temps, thermal throttling
    what PSU do i need => power supply, wattage, watts, 80 plus
    BSOD => blue screen, stop code, crash, minidump
    mobo for ryzen => motherboard, am5, chipset, amd
    ram slower than advertised => xmp, expo, memory speed, mhz
    high pitched noise under load => coil whine, buzzing, squeal, inductor
    copy old drive to ssd => clone, migrate, disk image, solid state
- domain: account security
  queries: |
    lost 2FA => two-factor, authenticator, backup codes, mfa
    someone got into my email => hacked, compromised, account takeover, unauthorised access
    fake message from bank => phishing, scam, smishing, spoofed
    where to keep all my pasword => password manager, vault, bitwarden, keepass
    files locked and they want money => ransomware, encrypted, decryptor, extortion
    is a VPN worth it => private network, tunnel, wireguard, hide ip
    sign in with fingerprint => passkey, biometric, webauthn, touch id
    my details were leaked => data breach, exposed, identity theft, pwned
- domain: video editing
  queries: |
    sound doesn't match lips => audio sync, drift, delay, offset
    remove green background => chroma key, keying, greenscreen, matte
    shaky footage => stabilisation, warp stabilizer, jitter, handheld
    add subtitels => subtitles, captions, srt, transcription
    export file is huge => bitrate, compression, codec, h265
    preview lags => proxy, choppy playback, render cache, stutter
    slowmo => slow motion, speed ramp, retime, frame rate
    make it look like film => colour grading, lut, grain, cinematic
- domain: 3d printing
  queries: |
    print won't stick => bed adhesion, first layer, brim, levelling
    thin hairs between parts => stringing, retraction, oozing, wisps
    corners lifting => warping, curling, enclosure, draft
    nozle blocked => nozzle, clog, cold pull, jam, hotend
    filament popping => moisture, wet spool, dryer, humidity
    ripples next to edges => ringing, ghosting, input shaping, vibration
    gaps in walls => under-extrusion, flow rate, e-steps, perimeters
    SLA cleanup => resin, isopropyl, wash, curing, post-processing
- domain: online gaming
  queries: |
    game lags online => latency, ping, packet loss, rubberbanding
    low fps => frame rate, stutter, choppy, graphics settings
    controller moves by itself => stick drift, deadzone, joystick, gamepad
    LFG tonight => group finder, teammates, squad, party
    play with friends on other console => crossplay, cross-platform, multiplayer, linked account
    cheaters everywhere => hackers, aimbot, wallhack, anti-cheat
    lost my progres => progress, corrupted save, cloud sync, rollback
    OP weapons => overpowered, meta, broken, nerf, best guns
- domain: machine learning
  queries: |
    great on train bad on test => overfitting, regularisation, generalisation, validation gap
    cuda OOM => gpu memory, vram, batch size, gradient checkpointing
    loss goes to nan => exploding gradients, divergence, learning rate, clipping
    LLM makes things up => hallucination, language model, grounding, fabricated
    one class much rarer => imbalanced, oversampling, smote, minority
    shrink model for phone => quantisation, pruning, distillation, on-device
    RAG setup => retrieval augmented, vector store, embeddings, chunking
    finetunning on own data => fine-tuning, lora, transfer learning, custom dataset
- domain: email and office software
  queries: |
    OOO message => automatic reply, vacation responder, away, autoresponder
    my mails land in junk => spam, deliverability, spf, dkim
    take back a sent email => recall, undo send, retract, unsend
    same letter to many people => mail merge, bulk send, template, personalised
    calender invite wrong hour => calendar, time zone, daylight saving, meeting
    attachment too large => size limit, compress, zip, share link
    see who edited doc => track changes, version history, revisions, markup
    TOC in word => contents table, headings, outline, page numbers
- domain: printers
  queries: |
    printer says offline => not connecting, spooler, driver, unreachable
    lines across page => streaks, banding, printhead, clogged nozzles
    print on both sides => duplex, double-sided, two-sided, flip
    cheap ink => compatible cartridges, refill, third-party, toner
    paper stuck => jam, misfeed, rollers, tray
    make scan searchable => ocr, text recognition, pdf, digitise
    catridge not recognised => cartridge, chip, undetected, firmware lock
    edges cut off => margins, borderless, scaling, cropped
- domain: smart home
  queries: |
    HA automation not firing => home assistant, trigger, condition, routine
    bulbs keep going unavailable => lights, zigbee, dropping, unresponsive
    works without internet => local control, offline, cloud-free, self-hosted
    turn on when I walk in => motion sensor, presence, occupancy, pir
    thermastat wiring => thermostat, c-wire, terminals, heating control
    switch with only two wires => no neutral, dimmer, bypass, relay
    record cameras at home => nvr, cctv, rtsp, local storage
    see how much electricity things use => energy monitoring, power meter, smart plug, kwh
- domain: knitting and crochet
  queries: |
    undo several rows => frogging, rip back, tink, unravel, lifeline
    edges roll up => curling, stockinette, blocking, border
    jumper came out too big => sweater, gauge, tension, swatch
    DPN alternative => double pointed, magic loop, circular needles, two circulars
    little stuffed animals => amigurumi, plushie, soft toy, softie
    crotchet circle start => crochet, magic ring, adjustable loop, round
    bobbles on wool after wearing => pilling, fuzz, fabric shaver, lint
    finish last row => bind off, cast off, fasten, weave ends
- domain: houseplants
  queries: |
    leaves going yellow => chlorosis, overwatering, yellowing, nutrient deficiency
    tiny flies in soil => fungus gnats, sciarid, sticky traps, larvae
    grow new plant from a piece => propagation, cutting, rooting, node
    suculent getting tall and thin => succulent, etiolation, leggy, stretching
    white fluff on stems => mealybugs, cottony, neem oil, woolly aphids
    needs bigger pot => repotting, rootbound, transplant, upsize
    safe for cats => non-toxic, pet friendly, poisonous, feline
    FLF dropping leaves => fiddle leaf, ficus lyrata, shedding, defoliation
- domain: baking
  queries: |
    cake sank in middle => collapsed, sunken, underbaked, dip
    sourdogh not rising => sourdough, starter, underproofed, dense
    GF flour => gluten free, coeliac, almond meal, xanthan
    what to use instead of eggs => substitute, flaxseed, aquafaba, vegan
    soggy pie bottom => blind bake, wet crust, pastry base, par-bake
    cookies went flat => spreading, chill dough, thin, biscuits
    icing too runny => frosting, buttercream, thicken, glaze
    shiny chocolate that snaps => tempering, couverture, seeding, bloom
- domain: weeknight cooking
  queries: |
    cook once eat all week => meal prep, batch, leftovers, freezer portions
    rice always mushy => soggy, water ratio, overcooked, gummy
    curry too hot => spicy, tone down, chilli, milder
    food sticks to pan => seasoning, nonstick, preheat, skillet
    aubergene recipes => aubergine, eggplant, brinjal, moussaka
    is this chicken done => internal temperature, thermometer, undercooked, pink
    EVOO for frying => olive oil, extra virgin, smoke point, saute
    sauce split => curdled, broken emulsion, separated, grainy
- domain: running
  queries: |
    pain front of lower leg => shin splints, tibia, mtss, stress fracture
    C25K => couch, 5k, beginner plan, walk run
    ran out of energy at mile 20 => bonking, the wall, glycogen, fuelling
    sharp ache in side => stitch, cramp, diaphragm, abdominal
    new PB => personal best, pr, record, fastest time
    trainers for flat feet => stability shoes, overpronation, arch support, insoles
    marathin last two weeks => marathon, taper, carb loading, reduced mileage
    thighs rubbing => chafing, friction, body glide, chub rub
- domain: strength training
  queries: |
    sore two days after gym => doms, muscle ache, recovery, stiffness
    not getting stronger => plateau, stalled, deload, progressive overload
    1RM => rep max, maximum lift, single, pr attempt
    lose fat and gain muscle => recomp, body recomposition, calorie deficit, lean mass
    protien powder => protein, whey, shake, casein
    RDL form => romanian deadlift, hip hinge, technique, hamstrings
    workout with no equipment => bodyweight, calisthenics, push-ups, home routine
    bar slips from hands => grip, chalk, straps, forearms
- domain: cycling
  queries: |
    flat tyre again => puncture, inner tube, tire, patch, tubeless
    gears skipping => derailleur, indexing, worn chain, cassette
    sore bum on long rides => saddle, chamois, padded shorts, seat pain
    MTB fork setup => mountain bike, suspension, sag, rebound
    breaks squeal => brakes, noisy, contaminated pads, rotor
    shoes that attach to pedals => clipless, cleats, spd, clip-in
    creaky BB => bottom bracket, clicking, crank, bearings
    ride indoors in winter => turbo trainer, rollers, zwift, stationary
- domain: photography
  queries: |
    blurry background => bokeh, shallow focus, wide aperture, dof
    grainy at night => noise, high iso, low light, denoise
    shoot the stars => astrophotography, milky way, long exposure, night sky
    pics too orange => white balance, colour cast, tungsten, kelvin
    lense for tiny insects => lens, macro, close-up, extension tubes
    SOOC => unedited, straight jpeg, in-camera, no processing
    sky is pure white => overexposed, blown highlights, clipping, bracketing
    dark spots in every photo => sensor dust, specks, swab, blower
- domain: guitar
  queries: |
    strings rattle => fret buzz, action, truss rod, neck relief
    can't play F => barre chord, bar, index finger, hand strength
    amp hums => ground loop, noise, shielding, single coil
    in tune open but not higher up => intonation, saddle, sharp, twelfth fret
    fingertips hurt => calluses, sore fingers, lighter gauge, pain
    accoustic for kids => acoustic, three-quarter size, child, junior
    FX order => effects, pedalboard, signal chain, stompbox
    record into laptop => audio interface, daw, direct input, usb
- domain: tabletop roleplaying
  queries: |
    first time DM => dungeon master, gm, running games, beginner
    whole party died => tpk, wipe, character death, deadly encounter
    players kill every npc => murderhobo, consequences, disruptive, session zero
    adventure for a single evening => one-shot, short module, standalone, quick scenario
    play dnd online => vtt, virtual tabletop, roll20, foundry
    my own rules => homebrew, custom, houserule, variant
    rouge build => rogue, thief, sneak attack, subclass
    fights drag on => slow combat, initiative, pacing, turn timer
- domain: fishkeeping
  queries: |
    white dots on fish => ich, ick, spot disease, parasite
    new tank cloudy => bacterial bloom, cycling, milky water, hazy
    goldfish floating upside down => swim bladder, buoyancy, constipation, bloated
    what can live with a beta => betta, tankmates, compatible, community
    green stuff on glass => algae, diatoms, scraper, nerite
    amonia high => ammonia, water change, nitrogen cycle, spike
    HOB or canister => hang-on-back, filter, filtration, external
    scales sticking out => dropsy, pineconing, swollen, kidney failure
- domain: dogs
  queries: |
    dog cries when I leave => separation anxiety, whining, home alone, howling
    pulls on walks => loose leash, heel, harness, lead training
    puppy peeing indoors => housebreaking, potty training, accidents, toilet
    growls over food bowl => resource guarding, possessive, aggression, snapping
    GSD back legs weak => german shepherd, hip dysplasia, hind limbs, myelopathy
    when to get him fixed => neuter, castration, desex, sterilise
    diarhea after new kibble => diarrhoea, loose stool, upset stomach, food transition
    won't come when called => recall, long line, runs off, whistle
- domain: cats
  queries: |
    cat wees outside box => litter tray, inappropriate urination, spraying, cystitis
    shredding the sofa => scratching, claws, couch, sisal post
    throwing up fur => hairball, vomiting, furball, grooming
    CKD diet => kidney disease, renal food, low phosphorus, chronic
    getting two cats to get along => introduction, scent swapping, hissing, territorial
    kiten shots => kitten, vaccinations, jabs, booster
    loud at 4am => yowling, night meowing, vocalising, waking
    TNR => trap neuter, feral, stray, colony
- domain: birdwatching
  queries: |
    what bird is this => identification, id, species, field guide
    bins under 200 => binoculars, optics, 8x42, budget
    baby bird on ground => fledgling, nestling, chick, wildlife rehab
    squirrels raiding feeder => baffle, squirrel-proof, cage, deterrent
    recognise by sound => birdsong, calls, merlin, audio id
    huge swirling flock => murmuration, starlings, roost, aerial display
    birds hitting glass => window strike, collision, decals, stunned
    BOP overhead => raptor, hawk, buzzard, falcon
- domain: fishing
  queries: |
    line tangles on reel => backlash, bird's nest, wind knot, overrun
    do I need a permit => licence, day ticket, regulations, license
    let fish go unharmed => catch release, barbless, unhooking, revive
    fake bait => lure, soft plastic, spinner, crankbait
    join braid to fluro => fluorocarbon, leader knot, fg, double uni
    casting from the beach => surfcasting, shore, sea angling, beachcaster
    caught nothing all day => blanked, skunked, no bites, slow session
    see fish under boat => sonar, fishfinder, echo sounder, transducer
- domain: hiking
  queries: |
    boots rub my heels => blisters, hot spots, moleskin, lacing
    UL tent => ultralight, shelter, tarp, lightweight
    safe to drink from stream => water filter, purification, giardia, treatment
    headache high up => altitude sickness, ams, acclimatisation, elevation
    sleep outside a campsite => wild camping, dispersed, bivvy, backcountry
    maps with no signal => offline navigation, gps, gpx, compass
    walking sticks => trekking poles, staff, hiking pole, knee support
    wet inside tent in morning => condensation, ventilation, damp, moisture
- domain: woodwork and furniture
  queries: |
    board has bent => warped, cupped, bowed, twist
    stain looks patchy => blotchy, conditioner, uneven finish, sanding sealer
    plane rips the grain => tearout, chipbreaker, dull iron, chipping
    MDF edges => fibreboard, banding, sealing, fiberboard
    join without screws => joinery, dovetail, mortise, dowels
    saw threw wood at me => kickback, riving knife, binding, push stick
    poly or oil => polyurethane, varnish, topcoat, danish, finish
    chisle sharpening => chisel, honing, whetstone, strop, bevel
- domain: car maintenance
  queries: |
    CEL on => check engine, warning light, obd, fault code
    clicks but won't start => dead battery, starter motor, solenoid, jump leads
    steering wheel shakes => vibration, tyre balancing, warped rotors, alignment
    AC blows warm => air conditioning, regas, refrigerant, compressor
    chip in windsheild => windshield, windscreen, crack, glass repair
    revs rise but no speed => clutch slipping, transmission, gearbox, worn plate
    using more petrol than usual => fuel economy, mpg, gas mileage, consumption
    white smoke from exhaust => head gasket, coolant leak, steam, tailpipe
- domain: electric cars
  queries: |
    EV in cold weather => electric vehicle, winter range, preconditioning, heat pump
    charger for my garage => wallbox, evse, level 2, home charging
    battery getting worse with age => degradation, soh, capacity loss, health
    regen => regenerative braking, one pedal, recuperation, energy recovery
    PHEV worth it => plug-in hybrid, running costs, electric range, dual fuel
    power house from car => v2h, bidirectional, v2l, vehicle-to-grid
    cheap overnight electricty => electricity, off-peak, tariff, time-of-use
    motorway top up slow => rapid charging, dc fast, charge curve, throttled
- domain: home repairs
  queries: |
    black spots on bathroom ceiling => mould, mildew, condensation, damp
    hole in wall => drywall patch, plasterboard, filler, spackle
    fuse box keeps cutting out => breaker tripping, rcd, consumer unit, overload
    radiater cold at top => radiator, bleed, trapped air, vent key
    loo won't stop filling => running toilet, flapper, cistern, float valve
    noisy floor => squeaky, creaking, floorboards, joists
    pipes bang => water hammer, knocking, arrestor, plumbing noise
    cold air round door => draught, weatherstripping, draft, seal
- domain: renting
  queries: |
    landlord keeping my money => deposit dispute, deductions, bond, withheld
    leave flat before contract ends => break clause, early termination, lease, surrender
    being kicked out => eviction, notice, possession order, tenant rights
    rent going up => increase, hike, raise, renewal
    someone to vouch for my payments => guarantor, cosigner, surety, referencing
    HMO rules => multiple occupation, house share, licensing, shared housing
    let my room while away => sublet, sublease, lodger, short-term
    noisy neigbours => neighbours, nuisance, loud, antisocial behaviour
- domain: buying a home
  queries: |
    FTB advice => first-time buyer, starter home, deposit, property ladder
    how much can I borrow => affordability, mortgage, preapproval, income multiple
    morgage deal ending => mortgage, remortgage, refinance, fixed rate
    LTV => loan-to-value, equity, down payment, deposit size
    seller took a higher offer => gazumped, outbid, fell through, bidding war
    check house for problems before buying => survey, inspection, homebuyer report, defects
    legal bit taking ages => conveyancing, solicitor, searches, closing delay
    house is sinking => subsidence, foundation, underpinning, settlement
- domain: personal finance
  queries: |
    money for a rainy day => emergency fund, savings, buffer, cushion
    pay off cards fastest => debt avalanche, snowball, balance transfer, consolidation
    ETF for beginners => index fund, tracker, exchange traded, passive investing
    where does my pay go => budgeting, expense tracking, spending, outgoings
    charge I don't recognise => fraud, chargeback, unauthorised transaction, dispute
    retirment pot => retirement, pension, 401k, nest egg
    refused a loan => credit score, declined, rejected application, rating
    HYSA => high yield, savings account, interest rate, easy access
- domain: taxes
  queries: |
    paid too much tax => refund, rebate, overpayment, reclaim
    CGT on shares => capital gains, stocks, disposal, cost basis
    missed filing date => late return, penalty, deadline, extension
    what can I write off => deductions, allowable expenses, deductible, relief
    side hustle earnings => self-employed, extra income, self assessment, freelance
    lost reciepts => receipts, records, proof, bank statements
    taxed in two countries => double taxation, treaty, foreign credit, residency
    money left by my late mother => inheritance, estate, bequest, probate
- domain: job hunting
  queries: |
    CV layout => resume, curriculum vitae, template, format
    never heard back => ghosted, no response, follow up, silence
    ask for more money on offer => salary negotiation, counteroffer, compensation, pay
    intervew nerves => interview, anxiety, mock practice, confidence
    two years without work => employment gap, career break, unemployed, returner
    get past ATS => applicant tracking, keywords, resume screening, parser
    WFH roles => remote, home-based, telecommute, distributed
    switch to a different field => career change, retraining, transferable skills, pivot
- domain: workplace
  queries: |
    boss watches everything I do => micromanager, controlling, manager, autonomy
    put on a PIP => performance plan, underperforming, written warning, dismissal
    exhausted and dread work => burnout, stress, overworked, fatigue
    how to quit => resignation, notice period, resign, leaving
    PTO refused => annual leave, holiday, vacation request, time off
    job being cut => redundancy, layoff, severance, restructuring
    collegue takes credit => colleague, coworker, stealing ideas, recognition
    feel like a fraud => impostor syndrome, self-doubt, inadequate, confidence
- domain: freelancing
  queries: |
    client hasn't paid => overdue invoice, late payment, chasing, debt collection
    what should I charge => day rate, pricing, hourly fee, quote
    they keep adding extra work => scope creep, change request, revisions, out-of-scope
    NDA before starting => non-disclosure, confidentiality, agreement, contract
    LLC or not => limited company, sole trader, incorporate, business structure
    finding custmers => customers, clients, leads, outreach, referrals
    fixed monthly arrangement => retainer, recurring, ongoing contract, subscription
    cover if I get sued => indemnity, liability insurance, professional, e&o
- domain: online selling
  queries: |
    people leave without paying => abandoned cart, checkout, conversion rate, drop-off
    SEO for my shop => search ranking, keywords, organic traffic, google visibility
    parcel never arrived => lost package, missing delivery, tracking, claim
    sell without holding stock => dropshipping, print-on-demand, fulfilment, third-party logistics
    buyer wants money back => refund, return, chargeback, dispute
    inventry tracking => inventory, stock control, sku, reorder
    MOQ too high => minimum order, supplier, small batch, wholesale
    someone copied my design => infringement, takedown, knockoff, copyright
- domain: university study
  queries: |
    keep putting off essays => procrastination, motivation, pomodoro, deadlines
    remember things for exams => memorise, flashcards, spaced repetition, active recall
    how to list sources => citation, referencing, bibliography, apa
    low GPA => grade average, bad marks, transcript, academic probation
    disertation topic => dissertation, thesis, research question, proposal
    need more time on assignment => extension, mitigating circumstances, late submission, deferral
    free money for tuition => scholarship, bursary, grant, financial aid
    accused of copying => plagiarism, academic misconduct, turnitin, integrity
- domain: language learning
  queries: |
    understand but can't speak => passive knowledge, output, conversation practice, fluency
    SRS decks => spaced repetition, anki, flashcards, review
    sound less foreign => accent, pronunciation, shadowing, phonetics
    grammer book => grammar, textbook, workbook, syntax
    find a native to chat with => language exchange, tandem, conversation partner, tutor
    verb endings => conjugation, tenses, inflection, suffixes
    easy books in my TL => target language, graded readers, simplified, beginner stories
    stuck at B1 => intermediate plateau, cefr, no progress, immersion
- domain: babies
  queries: |
    LO wakes every hour => baby, sleep regression, night waking, little one
    cries all evening => colic, witching hour, fussy, inconsolable
    starting real food => weaning, solids, purees, blw
    red sore bottom => nappy rash, diaper, barrier cream, irritation
    brestfeeding hurts => breastfeeding, latch, nursing pain, tongue tie
    brings milk back up => reflux, regurgitation, posseting, vomiting
    flaky scalp newborn => cradle cap, seborrheic dermatitis, scales, crusty
    which pram => stroller, pushchair, buggy, travel system
- domain: sleep
  queries: |
    can't fall asleep => insomnia, lying awake, sleeplessness, cbt-i
    partner says I stop breathing => apnea, apnoea, cpap, snoring
    grinding teeth => bruxism, night guard, jaw clenching, tmj
    RLS => restless legs, twitching, urge, ferritin
    awake but couldn't move => sleep paralysis, frozen, hypnagogic, parasomnia
    melatonine dose => melatonin, supplement, milligrams, sleep aid
    body clock is off => circadian rhythm, delayed phase, jet lag, schedule
    bad dreams => nightmares, night terrors, vivid, disturbing
- domain: everyday ailments
  queries: |
    burning chest after meals => heartburn, acid reflux, gerd, indigestion
    high BP => blood pressure, hypertension, systolic, readings
    ringing in ears => tinnitus, buzzing, hearing, whistling
    room spins => vertigo, dizziness, bppv, inner ear
    migrane triggers => migraine, headache, aura, causes
    UTI => urinary infection, cystitis, bladder, burning pee
    pain from back down leg => sciatica, pinched nerve, herniated disc, lumbar
    sneezing every spring => hay fever, pollen, allergic rhinitis, antihistamine
- domain: mental wellbeing
  queries: |
    sudden racing heart and fear => panic attack, anxiety, palpitations, hyperventilating
    CBT => cognitive behavioural, therapy, thought record, counselling
    low every winter => seasonal affective, sad lamp, light therapy, depression
    can't stop overthinking => rumination, worry, intrusive thoughts, spiralling
    find a theripist => therapist, counsellor, psychologist, referral
    coping after dad died => grief, bereavement, loss, mourning
    no friends => loneliness, isolation, lonely, social life
    coming off SSRI => antidepressant, tapering, withdrawal, discontinuation
- domain: skin and hair
  queries: |
    spots on chin => acne, pimples, breakout, hormonal
    SPF for oily face => sunscreen, sun cream, mattifying, non-comedogenic
    going bald => hair loss, alopecia, receding, minoxidil
    excema flare => eczema, dermatitis, itchy, emollient
    white flakes on shoulders => dandruff, dry scalp, seborrheic, ketoconazole
    bumps after shaving => razor burn, ingrown hairs, folliculitis, irritation
    dark patches on cheeks => hyperpigmentation, melasma, sun spots, discolouration
    tret peeling => tretinoin, retinoid, flaking, irritation
- domain: air travel
  queries: |
    suitcase didn't show up => lost luggage, delayed baggage, missing bag, claim
    money for late flight => delay compensation, eu261, refund, passenger rights
    hand luggage size => carry-on, cabin bag, dimensions, allowance
    is 50 min enough to change planes => layover, connection time, transfer, transit
    scared of flying => aerophobia, flight anxiety, turbulence, nervous flyer
    FF points => frequent flyer, air miles, loyalty, award
    no seat though I had a ticket => overbooked, bumped, denied boarding, oversold
    name mispelled on booking => misspelled, typo, correction, passenger details
- domain: budget travel
  queries: |
    cheap place to sleep => hostel, dorm, guesthouse, budget accommodation
    phone data abroad => roaming, esim, local sim, prepaid
    europe by train => interrail, eurail, rail pass, sleeper
    itinery for two weeks => itinerary, route, trip plan, fortnight
    avoid ATM charges => cash machine, withdrawal fees, foreign transaction, travel card
    work for a free bed => workaway, volunteering, wwoof, house sitting
    going alone => solo, independent, single traveller, by myself
    jabs for asia => vaccinations, immunisation, travel clinic, typhoid
- domain: visas and passports
  queries: |
    passport runs out soon => renewal, expiry, validity, expiring
    PR application => permanent residence, green card, settlement, indefinite leave
    stayed longer than allowed => overstay, entry ban, expired visa, deportation
    bring my wife over => spouse visa, family reunification, partner, dependant
    shengen days => schengen, 90/180, short stay, calculator
    become a national => citizenship, naturalisation, oath, nationality
    official stamp for foreign documents => apostille, legalisation, notarised, certified copy
    visa turned down => refusal, denied, rejected, appeal
- domain: official paperwork
  queries: |
    POA for mum => attorney, lpa, legal authority, mental capacity
    new surname after wedding => name change, deed poll, marriage certificate, maiden
    lost birth certficate => certificate, replacement, registry office, vital records
    who gets my stuff when I die => will, testament, beneficiary, estate planning
    fight a parking ticket => appeal, penalty charge, pcn, contest fine
    show where I live => address proof, utility bill, residency, bank statement
    criminal record check for job => dbs, background screening, police clearance, disclosure
    get post sent to new house => mail forwarding, redirection, address change, moving
- domain: insurance
  queries: |
    they won't pay out => claim denied, rejected, ombudsman, appeal
    part I pay myself => excess, deductible, copay, out-of-pocket
    car written off => total loss, totaled, salvage, market value
    NCB => no claims, bonus, discount, claim-free
    premuim doubled => premium, renewal price, rate increase, quote
    cover with an illness I already have => pre-existing condition, medical history, exclusion, declaration
    protect my things in rented flat => contents, renters policy, belongings, tenant
    surprise hospital bill => out-of-network, balance billing, eob, medical debt
- domain: weddings and parties
  queries: |
    guests not replying => rsvp, no response, chase, headcount
    MOH speech => maid, honour, toast, bridesmaid
    marry with just us two => elope, elopement, registry office, courthouse
    who sits where => seating chart, table plan, place cards, arrangement
    cheap venu => venue, budget, village hall, affordable location
    no kids invited => child-free, adults only, children, wording
    dress too long => alterations, hemming, seamstress, tailor
    stag do ideas => bachelor party, bucks night, groom, best man
- domain: kitchen and laundry appliances
  queries: |
    washer full of water => not draining, pump filter, blocked hose, washing machine
    fridge is warm => refrigerator, not cooling, compressor, thermostat
    dishwaser leaves white film => dishwasher, limescale, residue, rinse aid
    clothes still damp after drying => tumble dryer, lint, blocked vent, heating element
    hob keeps clicking => igniter, stovetop, burner, spark
    ice building up in freezer => frost, defrost, door seal, gasket
    hoover lost its pull => vacuum, suction, clogged, filter
    broke just after guarantee ended => warranty, expired, consumer rights, repair cost
