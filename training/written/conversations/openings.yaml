- domain: openings 1
  conversations:
    - |
      han -: mods are asleep, post goto statements
    - |
      ren -: spent two days on a bug and it was a trailing comma making a tuple. anyway it's gone now
    - |
      ari -: I think people reach for redis way too early
    - |
      cam -: the borrow checker was right again. annoying
    - |
      oz -: guess who dropped the dev database
    - |
      ruy -: naming things remains undefeated
    - |
      nia Q: any way to have serde treat a missing field and null differently? it's for a PATCH endpoint
    - |
      dre -: We're hiring a senior frontend engineer, remote within Europe. Salary band is in the post.
    - |
      dax Q: String vs &str?
    - |
      ig Q: drop NaN rows in pandas?
    - |
      eda V: can i ask a react question here?
    - |
      fen -: Hi all! Backend dev from Porto, eight years of Java, here to learn some Rust
    - |
      ash Q: dumb question but do I commit Cargo.lock for a library?
    - |
      wren Q: how do I exit a venv?
    - |
      koa -: benchmarked both for fun, the boring for loop won
    - |
      han V: anybody familiar with async
    - |
      roan V: any python people around
    - |
      dax V: my code broke and idk what i did
    - |
      theo Q: Hydration mismatch on dates\nServer renders in UTC, browser in local time and Next throws a warning. How do I show local time without the flash?
    - |
      lu -: who named it "cascading" and not "collapsing" style sheets?
    - |
      cole Q: port 3000 already in use
    - |
      fen Q: is dict order guaranteed?
    - |
      stef -: day 41 of 100 days of code: finished the todo app, started on routing
    - |
      koa -: The eval bot is down, we know, restarting the sandbox now
    - |
      tess Q: where does npm put globals?
    - |
      nils V: can someone hop in vc and look at my screen
    - |
      zed -: error: developer not found. retrying after coffee
    - |
      lu Q: postgres list all tables command
    - |
      ruy V: hello? nobody knows?
    - |
      koa Q: query takes 40ms with a literal and 9s with a bound parameter. same value, same index, pg 15
    - |
      bru Q: is it possible to get asyncio.gather to keep going when one of the calls raises?
    - |
      juno V: I tried everything and it still fails
    - |
      kaz V: has anyone here worked with webpack before? have a couple of doubts
    - |
      sid V: see screenshot, no clue
    - |
      uma -: does a day ever go by without a new js framework?
    - |
      marek -: thanks to whoever suggested bisect yesterday, found the bad commit in six steps
    - |
      nat -: Slides from last night's meetup: https://example.com/slides
    - |
      kenji -: pairing with the intern today, slow to reply
    - |
      mags -: Happy to review portfolios for juniors this week, DMs open
    - |
      uma V: who here has used sqlalchemy
    - |
      col -: how's everybody's monday going
    - |
      tov -: TIL `git switch -` takes you back to the previous branch
    - |
      sana -: container queries have honestly changed how I write components
    - |
      theo -: nvm, sorted it
    - |
      mira -: who needs tests when you have users?
    - |
      hugh V: anyone good with SQL?
    - |
      lars -: good read on why they moved back to a monolith https://example.com/mono
    - |
      anh Q: regex for trailing whitespace?
    - |
      kit -: brb lunch
    - |
      ziv -: which node version are you on? and is that npm or pnpm
    - |
      pree -: Three git aliases I can't live without :thread:
    - |
      rue -: Ever wondered why 0.1 + 0.2 isn't 0.3? I wrote it up with pictures https://example.com/floats
    - |
      elle -: my rubber duck has resigned
    - |
      lotte -: got the job!!! thank you all for the mock interviews :tada:
    - |
      tov Q: center a div vertically?
    - |
      dov -: this week's puzzle is up, leaderboard resets at midnight
    - |
      pau -: PSA: a typosquat of a popular date package is going round, check your lockfiles
    - |
      dre Q: Sticky header stops being sticky as soon as I put overflow-x: hidden on the wrapper. I need both.
    - |
      fen -: office hours are cancelled this week, back on the 12th
    - |
      sam_k Q: can sqlite do full outer joins?
    - |
      sam_k -: the registry outage is resolved according to their status page, installs work again
    - |
      vik -: you'll want to wrap that in a transaction, otherwise a crash halfway leaves orphans
    - |
      kaz -: @lina did the index end up helping?
    - |
      wes -: I have two spare ebook codes, first to react gets them
    - |
      cleo -: congrats on the launch @hana
    - |
      gus -: Black Friday: my SQL course is 40% off until Monday
    - |
      eli V: Sorry to bother you all, probably a really basic thing, but I've been stuck for three hours and wondered if anybody has time
    - |
      mo V: it doesn't compile, why
    - |
      raf -: Note that 3.8 is end of life, so the examples in the wiki now assume 3.11
    - |
      gus -: yesterday: auth refactor. today: more auth refactor. no blockers
    - |
      lev Q: @tess you mentioned a flag for showing the slowest tests in pytest, what was it?
    - |
      dov V: how do i fix this
    - |
      fay -: clippy is the only coworker who reads my code
    - |
      hugh -: Docs search is back. It was an expired API key, sorry for the noise.
    - |
      zed Q: convert epoch to date in mysql
    - |
      wren -: if you could delete one language feature from history what would it be
    - |
      tam V: am i allowed to paste a long traceback and get some eyes on it
    - |
      hana Q: error[E0502]: cannot borrow `self.items` as mutable because it is also borrowed as immutable
    - |
      isa -: For anyone who finds this later: the CORS error was really a 500 with no headers. Check the server log first.
    - |
      ren Q: Can I add a NOT NULL column to a big table without locking it? We can't take downtime
    - |
      ada -: We hit 10,000 members! Thanks for keeping it kind
    - |
      bo -: Postmortem of our slow checkout: a missing index on orders.user_id. 6s down to 12ms after adding it.
    - |
      ada V: something's off with my build
    - |
      rue -: my side project has one user and it's my mum
    - |
      noor -: what does `git status` say on your side?
    - |
      lars V: getting an error, can someone help
    - |
      marek Q: ```\nTypeError: Cannot read properties of undefined (reading 'map')\n    at ProductList (ProductList.jsx:14:22)\n```\nonly on first render, the data comes from a fetch
    - |
      nix -: `NaN !== NaN` and we all just live like this
    - |
      bea Q: what does ?? do in js
    - |
      ines -: if you get `No module named pip` after upgrading, `python -m ensurepip` sorts it
    - |
      gus Q: looking for a python lib that pulls tables out of PDFs, ideally no java dependency
    - |
      yan -: "works on my machine" is going on my gravestone
    - |
      mo -: Struggling with flexbox? My free workshop is Saturday, beginners welcome
    - |
      oli -: what's everyone building this weekend?
    - |
      pia -: how is it already december
    - |
      ola Q: Alembic autogenerate produces an empty migration\nI added two columns to the User model and upgrade() just contains pass. target_metadata is set in env.py.
    - |
      ivo Q: got a tokio::spawn complaining the future isn't Send, I hold a MutexGuard across an await. what should I use instead?
    - |
      yusuf Q: cargo test hides my println
    - |
      tomo -: Selling my split keyboard, brown switches, 90 plus shipping
    - |
      lotte Q: Morning! We have a Django view doing 300 queries for one page, mostly author lookups. Is that select_related or prefetch_related territory?
    - |
      mira V: ok that gave me a different error
    - |
      isa V: Urgent help needed with script
    - |
      ig -: window functions finally clicked for me and I feel unstoppable
    - |
      ravi -: @dov can you paste the full traceback rather than the last line?
    - |
      pete V: is this the right channel for database stuff, I have a question
    - |
      pia V: bump, still stuck
    - |
      odie Q: how come my svg icon ignores `color` when loaded via an img tag?
    - |
      sid -: Freelancer here with capacity from March, mostly Vue and Laravel
    - |
      mags Q: what's the right way to cancel an in-flight request when the user keeps typing in the search box?
    - |
      yan V: ^ anyone?
    - |
      sid Q: do i need a key on fragments inside a map, or only on the children?
    - |
      kit Q: Does anyone know why git shows every file as modified after I cloned on Windows? diff is just ^M everywhere
    - |
      kenji Q: pip says externally-managed-environment
    - |
      nia -: welcome @ari, grab a role in the roles channel
    - |
      ude Q: why does `[[0]*3]*3` change every row when I set one cell?
    - |
      eli -: Don't store JWT secrets in the frontend bundle. Seen it three times this month.
    - |
      zed -: wow the new devtools performance panel is nice
    - |
      ines Q: hi all, my celery tasks sit in PENDING forever even though the worker log says it's connected to redis
    - |
      elle Q: been at this since lunch. pytest finds my tests from the repo root but from tests/ it dies with ModuleNotFoundError: No module named 'app'
    - |
      ola -: Reminder: lightning talks Thursday 18:00 UTC, two slots still open
    - |
      bart -: morning nerds
    - |
      rue Q: UnicodeDecodeError: 'utf-8' codec can't decode byte 0xff in position 0\nthe csv was exported from excel
    - |
      jax -: anyone else going to the conference in May? would be nice to say hi
    - |
      ivo -: Book club is on chapter 7 this week, the one on transactions
    - |
      vik Q: Cookies not sent on cross-origin fetch (Safari only)
    - |
      ugo -: can we take a moment to appreciate how good these compiler errors are?
    - |
      ravi Q: how do i delete a remote tag
    - |
      cleo V: quick git question if anyone has a sec
    - |
      roan -: try it in a fresh venv first, that usually tells you if it's your environment
    - |
      tess -: Code blocks: put three backticks before and after. Screenshots of code are hard to read on phones.
    - |
      pau Q: how are you all mocking the clock in jest? fake timers make my awaited promises hang
    - |
      noor -: isn't it lovely when the tests pass first time?
    - |
      oz V: why isn't this working???
    - |
      nat V: i have a doubt
    - |
      lina -: gn all
    - |
      bo V: what's wrong with this
    - |
      pim -: tabs or spaces? (I just want to watch the channel burn)
    - |
      cam Q: Is there any reason to prefer a dataclass over a NamedTuple for config that never changes?
    - |
      jo Q: tailwind classes not applying
    - |
      tomo Q: need a way to keep only the newest row per customer_id, table is about 30M rows
    - |
      raf V: did anybody see my question from this morning
    - |
      gia V: so I have a weird css issue
    - |
      ugo V: could someone check my thread in the help forum
    - |
      wes Q: node script exits before my forEach with awaits inside has finished writing the files
    - |
      tia -: what do you all listen to while coding?
    - |
      sol Q: wondering if there's a cleaner way to share a db pool between axum handlers than cloning an Arc into every closure
    - |
      bart Q: fatal: refusing to merge unrelated histories
    - |
      col V: reposting since it got buried, anyone
    - |
      nils -: that belongs in the databases channel, you'll get better answers there
    - |
      abe Q: accidentally committed a 900MB video three commits ago and now the push gets rejected
    - |
      eda -: lol the comment above this function says "temporary, 2014"
    - |
      stef V: help pls
    - |
      jo -: why do I always find the bug 4 seconds after asking for help
    - |
      vera -: streaming some parser work in 10 min if you want to hang out
    - |
      bart -: Need a break from leetcode? We're playing gartic in voice
    - |
      lev -: Poll: dark theme :new_moon: or light theme :sunny:
    - |
      wes V: is there a rust expert who could dm me
    - |
      fay V: typescript wizards, you awake?
    - |
      bex -: upgraded 14 services to the new major with zero issues, pleasantly surprised
    - |
      tia V: same error again :(
    - |
      juno -: cat walked over the keyboard and produced valid perl
    - |
      sol -: what was your first programming language? mine was whatever ran on a TI-83
    - |
      cole -: hot take, ORMs are fine and you just don't like your schema
    - |
      lina V: need a hand with some javascript
    - |
      ari V: Hi everyone, I'm new to programming and have a problem with my project. Could somebody help me?
    - |
      odie -: just deleted 3,000 lines and nothing broke :relieved:
    - |
      noor Q: trying to type a function whose return type depends on a string argument and TS keeps widening it to the union
    - |
      oli Q: how to flatten a nested list
    - |
      hana -: I made a terminal tetris in 400 lines of rust https://example.com/tt
    - |
      mei -: Tip: f"{x=}" prints the name and the value
    - |
      jem V: looking for someone who knows django
    - |
      abe -: v2.4.0 is out\n- faster cold start\n- fixes "unexpected token" on files with a BOM\n- drops node 16
    - |
      dax -: ty everyone, learned loads today
    - |
      bru -: deploying on a friday, what could possibly go wrong?
    - |
      bex V: is it supposed to do that?
    - |
      pree Q: useEffect fires twice
    - |
      ude -: a SQL query walks into a bar, goes up to two tables and asks: may I join you?
    - |
      gia Q: ERROR: column "u.name" must appear in the GROUP BY clause or be used in an aggregate function
    - |
      anh -: How to read an EXPLAIN plan, in ten minutes: https://example.com/explain
    - |
      pete -: Why we stopped squashing commits\nA short write-up of what changed for our team after six months, mostly for the better.
    - |
      kenji V: any ideas on the above?
    - |
      gia -: first PR merged today, tiny but mine
    - |
      jax Q: which hook runs right before a push? want to block it if lint fails
    - |
      ziv Q: anyone know how to make vite proxy websockets too? http goes through fine but /ws 404s
    - |
      yusuf -: Back after a year away. Nice to see familiar names
    - |
      han Q: What's the difference between a fetch and a pull if I have local changes?
    - |
      finn Q: my modal renders behind the navbar no matter how high the z-index goes
    - |
      nix Q: git stash only one file
    - |
      vera V: worked yesterday, doesn't today. thoughts?
    - |
      mei Q: my SUM doubles when I join orders to both payments and shipments, what am I doing wrong?
    - |
      fay Q: how can I stream a 12GB json file without loading it all? it's one big array
    - |
      mira Q: how do i undo my last commit
    - |
      elle -: me: I'll just fix this one typo\nalso me: 47 files changed
    - |
      tam -: same here honestly
    - |
      bea -: Fixed: the playground no longer crashes when you paste code containing tabs
    - |
      pim Q: rebased onto main and now my PR shows 140 commits from other people :sob:
    - |
      sana Q: should money go in numeric or integer cents? we handle 3 currencies, one has no decimals
    - |
      jem -: have you tried logging it right before the return? I bet it's already None there
    - |
      finn -: please don't ask to ask, just post the question and the code
    - |
      ash -: remember when we did rounded corners with four gifs?
- domain: openings 10
  conversations:
    - |
      ife_o -: good luck tomorrow everybody, we've got this
    - |
      lotta Q: how do I drop columns that are entirely NaN?
    - |
      ward -: Glad you got it sorted!
    - |
      huck Q: Player keeps stealing from the party and two others are close to quitting
    - |
      sol V: would love to pick the brain of an admin
    - |
      bianca Q: merged two companies by mistake and I can't see an undo anywhere
    - |
      beatriz -: Hi everyone, I'm Beatriz, a data journalist in Porto. I started with Python three years ago because a spreadsheet of council contracts kept crashing Excel, and things escalated from there. These days I mostly scrape, clean and make maps, and I've made every encoding mistake there is. I run a small monthly workshop for other reporters and all the notebooks are public. Very happy to have found this place, and looking forward to reading along.
    - |
      harriet Q: need a report of deals that have sat in one stage for over 30 days
    - |
      wim Q: scraper returns an empty table but I can see the data in the browser
    - |
      greg -: That's under Settings, then Objects, second tab along.
    - |
      rosalind Q: looking for a climber that'll flower on a north wall in heavy clay
    - |
      sid Q: can I put citrus peel in a wormery
    - |
      percy Q: need to keep about 30 pots alive through a fortnight away in August, no outside tap
    - |
      ines_r Q: Hi all, every month I fill in the same formatted Excel report for our trustees, and I've finally automated the numbers. The trouble is that saving with `to_excel` replaces the whole sheet, so the logo, colours and charts all disappear. I only want to write values into about forty particular cells and leave the rest alone. Which library should I be using for that? The file has no macros, as far as I know.
    - |
      cllr_b -: Mill Lane will be closed from the 8th to the 12th while the burst main is repaired. Diversion is via Station Road.
    - |
      gwil Q: Key snapped off in the back door lock, half of it still inside
    - |
      zainab Q: hey, working on 3b from the eigenvalues sheet. the matrix is [[2,1],[0,2]], I get 2 as a repeated eigenvalue, and then only one eigenvector however I row reduce. the next part asks for the 10th power, and the only method in my notes is diagonalising, which needs two. not after the full answer, just a nudge in the right direction. I've checked that I copied it down properly.
    - |
      crm_status -: Scheduled maintenance on Saturday 02:00 to 04:00 UTC. Dashboards may show "data unavailable" during that window.
    - |
      wei Q: which room is the analysis tutorial in this week?
    - |
      rhona Q: Hello, my first year with a greenhouse and I've been very proud of the cucumbers until this week. The leaves have gone pale and speckled, and this morning I noticed very fine webbing near the tops. There are peppers and aubergines right beside them. I'd rather not spray anything, as the grandchildren pick and eat as they go. Can the plants be saved, or should I pull them out to protect the rest?
    - |
      mirek -: three pages of wrong working, all from one dropped minus sign. found it, handed it in, going to bed
    - |
      huw -: blight's been confirmed two villages over, so keep an eye on your spuds
    - |
      joyce -: Happy Diwali to all who are celebrating
    - |
      alba Q: my lemon tree dropped every leaf within a week of coming indoors
    - |
      lei -: Wrote up the five date parsing bugs that bit us this year, with fixes https://example.com/dates
    - |
      fitz -: theatre of the mind > grids
    - |
      asif -: @meera no bother, drop it back whenever
    - |
      arthur Q: A van has been parked across my dropped kerb since Friday and I can't get the car out.
    - |
      imelda -: Support got our seat count corrected and credited the difference, took them under an hour. Credit where it's due.
    - |
      shona -: friendly tip, test workflows on a list with only yourself in it. learned that one in front of 3,000 customers back in 2019
    - |
      kemal Q: Workflow enrolls the same lead over and over\nOne poor man has had our welcome email eleven times.
    - |
      vtt_news -: Known issue in 12.4: tokens can vanish for players after a scene change. A hotfix ships tonight.
    - |
      gm_lena Q: Hey everyone, I've been running a campaign for two years and we're about five sessions from the end. One player, whose backstory is tied to the main villain, has just had a baby and is out indefinitely. She says to go on without her but I can tell she's sad about it. The others want to keep playing. How would you handle the finale? I've thought about a side arc but don't want it to feel like filler.
    - |
      jens -: lol I'd forgotten that even existed
    - |
      carys -: well done to the under 11s on their cup win!
    - |
      bogle -: help, I've bought more dice (do not help, I'm very happy)
    - |
      rory Q: can we bring a calculator to the stats midterm
    - |
      pax -: f-strings were the best thing to happen to this language
    - |
      maz Q: Evening all. I'm starting a lunchtime club at the school I teach in, ages eleven to thirteen, with forty minutes a session and a different mix of kids each week. Full fifth edition is clearly too heavy for that. I'm after a system where making a character takes five minutes and it only needs ordinary dice. Free or cheap would be ideal, since the budget is whatever is in my coat pocket.
    - |
      vik Q: Hi, new to the area and to owning a house. The big sycamore just behind our back fence has dropped a branch on the shed, and another one looks ready to go. It stands in the alley, and the council says that the alley isn't theirs. The neighbours don't know either. I need to track down whoever is responsible before the autumn storms, and I have no idea where to begin with that.
    - |
      barb -: Gorgeous sunset over the rec tonight
    - |
      lynn -: Free to collect: tall ladder, bit of paint on it, outside number 31
    - |
      meg -: got us a table on the third floor by the window
    - |
      bridie Q: missed thursday's lecture and the recording has no sound, in need of notes
    - |
      kobold Q: can I cast shield while holding a two handed weapon?
    - |
      agnes -: Frost forecast for Thursday night, get your fleece out
    - |
      joon -: The legacy forms editor goes away on 1 May. Existing forms keep working.
    - |
      hassan Q: just moved in and can't find an NHS dentist taking patients anywhere
    - |
      zuri -: heads up, the shared Jupyter server reboots at 6 tonight and running kernels will be killed
    - |
      faisal -: the missing parcel turned up behind the recycling bin, mystery over
    - |
      sunita Q: good evening gardeners. my late father planted a rose in 1985 and we are selling his house next month. it's about six feet tall with a trunk like my wrist, and it's in full flower right now, which I gather is the worst time to move it. I would dearly like to take it or at least a piece of it with me. any guidance on giving it the best chance is welcome. I don't know the variety.
    - |
      amal Q: when is problem set 4 due?
    - |
      maeve Q: where do people buy bare root hedging?
    - |
      xin Q: the submission portal rejects my pdf as too large and it's due at midnight
    - |
      bertie Q: Hi folks, balcony grower here, ninth floor, facing west. The wind shreds everything. So far I've lost two lots of beans and a dahlia, and the pots dry out by mid afternoon. The building doesn't allow screens fixed to the railings. Are there any edible things that would put up with this? I have room for about six large containers and I'm not fussy, I'd just like to harvest something once.
    - |
      tove Q: trying to read a 9 GB csv on a laptop with 8 GB of ram, kernel dies every time
    - |
      thea Q: Combat takes two hours and my table is on their phones by round three
    - |
      ramon -: The new navigation has grown on me, I'll admit it.
    - |
      enzo Q: how deep do tulips go
    - |
      imran Q: I get -3 for the determinant and the answer key has 3, redone it four times
    - |
      graham Q: Hello community, I've just taken over as admin at a company of forty, and the previous admin left no notes. We have 212 custom fields, many with names like "Source 2 NEW", and I'm sure that most are dead. Before I delete anything I'd like to see which ones feed a workflow, form or report. Is there a tool for that, or must I open each one? We're on the Professional plan.
    - |
      gabe -: tip: `validate="one_to_one"` on a merge makes it blow up instead of silently duplicating rows
    - |
      matt_r Q: Hello, mature student here, back in education after fifteen years driving lorries. I follow the calculus lectures well enough but keep losing marks on the algebra in between, things like fractions, indices and logs that everyone else seems to do in their sleep. I've got about six weeks over the summer and an hour a day. Recommendations for a book or course to plug those gaps would mean a lot.
    - |
      dirk -: thanks for the review, pushed the changes
    - |
      gil Q: wasps going in and out of a gap above the bedroom window, dozens of them
    - |
      dale Q: Hi, one of our reps leaves on Friday and owns roughly 1,900 contacts, 60 open deals and a pile of scheduled tasks. I want to share these among three people by region, while the deals he already won stay under his name for commission. Last time we deactivated somebody first and it was chaos. A checklist from anyone who has done this cleanly would save my week. I have full admin rights.
    - |
      wyrm Q: hello macro wizards. I'm trying to make a button that rolls damage and adds an extra die only if the target is marked. so far I have\n```js\nconst t = game.user.targets[0];\nif (t.actor.statuses.has("marked")) formula += "+1d6";\n```\nand it throws cannot read properties of undefined even with a token clearly targeted. I'm not a programmer, this is stitched together from three forum posts, so please explain it slowly
    - |
      janet Q: Contacts import finished with 0 errors and half the phone numbers are blank
    - |
      cormac Q: Hi, we bought a new build last spring and the lawn turns into a pond whenever it rains. It stays squelchy for a week afterwards and the kids can't use it from October to April. I dug a test hole and found four inches of soil on top of rubble and grey clay. I'd love some realistic options that don't involve a digger, as the only access is through the house.
    - |
      doreen Q: When does the tip close on Sundays?
    - |
      cyril -: Nothing from a shop tastes like a warm tomato off the vine.
    - |
      murray -: Greetings from sunny Aberdeen
    - |
      col Q: brown water from the cold tap this morning, top end of Mill Lane
    - |
      hec -: ha, small world
    - |
      una_b -: just for fun, what would your character order at a drive-through?
    - |
      nina -: See some of you at the meetup tonight
    - |
      clem -: A cardboard collar round each seedling stopped the cutworms completely this year. Recommended.
    - |
      sana Q: my induction step ends up assuming the thing I'm meant to prove and I can't see a way round it
    - |
      philippa -: Hello all, I promised an update on the boggy corner I used to moan about. After two failed attempts at drainage I stopped fighting it and planted for the wet instead: flag iris, astilbe, a dogwood and some ragged robin. Eighteen months on it's the best part of the garden, and in April we had frogspawn for the first time. The whole thing cost less than the gravel I wasted. Pictures are in the album.
    - |
      fresher Q: stuck on the integral of x^2 e^(-x), by parts just sends me round in circles
    - |
      elf V: need a ruling from a DM
    - |
      ken Q: Bindweed coming under the fence from next door, losing the battle
    - |
      myrtle -: First sweet peas of the year on the kitchen table
    - |
      bo -: Upvoted, we'd use this too.
    - |
      ren -: I have no room for more dahlias. I have ordered more dahlias
    - |
      abel -: yep, same behaviour on 3.12, it's by design
    - |
      tiago V: my code is broken can someone look
    - |
      rhys -: i have been awake for an unreasonable number of hours
    - |
      lyra -: commissioned art of my tiefling came back and I'm in love https://example.com/art/771
    - |
      pilar -: Personally I think lead scoring is mostly astrology
    - |
      cm_rae -: Webinar Thursday: Why do deals stall, and what can your pipeline tell you? Register at https://example.com/webinar
    - |
      hank -: how many python environments does one man need? seventeen, apparently
    - |
      isolde -: Greetings, all! I'm Isolde, running games since a battered red box turned up at a jumble sale in 1988. I've survived four editions, two total party kills that were my fault and one that wasn't, and a group that couldn't agree on a date for fourteen months. Currently running a gothic mystery on Wednesdays, table's full. I draw maps for fun and will be dropping free ones in the resources channel as I finish them.
    - |
      ray -: I rather like the new benches myself
    - |
      tilda -: why do I bother growing lettuce when I could just hand the slugs a fiver
    - |
      baz Q: where does pip keep its cache on a mac
    - |
      gordon -: Where did the old cinema go? Nice piece in the local paper with photos from the 50s https://example.com/odeon
    - |
      ozan -: pub after the tutorial
    - |
      norm V: Could somebody local message me please, need a favour
    - |
      tobin Q: hi, first time playing and I think I've built my character wrong. I'm a level 4 ranger with 16 charisma and 12 dex because I pictured him as a charming woodsman. I miss almost every shot while the fighter does thirty damage a turn. My DM says I can change one thing, but not the stats. Suggestions for making him useful would be really appreciated, I like the guy and don't want to kill him off.
    - |
      maureen -: Just a warning, two men are going door to door offering roof repairs. Police have been told.
    - |
      mbali Q: ```\nUnicodeDecodeError: 'utf-8' codec can't decode byte 0x96 in position 1187\n```\nfile came from our accountant
    - |
      dina -: Lawns are boring, sorry not sorry
    - |
      hazel Q: when should I prune a plum?
    - |
      mira -: @tove chunksize is the argument you're after
    - |
      nan -: Split tomatoes are nearly always uneven watering. A thick mulch evens things out.
    - |
      bel -: what a beautiful border, you must be so pleased
    - |
      ceri -: GM tip: keep a list of twenty names behind the screen and you'll never have another Bob the Goblin
    - |
      meera Q: need to borrow a tall ladder for an hour this weekend
    - |
      ska -: bards are the best class and it isn't close
    - |
      bardcore Q: looking for a one shot for six total beginners, three hours max
    - |
      rask -: 7pm works for me
    - |
      wilf -: It was a butcher's before that, my uncle worked there.
    - |
      sigrid Q: Hello! I wrote a script that renames and files our scanned invoices, and now three colleagues want it. None of them has Python, and they aren't allowed to install anything. I tried bundling it into an exe but the result is 400 MB and the antivirus quarantines it straight away. I'm open to any approach that lets a non-technical person double click something. We're all on Windows 11 with a shared drive.
    - |
      cy -: notebooks are fine, people just like complaining
    - |
      sam_h -: exam tip from a third year: do the past papers timed, and do them before you feel ready
    - |
      colette -: Closed our biggest quarter ever :champagne:
    - |
      sable Q: need a riddle for a dwarven door, answer should be "echo" or similar
    - |
      pybot -: 2.2.3 released. Fixes a regression where `read_csv` raised UnicodeDecodeError on files with a BOM, and a memory leak in rolling windows.
    - |
      otto -: Traceback (most recent call last): me, agreeing to "a quick dashboard"
    - |
      dov Q: which plan includes custom objects
    - |
      ed -: would it kill the council to fill ONE pothole
    - |
      filip Q: who's the TA for group C?
    - |
      kev Q: where's the nearest postbox with a late collection
    - |
      basil -: Yellow leaves: nine causes and how to tell them apart https://example.com/yellow
    - |
      wade -: I'd keep it as a plain function tbh
    - |
      lew -: mine's the same variety, got it from my aunt
    - |
      benji -: But what is a Fourier transform? this video got me through the module https://example.com/fourier
    - |
      halle -: one exam down, three to go
    - |
      paolo Q: Good morning. I inherited a project from a student who has graduated, and it comes with a requirements file that has no version numbers. Installing it today gives me a wall of errors about `np.float` and a missing module in scipy. The last commit is from March 2020. Is there a way to install everything as it was on that date? I only need to reproduce one figure for a reviewer.
    - |
      uma Q: when does 3.10 stop getting security fixes?
    - |
      aoife -: latex users, underscores outside maths mode are what causes that Missing $ error. escape them and you're fine
    - |
      hob V: what's wrong with it??
    - |
      renee -: that's a really clean plot, love the colours
    - |
      lupe Q: round robin is skipping one of my reps completely, she's had no leads all week
    - |
      drake Q: does sneak attack double on a crit?
    - |
      fleur Q: Tomato leaves curling upward with purple veins
    - |
      tolu -: got the job!! junior analyst, start in March
    - |
      pike -: my players spent 90 minutes stuck on an unlocked door last night. best session ever
    - |
      newplot Q: Hello all! After four years on the waiting list I've got an allotment, and it's waist high in brambles and couch grass with what looks like old carpet underneath. I have weekends, a spade and a dodgy back. The committee wants half of it cultivated by June. Where would you start? One neighbour says rotavate and the other says never rotavate, and they've stopped speaking to each other over it.
    - |
      tash Q: is the empty set open or closed?
    - |
      astrid -: What does SettingWithCopyWarning actually mean? Best explanation I've read: https://example.com/copy-warning
    - |
      lyle Q: can visitors park on Beech St without a permit?
    - |
      kira Q: hi, I'm calling a weather api for 5,000 postcodes and it takes over an hour one at a time. I rewrote it with asyncio.gather and now it finishes in seconds, except that nearly every response is a 429. The limit is 20 requests a second. I can't figure out a clean way to stay under that while still going as fast as allowed, so an example would really help. using httpx.
    - |
      opal -: Seed catalogue arrived, there goes the evening
    - |
      sofi -: thank you for the notes, you're a lifesaver
    - |
      shaz -: Can't recommend Patel Plumbing enough, found and fixed our leak in half an hour
    - |
      karl Q: ! Missing $ inserted. l.42\nthere's no maths on line 42 at all
    - |
      orrin Q: tokens are invisible to my players on the vtt, I can see them fine
    - |
      cat -: oh nice, I got the same
    - |
      minh Q: groupby drops all the rows with a blank region so my totals come up short
    - |
      ember_k -: that twist was so good, I never suspected the innkeeper
    - |
      wanda Q: white fluffy blobs all over the apple tree branches, never seen this before
    - |
      ayo Q: "You do not have permission to view this record" on records that I own
    - |
      no14 Q: Recycling not collected on Alder Road for the third week running, council form just errors
    - |
      jed -: went out looking for aphids and found the ladybirds had got there first :lady_beetle:
    - |
      rolf -: what kind of monster schedules a dentist appointment on game night. me. I'm the monster
    - |
      polly -: Welcome to the street, Hassan
    - |
      prisha -: @imran you swapped two rows, that flips the sign
    - |
      len -: Swifts are back.
    - |
      jill V: URGENT please help!!!
    - |
      ajax -: had The Talk with our problem player and it went really well, he'd no idea. table's happy again
    - |
      kai V: can i ask a dumb one
    - |
      dan -: that lecturer's handwriting is a cipher
    - |
      steph Q: Morning everyone! A few of us on Linden Avenue would like to close the road for a street party in June. None of us has organised one before, and the council page talks about insurance, signage and a traffic order in a way that has frightened us slightly. I'd love to hear from someone who's done it locally about what's really needed and how early to apply. Thirty houses, no bus route.
    - |
      tracey -: UPDATE: Biscuit is home! He was shut in a garage two doors down. Thanks to all who looked
    - |
      ulrike Q: Dear all, a former customer has written asking us to erase everything we hold on her. I deleted the contact, but her name still appears in logged emails and call notes, and the next morning the sync with our newsletter tool created her again. We have eleven days left to respond. I need to know the correct order of steps so that she stays gone. Thank you in advance for your time.
    - |
      marisa Q: where's the setting for the fiscal year start?
    - |
      dunc -: @thea rules as written no, but I'd allow it
    - |
      yvonne Q: Piano teacher wanted for a 7 year old, walking distance from the park ideally
    - |
      ruta -: who decided that "clearly" counts as a proof
    - |
      finch Q: who rolls first in a contested grapple?
    - |
      lucy Q: Epsilon-delta proofs make no sense to me
    - |
      owen Q: we're being billed for 14 seats with only 9 active users
    - |
      ta_omid -: There's a typo in question 5: the limit should be as x goes to 0. A corrected sheet is on the course page.
    - |
      ilya -: moved our nightly job to polars and it no longer runs out of memory. 40 min down to 3
    - |
      cm_rae -: Hello everyone, a quick note on changes to this forum. From next Monday the Reporting and Dashboards boards become one, because most questions were being posted in both. Old links will redirect. We've also repaired the search, which had been returning nothing for words with an apostrophe, and accepted solutions now show at the top of a thread. Your badges and points are unaffected. Thanks for another year of helping each other out so generously.
    - |
      nour -: the mystery import error was a file I'd named random.py. fixed, humbled
    - |
      noemi Q: Hi there. We sell annual contracts that renew, and at the moment reps simply reopen the old deal and change the close date, which wrecks last year's numbers. Our director wants new business and renewals shown separately by the next board meeting. I'd be interested in how others have set this up, second pipeline or a deal type or something else entirely. About 600 customers, so I can't redo it twice.
    - |
      tarn -: No session this week, I've got a cold and can't do the voices
    - |
      errata -: Errata v1.3: corrects the grapple example on p.195, the missing spell slot row, and the owlbear's hit points
    - |
      trent Q: hey folks, since we redesigned the website every lead from the contact form shows its source as Direct. Paid search used to be about a third, and we're still spending the same, so marketing is getting some awkward looks. The form is now embedded in an iframe on a subdomain, the agency says that shouldn't matter. Could somebody tell me what to check first? I can get into the tag manager but not the site code.
    - |
      erin Q: can I use match statements on 3.9?
    - |
      dm_grim Q: one of my players has 23 AC at level 5 and nothing I throw at him lands
    - |
      eileen Q: Hello neighbours. My mother is 87 and lives on Chapel Close, and since the number 12 bus was cut she has no way of getting to her hospital appointments. I live three hours away and taxis are costing forty pounds a time. I remember hearing about a volunteer driver scheme but can't find it online. If anyone has a name or number I would be so grateful. She uses a folding walker.
    - |
      pm_alice -: New this week: you can undo a merge for up to 30 days. We also fixed imports dropping phone numbers that start with a plus.
    - |
      carla V: Question about reports
    - |
      fran -: you can put `%pip install` in a cell and it goes to the kernel's own environment. handy
    - |
      reed V: got a plant question for whoever's about
    - |
      raj Q: ModuleNotFoundError: No module named 'sklearn' in the notebook, though pip says requirement already satisfied
    - |
      bins -: Collections run one day late next week because of the bank holiday.
    - |
      ronnie -: power's back on Alder Road
    - |
      mo Q: compost is wet, slimy and stinks of eggs
    - |
      oriane Q: Hi everyone, I'm revising probability and there's one thing I can't let go of. The question says a family has two children and at least one is a boy, and the chance of two boys is a third. But if I meet one of them and he's a boy, apparently it's a half. To me those sound like the same information. Could someone explain the difference without just drawing the table again? I've stared at the table a lot.
    - |
      morgana -: Is your combat too slow? Seven tricks from a forever GM https://example.com/fast-combat
    - |
      shu -: coffee first, then regex
    - |
      newb99 V: any pandas people online
    - |
      tia -: passed my admin certification this morning
    - |
      yas V: has anyone done the sheet yet, I'm stuck
    - |
      ivy Q: courgettes get to finger size then go yellow and rot at the tip
    - |
      joao Q: keep mixing up permutations and combinations in word problems, exam's on the 9th
    - |
      sales_ty Q: emails I send from Gmail stopped logging to the deal timeline on Tuesday
    - |
      teo Q: looking for linear algebra problem sets with full worked solutions
    - |
      fritz Q: my x axis labels overlap into one black smear
    - |
      vale Q: character sheet pdf wipes all the fields every time I save it on the ipad
    - |
      pat Q: parcel marked delivered with a photo of a green door that isn't mine, hoping somebody recognises it
    - |
      nige -: The new bakery's sausage rolls are excellent.
    - |
      dora Q: conda has been solving environment for 50 minutes
    - |
      jun -: library's open 24h from monday until the end of exams
    - |
      bonnie V: is it just me or is something off today
    - |
      josie -: @fleur they'll grow out of it once the nights warm up
    - |
      nim Q: party killed the only npc that knew the cult's location and I have a session tomorrow with no plan
    - |
      kelly -: @harriet I've sent you a copy of ours by DM
    - |
      trudy -: See you all at the quiz
    - |
      gnoll -: NAT 20 LETS GOOO
    - |
      dustin -: Cleaned up 18,000 duplicates over the weekend. Feel like a new man.
    - |
      ellie -: eigenvectors FINALLY clicked at 2am and I've nobody to tell
    - |
      luca -: topology is just vibes
    - |
      pieter Q: Hi all, I have to pick second year modules by Friday and I've one slot left, either complex analysis or numerical methods. I got a 58 in real analysis and didn't enjoy it, but I like programming. I may want to do a masters in statistics afterwards. For those who've taken both, which would you go for in my position? My tutor is on sabbatical and hasn't answered emails.
    - |
      olive -: Dear neighbours, many of you will remember that the playground was shut last spring after the climbing frame failed its inspection. I'm delighted to say that thanks to your raffle tickets, a lottery grant and one very generous builder, the work is finished. There's a new frame, a wheelchair swing, and the gate finally closes properly. The ribbon will be cut on Saturday at eleven, with tea and squash in the scout hut afterwards. All welcome.
    - |
      soo Q: looking for a way to run a script every morning on windows without leaving a terminal open
    - |
      digger Q: something is taking my seedlings off at soil level overnight, no slime trails
    - |
      perrin -: I'll bring snacks
    - |
      art -: back from holiday, 400 unread, declaring bankruptcy
    - |
      bryony Q: which potatoes do best in bags?
    - |
      nico Q: which is faster for lookups, a set or a dict?
    - |
      ta_omid -: Hi all, the midterms are marked and will be handed back in tutorials. The average was 61. The most common mistakes were dividing by something that could be zero, forgetting the constant of integration, and proving the converse of what was asked. Question 4 turned out harder than we intended, so it's been scaled. Full solutions go up tonight. Please don't be disheartened by a low mark, this one counts for only fifteen percent of the module.
    - |
      tim -: robin followed me round the whole afternoon
    - |
      jory Q: can't get my head around spell slots for a paladin/sorcerer multiclass, the table and the app disagree
    - |
      marguerite Q: Hi everyone, I'm an ecologist and fairly new to pandas. I have temperature loggers at twelve sites, each recording roughly every ten minutes but never at the same moment, and a separate table of bird sightings with exact times. I want to attach the nearest reading to each sighting. My nested loop has been running since lunch. There must be a proper way to do this, and I'd be grateful for even just the name of the function.
    - |
      rick Q: who can see private notes on a contact?
    - |
      celine Q: can I restore a deleted pipeline?
    - |
      caleb Q: every instance of my class seems to share the same list, append to one and they all change
    - |
      rowan -: the lemon I'd given up for dead in February has eleven flowers on it
    - |
      dept -: The submission portal was down from 21:00 to 23:30. The deadline has been extended by 24 hours for everyone.
    - |
      eli Q: Dates parsed as month-first for some rows and day-first for others
    - |
      ansa -: Great session today, thanks to the presenters
    - |
      beth Q: looking for a plumber that will come out on a Sunday, water through the kitchen ceiling
    - |
      jamal Q: Hi all, we're at the bottom of Orchard Way and for about two weeks there's been a low hum that starts around eleven at night and stops at five. It's loud enough to feel through the pillow. I've turned our power off at the mains and it carries on, so it isn't us. Does anybody know what it is, or who at the council would look into it? We're both exhausted.
    - |
      ysolde Q: which book has the rules for ship combat
    - |
      crm_status -: We're aware that email logging is delayed for some Gmail users. Engineers have found the cause and a fix is going out now.
    - |
      devon Q: hey all, my churn model scores 0.99 in cross validation and is barely better than a coin on last month's customers. pipeline is\n```python\nX = scaler.fit_transform(df.drop(columns='churned'))\nX, y = SMOTE().fit_resample(X, y)\ncross_val_score(clf, X, y)\n```\nI've already told my manager about the 0.99, which I now regret. Where is this leaking? There are about 8,000 rows, 4% positive, and each customer only appears once in the table.
    - |
      moth -: rip Sir Gregory, he died as he lived, touching things
    - |
      todd Q: do archived contacts count toward the limit?
    - |
      anya Q: who do I report a broken streetlight to?
    - |
      stan Q: trying to make a field required only for enterprise deals
    - |
      vince -: does a sales rep who updates the CRM even exist, or is it like bigfoot
    - |
      site_sec -: Water to the plots will be off from 1 November to stop the pipes bursting like last winter.
    - |
      anouk Q: merge gives me 40k rows and both frames only have 12k each
    - |
      alf -: rain at last
- domain: openings 11
  conversations:
    - |
      marlo -: recovered all 600 shots from the dead card. buying a dual slot body and never speaking of this again
    - |
      dario Q: black band across the bottom of the frame with flash
    - |
      ina -: didn't want to go, went anyway
    - |
      ops -: From 1 February, bulk mail without a DMARC record will be rejected by the big mailbox providers. Affected accounts have been emailed.
    - |
      juno -: Who pays for open source? Long essay, worth your lunch break https://example.com/who-pays
    - |
      dawn -: Physio signed me off today. Shoulder's pain free for the first time since March.
    - |
      patrice -: Hi {{first_name}} is my favourite way to be greeted by a company
    - |
      rudy -: went looking for a wide angle and came home with a tripod and a bag
    - |
      ulf Q: I get lightheaded and see sparkles after every heavy set of press
    - |
      benchy Q: Bench stalled at 80kg for three months, eating and sleeping fine
    - |
      roz Q: need a dumbbell only routine for six weeks of hotel gyms
    - |
      ansel_b -: Why are my prints too dark? Short answer, your monitor's too bright. Good read: https://example.com/prints
    - |
      rolo V: i think i broke something
    - |
      duke V: Is there someone from support in here?
    - |
      amara Q: Docs build passes locally, fails on the runner with `Could not import extension myst_parser`
    - |
      gaz Q: Evening. Swapping an old ceiling light for a new one, thought it'd take ten minutes. The new fitting has two terminals and an earth, and the ceiling has three reds, three blacks and some bare copper. I didn't take a photo first, I know, I know. The circuit is off at the board and staying off. I need to know whether this is something I can sort out or a job for an electrician.
    - |
      mirela Q: which branch do doc fixes go to?
    - |
      ib -: @posy agreed, let's put it on Thursday's agenda
    - |
      oyelaran Q: accidentally published 3.0.0 from the wrong branch and people are already installing it
    - |
      sam_v -: migration to vite is finished, dev server starts in under a second now
    - |
      will -: looks good to me, merge whenever
    - |
      rika -: Thank you all for the kind comments on the harbour series
    - |
      jonah Q: Hey all, new dad, and my old five day split is not happening any more. Realistically I get twenty-five minutes, three times a week, in a garage with a barbell and a pull up bar, on broken sleep. I'm not expecting progress, I just don't want to lose eight years of work. What would you keep and what would you throw out? Deadlifts have to be quiet, the nursery is directly above.
    - |
      jem -: we're off the blocklist! bounce rate back under 1% after the list clean
    - |
      henny -: great to finally meet some of you in Brussels
    - |
      jojo -: 100kg deadlift today!!!
    - |
      tamika Q: Hi all, our backend is in another language and I write the response types by hand. Last week somebody renamed a field, everything compiled happily, and the checkout page showed "undefined" as the price for six hours. They do publish an OpenAPI file, although it isn't always accurate. Should I be generating types from that, validating at runtime, or both? There are about eighty endpoints and only two of us on the front end.
    - |
      yael -: heads up, the eslint plugin's latest minor has a broken peer range. pin 7.33 until they republish
    - |
      bee Q: which router are people using for new projects?
    - |
      cato -: @bilal I've escalated your ticket, you'll hear from the carrier team
    - |
      benedict -: who needs a retirement fund when you can have a 50mm 1.2
    - |
      walid Q: Hi, for the first time somebody has privately reported a real vulnerability in my project. I've confirmed it and have a patch on my laptop, but I'm afraid that pushing it will tip people off before the distributions can update. I have no security policy and have never requested a CVE. I could really use a walk through the usual sequence. The reporter has been polite and has given me thirty days.
    - |
      wyn Q: looking for a lens for indoor volleyball, under 500 used
    - |
      advocate_li -: Hi everyone, I want to share what happened on Tuesday. At 08:14 a configuration change caused our inbound parser to reject messages over one megabyte with a 451 error. We rolled it back at 09:02. Because that's a temporary failure code, sending servers retried, and we've confirmed that the delayed mail has since arrived. We've added a large message to our deploy checks. I'm sorry for the disruption, and the full report is on the status page.
    - |
      nate Q: can i train legs two days in a row
    - |
      shona Q: Hi everyone, I can squat and deadlift respectable numbers but I have never managed one pull up, and I'd like to before I turn forty in August. I've used the assisted machine for five months and I'm stuck at 20 kilos of help. From a dead hang I barely move. What worked for those of you who started from zero? I've got a doorway bar at home and some bands that I've never used.
    - |
      haru Q: One emoji in the text and we get billed for three segments
    - |
      maxine -: Now's the time to lag your outside taps, it's going to be minus six at the weekend
    - |
      brigid Q: looking for a fiscal host for a small project, we've been offered a donation and have nowhere to put it
    - |
      maddie Q: domain verification has said pending for 3 days, records are definitely in the DNS
    - |
      tamsin Q: heels come off the floor at the bottom of my squat
    - |
      essie V: Any electricians on here?
    - |
      ellis -: Why does my effect run twice? Bookmark this for the next time it comes up https://example.com/strict-mode
    - |
      tuva -: TIL `satisfies` checks the shape without widening the type. deleted so many casts
    - |
      matthias Q: Good evening, translators' coordinator here. Our app ships in 31 languages, and volunteers currently edit the files directly and open pull requests. Most aren't programmers, so about half the submissions break the build with a stray quote, and several good people have given up. We have no budget. Can anyone suggest a friendlier tool that is free for projects like ours and still commits to the repository with the translator's name on it?
    - |
      marty Q: who do I contact to raise our daily sending cap?
    - |
      tonje -: six month bench plateau is officially over. 82.5 moved like nothing
    - |
      ram -: grey kitchens are going to date so badly
    - |
      anton -: fun fact, one curly apostrophe switches your whole SMS to UCS-2 and more than halves the segment size
    - |
      tali -: aurora alert for tonight up north, charge your batteries
    - |
      rae Q: looking for a table component that copes with 50k rows and sticky columns
    - |
      hank_p -: gear matters a bit and everybody knows it
    - |
      vinny Q: links in our texts get filtered by the carrier, the same message without a link goes through
    - |
      ziggy -: why is it always the guy curling in the only squat rack
    - |
      tess_o -: Ha, I'd forgotten I wrote that
    - |
      anh Q: can I include MIT code in an Apache project?
    - |
      milly -: the new log viewer is so much nicer
    - |
      gio Q: can I use hooks inside a class component?
    - |
      winnie Q: Hi all, we pulled up the dining room carpet hoping for floorboards and found brown nine inch tiles stuck down with black glue. The house is from 1962. A few are cracked near the door, and my husband had already prised up three before I read something alarming online. We've shut the door and left it. What should our next step be, and who tests this sort of thing? We have a toddler.
    - |
      dru -: turn off the countries you don't serve in geo permissions, folks. takes one minute and blocks most of the fraud
    - |
      cam Q: looking for a rack that fits under a 2.05m basement ceiling
    - |
      moss -: the hydration error was a browser extension. two days. anyway it's over
    - |
      pav Q: elbow aches on the inside after chin ups, two weeks now
    - |
      juan -: This week's theme is "doors". Have fun.
    - |
      relmgr -: 3.0.1 is published and 3.0.0 has been deprecated, as it was built from the wrong branch. Sorry for the noise.
    - |
      ona -: tip for the film people: watch the rewind knob turn as you wind on, then you know it's loaded
    - |
      tor -: @mei move it outside the parent and you're good
    - |
      bash_t -: Type 'Monday' is not assignable to type 'Motivation'
    - |
      gwyn -: I prefer the black and white version
    - |
      bertil -: issue of the day: title "doesn't work", body empty, priority "critical"
    - |
      hollis -: is there anything more humbling than testing your email in Outlook 2016
    - |
      cory Q: env vars are all undefined after moving to vite
    - |
      sade -: strong!! congrats
    - |
      fergus Q: how long before I can paint over filler?
    - |
      greer -: welcome aboard, and thanks for the patch
    - |
      bodger -: how does a ten minute job always take three trips to the shop
    - |
      bev Q: Can I tile straight over old tiles?
    - |
      lenny -: gym was empty at 6, bliss
    - |
      una_m -: spent sunday sorting screws into jars and honestly loved it
    - |
      len_d -: Mystery leak solved: pinhole in the pipe under the bath. 4 quid part, 400 quid ceiling.
    - |
      infra -: main is green again, the flaky Windows test has been fixed for real this time
    - |
      moira_c Q: Hello, I manage a dental practice and we text about two hundred reminders a day through your service. The person who set it up has moved abroad. We've had an email saying that we must register a "campaign" by the end of the month or be blocked, and our application has been rejected twice for "insufficient opt-in description". Patients tick a box on a paper form. What wording are they expecting from us?
    - |
      bina Q: focus keeps landing on eyelashes or ears at 1.8, maybe one in five is usable
    - |
      bertil Q: Hello, we run a booking platform and our salons want confirmations to come from their own domains instead of ours. There are about three hundred of them, and most owners have never heard of DNS. We tried simply putting their address in the From line and nearly all of it bounced. I'm looking for the least painful way to offer this, ideally one where a single careless salon can't damage delivery for the others.
    - |
      ori -: who among us has not typed `as any` at 5:55 on a friday
    - |
      tobias Q: Hydration failed because the initial UI does not match\nOnly on the deployed site, never locally.
    - |
      yaz -: boiler man's been, it was the expansion vessel. warm again :fire:
    - |
      des -: No, leave the gap, the skirting will cover it.
    - |
      kip_o -: The docs site will be unreachable for about an hour on Sunday while we change hosts
    - |
      manny -: can't lift my arms to wash my hair. 10/10 session
    - |
      rui Q: which goes first, cardio or weights?
    - |
      sergei Q: 550 5.7.26 Unauthenticated email is not accepted due to domain's DMARC policy\nstarted today, nothing changed on our end
    - |
      tycho Q: rebased and now my PR shows 214 commits from other people
    - |
      ahmed -: correct, it's per segment and not per message
    - |
      dec Q: Hey folks, bit of an awkward one. A local restaurant has been using one of my street photos on their menus and website for about a year, with my watermark cropped off. I only found out when I ate there. I'm not a pro and I don't want a war, but I would like to be paid something. How do I word the first email, and what's a reasonable figure to put in it?
    - |
      pascal Q: do EF lenses work on an R50?
    - |
      danika Q: Hi all, I'm building a search box and sometimes the results don't match what's typed. If I type "cat" quickly I'll occasionally end up looking at the results for "ca".\n```tsx\nuseEffect(() => { search(q).then(setResults) }, [q])\n```\nI added a debounce, which made it rarer, but QA can still trigger it on a slow connection. What's the right fix here? We aren't using any data fetching library, and I'd need a good argument to add one.
    - |
      seb -: photowalk was great, my feet are dead
    - |
      deon Q: grip gives out on deadlifts long before my legs do
    - |
      isak -: there's a recall on those adjustable dumbbells, the plates can slip off. serial numbers here https://example.com/recall
    - |
      alix -: naming things remains undefeated
    - |
      bram_k -: I've gone back to plain fetch and I'm happier
    - |
      fifi V: form check anyone?
    - |
      kaz V: who knows about lenses
    - |
      sasha Q: modal renders behind the header even at z-index 99999
    - |
      ambrose Q: Hello. I have inherited about four thousand slides from my grandfather, mostly railways and family holidays from the sixties. Some are turning magenta. My flatbed takes four minutes for each, and I've worked out that I'd be finished in roughly two years. I do have a mirrorless camera and a tripod. I'm hoping somebody can describe a quicker setup that still gives decent quality, good enough for a printed book for the family.
    - |
      zeke Q: hey, we've got a bill for 2,300 dollars this month where we normally pay about 60. the logs show thousands of verification codes going to numbers in countries where we have no users, all in sequence, none ever entered. I've paused signups for now, which obviously isn't great for business. need advice on locking this down properly, and on whether there's any hope of getting some of that money back.
    - |
      cherie Q: rounded off the screw on the shower handle and now no bit will grip it
    - |
      nadine Q: new LED bulbs glow faintly with the switch off, bit creepy
    - |
      bilal Q: SMS to US numbers all come back undelivered with 30034, Canada is fine
    - |
      drew Q: what's the max attachment size?
    - |
      yoon Q: where do I see the reason for a bounce
    - |
      liesl Q: refreshing any page other than / gives a 404 on our host
    - |
      rashid Q: Morning all, I'm storing delivery status from your callbacks and about two percent of messages end up stuck as "sent" in our database, while your console shows them delivered. Looking closer, the delivered callback sometimes arrives first and then gets overwritten.\n```sql\nUPDATE messages SET status = $1 WHERE sid = $2\n```\nI don't see a timestamp or a sequence number in the payload. I'd like to know how other people keep these in order.
    - |
      osei Q: Hey everyone. I've been asked to move a six year old, 900 file JavaScript app to TypeScript while four other people carry on shipping features in it. Turning on strict gives a little over eleven thousand errors. My lead wants a plan by Wednesday. I'd really value hearing the order you did things in if you've been through this, and anything you wish you had left alone. Tests exist but are patchy.
    - |
      anders Q: Type 'string | undefined' is not assignable to type 'string'. I check it on the line right above
    - |
      yumi Q: hi all, I make silver jewellery and take my own product photos on the kitchen table. the rings always come out either dull grey or with a perfect little reflection of me and my phone in them, and the white background looks blue. I bought a cheap light tent and it made everything flat. any tips for getting that clean shop look? I list about ten new pieces a week, so heavy editing isn't practical.
    - |
      pep V: any react devs awake
    - |
      ty -: oops, ignore that, cat on keyboard
    - |
      kit Q: first roll of film came back completely blank, edge numbers are visible
    - |
      bri -: bulgarian split squats were invented by someone full of hate
    - |
      curt -: the salted caramel one is the only drinkable flavour
    - |
      orson V: which one should I get
    - |
      kel -: You don't need redux for that, context is plenty
    - |
      ike Q: customer texted STOP by accident and now we can't reach her with appointment reminders
    - |
      griff -: hiked three hours for sunrise, battery was at home on the charger. lovely view though
    - |
      renata Q: Hey everyone, our project wants to move from GPL to MPL so that a couple of other libraries can depend on it. There have been 83 contributors over nine years and we never had a CLA. Sixty have said yes, one has said no, and the rest don't answer. Has anybody been through this and can tell me what to do about the silent ones? Most of their patches are tiny, typo fixes and the like.
    - |
      tuan -: first PR merged, feeling ten feet tall
    - |
      abi -: @olaf mine did the same, you have my sympathy
    - |
      nuala -: shipped the redesign!! going to lie on the floor now
    - |
      sy Q: who has publish rights on the npm package?
    - |
      olaf Q: paint is peeling off the new plaster in sheets
    - |
      annelie Q: Hi there. We're moving our newsletter of 180,000 subscribers onto a dedicated IP next month. I understand that it has to be warmed up gradually, but our editors send to the whole list every Tuesday and won't accept some readers getting it days late. Is it possible to split one send between the shared pool and the new address, and shift the ratio each week? I couldn't find this in the docs.
    - |
      corinne -: Hey all! After eight months of evenings I'm releasing the date picker I always wanted. It began because every one I tried broke with a screen reader or shifted birthdays by a day across time zones. It's 6 kB, unstyled, fully keyboard driven, and has been tested with three different readers. The docs have copy and paste examples for the common form libraries. It's MIT licensed and it lives at https://example.com/daypick. Hope it saves somebody a headache.
    - |
      knut Q: how do I get the element type out of an array type
    - |
      lina V: getting an error, can someone help
    - |
      lux -: love the stickers, they arrived today
    - |
      adaora -: for new contributors: `git commit -s` adds the sign-off line and keeps the DCO check happy
    - |
      dermot -: Never regretted buying the better drill.
    - |
      saskia -: Hello from Utrecht! I'm Saskia, a nurse who picked up a camera during night shifts to have something to do at dawn. For the first year everything was blurry and I blamed the lens, then I learned about shutter speed and had to apologise to it. I mainly photograph empty streets and bicycles in fog. I've been reading the critique threads for months and have learned a great deal, so it seemed time to say hello.
    - |
      pearl -: small plates under the heels fixed my squat depth overnight, for anyone built like a giraffe
    - |
      tiff Q: Hello! I've entered my first powerlifting meet, three weeks from Saturday, and I don't have a coach. My best gym lifts are 105, 57.5 and 130, although the bench wasn't paused. The entry form wants my openers and I've been staring at it for two days. Some help choosing attempts would be wonderful. I care much more about getting a total on the board than about hitting any records.
    - |
      wil V: so I have a kind of weird situation, not sure this is the place
    - |
      wenda Q: when would you pick `type` over `interface`
    - |
      pol -: hah, same
    - |
      steering -: Dear community, after seven years Marta is stepping down as lead maintainer. She has closed more than four thousand issues, rewritten the parser twice, and answered beginners with a patience that the rest of us can only aim for. From next month the project will be run by a council of three, with elections each spring. The release schedule and the licence aren't changing. Marta plans to stay around as an ordinary contributor and to finally learn the cello.
    - |
      hilde Q: Hi all, I'm 63 and my doctor has suggested lifting after a bone density scan came back low. I have never set foot in a weights room and the programmes I find online all seem written for young men who want big arms. I can get to the leisure centre twice a week. I'd be grateful for a simple starting point, or for tips on finding a trainer who is used to people like me.
    - |
      pax_r -: +1 from me
    - |
      flick -: kettle's on, tools down
    - |
      carys Q: where's good for sensor cleaning in Bristol?
    - |
      terry -: Bathroom finished at last\nEvening all. Fourteen weeks, against an estimate of three. Along the way we found a rotten joist, a waste pipe running uphill and a newspaper from 1974. I cracked five tiles, flooded the kitchen once, and hung the door upside down. It's all put right now, nothing drips, and my wife has had the first bath. Total came to 3,100 including tools. Before and after pictures are below for those who enjoy that sort of thing.
    - |
      zola -: we hit 5k stars overnight
    - |
      lutz Q: a company is shipping our GPL code in a closed product and ignoring my emails, could use some guidance
    - |
      maya -: leg day tomorrow, thoughts and prayers
    - |
      hob_n -: the stale bot has been switched off for good. nobody will miss it
    - |
      tank -: light weight baby
    - |
      ops -: Monitoring: SMS delivery to one UK carrier was failing from 13:05. Traffic has been rerouted and success rates are back to normal.
    - |
      femi Q: ```\nError [ERR_REQUIRE_ESM]: require() of ES Module node_modules/nanoid/index.js not supported\n```\njest only, app runs fine
    - |
      immy Q: Black mould behind the wardrobe keeps coming back, outside wall
    - |
      nam -: got our bundle from 2.1MB to 480k, turned out we were importing every icon in existence
    - |
      colin -: previous owner strikes again: shelf held up with toothpaste and hope
    - |
      lenswork -: Firmware 2.10 fixes the freeze during burst shooting and improves eye detection with glasses
    - |
      vlad Q: boiler pressure falls to zero overnight and I can't find a drip anywhere
    - |
      firstpr Q: DCO check is red on my pull request and I don't understand the instructions
    - |
      paz -: kingfisher this morning after four years of trying https://example.com/i/3391
    - |
      mei Q: input loses focus after every single keystroke
    - |
      dov_l -: the new logo is adorable
    - |
      marcus Q: what's up everyone. been cutting for eleven weeks, down from 94 to 87, and the scale hasn't moved for the last three. I weigh my food, 2,100 calories, lifting four days and about 8k steps. strength is starting to slide and I'm cold and grumpy all the time. goal was 83 by summer. do I drop calories further or take a break at maintenance? I'm 181cm and 34 if that helps.
    - |
      thom Q: who still develops slide film by post?
    - |
      tasha Q: trying to hang a 25kg mirror and the drill just hits dust and then nothing
    - |
      reg Q: toilet refills by itself for a few seconds every twenty minutes
    - |
      oksana Q: how much does the ez bar weigh?
    - |
      lachlan Q: Hi, planning shelves for an alcove 1.4 metres wide, to hold my record collection, which is very heavy. My partner wants them floating with no visible brackets. The back wall is brick, one side is brick and the other is a stud partition. I was going to use 18mm MDF until a mate laughed at me. Can this be done without sagging, and with what? I've got a drill and a circular saw.
    - |
      linnea Q: hello, designer who codes a bit here. I've made a long application form with about sixty fields, all held in one state object in the parent. On my laptop it's fine, but on my mum's phone each letter takes half a second to appear. The profiler shows everything lighting up on every key. I wrapped some things in memo and nothing changed. Could someone point me toward what I should be doing instead?
    - |
      jt Q: when is the freeze for 4.2
    - |
      arjun Q: where should the api client live in a next app?
    - |
      trina Q: our password reset emails go straight to junk at Outlook addresses
    - |
      shan Q: only feel hip thrusts in my quads, have tried moving my feet all over
    - |
      shira -: that playground link is cursed, well done
    - |
      perpetua Q: Hello everyone, there's a damp patch on our bedroom chimney breast that appears a day or so after heavy rain, but only if the wind's from the west. One roofer has redone the flashing and another has capped the pot, and nine hundred pounds later it's exactly the same. The fireplace was bricked up before our time. I'd welcome ideas on what else it could be before I pay a third person to guess.
    - |
      hugh Q: moved my photos to a new drive and the catalog now shows every one as missing
    - |
      norris -: Tidy job, that.
    - |
      mod_h -: Please note that posts giving gas fitting instructions will be removed. That work needs a registered engineer.
    - |
      wally -: My dad had that exact same saw
    - |
      effie -: I'd crop a little off the left, otherwise perfect
    - |
      edith Q: camera says card cannot be read and there's a whole christening on it
    - |
      fstop Q: Dark spot in the same place on every photo above f/11
    - |
      kath -: We went with the sage green in the end
    - |
      perry Q: PDF attachments sent through the API open as corrupt, same file works from my mail client
    - |
      salma Q: can I send from a number I already own?
    - |
      lale -: We're down to zero open bugs labelled crash, for the first time ever
    - |
      ngozi V: could a maintainer spare a minute
    - |
      frankie -: Thanks for having me on the community call
    - |
      coach_b -: Do you really need to deload? New article, with the studies https://example.com/deload
    - |
      kirsty -: SPF, DKIM, DMARC: what do they each do? Explained with postcards https://example.com/postcards
    - |
      wynn -: "any update on this?" he typed, on a volunteer project, on christmas day
    - |
      jeb -: Plain text emails get more replies, in my experience anyway
    - |
      prue -: Photograph your wiring before you disconnect anything. Future you will be grateful.
    - |
      diy_dave Q: Radiator hot at the top and stone cold at the bottom
    - |
      flo -: reminder that defining a component inside another component remounts it every render. that's the classic lost focus bug
    - |
      prakash Q: Good afternoon. We have a monorepo with a shared UI package and two apps. Since adding the second app, anything imported from the shared package crashes with "Invalid hook call", although the same component works if I paste it into the app. `npm ls react` shows 18.2 in one place and 18.3 in another. I've deleted node_modules more times than I'd like to admit. Any help getting down to a single copy is appreciated.
    - |
      mort -: film prices are getting silly
    - |
      stew Q: laminate I laid in winter has lifted into a ridge across the hall
    - |
      maint_k Q: CI fails on every PR from a fork because the secrets aren't available
    - |
      orla Q: Back door sticks so badly in wet weather that we have to kick it
    - |
      noa Q: prints come back way darker than they look on my screen
    - |
      mats -: I lean towards squash merging but won't fight over it
    - |
      abe_f Q: which ND filter for waterfalls, 6 or 10 stop
    - |
      barry V: Advice needed
    - |
      changelog -: Fixed: attachments with non-ASCII names were dropped. Fixed: 500 on empty `cc`. Added: scheduled sends up to 30 days out.
    - |
      davi -: bom dia everyone
    - |
      suvi Q: trying to shoot the milky way and the stars are all little dashes
    - |
      carmen -: Travelling this week so reviews will be slow
    - |
      secteam -: Advisory: versions before 2.8.4 allow path traversal when extracting archives. Upgrading resolves it.
    - |
      ona_j -: new framework just dropped, resetting the counter to 0 days
    - |
      ro_lifts -: Meet recap! Hi all, went seven for nine on Saturday. I missed my second squat on depth and jumped the press command on my opening bench, both pure nerves, and came back to get each on the next try. The elbow that bothered me all through the autumn behaved perfectly. Finished with a 312.5 total and third in my class. Huge thanks to the stranger who lent me knee socks. Taking a week off to eat.
    - |
      joy -: You'd never know it had been patched, well done
    - |
      clover Q: Hi everyone, a friend has asked me to photograph her registry office wedding, as they can't afford a professional. I mostly shoot birds. I own one body, a 100-400 and the kit zoom, and no flash. The room is small with yellow ceiling lights and one window. I can rent one thing for the weekend, so what should it be? She knows my limits, but I still want to do right by her.
    - |
      kofi_s -: chalk and hook grip, that's the tip, that's the whole post
    - |
      roald Q: where are the meeting minutes kept?
    - |
      lexi Q: struggling to hit 120g protein as a vegetarian that hates tofu
    - |
      gymdesk -: The cable machine by the mirrors is out of action, a new cable arrives Friday
    - |
      tad V: it's still not sending
    - |
      posy Q: need a way to stop the stale bot closing confirmed bugs
    - |
      izzy -: css grid still feels like cheating
    - |
      sunny -: a wide rubber band between the driver and a stripped screw really does work, I'm amazed
    - |
      hamza Q: which sealant for around a bath
    - |
      arne -: @tamsin depth looked fine to me on the last two
    - |
      joni Q: can I take film through airport scanners?
    - |
      gabi Q: when should I start using a belt?
    - |
      oriel -: the light in that second one is unreal
    - |
      bernd -: we're on the EU region as well, no complaints
    - |
      lab_co -: Our C-41 machine is repaired and the backlog is cleared. Turnaround is three days again.
    - |
      aled -: Condensation or rising damp? How surveyors tell the difference https://example.com/damp
    - |
      lola Q: template variables arrive as literal {{first_name}} in the sent message
    - |
      kun Q: trying to type a function so the return depends on a string argument, keep landing on `any`
    - |
      elke Q: when does the free tier reset, midnight UTC?
    - |
      eze -: tailwind is ugly and I use it for everything
    - |
      lise -: @noa that's the lab I use too, nice people
    - |
      suz -: have a good long weekend all
    - |
      lorna Q: where is the stopcock usually in a 1930s semi?
    - |
      releases -: 5.4.1: fixes "Cannot read properties of null" on unmount, and the types now resolve under `moduleResolution: bundler`
    - |
      chidi Q: Hello maintainers, I'd like to make my first contribution and picked the issue about the wrong exit code. I have the fix, it's two lines, but I can't get the test suite to run even on a clean checkout.\n```\nfixture 'tmp_registry' not found\n```\nI followed the contributing guide on Python 3.12 under WSL. If there's a setup step that I've missed, please let me know and I'll add it to the guide as well.
    - |
      keir Q: skin tones go green under the gym lights and change from one frame to the next
    - |
      vito -: sumo counts, grow up
    - |
      solveig Q: Hi all. I wrote a small date library in college and it now gets two million downloads a week. I haven't used it myself in four years and I dread opening my notifications. A stranger with a nearly empty profile has offered to take it over, which makes me nervous for obvious reasons. How do I step away responsibly? I don't want to strand people, and I don't want to end up in the news either.
    - |
      risa -: crossed a million messages this month
    - |
      jorge Q: need to get replies to a notification email back into our app as comments
    - |
      ruben -: cheers, I'll read it on the train
    - |
      jules Q: useEffect fires twice on mount and I end up with two of every todo
- domain: openings 12
  conversations:
    - |
      lotte -: `kubectl logs --previous` shows the output of the container that crashed. wish I'd known that two years ago
    - |
      kiko -: fair warning, that red from the sale bleeds like mad. wash it on its own
    - |
      dee -: your accent is really good for one year
    - |
      vuk V: has anybody else had the thing with the update
    - |
      cafe_tom Q: Hello all, I own a cafe and the card machine company pays us daily, with their fee already taken off and staff tips mixed in. I've been recording each deposit as sales, and I now realise that this is wrong in at least two ways. There are nine months of it. I need a simple routine for entering these correctly, and to know if I can fix the past with one adjustment or must redo every day.
    - |
      ross Q: who gets the email when a recurring invoice fails?
    - |
      ruthie Q: wa vs ga, still lost after three textbooks
    - |
      lou -: Finnish is such a pretty language
    - |
      chuck -: I like boring languages more every year
    - |
      lale Q: which exam do universities want, DELF or TCF?
    - |
      iris -: 30 minutes of reading done
    - |
      mo -: lunch, back in 40
    - |
      osk -: who looked at a girl and a turnip and decided the turnip gets to be "she"
    - |
      barnaby Q: Afternoon. We're switching over from a desktop package that we've used since 2009, and our year ends on 31 March. I can't decide whether to move now, mid year, or limp on until April with software that's no longer supported. I'm also unclear on how much history can be brought across. Advice from anyone who has made the same move would be most welcome. Around 300 invoices a month, with stock.
    - |
      zahra -: Hi all, I'm Zahra and I've just joined the platform team from a bank, where I spent five years keeping a very large cluster alive with very small permissions. I've broken etcd once and restored it once, on the same night. I'll be working on deploy tooling and on making our alerts less shouty. I'm in Manchester, usually online from eight, and I have strong opinions about YAML anchors which I'll try to keep to myself.
    - |
      bisi -: Hello all, I wanted to write the post I needed a year ago. Our son cried at every nursery drop off for four months and I cried in the car park afterwards. We kept the goodbye short and identical each day, and his key worker met him at the door with a job to do. Very slowly it eased. This morning he ran in without looking back and I was mildly offended. It does pass.
    - |
      mod_yu -: Tonight's conversation hour is cancelled because the host has lost her voice. Back next week.
    - |
      pixie -: that transmog goes so hard
    - |
      gunnar Q: Hi, I've now failed the B2 listening paper twice, by three points and then by two, while passing the other parts comfortably. At home I follow films without much trouble. In the exam I lose the thread as soon as I look down to read the options, and then I panic. My visa depends on the next sitting in March. Has anyone found a way to practise this specific thing?
    - |
      lumi Q: Error 3001 at character select, been kicked from the queue four times
    - |
      abby -: lgtm, one nit on the naming
    - |
      tamar Q: can I take a car seat on the plane for free?
    - |
      winifred -: Hello knitters and stitchers! Our winter blanket drive has closed and you sent in 1,312 squares, which is nearly double last year. Some were six inches, some were eight, and one was a triangle, but the joining team has worked its usual magic and we've ended up with twenty-six blankets. They go to the hospice on Friday. The missing parcel from Cornwall turned up safely too. Thank you, every one of you, we'll start again in September.
    - |
      pip Q: do I need to prewash linen
    - |
      kris Q: when do you use vosotros?
    - |
      ru Q: exec format error on the cluster, image runs fine on my macbook
    - |
      ama Q: Good evening, I'm making my daughter's prom dress in a slippery satin and the invisible zip has defeated me three times. Each attempt ripples all the way down the back, and the fabric is starting to show the needle holes. The back seam is slightly on the bias. I have enough left to recut that panel once. Please tell me how to get it flat before I do, the dance is on the 20th.
    - |
      arlo V: stuck. again.
    - |
      hester Q: Hello lovely people. My mum died in the spring and left a half finished Aran jumper on the needles, meant for my brother. The back and one sleeve are done. There's no pattern with it, just a few pencil tallies on an envelope. I can knit and do simple cables, but I've never worked anything out from the fabric itself. How would I go about it? I'd love to give it to him at Christmas.
    - |
      dadof2 Q: toddler undoes his car seat buckle while I'm driving
    - |
      bertrand Q: is it safe to close a channel from the receiver?
    - |
      zoltan Q: go test reports a data race inside a map I only ever read from, or so I thought
    - |
      clem -: Five years in business today!
    - |
      tiki -: ty for the carry lads
    - |
      support_el -: The tax office gateway is down for maintenance until Monday 8am, so submissions will return an error until then.
    - |
      kael Q: keep dying to the third boss's floor thing even standing in the safe spot
    - |
      dagny -: Where did my memory go? A tour of pprof with a real leak https://example.com/pprof
    - |
      sre_tom -: staging cluster is being upgraded from 2 to 4pm, expect pods to restart
    - |
      tamika -: learning nouns together with an adjective has fixed my gender problem more than any chart
    - |
      paco -: buenos días a todos
    - |
      gem V: anyone know much about sewing machines
    - |
      oyin Q: can I skip N5 and sit N4 directly?
    - |
      kwesi Q: looking for chapter books for a six year old that reads well but scares easily
    - |
      dps_dan Q: same gear and rotation as the guide and im 25% under the sim
    - |
      anders_p Q: Evening, fellow parents. Our son is eleven and starts secondary school in September, which means a bus on his own, so we've agreed to a phone. We'd like calls, maps and messages with family, and no browser or social apps for now. We're an Android household and he's considerably more technical than we are. I'd be glad to hear about setups that have held up in practice, and any house rules that worked.
    - |
      maisie -: won at yarn chicken with four inches to spare
    - |
      nigel Q: VAT return won't submit, it just says authorisation expired and loops back to the start
    - |
      patchnotes -: Hotfix: tank threat generation was lower than intended in AoE and has been corrected. Fixed an NPC failing to appear in "A Debt Repaid".
    - |
      deckmaker -: Core deck v6 is up, with 140 wrong audio clips replaced and the duplicate cards removed
    - |
      tuck Q: machine skips stitches on jersey, fine on cotton
    - |
      al -: Another price rise, marvellous.
    - |
      leila Q: hey all, I grew up hearing Arabic at home and understand nearly everything my family says, but I answer in English and can't read at all. beginner classes are painfully slow and teach the formal language, which sounds nothing like my mum. intermediate ones assume that you can read. I'm after resources meant for people in this odd in between spot. we're Lebanese, if that changes the recommendation.
    - |
      topher V: could use a second pair of eyes on something
    - |
      celia -: exam registration closes Friday, and the site gets very slow on the last day
    - |
      bronagh -: Bluey is better than most adult telly
    - |
      florist_em Q: Hello, I run a flower shop and do my own books, badly. For weddings I take a fifty percent deposit up to a year ahead, and I've been entering those as ordinary sales. My new accountant winced and said they should be a liability until the day. How do I set that up so that the final invoice shows the deposit taken off? I have about twenty open bookings at the moment.
    - |
      alma -: sewed the sleeve in inside out twice, then got it right and put the kettle on
    - |
      amelie Q: teacher marked "je suis allé au Paris" wrong with no explanation
    - |
      sven -: half term, day one, morale is holding
    - |
      zeph -: @lumi we'll hold your spot dw
    - |
      hye Q: where does kubectl look for its config on windows?
    - |
      jock -: Our accountant says the same thing.
    - |
      dong Q: trying to roll my r for six months, all I get is a gargle
    - |
      hetty -: buying yarn and using yarn are separate hobbies
    - |
      tess Q: looking for a sane way to keep secrets in git for a three person team
    - |
      sylph -: psa the whispers about a free mount are a scam, dont click
    - |
      designer_ro -: Pattern update: row 14 of the sleeve chart had a missing decrease. The corrected PDF is in your library.
    - |
      margit Q: Hello everyone, I'm the only ops person at a startup of twelve, and our cloud bill has reached 6,000 a month with the nodes sitting at about nine percent CPU. Every team copied the same manifest, which requests two cores and four gigs. I'm nervous about just lowering them across the board. What's a safe way to work out the real numbers? We do have Prometheus with about a month of history.
    - |
      anselm -: Streaks measure stubbornness more than learning.
    - |
      thrall2 Q: which stat do i stack after crit cap
    - |
      bookkeep_jan Q: Bank feed has imported every March transaction twice
    - |
      ailsa Q: husband put my handknit jumper through a hot wash. hoping against hope it can be rescued
    - |
      kayleigh -: hand sanitiser got the biro off the doll's face, in case that's ever useful to anyone
    - |
      hetty_p -: Accounts office is closed on Friday for training, normal service from Monday.
    - |
      gemma Q: payroll is taking pension off a starter that opted out
    - |
      tonk -: why do dps see fire on the floor and think ah, a warm bath
    - |
      yara -: my tutor laughed at a joke I made ON PURPOSE today
    - |
      sheila -: Reconciled to the penny on the first go. Framing this.
    - |
      lorekeep -: Which healer is right for you? updated my guide for the new season https://example.com/healers
    - |
      brix -: @gopher_al the struct is, the map inside it isn't. make() it first
    - |
      ciara Q: looking for German podcasts around B1 that aren't about learning German
    - |
      stig -: @sanjay capitalise the field names
    - |
      cass -: just for fun, favourite untranslatable word? mine's sobremesa
    - |
      petra Q: trying to write off a bad debt from a year that's already locked
    - |
      orb Q: can i transfer servers and keep my house?
    - |
      bea Q: ran out of yarn half a sleeve from the end and the colour's discontinued
    - |
      jen Q: nits are back for the third time this term, at my wits' end
    - |
      kaya -: generics were worth the wait
    - |
      lyn Q: clients say the Pay Now button is missing from our invoices
    - |
      fern Q: which cast on is stretchiest for a hat brim
    - |
      yuna Q: where do you hand in the event tokens?
    - |
      junie -: wore my own shirt to work and nobody could tell
    - |
      product_k -: The duplicate bank feed transactions have been removed from all affected accounts. You don't need to delete anything yourself.
    - |
      rogue7 V: need help w a quest
    - |
      ines -: yeah we run it the same way
    - |
      nessa -: Mine took about five skeins in the medium
    - |
      mina -: @ben both are used, depends on the region
    - |
      okon Q: trying to pull a private module in CI, go get keeps asking for a username
    - |
      product_k -: October update: fixed rounding on multi-currency credit notes, fixed the blank PDF in Safari, added bulk reminders
    - |
      howard Q: Paid for stock on my personal card, unsure of the right way to enter it
    - |
      hal V: Problem with invoice
    - |
      hv_sue -: Is it a sleep regression or just a baby? A sensible article https://example.com/sleep
    - |
      ptr -: my sleep schedule is in CrashLoopBackOff
    - |
      school_rep -: Chickenpox is going round Year 1, just so everyone's aware
    - |
      annika Q: Hi gophers, I'm writing a tool that checks a list of URLs with a pool of workers. It prints all the results correctly and then dies with "all goroutines are asleep".\n```go\nfor _, u := range urls { jobs <- u }\nfor r := range results { fmt.Println(r) }\n```\nI gather something needs closing, but wherever I put the close I get a different panic. Could someone explain who is supposed to close what? This is my second week with the language.
    - |
      sera Q: Hi, I've somehow become raid lead for our casual guild. We have been stuck on the same boss for five weeks, and the logs make it pretty clear that it's two people, both lovely, both founding members. Our better players are starting to miss nights. I don't want to bench friends and I don't want the group to fall apart. I could use advice from other leads on having that conversation.
    - |
      jae -: PASSED B2!!! third attempt, listening and all
    - |
      fola Q: hello, my five year old is down to about seven foods, all beige, and last week she dropped one of those because the packet changed. she's growing fine and the GP wasn't worried, but mealtimes end in tears, sometimes mine. we've tried sticker charts, hiding vegetables and cooking together. if you had one like this, what actually helped? I'd also like to know at what point you pushed for a referral.
    - |
      nox Q: bought the expansion and the game still says I need to buy the expansion
    - |
      donal -: lost bunny has been located in the salad drawer. stand down everyone
    - |
      miri Q: who sells the riding manual
    - |
      rohan Q: Hey all, we have a strange one on our production cluster. Roughly one outbound request in a hundred takes exactly five seconds longer than the rest, whichever service makes it and wherever it's going. It began after we went from six nodes to twenty. Traces put the delay before the connection opens. I've run out of theories and would be glad of any suggestions on where to look. We're on 1.29 with the default CNI.
    - |
      wisp Q: guild leader vanished 5 months ago and nobody else can open the bank
    - |
      acct_raj -: Seven VAT mistakes I see every quarter https://example.com/vat-mistakes
    - |
      dex Q: which logger do you all use now that slog exists
    - |
      borg -: game peaked two expansions ago
    - |
      noor Q: where can I get scissors sharpened in Leeds?
    - |
      fae Q: looking for an addon that shows party cooldowns without covering half the screen
    - |
      greta -: run a lifeline before the lace section, you'll thank yourself
    - |
      emeka Q: my Italian keeps leaking into my Portuguese and the oral exam is next month
    - |
      vortigern Q: hey everyone, I've maxed two crafting professions because people said that's where the gold is, and I'm poorer than when I started. everything I make sells for less than the materials, and I get undercut within a minute of listing. I play maybe six hours a week and just want to cover raid consumables. would appreciate someone explaining what I'm missing, or telling me to go and pick herbs instead.
    - |
      anja Q: permanent marker on the sofa. fabric. light grey. please
    - |
      tariq -: congrats on the talk being accepted!
    - |
      ludo -: that gopher plushie is enormous
    - |
      bettina -: Hello from a two person bakery in Graz
    - |
      ottoline -: Hello all, just a happy ending to share. For two years our books showed 4,180 more than the bank, and two bookkeepers had given up on it. On a wet Sunday I went through month by month and found that the opening balance had been entered twice on the day we signed up. One deletion and everything agrees. I've celebrated with a large sherry, and I shall be insufferable at the next committee meeting.
    - |
      tanvi Q: which account should software subscriptions go under?
    - |
      ivan -: @tiredmum sending solidarity and caffeine
    - |
      gm_orla -: Hey guildies! A few changes for the new tier. Raids move to Wednesday and Sunday at eight, since Thursdays kept falling apart. Flasks and repairs now come out of the guild bank, which is unlocked again after support handed over leadership. Loot stays as a simple roll. Nobody will be benched for low numbers on normal, and there's a relaxed alt run on Saturdays. Thanks for sticking around through a rough summer, you're a good bunch.
    - |
      finn -: a five second preStop sleep got rid of our 502s on deploy, leaving that here for the archives
    - |
      zug Q: when is weekly reset for EU?
    - |
      mick -: why do clients think a carrier bag of receipts is a filing system
    - |
      audrey -: Year end done. Wine open.
    - |
      jolie Q: hi all, I've fallen for a pattern written for worsted at 18 stitches to four inches, and the yarn I already own gives me 22. I like the fabric at that gauge and don't want to go up a needle. I've read that you can simply follow a larger size, but the maths is making my head swim. could someone check which size I'd need for a 40 inch finished chest? it's a top down raglan.
    - |
      abdi Q: invoice numbers jumped from 1042 to 10043 and I'd like the old sequence back
    - |
      oldguard Q: hey all, coming back after about six years away and I'm completely lost. my bags are full of currencies that don't seem to exist, half my abilities are gone, and five different npcs are shouting at me to start five different stories. I'd like to get to the point where I can do dungeons with my nephew. what should I actually do first, and what's safe to throw away? I was a frost mage.
    - |
      imogen -: The receipt scanner has got surprisingly good
    - |
      bjorn -: cleared the review backlog, 1,400 cards in nine days. never going on holiday again
    - |
      rhea -: one more run and then bed, for real this time
    - |
      jacinta Q: what does "wyif" mean?
    - |
      grok Q: quest npc for the level 50 class story just isnt there
    - |
      ez -: party bags should be abolished
    - |
      marisol Q: Hi everyone, my partner's parents speak only Polish and we're visiting for two weeks in December. I've done an app daily for a year and can tell you that the elephant is drinking milk, but not much else. I have four months and about forty minutes a day. What would you focus on to survive a family dinner? I don't care about perfect grammar, I just want his grandmother to like me.
    - |
      yelena Q: pod goes into CrashLoopBackOff and the logs are completely empty
    - |
      bix Q: yo so I logged in this morning and my main is naked in a zone ive never been to, gold all gone, and theres a level 1 character I didnt make. changed my password and added the authenticator straight away. put a ticket in but the wait says 9 days. is there anything else i should be doing in the meantime, and do they usually give stuff back? ive had this account since i was 14
    - |
      maz -: aww look at those cheeks
    - |
      lucie -: told my host mother I was pregnant instead of embarrassed. ten years ago and she still brings it up
    - |
      ska -: fishing is the true endgame
    - |
      gareth Q: who do I ring about a school place appeal?
    - |
      shell -: first wobbly tooth, much excitement
    - |
      ioan Q: when should a method have a pointer receiver?
    - |
      nat -: she slept through. SHE SLEPT THROUGH. eleven months of hourly wakeups and it just stopped
    - |
      sunniva V: is this normal??
    - |
      farid Q: namespace stuck in Terminating for two days
    - |
      moira -: Cast on another thing. Don't look at me like that.
    - |
      prof_m -: Ser or estar? A flowchart that covers most cases: https://example.com/ser-estar
    - |
      sunday -: swatch? who's she? never heard of her
    - |
      isaura Q: hi quilters, I've finished piecing my first big top, queen size, and only now thought about how it's going to fit through my little domestic machine. sending it to a longarmer costs more than the fabric did. I have a walking foot and a dining table. is it realistic to quilt it myself, and what pattern would be the most forgiving? it's all squares, and my seams are not what you'd call precise.
    - |
      lacey -: oh those colours are perfect together
    - |
      mel Q: when did yours drop to one nap?
    - |
      bec V: mums of twins, can I ask you something
    - |
      tilde -: Cash or accrual: which suits a sole trader? We cover it in this week's podcast.
    - |
      raul Q: where's a good soft play on the east side
    - |
      ken -: Nice to see a few familiar names at the roadshow
    - |
      pru V: Hello, I need assistance please
    - |
      cm_vale -: Login servers are back up. Everyone affected by error 3001 gets a free day of game time.
    - |
      sunita -: I do miss the old dashboard.
    - |
      mana -: the soundtrack in the new zone is stunning
    - |
      britt Q: Goroutine count climbs by about 200 an hour until the service is OOMKilled
    - |
      knitwit Q: ladders at every needle change on my socks, even tugging hard on the first stitch
    - |
      yael -: IT HAS POCKETS
    - |
      vee -: helm templates are a crime against whitespace
    - |
      odo -: mail was eating attachments after the patch but it's all been restored, check your inbox in town
    - |
      kit -: we'll be at the park from ten
    - |
      elin -: Why does stockinette curl? The physics is rather lovely https://example.com/curl
    - |
      paloma Q: need a double buggy that fits through a 70cm door
    - |
      wes -: that invoice from last June finally got paid, I nearly fell off my chair
    - |
      wooly Q: can I block acrylic?
    - |
      norma V: It won't let me do it.
    - |
      tina -: you're doing a great job, honestly
    - |
      lasse Q: ```\n0/3 nodes are available: 3 node(s) had volume node affinity conflict\n```\npostgres has been Pending since the upgrade
    - |
      maura Q: can I give my accountant read-only access?
    - |
      mika Q: we drop a handful of requests with 502 on every rolling deploy
    - |
      priscilla Q: Hi all, baby number two is due in ten weeks and our two and a half year old is still in the cot, still in nappies and still has a dummy. Everyone keeps telling me to sort all three before the birth, and also not to change anything near the birth. I only have the energy for one. Which would you tackle, and which can wait? She's a good sleeper and I'm scared of ruining that.
    - |
      odette Q: Bobbin thread bunching into a nest under the fabric
    - |
      hugo -: Both asleep at once. I don't know what to do with my hands.
    - |
      ren -: handing over the pager, quiet week
    - |
      takumi Q: Hello. I am studying English for work and I have a trouble with present perfect. Yesterday I wrote to client "I have sent the file on Monday" and my colleague changed it to "I sent". But last week she changed my "I sent the file" to "I have sent". She says it just sounds better and cannot say the reason. I would be happy if someone teaches me the rule. Thank you for reading.
    - |
      tomek -: we have nearly the same saying in Polish
    - |
      pao -: most companies would be fine on one big VM and you all know it
    - |
      orla -: I find purling quite soothing actually
    - |
      gopher_al Q: panic: assignment to entry in nil map\nthe struct is definitely initialised, I print it just before
    - |
      sal Q: korean keyboard types the letters separately instead of joining them into blocks
    - |
      sanjay Q: json.Marshal gives me {} for a struct full of data
    - |
      hana Q: I can read Spanish novels but freeze completely in conversation
    - |
      renzo Q: Hey everyone, I picked up a 1970s machine at a car boot sale, all metal and weighs as much as a dog. I've cleaned and oiled it and the straight stitch is beautiful. Zigzag does nothing though, the needle just stays in the middle whatever I do with the dial. The nearest repair shop wants ninety just to look. I'm handy with bikes and willing to open it up if somebody can tell me what to look for.
    - |
      dilly V: what did I do wrong here
    - |
      bodil Q: Hi, I have a nightly CronJob that builds reports, and about twice a month it runs two copies at once and customers get doubled figures. It usually takes forty minutes. The logs suggest that the first pod was evicted when the autoscaler removed its node, but it kept writing for a while after the replacement had started. How can I make sure that only one ever runs? I've already set concurrencyPolicy to Forbid.
    - |
      phil_b -: @colleen I'd post it to rounding and get on with your life
    - |
      tove -: see you at knit night
    - |
      piotr Q: Can't hear any difference between second and third tone
    - |
      roisin Q: Baby refuses every bottle we've bought, five brands so far
    - |
      noreen -: Tip: set a lock date as soon as you file, and nobody can nudge last quarter by accident.
    - |
      rhoda -: You're very welcome, glad it helped.
    - |
      marnie Q: trousers fit at the hip but gape two inches at the back waist
    - |
      ying Q: Hi there, we invoice a US client in dollars and they pay into our euro account. The amount that arrives never quite matches, so I now have fourteen invoices showing as part paid with a few euros left on each, and the system has begun sending them overdue reminders. The client is not amused. What's the proper way to clear these? I've turned reminders off for now, which isn't ideal for everyone else.
    - |
      omar -: why would I want the blue cup, father, when I specifically asked for the blue cup
    - |
      oncall -: All clear: checkout pods were OOMKilled after the 11:20 deploy. Rolled back, error rate is at baseline.
    - |
      mog -: error 404: my will to farm this mount not found
    - |
      ben Q: is it der or das Joghurt
    - |
      wil -: trying to drink one hot coffee before he turns 18, will report back
    - |
      stu Q: 4yo screams at nursery drop off every day, six weeks in and no better
    - |
      marek -: why write one line when you can write if err != nil four hundred times
    - |
      vince Q: where do I change the default payment terms
    - |
      lo Q: colourwork yoke is puckering and won't go over my shoulders
    - |
      kez V: k8s question, anyone free?
    - |
      lorraine -: Ours loved that museum too
    - |
      yuki -: had my first dream in French last night
    - |
      ade -: thanks for the chat earlier, that was fun
    - |
      signe Q: looking for a cardigan pattern with no seaming, dk weight, up to a 54 inch chest
    - |
      healz Q: fps tanks to 12 in raids on a 4070
    - |
      shreya Q: need to record a customer paying two invoices with one transfer, minus a bank fee
    - |
      desmond Q: Hi all, I'm treasurer for a small charity and we've just received our first restricted grant. The funder wants a report each quarter showing exactly what their money was spent on, including a share of one person's wages. Everything currently goes into one pot. I'm looking for the simplest way to track this without opening another bank account. We're on the cheapest plan, and I'm a retired teacher rather than an accountant.
    - |
      relnotes -: v1.22.3 includes fixes to the runtime and net/http, among them a panic on HTTP/2 shutdown and a race in the timer code
    - |
      caio Q: hi, coming from C# and trying not to write C# in Go. our handlers call the database directly and I want to add tests. my instinct is a big repository interface and a mocking library, but a reviewer said that's not how it's done here and then went on holiday. I'd appreciate an example of a smallish real project that tests this well, so that I can see what he meant. postgres, pgx, no orm.
    - |
      ivo V: any native speakers around
    - |
      tankmain Q: cant hold aggro on packs since the patch, single target is fine
    - |
      ashen -: maintenance extended by 2 hours, go touch grass everyone
    - |
      grimm -: grats!!
    - |
      ven -: nah it's account wide now
    - |
      bertha -: When in doubt, rethread with the presser foot up. It cures nine bird's nests out of ten.
    - |
      brakk -: 212 wipes and he is finally DEAD
    - |
      colleen Q: Balance sheet is out by 0.03 and it's driving me up the wall
    - |
      lars -: Recall notice on the folding highchair sold last spring, the tray catch can fail. Refunds in store.
    - |
      sim -: the cat has claimed it so I suppose it's finished
    - |
      cleo Q: can I change a PVC's storage class in place?
    - |
      theo Q: 900 flashcard reviews piled up after a holiday and I need a way back in
    - |
      gus -: note that the old chart repo shuts down at the end of the month, ours are all moved already
    - |
      nyla -: turning off other players' spell effects doubled my raid fps, try it
    - |
      wren Q: Good morning. Our certificates are meant to renew automatically and one hasn't, it expires on Sunday. The challenge has been pending for days with\n```\nWaiting for HTTP-01 challenge propagation: wrong status code '404', expected '200'\n```\nThe only recent change is that we swapped ingress controllers, and the site itself is being served fine. The colleague who built all this has left. I'd be very thankful for some help debugging it today.
    - |
      edna Q: How do I void a credit note?
    - |
      ravi -: Hi everybody, I'm Ravi from Pune, a pharmacist, learning Japanese for no practical reason at all. I began in 2020, quit twice over kanji, and came back both times because I missed it. Last month I finished my first novel, which took five months and most of a pencil. I also speak Marathi and Hindi and I'm always glad to chat with learners of either. Looking forward to the book club.
    - |
      dot -: frogged the whole body, reknit it a size down, and now it fits. worth the tears
    - |
      nuala Q: Twins keep waking each other up and we have no second bedroom to split them
    - |
      fran -: @purl it happens to all of us, it's a design feature now
    - |
      ulric -: brb dog
    - |
      tiredmum Q: 8 month old is up every 90 minutes and I'm back at work on Monday
    - |
      onehand Q: Hello! I had wrist surgery and my left hand is in a cast for two months. I have a mouse with twelve side buttons and far too much free time. I'm hoping for suggestions on a class with few abilities and not much movement, plus any keybind tricks for steering and casting with the mouse alone. Only open world and easy dungeons, I won't be inflicting myself on a raid.
    - |
      purl Q: I cast on 96 and somehow have 101
    - |
      ike -: it was DNS. it's fixed. I don't want to talk about it
- domain: openings 13
  conversations:
    - |
      amos -: pencil lead in the nut slots stops that ping when you tune. old trick, still good
    - |
      pedro -: how is it a headwind in BOTH directions
    - |
      fenna Q: can I call a suspend function from Java?
    - |
      pim -: Maven Central was having a wobble this morning, builds are passing again
    - |
      pru Q: can I plug a bass into a guitar amp
    - |
      una Q: database has grown to 19GB and backups are failing
    - |
      rina -: We got a mention in the trade press this morning
    - |
      russ Q: can I take a bike on the 7:42 without booking
    - |
      marguerite Q: Ad account got restricted overnight, no reason given, campaign is meant to start Monday
    - |
      dunc V: anyone know what this noise is
    - |
      benny -: that cha-ching sound never gets old
    - |
      jens -: that stage finish was unbelievable
    - |
      carla Q: chain skips under load since I replaced it
    - |
      rob -: reprinted brochures are here and the blue is actually blue
    - |
      ming -: followed you, love the mugs
    - |
      ola -: release-only crash was R8 stripping a model class. one keep rule, done, shipping
    - |
      yuri -: node-red people are a different species
    - |
      sander -: Heads up, that garage door vendor is closing its API next month, and the integration will stop working.
    - |
      esi Q: looking for a customer quote we're cleared to use in the healthcare one-pager
    - |
      clubsec -: Black ice on the reservoir road this morning, so the club run is postponed to 11.
    - |
      lil -: first commute in shorts this year
    - |
      hana Q: 2,000 visitors from ads this week and zero orders, something must be broken
    - |
      yoko Q: looking for a quiet route from the station to the university, the ring road terrifies me
    - |
      greer Q: Third rear puncture this week and I can't find anything in the tyre
    - |
      beatrix -: Hey everyone, my album is out today! Ten songs, recorded in a wardrobe over two years with one microphone. I lost the first version to a dead hard drive, redid the lot, and honestly the second go is better. You can hear the neighbour's boiler on track six and I've decided that it's percussion. So much of what I know about gain and mic placement came from lurking here. It's at https://example.com/wardrobe if you fancy a listen.
    - |
      bern -: The courier's fuel surcharge goes up next month, worth rechecking your rates.
    - |
      platform -: Some merchants saw checkout errors between 14:10 and 14:35 ET. This is resolved, and abandoned carts from that period have been preserved.
    - |
      gethin Q: e-bike motor cuts out on hills with the battery showing three bars
    - |
      evie -: what a view!
    - |
      pol -: same setup here, three years and counting
    - |
      dani -: tacos at 12:30, meet by the lifts
    - |
      hew Q: seatpost is seized solid, alloy in a steel frame
    - |
      ozzie -: Free shipping is never free, someone's paying
    - |
      tam Q: what minSdk are people targeting these days?
    - |
      kiran Q: signups in analytics are about 40% lower than in the database and I present these tomorrow
    - |
      ute Q: @Autowired field is null inside a class I create with new
    - |
      kira -: @ute Spring only injects into beans it made itself
    - |
      oskar Q: trying to run a sync every 15 minutes and Samsung phones kill it after a day
    - |
      dermot Q: Domain shows "not secure" since I moved it over
    - |
      prue Q: Webinar signups aren't reaching the mailing list, 80 people have had no joining link
    - |
      cyn Q: looking for a charts library that works with compose and is still maintained
    - |
      ceri -: tonewood arguments in 3, 2, 1
    - |
      nuno -: modern Java is actually pleasant, people just remember 8
    - |
      zig Q: Zigbee sensors at the far end of the house drop off every night
    - |
      dirk -: A dumb switch is still the best interface.
    - |
      vi -: off to the dentist, back later
    - |
      lark -: first open mic done, knees still shaking
    - |
      stevo V: need opinions on a guitar thing
    - |
      jin V: I have a doubt in java
    - |
      tobes Q: need a way to carry a laptop and a suit on a bike with no rack mounts
    - |
      olek Q: when is onDestroy not called?
    - |
      wrench -: Line the tyre logo up with the valve and you can always match the hole in the tube to the thorn.
    - |
      joaquin Q: lost the upload keystore along with my old laptop and I have an update to ship
    - |
      hamid Q: where do I edit the packing slip?
    - |
      lyle -: Last posting date for Christmas is the 18th for second class, the 20th for first.
    - |
      teo Q: hey all, we sell both posters and framed prints. posters go in a tube for 4 quid, frames need a box at 12. if someone buys one of each, checkout charges 16, though I just put the poster in the box with the frame. people are abandoning carts over it. how do I get it to charge only the higher rate? I've been round the shipping profiles page until my eyes crossed.
    - |
      tove Q: LinkedIn keeps showing the old preview image for the launch post
    - |
      sunny -: kapt to ksp took our build from 9 minutes to 5. just do it
    - |
      rusty Q: fret ends have gone sharp over the winter and are catching my hand
    - |
      pi_guy Q: is a Pi 4 enough for 60 devices?
    - |
      jun -: F chord rang out clean today after five months and I scared the dog cheering
    - |
      gil Q: where do Room migrations go
    - |
      wies Q: disc brakes howl in the wet, new pads made no difference
    - |
      tui -: thanks for listening, means a lot
    - |
      henk Q: Hi all, I'd like a notification when the washing machine finishes. It's on a power monitoring plug and my trigger is\n```yaml\ntrigger: numeric_state\nentity_id: sensor.washer_power\nbelow: 5\n```\nThe machine pauses to soak several times per cycle, so we get six or seven announcements per wash, plus one whenever the system restarts. My wife has asked me to fix it or remove it. What's a more reliable way of detecting the real end?
    - |
      sol Q: where does the compressor go in the chain?
    - |
      ike Q: who does good setups in Glasgow?
    - |
      hob -: I need another overdrive like I need a hole in the head. anyway it arrives tuesday
    - |
      lis Q: order confirmation emails still have our old logo and I've changed it everywhere I can find
    - |
      ami -: good morning from Lagos
    - |
      shu Q: Hello everyone. We've a Spring Boot service whose orders page takes eight seconds for a hundred rows. With SQL logging on I can see one query for the orders and then one for each customer and each line item. I switched everything to eager and it got slower, and a join fetch broke the paging. I'd appreciate a pointer to the approach people really use in production. Hibernate 6 on Postgres.
    - |
      lindy Q: hey designers, the accessibility audit came back and white text on our brand orange fails contrast, which affects every primary button we have. brand won't change the orange, and black text on it looks like a hazard sign. I've tried a darker shade for buttons only and it reads as brown. would love to see how others have got round this. the fix has to be agreed by the end of the sprint.
    - |
      clint Q: energy dashboard claims I used 48,000 kWh on Tuesday
    - |
      cress -: @bree we only turned that on last month, early days but no complaints
    - |
      kath Q: which integration do I need for Tado?
    - |
      crank -: the bottom bracket creak I chased all summer was the saddle rails. silence at last
    - |
      candleco Q: Checkout says we don't ship to Ireland, it's definitely in the Europe zone
    - |
      strat_cat Q: loud hum that stops as soon as I touch the strings
    - |
      rosalie Q: Hello, my father is 84, lives alone and firmly refuses cameras or a pendant. He has agreed to a few discreet sensors. All I want is a message if there's been no sign of life by ten in the morning, such as the kettle or the fridge door. I live two hours away, so it has to run without tinkering. I'm after hardware suggestions from people who've set up something similar for a relative.
    - |
      ed -: house went into vacation mode with us in it. we sat in the dark and laughed
    - |
      lorcan Q: Hi all, I've played for about twelve years and I've been stuck in the same minor pentatonic box for ten of them. I know the other shapes on paper, but as soon as a backing track starts my hands go home and play the same six licks. I have half an hour most evenings. I'm looking for a practice routine that got you out of this, ideally one that doesn't begin with memorising all the modes.
    - |
      adi Q: which JDK should I use for a new project?
    - |
      gabe -: another box of sensors has arrived, don't tell my wife
    - |
      wim Q: how often should I oil the fretboard
    - |
      bex Q: lights turn off on me while I'm sitting still reading
    - |
      nkem Q: Hi everyone, our app is used by inspectors who spend whole days in basements with no signal. They fill in forms and take photos, and at present anything submitted offline is simply lost, which they've been very clear about. Two people sometimes edit the same report. I'm after a sensible design for queueing changes and syncing later, or a library that handles it. We already have Room and Retrofit, and can change the backend if needed.
    - |
      idris Q: Hi everyone, just had an order for 1,400 dollars, which is ten times our usual. The billing address is in Ohio, shipping is to a freight forwarder in Florida, and the first two cards were declined. The system rates it medium risk. The buyer has emailed twice asking how soon it will go out. We could really use the money but couldn't absorb the loss, so I'd value opinions on whether to ship it.
    - |
      joel -: I'm so over gradients
    - |
      stef -: I'll never go back to XML layouts
    - |
      miles Q: G string is in tune open and sharp at the 12th fret
    - |
      pia Q: hi, my daughter is eight, left handed, and desperate for a guitar for her birthday. nobody in the family plays. one shop told me to get a left handed three quarter size, another said that she should just learn right handed like everyone does on piano. she holds her broom guitar the lefty way. what would you buy, and nylon or steel? hoping to stay under 120 including a bag.
    - |
      polly -: why flip a switch when you can spend 11 hours automating it
    - |
      clara -: Your packaging is gorgeous
    - |
      vikram -: Hi everyone, sharing a project I've finally finished. Our cat kept convincing each of us that he hadn't been fed, so I put a contact sensor on the food bin and an e-ink display on the fridge showing the last meal. The first version drained its battery in two days, which deep sleep has solved. He has lost 400 grams and is furious. The config and the case files are at https://example.com/catfed for anyone with a similar liar.
    - |
      noemi Q: Hello everyone, we're thinking of selling our second car and getting a cargo bike for the school run. The kids are three and six, it's four kilometres each way, and there's one properly steep hill. Storage is a narrow side passage. I'm 158 cm and my husband is 190, and we'd both ride it. Would a longtail or a box bike suit us better? There's nowhere nearby to test ride either.
    - |
      wick V: tried everything, no luck. ideas?
    - |
      bert V: Not working after update
    - |
      fia Q: mixes sound great on my monitors and like mud in the car
    - |
      cam -: release party stream starts in an hour
    - |
      pete Q: updated the button component and it wiped the text overrides in every file
    - |
      dev_ren -: have you even lived if you haven't invalidated caches and restarted
    - |
      ina -: cheap guitars are ridiculously good now
    - |
      marek -: What really happens when you rotate the screen? Great deep dive https://example.com/rotation
    - |
      hattie -: love option B
    - |
      cal -: the layout inspector shows recomposition counts, really handy for hunting jank
    - |
      gaz -: FYI there's a stop-ride notice on some 2019 cranksets, dealers are inspecting for free
    - |
      axe Q: which strings for drop C?
    - |
      matty Q: tubeless tyre will not seat with a track pump, sealant all over the kitchen
    - |
      droid_ed Q: app crashes in release only, ClassCastException somewhere in the Gson code, debug is fine
    - |
      wale -: approved on the fourth submission :tada: the video of the permission flow is what did it
    - |
      naveen Q: where are the new headshots saved
    - |
      baz Q: Barre chords: B string always dead, four months of trying
    - |
      ops_mia -: The tracking gap is fixed. Signups from the 3rd to the 9th are undercounted and I've annotated the dashboard.
    - |
      twang -: NGD! butterscotch, obviously
    - |
      arturo -: Steel just rides nicer.
    - |
      fabio -: NullPointerException: coffee is null at Me.wakeUp(Me.java:1)
    - |
      olly V: can somebody explain this to me
    - |
      gord Q: Evening all. I swapped the pickups in my Tele copy, first time soldering. Neck alone sounds great and bridge alone sounds great, but the middle position is thin, nasal and about half the volume. They're from two different makers and I followed the colours on the diagram that came with the bridge one. I'd like to know what I've done before I take the strings off again. I own a multimeter and can just about use it.
    - |
      hass_news -: 2024.10.2: fixes the thermostat integration failing to set up, and sensors showing unknown after a restart
    - |
      zed -: ooh, saving that for the weekend
    - |
      rosie -: Why do shoppers abandon carts? We asked 2,000 of them https://example.com/carts
    - |
      dom Q: fonts all show as missing in the deck on the sales team's laptops
    - |
      pez -: fresh strings day
    - |
      brand_lu -: All logo files now live in Brand/2025, in SVG, EPS and PNG. The old folder has been archived.
    - |
      lorenz -: nice, that's much more readable
    - |
      fuzzy -: the hum was a dimmer switch in the hallway. three weeks of blaming my pedals
    - |
      lev Q: where are the automation traces?
    - |
      hux -: checked exceptions were a good idea and I'm tired of pretending otherwise
    - |
      mags V: is there a mechanic in the house
    - |
      tilly Q: hi, we've just got solar panels and a tariff where the price changes every half hour. I can see both in my dashboard, which is nice, but I'm still switching the immersion heater on by hand like a Victorian. I'd like it to choose the cheapest two hours overnight unless tomorrow looks sunny. I've never written a template, so an example or a blueprint to start from would be hugely appreciated.
    - |
      suresh -: Moving our 1:1 to Thursday
    - |
      bao -: 1000 installs!
    - |
      tomasz Q: form loses everything typed into it on rotation
    - |
      karl -: @dina I'll be there, slow group for me
    - |
      tor -: @raf I've got six of those, they've been solid
    - |
      lei Q: LazyColumn stutters badly with images, about 200 items
    - |
      bibi -: that kerning is a thing of beauty
    - |
      bashir Q: emulator boots to a black screen and stays there
    - |
      head_mktg -: Hi team, a wrap up of launch week. We beat the signup goal by eighteen percent, and the webinar had our best attendance so far. Not everything went smoothly: the first email had a broken link for eleven minutes, and the ad account was paused for a day, but both were caught and put right quickly. I'm really proud of how calm everybody stayed. Friday afternoon is yours, so please close the laptops at one.
    - |
      oli -: Approved, go for it
    - |
      fitz Q: hey, fell over at walking pace on the drive side last week, nothing hurt but pride. since then the gears are fine at the small end of the cassette, noisy in the middle, and in the biggest cog the derailleur pings on the spokes. I've twiddled the barrel adjuster both ways and can only ever get half of them right. hoping someone can tell me what's bent and whether it's a home job.
    - |
      tendai Q: hey, solo dev here. my app has been rejected for the third time over background location. it's a dog walking tracker, it only records between pressing start and stop, and I show a notification the whole time. the rejection email is the same paragraph each time and the appeal went nowhere. do I even need that permission for this, or have I misunderstood foreground services? launch was supposed to be two weeks ago.
    - |
      kam V: gradle experts, you there?
    - |
      jules Q: brand blue is coming out purple on the brochure proofs
    - |
      council_cy -: The towpath reopens Monday after resurfacing.
    - |
      dell Q: interface only records to the left channel
    - |
      frits -: clean dashboard, very nice
    - |
      hamish Q: Hi all, I've signed up for a 160 km sportive in ten weeks and my longest ride ever is 70. On that one I was fine until about 55 and then went shaky and hollow and had to sit on a verge. I'd had porridge and carried one bottle of water. I clearly need to learn about eating on the bike, so any guidance on what and how much would be great.
    - |
      cleo -: Why does your mix fall apart in the car? good video https://example.com/car-test
    - |
      annegret Q: Good afternoon. We moved our shop over from another platform three weeks ago and search traffic has fallen by seventy percent. I've since realised that all the product addresses changed and the old ones lead to a not found page. There are about nine hundred. I need a way to redirect them in bulk, and some idea of whether the rankings will come back. I do still have an export from the old site.
    - |
      maeve -: place a test order on your own phone once a month. I found a dead button that way and sales bounced right back
    - |
      velo Q: what pressure for 32mm tyres at 75kg?
    - |
      dax -: @miles bring it round saturday and we'll have a beer too
    - |
      ravi Q: sold 5 of something we only had 2 of, inventory sync with the till is lagging
    - |
      wolfie Q: trying to add a gift message box to the cart without paying for another app
    - |
      mo -: n+1 strikes again
    - |
      lumen V: sorry, beginner here, bit lost
    - |
      joss Q: who pays return postage on a faulty item, me or the buyer?
    - |
      nell Q: ```\nLazyInitializationException: could not initialize proxy - no Session\n```\nonly from the scheduled job
    - |
      spokes Q: click on every right pedal stroke, only out of the saddle
    - |
      lottie Q: which report shows sales by variant
    - |
      hollis Q: automation runs if I trigger it by hand but never by itself
    - |
      saff -: Is SEO dead? (no.) decent read for the commute https://example.com/seo
    - |
      ingrid -: Hello all! I'm Ingrid, writing Java since applets were the future. I spent most of that time in insurance, chasing memory leaks through application servers that took ten minutes to start. Last year I retired and made a little Android app for logging birds, and found to my surprise that I love Kotlin. It has 300 users and no crashes this month. I'm here for the company, and to tell young people how good they have it.
    - |
      soapmaker Q: Hello! I sell soap singly and also in gift boxes of any three bars. At the moment the box is its own product, so selling one doesn't reduce the stock of the bars inside it, and I spend Sunday nights correcting numbers by hand. Last week I missed some and had to disappoint four people. Is there a way to link them? I have eighteen scents, so listing every combination isn't going to work.
    - |
      suki Q: Google has disapproved all 340 products for "missing identifier", they're handmade and have no barcodes
    - |
      ry -: glad you're ok, bikes can be replaced
    - |
      rikki -: where do all the picks go. is there a pick dimension
    - |
      oona Q: hearing myself half a second late in the headphones while recording
    - |
      gustavo Q: Hello! I'm two weeks into the content role and have written my first customer story. I've been told it needs sign off from legal, from the account owner and from the customer, but I've had three different answers about the order, and I don't want to send the customer something that we then change. Can somebody tell me the real process and roughly how long it takes? It's pencilled in for the 18th.
    - |
      marit Q: can I run two zigbee coordinators at once
    - |
      nev -: welcome to the rabbit hole
    - |
      rog -: Best of luck with the launch!
    - |
      agata Q: Good morning, I'm a first year student and our assignment is a simple library system. When I remove overdue books inside a for-each loop, the program throws ConcurrentModificationException, which confuses me because I'm not using threads and we haven't even covered them. It only happens with some of the test lists. I would like to understand the reason and not just get past it, so an explanation would be really kind.
    - |
      mabel Q: need to stop discount codes stacking with sale prices before Friday
    - |
      rollo -: saw them live in 98, still deaf
    - |
      carys Q: Hi team, I'm pulling together the stand for the Berlin show and the organisers want final artwork on Thursday. The back wall is six metres wide, and the hero image from the campaign is only 3,000 pixels across. The photographer's link has expired and I think the person who commissioned it has left. Does anyone have the originals, or the photographer's contact details? Otherwise I'll have to go with a plain colour.
    - |
      ana_p V: who can I ask about a problem I'm having
    - |
      hugo -: The bridge is the best part, I'd bring it in sooner
    - |
      odile -: One year in, some numbers\nHi everyone. Twelve months ago I had 3 orders and a garage full of tea towels. I wasted 900 on ads that didn't work, priced my shipping wrong for half a year, and once sent forty parcels with the labels swapped. All sorted now. What worked in the end was markets, a plain monthly email and better photos. We've just passed 2,000 orders. Sharing because posts like this kept me going.
    - |
      zo Q: can I use the stock photos in paid ads?
    - |
      tariq -: all our products are approved again, feed's clean
    - |
      raf Q: looking for a smart switch that works with no neutral wire
    - |
      ingo Q: `mapping values are not allowed here in configuration.yaml, line 58` and line 58 looks like all the others
    - |
      isa -: haha the cable management though
    - |
      noor -: @mabel we do the same, works well for us
    - |
      bo Q: Hi folks, a clean build of our app takes fourteen minutes and even changing one string takes three. It's a single module with about 400,000 lines, kapt for Dagger and Room, and data binding everywhere. I've been given one sprint to improve things. What would you do first for the biggest gain? I can get a build scan if that helps, although I'm not sure I know how to read one.
    - |
      mort -: Breaking change in this release: the old template syntax is removed. The repair tool converts it for you.
    - |
      dieter -: put the Zigbee stick on a one metre extension lead, away from USB 3. zero dropouts since
    - |
      mona -: that tone is filthy, love it
    - |
      fiona Q: when's the copy deadline for the November newsletter?
    - |
      lasse Q: deep links open the browser and not the app on Android 12 and up
    - |
      sabine Q: phone shows as away while I'm asleep and the heating shuts off
    - |
      jarek Q: Hey everyone, my install has lived on an SD card for four years and it's starting to throw read errors. I've bought a small used PC to replace it. My worry is the 70 Zigbee devices, several of which are inside walls or behind the bath panel. Can I move everything across without pairing them all again? I'd keep the same USB stick, and I have a full backup from last night.
    - |
      wend -: chapeau, that's a big climb
    - |
      dina Q: when does the saturday group leave?
    - |
      kemi -: final_v7_FINAL_actual_useThis.pdf has entered the chat
    - |
      quin -: night all
    - |
      sid -: keynote was 90% AI as expected
    - |
      emeric Q: Hi all, I've got a Compose screen that loads a profile, and I noticed in the server logs that one visit makes dozens of identical requests. The code is roughly\n```kotlin\n@Composable fun Profile(vm: ProfileVm) {\n  vm.load()\n  val s by vm.state.collectAsState()\n}\n```\nI come from the XML world, where this would have gone in onCreate. Where is one-off work supposed to live now? The backend team has started sending me graphs.
    - |
      tim_d Q: which template is current for case studies?
    - |
      libbot -: 2.7.1 released: fixes IllegalStateException when navigating back quickly, and a leak in the image cache
    - |
      dawnotes -: 7.12: fixed crash when scanning plugins, fixed MIDI notes hanging after loop, lower latency on USB interfaces
    - |
      cole Q: who owns the Instagram login now?
    - |
      walt -: Popups make me leave a site immediately.
    - |
      bree Q: can I sell in two currencies on the basic plan?
    - |
      anwar Q: Morning all. We ran the new pricing page against the old for two weeks, and got 61 signups against 48 on about 2,100 visitors each. The tool says 78% chance to win and leadership wants to announce a 27% uplift. That feels shaky to me but I can't articulate it. Could someone who knows statistics sanity check this before the all hands? I'd rather be the spoilsport now than in March.
    - |
      lotta -: trimmed the recorder to 7 days and my database went from 14GB to 600MB
    - |
      luthier_j -: Heating season is here, so humidify your acoustics. I've had four cracked tops in this month already.
    - |
      tabby -: January is always slow, try not to read into it
    - |
      jonty Q: product photos look sharp on desktop and blurry on phones
    - |
      thu -: heads up, updates must target API 35 from the end of August or the console refuses them
    - |
      ria V: got a sec, design folks?
    - |
      ant -: wfh today, boiler man coming
    - |
      anil Q: hands go numb after 30km
    - |
      pat -: yes that one's deprecated, the replacement is in the same package
    - |
      priyanka Q: Unsupported class file major version 65\ngradle sync, straight after updating the IDE
    - |
      tolly -: the rattle in my acoustic was a pick from 2016. reunited at last
    - |
      shopgirl V: HELP with my store
    - |
      lennart -: Hi all, back from my first 300 km audax and still slightly delirious. I had two punctures before breakfast, snapped a gear cable at 180 and rode the rest with two gears, and got lost in a village with one road. A man at the last control fed me rice pudding without a word. Finished with nineteen minutes in hand. The bike is already mended and I, regrettably, am looking at the 400.
    - |
      ines -: small tip, name your text layers the same across variants and overrides survive the swap
    - |
      kenji Q: looking for an amp that sounds decent at flat-with-thin-walls volume
    - |
      themeco -: Theme 11.2 fixes blurry thumbnails on high density screens and the cart drawer not closing on iOS.
    - |
      esme -: 64 parcels out the door today, I am made of tape
    - |
      shona -: mudguards are cool, fight me
    - |
      brand_amy Q: need the logo as a vector for the printers by 3, all I can find is a tiny png
    - |
      sly -: don't take the new macOS yet if you use that interface, drivers are due next month
    - |
      finlay -: can we make the logo bigger, he asked, of a slide that was only the logo
    - |
      ilse -: When should you replace a chain? Wear explained with pictures https://example.com/chain
    - |
      yan -: Ad account is reinstated, campaigns resumed at 9
    - |
      ayla Q: which chain fits 10 speed Tiagra?
    - |
      ozan Q: hey all, our four piece has its first pub gig next month and the venue has no sound engineer, just two powered speakers and a small mixer. at practice we get howling feedback as soon as the singer is loud enough to be heard over the drums. none of us knows what most of the knobs do. a basic guide to where things should stand and how to set levels would really save us.
    - |
      mina Q: need the bathroom fan to follow humidity, a fixed threshold has it running all summer
    - |
      webteam -: Site's in a content freeze until 4pm while we migrate the CMS. Edits made before then won't be saved.
    - |
      ottavia Q: Hi, I'm planning my first tour, Rotterdam to Basel along the river in May, camping most nights. The part that worries me is getting the bike home afterwards, as the train websites contradict each other about reservations and bags. It's an ordinary steel tourer with racks and mudguards. If you've done that return journey recently, I'd love to hear which trains you took and how far ahead you had to book.
    - |
      gunther -: Warning to fellow sellers: the "your store will be suspended" message through the contact form is phishing.
    - |
      jo_pots -: customer: can it arrive yesterday? me: of course, let me fire up the kiln and the time machine
    - |
      bidon -: 80k and a cinnamon bun, perfect sunday
    - |
      lucas -: happy work anniversary Fiona :cake:
    - |
      ned Q: when do payouts start for a new store?
    - |
      gwen -: @cole added my comments, only tiny things
    - |
      mae -: local control or it doesn't come in the house
    - |
      kyle -: Zigbee, Z-Wave or Thread? A level-headed comparison https://example.com/radios
    - |
      anouk -: leak sensor paid for itself last night, caught the dishwasher hose at 3am. all mopped and mended
    - |
      fay -: a customer sent a thank you card, day made
    - |
      delphine Q: Hello, three gift shops have asked to stock our cards, which is exciting, but they expect trade prices, a minimum order and thirty days to pay. At the moment I'm doing that through emails and a spreadsheet. Can I offer it on my existing store without ordinary customers seeing the lower prices? The enterprise plan is far beyond us, and I'd prefer not to run a second site with separate stock.
    - |
      nico Q: condenser mic gives no signal at all, cable tested fine
    - |
      yasmin Q: Hello! I'm recording my first EP in a box room with a laminate floor and one window. Vocals and acoustic guitar both come out sounding like I'm inside a biscuit tin. I've got about 200 to spend and was going to put it toward a better microphone, but a friend says that I should treat the room instead. Which would make more difference? I rent, so nothing can be glued to the walls.
    - |
      tash -: bike fit sorted my numb hands completely, bars were just too far away
    - |
      aoife -: stolen bike is back!! police found it at a car boot, frame number did the trick
- domain: openings 14
  conversations:
    - |
      nkechi -: That was an excellent talk, thank you
    - |
      lfs_mark -: That batch of 100W heaters has been recalled for sticking on. Bring yours in and we'll swap it.
    - |
      bettina Q: one snail came in on a plant, now there are about two hundred and I need them gone
    - |
      pleco -: a slice of cucumber overnight collects pest snails by the dozen, no chemicals needed
    - |
      ciaran -: @emil ugh, solidarity
    - |
      gael Q: where do I get a poster printed on campus?
    - |
      silke Q: Hi, I've done something bad. About forty minutes ago I ran an UPDATE on production without the WHERE, and every customer now has the same surname. We have last night's base backup and WAL archiving is on. Orders are still coming in and I can't lose those, so rolling the entire database back isn't an option. What's the safest way to recover just that one column? My hands are shaking a bit.
    - |
      anselm Q: Hello all. We're moving house next month, about four hours by road, and I have a 240 litre planted tank with angelfish, a school of rummynose and a twelve year old pleco. The removal firm won't take anything wet. We don't get the keys until two in the afternoon. I'd be grateful for a plan from someone who has done this, particularly for keeping the filter bacteria alive and the fish warm.
    - |
      hester -: Hello everyone, today makes one year on CPAP, so here's a note for the newcomers. I hated it. I went through four masks, pulled it off in my sleep for weeks, and nearly sent it back in February. Then one morning I woke up and realised I wasn't tired, for the first time since my thirties. The headaches are gone and I no longer nod off at the cinema. Stick with it through the awful bit.
    - |
      wyn -: my tracker says I slept terribly and I felt great until I read that
    - |
      paul Q: landlord lets himself in while I'm at work and I want it to stop
    - |
      gus Q: who do I see about snoring, GP or dentist?
    - |
      eve -: flatmate made lasagne for everyone, keeping her forever
    - |
      ana Q: when does autovacuum kick in by default?
    - |
      nik Q: who pays for a broken washing machine in a furnished let?
    - |
      hew -: I'd make the text a bit bigger but otherwise it reads well
    - |
      dory V: Tank emergency please respond
    - |
      kerry Q: can I switch broadband without asking the landlord?
    - |
      kalle -: 41 seconds to 12 ms with one partial index. I'll be riding this high all week
    - |
      sam -: Our landlord is actually decent, they do exist
    - |
      dmitry Q: trying to save the inventory between scenes and it resets each time
    - |
      soraya Q: which style guide does the department want?
    - |
      finlo -: the plants have pearled for the first time, so pretty
    - |
      lorenzo Q: Hello all, I ran the experiments and wrote the whole first draft of our paper, and the version that came back from my PI has a postdoc listed first. He contributed one figure, but he's on the job market this year. Nobody discussed it with me. I need my PI's reference and have two years left in this lab. I'd appreciate advice on raising it without burning anything down.
    - |
      gid -: Depends on the contract, mine said two months.
    - |
      dba_kim Q: FATAL: sorry, too many clients already. every day around 9
    - |
      raj V: Any Postgres gurus online?
    - |
      gdnoob V: can someone look at my script
    - |
      tilly -: never moving again, I own too many books
    - |
      sue -: got my elephant mug :elephant:
    - |
      yara Q: hi, three of us are about to sign for a place where one bedroom is huge with its own bathroom, one is normal, and one is basically a cupboard with a window. the big room's person also has a boyfriend who'll be there most nights. total is 2,100. how do people split this fairly? we're good friends and would like to remain so, and the first conversation about it went a bit quiet.
    - |
      lix Q: when do travel grant decisions come out
    - |
      bubbles V: is he ok???
    - |
      ike -: ha, I do exactly that too
    - |
      ivy -: we're about the same size, roughly 800GB
    - |
      cass Q: duplicate key value violates unique constraint "users_pkey" on plain inserts, ever since restoring a dump
    - |
      wendeline Q: Hi everyone, I'm making a small farming game and I've hit the point where the player script is 1,400 lines of booleans like is_watering and is_carrying. Each new tool breaks two old ones, and yesterday I managed to fish while asleep. People keep saying "state machine", but the tutorials all stop at idle, run and jump. How do you organise this in a real project? I'm willing to rewrite it, but only once.
    - |
      nas -: the plants really make that room
    - |
      renter_ro -: Got the full deposit back through the dispute scheme. Took nine weeks and the move-in video won it.
    - |
      sef V: what do I do now
    - |
      ola Q: deleted half the table and disk usage didn't move
    - |
      vic V: weird bug, no clue
    - |
      tenant_t Q: no hot water for nine days and the agent has stopped replying
    - |
      dr_ade -: Passed with minor corrections!!! five years, two supervisors, one flooded lab
    - |
      devi Q: need something gentle for lower back stiffness that I can do at a desk
    - |
      owl Q: wide awake at 3am every night, falling asleep is no problem
    - |
      koi_k -: why did I buy a 40 dollar fish whose hobby is hiding
    - |
      hil V: need a hand with a query
    - |
      arun V: pls help, deadline tmrw
    - |
      kiki -: why does my brain save its best material for 2am
    - |
      bldg_mgr -: Water will be off in the whole block on Wednesday from 9 to 1 while the pump is replaced.
    - |
      bron -: @josh that's rotten, sorry you're dealing with it
    - |
      fatima Q: Mixed model fails to converge as soon as I add random slopes
    - |
      hanne -: Why isn't Postgres using my index? Eight reasons, with plans https://example.com/no-index
    - |
      ali -: fresh sheets tonight, can't wait
    - |
      quill Q: can I mix C# and GDScript in one project?
    - |
      zee -: taking an actual weekend off
    - |
      ren Q: Energy company billing me for the previous tenant's debt
    - |
      dov -: just use postgres remains undefeated as advice
    - |
      tuck Q: looking for a mat that stays grippy with very sweaty hands
    - |
      phd_pain Q: supervisor hasn't answered an email in seven weeks and I need his signature to submit
    - |
      shirin -: Hello everyone, I'm Shirin and I look after the databases for a regional ambulance service. I came over from Oracle six years ago and spent the first of those learning about vacuum the hard way, including one memorable wraparound scare. Things are pleasantly dull these days. I'm giving a talk at the spring conference on testing restores automatically, and I help run our local user group, which meets above a pub. Nice to be here.
    - |
      dru -: pooled the bullets and the stutter is gone, solid 60 on my potato
    - |
      moe Q: can I do yoga with a cold
    - |
      olaf -: I used the same archive, the staff are lovely
    - |
      vex -: bug of the day: chickens inherited from Door. you could open them. fixed, sadly
    - |
      nisha Q: need to add a NOT NULL column to a huge table with no downtime
    - |
      rep_nadia -: Hi everyone, here's the news from Tuesday's meeting with the dean. The stipend goes up four percent from October, and conference costs will now be paid up front, so there's no more waiting months to be reimbursed. The broken heating in the annexe has been repaired. We didn't get anywhere on desk space, but it's on the agenda for next term. Full minutes are on the society page. Thanks to all who signed the letter.
    - |
      ines Q: lit review is 9,000 words over and everything in it feels essential
    - |
      jade Q: timestamps come back two hours off from the ones I inserted
    - |
      jiwoo Q: hi, I start teaching my first seminar next week, twenty first years at nine on a Monday. the training was a single hour about fire exits. I sat in on a colleague's class and nobody said a word for fifty minutes, which is now my recurring nightmare. what do you do to get them talking, especially if they haven't done the reading? it's intro sociology, and English is my second language, which adds to the nerves.
    - |
      pixelpat Q: player falls through the floor at high speed, collision shapes are all there
    - |
      nod -: Do you really need eight hours? Interesting long read https://example.com/eight
    - |
      bot_pg -: Version 12 reaches end of life in November and will get no further fixes.
    - |
      tiago -: always set lock_timeout before a migration. cheap insurance
    - |
      gray -: leading commas, and I won't be taking questions
    - |
      thandeka Q: Hi everyone, I'm in my third year and have just found a paper, published last month, that does almost exactly what my second chapter does, with a bigger sample. I haven't told my supervisor yet and I have barely slept. My method differs a little and my results agree with theirs. Is the chapter still usable, and can it still be published? I'd especially like to hear from anyone who got scooped and survived.
    - |
      adwoa Q: trying to put up curtains in a flat with a strict no drilling rule
    - |
      aqua_jen -: Ich or epistylis? Side by side photos https://example.com/spots
    - |
      maud Q: who can be an external examiner?
    - |
      marge Q: cpap mask leaks into my eyes as soon as I roll on my side
    - |
      rosa -: academic publishing is such a racket
    - |
      tetra Q: ammonia stuck at 2ppm for a month, nitrite still zero
    - |
      kofi Q: Hi all, I'm seven months into a twelve month lease and have been offered a job in another city starting in six weeks. There's no break clause. The agent says I owe all the remaining rent plus a reletting fee, even though flats in this building go within days and a friend of mine would happily take it. Can they refuse a replacement tenant? I'm in England, and I've never missed a payment.
    - |
      sunniva Q: hi everyone, I've practised for three years and my forward fold hasn't changed at all. lately there's also a nagging ache right under one sit bone, which gets worse after I stretch it and on long drives. my teacher says to breathe into it, but it's been two months. should I be resting it instead, and is this a physio thing? I do vinyasa five times a week and don't really want to stop.
    - |
      tal Q: how do i make a timer fire only once
    - |
      pilar Q: hi everyone, I'm going away for sixteen days and the only person who can come by is my neighbour, who is lovely and once killed a cactus by overwatering. it's a lightly stocked community tank with live plants. I've read horror stories about automatic feeders and about those white holiday blocks. what would you set up in my place? I leave on the 3rd, so there's time to test something first.
    - |
      ugo -: tank number four has appeared somehow
    - |
      stan -: is there any surface a landlord won't paint over
    - |
      beck -: I could watch them for hours
    - |
      tomo -: reviewer 2, who hurt you
    - |
      bex -: stop writing mid-sentence at the end of the day. makes starting the next morning so much easier
    - |
      engine_news -: 4.3.1 is here, with fixes for the black screen on web exports, a tilemap editor crash, and audio crackle on Android
    - |
      col -: nine hours. I am reborn
    - |
      dba_lou -: Failover complete. Writes were unavailable for 48 seconds and the old primary is being rebuilt as a replica.
    - |
      wojtek Q: Replica lag grows all night and never catches up
    - |
      pol -: hot yoga is just not for me
    - |
      len Q: neck is locked up every morning, three different pillows so far
    - |
      mei Q: hey fish people, my tap water comes out at pH 8.2 and very hard. I've been adding pH down at each water change and it bounces right back by the next morning, and I've lost three cardinals this month. the shop just keeps selling me more bottles. should I be looking at an RO unit or simply keeping different fish? tank is 90 litres, running since January, ammonia and nitrite both zero.
    - |
      postdoc_p V: anyone here been through something bad with their department and willing to talk
    - |
      hye -: your slides looked great, don't worry
    - |
      lark Q: footstep sounds cut each other off and click
    - |
      tevita Q: Morning folks. I'm designing the schema for a room booking system and need to guarantee that two bookings for the same room never overlap. We check in the application at present, and it has already failed once under load. A unique index obviously doesn't cover ranges. I'd like the database itself to enforce this, so pointers to the right feature are welcome. Cancelled bookings stay in the table and shouldn't count.
    - |
      sandy -: Fin rot update: fully grown back after three weeks of clean warm water. He's flaring at the thermometer again.
    - |
      yogi_b Q: Wrists hurt in downward dog
    - |
      mare -: disk filling up turned out to be an abandoned replication slot. dropped it, got 600GB back, all calm
    - |
      ysabel Q: Hi, I'm generating dungeons by scattering rooms and joining each to its nearest neighbour with a corridor. It looks great, but in roughly one map out of fifteen there's a cluster of rooms cut off from the rest, and sometimes the key is in there. At the moment I just regenerate until it works, which feels like cheating. Is there a standard way to guarantee that everything connects? I have no computer science background.
    - |
      rafe Q: sleeping through four alarms and my job is now at risk
    - |
      sunil Q: where is pg_hba.conf in the docker image?
    - |
      minnow -: that scape is stunning
    - |
      gert Q: which pooler mode works with prepared statements
    - |
      eko -: jam theme is "roots", go go go
    - |
      lia -: @ime DISTINCT ON is your friend there
    - |
      moll -: Housewarming on the 12th, bring a chair
    - |
      emil Q: two reviewers want opposite things and the editor just says address all comments
    - |
      amit Q: Thesis rejected by the formatting office for page numbers and Word won't let me restart them
    - |
      brendan Q: Hey everyone, got a letter today raising the rent by 22 percent from next month. We've been here four years, look after the place, and have been living with a broken extractor and a rotten window frame for two of them. Similar flats on the street are listed at maybe eight percent more than we pay. We'd like to stay. Some help with what to say in a counter offer would be really welcome.
    - |
      studio -: Tonight's 6:30 flow is cancelled as Priya is unwell. Credits have been returned.
    - |
      oz Q: canister filter rattles and spits bubbles since I cleaned it
    - |
      zen Q: which class is better for a total beginner, hatha or yin?
    - |
      jun -: fingers crossed for you
    - |
      marlo -: spent all day on a door animation, no regrets
    - |
      raf -: rents in this city are a joke
    - |
      rolf Q: pg_wal is at 94% of the disk and climbing
    - |
      col Q: funding ends in March and I'm at least six months from finishing, no idea of my options
    - |
      annette Q: Hi all, we run a 2 TB database on version 11, which I know is overdue. The business will give me fifteen minutes of downtime on a Sunday and wants a way back if things go wrong. We use PostGIS, and a few old tables have no primary key. Would you go with pg_upgrade in link mode or with logical replication? I've done neither at this size and I'm the only one here who'll touch it.
    - |
      moss V: anybody got experience with landlords
    - |
      boyd Q: Evening. I've been offered a 125 gallon tank for nothing and I very much want it. The only wall it fits on is upstairs in a timber framed house from the 1950s, and I think the joists run parallel to that wall. Filled, I make it about 650 kilos. I need a reality check on whether that's madness, and on what sort of professional could tell me for certain. Collection is this weekend.
    - |
      bart -: afk for an hour
    - |
      bram -: fell out of crow onto my face in a full class. nose fine, ego in recovery
    - |
      wren Q: can I use play sand as substrate
    - |
      hiro Q: stipend didn't arrive this month and the grad office phone just rings out
    - |
      sacha -: model finally converged. I rescaled one variable. that was the entire month
    - |
      lene -: How do you answer a hostile reviewer? This guide is gold https://example.com/reviewers
    - |
      su Q: tiny white dots on my neons like grains of salt
    - |
      fen -: wishlisted!
    - |
      guppy Q: how many corys for a 15 gallon?
    - |
      petal -: Hi all! After three years my little lighthouse game has a release date, 14 May. It's survived an engine upgrade that broke every shader, a save system that I rewrote twice, and a playtester who got out of bounds in eleven seconds. The demo is up now and runs on the Deck. I've written up the fog effect, since a few of you were curious, and the code for it is free to take: https://example.com/lighthouse
    - |
      shanti -: lovely class this morning, thank you
    - |
      jamhost -: Submissions were failing for about twenty minutes, so the jam deadline is pushed back an hour.
    - |
      coral Q: which test kit is worth the money?
    - |
      indie_jo Q: Invalid get index 'position' (on base: 'null instance')\nworked until I moved the node into another scene
    - |
      ottis -: mice are gone, steel wool round the pipes did it
    - |
      taj -: writing session starts at ten, cameras optional
    - |
      farouk Q: Good evening. My C# game runs at a steady 144 frames per second except for a hitch every four or five seconds, which is very noticeable in a rhythm game. The built in profiler shows nothing during the spike. I do use quite a lot of LINQ and string formatting each frame, so I suspect garbage collection, but I can't prove it. Recommendations for a tool or method to confirm that would be appreciated.
    - |
      ulla -: looking for my motivation, last seen in second year, answers to nothing
    - |
      teak Q: character moves faster on diagonals
    - |
      yun Q: looking for a transcription tool that ethics will accept, 30 hours of interviews
    - |
      coy Q: enemies all bunch into a single blob while chasing the player
    - |
      pg_announce -: Minor releases are out for all supported versions. They fix possible index corruption with concurrent reindex and over 50 other bugs.
    - |
      lars Q: permission denied for schema public after moving to 15
    - |
      cy -: corydoras are just wet puppies
    - |
      dara Q: need a copy of a 1987 conference paper that the library can't get hold of
    - |
      josh Q: housemate moved out with no notice and the landlord wants her share from me
    - |
      siobhan Q: scratching in the ceiling every night and droppings under the sink
    - |
      pri Q: how long does it take to get used to a mouthguard?
    - |
      ash Q: web export is a black screen, desktop build runs fine
    - |
      alf -: Blue gravel is a crime.
    - |
      wen -: free sandwiches outside seminar room 2, move fast
    - |
      ida Q: when should I stop caffeine if I go to bed at 11?
    - |
      tobi Q: can I cite a preprint in my thesis?
    - |
      ros -: conference hotel has a waffle machine, the trip is already a success
    - |
      deb -: @gert transaction mode does now, as of last year's release
    - |
      nox Q: when should I use _physics_process over _process
    - |
      omid Q: where can I check my deposit is protected?
    - |
      mirko Q: ```\nSystem.InvalidOperationException: Collection was modified; enumeration operation may not execute.\n```\nevery time a bullet despawns
    - |
      reef_ro Q: water's gone milky three days after setting up
    - |
      union_t -: Can your landlord really do that? Our plain English guide has been updated https://example.com/rights
    - |
      pim -: note the abstract deadline is anywhere-on-earth time, so you have until noon tomorrow here
    - |
      finny Q: Betta lying on the bottom, fins clamped, not eating since Sunday
    - |
      ime Q: trying to get the latest row per customer and my query takes 3 minutes
    - |
      nightnurse Q: Hello all, I've just moved to a rota of two days, two nights and four off, and my sleep has fallen to bits. After a night shift I manage three hours at most, and then I'm a zombie for half of my days off. I already have blackout blinds and earplugs. I'd love to hear how other shift workers time their sleep around the changeover, as I can't keep going like this.
    - |
      dozy -: a month of getting up at the same time every day and the 3am wakeups have pretty much stopped
    - |
      pavi Q: can I create an index concurrently inside a transaction?
    - |
      sal -: lol ship it as a feature
    - |
      gilly Q: black fuzzy tufts all over my anubias and driftwood
    - |
      marlon Q: looking for a centrepiece fish for a 20 gallon that won't eat shrimp
    - |
      aroha Q: Zotero citations all turned into plain text in my thesis file
    - |
      ant -: ERROR: deadlock detected. me and a stranger in the office doorway just now
    - |
      harold Q: Good morning. I am 71, fairly stiff, and had a knee replaced last year. My physiotherapist has discharged me and suggested yoga, but the one class I tried involved a great deal of kneeling and getting up from the floor, and I spent most of it watching. Could anyone recommend a style, or a teacher online, that would suit me? I would prefer something without too much chanting, no offence intended.
    - |
      ottilie -: Hello all, a cautionary tale with a happy ending. Last month we lost power for nineteen hours in the cold snap. I wrapped the tank in sleeping bags, floated bottles of water warmed on the camping stove, and poured a jug from a height every half hour for oxygen. The temperature got down to seventeen and everybody lived. I now own a battery air pump, which cost twelve pounds, and I'd encourage you all to get one.
    - |
      rob -: WE HAVE BABY SHRIMP
    - |
      amara -: 400 words today and I'm calling that a win
    - |
      okoro -: back up before opening your project in the beta, it rewrites scene files and there's no going back
    - |
      gem -: the dog joined in again
    - |
      jomo Q: hello, we have a jobs table and eight workers that each run\n```sql\nSELECT id FROM jobs WHERE state = 'new' ORDER BY id LIMIT 1;\n```\nand then update that row to running. now and then two workers get the same job and a customer receives two emails. I added FOR UPDATE and the duplicates stopped, but now the workers just queue behind each other. there must be a standard pattern for this and I'd be glad to be told it.
    - |
      ayesha -: photograph the meters the day you move in and email them to yourself. saved me 300 quid
    - |
      per -: ORMs are fine until they aren't
    - |
      kai Q: Shrimp dying one by one after molting, white ring round the middle
    - |
      barb -: PSA the water company is flushing the mains with extra chlorine this week
    - |
      marisa -: Hi all, I'm Marisa, one of the new volunteer moderators. I've rented eleven places in fifteen years, with the full set of mould, mice and vanishing agents, and I eventually got annoyed enough to train as a housing adviser. I'll mainly be keeping the pinned guides current and removing the fake listings that have been creeping in. Nothing I post is legal advice, but it's usually been learned the expensive way. Good to meet you all.
    - |
      yosh -: window functions still feel like magic
    - |
      jay -: Watch out for a listing on Park Road asking for a viewing fee. It's a scam and has been reported.
    - |
      dot -: water change sunday, podcast on
    - |
      gradoffice -: Stipend payments were delayed by a bank error and will reach accounts by Friday. We apologise.
    - |
      ren_y -: day 30 of 30 done :pray:
    - |
      teach_al -: For sore wrists, spread the fingers and press through the knuckles. A rolled mat edge helps too.
    - |
      sprite Q: which node do I want for a health bar?
    - |
      om V: question for the teachers here
    - |
      tansy -: who needs a finished game when you have 31 prototypes
    - |
      hu -: Lift's working again, engineer has just left.
    - |
      uma -: @len glad today's a bit better
    - |
      flo -: boiler's fixed! only took twelve days and one email with the council in cc
    - |
      rin -: cut the lights to six hours and the algae has finally given up
    - |
      noodle Q: Hello! I duplicated my slime enemy ten times, and when I hit one they all flash red and all lose health. The stats are in a custom resource:\n```gdscript\n@export var stats: EnemyStats\nfunc hit(n): stats.hp -= n\n```\nI assumed that each copy would get its own. It's quite funny but not the game I'm trying to make. What have I misunderstood? The jam ends tomorrow night, so quick and dirty is fine.
    - |
      ted -: Naps are wasted on toddlers.
    - |
      tuva Q: legs get crawly and restless the moment I lie down, it's costing me two hours a night
    - |
      runa Q: pixel art shimmers whenever the camera moves
    - |
      conrad Q: Hello all, our product search is an ILIKE with a wildcard on both sides across three columns, and at two million rows it takes four seconds. Customers also misspell things constantly and get nothing back. A colleague wants to bring in a separate search cluster, and I'd rather not operate one. How far can I get inside the database itself? It's a managed instance, so I'm limited to the common extensions. Names are in English and German.
    - |
      abe Q: where does user:// point on linux?
    - |
      hal Q: when is it safe to add fish after dosing?
    - |
      merle Q: json or jsonb for audit logs?
    - |
      jet -: missing loach found alive inside the filter, fat and unrepentant
    - |
      tel V: Is this even legal
    - |
      ari -: streaming some level design in a bit
    - |
      jens -: congratulations, Doctor!
    - |
      oda -: the lighting in that clip is so cozy
    - |
      mim -: my mum still tells people I'm at school
    - |
      lucia Q: Hello, I've found a flat online that's lovely and about 300 a month below everything similar. The owner says that she's working overseas, so can't show it, but will courier the keys once I transfer the deposit. She's sent a photo of her passport and a proper looking contract. I'm getting desperate, as term starts in two weeks. Is there a way to verify that she really owns it before I send anything?
    - |
      nemo -: cycle finished on day 38! ammonia 0, nitrite 0, patience 0
    - |
      sig -: null instance is my spirit animal
    - |
      jub -: signals are the best thing in this engine
    - |
      lull -: Clocks go back on Sunday, so expect a few odd nights.
    - |
      library -: Off-campus journal access is working again following this morning's proxy outage.
    - |
      eamon Q: Hi folks, my partner and I are completely mismatched sleepers. She's always cold, needs silence and wakes if I so much as turn over, while I run hot and apparently thrash about like a salmon. We have a standard double with an old sprung mattress and no spare room. We can spend some money on this but only once, so I'm after suggestions on what made the biggest difference for other couples.
    - |
      krill -: @teak yep that's the one
    - |
      goldie Q: Hi, my son won a goldfish at a fair on Saturday and we put it in a bowl, and I've since read enough to feel terrible. It's gulping at the surface a lot. I can get a proper tank on payday, which is nine days away, and I do have a big plastic storage box and a bottle of water conditioner. How do I keep it alive until then? He has named it Kevin.
    - |
      mats -: Right, and it's been that way since 9.6.
    - |
      bel Q: how much notice do I give on a rolling tenancy
    - |
      bea -: savasana is my strongest pose
    - |
      ezra -: what's a backup, really, but a rumour until you've restored it
    - |
      nina -: sorry for your loss, he was a beautiful fish
    - |
      milo -: normalise your input vector, friends, and diagonals stop being a speed hack
    - |
      juniper -: Why does your jump feel bad? Coyote time and input buffering explained https://example.com/jump
    - |
      tix -: programmer art has its own charm imo
    - |
      kel -: got the keys!!
    - |
      bronwen Q: Good afternoon. I'm doing a part time masters around a full time job, and my survey has had 31 responses against the 150 in my proposal. I've posted it in every group that will have me. The population is rural veterinary nurses, so the survey swap sites are no use. With five weeks left, I'm looking for either better ways to recruit or a respectable way to rescue the analysis with what I have.
    - |
      dec -: "cosy studio" mate the oven is touching the bed
    - |
      kat V: not sure who to ask about this but
    - |
      app_team -: Version 5.2 fixes naps being logged as night sleep and the smart alarm not sounding in silent mode.
    - |
      noor -: sleep well everyone
    - |
      kasper Q: hey all, I've got a co-op prototype working on my own network and it's great fun, but my friend in another city can't connect without port forwarding, and his provider doesn't allow it. I don't want to rent servers for a game that might sell forty copies. I'm looking for the cheapest way to let two players find each other. Planning to release on Steam eventually, if that opens up any options.
    - |
      ferran Q: planner ignores my index and seq scans 40 million rows
    - |
      tia -: @marlon mine's a honey gourami and he's a total sweetheart
    - |
      bo Q: Buttons in my pause menu ignore clicks while the game is paused
    - |
      lune Q: looking for a dialogue plugin with branching and translation support
    - |
      warrick Q: Good afternoon. We've had a text from our landlord saying he is selling the house and that we need to be out in four weeks. We've been here six years with two children at the local school, and the fixed term ended long ago. An estate agent has already rung about viewings. I need to understand whether a text counts as notice and what we're obliged to allow in the meantime. We're in Wales.
    - |
      flat3b Q: Landlord keeping the entire deposit for "cleaning", I have photos of it spotless
    - |
      mirabel Q: need a guarantor alternative, I've just moved from abroad and have no credit history
    - |
      lo -: that's a female, you can tell by the belly
- domain: openings 15
  conversations:
    - |
      stu -: We do ours on two week cycles too.
    - |
      sabi Q: system specs pass locally and time out at random on CI
    - |
      mina Q: need to flatten a slab that's twice as wide as my planer
    - |
      pell Q: save won't load since the update, stuck at 87%
    - |
      nadia -: the monolith is fine, leave it alone
    - |
      esa -: new job starts monday, bit nervous
    - |
      hel -: passed the MOT after a weekend of welding, she lives another year
    - |
      sven Q: can I put oil over shellac?
    - |
      bud Q: Poly still tacky after four days in the garage
    - |
      marek Q: hey everyone, I look after a club website in plain PHP that a former member wrote. the host moved us from 7.4 to 8.2 overnight, and now the members page is totally blank, with no error at all. I've got FTP and a control panel but no command line. I know a little HTML and that's about it. how do I even find out what's wrong? renewals open on the first and everyone uses that page.
    - |
      wilbur Q: Hello all, I'm building a blanket chest in cherry for my granddaughter. The lid is a solid panel 20 inches wide, and I'd planned to glue and screw two battens across the underside to keep it flat. A man at the lumber yard told me it would split within a year, but didn't say what to do instead. How should they be attached? It's going from my damp shop to a centrally heated house in Colorado.
    - |
      ewan Q: looking for a view of everyone's workload across all projects at once
    - |
      amb V: any laravel ppl here
    - |
      bex -: I had one as my first car, miss it loads
    - |
      bev -: Why do boards cup? Wood movement in ten minutes https://example.com/movement
    - |
      jules -: they don't make them like that any more
    - |
      oak_ann Q: looking for a food safe finish with no nut oils
    - |
      rhod Q: when is the timing belt due on a 2015 Golf?
    - |
      inigo Q: queued jobs keep running the old code after a deploy
    - |
      yeva -: colony survived the plague, the fire and the squirrels. 3 left standing and we're rebuilding
    - |
      gloria V: Where do I go to get help with something?
    - |
      arne -: a thin coat of shellac first and pine takes stain evenly. sample boards in the photo
    - |
      ines Q: Hi, I've been refinishing my grandmother's sideboard and have just sanded straight through the veneer on the top, which I didn't know was veneer. There's a pale oval patch about the size of an egg near the front edge. The rest is teak and has come up beautifully. I feel sick about it. Any way to hide or repair this that a beginner could manage would be very gratefully received.
    - |
      ced -: deployed on a friday and lived
    - |
      spanner -: Parasitic drain traced to the glovebox light. Two weeks of flat batteries over a 50p switch.
    - |
      arlo Q: can I cache geocoding results?
    - |
      vik -: oh that's elegant
    - |
      burl -: mercator slander will not be tolerated
    - |
      abdul Q: need to get a locking wheel nut off, key is long gone
    - |
      burr -: Those dovetails are crisp.
    - |
      zo Q: can i turn off disasters mid save
    - |
      rue -: a damp cloth and an iron lifts dents right out, feels like a magic trick
    - |
      mae -: Nothing smells better than fresh cedar.
    - |
      kit Q: sweet smell and a greasy film on the inside of the windscreen
    - |
      uri Q: looking for a mod that lets me plan a layout before I can afford it
    - |
      maz -: What does that dashboard light mean? Handy chart to keep in the car https://example.com/lights
    - |
      grain -: Oily rags can catch fire on their own. Lay them flat outside to dry. A neighbour lost his shed this way.
    - |
      snek Q: Not enough workers warning everywhere with 18% unemployment
    - |
      lux -: tip: alt shows what every machine is making. played 100 hours without it
    - |
      ulla V: Something looks different and I don't like it, help
    - |
      chip V: Can this be saved
    - |
      dolores Q: battery flat every Monday if the car sits over the weekend, battery is new
    - |
      gizmo Q: bots keep flying across the lake, running out of charge and turning back
    - |
      wout Q: ```\nWarning: Cannot modify header information - headers already sent by (output started at config.php:1)\n```\nline 1 is just the opening tag
    - |
      jo -: meetup pizza has been ordered
    - |
      cyd -: bring back physical buttons
    - |
      kaz -: undefined method `patience' for nil
    - |
      kro -: @cog lol been there
    - |
      tunde Q: Hello, I send a welcome email from a callback, and a few times a day the job fails with RecordNotFound, then succeeds on retry.\n```ruby\nafter_create { WelcomeJob.perform_later(id) }\n```\nThe user is definitely there when I look. It never happens in development, and it got more frequent when we moved to faster workers. I'd like to understand what's going on rather than leaning on the retries, since the alerts are waking people up.
    - |
      tor -: welcome back! how was the trip?
    - |
      sal -: swept the shop and found the floor
    - |
      theo Q: plane either takes nothing or digs in and stops dead, no in between
    - |
      eli -: yeah that got changed in the last patch
    - |
      dunc -: made a task to remind me to look at my overdue tasks. it's overdue
    - |
      philippa Q: Hi everyone, I run operations at an agency of twenty-five. Every new client gets the same sixty tasks, with dates that depend on their launch day. At present I duplicate an old project and move each date by hand, which takes an hour and I always miss one. Can a template count backwards from an end date? Skipping weekends would be a bonus. We're on the Business tier, I believe.
    - |
      tenon -: measured twice, cut once, wrong end
    - |
      petra Q: 8,000 markers and the browser freezes on zoom
    - |
      noor Q: hi, I live in a second floor flat and would really like to get into this. I have a balcony about the size of a door, neighbours on all sides, and around 250 to spend. power tools are out because of the noise. I'd like to make small boxes and maybe a stool. I'm hoping for a short list of what to buy first, and some way of holding the work without a proper bench.
    - |
      pat -: No tool will fix a team that doesn't talk
    - |
      rosalind -: Hi all, I'm Rosalind. I was a pastry chef until my knees objected, did a bootcamp at 41, and have now been a Rails developer for three years at a company that makes software for vets. In my first week I took the site down with a migration, and they kept me anyway. I like deleting code and writing the documentation that nobody else wants to. I also mentor career changers on Thursday evenings. Glad to be here!
    - |
      admin_lee -: Just so people know, the old mobile app stops syncing at the end of the month.
    - |
      gail Q: where do you buy hardwood near Portland?
    - |
      flick -: the new vector style is really pretty
    - |
      plop -: Why does adding lanes make traffic worse? tested it in game https://example.com/lanes
    - |
      kip -: good thread, learned a lot
    - |
      emmett -: Hello all, the crib is finished, with nine days to spare. It's hard maple with 44 slats, of which I made 51. I blew out one mortise, glued an end panel in upside down and had to steam it apart, and learned more about sharpening than in the previous ten years. The finish has had a month to cure. My daughter cried when she saw it, and so, a little, did I. Photos below.
    - |
      hos -: Never roll your own, that's my whole philosophy
    - |
      cog Q: refineries stop because heavy oil is full and then I run out of plastic
    - |
      pax Q: Hi folks, our dashboard loads in 300ms for most accounts and 25 seconds for our biggest one, who is naturally also our loudest. The log shows the queries only add up to about two seconds, and the remainder is in the view, which renders a partial for each of 6,000 rows. They insist on seeing everything on one page. I'm open to any suggestions for speeding that up short of a rewrite in JavaScript.
    - |
      isolde Q: Good morning. We're turning our single-customer Laravel app into something we can sell to schools, perhaps two hundred of them eventually. The team is split between one database with a school id on every table and a database for each school. The data includes children's records, so a leak between tenants would be very serious. I'd value input from people who have run either for a few years, especially about migrations and backups.
    - |
      ixi Q: power grid collapses every night and won't restart by itself
    - |
      sonja -: hackathon demos at 4
    - |
      dee Q: trying to upload a 30MB video and $_FILES comes through empty
    - |
      yuto Q: where do service objects usually go?
    - |
      tammy Q: Trello import brought the cards but none of the attachments
    - |
      tal Q: looking for a gem to track changes on a few models, with the user that made them
    - |
      nor -: safe trip!
    - |
      cormac Q: Hi all, I bought a used estate from a dealer nineteen days ago, and the gearbox has started slipping and banging into third. The dealer says it's wear and tear and that I should claim on the third party warranty, and the warranty firm says that the fault was there before I bought it. I paid 6,500, partly by credit card. I'd like to know where I stand and what to put in writing first.
    - |
      elspeth Q: Good afternoon. I volunteer for a food bank and made a small page showing our collection points on a map. It was free for two years, then a local news story sent us a lot of visitors and we've been billed 410 dollars. We can't pay that regularly. It's only thirty pins, with no directions or search. Is there a cheaper or free way to show them? I can copy and paste code but not much more.
    - |
      ahmed Q: Hello, the person who created our workspace was let go last month and is still the only owner. His email has been shut down and the subscription is on his company card, which has been cancelled, so we now have a banner saying that we'll be downgraded in five days. I'm an admin but can't reach the billing page. Please advise how we can get ownership transferred, we have four years of work in there.
    - |
      host_bram -: Hey everyone, the community map is complete! Forty-one players, 312 hours, and one rocket a minute at the end. We came through two total blackouts, the great coal mix-up, and whoever it was that paved the lake. The lag from last weekend went away once we retired the eleven thousand idle robots. The save is pinned for anyone who'd like to wander round. The next map starts in a fortnight, with more water and angrier neighbours.
    - |
      brynja Q: hey, new to this sort of game and my colony dies every first winter. I plant a big field of rice in spring, everything looks fine, and then around day forty the food is gone, somebody has a breakdown and sets fire to the beds. that's four colonies now, on the normal difficulty in a temperate forest. what should I have built or stockpiled by autumn? no big spoilers please, I like finding things out.
    - |
      wendel Q: Bandsaw blade wanders off the line on anything thicker than an inch
    - |
      geo_gil -: greetings from Null Island, home to all my best customers
    - |
      ona -: that interchange is art
    - |
      gus -: About forty hours, not counting the staring.
    - |
      yun -: enjoy the holidays everyone
    - |
      sunna Q: which flow do I use for a CLI tool
    - |
      fitz -: check engine light went off by itself. we don't ask questions in this house
    - |
      gearz -: chain signal in, rail signal out. tattoo it on your arm
    - |
      ferro -: who needs sleep when green circuits are low
    - |
      pm_sara Q: Subtasks don't show up on the timeline view
    - |
      rex V: anybody own a lathe? have a question
    - |
      sysop -: heads up, shared hosting moves to 8.3 on the 15th and the old mysql extension shim goes with it
    - |
      mo -: Migration from the old tool finished last night, all 9,000 tasks accounted for.
    - |
      joon Q: hi all, our developers live in their own issue tracker and the rest of the company lives here, so I spend each morning copying statuses from one to the other like a medieval monk. I tried the official integration and it made a duplicate of every ticket, then duplicates of the duplicates. I only need status and assignee to flow in one direction. would love to hear from anyone who has that working.
    - |
      php_pete Q: Allowed memory size of 134217728 bytes exhausted while exporting orders to csv
    - |
      mare -: we launched today, thanks for all the support here
    - |
      halla Q: Hello! I'm trying to get my train stations to request a delivery only when they're low, with no mods. I've wired the chests to a combinator and the combinator to the stop, and it sort of works, except that all five trains set off for the same station at once and then four of them stop dead on the main line when it closes. I'd appreciate a simple explanation, circuits are not my strength.
    - |
      yemi Q: do guests count as paid seats
    - |
      wen -: passkeys are so much nicer as a user
    - |
      ida -: walnut and maple, can't go wrong
    - |
      vern -: Washed it, so naturally it's raining.
    - |
      civic_sam Q: Steering wheel shakes under braking from motorway speed
    - |
      mack Q: who can rotate the client secret, any admin?
    - |
      thea -: Sessions or JWTs? The only comparison that didn't make me angry https://example.com/sessions
    - |
      ivo V: hey, you guys know stuff about APIs right
    - |
      wub -: named the new district after my cat
    - |
      bill Q: who's good for bodywork around Derby?
    - |
      lum -: rubocop and I have agreed to see other people
    - |
      ayumi -: restrict your map keys by referrer and set a budget alert. five minutes, and no surprise bills
    - |
      danilo Q: hey, building a delivery app and I need to tell whether an address falls inside one of our zones. the zones are hand drawn polygons, about fifty, and some have holes for an airport and a military base. right now I'm using distance from the shop, which keeps accepting orders from across the river. looking for the right tool to do this on the server. we're on node and mysql, a few thousand checks a day.
    - |
      ksenia Q: which fuse is the cigarette lighter on a Yaris
    - |
      ruan -: redirect mismatch was a trailing slash. of course it was. working now
    - |
      jace Q: mitres are tight at the inside and open at the tips on all four corners
    - |
      authnoob Q: redirect_uri_mismatch and I've compared the two strings character by character
    - |
      bisi Q: due dates shift back a day for our colleagues in California
    - |
      bel -: Hello from a nonprofit in Nairobi
    - |
      carmel Q: Hi there, our finance team wants hours by client and by month for invoicing. Everyone logs time on their tasks faithfully, but the report I've found puts all of a task's hours in the month when it was completed, so long jobs get billed late and in one lump. Is there a way to group by the date that the time was entered? An export I can pivot myself would be fine too.
    - |
      sprocket Q: hey engineers, 60 hours into my first run and I've reached blue science with a base that looks like a dropped plate of noodles. every fix needs a belt through somewhere there's no room, and iron never reaches the far end. I keep wanting to restart, but I've done that three times already. how do you rebuild without the whole thing going dark and the bugs eating you? no bots yet.
    - |
      sig -: why remember one password when you can forget which of five buttons you clicked
    - |
      dario -: @lior thanks for the trace, passing it to the team
    - |
      osman Q: invalid_grant on the token exchange, roughly one attempt in ten
    - |
      hob -: @jace nobody but you will ever notice
    - |
      yas V: following up on my issue from last week, still need a fix
    - |
      cal -: Gantt charts are fiction with nice colours
    - |
      moh -: @kit you're welcome to borrow my ramps
    - |
      lil_b -: @hank it's under the three dots now, took me a while too
    - |
      oren -: Tip: press Q anywhere to see only your own cards. Three years and I only just found it.
    - |
      hilde Q: stain went horribly blotchy on pine
    - |
      stef V: oauth is killing me, someone help
    - |
      lou Q: need clients to see their own board without seeing our internal comments
    - |
      rafe -: made a spoon. it's a bad spoon. I love it
    - |
      nub V: why wont it go
    - |
      niall Q: how do I roll back just one migration
    - |
      nell -: clustering took the map from slideshow to smooth, 20k points no bother
    - |
      gwendolyn Q: Hi all, I've been handed a Rails 4.2 app that runs a family wholesale business and hasn't been touched since 2017. The host is retiring the stack in ninety days. There are no tests and about sixty gems, several of which no longer exist. It's roughly forty models. Would you upgrade one version at a time, or start a fresh app and move the code across? It's just me, three days a week.
    - |
      doz -: Not enough workers, says my actual manager, as I play this at my desk
    - |
      ash_w Q: which glue for outdoor furniture?
    - |
      bo -: PHP is dead? somebody should tell my mortgage
    - |
      chi Q: login loops forever in Safari, Chrome is fine
    - |
      otto Q: Good evening, my brother and I share a factory and play at different times, so we'd like a server that's always on. The save is about 180 MB and already makes my laptop struggle. I have an old office PC in the cupboard, or I could rent something for up to ten a month. I can't tell whether cores, clock speed or memory matters most here, so guidance on that would be great.
    - |
      mayor_m Q: whole city uses one lane of a six lane road
    - |
      marisol Q: geocoder puts about 5% of our addresses in the middle of the ocean
    - |
      hugh Q: trying to get driving times from one depot to 400 stops without blowing the quota
    - |
      bridget -: Too many notifications? Here's how our team got to a quiet inbox https://example.com/quiet
    - |
      tyrone Q: looking for a reliable small automatic under 4k for my daughter
    - |
      gord -: Clear the leaves out of your scuttle drains this month and you'll avoid wet carpets all winter.
    - |
      ferg Q: little piles of powder appearing under the ash boards in my rack
    - |
      ian -: Fair price, I paid about the same.
    - |
      kwabena Q: Hi all, our API started rejecting valid tokens at about four this morning with\n```\nJsonWebTokenError: invalid signature\n```\nWe hadn't deployed anything. Restarting the servers cured it, but I see from old tickets that the same thing happened exactly ninety days ago. We fetch the public key once at startup. I'd like to know what we ought to be doing so that I'm not up at four again in the spring.
    - |
      umar -: Upgrade's done, 5.2 to 7.1 in eleven small PRs and no outages
    - |
      gembot -: 7.1.4 has been released. It fixes a NoMethodError in nested attributes and connections leaking after a fork.
    - |
      guild_sec -: The shop's bandsaw has new tyres and is back in service. The jointer is still tagged out.
    - |
      sawdust Q: Tabletop cupped a week after glue-up
    - |
      lazlo -: Hello everyone, new member from Pécs. I have a 1994 Volvo estate with 480,000 km that my father bought new. In the last two years I've dealt with a blown head gasket, a heater that only did cold, and an odometer that took a long holiday. Everything works now, even the seat warmers. I have photographed each job and will add them to the how-to section over the winter. Happy to be among people who understand.
    - |
      greg -: Dark mode, finally. My eyes thank you.
    - |
      lexi -: the little unicorn when you finish a task gets me every time
    - |
      lotte Q: who can delete a workspace?
    - |
      joao -: remember `queue:restart` in your deploy script, workers hold the old code in memory otherwise
    - |
      marcy Q: One click and nothing on turning the key, lights all work
    - |
      tina -: cat thefts are up around the retail park again, park near the doors if you can
    - |
      urbanist Q: Hi all, my city reached 90,000 people and then everybody started dying at once. There are hearse icons over whole districts, I've built eleven crematoriums and they all say that they have vehicles free, and the population has dropped by a fifth. It recovered once and then happened again a few years later. What causes these waves and can I stop the next one? I did zone most of the housing in one go.
    - |
      lowell Q: Hello everyone, I rolled this out to our department in January and by March half the team had drifted back to email and sticky notes. The boards are now so out of date that I can't trust them either. I suspect that I made it too complicated, with nine statuses and a dozen required fields. I'd like advice on relaunching without everybody rolling their eyes. We're fourteen people in a university admissions office.
    - |
      trish Q: can I assign one task to two people?
    - |
      artie Q: 419 Page Expired on every form since we went behind the load balancer
    - |
      fliss Q: where are blueprints stored on disk?
    - |
      hortense -: Hi community, I thought I'd share how our theatre runs a production in here. Each show is a project, with a section per department, and the opening night is a milestone that everything else hangs from. We used to lose props, deadlines and occasionally an actor. After some false starts with far too many tags, we pared it down to three, and this season nothing was late. The template is in the gallery for anyone to copy.
    - |
      ty -: first cutting board, be gentle https://example.com/b/204
    - |
      lil -: You can never have too many clamps
    - |
      ana Q: can I mix 5w30 and 5w40?
    - |
      ley -: spaghetti bases have more soul
    - |
      fio -: the soundtrack is perfect for working to
    - |
      dorf Q: colonists starving next to a freezer full of meals
    - |
      raj Q: recurring task makes the next copy only once the last is closed, I want it every Monday regardless
    - |
      ru -: hopping on in ten
    - |
      ron -: picked up an old No. 4 at a yard sale for five bucks
    - |
      jax -: 1000 hours, nearly done with the tutorial
    - |
      pen -: rolled over 200k on the way to work
    - |
      modder_k -: my mods will be broken for a day or two after the patch, updates are coming
    - |
      ratio Q: how many boilers per pump now?
    - |
      lyd -: the burning was the fence out by a hair. realigned, cuts like butter now
    - |
      hank Q: where did the export button go?
    - |
      kenta Q: Accented names turn into Ã© after moving the database
    - |
      lacey Q: hey, doing my own rear brakes for the first time and I'm stuck with the car on stands. the old pads came out fine but the piston won't push back in, even with a big clamp, and I'm scared of breaking something. it has two little notches in the face. the fronts were easy last month. am I missing a trick? it's a 2012 Mazda 3 and I need it for work in the morning.
    - |
      ravi -: who moved my card to Done? oh. past me. what a guy
    - |
      suri Q: scheduler runs every task twice now that we have two servers
    - |
      rubyjo Q: bundle install dies building the pg gem, `Can't find the 'libpq-fe.h header`
    - |
      gareth Q: Evening everyone. A storm took down our old walnut and I couldn't bear to see it go for firewood, so I now have three logs about two metres long and half a metre thick lying on the drive. A man with a mobile mill can come in six weeks. What should I do with them until then, and what thickness should I ask for? The ends are already showing small cracks. A dining table is the dream.
    - |
      anya -: hi all, just lurking
    - |
      chuck -: why buy it for 80 when I can build it for 300 and four months
    - |
      shanice Q: Hi everyone, I took my 2013 Fiesta in for an oil change and came out with a quote for 1,350, covering front shocks, both lower arms, a brake fluid flush and something called an induction service. The car drives fine and passed its MOT in April with no advisories. It's worth maybe two grand. Which of these, if any, would you actually do? I always feel that they see me coming.
    - |
      ott Q: aircon blows cold on the driver's side and warm on the other
    - |
      devi Q: where should a SPA store the refresh token?
    - |
      bram Q: which PHP version does Laravel 11 need
    - |
      devlog -: 1.1.107: fixed trains waiting forever at a green signal, fixed a desync with blueprints, fixed saves hanging on load
    - |
      dom -: Inbox zero for the first time since spring
    - |
      jan Q: passenger footwell is soaking after rain
    - |
      ken -: I'm done with epoxy rivers, personally
    - |
      beltman Q: trains deadlock at the same junction every 20 minutes
    - |
      tad -: ha, brilliant
    - |
      norm Q: table saw leaves burn marks on one side of every rip cut
    - |
      matz_fan -: ruby still makes me happy after 15 years
    - |
      ronja Q: Hello, we offer both password login and sign in with Google. People forget which they used, choose the other, and land in a new empty account, then write to us in a panic about lost data. I'm tempted to merge accounts automatically whenever the email matches, but a colleague says that's dangerous. What's the safe way to link them? We have around 1,200 duplicates already and don't verify emails at signup.
    - |
      lior Q: users get logged out after an hour even though we request offline access
    - |
      ol -: @artie that's the trusted proxies setting, I'll DM you ours
    - |
      team_amy -: Subtasks now appear on the timeline! We've also fixed due dates displaying a day early in some time zones.
    - |
      wrenchy Q: P0420 back again two days after clearing it
    - |
      suki -: support restored our deleted project within the hour, crisis over
    - |
      pont V: got a rails q if that's allowed
    - |
      imani -: @lou we'd love that as well, voted
    - |
      club_ed -: There's an airbag recall on 2014 to 2016 models. Dealers are doing it free and it takes about an hour.
    - |
      ti -: No, the ID token is for your app and the access token is for the API.
    - |
      bjarne Q: need to test SAML login and we don't have an identity provider of our own
    - |
      bim -: oh no it's 4am
    - |
      daz -: Lovely motor, that colour suits it
    - |
      mika -: Autocomplete quota errors from this morning have cleared, the limit was raised.
    - |
      ruth -: Thanks for the shout out!
    - |
      agnieszka Q: Hi, our association has a members site, a forum and a shop, each with its own login, and the members, who are mostly over sixty, are fed up with having three passwords. I've been asked to make it one. There are about five thousand accounts and the email addresses don't always match between systems. Where would you begin, and is a hosted service realistic on a small budget? I'm a competent developer but new to single sign-on.
    - |
      cora Q: when should I use find_each?
    - |
      maren Q: validation errors don't show after submit, the page just sits there. rails 7
    - |
      nim -: the entire factory was down for 3 hours because of one backwards belt. found it. I'm fine
    - |
      pip -: switched the export to a cursor and memory stays flat at 20MB, lovely
    - |
      idp_status -: Signing keys rotate on 4 March. Apps that read the JWKS endpoint need no changes.
    - |
      rico -: has anyone in history ever finished a job with the same 10mm socket they started with
    - |
      perrin Q: how long do I leave the clamps on
    - |
      gideon Q: archived a project by accident and it's not in the archive list either
    - |
      cliff Q: "Automation limit reached" on the 6th of the month and we only have four rules
    - |
      fen Q: Map shows grey tiles with "for development purposes only" stamped across it
    - |
      abi -: Yes, it's been in core since 8.1
    - |
      maps_team -: SDK 3.58: fixed markers flickering during zoom, fixed a crash when the container has zero height
    - |
      tink Q: when do i unlock cliff explosives
    - |
      mab Q: which dlc adds trams?
    - |
      anneke Q: getting about 200 notification emails a day with everything switched off in my settings
    - |
      zap -: the factory must grow
    - |
      midge V: assistance required lol
    - |
      moe Q: is it ok to replace just two tyres?
    - |
      hattie -: flaky spec that haunted us for a year only failed in the last hour of the month, UTC. squashed
    - |
      ottavio Q: is it lat,lng or lng,lat in this endpoint?
    - |
      darren V: Car trouble, any mechanics about?
    - |
      eloise Q: can I run two Ruby versions side by side?
    - |
      bry -: new discs on, wobble's gone
    - |
      lenz -: Composer 2.7.7 patches two security holes, so update when you get a moment.
    - |
      celine -: What is an N+1, and why should you care? Nice beginner piece https://example.com/n-plus-one
    - |
      pauly -: The mill's closed for stocktaking next week, so don't drive out there like I did.
    - |
      viktor Q: Hello, I have an odd one that two garages have given up on. My Accord starts perfectly from cold and runs all day, but if I stop for ten minutes, say for fuel, it cranks and won't fire. Wait half an hour and it's fine again. There are no codes. So far it's had plugs, a battery and a fuel filter. I'd be glad of ideas on what to test the next time it strands me.
    - |
      team_amy -: Boards were slow to load for about 40 minutes this morning. Everything is back to normal and no data was lost.
    - |
      devrel_max -: Hello developers, some advance notice. On 1 September we'll turn off the implicit flow for all applications. Fewer than two percent of you still use it, and those teams have been emailed directly. There will be two one-hour brownouts in August, during which such requests will return `unsupported_response_type`. The migration guide has samples for every SDK, and most people have found it takes an afternoon. Thank you for helping us keep everybody's users safe.
    - |
      ash -: cars and coffee on sunday, usual place
    - |
      idp_status -: Identified: some logins in the AU region are failing with a 503. A fix is being deployed.
- domain: openings 16
  conversations:
    - |
      imke Q: hey hikers, I love going up and have come to dread going down. after about 500 metres of descent both knees ache so much that I end up going sideways like a crab, and my friends wait for me at every gate. it's gone by the next day and the doctor found nothing wrong. would poles help, or is it more about strength or technique? I'm 36 and get out about twice a month.
    - |
      ranger_k -: Blue-green algae has been confirmed at the reservoir. Keep dogs out of the water until further notice.
    - |
      radek -: Hello all, I'm Radek. By day I write motor control firmware for lifts, where a bug means somebody is stuck between floors, so I've become rather fond of static analysis. By night I restore old synthesizers and make all the mistakes I'm not allowed to make at work. I've just finished reverse engineering a dead voice chip and have a drop-in replacement running. Schematics will go up here when they're tidy. Pleased to meet you.
    - |
      max -: @ivy app groups, it's easier than it sounds
    - |
      greta Q: which pins are safe to use at boot on an ESP8266?
    - |
      mab Q: is std::vector ok on a microcontroller?
    - |
      ngon -: rendered for 14 hours with the main character hidden. redid it overnight, looks great, lesson learned
    - |
      meeple Q: need a game for seven people that isn't social deduction
    - |
      aiko Q: can I test on my own phone without a paid account?
    - |
      pru Q: where are the crash logs for TestFlight builds?
    - |
      sefa Q: cmake can't find a library that is sitting right there in /usr/local/lib
    - |
      jo -: he's stolen my side of the bed again
    - |
      corin V: Rules question
    - |
      swifty Q: List doesn't update after I change a property on one of the items
    - |
      delia Q: Hi all, I've been asked to cover the German inbox while Jonas is off for three weeks, on the strength of a school qualification from 2009. I can follow most of what comes in, but I'm not confident replying, especially about refunds and warranties. Are we allowed to put customer messages through a translation tool, and if so which one is approved? There are 46 waiting already and the oldest is from Friday.
    - |
      vert Q: what's the shortcut to merge vertices?
    - |
      ohm Q: can I feed 5V into a 3.3V input pin?
    - |
      lou -: punching out cardboard is half the fun
    - |
      arlo -: have I tried turning myself off and on again? yes, it's called lunch
    - |
      tenzin Q: hi all, planning my first solo overnight in October after years of day walks. I laid everything out and the pack comes to 19 kilos before water, and I weigh 58. the tent is 3.1, the bag is 2.2 and the pack itself is 2.6. I can afford to replace one of them this year. which would you swap first, and what do beginners usually carry that they don't need?
    - |
      fitz Q: CUDA out of memory on a scene with just some trees and grass
    - |
      pascal Q: Provisioning profile doesn't include signing certificate. new mac, release due today
    - |
      fay -: above the clouds by 7am, worth the alarm
    - |
      mabel -: Hello everyone! The library games evening is a year old this week. We began with four people and a Scrabble set missing its Q, lost our room twice, and once had to finish a game by phone torch. We now get about thirty each Tuesday, aged nine to eighty-eight, and the cupboard holds over a hundred donated games. There'll be cake at the next one. Thank you to all who have patiently taught the same rules over and over.
    - |
      rex_dad Q: Dog howls the entire time we're out, neighbours have complained
    - |
      res -: nice soldering for a first go
    - |
      dara Q: second hand copy came with no rulebook and the publisher's gone bust
    - |
      ivy_b -: Monopoly has done so much damage to this hobby
    - |
      kit -: is code signing a technology or a punishment
    - |
      gm_not Q: I keep getting winning positions and then losing on time in 10+0
    - |
      kay -: Congratulations on the promotion, very well deserved
    - |
      rosamund Q: Good afternoon, four of us in our sixties are hoping to walk hut to hut in the Dolomites next September. We're fit and used to long days, but one of the party has a real fear of exposed ledges and will not do anything involving cables. The guidebooks are vague on this point. I would be very grateful for a route of five or six days from someone who has walked it with a nervous companion.
    - |
      lars Q: when do I use @State vs @Binding
    - |
      ro Q: keyboard covers the text field inside my sheet
    - |
      nan -: tabs, and I'm not sorry
    - |
      jed -: reminder: uploads without a privacy manifest get refused from May
    - |
      finn -: what a queen sac
    - |
      train_jo -: Why does my dog eat grass? What the research says https://example.com/grass
    - |
      pico -: rev B boards arrived and they work first time, I'm suspicious but happy
    - |
      pet -: the new headsets are so much comfier
    - |
      pietro Q: Hey folks, a local brewery has seen my work and wants a ten second spinning can animation for their socials, plus three stills. It would be my first paid job and they've asked me to name a price. I think it's about twenty hours. What would you charge, and what should I put in writing about revisions? They've also casually asked for the project file, and I don't know if that's normal.
    - |
      kofi -: tip for new starters: search closed tickets by the exact error text, someone's nearly always solved it before
    - |
      mho -: a cheap logic analyser is the best money I ever spent
    - |
      asha Q: calls keep routing to me while my status is set to break
    - |
      nat -: I'll bring Cascadia on Friday
    - |
      tools_bot -: Xcode 16.1 notes: resolves previews failing with SwiftData models and a hang when attaching the debugger over wifi
    - |
      niko Q: hey leads, I've been managing the evening team for a month now and have my first review cycle coming up. one of my agents has the best satisfaction scores in the department and by far the worst handle time, and the scorecard says that I have to mark her as below expectations. that seems daft. I'd appreciate hearing how others have dealt with this, and whether there's any room for judgement in calibration.
    - |
      yosef Q: engine calls my move a blunder and its own line just looks like giving away a bishop
    - |
      yuna Q: hey, first app, and it's been rejected under 4.2 for minimum functionality. it's a tide table for my local coast, deliberately simple, with one screen and no account. the surfers I made it for love it. the reviewer says it could just be a website. has anyone got past this, and did you add features or argue? I could do a widget or notifications, but I don't want to bloat it for nothing.
    - |
      tycho Q: when do I actually need volatile
    - |
      mossy -: how is the summit always behind the thing I thought was the summit
    - |
      sia -: Agreed, the datasheet is terrible
    - |
      zak Q: which map sheet covers the southern ridge
    - |
      tuva Q: looking for a beginner course that goes on from the donut, more toward characters
    - |
      ng -: went looking for a quick filler game and backed a 14 kilo kickstarter
    - |
      ken -: sandwiches taste better on a hill
    - |
      ivy Q: need to share data between the app and its widget
    - |
      dev -: back from break
    - |
      bel -: a touch less bloom and it's perfect
    - |
      ed -: draw was a fair result
    - |
      edie Q: where did auto smooth go in 4.1?
    - |
      wes -: congrats on the norm, huge achievement
    - |
      nuri Q: products array comes back empty from StoreKit, ids match
    - |
      hik V: Recommendations please!
    - |
      halvard -: Trip report, northern loop\nHi all, got back last night after four days. The ford was thigh deep but manageable early in the morning, the spring at the second camp is running, and there's still snow on the north side of the pass. My stove failed on day two, so I can confirm that cold couscous is edible. I took one wrong turn in fog and lost an hour. Bugs were mild. Would go again tomorrow.
    - |
      otis_mum -: eight months of separation training and today he slept through me being out for three hours :sob:
    - |
      suz -: @carlos it's in your inbox
    - |
      hr_imogen -: Hi everyone, from January we're moving to a new payroll provider. You told us that payslips were hard to read and that corrections took too long, and we agree. Your pay date and bank details stay the same, and three years of old payslips will be copied across. We ran both systems side by side for two months and ironed out the differences. You'll get a login email on the 6th, and it's genuine, despite how it looks.
    - |
      oskar Q: need a two night loop reachable by train, around 15km a day
    - |
      bix -: THOSE EARS
    - |
      bartek Q: Firmware works at -O0 and hangs at -O2
    - |
      sleeve -: a night under a stack of books flattened my warped board completely, for anyone with the same printing
    - |
      support_ty Q: customer on ticket 48211 is threatening legal action and I'm out of my depth
    - |
      tess Q: which queue do data requests go to?
    - |
      sol Q: who goes first in round two of Azul
    - |
      noa -: Why won't my view update? Observation explained with diagrams https://example.com/observe
    - |
      shelley Q: Morning all, I have a customer who's been charged for a subscription since 2022 on an account that she says she never knew existed. It's under her late husband's email, so she can't pass verification, and the total is well beyond what I'm allowed to refund. She's been transferred three times already and I promised she wouldn't be again. Who can authorise an exception today? I've said that I'll ring her back by two.
    - |
      gus -: Shelf of shame is down to four unplayed.
    - |
      fergus Q: Good evening. I'm a retired signalman building a model railway crossing, with two flashing lights, a servo barrier and a sensor. Each part works alone, using examples from the book. Put together, the lights stop flashing while the barrier moves, and the sensor misses trains altogether. I gather that my use of delay is to blame, but the explanations I've found lose me quickly. I would be obliged if somebody could put it in plain terms.
    - |
      cosmo Q: can I sell renders made with the free HDRIs?
    - |
      joss Q: Hi everyone, we adopted a three year old collie cross six weeks ago. Indoors she's an angel, but on the lead she barks and lunges at any dog within thirty metres, and I've started walking her at five in the morning to avoid people. She won't take treats once she's seen one. Where do we begin, and what should I look for in a trainer? The two I've rung gave opposite advice.
    - |
      scree -: tape your heels before you set off and not after it hurts. that's it, that's my wisdom
    - |
      dan Q: ```\navrdude: stk500_recv(): programmer is not responding\n```\nclone nano, tried two cables
    - |
      qa_lin -: What makes an apology land? Short read for anyone on chat https://example.com/sorry
    - |
      tav V: any team leads free for 2 min
    - |
      emp V: Who's the right person for a slightly sensitive question?
    - |
      smoke -: let the magic smoke out of another one. rest in peace little regulator
    - |
      woof V: worried about my dog, anyone on
    - |
      vox -: apply your scale. whatever the problem is, apply your scale
    - |
      gcc_fan -: build with -fsanitize=address once in a while, it finds things you didn't know were broken
    - |
      ollie Q: cloth sim explodes on frame 2
    - |
      pawnstar Q: Stuck at 900 for a year, I hang a piece nearly every game
    - |
      lorn V: I don't understand what's happening
    - |
      una -: She's a beagle mix, we think
    - |
      raf Q: where's the macro for late deliveries?
    - |
      dot -: what did the default cube ever do to any of us
    - |
      bastian Q: Good morning. A blind user has written, very kindly, to say that my budgeting app is almost unusable with VoiceOver. The charts are silent and each row is read out as five separate pieces. I'm embarrassed and want to put it right, but I've never done any accessibility work. I'm looking for a good place to start, and for a way of testing that resembles how he really uses it. It's all SwiftUI.
    - |
      emi -: the little frog has my whole heart
    - |
      bingo Q: can dogs eat cooked pumpkin?
    - |
      knight Q: can I castle if my rook is attacked?
    - |
      ada_l -: What does volatile really guarantee? Less than you think https://example.com/volatile
    - |
      sim -: sock has passed. I repeat, the sock has passed. vet visit cancelled
    - |
      blitz -: why do I see the fork exactly one second after letting go of the piece
    - |
      volt Q: ESP32 reboots the moment wifi starts, "Brownout detector was triggered"
    - |
      cyc -: Eevee or Cycles? Same scene in both, with timings https://example.com/engines
    - |
      bo -: new icon is a big improvement
    - |
      lyn -: Logging off, see you all Monday
    - |
      hugo Q: account closed for fair play and I have honestly never cheated, need to know the appeal route
    - |
      kel -: @joost baud rate, set it to 115200
    - |
      coach_v -: Should beginners study openings? My take: https://example.com/openings
    - |
      newhire_jo Q: My payslip shows an emergency tax code for the second month
    - |
      ola -: the London is boring and I'll keep playing it
    - |
      suzanne Q: textures all went pink after I sent the file to a friend
    - |
      tobin Q: Evening all, we had a dispute at game night that got a bit heated. In Catan, my brother had the longest road with seven, and I built a settlement in the middle of it, leaving him with four and three. Two other players each had exactly five. He says that he keeps the card until somebody beats five, and I say nobody has it. Who's right? The game was decided by those two points.
    - |
      annelise Q: Hi all, I've built a greenhouse controller that runs perfectly on my desk for weeks. Installed, it freezes or resets about one time in five when the pump switches off. The pump is 12 volts, on a cheap relay board, sharing a supply with the microcontroller through a buck converter. I'm a software person and suspect that I've skipped something every electrical engineer knows. What should I add, and where does it go?
    - |
      rigby Q: bone heat weighting failed to find solution for one or more bones, on every attempt
    - |
      oona Q: can I carry unused days into next year
    - |
      juno -: that animation is buttery
    - |
      kenji Q: Hello, I'm seeing corrupted values and can't find the cause. I keep a pointer to an element and carry on adding more:\n```cpp\nauto* first = &nodes[0];\nfor (auto& n : incoming) nodes.push_back(n);\nfirst->visit();\n```\nWith ten items it's fine, and with a thousand it crashes or prints nonsense. I need stable references to these objects throughout the program, so advice on a better container or pattern would be very welcome. C++17, gcc.
    - |
      arn -: @tuva your last piece was already really good
    - |
      idris Q: Hello! I'm making a photo grid and the app gets killed for memory after scrolling through about eighty pictures. Each cell does\n```swift\nImage(uiImage: UIImage(contentsOfFile: path)!).resizable().frame(width: 100, height: 100)\n```\nI assumed that the small frame meant a small image, but Instruments shows nearly two gigabytes. It's already in a LazyVGrid. I'd be grateful for a pointer on loading these properly. The files are straight from the camera, and I'm targeting iOS 16.
    - |
      wil Q: Inside of the tent is dripping by morning even with no rain
    - |
      ike Q: looking for a harness a whippet can't reverse out of
    - |
      ios_al V: xcode is doing the thing again, help
    - |
      polyg Q: render comes out completely black, viewport looks fine
    - |
      trailmix Q: heels blister on every uphill in boots I've had for a year
    - |
      hanne Q: hi all, I'm a furniture maker using this to show designs to clients. my wood texture looks right on the table top, but it's smeared into long streaks on the edges and runs across the legs instead of along them. real clients notice grain straight away. I've avoided UV editing so far out of fear. I need the simplest method that lets me pick the grain direction for each board, it's all basically boxes.
    - |
      people_ops -: The leave balances shown last week were wrong because of a sync fault. They've all been corrected.
    - |
      lead_sam -: FYI team, tracking links are broken on the courier's side. There's a macro for it and they expect a fix by noon.
    - |
      kiko -: donut complete :doughnut:
    - |
      kade Q: half the faces are invisible once the model is in the game engine
    - |
      ffion Q: holiday balance says 3 days and by my count it should be 11
    - |
      mesh_m Q: Bevel is wider on one side of the cube than the other
    - |
      tam -: stunning photos, adding it to my list
    - |
      farad -: random resets cured by one 470uF cap. three weekends for a 20 cent part
    - |
      carys Q: when can a puppy start going on walks
    - |
      tali Q: hi, my data logger writes a line to an SD card every second, and after two or three days the file is either empty or the card needs formatting. it runs from a solar panel and a small battery, so it probably does lose power at night sometimes. I open the file once in setup and never close it. any suggestions for making this survive? it's going up a mountain for the whole winter in three weeks.
    - |
      carlos Q: need an employment letter for a visa appointment on Thursday
    - |
      gio -: day 12 of daily renders https://example.com/r/12
    - |
      dmitri Q: when is payday in December?
    - |
      helen Q: who signs off parental leave?
    - |
      zen -: side project number nine begins
    - |
      lin Q: trying to get a year out of a coin cell and the board draws 4mA asleep
    - |
      lel -: watching the keynote with snacks
    - |
      ramon Q: Hello, I've sculpted a creature that I'm really proud of, and it has nine million faces. Now I'd like to pose it and eventually put it in a game, and the program locks up as soon as I add an armature. I keep seeing the words retopology and baking, but every video assumes that I know the other one already. Could somebody lay out the steps in order? I can look up each one myself after that.
    - |
      mairead Q: Hello, our old boy is thirteen and has begun slipping on the wooden floors and hesitating at the back step. The vet has him on pain relief, which has helped, but he's 32 kilos and I can't lift him into the car any more. He pulls boots off within seconds. I'd be glad of any practical things that made life easier for your elderly dogs. He's still very cheerful and I want to keep him that way.
    - |
      barkley -: who's a good boy? not the one who ate my passport
    - |
      ingrid Q: where can I leave a car overnight near the trailhead?
    - |
      meg -: Happy gotcha day to Pickle, three years today
    - |
      tmpl -: who wouldn't want 400 lines of error for one missing const
    - |
      ori -: that all hands could have been an email
    - |
      wfm -: Phones are back up and the queue is down to six. Thanks for your patience, all.
    - |
      hal -: greyhounds are just cats with long legs
    - |
      ant -: ticks are out early this year, found two after a short walk
    - |
      taj -: morning, appley people
    - |
      patzer -: broke 1000 after a year stuck in the 800s. checking for hanging pieces, who knew
    - |
      maeve -: pack resources before you share a file and nobody gets pink textures
    - |
      ruairi Q: Hello, we're expecting our first baby in March and have a four year old spaniel who has been the centre of the universe until now. He sleeps on our bed, jumps up at everybody and steals anything soft. He's never shown any aggression but has hardly met a child. I'd like to use the next five months well, so suggestions on what to teach first would be much appreciated.
    - |
      wen Q: trying to print a figure and the slicer says non-manifold edges
    - |
      mireille Q: looking for a unit test framework that runs on the host for STM32 code
    - |
      lumi -: drop `Self._printChanges()` in a body and it tells you what triggered the redraw
    - |
      ros -: happy to beta test, send me the link when it's up
    - |
      zed V: board's dead?? ideas
    - |
      ty -: blinky works, I am a god
    - |
      jada Q: freezing at 5C in a bag rated to minus 2
    - |
      nils -: Trail runners over boots, every time.
    - |
      dru -: pc is rendering so I'm reading a book like a peasant
    - |
      ferdi -: deleted derived data and it's all fine again, as is tradition
    - |
      addon_al -: My scatter addon is fixed for the new version, the KeyError on startup is gone.
    - |
      bryn Q: game board arrived warped and won't lie flat
    - |
      amadou Q: Hi people team, my father is having surgery abroad next month and I'd like to go and stay for about six weeks. I could work for most of that time, with perhaps ten days fully off around the operation. I've read the remote work policy and the carers' leave policy and can't tell if they can be combined. Could someone let me know what's possible and what I need to submit? My manager is supportive.
    - |
      mirren Q: refund button is greyed out for me on orders older than 30 days, customer waiting on chat
    - |
      ampere Q: I2C scanner finds nothing, display is wired exactly like the picture
    - |
      liesel Q: Hello! My mother has early dementia and has always loved games, but her old favourites now have too many rules and she gets upset when she notices. Children's games feel insulting to her. I'm looking for something with grown up artwork, short turns and nothing to remember from one round to the next. It's usually just the two of us. Large pieces would help too, as her hands aren't very steady.
    - |
      asc_watch -: TestFlight processing is delayed for everyone right now, it's on the system status page
    - |
      hana -: Welcome to our five new starters!
    - |
      bruno -: my desk is 90% jumper wires
    - |
      bernadette Q: Hello, I'm trying to make sense of the share options in my offer letter, now that I've been here a year and received an email saying some have vested. It mentions a strike price and a ninety day window, and I don't know whether I'm supposed to do something or pay something. Is there a person or a guide that can take me through it? I was too embarrassed to ask at induction.
    - |
      otis Q: ADC readings jump around by 200 counts with the input tied to a fixed voltage
    - |
      odalys Q: Hey everyone, we're about to ship our first 500 units, and they'll be installed on farms where nobody can plug in a cable. I've got over-the-air updates working, but if the power drops halfway through, the device is a brick. We have 1 MB of flash and the image is 410 kB. How do people make this safe? I'd much rather use an existing bootloader than write my own a month before production.
    - |
      pawn2 V: could someone stronger take a look
    - |
      jim -: queue at zero, nobody breathe
    - |
      ade -: a customer just called me an angel so I'm done for the day
    - |
      bex Q: 340 sendable warnings after turning on strict concurrency and no clue of a sensible starting point
    - |
      mir -: @elif fancy a rematch later? loser buys coffee
    - |
      dee -: customer's issue was that the monitor was off. 47 minutes. lovely man though
    - |
      mo_r -: Samosas in the break room, courtesy of my mum
    - |
      abe Q: when does registration close for the rapid?
    - |
      hex -: careful with random .blend downloads, some are going round with malicious scripts. keep auto run off
    - |
      rook_ie Q: Can't mate with king and rook, it ends in stalemate every time
    - |
      sanne -: Hi everyone, a short write-up now that our Swift 6 migration is done. We started with 1,100 warnings and went module by module, beginning at the leaves. Most were solved by marking view models as main actor and turning a few classes into structs. Along the way we found three real data races, one of which explains a crash we'd been seeing since 2021. It took five weeks in all. Notes are at https://example.com/swift6 for the curious.
    - |
      ludo -: Hey all, my first short film is finished! Ninety seconds, fourteen months, one very tired graphics card. The scarf simulation blew up so many times that I wrote the wind into the story, and I rerigged the fox twice before his elbows behaved. Everything was done with free software, including the edit and the sound. It's been accepted at a small festival in Ghent. Thanks to this server for the critiques, even the ones that stung.
    - |
      wanda Q: Hi, I'm around 1500 and I've noticed the same thing in most of my losses. I get out of the opening fine, all my pieces are developed, there are no tactics, and I've absolutely no idea what to do. So I push a pawn, and twenty moves later that pawn is why I lost. Puzzles aren't helping with this. I'd love a book recommendation on making plans, preferably one with more words than variations.
    - |
      calum Q: previews crash on every file since adding SwiftData
    - |
      noreen Q: perfect recall in the garden, totally deaf at the park
    - |
      ari -: first sale! somebody in Norway paid 1.99 for my thing
    - |
      vetnurse -: Reminder that mince pies and raisins are toxic to dogs. We see cases every December.
    - |
      oda -: C is still the right tool for most of this imo
    - |
      elif Q: looking for a low theory answer to 1.d4
    - |
      lab_mgr -: Heads up, the fab is closed for new year from the 8th to the 17th, so boards ordered now will be late.
    - |
      blend_news -: 4.2.3 LTS is out with 38 fixes, including the crash on undo in sculpt mode and black renders on some AMD cards
    - |
      marguerite Q: Hi all, I shipped an update yesterday that renamed one attribute in my Core Data model, and now the app crashes on launch for everyone who had the old version. Fresh installs are fine, which is why I missed it. People keep years of journal entries in there and some are talking about reinstalling. What's the quickest fix that doesn't lose their data? I've paused the phased release at twenty percent.
    - |
      oren -: Approved after two rejections. In the store on Tuesday!
    - |
      saff Q: she's licking her paws raw, changed food twice with no improvement
    - |
      tomo Q: Push notifications arrive in debug builds and never in TestFlight
    - |
      people_ops -: Open enrolment runs from 1 to 15 November. If you do nothing, your current plan carries over.
    - |
      pup_mum Q: 5 month old lab bites our ankles nonstop every evening
    - |
      wyn Q: mirror modifier leaves a visible seam down the middle of the face
    - |
      sly -: geometry nodes are witchcraft
    - |
      marit Q: which Wingspan expansion should I get first?
    - |
      sdk_rel -: v5.2.2 fixes a watchdog reset during OTA, an I2C timeout at 400kHz, and the build failing on paths with spaces
    - |
      tor -: hair sim went wrong in the funniest way so I'm keeping it https://example.com/v/hair
    - |
      cho -: I still reach for UIKit for anything complicated
    - |
      pell -: parts came a week early for once
    - |
      sunil Q: where do you order small PCB runs in Europe?
    - |
      chessdad Q: Hello all, my seven year old learned the moves at Easter and now beats me and everybody at her school club. She's asking to play in a real tournament. I know nothing about ratings, clocks or memberships, and she still cries sometimes when she loses. How do I find a suitable first event, and is it too early for a coach? I want to encourage her without turning into one of those parents.
    - |
      len Q: looking for someone to swap my Saturday shift, can do any weekday in return
    - |
      uma -: sleep current is down to 6uA, it was the power LED all along
    - |
      mina V: hi can i get some help
    - |
      cal -: first swim today, zero dignity
    - |
      ines -: always check whether the USB cable is charge-only first. I've put red tape on all of mine
    - |
      site_ops -: Games aborted during tonight's server restart won't affect ratings.
    - |
      ros_d -: @saff poor girl, give her a scratch from me
    - |
      uv -: thought that was a photo, wow
    - |
      ren -: about 3 hours, mostly on the lighting
    - |
      pub_games -: Errata: card 47 should say "adjacent" rather than "any". Replacement cards ship free with the expansion.
    - |
      anke Q: "The compiler is unable to type-check this expression in reasonable time" on a 30 line view
    - |
      lia -: I'm in for the 14th, can take three in my car
    - |
      park_svc -: The footbridge at mile 4 washed out in the storm. A signed detour adds about 20 minutes.
    - |
      hedy Q: undefined reference to `vtable for Sensor'\nall the methods are there as far as I can see
    - |
      wick -: love the enclosure
    - |
      sabe -: @knight yes you can, only the king's squares matter
    - |
      fran -: yeah it needs iOS 17 unfortunately
    - |
      ezra -: just found out we've played Pandemic wrong for six years. explains the win rate
    - |
      nima Q: which format keeps animations, fbx or glb
    - |
      mo Q: who's a good groomer for nervous dogs on the north side?
    - |
      tobias Q: trying to add my newborn to the health plan and the portal says enrolment is closed
    - |
      bit V: anyone good with c++ templates
    - |
      fell Q: do I need a permit to camp at the lake?
    - |
      arbiter -: Round 3 pairings had an error and have been reissued. Please check your board number again.
    - |
      joost Q: serial monitor prints nothing but garbage characters
    - |
      kwame Q: how long is review taking this week?
    - |
      gwen Q: Candidate's here for a 10:00 interview and nobody on the panel is answering
    - |
      pia -: Fatal error: unexpectedly found Monday while unwrapping a weekend
    - |
      bea -: Saturday shift is covered now, thanks Len
    - |
      ozzy Q: one button press registers as three or four
    - |
      clover Q: Hi everyone, I'm rendering a forty second animation for my degree show and each frame takes eleven minutes on my laptop. By my maths that's over a week, and it's due in five days. It's an interior with a lot of glass and some fog, in Cycles at 4096 samples, because that was the default. Which settings can I cut without it looking awful? It will be shown on a projector at 1080p.
    - |
      pax -: can't believe this program is free
    - |
      blob V: how do i fix this
    - |
      tal -: gg, well played
- domain: openings 2
  conversations:
    - |
      bianca Q: I need to show each client only their own rows in the portal without building 40 separate pages
    - |
      Joan Q: Does the EU data region cover backups too? Our auditor is asking.
    - |
      zoe Q: Merge tag shows as {{first_name}} in the sent email but looks fine in preview
    - |
      Kurt -: FAQ: Why did my invoice date change? We moved all accounts to the 1st. Nothing to do on your side.
    - |
      Ben -: Troubleshooting guide for sync errors has been rewritten and pinned
    - |
      Greg -: Support hours will be reduced on the 24th and 25th.
    - |
      priya Q: where are past invoices?
    - |
      Nate Q: webhook returns 401
    - |
      thea V: hoping somebody experienced with formulas can help me out
    - |
      niamh -: meetings about the dashboard now outnumber views of the dashboard
    - |
      Erin Q: Can one contact belong to two companies? We work with a lot of consultants.
    - |
      Greta -: London user group is meeting at the pub on the 9th, first round's on us
    - |
      lena Q: 2fa code never arrives
    - |
      drew -: who among us hasn't sent "Hi FIRSTNAME" to 20,000 people?
    - |
      suki V: why does it look like that
    - |
      pat V: is somebody available for a quick call, can't get it to work
    - |
      Wim V: Something seems broken on our end
    - |
      Marco -: Hi everyone, I run RevOps at a 60 person logistics company. Glad to be here!
    - |
      asha Q: embedded form is cut off on iphones, the submit button is below the iframe edge
    - |
      Ivan V: We have the same problem as before. Please advise.
    - |
      suki -: inbox zero achieved, screenshot for proof
    - |
      Holly Q: funnel report shows zero users
    - |
      seb -: I'd keep those as two pipelines personally, reporting gets messy otherwise
    - |
      Ben Q: how to pause a subscription
    - |
      Ahmed Q: what's the API rate limit?
    - |
      luis Q: how do you tie anonymous visits to the user once they sign up? we end up with two profiles each
    - |
      Oscar -: Is it even a quarter end if sales hasn't backdated something?
    - |
      Ben -: Resolved: email sending delays. All queued messages have been delivered.
    - |
      seb Q: why would a segment say 4,200 people but the campaign only send to 3,100?
    - |
      nina -: Any fun plans for the long weekend?
    - |
      Desh -: Migration done. 212k records, no losses, one grey hair.
    - |
      tanya Q: Rollup field ignores filtered records\nI want the total of paid invoices only, but it keeps adding the drafts as well.
    - |
      Rolf -: Today: finishing the onboarding sequence, then QA on the pricing page events.
    - |
      Leo -: Early bird tickets for the user conference end tonight.
    - |
      ana V: Hi, need help urgently!!
    - |
      raj Q: the list endpoint only gives me 100 results and I see no cursor, how do I get the next page?
    - |
      Kyle -: AMA with our head of product starts in 15!
    - |
      Andre V: Good afternoon all. We've been customers for four years and generally love it, but we've hit a snag and I'd be grateful for a pointer from someone knowledgeable.
    - |
      cici V: any automation gurus online?
    - |
      Vince Q: Scheduled reports going out at 3am instead of 9am after the clock change
    - |
      Omar V: is anyone else seeing this?
    - |
      kofi Q: If I downgrade, what happens to the automations over the limit? Paused or deleted?
    - |
      cora -: the typo in today's subject line got us our best click rate ever lol
    - |
      Abel V: Question for the admins in here
    - |
      sofia Q: do bounces count toward quota?
    - |
      Hank Q: session counts in your dashboard are about 30% lower than our server logs and my boss wants to know which one to believe
    - |
      Gwen -: Our open rate went from 19 to 34% after we pruned the inactive list. Scary but worth it.
    - |
      ike Q: Has anyone got the accounting sync to map refunds to a separate account? Ours all land in Sales
    - |
      Wendy -: Please don't post API keys or customer emails here, it's a public space.
    - |
      Hal V: Any thoughts on what I posted yesterday?
    - |
      Faye -: Thanks for all the feedback on pricing. We've read every comment and will share more next week.
    - |
      kira Q: csv import stuck at 99%
    - |
      Ed -: @maya did that solve it for you?
    - |
      Marco Q: can guests edit records?
    - |
      tori -: Last day in this role, you've all been wonderful
    - |
      cora Q: Can I clone a workspace with its automations but none of the data?
    - |
      Yara -: set the delay before the branch, not after, and it'll behave
    - |
      cora V: did the steps, no luck
    - |
      Moe -: If you're stuck on anything, bring it to office hours on Wednesday.
    - |
      Mona Q: What's the best way to test failed card payments in the sandbox?
    - |
      gabi V: totally lost, where do i even start with this
    - |
      sofia -: What's one win you had this week, big or small?
    - |
      noah Q: is it possible to stop the "someone edited your record" emails for just one table?
    - |
      otto Q: can an A/B test pick the winner by clicks instead of opens?
    - |
      otto -: why write documentation when you can have 90 undocumented zaps
    - |
      Carla -: How to set up lead scoring in 5 steps (with screenshots) https://example.com/scoring
    - |
      Idris Q: trying to move a customer from monthly to annual mid-cycle without generating a proration credit
    - |
      meg Q: Error 422: "property lifecycle_stage is read-only" when updating through the batch endpoint
    - |
      tariq -: turned out to be our own ad blocker, ignore me
    - |
      poppy -: got my swag box, the socks are elite
    - |
      Phil -: A common mistake: importing before you create the dropdown options. Do the options first.
    - |
      maya V: having trouble with an integration
    - |
      Ruth Q: is SAML on the Team plan?
    - |
      dina V: Is this a bug?
    - |
      Tom Q: export dashboard as pdf?
    - |
      Mona -: Can you believe this community is five years old today?
    - |
      Hal -: Congrats on the funding round, team!
    - |
      Piet Q: In search of a template for tracking grant applications with several deadlines each
    - |
      tori V: can I get a second pair of eyes on my workflow
    - |
      yuki Q: can I restore a deleted view?
    - |
      asha -: I'm out until the 14th, Holly is covering this channel
    - |
      niamh V: what does this message mean
    - |
      drew Q: remove logo from forms?
    - |
      rosa Q: dates from the sheet come in with day and month swapped
    - |
      zoe -: loving dark mode
    - |
      clem V: help with settings
    - |
      Hassan V: Ticket #48213, any update?
    - |
      fatima -: all good now, thanks for the fast turnaround
    - |
      lena -: oops wrong channel
    - |
      Ruth -: We fixed a bug where exports failed with "file too large" for tables under the limit.
    - |
      maya -: this group has saved me so many hours, thank you
    - |
      thea -: I have a spare conference pass, face value
    - |
      Desh Q: Where do I see who deleted a deal? One vanished overnight
    - |
      Carla Q: how do i add a vat number
    - |
      Dana -: What is churn, really? New podcast episode out now
    - |
      Colin Q: Our admin left the company and nobody else can get into the billing page.
    - |
      rosa -: just crossed 1,000 paying subscribers!!
    - |
      Dana Q: Is there a way to require a field only when the stage is Negotiation or later?
    - |
      yuki -: built a whole wedding planner in this thing, seating chart and all
    - |
      Omar -: Monitoring: webhook latency is back to normal levels.
    - |
      gabi -: Template of the month goes to Yara's inventory tracker :trophy:
    - |
      Erin -: Changelog 14 March\nFixed: filters reset after refresh\nFixed: wrong currency symbol on credit notes\nImproved: search speed
    - |
      Phil V: Does anyone here use the API?
    - |
      Brent V: Can someone look at my ticket please?
    - |
      kira -: weekly report now takes me 5 min instead of a whole morning
    - |
      poppy V: nothing happens when I click it
    - |
      Alba -: Seeing "session expired" after today's release? That's expected, just log in once more.
    - |
      bianca -: Pro tip: name your automations with a verb first, future you will be grateful
    - |
      meg -: Please welcome our three new community champions!
    - |
      Faye Q: could someone explain the difference between archived and unsubscribed for billing purposes?
    - |
      Idris -: Which browser is that in, and does it happen in a private window too?
    - |
      paolo -: Certified partner here, taking on two more migration projects this quarter
    - |
      bev V: am I doing something wrong here
    - |
      Leo Q: Custom domain has said "pending verification" for 3 days, CNAME is in place
    - |
      Joan -: We're looking for a lifecycle marketer to join us in Austin, hybrid. https://example.com/jobs
    - |
      nina V: it's not working again
    - |
      Russ -: Heads up, a phishing email imitating our billing notices is circulating. We never ask for card details by reply.
    - |
      Brent -: Good morning from snowy Calgary
    - |
      Nate -: aren't we all just moving CSVs around in the end?
    - |
      Vince -: Want early access to the new report builder? React with :eyes: and I'll add you.
    - |
      Greg V: Who can I speak to about an issue we're having?
    - |
      luis -: the recording is up for those who missed it
    - |
      noah -: coffee count: 4
    - |
      liv Q: if someone unsubscribes from one list, are they off all of them?
    - |
      pat -: Who's coming to the summit? I'll be the tall one near the snacks
    - |
      ike -: renewal came in lower than expected, nice surprise
    - |
      Ahmed -: @Brent could you send me the workspace ID and roughly when it happened?
    - |
      Marco -: Glad it's working! Closing this one out.
    - |
      thea Q: after a way to stop reminder emails going out on weekends
    - |
      Miles -: Scheduled maintenance Sunday 02:00-03:00 UTC. The app will be read-only.
    - |
      dina -: how good is that new bulk edit though?
    - |
      Walt V: Hello, I have a question about my account.
    - |
      kofi -: what's the silliest custom field you've inherited? ours is "Has Boat"
    - |
      jill V: Not sure if this is the place to ask about a setup thing
    - |
      priya -: New this week: conditional fields in forms :sparkles:
    - |
      clem -: no issues here in Sydney fwiw
    - |
      Ivan -: The Android app update is live and fixes the crash on opening attachments.
    - |
      Colin -: We've identified the cause of the login failures and a fix is rolling out.
    - |
      Hassan -: Case study: how a bakery chain cut no-shows in half with reminder texts
    - |
      Wim -: Could you share a screenshot of the filter you're using? Then I can reproduce it.
    - |
      stan Q: how do I resend an invite?
    - |
      tariq Q: anyone know a formula for business days between two date fields?
    - |
      Wendy Q: Hello, we're a registered charity. Do you have nonprofit pricing and what paperwork do you need?
    - |
      fran -: +1, would use that
    - |
      Tom -: We now support payouts in Norwegian kroner.
    - |
      tanya -: Sharing my content calendar template, free to copy
    - |
      Nate -: honestly the old sidebar was better
    - |
      tilda V: following up on my message above
    - |
      Tom -: Investigating: some customers are seeing 502 errors when loading dashboards. Next update in 30 minutes.
    - |
      stan -: where's everyone joining from?
    - |
      tilda -: ooh the new icons
    - |
      Abel -: Our annual customer survey is open, takes four minutes
    - |
      Alba Q: Which permission lets a teammate build charts without seeing revenue numbers?
    - |
      Rolf V: Could a staff member DM me? It's about billing
    - |
      raj -: wrote a little open source CLI for backing up your bases
    - |
      Kyle Q: Shared dashboard link asks our clients to log in although it's set to public
    - |
      paolo Q: bulk delete tags how
    - |
      Kyle V: bumping this for the US morning crowd
    - |
      kira -: shoutout to Ruth in support who fixed our mess in ten minutes
    - |
      fatima Q: Hi team! The automation that should fire when a deal moves to Won runs twice, so customers get two welcome emails :grimacing:
    - |
      Miles Q: Looking for a way to assign new leads round robin but skip reps who are on holiday
    - |
      Andre -: Unpopular opinion: most teams need a spreadsheet and a weekly meeting.
    - |
      liv -: show us your desk setups!
    - |
      fran V: any workaround for that?
    - |
      Desh V: Anyone using this in real estate? Would like to pick your brain on something
    - |
      Ingrid Q: calendar sync duplicates events
    - |
      Walt -: Five months in and the team actually logs their calls. Miracles happen.
    - |
      jill -: Renamed this channel to make its purpose clearer
    - |
      emeka -: You need to reconnect the account after changing the password, the old token is dead.
    - |
      Gwen Q: Since Tuesday our newsletters land in spam for every Outlook recipient. SPF and DKIM both show green in the domain settings.
    - |
      arjun -: passed the admin certification :muscle:
    - |
      ana -: hey all, solo founder, just signed up, mostly lurking
    - |
      sofia -: see you all next year :wave:
    - |
      liv V: import problem
    - |
      lena -: Did you know you can press / anywhere to jump to search?
    - |
      jules -: Tired of cleaning duplicates by hand? Join Thursday's webinar https://example.com/dedupe
    - |
      cici -: 20% off annual plans through Friday with code SPRING
    - |
      bev -: a customer replied to our no-reply address with a poem
    - |
      Hank -: my dashboard has a dashboard now
    - |
      Greta Q: Migrating from another CRM\nWe have about 60k notes attached to contacts. Can the importer keep their original dates and authors?
    - |
      Russ V: Please check case 00917.
    - |
      arjun Q: {"error":"invalid_grant","error_description":"refresh token expired"} about once a day on our integration
    - |
      Saul V: Got five minutes for a reporting question, anybody?
    - |
      Moe V: @support hello??
    - |
      Piet -: Attribution is astrology for marketers, change my mind
    - |
      Yara V: Has anybody dealt with the new editor? Having a time
    - |
      emeka Q: max attachment size?
    - |
      Holly -: happy friday all :sunflower:
    - |
      Ed V: Still waiting on a reply from last week.
    - |
      jules Q: change workspace owner
    - |
      Dana Q: how do I merge two contacts
    - |
      Hal Q: How long are call recordings kept on the Starter plan?
    - |
      Rolf Q: Tax is being added for our Swiss customers, who should be exempt.
    - |
      Oscar Q: we were charged for 25 seats and only have 18 active people
    - |
      Holly -: Trial extensions have been applied to everyone affected by Monday's outage.
    - |
      Ingrid -: Reminder that API v1 shuts off on 30 June.
    - |
      Saul -: Interesting piece on usage-based pricing https://example.com/usage
    - |
      lucy V: anyone from support here
    - |
      lucy -: I've passed this to engineering and linked your ticket.
    - |
      Kurt V: I emailed twice and heard nothing, can anyone chase it
- domain: openings 3
  conversations:
    - |
      dusk Q: save file location on linux
    - |
      mochi V: hi im new and confused can somebody dm me
    - |
      Tank4U Q: is there crossplay with ps5?
    - |
      pix Q: Error code 0x887A0006 DXGI_ERROR_DEVICE_HUNG about ten min into any match
    - |
      sly V: did what you said and its worse
    - |
      dew V: problem with my world
    - |
      taco -: @grub what launcher are you using and how much ram did you give it
    - |
      Lox -: Known issues in this build\n- capes clip through chairs\n- fishing UI flickers\nBoth are fixed in next week's patch.
    - |
      Vale Q: how much gold should a party of four have by level 6? think i've been stingy
    - |
      sprk Q: how do you get robots to only deliver when a chest drops under 200?
    - |
      yeti Q: looking for a mod that sorts chests and works on fabric 1.21
    - |
      quill Q: which load order do these go in, the lighting overhaul or the weather mod first? nights are pitch black rn
    - |
      bun V: HELP
    - |
      ghost Q: stuck on the second phase of the lich, the adds kill our healer every time
    - |
      Nell Q: Is the winter mount still obtainable or was it a one year thing?
    - |
      goop V: having an issue w the server, who do i talk to
    - |
      Bix -: ban wave went out today, good riddance
    - |
      yam -: how was the raid? sad i missed it
    - |
      Thorn -: don't spend your gems on the starter banner, save for the next one
    - |
      Tibs -: Friendly reminder to spoiler tag anything past chapter 4
    - |
      bolt Q: splitter ratio for 3 belts?
    - |
      nyx -: aaand that's the platinum
    - |
      Skye V: can someone help me with a quest
    - |
      zap -: trailer just dropped!!! https://example.com/trailer
    - |
      Jet V: any ideas? pic above
    - |
      fern -: Build contest theme for June is lighthouses
    - |
      nova -: free saplings in the chest by the bridge, help yourselves
    - |
      sprk -: got it down to 38 tiles, blueprint here https://example.com/bp
    - |
      Nox V: can anyone explain
    - |
      wump V: wait why'd it do that
    - |
      Rune Q: my nuclear setup browns out at night even tho the math says 480MW, could it be pipe length?
    - |
      creepr Q: how do i tame a fox
    - |
      goop -: why is the tutorial npc kinda hot
    - |
      orbit -: who put 400 chickens in my house :joy:
    - |
      nyx Q: controller not detected in steam
    - |
      bolt -: the factory must grow
    - |
      Vale V: any experienced DMs around? need advice on something
    - |
      Fang -: stealth sections in non stealth games should be illegal
    - |
      Marrow Q: Can I transfer a character between regions without losing my house?
    - |
      ori -: nvm found it lol
    - |
      mimi Q: iron farm stopped spawning golems after i moved the beds up one block
    - |
      gob -: what if the real loot was the friends we betrayed along the way?
    - |
      kiwi -: WTS enchanted pickaxe, 12 diamonds, shop at spawn
    - |
      dino -: game of the year so far, go
    - |
      wump -: i can craft that for free if you bring the mats
    - |
      sly -: would you rather fight one dragon sized goblin or 100 goblin sized dragons
    - |
      dew Q: how far apart do nether portals need to be so they stop linking to the same one?
    - |
      peach V: why does this keep happening
    - |
      mux -: live now, blind playthrough, no backseating pls
    - |
      Cinder V: hey sorry i know you all get this a lot and i did read the pins, but i'm really stuck and could use somebody patient
    - |
      Vale -: Letting players describe their own killing blows was the best change I ever made at my table
    - |
      beans V: rules question if anyone's up
    - |
      toad V: any mods on
    - |
      wob -: lag's fixed, it was a 3000 sheep pen. you know who you are
    - |
      rook Q: refinery says output full but the petroleum tank is empty
    - |
      dew -: painted my first mini, he's ugly and i love him
    - |
      Ozzy Q: tokens are invisible to my players on the vtt map but i see them fine
    - |
      m0th Q: game crashes on alt tab
    - |
      Pike V: noob question incoming, that ok?
    - |
      Gale V: admin pls respond
    - |
      Jet Q: left stick drifts upward in menus even with deadzone at max
    - |
      Korg Q: one of my players has 24 AC at level 5 and I can't challenge him without flattening the rest of the party
    - |
      Wolfe -: are your temps ok? check those before buying anything
    - |
      kev Q: anyone know why my hoppers stop pulling when the lamp next to them is on?
    - |
      lark -: TIL you can pet the crab
    - |
      Rune -: progress today: oil done, blue science half done, sleep not done
    - |
      blip -: afk dinner
    - |
      sly Q: do side quests lock once you cross the bridge into act 2?
    - |
      Chip V: is that normal
    - |
      halo V: is there a fix yet for my thing
    - |
      Nell -: Double XP weekend starts Friday!
    - |
      Moss V: anyone play healer? got a q
    - |
      zorp Q: how to show fps
    - |
      ori V: so nobody's gonna answer me
    - |
      luma -: that ending wrecked me
    - |
      pogo -: why do i only get legendaries for classes i don't play
    - |
      ruse V: bump ^^
    - |
      Jet -: new pb 41:07!
    - |
      Drak Q: Quest item missing from inventory - The Drowned Bell
    - |
      Drak -: how did that even hit me hahaha
    - |
      Moss -: Beginner's guide to tanking, now with pictures, is pinned
    - |
      luma Q: is it worth levelling a second crafting job before endgame or will I just run out of gold?
    - |
      mimi -: drew our whole party as frogs
    - |
      Lox V: anyone here know redstone?
    - |
      krill V: pls check my ticket its been 2 days
    - |
      creepr -: finally finished the cathedral, 4 months in survival
    - |
      Iggy -: back online, rollback was only 5 minutes
    - |
      vex -: who's on tonight?
    - |
      lark V: how do i get past this
    - |
      lilac Q: where to get iridium ore
    - |
      krill -: o7
    - |
      ace -: Whitelist applications are open again
    - |
      nova V: who knows about modding
    - |
      Hex -: what a time to be alive huh?
    - |
      echo -: perfection in year 3 :star:
    - |
      Wolfe V: need someone who's good with PCs
    - |
      ziggy Q: why do i get less rank points for a win than i lose for a loss? +14 vs -23
    - |
      rat -: ten years and i still get lost in that forest
    - |
      dusk -: movie night moved to saturday
    - |
      Boon -: selling my old 3060, never mined on, pickup or post
    - |
      pogo Q: how do i respec
    - |
      Pudge -: skill issue tbh
    - |
      Iggy V: what am i missing here
    - |
      Boon Q: would a 650w psu be enough for a 7800xt and a 5600?
    - |
      Bram Q: my trains keep deadlocking at the four way junction even with signals on every entrance
    - |
      Arlo Q: bought the DLC, it shows as installed, but the ferryman has no new dialogue
    - |
      yam V: where do i go for help w something
    - |
      plum -: is there anything better than rain sounds in a cozy base?
    - |
      snek -: thx for the carry last night lads
    - |
      ace Q: Resetting the End\nWe want fresh cities for the new members. Which folder do I delete so the overworld stays untouched?
    - |
      Bram -: Server restart in 10 minutes, get somewhere safe
    - |
      kiwi -: bees. that's it that's the post
    - |
      grub V: game broke
    - |
      Grum -: commissions open, character portraits from 25
    - |
      Marrow -: Our guild is recruiting, chill, 18+, two nights a week
    - |
      Tank4U -: Raid is Wednesday 20:00 server time, bring flasks
    - |
      zorp -: Login servers are struggling, the team is on it. No need to reinstall.
    - |
      raz -: they nerfed my main again lmao
    - |
      umi -: new monitor day :sunglasses:
    - |
      quill -: my mod's updated for the new version, the missing texture bug is gone
    - |
      dusk -: How to beat the swamp boss without taking damage (video) https://example.com/swamp
    - |
      fizz -: "one more turn" he said, at 11pm, five hours ago
    - |
      beans -: the rogue has been "checking for traps" for 40 real minutes
    - |
      zap V: still cant do it
    - |
      pix -: If the game won't start after the patch, delete the shader cache folder. Worked for all of us.
    - |
      pip V: mine doesnt look like that??
    - |
      Ember -: what's the dumbest way your character has ever died?
    - |
      rat V: train people i need you
    - |
      fern Q: can't figure out the mirror puzzle in the sun temple, just want a hint not the whole thing
    - |
      Hex Q: what's the crit cap?
    - |
      Ember Q: can you grapple while prone?
    - |
      Grum -: my bard seduced the door. the DOOR
    - |
      Chip -: runs great on the deck btw, steady 45
    - |
      Ozzy -: new dice arrived and they already rolled three 1s
    - |
      Bix V: got the error again
    - |
      flop -: my backlog is 212 games and i'm replaying the same one
    - |
      ruse -: did you seriously just sell the quest sword
    - |
      Gale -: welcome to the 30 or so people who came from the video!
    - |
      bun -: can't stop won't stop hoarding potions i'll never use
    - |
      Hex -: sequel's soundtrack is better and i will die on this hill
    - |
      orbit Q: what do pigs eat?
    - |
      Thorn V: asking one more time before i give up
    - |
      mux Q: can two people on the same family share play co-op with one copy?
    - |
      m0th -: Hotfix 1.6.2: fixed a crash when opening the map while mounted
    - |
      Skye -: post your crash log in the support channel and someone will read it
    - |
      pip -: patch is 84gb. for hats
    - |
      ivy Q: does anybody know if difficulty can be lowered mid run without locking achievements?
    - |
      Korg -: No session this week, I've got family visiting
    - |
      vex -: clip of the night goes to raz
    - |
      nom Q: cloud save overwrote my 80 hour farm with an old one from my laptop, please tell me there's a way back
    - |
      kev -: anyone up for some casual duos later?
    - |
      nyx -: gg all
    - |
      ivy -: happy birthday @nova :cake:
    - |
      raz Q: when's weekly reset in EU?
    - |
      bolt -: the problem was one backwards belt. it is always one backwards belt
    - |
      lilac -: tip: hold shift while buying to get stacks of 5
    - |
      wob Q: server tps drops to 8 whenever someone goes in the nether, paper with 6gb
    - |
      Kobo V: anybody use the launcher, mines being weird
    - |
      rook -: rate my spaghetti lol
    - |
      flop V: it wont let me
    - |
      dino V: yo i got a question
    - |
      jinx -: it's 70% off right now if anyone was waiting
    - |
      toad -: remember when horse armor was the scandal?
    - |
      Kobo -: Map wipe is on the 1st. World download will be available after.
    - |
      vex Q: best y level for diamonds?
    - |
      Pudge Q: what's the counter to the shield guy on attack? i keep getting walked down in corridors
    - |
      Sable -: Giveaway! Two keys, react to enter, ends Sunday
    - |
      Tusk V: can a dev look at what i posted in bugs
    - |
      Sable Q: need a one-shot for 6 total beginners that fits in three hours
    - |
      peach -: look at my dog in his little hat
    - |
      Tusk -: Tournament bracket is posted. Check in 15 min before your match.
    - |
      blip Q: my mic works in discord but not in game chat
    - |
      taco Q: how do i leave a guild
    - |
      Grum Q: does sneak attack work with spells?
    - |
      ghost -: DIAMOND. FINALLY.
    - |
      Cinder -: Session recap: the party burned down the inn, adopted the arsonist, and is now wanted in two kingdoms.
    - |
      plum Q: Stutter every few seconds after GPU upgrade\nWent from a 1660 to a 4070, average fps is great but frametime spikes constantly. Drivers are current.
    - |
      Tibs Q: If two people cast the same concentration buff on me do I get both bonuses?
    - |
      mochi -: you're all so much nicer than my last server
    - |
      mochi Q: cant place the barn, the tiles show red but theres nothing on them
    - |
      Wisp -: hi! just moved over from console, mostly play support
    - |
      Bix Q: whats the fastest way to farm rep with the desert faction solo?
    - |
      Arlo -: 404 aim not found
    - |
      halo -: who else is taking launch day off work
    - |
      Fang V: anyone finished act 3? need to ask smth
    - |
      gob Q: how does initiative work for summoned creatures, own roll or on my turn?
    - |
      Nox -: Lost your stuff in the outage? Staff have already restored all inventories from backup.
    - |
      Wisp Q: does fortune stack with looting?
    - |
      ziggy -: matchmaking really looked at me and chose violence
    - |
      kiwi Q: villagers won't restock
    - |
      jinx Q: no audio in cutscenes
    - |
      umi V: does anyone have a min to help with my build
    - |
      yeti -: you have to hit the crystals first, he's immune until then
    - |
      grub -: fell in lava with everything. going outside for a bit
    - |
      Kobo Q: is there a setting to turn off the head bob? it makes me motion sick
    - |
      nom -: which villager would you marry irl
    - |
      snek Q: io.netty.channel.AbstractChannel$AnnotatedConnectException: Connection refused\nfriends get this joining my server, i can join fine
    - |
      Pike -: morning gamers
    - |
      fizz Q: unlock fast travel how
    - |
      echo Q: what should i plant on the first of fall if i only have 5k and no sprinklers?
- domain: openings 4
  conversations:
    - |
      Art -: Free offcuts, mostly ash and cherry, outside my workshop
    - |
      bertie -: show me your ugliest carrot
    - |
      dell V: someone tell me how to fix it pls
    - |
      Rob Q: can I freeze sourdough starter?
    - |
      sven -: How to clean a sensor without panicking https://example.com/sensor
    - |
      Una -: Destash: 6 skeins of grey merino, 30 for the lot
    - |
      bron -: named my starter Bread Pitt
    - |
      yves V: still no idea, anyone?
    - |
      jas V: camera trouble, anyone
    - |
      gwen -: morning makers
    - |
      Elsa -: 25% off at the fabric shop on Mill Street until Sunday
    - |
      ted V: so, um, i messed up. help
    - |
      tash Q: is it too late to start peppers from seed in zone 6?
    - |
      Bess V: Well that didn't work. Suggestions?
    - |
      wilf V: it happened again, why
    - |
      Faith V: Can somebody look at the photos I sent earlier and tell me
    - |
      Bess -: I find metal needles far nicer than bamboo, never going back
    - |
      Abe -: Frost forecast tonight, cover your seedlings
    - |
      gil -: that solo is gorgeous, well played
    - |
      Gail V: I've a garden dilemma if anybody has a moment
    - |
      ash -: new strings, new me
    - |
      posy Q: can dahlias stay in the ground over winter in yorkshire?
    - |
      jory V: anyone here shoot film
    - |
      Cleo -: swatch. I know you don't want to. swatch anyway
    - |
      Len -: Hand tools are slower and that is the point.
    - |
      Nan -: We sent 140 hats to the hospital this year. Well done everyone.
    - |
      Nan Q: The red bled into the white squares on the first wash and the quilt is meant to be a gift
    - |
      denny Q: can't get the F barre chord to ring, the B string is always dead
    - |
      Moira V: Quick one for the crocheters if any are on
    - |
      Iris -: Photowalk Saturday, meet at the bandstand at 9
    - |
      denny -: how many guitars is too many? trick question
    - |
      Milo -: selling a 50mm 1.8, clean glass, both caps
    - |
      Flo Q: Err 01 communication between camera and lens is faulty, comes up only at the long end of the zoom
    - |
      Elsa V: could I message someone who knows about finishes
    - |
      Marge -: Can't believe it's bulb season again already
    - |
      bo -: sawdust is man glitter, according to my new mug
    - |
      pru Q: second sock is visibly smaller than the first. same needles same yarn
    - |
      Rob -: what's everyone baking this weekend?
    - |
      Doug -: Got starter to spare if anyone local wants a jar
    - |
      gil Q: low E string buzzes
    - |
      yves -: night all, dough's in the fridge
    - |
      Jun -: This month's photo challenge is Reflections. Entries close on the 28th.
    - |
      Peg V: Hello dears, I'm not very good with this app but I was told someone here might be able to help me with a little difficulty.
    - |
      Ida Q: glaze keeps crawling off the rims of my mugs, same bucket that was fine in spring
    - |
      jory -: the lab's running about a week behind, they emailed everyone
    - |
      Rhea Q: remove pencil marks from linen
    - |
      Stan -: Restored this 1950s plane over the weekend. Before and after.
    - |
      Gus V: bumping my post from sunday
    - |
      wyn -: gear matters less than getting up early imo
    - |
      Lorna -: Hello from Fife! Retired teacher, new allotment, lots of enthusiasm
    - |
      Doug Q: My loaves have a good ear but a dense gummy band along the bottom. 75% hydration, dutch oven, cooled overnight before cutting.
    - |
      Tilly -: thank you all for the lifeline advice, the shawl survived
    - |
      sven Q: does a polariser do anything useful on overcast days or should i leave it off for waterfalls?
    - |
      arch Q: how long should danish oil cure before I put wax over it?
    - |
      nico -: long time lurker, mostly carve spoons
    - |
      tash -: today's jobs: pot on the chillies, net the brassicas, sit down
    - |
      Otis -: one of mine got into the county exhibition!
    - |
      Cliff -: Is there any smell better than bread at 6am?
    - |
      ames Q: looking for a climber that copes with a north facing wall and heavy clay
    - |
      Hattie -: The pattern has been corrected, row 17 had the wrong count. Updated PDF is in your library.
    - |
      moe V: i don't understand this step
    - |
      zee -: how's everyone's gift knitting going lol
    - |
      Gail -: Got blight? Here's the routine that saved my crop last year https://example.com/blight
    - |
      Vi Q: my monstera has brown patches with yellow halos and it's spreading to the new leaves :(
    - |
      fern -: TIL you can root basil from the supermarket in a glass of water
    - |
      osk Q: cone 6 in celsius?
    - |
      Theo -: the wobble was the floor, not the table. I've never been so relieved
    - |
      Abe Q: when to prune hydrangeas?
    - |
      Win V: Followed the advice and no change, any other thoughts
    - |
      Ida -: kiln gods were kind today
    - |
      gil -: 100 days of practice in a row today
    - |
      Cliff V: Any bread experts about?
    - |
      pearl -: Tip: grate frozen butter for scones, so much easier than rubbing in
    - |
      Saffy Q: prints come back from the lab much darker than on my screen
    - |
      jas Q: how do i get everyone sharp in a group shot of three rows indoors?
    - |
      ros Q: what's a fair price to charge for a hand quilted baby blanket, about 25 hours of work?
    - |
      tam V: need advice asap before i ruin it
    - |
      enid -: happy to lend my swift and winder to anyone nearby
    - |
      Moira -: Swap parcels should be in the post by the 10th
    - |
      rae V: does this look right to you
    - |
      fitz -: drove three hours for the sunrise and left the battery on the charger. great day out though
    - |
      Eve -: It has POCKETS
    - |
      Marge -: Isn't the blossom glorious this year?
    - |
      enid Q: where can you get replacement cables for the old style interchangeable needles?
    - |
      kit -: how often are you watering it? and does the pot drain
    - |
      rudy Q: ganache split into an oily mess when i added the cream
    - |
      Ned -: Want to learn dovetails? I'm running a class in April, six places.
    - |
      bertie Q: something is eating perfect half circles out of my rose leaves
    - |
      Una Q: is pine ok for cutting boards?
    - |
      hal -: you can never have too many clamps
    - |
      Ned Q: Would you buy a planer or a jointer first with about 400 to spend? Mostly small furniture from rough boards.
    - |
      maud Q: what does ssk mean
    - |
      maud -: Finished! Only took two winters :yarn:
    - |
      suze Q: I've ended up with 83 stitches instead of 80 and I'm twelve rows past the ribbing
    - |
      Barb -: 22 jars of marmalade and the whole house is sticky
    - |
      Gus -: rain at last!
    - |
      gwen Q: how do you carry yarn up the side for stripes without the edge going tight?
    - |
      Joy Q: Need an egg free sponge that'll hold up under fondant, party is Saturday
    - |
      fern V: can this be saved
    - |
      Barb Q: My jam didn't set. Can I reboil it after it's been in jars for two days?
    - |
      fitz Q: what iso for northern lights?
    - |
      tam -: who knew choux was this easy??
    - |
      mack -: walnut and maple box for my daughter's 18th
    - |
      hal Q: how do i flatten a waterstone
    - |
      rae -: wip wednesday, let's see them
    - |
      mack Q: stain went all blotchy on the birch ply and I have three more doors to do
    - |
      Alf V: Having bother with my machine
    - |
      posy V: no replies yet, trying again
    - |
      Ken Q: Tabletop cupped a week after glue-up\nWhite oak, five boards, screwed straight to the aprons. About 6mm of rise at the edges.
    - |
      Milo Q: Anyone know which setting stops the focus jumping to the background when I shoot birds in flight?
    - |
      Abe -: Guess how much this pumpkin weighs
    - |
      bron Q: why do my cookies spread into one big sheet even after chilling the dough?
    - |
      Hattie Q: Trying to identify a treadle machine from my gran, serial starts with Y and there's a sphinx decal.
    - |
      Cyn V: Who's the resident glaze person? Need to ask something
    - |
      Marge Q: how to get rid of fungus gnats
    - |
      wyn Q: can expired film be developed?
    - |
      Joy -: Who else eats the cake offcuts and calls it lunch?
    - |
      posy -: a robin supervised my digging all afternoon
    - |
      dell -: ooh that colour
    - |
      ness V: i'm stuck on a pattern, anyone free
    - |
      lark -: Safety reminder: oily rags can self ignite, dry them flat outside
    - |
      ros -: it's not a mistake it's a design feature
    - |
      Win -: did yours rise in the end, @kip?
    - |
      Dot -: Welcome to all our new members this month!
    - |
      pearl -: brown butter makes everything better
    - |
      jas -: great documentary on street photography https://example.com/doc
    - |
      Eve Q: What needle should I use for jersey? Mine's skipping every few stitches.
    - |
      ness -: frogged the whole thing and feel strangely free
    - |
      rudy -: attempt 3 and they finally have feet
    - |
      Ken -: Let it dry fully and sand it back, it'll look much better than you think.
    - |
      Cleo V: wondering if anyone could talk me through something
    - |
      cass -: my seam ripper and I are very close these days
    - |
      bo V: ok what now
    - |
      Alf -: Machine's back from its service and purring.
    - |
      wilf -: my neighbours now hide when they see me coming with courgettes
    - |
      ivy_g Q: tomato leaves curling up
    - |
      mim V: what did i do wrong
    - |
      Rob Q: Can I bake a 9 inch round recipe in an 8 inch square, and does the time change?
    - |
      Flo -: Firmware 1.4 is out and fixes the viewfinder freeze
    - |
      Opal Q: Reclaim too short to throw\nIt cracks when I bend a coil. Is there something I can add, or does it just need to age?
    - |
      Vi -: new leaf unfurling :seedling:
    - |
      nico V: what would cause that
    - |
      rudy V: they all turned out like that and i don't get it
    - |
      ash V: guitar techs in here? something's up
    - |
      Lil -: what was the first thing you ever made? mine was a scarf shaped like a triangle, not on purpose
    - |
      kip -: forgot the sugar. the dog enjoyed them
    - |
      Theo -: measure twice, cut once, go back to the lumber yard anyway
    - |
      Saffy -: lovely light in that second one
    - |
      kit Q: are these white fuzzy blobs on my jade mealybugs? they're in the leaf joints and smear orange
    - |
      Bree Q: macarons came out hollow
    - |
      Cyn -: Group clay order goes in Friday, add yours to the sheet
    - |
      col -: Seed swap on the 3rd, bring labelled envelopes
    - |
      Opal -: Studio is closed Monday for the holiday.
    - |
      Nan V: Has anyone made this one? I'm confused
    - |
      pru -: lost at yarn chicken by four stitches
    - |
      nell Q: how do i block acrylic
    - |
      Theo Q: best glue for end grain?
    - |
      Len V: Need some guidance on a project.
    - |
      Jun Q: sd card says locked
    - |
      mim -: update: the orchid lives
    - |
      arch -: the price of plywood these days, honestly
    - |
      Ty -: open mic went well, only forgot one verse
    - |
      Rhea -: why does the cat only sit on the fabric I'm about to cut
    - |
      Faith -: Taking a break from the group for a few weeks, wrist needs a rest
    - |
      Lil Q: Pattern says "decrease 8 evenly across" and I have 94 sts, how do I work out the spacing?
    - |
      Lorna Q: how deep to plant garlic
    - |
      Art V: Is this where we ask about tools? Got a problem with one
    - |
      kip V: sos baking emergency
    - |
      Otis Q: every scan from this roll has a thin straight line running through all the frames
    - |
      Iris Q: Is there a stretchier bind off for toe-up socks? I can't get mine over my heel
    - |
      maud -: tea or coffee while you stitch?
    - |
      suze -: Knit night's at the library this week, not the cafe
    - |
      moe -: sold my first piece at the market today!!
    - |
      cass Q: bobbin thread keeps bunching
    - |
      Stan V: Is anybody familiar with lathes? I have a query.
    - |
      zee V: is this bad
    - |
      Bree -: How I fixed my cracked cheesecakes\nLower oven, water bath, and leaving it inside with the door ajar. Five perfect ones since.
    - |
      ted Q: which way round does the chipbreaker go on a no. 4, and how close to the edge?
    - |
      Hugo -: Don't cut it yet, give it an hour or the crumb will go gummy.
    - |
      Bea -: And the winner of the spring contest is... Tilly!
    - |
      col Q: compost is slimy and smells like ammonia, mostly grass clippings
    - |
      Dot V: May I ask a beginner question?
    - |
      lou -: i went in for ONE plant
    - |
      Iris V: Anybody own the same model as me? Question for you
    - |
      Hugo V: Any takers on my question further up?
    - |
      cass -: @Alf what needle size are you using, and is the foot down when you thread it?
    - |
      osk -: Kiln is firing, please don't open it before Thursday noon
    - |
      ivy_g -: first tomato of the year, eaten standing in the greenhouse
    - |
      ames -: slugs 14, me 0
    - |
      Ty Q: do I need a setup if I go from 10s to 11s on a floating trem?
    - |
      lou V: plant people, help!!
    - |
      pearl Q: substitute for buttermilk?
    - |
      lark Q: Bandsaw blade drifts left when resawing
    - |
      Jun -: The gallery upload problem is fixed, all entries came through.
    - |
      Tilly Q: DK held double equals what?
    - |
      Bea V: Calling all experienced quilters, I need you
    - |
      nell -: do I need more yarn? no. did I buy more yarn? obviously
    - |
      ted -: who needs a gym when you have a ton of topsoil on the drive
    - |
      Len Q: What grit should I stop at before painting MDF edges?
    - |
      Peg -: What a kind bunch you are. The card made me cry.
- domain: openings 5
  conversations:
    - |
      Ira V: Could I borrow someone from legal for a question?
    - |
      marta Q: vpn drops every 10 min
    - |
      orla V: hey, got a sec?
    - |
      gus -: you're on mute, the musical
    - |
      Xavi -: Lunch and learn tomorrow: What does Legal actually do all day?
    - |
      bron V: need help w/ a customer thing
    - |
      sun -: How to request a new laptop: open the portal, choose Hardware, pick your model. Takes about a week.
    - |
      sasha -: happy work anniversary @Kate, five years!
    - |
      omar -: SEV2 declared, checkout errors at 8%. I'm IC, updates in the incident channel every 15 min.
    - |
      Toby V: See thread, any ideas
    - |
      Hal Q: deploy to prod failing with\n```\nError: UPGRADE FAILED: another operation (install/upgrade/rollback) is in progress\n```
    - |
      olu -: backfill finished, dashboards are current again
    - |
      Chris Q: who approves contractor invoices?
    - |
      Boris -: Which order number is it? I'll have a look after this call.
    - |
      Cyrus -: Old monitors are free to take from the storage room
    - |
      abby -: someone's left a blue umbrella in room 4, it's at reception now
    - |
      Cal -: Mitigated. Error rates are at baseline and we're keeping an eye on it.
    - |
      Owen V: Is this the channel for access problems? I've got one
    - |
      liam Q: locked out of okta
    - |
      Owen Q: Teams picks the laptop mic every call even with the headset set as default
    - |
      zora V: circling back, did anyone figure mine out
    - |
      shay -: we cut the warehouse bill by a third just by dropping unused tables
    - |
      Kate Q: mileage rate this year?
    - |
      zora -: signing off, have a good evening
    - |
      Petra -: could this meeting have been an email? yes. yes it could
    - |
      cat -: Postmortem for Tuesday is published. Root cause was a retry storm, three action items, all assigned.
    - |
      nur -: eid mubarak to all celebrating :crescent_moon:
    - |
      pilar V: can anybody help me with the report
    - |
      Raul Q: getting paged for disk alerts on a host we decommissioned last month and can't find where the check is defined
    - |
      nur V: thoughts on my earlier question?
    - |
      Vera -: Five-a-side is on tonight, bring a dark shirt
    - |
      wen Q: Shared mailbox vanished from Outlook after password reset
    - |
      Amos Q: what's the lead time for getting business cards printed? event is on the 20th
    - |
      gita -: TIL you can paste without formatting with cmd shift v. eleven years of office work
    - |
      karl -: Release 8.12 is in production. Includes the fix for duplicate notifications.
    - |
      Jess -: Fridge gets emptied Friday at 4. You have been warned.
    - |
      uma -: OOO next week, Femi has my accounts
    - |
      Tim -: Code freeze begins on the 18th and lifts January 3rd.
    - |
      fi -: love the new office chairs
    - |
      Amos V: help needed from someone in design
    - |
      Tess -: Closed the Harbor deal!! :moneybag:
    - |
      Uri V: gentle nudge on the above :pray:
    - |
      Reid Q: trying to find the recording of last week's pricing training, the calendar link is dead
    - |
      jon V: why is it red
    - |
      lars V: tried restarting, same thing
    - |
      imani -: pet photo thread, go
    - |
      Nadia -: New onboarding illustrations are done and I'm rather proud of them
    - |
      yael -: great presentation, really clear
    - |
      Amos -: In my experience shorter decks close faster
    - |
      Kate -: Secret Santa names have gone out
    - |
      Cal V: Raised a ticket Tuesday, could somebody take a look
    - |
      elin Q: who owns the search service?
    - |
      Femi Q: Which table should I use for active users, dim_users or user_activity_daily? They disagree
    - |
      Femi -: printer worked first try. buying a lottery ticket
    - |
      Chris -: Reminder: timesheets are due by 5pm today.
    - |
      Yin -: No standup tomorrow, async updates please
    - |
      Boris Q: Are we allowed to put client logos on the conference slides without asking them?
    - |
      bel -: well that demo went better than it had any right to
    - |
      Fraser Q: can I expense a monitor?
    - |
      Paul -: I can take notes today
    - |
      bel Q: Do I need a change request for a config-only deploy during the freeze?
    - |
      Fraser -: who's ready for another reorg :upside_down_face:
    - |
      xin -: sprint goal met, two tickets carried over
    - |
      Dom Q: Lost a taxi receipt from the Berlin trip. Is a bank statement enough?
    - |
      quinn -: Lovely note from a customer this morning: "first software my team didn't complain about"
    - |
      wen -: If Outlook asks for your password repeatedly today, that's the mail migration. It'll stop by noon.
    - |
      Joel -: who had "fire drill during the board call" on their bingo card?
    - |
      Pam -: The lift is out of order until Wednesday, engineers are booked.
    - |
      zak -: ERROR: motivation.exe has stopped responding
    - |
      Yin V: Anyone free to huddle? Stuck
    - |
      ula -: what's everyone reading at the moment?
    - |
      ula V: hi, question about a policy
    - |
      hope V: resurfacing this, still blocked
    - |
      gita Q: My laptop has been stuck on "Installing update, 1 minute remaining" since 8am and I have a client demo at 2
    - |
      abby Q: what's the difference between the two dental plans? the PDF lists the same coverage for both
    - |
      ian Q: why does the nightly export land at 11 now instead of 6? it's breaking our morning report
    - |
      quinn Q: I need a customer reference in healthcare, mid-size, ideally one that migrated off spreadsheets
    - |
      Gabe V: @oncall you there? something's weird
    - |
      Rina -: WFH today, boiler engineer coming
    - |
      Wade -: We've updated the travel policy. Main change: trains over flights under four hours.
    - |
      Jan -: Two tickets for Saturday's match going spare, cost price
    - |
      pilar -: 47 tabs open and one of them is playing music
    - |
      Nick V: anyone from IT around?
    - |
      Jan Q: my payslip shows the pension deduction twice this month
    - |
      lars -: staging is mine for the next hour, will shout when done
    - |
      Xavi Q: Can I work from Spain for three weeks in August, or does that need tax sign-off?
    - |
      Ira -: All-hands has moved to 3pm.
    - |
      anika Q: where do i submit expenses
    - |
      Petra Q: is Dec 24 a company holiday?
    - |
      Lucia Q: Boardroom screen shows No Signal over USB-C, HDMI works
    - |
      matt -: is it friday yet
    - |
      val V: I can't get in
    - |
      Rina Q: which cost code for training?
    - |
      Will Q: 3rd floor printer jammed
    - |
      elin -: Shipped: search no longer returns archived projects
    - |
      sun -: glad that helped!
    - |
      anika -: donuts in the kitchen :doughnut:
    - |
      karl Q: can a feature flag be turned on for one customer account only, and do I need eng for that?
    - |
      Uri -: Pizza or tacos for the team lunch? vote with emoji
    - |
      Hana Q: @Joel do interview scorecards have to be in before the debrief or can I fill mine after?
    - |
      carmen -: Open enrollment starts Monday. Questions? Drop in to our session at 2.
    - |
      Bryn Q: badge won't open bike room
    - |
      Dom -: What's the worst job you had before this one?
    - |
      Ali V: this looks wrong, no?
    - |
      Ewan -: Today's my last day. It's been a pleasure, keep in touch!
    - |
      rhi -: Expense tip: photograph the receipt in the app straight away and it matches itself
    - |
      kwame -: September books are closed. Thanks for getting receipts in on time.
    - |
      bel V: is it just me or
    - |
      marta -: VPN is back up. A certificate had expired and we've added an alert for it.
    - |
      sun Q: link to the brand fonts?
    - |
      dot V: hello, is this monitored? need support
    - |
      tara V: Who's a spreadsheet whiz?
    - |
      marta -: Lock your screens, folks. Raul now loves Nickelback according to his status.
    - |
      kwame Q: The Q3 revenue in the board deck doesn't match the finance dashboard, off by about 42k, and I can't tell which is right
    - |
      shay V: data folks, may I bug you
    - |
      dot -: Security training takes 20 minutes and is due at month end.
    - |
      olu Q: AccessDenied: not authorized to perform s3:GetObject on the reports bucket, using the analyst role
    - |
      liam -: The login loop some of you reported this morning is resolved.
    - |
      yosef Q: how do i swap an on-call shift
    - |
      pilar Q: vendor says invoice 7731 is 30 days overdue but our system has it marked paid
    - |
      Kim -: Need headshots? The photographer is in on Thursday, no booking required.
    - |
      orla -: I'm running a half marathon for the hospice, link if you'd like to sponsor https://example.com/run
    - |
      dee V: laptop issue
    - |
      Kim V: Does anyone know the procurement system well?
    - |
      moss -: how is it only tuesday
    - |
      hugo Q: need edit access to roadmap
    - |
      yael Q: A customer wants all their data deleted. What's our process and who do I loop in?
    - |
      Leah Q: How much notice do we have to give the design agency if we don't renew?
    - |
      Ewan V: Not sure who to ask but I have a bit of an odd one
    - |
      xin V: any update on my request
    - |
      Jess Q: Who do I tell about a leak under the kitchen sink on 2?
    - |
      Nadia Q: Figma library updates not reaching the checkout file\nPublished the new buttons yesterday and that one file never gets the prompt.
    - |
      Gabe -: Wrote a runbook for when the queue backs up https://example.com/runbook
    - |
      Will -: approved :white_check_mark:
    - |
      ula Q: does the learning budget cover books or only courses?
    - |
      omar Q: how to roll back staging
    - |
      Cyrus V: I think I broke something, can someone ping me
    - |
      Tess -: nice work everyone, big week
    - |
      carmen Q: do unused vacation days roll over?
    - |
      Raul -: it was DNS
    - |
      Yin Q: How do I add an external guest to a single channel?
    - |
      Vera V: The link thing still isn't working for me
    - |
      Vic Q: VLOOKUP gives #N/A on the headcount sheet for IDs I can see are in both tabs
    - |
      Kate -: Huge thanks to Omar for staying late on the migration
    - |
      tara -: NPS is up six points this quarter
    - |
      walt V: who can help with this one
    - |
      Owen -: Competitor just announced a price rise, interesting timing
    - |
      Bryn -: Fire alarm test at 11, no need to leave the building.
    - |
      hugo -: anyone want to grab ramen at 12:30?
    - |
      Ali -: you'd want to go through procurement for that, anything over 5k does
    - |
      Mel -: It's a girl! Everyone's healthy and nobody's sleeping
    - |
      Pam Q: company card got declined at the hotel in Denver and I'm standing at the desk
    - |
      Toby -: Notes and action items from planning are in the doc.
    - |
      Paul V: Can someone pick up HELP-2291
    - |
      jon -: made a little bot that posts the cafe menu every morning
    - |
      Joel -: Y: vendor calls. T: budget draft. Blockers: none
    - |
      hope -: can we all agree Pam is the real CEO?
    - |
      ian -: today I'm heads down on the forecast model, ping if urgent
    - |
      Wade V: Is there someone in HR I could ask about something?
    - |
      Sean -: ignore my last, found it
    - |
      walt -: coffee machine is FIXED
    - |
      Hana -: Self reviews are open until the 21st.
    - |
      fi V: anyone have context on this
    - |
      Mel V: Apologies for the wide ping, I know everyone's slammed with quarter end, but I could really use a hand with something today if anyone can spare the time.
    - |
      Tim Q: PO stuck in "awaiting approver" and the approver listed no longer works here
    - |
      matt Q: new starter on Monday and I haven't seen a laptop order or any account invites for her
    - |
      imani Q: Looking for the latest security questionnaire answers, a prospect wants them by Friday
    - |
      Zach -: we have a referral bonus on the two open SRE roles btw
    - |
      esme Q: hi! first week here :wave: where can I find recordings of previous all-hands?
    - |
      dee -: trains are a mess, will be in by 10
    - |
      Dev -: I think we should drop the Thursday sync, nobody's had an agenda in a month
    - |
      Sean V: it's doing the thing again
    - |
      gus Q: is there a way to send a signed contract back for one correction without voiding the whole envelope?
    - |
      zak V: anybody know terraform here
    - |
      Yvonne -: Safe travels to everyone heading to the offsite
    - |
      yosef -: on-call handoff: quiet week, two pages, both the flaky disk alert, now tuned
    - |
      cat Q: how do I get a sanitized copy of the prod db for local testing?
    - |
      val -: the office plant has a new leaf, morale is high
    - |
      deepa -: Please welcome Esme, who joins the support team today!
    - |
      rhi V: quick q for finance
    - |
      uma Q: not sure how to record a half day sick in the HR portal, it only offers full days
    - |
      Tess Q: when is payroll cutoff?
    - |
      bron -: anyone watch the finale last night?? no spoilers
    - |
      Joel Q: guest wifi network name?
    - |
      Lucia -: Clear your cache and sign in again, that should pick up the new group.
    - |
      Will -: How was everyone's weekend?
    - |
      deepa Q: how do I book parental leave
    - |
      Dev Q: where's the NDA template
    - |
      Nick -: That "gift card from the CEO" email was our phishing test. 91% of you passed.
    - |
      Leah -: Contract is signed, kickoff is next week
    - |
      Reid V: I'm getting a popup, what do I do
    - |
      Yvonne V: Hi team, I'm having some technical difficulties, could someone assist?
    - |
      Vic -: why do I say "no worries" when there are in fact many worries
    - |
      Hal -: running 5 late, start without me
    - |
      moss Q: what size should the partner banner be for the newsletter?
    - |
      liam -: @val what error do you get, and is it on the laptop or your phone?
    - |
      Zach Q: does anyone know if the 15% discount cap applies to multi-year deals too?
    - |
      esme -: Hi all! I'm Esme, previously in hospitality, I like bouldering and bad puns
    - |
      sasha Q: calendar invites from outside the company show up an hour late for me
    - |
      Reid -: @Toby can you add the steps you took to the ticket so they can reproduce it?
- domain: openings 6
  conversations:
    - |
      Chi Q: how do i cite a podcast in apa
    - |
      Ade -: proof by "it's obvious and I'm tired"
    - |
      dev -: is that from the textbook or the lecture slides? which page
    - |
      Nik -: Office hours are moving to Tuesdays 2 to 4.
    - |
      oona -: Word of the day: dépaysement, the feeling of being somewhere unfamiliar
    - |
      Uma -: Thank you friends, you explain better than my teacher
    - |
      remy -: highlighting is just colouring in for adults, practice questions are the only thing that works
    - |
      isla -: selling my linear algebra textbook, 5th ed, light highlighting, 20
    - |
      Bo Q: Error in lm.fit: NA/NaN/Inf in 'y' after I log transformed income
    - |
      ines Q: practice exam says the answer is NAT gateway and I picked internet gateway, can't see why mine's wrong
    - |
      gwen Q: latex figure on wrong page
    - |
      remy -: imagine having done the reading
    - |
      Xan -: Common mistake on the quiz: forgetting the +C. About half of you did.
    - |
      xia -: Neat trick: to check divisibility by 11, alternate adding and subtracting the digits
    - |
      yoon -: Grades are posted. Median was 71.
    - |
      kal V: who here is doing calc 2, i need u
    - |
      kemi -: isn't it wild that e shows up everywhere?
    - |
      Jo -: New channels for economics and philosophy are live
    - |
      cleo -: paper accepted with minor revisions :sob:
    - |
      Paz V: someone who passed the exam, can i ask you a thing
    - |
      ife -: rain, tea, flashcards. not bad
    - |
      isla -: did you get your mark back in the end @jay?
    - |
      Sef -: Your pronunciation has come on so much since summer
    - |
      pav -: draw the free body diagram first, the signs will sort themselves out
    - |
      oli -: do you guys study better in the morning or at night? just curious
    - |
      Mina Q: how many hosts in a /27
    - |
      hank V: what do they even want here
    - |
      vik -: who needs sleep anyway?
    - |
      Chi -: mnemonic I made up for the planets is too rude to post
    - |
      Ade Q: could someone explain why the limit of sin x / x is 1 without using l'Hopital?
    - |
      bas -: the guy next to me in the library is eating crisps one molecule at a time
    - |
      Dre -: Our reading group picks up again in September
    - |
      gab V: any native speakers online? have a question
    - |
      Ria -: The autograder bug that gave everyone zero is fixed, scores have been rerun.
    - |
      nate -: thank you to whoever made the shared notes, you carried me
    - |
      raj Q: what's a good way to memorise the cranial nerves with their functions, not just the order?
    - |
      Lior Q: why is it "je suis allé" but "j'ai marché"? they're both movement
    - |
      cy V: nobody? ok asking again
    - |
      otis -: np, good luck with the rest
    - |
      lin Q: why does the inequality flip when you divide by a negative?
    - |
      Hye -: Scholarship applications close on the 15th, don't leave the references late
    - |
      tia -: 600 words today. bad words, but words
    - |
      cruz -: Nervous about interviews? Careers service is doing mock ones all week
    - |
      sol V: could somebody explain the last part
    - |
      dani Q: is 0 a natural number?
    - |
      Eli -: good luck to everyone sitting it tomorrow
    - |
      leo Q: molarity vs molality?
    - |
      ulla Q: I keep getting a negative value for tension in the two block pulley problem, 3kg on the table and 5kg hanging
    - |
      Xan V: how do you do this one
    - |
      Obi -: Hi all, second year PhD in soil science, here for the writing sprints
    - |
      Eli Q: Confused about SN1 vs SN2 for secondary carbons
    - |
      pia -: what made you pick your major?
    - |
      kal -: I used to fail every integral with a square root until I drilled trig subs for a week. it does get better
    - |
      leo -: ok phone going in the drawer
    - |
      Fox -: why was 6 afraid of 7? you know why
    - |
      Uma V: Hello everyone, sorry for my English. I have one doubt about the lesson, is it possible someone helps me?
    - |
      dev Q: don't get why you divide by n-1 for sample variance
    - |
      dia V: anyone good at chem
    - |
      Zane -: why study when you can reorganise your desk for the third time
    - |
      lux V: where did i go wrong
    - |
      kiki Q: anki not syncing
    - |
      amal Q: I can read Spanish fine but freeze completely when someone speaks at normal speed, need some way to train this
    - |
      oona Q: plural of cheval?
    - |
      lin V: tried it that way too, nope
    - |
      Wes Q: ! Undefined control sequence.\nl.42 \mathbb\nthesis won't compile and it was fine on overleaf
    - |
      Tunde Q: units of the gas constant?
    - |
      Hye Q: zotero turned all my citations into plain text when my coauthor opened the doc
    - |
      pen -: my notes from week 3 just say "important!!" and nothing else
    - |
      Lior -: told my host mum I was pregnant instead of embarrassed. classic
    - |
      sky -: campus cat attended our seminar today
    - |
      Mina -: how's revision going everyone?
    - |
      gwen -: How to write a literature review without losing your mind https://example.com/litreview
    - |
      otis Q: how do you balance a redox equation in basic solution?
    - |
      remy Q: how do i drop a class
    - |
      wyn -: english spelling is three languages in a trench coat
    - |
      Jae Q: calculators allowed in the midterm?
    - |
      yui V: still don't understand :(
    - |
      yui Q: can't hear the difference between second and third tone in normal speech
    - |
      Obi Q: is it ok to email a professor about a PhD place before applying, or is that frowned on in Germany?
    - |
      aya Q: derivative of ln(2x)?
    - |
      Dre V: Any grad students here I could ask for advice?
    - |
      eman -: Solutions to last week's sheet are up
    - |
      Gia -: got into my first choice!!!!
    - |
      Jo V: any hints on the one I posted
    - |
      rex -: Bring photo ID or they won't let you sit the exam.
    - |
      eman Q: when is pset 4 due
    - |
      ife V: having problems with the site
    - |
      isla Q: how to find eigenvectors
    - |
      sol -: congrats Dr. Wes!!
    - |
      tia Q: Reviewer asks for a power analysis\nData's already collected. Do I run one after the fact or explain why not?
    - |
      hiro Q: dative or accusative after mit?
    - |
      mads -: lecture's cancelled, prof is ill
    - |
      Qi Q: which room is the bio lab?
    - |
      Kai V: helpers? been 15 min
    - |
      zuri -: deck updated, fixed the 30 cards with broken audio
    - |
      aya -: PASSED ORGO
    - |
      Gia V: anyone have a minute for a probably stupid question
    - |
      noa Q: How do you tell whether to use the ratio test or the comparison test just by looking at a series?
    - |
      otis V: does my question make sense or
    - |
      ben10 -: pomodoro room open, 50/10, cams optional
    - |
      sia -: understood a whole episode without subtitles today!!
    - |
      jay -: oh wait I see it now, never mind
    - |
      evie -: what are you all doing the minute exams end
    - |
      bee Q: should I learn traditional or simplified first if I'm moving to Taipei next year?
    - |
      Kai -: group projects teach you mainly that you hate group projects
    - |
      Wes -: thesis submitted. going to sleep for a week
    - |
      vik V: my answer doesn't match, why
    - |
      mae -: TIL mitochondria have their own DNA
    - |
      uri Q: where does the 1/2 in kinetic energy come from?
    - |
      mae V: can i ask about physics here
    - |
      xia Q: Stuck on the inductive step for 2^n > n^2\nBase case n=5 is done. I get to 2^(k+1) > 2k^2 and can't see how to reach (k+1)^2.
    - |
      yas -: lab partner drank from the wrong beaker. it was water. still aged me ten years
    - |
      leo -: my brain has left the chat
    - |
      cruz Q: is the cert voucher still valid if I reschedule past its expiry date?
    - |
      Ana V: can someone check my work above
    - |
      sia Q: when to use は vs が?
    - |
      ila -: me: I'll start early this term\nnarrator: she did not
    - |
      vale -: anyone fancy the pub after the exam?
    - |
      Ezra V: can someone help with my homework
    - |
      finn V: question about the lab
    - |
      lux -: taking a rest day and not feeling guilty about it
    - |
      jude V: who's taken this course before, need to ask something
    - |
      gio Q: i always run out of time on the reading section, usually with a whole passage left
    - |
      zeb -: my plots finally look like the ones in papers
    - |
      Qi -: graduation gowns can be collected from Monday
    - |
      lin -: a nice history of the number zero https://example.com/zero
    - |
      fara Q: need a good source on grain prices before the French Revolution, everything I find is a blog
    - |
      jay Q: uploaded the wrong file for the essay and the submission box has closed
    - |
      fara -: reviewer 2 strikes again
    - |
      vin -: what's your favourite untranslatable word?
    - |
      pen V: bump, due at midnight
    - |
      Tunde -: The course site is down, IT know, and the deadline is extended by 24h.
    - |
      Qi -: The library's open 24 hours from next week
    - |
      Hux V: is this right?
    - |
      nate Q: what's a null hypothesis
    - |
      sky V: wait how
    - |
      wyn V: grammar question, anybody
    - |
      finn -: goggles on at all times tomorrow, we're using conc acid
    - |
      bas V: got an exam tomorrow and need help with a few things, dm me
    - |
      dani -: @fio what have you tried so far? post your working
    - |
      nia V: can somebody walk me through it in voice
    - |
      Bo -: I tutor first year stats, first session free
    - |
      Ana -: can you type out the exact wording? the photo's too blurry to read
    - |
      jude -: gm study buddies
    - |
      pav Q: integrate sin^2 x
    - |
      Ezra -: how is it week 10 already
    - |
      kiki -: 365 day streak :fire:
    - |
      kemi Q: Can I use a t-test on Likert data with 18 people per group, or should it be Mann-Whitney?
    - |
      gab -: you need the subjunctive there because of "ojalá"
    - |
      zuri Q: My reviews are at 600 cards a day. Which setting brings that down without wrecking retention?
    - |
      uri -: that video series on linear algebra is a work of art
    - |
      Mina -: proud of this server, 40 passes this month
    - |
      Mo V: Need help with thesis stuff
    - |
      dia -: free pizza outside the engineering building, run
    - |
      Chi -: who decided 8am lectures were legal?
    - |
      vale Q: do footnotes count towards the 3000 words for the history essay?
    - |
      Hux -: Guest lecture Thursday: Are we alone in the universe? Hall B, 6pm
    - |
      Zane Q: the portal says I'm missing a prerequisite for STAT 210 but I passed it at my old college
    - |
      Wil -: Back up your dissertation. Today. Two places.
    - |
      Mo -: Weekly check-in: chapter 2 drafted, ethics form approved, interviews start Monday
    - |
      yui -: giving away my N4 workbooks, just cover postage
    - |
      oli V: anyone done the assignment yet? stuck
    - |
      Ria V: is a TA around
    - |
      Jae -: There was a typo in question 3, it should read 0.5 M. The PDF has been corrected.
    - |
      Fox Q: why is water polar?
    - |
      ulla -: today: 2 past papers, flashcards, laundry if I'm brave
    - |
      hank Q: feedback says my essay is "too descriptive" and I don't know how to make it analytical
    - |
      gio -: made a one page formula sheet, feel free to use it https://example.com/sheet
    - |
      eman -: Reminder: problem set 5 is due Friday at noon.
    - |
      cleo Q: supervisor hasn't answered in five weeks and I need her signature for the extension by Monday, not sure who to go to
    - |
      yas Q: my titration results are all about 8% higher than the expected concentration, and consistent with each other
    - |
      nia -: logging off, see you at the 9am sprint
    - |
      fio V: i don't get number 4
    - |
      ines -: Scored 842! What worked for me\nSix weeks, one video course, and redoing every wrong practice question until I could explain it.
    - |
      bee -: first 500 characters done
    - |
      vin Q: looking for a French podcast around B1 that has transcripts
    - |
      zeb V: does anyone know R
    - |
      Nik V: I'm so lost
    - |
      hiro -: hallo zusammen, I'm from Osaka and started German in January
    - |
      Xan Q: my punnett square gives 9:3:3:1 but the question's data is nearly all parental types
    - |
      cy -: 4 hours focused, new record
    - |
      evie V: it keeps marking it wrong
    - |
      amal -: Spanish conversation hour starts in 20 min, all levels
    - |
      pia Q: if entropy always increases how does water freeze?
    - |
      taj V: stats person needed
    - |
      Paz Q: Is a price ceiling above equilibrium binding or not? My notes contradict themselves
    - |
      taj -: students get the software free with a uni email btw
    - |
      raj -: coffee is a food group during finals
    - |
      fio -: got a B+ and honestly thrilled
    - |
      Paz -: will I ever use this in real life? no. do I love it? also no
    - |
      kal Q: searching for past papers for the 2019 to 2022 mechanics module, with mark schemes
    - |
      noa -: We don't give out answers here, we help you get to them.
    - |
      ila V: math help pls
    - |
      mads Q: does anyone know if chapter 9 is on the final? syllabus says yes, slides say no
    - |
      Wil Q: how can i get a paper the library doesn't subscribe to? need it this week
    - |
      hank -: open book exams are harder, there I said it
    - |
      rex V: pls see my post in the homework forum
    - |
      ben10 Q: por vs para
    - |
      yoon Q: in a balance sheet, why is unearned revenue a liability if we already have the cash?
    - |
      Sef Q: Does "ich bin kalt" really mean something different from "mir ist kalt"?
- domain: openings 7
  conversations:
    - |
      rosa Q: which swimming lessons take kids under 4 around here?
    - |
      Kath -: Who remembers when the cinema was a bingo hall?
    - |
      Norm V: Hello. My daughter set this up for me. I have a question, do I just type it here
    - |
      Elke Q: Do we need permission from the building to put a satellite dish on the balcony?
    - |
      Liz -: ice cream van in November, bold
    - |
      zoe -: what are the kids dressing up as this year?
    - |
      hattie -: SHE SLEPT THROUGH
    - |
      ivy V: so what am i meant to do now
    - |
      Fay -: My sunflower has reached the bedroom window
    - |
      Deb -: Watch out for a man going door to door offering roof repairs, he's not from the council
    - |
      Pat -: Power's back on in Mill Lane
    - |
      flo V: any parents on? need advice
    - |
      Bev -: Minutes from the AGM are on the noticeboard
    - |
      lars -: is it the front or the back tyre? and what size, I may have a spare
    - |
      kit -: would it kill the sun to show up for one weekend?
    - |
      Elke -: Please flatten cardboard before it goes in the bin.
    - |
      Phil -: Seagull took my entire pasty. No further comment.
    - |
      Jas Q: Which of the two GP surgeries is taking new patients?
    - |
      rosa -: who's going to the street party?
    - |
      diego -: three buses at once, as is tradition
    - |
      Cy V: Anybody know anything about boilers
    - |
      dan V: same issue as last month, anyone
    - |
      mo Q: how early do you need to get on the nursery waiting list? baby's due in March
    - |
      Sue Q: which bin goes out tonight?
    - |
      Moira -: Litter pick collected 31 bags. Well done all!
    - |
      zoe V: anyone around who could give me some advice, bit of a situation
    - |
      marc -: parallel parked first go with an audience
    - |
      mags V: is this allowed??
    - |
      Trish -: My son is available for babysitting and lawn mowing over the holidays
    - |
      Glen -: I've a long ladder anyone's welcome to borrow
    - |
      Hugh -: They filled the pothole! I'd grown rather fond of it
    - |
      dora -: best pizza in town is Gino's and it isn't close
    - |
      Fen Q: bike shop open on mondays?
    - |
      noor -: off to the lake, enjoy your sunday all
    - |
      jo Q: is tap water drinkable here?
    - |
      Stu Q: There's been a van parked across our dropped kerb for three days and we can't get the car out
    - |
      lena -: anyone up for a picnic on saturday? weather looks great
    - |
      Jas -: Flu jabs are walk-in at the chemist all this week
    - |
      nas -: the bureaucracy here has a form for requesting a form
    - |
      Meg -: Six more sleeps until school starts. Not that I'm counting
    - |
      Ros -: Ring the council rather than emailing, they're much quicker on the phone.
    - |
      Gail -: Reminder that it's non-uniform day tomorrow
    - |
      cora Q: radiators are cold at the top and the boiler shows F22
    - |
      Otto -: Update on the garage door: part has arrived, fitting is Friday.
    - |
      ben -: rents round here have lost the plot
    - |
      uli V: can somebody explain this to me, photo above
    - |
      Vic -: Planning application for the old dairy was refused last night
    - |
      Deb Q: Can anyone recommend a plumber who does small jobs? Just a dripping outside tap.
    - |
      Carl Q: wasp nest in my shed
    - |
      ewa -: got my permanent residence today after 6 years!
    - |
      Ken Q: How do I get on the list for an allotment?
    - |
      sam -: why does it only rain on the school run
    - |
      Walt -: All sorted, the engineer came this morning.
    - |
      zara Q: is the riverside path lit after dark? want to run there after work
    - |
      tess V: hi neighbours, need a bit of help
    - |
      alf -: having a few people round Saturday, we'll keep it down after 11
    - |
      ren V: how does this even work here
    - |
      amy -: mural under the bridge is finished and it's stunning
    - |
      Alma -: Library story time is back from next Monday
    - |
      tomas -: @dora which office is the letter from? should say top right
    - |
      Dave -: Quiz night at the Crown on Thursday, teams of up to six
    - |
      Ng -: Residents' meeting is on the 14th at 7pm in the lobby
    - |
      lia -: leaving the city next week, thanks for making it feel like home
    - |
      lou V: question for dog owners
    - |
      Liz Q: need a locksmith near Elm Park
    - |
      Thea -: Big thanks to the young man who carried my shopping up the hill
    - |
      Bel Q: are dogs allowed on the tram?
    - |
      mo -: morning all, bit fresh out
    - |
      Una Q: Where could I hire a hall for about 40 people with a kitchen, under 100 for the afternoon?
    - |
      Ivo -: Trains are running normally again after this morning's signal failure.
    - |
      diego Q: bank wants proof of address to open an account and the landlord wants a bank account to sign the lease. going in circles
    - |
      Phil Q: Got a letter about a broadcasting fee but I don't own a TV. Do I still have to pay?
    - |
      Vic V: Problem in my flat, could management contact me
    - |
      Sue -: Bins are a day late next week because of the bank holiday
    - |
      yusuf Q: do I have to swap my driving licence within 6 months or is it a year for non-EU?
    - |
      Aziz Q: Residence permit expires before the first available appointment\nMine runs out on 12 May, the earliest slot is in July, and I have a work trip in June.
    - |
      lena Q: trying to find a safe cycle route from the station to the hospital that avoids the ring road
    - |
      Walt V: Mine's not working either, what do we do
    - |
      Carl -: Crash on the bypass, police are diverting through town. Avoid if you can.
    - |
      omar V: anyone in block C awake, need to ask smth
    - |
      joe4b Q: no hot water in 4B
    - |
      Roy Q: School uniform grant\nWe've just moved into the area. Is it through the council or the school itself?
    - |
      kiran -: happy new year everyone
    - |
      lars Q: can I take a full size bike on the regional train at rush hour?
    - |
      pru -: there's a heron on the pond this morning
    - |
      Otto V: Any news on the thing I reported?
    - |
      ida Q: what do people tip hairdressers here, if anything?
    - |
      ida -: clocks go back tonight
    - |
      uli -: nice article about our neighbourhood https://example.com/local
    - |
      Alma V: Has anybody been through the process? I have so many questions
    - |
      dora V: got a letter and i'm confused
    - |
      ravi -: selling a desk and chair, 45 for both, collection only
    - |
      Gus V: Any car experts in the village?
    - |
      Nell Q: Wanting a cat sitter for ten days in August, one visit a day plus a tablet
    - |
      yusuf -: ordered a coffee entirely in Dutch and they didn't switch to English. peak
    - |
      flo -: nits in year 2 again, check heads tonight
    - |
      Bart -: Bleed your radiators before the heating goes on, takes five minutes and makes a real difference
    - |
      Gail Q: when does half term start?
    - |
      omar -: took in a parcel for flat 9, knock any time
    - |
      lou -: dog has rolled in something historic
    - |
      Ed V: Who's been here a long time? Want to ask you something
    - |
      Bel -: Milo's home! He was in next door's garage. Thank you all for looking :cat:
    - |
      mags -: fox cubs in the garden!!
    - |
      alf Q: intercom rings in our flat but the door release button does nothing
    - |
      chen Q: anyone know a shop that sells fresh curry leaves in town?
    - |
      Ng Q: Water bill tripled this quarter with no change in use
    - |
      Hal V: See my message above please, anyone
    - |
      hattie Q: my 2 year old has started climbing out of the cot and we're out of ideas
    - |
      tony -: the new bike lane is the best thing they've done in years
    - |
      Alma Q: Our recycling has been skipped two weeks running and the council's form won't accept our postcode
    - |
      Bev V: Is anyone from the committee on here?
    - |
      Una -: The fete raised 2,340 for the playground
    - |
      Glen V: Anybody handy?
    - |
      ivy -: congrats to the under 11s, league champions!
    - |
      ravi Q: garage fob stopped working
    - |
      Norm -: Forty years on this street today.
    - |
      Kath Q: Does anybody know if the 42 still stops at the retail park while the bridge is shut?
    - |
      jed -: yard sale at ours from 10, lots of records
    - |
      Stu -: The lift has been repaired and is back in service.
    - |
      chen -: dumpling night was so much fun, same again next month
    - |
      mina Q: laundry room hours?
    - |
      pia V: bike people, quick question
    - |
      Bart Q: Is the car park behind the library free after 6?
    - |
      tony Q: what's a normal monthly heating cost for a 60m2 flat here? quoted 210 and it seems steep
    - |
      Tim -: Broadband outage: provider says engineers are on site, estimate is 6pm
    - |
      Cy -: The chippy's reopened under new owners
    - |
      Roy -: Keys found by the swings have been reunited with their owner.
    - |
      kiran -: Hi all, just moved into the top floor with my partner and a very loud parrot
    - |
      cora -: toddler is furious because I cut the toast like she asked
    - |
      pia -: commuted by bike every day this month, feeling smug
    - |
      marc -: did everyone see that sunset?!
    - |
      noor -: tip for newcomers: new appointment slots are released at 7am, I got one on my second try
    - |
      mina -: thank you to whoever took my washing in before the rain
    - |
      joe4b -: who needs an alarm clock when you have the bin lorry
    - |
      Fay V: I did what they told me and it got rejected, ideas?
    - |
      Hugh -: Is it even summer if the high street isn't being dug up?
    - |
      Ian V: Could someone look at my maintenance request
    - |
      suki -: you can do that online now, no need to queue
    - |
      olga -: first snow :snowflake:
    - |
      uli Q: health insurer rejected my claim because the referral was from a doctor abroad
    - |
      tess -: aren't the lights on the green pretty this year?
    - |
      Nell -: Did you manage to get hold of them, Fay?
    - |
      Bridie -: Need your gutters cleared? We're in the area next week, 10% off for this group
    - |
      Tim Q: Where's the stopcock in the two-bed flats? Can't see it under the sink
    - |
      dan -: welcome to the building!
    - |
      olga Q: where can i print a document
    - |
      Win Q: Found an injured pigeon by the library, wing is dragging. It's in a shoebox and I've no idea who takes them
    - |
      Ian -: Road closed Sunday morning for the 10k
    - |
      Ros Q: black mould keeps coming back around the bedroom window no matter how much I air the room
    - |
      jed Q: scratching in the loft every night around 2, need someone humane to deal with it
    - |
      kit V: need a recommendation, can someone dm
    - |
      Ivo Q: Transit app says "card blocked, code 14" after I topped up
    - |
      Cliff -: fireworks or gunshots, the eternal game. (it's fireworks, there's a wedding)
    - |
      Bart V: is there an admin, having trouble
    - |
      Pat Q: does the market take cards?
    - |
      Moira Q: Parcel marked "left with neighbour" with no house number, big flat box for 18 Ash Grove, hoping someone knows where it went
    - |
      Hugh Q: who do I report potholes to
    - |
      rich -: happy diwali neighbours :diya_lamp:
    - |
      noor Q: cheapest way to the airport?
    - |
      Sue -: Free to a good home: toddler bike, a bit scuffed, on the wall at no. 12
    - |
      lia V: bumping in case the evening crowd knows
    - |
      Dave Q: is the pool open sundays?
    - |
      jo -: what's the thing you miss most from home?
    - |
      rich Q: is there somewhere indoors to take a toddler on a rainy sunday that isn't soft play?
    - |
      marc Q: nearest late night pharmacy
    - |
      bea -: sorry about the smoke alarm, it was toast
    - |
      zara -: how's everyone coping with this heat?
    - |
      pru Q: after a piano teacher for an adult beginner, evenings, this side of the river
    - |
      Anya -: Water will be off Tuesday 9 to 1 while they replace the valve.
    - |
      Win -: Too many apples! Box by my gate, take what you like
    - |
      Bridie Q: Neighbour's oak overhangs our garden. Are we allowed to cut it back ourselves?
    - |
      Raj -: Room available in our flatshare from the 1st, 620 including bills
    - |
      nas V: can i ask something about visas
    - |
      amy V: it's still not fixed, who do i chase
    - |
      Liz -: The new bakery is excellent, get there before ten
    - |
      jed V: help, paperwork
    - |
      rosa V: hoping a local can help me out with something
    - |
      Ed -: Lost power during storms before? The library is handing out free emergency kits.
    - |
      Raj V: Does anyone know about tenancy law
    - |
      tomas Q: how to register my address
    - |
      ewa Q: english speaking dentist?
    - |
      Anya Q: how do i get a parking permit
    - |
      sam Q: I need to get rid of a sofa and don't have a car
    - |
      Gus -: Gritters are out tonight, take it steady
    - |
      Cliff V: Does anyone know what that's about?
    - |
      ren -: hi! from Brazil, here for a masters, into climbing and board games
    - |
      Meg V: Anyone with kids at the academy? Got a question
    - |
      Tim V: No answer yet on mine
    - |
      kiran Q: where to recycle batteries
    - |
      Hal -: The food bank is open Wednesdays now as well as Saturdays
    - |
      Fen -: Sunday ride leaves the square at 9, 40km, nobody gets dropped
    - |
      suki V: anyone dealt with the tax office before
    - |
      Nell V: Who would I speak to about this?
    - |
      Dave -: Personally I'd take the train, parking there is a nightmare
    - |
      Aziz -: How to exchange your licence, step by step. I did it last month and wrote it all down https://example.com/licence
    - |
      bea V: not sure this is the right group but i have a query
    - |
      Ken -: Polling station is the church hall this time, not the school
    - |
      ben Q: landlord is keeping 400 of my deposit for "repainting" after a four year tenancy and I don't know what my options are
    - |
      Trish Q: Looking for a childminder with space on Tuesdays and Wednesdays from January, walking distance from the primary school
    - |
      Thea V: Sorry to be a pain and post again, I know it's a busy group, but I never heard back and I'm still none the wiser.
- domain: openings 8
  conversations:
    - |
      sage Q: screen share blank on wayland
    - |
      Jas -: Docs now have a troubleshooting page covering the five most common install errors.
    - |
      zoo -: oh that's neat
    - |
      kir V: weird behaviour, can anybody help me debug
    - |
      xen Q: CLA bot says I haven't signed but I did, twice. my commits use a different email than my account
    - |
      hana -: new logo looks great
    - |
      Cato Q: does jellyfin support av1?
    - |
      uwe Q: ```\n0/3 nodes are available: 3 pod has unbound immediate PersistentVolumeClaims\n```\nfresh k3s install, default values
    - |
      opal V: how do i make it stop doing that
    - |
      cal Q: which env var sets the log level in the docker image? DEBUG=1 does nothing
    - |
      pili -: I'm stepping down as maintainer after six years. Rae's taking over and you're in great hands.
    - |
      ros V: need help contributing
    - |
      zed Q: does the 2D tilemap support per-tile collision layers or do I need two maps?
    - |
      Jun -: Hi, I'm Jun, technical writer, hoping to chip in on the docs
    - |
      arne -: v3.2.1 released. Fixes the panic on empty config files and a memory leak in the watcher.
    - |
      arne Q: pod stuck in Terminating
    - |
      lev -: vim vs emacs is over, we all lost to config files
    - |
      lou -: what's your server naming scheme? mine's cheeses
    - |
      ike V: can't get it to start, pls advise
    - |
      fox V: one more bump and then i'll stop
    - |
      nim -: don't expose that port to the internet, put it behind a vpn
    - |
      rho Q: run only one ansible task?
    - |
      pax -: is this the year of the linux desktop? (yes, like every year)
    - |
      zed -: Jam theme is "Borrowed Time". You have 72 hours!
    - |
      jori -: please open an issue with a minimal repro so it doesn't get lost in chat
    - |
      kir -: flaky test is fixed, it assumed map order
    - |
      Ula -: LGTM, merging
    - |
      oda -: rack is finally cable managed, behold
    - |
      ilya -: the house now announces when the washing's done and my wife has only threatened to leave once
    - |
      sage -: have a good weekend all
    - |
      oke Q: anyone know how to get the real client IP behind traefik? logs only show the docker gateway
    - |
      zoo V: hi, docker question
    - |
      koi -: rm -rf'd the wrong directory and the backups actually worked. smug forever
    - |
      bram Q: could someone tell me why terraform wants to recreate the database when I only renamed the resource?
    - |
      pax Q: how to list failed systemd units
    - |
      Fia -: weekly art thread is open, post whatever you've got
    - |
      Jun Q: arm64 image available?
    - |
      lev V: any clue what this means ^
    - |
      lou V: sooo did anyone have a chance to look
    - |
      Nox Q: We want to ship this inside a commercial appliance. Does the AGPL apply if we don't modify it?
    - |
      hana V: same as the person above, is there a solution
    - |
      Bryn -: CFP closes on Sunday, first time speakers very welcome
    - |
      Noor Q: which branch do PRs target?
    - |
      wick V: why would it do this
    - |
      Xio Q: How do I override a single package version in a flake without forking nixpkgs?
    - |
      lum Q: Is it safe to jump from v2 straight to v5, or do the migrations need each major in turn?
    - |
      Val V: opened a discussion last week, no replies, could somebody peek
    - |
      tao Q: Backups while running\nIs copying the data directory enough, or do I have to stop the service first?
    - |
      Kes Q: laptop wakes from suspend with no wifi until I reload the module, mt7921 on 6.8
    - |
      hao -: CI is red on main because of a runner outage, not your PRs. We'll rerun everything once it clears.
    - |
      gale -: an issue titled "doesn't work" with no body. poetry
    - |
      Fia Q: blender render is all black
    - |
      dmi -: startup time 38ms. was it worth three evenings? absolutely
    - |
      xav -: afk for two weeks, reviews will be slow
    - |
      cos Q: textures look right in the viewport and vanish in the exported glb
    - |
      Yel V: is there a dev I can dm about a problem
    - |
      Noor -: Thanks to the 23 first-time contributors in this release!
    - |
      fyn Q: cert renewal fails with "Timeout during connect (likely firewall problem)" though port 80 is forwarded
    - |
      cal V: still seeing it on latest, anyone
    - |
      wick -: the licence change is going to backfire on them, mark my words
    - |
      tek V: it just crashes
    - |
      cyd V: any maintainers around?
    - |
      xen -: this week: triaged 30 issues, reviewed the cache PR, next up is release notes
    - |
      dmi -: why do actual work when you can rewrite your dotfiles?
    - |
      hex -: compile time is down 35% after splitting the big header
    - |
      ike -: a fork of a fork of a fork, and it's the maintained one
    - |
      hao Q: is MIT compatible with GPL?
    - |
      tux9 Q: reset admin password from cli?
    - |
      eko -: @elm which version, which OS, and how did you install it?
    - |
      Sol V: Has anyone got this working? I can't
    - |
      Quin Q: minimum supported go version?
    - |
      cos -: I think stale bots do more harm than good
    - |
      mika -: new sensors arrived, there goes the weekend
    - |
      fyn -: morning from Helsinki
    - |
      arne -: tagging the release after dinner
    - |
      ned -: deleted the default cube, as one does
    - |
      bix -: my first upstream patch got merged :tada:
    - |
      hao -: Incident closed: the docs site was serving a stale cache for about two hours.
    - |
      eir -: my power bill has opinions about this hobby
    - |
      Xio -: finally understand overlays. ask me again tomorrow and I won't
    - |
      vito Q: is there a way to apply a modifier to 200 objects at once?
    - |
      tao -: stickers will be at our booth, building K
    - |
      ned V: rigging help needed
    - |
      bram -: can you run it with --verbose and paste the first 20 lines?
    - |
      Sol -: The package has landed in Debian testing
    - |
      fritz -: RFC 41 has been accepted, implementation starts next cycle
    - |
      Cato -: Community call in an hour, agenda at https://example.com/agenda
    - |
      dara -: The Ukrainian translation is at 100%
    - |
      Ash V: Long time user, first time posting. I've run into something I can't explain and before I write it all out I wanted to check someone's actually here.
    - |
      sten -: upgraded the cluster to 1.30, totally uneventful
    - |
      xav V: followed the docs, no dice
    - |
      cal -: Nightly builds are paused while we rotate signing keys.
    - |
      mika Q: how do I make an automation wait until the door has been closed for 5 min, but cancel if it reopens?
    - |
      ines Q: need to move my photo library to a new server and keep albums and face tags
    - |
      Mux -: Hiring: paid part-time release engineer, funded by the foundation
    - |
      sten Q: why does my HPA show <unknown> for cpu when metrics-server is running?
    - |
      abdi -: who reads changelogs anyway, right?
    - |
      Joss Q: error while loading shared libraries: libicuuc.so.72 when launching the appimage
    - |
      Rae -: Want to contribute but not sure where to begin? We've labelled 15 good first issues.
    - |
      Vee Q: All my motion automations stopped firing after 2024.10. The sensors still change state and manual trigger works.
    - |
      uwe -: that's a missing storage class, set a default one and the claim will bind
    - |
      Mux Q: Does a docs-only PR need a changelog entry?
    - |
      oda V: my config doesn't work
    - |
      umi V: shader question, anyone up
    - |
      nim V: networking gurus?
    - |
      koi V: ping on my question from friday
    - |
      otso Q: can grafana alert on missing data?
    - |
      gnu_g Q: how to pin a helm chart version
    - |
      jori Q: Plugin hooks not called in watch mode
    - |
      hex V: don't want to spam, ok to ask a support question here?
    - |
      otso -: here's my homelab dashboard, json in thread if you want it
    - |
      vito -: the new viewport is so fast, how did we live before?
    - |
      Val -: Steering committee voting is open until the 30th
    - |
      dmi Q: neovim remap leader to space
    - |
      lise Q: how do i disable telemetry
    - |
      Ula Q: Do maintainers prefer I squash before review or push fixups on top?
    - |
      mbr Q: nginx 413 on upload
    - |
      Yel -: Why is my build slow? Five things we learned profiling ours (blog) https://example.com/build
    - |
      tek -: 99 little bugs in the tracker, patch one out, 127 little bugs in the tracker
    - |
      bru V: what am i doing wrong lol
    - |
      Rae Q: can the formatter be told to leave one block alone? it mangles my aligned tables
    - |
      Jas V: who knows the plugin api
    - |
      Mux V: anyone tried the beta? having a problem
    - |
      oke -: kernel panic? more like kernel mild concern
    - |
      qw -: Spam wave cleaned up, sorry about the pings.
    - |
      mbr -: yaml was a mistake
    - |
      kaj -: what's everyone making for the jam?
    - |
      Ari -: good essay on maintainer burnout https://example.com/burnout
    - |
      fritz V: can someone look at my issue, #4412
    - |
      elm V: install fails, help
    - |
      Gem -: how many of you have a raspberry pi in a drawer doing nothing? be honest
    - |
      yann -: solved my own thing btw, bad cable
    - |
      Dov -: We offer managed hosting for this, with 10% of revenue going upstream
    - |
      opal -: you're welcome, glad it was something simple
    - |
      Joss V: Who's the right person for a build question?
    - |
      rho -: tip: `--check --diff` shows what would change without touching anything
    - |
      bru -: name a better feeling than closing a 6 year old issue
    - |
      Gil Q: can I run two instances against the same postgres for failover?
    - |
      umi -: water shader I've been fiddling with, source is CC0
    - |
      Gil V: any nix users, i'm stuck
    - |
      Emil -: Seeing "database is locked" on 2.7.0? That's fixed in 2.7.1, just pull the new image.
    - |
      sage -: 10k stars, wild
    - |
      yann Q: hardware transcoding works as root but not as the service user, which group am I missing?
    - |
      Quin -: Heads up: the default branch is being renamed on Monday.
    - |
      cyd -: thank you devs, this tool saves me an hour a day
    - |
      bix Q: how do i sign off a commit
    - |
      Joss -: Bug bash Saturday! Come for an hour or stay all day
    - |
      wim Q: since `legacy_auth` is deprecated, what replaces it for LDAP users?
    - |
      Pim V: anybody here use home assistant
    - |
      Mael -: Hello everyone, I am a student from Lyon and I will work on the exporter this summer.
    - |
      wolf -: Mirror is back in sync, the 404s on packages should be gone.
    - |
      Nox -: Our company is sponsoring the project for another year
    - |
      Per V: Is anybody able to assist with an error
    - |
      eir Q: how do you exclude a folder from sync on just one device?
    - |
      ines -: cancelled my last cloud subscription today
    - |
      Mael V: Greetings. I am facing some issues with the software. Kindly guide me.
    - |
      wolf Q: looking for a self hosted bookmark manager with full text search and a decent phone app
    - |
      Dov V: anyone running this on kubernetes? got a question
    - |
      Bryn Q: containers can reach the internet but not each other by name since I moved to podman
    - |
      wim -: Forum maintenance tonight, expect about 20 min of downtime
    - |
      ivo V: updated and now it's broken
    - |
      fox -: @ike any luck after the reinstall?
    - |
      Hiro Q: zfs pool shows DEGRADED after a reboot, one disk UNAVAIL but smart looks clean
    - |
      Ash -: Been running the release candidate for a week on 40 nodes with no errors.
    - |
      elm -: btw i use arch
    - |
      zia Q: character slides down slopes when standing still, CharacterBody3D
    - |
      Yuri -: wrote a plugin that shows a tiny cat in the statusline https://example.com/cat
    - |
      Gil -: Reminder to keep it civil, the code of conduct applies in threads too
    - |
      dara Q: I'd like to add a Welsh translation but can't work out where the string files live
    - |
      Kes -: what distro did you start on?
    - |
      qw V: logs are above, ideas welcome
    - |
      lise -: spotted our library in a car's licence screen today
    - |
      Dex V: someone familiar with the codebase have ten minutes?
    - |
      zia -: demo's live, two years of evenings went into this
    - |
      Hiro -: RAID is not a backup. This has been your monthly reminder.
    - |
      ros -: TIL `ci"` changes everything inside the quotes
    - |
      gale Q: my PR fails the windows job only, on a path test I didn't touch
    - |
      kir Q: mqtt entities go unavailable every time the broker restarts and never come back on their own
    - |
      Pim -: anyone else at the conf? we've got a table near the coffee
    - |
      Gem V: is this a known thing
    - |
      Ari Q: I maintain a small library and just got a private vulnerability report. How do I request a CVE?
    - |
      Yuri Q: LSP attaches but no completions\nclangd shows as active, diagnostics work, the popup just never appears. Minimal config: https://example.com/init
    - |
      eir V: trouble with setup
    - |
      Vee -: 400 days of uptime ended by a vacuum cleaner
    - |
      tux9 -: selling two mini PCs, 16GB each, good little cluster nodes
    - |
      Fia -: donut finished. I am now a 3D artist
    - |
      pili Q: what's the recommended way to run the integration tests without a cloud account?
    - |
      otso -: who monitors the monitoring, eh
    - |
      lise -: How to migrate from v4 to v5: a guide https://example.com/v5
    - |
      Per -: We've dropped 32-bit builds as announced in spring.
    - |
      kaj Q: godot change scene from code
    - |
      abdi Q: CMake Error: Could NOT find OpenSSL (missing: OPENSSL_CRYPTO_LIBRARY) building from source on fedora
    - |
      lum -: Breaking change in nightly\n`server.listen` is now a list. Old configs print a warning and keep working until 6.0.
    - |
      gnu_g -: Security advisory: versions before 1.9.4 allow path traversal in the upload handler. Please upgrade.
    - |
      eko Q: where's the config file on mac?
    - |
      Emil Q: Prometheus memory climbs until OOM about every six hours, roughly 2M series
    - |
      ilya Q: zigbee bulb won't pair
    - |
      Dex -: I can mentor one or two people on the parser this autumn
    - |
      ned Q: automatic weights drag the hip along whenever I move the hand bone
    - |
      ivo -: happy 10th birthday to the project :birthday:
- domain: openings 9
  conversations:
    - |
      bodhi V: any redstone experts on rn
    - |
      admin_rex -: Hey @everyone, season 5 starts Friday at 6pm UTC! The old world will be available as a download, so nothing you built is lost. We've moved to a faster host, which should put an end to the rubber banding and the timeouts some of you had in the evenings. The End stays closed for two weeks, shops go in the mushroom island district, and the rules are unchanged. Your whitelist spot carries over automatically. See you at spawn.
    - |
      hugo Q: when is the cutoff for March expenses?
    - |
      stu -: easy 8k, frost on everything, lovely
    - |
      keiko -: Race report: cramps at 32k, still finished\nHello all! Went out ten seconds a kilometre too fast, as everyone warned me not to. Both calves locked up by the harbour and I walked for a bit, had a cry, accepted a pickle from a stranger and somehow got going again. Crossed the line in 4:21. I know exactly what went wrong and I've already entered next year's. Thank you to this group for all the dark winter miles.
    - |
      it_dan -: Heads up: a fake "your password expires today" email is going round. We've blocked the sender, just delete it.
    - |
      wisp -: looking for diamonds, found my own tunnel from last week. peak gameplay
    - |
      kofi Q: is there a way to silence one clippy lint for a single line?
    - |
      joss -: sorry, wrong channel
    - |
      shay Q: how many miles do you get out of a pair of trainers
    - |
      moira -: for anyone whose dock flickers, the firmware update in Self Service sorted mine in two minutes
    - |
      ulla -: nice, congrats on the first crate!
    - |
      facilities -: The third floor printer is out of order. An engineer is booked for Wednesday.
    - |
      saoirse -: lacing tip: skip the eyelet over the sore bit. instant relief for numb toes
    - |
      status -: Investigating: elevated 502 responses on the charges endpoint in the EU region. Next update in 30 minutes.
    - |
      zara -: thanks Kwame, that was exactly it
    - |
      sky -: fell in lava with full netherite today. already regeared, just wanted a moment of silence
    - |
      ruth V: having trouble with my account
    - |
      ewan -: happy friday, may nobody deploy
    - |
      hamish -: forgot the salt, dropped it on the floor, baked it anyway. kids say best one yet
    - |
      amir -: spent all afternoon on a deadlock and it was a guard living to the end of a match. all green now, going outside
    - |
      bea Q: Payout stuck on pending since the 3rd
    - |
      dana Q: which test card triggers insufficient funds
    - |
      bruno Q: afternoon all. Testing saved cards for a parking app, where we charge after the driver has left. With European test cards this call\n```js\nawait payments.create({ amount, customer, off_session: true, confirm: true })\n```\ncomes back with `authentication_required`. The customer obviously isn't there to approve anything at that point. Did I miss a step while saving the card? US cards go straight through, so I think the rest is right.
    - |
      stefan Q: can I take my work laptop to Portugal for two weeks?
    - |
      lin -: rust-analyzer's memory use has halved for me on this week's release, worth updating
    - |
      ingrid -: eight weeks of boring hip exercises and the knee pain is gone. 12k today, not a twinge
    - |
      ilse Q: who pays the dispute fee, the platform or the connected account?
    - |
      pablo Q: customer was charged twice for one order and I only see a single request in our logs
    - |
      leo Q: which track in town is open to the public?
    - |
      ximena Q: hello! slightly odd one. A colleague who left in June owned the form that all our event signups go through, along with the sheet behind it. Her account must have just been deleted because both now give a 404, and the link is printed on two thousand flyers. Is there any chance of restoring it at the same address? Even just getting the responses back would be a huge relief.
    - |
      mod_bri -: Correction to this month's challenge recipe: it should read 10 g of salt, not 100. Apologies to those who found out the hard way.
    - |
      taz Q: where do i find the seed on a server i own
    - |
      jonas -: Why is my Rust build so slow? A really thorough walk through the compiler's timings https://example.com/slow-builds
    - |
      evan -: Let's pick this up at standup
    - |
      zed Q: game crashes with exit code 1 as soon as i add sodium to the mods folder
    - |
      slime -: gg
    - |
      crumbshot Q: Dense, gummy strip along the bottom of every loaf
    - |
      quinn Q: hello! doing last year's advent puzzles to learn and I've hit something embarrassing. My day 6 solution takes 48 seconds while my old python one takes 9. It's the same algorithm as far as I can see, a HashSet of visited positions and a loop. I run it with `cargo run` from the terminal. If anyone can spot the beginner mistake from that description I'd be grateful, otherwise I can paste it all.
    - |
      omar Q: the 3DS popup opens blank on iOS Safari so nobody on an iphone can pay
    - |
      lily Q: when do you add the salt if you autolyse
    - |
      rook Q: does fortune work on ancient debris?
    - |
      colm -: Huge well done to the bids team on the council contract :clap:
    - |
      rob.k Q: Hi folks, our team shares the orders mailbox between six people. Lately replies sent from it only show up in the sender's personal sent folder, so the rest of us can't tell that a customer has been answered and some get two or three responses. It used to work before the migration. Hoping there's a setting somebody can flip for us. Not urgent, but it does make us look silly.
    - |
      vex Q: shaders make all the water solid black, amd card
    - |
      yann -: heads up, last night's nightly ICEs on async closures. fix is already merged so just skip a day
    - |
      noor Q: trying to store a closure in a struct field and every signature I come up with gets rejected
    - |
      patchbot -: Snapshot notes: fixed villagers losing their job site, fixed a crash on opening shulker boxes, fixed boats falling through ice
    - |
      toad -: pro tip put a slab on top of your portal room floor and nothing spawns there
    - |
      jo Q: Stuck at 27 minutes for the 5k for a whole year
    - |
      axo -: ur castle looks insane btw
    - |
      olu -: treadmills are a punishment and nobody can convince me otherwise
    - |
      finance_al -: Expenses cut off on the 25th this month, since the portal is down for maintenance the weekend after.
    - |
      orla -: house smells amazing right now
    - |
      bram Q: can I freeze dough after shaping?
    - |
      tina -: @sian done, you should have it now
    - |
      tom.w Q: badge stopped opening the bike room
    - |
      ferran -: rye is underrated and focaccia is overrated, there I said it
    - |
      ivo Q: rust-analyzer sits at 11 GB on our workspace and then the editor dies
    - |
      edda Q: watch says 11.2 km for a course I know is 10, happens every run downtown
    - |
      zoe Q: hey folks. we run a tokio service that takes uploads and makes thumbnails. it was fine until traffic doubled last month, and now the health check times out every few minutes although the box is only at 40% cpu. the resize happens right in the handler with the image crate. could that be starving the runtime, and if so what's the proper place for it? happy to share a flamegraph if that's useful.
    - |
      marco Q: The screen in the big meeting room says no signal with both cables. Client arrives in 20
    - |
      ravi Q: can I capture less than I authorised?
    - |
      nell -: why do I own eleven kinds of flour and nothing for dinner
    - |
      arlo Q: which edition do I need for let chains?
    - |
      mina Q: toes go numb half an hour in, two different pairs of shoes now
    - |
      hana -: I still think async was stabilised a year too early
    - |
      priya Q: can't find the current NDA template, the wiki link goes to a deleted page
    - |
      thandi Q: hey everyone, I signed up for a trail 30k with 1,400m of climbing, and I live somewhere so flat that the motorway bridge is a local landmark. I've got a gym with a treadmill and a stair machine, plus a six storey car park. Any ideas for preparing my legs, especially for the downhills, would be great. Race is in May and I'm on about 45k a week at the moment.
    - |
      gale -: @pickle left some rockets in your mailbox
    - |
      abe -: Hi, I'm Abe, just joined! Recovering from a stress fracture and cleared to jog again next month, so for now I'm here to cheer
    - |
      nadia -: No, test mode and live mode have separate keys. You want the second one.
    - |
      liv -: same, I always go out too fast
    - |
      curtis Q: every gel I've tried wrecks my stomach and the marathon is five weeks out
    - |
      vic -: enums have ruined every other language for me
    - |
      cobble -: dont update your launcher shaders yet btw, dev says the black water bug gets patched tomorrow
    - |
      max Q: how long do idempotency keys last?
    - |
      relbot -: v0.14.2 is out\n- fixed panic on empty input\n- fixed E0277 errors in the derive with generic structs\n- MSRV is now 1.74
    - |
      phil -: interchange fees are a racket and I will die on this hill
    - |
      ida -: @joel mine looked just like that at the start, don't be put off
    - |
      farah -: Postmortem on last week's double charges is up. Short version: two workers, one queue, no lock. Everyone has been refunded. https://example.com/pm/41
    - |
      cleo -: PSA the grey liquid on a neglected starter is harmless. pour it off, feed, carry on
    - |
      marit Q: starter smells like nail polish and hasn't risen since day 4
    - |
      yara -: the neighbours have started timing their visits
    - |
      carol Q: VPN connects and then drops after exactly one minute, started this morning
    - |
      tess Q: looking for an egg substitute that holds up in brioche, my nephew is allergic
    - |
      finn Q: {"error":{"code":"amount_too_small","param":"amount"}} on a 20 euro charge, I'm lost
    - |
      asha Q: Morning everyone. Our CI image for a mid-sized workspace takes 22 minutes to build, nearly all of it compiling dependencies that haven't changed since spring. The Dockerfile is basically\n```\nCOPY . .\nRUN cargo build --release\n```\nI tried copying the manifests first, but with nine member crates that got messy quickly. Looking for a setup that caches properly. We're on hosted runners, so no persistent disk, sadly.
    - |
      dot Q: who do I email to transfer my race entry?
    - |
      ember Q: can bedrock players join a java realm?
    - |
      mick Q: Hello, bit of a gross one, sorry. Anything over ten miles and I get a blister on the arch of my left foot, always the same spot, never the right. I've been through wool socks, double layer socks, vaseline and tape, and the tape just rolls up. The shoes were fitted at a shop and are otherwise lovely. What else is there to try before I give up on them?
    - |
      nia Q: which printer does A3?
    - |
      kent -: we went with the hosted checkout in the end and I don't regret it
    - |
      odile Q: Hi all, I've been handed the job of organising our club's 10k this year after the previous organiser moved away. We expect about 180 entrants. Until now it's been a stopwatch and a clipboard, and the results took three days and caused two arguments. I'm after an affordable timing method that volunteers can manage. We have about 300 to spend and there's no phone signal at the finish.
    - |
      amy.l Q: where do we return old monitors
    - |
      adaeze Q: refund shows succeeded on our side, two weeks later the buyer still has nothing
    - |
      jakub -: is it even a Monday if Teams hasn't forgotten my microphone exists
    - |
      una Q: can I swap my long run and my rest day?
    - |
      glitch -: who at mojang looked at phantoms and went yeah people will love this
    - |
      darcy -: How we cut our binary from 31 MB to 4 (slides from Tuesday's meetup) https://example.com/talks/small
    - |
      jas V: anyone here good with lifetimes
    - |
      june Q: world vanished from my singleplayer list but the folder is still in saves. 2 years of work pls
    - |
      wren Q: looking for a crate that reads xlsx without pulling the whole workbook into memory
    - |
      belle Q: in need of a headlamp that doesn't bounce, mine is giving me a headache
    - |
      cora -: rest day. eating accordingly
    - |
      dom -: saw a heron on the canal this morning
    - |
      pru -: the mill says their new harvest is thirstier, so expect to add a splash more water from this batch on
    - |
      ned Q: when should I use Rc instead of Arc
    - |
      elsa -: we won our first chargeback! only took 71 days and a photo of the guy holding the product
    - |
      geoff Q: Morning all. Since the weekend's update my laptop asks for a recovery key on every single boot. I got in yesterday because Sam read it out over the phone, but it's back again today and I'm at a customer site in Leeds until Thursday. I'd like to get this stopped for good without coming into the office, if that's possible. Asset tag is 4471 and I'm free after eleven.
    - |
      bess -: oh that crumb is gorgeous
    - |
      sergio -: a baking sheet on the rack below completely cured my burnt bottoms, passing it on
    - |
      devrel_jo -: Hi all, some news from the dashboard team. Many of you told us that matching payouts to orders was painful, and that exports timed out on large accounts. Starting today there's a reconciliation view that breaks each deposit into charges, fees and refunds, and exports run in the background and arrive by email. It's rolling out over two weeks. The old reports will stay until the end of the year, and you don't need to change anything.
    - |
      ivan -: Underproofed or overproofed? A picture guide https://example.com/crumb
    - |
      sunil Q: my tests pass one by one but two of them fail under plain `cargo test`
    - |
      moe -: first paying customer today :tada: 9 whole dollars
    - |
      ozzy -: nah thats java only
    - |
      it_mei -: New wiki page: What to do if you lose your phone https://example.com/wiki/lost-phone
    - |
      admin_rex -: server restarting in 10 min to fix the chunk errors, get somewhere safe
    - |
      camille Q: Hello, I run the website for a small animal shelter and I am not really a developer. Since Sunday we have had over nine hundred donations of one dollar, almost all declined, with names that look made up. Our real donors are now getting errors as well. I have taken the form down for the moment. Please tell me what I should switch on before I put it back, our winter appeal goes out on Friday.
    - |
      remy Q: cheesecake cracks down the middle even with a water bath
    - |
      hex -: ty whoever replanted the carrots
    - |
      matteo Q: Good evening. I maintain a small parsing library and so far every function returns `Box<dyn Error>`. A user has opened an issue saying that they can't match on failures, which is fair. I've read three blog posts and got three different recommendations. How would you structure errors for a library with about fifteen ways to fail? I'd prefer not to break the API again in six months.
    - |
      kiwi Q: server tps drops to 6 any time somebody flies with elytra
    - |
      hattie V: Newbie question, sorry in advance
    - |
      bun -: made a video on the 5 reasons iron farms break and the fix for each https://example.com/v/iron
    - |
      ruby -: Ever wondered what happens in the two seconds after you tap your card? Lovely explainer: https://example.com/tap
    - |
      gwen -: trying to run before work this year and so far it's going brilliantly, 14 mornings in a row
    - |
      cal V: same error as before :(
    - |
      nyx Q: Iron farm stopped spawning golems after the update
    - |
      helen Q: need a bake schedule that fits around 12 hour shifts, I keep overproofing
    - |
      rosa Q: our JPY invoices are coming out 100x too large :grimacing:
    - |
      noel V: need some advice from the marathoners
    - |
      oona -: if you see `linker cc not found` on a fresh Ubuntu, install build-essential. added it to the pins
    - |
      rafa -: needed a tiny arg parser, couldn't find one I liked, so I wrote it: https://example.com/argh-lite
    - |
      pacer Q: when does bib pickup close on saturday?
    - |
      slowpoke Q: Sharp pain on the outside of my knee from about 5k on
    - |
      greta Q: Webhook signature verification fails in production only
    - |
      parkvol -: River path is flooded past the second bridge, so Saturday's run uses the winter course
    - |
      sal -: Hello everyone! I'm Sal, a firmware engineer from Turin. I wrote C for fourteen years and have the segfault stories to prove it. Last winter I ported our bootloader to Rust as an experiment, got badly stuck on interrupts, got unstuck by reading old threads here, and it now ships in two products. Mostly I'll lurk, but I'm glad to review embedded code now and then. Outside work I keep bees.
    - |
      dadcraft Q: Hello, clueless parent here. My daughter plays on a Switch and her cousin plays on an iPad at his house, and they would like to build together. I've made Microsoft accounts for both and they appear as friends, but the join button is grey and there's a message about privacy settings. I've clicked through three different family websites tonight. Step by step instructions would be very welcome, assume I know nothing.
    - |
      faye -: count me in for sunday
    - |
      cass -: found my badge. it was in the fridge with my lunch
    - |
      gus Q: butter leaks out of my croissants and they end up frying on the tray
    - |
      poppy -: what's everyone baking this weekend? bagels over here
    - |
      jinx -: gn all
    - |
      raf Q: looking for a half marathon plan with only three days a week
    - |
      ash Q: hi redstone people. I followed a tutorial for a 3x3 piston door block for block, twice, and the middle block always gets left behind on closing. the comments are full of people saying it works great. only difference I can think of is that I'm on xbox and the video was on pc. can someone tell me if that matters and point me at a design that'll work for me? the gap is only 4 deep
    - |
      desmond Q: Hi everyone, I have rashly agreed to make my sister's wedding cake in July. Three tiers, lemon, about ninety guests, and the venue is a marquee two hours' drive away with no fridge. I've done plenty of birthday cakes but never stacked anything. Should I assemble at home or on site, and is there a buttercream that will survive the afternoon? She has vetoed fondant, naturally.
    - |
      pim -: honestly the error messages are the best thing about the language
    - |
      fern -: lag is gone. it was 4000 chickens. you know who you are
    - |
      lena Q: calendar invites from outside the company are landing an hour late for me
    - |
      kasia Q: Future is not Send after adding a Mutex to my axum handler
    - |
      ottilie -: Hi all, a little story for anyone feeling discouraged. In March my starter grew pink fuzz and I had to bin it. The replacement did nothing for three weeks, and my first loaves could have stopped a door. I kept notes, changed one thing at a time, and learned that our tap water was most of the trouble. Yesterday I took second place at the village show. Keep going, it does click eventually.
    - |
      brett -: you're missing a semicolon on line 12, that's all it is
    - |
      ola -: morning crabs :crab:
    - |
      gita -: Please welcome Oren, who joins the legal team today!
    - |
      abdul -: Out tomorrow, back Thursday. Lena has the handover.
    - |
      ollie Q: my item sorter keeps eating the filter items and then everything goes in one chest
    - |
      nils -: ah yes, "do_not_honor", the most informative message in all of finance
    - |
      it_mei -: Good morning everyone. Over the next three weeks we'll be replacing all laptops bought before 2021. If yours is one of them you'll get a calendar invite for a twenty minute slot. Files in your synced folders move across on their own. In the pilot a few people saw a "profile could not be loaded" message at first login; that has since been fixed. Chargers and docks stay the same, and old machines go to a local school.
    - |
      pickle Q: built a second portal and it spits me out at my brothers base instead of mine
    - |
      pia Q: bottoms burn in the dutch oven long before the top has any colour
    - |
      marge -: after six bricks in a row I finally have an ear. the kitchen was just too cold all along
    - |
      kip V: does this look right to you guys?
    - |
      tam -: agreed with the above, clone it and move on
    - |
      devrel_jo -: Reminder that API version 2020-03 retires on 30 June. Requests pinned to it will fail with `version_unsupported`.
    - |
      nub -: LMAOOO the way he just walked off the edge
    - |
      it_dan -: VPN is back. An expired certificate was the cause, and reconnecting once will pick up the new one.
    - |
      vera Q: where does cargo install put things on windows?
    - |
      ansel -: 1000 km for the year as of today
    - |
      mae Q: Cross compiling for the Pi fails on openssl-sys\nHost is an M2 Mac. Tried setting OPENSSL_DIR with no luck.
    - |
      dmitri Q: ```\nerror: linker `cc` not found\n  = note: No such file or directory (os error 2)\n```\nfresh install, hello world
    - |
      walt -: watch told me I'm "unproductive" after a PB. rude
    - |
      bron -: the new coffee machine is a real step up
    - |
      milo V: quick payments question if someone has a sec
    - |
      ro -: office hours starting now in the voice channel
    - |
      fay Q: how much instant yeast equals 20g fresh?
    - |
      hal Q: need to split one payment between two sellers and keep 8% for us
    - |
      hiro -: Noted, thanks both
    - |
      dev -: The GPS drift on the 255 is fixed in firmware 19.2, my tracks are back on the road
    - |
      lark Q: hey guys so me and five friends have had a survival world going since 2021, hosted on my old laptop. we want to update to get the new biomes but we've explored really far in every direction and the world is like 30gb. is there a safe way to delete chunks we only flew over and keep the ones with builds? i have a backup on a usb stick already. running paper if it matters
    - |
      ines V: am I allowed to ask something about bread here
    - |
      wilma Q: Hello bakers! I moved from the coast to a town at 2,100 metres in August and the recipe I've used for six years has stopped working. The dough races through bulk, looks wonderful, then collapses in the oven and tastes dry. Same flour, same starter, same pot. I'd really appreciate hearing from anyone at altitude about the adjustments you made. My family is getting tired of croutons.
    - |
      theo -: Monday is a US bank holiday so payouts land a day later than usual, nothing's stuck
    - |
      ada -: @greta send me the request id and I'll take a look on our side
    - |
      anil Q: Macarons hollow again. Third batch. Oven at 150, rested 40 min, out of ideas
    - |
      bart Q: second monitor flickers through the dock but is fine plugged in directly
    - |
      yusuf -: running five minutes late, start without me
    - |
      coco Q: where do I download last month's fee report?
    - |
      miriam Q: Hi IT, I have a contractor starting on Monday who'll be with the research team for three months. She has her own laptop and will need email, chat and one shared drive, but shouldn't see anything with client names in it. The onboarding form only has options for permanent staff and insists on a payroll number. Could you let me know the right route? Sorry for the short notice, the contract was only signed today.
    - |
      mabel -: I named mine Clint Yeastwood
    - |
      petr -: error[E0382]: use of moved value: `my_weekend`
    - |
      clive Q: Evening all. I'm 58 and took this up in January after thirty years at a desk. Finished the couch programme, loved it, and now I'm a bit adrift without the voice in my ear telling me to start and stop. I do the same half hour loop three times a week. I'd welcome suggestions for a sensible next step that won't get me injured. Not interested in racing particularly.
    - |
      maud -: how is it October already
    - |
      sian Q: need edit access to the Q3 forecast folder before the 2pm review
    - |
      tariq Q: can't keep my heart rate in zone 2 without walking, starting to think I've set it up wrong
    - |
      henrik Q: Hi all, I'm coming to Rust from about ten years of Java and mostly enjoying it. As a learning project I'm writing a little file tree viewer, and each node needs to know both its children and its parent.\n```rust\nstruct Node<'a> { parent: Option<&'a Node<'a>>, kids: Vec<Node<'a>> }\n```\nThis compiles but I can't actually build a tree with it. I'd love a pointer to the usual way of modelling this, because I suspect I'm fighting the language.
    - |
      joel Q: dough turns to soup the second I tip it out of the banneton
    - |
      pebble -: finally finished the roof, only took 3 months
    - |
      piet -: @raf I used that one too, week 7 is the tough bit
    - |
      dee -: Saturday's bake, 20% spelt https://example.com/p/8812
    - |
      rin -: i miss the old cave sounds ngl
    - |
      ferg -: that RFC thread is 600 comments long now lol
    - |
      oskar Q: which flour is closest to T65 in the UK?
    - |
      xX_creep Q: villagers wont breed, they have beds and like 3 stacks of bread
    - |
      marnie -: you smashed it!! enjoy the medal
    - |
      dirtman Q: what y level is best for diamonds now
    - |
      kurt -: yes you can, I do it all the time with the seeded one
    - |
      wes Q: Hi team, we sell online courses and unlock access on the payment succeeded webhook. About once in two hundred orders that event reaches us before our own order row has been committed, so the handler finds nothing, returns 200, and the student gets no course. Support has been patching these by hand. What's the recommended way to deal with this ordering? I'd rather not just add a sleep.
    - |
      moss Q: looking for a land claim plugin simple enough for 9 year olds
    - |
      paula V: is anybody from IT around?
    - |
      ferris22 Q: error[E0502]: cannot borrow `items` as mutable because it is also immutably borrowed\nall I do is push inside the for loop
    - |
      trish -: good luck to everyone racing tomorrow
    - |
      kat Q: hi, long time lurker. my grandmother left me her recipe cards and I've been working through them. the one for her christmas bread calls for "2 cakes yeast" and "a slow oven", and gives no flour amount at all, just "enough". I'd love some help turning that into grams and degrees. it has two cups of milk, four eggs and half a pound of butter, if that narrows it down. mum remembers it being very soft.
    - |
      mudkip -: be on after dinner
    - |
      yuki Q: getting `No such customer: cus_8821` with the live key, the same id is right there in the dashboard
    - |
      chen Q: trying to move a subscriber from monthly to yearly without billing them today
    - |
      tobi Q: cargo rebuilds every dependency each time I save, even for a one line comment change
    - |
      suki Q: can I have two binaries in one crate?
    - |
      sandra -: There's birthday cake in the second floor kitchen
    - |
      annika Q: Hi runners, first marathon is in four weeks and I've just lost twelve days to the flu. My longest run so far is 26k, and the plan had 30 and 32 in the part I missed. I feel mostly normal again, although yesterday's easy 6k was harder than it should be. Do I squeeze in one more long one or go straight to the taper? The only goal is to finish upright.
    - |
      coach_t -: How slow should easy runs be? Slower than you think. This week's article: https://example.com/easy
    - |
      sven V: it doesnt work
    - |
      bex -: who needs therapy when the borrow checker tells you what's wrong with you for free
    - |
      lou Q: serde keeps picking the first variant of my untagged enum no matter the input
    - |
      sprocket Q: yo, putting together a modpack for my server, around 140 mods. it loads fine in singleplayer but the dedicated server dies on startup with\n```\nAttempted to load class net/minecraft/client/gui/screens/Screen for invalid dist DEDICATED_SERVER\n```\nthe log doesn't name a mod anywhere that I can see. there has to be a quicker way to find the culprit than removing them one at a time, each boot takes four minutes
    - |
      sami -: I'll be at the conference on the Thursday only, come say hi
    - |
      torch -: cherry wood is the best block they ever added
    - |
      alan -: wifi's down at home so I'm heading to the office, online by 10
    - |
      status -: Resolved. Webhook deliveries were delayed between 09:12 and 10:40 UTC. All queued events have been sent and no action is needed.
    - |
      gail Q: who approves software purchases under 500?
    - |
      ife Q: new phone, and my authenticator codes didn't come across
    - |
      lucia -: their docs are still the gold standard imo
    - |
      edie V: help, it happened again
    - |
      tomas -: cinnamon rolls for breakfast, no regrets
    - |
      idris Q: hey there, we're moving about 4,000 subscribers over from another processor. The card import finished yesterday and I have the mapping file. The bit I can't work out is keeping everyone's existing renewal date, since creating a subscription seems to bill immediately. Some of these people paid for a full year only last week. Is there a parameter for that, or do I have to fake it with trials?
    - |
      deepak Q: I'm locked out of the expenses portal and the reset email never arrives
    - |
      ron Q: Hi, I'm wrapping a vendor's C library for a label printer. It takes a callback plus a `void*` for user data, and I pass it a pointer to my closure. It works in debug and segfaults in release, usually on the second job.\n```rust\nunsafe { set_cb(trampoline, &mut cb as *mut _ as *mut c_void) }\n```\nI assume something is being dropped too early. A second pair of eyes on the ownership here would be much appreciated.
    - |
      kwame -: tip: verify the signature against the raw body, before any JSON middleware touches it. saves a day of your life
    - |
      grub V: can a mod dm me
    - |
      benny -: why did I pay 90 quid to be this miserable on a sunday morning :joy:
    - |
      sdkbot -: Node SDK 9.3.1: retries no longer drop the idempotency key, and a timeout now raises ConnectionError instead of hanging
    - |
      blockhead Q: io.netty.channel.AbstractChannel$AnnotatedConnectException: Connection refused\nmy friend gets this every time he joins
    - |
      lotte -: Entries for the spring half open on Monday at 9. It sold out in a day last time.
    - |
      tilly -: TIL `cargo tree -d` lists every crate you've got two versions of
    - |
      dex -: @noor yeah box it, you won't notice the allocation
    - |
      tanja Q: Hi, finance person here, apologies if this is the wrong channel. Each month I try to match the deposits in our bank account to the sales in our shop, and each month I'm off by a few hundred. I understand that fees come out, but refunds and currency conversion seem to land in different periods. I need a report that lists exactly the transactions inside one payout. The auditors come on the 14th.
    - |
      yosef Q: Hey all. I've started selling at our Saturday market and need to go from four loaves to twenty-four with one domestic oven. At the moment the first pair are perfect and the last are flat, because they sit around for hours and the fridge warms up from being so full. How do other tiny bakeries stagger this? A bigger oven isn't in the budget until next year.
    - |
      lars -: welcome Wilma, you'll like it here
