- domain: baking
  sentence: forgot the sugar in the muffins and had to throw out the whole tray
  plain:
    fitting: [Muffins baked without sugar, A tray of muffins thrown away, A baker forgetting an ingredient, A failed batch of baking, Baked goods ending up discarded]
    wrong: [Muffins that came out too sweet, A tray of muffins sold out, A cake winning a prize, A baker sharing a successful recipe, Muffins saved for the next day]
  abstract:
    fitting: [An omission that spoils the result, Effort gone to waste, Admitting a careless mistake, A costly lapse of memory, Discarding a failed attempt]
    wrong: [A mistake caught in time, An accident that improves the result, Blaming someone else for a failure, Careful preparation paying off, Damage caused by adding too much]
- domain: glaciers
  sentence: The glacier has retreated two kilometres since measurements began in 1950.
  plain:
    fitting: [A glacier that has shrunk, Ice retreating over decades, A measurement of glacial retreat, A glacier monitored since 1950, An ice front moving back two kilometres]
    wrong: [A glacier advancing down a valley, Ice unchanged since 1950, A glacier nobody has measured, Climbers rescued from a crevasse, An avalanche burying a road]
  abstract:
    fitting: [A long-term decline, Change tracked over time, A loss expressed in numbers, Something smaller than it once was, Comparison with an earlier state]
    wrong: [Steady growth over many years, A return to the original state, A prediction about the future, Something that resists all change, A brief overnight disturbance]
- domain: software deployment
  sentence: rolled back the deploy and the login errors stopped right away
  plain:
    fitting: [A rollback that fixed login errors, A software release being reverted, Sign-in failures coming to an end, Returning to the previous software version, Errors stopping after a deploy was undone]
    wrong: [Login errors continuing after a rollback, A deploy that went smoothly, A request to reset a password, A new feature fixing the login page, A rollback planned for next week]
  abstract:
    fitting: [Undoing a harmful change, A remedy with immediate effect, Recovery by going back, A problem brought to an end, Reporting a successful intervention]
    wrong: [A remedy that makes things worse, Damage that cannot be undone, A slow and gradual recovery, Pressing ahead despite trouble, Asking others for help]
- domain: renting
  sentence: My landlord still hasn't returned the deposit, and I moved out four months ago.
  plain:
    fitting: [A landlord holding on to a deposit, A former tenant waiting for money, A deposit unreturned after four months, A complaint about a previous landlord, Rental money outstanding after moving out]
    wrong: [A deposit refunded promptly, A tenant about to move in, A landlord chasing unpaid rent, A tenant praising a landlord, A lease renewed for four months]
  abstract:
    fitting: [A prolonged wait, Something not given back, An unresolved grievance, A matter lingering after a departure, Frustration at another's inaction]
    wrong: [An obligation met early, Gratitude for generous treatment, A hopeful new beginning, A dispute settled amicably, Apologising for one's own delay]
- domain: football
  sentence: We were three goals down at half time and still won 4-3!
  plain:
    fitting: [A team winning after trailing by three, A second-half comeback, A match with seven goals, A victory by one goal, Celebrating a football result]
    wrong: [A match ending in a draw, A team leading from start to finish, A goalless first half, A game abandoned at half time, Fans mourning a heavy defeat]
  abstract:
    fitting: [A reversal of fortune, Success after a bad start, Overcoming a large disadvantage, Delight at a narrow triumph, Persistence being rewarded]
    wrong: [Giving up under pressure, An effortless success throughout, A contest left undecided, Regret over a squandered advantage, Nerves before a challenge]
- domain: octopuses
  sentence: Octopuses change the colour of their skin to hide from predators.
  plain:
    fitting: [Camouflage in octopuses, A sea animal changing colour, How octopuses avoid predators, Skin used for hiding, A fact about marine animal defences]
    wrong: [Octopuses changing colour to attract mates, A recipe for grilled octopus, An animal protected by a hard shell, Octopuses attacking their predators, A sea creature with fixed colouring]
  abstract:
    fitting: [Safety through disguise, Altering appearance for a purpose, A strategy for survival, Avoiding unwanted attention, Adapting in the face of danger]
    wrong: [Seeking to be noticed, Meeting a threat with force, Safety in large numbers, An inability to adapt, Cooperation between former enemies]
- domain: air travel
  sentence: I landed in Oslo but apparently my suitcase went to Madrid
  plain:
    fitting: [Luggage sent to the wrong city, A passenger arriving without a suitcase, A baggage mix-up on a flight, A traveller in Oslo missing a bag, A suitcase ending up in Madrid]
    wrong: [A passenger stranded in Madrid, A flight to Oslo cancelled, A fee for an overweight suitcase, Luggage waiting on the Oslo carousel, A traveller missing the plane]
  abstract:
    fitting: [An unintended separation, Something ending up in the wrong place, An inconvenience discovered on arrival, Two paths that diverged, A plan going partly wrong]
    wrong: [A happy reunion, Everything going as intended, A journey never begun, Deliberately giving something away, An unexpected reward]
- domain: central banking
  sentence: The central bank raised interest rates by half a point to curb inflation.
  plain:
    fitting: [An interest rate increase, A central bank fighting inflation, A tightening of monetary policy, Rates going up half a point, A move against rising prices]
    wrong: [A cut in interest rates, A central bank leaving rates unchanged, A bank rescued from collapse, An effort to push inflation higher, A rise in income tax]
  abstract:
    fitting: [An authority taking corrective action, An attempt to restrain a trend, An adjustment with a stated aim, Raising one thing to lower another, An official response to a problem]
    wrong: [An authority refusing to act, A change made by accident, The loosening of a restraint, A personal confession, A protest from below]
- domain: lending tools
  sentence: does anyone have a ladder I could borrow for Saturday morning?
  plain:
    fitting: [A request to borrow a ladder, Someone needing a ladder on Saturday, Asking a group for equipment, Looking for a ladder owner, A weekend loan of a tool]
    wrong: [A ladder offered for sale, Someone falling off a ladder, Thanks for a borrowed drill, An offer to lend a ladder, A complaint about an unreturned tool]
  abstract:
    fitting: [Asking for a favour, A temporary need, An appeal to others' generosity, Arranging something in advance, Seeking use without ownership]
    wrong: [Turning down an offer, Repaying an old debt, Boasting about possessions, Issuing a stern warning, Giving away a surplus]
- domain: printing history
  sentence: The printing press made books cheap enough for ordinary households to own.
  plain:
    fitting: [Printing lowering the cost of books, Books reaching ordinary homes, An effect of the printing press, Wider ownership of books, Reading material becoming affordable]
    wrong: [Books becoming a costlier luxury, A ban on printed books, Monks copying manuscripts by hand, Households selling off their books, A printing press breaking down]
  abstract:
    fitting: [Innovation widening access, A barrier being lowered, A benefit spreading to the many, Technology changing everyday life, A historical cause and its effect]
    wrong: [A privilege becoming more exclusive, An invention with no impact, Progress blocked by authority, A forecast of future scarcity, A private quarrel]
- domain: infant sleep
  sentence: the baby slept through the night for the first time and I could cry with relief
  plain:
    fitting: [A baby sleeping all night, Relief over an infant's sleep, A baby's first unbroken night, Good news about a child's sleeping, An emotional reaction to a baby's milestone]
    wrong: [A baby waking every hour, An infant taking first steps, A baby who has always slept well, A request for bedtime advice, A child crying until morning]
  abstract:
    fitting: [A welcome milestone, A hardship letting up, Being overcome by emotion, Something happening for the first time, Sharing a happy development]
    wrong: [A situation getting worse, Indifference to good news, A familiar routine repeated, Anger at a broken promise, Dread of what lies ahead]
- domain: criminal appeals
  sentence: The appeal court overturned his conviction after new DNA evidence came to light.
  plain:
    fitting: [A conviction quashed on appeal, DNA evidence changing a case, A man winning in the appeal court, Judges reversing a guilty verdict, New forensic findings in a criminal case]
    wrong: [A conviction upheld on appeal, DNA evidence proving a man guilty, A prison sentence made longer, A jury being selected, A court refusing to hear an appeal]
  abstract:
    fitting: [A decision reversed, New information changing an outcome, An earlier judgement reconsidered, An institution correcting itself, A discovery with consequences]
    wrong: [An earlier decision confirmed, Facts being ignored, A secret kept forever, A compromise between friends, A question postponed indefinitely]
- domain: vegetable gardening
  sentence: Slugs ate every single lettuce seedling, but they didn't touch the onions.
  plain:
    fitting: [Slugs destroying young lettuces, Onions left alone by slugs, Pest damage to a vegetable crop, The loss of all the lettuce seedlings, Slugs eating lettuce but not onions]
    wrong: [Onions ruined by slugs, A plentiful lettuce harvest, Seedlings killed by frost, A garden free of pests, Rabbits digging up carrots]
  abstract:
    fitting: [Damage that is selective, One lost and another spared, A contrast in outcomes, A destructive preference, Harm done to something young]
    wrong: [Everything suffering equally, A threat completely averted, Abundance beyond all expectation, A loss fully restored, A mutually helpful partnership]
- domain: job offers
  sentence: I turned down the promotion because it meant moving away from my kids.
  plain:
    fitting: [A parent declining a promotion, Staying near one's children, A job offer requiring relocation, Family put ahead of career, A reason for refusing a higher post]
    wrong: [A parent relocating for a promotion, An employee passed over for promotion, A job refused over low pay, A worker being dismissed, Children leaving for university]
  abstract:
    fitting: [A choice between competing priorities, An opportunity given up, A sacrifice for loved ones, Explaining a personal decision, Closeness valued above status]
    wrong: [Ambition at any cost, Being unable to decide, Getting everything without compromise, Being rejected by others, A decision left to chance]
- domain: metallurgy
  sentence: Bronze, an alloy of copper and tin, is harder than either metal alone.
  plain:
    fitting: [What bronze is made of, An alloy harder than its ingredients, Copper combined with tin, The hardness of bronze, A comparison between metals]
    wrong: [Bronze being softer than tin, An alloy of iron and carbon, The market price of copper, Bronze as a pure element, How metals corrode in seawater]
  abstract:
    fitting: [A whole that exceeds its parts, Strength through combination, A definition with a comparison, The benefit of mixing, A general fact about materials]
    wrong: [Weakness caused by mixing, Things that cannot be combined, The superiority of purity, A matter of personal taste, Gradual decay over time]
- domain: online gaming
  sentence: sorry team, my internet died in the middle of the boss fight
  plain:
    fitting: [A player apologising for disconnecting, Internet failing during a game, A boss fight interrupted for one player, An apology to teammates, A lost connection in mid-battle]
    wrong: [A player bragging about beating a boss, Teammates blamed for a defeat, A player quitting out of boredom, Praise for a fast connection, An invitation to start a raid]
  abstract:
    fitting: [An apology with an explanation, A failure at a bad moment, An involuntary absence, Regret at letting others down, A shared effort disrupted]
    wrong: [A deliberate betrayal, Demanding an apology, Perfect timing by luck, Taking credit for success, A warning given in advance]
- domain: vaccination
  sentence: Measles cases fell by ninety percent in the decade after the vaccine was introduced.
  plain:
    fitting: [A sharp fall in measles, Fewer infections after a vaccine arrived, Ten years of measles figures, A public health improvement, A disease becoming much rarer]
    wrong: [A surge in measles cases, Measles wiped out entirely, A vaccine withdrawn from use, A shortage of flu shots, Infection rates staying level]
  abstract:
    fitting: [Improvement following an intervention, A steep decline, A before-and-after comparison, Progress shown in numbers, A threat greatly reduced]
    wrong: [An intervention that backfired, A barely noticeable change, A problem spreading unchecked, One person's private experience, A promise yet to be tested]
- domain: restaurants
  sentence: The food was superb, though we waited over an hour for it.
  plain:
    fitting: [An excellent meal served slowly, Diners waiting more than an hour, Praise for the cooking, A remark about slow service, Good food after a long wait]
    wrong: [Bad food served quickly, Diners leaving before eating, A complaint about the bill, A meal arriving within minutes, A dish sent back cold]
  abstract:
    fitting: [Praise with a reservation, A mixed assessment, Quality that came slowly, A pleasure delayed, Weighing good against bad]
    wrong: [Complete and utter condemnation, Speed at the expense of quality, A wait that led to nothing, An experience without any flaw, A request for recommendations]
- domain: bridges
  sentence: Engineers closed the bridge as a precaution after finding cracks in two supports.
  plain:
    fitting: [A bridge closed for safety, Cracks found in bridge supports, Engineers acting on structural damage, A crossing taken out of use, Two damaged supports prompting a closure]
    wrong: [A bridge collapsing under traffic, A new bridge being opened, An inspection finding no faults, A bridge closed for a parade, Engineers ignoring cracked supports]
  abstract:
    fitting: [Acting before harm occurs, A weakness discovered, Caution placed above convenience, Experts responding to a warning sign, Access being withdrawn]
    wrong: [A warning disregarded, The aftermath of a catastrophe, A restriction being lifted, A reckless gamble, Celebrating a completed project]
- domain: learning guitar
  sentence: after six months of daily practice I can finally play barre chords cleanly
  plain:
    fitting: [A guitarist mastering barre chords, Six months of musical practice, Chords finally sounding clean, Progress on an instrument, Daily practice improving someone's playing]
    wrong: [A learner giving up the guitar, Barre chords learned in a day, A guitar with a broken string, A player who never practises, Asking how to tune a guitar]
  abstract:
    fitting: [Persistence paying off, A skill gained over time, Pride in an achievement, The reward of a steady habit, A difficulty overcome]
    wrong: [Success without any effort, An ability lost through neglect, Effort that leads nowhere, Envy of another's talent, A goal abandoned]
- domain: elections
  sentence: The mayor was re-elected by just eleven votes after two recounts.
  plain:
    fitting: [A mayor winning another term, An election decided by eleven votes, Ballots recounted twice, A very close mayoral race, An incumbent narrowly keeping office]
    wrong: [A landslide win for the mayor, A challenger unseating the mayor, An election ending in a tie, A mayor resigning from office, A vote postponed until spring]
  abstract:
    fitting: [A success by a tiny margin, An outcome checked repeatedly, Holding on to a position, A close contest settled, Continuity barely preserved]
    wrong: [An overwhelming triumph, A transfer of power, A result accepted without checking, A contest with no opposition, A voluntary withdrawal]
- domain: dogs
  sentence: My dog hides in the bathtub whenever there's thunder.
  plain:
    fitting: [A dog frightened by thunder, A pet sheltering in a bathtub, A dog's behaviour during storms, An owner describing a dog's hiding place, An animal reacting to loud weather]
    wrong: [A dog sleeping calmly through storms, A dog being given a bath, A cat hiding under a bed, A dog running outside to chase thunder, A pet missing for days]
  abstract:
    fitting: [Seeking refuge from a fright, A predictable reaction, A habit with a trigger, Retreat in response to fear, An unusual place of safety]
    wrong: [Boldly confronting a threat, A one-time occurrence, A fear that was overcome, Indifference to one's surroundings, A search for attention]
- domain: planets
  sentence: Venus is hotter than Mercury even though it is farther from the Sun.
  plain:
    fitting: [Venus being hotter than Mercury, The temperatures of two planets, A hotter planet farther from the Sun, A fact about the solar system, Planetary heat compared with solar distance]
    wrong: [Mercury as the hottest planet, Venus orbiting closest to the Sun, Two planets with equal temperatures, A spacecraft landing on Mars, The rings around Saturn]
  abstract:
    fitting: [A counterintuitive fact, A comparison of two things, An exception to an expected pattern, Nearness not deciding the outcome, An apparent paradox]
    wrong: [A pattern holding as expected, Two things exactly alike, A change over time, A moral judgement, Instructions for a task]
- domain: online shopping
  sentence: ordered one phone case and they sent me a box of fifty lol
  plain:
    fitting: [Fifty phone cases delivered instead of one, A seller shipping too many items, A customer amused by a delivery, An order with the wrong quantity, A box full of extra phone cases]
    wrong: [A parcel that never arrived, A customer ordering fifty cases, A phone case arriving cracked, An empty box delivered, A furious demand for a refund]
  abstract:
    fitting: [Getting far more than requested, An amusing mistake, An unexpected surplus, A mismatch between request and result, Taking an error lightly]
    wrong: [Receiving less than promised, A request met exactly, Outrage at an injustice, A carefully planned stockpile, A painful shortage]
- domain: drought
  sentence: With the reservoir at a fifth of capacity, the city has banned watering lawns.
  plain:
    fitting: [A ban on watering lawns, A reservoir running low, A city restricting water use, A response to a water shortage, Lawns going without water by order]
    wrong: [A reservoir overflowing after rain, A city lifting its water restrictions, Residents encouraged to water lawns, A new dam under construction, Drinking water found to be contaminated]
  abstract:
    fitting: [Scarcity leading to restriction, Conserving a dwindling resource, An authority imposing a rule, Giving up a nonessential use, A reaction to low reserves]
    wrong: [Coping with an excess, A freedom being restored, A purely voluntary effort, Encouragement to consume more, A problem left unaddressed]
- domain: meetings
  sentence: Could we push the standup to 11? I've got the dentist at 9:30.
  plain:
    fitting: [A request to delay the standup, A dental appointment affecting a meeting, Proposing 11 as a meeting time, A colleague asking to reschedule, A morning visit to the dentist]
    wrong: [A request to start the standup earlier, A dental appointment being cancelled, A proposal to abolish standups, Notes from a finished meeting, A colleague leaving on holiday]
  abstract:
    fitting: [A clash of commitments, A polite request with a reason, Proposing a later time, Asking others to be flexible, Working around a personal obligation]
    wrong: [An order with no explanation, Refusing to take part at all, Urging others to hurry, Apologising after the fact, Confirming that nothing changes]
- domain: pollination
  sentence: Bees get nectar from flowers and in return carry their pollen to other plants.
  plain:
    fitting: [Bees pollinating flowers, Nectar exchanged for pollen transport, How bees and plants help each other, Insects feeding at flowers, Pollen moving between plants]
    wrong: [Bees damaging the flowers they visit, Pollen spread by the wind, Plants that trap and digest insects, A decline in bee colonies, A beekeeper harvesting honey]
  abstract:
    fitting: [A mutually beneficial exchange, A service given for a reward, Cooperation in nature, Two parties helping each other, Give and take]
    wrong: [One side exploiting another, Rivalry over scarce resources, Complete self-sufficiency in isolation, A partnership falling apart, A gift with nothing in return]
- domain: used cars
  sentence: The seller swore it had never been crashed, but my mechanic found welded panels from an old collision.
  plain:
    fitting: [A mechanic finding old crash damage, A seller's false claim about a car, Welded panels revealing a collision, A used car with an accident history, An inspection contradicting a seller]
    wrong: [A mechanic confirming a clean history, A seller disclosing crash damage, A car failing an emissions test, A buyer crashing on a test drive, A brand-new car being delivered]
  abstract:
    fitting: [A claim contradicted by evidence, A hidden past uncovered, An assurance proving false, The value of an expert check, Grounds for distrust]
    wrong: [Honesty being confirmed, A voluntary confession, A suspicion proving groundless, A flaw that nobody noticed, A pleasant surprise]
- domain: endangered languages
  sentence: Only nine fluent speakers of the language remain, all of them over eighty.
  plain:
    fitting: [A language close to extinction, Nine remaining fluent speakers, A language spoken fluently only by elders, An ageing group of speakers, A count of a language's last speakers]
    wrong: [A language with millions of speakers, Children growing up fluent in a language, A language with no living speakers, A new alphabet being adopted, Slang spreading among teenagers]
  abstract:
    fitting: [Something on the verge of vanishing, The last of a kind, Knowledge held by very few, A heritage at risk, A lack of successors]
    wrong: [A flourishing revival, A trend led by the young, Something common everywhere, The birth of a tradition, A secure future]
- domain: weightlifting
  sentence: stuck at 80kg on bench for three months no matter what program I try
  plain:
    fitting: [A bench press plateau, A lifter unable to pass 80kg, Training programs failing to add strength, Three months without lifting gains, Frustration with strength training]
    wrong: [A new bench press record, A lifter gaining strength every week, A shoulder injured at the gym, Someone who has never lifted weights, A runner training for a marathon]
  abstract:
    fitting: [Progress that has stalled, Different approaches with the same result, Effort without improvement, A stubborn limit, Voicing ongoing frustration]
    wrong: [A sudden breakthrough, A rapid decline, Never making an attempt, Contentment with an achievement, Success on the first try]
- domain: company mergers
  sentence: The two rival supermarket chains agreed to merge after years of price wars.
  plain:
    fitting: [A merger of supermarket chains, Competing grocers joining together, A deal following years of price wars, Two retailers agreeing to become one, Consolidation in the grocery business]
    wrong: [A supermarket chain splitting in two, Merger talks breaking down, A new price war beginning, A grocer recalling a product, Two airlines forming an alliance]
  abstract:
    fitting: [Rivals becoming partners, Agreement after long conflict, Two becoming one, Competition giving way to cooperation, A turning point in a relationship]
    wrong: [Allies turning into enemies, A bitter separation, A conflict escalating further, A newcomer going it alone, An offer firmly refused]
- domain: thanking helpers
  sentence: Huge thanks to Priya for staying late to help me fix my slides!
  plain:
    fitting: [Thanking Priya for her help, Someone staying late to fix slides, Help with a presentation, A shout-out to Priya, Slides worked on by two people]
    wrong: [Priya leaving early, Blaming Priya for broken slides, Asking for help with slides, A presentation being cancelled, Priya thanking her manager]
  abstract:
    fitting: [An expression of gratitude, Giving up time for another, Recognition of extra effort, A kindness acknowledged, Crediting a helper]
    wrong: [A complaint about neglect, Taking sole credit, A plea left unanswered, A reluctant apology, Struggling entirely alone]
- domain: volcanoes
  sentence: The volcano erupted without warning after lying dormant for four hundred years.
  plain:
    fitting: [An unexpected volcanic eruption, A dormant volcano becoming active, The first eruption in four centuries, An eruption with no warning signs, The end of a volcano's dormancy]
    wrong: [An eruption predicted weeks ahead, A volcano that erupts every year, A volcano declared extinct, Tourists hiking a quiet crater, A flood caused by heavy rain]
  abstract:
    fitting: [A long calm suddenly broken, An event nobody was alerted to, A powerful force reawakening, An abrupt change of state, A rare natural occurrence]
    wrong: [A gradual and visible buildup, A regular daily routine, Peace continuing undisturbed, A disaster of human making, A false alarm]
- domain: personal debt
  sentence: just made the last payment on my student loan, twelve years later
  plain:
    fitting: [A student loan paid off, A final loan payment, Twelve years of repaying education debt, A borrower clearing a balance, The end of student debt]
    wrong: [Taking out a new student loan, A missed loan payment, A loan forgiven by the government, A first mortgage instalment, A debt cleared within months]
  abstract:
    fitting: [A long obligation fulfilled, A burden finally lifted, Reaching a personal milestone, The close of a long chapter, Seeing a commitment through]
    wrong: [The start of a commitment, Evading a responsibility, A quick and easy fix, A burden growing heavier, Asking for more time]
- domain: film adaptations
  sentence: Unpopular opinion, but the film is way better than the book.
  plain:
    fitting: [Preferring a film to its book, An opinion about an adaptation, A film compared with a book, Praise for the screen version, An unpopular take on a movie]
    wrong: [Preferring the book to the film, A film and book rated equally, An announcement of a sequel, A question about cinema times, A complaint about a poor adaptation]
  abstract:
    fitting: [Going against the majority view, A statement of preference, Ranking one version above another, Expecting others to disagree, A subjective comparison]
    wrong: [Echoing the general consensus, Refusing to take sides, A measured scientific result, Retracting an earlier claim, Asking for guidance]
- domain: phishing
  sentence: Don't click the link in that payroll email, it's a fake that steals your password.
  plain:
    fitting: [A warning about a phishing email, A fake payroll message, A link that steals passwords, Advice not to click a link, An email scam being flagged]
    wrong: [A genuine notice from payroll, Instructions to click a link, A reminder that salaries are late, A request for a forgotten password, An email confirmed to be safe]
  abstract:
    fitting: [Alerting others to a trap, A danger in disguise, Exposing a deception, An instruction backed by a reason, Trying to prevent harm]
    wrong: [Reassurance that all is well, Encouragement to take a risk, An innocent misunderstanding, Announcing a reward, Asking for permission]
- domain: canals
  sentence: The canal cut the voyage between the two ports from three weeks to four days.
  plain:
    fitting: [A canal shortening a voyage, Faster shipping between two ports, A three-week trip reduced to four days, A waterway saving travel time, The effect of a canal on shipping]
    wrong: [A canal blocked by a ship, A voyage made longer by a detour, A railway replacing cargo ships, A port closing to trade, Higher tolls on a canal]
  abstract:
    fitting: [A major gain in efficiency, The benefit of a shortcut, Distant places brought closer, A before-and-after comparison, A great saving of time]
    wrong: [An obstacle causing delay, A negligible improvement, A connection being severed, An investment without effect, Choosing slowness for pleasure]
- domain: home cooking
  sentence: out of buttermilk so I used yogurt and honestly the pancakes were even better
  plain:
    fitting: [Yogurt used instead of buttermilk, Pancakes improved by a swap, A cook lacking an ingredient, A successful recipe substitution, Making pancakes with yogurt]
    wrong: [Pancakes ruined by yogurt, A trip to buy buttermilk, A recipe followed to the letter, Buttermilk used in place of yogurt, Waffles stuck to the iron]
  abstract:
    fitting: [Improvising with what is available, A substitute surpassing the original, A shortage turned to advantage, A pleasant surprise, A workaround that succeeds]
    wrong: [A disappointing compromise, Giving up for lack of means, Strict adherence to instructions, Having more than enough, An experiment that failed]
- domain: invasive species
  sentence: Cane toads were brought in to control beetles but became a pest themselves.
  plain:
    fitting: [Cane toads turning into a pest, Toads introduced to control beetles, Biological pest control going wrong, An introduced animal causing trouble, The history of an invasive amphibian]
    wrong: [Toads arriving by accident, Beetles imported to control toads, A native toad facing extinction, A trouble-free pest control programme, Chemical spraying against beetles]
  abstract:
    fitting: [A solution becoming a problem, An unintended consequence, A plan that backfired, An ironic outcome, Good intentions causing harm]
    wrong: [A plan working perfectly, A problem solving itself, A proposal never carried out, A blessing in disguise, Harm done on purpose]
- domain: weddings
  sentence: We're skipping the big wedding and putting the money toward a house.
  plain:
    fitting: [A couple forgoing a large wedding, Wedding money going toward a home, Saving for a house, Choosing property over a big celebration, A couple's spending decision]
    wrong: [A couple planning a lavish wedding, Selling a house to fund a wedding, An engagement ending in a breakup, A guest declining an invitation, Savings spent on a honeymoon]
  abstract:
    fitting: [Redirecting resources to another goal, A practical trade-off, Favouring the lasting over the fleeting, A joint decision about priorities, Giving up one thing for another]
    wrong: [An impulsive extravagance, A disagreement between partners, Having it both ways, Regret over past waste, An unexpected windfall]
- domain: sleep research
  sentence: The study found no link between screen time and sleep quality in adults.
  plain:
    fitting: [A study of screens and sleep, No connection found with screen time, Research on adult sleep quality, A null result in sleep research, Screen use appearing unrelated to sleep]
    wrong: [Proof that screens ruin sleep, A study of toddlers' naps, Screens shown to improve sleep, A trial of sleeping pills, A call for study volunteers]
  abstract:
    fitting: [An absence of association, A search that found no effect, Reporting the outcome of an inquiry, Two things appearing independent, A possible connection left unsupported]
    wrong: [A strong cause and effect, A personal anecdote, An investigation still to begin, A suspicion dramatically confirmed, An urgent call to action]
- domain: commuting
  sentence: bus drove straight past me again even though I was waving at the stop
  plain:
    fitting: [A bus failing to stop, A passenger left at the stop, Waving at a bus in vain, A complaint about bus service, Being passed by a bus once more]
    wrong: [A driver waiting for a passenger, Arriving late at the bus stop, A bus breaking down, Falling asleep on the bus, A rise in bus fares]
  abstract:
    fitting: [A signal going unheeded, A recurring annoyance, Being left behind, An effort that had no effect, Airing a grievance]
    wrong: [An unexpected courtesy, A first-time occurrence, Trying to avoid notice, Admitting one's own fault, A warm welcome]
- domain: art restoration
  sentence: X-rays revealed an earlier portrait hidden beneath the painted landscape.
  plain:
    fitting: [A portrait found under a landscape, X-ray examination of a painting, One picture painted over another, Imaging that reveals earlier artwork, A hidden layer in a painting]
    wrong: [A landscape hidden under a portrait, X-rays showing a broken bone, A painting stolen from a gallery, A scan finding only blank canvas, A portrait sold at auction]
  abstract:
    fitting: [Something concealed coming to light, More than meets the eye, The old surviving beneath the new, Discovery through technology, Looking below the surface]
    wrong: [A search that finds nothing, Something lost without trace, A fact obvious to everyone, A forecast of things to come, A secret confessed aloud]
- domain: volunteering
  sentence: I can drive on Sunday if nobody else wants to, I've got room for four.
  plain:
    fitting: [An offer to drive on Sunday, A car with room for four, Volunteering to give people a lift, A driver available if needed, Arranging weekend transport]
    wrong: [Asking for a lift on Sunday, A car with no free seats, Refusing to drive anyone, A vehicle offered for sale, A Sunday trip called off]
  abstract:
    fitting: [A conditional offer, Willingness to help a group, Sharing spare capacity, Stepping in as a fallback, Giving others first choice]
    wrong: [Insisting on being in charge, Backing out of a promise, A plea for assistance, Demanding payment for a service, Complaining about unfair treatment]
- domain: renewable power
  sentence: Last year the country generated more electricity from wind than from coal for the first time.
  plain:
    fitting: [Wind power overtaking coal, A country's electricity sources, A first for wind generation, Coal producing less power than wind, A shift toward renewable energy]
    wrong: [Coal staying ahead of wind, A nationwide power cut, A ban on wind turbines, Solar power overtaking gas, Wind leading coal for decades]
  abstract:
    fitting: [One contender overtaking another, An unprecedented milestone, A change in the ranking, A shifting balance, A sign of transition]
    wrong: [An unchanged order of things, A return to old ways, An exact tie, A target for the distant future, A sudden total breakdown]
- domain: lost glasses
  sentence: spent twenty minutes looking for my glasses and they were on my head
  plain:
    fitting: [Searching for glasses already being worn, Glasses found on their owner's head, A twenty-minute hunt for spectacles, Misplaced eyewear turning up, An absent-minded glasses wearer]
    wrong: [Glasses lost for good, Spectacles found under the sofa, Buying a new pair of glasses, Someone sitting on their glasses, A search for missing keys]
  abstract:
    fitting: [Overlooking the obvious, An answer close at hand, Time wasted needlessly, Admitting a silly lapse, A search with a comic ending]
    wrong: [A mystery never solved, An instant discovery, Accusing another of theft, A serious and permanent loss, A display of sharp attention]
- domain: labour disputes
  sentence: Nurses voted to strike next month unless the hospital hires more staff.
  plain:
    fitting: [Nurses threatening to strike, A demand for more hospital staff, A vote for industrial action, A staffing dispute at a hospital, A possible walkout next month]
    wrong: [Nurses returning after a strike, A strike vote over parking fees, Nurses voting against a walkout, Doctors demanding shorter training, A hospital opening a new wing]
  abstract:
    fitting: [An ultimatum with a deadline, A collective decision, Pressure applied to win a demand, A conflict that could be averted, A conditional threat]
    wrong: [An unconditional surrender, A lone individual's protest, A dispute long since settled, Satisfaction with present conditions, A spontaneous celebration]
- domain: mathematics
  sentence: Every even number greater than two that has been checked is a sum of two primes, yet nobody has proved it always holds.
  plain:
    fitting: [An unproved claim about primes, Even numbers as sums of two primes, An open problem in mathematics, A numerical pattern lacking a proof, A conjecture with no known counterexample]
    wrong: [A newly proved theorem about primes, An even number that breaks the pattern, A method for adding fractions, The largest known prime, A rule about angles in triangles]
  abstract:
    fitting: [Evidence without certainty, A question still open, The limits of current knowledge, Examples falling short of a guarantee, A consistent but unconfirmed pattern]
    wrong: [A matter settled for good, A belief shown to be false, A guess with no support, Results with no regularity, A clash of personal tastes]
- domain: noisy neighbours
  sentence: I asked the guy upstairs to turn his music down and he turned it up instead.
  plain:
    fitting: [A neighbour turning music up, A request for quieter music, A noise dispute with someone upstairs, An uncooperative upstairs neighbour, Music getting louder after a complaint]
    wrong: [A neighbour apologising for noise, Music switched off on request, An invitation to a party upstairs, A complaint about a barking dog, Asking for louder music]
  abstract:
    fitting: [Doing the opposite of what was asked, An act of defiance, A request that backfired, A conflict getting worse, A lack of consideration]
    wrong: [A friendly compromise, Prompt and willing compliance, Suffering without speaking up, A thoughtful gesture, Peace being restored]
- domain: bird migration
  sentence: Arctic terns fly from the Arctic to Antarctica and back every year.
  plain:
    fitting: [The migration of Arctic terns, Birds flying between polar regions, A yearly round trip by seabirds, Long-distance bird flight, Terns travelling to Antarctica and back]
    wrong: [Birds that never leave the Arctic, Flightless birds of Antarctica, Terns migrating once in a lifetime, How terns build their nests, Whales following warm currents]
  abstract:
    fitting: [A recurring cycle, A journey between extremes, Leaving and then returning, A feat of endurance, A regular pattern in nature]
    wrong: [A permanent departure, Staying in one place, A short local errand, An unrepeated accident, Wandering without any pattern]
- domain: exams
  sentence: was sure I'd failed chemistry but I got a B??
  plain:
    fitting: [A student getting a B in chemistry, A better grade than expected, Surprise at a chemistry result, A student who expected to fail, Passing a science subject]
    wrong: [A student failing chemistry, A top grade in history, Disappointment at missing an A, Waiting for results to come, A chemistry exam being postponed]
  abstract:
    fitting: [A fear proving unfounded, An outcome exceeding expectations, Disbelief at good news, Underestimating one's own performance, A welcome surprise]
    wrong: [Overconfidence being punished, The worst fears confirmed, An entirely predictable outcome, Suspense that continues, Resentment of another's success]
- domain: manufacturing
  sentence: The factory halted production for a week because one supplier ran out of a tiny chip.
  plain:
    fitting: [A factory stopped by a chip shortage, A week of lost production, A supplier running out of a component, A supply chain disruption, Manufacturing held up by one part]
    wrong: [A factory closed by a strike, A supplier with too many chips, Production doubling in a week, A plant shutting down permanently, A new chip being unveiled]
  abstract:
    fitting: [A small cause with large effects, A single point of failure, The risk of depending on others, A temporary standstill, A knock-on effect]
    wrong: [A backup saving the day, Complete independence from others, A scheduled period of rest, Uninterrupted steady progress, A problem of oversupply]
- domain: newcomers
  sentence: Hi everyone, just joined, I'm a total beginner at woodworking and excited to learn!
  plain:
    fitting: [A new member saying hello, A beginner at woodworking, Excitement about learning woodwork, A novice joining a group, A woodworker's first greeting]
    wrong: [A master carpenter offering lessons, A member leaving the group, A question about table saws, A finished cabinet on display, A beginner bored with woodworking]
  abstract:
    fitting: [A friendly self-introduction, Enthusiasm at the outset, Openly admitting inexperience, Entering a community, Eagerness to improve]
    wrong: [A sad farewell, A claim to expertise, Reluctant participation under pressure, Looking back on long experience, A hostile challenge]
- domain: medication
  sentence: The drug relieves pain quickly but can damage the kidneys if taken for long periods.
  plain:
    fitting: [A fast-acting painkiller, Kidney risk from prolonged drug use, A medicine's side effect, The benefits and harms of a drug, A caution about long-term pain medication]
    wrong: [A drug with no side effects, A treatment that repairs kidneys, A painkiller that works slowly, A medicine pulled from sale, The price of a prescription]
  abstract:
    fitting: [Short-term gain with long-term risk, A benefit with a drawback, A caution against overuse, Harm that depends on duration, A double-edged remedy]
    wrong: [A benefit without any cost, Early hardship for later reward, Something entirely useless, Encouragement of unlimited use, A personal success story]
- domain: photography
  sentence: card got corrupted after the shoot, but luckily the camera had saved everything to the second slot
  plain:
    fitting: [A corrupted memory card, Photos saved by a second card, A camera keeping duplicate files, A shoot surviving a card failure, A photographer's lucky escape]
    wrong: [All the photos lost for good, A camera stolen after a shoot, Both memory cards failing, A shoot cancelled by rain, Paying a lab to recover files]
  abstract:
    fitting: [A loss narrowly avoided, The value of redundancy, A safeguard doing its job, Relief after a scare, A failure without lasting harm]
    wrong: [An irreversible loss, The price of having no fallback, A precaution that failed, An uneventful routine, An act of sabotage]
- domain: ancient trade
  sentence: Roman coins found in southern India show that the two regions traded two thousand years ago.
  plain:
    fitting: [Roman coins discovered in India, Ancient trade between Rome and India, Coins as archaeological evidence, Commerce two thousand years ago, Old money found far from its origin]
    wrong: [Indian coins dug up in Rome, A Roman conquest of India, Ancient coins exposed as fakes, A modern trade agreement, Proof that Rome never traded abroad]
  abstract:
    fitting: [Inferring the past from traces, A connection across great distance, Evidence supporting a conclusion, Exchange between cultures, Small objects telling a larger story]
    wrong: [Societies in total isolation, A claim lacking any evidence, A prediction of future ties, A violent confrontation, A record erased completely]
- domain: subscriptions
  sentence: Signing up took one click, but to cancel I have to phone them during office hours.
  plain:
    fitting: [A subscription that is hard to cancel, One-click sign-up for a service, Cancellation only by phone, A complaint about a cancellation process, Having to call during office hours]
    wrong: [Cancelling with a single click, A lengthy sign-up form, A subscription price increase, A phone line open all night, An account closed without notice]
  abstract:
    fitting: [Easy to enter and hard to leave, A lopsided arrangement, An obstacle to getting out, A contrast in convenience, Irritation at needless friction]
    wrong: [Equal ease in both directions, A barrier to entry, Being forced out unwillingly, Praise for simplicity, Loyalty being rewarded]
- domain: mountaineering
  sentence: The climbers turned back two hundred metres below the summit as a storm closed in.
  plain:
    fitting: [Climbers retreating near the summit, A storm ending an ascent, A summit attempt abandoned, Bad weather on a mountain, A descent begun just short of the top]
    wrong: [Climbers celebrating on the summit, An ascent in perfect weather, Climbers pushing upward through a storm, An expedition that never left base camp, A climb ended by a broken rope]
  abstract:
    fitting: [Stopping just short of a goal, Safety chosen over ambition, Yielding to outside forces, A prudent retreat, A plan changed by looming danger]
    wrong: [A goal triumphantly reached, Reckless persistence despite danger, Quitting at the very start, Conditions turning favourable, A defeat by a rival]
- domain: corrections
  sentence: my bad, I said the shop closes at 8 but it's actually 6
  plain:
    fitting: [A corrected closing time, A shop that closes at 6, An apology for wrong shop hours, A store shutting earlier than stated, Someone fixing a mistake about opening hours]
    wrong: [A shop staying open until 8, A store extending its hours, A shop closing down for good, A question about opening times, Blaming staff for closing early]
  abstract:
    fitting: [Owning up to an error, Setting the record straight, A casual apology, Revising an earlier statement, Less time than first thought]
    wrong: [Doubling down on a claim, Pointing out another's mistake, Confirming what was said before, Covering up a blunder, More time than expected]
- domain: urban trees
  sentence: Streets lined with trees were up to five degrees cooler than bare ones during the heatwave.
  plain:
    fitting: [Cooler streets where trees grow, Street temperatures during a heatwave, Tree-lined and bare streets compared, A five-degree difference linked to trees, Greenery easing summer heat]
    wrong: [Trees making streets hotter, Trees felled to widen a road, Streets icing over in winter, Equal temperatures on every street, Tree roots cracking pavements]
  abstract:
    fitting: [A natural buffer against extremes, A measurable advantage, A comparison with and without something, Uneven exposure to harsh conditions, Surroundings making a difference]
    wrong: [A protection that proved useless, Identical outcomes everywhere, A feature that worsens hardship, An untested proposal, A dispute over ownership]
