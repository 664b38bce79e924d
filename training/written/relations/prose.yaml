- domain: beekeeping
  predicates:
    prevents: The subject stops the object from happening
    container-contents: The subject is a receptacle and the object is what is inside it
    is made of: The object is the material of the subject
    threat: The subject is endangered or attacked by the object
    turns_into: Over time the subject becomes the object
    sign of: Seeing the subject tells you that the object is present
  texts:
    - ["To avoid swarming in late spring, most keepers in our association rely on early splitting, although it costs them part of the crop.", [splitting, prevents, swarming]]
    - ["The syrup in the feeder had gone cloudy by the time I got back from holiday and walked down the garden.", [feeder, container-contents, syrup]]
    - ["After three wet winters on the allotment I sold my cedar hives to a neighbour with a drier field and a bigger van.", [hives, is made of, cedar]]
    - ["Hornets have been picking off returning foragers all week, according to members who live on the south side of the estuary.", [foragers, threat, Hornets]]
    - ["The catalogue lists syrup, feeders and cedar on separate pages, and the prices for all three are out of date."]
    - ["What ends up on the breakfast table as honey starts out as nectar, thin enough to shake from a flower.", [nectar, turns_into, honey]]
    - ["Inspectors say that foulbrood often gives itself away through sunken cappings, weeks before the owner thinks of picking up the phone.", [sunken cappings, sign of, foulbrood]]
    - ["A narrow entrance in August means no robbing, whatever the older books on the club's shelf may tell you.", [narrow entrance, prevents, robbing]]
    - ["She came into the village hall with a bucket of wax in one hand and her car keys in the other.", [bucket, container-contents, wax]]
    - ["Colonies under attack from mites rarely see the spring, the county adviser told a meeting of growers on Tuesday.", [Colonies, threat, mites]]
    - ["Leather gloves are clumsy for delicate work, so I leave mine in the shed next to the jar of drawing pins.", [gloves, is made of, Leather], [jar, container-contents, drawing pins]]
    - ["Each larva spends about twelve days sealed away in the dark before climbing out as a worker and starting on the cleaning.", [larva, turns_into, worker]]
    - ["Brown streaks down the front wall usually point to dysentery, so take a photograph before the rain gets to them.", [Brown streaks, sign of, dysentery]]
    - ["Next month's talk was going to cover swarming, hornets and honey, but the speaker has had to cancel."]
    - ["Condensation stopped being a problem once I added insulation, and it took only ten minutes with a bread knife.", [insulation, prevents, Condensation]]
    - ["Woodpecker raids on the skeps, which were woven from straw, are recorded in the abbey's accounts for several hard winters.", [skeps, threat, Woodpecker], [skeps, is made of, straw]]
  open:
    - ["The guards at the entrance are calmed by smoke, which is why a visit always begins with a few gentle puffs.", [smoke, calms, guards]]
    - ["Late in the year, ivy feeds the bees at a time when hardly anything else is in flower.", [ivy, feeds, bees]]
- domain: flood defences
  predicates:
    protects: The subject keeps the object safe from harm
    result_of: The subject is an effect and the object is what brought it about
    measures: The subject is a device that gives readings of the object
    successor: The object has taken the place of the subject
    paid for by: The money for the subject comes from the object
    flows-into: Water passes out of the subject and enters the object
    upkeep: The subject is the party that keeps the object in repair
  texts:
    - ["The cottages stayed dry behind the embankment on Sunday night, while cars floated down the high street half a mile away.", [embankment, protects, cottages]]
    - ["Three days of rainfall left the valley with a landslide that closed the school and kept the buses in their depot.", [landslide, result_of, rainfall]]
    - ["Readings of river depth reach the control room every fifteen minutes from a gauge just below the old mill.", [gauge, measures, river depth]]
    - ["A steel barrier now stands where the sandbags used to be piled each autumn, and shopkeepers say they sleep better.", [sandbags, successor, steel barrier]]
    - ["Thanks to a generous lottery grant, work on the culvert can begin as soon as the nesting season is over.", [culvert, paid for by, lottery grant]]
    - ["The reservoir, fed by two streams that rise on the moor, was already close to full in October.", [streams, flows-into, reservoir]]
    - ["Clearing and mending the ditches falls to the landowners, a point the minister repeated twice during her visit.", [landowners, upkeep, ditches]]
    - ["Councillors looked at photographs of the embankment, the reservoir and several cottages before breaking for lunch at one o'clock."]
    - ["Storm damage along the promenade is still being assessed, and the café will not reopen before the spring.", [damage, result_of, Storm]]
    - ["With the dunes as its only shield against the winter tides, the village has watched every forecast nervously since the new year.", [dunes, protects, village]]
    - ["The taxpayer-funded floodwall, maintained by the council, has divided opinion among people who miss their view of the boats.", [floodwall, paid for by, taxpayer], [council, upkeep, floodwall]]
    - ["Out in the bay a yellow buoy logs wave height around the clock, ignored by the gulls and the ferry alike.", [buoy, measures, wave height]]
    - ["The sirens were retired last year in favour of text alerts, which worries some older residents of the lower town.", [sirens, successor, text alerts]]
    - ["Nobody at the inquiry could say whether the rainfall had anything to do with the crack, or who had last seen the gauge."]
    - ["Below the football pitch the brook empties into a lagoon, where herons stand among the shopping trolleys.", [brook, flows-into, lagoon]]
    - ["Erosion from overgrazing has become so severe on the upper slopes that walkers are being asked to use another path.", [Erosion, result_of, overgrazing]]
  open:
    - ["The footbridge was swept away by floodwater shortly after midnight, although nobody noticed until the morning.", [floodwater, swept away, footbridge]]
    - ["Far upstream and without any help from engineers, beavers have built dams at a dozen quiet spots.", [beavers, built, dams]]
- domain: solar and battery power
  predicates:
    powers: The subject supplies the energy on which the object runs
    mounted_on: The subject is fixed onto the object
    reduces: The subject makes the object smaller or lower
    Owner: The subject is a possession and the object is whoever it belongs to
    is a kind of: The subject is one variety of the broader class named by the object
    monitored-by: A watch is kept on the subject by means of the object
  texts:
    - ["During last week's outage our freezer ran for two days off the battery, while the neighbours threw away their shopping.", [battery, powers, freezer]]
    - ["Seen from the lane, the barn roof with its forty bolted-on panels looks almost like a sheet of dark water.", [panels, mounted_on, barn roof]]
    - ["Output drops noticeably under dust, so the manual recommends a soft brush and a bucket every few months.", [dust, reduces, Output]]
    - ["The farmer's turbine has been standing idle since March because of a dispute about access for the crane.", [turbine, Owner, farmer]]
    - ["Semiconductors such as silicon behave in ways that puzzled physicists for much of the early twentieth century.", [silicon, is a kind of, Semiconductors]]
    - ["A small sensor keeps an eye on cell temperature day and night, even when the display in the hallway is off.", [cell temperature, monitored-by, sensor]]
    - ["The wind-driven pump at the far end of the paddock has outlasted two tractors and at least one marriage.", [wind, powers, pump]]
    - ["The installer left the inverter, a battery and two brackets in the driveway and said he would be back on Monday."]
    - ["Screw the inverter to a solid wall, leaving a hand's width of clear space above it and on both sides.", [inverter, mounted_on, wall]]
    - ["Our bills have been a third lower with the heat pump, although the first winter took some getting used to.", [heat pump, reduces, bills]]
    - ["A cooperative holds the title to the array, from which the dairy next door draws all its daytime electricity.", [array, Owner, cooperative], [array, powers, dairy]]
    - ["Flywheels and other storage devices were barely mentioned in the report that the committee published on Friday.", [Flywheels, is a kind of, storage devices]]
    - ["I follow consumption through an app, mostly on the train, and have become a terrible bore at dinner.", [consumption, monitored-by, app]]
    - ["Even a little shade takes a surprising bite out of the yield, as anyone with a tall chimney soon learns.", [shade, reduces, yield]]
    - ["Our freezer has never been connected to the panels, despite what the estate agent wrote in the brochure."]
    - ["Each pole along the cycle path carries a lamp that gets its current from a photocell no bigger than a tea tray.", [lamp, mounted_on, pole], [photocell, powers, lamp]]
  open:
    - ["Two of the cables had been chewed by squirrels long before anyone thought of going up to look.", [squirrels, chewed, cables]]
    - ["At noon on a clear day, mirrors concentrate the sunlight so fiercely that visitors must wear goggles.", [mirrors, concentrate, sunlight]]
- domain: medieval castles
  predicates:
    surrounds: The subject lies all the way round the object
    whole/part: The object is one of the pieces or rooms that make up the subject
    built_from: The subject is a structure and the object is the stuff used to build it
    destroyed: The subject is what wrecked the object
    kept in: The subject is stored or confined in the object
    supplanted: The subject came into use instead of the object
    gives access to: By way of the subject one can reach the object
  texts:
    - ["The keep stands within a broad moat, now home to carp and a pair of bad-tempered swans.", [moat, surrounds, keep]]
    - ["The gatehouse's upper chamber was let to a schoolmaster in the eighteenth century for two shillings a year.", [gatehouse, whole/part, chamber]]
    - ["Timber palisades could be thrown up in a few weeks, which mattered a great deal to an army far from home.", [palisades, built_from, Timber]]
    - ["The chapel was lost to a fire in the winter of the siege, and only a drawing by a monk survives.", [fire, destroyed, chapel]]
    - ["The cellar held enough grain to see the garrison through to spring, according to the steward's accounts.", [grain, kept in, cellar]]
    - ["Over the following century catapults gave way to cannon, and masons had to learn their trade all over again.", [cannon, supplanted, catapults]]
    - ["The battlements are reached by a narrow staircase, which is not suitable for visitors with dogs or pushchairs.", [staircase, gives access to, battlements]]
    - ["Postcards of the moat, the chapel and a rusty cannon are on sale until the end of September."]
    - ["Ringed by ramparts of packed earth, the settlement remained a place of refuge long after the lord had moved to the coast.", [ramparts, surrounds, settlement], [ramparts, built_from, earth]]
    - ["Hostages could spend years locked in the tower while their families argued with the king over money.", [Hostages, kept in, tower]]
    - ["A tunnel, discovered by a gardener in the 1920s, comes out in the crypt after some sixty paces.", [tunnel, gives access to, crypt]]
    - ["An earthquake reduced the sandstone turret to rubble, much to the benefit of local farmers with carts.", [earthquake, destroyed, turret], [turret, built_from, sandstone]]
    - ["Historians still disagree about the price of timber and grain in the years when the garrison was at its largest."]
    - ["Look closely at the teeth of the portcullis and you can still see the marks left by the smith's hammer.", [portcullis, whole/part, teeth]]
    - ["Open hearths disappeared as fireplaces took over, and for the first time guests could see across the room at dinner.", [fireplaces, supplanted, hearths]]
    - ["With marshes on every side of it, the fortress seldom saw a tax collector, let alone an enemy.", [marshes, surrounds, fortress]]
  open:
    - ["The ford was guarded by archers throughout the summer, though no attack ever came from that direction.", [archers, guarded, ford]]
    - ["On feast days, tapestries covered the walls from end to end and the whole place smelled of smoke.", [tapestries, covered, walls]]
- domain: beer brewing
  predicates:
    imparts: The subject gives the object, a quality or flavour, to something
    comes before: The subject is a step that is done earlier than the object
    measured_with: The subject is a quantity and the object is the instrument that reads it
    vessel: The subject is a substance and the object is the thing that holds it
    gets-rid-of: The subject clears the object away
    category/member: The subject is a general class and the object is one sort within it
  texts:
    - ["Most of the bitterness in a pint comes from the hops, though drinkers at the bar will often blame the water.", [hops, imparts, bitterness]]
    - ["Boiling begins only after mashing is complete, so there is time for a sandwich and a tidy of the garage.", [mashing, comes before, Boiling]]
    - ["According to my hydrometer the gravity has not moved since Thursday, and I am starting to worry about the party.", [gravity, measured_with, hydrometer]]
    - ["A full kettle of wort weighs more than a grown man, so decide where it will stand before you start.", [wort, vessel, kettle]]
    - ["Any haze should vanish within two days of adding gelatine, provided the shed stays reasonably cold.", [gelatine, gets-rid-of, haze]]
    - ["Porter, a dark ale once popular with market workers, had almost vanished from pubs by the middle of the century.", [ale, category/member, Porter]]
    - ["For sale after a house move are one hydrometer, an empty kettle and some hops, collection only please."]
    - ["Roasted barley lends a faint smokiness that the judges at the county show either love or cannot stand.", [Roasted barley, imparts, smokiness]]
    - ["Do not rush from fermentation on to bottling, however thirsty your friends say they are by the weekend.", [fermentation, comes before, bottling]]
    - ["Check the acidity with a test strip while the cider is still in the barrel, and note the date on the lid.", [acidity, measured_with, test strip], [cider, vessel, barrel]]
    - ["A good soak in bleach shifted the mould that the previous owner had kindly left for me.", [bleach, gets-rid-of, mould]]
    - ["Cereals other than barley, notably rye, were restricted by law so that bakers would not go short.", [Cereals, category/member, rye], [Cereals, category/member, barley]]
    - ["The brewery's best seller owes its sweetness to lactose, a sugar that few customers would expect to find on the label.", [lactose, imparts, sweetness], [sugar, category/member, lactose]]
    - ["The lager sits in steel tanks for six weeks, in a cellar that the founder dug with his brothers.", [lager, vessel, tanks]]
    - ["I have read plenty about haze, bitterness and fermentation this winter without getting round to making a single batch."]
    - ["Temperature is best taken with a long probe, since the surface can mislead you by several degrees.", [Temperature, measured_with, probe]]
  open:
    - ["The spent grain is collected by a farmer every Friday, usually before anyone else has arrived.", [farmer, collects, spent grain]]
    - ["Even ten minutes of direct sunlight spoils the beer, as anyone who drinks in the garden will know.", [sunlight, spoils, beer]]
- domain: aquarium keeping
  predicates:
    food-eater: The subject gets eaten and the object does the eating
    leads to: The subject brings on the object as a consequence
    is attached to: The subject is stuck, tied or clipped to the object
    needs: The subject cannot do well without the object
    remedy: The subject is a problem and the object is what cures it
  texts:
    - ["My snails have been grazing on the algae all week, and the castle ornament is finally visible from the sofa.", [algae, food-eater, snails]]
    - ["Cloudy water in a new setup is nearly always down to overfeeding, whatever the man in the shop told you.", [overfeeding, leads to, Cloudy water]]
    - ["The driftwood came with moss already tied on, which saved me an evening of fiddling with scissors.", [moss, is attached to, driftwood]]
    - ["Strong light is essential for corals, and that is where most of a beginner's budget tends to go.", [corals, needs, Strong light]]
    - ["A week of salt baths cleared up the fin rot, although my daughter had already planned the funeral.", [fin rot, remedy, salt baths]]
    - ["The shrimp ended up inside the angelfish within an hour, so that was twelve pounds well spent.", [shrimp, food-eater, angelfish]]
    - ["The shop on the corner has snails, moss and a few corals, but it closes early on Wednesdays."]
    - ["Overcrowding brings stress with it, even when every reading on the chart looks perfectly respectable.", [Overcrowding, leads to, stress]]
    - ["Press the heater firmly onto the back pane until both suckers grip, then wait half an hour before switching on.", [heater, is attached to, back pane]]
    - ["Loaches will not thrive without hiding places, a point that the label on the shop tank fails to make.", [Loaches, needs, hiding places]]
    - ["For white spot, the old hands on this forum still swear by malachite green and a good deal of patience.", [white spot, remedy, malachite green]]
    - ["Bloodworms are a favourite meal of bettas, but keep the packet well away from your own frozen peas.", [Bloodworms, food-eater, bettas]]
    - ["The ammonia spike that followed from the power cut was put right by a large water change the next morning.", [power cut, leads to, ammonia spike], [ammonia spike, remedy, water change]]
    - ["My angelfish has ignored the shrimp for two years now, and neither takes any interest in the heater."]
    - ["On the rim there is a clip-on fan, which hums just loudly enough to annoy the cat.", [fan, is attached to, rim]]
    - ["Oxygen is a must for the bacteria, so never leave the system switched off overnight while you decorate.", [bacteria, needs, Oxygen]]
  open:
    - ["Every plant in the front row was uprooted by the cichlids while we were away for the weekend.", [cichlids, uprooted, plant]]
    - ["Over the first few weeks, bogwood stains the water, but this does no harm at all.", [bogwood, stains, water]]
- domain: bookbinding
  predicates:
    covers: The subject forms an outer layer over the object
    tool_for: The subject is an implement used to carry out the object, a task
    weakened by: The subject loses strength because of the object
    joins: The subject holds the pieces named by the object together
    follows: The subject is a stage that takes place later than the object
    derived-from: The subject is a material obtained out of the object
  texts:
    - ["The boards, clad in green buckram, have survived a century of students rather better than the library's chairs.", [buckram, covers, boards]]
    - ["Creasing is done with a bone folder, although the back of a spoon will get you through a first evening class.", [bone folder, tool_for, Creasing]]
    - ["Years of damp had left the spine so frail that the archivist carried the volume downstairs on a cushion.", [spine, weakened by, damp]]
    - ["The sections are held to one another with linen thread, in a pattern that has hardly changed since the monasteries.", [linen thread, joins, sections]]
    - ["Once the sewing is finished you can move on to trimming, ideally on a day when nobody needs the kitchen table.", [trimming, follows, sewing]]
    - ["Calfskin was the source of the finest vellum, and a single large bible might account for an entire herd.", [vellum, derived-from, Calfskin]]
    - ["An awl is all you need for piercing, so ignore the expensive cradle in the supplier's window.", [awl, tool_for, piercing]]
    - ["Students should bring their own awl and thread, and may leave unfinished boards on the shelf by the door."]
    - ["Under a thin skin of gold leaf, the edges are as smooth as on the day the bishop received his copy.", [gold leaf, covers, edges]]
    - ["Paper made brittle by acid is the chief worry of anyone in charge of a Victorian newspaper collection.", [Paper, weakened by, acid]]
    - ["In a cheap paperback nothing but glue keeps the pages together, as many a reader has discovered on the beach.", [glue, joins, pages]]
    - ["Wheat-based paste goes off within a few days, so mix only a cupful and keep it away from the mice.", [paste, derived-from, Wheat]]
    - ["Pressing comes after pasting and should never be hurried, however close the customer's birthday may be.", [Pressing, follows, pasting]]
    - ["For paring she uses a knife inherited from her teacher, who ran a workshop behind the cathedral.", [knife, tool_for, paring]]
    - ["The auction catalogue says nothing about damp, and the photographs of the spine and the pages are too dark to judge."]
    - ["Sunlight has sapped the strength of the leather that wraps the case, so please lift it with both hands.", [leather, weakened by, Sunlight], [leather, covers, case]]
  open:
    - ["The margins were annotated by a lawyer, apparently during some very long afternoons in court.", [lawyer, annotated, margins]]
    - ["A faded ribbon marks the page at which the last reader gave up, some time before the war.", [ribbon, marks, page]]
- domain: amateur astronomy
  predicates:
    orbits: The subject travels round the object
    hides: The subject blocks the object from view
    composition: The subject is a body and the object is what it consists of
    seen_through: The subject is observed with the help of the object, an instrument
    gives off: The subject sends out the object
    type-of: The subject belongs to the wider class that the object names
    rests on: The weight of the subject is borne by the object
  texts:
    - ["The planet has two small moons circling it, neither of which was noticed until a patient observer tried in 1877.", [moons, orbits, planet]]
    - ["We drove for three hours with flasks and deckchairs, only to lose the eclipse behind clouds at the last minute.", [clouds, hides, eclipse]]
    - ["Little more than ice and dust, a comet can nevertheless stretch across half the sky for weeks.", [comet, composition, ice], [comet, composition, dust]]
    - ["Even cheap binoculars will show you the craters, provided you steady your elbows on a fence or car roof.", [craters, seen_through, binoculars]]
    - ["Radio waves from the pulsar arrived so regularly that the students at first suspected a fault in their wiring.", [pulsar, gives off, Radio waves]]
    - ["Of all the stars in our neighbourhood, red dwarfs are the commonest sort and the least likely to feature on posters.", [red dwarfs, type-of, stars]]
    - ["A concrete pier takes the weight of the telescope, so footsteps on the wooden floor no longer matter.", [telescope, rests on, pier]]
    - ["The society's quiz had rounds on comets, moons and binoculars, and was won by a team of retired dentists."]
    - ["The satellite completes a lap of the asteroid every twelve hours, the team reported at a conference on Monday.", [satellite, orbits, asteroid]]
    - ["From my balcony the faint galaxies are drowned out by skyglow, so I mostly read about them instead.", [skyglow, hides, galaxies]]
    - ["In my little refractor the nebula, a great mass of hydrogen, looks like a thumbprint on a window.", [nebula, seen_through, refractor], [nebula, composition, hydrogen]]
    - ["With the camera sitting on a tripod and the dog shut indoors, I managed forty frames before the frost came.", [camera, rests on, tripod]]
    - ["A dying star sheds gas for thousands of years, which by the standards of the subject is a brief episode.", [star, gives off, gas]]
    - ["I packed the tripod and the telescope in different bags, checked the forecast for clouds, and then fell asleep."]
    - ["Thick haze keeps the surface out of sight, and for decades artists were free to paint whatever they liked.", [haze, hides, surface]]
    - ["Meteorites, including the stony chondrites, are easiest to find in deserts, where little else is dark and heavy.", [chondrites, type-of, Meteorites]]
  open:
    - ["The supernova was discovered by a schoolteacher who had only gone outside to call the cat.", [schoolteacher, discovered, supernova]]
    - ["On still autumn nights, dew fogs the eyepiece well before you are ready to go to bed.", [dew, fogs, eyepiece]]
- domain: home networking
  predicates:
    plugged_into: The subject is connected by a lead or plug to the object
    interferes with: The subject disturbs the working of the object
    replaces: The subject is put in where the object used to be
    store/stored: The subject is where the object, some data, is saved
    provider: The subject is a thing and the object is whoever supplied it
    indicates: The subject is a signal whose meaning is the object
  texts:
    - ["The switch under the stairs has the printer hanging off its last free port, so there is no room for anything else.", [printer, plugged_into, switch]]
    - ["Our wifi falls apart whenever the microwave is running, which makes lunchtime meetings something of a gamble.", [microwave, interferes with, wifi]]
    - ["The street's old copper was swapped for fibre in June, after two weeks of cones and temporary traffic lights.", [fibre, replaces, copper]]
    - ["All our photos live on a hard drive in the spare room, a fact that keeps my brother awake at night.", [hard drive, store/stored, photos]]
    - ["The landlord sent us a modem in a box with no instructions and somebody else's name on the label.", [modem, provider, landlord]]
    - ["In the event of an outage you will see a red light, in which case wait ten minutes before calling us.", [red light, indicates, outage]]
    - ["There is a modem, a printer and a dead laptop in the loft, if anybody wants them for spares."]
    - ["Run a lead from the console to the router and see whether the game still stutters in the evenings.", [console, plugged_into, router]]
    - ["Thick walls play havoc with the signal, as we found out on moving into a converted chapel.", [Thick walls, interferes with, signal]]
    - ["Passwords are on the way out at my bank, with passkeys taking over from the start of next year.", [passkeys, replaces, Passwords]]
    - ["The memory card has about a week of footage on it, nearly all of foxes and the postman.", [memory card, store/stored, footage]]
    - ["My employer-issued laptop refuses to work until it is hooked up to the dock, and the help desk is baffled.", [laptop, provider, employer], [laptop, plugged_into, dock]]
    - ["Two short beeps mean overheating, according to a leaflet that I found behind the radiator a year later.", [beeps, indicates, overheating]]
    - ["We tested the wifi with the microwave on and off, and it made no difference whatever to the figures."]
    - ["Instead of the extender we now have a mesh kit, which came free from the phone company after I complained.", [mesh kit, replaces, extender], [mesh kit, provider, phone company]]
    - ["Your settings are written to flash memory and will still be there after a power cut or a house move.", [flash memory, store/stored, settings]]
  open:
    - ["The main cable was severed by a digger on Tuesday, leaving the whole close to talk to one another.", [digger, severed, cable]]
    - ["By default the firewall rejects incoming connections, which is exactly what most households want it to do.", [firewall, rejects, incoming connections]]
- domain: prices and trade
  predicates:
    raises: The subject pushes the object up
    lowered_by: The subject goes down on account of the object
    exports: The subject is a place that sells the object abroad
    yardstick: The subject is a statistic used to gauge the object
    sets: The subject has the authority to decide the level of the object
    relies-on: The subject is dependent on the object
  texts:
    - ["Bread prices climbed for a fifth month on the back of the drought, the statistics office said on Wednesday.", [drought, raises, Bread prices]]
    - ["Cheap imports have eaten into profits across the furniture trade, and two showrooms in the town have closed.", [profits, lowered_by, Cheap imports]]
    - ["Copper from the province is shipped to buyers on four continents, mostly through a single crowded harbour.", [province, exports, Copper]]
    - ["Inflation, as captured by the price index, can feel quite different from what a family sees at the till.", [price index, yardstick, Inflation]]
    - ["The last word on interest rates rests with the central bank, however loudly ministers may complain in the newspapers.", [central bank, sets, interest rates]]
    - ["Tourism is the lifeblood of the island, where even the schoolteachers drive taxis during the summer holidays.", [island, relies-on, Tourism]]
    - ["A shortage of drivers has sent wages soaring, to the surprise of analysts who had expected a quiet year.", [shortage, raises, wages]]
    - ["Tomorrow's lecture deals with inflation, tourism and the central bank, and the reading list is already on the door."]
    - ["Unemployment fell as a result of the building boom, though few of the new jobs lasted beyond the decade.", [Unemployment, lowered_by, building boom]]
    - ["The republic's overseas sales of cotton doubled in ten years, while its roads remained much as they had been.", [republic, exports, cotton]]
    - ["The regulator fixes fares each January, usually on a day when the headlines are busy with something else.", [regulator, sets, fares]]
    - ["Without subsidies the shipyards would not last a month, a union official told reporters outside the gates.", [shipyards, relies-on, subsidies]]
    - ["Economists often take life expectancy as a rough guide to welfare when the official accounts cannot be trusted.", [life expectancy, yardstick, welfare]]
    - ["Tariffs, which are decided by parliament, have added to costs and dented demand, the federation claims in its letter.", [parliament, sets, Tariffs], [Tariffs, raises, costs], [demand, lowered_by, Tariffs]]
    - ["Figures for wages and profits will be published on Friday, a week later than those for copper and cotton."]
    - ["Higher rents are the usual legacy of a new station, as tenants along the eastern line are finding out.", [station, raises, rents]]
  open:
    - ["The currency was devalued by the government over a holiday weekend, when the markets were safely shut.", [government, devalued, currency]]
    - ["In the weeks before the vote, nervous shoppers hoarded rice on a scale not seen for a generation.", [shoppers, hoarded, rice]]
- domain: rock climbing
  predicates:
    fastened to: The subject is clipped, tied or fixed to the object
    guard: The subject is kept from injury or wear by the object
    causes: The object happens because of the subject
    improves: The subject makes the object better
    material_in: The subject is the stuff of which the object consists
    belongs to: The subject is the property of the object
    prerequisite: Before the subject is allowed or possible, one must have the object
    wears-out: The subject gradually abrades or uses up the object
  texts:
    - ["Check that your harness has the rope properly knotted to it before you so much as look at the first hold.", [rope, fastened to, harness]]
    - ["A helmet saved my skull last Easter, when a party above us dislodged something the size of a toaster.", [skull, guard, helmet]]
    - ["Most tendon injuries seen at the clinic stem from overtraining, and hardly any of the patients will admit it.", [overtraining, causes, tendon injuries]]
    - ["You get far better grip with chalk, especially on those sticky afternoons when the café is the wiser choice.", [chalk, improves, grip]]
    - ["The cliff is solid granite from the beach to the coastguard's hut, with barely a ledge for a gull.", [granite, material_in, cliff], [hut, belongs to, coastguard]]
    - ["Lost property this month includes a helmet, some chalk and a harness, all waiting behind the front desk."]
    - ["A short induction is required of everyone before bouldering, even those who have been at other walls for years.", [bouldering, prerequisite, induction]]
    - ["My shoes have been ground through at the toe by gritstone after a single season of weekend trips.", [gritstone, wears-out, shoes]]
    - ["Nylon slings left hanging from the bolts should be treated with suspicion, however new they look from the ground.", [Nylon, material_in, slings], [slings, fastened to, bolts]]
    - ["The estate owns the quarry and has asked visitors not to park on the verge during lambing.", [quarry, belongs to, estate]]
    - ["Knuckles wrapped in tape come out of a crack unscathed, which matters if you play the piano for a living.", [Knuckles, guard, tape]]
    - ["Six months of yoga did wonders for my balance, although I still dread the walk down in the dark.", [yoga, improves, balance]]
    - ["There can be no camping without a permit, and the rangers do walk up the valley most evenings.", [camping, prerequisite, permit]]
    - ["The afternoon thaw set off a rockfall that could be heard from the terrace of the hotel.", [thaw, causes, rockfall]]
    - ["We talked about yoga, granite and tendon injuries all the way to the quarry, then found the gate locked."]
    - ["Carabiners are slowly grooved and thinned by sand, so give everything a rinse after a day by the sea.", [sand, wears-out, Carabiners]]
  open:
    - ["The upper ledges are occupied by falcons until July, and the wardens ask everyone to stay well away.", [falcons, occupy, ledges]]
    - ["Shortly before dawn, a helicopter rescued two students who had set out with one torch between them.", [helicopter, rescued, students]]
- domain: glassblowing
  predicates:
    heats: The subject makes the object hot
    colourant: The subject is an item and the object is the substance that gives it its colour
    shaped_with: The subject is given its form by means of the object
    averts: Thanks to the subject, the object does not occur
    maker-product: The subject is the person who made the object
    ingredient: The object is one of the things mixed to make the subject
  texts:
    - ["The crucible glows orange in the furnace all night, brought up to temperature long before the first apprentice arrives.", [furnace, heats, crucible]]
    - ["Cobalt is responsible for the deep blue of the bottles that line the window of the museum shop.", [bottles, colourant, Cobalt]]
    - ["A wooden paddle flattens the base, hissing and smoking while the visitors step back from the rail.", [base, shaped_with, paddle]]
    - ["Cracking is avoided through annealing, a slow business that cannot be skipped even when the courier is waiting.", [annealing, averts, Cracking]]
    - ["The chandelier, the work of a local craftsman, hung in the town hall until the ceiling was declared unsafe.", [craftsman, maker-product, chandelier]]
    - ["The batch is mostly sand, with some soda stirred in according to a recipe that the family keeps in a safe.", [batch, ingredient, sand], [batch, ingredient, soda]]
    - ["Visitors pass the furnace and a display of bottles on their way to the car park, where the sand is delivered."]
    - ["With a torch playing on the rod, wait until the tip begins to droop like honey from a spoon.", [torch, heats, rod]]
    - ["These goblets get their ruby tint from gold, which partly explains the figure on the price tag.", [goblets, colourant, gold]]
    - ["The stem is drawn out with tweezers in one movement, while an assistant keeps the door clear.", [stem, shaped_with, tweezers]]
    - ["Long sleeves will spare you the burns that most of us collected during our first year at the bench.", [Long sleeves, averts, burns]]
    - ["My aunt blew this vase at an evening class, and it has leaned slightly towards the door ever since.", [aunt, maker-product, vase]]
    - ["Lead goes into crystal in surprising quantities, as you can tell by lifting a decanter off the sideboard.", [crystal, ingredient, Lead]]
    - ["The apprentice dropped a vase and mislaid the tweezers on the same morning, and still came back after lunch."]
    - ["Manganese-tinted beads by an unknown monk were among the items found beneath the floor of the priory.", [beads, colourant, Manganese], [monk, maker-product, beads]]
    - ["Each mould is warmed over a burner first, a habit that the foreman enforces with some enthusiasm.", [burner, heats, mould]]
  open:
    - ["The finished bowls are polished by a retired jeweller who comes in on two afternoons a week.", [jeweller, polishes, bowls]]
    - ["Left for long enough in the right conditions, acid etches the surface as evenly as frost.", [acid, etches, surface]]
- domain: sleep science
  predicates:
    disrupts: The subject upsets or breaks up the object
    produced_by: The subject is made or released by the object
    records: The subject is an apparatus or document that logs the object
    symptom: The subject is a condition and the object is one way it shows itself
    eases: The subject brings relief from the object
    precedes: The subject comes earlier in time than the object
  texts:
    - ["Deep sleep suffers badly from alcohol, even in volunteers who insist at breakfast that they had a wonderful night.", [alcohol, disrupts, Deep sleep]]
    - ["As the evening draws in, the pineal gland begins releasing melatonin, whether or not there is work left on the desk.", [melatonin, produced_by, pineal gland]]
    - ["Brain waves are picked up by electrodes and examined the next day by a technician in the adjoining room.", [electrodes, records, Brain waves]]
    - ["Loud snoring is often the first hint of apnoea, and it is usually a partner who books the appointment.", [apnoea, symptom, snoring]]
    - ["My jet lag is always milder after some morning daylight, so I walk to the office instead of taking a cab.", [daylight, eases, jet lag]]
    - ["Dreaming generally arrives only after a spell of slow-wave sleep, some ninety minutes into an ordinary night.", [slow-wave sleep, precedes, Dreaming]]
    - ["The questionnaire asks about alcohol, snoring and jet lag, and takes most people about ten minutes to complete."]
    - ["Shift work throws the body clock into confusion, a study of nurses and lorry drivers has found.", [Shift work, disrupts, body clock]]
    - ["Cortisol from the adrenal glands reaches a peak at about the time that most alarms go off.", [Cortisol, produced_by, adrenal glands]]
    - ["The wristband keeps a running log of movement, which the clinic downloads when you return on Friday.", [wristband, records, movement]]
    - ["Narcolepsy announces itself through sudden drowsiness, sometimes in the middle of a meal or a conversation.", [Narcolepsy, symptom, drowsiness]]
    - ["Talking therapy took the edge off my insomnia within two months, which is more than the new mattress did.", [Talking therapy, eases, insomnia]]
    - ["A warm bath ahead of bedtime is the one piece of advice on which all the leaflets seem to agree.", [bath, precedes, bedtime]]
    - ["Naps cut short by traffic noise were noted in a diary, along with the weather and the day's meals.", [traffic noise, disrupts, Naps], [diary, records, Naps]]
    - ["Researchers have not yet looked at melatonin or insomnia in this group, as the electrodes only arrived last week."]
    - ["For night cramps, gentle stretching helps many older patients and costs nothing but a few minutes on the stairs.", [stretching, eases, night cramps]]
  open:
    - ["The volunteers were woken by a buzzer every ninety minutes and asked what had been on their minds.", [buzzer, woke, volunteers]]
    - ["For several hours after the last cup, caffeine masks tiredness without doing anything to repay the debt.", [caffeine, masks, tiredness]]
- domain: road maintenance
  predicates:
    damaged by: The subject has been harmed by the object
    surface: The subject is a way or area and the object is what it is paved with
    warns_of: The subject alerts people to the object
    responsible-for: The subject is the body whose duty it is to look after the object
    in place of: The subject is the new thing and the object is the one it displaced
    carries: The subject is a vehicle loaded with the object
    slows: The subject makes the object go less fast
  texts:
    - ["Frost has broken up the carriageway outside the hospital for the third winter running, ambulance crews say.", [carriageway, damaged by, Frost]]
    - ["The gravel track beyond the church is passable in an ordinary car, provided you are not fond of it.", [track, surface, gravel]]
    - ["Drivers get notice of the roadworks from a flashing sign two miles out, just before the last petrol station.", [sign, warns_of, roadworks]]
    - ["The verges are a matter for the parish, a spokesman said, adding that he had passed on the complaint.", [parish, responsible-for, verges]]
    - ["Where the crossroads used to be there is now a roundabout, with a sculpture of a sheep in the middle.", [roundabout, in place of, crossroads]]
    - ["Twelve tonnes of salt left the depot at midnight on the back of a lorry borrowed from the next county.", [lorry, carries, salt]]
    - ["Traffic has been reduced to a crawl by the new humps, to the delight of parents at the primary school.", [humps, slows, Traffic]]
    - ["A lorry was parked near the roundabout all morning while two men discussed the price of gravel."]
    - ["The pavement, cracked and lifted by tree roots, has become an obstacle course for anyone with a wheelchair.", [pavement, damaged by, tree roots]]
    - ["The square was laid with cobbles in the days when the market still sold cattle rather than candles.", [square, surface, cobbles]]
    - ["Rumble strips tell a tired motorist that a junction is coming, even in fog or with the radio on.", [Rumble strips, warns_of, junction]]
    - ["A contractor has charge of the flood-damaged underpass under an agreement that runs for another nine years.", [contractor, responsible-for, underpass], [underpass, damaged by, flood]]
    - ["A trailer piled with cones overturned near the golf club on Monday, and nobody was hurt.", [trailer, carries, cones]]
    - ["Cameras have taken over from the toll booths, and the last attendant retired with a cake on Friday.", [Cameras, in place of, toll booths]]
    - ["The parish newsletter has pictures of the frost, the square and the new sign, all taken by the same reader."]
    - ["Cyclists lose a good deal of speed at the chicane, which is presumably what the planners had in mind.", [chicane, slows, Cyclists]]
  open:
    - ["The worst potholes were filled by residents, who had grown tired of waiting for an answer.", [residents, filled, potholes]]
    - ["Every November, fallen leaves block the drains and the same three streets appear on the local news.", [leaves, block, drains]]
- domain: waste recycling
  predicates:
    becomes: The subject is processed so that it ends up as the object
    picks_out: The subject separates the object from a mixture
    goes in: The subject is put into the object, a container
    contaminant: The subject is a material and the object is what spoils its purity
    operator: The subject is a facility and the object is who runs it
    emits: The object escapes from the subject into the air
  texts:
    - ["That fleece you wear on the school run may well have begun life as bottles in somebody's kitchen.", [bottles, becomes, fleece]]
    - ["Steel cans are lifted off the belt by a magnet, while everything else rattles on towards the sorting cabin.", [magnet, picks_out, Steel cans]]
    - ["The green caddy is for peelings, and it will be emptied on Tuesdays from the first week of April.", [peelings, goes in, caddy]]
    - ["Grease ruins a load of cardboard, which is why the crews leave those stern little tags on pizza night.", [cardboard, contaminant, Grease]]
    - ["The council-run incinerator has been the subject of two petitions and one rather good protest song.", [incinerator, operator, council]]
    - ["Methane keeps seeping out of a landfill for decades after the gates have closed and the grass has grown.", [landfill, emits, Methane]]
    - ["Within six months the lawn clippings had rotted down to compost, without any help from me or my fork.", [lawn clippings, becomes, compost]]
    - ["The children drew a magnet, a landfill and some bottles after their visit, and the best pictures are in reception."]
    - ["A sieve catches the stones at the very first stage, before they can reach anything expensive.", [sieve, picks_out, stones]]
    - ["Please drop used batteries into the tub beside the checkout rather than leaving them on the counter.", [batteries, goes in, tub]]
    - ["Glass tainted with ceramics is rejected at the gate, and the driver has to take the whole lot back.", [Glass, contaminant, ceramics]]
    - ["A charity manages the depot, where worn tyres are shredded into playground matting three days a week.", [depot, operator, charity], [tyres, becomes, playground matting]]
    - ["The chimney lets out nothing but steam, the company insisted at a crowded meeting in the sports hall.", [chimney, emits, steam]]
    - ["Neither the council nor the charity would comment on the cost of cardboard or on the future of the incinerator."]
    - ["Skips full of rubble stood along the street for a month after the builders had moved on.", [rubble, goes in, Skips]]
    - ["Fumes from the smelter, which is in the hands of a cooperative, drift over the allotments in an east wind.", [smelter, emits, Fumes], [smelter, operator, cooperative]]
  open:
    - ["The sacks had been torn open by gulls well before the lorry turned into our road.", [gulls, tore open, sacks]]
    - ["On the first Saturday of the month, volunteers repair toasters for nothing more than a donation.", [volunteers, repair, toasters]]
- domain: archaeological digs
  predicates:
    found_in: The subject was discovered inside the object
    lies above: The subject is in a higher position than the object
    evidence for: The subject is a reason to believe in the object
    substance-artefact: The subject is a material and the object is a thing fashioned from it
    preserved by: The subject has survived because of the object
    finder: The subject is a thing and the object is who came upon it
    older-than: The subject dates from an earlier time than the object
  texts:
    - ["The grave yielded a brooch on the last afternoon, just as the students were loading the minibus.", [brooch, found_in, grave]]
    - ["Beneath the car park is a mosaic that few of the town's shoppers have ever heard about.", [car park, lies above, mosaic]]
    - ["Long-distance trade is suggested by the amber, which must have travelled a thousand miles to reach this valley.", [amber, evidence for, trade]]
    - ["A comb carved from antler will go on show in the spring, once the museum has mended its roof.", [antler, substance-artefact, comb]]
    - ["Peat has kept the sandals in such good condition that you can still see where their owner's heel pressed.", [sandals, preserved by, Peat]]
    - ["A ploughman turned up the hoard in 1952 and kept it under his bed until the following harvest.", [hoard, finder, ploughman]]
    - ["By the time the temple was built, the well had already been in use for some three centuries.", [well, older-than, temple]]
    - ["The gift shop sells copies of the comb and the brooch, along with a jigsaw of the temple."]
    - ["Bronze axes recovered from the ditch are being cleaned in a laboratory at the county record office.", [Bronze, substance-artefact, axes], [axes, found_in, ditch]]
    - ["Charred beams point to a fire, though the director is careful not to say who might have started it.", [Charred beams, evidence for, fire]]
    - ["The floor is buried under a metre of silt, all of which has to leave the site by wheelbarrow.", [silt, lies above, floor]]
    - ["The scrolls, spotted by a shepherd, owe their survival to the dry air of the region.", [scrolls, finder, shepherd], [scrolls, preserved by, dry air]]
    - ["The rampart is a later addition than the barrow, to judge from the latest set of laboratory dates.", [barrow, older-than, rampart]]
    - ["Volunteers should wear boots near the ditch, as the peat and silt are slippery after even a little rain."]
    - ["Inside the urn, to everybody's surprise, the conservator came across a whistle no longer than her finger.", [whistle, found_in, urn], [whistle, finder, conservator]]
    - ["We know about dairying here from the fat residues, since not a single written word has come down to us.", [fat residues, evidence for, dairying]]
  open:
    - ["The tomb had been emptied by robbers within a generation of the funeral, as so often happened.", [robbers, emptied, tomb]]
    - ["During the dry summer, a drone photographed cropmarks that nobody had noticed from the ground.", [drone, photographed, cropmarks]]
- domain: firefighting
  predicates:
    puts out: The subject extinguishes the object
    started_by: The subject is an event that was set off by the object
    detects: The subject senses the presence of the object
    shield: The subject is the thing that keeps harm away from the object
    equipped with: The subject has the object on it or with it as equipment
    water-source: The subject draws its supply from the object
  texts:
    - ["The flames were finally smothered with foam at about four in the morning, as neighbours watched from the park.", [foam, puts out, flames]]
    - ["A forgotten candle was to blame for the blaze, investigators told the family's solicitor on Thursday.", [blaze, started_by, candle]]
    - ["Smoke is picked up by the alarm long before a sleeping person would notice anything wrong in the house.", [alarm, detects, Smoke]]
    - ["Behind a visor, the face is safe from heat that would blister the paint on a door.", [visor, shield, face]]
    - ["The ladder on the new engine reaches nine floors, two more than any building in the district has.", [engine, equipped with, ladder]]
    - ["A hydrant outside the bakery kept three hoses supplied for most of the night, the station officer said.", [hoses, water-source, hydrant]]
    - ["At the open day children can try on a visor, sit beside a ladder and have their picture taken with the hoses."]
    - ["A damp blanket is enough to kill a pan fire, but only if you keep your head and your distance.", [blanket, puts out, pan fire]]
    - ["The wildfire, sparked by lightning, had crossed two ridges by the time the campsite was cleared.", [wildfire, started_by, lightning]]
    - ["Thermal cameras reveal hot spots that a tired crew would otherwise walk straight past on the way out.", [Thermal cameras, detects, hot spots]]
    - ["The farmhouse came through untouched thanks to a firebreak that the owner's son had ploughed in the spring.", [firebreak, shield, farmhouse]]
    - ["Helicopters fitted with buckets refilled from the lake every six minutes until the light failed.", [Helicopters, equipped with, buckets], [Helicopters, water-source, lake]]
    - ["Faulty wiring lay behind the explosion at the mill, according to a report released after two years.", [explosion, started_by, Faulty wiring]]
    - ["The last embers were doused by rain on Sunday, and the road over the pass has now reopened.", [rain, puts out, embers]]
    - ["Investigators have ruled out both lightning and a candle, and say the blaze remains a mystery for now."]
    - ["The warehouse has sprinklers throughout, fed from a tank that takes up most of the yard.", [warehouse, equipped with, sprinklers], [sprinklers, water-source, tank]]
  open:
    - ["The top flats were evacuated by police shortly after midnight, purely as a precaution.", [police, evacuated, flats]]
    - ["Throughout the afternoon a strong wind fanned the fire, and nothing could be done but wait.", [wind, fanned, fire]]
- domain: perfumery
  predicates:
    source/extract: The subject is a natural thing and the object is what is obtained from it
    smells of: The subject has the scent of the object
    stands_in_for: The subject is used as a substitute for the object
    dissolved in: The subject is held in solution by the object
    degrades: The subject makes the object deteriorate
    subtype: The object is a particular sort of the subject
  texts:
    - ["The attar is distilled from petals picked before sunrise, when the lanes are already full of carts.", [petals, source/extract, attar]]
    - ["There is a strong whiff of almonds about this soap, which I did not expect from the picture on the box.", [soap, smells of, almonds]]
    - ["Since the trade was banned, musk has been imitated with synthetics in almost every bottle on the counter.", [synthetics, stands_in_for, musk]]
    - ["Ethanol serves as the solvent for the concentrate and accounts for most of what you actually pay to carry home.", [concentrate, dissolved in, Ethanol]]
    - ["Cologne goes off quickly in sunlight, so the bathroom windowsill is about the worst place in the house.", [sunlight, degrades, Cologne]]
    - ["Frankincense and similar resins crossed the desert by camel for centuries before anyone thought of a shop.", [resins, subtype, Frankincense]]
    - ["The workshop fee covers ethanol, a few petals and a bar of soap, but you must bring your own apron."]
    - ["Orange peel gives up its oil under simple pressure, as anyone can show with a thumb and a candle.", [Orange peel, source/extract, oil]]
    - ["Her lavender-scented gloves were still in the drawer when the house was sold, forty years after her death.", [gloves, smells of, lavender]]
    - ["Geranium often does duty for rose in cheaper blends, and few customers ever notice the difference.", [Geranium, stands_in_for, rose]]
    - ["Stir the crystals into warm glycerine until none can be seen, then label the beaker and go to lunch.", [crystals, dissolved in, glycerine]]
    - ["Oxygen is the enemy of citrus notes, which is why a half-empty bottle never seems quite the same.", [Oxygen, degrades, citrus notes]]
    - ["Vetiver is a tall grass, and it is the roots that yield the essence so prized by the big houses.", [grass, subtype, Vetiver], [roots, source/extract, essence]]
    - ["I asked the assistant about musk, rose and cologne, and she went off to find somebody more senior."]
    - ["Among spices, cardamom is the one that our head blender reaches for most often in the winter.", [spices, subtype, cardamom]]
    - ["The candle fills the room with an aroma of wet cedar, even when it is sitting unlit on the piano.", [candle, smells of, cedar]]
  open:
    - ["The original formula was stolen by a clerk, who set up a rival business across the street.", [clerk, stole, formula]]
    - ["In this region, families still harvest jasmine by hand between August and the first cold nights.", [families, harvest, jasmine]]
- domain: grammar and writing systems
  predicates:
    marks: The subject is a sign or form that expresses the object
    descends_from: The subject developed historically out of the object
    is a kind of: Every instance of the subject is also an instance of the object
    ousted-by: The subject fell out of use and the object took over
    unit: The subject is built up from the object, its smaller elements
    written on: The subject is text and the object is the surface that bears it
  texts:
    - ["Possession is shown by an apostrophe, a rule that greengrocers have been cheerfully ignoring for generations.", [apostrophe, marks, Possession]]
    - ["Simple pictograms gave rise to cuneiform over several centuries, as temple clerks looked for ways to save time.", [cuneiform, descends_from, pictograms]]
    - ["Small words such as prepositions give adult learners far more trouble than the long ones in the textbook.", [prepositions, is a kind of, Small words]]
    - ["Runes lost ground to the alphabet as the church spread north, and were little more than a curiosity by 1500.", [Runes, ousted-by, alphabet]]
    - ["Clauses are the building blocks of a sentence, as the first chapter explains with the help of some cartoons.", [sentence, unit, Clauses]]
    - ["The slab bears an inscription that three professors have translated in three entirely different ways.", [inscription, written on, slab]]
    - ["Next week's test will have questions on clauses, prepositions and the apostrophe, so do look over your notes."]
    - ["In many dialects a rising tone signals a question, even when the words stay in exactly the same order.", [rising tone, marks, question]]
    - ["The creole has its roots in a pidgin that sailors and traders once used along this coast.", [creole, descends_from, pidgin]]
    - ["Of all the punctuation marks, the semicolon is the one that attracts the most letters to the editor.", [semicolon, is a kind of, punctuation marks]]
    - ["Typing has pushed out shorthand in most offices, although a few court reporters still keep their pencils sharp.", [shorthand, ousted-by, Typing]]
    - ["Each character breaks down into strokes, which children practise in a fixed order from their first week at school.", [character, unit, strokes]]
    - ["Love letters scratched into birch bark have turned up by the dozen under the streets of the old town.", [Love letters, written on, birch bark]]
    - ["The plural takes a suffix, one sort of affix, while the verb beside it does not change at all.", [suffix, marks, plural], [suffix, is a kind of, affix]]
    - ["My grandfather collected books about runes and shorthand, and kept them on a slab in the pantry."]
    - ["For emphasis the house style prefers italics, and the editor will remove anything louder without asking.", [italics, marks, emphasis]]
  open:
    - ["The script was deciphered by an architect who worked on it in the evenings for fifteen years.", [architect, deciphered, script]]
    - ["As they have in every century, teenagers invent slang faster than anyone can write it down.", [teenagers, invent, slang]]
- domain: scuba diving
  predicates:
    holds: The subject has the object inside it
    reads: The subject is an instrument that shows how much there is of the object
    risk_from: The subject is a harm that can come of the object
    habitat-dweller: The subject is a place and the object is a creature living there
    wards off: The subject keeps the object from setting in
    clipped_to: The subject is secured on the object
    qualifies for: Having the subject entitles a person to the object
  texts:
    - ["The air in your cylinder will last about an hour on the reef, and much less if you chase the turtles.", [cylinder, holds, air]]
    - ["Glance at your depth on the computer every minute or so, as you would at the mirror in a car.", [computer, reads, depth]]
    - ["A rapid ascent can end in the bends, however fit you are and however calm the sea looks.", [bends, risk_from, rapid ascent]]
    - ["Congers have made their home in the wreck, and they watch each boatload of visitors without much enthusiasm.", [wreck, habitat-dweller, Congers]]
    - ["Fogging is easily kept at bay with baby shampoo, a tip I got from a skipper in a bobble hat.", [baby shampoo, wards off, Fogging]]
    - ["From his belt dangled a torch that had cost more than the rest of the holiday put together.", [torch, clipped_to, belt]]
    - ["Night dives are open to anyone with the advanced certificate, and the boat leaves the quay at seven.", [advanced certificate, qualifies for, Night dives]]
    - ["Rinse the torch, the computer and your belt in fresh water before you sit down to talk about the wreck."]
    - ["The gauge gives the remaining pressure in bar, with a red zone that you should never see underwater.", [gauge, reads, pressure]]
    - ["Ear damage from forced equalising is the commonest complaint at the island's clinic during the summer.", [Ear damage, risk_from, forced equalising]]
    - ["The meadow's resident seahorses are so well disguised that most of our group swam straight over them.", [meadow, habitat-dweller, seahorses]]
    - ["A drysuit stands between you and hypothermia in these lochs, even on the warmest day in August.", [drysuit, wards off, hypothermia]]
    - ["Hook the pouch containing your weights onto the harness, and ask your buddy to give it a good tug.", [pouch, holds, weights], [pouch, clipped_to, harness]]
    - ["Club membership gets you free refills at the shop by the harbour, except on bank holidays.", [membership, qualifies for, refills]]
    - ["We saw no seahorses or congers all week, and spent the last day reading about hypothermia in the hotel."]
    - ["Emergency oxygen is in the green case under the bench, and everybody aboard should know how to open it.", [green case, holds, oxygen]]
  open:
    - ["A whole patch of coral was flattened by an anchor some time between our two visits.", [anchor, flattened, coral]]
    - ["For most of the afternoon a young seal followed the instructor, apparently out of simple curiosity.", [seal, followed, instructor]]
- domain: cell biology
  predicates:
    encloses: The subject forms a boundary around the object
    synthesises: The subject builds or manufactures the object
    inhibited_by: The action of the subject is blocked by the object
    breaks down: The subject digests or dismantles the object
    cargo-carrier: The subject is moved from place to place by the object
    part_of: The subject is a component of the object
    triggers: The subject sets the object going
    fuel: The subject gets its energy from the object
    stained with: The subject is made visible by the object, a dye
  texts:
    - ["The cytoplasm is bounded by a membrane so thin that early microscopists could only guess at its existence.", [membrane, encloses, cytoplasm]]
    - ["Proteins come off the ribosomes at a remarkable rate, rather like cars leaving a well-run factory.", [ribosomes, synthesises, Proteins]]
    - ["Colchicine brings division to a halt, a property that plant breeders have exploited since the 1930s.", [division, inhibited_by, Colchicine]]
    - ["The digestion of starch by amylase begins in the mouth, as a piece of bread and some patience will demonstrate.", [amylase, breaks down, starch]]
    - ["Haemoglobin ferries oxygen to every corner of the body, making the round trip in about a minute.", [oxygen, cargo-carrier, Haemoglobin]]
    - ["The neuron's axon may be a metre long, although the textbook has to squeeze it onto half a page.", [axon, part_of, neuron]]
    - ["Contraction follows at once upon a surge of calcium, whether the animal is a flea or a whale.", [calcium, triggers, Contraction]]
    - ["The brain runs almost entirely on glucose, which is small comfort to students who skip breakfast before an exam.", [brain, fuel, glucose]]
    - ["The glossary has entries for ribosomes, calcium and starch, but the page numbers are wrong in the second edition."]
    - ["A drop of iodine makes the nuclei stand out clearly, even under the battered microscopes in our classroom.", [nuclei, stained with, iodine]]
    - ["Wrapped in a tough capsule, the bacterium goes on turning out toxin for days after the patient first feels ill.", [capsule, encloses, bacterium], [bacterium, synthesises, toxin]]
    - ["Respiration stops within minutes in the presence of cyanide, hence its popularity with writers of detective stories.", [Respiration, inhibited_by, cyanide]]
    - ["Hormones travel in vesicles, and the journey can now be filmed with equipment that fits on a desk.", [Hormones, cargo-carrier, vesicles]]
    - ["Lysosomes, a standard component of the animal cell, dispose of debris by dissolving it piece by piece.", [Lysosomes, part_of, animal cell], [Lysosomes, breaks down, debris]]
    - ["We have run out of iodine and glucose again, so Thursday's practical on the membrane will be a video instead."]
    - ["Pollen can set off inflammation within seconds, as a quarter of the lecture hall discovers every June.", [Pollen, triggers, inflammation]]
  open:
    - ["The whole culture was overrun by a fungus while the laboratory was closed for the holidays.", [fungus, overran, culture]]
    - ["With extraordinary precision, antibodies recognise viruses that the body last met in early childhood.", [antibodies, recognise, viruses]]
- domain: locks and keys
  predicates:
    opens: The subject unlocks or releases the object
    secured by: The subject is kept shut or safe by the object
    fitted_to: The subject is installed on the object
    metal: The subject is an article and the object is what it is cast or cut from
    jams: The subject makes the object stick
    holder: The subject is a person who has the object in their possession
  texts:
    - ["You get into the bike store with a fob, which has to be waved about rather more than the notice suggests.", [fob, opens, bike store]]
    - ["Only a rusty padlock stood between the thieves and the shed, yet they went next door instead.", [shed, secured by, padlock]]
    - ["Our front door has had a peephole since the burglary, though it is too high for anyone but my son.", [peephole, fitted_to, front door]]
    - ["Brass hinges cost a little more at the ironmonger's, but they will outlast the rest of the porch.", [hinges, metal, Brass]]
    - ["The cylinder had seized up with grit, and the man in the van charged ninety pounds to tell me so.", [grit, jams, cylinder]]
    - ["The master key stays with the caretaker at all times, including weekends and his annual fortnight by the sea.", [caretaker, holder, master key]]
    - ["A six-digit code releases the safe, and the manual begs you not to write it on the wall.", [code, opens, safe]]
    - ["The caretaker has asked for quotes for a padlock, a safe and new hinges before the next residents' meeting."]
    - ["The gate is held fast at night by a chain of hardened steel, so late guests should ring ahead.", [gate, secured by, chain], [chain, metal, steel]]
    - ["Screw the keep onto the frame last of all, once you are sure that everything else lines up.", [keep, fitted_to, frame]]
    - ["Old paint had gummed up the latch so thoroughly that we used the window for most of a week.", [paint, jams, latch]]
    - ["Each tenant carries a card that lets them into the laundry between seven in the morning and ten at night.", [tenant, holder, card], [card, opens, laundry]]
    - ["The shackle is solid titanium, according to the packet, which also shows a picture of a disappointed burglar.", [shackle, metal, titanium]]
    - ["I tried my fob on the gate and then on the shed, and nothing happened either time."]
    - ["Two heavy bolts keep the hatch closed from below, a precaution dating from the building's days as a bank.", [hatch, secured by, bolts]]
    - ["On cold mornings the mechanism is often stuck fast with ice, and breathing on it only makes things worse.", [ice, jams, mechanism]]
  open:
    - ["The back window had been forced by an intruder, who took nothing and left a muddy glove.", [intruder, forced, window]]
    - ["A puff of graphite lubricates the pins without leaving the mess that you get from oil.", [graphite, lubricates, pins]]
- domain: board games
  predicates:
    represents: The subject is a token or symbol that stands for the object
    beats: In a contest the subject wins over the object
    comes with: The subject is a product and the object is included in it
    price-of: The subject is what must be paid to get the object
    after: The subject happens later than the object
    determined_by: The object decides what the subject will be
  texts:
    - ["Grain is shown by yellow cubes, which look so much like sweets that we keep them away from the baby.", [yellow cubes, represents, Grain]]
    - ["Cavalry always loses to pikemen, a detail my brother-in-law forgot to mention until the final round.", [pikemen, beats, Cavalry]]
    - ["There is a cloth map in the deluxe edition, and it smells faintly of a new tent.", [deluxe edition, comes with, cloth map]]
    - ["A road will set you back two bricks, so think carefully before heading off towards the coast.", [bricks, price-of, road]]
    - ["Once the bidding has finished, scoring can begin, preferably with someone sober in charge of the pencil.", [scoring, after, bidding]]
    - ["A dice roll settles the turn order, which saves the usual argument about who is youngest.", [turn order, determined_by, dice roll]]
    - ["The black pawn stands for the plague, and by the third hour everyone at the table hated the sight of it.", [black pawn, represents, plague]]
    - ["We found a pawn, two cubes and a corner of the map under the sofa when we moved house."]
    - ["A flush is good enough to see off a straight, as the chart on the back of the rules makes clear.", [flush, beats, straight]]
    - ["The expansion includes a timer, although our group put it in a drawer after one very tense evening.", [expansion, comes with, timer]]
    - ["Hand over three gems in exchange for a ship, and place it in any harbour that is still empty.", [gems, price-of, ship]]
    - ["Combat follows movement, and no player may go back to an earlier phase however politely they ask.", [Combat, after, movement]]
    - ["Your income depends entirely on population, which is tracked by the little wooden houses along the edge.", [income, determined_by, population], [wooden houses, represents, population]]
    - ["The reviewer liked the bidding and the cavalry but thought that the expansion took up too much shelf."]
    - ["Oddly, the marshal can be taken by the spy, the weakest piece that either side has.", [spy, beats, marshal]]
    - ["Sleeves are thrown in with the starter set, which is more than can be said for a readable rulebook.", [starter set, comes with, Sleeves]]
  open:
    - ["The cards were illustrated by a nurse who had never played anything more demanding than snap.", [nurse, illustrated, cards]]
    - ["At the start of every round, the dealer shuffles the deck while the others fetch more crisps.", [dealer, shuffles, deck]]
- domain: underground mining
  predicates:
    props_up: The subject bears the load of the object
    yields: The subject is a place or deposit from which the object is got
    consequence: The subject is a cause and the object is what comes of it
    driven by: The subject is a machine and the object is its source of power
    owns: The object is the property of the subject
    hauls: The subject pulls or lifts the object along
    expels: The subject drives or draws the object out
  texts:
    - ["The roof rests on timbers that creak all day, and the older men say they prefer it to silence.", [timbers, props_up, roof]]
    - ["Tin from the lode paid for the chapel, the school and a row of rather grand houses on the hill.", [lode, yields, Tin]]
    - ["Lung disease brought on by dust was so common in the valley that doctors hardly bothered to write it down.", [dust, consequence, Lung disease]]
    - ["Steam kept the winding engine turning until 1961, when a crowd gathered to watch its last shift.", [winding engine, driven by, Steam]]
    - ["The colliery has been in the hands of a pension fund since the spring, although few in the village know it.", [pension fund, owns, colliery]]
    - ["The wagons were dragged along by ponies, some of which saw daylight only during the August holiday.", [ponies, hauls, wagons]]
    - ["Huge fans clear the methane out around the clock, with a hum that can be heard from the bus stop.", [fans, expels, methane]]
    - ["The museum has photographs of ponies, a lump of tin and a model of the winding engine in its foyer."]
    - ["Pillars of untouched rock take the weight of the hillside, and removing even one is a sacking offence.", [Pillars, props_up, hillside]]
    - ["The deepest seam still gives good anthracite, but it takes the men nearly an hour to get there.", [seam, yields, anthracite]]
    - ["A single spark ended in an explosion that was felt in three parishes, the inquest heard.", [spark, consequence, explosion]]
    - ["Floodwater is got out by diesel pumps, which have not been switched off since before the manager was born.", [pumps, expels, Floodwater], [pumps, driven by, diesel]]
    - ["The duke's quarry supplied slate to half the country, and he is said to have visited it twice.", [duke, owns, quarry], [quarry, yields, slate]]
    - ["A winch brings the cage up in ninety seconds, fast enough to make a visitor's ears pop.", [winch, hauls, cage]]
    - ["The inspector asked about dust, timbers and fans, wrote nothing down, and caught the early train home."]
    - ["The drills run on compressed air, so listen for a hiss whenever you step over a hose.", [drills, driven by, compressed air]]
  open:
    - ["The old shaft was sealed by contractors after a dog had to be rescued from it.", [contractors, sealed, shaft]]
    - ["For almost a century, spoil heaps overshadowed the town, and washing was never quite white.", [spoil heaps, overshadowed, town]]
- domain: warehouse logistics
  predicates:
    location: The subject is an item and the object is where it is kept
    lifts: The subject raises or moves the object
    identifies: The subject tells you which one the object is
    delayed_by: The subject is made late by the object
    packaging-goods: The subject is wrapped or packed around the object
    reports to: The subject works under the authority of the object
  texts:
    - ["The mezzanine is where we keep the returns, at least until somebody from accounts decides what they are worth.", [returns, location, mezzanine]]
    - ["Pallets must be raised by forklift only, no matter how light they look or how late the driver is.", [forklift, lifts, Pallets]]
    - ["Every parcel can be told from the others by its barcode, provided the rain has not got to it first.", [barcode, identifies, parcel]]
    - ["A strike at the port has held up the shipment for nine days, and the garden centres are getting anxious.", [shipment, delayed_by, strike]]
    - ["The mirrors arrived swaddled in bubble wrap, which kept the night shift amused for most of their break.", [bubble wrap, packaging-goods, mirrors]]
    - ["Each supervisor has about a dozen pickers under her, rising to thirty in the weeks before Christmas.", [pickers, reports to, supervisor]]
    - ["Solvents belong in the outdoor cage, well away from the canteen and the place where people go to smoke.", [Solvents, location, outdoor cage]]
    - ["The supervisor walked past a forklift and some empty pallets on her way to a meeting about parking."]
    - ["An overhead crane swings the containers ashore at a rate of one every two minutes in good weather.", [crane, lifts, containers]]
    - ["A serial number pins down each laptop, so there is no need to open anything at the gate.", [serial number, identifies, laptop]]
    - ["Deliveries are running about three hours behind because of snow, the company said in a message to customers.", [Deliveries, delayed_by, snow]]
    - ["Cartons of yoghurt wait in the chiller for no more than a day before they are on the road again.", [Cartons, packaging-goods, yoghurt], [yoghurt, location, chiller]]
    - ["The dispatcher answers to the site manager, whatever the drivers may have been told by head office.", [dispatcher, reports to, site manager]]
    - ["Despite the snow and the strike, the shipment came in exactly on time and nobody was there to meet it."]
    - ["Fog was the reason for the late departure, according to a note pinned up in the loading bay.", [departure, delayed_by, Fog]]
    - ["The drums go up on a hoist, and nobody is to stand underneath, with or without a hard hat.", [hoist, lifts, drums]]
  open:
    - ["The remaining stock is counted by auditors on the last Sunday of the financial year.", [auditors, count, stock]]
    - ["Overnight, when the building is quiet, small robots sweep the aisles from one end to the other.", [robots, sweep, aisles]]
- domain: volcanoes
  predicates:
    ejects: The subject throws or pours out the object
    buried_under: The subject ended up covered by the object
    heralds: The subject is an early warning that the object is coming
    instrument: The subject is a phenomenon and the object is the device that tracks it
    origin-product: The subject changes into the object
    enriches: The subject makes the object more fertile or plentiful
  texts:
    - ["Ash from the crater reached the cruising height of airliners within twenty minutes, the observatory said.", [crater, ejects, Ash]]
    - ["Mud swallowed the village in a single night, leaving only the top of a flagpole to show where it was.", [village, buried_under, Mud]]
    - ["An eruption is usually announced by tremors, which give the authorities a few days to find buses.", [tremors, heralds, eruption]]
    - ["Tiltmeters on the north flank follow the swelling to within a hair's breadth, and send their figures by radio.", [swelling, instrument, Tiltmeters]]
    - ["Obsidian forms when lava cools too quickly for crystals to grow, and it was traded widely in prehistory.", [lava, origin-product, Obsidian]]
    - ["The soil owes its richness to old cinders, which is why families keep returning in spite of the danger.", [cinders, enriches, soil]]
    - ["The guidebook has a chapter on the village and another on the crater, with a fold-out picture of some obsidian."]
    - ["Every few minutes the vent coughs up boulders the size of cars, to applause from the tourist boats.", [vent, ejects, boulders]]
    - ["Under six metres of pumice lies a villa whose dining room has not been seen for two thousand years.", [villa, buried_under, pumice]]
    - ["A sudden retreat of the sea means that a tsunami is on its way, and schoolchildren here are taught to run.", [retreat, heralds, tsunami]]
    - ["Gas output is logged with a spectrometer, which a technician carries up the path twice a week.", [Gas output, instrument, spectrometer]]
    - ["Given a few thousand years of rain, basalt weathers to a red clay that sticks to every boot.", [basalt, origin-product, clay]]
    - ["Dissolved minerals make the pasture unusually lush, and the local cheese fetches a high price on the mainland.", [minerals, enriches, pasture]]
    - ["Students learn to spell tsunami and spectrometer in the first term, and do not see any lava until the third."]
    - ["The sulphur pouring out of the fissure has now completely covered the footpath, so tours are suspended.", [fissure, ejects, sulphur], [footpath, buried_under, sulphur]]
    - ["On the seismograph, the quakes appear as a thick band of ink that has been widening since Sunday.", [quakes, instrument, seismograph]]
  open:
    - ["Hundreds of flights were grounded by the plume, stranding holidaymakers on both sides of the ocean.", [plume, grounded, flights]]
    - ["Within a decade of the disaster, lupins had colonised the slopes as far as the eye could see.", [lupins, colonised, slopes]]
- domain: dog care
  predicates:
    afraid of: The subject is frightened by the object
    toxic_to: The subject is poisonous for the object
    class/example: The subject is a broad group and the object is one kind within it
    prevented-by: The subject is a trouble that the object keeps from arising
    wears: The subject has the object on its body
    keeper: The subject is an animal and the object is the person it belongs to
    spreads: The subject passes on the object, an illness
  texts:
    - ["Fireworks send our collie under the bed for the whole evening, trembling and refusing even cheese.", [collie, afraid of, Fireworks]]
    - ["Puppies can be poisoned by raisins, so keep the Christmas cake on a higher shelf than seems necessary.", [raisins, toxic_to, Puppies]]
    - ["Beagles, like other hounds, will follow a smell across three fields without once hearing their name.", [hounds, class/example, Beagles]]
    - ["Daily brushing keeps tartar from forming, though it takes a few weeks before either of you enjoys it.", [tartar, prevented-by, brushing]]
    - ["A greyhound in a tartan coat was waiting outside the chemist's with an expression of great suffering.", [greyhound, wears, coat]]
    - ["The vicar's spaniel has twice been found in the school kitchen, most recently during an inspection.", [spaniel, keeper, vicar]]
    - ["Lyme disease is caught from ticks, which are at their worst in long grass during the early summer.", [ticks, spreads, Lyme disease]]
    - ["The waiting room has posters about ticks, tartar and fireworks, and a bowl of water that no spaniel ever touches."]
    - ["My terrier lives in terror of the vacuum cleaner, despite having once seen off a full-grown bullock.", [terrier, afraid of, vacuum cleaner]]
    - ["Antifreeze tastes sweet and can kill a pet within a day, vets warned as the first frosts arrived.", [Antifreeze, toxic_to, pet]]
    - ["Distemper has become rare thanks to vaccination, and many younger vets have never seen a case.", [Distemper, prevented-by, vaccination]]
    - ["The muzzle on that lurcher is only there because he eats socks, according to the postman, who owns him.", [lurcher, wears, muzzle], [lurcher, keeper, postman]]
    - ["Fleas carry tapeworm from one household to the next, whatever the state of the carpets.", [Fleas, spreads, tapeworm]]
    - ["Parasites such as roundworm are nothing to be embarrassed about, and the nurse has heard it all before.", [Parasites, class/example, roundworm]]
    - ["Our greyhound sleeps straight through the vacuum cleaner, and has never shown any interest in the postman."]
    - ["Thunder is the one thing that scares the mastiff, who then tries to sit on the nearest lap.", [mastiff, afraid of, Thunder]]
  open:
    - ["Both slippers were buried by the puppy, and we did not see them again until the spring.", [puppy, buried, slippers]]
    - ["Every morning before breakfast, the old sheepdog herds the ducks whether they need it or not.", [sheepdog, herds, ducks]]
- domain: insurance claims
  predicates:
    covers: The subject provides financial protection for the object
    due to: The subject is a loss or mishap and the object is its cause
    payer-payee: The subject hands money to the object
    requires: The subject cannot go ahead without the object
    proof_of: The subject is a document or record that establishes the object
    voided by: The subject stops being valid because of the object
  texts:
    - ["Bicycles fall within the policy even when they are away from the house, subject to the limit on page nine.", [policy, covers, Bicycles]]
    - ["A burst pipe left us with a collapsed ceiling two days before my parents were due to stay.", [collapsed ceiling, due to, burst pipe]]
    - ["The widow finally received a cheque from the insurer in March, after a newspaper took up her case.", [insurer, payer-payee, widow]]
    - ["A crime number is needed for any claim, so ring the police before you ring us.", [claim, requires, crime number]]
    - ["Ownership can be shown with a receipt, which is why my aunt keeps forty years of them in a suitcase.", [receipt, proof_of, Ownership]]
    - ["Any tampering cancels the warranty, as the sticker across the back panel explains in six languages.", [warranty, voided by, tampering]]
    - ["The broker put the policy, a receipt and the warranty on the table and went to look for his glasses."]
    - ["The travel plan takes care of medical bills up to a million pounds, but read the part about skiing.", [travel plan, covers, medical bills]]
    - ["Hail dents are keeping every body shop in the county busy, with some customers waiting until autumn.", [dents, due to, Hail]]
    - ["Motorists hand over hundreds a year to brokers without ever asking what the fee is for, the watchdog said.", [Motorists, payer-payee, brokers]]
    - ["Renewal is conditional on a survey, and the earliest appointment they can offer is in seven weeks.", [Renewal, requires, survey]]
    - ["The footage establishes negligence beyond much doubt, and the other side is expected to settle before the hearing.", [footage, proof_of, negligence]]
    - ["The contract was rendered worthless by a false declaration that the applicant had made eleven years earlier.", [contract, voided by, false declaration]]
    - ["The subsidence, traced to a poplar in the next garden, is included in our buildings insurance after all.", [subsidence, due to, poplar], [buildings insurance, covers, subsidence]]
    - ["Our call centre takes most questions about hail and bicycles on Mondays, and about renewal at the end of the month."]
    - ["The garage is reimbursed directly by the underwriter, so you should not be asked for your card.", [underwriter, payer-payee, garage]]
  open:
    - ["The kitchen was inspected by an assessor who stayed for eleven minutes and declined a cup of tea.", [assessor, inspected, kitchen]]
    - ["After eighteen months of letters, the ombudsman upheld the complaint in a ruling of two paragraphs.", [ombudsman, upheld, complaint]]
- domain: sound recording
  predicates:
    captures: The subject picks up the object, a sound
    suppresses: The subject cuts down or deadens the object
    feeds_into: The signal goes from the subject to the object
    controlled by: The subject is adjusted with the object
    noise-source: The subject is an unwanted sound and the object is where it comes from
    predecessor: The subject is the newer thing and the object is what it took over from
  texts:
    - ["The vocals went down through a ribbon microphone that the engineer had bought at a church sale.", [ribbon microphone, captures, vocals]]
    - ["There is much less echo with a duvet over the wardrobe door, though it does nothing for the look of the room.", [duvet, suppresses, echo]]
    - ["The mixer takes its input from the preamp, so switch them on in the order shown on the diagram.", [preamp, feeds_into, mixer]]
    - ["The large knob on the right sets the volume, and the small one beside it is best left alone.", [volume, controlled by, knob]]
    - ["After two evenings of crawling under the desk I traced the hum to the fridge in the flat downstairs.", [hum, noise-source, fridge]]
    - ["Tape was abandoned for hard disks at this studio in the nineties, and the owner has regretted it aloud ever since.", [hard disks, predecessor, Tape]]
    - ["The mixer, the preamp and a box of tape are all insured separately, for reasons nobody can remember."]
    - ["A pocket recorder left on the gatepost caught the birdsong beautifully, along with one passing tractor.", [recorder, captures, birdsong]]
    - ["Foam panels soak up reflections, but they will not stop your neighbours from hearing the chorus.", [Foam panels, suppresses, reflections]]
    - ["Send the guitar straight to the amplifier for now, and worry about effects when the song is finished.", [guitar, feeds_into, amplifier]]
    - ["Playback is started and stopped with a footswitch, leaving both hands free for the instrument or a mug.", [Playback, controlled by, footswitch]]
    - ["A worn cable was producing the crackle that we had spent all week blaming on the drummer.", [crackle, noise-source, cable]]
    - ["Flat discs took the place of wax cylinders largely because shops found them easier to stack.", [discs, predecessor, wax cylinders]]
    - ["I recorded nothing today, having spent the morning defrosting the fridge and the afternoon looking for a cable."]
    - ["Hiss from the cassette all but disappears under the filter, and you can finally make out my grandmother's jokes.", [Hiss, noise-source, cassette], [filter, suppresses, Hiss]]
    - ["The headphones get their signal from the interface, which is the silver box behind the plant.", [interface, feeds_into, headphones]]
  open:
    - ["The best take was erased by an intern, who has since become a very successful producer.", [intern, erased, take]]
    - ["In the final mix, the cymbals drown out the piano for almost the whole of the second verse.", [cymbals, drown out, piano]]
- domain: lifts and escalators
  predicates:
    hangs from: The subject is suspended by the object
    moves: The subject puts the object in motion
    has_part: The object is a piece of the subject
    stops: The subject brings the object to a standstill
    serviced-by: The subject is inspected and maintained by the object
    senses: The subject registers the object
    balances: The subject offsets the weight of the object
  texts:
    - ["Six cables hold the car aloft, any one of which could manage the job alone with passengers to spare.", [car, hangs from, cables]]
    - ["The steps are pulled round by a chain that would stretch the length of the platform if laid flat.", [chain, moves, steps]]
    - ["The escalator's handrail was found to be the dirtiest surface in the station, ahead of the ticket machines.", [escalator, has_part, handrail]]
    - ["In an emergency the cabin is brought to rest by brakes, a principle first shown to a nervous crowd in 1854.", [brakes, stops, cabin]]
    - ["A mechanic comes out to look after the hoist every quarter, and signs a card kept behind reception.", [hoist, serviced-by, mechanic]]
    - ["Any obstruction is noticed by a light beam, so there is no need to thrust your umbrella into the gap.", [light beam, senses, obstruction]]
    - ["A counterweight cancels out most of the load, which keeps the building's electricity bill surprisingly modest.", [counterweight, balances, load]]
    - ["A mechanic was eating his lunch near the escalator, next to a coil of cables and a sign saying sorry."]
    - ["The cradle dangles on two ropes forty floors above the street, and the cleaners seem not to mind.", [cradle, hangs from, ropes]]
    - ["A motor in the basement turns the drum, making a noise that guests in room two often mention.", [motor, moves, drum]]
    - ["The buttons on the control panel have been worn blank, but everyone who lives here knows them by heart.", [control panel, has_part, buttons]]
    - ["A trapped shoelace halted the walkway for two hours on Friday, and several people missed their flights.", [shoelace, stops, walkway]]
    - ["The stairlift is maintained under contract by the manufacturer, whose number is printed under the seat.", [stairlift, serviced-by, manufacturer]]
    - ["Overloading is picked up by a pressure pad, after which a recorded voice invites somebody to get out.", [pressure pad, senses, Overloading]]
    - ["The quotation lists a motor, brakes and a handrail, but does not say which building they are meant for."]
    - ["On the cliff railway the carriage is evenly matched by a water tank, and hardly any effort is needed.", [water tank, balances, carriage]]
  open:
    - ["Four tourists were freed by firefighters after spending most of the evening between two floors.", [firefighters, freed, tourists]]
    - ["According to an old story in the trade, mirrors distract passengers so well that complaints about speed dry up.", [mirrors, distract, passengers]]
- domain: leather goods
  predicates:
    made_from: The subject is a product and the object is its raw material
    softens: The subject makes the object supple
    used for: The subject is a tool and the object is the job done with it
    earlier-later: Of two steps, the subject is done first and the object second
    blemish: The subject is an article and the object is a flaw on it
    supplier: The subject is a business and the object is who it buys from
  texts:
    - ["Her goatskin satchel has been to four continents and still looks better than most of my furniture.", [satchel, made_from, goatskin]]
    - ["Stiff boots will give a little after a few coats of dubbin, so do not send them back just yet.", [dubbin, softens, boots]]
    - ["Skiving calls for a very sharp knife and a slab of something hard, such as an old marble washstand.", [knife, used for, Skiving]]
    - ["Tanning cannot start until the liming is over, which in the old yards could take most of a season.", [liming, earlier-later, Tanning]]
    - ["There is a small scratch on the wallet, shown in the third photograph, and I have priced it accordingly.", [wallet, blemish, scratch]]
    - ["The abattoir sells to the tannery next door, an arrangement that has survived two wars and a bypass.", [tannery, supplier, abattoir]]
    - ["He emptied a wallet, a knife and a tin of dubbin onto the counter while hunting for his ticket."]
    - ["The belts are cut from cowhide in a workshop above a launderette, by two sisters and a radio.", [belts, made_from, cowhide]]
    - ["Lanolin brings the suppleness back to old reins, even those that have hung in a barn for years.", [Lanolin, softens, reins]]
    - ["A wooden slicker takes care of burnishing, though you will need more elbow than the videos suggest.", [slicker, used for, burnishing]]
    - ["Get the dyeing out of the way before any stitching, unless you want brown thread and brown fingers.", [dyeing, earlier-later, stitching]]
    - ["The suede jacket came back from the festival with a stain that no cleaner in town would touch.", [jacket, made_from, suede], [jacket, blemish, stain]]
    - ["Our saddlery gets all its buckles from one foundry, and has done since my great-grandfather's time.", [saddlery, supplier, foundry]]
    - ["The evening course touches on dyeing and stitching in no particular order, and includes a visit to a tannery."]
    - ["Cracks had spread right across the saddle by the time it reached us, wrapped in a horse blanket.", [saddle, blemish, Cracks]]
    - ["The pelts grow pliable through kneading, a job that used to occupy whole families in the winter.", [kneading, softens, pelts]]
  open:
    - ["The river was polluted by the dyeworks for so long that nobody remembered it having fish.", [dyeworks, polluted, river]]
    - ["In a booth at the back of the market, a cobbler resoles shoes while their owners wait in socks.", [cobbler, resoles, shoes]]
- domain: festivals and ceremonies
  predicates:
    symbolises: The subject stands for the object, an idea
    commemorated_by: The subject is a past event or person remembered through the object
    led by: The subject is an occasion and the object is who heads it
    adorns: The subject decorates the object
    served at: The subject is food or drink offered during the object
    ushers-in: The subject comes just before the object and opens the way to it
  texts:
    - ["Hope is expressed by a single lantern, which the youngest child sets on the doorstep at dusk.", [lantern, symbolises, Hope]]
    - ["Every June a regatta keeps alive the memory of the rescue, though few of the rowers could give you the date.", [rescue, commemorated_by, regatta]]
    - ["With the mayor at its head, the procession took nearly two hours to get from the station to the quay.", [procession, led by, mayor]]
    - ["The doorways are hung with garlands, and even the bank makes an effort for the last weekend.", [garlands, adorns, doorways]]
    - ["No wedding in these hills is complete without dumplings, handed round by the bride's uncles from enormous trays.", [dumplings, served at, wedding]]
    - ["The feast begins the moment the fast ends, and the streets are empty within about a minute.", [fast, ushers-in, feast]]
    - ["The mayor complained about the cost of garlands and dumplings at a meeting held long after the regatta."]
    - ["The ring is an emblem of fidelity, although the custom is much younger than most couples suppose.", [ring, symbolises, fidelity]]
    - ["The siege is recalled each autumn with a bonfire on the spot where the gates once stood.", [siege, commemorated_by, bonfire]]
    - ["An elder presides over the naming ceremony, at which guests are given honey cake and asked to keep quiet.", [naming ceremony, led by, elder], [honey cake, served at, naming ceremony]]
    - ["Ribbons flutter from the maypole for a week afterwards, until the groundsman loses patience and fetches his ladder.", [Ribbons, adorns, maypole]]
    - ["Mulled wine will be available throughout the vigil, and there are toilets behind the scout hut.", [Mulled wine, served at, vigil]]
    - ["A fanfare signals that the coronation is about to start, and the doors are then closed to latecomers.", [fanfare, ushers-in, coronation]]
    - ["Somebody left a lantern and a ring in the vestry, and they can be claimed any time before the feast."]
    - ["The flower-decked cart, a token of plenty, is pulled round the green by whoever lost last year's tug of war.", [flower, adorns, cart], [cart, symbolises, plenty]]
    - ["A plaque in honour of the founder was unveiled on Saturday, in front of eleven people and a horse.", [founder, commemorated_by, plaque]]
  open:
    - ["The fishing boats are blessed by a priest on the first Sunday after the spring tides.", [priest, blesses, fishing boats]]
    - ["On the final night, masked dancers chase the children up and down the length of the village.", [dancers, chase, children]]
- domain: desert life
  predicates:
    stores: The subject keeps a reserve of the object
    preys_on: The subject hunts the object
    shelter-occupant: The subject is a refuge and the object is what takes cover in it
    defence: The subject is a living thing and the object is what protects it
    formed by: The subject is a feature that the object created
    a sort of: The subject is classed under the object
  texts:
    - ["The fat packed into the hump can see an animal through weeks in which there is nothing to graze.", [hump, stores, fat]]
    - ["Gerbils fall victim to owls mostly on moonlit nights, when the open ground offers nowhere to run.", [owls, preys_on, Gerbils]]
    - ["The tortoise sits out the worst of the day in a burrow, emerging only when the shadows are long.", [burrow, shelter-occupant, tortoise]]
    - ["Spines keep the cactus from being eaten, though they do little to discourage collectors with thick gloves.", [cactus, defence, Spines]]
    - ["Wind has piled up dunes as tall as office blocks along the road to the salt works.", [dunes, formed by, Wind]]
    - ["Succulents, among them the agave, have become fashionable in cities that get ten times as much rain.", [agave, a sort of, Succulents]]
    - ["On our second day we photographed a tortoise, two owls and a cactus before the jeep broke down."]
    - ["After a storm the trunk swells with water, enough to last until the same month of the following year.", [trunk, stores, water]]
    - ["The viper, an ambush hunter of lizards, lies so still that researchers have been known to kneel beside one.", [viper, preys_on, lizards]]
    - ["Crevices give scorpions somewhere to hide, so think twice before putting a hand where you cannot see.", [Crevices, shelter-occupant, scorpions]]
    - ["The beetle relies for its safety on a foul spray, which it delivers while standing on its head.", [beetle, defence, spray]]
    - ["The canyon is the work of flash floods, hard as that is to believe in the middle of August.", [canyon, formed by, flash floods]]
    - ["The jerboa is a rodent with absurdly long legs, and it makes up much of the diet of foxes here.", [jerboa, a sort of, rodent], [foxes, preys_on, jerboa]]
    - ["Bring plenty of water to the canyon, and do not expect to see lizards or foxes from the coach."]
    - ["Bats roost by the thousand in the cave, a short and very smelly walk from the visitor centre.", [cave, shelter-occupant, Bats]]
    - ["Locusts are snapped up by bustards as fast as they land, to the satisfaction of every farmer at the oasis.", [bustards, preys_on, Locusts]]
  open:
    - ["The night flowers are pollinated by moths that may have flown many miles to find them.", [moths, pollinate, flowers]]
    - ["Twice a year, nomads cross the plateau with everything they have tied to forty animals.", [nomads, cross, plateau]]
- domain: strength training
  predicates:
    works: The subject is an exercise that trains the object
    equipment: The subject is an activity and the object is the gear it is done with
    comes_of: The subject is an outcome and the object is what produces it
    alternative to: The subject can be done or used instead of the object
    boosts: The subject increases the object
    done-before: The subject should come earlier in a session than the object
  texts:
    - ["Nothing hits the hamstrings like deadlifts, as you will discover on the stairs the following morning.", [deadlifts, works, hamstrings]]
    - ["Grab a kettlebell for the swings and find a corner where you are not facing a mirror or a window.", [swings, equipment, kettlebell]]
    - ["Poor form is behind most of the back pain that I see in clients who sit at desks all day.", [back pain, comes_of, Poor form]]
    - ["If the rack is taken, skip squats and do lunges in their place, which nobody ever queues for.", [lunges, alternative to, squats]]
    - ["Bone density goes up with regular lifting, even in people who start in their seventies, the trial found.", [lifting, boosts, Bone density]]
    - ["Leave the stretching until after your sprints, when you are warm and in no hurry to go anywhere.", [sprints, done-before, stretching]]
    - ["Somebody has left a kettlebell by the door again, right under the poster about hamstrings and back pain."]
    - ["Rows with a dumbbell build the upper back, and they take up no more floor than a bath mat.", [Rows, works, upper back], [Rows, equipment, dumbbell]]
    - ["Blisters from new gloves kept me away for a week, which was not what the advertisement had promised.", [Blisters, comes_of, gloves]]
    - ["Elastic bands make a fair substitute for free weights when you are living out of a suitcase.", [Elastic bands, alternative to, free weights]]
    - ["A cup of coffee gives endurance a small but real lift, according to a review of forty studies.", [coffee, boosts, endurance]]
    - ["Start with a warm-up and only then go on to the circuit, however late you were leaving the office.", [warm-up, done-before, circuit]]
    - ["The calves get plenty of attention from skipping, for which you need only a rope and tolerant neighbours.", [skipping, works, calves], [skipping, equipment, rope]]
    - ["My brother talks about squats and coffee all day long, but I have never seen him inside a gym."]
    - ["Dehydration often brings on cramp in the last ten minutes, just when the instructor is looking your way.", [cramp, comes_of, Dehydration]]
    - ["Dips are performed on parallel bars, which you can find in most parks if you get there before the children.", [Dips, equipment, parallel bars]]
  open:
    - ["The early class is taught by a former boxer who has never been heard to raise her voice.", [boxer, teaches, class]]
    - ["Over the years, dropped plates have dented the floor so badly that the benches no longer stand level.", [plates, dented, floor]]
- domain: drinking water treatment
  predicates:
    removed_by: The subject is taken out by the object
    kills: The subject destroys the object, a living thing
    supplies: The subject sends water to the object
    next step: The object is the stage that comes straight after the subject
    quantifies: The subject puts a number on the object
    lining: The subject has the object as a coat on its inside
    corrodes: The subject eats away at the object
  texts:
    - ["Coarse screens hold back the twigs, along with the occasional football, before anything else is attempted.", [twigs, removed_by, screens]]
    - ["Few bacteria survive contact with chlorine, a discovery that emptied the fever wards within a generation.", [chlorine, kills, bacteria]]
    - ["The town drinks from a borehole sunk by a brewer who had grown tired of complaints about his beer.", [borehole, supplies, town]]
    - ["Filtration comes directly after settling, in a long shed that visitors always mistake for a swimming pool.", [settling, next step, Filtration]]
    - ["Cloudiness is given a score by an optical meter, and the duty chemist is telephoned if it rises.", [optical meter, quantifies, Cloudiness]]
    - ["The cement-lined mains under the ring road were laid in 1958 and have given very little trouble.", [mains, lining, cement]]
    - ["The railings have been eaten through by salt spray at the coastal works, and visits are suspended until May.", [salt spray, corrodes, railings]]
    - ["The annual report mentions chlorine on page four, the borehole on page nine and bacteria only in a footnote."]
    - ["Odours are stripped out with charcoal, which has to be dug out and sent away every couple of years.", [Odours, removed_by, charcoal]]
    - ["Ultraviolet light is lethal to parasites and leaves no taste, though the lamps are costly to run.", [Ultraviolet light, kills, parasites]]
    - ["An aqueduct brings the capital most of what it needs, falling just a few inches in every mile.", [aqueduct, supplies, capital]]
    - ["From aeration the process moves on to softening, as the coloured arrows on the wall chart show.", [aeration, next step, softening]]
    - ["Epoxy coats the inside of the tank from which the hospital is fed, and it is checked every other winter.", [tank, lining, Epoxy], [tank, supplies, hospital]]
    - ["A simple dip test tells you the hardness in about a minute, with no need to post anything to a laboratory.", [dip test, quantifies, hardness]]
    - ["Protesters from the town tied banners to the railings on Saturday, within sight of the tank and the aqueduct."]
    - ["Acidic water slowly dissolves old pipework, which explains the green marks in so many upland baths.", [Acidic water, corrodes, pipework]]
  open:
    - ["The leak was located by an engineer with nothing more than a wooden stick and a good ear.", [engineer, located, leak]]
    - ["During the second dry summer in a row, the company banned hosepipes from June until the end of October.", [company, banned, hosepipes]]
- domain: jewellery
  predicates:
    set in: The subject is a stone mounted in the object
    consists_of: The subject is wrought out of the object
    tarnishes: The subject dulls or discolours the object
    possessor-possession: The subject is the one to whom the object belongs
    imitation of: The subject is made to pass for the object
    cleaned-with: The subject is freed of dirt using the object
    certifies: The subject is an official guarantee of the object
    harder than: The subject is the harder of two materials and the object the softer
  texts:
    - ["The tiara, studded with emeralds, spent the war in a biscuit tin at the bottom of a well.", [emeralds, set in, tiara]]
    - ["A platinum band will cost about twice as much, and most of your friends will never know the difference.", [band, consists_of, platinum]]
    - ["Silver goes black in the presence of sulphur, so take everything off before you visit the hot springs.", [sulphur, tarnishes, Silver]]
    - ["The necklace was the property of a countess who is said to have worn it while gardening.", [countess, possessor-possession, necklace]]
    - ["By candlelight, diamonds could be faked convincingly with paste, and many a family quietly took advantage of it.", [paste, imitation of, diamonds]]
    - ["A damp cloth is all that pearls need to get the grime off, whatever the shop tries to sell you.", [pearls, cleaned-with, cloth]]
    - ["Purity is vouched for by the hallmark, which you will probably need a lens and a bright window to read.", [hallmark, certifies, Purity]]
    - ["Opal is a good deal softer than quartz, which is worth knowing before you wear it every day.", [quartz, harder than, Opal]]
    - ["The sale includes a tiara, some loose pearls and a book about diamonds, and viewing starts at ten."]
    - ["My mother's locket has a tiny garnet at its centre and a dent where my brother once bit it.", [mother, possessor-possession, locket], [garnet, set in, locket]]
    - ["The bangles are beaten out of copper on the pavement, while the customer waits with a glass of tea.", [bangles, consists_of, copper]]
    - ["Perfume takes the shine off gilding remarkably fast, so spray first and get dressed afterwards.", [Perfume, tarnishes, gilding]]
    - ["Dyed howlite is often passed off as turquoise on market stalls, trading standards officers have warned.", [howlite, imitation of, turquoise]]
    - ["Scrub the clasp gently with a toothbrush, having first made sure that the plug is in the sink.", [clasp, cleaned-with, toothbrush]]
    - ["The countess never cared for turquoise or perfume, and spent what money she had on racing pigeons."]
    - ["Sapphire outdoes steel for hardness, which is why good watch faces still look new after twenty years.", [Sapphire, harder than, steel]]
  open:
    - ["The missing earring was swallowed by a goose, or so the family has always maintained.", [goose, swallowed, earring]]
    - ["For a small extra charge, our goldsmith engraves initials on the day of purchase.", [goldsmith, engraves, initials]]
- domain: 3D printing
  predicates:
    gives rise to: The subject is the reason that the object appears
    fix: The subject is a fault and the object is what puts it right
    printed_in: The subject is an item and the object is the plastic used for it
    component-assembly: The subject is one piece and the object is the larger thing it belongs to
    sticks to: The subject adheres to the object
    upgrade_from: The subject was installed to take over from the object
  texts:
    - ["Stringing is nearly always a matter of damp filament, so try that before you touch any of the settings.", [damp filament, gives rise to, Stringing]]
    - ["An enclosure cured my warping overnight, and it was only a coffee table with a shower curtain round it.", [warping, fix, enclosure]]
    - ["The nylon gears have now done six months in my daughter's toy crane without losing a tooth.", [gears, printed_in, nylon], [gears, component-assembly, toy crane]]
    - ["The extruder's spring is tiny and will fly across the room if you undo the screw too quickly.", [spring, component-assembly, extruder]]
    - ["The bed grips the first layer so firmly that I have twice had to put the whole thing in the freezer.", [first layer, sticks to, bed]]
    - ["I threw out the old rollers and put in linear rails, mostly because they were on offer.", [linear rails, upgrade_from, rollers]]
    - ["My parcel had the rollers and the enclosure in it, but no sign of the nylon that I had paid for."]
    - ["A slack belt will leave you with ripples, most obviously on flat walls and under a desk lamp.", [slack belt, gives rise to, ripples]]
    - ["Clogs can usually be sorted out with a cleaning needle, a steady hand and some language.", [Clogs, fix, cleaning needle]]
    - ["The miniatures were run off in resin over a weekend, with every window in the flat wide open.", [miniatures, printed_in, resin]]
    - ["Molten plastic clings to the nozzle and then drops off at the worst moment, generally in the eleventh hour.", [plastic, sticks to, nozzle]]
    - ["A touchscreen has taken the place of the dial on this year's model, and the price has risen to match.", [touchscreen, upgrade_from, dial]]
    - ["The blobs, which came from a power dip, vanished after ten minutes of sanding at the kitchen sink.", [power dip, gives rise to, blobs], [blobs, fix, sanding]]
    - ["There are separate threads for warping, clogs and resin, so please search before you start another one."]
    - ["The thermistor in the hotend is held by a single screw, which should be snug rather than tight.", [thermistor, component-assembly, hotend]]
    - ["I chose polycarbonate for the bracket because it has to live in a parked car all summer.", [bracket, printed_in, polycarbonate]]
  open:
    - ["The prosthetic hand was designed by a teenager during one wet fortnight of the school holidays.", [teenager, designed, prosthetic hand]]
    - ["As soon as each pass is finished, a small blower cools the overhang so that it keeps its shape.", [blower, cools, overhang]]
- domain: caring for babies
  predicates:
    soothes: The subject calms or comforts the object
    cue_for: The subject is behaviour that reveals the object, a need or state
    blamed on: The subject is a trouble and the object is what is said to cause it
    sleeps in: The subject spends its naps or nights in the object
    milestone-order: The subject is normally reached earlier than the object
    gift from: The subject was given by the object
  texts:
    - ["Our son settles within minutes to the sound of the hairdryer, which has not been near my hair since March.", [hairdryer, soothes, son]]
    - ["Hunger shows itself as rooting well before there are any tears, the midwife told our class.", [rooting, cue_for, Hunger]]
    - ["The health visitor put the rash down to the new detergent and told us to stop reading the internet.", [rash, blamed on, detergent]]
    - ["A padded drawer served as a bed for the twins until the delivery firm found our address.", [twins, sleeps in, drawer]]
    - ["Walking usually follows some months of crawling, though plenty of children have not read the books.", [crawling, milestone-order, Walking]]
    - ["My colleagues clubbed together to give us a pram, and then had to carry it up three flights.", [pram, gift from, colleagues]]
    - ["The hallway now contains a pram, a box of detergent and a hairdryer, and there is no room for coats."]
    - ["A lullaby will quieten most newborns, and they are not at all fussy about the singer.", [lullaby, soothes, newborns]]
    - ["Yawning is a sure mark of tiredness, and you have perhaps ten minutes in which to act on it.", [Yawning, cue_for, tiredness]]
    - ["Teething gets the blame for every fever in the first year, often without much justice.", [fever, blamed on, Teething]]
    - ["The baby spends her nights in a crib that was a present from our neighbour across the landing.", [baby, sleeps in, crib], [crib, gift from, neighbour]]
    - ["Babbling comes well ahead of speech, and it has much the same tune in every country.", [Babbling, milestone-order, speech]]
    - ["Sore gums feel better for a cold flannel, which is cheaper than anything on the chemist's shelf.", [flannel, soothes, gums]]
    - ["The leaflet has short sections on teething, crawling and speech, and a space at the back for your questions."]
    - ["The blanket, knitted for us by an aunt and posted from abroad, now goes everywhere that we do.", [blanket, gift from, aunt]]
    - ["Grandmothers tend to hold wind responsible for the crying, while doctors mostly shrug and say it will pass.", [crying, blamed on, wind]]
  open:
    - ["Each infant is weighed by a nurse at the clinic on the first Monday of the month.", [nurse, weighs, infant]]
    - ["In the time it took me to answer the door, the toddler had emptied the cupboard completely.", [toddler, emptied, cupboard]]
- domain: office security awareness
  predicates:
    safeguards: The subject keeps the object secure
    blocked_by: The subject is stopped from getting through by the object
    poses as: The subject pretends to be the object
    variety: The subject is a general category and the object is one form of it
    grants: The subject gives a person the object, a right or ability
    notifies: The subject sends word to the object
    supersedes: The subject makes the object obsolete
  texts:
    - ["Customer records are safe under encryption even if somebody leaves the laptop on a train, as somebody did in May.", [encryption, safeguards, Customer records]]
    - ["The gateway turns away about nine thousand spam messages a day, most of them before anyone has had breakfast.", [spam messages, blocked_by, gateway]]
    - ["The supposed courier turned out to be a fraudster, who had bought the jacket and clipboard that morning.", [fraudster, poses as, courier]]
    - ["Ransomware is the form of malware that most worries small firms, according to a survey of accountants.", [malware, variety, Ransomware]]
    - ["Entry to the fourth floor comes with a blue badge, which you can request from your line manager.", [blue badge, grants, Entry]]
    - ["The duty officer gets a text from the monitoring system whenever a door is left open after eight.", [monitoring system, notifies, duty officer]]
    - ["Last year's handbook should be thrown away now that the online guide has come out to take its place.", [online guide, supersedes, handbook]]
    - ["Friday's session will touch on encryption, malware and the handbook, and there will be biscuits for those who stay."]
    - ["Nightly backups are the only thing standing between the archive and a careless click on a Friday afternoon.", [backups, safeguards, archive]]
    - ["Attachments never make it past the scanner, so please use the shared folder for holiday photographs.", [Attachments, blocked_by, scanner]]
    - ["A virus disguised as an invoice reached eleven desks before a trainee thought to tell the help desk.", [virus, poses as, invoice], [trainee, notifies, help desk]]
    - ["Scams like phishing work because people are busy, and not because they are foolish, the trainer said.", [Scams, variety, phishing]]
    - ["An admin account carries full control with it, which is why only two people in the building have one.", [admin account, grants, full control]]
    - ["The courier left an invoice beside the scanner and asked the trainee for directions to the car park."]
    - ["Keypads are being phased out for fingerprint readers, starting with the doors nearest to the canteen.", [fingerprint readers, supersedes, Keypads]]
    - ["The turnstile put an end to tailgating, at the cost of a long queue every morning at nine.", [tailgating, blocked_by, turnstile]]
  open:
    - ["Old contracts are shredded by the receptionist on the last working day of each month.", [receptionist, shreds, contracts]]
    - ["After three wrong guesses in a row, the server locks the account for a quarter of an hour.", [server, locks, account]]
- domain: tea growing
  predicates:
    thrives in: The subject grows well in the object, a place or condition
    picked_by: The subject is gathered by the object
    flavours: The subject lends its taste to the object
    packed in: The subject is put into the object for storage or transport
    prior_to: The subject is a stage that the object comes after
    ravages: The subject does serious harm to the object
    proprietor: The subject is land or a business and the object is its owner
  texts:
    - ["Acid soil suits the bushes perfectly, which is why the first planters ignored the richer land by the river.", [bushes, thrives in, Acid soil]]
    - ["Migrant workers pluck the buds at dawn, moving along the terraces with a speed that visitors find hard to follow.", [buds, picked_by, Migrant workers]]
    - ["The blend takes its citrus edge from bergamot, added in a shed that you can smell from the road.", [bergamot, flavours, blend]]
    - ["Chests of dried leaf were stacked to the rafters, waiting for a ship that was already a month late.", [dried leaf, packed in, Chests]]
    - ["Rolling is not attempted until withering has run its course, usually some time in the early hours.", [withering, prior_to, Rolling]]
    - ["The seedlings were all but wiped out by blight in the second year, and the bank began writing letters.", [blight, ravages, seedlings]]
    - ["A retired judge has bought the plantation and intends, he says, to change nothing but the roof.", [plantation, proprietor, judge]]
    - ["From the veranda the judge could see some bushes, a few empty chests and a great deal of rain."]
    - ["Camellias are happiest in mist, and the hills here provide it on two mornings out of three.", [Camellias, thrives in, mist]]
    - ["The first flush is brought in by students on the family-owned estate, in return for meals and a bunk.", [first flush, picked_by, students], [estate, proprietor, family]]
    - ["Pine smoke gives the brew a tarry taste that people either seek out or pour into a plant pot.", [Pine smoke, flavours, brew]]
    - ["The powder is sealed into tins within an hour, since it fades almost as fast as cut flowers.", [powder, packed in, tins]]
    - ["Firing, and then grading, take up the rest of the day, with a break for lunch under the trees.", [Firing, prior_to, grading]]
    - ["A late frost has devastated the crop, and buyers at the auction are bracing for higher prices.", [frost, ravages, crop]]
    - ["The students were given a talk on grading and blight, followed by a slice of cake in the canteen."]
    - ["Jasmine-scented oolong arrives at the shop in foil pouches, which should be kept away from the onions.", [Jasmine, flavours, oolong], [oolong, packed in, pouches]]
  open:
    - ["Every batch is sampled by a taster, who gets through some three hundred cups before lunch.", [taster, samples, batch]]
    - ["On the lower slopes, tall acacias shade the nursery during the hottest part of the afternoon.", [acacias, shade, nursery]]
- domain: bridge engineering
  predicates:
    supported_by: The load of the subject is taken by the object
    spans: The subject stretches across the object
    fabric-structure: The subject is the material and the object is the thing built of it
    undermines: The subject weakens the object
    anchored in: The subject is fixed firmly into the object
    dampens: The subject lessens the object, a movement or sound
    designer: The subject is a work and the object is who drew it up
  texts:
    - ["Eleven piers carry the deck, and each of them took a whole summer to build between the tides.", [deck, supported_by, piers]]
    - ["The gorge is crossed by a viaduct that appears on the region's stamps, tea towels and beer mats.", [viaduct, spans, gorge]]
    - ["The arches are of local limestone, brought down from the hills on sledges during two hard winters.", [limestone, fabric-structure, arches]]
    - ["Divers found the foundations badly weakened by scour, and the line was closed that same afternoon.", [scour, undermines, foundations]]
    - ["Solid bedrock grips the ends of the cables some thirty metres below the picnic area.", [cables, anchored in, bedrock]]
    - ["The sway has been barely noticeable since the shock absorbers went in, to the disappointment of local teenagers.", [shock absorbers, dampens, sway]]
    - ["A self-taught millwright drew up the plans for the aqueduct, reportedly without writing down a single calculation.", [aqueduct, designer, millwright]]
    - ["The calendar shows a viaduct for January, a gorge for February and some limestone cliffs for March."]
    - ["The walkway sits on iron girders that were originally ordered for a railway station in another country.", [walkway, supported_by, girders], [iron, fabric-structure, girders]]
    - ["A rope footbridge over the ravine is still the quickest way to school for some forty children.", [rope, fabric-structure, footbridge], [footbridge, spans, ravine]]
    - ["Rust has been sapping the rivets for decades, according to a report that the county sat on until June.", [Rust, undermines, rivets]]
    - ["The piles are driven deep into clay, with a thud that rattled teacups across the town for months.", [piles, anchored in, clay]]
    - ["Vibration is soaked up by rubber pads, each about the size of a mattress and far more expensive.", [rubber pads, dampens, Vibration]]
    - ["The pylon, conceived by a sculptor, leans backwards at an angle that still alarms some drivers.", [pylon, designer, sculptor]]
    - ["Inspectors will look at the piers on Monday and the cables on Tuesday, and have said nothing so far about rust."]
    - ["Where the estuary narrows, a causeway runs from one shore to the other, with a pub at each end.", [causeway, spans, estuary]]
  open:
    - ["The parapet was struck by a barge in thick fog, and the repairs took most of a year.", [barge, struck, parapet]]
    - ["Since the spring, a temporary ferry has linked the two villages for the first time in a century.", [ferry, linked, villages]]
- domain: heating and ventilation
  predicates:
    warmed by: The subject gets its heat from the object
    regulates: The subject keeps the object at the wanted level
    runs_on: The subject consumes the object as fuel or power
    keeps-out: The subject stops the object from getting in
    breeds: The subject encourages the object to develop
    old/new: The subject was taken out and the object was put in instead
  texts:
    - ["A single stove keeps the whole cottage snug, provided that somebody is willing to get up at six.", [cottage, warmed by, stove]]
    - ["Room temperature is governed by a thermostat, over which my parents have been at war since 1987.", [thermostat, regulates, Room temperature]]
    - ["The oil-fired boiler in the village hall is older than most of the committee and considerably louder.", [boiler, runs_on, oil]]
    - ["Draughts no longer get past the brush strip, and the dog has gone back to lying in the hall.", [brush strip, keeps-out, Draughts]]
    - ["Mould flourishes on condensation, particularly behind wardrobes and in corners that the landlord never photographs.", [condensation, breeds, Mould]]
    - ["We had radiators fitted in place of the storage heaters, and gained about a yard of wall in each room.", [storage heaters, old/new, radiators]]
    - ["The showroom has a stove, a boiler and several radiators on display, none of them connected to anything."]
    - ["The greenhouse takes its warmth from buried pipes, an idea that the head gardener borrowed from the Romans.", [greenhouse, warmed by, pipes]]
    - ["A damper holds the airflow steady, whatever the wind happens to be doing on the roof.", [damper, regulates, airflow]]
    - ["Wood pellets feed the furnace, and a lorry comes to blow in another three tonnes every November.", [furnace, runs_on, Wood pellets]]
    - ["A fine mesh over the intake bars the way to insects, but it needs a wipe every month or so.", [mesh, keeps-out, insects]]
    - ["Stagnant water is an ideal nursery for bacteria, so run the taps in any wing that has stood empty.", [Stagnant water, breeds, bacteria]]
    - ["The open fire made way for a gas heater in the sixties, and the tiles were boarded over.", [open fire, old/new, heater], [heater, runs_on, gas]]
    - ["The surveyor found no mould and no draughts, but he did want to know where we had bought the thermostat."]
    - ["Rain cannot get down past the cowl, although the jackdaws have been studying it with interest.", [cowl, keeps-out, Rain]]
    - ["Humidity stays between forty and fifty per cent thanks to a dehumidifier hidden behind the largest painting.", [dehumidifier, regulates, Humidity]]
  open:
    - ["The flue was obstructed by a nest, which the sweep brought down in three separate bucketfuls.", [nest, obstructed, flue]]
    - ["Within a few minutes of a shower, the extractor clears the steam and switches itself off.", [extractor, clears, steam]]
- domain: angling
  predicates:
    lures: The subject attracts the object
    lives_in: The subject is a creature and the object is its home water or haunt
    tied to: The subject is knotted onto the object
    mimics: The subject is made to look like the object
    permitted-by: The subject is allowed on the strength of the object
    catch: The subject is a person and the object is what they landed
    scares off: The subject drives the object away
  texts:
    - ["Tench cannot resist sweetcorn, and a tin from the corner shop will last you a whole weekend.", [sweetcorn, lures, Tench]]
    - ["The millpond is home to a pike that has been growing in the telling since my father was a boy.", [pike, lives_in, millpond]]
    - ["At the end of the leader goes the hook, secured with whichever knot you can manage in the dark.", [hook, tied to, leader]]
    - ["A drowning mayfly is what this pattern is meant to suggest, though mine look more like bits of carpet.", [pattern, mimics, mayfly]]
    - ["A season ticket entitles you to night fishing, but not to a tent, a radio or a barbecue.", [night fishing, permitted-by, season ticket]]
    - ["The biggest carp of the day fell to a schoolgirl using a rod borrowed from her uncle.", [schoolgirl, catch, carp]]
    - ["Heavy footsteps on the bank will send the chub bolting for cover before you have even unpacked.", [footsteps, scares off, chub]]
    - ["I sat by the millpond with a tin of sweetcorn and a book about pike, and never got the rod out."]
    - ["The smell of crushed hemp draws roach from a long way downstream, especially after a mild night.", [hemp, lures, roach]]
    - ["Reef-dwelling wrasse fight harder than their size suggests, and they will test every knot you own.", [wrasse, lives_in, Reef]]
    - ["Knot the swivel to the main line first, then wet it and pull steadily until it beds down.", [swivel, tied to, main line]]
    - ["The spinner passes for a wounded minnow well enough to bring perch out from under the boats.", [spinner, mimics, minnow], [spinner, lures, perch]]
    - ["Netting is legal here only under a licence, of which just four are issued each year.", [Netting, permitted-by, licence]]
    - ["A retired postman hauled in a conger from the end of the pier on Sunday, watched by a large crowd.", [postman, catch, conger]]
    - ["The club secretary keeps records of carp, roach and chub going back to 1911, all in the same green ink."]
    - ["The trout scattered at the sight of my shadow, and that was the end of the evening.", [shadow, scares off, trout]]
  open:
    - ["The top lake is stocked by the club every March, shortly before the subscriptions fall due.", [club, stocks, lake]]
    - ["While I was pouring the tea, a swan snapped the line and sailed off without a backward glance.", [swan, snapped, line]]
- domain: flags and heraldry
  predicates:
    emblem: The subject is an idea or quality and the object is the sign that stands for it
    appears on: The subject is pictured on the object
    flown_from: The subject is hoisted on the object
    bearer: The subject is the person or body entitled to use the object
    sewn-from: The subject is made out of the object, a fabric
    took over from: The subject was adopted in succession to the object
  texts:
    - ["The lion stands for courage, although the one over our town hall looks merely surprised.", [courage, emblem, lion]]
    - ["The shield shows three herrings, a reminder of the trade that paid for the church and the harbour wall.", [herrings, appears on, shield]]
    - ["Every mast in the marina had a pennant streaming from it by the time the royal yacht arrived.", [pennant, flown_from, mast]]
    - ["The crest may be used only by the guild, which has twice gone to court over a biscuit tin.", [guild, bearer, crest]]
    - ["The silk banner is now too fragile to unroll, and lies in a drawer at the regimental museum.", [banner, sewn-from, silk]]
    - ["The royal standard was dropped for a tricolour within a week of the revolution, causing a shortage of red dye.", [tricolour, took over from, royal standard]]
    - ["The guild's annual lecture ranged over lions, silk and the price of herrings, and ran forty minutes late."]
    - ["Peace is conveyed by a white stripe, according to the leaflet handed to schoolchildren on independence day.", [Peace, emblem, white stripe]]
    - ["An anchor is embroidered in one corner of the ensign, so small that it is invisible from the quay.", [anchor, appears on, ensign]]
    - ["The colours are run up the flagpole at eight each morning, whether or not anyone is there to salute.", [colours, flown_from, flagpole]]
    - ["The bishop's seal carries a key, signifying authority, and has not been altered for six hundred years.", [bishop, bearer, seal], [key, appears on, seal], [authority, emblem, key]]
    - ["Modern bunting is nearly all polyester, which stands up to the weather but never hangs quite right.", [bunting, sewn-from, polyester]]
    - ["A plain logo has succeeded the old badge on the council's vans, prompting a record number of letters.", [logo, took over from, badge]]
    - ["The bishop tripped over some bunting near the flagpole, but carried on with his speech about peace."]
    - ["Mourning has been signified by a black ribbon for so long that nobody thinks to explain it.", [Mourning, emblem, black ribbon]]
    - ["On the tabard is a dragon with its tail in a knot, for reasons that the heralds have forgotten.", [dragon, appears on, tabard]]
  open:
    - ["The winning design was chosen by voters from a shortlist that many of them thought very dull.", [voters, chose, design]]
    - ["In a single night last February, a gale shredded the flag that had taken a year to make.", [gale, shredded, flag]]
- domain: hairdressing
  predicates:
    dries_out: The subject takes the moisture from the object
    applied with: The subject is put on by means of the object
    conceals: The subject keeps the object from being seen
    style-family: The subject is a specific cut or style and the object is the general kind it counts as
    held by: The subject is kept in position by the object
    subsequent to: The subject is carried out when the object is over
  texts:
    - ["My ends were left like straw by the bleach, and the wedding is only nine days away.", [bleach, dries_out, ends]]
    - ["Use a flat brush to paint on the tint, keeping an old towel handy for the ears and the sink.", [tint, applied with, brush]]
    - ["The scar disappears completely under a fringe, which is why she has had the same barber since school.", [fringe, conceals, scar]]
    - ["Among short cuts the pixie is the least forgiving, and it needs a visit every four weeks.", [pixie, style-family, short cuts]]
    - ["Forty pins kept the bun in place through the ceremony, the photographs and most of the dancing.", [bun, held by, pins]]
    - ["After the rinse comes a head massage, during which at least one customer a day falls asleep.", [head massage, subsequent to, rinse]]
    - ["The junior's first job each morning is to count the pins, wash every brush and order more bleach."]
    - ["Pool water parches the scalp, so wear a cap if you swim more than once or twice a week.", [Pool water, dries_out, scalp]]
    - ["The serum goes on with a dropper, and the bottle is so small that I thought it was a sample.", [serum, applied with, dropper]]
    - ["A dusting of powder will disguise grey roots for an evening, as long as it does not rain.", [powder, conceals, grey roots]]
    - ["Cornrows are braids worked flat against the head, and a full set can take most of a Saturday.", [Cornrows, style-family, braids]]
    - ["His quiff, rigid with pomade, survived both the motorbike ride and an hour in the dentist's chair.", [quiff, held by, pomade]]
    - ["Colouring should take place two days after the patch test, however well you think you know the client.", [Colouring, subsequent to, patch test]]
    - ["She showed me magazine pictures of a fringe, a bun and a quiff, and I asked for the usual."]
    - ["A bald patch lurked beneath the toupee, as everybody in the office had known for years.", [toupee, conceals, bald patch]]
    - ["Curls lose their moisture to central heating in winter, which accounts for half of my January bookings.", [central heating, dries_out, Curls]]
  open:
    - ["The scissors are sharpened by a travelling grinder who calls at the salon twice a year.", [grinder, sharpens, scissors]]
    - ["Without asking anyone's permission, the new apprentice trimmed the beard to about half its former length.", [apprentice, trimmed, beard]]
- domain: postal services
  predicates:
    contains: The object is inside the subject
    conveyed_by: The subject is transported by the object
    sender: The subject is an item of mail and the object is who posted it
    addressee-item: The subject is the one for whom the object is intended
    affixed to: The subject is stuck on the object
    weighs: The subject is a device that finds how heavy the object is
    displaces: The subject is pushing the object out of use
  texts:
    - ["The cheque in the envelope had expired long before anyone thought to look behind the counter.", [envelope, contains, cheque]]
    - ["A small ferry takes the mailbags out to the islands on Tuesdays, along with the bread and the doctor.", [mailbags, conveyed_by, ferry]]
    - ["A postcard from a sailor has finally been delivered, sixty-one years after it was dropped in the box.", [postcard, sender, sailor]]
    - ["There is a parcel for the headmistress in the back room, and it has started to tick.", [headmistress, addressee-item, parcel]]
    - ["The packet was plastered with stamps, leaving barely enough room for the name of the street.", [stamps, affixed to, packet]]
    - ["Pop the box on the scales for me, please, and we will see whether it comes in under two kilos.", [scales, weighs, box]]
    - ["Letters have been losing out to email for twenty years, the chief executive told a committee of members.", [email, displaces, Letters]]
    - ["The village shop sells stamps, envelopes and ferry tickets, and will lend you a pen if you ask nicely."]
    - ["A crate of live chicks came up on the night train, cheeping all the way through three counties.", [crate, contains, chicks], [crate, conveyed_by, night train]]
    - ["The bank sent a reminder to my late grandfather, who would have enjoyed the wording enormously.", [reminder, sender, bank], [grandfather, addressee-item, reminder]]
    - ["Stick the customs form on the carton where it can be seen, and do not tape over the signature.", [customs form, affixed to, carton]]
    - ["Loaded lorries have their tonnage checked on a weighbridge before they are allowed out of the depot.", [weighbridge, weighs, lorries]]
    - ["Counters are gradually giving way to lockers, which never close for lunch but cannot tell you the gossip.", [lockers, displaces, Counters]]
    - ["In the mountain districts, newspapers still travel by mule and are read with interest three days late.", [newspapers, conveyed_by, mule]]
    - ["The headmistress queued behind a sailor for twenty minutes, only to learn that the scales were out of order."]
    - ["Customs officers found seeds inside a greetings card, the third such discovery at the airport this month.", [greetings card, contains, seeds]]
  open:
    - ["Our postman was bitten by a goose on Monday and has asked to be moved to another round.", [goose, bit, postman]]
    - ["At the main office, a camera reads the postcodes at a rate of ten every second.", [camera, reads, postcodes]]
- domain: glaciers and polar ice
  predicates:
    carved: The subject cut the object into the landscape
    melted_by: The subject is thawed by the object
    feeds: The subject supplies the object with water or ice
    trapped in: The subject is caught inside the object
    gauged-with: The object is the means of measuring the subject
    develops from: The subject starts out as the object
    endangers: The subject puts the object at risk
  texts:
    - ["The fjord was gouged out by a glacier that has since retreated far beyond the last farm.", [glacier, carved, fjord]]
    - ["Warm currents are thawing the ice shelf from below, researchers said on their return to port.", [ice shelf, melted_by, Warm currents]]
    - ["The river depends on meltwater for most of its summer flow, as every rice farmer downstream knows.", [meltwater, feeds, river]]
    - ["Each core holds bubbles that have been sealed away since long before anyone planted a field.", [bubbles, trapped in, core]]
    - ["Radar gives us the thickness to within a few metres, and saves a great deal of drilling.", [thickness, gauged-with, Radar]]
    - ["Snow that survives the summer is slowly pressed into firn, which has the texture of wet sugar.", [firn, develops from, Snow]]
    - ["Shipping is at risk from icebergs as late as July, and a patrol aircraft goes out every other day.", [icebergs, endangers, Shipping]]
    - ["The cruise brochure promises a fjord, a glacier and icebergs, with a lecture on radar if the weather is bad."]
    - ["Torrents have cut deep potholes in the valley floor, some of them large enough to park a bus in.", [Torrents, carved, potholes]]
    - ["The permafrost, softened to mud by a heatwave, can no longer be trusted with the weight of a house.", [permafrost, melted_by, heatwave]]
    - ["Several springs keep the lake topped up, and its rising level is now a menace to the hamlet below.", [springs, feeds, lake], [lake, endangers, hamlet]]
    - ["The schooner spent two winters locked in the pack ice while her crew put on plays and ate the dogs' biscuits.", [schooner, trapped in, pack ice]]
    - ["Speed is worked out from a line of stakes, which a student has to visit every week on skis.", [Speed, gauged-with, stakes]]
    - ["A hairline crack can grow into a crevasse within days, so yesterday's footprints are no guarantee of anything.", [crevasse, develops from, crack]]
    - ["We could see the hamlet, the lake and a little snow from the hut, but nobody had the energy to draw them."]
    - ["Avalanches hang over the pass as a constant danger until May, when the snowploughs finally get through.", [Avalanches, endangers, pass]]
  open:
    - ["These enormous boulders were deposited by the ice sheet, although local legend gives the credit to a giant.", [ice sheet, deposited, boulders]]
    - ["Blown in from fires a continent away, soot darkens the snowfields a little more each summer.", [soot, darkens, snowfields]]
- domain: eye care
  predicates:
    corrects: The subject makes up for or repairs the object, a defect
    diagnosed_with: The subject is a condition and the object is the test or device that finds it
    irritates: The subject makes the object sore
    coating: The subject is an item and the object is a layer put on it
    section of: The subject is an anatomical or physical part of the object
    may-lead-to: The subject can in time bring about the object
  texts:
    - ["Short sight is easily put right with spectacles, yet many children go years without anyone noticing the squinting.", [spectacles, corrects, Short sight]]
    - ["A quick pressure test can reveal glaucoma long before the patient has any reason to complain.", [glaucoma, diagnosed_with, pressure test]]
    - ["My eyelids are red and itchy from the mascara, which was supposed to be the gentle kind.", [mascara, irritates, eyelids]]
    - ["The anti-glare film on these lenses began to peel after a summer on the dashboard of the van.", [lenses, coating, anti-glare film]]
    - ["The retina's centre, known as the macula, is no wider than a lentil but does nearly all of our reading.", [macula, section of, retina]]
    - ["Blindness is a possible outcome of untreated diabetes, which is why the clinic sends so many reminders.", [diabetes, may-lead-to, Blindness]]
    - ["I left my spectacles and my mascara in the waiting room, somewhere under a leaflet about glaucoma."]
    - ["Laser surgery dealt with her astigmatism in ten minutes, and she drove to the coast the following week.", [Laser surgery, corrects, astigmatism]]
    - ["Cataracts show up clearly under a slit lamp, though the light is rather dazzling for a moment.", [Cataracts, diagnosed_with, slit lamp]]
    - ["Sawdust stings the cornea badly, so keep a bottle of clean water somewhere near the workbench.", [Sawdust, irritates, cornea]]
    - ["The frames are finished in lacquer, and their hinges can be tightened with the little tool provided.", [frames, coating, lacquer], [hinges, section of, frames]]
    - ["Hours of screen work can end in headaches, an optician told listeners to the breakfast programme.", [screen work, may-lead-to, headaches]]
    - ["For a lazy eye the usual answer is a patch, which goes down better if it has a pirate on it.", [patch, corrects, lazy eye]]
    - ["The study found no link between screen work and cataracts, and its authors have moved on to other things."]
    - ["The eyeball has a tough white coat, the sclera, that most people never think about until it turns red.", [sclera, section of, eyeball]]
    - ["Ulcers sometimes result from overnight wear, whatever the packet or your flatmate may say on the subject.", [overnight wear, may-lead-to, Ulcers]]
  open:
    - ["The pupils are widened by drops, so you should arrange for somebody else to drive you home.", [drops, widen, pupils]]
    - ["After a long and rather silent examination, the optometrist prescribed bifocals and suggested a brighter lamp.", [optometrist, prescribed, bifocals]]
- domain: papermaking
  predicates:
    raw material: The subject is a product and the object is what it is manufactured from
    whitens: The subject makes the object paler
    energy_for: The subject is the source of power and the object is what it drives
    by-product of: The subject is left over from the object, a process
    squeezes: The subject presses on the object
    then: The subject is one stage and the object is the one that comes later
    employer: The subject is a worker and the object is who they work for
  texts:
    - ["Old rags went into the best banknotes, and collectors with handcarts called at every door in the district.", [banknotes, raw material, rags]]
    - ["The pulp loses its brown colour in peroxide, coming out of the tower looking much like porridge.", [peroxide, whitens, pulp]]
    - ["The hammers were worked by a waterwheel, so production stopped whenever the summer was dry.", [waterwheel, energy_for, hammers]]
    - ["Cooking leaves behind a black liquor, which used to go straight into the river below the bridge.", [black liquor, by-product of, Cooking]]
    - ["The wet sheet passes between rollers that wring it almost dry in a fraction of a second.", [rollers, squeezes, sheet]]
    - ["Drying is left until after couching, and takes place in a loft with shutters on all four sides.", [couching, then, Drying]]
    - ["The mill has two chemists on its payroll, where in my grandfather's day it had a man who tasted things.", [chemists, employer, mill]]
    - ["Visitors to the mill can see a waterwheel, some rollers and a case of banknotes, all for five pounds."]
    - ["Newsprint is mostly spruce, grown in plantations that a traveller can take all day to drive through.", [Newsprint, raw material, spruce]]
    - ["Sunshine was once relied on to bleach the linen, which lay out in the meadows for weeks.", [Sunshine, whitens, linen]]
    - ["Bark left over from debarking now fuels the generator, saving the firm a small fortune each year.", [Bark, by-product of, debarking], [Bark, energy_for, generator]]
    - ["A screw press bears down on the stack overnight, with a bucket underneath to catch the drips.", [screw press, squeezes, stack]]
    - ["Beating leads on to sizing, and a mistake in either will show the first time that someone uses a pen.", [Beating, then, sizing]]
    - ["A foreman at the cooperative showed us mulberry tissue so thin that I could read my watch through it.", [foreman, employer, cooperative], [tissue, raw material, mulberry]]
    - ["The prices of spruce, peroxide and linen all rose last year, according to the trade association's newsletter."]
    - ["The steam-driven cutter was the pride of the works until it took the end off the owner's umbrella.", [steam, energy_for, cutter]]
  open:
    - ["The forgery was betrayed by a watermark that did not exist until ten years after the supposed date.", [watermark, betrayed, forgery]]
    - ["Long before any human thought of the idea, wasps chewed wood for much the same purpose.", [wasps, chewed, wood]]
- domain: chocolate making
  predicates:
    filling: The subject is a sweet and the object is what is inside it
    obtained_from: The subject is extracted from the object
    ensures: The subject is a process that produces the object, a desirable quality
    spoiled by: The subject is ruined by the object
    grinds: The subject crushes the object fine
    swap-for: The subject may be used where a recipe asks for the object
    wrapped in: The subject has the object round it as packaging
  texts:
    - ["The caramel in these truffles is so runny that the shop hands out a napkin with each one.", [truffles, filling, caramel]]
    - ["Pressing the beans yields cocoa butter, much of which is sold on to the makers of lipstick.", [cocoa butter, obtained_from, beans]]
    - ["That glossy finish is the reward for careful tempering, and there is no short cut worth the risk.", [tempering, ensures, glossy finish]]
    - ["One drop of water will wreck the whole batch, so dry the bowl, the spoon and your hands.", [batch, spoiled by, water]]
    - ["The nibs are reduced to a paste under granite wheels, which rumble on for three days and nights.", [granite wheels, grinds, nibs]]
    - ["If you have no cream in the house, coconut milk does just as well and keeps far longer.", [coconut milk, swap-for, cream]]
    - ["Gold foil encloses each bar, folded by hand by a woman who has done the job for thirty years.", [bar, wrapped in, foil]]
    - ["My shopping list says cream, foil and beans, but I cannot remember what I was planning to make."]
    - ["Eggs stuffed with marzipan and done up in cellophane go on sale the day after the January sales end.", [Eggs, filling, marzipan], [Eggs, wrapped in, cellophane]]
    - ["Lecithin, which comes from soya, appears near the end of the label on almost everything we tested.", [Lecithin, obtained_from, soya]]
    - ["Long conching is the secret of smoothness, as its inventor found after leaving a machine on by mistake.", [conching, ensures, smoothness]]
    - ["The window display, ruined by the heat, had slumped into a single brown hill by Monday morning.", [window display, spoiled by, heat]]
    - ["A kitchen blender will pulverise the sugar well enough, though the noise may alarm the cat.", [blender, grinds, sugar]]
    - ["Carob was promoted as a stand-in for cocoa in the seventies, and some children have never forgiven it.", [Carob, swap-for, cocoa]]
    - ["The tour ends with a film about tempering and a chance to buy truffles or marzipan at a small discount."]
    - ["Bite through one of the pralines and you reach a whole cherry, stone and all, so go carefully.", [pralines, filling, cherry]]
  open:
    - ["The tiny blossoms are visited by midges, without which there would be no harvest at all.", [midges, visit, blossoms]]
    - ["Twice a year, growers split the pods with a single blow of a long curved blade.", [growers, split, pods]]
- domain: canals and narrowboats
  predicates:
    moored at: The subject is a boat tied up at the object
    tows: The subject pulls the object along
    operated_with: The subject is worked by means of the object
    passes-under: The subject runs beneath the object
    freight: The subject is a vessel and the object is the goods it carries
    title holder: The subject is the legal owner of the object
    chokes: The subject clogs the object
    made watertight by: The object stops the subject from leaking
  texts:
    - ["The wharf has had the same houseboat tied to it since 1974, with tomatoes growing on the roof.", [houseboat, moored at, wharf]]
    - ["Each barge was drawn by a single horse, which knew every stable and pub along the route.", [horse, tows, barge]]
    - ["You will need a windlass to raise the paddles, and a spare for when you drop the first one in.", [paddles, operated_with, windlass]]
    - ["A motorway now roars over the cutting, where boatmen once complained of the silence and the owls.", [cutting, passes-under, motorway]]
    - ["Coal came south by narrowboat until the great freeze, after which the customers never returned.", [narrowboat, freight, Coal]]
    - ["The towpath belongs to a charitable trust, which asks cyclists to ring a bell and slow down.", [trust, title holder, towpath]]
    - ["Our propeller was fouled with weed three times before lunch, and once with a pair of trousers.", [weed, chokes, propeller]]
    - ["A thick layer of puddled clay keeps the channel from leaking, just as it did two centuries ago.", [channel, made watertight by, clay]]
    - ["We passed a horse, a heap of coal and a man painting a barge, and that was the day's excitement."]
    - ["A tug brought in the lighter, laden with gravel, just as the lock keeper was going home.", [tug, tows, lighter], [lighter, freight, gravel]]
    - ["The swing bridge opens at the turn of a key, to the fury of motorists on the school run.", [swing bridge, operated_with, key]]
    - ["The tunnel burrows for two miles beneath a golf course, and you can see daylight from the halfway point.", [tunnel, passes-under, golf course]]
    - ["The dentist's cruiser lies at the jetty all year round and has never been seen to move.", [dentist, title holder, cruiser], [cruiser, moored at, jetty]]
    - ["Silt has blocked the basin so badly that even the ducks appear to be standing up.", [Silt, chokes, basin]]
    - ["The trust has printed a new map showing the tunnel, the wharf and every tap between here and the sea."]
    - ["The hull was sealed with pitch every other spring, a job that the whole family dreaded.", [hull, made watertight by, pitch]]
  open:
    - ["The derelict locks were restored by enthusiasts over some thirty years of very muddy weekends.", [enthusiasts, restored, locks]]
    - ["On the quieter stretches, the wash erodes the banks faster than anyone can afford to mend them.", [wash, erodes, banks]]
- domain: hot air ballooning
  predicates:
    inflates: The subject fills the object with air or gas
    suspended_from: The subject hangs below the object
    shows: The subject is an instrument that displays the object
    cancelled-for: The subject was called off and the object is the reason
    burns: The subject uses the object as its fuel
    woven of: The object is the stuff that the subject is made out of
  texts:
    - ["The envelope is first blown up with a petrol fan, while two volunteers hold the mouth open and lose their hats.", [fan, inflates, envelope], [fan, burns, petrol]]
    - ["Beneath the canopy swings a gondola with room for eight people, provided that they are on good terms.", [gondola, suspended_from, canopy]]
    - ["Height can be read off the altimeter, although most passengers prefer to judge it by the cows.", [altimeter, shows, Height]]
    - ["Gusty winds put paid to Saturday's launch, and ticket holders have been offered a date in October.", [launch, cancelled-for, Gusty winds]]
    - ["Propane feeds the burner at an alarming rate, with a roar that sets off every dog in the valley.", [burner, burns, Propane]]
    - ["The wicker basket has never been bettered, because it bends on landing instead of breaking.", [basket, woven of, wicker]]
    - ["Our pilot checked the altimeter, patted the basket and asked whether anybody had remembered to pay for the propane."]
    - ["A hand pump is enough to fill the test balloon, which is then let go to see what the breeze is doing.", [hand pump, inflates, test balloon]]
    - ["Sandbags dangled from the rim in the early days, ready to be emptied over whoever was standing below.", [Sandbags, suspended_from, rim]]
    - ["The variometer tells the pilot the climb rate, something that the stomach is surprisingly bad at judging.", [variometer, shows, climb rate]]
    - ["The evening flight was scrubbed because of thunderstorms, so we ate the picnic in the car.", [flight, cancelled-for, thunderstorms]]
    - ["The first aeronauts kept their brazier going with damp straw, believing that the smoke did the lifting.", [brazier, burns, straw]]
    - ["The panels are ripstop nylon, light enough for a piece the size of a tennis court to fit in a car.", [panels, woven of, nylon]]
    - ["The flight went ahead in spite of distant thunderstorms, and we landed in a field of straw before eight."]
    - ["There will be no race this year owing to bird flu, the organisers announced on their website.", [race, cancelled-for, bird flu]]
    - ["Remaining pressure is indicated on a dial, which should be checked before take-off and every ten minutes after.", [dial, shows, pressure]]
  open:
    - ["A herd of heifers was startled by the shadow, and we had some apologising to do afterwards.", [shadow, startled, heifers]]
    - ["Down in the lanes, a jeep follows the balloon as closely as the hedges and gates allow.", [jeep, follows, balloon]]
- domain: taxation
  predicates:
    levied on: The subject is a charge imposed on the object
    funds: The subject provides the money for the object
    collector: The subject is a payment and the object is who gathers it in
    exempt_from: The subject does not have to bear the object
    discourages: The subject makes the object less common
    replaced-by: The subject was abolished and the object was brought in instead
    is a type of: The subject falls in the category of the object
  texts:
    - ["Tobacco attracts a duty that now makes up most of the price of a packet at the kiosk.", [duty, levied on, Tobacco]]
    - ["The libraries are paid for out of parking charges, a fact that the council seldom puts on its posters.", [parking charges, funds, libraries]]
    - ["Bailiffs went from farm to farm gathering the tithe, and were not always offered a chair.", [tithe, collector, Bailiffs]]
    - ["Business rates do not apply to charities, which explains a good deal about the modern high street.", [charities, exempt_from, Business rates]]
    - ["Littering has fallen sharply since the deposit came in and because of it, according to beach wardens.", [deposit, discourages, Littering]]
    - ["A flat fee took the place of the old surcharge in April, and hardly anyone noticed the difference.", [surcharge, replaced-by, flat fee]]
    - ["Indirect taxes such as excise are popular with ministers because people pay them a few pence at a time.", [excise, is a type of, Indirect taxes]]
    - ["The chancellor's speech mentioned libraries once, tobacco twice and charities not at all, and lasted just over an hour."]
    - ["A levy on hotel rooms keeps the tramway running, the mayor told a conference of travel agents.", [levy, levied on, hotel rooms], [levy, funds, tramway]]
    - ["Contributions are taken in by employers each month, so most people never see the money at all.", [Contributions, collector, employers]]
    - ["Pensioners are spared the licence fee, although they still have to fill in a form to say so.", [Pensioners, exempt_from, licence fee]]
    - ["The toll puts people off driving, which was either its purpose or its flaw, depending on whom you ask.", [toll, discourages, driving]]
    - ["The hearth money was scrapped in favour of a window tax, which inspectors could assess from the street.", [hearth money, replaced-by, window tax]]
    - ["My accountant has a shelf of books on excise and the tithe, and a photograph of a tramway."]
    - ["Of the various reliefs on offer, the marriage allowance is the one that most often goes unclaimed.", [marriage allowance, is a type of, reliefs]]
    - ["The navy lived off a tariff on imported wine, so patriots could feel virtuous about a second bottle.", [tariff, funds, navy], [tariff, levied on, wine]]
  open:
    - ["The loophole was closed by parliament in a single afternoon, after being open for nineteen years.", [parliament, closed, loophole]]
    - ["Acting on a tip from a former waiter, inspectors audited the restaurant twice in the same year.", [inspectors, audited, restaurant]]
- domain: folk tales
  predicates:
    guards: The subject keeps watch over the object
    transformed_into: The subject is changed so as to become the object
    repelled by: The subject is kept away by the object
    dwelling-dweller: The subject is a place and the object is who lives there
    omen of: The subject foretells the object
    outwits: The subject gets the better of the object by cunning
    belonging: The object is a thing that the subject owns
    breaks: The subject puts an end to the object, an enchantment
    child of: The subject is the son or daughter of the object
  texts:
    - ["The treasure lies under the eye of a dragon that has not slept since the mountain was young.", [dragon, guards, treasure]]
    - ["In the northern version the swan is really a princess, changed by a spell on the eve of her wedding.", [princess, transformed_into, swan]]
    - ["Cold iron keeps fairies at a distance, which is why so many cottages have something rusty over the door.", [fairies, repelled by, iron]]
    - ["A troll has its lair in the cavern, and the path to the summer pastures makes a wide detour.", [cavern, dwelling-dweller, troll]]
    - ["Fishermen held that a shipwreck was foretold by a white hare, and would go home if they met one.", [white hare, omen of, shipwreck]]
    - ["The giant is tricked by a tailor, who squeezes a cheese and claims that it is a stone.", [tailor, outwits, giant]]
    - ["The witch's cauldron turns up in dozens of stories collected along this coast by a Victorian clergyman.", [witch, belonging, cauldron]]
    - ["The curse is lifted by a kiss in the printed editions, though older tellers preferred something more violent.", [kiss, breaks, curse]]
    - ["For the school play we still need a troll, a giant and somebody with a van to fetch the cauldron."]
    - ["The miller has a daughter, a goose girl, who proves far too clever for the devil.", [goose girl, child of, miller], [goose girl, outwits, devil]]
    - ["At midnight the coach shrinks back into a pumpkin, leaving its passenger to walk home through the mud.", [coach, transformed_into, pumpkin]]
    - ["Vampires cannot abide garlic, a belief that travellers reported with amusement from several mountain districts.", [Vampires, repelled by, garlic]]
    - ["Two hounds stand sentry at the palace, home of a queen whom no living person has seen.", [hounds, guards, palace], [palace, dwelling-dweller, queen]]
    - ["A comet meant that famine was on the way, and chroniclers seldom had long to wait for one.", [comet, omen of, famine]]
    - ["The index lists forty tales with a swan, twelve with a tailor and only one that mentions garlic."]
    - ["The flute belongs to a shepherd, born to a mermaid, who has no idea what it can do.", [shepherd, belonging, flute], [shepherd, child of, mermaid]]
  open:
    - ["The cradle is rocked by a ghost in one of the gentler stories from the border country.", [ghost, rocks, cradle]]
    - ["Every night while the household is asleep, elves stitch the shoes and leave without a word.", [elves, stitch, shoes]]
- domain: household pest control
  predicates:
    infests: The subject is a pest present in numbers in the object
    deterrent: The subject is a pest and the object is what keeps it off
    attracted_to: The subject is drawn by the object
    telltale of: The subject is a trace that gives away the object
    eradicates: The subject wipes out the object
    damage-doer: The subject has been harmed and the object is what harmed it
  texts:
    - ["The mattress was crawling with bedbugs, and the hostel offered us a free breakfast by way of apology.", [bedbugs, infests, mattress]]
    - ["A few cedar blocks will keep moths at bay, as long as you sand them lightly once a year.", [moths, deterrent, cedar blocks]]
    - ["Spilled jam brings ants from all over the garden, usually within minutes of the children leaving the table.", [ants, attracted_to, jam]]
    - ["You can tell that you have mice from the droppings, which look like black rice along the skirting board.", [droppings, telltale of, mice]]
    - ["Cockroaches were wiped out by fumigation in a single weekend, and the restaurant reopened on the Tuesday.", [fumigation, eradicates, Cockroaches]]
    - ["Termites had hollowed out the joists so completely that the surveyor put his pen straight through one.", [joists, damage-doer, Termites]]
    - ["Our price list has separate rates for mice, moths and ants, with a discount for anyone who clears the loft first."]
    - ["Weevils have got into the flour by the hundred, so I am afraid there will be no pancakes.", [Weevils, infests, flour]]
    - ["Pigeons stay off the ledge now because of the spikes, and have moved to the bank across the road.", [Pigeons, deterrent, spikes]]
    - ["Mosquitoes home in on body heat, which may explain why my husband is bitten and I am not.", [Mosquitoes, attracted_to, body heat]]
    - ["Fine sawdust under a chair means woodworm, and the sooner you turn it over the better.", [sawdust, telltale of, woodworm]]
    - ["A hot wash finishes off dust mites, but check the label before you try it on anything woollen.", [hot wash, eradicates, dust mites]]
    - ["The wiring, gnawed bare by rats, was discovered only when the lights in the bathroom began to flicker.", [wiring, damage-doer, rats]]
    - ["The man from the council looked at the joists and the mattress, found no droppings, and left his card."]
    - ["In our wasp-ridden attic the only safe time to fetch a suitcase is about five in the morning.", [wasp, infests, attic]]
    - ["Ripe bananas are a magnet for fruit flies, so the bowl spends August in the fridge.", [fruit flies, attracted_to, bananas]]
  open:
    - ["The traps are checked by a technician every second Thursday, before the kitchen staff come in.", [technician, checks, traps]]
    - ["Without charging anyone a penny for the service, spiders catch gnats in every corner of the house.", [spiders, catch, gnats]]
- domain: running a hotel
  predicates:
    overlooks: The subject has a view of the object
    amenity: The subject is a room or building and the object is a facility it offers
    in_charge_of: The subject manages or is answerable for the object
    included in: The subject comes at no extra cost as part of the object
    complaint-about: The subject is a person who objected to the object
    converted from: The subject used to be the object
    adjoins: The subject is described as being next to the object
  texts:
    - ["The harbour is spread out below the terrace, and guests tend to linger there until the lamps come on.", [terrace, overlooks, harbour]]
    - ["There is a sauna in the penthouse, although the instructions for it are only in Finnish.", [penthouse, amenity, sauna]]
    - ["The linen is the responsibility of the housekeeper, who can spot a missing pillowcase from across the yard.", [housekeeper, in_charge_of, linen]]
    - ["The room rate covers breakfast, so there is no need to smuggle rolls out in a napkin.", [breakfast, included in, room rate]]
    - ["The noise drew an angry letter from a honeymooner, who had not been told about the bell ringers.", [honeymooner, complaint-about, noise]]
    - ["A former monastery, the inn still has doorways low enough to teach tall visitors some humility.", [inn, converted from, monastery]]
    - ["The gym is right next door to the laundry, and it is hard to say which is warmer.", [gym, adjoins, laundry]]
    - ["The housekeeper had her breakfast early and walked down to the harbour before the first coach arrived."]
    - ["From the attic rooms you look straight onto the vineyard, which makes up for the stairs.", [attic rooms, overlooks, vineyard]]
    - ["Every chalet comes with a hot tub and a laminated page of rules about using it.", [chalet, amenity, hot tub]]
    - ["A night porter runs the front desk from eleven, and can produce a sandwich at almost any hour.", [night porter, in_charge_of, front desk]]
    - ["Parking is thrown in with the weekend package, a saving of about thirty pounds in this part of town.", [Parking, included in, weekend package]]
    - ["One reviewer grumbled at length about the pillows, then gave us five stars and booked again for June.", [reviewer, complaint-about, pillows]]
    - ["The old stables have been turned into a spa with a view over the deer park.", [spa, converted from, stables], [spa, overlooks, deer park]]
    - ["We are ordering pillows this week and getting quotes for a sauna, if the bank is feeling generous."]
    - ["Beside the ballroom, through a door disguised as a bookcase, is a cloakroom that few guests ever find.", [cloakroom, adjoins, ballroom]]
  open:
    - ["The entire second floor was booked by an orchestra, and nobody else got much sleep that week.", [orchestra, booked, second floor]]
    - ["On his first morning in the job, the bellboy mislaid a trunk somewhere between the taxi and the lift.", [bellboy, mislaid, trunk]]
- domain: orchards
  predicates:
    grafted onto: The subject is joined to the object so as to grow on it
    sheltered_by: The subject is shielded from weather or harm by the object
    afflicts: The subject is a disease or pest that attacks the object
    kind/variety: The subject is the general sort and the object is a particular form of it
    processed-into: The subject is used to make the object
    promotes: The subject encourages the object
    judged by: The subject is assessed using the object
  texts:
    - ["The rootstock receives the scion in early spring, and the two are bound up tightly until midsummer.", [scion, grafted onto, rootstock]]
    - ["A row of alders takes the force of the gales off the young trees, at the cost of some afternoon sun.", [young trees, sheltered_by, alders]]
    - ["Our pears have gone down with scab again, after the wettest May that anyone in the valley remembers.", [scab, afflicts, pears]]
    - ["The damson is a small, sharp plum that was once planted along field edges all over the county.", [plum, kind/variety, damson]]
    - ["The cider is pressed from windfalls, so nobody need feel guilty about what the ladders miss.", [windfalls, processed-into, cider]]
    - ["You will get more blossom after summer pruning, though it feels like vandalism at the time.", [pruning, promotes, blossom]]
    - ["A refractometer tells the grower about ripeness far more reliably than a thumb or a calendar.", [ripeness, judged by, refractometer]]
    - ["The farm shop has pears, cider and postcards of the blossom, and is open every day except Monday."]
    - ["Each bud is set into a seedling with one quick cut, and a good worker does a thousand a day.", [bud, grafted onto, seedling]]
    - ["The apricots, snug behind a brick wall, came through the cold snap without losing a single flower.", [apricots, sheltered_by, brick wall]]
    - ["Canker has taken hold in the cherries, and the adviser thinks that a third will have to come out.", [Canker, afflicts, cherries]]
    - ["Apples like the russet fell from favour because supermarkets wanted something that shone under the lights.", [Apples, kind/variety, russet]]
    - ["Most of the quinces end up as jelly, which we give to people whether they want it or not.", [quinces, processed-into, jelly]]
    - ["A thick mulch does a lot for root growth, provided that you keep it clear of the trunk.", [mulch, promotes, root growth]]
    - ["My neighbour has borrowed the refractometer and a book on canker, and shows no sign of returning either."]
    - ["Aphid-stricken peaches under the glass canopy are at least out of the rain, which is some consolation.", [Aphid, afflicts, peaches], [peaches, sheltered_by, canopy]]
  open:
    - ["The lower branches were stripped by deer during the one night that the gate was left open.", [deer, stripped, branches]]
    - ["From April until the harvest, a small flock of geese mows the grass for nothing.", [geese, mows, grass]]
- domain: nuclear power stations
  predicates:
    absorbs: The subject soaks up the object
    coolant: The subject is kept from overheating by the object
    housed_in: The subject sits inside the object
    decays to: The subject changes by itself into the object
    spins: The subject makes the object rotate
    registers: The subject is a device that counts or measures the object
    overseen-by: The subject is under the supervision of the object
  texts:
    - ["Stray neutrons are mopped up by boron, which is kept on the site in reassuringly large quantities.", [boron, absorbs, neutrons]]
    - ["Seawater carries the heat away from the condenser, and the bass near the outfall grow unusually large.", [condenser, coolant, Seawater]]
    - ["A concrete dome encloses the reactor, and has become a landmark for yachts rounding the point.", [reactor, housed_in, dome]]
    - ["Radon is what radium turns into as it breaks down, a fact of some interest to owners of granite cellars.", [radium, decays to, Radon]]
    - ["The turbine is driven round by steam fifty times a second, yet a coin will stand on its casing.", [steam, spins, turbine]]
    - ["Your dose is totted up by a badge, which must be handed in at the gate before you go home.", [badge, registers, dose]]
    - ["An independent inspectorate watches over the decommissioning, which is expected to outlast everyone now working on it.", [decommissioning, overseen-by, inspectorate]]
    - ["Children at the visitor centre can colour in a turbine, make a badge and watch a cartoon about neutrons."]
    - ["A few inches of lead will swallow most gamma rays, hence the remarkable weight of the doors.", [lead, absorbs, gamma rays]]
    - ["The core is kept at a safe temperature with helium in this design, of which only two were ever built.", [core, coolant, helium]]
    - ["Spent fuel waits in steel casks behind the car park while governments argue about where it should go.", [Spent fuel, housed_in, casks]]
    - ["Over a dozen years or so, half of the tritium becomes helium without any help from anybody.", [tritium, decays to, helium]]
    - ["A counter by the canteen door clicks off the background radiation, and staff soon stop hearing it.", [counter, registers, background radiation]]
    - ["Trainees work under a shift engineer for two years before they are allowed to touch anything red.", [Trainees, overseen-by, shift engineer]]
    - ["The inspectorate has moved to new offices, from which neither the dome nor the steam can be seen."]
    - ["The shaft turns a generator that stands in a hall big enough for a game of football.", [shaft, spins, generator], [generator, housed_in, hall]]
  open:
    - ["The intakes were clogged by jellyfish twice last summer, and both times the lights stayed on.", [jellyfish, clogged, intakes]]
    - ["After years of delay and two public inquiries, the minister approved the extension on a Friday evening.", [minister, approved, extension]]
- domain: coin collecting
  predicates:
    struck in: The subject is a coin or medal and the object is its metal
    depicts: The subject bears a picture of the object
    issuer: The subject was put into circulation by the object
    devalues: The subject lowers the worth of the object
    holder/held: The subject is a case or container and the object is what it keeps
    gave way to: The subject was withdrawn and the object came in its place
    rarer_than: There are fewer of the subject than of the object
  texts:
    - ["A gold sovereign turned up in the lining of the coat, which had cost me four pounds at a jumble sale.", [sovereign, struck in, gold]]
    - ["The wren on the farthing is remembered fondly by people who never had one to spend.", [farthing, depicts, wren]]
    - ["During the shortage, local merchants put out tokens of their own, good for bread or candles.", [tokens, issuer, merchants]]
    - ["An old medal loses half its worth through polishing, so put the cloth down and step away.", [polishing, devalues, medal]]
    - ["My pennies live in an album that my grandfather started during a long stay in hospital.", [album, holder/held, pennies]]
    - ["The new dollar took over from the shilling on a Monday, and shops kept two tills for a year.", [shilling, gave way to, dollar]]
    - ["Ordinary strikes are far more plentiful than proofs, whatever the seller in the advertisement would have you believe.", [proofs, rarer_than, Ordinary strikes]]
    - ["The dealer talked about gold and polishing for an hour, while I tried to get a look at his album."]
    - ["The drachma, minted from silver, shows an owl with an expression of permanent astonishment.", [drachma, struck in, silver], [drachma, depicts, owl]]
    - ["Banknotes from the rebel government were printed on wallpaper, and the pattern is still visible on the back.", [Banknotes, issuer, rebel government]]
    - ["A drilled hole knocks a good deal off the price of a crown, however romantic the story behind it.", [hole, devalues, crown]]
    - ["A mahogany cabinet full of ducats was the only thing that the family refused to send to auction.", [cabinet, holder/held, ducats]]
    - ["Cowries were eventually dropped in favour of coinage, though some markets accepted both within living memory.", [Cowries, gave way to, coinage]]
    - ["Halfpennies of that year are much scarcer than florins, because most were melted down before they left the building.", [Halfpennies, rarer_than, florins]]
    - ["I found a shilling and a dollar under the floorboards, together with a dead wren and a bus ticket."]
    - ["The emperor appears in profile on the denarius, looking a good twenty years younger than he was.", [denarius, depicts, emperor]]
  open:
    - ["The dies were engraved by a watchmaker, who hid his initials in the folds of the collar.", [watchmaker, engraved, dies]]
    - ["For centuries, and in spite of savage penalties, swindlers clipped the edges and sold the shavings.", [swindlers, clipped, edges]]
- domain: classroom teaching
  predicates:
    assesses: The subject is a way of finding out the level of the object
    builds_on: The subject takes the object as something already learned
    fosters: The subject helps the object to grow
    hampered by: The subject is made harder by the object
    teacher-topic: The subject is a person who gives lessons in the object
    illustrates: The subject is an aid that makes the object easy to picture
    instead_of: The subject is now used and the object no longer is
  texts:
    - ["Spelling is checked through a weekly quiz, which the children mark themselves with surprising severity.", [quiz, assesses, Spelling]]
    - ["Arithmetic has to be secure before algebra makes any sense, however keen the parents are to hurry things along.", [algebra, builds_on, Arithmetic]]
    - ["Confidence grows with drama, and the quietest child in my class has just asked to play the wolf.", [drama, fosters, Confidence]]
    - ["Hunger gets in the way of concentration, which is why the school now opens at eight with toast.", [concentration, hampered by, Hunger]]
    - ["Geography is taken by the deputy head this term, while the usual member of staff recovers from a skiing holiday.", [deputy head, teacher-topic, Geography]]
    - ["Fractions become obvious with a pizza, though the lesson can only be given once per pizza.", [pizza, illustrates, Fractions]]
    - ["The blackboards went into a skip over the summer, and projectors now hang where they were.", [projectors, instead_of, blackboards]]
    - ["The timetable puts drama, algebra and geography on the same day, and the deputy head has promised to look at it."]
    - ["An oral exam gives a fair picture of fluency, provided that the candidate can be persuaded to say something.", [oral exam, assesses, fluency]]
    - ["Essay writing draws on the grammar covered in the first year, so keep your old exercise books.", [Essay writing, builds_on, grammar]]
    - ["Bedtime stories do more for vocabulary than any worksheet, the researchers told a conference of head teachers.", [Bedtime stories, fosters, vocabulary]]
    - ["Group work is an uphill struggle with these fixed desks, which were screwed down in about 1930.", [Group work, hampered by, fixed desks]]
    - ["A former sailor takes the seniors for physics, using a skipping rope to show them waves.", [sailor, teacher-topic, physics], [skipping rope, illustrates, waves]]
    - ["Written comments have taken the place of grades in the lower school, to the confusion of several grandparents.", [Written comments, instead_of, grades]]
    - ["The parents' association is holding a quiz with pizza on Friday, and nobody will be asked about fractions."]
    - ["Progress is tracked by means of a portfolio, which follows each pupil from one year to the next.", [portfolio, assesses, Progress]]
  open:
    - ["The mural in the corridor was painted by leavers, each of whom was allowed one square foot.", [leavers, painted, mural]]
    - ["For the third time since half term, the librarian confiscated a catapult during silent reading.", [librarian, confiscated, catapult]]
