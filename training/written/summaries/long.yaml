- domain: shoe shop
  text: |
    Delphine: Hello, I bought these walking boots here three weeks ago and the left sole is already coming away at the toe.
    Rashid: Oh dear, so it is. Have you been drying them on a radiator, by any chance?
    Delphine: No, just in the porch. I've only worn them four times.
    Rashid: Then that's a fault in the glue. Do you have the receipt?
    Delphine: I don't, but I paid by card. Would the bank app do?
    Rashid: That's fine. I can give you a refund or a replacement.
    Delphine: I'd like the same pair again, they're very comfortable. Size 39, in brown.
    Rashid: Let me look. We only have grey in a 39. I could order the brown, but it would take ten days.
    Delphine: That's no good, I leave for a walking holiday on Saturday. I'll take the grey.
    Rashid: The grey ones are in the sale, so you get 15 pounds back on your card as well.
    Delphine: Well, that's a nice surprise. Can I keep my own insoles?
    Rashid: Of course, take them out now before I forget.
  abstractive: ["Delphine brings back walking boots because the left sole is coming away, and Rashid offers a refund or a replacement.", "The brown pair would take ten days, so Delphine takes the grey and gets 15 pounds back."]
  bullets: ["The left sole of Delphine's boots is coming away after three weeks.", "Rashid only has grey in size 39.", "Delphine takes the grey pair and gets 15 pounds back."]
  headline: Faulty walking boots replaced with a grey pair
  tldr: Delphine swaps faulty boots for a grey pair and gets 15 pounds back.
- domain: dental reception
  text: |
    Noor: Good morning, Larchfield Dental, Noor speaking.
    Callum: Hi, it's Callum Breck. I've got a check-up on the 22nd, but a filling fell out last night and I wondered if I could come sooner.
    Noor: Are you in any pain?
    Callum: Only when I drink something cold. It's more that the edge is sharp.
    Noor: Any swelling or fever?
    Callum: No, nothing like that.
    Noor: Good. Your usual dentist is away this week, but Dr Osei has a cancellation today at 2:15.
    Callum: I'm driving a delivery route until five, unfortunately. Anything early tomorrow?
    Noor: There's 8:20 tomorrow, also with Dr Osei.
    Callum: That's perfect. Can she do the check-up at the same time?
    Noor: It's only a twenty minute slot, so just the filling, I'm afraid. I'd keep the 22nd as it is.
    Callum: Fair enough. What will it cost?
    Noor: Between 70 and 110, depending on the size. Until then, try to chew on the other side.
    Callum: Will do. See you tomorrow.
  abstractive: ["Callum asks for an earlier appointment because a filling fell out.", "Noor books 8:20 tomorrow with Dr Osei for the filling, and the check-up stays on the 22nd."]
  bullets: ["Callum's filling fell out last night.", "Noor books 8:20 tomorrow with Dr Osei.", "It will cost between 70 and 110.", "The check-up stays on the 22nd."]
  headline: Lost filling to be seen tomorrow at 8:20
  tldr: Callum will see Dr Osei at 8:20 tomorrow about a filling that fell out.
- domain: missed flight connection
  text: |
    Teodora: Excuse me, our flight from Sofia landed late and we've just missed the connection to Dublin.
    Wim: I'm sorry about that. May I see your boarding passes? Two passengers?
    Teodora: Yes, me and my father. He's eighty, so I'd rather not spend the night on a bench.
    Wim: Of course not. That was our last Dublin flight today. I can send you through Manchester tonight, arriving at half past midnight, or put you on the direct flight at 9:40 tomorrow.
    Teodora: How long is the change in Manchester?
    Wim: Fifty minutes, and it's a different terminal.
    Teodora: He'd never make it. We'll take the direct one. Who pays for the hotel?
    Wim: We do, as the delay was a technical fault. Here's a voucher for two rooms at the airport hotel, with dinner and breakfast.
    Teodora: And our suitcases? His reading glasses are in one of them.
    Wim: They're checked through and will go on tomorrow's flight. I can have them brought up, but it takes about two hours.
    Teodora: No, leave them. He has his tablets in his hand luggage, that's the main thing.
    Wim: Would he like a wheelchair in the morning? The gate is a long walk.
    Teodora: He'll say no, so yes please.
    Wim: It's booked. Be at the assistance desk by eight.
  abstractive: ["Teodora and her father missed their connection to Dublin, and Wim puts them on the direct flight at 9:40 tomorrow.", "Wim gives them a hotel voucher and books a wheelchair, and their suitcases stay checked through."]
  bullets: ["Teodora and her father missed the connection to Dublin.", "They will take the direct flight at 9:40 tomorrow.", "The airline pays for the hotel, dinner and breakfast.", "Wim has booked a wheelchair for the morning."]
  headline: Missed Dublin connection rebooked for tomorrow morning
  tldr: Wim rebooks Teodora and her father on tomorrow's direct flight to Dublin and gives them a hotel voucher.
- domain: bookkeeper interview
  text: |
    Marguerite: Thanks for coming in, Idris. Tell me a little about what you do now.
    Idris: I've been the bookkeeper at a timber merchant for five years. Supplier invoices, bank reconciliation, and payroll for about thirty people.
    Marguerite: Why are you looking to leave?
    Idris: The owner is retiring, and the buyers will run the accounts from their head office. My job ends in June.
    Marguerite: I'm sorry to hear it. Can you tell me about a mistake you've made?
    Idris: In my first year I paid a supplier twice, about four thousand. I noticed at month end, told the owner that day and got it refunded. After that I added a check for duplicate invoice numbers.
    Marguerite: Good. We buy a lot from abroad. Have you worked with foreign currencies?
    Idris: Honestly, hardly at all. A few euro invoices a year. I'd need some training there.
    Marguerite: That can be taught. The role is four days a week, three of them in the office. Does that suit you?
    Idris: Very well, as long as the free day can be Wednesday. I look after my mother then.
    Marguerite: I'd have to ask our finance director, since payroll usually runs on a Wednesday. When could you start?
    Idris: The first of July.
    Marguerite: We have two more candidates to see this week. The next stage is a one-hour practical test, and I'll let you know by Monday whether you're through.
    Idris: Thank you. Should I send my references now?
    Marguerite: Not yet, we only take them up with an offer.
  abstractive: ["Marguerite interviews Idris, a bookkeeper of five years whose job ends in June and who would need training in foreign currencies.", "Idris could start on the first of July and wants Wednesdays free, which Marguerite has to ask about.", "Marguerite will say by Monday whether Idris is through to a practical test."]
  bullets: ["Idris has been a bookkeeper for five years but has hardly worked with foreign currencies.", "Idris wants Wednesdays free and could start on the first of July.", "Marguerite will say by Monday whether Idris is through to a practical test."]
  headline: Bookkeeper candidate to hear about next stage by Monday
  tldr: Marguerite interviews Idris for a bookkeeping role and will say by Monday whether Idris is through to a practical test.
- domain: teenager's curfew
  text: |
    Maisie: So Priya's party is on Saturday and everyone's staying till one.
    Graham: Everyone being who?
    Maisie: Everyone, Dad. Literally the whole year.
    Lorna: Will her parents be there?
    Maisie: Her mum will. Upstairs.
    Graham: Your usual time is half past ten, and you've got a chemistry exam on Monday.
    Maisie: I've been revising all week! And nobody even arrives until nine.
    Lorna: She has been working hard, Graham. How were you planning to get home?
    Maisie: Jonno's brother said he'd drive us.
    Graham: The one who passed his test last month? Absolutely not.
    Lorna: What about midnight, and I pick you up?
    Maisie: Half twelve?
    Lorna: Midnight. And I'd like Priya's mum's number.
    Maisie: Fine. But can you wait round the corner? And not in your dressing gown.
    Graham: And Sunday afternoon is for chemistry. Phone in the kitchen.
    Maisie: Okay, okay. Deal.
  abstractive: ["Maisie wants to stay at Priya's party until one on Saturday, but Graham objects because of a chemistry exam on Monday.", "They agree that Lorna will pick her up at midnight and that Sunday afternoon is for chemistry."]
  bullets: ["Maisie wants to stay at Priya's party until one.", "Graham will not let Jonno's brother drive her home.", "Lorna will pick her up at midnight.", "Sunday afternoon is for chemistry."]
  headline: Parents agree to midnight pickup from Saturday's party
  tldr: Maisie can stay at the party until midnight, when Lorna will pick her up.
- domain: optician
  text: |
    Henrike: Your distance vision has hardly changed, Mr Abara, but your reading prescription has gone up quite a bit.
    Tunde: That explains the headaches. I've been holding menus at arm's length.
    Henrike: It's perfectly normal at forty-eight. Your eyes are healthy and the pressure is fine. You could have a separate pair of reading glasses, or varifocals that do both.
    Tunde: My wife tried varifocals and felt seasick for a month.
    Henrike: Some people do, though most adjust within two weeks. What do you do for work?
    Tunde: I teach. I look at my notes, then the back row, then my notes, all day.
    Henrike: Then you'd be swapping glasses constantly. I'd recommend varifocals.
    Tunde: What's the difference in price?
    Henrike: Reading glasses start at 60. Varifocal lenses are 190, if we put them in your current frames.
    Tunde: And if I can't get on with them?
    Henrike: Bring them back within thirty days and we'll change them for two ordinary pairs at no charge.
    Tunde: All right, I'll try them, in these frames. I have an old pair I can wear in the meantime.
    Henrike: They'll be ready next Thursday. Take care on stairs for the first few days.
  abstractive: ["Henrike tells Tunde that his reading prescription has gone up and recommends varifocals.", "Tunde will try them in his current frames for 190 and can change them within thirty days."]
  bullets: ["Tunde's eyes are healthy, but his reading prescription has gone up.", "Henrike recommends varifocals, and Tunde will try them.", "They cost 190 and will be ready next Thursday."]
  headline: Teacher to try varifocals after reading prescription goes up
  tldr: Tunde will try varifocals on Henrike's recommendation, and they will be ready next Thursday.
- domain: hotel front desk
  text: |
    Anselm: Good evening. I'm in 214, and I'm afraid I can't stay in that room another night.
    Yuki: I'm sorry to hear that. What's wrong with it?
    Anselm: It's right above the kitchen. The extractor fan ran until one, and then the bottle bins were emptied at six.
    Yuki: That's no way to sleep. You're with us until Friday, is that right?
    Anselm: Yes, three more nights, and I'm giving a talk in the morning.
    Yuki: All our standard doubles are taken tonight. I have a single on the fifth floor, facing the garden, which is very quiet. Or from tomorrow I could give you a double on the same side.
    Anselm: I don't want to move twice. Does the single have a desk?
    Yuki: A small one, yes. There's a shower, but no bath.
    Anselm: That will do. I'll have the single for all three nights.
    Yuki: It's 25 less per night, so I'll change the rate, and I'll take this morning's breakfast charge off your bill too.
    Anselm: That's kind. I haven't packed yet.
    Yuki: No hurry. Here's the key to 508. Just drop the old one off when you come down.
  abstractive: ["Anselm complains that room 214 is too noisy because it is above the kitchen.", "Yuki gives Anselm a quiet single, room 508, for the remaining three nights at 25 less per night and takes off a breakfast charge."]
  bullets: ["Anselm could not sleep in room 214 above the kitchen.", "Anselm takes a quiet single for all three nights.", "Yuki lowers the rate by 25 per night and takes off a breakfast charge."]
  headline: Guest moves from noisy room to a quiet single
  tldr: Yuki moves Anselm from a noisy room to a quiet single at a lower rate.
- domain: vet visit
  text: |
    Bronagh: So what's been going on with Pickle?
    Stefan: He's been shaking his head since the weekend and scratching his right ear. It smells a bit, too.
    Bronagh: Has he been swimming?
    Stefan: Every day, in the canal. I was worried it might be a grass seed.
    Bronagh: Let's have a look. Hold his collar for me. Good boy. No, there's no seed, and the eardrum is fine. It's red and waxy, though. It looks like a yeast infection, which is very common in spaniels.
    Stefan: Does he need antibiotics?
    Bronagh: No tablets, just ear drops. Twice a day for ten days, and keep going even if it looks better.
    Stefan: He's going to hate that.
    Bronagh: Warm the bottle in your hand first, and have some cheese ready. And no swimming until I've seen him again.
    Stefan: He'll hate that even more. Can our cat catch it?
    Bronagh: No, it isn't contagious. While he's here, he's put on two kilos since March, so make it small pieces of cheese.
    Stefan: Point taken. When do you want him back?
    Bronagh: In two weeks. Reception will book you in.
  abstractive: ["Bronagh says Stefan's dog Pickle seems to have a yeast infection in his ear and no grass seed.", "Pickle needs ear drops twice a day for ten days and no swimming until he is seen again in two weeks."]
  bullets: ["Pickle has been shaking his head and scratching his right ear.", "Bronagh says it looks like a yeast infection.", "He needs ear drops twice a day for ten days and no swimming.", "Bronagh wants him back in two weeks."]
  headline: Spaniel gets ear drops for likely yeast infection
  tldr: Pickle seems to have a yeast infection in his ear and needs drops for ten days.
- domain: trade fair stand
  text: |
    Oksana: The fair opens in nine days. Where are we with the stand?
    Fabian: The walls and the counter ship on Monday. The problem is the demo unit. Engineering says the new model won't be ready.
    Oksana: Not ready as in ugly, or as in doesn't work?
    Fabian: It overheats after twenty minutes.
    Leilani: We could run it for ten minutes on the hour and keep it switched off in between.
    Oksana: And if it starts smoking in front of a buyer? No. We take the current model for the live demos.
    Leilani: But the invitations all say come and see the new one.
    Oksana: They can see it. Put it in a glass case, unplugged, with a video running next to it.
    Fabian: We don't have a video.
    Leilani: I can film one in the lab on Thursday. Two minutes, subtitles, nothing fancy.
    Oksana: Good. Fabian, can you rent a case?
    Fabian: The organisers have them for about 300. I'll order one today.
    Oksana: And I'll ring our three biggest customers, so they aren't expecting to try it. Anything else?
    Fabian: Only that the hotel has put Leilani and me down as a married couple again.
    Leilani: I've already emailed them.
  abstractive: ["The new model overheats, so Oksana decides to use the current model for live demos at the fair and show the new one in a glass case.", "Leilani will film a video on Thursday, Fabian will order the case, and Oksana will ring the three biggest customers."]
  bullets: ["The new model overheats after twenty minutes.", "The current model will be used for live demos, with the new one in a glass case.", "Leilani will film a video, and Fabian will order the case.", "Oksana will ring the three biggest customers."]
  headline: Overheating new model goes in glass case at fair
  tldr: The team will demo the current model at the fair and show the overheating new one in a glass case.
- domain: railway ticket office
  text: |
    Perpetua: I'd like a return to Inverness, please, going on the 14th and coming back on the 18th.
    Dougal: Any railcard?
    Perpetua: I had a senior one, but it ran out in January.
    Dougal: Without it, that's 126 pounds. A new railcard is 30 and takes a third off, so the ticket would be 84. You'd save money on this trip alone.
    Perpetua: Then I'll have the railcard as well. Is it a direct train?
    Dougal: Going up it is, the 10:05. The 18th is a Sunday, though, and there are engineering works, so it's a bus as far as Perth.
    Perpetua: Oh, I can't do buses, I get dreadfully sick. What about the Monday?
    Dougal: Trains all the way on Monday the 19th, same price.
    Perpetua: My sister will have to put up with me for another night, then. Could I have a window seat, facing forwards?
    Dougal: Coach B, seat 41, both ways. That's 114 altogether.
    Perpetua: Here you are. Thank you for mentioning the bus.
  abstractive: ["Perpetua buys a return to Inverness and a new railcard from Dougal for 114 pounds altogether.", "Perpetua goes on the 14th and comes back on Monday the 19th to avoid a bus on the Sunday."]
  bullets: ["Perpetua buys a return to Inverness, going on the 14th.", "The return moves to Monday the 19th because there is a bus on Sunday.", "The ticket and a new railcard cost 114 altogether."]
  headline: Inverness return moved to Monday to avoid a bus
  tldr: Perpetua buys a railcard and a return to Inverness, coming back a day later to avoid a bus.
- domain: parents' evening
  text: |
    Ms Halloran: Thanks for coming, both of you. I'll start with the good news. Emeka's maths is excellent, and he's very kind to the younger ones.
    Adaeze: And the other news?
    Ms Halloran: His reading has stalled. He's about where he was in September, and he's started asking to go to the toilet whenever we read aloud.
    Victor: He reads at home. Well, he looks at football magazines.
    Adaeze: He does say the words get tired. I thought he was being funny.
    Ms Halloran: That's interesting. Does he get headaches?
    Adaeze: Sometimes, after school.
    Victor: My brother is dyslexic. Could it be that?
    Ms Halloran: It could, but I wouldn't want to guess. Has he had an eye test lately?
    Adaeze: Not since he was four.
    Ms Halloran: Then I'd do that first. If his eyes are fine, I'll ask our learning support teacher to screen him for dyslexia after half term.
    Adaeze: I'll book the eye test tomorrow. Should we be making him read more?
    Ms Halloran: Ten minutes a night is plenty, and take turns, a page each. Football magazines count.
    Victor: I can do that, I do bedtime anyway.
    Ms Halloran: And I'll stop asking him to read in front of the class for now. Shall we meet again in six weeks?
    Victor: Yes, please. Same time of day, if possible.
  abstractive: ["Ms Halloran tells Adaeze and Victor that Emeka's maths is excellent but his reading has stalled.", "Adaeze will book an eye test, and if his eyes are fine Ms Halloran will ask for a dyslexia screening.", "Victor will read with him for ten minutes a night, and they will meet again in six weeks."]
  bullets: ["Emeka's maths is excellent, but his reading has stalled.", "Adaeze will book an eye test, with a dyslexia screening to follow if his eyes are fine.", "Victor will read with him for ten minutes a night.", "They will meet again in six weeks."]
  headline: Eye test first for pupil whose reading has stalled
  tldr: Emeka's reading has stalled, so he will have an eye test and then possibly a dyslexia screening.
- domain: car hire counter
  text: |
    Joaquim: I have your booking here, a small manual for six days. For 18 a day more I can offer you an SUV.
    Britt: No thanks, we've heard about the village streets. Small is good.
    Joaquim: Very wise. Would you like full insurance? Otherwise there's an excess of 1,200.
    Britt: I bought a separate policy online that covers the excess.
    Joaquim: That's fine, but then I have to hold the 1,200 on a credit card in the main driver's name.
    Britt: I've only got a debit card. Sander, did you bring yours?
    Sander: Yes, it's here somewhere.
    Joaquim: In that case Sander needs to be the main driver. I can add you as a second driver for 7 a day.
    Sander: I wasn't planning to drive at all.
    Britt: It's still cheaper than the insurance. Do that, please.
    Joaquim: So that's 42 extra. Bring it back with a full tank by ten on Sunday. It's the white one in bay 16.
    Sander: Any damage we should know about?
    Joaquim: One scratch on the rear bumper, marked on the form. Take photos before you leave.
  abstractive: ["Britt turns down an SUV and full insurance, so Joaquim has to hold 1,200 on the main driver's credit card.", "Britt only has a debit card, so Sander becomes the main driver and Britt is added as a second driver for 42 extra."]
  bullets: ["Britt turns down an SUV and full insurance.", "Sander becomes the main driver because Britt has no credit card.", "Adding Britt as a second driver costs 42.", "The car is due back with a full tank by ten on Sunday."]
  headline: Main driver changed over credit card for hire car
  tldr: Sander becomes the hire car's main driver because Britt has no credit card, and Britt is added for 42 extra.
- domain: boiler breakdown
  text: |
    Milos: Right, I've found it. The fan has seized, so the boiler shuts itself down before it lights.
    Harriet: Is that dangerous?
    Milos: No, it's doing what it should. But you'll have no heating or hot water until the fan's replaced.
    Harriet: How much are we talking?
    Milos: 160 for the part and 90 for labour, so 250. That includes today's call-out.
    Harriet: It's fourteen years old. My neighbour keeps telling me to get a new one.
    Milos: A new one would be around 2,400 fitted. Honestly, the rest of this one is in good shape. I'd expect three or four more years from it.
    Harriet: Then let's repair it. Can you do it now?
    Milos: I don't carry that fan in the van. If I order it before three, I can be here on Wednesday morning.
    Harriet: Two nights. I've got a baby in the house.
    Milos: I can lend you a couple of electric heaters. And you've got an immersion switch in the airing cupboard, that will give you hot water.
    Harriet: Is that what that switch is? I've lived here six years.
    Milos: Give it an hour to warm up. I'll fetch the heaters and see you Wednesday at eight.
  abstractive: ["Milos finds that the fan in Harriet's boiler has seized, and Harriet chooses a repair for 250 over a new boiler.", "Milos will come back on Wednesday at eight and is lending Harriet electric heaters until then."]
  bullets: ["The boiler's fan has seized.", "Harriet chooses a repair for 250 over a new boiler for around 2,400.", "Milos will come back on Wednesday at eight.", "Until then Harriet can use electric heaters and the immersion switch."]
  headline: Seized boiler fan to be replaced on Wednesday
  tldr: Milos will replace the seized fan in Harriet's boiler on Wednesday for 250.
- domain: florist
  text: |
    Ambrose: I need some flowers for Friday. It's our fortieth anniversary, and I'd like to copy her wedding bouquet. I've brought a photograph.
    Sunniva: Oh, how lovely. Those are cream roses, freesias, and lily of the valley.
    Ambrose: Can you do it?
    Sunniva: The roses and freesias, easily. Lily of the valley is out of season. I could import it, but it would add about 80 and I couldn't promise it by Friday.
    Ambrose: Hm. Is there anything that looks similar?
    Sunniva: White bouvardia. Small flowers, like these here. From across the room you wouldn't know.
    Ambrose: She'll know, but she'll forgive me. Use that.
    Sunniva: With a blue ribbon, like in the picture? It comes to 55. Shall we deliver?
    Ambrose: No, she always gets to the door first. I'll collect it at eleven, while she's at her swimming.
    Sunniva: May I keep the photograph until then?
    Ambrose: Better take a copy. She'll notice the gap on the piano.
  abstractive: ["Ambrose asks Sunniva to copy his wife's wedding bouquet for their fortieth anniversary.", "Lily of the valley is out of season, so Sunniva will use white bouvardia, and Ambrose will collect the bouquet at eleven on Friday for 55."]
  bullets: ["Ambrose wants a copy of a wedding bouquet for a fortieth anniversary.", "Sunniva will use white bouvardia because lily of the valley is out of season.", "It comes to 55, and Ambrose will collect it at eleven on Friday."]
  headline: Wedding bouquet to be copied for fortieth anniversary
  tldr: Ambrose orders a copy of a wedding bouquet for Friday, with bouvardia in place of lily of the valley.
- domain: radio interview with a baker
  text: |
    Corinne: My guest this morning gave up a career as an air traffic controller to open a bagel shop. Lev Marchetti, why?
    Lev: People assume it was the stress, but I loved the job. I failed a hearing test at fifty-one, and that was that.
    Corinne: So it wasn't a choice.
    Lev: Leaving wasn't. Bagels were. I had my grandmother's recipe and a lot of free mornings.
    Corinne: Was it a success straight away?
    Lev: It was a disaster. I rented a shop on a street nobody walks down, and I lost twenty thousand in the first year. I was about a month from closing.
    Corinne: What changed?
    Lev: A nurse came in at six one morning, while I was still baking, and said there was nowhere to eat after a night shift. The hospital is just behind us. So I started opening at five. Now hospital staff are more than half my trade.
    Corinne: And how many bagels is that?
    Lev: About nine hundred a day, and I employ six people.
    Corinne: I hear a supermarket has been in touch.
    Lev: They have, and I said no. They wanted a shelf life of seven days. A bagel has a shelf life of lunchtime.
    Corinne: A second shop, then?
    Lev: Maybe one day. Next year I'm starting a Saturday class for teenagers, and that's enough for now.
    Corinne: Does anything carry over from the control tower?
    Lev: Twelve trays, three ovens, all due at different times. It's the same job, but you can eat your mistakes.
    Corinne: Lev, thank you. It's coming up to half past eight.
  abstractive: ["Lev tells Corinne about opening a bagel shop after a failed hearing test ended a career as an air traffic controller.", "The shop lost money until Lev started opening at five for hospital staff, and it now sells about nine hundred bagels a day.", "Lev said no to a supermarket and is starting a Saturday class for teenagers next year."]
  bullets: ["Lev left air traffic control after failing a hearing test.", "The bagel shop lost twenty thousand in its first year.", "Opening at five brought in hospital staff, now more than half the trade.", "Lev said no to a supermarket and plans a class for teenagers."]
  headline: Early opening saved former air traffic controller's bagel shop
  tldr: Lev, a former air traffic controller, saved a failing bagel shop by opening at five for hospital staff.
- domain: clearing a family house
  text: |
    Rosalind: The estate agent wants the house empty by the end of April. That's five weekends.
    Barnaby: Most of it can go to the charity shop. It's really only the piano and Dad's tools.
    Rosalind: I'd love the piano, but it won't go up my stairs. I measured.
    Barnaby: Then we sell it.
    Rosalind: I rang a dealer. He said he'd charge us to take it away.
    Barnaby: You're joking. Mum polished that thing every week.
    Rosalind: I know. I wondered about the primary school. She did teach there for twenty years.
    Barnaby: Oh, she'd have liked that. Have you asked them?
    Rosalind: Not yet, I wanted to check with you first. I'll ring on Monday. Do you want the tools?
    Barnaby: Yes, if you don't mind. And the workbench.
    Rosalind: Take them. I'd like the photo albums, and I'll scan them for you.
    Barnaby: What about the letters in the loft?
    Rosalind: I can't face those yet.
    Barnaby: Then I'll keep them in my garage, and we'll decide some other time. I'll hire a van for the 12th.
  abstractive: ["Rosalind and Barnaby must empty their parents' house by the end of April.", "Rosalind will offer the piano to the primary school and keep the photo albums, and Barnaby will take the tools, store the letters and hire a van for the 12th."]
  bullets: ["The house must be empty by the end of April.", "Rosalind will ring the primary school about the piano.", "Barnaby takes the tools, and Rosalind takes the photo albums.", "Barnaby will store the letters and hire a van for the 12th."]
  headline: Siblings divide up the contents of their parents' house
  tldr: Rosalind and Barnaby share out their parents' things and will offer the piano to the primary school.
- domain: opening a bank account
  text: |
    Thandeka: Hi, I moved here two weeks ago and I need an account so that my employer can pay me.
    Piers: Certainly. I'll need photo ID and proof of address.
    Thandeka: Here's my passport. For the address I've got this parcel label and my phone contract.
    Piers: I'm afraid we can't accept either. It has to be a utility bill or a tenancy agreement.
    Thandeka: I'm staying with my cousin, so nothing's in my name. And I can't rent anywhere without a bank account.
    Piers: Yes, it's a bit of a circle. There is another way. We accept a letter from your employer, on headed paper, confirming where you live.
    Thandeka: I can get that today. Is an email enough?
    Piers: It has to be signed, and we need the original.
    Thandeka: Okay. Payroll closes on the 20th. Will I make it?
    Piers: If you bring it tomorrow, you'll have your account number on the spot. The card takes five working days.
    Thandeka: Is there a monthly fee?
    Piers: Not on the basic account. Shall I book you in for 12:30?
    Thandeka: Yes please, that's my lunch break.
  abstractive: ["Thandeka wants to open a bank account but has no proof of address that Piers can accept.", "Piers says a signed letter from the employer will do, and Thandeka will come back tomorrow at 12:30."]
  bullets: ["Thandeka needs an account but has no accepted proof of address.", "Piers can accept a signed letter from the employer.", "Thandeka is booked in for tomorrow at 12:30."]
  headline: Employer's letter needed to open a bank account
  tldr: Thandeka needs a signed letter from the employer to open an account and will come back tomorrow.
- domain: hair salon
  text: |
    Kezia: So what are we doing today?
    Annelie: I want to go platinum blonde. Like this picture. It's for my graduation on the 30th.
    Kezia: Gorgeous. What's on your hair at the moment?
    Annelie: Black box dye. I've been doing it myself for about three years.
    Kezia: Ah. I'm going to be honest with you, then. If I bleach that in one go, it'll turn orange, and a lot of it will snap off.
    Annelie: Even with the expensive stuff?
    Kezia: Even then. Platinum would take three or four sessions, six weeks apart.
    Annelie: So there's no chance by the 30th.
    Kezia: Not platinum. I could get you to a warm caramel, in highlights around the face. It looks good in photos, and it's the first step anyway.
    Annelie: How much would that be?
    Kezia: 140, with the cut. But I need to do a strand test and an allergy test first, and wait forty-eight hours.
    Annelie: Okay, caramel it is. So nothing today?
    Kezia: Just the two tests, and they're free. I've got Saturday at ten for the colour.
    Annelie: Put me down. And I'll throw away the box dye.
  abstractive: ["Annelie wants to go platinum blonde for graduation, but Kezia says bleaching black box dye in one go would turn it orange and snap it.", "Annelie agrees to caramel highlights for 140, with tests today and the colour on Saturday at ten."]
  bullets: ["Annelie wants platinum blonde by the 30th.", "Kezia says that would take three or four sessions.", "Annelie chooses caramel highlights for 140.", "The tests are today, and the colour is on Saturday at ten."]
  headline: Caramel highlights instead of platinum for graduation
  tldr: Platinum is not possible by graduation, so Annelie books caramel highlights with Kezia for Saturday.
- domain: annual leave clash
  text: |
    Gideon: I've got leave requests from both of you for the first two weeks of August, and I can't have the lab without a senior technician.
    Farah: I put mine in back in February.
    Gideon: You did, and it sat in my inbox. That's my fault.
    Tomasz: I didn't know, or I wouldn't have asked. My brother's getting married in Gdansk on the 9th.
    Farah: Well, you can't miss that. Do you need the whole fortnight?
    Tomasz: Not really. The 5th to the 11th would do. The rest was just going to be lying on a beach.
    Farah: I haven't booked anything yet. But the children's holiday club is shut from the 12th to the 23rd, so if I moved, it would have to be those dates exactly.
    Gideon: That's when the auditors come.
    Tomasz: I can take the auditors. I did it two years ago.
    Farah: Then I'm happy to move. I'll get the calibration records ready before I go.
    Gideon: So Tomasz is off from the 5th to the 11th, and Farah from the 12th to the 23rd. Send me new requests and I'll approve them today.
    Farah: Today today?
    Gideon: You can stand behind me while I click.
  abstractive: ["Farah and Tomasz both asked Gideon for leave in the first two weeks of August.", "They agree that Tomasz is off from the 5th to the 11th and Farah from the 12th to the 23rd, and Tomasz will take the auditors."]
  bullets: ["Farah and Tomasz asked for the same two weeks in August.", "Tomasz will be off from the 5th to the 11th for a wedding.", "Farah will be off from the 12th to the 23rd, while Tomasz takes the auditors.", "Gideon will approve the new requests today."]
  headline: Technicians settle clash over August leave
  tldr: Tomasz will be off from 5 to 11 August and Farah from the 12th to the 23rd.
- domain: mattress showroom
  text: |
    Orla: We're looking for a king size mattress. Ours has a dip in the middle you could bathe in.
    Desmond: You've come to the right place. Firm or soft?
    Orla: Soft.
    Kwame: Firm.
    Desmond: I get that a lot. Try this one, it's a medium.
    Kwame: No, my back wouldn't last a week on that.
    Orla: And I think it's too hard, so that's impressive.
    Desmond: Then you might want a zip and link. It's two single mattresses, one soft and one firm, zipped together.
    Orla: Can you feel the join?
    Desmond: A little, if you lie right on it. It's 1,150, and the offer ends today.
    Kwame: It said that in the window last month. Our limit was 900.
    Desmond: I could do 1,050 and take the old one away for free.
    Orla: Can we send it back if we don't like it?
    Desmond: Not that model, as it's made to order.
    Kwame: Then I don't want to decide on the spot.
    Orla: Me neither. Could you write that price down for us?
    Desmond: I'll hold it for a week. Here's my card.
  abstractive: ["Orla wants a soft mattress and Kwame a firm one, so Desmond suggests a zip and link and offers it for 1,050.", "It is over their limit and cannot be sent back, so they do not decide, and Desmond will hold the price for a week."]
  bullets: ["Orla wants a soft mattress, and Kwame wants a firm one.", "Desmond offers a zip and link for 1,050, which cannot be sent back.", "They do not decide on the spot.", "Desmond will hold the price for a week."]
  headline: Couple put off deciding on a zip and link mattress
  tldr: Orla and Kwame do not buy a mattress yet, and Desmond will hold a price of 1,050 for a week.
- domain: physiotherapy
  text: |
    Ingrid: It's six weeks since you broke the wrist. How's it been since the cast came off?
    Mateus: Stiff. I can type, but I can't open a jar, and it aches in the evening.
    Ingrid: Let me measure. Bend it back as far as you can. That's 45 degrees, up from 30 last time. Have you been doing the exercises?
    Mateus: The stretches, yes. The putty, not so much. My daughter took it.
    Ingrid: That would explain the grip. It's about half of what your other hand can do. I'll give you a new pot. Five minutes, three times a day.
    Mateus: I'll hide it. Is the aching a bad sign?
    Ingrid: Not if it's gone by morning. If you get numbness or it swells up, ring me.
    Mateus: And when can I get back on the bike?
    Ingrid: An indoor bike, today. On the road you need to be able to brake hard, so not for another four weeks at least.
    Mateus: There's a charity ride in three.
    Ingrid: I'd give that one a miss. Another fall now would put you back at the start.
    Mateus: I thought you'd say that. I'll hand out the bananas instead.
    Ingrid: Good plan. See you in a fortnight.
  abstractive: ["Ingrid finds that Mateus's broken wrist bends further, but the grip is still weak, and asks for putty exercises three times a day.", "Mateus should not ride on the road for at least four weeks and will miss a charity ride."]
  bullets: ["Mateus's wrist bends to 45 degrees, up from 30.", "The grip is weak, so Ingrid asks for putty exercises three times a day.", "Mateus should not ride on the road for at least four weeks.", "The next visit is in a fortnight."]
  headline: Wrist improving, but no road cycling for four weeks
  tldr: Mateus's wrist is improving, but Ingrid wants more grip exercises and no road cycling for at least four weeks.
- domain: tourist information
  text: |
    Hye-jin: Hello, we're off the cruise ship and we have until four. We were hoping to see the glacier.
    Torvald: The glacier is two and a half hours each way, and the next bus is at eleven. You wouldn't be back in time.
    Hye-jin: What about a taxi?
    Torvald: Possible, but about 400, and there are roadworks in the tunnel. I wouldn't risk it. The ship won't wait.
    Hye-jin: No, we've been warned. What would you do instead?
    Torvald: Take the cable car up the mountain. It's clear today, so you'll see the glacier in the distance. Then you can walk down past the waterfall in about ninety minutes.
    Hye-jin: My husband has a bad knee.
    Torvald: Then ride both ways, and afterwards visit the boat museum. It's flat, and it's five minutes from the quay.
    Hye-jin: That sounds better. Can we buy the tickets here?
    Torvald: Yes, a combined ticket is 38 each. Go up now, because cloud is coming in after one.
    Hye-jin: Two of those, please. And somewhere for lunch?
    Torvald: The fish soup at the museum cafe. I'll mark it on your map.
  abstractive: ["Hye-jin hopes to see the glacier, but Torvald says they would not be back at the ship by four.", "Hye-jin buys two combined tickets for the cable car and the boat museum instead, at 38 each."]
  bullets: ["The glacier is too far to visit before four.", "Torvald suggests the cable car and the boat museum.", "Hye-jin buys two combined tickets at 38 each.", "Torvald says to go up now, before the cloud comes in."]
  headline: Cruise visitors swap glacier for cable car and museum
  tldr: The glacier is too far, so Hye-jin buys tickets for the cable car and the boat museum.
- domain: broadband cancellation call
  text: |
    Shona: Thanks for holding, you're through to Shona. How can I help?
    Ravi: I'd like to cancel my broadband, please. The bill has gone from 28 to 47 a month.
    Shona: I see your introductory offer ended in May. Is it only the price, or have you had trouble with the service?
    Ravi: Mostly the price. But a fibre company has just cabled our street, and they're offering five times the speed for 30.
    Shona: I could bring you down to 35 and include the sports channels.
    Ravi: I don't watch sport.
    Shona: Let me check with my supervisor. Right, I can do 29, on a new two-year contract.
    Ravi: At the same speed as now?
    Shona: Yes, that's the fastest we have at your address.
    Ravi: Then no, thank you. There are two of us on video calls all day. I'd like to go ahead and cancel.
    Shona: I understand. There's thirty days' notice, so your service will end on 17 July. There's no exit fee.
    Ravi: Good, the new line goes in on the 10th. Do you want the router back?
    Shona: Yes, we'll send a prepaid bag. Please post it within two weeks of the end date, or there's a charge of 40.
    Ravi: Will I get all that in writing?
    Shona: You'll have an email within the hour.
  abstractive: ["Ravi calls to cancel broadband after the bill went from 28 to 47 a month, and turns down Shona's offer of 29 because a fibre company is faster.", "The service will end on 17 July with no exit fee, and Ravi must post the router back."]
  bullets: ["Ravi's bill went from 28 to 47 a month.", "Shona offers 29 at the same speed, but Ravi still cancels.", "The service ends on 17 July with no exit fee.", "The router must be posted back within two weeks of that date."]
  headline: Customer cancels broadband despite offer of lower price
  tldr: Ravi turns down Shona's offers and cancels the broadband, which ends on 17 July.
- domain: butcher's counter
  text: |
    Winifred: I've got nine coming on Sunday and I've never cooked for more than four. I was thinking fillet of beef.
    Arturo: For nine, that's about 130 pounds' worth, and five minutes too long in the oven ruins it. Are they punctual people?
    Winifred: They're my in-laws. They've never been on time for anything.
    Arturo: Then have lamb shoulder. It goes in low for five hours, and an extra hour does it no harm at all.
    Winifred: Would one be enough?
    Arturo: You'll want two, on the bone. About 58 for the pair.
    Winifred: That's much better. What do I do to them?
    Arturo: Salt, garlic, rosemary, a glass of water in the tin, and cover with foil. 150 degrees. Take the foil off for the last half hour.
    Winifred: I'll never remember that.
    Arturo: I'll write it on the bag. Do you want them today?
    Winifred: My fridge is tiny. Could I collect them on Saturday?
    Arturo: Any time before two, and you can pay then.
  abstractive: ["Winifred wants fillet of beef for nine guests on Sunday, but Arturo suggests lamb shoulder, which is cheaper and hard to overcook.", "Winifred will collect two shoulders on Saturday and pay about 58."]
  bullets: ["Winifred is cooking for nine on Sunday.", "Arturo suggests two lamb shoulders instead of fillet of beef.", "Winifred will collect them on Saturday before two and pay about 58."]
  headline: Lamb shoulder replaces beef for Sunday's nine guests
  tldr: On Arturo's advice, Winifred orders two lamb shoulders instead of beef and will collect them on Saturday.
- domain: exit interview
  text: |
    Beatrix: This is just a chat, and you can tell me if there's anything you don't want passed on. What made you start looking?
    Osvaldo: The schedule, mainly. We get our shifts on Thursday for the following Monday. I couldn't plan anything, not even a dentist.
    Beatrix: Was pay a factor?
    Osvaldo: Not really. The new place pays about the same. But they publish shifts a month ahead.
    Beatrix: Did you raise it with anyone?
    Osvaldo: With Denise, twice. She's been a great manager, I want that written down. She only gets the call forecast on Wednesday, so there's nothing she can do.
    Beatrix: I didn't know that. Are others unhappy about it?
    Osvaldo: I won't give names, but I'm not the only one who's had interviews.
    Beatrix: Understood. What did we do well?
    Osvaldo: The training. Those first four weeks were the best I've had anywhere. And the people.
    Beatrix: If the schedule changed, would you think about staying?
    Osvaldo: I've signed, so no. In a year or two, who knows.
    Beatrix: I'd like to take the forecast problem to the operations director next week. May I say it came from you?
    Osvaldo: Go ahead, as long as it doesn't land on Denise.
    Beatrix: It won't. Your last day is the 28th, and your three days of unused holiday will be in your final pay.
    Osvaldo: And the headset?
    Beatrix: Leave it at reception with your pass.
  abstractive: ["Osvaldo tells Beatrix that the main reason for leaving is getting shifts only a few days ahead, and praises Denise and the training.", "Beatrix plans to take the problem of the late call forecast to the operations director next week.", "Osvaldo's last day is the 28th."]
  bullets: ["Osvaldo is leaving because shifts come out on Thursday for the following Monday.", "Osvaldo praises Denise and the training.", "Beatrix plans to take the forecast problem to the operations director.", "Osvaldo's last day is the 28th."]
  headline: Employee leaves over shifts published at short notice
  tldr: Osvaldo is leaving over short notice of shifts, which Beatrix plans to raise with the operations director.
- domain: driving lesson
  text: |
    Clive: Handbrake on, engine off. So, that was a full mock test. How do you think it went?
    Samira: Pretty well? The parallel park was the best I've ever done.
    Clive: It was lovely. You had only four minor faults. But I'm afraid you'd have failed.
    Samira: What? Where?
    Clive: The big roundabout by the retail park. You moved from the right lane to the left without checking your mirror, and a van had to brake.
    Samira: I didn't even see a van.
    Clive: That's rather the point. It's the same thing as last week. You're so busy reading the signs that the mirrors go out of your head.
    Samira: My test is on the 19th. Should I postpone it?
    Clive: No. The next date would be in March, and this is one habit, we can fix it. Can you manage two lessons next week?
    Samira: Tuesday and Friday, after four.
    Clive: Good. We'll do nothing but roundabouts. And when you're out with your mum, say the mirror checks out loud.
    Samira: She'll love that.
  abstractive: ["Clive says Samira would have failed the mock test for changing lanes on a roundabout without checking the mirror.", "Clive advises keeping the test on the 19th, and they will practise roundabouts on Tuesday and Friday."]
  bullets: ["Samira would have failed the mock test for a missed mirror check.", "Clive advises against postponing the test on the 19th.", "They will practise roundabouts on Tuesday and Friday."]
  headline: Missed mirror check fails learner's mock test
  tldr: Samira failed a mock test over a missed mirror check and will practise roundabouts with Clive before the 19th.
- domain: post office counter
  text: |
    Eamon: I'd like to send this to New Zealand, please. It needs to be there by the 6th, for my granddaughter's birthday.
    Lucinda: Pop it on the scales. What's inside?
    Eamon: A cardigan, two books, a jar of my own honey and a little bottle of perfume.
    Lucinda: Ah. Perfume can't go by air, it's flammable. And New Zealand won't let honey in. They'd destroy it and might hold up the whole parcel.
    Eamon: Those were the best bits.
    Lucinda: I know, I'm sorry. You can open it here, I've got tape.
    Eamon: There. What does it come to now?
    Lucinda: 1.4 kilos. Economy is 19, but it takes up to twelve weeks. Tracked airmail is 34 and takes about eight working days.
    Eamon: It'll have to be airmail. Will that make it?
    Lucinda: It should, with three or four days to spare. Fill in this customs form and tick gift.
    Eamon: Do you like honey, by any chance?
    Lucinda: I do, but I'm not allowed to accept it. Here's your tracking number.
  abstractive: ["Eamon wants to send a birthday parcel to New Zealand, but Lucinda says the perfume and honey cannot go.", "Eamon takes them out and sends the rest by tracked airmail for 34, which should arrive by the 6th."]
  bullets: ["Eamon is sending a birthday parcel to New Zealand.", "Lucinda says the perfume and honey cannot go.", "The rest goes by tracked airmail for 34 and should arrive by the 6th."]
  headline: Birthday parcel goes by airmail without honey and perfume
  tldr: Eamon sends a parcel to New Zealand by tracked airmail after taking out the honey and perfume.
- domain: household budget
  text: |
    Nadia: I went through the bank statements. We've spent about 300 more than we earned, three months running.
    Joel: That can't be right. We haven't bought anything.
    Nadia: The nursery went up by 140. And then there's takeaways.
    Joel: How bad?
    Nadia: 220 last month.
    Joel: Oh. That's mostly me, on the nights you work late.
    Nadia: It's both of us. We're also paying for four streaming services and a storage unit.
    Joel: What's even in the storage unit?
    Nadia: Your drum kit and a broken pram. It's 85 a month.
    Joel: I'm not selling the drums. But they could go in my dad's shed. I'll ask him, and empty the unit by the end of the month.
    Nadia: Thank you. I'll cancel three of the streaming things tonight, that's 35. And takeaways once a month?
    Joel: Twice, and I'll batch cook on Sundays. That should save 160 or so.
    Nadia: So 280 altogether. Nearly there. We could skip Portugal.
    Joel: Let's not touch the holiday yet. Give it two months and look again.
    Nadia: All right. But I'm putting it in the calendar.
  abstractive: ["Nadia tells Joel they have spent about 300 more than they earned for three months running.", "They plan to save about 280 by emptying the storage unit, cancelling three streaming services and having fewer takeaways.", "They will leave the holiday alone and look again in two months."]
  bullets: ["Nadia and Joel are spending about 300 a month more than they earn.", "Joel will empty the storage unit and batch cook on Sundays.", "Nadia will cancel three streaming services.", "They will look again in two months before touching the holiday."]
  headline: Couple cut takeaways, streaming and storage to stop overspending
  tldr: Nadia and Joel plan to save about 280 a month on storage, streaming and takeaways, and keep the holiday for now.
- domain: restaurant booking
  text: |
    Giulia: The Copper Quince, good afternoon.
    Hamish: Hello, I'd like to book for fourteen people on Friday the 8th, about half past seven. It's a retirement dinner.
    Giulia: For a group that size we have either six o'clock or half past eight in the main room. Or there's the private room upstairs, at any time you like.
    Hamish: Upstairs sounds ideal. Is there a lift? The guest of honour uses a wheelchair.
    Giulia: I'm afraid there isn't.
    Hamish: Then the main room. Would we be rushed out if we came at six?
    Giulia: We'd need the table back at a quarter past eight.
    Hamish: With speeches, that's tight. What about the Thursday?
    Giulia: Thursday the 7th is much quieter. You could come at half past seven and stay all evening.
    Hamish: Let's do that. We have two vegans and one nut allergy.
    Giulia: No problem. Groups have the set menu, at 36 a head, and we take a deposit of 10 each.
    Hamish: Can we bring a cake?
    Giulia: Yes, no charge. I'll text you a link for the deposit. If you pay by Monday, the table's yours.
    Hamish: I'll do it tonight.
  abstractive: ["Hamish books a retirement dinner for fourteen with Giulia, moving it to Thursday the 7th at half past seven because the private room has no lift and Friday's times do not suit.", "The set menu is 36 a head, and Hamish will pay the deposit tonight."]
  bullets: ["Hamish wants a table for fourteen for a retirement dinner.", "The private room has no lift for the guest of honour's wheelchair.", "They settle on the main room on Thursday the 7th at half past seven.", "Hamish will pay the deposit of 10 each tonight."]
  headline: Retirement dinner for fourteen booked for Thursday the 7th
  tldr: Hamish books a table for fourteen on Thursday the 7th at half past seven and will pay the deposit tonight.
- domain: first day at work
  text: |
    Renata: You must be Alfie. Welcome! Did reception give you a pass?
    Alfie: A visitor one. They said I'm not in the system.
    Renata: Wonderful start. Bashir, have we got a laptop for Alfie?
    Bashir: I've got a laptop for an Alfie who starts on the 17th.
    Alfie: My contract says the 7th.
    Bashir: Then somebody's typed an extra one. The machine's here, but I can't create the account until HR corrects the date, and then it syncs overnight.
    Renata: I'll go and see HR right now. So, tomorrow?
    Bashir: Tomorrow by nine, if they fix it before five.
    Alfie: Should I go home and come back?
    Renata: No, no, you're being paid from today. You can sit in on customer calls with Moira this morning, which is the best way to learn anyway. This afternoon there's the warehouse tour.
    Alfie: Great. Do I need anything for that?
    Bashir: Safety boots. There's a box of spares under my desk, don't ask why.
    Renata: And the team is taking you to lunch at half twelve. That, at least, we got right.
  abstractive: ["Alfie has no account on the first day because the start date was entered as the 17th instead of the 7th.", "Renata will ask HR to correct it, and Bashir expects the account tomorrow by nine.", "Today Alfie will sit in on customer calls and tour the warehouse."]
  bullets: ["Alfie's start date was entered as the 17th instead of the 7th.", "Renata will see HR, and the account should be ready tomorrow by nine.", "Today Alfie will sit in on calls with Moira and tour the warehouse."]
  headline: Wrong start date leaves new starter without an account
  tldr: A wrong start date means Alfie's account will not be ready until tomorrow.
- domain: garden centre
  text: |
    Prudence: Excuse me, I want a hedge that'll hide my neighbour's caravan. Quickly. Are these leylandii any good?
    Iolo: They're quick, all right. Nearly a metre a year, and they don't stop. Do you enjoy being up a ladder?
    Prudence: I'm seventy-four.
    Iolo: Then I wouldn't. How long is the gap, and does it get sun?
    Prudence: Six metres. Sun in the afternoon. It's heavy clay, and it sits wet all winter.
    Iolo: I'd go for hornbeam. It doesn't mind wet clay, and it only needs one cut a year.
    Prudence: Doesn't it drop its leaves?
    Iolo: They turn brown, but most of them hang on until spring. You'd need eighteen plants. In pots they're 22 each, but if you wait until November we get them bare-root for 6, at the same height.
    Prudence: I've looked at that caravan for two years, I can manage until November. Do you plant them as well?
    Iolo: We do, for 120, including delivery.
    Prudence: Then order me eighteen, with the planting.
    Iolo: I'll ring you when they come in. Nothing to pay today.
  abstractive: ["Prudence wants a hedge to hide a neighbour's caravan, and Iolo suggests hornbeam instead of leylandii because it suits wet clay and needs one cut a year.", "Prudence orders eighteen bare-root plants for November at 6 each, with planting for 120."]
  bullets: ["Prudence wants a hedge to hide a neighbour's caravan.", "Iolo suggests hornbeam instead of leylandii.", "Prudence orders eighteen bare-root plants for November, with planting."]
  headline: Hornbeam hedge ordered to hide a neighbour's caravan
  tldr: Prudence orders eighteen hornbeam plants for November on Iolo's advice.
- domain: insurance claim call
  text: |
    Anouk: Claims department, Anouk speaking. Can you tell me what happened?
    Lamar: The hose came off our washing machine yesterday while we were out. The kitchen floor has lifted, and water got into the hall carpet.
    Anouk: Is the water off now, and are the electrics safe?
    Lamar: Yes to both. A plumber came last night.
    Anouk: Good. Your policy covers the damage from the water, so the floor, the carpet and any kitchen units. It doesn't cover the machine itself or the plumber's repair.
    Lamar: That was 95, I can live with it. What's the excess?
    Anouk: For water damage it's 350.
    Lamar: I thought it was 100.
    Anouk: That's the general excess. Water has its own, it's on page two of your schedule.
    Lamar: Well, the floor will be thousands, so I still want to claim. Can I start ripping it up? It's beginning to smell.
    Anouk: Please don't until our assessor has seen it. She can come on Thursday between nine and twelve. I can get a drying company to you tomorrow, though.
    Lamar: Yes to both of those.
    Anouk: Meanwhile, take plenty of photos and upload them with the link I'm sending. Your claim number is in the same message.
    Lamar: Will my premium go up?
    Anouk: It may at renewal, but I can't say by how much.
  abstractive: ["Lamar claims for a kitchen floor and hall carpet damaged when the hose came off a washing machine.", "Anouk says the water damage is covered with an excess of 350, but the machine and the plumber's repair are not.", "A drying company will come tomorrow and an assessor on Thursday."]
  bullets: ["Water from a washing machine damaged Lamar's floor and carpet.", "Anouk says the damage is covered, with an excess of 350.", "A drying company comes tomorrow and an assessor on Thursday.", "Lamar should take photos and leave the floor in place until then."]
  headline: Washing machine water damage covered, assessor due Thursday
  tldr: Lamar's water damage is covered with an excess of 350, and an assessor will come on Thursday.
- domain: wrong turn on a road trip
  text: |
    Petra: That's the second time we've passed that water tower.
    Lorenzo: It's a different water tower.
    Petra: It has the same cow painted on it. When did the phone lose signal?
    Lorenzo: About forty minutes ago. I thought I remembered the way.
    Petra: The ferry's at five, and it's ten to four. And the fuel light's on.
    Lorenzo: Pull in by that farm stall, I'll ask. Excuse me! Are we far from the ferry at Skarvik?
    Gunhild: About an hour and a half. You're on the wrong side of the lake.
    Petra: So we've missed it. Is there a later one?
    Gunhild: Eight o'clock is the last. They'll usually take your ticket if there's room, and midweek there always is.
    Lorenzo: And petrol?
    Gunhild: Six kilometres on, by the church. Turn left there and follow the brown signs.
    Petra: Thank you. We'll go for the eight o'clock. I'll ring the guesthouse when we have signal and say we'll be late.
    Lorenzo: We'll take a box of those strawberries, too.
    Petra: And that map, please.
  abstractive: ["Petra and Lorenzo are lost and learn from Gunhild that they are too far away to catch the ferry at five.", "They will go for the eight o'clock ferry, and Petra will ring the guesthouse to say they will be late."]
  bullets: ["Petra and Lorenzo are on the wrong side of the lake and will miss the five o'clock ferry.", "Gunhild gives directions to petrol and says the last ferry is at eight.", "They will go for that one, and Petra will ring the guesthouse."]
  headline: Lost travellers aim for the last ferry at eight
  tldr: Petra and Lorenzo got lost and will go for the eight o'clock ferry instead of the one at five.
- domain: suit alterations
  text: |
    Cormac: This was my grandfather's suit. I'd like to wear it to a wedding on the 21st, if it can be made to fit.
    Zuleika: Put the jacket on for me. Beautiful wool, you can't buy this now. The shoulders are right, which is lucky, because that's the one thing I can't change cheaply.
    Cormac: It's like a tent round the middle.
    Zuleika: I can take that in, and shorten the sleeves. Now the trousers. Hm, he was shorter than you.
    Cormac: Can you let them down?
    Zuleika: If I undo the turn-ups, I gain four centimetres, which is just enough. You may see a faint line where the fold was.
    Cormac: I don't mind that. There's a moth hole by the pocket, too.
    Zuleika: Invisible mending has to be sent away, and it takes six weeks. I can darn it myself, and the pocket flap will mostly hide it.
    Cormac: Darn it, then. So to speak. How much for everything?
    Zuleika: 135. Come for a fitting on the 12th, and it'll be ready on the 17th. Bring the shoes you'll be wearing.
    Cormac: I will. Please leave his name label in.
    Zuleika: I wouldn't dream of touching it.
  abstractive: ["Cormac wants to wear a grandfather's suit to a wedding on the 21st.", "Zuleika will take in the jacket, shorten the sleeves, let down the trousers and darn a moth hole for 135, with a fitting on the 12th and the suit ready on the 17th."]
  bullets: ["Cormac wants a grandfather's suit altered for a wedding on the 21st.", "Zuleika will alter the jacket and trousers and darn a moth hole for 135.", "The fitting is on the 12th, and the suit will be ready on the 17th."]
  headline: Grandfather's suit to be altered in time for wedding
  tldr: Zuleika will alter Cormac's inherited suit for 135 and have it ready on the 17th.
- domain: supplier price rise
  text: |
    Magnus: I'll come straight to it. From January we have to put the price of your boxes up by twelve percent.
    Chiara: Twelve! You put it up five last spring.
    Magnus: Board has gone up, and so has our electricity. I can show you the invoices.
    Chiara: I believe you, but I can't pass that on. I've got a quote from another firm at about what we pay now.
    Magnus: With a lead time of what, six weeks? We deliver in five days.
    Chiara: Four weeks. And yes, that's why I'm still sitting here. What would bring it down?
    Magnus: You order seven sizes in small batches, and every change means resetting the machine. If you went down to four sizes, that would help a lot.
    Chiara: Two of them we hardly use. The tall one I need for bottles. I could do five.
    Magnus: Five sizes, and deliveries monthly instead of weekly?
    Chiara: I haven't the space for a month's stock. Fortnightly.
    Magnus: Then I could do seven percent.
    Chiara: Six, and I'll sign for eighteen months, with the price fixed.
    Magnus: Fixed for twelve, then we review it against the board price.
    Chiara: At six?
    Magnus: At six.
    Chiara: Done. Send me the contract, and I'll tell you by Friday which two sizes we're dropping.
  abstractive: ["Magnus wants to put the price of Chiara's boxes up by twelve percent from January.", "They agree on six percent, fixed for twelve months, in return for five sizes instead of seven, fortnightly deliveries and an eighteen-month contract."]
  bullets: ["Magnus asks for a twelve percent rise on boxes.", "Chiara offers to go down to five sizes and fortnightly deliveries.", "They agree on six percent, fixed for twelve months.", "Chiara will say by Friday which two sizes to drop."]
  headline: Box price rise cut from twelve to six percent
  tldr: Chiara and Magnus agree on a six percent rise instead of twelve, with fewer box sizes and fortnightly deliveries.
- domain: adopting a rabbit
  text: |
    Tilly: Mum, Grandad says I can have a rabbit.
    Joanne: Does he, now.
    Walter: I said I'd build a hutch if your mother agreed. That's different.
    Joanne: Who's going to clean it out? Because I remember the goldfish.
    Tilly: I was six then. I'm nine now.
    Walter: The rescue place says you have to take two, they pine on their own. And they can live ten years.
    Joanne: Two! So I'll have rabbits when she's at university. What do they cost?
    Walter: About 60 a month for the pair, with hay and jabs.
    Tilly: You can have my pocket money.
    Joanne: That's sweet, but it's two pounds. Look, next door are away for three weeks in July and need someone to look after their guinea pigs. If you do it every day, without being reminded, we'll go and see the rescue in August.
    Tilly: And get rabbits?
    Joanne: And talk about it seriously.
    Tilly: I'm going to ask them right now.
    Walter: I'll just price up some timber.
    Joanne: Dad. Not one plank until August.
  abstractive: ["Tilly wants a rabbit, and Walter has offered to build a hutch, but Joanne doubts that Tilly will look after it.", "If Tilly looks after next door's guinea pigs every day for three weeks in July, they will go and see the rescue in August."]
  bullets: ["Tilly wants a rabbit, and Walter says the rescue requires taking two.", "Joanne wants Tilly to look after next door's guinea pigs in July first.", "If that goes well, they will see the rescue in August."]
  headline: Rabbit decision waits on a guinea pig trial
  tldr: Joanne will consider rabbits in August if Tilly looks after next door's guinea pigs in July.
- domain: passport office
  text: |
    Dimitri: I have an appointment at 10:40 for an urgent renewal. I fly on Monday.
    Folasade: Old passport, form and two photos, please. Thank you. When did you notice it had expired?
    Dimitri: Last night, filling in the airline's form. I haven't slept much.
    Folasade: You're the third today. The form is fine, but I can't accept these photos. There's a reflection on your glasses.
    Dimitri: Oh no. Do I need a new appointment?
    Folasade: No, there's a booth on the ground floor. Take your glasses off, and come straight back to this window without queuing.
    Dimitri: Thank you. And will it be ready in time?
    Folasade: The one-week service wouldn't be. You need the express one, which is 210 instead of 160. You could collect it on Friday after two.
    Dimitri: Express, then. I'm working on Friday. Can my partner collect it?
    Folasade: Yes, with the receipt, their own ID and a signed note from you.
    Dimitri: Great, we'll do that. Is the number the same?
    Folasade: No, it'll be new, so remember to update it with the airline.
  abstractive: ["Dimitri needs a passport renewed before flying on Monday, and Folasade asks for new photos because of a reflection on the glasses.", "Dimitri chooses the express service for 210, and Dimitri's partner will collect the passport on Friday after two."]
  bullets: ["Dimitri needs a new passport before Monday.", "Folasade cannot accept the photos and points to a booth on the ground floor.", "Dimitri chooses the express service for 210.", "Dimitri's partner will collect it on Friday after two."]
  headline: Express passport to be ready before Monday's flight
  tldr: Dimitri needs new photos and chooses the express service, so the passport can be collected on Friday.
- domain: cafe job interview
  text: |
    Bea: So, Kit, you're seventeen and this would be your first job?
    Kit: First paid one. I've done the tea stall at my sister's football club for two seasons.
    Bea: How busy does that get?
    Kit: About sixty people in a fifteen-minute half time, and one kettle.
    Bea: That's worse than here. Have you ever used an espresso machine?
    Kit: No. I've watched a lot of videos.
    Bea: You'd be on tables and washing up for the first month anyway. Say a customer tells you their soup is cold, and you know it isn't. What do you do?
    Kit: Say sorry and get them a hotter one. It's only soup.
    Bea: Good answer. I need someone on Saturdays and Sundays, eight till two.
    Kit: Saturdays are fine. I can only do every other Sunday, because I'm at my dad's. And I have exams in the first half of June.
    Bea: Thanks for telling me now rather than in May. I can probably work round that. It's 9.50 an hour plus a share of the tips. Could you do a trial shift this Saturday? It's paid.
    Kit: Yes! What should I wear?
    Bea: Closed shoes and something you don't love. I'll tell you at the end of the shift whether the job's yours.
  abstractive: ["Bea interviews Kit for a weekend job, and Kit can work Saturdays and every other Sunday.", "Kit will do a paid trial shift this Saturday, and Bea will say afterwards whether Kit has the job."]
  bullets: ["Kit has worked a tea stall but never had a paid job.", "Kit can work Saturdays and every other Sunday, and has exams in June.", "Bea offers a paid trial shift this Saturday and will decide at the end of it."]
  headline: Teenager offered a paid trial shift on Saturday
  tldr: Bea offers Kit a paid trial shift on Saturday and will decide about the job afterwards.
- domain: disputed parking fine
  text: |
    Ottilie: I've had a 70 pound fine for parking in Mill Street, but I paid. Look, here's the receipt in the app.
    Jerome: Let me see. The 3rd of May, 2:10 to 4:10. And the fine was issued at 2:45. What's your registration?
    Ottilie: It ends in KLO.
    Jerome: This receipt is for one ending in RWD.
    Ottilie: Oh, for heaven's sake. That's my old car. I sold it in April.
    Jerome: It happens all the time, the app remembers the last one. The warden would have seen no payment for your car.
    Ottilie: So I have to pay twice?
    Jerome: Not necessarily. I can't cancel it at this desk, but you can appeal, and they often accept it when it's a first mistake. Attach the receipt and proof that you sold the old car.
    Ottilie: It says it's only 35 if I pay within fourteen days. Should I pay that, to be safe?
    Jerome: No, paying closes the case. The discount is frozen while they consider it, so if you lose it's still 35.
    Ottilie: Then I'll appeal tonight. How long does it take?
    Jerome: About three weeks. And delete the old car from the app.
    Ottilie: Doing it now.
  abstractive: ["Ottilie got a 70 pound parking fine after paying in the app for an old car by mistake.", "Jerome cannot cancel it and advises appealing instead of paying, as the discount to 35 is frozen meanwhile.", "Ottilie will appeal tonight."]
  bullets: ["Ottilie was fined after paying for parking under an old car's registration.", "Jerome advises appealing with the receipt and proof of sale.", "Ottilie will appeal tonight, and it takes about three weeks."]
  headline: Driver to appeal fine after paying for wrong car
  tldr: Ottilie paid for parking for the wrong car and will appeal the fine on Jerome's advice.
- domain: removals survey
  text: |
    Stellan: So that's the living room and both bedrooms. Anything in the loft or the garage?
    Mirabel: The loft's empty. The garage has two bikes, a freezer and about twenty boxes of books.
    Stellan: Twenty. Right, that takes you from the small van to the big one. What's access like at the new place?
    Mirabel: Second floor, no lift. And it's permit parking outside.
    Stellan: Then I'll need three people, and you'll have to ask the council to suspend a parking bay. They want ten days' notice.
    Mirabel: I'll do that today. What does it come to?
    Stellan: For Friday the 27th, 980. If we do the packing as well, 1,300.
    Mirabel: Ouch. Is it cheaper on another day?
    Stellan: Everybody wants the last Friday of the month. Tuesday the 24th would be 790.
    Mirabel: I get the keys on the 23rd, so that works. And I'll pack myself. Except the big mirror, that frightens me.
    Stellan: We'll wrap the mirror for nothing. I'll drop off forty boxes this week. Books go in the small ones, please, and defrost the freezer two days before.
    Mirabel: Do you need a deposit?
    Stellan: A hundred, when you accept the written quote. I'll email it this evening.
  abstractive: ["Stellan quotes Mirabel 980 for a move on Friday the 27th, and Mirabel chooses Tuesday the 24th for 790 instead.", "Mirabel will do the packing and ask the council to suspend a parking bay, and Stellan will drop off boxes and email the quote."]
  bullets: ["The move needs the big van and three people.", "Mirabel chooses Tuesday the 24th for 790 and will do the packing.", "Mirabel will ask the council to suspend a parking bay.", "Stellan will email the quote this evening."]
  headline: Move planned for Tuesday the 24th at 790
  tldr: Mirabel chooses to move on Tuesday the 24th for 790, and Stellan will email the quote.
- domain: scheduled reports
  text: |
    wrenna: morning. the daily sales email went out twice on Sunday and finance is asking why
    dmitri.k: twice as in identical?
    wrenna: identical, one hour apart
    pao: unrelated but whoever left a trombone in meeting room 2, I have questions
    dmitri.k: someone clicked retry maybe? checking the audit log
    dmitri.k: nope, both runs were started by the scheduler https://ci.example.org/jobs/sales-report/history
    sunil: what's the schedule?
    wrenna:
    ```
    schedule: "30 1 * * *"
    timezone: Europe/London
    ```
    sunil: clocks went back on Sunday. 01:30 happened twice
    wrenna: oh no
    sunil: and in March it won't happen at all, so you'd get no report
    dmitri.k: that explains the ticket from March that I closed as cannot reproduce :grimacing:
    wrenna: so move it to 03:30?
    sunil: I'd just set `timezone: UTC`. nobody reads it before 8 anyway
    wrenna: PR up https://git.example.org/data/jobs/pull/412
    sunil: approved
    wrenna: merged. did it double count anything or only double send?
    dmitri.k: only the email, the job is read-only. I'll check the other jobs for local timezones this afternoon
    pao: the trombone has been claimed, thank you all
  abstractive: ["The daily sales email went out twice on Sunday, and sunil explains that 01:30 happened twice when the clocks went back.", "wrenna merged a change that sets the timezone to UTC, and dmitri.k will check the other jobs for local timezones."]
  bullets: ["The sales email went out twice because the clocks went back.", "wrenna merged sunil's suggestion to set the timezone to UTC.", "Nothing was double counted.", "dmitri.k will check the other jobs this afternoon."]
  headline: Clock change sent the sales email twice
  tldr: The sales email went out twice because the clocks went back, so wrenna moved the job to UTC.
- domain: web page layout
  text: |
    mossy: why does my sticky header not stick. I have been at this for two hours
    ```css
    header { position: sticky; top: 0; z-index: 10; }
    ```
    mossy: demo here https://play.example.org/p/7hq2
    Tarquin: try z-index 9999
    mossy: no change
    Tarquin: worth a shot lol
    ife_o: z-index only changes what's on top. does any parent have overflow set?
    mossy: uhh the page wrapper has `overflow-x: hidden`, I added it to stop a sideways scrollbar on phones
    ife_o: that's it. hidden makes the wrapper a scroll container, so the header sticks to that and not to the window. use `overflow-x: clip`
    beanbag: off topic but that font is lovely, what is it
    mossy: my own handwriting :)
    mossy: OH it sticks. and still no scrollbar. ife you're a wizard
    ife_o: you should still find what's too wide, clip only hides it. I bet it's the 100vw on your hero image
    mossy: that's a problem for tomorrow me
  abstractive: ["mossy's sticky header does not stick, and ife_o traces it to overflow-x: hidden on the page wrapper.", "Using overflow-x: clip fixes it, and mossy leaves finding what is too wide for tomorrow."]
  bullets: ["mossy's sticky header did not stick.", "Tarquin's z-index suggestion made no change.", "ife_o suggested overflow-x: clip on the wrapper, and the header now sticks."]
  headline: Overflow on the wrapper broke a sticky header
  tldr: "mossy's sticky header works after ife_o suggests overflow-x: clip instead of hidden."
- domain: lost git commits
  text: |
    Anneke: I think I just destroyed three days of work. ran this on the wrong branch
    ```
    git reset --hard origin/main
    ```
    Anneke: hadn't pushed. I feel sick
    jb: were the changes committed?
    Anneke: most of them. not this morning's
    Rufus: this is why I keep everything in a folder called final_v2_REAL
    jb: not now Rufus. Anneke, don't run anything else, paste `git reflog -3`
    Anneke:
    ```
    9c1e0aa HEAD@{0}: reset: moving to origin/main
    4f7b2d3 HEAD@{1}: commit: invoice export, add tests
    b80a915 HEAD@{2}: commit: invoice export, csv writer
    ```
    jb: there they are. `git branch rescue 4f7b2d3` and switch to it
    Anneke: all eleven commits are back. I could cry
    jb: git can't help with the uncommitted part, sorry. your editor might have local history
    Anneke: checked, it's turned off. it's about an hour of work, I'll redo it
    Rufus: sorry, bad timing. good write-up here for later https://wiki.example.org/eng/reflog
    Anneke: pushed the rescue branch. coffee's on me, jb
  abstractive: ["Anneke ran git reset --hard on the wrong branch, and jb used the reflog to help get all eleven commits back on a rescue branch.", "About an hour of uncommitted work is lost, and Anneke will redo it."]
  bullets: ["Anneke ran git reset --hard on the wrong branch.", "jb found the commits in the reflog, and all eleven are back.", "Anneke will redo about an hour of uncommitted work."]
  headline: Reflog brings back eleven commits after a hard reset
  tldr: With jb's help Anneke got eleven commits back after a hard reset, losing only about an hour of work.
- domain: microcontroller projects
  text: |
    voltvole: my plant waterer reboots every time the pump turns on. serial monitor says
    ```
    Brownout detector was triggered
    rst:0xc (SW_CPU_RESET)
    ```
    voltvole: wiring pic https://img.example.org/a/pump-wiring.jpg
    Hesper: is that a cat's tail in the corner
    voltvole: that's the project manager
    nullpin: you can turn the brownout detector off in code
    Hesper: please don't, that's like taking the battery out of the smoke alarm. you're running the pump off the board's 5V pin, on laptop USB?
    voltvole: yes
    Hesper: those pumps pull about an amp when they start. give it its own 5V supply, join the grounds, and put a diode across the motor. diagram: https://docs.example.org/motors/flyback
    nullpin: yeah fair, ignore me
    voltvole: I've got an old 2A phone charger, trying that
    voltvole: 30 pump cycles, zero reboots!!
    voltvole: don't have a diode though
    Hesper: get one before you leave it running or you'll kill the transistor. they cost pennies
    voltvole: ordered, arrives Thursday. the basil gets watered by hand until then
  abstractive: ["voltvole's plant waterer reboots when the pump turns on, and Hesper says the pump needs its own 5V supply and a diode.", "With a phone charger there are zero reboots, and voltvole will water by hand until a diode arrives on Thursday."]
  bullets: ["voltvole's plant waterer rebooted every time the pump turned on.", "Hesper suggested a separate 5V supply and a diode across the motor.", "A phone charger stopped the reboots.", "The diode arrives on Thursday."]
  headline: Separate power supply stops plant waterer rebooting
  tldr: Giving the pump its own supply, as Hesper suggested, stopped voltvole's plant waterer from rebooting.
- domain: analytics queries
  text: |
    Marisol: sanity check please. my dashboard says September revenue was 1.9M, finance says 740k. I'd love to be right but
    ```sql
    select sum(o.total)
    from orders o
    join order_items i on i.order_id = o.id
    where o.month = '2024-09'
    ```
    Keanu: congrats on the promotion
    thea.b: the join gives you one row per item, so an order with three items is counted three times
    Marisol: I only joined so I could filter by category later
    thea.b: then sum `i.price * i.quantity`, not the order total
    Marisol: 762k now. closer!
    Keanu: finance takes off refunds, see https://wiki.example.org/metrics/net-revenue
    Marisol: refunds were 22k. so 740k exactly :tada:
    Keanu: btw lunch order closes in 10 min, it's dumplings
    thea.b: has anyone else seen the 1.9M?
    Marisol: it's in the draft slides for Thursday's board meeting. not sent yet, thank goodness
    Marisol: dashboard fixed and relabelled as net revenue. I'll update the slides after lunch
    thea.b: there's a `revenue_net` view that does all this, for next time
  abstractive: ["Marisol's dashboard showed 1.9M of September revenue against finance's 740k.", "thea.b explains that the join counted orders once per item, and Keanu adds that finance takes off refunds.", "The figures now match, and Marisol has fixed the dashboard and will update the board slides."]
  bullets: ["Marisol's dashboard said 1.9M, but finance said 740k.", "The join counted orders once per item, and refunds were not taken off.", "Marisol has fixed the dashboard and will update the slides after lunch."]
  headline: Join and refunds explain inflated September revenue
  tldr: Marisol's revenue figure matches finance's 740k after fixing a join and taking off refunds.
- domain: container images
  text: |
    oyelaran: our api image has grown to 2.8 GB and deploys take 11 minutes. anyone want to play detective
    Freya: paste the Dockerfile?
    oyelaran:
    ```
    FROM node:20
    COPY . .
    RUN npm ci && npm run build
    CMD ["node", "dist/server.js"]
    ```
    Freya: is there a .dockerignore
    oyelaran: there is not
    Freya: so you're shipping .git and the test videos
    gus: rewrite it in Go, 12 MB
    Freya: gus says this about everything, including the coffee machine
    gus: and I'm right
    Linh: also use a multi-stage build and a slim base. we did it for billing, copy ours https://git.example.org/billing/blob/main/Dockerfile
    gus: or alpine
    Linh: we tried alpine and the image resizing library wouldn't build. stick to slim
    oyelaran: results: dockerignore alone gets it to 1.4 GB. with multi-stage and slim, 240 MB
    oyelaran: staging deploy took 2 minutes and the smoke tests pass
    Freya: ship it
    oyelaran: not at 4:30 on a Friday. production on Monday morning. Linh can you review before then? https://git.example.org/api/pull/988
    Linh: yep, first thing Monday
  abstractive: ["oyelaran's api image had grown to 2.8 GB, and Freya pointed to a missing .dockerignore while Linh suggested a multi-stage build with a slim base.", "The image is now 240 MB and deploys to staging in 2 minutes.", "Linh will review the change before it goes to production on Monday."]
  bullets: ["The api image was 2.8 GB, and deploys took 11 minutes.", "A .dockerignore, a multi-stage build and a slim base cut it to 240 MB.", "Linh will review it, and it goes to production on Monday."]
  headline: API image cut from 2.8 GB to 240 MB
  tldr: oyelaran cut the api image from 2.8 GB to 240 MB and plans to put it in production on Monday.
- domain: thesis typesetting
  text: |
    quillon: thesis is due Friday and every figure reference is wrong. the text says Figure 3.2 and it should be Figure 3.7. they all seem to be section numbers??
    Bartek: compile twice
    quillon: I have compiled about forty times
    Bartek: delete the aux files then
    quillon: same
    saoirse_m: show us one figure
    quillon:
    ```latex
    \begin{figure}
      \label{fig:salinity}
      \includegraphics{salinity.pdf}
      \caption{Salinity by depth}
    \end{figure}
    ```
    saoirse_m: the label has to come after the caption. before it, it picks up the last section number. https://faq.example.org/latex/wrong-ref
    quillon: I copied that block for all 46 figures
    Bartek: F
    mothlight: what's the thesis on? that plot name intrigues me
    quillon: mud. four years of mud
    quillon: ok moved all 46 labels, the numbers are right now. thank you saoirse, you're going in the acknowledgements
    saoirse_m: ha. check your tables too, same rule
    quillon: tables were fine, I copied those from someone competent
  abstractive: ["Every figure reference in quillon's thesis is wrong, and saoirse_m explains that the label has to come after the caption.", "quillon moved all 46 labels, and the numbers are now right."]
  bullets: ["quillon's figure references showed section numbers.", "Bartek's suggestions to recompile and delete the aux files did not help.", "saoirse_m said the label has to come after the caption.", "quillon moved all 46 labels, which fixed the numbers."]
  headline: Labels before captions caused wrong figure references
  tldr: quillon fixed the wrong figure references by moving each label after its caption, as saoirse_m advised.
- domain: leaked access key
  text: |
    Imogen: heads up, the scanner just flagged a live mail service key in our public docs repo https://git.example.org/docs/commit/e41c
    ```
    MAIL_API_KEY=<redacted>   # examples/.env, line 3
    ```
    tobiah: that's mine, sorry. pushed it 25 minutes ago. I'll force push to remove it
    Imogen: revoke it first. once it's been public, removing the commit doesn't make it safe
    tobiah: revoked
    Chidi: password reset emails just started failing, is that you two
    Imogen: yes. production was using the same key?!
    tobiah: ...apparently
    Chidi: making a new one and putting it in the vault now
    Chidi: deployed, emails are flowing. down for 9 minutes, 31 resets were queued and have now been sent
    marnie: is this a bad time to remind everyone about the bake sale
    Imogen: yes
    Imogen: went through the provider's logs. no requests from outside our own servers, so it doesn't look like anyone used it
    tobiah: phew. I really am sorry
    Imogen: you owned up in one minute, that's what matters. follow-ups: Chidi sets up separate keys for dev and production, tobiah adds a pre-commit secret check, I write the incident note. all by Wednesday
    Chidi: :+1:
  abstractive: ["tobiah pushed a live mail service key to a public repo and revoked it, which stopped password reset emails for 9 minutes until Chidi deployed a new key.", "Imogen found no sign that anyone used it.", "Separate keys, a pre-commit secret check and an incident note are due by Wednesday."]
  bullets: ["tobiah pushed a live mail key to the public docs repo and has revoked it.", "Password reset emails were down for 9 minutes until Chidi deployed a new key.", "Imogen found no outside requests in the logs.", "Separate keys and a pre-commit secret check are due by Wednesday."]
  headline: Leaked mail key revoked with no sign of use
  tldr: A mail key that tobiah leaked was revoked and replaced, and it does not look like anyone used it.
- domain: platformer physics
  text: |
    pixelnun: playtesters say my character runs way faster on their machines. one guy cleared level 1 in eight seconds, clip: https://clips.example.org/v/zoom
    Oberon: speedrun community forming already
    kaz: what monitors do they have
    pixelnun: the fast ones are all 144 Hz. mine's 60
    kaz: show the movement code
    pixelnun:
    ```gdscript
    func _process(delta):
        position.x += direction * 5
    ```
    kaz: that's 5 pixels per frame, so more frames means more speed. move it to `_physics_process` and use velocity with `move_and_slide()`
    Oberon: or just cap the game at 60 fps
    kaz: then it's still slow on weak laptops
    pixelnun: did it kaz's way with a speed of 300. tester confirms it's the same speed on both monitors now
    pixelnun: bonus, he can't run through walls any more
    Oberon: rip the speedrun
    pixelnun: jump height feels a bit floaty since the change, I'll tune that tomorrow and put up a new build on Saturday
    lumen: the little frog in the hat is perfect btw, never change him
  abstractive: ["pixelnun's character ran faster on 144 Hz monitors, and kaz explains that it moved 5 pixels per frame.", "Moving the code to _physics_process made the speed the same on both monitors, and pixelnun will tune the jump and put up a new build on Saturday."]
  bullets: ["pixelnun's character ran faster on 144 Hz monitors.", "kaz suggested _physics_process and move_and_slide, which fixed the speed.", "pixelnun will tune the jump tomorrow and put up a new build on Saturday."]
  headline: Per-frame movement made character faster on 144 Hz monitors
  tldr: pixelnun's character now runs at the same speed on both monitors after a fix that kaz suggested.
- domain: home media server
  text: |
    harrow: my server drops off the network every two or three days. no ping, no screen, I have to hold the power button. last thing in the log is just
    ```
    Nov 12 03:17:01 attic CRON[8812]: (root) CMD (run-parts /etc/cron.hourly)
    -- Boot 5d1f --
    ```
    Philippa: nothing logged usually means hardware. how old is the power supply?
    harrow: nine years, it came out of my old gaming PC
    zed_zed: which CPU? some of the early ones in that family freeze when idle, there's a BIOS setting for it. long thread: https://forum.example.org/t/idle-freeze/2291
    harrow: it is one of those. and it does always seem to happen at night
    Philippa: could be RAM too. have you run a memory test?
    harrow: no
    crumpet: mine did this and it turned out my partner was unplugging it to hoover
    harrow: it's in the attic, nobody hoovers there
    zed_zed: change one thing at a time or you'll never know which it was
    harrow: ok. memory test tonight. if that's clean I'll change the idle setting and leave it for two weeks. new power supply only if it freezes again
    Philippa: and check your backups first, all those hard resets aren't kind to disks
    harrow: good point. will report back
  abstractive: ["harrow's server freezes every two or three days with nothing in the log.", "Philippa suspects the power supply or RAM, and zed_zed suggests a BIOS setting for CPUs that freeze when idle.", "The cause is not yet known, and harrow will run a memory test tonight and then try the idle setting."]
  bullets: ["harrow's server drops off the network every two or three days.", "Philippa suspects the power supply or RAM, and zed_zed suspects an idle freeze.", "harrow will run a memory test, then change the idle setting.", "A new power supply comes only if it freezes again."]
  headline: Cause of server freezes still unknown, memory test next
  tldr: harrow's server keeps freezing for an unknown reason, and harrow will test the memory first and then a BIOS idle setting.
- domain: survey statistics
  text: |
    Yevgenia: R people, why is the mean age in my survey 143
    ```r
    > mean(df$age)
    [1] 143.2
    ```
    Colm: surveying tortoises?
    Yevgenia: district nurses
    abena: run `table(df$age > 100)` and `max(df$age)`
    Yevgenia: 53 rows out of 500, and they're all 999
    abena: that'll be the code for prefer not to say. the codebook should list it https://data.example.org/nurses/codebook.pdf
    Colm: just delete those rows
    abena: I wouldn't, they answered everything else. set it to missing when you read the file
    ```r
    df <- read_csv("wave2.csv", na = c("", "999"))
    ```
    Yevgenia: mean is 41.7 with na.rm. much more believable
    Yevgenia: uh oh. codebook says hours worked uses 999 too, and I sent Prof Adeyemi a table of hours yesterday
    Colm: the nurses would probably say it's accurate
    abena: send a correction today, it happens to everyone once
    Yevgenia: rerunning now, I'll email the new table before five
    Colm: seminar's moved to room 4 btw, the projector died
  abstractive: ["Yevgenia's survey showed a mean age of 143 because 999 was a code for a missing answer, and setting it to missing as abena suggested gives 41.7.", "Hours worked uses the same code, so Yevgenia will email Prof Adeyemi a new table before five."]
  bullets: ["The mean age was 143 because 53 rows held the code 999.", "abena suggested reading 999 as missing, and the mean is now 41.7.", "Hours worked uses 999 too.", "Yevgenia will email a corrected table before five."]
  headline: Missing answer code 999 inflated survey's mean age
  tldr: The code 999 inflated Yevgenia's mean age, and a table of hours that was already sent will be corrected too.
- domain: accessibility audit
  text: |
    Nkechi: audit results are in https://docs.example.org/a11y/audit-q2 . 23 issues, two of them blockers, both on checkout
    Nkechi: first, you can't reach the pay button with a keyboard, because it's this
    ```html
    <div class="btn" onclick="pay()">Pay now</div>
    ```
    Nkechi: second, card errors are only shown by a red border, so screen readers say nothing
    Lars: I can add tabindex and a role to the div
    Nkechi: or use a real button and get all that for free
    Lars: ...yes. real button. today
    juniper: I'll take the errors. text under the field, linked with `aria-describedby`. need wording from someone
    Pascoal: I'll write it, you'll have it by 3
    Pascoal: also sales forwarded one of those overlay widgets that promises compliance in one line of code. worth a look?
    Nkechi: no. the auditors specifically advise against them
    Lars: who changed the channel icon to a goose
    juniper: the goose stays
    Nkechi: so both blockers go out in Thursday's release and the auditors retest on Monday. I'll make tickets for the other 21, for next sprint
  abstractive: ["Nkechi reports that the audit found 23 issues, including two blockers on checkout.", "Lars will make the pay button a real button, and juniper will add error text with wording from Pascoal.", "Both fixes go out on Thursday, and the other 21 issues are for next sprint."]
  bullets: ["The audit found 23 issues, with two blockers on checkout.", "Lars will fix the pay button, and juniper will fix the card errors.", "Both go out on Thursday, and the auditors retest on Monday.", "Nkechi will make tickets for the other 21."]
  headline: Two checkout blockers to be fixed by Thursday
  tldr: Lars and juniper will fix the audit's two checkout blockers for Thursday's release.
- domain: live streaming setup
  text: |
    marzipan_tv: stream was a slideshow again last night. chat said it looked like a haunted powerpoint. do I need a new graphics card
    Eskil: post the log before you spend money
    marzipan_tv: https://logs.example.org/u/8841
    Eskil: here's your problem
    ```
    Number of lagged frames due to rendering lag: 12 (0.0%)
    Number of dropped frames due to insufficient bandwidth: 61204 (28.3%)
    ```
    Eskil: the card is fine, it's the network. what's your upload speed?
    marzipan_tv: speed test says 7 Mbps. bitrate is set to 8000
    dot: well there you go
    Eskil: drop to 4500 and 720p. you want some headroom, especially if anyone else is home
    marzipan_tv: won't 720 look bad?
    dot: better than a haunted powerpoint. half your viewers are on phones anyway
    Rooke: is the new emote supposed to be a potato
    marzipan_tv: it's my DOG
    marzipan_tv: did a 20 minute test at 4500, zero dropped frames. taking the card out of my basket
    Eskil: :+1: real test is Friday evening when the whole street's online
    marzipan_tv: I'll keep an eye on it
  abstractive: ["marzipan_tv asks whether a choppy stream needs a new graphics card, but Eskil finds that the frames were dropped because of the network.", "A test at a bitrate of 4500 had zero dropped frames, so marzipan_tv is not buying the card."]
  bullets: ["marzipan_tv's stream dropped 28.3% of its frames.", "Eskil says the network is the problem, not the graphics card.", "A 20 minute test at a bitrate of 4500 had zero dropped frames."]
  headline: Lower bitrate stops dropped frames in a test stream
  tldr: marzipan_tv's bitrate was too high for the upload speed, and a test at 4500 dropped no frames.
- domain: payment webhooks
  text: |
    Solveig: support has 14 customers who each got two gift cards for one purchase. all since Tuesday. ticket: https://help.example.org/t/55120
    amir: charged twice too?
    Solveig: no, charged once. so they're delighted and we're down 700
    amir: logs for one of them
    ```
    10:02:11 POST /hooks/payment evt_81f3 200 11.4s
    10:02:22 POST /hooks/payment evt_81f3 200 10.9s
    ```
    amir: same event id. the provider retries if we take more than 10 seconds
    Bex: why are we taking 11 seconds
    amir: on Tuesday we started generating the PDF inside the handler
    Bex: ah. "we" being me
    Hollis: fire drill at 11 btw, it's not a real one
    Bex: I can revert
    amir: revert helps, but they can resend an event any time, the docs say so https://pay.example.org/docs/webhooks#retries . we need a unique index on the event id
    Bex: ok both. reverting now, and I'll move the PDF to the queue next week
    Bex: revert is live, handler's back to 200ms
    amir: index PR will be up by end of day
    Solveig: do we cancel the extra cards? five have been spent already
    Hollis: let them keep them, it's our mistake. I'll tell finance
    Solveig: nicest email I'll write all week
  abstractive: ["Fourteen customers got two gift cards because generating the PDF made the handler slow and the payment provider retried.", "Bex has reverted the change, and amir will put up a PR for a unique index on the event id.", "Hollis says the customers can keep the extra cards."]
  bullets: ["14 customers got two gift cards for one purchase.", "amir found that the provider retried because the handler took more than 10 seconds.", "Bex reverted the PDF change, and amir will add a unique index.", "The customers keep the extra cards."]
  headline: Slow webhook handler sent customers duplicate gift cards
  tldr: A slow handler gave 14 customers duplicate gift cards, which they can keep, and Bex has reverted the cause.
- domain: mechanical keyboards
  text: |
    thockward: first build is soldered and it mostly works!! except 4, R, F and V do nothing. pics https://img.example.org/a/firstbuild
    Ilse: those keycaps are gorgeous
    gremlin9: bad switches, the cheap ones are like that
    Ilse: four bad switches in a perfect vertical line? that's one column of the matrix
    thockward: could it be my firmware? I've got
    ```c
    #define MATRIX_COL_PINS { F4, F5, F6, F7, B1, B3 }
    ```
    Ilse: that matches the build guide https://kb.example.org/guide#pins . the dead column is the fifth, so look at pin B1 on the controller
    thockward: zoomed in and that one's a dull little ball, the others are shiny cones
    Ilse: cold joint. heat the pad and the pin together for two or three seconds and add a tiny bit of solder. unplug it first
    gremlin9: group buy for the green case closes tonight btw, not that anyone needs another
    thockward: rrrr ffff vvvv 4444
    thockward: IT LIVES. typing this on it at about nine words a minute
    Ilse: welcome to the hobby, sorry about your wallet
  abstractive: ["Four keys on thockward's first keyboard build do nothing, and Ilse traces them to one column and a cold joint on pin B1.", "After Ilse's advice to heat the joint and add solder, thockward says the keys work."]
  bullets: ["The 4, R, F and V keys on thockward's build did nothing.", "Ilse pointed to a cold joint on pin B1 and explained how to solder it.", "thockward says the keyboard now works."]
  headline: Cold solder joint caused a dead keyboard column
  tldr: Ilse traced thockward's four dead keys to a cold joint, and the keyboard now works.
- domain: recycling collections
  text: |
    Changes to your bin collections from 3 February

    From Monday 3 February, Aldermoor District Council will empty black rubbish bins every three weeks instead of every two. Recycling will be collected weekly instead of fortnightly, and every home will receive a small food waste caddy, also emptied weekly. Your collection day stays the same.

    A survey last spring found that 41% of what goes into black bins is food. The change is expected to save 600,000 a year in landfill charges.

    Caddies will be delivered in the last two weeks of January, with a roll of liners and a calendar. Please note that we are also introducing a "closed lid only" rule: bins that are overfilled, and bags left beside them, will not be taken.

    Households of six or more, and those with children in nappies or with medical needs, can apply for a larger bin free of charge at bins.example.org. Flats with shared bin stores are not affected for now and will be contacted separately in the summer.
  abstractive: ["From 3 February, Aldermoor District Council will empty black bins every three weeks and collect recycling and food waste weekly.", "Overfilled bins will not be taken under a 'closed lid only' rule, and some households can apply for a larger bin free of charge."]
  bullets: ["Black bins will be emptied every three weeks from 3 February.", "Recycling and food waste will be collected weekly.", "A 'closed lid only' rule means overfilled bins will not be taken.", "Some households can apply for a larger bin."]
  headline: Black bins emptied every three weeks from 3 February
  tldr: From 3 February black bins will be emptied every three weeks, and recycling and food waste weekly.
- domain: lido reopening
  text: |
    We owe you an update, and it isn't the one we hoped to give. The Saltmarsh Lido will not reopen on 1 May as planned.

    When the contractors lifted the old tiles in February, they found a crack running the full width of the deep end. The structural engineer's report describes it as "serious but repairable", and we are holding on to the second half of that phrase. The repair will take ten weeks and cost 48,000, of which our reserves can cover 30,000. The town council agreed on Tuesday to lend us the rest, so we are not asking you for money.

    Our new opening date is Saturday 12 July. To make up some of the lost time, the season will run until the end of October instead of mid September.

    If you have already bought a season ticket, you can keep it and receive five guest passes, or ask for a full refund before 31 May. The cafe and the paddling pool will open on 1 May as usual.

    Thank you for your patience, and special thanks to the volunteers who spent a freezing Sunday painting changing huts that nobody will see until July.
  abstractive: ["The Saltmarsh Lido will reopen on 12 July instead of 1 May because of a crack in the deep end that the engineer calls 'serious but repairable'.", "The season will run until the end of October, and season ticket holders can have five guest passes or a full refund."]
  bullets: ["A crack in the deep end is 'serious but repairable'.", "The lido will open on 12 July and stay open until the end of October.", "Reserves and a town council loan cover the 48,000 repair.", "Season ticket holders can have five guest passes or a refund."]
  headline: Crack delays lido reopening until 12 July
  tldr: A 'serious but repairable' crack delays the lido's reopening until 12 July.
- domain: office door passes
  text: |
    To all staff at the Quayside office

    The card readers on all doors will be replaced over the weekend of 14 and 15 September. Your current white pass will stop working at 7 pm on Friday 13 September, and the building will be closed for the whole weekend.

    New blue passes can be collected from the post room between 9 and 4, from Monday 2 September. You must come in person and bring your old pass. We will reuse your existing photograph unless you ask for a new one, which, judging by our inbox, many of you will.

    The new pass also works the printers and the bicycle store. It does not carry over canteen credit, so please spend any balance by the 13th or ask the canteen for a refund.

    If you are on leave or working remotely during those two weeks, reception will hold your pass and issue it on your return. Please do not hold doors open for colleagues who have not collected theirs, however well you know them. Send them to reception instead.

    Facilities Team
  abstractive: ["White passes at the Quayside office stop working at 7 pm on 13 September, as the card readers are being replaced that weekend.", "Staff must collect a new blue pass in person from the post room from 2 September, and spend or reclaim any canteen credit."]
  bullets: ["White passes stop working at 7 pm on Friday 13 September.", "New blue passes can be collected from the post room from 2 September.", "Canteen credit does not carry over.", "The building is closed on 14 and 15 September."]
  headline: New door passes needed after 13 September
  tldr: Quayside staff must collect a new blue pass, as the white ones stop working on 13 September.
- domain: long-distance walking blog
  text: |
    I gave up on day nineteen, and I want to write down why before I start improving the story.

    The plan was to walk the whole Harrow Coast Path, 430 miles, in thirty days. The first two weeks were the happiest I've had in years. I swam most mornings, I learned to pitch the tent in four minutes, and a woman in a bakery refused to let me pay for a pasty because I looked, in her words, like a wet spaniel.

    Then my left shin began to ache. I did what everyone does, which is take painkillers and walk faster to get it over with. By day eighteen I was going down steps backwards. The doctor at the cottage hospital pressed one spot, watched me hit the ceiling, and said it was a "textbook stress fracture". An X-ray agreed with her. Six weeks in a boot, no arguments.

    So I stopped at mile 281 and took three buses home.

    Looking back, the mistake was simple. I had planned no rest days at all, because rest days didn't fit in my annual leave. My pack, at sixteen kilos, didn't help either.

    Many of you sponsored me, and I wrote to offer the money back. Not one person took it, and the total for the lifeboat station has actually gone up since I stopped, to 3,150. I don't know what to say, except thank you.

    The remaining 149 miles aren't going anywhere. I'll walk them next May, with a lighter pack and every fifth day off.
  abstractive: ["The writer gave up the 430-mile Harrow Coast Path at mile 281 with a 'textbook stress fracture', and blames having no rest days and a heavy pack.", "Sponsors still gave 3,150 for the lifeboat station, and the writer will walk the remaining 149 miles next May."]
  bullets: ["The writer stopped at mile 281 with a 'textbook stress fracture'.", "The mistake was planning no rest days.", "The total for the lifeboat station has gone up to 3,150.", "The writer will walk the remaining 149 miles next May."]
  headline: Stress fracture ends coast walk at mile 281
  tldr: A 'textbook stress fracture' ended the writer's coast walk at mile 281, and the rest is planned for next May.
- domain: cinema ticket policy
  text: |
    A note from the Regal Picturehouse about last week

    On the 4th we introduced what we called "flexible seat pricing", which made the middle rows 3 pounds dearer on Friday and Saturday nights. We received more than four hundred emails about it, which is about four hundred more than we usually get. One of you described it as "airline thinking in a village cinema", and that has been pinned up in the office ever since.

    You were right, and we have scrapped it. From today every seat costs the same again. Anyone who paid the extra will have it refunded to their card automatically within five days.

    The problem we were trying to solve has not gone away. Our heating bill has doubled, and we expect to be 22,000 short this year. So from 1 March all standard tickets will go up by 50p, to 9 pounds. Prices for children and the Tuesday morning screening will not change.

    We should have asked you first. There will be an open meeting in Screen 1 on 19 February at 7 pm, where we will show you the accounts and listen to better ideas.
  abstractive: ["The Regal Picturehouse has scrapped 'flexible seat pricing' after more than four hundred emails and will refund the extra.", "It expects to be 22,000 short, so standard tickets go up by 50p from 1 March, and there is an open meeting on 19 February."]
  bullets: ["The cinema has scrapped 'flexible seat pricing' and will refund the extra.", "Standard tickets go up by 50p from 1 March.", "There is an open meeting on 19 February at 7 pm."]
  headline: Cinema scraps 'flexible seat pricing' after complaints
  tldr: The cinema has scrapped 'flexible seat pricing' and will raise standard tickets by 50p instead.
- domain: blood donation drive
  text: |
    The mobile blood donation unit returns to Thornbury Leisure Centre on Wednesday 9 October, from 10 am to 7 pm. Regional stocks of O negative are down to two days' supply, against a target of six, so donors with that type are especially needed, although all types are welcome.

    You can usually give blood if you are between 17 and 65, weigh at least 50 kilos and feel well on the day. You will need to wait if you have had a tattoo or piercing in the past four months, or have finished antibiotics in the past week.

    Last time, some people queued for over an hour, and we are sorry. This session is therefore by appointment only. Book at give.example.org or at the leisure centre desk. The visit takes about an hour, of which the donation itself is ten minutes.

    Please eat a proper meal and drink plenty of water beforehand, and bring photo ID if it is your first time. Parking is free for donors. We are assured that the chocolate biscuits, which ran out in June, have been ordered in greater numbers.
  abstractive: ["The mobile blood donation unit will be at Thornbury Leisure Centre on 9 October from 10 am to 7 pm, by appointment only.", "O negative donors are especially needed because stocks are down to two days' supply."]
  bullets: ["Blood donation is at Thornbury Leisure Centre on Wednesday 9 October.", "O negative is down to two days' supply.", "The session is by appointment only.", "Donors should eat and drink beforehand, and first-timers need photo ID."]
  headline: O negative donors needed on 9 October
  tldr: Donors, especially O negative, can book to give blood at Thornbury Leisure Centre on 9 October.
- domain: footbridge inquiry
  text: |
    The footbridge over the River Lenn, closed since a section of its deck fell into the water last November, will be demolished and replaced, the county council confirmed yesterday. Nobody was hurt in the collapse, which happened at night.

    An independent report published on the same day found that road salt had been corroding the steel under the deck for at least fifteen years. Inspectors flagged the rust in 2016 and again in 2020, but repairs were put off both times. The report's author, Dr Maren Okonjo, called the collapse "entirely foreseeable" and said the council had been fortunate in its timing.

    Council leader Hugh Tressider apologised and said all 34 similar bridges in the county would be inspected by Christmas.

    The new bridge will cost 2.1 million and will be wide enough for bicycles. It is due to open in the autumn of next year. Until then, a free shuttle bus will continue to run every twenty minutes for the roughly 300 pupils who used the bridge to get to school.

    Traders on the east bank, who say takings have fallen by a third, have asked for compensation. The council said no decision had been made.
  abstractive: ["The county council will replace the collapsed footbridge over the River Lenn with a 2.1 million bridge, due to open in the autumn of next year.", "A report called the collapse 'entirely foreseeable', as repairs to rust were put off twice, and 34 similar bridges will be inspected by Christmas."]
  bullets: ["The River Lenn footbridge will be replaced at a cost of 2.1 million.", "A report called its collapse 'entirely foreseeable'.", "All 34 similar bridges will be inspected by Christmas.", "No decision has been made on compensation for traders."]
  headline: Footbridge to be replaced after 'entirely foreseeable' collapse
  tldr: The council will replace the River Lenn footbridge after a collapse that a report called 'entirely foreseeable'.
- domain: allotment waiting list
  text: |
    To all plot holders at Cinder Lane Allotments

    There are now 87 people on our waiting list, and the person at the top has been waiting for six years. At the same time, the committee's walk round in August found that 14 of our 60 plots were mostly bramble.

    Members at the annual meeting therefore voted, by 31 to 9, for what the proposer called a "use it or share it" rule. From 1 April, at least half of every plot must be cultivated. If yours is not, you will get a letter and eight weeks to put it right. After that you can either give up half the plot to someone on the list or give up the whole tenancy.

    Nobody will lose a plot because of illness, bereavement or a new baby. Tell the secretary, in confidence, and you will be given a year's grace. Ponds and properly managed wildflower areas count as cultivated. Old carpet does not.

    A proposal to ban bonfires was defeated. Rent stays at 45 a year and is due by 31 January.
  abstractive: ["With 87 people on the waiting list, Cinder Lane Allotments has voted for a 'use it or share it' rule from 1 April.", "Holders who do not cultivate at least half their plot get eight weeks to put it right, then must give up half or all of it, with a year's grace for illness, bereavement or a new baby."]
  bullets: ["87 people are waiting, while 14 plots are mostly bramble.", "A 'use it or share it' rule requires half of every plot to be cultivated from 1 April.", "Illness, bereavement or a new baby earns a year's grace.", "Rent stays at 45 a year."]
  headline: Allotments adopt 'use it or share it' rule
  tldr: Under a 'use it or share it' rule, at least half of every plot must be cultivated from 1 April.
- domain: robot vacuum review
  text: |
    Six months with the Dustling R4, from someone with two cats and a toddler

    I paid 329 for this and waited half a year before reviewing, because everything is wonderful in the first week.

    On hard floors it really is excellent. It runs every morning at nine, the cat hair is gone, and I have got the big vacuum out perhaps four times since spring. The battery does our whole ground floor with a third to spare, and it is quiet enough to run during a nap.

    On carpet it is only fair, and the mop is a damp cloth being taken for a walk.

    My real complaint is the box's promise of "intelligent obstacle avoidance". So far it has eaten nine socks, two phone cables and most of a jigsaw. You have to tidy the floor before every run, which nobody mentions in the adverts.

    One wheel started squeaking in month four. Support answered the same day and sent a new one free, and it took two screws to fit.

    Would I buy it again? Yes, but I'd get the R3, which is 100 cheaper and is the same machine without the mop and the camera. Three and a half stars.
  abstractive: ["After six months, the reviewer finds the Dustling R4 excellent on hard floors but only fair on carpet, and says its 'intelligent obstacle avoidance' does not stop it eating socks and cables.", "The reviewer gives three and a half stars and would buy the cheaper R3 instead."]
  bullets: ["The Dustling R4 is excellent on hard floors and only fair on carpet.", "Despite 'intelligent obstacle avoidance', it eats socks and cables.", "Support sent a new wheel free.", "The reviewer would get the R3, which is 100 cheaper."]
  headline: Robot vacuum excels on hard floors but eats socks
  tldr: The Dustling R4 is excellent on hard floors but poor at avoiding obstacles, and the reviewer would get the cheaper R3.
- domain: community orchestra
  text: |
    Dear players and friends,

    After twenty-two years, Agnes Villareal has decided to step down as conductor of the Westerby Community Orchestra. She is in good health and wants everyone to know it. She is moving north to be nearer her grandchildren.

    When Agnes took over we had eleven members and no violas. Today we have sixty-four, and we have never held an audition, because she would not allow one.

    Her last concert will be on Saturday 7 December at St Bride's Hall. She has chosen Dvorak's Eighth Symphony, and former members are warmly invited to come back and play in the final movement. If you would like to, write to the secretary by 1 November so that we can find enough chairs. Tickets are 10 pounds and go on sale next week.

    In the spring term, three candidates will each lead three rehearsals, and the players will choose the new conductor by secret ballot in April. Until then our leader, Tom Achterberg, will look after musical matters. Rehearsals stay on Mondays, and there will still be no auditions.
  abstractive: ["Agnes Villareal is stepping down as conductor of the Westerby Community Orchestra after twenty-two years, with a last concert on 7 December.", "Three candidates will lead rehearsals in the spring, and the players will choose the new conductor in April."]
  bullets: ["Agnes Villareal is stepping down as conductor after twenty-two years.", "Her last concert is on 7 December at St Bride's Hall.", "Former members who want to play should write by 1 November.", "The players will choose a new conductor in April."]
  headline: Orchestra conductor steps down after twenty-two years
  tldr: Agnes Villareal conducts her last concert on 7 December, and the players will choose a new conductor in April.
- domain: tyre change in German
  text: |
    Frau Lindner: Guten Tag, ich wollte mein Auto abholen. Der blaue Kombi, es ging nur um den Wechsel auf Winterreifen.
    Herr Yilmaz: Ja, ich habe schon versucht, Sie anzurufen. Wir haben die Winterreifen noch nicht montiert. Die beiden vorderen haben nur noch zwei Millimeter Profil.
    Frau Lindner: Ist das denn nicht mehr erlaubt?
    Herr Yilmaz: Erlaubt schon, aber auf Schnee bremsen Sie damit kaum noch. Wir empfehlen mindestens vier Millimeter.
    Frau Lindner: Und ich fahre am Samstag in die Berge. Brauche ich gleich vier neue?
    Herr Yilmaz: Nein, die hinteren sind noch gut. Zwei reichen. Die Markenreifen kosten 115 Euro pro Stück, die günstigen 80.
    Frau Lindner: Welche würden Sie nehmen?
    Herr Yilmaz: Für die Berge die Markenreifen. Die müsste ich allerdings bestellen, sie wären am Donnerstag da.
    Frau Lindner: Gut, dann bestellen Sie die. Kann ich das Auto bis dahin mitnehmen?
    Herr Yilmaz: Natürlich, die Sommerreifen sind ja noch drauf, und es bleibt mild. Passt Ihnen Donnerstag um 16 Uhr?
    Frau Lindner: Das passt. Was zahle ich heute?
    Herr Yilmaz: Heute nichts. Am Donnerstag sind es mit Montage 275 Euro.
  abstractive: ["Herr Yilmaz hat die Winterreifen nicht montiert, weil die beiden vorderen nur noch zwei Millimeter Profil haben.", "Frau Lindner bestellt zwei Markenreifen, die am Donnerstag um 16 Uhr für insgesamt 275 Euro montiert werden."]
  bullets: ["Die vorderen Winterreifen haben nur noch zwei Millimeter Profil.", "Frau Lindner bestellt zwei neue Markenreifen.", "Der Termin ist am Donnerstag um 16 Uhr und kostet mit Montage 275 Euro."]
  headline: Zwei neue Winterreifen werden am Donnerstag montiert
  tldr: Frau Lindner braucht zwei neue Winterreifen, die Herr Yilmaz am Donnerstag für 275 Euro montiert.
- domain: grandmother's birthday in Spanish
  text: |
    Inés: La abuela cumple noventa el día 18 y todavía no hemos organizado nada.
    Rodrigo: Yo había pensado en una fiesta sorpresa en el restaurante del puerto.
    Maite: ¿Una sorpresa, con noventa años? Además, en los restaurantes no oye nada y se aburre.
    Rodrigo: También es verdad. ¿Entonces qué?
    Inés: Podemos hacer una comida en mi patio. Somos veintidós, cabemos justos.
    Maite: Me gusta. Pero el 18 es jueves y los primos de Zaragoza no pueden venir entre semana.
    Inés: Pues el domingo 21, a las dos.
    Rodrigo: Yo hago la paella.
    Maite: ¿Como la de agosto, que comimos a las cinco?
    Rodrigo: Vale, vale. La encargo, y llevo también las sillas que falten.
    Maite: Yo me ocupo del regalo. Quiero hacerle un álbum con fotos de toda la familia, así que mandadme las vuestras antes del viernes.
    Inés: Perfecto. ¿Ponemos treinta euros cada uno?
    Rodrigo: Por mí, bien. ¿Y quién se lo dice a la abuela?
    Inés: Yo la llamo esta noche, que querrá ir a la peluquería.
  abstractive: ["Inés, Rodrigo y Maite celebrarán los noventa años de la abuela con una comida en el patio de Inés el domingo 21 a las dos.", "Rodrigo encargará la paella, Maite hará un álbum con fotos e Inés llamará a la abuela esta noche."]
  bullets: ["La comida será el domingo 21 a las dos en el patio de Inés.", "Rodrigo encargará la paella y llevará sillas.", "Maite hará un álbum y pide las fotos antes del viernes.", "Inés llamará a la abuela esta noche."]
  headline: Comida familiar el domingo 21 por los noventa años
  tldr: La familia celebrará los noventa años de la abuela con una comida en el patio de Inés el domingo 21.
- domain: lift repairs in French
  text: |
    Avis aux habitants de la résidence des Tilleuls

    L'ascenseur du bâtiment B, tombé en panne onze fois depuis janvier, sera entièrement remplacé. Les travaux, votés lors de l'assemblée générale de mars, commenceront le lundi 6 octobre et dureront cinq semaines. L'ascenseur sera à l'arrêt pendant toute cette période. Celui du bâtiment A n'est pas concerné.

    Les ouvriers seront présents du lundi au vendredi, de 8 h à 17 h. La première semaine sera la plus bruyante, en raison du démontage de l'ancienne cabine. Les trois places de stationnement situées devant l'entrée seront réservées au chantier.

    Un service gratuit de portage des courses sera proposé aux personnes âgées ou à mobilité réduite, les mardis et vendredis matin. Pour en bénéficier, merci de vous inscrire auprès de la gardienne, Mme Ferrand, avant le 30 septembre. Des chaises seront installées sur chaque palier.

    Nous vous conseillons de prévoir vos livraisons encombrantes avant le début des travaux. La remise en service est prévue le lundi 10 novembre, après le contrôle de sécurité.

    Le syndic
  abstractive: ["L'ascenseur du bâtiment B sera remplacé à partir du 6 octobre et restera à l'arrêt cinq semaines, avec une remise en service prévue le 10 novembre.", "Les personnes âgées ou à mobilité réduite peuvent s'inscrire avant le 30 septembre à un service gratuit de portage des courses."]
  bullets: ["L'ascenseur du bâtiment B sera à l'arrêt cinq semaines à partir du 6 octobre.", "Un portage gratuit des courses est proposé aux personnes âgées ou à mobilité réduite.", "Il faut s'inscrire auprès de Mme Ferrand avant le 30 septembre.", "La remise en service est prévue le 10 novembre."]
  headline: Ascenseur du bâtiment B à l'arrêt cinq semaines
  tldr: L'ascenseur du bâtiment B sera remplacé et restera à l'arrêt du 6 octobre au 10 novembre.
- domain: farm stay booking in Italian
  text: |
    Ornella: Agriturismo Le Ginestre, buongiorno.
    Davide: Buongiorno, sono Davide Santoro. Ho prenotato una camera doppia dal 12 al 15 giugno, ma adesso verrebbero anche i miei genitori. Avete un'altra camera?
    Ornella: Controllo subito. Purtroppo in quei giorni le camere sono tutte occupate, c'è un matrimonio in paese. Però è libero l'appartamento nel vecchio fienile, con due camere da letto e la cucina.
    Davide: Ci sono scale? Mia madre cammina con il bastone.
    Ornella: Una camera e il bagno sono al piano terra, l'altra è sul soppalco.
    Davide: Allora va benissimo, di sopra dormiamo noi. Quanto costa?
    Ornella: 150 euro a notte invece dei 90 della doppia, colazione compresa per tutti e quattro.
    Davide: D'accordo, prendiamo l'appartamento. Devo versare un'altra caparra?
    Ornella: No, vale quella che ha già pagato. Volete anche cenare da noi?
    Davide: Solo la prima sera. Arriveremo verso le sette. Ah, mio padre è celiaco.
    Ornella: Nessun problema, lo dico alla cuoca. Le mando la nuova conferma entro stasera.
    Davide: Grazie mille, a presto.
  abstractive: ["Davide chiede un'altra camera per i genitori dal 12 al 15 giugno, ma le camere sono tutte occupate.", "Prende quindi l'appartamento nel vecchio fienile a 150 euro a notte, e Ornella manderà la nuova conferma entro stasera."]
  bullets: ["Davide vuole portare anche i genitori, ma le camere sono tutte occupate.", "Prende l'appartamento a 150 euro a notte, colazione compresa.", "Ceneranno in agriturismo solo la prima sera.", "Ornella manderà la nuova conferma entro stasera."]
  headline: Appartamento al posto della doppia per ospitare i genitori
  tldr: Davide cambia la camera doppia con un appartamento a 150 euro a notte per portare anche i genitori.
- domain: client presentation in Portuguese
  text: |
    Larissa: Pessoal, o cliente acabou de ligar. Eles querem antecipar a apresentação de sexta para quarta, às dez.
    Otávio: Quarta agora? O vídeo não fica pronto. A locução só vai ser gravada na quinta.
    Larissa: Eu sei, mas a diretora deles viaja na quarta à noite e só volta daqui a três semanas.
    Benedita: E sem ela ninguém aprova nada. Melhor apresentar do jeito que der.
    Otávio: Posso montar uma versão provisória com a minha própria voz. Não vai ficar bonito, mas dá para entender a ideia.
    Larissa: Ótimo. Eu aviso que é provisória. E o orçamento, Benedita?
    Benedita: Falta só o preço da gráfica. Se não responderem até amanhã ao meio-dia, uso o valor do ano passado mais dez por cento.
    Larissa: Combinado. Então vou confirmar a quarta com o cliente. Podemos ensaiar amanhã às cinco?
    Otávio: Podemos, mas alguém precisa ir no meu lugar à reunião de segurança do prédio.
    Benedita: Eu vou. Dizem que tem pão de queijo.
    Larissa: Obrigada, gente. Na quarta o almoço é por minha conta.
  abstractive: ["O cliente quer antecipar a apresentação de sexta para quarta, às dez, e Larissa vai confirmar a nova data.", "Otávio vai montar uma versão provisória do vídeo, Benedita vai fechar o orçamento, e o ensaio será amanhã às cinco."]
  bullets: ["A apresentação passa de sexta para quarta, às dez.", "Otávio vai montar uma versão provisória do vídeo com a própria voz.", "Benedita só espera o preço da gráfica para fechar o orçamento.", "O ensaio será amanhã às cinco."]
  headline: Apresentação ao cliente é antecipada para quarta
  tldr: A apresentação será antecipada para quarta, às dez, com uma versão provisória do vídeo.
