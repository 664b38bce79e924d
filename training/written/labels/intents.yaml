- domain: clinc150
  labels:
    translate: Translating Words and Phrases | How to say something in another language. | How to say something in another language.
    transfer: Transferring Money Between Accounts | Moving a sum from one account to another. | Moving funds from one account to another.
    timer: Setting a Timer | Starting a countdown for a given length of time. | Starting a countdown.
    definition: Word Definitions | What a particular word means. | What a word means.
    meaning_of_life: Meaning of Life | Wondering whether life has a purpose, and what it is. | Wondering about the purpose of existence.
    insurance_change: Changing Insurance Plans | People who want a new or different insurance policy. | Getting a new or different policy.
    find_phone: Finding a Lost Phone | Locating a mobile phone that has been misplaced. | Locating a misplaced phone.
    travel_alert: Country Travel Alerts | Whether a destination is safe or has warnings in force. | Whether a destination is safe.
    pto_request: Requesting Vacation Time | Putting in for paid days off work. | Putting in for days off work.
    improve_credit_score: Improving Credit Score | What raises a credit score and what hurts it. | What affects a credit rating.
    fun_fact: Fun Facts | Requests for interesting trivia on some subject. | Requests for interesting trivia.
    change_language: Changing Assistant Language | Telling the assistant to speak and listen in another language. | Switching to another language.
    payday: Paycheck Dates | When the next paycheck comes or the last one came. | When pay arrives.
    replacement_card_duration: Replacement Card Delivery Time | How long a new card takes to arrive. | How long a new card takes.
    time: Current Time | What time it is, here or somewhere else. | What time it is.
    application_status: Credit Card Application Status | Whether a card application has been received, processed or approved. | Checking on an application for a card.
    flight_status: Flight Status | Checking when a flight boards, leaves or lands. | Checking for news of a flight.
    flip_coin: Flipping a Coin | A coin toss for heads or tails. | A toss for heads or tails.
    change_user_name: Changing My Name | Users tell the assistant what to call them. | Users say what to call them.
    where_are_you_from: Where Assistant Is From | Curiosity about the assistant's birthplace and home. | Curiosity about the assistant's origins.
    shopping_list_update: Updating Shopping List | Adding items to a shopping list or taking them off. | Adding or removing things to buy.
    what_can_i_ask_you: What Assistant Can Do | The subjects and tasks the assistant can handle. | The kinds of help on offer.
    maybe: Maybe or Not Sure | Undecided replies from people who do not know the answer. | Undecided replies.
    oil_change_how: How to Change Oil | Steps for changing a car's oil yourself. | Steps for replacing a car's oil.
    restaurant_reservation: Reserving a Restaurant Table | Booking a table for a given time and party size. | Making a booking to eat out.
    balance: Bank Account Balance | How much money is in an account. | How much money is in an account.
    confirm_reservation: Confirming a Restaurant Reservation | Verifying that a table already booked is still held. | Checking that a booking is held.
    freeze_account: Freezing a Bank Account | Customers ask for their account to be blocked right away. | Asking for an account to be blocked.
    rollover_401k: 401k Rollover | Moving retirement savings to another plan after changing jobs. | Moving retirement savings to another plan.
    who_made_you: Who Made the Assistant | Which person or company designed and built the AI. | Curiosity about the assistant's creator.
    distance: Distance and Travel Time | How far away a place is and how long the trip takes. | How far away a place is.
    user_name: Recalling My Name | Users ask what name the assistant knows them by. | Asking what the assistant calls the user.
    timezone: Time Zone Lookup | Which time zone a city or country is in. | Which time zone a place is in.
    next_song: Skipping to Next Song | Commands to move on from the current track. | Moving on from the current track.
    transactions: Recent Transactions | Listing the purchases and payments made on an account. | Reviewing activity on an account.
    restaurant_suggestion: Restaurant Suggestions | Looking for a good place to eat out. | Looking for a place to eat.
    rewards_balance: Rewards Points Balance | How many points a credit card has earned. | How many points have been earned.
    pay_bill: Paying a Bill | Making a payment on a utility or other bill. | Making a payment that is owed.
    spending_history: Spending by Category | Totals spent on food, shopping and the like over some period. | How much was spent on something.
    pto_request_status: Vacation Request Approval Status | Whether requested time off has been approved yet. | Whether time off has been approved.
    credit_score: Checking Credit Score | Looking up one's current credit rating. | Looking up a credit rating.
    new_card: Applying for Credit Cards | How to sign up for a new credit card. | Signing up for a new card.
    lost_luggage: Lost Luggage | Reporting and tracing bags that went missing on a flight. | Bags that have gone missing.
    repeat: Repeating the Last Answer | Asking to hear something again after missing it. | Asking to hear something again.
    mpg: Car Gas Mileage | How many miles per gallon a car gets. | How fuel-efficient a car is.
    oil_change_when: When to Change Oil | The date or mileage at which an oil change is due. | Knowing when a car needs fresh oil.
    "yes": Saying Yes | Short replies that agree or confirm. | Replies that agree or confirm.
    travel_suggestion: Sightseeing Suggestions | Fun things to see and do at a destination. | Things to do at a destination.
    insurance: Health Insurance Benefits | Which health plan someone has and what it covers. | Details of someone's health coverage.
    todo_list_update: Updating To-Do List | Adding chores to a task list or crossing them off. | Adding or removing tasks.
    reminder: Reading Saved Reminders | Hearing which reminders have already been set. | Hearing which reminders are set.
    change_speed: Changing Speaking Speed | Getting the assistant to talk slower or faster. | Asking for slower or faster speech.
    tire_pressure: Checking Tire Pressure | Whether a car's tires have enough air. | How much air is in the tires.
    "no": Saying No | Brief answers that refuse or call something incorrect. | Replies that refuse or disagree.
    apr: Credit Card APR | The annual percentage rate charged on a card. | The annual rate charged on a card.
    nutrition_info: Food Nutrition Facts | Which nutrients a food contains and how healthy it is. | How nutritious a food is.
    calendar: Checking Calendar Events | Finding out what is scheduled on a given date. | Finding out what is scheduled.
    uber: Booking an Uber | Ordering a ride somewhere for one or more people. | Ordering a ride.
    calculator: Math Calculations | Sums, products, square roots and other arithmetic. | Working out arithmetic.
    date: Today's or Tomorrow's Date | Asking what the date is or soon will be. | Asking what day it is or will be.
    carry_on: Airline Carry-On Rules | Limits on the bags allowed in an aircraft's cabin. | Limits on cabin baggage.
    pto_used: Vacation Days Used | Counting the days off already taken. | How much time off has been taken.
    schedule_maintenance: Scheduling Car Maintenance | Making an appointment for an oil change, tire check or service. | Booking a car in for service.
    travel_notification: Notifying Bank of Travel | Letting the bank know about an upcoming trip. | Telling the bank about a trip.
    sync_device: Syncing With a Phone | Pairing the assistant with a phone or disconnecting it. | Connecting or disconnecting a device.
    thank_you: Saying Thank You | Expressions of gratitude for the assistant's help. | Expressions of gratitude.
    roll_dice: Rolling Dice | A random roll of a die with some number of sides. | Asking for a random roll.
    food_last: How Long Food Keeps | Whether leftovers and groceries are still safe to eat. | Whether food is still good to eat.
    cook_time: Cooking Times | How long to bake, roast or boil a dish. | How long a dish takes.
    reminder_update: Setting a New Reminder | People ask to be reminded of something later. | Asking to be reminded of something.
    report_lost_card: Reporting a Lost Card | Telling the issuer that a card is missing or stolen. | Cards that have gone missing.
    ingredient_substitution: Ingredient Substitutions | Whether one ingredient can replace another in a recipe. | Using one ingredient in place of another.
    make_call: Making a Phone Call | Having the assistant dial a contact. | Asking to dial someone.
    alarm: Setting an Alarm | Wake-up and other alarms for a given hour. | Asking for an alert at some time.
    todo_list: Reading To-Do List | Reviewing which tasks are on the list. | Reviewing which tasks are listed.
    change_accent: Changing Voice Accent | Switching the assistant to a different accent or voice. | Switching how the assistant sounds.
    w2: Getting a W-2 Form | Where to find the wage statement needed for filing taxes. | Obtaining a wage statement for taxes.
    bill_due: Bill Due Dates | The day by which a bill must be paid. | When a bill must be paid.
    calories: Calories in Food | Calorie counts for particular dishes, snacks and drinks. | How many calories something has.
    damaged_card: Reporting a Damaged Card | Cards that are cracked, chewed, peeling or otherwise ruined. | Cards that are physically ruined.
    restaurant_reviews: Restaurant Reviews | What diners say about a particular restaurant. | How well a restaurant is rated.
    routing: Bank Routing Number | Finding the routing number for an account. | Finding an account's routing number.
    do_you_have_pets: The Assistant's Pets | Small talk about whether the assistant owns or likes animals. | Whether the assistant has animals.
    schedule_meeting: Booking Meetings and Rooms | Arranging a new meeting or finding a room for it. | Arranging a time or place to meet.
    gas_type: Which Gas to Use | The type or grade of fuel a car takes. | The kind of fuel a car takes.
    plug_type: Plug Adapters Abroad | Which sockets a country uses and whether a converter is needed. | Which sockets another country uses.
    tire_change: When to Replace Tires | Judging from age or tread whether new tires are due. | Whether new tires are due.
    exchange_rate: Currency Exchange Rates | What an amount is worth in another currency. | What one currency is worth in another.
    next_holiday: Next Holiday | How long until the next public day off. | When the next day off comes.
    change_volume: Changing Speaker Volume | Turning the sound up or down. | Turning the sound up or down.
    who_do_you_work_for: Who Assistant Works For | Probing who employs the assistant or gives it orders. | Curiosity about the assistant's boss.
    credit_limit: Checking Credit Limit | The most that can currently be charged to a card. | How much a card allows.
    how_busy: Restaurant Wait Times | How busy a restaurant gets at a given hour. | How busy a restaurant is.
    accept_reservations: Whether Restaurants Take Reservations | Finding out if a place accepts bookings at all. | Finding out if a place accepts bookings.
    order_status: Tracking an Order | Where a package is and whether it has been delivered. | Checking where a purchase is.
    pin_change: Changing Account PIN | Setting a new PIN for a bank account or card. | Setting a new PIN.
    goodbye: Saying Goodbye | Farewells that end the conversation. | Farewells that end the conversation.
    account_blocked: Why Account Is Blocked | Customers want the reason for a hold on their bank account. | The reason for a hold on an account.
    what_song: What Song Is Playing | Identifying the track that is on now. | Identifying the current track.
    international_fees: Foreign Transaction Fees | Extra charges for using a card in another country. | Charges for using a card abroad.
    last_maintenance: Last Car Maintenance Date | When the car was last serviced or had its oil changed. | When the car was last serviced.
    meeting_schedule: Checking Scheduled Meetings | Which meetings are on today and when they start. | Which meetings are coming up.
    ingredients_list: Ingredients for a Dish | Everything that goes into a particular recipe. | What goes into a recipe.
    report_fraud: Reporting Fraudulent Charges | Unauthorized purchases spotted on a card or account. | Unauthorized activity on an account.
    measurement_conversion: Converting Measurements | Changing between units such as inches, centimeters, cups and tablespoons. | Changing from one unit to another.
    smart_home: Controlling Smart Home Devices | Commands for lights, heating and connected appliances. | Operating connected things around the house.
    book_hotel: Booking a Hotel | Finding a place to stay on given dates. | Finding a place to stay.
    current_location: My Current Location | Users ask where they are on the map. | Users ask where they are.
    weather: Weather Forecast | Temperature, rain and conditions for a place or day. | What conditions are like outside.
    taxes: Taxes Owed | How much state or federal tax someone pays. | How much tax someone pays.
    min_payment: Minimum Bill Payment | The least that can be paid on a bill. | The least that can be paid.
    whisper_mode: Whisper Mode | Switching the assistant's whispering voice on or off. | Turning the quiet voice on or off.
    cancel: Cancelling the Last Command | Telling the assistant to stop what it is doing. | Telling the assistant to stop.
    international_visa: Travel Visa Requirements | Whether a visa is needed to enter a country. | Whether a trip needs a visa.
    vaccines: Travel Vaccinations | Shots required or advised before going abroad. | Shots needed before going abroad.
    pto_balance: Vacation Days Left | How much paid time off remains. | How much time off remains.
    directions: Getting Directions | The way to a landmark or the closest store. | Finding the way to a place.
    spelling: Spelling a Word | Asking for the correct letters of a word. | Which letters make up a word.
    greeting: Saying Hello | Greetings and asking how things are going. | Greetings that open a conversation.
    reset_settings: Resetting to Factory Settings | Returning the assistant to its original defaults. | Going back to the original defaults.
    what_is_your_name: Asking the Assistant's Name | People want to know what the assistant is called. | What the assistant is called.
    direct_deposit: Setting Up Direct Deposit | Having paychecks sent straight to a bank account. | Having pay sent straight to an account.
    interest_rate: Bank Account Interest Rate | Looking up the rate of interest on an account. | How much interest applies to an account.
    credit_limit_change: Raising Credit Limit | Requests to change how much a card allows. | Changing how much a card allows.
    what_are_your_hobbies: The Assistant's Hobbies | Chat about what the assistant does for fun. | What the assistant does for fun.
    book_flight: Booking a Flight | Finding fares and reserving plane tickets between cities. | Finding and reserving plane tickets.
    shopping_list: Reading Shopping List | Checking which items are already on the shopping list. | Checking what is listed to buy.
    text: Sending a Text Message | Dictating a text for one of the user's contacts. | Asking to text someone.
    bill_balance: Bill Amount Owed | How much a water, electricity or other bill comes to. | How much a bill comes to.
    share_location: Sharing Location With Contacts | Letting friends or family know where the user is. | Letting others know where the user is.
    redeem_rewards: Redeeming Rewards Points | Cashing in the points earned on a credit card. | Cashing in earned points.
    play_music: Playing Music | Requests to hear a song, artist or genre. | Requests for something to listen to.
    calendar_update: Updating Calendar Events | Putting appointments on the calendar or removing them. | Adding or removing calendar entries.
    are_you_a_bot: Real Person or Bot | Whether the assistant is a human or an AI. | Whether the assistant is human.
    gas: Gas Tank Level | How much fuel is left in the car. | How much fuel is left.
    expiration_date: Card Expiration Date | The month and year a credit card runs out. | When a card runs out.
    update_playlist: Adding Songs to Playlists | Saving a track to one of the user's playlists. | Saving a track to a playlist.
    cancel_reservation: Cancelling a Restaurant Reservation | Calling off a table that was booked earlier. | Calling off a table booking.
    tell_joke: Telling Jokes | Requests for one-liners or something to laugh at. | Requests for something funny.
    change_ai_name: Renaming the Assistant | Giving the assistant a new name to answer to. | Giving the assistant a new name.
    how_old_are_you: The Assistant's Age | How old the assistant is and when it was born. | How old the assistant is.
    car_rental: Renting a Car | Reserving a vehicle in some city for given dates. | Reserving a vehicle for hire.
    jump_start: Jump Starting a Car | What to do when the battery is dead. | Dealing with a dead battery.
    meal_suggestion: Meal Suggestions | Ideas for what to cook for dinner. | Ideas for what to eat.
    recipe: Finding a Recipe | Instructions for making a particular dish. | How to make a dish.
    income: Salary and Income Amount | How much someone earns per hour, paycheck or year. | How much someone earns.
    order: Ordering Household Items | Having the assistant buy supplies or everything on the shopping list. | Asking the assistant to buy things.
    traffic: Traffic Conditions | Congestion and delays along a route. | How busy the roads are.
    order_checks: Ordering Checkbooks | Getting more checks mailed after running out. | Getting more checks.
    card_declined: Card Declined | Why a card was refused during a purchase. | Cards refused when paying.
- domain: dstc11-insurance
  labels:
    get_quote: Getting an Insurance Quote | Shoppers want a price for auto, life or other coverage. | Asking the price of coverage.
    file_claim: Filing an Insurance Claim | Claiming for medical expenses, a death or another loss. | Asking the insurer to cover a loss.
    create_account: Creating a New Account | First-time customers registering with the insurer. | Registering as a customer.
    request_proof_of_insurance: Proof of Insurance Copy | Requests for a document showing that coverage is in force. | Requests for a document showing coverage.
    update_billing_frequency: Changing Billing Frequency | Switching how often premiums are billed. | Switching how often bills come.
    pay_bill: Paying the Latest Bill | Customers ready to settle their most recent bill. | Customers ready to settle what they owe.
    update_payment_preference: Changing Billing Preference | Updating the settings for how bills are paid. | Updating how bills are paid.
    find_agent: Finding a Nearby Agent | Where to meet an insurance agent in person. | Locating a local insurance agent.
    report_automobile_accident: Reporting a Car Accident | Drivers tell the insurer about a crash. | Telling the insurer about a crash.
    check_payment_status: Checking Bill Payment Status | Whether the payment for the last bill went through. | Whether a payment went through.
    cancel_automatic_billing: Cancelling Automatic Billing | Turning off recurring charges on an account. | Turning off recurring charges.
    enroll_in_plan: Enrolling in a Plan | Signing up for one of the insurance plans. | Signing up for insurance.
    cancel_plan: Cancelling an Insurance Plan | Policyholders who want to end their coverage. | Customers who want to end coverage.
    add_dependent: Adding a Dependent | Putting another person on an existing plan. | Putting another person on a plan.
    change_address: Changing Address | Updating the home address the insurer has on file. | Updating where a customer lives.
    get_policy_number: Getting the Policy Number | Looking up the number of a current plan. | Looking up a plan's number.
    remove_dependent: Removing a Dependent | Taking a family member off a plan. | Taking someone off a plan.
    reset_password: Resetting Account Password | A new password for the online account. | Getting a new password.
    check_account_balance: Checking Account Balance | How much currently stands on an insurance account. | How much stands on an account.
    change_plan: Switching Insurance Plans | Swapping the current plan for a different one. | Moving to a different plan.
    report_billing_issue: Reporting a Billing Error | Complaints that something is wrong with a bill. | Something is wrong with a bill.
    change_security_question: Changing Security Question | Choosing a new question and answer to protect the account. | Updating the question that protects an account.
- domain: dstc11-banking
  labels:
    internal_funds_transfer: Transferring Funds Between Accounts | Moving money from one account to another within the bank. | Moving money from one account to another.
    find_atm: Finding the Nearest ATM | Where the closest cash machine is. | Locating a cash machine.
    dispute_charge: Disputing a Charge | Double billing and purchases the customer never authorized. | Challenging a transaction that looks wrong.
    update_phone_number: Updating Phone Number | Changing the contact number on an account. | Changing the contact number on file.
    get_branch_hours: Branch Opening Hours | The days and times when branches are open. | When the bank is open.
    find_branch: Finding the Nearest Branch | Customers looking for a bank location close by. | Looking for a bank location close by.
    close_bank_account: Closing a Bank Account | Shutting an account and moving out what is left. | Customers who want an account shut.
    update_email: Updating Email Address | Giving the bank a new personal or business email. | Changing the email on file.
    get_withdrawal_limit: Daily Withdrawal Limit | How much can be taken out in a day. | How much can be taken out.
    set_up_online_banking: Setting Up Online Banking | Getting started with the bank's website or app. | Getting started with managing accounts online.
    check_transaction_history: Checking Transaction History | Reviewing past purchases on an account. | Reviewing past activity on an account.
    external_wire_transfer: Sending a Wire Transfer | Wiring money to an account at another bank. | Wiring money to another account.
    ask_about_cash_deposits: Depositing Cash | Whether cash can be paid in at an ATM or branch. | Paying cash into an account.
    check_account_balance: Checking Account Balance | How much money is in checking or savings. | How much stands on an account.
    update_street_address: Updating Street Address | Recording a new home or mailing address. | Changing the address on file.
    open_banking_account: Opening a Bank Account | People who want a new checking or savings account. | Customers who want a new account.
    ask_about_transfer_time: How Long Transfers Take | When money that was sent will arrive. | When sent money will arrive.
    report_lost_stolen_card: Lost or Stolen Card | Reporting a missing card so nobody can use it. | Reporting a missing card.
- domain: dstc11-finance
  labels:
    cancel_check: Cancelling a Check | Stopping payment on a check already written. | Stopping payment on a check.
    schedule_appointment: Scheduling an Appointment | Booking time with an advisor, notary or other specialist. | Booking a time to meet someone.
    get_debt_income_ratio: Debt to Income Ratio | How a business's debt compares with its earnings. | How debt compares with earnings.
    open_account: Opening a Business Account | Owners want a new checking or savings account for their company. | Setting up a new company account.
    ask_consumer_price_index: Consumer Price Index | CPI figures for a region, sector or period. | Requests for CPI figures.
    order_check: Ordering Checks | Getting a new supply of business checks. | Getting a new supply of checks.
    get_branch_hours: Branch and Office Hours | When branches and loan offices open and close. | When locations open and close.
    get_investment_report: Getting an Investment Report | Requests for the latest report on investments. | Requests for a summary of investments.
    update_email: Updating Email Address | Changing the email held on an account. | Changing the email on file.
    change_statement_delivery: Changing Statement Delivery | Switching monthly statements between paper and email. | Switching how statements are sent.
    apply_loan: Applying for a Loan | Small businesses seeking term, secured or equipment loans. | Customers seeking to borrow money.
    online_banking_info: Setting Up Online Banking | How to start managing accounts online. | Getting started with managing accounts online.
    make_transfer: Making a Money Transfer | Sending funds by wire or between accounts. | Sending funds to another account.
    close_account: Closing an Account | Customers who want their business account shut. | Customers who want an account shut.
    apply_credit_card: Applying for Credit Cards | Applications for a corporate or small business card. | Signing up for a new card.
    request_new_card: Requesting a Replacement Card | Having a new card mailed to replace the current one. | Asking for a new card.
    get_credit_card_info: Comparing Credit Card Options | Which cards are offered and how they differ. | Learning which cards are offered.
    check_account_balance: Checking Account Balance | Looking up how much a business account holds. | How much stands on an account.
    pay_loan: Making a Loan Payment | Paying or scheduling an installment on a loan. | Paying toward a loan.
    get_exchange_rate: Currency Exchange Rates | The current rate between two currencies. | What one currency is worth in another.
    check_credit_card_balance: Credit Card Balance Owed | How much is due on a card this billing period. | How much is due on a card.
    set_auto_payment: Setting Up Automatic Payments | Arranging for a loan or bill to be paid automatically. | Arranging payments that recur by themselves.
    change_pin: Changing a PIN | Choosing a new PIN for an account. | Choosing a new PIN.
    get_treasury_bond_yield: Treasury Bond Yields | What government bonds of a given term return. | What government bonds return.
    ask_liquidity_ratio: Checking Liquidity Ratio | Owners ask how well their assets cover short-term debts. | Finding out how liquid a business is.
    add_user_to_account: Adding an Account User | Giving another person access to a business account. | Giving another person account access.
    update_phone_number: Updating Phone Number | Putting a new cell or work number on file. | Changing the contact number on file.
    get_loan_info: Comparing Loan Types | Explanations of secured, real estate and other loans on offer. | Learning which loans are offered.
    update_street_address: Updating Street Address | A new mailing, billing or business address. | Changing the address on file.
    get_credit_report: Requesting a Credit Report | Having a credit report sent by mail or email. | Getting a copy of a credit record.
    make_credit_card_payment: Making Credit Card Payments | Paying a card bill now or scheduling the payment. | Paying a card bill.
    purchase_stocks: Buying Stocks | Placing an order for shares. | Placing an order for shares.
    find_branch: Finding a Nearby Branch | Where the closest branch or loan office is. | Where the closest location is.
    net_income: Business Net Income | What a company earned over the last quarter or year. | What a company earned.
    get_bank_statement: Getting a Statement | Requests for a copy of a loan or account statement. | Requests for an account's records.
    check_loan_balance: Checking Loan Balance | How much remains to be repaid on a loan. | How much remains to be repaid.
    request_email: Requesting a Confirmation Email | Written confirmation of a recent appointment or payment. | Asking to have details sent by email.
    get_stock_quote: Getting Stock Quotes | The current price of a company's shares. | The current price of shares.
- domain: stackexchange-sites
  labels:
    cooking: Cooking and Food Storage | Preparing dishes, handling ingredients and keeping food fresh. | Preparing and keeping food.
    crypto: Cryptography and Ciphers | How encryption schemes, hashes and signatures work. | How cryptographic schemes work.
    chemistry: Chemical Compounds and Reactions | Why molecules bond, react and behave as they do. | How substances behave and react.
    gaming: Playing Video Games | Beating bosses, finding items and understanding game mechanics. | How things work in particular games.
    askubuntu: Ubuntu Installation and Drivers | Getting software and hardware to work on Ubuntu. | Getting things to work on Ubuntu.
    math: Math Proofs and Equations | Working through sets, algebra, calculus and number theory. | Working through mathematical problems.
    mathematica: Mathematica Programming | Evaluating, plotting and scripting in Wolfram's Mathematica. | Getting things done in Mathematica.
    space: Spacecraft and Space Exploration | Rockets, rovers, orbits and the space station. | How spaceflight and missions work.
    apple: Mac and iPhone Use | Configuring and fixing Apple devices and their software. | Using Apple devices and software.
    academia: Academic Papers and Careers | Publishing research and getting on at a university. | Research and university life.
    gis: GIS Mapping | Handling polygons, rasters and coordinates in geographic software. | Working with geographic data.
    hinduism: Hindu Scriptures and Rituals | The gods, epics and customs of Hinduism. | Beliefs and traditions of Hinduism.
    stats: Statistics and Machine Learning | Choosing and interpreting models, tests and time series methods. | Methods for analyzing data.
    physics: Physics Laws and Phenomena | Explanations of forces, light, particles and black holes. | How the physical world works.
    gardening: Gardening and Plant Care | Growing crops, saving sick plants and looking after a yard. | Growing and looking after plants.
    gamedev: Game Development | Designing and programming mechanics, cameras and graphics for games. | Designing and programming games.
    workplace: Workplace Bosses and Colleagues | Handling managers, coworkers and job changes professionally. | Handling situations at work.
    diy: DIY Home Repairs | Fixing a house's wiring, plumbing, heating and doors. | Fixing and improving a house.
    photo: Photography and Cameras | Exposure, lenses, flashes and how to get a shot. | Equipment and techniques for taking pictures.
    softwareengineering: Software Design and Architecture | Principles for structuring, testing and managing code. | Good practice in building software.
    biology: Biology of Living Things | How cells, bodies and species work. | How organisms work.
    tex: LaTeX Typesetting | Laying out documents, figures and slides with TeX packages. | Formatting documents with TeX.
    unix: Unix and Linux Shell | Commands, file systems and environments on Unix-like systems. | Working on Unix-like systems.
    judaism: Torah and Jewish Law | Jewish scripture, belief and observance. | Jewish belief and observance.
    skeptics: Fact-Checking Popular Claims | Whether evidence supports something widely repeated. | Whether something widely repeated is true.
    bitcoin: Bitcoin and Cryptocurrency | How wallets, mining, exchanges and blockchain transactions work. | How digital currencies work.
    wordpress: WordPress Development | Customizing WordPress themes, plugins, posts and uploads. | Building and customizing WordPress sites.
    drupal: Drupal Site Building | Working with views, nodes, modules and taxonomy in Drupal. | Configuring and extending Drupal.
    security: Information Security | Protecting passwords, networks and systems against attack. | Protecting systems and data.
    money: Personal Finance and Investing | Managing one's own savings, taxes, loans and investments. | Managing one's own money.
    scifi: Science Fiction and Fantasy | Lore and plot points from speculative books and films. | Details of imagined worlds and their stories.
    cs: Algorithms and Complexity Theory | Theoretical computer science, from automata to NP-completeness. | Problems in theoretical computer science.
    webapps: Using Web Apps | Getting things done in Twitter, Gmail, Blogger and similar sites. | Getting things done in online services.
    android: Android Phones and Apps | Settings, files and applications on Android devices. | Using and fixing Android devices.
    english: English Etymology and Usage | Where words come from and how they are used. | English words and how they are used.
    rpg: Tabletop RPG Rules | Spells, powers and running the table in role-playing games. | How to play and run role-playing games.
    history: Historical Events and People | What happened in the past, when and why. | What happened in the past.
    graphicdesign: Graphic Design and Photoshop | Tools and techniques for illustration, type and image editing. | Tools and techniques for visual design.
    webmasters: SEO and Running Websites | Search rankings, domains and server settings for site owners. | Managing and promoting a website.
    blender: Blender 3D Modeling | Building, animating and rendering scenes in Blender. | Creating 3D work in Blender.
    travel: Flights and Travel Planning | Tickets, airports, visas and getting around abroad. | Practical matters of taking a trip.
    christianity: Bible and Christian Doctrine | What churches teach and how their scripture came about. | What Christians believe and teach.
    anime: Anime and Manga | Characters, powers and storylines in Japanese series. | Stories and characters in Japanese series.
    electronics: Electronic Circuit Design | Components, boards and power supplies for electrical engineers. | Working with circuits and components.
    puzzling: Puzzles and Riddles | Word games and logic teasers posed for others to solve. | Brain teasers to solve.
    quant: Quantitative Finance | Pricing options, hedging and modeling markets mathematically. | Modeling markets mathematically.
    philosophy: Philosophical Arguments | Debates over existence, knowledge, ethics and the great thinkers. | Examining ideas and reasoning in philosophy.
    aviation: Aircraft and Piloting | How planes and helicopters fly and are operated. | How aircraft fly and are operated.
    ell: Learning English | Learners work out grammar, sentence meaning and how to speak well. | Understanding English grammar and meaning.
    islam: Islamic Belief and Rulings | What the Quran and Muslim scholars teach and permit. | What Islam teaches and permits.
    music: Music Theory and Practice | Intervals, chords, singing and playing instruments. | Understanding and playing music.
    movies: Movie and TV Plots | Viewers seek explanations of scenes and characters' motives. | Explaining what happens on screen.
    dba: SQL Database Administration | Configuring and querying Oracle, PostgreSQL and SQL Server. | Managing and querying databases.
    ux: User Experience Design | Interface patterns and what makes them easy to use. | Making interfaces easy to use.
- domain: askubuntu-intents
  labels:
    software_recommendation: Software Recommendations | Which Ubuntu application is best for a given job. | Finding a program for a job.
    shutdown_computer: Shutting Down the Computer | Shortcuts, permissions and failures when powering off. | Powering off a machine.
    make_update: Upgrading Ubuntu Versions | Moving from one release to a newer one. | Moving to a newer release.
    setup_printer: Installing a Printer | Getting a wired or wireless printer working on Ubuntu. | Getting a printer set up.
- domain: webapps-intents
  labels:
    find_alternative: Finding Alternative Sites | Looking for a service similar to a well-known one. | Looking for a similar service.
    delete_account: Deleting an Account | How to remove a profile from a site for good. | Removing a profile for good.
    export_data: Exporting Data | Getting content out of a service to back up or move. | Getting content out of a service.
    sync_accounts: Syncing Calendars and Accounts | Keeping two online services in step with each other. | Keeping online services in step.
    change_password: Changing or Recovering Passwords | Users who need to reset a login password. | Getting a new login password.
    filter_spam: Filtering Spam Email | Keeping junk out of the inbox and real mail in. | Dealing with junk mail.
    download_video: Downloading YouTube Videos | Saving an online video as a local file. | Saving a copy of an online video.
