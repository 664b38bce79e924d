- domain: rust programming
  queries: |
    cannot borrow as mutable twice => ownership, aliasing, refcell
    lifetimes => borrow checker, references, outlives
    crate for reading json => serde, deserialize, parser
    share state between threads => arc, mutex, channel
    how to avoid unwrap everywhere => error handling, question mark, result
    cargo build slow => compile time, incremental, linker
    String vs &str => slice, owned, borrowed
    asnyc runtime => async, tokio, executor
    trait object size unknown => dyn, box, sized
    call c library => ffi, bindgen, extern
    panic index out of bounds => vec length, get, backtrace
    linter => clippy, warnings, static analysis
    make binary smaller => strip, lto, opt-level
    build for raspberry pi from laptop => cross compile, target triple, aarch64
    several crates one repo => workspace, monorepo, members
    match not exhaustive => wildcard arm, enum variant, missing pattern
- domain: game development
  queries: |
    player falls through floor => collision, tunneling, collider
    enemies find way around walls => pathfinding, navmesh, a*
    jump feels floaty => gravity scale, fall speed, game feel
    pixel art blurry in godot => texture filter, nearest neighbor, import settings
    speed depends on frame rate => delta time, fixed timestep, fps
    random dungeons => procedural generation, roguelike, level generator
    shdaer for outlines => shader, edge detection, stroke
    how to save progress => serialization, persistence, savegame
    too many bullets lag => object pooling, projectiles, performance
    sprite sheet => texture atlas, animation frames, tileset
    unity prefab changes not applying => overrides, instance, variant
    get people to wishlist => steam page, marketing, demo
    free sound effects => sfx, audio assets, cc0
    two surfaces flicker => z-fighting, depth buffer, overlapping
    netcode => multiplayer, replication, rollback
    bake lights => lightmap, global illumination, precomputed
- domain: mobile app development
  queries: |
    app rejected by apple => review guidelines, appeal, resubmit
    push not arriving => notifications, fcm, apns
    gradle sync fails => build error, dependency conflict, android studio
    keyboard covers input => insets, adjustresize, text field
    open app from url => deep link, intent filter, custom scheme
    provisioning profile expired => code signing, certificate, xcode
    emulater very slow => emulator, hardware acceleration, avd
    list scroll janky => recyclerview, dropped frames, lazy loading
    sell subscriptions inside app => iap, storekit, billing
    send beta to testers => testflight, internal track, prerelease
    flutter state => riverpod, bloc, provider
    ANR => not responding, main thread, freeze
    store data offline => sqlite, room, local cache
    content hidden under notch => safe area, cutout, insets
    translate my app => localization, i18n, string resources
    swift optional nil crash => force unwrap, guard let, fatal error
- domain: hobby electronics
  queries: |
    led burned out instantly => resistor, current limiting, overvoltage
    button triggers twice => debounce, contact bounce, switch noise
    arduino upload fails => avrdude, serial port, bootloader
    input reads random values => floating pin, pull-up, noise
    5v sensor on 3.3v board => level shifter, voltage divider, logic converter
    solder won't stick => flux, oxidized tip, cold joint
    esp32 battery life => deep sleep, power consumption, current draw
    dim a lamp => pwm, brightness, triac
    capaciter markings => capacitor, value code, microfarad
    get boards made => pcb fabrication, gerber, manufacturer
    drive motor both directions => h-bridge, reverse polarity, l298n
    cheap scope => oscilloscope, dso, budget
    12v down to 5v => buck converter, regulator, stepdown
    i2c device not found => address scanner, pull-ups, sda
    relay resets my microcontroller => flyback diode, voltage spike, brownout
    iron tip black => oxidation, tinning, soldering
- domain: minecraft
  queries: |
    where to find diamonds => y level, strip mining, ore
    stop mobs appearing in base => spawn proof, torches, light level
    cheaper villager trades => discount, cure zombie, reputation
    keep stuff when i die => keepinventory, gamerule, gravestone
    server lag => tps, tick rate, chunk loading
    redstoen clock => redstone, repeater loop, pulse
    java and bedrock together => crossplay, geyser, editions
    how do i fly in survival => elytra, rockets, wings
    tool about to break => mending, durability, anvil
    someone destroyed my house => griefing, rollback, land claim
    portal comes out wrong place => nether linking, coordinates, overworld
    automatic chest sorting => hopper filter, item sorter, storage system
    shaders => iris, optifine, graphics mod
    good seed => world generation, spawn, map
    forge crash on start => mod conflict, modloader, incompatible version
    iron farm not working => golem, villagers, spawning
- domain: chess
  queries: |
    keep hanging pieces => blunder, undefended, board vision
    what to play against e4 => sicilian, caro-kann, black opening
    pawn captured sideways?? => en passant, special move, rule
    king can't move but not check => stalemate, draw, half point
    always run out of time => clock management, flagging, increment
    knight attacks two pieces => fork, double attack, tactic
    stuck at 1000 => rating plateau, elo, improve
    rook endgame => lucena, philidor, ending
    opponent using engine => cheating, fair play, stockfish
    castleing rules => castling, kingside, king rook
    how to write down moves => algebraic notation, scoresheet, pgn
    first real tournament => otb, classical, swiss
    early queen attack => scholar's mate, wayward, opening trap
    puzzles => tactics, exercises, problems
    mate with two bishops => checkmate, endgame technique, corner
    give up pawn in opening => gambit, sacrifice, compensation
- domain: board games
  queries: |
    good for two people => 2-player, duel, couples
    everyone wins or loses together => cooperative, co-op, team
    friend takes forever on turns => analysis paralysis, downtime, slow player
    protect cards => sleeves, wear, covers
    box organiser => insert, storage, trays
    one player bosses everyone => quarterbacking, alpha gamer, table captain
    play alone => solo mode, automa, solitaire
    what after catan => gateway, next step, eurogame
    kickstater late => kickstarter, crowdfunding, fulfillment
    missing piece => replacement part, component, publisher
    how to explain rules => teach, rulebook, walkthrough
    hidden traitor => social deduction, secret roles, bluffing
    engine builder => tableau, combos, wingspan
    board won't lie flat => warped, bowed, humidity
    campaign with permanent changes => legacy, stickers, persistent
    meeples => wooden pawns, tokens, figures
- domain: retro consoles
  queries: |
    snes on modern tv => upscaler, hdmi, retrotink
    cartridge won't keep saves => battery, cr2032, sram
    yellowed plastic => retrobright, peroxide, discoloration
    is this cart fake => reproduction, bootleg, counterfeit
    play japanese games on pal => region lock, import, ntsc
    emulaton handheld => emulation, portable, retroarch
    ps1 won't read discs => laser, lens, optical drive
    leaking caps => capacitors, recap, corrosion
    game boy brighter screen => ips mod, backlight, lcd
    n64 stick loose => joystick, worn gears, analog
    old tube tv => crt, trinitron, pvm
    all games on one sd card => flashcart, everdrive, roms
    nes blinking light => 72-pin connector, lockout chip, dirty contacts
    CIB => complete, boxed, manual
    controls feel delayed => input lag, latency, game mode
    why won't light gun work => zapper, crt, lcd
- domain: online role-playing games
  queries: |
    tank can't hold mobs => aggro, threat, taunt
    fastest way to max level => xp, grinding, powerleveling
    change how armor looks => transmog, glamour, cosmetic
    find a guild => clan, recruitment, free company
    BiS healer => best gear, loadout, stat priority
    making gold => farming, auction house, professions
    redo talent points => respec, reset, skill tree
    dungoen queue long => dungeon, matchmaking, wait time
    what order to press skills => rotation, opener, priority
    someone took loot unfairly => ninja, need roll, greed
    move character to friend's server => realm transfer, migration, cross-realm
    damage meter => dps, parse, combat log
    raid wipe second boss => mechanics, strategy, enrage
    alts => second character, reroll, twink
    class got weaker after patch => nerf, balance, tuning
    mount drop chance => rng, rare loot, odds
- domain: sewing
  queries: |
    thread bunches under fabric => birdnesting, tension, bobbin
    stop edges fraying => overlock, zigzag, seam finish
    shorten trousers => hem, take up, alteration
    machine skips stitches on jersey => ballpoint needle, stretch, knit
    bodice too tight at chest => fba, bust adjustment, ease
    test version before good fabric => toile, muslin, mockup
    invisble zip => invisible, concealed, zipper foot
    serger => overlocker, overlock, coverstitch
    cut on bias => diagonal, grainline, drape
    make collar stiff => interfacing, fusible, stabilizer
    how much fabric for a dress => yardage, meterage, cutting layout
    pattern between two sizes => grading, blend, measurements
    seams wavy => puckering, stretched, walking foot
    undo stitches => unpick, seam ripper, remove
    quilt filling => batting, wadding, loft
    should i wash cloth first => prewash, shrinkage, preshrink
- domain: pottery
  queries: |
    clay wobbles on wheel => centering, coning, off-center
    fine cracks in glaze => crazing, crackle, thermal expansion
    pot exploded in kiln => moisture, candling, blowout
    first firing => bisque, biscuit, greenware
    is this mug safe to drink => leaching, lead, foodsafe
    reuse dried scraps => reclaim, recycle, slake
    handles fall off => score, slip, attach
    cone 6 => mid-fire, stoneware, kiln temperature
    throwing taller => pulling walls, cylinder, height
    glaze stuck to shelf => kiln wash, drips, running
    porcelian tips => porcelain, kaolin, white clay
    tidy the bottom of bowl => trimming, foot ring, turning
    without a wheel => handbuilding, slab, coil
    get air out of clay => wedging, kneading, bubbles
    tiny holes after firing => pinholes, pitting, outgassing
    slip decoration => engobe, sgraffito, trailing
- domain: drawing and painting
  queries: |
    watercolour paper goes wavy => buckling, stretching, cockling
    colours turn muddy => overmixing, complementary, dull
    acrylic dries too fast => retarder, wet palette, medium
    faces look off => proportions, loomis, portrait
    no ideas what to draw => art block, prompts, inspiration
    stop charcoal smudging => fixative, spray, smearing
    prepare canvas => gesso, prime, ground
    oils without turps => solvent-free, water mixable, odorless
    persepctive buildings => perspective, vanishing point, horizon
    will it fade in sun => lightfast, fugitive, uv
    poses look stiff => gesture, figure drawing, dynamic
    keep areas white => masking fluid, frisket, reserve
    values => tone, contrast, shading
    painting outdoors => plein air, pochade, field easel
    protect finished piece => varnish, sealant, topcoat
    flat wash streaky => bead, uneven, backruns
- domain: soap and candle making
  queries: |
    candle burns down the middle => tunneling, wick size, melt pool
    can't smell it when lit => hot throw, fragrance load, scent
    white powder on soap => soda ash, residue, steaming
    lye safety => sodium hydroxide, caustic, goggles
    batter hardened suddenly => seize, acceleration, ricing
    how long before using bars => cure, weeks, drying
    soy wax white crystals => frosting, bloom, pour temperature
    orange spots => dos, rancid, oxidation
    more bubbles => lather, castor oil, foam
    natual colours => natural, colorants, clays
    trace => emulsion, thickening, stick blender
    black smoke from wick => soot, trim, mushrooming
    hole in top after cooling => sinkhole, air pocket, heat gun
    save a failed batch => rebatch, hand mill, remelt
    stuck in mold => unmold, sodium lactate, liner
    extra oil for gentleness => superfat, lye discount, moisturizing
- domain: investing
  queries: |
    just track the whole market => index fund, etf, passive
    lump sum or monthly => dca, cost averaging, drip feed
    fund fees => expense ratio, ter, ongoing charge
    stocks vs bonds split => asset allocation, portfolio mix, 60/40
    dividens reinvest => dividends, drip, accumulating
    market crashed should i sell => bear, downturn, panic
    which app to buy shares => broker, trading platform, brokerage
    covered call => options, premium, strike
    too much in one company => concentration, diversify, single stock
    bet on price falling => short selling, puts, inverse
    get back to target percentages => rebalance, drift, allocation
    property without being landlord => reit, real estate, listed fund
    bond duration => rate sensitivity, maturity, yield
    ethical funds => esg, sustainable, responsible
    sell losers to cut tax => loss harvesting, capital gains, wash sale
    FIRE => financial independence, early retirement, withdrawal rate
- domain: getting out of debt
  queries: |
    which card to pay first => avalanche, snowball, highest interest
    combine loans into one => consolidation, refinance, single payment
    collector keeps calling => collection agency, harassment, cease letter
    move to 0% card => balance transfer, interest free, promotional apr
    can't pay anything at all => insolvency, bankruptcy, hardship
    very old debt still owed? => statute barred, limitations, expired
    money taken from wages => garnishment, attachment, court order
    bankrupcy consequences => bankruptcy, discharge, credit report
    offer less than i owe => settlement, negotiate, lump sum
    bailiffs => enforcement agent, seizure, repossession
    always in the red => overdraft, negative balance, budgeting
    default on my file => credit report, missed payments, derogatory mark
    payday loan trap => rollover, high interest, predatory lender
    pause payments => forbearance, deferment, breathing space
    signed for brother's loan => guarantor, cosigner, liability
    car worth less than loan => negative equity, underwater, upside down
- domain: retirement and pensions
  queries: |
    how much can i take yearly => withdrawal rate, drawdown, 4% rule
    guaranteed income for life => annuity, defined benefit, pension
    find pot from old job => pension tracing, lost, former employer
    401k after leaving company => rollover, ira, transfer
    gaps in contribution record => qualifying years, top up, national insurance
    RMD => required distribution, mandatory withdrawal, ira
    who gets it when i die => beneficiary, nomination, inheritance
    claim at 62 or wait => social security, delay, break-even
    retirment boredom => retirement, purpose, volunteering
    employer match => company contribution, vesting, workplace plan
    move to smaller house => downsizing, bungalow, relocate
    cash out of my home => equity release, reverse mortgage, lifetime loan
    nursing home costs => long-term care, fees, assisted living
    roth ladder => conversion, ira, early access
    will payments keep up with prices => inflation, cola, indexed
    go part time first => phased, semi-retirement, reduced hours
- domain: living with diabetes
  queries: |
    high sugar every morning => dawn phenomenon, fasting glucose, basal
    shaky and sweaty => hypo, low glucose, hypoglycemia
    sensor falls off => cgm, adhesive, overpatch
    three month average => a1c, hba1c, blood test
    metformin upset stomach => diarrhea, extended release, side effects
    how much insulin per meal => carb ratio, bolus, dose
    tingling feet => neuropathy, nerve damage, numbness
    insluin in hot weather => insulin, cooling case, storage
    pump vs pens => mdi, injections, closed loop
    lumps where i inject => lipohypertrophy, site rotation, scar tissue
    ketones => dka, ketoacidosis, sick day
    eye check => retinopathy, retinal screening, optometrist
    can type 2 go away => remission, reversal, weight loss
    spike hours after pizza => delayed rise, extended bolus, fat
    finger prick hurts => lancet, depth, glucometer
    honeymoon after diagnosis => partial remission, beta cells, residual insulin
- domain: teeth and dental care
  queries: |
    gums bleed when brushing => gingivitis, flossing, plaque
    cold drinks hurt => sensitivity, enamel, exposed dentin
    grinding at night => bruxism, mouthguard, clenching
    crown came off => cap, recement, dental glue
    invisible braces => aligners, invisalign, orthodontist
    pain days after extraction => dry socket, blood clot, infection
    scared of dentist => phobia, sedation, anxiety
    wisdon tooth => wisdom, third molar, impacted
    bad breath => halitosis, tongue scraper, mouthwash
    replace missing tooth => implant, bridge, denture
    yellow stains => whitening, bleaching, discoloration
    jaw clicks => tmj, popping, joint
    root canal => endodontist, pulp, nerve removal
    teeth moved after braces => retainer, relapse, shifting
    hard buildup => tartar, calculus, scaling
    hole in molar => cavity, filling, decay
- domain: food allergies and intolerances
  queries: |
    milk gives me cramps => lactose, dairy, lactase
    coeliac test => celiac, ttg, biopsy
    epipen => adrenaline, auto-injector, epinephrine
    itchy mouth from apples => oral allergy, birch pollen, cross-reactivity
    may contain labels => traces, cross contamination, precautionary
    find out which food it is => elimination diet, trigger, symptom diary
    replace eggs in cake => aquafaba, flaxseed, substitute
    anaphalaxis signs => anaphylaxis, throat swelling, severe reaction
    onion garlic bloating => fodmap, fructans, ibs
    eating out safely => restaurant, allergen menu, chef card
    raised itchy welts => hives, urticaria, antihistamine
    will my kid outgrow peanut => tolerance, oral challenge, immunotherapy
    flushing after wine and cheese => histamine, dao, sulfites
    hidden wheat => gluten, ingredients, soy sauce
    skin prick => allergy test, ige, allergist
    milk ladder => reintroduction, baked dairy, cmpa
- domain: pregnancy
  queries: |
    sick all day => nausea, hyperemesis, vomiting
    practice contractions => braxton hicks, false labour, tightenings
    20 week scan => anomaly, anatomy ultrasound, sonogram
    baby is head up => breech, ecv, turning
    pain relief in labour => epidural, entonox, analgesia
    sugar drink test => gestational diabetes, glucose tolerance, gtt
    waters broke => ruptured membranes, amniotic fluid, leaking
    ceasarean recovery => c-section, caesarean, incision
    41 weeks nothing happening => overdue, induction, sweep
    light bleeding early => spotting, implantation, miscarriage
    which vitamins => prenatal, folic acid, supplements
    hips hurt walking => pelvic girdle, spd, support belt
    kicks => fetal movement, quickening, flutters
    high blood pressure swollen face => preeclampsia, proteinuria, hypertension
    lost my plug => mucus, bloody show, cervix
    when is baby coming => due date, edd, gestation
- domain: living in Germany
  queries: |
    register my address => anmeldung, bürgeramt, residence registration
    letter about tv fee => rundfunkbeitrag, gez, broadcasting
    landlord wants credit report => schufa, score, creditworthiness
    public or private health => krankenkasse, gkv, pkv
    bottle deposit => pfand, return machine, empties
    no appointment at immigration office => ausländerbehörde, termin, fiktionsbescheinigung
    warm vs cold rent => nebenkosten, utilities, kaltmiete
    daycare spot => kita, childcare, kindergarten
    permanant residence => permanent, niederlassungserlaubnis, settlement permit
    stop paying church tax => kirchenaustritt, kirchensteuer, deregister
    shared flat => wg, roommates, flatshare
    drilling on sunday => ruhezeit, quiet hours, noise
    blue card salary => threshold, work permit, minimum income
    money for children => kindergeld, child benefit, familienkasse
    convert driving licence => führerschein, umschreibung, exchange
    liability insurance => haftpflicht, damage cover, third party
- domain: living in Japan
  queries: |
    key money => reikin, move-in fees, gratuity
    need a personal stamp? => hanko, inkan, seal
    throw away furniture => sodai gomi, bulky waste, disposal
    residence card lost => zairyu, reissue, immigration
    apartment refuses foreigners => discrimination, guarantor, gaijin friendly
    big bill in second year => resident tax, juminzei, municipal
    pension refund when leaving => lump-sum withdrawal, nenkin, payout
    hot springs with tattoos => onsen, private bath, cover stickers
    earthquke kit => earthquake, emergency bag, disaster supplies
    train pass => suica, commuter ticket, teiki
    teaching english => alt, eikaiwa, jet
    mold in rainy season => tsuyu, dehumidifier, humidity
    N2 => jlpt, proficiency test, language level
    after work drinking => nomikai, izakaya, colleagues
    missed parcel => redelivery, yamato, absence notice
    send money home => remittance, wise, international transfer
- domain: remote work abroad
  queries: |
    which country do i pay tax => residency, 183 days, treaty
    desk for a month => coworking, shared office, workspace
    data without local sim => esim, roaming, hotspot
    taxed twice => double taxation, treaty, foreign credit
    leave and come back for stamp => visa run, border hop, re-entry
    90/180 => schengen, short stay, overstay
    where does my post go => virtual mailbox, mail forwarding, address
    lonley on the road => lonely, meetups, isolation
    calls at 3am => time zones, overlap, async
    company has no entity there => eor, contractor, payroll provider
    atm charges => withdrawal fees, foreign transaction, cash machine
    miss my family => homesick, loneliness, visit
    health cover => medical insurance, expat plan, safetywing
    feel strange back home => reverse culture, repatriation, readjusting
    furnished place three months => mid-term rental, sublet, coliving
    legalise birth certificate => apostille, notarize, authentication
- domain: toddlers
  queries: |
    screaming on shop floor => tantrum, meltdown, outburst
    ditching nappies => potty training, toilet, diapers
    only eats pasta => picky, fussy, food refusal
    cries at nursery drop off => separation anxiety, daycare, clingy
    not talking at 2 => speech delay, late talker, language
    climbs out of cot => crib, toddler bed, transition
    give up dummy => pacifier, weaning, soother
    bitting other kids => biting, aggression, hitting
    jealous of new baby => sibling rivalry, regression, attention
    how much tv => screen time, cartoons, tablet
    wakes screaming but asleep => night terrors, nightmares, parasomnia
    when to turn car seat => rear facing, forward, weight limit
    make house safe => childproofing, stair gate, cabinet locks
    holding in poo => withholding, constipation, stool
    blisters on palms and soles => hfmd, coxsackie, viral rash
    dropping the nap => quiet time, daytime sleep, overtired
- domain: parents of teenagers
  queries: |
    what time should they be home => curfew, rules, late
    won't go to school => refusal, truancy, avoidance
    found a vape => e-cigarette, nicotine, smoking
    limit phone at night => parental controls, screen time, downtime
    being picked on online => cyberbullying, harassment, trolling
    how much pocket money => allowance, chores, spending
    talks back constantly => disrespect, attitude, defiance
    pubity late => puberty, delayed, growth spurt
    daughter skipping meals => eating disorder, anorexia, body image
    son came out => gay, lgbtq, sexuality
    bad crowd => peer pressure, friends, influence
    grounding doesn't work => consequences, discipline, punishment
    first boyfriend => dating, relationship, consent
    sleeps till noon => body clock, circadian, lie-in
    learning to drive => learner permit, lessons, provisional licence
    house quiet since they left => empty nest, moved out, loneliness
- domain: caring for elderly parents
  queries: |
    mum keeps forgetting things => dementia, memory loss, alzheimer's
    manage dad's bank account => poa, attorney, guardianship
    agitated every evening => sundowning, restlessness, dementia
    i need a break => respite, burnout, relief
    alarm if she falls => pendant, medical alert, telecare
    mixes up tablets => pill organizer, dosette, medication
    can't manage stairs => stairlift, mobility, handrail
    incontinance pads => incontinence, adult diapers, bladder
    end of life at home => hospice, palliative, comfort care
    sudden confusion => delirium, uti, infection
    chokes on drinks => dysphagia, thickener, swallowing
    sores from lying in bed => pressure ulcers, bedsores, repositioning
    choosing a home => residential care, assisted living, nursing facility
    DNR => resuscitation, advance directive, living will
    safer shower => grab bars, bath seat, non-slip
    walks out and gets lost => wandering, gps tracker, door alarm
- domain: piano
  queries: |
    hands won't work together => coordination, independence, separately
    read music faster => sight-reading, notation, intervals
    keyboard that feels real => weighted keys, hammer action, digital piano
    right pedal => sustain, damper, legato
    wrist hurts practising => tension, tendonitis, posture
    can't keep time => metronome, rhythm, tempo
    play without sheet => by ear, memorize, improvise
    arpegios => arpeggios, broken chords, fingering
    scales thumb under => fingering, crossing, technique
    key doesn't come back up => sticky, action, technician
    freeze at recitals => stage fright, performance anxiety, nerves
    three against two => polyrhythm, triplets, cross rhythm
    change song to another key => transpose, modulate, semitones
    upright or grand => acoustic, action, vertical
    grade 5 => abrsm, exam, syllabus
    jazz left hand => voicings, comping, walking bass
- domain: music production
  queries: |
    mix sounds muddy => eq, low mids, masking
    kick and bass clash => sidechain, ducking, low end
    track quieter than others on spotify => lufs, mastering, limiter
    delay when recording => latency, buffer size, asio
    fix off key vocals => pitch correction, autotune, melodyne
    which software to start with => daw, ableton, reaper
    room echo => acoustic treatment, panels, reflections
    compresion explained => compression, threshold, dynamics
    harsh s sounds => sibilance, de-esser, hiss
    legal to use a sample => clearance, copyright, license
    get songs on streaming => distributor, distrokid, release
    monitors hum => ground loop, balanced cables, buzz
    stems => multitracks, separate tracks, bounce
    drums sound robotic => humanize, swing, velocity
    condenser mic no signal => phantom power, 48v, preamp
    master in the red => clipping, headroom, gain staging
- domain: singing
  queries: |
    voice cracks going high => passaggio, break, mixed register
    run out of air => breath support, diaphragm, phrasing
    am i tenor or baritone => voice type, range, fach
    always a bit flat => pitch, intonation, ear training
    hoarse after rehearsal => vocal strain, fatigue, rest
    warm ups => lip trills, exercises, sirens
    vibratto => vibrato, oscillation, wobble
    loud high notes like broadway => belting, chest voice, mix
    sound through my nose => nasal, soft palate, resonance
    can't hold the alto line => harmony, part, sectional
    tracks without vocals => karaoke, backing, instrumental
    metal screams safely => fry, false cord, distortion
    runs => riffs, melisma, agility
    song for choir tryout => audition, repertoire, piece
    no instruments group => a cappella, unaccompanied, barbershop
    words unclear => diction, enunciation, consonants
- domain: vinyl and hi-fi
  queries: |
    record jumps => skipping, tracking force, scratch
    turntable very quiet => phono preamp, line level, stage
    replace needle => stylus, cartridge, tip
    pops and crackle => static, surface noise, cleaning
    disc not flat => warped, dished, flatten
    VG+ => grading, condition, goldmine
    speakers with built in amp => powered, active, self-amplified
    subwofer placement => subwoofer, bass crawl, positioning
    plays too slow => belt, rpm, speed adjustment
    first pressing => original, matrix number, runout
    last song on side distorts => inner groove, alignment, igd
    valve amp => tube, vacuum, amplifier
    what's my collection worth => discogs, value, appraisal
    4 ohm or 8 => impedance, speaker load, resistance
    lossless => flac, hi-res, uncompressed
    arm slides inward => anti-skate, tonearm, bias
- domain: motorcycles
  queries: |
    handlebars shake at speed => wobble, tank slapper, headshake
    riding between cars => filtering, lane splitting, traffic
    store bike over winter => battery tender, fuel stabilizer, winterize
    chain loose => slack, tension, adjust
    seat too high => lowering kit, short rider, inseam
    carrying a passenger => pillion, two-up, preload
    visor fogs => pinlock, misting, anti-fog
    carberator cleaning => carburetor, jets, carb
    protect it when dropped => crash bars, frame sliders, engine guard
    forks leaking => seals, suspension oil, stanchion
    how to turn at speed => countersteering, cornering, lean
    luggage => panniers, saddlebags, top box
    lid size => helmet, fit, head shape
    stop it being stolen => disc lock, ground anchor, theft
    naked or faired => roadster, sportbike, wind protection
    smoother downshifts => rev matching, blip, slipper clutch
- domain: buying a used car
  queries: |
    has it been in an accident => history report, carfax, write-off
    mileage looks fake => odometer rollback, clocked, tampering
    mechanic check before buying => inspection, ppi, independent
    get the price down => haggle, negotiate, offer
    give dealer my old one => trade-in, part exchange, valuation
    broke down a week later => lemon law, consumer rights, refund
    seller still owes money => lien, outstanding finance, loan payoff
    extended warrenty => warranty, service contract, coverage
    salvage title => rebuilt, totaled, write-off
    lease or buy => financing, pcp, ownership
    which lose value slowest => depreciation, resale, residual
    rust underneath => corrosion, subframe, sills
    CPO => certified, pre-owned, approved used
    paperwork private sale => title transfer, logbook, receipt
    balloon at the end => final payment, pcp, residual value
    cheap and never breaks => reliable, dependable, running costs
- domain: learning to drive
  queries: |
    keep stalling => clutch control, biting point, manual
    roll back on slopes => hill start, handbrake, incline
    park between two cars => parallel, reverse, manoeuvre
    who goes first at junction => priority, give way, yield
    roundabot lanes => roundabout, traffic circle, exit
    joining the motorway => merging, slip road, highway
    nervous before test => anxiety, nerves, exam
    get an earlier test date => cancellation, booking, slot
    minors and majors => faults, marking, serious
    look over shoulder => blind spot, observation, head check
    turn round in narrow street => three-point, turnabout, manoeuvre
    car behind too close => tailgating, following distance, gap
    hazard clips => perception test, theory, scoring
    black box => telematics, insurance, tracker
    sliding on wet road => aquaplaning, skid, hydroplaning
    stick or auto => manual, transmission, gearbox
- domain: school teachers
  queries: |
    class won't stop talking => behaviour management, chatty, disruption
    marking takes all weekend => grading, workload, feedback
    mixed ability => differentiation, scaffolding, attainment
    IEP => special education, accommodations, support plan
    essay written by ai => chatgpt, plagiarism, cheating
    what to leave when i'm off => sub plans, cover work, substitute
    quick check they understood => exit ticket, formative assessment, plenary
    curiculum planning => curriculum, syllabus, scheme
    meeting angry mum => parent conference, complaint, communication
    head watching my lesson => observation, evaluation, appraisal
    pupils with no english => eal, esl, newcomers
    where to put each pupil => seating plan, desk arrangement, chart
    teach reading sounds => phonics, decoding, blending
    worried about child at home => safeguarding, neglect, mandated reporter
    starter activities => bell ringer, warm-up, do now
    scoring grid => rubric, mark scheme, criteria
- domain: maths homework
  queries: |
    solve x squared equation => quadratic, factoring, discriminant
    long side of triangle => hypotenuse, pythagoras, right angle
    adding fractions different bottoms => common denominator, lcm, equivalent
    how steep is the line => slope, gradient, rise
    area under curve => integral, integration, antiderivative
    which operation first => pemdas, bodmas, precedence
    two equations two unknowns => simultaneous, substitution, elimination
    derivitive of nested function => derivative, chain rule, composite
    mean vs median => average, central tendency, outliers
    log rules => logarithm, exponent, base
    ways to pick 3 from 10 => combinations, binomial coefficient, permutations
    sin cos tan => trigonometry, sohcahtoa, ratios
    distance around circle => circumference, perimeter, pi
    root of negative number => imaginary, complex, unit i
    powers => exponents, indices, squared
    chance of two sixes => probability, independent events, dice
- domain: fiction writing
  queries: |
    stuck can't write => block, motivation, prompts
    plan or make it up => outline, pantser, plotter
    who tells the story => pov, narrator, viewpoint
    too much backstory at once => infodump, exposition, worldbuilding
    get an agent => query letter, submission, synopsis
    people to read my draft => beta readers, critique partner, feedback
    publish it myself => kdp, indie, self-publishing
    dialouge sounds fake => dialogue, stilted, subtext
    middle drags => pacing, second act, sagging
    bad guy is boring => villain, antagonist, motivation
    write under another name => pseudonym, alias, anonymous
    WIP => manuscript, draft, current project
    how long should novel be => word count, length, genre norms
    hint at twist => foreshadowing, clues, setup
    back cover text => blurb, description, hook
    hero too perfect => mary sue, flaws, protagonist
- domain: vegetable gardening
  queries: |
    tomatoes black on the bottom => end rot, calcium, uneven watering
    lettuce going to flower => bolting, heat, bitter
    something eats seedlings overnight => slugs, snails, cutworms
    move plants outside gradually => hardening off, acclimatize, transplant
    seedlings tall and floppy => leggy, grow light, stretching
    white dust on courgette leaves => powdery mildew, fungus, zucchini
    what grows well together => companion planting, intercropping, pairing
    compst smells => compost, anaerobic, browns
    heavy sticky soil => clay, drainage, organic matter
    watering while away => drip irrigation, timer, soaker hose
    last frost => planting date, hardiness zone, freeze
    keep weeds down => mulch, cardboard, hoe
    squash flowers but no fruit => pollination, male blossoms, bees
    greenfly => aphids, ladybirds, insecticidal soap
    beds without digging => no-dig, no-till, sheet mulching
    remove tomato side shoots => suckers, pinching, pruning
- domain: coffee brewing
  queries: |
    espresso tastes sour => underextracted, grind finer, acidic
    shot sprays everywhere => channeling, puck prep, wdt
    milk for latte art => microfoam, steaming, frothing
    white crust in machine => limescale, descale, hard water
    how many grams per cup => ratio, dose, recipe
    grinder under 100 => burr, budget, hand mill
    stovetop pot => moka, bialetti, percolator
    aeropres recipe => aeropress, inverted, immersion
    keep beans fresh => airtight, storage, freezing
    bloom => degassing, pre-wet, co2
    v60 drains slowly => stalling, fines, drawdown
    without caffeine => decaf, swiss water, decaffeinated
    cafetiere sludge => french press, sediment, silt
    steep overnight in fridge => cold brew, concentrate, iced
    washed vs natural => processing, dry method, fermentation
    first crack => roasting, development time, light roast
- domain: amateur astronomy
  queries: |
    first telescope => dobsonian, beginner scope, reflector
    city sky too bright => light pollution, bortle, skyglow
    align mirrors => collimation, laser, cheshire
    stars streak in photos => trailing, tracking, polar alignment
    lens fogs at night => dew heater, condensation, shield
    more zoom => magnification, barlow, eyepiece
    shooting stars => meteors, perseids, shower
    andromida how to find => andromeda, m31, star hopping
    combine many exposures => stacking, integration, siril
    look at sun safely => solar filter, eclipse glasses, white light
    northern lights tonight => aurora, kp index, geomagnetic
    bad seeing => turbulence, atmosphere, jet stream
    mount that finds things => goto, computerized, motorized
    line of moving dots => starlink, satellites, train
    darks and flats => calibration frames, bias, vignetting
    when is mars closest => opposition, approach, perigee
- domain: backyard chickens
  queries: |
    hen won't leave nest => broody, sitting, hatching
    losing feathers in autumn => molt, moulting, shedding
    soft shells => calcium, oyster grit, rubber eggs
    fox got in => predator, hardware cloth, electric fence
    adding new birds => integration, pecking order, quarantine
    tiny red bugs in coop => mites, parasites, diatomaceous earth
    is my chick a boy => rooster, cockerel, sexing
    incubater humidity => incubator, hatching, lockdown
    swollen crop => impacted, sour, blockage
    scab under foot => bumblefoot, abscess, infection
    no eggs in winter => daylight, laying, supplemental light
    run is muddy => drainage, wood chips, bedding
    straining like a penguin => egg bound, oviduct, calcium
    keep babies warm => brooder, heat plate, lamp
    bantams => miniature breeds, small hens, silkies
    bird flu rules => avian influenza, biosecurity, housing order
- domain: Heimwerken (Deutsch)
  queries: |
    schwarze flecken an der wand => schimmel, feuchtigkeit, wärmebrücke
    heizung gluckert => entlüften, luft, heizkörper
    regal an rigips befestigen => hohlraumdübel, gipskarton, trockenbau
    abfluss verstopft => siphon, rohrreiniger, pömpel
    sicherung fliegt raus => fi-schalter, kurzschluss, überlastung
    laminat verlgen => verlegen, trittschalldämmung, klickboden
    fenster zieht => dichtung, zugluft, anpressdruck
    wie kriege ich alte tapete ab => ablösen, einweichen, stachelwalze
    bohrlöcher => spachtelmasse, verschließen, dübel
    hahn tropft => armatur, kartusche, dichtung
    mutter sitzt fest => kriechöl, verrostet, schraube lösen
    fugen im bad erneuern => silikon, abdichten, sanitär
    parkett kratzer => abschleifen, hartwachs, holzboden
    flex => winkelschleifer, trennscheibe, trennschleifer
    farbe deckt nicht => grundierung, zweiter anstrich, deckkraft
    schloss klemmt => schließzylinder, graphit, türfalle
- domain: Arbeit und Geld (Deutsch)
  queries: |
    geld vom finanzamt zurück => steuererklärung, erstattung, elster
    chef hat mich rausgeworfen => kündigung, abfindung, arbeitsgericht
    länger als sechs wochen krank => krankengeld, lohnfortzahlung, arbeitsunfähigkeit
    fahrt zur arbeit absetzen => pendlerpauschale, werbungskosten, kilometer
    mehr lohn verlangen => gehaltserhöhung, verhandlung, jahresgespräch
    überstuden auszahlen => überstunden, mehrarbeit, freizeitausgleich
    konto im minus => dispo, überziehung, sollzinsen
    welche bank ohne gebühren => girokonto, kostenlos, direktbank
    nebenbei selbstständig => kleingewerbe, nebentätigkeit, kleinunternehmer
    zeugnis geheimcode => formulierungen, beurteilung, note
    nach geburt zu hause bleiben => elternzeit, elterngeld, mutterschutz
    etf => indexfonds, sparplan, depot
    was bleibt vom brutto => netto, abzüge, sozialabgaben
    abbuchung zurückholen => rücklastschrift, widerspruch, sepa
    job verloren was nun => arbeitslosengeld, arbeitsagentur, alg
    fürs alter sparen => rente, altersvorsorge, riester
- domain: cocina casera (español)
  queries: |
    se me cortó la mayonesa => emulsión, ligar, recuperar
    garbanzos quedan duros => remojo, bicarbonato, olla exprés
    bizcocho no sube => levadura, impulsor, apelmazado
    arroz tostado del fondo => socarrat, paella, costra
    guiso demasiado salado => sal, diluir, patata
    sustituir nata => crema, leche evaporada, yogur
    bechamel con grumos => varillas, batidora, colar
    tortila jugosa => tortilla, poco cuajada, betanzos
    freidora sin aceite => airfryer, aire caliente, convección
    cocinar para toda la semana => batch cooking, táper, menú semanal
    palta => aguacate, guacamole, hass
    la sartén se pega => antiadherente, curar, teflón
    ¿cómo espesar una salsa? => maicena, reducir, roux
    lima para ceviche => limón, cítrico, marinar
    aprovechar pan duro => torrijas, migas, picatostes
    carne blanda al horno => tierna, baja temperatura, asado
- domain: coches y mecánica (español)
  queries: |
    no arranca por la mañana => batería, calentadores, alternador
    luz amarilla del motor => testigo, avería, diagnosis
    volante vibra a 120 => equilibrado, ruedas, llanta
    ruido al frenar => pastillas, discos, chirrido
    revisión obligatoria => itv, inspección técnica, verificación
    embrage patina => embrague, clutch, disco gastado
    humo blanco => culata, refrigerante, vapor
    gato para cambiar rueda => elevador, pinchazo, repuesto
    el aire no enfría => recarga, climatizador, compresor
    gasta mucha gasolina => consumo, combustible, inyectores
    ¿cuándo cambiar la correa? => distribución, kilómetros, tensor
    recurrir multa => sanción, alegaciones, denuncia
    faros amarillentos => pulir, opacos, lijado
    fap => antipartículas, regeneración, dpf
    poner coche a mi nombre => transferencia, titularidad, dgt
    se calienta en atascos => electroventilador, termostato, radiador
- domain: logement et démarches (français)
  queries: |
    proprio ne rend pas la caution => dépôt, garantie, bailleur
    quitter mon appart => préavis, congé, résiliation
    aide pour payer le loyer => apl, caf, allocation logement
    fuite chez le voisin du dessus => dégât, sinistre, constat amiable
    personne pour se porter garant => visale, cautionnement, garantie locative
    déménagment pas cher => déménagement, utilitaire, groupage
    bruit la nuit => tapage nocturne, nuisances sonores, voisinage
    dpe => diagnostic énergétique, passoire thermique, isolation
    vivre à plusieurs => colocation, coloc, bail solidaire
    faire suivre son courrier => réexpédition, poste, changement d'adresse
    charges trop élevées => régularisation, provisions, justificatifs
    piqûres dans le lit => punaises, désinsectisation, nuisibles
    comment emprunter pour acheter ? => prêt immobilier, crédit, courtier
    four en panne qui paie => réparations locatives, propriétaire, vétusté
    hlm => logement social, bailleur, attribution
    papiers pour louer => dossier, justificatifs, location
- domain: informatique (français)
  queries: |
    ordi très lent => ralentissement, ssd, pc
    écran bleu => bsod, plantage, pilote
    fichiers effacés par erreur => récupération, corbeille, restaurer
    mail bizarre de ma banque => hameçonnage, phishing, arnaque
    souris qui saccade => curseur, capteur, pointeur
    sauvgarde automatique => sauvegarde, backup, copie
    wifi faible à l'étage => répéteur, cpl, portée
    clavier tape q pour a => azerty, qwerty, disposition
    portable chauffe et souffle => ventilateur, pâte thermique, surchauffe
    bloquer les pubs => ublock, adblock, publicités
    mdp oublié => réinitialiser, password, récupération
    comment alléger un pdf ? => compresser, réduire, taille
    tableur gratuit => libreoffice calc, excel, sheets
    clé non reconnue => usb, formater, périphérique
    aider ma mère à distance => teamviewer, télémaintenance, partage d'écran
    barrette => ram, mémoire vive, ddr
- domain: genitori e scuola (italiano)
  queries: |
    bimbo piange al nido => inserimento, distacco, ambientamento
    prime pappe => svezzamento, alimentazione complementare, omogeneizzati
    togliere il pannolino => spannolinamento, vasino, mutandine
    fatica a leggere => dislessia, dsa, logopedista
    preso in giro dai compagni => bullismo, derisione, esclusione
    pidochi rimedi => pidocchi, lendini, pediculosi
    febbre alta cosa dare => paracetamolo, antipiretico, tachipirina
    esame di quinta superiore => maturità, diploma, orale
    debito in matematica => recupero, insufficienza, ripetizioni
    dove lasciarli a luglio => centro estivo, grest, babysitter
    soldi dallo stato per figli => assegno unico, bonus, isee
    capricci => crisi, rabbia, scenate
    fa ancora pipì a letto => enuresi, notturna, bagnare
    quale liceo scegliere? => orientamento, indirizzo, superiori
    nota sul registro => disciplinare, condotta, richiamo
    pranzo a scuola => mensa, refezione, pasto
- domain: dinheiro e trabalho (português)
  queries: |
    nome sujo => negativado, serasa, inadimplência
    fui mandado embora => demissão, rescisão, seguro-desemprego
    declarar pro leão => imposto, irpf, receita federal
    onde deixar reserva de emergência => tesouro selic, cdb, liquidez diária
    caí em golpe do pix => fraude, med, estorno
    aposentadria por idade => aposentadoria, inss, previdência
    juros do cartão => rotativo, fatura, parcelamento
    abrir empresa sozinho => mei, cnpj, microempreendedor
    carteira assinada ou pj => clt, vínculo empregatício, prestador
    salário extra de dezembro => décimo terceiro, gratificação natalina, 13º
    como comprar casa parcelada? => financiamento, imóvel, entrada
    holerite => contracheque, folha, demonstrativo
    ações que pagam todo mês => dividendos, proventos, renda passiva
    trabalhar de casa => home office, remoto, teletrabalho
    banco de horas => compensação, jornada, folga
    controlar gastos => orçamento, planilha, despesas
- domain: climbing and bouldering
  queries: |
    forearms give out => pumped, endurance, overgripping
    scared of falling on lead => fear, head game, whipper
    skin torn off finger => flapper, callus, tape
    pop in ring finger => pulley injury, a2, tendon
    beta for the overhang => sequence, moves, technique
    how tight should shoes be => sizing, downsize, fit
    hold the rope for partner => belay, grigri, atc
    hangbord routine => hangboard, fingerboard, repeaters
    v4 in font => grade conversion, 6b, difficulty
    mat for outdoors => crash pad, landing, spotter
    sweaty hands => chalk, antihydral, grip
    getting down from the top => rappel, abseil, lower off
    cams and nuts => trad gear, protection, rack
    flash vs onsight => first try, beta, redpoint
    hole in shoe rubber => resole, rand, worn toe
    jump to a hold => dyno, deadpoint, dynamic move
- domain: home brewing
  queries: |
    airlock not bubbling => stuck fermentation, yeast, leak
    beer tastes like butter => diacetyl, off flavor, rest
    bottles exploding => overcarbonation, priming sugar, gushers
    how strong is it => abv, gravity, hydrometer
    cloudy => haze, finings, cold crash
    white film on top => pellicle, infection, mold
    cool wort faster => chiller, ice bath, counterflow
    sanatizer => sanitizer, star san, no-rinse
    more hop smell => aroma, whirlpool, late addition
    keg pours all foam => line length, pressure, overcarbonated
    honey wine => mead, melomel, must
    mash temp => saccharification, enzymes, strike water
    how much yeast to pitch => starter, cell count, inoculate
    ipa turned brown => oxidation, stale, oxygen
    all grain with one pot => biab, bag, single vessel
    rack to secondary? => transfer, siphon, carboy
