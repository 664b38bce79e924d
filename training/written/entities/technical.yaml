- domain: web developers
  fields:
    framework: A named library or web framework | library | Code package that sites are built with
    browser: A named web browser | web_client | Program for viewing web pages
    programming_language: A named coding language | language | What source code is written in
    error_message: Text of an error a program printed | error_text | Quoted failure output or exception
  texts: |
    works in [Firefox|browser], works in [Chrome|browser], explodes in [Safari|browser]. every time
    getting [Cannot read properties of undefined|error_message] after upgrading [react|framework], any ideas
    The client wants the logo BIGGER and also smaller, by Friday
    Is [Svelte|framework] worth learning if I barely know [JavaScript|programming_language]?
    how would you react if your lead pushed straight to main and went to lunch
    moved the whole thing to [typescript|programming_language] and found 212 bugs I was happier not knowing
    [Django|framework] keeps saying [CSRF verification failed|error_message] but only on staging 😩
    Sanjay fixed the error but won't tell anyone how, see https://git.example/pr/902
    laugh at [PHP|programming_language] all you want, [Laravel|framework] paid for my house
    [Edge|browser]'s dev tools are secretly fine
- domain: linux helpdesk
  fields:
    distribution: A named Linux distribution | distro | Flavour of Linux that is installed
    command: Name of a command-line program | cli_tool | Utility typed in a terminal
    file_path: Location of a file or folder | path | Directory or file on disk
    desktop_environment: A named desktop or window manager | desktop | Graphical shell the user works in
  texts: |
    edited [/etc/fstab|file_path] and now [Ubuntu|distribution] won't boot, classic
    This is the Year of the desktop, I can feel it, my wifi nearly works
    i use [arch|distribution] btw, with [hyprland|desktop_environment], and I have no friends
    Just use [rsync|command], it resumes and [scp|command] doesn't
    Why is [/var/log|file_path] 60 gigs?? [du|command] took five minutes to tell me
    can't find the file and my cat is sitting on the ThinkPad
    [KDE Plasma|desktop_environment] on [Fedora|distribution] has been boringly stable 👍
    put the alias in [~/.bashrc|file_path] and open a new terminal
    Please READ the wiki before pinging @mods, Linus isn't coming to help you
    [GNOME|desktop_environment]'s devs removed another button I liked
- domain: database admins
  fields:
    database: A named database system | dbms | Product that stores and queries data
    table_name: Name of a table in a schema | relation | Identifier of a database table
    data_type: A type that a column can have | column_type | How a value is stored
    error_message: Error text returned by the server | failure_text | Wording of a reported error
  texts: |
    whoever stored prices as [float|data_type] in [order_items|table_name], I will find you
    Backups are fine. Restores, on the other hand, we have never tried
    just use [postgres|database]. whatever the question was
    Seeing [deadlock detected|error_message] every night when the job touches [invoices|table_name]
    Is [jsonb|data_type] a good enough reason to drop [MongoDB|database]?
    the intern ran it on PROD and now Lena is very quiet
    [mysql|database] says [Too many connections|error_message] and there are like four users
    We have [users|table_name], [users_old|table_name] and [users_final2|table_name] and all three are live 🙃
    booked a table for Thursday, the whole data team is invited
    [SQLite|database]'s happy to put a word in an [INTEGER|data_type] column, no questions asked
- domain: on-call engineers
  fields:
    cloud_provider: A named hosting or cloud company | hosting_company | Vendor that rents out servers
    devops_tool: A named deployment or monitoring tool | infrastructure_software | Software that runs or watches systems
    hostname: Name of a particular server | machine_name | Identifier given to one host
    status_code: A numeric HTTP response code | http_status | Number a web server answers with
  texts: |
    [502|status_code] on every third request and [Grafana|devops_tool] is all green, love that
    Paged at 3am for a disk that was 81% full. EIGHTY ONE
    who rebooted [db-prod-02|hostname] without telling anyone
    moved from [aws|cloud_provider] to [hetzner|cloud_provider] and the bill went down by a whole salary
    You do not need [Kubernetes|devops_tool], you have 200 users
    we closed 404 tickets this quarter and the manager bought us one cake
    [Terraform|devops_tool] wants to destroy [bastion-eu1|hostname] because I changed a tag 😱
    Is [Azure|cloud_provider] throwing [429|status_code] for anybody else or just us?
    Handing over to Yusuf on Monday, the runbook is mostly apologies
    [jenkins|devops_tool] lives on a box called [gandalf|hostname] and no build shall pass
- domain: security news
  fields:
    malware: A named virus or ransomware family | malicious_software | Name of a harmful program
    vulnerability: A named flaw or its CVE number | security_flaw | Identifier of a known weakness
    vendor: A named technology company | supplier | Firm that makes the product concerned
    attack_type: A kind of cyber attack | threat_technique | Method used against victims
  texts: |
    still finding [Log4Shell|vulnerability] in audits, in this economy
    Your password must contain a capital, a number and the name of a Greek poet
    [fortinet|vendor] advisory out for [CVE-2024-21762|vulnerability], patch before the weekend
    Half of finance failed the [phishing|attack_type] drill, the bait was free doughnuts 🍩
    The hospital I worked at lost a week to [WannaCry|malware]
    the vendor says they take security VERY seriously, so it's bad
    is that login spike [credential stuffing|attack_type] or just a sad little [ddos|attack_type]
    [Microsoft|vendor]'s writeup on [Emotet|malware] is actually readable https://sec.example/e
    Brenda from Legal wants the incident report by Tuesday, in plain English
    [heartbleed|vulnerability] had a logo and now every bug wants one
- domain: machine learning chat
  fields:
    model: A named machine learning model | neural_network | Name of a trained model or architecture
    hyperparameter: A setting chosen before training | training_setting | Knob that controls how a model learns
    accelerator: A named GPU or training chip | gpu | Hardware model used for computing
    ml_library: A named machine learning package | toolkit | Software used to train models
  texts: |
    it was the [learning rate|hyperparameter]. it is always the [learning rate|hyperparameter]
    Loss went to NaN overnight and so did my weekend
    can I finetune [mistral 7b|model] on a single [3090|accelerator]
    Spent a month on [ResNet-50|model] and a baseline in [scikit-learn|ml_library] beat it 🥲
    Reviewer 2 wants more experiments and the model is too big for our cluster
    Drop the [batch size|hyperparameter] to 8 and add some [weight decay|hyperparameter]
    [PyTorch|ml_library]'s errors are at least readable, [JAX|ml_library] just hands you a novel
    Andrej posted another three hour video, there goes Sunday
    [whisper|model] keeps hearing thanks for watching in total silence
    Our lab has one [H100|accelerator] and a booking sheet that ends friendships
- domain: pc builders
  fields:
    component: A kind of computer part | part | Piece of hardware, by its common name
    product_model: A named model of hardware | model_name | Specific product, without its maker
    manufacturer: A named hardware company | brand | Firm that makes the parts
    fault: A way a computer misbehaves | problem | Sign that something is wrong
  texts: |
    getting [random reboots|fault] under load, is my [power supply|component] dying?
    Cable management is just shutting the side and never speaking of it
    [amd|manufacturer] [7800x3d|product_model] is all you need for games tbh
    Forgot to peel the sticker off the [cooler|component], three months of [overheating|fault] explained
    FINALLY finished the build, my girlfriend says it looks like an aquarium
    Will an [RTX 4080|product_model] even fit in the [NR200|product_model]?
    [Noctua|manufacturer]'s [fans|component] are the colour of a 70s kitchen and I'd die for them
    Ordered from Newegg on Monday and the box arrived shaped like a banana 📦
    [blue screen|fault] twice a day until I reseated the [ram|component]
    Has anyone actually had a good warranty experience with [ASUS|manufacturer]
- domain: hobby electronics
  fields:
    board: A named microcontroller or development board | microcontroller | Programmable board or chip, by name
    electronic_part: A kind of circuit component | circuit_element | Small part soldered into a circuit
    bus: A named communication protocol | interface | How chips talk to each other
    instrument: A bench tool or measuring device | test_equipment | Equipment used to build or probe circuits
  texts: |
    put the [capacitor|electronic_part] in backwards and now I'm very awake
    The Magic Smoke has left the building, and the kitchen smells of it
    [esp32|board] won't see anything on [i2c|bus], do I need [resistors|electronic_part] on both lines
    Is a cheap [oscilloscope|instrument] better than none or will it just lie to me?
    missed the bus so I read datasheets for an hour, AliExpress order still in Shenzhen
    [Arduino Nano|board] plus one [relay|electronic_part] and the chicken door opens itself 🐔
    picked up the [soldering iron|instrument] by the wrong end, like in the stock photo
    It works when I touch it and stops when Dad looks at it
    The [RP2040|board]'s [SPI|bus] looked fine on the [logic analyser|instrument] so I'm stumped
    every project starts with one blinking [LED|electronic_part] and ends in a drawer
- domain: 3d printing
  fields:
    printer: A named 3D printer model | machine | Model of printer being used
    filament: A plastic used for printing | material | What a print is made of
    print_defect: A flaw seen in a print | print_problem | Way a print goes wrong
    slicer: A named slicing program | slicing_software | Software that prepares models for printing
  texts: |
    [PETG|filament] gives me so much [stringing|print_defect] it looks like a haunted house
    Spent 900 on a printer to make a 40 cent hook. WORTH IT
    my [ender 3|printer] is more upgrades than original at this point
    Switched from [Cura|slicer] to [OrcaSlicer|slicer] and the [ghosting|print_defect] just vanished
    Can you print [ABS|filament] on an open [Prusa Mini|printer] without [warping|print_defect]?
    found the file on Thingiverse, my nephew wants six by Saturday
    dry your [nylon|filament]. then dry it again
    19 hours in and a [layer shift|print_defect] right across the face 😭
    Have you tried levelling the bed, asks Marco, for the fifth time
    [pla|filament] phone mount melted in the car, who knew
- domain: home networking
  fields:
    network_device: A kind of networking equipment | equipment | Box that carries network traffic
    protocol: A named network protocol | network_standard | Rules that computers communicate by
    internet_provider: A named broadband company | isp | Who supplies the connection
    ip_address: A numeric network address | address | IP number of a device
  texts: |
    it's not [DNS|protocol]. there's no way it's [DNS|protocol]. guess what
    The family only notices my hobby when Netflix stops
    [comcast|internet_provider] sent a new [modem|network_device] and it's worse somehow
    Two things both think they're [192.168.1.1|ip_address], is the second [router|network_device] running [DHCP|protocol]?
    might switch rooms with my sister, hers gets better signal
    One [access point|network_device] on the ceiling fixed the whole house 📶
    does [virgin media|internet_provider] do [ipv6|protocol] yet or are we still waiting
    Drilled through the wall on Sunday and found a PIPE, updates to follow
    My printer wandered off to [10.0.0.47|ip_address] again
    [Starlink|internet_provider]'s fine at the cabin, I just hang an 8 port [switch|network_device] off it
- domain: phone repair
  fields:
    phone_model: A named model of phone or tablet | handset | Which device it is
    phone_part: A physical piece of a phone | spare_part | Component that can be replaced
    damage: A kind of harm or malfunction | defect | What is wrong with the device
  texts: |
    [iPhone 12|phone_model] stuck in a [boot loop|damage] after I changed the [battery|phone_part]
    Rice does NOTHING, please stop bringing me phones in sandwich bags
    where do you get a decent [screen|phone_part] for a [pixel 6a|phone_model]
    Customer swears it never got wet, [corrosion|damage] all over the [logic board|phone_part]
    Apple wants more for the repair than my first car cost
    pulled a whole sweater of lint out of that [charging port|phone_part] 🧶
    The [Galaxy S21|phone_model]'s [back glass|phone_part] comes off easy with a bit of heat
    Shop is shut Wednesday, Farid has the tiny screwdrivers if you're desperate
    is [ghost touch|damage] fixable or do I just live with a poltergeist
    Mum's [Nokia 3310|phone_model] has outlived two marriages
- domain: type and design
  fields:
    font: A named typeface | typeface | Name of a lettering design
    design_app: A named graphics program | design_software | Application used for layout or drawing
    file_format: A named kind of file | format | How a file is encoded
    colour: A particular colour or shade | hue | Colour name or code
  texts: |
    the funeral programme was in [Comic Sans|font] and honestly he'd have loved it
    Can you make it POP, says the client, offering no further information
    asked for an [svg|file_format], got a [jpeg|file_format] pasted in an email
    [Garamond|font] in [navy|colour] on [cream|colour], can't go wrong
    Does [Figma|design_app] still mess up text when you export to [PDF|file_format]?
    Adobe raised the subscription again and Mr Brown in accounts wants a word
    [illustrator|design_app] crashed and took my afternoon with it 🫠
    once you notice bad kerning you can never enjoy a menu again
    Is [#FF5733|colour] too loud for a dentist? headings are [Futura|font]
    [Inter|font]'s everywhere now, it's the new [Helvetica|font]
- domain: home recording
  fields:
    audio_software: A named recording program or plugin | daw | Software for making music
    gear: A named microphone, synth or interface | studio_hardware | Model of audio equipment
    effect: A kind of sound processing | audio_effect | Treatment applied to a signal
    musical_instrument: A kind of instrument that is played | instrument | What a musician plays
  texts: |
    when in doubt, drown it in [reverb|effect] and call it a vibe
    Sounds HUGE in my room and like a wasp in the car
    [sm57|gear] on the [snare|musical_instrument], done, stop overthinking
    Is [Reaper|audio_software] really that cheap or am I missing something?
    the delay on my order is now three weeks, thanks Thomann
    Recorded [cello|musical_instrument] through a [Scarlett 2i2|gear] with a touch of [compression|effect], quite pleased
    [ableton|audio_software] has 340 unfinished projects of mine and it judges me
    Neighbour started mowing on the best take, he's on the album now 🎧
    The [Juno-106|gear]'s [chorus|effect] is hissy and perfect
    how do I stop my [banjo|musical_instrument] sounding so much like a [banjo|musical_instrument]
- domain: backyard astronomy
  fields:
    planet: A named planet | world | Major body orbiting a star
    deep_sky_object: A named galaxy, nebula or cluster | faint_object | Target beyond the solar system, not one star
    star: A named individual star | sun_name | Name of a single star
    constellation: A named pattern of stars | star_pattern | Region of the sky with a name
    telescope_type: A kind of optical instrument | optics | What the sky is viewed through
  texts: |
    showed my neighbour [Saturn|planet] and he accused me of using a sticker
    Bought new gear so enjoy three weeks of CLOUD everyone, sorry
    can you see [m31|deep_sky_object] with [binoculars|telescope_type] from a city
    [Betelgeuse|star] please explode in my lifetime, [Orion|constellation] will cope
    First go at the [Crab Nebula|deep_sky_object] with an 8 inch [Dobsonian|telescope_type] 🔭
    that line of moving lights was Starlink, not aliens, sorry Dave
    bright thing in the west is [venus|planet], it's always [venus|planet]
    Find [Vega|star] and the rest of [Lyra|constellation] is right beside it
    Drove to Northumberland on Friday and forgot the tripod, ate a Twix, drove home
    [Jupiter|planet]'s bands were so crisp in the little [refractor|telescope_type] tonight
- domain: spaceflight fans
  fields:
    rocket: A named launch vehicle | launcher | Model of rocket
    mission: A named space mission or probe | spacecraft | Craft or flight sent to space
    space_organisation: A named space agency or company | launch_provider | Who builds or flies the hardware
    launch_site: A named spaceport | spaceport | Where rockets lift off
    astronaut: A named space traveller | crew_member | Person who has flown to space
  texts: |
    [Voyager 1|mission] is older than me and gets better remote support
    SCRUBBED at T minus 40 seconds because of a boat. one boat
    [falcon 9|rocket] out of [vandenberg|launch_site] tonight, look west
    [ISRO|space_organisation] did [Chandrayaan-3|mission] for less than a blockbuster costs
    Is [Ariane 6|rocket] visible from the beach at [Kourou|launch_site]?
    my mission this weekend is explaining to Grandad why Mars takes so long
    [Chris Hadfield|astronaut]'s towel wringing video still gets me
    The booster landed and the whole pub cheered, even the Americans were surprised 🚀
    [nasa|space_organisation] left [suni williams|astronaut] up there for months and she just got on with it
    [Rocket Lab|space_organisation] has the best mission names, no contest
- domain: chemistry students
  fields:
    chemical: A named element or compound | substance | Reagent, solvent or product
    labware: A piece of laboratory equipment | apparatus | Glassware or device used at the bench
    lab_technique: A laboratory method | procedure | Way of separating or analysing substances
    chemist: A named scientist | scientist | Person known for research
  texts: |
    overshot the [titration|lab_technique] by one drop and it went full flamingo
    My yield is 112% so either I'm a genius or it's WET
    rinse the [burette|labware] with [acetone|chemical] and pretend nothing happened
    [Mendeleev|chemist] leaving a gap for [gallium|chemical] is the best flex in science
    Hot glass looks exactly like cold glass, a lesson I relearn every Tuesday
    Why does [NaCl|chemical] dissolve fine but [silver chloride|chemical] just sits there?
    six hours of [column chromatography|lab_technique] then I dropped the [flask|labware] 🙂
    no chemistry with my lab partner at all, he only talks about Arsenal
    [marie curie|chemist]'s notebooks are still hot from the [radium|chemical]
    Is the [rotovap|labware] free? need it before my [NMR|lab_technique] slot
- domain: molecular biology lab
  fields:
    gene: A named gene or protein | gene_product | Symbol or name of a gene
    organism: A species studied in research | species | Kind of animal, plant or microbe
    cell_line: A named line of cultured cells | culture | Cells grown in the lab, by name
    assay: A named experimental method | experiment_type | Technique used to measure something
  texts: |
    my [western blot|assay] for [p53|gene] looks like modern art
    Whoever left the freezer open over Easter, the PI knows
    [hela|cell_line] would grow on a car park, why won't my [HepG2|cell_line]
    Knocked out [sox10|gene] in [zebrafish|organism] and they've lost their stripes
    Year five of the PhD and I have one figure and a bad back
    Does anyone have [qPCR|assay] primers for [GAPDH|gene] that work in [mouse|organism]?
    the [drosophila|organism] escaped and they've found the coffee room 🪰
    Nature rejected it in four hours, my mouse hand hadn't even left the desk
    Forgot my [E. coli|organism] in the shaker all weekend, smells like regret
    running [flow cytometry|assay] on [Jurkat|cell_line] cells till midnight, bring snacks
- domain: rock hounds
  fields:
    mineral: A named mineral or gemstone | crystal | Kind of mineral found in rock
    rock_type: A kind of rock | stone | What a boulder or outcrop is made of
    geological_period: A named span of geological time | era | Age in the history of the earth
    fossil: A kind of fossilised creature | prehistoric_life | Ancient organism preserved in stone
  texts: |
    sorry mate it's [pyrite|mineral], don't quit the day job
    It is never a meteorite. NEVER. it's slag from the old works
    split some [shale|rock_type] and got a perfect [trilobite|fossil], probably [ordovician|geological_period]
    Is the purple bit [amethyst|mineral] or [fluorite|mineral]? scratches easily
    Airport security in Denver asked if my bag was full of rocks and well
    Those cliffs are [Jurassic|geological_period] [limestone|rock_type], [ammonites|fossil] everywhere after a storm
    I judge hotels by the [garnet|mineral] in their [granite|rock_type] counters
    Ruby found a nice one on Sunday and licked it, she's a natural 😂
    hexagonal [basalt|rock_type] still looks fake to me
    The [Cambrian|geological_period] was just nature trying stuff, look at [Hallucigenia|fossil]
- domain: birdwatchers
  fields:
    bird: A species or kind of bird | bird_species | What bird was seen
    reserve: A named nature reserve or birding site | birding_spot | Named place where birds are watched
    anatomy: A part of a bird's body | body_part | Feature such as bill or wing
  texts: |
    [Bittern|bird] booming at [Minsmere|reserve] this morning, didn't see it obviously
    Four hours in the hide and it showed up the second I opened my flask
    small brown job, pale [legs|anatomy], flicks its [tail|anatomy] a lot. [willow warbler|bird]?
    A [sparrowhawk|bird] is treating my feeder as a buffet
    Robin from the committee says the car park is shut until March
    is [point pelee|reserve] worth it in early may or too crowded
    Look at the [bill|anatomy], a [curlew|bird]'s is way longer than a [whimbrel|bird]'s
    LIFER!!! hands shaking so much the Nikon only got sky 📷
    200 [avocets|bird] on the scrape at [Saltby Marsh|reserve] #birding
    the red [throat|anatomy] only shows when the light hits it
- domain: maths help
  fields:
    theorem: A named theorem or conjecture | result | Mathematical statement with a name
    mathematician: A person known for mathematics | maths_figure | Named mathematician, outside a theorem's name
    branch: A field of mathematics | maths_area | Subject area within maths
  texts: |
    [Euler|mathematician] did so much they name things after the second person to find them
    The proof is left as an exercise for the reader, and the reader is CRYING
    do I need [real analysis|branch] before [topology|branch] or can I wing it
    [Andrew Wiles|mathematician] spent seven years in an attic on [Fermat's Last Theorem|theorem]
    my uncle emailed to say he's solved the [collatz conjecture|theorem] again
    Lost a minus sign on page one, found out on page six 🙃
    [Linear algebra|branch] only clicked when I saw it animated
    Can someone explain the [central limit theorem|theorem] like I'm a tired dog?
    Exam is Thursday and my Casio has been in radians since October
    [ramanujan|mathematician]'s notebooks make [number theory|branch] look like witchcraft
- domain: physics corner
  fields:
    particle: A kind of subatomic particle | elementary_particle | Tiny constituent of matter or light
    unit: A unit of measurement | measure | What a quantity is counted in
    facility: A named laboratory, collider or detector | research_site | Big experiment or institute
    physicist: A named person who does physics | researcher | Scientist mentioned by name
  texts: |
    trillions of [neutrinos|particle] go through you every day and not one says hi
    Assume a spherical cow and NO friction, now why is my answer negative
    answered in [joules|unit] when they wanted [electronvolts|unit], only off by 19 orders
    Toured [CERN|facility] and it's mostly corridors and bikes
    [Dirac|physicist] predicted the [positron|particle] because the maths looked nicer that way
    my lecturer has the energy of a damp towel on Monday mornings
    how does [ligo|facility] not get set off by every passing lorry
    [Newton|physicist] would be annoyed that an apple weighs about one [newton|unit] 🍎
    Saw Interstellar with my sister and I've been asked to stop talking
    Is the [muon|particle] result from [Fermilab|facility] still a thing?
- domain: spreadsheet helpers
  fields:
    function: Name of a spreadsheet function | formula_name | Built-in formula that is called
    cell_reference: Address of a cell or range | range | Column letter and row number
    office_app: A named office program | application | Software for sheets, documents or reports
    shortcut: A key combination | hotkey | Keys pressed to do something
  texts: |
    stop using [VLOOKUP|function], [XLOOKUP|function] exists and it loves you
    Whoever merged those cells, I hope both sides of your pillow are warm
    [excel|office_app] turned everything in [B2:B400|cell_reference] into dates again
    Eleven years in this job and I just learned [Ctrl+Shift+L|shortcut]
    the sum of my contribution today was printing it on A4 for Janet
    Why does [sumifs|function] give zero when [D7|cell_reference] clearly has a number in it?
    Does [Google Sheets|office_app] cope with 200k rows or should I go to [Power BI|office_app]
    The whole company runs on a file called FINAL v9 and its author left in 2016 😬
    hit [alt+enter|shortcut] for a new line inside the cell
    Lock it as [$A$1|cell_reference] or it slides when you drag down
- domain: indie game developers
  fields:
    game_engine: A named engine for making games | engine | Framework a game is built in
    storefront: A named shop that sells games | store | Where a game is published
    genre: A kind of video game | game_type | Category of gameplay
    version_number: Number of a software release | release | Which version is meant
  texts: |
    upgraded to [Godot|game_engine] [4.3|version_number] mid project because I enjoy pain
    Scope is under control, I only added fishing, weather and a second Moon
    is another [roguelike|genre] on [steam|storefront] just shouting into the void
    Made 14 dollars on [itch.io|storefront], retiring immediately 💰
    my only playtester is my mum and she rated it 4.5 out of pity
    [Unreal|game_engine] for a 2D [platformer|genre] is like commuting by tank
    Patch [v0.9.2|version_number] is live, doors no longer kill you
    running out of steam on the art, Jonas says the hero looks like a THUMB
    [unity|game_engine]'s loading bar has seen me grow old
    Would [GOG|storefront] take a short [visual novel|genre]?
- domain: solar and batteries
  fields:
    solar_equipment: A kind of device in a power system | system_part | Hardware that makes, stores or converts power
    maker: A named manufacturer | brand | Company that builds the kit
    cell_chemistry: A kind of battery chemistry | battery_type | What the cells are based on
    appliance: A household device that uses power | load | Machine that draws electricity at home
  texts: |
    the [kettle|appliance] trips my [inverter|solar_equipment] every single morning
    Generated 31 kWh on Saturday and told absolutely EVERYONE
    [victron|maker] is pricey but the [charge controller|solar_equipment] just works
    Went from [lead acid|cell_chemistry] to [LiFePO4|cell_chemistry] and got half the van back
    The installer said two days, that was in April, Gary has stopped answering
    Pigeons have moved in under the [panels|solar_equipment] 🐦
    I now run the [dishwasher|appliance] and [tumble dryer|appliance] at noon like a lizard
    Scottish winter output is basically a rounding error
    Is [Enphase|maker]'s app down or did my [microinverters|solar_equipment] all die at once?
    anyone tried [sodium-ion|cell_chemistry] in the cold yet
- domain: machine shop
  fields:
    metal: A metal or alloy | stock_material | What the workpiece is made from
    machine_tool: A kind of workshop machine | machine | Powered machine that shapes parts
    cutter: A cutting tool held in a machine | tooling | Bit or blade that removes material
    machining_operation: A named machining process | operation | Way of cutting or finishing a part
  texts: |
    snapped a [tap|cutter] in [titanium|metal] on the very last hole
    The drawing says plus or minus NOTHING, thanks Engineering
    never leave the key in the [lathe|machine_tool], ask my ceiling
    What speed for a 6mm [end mill|cutter] in [304 stainless|metal]?
    Old Stan can feel a thou with his thumb and he retires on Friday
    [knurling|machining_operation] on [brass|metal] is the most satisfying thing I do all week
    Got a 1960s [surface grinder|machine_tool] for free, moving it cost a fortune 😅
    boss keeps playing heavy metal and the tap in the break room still drips
    [Parting off|machining_operation] scares me more than [threading|machining_operation] ever did
    rough it on the [bandsaw|machine_tool] first, [aluminium|metal] is cheap, time isn't
- domain: photography gear
  fields:
    camera: A named camera model | camera_body | Particular camera, without its maker
    camera_brand: A named maker of cameras or lenses | maker | Company that sells photo gear
    film_stock: A named photographic film | emulsion | Film loaded in a camera
    exposure_setting: An aperture, shutter speed or ISO value | setting | Value dialled in for a shot
  texts: |
    shot the whole wedding at [f/1.4|exposure_setting] and one eyelash is in focus
    Nice photos, you must have a really good camera. THANKS Aunt Carol
    [portra 400|film_stock] costs more than my lunch now
    Is the [Fujifilm|camera_brand] [X100V|camera] worth the hype or just pretty?
    got up at 4 for sunrise in Iceland, memory card was on the kitchen table
    Try [1/2000|exposure_setting] and [ISO 3200|exposure_setting] for dogs running at you
    Grandad's [pentax|camera_brand] [k1000|camera] still had a roll of [tri-x|film_stock] in it 🎞️
    They offered to pay me in exposure, my landlord only takes money
    [Sony|camera_brand]'s menus were designed as a punishment
    my [D750|camera] has been dropped in two rivers and doesn't care
- domain: general tech chatter
  fields:
    software: Any named app, program or operating system | program | Named thing that runs on a device
    hardware: Any named device or gadget | device | Physical tech product with a name
    companies: Any named business | firm | Company mentioned as a company
    people: Anyone mentioned by name | person | Named individual of any kind
  texts: |
    [Windows 11|software] restarted in the middle of [Hannah|people]'s presentation
    Have you tried turning it off and going outside
    [google|companies] will kill it in two years, don't get attached
    Running [Doom|software] on a [Kindle|hardware] because nobody stopped me
    my smart bulb needs an UPDATE before I can see the stairs
    [Jensen Huang|people] owns one jacket and [Nvidia|companies] owns everything else
    is [obsidian|software] ok on an old [ipad|hardware] or painfully slow
    cleaned the windows, ate an apple, didn't look at a screen all Sunday 🌞
    [Valve|companies] fixed my [Steam Deck|hardware] for free, out of warranty
    [woz|people] seems like the only happy man in the industry
