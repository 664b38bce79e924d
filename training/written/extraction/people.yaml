- domain: legal name changes
  fields:
    old_first_name: Given name before the change | former_given_name | The first name being dropped
    new_first_name: Given name after the change | chosen_given_name | The first name being taken
    old_surname: Family name before the change | former_surname | The last name being dropped
    new_surname: Family name after the change | chosen_surname | The last name being taken
    record: Document or account to be updated | document | Where the name has to be corrected
    change_date: When the name was or will be changed | effective_date | The day the new name takes effect
  texts: |
    I became a [Vuković|new_surname] on [14 June|change_date], but my [passport|record] still says [Lindgren|old_surname].
    please call me [wren|new_first_name], nobody's used [winifred|old_first_name] in years
    How do I get my [driving licence|record] reissued?
    [Tadeusz|old_first_name] [Wróblewski|old_surname] is now legally [Ted|new_first_name] [Robin|new_surname].
    going back to [achebe|new_surname] [next month|change_date], finally
    The [payroll file|record] has me under my former name, [Haraldsdóttir|old_surname].
    My solicitor Mr Pike says it's mostly paperwork.
    Since [last spring|change_date] she's been [Ishani|new_first_name] to everyone.
- domain: workplace mentoring pairs
  fields:
    mentor: Person giving the guidance | adviser | Name of the more experienced partner
    mentee: Person receiving the guidance | learner | Name of the less experienced partner
    skill: What the mentee wants to learn | focus | The subject of the mentoring
    meeting_frequency: How often the pair meet | cadence | The rhythm of their sessions
    office: Town where the mentor is based | mentor_location | Which city the mentor works in
    experience: Mentor's years of experience, number only | years_served | How many years the mentor has worked
  texts: |
    [Oluwaseun|mentee] will be learning [negotiation|skill] from [Margit Kask|mentor].
    could [dr rahimi|mentor] take on one more, maybe [once a month|meeting_frequency]
    I'd like someone in [Coimbatore|office] with [ten|experience] years behind them.
    [Tupaq Mamani|mentor] has taken [Elodie|mentee] under his wing.
    nobody's been assigned to [jun-seo|mentee], who wants help with [public speaking|skill]
    What are we supposed to talk about, exactly?
    With [22|experience] years in the trade, [Bríd|mentor] coaches from our [Sligo|office] office [every second Friday|meeting_frequency].
    is there anyone good at [forecasting|skill] who has time for me
- domain: secret gift draws
  fields:
    giver: Person buying the present | santa | Name of whoever gives the gift
    receiver: Person getting the present | giftee | Name of whoever the gift is for
    gift: The present being given | present | What is being bought or made
    min_spend: Least that should be spent, number only | lower_limit | The bottom of the price range
    max_spend: Most that may be spent, number only | upper_limit | The top of the price range
    currency: Currency the spending limits are in | money_unit | The kind of money meant
    swap_day: When the presents are exchanged | exchange_date | The day everyone opens their gifts
  texts: |
    [Ngaire|giver] drew [Bogdan|receiver] and is thinking of a [bonsai kit|gift].
    keep it between [10|min_spend] and [25|max_spend] [euros|currency] folks
    What on earth do I get [Mr Quansah|receiver] by [Friday lunchtime|swap_day]?
    The [striped scarf|gift] that [Leilani|receiver] unwrapped was from [Matthias|giver].
    no more than [300|max_spend] [pesos|currency], we open them on [dec 19|swap_day]
    I pulled my own name out of the hat.
    Tell [Parisa|giver] to spend at least [fifteen|min_spend] this time.
    would [homemade fudge|gift] look cheap next to the others
- domain: emergency contact forms
  fields:
    member: Person the form is about | subject | Name of whoever might need help
    contact: Person to ring in an emergency | next_of_kin | Name of whoever should be called
    relationship: How the contact is related | relation | The tie between the two people
    day_phone: Number to ring during the day | work_number | The contact's daytime telephone number
    night_phone: Number to ring at night | evening_number | The contact's after-hours telephone number
    contact_town: Town where the contact lives | home_town | Where the emergency contact is based
  texts: |
    If anything happens to [Ines Carvalho|member], ring her [brother|relationship] [Duarte|contact].
    evenings it's [555-0142|night_phone], office hours [555-0187|day_phone]
    My [stepmother|relationship] lives in [Invercargill|contact_town], is that too far away?
    Put [Gulnara Ismailova|contact] down as the person to call for [Timur|member].
    [kwame|member] still hasn't filled in his form
    After dark you'll get [Aunt Philippa|contact] on [01632 960774|night_phone].
    Who gets to see the details on the form for [Ragnhild|member]?
    use my [flatmate|relationship] [oisín|contact], here in [tralee|contact_town], daytime number [020 7946 0318|day_phone]
- domain: club committee handovers
  fields:
    post: Office that is changing hands | position | The committee role concerned
    outgoing: Person stepping down from the post | predecessor | Name of the previous holder
    incoming: Person taking up the post | successor | Name of the new holder
    votes_for: Votes the winner received | votes_won | How many ballots backed the new holder
    votes_cast: Votes cast in total | turnout | How many ballots there were altogether
    handover_date: When the new holder takes over | start_date | The day the change happens
    tenure: How long the previous holder served | time_in_post | The length of the outgoing person's service
  texts: |
    [Anselm Okoro|incoming] replaces [Judith Marr|outgoing] as [treasurer|post].
    [yelena|incoming] got [31|votes_for] of the [44|votes_cast] votes
    After [eleven years|tenure], [Hemi Walker|outgoing] is hanging up the gavel.
    Who'll be [secretary|post] from [1 July|handover_date]?
    only [19|votes_cast] people voted and [twelve|votes_for] went for [farouk|incoming]
    [Consolata|outgoing] hands the books to [Piotr|incoming] [next Tuesday|handover_date], with Alan as witness.
    The meeting ran late and the urn was cold.
    our last [chair|post] lasted [barely six months|tenure]
- domain: school pickup permissions
  fields:
    child: Child who is being collected | pupil | Name of the youngster going home
    usual_collector: Adult who normally collects | regular_adult | Name of whoever comes on ordinary days
    substitute: Adult collecting on this occasion | stand_in | Name of whoever is coming instead
    substitute_relation: How the stand-in is related to the child | relationship | The stand-in's tie to the family
    pickup_day: Day of the changed pickup | date | Which day the arrangement is for
    pickup_time: Time the child is collected | time | The hour the adult will come
    class_name: Class the child is in | form | The child's group at school
  texts: |
    [Amara|child] goes home with her [uncle|substitute_relation], [Chidi|substitute], [today|pickup_day].
    [svetlana|usual_collector] is ill so [mrs doyle|substitute] will come at [3:15|pickup_time]
    Please have [Teuku|child] from [Year 4|class_name] ready by [ten to two|pickup_time].
    Can a [neighbour|substitute_relation] collect on [Thursday|pickup_day] without a password?
    it won't be [joão|usual_collector] at the gate for [bia|child] [next monday|pickup_day]
    Parking outside that school is a nightmare.
    Let Miss Hart in [Robins|class_name] know that [Eyerusalem|substitute] is fetching the twins.
    Expect [Hollis|substitute], the [godfather|substitute_relation], in place of [Maren|usual_collector].
- domain: character references
  fields:
    applicant: Person the reference is about | candidate | Name of whoever is being vouched for
    referee: Person writing the reference | written_by | Name of whoever is vouching
    addressee: Person the reference is sent to | sent_to | Name of whoever will read it
    known_for: How long they have known each other | acquaintance_length | The length of the relationship
    quality: Each good trait mentioned | strength | A virtue credited to the applicant
    due: When the reference is needed | deadline | The date it must arrive
  texts: |
    I've known [Bilal Chaudhry|applicant] for [nine years|known_for] and found him [honest|quality] and [punctual|quality].
    has [professor ueda|referee] sent anything to [ms blomqvist|addressee] yet
    [Rosalind Achterberg|addressee] needs the letter about [Kiri|applicant] by the [15th|due].
    Would [Father Anselmo|referee] vouch for me after only [a few months|known_for]?
    [dmitri|applicant] was called [unflappable|quality] by [captain osei|referee], high praise
    Does [Ms Tuiasosopo|referee] have to write it on headed paper?
    Address it to [Dr Villanueva|addressee] and post it before [Wednesday evening|due].
    how do i say [hard-working|quality] without sounding like everyone else
- domain: exam marks chat
  fields:
    student: Person who sat the test | candidate | Name of whoever got the mark
    marker: Person who marked the test | examiner | Name of whoever gave the mark
    subject: Subject the test was in | paper | What the test was about
    score: Mark the student received | marks_gained | How many points were earned
    out_of: Highest mark that was possible | marks_available | How many points the test carried
    pass_mark: Lowest mark that passes | threshold | How many points were needed
  texts: |
    [Mr Oduya|marker] gave [Freya|student] [17|score] out of [20|out_of] in [geography|subject].
    needed [40|pass_mark], got [38|score], i could scream
    Is the [Latin|subject] paper marked out of [75|out_of] this year?
    [Xiadani|student] scraped through with [51|score] when the cut-off was [50|pass_mark].
    of a possible [sixty|out_of], [tariq|student] managed [fifty-eight|score]
    Who can read the comments [Dr Lindiwe Zulu|marker] left on my [statistics|subject] script?
    I sat in seat 42 and the desk wobbled throughout.
    apparently [madame roux|marker] fails anyone under [12|pass_mark]
- domain: baby announcements
  fields:
    baby_name: Name given to the newborn | newborn | What the baby is called
    parent: Each parent who is named | mother_or_father | Name of someone who had the baby
    named_after: Person the baby is named for | namesake | Whom the name is meant to honour
    weight: Birth weight, number only | birth_weight | How heavy the baby was, without the unit
    weight_unit: Unit the birth weight is in | weight_measure | The measure used for the weight
    born_at: When the baby was born | birth_time | The date or time of the birth
    hospital: Named hospital or clinic of the birth | birthplace | The institution where the baby arrived
    town: Town where the baby was born | birth_town | The city or village of the birth
  texts: |
    [Ayodele|parent] and [Sven|parent] are thrilled to introduce [Linnea|baby_name]!
    he's here!! [3.4|weight] [kg|weight_unit], arrived [ten past four this morning|born_at]
    We chose [Idris|baby_name] in memory of [Grandad Idwal|named_after].
    [Paloma|parent] gave birth at [Raigmore Hospital|hospital] in [Inverness|town] on [Sunday night|born_at].
    all [nine|weight] [pounds|weight_unit] of little [tevita|baby_name] are doing well
    No visitors yet please, we're all exhausted.
    Born in a lay-by outside [Mudgee|town] and named for the midwife, [Joy Tranter|named_after].
    huge thanks to everyone at [clínica santa inés|hospital] for delivering her safely
- domain: introductions and referrals
  fields:
    introducer: Person making the introduction | go_between | Name of whoever connects the other two
    seeker: Person who wants to be introduced | requester | Name of whoever is looking for a contact
    target: Person they want to meet | sought_contact | Name of whoever is being approached
    target_company: Firm the sought person works for | organisation | Where the wanted contact is employed
    target_role: Job of the sought person | position | What the wanted contact does
    topic: What they want to talk about | subject | The reason for the introduction
  texts: |
    Could [Mirela|introducer] put [Jasper|seeker] in touch with [Adaeze Nwosu|target]?
    anyone know a [buyer|target_role] at [holmberg timber|target_company]
    [Sung-min|seeker] is keen to ask [Dr Farahani|target] about [desalination|topic].
    I reached [Lars Ekdahl|target], their [head of design|target_role], thanks to [Noemi|introducer].
    my cousin [tendai|seeker] wants a way into [copperline energy|target_company] to discuss [internships|topic]
    I hate networking with every fibre of my being.
    [Wiremu|introducer] offered to connect us, he knows everybody.
    Who handles [export licences|topic] over at [Baraka Foods|target_company]?
- domain: power of attorney
  fields:
    grantor: Person handing over authority | donor | Name of whoever is being acted for
    agent: Person given the authority | attorney | Name of whoever acts on their behalf
    witness: Person who watches the signing | witnessed_by | Name of whoever attests the signature
    scope: Matters the authority covers | powers | What the agent may deal with
    signed_on: When the document is signed | signing_date | The day the signatures are made
    valid_until: When the authority runs out | expiry | The last date it can be used
  texts: |
    [Edeltraud Huber|grantor] wants [Konrad|agent] to handle her [banking|scope].
    can [mrs baptiste|witness] next door witness it [tomorrow afternoon|signed_on]
    [Shirin|agent] acts for [Dariush Kazemi|grantor] until [31 December|valid_until].
    It covers [medical decisions|scope] and [property sales|scope], nothing else.
    signed [3 feb|signed_on] in front of [olumide bankole|witness], expires [next summer|valid_until]
    Must the witness, [Ottavio|witness], initial all 6 pages?
    Can [Nuno|agent] still sign cheques if he lives abroad?
    we're worried [grandpa aurelio|grantor] doesn't understand what he's agreeing to
- domain: oral history interviews
  fields:
    interviewer: Person asking the questions | conducted_by | Name of whoever leads the conversation
    narrator: Person telling their story | interviewee | Name of whoever is remembering
    narrator_age: Age of the storyteller now | age | How many years old the interviewee is
    topic: What the memories are about | theme | The subject of the conversation
    village: Town or village the storyteller comes from | home_town | The interviewee's native settlement
    country: Country the storyteller comes from | home_country | The interviewee's native land
    length: How long the interview lasts | duration | The time spent talking
  texts: |
    [Zainab|interviewer] spent [two hours|length] questioning [Hajj Mansour|narrator] about [pearl diving|topic].
    [bronisława|narrator] is [97|narrator_age] and sharper than me
    We still need a voice from [Tarrafal|village], [Cape Verde|country].
    [Efrén Huanca|narrator], interviewed by [Colette Marchand|interviewer], recalls the [tin mines|topic].
    she left [eritrea|country] at 19, she's [eighty-four|narrator_age] now
    Should I cut the long silences where [Mrs Qoyawayma|narrator] is remembering?
    Can [Tam|interviewer] spare [forty-five minutes|length] for a gentleman from [Eyemouth|village]?
    ask him about the [1962 strike|topic] if he seems comfortable
- domain: flatmate replacements
  fields:
    leaving: Person moving out of the flat | outgoing_flatmate | Name of whoever gives up the room
    arriving: Person moving into the flat | incoming_flatmate | Name of whoever takes the room
    move_out_date: When the room is vacated | leaves_on | The day the old flatmate goes
    move_in_date: When the newcomer moves in | arrives_on | The day the new flatmate comes
    min_age: Youngest acceptable age for a flatmate | age_from | The lower end of the age range
    max_age: Oldest acceptable age for a flatmate | age_to | The upper end of the age range
    occupation: What the newcomer does for a living | job | The new flatmate's line of work
  texts: |
    [Saoirse|arriving] is taking the room that [Mehmet|leaving] had.
    ideally someone [25|min_age] to [35|max_age] who can move in [early next month|move_in_date]
    [Anh|leaving] clears out on the [27th|move_out_date], so we need to advertise.
    The new guy, [Lorcan|arriving], is a [paramedic|occupation] and comes [this weekend|move_in_date].
    i'm 41, so nobody under [thirty|min_age] please
    Is [Benedek|leaving] taking the kettle with him when he goes?
    Out goes [Philippa|leaving] on [Friday|move_out_date], in comes [Kamal|arriving] on [Sunday|move_in_date].
    we'd take a [nurse|occupation] happily, anyone up to [50|max_age]
- domain: arm wrestling results
  fields:
    winner: Person who won the match | victor | Name of whoever came out on top
    loser: Person who lost the match | defeated | Name of whoever was beaten
    referee: Person who judged the match | official | Name of whoever oversaw the table
    winner_rounds: Rounds taken by the winner | winning_score | The victor's side of the score
    loser_rounds: Rounds taken by the loser | losing_score | The beaten player's side of the score
    venue: Named pub or hall of the match | held_at | The premises where they competed
    town: Town where the match was held | city | Which town hosted the contest
  texts: |
    [Temur|winner] beat [Big Gudmund|loser] [3|winner_rounds] to [1|loser_rounds].
    [paolo|loser] lost to [nkechi|winner] and blames the ref, [stan|referee]
    Were you at the [Drovers Arms|venue] in [Rhayader|town] for the final?
    Despite taking [two|loser_rounds] rounds, [Ivana Kos|loser] went home empty-handed.
    [mr talgat|referee] is officiating in [taraz|town], so no elbows off the pad
    My wrist hasn't felt right since Tuesday.
    It took [Makoa|winner] all night to get the [four|winner_rounds] pins that won it at [Kona Legion Hall|venue].
    can't believe [yusra|loser] got flattened by [old henrik|winner]
- domain: portrait sittings
  fields:
    painter: Person painting the portrait | artist | Name of whoever holds the brush
    sitter: Person shown in the portrait | subject | Name of whoever is posing
    patron: Person paying for the portrait | commissioned_by | Name of whoever ordered it
    medium: Material the portrait is made in | technique | What the artist works with
    canvas_height: Height of the picture, number only | height | How tall the picture is
    canvas_width: Width of the picture, number only | width | How wide the picture is
    size_unit: Unit the picture is measured in | measure | The measure used for its size
  texts: |
    [Lady Ashworth|patron] has hired [Kenta Morioka|painter] to paint [Cordelia|sitter].
    make it [60|canvas_width] wide and [90|canvas_height] [cm|size_unit] tall, in [oils|medium]
    [Judge Mbatha|sitter] keeps nodding off while [Ilaria|painter] works.
    Does [Rasheeda Noor|painter] ever use [charcoal|medium]?
    the bill goes to [mr van rooyen|patron], it's a surprise picture of [annelie|sitter]
    Our alcove takes a picture [24|canvas_height] [inches|size_unit] high and [18|canvas_width] across.
    Is [Thaddeus|sitter] allowed to scratch his nose while posing?
    i think [pastel|medium] would be kinder to his complexion
- domain: parcel left with neighbours
  fields:
    addressee: Person the parcel is meant for | intended_for | Name written on the label
    holder: Neighbour who took the parcel in | left_with | Name of whoever is keeping it
    sender: Person or firm that sent it | sent_by | Name of whoever posted the parcel
    addressee_number: House or flat number it was meant for | right_door | The door number on the label
    holder_number: House or flat number where it was left | left_at | The door number of the neighbour keeping it
    collect_time: When it can be picked up | pickup | The time to call round for it
  texts: |
    [Mrs Yildiz|holder] at number [14|holder_number] has a box for [Callum|addressee].
    meant for [3b|addressee_number], ended up at [5a|holder_number], classic
    Did anyone sign for something from [Fernhill Seeds|sender]?
    [Oyuna|addressee], I've got your package, knock after [six tonight|collect_time].
    the thing [aunt rosa|sender] posted to [mateus|addressee] is sitting with [gareth|holder]
    The card through the door was completely blank.
    I live at [27|addressee_number] and could fetch it from [Mr Lal|holder] [tomorrow morning|collect_time].
    try flat [9|holder_number], they take in everybody's
- domain: funeral tributes
  fields:
    deceased: Person whose funeral it is | departed | Name of the one who has died
    speaker: Person giving the tribute | eulogist | Name of whoever will speak
    speaker_relation: How the speaker knew the deceased | relationship | The speaker's tie to the one who died
    age_at_death: Age the person reached | age | How many years old they were
    speech_length: How long the tribute should last | duration | The time allowed for speaking
    venue: Named chapel or hall of the service | service_place | The building where the funeral is held
    service_time: When the service takes place | funeral_date | The date or time of the funeral
  texts: |
    [Marguerite|speaker] will say a few words about [Étienne Roy|deceased] on [Friday at eleven|service_time].
    i'm his [niece|speaker_relation] and they've given me [five minutes|speech_length]
    [Bapsi Mistry|deceased] lived to [102|age_at_death], so where do I even begin?
    Is there a microphone at [Mortonhall Chapel|venue]?
    the tribute to [koro hone|deceased] comes from his [oldest friend|speaker_relation], [walter|speaker]
    What if I start crying halfway through?
    Tell [Ikechukwu|speaker] to keep to [ten minutes or so|speech_length] at [St Brendan's|venue] [tomorrow|service_time].
    she was only [fifty-three|age_at_death], it doesn't feel real
- domain: carers' handover notes
  fields:
    resident: Person being cared for | client | Name of whoever receives the care
    off_duty: Carer whose shift is ending | handing_over | Name of the carer going home
    on_duty: Carer whose shift is starting | taking_over | Name of the carer coming in
    drank: Amount actually drunk, number only | fluid_taken | How much the resident drank
    offered: Amount of drink offered, number only | fluid_offered | How much was put in front of them
    fluid_unit: Unit the drink is measured in | measure | The measure used for fluids
    next_check: When the resident is next looked in on | check_due | The time of the coming visit
  texts: |
    [Blessing|on_duty] is relieving [Marek|off_duty], so direct questions to her.
    [mr ferreira|resident] took [120|drank] of the [200|offered] [ml|fluid_unit] i poured
    Someone should look in on [Dot|resident] at [quarter past two|next_check].
    This is [Anjali|off_duty] signing off, over to you [Tiberiu|on_duty].
    offered [three|offered] [cups|fluid_unit], she finished [one|drank], try again at [teatime|next_check]
    We're running low on medium gloves upstairs.
    Before leaving, [Folasade|off_duty] got [8|drank] [ounces|fluid_unit] into [Mrs Abernathy|resident].
    can [rey|on_duty] start his shift by seeing [harold|resident] at [10 pm|next_check]
- domain: badge name corrections
  fields:
    printed_name: Name as it was wrongly printed | misprint | The mistaken spelling on the badge
    correct_name: Name as it ought to appear | right_spelling | The proper spelling of the name
    honorific: Title to go before the name | title | The form of address wanted
    organisation: Employer to show on the badge | affiliation | The body the person represents
    home_country: Country to show on the badge | country | The nation the person represents
    pickup_point: Where the new badge is collected | collect_from | The spot for fetching the reprint
  texts: |
    My badge says [Shivon|printed_name] but it's spelled [Siobhan|correct_name].
    it should be [nguyen thi hoa|correct_name], not [nguyen the ho|printed_name]
    Could you add [Professor|honorific] and put [Makerere University|organisation] underneath?
    I represent [Slovenia|home_country], and you've printed Slovakia.
    who is [jorge mendoza|printed_name]?? that's not me, i'll wait at the [front desk|pickup_point] for a new one
    The lanyard makes my neck itch terribly.
    Reprint for [Dr|honorific] [Åsa Öberg|correct_name] of [Sweden|home_country], to be left at the [cloakroom|pickup_point].
    mine's missing the company, [tidewater robotics|organisation]
- domain: apprenticeship placements
  fields:
    apprentice: Person learning the trade | trainee | Name of whoever is being trained
    master: Person teaching the trade | trainer | Name of whoever supervises the work
    trade: Craft the apprentice is learning | craft | The line of work being taught
    workshop: Name of the business | firm | The company where the training happens
    town: Town where the placement is | location | Which town the workshop is in
    modules_passed: How many modules are finished | completed | The number of units already passed
    modules_total: How many modules the course has | required | The number of units needed altogether
  texts: |
    [Eamon Tuohy|master] is teaching [Zawadi|apprentice] [thatching|trade].
    [7|modules_passed] of [12|modules_total] modules done, over halfway!
    Does [Brandt Orgelbau|workshop] in [Waldkirch|town] take beginners?
    [Ximena|apprentice] trains under [Mr Hosseini|master] at [Ironbark Forge|workshop].
    any [bookbinding|trade] places going in [pontedera|town]
    There are [nine|modules_total] units and [Lasse|apprentice] has passed just [two|modules_passed].
    So far all I've done at [Lindo Cooperage|workshop] is sweep the floor.
    i learned [stonemasonry|trade] from [agnieszka sowa|master], best boss ever
- domain: meeting apologies and proxies
  fields:
    absentee: Person who cannot attend | apologies_from | Name of whoever is missing the meeting
    proxy: Person attending in their place | delegate | Name of whoever votes for the absent member
    chair: Person running the meeting | chaired_by | Name of whoever presides
    reason: Why the person is absent | excuse | What keeps them from coming
    meeting: Which meeting is being missed | gathering | The name or kind of meeting
    meeting_date: When the meeting is held | date | The day or time of the meeting
  texts: |
    [Torvald|absentee] has [flu|reason], so [Comfort|proxy] will vote for him.
    can't make the [agm|meeting] on the [22nd|meeting_date], sorry all
    Please let [Mrs Okonjo|chair], who's presiding, know that [Raúl|absentee] is away.
    I appoint [Henrietta Baas|proxy] to speak for me at the [residents' forum|meeting].
    [li wei|proxy] is sitting in for [dagmar|absentee] [tomorrow at six|meeting_date]
    I'm missing the [safety committee|meeting], will minutes be sent round?
    With [Anwar|chair] in the chair, the [budget review|meeting] might actually end on time.
    stuck at a [funeral|reason] [next wednesday|meeting_date], who do i tell
- domain: reunion people search
  fields:
    sought_person: Full or first name of the person sought | looking_for | Who the writer is trying to find
    nickname: What the person used to be called informally | known_as | The pet name friends used
    searcher: Name of the person searching | posted_by | Who is doing the looking
    school: School they attended together | alma_mater | Name of the old school or college
    leaving_year: Year they left school | class_of | The year their class finished
    last_town: Town where the person was last known | last_seen_town | The most recent town they lived in
    last_region: State or province where they were last known | last_seen_state | The most recent region, perhaps abbreviated
    last_country: Country where the person was last known | last_seen_country | The most recent country they lived in
  texts: |
    Does anyone remember [Perpetua Lobo|sought_person]? We all called her [Pepper|nickname].
    [gus halloran|searcher] here, [st kevin's college|school], class of [1988|leaving_year]
    Last I heard he was fixing boats in [Apalachicola|last_town], [FL|last_region].
    [Mirjam|searcher] is trying to trace [Babajide Coker|sought_person], who may be in [Botswana|last_country].
    whatever happened to [moose|nickname], he left [ridgemont academy|school] in [94|leaving_year]
    I doubt I'd recognise anybody after so long.
    We grew up in Hull, but her last card came from [Nelson|last_town], [New Zealand|last_country].
    someone said [anneke|sought_person] ended up in [manitoba|last_region]
- domain: witness statements after a bump
  fields:
    driver_at_fault: Person who caused the collision | responsible_driver | Name of whoever did the hitting
    other_driver: Person whose vehicle was hit | injured_party | Name of whoever was run into
    witness: Person who saw it happen | bystander | Name of the onlooker
    street: Road where it happened | road | Name of the street of the collision
    landmark: Named business or building beside the scene | outside | The premises it happened next to
    speed: Speed of the vehicle, number only | speed_value | How fast it was going, without the unit
    speed_unit: Unit the speed is given in | speed_measure | The measure used for the speed
    when: When the collision happened | incident_time | The date or time of the bump
  texts: |
    [Rufus|driver_at_fault] reversed into [Mrs Kapoor|other_driver] outside [Greenway Pharmacy|landmark].
    she can't have been doing more than [15|speed] [mph|speed_unit]
    [Tomoko Arai|witness] saw the whole thing from across [Wharf Road|street].
    [Ebo|other_driver] was rear-ended by [Lucian Popa|driver_at_fault] [just before eight yesterday|when].
    according to [old fergus|witness] the van came down [rue carnot|street] at [seventy|speed] [km/h|speed_unit]
    Nobody was hurt, thank goodness, just a cracked bumper.
    It happened on [Monday at dusk|when], right by [Holy Trinity School|landmark].
    has [delphine|driver_at_fault] admitted she clipped the mirror
- domain: volunteer interpreting
  fields:
    speaker: Person who needs an interpreter | client | Name of whoever is being interpreted for
    interpreter: Person doing the interpreting | translator | Name of whoever relays the words
    from_language: Language being translated out of | source_language | The tongue the words are first said in
    to_language: Language being translated into | target_language | The tongue the words end up in
    occasion: Event the help is needed for | appointment | The situation being interpreted
    duration: How long the help is needed | length | The time the interpreter must stay
  texts: |
    [Selam|interpreter] will put [Tigrinya|from_language] into [Dutch|to_language] for [Mr Gebre|speaker].
    need someone for [about 45 minutes|duration] at a [parents' evening|occasion]
    [Grandma Nu|speaker] will be speaking [Hmong|from_language], who can help?
    Can you get it into [Portuguese|to_language]? The plumber explained it all in [German|from_language].
    [arash|interpreter] was brilliant at the [house viewing|occasion], stayed [all morning|duration]
    People keep talking to me instead of to her.
    For the [bank appointment|occasion], [Yolanda Tzoc|speaker] would prefer [Marcos|interpreter] to interpret.
    everything has to be relayed in [welsh|to_language] for [two hours|duration]
