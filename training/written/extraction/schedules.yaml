- domain: driving lesson changes
  fields:
    old_day: Day the lesson was booked for | original_date | The date being given up
    new_day: Day the lesson should move to | replacement_date | The date wanted in its place
    old_time: Time of day the lesson was booked for | original_time | The hour being given up
    new_time: Time of day the lesson should move to | replacement_time | The hour wanted in its place
    instructor: Name of the driving instructor | teacher | Who gives the lesson
    lesson_length: How long the lesson lasts | duration | The time spent behind the wheel
  texts: |
    Could [Bronagh|instructor] do [Thursday|new_day] rather than [Tuesday|old_day]?
    push my [4pm|old_time] back to [half five|new_time] please
    I can't make the [14th|old_day], something's come up at work.
    Let's say [next Saturday|new_day] at [ten|new_time], and make it [two hours|lesson_length].
    [mr vasquez|instructor] moved me to [8:15|new_time] from [noon|old_time] without asking
    I stalled three times at the same roundabout.
    Swap [tomorrow|old_day] at [9 am|old_time] for [June 3rd|new_day] if there's room.
    is [an hour and a half|lesson_length] too long for a beginner
- domain: annual leave requests
  fields:
    first_day_off: Day the leave begins | leave_start | The first date away from work
    last_day_off: Day the leave ends | leave_end | The final date away from work
    return_day: Day the person is back at work | back_on | The first working date after the leave
    leave_length: Amount of leave, number only | length | How much time off, without the unit
    length_unit: Unit the leave is counted in | counted_in | Whether it is hours, days or weeks
    approver: Manager who signs off the leave | manager | Name of whoever approves the request
  texts: |
    I'd like [12 August|first_day_off] through [23 August|last_day_off] off, if [Ingeborg|approver] agrees.
    taking [three|leave_length] [days|length_unit], back on [thursday|return_day]
    Has [Mr Tshabalala|approver] signed my form yet?
    My break starts [next Monday|first_day_off] and runs for [2|leave_length] [weeks|length_unit].
    off until the [9th|last_day_off] inclusive so expect me on the [10th|return_day]
    I have 19 days banked but only want [four|leave_length] [hours|length_unit].
    Does unused holiday roll over or vanish?
    Tell [Priyamvada|approver] I'm away from [Christmas Eve|first_day_off] and in again [January 6|return_day].
- domain: sourdough timing
  fields:
    stage: Step of the bread making | step | Which part of the process is meant
    shortest_time: Least time the step takes, number only | minimum | The lower end of the time range
    longest_time: Most time the step takes, number only | maximum | The upper end of the time range
    time_unit: Unit the step is timed in | measure | Whether it is minutes, hours or days
    start_time: When the step begins | started_at | The moment the dough is set going
    ready_by: When the bread has to be ready | needed_at | The moment the loaf is wanted
  texts: |
    Give the [bulk ferment|stage] [four|shortest_time] to [six|longest_time] [hours|time_unit].
    if i mix at [9 tonight|start_time] will i have a loaf by [lunchtime tomorrow|ready_by]
    Never let the [cold proof|stage] go past [3|longest_time] [days|time_unit].
    The [autolyse|stage] needs at least [30|shortest_time] [minutes|time_unit], and I began at [ten past two|start_time].
    need two boules done for [sunday at eleven|ready_by], work backwards for me
    My starter smells like nail varnish remover.
    It's been [rising|stage] since [early this morning|start_time] and has barely moved.
    [45|longest_time] [mins|time_unit] at most, [35|shortest_time] at the very least
- domain: shop opening hours
  fields:
    shop: Name of the shop | store | Which business the hours are for
    opening_time: Time the doors open | opens_at | When trading starts for the day
    closing_time: Time the doors close | shuts_at | When trading stops for the day
    day: Day or days the hours apply to | applies_on | Which date or weekday is meant
    break_length: How long the midday closure lasts | lunch_break | Length of the pause in trading
    town: Town the shop is in | branch_town | Where the branch is located
  texts: |
    Is [Haddad Stationery|shop] open on [Easter Monday|day]?
    we trade [7.30|opening_time] till [six|closing_time] on [weekdays|day]
    The [Tolmin|town] branch shuts for [ninety minutes|break_length] in the middle of the day.
    Lights off at [quarter to nine|closing_time] [this Friday|day], so don't dawdle.
    got there at 8 but [mbeki hardware|shop] doesn't unlock until [9:30 am|opening_time]
    [Ferretería Luna|shop] in [Tarija|town] takes [two hours|break_length] for lunch and closes at [20:00|closing_time].
    The sign on the door has faded completely.
    anything in [lerwick|town] that opens at [dawn|opening_time]
- domain: baby nap tracking
  fields:
    baby: Name of the baby | child | Which little one is sleeping
    fell_asleep: Time the baby went to sleep | down_at | When the nap or night began
    woke_up: Time the baby woke | up_at | When the sleep came to an end
    sleep_length: How long the baby slept | nap_duration | The total time spent asleep
    day: Day the sleep took place | date | Which day the entry is for
    sleep_spot: Where the baby slept | slept_in | The bed or seat used for the nap
  texts: |
    [Ottilie|baby] went down at [12:40|fell_asleep] and surfaced at [five past two|woke_up].
    only [twenty minutes|sleep_length] in the [pram|sleep_spot] [today|day], send help
    How much did [Kwabena|baby] sleep [last Wednesday|day]?
    Awake since [4 am|woke_up] after [nearly seven hours|sleep_length] straight.
    she had a bottle at six and dozed off in the [car seat|sleep_spot] at [half past six|fell_asleep]
    Log [an hour and ten minutes|sleep_length] for [Ravi|baby] [yesterday|day], in his [cot|sleep_spot].
    Everyone says it gets easier, but when?
    eyes shut at [7pm|fell_asleep] and i'm not moving a muscle
- domain: community hall hire
  fields:
    activity: What the hall is wanted for | event | The class or gathering being held
    hire_date: Date of a single booking | day | The particular day the hall is needed
    start_time: Time the booking begins | from_time | When the hirer gets the room
    end_time: Time the booking ends | until_time | When the hirer must be out
    recurrence: How often the booking repeats | repeats | The pattern of a regular booking
    setup_time: How long is needed to set up | preparation | Time allowed beforehand for arranging the room
    hirer: Person making the booking | booked_by | Name of whoever hires the hall
  texts: |
    [Tai chi|activity] runs [every other Wednesday|recurrence] from [ten|start_time] to [half eleven|end_time].
    is the hall free on [sat 18 oct|hire_date] for a [jumble sale|activity]
    [Zsófia Balogh|hirer] needs [forty minutes|setup_time] to put the chairs out.
    We'll be gone by [9 pm|end_time], I promise.
    book it under [eru parata|hirer], [first monday of each month|recurrence], starting at [7|start_time]
    Allow [half an hour|setup_time] for decorating before the [christening party|activity] at [2.30|start_time] [this Sunday|hire_date].
    who has the cupboard key during [badminton|activity]
    Cancel [Mrs Achterberg|hirer] for the [day after tomorrow|hire_date] only.
- domain: canal lock passages
  fields:
    lock: Name of the lock | lock_name | Which lock or flight the boat goes through
    boat: Name of the boat | vessel | What the craft is called
    passage_day: Day of the passage | date | Which day the boat goes through
    earliest_time: Earliest time the boat can be there | not_before | The start of the arrival window
    latest_time: Latest time the boat can be there | not_after | The end of the arrival window
    wait: How long boats are kept waiting | queue_time | The length of the delay at the gates
  texts: |
    [Kingfisher II|boat] should reach [Foxton Locks|lock] between [eight|earliest_time] and [9:30|latest_time].
    we sat for [three and a half hours|wait] below [grindley brook|lock]
    Any slot on [Whit Monday|passage_day], so long as it's no later than [3 pm|latest_time].
    We can't be there before [midday|earliest_time] [tomorrow|passage_day], the engine's playing up.
    put [de zwerver|boat] down for the [21st of july|passage_day]
    i dropped my windlass in the water at [bingley five rise|lock]
    Is the queue at [Fonserannes|lock] really [a whole afternoon|wait]?
    By [dusk|latest_time] at the outside, and [four o'clock|earliest_time] at best, says the skipper of [Marigold|boat].
- domain: grant deadline extensions
  fields:
    funder: Organisation giving the grant | grant_body | Name of the fund or foundation
    document: What has to be handed in | deliverable | The paperwork that is due
    old_deadline: Date it was originally due | previous_due_date | The deadline before the extension
    new_deadline: Date it is now due | revised_due_date | The deadline after the extension
    extension: Extra time granted, number only | extra_time | How much longer, without the unit
    extension_unit: Unit the extra time is counted in | extra_time_unit | Whether it is days, weeks or months
  texts: |
    The [Aldous Trust|funder] now wants it by [30 November|new_deadline], not the [end of October|old_deadline].
    can we beg [ten|extension] more [days|extension_unit] for the [budget sheet|document]
    Our [interim report|document] was due [last Friday|old_deadline] and I forgot.
    Good news, we have until [noon on 5 February|new_deadline]!
    [nordkyst fund|funder] gave everyone an extra [6|extension] [weeks|extension_unit]
    Would asking for more time count against us?
    Adding [one|extension] [month|extension_unit] takes the [audit letter|document] from [May 15|old_deadline] to [June 15|new_deadline].
    Has anybody heard back from the [Sahel Water Foundation|funder]?
- domain: interval workout timers
  fields:
    exercise: Movement the person is performing | move | Which exercise the timer is for
    work_time: Length of each effort, number only | on_time | How long to work, without the unit
    work_unit: Unit each effort is timed in | on_unit | The measure of the working spell
    rest_time: Length of each rest, number only | off_time | How long to recover, without the unit
    rest_unit: Unit each rest is timed in | off_unit | The measure of the recovery spell
    rounds_done: How many rounds are finished | completed | The number of rounds already got through
    rounds_total: How many rounds there are altogether | planned_rounds | The number of rounds in the whole session
  texts: |
    [Skipping|exercise] for [two|work_time] [minutes|work_unit], then [30|rest_time] [seconds|rest_unit] to breathe.
    managed [5|rounds_done] out of [8|rounds_total] before my legs quit
    Stretch the break to [one|rest_time] [minute|rest_unit], I'm dying here.
    Set up [twelve|rounds_total] rounds of [burpees|exercise].
    rest [15|rest_time] [sec|rest_unit] after every [45|work_time] [sec|work_unit] [plank|exercise]
    That's [three|rounds_done] down, how many to go?
    Can the beep be less shrill during [lunges|exercise]?
    i want each [wall sit|exercise] to last [90|work_time] [seconds|work_unit]
- domain: tide windows
  fields:
    beach: Named beach or causeway | shore | The stretch of coast in question
    high_tide: Time of high water | high_water | When the sea is furthest in
    low_tide: Time of low water | low_water | When the sea is furthest out
    day: Day being asked about | date | Which day the tides are for
    safe_period: How long it is safe to be out | window | The length of time before the sea returns
    activity: What the person plans to do | plan | The reason for going to the shore
  texts: |
    Low water at [Cramond Causeway|beach] is [11:52|low_tide] [tomorrow|day].
    is the [first sunday in may|day] any good for [rock pooling|activity]
    You get [about three hours|safe_period] on [Passage du Gois|beach], no more.
    It's fully in at [twenty to six|high_tide] and right out by [midnight|low_tide].
    tide peaks at [7.08 am|high_tide] so [swimming|activity] before work is on
    Is [ninety minutes|safe_period] enough for [cockling|activity] on [Good Friday|day]?
    Why are there two a day anyway?
    We'll park at nine, as the ebb bottoms out at [ten fifteen|low_tide] on [Wharariki Beach|beach].
- domain: house sitting dates
  fields:
    sitter: Person looking after the house | house_sitter | Name of whoever stays while the owner is away
    owner: Person whose house it is | homeowner | Name of whoever is going away
    arrival: When the sitter arrives | sit_start | The date or time the stay begins
    departure: When the sitter leaves | sit_end | The date or time the stay ends
    stay_length: How long the stay lasts | duration | The total length of the sit
    town: Town the house is in | location | Where the house is found
  texts: |
    [Leocadia|sitter] is minding the place for [Anders|owner] from [Friday evening|arrival].
    anyone free for [ten nights|stay_length] in [akaroa|town]
    I can stay until the [morning of the 8th|departure] but no longer.
    [Mrs Fairweather|owner] needs someone [March 2|arrival] to [March 19|departure].
    [jomo|sitter] turns up [a week from today|arrival] and stays [a month or so|stay_length]
    Am I expected to replace the milk I use?
    After [six weeks|stay_length] in [Céret|town], I hand the keys back to [Maëlle|owner] [this Sunday|departure].
    has [yevgenia|sitter] ever done a sit before
- domain: office fire drills
  fields:
    building: Name of the building being emptied | premises | Which block the drill is in
    drill_date: Day the drill takes place | date | Which day the practice is held
    alarm_time: Time the alarm sounds | start_time | The moment the bells go off
    all_clear_time: Time people may go back in | end_time | The moment the drill is over
    actual_duration: How long the evacuation really took | time_taken | The measured time to get everyone out
    target_duration: How long the evacuation ought to take | time_allowed | The goal for getting everyone out
  texts: |
    [Calloway House|building] emptied in [six minutes|actual_duration] against a goal of [four minutes|target_duration].
    heads up, bells at [10:45|alarm_time] [next tuesday|drill_date]
    We weren't let back in until [twenty past three|all_clear_time].
    Is [150 seconds|target_duration] realistic for the [Mandela Wing|building]?
    alarm went at [nine sharp|alarm_time], all clear at [9.25|all_clear_time], coffee stone cold
    It took us [almost a quarter of an hour|actual_duration] [yesterday|drill_date], which is dreadful.
    Somebody went back for a coat, so it took [nine minutes|actual_duration].
    Pencil in [Torre Norte|building] for the [last Thursday in April|drill_date].
- domain: radio net check-ins
  fields:
    net_name: Name of the on-air gathering | net | What the radio net is called
    recurrence: How often the net meets | schedule | The repeating pattern of days
    start_time: Clock time the net opens | on_air_at | When the first call goes out
    time_zone: Time zone the hour is given in | zone | Which clock the time refers to
    frequency: Radio frequency, number only | dial | The figure to tune to, without the unit
    frequency_unit: Unit the radio frequency is in | dial_unit | The measure used for the dial setting
    duration: How long the net runs | length | The time spent on air
  texts: |
    The [Early Bird Net|net_name] meets [every weekday|recurrence] at [0630|start_time] [UTC|time_zone].
    tune to [7.093|frequency] [mhz|frequency_unit], we'll be on for [about an hour|duration]
    Was that [eight o'clock|start_time] [Eastern|time_zone] or did I mishear?
    Is [Outback Roundtable|net_name] still on [3615|frequency] [kHz|frequency_unit]?
    we only get together [twice a month|recurrence] now, [20 minutes|duration] tops
    All I could hear was static and a neighbour's drill.
    Call in at [7:30 pm|start_time] on [145.5|frequency] if you can.
    are the times for [harbour watch|net_name] listed in [gmt|time_zone]
- domain: jury service dates
  fields:
    court: Name of the court | courthouse | Where the juror has to attend
    summons_date: Date the juror was first called for | original_date | The day printed on the summons
    deferred_date: Date the service is put off to | new_date | The later day asked for or granted
    report_time: Time of day to arrive | arrive_by | The hour jurors must be present
    service_length: How long the service is expected to last | duration | The time the juror will be needed
    excuse: Reason for asking to postpone | grounds | Why the first date will not do
  texts: |
    I'm called for [9 September|summons_date] but have [knee surgery|excuse] that week.
    do i really need to be at [mold crown court|court] by [8:45|report_time]
    They've agreed to [early January|deferred_date] in place of [November 17th|summons_date].
    The clerk reckons [two to three weeks|service_length], possibly with late finishes.
    could i do it in the [new year|deferred_date] instead, i've got [final exams|excuse]
    Report to [Yavapai County Superior Court|court] at [half past seven|report_time] on [Monday the 4th|summons_date].
    Are we allowed to knit while we wait?
    mine dragged on for [eleven days|service_length] and lunch was awful
- domain: scheduled website maintenance
  fields:
    service: System that will be unavailable | affected_system | Which site or tool goes offline
    goes_down: When the outage begins | window_start | The date or time it is switched off
    comes_back: When the outage ends | window_end | The date or time it is working again
    downtime: Length of the outage, number only | outage_length | How long it is off, without the unit
    downtime_unit: Unit the outage is measured in | outage_unit | Whether it is minutes, hours or days
    notice: How far ahead users are warned | lead_time | The amount of warning given
  texts: |
    The [booking portal|service] is off from [11 pm Saturday|goes_down] to [4 am Sunday|comes_back].
    you should expect [fifteen|downtime] [minutes|downtime_unit] without [webmail|service]
    Customers must be told [five working days|notice] in advance.
    Will everything be up again by [start of business tomorrow|comes_back]?
    we pull the plug at [midnight tonight|goes_down] for [2|downtime] [hrs|downtime_unit]
    You gave us [barely an hour|notice] of warning before killing the [payment gateway|service]!
    what will people see while the [intranet|service] is off
    it shuts down on the [30th at 18:00|goes_down], save your work
- domain: allotment watering rota
  fields:
    on_duty: Person who will do the watering | waterer | Name of whoever takes the turn
    covering_for: Person whose turn is being covered | absent_member | Name of whoever cannot come
    day: Day of the turn | date | Which day the watering is done
    time_of_day: Hour or part of the day | time | When in the day to water
    duration: How long the hose should run | watering_time | The time spent watering
    repeat: How often the turn comes round | frequency | The pattern of regular turns
  texts: |
    [Fenwick|on_duty] will stand in for [Oksana|covering_for] on [Thursday|day].
    give the beans a good [twenty minutes|duration] at [sunset|time_of_day]
    Put [Abeni|on_duty] down for [every third day|repeat], at [6 am|time_of_day].
    Who's covering for [Mr Szabo|covering_for] on the [bank holiday|day]?
    i can do [tomorrow|day] [evening|time_of_day] but only for [half an hour|duration]
    The tap by the compost bins is leaking.
    Is [twice a week|repeat] enough once the seedlings are in?
    [Lupe|covering_for] has hurt her back, so it's [Dinesh|on_duty] at [quarter past seven|time_of_day].
- domain: intermittent fasting log
  fields:
    last_meal: When the person last ate | fast_start | The moment the fast began
    first_meal: When the person eats again | fast_end | The moment the fast is broken
    hours_done: Time fasted so far, number only | elapsed | How long they actually lasted, without the unit
    hours_goal: Time they aim to fast, number only | target | How long they intend to last, without the unit
    time_unit: Unit the fast is counted in | measure | Whether it is hours or days
    breaking_food: Food that ends the fast | first_food | What they eat when it is over
  texts: |
    I'm [13|hours_done] [hours|time_unit] into a planned [18|hours_goal] and feeling fine.
    stopped eating at [8 last night|last_meal], nothing till [noon today|first_meal]
    Caved at [ten thirty|first_meal] and had a [croissant|breaking_food].
    Is aiming for [two|hours_goal] [days|time_unit] silly for a beginner?
    goal was [16|hours_goal], got to [11|hours_done], blame the [dumplings|breaking_food]
    Start the clock from [Sunday at 7 pm|last_meal], please.
    Does black coffee count as cheating?
    There's [lentil soup|breaking_food] waiting for me at [sundown|first_meal].
- domain: museum loan periods
  fields:
    object: Item going out on loan | exhibit | The artefact being lent
    lender: Institution that owns the item | lending_museum | Name of the museum sending it
    borrower: Institution that receives the item | borrowing_museum | Name of the museum showing it temporarily
    loan_start: When the loan begins | out_date | The date the item goes out
    loan_end: When the loan ends | return_date | The date the item is due back
    loan_length: How long the loan lasts | term | The whole period it is away
  texts: |
    [Skógar Museum|lender] is lending its [whalebone loom|object] for [eighteen months|loan_length].
    the [bronze mirror|object] has to be home by [late february|loan_end]
    [Galeria Azul|borrower] gets it from [Museo de Salta|lender] on [4 April 2027|loan_start].
    Could we keep it from [midsummer|loan_start] until the [end of the year|loan_end]?
    [tairāwhiti museum|borrower] asked to borrow the [feather cloak|object] for [one season|loan_length]
    The crate holding the [dugout canoe|object] doesn't fit through our door.
    It goes back to the [Lamu Fort Collection|lender] [next Wednesday|loan_end], after [five years|loan_length] with us.
    does the loan to [hallam gallery|borrower] still begin [this autumn|loan_start]
- domain: alarms and snoozing
  fields:
    old_time: Time the alarm is set for now | current_alarm | The ringing time to be replaced
    new_time: Time the alarm should ring | wanted_alarm | The ringing time being asked for
    day: Single day the alarm is for | date | The one date it should ring on
    repeat_days: Days on which the alarm repeats | recurrence | The regular pattern of ringing
    snooze: Length of the snooze, number only | snooze_length | How long to doze, without the unit
    snooze_unit: Unit the snooze is counted in | snooze_measure | The measure used for the snooze
    label: What the alarm is for | purpose | The task or event it announces
  texts: |
    My [5:50|old_time] is brutal, make it [twenty past six|new_time].
    let me doze another [nine|snooze] [minutes|snooze_unit]
    I've got [milking|label] at five, so ring at [4.30|new_time] [every day except Sunday|repeat_days].
    Just for [this Friday|day], go off at [seven|new_time] and not [eight|old_time].
    the [school run|label] one should only sound on [weekdays|repeat_days]
    Is a [300|snooze] [second|snooze_unit] snooze even worth having?
    I slept straight through it again, didn't I?
    the [quarter to six|old_time] alarm is too early for [tomorrow|day]
- domain: ice rink sessions
  fields:
    rink: Name of the ice rink | arena | Which rink the session is at
    session_type: Kind of session on the ice | programme | What sort of skating is on
    day: Day of the session | date | Which day the skater wants to go
    starts: Time the session starts | on_ice | When skaters may go on
    ends: Time the session finishes | off_ice | When skaters must come off
    youngest_age: Lowest age admitted, number only | minimum_age | How old a skater must at least be
    oldest_age: Highest age admitted, number only | maximum_age | How old a skater may at most be
  texts: |
    [Junior hockey|session_type] takes ages [7|youngest_age] to [12|oldest_age] and begins at [five|starts].
    is [vojens skøjtehal|rink] open [this coming saturday|day]
    Everyone off by [ten to nine|ends] so they can resurface.
    You must be at least [sixteen|youngest_age] for [speed skating|session_type] at [Thialf|rink].
    [public skate|session_type] [boxing day|day] [13:00|starts] till [15:30|ends], who's in
    Nobody older than [five|oldest_age] is allowed in the [9.15 am|starts] slot.
    The hire boots at [Oulunkylä Arena|rink] gave me terrible blisters.
    We're at [Dumfries Ice Bowl|rink] until [half four|ends] [today|day].
- domain: concrete curing waits
  fields:
    structure: Thing that was poured | element | The piece of concrete work concerned
    poured_at: When the concrete was poured | pour_time | The date or time it went in
    usable_from: When it can be used | ready_date | The date or time it will bear a load
    least_wait: Shortest wait advised, number only | minimum_wait | The lower end of the waiting time
    most_wait: Longest wait advised, number only | maximum_wait | The upper end of the waiting time
    wait_unit: Unit the wait is counted in | time_measure | Whether it is hours, days or weeks
  texts: |
    We poured the [driveway|structure] [yesterday afternoon|poured_at], can I park on it by [Sunday|usable_from]?
    bag says [24|least_wait] to [48|most_wait] [hours|wait_unit] before walking on it
    Leave the [footings|structure] a minimum of [seven|least_wait] [days|wait_unit].
    It went in at [half eight on Monday|poured_at] and still looks dark.
    [four|most_wait] [weeks|wait_unit] at the very most, then the [shed base|structure] is yours
    A cat has walked right across the wet [patio|structure].
    The builder says to stay off the [steps|structure] until [this time tomorrow|usable_from].
    laid on the [2nd|poured_at], good for lorries from the [30th|usable_from]
- domain: visiting hours on the ward
  fields:
    patient: Person who is in hospital | inpatient | Name of the one being visited
    visitor: Person coming to visit | guest | Name of the one paying the visit
    ward: Name of the ward | unit | Which ward the bed is on
    visit_day: Day of the visit | date | Which day the visitor comes
    arrive_time: Time the visit starts | from_time | When the visitor gets there
    leave_time: Time the visit ends | until_time | When the visitor has to go
    visit_length: How long the visit lasts | duration | The time spent at the bedside
  texts: |
    [Siobhán|visitor] is going in to see [Mr Nakagawa|patient] at [two|arrive_time].
    do they throw you out of [larch ward|ward] at [8pm|leave_time]
    [Grandma Efua|patient] tires quickly, so keep it to [a quarter of an hour|visit_length].
    I could sit with him from [half past ten|arrive_time] to [noon|leave_time] on [Wednesday|visit_day].
    can [bartek|visitor] pop into [intensive care|ward] for [five minutes|visit_length] [today|visit_day]
    Are flowers allowed or should I bring grapes?
    [Halima|patient] is expecting [Yusuf|visitor] the [day after next|visit_day].
    Nurse Odile said I may stay till [lights out|leave_time].
- domain: ballot and polling times
  fields:
    polling_place: Named building where people vote | polling_station | The site where ballots are cast
    election_day: Date of the vote | polling_day | Which day the ballot is held
    polls_open: Time at which voting begins | opening_time | When the first ballot can be cast
    polls_close: Time at which voting ends | closing_time | When the last ballot can be cast
    registration_deadline: Last date for registering to vote | register_by | When sign-up for voters closes
    queue_time: How long voters wait in line | wait | The time spent queuing
  texts: |
    You can vote at [Kilbride Scout Hut|polling_place] from [7 am|polls_open] until [10 pm|polls_close].
    sign up by the [end of this week|registration_deadline] or you can't vote on [may 7|election_day]
    I stood outside [Escuela Sarmiento|polling_place] for [well over an hour|queue_time].
    If I'm in line at five to, and they shut at [eight|polls_close], do I still count?
    doors opened at [half six|polls_open] and the wait is already [40 minutes|queue_time]
    Is the runoff really on the [second Sunday of June|election_day]?
    Must I use their pencil or can I bring a pen?
    The roll closes at [midnight on 12 October|registration_deadline], so tell your flatmates.
- domain: resignation notice periods
  fields:
    employee: Person who is leaving the job | leaver | Name of the one handing in notice
    notice_given: When notice was handed in | resigned_on | The date the resignation was made
    last_day: Final day at work | leaving_date | The date the job ends
    notice_length: Length of the notice period, number only | notice | How much notice, without the unit
    notice_unit: Unit the notice period is counted in | notice_measure | Whether it is days, weeks or months
    next_start: When the next job begins | new_job_start | The first date with the new employer
  texts: |
    [Radoslav|employee] resigned [this morning|notice_given] and finishes on [31 January|last_day].
    my contract says [three|notice_length] [months|notice_unit] but the new place wants me on [april 1st|next_start]
    If I handed the letter in [last Thursday|notice_given], when am I free?
    Cake for [Nasrin Akhtar|employee], whose final shift is [a week on Friday|last_day].
    been here nine years and they only need [14|notice_length] [days|notice_unit]
    I'm out on the [20th|last_day] and start at the bakery the [following Monday|next_start].
    Do I have to say where I'm going?
    [tomasi|employee] gave [four|notice_length] [weeks|notice_unit] on [2 june|notice_given]
