- domain: passport office
  topics:
    - topic: Passport Not Arrived
      description: An issued passport has not come in the post.
      brief: Waiting for a passport in the post.
      messages: |
        you posted my passport two weeks ago and it's not here
        got the dispatched text but nothing through the door
        courier says delivered, I have no passport
        my wife's came on monday, mine was sent the same day and hasn't
        printed and sent on the 4th, where is it?
        still watching the letterbox for my new passport
    - topic: Passport Application Refused
      description: An application was turned down.
      brief: Applicants who were turned down.
      messages: |
        my application was refused and I don't understand why
        letter says you won't issue me a passport
        can I appeal a passport refusal?
        turned down for not enough proof of identity
        they rejected my son's application outright
        got denied, how soon can I apply again
    - topic: Renewing Expired Passport
      description: Getting a new passport when the old one runs out.
      brief: Replacing a passport that runs out.
      messages: |
        mine ran out in may, how do I renew
        can I renew online if it expired five years ago?
        what documents do I need for a renewal
        passport expires in four months, is it too early to renew
        do I send the old one in when renewing
        just noticed my passport is out of date, where do I start
    - topic: Reporting Stolen Passport
      description: Telling the office a passport was taken.
      brief: Passports taken by thieves.
      messages: |
        my bag was snatched with my passport in it
        need to report a stolen passport right now
        burglars took all our passports, who do I tell
        do I need a police number to report the theft?
        pickpocketed abroad, please cancel my passport
        someone nicked it from my hostel locker
    - topic: Changing Passport Name
      description: Updating the name after marriage or a legal change.
      brief: Putting a new name on a passport.
      messages: |
        just got married, how do I change my surname on it
        want my maiden name back on my passport
        is a deed poll enough to update the name?
        legally changed my first name, what do I send you
        can I get it in my new name before the wedding
        we double barrelled, passport needs to match
    - topic: Passport Water Damaged
      description: A passport got wet and may be unusable.
      brief: Passports that got wet.
      messages: |
        passport went through the washing machine
        pages are wavy after it got soaked, still valid?
        dropped it in the sea and the ink has run
        bottle leaked in my bag all over the photo page
        can I travel on a passport with water stains
        got rained on and now the cover is peeling off
  ambiguous:
    - ["it says delivered but I think someone took it from the porch", Passport Not Arrived, Reporting Stolen Passport]
    - ["mine's nearly expired and still in my old surname", Renewing Expired Passport, Changing Passport Name]
  unrelated: ["anyone know a good barber nearby?", "that thunderstorm last night was wild"]
- domain: residents parking office
  topics:
    - topic: Permit Still Pending
      description: An application is waiting for a decision.
      brief: Applications waiting for a decision.
      messages: |
        applied three weeks ago and it still says under review
        how long until my permit is approved?
        status has been pending since the 2nd
        has anyone actually looked at my application yet
        sent all the documents, no decision so far
        still waiting to hear if I get a permit
    - topic: Permit Application Declined
      description: The office refused to issue a permit.
      brief: Applicants who were refused a permit.
      messages: |
        permit declined even though I live on the street
        why was my application turned down?
        rejected because my building is car free apparently
        you refused my proof of address and closed the application
        how do I challenge a permit refusal
        got an email saying I'm not eligible
    - topic: Changing Permit Vehicle
      description: Moving a permit to a different car.
      brief: Updating which car a permit covers.
      messages: |
        bought a new car, how do I move my permit over
        need to update the number plate on my permit
        can I switch it to a courtesy car for a week?
        swapped the van for a hatchback, permit shows the old one
        got a private plate, where do I change the reg
        want the permit on my wife's car instead
    - topic: Household Permit Limit
      description: How many permits one address may hold.
      brief: How many permits one home may have.
      messages: |
        how many permits can one house have
        we've got three cars, is two really the max?
        five of us in a houseshare, can we all get one
        does a motorbike count towards our allowance
        is the cap per flat or per building
        any exceptions to the permit limit for big families
    - topic: Cancelling A Permit
      description: Ending a permit that is no longer needed.
      brief: Ending a permit no longer needed.
      messages: |
        moving away so I need to cancel my permit
        gave up the car, how do I end it?
        please stop my permit from the end of the month
        we have a driveway now and don't need it
        can I cancel online or do I hand it back
        dad's stopped driving, want to close his permit
    - topic: Fined Despite Permit
      description: A ticket was issued to a valid permit holder.
      brief: Tickets issued to permit holders.
      messages: |
        got a ticket outside my house with a valid permit
        warden fined me though my permit was on display
        why do I have a penalty notice when I'm a permit holder?
        second fine this month and my permit runs till december
        right zone, right car, permit active, still ticketed
        want this fine cancelled, I do have a permit
  ambiguous:
    - ["they said no because the house already has two", Permit Application Declined, Household Permit Limit]
    - ["got a ticket on my new car, permit is on the old plate", Fined Despite Permit, Changing Permit Vehicle]
  unrelated: ["free courgettes on my wall, help yourselves", "what was that song in the advert?"]
- domain: university registry
  topics:
    - topic: Ordering A Transcript
      description: How to request an official transcript.
      brief: Requesting a copy of academic records.
      messages: |
        how do I order an official transcript
        graduated in 2011, can I still request one?
        need three sealed copies for grad school
        where's the transcript request form
        can I get a copy of my marks sent to an employer
        I'd like to order a digital transcript please
    - topic: Transcript Not Received
      description: A sent transcript never reached its recipient.
      brief: Transcripts that never arrived.
      messages: |
        the other uni says my transcript never arrived
        ordered it a month ago and nothing in the post
        marked as sent but my employer hasn't got it
        no email with the transcript link, checked spam
        deadline is friday and admissions still haven't received it
        did my transcript get lost in the mail?
    - topic: Transcript Grade Wrong
      description: A mark on the transcript is incorrect.
      brief: Marks that are recorded incorrectly.
      messages: |
        transcript shows a C but I got an A in stats
        it lists a fail for a module I passed
        my resit mark wasn't updated on the transcript
        who corrects a wrong grade?
        portal says 72, the transcript says 27
        the chemistry mark printed here isn't what I was awarded
    - topic: Transcript On Hold
      description: A block on the record stops the transcript's release.
      brief: Blocks that stop a record's release.
      messages: |
        says there's a hold so you can't release my transcript
        transcript blocked over an unreturned library book, really?
        how do I get the hold lifted
        why is my record being withheld
        cleared everything with housing but the block is still on
        which department put a hold on my transcript
    - topic: Translating A Transcript
      description: Getting the transcript in another language.
      brief: Getting academic records in another language.
      messages: |
        can you issue my transcript in Spanish?
        embassy wants a certified translation of my marks
        do you have an approved translator for transcripts
        need a German version for my masters application
        is there a bilingual transcript option
        if I translate it myself will you stamp it
    - topic: Changing Transcript Name
      description: Updating the student's name on the transcript.
      brief: Updating the name on academic records.
      messages: |
        my transcript still has my old name
        changed my surname since graduating, can you reissue it?
        what proof do you need to update the name on it
        want my transcript to match the name in my passport
        can it show my chosen first name
        got married and need my academic record renamed
  ambiguous:
    - ["requested it weeks ago, is something blocking it?", Transcript Not Received, Transcript On Hold]
    - ["I need a copy for a university in France", Ordering A Transcript, Translating A Transcript]
  unrelated: ["who's up for karaoke on thursday", "selling a mini fridge, barely used"]
- domain: doctors surgery prescriptions desk
  topics:
    - topic: Ordering Repeat Prescription
      description: Requesting more of a regular medicine.
      brief: Requesting more of a regular medicine.
      messages: |
        need to reorder my usual inhaler
        how do I request a repeat online?
        down to my last week of tablets, can I order more
        can I put in mum's repeat for her
        same again on my thyroid prescription please
        do you take repeat orders over the phone
    - topic: Prescription Awaiting Approval
      description: A request is waiting for the doctor to sign.
      brief: Requests waiting for the doctor's sign-off.
      messages: |
        requested monday and the doctor still hasn't signed it
        app has said awaiting approval for four days
        has my prescription been authorised yet?
        how long does the GP take to sign off
        my request is still sitting there as pending
        could someone nudge the doctor to approve mine
    - topic: Prescription Request Rejected
      description: The doctor declined a request.
      brief: Medicine requests that were turned down.
      messages: |
        my request came back rejected with no reason
        why did the doctor refuse my repeat?
        declined because it's too early apparently
        been on these for years and now it's been turned down
        app says not approved, what do I do now
        you denied my cream but allowed the rest
    - topic: Prescription Dose Wrong
      description: The prescription shows the wrong strength or dose.
      brief: Medicine issued at an incorrect dosage.
      messages: |
        it says 10mg but I take 20
        wrong strength on my prescription again
        hospital lowered my dose and you've issued the old one
        label says twice a day, doctor told me once
        these are double my normal strength, is that a mistake?
        can you correct the dosage on my script
    - topic: Changing Prescription Pharmacy
      description: Sending prescriptions to a different pharmacy.
      brief: Sending prescriptions to a different chemist.
      messages: |
        can you send my prescriptions to a different chemist
        moved house and want to switch pharmacy
        how do I change my nominated pharmacy?
        please use the one on Mill Street from now on
        my chemist is closing, need scripts to go elsewhere
        want it sent to the pharmacy near work instead
    - topic: Prescription Supply Limit
      description: How much medicine can be prescribed at once.
      brief: How much can be prescribed at once.
      messages: |
        why do I only get 28 days at a time
        what's the most you can prescribe in one go?
        travelling for three months, can I get that much at once
        is there a cap on how many tablets per prescription
        could I have two months' supply instead of one
        how many inhalers am I allowed on one script
  ambiguous:
    - ["asked for six months' worth and the doctor said no", Prescription Supply Limit, Prescription Request Rejected]
    - ["not sure my repeat went through, should I order again?", Prescription Awaiting Approval, Ordering Repeat Prescription]
  unrelated: ["the bakery on the corner has reopened", "anyone else's wifi slow this evening?"]
- domain: office building reception
  topics:
    - topic: Badge Not Opening Doors
      description: A badge fails at the readers.
      brief: Passes that fail to grant entry.
      messages: |
        my badge just beeps red at the turnstile
        can't get into the third floor with my pass today
        reader doesn't react when I tap my badge
        worked yesterday, now no door will open for me
        stuck in the stairwell, badge won't let me back in
        why is my pass denied at the side entrance?
    - topic: Replacing Lost Badge
      description: Getting a new badge after losing one.
      brief: Getting a new pass after losing one.
      messages: |
        lost my badge on the train, need a new one
        can't find my pass anywhere, who issues replacements?
        it fell off my lanyard somewhere in town
        how quickly can you reprint a lost badge
        my badge has been missing a week, time to replace it
        pass is gone for good, can I pick up another today
    - topic: Requesting Visitor Badges
      description: Arranging passes for guests.
      brief: Arranging passes for guests.
      messages: |
        two clients coming at ten, can you prepare badges
        how do I request a visitor pass?
        need a day badge for an interview candidate
        what details do you need for guest passes
        auditors are here all week and each needs a badge
        can my partner get a visitor badge for lunch
    - topic: Changing Badge Photo
      description: Updating the picture on a badge.
      brief: Updating the picture on a pass.
      messages: |
        can I retake my badge photo, it's awful
        picture is ten years old and looks nothing like me
        where do I upload a new headshot for my pass
        my eyes are shut in my badge pic
        shaved the beard, should I update the photo?
        am I allowed to swap in my own picture
    - topic: New Starter Badge Delayed
      description: A new employee's first badge is not ready.
      brief: New employees still waiting for passes.
      messages: |
        started two weeks ago and still have no badge
        my new hire's pass wasn't ready on her first day
        when will my first badge be printed?
        still signing in daily because my starter pass hasn't come
        three new joiners are waiting on their badges
        HR ordered mine before I joined, any sign of it
    - topic: Returning Badge When Leaving
      description: Handing a badge back at the end of employment.
      brief: Handing a pass back after a job.
      messages: |
        friday's my last day, where do I hand in my badge
        left the company and still have my pass
        can I post my badge back to you?
        contractor finished, who takes his badge
        is there a drop box for leavers' passes
        retiring next week, do you want the lanyard back too
  ambiguous:
    - ["it's my first week and I can't get through the gates", New Starter Badge Delayed, Badge Not Opening Doors]
    - ["I leave tomorrow and can't find my badge to hand in", Returning Badge When Leaving, Replacing Lost Badge]
  unrelated: ["there's leftover cake in the kitchen", "who won the cycling stage yesterday?"]
- domain: water company customers
  topics:
    - topic: Submitting Meter Reading
      description: Sending in the numbers from the meter.
      brief: Sending in the meter's numbers.
      messages: |
        where do I send my meter reading
        my reading today is 04417
        do I include the red digits when I submit?
        can I text you a photo of the numbers
        moving out friday and want to give a final reading
        how often should I send readings in
    - topic: Meter Leaking
      description: Water escapes at or around the meter.
      brief: Water escaping around the meter.
      messages: |
        water is dripping from the meter under my sink
        meter pit keeps filling up from a leak
        there's a spray coming from the joint on the meter
        who fixes a leaking meter, me or you?
        pavement is wet all round the meter cover
        had to put a bucket under the meter
    - topic: Meter Reading Too High
      description: The meter records more water than was used.
      brief: Recorded usage that seems excessive.
      messages: |
        meter says we used triple our normal amount
        no way one person gets through this much water
        we were away all month and the reading shot up
        I think my meter is over counting
        can you test it? the usage figure is absurd
        reading jumped 60 cubic metres in a fortnight
    - topic: Finding The Meter
      description: Locating the meter at a property.
      brief: Where a property's meter is.
      messages: |
        just moved in, where's my water meter
        looked under the sink and outside, can't find it
        which of these six meters belongs to my flat?
        is it usually in the pavement or the house
        do your records show where the meter is
        what does the cover look like, I've searched the whole drive
    - topic: Getting Meter Installed
      description: Applying to have a meter fitted.
      brief: Arranging to have a meter fitted.
      messages: |
        I'd like a water meter fitted please
        how long is the wait for installation?
        can tenants apply to have a meter put in
        we don't have one and want to switch to metered
        do I need to be home when you install it
        will you dig up the garden to fit the meter
    - topic: Meter Stopped Turning
      description: The meter no longer counts any water.
      brief: Meters that no longer count usage.
      messages: |
        meter has shown the same number since march
        dial doesn't move even with the bath running
        I think it's seized, zero usage recorded
        the digits are stuck halfway between two numbers
        little wheel has stopped spinning altogether
        family of four and the meter isn't counting anything?
  ambiguous:
    - ["usage is way up and it's damp around the meter", Meter Leaking, Meter Reading Too High]
    - ["you asked for a reading but I've no idea where to look", Finding The Meter, Submitting Meter Reading]
  unrelated: ["any tips for teaching a puppy to sit", "the school play was lovely last night"]
- domain: home insurance claims office
  topics:
    - topic: Starting A Claim
      description: How to open a new claim.
      brief: How to open an insurance claim.
      messages: |
        storm took some tiles off, how do I claim
        need to open a claim for a burst pipe
        can I start a claim online or must I ring?
        we were burgled last night, what's the first step
        where's the form for a new claim
        kid smashed the telly and I'd like to put in a claim
    - topic: Claim Still Pending
      description: A claim is open with no decision yet.
      brief: Waiting for a decision on a claim.
      messages: |
        six weeks and my claim is still under review
        any update on the kitchen flood claim?
        assessor came in june and I've heard nothing
        how much longer until there's a decision
        portal has said in progress forever
        chasing my claim again, nobody has decided anything
    - topic: Claim Denied
      description: The insurer refused the claim.
      brief: Claims that the insurer refused.
      messages: |
        you rejected my claim as wear and tear
        how do I appeal a denied claim?
        letter says the damage isn't covered, I disagree
        turned down because a window was open, seriously
        why was my roof claim refused
        twenty years a customer and my first claim gets declined
    - topic: Uploading Claim Evidence
      description: Sending photos and documents for a claim.
      brief: Sending material to support a claim.
      messages: |
        where do I send photos of the damage
        can I add the builder's quote to my claim?
        got the police report now, how do I attach it
        does the upload page take video
        found receipts for the stolen things, shall I email them
        trying to add more pictures to my claim file
    - topic: Withdrawing A Claim
      description: Dropping a claim already made.
      brief: Dropping a claim already made.
      messages: |
        found the ring so I want to withdraw my claim
        fixed it myself, please close the claim
        can I cancel a claim after submitting it?
        decided it's not worth claiming, how do I drop it
        neighbour is sorting the fence so scrap my claim
        I'd like to take back the claim I made tuesday
    - topic: Claim Time Limit
      description: How long after an event a claim can be made.
      brief: How long there is to claim.
      messages: |
        how long do I have to make a claim
        leak was eight months ago, is it too late?
        is there a deadline for reporting a theft
        does the clock start when it happened or when I noticed
        what's the cutoff for storm damage claims
        I was in hospital, can the 30 day window be extended
  ambiguous:
    - ["they refused it saying I reported too late", Claim Denied, Claim Time Limit]
    - ["is my claim held up because you need more photos?", Claim Still Pending, Uploading Claim Evidence]
  unrelated: ["what's a good beginner ukulele?", "spotted a hedgehog in the park tonight"]
- domain: company timesheet desk
  topics:
    - topic: Timesheet Won't Submit
      description: Submitting a timesheet fails.
      brief: Trouble sending in hours.
      messages: |
        submit button on my timesheet does nothing
        get an error every time I send this week's hours
        it saves as a draft but won't go through
        page crashes when I hit submit
        why is submit greyed out? everything's filled in
        tried two browsers and can't send my timesheet
    - topic: Timesheet Awaiting Approval
      description: A submitted timesheet has not been signed off.
      brief: Hours not yet signed off.
      messages: |
        my manager still hasn't approved last week
        timesheet's been pending for nine days
        boss is on leave, who else can sign off my hours?
        submitted on time and it's just sitting there
        can you remind my approver about my timesheet
        three weeks all showing awaiting approval
    - topic: Timesheet Rejected
      description: An approver sent the timesheet back.
      brief: Hours sent back by an approver.
      messages: |
        my timesheet got rejected with no comment
        manager bounced it back over the project code
        why were my hours declined?
        second rejection this month and I changed what she asked
        got an email saying timesheet returned by approver
        he refused the whole week because of one lunch break
    - topic: Editing Submitted Timesheet
      description: Correcting hours after sending them.
      brief: Correcting hours after sending them.
      messages: |
        put 8 instead of 6 and already submitted, can I fix it
        how do I recall a timesheet to edit it
        forgot to add thursday before sending
        need to amend last month's hours
        can you reopen week 32 so I can correct it?
        logged time to the wrong client and it's locked now
    - topic: Timesheet Submitted Twice
      description: Two timesheets exist for the same period.
      brief: Duplicate timesheets for one period.
      messages: |
        double clicked and now there are two for this week
        my timesheet shows up twice in the list
        sent it from my phone and laptop, oops
        can you remove the duplicate for week 14?
        report says 80 hours because it went in twice
        my manager received two identical timesheets from me
    - topic: Timesheet Due Date
      description: When timesheets must be in.
      brief: When hours must be handed in.
      messages: |
        when are timesheets due this week
        is the cutoff friday or monday?
        does the deadline move because of the holiday
        what time tonight do hours need to be in by
        is december's timesheet due early
        new here, what day do we hand in our hours
  ambiguous:
    - ["it came back to me, how do I change the hours on it", Timesheet Rejected, Editing Submitted Timesheet]
    - ["got an error so I pressed again, did it go twice?", Timesheet Submitted Twice, Timesheet Won't Submit]
  unrelated: ["anyone fancy ramen at lunch today", "my marrow won a prize at the weekend"]
- domain: mobile network customers
  topics:
    - topic: SIM Not Arrived
      description: An ordered SIM has not come.
      brief: Waiting for a SIM to be delivered.
      messages: |
        ordered a sim last week and it hasn't come
        still no sim in the post, was it sent?
        you said next day delivery, it's day five
        phone turned up but the sim never did
        can you track where my sim has got to
        second sim you've mailed and neither has arrived
    - topic: Activating New SIM
      description: Getting a new SIM started.
      brief: Getting a new SIM to go live.
      messages: |
        sim came today, how do I activate it
        where do I enter the activation code?
        how long does a new sim take to go live
        do I need to call someone to switch it on
        which number on the pack do I use for activation
        can I activate my new sim from abroad
    - topic: SIM Not Detected
      description: The phone cannot see an inserted SIM.
      brief: Devices that cannot see their SIM.
      messages: |
        phone says no sim but it's definitely in there
        keep getting insert sim after a restart
        cleaned it and put it back, still not recognised
        dropped my phone and now it can't see the sim
        sim not detected pops up several times a day
        why does my tablet think the tray is empty?
    - topic: SIM Locked By PIN
      description: Wrong PIN attempts have blocked the SIM.
      brief: Getting past a blocked SIM.
      messages: |
        got the pin wrong three times and now it wants a PUK
        where do I find my puk code
        toddler mashed the keypad and locked my sim
        sim is blocked, one attempt left, help
        I don't know the sim pin and can't get past it
        says sim locked after I guessed the pin
    - topic: Switching To eSIM
      description: Moving from a physical SIM to an eSIM.
      brief: Moving away from a physical SIM.
      messages: |
        can I swap my plastic sim for an esim
        new phone has no tray, how do I convert?
        do I keep my number if I go esim
        please send a QR code so I can move to esim
        is switching to esim possible in the app
        want to go digital and free up the sim slot
    - topic: Blocking Stolen SIM
      description: Stopping a SIM after a theft.
      brief: Stopping a line after a theft.
      messages: |
        phone was stolen, block my sim now please
        someone snatched my mobile and is making calls on it
        how do I bar a sim that's been nicked
        got mugged, need the line shut off
        can I freeze my son's sim? his phone was taken
        thief has my sim, stop it working
  ambiguous:
    - ["put the new sim in and nothing happens", Activating New SIM, SIM Not Detected]
    - ["my sim never came so could I just have an esim", Switching To eSIM, SIM Not Arrived]
  unrelated: ["how long do you boil an egg for?", "off camping this weekend, can't wait"]
- domain: driving test booking office
  topics:
    - topic: No Test Slots Available
      description: No dates can be found to book.
      brief: Finding no dates to book.
      messages: |
        there isn't a single test date within fifty miles
        every centre shows fully booked
        when do you release new slots?
        been checking at 6am daily and never see anything
        calendar is blank for the next six months
        how is anyone getting a test, there are none
    - topic: Rescheduling My Test
      description: Moving a booked test to another date.
      brief: Moving a booking to another time.
      messages: |
        need to move my test to the following week
        how do I change my test date?
        it clashes with an exam, can I shift it
        instructor says I'm not ready, want to push it back
        can I swap my morning test for the afternoon
        I'd like to bring my booking forward a bit
    - topic: Test Cancelled By Centre
      description: The centre called off a booked test.
      brief: Tests called off on the candidate.
      messages: |
        you cancelled my test an hour before it started
        turned up and was told the examiner is off sick
        test called off for ice, what happens now?
        second time the centre has cancelled on me
        got a text saying my test won't go ahead due to strikes
        took a day off and they scrapped it because of fog
    - topic: Test Confirmation Not Received
      description: No confirmation came after booking.
      brief: No confirmation came after booking.
      messages: |
        booked yesterday but no confirmation email
        can you resend my test confirmation?
        nothing in inbox or spam since I booked
        never got a booking reference for my test
        instructor wants the confirmation and it never came
        finished the booking and haven't had any message
    - topic: Appealing Failed Test
      description: Challenging the result of a test.
      brief: Challenging a test result.
      messages: |
        I think I was failed unfairly, can I appeal
        examiner marked a fault that never happened
        how do I dispute my test result?
        failed for speeding but I was under the limit, want it reviewed
        where do I send an appeal about my fail
        has anyone had a fail overturned
    - topic: Test Attempt Limit
      description: How many times and how often the test can be taken.
      brief: How many tries are allowed.
      messages: |
        is there a limit on how many times I can take it
        failed five times, am I allowed a sixth?
        how many attempts can I have in one year
        do you get barred after too many tries
        what's the maximum number of resits
        does a no show count as one of my attempts
  ambiguous:
    - ["want to move my test but there's nothing to move it to", Rescheduling My Test, No Test Slots Available]
    - ["I've had no email, is my test even going ahead?", Test Confirmation Not Received, Test Cancelled By Centre]
  unrelated: ["recommend me a series to binge please", "just repainted my bedroom bright yellow"]
- domain: self storage customers
  topics:
    - topic: Locked Out Of Unit
      description: A customer cannot get into their unit.
      brief: Customers unable to open their storage.
      messages: |
        lost my padlock key and can't get in my unit
        I'm here now and my unit won't unlock
        there's a second lock on my door that isn't mine
        can staff cut my padlock off?
        key snapped in the lock, all my stuff's inside
        forgot the combination for unit 214
    - topic: Unit Damp And Mouldy
      description: Moisture is harming stored belongings.
      brief: Moisture in a storage unit.
      messages: |
        my sofa has mould on it after two months in there
        boxes in my unit are soggy
        condensation running down the walls inside
        everything smells musty and feels damp
        mildew all over my stored clothes, not happy
        why is the floor of my unit wet?
    - topic: Switching Unit Size
      description: Moving to a bigger or smaller unit.
      brief: Moving to a bigger or smaller space.
      messages: |
        need a bigger unit, mine's full to the roof
        can I downsize to a locker?
        want to swap my 50 sq ft for a 100
        only using half the space, anything smaller free
        how do I upgrade to the next size up
        more furniture coming, can I move to a larger one
    - topic: Vacating My Unit
      description: Giving notice and moving out.
      brief: Ending a storage rental.
      messages: |
        I'm clearing out at the end of the month
        how much notice do I give to leave?
        unit's empty and swept, how do I close it
        don't need storage anymore, want to end my rental
        do I take my padlock when I move out
        please take this as notice on unit 88
    - topic: Unit Access Hours
      description: When customers can visit their unit.
      brief: When customers can visit their storage.
      messages: |
        what time can I get to my unit on sundays
        is there 24 hour access?
        can I come by at 6am before work
        are the units reachable on new year's day
        how late can I stay loading tonight
        when do the gates open on weekdays
    - topic: Items Banned From Units
      description: What may not be stored.
      brief: What may and may not be stored.
      messages: |
        am I allowed to store paint in my unit
        can I keep a motorbike with fuel in the tank?
        is there a list of prohibited items
        are gas bottles banned even when empty
        is tinned food ok to leave in there
        any rule against storing tyres or batteries
  ambiguous:
    - ["it's 9pm and I can't get in, are you shut?", Unit Access Hours, Locked Out Of Unit]
    - ["this one's too big for me so I want to give it up", Vacating My Unit, Switching Unit Size]
  unrelated: ["what a goal that was last night", "does anyone here speak Portuguese?"]
- domain: register office certificates
  topics:
    - topic: Ordering Certificate Copies
      description: Requesting a copy of a certificate.
      brief: Requesting a duplicate certificate.
      messages: |
        how do I get a copy of my birth certificate
        need two extra marriage certificates please
        can I order my grandfather's death certificate?
        what details do you need to issue a duplicate
        mislaid the original and want to order another
        can I request a copy at the counter
    - topic: Certificate Not Arrived
      description: An ordered certificate has not come.
      brief: Still waiting for an ordered certificate.
      messages: |
        ordered a certificate three weeks ago, nothing yet
        was my birth certificate ever posted?
        chose priority and it still hasn't turned up
        email said dispatched on the 9th but no envelope
        I think my certificate's lost in the post
        still waiting for the copies and I need them monday
    - topic: Certificate Name Misspelled
      description: Correcting a spelling mistake in a name.
      brief: Spelling mistakes in a recorded name.
      messages: |
        you've spelled my daughter's name wrong on her certificate
        it says Jonh instead of John
        how do I fix a typo in my surname?
        my mother's maiden name is missing a letter
        registrar wrote Katherine but it's Catherine
        spelling mistake in the groom's name, can it be corrected
    - topic: Certificate Arrived Torn
      description: A certificate was damaged in the post.
      brief: Certificates damaged in the post.
      messages: |
        certificate came ripped almost in half
        envelope was mangled and there's a tear through the seal
        postman forced it through the door and tore it
        will you replace one that arrived damaged?
        opened it today and the corner's torn off
        my copy turned up crumpled and split down the fold
    - topic: Legalising Certificate For Abroad
      description: Getting a certificate stamped for use in another country.
      brief: Making a certificate valid in another country.
      messages: |
        do I need an apostille to use this in Italy
        how do I get my birth certificate legalised?
        consulate wants an official stamp on the certificate
        marrying overseas and they need it authenticated
        does your office do apostilles
        what makes my certificate valid for a foreign visa
    - topic: Adding Father To Certificate
      description: Putting a father on an existing birth record.
      brief: Naming a father on a birth record.
      messages: |
        how do we add dad to the birth certificate
        father's section was left blank, can it be filled in now?
        I want to be named on my son's certificate as his dad
        do both parents have to attend to add the father
        is a DNA test needed to put him on it
        I'm 30, can my father still be added to mine
  ambiguous:
    - ["the dad's name isn't right on the certificate", Certificate Name Misspelled, Adding Father To Certificate]
    - ["need a birth certificate that Spain will accept", Legalising Certificate For Abroad, Ordering Certificate Copies]
  unrelated: ["where's good for brunch around here", "my laptop fan is so loud today"]
- domain: domain name registrar customers
  topics:
    - topic: Domain Not Resolving
      description: The domain does not lead to its site.
      brief: Addresses that don't lead to their site.
      messages: |
        my domain just gives server not found
        set the A record two days ago and it still doesn't resolve
        site loads by IP but not by name
        getting NXDOMAIN on an active domain
        www works but the bare domain goes nowhere
        why can't anyone reach my address since this morning?
    - topic: Domain Transfer Pending
      description: A move between registrars has not completed.
      brief: Unfinished moves between registrars.
      messages: |
        transfer has been pending for eight days
        gave the auth code, when does the domain move over?
        old registrar released it but it's not in my account
        can you speed up my incoming transfer
        status still says awaiting losing registrar
        my domain's stuck halfway between you and the other lot
    - topic: Recovering Expired Domain
      description: Getting back a domain that lapsed.
      brief: Getting back a domain that lapsed.
      messages: |
        forgot to renew and my domain lapsed, can I get it back
        it expired last week, is there a grace period?
        domain shows redemption, how do I restore it
        missed the reminders and lost my shop's address
        please don't auction my expired name, I still want it
        ran out 40 days ago, too late to rescue?
    - topic: Domain Suspended
      description: The registrar has disabled the domain.
      brief: Domains disabled by the registrar.
      messages: |
        why has my domain been suspended
        status says clientHold and I got no warning
        you disabled my domain over an abuse report that's false
        suspended for not verifying my email, I've done it now
        how do I get the suspension lifted?
        visitors see a notice that the registrar suspended us
    - topic: Changing Domain Owner
      description: Putting a domain in someone else's name.
      brief: Putting a domain in someone else's name.
      messages: |
        sold my business, how do I put the domain in the buyer's name
        need to change the registrant to my company
        our old developer is listed as owner and has agreed to hand over
        can I give a domain to a friend?
        what form changes the legal holder
        club has a new secretary who should own the domain
    - topic: Hiding Domain Contact Details
      description: Keeping personal details out of public lookups.
      brief: Keeping personal information off public records.
      messages: |
        my home address shows up in whois, how do I hide it
        where do I turn on domain privacy?
        getting spam calls because my number's on the public record
        don't want my real name visible on lookups
        does privacy masking work for every extension
        please redact my email from the domain listing
  ambiguous:
    - ["site's vanished and the dashboard shows some kind of hold", Domain Suspended, Domain Not Resolving]
    - ["the buyer still hasn't got the domain after a week", Domain Transfer Pending, Changing Domain Owner]
  unrelated: ["first snow of the year here!", "how do I get candle wax out of carpet"]
- domain: school bus office
  topics:
    - topic: Bus Running Late
      description: The bus comes behind its timetable.
      brief: Buses that come behind schedule.
      messages: |
        bus was twenty minutes late again this morning
        my kids miss registration because it's always behind
        is route 6 delayed? still waiting at the stop
        afternoon bus didn't get here till nearly five
        it hasn't been on time once this week
        how far behind schedule is the bus today
    - topic: Bus Skipped Our Stop
      description: The bus passed without stopping.
      brief: The bus passed without stopping.
      messages: |
        bus drove straight past my daughter today
        driver didn't stop at Elm Corner even though kids were waving
        it missed out our stop completely, took the main road
        why did the bus go by without picking up?
        my son wasn't let off, it sailed past our stop
        third time we've been skipped this term
    - topic: Changing Bus Stop
      description: Moving a child to a different stop.
      brief: Moving a child to a different stop.
      messages: |
        we're moving house and need a different stop
        can she get off at her gran's stop on fridays?
        how do I switch my son's pickup point
        there's a closer stop, can we use that one instead
        want to change our stop from next term
        which form moves us to the church stop
    - topic: Bus Overcrowded
      description: There are too many children for the seats.
      brief: Too many children on board.
      messages: |
        kids are standing in the aisle every day
        my son never gets a seat, it's rammed
        three to a seat on route 2, is that safe?
        can you send a bigger bus, this one's packed
        children were sitting on the floor this morning
        way too many pupils on the afternoon run
    - topic: Belongings Left On Bus
      description: Getting back things forgotten on board.
      brief: Getting back things forgotten on board.
      messages: |
        my daughter left her violin on the bus
        has a blue coat been found on route 4?
        he forgot his PE bag under the seat
        where does lost property from the buses go
        could the driver check for a pair of glasses
        lunchbox went off to the depot without its owner
    - topic: Applying For Bus Place
      description: Signing a child up for the school bus.
      brief: Signing children up for school transport.
      messages: |
        how do I get my son a place on the bus
        she starts in september, when do applications open?
        where's the sign up form for school transport
        can I apply for the bus mid year
        want to register my twins for route 3
        do I need to reapply for a place every year
  ambiguous:
    - ["been at the stop half an hour, has it gone without us?", Bus Running Late, Bus Skipped Our Stop]
    - ["driver went past us because it was already full", Bus Skipped Our Stop, Bus Overcrowded]
  unrelated: ["anyone have a good flapjack recipe", "finally got the garage cleared out"]
