- domain: robot vacuum owners
  topics:
    - topic: Robot Not Charging
      description: The robot sits on its dock but gains no charge.
      brief: Vacuums whose battery won't fill.
      messages: |
        robot sat on the dock all night and is still at 4%
        no charging light when I put it on the base
        cleaned the metal contacts but it still won't charge
        why is my vacuum dead every morning when it's docked?
        it says charging error and the battery never goes up
        dock has power, robot takes none of it
    - topic: Robot Getting Stuck
      description: The robot gets trapped on rugs, cables or furniture.
      brief: Vacuums trapped while cleaning.
      messages: |
        it wedges itself under the sofa every single run
        robot keeps getting stuck on the bathroom threshold
        found it beached on the rug again, wheels spinning
        how do I stop it getting trapped between chair legs
        mine gets stuck on the lamp base and cries for help
        have to rescue the thing from cables twice a day
    - topic: Robot Lost Its Map
      description: The saved floor map vanishes or resets.
      brief: Saved floor plans that vanish.
      messages: |
        my whole map disappeared overnight, ugh
        robot forgot all the rooms and started mapping from scratch
        can I get back a map it wiped by itself?
        app says no saved map but I had two floors
        third time this month it's lost the floor plan
        carried it upstairs and now the downstairs map is gone
    - topic: Changing Robot Schedule
      description: Setting the days and times the robot cleans.
      brief: Setting when the robot cleans.
      messages: |
        how do I make it run at 10 instead of 8
        want the robot to skip weekends, where's that setting
        can I schedule the kitchen twice a day?
        need to move the daily clean, it clashes with nap time
        where do I delete an old schedule
        is there a way to have different start times each day
    - topic: Robot Making Noise
      description: Grinding, squeaking or rattling while the robot runs.
      brief: Unusual sounds from the vacuum.
      messages: |
        horrible grinding sound coming from underneath the robot
        it's started squeaking whenever it turns left
        is it normal for it to rattle this much?
        way louder than when I bought it, like a jet engine
        clicking noise every few seconds on hard floors
        high pitched whine from my vacuum is upsetting the dog
    - topic: Robot Missing Rooms
      description: The robot finishes without cleaning some areas.
      brief: Areas the vacuum leaves uncleaned.
      messages: |
        says finished but never went into the bedroom
        robot skips the hallway even though it's on the map
        why does it only do half the lounge
        door is wide open and it still ignores the study
        it misses the same two rooms every time
        drives straight past the kitchen without cleaning it
  ambiguous:
    - ["it doesn't seem to know the spare room exists anymore", Robot Missing Rooms, Robot Lost Its Map]
    - ["it's just sitting on the rug making a grinding sound", Robot Getting Stuck, Robot Making Noise]
  unrelated: ["anyone got a good lentil soup recipe?", "happy friday everyone, enjoy the sun"]
- domain: wireless earbud owners
  topics:
    - topic: Earbuds Not Pairing
      description: The earbuds cannot be found or paired with a device.
      brief: Buds that won't connect to a device.
      messages: |
        buds don't show up in my bluetooth list at all
        pairing failed, tried it five times now
        new phone can't find my earbuds
        held the button for ages and they won't go into pairing mode
        laptop sees them but refuses to pair
        fresh out of the box and I can't get them to connect once
    - topic: Earbuds Keep Disconnecting
      description: The connection drops in the middle of use.
      brief: Connections that drop during use.
      messages: |
        they connect fine then drop after two minutes
        music cuts out whenever my phone's in my pocket
        earbuds disconnected three times in one call
        why do they keep dropping and reconnecting
        lose connection every time I walk through the station
        constant bluetooth dropouts since last week
    - topic: One Earbud Silent
      description: Only the left or right side plays sound.
      brief: Sound from only one side.
      messages: |
        no sound from the left bud, right is fine
        only one side is playing anything
        right earbud lights up but is totally silent
        why am I only hearing music in one ear
        left one went mute this morning, both show connected
        balance is centred and still nothing from the right
    - topic: Earbuds Draining Fast
      description: The battery runs out much sooner than expected.
      brief: Batteries that run out too soon.
      messages: |
        getting 90 minutes out of a full charge, box says eight hours
        buds die before my commute is over
        battery goes from 100 to 20 in no time
        do yours drain this quickly with noise cancelling on?
        used to last all day, now flat by eleven
        I'm recharging these earbuds four times a day
    - topic: Replacing Lost Earbud
      description: Getting a single new bud after losing one.
      brief: Getting a single new bud.
      messages: |
        dropped the left one down a drain, can I buy just one
        how much is a single replacement bud?
        lost my right earbud on the bus, what are my options
        do I need a whole new set if one's gone missing
        where do I order a spare left side
        one fell in the lake, will you send a replacement
    - topic: Earbuds Falling Out
      description: The buds will not stay in the ear.
      brief: Buds that won't stay in the ear.
      messages: |
        they slip out as soon as I start running
        tried all three tip sizes and they still fall out
        any trick to keep these in small ears?
        right bud pops out whenever I chew
        constantly pushing them back in at the gym
        would foam tips make the earbuds stay put
  ambiguous:
    - ["left bud goes quiet halfway through a song", One Earbud Silent, Earbuds Keep Disconnecting]
    - ["one slipped out on my run again and now it's gone", Replacing Lost Earbud, Earbuds Falling Out]
  unrelated: ["what's a good name for a ginger cat", "the motorway is shut northbound today"]
- domain: e-reader owners
  topics:
    - topic: Book Not Downloading
      description: A book stays queued and never reaches the reader.
      brief: Books that never reach the device.
      messages: |
        my new book has said queued since yesterday
        download gets to 40% and stops
        bought a novel but it won't come down to the device
        tap the cover and it just says download failed
        wifi is fine so why is the book still waiting to download
        none of today's books will download
    - topic: Book Won't Open
      description: A downloaded book crashes or errors when opened.
      brief: Titles that fail when opened.
      messages: |
        it's downloaded but I get unable to open this item
        reader crashes to the home screen when I open one book
        book opens to a blank page and freezes
        says the file is corrupt when I try to read it
        every other title opens except this cookbook
        it opened fine yesterday and now throws an error
    - topic: Book Position Not Syncing
      description: The last page read differs between devices.
      brief: Reading progress differs between devices.
      messages: |
        phone is on chapter 12, reader thinks I'm on chapter 3
        my place in the book never carries over to the tablet
        last page read isn't syncing anymore
        have to hunt for my page every time I switch devices
        why doesn't reading progress update on my other reader
        hit sync and it still shows where I was last week
    - topic: Lending A Book
      description: Sharing a book with a friend or relative.
      brief: Letting someone else read an ebook.
      messages: |
        can I lend a book to my sister?
        how do I let my husband read one of mine on his reader
        how long can a friend borrow my ebook for
        where's the loan this title button
        want to share a novel with mum without giving her my login
        can I still read it while it's lent out
    - topic: Deleting A Book
      description: Removing titles from the device or library.
      brief: Removing unwanted titles.
      messages: |
        how do I get rid of books I've finished
        want this embarrassing romance gone from my library forever
        can I delete fifty samples at once?
        does removing a book from the device delete it everywhere
        need to clear some titles off to free up space
        where is the remove option, long press does nothing
    - topic: Changing Book Font
      description: Adjusting the size and typeface of book text.
      brief: Adjusting how the text looks.
      messages: |
        how do I make the text bigger
        is there a dyslexia friendly font for books?
        letters are tiny and my dad can't read them
        can I switch to a sans serif typeface
        want bolder print, where's that setting
        accidentally made the font huge, how do I put it back
  ambiguous:
    - ["I tap the book and nothing happens", Book Won't Open, Book Not Downloading]
    - ["how do I take my book off my sister's reader", Deleting A Book, Lending A Book]
  unrelated: ["my tomatoes finally turned red today", "anyone know a decent plumber in town?"]
- domain: video doorbell owners
  topics:
    - topic: Videos Not Recording
      description: The doorbell saves no clip when someone comes.
      brief: Clips that never get captured.
      messages: |
        postman came right to the door and there's no clip
        doorbell hasn't recorded anything since tuesday
        live view works but nothing gets saved
        someone rang twice and it captured no video
        why did it stop recording at night?
        it missed the whole delivery, timeline is empty
    - topic: Videos Look Blurry
      description: Clips are too fuzzy or pixelated to make out.
      brief: Footage too fuzzy to make out.
      messages: |
        faces are just a smear in every clip
        video is so pixelated I can't tell who it is
        picture has gone foggy even after wiping the lens
        supposed to be HD but looks like a potato
        night footage is really fuzzy, can it be sharpened?
        everything past the step is out of focus
    - topic: Downloading Videos
      description: Saving a copy of a clip to a phone or computer.
      brief: Saving a copy of recorded footage.
      messages: |
        how do I save a clip to my phone
        police want a copy of last night's video, how do I export it
        can I download a whole day at once?
        need the footage as an mp4 on my laptop
        where did the download button move to
        want to put the fox video on a usb stick
    - topic: Video Storage Limit
      description: How many clips are kept and for how long.
      brief: How much footage can be kept.
      messages: |
        how many days of video does it keep?
        says storage is 95% full, what's the cap
        is there a maximum number of clips
        can I keep recordings longer than thirty days
        how many hours of footage fit on the base
        what happens when I hit the storage limit
    - topic: Videos Without Sound
      description: Clips play with no audio.
      brief: Clips that play silently.
      messages: |
        I can see them talking but the clip is silent
        no audio on any recordings since the update
        picture's great, sound is completely missing
        volume is up and the videos are still mute
        why can't I hear anything on playback
        mic is enabled yet every clip has zero sound
    - topic: Recovering Deleted Videos
      description: Getting back clips that were erased.
      brief: Getting back erased clips.
      messages: |
        deleted the wrong clip, can I get it back
        is there a trash folder for videos?
        my kid wiped the whole history, please say it's recoverable
        need to undo deleting sunday's footage
        can support restore a video I erased last week
        hit delete all by mistake and I need one of them
  ambiguous:
    - ["last month's clips are gone, are they lost for good?", Recovering Deleted Videos, Video Storage Limit]
    - ["no new clips, could it be out of space", Videos Not Recording, Video Storage Limit]
  unrelated: ["who's going to the street fair on saturday", "just finished my first half marathon!"]
- domain: espresso machine owners
  topics:
    - topic: Machine Leaking Water
      description: Water escapes from the machine onto the counter.
      brief: Water escaping where it shouldn't.
      messages: |
        puddle under the machine every morning
        water dripping out the back near the tank
        it leaks round the handle when I pull a shot
        drip tray is empty but the counter is soaked
        which seal do I change to stop the leak?
        tank slowly empties itself onto my worktop
    - topic: Machine Not Heating
      description: The machine runs but the water stays cold.
      brief: Coffee machines that stay cold.
      messages: |
        coffee comes out stone cold
        been on twenty minutes and the boiler is still cool
        heating light blinks forever and it never warms up
        shots are lukewarm at best now
        pump runs fine but there's no heat, dead element?
        my machine won't get up to temperature
    - topic: Descaling The Machine
      description: When and how to remove limescale.
      brief: When and how to remove limescale.
      messages: |
        how often should I descale with hard water
        can I use vinegar instead of the descaler?
        what buttons start the descale cycle
        first time removing limescale, talk me through it
        how many rinses after descaling
        how much citric acid per tank to clear the scale
    - topic: Machine Won't Turn On
      description: No lights or response from the power button.
      brief: No sign of power.
      messages: |
        pressed the power button and absolutely nothing
        no lights, no sound, socket is fine
        machine's been dead since the power cut
        changed the fuse and it still won't switch on
        worked last night, won't power up this morning
        display stays black when I plug it in
    - topic: Machine Losing Pressure
      description: The gauge reads low and shots run weak.
      brief: Pressure too low when brewing.
      messages: |
        gauge barely reaches 3 bar now
        pressure drops halfway through every shot
        needle doesn't move even with a really fine grind
        used to hit nine bar, now it can't get close
        is the pump going? hardly any pressure
        low pressure and no crema whatever beans I use
    - topic: Registering Machine Warranty
      description: Signing up a new machine for its guarantee.
      brief: Signing up for the guarantee.
      messages: |
        where do I register my new machine for the warranty
        do I need the receipt to activate the guarantee?
        registration form wants a serial number, where is it
        it was a gift, can I register it in my name
        how long after buying do I have to register
        want to sign up for the extra warranty year
  ambiguous:
    - ["water sprays from the side and the gauge stays low", Machine Leaking Water, Machine Losing Pressure]
    - ["switched it on ages ago and it's cold and doing nothing", Machine Not Heating, Machine Won't Turn On]
  unrelated: ["any podcasts to recommend for a long drive?", "my daughter lost her first tooth"]
- domain: electric bike owners
  topics:
    - topic: Battery Not Charging
      description: The battery takes no charge when plugged in.
      brief: Batteries that take no charge.
      messages: |
        plugged in overnight and still one bar
        charger light stays green but the battery is empty
        battery won't take any charge at all
        tried my friend's charger too, nothing goes in
        why does charging stop after five seconds?
        connected the charger and no lights come on the pack
    - topic: Battery Range Dropping
      description: A full charge covers fewer miles than before.
      brief: Less distance from each charge.
      messages: |
        used to get 50 miles, now barely 20
        full battery doesn't even get me to work and back
        range has halved since the spring
        is it normal to lose three bars in five miles?
        same route, same mode, runs out way earlier
        every month I get less distance per charge
    - topic: Battery Stuck In Frame
      description: The battery cannot be unlocked or pulled out.
      brief: Batteries that cannot be removed.
      messages: |
        key turns but the battery won't come out
        pack is jammed in the down tube
        how do I free a battery that's wedged solid
        release latch won't budge at all
        been tugging for ten minutes, can't remove the battery
        lock seized so the battery is trapped on the bike
    - topic: Battery Overheating
      description: The battery gets hot during rides or charging.
      brief: Batteries that get too hot.
      messages: |
        battery is too hot to touch after a hill
        temperature warning came up mid ride
        should the pack get this warm on the charger?
        hot plastic smell and the case is roasting
        bike cut out saying battery overheat
        it's still really hot an hour after I parked
    - topic: Winter Battery Storage
      description: Keeping an unused battery healthy over the cold months.
      brief: Keeping a battery through the cold months.
      messages: |
        not riding till march, how should I store the battery
        can it stay in a freezing shed all winter?
        store it full or half charged over the cold months
        do I need to top it up while the bike hibernates
        best place to keep the pack december to february
        putting the bike away for winter, battery in or out
    - topic: Recycling Old Battery
      description: Where to dispose of a worn-out battery.
      brief: Disposing of worn-out batteries.
      messages: |
        where do I take my old battery to be recycled
        do you take back dead packs?
        I assume this can't go in the normal bin
        got a new battery, how do I dispose of the old one
        will the tip accept an ebike battery
        is there a collection scheme for worn out batteries
  ambiguous:
    - ["it gets really hot and then the charger cuts off", Battery Overheating, Battery Not Charging]
    - ["left it in the cold shed for months, will I lose miles?", Winter Battery Storage, Battery Range Dropping]
  unrelated: ["what's everyone having for dinner tonight", "looking for a piano teacher for my son"]
- domain: fitness watch owners
  topics:
    - topic: Workout Not Syncing
      description: A workout on the watch never reaches the app.
      brief: Sessions that never reach the app.
      messages: |
        run is on the watch but not in the app
        yesterday's swim still hasn't uploaded
        sync spins forever and my workouts don't come across
        how do I force this morning's ride onto my phone
        three sessions stuck on the watch now
        app shows nothing since monday though the watch has it all
    - topic: Workout Logged Twice
      description: The same session appears more than once.
      brief: Sessions that appear more than once.
      messages: |
        every run shows up twice in my history
        got two identical rides for saturday
        why is my walk duplicated?
        weekly total is doubled because each workout has a copy
        one gym session, two entries, same start time
        keep getting duplicate workouts since linking another app
    - topic: Workout Distance Wrong
      description: The recorded distance does not match the real one.
      brief: Recorded distances that don't match reality.
      messages: |
        ran a measured 10k and the watch says 8.7
        distance is way over on the treadmill
        it added half a mile to my usual loop
        swam 20 lengths and it counted a full kilometre
        my friend got 5 miles, I got 4, same route
        why are the kilometres so far off on trails?
    - topic: Workout Pausing Itself
      description: Recording stops mid-session without being asked.
      brief: Recording that stops unprompted mid-session.
      messages: |
        watch paused my run by itself at mile two
        timer keeps stopping while I'm still moving
        looked down and the workout had been paused for ages
        it pauses every time I go uphill slowly
        I never touched it and it stopped mid ride
        why does my hike keep pausing on its own
    - topic: Creating Custom Workouts
      description: Building your own intervals and routines.
      brief: Building your own training sessions.
      messages: |
        how do I set up 6 x 400m intervals
        can I build my own circuit with rest timers?
        want to make a workout with warmup, tempo and cooldown
        where's the custom workout builder
        trying to program my coach's session into the watch
        can I create a routine with heart rate targets per step
    - topic: Exporting Workouts
      description: Saving workout data out as files.
      brief: Saving training data as files.
      messages: |
        how do I get a gpx file of my run
        can I export all my workouts to csv?
        coach wants the raw file from sunday's ride
        switching brands and want to download my training history
        is there a bulk export for the whole year
        need my sessions in a spreadsheet
  ambiguous:
    - ["a chunk of my run is missing so it came up short", Workout Distance Wrong, Workout Pausing Itself]
    - ["how do I get this ride off the watch", Workout Not Syncing, Exporting Workouts]
  unrelated: ["has anyone seen the new space film", "my sofa is finally being delivered tomorrow"]
- domain: inkjet printer owners
  topics:
    - topic: Cartridge Not Recognised
      description: The printer rejects or cannot detect a cartridge.
      brief: Printers that won't accept a cartridge.
      messages: |
        brand new cartridge and it says none installed
        printer won't recognise the cyan
        getting incompatible cartridge on a genuine one
        reseated it three times, still not detected
        since the update it rejects all my cartridges
        why can't it see the black I just put in?
    - topic: Cartridge Leaking Ink
      description: Ink spills from a cartridge.
      brief: Ink spilling where it shouldn't.
      messages: |
        magenta has leaked all over the inside
        opened the packet and got ink all over my hands
        black is dripping from the bottom of the cartridge
        there's a pool of ink under the carriage
        is a cartridge supposed to ooze like this?
        yellow seeped out and stained my desk
    - topic: Cartridge Empty Too Soon
      description: A cartridge runs out after very few pages.
      brief: Ink that runs out quickly.
      messages: |
        thirty pages and the black is already empty
        cartridge lasted me one week, seriously?
        colour ran out and I hardly ever print colour
        box promised 300 pages, I got about 60
        why does the ink get used up so quickly
        new set last month and they're all low again
    - topic: Cartridge Order Not Arrived
      description: Ordered cartridges are late or missing.
      brief: Ink deliveries that are late or missing.
      messages: |
        ordered ink ten days ago and no sign of it
        tracking says delivered but I have no cartridges
        where is my cartridge order?
        the automatic ink shipment never came this month
        still waiting on the black I ordered on the 3rd
        my cartridges have been in transit for two weeks
    - topic: Installing A Cartridge
      description: How to take out and fit cartridges.
      brief: How to fit new ink.
      messages: |
        how do I put the new cartridge in
        which tape do I peel off before fitting it?
        does black go in the left or right slot
        should the printer be on when I swap the ink
        first time changing a cartridge, which flap opens
        do I push until it clicks or is there a lever
    - topic: Refilling Cartridges
      description: Topping up used cartridges with bottled ink.
      brief: Topping up used cartridges with ink.
      messages: |
        can I refill these cartridges myself
        which bottled ink works for topping up?
        where's the hole for the refill syringe
        how many times can one cartridge be refilled
        are refill kits worth the bother
        how many ml do I inject into the black
  ambiguous:
    - ["put the cartridge in and the light's flashing, did I do it wrong?", Cartridge Not Recognised, Installing A Cartridge]
    - ["topped it up with a syringe and now it's dripping", Cartridge Leaking Ink, Refilling Cartridges]
  unrelated: ["clocks go back this weekend folks", "anyone been to Lisbon in November?"]
- domain: mattress shop customers
  topics:
    - topic: Mattress Not Delivered
      description: The mattress is late or never came.
      brief: Deliveries that are late or missing.
      messages: |
        waited in all day and no mattress
        it was due monday, we're sleeping on the floor
        where's my mattress? tracking hasn't moved in a week
        driver never showed up for the slot
        marked as delivered but there's nothing here
        three weeks since ordering and it still hasn't come
    - topic: Mattress Sagging
      description: Dips form in the mattress with use.
      brief: Dips that form with use.
      messages: |
        big dip on my side after eight months
        we both roll into the middle now
        mattress has sunk about two inches where my hips go
        the edge has collapsed where I sit
        is a permanent body shaped hollow normal?
        it's sagging like a hammock already
    - topic: New Mattress Smell
      description: A chemical odour after unpacking.
      brief: An odour after unpacking.
      messages: |
        strong chemical smell since we unwrapped it
        how long till the new foam odour goes?
        whole bedroom stinks like paint from the mattress
        aired it three days and it still smells
        is it ok to sleep on while it has that plastic whiff
        any way to get rid of the factory smell faster
    - topic: Mattress Not Expanding
      description: The unrolled mattress stays thin or misshapen.
      brief: Mattresses that stay flat after unpacking.
      messages: |
        unrolled it two days ago and it's still flat
        corners haven't puffed up at all
        should be 25cm thick but it's only reached 17
        how long does it take to expand fully?
        one end rose and the other is still squashed
        out of the box and it looks like a pancake
    - topic: Returning The Mattress
      description: Sending the mattress back during the trial.
      brief: Sending back an unwanted mattress.
      messages: |
        it's not for us, how do I send it back
        I'm on night 80 of the trial and want to return it
        do I need the original box for a return?
        please book a collection, I'm not keeping the mattress
        who picks it up if I return it
        changed my mind, want to start a return
    - topic: Cleaning Mattress Stains
      description: Removing spills and marks from the mattress.
      brief: Removing spills and marks.
      messages: |
        spilled coffee on the mattress, what gets it out
        toddler had an accident, how do I clean it?
        is baking soda safe for stains on the foam
        best way to lift yellow sweat marks
        nosebleed went through the sheet, help
        can I use carpet cleaner on a wine stain
  ambiguous:
    - ["had it a week and the middle is lower than the sides", Mattress Not Expanding, Mattress Sagging]
    - ["if this smell doesn't go I'm sending it back", New Mattress Smell, Returning The Mattress]
  unrelated: ["what time is kickoff on sunday?", "just passed my accounting exam, so relieved"]
- domain: cloud photo storage users
  topics:
    - topic: Photos Not Uploading
      description: New photos fail to back up.
      brief: Pictures that fail to back up.
      messages: |
        backup has been stuck on 212 remaining for days
        none of my holiday pics have uploaded
        it just says waiting to upload even on wifi
        why do photos only back up when the app is open?
        upload failed on every picture from today
        new shots stay on my phone and never reach the cloud
    - topic: Photos Duplicated
      description: The library holds several copies of each picture.
      brief: Extra copies of the same pictures.
      messages: |
        every photo is in there twice now
        got a new phone and it doubled my whole library
        why do I have four copies of each picture
        is there a tool to merge duplicates?
        same shots keep reappearing side by side
        import made a second copy of the entire wedding
    - topic: Photo Dates Wrong
      description: Pictures are filed under the wrong day or year.
      brief: Pictures filed under the wrong time.
      messages: |
        my christmas photos are showing under july
        all the scans are dated 1970
        how do I correct the date on a batch of pics
        timeline is out of order because it used the upload day
        pictures from my trip are all a day off
        baby photos from years ago say taken yesterday
    - topic: Sharing Photo Albums
      description: Letting other people see or add to an album.
      brief: Giving other people access to pictures.
      messages: |
        how do I send an album to my parents
        can people without an account view my photos?
        want friends to add their own pics to the party album
        where do I get a share link
        can I share an album as view only
        need to invite my cousin to the family album
    - topic: Restoring Deleted Photos
      description: Bringing back pictures that were removed.
      brief: Bringing back erased pictures.
      messages: |
        accidentally deleted a whole year of photos, help
        emptied the bin, is there any way back?
        how do I restore pics from trash
        my son erased the pictures of our old dog
        need to undelete an album I removed last night
        can you recover photos I binned two months ago
    - topic: Photo Size Limit
      description: The largest picture the service accepts.
      brief: How large a picture can be.
      messages: |
        what's the max file size for one photo
        will it accept 120MB raw files?
        is there a megapixel cap per image
        how big can a panorama be
        does the free plan have a lower size limit per picture
        can the per photo limit be raised for big scans
  ambiguous:
    - ["only my really big pictures fail to go up", Photo Size Limit, Photos Not Uploading]
    - ["the same picture shows under both march and june", Photos Duplicated, Photo Dates Wrong]
  unrelated: ["is it too late to plant garlic?", "my train is delayed again, typical"]
- domain: camera drone owners
  topics:
    - topic: Drone Won't Take Off
      description: The drone refuses to start or leave the ground.
      brief: Drones that stay on the ground.
      messages: |
        props spin but it never leaves the ground
        app says unable to take off and gives no reason
        motors won't arm however I hold the sticks
        full battery and the drone just sits there beeping
        why is the takeoff button greyed out?
        drove an hour to fly and it refuses to launch
    - topic: Drone Drifting Sideways
      description: The drone wanders instead of holding its position.
      brief: Drones that won't hold their position.
      messages: |
        slides left in a hover with no wind
        drone won't hold position, keeps creeping off
        hands off the sticks and it wanders sideways
        calibrated twice and it still drifts
        have to keep correcting to stay in one spot
        why does it veer right when I'm just hovering?
    - topic: Drone Losing Signal
      description: The link to the controller drops in flight.
      brief: The connection drops in flight.
      messages: |
        controller disconnects at only 200 metres
        lost signal over an open field again
        feed freezes and it says aircraft not connected
        signal bars drop to zero as soon as it's behind me
        drone keeps losing the link mid flight
        weak transmission warning on every flight lately
    - topic: Drone Height Limit
      description: How high the drone can or may fly.
      brief: How high a drone may fly.
      messages: |
        how high am I allowed to fly this
        it stops climbing at 30m, is that beginner mode?
        where's the max altitude setting
        is the ceiling measured from takeoff or from the ground below
        keep getting maximum height reached
        what's the altitude cap on the mini model
    - topic: Repairing Crashed Drone
      description: Fixing damage after a crash.
      brief: Fixing damage after a crash.
      messages: |
        hit a tree and snapped an arm, can it be fixed
        how much to repair a smashed gimbal?
        crashed into a wall, where do I send it
        shell cracked after it fell on concrete
        can I replace a motor myself after a crash
        how long do crash repairs take at the moment
    - topic: Updating Drone Firmware
      description: Installing new software on the drone.
      brief: Installing the latest drone software.
      messages: |
        how do I put the latest firmware on it
        can I update the drone from a laptop?
        firmware install has sat at 60% for an hour
        do I update the controller or the aircraft first
        which firmware version is current
        is the new update safe to install yet
  ambiguous:
    - ["it won't launch and mentions something about an update", Drone Won't Take Off, Updating Drone Firmware]
    - ["ever since I clipped a fence it pulls to the left", Drone Drifting Sideways, Repairing Crashed Drone]
  unrelated: ["best way to reheat leftover rice?", "congrats on the new job, Marta!"]
- domain: dishwasher owners
  topics:
    - topic: Dishwasher Not Draining
      description: Water stays in the bottom after a cycle.
      brief: Water left in the machine.
      messages: |
        two inches of dirty water in the bottom after every wash
        it hums at the end but doesn't pump out
        cleaned the filter and it still won't drain
        had to bail the dishwasher out with a mug
        why is there standing water when the cycle's done?
        drain error and the tub is full
    - topic: Dishwasher Not Drying
      description: Dishes come out wet.
      brief: Dishes that come out wet.
      messages: |
        everything's dripping wet when it finishes
        plates are clean but I have to towel them all
        plastic tubs never come out dry
        extra dry setting makes no difference
        rinse aid is full, so why are the glasses still wet
        dishwasher stopped drying about a month ago
    - topic: Dishwasher Leaving Food
      description: Dishes are still dirty after washing.
      brief: Dishes still dirty after washing.
      messages: |
        bowls come out with porridge still stuck on
        bits of food all over the top rack glasses
        forks are still dirty after the intensive wash
        I'm rewashing half the load by hand
        why is there egg left on every plate?
        dishwasher just bakes the crumbs on instead of removing them
    - topic: Dishwasher Door Won't Latch
      description: The door does not close or stay shut.
      brief: Doors that won't stay shut.
      messages: |
        door pops back open as soon as I let go
        no click when I shut it anymore
        says close door but I'm pushing as hard as I can
        think the catch is broken, it won't stay shut
        have to wedge a chair against the dishwasher door
        racks are fully in and it still won't latch
    - topic: Adding Dishwasher Salt
      description: When and how to refill the salt.
      brief: When and how to refill salt.
      messages: |
        where does the salt go in this model
        can I use table salt in it?
        how much salt do I pour in the first time
        do I need salt with all in one tablets
        salt light came on, how do I top it up
        how often do you refill the salt reservoir
    - topic: Booking Dishwasher Installation
      description: Arranging for a new dishwasher to be fitted.
      brief: Arranging to have a dishwasher fitted.
      messages: |
        can someone come and fit my new dishwasher
        any installation slots this saturday?
        I'd like to add fitting to my order
        how do I book a person to plumb it in
        need an installer for an integrated model
        it arrives thursday, can it be connected the same day
  ambiguous:
    - ["there's still water everywhere inside when it ends", Dishwasher Not Draining, Dishwasher Not Drying]
    - ["gritty bits on the glasses, does it need salt?", Dishwasher Leaving Food, Adding Dishwasher Salt]
  unrelated: ["anyone want two spare theatre tickets", "the northern lights were amazing last night"]
- domain: smart lock owners
  topics:
    - topic: Door Code Rejected
      description: A valid entry code does not open the lock.
      brief: Valid codes that the lock refuses.
      messages: |
        typing the right code and it flashes red
        my usual pin stopped opening the door
        keypad says invalid but the app shows that code as active
        stood outside in the rain and it won't accept my number
        why is the lock rejecting everyone's codes?
        same six digits as always, access denied
    - topic: Forgot Master Code
      description: Recovering a master code nobody remembers.
      brief: Not knowing the lock's admin code.
      messages: |
        I can't remember the master code at all
        previous owner never told us the programming code
        lost the paper with the admin pin on it
        any way to look up a forgotten master code?
        set it up years ago and the master number's gone from my head
        forgot the admin code, do I have to factory reset
    - topic: Creating Guest Codes
      description: Giving visitors a temporary code.
      brief: Giving visitors their own entry code.
      messages: |
        how do I make a code for the cleaner
        can I set a pin that only works this weekend?
        need a one time code for the plumber
        want to give my dog sitter her own number
        where do I add a temporary code in the app
        can I create a guest pin while I'm abroad
    - topic: Changing Your Code
      description: Replacing your own code with a new one.
      brief: Setting a different entry code.
      messages: |
        how do I change my pin to something else
        neighbour saw me type it, want a new code
        can I edit my own code from the keypad?
        still using the default digits and I'd like to swap them
        want to go from a four digit code to six
        steps to update my personal entry code please
    - topic: Stored Code Limit
      description: How many codes the lock can hold.
      brief: How many codes the lock holds.
      messages: |
        how many codes can this lock store
        says maximum codes reached at 20
        we have 45 staff, is there room for a pin each?
        do expired codes count towards the limit
        does the pro model hold more codes
        ran out of code slots, can the cap be raised
    - topic: Viewing Code History
      description: Seeing which code was used and when.
      brief: Checking the record of door entries.
      messages: |
        can I see whose code opened the door last night
        where's the log of pin entries
        want to check what time the cleaner used her code
        how far back does the code history go?
        does it show failed attempts anywhere
        need a list of every code used last week
  ambiguous:
    - ["it won't take my admin pin, maybe I'm misremembering", Forgot Master Code, Door Code Rejected]
    - ["can't add another pin for my visitor", Creating Guest Codes, Stored Code Limit]
  unrelated: ["what's a good board game for six people", "made my first lasagne and it was great"]
- domain: sewing machine owners
  topics:
    - topic: Needle Keeps Breaking
      description: Needles snap during sewing.
      brief: Needles that snap while sewing.
      messages: |
        snapped four needles on one pair of jeans
        needle hits the plate and shatters
        why does it break every time I zigzag?
        another one just went ping halfway down a seam
        tip keeps snapping off when I reverse
        I'm breaking a needle a day on this machine
    - topic: Needle Not Moving
      description: The needle stays still when the pedal is pressed.
      brief: Needles that won't go up or down.
      messages: |
        motor runs but the needle stays put
        press the pedal and it won't go up or down
        needle stopped moving after I wound a bobbin
        it's frozen in the down position
        handwheel turns and the needle bar does nothing
        light's on, machine hums, needle won't budge
    - topic: Threading The Needle
      description: Getting thread through the eye.
      brief: Getting thread through the eye.
      messages: |
        how do I use the automatic needle threader
        does the thread go front to back or side to side?
        can't get the cotton through the eye, any tips
        little threader hook misses the eye every time
        how do you thread a twin needle
        my eyesight's poor, easiest way to thread it up?
    - topic: Choosing Needle Size
      description: Picking the right needle for a fabric.
      brief: Picking the right needle for a fabric.
      messages: |
        what size needle for silk
        is a 90/14 big enough for canvas?
        which needle should I buy for stretchy jersey
        what do the numbers on the needle pack mean
        ballpoint or universal for fleece
        best size for quilting cotton please
    - topic: Needle Skipping Stitches
      description: The needle runs but leaves gaps in the seam.
      brief: Gaps left in the stitching.
      messages: |
        it misses every fifth stitch or so
        long gaps in my seam where the needle didn't catch
        skipping stitches all along the hem
        needle makes holes but some stitches don't form
        why does my zigzag skip on one side?
        stitch line is fine then jumps a few then fine again
    - topic: Needle Falling Out
      description: The needle slips from its clamp.
      brief: Needles that work loose.
      messages: |
        needle drops out of the clamp mid seam
        tightened the screw and it still slides out
        it came loose and stayed behind in the fabric
        clamp won't grip the needle anymore
        why does the needle keep working itself free?
        whole needle fell out again, not broken, just out
  ambiguous:
    - ["they keep snapping on denim, am I using the wrong size?", Needle Keeps Breaking, Choosing Needle Size]
    - ["needle feels wobbly and the seam has gaps", Needle Skipping Stitches, Needle Falling Out]
  unrelated: ["does anyone know when the pool reopens", "my car failed its inspection today"]
