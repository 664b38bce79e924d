- domain: mixed 1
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
- domain: mixed 2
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
- domain: mixed 3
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
- domain: mixed 4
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
- domain: mixed 5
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
- domain: mixed 6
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
- domain: mixed 7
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
- domain: mixed 8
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
