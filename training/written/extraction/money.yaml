- domain: rent reviews
  fields:
    old_rent: Rent before the change, number only | previous_rent | The figure the tenant used to pay
    new_rent: Rent after the change, number only | revised_rent | The figure the tenant will pay now
    currency: Currency the rent is paid in | money_unit | The currency's name, code or symbol
    landlord: Name of the person letting the home | owner | Who receives the rent
    tenant: Name of the person renting the home | renter | Who pays the rent
    effective_date: When the new rent starts | applies_from | The date the change takes effect
  texts: |
    [Mrs Oyelaran|landlord] wants [940|new_rent] instead of [875|old_rent] from [1 October|effective_date].
    mine's jumping to [7200|new_rent] [kronor|currency], is that even legal
    Write to [Bence Halász|tenant] that his rent goes up [next quarter|effective_date].
    I've paid [€|currency][610|old_rent] for years and never missed a month.
    [tuan|tenant] talked [mr petrakis|landlord] down to [1,050|new_rent]
    Can they raise it while the boiler is still broken?
    It was [18,000|old_rent] [rupees|currency] until the letter came, and it's [21,500|new_rent] as of [this month|effective_date].
    Does [Ilse Vermaak|landlord] have to give her lodger [Kofi|tenant] written notice?
- domain: currency exchange desk
  fields:
    amount_given: Sum handed over, number only | sell_amount | How much the customer is changing
    from_currency: Currency the customer hands over | sell_currency | The money being changed away
    amount_received: Sum the customer gets back, number only | buy_amount | How much the customer ends up with
    to_currency: Currency the customer gets back | buy_currency | The money being changed into
    commission: Charge for making the exchange | fee | What the desk keeps for its service
    bureau: Name of the exchange business | changer | Which firm changes the money
  texts: |
    How many [lari|to_currency] would I get for [300|amount_given] [euros|from_currency]?
    i need to end up with [50,000|amount_received] [tenge|to_currency]
    [Kantor Wawel|bureau] took [2%|commission] and handed me [812|amount_received] [zloty|to_currency].
    Got a drawer full of leftover [dirhams|from_currency], who'll take them?
    gave them [200|amount_given] [usd|from_currency], walked out with [1480|amount_received] [quetzales|to_currency]
    Is the [five pound|commission] charge at [Northgate Money|bureau] negotiable?
    They refused my note because one corner was torn.
    Into [ringgit|to_currency] please, all [ninety|amount_given] of these [Singapore dollars|from_currency].
- domain: salary negotiation
  fields:
    current_pay: What the person earns now, number only | present_salary | The figure on their existing contract
    offered_pay: What the employer offers, number only | offer | The figure put forward by the company
    asked_pay: What the person is asking for, number only | counter_offer | The figure the candidate wants
    currency: Currency the pay is in | denomination | Name or symbol of the money
    pay_period: Stretch of time each pay figure covers | per | Whether pay is by hour, month or year
    employer: Company making the offer | hiring_firm | Name of the would-be employer
    job_title: Job being negotiated for | role | The position on offer
  texts: |
    [Brightwater Labs|employer] offered [58k|offered_pay] and I'm already on [61k|current_pay].
    is [32|asked_pay] [dollars|currency] an [hour|pay_period] too much to ask as a [welder|job_title]
    I'll say [4,400|asked_pay] a [month|pay_period], since their [3,900|offered_pay] is insulting.
    How do I bring up money with [Kanoo Freight|employer] without sounding greedy?
    i make [540000|current_pay] [pesos|currency] and want [650000|asked_pay]
    The [night auditor|job_title] post comes with [£|currency][27,300|offered_pay] a [year|pay_period].
    Should I admit that I only earn [19|current_pay] at the moment?
    my hands shake whenever [norvik shipping|employer] calls about the offer
- domain: debts between friends
  fields:
    lender: Person who lent the money | creditor | Name of the one who is owed
    borrower: Person who borrowed the money | debtor | Name of the one who owes
    amount_lent: Sum originally lent, number only | loan | How much was borrowed in the first place
    amount_repaid: Sum paid back so far, number only | returned | How much has already been given back
    currency: Currency of the debt | money_unit | The kind of money that was lent
    reason: What the money was for | spent_on | The thing the loan paid for
    due: When it should be paid back | repay_by | The deadline for settling up
  texts: |
    [Farrukh|borrower] owes [Solveig|lender] [45|amount_lent] for the [taxi|reason].
    [nnamdi|borrower] has paid back [20|amount_repaid] of the [80|amount_lent] [quid|currency]
    Remind me to square up with [Itziar|lender] by [payday|due].
    Note that [Mele|lender] spotted [Joaquim|borrower] [three hundred|amount_lent] [rand|currency].
    only [15|amount_repaid] has come back so far and the rest is promised for [next friday|due]
    It's awkward asking, we've been mates since school.
    [Dagny|borrower] borrowed from [Hamid|lender] to cover a [vet bill|reason], and Rosa saw it happen.
    I returned [500|amount_repaid] [baht|currency] yesterday and have until the [end of June|due] for what's left.
- domain: house hunting budgets
  fields:
    min_price: Lowest price the buyer will consider | price_floor | The bottom of the budget, number only
    max_price: Highest price the buyer will pay | price_ceiling | The top of the budget, number only
    currency: Currency the budget is in | money_unit | Name, code or symbol of the money
    min_area: Smallest acceptable floor area, number only | least_size | The least floor space wanted
    area_unit: Unit the floor area is given in | size_unit | The measure used for floor space
    property_type: Kind of home wanted | dwelling | What sort of property to look for
    town: Town to buy in | location | Where the buyer wants to live
  texts: |
    Show me a [bungalow|property_type] in [Wooler|town] between [180,000|min_price] and [240,000|max_price].
    nothing over [2 million|max_price] [rand|currency], we're stretched as it is
    We need at least [90|min_area] [square metres|area_unit], preferably in [Viljandi|town].
    Skip anything under [$|currency][150k|min_price], those are always wrecks.
    [townhouse|property_type], [1200|min_area] [sq ft|area_unit] or bigger, [410k|max_price] tops
    What does a [studio|property_type] go for in [Ohrid|town] nowadays?
    We sold ours for 300,000, so cap it at [350,000|max_price] [euros|currency] and start at [275,000|min_price].
    is it mad to buy without a survey
- domain: savings goals
  fields:
    goal: What the person is saving for | saving_for | The thing the money will buy
    saved_so_far: Sum already put aside, number only | balance | How much is in the pot now
    target_amount: Sum to be reached, number only | goal_amount | How much is needed in total
    regular_deposit: Sum added each time, number only | top_up | How much goes in on each occasion
    deposit_frequency: How often money is added | how_often | The rhythm of the deposits
    currency: Currency the savings are in | money_unit | The kind of money being saved
    deadline: When the target should be reached | target_date | The date the money is needed
  texts: |
    I'm at [640|saved_so_far] out of [2,000|target_amount] for the [kayak|goal]!
    move [25|regular_deposit] [euros|currency] across [every monday|deposit_frequency]
    Can I reach [90,000|target_amount] [yen|currency] by [next April|deadline]?
    Start a pot for [driving lessons|goal] and feed it [40|regular_deposit] [fortnightly|deposit_frequency].
    need [5000|target_amount] before [christmas|deadline] and there's a sad [312|saved_so_far] in there
    The [new roof|goal] fund holds [eleven thousand|saved_so_far] [francs|currency].
    Would [100|regular_deposit] [twice a month|deposit_frequency] get me there by [2029|deadline]?
    honestly a [sewing machine|goal] is all i'm saving for
- domain: overseas remittances
  fields:
    sender: Person sending the money | payer | Name of whoever the money comes from
    recipient: Person receiving the money | payee | Name of whoever the money goes to
    amount: Sum being sent, number only | transfer_value | How much is sent, without the currency
    currency: Currency the sum is stated in | money_unit | Name or code of the money sent
    origin_country: Country the money is sent from | from_country | The nation where the transfer starts
    destination_country: Country the money is sent to | to_country | The nation where the transfer arrives
    pickup_town: Town where the cash is collected | collection_town | The town where the recipient picks it up
  texts: |
    Send [250|amount] [dollars|currency] to [Marisol Quispe|recipient] for collection in [Juliaca|pickup_town].
    cheapest way to get money to [tajikistan|destination_country] from [south korea|origin_country]?
    Has the transfer from [Abdirahman Warsame|sender] come through yet?
    [Luzviminda|recipient] is waiting in [Tagbilaran|pickup_town] for the [900|amount] that [Rogelio|sender] wired.
    i work in [kuwait|origin_country] and my wife [sunita|recipient] is back in [nepal|destination_country]
    The app keeps asking for a photo of my ID.
    [Sione Taufa|sender] here, I'd like [400|amount] [NZD|currency] to go to [Tonga|destination_country].
    can she be paid in [cedis|currency] at the [tamale|pickup_town] branch
- domain: mortgage refinancing
  fields:
    current_lender: Bank holding the loan now | old_bank | The lender being left behind
    new_lender: Bank the loan would move to | new_bank | The lender being switched to
    current_rate: Interest rate paid now | old_rate | The rate on the existing loan
    new_rate: Interest rate after switching | offered_rate | The rate on the replacement loan
    balance: Sum still owed on the home | outstanding | How much of the loan remains
    term_length: Length of the new loan, number only | term | How long the new deal runs, without the unit
    term_unit: Unit the loan length is counted in | term_measure | Whether the term is in months or years
  texts: |
    [Kiwibank|new_lender] will do [5.2%|new_rate], which beats the [6.8%|current_rate] I'm stuck on.
    we still owe [£143,000|balance] to [skipton|current_lender]
    What would repayments be on [210k|balance] over [fifteen|term_length] [years|term_unit]?
    Thinking of joining [Bankinter|new_lender] and ditching [Sabadell|current_lender].
    they quoted [3.9 percent|new_rate] fixed for [24|term_length] [months|term_unit]
    Is [4.45%|current_rate] bad? That's what [Desjardins|current_lender] charges us today.
    Do I need the house valued again before moving to [Triodos|new_lender]?
    Ask [Harbour Mutual|new_lender] about a [20|term_length] [year|term_unit] deal, the house is worth 400,000.
- domain: market stall haggling
  fields:
    item: Thing being haggled over | goods | What is for sale on the stall
    asking_price: Price the seller first named, number only | opening_price | The figure the stallholder started at
    final_price: Price actually paid, number only | agreed_price | The figure the deal closed at
    currency: Currency the prices are in | money_unit | The kind of money used
    seller: Name of the person selling | stallholder | Who was running the stall
    buyer: Name of the person buying | customer | Who was making the purchase
    market: Name of the market | bazaar | Which market the stall is in
  texts: |
    [Youssef|seller] started at [900|asking_price] [dirhams|currency] for the [rug|item] and I paid [350|final_price].
    [annika|buyer] got a [brass teapot|item] off [old rustam|seller]
    Is bargaining expected at [Chorsu Bazaar|market]?
    They want [60|asking_price] [soles|currency] for a [poncho|item], what should I say?
    shook hands on [120|final_price], down from [200|asking_price], not bad for a first go
    [Doña Eulalia|seller] sold [Piet|buyer] the last [hammock|item] in [Mercado de Masaya|market].
    Walking away slowly works every single time.
    In the end [Chiamaka|buyer] handed over [8,000|final_price] [naira|currency].
- domain: bank card limits
  fields:
    old_limit: Limit in force before the change | current_limit | The cap the card had, number only
    new_limit: Limit wanted or newly set | requested_limit | The cap after the change, number only
    currency: Currency the limit is in | money_unit | Name or symbol of the money
    card_ending: Last digits of the card | last_four | The digits that identify the card
    spending_kind: Sort of spending the limit covers | limit_type | Which transactions the cap applies to
    change_duration: How long the change should last | valid_for | The length of a temporary change
  texts: |
    Raise [cash withdrawals|spending_kind] to [800|new_limit] for [48 hours|change_duration].
    card ending [4471|card_ending] is capped at [1500|old_limit] and it's not enough
    Why was I cut to [2,000|new_limit] [francs|currency] from [5,000|old_limit]?
    Please put a [$|currency][50|new_limit] ceiling on [online purchases|spending_kind] for my son's card, [0938|card_ending].
    can you lift the [contactless|spending_kind] cap for [a couple of days|change_duration]
    I tried to spend 730 and forgot the limit is [500|old_limit] [euros|currency].
    Make it [ten thousand|new_limit] on the [2206|card_ending] one, just for [one week|change_duration].
    the one ending [7715|card_ending] got declined at the till, so embarrassing
- domain: inheritance shares
  fields:
    deceased: Person who has died | testator | Name of whoever left the estate
    heir: Each person who inherits | beneficiary | Name of someone receiving a share
    executor: Person administering the will | administrator | Name of whoever is settling the estate
    share_amount: Sum one heir receives, number only | legacy | How much goes to the beneficiary
    estate_total: Value of the whole estate, number only | estate_value | How much was left altogether
    currency: Currency the sums are in | money_unit | The kind of money the estate is counted in
    asset: Property or object being passed on | bequest | A possession left in the will
  texts: |
    [Wilhelmina Roos|deceased] left the [orchard|asset] to [Thandeka|heir].
    out of [96,000|estate_total], [casimir|heir] only gets [4,000|share_amount]
    Has [Mr Adeyemi|executor] applied for probate yet?
    The whole lot comes to [1.3 million|estate_total] [kroner|currency], says the executor, [Liv Haugland|executor].
    do [noor|heir] and [bashir|heir] pay tax on [25000|share_amount] [pounds|currency] each
    Nobody has found the will, and we've looked everywhere.
    [Eleni|executor] is winding things up for the late [Stavros Manolakis|deceased], starting with his [fishing boat|asset].
    When [Uncle Tevita|deceased] died I came into [$|currency][7,500|share_amount].
- domain: freelance day rates
  fields:
    trade: Kind of freelance work | profession | What the freelancer does for a living
    lowest_rate: Least the freelancer will accept, number only | minimum_rate | The bottom of the rate range
    highest_rate: Most the client will pay, number only | maximum_rate | The top of the rate range
    currency: Currency the rate is quoted in | money_unit | Name, code or symbol of the money
    billing_unit: Unit of work the rate is for | charged_per | What each charge covers, such as a day
    client: Company hiring the freelancer | customer | Name of the business that pays
  texts: |
    As a [proofreader|trade] I won't go below [12|lowest_rate] [euros|currency] a [page|billing_unit].
    [halcyon press|client] says [400|highest_rate] is their absolute limit
    Is [350|lowest_rate] to [500|highest_rate] per [day|billing_unit] normal for a [data analyst|trade]?
    Should I bill [Moreno Arquitectos|client] in [pesos|currency]?
    they'll stretch to [75|highest_rate] an [hour|billing_unit] and my floor is [60|lowest_rate], so we're fine
    What do other people charge as a [subtitler|trade]?
    Last year I took 200, but now it's [£|currency][280|lowest_rate] minimum, even for [Oakhill Dairies|client].
    i charge by the [word|billing_unit], it's simpler
- domain: pocket money
  fields:
    child: Child who gets the money | kid | Name of the youngster being paid
    giver: Adult who pays the money | paid_by | Name of the grown-up handing it over
    old_allowance: Allowance before the change, number only | previous_amount | What the child used to get
    new_allowance: Allowance after the change, number only | updated_amount | What the child will get from now on
    currency: Currency the allowance is paid in | money_unit | The kind of money the child gets
    frequency: How often it is paid | schedule | The rhythm of the payments
    child_age: Age of the child, number only | age | How many years old the child is
  texts: |
    Bump [Anouk|child] up to [6|new_allowance] [euros|currency] now that she's [nine|child_age].
    [grandpa ilya|giver] slips [misha|child] something [every sunday|frequency]
    What's fair for a [12|child_age] year old, paid [monthly|frequency]?
    It used to be [50|old_allowance], but [Auntie Folake|giver] has made it [80|new_allowance].
    [kenji|child] says [500|old_allowance] [yen|currency] is babyish so we agreed on [700|new_allowance]
    He spent the lot on stickers within an hour.
    From now on [Rhodri|giver] pays, [once a fortnight|frequency].
    Scrap the [three|old_allowance] [dollars|currency] [Tallulah|child] has been getting, we'll rethink it.
- domain: grain elevator bids
  fields:
    crop: Grain or seed being sold | commodity | Which crop the deal is for
    quantity: Amount being sold, number only | lot_size | How much grain, without the unit
    quantity_unit: Unit the amount sold is measured in | measure | The measure used for the lot
    bid_price: Price the buyer offers | bid | What the purchaser is willing to pay
    ask_price: Price the seller wants | ask | What the grower is holding out for
    buyer: Business or person buying the grain | purchaser | Name of whoever takes the crop
    seller: Farm or person selling the grain | grower | Name of whoever supplies the crop
  texts: |
    [Prairie Gate Co-op|buyer] is bidding [$6.10|bid_price] on [durum|crop].
    got [4000|quantity] [bushels|quantity_unit] of [oats|crop] and i want [3.85|ask_price]
    [Oleksiy Bondar|seller] delivered [sixty|quantity] [tonnes|quantity_unit] to [Danube Milling|buyer].
    We asked [£212|ask_price], they came back with [£198|bid_price].
    is [kruger farms|seller] still sitting on all that [sorghum|crop]
    [Harjit Gill|buyer] will take [90|quantity] [quintals|quantity_unit] from [Baldev Sandhu|seller] if it's dry.
    The queue of trucks goes right back to the highway.
    An offer of [540|bid_price] for [canola|crop]? Last year it fetched 700.
- domain: account transfers
  fields:
    from_account: Account the money leaves | source_account | Where the funds are taken from
    to_account: Account the money goes into | target_account | Where the funds are paid in
    amount: Sum to move, number only | value | How much is transferred, without the currency
    currency: Currency of the transfer | money_unit | The currency's name, code or symbol
    transfer_date: When the transfer should happen | when | The day the money is to move
    reference: Note to attach to the transfer | memo | Words to appear on the statement
  texts: |
    Top up [checking|to_account] with [300|amount] out of [savings|from_account].
    shift [seventy five|amount] [pounds|currency] to the [joint|to_account] account [first thing tomorrow|transfer_date]
    Take it from my [business|from_account] account and label it [van repairs|reference].
    On the [28th|transfer_date], empty the [holiday pot|from_account] into the [credit card|to_account].
    put [march rent|reference] as the note on that [1,150|amount]
    I've only got 90 left, so just move [40|amount] [CHF|currency].
    Why is the [620|amount] I moved still showing as pending?
    can the [brokerage|to_account] account receive [euros|currency] [next tuesday|transfer_date]
- domain: gold buying counter
  fields:
    article: Piece being sold or valued | piece | The object brought to the counter
    metal: Precious metal it is made of | material | Which metal the piece contains
    weight: Weight of the piece, number only | mass | How heavy it is, without the unit
    weight_unit: Unit the weight is given in | mass_unit | The measure used on the scales
    purchase_price: What the owner originally paid | bought_for | The cost of the piece when acquired
    offer_price: What the dealer offers now | quote | The sum the buyer will give for it
    dealer: Business making the offer | buyer | Name of the shop buying the metal
  texts: |
    What's a [14|weight] [gram|weight_unit] [gold|metal] [bangle|article] worth today?
    [lindqvist bullion|dealer] offered [£310|offer_price] for something that cost me [£800|purchase_price]
    I have [two|weight] [tolas|weight_unit] to sell, is [Zaveri Brothers|dealer] honest?
    Mum paid [90 dollars|purchase_price] for this [silver|metal] [tray|article] in 1974.
    do they even take [platinum|metal] at the counter
    Their scales read [3.2|weight] [oz|weight_unit] and they said [2,100|offer_price], take it or leave it.
    The hallmark on this [locket|article] is too worn to read.
    got quoted [45 euros|offer_price] on my [signet ring|article], gutted
- domain: village savings circle
  fields:
    contributor: Member who is paying in | payer | Name of the person making a contribution
    payout_member: Member whose turn it is to collect | collector | Name of the person receiving the pot
    contribution: Sum each member pays in, number only | stake | The size of one member's payment
    pot: Total sum paid out, number only | payout | The size of the whole kitty
    currency: Currency the circle uses | money_unit | The kind of money collected
    members_paid: How many members have paid | paid_count | Number of people who have contributed so far
    members_total: How many members there are altogether | circle_size | Number of people in the whole circle
  texts: |
    [Nine|members_paid] of [twelve|members_total] have paid, so [Akinyi|payout_member] will have to wait.
    [wambui|contributor] just dropped off her [2000|contribution] [shillings|currency]
    This round's [36,000|pot] goes to [Nomvula Dlamini|payout_member].
    With [15|members_total] of us putting in [100|contribution] each, that's [1,500|pot].
    tell [xiomara|payout_member] that [efraín|contributor] is bringing his share tonight
    Only [4|members_paid] envelopes in the tin so far, come on people.
    What happens if somebody moves away halfway through?
    Mark [Binta|contributor] as paid, in [dalasi|currency] this time.
- domain: share trading orders
  fields:
    company: Company whose shares are traded | stock | Name or ticker of the holding
    share_count: How many shares are traded | quantity | The number of shares in the order
    buy_price: Price per share when buying | entry_price | What each share is bought at, number only
    sell_price: Price per share when selling | exit_price | What each share is sold at, number only
    currency: Currency the prices are in | money_unit | The money the shares are quoted in
    expiry: When the order lapses | good_until | The last moment the order stays open
  texts: |
    Pick up [200|share_count] [Fjordline Marine|company] if it dips to [41.50|buy_price].
    sold at [18|sell_price], bought at [26|buy_price], don't ask
    Keep the [KPLC|company] order open until [close on Friday|expiry].
    I want out of [Tamarind Foods|company] at [310|sell_price] [rupees|currency], all [75|share_count] shares.
    offload [fifty|share_count] of my 400 at [9.2|sell_price], good till [month end|expiry]
    Got in at [88|buy_price] [pence|currency] and I'm holding forever.
    What does it mean when trading is halted?
    is [arauco mills|company] priced in [dollars|currency] on this exchange
- domain: tip pooling
  fields:
    pool_total: Total tips collected, number only | jar_total | How much there is to share out
    individual_share: One worker's portion, number only | cut | How much a single person gets
    currency: Currency the tips are in | money_unit | The kind of money in the jar
    worker: Worker who receives a share | staff_member | Name of the person being paid tips
    counted_by: Person who counted the tips | cashier | Name of whoever totted up the jar
    shift: Shift the tips were earned on | earned_on | The day or session the money came from
  texts: |
    The car wash jar had [186|pool_total] in it after [Saturday morning|shift].
    [dilnoza|counted_by] counted it and says [teo|worker] gets [31|individual_share]
    Why is my cut only [12|individual_share] [euros|currency] when we took [240|pool_total]?
    Put an envelope aside for [Marama|worker], she worked [New Year's Eve|shift].
    [900|pool_total] [pesos|currency] between six porters is [150|individual_share] each
    Do trainees get anything in their first week?
    Ask [Gwilym|counted_by], he did the tally for [last night|shift].
    [Ayaan|worker] and [Perpetua|worker] are both still owed [$|currency][22|individual_share].
- domain: phone plan switching
  fields:
    old_provider: Network the customer is leaving | current_network | The company they have been with
    new_provider: Network the customer is joining | next_network | The company they are switching to
    old_price: What the existing plan costs | current_bill | The charge before the switch
    new_price: What the new plan costs | next_bill | The charge after the switch
    data_amount: Data allowance of the new plan, number only | allowance | How much data comes with it, without the unit
    data_unit: Unit the data allowance is in | allowance_unit | The measure used for the data
    contract_length: How long the new contract lasts | commitment | The period the customer is tied in for
  texts: |
    Port my number to [Giffgaff|new_provider], I'm done with [Three|old_provider].
    [20|data_amount] [gb|data_unit] for [£8|new_price] sounds too good, i pay [£23|old_price] now
    Does [Telia|new_provider] lock newcomers in for [two years|contract_length]?
    [Claro|old_provider] has been charging me [45 dollars|old_price] and I've had enough.
    the new deal is [eighteen months|contract_length] with [a hundred|data_amount] [gigs|data_unit]
    Will my voicemail messages survive the move?
    My bill drops to [199 rand|new_price] once [Telkom|new_provider] takes over from [MTN|old_provider].
    I'm after a SIM with [500|data_amount] [MB|data_unit], it's only for a gate alarm.
- domain: cash machine disputes
  fields:
    amount_requested: Sum the customer asked for, number only | keyed_amount | How much was typed into the machine
    amount_dispensed: Sum that actually came out, number only | received_amount | How much cash the machine gave
    currency: Currency of the withdrawal | money_unit | The kind of banknotes involved
    machine_bank: Bank that owns the machine | operator | Whose cash machine was used
    card_bank: Bank that issued the card | issuer | Where the customer's own account is held
    town: Town where the machine stands | location | In which town it happened
    incident_time: When the withdrawal was tried | when | The date or time it went wrong
  texts: |
    I keyed in [200|amount_requested] and the thing gave me [140|amount_dispensed].
    a [bancolombia|machine_bank] atm in [salento|town] swallowed my [monzo|card_bank] card
    Only [3,000|amount_dispensed] [baht|currency] came out [yesterday around noon|incident_time].
    I bank with [Capitec|card_bank], so do I complain to them or to [Nedbank|machine_bank], whose machine it was?
    asked for [fifty|amount_requested] [euros|currency] on [monday night|incident_time], heard whirring, got nothing
    The one by the harbour in [Stykkishólmur|town] is short-changing people.
    Nobody picks up the number printed on the screen.
    At [6:40 pm on 2 May|incident_time] I received [900|amount_dispensed] of the [1,000|amount_requested] [lei|currency] I wanted.
- domain: small business sales
  fields:
    business: Name of the business changing hands | firm_sold | What the shop or company is called
    buyer: Person buying the business | purchaser | Name of the new owner
    seller: Person selling the business | vendor | Name of the outgoing owner
    sale_price: Price of the business, number only | price | What the whole deal costs
    deposit: Part paid up front, number only | down_payment | The first sum handed over
    currency: Currency of the deal | money_unit | The money the sale is priced in
    handover_date: When the new owner takes over | completion | The day the keys change hands
  texts: |
    [Goran Ilievski|seller] has sold [Vardar Cycles|business] to [Mercy Atieno|buyer].
    they want [15k|deposit] down on a price of [120k|sale_price]
    [Hyun-woo|buyer] takes over from [Mrs Castellanos|seller] on the [first of March|handover_date].
    Is [Penny Lane Framing|business] really worth [85,000|sale_price] [pounds|currency]?
    my accountant derek says [ravindra|buyer] has already wired the [9,000|deposit] [dollar|currency] deposit
    Do the staff keep their holiday entitlement once [Ruzha|buyer] owns the place?
    We get the keys to [Salt Box Bakery|business] [this coming Monday|handover_date].
    After thirty years [Oddvar|seller] let it go for [2.4 million|sale_price] [kroner|currency].
- domain: household budget tracking
  fields:
    category: Area of spending concerned | budget_line | What the money goes on
    spent: Sum used so far, number only | used | How much has already gone
    budgeted: Sum allowed in total, number only | allowance | How much was set aside for it
    currency: Currency the budget is kept in | money_unit | Name or symbol of the money
    period: Stretch of time being looked at | timeframe | Which week, month or year is meant
    shop: Business where the money was spent | merchant | Name of the store that was paid
  texts: |
    We've burned through [380|spent] of our [450|budgeted] for [groceries|category].
    how much went to [biedronka|shop] [last month|period]
    Allow [1,200|budgeted] [shekels|currency] for [childcare|category] in [September|period].
    The cap was [60|budgeted] and somehow I spent [143|spent] at [Kinokuniya|shop].
    show [petrol|category] for the [past six weeks|period]
    Please log another [₹|currency][850|spent] under [medicines|category].
    I'm scared to even open the spreadsheet.
    am i over for [this week|period] after that [27|spent] [euro|currency] splurge
- domain: solar export earnings
  fields:
    exported: Energy sent to the grid, number only | sold_energy | How much electricity the home sold
    imported: Energy taken from the grid, number only | bought_energy | How much electricity the home bought
    energy_unit: Unit the energy is measured in | measure | The measure used for electricity
    export_rate: Price earned for each unit sold | feed_in_rate | What the supplier pays the household
    import_rate: Price paid for each unit bought | purchase_rate | What the household pays the supplier
    supplier: Name of the energy company | utility | Which firm handles the account
    billing_period: Period the figures cover | period | The stretch of time being reported
  texts: |
    We sent [412|exported] [kWh|energy_unit] to the grid in [July|billing_period] and drew just [38|imported].
    [synergy|supplier] pays me [2 cents|export_rate] but charges [31 cents|import_rate], daylight robbery
    Who beats [15p|export_rate] for what my panels feed in?
    Bought [1.1|imported] [megawatt hours|energy_unit] over [last winter|billing_period], sadly.
    why does [enel|supplier] show only [90|exported] [units|energy_unit] sold for the [second quarter|billing_period]
    Pigeons are nesting under the panels again.
    At [28p|import_rate] to buy, a battery starts to make sense.
    Has [Meridian|supplier] credited the [260|exported] we exported?
