# The community that the terminal chat opens on. All of it is model-written: nobody here is a real person.
about: >-
  This is a sample community about home 3D printing. Its members and messages are model-written.
suggestions:
  - my first print won't stick to the bed, what should I do?
  - which questions are still unanswered?
  - what did I miss in the last 3 days?
  - what topic is "my nozzle is clogged and nothing comes out"?
  - "extract the item, price and email from: Selling a desk lamp for $35, write to dana@example.org"

topics:
  - topic: Bed Adhesion
    description: First layers that lift, warp or will not stick
    examples:
      - my first layer peels off the build plate
      - the corners of the print curl up and warp
      - do I need glue stick or a brim to hold it down?
      - how do I level the bed and set the z offset?
      - the print came loose halfway through
  - topic: Print Quality
    description: Stringing, blobs, gaps and other flaws in finished prints
    examples:
      - there are thin strings between the parts of my print
      - the layers shifted sideways
      - why are there blobs and zits on the surface?
      - overhangs and bridges are drooping
      - I see ripples and gaps in the walls
  - topic: Hardware Faults
    description: Clogs, broken parts and printers that misbehave
    examples:
      - the extruder clicks and no filament comes out
      - the hotend is jammed again, how do I clear the nozzle?
      - the printer stops with a heating error
      - a fan has started making a grinding noise
      - the belt snapped and the motor just buzzes
  - topic: Filament
    description: Choosing, drying and storing materials
    examples:
      - should I use PLA or PETG for something outdoors?
      - my spool has gone brittle from the damp
      - how long do you dry nylon for?
      - which brand of filament do you recommend?
      - how do you store opened spools?
  - topic: Slicers and Firmware
    description: Slicer settings, profiles and printer software
    examples:
      - the slicer crashes when I load a large STL
      - how do I flash the new firmware?
      - which infill pattern and support settings do you use?
      - can someone share their slicer profile?
      - the printer will not connect to wifi since the update
  - topic: Buying and Selling
    description: Offers, prices and advice on what to buy
    examples:
      - selling my old printer, pick-up only
      - which printer should a beginner buy for under 300?
      - looking to buy a used enclosure
      - spare parts for sale, message me for prices
  - topic: Meetups
    description: Workshops, open evenings and other events
    examples:
      - the next meetup is on Saturday at the library
      - who is coming to the workshop?
      - what time does the open evening start?
      - we need volunteers for our stand at the fair

# Days ago, channel, author, text, and for a reply, how many messages back its target is.
messages:
  - [
      58.2,
      help,
      spoolfool,
      "first layer won't stay down no matter what I do, it just drags around with the nozzle",
    ]
  - [
      58.1,
      help,
      benchy_captain,
      "wash the plate with dish soap and warm water. Finger grease is the cause nine times out of ten",
      1,
    ]
  - [58.0, help, spoolfool, "that was it, thank you!!"]
  - [54.5, materials, petg_enjoyer, "my PETG pops and crackles while printing and the surface looks rough"]
  - [
      54.4,
      materials,
      dry_box,
      "that is moisture. Dry it at 65C for six hours and keep it in a sealed box with silica gel",
    ]
  - [51.3, help, layerlines, "getting cobwebs all over anything with two towers. Retraction is at 2 mm"]
  - [
      51.2,
      help,
      benchy_captain,
      "for stringing on a bowden setup try 5 mm retraction and drop the temperature by 10 degrees",
    ]
  - [47.8, market, z_hop, "Selling a barely used filament dryer, $40. Mail zhop@example.org if you want it"]
  - [45.0, general, mod_gantry, "Welcome to everyone who found us at the maker fair!"]
  - [
      43.6,
      help,
      tinkerfox,
      "extruder makes a knocking sound and then stops feeding about an hour into every print",
    ]
  - [43.5, help, hotend_hero, "sounds like heat creep. Check that the heatsink fan is actually spinning"]
  - [43.3, help, tinkerfox, "the fan was dead. Swapped it and a nine hour print just finished fine"]
  - [39.9, software, gcode_goblin, "is there a way to pause at a given layer so I can drop in a magnet?"]
  - [
      39.8,
      software,
      layerlines,
      "right-click the layer slider in the slicer preview and add a pause, it inserts M601",
    ]
  - [36.4, help, warpdrive, "big ABS parts keep lifting at the corners, even with the bed at 100"]
  - [36.39, help, spoolfool, "same here, gave up and went back to PLA"]
  - [36.35, help, dry_box, "is the printer in the open?", 2]
  - [36.34, help, warpdrive, "yes, on a shelf in the garage"]
  - [36.33, help, dry_box, "ABS warps in any draught. You need an enclosure, and a 10 mm brim helps"]
  - [36.2, help, warpdrive, "put a box over it and the next one came out flat. Thanks!"]
  - [33.1, general, petg_enjoyer, "anyone else's cat obsessed with watching the printer?"]
  - [
      31.7,
      materials,
      tinkerfox,
      "what would you print a bird feeder in? PLA went soft in the sun last summer",
    ]
  - [31.6, materials, dry_box, "ASA if you can vent the fumes, otherwise PETG. Both cope with UV far better"]
  - [28.2, help, z_hop, "the whole print jumps about 5 mm to the left halfway up, twice now"]
  - [28.1, help, hotend_hero, "a layer shift is usually a loose belt or a pulley grub screw"]
  - [25.5, software, warpdrive, "since the firmware update the printer drops off wifi every few minutes"]
  - [25.3, software, gcode_goblin, "known bug in 2.1.3. Roll back to 2.1.2 or put it on a 2.4 GHz network"]
  - [22.0, market, spoolfool, "my nephew wants a first printer, budget is about 250. What would you get?"]
  - [
      21.9,
      market,
      benchy_captain,
      "anything with automatic bed levelling. Second-hand is fine if you can see it print first",
    ]
  - [18.6, help, layerlines, "THERMAL RUNAWAY on the screen and it shut itself off. Is it safe to restart?"]
  - [
      18.5,
      help,
      hotend_hero,
      "not yet. Check that the thermistor has not slipped out of the heater block first",
    ]
  - [
      15.2,
      general,
      mod_gantry,
      "Repair evening is on the first Thursday of the month at 7pm, in the library basement. Questions to events@example.org",
    ]
  - [15.1, general, tinkerfox, "count me in, I'll bring the soldering iron"]
  - [12.4, software, z_hop, "supports are welded to the model and tear the surface when I pull them off"]
  - [12.3, software, gcode_goblin, "raise the support top distance to 0.25 mm, or switch to tree supports"]
  - [10.9, materials, z_hop, "has anyone found a filament that survives the dishwasher?"]
  - [10.8, materials, tinkerfox, "no idea, but I'd like to know too"]
  - [9.7, materials, warpdrive, "TPU keeps wrapping itself around the extruder gear"]
  - [9.6, materials, petg_enjoyer, "flexible filament needs to go slowly. Try 20 mm/s with retraction off"]
  - [
      6.1,
      help,
      newbie_nozzle,
      "just got my first printer and nothing sticks to the bed, I only get spaghetti",
    ]
  - [
      6.0,
      help,
      benchy_captain,
      "your nozzle is probably too high. Lower the z offset until the first layer is slightly squished",
    ]
  - [5.9, help, newbie_nozzle, "perfect, first benchy done"]
  - [
      4.4,
      market,
      hotend_hero,
      "Two hardened steel nozzles, 0.6 mm, €12 for the pair. Text me on +44 7700 900123",
    ]
  - [
      3.2,
      help,
      petg_enjoyer,
      "opposite problem here: PETG stuck so hard that it took a chip out of my glass bed",
    ]
  - [3.1, help, dry_box, "use glue stick as a release layer with PETG, and let the plate cool fully"]
  - [2.5, help, spoolfool, "nozzle is blocked after printing wood filament, the needle does not clear it"]
  - [
      2.4,
      help,
      hotend_hero,
      "do a cold pull with nylon, and use a 0.6 nozzle for anything with particles in it",
    ]
  - [
      1.9,
      help,
      gcode_goblin,
      "my bed probe reads 0.2 mm differently every time I home. What could cause that?",
    ]
  - [1.85, help, layerlines, "which probe is it?"]
  - [1.84, help, gcode_goblin, "the stock inductive one"]
  - [1.3, software, newbie_nozzle, "why does the slicer say 3 hours when it really takes 5?"]
  - [1.2, software, gcode_goblin, "the acceleration in your profile is higher than what the firmware allows"]
  - [0.4, general, layerlines, "good morning all"]
