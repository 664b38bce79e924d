- domain: clinc150
  labels:
    translate: Translating Words and Phrases | How to say something in another language.
    transfer: Transferring Money Between Accounts | Moving a sum from one account to another.
    timer: Setting a Timer | Starting a countdown for a given length of time.
    definition: Word Definitions | What a particular word means.
    meaning_of_life: Meaning of Life | Wondering whether life has a purpose, and what it is.
    insurance_change: Changing Insurance Plans | People who want a new or different insurance policy.
    find_phone: Finding a Lost Phone | Locating a mobile phone that has been misplaced.
    travel_alert: Country Travel Alerts | Whether a destination is safe or has warnings in force.
    pto_request: Requesting Vacation Time | Putting in for paid days off work.
    improve_credit_score: Improving Credit Score | What raises a credit score and what hurts it.
    fun_fact: Fun Facts | Requests for interesting trivia on some subject.
    change_language: Changing Assistant Language | Telling the assistant to speak and listen in another language.
    payday: Paycheck Dates | When the next paycheck comes or the last one came.
    replacement_card_duration: Replacement Card Delivery Time | How long a new card takes to arrive.
    time: Current Time | What time it is, here or somewhere else.
    application_status: Credit Card Application Status | Whether a card application has been received, processed or approved.
    flight_status: Flight Status | Checking when a flight boards, leaves or lands.
    flip_coin: Flipping a Coin | A coin toss for heads or tails.
    change_user_name: Changing My Name | Users tell the assistant what to call them.
    where_are_you_from: Where Assistant Is From | Curiosity about the assistant's birthplace and home.
    shopping_list_update: Updating Shopping List | Adding items to a shopping list or taking them off.
    what_can_i_ask_you: What Assistant Can Do | The subjects and tasks the assistant can handle.
    maybe: Maybe or Not Sure | Undecided replies from people who do not know the answer.
    oil_change_how: How to Change Oil | Steps for changing a car's oil yourself.
    restaurant_reservation: Reserving a Restaurant Table | Booking a table for a given time and party size.
    balance: Bank Account Balance | How much money is in an account.
    confirm_reservation: Confirming a Restaurant Reservation | Verifying that a table already booked is still held.
    freeze_account: Freezing a Bank Account | Customers ask for their account to be blocked right away.
    rollover_401k: 401k Rollover | Moving retirement savings to another plan after changing jobs.
    who_made_you: Who Made the Assistant | Which person or company designed and built the AI.
    distance: Distance and Travel Time | How far away a place is and how long the trip takes.
    user_name: Recalling My Name | Users ask what name the assistant knows them by.
    timezone: Time Zone Lookup | Which time zone a city or country is in.
    next_song: Skipping to Next Song | Commands to move on from the current track.
    transactions: Recent Transactions | Listing the purchases and payments made on an account.
    restaurant_suggestion: Restaurant Suggestions | Looking for a good place to eat out.
    rewards_balance: Rewards Points Balance | How many points a credit card has earned.
    pay_bill: Paying a Bill | Making a payment on a utility or other bill.
    spending_history: Spending by Category | Totals spent on food, shopping and the like over some period.
    pto_request_status: Vacation Request Approval Status | Whether requested time off has been approved yet.
    credit_score: Checking Credit Score | Looking up one's current credit rating.
    new_card: Applying for Credit Cards | How to sign up for a new credit card.
    lost_luggage: Lost Luggage | Reporting and tracing bags that went missing on a flight.
    repeat: Repeating the Last Answer | Asking to hear something again after missing it.
    mpg: Car Gas Mileage | How many miles per gallon a car gets.
    oil_change_when: When to Change Oil | The date or mileage at which an oil change is due.
    "yes": Saying Yes | Short replies that agree or confirm.
    travel_suggestion: Sightseeing Suggestions | Fun things to see and do at a destination.
    insurance: Health Insurance Benefits | Which health plan someone has and what it covers.
    todo_list_update: Updating To-Do List | Adding chores to a task list or crossing them off.
    reminder: Reading Saved Reminders | Hearing which reminders have already been set.
    change_speed: Changing Speaking Speed | Getting the assistant to talk slower or faster.
    tire_pressure: Checking Tire Pressure | Whether a car's tires have enough air.
    "no": Saying No | Brief answers that refuse or call something incorrect.
    apr: Credit Card APR | The annual percentage rate charged on a card.
    nutrition_info: Food Nutrition Facts | Which nutrients a food contains and how healthy it is.
    calendar: Checking Calendar Events | Finding out what is scheduled on a given date.
    uber: Booking an Uber | Ordering a ride somewhere for one or more people.
    calculator: Math Calculations | Sums, products, square roots and other arithmetic.
    date: Today's or Tomorrow's Date | Asking what the date is or soon will be.
    carry_on: Airline Carry-On Rules | Limits on the bags allowed in an aircraft's cabin.
    pto_used: Vacation Days Used | Counting the days off already taken.
    schedule_maintenance: Scheduling Car Maintenance | Making an appointment for an oil change, tire check or service.
    travel_notification: Notifying Bank of Travel | Letting the bank know about an upcoming trip.
    sync_device: Syncing With a Phone | Pairing the assistant with a phone or disconnecting it.
    thank_you: Saying Thank You | Expressions of gratitude for the assistant's help.
    roll_dice: Rolling Dice | A random roll of a die with some number of sides.
    food_last: How Long Food Keeps | Whether leftovers and groceries are still safe to eat.
    cook_time: Cooking Times | How long to bake, roast or boil a dish.
    reminder_update: Setting a New Reminder | People ask to be reminded of something later.
    report_lost_card: Reporting a Lost Card | Telling the issuer that a card is missing or stolen.
    ingredient_substitution: Ingredient Substitutions | Whether one ingredient can replace another in a recipe.
    make_call: Making a Phone Call | Having the assistant dial a contact.
    alarm: Setting an Alarm | Wake-up and other alarms for a given hour.
    todo_list: Reading To-Do List | Reviewing which tasks are on the list.
    change_accent: Changing Voice Accent | Switching the assistant to a different accent or voice.
    w2: Getting a W-2 Form | Where to find the wage statement needed for filing taxes.
    bill_due: Bill Due Dates | The day by which a bill must be paid.
    calories: Calories in Food | Calorie counts for particular dishes, snacks and drinks.
    damaged_card: Reporting a Damaged Card | Cards that are cracked, chewed, peeling or otherwise ruined.
    restaurant_reviews: Restaurant Reviews | What diners say about a particular restaurant.
    routing: Bank Routing Number | Finding the routing number for an account.
    do_you_have_pets: The Assistant's Pets | Small talk about whether the assistant owns or likes animals.
    schedule_meeting: Booking Meetings and Rooms | Arranging a new meeting or finding a room for it.
    gas_type: Which Gas to Use | The type or grade of fuel a car takes.
    plug_type: Plug Adapters Abroad | Which sockets a country uses and whether a converter is needed.
    tire_change: When to Replace Tires | Judging from age or tread whether new tires are due.
    exchange_rate: Currency Exchange Rates | What an amount is worth in another currency.
    next_holiday: Next Holiday | How long until the next public day off.
    change_volume: Changing Speaker Volume | Turning the sound up or down.
    who_do_you_work_for: Who Assistant Works For | Probing who employs the assistant or gives it orders.
    credit_limit: Checking Credit Limit | The most that can currently be charged to a card.
    how_busy: Restaurant Wait Times | How busy a restaurant gets at a given hour.
    accept_reservations: Whether Restaurants Take Reservations | Finding out if a place accepts bookings at all.
    order_status: Tracking an Order | Where a package is and whether it has been delivered.
    pin_change: Changing Account PIN | Setting a new PIN for a bank account or card.
    goodbye: Saying Goodbye | Farewells that end the conversation.
    account_blocked: Why Account Is Blocked | Customers want the reason for a hold on their bank account.
    what_song: What Song Is Playing | Identifying the track that is on now.
    international_fees: Foreign Transaction Fees | Extra charges for using a card in another country.
    last_maintenance: Last Car Maintenance Date | When the car was last serviced or had its oil changed.
    meeting_schedule: Checking Scheduled Meetings | Which meetings are on today and when they start.
    ingredients_list: Ingredients for a Dish | Everything that goes into a particular recipe.
    report_fraud: Reporting Fraudulent Charges | Unauthorized purchases spotted on a card or account.
    measurement_conversion: Converting Measurements | Changing between units such as inches, centimeters, cups and tablespoons.
    smart_home: Controlling Smart Home Devices | Commands for lights, heating and connected appliances.
    book_hotel: Booking a Hotel | Finding a place to stay on given dates.
    current_location: My Current Location | Users ask where they are on the map.
    weather: Weather Forecast | Temperature, rain and conditions for a place or day.
    taxes: Taxes Owed | How much state or federal tax someone pays.
    min_payment: Minimum Bill Payment | The least that can be paid on a bill.
    whisper_mode: Whisper Mode | Switching the assistant's whispering voice on or off.
    cancel: Cancelling the Last Command | Telling the assistant to stop what it is doing.
    international_visa: Travel Visa Requirements | Whether a visa is needed to enter a country.
    vaccines: Travel Vaccinations | Shots required or advised before going abroad.
    pto_balance: Vacation Days Left | How much paid time off remains.
    directions: Getting Directions | The way to a landmark or the closest store.
    spelling: Spelling a Word | Asking for the correct letters of a word.
    greeting: Saying Hello | Greetings and asking how things are going.
    reset_settings: Resetting to Factory Settings | Returning the assistant to its original defaults.
    what_is_your_name: Asking the Assistant's Name | People want to know what the assistant is called.
    direct_deposit: Setting Up Direct Deposit | Having paychecks sent straight to a bank account.
    interest_rate: Bank Account Interest Rate | Looking up the rate of interest on an account.
    credit_limit_change: Raising Credit Limit | Requests to change how much a card allows.
    what_are_your_hobbies: The Assistant's Hobbies | Chat about what the assistant does for fun.
    book_flight: Booking a Flight | Finding fares and reserving plane tickets between cities.
    shopping_list: Reading Shopping List | Checking which items are already on the shopping list.
    text: Sending a Text Message | Dictating a text for one of the user's contacts.
    bill_balance: Bill Amount Owed | How much a water, electricity or other bill comes to.
    share_location: Sharing Location With Contacts | Letting friends or family know where the user is.
    redeem_rewards: Redeeming Rewards Points | Cashing in the points earned on a credit card.
    play_music: Playing Music | Requests to hear a song, artist or genre.
    calendar_update: Updating Calendar Events | Putting appointments on the calendar or removing them.
    are_you_a_bot: Real Person or Bot | Whether the assistant is a human or an AI.
    gas: Gas Tank Level | How much fuel is left in the car.
    expiration_date: Card Expiration Date | The month and year a credit card runs out.
    update_playlist: Adding Songs to Playlists | Saving a track to one of the user's playlists.
    cancel_reservation: Cancelling a Restaurant Reservation | Calling off a table that was booked earlier.
    tell_joke: Telling Jokes | Requests for one-liners or something to laugh at.
    change_ai_name: Renaming the Assistant | Giving the assistant a new name to answer to.
    how_old_are_you: The Assistant's Age | How old the assistant is and when it was born.
    car_rental: Renting a Car | Reserving a vehicle in some city for given dates.
    jump_start: Jump Starting a Car | What to do when the battery is dead.
    meal_suggestion: Meal Suggestions | Ideas for what to cook for dinner.
    recipe: Finding a Recipe | Instructions for making a particular dish.
    income: Salary and Income Amount | How much someone earns per hour, paycheck or year.
    order: Ordering Household Items | Having the assistant buy supplies or everything on the shopping list.
    traffic: Traffic Conditions | Congestion and delays along a route.
    order_checks: Ordering Checkbooks | Getting more checks mailed after running out.
    card_declined: Card Declined | Why a card was refused during a purchase.
- domain: dstc11-insurance
  labels:
    get_quote: Getting an Insurance Quote | Shoppers want a price for auto, life or other coverage.
    file_claim: Filing an Insurance Claim | Claiming for medical expenses, a death or another loss.
    create_account: Creating a New Account | First-time customers registering with the insurer.
    request_proof_of_insurance: Proof of Insurance Copy | Requests for a document showing that coverage is in force.
    update_billing_frequency: Changing Billing Frequency | Switching how often premiums are billed.
    pay_bill: Paying the Latest Bill | Customers ready to settle their most recent bill.
    update_payment_preference: Changing Billing Preference | Updating the settings for how bills are paid.
    find_agent: Finding a Nearby Agent | Where to meet an insurance agent in person.
    report_automobile_accident: Reporting a Car Accident | Drivers tell the insurer about a crash.
    check_payment_status: Checking Bill Payment Status | Whether the payment for the last bill went through.
    cancel_automatic_billing: Cancelling Automatic Billing | Turning off recurring charges on an account.
    enroll_in_plan: Enrolling in a Plan | Signing up for one of the insurance plans.
    cancel_plan: Cancelling an Insurance Plan | Policyholders who want to end their coverage.
    add_dependent: Adding a Dependent | Putting another person on an existing plan.
    change_address: Changing Address | Updating the home address the insurer has on file.
    get_policy_number: Getting the Policy Number | Looking up the number of a current plan.
    remove_dependent: Removing a Dependent | Taking a family member off a plan.
    reset_password: Resetting Account Password | A new password for the online account.
    check_account_balance: Checking Account Balance | How much currently stands on an insurance account.
    change_plan: Switching Insurance Plans | Swapping the current plan for a different one.
    report_billing_issue: Reporting a Billing Error | Complaints that something is wrong with a bill.
    change_security_question: Changing Security Question | Choosing a new question and answer to protect the account.
- domain: dstc11-banking
  labels:
    internal_funds_transfer: Transferring Funds Between Accounts | Moving money from one account to another within the bank.
    find_atm: Finding the Nearest ATM | Where the closest cash machine is.
    dispute_charge: Disputing a Charge | Double billing and purchases the customer never authorized.
    update_phone_number: Updating Phone Number | Changing the contact number on an account.
    get_branch_hours: Branch Opening Hours | The days and times when branches are open.
    find_branch: Finding the Nearest Branch | Customers looking for a bank location close by.
    close_bank_account: Closing a Bank Account | Shutting an account and moving out what is left.
    update_email: Updating Email Address | Giving the bank a new personal or business email.
    get_withdrawal_limit: Daily Withdrawal Limit | How much can be taken out in a day.
    set_up_online_banking: Setting Up Online Banking | Getting started with the bank's website or app.
    check_transaction_history: Checking Transaction History | Reviewing past purchases on an account.
    external_wire_transfer: Sending a Wire Transfer | Wiring money to an account at another bank.
    ask_about_cash_deposits: Depositing Cash | Whether cash can be paid in at an ATM or branch.
    check_account_balance: Checking Account Balance | How much money is in checking or savings.
    update_street_address: Updating Street Address | Recording a new home or mailing address.
    open_banking_account: Opening a Bank Account | People who want a new checking or savings account.
    ask_about_transfer_time: How Long Transfers Take | When money that was sent will arrive.
    report_lost_stolen_card: Lost or Stolen Card | Reporting a missing card so nobody can use it.
- domain: dstc11-finance
  labels:
    cancel_check: Cancelling a Check | Stopping payment on a check already written.
    schedule_appointment: Scheduling an Appointment | Booking time with an advisor, notary or other specialist.
    get_debt_income_ratio: Debt to Income Ratio | How a business's debt compares with its earnings.
    open_account: Opening a Business Account | Owners want a new checking or savings account for their company.
    ask_consumer_price_index: Consumer Price Index | CPI figures for a region, sector or period.
    order_check: Ordering Checks | Getting a new supply of business checks.
    get_branch_hours: Branch and Office Hours | When branches and loan offices open and close.
    get_investment_report: Getting an Investment Report | Requests for the latest report on investments.
    update_email: Updating Email Address | Changing the email held on an account.
    change_statement_delivery: Changing Statement Delivery | Switching monthly statements between paper and email.
    apply_loan: Applying for a Loan | Small businesses seeking term, secured or equipment loans.
    online_banking_info: Setting Up Online Banking | How to start managing accounts online.
    make_transfer: Making a Money Transfer | Sending funds by wire or between accounts.
    close_account: Closing an Account | Customers who want their business account shut.
    apply_credit_card: Applying for Credit Cards | Applications for a corporate or small business card.
    request_new_card: Requesting a Replacement Card | Having a new card mailed to replace the current one.
    get_credit_card_info: Comparing Credit Card Options | Which cards are offered and how they differ.
    check_account_balance: Checking Account Balance | Looking up how much a business account holds.
    pay_loan: Making a Loan Payment | Paying or scheduling an installment on a loan.
    get_exchange_rate: Currency Exchange Rates | The current rate between two currencies.
    check_credit_card_balance: Credit Card Balance Owed | How much is due on a card this billing period.
    set_auto_payment: Setting Up Automatic Payments | Arranging for a loan or bill to be paid automatically.
    change_pin: Changing a PIN | Choosing a new PIN for an account.
    get_treasury_bond_yield: Treasury Bond Yields | What government bonds of a given term return.
    ask_liquidity_ratio: Checking Liquidity Ratio | Owners ask how well their assets cover short-term debts.
    add_user_to_account: Adding an Account User | Giving another person access to a business account.
    update_phone_number: Updating Phone Number | Putting a new cell or work number on file.
    get_loan_info: Comparing Loan Types | Explanations of secured, real estate and other loans on offer.
    update_street_address: Updating Street Address | A new mailing, billing or business address.
    get_credit_report: Requesting a Credit Report | Having a credit report sent by mail or email.
    make_credit_card_payment: Making Credit Card Payments | Paying a card bill now or scheduling the payment.
    purchase_stocks: Buying Stocks | Placing an order for shares.
    find_branch: Finding a Nearby Branch | Where the closest branch or loan office is.
    net_income: Business Net Income | What a company earned over the last quarter or year.
    get_bank_statement: Getting a Statement | Requests for a copy of a loan or account statement.
    check_loan_balance: Checking Loan Balance | How much remains to be repaid on a loan.
    request_email: Requesting a Confirmation Email | Written confirmation of a recent appointment or payment.
    get_stock_quote: Getting Stock Quotes | The current price of a company's shares.
- domain: stackexchange-sites
  labels:
    cooking: Cooking and Food Storage | Preparing dishes, handling ingredients and keeping food fresh.
    crypto: Cryptography and Ciphers | How encryption schemes, hashes and signatures work.
    chemistry: Chemical Compounds and Reactions | Why molecules bond, react and behave as they do.
    gaming: Playing Video Games | Beating bosses, finding items and understanding game mechanics.
    askubuntu: Ubuntu Installation and Drivers | Getting software and hardware to work on Ubuntu.
    math: Math Proofs and Equations | Working through sets, algebra, calculus and number theory.
    mathematica: Mathematica Programming | Evaluating, plotting and scripting in Wolfram's Mathematica.
    space: Spacecraft and Space Exploration | Rockets, rovers, orbits and the space station.
    apple: Mac and iPhone Use | Configuring and fixing Apple devices and their software.
    academia: Academic Papers and Careers | Publishing research and getting on at a university.
    gis: GIS Mapping | Handling polygons, rasters and coordinates in geographic software.
    hinduism: Hindu Scriptures and Rituals | The gods, epics and customs of Hinduism.
    stats: Statistics and Machine Learning | Choosing and interpreting models, tests and time series methods.
    physics: Physics Laws and Phenomena | Explanations of forces, light, particles and black holes.
    gardening: Gardening and Plant Care | Growing crops, saving sick plants and looking after a yard.
    gamedev: Game Development | Designing and programming mechanics, cameras and graphics for games.
    workplace: Workplace Bosses and Colleagues | Handling managers, coworkers and job changes professionally.
    diy: DIY Home Repairs | Fixing a house's wiring, plumbing, heating and doors.
    photo: Photography and Cameras | Exposure, lenses, flashes and how to get a shot.
    softwareengineering: Software Design and Architecture | Principles for structuring, testing and managing code.
    biology: Biology of Living Things | How cells, bodies and species work.
    tex: LaTeX Typesetting | Laying out documents, figures and slides with TeX packages.
    unix: Unix and Linux Shell | Commands, file systems and environments on Unix-like systems.
    judaism: Torah and Jewish Law | Jewish scripture, belief and observance.
    skeptics: Fact-Checking Popular Claims | Whether evidence supports something widely repeated.
    bitcoin: Bitcoin and Cryptocurrency | How wallets, mining, exchanges and blockchain transactions work.
    wordpress: WordPress Development | Customizing WordPress themes, plugins, posts and uploads.
    drupal: Drupal Site Building | Working with views, nodes, modules and taxonomy in Drupal.
    security: Information Security | Protecting passwords, networks and systems against attack.
    money: Personal Finance and Investing | Managing one's own savings, taxes, loans and investments.
    scifi: Science Fiction and Fantasy | Lore and plot points from speculative books and films.
    cs: Algorithms and Complexity Theory | Theoretical computer science, from automata to NP-completeness.
    webapps: Using Web Apps | Getting things done in Twitter, Gmail, Blogger and similar sites.
    android: Android Phones and Apps | Settings, files and applications on Android devices.
    english: English Etymology and Usage | Where words come from and how they are used.
    rpg: Tabletop RPG Rules | Spells, powers and running the table in role-playing games.
    history: Historical Events and People | What happened in the past, when and why.
    graphicdesign: Graphic Design and Photoshop | Tools and techniques for illustration, type and image editing.
    webmasters: SEO and Running Websites | Search rankings, domains and server settings for site owners.
    blender: Blender 3D Modeling | Building, animating and rendering scenes in Blender.
    travel: Flights and Travel Planning | Tickets, airports, visas and getting around abroad.
    christianity: Bible and Christian Doctrine | What churches teach and how their scripture came about.
    anime: Anime and Manga | Characters, powers and storylines in Japanese series.
    electronics: Electronic Circuit Design | Components, boards and power supplies for electrical engineers.
    puzzling: Puzzles and Riddles | Word games and logic teasers posed for others to solve.
    quant: Quantitative Finance | Pricing options, hedging and modeling markets mathematically.
    philosophy: Philosophical Arguments | Debates over existence, knowledge, ethics and the great thinkers.
    aviation: Aircraft and Piloting | How planes and helicopters fly and are operated.
    ell: Learning English | Learners work out grammar, sentence meaning and how to speak well.
    islam: Islamic Belief and Rulings | What the Quran and Muslim scholars teach and permit.
    music: Music Theory and Practice | Intervals, chords, singing and playing instruments.
    movies: Movie and TV Plots | Viewers seek explanations of scenes and characters' motives.
    dba: SQL Database Administration | Configuring and querying Oracle, PostgreSQL and SQL Server.
    ux: User Experience Design | Interface patterns and what makes them easy to use.
- domain: askubuntu-intents
  labels:
    software_recommendation: Software Recommendations | Which Ubuntu application is best for a given job.
    shutdown_computer: Shutting Down the Computer | Shortcuts, permissions and failures when powering off.
    make_update: Upgrading Ubuntu Versions | Moving from one release to a newer one.
    setup_printer: Installing a Printer | Getting a wired or wireless printer working on Ubuntu.
- domain: webapps-intents
  labels:
    find_alternative: Finding Alternative Sites | Looking for a service similar to a well-known one.
    delete_account: Deleting an Account | How to remove a profile from a site for good.
    export_data: Exporting Data | Getting content out of a service to back up or move.
    sync_accounts: Syncing Calendars and Accounts | Keeping two online services in step with each other.
    change_password: Changing or Recovering Passwords | Users who need to reset a login password.
    filter_spam: Filtering Spam Email | Keeping junk out of the inbox and real mail in.
    download_video: Downloading YouTube Videos | Saving an online video as a local file.
