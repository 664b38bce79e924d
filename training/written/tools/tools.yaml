- domain: allotment society
  tools:
    borrow_equipment:
      description: Sign out a piece of equipment from the shared shed.
      parameters: { item: string, "days?": integer }
    sowing_calendar:
      description: Tell when a crop should be sown.
      parameters: { crop: string, "under_cover?": boolean }
    order_bulk:
      description: Add a material to the society's next bulk delivery.
      parameters: { material: string, "bags?": integer, "drop_off?": [gate, shed, plot] }
  threads: |
    could I take the rotavator home for 3 days => borrow_equipment {"item": "rotavator", "days": 3}
    is it too early for runner beans => sowing_calendar {"crop": "runner beans"}
    + and chillies, in the greenhouse? => sowing_calendar {"crop": "chillies", "under_cover": true}
    put me down for 6 bags of mushroom compost => order_bulk {"material": "mushroom compost", "bags": 6}
    + have them left at the gate pls => order_bulk {"drop_off": "gate"}
    my path is a jungle, I need the strimmer => borrow_equipment {"item": "strimmer"}
    when do parsnips go in => sowing_calendar {"crop": "parsnips"}
    can you move me up the waiting list => reply {"text": "Sorry, I can't change the waiting list."}
    next delivery, add bark chips for me and bring it to my plot => order_bulk {"material": "bark chips", "drop_off": "plot"}
    wheelbarow for a week please => borrow_equipment {"item": "wheelbarow", "days": 7}
    right month to start leeks outside, no cover? => sowing_calendar {"crop": "leeks", "under_cover": false}
- domain: block-building game server
  tools:
    whitelistPlayer:
      description: Allow a player to join the server.
      parameters: { username: string, "edition?": [java, bedrock] }
    restartWorld:
      description: Restart one of the server's worlds.
      parameters: { world: string, "delayMinutes?": integer, "backupFirst?": boolean }
    giveItems:
      description: Put items in the inventory of the player who asks.
      parameters: { items: list, "amount?": integer }
  threads: |
    my cousin Pixel_Fern can't get in, can you let her on => whitelistPlayer {"username": "Pixel_Fern"}
    + she's on bedrock btw => whitelistPlayer {"edition": "bedrock"}
    skyblock is lagging so bad, bounce it => restartWorld {"world": "skyblock"}
    I could use torches and bread, 32 of each => giveItems {"items": ["torches", "bread"], "amount": 32}
    who blew up my house => reply {"text": "I can't see who damaged a build. A moderator may be able to."}
    reboot creative in 10 min but save a copy before => restartWorld {"world": "creative", "delayMinutes": 10, "backupFirst": true}
    add xXgrubXx, java => whitelistPlayer {"username": "xXgrubXx", "edition": "java"}
    fell in lava lol, gimme a diamond pickaxe => giveItems {"items": ["diamond pickaxe"]}
    restrat survival, skip the backup => restartWorld {"world": "survival", "backupFirst": false}
    + do the nether too, in 5 minutes => restartWorld {"world": "nether", "delayMinutes": 5}
    new member mossy42 needs access => whitelistPlayer {"username": "mossy42"}
- domain: book circle
  tools:
    nominate:
      description: Put a book forward for the next group read.
      parameters: { title: string, "author?": string }
    reading_progress:
      description: Record how far the member has got in a book.
      parameters: { book: string, "page?": integer, "finished?": boolean }
    library_hold:
      description: Reserve a copy at the public library.
      parameters: { title: string, "format?": [print, ebook, audio], "branch?": string }
  threads: |
    we should all do The Salt Ledger by Nora Whitlock next => nominate {"title": "The Salt Ledger", "author": "Nora Whitlock"}
    up to p 140 of Low Water => reading_progress {"book": "Low Water", "page": 140}
    + oops I meant 104 => reading_progress {"page": 104}
    can the library keep Winter Orchard aside for me => library_hold {"title": "Winter Orchard"}
    + I'd rather listen to it actually => library_hold {"format": "audio"}
    just closed the last page of Cold Lanterns, wow => reading_progress {"book": "Cold Lanterns", "finished": true}
    my pick for the next round is Middlemarch => nominate {"title": "Middlemarch"}
    resrve a paper copy of Persuasion at Hill Road => library_hold {"title": "Persuasion", "format": "print", "branch": "Hill Road"}
    pay off my overdue fines => reply {"text": "I can't pay fines. You'll need to do that with the library."}
    throw Dracula in the hat => nominate {"title": "Dracula"}
    need to borrow Ash Harbour for my e-reader => library_hold {"title": "Ash Harbour", "format": "ebook"}
- domain: platform engineering team
  tools:
    deploy:
      description: Release a service to an environment.
      parameters: { service: string, "environment?": [dev, staging, production], "version?": string, "dry_run?": boolean }
    scale_replicas:
      description: Change how many instances of a service are running.
      parameters: { service: string, count: integer }
    page_oncall:
      description: Alert the engineer on call for a team.
      parameters: { team: string, "severity?": [low, high, critical] }
  threads: |
    ship checkout v2.4.1 to staging => deploy {"service": "checkout", "environment": "staging", "version": "v2.4.1"}
    + looks fine, now prod => deploy {"environment": "production"}
    image-resizer is drowning, take it to 12 pods => scale_replicas {"service": "image-resizer", "count": 12}
    somebody from payments needs to wake up, this is critical => page_oncall {"team": "payments", "severity": "critical"}
    pretend to release authgate so I can see what would change => deploy {"service": "authgate", "dry_run": true}
    two instances of mailer is plenty => scale_replicas {"service": "mailer", "count": 2}
    + same for notifier => scale_replicas {"service": "notifier"}
    get hold of whoever has the pager for networking => page_oncall {"team": "networking"}
    what was our cloud bill last month => reply {"text": "I don't have access to billing figures."}
    deplyo docs-site => deploy {"service": "docs-site"}
    nudge storage oncall, nothing urgent => page_oncall {"team": "storage", "severity": "low"}
- domain: running club
  tools:
    LogRun:
      description: Add a run to the member's training diary.
      parameters: { distance_km: number, "minutes?": integer, "surface?": [road, trail, track] }
    EnterRace:
      description: Sign the member up for a race.
      parameters: { race: string, "need_transport?": boolean }
    SuggestRoute:
      description: Propose a running route from a starting point.
      parameters: { start: string, "length_km?": number, "hilly?": boolean }
  threads: |
    did 8.5k this morning in 47 min => LogRun {"distance_km": 8.5, "minutes": 47}
    + that was on trails => LogRun {"surface": "trail"}
    count me in for the Harbour Half => EnterRace {"race": "Harbour Half"}
    where can I go from Mill Bridge, about 10 km and flat => SuggestRoute {"start": "Mill Bridge", "length_km": 10, "hilly": false}
    + make it 14 => SuggestRoute {"length_km": 14}
    cancel my gym membership => reply {"text": "I can't cancel memberships. The gym will have to do that."}
    I want a place in the Fell Dash and a seat on the minibus => EnterRace {"race": "Fell Dash", "need_transport": true}
    6km of laps on the track done => LogRun {"distance_km": 6, "surface": "track"}
    fancy some climbs, setting off from the clubhouse => SuggestRoute {"start": "clubhouse", "hilly": true}
    sing me up for Santa 5k, I'll drive myself => EnterRace {"race": "Santa 5k", "need_transport": false}
    stick 21.1 in my diary => LogRun {"distance_km": 21.1}
- domain: apartment building
  tools:
    report_fault:
      description: Tell the caretaker that something in the building is broken.
      parameters: { thing: string, "floor?": integer, "urgent?": boolean }
    visitor_permit:
      description: Issue a parking permit for a guest's car.
      parameters: { plate: string, "nights?": integer }
    reserve_amenity:
      description: Book one of the shared spaces.
      parameters: { space: [roof terrace, laundry, guest room], "when?": string }
  threads: |
    the hallway light on 4 is out again => report_fault {"thing": "hallway light", "floor": 4}
    mum's driving up, reg is KD19 XPL => visitor_permit {"plate": "KD19 XPL"}
    + she's staying three nights => visitor_permit {"nights": 3}
    we'd like the roof for drinks on Saturday evening => reserve_amenity {"space": "roof terrace", "when": "Saturday evening"}
    + could it be Sunday afternoon instead => reserve_amenity {"when": "Sunday afternoon"}
    water pipe has burst, need someone NOW => report_fault {"thing": "water pipe", "urgent": true}
    I've got a mountain of washing, save me a slot => reserve_amenity {"space": "laundry"}
    guest parkng for 7ABC221, 1 night => visitor_permit {"plate": "7ABC221", "nights": 1}
    who lives in flat 12 => reply {"text": "I can't look up who lives in a flat."}
    no rush but the intercom crackles => report_fault {"thing": "intercom", "urgent": false}
    TEXT1 is my friend's number plate, don't let her get towed => visitor_permit {"plate": "TEXT1"}
- domain: tabletop campaign
  tools:
    roll:
      description: Roll dice.
      parameters: { dice: string, "modifier?": integer, "mode?": [advantage, disadvantage], "secret?": boolean }
    spell_info:
      description: Show the rules for a spell.
      parameters: { spell: string }
    add_loot:
      description: Add items to the party's inventory.
      parameters: { items: list, "carrier?": string }
  threads: |
    d20 plus 5 with advantage => roll {"dice": "d20", "modifier": 5, "mode": "advantage"}
    how far does misty step take me => spell_info {"spell": "misty step"}
    + what about thunderwave => spell_info {"spell": "thunderwave"}
    we grab the silver key, rope and a healing potion => add_loot {"items": ["silver key", "rope", "healing potion"]}
    + Brynja is holding them => add_loot {"carrier": "Brynja"}
    throw 3d6 where the players can't see => roll {"dice": "3d6", "secret": true}
    draw us a map of the crypt => reply {"text": "Sorry, I can't draw maps."}
    does firebal need concentration => spell_info {"spell": "firebal"}
    Orrin pockets the ruby => add_loot {"items": ["ruby"], "carrier": "Orrin"}
    damage is 2d8 minus 1, go => roll {"dice": "2d8", "modifier": -1}
    come on d100 be kind => roll {"dice": "d100"}
- domain: community choir
  tools:
    get_score:
      description: Send the sheet music for a piece.
      parameters: { piece: string, "voice?": [soprano, alto, tenor, bass] }
    mark_absent:
      description: Note that the member will miss a rehearsal.
      parameters: { date: string, "reason?": string }
    practice_track:
      description: Play a rehearsal recording of a piece.
      parameters: { piece: string, "speed?": number, "from_bar?": integer, "loop?": boolean }
  threads: |
    lost my copy of Ave Verum, I'm an alto => get_score {"piece": "Ave Verum", "voice": "alto"}
    won't make it on Thursday => mark_absent {"date": "Thursday"}
    + it's a work trip if anyone asks => mark_absent {"reason": "work trip"}
    let me hear Shenandoah from bar 32 => practice_track {"piece": "Shenandoah", "from_bar": 32}
    + too quick, half speed => practice_track {"speed": 0.5}
    have you got the dots for Locus Iste => get_score {"piece": "Locus Iste"}
    apologies for 12 March, tonsillitis => mark_absent {"date": "12 March", "reason": "tonsillitis"}
    play the Sanctus on repeat at 0.8 => practice_track {"piece": "Sanctus", "speed": 0.8, "loop": true}
    tenor prt of Gaudete as a pdf pls => get_score {"piece": "Gaudete", "voice": "tenor"}
    give me the solo this year => reply {"text": "I can't assign solos. That's one for the conductor."}
    I want to sing along to Deep River in the car => practice_track {"piece": "Deep River"}
- domain: home cooks
  tools:
    recipe_ideas:
      description: Suggest dishes that use the given ingredients.
      parameters: { ingredients: list, "max_minutes?": integer, "diet?": [vegan, vegetarian, gluten-free] }
    swap_ingredient:
      description: Give a replacement for an ingredient.
      parameters: { ingredient: string, "dish?": string }
    kitchen_timer:
      description: Start a countdown.
      parameters: { minutes: number, "label?": string }
  threads: |
    all I have is eggs, spinach and feta => recipe_ideas {"ingredients": ["eggs", "spinach", "feta"]}
    + something under 15 minutes => recipe_ideas {"max_minutes": 15}
    out of buttermilk and I'm halfway through pancakes => swap_ingredient {"ingredient": "buttermilk", "dish": "pancakes"}
    shout at me in 12 min for the pasta => kitchen_timer {"minutes": 12, "label": "pasta"}
    order me a pizza instead => reply {"text": "I can't order food, but I can suggest a dish from what you have."}
    what works in place of mirin => swap_ingredient {"ingredient": "mirin"}
    + and fish sauce? => swap_ingredient {"ingredient": "fish sauce"}
    dinner with chikpeas and kale, no animal products => recipe_ideas {"ingredients": ["chikpeas", "kale"], "diet": "vegan"}
    count down six and a half minutes => kitchen_timer {"minutes": 6.5}
    drowning in courgettes over here => recipe_ideas {"ingredients": ["courgettes"]}
    half an hour on the clock, call it TEXT1 => kitchen_timer {"minutes": 30, "label": "TEXT1"}
- domain: amateur astronomers
  tools:
    rise_time:
      description: Tell when an object in the sky comes above the horizon.
      parameters: { target: string, "place?": string }
    sky_forecast:
      description: Forecast cloud and seeing at an observing site.
      parameters: { site: string, "night?": string }
    queue_exposure:
      description: Have the club's remote telescope photograph an object.
      parameters: { target: string, "seconds?": integer, "filter?": [red, green, blue, h-alpha], "frames?": integer }
  threads: |
    when is Saturn up => rise_time {"target": "Saturn"}
    + from Tromso I mean => rise_time {"place": "Tromso"}
    worth driving out to Black Moss tonight or will it be overcast => sky_forecast {"site": "Black Moss", "night": "tonight"}
    point the scope at M42, 20 subs of 120 seconds => queue_exposure {"target": "M42", "seconds": 120, "frames": 20}
    + use the Ha filter => queue_exposure {"filter": "h-alpha"}
    how's the seeing at Kelder Ridge => sky_forecast {"site": "Kelder Ridge"}
    I'd love a picture of the Crab Nebula => queue_exposure {"target": "Crab Nebula"}
    what time does jupitor clear the horizon in Perth => rise_time {"target": "jupitor", "place": "Perth"}
    sell my old eyepieces for me => reply {"text": "I can't list or sell equipment."}
    any clear spells over Exmoor on Friday => sky_forecast {"site": "Exmoor", "night": "Friday"}
    one minute on NGC 7000 through red => queue_exposure {"target": "NGC 7000", "seconds": 60, "filter": "red"}
- domain: school parents
  tools:
    absence_note:
      description: Tell the school office that a child will be away.
      parameters: { child: string, "cause?": [illness, appointment, family], "days?": integer }
    lunchMenu:
      description: Show what the canteen serves on a day.
      parameters: { day: string, "vegetarian?": boolean }
    top_up_account:
      description: Add money to a child's meal account.
      parameters: { child: string, amount: number }
  threads: |
    Maya has a temperature so she's staying home => absence_note {"child": "Maya", "cause": "illness"}
    + probably 2 days => absence_note {"days": 2}
    what are they feeding them tomorrow => lunchMenu {"day": "tomorrow"}
    + just the meat-free options => lunchMenu {"vegetarian": true}
    Theo's dinner money ran out, put 12.50 on => top_up_account {"child": "Theo", "amount": 12.5}
    what did my son get in the maths test => reply {"text": "I can't see marks. His teacher can tell you."}
    let the office know Idris is at the dentist => absence_note {"child": "Idris", "cause": "appointment"}
    is it fish on firday => lunchMenu {"day": "firday"}
    twenty quid for Ana please => top_up_account {"child": "Ana", "amount": 20}
    Olly won't be in => absence_note {"child": "Olly"}
    we're at a cousin's wedding so Suki misses three days => absence_note {"child": "Suki", "cause": "family", "days": 3}
- domain: animal shelter volunteers
  tools:
    take_shift:
      description: Put the volunteer on the rota.
      parameters: { day: string, "area?": [kennels, cattery, reception] }
    record_weight:
      description: Save an animal's weight.
      parameters: { animal: string, kg: number }
    vet_request:
      description: Ask the vet to look at an animal.
      parameters: { animal: string, "symptoms?": list, "emergency?": boolean }
  threads: |
    I'm free Saturday if you need hands => take_shift {"day": "Saturday"}
    + with the cats ideally => take_shift {"area": "cattery"}
    Biscuit is 14.2 on the scales today => record_weight {"animal": "Biscuit", "kg": 14.2}
    + Pepper came in at 6.8 => record_weight {"animal": "Pepper", "kg": 6.8}
    Luna has been sneezing and limping, someone should see her => vet_request {"animal": "Luna", "symptoms": ["sneezing", "limping"]}
    Rocco collapsed, get the vet right now => vet_request {"animal": "Rocco", "symptoms": ["collapsed"], "emergency": true}
    can do the front desk on 3 June => take_shift {"day": "3 June", "area": "reception"}
    approve my sister's adoption form => reply {"text": "I can't approve adoptions. The shelter staff decide those."}
    wieghed Mochi, 0.9 kg => record_weight {"animal": "Mochi", "kg": 0.9}
    Duke is due a checkup, it can wait => vet_request {"animal": "Duke", "emergency": false}
    pencil me in for dog duty next Monday => take_shift {"day": "next Monday", "area": "kennels"}
- domain: open source project
  tools:
    gh_open_issue:
      description: File a new issue in the tracker.
      parameters: { title: string, "labels?": list, "assignee?": string }
    ci_rerun:
      description: Run the checks of a pull request again.
      parameters: { pr: integer, "failed_only?": boolean }
    gh_merge:
      description: Merge a pull request.
      parameters: { pr: integer, "method?": [merge, squash, rebase], "delete_branch?": boolean }
  threads: |
    file this so we don't forget: TEXT1 => gh_open_issue {"title": "TEXT1"}
    + tag it bug and windows, give it to ines => gh_open_issue {"labels": ["bug", "windows"], "assignee": "ines"}
    482 hit the flaky test again, kick it => ci_rerun {"pr": 482}
    land 517 as a single commit => gh_merge {"pr": 517, "method": "squash"}
    + and 519, tidy its branch away after => gh_merge {"pr": 519, "delete_branch": true}
    retry just the red jobs on PR 90 => ci_rerun {"pr": 90, "failed_only": true}
    we need a ticket for crash on empty config => gh_open_issue {"title": "crash on empty config"}
    publish 3.0 to npm => reply {"text": "I can't publish releases. I can only file issues, rerun checks and merge."}
    1204 is approved, in it goes => gh_merge {"pr": 1204}
    rebase and mrege 77 but keep the branch => gh_merge {"pr": 77, "method": "rebase", "delete_branch": false}
    new issue TEXT1 for tomas => gh_open_issue {"title": "TEXT1", "assignee": "tomas"}
- domain: sailing club
  tools:
    tides:
      description: Give high and low water for a harbour.
      parameters: { harbour: string, "date?": string }
    hire_boat:
      description: Book one of the club's boats.
      parameters: { boat: string, "hours?": number, "with_instructor?": boolean }
    file_passage_plan:
      description: Tell the duty officer where a member is sailing.
      parameters: { destination: string, "crew?": list, "back_by?": string }
  threads: |
    when's high water at Pell Quay => tides {"harbour": "Pell Quay"}
    + and on Sunday => tides {"date": "Sunday"}
    I'd like the Wayfarer for 2.5 hours => hire_boat {"boat": "Wayfarer", "hours": 2.5}
    heading out to Gull Island with Sam and Priya, home by sunset => file_passage_plan {"destination": "Gull Island", "crew": ["Sam", "Priya"], "back_by": "sunset"}
    never sailed a Laser, can I take one with someone to teach me => hire_boat {"boat": "Laser", "with_instructor": true}
    renew my boat insurance => reply {"text": "I can't renew insurance. Please contact your insurer."}
    will there be enough water to get into Wexcombe tomorrow => tides {"harbour": "Wexcombe", "date": "tomorrow"}
    let the duty officer know I'm off to Seal Point => file_passage_plan {"destination": "Seal Point"}
    + expect me at 6pm => file_passage_plan {"back_by": "6pm"}
    bok the Topper for me => hire_boat {"boat": "Topper"}
    an hour in the Pico, on my own, no coach => hire_boat {"boat": "Pico", "hours": 1, "with_instructor": false}
- domain: coworking space
  tools:
    room_booking:
      description: Reserve a meeting room.
      parameters: { time: string, "people?": integer, "equipment?": list }
    guest_pass:
      description: Register a visitor at the front desk.
      parameters: { visitor: string, "wifi?": boolean }
    set_temperature:
      description: Adjust the thermostat.
      parameters: { degrees: number, "zone?": [lounge, quiet area, studio] }
  threads: |
    need somewhere for 6 of us to meet at 2pm => room_booking {"time": "2pm", "people": 6}
    + with a projector and whiteboard => room_booking {"equipment": ["projector", "whiteboard"]}
    Hana Sato is coming to see me, tell reception => guest_pass {"visitor": "Hana Sato"}
    + she'll want internet => guest_pass {"wifi": true}
    freezing in the studio, can we have 22 => set_temperature {"degrees": 22, "zone": "studio"}
    any room I can grab tomorrow morning => room_booking {"time": "tomorrow morning"}
    knock it down to 19.5 => set_temperature {"degrees": 19.5}
    vistor badge for Leo Marsh, no wifi needed => guest_pass {"visitor": "Leo Marsh", "wifi": false}
    has my parcel come => reply {"text": "I can't check deliveries. Try the front desk."}
    client call at noon, I need four walls and a speakerphone => room_booking {"time": "noon", "equipment": ["speakerphone"]}
    twenty degrees by the lounge sofas would be nice => set_temperature {"degrees": 20, "zone": "lounge"}
- domain: language exchange
  tools:
    conjugate:
      description: Show the forms of a verb.
      parameters: { verb: string, "tense?": [present, past, future] }
    match_partner:
      description: Pair the member with someone to practise with.
      parameters: { language: string, "level?": [beginner, intermediate, advanced], "video?": boolean }
    new_flashcard:
      description: Add a card to the member's deck.
      parameters: { front: string, "back?": string, "deck?": string }
  threads: |
    I can never remember how tener goes => conjugate {"verb": "tener"}
    + in the past? => conjugate {"tense": "past"}
    anyone I could practise Korean with, I only just started => match_partner {"language": "Korean", "level": "beginner"}
    card with TEXT1 on one side and TEXT2 on the other => new_flashcard {"front": "TEXT1", "back": "TEXT2"}
    + put it in my travel deck => new_flashcard {"deck": "travel"}
    futur forms of aller => conjugate {"verb": "aller", "tense": "future"}
    looking for a Portuguese buddy, camera off => match_partner {"language": "Portuguese", "video": false}
    register me for the B2 exam => reply {"text": "I can't register you for exams. The test centre handles that."}
    I want to be drilled on Schadenfreude later, save it => new_flashcard {"front": "Schadenfreude"}
    my Italian is near fluent but rusty, set me up with video chats => match_partner {"language": "Italian", "level": "advanced", "video": true}
    table for essere pls => conjugate {"verb": "essere"}
- domain: internet radio station
  tools:
    request_song:
      description: Add a song to the play queue.
      parameters: { track: string, "artist?": string, "dedicate_to?": string }
    show_times:
      description: Tell when a programme is on the air.
      parameters: { programme: string, "timezone?": string }
    volume:
      description: Set the loudness of the stream in the voice channel.
      parameters: { percent: integer, "fade?": boolean }
  threads: |
    I'm in the mood for Night Ferry by Fjord Radio => request_song {"track": "Night Ferry", "artist": "Fjord Radio"}
    + say it's for Amara => request_song {"dedicate_to": "Amara"}
    when's Jazz Attic on => show_times {"programme": "Jazz Attic"}
    + in CET please => show_times {"timezone": "CET"}
    way too loud, 30 is enough => volume {"percent": 30}
    spin TEXT1 next => request_song {"track": "TEXT1"}
    bring it gently up to 80 => volume {"percent": 80, "fade": true}
    send me that track as an mp3 => reply {"text": "I can't send music files, only queue songs on the station."}
    don't want to miss Breakfast Beats, I'm on Tokyo time => show_times {"programme": "Breakfast Beats", "timezone": "Tokyo"}
    plya Harbour Lights for my dad => request_song {"track": "Harbour Lights", "dedicate_to": "my dad"}
    full blast => volume {"percent": 100}
- domain: climbing gym
  tools:
    tick_route:
      description: Record that the member climbed a route.
      parameters: { route: string, "attempts?": integer, "style?": [lead, toprope, boulder] }
    rent_gear:
      description: Set aside hire equipment at the desk.
      parameters: { gear: list, "shoe_size?": number }
    crowd_level:
      description: Tell how busy a branch is.
      parameters: { branch: string, "at?": string }
  threads: |
    finally sent Purple Haze after 9 goes => tick_route {"route": "Purple Haze", "attempts": 9}
    + on lead! => tick_route {"style": "lead"}
    forgot my harness and chalk bag, got spares? => rent_gear {"gear": ["harness", "chalk bag"]}
    is Dockside rammed => crowd_level {"branch": "Dockside"}
    + how about around 8pm => crowd_level {"at": "8pm"}
    I'll need shoes in a 42.5 => rent_gear {"gear": ["shoes"], "shoe_size": 42.5}
    got Slab Happy first try on top rope => tick_route {"route": "Slab Happy", "attempts": 1, "style": "toprope"}
    freeze my membership for a month => reply {"text": "I can't change memberships. The desk staff can."}
    will I have to queue at Northgate on Sunday morning => crowd_level {"branch": "Northgate", "at": "Sunday morning"}
    mark Crimp City as dun => tick_route {"route": "Crimp City"}
    keep a helmet behind the desk for me => rent_gear {"gear": ["helmet"]}
- domain: investing club
  tools:
    getQuote:
      description: Give the current price of a share.
      parameters: { ticker: string, "currency?": [USD, EUR, GBP] }
    priceAlert:
      description: Notify the member when a share reaches a price.
      parameters: { ticker: string, price: number, "direction?": [above, below] }
    paperTrade:
      description: Buy or sell shares in the pretend portfolio.
      parameters: { ticker: string, side: [buy, sell], "shares?": integer }
  threads: |
    where's NRVN trading => getQuote {"ticker": "NRVN"}
    + in euros => getQuote {"currency": "EUR"}
    ping me if TSK drops under 41.5 => priceAlert {"ticker": "TSK", "price": 41.5, "direction": "below"}
    pick up 50 VLTM for my practice account => paperTrade {"ticker": "VLTM", "side": "buy", "shares": 50}
    + make that 75 => paperTrade {"shares": 75}
    I've had enough of PLRY, dump it => paperTrade {"ticker": "PLRY", "side": "sell"}
    wire 500 from my real bank account => reply {"text": "I can't move real money. Trades here are only pretend."}
    I want to know when OBL hits 200 => priceAlert {"ticker": "OBL", "price": 200}
    prcie of MRLX in pounds => getQuote {"ticker": "MRLX", "currency": "GBP"}
    should KRV climb past 12.75 give me a shout => priceAlert {"ticker": "KRV", "price": 12.75, "direction": "above"}
    offload ten DNL => paperTrade {"ticker": "DNL", "side": "sell", "shares": 10}
- domain: car share village
  tools:
    offer_lift:
      description: Advertise spare seats on a journey the member is driving.
      parameters: { destination: string, "seats?": integer, "leaving?": string }
    need_lift:
      description: Ask for a seat in someone else's car.
      parameters: { destination: string, "when?": string, "wheelchair?": boolean }
    split_fuel:
      description: Work out each person's share of the fuel cost.
      parameters: { total: number, people: integer }
  threads: |
    driving to Kirkholm at 8am, room for 3 => offer_lift {"destination": "Kirkholm", "seats": 3, "leaving": "8am"}
    + only two now, the dog's coming => offer_lift {"seats": 2}
    car's dead and I have to be at the hospital on Tuesday => need_lift {"destination": "hospital", "when": "Tuesday"}
    + my wheelchair has to fit too => need_lift {"wheelchair": true}
    petrol was 46.80 between 4 of us => split_fuel {"total": 46.8, "people": 4}
    anyone going near the airport who could take me => need_lift {"destination": "airport"}
    happy to take people to the market => offer_lift {"destination": "market"}
    what do we each owe, three people, 27 total => split_fuel {"total": 27, "people": 3}
    book my car in for a service => reply {"text": "I can't book garages. I only arrange lifts and split fuel costs."}
    ned a ride to Ambleford tonight => need_lift {"destination": "Ambleford", "when": "tonight"}
    empty passenger seat going to Leeds, just the one => offer_lift {"destination": "Leeds", "seats": 1}
- domain: homebrewers
  tools:
    calc_abv:
      description: Work out alcohol content from gravity readings.
      parameters: { original_gravity: number, final_gravity: number }
    hop_alternatives:
      description: List hops that can replace a given one.
      parameters: { hop: string, "purpose?": [bittering, aroma] }
    start_batch:
      description: Open a new entry in the brew log.
      parameters: { beer: string, "litres?": number, "malts?": list, "public?": boolean }
  threads: |
    went from 1.052 to 1.010, how strong is it => calc_abv {"original_gravity": 1.052, "final_gravity": 1.01}
    + it's dropped to 1.008 now => calc_abv {"final_gravity": 1.008}
    shop has no Citra, what's close => hop_alternatives {"hop": "Citra"}
    brewing 23 litres of oatmeal stout today => start_batch {"beer": "oatmeal stout", "litres": 23}
    + grain bill is Maris Otter and roasted barley => start_batch {"malts": ["Maris Otter", "roasted barley"]}
    something like Magnum for the bitterness => hop_alternatives {"hop": "Magnum", "purpose": "bittering"}
    FG 1.014, OG 1.070 => calc_abv {"original_gravity": 1.07, "final_gravity": 1.014}
    log a new saison but keep it to myself => start_batch {"beer": "saison", "public": false}
    turn my fermenter fridge down => reply {"text": "I can't control your fridge."}
    subsitute for Saaz, it's only for the smell => hop_alternatives {"hop": "Saaz", "purpose": "aroma"}
    kicking off a mild, everyone's welcome to follow the log => start_batch {"beer": "mild", "public": true}
- domain: chat moderators
  tools:
    timeout_user:
      description: Stop a member from posting for a while.
      parameters: { user: string, "minutes?": integer, "reason?": string }
    slowmode:
      description: Limit how often people can post in a channel.
      parameters: { channel: string, seconds: integer }
    grant_roles:
      description: Give roles to a member.
      parameters: { user: string, roles: list, "temporary?": boolean }
  threads: |
    grub99 needs to cool off for 15 min => timeout_user {"user": "grub99", "minutes": 15}
    + put spamming as the reason => timeout_user {"reason": "spamming"}
    general is flying, one post every 30 seconds please => slowmode {"channel": "general", "seconds": 30}
    + memes too => slowmode {"channel": "memes"}
    make tilda a Helper and an Artist => grant_roles {"user": "tilda", "roles": ["Helper", "Artist"]}
    mute zed_x an hour for personal attacks => timeout_user {"user": "zed_x", "minutes": 60, "reason": "personal attacks"}
    what's that guy's IP address => reply {"text": "I can't see anyone's IP address."}
    okoro gets Event Host just for now => grant_roles {"user": "okoro", "roles": ["Event Host"], "temporary": true}
    throtle announcements-chat to a message per 2 minutes => slowmode {"channel": "announcements-chat", "seconds": 120}
    we've heard enough from bananaman => timeout_user {"user": "bananaman"}
    lena passed the check so she can have Verified => grant_roles {"user": "lena", "roles": ["Verified"]}
- domain: film society
  tools:
    where_to_stream:
      description: Tell which services carry a film.
      parameters: { film: string, "country?": string, "free_only?": boolean }
    rate_film:
      description: Save the member's score for a film.
      parameters: { film: string, stars: number }
    reserve_seats:
      description: Hold seats at one of the society's screenings.
      parameters: { screening: string, "seats?": integer, "row?": [front, middle, back] }
  threads: |
    how can I watch Last Tram in Canada => where_to_stream {"film": "Last Tram", "country": "Canada"}
    + without paying => where_to_stream {"free_only": true}
    Blue Hour is a solid 4.5 from me => rate_film {"film": "Blue Hour", "stars": 4.5}
    me and my partner are coming to Nosferatu => reserve_seats {"screening": "Nosferatu", "seats": 2}
    + as far from the screen as possible => reserve_seats {"row": "back"}
    is Iron Meadow online anywhere => where_to_stream {"film": "Iron Meadow"}
    one star for Red Thaw and that's generous => rate_film {"film": "Red Thaw", "stars": 1}
    4 tikets for Metropolis, middle => reserve_seats {"screening": "Metropolis", "seats": 4, "row": "middle"}
    refund last week's ticket => reply {"text": "I can't give refunds. Please ask the treasurer."}
    put TEXT1 down as a 3 => rate_film {"film": "TEXT1", "stars": 3}
    don't let Dry Season sell out without me => reserve_seats {"screening": "Dry Season"}
- domain: research lab
  tools:
    order_reagent:
      description: Request a chemical from stores.
      parameters: { reagent: string, "quantity?": integer, "grant_code?": string, "rush?": boolean }
    freezer_location:
      description: Tell where a sample is stored.
      parameters: { sample_id: string }
    submit_job:
      description: Run a script on the compute cluster.
      parameters: { script: string, "gpus?": integer, "queue?": [short, long] }
  threads: |
    we're nearly out of agarose => order_reagent {"reagent": "agarose"}
    + 3 bottles, charge it to WT-2291 => order_reagent {"quantity": 3, "grant_code": "WT-2291"}
    which shelf did S-0417 end up on => freezer_location {"sample_id": "S-0417"}
    run align.sh on the long queue => submit_job {"script": "align.sh", "queue": "long"}
    + give it 2 gpus => submit_job {"gpus": 2}
    need trypsin asap or the cells are done for => order_reagent {"reagent": "trypsin", "rush": true}
    cant find PL88 anywere => freezer_location {"sample_id": "PL88"}
    sign off my safety training => reply {"text": "I can't sign off training. The lab manager has to."}
    fold.py is ready for the cluster, four GPUs => submit_job {"script": "fold.py", "gpus": 4}
    two more of ethanol whenever, no hurry => order_reagent {"reagent": "ethanol", "quantity": 2, "rush": false}
    the tube says TEXT1, where does it live => freezer_location {"sample_id": "TEXT1"}
- domain: food bank
  tools:
    StockCheck:
      description: Tell how much of a product is on the shelves.
      parameters: { product: string, "site?": string }
    LogDonation:
      description: Record goods that have been given.
      parameters: { goods: list, "donor?": string, "weight_kg?": number }
    ScheduleParcel:
      description: Arrange a food parcel for a household.
      parameters: { household: string, "size?": [single, couple, family], "deliver?": boolean }
  threads: |
    are we ok for nappies => StockCheck {"product": "nappies"}
    + over at Trinity Hall? => StockCheck {"site": "Trinity Hall"}
    Crumb Bakery just dropped off rolls and bagels => LogDonation {"goods": ["rolls", "bagels"], "donor": "Crumb Bakery"}
    + about 7.5 kilos => LogDonation {"weight_kg": 7.5}
    the Okafors need a family box brought to their door => ScheduleParcel {"household": "Okafors", "size": "family", "deliver": true}
    how much tinned fish is left => StockCheck {"product": "tinned fish"}
    someone left 20kg of rice on the step => LogDonation {"goods": ["rice"], "weight_kg": 20}
    Mr Lunn lives alone and will collect his himself => ScheduleParcel {"household": "Mr Lunn", "size": "single", "deliver": false}
    can you apply for benefits for a client => reply {"text": "I can't make benefit applications."}
    set up a parcle for H-204 => ScheduleParcel {"household": "H-204"}
    has Eastgate run out of oat milk => StockCheck {"product": "oat milk", "site": "Eastgate"}
- domain: chess club
  tools:
    challenge:
      description: Invite another member to a game.
      parameters: { opponent: string, "speed?": [bullet, blitz, rapid, daily], "rated?": boolean }
    puzzle:
      description: Set a tactics problem.
      parameters: { theme: string, "rating?": integer }
    opening_line:
      description: Show the main moves of an opening.
      parameters: { opening: string, "side?": [white, black], "depth?": integer }
  threads: |
    I want a rematch with ivo_p => challenge {"opponent": "ivo_p"}
    + blitz, just for fun, no points => challenge {"speed": "blitz", "rated": false}
    I keep missing forks, test me => puzzle {"theme": "forks"}
    + harder, around 1800 => puzzle {"rating": 1800}
    how does the Caro-Kann go for black => opening_line {"opening": "Caro-Kann", "side": "black"}
    rated rapid vs Marta => challenge {"opponent": "Marta", "speed": "rapid", "rated": true}
    first 8 moves of the sicillian => opening_line {"opening": "sicillian", "depth": 8}
    give me back the points I lost yesterday => reply {"text": "I can't change ratings."}
    something on back rank mates for a 1200 => puzzle {"theme": "back rank mates", "rating": 1200}
    see if Chen is up for a move-a-day game => challenge {"opponent": "Chen", "speed": "daily"}
    never understood the London System => opening_line {"opening": "London System"}
- domain: shared house
  tools:
    shopping_add:
      description: Put things on the shared shopping list.
      parameters: { items: list, "shop?": string }
    expense:
      description: Record money that someone spent for the house.
      parameters: { what: string, cost: number, "paid_by?": string }
    whose_turn:
      description: Tell who is on the rota for a chore.
      parameters: { chore: string, "week?": [last, this, next] }
  threads: |
    no bin bags or washing up liquid left => shopping_add {"items": ["bin bags", "washing up liquid"]}
    I covered the internet, 34.99 => expense {"what": "internet", "cost": 34.99}
    + actually it was Jo's card => expense {"paid_by": "Jo"}
    who's meant to be doing the bathroom => whose_turn {"chore": "bathroom"}
    + and the week after this one? => whose_turn {"week": "next"}
    we need tofu from Lotus Mart => shopping_add {"items": ["tofu"], "shop": "Lotus Mart"}
    Ravi shelled out 60 for the plumber => expense {"what": "plumber", "cost": 60, "paid_by": "Ravi"}
    unlock the front door, I forgot my keys => reply {"text": "I can't unlock doors. Try ringing a housemate."}
    who skipped the hoovering last week => whose_turn {"chore": "hoovering", "week": "last"}
    add mlik, eggs, coffee => shopping_add {"items": ["mlik", "eggs", "coffee"]}
    8.20 on light bulbs => expense {"what": "light bulbs", "cost": 8.2}
- domain: photography society
  tools:
    golden_hour:
      description: Give the times of the best light at a place.
      parameters: { location: string, "part_of_day?": [morning, evening] }
    order_prints:
      description: Have a photo printed by the club's lab.
      parameters: { file: string, "copies?": integer, "paper?": [matte, gloss], "framed?": boolean }
    enter_contest:
      description: Submit a photo to the monthly competition.
      parameters: { file: string, "category?": string }
  threads: |
    when should I be at Seal Point for nice light => golden_hour {"location": "Seal Point"}
    + I'm not getting up early, so the later one => golden_hour {"part_of_day": "evening"}
    3 of heron.jpg on matte => order_prints {"file": "heron.jpg", "copies": 3, "paper": "matte"}
    I reckon fog_02.jpg could win this month => enter_contest {"file": "fog_02.jpg"}
    + under landscape => enter_contest {"category": "landscape"}
    want IMG_4471 on my wall, in a frame => order_prints {"file": "IMG_4471", "framed": true}
    take the lamppost out of my shot => reply {"text": "I can't edit photos."}
    dawn glow times for Edinburgh => golden_hour {"location": "Edinburgh", "part_of_day": "morning"}
    sumbit nan.png for portraits => enter_contest {"file": "nan.png", "category": "portraits"}
    a dozen shiny ones of wedding7.tif => order_prints {"file": "wedding7.tif", "copies": 12, "paper": "gloss"}
    get the lab to run off pier.jpg => order_prints {"file": "pier.jpg"}
- domain: company help desk
  tools:
    it_unlock_account:
      description: Unlock a sign-in after too many failed attempts.
      parameters: { system: string, "send_code_by?": [sms, email] }
    it_install:
      description: Install approved software on the employee's computer.
      parameters: { apps: list, "overnight?": boolean }
    hr_book_leave:
      description: Request time off.
      parameters: { first_day: string, "days?": number, "kind?": [holiday, sick, unpaid] }
  threads: |
    typed my password wrong too often and now Ledgerly won't have me => it_unlock_account {"system": "Ledgerly"}
    + text me the code => it_unlock_account {"send_code_by": "sms"}
    new laptop has no Inkscape or VLC => it_install {"apps": ["Inkscape", "VLC"]}
    I'd like 5 days of vacation from 14 July => hr_book_leave {"first_day": "14 July", "days": 5, "kind": "holiday"}
    + start on 21 July instead => hr_book_leave {"first_day": "21 July"}
    how much does my manager earn => reply {"text": "I don't have access to anyone's pay."}
    put Blender on while I'm asleep => it_install {"apps": ["Blender"], "overnight": true}
    got the flu, not coming in today => hr_book_leave {"first_day": "today", "kind": "sick"}
    lokced out of the VPN, mail me a code => it_unlock_account {"system": "VPN", "send_code_by": "email"}
    half a day off on Friday => hr_book_leave {"first_day": "Friday", "days": 0.5}
    I need Zotero right away, don't wait for tonight => it_install {"apps": ["Zotero"], "overnight": false}
- domain: birders
  tools:
    sighting:
      description: Add a bird to the county records.
      parameters: { species: string, "count?": integer, "place?": string, "hide_location?": boolean }
    play_call:
      description: Play a recording of a bird.
      parameters: { species: string, "sound?": [song, alarm, flight] }
    hide_code:
      description: Give the door code of a members' hide.
      parameters: { reserve: string }
  threads: |
    14 waxwings at Mill Lane just now! => sighting {"species": "waxwings", "count": 14, "place": "Mill Lane"}
    + recounted, 17 => sighting {"count": 17}
    what does a blackcap sound like => play_call {"species": "blackcap"}
    + and when it's scared? => play_call {"sound": "alarm"}
    standing outside the hut at Otter Marsh and it's locked => hide_code {"reserve": "Otter Marsh"}
    had a goshawk on a nest, record it but keep the spot secret => sighting {"species": "goshawk", "hide_location": true}
    let me hear a nightingale singing => play_call {"species": "nightingale", "sound": "song"}
    combo for Tarn Pools pls => hide_code {"reserve": "Tarn Pools"}
    send someone to pick up an injured swan => reply {"text": "I can't send anyone. Please ring a local wildlife rescue."}
    first swalow of the year over Pellin => sighting {"species": "swalow", "place": "Pellin"}
    the noise redwings make passing overhead, got it? => play_call {"species": "redwings", "sound": "flight"}
- domain: esports league
  tools:
    registerTeam:
      description: Enter a team in the coming season.
      parameters: { team: string, "players?": list, "region?": [EU, NA, Asia] }
    reportResult:
      description: Record who won a match.
      parameters: { winner: string, "loser?": string, "forfeit?": boolean }
    standings:
      description: Show the table for a division.
      parameters: { division: string, "top?": integer }
  threads: |
    Night Otters want in next season, we're in Europe => registerTeam {"team": "Night Otters", "region": "EU"}
    + roster is kez, m0th and Juno => registerTeam {"players": ["kez", "m0th", "Juno"]}
    Red Static just got stomped by Lagoon Five => reportResult {"winner": "Lagoon Five", "loser": "Red Static"}
    how's the Gold table looking => standings {"division": "Gold"}
    + only the first 3 => standings {"top": 3}
    other side never showed so Byte Club take it by default => reportResult {"winner": "Byte Club", "forfeit": true}
    when do we get our prize money => reply {"text": "I have no information on payouts. Please ask an organiser."}
    regsiter us as TEXT1 => registerTeam {"team": "TEXT1"}
    best five in Open right now => standings {"division": "Open", "top": 5}
    Moss Giants beat Tilted, gg => reportResult {"winner": "Moss Giants", "loser": "Tilted"}
    chalk one up for Hex Appeal => reportResult {"winner": "Hex Appeal"}
- domain: knitting circle
  tools:
    yardage:
      description: Estimate how much yarn a project takes.
      parameters: { project: string, "weight?": [lace, dk, aran, chunky], "chest_cm?": integer }
    stitch_video:
      description: Show a clip of how a stitch is worked.
      parameters: { stitch: string, "left_handed?": boolean }
    destash:
      description: List spare yarn on the swap table.
      parameters: { yarn: string, "skeins?": integer, "price?": number }
  threads: |
    how many balls for a cardigan in dk => yardage {"project": "cardigan", "weight": "dk"}
    + for a 104 cm chest => yardage {"chest_cm": 104}
    pattern says ssk and I'm lost => stitch_video {"stitch": "ssk"}
    + I'm a lefty => stitch_video {"left_handed": true}
    I'll never use these 5 skeins of grey alpaca, someone have them => destash {"yarn": "grey alpaca", "skeins": 5}
    selling my pink mohair for 6.50 => destash {"yarn": "pink mohair", "price": 6.5}
    what would a baby blanket eat up => yardage {"project": "baby blanket"}
    show me kitchner => stitch_video {"stitch": "kitchner"}
    track my wool order => reply {"text": "I can't track orders. The shop should be able to."}
    wool needed for a chunky scarf? => yardage {"project": "scarf", "weight": "chunky"}
    two hanks of sock merino up for grabs at 9 => destash {"yarn": "sock merino", "skeins": 2, "price": 9}
- domain: backpackers
  tools:
    fx:
      description: Convert money from one currency to another.
      parameters: { amount: number, from: string, "to?": string }
    find_bed:
      description: List hostels with space in a town.
      parameters: { town: string, "nights?": integer, "private_room?": boolean, "max_price?": number }
    entry_rules:
      description: Tell whether a visa is needed for a country.
      parameters: { country: string, "passport?": string }
  threads: |
    is 850 baht a lot in euros => fx {"amount": 850, "from": "baht", "to": "euros"}
    stranded in Tbilisi with nowhere to sleep => find_bed {"town": "Tbilisi"}
    + 2 nights, under 15 => find_bed {"nights": 2, "max_price": 15}
    can I just turn up in Vietnam on an Irish passport => entry_rules {"country": "Vietnam", "passport": "Irish"}
    + and Laos => entry_rules {"country": "Laos"}
    sick of dorms, want my own room in Cusco => find_bed {"town": "Cusco", "private_room": true}
    change my flight to Tuesday => reply {"text": "I can't change flights. You'll need to contact the airline."}
    what's 42.5 zloty worth => fx {"amount": 42.5, "from": "zloty"}
    do i need a viza for Morocco => entry_rules {"country": "Morocco"}
    a week in Porto, shared is fine => find_bed {"town": "Porto", "nights": 7, "private_room": false}
    how many yen do I get for 200 dollars => fx {"amount": 200, "from": "dollars", "to": "yen"}
- domain: fiction writers
  tools:
    sprint:
      description: Start a timed writing session for the channel.
      parameters: { minutes: integer, "starts_in?": integer }
    word_tally:
      description: Add words written to the member's running total.
      parameters: { words: integer, "project?": string }
    ask_for_readers:
      description: Post a call for people to give feedback on a manuscript.
      parameters: { manuscript: string, "genres?": list, "deadline?": string, "mature?": boolean }
  threads: |
    heads down for 25 minutes, who's in => sprint {"minutes": 25}
    + give us 5 to make tea first => sprint {"starts_in": 5}
    managed 1340 today => word_tally {"words": 1340}
    + those go toward Glass Harbour => word_tally {"project": "Glass Harbour"}
    I need fresh eyes on The Ninth Stair before 1 May => ask_for_readers {"manuscript": "The Ninth Stair", "deadline": "1 May"}
    get me a literary agent => reply {"text": "I can't find you an agent, but I can ask for readers here."}
    betas wanted for TEXT1, horror and romance, adults only => ask_for_readers {"manuscript": "TEXT1", "genres": ["horror", "romance"], "mature": true}
    hour long sprnit starting in ten => sprint {"minutes": 60, "starts_in": 10}
    another 2k on Moth Atlas => word_tally {"words": 2000, "project": "Moth Atlas"}
    would anyone look over Salt and Ash => ask_for_readers {"manuscript": "Salt and Ash"}
    quick quarter of an hour of writing, time us => sprint {"minutes": 15}
- domain: farmers' cooperative
  tools:
    grain_price:
      description: Give the co-op's buying price for a crop.
      parameters: { crop: string, "month?": string, "organic?": boolean }
    book_haulage:
      description: Send a lorry to collect a load from a farm.
      parameters: { farm: string, "tonnes?": number, "day?": string }
    irrigate:
      description: Turn on the water in one or more fields.
      parameters: { fields: list, "millimetres?": integer }
  threads: |
    what's barley fetching => grain_price {"crop": "barley"}
    + for November delivery => grain_price {"month": "November"}
    28.5 tonnes sitting at Thorn Farm ready to go => book_haulage {"farm": "Thorn Farm", "tonnes": 28.5}
    + Wednesday suits best => book_haulage {"day": "Wednesday"}
    Long Acre and Top Piece are parched, give them 20mm => irrigate {"fields": ["Long Acre", "Top Piece"], "millimetres": 20}
    what would you pay for organic oats => grain_price {"crop": "oats", "organic": true}
    fill in my subsidy claim => reply {"text": "I can't fill in subsidy claims."}
    sprinklers on in Brook Meadow => irrigate {"fields": ["Brook Meadow"]}
    need a waggon at Garrow tomorrow => book_haulage {"farm": "Garrow", "day": "tomorrow"}
    conventional wheat, March, how much => grain_price {"crop": "wheat", "month": "March", "organic": false}
    the spuds in Far Bank could do with a drink => irrigate {"fields": ["Far Bank"]}
- domain: live streamer's fans
  tools:
    make_clip:
      description: Save the last moments of the stream as a clip.
      parameters: { seconds: integer, "caption?": string }
    start_poll:
      description: Let viewers vote.
      parameters: { options: list, "minutes?": integer, "subs_only?": boolean }
    redeem:
      description: Spend channel points on a reward.
      parameters: { reward: string, "times?": integer }
  threads: |
    omg save the last 30 secs => make_clip {"seconds": 30}
    + call it TEXT1 => make_clip {"caption": "TEXT1"}
    let chat decide between sword, bow or magic => start_poll {"options": ["sword", "bow", "magic"]}
    + subscribers only, 2 minutes => start_poll {"minutes": 2, "subs_only": true}
    cashing in my points for hydrate => redeem {"reward": "hydrate"}
    that whole last minute needs keeping, title it worst jump ever => make_clip {"seconds": 60, "caption": "worst jump ever"}
    gift me a sub => reply {"text": "I can't gift subscriptions."}
    reedem dog cam x3 => redeem {"reward": "dog cam", "times": 3}
    pizza vs tacos, everyone gets a vote => start_poll {"options": ["pizza", "tacos"], "subs_only": false}
    I've saved up enough for the silly hat, do it => redeem {"reward": "silly hat"}
    clip 15s => make_clip {"seconds": 15}
- domain: family history society
  tools:
    order_certificate:
      description: Order an official record of a life event.
      parameters: { person: string, event: [birth, marriage, death], "year?": integer }
    add_to_tree:
      description: Add a relative to the member's family tree.
      parameters: { person: string, "parents?": list, "living?": boolean }
    grave_photo:
      description: Ask a volunteer to photograph a headstone.
      parameters: { person: string, "cemetery?": string }
  threads: |
    I'd like the official record of Edith Marlow being born in 1884 => order_certificate {"person": "Edith Marlow", "event": "birth", "year": 1884}
    + her wedding too, 1907 => order_certificate {"event": "marriage", "year": 1907}
    found a new one! Walter Roe, son of Agnes Roe and John Roe => add_to_tree {"person": "Walter Roe", "parents": ["Agnes Roe", "John Roe"]}
    I live too far away to see the stone of Josef Kral, could someone snap it => grave_photo {"person": "Josef Kral"}
    + he's in Aldwick => grave_photo {"cemetery": "Aldwick"}
    my cousin Liv Strand belongs on the chart, she's alive and well => add_to_tree {"person": "Liv Strand", "living": true}
    are my DNA results back => reply {"text": "I can't see DNA results. Check with the testing company."}
    death certifcate for Paolo Ferri => order_certificate {"person": "Paolo Ferri", "event": "death"}
    picture of where Maud Ellery lies at St Anne please => grave_photo {"person": "Maud Ellery", "cemetery": "St Anne"}
    pop the late Tom Askew in my tree => add_to_tree {"person": "Tom Askew", "living": false}
    Clara Benn is missing from my pedigree => add_to_tree {"person": "Clara Benn"}
- domain: restaurant staff
  tools:
    eighty_six:
      description: Mark dishes as sold out.
      parameters: { dishes: list, "until?": string }
    add_booking:
      description: Put a table reservation in the diary.
      parameters: { guest: string, "covers?": integer, "time?": string, "seating?": [inside, terrace, bar] }
    allergens:
      description: List the allergens in a dish.
      parameters: { dish: string }
  threads: |
    that was the last of the sea bass and the tiramisu => eighty_six {"dishes": ["sea bass", "tiramisu"]}
    + back on tomorrow => eighty_six {"until": "tomorrow"}
    Mrs Dalby rang, party of 6 at 8pm => add_booking {"guest": "Mrs Dalby", "covers": 6, "time": "8pm"}
    + they'd like to be outdoors => add_booking {"seating": "terrace"}
    table 4 asks if the romesco has nuts => allergens {"dish": "romesco"}
    no more soup till dinner => eighty_six {"dishes": ["soup"], "until": "dinner"}
    can someone swap my Sunday shift => reply {"text": "I can't change shifts. Please ask the manager."}
    two stools at the counter for Kwan => add_booking {"guest": "Kwan", "covers": 2, "seating": "bar"}
    is the risoto ok for a coeliac => allergens {"dish": "risoto"}
    stop selling oysters => eighty_six {"dishes": ["oysters"]}
    squeeze Novak in at noon => add_booking {"guest": "Novak", "time": "noon"}
- domain: home server hobbyists
  tools:
    vm_snapshot:
      description: Save the state of a virtual machine.
      parameters: { vm: string, "include_memory?": boolean, "note?": string }
    dns_set:
      description: Create or change a record in the local DNS.
      parameters: { hostname: string, value: string, "type?": [A, CNAME, TXT], "ttl?": integer }
    wake:
      description: Power on machines over the network.
      parameters: { machines: list }
  threads: |
    about to upgrade mediabox, give me something to roll back to => vm_snapshot {"vm": "mediabox"}
    + with RAM, and label it TEXT1 => vm_snapshot {"include_memory": true, "note": "TEXT1"}
    point nas.lan at 192.168.1.40 => dns_set {"hostname": "nas.lan", "value": "192.168.1.40"}
    + ttl 300 => dns_set {"ttl": 300}
    atlas and pluto are asleep and I need them => wake {"machines": ["atlas", "pluto"]}
    make photos.lan an alias of gallery.lan => dns_set {"hostname": "photos.lan", "value": "gallery.lan", "type": "CNAME"}
    snapshto gitbox, disk only => vm_snapshot {"vm": "gitbox", "include_memory": false}
    are my drives about to fail => reply {"text": "I can't check drive health."}
    fire up the backup-tower => wake {"machines": ["backup-tower"]}
    checkpoint devbox with the note before kernel swap => vm_snapshot {"vm": "devbox", "note": "before kernel swap"}
    A record, 10.0.0.9 for printer.lan => dns_set {"hostname": "printer.lan", "value": "10.0.0.9", "type": "A"}
- domain: neighbourhood association
  tools:
    binDay:
      description: Tell when rubbish is next collected on a street.
      parameters: { street: string, "bin?": [general, recycling, garden] }
    bulkyPickup:
      description: Ask the council to take away large items.
      parameters: { items: list, "date?": string, "needs_carrying?": boolean }
    lostPetAlert:
      description: Tell the neighbours that a pet is missing.
      parameters: { pet: string, "last_seen?": string, "reward?": number }
  threads: |
    when do they come for Alder Road => binDay {"street": "Alder Road"}
    + the one for grass cuttings => binDay {"bin": "garden"}
    got a mattress and a broken fridge I need gone => bulkyPickup {"items": ["mattress", "broken fridge"]}
    + I can't lift them out myself => bulkyPickup {"needs_carrying": true}
    our ginger cat hasn't come home, she was by the canal => lostPetAlert {"pet": "ginger cat", "last_seen": "canal"}
    is it recyling this week on Quay Street => binDay {"street": "Quay Street", "bin": "recycling"}
    get the car outside my house towed => reply {"text": "I can't have cars towed. Parking enforcement may be able to help."}
    50 to whoever finds my beagle, tell everyone => lostPetAlert {"pet": "beagle", "reward": 50}
    old sofa will be on the kerb on 9 May, have it collected => bulkyPickup {"items": ["old sofa"], "date": "9 May"}
    just moved to Poplar Close, which night do I put the rubbish out => binDay {"street": "Poplar Close"}
    the tortoise has escaped again => lostPetAlert {"pet": "tortoise"}
