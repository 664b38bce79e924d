- domain: flashcard decks
  fields:
    deck: Name of the card deck | collection | What the learner titled the set
    front: Prompt side of the card | question | What is shown first
    back: Answer side of the card | answer | What is revealed on flipping
    daily_cap: Most cards per day | limit | Ceiling on daily reviews
    order: Order in which cards appear | sequence | Word for how they are sorted
    tag: Label attached to a card | marker | Keyword used to group cards
  texts: |
    add [perro|front] answer [dog|back] to [words i keep forgetting|deck]
    Quiz me on [Bones of the Hand|deck], [hardest|order] first, [20|daily_cap] a day at most.
    tag it [irregular|tag] and put it in [verbs and other horrors|deck]
    new card front [capital of Mongolia|front] back [Ulaanbaatar|back] tag [asia|tag]
    I have 900 overdue, cap it at [fifty|daily_cap].
    [my driving theory|deck] [random|order] only the ones tagged [signs|tag]
    lost my streak and im gutted
    It should show [1789|back] when I flip [storming of the Bastille|front].
- domain: university course swaps
  fields:
    drop: Course being given up | leaving | Class the student is quitting
    add: Course being taken instead | joining | Class the student wants to enter
    code: Catalogue code of a course | course_code | Letters and digits identifying a class
    term: Semester concerned | semester | Part of the academic year
    prof: Person teaching | lecturer | Who runs the class
    cr: Number of credits | credits | How much the course counts for
    mode: How the class is delivered | delivery | Online, in person or other
  texts: |
    swap [Intro to Logic|drop] for [History of the Silk Road|add] in [spring|term]
    Is [BIO 214|code] with [Dr Nakagawa|prof] [online|mode]?
    i want [ethics and the machine|add] instead of [stats 2|drop], both are [15|cr] credits
    [fall 2026|term] [ECON301|code] [4|cr] cr [hybrid|mode]
    Get me out of [Organic Chemistry|drop], [Professor Abara|prof] talks too fast.
    my advisor Helen says join [writing for the web|add] [next semester|term]
    Does [Villanueva|prof] teach [LAW-110|code] [in person|mode]?
    enrol me in [Cities of the Future|add] [GEO7|code] and withdraw [calculus|drop]
- domain: library loans desk
  fields:
    patron: Person who has the loan | borrower | Whose library account it is
    medium: Kind of item borrowed | item_type | Book, map, laptop or other
    barcode: Number on the item | item_id | Code scanned at the desk
    lent_at: Branch it was borrowed from | home_branch | Where it was checked out
    return_at: Branch it is handed back to | drop_off | Where it will be returned
    extra: How much longer it is wanted | extension | Length of the renewal
    fine: Charge owed | penalty | Amount due for lateness
  texts: |
    renew [30114007|barcode] for [two weeks|extra]
    Can I return an [atlas|medium] to [Eastfield|return_at] if I got it at [Central|lent_at]?
    [Mr Osei|patron] owes [£3.40|fine] on a [laptop|medium]
    [zainab|patron] needs the [audiobook|medium] [a few more days|extra], shes on chapter 12
    Borrowed from [Harbour Road|lent_at], dropped at [Old Town|return_at], and still charged [$2|fine].
    are the toilets upstairs
    [dvd|medium] [B-559120|barcode] [Lindqvist|patron] [50p|fine] overdue
    Give [Paloma|patron] another [month|extra]; she'll bring it to the [mobile library|return_at].
- domain: study room reservations
  fields:
    space: Kind of study space | room_type | Carrel, pod or other place to work
    bldg: Building it is in | building | Which library or hall
    floor: Storey of the building | level | Which floor
    seats: Number of people | group_size | How many must fit
    begins: Time the booking starts | start | When they arrive
    span: How long it lasts | length | Duration of the booking
    kit: Equipment needed in the room | facilities | What it must be fitted with
    ambience: Adjective for the atmosphere | feel | What the space should be like
  texts: |
    [quiet|ambience] [carrel|space] [third|floor] floor [Okada Library|bldg]
    We're [five|seats] and need a [whiteboard|kit] from [2pm|begins] for [90 minutes|span].
    any [pod|space] free [right now|begins] with a [monitor|kit]
    [hall of sciences|bldg] [basement|floor] [3 hrs|span] [2|seats] ppl
    Somewhere [bright|ambience] [tomorrow morning|begins], my exam is on Friday.
    book a [seminar room|space] for [12|seats] with [projector|kit] and [sockets|kit]
    Is the [top|floor] floor of the [Law Annexe|bldg] [warm|ambience] enough to sit in [all day|span]?
    [noon|begins] [one hour|span] [booth|space] pls
- domain: museum ticketing
  fields:
    museum: Name of the museum | institution | Which museum is visited
    show: Title of the exhibition | exhibition | Name of the special display
    fare: Category of ticket | concession | Adult, child or other rate
    n_tix: Number of tickets | quantity | How many admissions
    visit_date: Day of the visit | day | Date they are coming
    entry_slot: Time of entry | slot | Hour they go in
    addon: Extra bought with the ticket | extra | Something on top of admission
  texts: |
    [2|n_tix] [student|fare] [Gold of the Steppe|show] [saturday|visit_date] [11am|entry_slot]
    Does the [Museum of Childhood|museum] have a [senior|fare] rate?
    add an [audio guide|addon] to my [4 april|visit_date] booking
    [three|n_tix] for [whales and the people who loved them|show] at [te papa|museum]
    We went last year, but I'd like [late afternoon|entry_slot] on [Boxing Day|visit_date] this time.
    can i bring a pushchair in
    [Rijksmuseum|museum] [one|n_tix] [adult|fare] plus [catalogue|addon] [9.30|entry_slot]
    Is the [guided tour|addon] of [Life in a Roman Kitchen|show] on [tomorrow|visit_date]?
- domain: museum object cataloguing
  fields:
    acc: Accession number | inventory_no | Code the museum gave the object
    object: Kind of artefact | object_type | What the thing is
    matter: What it is made of | material | Substance of the artefact
    era: Period when it was made | period | Age or dynasty it dates from
    findspot: Place where it was found | provenance | Where it was dug up
    donor: Person who gave it | given_by | Who presented it to the museum
    kept: Where it is stored or shown | current_location | Its place in the museum
  texts: |
    [1962.14.3|acc] [bronze|matter] [mirror|object] [Han dynasty|era]
    The [comb|object] from [Birka|findspot] is now in [Gallery 4|kept].
    everything [lady ashworth|donor] gave us thats [ivory|matter]
    [12th century|era] [glass|matter] [beads|object] dug up at [Mapungubwe|findspot]
    Move [EA-7731|acc] to the [cold store|kept] before Ines gets back.
    who catalogued the [neolithic|era] [axe|object] in [case 19|kept]
    Gift of [Dr Farouk Mansour|donor], excavated near [Byblos|findspot], numbered [2003.88|acc].
    [clay|matter] [lamp|object] donated by the [Quispe family|donor] in 1990
- domain: translation practice
  fields:
    phrase: Words to be translated | source_text | Expression the learner asks about
    L1: Language the words are in | from_language | Tongue translated out of
    L2: Language wanted | into_language | Tongue translated into
    register: How formal it should sound | tone | Adjective for the level of politeness
    listener: Who it will be said to | audience | Person being addressed
    script: Writing system for the answer | alphabet | Characters it should be written in
  texts: |
    how do i say [thank you for having me|phrase] in [Korean|L2] to my [mother in law|listener]
    [polite|register] [japanese|L2] [where is the exit|phrase] in [romaji|script]
    What is the [Portuguese|L1] word [saudade|phrase] in [English|L2]?
    into [serbian|L2] from [german|L1], [cyrillic|script] pls
    I need a [casual|register] way to tell a [classmate|listener] [see you later|phrase].
    i did five years of it at school and remember nothing
    [Swahili|L1] [pole pole|phrase] to [French|L2], I heard it in Arusha
    Write [happy new year|phrase] in [Devanagari|script] for my [teacher|listener], keep it [formal|register].
- domain: language exchange partners
  fields:
    speaks: Language the person already knows | offers | Tongue they can help others with
    learning: Language the person wants to practise | seeks | Tongue they are studying
    level: How good they are at the new language | proficiency | Stage reached as a learner
    variety: Regional accent or dialect wanted | dialect | Local form of the language
    how_meet: Way of meeting | format | Video, text or face to face
    avail: When they are free | availability | Times that suit them
    chat_topic: What they like talking about | interest | Subject for conversation
  texts: |
    native [Turkish|speaks], [B1|level] [Dutch|learning], free [evenings|avail]
    Looking for [Egyptian|variety] [Arabic|learning] over [video call|how_meet]; I can offer [Polish|speaks].
    [beginner|level] in [tagalog|learning] wanna talk about [basketball|chat_topic]
    can help w [mandarin|speaks] or [english|speaks] [weekends|avail] [in person|how_meet]
    I live in Leeds and want [Québécois|variety] [French|learning], mostly chatting about [cooking|chat_topic].
    [voice notes|how_meet] only, [after work|avail], im [advanced|level]
    Trade my [Yoruba|speaks] for your [Italian|learning]?
    anyone for [gardening|chat_topic] or [politics|chat_topic] in [rioplatense|variety] [spanish|learning] on [mondays|avail]
- domain: homework planner
  fields:
    subj: School subject | class | Which lesson it is for
    work_type: Kind of assignment | task_kind | Essay, worksheet or similar
    heading: Title of the assignment | title | What the piece is called
    set_on: When it was given out | assigned | Day the teacher set it
    due_on: When it must be handed in | deadline | Day it is due
    teacher: Person who set it | set_by | Which teacher wants it
    length: How long it has to be | size | Required words or pages
  texts: |
    [history|subj] [essay|work_type] [the fall of the wall|heading] due [monday|due_on]
    [Ms Achterberg|teacher] gave us a [worksheet|work_type] [yesterday|set_on] for [Friday|due_on].
    is [my family and other data|heading] meant to be [800 words|length]
    [2 pages|length] [chemistry|subj] [lab report|work_type] [mr rao|teacher]
    Hand in by [end of term|due_on], set on [3 October|set_on], [geography|subj].
    can i go to Leo's if i finish early
    Add a [poster|work_type] called [A Day in the Life of a Cell|heading] for [biology|subj].
    forgot what [señora Ibarra|teacher] set [last week|set_on], something like [ten sentences|length]
- domain: exam registration
  fields:
    exam: Name of the examination | test | Which qualification is sat
    paper: Section of the exam | component | Part being taken
    centre: Town or venue of the sitting | test_centre | Where it is taken
    old_date: Date first booked | original_date | Sitting being given up
    new_date: Date wanted | preferred_date | Sitting being asked for
    cand: Candidate number | candidate_id | Code identifying the entrant
    adjust: Special arrangement needed | accommodation | Help given for a disability
  texts: |
    move my [IELTS|exam] [speaking|paper] from [6 May|old_date] to [20 May|new_date]
    Candidate [004417|cand] needs [extra time|adjust] and a [reader|adjust].
    [jlpt n3|exam] [são paulo|centre] [december|new_date] any seats
    Could I do [sometime in autumn|new_date]? I'm in hospital on the [day after Easter|old_date].
    is [large print|adjust] available for [listening|paper] at [Nairobi|centre]
    got 58 last time so resitting [Certificate in Advanced Bookkeeping|exam] [paper 2|paper]
    [ZX-20931|cand] cancel [tuesday|old_date] rebook [friday|new_date] [Leeds Town Hall|centre]
    Is a calculator allowed?
- domain: private tutoring
  fields:
    pupil: Name of the learner | student | Who is being taught
    tutor: Name of the teacher | instructor | Who gives the lessons
    discipline: Subject taught | subject | Broad field of the lessons
    weak_spot: Particular topic causing trouble | focus | What the lessons should concentrate on
    year_grp: School year or stage | grade | How far along in school
    rate_max: Most to pay per hour | fee_limit | Top hourly price
    manner: Adjective for the teacher wanted | personality | What the tutor should be like
  texts: |
    [patient|manner] [year 9|year_grp] [maths|discipline] tutor under [£30|rate_max]
    Book [Oluwaseun|pupil] with [Mrs Kaplan|tutor] to go over [fractions|weak_spot].
    [arjun|tutor] has been teaching [lily|pupil] [physics|discipline] since march
    she's in [5th grade|year_grp] and [spelling|weak_spot] is a disaster
    Someone [strict|manner] for [Latin|discipline], mainly the [ablative|weak_spot], [40 euros|rate_max] tops.
    can [Mehdi|pupil] see [dr wu|tutor] again
    [sixth form|year_grp] [economics|discipline] [elasticity|weak_spot] up to [$55|rate_max]/hr
    I'd like someone [cheerful|manner] for [Noa|pupil], who got 41% in the mock.
- domain: citation formatting
  fields:
    style: Referencing style wanted | target_style | Format to put the citation in
    was_style: Referencing style it is in now | source_style | Format being converted from
    source_kind: Type of source | reference_type | Article, website or other kind
    author: Who wrote the source | writer | Name to be credited
    pub_year: Year of publication | year | When the source came out
    pp: Page or pages cited | pages | Where in the source
    journal: Name of the periodical | publication | Journal it appeared in
  texts: |
    convert these from [MLA|was_style] to [APA 7|style]
    Cite [Adichie|author] [2009|pub_year] pages [14-17|pp] in [Harvard|style].
    how do u reference a [podcast|source_kind] in [chicago|style]
    [article|source_kind] [Kowalczyk|author] and [Singh|author] [Journal of Soil and Water|journal] [2021|pub_year]
    My supervisor Dr Bell wants [Vancouver|style], but it's all in [footnote style|was_style].
    does the bibliography count towards the word limit
    its p [203|pp] of [annals of the deep sea|journal], a [letter|source_kind] from [1974|pub_year]
    Redo the [IEEE|was_style] entry for [van Dijk|author]'s [thesis|source_kind].
- domain: archive reading room requests
  fields:
    fonds: Name of the collection | collection | Body of papers it belongs to
    shelfmark: Reference code of the item | call_number | Code used to fetch it
    record_type: Kind of document | doc_kind | What sort of records
    earliest: Start of the date range | from_year | First year of interest
    latest: End of the date range | to_year | Last year of interest
    parish: Place the records concern | locality | Village or district covered
    surname: Family being researched | family_name | Name looked for in the records
    copy_as: Form of copy wanted | reproduction | How it should be reproduced
  texts: |
    [baptisms|record_type] [Kilbride|parish] [1820|earliest]-[1850|latest] [Doherty|surname]
    Please fetch [MS 442/7|shelfmark] from the [Papers of the Harbour Trust|fonds].
    can i get a [scan|copy_as] of [D/EX/19|shelfmark], im coming from Canada
    any [wills|record_type] for the [Abruzzo|surname] family before [1900|latest]
    I'm after [rent books|record_type] from [1871|earliest] onward in the [lord of the manor collection|fonds].
    [photocopy|copy_as] [ship manifests|record_type] mentioning [nakamura|surname]
    Up to [1945|latest] but nothing before [1938|earliest], for [Oberdorf|parish] only.
    is [guild of weavers archive|fonds] on [microfilm|copy_as] for [st olave|parish]
- domain: note-taking notebooks
  fields:
    note: Title of the note | page_title | What the single note is called
    nb_from: Notebook the note is in now | current_notebook | Where it is taken from
    nb_to: Notebook it should go into | destination_notebook | Where it is put
    which: Word picking a note by order | selector | Last, first or similar
    written: When the note was made | created | Time it was jotted down
    export: File type to save as | file_format | Format for the exported copy
    classmate: Person to share it with | share_to | Who gets a copy
  texts: |
    move [causes of the first world war|note] from [inbox|nb_from] to [stuff for finals|nb_to]
    Send [Thuy|classmate] my [latest|which] note as a [PDF|export].
    wheres the thing i wrote [this morning|written] on the bus
    put [yesterday|written]'s [what is a monad anyway|note] in [my second brain|nb_to]
    Into [Year Two|nb_to] goes the [oldest|which] page of [odds and ends|nb_from].
    [markdown|export] export [Questions for the Viva|note] to [gabriel|classmate]
    the sync icon has been spinning for ten minutes
    Share the [first|which] note in [lectures i slept through|nb_from] from [last Tuesday|written] with [Efua|classmate].
- domain: online course progress
  fields:
    course: Title of the course | programme | Name of the whole class
    platform: Site that hosts it | provider | Where the course is offered
    unit_kind: Type of course item | activity | Quiz, video, lesson or similar
    unit_no: Number of the item | index | Which one in the sequence
    step_dir: Word for moving through the course | direction | Next, previous or the like
    speed: Playback rate | rate | How fast the video runs
    subs: Language of the subtitles | captions | What the captions are in
  texts: |
    open [python for the terrified|course] [lesson|unit_kind] [6|unit_no]
    [next|step_dir] [video|unit_kind] at [1.5x|speed] with [Hindi|subs] subtitles
    Is [The Art of Asking Questions|course] still on [Coursera|platform]?
    failed [quiz|unit_kind] [three|unit_no] twice on [learnly|platform] ugh
    Go to the [previous|step_dir] [module|unit_kind] of [Money and You|course].
    [ukrainian|subs] captions, [half|speed] speed, he mumbles
    [edX|platform] [drawing from the right side up|course] [assignment|unit_kind] [2|unit_no]
    do i get a certificate at the end
- domain: scholarship applications
  fields:
    award: Name of the scholarship | grant_name | Which fund is applied to
    degree: Level of study | study_level | Bachelor's, master's or other
    field: Subject to be studied | discipline | Academic area
    citizen_of: Applicant's home country | home_country | Where the student comes from
    study_in: Country of study | host_country | Where the student will go
    sum: Amount of money | value | How much it pays
    referee: Person writing the recommendation | recommender | Who vouches for the applicant
  texts: |
    [phd|degree] [hydrology|field] funding in [Norway|study_in] for students from [Nepal|citizen_of]
    Does the [Women of the Delta Fund|award] really pay [$8,000|sum]?
    ask [Prof Lindgren|referee] for my [bright futures bursary|award] letter
    im from [ghana|citizen_of], 24, want a [masters|degree] in [canada|study_in]
    [€1200 a month|sum] for [architecture|field] in [Italy|study_in], is that liveable?
    [Dr. Haddad|referee] and [Ms Cho|referee] are backing my [undergraduate|degree] [nursing|field] application.
    the [next step award|award] [5000|sum] open to [Bolivia|citizen_of]?
    how personal should a personal statement be
- domain: school trips
  fields:
    group: Class that is going | form | Which pupils are on the trip
    venue: Named place being visited | destination | Where the trip goes
    venue_kind: Type of place | attraction_type | Castle, farm or other sort
    kids: Number of pupils | headcount | How many children
    adults: Number of accompanying grown-ups | chaperones | How many staff or parents
    travel: Means of getting there | transport | How they travel
    bring: Thing pupils must take | packing | What to have with them
  texts: |
    [Year 4|group] [Dover Castle|venue] [28|kids] children [4|adults] staff by [coach|travel]
    Is there a [planetarium|venue_kind] we can reach on [foot|travel]?
    remind [otter class|group] to bring [wellies|bring] and a [packed lunch|bring]
    [six|adults] parents for [sixty|kids] kids at the [aquarium|venue_kind], help
    [7B|group] take the [tram|travel] to the [House of Natural Wonders|venue] and it's £4 each.
    do they need a [clipboard|bring] for the [farm|venue_kind]
    [Ironbridge|venue] can only take [35|kids] pupils with [three|adults] teachers
    [train|travel] booked for the [reception|group] lot, [sun hats|bring] essential
- domain: thesis supervision
  fields:
    candidate: Student writing the thesis | author | Whose thesis it is
    supervisor: Academic guiding the work | advisor | Who supervises it
    examiner: Academic who assesses it | assessor | Who marks or examines it
    working_title: Title of the thesis | thesis_name | What the dissertation is called
    section: Part of the thesis | chapter | Which portion is meant
    status: Adjective for how far along it is | progress | State of the draft
    defence: When the oral exam is | viva_date | Time of the defence
  texts: |
    [Ngozi|candidate]'s [literature review|section] is [finished|status]
    [Prof Albrecht|supervisor] supervises and [Dr Sesay|examiner] examines, viva on [14 June|defence].
    rename it [salt trade and the making of the sahel|working_title]
    [methods|section] still [unwritten|status] and i defend [in three weeks|defence] lol
    Who is examining [Bees in the City|working_title] by [Tomás Reyes|candidate]?
    [kavya|candidate] under [moreau|supervisor], external is [O'Driscoll|examiner]
    Tell my supervisor [Yelena|supervisor] that [chapter 5|section] of [the quiet border|working_title] is [rough|status].
    printing and binding cost me 60 quid
- domain: grammar drills
  fields:
    lemma: Word to be inflected | base_word | Verb or noun being practised
    lang: Language being studied | language | Which tongue the drill is in
    tense: Tense or mood | verb_form | Time form of the verb
    person: Grammatical person | subject_form | Who the verb agrees with
    case: Grammatical case of a noun | noun_case | Dative, genitive or other
    drill: Kind of exercise | exercise_type | Form the practice takes
    items: Number of questions | question_count | How many to set
  texts: |
    [spanish|lang] [tener|lemma] [preterite|tense] [third person plural|person]
    Give me [ten|items] [gap fill|drill] questions on the [German|lang] [dative|case].
    whats the [genitive|case] of [voda|lemma] in [czech|lang]
    [multiple choice|drill] [subjunctive|tense] x[25|items], test is in 2 days
    Conjugate [être|lemma] in the [imperfect|tense], [first person singular|person] only.
    why are there so many exceptions
    [finnish|lang] [partitive|case] [dictation|drill] using [talo|lemma] and [kissa|lemma]
    I always muddle the [second person|person] of [go|lemma] in the [future|tense], so set [5|items].
- domain: library events for the public
  fields:
    event: Title of the event | session_name | What the activity is called
    kind: Type of event | event_type | Workshop, talk or other sort
    ages: Who it is meant for | audience | Age group it suits
    branch: Library where it is held | venue | Which branch hosts it
    led_by: Person running it | presenter | Who leads the session
    on_date: When it takes place | schedule | Day or time of the event
    places: Number of spots to reserve | spaces | How many are signing up
  texts: |
    [2|places] spots for [rhyme time with the bears|event] [thursday|on_date]
    Any [workshops|kind] for [teens|ages] at [Northcote|branch] over the [holidays|on_date]?
    is [Mr Petrakis|led_by] still doing [Get to Know Your Tablet|event]
    [toddlers|ages] [storytime|kind] [maple street|branch] [10am|on_date]
    Sign up [three|places] of us for [Wanjiku Mwangi|led_by]'s [lecture|kind].
    parked at the bank, is [knit and natter|event] at the [carnegie|branch] far
    The [Tracing Your Roots|event] [class|kind] is for [adults|ages], run by [Bronwen|led_by].
    just [one|places] seat, [next month|on_date], anything for [over 60s|ages]
- domain: school science lab practicals
  fields:
    practical: Name of the experiment | experiment | Title of the lab activity
    reagent: Chemical used | substance | What is measured out
    amt: Quantity of the chemical, number only | quantity | How much, without the unit
    amt_unit: Unit of that quantity | unit | Grams, millilitres or other measure
    conc: Strength of the solution | concentration | How concentrated it is
    vessel: Piece of apparatus | equipment | Glassware or instrument used
    adverb: How the step is carried out | technique | Manner of adding or mixing
  texts: |
    add [25|amt] [ml|amt_unit] [0.1M|conc] [hydrochloric acid|reagent] [dropwise|adverb]
    Do we need a [burette|vessel] for [Finding the Strength of Vinegar|practical]?
    [5|amt] [grams|amt_unit] of [copper sulfate|reagent] in the [beaker|vessel], stir [gently|adverb]
    is [6%|conc] [peroxide|reagent] ok for [elephants toothpaste|practical]
    Room 12 is out of [iodine|reagent] and [pipettes|vessel].
    my goggles keep steaming up
    for [colours of a flame|practical] use [dilute|conc] [brine|reagent], [two|amt] [drops|amt_unit]
    Swirl the [conical flask|vessel] [constantly|adverb] during period 3.
- domain: art gallery wayfinding
  fields:
    seeking: Facility the visitor wants to reach | destination | Amenity being looked for
    here: Where the visitor is now | current_spot | Starting point in the building
    wing: Named part of the building to visit | section | Wing or hall asked about
    storey: Floor of the building | floor | Which level
    access: Adjective for the route needed | route_type | Step-free, shortest or similar
    with: Who is accompanying the visitor | companion | Person they have along
  texts: |
    [step-free|access] way from the [cloakroom|here] to the [cafe|seeking]
    I'm in the [sculpture court|here] with my [grandmother|with]; where's the [lift|seeking]?
    is the [Hall of the Americas|wing] on the [second|storey] floor
    [toilets|seeking] [ground|storey] floor quick, [toddler|with] with me
    What's the [shortest|access] route to the [East Pavilion|wing] from the [main entrance|here]?
    am i allowed to sketch in pen
    does the [sackville wing|wing] have a [water fountain|seeking], stuck at [room 31|here]
    My [husband|with] hates crowds, so a [quiet|access] path up to the [mezzanine|storey] please.
- domain: revision timetable
  fields:
    plan: Name given to the timetable | schedule_title | What the student called the plan
    more: Subject that needs more time | boost | What to study extra
    less: Subject that should get less time | cut | What to scale back
    block: Length of one study session | session_length | How long each stint lasts
    pause: Length of a break | break_length | How long each rest lasts
    slot: Part of the day or week | study_time | When the studying happens
    activity: Way of revising | method | Technique used to study
  texts: |
    more [anatomy|more] less [ethics|less] in [operation pass the year|plan]
    [25 minutes|block] on, [5|pause] off, [weekday mornings|slot].
    Cut [French|less] and give the time to [statistics|more] [past papers|activity].
    make a plan called [no more all nighters|plan] with [mind maps|activity] [after dinner|slot]
    i got 90 in [music theory|less] so ease off it
    Are [two hour|block] sessions with a [ten minute|pause] break too much on [Sundays|slot]?
    [The Final Push|plan] needs extra [tort law|more], mostly [flashcards|activity]
    [practice essays|activity] [45 min|block] [before breakfast|slot]
- domain: sign language classes
  fields:
    sl: Which sign language | language | Name or initials of the language
    gloss: Word or phrase to be signed | sign_for | What they want to express
    view: Camera angle of the demonstration | angle | Side the signer is seen from
    dominant: Hand the learner leads with | handedness | Left or right
    loops: Times to repeat the clip | repeats | How often to show it
    how_fast: Pace of the demonstration | pace | Adverb for the signing speed
    saved_list: Name of the learner's practice list | list | Where the sign is saved
  texts: |
    show [nice to meet you|gloss] in [BSL|sl] [slowly|how_fast] [3|loops] times
    I'm [left|dominant] handed, can I see [birthday|gloss] from the [side|view]?
    add [hungry|gloss] and [tired|gloss] to [signs for the baby|saved_list]
    [auslan|sl] [thank you|gloss] [front|view] view
    Run through [At the Doctor's|saved_list] [twice|loops], [quickly|how_fast].
    my neighbour is deaf and id love to chat with her
    Is [where do you live|gloss] different in [Irish Sign Language|sl] if I lead with my [right|dominant]?
    [my first fifty|saved_list] [asl|sl] from [above|view] repeat [five|loops] times
