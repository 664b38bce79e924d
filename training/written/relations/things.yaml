- domain: bread baking
  predicates:
    ingredient of: The subject goes into the mixture for the object, a baked good
    leavens: The subject makes the object rise
    baked in: The subject is food and the object is the vessel that holds it in the oven
    topping: The subject is a baked good and the object is what is scattered or spread over it
  texts:
    - ["A proper brioche needs far more butter than you would think.", [butter, ingredient of, brioche]]
    - ["The dough gets its lift from the yeast you mix in.", [yeast, leavens, dough], [yeast, ingredient of, dough]]
    - ["I use a steel tray for focaccia and scatter rosemary over it before it goes in the oven.", [focaccia, baked in, steel tray], [focaccia, topping, rosemary]]
    - ["Mine never look like the ones in the photos, sadly."]
    - ["Sprinkle poppy seeds over the rolls while they are still damp.", [rolls, topping, poppy seeds]]
    - ["The loaf goes into the oven in a tin for forty minutes.", [loaf, baked in, tin]]
    - ["Buttermilk and flour are all I stir together for these scones.", [Buttermilk, ingredient of, scones], [flour, ingredient of, scones]]
  open:
    - ["The crust is softened by steam if you wrap it too early.", [steam, softens, crust]]
    - ["Salt slows fermentation, so weigh it rather than guessing.", [Salt, slows, fermentation]]
- domain: woodworking
  predicates:
    made_of: The subject is an item and the object is its material
    cuts: The subject is a tool and the object is what it saws, pares or shapes
    finish: The subject is an item and the object is the coating put on it
    fastens: The subject is a fixing that holds the object in place
  texts:
    - ["The walnut table got three coats of shellac over the weekend.", [table, made_of, walnut], [table, finish, shellac]]
    - ["Each mortise is chopped out with a chisel, working from both sides.", [chisel, cuts, mortise]]
    - ["The lid is held on by two brass screws at the back.", [screws, fastens, lid], [screws, made_of, brass]]
    - ["A bandsaw will go through that plank in a few seconds.", [bandsaw, cuts, plank]]
    - ["I wiped linseed oil over the stool and left it overnight.", [stool, finish, linseed oil]]
    - ["Measure twice, and sweep up before you go home tonight."]
    - ["Dowels keep the shelf in position, and the shelf itself is plain pine.", [Dowels, fastens, shelf], [shelf, made_of, pine]]
  open:
    - ["The boards were warped by damp over the winter months.", [damp, warped, boards]]
    - ["A whetstone sharpens the blade better than any machine.", [whetstone, sharpens, blade]]
- domain: pond life
  predicates:
    eats: The subject is an animal and the object is its food
    young: The subject is an adult animal and the object is its immature form
    shelters in: The subject is an animal and the object is where it hides
    lays eggs on: The subject is an animal and the object is where it deposits its eggs
  texts:
    - ["Most of the minnows were taken by a heron last spring.", [heron, eats, minnows]]
    - ["The level always drops a few inches during a hot July."]
    - ["Tadpoles graze on algae until they turn into frogs.", [Tadpoles, eats, algae], [frogs, young, Tadpoles]]
    - ["The reeds give moorhens somewhere to hide when people walk past.", [moorhens, shelters in, reeds]]
    - ["Newts stick their spawn to starwort and spend the day tucked under logs.", [Newts, lays eggs on, starwort], [Newts, shelters in, logs]]
    - ["A dragonfly spends two years underwater as a nymph first.", [dragonfly, young, nymph]]
    - ["Those lily pads are covered in egg jelly left by snails.", [snails, lays eggs on, lily pads]]
  open:
    - ["The surface is shaded by a willow for most of the afternoon.", [willow, shades, surface]]
    - ["Duckweed clogs the pump every couple of weeks in summer.", [Duckweed, clogs, pump]]
- domain: car engines
  predicates:
    drives: The subject is a part that makes the object turn
    component: The subject is an assembly and the object is one of its parts
    cools: The subject takes heat away from the object
    leaks_from: The subject is a fluid and the object is the part it escapes from
  texts:
    - ["The alternator is turned by a belt at the front.", [belt, drives, alternator]]
    - ["The gearbox bearings are worn and there's oil dripping out of the sump.", [gearbox, component, bearings], [oil, leaks_from, sump]]
    - ["The radiator is kept from overheating by a fan when you sit in traffic.", [fan, cools, radiator]]
    - ["That split hose has been losing antifreeze all over the driveway.", [antifreeze, leaks_from, hose]]
    - ["The garage can't fit me in until a week on Thursday."]
    - ["A chain spins the camshaft, so there is little to replace.", [chain, drives, camshaft]]
    - ["Water carries heat away from the turbo, whose impeller is the most delicate part.", [Water, cools, turbo], [turbo, component, impeller]]
  open:
    - ["The mixture is ignited by a spark near the top of the stroke.", [spark, ignites, mixture]]
    - ["The filter traps grit before it can do any harm.", [filter, traps, grit]]
- domain: pharmacy
  predicates:
    treats: The subject is a medicine and the object is the complaint it relieves
    side_effect: The subject is a medicine and the object is an unwanted effect of it
    dosage_form: The subject is a medicine and the object is the physical form it comes in
    unsafe_in: The subject is a medicine and the object is a condition in which it must be avoided
  texts:
    - ["For hay fever most people do well on cetirizine.", [cetirizine, treats, hay fever]]
    - ["My constipation turned out to be down to the codeine.", [codeine, side_effect, constipation]]
    - ["Please allow two working days for repeat orders to be ready."]
    - ["Clotrimazole cream usually clears up ringworm within a few weeks.", [Clotrimazole, dosage_form, cream], [Clotrimazole, treats, ringworm]]
    - ["Pregnancy rules out isotretinoin, which also tends to give people dry lips.", [isotretinoin, unsafe_in, Pregnancy], [isotretinoin, side_effect, dry lips]]
    - ["She was given a syrup of paracetamol to bring down the fever.", [paracetamol, dosage_form, syrup], [paracetamol, treats, fever]]
    - ["Ibuprofen should never be taken by anyone with an active ulcer.", [Ibuprofen, unsafe_in, ulcer]]
  open:
    - ["Insulin is spoiled by heat, so keep it out of the car.", [heat, spoils, Insulin]]
    - ["A spacer attaches to the inhaler and makes it easier to use.", [spacer, attaches to, inhaler]]
- domain: vegetable garden
  predicates:
    pest of: The subject is a creature that harms the object, a crop
    pollinator: The subject is a plant and the object is the insect that carries its pollen
    supports: The subject is a structure that holds up the object, a plant
    grown from: The subject is a crop and the object is what you plant to get it
    protects: The subject shields the object, a plant, from harm
  texts:
    - ["My lettuces were shredded by slugs in a single night.", [slugs, pest of, lettuces]]
    - ["Bumblebees move the pollen between the tomatoes, which lean on canes.", [tomatoes, pollinator, Bumblebees], [canes, supports, tomatoes]]
    - ["Push in a few cloves now and you'll have garlic by July.", [garlic, grown from, cloves]]
    - ["Netting keeps the cabbages safe from the pigeons that strip them.", [Netting, protects, cabbages], [pigeons, pest of, cabbages]]
    - ["A trellis holds the peas up off the wet ground.", [trellis, supports, peas]]
    - ["I raise onions from sets because it's so much quicker.", [onions, grown from, sets]]
    - ["The waiting list for a plot is about three years."]
  open:
    - ["The soil is enriched by manure dug in each autumn.", [manure, enriches, soil]]
    - ["Bindweed chokes the raspberries if I turn my back.", [Bindweed, chokes, raspberries]]
- domain: household plumbing
  predicates:
    drains_into: The subject sends its waste water to the object
    seals: The subject stops the object from leaking
    blockage: The subject is a pipe or fixture and the object is what is obstructing it
    material: The subject is a fitting and the object is what it is made from
  texts:
    - ["The call-out charge doubles after six and at weekends."]
    - ["The gully takes all the waste water from the bath.", [bath, drains_into, gully]]
    - ["The brass valve is kept watertight by a small washer.", [valve, material, brass], [washer, seals, valve]]
    - ["Grease had completely plugged the trap by the time we looked.", [trap, blockage, Grease]]
    - ["The gutter empties into a downpipe that is stuffed with leaves.", [gutter, drains_into, downpipe], [downpipe, blockage, leaves]]
    - ["Run silicone round the shower tray so that nothing seeps through.", [silicone, seals, shower tray]]
    - ["In houses of that age the pipes are often lead.", [pipes, material, lead]]
  open:
    - ["The cylinder is heated by the boiler twice a day.", [boiler, heats, cylinder]]
    - ["A float controls the inlet, shutting it when the level is right.", [float, controls, inlet]]
- domain: human anatomy
  predicates:
    secretes: The subject is an organ and the object is a substance it releases
    part of: The subject is a smaller structure belonging to the object
    blood supply: The subject is an organ and the object is the vessel that feeds it
    moves: The subject is a muscle and the object is the body part it acts on
  texts:
    - ["Bile comes from the liver, which is fed by the hepatic artery.", [liver, secretes, Bile], [liver, blood supply, hepatic artery]]
    - ["The eye's retina is thinner than a sheet of card.", [retina, part of, eye]]
    - ["The forearm is raised by the biceps when you lift a cup.", [biceps, moves, forearm]]
    - ["The practical exam is in the second week of May."]
    - ["The renal artery carries about half a litre a minute to each kidney.", [kidney, blood supply, renal artery]]
    - ["The islets of the pancreas release insulin after every meal.", [islets, part of, pancreas], [islets, secretes, insulin]]
    - ["The masseter pulls the jaw shut with surprising force.", [masseter, moves, jaw]]
  open:
    - ["The brain is protected by the skull on every side.", [skull, protects, brain]]
    - ["Cartilage cushions the knee each time you take a step.", [Cartilage, cushions, knee]]
- domain: sewing
  predicates:
    fabric: The subject is a garment and the object is the cloth it is sewn from
    closes: The subject is a fastener and the object is the item it does up
    decorated_with: The subject is an item and the object is its ornament
    stiffens: The subject gives firmness to the object
  texts:
    - ["I finished the linen dress last night, and it does up with a zip.", [dress, fabric, linen], [zip, closes, dress]]
    - ["Sequins sparkle all over the bodice, which gets its rigidity from boning.", [bodice, decorated_with, Sequins], [boning, stiffens, bodice]]
    - ["Three toggles hold the coat shut against the wind.", [toggles, closes, coat]]
    - ["Interfacing stops the collar from going floppy after a wash.", [Interfacing, stiffens, collar]]
    - ["These trousers were cut from some corduroy my aunt gave me.", [trousers, fabric, corduroy]]
    - ["I always buy too much and then never use it."]
    - ["A little embroidery would brighten up that denim jacket nicely.", [jacket, decorated_with, embroidery], [jacket, fabric, denim]]
  open:
    - ["The shears were blunted by paper, thanks to my son.", [paper, blunted, shears]]
    - ["The bobbin holds the thread that forms the underside of each stitch.", [bobbin, holds, thread]]
- domain: weather
  predicates:
    measures: The subject is an instrument and the object is the quantity it reads
    results from: The subject is an effect and the object is what brought it about
    damaged: The subject is a kind of weather that harmed the object
    heralds: The subject is an early sign that the object is coming
  texts:
    - ["Wind speed is read from an anemometer on the roof.", [anemometer, measures, Wind speed]]
    - ["It was a perfectly ordinary Tuesday, neither warm nor cold."]
    - ["The downpour set off a landslide just above the village.", [landslide, results from, downpour]]
    - ["Our greenhouse was smashed by hail in about two minutes.", [hail, damaged, greenhouse]]
    - ["The barometer shows the pressure, and high cirrus often means rain is on its way.", [barometer, measures, pressure], [cirrus, heralds, rain]]
    - ["A gale tore up the fence, and the blackout was due to lightning.", [gale, damaged, fence], [blackout, results from, lightning]]
    - ["You can tell a storm is approaching from the long swell.", [swell, heralds, storm]]
  open:
    - ["The fog was burned off by the sun before ten.", [sun, burned off, fog]]
    - ["Snow covered the hills for the first time since March.", [Snow, covered, hills]]
- domain: bicycle repair
  predicates:
    mounted_on: The subject is an accessory fixed to the object
    removes: The subject is a tool used to take off the object
    lubricant: The subject is a moving part and the object is what keeps it running smoothly
    wears_down: The subject gradually grinds away the object
  texts:
    - ["The handlebar carries a bell that I never actually use.", [bell, mounted_on, handlebar]]
    - ["The pedals come off with a spanner and a lot of swearing.", [spanner, removes, pedals]]
    - ["I drip wax on the chain, since grit slowly eats the sprockets.", [chain, lubricant, wax], [grit, wears_down, sprockets]]
    - ["Bolt the rack to the frame before you load anything.", [rack, mounted_on, frame]]
    - ["It only ever makes that noise when I'm going uphill."]
    - ["The rim has been rubbed thin by the brake pads.", [brake pads, wears_down, rim]]
    - ["A puller gets the crank off, and then the bearings can be packed with grease.", [puller, removes, crank], [bearings, lubricant, grease]]
  open:
    - ["The tube was punctured by a thorn on the towpath.", [thorn, punctured, tube]]
    - ["A dynamo powers the lamp, so there is nothing to charge.", [dynamo, powers, lamp]]
- domain: dairy
  predicates:
    derived_from: The subject is a product and the object is the raw material it comes from
    curdles: The subject makes the object separate into solids and liquid
    aged_in: The subject is a cheese and the object is the place where it matures
    wrapper: The subject is a product and the object is what it is wrapped in
  texts:
    - ["Churn cream for long enough and you end up with butter.", [butter, derived_from, cream]]
    - ["The milk is set into solid lumps by rennet within the hour.", [rennet, curdles, milk]]
    - ["The market stall opens at seven and sells out by noon."]
    - ["Cloth-bound cheddar spends a whole year ripening in the cellar.", [cheddar, wrapper, Cloth], [cheddar, aged_in, cellar]]
    - ["A damp cave is where the gorgonzola matures before it is rolled in foil.", [gorgonzola, aged_in, cave], [gorgonzola, wrapper, foil]]
    - ["Ricotta is a thrifty way of using whey as a raw material.", [Ricotta, derived_from, whey]]
    - ["A splash of lemon juice will split warm cream almost at once.", [lemon juice, curdles, cream]]
  open:
    - ["The rind is washed with brine every second day.", [rind, washed with, brine]]
    - ["Bacteria are killed by pasteurisation in about fifteen seconds.", [pasteurisation, kills, Bacteria]]
- domain: hobby electronics
  predicates:
    powered by: The subject is a device and the object is its source of electricity
    switches: The subject turns the object on and off
    senses: The subject is a component that detects the object
    housing: The subject is a device and the object is the container it is fitted in
  texts:
    - ["A coin cell keeps the clock running for about a year.", [clock, powered by, coin cell]]
    - ["The pump is turned on and off by a relay.", [relay, switches, pump]]
    - ["Temperature is picked up by a thermistor, and a transistor kicks the fan on.", [thermistor, senses, Temperature], [transistor, switches, fan]]
    - ["An old lunchbox holds the amplifier, which runs off a battery.", [amplifier, housing, lunchbox], [amplifier, powered by, battery]]
    - ["The photodiode responds to light within a few microseconds.", [photodiode, senses, light]]
    - ["I built the radio into a cigar box for my dad.", [radio, housing, cigar box]]
    - ["My order has been stuck at customs for three weeks."]
  open:
    - ["The chip was fried by static before I had even tested it.", [static, fried, chip]]
    - ["A resistor limits the current so nothing burns out.", [resistor, limits, current]]
- domain: laundry and cleaning
  predicates:
    gets_rid_of: The subject is a cleaning product and the object is the dirt it lifts
    stain_on: The subject is a substance that has marked the object
    ruins: The subject does lasting harm to the object
    kept_in: The subject is an item and the object is where it is stored
  texts:
    - ["Sunday is the only day I have time for any of this."]
    - ["Limescale comes right off with vinegar and a bit of patience.", [vinegar, gets_rid_of, Limescale]]
    - ["The tablecloth still has a big red blotch of wine.", [wine, stain_on, tablecloth]]
    - ["Silk is destroyed by bleach, which is why the bleach stays locked in the cupboard.", [bleach, ruins, Silk], [bleach, kept_in, cupboard]]
    - ["There was ink all over my shirt, but alcohol shifted it.", [ink, stain_on, shirt], [alcohol, gets_rid_of, ink]]
    - ["The basket by the door is where the pegs live.", [pegs, kept_in, basket]]
    - ["Boiling water will wreck a cashmere jumper for good.", [Boiling water, ruins, jumper]]
  open:
    - ["The vent was blocked by lint, which explains the smell.", [lint, blocked, vent]]
    - ["Sunlight fades the curtains on that side of the house.", [Sunlight, fades, curtains]]
- domain: rocks and minerals
  predicates:
    ore of: The subject is a mineral from which the object, a metal, is extracted
    turns into: The subject is a rock that changes over time to become the object
    erodes: The subject wears the object away
    inclusion: The subject is a rock and the object is something found embedded in it
  texts:
    - ["Nearly all aluminium is obtained from bauxite dug in open pits.", [bauxite, ore of, aluminium]]
    - ["Marble started out as limestone before it was buried and baked.", [limestone, turns into, Marble]]
    - ["The cliff is being eaten back by waves, exposing flints in the chalk.", [waves, erodes, cliff], [chalk, inclusion, flints]]
    - ["Wear a hard hat and check the tide times first."]
    - ["This schist is studded with tiny garnets if you look closely.", [schist, inclusion, garnets]]
    - ["Galena was smelted for lead in these hills for centuries.", [Galena, ore of, lead]]
    - ["Under pressure shale becomes slate, which the river then slowly grinds away.", [shale, turns into, slate], [river, erodes, slate]]
  open:
    - ["Glass is easily scratched by quartz, which makes a handy test.", [quartz, scratches, Glass]]
    - ["Sandstone overlies the coal throughout this part of the valley.", [Sandstone, overlies, coal]]
- domain: pottery
  predicates:
    clay_body: The subject is a pot and the object is the kind of clay it is made from
    colours: The subject is a pigment that tints the object
    fired_in: The subject is a pot and the object is where it is heated hard
    defect: The subject is a pot and the object is a flaw it has
  texts:
    - ["My porcelain teapot came out with a crack near the base.", [teapot, clay_body, porcelain], [teapot, defect, crack]]
    - ["The glaze owes its deep blue to a pinch of cobalt.", [cobalt, colours, glaze]]
    - ["The gas kiln took the mugs up to temperature overnight.", [mugs, fired_in, gas kiln]]
    - ["There are pinholes all over this bowl and I don't know why.", [bowl, defect, pinholes]]
    - ["These jars were thrown in terracotta and then baked in a pit.", [jars, clay_body, terracotta], [jars, fired_in, pit]]
    - ["The evening class is full, but there's space on Saturdays."]
    - ["Iron oxide turns the slip a warm rusty brown.", [Iron oxide, colours, slip]]
  open:
    - ["The wheel is turned by a treadle, which is hard work.", [treadle, turns, wheel]]
    - ["A damp sponge smooths the rim in one or two passes.", [sponge, smooths, rim]]
- domain: infectious disease
  predicates:
    pathogen: The subject is a disease and the object is the germ responsible for it
    spreads: The subject is a carrier that passes on the object, a disease
    symptom_of: The subject is a sign that someone has the object, a disease
    prevents: The subject stops people from getting the object, a disease
    diagnosed_by: The subject is a disease and the object is the test that reveals it
  texts:
    - ["Malaria is carried by mosquitoes and usually begins with chills.", [mosquitoes, spreads, Malaria], [chills, symptom_of, Malaria]]
    - ["The clinic is closed for staff training on Wednesday afternoon."]
    - ["Rhinovirus is behind most colds that go round in autumn.", [colds, pathogen, Rhinovirus]]
    - ["Measles brings a rash, but vaccination keeps the illness away altogether.", [rash, symptom_of, Measles], [vaccination, prevents, Measles]]
    - ["A quick swab confirmed that it really was flu.", [flu, diagnosed_by, swab]]
    - ["Thrush is an overgrowth of candida and is very common.", [Thrush, pathogen, candida]]
    - ["Ticks can give you Lyme disease, which shows up on a blood test.", [Ticks, spreads, Lyme disease], [Lyme disease, diagnosed_by, blood test]]
  open:
    - ["The well was contaminated by sewage after the flood.", [sewage, contaminated, well]]
    - ["Antibodies bind to the virus and mark it for destruction.", [Antibodies, bind to, virus]]
- domain: sailing boats
  predicates:
    hoists: The subject is a rope or device that raises the object
    tied to: The subject is made fast to the object
    stowed in: The subject is gear and the object is where it is put away
    steering: The subject is a boat and the object is the control used to direct it
  texts:
    - ["The mainsail goes up on the halyard, so keep that clear.", [halyard, hoists, mainsail]]
    - ["That buoy has our dinghy lashed to it for the night.", [dinghy, tied to, buoy]]
    - ["The aft locker holds the flares, in case you need them.", [flares, stowed in, locker]]
    - ["A windlass brings up the anchor, which then goes away in the bow well.", [windlass, hoists, anchor], [anchor, stowed in, bow well]]
    - ["We had no wind at all until about four o'clock."]
    - ["You point the sloop where you want it with a tiller.", [sloop, steering, tiller]]
    - ["A big wheel guides the ketch, now made fast to the pontoon.", [ketch, steering, wheel], [ketch, tied to, pontoon]]
  open:
    - ["The hull was fouled by barnacles after one season.", [barnacles, fouled, hull]]
    - ["The keel steadies the yacht when a gust hits.", [keel, steadies, yacht]]
- domain: cocktails
  predicates:
    base_spirit: The subject is a drink and the object is the main liquor in it
    garnishes: The subject is a decoration placed on the object, a drink
    served_in: The subject is a drink and the object is its glass or cup
    sweetener: The subject is a drink and the object is what makes it sweet
  texts:
    - ["A gin martini isn't finished until it has an olive.", [martini, base_spirit, gin], [olive, garnishes, martini]]
    - ["Grab a copper mug for the mule, it stays colder.", [mule, served_in, mug]]
    - ["Last orders are at half past eleven on weeknights."]
    - ["Honey takes the sharp edge off a toddy, which is mostly whisky.", [toddy, sweetener, Honey], [toddy, base_spirit, whisky]]
    - ["Pour the daiquiri into a coupe and perch a lime wheel on top.", [daiquiri, served_in, coupe], [lime wheel, garnishes, daiquiri]]
    - ["Tequila is the backbone of any margarita worth drinking.", [margarita, base_spirit, Tequila]]
    - ["A sprig of mint sits prettily on top of the julep.", [mint, garnishes, julep]]
  open:
    - ["The punch was diluted by ice long before the guests came.", [ice, diluted, punch]]
    - ["A strainer catches the pips as you pour it out.", [strainer, catches, pips]]
- domain: house building
  predicates:
    rests on: The subject is a structure whose weight is carried by the object
    insulation: The subject is a part of a house and the object is what keeps heat in there
    covers: The subject is the outer layer laid over the object
    built from: The subject is a structure and the object is its main material
  texts:
    - ["Two steel posts carry the beam across the new opening.", [beam, rests on, posts], [posts, built from, steel]]
    - ["Mineral wool keeps the loft from losing so much heat.", [loft, insulation, Mineral wool]]
    - ["The roof is clad in slates salvaged from an old chapel.", [slates, covers, roof]]
    - ["The chimney is solid brick and sits on a thick slab.", [chimney, built from, brick], [chimney, rests on, slab]]
    - ["Render goes over the blockwork once the weather is dry.", [Render, covers, blockwork]]
    - ["We packed the floor with cork to hold the warmth in.", [floor, insulation, cork]]
    - ["The inspector is coming on Monday, if he turns up."]
  open:
    - ["The trench was dug by an excavator in one morning.", [excavator, dug, trench]]
    - ["A skylight brightens the landing even on grey days.", [skylight, brightens, landing]]
- domain: forest ecology
  predicates:
    bears: The subject is a tree and the object is its fruit or seed
    nests_in: The subject is an animal and the object is the tree where it raises its young
    predator: The subject is a prey animal and the object is the animal that hunts it
    grows_on: The subject is a plant or fungus living on the surface of the object
    disperses: The subject carries the object, a seed, to new places
  texts:
    - ["The path gets very muddy beyond the second gate."]
    - ["Acorns from the old oak are carried far and wide by jays.", [oak, bears, Acorns], [jays, disperses, Acorns]]
    - ["That hollow beech is home to a brood of owls, which hunt voles all night.", [owls, nests_in, beech], [voles, predator, owls]]
    - ["The trunks are furry with moss on their northern side.", [moss, grows_on, trunks]]
    - ["Squirrels often fall victim to martens in these woods.", [Squirrels, predator, martens]]
    - ["The rowan is heavy with berries, and lichen crusts its bark.", [rowan, bears, berries], [lichen, grows_on, bark]]
    - ["Rooks raise their chicks high up in the elms.", [Rooks, nests_in, elms]]
  open:
    - ["The saplings were trampled by boar during the night.", [boar, trampled, saplings]]
    - ["Fungi break down dead wood over ten or twenty years.", [Fungi, break down, dead wood]]
- domain: metalworking
  predicates:
    alloy contains: The subject is an alloy and the object is a metal that goes into it
    corrodes: The subject chemically eats into the object
    plating: The subject is an item and the object is the thin metal layer on it
    grips: The subject is a tool that holds the object firmly
    quenched in: The subject is hot metal and the object is the liquid that cools it
  texts:
    - ["Melt copper with a little tin and you get bronze.", [bronze, alloy contains, copper], [bronze, alloy contains, tin]]
    - ["The chrome-coated bumper has been badly pitted by road salt.", [bumper, plating, chrome], [road salt, corrodes, bumper]]
    - ["Hold the blade with tongs and plunge it into oil.", [tongs, grips, blade], [blade, quenched in, oil]]
    - ["Ear defenders are on the hook by the door."]
    - ["The rod is clamped in the vice while you file it.", [vice, grips, rod]]
    - ["These bolts have a thin skin of zinc on them.", [bolts, plating, zinc]]
    - ["Acid will eat through that drum in a matter of weeks.", [Acid, corrodes, drum]]
  open:
    - ["The forge is fed with coke rather than ordinary coal.", [forge, fed with, coke]]
    - ["The burrs are removed by a grinder at the very end.", [grinder, removes, burrs]]
- domain: coffee making
  predicates:
    brewed_with: The subject is a drink and the object is the device that makes it
    tasting_note: The subject is a coffee and the object is a flavour found in it
    crushes: The subject is a tool that breaks the object into small pieces
    heats: The subject raises the temperature of the object
  texts:
    - ["A lever machine pulls my espresso every morning before work.", [espresso, brewed_with, lever machine]]
    - ["There's a clear hint of blueberry in this light roast.", [light roast, tasting_note, blueberry]]
    - ["The beans go through the grinder while the kettle brings the water to the boil.", [grinder, crushes, beans], [kettle, heats, water]]
    - ["The milk is warmed by the steam wand in about twenty seconds.", [steam wand, heats, milk]]
    - ["I really ought to stop after my third of the day."]
    - ["Our decaf, made in a cafetiere, reminds everyone of caramel.", [decaf, brewed_with, cafetiere], [decaf, tasting_note, caramel]]
    - ["The cardamom is pounded with a pestle before it goes in.", [pestle, crushes, cardamom]]
  open:
    - ["The grounds are compressed by the tamper into a flat puck.", [tamper, compresses, grounds]]
    - ["A flask stores the leftovers until I get to the office.", [flask, stores, leftovers]]
- domain: livestock farming
  predicates:
    feed: The subject is an animal and the object is what it is given to eat
    yields: The subject is an animal and the object is a product obtained from it
    housed_in: The subject is an animal and the object is the building where it is kept
    guards: The subject is an animal that keeps the object safe
  texts:
    - ["We fork silage out to the cows twice a day.", [cows, feed, silage]]
    - ["The auction has been moved to the first Friday of the month."]
    - ["All our wool comes off forty ewes, watched over by a llama.", [ewes, yields, wool], [llama, guards, ewes]]
    - ["The old stable is where the goats sleep in winter.", [goats, housed_in, stable]]
    - ["The hens live on wheat and give us a dozen eggs daily.", [hens, feed, wheat], [hens, yields, eggs]]
    - ["A mastiff keeps wolves away from the lambs all summer.", [mastiff, guards, lambs]]
    - ["Pigs are shut in the barn overnight with some barley to eat.", [Pigs, housed_in, barn], [Pigs, feed, barley]]
  open:
    - ["The trailer is pulled by a tractor older than I am.", [tractor, pulls, trailer]]
    - ["A hedge surrounds the paddock and breaks the wind.", [hedge, surrounds, paddock]]
- domain: dentistry
  predicates:
    leads to: The subject is a cause and the object is the dental problem that follows
    remedy: The subject is a dental problem and the object is what fixes it
    numbs: The subject takes the feeling out of the object
    fitted on: The subject is an appliance placed on the object, a tooth
  texts:
    - ["Most decay can be blamed on sugar between meals.", [sugar, leads to, decay]]
    - ["A small filling will sort out that cavity in one visit.", [cavity, remedy, filling]]
    - ["The gum is deadened with lidocaine before the crown goes onto the molar.", [lidocaine, numbs, gum], [crown, fitted on, molar]]
    - ["Plaque brings on gingivitis, which clears up with flossing.", [Plaque, leads to, gingivitis], [gingivitis, remedy, flossing]]
    - ["Her left incisor has a veneer, though you'd never know.", [veneer, fitted on, incisor]]
    - ["There is a fee if you cancel on the day."]
    - ["Braces corrected the overbite that came from years of thumb sucking.", [overbite, remedy, Braces], [thumb sucking, leads to, overbite]]
  open:
    - ["Enamel is strengthened by fluoride, so spit but don't rinse.", [fluoride, strengthens, Enamel]]
    - ["The scan revealed an abscess that nobody had suspected.", [scan, revealed, abscess]]
- domain: musical instruments
  predicates:
    played_with: The subject is an instrument and the object is the implement used to sound it
    has_part: The subject is an instrument and the object is a piece of it
    kind_of: The subject is a specific instrument and the object is the family it belongs to
    muffles: The subject makes the object quieter
  texts:
    - ["Soft mallets bring the best out of a marimba.", [marimba, played_with, mallets]]
    - ["Woodwinds such as the oboe hate sudden changes of temperature.", [oboe, kind_of, Woodwinds]]
    - ["My neighbours have been very patient about all the practising."]
    - ["The bridge of my cello snapped while I was drawing the bow across the strings.", [cello, has_part, bridge], [cello, played_with, bow]]
    - ["The trumpet is hushed by a mute, but its valves still clatter.", [mute, muffles, trumpet], [trumpet, has_part, valves]]
    - ["The bodhran is a drum that you strike using a tipper.", [bodhran, kind_of, drum], [bodhran, played_with, tipper]]
    - ["A folded towel takes most of the volume out of the snare.", [towel, muffles, snare]]
  open:
    - ["The soundboard was cracked by dry air over one winter.", [dry air, cracked, soundboard]]
    - ["A metronome sets the tempo, whether you like it or not.", [metronome, sets, tempo]]
- domain: camping
  predicates:
    fuel: The subject is a burner or fire and the object is what it burns
    repels: The subject keeps the object away
    packed in: The subject is gear and the object is the bag or box that carries it
    anchors: The subject holds the object down to the ground
  texts:
    - ["The butane stove travels in a crate in the boot.", [stove, fuel, butane], [stove, packed in, crate]]
    - ["Midges are driven off by smoke, at least for a while.", [smoke, repels, Midges]]
    - ["The tent is pinned down with twelve pegs, which is barely enough.", [pegs, anchors, tent]]
    - ["My rucksack has the hammock in it, right at the bottom.", [hammock, packed in, rucksack]]
    - ["We fed driftwood to the campfire while citronella kept the mosquitoes off.", [campfire, fuel, driftwood], [citronella, repels, mosquitoes]]
    - ["Four big rocks stopped the tarp from blowing away.", [rocks, anchors, tarp]]
    - ["The site wants everyone quiet after ten at night."]
  open:
    - ["Our food was stolen by a fox while we slept.", [fox, stole, food]]
    - ["These tablets purify water in roughly half an hour.", [tablets, purify, water]]
- domain: home preserving
  predicates:
    preserved_in: The subject is a food and the object is the liquid or substance that keeps it
    thickens: The subject makes the object set or become less runny
    spoils: The subject makes the object go bad
    container: The subject is a food and the object is the vessel it is kept in
    flavours: The subject is a seasoning that gives taste to the object
  texts:
    - ["Write the date on everything or you will regret it."]
    - ["The gherkins sit in brine, with dill for taste.", [gherkins, preserved_in, brine], [dill, flavours, gherkins]]
    - ["The jam gets its firm set from pectin, not from boiling longer.", [pectin, thickens, jam]]
    - ["A whole crock of sauerkraut was lost to mould.", [sauerkraut, container, crock], [mould, spoils, sauerkraut]]
    - ["Ginger gives the chutney its kick, and I keep it in small jars.", [Ginger, flavours, chutney], [chutney, container, jars]]
    - ["Brandy will keep cherries good for a couple of years.", [cherries, preserved_in, Brandy]]
    - ["A spoon of cornflour stops the relish being so watery.", [cornflour, thickens, relish]]
  open:
    - ["The bottles are sterilised by steam just before filling.", [steam, sterilises, bottles]]
    - ["A weight presses the cabbage down below the surface.", [weight, presses, cabbage]]
- domain: photography gear
  predicates:
    attaches_to: The subject is an accessory that is fixed onto the object
    reduces: The subject lessens the object, an unwanted effect
    governed_by: The subject is a property of the picture and the object is the setting that decides it
    illuminates: The subject throws light on the object
  texts:
    - ["The lens takes a screw-on polariser, which cuts glare from wet roads.", [polariser, attaches_to, lens], [polariser, reduces, glare]]
    - ["Blur is kept to a minimum by a sturdy tripod.", [tripod, reduces, Blur]]
    - ["Aperture decides the depth of everything that looks sharp.", [depth, governed_by, Aperture]]
    - ["I took nine hundred and kept about four of them."]
    - ["The backdrop is lit by a strobe clamped to a stand.", [strobe, illuminates, backdrop], [strobe, attaches_to, stand]]
    - ["Colour cast depends on the white balance you picked.", [Colour cast, governed_by, white balance]]
    - ["A single candle lights her face in that portrait.", [candle, illuminates, face]]
  open:
    - ["The film was fogged by a scanner at the airport.", [scanner, fogged, film]]
    - ["Cold drains the battery much faster than you'd expect.", [Cold, drains, battery]]
- domain: seashore
  predicates:
    clings to: The subject is a creature that holds fast to the object
    preys on: The subject hunts and eats the object
    burrow: The subject is a creature and the object is the ground it digs into
    washed up: The subject is the movement of water that brought the object ashore
  texts:
    - ["The rocks are covered with limpets that nothing can shift.", [limpets, clings to, rocks]]
    - ["Mussels anchored on the pier make easy meals for starfish.", [Mussels, clings to, pier], [starfish, preys on, Mussels]]
    - ["The mud is riddled with tunnels dug by lugworms.", [lugworms, burrow, mud]]
    - ["A jellyfish was left on the beach by the tide.", [tide, washed up, jellyfish]]
    - ["Oystercatchers probe for cockles, which bury themselves in the sand.", [Oystercatchers, preys on, cockles], [cockles, burrow, sand]]
    - ["Dogs are allowed on this stretch from October to March."]
    - ["Heavy surf dumped a ton of kelp along the shore.", [surf, washed up, kelp]]
  open:
    - ["The dunes are stabilised by marram, so keep to the path.", [marram, stabilises, dunes]]
    - ["A seawall shelters the cottages from the worst of it.", [seawall, shelters, cottages]]
- domain: painting and decorating
  predicates:
    applied_with: The subject is a coating and the object is the tool that puts it on
    solvent: The subject is a coating and the object is the liquid that thins or dissolves it
    masks: The subject is laid over the object to keep paint off it
    fills: The subject is a compound pressed into the object, a gap
  texts:
    - ["A roller gets the emulsion on in half the time.", [emulsion, applied_with, roller]]
    - ["We still can't agree on a colour for the hall."]
    - ["White spirit will thin the gloss, which then goes on nicely by brush.", [gloss, solvent, White spirit], [gloss, applied_with, brush]]
    - ["The carpet is hidden under dust sheets to catch any splashes.", [dust sheets, masks, carpet]]
    - ["The cracks were stopped with caulk, and tape keeps the glass clean.", [caulk, fills, cracks], [tape, masks, glass]]
    - ["Shellac dissolves in alcohol, so cleaning up is easy.", [Shellac, solvent, alcohol]]
    - ["Push some putty into the nail holes and let it harden.", [putty, fills, nail holes]]
  open:
    - ["The wallpaper was loosened by steam and came off in strips.", [steam, loosened, wallpaper]]
    - ["A ladder leans against the gable, ready for the morning.", [ladder, leans against, gable]]
- domain: nutrition
  predicates:
    source_of: The subject is a food that provides the object, a nutrient
    deficiency: The subject is a nutrient and the object is the illness caused by lacking it
    needed_for: The subject is a nutrient that the object, a body part or process, requires
    substitute: The subject is a food and the object is what can be used in its place
  texts:
    - ["You get plenty of iron from lentils, and too little of it means anaemia.", [lentils, source_of, iron], [iron, deficiency, anaemia]]
    - ["Bones can't stay strong without calcium, whatever your age.", [calcium, needed_for, Bones]]
    - ["Tofu can stand in for chicken in most of these recipes.", [chicken, substitute, Tofu]]
    - ["Scurvy struck sailors who went months without vitamin C.", [vitamin C, deficiency, Scurvy]]
    - ["I try not to go shopping when I'm hungry."]
    - ["Kale is rich in vitamin K, which makes clotting possible.", [Kale, source_of, vitamin K], [vitamin K, needed_for, clotting]]
    - ["If you're out of cream, use yoghurt and lower the heat.", [cream, substitute, yoghurt]]
  open:
    - ["Starch is broken down by saliva before you even swallow.", [saliva, breaks down, Starch]]
    - ["Caffeine disrupts sleep for longer than most people think.", [Caffeine, disrupts, sleep]]
- domain: factory machinery
  predicates:
    conveys: The subject is equipment that moves the object from place to place
    output: The subject is a machine and the object is what it makes
    halts: The subject brings the object, a machine, to a stop
    inspected_by: The subject is a product and the object is the device that checks it
  texts:
    - ["The cartons travel to the loading bay on a belt.", [belt, conveys, cartons]]
    - ["Brackets come off the press at sixty a minute.", [press, output, Brackets]]
    - ["The night shift starts at ten and finishes at six."]
    - ["The lathe is shut down by a foot pedal in an emergency.", [foot pedal, halts, lathe]]
    - ["The moulder turns out bottles, and a camera checks each one for flaws.", [moulder, output, bottles], [bottles, inspected_by, camera]]
    - ["An auger lifts the pellets, which are then screened by a metal detector.", [auger, conveys, pellets], [pellets, inspected_by, metal detector]]
    - ["An interlock cuts the mixer dead as soon as the lid opens.", [interlock, halts, mixer]]
  open:
    - ["The nozzle was jammed by resin for most of the morning.", [resin, jammed, nozzle]]
    - ["A cage encloses the robot so nobody can wander too close.", [cage, encloses, robot]]
- domain: first aid
  predicates:
    dressing: The subject is an injury and the object is what is put over it
    inflicted: The subject is the thing that caused the object, an injury
    site: The subject is an injury and the object is the body part where it is
    immobilises: The subject keeps the object, a body part, from moving
    soothes: The subject eases the pain of the object
  texts:
    - ["Put a plaster over that heel blister before it bursts.", [blister, dressing, plaster], [blister, site, heel]]
    - ["The burn came from the iron, and cool water took the sting out of it.", [iron, inflicted, burn], [cool water, soothes, burn]]
    - ["His wrist was held still by a splint all the way to hospital.", [splint, immobilises, wrist]]
    - ["Broken glass left a nasty gash in her palm.", [glass, inflicted, gash], [gash, site, palm]]
    - ["The graze should be covered with gauze once it's clean.", [graze, dressing, gauze]]
    - ["A sprain feels much better after ten minutes of ice.", [ice, soothes, sprain]]
    - ["The certificate is valid for three years from the course."]
  open:
    - ["The bleeding was stopped by pressure within a few minutes.", [pressure, stopped, bleeding]]
    - ["Tweezers pulled out the splinter in one clean piece.", [Tweezers, pulled out, splinter]]
- domain: clock repair
  predicates:
    energy source: The subject is a timepiece and the object is what keeps it going
    strikes: The subject is a part that hits the object
    indicates: The subject is a part that shows the object
    encased in: The subject is a mechanism and the object is what surrounds it
  texts:
    - ["It has been seven minutes slow for as long as I remember."]
    - ["Two heavy weights keep the longcase running for eight days.", [longcase, energy source, weights]]
    - ["The bell is hit by a tiny hammer on the hour.", [hammer, strikes, bell]]
    - ["The date appears on a subdial just above the six.", [subdial, indicates, date]]
    - ["A glass dome surrounds the movement and keeps the dust out.", [movement, encased in, dome]]
    - ["This watch runs off a mainspring, and its thin hand counts the seconds.", [watch, energy source, mainspring], [hand, indicates, seconds]]
    - ["A mallet taps the gong, with all the works shut inside a cabinet.", [mallet, strikes, gong], [works, encased in, cabinet]]
  open:
    - ["The pivots were gummed up by old oil, as usual.", [oil, gummed up, pivots]]
    - ["The pendulum hangs from a spring no thicker than paper.", [pendulum, hangs from, spring]]
- domain: school chemistry
  predicates:
    dissolves_in: The subject is a solid and the object is the liquid it disappears into
    gives_off: The subject is a substance that releases the object, a gas
    catalyst: The subject is a reaction and the object is what speeds it up
    tests_for: The subject is a reagent used to detect the object
  texts:
    - ["Warm water takes up sugar until no crystals are left.", [sugar, dissolves_in, water]]
    - ["Oxygen bubbles out of the peroxide as manganese dioxide hurries the decomposition along.", [peroxide, gives_off, Oxygen], [decomposition, catalyst, manganese dioxide]]
    - ["Starch shows up blue-black when you add a drop of iodine.", [iodine, tests_for, Starch]]
    - ["Goggles stay on until everyone has finished clearing up."]
    - ["Heated chalk releases carbon dioxide, which limewater reveals by turning milky.", [chalk, gives_off, carbon dioxide], [limewater, tests_for, carbon dioxide]]
    - ["Nickel makes hydrogenation go much faster without being used up.", [hydrogenation, catalyst, Nickel]]
    - ["Polystyrene simply vanishes when you drop it into acetone.", [Polystyrene, dissolves_in, acetone]]
  open:
    - ["The acid is neutralised by soda before it goes down the sink.", [soda, neutralises, acid]]
    - ["A magnet attracts the filings and leaves the sand behind.", [magnet, attracts, filings]]
