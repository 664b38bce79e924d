- domain: coffee counter
  cases:
    - ["A latte with two sugars, please.", "sugar", ["yes", "no"], "yes"]
    - ["Flat white, no sugar.", "sugar", ["yes", "no"], "no"]
    - ["Give me the biggest cup you have.", "cup size", ["small", "medium", "large"], "large"]
    - ["Just a little one for me today.", "cup size", ["small", "medium", "large"], "small"]
    - ["I'll take it with me, I have a bus to catch.", "takeaway: Whether the drink is to go", ["yes", "no"], "yes"]
    - ["We'll drink them here at the window table.", "takeaway: Whether the drink is to go", ["yes", "no"], "no"]
    - ["Can I get that over ice?", "temperature", ["hot", "cold"], "cold"]
    - ["Where are the toilets?", "temperature", ["hot", "cold"], "not stated"]
- domain: office printer log
  cases:
    - ["The printer is working fine again.", "printer working", ["yes", "no"], "yes"]
    - ["The printer is dead and won't print a thing.", "printer working", ["yes", "no"], "no"]
    - ["Print on both sides of the page.", "double sided", ["yes", "no"], "yes"]
    - ["One side only, leave the backs blank.", "double sided", ["yes", "no"], "no"]
    - ["The toner has completely run out.", "toner level: How much toner is left", ["empty", "half", "full"], "empty"]
    - ["Toner is at 100 percent.", "toner level: How much toner is left", ["empty", "half", "full"], "full"]
    - ["Greyscale is all I need for these.", "print mode", ["colour", "black and white"], "black and white"]
    - ["Someone left their glasses in the copy room.", "print mode", ["colour", "black and white"], "not stated"]
- domain: pizza night
  cases:
    - ["Pile on more cheese please!", "extra cheese", ["yes", "no"], "yes"]
    - ["I don't want extra cheese.", "extra cheese", ["yes", "no"], "no"]
    - ["Bring it to my house, 14 Alder Road.", "order method", ["delivery", "collection", "eat in"], "delivery"]
    - ["I'll swing by and pick it up.", "order method", ["delivery", "collection", "eat in"], "collection"]
    - ["Make it fiery, as much chilli as you can.", "spice level", ["mild", "medium", "hot"], "hot"]
    - ["Very gentle on the spice, it's for a toddler.", "spice level", ["mild", "medium", "hot"], "mild"]
    - ["What time do you shut on Sundays?", "wants olives", ["yes", "no"], "not stated"]
    - ["Are you hiring at the moment?", "crust", ["thin", "thick", "stuffed"], "not stated"]
- domain: morning check-ins
  cases:
    - ["Feeling cheerful and grinning from ear to ear.", "mood", ["happy", "sad", "angry", "anxious"], "happy"]
    - ["I'm so nervous and worried about today.", "mood", ["happy", "sad", "angry", "anxious"], "anxious"]
    - ["Slept like a log for nine hours.", "slept well", ["yes", "no"], "yes"]
    - ["I was tossing and turning all night.", "slept well", ["yes", "no"], "no"]
    - ["Just finished my morning porridge.", "had breakfast: Whether they ate this morning", ["yes", "no"], "yes"]
    - ["I skipped breakfast.", "had breakfast: Whether they ate this morning", ["yes", "no"], "no"]
    - ["Totally drained and exhausted.", "energy", ["low", "high"], "low"]
    - ["The post has come.", "energy", ["low", "high"], "not stated"]
- domain: household chores
  cases:
    - ["I've washed all the plates and pans.", "dishes done", ["yes", "no"], "yes"]
    - ["The dirty dishes are still in the sink.", "dishes done", ["yes", "no"], "no"]
    - ["I'm halfway through the hoovering.", "status", ["not started", "in progress", "done"], "in progress"]
    - ["The hoovering is all finished.", "status", ["not started", "in progress", "done"], "done"]
    - ["We mop the floor every single day.", "how often", ["daily", "weekly", "monthly"], "daily"]
    - ["The sheets get changed every Sunday.", "how often", ["daily", "weekly", "monthly"], "weekly"]
    - ["Could someone give me a hand with the oven?", "needs help", ["yes", "no"], "yes"]
    - ["Grandma's birthday is in June.", "needs help", ["yes", "no"], "not stated"]
- domain: caretaker job list
  cases:
    - ["Drop everything and fix the front door, it's top of the list.", "priority", ["low", "medium", "high"], "high"]
    - ["The squeaky hinge hardly matters, do it whenever.", "priority", ["low", "medium", "high"], "low"]
    - ["You'll have to bring a ladder for this one.", "ladder needed", ["yes", "no"], "yes"]
    - ["You can reach it from the floor, no ladder required.", "ladder needed", ["yes", "no"], "no"]
    - ["The broken bench is out in the yard.", "location: Where the job is", ["indoors", "outdoors"], "outdoors"]
    - ["The loose shelf is inside the staff room.", "location: Where the job is", ["indoors", "outdoors"], "indoors"]
    - ["The parts haven't been ordered yet.", "parts ordered", ["yes", "no"], "no"]
    - ["Have a good holiday, Sam!", "parts ordered", ["yes", "no"], "not stated"]
- domain: weather diary
  cases:
    - ["It's pouring outside.", "raining", ["yes", "no"], "yes"]
    - ["Bone dry today, not a drop.", "raining", ["yes", "no"], "no"]
    - ["Absolutely freezing this morning.", "temperature", ["cold", "mild", "hot"], "cold"]
    - ["What a scorching afternoon.", "temperature", ["cold", "mild", "hot"], "hot"]
    - ["A gale is howling round the house.", "wind strength", ["calm", "light", "strong"], "strong"]
    - ["The air is perfectly still.", "wind strength", ["calm", "light", "strong"], "calm"]
    - ["I bought a new notebook.", "sky: How the sky looks", ["clear", "cloudy"], "not stated"]
    - ["My sister phoned about her exam.", "snowing", ["yes", "no"], "not stated"]
- domain: book club replies
  cases:
    - ["I read the last page yesterday.", "finished the book", ["yes", "no"], "yes"]
    - ["I'm only on chapter two.", "finished the book", ["yes", "no"], "no"]
    - ["I listened to it in the car.", "format", ["paper", "ebook", "audiobook"], "audiobook"]
    - ["I read it on my e-reader.", "format", ["paper", "ebook", "audiobook"], "ebook"]
    - ["Wonderful novel, I adored it.", "opinion: What they thought of the book", ["positive", "neutral", "negative"], "positive"]
    - ["Dreadful book, a waste of my time.", "opinion: What they thought of the book", ["positive", "neutral", "negative"], "negative"]
    - ["We can meet at my place next time.", "offers to host", ["yes", "no"], "yes"]
    - ["Who wrote the foreword?", "offers to host", ["yes", "no"], "not stated"]
- domain: five-a-side football
  cases:
    - ["Count me in for tonight's match.", "playing", ["yes", "no"], "yes"]
    - ["Can't make it this week, sorry lads.", "playing", ["yes", "no"], "no"]
    - ["We beat them 5-2.", "result", ["win", "draw", "loss"], "win"]
    - ["It ended level, three each.", "result", ["win", "draw", "loss"], "draw"]
    - ["I've sprained my ankle.", "injured: Whether the player is hurt", ["yes", "no"], "yes"]
    - ["I'm fully fit, nothing hurts.", "injured: Whether the player is hurt", ["yes", "no"], "no"]
    - ["I'll go in goal.", "position", ["goalkeeper", "defender", "midfielder", "striker"], "goalkeeper"]
    - ["Whose turn is it to wash the bibs?", "position", ["goalkeeper", "defender", "midfielder", "striker"], "not stated"]
- domain: florist counter
  cases:
    - ["Please tie a ribbon round them.", "ribbon", ["yes", "no"], "yes"]
    - ["Leave the ribbon off.", "ribbon", ["yes", "no"], "no"]
    - ["They're for my mum, she turns 60 tomorrow.", "occasion", ["birthday", "wedding", "funeral", "new baby"], "birthday"]
    - ["We're getting married on Saturday and need roses.", "occasion", ["birthday", "wedding", "funeral", "new baby"], "wedding"]
    - ["I want an enormous bunch.", "bouquet size", ["small", "medium", "large"], "large"]
    - ["Something mid-sized would be right.", "bouquet size", ["small", "medium", "large"], "medium"]
    - ["She already has a vase so we don't need one.", "vase wanted", ["yes", "no"], "no"]
    - ["Is there parking near the shop?", "vase wanted", ["yes", "no"], "not stated"]
- domain: commuter survey
  cases:
    - ["I ride my bike to work.", "travel method", ["walk", "cycle", "bus", "train", "car"], "cycle"]
    - ["I get to the office on foot.", "travel method", ["walk", "cycle", "bus", "train", "car"], "walk"]
    - ["Got in twenty minutes after my shift began.", "late", ["yes", "no"], "yes"]
    - ["I arrived right on time.", "late", ["yes", "no"], "no"]
    - ["I've held a season ticket for years.", "has season ticket", ["yes", "no"], "yes"]
    - ["I have never had a season ticket.", "has season ticket", ["yes", "no"], "no"]
    - ["I work in accounts.", "traffic: How busy the roads were", ["light", "heavy"], "not stated"]
    - ["My surname is spelled with two Ls.", "owns a bicycle", ["yes", "no"], "not stated"]
- domain: houseplant care
  cases:
    - ["Gave the fern a good drink this morning.", "watered", ["yes", "no"], "yes"]
    - ["I forgot to water the fern.", "watered", ["yes", "no"], "no"]
    - ["The monstera is thriving.", "plant condition", ["healthy", "sick", "dead"], "healthy"]
    - ["My cactus has died.", "plant condition", ["healthy", "sick", "dead"], "dead"]
    - ["It sits in full sun all day.", "light: How much light the plant gets", ["dim", "bright"], "bright"]
    - ["It lives in a gloomy corner.", "light: How much light the plant gets", ["dim", "bright"], "dim"]
    - ["The leaves are crawling with aphids.", "has pests", ["yes", "no"], "yes"]
    - ["The pot was a present from Lena.", "has pests", ["yes", "no"], "not stated"]
- domain: launderette
  cases:
    - ["Please press the shirts too.", "ironing wanted", ["yes", "no"], "yes"]
    - ["Don't bother ironing anything.", "ironing wanted", ["yes", "no"], "no"]
    - ["Hang them on the line afterwards.", "drying method", ["tumble dry", "air dry"], "air dry"]
    - ["Chuck it all in the dryer.", "drying method", ["tumble dry", "air dry"], "tumble dry"]
    - ["There's red wine all down the front.", "stained", ["yes", "no"], "yes"]
    - ["There isn't a mark on it, it just needs freshening.", "stained", ["yes", "no"], "no"]
    - ["Only a tiny load, a few socks.", "load size", ["small", "medium", "large"], "small"]
    - ["Do you have wifi in here?", "load size", ["small", "medium", "large"], "not stated"]
- domain: homework club
  cases:
    - ["I gave my essay to the teacher this morning.", "handed in", ["yes", "no"], "yes"]
    - ["I still haven't submitted my essay.", "handed in", ["yes", "no"], "no"]
    - ["That worksheet was a piece of cake.", "difficulty", ["easy", "medium", "hard"], "easy"]
    - ["That worksheet was really tough.", "difficulty", ["easy", "medium", "hard"], "hard"]
    - ["We're doing fractions and long division.", "subject", ["maths", "history", "music", "art"], "maths"]
    - ["It's about the Roman emperors.", "subject", ["maths", "history", "music", "art"], "history"]
    - ["Calculators are banned in this test.", "calculator allowed", ["yes", "no"], "no"]
    - ["Is there any juice left?", "calculator allowed", ["yes", "no"], "not stated"]
- domain: cinema kiosk
  cases:
    - ["And a bucket of popcorn, please.", "wants popcorn", ["yes", "no"], "yes"]
    - ["No popcorn for us, thanks.", "wants popcorn", ["yes", "no"], "no"]
    - ["Put us in the very last row.", "seat area", ["front", "middle", "back"], "back"]
    - ["As close to the screen as possible.", "seat area", ["front", "middle", "back"], "front"]
    - ["We fancy something funny.", "genre: The kind of film", ["comedy", "horror", "romance", "documentary"], "comedy"]
    - ["We want something really scary.", "genre: The kind of film", ["comedy", "horror", "romance", "documentary"], "horror"]
    - ["I left my scarf here on Friday.", "wants subtitles", ["yes", "no"], "not stated"]
    - ["Which way is the exit?", "drink size", ["small", "regular", "large"], "not stated"]
- domain: dog walking notes
  cases:
    - ["Rex had his dinner and licked the bowl.", "fed", ["yes", "no"], "yes"]
    - ["Rex hasn't been fed yet.", "fed", ["yes", "no"], "no"]
    - ["Just a quick trot to the corner and back.", "walk length", ["short", "long"], "short"]
    - ["We hiked for four hours.", "walk length", ["short", "long"], "long"]
    - ["Bella is a giant of a dog.", "dog size", ["small", "medium", "large"], "large"]
    - ["Pip is teeny, he fits in a handbag.", "dog size", ["small", "medium", "large"], "small"]
    - ["I kept her on the leash the whole way.", "on lead: Whether the dog was kept on a lead", ["yes", "no"], "yes"]
    - ["I'll send the invoice tonight.", "on lead: Whether the dog was kept on a lead", ["yes", "no"], "not stated"]
- domain: contact preferences
  cases:
    - ["Just give me a ring.", "contact method", ["phone", "email", "post"], "phone"]
    - ["Send me a letter through the door.", "contact method", ["phone", "email", "post"], "post"]
    - ["Sign me up for the newsletter.", "wants newsletter", ["yes", "no"], "yes"]
    - ["Please never send me the newsletter.", "wants newsletter", ["yes", "no"], "no"]
    - ["Feel free to leave a message if I don't pick up.", "voicemail allowed", ["yes", "no"], "yes"]
    - ["Do not leave voicemails.", "voicemail allowed", ["yes", "no"], "no"]
    - ["Catch me early, around breakfast.", "best time: When to get in touch", ["morning", "afternoon", "evening"], "morning"]
    - ["I like your new logo.", "best time: When to get in touch", ["morning", "afternoon", "evening"], "not stated"]
- domain: meeting room bookings
  cases:
    - ["We need the projector for our slides.", "projector needed", ["yes", "no"], "yes"]
    - ["We can do without the projector.", "projector needed", ["yes", "no"], "no"]
    - ["The meeting has been called off.", "meeting status", ["confirmed", "postponed", "cancelled"], "cancelled"]
    - ["The meeting is pushed back to next week.", "meeting status", ["confirmed", "postponed", "cancelled"], "postponed"]
    - ["We'll all meet face to face.", "format", ["in person", "online"], "in person"]
    - ["It's a video call, everyone joins from home.", "format", ["in person", "online"], "online"]
    - ["This is a one-off, it won't repeat.", "recurring", ["yes", "no"], "no"]
    - ["Nice haircut, Dev.", "recurring", ["yes", "no"], "not stated"]
- domain: ice cream van
  cases:
    - ["Lots of sprinkles on top!", "sprinkles", ["yes", "no"], "yes"]
    - ["Hold the sprinkles.", "sprinkles", ["yes", "no"], "no"]
    - ["In a little tub with a spoon, please.", "served in", ["cone", "cup"], "cup"]
    - ["I'll have it in a wafer cornet.", "served in", ["cone", "cup"], "cone"]
    - ["A single scoop will do.", "scoops: How many scoops", ["one", "two", "three"], "one"]
    - ["Make mine a double.", "scoops: How many scoops", ["one", "two", "three"], "two"]
    - ["What's that tune your van plays?", "flavour", ["vanilla", "chocolate", "strawberry", "mint"], "not stated"]
    - ["You've left your headlights on.", "nut allergy", ["yes", "no"], "not stated"]
- domain: lost property box
  cases:
    - ["Good news, my keys have turned up.", "item found", ["yes", "no"], "yes"]
    - ["My keys are still missing.", "item found", ["yes", "no"], "no"]
    - ["I left my jumper and coat behind.", "item type", ["clothing", "electronics", "jewellery", "documents"], "clothing"]
    - ["I've lost my laptop.", "item type", ["clothing", "electronics", "jewellery", "documents"], "electronics"]
    - ["My name is written on the inside.", "labelled: Whether the owner's name is on it", ["yes", "no"], "yes"]
    - ["It has no name on it anywhere.", "labelled: Whether the owner's name is on it", ["yes", "no"], "no"]
    - ["That watch is worth a fortune.", "valuable", ["yes", "no"], "yes"]
    - ["When does the desk open?", "valuable", ["yes", "no"], "not stated"]
- domain: running log
  cases:
    - ["I crossed the finish line!", "finished race", ["yes", "no"], "yes"]
    - ["I dropped out at mile four.", "finished race", ["yes", "no"], "no"]
    - ["Sprinted flat out the whole way.", "pace", ["slow", "moderate", "fast"], "fast"]
    - ["Plodded along like a snail.", "pace", ["slow", "moderate", "fast"], "slow"]
    - ["Went out by myself today.", "ran alone", ["yes", "no"], "yes"]
    - ["Ran with three friends from the club.", "ran alone", ["yes", "no"], "no"]
    - ["Muddy forest paths from start to end.", "surface", ["road", "trail", "treadmill"], "trail"]
    - ["The club photo is on the website.", "surface", ["road", "trail", "treadmill"], "not stated"]
- domain: babysitter updates
  cases:
    - ["Mia has dozed off.", "asleep", ["yes", "no"], "yes"]
    - ["Mia is still wide awake.", "asleep", ["yes", "no"], "no"]
    - ["Theo is furious and stamping his feet.", "mood: How the child feels", ["happy", "angry", "scared", "bored"], "angry"]
    - ["Theo is frightened of the thunder.", "mood: How the child feels", ["happy", "angry", "scared", "bored"], "scared"]
    - ["She ate every last bite.", "amount eaten", ["none", "some", "all"], "all"]
    - ["She didn't touch her food.", "amount eaten", ["none", "some", "all"], "none"]
    - ["He refused to brush his teeth and I gave up.", "teeth brushed", ["yes", "no"], "no"]
    - ["Where do you keep the TV remote?", "teeth brushed", ["yes", "no"], "not stated"]
- domain: car wash
  cases:
    - ["Finish it with a coat of wax.", "wax", ["yes", "no"], "yes"]
    - ["Skip the wax this time.", "wax", ["yes", "no"], "no"]
    - ["Sponge and bucket only, please.", "wash method", ["by hand", "machine"], "by hand"]
    - ["Send it through the automatic rollers.", "wash method", ["by hand", "machine"], "machine"]
    - ["Vacuum the seats and wipe the dashboard too.", "interior clean", ["yes", "no"], "yes"]
    - ["Only the outside, leave the inside alone.", "interior clean", ["yes", "no"], "no"]
    - ["Is this the road to the station?", "vehicle type", ["car", "van", "motorbike"], "not stated"]
    - ["Do you sell coffee?", "has roof rack", ["yes", "no"], "not stated"]
- domain: choir rehearsals
  cases:
    - ["I'll be there on Thursday.", "attending", ["yes", "no"], "yes"]
    - ["I have to miss Thursday's rehearsal.", "attending", ["yes", "no"], "no"]
    - ["Sing this bit in a whisper.", "volume", ["quiet", "medium", "loud"], "quiet"]
    - ["Belt it out at the top of your lungs.", "volume", ["quiet", "medium", "loud"], "loud"]
    - ["I've never sung before in my life.", "experience", ["beginner", "intermediate", "expert"], "beginner"]
    - ["I've been a professional singer for thirty years.", "experience", ["beginner", "intermediate", "expert"], "expert"]
    - ["I'd love to sing the solo.", "wants solo", ["yes", "no"], "yes"]
    - ["The hall radiator is leaking.", "wants solo", ["yes", "no"], "not stated"]
- domain: shoe shop
  cases:
    - ["These pinch my toes, they're too small.", "fit", ["tight", "right", "loose"], "tight"]
    - ["These are so roomy they slip off.", "fit", ["tight", "right", "loose"], "loose"]
    - ["We have plenty of those out the back.", "in stock", ["yes", "no"], "yes"]
    - ["That style is sold out.", "in stock", ["yes", "no"], "no"]
    - ["These boots keep the rain out completely.", "waterproof", ["yes", "no"], "yes"]
    - ["Water soaks straight through these.", "waterproof", ["yes", "no"], "no"]
    - ["You tie them up with a bow.", "fastening: How the shoes do up", ["laces", "zip", "buckle"], "laces"]
    - ["We close at half five.", "fastening: How the shoes do up", ["laces", "zip", "buckle"], "not stated"]
- domain: expense approvals
  cases:
    - ["Your claim has been given the green light.", "decision", ["approved", "rejected", "pending"], "approved"]
    - ["Your claim was turned down.", "decision", ["approved", "rejected", "pending"], "rejected"]
    - ["The receipt is attached.", "has receipt", ["yes", "no"], "yes"]
    - ["I lost the receipt.", "has receipt", ["yes", "no"], "no"]
    - ["This is for lunch and dinner on Tuesday.", "category: What the money was spent on", ["meals", "travel", "lodging", "equipment"], "meals"]
    - ["Two nights in a hotel.", "category: What the money was spent on", ["meals", "travel", "lodging", "equipment"], "lodging"]
    - ["We have gone well over the budget.", "within budget", ["yes", "no"], "no"]
    - ["The fire drill is at noon.", "within budget", ["yes", "no"], "not stated"]
- domain: picnic planning
  cases:
    - ["I'll bring a blanket.", "bringing blanket", ["yes", "no"], "yes"]
    - ["I won't be bringing a blanket.", "bringing blanket", ["yes", "no"], "no"]
    - ["Let's sit on the sand by the sea.", "place", ["beach", "forest", "garden"], "beach"]
    - ["Let's go deep into the woods.", "place", ["beach", "forest", "garden"], "forest"]
    - ["Saturday or Sunday suits me.", "preferred day", ["weekday", "weekend"], "weekend"]
    - ["Tuesday is best for me.", "preferred day", ["weekday", "weekend"], "weekday"]
    - ["Did anyone see the match last night?", "needs a lift", ["yes", "no"], "not stated"]
    - ["I've changed my profile picture.", "diet", ["vegan", "vegetarian", "eats meat"], "not stated"]
- domain: closing up the shop
  cases:
    - ["I locked the door behind me.", "door locked", ["yes", "no"], "yes"]
    - ["The door was left unlocked.", "door locked", ["yes", "no"], "no"]
    - ["The alarm is armed.", "alarm set", ["yes", "no"], "yes"]
    - ["I didn't get round to setting the alarm.", "alarm set", ["yes", "no"], "no"]
    - ["We were packed all day, queues out the door.", "trade: How busy the day was", ["quiet", "normal", "busy"], "busy"]
    - ["Hardly a customer all day.", "trade: How busy the day was", ["quiet", "normal", "busy"], "quiet"]
    - ["Swept the floor before I left.", "floor swept", ["yes", "no"], "yes"]
    - ["Priya wants to swap her Monday shift.", "floor swept", ["yes", "no"], "not stated"]
- domain: wall painting
  cases:
    - ["The paint has dried completely.", "paint dry", ["yes", "no"], "yes"]
    - ["Careful, the wall is still wet.", "paint dry", ["yes", "no"], "no"]
    - ["I want it really shiny.", "finish", ["matt", "gloss"], "gloss"]
    - ["A flat look with no shine at all.", "finish", ["matt", "gloss"], "matt"]
    - ["We're painting the room we cook in.", "room", ["kitchen", "bedroom", "bathroom", "hall"], "kitchen"]
    - ["It's the room where we sleep.", "room", ["kitchen", "bedroom", "bathroom", "hall"], "bedroom"]
    - ["We're going for navy.", "colour", ["red", "blue", "green", "yellow", "white"], "blue"]
    - ["Could you move your van?", "colour", ["red", "blue", "green", "yellow", "white"], "not stated"]
- domain: driving lessons
  cases:
    - ["I passed my test this morning!", "passed test", ["yes", "no"], "yes"]
    - ["Failed the test again.", "passed test", ["yes", "no"], "no"]
    - ["I want to learn stick shift.", "gearbox", ["manual", "automatic"], "manual"]
    - ["I want a car that changes gear by itself.", "gearbox", ["manual", "automatic"], "automatic"]
    - ["I'm shaking with fear about driving.", "feeling: How the learner feels", ["confident", "nervous"], "nervous"]
    - ["I'm very sure of myself behind the wheel.", "feeling: How the learner feels", ["confident", "nervous"], "confident"]
    - ["I don't own a car.", "has own car", ["yes", "no"], "no"]
    - ["Happy new year to you!", "has own car", ["yes", "no"], "not stated"]
- domain: fridge inventory
  cases:
    - ["There are two full bottles of milk.", "have milk", ["yes", "no"], "yes"]
    - ["We're out of milk.", "have milk", ["yes", "no"], "no"]
    - ["The berries are mouldy and rotten.", "freshness", ["fresh", "spoiled"], "spoiled"]
    - ["The lettuce is crisp, picked an hour ago.", "freshness", ["fresh", "spoiled"], "fresh"]
    - ["I opened the jam yesterday.", "jar opened", ["yes", "no"], "yes"]
    - ["The jam is still sealed.", "jar opened", ["yes", "no"], "no"]
    - ["The doorbell needs a new battery.", "have eggs", ["yes", "no"], "not stated"]
    - ["I'll be home around seven.", "shelf: Where in the fridge it is", ["top", "middle", "bottom"], "not stated"]
- domain: museum entrance
  cases:
    - ["We'd like the audio guide.", "audio guide", ["yes", "no"], "yes"]
    - ["We'll manage without the audio guide.", "audio guide", ["yes", "no"], "no"]
    - ["One for my six-year-old.", "ticket type", ["child", "adult", "student", "senior"], "child"]
    - ["One for a pensioner, I'm 81.", "ticket type", ["child", "adult", "student", "senior"], "senior"]
    - ["I've never been here before.", "first visit", ["yes", "no"], "yes"]
    - ["I come here every month.", "first visit", ["yes", "no"], "no"]
    - ["You're welcome to take pictures.", "photos allowed", ["yes", "no"], "yes"]
    - ["The cafe is on the second floor.", "photos allowed", ["yes", "no"], "not stated"]
- domain: steakhouse orders
  cases:
    - ["Barely cooked and red in the middle, please.", "doneness: How the steak is cooked", ["rare", "medium", "well done"], "rare"]
    - ["Cook it right through, no pink at all.", "doneness: How the steak is cooked", ["rare", "medium", "well done"], "well done"]
    - ["We booked a table under Okafor.", "has reservation", ["yes", "no"], "yes"]
    - ["We haven't booked, any chance of a table?", "has reservation", ["yes", "no"], "no"]
    - ["I'll have the cheesecake afterwards.", "wants dessert", ["yes", "no"], "yes"]
    - ["No pudding, I'm stuffed.", "wants dessert", ["yes", "no"], "no"]
    - ["Fizzy water for me.", "water", ["still", "sparkling"], "sparkling"]
    - ["Could you hang up my coat?", "water", ["still", "sparkling"], "not stated"]
- domain: file backups
  cases:
    - ["Last night's backup completed without a hitch.", "backup succeeded", ["yes", "no"], "yes"]
    - ["Last night's backup crashed halfway.", "backup succeeded", ["yes", "no"], "no"]
    - ["Run it once every hour.", "schedule", ["hourly", "daily", "weekly", "monthly"], "hourly"]
    - ["Run it every seven days.", "schedule", ["hourly", "daily", "weekly", "monthly"], "weekly"]
    - ["Save the copies online.", "destination: Where the copies go", ["cloud", "usb drive", "tape"], "cloud"]
    - ["Put the copies on my memory stick.", "destination: Where the copies go", ["cloud", "usb drive", "tape"], "usb drive"]
    - ["The files are stored unencrypted.", "encrypted", ["yes", "no"], "no"]
    - ["Who wants to go for lunch?", "encrypted", ["yes", "no"], "not stated"]
- domain: birthday party invitations
  cases:
    - ["Don't tell her, she has no idea about the party.", "surprise party", ["yes", "no"], "yes"]
    - ["It's not a surprise, she planned it herself.", "surprise party", ["yes", "no"], "no"]
    - ["Jeans and a T-shirt are fine.", "dress code", ["casual", "formal", "costume"], "casual"]
    - ["Come dressed as a pirate or a wizard.", "dress code", ["casual", "formal", "costume"], "costume"]
    - ["I might come, I'm not sure yet.", "reply", ["accepted", "declined", "maybe"], "maybe"]
    - ["Wouldn't miss it, see you there!", "reply", ["accepted", "declined", "maybe"], "accepted"]
    - ["My phone screen is cracked.", "bringing a gift", ["yes", "no"], "not stated"]
    - ["Can I have my drill back?", "cake flavour", ["chocolate", "lemon", "carrot"], "not stated"]
- domain: fishing reports
  cases:
    - ["Landed three trout before lunch.", "caught fish", ["yes", "no"], "yes"]
    - ["Came home empty-handed, not one fish.", "caught fish", ["yes", "no"], "no"]
    - ["That pike was a monster.", "fish size", ["small", "average", "big"], "big"]
    - ["A tiny perch, no longer than my finger.", "fish size", ["small", "average", "big"], "small"]
    - ["I put it back and watched it swim off.", "released: Whether the fish was let go", ["yes", "no"], "yes"]
    - ["I kept it and cooked it for tea.", "released: Whether the fish was let go", ["yes", "no"], "no"]
    - ["We rowed out and fished from the dinghy.", "used a boat", ["yes", "no"], "yes"]
    - ["Club fees go up in April.", "used a boat", ["yes", "no"], "not stated"]
- domain: optician visits
  cases:
    - ["I've had specs since I was ten and wear them daily.", "wears glasses", ["yes", "no"], "yes"]
    - ["I've never worn glasses.", "wears glasses", ["yes", "no"], "no"]
    - ["My eyesight has improved since last year.", "vision change", ["better", "same", "worse"], "better"]
    - ["My eyesight hasn't changed at all.", "vision change", ["better", "same", "worse"], "same"]
    - ["I like the circular frames.", "frame shape", ["round", "square"], "round"]
    - ["I prefer the boxy ones with sharp corners.", "frame shape", ["round", "square"], "square"]
    - ["Each of my two eyes is itchy.", "affected eye", ["left", "right", "both"], "both"]
    - ["Can I leave my umbrella by the door?", "affected eye", ["left", "right", "both"], "not stated"]
- domain: post office counter
  cases:
    - ["There's glassware inside, it breaks easily.", "fragile", ["yes", "no"], "yes"]
    - ["Nothing breakable, only towels.", "fragile", ["yes", "no"], "no"]
    - ["Send it the fastest way you can.", "speed", ["economy", "standard", "express"], "express"]
    - ["The slowest, cheapest service is fine.", "speed", ["economy", "standard", "express"], "economy"]
    - ["This one is going overseas.", "destination", ["domestic", "international"], "international"]
    - ["It's staying in this country.", "destination", ["domestic", "international"], "domestic"]
    - ["Nobody needs to sign for it.", "signature required", ["yes", "no"], "no"]
    - ["Lovely weather today, isn't it?", "signature required", ["yes", "no"], "not stated"]
- domain: yoga classes
  cases:
    - ["I'll bring my own mat.", "has own mat", ["yes", "no"], "yes"]
    - ["I don't have a mat, can I borrow one?", "has own mat", ["yes", "no"], "no"]
    - ["I'd like something soft and easy-going.", "intensity", ["gentle", "moderate", "intense"], "gentle"]
    - ["Give me your hardest, sweatiest class.", "intensity", ["gentle", "moderate", "intense"], "intense"]
    - ["I want a one-to-one session.", "class type", ["private", "group"], "private"]
    - ["I'd rather practise with lots of other people.", "class type", ["private", "group"], "group"]
    - ["Who painted the mural outside?", "back pain", ["yes", "no"], "not stated"]
    - ["Your website link is broken.", "level: How experienced they are", ["beginner", "intermediate", "advanced"], "not stated"]
- domain: home heating
  cases:
    - ["I've switched the heating on.", "heating on", ["yes", "no"], "yes"]
    - ["The heating is off.", "heating on", ["yes", "no"], "no"]
    - ["Turn it up a few degrees.", "adjustment", ["warmer", "cooler", "no change"], "warmer"]
    - ["Leave the thermostat exactly as it is.", "adjustment", ["warmer", "cooler", "no change"], "no change"]
    - ["The bedroom window is wide open.", "window open", ["yes", "no"], "yes"]
    - ["All the windows are shut.", "window open", ["yes", "no"], "no"]
    - ["The engineer did the boiler service yesterday.", "boiler serviced", ["yes", "no"], "yes"]
    - ["We're having pasta tonight.", "boiler serviced", ["yes", "no"], "not stated"]
- domain: pub quiz teams
  cases:
    - ["That's the right answer, one point.", "answer correct", ["yes", "no"], "yes"]
    - ["Sorry, that's wrong.", "answer correct", ["yes", "no"], "no"]
    - ["We won the whole quiz!", "placing", ["first", "second", "third", "last"], "first"]
    - ["We were the runners-up.", "placing", ["first", "second", "third", "last"], "second"]
    - ["This round is on rivers and capital cities.", "round topic", ["geography", "sport", "music", "science", "film"], "geography"]
    - ["Ten questions on tennis and cricket.", "round topic", ["geography", "sport", "music", "science", "film"], "sport"]
    - ["We still have two free places on our team.", "team full", ["yes", "no"], "no"]
    - ["The chips here are great.", "team full", ["yes", "no"], "not stated"]
- domain: ski hire
  cases:
    - ["I'd like a helmet as well.", "helmet wanted", ["yes", "no"], "yes"]
    - ["No helmet, thanks, I brought mine.", "helmet wanted", ["yes", "no"], "no"]
    - ["Just for the morning, back by noon.", "hire length", ["half day", "full day", "week"], "half day"]
    - ["We need them for seven days.", "hire length", ["half day", "full day", "week"], "week"]
    - ["The chairlift is running as normal.", "lift open", ["yes", "no"], "yes"]
    - ["The chairlift is shut because of wind.", "lift open", ["yes", "no"], "no"]
    - ["I'm a complete novice.", "ability: How well they ski", ["beginner", "intermediate", "expert"], "beginner"]
    - ["Where can I buy a postcard?", "ability: How well they ski", ["beginner", "intermediate", "expert"], "not stated"]
- domain: blog editing
  cases:
    - ["The post went live this morning.", "post status", ["draft", "published", "deleted"], "published"]
    - ["It's still a rough version that I'm working on.", "post status", ["draft", "published", "deleted"], "draft"]
    - ["It includes five photos.", "has images", ["yes", "no"], "yes"]
    - ["It's text only, no pictures.", "has images", ["yes", "no"], "no"]
    - ["Keep it light and full of jokes.", "tone", ["serious", "humorous"], "humorous"]
    - ["This should be solemn, with no joking.", "tone", ["serious", "humorous"], "serious"]
    - ["I'm off to the dentist.", "comments enabled", ["yes", "no"], "not stated"]
    - ["Welcome to the team, Ana.", "article length", ["short", "medium", "long"], "not stated"]
- domain: sandwich bar
  cases:
    - ["Pop it in the toaster for me.", "toasted", ["yes", "no"], "yes"]
    - ["Don't toast it.", "toasted", ["yes", "no"], "no"]
    - ["Tuna for me.", "filling", ["fish", "meat", "cheese", "vegetables"], "fish"]
    - ["Roast beef and ham, please.", "filling", ["fish", "meat", "cheese", "vegetables"], "meat"]
    - ["Plenty of mayo.", "mayonnaise", ["yes", "no"], "yes"]
    - ["I can't stand mayo, leave it out.", "mayonnaise", ["yes", "no"], "no"]
    - ["Go on then, add some gherkins.", "pickles", ["yes", "no"], "yes"]
    - ["Is this the end of the queue?", "pickles", ["yes", "no"], "not stated"]
- domain: tool lending shed
  cases:
    - ["I brought the drill back this morning.", "returned", ["yes", "no"], "yes"]
    - ["I've still got the drill at home.", "returned", ["yes", "no"], "no"]
    - ["The saw looks like it just came out of the factory.", "condition", ["like new", "worn", "broken"], "like new"]
    - ["The spade has snapped in two.", "condition", ["like new", "worn", "broken"], "broken"]
    - ["It's cordless and rechargeable.", "power source", ["battery", "mains", "petrol"], "battery"]
    - ["You plug it into the wall.", "power source", ["battery", "mains", "petrol"], "mains"]
    - ["This thing weighs a ton.", "weight", ["light", "heavy"], "heavy"]
    - ["The annual meeting is in March.", "weight", ["light", "heavy"], "not stated"]
- domain: pharmacy counter
  cases:
    - ["Here's the prescription from my doctor.", "has prescription", ["yes", "no"], "yes"]
    - ["I haven't got a prescription.", "has prescription", ["yes", "no"], "no"]
    - ["I'd like the syrup, please.", "form: What form the medicine takes", ["tablet", "liquid", "cream", "spray"], "liquid"]
    - ["Pills are easiest for me.", "form: What form the medicine takes", ["tablet", "liquid", "cream", "spray"], "tablet"]
    - ["It's only a slight ache.", "pain level", ["mild", "moderate", "severe"], "mild"]
    - ["The pain is unbearable.", "pain level", ["mild", "moderate", "severe"], "severe"]
    - ["I'm not allergic to anything.", "has allergies", ["yes", "no"], "no"]
    - ["Are you open on Sundays?", "has allergies", ["yes", "no"], "not stated"]
- domain: car park barrier
  cases:
    - ["There's loads of room on level two.", "spaces available", ["yes", "no"], "yes"]
    - ["The car park is completely full.", "spaces available", ["yes", "no"], "no"]
    - ["I'll pay with coins.", "payment method", ["cash", "card", "app"], "cash"]
    - ["I'll tap my debit card.", "payment method", ["cash", "card", "app"], "card"]
    - ["I'm leaving the car here until tomorrow morning.", "overnight stay", ["yes", "no"], "yes"]
    - ["I'll be gone again in ten minutes.", "overnight stay", ["yes", "no"], "no"]
    - ["Which way is the cathedral?", "electric car", ["yes", "no"], "not stated"]
    - ["There's a pigeon in the stairwell.", "permit type", ["resident", "staff", "visitor"], "not stated"]
- domain: jigsaw swap
  cases:
    - ["Every piece is in the box.", "complete: Whether all the pieces are there", ["yes", "no"], "yes"]
    - ["Three pieces are missing.", "complete: Whether all the pieces are there", ["yes", "no"], "no"]
    - ["It shows kittens and puppies.", "picture", ["animals", "buildings", "vehicles", "food"], "animals"]
    - ["It's a scene of old buses and trucks.", "picture", ["animals", "buildings", "vehicles", "food"], "vehicles"]
    - ["Fiendishly tricky, it took me months.", "difficulty", ["easy", "hard"], "hard"]
    - ["Really simple, done in ten minutes.", "difficulty", ["easy", "hard"], "easy"]
    - ["I'm giving it away for nothing.", "free", ["yes", "no"], "yes"]
    - ["Thanks for adding me to the group.", "free", ["yes", "no"], "not stated"]
- domain: work shift swaps
  cases:
    - ["Sure, I'll take your shift.", "can cover", ["yes", "no"], "yes"]
    - ["Sorry, I'm away and can't cover.", "can cover", ["yes", "no"], "no"]
    - ["I'm on from midnight until dawn.", "shift", ["morning", "afternoon", "night"], "night"]
    - ["I work 7am to 11am.", "shift", ["morning", "afternoon", "night"], "morning"]
    - ["I've told the boss about the swap.", "manager informed", ["yes", "no"], "yes"]
    - ["The manager doesn't know yet.", "manager informed", ["yes", "no"], "no"]
    - ["I only work two days a week.", "contract", ["full time", "part time"], "part time"]
    - ["The vending machine is out of crisps.", "contract", ["full time", "part time"], "not stated"]
- domain: birdwatching log
  cases:
    - ["Got a great picture of the heron.", "photo taken", ["yes", "no"], "yes"]
    - ["It flew off before I could get a photo.", "photo taken", ["yes", "no"], "no"]
    - ["A lone owl on the gatepost.", "number of birds", ["one", "two", "many"], "one"]
    - ["Hundreds of starlings overhead.", "number of birds", ["one", "two", "many"], "many"]
    - ["The robin was eating worms.", "activity: What the bird was doing", ["feeding", "flying", "singing", "sleeping"], "feeding"]
    - ["A buzzard was soaring above the hill.", "activity: What the bird was doing", ["feeding", "flying", "singing", "sleeping"], "flying"]
    - ["It's a very common bird, you see them everywhere.", "rare species", ["yes", "no"], "no"]
    - ["I left my flask in the hide.", "rare species", ["yes", "no"], "not stated"]
- domain: gift wrapping desk
  cases:
    - ["Please add a tag with her name.", "gift tag", ["yes", "no"], "yes"]
    - ["A tag won't be necessary.", "gift tag", ["yes", "no"], "no"]
    - ["It's for my brother.", "recipient: Who the gift is for", ["family", "friend", "colleague"], "family"]
    - ["It's for a coworker.", "recipient: Who the gift is for", ["family", "friend", "colleague"], "colleague"]
    - ["Use the paper with stripes and spots.", "paper", ["plain", "patterned"], "patterned"]
    - ["One solid colour with no design on it.", "paper", ["plain", "patterned"], "plain"]
    - ["Is the escalator working?", "bow wanted", ["yes", "no"], "not stated"]
    - ["How long have you worked here?", "box size", ["small", "medium", "large"], "not stated"]
- domain: phone settings
  cases:
    - ["I'm connected to the wifi.", "on wifi", ["yes", "no"], "yes"]
    - ["Wifi is off, I'm using mobile data.", "on wifi", ["yes", "no"], "no"]
    - ["Mute it completely, no sound or buzzing.", "ringer mode", ["silent", "vibrate", "ring"], "silent"]
    - ["Just make it buzz in my pocket.", "ringer mode", ["silent", "vibrate", "ring"], "vibrate"]
    - ["My phone is about to die, two percent left.", "battery level", ["low", "half", "full"], "low"]
    - ["It's charged all the way up.", "battery level", ["low", "half", "full"], "full"]
    - ["I installed the update last night.", "updated", ["yes", "no"], "yes"]
    - ["I bought a green case for it.", "updated", ["yes", "no"], "not stated"]
- domain: residents committee votes
  cases:
    - ["I fully support the proposal.", "vote", ["for", "against", "abstain"], "for"]
    - ["I oppose this plan.", "vote", ["for", "against", "abstain"], "against"]
    - ["The motion carried by twelve votes to one.", "motion passed", ["yes", "no"], "yes"]
    - ["The motion was defeated.", "motion passed", ["yes", "no"], "no"]
    - ["I've read through last month's minutes.", "read the minutes", ["yes", "no"], "yes"]
    - ["I haven't looked at the minutes.", "read the minutes", ["yes", "no"], "no"]
    - ["I rent my flat from a landlord.", "resident type", ["owner", "tenant"], "tenant"]
    - ["Pass the biscuits, please.", "resident type", ["owner", "tenant"], "not stated"]
- domain: massage bookings
  cases:
    - ["Press as hard as you can.", "pressure", ["light", "medium", "firm"], "firm"]
    - ["A very soft touch, please.", "pressure", ["light", "medium", "firm"], "light"]
    - ["Some background music would be lovely.", "music", ["yes", "no"], "yes"]
    - ["I'd prefer total silence.", "music", ["yes", "no"], "no"]
    - ["Half an hour is enough.", "duration", ["30 minutes", "60 minutes", "90 minutes"], "30 minutes"]
    - ["Book me an hour and a half.", "duration", ["30 minutes", "60 minutes", "90 minutes"], "90 minutes"]
    - ["I don't have a voucher.", "has voucher", ["yes", "no"], "no"]
    - ["My left shoulder is stiff.", "has voucher", ["yes", "no"], "not stated"]
- domain: flat-pack assembly
  cases:
    - ["The manual was right there in the box.", "instructions included", ["yes", "no"], "yes"]
    - ["It came without any instructions.", "instructions included", ["yes", "no"], "no"]
    - ["I haven't even opened the box.", "progress", ["not started", "under way", "finished"], "not started"]
    - ["The wardrobe is fully built.", "progress", ["not started", "under way", "finished"], "finished"]
    - ["The frame is solid oak.", "material", ["wood", "metal", "plastic", "glass"], "wood"]
    - ["The shelves are steel.", "material", ["wood", "metal", "plastic", "glass"], "metal"]
    - ["Shall I put the kettle on?", "fixed to wall", ["yes", "no"], "not stated"]
    - ["The neighbours are on holiday.", "furniture type", ["bed", "table", "chair", "wardrobe"], "not stated"]
- domain: beach conditions
  cases:
    - ["Two lifeguards are watching the beach today.", "lifeguard on duty", ["yes", "no"], "yes"]
    - ["There's no lifeguard today.", "lifeguard on duty", ["yes", "no"], "no"]
    - ["The sea is as flat as a mirror.", "sea state", ["calm", "rough"], "calm"]
    - ["Huge waves are crashing in.", "sea state", ["calm", "rough"], "rough"]
    - ["Dogs are welcome on the sand.", "dogs allowed", ["yes", "no"], "yes"]
    - ["Dogs are forbidden here.", "dogs allowed", ["yes", "no"], "no"]
    - ["It's so packed you can't lay a towel down.", "crowded", ["yes", "no"], "yes"]
    - ["I need to renew my passport.", "crowded", ["yes", "no"], "not stated"]
- domain: contract paperwork
  cases:
    - ["I put my signature on it this morning.", "signed", ["yes", "no"], "yes"]
    - ["The contract is still unsigned.", "signed", ["yes", "no"], "no"]
    - ["We need it right away, it can't wait.", "urgent", ["yes", "no"], "yes"]
    - ["No rush at all, take your time.", "urgent", ["yes", "no"], "no"]
    - ["Send me a PDF.", "copy format", ["paper", "digital"], "digital"]
    - ["I'd like it printed out.", "copy format", ["paper", "digital"], "paper"]
    - ["The agreement ran out last month.", "contract status", ["active", "expired", "draft"], "expired"]
    - ["How was your weekend?", "contract status", ["active", "expired", "draft"], "not stated"]
- domain: evening class feedback
  cases:
    - ["I'd tell all my friends to take this class.", "would recommend", ["yes", "no"], "yes"]
    - ["I wouldn't recommend it to anyone.", "would recommend", ["yes", "no"], "no"]
    - ["The tutor rushed and I couldn't keep up.", "pace", ["too slow", "about right", "too fast"], "too fast"]
    - ["The speed of the lessons was spot on.", "pace", ["too slow", "about right", "too fast"], "about right"]
    - ["Outstanding, the best course I've ever done.", "rating: How good they found the class", ["poor", "average", "excellent"], "excellent"]
    - ["It was so-so, neither good nor bad.", "rating: How good they found the class", ["poor", "average", "excellent"], "average"]
    - ["I won't be back next term.", "returning", ["yes", "no"], "no"]
    - ["Someone left a pen on the desk.", "returning", ["yes", "no"], "not stated"]
- domain: greengrocer stall
  cases:
    - ["These peaches are soft, sweet and ready to eat.", "ripe", ["yes", "no"], "yes"]
    - ["The bananas are still hard and green.", "ripe", ["yes", "no"], "no"]
    - ["These were grown on the farm down the road.", "origin", ["local", "imported"], "local"]
    - ["These are shipped in from abroad.", "origin", ["local", "imported"], "imported"]
    - ["Could I have a bag for those?", "needs a bag", ["yes", "no"], "yes"]
    - ["No need for a bag, I've got my basket.", "needs a bag", ["yes", "no"], "no"]
    - ["Has the number 9 bus gone past?", "organic", ["yes", "no"], "not stated"]
    - ["Say hello to your dad for me.", "produce type", ["fruit", "vegetable", "herb"], "not stated"]
- domain: bowling alley
  cases:
    - ["Put the bumpers up for the kids.", "bumpers", ["yes", "no"], "yes"]
    - ["We'll play without bumpers.", "bumpers", ["yes", "no"], "no"]
    - ["I'm thrilled, my first ever strike!", "mood", ["happy", "sad", "angry", "bored", "worried"], "happy"]
    - ["Yawn, this is so dull.", "mood", ["happy", "sad", "angry", "bored", "worried"], "bored"]
    - ["We booked through your website.", "booking method", ["online", "phone", "in person"], "online"]
    - ["I rang up yesterday to book.", "booking method", ["online", "phone", "in person"], "phone"]
    - ["I joined the club last year, here's my membership card.", "member", ["yes", "no"], "yes"]
    - ["Do the nachos come with salsa?", "member", ["yes", "no"], "not stated"]
