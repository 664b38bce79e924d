- domain: a video game
  conversations:
    - |
      mothlamp Q: how do you get across the broken bridge in the salt flats, ive been walking in circles for an hour
      krill -: lmao everyone gets stuck there
      vexa -: have you done the lighthouse yet
      mothlamp -: ya
      vexa B: then go back and talk to the keeper a second time, she gives you the grapple. theres a ring on the underside of the arch
      mothlamp T: a SECOND time. who designed this. ok im over, ty
      = whats the way past the collapsed bridge in salt flats
    - |
      juniper_cm -: @everyone Patch 1.8.2 is live on all platforms!\n- Fixed a crash when sleeping on a moving boat\n- Frost wolves no longer spawn indoors\n- Harpoon damage reduced by 12%\nFull notes: https://example.com/patch/182
      dunk -: rip harpoon
      oats -: my indoor wolves :sob:
      pell -: thank you for the boat fix!!
    - |
      zaku99 Q: anyone else getting no footstep audio since the update? everything else plays fine
      ririka -: yeah no footsteps here either
      tombo -: thought it was my headset
    - |
      gravy Q: game crashes on launch with\n```\nFatal error: DXGI_ERROR_DEVICE_REMOVED\n```
      gravy Q: rtx 3060, win 11
      nyx -: verify files
      gravy F: did that twice already, same crash
      solder B: put `-dx11` in the launch options. the dx12 renderer has been flaky on 30 series all month
      = cant even get to the menu, it dies with a dxgi device removed error
    - |
      bimbap -: 214 hours and i finally finished the cathedral build https://example.com/i/cath.png
      leech -: HOW
      ottoline -: the windows omg
      bimbap -: every one of those is a sideways fish tank
      krill -: put some lanterns behind them, itll look unreal at night
      bimbap -: ooh good shout thanks
    - |
      hexed V: any healer mains on
      marrow -: sup
      hexed -: nvm gotta go eat
    - |
      tater Q: is there crossplay between ps5 and pc
      juniper_cm B: Yes! You both need to switch it on under Settings > Online, then add each other by friend code.
      tater T: sweet thanks
      = my brother's on playstation and im on steam, can we play together
    - |
      finch Q: my sheep keep vanishing overnight. pen is fully closed, no gaps
      dunk -: aliens
      oats -: mine too, lost 6
      finch -: im going to sit in there all night and watch
      finch B: ok figured it out. snow piles up against the fence and they just walk over the top. roofed the edge and havent lost one since
      oats -: oh my GOD
      = livestock disappearing from a closed pen, whats taking them
    - |
      skarn -: why do i always find the legendary the day AFTER i craft the purple one
      pell -: the game can smell it
      wub -: its in the code
    - |
      lulu_b Q: whats the drop rate on the pale antler? 60 stags and nothing
      grim -: 85 here, no antler
      vexa -: wiki just says ??? lol
      lulu_b -: great
    - |
      corvid Q: Best way to make money early? I'm level 9 and can't afford the boat
      wub -: crime
      dunk G: smoked eel sells for 40 each, decent if you dont mind fishing
      tombo -: i mind fishing
      ottoline B: Do the courier board in Wick. Take all three parcels going to the same town at once, it's about 600 a trip and you unlock waystones on the way. I had the boat in an hour.
      krill -: wait you can hold more than one parcel
      wub -: krill has 900 hours btw
      krill -: dont
      marrow G: also sell your pearls, theyre not used for anything
      corvid T: Perfect, thanks all
      = how do new players farm gold fast
    - |
      modmina -: Reminder that ending spoilers go in the spoiler channel, with tags. I've deleted eleven messages today and I haven't finished the game myself, so thanks for that.
      leech -: o7
    - |
      pixelpriest Q: dedicated server doesnt show up in the list for my friends but i can join on lan
      solder -: ports forwarded?
      pixelpriest -: 27015 tcp
      solder B: it wants UDP, and 27016 too for the query
      pixelpriest -: ill try when im home
      = hosting a server and only people in my house can see it
    - |
      ashgrove Q: is the collectors edition soundtrack supposed to come as a separate download? cant find it anywhere
    - |
      noodle -: just got here, bought it in the sale yesterday :wave:
      ririka -: welcome!!
      grim -: dont eat the blue mushrooms
      noodle -: too late
    - |
      yeetrick Q: second phase of the bell warden is impossible, the shockwave oneshots me even when i roll
      skarn -: skill issue
      nyx -: roll later than you think
      yeetrick F: tried early, late, every timing. still dead
      marrow B: you cant iframe that one. jump it
      yeetrick T: i forgot this game had a jump button. hes dead
      = how do i survive bell warden's ground slam
    - |
      sable Q: my save says "created with a newer version" and wont load but i never joined the beta
      pell -: steam or gamepass?
      sable -: gamepass
      pell -: ah no clue then sorry
      sable -: anyone? 80 hours on that file
    - |
      oats -: fun poll, which npc would you trust to watch your cat\n:one: the keeper\n:two: old brannock\n:three: the thing in the well
      wub -: 3 easily
      finch -: brannock would sell it
      bimbap -: well guy has never lied to me
    - |
      dmitri_k Q: can i respec or am i stuck with these points
      grim B: mirror in the inn basement. first one's free
      = put everything into luck like an idiot, any way to reset skills
    - |
      tombo -: TIL if your map is stuck black you can fix it by opening and closing photo mode. no restart needed
      lulu_b -: oh thats so much faster thank you
      zaku99 -: works for the missing hotbar too
    - |
      kestrel Q: controller keeps double inputting in menus, every press moves 2 slots
      ririka -: ugh i had that
      kestrel -: what did you do
      ririka -: dont remember, was months ago
      solder B: turn off steam input for the game. it sees the real pad and the virtual one at the same time
      kestrel T: fixed :pray:
      = one dpad tap registers twice in inventory, why
    - |
      bramble Q: does rain affect crop quality or only growth speed
      dunk -: ooh good question
      finch -: @ottoline has a spreadsheet for everything, ask her
      ottoline -: Not for that one, sadly
    - |
      raidlead_jo -: Tidebreakers is recruiting! EU evenings, Tue and Thu, need 1 tank and 2 ranged. No mic required, no yelling allowed. DM me
      hexed -: dmd
    - |
      wisp Q: so i accidentally sold the rusted key to a merchant and now the quest wants it
      leech -: F
      krill -: classic
      vexa G: if its been under 3 in game days he'll still have it in buyback
      modmina B: Quest items always turn up in the lost and found chest behind the ferry office, however long ago you got rid of them.
      wisp T: it was in the chest, bless
      = vendored a quest item, am i softlocked
    - |
      grim -: hot take the swamp is the best zone and you all just hate being slow
      skarn -: blocked
      nyx -: the music carries it
      grim -: wear the reed boots and its literally fine
      skarn -: i will not
    - |
      plonk Q: getting rubberbanding on oce servers every night around 9, ping says 30
      kiwi_t -: same, oce 2
      plonk -: bump, still happening
      kiwi_t -: yep rubberbanding again tonight
    - |
      ember Q: fps tanks to 20 whenever im in my base, fine everywhere else
      solder -: how big is the base
      ember -: not huge. lot of decor
      ember B: lol it was the candles. 300 of them each casting shadows. set shadowed lights to 8 in graphics and im back at 90
      = why does the game lag only at my house
    - |
      juniper_cm -: Servers are going down for maintenance in 30 minutes, for about two hours. Please get out of any dungeons.
      juniper_cm -: And we're back, thanks for waiting!
      dunk -: i saw the sun. 4/10
    - |
      tinsel Q: do twitch drops take a while? claimed the cloak an hour ago and nothing
      pell -: got mine right away
      ririka B: they go to the mailbox outside the inn, not your bag. and it only refreshes on login
      tinsel -: ah ok, at work rn, will look tonight
      = where does the stream reward cloak show up after you claim it
    - |
      quill V: hey who here knows about the modding tools
      solder -: just ask
      quill -: its kind of a long one, ill write it up tomorrow
    - |
      marrow -: clip of the night https://example.com/clip/88213
      wub -: THE GOAT JUST WATCHED
      yeetrick -: im crying
    - |
      haze Q: whats the difference between armor and ward, tooltips are useless
      dunk -: ones blue
      nyx B: armor takes a flat amount off each physical hit. ward is a second health bar that only soaks magic and refills out of combat
      nyx B: so armor for swarms, ward for casters
      haze T: that makes sense, cheers
      = can someone explain the two defence stats
    - |
      rook Q: achievement for all 40 shrines didnt pop. journal says 40/40
      lulu_b -: did you try relogging
      rook F: relogged, reinstalled even. nothing
      lulu_b -: oof
      rook -: thanks anyway
    - |
      ottoline -: I've updated the fishing guide with all the winter species, bait and times: https://example.com/guides/fish
      bramble -: you're a saint
      tombo -: still not fishing
    - |
      minnow Q: is the dlc worth it if i only play solo
      leech -: havent bought it, also curious
      skarn B: yes imo. about 15 hours of story and all of it scales to one player. only thing youd miss is the raid, which is one boss
      grim G: id wait for a sale, its good but short for 25 bucks
      = should someone who never does co-op buy the expansion
    - |
      zed Q: BepInEx loads but none of my mods do\n```\n[Warning] Skipping [BetterStacks 2.1] because it has missing dependencies: core.configlib\n```
      quill B: they all need ConfigLib, its a separate download. drop the dll in `plugins`
      zed F: did that, now it says incompatible version
      quill B: grab 3.x from the beta tab, the main file is from before the patch
      zed T: all loaded ty
      = mods get skipped for a missing dependency, what do i install
    - |
      krill -: how was everyones weekend, anyone touch grass
      oats -: harvested 4000 of it
      pell -: went to a wedding and thought about my turnips the whole time
    - |
      osprey Q: Is there a way to make the subtitles bigger on Switch? I can barely read them in handheld.
      minnow -: would love to know this too
    - |
      bolt Q: friend cant open any chests on my world, says no permission
      wub -: good, keep it that way
      finch -: is he in your party
      bolt -: yep
      vexa B: party doesnt count, he has to walk up to your hearthstone and sign it while youre standing there
      = how do i give another player access to my storage
    - |
      lark -: just want to say this is the nicest game server ive been in. someone spent 2 hrs last night helping me get my corpse back and wouldnt take anything for it
      marrow -: :heart:
      modmina -: Pinning this for the bad days
    - |
      cinder Q: stuck on infinite loading screen going into the mines
      zaku99 -: how long have you waited
      cinder -: 10 min
      cinder T: nvm im in
      sable -: what did you do? mine does this too
    - |
      toastie Q: how are people getting the black horse
      dunk -: be born lucky
      leech -: i thought it was preorder
      ririka -: no thats the grey one
      leech -: oh
      wub -: i have it and his name is Taxes
      toastie -: ok but HOW
      krill -: hi Taxes
      ottoline B: It spawns at the standing stones on a new moon. Crouch, unequip your weapon and bring about ten apples.
      grim G: or breed two dark bays, like 1 in 16 chance
      = where do you tame the dark coloured mount
    - |
      nyx -: new world record any% 41:07 https://example.com/runs/4107 he clips through the whole castle with a bucket
      solder -: devs please never fix the bucket
    - |
      ferro Q: I got a 3 day chat ban and have no idea what for, who do I talk to
      skarn -: sure buddy
      modmina B: Discord mods can't see in-game bans. Open a ticket at https://example.com/appeal with your player ID and they'll send you the log line.
      ferro T: ok thank you
      = where can i appeal being muted in game
    - |
      gale Q: does lifesteal work on bleed ticks or just the initial hit
      haze -: i keep meaning to test that
      gale -: guess ill go bother a training dummy
      gale B: for anyone searching later: initial hit only. 50 ticks on the dummy, zero healing
      haze -: ty for your service
      = do damage over time effects heal you with a leech ring
    - |
      wub -: selling: one (1) teammate. lightly used. stands in fire
      yeetrick -: it was ONE time
      hexed -: i have the logs
    - |
      pip Q: the lantern festival quest wants 5 "river glass" and i cant find a single one, where is it
      noodle -: following
      bramble -: i need river glass too
      pip -: event ends tomorrow :upside_down:
    - |
      vandal Q: any way to hide my helmet without losing the stats
      tinsel -: your character cant be that pretty
      pell B: lil eye icon next to the slot
      vandal T: ty
      = how do i make headgear invisible
    - |
      sunny Q: if i move from xbox to pc do my cosmetics come with me
      tater -: i think they talked about it on a dev stream? dont remember what they said
      sunny -: hm ok ill dig through the vods
    - |
      rune Q: voice chat picks up nothing in game but discord hears me fine
      hexed -: a blessing for your team
      zaku99 -: push to talk bound?
      rune -: yep, icon lights up and everything
      kestrel B: it ignores your choice and grabs whatever windows has as default communication device. probably your controller or webcam. change it in sound settings and restart the game
      = squad cant hear my mic even though it works in other apps
- domain: makers and home repair
  conversations:
    - |
      walt Q: toilet refills itself for about 5 seconds every half hour or so. no water on the floor
      renee -: ghost flush! ours did that for a year
      dev_p -: put food colouring in the tank and wait, does it show up in the bowl?
      walt -: yep bowl went blue
      dev_p B: flapper's worn. six dollar part, no tools, take the old one with you to match the size
      walt T: swapped it, silent all night. thanks
      = why does my toilet randomly run when nobody's used it
    - |
      hollis -: Finished the walnut side table. First time cutting dovetails by hand, please don't zoom in https://example.com/p/table
      marge -: zoomed in. they're fine!
      tk -: glue and sawdust will hide that one gap on the left
      hollis -: ha, noted, thanks
    - |
      ines Q: anyone know what thread the feet on an old Wadkin bandsaw are? not metric and 3/8 UNC won't start
      bram -: got a photo?
      ines -: https://example.com/p/foot
      bram -: hm, can't tell from that, sorry
    - |
      cal Q: new LED bulbs flicker on the dining room dimmer
      sparky_jo B: Old dimmers are built for incandescent loads. Swap it for a trailing edge one rated for LED, and check the box on the bulbs actually says dimmable.
      = lights strobe when dimmed ever since I switched to LEDs
    - |
      marge -: The shop is closed Saturday morning while the dust extraction gets serviced. Laser and textiles rooms open as usual from 1.
      tk -: :+1:
    - |
      yusuf Q: stripped the head of a screw in a door hinge, driver just spins
      lottie -: rubber band between the bit and the screw
      yusuf F: just chewed up the rubber band
      gus -: how attached are you to the door
      bram B: cut a slot across it with a dremel and back it out with a big flathead
      ines G: left hand drill bit also works, usually grabs before you even need the extractor
      yusuf T: slot worked first go
      = how do I remove a screw with a rounded out head
    - |
      pia Q: my sewing machine is making a birds nest on the underside of the fabric, top looks perfect
      noor -: what machine?
      pia -: brother, the basic one
      pia B: oh for goodness sake. I'd threaded it with the presser foot down so it never went into the tension discs. rethreaded with the foot up and it's perfect
      noor -: every one of us has done it
      = big tangled loops on the back of my stitching, what's wrong
    - |
      gus -: who decided every home project needs exactly three trips to the hardware store
      renee -: three? look at mr efficient
      walt -: they greet me by name now
    - |
      theo Q: there's a ticking noise in the wall behind my bed, only between about 2 and 4am. no pipes there as far as I know
      lottie -: nope nope nope
      cal -: I have a ticking wall too, never found it
      theo -: comforting
    - |
      abby Q: Can I put water based poly over an oil stain?
      hollis -: how long ago did you stain?
      abby -: This morning
      hollis B: Yes, but not today. Give it 72 hours, until it doesn't smell. If you're in a hurry a coat of dewaxed shellac in between makes it safe once it's dry to the touch.
      abby T: Glad I asked, thank you
      = will a waterborne topcoat stick on oil-based stain
    - |
      rafa -: PSA if a drawer sticks, rub a plain candle on the runners. ten years I've been fighting that dresser
      pia -: just did my kitchen one, wow
      gus -: bar soap too
    - |
      len V: any welders about?
      tk -: badly, yes
      len -: ha. will catch you at open night, easier to show you
    - |
      mo Q: laser isn't cutting through 3mm ply on the right side of the bed, left side is fine
      tk -: noticed that tuesday as well
      marge -: lens clean?
      mo -: just did it
      kenji B: That's mirror alignment, the beam walks off as the head gets further from the tube. Tape over mirror 3, pulse at both ends of the rail, and adjust mirror 2 until the dots overlap.
      = laser cuts fine in one corner and only scores in the other
    - |
      dina Q: What's a fair price to have about 40 ft of gutter replaced? Got a quote for 1900 and have nothing to compare it to.
    - |
      kenji -: Free to whoever collects: half a sheet of birch ply, a box of mixed hinges and a drill press that needs a belt.
      len -: dibs on the drill press
      kenji -: Yours
    - |
      ollie Q: radiator is hot at the bottom and cold at the top
      renee B: air in it. heating off, open the little valve at the top with a key till water dribbles out. check boiler pressure after
      ollie T: hissed for ages, toasty now :fire:
      = only the lower half of my radiator warms up
    - |
      sam_w Q: want to hang a 25kg mirror on drywall and the studs are in exactly the wrong places
      gus -: they always are
      lottie -: move the wall
      dev_p G: strap toggles, two of them will hold that easily
      walt -: just not those plastic plugs that come in the box
      gus -: RIP walt's shelf
      walt -: and the aquarium under it
      hollis B: French cleat wide enough to reach two studs. Then the mirror can sit anywhere along it, and it's level for free.
      renee -: wait what happened to the fish
      walt -: fish was fine
      sam_w -: going to measure up at the weekend
      = how to mount something heavy where there's no stud
    - |
      noor -: unpopular opinion, painters tape is a scam and a decent angled brush is faster
      cal -: spoken like someone with steady hands
      abby -: I do both and still get it on the ceiling
    - |
      freya Q: my glaze keeps pinholing on the speckled stoneware but not on the white clay, same firing
      pia -: oh that's annoying, they looked so good going in
      marge -: Tomas runs the kiln, he's back on the 12th
      freya -: ok, will hold the rest till then
    - |
      bert Q: Mower starts, runs for ten seconds and dies. Sat in the shed all winter with gas in it.
      gus -: new spark plug
      bert F: Put one in yesterday, no different.
      len B: carb's gummed up. drain the old fuel, take the bolt out of the bottom of the bowl and poke the tiny holes in it with a bristle and some carb cleaner
      bert T: Running like new. Much obliged.
      = lawnmower won't stay running after storage
    - |
      tk -: day 19 of the bathroom. we have a floor. we do not have a door. morale is mixed
      renee -: sing loudly
      dina -: Hang a shower curtain in the doorway, got us through a month
    - |
      jade Q: epoxy pour still tacky after 3 days, is it ever going to set
      kenji -: Did you measure by weight or volume?
      jade -: weight. bottle says 1:1 by volume...
      kenji B: Then no, sorry, the ratio's off. Scrape away everything soft, wipe with alcohol, sand and pour a fresh coat.
      jade -: :sob:
      = resin is sticky and won't cure, can it be saved
    - |
      arun Q: dishwasher leaves a puddle in the bottom after every cycle
      renee -: clean the filter
      arun F: filter's spotless, did that first
      renee -: that was my one idea
      ollie -: mine leaves a puddle too, watching this
    - |
      lottie -: this guy restores a 1920s vise with no talking and no music, 40 minutes, best thing I've seen all year https://example.com/v/vise
      bram -: the bit where he remakes the screw :chefs_kiss:
    - |
      vik Q: solder just balls up and rolls off the wire, iron is at 350
      mo -: what's the tip look like
      vik -: kinda black
      sparky_jo B: It's oxidised so no heat is getting across. Brass wool and tip tinner until it's shiny, then flux on the wire, and heat the wire rather than the solder.
      vik T: night and day, thx
      = can't get solder to stick to anything
    - |
      greta Q: bedroom door swings shut by itself, slowly, like a horror film
      theo -: come and meet my wall
      greta B: fixed it with a trick from my dad: pulled the top hinge pin, gave it one whack with a hammer so it's slightly bent, put it back. just enough friction
      = how do I stop a door drifting closed on its own
    - |
      marge -: Please welcome our new members Vik, Jade and Arun, who all survived induction with ten fingers.
      jade -: hi all!
      gus -: the night is young
    - |
      sol Q: has anyone used lime plaster over old painted brick? wondering if the paint has to come off completely
      dina -: No, but I'd like to do the same in my hallway.
      sol -: bump
    - |
      ned Q: which way round does the blade go on a coping saw
      gus -: sharp side out
      hollis B: Teeth toward the handle, so it cuts on the pull and stays in tension.
      = should coping saw teeth face forward or back
    - |
      bram -: whoever left the chisels in the glue bucket, I just want to talk
      tk -: he does not just want to talk
    - |
      carys Q: half the outlets in the kitchen are dead but no breaker has tripped
      walt -: did anything happen right before?
      carys -: kettle and toaster at once maybe
      dev_p G: flip the breaker fully off and on anyway, they can trip without looking like it
      sparky_jo B: Look for an outlet with test/reset buttons, it may be in the garage or behind the fridge. One of those protects everything after it. If it won't reset, stop and get an electrician.
      carys T: behind the microwave!! all back
      = lost power to several sockets and the panel looks normal
    - |
      otto Q: cnc loses its Y position partway through long jobs, grbl prints\n```\nALARM:1\n[MSG:Reset to continue]\n```
      mo -: same file every time?
      otto -: different ones
      mo -: weird. let me look at our settings and get back to you
    - |
      renee -: what's the oldest tool you still use? mine's my grandad's folding rule
      len -: anvil, 1890s
      gus -: my knees
      noor -: singer 201, will outlive us all
    - |
      mika Q: how do you get a clean silicone line round a bath? mine looks like toothpaste
      abby -: Mine too, it's shameful
      lottie G: tape both sides, smooth it, pull the tape while it's wet
      dev_p B: cut the nozzle smaller than you think and use one of those rubber profiling tools, one pass. fill the bath first so the gap's at its widest
      = tips for neat caulking around the tub
    - |
      hugh Q: Trying to match the trim in a 1950s house, does this profile have a name? https://example.com/p/trim
    - |
      ines -: Table saw is back in service. New brake cartridge fitted, fence squared. It was wet timber that set it off, nobody's hurt.
      hollis -: Thanks for sorting it so quickly
    - |
      zoe Q: bike gears skip when I stand on the pedals, just put a new chain on
      len -: index the derailleur, quarter turn on the barrel
      zoe F: thanks but shifting is spot on, it's only under load in my two favourite gears
      rafa B: that's the cassette. it wore down along with the old chain and the new one can't seat. needs replacing
      zoe T: ugh makes sense. thanks
      = fitted a fresh chain and now it jumps on hills
    - |
      pete Q: garage door goes down a foot then comes back up
      cal -: any lights blinking?
      pete T: nvm sorted
      cal -: the suspense
    - |
      dev_p -: pulled up the carpet expecting plywood and found OAK. whole upstairs
      greta -: living the dream
      walt -: I found another carpet
    - |
      lina Q: is it ok to sand the paint off window frames in a house from 1935
      marge B: Not until you've tested it for lead, which at that age is likely. If it's positive, no dry sanding or hot air gun: use a wet stripper or hire someone certified, and keep kids well away.
      noor -: ours was positive in every room
      = safe to strip old paintwork with a sander in a prewar home?
    - |
      ravi V: got a bit of a situation with a ceiling
      gus -: go on
      renee -: ravi?
      gus -: it got him
    - |
      tess Q: My cutting board warped overnight after glue up, rocks like a boat
      bram -: end grain?
      tess -: yes
      tess B: Update: I'd left it flat on the bench so only the top could dry. Stood it on edge for two days and it came back by itself. Oiled both sides and added feet.
      = chopping board cupped, how to get it flat again
    - |
      kenji -: The theatre in town wants a part-time set carpenter, paid, through to June. https://example.com/jobs/sets
      ned -: ooh, passing this to my sister
    - |
      ula Q: looking for a way to quiet a shop vac without cooking the motor, neighbours have started commenting
      otto -: mine's like a jet engine
      tk -: WHAT
      ula -: very good
    - |
      cole Q: what glue for a cracked polypropylene storage bin, superglue peeled right off
      jade -: epoxy?
      cole F: also peeled off
      mo -: that stuff is basically nonstick
      ines B: almost nothing bonds to it. drill a small hole at the end of the crack, then melt it closed with an old soldering iron and a strip of the same plastic. outdoors, it stinks
      = how can I repair PP plastic when no adhesive holds
    - |
      wren Q: do I need to prime before painting over dark blue with white
      abby B: Yes, one coat of high hide primer then two of paint. Otherwise you'll be doing five.
      wren T: ta
      = covering a navy wall with a light colour, is primer necessary
    - |
      dora Q: knitting machine drops the last stitch on every other row, only on the left edge
      noor -: is it the one in the textiles room?
      dora -: yes
      noor -: it did that to me too. I gave up and made a narrower scarf
      dora -: lol ok thanks anyway
    - |
      ama Q: brown ring on the ceiling keeps coming back through the paint. leak was fixed last year, it's bone dry
      cal -: how many coats are you on
      ama -: four
      gus -: at some point the room just gets shorter
      walt B: water based paint dissolves the stain and pulls it up every time. one coat of shellac primer on the spot, window open, then your ceiling paint
      = old water mark bleeds through however often I repaint
    - |
      jonty Q: drill gets an inch into the wall above the window and just stops. only want to put up a curtain rail
      lottie -: I have three abandoned holes exactly like that
      bram B: you've hit the lintel. grey dust means concrete, borrow the SDS from the shop. shiny curls means steel, and then it's easier to glue and screw a batten on and fix the rail to that
      dina G: Or go with ceiling brackets and avoid it altogether.
      = can't drill deep enough over a window for curtain brackets
    - |
      suze Q: vinyl cutter is tearing up small letters, big shapes are fine
      mo -: new blade?
      suze -: brand new
      suze B: had the blade sticking out way too far. wound it back till you can barely feel the tip and halved the speed, now it does 5mm text
      = tiny lettering lifts and rips when I cut decals
- domain: a university course
  conversations:
    - |
      amara Q: is the midterm cumulative or just weeks 5-8
      jonah -: praying for 5-8
      lise -: she said something about it tuesday but i was asleep
      ta_marcus B: Weeks 1 to 8, weighted toward the later material. One double-sided sheet of notes allowed.
      jonah -: prayer denied
      = do we need to revise the early chapters for the midterm
    - |
      prof_okafor -: Thursday's lecture has moved to Harland 204 because of a leak. Slides are already posted.
      lise -: thank you!
    - |
      devi Q: has anyone heard back about the summer research bursary? they said early march
      colm -: nothing yet
      yan -: also waiting
      devi -: ok at least its not just me
    - |
      theo_r Q: for 3b i keep getting 0.16 and the key says 0.023
      theo_r Q: mean 100, sd 20, n=4, P(sample mean > 120)
      nadia -: show your working?
      theo_r -: z = (120-100)/20 = 1
      nadia B: its a mean of four so divide by the standard error, 20/sqrt(4). z is 2
      theo_r T: ahhh. thank you
      = why doesnt my probability on question 3b match the solutions
    - |
      jonah -: why is the one book i need always the one that's "on loan until 2027"
      colm -: some emeritus is using it as a monitor stand
    - |
      priya Q: How do I cite something that's quoted in another book when I can't get the original? APA
      lib_helen B: Name the original in the text, then "as cited in" the one you read, like (Rabbitt, 1982, as cited in Lyon, 2014). Only the book you read goes in the reference list.
      priya T: Thanks Helen!
      = referencing a secondary source in apa 7
    - |
      kit Q: eduroam wont connect on my phone since i changed my password
      bea -: mine's been awful all week
      kit B: got it. forget the network completely, then log in with the full email address instead of just the username
      = campus wifi rejects me after a password reset
    - |
      bea -: FREE PIZZA outside the engineering building, no one is checking if youre an engineer
      yan -: running
      colm -: only pineapple left, stand down
    - |
      oskar V: anyone here taken PHIL 230
      lise -: my flatmate did i think
      oskar -: ah ok
    - |
      mei Q: I have two finals scheduled at the same time on the 14th, what do I do
      jonah -: mitosis
      amara -: oh no which ones
      mei -: orgo and macro
      colm G: email both profs, one of them usually has an alternate sitting
      adv_ruth B: Fill in the exam conflict form on the registrar's page by this Friday. They'll move one for you, and the instructor can't refuse.
      mei T: submitted, thank you so much
      = who sorts out an exam timetable clash
    - |
      nadia -: THESIS SUBMITTED. 94 pages. i am going to sleep until june
      devi -: congrats!!! :tada:
      ta_marcus -: Well done. Don't reopen the PDF, you will find a typo.
      nadia -: its in the title marcus
    - |
      felix Q: does the 2000 words include footnotes for the history essay
      bea -: handbook doesnt say, i looked
      felix -: i'm at 1990 without them so it kind of matters
      bea -: ask in seminar and tell me lol
    - |
      sana Q: my roommate has her boyfriend over 6 nights a week and i cant sleep or study. i hate confrontation, how do i bring it up
      kit -: charge him rent
      lise -: six?? he lives there
      yan -: had this first year, it was miserable
      ra_tom B: Catch her alone in the daytime and ask for something specific, like two nights a week and a text first. If that goes nowhere, your RA can sit down with you both and redo the roommate agreement, it's very routine.
      jonah -: or take up the bagpipes
      amara G: if talking is too hard, text first so she isnt blindsided. "can we chat about guests tonight" worked for me
      kit -: jonah do you own bagpipes
      jonah -: not yet
      sana -: ok. going to try tomorrow, wish me luck
      = what to say to a roomie whose partner is always staying over
    - |
      colm -: tip: if a journal is paywalled off campus, go in through the library search instead of google and it logs you in. wasted two years not knowing
      priya -: you've just saved me 40 dollars
    - |
      ivo Q: trying to load the lab data and R says\n```\ncannot open file 'lab4.csv': No such file or directory\n```
      yan -: is it spelled right
      ivo -: yes its right there in downloads
      ta_marcus B: R is looking in a different folder. Move the csv next to your script, then Session > Set Working Directory > To Source File Location.
      ivo T: works
      = read.csv can't find the lab 4 file even though I downloaded it
    - |
      hana Q: lost a green water bottle and a casio calculator in the chem building yesterday, has anyone seen them or know where stuff gets handed in
    - |
      su_events -: Tickets for the Spring Ball go on sale Monday at noon. £28, two per person. https://example.com/ball
      kit -: 28 quid to stand in the sports hall
      bea -: see you there
      kit -: obviously
    - |
      luca Q: what actually happens if i drop a class after the deadline? is a W bad
      oskar -: i have two, still alive
      adv_ruth B: It appears on your transcript but doesn't touch your GPA, and one or two won't bother anyone. Do check you stay at 12 credits or more, as going under can affect aid and visas.
      = will withdrawing from a course hurt my record
    - |
      zara Q: turnitin is showing 31% and i didnt copy anything, freaking out
      felix -: mine was 28
      devi -: whats highlighted?
      zara -: mostly the bibliography and the cover sheet
      ta_marcus B: Then you're fine. We read the report, not the number, and everyone's references match somebody's.
      zara T: oh thank god. thanks
      = is a high similarity score going to get me in trouble
    - |
      yan -: what's everyone's 3am essay snack. i need to know im not the worst
      lise -: dry cereal from the box
      jonah -: uncooked ramen, flavour packet on top
      yan -: ok im not the worst
    - |
      emeka Q: The recording for lecture 11 has no sound after 20 minutes. Is there another copy?
      mei -: yeah silent for me too
      ta_marcus -: I'll check with AV and let you know.
      emeka -: Any news on this?
    - |
      rosa Q: can I get away with the 9th edition of the textbook? 11th is $180
      colm B: used the 9th last year, same content. only the problem numbers are shuffled so copy those from the library reserve one
      = is an older edition ok for this course
    - |
      prof_okafor -: Marks for Assignment 2 are out. The median was 68. Many of you confused correlation with causation in Q4, so we will go over it on Monday.
      theo_r -: the assignment caused my sadness
      prof_okafor -: You would need a control group.
    - |
      will Q: one guy in our group hasnt done anything or answered a message in 3 weeks, presentation is on the 20th
      amara -: there's always one
      kit -: just message him again, maybe on insta
      will F: tried insta, email, whatsapp. he views my stories
      nadia B: tell the lecturer now rather than after, with screenshots and who did what. they can mark him separately. and split his slides between you as if he's not coming
      will T: emailing her now, thanks
      = how to deal with a group project member who ghosted
    - |
      ayla Q: is the campus gym open over reading week
      ivo -: no idea sorry
    - |
      lise -: walked into the wrong lecture, was too embarrassed to leave, and now i know a lot about soil
      oskar -: any good?
      lise -: honestly thinking of switching
    - |
      ben_t Q: portal wont let me register for ECON 302, says prereq not met but i passed 201 at my old college
      luca -: transfer credits are cursed
      ben_t -: going to go stand in the queue
      ben_t B: for other transfers: it had come across as generic elective credit. took the old syllabus to the econ office and they put an override on in five minutes
      = system doesn't recognise my transferred prerequisite
    - |
      gia Q: how do you ask a professor for a reference when you never spoke in their class
      jonah -: "you may remember me as row 9"
      devi G: go to office hours once or twice first so they have a face
      prof_okafor B: Just ask, we get this constantly. Say which course and year, attach your CV and the best thing you wrote for it, and allow a month.
      = getting a recommendation letter from a lecturer who doesn't know me
    - |
      omar Q: our titration gave 112% purity for the aspirin. what could even cause that
      mei -: congratulations on inventing more aspirin
      hana -: we got 109 lol
      omar -: the discussion section is going to be a work of fiction
    - |
      devi -: Psych dept needs participants for a 30 min memory study, you get a £10 voucher. sign up at https://example.com/study
      felix -: i think i did this one already
      devi -: not a great sign felix
    - |
      noel Q: whats the difference between affect and effect in "this may ___ the results"
      priya B: affect. It's the verb there
      noel T: ty
      = is it "may affect" or "may effect"
    - |
      tariq Q: student loan was meant to land monday and still nothing. rent is due friday
      bea -: mine came on time
      zara -: does it say approved?
      tariq -: says awaiting confirmation
      adv_ruth B: That means we haven't told them you're attending, usually because online enrolment has a step unfinished. Complete it and payment follows in about three working days. The hardship office can bridge the rent.
      tariq T: there was an unticked box. one box!! thank you
      = maintenance payment is late and stuck on awaiting confirmation
    - |
      ra_tom -: The 2am fire alarm was toast. Again. Third floor, I believe in you, you can learn this.
      sana -: i was outside in a towel tom
    - |
      ines_m Q: Anyone done the exchange semester in Lisbon? Wondering how many credits really transferred back
      gia -: ooh interested too
      oskar -: there was a girl in my year who went, forgot her name
    - |
      pav Q: printer in the library took my money and printed nothing
      kit -: it does that. it feeds
      pav -: ok its fine now
    - |
      cleo Q: i dont get opportunity cost. if the concert ticket was free how does going cost anything
      luca -: week 1 and already suffering
      ben_t B: you could have spent that evening doing something else. if the best alternative was a shift paying 60, going cost you that 60
      cleo F: ok but then do i add up ALL the things i could have done? thats what i dont get
      ben_t B: no just the single best one, since you could only have done one of them
      cleo T: OH. ok got it
      = can someone explain opportunity cost simply
    - |
      amara -: made flashcards for all of unit 3, help yourselves https://example.com/deck/u3
      theo_r -: legend
      rosa -: thank you!! card 41 has the answer on both sides btw
    - |
      dylan V: @ta_marcus quick q about the homework when you have a sec
    - |
      farah Q: where's somewhere quiet to study after the library shuts at 10
      yan -: my room, nobody ever visits
      colm B: medical school building, 2nd floor. any student card opens it 24h and theres a kettle
      nadia -: colm that was a SECRET
      ivo G: the computer lab under maths is open all night too, bit cold
      = any late night study spots on campus
    - |
      oskar -: 8am lectures should be illegal and i will be running for student president on this alone
      lise -: you have my vote if polls open after 11
    - |
      jude Q: word keeps numbering my title page as 1, dept wants roman numerals for the front bit then 1 from the intro
      priya -: I fought this for a whole evening
      jude B: solved, you need a section break (next page) before the intro rather than a page break, untick link to previous, then format the numbers for each section separately
      = different page number styles in one dissertation document
    - |
      anik Q: are we allowed to swap lab sections for just one week? have a dentist thing
      hana -: which one are you in
      anik -: wed 2pm
      hana -: im thursday, would swap if its allowed, no idea if it is
    - |
      ta_marcus -: Last office hours of term are done. You've been a lovely group, good luck on the final.
      mei -: thanks for everything marcus
      theo_r -: i only passed because of you
    - |
      remy Q: been in bed with flu since saturday and the essay is due tomorrow, can i still get an extension
      zara -: feel better :(
      felix B: you can self certify for 7 days, no doctors note. its under My Studies > Extenuating Circumstances, has to be in before the deadline
      = too ill to finish my coursework on time, what are my options
    - |
      tomas Q: quiz 6 marked me wrong for putting 0.5 instead of .50, who can fix that
      emeka -: Same thing happened to me.
      cleo -: +1
      rosa -: lost a point for 0.5 as well
    - |
      bea -: hi to all the first years who just joined! this is the unofficial server, staff lurk but theyre nice
      noel -: hello
      prof_okafor -: We do not lurk.
    - |
      isla Q: do i need to buy a lab coat or do they give you one
      omar B: they hand them out in the first practical. goggles you buy yourself, 4 quid at stores
      isla T: great cheers
      = are lab coats provided for first year chem
    - |
      sven Q: is it worth doing a minor if it adds a semester
      jonah -: a minor inconvenience
      kit -: get out
      gia -: what in?
      sven -: german, im doing mech eng
      nadia B: not for a whole extra term of fees. take the classes that fit and sit the B2 exam, employers care about the certificate way more than the line on the transcript
      = should I graduate late to finish a minor
    - |
      maya Q: my supervisor hasn't replied in a month and I need her signature for ethics approval. is there someone else who can sign?
      devi -: is it dr lang
      maya -: ...yes
      devi -: solidarity
    - |
      hugo Q: do we pay council tax if 4 of us are students and one just dropped out? scary letter came
      kit -: evict the civilian
      bea -: oh we got one of those, i put it in a drawer
      adv_ruth B: There is a bill now, with 25% off as there's only one non-student, and normally he alone is liable for it. The rest of you should send the council your student certificates. Bea, please open the drawer.
      = one housemate isn't a student any more, does the house lose its exemption
- domain: cooking, gardening and pets
  conversations:
    - |
      bette Q: my sourdough comes out dense and gummy every time, with a few giant tunnels
      bette Q: starter is 2 weeks old, bulk is 4 hours
      raf -: how warm is your kitchen
      bette -: 18ish
      ingrid B: Underproofed. At 18 it could need 10 or 12 hours. Ignore the clock and wait till it's grown by half or more and wobbles.
      bette T: left it overnight and I have made actual bread!!
      = why is my loaf a brick with big holes in it
    - |
      paolo -: first tomato of the year. cost me roughly $140 https://example.com/p/tom
      suki -: worth every cent
      hal -: pinch out those side shoots and you might get it down to $70 each
    - |
      jo_ann Q: Something is cutting perfect half circles out of my rose leaves. Never see anything on them.
      hal B: Leafcutter bees, lining their nests. Harmless to the plant and great pollinators, leave them be.
      jo_ann T: Oh how lovely, thanks
      = what makes neat round notches in rose foliage
    - |
      dex Q: cat has started yowling at 4am every night. vet says she's perfectly healthy. how do i make it stop
      mina -: mine does 4:30, we could start a choir
      dex -: i am so tired
      raf -: no advice just sympathy
    - |
      suki -: everyone meet Biscuit, 9 weeks, has already eaten a sock's worth of sock :dog:
      mina -: THE EARS
      olu -: welcome biscuit
      bette -: hide your chargers now
    - |
      carmen Q: oversalted a big pot of lentil soup, guests at 7
      paolo -: drop a potato in
      carmen F: did that, now I have salty soup and a salty potato
      chef_lou B: Only dilution works. Cook another cup of lentils in plain water, stir them in, then a squeeze of lemon.
      olu G: big spoon of yogurt in each bowl helps too
      carmen T: saved. and I have lunch for a week
      = how to rescue a dish with too much salt
    - |
      tam Q: anyone have a recipe for the little green sauce they give you at that peruvian place on 5th? it's not the normal aji verde, it's sweeter
    - |
      ingrid -: Frost forecast tonight for most of the north. Bring your seedlings in!
      jo_ann -: Thank you, would have missed that
      paolo -: 46 pots in the bathtub, wife thrilled
    - |
      nell Q: dog just ate a handful of raisins, he's 8kg and seems fine. do i need to do anything
      suki -: oh no
      vetnurse_kay B: Ring your vet or the emergency line right now, don't wait for symptoms. Raisins can damage the kidneys and treatment works best in the first couple of hours.
      nell T: thank you, in the car
      mina -: let us know how he is
      = are raisins dangerous for a small dog
    - |
      gil Q: little black flies all over my houseplants
      tam -: ugh they go straight for your face
      gil -: tried cinnamon, they seem to enjoy it
      gil B: reporting back 3 weeks later: mosquito bits soaked in the watering can plus yellow sticky traps, and letting the pots dry out. all gone
      = how do you get rid of fungus gnats
    - |
      raf -: who ARE these people who caramelise onions in 10 minutes
      chef_lou -: Liars, raf.
      carmen -: same people who use one clove of garlic
    - |
      wendy V: any chicken keepers in here?
      hal -: Used to, years back
      olu -: @fern has some
      wendy -: ok ill wait for her
    - |
      arlo Q: zucchini get about finger size then go yellow and rot from the tip
      paolo -: imagine having too FEW zucchini
      jo_ann -: Mine did this last June
      fern B: they're not getting pollinated. in the morning pick a male flower (thin stalk) and dab it into the ones with a baby fruit behind
      = baby courgettes shrivel and drop off
    - |
      mina -: TIL a damp rubber glove gets cat hair off the sofa better than any gadget I've bought
      dex -: just tried. i have enough for a second cat
    - |
      yuki Q: what can I use instead of buttermilk
      ingrid B: A cup of milk with a tablespoon of lemon juice, left five minutes.
      bette G: or yogurt thinned with a bit of water
      = recipe calls for buttermilk and I've none, substitutes?
    - |
      piet Q: my lemon tree dropped every leaf within a week of coming indoors, branches still green. is it done for
      gil -: mine is also a stick right now
      piet -: did yours come back last year?
      gil -: only got it in may so we'll find out together
    - |
      olu -: settle a household argument for fun: best potato. roast, mash or chips
      raf -: roast
      yuki -: chips and it's not close
      chef_lou -: Dauphinoise, you cowards.
      tam -: yes
    - |
      cass Q: my 1yo lab pulls so hard on walks my shoulder hurts. tried a choke-free collar, no difference
      suki -: following, this is my future
      dex -: get a sled
      nell G: harness with the clip on the chest made a big difference for us
      olu -: labs are just tractors with feelings
      trainer_bo B: Stop dead each time the lead goes tight, move again when it's slack, and pay him well for being beside your leg. Start in the garden where it's boring. First week you won't get far, but he's only pulling because so far it's always got him there.
      dex -: sled is still on the table
      mina -: this is why I have cats
      raf -: your cat bit a plumber
      mina -: he knows what he did
      cass T: thanks bo, and nell. that's really helpful
      = how do I teach loose leash walking to a strong young dog
    - |
      fern -: Seed swap is this Sunday, 10 till 1 at the allotment hut. Label your envelopes, we don't want another mystery gourd year.
      arlo -: i loved mystery gourd year
    - |
      dom Q: everything sticks to my stainless pan, eggs especially
      carmen -: I gave up on mine
      paolo -: more oil
      dom F: they were practically swimming
      chef_lou B: Heat it empty until a drop of water skates around in a bead, turn it down, then fat, then food. And leave it alone until it lets go by itself.
      = what's the trick to cooking on stainless steel without it gluing
    - |
      lark Q: can anyone ID this? came up by the shed, hairy stem, smells a bit like peanut butter https://example.com/p/weed
      hal -: Photo's a bit blurry
      lark -: https://example.com/p/weed2
      hal -: Hm. New one on me.
    - |
      vetnurse_kay -: Yearly reminder as the bouquets come out: lilies are deadly to cats, even the pollen and the vase water. Just don't have them in the house.
      dex -: didnt know about the water, thanks
    - |
      imo Q: new fish tank went milky white on day 4, no fish in it yet
      gil -: did you rinse the gravel
      imo -: yes, was crystal clear at first
      koi_ken B: bacterial bloom, normal in a new setup. dont change the water, it clears by itself in a week or so. keep cycling
      imo T: phew ok thanks
      = why has my just-filled aquarium turned cloudy
    - |
      sher Q: macarons are hollow again. 5th batch. feet look fine
      bette -: rest them longer?
      sher F: went from 30 to 60 min, still hollow
      bette -: they're evil little things
      sher -: thanks anyway
    - |
      hal -: Forty years of gardening and today I put a fork through the same hose twice.
      fern -: irrigation system
    - |
      noa Q: cookies spread into one giant sheet, same recipe I always use
      ingrid -: Anything changed? Oven, flour?
      noa -: don't think so
      noa B: checked the fridge. husband bought "spreadable" butter, which is a third oil. remade with a proper block and they're normal
      raf -: so it did what it said
      = my usual cookies suddenly bake flat
    - |
      bri Q: compost bin is slimy and smells like a drain
      fern B: too wet and too much green. mix in about the same again of torn cardboard and turn it
      arlo -: finally a use for all my delivery boxes
      = how do I fix stinky wet compost
    - |
      ezra Q: has anyone flown with a rabbit? trying to work out which airlines let them in the cabin
      mina -: no but I need to see the rabbit
      ezra -: https://example.com/p/gerald
      mina -: gerald deserves business class
    - |
      chef_lou -: Wrote up how I do stock at home, with freezer tips. No life story before the recipe, promise. https://example.com/stock
      yuki -: bookmarked
      dom -: i kind of wanted the life story
    - |
      val Q: cat's started peeing right next to the litter box instead of in it. he's 13
      dex -: change the litter brand recently?
      val -: no nothing's changed
      nell G: try a box with a really low side, ours had stiff hips and couldn't climb in
      vetnurse_kay B: At 13 a sudden change needs a vet visit and a urine test first, as bladder trouble, kidneys and arthritis all look like this. If he's straining and nothing comes, that's a same-day emergency.
      val -: I'll see when they can fit him in
      = senior cat is missing the tray, why
    - |
      kofi Q: rice cooker has started boiling over every time, same rice same amount
      yuki -: what brand?
      kofi -: cheap no name one
      kofi T: eh never mind, it's stopped
    - |
      jo_ann -: I have eleven kilos of plums and no more jars. If you know where I live, please come and rob me.
      olu -: on my way
      ingrid -: Halve and freeze them on a tray, then jam in winter when you've forgiven them.
    - |
      stu Q: when do I prune hydrangeas? cut them hard last autumn and got zero flowers
      paolo -: which kind
      stu -: big round blue ones
      hal B: Those bloom on last year's stems, so you cut this year's show off. Just snip the dead heads in spring, down to the first fat pair of buds.
      stu T: well that explains it. thanks Hal
      = right time of year to cut back mophead hydrangea
    - |
      ada Q: Is there a trick to getting a budgie to try vegetables? Mine acts like broccoli is a predator.
      koi_ken -: to be fair it does look like one
      ezra -: lol
    - |
      tam -: cilantro haters, I used to mock you. got a cold, now it tastes like soap. I'm sorry for everything
      raf -: apology under review
    - |
      moss Q: left chicken curry out on the stove overnight, lid on. ok if i boil it?
      dom -: i mean id want to
      chef_lou B: Bin it. Some bacteria leave toxins that boiling doesn't destroy.
      moss -: pain
      = is food that sat out all night safe after reheating
    - |
      lena Q: what will grow in dry shade under a big conifer? everything i plant there dies
      stu -: I have the same dead zone
      arlo -: a bench
      fern B: epimedium and cyclamen hederifolium. plant in autumn and water them through the first year, after that they cope
      hal G: Geranium macrorrhizum too, can't kill it.
      lena T: writing those down, ty both
      = plant ideas for the bare patch beneath a pine
    - |
      rhea Q: my kimchi isn't bubbling at all after 4 days on the counter, did I kill it
    - |
      nell -: we said goodbye to our old girl Maisie this morning. 15 years. thank you all for the help with her over the last few months
      suki -: I'm so sorry nell
      vetnurse_kay -: She was very lucky to have you.
      olu -: :heart:
    - |
      finn Q: hens have stopped laying, all 5, and they look perfectly well
      wendy -: mine slowed down too
      fern -: any feathers about?
      finn -: no moulting
      finn B: mystery over. followed one this morning and found 31 eggs under the hedge. keeping them in the run till noon and they're using the boxes again
      = healthy chickens but no eggs in the coop
    - |
      gus_b Q: how do restaurants get tofu so crispy
      tam -: witchcraft
      yuki B: press it, tear it instead of cutting, toss in cornstarch and shallow fry. sauce goes on at the very last second
      carmen G: freezing and thawing it first helps a lot
      = my tofu's always soggy, how to get a crunch
    - |
      orla V: could I pick someone's brain about ponds
      koi_ken -: go ahead
      koi_ken -: ...still here if you want
    - |
      paolo -: slugs 14, paolo 0
      bri -: beer traps!
      paolo -: I'm not buying them drinks as well
    - |
      uma Q: puppy screams the second I close the crate door. 10 weeks, night 3
      suki -: it's so awful isn't it
      cass -: cover it with a blanket
      uma F: he pulled it through the bars and screamed with a blanket
      trainer_bo B: Put the crate right by your bed, up on a chair if it's stable, so he can smell you and you can drop a hand in. He's never slept alone. Move it away bit by bit over a couple of weeks.
      uma T: FIVE HOURS OF SLEEP. thank you
      = new pup cries all night in his cage
    - |
      ted Q: Inherited a pressure canner with no manual and the brand has worn off. How do I find what gasket it takes?
      ingrid -: Any numbers stamped underneath?
      ted -: Only "21"
      ingrid -: I'll ask my mother on Sunday, she may recognise it.
    - |
      bette -: named my starter Clint Yeastwood and I won't be taking feedback
      raf -: mine's Bread Pitt
      ingrid -: Mine is called "the starter".
    - |
      cy Q: avocado pit has been in water for 3 weeks and nothing. which end is meant to be down?
      gil B: flat end down, pointy up. and it can take 8 weeks
      cy T: it was upside down :facepalm: thx
      = which way up do you sprout an avocado stone
    - |
      hattie Q: my gecko hasn't touched his crickets in 9 days, temps are normal. anyone seen this
      imo -: is he shedding?
      hattie -: no
      imo -: no idea then, hope he's ok
      ada -: Did he ever start eating? Mine is doing the same.
    - |
      joss Q: supermarket basil dies on me within a week, every single time
      tam -: i just think of it as a bouquet
      gil -: how are you watering it
      joss -: with increasing desperation
      fern B: it's about 20 seedlings crammed in one pot. tear the clump into four, give each its own pot on a sunny sill and water from below
      = how do you keep a shop-bought basil plant alive
    - |
      mae Q: hard boiled eggs lose half the white when I peel them. need 24 presentable ones by saturday
      dom -: make 60
      ingrid G: Older eggs peel better, so buy them today.
      chef_lou B: Lower them into water that's already boiling, never start cold. Eleven minutes, then iced water, and peel from the fat end.
      = any trick for getting shells off boiled eggs cleanly
- domain: a neighbourhood
  conversations:
    - |
      Marjorie_H Q: Getting rid of an old mattress\nThe bin men left it on the pavement with a sticker on. I don't drive. What am I supposed to do with it?
      dave_no42 -: Traditional method round here is to lean it on the railway bridge and run.
      Sunita -: Dave, someone will take you seriously.
      pkowalski G: If you buy new one, the shop take old one away for small money. We did like this.
      ClerkAnne B: Book a bulky waste collection on the council site or by phone. It's £22 for up to three items, free if you get pension credit. Keep it dry or they won't lift it.
      dave_no42 -: Three items, so there's room for my brother in law.
      Marjorie_H T: Booked for Tuesday. Thank you Anne.
      = How do I have a bed collected if I have no car?
    - |
      ClerkAnne -: Mill Lane closed 3rd to 14th\nGas main replacement. The 27 bus will divert along Station Road. Access for residents is maintained.
      RonB -: They only resurfaced it in March. Marvellous planning.
      tash88 -: thanks for heads up
      dave_no42 -: 14th of which year
    - |
      olena_v Q: Dentist who takes new patients?\nHello, we are moved here in summer and I called already nine dentist, all say only private. Maybe somebody knows one with places for family?
      RonB -: Best of luck. I've been on a list since 2021.
      tash88 -: following, need one too
      Gareth -: You'd have better odds finding a unicorn on the ring road.
      olena_v -: So is not only me. Ok.
    - |
      Gareth Q: Whose fence is it?\nPanel blew down on the left side of the garden. Neighbour says left is always mine. Is that really a rule?
      RonB -: Here we go.
      bigsteve -: Left is yours, everybody knows that.
      Gareth F: Left looking from where, though? And his other neighbour has been told the opposite, so that can't be it.
      Lydia_conv B: There is no left or right rule. Download the title plan and register from the Land Registry for a few pounds and look for T marks or a covenant. If they say nothing, neither of you is obliged to fix it.
      Sunita G: Ours said nothing so we just went halves. Cheaper than falling out.
      bigsteve -: My dad has been lying to me for 40 years then
      dave_no42 -: About the fence as well?
      = How can I find out who is responsible for a boundary fence?
    - |
      tash88 -: To whoever handed in my purse at the co-op\nall the cash still in it. i cried at the till. thank you whoever you are x
      Marjorie_H -: How nice to read some good news.
      Imran_K -: Good people still around
    - |
      Imran_K Q: Where to get a key cut for old type lock\nIs long iron key for back door, the kiosk in supermarket say they have no blank for this.
      bigsteve B: Pratt's ironmongers behind the library. He's got drawers of blanks going back to the ark. Cash only, shuts at 1 on Wednesday.
      RonB -: Is old Pratt still alive?
      bigsteve -: It's the son. He's just aged into the role.
      Imran_K T: Went today, 6 pound, works perfect. Thanks
      = Who round here can copy an antique mortice key?
    - |
      NightOwl Q: Low humming noise at night, Beech Road area\nStarts about 11 and goes on till dawn. Can't tell the direction. Does anyone know what it is?
      Sunita -: Yes! I thought I was going mad.
      dave_no42 -: It doesn't know the words.
      Gareth -: Can't hear it on Elm Close.
      pkowalski -: I hear also. My wife not.
      NightOwl -: Still humming, three weeks on.
    - |
      RonB -: Is it really so hard to pick up after your dog?\nFour lots between my gate and the postbox. Four. And what kind of mind bags it and then hangs it in a tree?
      tash88 -: the forbidden baubles
      Fiona_M -: Most of us do pick up, Ron.
      bigsteve -: Spray it with chalk paint, they did that in my sister's village and it shamed them.
    - |
      chen_wei Q: Parking permit refused, why?\nI applied two time for resident permit and both time it say "address not eligible". I live in the Maltings flats, it is inside zone C on the map.
      Gareth -: That website is hopeless.
      Fiona_M -: Are those the new ones by the canal?
      chen_wei -: Yes built 2019.
      chen_wei B: I went to the office and now have the answer. The building was approved as "car free" so no flat can have street permit, ever. But they sell season ticket for Wharf car park, half price for residents. I bought this.
      RonB -: And I bet the letting agent never said a word.
      = Why can't Maltings residents get a zone C permit?
    - |
      Fiona_M Q: Wasp nest in the eaves, who do I call?\nRight above my daughter's window. Does the council still do them?
      dave_no42 -: The council doesn't even do the council.
      beekeeper_al -: Are they definitely wasps? Shiny and bright yellow, or brown and furry?
      Fiona_M -: Shiny and furious.
      beekeeper_al B: Council stopped years ago. Ring Hartley Pest Control, about £60 and usually next day. Don't block the hole or they'll chew through into the bedroom.
      Gareth G: If you can bear to keep that window shut, they die off by November and never reuse the nest.
      tash88 -: shiny and furious is my new bio
      = Can anybody recommend someone to remove wasps from a roof?
    - |
      scouts_5th -: Christmas tree collection, 6th January\nLeave it at your gate by 9am and we'll take it for a £5 donation. All proceeds to the hut roof. Sign up at https://example.com/trees
      Marjorie_H -: Such polite children last year.
    - |
      amadou Q: Somebody repair accordion near here?\nIt was of my grandfather. Two buttons stay down and the air escapes. I prefer to not send by post.
    - |
      Priya_S Q: Street light out for two months\nCorner of Ash Grove, pitch black by the steps. I've emailed the town council three times with no reply. Who actually deals with these?
      RonB -: They're saving it for the election.
      NightOwl -: Selfishly I've enjoyed the stars.
      ClerkAnne B: Lighting is the county, not the town. Use their highways fault page and quote the number painted on the column. Tick "safety hazard" because of the steps and it goes in the five day queue.
      Gareth -: Would it have killed the town council to reply and say so?
      ClerkAnne -: I only work Tuesdays, Gareth.
      Priya_S T: Reported, and it was on again by Friday. Thanks!
      = Where do you report a broken lamp post?
    - |
      bigsteve -: Old photo of the High Street, about 1962\nFound it clearing Mum's loft. Note the total lack of vape shops. https://example.com/p/highst
      Marjorie_H -: That's my aunt outside the butcher's!
      RonB -: Same pothole, I see.
      olena_v -: So beautiful, what happened with the cinema?
      bigsteve -: Flats.
    - |
      lucia_r Q: Proof of address when I have no bills\nI rent a room, all the bills is in name of landlord. Bank want proof of address and for everything else they want bank. How people do this?
      pkowalski -: Ha, welcome. I was in this circle 3 months.
      bigsteve -: Just show them your mobile bill
      lucia_r F: I tried, they said mobile is not accepted.
      Imran_K B: The letter with your National Insurance number or any tax letter is accepted, I opened with that. Also if you are eligible, register for vote and council send you a letter in one or two week.
      chen_wei G: App banks did not ask me for any proof. After, you print their statement and use for the others.
      dave_no42 -: Born here and I couldn't prove I exist either.
      lucia_r T: I have this tax letter in my drawer!! Thank you so much
      = What can a lodger use to show where they live to open an account?
    - |
      Hilary Q: What's going into the old Woolworths?\nBuilders have been in all week. Anyone know?
      dave_no42 -: Please be a ninth barber.
      tash88 -: i asked one of the builders and he didnt know either
      RonB -: Whatever it is I'm against it.
    - |
      Sunita -: Warning: men offering to "fix your roof"\nWhite van, two of them, told my elderly neighbour her ridge tiles were loose. They aren't. Please check on anyone who might say yes.
      Fiona_M -: They tried us too.
      ClerkAnne -: Worth passing to Trading Standards with the registration if you have it.
      Sunita -: Done, thanks.
    - |
      tom_and_jess Q: Do we need permission to drop the kerb?\nWant to park on the front garden. A bloke has offered to do it Saturday for £400 cash.
      Gareth -: Was he in a white van and worried about your ridge tiles?
      Lydia_conv B: Yes, you need a vehicle crossover licence from highways, and only their approved contractors may touch the pavement. Expect nearer £2,000. If your bloke does it they can put it back and bill you.
      bigsteve G: And make the drive gravel or something that drains, or you need planning for that as well.
      tom_and_jess -: Two THOUSAND. For lowering something.
      RonB -: Another garden gone.
      = What's the process for getting a driveway entrance put in across the pavement?
    - |
      Derek1948 V: HELP PLEASE\nIT HAS HAPPENED AGAIN SAME AS LAST TIME. WHO DO I RING
      Sunita -: What has, Derek?
      tash88 -: derek are you ok??
      Derek1948 T: ALL SORTED THANK YOU
      dave_no42 -: And we shall never know.
    - |
      hana_t Q: Where can I buy fresh curry leaves and tamarind\nBig supermarket has only dry one, no taste.
      Fiona_M -: I'd like to know as well.
      Priya_S B: Anand Stores on Canal Street, in the fridge at the back. Delivery is Thursday so go then. They freeze well.
      Imran_K G: Also Saturday market, the vegetable man near to the clock. You must ask, he keeps under table.
      dave_no42 -: Contraband leaves. Finally some glamour in this town.
      = Any local shop selling South Indian ingredients?
    - |
      Gareth -: Best chippy, annual argument\nI'll start. It's Marino's and the rest of you are wrong.
      bigsteve -: Golden Fry, and I'll see you outside
      olena_v -: I still not understand the green peas paste
      Marjorie_H -: Give it ten years, dear.
      RonB -: None of them since they stopped using dripping.
    - |
      kerry_l Q: Childminder with pickups from St Luke's?\nNeed Mon to Wed from September, till about 5.30. After school club is full.
      tash88 -: we're 19th on the club list lol
      Priya_S -: Ours retired or I'd have passed on her number.
      kerry_l -: Bumping, getting a bit desperate.
    - |
      MrsOkoro Q: Post for previous owner keeps coming\nTwo years now, and some look like debt collectors. Can they come to my house? How do I make it stop?
      bigsteve -: We still get a Christmas card for a Mr Pugh. Feel I know the family now.
      Hilary G: Write "not known at this address" and put them back in the postbox. It slows down eventually.
      Lydia_conv B: Debts follow the person, not the house, so your credit and belongings are safe. Ring the sender on the back of the envelope and say they left in 2022. If anyone does knock, show your council tax bill.
      dave_no42 -: How are the Pughs, Steve?
      bigsteve -: Gillian's had her hip done.
      MrsOkoro T: That has put my mind at rest. Thank you all.
      = What should I do about debt letters addressed to someone who used to live here?
    - |
      library_jen -: Free help with phones and tablets\nEvery Thursday 10 to 12 at the library. No booking and no silly questions. Tea provided.
      Derek1948 -: CAN THEY DO CAPITALS
      library_jen -: We'll have a go, Derek.
    - |
      yusuf_d Q: Brown water from tap this morning\nOnly cold one. Is it my pipes or all the street? Orchard Way.
      Hilary -: Ours is fine on Beech Road.
      dave_no42 -: Free tea.
      yusuf_d B: I phoned to water company. Fire brigade used the hydrant in night and it moved the rust in main pipe. They said run the kitchen tap slowly 20 minutes. Now is clear.
      = Why has the water gone rusty coloured on Orchard Way?
    - |
      Colin_P Q: Allotment waiting list\nDoes anybody know how long it currently is for the Ferry Road site? I put my name down and have had no acknowledgement.
      RonB -: I'd like to know how long it is too, half those plots are bramble.
      beekeeper_al -: Maureen used to keep the list but she's moved to Spain.
      Gareth -: With the list?
    - |
      Bea_W Q: Neighbour's tree hanging over my garden\nIt's dropping sticky stuff all over the washing. Am I allowed to cut it?
      bigsteve G: You can cut back to the boundary, just offer them the branches.
      Lydia_conv B: Up to the boundary, yes, but first check the council's map for a preservation order or conservation area, because the fines are enormous. And avoid nesting season.
      RonB -: "Offer" does not mean lob them over, as a certain person at no. 42 believes.
      dave_no42 -: It was a vigorous offer.
      Sunita -: Has anyone tried speaking to a neighbour, ever?
      Gareth -: Steady on.
      = Can I legally trim branches that come over from next door?
    - |
      Fiona_M -: FOUND: tortoise\nHeading north on Elm Close at some speed. Currently in my bath with a lettuce.
      Colin_P -: That will be Nigel from number 9. I'll knock.
      Fiona_M -: Reunited. He showed no remorse.
    - |
      andrei_m Q: Who can certify copy of passport\nI need for a job, they say must be signed by professional person. I don't know any doctor or lawyer here.
      dave_no42 -: I've been called a professional nuisance if that helps
      Hilary -: The GP will do it.
      andrei_m F: I asked, reception said they don't do this any more.
      ClerkAnne B: The main Post Office on Bridge Street has a certification service, about £13 for three documents. Bring the original and the photocopy.
      Lydia_conv G: Most solicitors will do it at the desk for a fiver or ten.
      andrei_m -: Ok I will go in my day off and see.
      = Where do I get a document stamped as a true copy?
    - |
      Noor Q: Is the footpath behind the sewage works a right of way?\nA new gate has appeared with a padlock. I've walked it for years.
      Colin_P -: Saw that on Sunday. Most annoying.
      RonB -: Scenic choice.
      Noor -: It's got kingfishers, Ron.
      pkowalski -: Where exactly kingfishers? I have new camera
    - |
      pkowalski -: Tip for the tip\nIf you go at 8 on Sunday there is zero queue. Also now you must show something with address, I saw three cars sent home. Just for information.
      Gareth -: Useful, cheers.
      bigsteve -: Well there'll be a queue NOW
    - |
      Janet_R Q: Registering a death, what do I need?\nMy father died at home on Sunday. I have never done this and don't know where to begin.
      Marjorie_H -: I am so sorry, Janet. He was a gentleman.
      dave_no42 -: Very sorry to hear it. He taught me to swim.
      ClerkAnne B: The medical certificate goes to the register office directly, and you'll get a call when it has. Then book an appointment there. Take his birth certificate and NHS number if you can find them. Ask for Tell Us Once, which informs the pension, tax and council for you.
      Hilary G: Buy four or five copies of the certificate while you're there, every bank wants one.
      Janet_R T: Thank you, that's clear. And thank you for the kind words.
      = What paperwork has to be done after a parent passes away?
    - |
      sam_cycles Q: Bike stolen from station, any CCTV?\nTaken Thursday between 8 and 6. Does anyone know who holds the footage for the racks?
      tash88 -: so sorry, mine went from there in may
      Gareth -: Write to the station manager.
      sam_cycles F: Did. He says the racks aren't on their land and he doesn't know whose camera it is.
      RonB -: Of course he doesn't.
    - |
      NewToTown -: Hello from Orchard Way\nJust moved in with two kids and a greyhound. Been reading back through this forum and I'm slightly afraid of you all.
      Sunita -: Welcome! Ron is nicer in person.
      RonB -: I am not.
      bigsteve -: Bins are Thursday. That's all you need.
    - |
      fatima_z Q: Swimming only for ladies?\nIs there some pool near with women session, also with woman lifeguard? For me and my mother.
      kerry_l B: Riverside does Sunday 4 to 6, all female staff and they put the blinds down. Book on the app as it fills up.
      Priya_S G: The girls' school opens its pool Tuesday evenings too. Warmer water!
      fatima_z T: Thank you sisters
      = Which leisure centre runs women-only swims?
    - |
      Hilary -: The new bench\nI'm sorry but it faces a wall. Who looked at that and thought, yes, lovely?
      dave_no42 -: It's a very good wall.
      NightOwl -: I sat there yesterday and it's oddly calming
      ClerkAnne -: It was installed backwards. They're coming back.
    - |
      Owen Q: Car hasn't moved in 3 months\nFlat tyres, moss on it, outside my house. Can anything be done?
      dave_no42 -: That's a nature reserve now.
      bigsteve -: Taxed?
      Owen -: How would I know?
      Gareth B: Put the reg into the government vehicle checker. If it's untaxed, report it on the same site and they clamp it. If it is taxed, report it to the council as abandoned, the moss and tyres will count.
      Colin_P -: If it's a green Rover I should like first refusal.
      RonB -: Nobody has ever said that sentence before.
      = How do I get a dumped vehicle removed from our road?
    - |
      mei_ling Q: Piano teacher for adult beginner\nI am 52 and never learned. Looking for patient person, daytime is ok. Any recommend?
      Marjorie_H -: Good for you! I wish I had kept it up.
      NewToTown -: If you find one let me know, for my son.
    - |
      Colin_P Q: Garden bin not emptied, twice running\nEveryone else's in the road was done. No tag, no note. What have I done?
      RonB -: They know what you did.
      Hilary -: Mine was emptied.
      Colin_P B: Mystery solved. The subscription ran out in April and the reminder went to my old email. Paid online, new sticker on the lid, and it was taken this morning.
      = Why would the crew skip only my green waste bin?
    - |
      cafe_on_the_corner -: Saturday staff wanted\n8 to 3, would suit a student. Must be able to carry two plates and be nice before 9am. Pop in and ask for Maria.
      tash88 -: sending my eldest, he can do one of those
    - |
      rob_h V: Anyone on here work at the council?\nPlanning side ideally. Rather not say on the open forum.
      dave_no42 -: What have you built, Rob
      Gareth -: We can all see it, Rob.
    - |
      giorgos Q: Chemist open late?\nMy son has ear pain and we finished the syrup. It is 10 in the night, everything looks closed.
      Sunita B: The one at the retail park next to the petrol station is open till midnight. Use the hatch on the side, the main doors are locked. Ring 111 if he gets worse.
      kerry_l G: The garage on London Road sells Calpol too, behind the counter.
      tash88 -: poor little man
      giorgos T: Got it, he sleeps now. Efharisto
      = Where can I buy children's medicine after hours?
    - |
      Marjorie_H -: Swifts are back\nThree over the church at seven this evening. Two days earlier than last year.
      beekeeper_al -: Best post of the year, every year.
      Noor -: Heard them!
    - |
      Pauline Q: Is my council tax band wrong?\nWe're a D and the identical houses both sides are C. Can that be challenged and does it cost anything?
      bigsteve -: Careful, you'll get theirs put up and have to move.
      RonB -: That happened in Mill Lane. They still don't speak.
      Lydia_conv B: It's free, through the Valuation Office website. List up to five matching houses in the lower band. If you win it's backdated to when you moved in. Don't pay a claims firm.
      Owen G: Check first whether a previous owner extended yours, that's what sank our appeal.
      dave_no42 -: I was in a band once.
      Gareth -: Nobody asked, Dave.
      dave_no42 -: That was the name, yes.
      = How do you appeal when neighbours pay less council tax for the same house?
    - |
      tariq_b Q: Window cleaner disappeared\nThe man with the red ladder, Kev I think. Not came since February and I owe him 12 pounds. Anybody has his number?
      Hilary -: We've been wondering too.
      Pauline -: I only ever knew him as Kev.
      dave_no42 -: Only man in town being hunted so he can be paid.
    - |
      Ewa_N Q: Where to give good furniture\nSofa and table from my mother flat, very clean. I want that it goes to someone who needs, and they must collect.
      Gareth -: Has the sofa still got its fire label?
      Ewa_N -: Yes under cushion.
      library_jen B: The Furniture Project on the industrial estate collects for free and gives it to families coming out of temporary housing. About a week's wait.
      Fiona_M G: The hospice shop has a van as well.
      Ewa_N T: First one is exactly what I wanted, thanks.
      = Which charity will pick up a donated sofa?
    - |
      RonB -: Parking outside the school\nI see the zigzags are now a drop-off lane for anyone with a large enough car. Shall we just let them drive into the classroom?
      kerry_l -: For once I agree with Ron.
      Owen -: Park at the rec and walk, it's four minutes.
      dave_no42 -: Frame this thread.
    - |
      Stefan Q: Fibre on Quarry Hill, any date?\nThey put the cables in street one year ago but the checker still say not available. Somebody got connected?
      Owen -: Not us. The box is right outside, taunting me.
      NightOwl -: I'll ask my nephew, he does something with them.
      Stefan -: Did nephew say something?
    - |
      Alison_T Q: Street party, how do we close the road?\nThinking of July for our cul-de-sac. Is it a nightmare of forms?
      bigsteve -: Two wheelie bins and confidence.
      Sunita -: Can people from other streets come? I make samosas.
      dave_no42 -: Sunita's street is whichever one she likes.
      ClerkAnne B: One form, free, at least six weeks ahead. Show that you've told every house, and the depot will lend you the signs. No licence needed unless you sell alcohol.
      Priya_S G: We did ours on the driveways and the green, so no closure was needed at all.
      RonB -: It will rain.
      = What permission is needed to hold a party in the road?
    - |
      kwame_a Q: Fox is living under my shed\nWith babies I think. I don't want to harm them but they destroy everything. Who can I call for this?
      NightOwl -: Oh, cubs! Photos please.
      Colin_P -: We had them last year. They stole eleven shoes.
      RonB -: Whose shoes?
      Colin_P -: We never established.
      kwame_a -: Ok but still I need someone to call
- domain: travel and moving house
  conversations:
    - |
      wanderwen Q: 55 minute connection in Frankfurt, doable?\nComing from Toronto, going on to Florence, all one ticket. Never been through FRA.
      milesmike -: How's your 10k time?
      Gudrun -: I am from Frankfurt and I get lost there.
      oldpilot B: It's a legal connection but you clear passport control there and it is a very long walk, so I'd call it a coin toss. On one ticket they must rebook you free, so just make sure there's a later Florence flight that day and keep a change of clothes in your carry-on.
      sofi_a G: I would phone and ask to move to later flight now. I missed with 70 minutes.
      milesmike -: The tunnel with the coloured lights is nice to sob in.
      wanderwen T: There's one four hours later, so I'll risk it. Thanks everyone.
      = Is under an hour enough to change planes at FRA from Canada?
    - |
      boxedin -: We're in!\n14 hours, one broken lamp, and the kettle was in the very last box. Thanks to this board for keeping me sane since January.
      Trish -: Congratulations! Make the bed first, you'll thank yourself.
      van_man_stan -: Kettle rides in the cab. Always.
    - |
      hiro_t Q: Bus from Shkoder to Kotor in winter\nI find timetable only for summer. Is it running in January also? Somebody did this?
      backpack_bex -: Did it in August so no help, sorry. Gorgeous ride.
      milesmike -: Timetables there are more of a mood.
      hiro_t -: Up. Still searching.
    - |
      renter_rae Q: Landlord wants entire deposit for carpet\nLived there 5 years, carpet wasn't new when we came. He wants £1,100 to replace it. Do I just have to accept? England.
      Trish -: They all try it.
      van_man_stan -: Same carpet's probably paid for three holidays.
      lettings_liz B: No. Raise a dispute with the deposit scheme, it's free. He can't have new for old, and a rental carpet that age is worth close to nothing. He has to prove the damage against the check-in report.
      Kofi G: Ask him in writing for the receipt showing when it was bought. Mine went quiet and paid up the same week.
      LandlordLen -: Not all of us are like this.
      Trish -: Len, you charged someone for a lightbulb.
      LandlordLen -: It was a specialist bulb.
      = Can I fight a deduction for worn flooring after a long tenancy?
    - |
      milesmike -: Why does everyone stand up the second the plane lands?\nWhere are you going? The door is shut. We are in row 41.
      Gudrun -: My knees, Mike.
      oldpilot -: Thirty years I watched it and never understood.
      joao_p -: In my country we also clap, you would love
    - |
      anjali_m Q: Name on ticket is missing middle name\nPassport has it, booking has only first and last. Flying in 3 days and I am panicking little bit.
      oldpilot B: That's fine, it happens on half the tickets issued. First and last name need to match. Put the full name in the passport details at online check-in.
      sofi_a -: I have four names and never they fit.
      anjali_m T: Thank you sir, I can sleep now.
      = Will I be denied boarding if my middle name isn't on the reservation?
    - |
      Dmitri Q: Sofa does not go through door of new flat\nDoor is 74 cm, sofa is 85 in smallest side. It is now in corridor and neighbours are looking.
      milesmike -: PIVOT
      Trish -: Every time, Mike.
      Kofi -: Take the door off its hinges?
      Dmitri F: Did already, gives only 3 cm.
      Dmitri B: It is inside! Under the cloth at bottom I found four bolts, the arms are coming off. Ten minutes job after two hours of suffering.
      van_man_stan -: You're hired.
      = How do I get a couch through a doorway that's too narrow?
    - |
      Carol_Ann Q: Moving a 90 gallon aquarium across three states\nHas anyone used a company that will take the fish as well? Every mover I call laughs.
      van_man_stan -: I'd laugh too, but kindly.
      boxedin -: No idea but please report back.
      joao_p -: What fishes?
      Carol_Ann -: Cichlids. Mean ones.
    - |
      backpack_bex -: Trip report: 3 weeks in Georgia (the country)\nAbout 35 euro a day, gained 4 kilos, was adopted by two grandmothers and a dog. Route and costs at https://example.com/georgia
      hiro_t -: Very useful, thank you for writing.
      Gudrun -: Next time add Vardzia, it is worth the detour.
    - |
      lucas_br Q: 90 days Schengen, it resets if I go to London for weekend?\nI am in Spain since 80 days and want stay more.
      joao_p -: Ai, my friend.
      partyhostel -: ya just hop out and back, new stamp new 90
      lucas_br F: I just read the official page and it don't say nothing about reset, I think this is wrong.
      Gudrun B: It does not reset. On any day, count back 180 days, and no more than 90 of them may be inside. You have 10 left. After that you need about three months outside, or a national visa.
      backpack_bex G: Albania, Montenegro and Morocco don't count towards it, that's where everyone waits it out.
      milesmike -: partyhostel, giving advice from the deportation lounge
      lucas_br T: Sad but clear. Obrigado
      = Does leaving the Schengen area briefly give me a fresh 90 days?
    - |
      Trish Q: Where do people get free boxes these days?\nSupermarket crushes them all now and I refuse to pay £4 each.
      Kofi G: Off licences. Small, strong, perfect for books.
      boxedin -: Your new neighbours will form a view, mind.
      van_man_stan B: Post a wanted on your local giveaway group. Somebody moved in last week and has sixty proper ones in the garage they're desperate to see the back of. Tape and bubble wrap too, usually.
      sofi_a G: Banana boxes from fruit market, they have handles.
      milesmike -: And complimentary spiders.
      = Cheap or no-cost source of cartons for a move?
    - |
      nomad_nick V: Portugal people?\nGot a situation, need someone who has been through it.
      joao_p -: I am Portugal people. Which situation?
      Gudrun -: It helps to write the question, Nick.
    - |
      mod_sara -: Please put dates and passport in visa threads\nWe can't guess your nationality. Threads without it will be moved to the general board. Also, no referral links.
      oldpilot -: Hear, hear.
    - |
      elif_k Q: Flight was 5 hours late, airline says no compensation\nAmsterdam to Istanbul. They write "technical fault is extraordinary circumstance". Is it true?
      milesmike -: Extraordinary how often it happens.
      Ben_H -: Got the very same email last month.
      claims_cat B: Not true. The EU court has ruled that ordinary technical faults are the airline's problem. That distance is 400 euros. Reply citing Regulation 261/2004 and Wallentin-Hermann, give them 14 days, then go to the regulator or small claims.
      Kofi G: If you can't face it, a claims company will do it but keeps about a third.
      elif_k -: I will send tonight and tell you what they say.
      = Can a carrier refuse EU261 money because the plane broke down?
    - |
      Maureen Q: Hotel in Naples with a proper lift\nMy husband uses a wheelchair and "accessible" has meant six steps twice now. Has anybody stayed somewhere they can vouch for?
      sofi_a -: I hope someone knows, I need same for my mother.
      oldpilot -: We were told "only small steps" in Rome. There were 22.
      Maureen -: Nobody? Oh well, thanks anyway.
    - |
      van_man_stan -: Things I have been asked to move this year\nA beehive (occupied). A wardrobe (occupied, cat). Forty boxes all labelled MISC. Label the sides not the tops, people.
      Trish -: I feel attacked by MISC.
      boxedin -: Sides! That's so obvious now. Thanks.
    - |
      pawel_w Q: Cat and 9 hours drive\nWe move next month to other end of country. She screams already in 10 minutes to the vet. How to survive this?
      Carol_Ann -: Swap you for the fish.
      Ben_H G: Cover the carrier with a towel and skip her breakfast. Ours gave up after 40 minutes.
      vet_on_tour B: Ask your vet about gabapentin and do a trial dose at home the week before. Belt the carrier in, line it with puppy pads, and never open it with a car door open. At the other end, one closed room for a few days.
      milesmike -: Does it work on children?
      vet_on_tour -: No comment.
      Trish -: Mine sang from Leeds to Truro. I still hear it.
      pawel_w T: Thanks, vet visit is booked.
      = Best way to take an anxious cat on a long car journey?
    - |
      Gudrun -: What is the most useless thing you always pack?\nFor me it is running shoes. They have seen 31 countries from inside the bag.
      backpack_bex -: A serious novel.
      joao_p -: My brother
      oldpilot -: A tie.
    - |
      tomoko Q: Rental car company charged me 2 months later\n45 euro "administration" from Italy, no explanation. What is this?
      Ben_H -: Did you drive into any old town centres?
      tomoko -: Yes Pisa, hotel was there.
      sofi_a B: Then a camera saw you in the ZTL, the zone only for residents. The 45 is just the rental company giving your name to police. The real fine comes by post, can be one year later. Write to the hotel, sometimes they can show you were guest.
      milesmike -: Italy's most popular souvenir.
      tomoko -: Oh no. I passed there three times.
      = Mystery admin fee from an Italian car hire, what's it for?
    - |
      Greg_S Q: Shipping container stuck at port, who pays storage?\nOur things reached Melbourne on the 2nd, the agent has gone silent and the port is charging daily. Contract says door to door.
    - |
      boxedin Q: No hot water in new house\nHeating works, taps run cold. Sellers left no manuals and aren't answering.
      LandlordLen -: Combi or tank?
      boxedin -: There's a big tank in the cupboard.
      Trish -: Sellers never answer. Ours took the loo roll holders.
      boxedin B: Found it. Second programmer hidden behind the airing cupboard shelf, with hot water set to OFF. Pressed one button. Four days of kettle baths for that.
      = Just moved in, radiators warm but the taps aren't, what am I missing?
    - |
      joao_p -: Unpopular opinion: two days is enough for Venice\nIs beautiful, I saw it, I paid 9 euros for a coffee, finish.
      sofi_a -: You stayed near San Marco and you deserve it.
      Maureen -: Go in November and walk about at night. Different place.
      joao_p -: In November I need a boat for the street
    - |
      amir_h Q: Pay in local money or my money on card machine?\nAbroad it always ask me and I never know which to press.
      claims_cat B: Local, every time. The other button lets the shop's bank pick the rate, and it's usually 4 to 8 percent worse.
      Ben_H G: Same at cash machines. Choose "without conversion" however scary they make the screen.
      amir_h T: So I pressed wrong for 6 years. Thanks
      = Should I accept the currency conversion when paying by card overseas?
    - |
      Lindsay Q: Moving with a 15 year old who is refusing to go\nJob starts in August, 300 miles away. She isn't speaking to us. Has anyone found anything that helps?
      Trish -: No wisdom, just a hug.
      Kofi -: We've got this coming next year. Watching.
      LandlordLen -: Mine didn't speak to me at 15 and we stayed put.
    - |
      oldpilot -: Rail strike in France, 12th and 13th\nMost long distance services affected. Free exchanges are open now. https://example.com/strike
      milesmike -: Ah, spring.
      wanderwen -: Thanks, just moved mine.
    - |
      chidi_o Q: Renting with no credit history in new country\nI arrive to Toronto in May with job offer. Every landlord asks credit score which I cannot have. How did you people manage?
      nomad_nick -: Same wall here, it's absurd.
      Ben_H -: Just show them your score from home.
      chidi_o F: I offered, two of them said they cannot use it.
      anjali_m B: We took a furnished sublet for two months, then went to viewings in person with a folder: employer letter with salary, bank statement, old landlord reference. Small private owners said yes, big companies all said no. Get newcomer credit card in first week itself.
      pawel_w G: Ask HR also. My company was guarantor for first year.
      wanderwen -: And bring a coat.
      milesmike -: In May?
      wanderwen -: I said what I said.
      = How can a newcomer to Canada get an apartment without a credit report?
    - |
      Ben_H Q: Booking site says confirmed, hotel has never heard of me\nArriving Friday. On hold for an hour now. What's my move?
      backpack_bex -: Ugh. Prepaid?
      Ben_H -: Of course.
      Ben_H T: Never mind, it's been dealt with.
      tomoko -: How? I have the same now.
    - |
      Kofi -: Found in the loft of our new place\nOne wedding dress, a canoe paddle and 200 jam jars. The sellers say none of it is theirs.
      Trish -: There's a novel in that.
      van_man_stan -: Leave it for the next lot. It's the law.
    - |
      ingeborg Q: Altitude in Cusco, how many days before trek?\nWe are 60 and 63, quite fit, living at sea level.
      partyhostel -: i went straight up and only threw up twice
      andes_guide B: Three nights minimum, señora. Better you sleep the first two in Sacred Valley, is 500 metres lower. Fitness does not protect. No alcohol, walk slow, and ask your doctor about acetazolamide before you travel.
      Maureen G: We allowed two and wished we'd had four.
      milesmike -: "Only twice" should be on the tourism posters.
      ingeborg T: Then we change the hotel. Many thanks.
      = How long should we acclimatise ahead of the Inca Trail?
    - |
      sunil_r Q: Transit visa for self transfer in Istanbul?\nSri Lankan passport, two separate tickets, I have to collect bag. Embassy site and airline are telling opposite things.
      elif_k -: I am Turkish and also I don't understand that site.
      mod_sara -: Thanks for including the passport. Hopefully someone has done it recently.
      sunil_r -: Anyone? Flight is on 9th.
    - |
      Yvonne Q: What size van for a one bed flat?\nDouble bed, sofa, washer, about 25 boxes. I'm driving it myself.
      LandlordLen -: You have more than 25 boxes. Everybody does.
      Kofi G: We did ours in a long wheelbase Transit, just.
      van_man_stan B: Luton with a tail lift. Ordinary licence, barely dearer, one trip, and you won't be lifting a washing machine. Write the height on your hand before you meet a car park.
      Trish -: Is there a story there, Stan?
      van_man_stan -: There's a car park in Swindon with my name on.
      = Will a small flat's contents fit in a Transit or do I need bigger?
    - |
      sofi_a -: One year in Norway today\nI have two friends, eleven wool sweaters and opinion about skis. For who is in the first dark months: it gets better.
      chidi_o -: I needed this.
      ingeborg -: Two friends in one year is very fast, gratulerer.
    - |
      marco_v Q: Passport went in washing machine\nPhoto page is ok but the edges are wavy and one stamp is melted. I can fly with it?
      milesmike -: At least it's a clean record.
      Gudrun -: Mike, go outside.
      oldpilot B: Replace it. Water damage is at the check-in agent's discretion and some countries turn people back for less. If you're flying soon, ask for an urgent appointment and bring the booking.
      backpack_bex G: Friend got refused for Bali with one just like that. Don't chance it.
      marco_v T: Ok, I make new one. Grazie
      = Is a slightly water damaged passport still valid for travel?
    - |
      Petra Q: Night train Vienna to Rome, is the ladies compartment quiet?\nAnd is there a place for big suitcase? I found only old reviews from before the new wagons.
    - |
      LandlordLen -: Room available, Bristol, from 1st June\nDouble, bills included, near the station. Non smokers. Message for photos.
      Trish -: Bring your own bulbs.
      LandlordLen -: Will this never end?
    - |
      hamid_s Q: eSIM shows bars but no internet\nJust landed in Tokyo, bought it before the trip. Writing from airport wifi.
      nomad_nick -: Restart the phone
      hamid_s F: Three times, same.
      hiro_t -: Welcome to Japan. Sorry for this.
      hamid_s B: Working now. Data roaming has to be ON for the eSIM line, I kept it off from fear of the bill. Leaving it here for next person.
      = Travel eSIM connects to the network but nothing loads
    - |
      Noreen Q: Who do I need to tell when I change address?\nFirst move in 34 years and I'm sure I'll forget someone important.
      boxedin G: Go through a year of bank statements, anyone you pay is someone to tell.
      lettings_liz B: Bank, pension, GP, council, electoral roll, insurers, and both your driving licence and the car's logbook, which are separate. Photograph the meters on the day. Then pay for a year of post redirection to catch the rest.
      vet_on_tour G: Pet's microchip! Everyone forgets.
      milesmike -: And tell the relatives selectively.
      Noreen T: What a helpful lot you are.
      = Is there a checklist of organisations to notify after moving?
    - |
      backpack_bex -: To the man rustling plastic bags in dorm 6 at 4am\nWhat is in them? How many can there be? Are you ok?
      partyhostel -: sorry
      Gudrun -: This is why I became rich enough for a door.
    - |
      federico Q: Exchange Argentine licence in Germany, how long it took for you?\nI gave my papers in March and nothing. Office don't answer the phone.
      Dmitri -: Different licence but I also wait, since February.
      Gudrun -: Have you tried a fax? I am only half joking.
      federico -: I have not seen a fax in my life
    - |
      Tess_W Q: Is Iceland's ring road realistic in 5 days in February?\nTwo drivers, small hire car.
      oldpilot B: No. You'll have eight or nine hours of light and roads shut without warning. Do the south coast as far as the glacier lagoon and come back, with a spare day.
      ingeborg G: I agree, and take the four wheel drive. Hold the door when you open, the wind takes it.
      Tess_W -: Hmm, my boyfriend insists it's fine. I'll show him this.
      milesmike -: Lovely knowing him.
      = Can you drive all the way round Iceland on a short winter trip?
    - |
      mod_sara -: Photo contest winner for May\nCongratulations to hiro_t for "Goat on Bus". https://example.com/contest/may
      hiro_t -: Thank you. He had a ticket.
      Maureen -: Thoroughly deserved.
    - |
      olga_d Q: Movers want more money, furniture is on their truck\nQuote was 2200 non binding, Ohio to Texas. Now they say 4900 or they don't unload. Can they do this??
      Carol_Ann -: Oh this is my nightmare.
      Greg_S -: Was it a broker?
      olga_d -: I think yes, the truck has other name.
      claims_cat B: No. On an interstate non-binding estimate they must deliver once you pay 110 percent, so 2420. Offer that in writing, use the words "hostage load", and file with FMCSA today.
      Ben_H G: Your state attorney general's consumer line too. One call from them got my sister's stuff released.
      van_man_stan -: Crooks like that make me ashamed of the trade.
      olga_d T: I wrote what you said and suddenly they come tomorrow for 2420. THANK YOU
      = Moving company doubled the price and is holding my belongings, what are my rights?
    - |
      Rhys V: Quick one about luggage\nProbably a stupid question, is it ok to ask here or is there a better board?
      mod_sara -: Here is fine.
      milesmike -: We waited, and Rhys never came. Much like luggage.
    - |
      nomad_nick -: TIL you can move clothes without unhanging them\nBin bag up from the bottom, tie round the hooks. Whole wardrobe done in ten minutes.
      Yvonne -: Doing this Saturday, ta.
      van_man_stan -: Use clear bags. I've seen a man's suits go to the tip.
    - |
      beatriz Q: Bag did not arrive, can I buy clothes and airline pays?\nI am in Oslo with only sandals. They gave me a paper with a number.
      ingeborg -: In sandals! Poor you.
      sofi_a -: I can lend sweater, I have eleven.
      claims_cat B: Yes, reasonable essentials, and in Oslo that includes shoes and a coat. Keep every receipt and claim in writing within 21 days of getting the bag back, quoting that number.
      amir_h G: Check also your credit card, mine gave 300 for delay with no discussion.
      = Who covers expenses while my suitcase is delayed?
    - |
      Howard Q: Buyer's solicitor has gone quiet\nChain of four, meant to exchange last Friday. How do I get things moving?
      Trish -: Ring your estate agent, they want their commission.
      Howard F: Have done, daily. They can't get through either.
      boxedin -: Ours turned out to be skiing.
      Kofi -: They're always skiing.
    - |
      ayumi Q: Tipping in USA, for who and how much?\nFirst visit. In my country we don't do and I am afraid to be rude.
      joao_p -: Everybody. The screen asked me tip at a machine where I served myself.
      Carol_Ann B: Table service 18 to 20 percent, a dollar or two per drink at a bar, 15 for taxis, a few dollars a night for housekeeping. At a counter you can press no tip and nobody minds.
      Greg_S -: Just pay people properly, honestly.
      milesmike -: And they're off. See you all on page 9.
      Gudrun -: Also the price is not the price, there comes tax.
      = What gratuities are expected from a tourist in America?
    - |
      Maureen -: Lovely article on the last sleeper trains\nMade me want to pack a bag at once. https://example.com/sleepers
      Petra -: The dining car photo!
    - |
      zoltan Q: Storage unit smell on everything\nAfter 8 months all our clothes and books have a smell like cellar. Facility says not their problem. Did someone manage to claim for this?
      Howard -: Ours smell like cellar too and it's only been three.
      LandlordLen -: What does the contract say?
      zoltan -: 14 pages, I will read on weekend.
    - |
      nasrin_j Q: Washing machine is jumping since we moved\nIn old flat was quiet. Here on spin it walks to middle of kitchen. Movers broke it?
      milesmike -: It's trying to go home.
      Kofi -: Is the floor level?
      nasrin_j -: Yes, I checked with the bubble.
      van_man_stan B: Look round the back for three or four big bolts. A good crew puts those in to lock the drum for the journey, and then forgets to tell you. Take them out before you run it again.
      LandlordLen G: Tighten the lock nuts on the feet as well, they work loose in the van.
      Trish -: Len being useful, mark the date.
      = Why does my washer shake violently after a house move?
- domain: parents and personal finance
  conversations:
    - |
      tiredmama3 Q: Toddler climbs out of bed 20 times a night\nMoved him out of the crib two weeks ago. We've explained, bribed and begged. What actually works?
      dadjoke_dan -: College. They mostly stay in bed then.
      Noor_A -: Week five here. I have no answers, only coffee.
      granny_pat B: Walk him back with no talking and no eye contact, every single time. Be the dullest woman alive. It took 60 trips our first night, 15 the next and none by Friday.
      svetlana_k G: We bought the clock which becomes green in the morning. For my daughter clock is bigger authority than me.
      dadjoke_dan -: Does it work on managers
      tiredmama3 T: Night four of being boring: two trips. Pat, I love you.
      = How do I keep a 2 year old in his new big kid bed?
    - |
      debtfree_dee -: PAID OFF\n$31,400 in 38 months on one income with two kids. Made the last payment in the school pickup line and screamed.
      frugal_fred -: Well done. Now keep making the same payment, into savings.
      Noor_A -: This gives me hope!
      debtfree_dee -: That's the plan Fred, thanks
    - |
      minh_t Q: Daycare charge full price for the 2 weeks they are closed\nIs this normal? And did anybody success to negotiate it?
      tiredmama3 -: Ours just announced the same thing, I'd love to know.
      dadjoke_dan -: I'm in the wrong business.
      minh_t -: So nobody tried. Ok maybe I am the first.
    - |
      carlos_m Q: Raise will put me in next tax bracket, should I refuse?\nMy coworker say I will take home less money. It is 4000 more per year.
      frugal_fred -: Is the coworker next in line for the raise, by chance?
      cpa_lin B: Take it. The higher rate applies only to the dollars above the line, never to your whole pay. The one thing to check is whether you're near an income limit for something like subsidised health cover or childcare.
      Bethany G: Put half of it straight in the 401k and you won't even be taxed on that part now.
      dadjoke_dan -: I volunteer to take the burden off you.
      carlos_m T: Jaja ok I accept it tomorrow. Thanks for explain.
      = Can earning more leave me with a smaller paycheck because of tax bands?
    - |
      dadjoke_dan -: Reasons my 3yo cried today\nBanana broke. I fixed the banana. It had a line where I fixed it. Add yours.
      svetlana_k -: Her shadow was copying her.
      Noor_A -: I wouldn't let him get in the dishwasher.
      granny_pat -: Mine is 41 and it was interest rates.
    - |
      Jolene Q: Pay off the card or build savings first?\n$4,200 on a card at 26%, $300 in the bank, about $400 spare a month.
      crypto_kyle -: theres a third option
      frugal_fred -: There is not, Kyle.
      debtfree_dee B: Get the cushion to $1,000 so a flat tire doesn't go on the card, then throw everything at the debt. Nothing you save will earn 26%. You'd be clear in about 14 months.
      Bethany G: If your credit's decent, move it to a 0% transfer card. The 3% fee pays for itself in six weeks.
      crypto_kyle -: you people hate fun
      dadjoke_dan -: How's the monkey picture doing, Kyle?
      crypto_kyle -: resting
      = Emergency fund or credit card debt, which comes first?
    - |
      agnieszka Q: Son answers only in English\nI speak to him Polish from birth, he understand all, but since school he refuse to speak it. My mother is crying on the phone. What can I do?
      minh_t -: Same in my house with Vietnamese.
      carlos_m -: Same. He say "papa just talk normal".
      svetlana_k -: Following, mine is starting this also.
    - |
      mod_helen -: Recall: Snugwell travel cots sold 2022 to 2023\nThe side rail can fold unexpectedly. Stop using it and register for a refund at https://example.com/recall
      Noor_A -: We have this one at my mum's. Thank you.
    - |
      Rob_T Q: Paycheck dropped $180 in January\nSame salary, didn't change anything. HR is "looking into it". Any ideas?
      cpa_lin -: Can you compare the two stubs line by line?
      dadjoke_dan -: January does that to everything.
      Rob_T B: Did the comparison. I missed open enrollment and got defaulted from the cheap health plan to the premium one. HR is letting me switch back since it's within 30 days.
      = Why is my take-home lower in the new year with no pay change?
    - |
      priyanka_d Q: Baby is refusing bottle and I join office in 2 weeks\n4 months, only breastfed. We have purchased five types of bottle already.
      Bethany -: Try warming the milk more
      priyanka_d F: Tried warm, cold, everything. She looks at me like I have insulted her ancestors.
      midwife_jo B: Have someone else offer it while you're right out of the house, when she's calm rather than starving, facing outward and walking about. Ten minutes a day and stop if she's upset. If she never takes it, a small open cup works at this age.
      tiredmama3 G: Mine would only take it half asleep after a nap. Then one day it was just fine.
      dadjoke_dan -: We have a drawer of rejected bottles worth more than my car.
      priyanka_d -: Will ask husband to try this weekend.
      = How do you get a breastfed infant to accept a bottle before going back to work?
    - |
      frugal_fred -: Why does a six year old's party need a theme, a balloon arch and gift bags?\nWe had a cake and a field. When did we all agree to this?
      granny_pat -: You had a field?
      Jolene -: Do it at 2pm so nobody expects lunch. That's my whole strategy.
      svetlana_k -: I am the balloon arch mother. I am sorry. I cannot stop.
    - |
      Wes Q: 529 from another state after moving\nWe left New York for Oregon. Has anyone rolled one over, and did NY claw back the deduction?
    - |
      hannah_b Q: How much pocket money for an 8 year old?\nAnd do you tie it to chores? He says everyone gets 20 a week.
      dadjoke_dan -: I'd like to be adopted by Everyone's parents.
      granny_pat G: Five is plenty. Let him waste it, that's the lesson.
      Bethany B: We do half their age per week, split into spend and save jars. Ordinary chores are unpaid because they live here, but they can earn extra for big jobs like the car. Otherwise you get "no thanks, I have enough money" when the table needs setting.
      kwabena -: In my time the allowance was that I was allowed to live there.
      agnieszka -: Haha my father exactly
      hannah_b T: Half his age it is. He'll be outraged. Thanks!
      = What's a reasonable allowance for a third grader?
    - |
      kwabena Q: Hospital bill 3800 for my daughter stitches\nWe have insurance. I don't understand this system at all. Must I just pay?
      Rob_T -: Nobody understands it, you're fully integrated.
      cpa_lin -: Have you had the explanation of benefits from the insurer yet?
      kwabena -: No, only the bill.
      billing_barb B: Don't pay yet. No EOB often means it was never sent to your insurance. Call, have them file it and put the account on hold, and ask for an itemized bill. Then pay only what the EOB says you owe.
      debtfree_dee G: Ask for the financial assistance form too. We earned more than I thought would qualify and still got 60% off.
      kwabena T: They had wrong member number! New bill is 350. God bless you people.
      = ER charged thousands even though we're insured, what should I do?
    - |
      Noor_A -: He slept through\nThat's it. That's the post. 14 months. I woke up four times to check he was breathing.
      tiredmama3 -: Never say it out loud!!
      midwife_jo -: Enjoy it.
    - |
      anon_parent V: Need advice, can't say much\nIt's about my ex and something that came in the mail. Has anyone been through this?
      mod_helen -: You're anonymous here, but people will need a bit more to go on.
      granny_pat -: Thinking of you, whatever it is.
    - |
      Gail Q: Daughter spent $600 in a tablet game\nShe's 7 and thought the gems were pretend. Any chance of getting it back?
      dadjoke_dan -: In fairness the gems ARE pretend.
      crypto_kyle -: shes got the mindset
      Rob_T B: Go to the app store's refund page, not the game maker, and pick "purchase made by a child without permission" for each one. We got all of ours back. Don't do a bank chargeback or they lock the account.
      Bethany G: And if the form says no, get a human on chat. Then set it to need a password for every purchase.
      Gail T: $540 refunded so far. Thank you!
      = Can I get a refund on in-app purchases my kid made?
    - |
      yosef_l Q: How you split money when one parent stays home?\nMy wife stopped to work and she hates to ask me for money, I hate that she must ask. What system do you use?
      frugal_fred -: Good on you for noticing.
      hannah_b B: Everything goes in one joint account, and we each get the same amount moved to our own for no-questions spending. Nobody asks anybody. It's family income.
      cpa_lin G: Also fund a spousal IRA in her name so she isn't losing retirement years.
      dadjoke_dan -: My no-questions money goes on things that raise a lot of questions.
      Jolene -: Is this the kayak again
      dadjoke_dan -: Kayaks.
      = Fair way to handle finances on a single income as a couple?
    - |
      Marcy Q: Teen driver insurance quote is insane\nAdding my 16yo son takes us from 1,400 to 4,900. Anyone in Michigan found a company that's sane?
      Wes -: Dreading this.
      Rob_T -: 4,900! Is he driving a tank?
      Marcy -: A 2011 Corolla.
      frugal_fred -: I remember when the whole car cost less.
    - |
      cpa_lin -: Reminder: dependent care FSA deadline\nMany plans stop taking last year's claims on March 31. Day camp counts. Go and dig out those receipts.
      Bethany -: You just found me $800.
      minh_t -: Thank you, I forgot completely
    - |
      fatou Q: Lice, third time in two months\nI did the shampoo, I washed all the house, I froze the teddy bears. Why they come back?
      svetlana_k -: I am scratching only from reading.
      Gail -: Use mayonnaise overnight
      fatou F: Did it last time. Child smelled like sandwich and lice were fine.
      school_nurse B: They probably never left, as many are resistant to the shampoo. Use a dimeticone lotion, repeat on day 7, and go through with conditioner and a metal comb every three days for two weeks. Check everyone, including you. The house hardly matters.
      dadjoke_dan -: Bald dads, our moment has come.
      granny_pat -: Do let the bears out.
      = How do we get rid of head lice for good?
    - |
      Bethany -: My grocery spreadsheet, free to copy\nFamily of five, four weeks of meals, about $160 a week. https://example.com/sheet
      Jolene -: This is so organised I feel ill. Thank you.
      frugal_fred -: Swap the canned beans for dried and you'd shave off another six.
    - |
      tomasz_r Q: Credit score fell 40 points after I paid off car\nI did good thing and they punish me? We want mortgage next year.
      debtfree_dee B: Normal. Closing your only installment loan dings it and it mostly drifts back in a few months. Keep the card balances low and don't open anything new. The lender will care more that the payment's gone.
      frugal_fred -: It measures how good a cow you are for milking.
      tomasz_r T: Stupid system but ok, thank you.
      = Why would finishing a loan lower my credit rating?
    - |
      Leanne Q: 9yo says she has no one to play with\nTeacher says she seems fine. She cries every Sunday night. What do I do?
      hannah_b -: Ask the teacher about a buddy scheme?
      Leanne F: Asked. They only run it for the little ones.
      tiredmama3 -: Oh this breaks my heart.
      Noor_A -: I was that kid. Hugs to you both.
    - |
      svetlana_k Q: Daughter suddenly is terrified of bath\nShe loved it always, now screams like I cook her. 2 years old. What happened?
      granny_pat -: Did she slip at all?
      svetlana_k -: No, nothing.
      dadjoke_dan -: Have you been adding carrots and onion?
      svetlana_k B: We found reason. She saw small toy go in the drain and decided she is next. Now we take her out before pulling plug and she is happy again.
      = Toddler developed a fear of the tub overnight, why?
    - |
      crypto_kyle -: college funds are a scam, change my mind\nin 15 years degrees wont exist. my son is getting a hardware wallet
      cpa_lin -: No thank you, it's my day off.
      dadjoke_dan -: He'll put it in the toilet, Kyle. He's two.
    - |
      Imelda Q: Term or whole life?\nA friend from church is selling me whole life for 310 a month, he says it is also investment. I am 34 with a baby. Is it good?
      frugal_fred -: It's excellent. For the friend.
      Wes -: It's always a friend from church.
      cpa_lin B: Buy 20 or 25 year term for about ten times your income. At your age that's around $30 a month. Put the other $280 in a retirement account. Whole life has heavy fees and most of your first year is his commission.
      Rob_T G: I had one for six years, paid in 19k, got 11k back. Go with term.
      Imelda -: Now I must find a different church.
      kwabena -: Just sit on the other side.
      = Which kind of life insurance should a new parent get?
    - |
      Darren Q: Child benefit stopped with no letter\nNothing paid since August. Been cut off by the helpline four times. Has this happened to anyone else?
      Leanne -: How old is the child?
      Darren -: Eleven.
      Leanne -: Oh, not what I was thinking then. Sorry.
      Darren -: Bump.
    - |
      granny_pat -: A word from the far side\nI don't remember which of mine walked first or who ate vegetables. I remember them in pyjamas on the stairs. You are all doing better than you think.
      priyanka_d -: Crying in the office pumping room, thank you.
      Leanne -: Needed that today.
    - |
      olu_f Q: Son eats only 5 foods\nBread, pasta, apple, yoghurt, one brand of nugget. He is 4, growing normal. Every dinner is war. How do I make him try things?
      dadjoke_dan -: Five! Look at the gourmet.
      frugal_fred -: He'll eat when he's hungry enough.
      olu_f F: We tried that. He lasted two days and we broke first.
      school_nurse B: Stop the war. Serve the family meal with one of his foods on the table, and say nothing about what he eats. It can take fifteen sightings before a taste. If the list shrinks or he gags, ask for a feeding referral.
      agnieszka G: Mine started trying when he cooks with me. He steals from the board what he would never eat from plate.
      tiredmama3 -: God help us all if they change the nugget recipe.
      Gail -: They changed the BOX and we lost a month.
      olu_f T: Ok. Ceasefire from tonight. Thank you all.
      = Any strategies for an extremely picky preschooler?
    - |
      Shauna Q: Is a nanny share taxed as one employer or two?\nWe're in Illinois and the other family wants to just send us their half. Feels wrong but I can't find it spelled out.
      Bethany -: @cpa_lin this one's got your name on it
      Shauna -: I think she's buried till April 15.
    - |
      newdad_eli -: Hello, twins due in June\nWe planned and budgeted for one. Mostly here to read and breathe into a bag.
      tiredmama3 -: Welcome! Buy everything secondhand except car seats.
      dadjoke_dan -: Buy one get one free!
      newdad_eli -: I'm told it's very much buy two.
    - |
      reza_p Q: Old 401k from job I left in 2016\nCompany was sold and the website not exist any more. How I can find my money?
      Wes -: I've got one of those out there somewhere too.
      reza_p B: Update, found it. I searched company name in Department of Labor Form 5500 database, there was phone of the new administrator. They moved it to an IRA in my name. 7,200 dollars was sleeping there.
      Wes -: Well now I know what I'm doing tonight. Thanks!
      = How do you track down a retirement account from a defunct employer?
    - |
      Colleen Q: First phone, what age and what kind?\nShe starts walking to school alone at 11. I want to reach her without handing over the whole internet.
      frugal_fred -: 35.
      Marcy B: A watch with calling and location got us through to 13. Only numbers you approve, no browser, and it's strapped on so it doesn't get lost.
      Rob_T G: Old phone with the app store locked, and it charges in the kitchen at night. Set that rule on day one.
      granny_pat -: We had a coin for the phone box.
      dadjoke_dan -: And you spent it on sweets.
      granny_pat -: Naturally.
      = How can I stay in touch with my preteen without giving her a smartphone?
    - |
      Jolene -: No-spend November check in\nDay 12. One slip (school book fair, I was ambushed). How's everybody holding up?
      debtfree_dee -: Clean so far!
      Gail -: The washing machine heard about it and died.
    - |
      ahmed_z Q: Sending money to parents every month, wife is not happy\nIt is 15% of my salary. In my culture it is not optional. How other mixed couples found agreement?
      kwabena -: Brother, if you find out, tell me.
      Imelda -: Same fight in our house every December.
      frugal_fred -: Out of my depth here, but good luck.
    - |
      Trudy Q: Should I cosign my son's car loan?\nHe's 22, new job, and swears he'll pay. It's $28,000.
      billing_barb B: Only if you can afford to pay all of it yourself, because legally it's your debt and one late payment lands on your credit. I'd give him what you can spare toward a $9,000 car instead.
      debtfree_dee G: No. A cosigned loan was a third of my 31k and I no longer speak to that cousin.
      crypto_kyle -: even i wouldnt
      dadjoke_dan -: Trudy, when KYLE says it.
      Trudy T: Message received. Thanks, all.
      = Is guaranteeing an auto loan for an adult child a bad idea?
    - |
      mod_helen -: Winter coat swap is open\nList sizes and your rough area in this thread. Everything is free, no selling please.
      fatou -: Two boys coats age 5 and 7, east side
      Shauna -: Snow boots size 10, worn once because of course.
    - |
      lin_mei Q: School lunch account keeps going negative\nI pack her lunch every day so how she is spending?
      Colleen -: Ha, uh oh.
      lin_mei T: Never mind, it is solved. We had a talk.
      dadjoke_dan -: You can't leave it THERE.
    - |
      Vic Q: Do we need a will if we own basically nothing?\nRenting, two kids, one elderly Honda.
      newdad_eli -: Was wondering this at 3am.
      Wes -: Who gets the Honda is how families get torn apart.
      paralegal_su B: Yes, because it's where you name a guardian for the children. Without one a judge chooses. A simple one is cheap, and many employers' legal plans do it free. Ask the guardian first.
      Bethany G: Check the beneficiaries on any work life insurance too, those go around the will.
      Vic T: Hadn't even thought about guardians. On it, thank you.
      = Is estate planning worth it for parents with no assets?
    - |
      tiredmama3 -: Just found out what the flaps on onesie shoulders are for\nYou pull it DOWN after a blowout. Not over the head. Three children it took me.
      newdad_eli -: Writing this down.
      Noor_A -: WHAT
    - |
      joon_h Q: Kindergarten now or wait one year?\nSon birthday is 5 days before cutoff. He reads a little but cries easy and is small. I cannot decide.
      hannah_b -: What does preschool say?
      joon_h -: They say "you know him best". Very useful.
      Marcy B: I've taught K for 12 years. Go by the social side, not the reading. If he can't yet recover from an upset or ask an adult for help, and you can afford the year, wait. I've rarely met a parent who regretted it.
      Colleen G: We sent ours as the youngest. Hard until Christmas, fine since, and it saved 14k in daycare. Either can work.
      dadjoke_dan -: I'm small and cry easily and I have a mortgage.
      = Should I hold back a child with a late summer birthday?
    - |
      Paloma Q: Three car seats across in a Mazda 3?\nOne rear facing, two forward. If someone has made it, which models exactly? I really don't want a minivan.
      Rob_T -: The minivan comes for us all.
      tiredmama3 -: I said that too. I love her now. She has 14 cupholders.
      Paloma -: This is not the support I asked
    - |
      Wes -: Good long read on why childcare costs so much while staff earn so little\nNo solutions, but I feel less crazy. https://example.com/childcare-math
      minh_t -: Good article. Depressing.
      frugal_fred -: Paywalled, fittingly.
    - |
      dina_s Q: Budget is fine on paper but we are always short\nEvery month some surprise: tyres, school trip, wedding. What I am doing wrong?
      Jolene -: Are you me?
      crypto_kyle -: inflation, wake up
      frugal_fred B: Those aren't surprises, they just aren't monthly. Add up all of last year's, divide by twelve, and move that to a separate account on payday like any other bill.
      debtfree_dee G: And build it from real statements, not what you think you spend. My "400" of groceries was 690.
      dina_s T: I counted, it is 380 per month of "surprise". Ok now I see it. Thanks Fred
      = How do I plan for irregular expenses that keep wrecking the month?
    - |
      Garth V: Question for those with older teens\nIs this normal or should I be worried??
      Marcy -: Is what normal? I think your post got cut off.
      dadjoke_dan -: With teens, yes and yes.
    - |
      Noor_A Q: Tax return rejected, says my baby was already claimed\nError is `IND-507`. He was born in March, nobody else could claim him. What now?
      Shauna -: Oh that's scary.
      Rob_T -: Any exes or helpful grandparents?
      Noor_A -: None!
      Noor_A B: Embarrassing update: I'd swapped two digits of his social, so it was some other child's number. Fixed it, refiled, accepted in an hour.
      = E-file bounced because my dependent is on another return
    - |
      kwabena -: My daughter has opened a shop in the living room\nShe sells me my own things. My phone was 2 leaves yesterday and today 9. I fear she will go far.
      cpa_lin -: Have her call me when she incorporates.
      carlos_m -: Better rate than my bank
    - |
      Elsa_N Q: Braces quote, 6,800\nIs there any real difference between paying upfront for 5% off and their payment plan? Wondering what happens if we move halfway through.
      Marcy -: We've got the consult next week so I'm curious too.
      Gail -: Let me dig out our contract and get back to you.
      Elsa_N -: Any luck Gail?
    - |
      bruno_c Q: Kid bites at daycare\n20 months, three reports this week. At home never. I am so ashamed, how to stop it?
      svetlana_k -: Mine was the bitten one, and I promise we did not hate the parents.
      dadjoke_dan -: Networking.
      midwife_jo B: Very common before they have words. Ask staff to note what happens just before, as it's usually crowding or tiredness, and to stay close at those times. A flat "no biting", attention to the other child, and teach him "mine" and "stop". Telling him off at home hours later does nothing.
      olu_f G: They gave ours a chewy thing on a clip and it reduced a lot. It was molars.
      = What can be done about a toddler biting other children at nursery?
- domain: customers of a shop
  conversations:
    - |
      JanetW Q: Charged twice for one order\nTwo payments of 64.90 on my bank app, only one confirmation email. Chat bot keeps offering me a size guide.
      grumpy_gus -: But have you considered the size guide?
      mario_87 -: Same to me last week
      helpful_hank B: Look whether one of them says pending. When the first attempt times out it leaves a hold, which drops off by itself in 3 to 5 days. If both have actually posted, type "agent" twice in the chat to get a person.
      Lorna G: If they drag their feet your bank can reverse it as a duplicate, takes two minutes in the app.
      JanetW T: One was pending and it's vanished this morning. Thanks Hank.
      = Why do I see a duplicate payment for a single purchase?
    - |
      Team_Maya -: What's new in version 9.2\nDark mode on tablets, shared lists, and a faster checkout. We also fixed the bug that logged you out when rotating the screen. Details: https://example.com/whatsnew
      grumpy_gus -: Year four of asking for sort by price per kilo.
      sunny_li -: Dark mode finally thank you!!
    - |
      pedro_a Q: Playlist order is changed after update\nAll my lists are now alphabetic. I spent years to put in the right order. How to get back?
      vinyl_vera -: Mine too. My wedding playlist now opens with ABBA, ABBA and ABBA.
      kev_k -: +1
      Team_Maya -: Sorry about this, I've asked the team and will post when I hear.
      pedro_a -: 3 weeks, something?
    - |
      Doreen52 Q: How do I cancel?\nI have been through every menu. There is no cancel button. I am 72, not stupid.
      grumpy_gus -: Nobody leaves, Doreen.
      kev_k -: Just delete the app
      Doreen52 F: I did that in March and have been charged ever since.
      helpful_hank -: Does the charge on your statement say Apple?
      Doreen52 -: It does.
      helpful_hank B: Then it's billed through your phone, which is why the app has no button. Open Settings, tap your name at the top, then Subscriptions, and cancel it there.
      Lorna G: Ask Apple for the unused months back while you're at it, they gave me two.
      Doreen52 T: Done. I also found I was paying for a spirit level. Thank you.
      = Where is the option to end my membership on iPhone?
    - |
      grumpy_gus -: Who asked for the new icon?\nSeriously, was there a meeting? Did someone say "make it look like every other app" and get promoted?
      vinyl_vera -: I keep opening my bank by mistake.
      sunny_li -: I like it...
      grumpy_gus -: Found the designer's mum.
    - |
      aylin_c Q: Parcel says delivered but is not here\nThe photo shows a door that is not my door. Mine is blue.
      mario_87 -: Nice door at least?
      courier_col G: Driver here. Try the same number on the next street over, that's nine out of ten of them.
      Lorna B: Contact the shop, not the courier. It's their responsibility until it reaches you. Send their photo next to one of your own door and ask for a replacement or refund.
      grumpy_gus -: Mine was once "handed to resident". It was in a hedge.
      courier_col -: Hedge lives there, doesn't it
      = Tracking shows my order left at someone else's house, what do I do?
    - |
      tall_tim Q: Will the 36 inch inseam chinos come back?\nOut of stock since spring. They're the only trousers that reach my shoes.
    - |
      runner_ro Q: Watch stopped syncing steps\nApp just spins. Android 14, worked until Tuesday.
      kev_k -: Same, Pixel.
      sunny_li -: Mine is ok on Samsung
      runner_ro B: Fixed it. The phone update had removed the "Nearby devices" permission. Settings > Apps > Permissions, allow it, and the whole week came through.
      kev_k -: That was it for me too, cheers
      = Fitness tracker won't send data to my phone after an Android update
    - |
      Lorna -: Credit where it's due\nZip failed on a six year old jacket. They repaired it free and sent it back with a note and a spare button. I complain enough on here so it's only fair.
      Team_Maya -: I'll pass this to the repairs room, it'll make their day.
      grumpy_gus -: Blink twice if they're holding you.
    - |
      nguyen_h Q: Verification code never come\nI changed my phone number and the code go to old one. For change the number I must log in. For log in I need code.
      mario_87 -: Beautiful. Like a snake eating himself.
      JanetW -: Try resetting the password?
      nguyen_h F: Thanks but after reset it ask the code again.
      Team_Raj B: Use the form at https://example.com/recover, which doesn't need a login. Give your last order number and billing postcode and we'll remove the old phone, usually within a day.
      nguyen_h T: I am inside again. Thank you Raj
      = Locked out because two-step texts go to a number I no longer have
    - |
      bargain_bri Q: Code WELCOME20 says not valid\nIt's my first order and the email came today. Basket is 48.
      kev_k -: Not valid for me either.
      grumpy_gus -: Excludes sale items, full price items, and items.
      bargain_bri -: lol. gave up and bought it elsewhere
    - |
      vinyl_vera -: Post your year in review\nApparently I'm in the top 0.1% of listeners of "Rain On Tent 10 Hours".
      pedro_a -: Mine is all Baby Shark. I have no control of my life
      runner_ro -: One song, 412 times. It was a breakup, leave me alone.
    - |
      Oksana Q: Boots size, go up or no?\nI am normally 38, wide foot. The Fellside model. Reviews say both things.
      hiker_hal B: Go 39. They run narrow at the toe and you'll want room for thick socks. I've had three pairs, and the leather gives a little in width but never in length.
      Lorna G: Order both and return one in store, it's free that way.
      tall_tim -: Must be nice, having a size.
      Oksana T: 39 came, perfect. Thanks!
      = Do the Fellside boots fit true to size?
    - |
      mike_d V: Unbelievable\nThird time now. Is anyone from the company actually going to do something??
      Team_Maya -: Sorry to hear that, Mike. Could you tell us what's happened?
      grumpy_gus -: I don't know what it is but I'm on his side.
    - |
      Team_Raj -: Resolved: payments outage\nCard payments failed between 14:10 and 15:45 today. Everything is working again and no one was charged for a failed order. We're sorry.
      bargain_bri -: saved me from a 3pm impulse buy tbh
      mario_87 -: Thanks for the update
    - |
      hassan_e Q: Robot vacuum goes in circle and says Error 4\nOnly backwards, like it is afraid of something. 8 months old.
      sunny_li -: Maybe it saw something
      JanetW -: Ours did that before it died, sorry.
      fixit_fi B: The front bumper is stuck in, so it thinks it's always hitting a wall. Tap along it until it clicks freely and blow the crumbs out of the gap.
      helpful_hank G: If that's not it, it's under warranty and they swap them for that code without argument.
      hassan_e T: It was one Lego. He is brave again.
      = My robovac keeps reversing and spinning, what does error 4 mean?
    - |
      Carys Q: Can I use two gift cards on one order?\nCheckout only has one box.
      helpful_hank B: Add them both to your account first under Wallet > Redeem. They merge into one balance.
      bargain_bri -: 5 years ive been placing two separate orders
      = Is there a way to combine vouchers at checkout?
    - |
      ivan_p Q: Export my notes to some normal format\nI have 2000 recipes saved in the app. I want a backup in PDF or text. Is it possible?
      Doreen52 -: I should like this too.
      grumpy_gus -: Export? And let you LEAVE?
      kev_k -: There's a request thread from 2019 with 900 votes, also asking if it's possible.
      ivan_p -: I know, I started it.
    - |
      bargain_bri -: heads up, fake texts going round\nsays your parcel is held and wants 1.45 redelivery. link looks really convincing. its not them
      Team_Maya -: Confirming we never ask for payment by text. You can forward these to 7726.
      Doreen52 -: I had one this morning. Thank you.
    - |
      lucia_f Q: Downloads disappear when I am offline\nI download episodes for the metro and when I am there, is all grey. What is the sense?
      pedro_a -: Same on airplane, 9 hours looking at the seat.
      kev_k -: Reinstall
      lucia_f F: Did it, and downloaded all again, and again grey.
      fixit_fi B: Are they on an SD card? Your phone's cleaner wipes the licence files there overnight. Switch the storage location to internal and exclude the app from the cleaner.
      vinyl_vera G: Also flip on Offline Mode before you go down. With one bar it tries to phone home and greys everything.
      grumpy_gus -: kev has suggested reinstalling on 340 threads and one day he'll be right.
      kev_k -: And on that day I'll be unbearable
      lucia_f -: I try tomorrow going to work.
      = Saved shows won't play without a connection
    - |
      sunny_li -: 1000 day streak!\nStarted Spanish in lockdown. Yesterday I ordered a whole dinner in Madrid and the waiter answered in English, but still.
      mario_87 -: Felicidades!
      lucia_f -: They do it to me also and I am from Argentina
      runner_ro -: Add podcasts now, it made a huge difference for me.
    - |
      Bernard Q: Wardrobe arrived with no bag of screws\nDo I really have to send back all 60 kilos of it? That's what the chat said.
      grumpy_gus -: Minimalist design.
      mario_87 -: Look inside the polystyrene, sometimes is hidden
      Bernard F: Been through every scrap. Not there.
      exstaff_em B: No, chat is wrong. There's a spare parts page, https://example.com/parts. Enter the number from page 2 of the instructions and they post the bag free.
      fixit_fi G: Or the returns desk at any branch has drawers of them and will just hand them over.
      Bernard T: Arrived in two days. Wardrobe is up, marriage intact.
      = How do I get missing fittings for flat-pack furniture?
    - |
      zainab_k Q: Is the vanilla body cream formula changed?\nNew jar smells different and is more thin. I have sensitive skin so I want to know what they put.
      Carys -: I thought it was just me!
      JanetW -: Definitely thinner. I threw out my old jar or I'd compare labels.
      zainab_k -: @Team_Maya ?
    - |
      Team_Maya -: Meet our newest Community Champion\nhelpful_hank has just passed 2,000 replies. He doesn't work here, though many of you assume so. Thank you, Hank!
      grumpy_gus -: Pay him.
      Doreen52 -: Well deserved.
      helpful_hank -: Retirement is long. Thanks, all.
    - |
      theo_g Q: Family plan says my wife doesn't live with me\nShe does. I can see her. Error is `Address could not be verified`.
      vinyl_vera -: Have you asked her, though
      grumpy_gus -: The app knows something, Theo.
      theo_g B: Sorted. My account had "Flat 2, 14" and she'd typed "14, Flat 2". Picked the same suggestion from the dropdown on both and it let her in.
      = Can't add a household member because the address check fails
    - |
      amara_o Q: Price dropped 2 days after I bought\n80 less for the same air fryer. Can I get the difference?
      mario_87 -: The price always waits that you buy.
      exstaff_em B: Yes, within 14 days, but they don't advertise it. Ask chat for a "price adjustment", those exact words.
      bargain_bri G: if they say no, order again at the low price and return that one unopened on the old receipt. well, ask first, they usually cave when you mention it
      amara_o T: 80 back on my card. Magic words indeed, thanks
      = Will the shop refund me if an item goes on sale right after purchase?
    - |
      Stefan_B Q: Doorbell rings by itself at 3:12 every night\nNo one on the video. Always the same minute. What can it be?
      sunny_li -: Please move house
      kev_k -: Factory reset it
      Stefan_B F: Did. 3:12.
      vinyl_vera -: I'm only here for the updates now.
      grumpy_gus -: Ghosts are a premium feature, check you're not being billed.
    - |
      hiker_hal -: Tip: waterproof "stopped working"? Wash it.\nNearly binned mine. Tech wash, then 20 minutes in the dryer on low, and rain beads off like new. No fabric softener ever.
      Oksana -: I did not know about dryer, thank you
      Lorna -: Check the label first on the older ones.
    - |
      rosa_m Q: Points gone from my card\nI had 9,400 saving for Christmas and today is zero. I did not spend!
      JanetW -: Oh no. Does the history show anything?
      rosa_m -: It says redeemed in a city where I never was.
      Team_Raj B: That looks like someone got into your account. Change your password now, then message me the card number. We restore stolen points in full and send a new card.
      helpful_hank G: If that password is used anywhere else, change it there too, email first.
      mario_87 -: Who steals points, what a sad criminal
      = Somebody else spent my loyalty balance, can I get it back?
    - |
      kenji_s Q: Shipping to Japan, who pays the customs?\nCheckout say "duties may apply". May is yes or no? If someone ordered from Japan please tell your experience.
    - |
      mario_87 -: Best substitution you ever received?\nI ordered birthday candles and they sent me a cauliflower.
      JanetW -: Nappies, got a 12 pack of lager. Not wrong exactly.
      Bernard -: Lemons. Lemon toilet cleaner.
      courier_col -: We have to read these out at the door with a straight face, you know.
    - |
      Phil_R Q: Stop the marketing notifications but keep delivery ones?\nI don't need "We miss you" at 7am but I do need to know when the driver's outside.
      grumpy_gus -: They miss you, Phil. Have a heart.
      kev_k -: Turn off notifications in phone settings
      Phil_R F: That kills both, which is the thing I'm trying to avoid.
      sunny_li B: It is hidden in Account > Privacy > Communication, not under Notifications. Untick "Tips and inspiration".
      fixit_fi G: On Android you can also long-press one of the ads and switch off only that category.
      Phil_R T: Under Privacy. Naturally. Thanks both.
      = How can I mute promo alerts without losing order updates?
    - |
      wanjiru Q: Refund went to a card I closed\nShop says it is sent, old bank says I am not customer. Where is my money now?
      Carys -: In the same place as odd socks.
      Lorna B: It's sitting in a holding account at the old bank. Ask the shop for the ARN, a long tracing number, and give that to the bank's complaints team. They have to find it and pay it on to you.
      ivan_p G: For me it bounced back to shop after 2 weeks and they made bank transfer. So ask them also to check this.
      wanjiru -: Ok let me start the phone calls. Pray for me.
      = What happens to money refunded to a cancelled account?
    - |
      gemma_x Q: left earbud way quieter than the right\nhad them a year, is it dying
      runner_ro -: Mine's the same, left too.
      gemma_x T: oh nvm its fine now
      runner_ro -: What did you do??
    - |
      Alf Q: E-reader won't open library books\nIt says "This document is protected and the device is not authorised". Bought ones are fine.
      Doreen52 -: I had this and my grandson did something. I'm afraid I didn't watch.
      bookish_bo B: The reader and the computer have to be signed in with the same Adobe ID. Plug it in, open Digital Editions, right click the device and authorise it, then copy the book across again.
      vinyl_vera G: Newer models can borrow directly under Settings > Accounts, no computer needed.
      grumpy_gus -: Paper: authorised on all devices since 1450.
      bookish_bo -: Gus, why are you on an e-reader forum
      grumpy_gus -: I have three.
      = Borrowed ebooks give a DRM error on my device
    - |
      Carys -: Goodbye after 8 years\nThird price rise in 18 months and now adverts on the paid tier. Not looking for a fix, just wanted it on record.
      pedro_a -: I am close also.
      bargain_bri -: when you cancel they offer half price for 3 months fyi
      Carys -: I know. It only annoyed me more.
    - |
      dmitry_v Q: Seller asks to pay outside of the app\nHe says fees are too high and gives 15% discount with bank transfer. He has good reviews. It is safe?
      mario_87 -: He is also a prince?
      exstaff_em B: No. You lose all buyer protection, and well reviewed accounts get hijacked for exactly this. Pay in the app or walk away, and report the message.
      amara_o G: Don't. I lost 220 that way on a camera.
      dmitry_v T: Reported. Now his account is disappeared. Thanks guys
      = Should I agree to a direct transfer for a marketplace purchase?
    - |
      Noreen_P Q: Screen reader can't reach the checkout button\nSince the redesign VoiceOver skips from the basket straight to the footer. Is there another way to place an order?
      bookish_bo -: That's really poor.
      Team_Maya -: Thank you for flagging, Noreen. Which iOS version is this?
      Noreen_P -: 17.5.
      Noreen_P -: It has been a month and I'm still unable to order.
    - |
      fixit_fi -: Turned the delivery boxes into a castle for the cat\nFour orders' worth, working drawbridge. She is sitting in the one box I didn't use. https://example.com/p/castle
      sunny_li -: Of course she is
      Team_Maya -: May we share this in the newsletter?
    - |
      yara_h Q: App is suddenly in Dutch\nI don't speak Dutch. I never was in Holland. I cannot find the settings because they are in Dutch.
      mario_87 -: Gefeliciteerd
      kev_k -: Reinstall?
      yara_h B: Found it. My VPN was on Amsterdam and app follows it. For others: person icon, Instellingen, Taal, and choose English instead of Automatisch.
      grumpy_gus -: 341, kev.
      = How do I switch the language back when the menus changed by themselves?
    - |
      Graham Q: Warranty without a receipt?\nKettle died at 14 months. Bought in store, paper long gone.
      exstaff_em B: A bank statement line is enough. Or if you scanned your loyalty card, the desk can reprint the receipt.
      Lorna G: There's a date code on the base too. If it was made under two years ago the manufacturer won't even ask.
      Bernard -: My mother's kettle lasted 31 years.
      grumpy_gus -: And that company went bust, Bernard. Lesson learned.
      = Can I return a faulty appliance if I've lost proof of purchase?
    - |
      li_na V: question about my order\nhello, number is 88412907, please check thank you
      helpful_hank -: We're only other customers here and can't see orders. What's wrong with it?
    - |
      bookish_bo -: Interview with the founder\nInteresting bit halfway down about why they killed the desktop app. https://example.com/interview
      ivan_p -: "Users told us they wanted less choice." Which users? Show me him.
      vinyl_vera -: Thanks for sharing, annoying read.
    - |
      Tomasz Q: Coffee machine descale light stays on\nI descaled two times with the original liquid. Still orange.
      JanetW -: Mine's been orange since Easter, I think of it as decor.
      hassan_e -: Did you use the program or only run it through?
      Tomasz -: Just run through like normal coffee.
      fixit_fi B: It has no sensor, only a counter, which resets at the end of the proper cycle. Hold both cup buttons for five seconds until they blink and let it run a whole tank. Plain water will do now.
      Tomasz T: Green! I have the cleanest machine in Poland.
      = How do you reset the descaling warning after cleaning?
    - |
      Bea_L Q: Meal box: can I exclude one ingredient permanently?\nI can filter out fish but not mushrooms, and they're in everything.
      Phil_R -: Would also love to exclude mushrooms.
      mario_87 -: Send to me your mushrooms
      hiker_hal -: For me it's the endless spring onions.
      Graham -: Did you ever find a way?
    - |
      courier_col -: From your driver, with love\nPlease put a number on your house. Any number. Ideally yours. "The Willows" means nothing to me in the dark.
      Doreen52 -: Consider me told.
      aylin_c -: And if the door is blue, it is mine
      grumpy_gus -: Get the solar light-up ones, a tenner.
    - |
      sipho_m Q: Driver cancelled but I got the cancellation fee\nHe parked two streets away for 6 minutes then marked me as no show. How do I get this back?
      wanjiru -: They do this at the airport all the time.
      theo_g -: Email support.
      sipho_m F: The address bounces, says it is no longer monitored.
      amara_o B: Open the trip in your history, Help, "Review my fee", and choose driver was at wrong location. It checks his GPS and refunds straight away.
      Lorna G: If it gives you credit, reply asking for the original payment method and they'll switch it.
      = Wrongly billed a no-show charge for a ride, how to dispute?
    - |
      Hennie Q: Photo book colours much darker than on screen\nFaces look like we all live in a cave. Is it my files or their printer?
      Alf -: Ours came out dark too.
      zainab_k -: Matte or glossy?
      Hennie -: Matte.
      zainab_k -: Hm, I only ordered glossy so I can't say.
      Hennie -: Thanks anyway. Granny will have to squint.
    - |
      kev_k -: It happened\nMy own app broke today. Reinstalled it. Didn't work. Thought you'd all want to hear it from me.
      grumpy_gus -: I'm having this printed on a mug.
      helpful_hank -: Thoughts are with you, Kev.
      lucia_f -: jajajaja
    - |
      farid_n Q: If I delete account, I lose the books I bought?\nI want to change email only but I don't see how, so I think to make new account.
      bookish_bo B: Don't delete! Purchases go with it and can't be moved. You can change the email on the website, just not in the app: Account > Login details.
      Alf -: "Bought" doing a lot of work there.
      farid_n T: Ouf, I was one click from it. Merci
      = Can I switch my login email and keep my purchased library?
