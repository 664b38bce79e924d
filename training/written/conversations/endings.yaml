- domain: endings 1
  conversations:
    - |
      mira Q: why does my python function remember the list from the previous call? signature is `def add(x, items=[])`
      tobz B: defaults are evaluated once. use `items=None` and make the list inside
      mira T: that was it
    - |
      kwame Q: how do I undo my last commit but keep the changes
      lin B: `git reset --soft HEAD~1`
      kwame T: ty
    - |
      dario Q: useEffect fires twice on mount in dev, is that my bug?
      hanne -: react 18 or later?
      dario -: 18.2
      hanne B: that's StrictMode doing it on purpose, production builds run it once
      dario T: oh thank god. been staring at this since lunch
    - |
      pex Q: app in my container can't reach postgres on localhost:5432, both are in the same compose file
      ruthie B: use the service name as the host. localhost is the container itself
      pex T: 👍 works
    - |
      sunil Q: `WHERE deleted_at = NULL` returns zero rows but I can see hundreds of them
      oda B: IS NULL
      sunil T: 🤦 yep there they are
    - |
      fenwick Q: text-overflow: ellipsis does nothing inside my flex child, what am I missing
      jo -: ugh this one gets me every time
      amal B: put min-width: 0 on the child
      fenwick T: how does anyone discover these things. perfect now
    - |
      ines Q: Is there a way to run just the tests that failed last time in pytest?
      grub B: `pytest --lf`
      ines T: Exactly what I was after, thank you.
    - |
      yuto Q: [10, 9, 1].sort() gives me [1, 10, 9]??
      bex B: it compares them as strings unless you pass a comparator
      bex B: .sort((a, b) => a - b)
      yuto T: cursed. thanks
    - |
      carlo Q: added .env to gitignore but it still shows up as modified
      nnedi B: it's already tracked, do `git rm --cached .env` once
      carlo T: gone from status now, cheers
      nnedi -: np
    - |
      wren Q: my go struct marshals to `{}` even though every field has a value
      stas -: paste the struct?
      wren -: ```type user struct {\n  name string\n  age int\n}```
      stas B: capitalise the fields, encoding/json only sees exported ones
      wren T: bingo
    - |
      halima Q: bash script dies with `/bin/bash^M: bad interpreter`, what is ^M
      petey B: windows line endings. run dos2unix on it
      halima T: runs fine after that
    - |
      olek Q: req.body is undefined in my express POST handler
      sam_w B: app.use(express.json()) has to come before the routes
      olek T: had it at the bottom of the file. legend
    - |
      tess Q: how do I stop pandas writing that unnamed first column to csv
      ravi B: index=False
      tess T: tysm
    - |
      bjorn Q: Getting `ModuleNotFoundError: requests` right after pip says it installed fine.
      cleo B: pip and python probably point at different installs. python -m pip install requests
      bjorn T: You were right, I had two Pythons. No more error.
    - |
      ximena Q: can I get the index while looping over a vec in rust
      ferro B: `for (i, x) in v.iter().enumerate()`
      ximena T: neat, compiles
    - |
      dunc Q: uploads over 1mb get a 413 from nginx, smaller ones are fine
      aoife G: you could send them straight to object storage and skip nginx
      mehdi B: raise client_max_body_size in the server block, 1m is the default
      dunc T: @mehdi set it to 20m and the big pdf went through :tada:
    - |
      noor Q: why is "abc" == input false in java when I literally typed abc
      kip B: == compares references, you want .equals()
      noor T: ahh makes sense, thx
    - |
      lucho Q: my vite env var is undefined in the browser, it's definitely in .env
      greta B: only names starting with VITE_ get exposed
      lucho T: renamed it and we're in business
    - |
      abby Q: await inside forEach isn't waiting, the "done" log prints first
      tomek B: forEach ignores promises. switch to for...of
      abby T: I can't believe I didn't ask two hours ago. Really appreciate you taking the time
    - |
      zed Q: how to see which process is holding port 3000 on a mac
      priya B: lsof -i :3000
      zed T: old dev server from tuesday lol. ta
    - |
      marit Q: Which join keeps customers who have no orders?
      cal B: LEFT JOIN with customers on the left, and keep any order filters in the ON clause
      marit T: Counts match the spreadsheet now.
    - |
      ife Q: z-index 9999 and my dropdown is still behind the next card
      rosco B: some ancestor has a transform, which makes its own stacking context. raise that ancestor instead
      ife T: spot on
    - |
      hugo Q: vscode keeps turning my tabs into spaces in the Makefile
      wei B: your .editorconfig probably wins. add a [Makefile] section with indent_style = tab
      hugo T: :pray:
    - |
      sanna Q: new Date(2024, 3, 1) is giving me april, I wanted march
      duke B: months start at 0
      sanna T: of course they do. ok that explains it
    - |
      ptr Q: linker says undefined reference to `sqrt` and I did include math.h
      eleni B: add -lm at the end of the gcc line
      ptr T: builds!
    - |
      joss Q: is there a quick way back to the branch I was just on
      anh B: git switch -
      joss T: wait that's amazing
      mo -: TIL, thanks from me too
    - |
      rafa Q: django form post gives 403 CSRF verification failed
      ulla B: is {% csrf_token %} inside the form tag? it needs to be
      rafa T: it wasn't. all good now
    - |
      niko Q: hot reload stopped picking up changes inside WSL
      bree -: restart the dev server
      niko F: thanks but that only works for one save, then it's dead again
    - |
      ayla Q: fetch to my api fails with a CORS error from localhost:5173
      gord -: add mode: 'no-cors'
      ayla F: error's gone but now the response is empty so that doesn't really fix it
    - |
      cormac Q: jest hangs after all the tests pass, how do I find what's still open
      zuzu -: --forceExit
      cormac F: thanks, I know that works, but I'm trying to find the leak rather than hide it
    - |
      deb Q: Docker rebuilds the npm install layer on every single build.
      yann -: copy package.json first and the rest after
      deb F: Already doing that.
    - |
      oskar Q: my regex for quoted strings swallows everything between the first and last quote
      lil -: try `".+"`
      oskar F: nope, same match
    - |
      farah Q: 100vh section is cut off by the address bar on iphone
      teo -: set height: 100% on html and body
      farah F: ty! works in desktop safari, still cropped on the actual phone
      teo -: hm, annoying
    - |
      vik Q: query on events by created_at takes 14s, about 30M rows
      moss -: put an index on created_at
      vik F: added one, planner ignores it and it's still 14s
    - |
      june Q: gradle sync fails with `Unsupported class file major version 65`
      arlo -: invalidate caches and restart
      june F: appreciate it, no luck though
    - |
      elio Q: how do I make typescript narrow the type after .filter(x => x.kind === 'dog')
      pam -: add a ! after it
      elio F: that's for nulls, not what I meant
    - |
      sefa Q: cookies aren't being sent to the backend on staging
      ingrid -: credentials: 'include' on the request
      sefa F: Thanks for the idea. It works locally with that, staging still gets no cookie header
    - |
      bram Q: matplotlib saves a blank png but shows the plot fine
      kiki -: which backend
      bram -: the default one
      kiki -: try dpi=300
      bram F: now it's a bigger blank png
    - |
      tarek Q: ssh to our git server says permission denied (publickey) since I got a new laptop
      lotte -: chmod 600 the key
      tarek F: done, and it still won't let me in
    - |
      roz Q: flutter list stutters when scrolling with images in it
      dmitri -: run in release mode, debug is always janky
      roz F: cheers, I really thought that would be it. just as choppy
    - |
      emeka Q: how can I find which commit broke the login test, there are like 200 since it last passed
      sol B: git bisect run with your test command, it'll need about 8 steps
      emeka -: thanks, I'll try tonight
    - |
      pia Q: can vscode format the file every time I save
      hob B: yes, turn on Format On Save and pick a default formatter
      pia -: where is that setting?
    - |
      lars Q: my django list page makes 400 queries, one per row for the author
      chidi B: select_related('author') on the queryset
      lars -: does that go in the view or the model
    - |
      quinn Q: node runs out of memory parsing a 3GB csv
      maeve B: stream it with createReadStream and csv-parse rather than readFileSync
      quinn -: hmm never used streams, will have to read up
    - |
      beto Q: What type should I use for money in postgres?
      saskia B: numeric, or integer cents. not float
      beto -: I'll run it past the team and see what they think
    - |
      ola Q: two of my python modules import each other and I get a partially initialized error
      rhys B: move the shared bits into a third module both can import
      ola -: ok, not at my desk rn. will report back
    - |
      kenji Q: search box sends a request on each keystroke, how do I calm it down
      dot B: debounce the handler by 300ms or so
      kenji -: got an example?
    - |
      alba Q: cron job works by hand but never from crontab, says command not found
      finn B: cron has a tiny PATH, use the absolute path to the binary
      alba -: changed it. next run is 3am so we'll see
    - |
      mads Q: is it ok to hold a std Mutex guard across an await
      yara B: no, drop it before the await or use tokio's Mutex
      mads -: let me see if I can restructure it 🤔
    - |
      theo Q: tailwind classes have no effect in my new components folder
      theo B: the folder wasn't in the content array in tailwind.config. added it and styles are back
    - |
      gita Q: flask returns 404 for a route that is right there in the file
      wolf -: can you show it
      gita B: oh. I defined it below app.run(). moved it up, works
    - |
      cass Q: CI can't find ./Header but the build passes on my mac
      cass B: nvm, file was header.tsx and linux cares about case. git mv fixed it
    - |
      ivo Q: inserts from my sqlite script vanish when it exits
      lumi -: following
      ivo B: forgot conn.commit() 🙃
    - |
      renee Q: Why would a Spring bean be null in one class only?
      renee B: Answering myself: I was creating that class with `new`, so nothing got injected. Made it a @Component.
    - |
      adnan Q: websocket drops after exactly 60 seconds every time
      birk -: same on ours
      adnan B: it's the proxy's idle timeout. sending a ping every 25s keeps it up
      birk -: nice, stealing that
    - |
      poppy Q: input loses focus after each character I type in react
      poppy -: only in the signup form
      poppy B: figured it out, I'd declared the field component inside the parent so it remounted each render. hoisted it
    - |
      luc Q: KeyError: 'id' reading a csv whose first column is clearly id
      nat -: weird
      luc B: there was a BOM. encoding='utf-8-sig' for whoever searches this later
    - |
      shay Q: my yaml config turns the country code NO into false
      shay B: quoting it solves it. wow
    - |
      milo Q: git push hangs forever at writing objects
      eda -: how big is the push?
      milo B: ...900mb, I'd committed a video. took it out of the commit and the push took 2 sec
    - |
      zora Q: segfault when I free my linked list, only with 2+ nodes
      zora B: was reading node->next after free(node). saved it in a temp first, valgrind is clean
    - |
      hal Q: eslint says `Parsing error: Unexpected token` on every tsx file
      hal T: nvm, fixed it
    - |
      bianca Q: why is my migration stuck on the orders table
      otto -: any locks showing?
      bianca T: sorted now, sorry for the noise
    - |
      kofi Q: npm install is throwing ETIMEDOUT on a fresh clone
      kofi T: huh, it's working again. ignore me
    - |
      signe Q: pycharm debugger skips my breakpoints in async tests
      signe -: bump
    - |
      raul Q: next build fails with `window is not defined` but the trace doesn't name any of my files
      tilly -: same here
    - |
      uma Q: how do I get source maps working for a web worker in webpack 5
      uma -: thanks in advance!
    - |
      jens Q: Celery workers stop taking tasks after about a day with nothing in the logs.
      coco -: We have this too. Workers look alive, queue keeps growing, logs are silent, and it's always roughly 24 hours in.
      jens -: Good to know it isn't only us
    - |
      arjun Q: prisma generate hangs on my M2
      flo -: what version
      arjun -: 5.14, node 20
    - |
      maya Q: anyone know why xcode previews crash as soon as I add a core data model
      stig -: no idea sorry
      maya -: thanks anyway
    - |
      dov Q: rust-analyzer eats 11GB on our workspace, can that be capped
      ren -: +1
      hattie -: following
    - |
      lena Q: playwright click times out only in headless mode
      bas -: please post the trace and the selector you're using
      lena -: getByRole('button', {name: 'Pay'}), trace at https://example.com/trace/81
      bas -: thanks, I'll look into it
    - |
      ozzy Q: what makes mysql throw `Lock wait timeout exceeded` on a table nobody else is writing to
      ozzy -: 8.0, innodb, works fine on the replica copy
    - |
      femi Q: android emulator has no internet but the host does
      katja -: did you ever solve this?
      femi -: not yet
    - |
      sid Q: can mypy check the keys of a dict loaded from toml
      ana_b -: good question, I'd like to know as well
    - |
      britt Q: terraform wants to recreate the database on every plan with no changes
      yusuf -: need to see the plan output to say anything
      britt -: sure, one sec
    - |
      noel Q: svg icons look blurry in firefox at 125% zoom
      ida -: mine too, crisp in chrome and fuzzy in firefox
      noel -: yep exactly that
    - |
      wanda Q: Has anyone got Hibernate to batch inserts with a composite key?
      wanda -: Still stuck on this if anybody has a minute.
    - |
      gus Q: my electron app shows a white screen only after packaging
      pilar -: windows or mac?
      gus -: both
      pilar -: oof
    - |
      tam Q: kafka consumer rebalances every few minutes even with a single instance
      eero -: @josie knows kafka better than me
      tam -: ty, will wait for her
    - |
      inga Q: why does `go test -race` fail on CI and never locally
      clem -: I'll take a look after standup
      inga -: great, thanks!
    - |
      rolf Q: laravel queue mails are going out twice
      rolf -: not all of them, maybe 1 in 10
      rolf -: any pointers appreciated 🙏
    - |
      cyra Q: jupyter kernel dies as I import torch, no traceback
      benno -: literally came here to ask this
    - |
      dash Q: is there a way to make storybook load our custom fonts from a sibling package
      mei -: we gave up on that lol
      dash -: encouraging
    - |
      evan Q: getting `SSL: WRONG_VERSION_NUMBER` from one internal api only
      suki -: full stack trace would help
      evan -: ```ssl.SSLError: [SSL: WRONG_VERSION_NUMBER] wrong version number (_ssl.c:1006)``` that's all it prints
    - |
      liv Q: rails console takes 90 seconds to boot since this week
      pablo -: I'm seeing the same slow boot, started monday, server starts fine but console just sits there
      trin -: me three
    - |
      kaz Q: how do you mock a static method in xunit without changing the class
      orla -: haven't touched C# in years, can't help I'm afraid
      kaz -: no worries, cheers
    - |
      bodhi Q: redis memory keeps climbing though all our keys have a ttl
      vera -: 👀
    - |
      nell Q: angular router loses query params after the login redirect
      igor -: does it work if you're already logged in
      nell -: yes that works, it's only the redirect
    - |
      sacha Q: why is my canvas game half speed on one of my two monitors
      sacha -: sorry to ping again, jam ends tomorrow
    - |
      timo Q: cmake finds the system openssl instead of the one I point it to
      adaeze -: let me check whether I can reproduce
      adaeze -: yeah happens for me as well. no clue why
      timo -: thanks for checking
- domain: endings 10
  conversations:
    - |
      jonas Q: my useEffect fetches twice on page load even with an empty deps array
      jonas B: ok it's StrictMode, it runs effects twice in dev on purpose. production build only fetches once
      = why does react call my API two times on mount
    - |
      Carys Q: My Airtable automation runs fine in test but never fires on real records. Trigger is "when record matches conditions".
      Lyle -: Can you share a screenshot of the conditions
      Carys B: Worked it out while taking the screenshot. Records that already matched don't count, they have to go from not matching to matching. Unticked and reticked the box and they all ran.
      = Automation passes the test step but doesn't trigger for existing rows
    - |
      xX_moss Q: iron farm stopped making golems after I moved it, 3 villagers and a zombie same as before
      dirtblock -: mine broke too
      xX_moss B: fixed, the zombie was in view all the time so they never slept. added a slab to break line of sight and golems are spawning
      = no golems from my rebuilt iron farm
    - |
      aisha Q: for Q3 on the problem set I get an SD of 4.12 and the key says 4.35, what am I doing differently
      aisha B: nvm I divided by n instead of n-1. it's a sample
      = my standard deviation comes out a bit lower than the answer sheet
    - |
      Gareth Q: Clicking noise once per pedal stroke, only when I stand up. Bottom bracket?
      Gareth -: Bump, it's getting louder
      Gareth B: It was the left pedal. Took it off, greased the threads, torqued it back on and did 60k in silence.
      = Bike ticks on every crank turn when climbing out of the saddle
    - |
      mei Q: env vars are undefined in my vite app, they're in .env and I restarted
      rob -: what are they called
      mei -: API_URL
      mei B: aaand found it in the docs, they need the VITE_ prefix. VITE_API_URL works
      = import.meta.env doesn't contain my variables
    - |
      Dom Q: Half the rows in our Notion tasks database vanished for me but my coworker sees them all.
      Dom B: Turns out I had a personal filter on the view. Hit Reset and they're back.
      = Why do I see fewer database items than my teammate?
    - |
      pixelpat Q: friend gets "connection timed out" joining my server but I can join fine
      pixelpat -: port 25565 is forwarded
      pixelpat B: for anyone searching later, my pc got a new local ip so the forward pointed at nothing. reserved the ip in the router and he's in
      = others can't connect to the minecraft server I host at home
    - |
      Tomi Q: mean(df$score) just gives NA in R, the column is definitely numbers
      hal -: same for me on the lab data
      Tomi B: there are two blanks in it. mean(df$score, na.rm = TRUE) gives 71.4
      hal -: oh nice ty
      = R returns NA when I average a numeric column
    - |
      sian Q: third flat on the rear in a week and I can't find anything in the tyre. what else should I check?
      sian B: update: all the holes were on the inside of the tube. rim tape had slid off a spoke hole. new tape and no flats since
      = repeated punctures on the same wheel with no obvious cause
    - |
      andre Q: tailwind classes like `bg-${color}-500` don't apply, hardcoded ones do
      kit -: following
      andre B: so tailwind only picks up complete class names in the source. I made a lookup object with the full strings and the colours show
      = dynamic class names have no effect in tailwind
    - |
      Bridget Q: Rollup is showing 0 for every client even though the linked invoices have amounts.
      Bridget T: Oh wait, got it working
      Sal -: What was it?
      Bridget B: Amount was a text field. Changed it to currency and the sums appeared.
      = SUM rollup returns zero over linked records
    - |
      vex Q: fabric crashes on launch with exit code 1 since I added sodium
      nori -: send the log
      vex B: dont worry, I read it and I'd downloaded the jar for the wrong mc version. got the matching one and it boots
      = game won't start after installing a performance mod
    - |
      Lucy Q: The quiz 4 link says I don't have access. Is it closed already?
      Lucy B: Figured it out, you have to mark the week 4 reading as done first and then it unlocks
      = Can't open this week's quiz on the course site
    - |
      rafa Q: my garmin stopped finding the HR strap, new battery didn't help
      jen -: Mine does this sometimes, never worked out why
      rafa B: got it back by removing the sensor on the head unit and pairing from scratch
      = bike computer won't detect heart rate monitor
    - |
      oli Q: input loses focus after every character I type
      oli -: it's a normal controlled input, nothing fancy
      oli B: I was defining the Field component inside the parent so it remounted on each render. moved it out, solved
      = have to click back into a react text box after each keystroke
    - |
      Hamid Q: Dates from our form land in Airtable one day earlier than what people picked. Why?
      Tess -: We have this too, always exactly a day off
      Hamid B: Time zones. I turned on "use the same time zone for all collaborators" on the field, set it to GMT, and the dates match.
      = Submitted dates are shifted back by a day
    - |
      bunnyhop Q: my villager won't take the lectern, he just walks around
      bunnyhop B: he has a green coat, he's a nitwit and can't get a job. brought another one over and it worked instantly
      = villager refuses to become a librarian
    - |
      nkechi Q: Rmd won't knit, says object 'survey' not found but I can see it in my environment
      ta_will -: Could you paste your first chunk?
      nkechi B: I've fixed it, I had only loaded the csv in the console. Put read.csv in the setup chunk and it knits
      = code runs in RStudio but knitting can't find my data
    - |
      Pieter Q: New chain skips under load in the two smallest cogs. Indexing seems fine.
      Pieter -: Anyone had this?
      Pieter B: Closing this out: the cassette was worn. Put a new one on and no more skipping.
      = Gears slip after replacing the chain
    - |
      sky Q: refreshing any route except / gives a 404 on netlify, fine locally
      sky B: added a _redirects file with `/* /index.html 200` and that took care of it
      = deep links to my single page app are not found once deployed
    - |
      Renee Q: Notion API gives object_not_found for a database I own. The ID is copied from the URL.
      cj -: same error, been at it an hour
      Renee B: @cj you have to add the integration to the page under Connections. Just did and I get results.
      = integration can't see my database even with the correct id
    - |
      grub Q: hoppers under my furnace stopped pulling items, only that one row
      grub B: oh the lever for my lamp was powering the block next to them and locking them. moved it
      = why would a hopper not transfer anything
    - |
      ed Q: SPSS won't let me put age into the t test box, it's not even in the list
      flo -: no idea sorry, I'm using R
      ed B: it had imported as a string. switched it to numeric in variable view and it shows up
      = variable missing from the analysis dialog in SPSS
    - |
      Mags Q: Can't get my tubeless tyre to seat with a track pump, air just rushes out the sides
      Mags B: Done it! Took the valve core out and put soapy water on the bead, popped on first go
      = How to seat tubeless without a compressor
    - |
      tina Q: hydration mismatch error on our home page and I can't tell which component
      tina -: removed the date formatting, still there
      tina -: turns out it also happens on /pricing
    - |
      Walt Q: Our Slack notifications from Airtable stopped on Friday. Run history says success.
      Walt -: Update: reconnected the Slack account. Nothing coming through yet.
    - |
      kobo Q: server tps drops to 8 whenever anyone goes to the nether
      ash -: how much ram
      kobo -: 6gb, paper, 5 players
      kobo -: killed all the entities there and it made no difference
    - |
      priya_s Q: my residual plot has a funnel shape, what am I supposed to do about it for the assignment?
      priya_s -: tried logging x like in the lecture and it's still a funnel
    - |
      Huw Q: Front disc brake howls in the dry. How do I shut it up?
      Huw -: Cleaned the rotor with alcohol last night
      Huw -: Quiet for about two miles and then back as loud as ever
    - |
      lex Q: jest says "Cannot use import statement outside a module" after adding nanoid
      lex -: found a github issue with the same error but none of the fixes there work for me
    - |
      Odile Q: Exporting our workspace to PDF fails every time with no message. Is there a size limit?
      Marc_cs -: Roughly how many pages is it?
      Odile -: About 900. I've now tried from the desktop app as well and it fails there too.
    - |
      snek Q: shaders make all the water black, anyone know which setting
      snek -: so it's not the driver, just updated that
      snek -: glass is black too actually
    - |
      Jamal Q: lme4 gives "model failed to converge" on the project data, can I ignore it?
      Jamal -: for context it's 40 subjects with random slopes for time
      Jamal -: update, now I get a singular fit warning as well
    - |
      bec Q: my hands go numb after about an hour on the new bike, what should I adjust?
      bec -: reporting back on the padded gloves: no better
    - |
      ruben Q: sticky header doesn't stick in safari, fine in chrome
      ruben -: narrowed it down to the dashboard layout but I can't see what in there does it
    - |
      Kat Q: Synced table hasn't updated since yesterday, how do I force it?
      Kat -: I thought Sync now had fixed it but those were old rows. Still missing today's.
    - |
      oreo Q: my realm says "failed to connect" on switch but works on my phone
      dax -: since when
      oreo -: the update. already reinstalled and signed out and in
    - |
      milo Q: TS server in vscode takes 20 seconds to show types in our monorepo. any way to see why?
      hana -: same, I restart it ten times a day
      greg -: here too
    - |
      Yvonne Q: Is it possible to hide one property from guests but not from members?
      Paul -: We need this as well, we have rates in a column that clients shouldn't see
      Yvonne -: Yes that's our case exactly
    - |
      toad Q: does anyone have the coords of the community mending villager
      lumi -: nope sorry
      rk -: I couldn't find him either
    - |
      Sofie Q: Is chapter 9 on the midterm or does it stop at 8?
      arj -: I'll ask in section tomorrow
      Sofie -: thanks!!
    - |
      Niall Q: Is the towpath open again past the second lock?
      Cath -: Haven't been that way since spring, sorry
      Niall -: No problem, cheers
    - |
      zara Q: storybook shows a blank canvas after upgrading, no console errors
      ben -: need a bit more to go on. builder, version, config
    - |
      Earl Q: Why am I being billed for 14 seats when we have 9 people?
      Nina_support -: Sorry about that, Earl. I'm looking at your account now.
      Earl -: Thank you, I'll wait to hear.
    - |
      fizz Q: why do my maps in item frames go blank when I relog
      cobble -: omg yes, my whole map wall does it, blank until I take each one out
      yam -: same
    - |
      dani Q: where's the dataset for lab 6? the link in the pdf is dead
      kev -: dead for me too
      mo -: +1
      lia -: following
    - |
      Rhys Q: What size bearings does the headset on a 2019 Ribble Endurance take?
      Al -: Alloy or carbon frame?
      Rhys -: Alloy
      Al -: Ah, don't know that one I'm afraid
    - |
      noor Q: preview deploys are all failing at the install step, did something change?
      noor T: never mind, it's green now
    - |
      Ivy Q: Can a button field create a record in a different base?
      Tod -: Curious about this too.
    - |
      glitch Q: anyone know why voice chat mod shows a crossed out plug icon
      pip -: are you on the modpack or did you install it yourself?
      wren -: got the same icon, cant hear anyone
    - |
      Hugo Q: how do we cite the course notes in the report, is there a format?
      bella -: was about to ask that
      Hugo -: ok glad I'm not the only one
    - |
      Tam Q: My ride uploaded but isn't counting toward the club leaderboard, why?
      Jo -: Mine from Sunday is missing too
      Tam T: It's showing now, all good
    - |
      ewa Q: playwright tests pass locally and time out in CI on the login step
      sol -: We have had the identical thing since about Tuesday. Local is fine, CI hangs on login, retries don't help. Let me know if you get anywhere.
      ewa -: will do
    - |
      Clive Q: How do I get the calendar view to start on Monday for everyone in the team?
      Ana -: I looked for that and gave up
      Bo -: Me too
    - |
      mush Q: is there a way to get my stuff back if I fell in the void on the smp
      tek -: rip
      jay -: no clue, maybe a mod will see this
    - |
      Ola Q: What does the prof mean by "interpret the interaction in context" in 2b?
      sam -: I don't get it either
      reese -: skipped that one tbh
    - |
      Bernie Q: Which trains let you take a tandem without booking?
      Kay -: Let me ask my brother, he has one
      Bernie -: That'd be great, thank you
    - |
      cam Q: there's a random 0 rendering on my page when the cart is empty
      ivy -: show the jsx
      cam -: `{items.length && <Cart />}`
      dov B: 0 is falsy but react still prints it. make it items.length > 0 &&
      cam T: ha yep, gone
      = stray zero appears with conditional rendering
    - |
      Lorna Q: How do I get the number of days between two date fields in Airtable?
      Ken -: I'd like this too
      Asha B: Formula field with DATETIME_DIFF({End}, {Start}, 'days')
      Lorna T: That works beautifully, thanks Asha
      = formula for duration from start date to end date
    - |
      zip Q: mobs aren't spawning in my dark room farm, like one every few minutes
      elk -: same with mine
      juno B: caves around you are filling the mob cap. build an afk spot about 120 blocks above the ground so only the farm is in range
      zip T: wow ok it's pouring now
      = really low rates from mob grinder
    - |
      Femi Q: same students measured before and after, is that a two sample t test?
      liv -: stuck on this one too
      ta_will B: Paired. Take each student's difference and test whether the mean is zero.
      = which test for pre and post scores on one group
    - |
      Joss Q: Can't get the left pedal off no matter how hard I push. Any tricks?
      Di -: Which way are you turning it
      Joss -: Anticlockwise
      Di B: Left one is reverse threaded, go clockwise
      Joss T: Off in two seconds. Thanks Di
      = Non drive side pedal won't unscrew
    - |
      nell Q: text-overflow ellipsis does nothing inside my flex row, the text just pushes everything out
      ty -: ugh I've had this
      bas -: got a codepen?
      uli B: put min-width: 0 on the flex child
      nell T: that was it!
      = long text won't truncate in flexbox
    - |
      Phil Q: Someone deleted our onboarding page in Notion. Can we get it back?
      Rae -: Wasn't me! I need it today as well
      Mina B: Trash is at the bottom of the sidebar. Search the title there and click restore.
      Phil T: Restored, phew.
      = recovering a page a teammate removed
    - |
      bean Q: how do I stop endermen picking up blocks without turning off villager farming
      rook -: would love to know, my lawn is ruined
      cy B: vanilla tweaks has an anti enderman grief datapack, it only affects them so you can leave mobGriefing on
      = disable just enderman griefing on a server
    - |
      Kira Q: my p value shows as 2.2e-16, what do I write in the report?
      jon -: mine says that too, thought it was an error
      Ade B: it's just a really tiny number. report it as p < .001
      Kira T: ok great, thank you
      = how to report an extremely small p-value from R
    - |
      Stu Q: What time does the Saturday social ride leave, and from where?
      Val -: Not sure now they've changed it
      Mo -: I was wondering too
      Capt_Jan B: 9:00 from the library car park until the end of March
      Stu T: Lovely, see you there
      = Start point and time for the weekend club ride?
    - |
      igor Q: setCount(count + 1) three times in a row only adds 1, why
      fran -: following, I never understood this
      lea B: all three read the same count from that render. use setCount(c => c + 1) and they stack
      = multiple state updates in one handler only apply once
    - |
      Bianca Q: Can I prefill a field in an Airtable form from the link?
      Ross -: Let me check, I think a colleague did it
      Ross B: Yes, add ?prefill_Source=Newsletter to the URL, with your field name in place of Source.
      Bianca T: Tested and it fills in. Brilliant.
      = passing a default value to a form through the URL
    - |
      nub Q: my nether portal sends me back to my friends base instead of mine
      gale -: how far apart are your bases
      nub -: like 300 blocks
      orin B: you're sharing one nether side portal. divide your overworld x and z by 8 and build a second one at those coords in the nether
      nub T: linked properly now tysm
      = portals connect to the wrong place
    - |
      Wes Q: Are we allowed a formula sheet in the final?
      tia -: hope so
      ron -: no idea, I missed last lecture
      Mei B: One page, both sides, handwritten. It's on the last slide from Tuesday.
      = can we bring notes to the exam
    - |
      Orla Q: Seatpost slowly slips down during rides and I'm already at max torque. It's carbon.
      Ted -: Same on mine, about a centimetre every ride
      Luc B: Clean off any grease and use carbon assembly paste, the gritty stuff
      Orla T: 80k today and it hasn't budged :+1:
      = How do I stop my saddle sinking without overtightening the clamp
    - |
      dev_k Q: `Property 'value' does not exist on type 'EventTarget'` in my onChange handler
      pau -: how did you type the event
      dev_k -: React.SyntheticEvent
      pau B: use React.ChangeEvent<HTMLInputElement>
      dev_k T: red line gone, cheers
      = correct typescript type for an input change event
    - |
      Gwen Q: How do I stop people accidentally changing the columns in our shared Notion database?
      Ali -: Happens to us weekly
      Tove B: Three dots at the top right, Lock database. They can still edit rows but not properties or views.
      = prevent teammates from editing database structure
    - |
      mango Q: sugar cane won't let me place it, I'm on sand right by the river
      fin -: weird
      koi B: the water has to touch the side of that exact sand block, same level. diagonal or one lower doesn't count
      mango T: ahh it was one lower. planted
      = can't plant sugarcane near water
    - |
      Rina Q: ggplot draws an empty grey box with axes and no points
      lou -: paste your code pls
      Rina -: ggplot(d, aes(height, weight))
      zach B: you need + geom_point() on the end
      Rina T: omg. thank you
      = my scatterplot in R is blank
    - |
      Duncan Q: Will an 11 speed road cassette fit my old 10 speed wheel?
      Pip -: Watching this, I have the same wheel upgrade in mind
      Eryk B: Most won't, the freehub is 1.85mm too short. The Shimano 11-34 HG700 is the exception and goes straight on.
      = Using a ten speed freehub with an eleven speed groupset
    - |
      tess Q: cookie from my api isn't being sent on fetch, frontend is on a different port
      moe -: same boat
      abi B: add credentials: 'include' to the fetch, and the api needs Access-Control-Allow-Credentials true with your exact origin, not *
      tess T: logged in finally, you're a lifesaver
      = session cookie missing on cross origin requests
    - |
      Arlo Q: CSV import put all my tags into one option like "red, blue". How do I split them?
      Jean -: Sorry, haven't used the importer
      Pia B: Change the field to plain text, then to multiple select. It splits on the commas when it converts.
      = comma separated values imported as a single tag
    - |
      yeti Q: how do I see chunk borders on java
      bloop -: I forget, it's some key combo
      sage B: F3 + G
      yeti T: ty
      = shortcut to show the chunk grid
    - |
      raf Q: my modal shows behind the navbar no matter what
      el -: give it z-index 9999
      raf F: it's at 99999 already, still behind
    - |
      Joyce Q: Images in our Notion wiki won't load for anyone in the office.
      Stef -: Clear the app cache, usually does it
      Joyce F: Three of us tried that and they're still grey boxes.
    - |
      crumb Q: game freezes for a sec every 10 seconds on the modpack
      ost -: allocate more ram
      crumb F: went from 4 to 8, stutters just the same
      ost -: dunno then
    - |
      Ben Q: I get 0.31 for 5a and the autograder marks it wrong, what's it looking for?
      ally -: maybe round to 3 decimals
      Ben F: nope, 0.309 is rejected too
    - |
      Freya Q: Chain drops off the inside when I shift to the small ring. What do I adjust?
      Col -: Turn the L screw in a quarter turn
      Freya F: Had a go, now it rubs and it still drops. Thanks though
    - |
      juan Q: how do I run something only when one prop changes, but not on first render?
      kim -: useEffect with the prop in the deps
      juan F: that also fires on mount, which is the part I'm trying to avoid
    - |
      Meera Q: I want one email each morning listing all overdue tasks. How?
      Gus -: Use the record matches conditions trigger with send email
      Meera F: That sends one per task, I got 40 emails. I need a single digest.
    - |
      plum Q: my skin shows as steve on the server but is fine in singleplayer
      hex -: same
      nix -: relog
      plum F: didnt work
    - |
      Isaac Q: install.packages("tidyverse") fails with non-zero exit status on the lab machines
      uma -: restart R and run it again
      Isaac F: same error after restarting unfortunately
- domain: endings 11
  conversations:
    - |
      sergei Q: pod crashes straight away with `exec format error`, image runs fine on my laptop
      sergei B: built it on an M2 so it was arm64. rebuilt with --platform linux/amd64 and it's running
      = container works locally but won't execute on the cluster
    - |
      Maddie Q: Customers in Canada get "no shipping available" at checkout but I have a Canada zone set up.
      Theo -: Is it all products or only some?
      Maddie -: Seems to be only the candles
      Maddie B: That was the clue. The candles were in their own shipping profile with no Canada rate. Added one and checkout works.
      = Some countries can't get a shipping rate on my store
    - |
      cog Q: train says no path but the track is connected, I can drive it there manually
      cog B: found it, one signal on the wrong side made a section one way
      = automatic train can't reach a station that manual driving can
    - |
      Edie Q: My machine makes a big nest of thread on the underside as soon as I start sewing
      Edie -: Anybody? I have a hem to do for tomorrow
      Edie B: Fixed by rethreading the top with the presser foot UP. It wasn't sitting in the tension discs.
      = Loops and tangles under the fabric when stitching
    - |
      Nathan Q: Room 3 screen says no signal when I plug in my laptop. Client call in 10 min, help
      Ife -: It did that to me yesterday too
      Nathan B: OK someone had switched the TV to HDMI 2. Source button is on the back right, put it on HDMI 1.
      = Meeting room TV isn't detecting my computer
    - |
      bilal Q: terraform wants to destroy and recreate 6 buckets and all I did was remove one from the middle of the list
      bilal B: it's because count goes by index. moved to for_each with moved blocks and the plan is just the one delete
      = removing a list item makes terraform replace unrelated resources
    - |
      Jules Q: My new product doesn't show on the site even though it's Active.
      Jules B: Never mind, the Online Store sales channel wasn't ticked on it. Ticked it and there it is.
      = active product is missing from the storefront
    - |
      parsnip Q: why won't my fruit tree grow? planted it 2 weeks ago and it's still a sapling
      fernie -: mine's stuck too
      parsnip B: so all 8 tiles around it need to be clear, I had a sprinkler next to it. picked that up and it grew a stage
      = stardew cherry sapling not getting bigger
    - |
      nuala Q: I cast on 80 and now have 86 stitches, where are they coming from??
      wynn -: can you post a pic of the edge
      nuala B: I watched myself do a row and I've been pulling the yarn over the needle at the start, so the first stitch looks like two. keeping it in front now and the count is steady
      = my scarf keeps getting wider as I knit
    - |
      Priya Q: The submit button on my expense report is greyed out and I can't see why.
      Priya -: bump, finance closes today
      Priya B: For the next person: one line had no cost centre. You only see the warning if you expand the line.
      = Unable to send in my expenses, button is disabled
    - |
      tomek Q: service returns 503 through the ingress but the pods are healthy
      ada -: what does get endpoints show
      tomek -: empty
      tomek B: right, selector said app: web and the pods are app: webapp. corrected it and traffic flows
      = ingress has no backend although my deployment is up
    - |
      Colette Q: Domain has said "SSL pending" for three days. What do I need to do?
      Ray -: Same here, day two for me
      Colette B: Update: there was an old AAAA record at my registrar. Deleted it and the certificate came through within the hour.
      = Store certificate never gets issued for my custom domain
    - |
      belt_guy Q: refineries keep stopping and I'm out of petroleum, crude is full
      belt_guy B: heavy oil was backed up, which blocks all the outputs. set up cracking and everything's moving
      = advanced oil processing stalls with plenty of input
    - |
      Roz Q: Skipped stitches all over this jersey t-shirt, the machine is fine on cotton
      Roz T: Sorted now!
      Ama -: ooh how, mine does that
      Roz B: Swapped the universal needle for a stretch 75/11
      = machine misses stitches on knit fabric
    - |
      Kofi Q: VPN connects but I can't open any internal sites from home. Fine from my phone hotspot.
      Sue_IT -: I'll take a look after standup
      Kofi B: Don't worry Sue, my home network used the same 10.0.0.x range as the office. Changed the router to 192.168.50.x and everything loads.
      = Intranet unreachable over VPN on my own wifi
    - |
      lena Q: HPA shows <unknown> for cpu and never scales, metrics-server is installed
      lena B: the sidecar had no cpu request. every container in the pod needs one. added it and I get percentages
      = autoscaler can't read CPU utilisation
    - |
      Dex Q: Not getting the new order emails anymore, customers get theirs fine
      Dex -: not in spam either
      Dex B: turns out my business partner removed my address under staff notifications when she added hers. put it back and the test came through
      = store owner order alerts stopped arriving
    - |
      junimo Q: my chickens stopped laying and they're all grumpy, silo is full
      opal -: is it winter for you
      junimo B: yeah and I just realised the basic coop doesn't auto feed. put hay on the bench by hand and got eggs again
      = no eggs even though I have lots of hay
    - |
      Bettina Q: Bobbin winds but the needle won't go up and down anymore. Have I broken it?
      Bettina B: Oh for goodness sake, the winder spindle was still pushed to the right. Slid it back and it sews.
      = motor runs and needle doesn't move after filling a bobbin
    - |
      Owen Q: All my calendar invites are showing an hour off since I got back from Lisbon
      Tara -: mine were weird last month, can't remember why
      Owen B: Outlook web has its own time zone setting and it was still on Lisbon. Changed it under Calendar > View.
      = Meeting times wrong after travelling
    - |
      faisal Q: db password from my k8s secret gets rejected, but the same password works in psql
      faisal B: trailing newline. I'd used echo without -n before base64. recreated with --from-literal and it logs in
      = credentials fail only when read from a kubernetes secret
    - |
      Lacey Q: My discount code says not valid for the items in the cart but it's set to the Sale collection.
      Vic -: following
      Lacey B: Solved. I have two collections both called Sale and picked the old empty one.
      = Collection promo code is refused at checkout
    - |
      rivet Q: construction bots are just hovering and not building my blueprint, materials are in a chest right there
      rivet B: it was a normal steel chest so the network couldn't see it. swapped to a passive provider and off they went
      = robots ignore ghosts even with items available
    - |
      Hilde Q: My hat has a twist in it that I can't straighten out, 3 rounds in on circulars
      jo -: oh no, I did that last week
      Hilde B: In the end I ripped it out, knit two rows flat first and then joined. Much easier to see and no twist this time.
      = How to avoid twisting when joining in the round
    - |
      Sanjay Q: Jobs I send to the 2nd floor printer never come out, no error.
      Sanjay B: Apparently they're held until you tap your badge on the reader at the side. Did that and got all five copies.
      = Office printer accepts documents but prints nothing
    - |
      yuki Q: about 1 in 50 DNS lookups from our pods time out after 5s
      yuki -: scaled coredns from 2 to 6, no change
      yuki -: it's on all node pools, so not one bad node
    - |
      Brandi Q: Inventory keeps going negative on one variant even with "continue selling" off.
      Brandi -: Update: uninstalled the bundle app and it happened again overnight
    - |
      tank Q: UPS fell from 60 to 35 on my megabase and I can't tell what's eating it
      ore -: whats the time usage screen say
      tank -: entity update 19ms, the rest is small
    - |
      Maeve Q: Top thread snaps every few inches when I free motion quilt
      Maeve -: New needle, new spool, lowered the tension. Still snapping.
    - |
      Luis Q: Teams drops my audio about 5 minutes into every call. Anyone know a fix?
      Luis -: Turns out it does it without the headset too
      Luis -: So that's that theory gone
    - |
      greta Q: cert-manager challenge has been pending for an hour, http01
      greta -: for anyone looking, the status says `wrong status code '404', expected '200'`
      greta -: deleted the order and the new one is stuck the same way
    - |
      Omar Q: Google Merchant disapproved all my products for price mismatch, but the prices look identical.
      Omar -: Resynced the feed and asked for a review. Rejected again this morning.
    - |
      leek Q: co-op keeps disconnecting my gf at the end of each day when it saves
      mab -: any mods?
      leek -: none. we tried her hosting and then I'm the one who gets kicked
    - |
      Frances Q: Why do I get a ladder between needles when knitting socks on DPNs?
      Frances -: I did the thing where you pull the first stitch tight and if anything it's worse
    - |
      Becca Q: I can't open the Q3 planning folder, it says request access. Who owns it?
      Becca -: Found out it was moved to a different drive last week, but I can't get into that one either
    - |
      dmitri Q: terraform plan takes 25 minutes on our main workspace, what's the usual way to speed it up
      dmitri -: tried -parallelism=50. 24 minutes
    - |
      Sienna Q: The card reader won't pair with the POS app on our new iPad
      Kurt -: What colour is the light on it?
      Sienna -: Flashing blue. I've reset it twice and it's fully charged.
    - |
      sprocket Q: why does my 4 way junction deadlock a couple times an hour
      sprocket -: ok I redid all the signals and thought that was the end of it
      sprocket -: it just locked up again
    - |
      anil Q: ArgoCD shows OutOfSync forever on one CRD with an empty diff. how do I find what it's comparing
      bree -: we have three apps like that
      anil -: ha ok, thanks
    - |
      Paige Q: Why did my store's sessions drop by half on Tuesday with no change in sales?
      Lon -: Same thing here, same day
      Mari -: Mine too. Sessions halved, orders normal, I haven't touched anything.
    - |
      acorn Q: is there a mod that shows gift tastes that works on android?
      bix -: pc only here sorry
    - |
      Trudy Q: Does anyone have the errata for the Harbour cardigan? The sleeve numbers don't add up in size L.
      Nell -: They didn't add up for me either
      Trudy -: Thanks, at least it isn't my maths
    - |
      Jake Q: Do unused vacation days carry over into January?
      Amira_HR -: Let me confirm for your region and get back to you
      Jake -: Sure, thanks Amira
    - |
      pavel Q: nodes go NotReady for about a minute at random, EKS
      joy -: instance type and AMI version would help
      kurt -: following
    - |
      Hollis Q: Can I print packing slips sorted by SKU?
      Dee -: I wish I knew
      Ren -: +1, would save me an hour a day
    - |
      gear Q: mod portal won't let me log in from inside the game, anyone know why
      gear T: nvm it let me in
    - |
      Ada Q: What's a good substitute for Rowan Calmer now it's discontinued?
      Peg -: What are you making?
      Ada -: A summer top
      Peg -: Lovely. I hope someone knows, I've not used it
    - |
      Mike Q: Where do we find the new slide template with the updated logo?
      Chloe -: I can't find it either
      Raj -: me neither, still using last year's
    - |
      sunny Q: helm upgrade hangs with no output and then times out, how do I see what it's waiting on
      edu -: which chart
    - |
      Noemi Q: My payouts are on hold pending review. How long does that usually take?
      Bart -: I'm on day 6 of the same and have heard nothing
      Noemi -: Ugh. Thanks for replying
    - |
      melon Q: where did my horse go? he isn't at the stable or anywhere on the farm
      ivy -: lol mine disappeared yesterday too
      pod -: no idea sorry
    - |
      Glenda Q: Where can I get a foot pedal for an old Elna SU?
      Ros -: I'll ask at my guild on Thursday
      Glenda -: That's kind of you, thanks
    - |
      Tariq Q: My badge isn't opening the side door this morning, who handles that?
      Em -: Does it work at the main entrance?
      Tariq T: Ignore me, it works now
    - |
      wojtek Q: is there a way to make the cluster autoscaler prefer one AZ?
      nia -: interested in this as well
      hal -: ditto
    - |
      Cass Q: Product videos autoplay on desktop but not on iPhone in my theme
      Leo -: link to the store please
      Mo -: I have the same issue with mine, plays on the laptop and just sits there on the phone
    - |
      smelt Q: what's the right ratio of foundries to green circuit plants with max productivity?
      ark -: haven't got that far yet
      smelt -: np
    - |
      Ingrid Q: My overlocker cuts the fabric raggedly on one side only, what causes that?
      Bea -: Could you put up a photo?
      Sal -: Following, mine has started chewing too
    - |
      Dana Q: Is the office open on the 27th or is that a company day off?
      Vik -: Good question
      Lou -: was wondering that myself
    - |
      ines Q: terraform says error acquiring the state lock and nobody is running anything
      mark -: getting it too on the same workspace
      oyin B: last night's CI job was cancelled mid apply. run terraform force-unlock with the ID from the error
      ines T: unlocked, thanks oyin
      = stale lock is blocking my plan
    - |
      Robin Q: How do I hide sold out items from a collection without deleting them?
      Kel -: Need this too
      Suze B: Make it an automated collection and add the condition inventory stock is greater than 0.
      Robin T: Done, and they've dropped off. Thank you!
      = keep out of stock products off my category pages
    - |
      turnip Q: how do I get stuff back out of the shipping bin, I put my diamond in by accident
      hay -: oof
      clem -: was it the last thing you put in
      turnip -: yeah
      clem B: just open the bin again before you sleep, the last item is sitting there and you can take it
      turnip T: GOT IT thank you
      = can you undo shipping an item
    - |
      Wilma Q: My stockinette scarf rolls up into a tube. Will blocking fix that?
      Jan -: Mine's the same, it's like a sausage
      Oona B: Not for long, stockinette always curls. Pick up stitches along the sides and add a garter or seed stitch border.
      = how to make a curling knitted scarf lie flat
    - |
      Henry Q: Got a new phone and my authenticator codes are gone. How do I get back into Okta?
      Bel -: I'm about to have this problem
      Sue_IT B: Come by the IT desk with your badge and we'll reset your MFA, then you scan a new QR at next login.
      Henry T: All set up again, thanks Sue
      = Locked out of SSO after changing phones
    - |
      koji Q: I edited the configmap but the pods still have the old env values
      ste -: how long ago
      koji -: half an hour
      ste B: env is only read at startup. kubectl rollout restart deploy/yourapp
      = config change isn't picked up by running pods
    - |
      Alma Q: Is there a way to place a test order without being charged?
      Gil -: Not sure, I just used my own card
      Tia B: Settings > Payments, turn on test mode and pay with 4242 4242 4242 4242. Remember to switch it off after.
      Alma T: Went through perfectly
      = how can I try my own checkout for free
    - |
      flux Q: inserters only put stuff on one side of the belt, how do I fill both
      nub -: been wondering that for 20 hours
      cog B: they always drop on the far lane. put machines on both sides, or split the belt and sideload half onto the other lane
      flux T: sideloading did the trick
      = only half my belt is being used
    - |
      Carmen Q: The neckband on my t-shirt stands up and won't lie flat. What did I do?
      Liv -: How long did you cut the band compared to the opening?
      Carmen -: Same length
      Liv B: It needs to be shorter, about 85%, and stretched as you sew it on.
      Carmen T: Redid it and it looks shop bought!
      = floppy gaping neckline on a knit top
    - |
      Pete Q: Where can I download my payslips from last year?
      Ola -: I was looking for those as well
      Nim -: They used to be emailed, no idea now
      Amira_HR B: Anything before April is in the old system, https://payroll.example.com/archive, same login.
      = Need older pay statements, where are they kept?
    - |
      rui Q: pod restarts every few hours with exit code 137 and nothing in the logs
      dee -: same with one of ours
      mal B: that's usually an OOM kill. describe the pod and look at Last State, then raise the memory limit
      rui T: yep OOMKilled. doubled it and it's been stable all day
      = container silently dies with 137
    - |
      Shona Q: I changed a product's URL and now my Pinterest links 404. Can I fix it without editing every pin?
      Bry -: following
      Ed B: Search URL redirects in the admin and add one from the old path to the new
      = old product links broken after renaming the handle
    - |
      wisp Q: what do I need to catch a sturgeon? been at the lake all spring
      moss -: I can't get one either
      gus B: they're only there in summer and winter, 6am to 7pm. cast far out
      wisp T: well that explains it lol thanks
      = when does sturgeon appear
    - |
      Dot Q: I dropped a stitch about ten rows down. Do I have to unravel everything?
      May -: Oh I dread that
      Kirsten B: No, catch the loop with a crochet hook and pull each ladder rung through it one at a time up to the needle.
      Dot T: Managed it and you can't even tell. Thank you x
      = fixing a missed stitch several rows back
    - |
      Alec Q: How do I book a desk for a visitor? The app only lets me book for myself.
      Fi -: Let me find out
      Fi B: Reception does it. Send them the name and date and they'll book it and print a pass.
      Alec T: Great, emailed them. Thanks for finding out
      = reserving a hot desk for a guest
    - |
      nadia Q: how do I see logs from a container that already crashed and restarted
      tom -: would also like to know
      vee B: kubectl logs podname --previous
      = get output of the last run of a restarted pod
    - |
      Jorge Q: Excel turns my barcodes into 5.06E+12 and then the product import is wrong
      Kim -: This ruined 200 of my products last month
      Ann B: Don't double click the CSV. Use Data > From Text/CSV and set that column to Text before loading.
      Jorge T: Barcodes intact this time, much appreciated
      = long numbers get mangled when I edit the export in a spreadsheet
    - |
      amp Q: my steam engines keep running all day even though I have solar, power keeps browning out at night too. how do I make steam backup only
      rex -: got any accumulators
      amp -: about 50
      zed B: wire one accumulator to a power switch between the engines and the grid, set it to close when A < 20
      = make steam power kick in only when batteries are low
    - |
      Thea Q: How do I sew over the thick seam on a jeans hem? The foot tips up and gets stuck.
      Rue -: Broke two needles on that yesterday
      Marg B: Fold a scrap of denim and tuck it behind the foot so it stays level, then hand crank across.
      Thea T: Went straight over, what a good tip
      = machine won't get past bulky denim seams
    - |
      Noah Q: Who approves software purchases under $500?
      Liz -: no idea, sorry
      Cat -: I asked this once and never heard back
      Dev B: Just your manager. Procurement only gets involved above 1k.
      Noah T: easy, thanks
      = Whose sign-off do I need for a cheap tool licence?
    - |
      olu Q: I renamed a resource in my tf file and now it wants to delete the database
      jan -: yikes, don't apply
      pri B: add a moved block with from = the old address and to = the new one, then plan should show no changes
      olu T: 0 to destroy. much better
      = rename in terraform without recreating
    - |
      Bonnie Q: Can I offer local pickup for only some products?
      Hux -: I'd love to know, I have furniture I can't ship
      Wes B: Pickup goes by location. Make a second location with pickup on and stock only those products there.
      = restrict click and collect to certain items
    - |
      pebble Q: crows keep eating my crops and I do have a scarecrow
      tan -: how big is the field
      pebble -: like 25 across, its in the corner
      tan B: it only covers about 8 tiles out. put it in the middle and add a second one
      pebble T: no crows all week :)
      = scarecrow isn't protecting my plants
    - |
      vlad Q: ImagePullBackOff on one namespace only, same image works in the others
      cho -: the pull secret is probably missing there
      vlad F: it's there, and identical to the working one. I diffed them
    - |
      Tina Q: My logo looks blurry in the header on mobile
      Raf -: Upload it at twice the size
      Tina F: Tried a 2000px one and it's just as fuzzy
    - |
      kale Q: game crashes when I walk into town since the update
      roo -: verify files on steam
      kale F: all files ok, crashed again in the same spot
    - |
      Enid Q: Buttonhole foot does one side then just stitches on the spot
      Pam -: Is the little lever pulled down? That's usually it
      Enid F: Yes it's all the way down, so it's not that I'm afraid
    - |
      Gabe Q: The shared support mailbox disappeared from my Outlook. How do I get it back?
      Ria -: Quit and reopen, it came back for me
      Gabe F: No luck, even rebooted
      Ria -: Hmm, strange
    - |
      ash Q: how do I list pods on one specific node across all namespaces?
      ken -: kubectl get nodes -o wide
      ash F: that lists nodes, I want the pods that are on one
    - |
      Lila Q: How do I charge a deposit now and the rest when the order ships?
      Stu -: You could set payment capture to manual
      Lila F: Thanks, but that only holds the full amount for a week and my lead time is two months.
    - |
      bolt Q: biters keep attacking one outpost that has no pollution near it, why
      nim -: same on my map
      ax -: turn off expansion
      bolt F: it's been off since the start of this save
    - |
      Yvette Q: Red yarn bled into the white stripes when I washed my jumper. Can I get it out?
      Con -: Soak it in cold water and vinegar
      Yvette F: Left it overnight and the white is still pink sadly
- domain: endings 12
  conversations:
    - |
      piet Q: json.Unmarshal returns no error but my struct is completely empty
      piet B: fields were lowercase so they're unexported. capitalised them and added tags, populated now
      = go decodes JSON into all zero values
    - |
      kyu Q: my bot sees messages but message.content is always an empty string
      ren -: same, worked on my old bot
      kyu B: got it, you need the message content intent switched on in the dev portal AND in your client options. I only had the second
      = discord bot can't read the text of messages
    - |
      Martin Q: Zigbee sensors drop off every few hours since I moved HA to a Pi 4 with an SSD.
      Martin -: Bump. Lost six of them last night.
      Martin B: For anyone who finds this, it was USB 3 interference. Put the dongle on a 1m extension in a USB 2 port and nothing has dropped in a week.
      = Zigbee devices keep going unavailable on a Raspberry Pi
    - |
      elif Q: there's a black band across the bottom of all my flash photos
      jon -: what shutter speed
      elif -: 1/400
      elif B: and looking that up gave me the answer, my sync speed is 1/200. dropped to that and the band is gone
      = part of the frame is dark when I use a strobe
    - |
      bri Q: anki is only giving me 20 new cards even though I set it to 40
      bri B: figured it out, I changed it on the subdeck and the parent deck's limit was still 20
      = raising the daily new card limit has no effect
    - |
      Shauna Q: The school lunch site won't let me add my younger one, says student ID not found.
      Deb -: Had the same for my kindergartner
      Shauna B: It needs two zeros in front of the number on the letter. Went right through after that.
      Deb -: Oh thank you!
      = Student number rejected when setting up the meal account
    - |
      arvid Q: cargo build fails with "linker `cc` not found" on a fresh ubuntu box
      arvid B: apt install build-essential was all it needed
      = rust can't link anything on a new linux install
    - |
      moth Q: slash commands show up twice in my server
      moth -: restarting doesn't clear them
      moth B: ok I'd registered them both globally and for the guild. pushed an empty list to the guild and there's one of each
      = duplicate entries in my bot's command menu
    - |
      Ines Q: My sunset automation fires at about 3 in the afternoon. What would cause that?
      Rolf -: Post the YAML please
      Ines B: YAML was fine. My home location was still the default one in Amsterdam. Moved the pin and it fired on time tonight.
      = Sun based triggers run at the wrong time of day
    - |
      Dale Q: Every photo has a grey smudge in the same spot in the sky, with both lenses
      Dale B: Update: dust on the sensor. A few puffs with a rocket blower and the test shot at f/16 is clean.
      = same dark spot showing up in all my pictures
    - |
      tomo Q: how do I type the small っ on a romaji keyboard? I keep getting the big one
      tomo T: oh nvm got it
      ali -: share pls
      tomo B: you double the next consonant, so kitte gives きって. or type xtu for it alone
      = entering little tsu with a japanese IME
    - |
      Kev Q: I'm not getting any of the class emails and my wife gets all of them. Who do I ask?
      Kev B: Sorted it myself in the parent portal. I was listed as emergency contact only, there's a "receives mail" box to tick.
      = Only one parent is receiving teacher messages
    - |
      hana Q: "fatal error: all goroutines are asleep - deadlock!" when I range over my results channel
      lu -: playground link?
      hana B: while making one I noticed I never close the channel. added a goroutine that does wg.Wait() then close(ch) and it exits cleanly
      = go program deadlocks after reading all the worker results
    - |
      dusk Q: bot gets Missing Permissions adding a role even though it has admin
      fig -: following
      dusk B: role order. the bot's role was below the one it was giving out. dragged it higher and it works
      = error 50013 when assigning roles as administrator
    - |
      Wim Q: ESP32 won't flash from ESPHome, no serial port shows up at all
      Wim -: Tried two computers
      Wim B: It was the cable, charge only. Different cable and the port appeared.
      = board isn't detected over USB for the first install
    - |
      noa Q: my exports look dull on my phone compared to lightroom
      noa B: turns out I was exporting in ProPhoto. switched to sRGB and they match
      = colours wash out after exporting photos
    - |
      Greg Q: No audio on any of the cards in the Spanish core deck on my phone, desktop plays them
      mila -: me too, silent on android
      Greg B: The media hadn't finished uploading from the desktop. Left it syncing for 20 minutes, synced the phone again, and sound works.
      = flashcard sound files missing on mobile
    - |
      Anita Q: Where do I sign up for parent teacher conferences? The link in the newsletter goes to last year's.
      Anita B: Found it, the right one is in the portal under Forms > Fall Conferences. Booked ours.
      = How do I get a conference slot with the teacher this term?
    - |
      ferris22 Q: `cannot find derive macro Serialize in this scope` and serde is in my Cargo.toml
      ferris22 B: needed features = ["derive"] on it. compiles now
      = serde derive isn't recognised
    - |
      yuna Q: my command works but discord shows "The application did not respond" first
      tek -: how long does it take to run
      yuna -: 5 sec or so
      yuna B: solved, there's a 3 second limit. I call deferReply first now and editReply at the end
      = slow slash commands time out
    - |
      Clive Q: My power sensor doesn't appear in the dropdown on the Energy dashboard.
      Bas -: Mine neither, it's a template sensor
      Clive B: It was in watts and that list wants kWh. I made an Integral helper from it and that one is selectable.
      = Can't pick my smart plug as an energy source
    - |
      Rhona Q: Camera won't autofocus at all when I half press, bought it used yesterday
      Rhona -: lens switch is on AF
      Rhona B: The previous owner had set up back button focus. Reset the custom controls and the shutter focuses again.
      = shutter button doesn't trigger focus on a second hand body
    - |
      sef Q: why is it "mit dem Frau" wrong? I thought dative was dem
      sef B: never mind, checked the table, dem is only masculine and neuter. feminine goes to der, so mit der Frau
      = which article does a feminine noun take after mit
    - |
      Paula Q: My son's school Chromebook won't turn on at all, even plugged in.
      Jim -: Ours did that and we just handed it in, no idea what they did
      Paula B: Got it going by holding the refresh key and tapping power.
      = School laptop is completely dead, anything to try at home?
    - |
      odin Q: my rust parser is slower than the python version, 9s vs 4s. how??
      odin B: I was running the debug build. with --release it's 0.3s
      = why is my rust program so slow under cargo run
    - |
      mateo Q: memory on our go service climbs until it's killed, heap profile looks flat
      mateo -: update: set GOMEMLIMIT, it climbs just the same
      mateo -: goroutine count is flat too
    - |
      pix Q: music bot joins the voice channel but there's no sound
      pix -: installed ffmpeg and the opus package, nothing
      pix -: green ring lights up for like half a second if that helps
    - |
      Sandra Q: HA restarts by itself around 4am most nights. How do I find out why?
      Uwe -: What hardware?
      Sandra -: Pi 4, 2GB. I swapped the power supply on Sunday and it has done it twice since.
    - |
      kai Q: my whole roll came back with an orange streak on every frame, what is it?
      kai -: replaced the door seals and shot another roll. streak is still there
    - |
      lotte Q: I can read French fine but can't follow any spoken conversation. What actually helps?
      lotte -: for reference I've already done three months of daily podcasts and don't notice any change
    - |
      Darren Q: The bus tracker app shows no bus assigned for my daughter. How do I get it linked?
      Darren -: Update: called transportation, they said ask the school. School said call transportation.
    - |
      zhen Q: "future cannot be sent between threads safely" on my axum handler and I can't see what isn't Send
      zhen -: I assumed it was the Rc but I took that out and get the same error
    - |
      blip Q: bot goes offline after a few hours with nothing in the console
      blip -: turns out the process is still running when it happens
      blip -: so pm2 doesn't restart it. still looking
    - |
      Theo Q: Companion app takes 15 minutes to notice I'm home. Can that be faster?
      Theo -: Battery optimisation is off and location is set to always
      Theo -: Made the zone bigger as well. 14 minutes today.
    - |
      Amara Q: My prints come out much darker than on screen
      Len -: which printer and paper
      Amara -: Canon Pro-200 on their lustre. Installed the paper profile just now and the new print is equally dark
    - |
      jun Q: the Korean keyboard types the letters separately instead of joining them into blocks
      jun -: worked out it only happens in one app, Word. no clue how to stop it though
    - |
      Carla Q: The field trip payment page errors out when I hit submit. Is there another way to pay?
      Carla -: Tried a second card and my husband's phone, same error
    - |
      ivo Q: cross compiling to musl fails on openssl-sys, what do I need
      ivo -: progress, sort of. it now fails on ring instead
    - |
      tess Q: gopls eats 8GB on our repo, is there a setting to rein it in?
      arno -: 11GB here
      kim -: same, I've just been living with it
    - |
      nova Q: how long does bot verification take atm? applied 3 weeks ago
      rune -: still waiting on mine too
      nova -: rip, thanks
    - |
      Frits Q: Tado integration fails to set up since this month's update. Is there a workaround?
      Gary -: Same here.
      Lise -: Also broken for me, says failed to set up and keeps retrying. Was fine before I updated.
      Omar -: Following
    - |
      bea Q: do you need a permit to shoot portraits in the botanic garden?
      stu -: not sure, never tried there
      bea -: ok thanks anyway
    - |
      Ravi Q: When do the B1 results come out for the June sitting?
      ana -: I haven't got mine either
      leo -: nothing here yet
    - |
      Monica Q: Is Friday a half day? The calendar and the newsletter say different things.
      Tash -: I'll ask at pickup
      Monica -: Thanks Tash
    - |
      lark Q: sqlx macros fail in CI but compile fine on my machine
      joss -: what's the error
      mina -: the workflow file would be useful too
    - |
      echo Q: getting 502s from the api on every message send, is it me?
      echo T: ok it's stopped, all working
    - |
      Norbert Q: Is there a way to get the Aqara blind motor to report position while moving?
      Kees -: I have two and would love to know
    - |
      Faye Q: Lightroom takes ten seconds to move between photos in Develop, what can I change?
      Rod -: Mine has been awful since the last version too. Every single image, just sits there loading
      Faye -: Yes exactly that
    - |
      mio Q: what's the difference between 始める and 始まる in this sentence from lesson 12?
      dan -: can you type the sentence out
      kat -: I mix those up constantly
    - |
      Russ Q: Does aftercare have any spots left for Wednesdays?
      Jen -: No idea, sorry. We're on the waitlist for Mondays
      Russ -: Thanks, good luck
    - |
      gopher_j Q: why does go test hang for 10s after PASS on windows only
      sal -: huh. let me try on my windows box tomorrow
      gopher_j -: cheers
    - |
      wick Q: can a bot tell which invite link someone joined with?
      lo -: need this too
      zee -: ^
    - |
      Annika Q: My dashboard is blank on the wall tablet but fine on my phone.
      Per -: Which tablet and browser
      Annika T: It's come back, so never mind. Thanks!
    - |
      otto Q: who still repairs Minolta X-700s in the UK?
      gwen -: if you find someone tell me, mine's been in a drawer for a year
    - |
      Zeynep Q: Is there a graded reader series for Portuguese that's European rather than Brazilian?
      tiago -: I looked for ages and didn't come across one, but I might have missed it
      may -: bookmarking
    - |
      Heather Q: What size poster board do they need for the science fair?
      Al -: My kid lost the sheet too
      Bree -: Same lol
      Heather -: Ha, ok
    - |
      dima Q: rust-analyzer shows errors on every proc macro but cargo check is clean
      eve -: exact same since this morning
      dima -: which toolchain are you on?
      eve -: stable, whatever's latest
    - |
      quill Q: my embed images load on desktop but not on mobile, why
      bam -: send the url you're using
    - |
      remy Q: panic: assignment to entry in nil map, but I declared the map in my struct
      ola -: show how you build the struct
      remy -: `c := Cache{}`
      ola B: declaring it doesn't allocate it. `Cache{items: make(map[string]int)}`
      remy T: no more panic, thanks!
      = writing to a map field crashes in go
    - |
      sprout Q: how do I make a reply that only the person who ran the command can see
      jax -: wanna know too
      vi B: send it with the ephemeral flag, `flags: MessageFlags.Ephemeral`
      sprout T: perfect ty
      = private responses to slash commands
    - |
      Jens Q: Motion light turns off after 2 minutes even when I'm still moving around in the room.
      Pau -: Same in my bathroom, very annoying
      Rita B: Set the automation mode to restart. On single the new motion is ignored and the first delay just runs out.
      Jens T: That's fixed it, thank you Rita.
      = How do I make new motion extend the light timer?
    - |
      lily Q: photos from the gym have dark stripes across them, only indoors
      max -: are you on silent shutter?
      lily -: yes
      max B: that's the LED lights flickering against the electronic shutter. go back to mechanical and turn on anti-flicker
      = banding in pictures under artificial light
    - |
      Owen Q: Why is it "el agua" if agua is feminine?
      pia -: this confused me as well
      Lucia B: Feminine nouns that start with a stressed a sound take el in the singular. It stays feminine: el agua fría, las aguas.
      Owen T: Makes sense now, gracias
      = masculine article on a feminine Spanish word
    - |
      Trish Q: How do I report an absence? Nobody picks up at the office.
      Gil -: I can never get through either
      Noreen B: Portal > Attendance > Report Absence, before 9:30. No need to call.
      Trish T: Submitted, thanks Noreen
      = My kid is sick today, how do I tell the school?
    - |
      axel Q: can't remove items from a Vec while looping over it, borrow checker says no. what's the normal way
      bo -: following, I've been cloning the whole thing
      sunita B: v.retain(|x| x.is_valid())
      = filter a vector in place in rust
    - |
      nyx Q: my buttons stop working every time the bot restarts
      ori -: same
      cal -: py or js
      nyx -: py
      cal B: give the view timeout=None and every button a custom_id, then bot.add_view() it in setup_hook
      nyx T: survived a restart, nice one
      = make discord.py views persistent
    - |
      Doug Q: My template compares the temperature to 20 and throws a str and int error.
      Mia -: Can you paste it
      Doug -: {{ states('sensor.lounge') > 20 }}
      Hen B: States are always strings. Put | float(0) after the states() call.
      Doug T: Returns True now. Cheers.
      = numeric comparison fails in a Home Assistant template
    - |
      Carys Q: Snow comes out grey in all my pictures, how do I get it white?
      Ted -: Mine from last weekend are the same
      Ingo B: The meter is trying to make it mid grey. Add +1 to +2 exposure compensation.
      = winter scenes are underexposed
    - |
      felix Q: I have 1400 anki reviews after a month off, should I just reset the deck?
      sue -: in the same hole right now
      ko B: don't reset. set new cards to 0 and do 150 or so a day until it's cleared, you'll remember more than you think
      felix T: ok that sounds doable, thanks a lot
      = best way to deal with a huge flashcard backlog
    - |
      Yolanda Q: Where is the lost and found now? My son's coat has been missing for a week.
      Pat -: We're missing two water bottles, so I'd like to know too
      Mr_Ellis B: It moved to the hallway outside the gym. Open until 4.
      Yolanda T: Coat found!
      = Where do misplaced clothes end up at school?
    - |
      nik Q: time.Format("YYYY-MM-DD") literally prints YYYY-MM-DD
      ama -: lol I did that yesterday, haven't looked into it yet
      rob B: go uses a reference date for layouts. "2006-01-02", or just time.DateOnly
      nik T: weird but it works
      = how do date format strings work in golang
    - |
      tofu Q: bulkDelete fails on some messages with error 50034
      gem -: no clue sorry
      ash B: it can't delete anything older than 14 days. pass true as the second arg to skip those, and delete old ones individually
      = purge command errors on old messages
    - |
      Bram Q: How do I get to Home Assistant from outside without opening a port?
      Lia -: Also interested
      Sven -: +1
      Koen B: Install the Tailscale add-on and the app on your phone, then use the tailnet address in the companion app.
      Bram T: Working over 4G. That was easier than I expected.
      = remote access with no port forwarding
    - |
      jodie Q: in group shots the front row is sharp and the back row is blurry, what am I doing wrong
      han -: aperture?
      jodie -: 1.8
      han B: go to f/5.6 or f/8 and step back a little, at 1.8 only a thin slice is in focus
      jodie T: everyone's sharp in today's set, thank you!
      = how to get several rows of people in focus
    - |
      Mats Q: Is it "j'ai allé" or "je suis allé"? I've seen both online.
      bee -: I never remember
      Claire B: Je suis allé. Aller always takes être in the passé composé.
      = which auxiliary goes with aller
    - |
      Lorraine Q: Do I need a background check just to chaperone the zoo trip?
      Sam -: Let me look, I had the email somewhere
      Sam B: Yes, all chaperones do. It's free on the district volunteer page and takes about a week.
      Lorraine T: Good thing I asked. Thanks!
      = Requirements for parents helping on a field trip
    - |
      teo Q: go get on our private repo fails with a 404 from sum.golang.org
      ida -: same on my new laptop
      wen B: go env -w GOPRIVATE=example.com/yourorg/*
      teo T: downloaded, legend
      = can't fetch internal go modules, checksum lookup fails
    - |
      rue Q: guild.members.cache only has like 3 people in a 500 member server
      pan -: mine too, thought it was a bug
      lex B: the cache only holds who it's seen. enable the GuildMembers intent and await guild.members.fetch()
      = bot's member list is incomplete
    - |
      Harriet Q: My database is 14GB and backups take forever. How do I shrink it?
      Joe -: Mine's 20, watching this
      Nils B: Exclude the chatty sensors under recorder:, then run recorder.purge with repack on.
      Harriet T: Down to 1.8GB. Very happy.
      = Home Assistant history file is huge
    - |
      vin Q: the moon is just a white blob in my photos, 300mm on a tripod
      cat -: settings would help
      vin -: auto mostly
      earl B: it's way overexposed. go manual, ISO 100, f/8, 1/250 and adjust from there
      = how to get detail when photographing the moon
    - |
      Suki Q: How do I type ü in pinyin input? I need 绿 and lu doesn't bring it up.
      tom -: oh I've been copy pasting it
      Wen B: type v, so lv
      Suki T: 绿! there it is, thanks
      = entering u with umlaut on a Chinese keyboard
    - |
      jarek Q: incremental builds take 90 seconds after a one line change
      pim -: switch to the mold linker
      jarek F: already on mold, linking is only 2s of that
    - |
      luma Q: "An invalid token was provided" when I start my bot
      dex -: regenerate it and paste the new one
      luma F: did that twice, same error
    - |
      Gerd Q: My Hue bulbs switch on by themselves at about 2am. Nothing in the logbook.
      Ann -: Sounds like power cuts, change the power-on behaviour
      Gerd F: They're set to stay off after power loss, and it happened again last night.
    - |
      Polly Q: Camera says card cannot be accessed with a brand new SD card
      Raj -: Format it in the camera
      Polly F: It won't let me, format fails with the same message
      Raj -: Oh dear
    - |
      ian Q: looking for Italian shows with Italian subtitles that actually match the audio, any source?
      gia -: just turn on the subs on netflix
      ian F: those are the ones that don't match, that's why I'm asking
    - |
      Denise Q: How do I see my daughter's grades from last year in the portal?
      Carl -: Use the term dropdown at the top
      Denise F: Mine only lists this year's terms. Thanks for trying
    - |
      soren Q: how do I cancel a blocking Read on stdin in go?
      mae -: wrap it in a context with timeout
      soren F: Read doesn't take a context, the goroutine just stays blocked
    - |
      kiwi Q: my bot replies twice to every command
      bop -: mine did that once
      sy -: you've got two copies running
      kiwi F: nope, one process. I reset the token to be sure and it still doubles
    - |
      Alan Q: Lens fogs up within half an hour when I shoot stars. How do I prevent it?
      Mo -: Put the hood on
      Alan F: Hood was on the whole time, didn't help.
- domain: endings 13
  conversations:
    - |
      arjun Q: api calls work in debug but every field is null in the release apk
      arjun B: R8 was renaming my model classes so gson couldn't match them. added @SerializedName and a keep rule, release is fine now
      = JSON parsing breaks only in the minified Android build
    - |
      Kelsey Q: I made a new field on Opportunity and the sales team can't see it. It's on the page layout.
      Drew -: Can you see it yourself?
      Kelsey -: Yes, as admin
      Kelsey B: Field level security. I'd skipped that step for their profile. Ticked Visible and they have it.
      = Custom Salesforce field is hidden from regular users
    - |
      gm_tobias Q: my players only see a black screen on the new map in foundry, I see it fine
      gm_tobias B: turns out their tokens didn't have vision enabled. ticked it on each and they can see
      = scene is completely dark for everyone except the GM
    - |
      finley Q: tank water has gone green and water changes only help for a day
      mar -: same with my 20 gallon
      finley B: update for anyone with this: it was getting afternoon sun. 3 day blackout, then kept the blind down, and it's been clear for two weeks
      = how do I get rid of pea soup aquarium water
    - |
      Noreen Q: Bank rec for March is out by 270.00 and I can't find it. Did anyone post something late?
      Noreen -: Still looking if anyone has ideas
      Noreen B: Found it. A receipt of 1,410 was keyed as 1,140. Corrected and it balances.
      = March bank reconciliation doesn't tie, where's the difference?
    - |
      sofi Q: app crashes the moment I open the camera on a real iphone, no useful error
      sofi B: was missing NSCameraUsageDescription in Info.plist. added it and I get the permission prompt
      = iOS app quits when accessing the camera
    - |
      Brent Q: Contacts aren't enrolling in my HubSpot workflow the second time they fill out the form.
      Ally -: Following
      Brent B: Figured it out, re-enrollment is off by default. Turned it on for the form trigger and my test contact went through again.
      = workflow only runs once per contact
    - |
      wyrm Q: dice so nice stopped showing 3d dice for just me, everyone else sees them
      wyrm -: tried turning the other modules off
      wyrm B: it was hardware acceleration, I'd disabled it in chrome for something else. back on and the dice roll
      = 3D dice animations missing for one player
    - |
      Tricia Q: My canister filter won't start pumping again after cleaning, it just hums
      Hal -: What model is it
      Tricia B: Fluval 207, but I've got it now. The impeller cover wasn't clipped in properly. Reseated it and it's flowing.
      = filter motor runs but no water moves after maintenance
    - |
      Imran Q: VLOOKUP is giving #N/A for invoice numbers that are definitely on both tabs.
      Imran B: One side was stored as text. Ran Text to Columns on it and they all match.
      = Excel lookup fails on values that look identical
    - |
      leif Q: emulator can't reach my backend at localhost:8080, connection refused
      bo -: having this right now too
      leif B: @bo use 10.0.2.2, localhost is the emulator itself. just tried and it connects
      = how do I call a local server from the android emulator
    - |
      Joelle Q: Customer replies are opening new Zendesk tickets instead of threading onto the old one.
      Joelle T: Resolved, please ignore
      Max -: Mind saying how? We see it too
      Joelle B: We had an automation closing tickets an hour after solved, and closed ones can't reopen. Changed it to 4 days.
      = every email response creates a separate ticket
    - |
      bard_life Q: why is my AC 12 on the sheet when I'm wearing studded leather with +2 dex
      bard_life B: it was in my inventory but not equipped. clicked the box, 14
      = armor isn't counted on my digital character sheet
    - |
      koi_ken Q: nitrate test reads zero after 6 weeks of cycling, ammonia and nitrite are zero too. how?
      koi_ken -: bump
      koi_ken B: so you have to shake bottle 2 really hard for a full 30 seconds. redid it and I've got 40ppm
      = no nitrates showing in a tank that should be cycled
    - |
      Beth Q: The bank is rejecting today's payment file with "invalid format". Same template as always.
      Col -: Which line does it complain about?
      Beth -: It doesn't say
      Beth B: A new supplier had an ampersand in the name. Changed it to "and" and the file was accepted.
      = Supplier payment upload is being refused by the bank
    - |
      tuan Q: my SwiftUI list doesn't update when the view model's array changes
      tuan B: forgot @Published on the array. that's all it was
      = view isn't refreshing after ObservableObject data changes
    - |
      Marisol Q: My report shows 212 accounts and my manager sees 1,900 from the same link. Why?
      Ty -: I've noticed that too and never understood it
      Marisol B: The Show Me filter was on My Accounts, so it changes by viewer. Set it to All Accounts and we match.
      = same report gives different row counts for two people
    - |
      keeper Q: map grid doesn't line up with the roll20 grid, it drifts by half a square at the far edge
      keeper B: fixed by counting the squares on the image (32x44), setting the page to that and stretching the map to the corners
      = how to align a battlemap to the VTT grid
    - |
      Anya Q: I keep finding one dead shrimp every few days with a white ring round its middle
      jo -: losing mine the same way :(
      Anya B: Coming back to this. My GH was only 2, so they were failing molts. Brought it up to 7 slowly with remineraliser and no deaths in a month.
      = cherry shrimp dying while moulting
    - |
      Stuart Q: I can't post a journal to April, it says the period isn't available.
      Stuart B: My mistake, I had the year as last year. Changed the date and it posted.
      = ledger refuses my journal because of the period
    - |
      nadine Q: TestFlight build uploaded an hour ago but my testers can't see it
      raf -: what status does it show
      nadine B: "Missing Compliance", which I hadn't noticed. answered the encryption question and it went out right away
      = new beta build isn't available to testers
    - |
      Curtis Q: All our marketing emails started going to spam at Gmail addresses this month.
      Curtis -: Anyone?
      Curtis B: Posting the fix in case it helps. IT moved our DNS and dropped the two DKIM records. Re-added them and we're landing in the inbox again.
      = campaigns suddenly flagged as junk
    - |
      elowen Q: players can't hear my playlist in foundry but it's playing for me
      dirk -: my group has that too
      elowen B: the playlist volume slider is per person and theirs were at zero. had them turn it up, music for all
      = background music only audible to the GM
    - |
      Pablo Q: My driftwood won't sink after a week of soaking, what else can I do?
      Pablo B: Ended up screwing it to a piece of slate with a stainless screw and burying the slate. Stays put.
      = how to keep floating wood down in an aquarium
    - |
      Hui Q: The pivot in the budget file is missing everything from September even after refresh.
      Dan -: I'll have a look after lunch
      Hui B: No need, the source range stopped at row 5000. I turned the data into a table and September is in.
      = new rows don't appear in the pivot table
    - |
      emeka Q: push notifications arrive on pixels but not on xiaomi phones when the app is closed
      emeka -: set priority to high, no difference
      emeka -: update: oppo too
    - |
      Lindsay Q: Lead assignment rules aren't firing for leads from our web form. Manual ones assign fine.
      Lindsay -: Deactivated and reactivated the rule, new test lead still went to the default owner
    - |
      grim Q: foundry takes 4 minutes to load for one of my players
      tal -: what's their connection like
      grim -: 200 down. they've tried firefox and chrome and it's equally slow
    - |
      Becky Q: My betta has been lying on the bottom for two days and won't eat
      Becky -: Tested the water: ammonia 0, nitrite 0, nitrate 10, 79F
      Becky -: Did a 30% change anyway and he's no different
    - |
      Ranjit Q: Intercompany is out by 8,412 between UK and Germany. Does anyone recognise that amount?
      Ranjit -: Turns out it isn't FX, I've rerun both sides at the same rate
    - |
      colm Q: xcode previews crash on every view in our project but the app builds
      colm -: deleted derived data
      colm -: and reset the simulators. same crash
    - |
      Yasmin Q: The Salesforce sync shows 3,000 errors since Monday. Where do I start?
      Yasmin -: For anyone reading, nearly all of them say "insufficient access rights on cross-reference id"
    - |
      runa Q: my attack macro rolls damage twice on a crit but adds the modifier twice too, how do I stop that
      runa -: thought I had it by moving the brackets but now it doesn't add it at all
    - |
      Gord Q: Black fuzzy algae all over my anubias, how do I get rid of it?
      Gord -: Update after two weeks of 6 hour lighting: it has spread to the filter outlet
    - |
      Elaine Q: The forecast workbook takes five minutes to open and then freezes.
      Vik -: How big is the file?
      Elaine -: 84MB. I deleted the old tabs and it's now 81 and just as slow.
    - |
      jiho Q: LazyColumn stutters badly when scrolling, about 200 items with images
      jiho -: added keys and tested a release build, still janky
      jiho -: found out it's even worse on android 11
    - |
      Perry Q: The chat widget doesn't load on our pricing page, only that page.
      Perry -: Checked the targeting rules and they look right. Console shows nothing either.
    - |
      Shell Q: there's a slow drip from somewhere under my tank and I can't find the source
      Shell -: it wasn't the hoses, wrapped them in tissue overnight and it stayed dry. stand is wet again though
    - |
      vera Q: our app has been "Waiting for Review" for 9 days, is there anything we can do?
      otis -: 7 days here
      pam -: Same, submitted on the 3rd and no movement at all
    - |
      Grant Q: Can I report on how long a deal spent in each stage, split by rep?
      Lia_CSM -: Let me check what's available on your plan.
      Grant -: Thanks Lia.
    - |
      thorn Q: anyone have a map of a two storey tavern with a cellar that fits 30x30?
      mox -: nothing like that in my folder sorry
      thorn -: all good, ty for looking
    - |
      Nina Q: What are these tiny white things hopping on the water surface?
      Carl -: need a photo really
      Bo -: I have them too, no idea what they are
    - |
      Fergus Q: Which cost code do we use for the new Leeds office?
      Amy -: I don't know either, I've got three invoices waiting on it
    - |
      deniz Q: gradle sync fails with a 403 on one dependency since this morning
      deniz T: it's syncing again, disregard
    - |
      Tonya Q: Why are email opens showing as zero on everything sent today?
      Rick -: Seeing the same
      Gail -: Zero opens on ours too, and we sent to 12k people at 9am so that can't be right
      Tonya -: OK thanks both
    - |
      pike Q: is the old token aura module working on the newest foundry?
      lyn -: haven't updated yet so can't say
      oz -: following
    - |
      Wade Q: Has anyone got pygmy corys to breed, and what triggered it?
      Sue -: Two years and not a single egg here
    - |
      Odette Q: When do the auditors need the fixed asset register by?
      Jim -: Not sure. Karen would know but she's off
      Odette -: OK, thank you
    - |
      mika Q: keyboard covers my text field on iPad only, in a sheet
      sam -: uikit or swiftui?
      lee -: a small repro would help
    - |
      Harvey Q: Is there a way to bulk merge duplicate organizations in Zendesk?
      Noor -: We have about 600 so I'm very interested in the answer
      Pat -: +1
    - |
      sable Q: how do I share my dndbeyond books with a second campaign? the button's missing
      ren -: it's missing for me too
      sable -: weird. thanks
    - |
      Lena Q: Which shop around Portland has healthy otocinclus right now?
      Drew -: I'm going to a couple on Saturday, will look
      Lena -: Oh thank you!
    - |
      Mo Q: I'm locked out of the purchasing system, who can reset me?
      Tess -: What message do you get
      Mo T: Actually I'm in now, thanks
    - |
      yara Q: play console says my app doesn't meet the target API level but it's already on the latest
      ben -: Got the same warning. Production is on the latest, warning won't go away, deadline is in two weeks.
      kai -: us too
    - |
      Cliff Q: Does anyone know why scheduled dashboard emails arrive with blank charts?
      Eva -: sorry, never used those
    - |
      hob Q: our discord dice bot stopped answering /roll, is there a new command?
      fae -: dead in my server as well
      tuck -: yep not working
    - |
      Irene Q: My heater's light is on but the tank is stuck at 72, is it faulty?
      Sal -: What wattage and how big is the tank
      Irene -: 100W, 29 gallons
    - |
      Kwesi Q: Has the mileage rate changed for this tax year?
      Lou -: Was going to ask the same
      Dee -: I'll check and let you know
    - |
      ilse Q: my form loses everything typed when the phone rotates, compose
      tom -: how are you holding the state
      ilse -: remember { mutableStateOf("") }
      gaby B: use rememberSaveable, remember doesn't survive the activity being recreated
      ilse T: that's the one, thanks
      = text fields reset on orientation change
    - |
      Monique Q: How do I reassign 400 accounts from a rep who left?
      Al -: Need to do this next week too
      Sid B: Setup > Mass Transfer Records. Choose accounts, from him to the new owner, and tick open opportunities if you want those moved.
      Monique T: All moved. Saved me a whole afternoon.
      = bulk change of account owner in Salesforce
    - |
      newdm Q: if a player is concentrating and gets hit twice in one turn, is that one save or two?
      jory -: we argued about this last week
      ash B: two. one save for each source of damage, DC 10 or half the damage, whichever is higher
      newdm T: clear, thank you
      = how many concentration checks for multiple hits
    - |
      Tim Q: New tank went milky white on day 3, no fish yet. Should I drain it?
      Viv -: Mine's doing that now
      Rosa B: Leave it. It's a bacterial bloom and clears by itself in a week or so.
      = cloudy water just after setting up an aquarium
    - |
      Gemma Q: Supplier has emailed new bank details. Can I just update them?
      Raj -: Which supplier?
      Gemma -: Northgate Packaging
      Karen B: Ring them first on the number we already hold, not one from the email. Then log the call on the change form and I'll second approve.
      Gemma T: Understood, thanks Karen
      = What's the procedure when a vendor changes account number?
    - |
      paolo Q: "Cleartext HTTP traffic not permitted" when calling our dev server
      rin -: same error here
      uche B: android blocks plain http by default. add a network security config in the debug source set that allows that one domain
      = app refuses to load non-https URLs
    - |
      Dawn Q: Can I undo a contact import in HubSpot? I uploaded the wrong list.
      Phil -: Oh no. Not sure, sorry
      Kira B: Open the import, view the contacts it created and bulk delete those. Ones it only updated have to be reverted from property history.
      Dawn T: They were all new, so that cleaned it up. Thank you!!
      = remove records added by a mistaken upload
    - |
      lich Q: how do I roll so only the GM sees it in roll20
      pip -: I always wondered how people did that
      vale B: /gmroll 1d20+5
      lich T: sweet
      = secret dice roll command
    - |
      Ollie Q: my java fern is going brown and mushy at the base
      kat -: is it planted in the gravel?
      Ollie -: yes about an inch deep
      kat B: pull it up, the rhizome rots if it's buried. tie or glue it to a rock
      Ollie T: done, and there's a new leaf coming already. thanks kat
      = why is my java fern rotting
    - |
      Sheila Q: How do I sum only the visible rows after filtering?
      Bob -: I end up copying them to another sheet, so I'd like to know
      Yin B: =SUBTOTAL(109, D2:D900)
      = total that ignores filtered out lines in Excel
    - |
      jo Q: my iphone doesn't show as a run destination, xcode says developer mode disabled and I can't find that setting
      ted -: couldn't find it on mine either
      amal B: Settings > Privacy & Security, right at the bottom. only appears after the phone's been plugged in with xcode open
      jo T: found it, app's running on the phone
      = where do I turn on developer mode in iOS
    - |
      Vince Q: Our SLA timers keep running over the weekend. How do we pause them?
      Bea -: Same, Mondays are all red
      Tor B: Set up a schedule with your hours, then change each SLA target from calendar hours to business hours.
      Vince T: No false breaches this Monday. Appreciate it.
      = count only working time toward ticket targets
    - |
      moss Q: my players can see through a door that's closed, walls are fine everywhere else
      eli -: screenshot of the wall layer pls
      nan B: usually a tiny gap where the door meets the wall. drag the endpoints together with snapping on
      moss T: yep there was a gap. sealed
      = light leaking past a closed door in the VTT
    - |
      Greta Q: Going away for 5 days. Do I need an automatic feeder for adult tetras?
      Lou -: Wondering too, I'm away at Easter
      Abe B: No, they'll be fine for a week with no food. Do a water change before you leave and put the light on a timer.
      = can fish go unfed over a short holiday
    - |
      Callum Q: Invoice is dated 2 May but the work was done in April. Which month does it go in?
      Fi -: I've got one like that
      Noreen B: April. Accrue it there and set the accrual to reverse on 1 May.
      Callum T: Posted, ta
      = which period for a bill that arrives after month end
    - |
      wen Q: INSTALL_FAILED_UPDATE_INCOMPATIBLE when I hit run on my own phone
      kip -: following
      dora B: you've got the store version installed and the signatures differ. uninstall it or add an applicationIdSuffix for debug
      wen T: installs now 👍
      = can't deploy a debug build over the existing app
    - |
      Stacy Q: How do I make Close Reason required only when the stage is Closed Lost?
      Omar -: We've wanted that for ages
      Jill B: Validation rule: AND(ISPICKVAL(StageName, "Closed Lost"), ISBLANK(TEXT(Close_Reason__c)))
      = conditionally mandatory field on lost deals
    - |
      tansy Q: does sneak attack work on an opportunity attack if I already used it on my turn?
      bor -: no idea, I play barbarian
      kel -: good question
      rue B: yes, it's once per turn not per round, and that's someone else's turn
      tansy T: oh that's great news, thanks
      = can a rogue sneak attack twice in a round
    - |
      Marv Q: Oily film on top of the water keeps coming back. What gets rid of it?
      Jen -: I've got that too, I lift it off with paper towel every day
      Cho B: Point the filter outlet up so it ripples the surface. It only forms on still water.
      Marv T: Gone by the morning.
      = how to stop surface scum in a fish tank
    - |
      Aoife Q: Where's the latest approved budget? There are four files called final.
      Ben -: Ha, I was afraid to ask
      Hui B: The one in Finance/FY/Board, ending v7. The others are drafts.
      = Which budget version is the signed off one?
    - |
      zak Q: "Publishing changes from background threads is not allowed" after my network call
      mei -: paste the function
      zak -: it's just an async func that sets self.items at the end
      ro B: mark the view model @MainActor
      zak T: purple warning's gone, cheers
      = SwiftUI threading warning when updating state from a fetch
    - |
      Lance Q: Can I add a note on a ticket that the customer won't see?
      Uma -: New here too, also wondering
      Fay B: Click Public reply above the box and switch to Internal note. It goes yellow.
      = private comments for agents only
    - |
      Deb Q: how do I stop sand clouding everything when I refill the tank
      art -: same every water change
      nico B: put a saucer on the sand and pour onto that
      Deb T: so simple, worked a treat
      = substrate gets stirred up when adding water
    - |
      rohit Q: "No signing certificate found" on our CI mac only
      ela -: unlock the keychain before the build step
      rohit F: we already do, and added it again to be sure. fails the same
    - |
      Carol Q: I can't delete a property, it says it's in use but doesn't list where.
      Ned -: Check your forms, it's normally a form
      Carol F: Went through all 14 and it's not on any of them.
    - |
      vex Q: tokens snap between squares instead of inside them on one scene
      ori -: hit F5
      vex F: still off after a refresh
    - |
      Pete Q: Bladder snails are taking over, how do I cut the numbers down?
      Liz -: Feed less
      Pete F: I halved it a month ago and there are more than ever
      Liz -: Wow ok
    - |
      Anjali Q: How do I get the aged debtors report as at last month end instead of today?
      Tom -: Change the date filter at the top
      Anjali F: That filters by invoice date but still ages from today, so it's not what I need.
    - |
      bex Q: splash screen icon is cropped into a circle on android 12, how do I show the full logo
      han -: same issue
      gil -: use a vector instead of png
      bex F: converted it, cropped exactly the same
    - |
      Russ Q: Calls logged from the mobile app aren't showing on the contact timeline.
      Kay -: Log out of the app and back in
      Russ F: Thanks, but that made no difference.
    - |
      imp Q: my players hear an echo of themselves whenever I'm unmuted
      sol -: wear headphones
      imp F: I am wearing headphones
    - |
      Una Q: How do I get the white crust off the rim of my tank?
      Rod -: Wipe it with vinegar
      Una F: Scrubbed with it for 20 minutes and it hasn't shifted
- domain: endings 14
  conversations:
    - |
      remi Q: body_entered never fires on my Area2D, the player walks straight through
      remi B: mask was on layer 1 and I'd moved the player to layer 2. ticked 2 in the mask and it fires
      = godot area doesn't detect my character
    - |
      Saskia Q: My text won't wrap inside an auto layout card, it just runs out the side.
      Jon -: can you share the file
      Saskia B: Sorry, it's a client file, but I found it. The text was on Hug. Set it to Fill container and it wraps.
      = Figma text overflows its frame instead of breaking lines
    - |
      lowend Q: my mic only records in the left ear in ableton
      lowend B: had the input on 1/2 stereo. changed it to just 1 and it's centred
      = vocals come out of one side only
    - |
      Maureen Q: Something is eating my basil overnight and I can never see anything on it.
      Ken -: Mine too, full of holes
      Maureen B: Went out with a torch at 11 and it's slugs, living under the pot rim. Picked them off and moved the pot onto the table. No new holes since.
      = What's chewing my herbs at night?
    - |
      yifan Q: all my citations show as [?] in the pdf, the bib file is there
      yifan -: bump, draft is due tonight
      yifan B: a missing comma in one entry was making bibtex quit. fixed that, recompiled twice and they all resolve
      = LaTeX references come out as question marks
    - |
      Caio Q: My letters from the tax office keep getting returned to sender, but I'm registered at this address in Berlin.
      Anke -: Did they spell the street right?
      Caio -: Yes, checked with them
      Caio B: Turns out the post won't deliver if your surname isn't on the mailbox. Taped mine on and got two letters this week.
      = Official mail isn't reaching my flat in Germany
    - |
      jt Q: everything in my unity scene went bright pink after switching to URP
      jt B: for anyone else, Window > Rendering > Render Pipeline Converter, tick material upgrade. all back to normal
      = materials are magenta after changing render pipeline
    - |
      Mina Q: I updated the button in our library but none of the product files show the change.
      Mina T: nvm, all good
      Theo -: what was it? mine aren't updating either
      Mina B: I never hit Publish. Did that and the update prompt appeared in the other files.
      = component edits don't reach files that use the library
    - |
      dusty Q: constant buzz in my monitors that changes when I move the mouse
      kay -: omg same, I can hear scrolling
      dusty B: update: swapped the TS cables for balanced TRS and it's dead silent
      = computer noise coming through studio speakers
    - |
      Alf Q: Courgette plants have loads of flowers but the little fruits go yellow and drop off.
      Alf B: They weren't getting pollinated. I've been doing it by hand with a paintbrush each morning and have five good ones coming.
      = baby zucchini rot before they grow
    - |
      Roos Q: \ref to my figure gives the section number instead of the figure number
      dev -: can you paste the figure block
      Roos B: spotted it as I was copying, \label was above \caption. it has to come after
      = wrong number when cross referencing a figure
    - |
      Tomas Q: The ticket machines won't take my Visa at any U-Bahn station. How do people pay?
      Tomas B: Answering my own question, the BVG app takes foreign cards fine. Bought a day ticket on there.
      = foreign card declined when buying transit tickets
    - |
      nell Q: my pixel art is all blurry in godot 4, it's crisp in aseprite
      nell -: 16x16 sprites if it matters
      nell B: project settings > rendering > textures > default texture filter > Nearest. sharp now
      = sprites look smeared when scaled up
    - |
      Devi Q: Figma in the browser says my font is missing but it's installed on my Mac.
      Lars -: same for me since yesterday
      Devi B: The font helper wasn't running. Reinstalled it from the downloads page, reloaded, and the font is in the list.
      = local fonts not available in the web version
    - |
      m0no Q: new plugin doesn't show up in FL after installing, I've rescanned
      m0no B: installer put it in its own folder. added that path in the plugin manager and it got picked up
      = DAW can't find a VST I just installed
    - |
      Jackie Q: My seedlings are tall and floppy and keep falling over. They're on the kitchen windowsill.
      Jackie -: Anyone?
      Jackie B: Well it was lack of light. Resowed under a cheap LED a few inches above the tray and this lot are short and sturdy.
      = how to stop leggy seedlings
    - |
      omid Q: my cluster job dies after exactly one hour with no error in my output
      bea -: what's in your sbatch header
      omid B: no --time line, and that's the problem, default is 1h. set it to 12 and the run finished
      = slurm kills my job at 60 minutes
    - |
      Hannah Q: Radiators in my new flat stay cold at the top even on 5. Is that a landlord thing?
      Piotr -: Same in mine, following
      Hannah B: Fixed it with a 2 euro key from the hardware store. Let the air out of the valve at the top until water came and they heat all the way now.
      = Heating is only warm in the lower half
    - |
      zeke Q: UI buttons don't respond to clicks in my new scene, same prefab works in the menu scene
      zeke B: no EventSystem in the scene. added one
      = unity canvas ignores the mouse
    - |
      Ottilie Q: My prototype won't scroll even though the content is longer than the phone.
      Ray -: Is overflow set to vertical?
      Ottilie -: It is
      Ottilie B: Oh, the frame was as tall as the content so there was nothing to overflow. Shrank the frame to 844 and it scrolls.
      = can't get scrolling to work in presentation mode
    - |
      tapehead Q: my whole song plays back slightly slow and low since I reopened it
      tapehead B: sample rate mismatch, the interface was clocked at 44.1 and the session's 48. matched them and the pitch is right
      = project suddenly sounds flat and slower
    - |
      Des Q: Mower starts and then dies after ten seconds. First cut of the year.
      Bill -: Mine's doing the very same
      Des B: Drained last year's petrol and cleaned the carb jet with spray. Did the whole lawn without it stopping.
      Bill -: I'll have a go at that
      = lawnmower won't keep running after winter
    - |
      Chidi Q: Zotero tab has vanished from Word and I have a chapter due
      Chidi B: solved it, Word had put it under disabled add-ins after a crash. re-enabled it and restarted
      = citation plugin is missing from the Word ribbon
    - |
      Elena Q: My SIM activation video call keeps rejecting my passport. Is there another way to verify?
      Elena -: third attempt failed just now
      Elena B: In the end I chose the post office option, took the code and my passport to the counter, and it was active in an hour.
      = can't pass online ID check for a prepaid SIM
    - |
      birch Q: my character moves faster diagonally than straight
      birch B: wasn't normalizing the input vector. switched to Input.get_vector and speed is even
      = player speeds up when holding two direction keys
    - |
      arlo Q: web export is stuck on the loading bar on itch, works on desktop
      arlo -: ticked the SharedArrayBuffer option, still stuck
      arlo -: gets to about 90% every time
    - |
      Fern Q: One of our files takes minutes to open and shows the memory warning.
      Fern -: Update: moved half the pages out and it's still at 88%
    - |
      kilo Q: getting crackles on playback with the cpu meter at only 20%
      ned -: buffer size?
      kilo -: 512. went up to 2048 and the crackles are the same
    - |
      Pauline Q: Leaves on my lemon tree are going yellow and dropping. What does it need?
      Pauline -: I've given it citrus feed for three weeks now and lost another dozen leaves
    - |
      Sven Q: Overleaf times out compiling my thesis since yesterday
      Sven -: figured it was the big figures so I switched to draft mode, but it times out anyway
      Sven -: 180 pages, lots of tikz
    - |
      Ayo Q: How do I get an appointment to renew my residence permit? It expires in five weeks.
      Ayo -: Update: sent the contact form twice and a letter. No reply.
    - |
      mug Q: camera jitters when following the player, only in the build
      mug -: moved it to LateUpdate and turned on interpolation. no better
    - |
      Isla Q: SVG exports of my icons have thin white lines between the shapes
      Ben -: where are you viewing them
      Isla -: Chrome. Turns out they show in Safari too, and flattening didn't remove them
    - |
      vox Q: my mix sounds fine on headphones but the bass disappears in the car
      vox -: checked it in mono and it's ok there, so not that
      vox -: boosted 60hz and now it's just muddy AND missing
    - |
      Norm Q: Compost heap has been cold for two months and nothing's breaking down.
      Norm -: For info it's about a metre square, mostly leaves and cardboard
      Norm -: Turned it last weekend, still cold
    - |
      tala Q: my western blots have had no bands at all for three runs, even the loading control
      tala -: remade the transfer buffer and borrowed fresh secondary. run four is blank too
    - |
      Marek Q: Internet in my flat cuts out every evening around 8. Provider says the line is fine.
      Marek -: They sent a new router. I was hopeful for one night, and it just dropped again.
    - |
      oak Q: navmesh agents get stuck on the same corner every time
      oak -: I found which corner collider it is, but rebaking and changing the radius do nothing
    - |
      pixie Q: editor freezes for 30 sec every time I save a script, how do I find what's slow
      dom -: same, it's been like that since I upgraded
      lu -: me three
    - |
      Cora Q: Is there a way to see which files use a specific variable?
      Nate -: I'd love this
      Cora -: Guess I'll keep looking, thanks
    - |
      sub_b Q: does the old Saffire interface work on the latest macOS with any adapter?
      rik -: no idea, sold mine
      tone -: following, got one in a cupboard
    - |
      Glenys Q: What's causing the curled, twisted new growth on my tomatoes?
      Ivor -: A picture would help
      Mary -: Mine look like that as well this year, all curled up at the tips like ferns
    - |
      Jonah Q: Does the grad school want the abstract counted in the word limit?
      Wei -: I'll ask my supervisor when I see her Thursday
      Jonah -: that would be great, thanks
    - |
      Lucia Q: Does anyone know an English speaking dentist near Wedding taking new patients?
      Tom -: Also looking
      Ash -: Me too, please share if you find one
    - |
      hex Q: asset store downloads fail at 0% for me, anyone know a way round it?
      hex T: downloading now, never mind
    - |
      Bram Q: Why do my comments keep jumping to the top left of the canvas?
      Yui -: That's happening in our file too, all of them piled in one corner
      Ola -: +1
    - |
      juno Q: how long does distrokid take to fix a release that landed on the wrong artist page?
      pax -: mine's been wrong for two weeks so I couldn't tell you
      juno -: oof. thanks
    - |
      Reg Q: When is the water being turned back on at the allotments?
      Sheila -: I haven't heard
      Tony -: Nor me
      Reg -: Right, thanks both
    - |
      anouk Q: has anyone had the travel grant reimbursed yet from the May conference?
      li -: not yet
      pedro -: nope, still waiting
    - |
      Dmitri Q: Can I exchange a Georgian driving licence here without retaking the test?
      Sara -: how long have you been resident
      Dmitri -: Four months
      Sara -: ok. I only know about the US ones, sorry
    - |
      crab Q: multiplayer synchronizer spams "node not found" when a second client joins
      ivy -: post your scene tree and the spawn code
    - |
      Tess Q: Dev Mode is showing me rem for some layers and px for others. How do I set it?
      Kofi -: Hm, let me check on mine
      Tess T: It's all px again now, so we're fine
    - |
      reverb Q: which setting stops logic from moving my automation when I drag a region?
      al -: I knew this once
      bo -: been annoying me for years
    - |
      Hazel Q: Is there any way to keep squirrels from digging up tulip bulbs in pots?
      Fred -: They had every one of mine last autumn. Forty bulbs, not one left.
      Hazel -: Oh no, sorry Fred
    - |
      Ngozi Q: How do I get into the microscopy booking system? My login isn't recognised.
      matt -: mine isn't either and I've been here a year
    - |
      Oscar Q: How long did your tax ID take to arrive after registering?
      Bia -: still don't have mine
      Ren -: following
    - |
      wisp Q: my raycast only ever hits my own player
      jud -: which engine
      wisp -: unity 2D
      jud B: turn off Queries Start In Colliders in the Physics 2D settings, or pass a layer mask without the player
      wisp T: hitting the ground now, thanks!
      = ray detects the object it's cast from
    - |
      Lotta Q: How do I put a badge over the corner of an auto layout frame without it pushing things around?
      Ed -: I always end up grouping, would like a better way
      Priya B: Select the badge and turn on Ignore auto layout in the position section, then place it anywhere.
      Lotta T: Ahh lovely, thank you
      = absolute position an element inside auto layout
    - |
      keys Q: there's a delay between pressing a key on my midi keyboard and hearing it, windows
      rho -: same, makes it unplayable
      dan B: pick your interface's ASIO driver in the audio settings and drop the buffer to 128
      keys T: night and day
      = how to reduce latency when playing virtual instruments
    - |
      Colin Q: My tomatoes have a black sunken patch on the bottom. Is it blight?
      Pat -: Two of mine have it
      Edna B: That's blossom end rot, from uneven watering. Take those off and keep the soil evenly moist, the later ones should be fine.
      = dark leathery spot under tomato fruit
    - |
      mira Q: my table keeps floating to the end of the chapter, how do I keep it where I put it
      jan -: story of my life
      tom -: which options do you have on it
      mira -: [h]
      ola B: use [htbp], or load the float package and use [H] to force it
      mira T: [H] did it
      = stop LaTeX moving my table
    - |
      Ben Q: Where do I take the bottles that have no deposit? The machine spits them out.
      Kim -: I have a whole bag of those too
      Jule B: The big glass bins on the street, sorted by colour. Just not on Sundays or late at night.
      = How do I dispose of non-Pfand glass?
    - |
      tuck Q: how do I keep the score when I change scenes in godot
      ame -: need this for my jam game too
      sol B: put it in a script and add that as an autoload. it stays alive between scenes
      tuck T: works great ty
      = persist a variable across levels
    - |
      Gus Q: Can I get back yesterday's version of a file? Someone overwrote my screens.
      Liv -: ugh, sorry. not sure how
      Noor B: File menu > Show version history. Duplicate yesterday's version and copy your screens across so nobody loses today's work.
      Gus T: Got them all back.
      = restore earlier state of a Figma design
    - |
      808s Q: my kick vanishes whenever the bass plays
      tee -: got a clip?
      mo B: sidechain a compressor on the bass from the kick, fast attack and about 80ms release
      = kick and bass are masking each other
    - |
      Wendy Q: My hydrangea hasn't flowered for two years, lots of leaves though.
      Joan -: When do you prune it?
      Wendy -: Right down every autumn
      Joan B: That's why. Mopheads flower on the previous year's stems. Just take the dead heads off in spring.
      Wendy T: Well that explains it. Thank you Joan
      = healthy hydrangea with no blooms
    - |
      Karim Q: bibtex is lowercasing DNA in all my titles
      su -: mine did that to Bayesian
      lin B: wrap it in braces in the bib file, {DNA}
      Karim T: fixed, cheers
      = keep capital letters in bibliography entries
    - |
      Paloma Q: My flatmate already pays the broadcast fee and I got a letter too. Do I have to pay?
      Nik -: got the same letter today
      Uta B: No, it's one per flat. Reply online with your flatmate's contribution number and they'll close yours.
      Paloma T: Done, that's a relief. Danke!
      = Is the Rundfunkbeitrag per person in a shared apartment?
    - |
      rook Q: my bullets go through thin walls when they're fast
      fen -: same problem
      ida -: following
      cass B: set collision detection to continuous on the bullet's rigidbody
      = fast projectiles skip collisions
    - |
      Anders Q: When I resize my icon the stroke stays the same thickness. How do I scale all of it?
      Bo -: wondering that too
      Cat B: Press K for the scale tool
      Anders T: ha, that easy. thanks
      = resize a vector including its line weight
    - |
      fader Q: sent my project to a friend and all the samples are missing on his end
      lo -: which daw
      fader -: live 11
      lo B: File > Collect All and Save, then zip the whole project folder, not only the .als
      fader T: he's got it open with everything there
      = how to share an ableton set with its audio
    - |
      Trevor Q: Little black flies all round my houseplants. How do I get rid of them?
      Ann -: They're driving me mad as well
      Meg B: Fungus gnats. Let the top two inches dry out between waterings and put in yellow sticky traps. Takes about three weeks.
      = tiny gnats living in potting soil
    - |
      Esme Q: How do I get a paper our library doesn't subscribe to?
      raj -: I can't open that journal either
      Lib_Tom B: Put in an interlibrary loan from the catalogue page. It's free for postgrads and the PDF usually comes in two days.
      Esme T: Arrived this morning, thanks so much
      = access to a paywalled article through the university
    - |
      Jin Q: I need a pharmacy and it's Sunday. Is anything open?
      Mark -: oh no, hope you're ok
      Lea B: There's always one on duty. Search Apotheken Notdienst with your postcode, or look at the sign on any pharmacy door.
      = where to get medicine when the shops are closed
    - |
      dot Q: when I change the material colour on one enemy they all change
      pim -: lol I have this bug right now
      yas B: they share the resource. tick Local to Scene on the material, or duplicate() it in _ready
      dot T: only the one flashes now, perfect
      = editing one instance's material affects every copy
    - |
      Rhea Q: Can a client comment on a file without us paying for a seat?
      Stu -: I'll ask our admin
      Mae B: Yes, invite them with can view. Viewers are free and can comment.
      = do reviewers need a paid licence to leave feedback
    - |
      sine Q: there's a click at the start of every chopped sample
      wob -: I get that too and just hide it under the drums
      gee B: you're cutting mid waveform. add a 2-3ms fade at each end
      sine T: clean now, appreciate it
      = pops at audio edit points
    - |
      Doreen Q: Can I still plant garlic in January or have I missed it?
      Sid -: I've not got mine in either
      Raj B: Still fine as long as the ground isn't frozen. Bulbs may be a little smaller.
      = is midwinter too late for garlic
    - |
      Luka Q: my ssh session drops and kills my analysis whenever the laptop sleeps
      ana -: lost 6 hours to that last week
      fei B: start it inside tmux on the server. when you reconnect, tmux attach and it's still going
      Luka T: survived the night, thank you
      = keep a remote script running after disconnecting
    - |
      gale Q: thin lines flicker between my tiles when the camera moves
      bit -: turn off anti aliasing
      gale F: it's off, lines are still there
    - |
      Nico Q: Pasted images come out blurry in Figma
      Sam -: Give it a minute, it loads a low res one first
      Nico F: It's been an hour and they're blurry in the export too
    - |
      hiss Q: my condenser mic is super quiet even with the gain at 90%
      jo -: turn on 48v
      hiss F: phantom's on, light is lit. that's not it
      jo -: hm
    - |
      Barb Q: Cats keep using my raised bed as a toilet. What stops them?
      Len -: Scatter orange peel
      Barb F: Tried that, they went right next to it.
    - |
      Pavel Q: How do I get roman page numbers for the front matter only in the uni Word template?
      kit -: insert > page number > format
      Pavel F: that changes the whole document, I need chapter 1 to go back to 1
    - |
      Amelie Q: How can I get a credit report for flat applications when I only arrived last month?
      Joe -: Order it on the Schufa site
      Amelie F: I did try, it says they can't identify me and won't go further.
    - |
      lark Q: my jump height is different at 60 and 144 fps
      nox -: same here
      eb -: multiply the jump force by delta
      lark F: that made it way worse, barely leaves the ground at 144
    - |
      Hal Q: Text overrides reset whenever I swap variants
      Wyn -: make sure the text layers have the same name in each one
      Hal F: They're all called Label. Still resets.
    - |
      Otis Q: How do I get rid of bindweed coming under the fence?
      Sue -: Cover it with cardboard and mulch
      Otis F: Did that last spring and it just came up round the edges, thanks though
    - |
      Farid Q: Is the thesis office still asking for a bound paper copy, or is the PDF enough now?
      cleo -: I'm submitting next month and don't know either
      Farid -: ok, thanks anyway
    - |
      snare Q: my drum pads send two notes for every hit since the firmware update, is there a setting for that?
      lu -: which controller is it
      oz -: same on mine, every pad double triggers
- domain: endings 15
  conversations:
    - |
      asha Q: my merge went from 10k rows to 340k, it's a left join so how is it growing
      asha B: right table had duplicate customer ids. dropped those and added validate="m:1" so it can't happen again
      = pandas left join returns more rows than I started with
    - |
      Gil Q: Sheets API returns 403 "The caller does not have permission" with my service account. The API is enabled.
      Moe -: same, been stuck since lunch
      Gil B: You have to share the sheet with the service account's email like it's a person. Did that and it reads.
      = service account can't open my spreadsheet
    - |
      frag Q: new 165hz monitor feels exactly the same as my old one
      frag B: windows had it at 60 the whole time. changed it under advanced display and wow
      = high refresh screen doesn't look any smoother
    - |
      Walt Q: My table saw leaves burn marks on every rip in maple. Blade is new.
      Ed -: What tooth count?
      Walt -: 24
      Walt B: Put a dial gauge on it and the fence was toed in at the back. Set it parallel and the cuts are clean.
      = wood scorches when ripping
    - |
      Jess Q: Card machine at the front till says offline and there's a queue, what do I do
      Jess B: ok it had jumped onto the customer wifi. put it back on the staff one and it's taking payments
      = payment terminal lost connection in the cafe
    - |
      tariq Q: I keep getting 134% yield on the aspirin lab, what did I do wrong
      tariq -: anyone? writeup is due at 5
      tariq B: it was still wet. went back and reweighed after drying and it's 78%
      = percent yield is over 100
    - |
      lena_d Q: dbt says it can't find a model I ref, but the file is right there in staging/
      lena_d B: saved it as .sq instead of .sql. renamed and it compiles
      = ref() fails with depends on a node which was not found
    - |
      Rafi Q: Our Google refresh tokens die after exactly a week and users have to reconnect.
      Bea -: following, ours too
      Rafi B: For whoever searches this later: the consent screen was still in Testing. Published it and tokens have lasted a month so far.
      = OAuth invalid_grant every 7 days
    - |
      deckhand Q: steam deck won't see my sd card after I used it in my pc
      deckhand T: fixed it nvm
      ry -: how tho
      deckhand B: windows had formatted it. settings > system > format sd card on the deck and it shows up
      = microSD not recognised on the deck
    - |
      Marge Q: There are pale patches around the joints where the stain didn't take.
      Marge B: Dried glue. Wiping with mineral spirits showed every spot, so I scraped them back and restained. Even now.
      = stain leaves light blotches near joints
    - |
      Callie Q: Shots are running in 12 seconds this morning and I haven't touched the grinder
      Dom -: they were fine at close
      Callie B: someone filled the hopper with the decaf. emptied it, house blend back in, 28 seconds
      = espresso suddenly pouring way too fast
    - |
      Min Q: my calculator gives a negative pH for 0.002 M HCl, that can't be right
      jo -: what are you typing in
      Min B: oh I was leaving the minus off the front of the log. it's 2.7
      = getting the wrong sign when calculating pH
    - |
      bruno Q: new DAG isn't appearing in the airflow UI and there's no import error
      bruno -: waited 20 min, restarted the scheduler
      bruno B: I used the @dag decorator and never called the function at the bottom of the file. one line and it's there
      = airflow doesn't list my dag
    - |
      Keiko Q: Twilio says delivered for my own phone but error 21608 for everyone else's.
      Keiko B: Trial account, it only sends to verified numbers. Upgraded and they all go through.
      = SMS only sends to my number
    - |
      noscope Q: just built my pc and I'm getting 15 fps in everything with a 4070
      vik -: temps?
      noscope -: gpu is at 30 and 0% usage
      noscope B: monitor was plugged into the motherboard. moved it to the card, 200 fps
      = brand new gaming build performs terribly
    - |
      Russ Q: My picture frame miters have a gap at the last corner every time, saw is dead on 45.
      Ian -: I've the same trouble, I just use filler
      Russ B: Opposite sides weren't exactly the same length. Cut them against a stop block and all four corners closed.
      = frame corners won't close up
    - |
      Tia Q: I can't see next week's shifts in the rota app, is it not out yet?
      Tia B: nvm I was still set to the Station Road branch from when I covered. switched location and they're there
      = my schedule is blank for next week
    - |
      Obi Q: The homework site marks 0.25 mol wrong on #7 and I've checked it three times
      Sara -: same, I got 0.25 too
      Obi B: it wants three sig figs. 0.250 was accepted
      Sara -: ugh thank you
      = correct answer rejected by the online chem homework
    - |
      gwen Q: zip codes lose their leading zero when I load the csv
      gwen B: dtype={"zip": str} in read_csv, should've thought of that before asking
      = pandas turns 02134 into 2134
    - |
      Stefan Q: The map on our site is greyed out with "For development purposes only" all over it.
      Lu -: What does the console say
      Stefan B: BillingNotEnabledMapError. The card on the billing account had expired. Updated it and the map is normal.
      = embedded Google map shows a dark watermark
    - |
      mav Q: my 6000mhz ram shows as 4800 in task manager
      mav -: bump
      mav B: had to turn on EXPO in the bios. reads 6000 now
      = memory running below its advertised speed
    - |
      Dina Q: Bandsaw blade keeps wandering off the line when I resaw.
      Dina B: Update: fixed by a new blade. The old one had hit a nail and was dull on one side. Cuts straight with the same setup.
      = how to stop bandsaw drift
    - |
      Rowan Q: Dishwasher is leaving white film on all the glasses since Monday
      Kit -: noticed that too, I've been polishing them by hand
      Rowan B: The softener was out of salt. Filled it and after a few cycles they're coming out clear
      = glassware comes out cloudy from the machine at work
    - |
      hye Q: why do I get a different molar mass for copper sulfate than the lab manual, 159.6 vs 249.7
      hye B: figured it out, the bottle is the pentahydrate so you add 5 waters
      = CuSO4 formula weight doesn't match the handout
    - |
      Nuno Q: Yesterday's revenue in the dashboard is about 8% lower than what finance has. Same table.
      Ivy -: I'll dig in this afternoon
      Nuno B: Don't bother, it's the day boundary. We cut at UTC and they cut at Eastern. Converted first and it matches to the cent.
      = daily totals disagree between BI and accounting
    - |
      pritam Q: spark job sits at 199/200 tasks for two hours
      pritam -: doubled executor memory, same thing
      pritam -: update: repartitioned to 1000 and now it sits at 999
    - |
      Joan Q: Gmail API push notifications stop after a few hours even though the watch hasn't expired.
      Joan -: I've now recreated the topic and subscription from scratch. They stopped again at 3pm.
    - |
      zer0 Q: pc shuts off completely mid game, no blue screen
      hal -: psu?
      zer0 -: 750w corsair, 2 years old
      zer0 -: turns out it does it in furmark too, after about 4 min
    - |
      Cliff Q: Oil finish on my table is still tacky after five days. What now?
      Cliff -: Moved it indoors with a fan on it. Day seven and I can still leave a fingerprint.
    - |
      Mel Q: Milk fridge is reading 8 degrees, who do we call?
      Mel -: turned the dial to max and moved the milk to the back fridge. it's gone up to 9
    - |
      Ana Q: can't get this redox equation to balance in base, MnO4- + I-
      Ana -: ok I got the atoms to work but now the charges are off by 2
    - |
      felipe Q: incremental model creates duplicates on some runs even with unique_key set
      felipe -: did a full refresh and it looked solved, but they're back today
    - |
      Wanda Q: Our texts to one US carrier come back as 30007 and the rest deliver.
      Sid -: Is your campaign registered
      Wanda -: Yes, approved in May. I took the link out of the message as a test and it's still filtered.
    - |
      lagz Q: bluetooth controller has a huge delay on the deck when docked
      lagz -: tried a second controller and switching wifi to 5ghz
      lagz -: both just as laggy
    - |
      Herb Q: My planer takes a deeper bite out of the last two inches of every board.
      Herb -: For anyone wondering, it's a DW735 and I've already raised the outfeed table. No improvement.
    - |
      Priya Q: Till was £40 short last night, does anyone remember a refund or payout?
      Priya -: recounted and checked under the drawer, it's still 40
    - |
      Dev Q: there's an extra peak at 1.56 in my NMR and I don't know what to assign it to
      Dev -: reran the sample and it's bigger now
    - |
      ulla Q: jupyter kernel dies when I read a 2GB parquet file on a 32GB machine
      ulla -: found that it also dies reading just one column, so I'm more confused than before
    - |
      marco Q: why would a BigQuery scheduled query run twice some mornings?
      jen -: we've seen that too, two runs a few seconds apart
      marco -: yeah exactly
    - |
      Olive Q: How long does OAuth app verification take for the calendar scope?
      Ted -: Week five for us, no word
      Pru -: Would also like to know
    - |
      ghost Q: anyone know a fix for the launcher going black after today's patch?
      rez -: same
      bolt -: same here, black window and music playing
      kip -: yup
    - |
      Norris Q: Where can I get a replacement fence for an old Delta 6 inch jointer?
      Al -: What's the model number on it
    - |
      Sam Q: What's the code for the new padlock on the bins?
      Lottie -: nobody told me either
      Sam -: ok thanks, I'll leave the bags by the door
    - |
      ivy Q: do we need to memorise the solubility rules or are they given?
      kai -: no clue
      bex -: I'll email her
      ivy -: ty!
    - |
      tobias Q: snowflake queries are all stuck in queued this morning, anything going on?
      tobias T: they're running again, nvm
    - |
      Hana Q: Is there a way to get WhatsApp template rejections to say what was actually wrong?
      Leo_devrel -: I'm not certain. I'll ask the messaging team.
      Hana -: Thank you
    - |
      crit Q: does the anti cheat in the new season work on proton?
      ola -: havent tried
      nim -: waiting for someone else to test it lol
    - |
      Vern Q: What wood is this pallet stuff with the pink streaks, and is it OK for a planter?
      Gus -: Can't tell without a picture of the end grain
      Vern -: OK will take one tomorrow, thanks
    - |
      Aimee Q: Are tips being paid with this month's wages or separately?
      Josh -: wondering too, mine weren't on the payslip
      Bel -: mine neither
    - |
      Noel Q: How do you tell if it's SN1 or E1 on question 4? Both look possible.
      zee -: I'm stuck on exactly that, tertiary carbon and a weak nucleophile and I can't pick
      Noel -: yep
    - |
      sasha Q: has anyone got the Fivetran NetSuite connector to pick up deleted rows?
      dom -: following
      ria -: we never managed it, curious if you do
    - |
      Emil Q: Geocoding returns ZERO_RESULTS for addresses that worked last week.
      Fay -: Could you give one example address
      Emil T: They're resolving again now, so no longer an issue.
    - |
      tank Q: why does my second monitor flicker only when a game is open
      lu -: mine does the exact same thing, only with a game running, been like that for months. never found anything
    - |
      Perry Q: Does the shared shop have a 1/2 inch collet for the router table?
      Jan -: I couldn't find one on Tuesday
      Mo -: Not sure, sorry
    - |
      Kira Q: Is the new pistachio syrup ok for someone with a peanut allergy? Label's torn off
      Dan -: I don't know sorry
      Liv -: trying to get hold of the supplier now
      Kira -: thanks
    - |
      rahul Q: where's the recording of Monday's review session?
      em -: can't see it either
      tj -: +1
    - |
      bodhi Q: metabase filter dropdown only shows some of the values in the column
      kat -: version?
      lee -: and how many distinct values are there
    - |
      Yusuf Q: Does the Calendar API send a notification when an attendee changes only their note?
      Greta -: Interesting question, I have no idea.
    - |
      nina Q: SettingWithCopyWarning on a line that seems to work fine, what does it want from me
      raj -: post the line
      nina -: `sub = df[df.age > 30]` then `sub["x"] = 1`
      eli B: add .copy() to the first line so pandas knows sub is its own frame
      nina T: warning's gone, thanks
      = how to get rid of the value set on a copy of a slice message
    - |
      Piers Q: I get redirect_uri_mismatch and the URI looks the same as what's in the console.
      Ola -: Same here on localhost
      Wen B: Click error details and compare character by character. It's nearly always a trailing slash or http vs https.
      Piers T: Trailing slash. Thank you.
      = Google sign in rejects my callback URL
    - |
      yeet Q: how do I bring up the keyboard in desktop mode on the deck
      pod -: been using a usb one because I couldn't figure it out
      max B: steam button + X
      yeet T: ayy thanks
      = on screen keyboard shortcut for steam deck
    - |
      Lois Q: Plywood splinters badly along the top when I crosscut it with a circular saw.
      Bud -: Ruined a sheet of birch that way
      Cy B: Put the good face down, score the line with a knife first and use a 60 tooth blade.
      = how to avoid tearout cutting ply
    - |
      Ellie Q: How do I split a bill between two cards on the new till?
      Mo -: had someone ask yesterday and I couldn't do it
      Dom B: press Charge, then Split Amount top right, put in the first amount and it asks for the rest after
      Ellie T: just did one, easy. thanks Dom
      = taking two payments for one order
    - |
      jae Q: how do I know which one is the limiting reagent? I keep picking the smaller mass and getting it wrong
      liv -: same mistake here
      Omar B: convert both to moles and divide each by its coefficient. the smaller number is limiting
      jae T: got the next three right, thank you!!
      = method for finding which reactant runs out first
    - |
      cora Q: how do I keep only the latest row per user in snowflake without a subquery
      ben -: I'd like to know, mine are all nested
      tao B: qualify row_number() over (partition by user_id order by updated_at desc) = 1
      = dedupe to most recent record per id
    - |
      Amit Q: My 120 character texts are being billed as two segments. Why?
      Jo -: Can you paste one
      Amit -: Hi Sam, you’re booked for Tuesday at 3pm, and so on
      Rae B: That curly apostrophe forces Unicode encoding, which only fits 70 characters. Use a straight one.
      Amit T: One segment now. That halves our bill, thanks!
      = short SMS gets split and charged double
    - |
      ping Q: can I move a steam game to my new ssd without redownloading 150gb
      fox -: following
      dee B: add the drive in settings > storage, tick the game and hit Move
      ping T: took 4 minutes, nice
      = transfer installed games to another drive
    - |
      Stan Q: Brass screws keep snapping off in oak even with a pilot hole.
      Hal -: Broke three on one hinge last week
      Meg B: Drive a steel screw of the same size first to cut the threads, then put the brass one in with a bit of wax.
      Stan T: Twelve in, none broken. Much obliged.
      = how to drive soft screws into hardwood
    - |
      Nat Q: Oat milk keeps splitting in the americanos, anything I can do?
      Bea -: had two sent back today
      Rowan B: let the coffee sit a few seconds and warm the oat a bit first. it's cold milk going into really hot acidic coffee that does it
      = plant milk curdles in black coffee
    - |
      Fola Q: why is water bent but CO2 linear when they both have three atoms
      tim -: was wondering that in lecture
      gia -: me too
      Ash B: the oxygen in water has two lone pairs pushing the bonds down. the carbon in CO2 has none
      Fola T: ohh ok that clicks
      = what makes H2O and carbon dioxide different shapes
    - |
      ivan Q: turned on my DAG and it launched 700 runs, how do I stop that happening
      mei -: did the same to prod once
      lou B: catchup=False. otherwise it backfills every interval since start_date
      ivan T: set it, just the one run now
      = airflow schedules loads of past runs on enable
    - |
      Bree Q: I'm hitting 429s writing 500 rows to a Google Sheet.
      Kai -: one request per row?
      Bree -: yes
      Kai B: Send them all in a single values.append call. The limit is on requests per minute, not rows.
      = quota exceeded when updating many spreadsheet rows
    - |
      rook Q: new cpu hits 100C within seconds of starting a game
      jin -: what cooler
      rook -: peerless assassin, installed it today
      taz B: take it off and check you peeled the plastic film off the base
      rook T: ...it was still on. 68C now. thank you
      = processor overheating right after a build
    - |
      Gail Q: My tabletop cracked down the middle over the winter. It's screwed tight to the base. How do I stop it on the next one?
      Roy -: Sorry to hear that, mine cupped
      Abe B: The top has to be able to shrink across the grain. Use figure 8 fasteners or slotted holes.
      = attaching a solid wood top so it doesn't split
    - |
      Leon Q: Who do I tell if I need to swap Saturday? Kit said she'd take it
      Mia -: not sure since Jo left
      Priya B: Offer it to Kit in the app, she accepts, then it comes to me to approve
      Leon T: sent, thanks
      = how do shift swaps get approved
    - |
      cam Q: do I use 8.314 or 0.0821 for R? I never know which
      ren -: I just try both tbh
      TA_Lucy B: Go by the units. 0.0821 with litres and atm, 8.314 when you're working in joules or pascals.
      cam T: that helps a lot
      = choosing the right gas constant
    - |
      odile Q: how do I run one dbt model plus everything downstream of it
      sam -: I always forget this
      kwame B: dbt run -s my_model+
      = select a model and its children
    - |
      Hugh Q: Google only gave me a refresh token the first time I authorised. Now it's missing from the response.
      Ana -: Seeing that as well
      Zed B: It's only issued on first consent. Add prompt=consent along with access_type=offline.
      Hugh T: There it is. Cheers Zed
      = no refresh_token on repeat logins
    - |
      vee Q: game audio goes all muffled whenever I join a discord call on my bluetooth headset
      sly -: same it sounds like a phone
      orb B: using the headset mic drops it to call quality. set your input to a different mic and it stays in stereo
      vee T: switched to the webcam mic, sounds normal again
      = wireless headphones sound bad in voice chat
    - |
      Chet Q: How do I get a small dent out of a pine top before finishing?
      Lyle -: How deep, and are the fibres cut?
      Chet -: Shallow, just pressed in
      Lyle B: Damp cloth and a hot iron on it for a few seconds at a time. It'll swell back up.
      = raising a ding in bare softwood
    - |
      Zoe Q: Receipt printer is feeding blank paper since I changed the roll
      Al -: it did that to me, I just stopped giving receipts
      Callie B: roll's in upside down, it only prints on one side. paper should come from underneath
      Zoe T: printing!
      = till receipts come out with nothing on them
    - |
      hugo Q: read_csv fails with "Expected 12 fields in line 4081, saw 13"
      pia -: try sep=";"
      hugo F: no, it's comma separated, that gives me one giant column
    - |
      Lara Q: Our inbound SMS webhook gets a 403 on signature validation, in production only.
      Ben -: Wrong auth token in prod maybe
      Lara F: Compared them and it's the right one.
    - |
      nox Q: steam downloads crawl at 2MB/s on gigabit
      fae -: change your download region
      nox F: tried four different ones, all 2MB/s
      fae -: weird
    - |
      Don Q: I get little swirl marks from my orbital sander that only show after staining.
      Ike -: Go up to 220
      Don F: I finished at 220 on this one and they're all over it.
    - |
      Bel Q: Steam wand on the left has barely any pressure
      Josh -: poke the holes with the pin, it's probably milk
      Bel F: did that and soaked the tip, still really weak
    - |
      mara Q: how do I find the pH at the equivalence point for acetic acid and NaOH?
      lu -: it's just 7
      mara F: the key says 8.72 so that's not it
    - |
      ade Q: I need a row for every date even when there were no sales, how?
      jo -: wrap the sum in coalesce
      ade F: doesn't help, those dates aren't in the result at all
    - |
      Tove Q: Drive API files.list returns nothing for a folder that's full of files.
      Raj -: same for me
      Mik -: You need the full drive scope
      Tove F: I have that scope already. Empty list regardless.
    - |
      kris Q: my pc wakes itself up from sleep every night
      bo -: disable wake on the mouse
      kris F: unplugged the mouse completely and it still woke at 3
- domain: endings 16
  conversations:
    - |
      anand Q: every endpoint in my new spring boot app returns 404, it starts with no errors
      anand B: controller package was outside the main class's package so it never got scanned. moved it under and they respond
      = spring doesn't pick up my RestController
    - |
      Philippa Q: Every page except the home page is Not Found since I moved my WordPress site to a new host.
      Gav -: Apache or nginx?
      Philippa B: No idea, but I went to Settings > Permalinks and pressed Save without changing anything and they're all back.
      = posts give 404 after a site migration
    - |
      volt Q: serial monitor only prints garbage characters from my uno
      volt B: baud was 115200 in the sketch and 9600 in the monitor. matched them, readable now
      = arduino output is random symbols
    - |
      mimi_ttv Q: viewers say my voice echoes but I only have one mic
      rax -: mine does too apparently
      mimi_ttv B: found it, the mic was added as a source in the scene AND in global audio. removed one
      = doubled voice on my OBS stream
    - |
      plumbob Q: none of my script mods load but my cc hair shows up fine
      plumbob -: script mods are enabled in options
      plumbob B: they were 3 folders deep. they can only be one folder down, moved them and they all work
      = sims 4 loads custom content but not scripts
    - |
      Darrell Q: Battery is flat every time the car sits for three days. Battery and alternator both tested fine.
      Darrell -: Bump
      Darrell B: Update: pulled fuses with a meter on it and it was the dashcam, wired to a permanent live. Moved it to a switched fuse and it started after a week parked.
      = something drains my car battery when it's off
    - |
      Maureen_ElmSt Q: Our green bin wasn't emptied today and the rest of the street was. Does anyone know why?
      Maureen_ElmSt B: Rang the council. The garden waste sticker ran out last month. Renewed online and they're coming back Friday.
      = Why did the binmen skip my garden waste?
    - |
      kasia Q: EF returns my orders but order.Items is always null, the rows are in the db
      tom -: can we see the query
      kasia B: I was missing .Include(o => o.Items). loads now
      = related entities not populated in Entity Framework
    - |
      Ron Q: Contact form says sent but I never get the emails.
      Tina -: Same on two of my sites
      Ron B: Fixed by installing an SMTP plugin and sending through my real mailbox. The host blocks PHP mail.
      = WordPress form submissions don't reach my inbox
    - |
      ohm_my Q: my board resets every time the servo moves
      ohm_my B: servo was pulling too much from the 5v pin. gave it its own supply with the grounds joined, rock solid
      = microcontroller reboots when driving a motor
    - |
      jaxx Q: my recordings only have game sound in the editor, no mic, but the mic meter was moving
      jaxx T: nvm sorted
      lil -: what did you do? same problem
      jaxx B: mic was on track 2 and my editor only imported track 1. ticked it for track 1 as well in advanced audio properties
      = voice missing from recorded gameplay
    - |
      sul_sul Q: my sim won't stop washing dishes in the upstairs bathroom, there's a kitchen sink right there
      sul_sul B: turns out the counter under it was placed backwards with moveobjects so she couldn't reach. rotated it and she uses the kitchen
      = sims ignore the kitchen sink
    - |
      Ines Q: Passenger footwell is soaking wet after rain, 2014 Golf. Where does it get in?
      Bob -: Does it have a sunroof
      Ines -: Yes
      Ines B: And that was it. Front drain was blocked. Cleared it with strimmer line and it stayed dry through last night's storm.
      = water leaking onto the car floor
    - |
      Geoff Q: Does anyone know whose alarm has been going on Mill Lane since 6?
      Pam -: I can hear it too, can't tell where from
      Geoff B: Walked down and it's the empty shop on the corner. Called the agent's number on the board and they've switched it off.
      = Where is that ringing alarm coming from this morning?
    - |
      luis Q: UnsupportedClassVersionError, class file version 65.0, when I run my jar on the server
      luis B: compiled with 21 and the server has 17. set release to 17 in the pom and it starts
      = jar runs locally but the server says it was built by a newer Java
    - |
      Bronwyn Q: My site has been stuck on "Briefly unavailable for scheduled maintenance" for an hour.
      Bronwyn -: Can't get into the admin either
      Bronwyn B: For anyone else, delete the file called .maintenance in the site root with the host's file manager. Came straight back.
      = WordPress won't leave maintenance mode after an update
    - |
      sparky Q: my i2c lcd lights up but shows no text, scanner finds it at 0x27
      ned -: same with the one I got last week
      sparky B: it was the contrast. little blue pot on the back, turned it and the text was there all along
      = 16x2 display is blank with the backlight on
    - |
      koko Q: my alerts show on stream but make no sound for viewers, I can hear them
      koko B: they were on "monitor only". changed to monitor and output and chat can hear them
      = audience can't hear follower notifications
    - |
      miqo Q: can't queue for the next story dungeon in ffxiv, it says I don't meet the requirements but I'm the right level
      tank_main -: which one
      miqo B: nvm it was item level, I had a level 12 ring on. hit recommended gear and it let me in
      = duty finder locks me out even though my level is high enough
    - |
      Hank Q: Steering wheel shakes at 60 to 70 since I got new tires
      Hank B: Took it back and one wheel weight had fallen off. They rebalanced it and it's smooth.
      = highway vibration after a tire change
    - |
      Sunita Q: A parcel shows as delivered but the photo is of a blue door that isn't mine. Anyone recognise it?
      Col -: Not ours, sorry
      Sunita B: Got it! It was number 14 Orchard Close rather than Orchard Road. They had it in their porch.
      = Which house has my misdelivered package?
    - |
      mats Q: @Transactional isn't rolling back when my method throws
      mats -: it's a RuntimeException, before anyone asks
      mats B: I was calling it from another method in the same class, which skips the proxy. moved it to its own bean and it rolls back
      = spring transaction annotation has no effect
    - |
      Yvonne Q: I changed my header colour but only see it when I'm logged in.
      Stu -: following
      Yvonne B: The host has its own cache on top of my plugin. Purged it from their panel and visitors see the new colour.
      = site edits aren't visible to the public
    - |
      tinker Q: my button reads random highs and lows when I'm not pressing it
      tinker B: floating pin. used INPUT_PULLUP and wired the button to ground, steady now
      = digital input flickers by itself
    - |
      Lorna Q: My indicator is clicking twice as fast on the left side only but the front one flashes fine
      Lorna B: rear bulb had gone. £2 and five minutes, normal speed again
      = why is one turn signal blinking rapidly
    - |
      dirk Q: our .NET api takes 20 seconds on the first request after each deploy
      dirk -: turned on ReadyToRun, now it's 19
      dirk -: update: staging doesn't do it, and I can't find a difference
    - |
      Celeste Q: WooCommerce checkout spins forever after clicking Place Order.
      Celeste -: Switched to the default theme and turned off every other plugin. Still spinning.
    - |
      amp Q: esp32 drops wifi after a few hours and never reconnects
      joe -: which core version
      amp -: 3.0. disabled sleep last night and it was dead again by morning
    - |
      nyla Q: dropping 20% of frames on stream with 40 up on ethernet
      nyla -: lowered bitrate to 4000
      nyla -: and tried a different ingest server. both did nothing
    - |
      bella_g Q: my save won't load, just goes back to the world map
      bella_g -: turns out the backup from Tuesday does the same thing
      bella_g -: this is with the mods folder removed btw
    - |
      Curt Q: P0301 misfire on a cold start, 2011 Civic. What next?
      Curt -: Swapped the coil and plug with cylinder 3 and the code stayed on 1
    - |
      Alison Q: Who do I report the broken streetlight on the footpath behind the school to?
      Alison -: Update: the county says it isn't theirs and the parish says the same
    - |
      yong Q: one junit test fails only when the whole suite runs
      yong -: worked out that it's order dependent but not which other test is doing it
    - |
      Mack Q: I'm getting about 200 spam registrations a day. How do I stop them?
      Mack -: Added a captcha yesterday, woke up to 230.
    - |
      led_zep Q: only the first 12 leds on my strip light up, out of 60
      pia -: what's NUM_LEDS set to
      led_zep -: 60. tried a bigger power supply as well and it's still 12
    - |
      rook Q: my webcam drifts out of sync with my voice over a long stream
      rook -: thought the 200ms offset fixed it but by hour two it was off again
    - |
      Tess Q: There's a rattle from the dashboard over bumps and I can't locate it
      Tess -: It wasn't the glovebox. Emptied it and drove round the block, still rattling
    - |
      lala Q: ffxiv crashes with a directx error about once an hour
      lala -: for anyone keeping track I've now done a clean driver install, capped fps and turned off overlays
      lala -: just crashed again
    - |
      oleg Q: IntelliJ reindexes the whole project every time I switch branches, can I stop that?
      fay -: same, 5 minutes each time
      nik -: following
    - |
      Dora Q: Is there a way to translate the WooCommerce emails without a paid plugin?
      Hans -: I've been trying to find that out too
      Dora -: Thanks, I'll post if I get anywhere
    - |
      bitz Q: anyone have the pinout for the unmarked 7 pin oled from the starter kit?
      ro -: photo of the back please
    - |
      vtuber_k Q: why does my model freeze in obs when I tab into the game
      ashe -: mine too!! moves fine until the game has focus and then just stops
      zed -: no idea sorry
    - |
      simmer Q: is the gallery down? it says I'm offline but I'm not
      simmer T: oh it's back, nvm
    - |
      Vic Q: What's the torque for the rear caliper bracket bolts on a 2016 Mazda 3?
      Len -: I'll look in my manual when I get home
      Vic -: Thanks Len, no rush
    - |
      Janet Q: Does anyone know how long the roadworks on Bridge Street are going on for?
      Ali -: No idea, there's no sign up
      Ros -: I'd like to know too, took me 25 minutes this morning
    - |
      petra Q: nuget restore gives 401 on our private feed from docker builds only
      sam -: we get the same
      ian -: dockerfile and nuget.config would help
    - |
      Lyn Q: The block editor shows "Updating failed" on long posts only. What causes it?
      Bo -: Who's your host?
      Lyn -: A small local one, shared plan
      Bo -: Hmm, not one I'd know, sorry
    - |
      coil Q: how do I get stable readings from an MQ-135? mine drifts all day
      ham -: never got mine to settle either
      coil -: ah ok, thanks anyway
    - |
      dex Q: how long does the first twitch payout take after hitting the threshold?
      moo -: not there yet myself
      kit -: also curious
    - |
      aura Q: which mod is causing the blank phone menu after this patch?
      jem -: I have it too and haven't narrowed it down
      pip -: same, phone opens and there's nothing in it
      aura -: glad it's not just me
    - |
      Ray Q: Can anyone recommend somewhere near Leeds that'll weld a sill for a sensible price?
      Dec -: Watching, mine failed on the same thing
    - |
      Bernard Q: Our water pressure has dropped to a trickle on Hill View. Is there work going on?
      Kath -: Low here as well
      Bernard T: Back to normal now, thanks all
    - |
      hye Q: Hibernate logs a warning about applying pagination in memory, should I worry?
      greg -: Seen it in our logs for a year and wondered the same
    - |
      Fran Q: Why did Google drop half my pages from the index last week?
      Olu -: What does Search Console say for them
      Mia -: Happened to me too around the same time
    - |
      watt Q: is there a library for the cheap LD2410 clones that works on the pico?
      su -: not that I've come across but I haven't looked hard
      watt -: np thanks
    - |
      glow Q: capture card shows rainbow bars when I plug in my switch
      tam -: which card
      eli -: got the same bars on mine, following
    - |
      Nige Q: Is the tip open on bank holiday Monday?
      Sue -: Not sure, I couldn't get the website to load
      Dave -: Me neither
    - |
      chocobo Q: how do I get my housing deposit back after losing the lottery?
      rin -: oh I need to do that too
      bun -: let me ask my fc lead
    - |
      bea Q: if (input == "yes") is never true even when I type yes, java
      tom -: had this in class today, didn't get why
      ravi B: == compares the objects. use input.equals("yes")
      bea T: works now thank you!
      = string comparison always false in Java
    - |
      Clint Q: I can't upload a 12MB PDF, it says it exceeds the maximum size for this site.
      Jo -: Same limit on mine, 2MB
      Asha B: That's a PHP setting. In cPanel open MultiPHP INI Editor and raise upload_max_filesize and post_max_size.
      Clint T: Uploaded. Thanks a million.
      = increase the media library file limit
    - |
      newbie_ee Q: how do I blink an led and read a button at the same time? it misses presses
      gil -: post the sketch
      newbie_ee -: it's the blink example with a digitalRead added
      ona B: delay() blocks everything. use millis() to time the blink, see the BlinkWithoutDelay example
      = arduino ignores input while waiting
    - |
      pogo Q: obs crashed and my 2 hour mp4 won't open. how do I avoid that next time
      wen -: lost a whole session like that
      ty B: record to mkv, it survives crashes. then File > Remux Recordings to get an mp4
      pogo T: switched, thanks for that
      = recording format that doesn't corrupt on a crash
    - |
      llama Q: how do I place objects off the grid in build mode
      cece -: I see builders do it and never knew how
      dee B: hold alt while you move it
      llama T: omg finally
      = free placement of furniture in the sims
    - |
      Marie Q: Tyre pressure light is still on after I pumped them all up. 2018 Polo.
      Stan -: My wife's does that
      Kev B: It has to be told. On the screen go to Car > Settings > Tyres and press SET.
      Marie T: Light's off, thanks Kev
      = how to clear the TPMS warning
    - |
      Owen Q: How do I get a visitor parking permit for Albert Road?
      Liz -: I've been meaning to find out
      Harj -: Following
      Carol B: The library sells books of ten scratch cards. Take proof of address.
      Owen T: Picked some up at lunch, cheers Carol
      = Where do residents buy guest parking vouchers?
    - |
      stig Q: my WPF window freezes forever when I call GetDataAsync().Result
      mo -: same thing bit me last week, never fixed it
      ana B: that deadlocks the UI thread. make the handler async and await it
      = C# desktop app hangs waiting on a task
    - |
      Nell Q: "There has been a critical error on this website" after updating a plugin and I can't log in.
      Rob -: Do you know which plugin
      Nell -: The slider one
      Rob B: Rename its folder in wp-content/plugins over FTP. That deactivates it and lets you back in.
      Nell T: I'm in. You've saved my day
      = disable a broken plugin without admin access
    - |
      fuse Q: upload to my nano clone fails with stk500_recv programmer is not responding
      ike -: getting that on all three of mine
      lu B: Tools > Processor > ATmega328P (Old Bootloader)
      fuse T: done uploading :D
      = can't flash a cheap arduino nano
    - |
      saffy Q: can I play music on stream but keep it out of the vod?
      bex -: want this too
      jon B: turn on Twitch VOD Track in output settings, set it to track 2, and untick 2 for your music source
      = exclude spotify from saved broadcasts
    - |
      sprout Q: how do I get a mount in ffxiv? level 18 and walking everywhere
      kel -: same lol
      yshi B: keep doing the main story until you join a grand company around 20, then do My Little Chocobo
      sprout T: got my bird, ty
      = when do you unlock the chocobo
    - |
      Abdul Q: Key won't turn in the ignition and the steering wheel is stuck solid
      Jen -: oh no, where are you?
      Abdul -: supermarket car park
      Rick B: Steering lock. Pull the wheel hard to one side while you turn the key gently.
      Abdul T: Started! Thanks
      = ignition jammed with the wheel locked
    - |
      Edith Q: Where can I get rid of half used tins of paint?
      Tom -: I've a shed full, so I'd like to know
      Bev B: The recycling centre on Quarry Road takes them. Ask at the gate for the chemicals cage.
      = local disposal for leftover paint
    - |
      noor Q: Jackson goes into infinite recursion serializing my User, it has a list of Posts and each Post has a User
      eli -: +1 same setup
      kurt B: put @JsonIgnore on Post.user, or return DTOs instead of entities
      noor T: went with DTOs and the response is fine now
      = StackOverflowError turning bidirectional entities into JSON
    - |
      Gary Q: How do I make a page my home page instead of the list of blog posts?
      Una -: Sorry, I only use it as a blog
      Pia B: Settings > Reading, choose A static page and pick it from the list.
      = set a fixed front page in WordPress
    - |
      relay Q: my relay turns on when I write LOW and off on HIGH, is it broken?
      sid -: mine's backwards too
      em B: it's fine, most of those modules are active low. just flip it in your code
      relay T: good to know, cheers
      = relay module logic is inverted
    - |
      tuna Q: obs says encoding overloaded as soon as I start a game
      val -: what encoder and gpu
      tuna -: x264, rtx 3060
      val B: switch to NVENC so the gpu's encoder does it instead of your cpu
      tuna T: zero skipped frames tonight
      = stream stutters with an encoder overload warning
    - |
      moodlet Q: how do I stop my other households aging while I play a different family
      ivy -: came back to mine and they were all dead so I'd like to know
      rae B: game options > gameplay, set Auto Age (Played Sims) to only active household
      = keep sims the same age in rotational play
    - |
      Glen Q: Windscreen fogs up on the inside constantly and takes ages to clear.
      Mo -: Same in mine all winter
      Tash B: Turn recirculate off and run the AC with the heat. If it's still slow, change the cabin filter.
      Glen T: Recirc was on. Clears in a minute now
      = how to stop car windows misting
    - |
      Priti Q: Which GP surgery round here is taking new patients?
      Alan -: Ours isn't, sorry
      Jo -: I need one as well
      Meg B: Riverside is. I registered online last week and it took two days.
      Priti T: Brilliant, just signed up
      = Just moved in, where can I register with a doctor?
    - |
      carl Q: 7 / 2 gives me 3 in C# even though I'm storing it in a double
      dee -: huh, following
      wim B: both sides are ints so it divides first and converts after. write 7 / 2.0 or cast one of them
      = division drops the decimal part
    - |
      Rosie Q: There's a swarm of bees hanging in my apple tree. Who do I call?
      Ken -: Goodness. No idea
      Dot B: The county beekeepers collect swarms for free, there's a postcode finder on their site. Keep your distance until they come.
      Rosie T: A lovely man came and took them. Thanks Dot
      = how to get a bee swarm removed from the garden
    - |
      ilya Q: maven can't resolve a dependency that I can see in our nexus
      pat -: run with -U
      ilya F: same failure with -U, and after deleting it from .m2
    - |
      Bess Q: My site shows Not Secure even though the certificate is installed.
      Al -: Change both URLs to https in Settings > General
      Bess F: They're both https already. Warning's still there.
    - |
      zap Q: DHT22 returns nan on every read
      mo -: add a 10k pullup on the data line
      zap F: added one, still nan
      mo -: out of ideas then
    - |
      rin Q: game capture is just a black screen for one game
      ko -: run obs as admin
      rin F: no luck, black either way
    - |
      nooboo Q: my sims stand around for hours before doing anything I tell them
      tay -: same, the lag is awful
      bri -: delete localthumbcache
      nooboo F: I do that every launch, doesn't help
    - |
      Wayne Q: Brakes squeal at low speed since I changed the pads
      Stu -: They just need bedding in, give it 200 miles
      Wayne F: It's been 1,500 and they're louder if anything
    - |
      Hilary Q: Is there a bus that gets to the hospital before 7am on a Sunday?
      Ted -: The 42 goes there
      Hilary F: Thanks, but the first 42 on Sundays is 8:15.
    - |
      jun Q: how do I make System.Text.Json write my enums as strings?
      abe -: put StringEnumConverter on the property
      jun F: that's the Newtonsoft one, it gets ignored and I still get numbers
    - |
      Colm Q: Foxes keep getting into our food waste caddy overnight. What works?
      Bri -: Push the handle forward so it locks
      Colm F: We do. They knock it over and it pops open anyway.
- domain: endings 2
  conversations:
    - |
      Karen Q: How do I resend an invoice that a client says they never received?
      Devon B: Open the invoice, click the three dots and choose Send again. You can edit the address there too.
      Karen T: Sent, and they have it. Thank you Devon!
    - |
      marcus Q: half my deals vanished from the pipeline view this morning
      Aisha B: check the owner filter at the top, it resets to "me" after a password change
      marcus T: phew. they're all back
    - |
      Lorna Q: Our booking page shows slots an hour off for customers since the weekend.
      pete B: Your profile is likely on a fixed UTC offset. Pick the city timezone and it'll follow daylight saving
      Lorna T: Times are correct now, many thanks
    - |
      jules Q: csv import strips the leading zero from every zip code
      Nadia -: Did you open the file in Excel first?
      jules -: yes to fix a header
      Nadia B: Excel dropped them on save. Import the original and rename the column in the mapping step.
      jules T: worked like a charm
    - |
      Tobias Q: Do guests count toward our paid seats?
      Renu B: Not as long as they're view or comment only.
      Tobias T: Great, that answers it.
    - |
      shan Q: newsletter says "Hi ," for people with no first name, can I set a default
      Beth B: {{first_name | default: "there"}}
      shan T: preview looks right 🙌
    - |
      Gil Q: Where do I put our VAT number so it shows on receipts?
      Mona B: Billing > Company details > Tax ID
      Gil T: found it thx
    - |
      ellie Q: webhook signature check fails on every event, secret is correct
      Kostas B: Compute it over the raw body. If your framework parses the JSON first the bytes change.
      ellie T: 200s across the board. you're a lifesaver
    - |
      Ahmed Q: Can I get back a board someone deleted yesterday?
      viv B: admins have a Trash under the workspace menu, things stay 30 days
      Ahmed T: Restored with all the cards. You have saved me a very awkward meeting.
    - |
      robyn Q: our out of office replies keep reopening solved tickets
      Luis B: Add the condition "auto-submitted is false" to your reopen trigger
      robyn T: quiet all afternoon since, so that did the trick
    - |
      Dana Q: the list API only gives me 100 contacts, we have 6k
      ferg B: follow next_cursor in the response until it's null
      Dana T: got all 6,112, ty ty
    - |
      Pauline Q: Is it possible to hide a column from clients in a shared view?
      Theo B: Yes. Duplicate the view, hide it in the copy and share only the copy.
      Pauline T: Lovely, just the job
    - |
      wes Q: customers in canada get "no shipping methods available" at checkout
      Imani B: you need a rate inside the Canada zone, making the zone alone isn't enough
      wes T: test order went thru 🇨🇦
    - |
      Hiro Q: custom domain has been on "verifying" for two days
      Carys -: who hosts your DNS?
      Hiro -: cloudflare
      Carys B: turn the proxy off for that CNAME (grey cloud)
      Hiro T: green tick within a minute
    - |
      Sheila Q: How can I make a form question appear only when someone picks Other?
      raj B: click the question > Logic > show if previous answer is Other
      Sheila T: Easy when you know how!
    - |
      anton Q: dashboard revenue is double what finance has
      Maud B: You're joining to line items so each order total is counted per line. Sum the line amount instead.
      anton T: yep, that's the culprit
    - |
      Bev Q: I'm getting an email for every comment on every task. How do I only get mentions?
      kyle B: avatar > notifications > set Email to "Mentions only"
      Bev T: Bless you
    - |
      Omar Q: Need to move workspace ownership to my colleague before I leave Friday, where is that?
      Stacy B: Make them an admin first, then Transfer ownership appears next to their name.
      Omar T: Done. Much obliged.
    - |
      lexi Q: logo is fuzzy in the email header on phones
      Jon G: a png tends to look better than jpg
      Farida B: upload it at twice the display width, 400px for a 200px slot
      lexi T: sooo much sharper, thanks both
    - |
      Craig Q: Does pausing a subscription keep the customer's old price?
      Yuki B: It does. Only cancelling and resubscribing moves them to the current one.
      Craig T: 👍
    - |
      nina Q: automation doesn't run for the rows I imported
      Walt B: imports skip triggers by design. select the rows and use Run automation from the bulk menu
      nina T: and off they go. cheers walt
    - |
      Efrain Q: SSO users land in the viewer role, how do I change the default?
      Gwen B: Security > SAML > Default role for new members
      Efrain T: Confirmed with a test account, we can close this one
    - |
      sal Q: can two people sign the same contract in a set order
      Priti B: Tick "signing order" on the recipients screen and drag them
      sal T: perf
    - |
      Maureen Q: The PDF export cuts off the last three columns of my report.
      dex B: pick landscape and "fit to width" in the export dialog
      Maureen T: That's better, everything fits.
    - |
      Ty Q: how do i merge two records for the same company
      Annika B: tick both in the list, a Merge button shows up at the top
      Ty T: oh nice never noticed that
    - |
      cora Q: chat widget covers our cookie banner on mobile
      Baz B: Appearance has a bottom offset field, 80px should clear it
      cora T: solved, ta
    - |
      Ingmar Q: Why does my sandbox key return 401 on the main API URL?
      Lucy B: Sandbox keys only work against sandbox.example.com.
      Ingmar T: Ah, my mistake. I'm in.
      Lucy -: Happy to help!
    - |
      Joanne Q: Calendar sync stopped pulling in my Outlook meetings.
      Rick -: Disconnect and reconnect the account
      Joanne F: Thanks, but it still only works in one direction.
    - |
      pavel Q: our campaign emails land in spam at one big customer
      Dee -: have you set up DKIM? that normally sorts it
      pavel F: DKIM and SPF both pass already, so it's not that
    - |
      Tina Q: I can't upload attachments in the desktop app, the bar stops at 99%.
      Gabe -: Try clearing the cache from the Help menu.
      Tina F: Thank you Gabe. Unfortunately it made no difference.
    - |
      hamish Q: how do I bulk change due dates on subtasks
      Lea -: shift-click and use the toolbar
      hamish F: works for top level tasks, subtasks can't be selected that way
    - |
      Noreen Q: Password reset link says expired the moment I click it.
      sven -: use an incognito window
      Noreen F: Same message there.
    - |
      cam Q: Can I schedule a report for the last working day of the month?
      Ola -: Choose monthly and day 31
      cam F: thanks! that skips the short months though, and fires on weekends
    - |
      Vince Q: card reader keeps dropping its connection to the till ipad
      Marisol -: update the reader firmware, 3.2 fixed ours
      Vince F: updated this morning and it's dropped four times since
    - |
      abi Q: discount code isn't applying to bundles
      Hank -: set it to All products
      abi F: Great shout but sadly no, bundles are still full price
    - |
      Rosalind Q: Search doesn't find text inside our uploaded PDFs.
      Teddy -: Hit Rebuild index in admin
      Rosalind F: It finished and I get zero results as before
      Teddy -: Sorry, that was my only idea
    - |
      ibrahim Q: mobile app won't sync timesheets when staff are on site
      Claire -: toggle background refresh on
      ibrahim F: thanks but it still only works on wifi
    - |
      Meg Q: How do I remove your branding from the survey's thank you page?
      jt -: there's a switch under Theme
      Meg F: That one only changes the question pages, I'm asking about the final screen
    - |
      Lowell Q: Bank feed is importing each transaction twice
      Asha -: Remove the feed and add it again
      Lowell F: well now I have three of everything
    - |
      fran Q: recordings have no audio when I share a browser tab
      Piet -: Grant mic permission in system settings.
      fran F: ty, mic works fine, it's the tab sound that's missing and it still is
    - |
      Gordon Q: Can we restrict logins to our office network?
      Selin B: Yes, there's an IP allowlist under Security on the Business plan.
      Gordon -: I'll have to find out which plan we're on
    - |
      tash Q: how do I stop leads being assigned to people on holiday
      Emil B: have them set Away status, round robin skips anyone who's away
      tash -: Thanks, will test it when Jo goes off next week
    - |
      Rupert Q: Is there a way to bill one customer in euros and the rest in pounds?
      Kim B: Enable multi-currency, then set the currency on that contact.
      Rupert -: Will that affect invoices I've already issued?
    - |
      zoe Q: we keep hitting 429s in the nightly sync
      Anders B: Use the batch endpoint, 500 records count as one request.
      zoe -: forwarding this to our dev
    - |
      Hilary Q: How do I see who changed a field on a record?
      moe B: open the History tab in the side panel
      Hilary -: which side panel, sorry?
    - |
      Dario Q: need our help centre in spanish as well, do I make a second site
      Fay B: No, add Spanish under Languages and each article gets a translation tab
      Dario -: ok I'll have a play on monday
    - |
      kirsten Q: how to keep staff visits out of the analytics numbers
      Obi B: define an internal traffic rule, then set the filter to active
      kirsten -: thx, giving it a go now, fingers crossed
    - |
      Stuart Q: Can clients pay a deposit when they book rather than the full amount?
      Wendy B: Edit the service and change Payment to Partial, then enter a percentage.
      Stuart -: Hmm, maybe. Need to think about how refunds would go
    - |
      lark Q: my template edits don't show in the drafts I'd already made
      Nils B: drafts keep a copy of the old one. use Reapply template on each
      lark -: all 60 of them?
    - |
      Colette Q: New hire isn't getting her invite email, I've sent it three times.
      Colette B: I had typed .con instead of .com. Re-invited with the right address and she's in.
    - |
      benji Q: editor is a blank grey page in chrome today
      Ruth -: Loads okay for me
      benji B: it was my ad blocker, allowlisted the site and it's back
    - |
      Arun Q: why is the tax line zero on all new quotes
      Arun B: Solved: our tax rate had an end date of 31 Dec. Cleared the date.
    - |
      Steph Q: Slack alerts for new tickets stopped after we made the channel private
      Milos -: I'll check with the integrations team
      Steph B: No need, I just had to /invite the app into the channel again. Alerts are flowing
    - |
      dom Q: the formula field shows #ERROR for about half the rows
      dom B: those had an empty quantity so it was dividing by zero. wrapped it in an IF
    - |
      Yvonne Q: Labels print tiny in one corner of the 4x6 paper.
      Yvonne -: It's a thermal printer if that helps
      Yvonne B: Got there in the end. Label format was set to A4 in shipping settings, changed to 4x6.
    - |
      Kiran Q: 2FA codes rejected on my new phone
      lou -: having this too
      Kiran B: phone clock was 2 minutes fast. set time to automatic and the code was accepted
    - |
      Patrice Q: I can't archive a project, the button is greyed out
      Patrice B: for the record, someone had a timer running on it. stop the timer and the button comes back
    - |
      hollis Q: embedded form is chopped off halfway on our site
      Greer -: link to the page please
      hollis B: was about to send it and spotted height=400 on the iframe. swapped to the script embed, resizes itself now
    - |
      Mick Q: Stock counts aren't going down when we sell online
      Mick B: Never mind, "track quantity" was unticked on the imported products. Bulk edit sorted it.
    - |
      Adele Q: Why does my segment show 0 people when I know there are hundreds?
      Adele B: I had country is UK AND country is Ireland. Should be OR. Coffee time
    - |
      Russ Q: Getting a 502 when I open the reports tab
      Russ T: Loading normally now, disregard
    - |
      jaya Q: why can't I add a card to the Done column
      Fritz -: do you get an error?
      jaya T: nm we figured it out
    - |
      Connie Q: My payout from Tuesday isn't showing anywhere.
      Connie -: Account ends in 42 if staff need it
      Connie T: All resolved, thanks everyone
    - |
      Neil Q: Is there any way to export comments along with the tasks?
      Sunita -: We need this too, for an audit.
    - |
      tori Q: gantt view jumps back to today whenever I edit a bar
      Alec -: Same for our whole team. You scroll out to next quarter, drag one bar and it snaps straight back to today.
      tori -: it's maddening isn't it
    - |
      Howard Q: We were charged for 14 seats but have 11 users, why?
      Bianca -: Hi Howard, I'll look into it and get back to you.
      Howard -: Thank you, much appreciated.
    - |
      mel Q: hubspot sync has said "queued" since 9am
      mel -: now 2pm, still queued
    - |
      Ignacio Q: Can approval steps depend on the expense amount and the department together?
      Ignacio -: Thanks in advance for any guidance.
    - |
      Faye Q: Images in our knowledge base show as broken for logged-out visitors.
      Drew -: Could you share an example article?
      Faye -: Sure: https://example.com/help/returns
      Drew -: Thanks, passing it on to engineering
    - |
      oli Q: anyone had SMS reminders not arrive for Irish numbers
      Trish -: we only send to the US so no idea, sorry
      oli -: ah well, thanks all the same
    - |
      Bernard Q: How do I get the audit log to go back further than 90 days?
      Keiko -: +1
      sy -: also interested
    - |
      Lydia Q: The dark theme makes our status colours unreadable, can they be overridden?
      Lydia -: Bumping for the morning crowd
    - |
      ash Q: duplicate contacts get created each time someone fills in the webinar form
      Moira -: Send me the form ID and roughly when it last happened.
      ash -: F-2291, about 20 min ago
    - |
      Gerry Q: Why do open rates differ between the overview and the campaign page?
      Tal -: I've always wondered that
    - |
      Paloma Q: ipad app logs me out every time I switch to another app
      Eric -: which iPadOS
      Paloma -: 17.5. the iphone one works perfectly
    - |
      Winston Q: Can a recurring invoice include last month's tracked hours automatically?
      jess -: following, I do these by hand and it takes a whole morning
    - |
      Ravi Q: SCIM removed a user but they still appear in the assignee dropdown
      Hope -: Raised with the team, ref 48812. No ETA yet
      Ravi -: ok thanks
    - |
      dee Q: phone calls go to voicemail though three agents show as available
      Callum -: Us too since about 11
      Marge -: Yes, same, agents are green and nothing rings
    - |
      Sonja Q: Is there a limit on how many rules one inbox can have? Mine won't save a 51st.
      Sonja -: @support anyone?
    - |
      Ade Q: my scheduled posts publish without the image
      Liv -: is it all networks or just one
      Ade -: just linkedin
      Liv -: strange. don't know that one I'm afraid
    - |
      Christa Q: How do I change the week to start on Saturday in the rota?
      Bo -: did you get anywhere with this? need the same
      Christa -: Nope, nothing so far
    - |
      huw Q: currency symbol shows as a box in exported statements
      huw -: it's the rupee sign
      huw -: screenshot: https://example.com/s/9fk2
    - |
      Elaine Q: Can learners retake only the quiz without redoing the whole course?
      Marco -: Not sure, let me ask our admin when she's back
      Elaine -: That would be great
    - |
      Jed Q: heatmaps have recorded nothing since we moved to the new theme
      Polly -: I had that last year and can't for the life of me remember what we did
      Jed -: haha shout if it comes back to you
    - |
      Amara Q: Where does the "source: unknown" on most of our signups come from?
      Clive -: about 60% of ours say unknown as well, would love an explanation
    - |
      rae Q: payroll run is stuck on calculating and cutoff is at 5
      Tom -: Looking now
      rae -: 🙏
    - |
      Norbert Q: Does the on-prem version support read replicas?
      Isla -: Which release are you running
      Norbert -: 9.4 LTS
      Norbert -: Any news on this?
    - |
      kat Q: comments I resolve in the design file keep coming back unresolved
      Femi -: ditto
    - |
      Louise Q: How can I print the seating plan with dietary notes on it?
      Stan -: Sorry, never used that part of it
      Louise -: Not to worry, thanks for replying
    - |
      Zach Q: OAuth refresh tokens are dying after 7 days rather than the documented 90
      Zach -: I have request ids if anyone from the API team wants them. cheers
- domain: endings 3
  conversations:
    - |
      creeperdad Q: why won't my villagers breed, they have loads of bread
      nyx B: need a spare bed with 2 blocks of air above it
      creeperdad T: raised the roof and there's a baby already lol
    - |
      plum Q: where do i catch catfish in stardew
      Hollowby B: town river when it's raining, spring or fall
      plum T: GOT ONE
    - |
      vexx Q: new 144hz monitor feels exactly like my old one
      tundra B: windows leaves it at 60. advanced display > refresh rate
      vexx T: oh my god it's so smooth
    - |
      Grimble Q: 5e: can I keep concentrating on hex while I cast fireball?
      dm_sarah B: yep, fireball isn't concentration so no conflict
      Grimble T: sweet, thanks
    - |
      oats Q: my factorio trains keep deadlocking at the one crossing
      belt_enjoyer B: chain signals going in, rail signals coming out
      oats T: an hour with no jams. o7
    - |
      kiwi Q: character falls straight through the floor in godot
      ratking -: does the floor have a collision shape
      kiwi -: it's a sprite with an area2d
      ratking B: areas don't block anything, make it a StaticBody2D
      kiwi T: he stands!!
    - |
      Zeph Q: just built my pc and games run at like 15 fps on a 4070
      mothman B: monitor cable goes in the graphics card, not the motherboard
      Zeph T: we will never speak of this. 160 now
    - |
      lulu Q: how do i get over the river on my new island
      Bramble B: vaulting pole, blathers gives you the recipe when he arrives
      lulu T: tyyy <3
    - |
      snek Q: server says outdated client when i try to join
      modmin B: we moved to 1.21 last night, change the version in your launcher
      snek T: im on
    - |
      Torvald Q: Why can't I place a bronze-tier upgrade next to my forge? It says it needs more space.
      ylva B: upgrades can't be too close to each other. shift it to the other side or stick it on the wall
      Torvald T: Level 3 forge achieved, skål
    - |
      pixl Q: obs records my game as a black screen
      DoubleJump B: run obs as admin and use game capture rather than display
      pixl T: there it is, thx man
    - |
      gg_ez Q: how do I see ping ingame
      hana B: settings > interface > network stats
      gg_ez T: k ty
    - |
      Marrow Q: Can a pawn take en passant two moves after the other pawn went past?
      rookie64 B: no, only on the very next move
      Marrow T: Right, so the app wasn't broken. Understood.
    - |
      bean Q: rimworld food keeps spoiling in the freezer, cooler is set to -5
      ash3 -: pic?
      bean -: https://example.com/i/freezer.png
      ash3 B: cooler's backwards, blue side has to face in
      bean T: LMAO ok frozen now
    - |
      SirLoin Q: my ram is sold as 6000 but task manager says 4800
      fanboi B: enable EXPO in the bios
      SirLoin T: 6000 ✅
    - |
      wisp Q: can't see the raid signup channel
      Kaelthorn B: react with the sword in #roles
      wisp T: see it now, cheers
    - |
      dodo Q: every input registers twice with my ps5 pad on pc
      gremlin G: going wired might help
      Ixa B: ds4windows and steam input are both running, close one
      dodo T: closed ds4 and it's fixed, ixa you genius
    - |
      Fennel Q: in catan can I play a dev card the turn I buy it
      meeple B: no, except a victory point that wins you the game
      Fennel T: argument settled, thank you kindly
    - |
      rxn Q: skyrim characters all T-pose after I added an animation mod
      Nazeem B: you have to rerun nemesis whenever you add one
      rxn T: arms are down 🫡
    - |
      tofu Q: my rocket flips over at about 10km every launch
      jeb B: fins at the bottom, and stay near prograde until the air thins
      tofu T: first orbit ever. i might cry. thank you so much
    - |
      Halberd Q: OnTriggerEnter never fires, both objects have colliders
      unityjo B: one of them needs a rigidbody too, kinematic is fine
      Halberd T: yup that did it
    - |
      mims Q: how do i rotate furniture off the grid in sims
      plumbob B: hold alt while you drag
      mims T: 400 hours and i never knew. ily
    - |
      Crux Q: friends say my voice cuts out at the end of every sentence in vc
      echo B: turn off automatic input sensitivity and slide it left a bit
      Crux T: they say im good now
    - |
      noodl Q: what stops slimes spawning in my base
      Gravel B: bottom slabs on the floor, light doesn't matter in a slime chunk
      noodl T: no more squelching. big thanks
    - |
      Ora Q: how do I type on the steam deck in desktop mode
      decked B: steam button + X
      Ora T: ayy
    - |
      fizz Q: does deathtouch with trample mean I only assign 1 to the blocker
      JudgeTim B: Correct, 1 is lethal and the rest can go to the player.
      fizz T: gross. love it, ty judge
    - |
      Quill Q: Players see only black on my Foundry scene.
      tarrasque B: their tokens need vision enabled, or switch off token vision for the scene
      Quill T: That fixed it just in time for the session
      tarrasque -: have fun
    - |
      blitz Q: game crashes to desktop right after the intro logo
      Moxie -: verify files
      blitz F: did that twice, still crashes
    - |
      yeti Q: friend can't join my terraria world, sits on connecting
      slush -: allow it through the firewall
      yeti F: thanks but no dice, LAN works and he still can't
    - |
      Pendragon Q: Left stick drifts upward in every game.
      clicky -: recalibrate it in system settings
      Pendragon F: worked for about five minutes and then it came back
    - |
      uwu_tank Q: my action bar addon resets position whenever I log in
      Healz -: delete its saved variables file
      uwu_tank F: ty but now it resets AND i lost my keybinds
    - |
      Corvid Q: iron farm isn't making any golems
      redstoner -: they need to see the zombie, check line of sight
      Corvid F: they can see him, they're panicking. no golems
    - |
      jinx Q: getting awful tearing in fullscreen
      Lumen -: vsync on
      jinx F: i mean it works but the input lag is unplayable, need something else
    - |
      Bort Q: quest npc isn't at the docks where the marker points
      sable -: he only shows up at night
      Bort F: waited two full nights, nobody there
    - |
      minty Q: pixel art goes shimmery when the camera moves
      devlog -: set the filter to nearest
      minty F: Thanks! That's already on though, it's sharp when still and wobbles in motion
    - |
      Havoc Q: gpu hits 88C just sitting in the menu
      frosty -: blow the dust out
      Havoc F: card is a week old, spotless
    - |
      peep Q: my cloud save from pc isn't showing on switch
      Tako -: log out and in on the switch
      peep F: nah didn't work
      Tako -: rip
    - |
      Ludo Q: headset loses tracking when I crouch
      vrgal -: more light in the room usually helps
      Ludo F: good thought, put every lamp on, does the exact same thing
    - |
      skarn Q: how do I make the music bot stay in the channel after the queue ends
      Dizzy -: /loop
      skarn F: thx but that repeats the songs, I want it to stay quietly
    - |
      Rune Q: I keep dying to the second phase lightning, how do you avoid it?
      parry_god B: jump instead of rolling, it travels along the ground
      Rune -: will try after work
    - |
      cocoa Q: shaders drop me to 20fps, anything I can do
      Lanternfish B: lower shadow distance first, it's by far the heaviest option
      cocoa -: is that in video settings or the shader menu
    - |
      Brick Q: can I move a game to my other ssd without downloading it again
      valvefan B: properties > installed files > move install folder
      Brick -: ok lemme look
    - |
      eggy Q: my city's traffic is all piling into one highway exit
      MayorMo B: give industry its own exit and space the first junction further from the ramp
      eggy -: that's a lot of bulldozing. maybe at the weekend
    - |
      Thistle Q: My party flattens every solo boss in two rounds, what do I change?
      oldgm B: Add minions and give it actions between turns. It's losing on action economy.
      Thistle -: Thanks, we play Thursday so I'll see how it goes
    - |
      zonk Q: which of my 140 mods is causing the crash on load, log is useless
      Patchy B: disable half, test, repeat on whichever half crashes
      zonk -: pain. starting now
    - |
      Ariadne Q: how do I respec my skill points
      lorekeep B: the witch in the swamp does it for a moonstone
      Ariadne -: and where do you get moonstones
    - |
      hex Q: pc shuts off completely in heavy games, 3080 on a 550w psu
      Volt B: psu's tripping on spikes, you want 750 or more
      hex -: hm. i'll see if i can borrow one to test
    - |
      Dumpling Q: my jump feels floaty, how do platformers make it snappy?
      celes B: roughly double gravity on the way down and cut the velocity when the button's released
      Dumpling -: interesting, adding it to the list of things to try
    - |
      moth Q: no sound in game but discord and youtube are fine
      moth B: volume mixer had it routed to my monitor. switched to headphones, all good
    - |
      Gunnar Q: new build won't post, orange light on the board
      tinker -: what cpu and board
      Gunnar B: reseated the ram, one stick wasn't clicked in. it boots!
    - |
      sprout Q: my sprinklers aren't watering the beach farm crops
      sprout B: ah they don't work on sand. moved everything to the dirt patch on the left and they do
    - |
      Kestrel Q: ranked queue is greyed out for me
      bop -: same
      Kestrel B: had to verify a phone number on the account page, unlocked right after
    - |
      wub Q: hopper won't pull from the chest above it
      wub B: a torch next door was powering it and locking it. moved the torch
    - |
      Ninefold Q: the vault door won't open though I lit all four braziers
      Ninefold -: reloaded too
      Ninefold B: THERE'S A FIFTH behind the waterfall. light that and it opens
    - |
      taz Q: rubberbanding every 30 sec like clockwork
      Pingu -: no clue but that sounds miserable
      taz B: turned out to be my wifi card scanning for networks. plugged in ethernet and it's gone
    - |
      Elowen Q: exported build can't find my dialogue json, editor is fine
      Elowen B: needed *.json in the export filter for non-resource files. leaving this here for the next person
    - |
      chonk Q: bought the dlc and it isn't appearing in game
      chonk B: nvm it was unticked in the dlc tab so it never downloaded, ticked it
    - |
      Rook Q: wheel has no force feedback since I moved my rig
      apex -: which wheel?
      Rook B: G29, and I've just found the power brick unplugged. it runs on usb alone minus the ffb. plugged in, fixed
    - |
      dex Q: my wasd keys act like arrow keys all of a sudden
      dex B: fn+W toggles it apparently. cat must have stood on it
    - |
      Yarrow Q: stuck inside a rock near the north camp, how do I get out
      Yarrow T: nvm im out
    - |
      glub Q: launcher update is frozen at 97%
      Sprocket -: mine's been slow as well
      glub T: oh it finished, we're good
    - |
      Mako Q: why can't I invite anyone to my party
      Mako T: fixed
    - |
      Tansy Q: achievement for all the fish didn't pop, my log says 100%
      reel -: same boat, 100% in the log and no achievement
      Tansy -: pun intended i hope
    - |
      orb Q: does crit damage stack additively with the wolf set bonus
      orb -: anyone
    - |
      Dredge Q: error 4012 when I try to join any lobby
      gm_lyra -: platform and region please
      Dredge -: xbox, EU
      gm_lyra -: ty, forwarding it
    - |
      nebby Q: is there a fix for the stutter when entering new areas
      Flint -: if you find one tell me
    - |
      Sock Q: my horse disappeared after fast travel and whistling does nothing
      pony -: F
      Wex -: happened to mine too, he's just gone, whistle does nothing, stable says he's out
    - |
      ivy Q: what's the drop rate on the ghost lantern? 90 runs and nothing
      Baron -: dunno sorry
      ivy -: all good ty anyway
    - |
      Klaxon Q: dedicated server eats all 16gb after a few hours with 3 players
      hosty -: drop your mod list
      Klaxon -: https://example.com/paste/mods22
    - |
      pudding Q: how do you get the chest on top of the clock tower
      pudding -: i have double jump and the dash btw
    - |
      Strix Q: HDR looks washed out grey in this game only
      oled -: +1
    - |
      Mungo Q: can you transfer a character from the NA server to OCE
      Mungo -: thanks in advance legends
    - |
      fawn Q: my sim is stuck at work and won't come home
      Dolly -: do you have mods
      fawn -: none
      Dolly -: huh ok that was my only guess
    - |
      Radish Q: Does the expansion's trader ability trigger on other players' turns? The rulebook doesn't say.
      cardboard -: We argued about this for half an hour on Sunday and got nowhere
    - |
      zap Q: navmesh agents jitter when two of them meet in a doorway
      Indie_Lu -: following, mine do a little dance too
    - |
      Oberon Q: guild bank says I lack permission but I'm an officer
      Vashti -: I'll look when I'm online tonight
      Oberon -: ty!
    - |
      kelp Q: co-op desyncs the moment we go underground
      kelp -: bump, still happening on today's patch
    - |
      Jolt Q: capture card audio drifts out of sync over a long stream
      vodka_tonic -: how far out does it get
      Jolt -: about a second after 3 hours. works great for the first hour
    - |
      mochi Q: anyone know which npc buys the cracked masks
      Grub -: i've been hoarding 30 of those hoping someone would find out
    - |
      Warden Q: replay files from last season won't open
      tilt -: Yeah I've got the same problem. Everything from before the reset throws an error, and I had tournament games in there I wanted to clip.
      Warden -: ugh
    - |
      pip Q: emulator runs at double speed only in battles
      retro -: need more info than that. core, version, rom region
      pip -: mgba 0.10, EU cart dump
    - |
      Cinder Q: why did I lose 40 rating for a win
      smurf -: lmao
      Cinder -: i'm serious
    - |
      Bixby Q: ultrawide cutscenes are stretched, is there an ini tweak
      wide_al -: maybe ask in #modding
      Bixby -: will do, thanks
    - |
      lark Q: my twitch drops say claimed but aren't in my inventory
      Nomi -: me too
      ted -: same, claimed yesterday
    - |
      Gourd Q: pipes show full but the last two generators get no fuel
      ficsit -: I can hop on your save later and have a look
      Gourd -: that'd be awesome, thank you
    - |
      Sleet Q: is there a way to rebind the map key, it's not in the controls list
      Sleet -: azerty keyboard so it's in a really dumb place
      Sleet -: guess not then
    - |
      vole Q: fans ramp to max for a second every minute at idle
      Brisk -: did this ever get fixed for you
      vole -: no i just wear headphones and suffer
    - |
      Juno Q: What triggers the secret ending, do I need all the letters?
      spoil -: haven't finished it yet so can't say
    - |
      rascal Q: crossplay voice doesn't work between me on ps5 and my brother on pc
      Tinny -: can he hear you, or nothing either way?
      rascal -: nothing either way
      Tinny -: no idea then, sorry dude
      rascal -: thanks for trying
    - |
      Wobble Q: why is my trade window greyed out with everyone
      merch -: what level are you
      Wobble T: nvm can trade again lol
- domain: endings 4
  conversations:
    - |
      marjorie Q: My stockinette scarf curls into a tube, is my tension wrong?
      purlgirl B: Not you, stockinette always does that. A few garter stitches on each edge keeps it flat.
      marjorie T: What a relief. Thank you, dear
    - |
      crumb Q: there's grey liquid on top of my starter, is it dead
      levain_lou B: just hungry. pour it off and feed it
      crumb T: doubled by dinner, it lives
    - |
      Anselm Q: flash photos have a black band along the bottom
      fstop -: shutter speed?
      Anselm -: 1/500
      fstop B: that's past your sync speed, drop to 1/200
      Anselm T: band gone 👌
    - |
      dusty Q: plywood splinters badly when I crosscut with the circular saw
      Joiner_Jo B: good face down, masking tape along the line
      dusty T: cleanest cut I've ever made
    - |
      fret Q: guitar's in tune open but sharp at the 12th fret
      Luthien B: move that saddle back away from the neck a bit, retune, recheck
      fret T: dead on now, cheers mate
    - |
      Bettina Q: Sewing machine makes big loops on the underside of the fabric.
      seamripper B: Rethread the top with the presser foot UP so it seats in the tension discs
      Bettina T: Well I never. Beautiful stitches.
    - |
      guppy Q: new tank went milky on day 3, do I need to empty it
      Reef_Ron B: no that's a bacterial bloom, leave it and it clears in about a week
      guppy T: ok good, thanks for talking me down
    - |
      spoke Q: left pedal will not come off no matter how hard I pull
      Velma B: left one is reverse threaded, go clockwise
      spoke T: so i've been tightening it for 20 minutes. it's off
    - |
      Hazel Q: tomatoes have black sunken patches on the bottom, what is it?
      allot_al B: Blossom end rot, usually from uneven watering. Pick those off and keep the soil evenly moist, later fruit should be fine.
      Hazel T: Looked it up and that's exactly it. Thanks ever so much
    - |
      ohm Q: arduino button reads random values when I'm not pressing it
      sparks B: floating pin. INPUT_PULLUP and wire the button to ground
      ohm T: rock solid now
    - |
      Corin Q: espresso runs through in 12 seconds and tastes sour
      tamp B: grind finer
      Corin T: three clicks down, 28s, delicious
    - |
      minipaint Q: varnish turned my minis frosty white, can they be saved
      Grimdark B: brush a coat of gloss over, then matte again on a dry day
      minipaint T: IT WORKED. forty hours of painting rescued
    - |
      Nuala Q: What does "sk2p" mean in this lace chart?
      yarnover B: slip 1, knit 2 together, pass the slipped stitch over
      Nuala T: Got it, ta very much
    - |
      stargzr Q: all I see through my new telescope is a big white donut
      Dobs B: way out of focus. keep turning the knob in the direction that makes it shrink
      stargzr T: I JUST SAW SATURN
    - |
      Wim Q: cookies spread into one giant sheet every time
      bakerbee G: could try a bit more flour
      Odile B: your butter's too warm, chill the dough an hour
      Wim T: chilled batch came out round and thick. merci
    - |
      clay Q: handles crack where they join the mug as it dries
      Kilnwoman B: attach when both are equally damp and dry under plastic for a few days
      clay T: six out of six survived this time, you're a star
    - |
      Rafe Q: turntable is super quiet even with the amp cranked
      groove -: which input is it in
      Rafe -: aux
      groove B: use the phono input, it needs the preamp
      Rafe T: WOW ok. neighbours say thanks too
    - |
      tilda Q: tiny black flies all over my houseplants, how do I get rid
      Fernando B: fungus gnats. let the soil dry between waterings, sticky traps, and BTI in the can
      tilda T: two weeks on and not one fly, came back to say thank you
    - |
      keeb Q: one key on my hotswap board does nothing
      thock B: pull the switch, bet a pin is bent
      keeb T: folded flat. straightened and typing
    - |
      Ossian Q: My crochet blanket is getting narrower as I go.
      hooked B: you're missing the last stitch of each row, pop a marker in it
      Ossian T: Counted, and you're absolutely right.
    - |
      runa Q: heel slips in my new running shoes, they fit otherwise
      Pacer B: use the extra top eyelet, look for "heel lock" lacing
      runa T: 10k and zero slipping 🙏
    - |
      Dirk Q: solder just balls up and rolls off the tip
      flux B: tip's oxidised. brass wool then tin it straight away
      Dirk T: night and day
    - |
      hopsy Q: no bubbles in the airlock after 48h, is the batch ruined
      Mash B: bucket lids leak. if there's foam on top it's fermenting
      hopsy T: big foamy head in there. panic over
    - |
      Ilse Q: Why does my watercolour paper buckle so much?
      wash B: Probably too light. Use 300gsm and tape all four sides.
      Ilse T: Danke, that helped a lot
    - |
      blip Q: there's a delay between hitting my midi keys and hearing the note
      Moog_Mo B: use the ASIO driver and a 128 buffer
      blip T: instant. nice one
    - |
      Perry Q: which way does the slider go back on a tent zip, it came clean off
      trailmix B: pointed end faces the closed part. feed it on from the bottom stop and sew across after
      Perry T: back in one piece, appreciate it
    - |
      noz Q: how do I change filament colour at a specific layer
      Benchy B: right click the plus on the layer slider in preview > add colour change
      noz T: ah brilliant
      Benchy -: post pics!
    - |
      Greta Q: My loaves come out dense with a gummy line at the base.
      ryeguy -: wait till it's cold before you slice
      Greta F: Thanks, but I left this one overnight and it's just the same.
    - |
      lens_len Q: autofocus hunts forever with the 70-300
      Mika -: clean the contacts on the mount
      lens_len F: thanks, cleaned them. it works at 70 and still hunts at the long end
    - |
      Tove Q: chain skips under load in the smallest cog
      wrench -: quarter turn on the barrel adjuster
      Tove F: went both ways with it, skipping regardless
    - |
      amp_ed Q: amp hums whenever my pedalboard is connected
      Fuzzface -: swap the patch cables
      amp_ed F: all new cables, hum's still there :(
    - |
      Philippa Q: How do I stop slugs eating my hostas without pellets?
      mulch -: crushed eggshells round the base
      Philippa F: Tried that, they strolled right over them
    - |
      resin_rat Q: prints stick to the film and not the plate
      Uvee -: relevel
      resin_rat F: relevelled, another pancake in the vat
    - |
      Bao Q: green hair algae is taking over my planted tank
      shrimply -: cut the lights to 6 hours
      Bao F: thank you, though I've been on 6 for a month and it's getting worse
    - |
      oak Q: stain went on blotchy on this pine shelf
      Shellac -: a second coat evens it out
      oak F: it did not. darker blotches
    - |
      Winnie Q: Machine skips stitches on jersey.
      bobbin -: put in a fresh needle
      Winnie F: Thanks for the tip! Works on cotton, skips on the jersey like before
    - |
      fpv_finn Q: quad flips the second I give it throttle
      Propwash -: props are on the wrong motors
      fpv_finn F: checked against the diagram, they're right. flips anyway
    - |
      Sabine Q: my candles tunnel straight down the middle
      wick -: burn it longer the first time
      Sabine F: gave it four hours, no improvement I'm afraid
      wick -: boo
    - |
      nib Q: fountain pen hard starts after every pause
      Inky -: flush it with water
      nib F: cheers, that helped for half a page and now it's back to skipping
    - |
      Lachlan Q: How do I keep the cat out of the seed trays?
      sowhat -: foil, they hate it
      Lachlan F: She is asleep on the foil.
    - |
      dpn Q: I get ladders between needles when knitting socks
      Ragna B: snug up the second stitch on each needle rather than the first
      dpn -: ooh ok, I'll see on the next sock
    - |
      Emrys Q: My indoor shots all come out orange.
      kelvin B: set white balance to tungsten, or about 3000K
      Emrys -: How do I get to that on a Nikon?
    - |
      shavings Q: hand plane chatters and digs in
      Bodger B: sharpen the iron and back it off until you're barely taking a shaving
      shavings -: need to buy some stones first then
    - |
      Paz Q: monstera leaves are yellowing and the soil's always wet
      aroid B: it's drowning. repot in something chunky, in a pot with holes
      Paz -: thanks, I'll pick up some bark saturday and let you know
    - |
      brioche Q: macarons have no feet and crack on top
      Colette B: rest them until the surface is dry to touch before baking
      brioche -: roughly how long is that
    - |
      Ned Q: disc brakes squeal like a goose since I lubed the chain
      cogs B: oil on the pads. clean the rotor with isopropyl and replace them
      Ned -: pads ordered, we shall see
    - |
      uke Q: can't get barre chords to ring out, B string is always dead
      Capo B: roll your finger onto its bony side and get right up behind the fret
      uke -: hmm i'll experiment
    - |
      Henrike Q: My hens have started eating their own eggs, how do I stop it?
      coop B: collect more often and put ceramic dummies in the boxes so pecking gets them nothing
      Henrike -: Worth a shot I suppose. Will update
    - |
      grain Q: whole roll came back blank but the edge numbers are there
      Rollei B: development was fine then, film never got exposed. likely didn't catch on the take-up spool, watch that the rewind knob turns
      grain -: could it be the shutter too?
    - |
      Agnes Q: I have 97 stitches and the pattern says 96, where did it come from?
      Agnes B: Found an accidental yarn over two rows down. Dropped it and I'm back on count.
    - |
      layerz Q: extruder clicks and nothing comes out halfway through every print
      Hotend -: what material
      layerz B: pla, but I've got it: spool was tangled under itself. rewound it and the print finished
    - |
      Moss Q: camera says card locked and the tab is in the unlocked position
      Moss B: tab was loose and slid as it went in. sliver of tape holds it
    - |
      brew Q: keg pours nothing but foam
      brew -: 12 psi, 3C
      brew B: swapped the 1m line for 3m and it pours perfectly, just needed more resistance
    - |
      Isolde Q: bike creaks on every pedal stroke, bottom bracket is new
      ti_tom -: creaks are the worst, good luck
      Isolde B: SEATPOST. greased it, silence
    - |
      pico Q: led strip flickers random colours from my esp32
      pico B: no common ground between the psu and the board. one wire and it's behaving
    - |
      Dougal Q: My pond is losing two inches a day and I can't see a hole.
      koi -: mine's dropping too
      Dougal B: Traced it to a split hose behind the waterfall. Replaced that and the level has held.
    - |
      thimble Q: needle keeps hitting the bobbin case and snapping
      thimble B: my own fault, wasn't pushed all the way up into the clamp. reinserted and it's sewing
    - |
      Yves Q: bread machine loaves suddenly stopped rising
      Yves B: Tested the yeast in warm water, dead as a doornail. New packet, normal loaf.
    - |
      twang Q: buzz on the open G only, fretted notes are clean
      Nutjob -: following
      twang B: nut slot had worn low. filled it with baking soda and superglue, refiled, buzz is gone
    - |
      Runa Q: table saw burns the wood on every rip
      Runa B: update: fence was toeing in by a mm at the back. squared it up and no more scorch marks
    - |
      Cedric Q: Kiln is showing E-1 and won't start the programme.
      Cedric T: Never mind, it's firing now.
    - |
      loopy Q: how do I join the round without twisting it, I've restarted 4 times
      loopy T: wait I got it!
    - |
      Tariq Q: filter won't restart after I cleaned it
      betta -: what model is it
      Tariq T: all sorted, it's running
    - |
      Enid Q: Does anyone know a substitute for the discontinued Heathland 4-ply in Gorse?
      Enid -: I only need one more ball. Thanks in advance x
    - |
      burl Q: lathe vibrates badly between 800 and 1000 rpm with nothing mounted
      Gouge -: mine does that at almost the same speed, never got to the bottom of it
    - |
      Sunny Q: what's making neat round holes in my pepper leaves overnight
      plot9 -: a photo would help
      Sunny -: https://example.com/p/leaf.jpg
      plot9 -: hmm don't recognise that, sorry
    - |
      mono Q: my synth drifts flat after half an hour, is that normal for this model
      mono -: bumping this once then I'll shut up
    - |
      Fiorella Q: Why does my ganache split only when I use white chocolate?
      whisk -: same!! dark is always fine
      Fiorella -: so annoying
    - |
      dobber Q: mount's goto is off by about 5 degrees after a good alignment
      Vega -: I'll dig out my notes tomorrow, might have something
      dobber -: thanks, no rush
    - |
      Harriet Q: Where can I get a drive belt for a 1968 Elna?
      treadle -: Following, mine's on its last legs
    - |
      crag Q: anyone know if the north quarry routes are still closed for nesting
      Belay -: no idea, haven't been since autumn
      crag -: k thanks anyway
    - |
      Osric Q: airbrush sputters with every white paint I try
      thinner -: what psi and needle size?
      Osric -: 20, 0.3. other colours work great
    - |
      neon Q: my corys keep darting to the surface since yesterday
      Aquarius -: post your water parameters
      neon -: ammonia 0 nitrite 0 nitrate 15, 25C
      neon -: any thoughts?
    - |
      Liesel Q: Is the sleeve chart for size L wrong? The numbers don't add up at row 34.
      cable -: I'm stuck on that very row. I get four stitches left over however I count it and I've ripped back twice.
    - |
      pannier Q: will a 45mm tyre clear the 2019 frame with mudguards
      Gravelle -: +1 want to know
    - |
      Aurelio Q: my glaze crawls off the rims in this batch only
      Aurelio -: same bucket, same clay, cone 6
      Aurelio -: pics if useful https://example.com/glaze
    - |
      darkroom Q: faint vertical streaks on my 120 negatives, what causes that
      Ilford_Ian -: Are they on every frame
      darkroom -: most of them yeah
    - |
      Maeve Q: Bees are bearding outside the hive in cool weather, should I worry?
      smoker -: first year here so no help, but I hope they're ok
      Maeve -: Thank you, me too
    - |
      rc_rob Q: servo twitches when the motor's above half throttle
      Glider -: ask Malcolm at the field, he's our electrics man
    - |
      Petronella Q: My soap has orange spots after three weeks of curing, why?
      lye -: oh no, I've just checked and mine has too
    - |
      dram Q: how do I get the back off this watch, there are no notches or lip
      dram -: nobody? 😅
    - |
      Kasimir Q: kombucha is flat after second ferment every time
      scoby -: tell us your process, bottles, sugar, days
      Kasimir -: swing tops, a spoon of sugar, 5 days on the counter
      scoby -: that's what I do, so I'm stumped
    - |
      quilty Q: which batting did the shop use in the display quilt at the spring show
      Doreen -: I'll ask when I'm in on Wednesday
      quilty -: oh lovely, thank you!
    - |
      Ansel Q: tethering disconnects after 10 or so shots
      strobe -: been fighting this for months
      Pru -: likewise
    - |
      yak Q: kayak takes on a litre of water per trip and I can't find where
      yak -: any ideas welcome, cheers all
    - |
      Bronwen Q: What bird does a two-note call like a squeaky gate at 4am? South Wales.
      twitch -: got a recording?
      Bronwen -: I'll try to get one tomorrow
    - |
      laser Q: engraving comes out doubled on the x axis
      Kerf -: 👀 same issue on mine
    - |
      Gustav Q: My N gauge loco stalls on one set of points, the others are fine.
      shunter -: Did you find the cause in the end?
      Gustav -: Sadly not.
    - |
      mordant Q: avocado dye came out brown instead of pink, what went wrong
      Woad -: dyeing is witchcraft honestly
      mordant -: apparently so
    - |
      Ione Q: my lemon tree drops every fruit at pea size
      citrus -: Third year running for mine, covered in blossom and then the little lemons all fall off
      zest -: following this
- domain: endings 5
  conversations:
    - |
      alison Q: which cost code do I use for the client dinner last week?
      mateo B: 6420, and list the attendees in the notes
      alison T: submitted, thanks
    - |
      greg Q: room 4B screen says no signal with my laptop plugged in
      shreya B: press Source on the little panel under the table, it defaults to the room PC
      greg T: we're up
    - |
      Naomi Q: How many days of leave can I carry into next year?
      Paul.H B: Five, to be used by the end of March.
      Naomi T: Perfect, thank you Paul
    - |
      tunde Q: where's the current pitch deck template, the one I have has the old logo
      elsa B: https://example.com/brand/decks, top one
      tunde T: :raised_hands:
    - |
      Bridget Q: VLOOKUP gives #N/A for IDs I can see in both sheets
      hao -: are some left aligned?
      Bridget -: the exported ones are
      hao B: those are text. select the column, Data > Text to Columns > Finish
      Bridget T: Every row matched. Wizard.
    - |
      ryan Q: who approves POs while Marta's on leave
      denise B: Kofi is covering until the 19th
      ryan T: ack, ty
    - |
      Leila Q: I can't open the wiki from home, it just times out
      sam.it B: it's internal only, connect the VPN first
      Leila T: Duh. Yes that works
    - |
      connor Q: is the deploy freeze from thursday or friday
      ops_mina B: thursday 5pm
      connor T: gotcha thanks
    - |
      Uche Q: How do I send from the shared support mailbox instead of my own address?
      Frances B: In a new message go to Options > From, then pick it in the dropdown
      Uche T: That's the one
    - |
      pernille Q: printer on 3 wants a PIN, what's mine?
      jake B: last four digits on the back of your badge
      pernille T: printing 🎉
    - |
      Doug Q: Where do I download last year's payslips?
      anita B: old ones are in the previous portal, link's at the foot of the HR homepage
      Doug T: Have them now. My mortgage broker and I are both grateful.
    - |
      kim Q: staging is showing yesterday's build even though my pipeline is green
      arvid B: staging needs the manual promote step now, play button on the last stage
      kim T: there's my change. thanks arvid
    - |
      Rosa Q: does "active user" in the board report mean weekly or monthly?
      data_dan B: monthly, at least one session in the trailing 30 days
      Rosa T: Clear, that's all I needed
    - |
      miles Q: customer wants our SOC 2 report, can I just email it
      Yasmin B: Send them the trust portal link, it handles the NDA and gives them the download
      miles T: they've got it, appreciate the quick reply
    - |
      Helen Q: How do I get the page numbers to start after the contents page in Word?
      tomasz B: section break after the contents, unlink the footer from previous, then restart at 1
      Helen T: Finally!! I owe you a coffee
    - |
      ike Q: my badge won't open the bike store
      facilities_jo B: It's a separate access group. I've added you, tap again
      ike T: open sesame
    - |
      Sandeep Q: Can I swap my on-call week in the tool myself?
      lauren B: yep, click your shift > create override > choose the person
      Sandeep T: Swapped. Thanks!
    - |
      bea Q: nobody can hear the video when I present in teams
      Oliver B: switch on "include sound" when you pick the screen
      bea T: they heard it this time :+1:
    - |
      Warren Q: What's the mileage rate for using my own car?
      noor G: it's in the travel policy somewhere near the end
      Celia B: 45p a mile
      Warren T: Cheers Celia
    - |
      ji-woo Q: can't move my ticket to Done, the option isn't there
      pm_alex B: fill in Fix Version and it'll appear
      ji-woo T: so it does
    - |
      Fatima Q: Do contractors need to do the security training?
      Rob B: Yes, anyone with a company login.
      Fatima T: Noted, thanks for confirming.
    - |
      lewis Q: how do I book a desk for a visitor
      Agata B: in the desk app change "booking for" from Me to Guest
      lewis T: booked, easy
    - |
      Carmen Q: pivot table isn't picking up the rows I added this morning
      nick B: its range is fixed. make the source a table with ctrl+T, point the pivot at that and refresh
      Carmen T: totals tie out now, fab
    - |
      eoin Q: scanner at goods-in beeps but nothing appears on screen
      Shaz B: scan the pairing barcode on its cradle
      eoin T: back in action
    - |
      Marguerite Q: Which entity name goes on contracts for German customers?
      legal_tim B: The GmbH, for anything in the EU.
      Marguerite T: Super, merci
    - |
      raf Q: how do I stop slack pinging me at night from the sydney team
      Jen B: preferences > notifications > set a notification schedule
      raf T: slept like a baby, thank u
      Jen -: 😴
    - |
      Olive Q: Candidate's feedback form is locked and I need to change my score.
      recruit_ben B: Unlocked it for you, refresh and there'll be an Edit button
      Olive T: All done, thanks for the speedy help
    - |
      stefan Q: second monitor isn't detected through the dock
      Priya -: unplug the dock's power for 30 sec
      stefan F: thanks, did that. keyboard and mouse work, monitor still doesn't
    - |
      Gail Q: I'm getting access denied on the Q3 forecast folder.
      it_marc -: Added you to the finance group, try now
      Gail F: Still denied, even after signing out
    - |
      hassan Q: where's the signed MSA for Northfield?
      Tara -: should be in Legal/Customers
      hassan F: thx, that's only the unsigned draft
    - |
      Wilma Q: Outlook asks for my password every ten minutes.
      dev -: remove the saved entries in credential manager
      Wilma F: I had high hopes but it has just asked again
    - |
      cheng Q: VPN drops whenever I join a video call
      Andy -: switch to the TCP profile
      cheng F: Thanks Andy. Audio works on that one but it dies as soon as a camera comes on
    - |
      Imogen Q: expense app won't accept my hotel receipt, says invalid file
      luke -: convert it to jpg
      Imogen F: jpg, png, pdf, it rejects them all
    - |
      barry Q: how do I see the whole team's leave in one calendar
      Sofia -: My Time > Calendar
      barry F: that shows only mine
    - |
      Anneke Q: Mail merge prints dates in US format.
      joel -: change your windows region
      Anneke F: Kind of you, but it's on Dutch already and Word ignores it
    - |
      toby Q: the nightly sales report didn't arrive today
      Mei -: check junk, it ended up there for me once
      toby F: not there either
    - |
      Rashid Q: headset mic is really quiet on customer calls
      kelly -: turn the input level up to 100
      Rashid F: ty, maxed it and the last caller still couldn't hear me
      kelly -: :disappointed:
    - |
      liz Q: timesheet won't let me log against the Atlas project
      Conor -: type the code instead of the name, that works for me
      liz F: glad it works for you! I get "no matches" both ways
    - |
      Piotr Q: Fonts change when the client opens our slides.
      amy -: export to PDF
      Piotr F: They have to edit them, so that's no good for us
    - |
      gemma Q: how do I get a figma editor seat
      Vik B: Request it in the IT portal under Software, your manager approves
      gemma -: ok I'll ask her when she's back
    - |
      Clifford Q: Can I work from Portugal for three weeks in August?
      hr_nadia B: Up to 20 working days abroad is allowed if you file the remote work form a month ahead.
      Clifford -: Where would I find that form?
    - |
      sunny Q: our budget workbook takes a minute to recalc after each edit
      Moritz B: it's the INDIRECTs, they recalculate on everything. replace with INDEX
      sunny -: yikes there are hundreds. will try after month end
    - |
      Joy Q: How do I hand my recurring meetings to someone else before mat leave?
      ed B: outlook can't change the organiser, end your series and have them send new ones
      Joy -: Hmm. Let me talk to Sam about it
    - |
      abdul Q: laptop says disk full and I barely have any files
      Tess B: OneDrive is keeping the whole team drive offline. right click it > free up space
      abdul -: that won't delete anything for the others will it
    - |
      Renata Q: Supplier says they haven't been paid, how do I check?
      ap_colin B: Search the PO in the finance portal, the Payments tab shows date and reference
      Renata -: Thanks, in workshops all day, I'll look later
    - |
      max Q: how do I get a test account with the enterprise features on
      Ingrid B: create a normal one on staging then flip the plan in the admin panel
      max -: one sec, trying
    - |
      Dolores Q: Is there a way to stop people overwriting the formulas in the tracker?
      will B: Data > Protect ranges, leave only the input columns open
      Dolores -: I might get you to show me tomorrow if that's ok
    - |
      kit Q: new starter on monday has no laptop yet, what do I do
      Bruno B: Raise an urgent onboarding ticket, they keep two loaners for this
      kit -: let's see if they have any left
    - |
      Theresa Q: Why are all my meetings showing an hour late?
      Theresa B: My calendar was still on Berlin time from the offsite. Changed it back.
    - |
      jamal Q: can't get on the office wifi since this morning
      Eve -: fine here on 2
      jamal B: it was holding my old password. forgot the network, rejoined, done
    - |
      Niamh Q: the campaign report is missing all of last week
      Niamh B: ignore, date filter was pinned to a fixed range. set it to rolling 30 days and it's all there
    - |
      ollie Q: my SUM comes out lower than the invoice total by 340
      Grace -: want me to take a look?
      ollie B: thanks but found it, one amount had a trailing space and counted as text. retyped it
    - |
      Vera Q: External guests can't join my webinar link
      Vera -: starts in 20 min!
      Vera B: It was set to "people in my org". Switched to public and they're coming in
    - |
      dinesh Q: webcam is just black in every app
      dinesh B: there is a tiny sliding cover. I have slid it. please don't screenshot this
    - |
      Lotta Q: PO form won't submit and shows no error
      chris -: I get that sometimes too
      Lotta B: The ampersand in the supplier name breaks it. Wrote "and" and it went through.
    - |
      seb Q: not getting paged for my own service's alerts
      seb B: my number in the profile had no country code. added +44, test page came through
    - |
      Monique Q: Who has the key for the marketing cupboard?
      Monique B: Reception keeps a spare, for anyone else wondering. Signed it out from them.
    - |
      art Q: franking machine is stuck on "connecting"
      Bel -: no clue, sorry
      art B: network cable had been borrowed for the hot desk. put it back and it's franking
    - |
      Zainab Q: my signature shows a red x instead of the banner
      Zainab B: fixed by inserting the image from file rather than pasting from the intranet
    - |
      phil Q: locked out of the CRM, who can reset me
      phil T: back in, as you were
    - |
      Annette Q: Has the link for the 2pm changed? Mine says meeting not found.
      Annette T: nvm I'm in the call
    - |
      yosef Q: the shared drive isn't mounting for me
      it_kay -: what's the error
      yosef T: it's sorted itself out, thanks though
    - |
      Carol Q: Does our dental plan cover orthodontics for dependants?
      Jim -: I'd like to know this as well.
    - |
      nat Q: who owns the old partner-portal repo? need a review
      nat -: bumping, PR's been open a week
    - |
      Ewan Q: The forecast dashboard shows different numbers each time I refresh.
      bi_sara -: Looking into it
      Ewan -: Thanks Sara
    - |
      lucia Q: zoom room on 5 drops calls at the 20 minute mark
      Hugh -: happened to us yesterday too, right around 20 minutes in, in front of a client
      lucia -: oh no
    - |
      Terrence Q: Do we have a case study for a logistics customer under 200 staff?
      Terrence -: TIA!
    - |
      mo Q: my corporate card was declined at the airport
      Finance_Ali -: DM me the time and amount please
      mo -: sent
    - |
      Birgit Q: Is the 24th a half day for the Hamburg office?
      lars -: not heard anything
      Uwe -: following
    - |
      jade Q: any idea why leads from the events form have no owner
      Curtis -: not my area, sorry
      jade -: np, thanks anyway
    - |
      Sanjay Q: What's the retention period for interview notes?
      hr_beth -: Good question. Let me check with legal and come back to you.
    - |
      fi Q: laptop fan is going full blast since the security update
      Ken -: +1
      rupa -: same, sounds like a hairdryer
    - |
      Morgan Q: I can't find the recording of Tuesday's all hands.
      tia -: me neither, the usual folder stops at last month
      Morgan -: ok so not just me
    - |
      alfie Q: label printer in bay 2 is skipping every other label
      Maint_Ros -: since when?
      alfie -: start of shift. bay 1 works fine
    - |
      Delphine Q: Can we invoice a customer in Brazil directly or do we need a reseller?
      owen -: cc @tax-team
      Delphine -: thanks for tagging
    - |
      rick Q: why did the build agents all go offline at 3am
      rick -: logs from agent 4: https://example.com/logs/a4
    - |
      Hana Q: How do I add a second approver to my team's holiday requests?
      Geoff -: If you find out please tell me, I've wanted that for a year
    - |
      imran Q: is there parking at the Leeds site for visitors
      Sue -: I've only ever gone by train
    - |
      Paula Q: My pension contribution looks doubled on this month's payslip.
      payroll_ed -: I'll need your employee number to check
      Paula -: 20417
      payroll_ed -: Thanks, on my list for this afternoon
      Paula -: Great 👍
    - |
      zak Q: does anyone have the source file for the trade show banner
      zak -: printer needs it by 4, any help hugely appreciated
    - |
      Elke Q: Translation export is dropping all the umlauts.
      marco -: Italian has it too, every accented letter is just missing from the file
    - |
      dave Q: what happened to the #design-crit channel, can't find it
      Lin -: huh, gone for me too
    - |
      Roxanne Q: Which version of the NDA do we use for students on placement?
      ian -: Did you get an answer on this Roxanne?
      Roxanne -: Not yet, no
    - |
      kwesi Q: softphone shows me as busy when I'm not on a call
      Helpdesk_Lu -: Screenshot and app version, when you get a moment.
      kwesi -: 6.2.1, https://example.com/shot/77
    - |
      Trudy Q: Can the aircon on the east side be turned down? Not sure who controls it.
      ben -: I am wearing a coat at my desk
      Trudy -: 🥶
    - |
      anil Q: my OKRs vanished from the review tool after I changed teams
      anil -: reviews are due friday so a gentle nudge on this
    - |
      Josephine Q: Is there a budget code for team volunteering days?
      Matt -: Honestly couldn't tell you
      Josephine -: Okay, thank you regardless
    - |
      cal Q: the stock sync has been 3 hours behind all week, known issue?
      Wanda -: first I've heard of it, will investigate
    - |
      Meera Q: Docusign envelopes to one client keep bouncing.
      gus -: do normal emails reach them
      Meera -: Yes, those work
      gus -: odd one
    - |
      Corinne Q: Why can't I edit the launch checklist? It opens read-only.
      Corinne T: Problem's gone, no help needed after all
- domain: endings 6
  conversations:
    - |
      tiff Q: why is the derivative of sin(x^2) not just cos(x^2)
      euler_fan B: chain rule, you also multiply by the derivative of the inside, so 2x cos(x^2)
      tiff T: ohhh ok i see it now
    - |
      Jonas Q: my calculator says sin(30) = -0.988
      mathmum B: it's in radians
      Jonas T: 0.5, there we go
    - |
      aya Q: is it "estoy aburrido" or "soy aburrido" for I'm bored
      Profe_Luz B: estoy. with soy you're telling people you're boring
      aya T: hahaha gracias
    - |
      PhDont Q: all my citations show as [?] in latex
      texnic B: run bibtex then pdflatex twice more
      PhDont T: they're all there, thanks a million
    - |
      remy Q: how do I tell which reactant is limiting
      Avogadro B: convert both to moles, divide each by its coefficient, smallest one is limiting
      remy T: got the textbook answer!
    - |
      Selma Q: Paired or independent t-test for the same people before and after?
      statsy B: paired
      Selma T: thank you!
    - |
      kai Q: anki is giving me 400 reviews a day, how do I make it stop
      Medbro -: how many new cards daily
      kai -: 80
      Medbro B: that's why. set new to 0 until the backlog clears then 20
      kai T: down to 150 already, you saved my sanity
    - |
      lottie Q: APA 7, when do I start using et al?
      Librarian_Ro B: Three or more authors, from the very first citation.
      lottie T: fab ty
    - |
      Dmitri Q: why is normal force not mg on a slope
      newt B: it only balances the part of gravity pressing into the surface, which is mg cos θ
      Dmitri T: That finally clicked. Better than the whole lecture
    - |
      bun Q: why is it "mit dem Hund" and not "den Hund"
      Frau_K B: mit always takes dative
      bun T: ah danke!
    - |
      Precious Q: where do we hand in lab 3, there's no box on moodle
      ta_will B: this one goes through gradescope, link is in week 6
      Precious T: in with 10 min to spare 😮‍💨
    - |
      ozan Q: R says object 'age' not found but it's a column in my data
      tidy B: use df$age, or pass data = df
      ozan T: model ran, cheers
    - |
      Clem Q: Is the exam open book?
      rep_anya B: one A4 sheet of notes, both sides, nothing else
      Clem T: cool thanks
    - |
      mika Q: why does the っ in きって not get pronounced
      Sensei_T B: small tsu marks a short pause that doubles the next consonant, so kit-te
      mika T: ありがとう, makes total sense
    - |
      Harun Q: my trial balance is off by exactly 540
      ledger B: divisible by 9, so look for swapped digits, like 1,710 for 1,170
      Harun T: 2,820 entered as 2,280. unreal. it balances
    - |
      evie Q: how can I read this paywalled article from home
      Postgrad_P G: authors will often email you a copy
      lib_chat B: Go through the library search and sign in there, we subscribe to that journal
      evie T: pdf downloaded, thanks so much
    - |
      Stellan Q: why is binary search log n
      bigO B: each step halves what's left, and you can only halve n about log2(n) times before hitting 1
      Stellan T: crystal clear
    - |
      noa Q: affect or effect in "this had no ___ on the results"
      Gram B: effect
      noa T: thx
    - |
      Idris Q: do I flip the inequality when I divide by -2
      algie B: yes, any time you multiply or divide by a negative
      Idris T: that's where I was going wrong then. 10/10 on the retry
    - |
      wren Q: my figure keeps floating to the end of the chapter
      overleafer B: use [htbp] and make it a bit smaller, it's too tall to fit on a text page
      wren T: it stayed put 🥹
    - |
      Camila Q: Does the word count include the bibliography?
      Dr_Shaw B: No. Footnotes count, the bibliography doesn't.
      Camila T: Wonderful, I'm under then. Thank you.
    - |
      jojo Q: what's the relative minor of E flat major
      solfege B: C minor, go down three semitones
      jojo T: tyvm
    - |
      Anders Q: is it the sister chromatids or the homologs that split in meiosis I
      cellfie B: homologs in I, sisters in II
      Anders T: you're the best
    - |
      pru Q: matlab says matrix dimensions must agree on y = x^2 * sin(x)
      Eng_Sam B: you want elementwise: x.^2 .* sin(x)
      pru T: plot appeared, love u
    - |
      Teodor Q: does a price change shift the demand curve
      econ_em B: no, its own price moves you along the curve. income, tastes etc shift it
      Teodor T: Right, that clears it up
    - |
      zee Q: how many subnets do I get splitting a /24 into /27s
      Netplus B: 8, with 30 usable hosts each
      zee T: matches what I had, ta for the sanity check
    - |
      Maribel Q: Zotero tab disappeared from Word
      refman B: Zotero settings > Cite > reinstall the Word add-in, with Word closed
      Maribel T: It's back!
      lurker9 -: this helped me too
    - |
      finn Q: stuck on the integral of x·e^x, what method
      Calcy -: u sub with u = x
      finn F: that just gives me the same integral with a u in it
    - |
      Oona Q: proctoring app won't detect my webcam
      jay -: use chrome
      Oona F: thanks but I am on chrome. camera works in zoom, just not there
    - |
      bilal Q: my titration results are all about 15% too high
      Labrat -: read from the bottom of the meniscus
      bilal F: I do, and that wouldn't make 15% anyway
    - |
      Suvi Q: can't register for STAT 210, says prerequisite not met though I passed 110
      mo_b -: log out and back in, it refreshes your record
      Suvi F: no joy, same red box
    - |
      hector Q: I blank on vocab the day after learning it
      Poly -: write each word out ten times
      hector F: appreciate it but that's what I've been doing and it doesn't stick
    - |
      Annabel Q: My table runs off the right side of the page in LaTeX.
      knuth_jr -: put \small before it
      Annabel F: Thanks, a bit narrower, but two columns are still off the page.
    - |
      raj Q: autograder fails test 4 but my output looks identical
      Cs_Kat -: trailing newline probably
      raj F: stripped it, still 3/4
    - |
      Elif Q: why does the proof need the function to be continuous on the closed interval
      lemma -: because the theorem says so in the hypothesis
      Elif F: yes but I'm asking what breaks without it
    - |
      tam Q: lecture recordings buffer every few seconds in halls
      Gus -: drop to 480p
      tam F: ty, it plays but I can't read the board at all so that's not going to work
    - |
      Philippa Q: SPSS won't let me choose my variable for the ANOVA.
      psych_o -: set the measure to Scale
      Philippa F: Changed it and it's still missing from the list
    - |
      deniz Q: where's the mark scheme for the 2019 paper 2
      Revise -: pinned in #resources
      deniz F: thanks, that's paper 1 though
      Revise -: oh my bad
    - |
      Lex Q: op amp output in my sim is stuck at 15V
      ee_ellie -: add a ground
      Lex F: there is one. added another for luck, still pinned
    - |
      moira Q: my essays keep getting "too descriptive", what do they want
      Tutor_Ben B: Open each paragraph with a claim someone could dispute, then use the evidence to argue it rather than retell it.
      moira -: I'll have a go with the next one and see what mark I get
    - |
      Yusuf Q: how do I show the sum of the first n odd numbers is n^2
      qed B: induction. assume k^2, add 2k+1, factor
      Yusuf -: where does the 2k+1 come from
    - |
      cleo Q: can I get an extension if I've been ill all week
      Rep_Dan B: yes, self-certify for up to 7 days with the mitigating circumstances form
      cleo -: is that on the portal somewhere?
    - |
      Bastian Q: I can read French fine but can't follow it spoken, what helps?
      ecoute B: short clips with transcripts. listen, read, listen again, 15 min daily
      Bastian -: Thanks, I'll try it for a month and report back
    - |
      nia Q: how big a sample do I need for my dissertation survey
      Methods_M B: run a power analysis in G*Power using the effect size from a similar study
      nia -: gonna need to sit down with that one
    - |
      Arlo Q: I always run out of time on the reading section
      prep_jo B: do the questions in order and skip anything over 90 sec, come back at the end
      Arlo -: mock's on saturday, we'll find out
    - |
      saoirse Q: how do I know if it's SN1 or SN2
      Orgo B: start with the carbon. tertiary goes SN1, primary SN2, secondary depends on nucleophile and solvent
      saoirse -: hmm let me reread the chapter with that in mind
    - |
      Kwabena Q: Can Word build the contents page for me?
      thesis_t B: Apply Heading styles to your titles, then References > Table of Contents
      Kwabena -: on my phone atm, will check later
    - |
      ines Q: supervisor hasn't replied in 3 weeks, who do I go to
      Final_Yr B: your programme director, that's part of their job
      ines -: maybe. bit nervous about going over his head
    - |
      Rowan Q: I get 4900 m for the cliff height and the book says 4.9
      Rowan B: I had typed g as 9800 after mixing up mm and m. with 9.8 it matches
    - |
      pia Q: turnitin won't take my file
      Jack -: what format is it?
      pia B: it was .pages, exported as docx and it uploaded
    - |
      Mehmet Q: my recursive factorial hits max recursion depth for 0
      Mehmet B: base case was n == 1. made it n <= 1, passes
    - |
      lark Q: my correlation comes out as NA in R
      stat_cat -: same with the week 5 data
      lark B: there are two missing values. use = "complete.obs" gives 0.62
    - |
      Giulia Q: can't find room LG14 anywhere in the main building
      Giulia B: it's in the annex, through the door behind the cafe and down one floor. made it
    - |
      obi Q: probabilities in my tree diagram add up to 1.1
      obi -: q7 on the worksheet
      obi B: oh it's without replacement, second branches should be out of 9. adds to 1 now
    - |
      Thandi Q: Overleaf times out compiling my thesis.
      Thandi B: Shrunk my 40MB microscope images to jpgs and it compiles in 20 seconds
    - |
      vic Q: anki audio cards are silent on my phone
      Kanji_K -: no idea, mine play
      vic B: media hadn't finished syncing. left the app open on wifi for ten min and they all play
    - |
      Esme Q: why is there no band at all on my gel, not even the ladder
      Esme B: forgot the stain. soaked it afterwards and everything showed up 🙈
    - |
      jun Q: student discount says my uni email isn't eligible
      jun B: works if you use the long @student. address instead of the alias
    - |
      Ferris Q: my determinant has the wrong sign every time I row reduce
      matrix -: show your steps
      Ferris B: typing them out made me see it, each row swap flips the sign and I wasn't counting them
    - |
      ada Q: how do you get from line 2 to line 3 in the worked example on p.88
      ada T: oh wait nvm i get it
    - |
      Lorcan Q: quiz 4 isn't showing up on my course page
      bex -: it's there for me
      Lorcan T: got it now, false alarm
    - |
      sumi Q: library printer took my credit and printed nothing
      sumi T: this is resolved btw
    - |
      Hattie Q: Is chapter 9 on the midterm? The syllabus and slides disagree.
      joe -: wondering the same
    - |
      marek Q: how do you set up the bounds for 5c, the cone inside the sphere
      Lila -: stuck on that too, I've got 5a and b but the bounds on c make no sense to me
      marek -: solidarity
    - |
      Odette Q: Has anyone received their placement allocation yet? Mine's blank on the portal.
      Odette -: adult nursing, year 2
    - |
      vin Q: is there an english translation of the 1923 essay she cited today
      Hist_Soc -: which essay
      vin -: the one on guild records, slide 18
    - |
      Kemi Q: my mixed model won't converge once I add random slopes
      lme -: paste the formula and the warning
      Kemi -: rt ~ cond + (cond|subj) + (cond|item), "failed to converge with max|grad| = 0.02"
      lme -: will look tonight if I get time
    - |
      bo Q: do resits get capped at 40 for first years
      Tasha -: not sure sorry
      bo -: that's ok thanks anyway
    - |
      Ignatius Q: How do I cite a museum wall label in Chicago style?
      Ignatius -: Many thanks in advance
    - |
      elle Q: when do you use 은/는 vs 이/가 in the second clause
      Seoulmate -: two years in and I still can't explain it
      pat -: following
    - |
      Rufus Q: scholarship payment was due on the 1st and hasn't come
      amina -: mine neither
      Cho -: +1
    - |
      skye Q: does anyone have notes from thursday's pharmacology
      skye -: pretty please
    - |
      Valentin Q: Why does my FEA mesh fail on the fillet in tutorial 6?
      ta_rosa -: I'll try it on the lab machines tomorrow
      Valentin -: Thank you!
    - |
      hen Q: is the 8th edition ok or do the problem numbers differ from the 10th
      Marnie -: I'd like to know before I spend 90 quid
    - |
      Zofia Q: ethics form asks for a data custodian, is that me or my supervisor?
      grad_g -: I left that blank and haven't heard back yet so no idea
    - |
      tobias Q: eduroam connects everywhere except the chemistry building
      Ness -: Same here. Works in the library, works in the union, walk into chem and it just spins.
    - |
      Alma Q: what does the examiner mean by "evaluate" vs "assess" in the 12 markers
      Alma -: AQA if it matters
      Alma -: bump
    - |
      dre Q: my answer for 3b is 0.42 and the key says 0.24, is the key wrong
      Numa -: what did you get for 3a?
      dre -: 0.6, that one's correct
    - |
      Wilhelmina Q: Can credits from a summer school abroad count toward the minor?
      advis_peer -: Let me ask in the office on Monday.
      Wilhelmina -: that'd be really helpful, cheers
    - |
      cas Q: logisim shows a red wire on my adder's carry and I can't see why
      Bit -: screenshot pls
      cas -: https://example.com/u/adder.png
      Bit -: looks the same as mine tbh, beats me
    - |
      Ruairi Q: are we allowed graphing calculators in the physics final
      mel -: did anyone find out?
      Ruairi -: emailed him, no reply yet
    - |
      yas Q: how do I stop my IELTS writing getting stuck at 6.5
      Tuan -: three attempts, 6.5 each time. I feel you
    - |
      Greer Q: NVivo crashes whenever I import my interview audio
      Greer -: text files work, it's just the m4a ones
    - |
      pim Q: what's the difference between the two ablatives in line 14
      Latinist -: don't have my book with me
    - |
      Sasha Q: Where do we collect marked portfolios from last term?
      ollie -: 🤷
      Sasha -: lol ok
    - |
      nuri Q: my timetable has two compulsory labs at the same time on tuesday
      Beck -: you're not alone, about ten of us in group C have the clash
      nuri -: great, love that for us
    - |
      Edda Q: Is the field trip fee refundable if I drop the module?
      rep_sol -: I don't know but I can raise it at the staff meeting
    - |
      kaan Q: why does my pendulum data give g = 11.3
      Phys_Flo -: how did you measure the length
      kaan -: metre rule, pivot to the centre of the bob
      kaan -: any ideas? report's due at midnight
    - |
      Bryony Q: Does the reading room let you photograph manuscripts?
      arch -: never been, sorry!
      Bryony -: No problem, ta
    - |
      Tomi Q: my free body diagram gives a negative tension in q4, where am I going wrong
      Tomi -: two blocks, one pulley
      Tomi T: never mind, solved it
- domain: endings 7
  conversations:
    - |
      Maureen Q: Which bin is it this week on Alder Road?
      clive B: Green and food caddy
      Maureen T: Thanks Clive, it's out
    - |
      jas Q: where can I get a key cut on a sunday round here
      Tomo B: the kiosk inside the big supermarket, open till 4
      jas T: two keys, five minutes. cheers
    - |
      Henrietta Q: One radiator is cold at the top and hot at the bottom.
      plumb_bob B: Air in it. Bleed it from the little valve at the top until water comes out
      Henrietta T: Toasty all over now!
    - |
      leo Q: how do I get a visitor parking permit for my mum this weekend
      Anjali B: council site, under Parking > visitor vouchers. they're digital so it's instant
      leo T: bought, that was painless
    - |
      Dot Q: Does the 42 still stop at the hospital during the roadworks?
      busnerd B: Yes but round the back on Mill Lane, by outpatients
      Dot T: Got there fine, thank you love
    - |
      sven Q: smoke alarm chirps every minute even with a new battery
      Carla -: how old is it?
      sven -: sticker says 2013
      Carla B: that's the end of life chirp, they only last ten years. replace the unit
      sven T: new one up. blessed silence
    - |
      Priscilla Q: Where can I take half-used tins of paint?
      eco_ed G: the tip takes them in the hazardous bay
      Noel B: The community repaint shed on Dock St wants them, Saturdays 10 to 1
      Priscilla T: Dropped off eight tins, they were delighted. Great tip
    - |
      amir Q: what's the trick to the parcel room door, my fob beeps but it won't open
      flat12 B: pull it towards you first, then push
      amir T: ha, it opened
    - |
      Gwen Q: Is Monday an inset day at St Anne's?
      rach B: yes, back on tuesday
      Gwen T: Phew, nearly sent them in. Ta!
    - |
      tyler Q: garbage disposal just hums and doesn't spin
      Big_Lou B: Jammed. Power off, then work an allen key in the hole underneath until it frees up
      tyler T: olive pit. running great, thanks Lou
    - |
      Noriko Q: Do I need an appointment to register my address at the town hall?
      expat_jan B: Not on Wednesday mornings, it's walk-in. Bring your passport and rental contract.
      Noriko T: I am now officially registered. This group is so kind, thank you.
    - |
      col Q: washing machine won't drain and the door's locked with my work clothes in
      Sheena B: flap at the bottom right, tray underneath, drain slowly and clear the filter
      col T: £1.40 and a hair clip. we have drainage
    - |
      Beatrix Q: Are dogs allowed on the main beach in October?
      sandy B: yep, the ban ends 30 sept
      Beatrix T: 🐕❤️ thanks
    - |
      raheem Q: anywhere nearby I can print 2 pages, no printer at home
      Liz B: library, 10p a sheet, you can send it from your phone
      raheem T: sorted, nice one
    - |
      Frank Q: Who do I report a dead streetlight to?
      Cllr_Amy B: County highways, at https://example.com/report. Quote the number on the post.
      Frank T: Reported. Obliged to you.
    - |
      mia Q: all the sockets in my flat went off but the lights are on
      Sparky B: unplug whatever you last used and flip the tripped switch in the fuse box back up
      mia T: it was the toaster. power's back
    - |
      Osvaldo Q: Which stall at the market has the good tamales everyone mentions?
      nomnom B: blue tent by the fountain, get there before 10
      Osvaldo T: You did not exaggerate
    - |
      kerry Q: can I take a bike on the tram
      Wheels B: folding ones only
      kerry T: ah ok, good to know. thanks
    - |
      Ingeborg Q: My boiler shows F22 and there's no hot water.
      gas_gary B: Low pressure. Open the filling loop underneath until the gauge reads about 1.2, then close it
      Ingeborg T: It has fired up. You're an angel
    - |
      dan Q: where's my water stop tap likely to be in the Weaver St terraces
      No_31 B: ours is behind the kickboard left of the sink
      dan T: same spot!! got it turned off
    - |
      Lakshmi Q: How do I get rid of an old mattress without a car?
      pete B: council bulky collection, £18, they take it from the kerb
      Lakshmi T: Booked for Thursday 👍
    - |
      bron Q: steering wheel's locked and the key won't turn, stuck outside the co-op
      Mick B: wiggle the wheel side to side while you turn the key
      bron T: omg thank you
    - |
      Alasdair Q: What time does the park gate get locked?
      jogger B: dusk, this month it's 7. the side gate by the tennis courts stays open
      Alasdair T: Grand, that's what I needed
    - |
      suze Q: how do I get candle wax out of the hall carpet before the landlord visits
      Nana_P B: Brown paper on top and a warm iron, keep moving to a clean bit
      suze T: not a trace. deposit lives another day
    - |
      Hamid Q: Is there a pharmacy open after 10pm?
      nurse_k B: the one on Station Parade goes until midnight
      Hamid T: Made it, little one is asleep now. Really grateful
    - |
      elle Q: laundry room machine won't take my card top-up
      Apt4C B: reader only does chip, tap has never been connected
      elle T: yep chip worked
    - |
      Ron Q: What's the loud siren that goes off Mondays at 10?
      oldtimer B: Weekly test at the chemical works, been doing it since the 70s
      Ron T: Mystery solved
      oldtimer -: You stop hearing it after a year
    - |
      Tabitha Q: Foxes tip my food bin over every night, how do I stop them?
      al -: brick on the lid
      Tabitha F: Thanks, but they've had the brick off two nights running
    - |
      jorge Q: where can I get a passport photo for a baby
      Min -: booth in the station
      jorge F: tried it, she can't sit up so it rejects every shot
    - |
      Edith Q: My kitchen sink drains very slowly.
      greenclean -: bicarb and vinegar
      Edith F: Lovely fizz, but it's as slow as ever.
    - |
      kev Q: no phone signal inside the new flats, what do people do
      Orla -: turn on wifi calling
      kev F: thanks, that works for calls but bank texts still never arrive
    - |
      Simone Q: Any dentist in town taking new NHS patients?
      baz -: Bridge Street were last month
      Simone F: Just rang, list's closed again. Thanks for thinking of it
    - |
      wojtek Q: front door sticks every time it rains
      Handy_H -: rub a candle along the edge
      wojtek F: did that, had to shoulder it again this morning
    - |
      Cath Q: parking app won't recognise the location code on Quay Road
      dev -: leave off the first zero
      Cath F: doesn't like that either
    - |
      Lionel Q: How do I get to the airport for a 6am flight without a taxi?
      train_tim -: first train from Central
      Lionel F: Thank you, but that arrives at 5.50, far too late.
    - |
      aisha Q: intercom rings but I can't buzz anyone in
      Flat9 -: hold the key button a good 3 seconds
      aisha F: held it for ten, courier's still outside
    - |
      Murray Q: Lost all the HD channels on the communal aerial.
      sat_sue -: do a full retune
      Murray F: Cheers Sue. Retuned and now I've lost a few more
      sat_sue -: oh dear
    - |
      pia Q: who fixes zips on winter coats locally
      Gail -: the dry cleaner on the high st does alterations
      pia F: asked there, they don't do zips
    - |
      Desmond Q: Ants keep coming in under the back door.
      herb -: line of cinnamon, works every time
      Desmond F: Works every time except this one apparently
    - |
      nell Q: black mould keeps coming back round the bedroom window
      Damp_Dave B: it's condensation. open the trickle vents, wipe the glass each morning and run a dehumidifier
      nell -: thanks, I'll see if I can borrow one and try it
    - |
      Gustavo Q: How do I get on the allotment waiting list?
      spud B: Email the site secretary, her address is on the noticeboard at the gate
      Gustavo -: Which gate, there are three?
    - |
      roisin Q: got a parking fine though I'd paid, typed one letter of my reg wrong
      Marv B: appeal with the receipt, they normally cancel for a keying error
      roisin -: ok will write tonight. not holding my breath
    - |
      Albert Q: Neighbour's tree hangs over my garden, may I cut it back?
      arb_jo B: Up to the boundary, yes, provided it has no preservation order. The council map shows those.
      Albert -: I shall have a look at the map and think it over.
    - |
      tam Q: where can my 6 year old get swimming lessons without a year's wait
      Bex B: the school pool at Highfield runs private ones, had spaces last week
      tam -: do you know what they charge
    - |
      Yolanda Q: toilet keeps running after each flush
      fixit B: flapper's worn, five dollar part and no tools needed
      Yolanda -: I'll show this to my husband when he's home
    - |
      chris Q: how do I get a second recycling bin
      Pam B: ring waste services, it's free for households of five or more
      chris -: on hold with them now
    - |
      Farouk Q: Is there a cheaper way to commute to the city three days a week?
      railcard B: flexi season, 8 days in 28, usually beats day returns
      Farouk -: need to do the sums on that
    - |
      bee Q: my cat won't use the new microchip flap
      Vet_Nic B: tape it open for a few days and feed treats through it, the click scares them
      bee -: we'll see what her majesty thinks
    - |
      Norma Q: Has anyone had a parcel for number 18? It says delivered.
      Norma B: It was inside the recycling bin. Do check yours if you had the same driver!
    - |
      ste Q: no water in our flat, is it the whole block?
      Jo_3B -: we've got water
      ste B: plumber had left our valve in the hall cupboard shut. opened it, all fine
    - |
      Perpetua Q: What's the beeping in the stairwell of block C?
      Perpetua B: Tracked it down to an old alarm in a box of junk someone left under the stairs. Took the battery out.
    - |
      ravi Q: oven is dead after the power cut, hob is ok
      ravi B: you have to set the clock or it won't heat. who designs these
    - |
      Moll Q: where has the Tuesday toddler group moved to
      em -: was wondering that
      Moll B: rang the church, it's in the scout hut until the roof's done, same time
    - |
      Dieter Q: my travel card won't open the barriers though it has credit
      Dieter -: tried three gates
      Dieter B: my bank card was in the same sleeve and they clashed. on its own it works
    - |
      liv Q: garage remote only works from about a foot away now
      Hal -: weird, ours is fine
      liv B: it was the new LED bulb in the opener causing interference. put the old one back and range is normal
    - |
      Winifred Q: There is a dreadful fishy smell in the hallway and I can't find the source.
      Winifred B: It was a light fitting overheating. Switched it off and had it replaced, smell gone.
    - |
      ant Q: how do I renew library books, the old site is gone
      ant B: found it, they've moved to an app. same card number, pin is your birth year
    - |
      Shona Q: freezer drawer is iced shut
      Kit -: lol mine's been like that since easter
      Shona B: switched it off, pan of hot water on the shelf above, 20 minutes and it slid out
    - |
      gabe Q: why's my electric bill triple last month's
      gabe B: it was an estimate. sent in a real meter reading and they've reissued it at the normal amount
    - |
      Trevor Q: Has anyone seen a grey tabby near Orchard Close since last night?
      Trevor T: He's home, panic over
    - |
      izzy Q: locked out of the building, what's the out of hours number
      izzy T: nvm got in
    - |
      Colm Q: Internet's down on Ferry Lane, who do I chase?
      nat -: ours too
      Colm T: Working again here, never mind
    - |
      Rita Q: Does anyone know why the footbridge is closed?
      geoff -: No idea, had to go the long way myself
    - |
      sol Q: is the water brown for anyone else on Hill St, and is it safe
      Mags -: Yes ours is like weak tea, has been since breakfast
      sol -: grim
    - |
      Vernon Q: Can anyone recommend a roofer who'll do a small slate repair?
      Vernon -: Thank you in advance.
    - |
      kylie Q: when does the lido open for the season
      Dee -: following
      ash -: also keen to know
    - |
      Ibrahim Q: Our bins weren't collected on Friday, will they come back?
      June -: Which road are you on?
      Ibrahim -: Larch Avenue
      June -: Same, Birch Way was missed too
    - |
      petra Q: what's being built on the old dairy site
      Len -: flats I expect, it's always flats. don't actually know
    - |
      Hugh Q: The lift in block A has been out for nine days, is there a repair date?
      mgmt_sara -: I'll chase the contractor today.
      Hugh -: Thanks, please do
    - |
      tess Q: anyone know a piano teacher who takes adult beginners
      tess -: giving this a little bump
    - |
      Marjory Q: Who do I speak to about hiring the pavilion? The number on the sign is dead.
      bill -: I tried that number in spring and got nowhere either
    - |
      ade Q: low humming noise at night near the canal, what is it
      Fliss -: I thought I was going mad! Starts about 11, sort of a drone, you feel it more than hear it
      ade -: yes!! that
    - |
      Connor Q: Is the Saturday ferry running with this wind?
      isla -: couldn't tell you, sorry
      Connor -: cheers anyway
    - |
      bea Q: school meals app charged me twice this week
      Office_Mum -: send me your child's class and the dates
      bea -: 4M, monday and wednesday
    - |
      Oswald Q: Where did the postbox on Church Street go?
      Oswald -: It was there on Sunday, I'm quite sure
    - |
      nik Q: are the chargers in the leisure centre car park working again
      Ev_Eve -: going past later, I'll have a look
      nik -: legend, ta
    - |
      Glenda Q: Does the new permit zone include the cul-de-sac?
      rory -: +1, the map is unreadable
    - |
      fern Q: looking for somewhere that refills calor bottles, the garage has stopped
      Stu -: what size
      fern -: 7kg butane
    - |
      Abel Q: Why has our service charge gone up 40%?
      no22 -: We got the same letter, forty percent and no breakdown whatsoever
      Wyn -: Us too
    - |
      jo Q: did anyone pick up a child's blue glasses at the playground
      Hattie -: haven't seen them, hope they turn up
      jo -: thank you x
    - |
      Sid Q: Is the walking football still on Thursdays?
      mal -: Ask Derek if you see him, he used to go
    - |
      uma Q: hot water takes 5 minutes to reach the top floor, is that normal in this building
      uma -: moved in last week. kitchen works fine, it's the shower
    - |
      Pauline Q: How long are people waiting for blue badge renewals at the moment?
      ken -: did you hear anything Pauline? about to do mine
      Pauline -: Not a peep
    - |
      theo Q: where can you recycle blister packs around here
      Gill -: I've got a carrier bag full waiting for someone to answer this
    - |
      Ragnar Q: Which day do they sweep our side of the street? The sign has faded.
      Ragnar -: Anyone? Don't fancy another ticket
    - |
      cass Q: wasps going in and out of the wall by the shared bins, whose job is that
      Warden -: A photo of the exact spot would be useful.
      cass -: https://example.com/img/wall3
      Warden -: Received, thanks
    - |
      Lorraine Q: Is there a bus to the retail park on bank holidays?
      mo -: I drive so not a clue I'm afraid
      Lorraine -: Never mind, thanks for answering
    - |
      zed Q: why was there a helicopter over the estate at 2am
      Bry -: woke the whole house
    - |
      Anouk Q: Can I swap my foreign driving licence at the local office or only in the capital?
      piet -: in the same situation, commenting so I see the replies
    - |
      Hilda Q: Whose silver van is blocking the garages on Elm Row?
      Hilda T: Sorted now, thanks all
- domain: endings 8
  conversations:
    - |
      lambda_l Q: DCO check is failing on my PR, what does it want
      maint_ro B: a sign-off line. `git commit --amend -s` and force push
      lambda_l T: green ✅
    - |
      Oyelaran Q: Should docs fixes target main or the release branch?
      kat B: main, we backport with a label
      Oyelaran T: Retargeted, thanks.
    - |
      nvimmer Q: my leader mappings do nothing after moving to lazy.nvim
      tj_ish B: set mapleader before the lazy setup call
      nvimmer T: yesss
    - |
      brock Q: jellyfin shows an empty library but the files are in the folder
      selfhoster -: docker?
      brock -: yeah
      selfhoster B: point the library at the path inside the container, /media, not the host one
      brock T: posters are rolling in, thank you!
    - |
      Ylva Q: my blender model looks inside out in the game engine
      polyg B: select all in edit mode, shift+N to recalculate normals
      Ylva T: that's fixed it
    - |
      zig Q: zigbee devices drop constantly, dongle is plugged straight into the pi
      Hass_Hal B: put it on a usb extension lead, the usb3 ports drown it out
      zig T: 3 days without a dropout. can't believe a cable was the answer
    - |
      Anselmo Q: building from source fails, third_party/fmt is an empty dir
      ci_witch B: git submodule update --init --recursive
      Anselmo T: Compiled cleanly, grazie
    - |
      fork_u Q: how do I get the new upstream commits into my fork's branch
      Mona B: git fetch upstream, then git rebase upstream/main
      fork_u T: up to date, thx a lot
    - |
      Dagny Q: Can I use this MIT library in a closed source product?
      foss_fred B: Yes, just ship the copyright and licence notice with it.
      Dagny T: Excellent, thanks for the straight answer.
    - |
      arch_btw Q: pacman says every package has an invalid signature after 6 months away
      Tux B: update archlinux-keyring first, then do the full upgrade
      arch_btw T: 900 packages later, all good
    - |
      quill Q: my new hugo post shows locally but not on the built site
      Static B: draft: true in the front matter?  remove it
      quill T: 🤦‍♀️ live now
    - |
      Mirela Q: QGIS puts my points in the ocean off Africa
      geo_g B: they're lat/long but the layer is set to a metre CRS. set it to EPSG:4326
      Mirela T: They've landed in Romania where they belong
    - |
      pkgr Q: nix flake can't see a file I just created
      Snowy B: flakes only see what git tracks, git add it
      pkgr T: classic. ty
    - |
      Tobiah Q: how do I cut a clip with ffmpeg without re-encoding
      vid G: losslesscut does it if you want a gui
      av_ann B: ffmpeg -ss 00:01:00 -i in.mp4 -t 30 -c copy out.mp4
      Tobiah T: took half a second. beautiful
    - |
      newbie22 Q: do I need to be assigned before working on a good first issue
      Core_Jess B: nope, just leave a comment so nobody doubles up
      newbie22 T: awesome thank you!!
    - |
      Hrafn Q: flatpak app can't see my second drive
      sandboxed B: give it the path under Filesystem in Flatseal
      Hrafn T: Takk, can open my files again
    - |
      gimpy Q: erasing in gimp paints white instead of making it transparent
      Wilber B: layer > transparency > add alpha channel
      gimpy T: checkerboard! cheers
    - |
      Sunniva Q: The changelog bot is blocking my one-line typo PR.
      rel_eng B: I've put the skip-changelog label on, it'll pass on rerun
      Sunniva T: and merged. My first contribution, thanks for being patient with me
    - |
      unit Q: my systemd user service stops when I log out
      Lenny B: loginctl enable-linger yourname
      unit T: survives logout now, confirmed
    - |
      Paco Q: where do translations go, do I edit the .po files in a PR?
      i18n_ida B: use our Weblate, it syncs to the repo weekly
      Paco T: vale, found the Spanish project. thanks
    - |
      ksenia Q: grafana panel says no data but the query works in prometheus
      Obs B: check the dashboard's datasource variable, imported ones point at a name you don't have
      ksenia T: correct diagnosis, graphs are up
    - |
      Wendell Q: How do I freeze the header row in LibreOffice Calc?
      doc_f B: View > Freeze Cells > Freeze First Row
      Wendell T: Splendid.
    - |
      tmx Q: colours look wrong in vim only inside tmux
      Rgb B: set default-terminal to tmux-256color and add the RGB terminal feature
      tmx T: chef's kiss
    - |
      Ifeoma Q: pre-commit fails and changes my files, then the commit doesn't happen
      hooky B: that's the formatter. git add the changes and commit again
      Ifeoma T: oh it's meant to do that. went through
    - |
      kicad_k Q: ground pour isn't showing after I drew the zone
      Trace B: press B to fill
      kicad_k T: one key. thanks lol
    - |
      Matthias Q: Is the v2 config format still read by 3.0?
      maint_lu B: Yes, with a deprecation warning. It goes away in 4.0.
      Matthias T: Good enough for us, much appreciated
    - |
      dualboot Q: clock is wrong in windows every time I've been in linux
      Penguin B: they disagree on whether the hardware clock is UTC. set RealTimeIsUniversal in the windows registry
      dualboot T: rebooted both ways, time's right. years I put up with that
      Penguin -: enjoy
    - |
      wayl Q: screen share is black on wayland
      Portal -: install xdg-desktop-portal
      wayl F: thanks, it's installed. works in obs, browser's still black
    - |
      Gudrun Q: Nextcloud uploads over 2GB fail at the very end.
      php_phil -: raise upload_max_filesize
      Gudrun F: It's at 16G and they fail just the same.
    - |
      contrib9 Q: snapshot tests fail on a clean checkout of main
      Avi -: run with -u to update them
      contrib9 F: that rewrites 200 files I didn't touch, can't put that in my PR
    - |
      Lazlo Q: laptop won't wake from suspend on kernel 6.8
      modprobe -: try mem_sleep_default=deep
      Lazlo F: Thanks for the suggestion, sadly black screen as before
    - |
      inky Q: text disappears when I export my inkscape file to pdf
      Bezier -: tick embed fonts
      inky F: ticked, text is still missing
    - |
      Rhea Q: CLA bot says I haven't signed but I have
      bot_herder -: comment "recheck"
      Rhea F: did, it posted the same complaint again
    - |
      pw Q: bluetooth headphones sound like a phone call under pipewire
      Alsa_Al -: switch the profile to A2DP
      pw F: ty but it flips straight back within a second
    - |
      Benedikt Q: How do I disable one lint rule for a single directory?
      ruffian -: add it to the ignore list
      Benedikt F: That turns it off everywhere, which is what I'm trying to avoid.
    - |
      synth Q: syncthing is stuck at 95% between my laptop and nas
      Peer -: hit rescan on both
      synth F: negative, same 12 items out of sync
    - |
      Thea Q: plugin won't load since 5.0, says missing symbol
      abi -: reinstall it
      Thea F: thanks! reinstall works without errors but loading gives the same missing symbol
      abi -: darn
    - |
      cyc Q: cycles render has bright speckles all over the glass
      Lux -: more samples
      cyc F: 4096 and an hour later they're still there
    - |
      Ugo Q: docs build fails locally on a missing theme
      sphinxy -: pip install -r requirements.txt
      Ugo F: Ran it already, the theme isn't in there
    - |
      patchy Q: reviewer asked me to split my PR, how do I do that with one giant commit
      Gitte B: reset it softly, unstage, then git add -p the pieces onto separate branches
      patchy -: sounds scary, I'll attempt it this weekend
    - |
      Solveig Q: Can I get the fix for the tray icon before the next release?
      maint_o B: It's in the nightly builds already.
      Solveig -: where do I download those?
    - |
      btr Q: disk says full but du only accounts for half of it, btrfs
      Subvol B: old snapshots are holding the space, list them with snapper and prune
      btr -: ok let me back up first
    - |
      Emeric Q: how do I make my library's extra dependency optional
      pypa_p B: declare it under optional-dependencies and import it lazily
      Emeric -: would that break people who already rely on it
    - |
      hass Q: motion light turns off while I'm still in the room
      Yaml_Y B: set the automation mode to restart so each new motion resets the timer
      hass -: thanks, will test when it gets dark
    - |
      Nkechi Q: What's the process for proposing a new public API?
      steer B: Open an RFC from the template, it gets two weeks of comments before a vote
      Nkechi -: I'll think about whether I have the time for that
    - |
      osm_o Q: the road I added isn't showing on the map
      Mapper B: tiles are cached, hard refresh or give it a few hours
      osm_o -: will check in the morning then
    - |
      Caspian Q: mastodon media folder is 200GB on my single user instance
      fedi B: that's cached remote media, tootctl media remove --days 7
      Caspian -: running now, no idea yet how much it'll free
    - |
      emx Q: emacs takes 9 seconds to start
      Lisper B: run it as a daemon and open files with emacsclient
      emx -: hm, how does that work with multiple projects
    - |
      Ottilie Q: CI fails on my PR in a file I never touched
      Ottilie B: my branch was behind a fix on main. rebased and it passes
    - |
      grubby Q: windows vanished from my boot menu after an update
      Efi -: which distro
      grubby B: debian. got it though, GRUB_DISABLE_OS_PROBER=false then update-grub
    - |
      Jarek Q: caddy can't get a cert for my home server
      Jarek B: Router was forwarding 80 and 443 to my old machine. Corrected the forward and the cert issued at once.
    - |
      kr Q: krita brush won't paint anything on any layer
      kr B: I had a 2 pixel selection somewhere. ctrl+shift+A and I can draw again
    - |
      Amadou Q: my commits show as unverified though I sign them
      gpg_g -: same for me lately
      Amadou B: the email on the key didn't match my commit email. added it as a uid and re-uploaded the key
      gpg_g -: ooh let me check mine
    - |
      vela Q: wheel I published is missing the templates folder
      vela -: sdist has it
      vela B: needed package-data in pyproject. 0.3.1 is out and has them
    - |
      Rasmus Q: Audacity records only the left channel from my interface
      Rasmus B: One mic on input 1, recording in stereo. Set it to mono, solved.
    - |
      nf Q: icons in my prompt are all little boxes
      Zsh_Z -: screenshot?
      nf B: no need, I'd installed the nerd font but never selected it in the terminal settings
    - |
      Leocadia Q: The dev container exits immediately with code 137.
      Leocadia B: Out of memory. Gave Docker 8GB instead of 2 and it stays up. I'll add a note to CONTRIBUTING.
    - |
      mtx Q: bridge bot joins the matrix room but relays nothing
      mtx B: room was encrypted and bridge encryption was off in the config. enabled it, messages flowing
    - |
      Ansgar Q: FreeCAD won't pad my sketch, says wire not closed
      cad -: the eternal struggle
      Ansgar B: validate sketch > find missing coincidences showed a gap in one corner. closed it, pads fine
    - |
      tuxedo Q: make install fails with a missing man page target
      tuxedo T: scratch that, got it installed
    - |
      Pilvi Q: I can't log in to the project forum with my GitHub account
      mod_m -: I'll check the logs
      Pilvi T: don't bother, it works now!
    - |
      rng Q: why does the example in the readme panic on line 3
      rng T: user error, problem's gone. carry on
    - |
      Evander Q: Is there a timeline for arm64 builds?
      pi_guy -: +1
    - |
      slate Q: could someone tell me what's blocking #2291? approved three weeks ago
      slate -: friendly ping
    - |
      Noemi Q: app segfaults on launch since 2.7 on Fedora
      triage_t -: Please attach a backtrace and the output of --version.
      Noemi -: 2.7.1, backtrace here https://example.com/bt/5521
      triage_t -: thanks, I'll look into it
    - |
      kde_k Q: panel jumps to the wrong monitor after every unlock
      Plasmoid -: Can confirm on 6.1. Two screens, lock, unlock, and the panel is on the secondary one every time.
    - |
      Bartek Q: How do I run only the integration tests for the storage backend?
      Bartek -: the wiki page for it is a 404. thanks in advance
    - |
      zfs_z Q: scrub speed fell from 400MB/s to 30 with no errors
      Vdev -: what drives
      zfs_z -: 4x 8TB, raidz1, 61% full
    - |
      Ilaria Q: Does the plugin API expose the current selection?
      hack -: not sure, I've only done themes
      Ilaria -: ok, thanks anyhow
    - |
      moth Q: immich face detection job never finishes
      Foto -: same
      lune -: same, stuck at 3,000 remaining
    - |
      Cornelius Q: Who holds the signing key for the apt repo? It expires next week.
      infra_i -: uh oh. asking around
    - |
      vimes Q: treesitter highlighting breaks halfway down long markdown files
      Nv -: subscribing to this
    - |
      Adaora Q: Is the project taking part in Summer of Code this year?
      core_b -: hasn't been discussed yet as far as I know, I'll bring it up
      Adaora -: Thank you, looking forward to hearing
    - |
      rtl Q: wifi card vanishes after about an hour until I reboot
      Dmesg -: lspci and dmesg output or we're guessing
      rtl -: RTL8852BE, `failed to leave ps mode` over and over
      Dmesg -: hm, haven't seen that one
    - |
      Henning Q: Why was the --flat option removed? Our scripts depend on it.
      ops_o -: Ours broke as well, and I can't see it mentioned in the release notes.
    - |
      bsd Q: has anyone got this building on OpenBSD
      bsd -: linux works fine obviously, it's the kqueue bit that fails
      bsd -: I'll take the silence as a no
    - |
      Signe Q: darktable exports look duller than the preview
      raw_r -: did you figure this out? mine are the same
      Signe -: no, gave up for now
    - |
      crate Q: docs.rs build of my crate fails but cargo doc is fine locally
      Ferris -: link?
      crate -: https://example.com/builds/90312
    - |
      Taavi Q: Can the CLI read its token from a keyring rather than a plain file?
      sec_s -: I'd love that too
      jm -: 👍
    - |
      owrt Q: 5GHz radio disappears after flashing the latest snapshot
      Luci -: don't own that router, sorry
      owrt -: np thanks for looking
    - |
      Marisela Q: Screen reader skips all the buttons in the settings dialog.
      a11y_a -: That sounds bad. I'll try to reproduce with Orca tomorrow.
      Marisela -: Appreciated!
    - |
      helm_h Q: chart upgrade hangs on the pre-upgrade hook
      helm_h -: still stuck, day 2
    - |
      Fintan Q: How do I get lyrics to line up under tied notes in MuseScore?
      clef -: following, I've been nudging them by hand like an idiot
    - |
      obsd Q: virtual camera output is mirrored only in one meeting app
      Cam -: which one, and what OS?
      obsd -: jitsi, mint 22
      Cam -: no clue, hopefully someone else knows
    - |
      Wiebke Q: Are the community call notes from March published anywhere?
      jo_c -: @secretary might have them
    - |
      lfs Q: clone fails with "LFS bandwidth quota exceeded", is there a mirror
      Newt -: getting that too
      ari -: yep, quota exceeded here as well, can't fetch any of the test fixtures
    - |
      Osei Q: Why does the formatter reorder my imports differently on Windows?
      Osei -: Minimal repro: https://example.com/repro/imports. Grateful for any ideas.
    - |
      gnu_b Q: gnucash price quotes stopped updating for all my funds
      Ledgr -: mine stopped the same week
      gnu_b -: well at least I didn't break it
    - |
      Perrin Q: Is the memory growth in the worker since 1.9 a known issue?
      maint_k -: how fast does it grow
      Perrin -: About 50MB an hour. 1.8 works perfectly
      maint_k -: ok, need to dig into that
      Perrin -: thanks 🙏
    - |
      yak_s Q: linter job crashes on my fork with exit code 2 and no output
      Runner -: got a link to the run?
      yak_s T: oh, fixed it in the meantime. sorry!
- domain: endings 9
  conversations:
    - |
      marta Q: makemigrations says "No changes detected" but I just added a whole new model. what am I missing?
      marta B: figured it out, I never added the app to INSTALLED_APPS
      = django isn't generating a migration for my new model
    - |
      devin Q: Webhook signature check fails on every event since we moved to Express. The secret is definitely right.
      oksana -: same here, on ours it started last week
      devin B: Turns out express.json() was parsing the body first. Put express.raw({type: 'application/json'}) on that route and it verifies.
      = Why would valid webhooks be rejected as badly signed in an Express app?
    - |
      pru Q: my starter smells like nail polish remover and barely rises, is it dead?
      pru -: anyone?
      pru B: update: it was just hungry. went to two feeds a day at 1:5:5 and it's doubling again
      = sourdough starter has an acetone smell and no activity, can it be saved
    - |
      Tom_4B Q: The intercom has stopped ringing my phone when someone buzzes 4B. Who do I talk to?
      Helen -: Did you change your number recently?
      Tom_4B -: No, same number
      Tom_4B B: It was the silence unknown callers setting on my phone. Saved the intercom number as a contact and it rings now.
      = Door buzzer calls aren't reaching my mobile
    - |
      kiran Q: getting `duplicate key value violates unique constraint "orders_pkey"` on a plain insert where I don't even pass an id
      kiran B: for anyone who finds this, the sequence was behind after a csv import. `select setval('orders_id_seq', (select max(id) from orders));` sorted it
      = postgres auto ids collide with existing rows, how do I fix that
    - |
      lou Q: why does `import requests` fail in vscode when pip says it's already installed
      sam_p -: which python are you on
      lou B: oh. checked and vscode was using the system one. picked the venv under Select Interpreter and it imports
      = package is installed but my editor gives ModuleNotFoundError
    - |
      Anneke Q: Test payments go through but the checkout.session.completed event never reaches my local server.
      Anneke T: nvm, fixed it
      raj -: how? I have the same thing
      Anneke B: I was forwarding to port 3000 and the app runs on 8000. Changed --forward-to.
      = No webhook arrives on localhost after a successful test checkout
    - |
      bexx Q: bottom of my loaf burns every time in the dutch oven while the top is fine, any fix?
      noor -: mine too, I just cut it off
      bexx B: put a baking sheet on the rack underneath today and the base came out golden. so that's the fix
      = how do you stop bread scorching underneath in a cast iron pot
    - |
      yusuf Q: celery tasks sit in PENDING forever, worker is up and shows no errors
      yusuf -: bump
      yusuf B: ok so they were routed to a queue called emails and the worker only listened on the default one. started it with -Q celery,emails
      = my celery worker never picks up any jobs
    - |
      Grace Q: No hot water in my kitchen since yesterday's plumbing work, bathroom is fine. Is this building-wide?
      Paulo -: Not sure, I'm away this week
      Grace B: Found it. They left the little valve under my sink closed. Opened it and have hot water.
      = Kitchen tap runs cold only after the plumbers came
    - |
      wen Q: pg_dump aborts with "server version mismatch", how do I get a backup out of this db
      wen B: solved by installing postgresql-client-16. the client was 14 and it has to be at least as new as the server
      = can't dump my database because of a version error
    - |
      ollie Q: admin has no css at all once I set DEBUG=False
      tasha -: following
      jm -: can you post your static settings
      ollie B: no need, got it. added whitenoise to the middleware and ran collectstatic, styles are back
      = django static files 404 in production only
    - |
      ifeoma Q: I'm creating a charge for 25 and the customer is billed 0.25? well it errors saying below the minimum
      ifeoma B: my mistake, amounts are in cents. sending 2500 now
      = payment API thinks my amount is 100x smaller than it is
    - |
      carl Q: Dough sticks to the banneton and tears when I turn it out. I flour it loads.
      mimi -: what flour are you dusting with?
      carl -: just bread flour
      carl B: Coming back to say I switched to rice flour and the last three loaves dropped right out.
      = How do I get a loaf to release from the proofing basket
    - |
      Dina Q: Package locker says my code is invalid but the email came an hour ago. How do I get my parcel?
      Dina B: Sorted, there's a second bank of lockers by the garage and the code was for that one
      = Pickup code not accepted at the parcel lockers
    - |
      hugo_r Q: pytest collects 0 items even though there are 12 tests in tests/users.py
      hugo_r -: running from the repo root btw
      hugo_r B: the file name has to start with test_. renamed it and all 12 run
      = pytest can't discover any of my tests
    - |
      sunita Q: Query on lower(email) takes 4s and ignores my index on email. Why?
      bart -: could you paste the explain analyze
      sunita B: Answering myself: it needs an expression index. Created one on lower(email) and it's 2ms.
      = case-insensitive lookup does a seq scan despite an index
    - |
      nico Q: "No such customer" for an id I can see right there in the dashboard
      ev -: ugh I get this as well
      nico B: @ev check your keys. I was looking at live mode and calling with the test key, swapped it and it's found
      = API says a customer doesn't exist although it does
    - |
      joanie Q: why are my loaves gummy inside when the crust looks done? internal temp is 208
      joanie B: well I left this one overnight before slicing instead of 20 min and the crumb is perfect. I was cutting them hot
      = bread is fully baked but sticky in the middle
    - |
      Marcus Q: Something chirps once a minute in my hallway and I already changed the smoke alarm battery. What else could it be?
      Lena -: I can hear it from next door, no idea what it is
      Marcus B: There's a carbon monoxide detector plugged in behind the coat rack and its backup battery was flat. Replaced it, quiet now. Sorry Lena
      Lena -: Oh good!
      = Beeping in the apartment continues after a new smoke detector battery
    - |
      tariq Q: `AttributeError: module 'random' has no attribute 'randint'` how is that even possible
      tariq B: I had named my own script random.py. renamed it, all good
      = standard library function is missing when I import random
    - |
      elke Q: Can't connect to postgres from my app container, connection refused on localhost:5432. Both are in the same compose file.
      elke -: still stuck if anyone has a minute
      dan -: sorry, don't use docker
      elke B: The host has to be the service name, so db:5432. Connects fine now.
      = app can't reach the database under docker compose
    - |
      pj Q: second API request with a different amount fails with an idempotency error, what's that about
      pj B: ah we were using the user id as the idempotency key. now generating one per payment attempt and the errors stopped
      = getting "keys can only be used with the same parameters" on new payments
    - |
      rosa Q: My bagels go flat and wrinkly after the boil, what am I doing wrong?
      kit -: Would love to know as well
      rosa B: Reporting back, they were overproofed. Cut the counter rise from an hour to 20 minutes and they stayed plump.
      kit -: thanks for the update
      = Bagels deflate when they come out of the water
    - |
      Abe Q: The laundry app took my $20 but the balance still shows zero. Has anyone got theirs credited?
      Abe B: In case it happens to someone else, I had two accounts, one with Apple sign in and one with email. The money was on the Apple one.
      = Topped up for the washers and the credit isn't there
    - |
      zoe Q: psycopg2 won't install on my new mac, fails at building wheel
      zoe -: update: upgraded pip and setuptools, same error
      zoe -: also tried a fresh venv
    - |
      frank Q: Autovacuum never seems to finish on our events table and it's up to 300GB. How do I find what's holding it up?
      frank -: Turns out it's been like this since March, going by the graphs
    - |
      meg Q: starter is on day 9 and has done nothing since day 3, should I start over?
      alba -: what are you feeding it
      meg -: plain white flour and tap water, once a day
    - |
      Victor Q: My fob doesn't open the bike room anymore, front door is fine. How do I get it fixed?
      Victor -: Update: tried my wife's fob and that doesn't work either
    - |
      arun Q: 3DS popup is blank on Safari for some customers, anyone know why?
      arun -: figured out how to reproduce it at least: private window, iOS 17
      arun -: no idea on the cause yet
    - |
      lils Q: my flask app logs everyone out every few minutes in prod
      gus -: how many workers?
      lils -: 4, gunicorn
      lils -: thought it was the cookie lifetime but I raised it and it still happens
    - |
      ben_k Q: Replica lag jumps to 10 minutes every night around 2am. What should I look at?
      ben_k -: It wasn't the backup job. Moved that to 5 and the lag still came at 2.
    - |
      chiara Q: why don't I get an ear on my loaves? the score just spreads flat
      chiara -: tried a new blade today
      chiara -: and ice cubes in the pot. looks exactly the same
    - |
      Noel Q: Radiator in the bedroom bangs loudly every morning at 6. Is there anything I can do from my side?
      Noel -: For what it's worth the living room one has started too now
    - |
      shay Q: refund has been pending for 9 days in the dashboard, is that normal?
      mo -: card or bank debit
      shay -: card, a UK visa
      shay -: update, day 11 and no change
    - |
      ivo Q: asyncio script hangs on exit and I have to ctrl-c twice. how do I see what it's waiting on
      ivo -: fixed the unclosed session warning but the hang is still there
    - |
      Petra Q: CSRF verification failed on the login form, only behind nginx.
      Petra -: For anyone reading, here's the log line: `Forbidden (Origin checking failed)`
      Petra -: Cleared cookies and restarted both, no luck
    - |
      han Q: rye loaf has a big cave right under the top crust, what causes that
      han -: ok I thought I'd cracked it with a lower oven temp but just cut the second one and there it is again
    - |
      Ruth Q: Is anyone else's water coming out brown on the 6th floor, and do we know why?
      Sami -: Same on 5
      Jo -: Brown here too, kitchen and bathroom, since about 8
    - |
      gabe Q: how do I get mypy to stop complaining about custom managers on django models
      tess -: I've been wondering this for months
    - |
      lin Q: Is there a way to change the currency on an active subscription without cancelling it?
      Rob_support -: Let me check with the billing team and come back to you.
      lin -: Thanks, appreciate it
    - |
      ado Q: pgbouncer keeps dropping clients with "server conn crashed?" and postgres logs nothing
      mikael -: versions please
      rin -: we see the exact same thing, pgbouncer says crashed and nothing at all on the postgres side. been going on for two weeks
    - |
      fern Q: where can I buy diastatic malt powder in Ireland?
      cait -: I can't find it either
      fern -: ah well, thanks
    - |
      Ines Q: What's the code for the recycling room now? 4471 stopped working.
      Greg -: Sorry, no idea
      Ines -: No worries, thanks anyway
    - |
      theo Q: poetry lock has been resolving for 40 minutes, how do I tell which package is the problem
      ann -: +1
      vik -: following
    - |
      bri Q: our payouts show as paid but nothing has landed in the bank since Tuesday
      jules -: Same. Marked paid, nothing in the account. Called the bank and they see nothing incoming.
      bri -: good to know it's not only us
    - |
      omar Q: Can I attach a partition without locking out reads on the parent?
      stef -: which major version are you running
      stef -: and is there a default partition
    - |
      dot Q: how much should I cut the water if I swap half the flour for spelt?
      wil -: never baked with spelt sorry
      ria -: me neither
    - |
      Kwame Q: How do I book the service elevator for a move on the 14th?
      Bea -: I'll ask the super if I see him
      Kwame -: Thank you Bea!
    - |
      jas Q: pip install is timing out on every package this morning, anything I can do?
      jas T: nvm, working again
    - |
      eli Q: Invoice PDFs from the API come back 403 after a while. How long are the links good for?
      cora -: did you ever find out? running into it now
    - |
      mats Q: why would count(*) take 30 seconds on a table with only 200k rows
      pia -: hard to say without the plan
      leo -: post the table definition too
    - |
      suki Q: my crust goes soft an hour after baking, how do you keep it crisp
      deb -: I have this problem with every loaf. comes out crackling and by dinner it's like a sandwich roll
      al -: yep same
    - |
      Farah Q: The garage gate won't open with my remote, is there another way out?
      Ed -: Is the light on the remote coming on?
      Farah T: Never mind, it's opening now
    - |
      rory Q: anyone know why django-allauth sends the confirmation email twice?
      nat -: huh, mine does that too now that I look
      rory -: ok thanks for checking
    - |
      Uma Q: Does the tax calculation endpoint support Canadian PST separately from GST?
      dave -: Good question. Not my area, maybe @priya knows
      Uma -: ok ty
    - |
      cal Q: logical replication slot keeps growing even though the subscriber says it's caught up
      wei -: :eyes:
      ines_d -: subscribing, we had this last month and never got to the bottom of it
    - |
      Moira Q: Are we allowed to put a small electric grill on the balcony?
      Stan -: I'd like to know too
      Pat -: I looked for my copy of the rules and can't find it
    - |
      jude Q: my function's list argument keeps the values from the previous call, why?
      amy -: can you show the def line
      jude -: `def add(item, items=[])`
      kofi B: defaults are created once, so every call shares that list. use items=None and make a new list inside
      jude T: ohh that explains it, thanks
      = python default parameter remembers old data between calls
    - |
      Lars Q: DROP DATABASE fails with "being accessed by other users" and I can't find who.
      min -: I get that all the time on staging
      ana_p B: On 13+ you can do `DROP DATABASE foo WITH (FORCE);` and it kicks them off
      Lars T: Gone. Cheers
      = How to delete a postgres db that still has open connections
    - |
      tilly Q: can I leave shaped dough in the fridge for two nights? plans changed
      ros -: wondering the same
      hank B: yes 48 hours is fine if the fridge is properly cold. it'll be a bit more sour, bake it straight from cold
      tilly T: perfect, that saves my weekend
      = is a 48 hour cold proof too long
    - |
      Yara Q: Where do I put an old mattress? It won't fit in the trash room.
      Colin -: No clue, I have one to get rid of too
      Mrs_Diaz B: Bag it in plastic and leave it at the loading dock Wednesday night. Bulk pickup is Thursday.
      = How does large item disposal work in this building?
    - |
      seb Q: we're getting the same webhook event two or three times and creating duplicate orders
      kay -: same problem here
      noa -: how long does your handler take
      seb -: about 25 sec, it builds a pdf
      ian B: that's timing out so it gets retried. return 200 right away, do the pdf in a job, and skip event ids you've already stored
      seb T: deployed that and no dupes since
      = how do I stop repeated webhook deliveries making double records
    - |
      rhea Q: list page runs 400 queries, one for each book's author. how do I get that down
      tim -: following
      obi B: Book.objects.select_related("author")
      rhea T: 400 down to 2 :tada:
      = fixing N+1 on a foreign key in the django ORM
    - |
      gio Q: why does `where status != 'done'` leave out rows with no status
      fay -: hm I'd have expected those to show up too
      marek B: comparing null gives null, so they're filtered out. use `status is distinct from 'done'`
      = not-equals filter skips NULL rows
    - |
      Bev Q: There's grey liquid on top of my starter after two weeks in the fridge. Throw it out?
      sol -: any fuzz or pink on it?
      Bev -: No just the liquid
      sol B: then it's only hooch. pour it off and feed as usual
      Bev T: Oh what a relief, thank you
      = Is dark watery stuff on a neglected starter harmful?
    - |
      Andre Q: How do I get a parking pass for a guest staying the weekend?
      Kim -: I've never managed to get one
      Lou_2A -: Also interested
      Nadia B: Resident portal, Requests, then Visitor Parking. Put in the plate and print the page for the dashboard.
      Andre T: Got it printed, thanks Nadia
      = My visitor needs to leave a car here overnight, what's the process?
    - |
      polly Q: how can I test a subscription renewal without waiting a month?
      zed -: I'll have a look, I think we did this once
      zed B: test clocks. create the customer attached to a clock and advance it past the period end, all the invoice events fire
      polly T: exactly what I needed
      = any way to fast forward billing cycles in the sandbox
    - |
      emre Q: UnicodeDecodeError reading a text file on windows, same script is fine on linux
      jo_b -: paste the traceback
      emre -: 'charmap' codec can't decode byte 0x9d
      val B: pass encoding="utf-8" to open(), windows uses a different default
      = python file read crashes with a charmap error only on Windows
    - |
      Hattie Q: New user gets "permission denied for schema public" creating a table. This used to just work.
      roy -: Hit this yesterday, haven't solved it
      sven B: Changed in 15. Run GRANT CREATE ON SCHEMA public TO youruser in that database.
      Hattie T: Yep, migrations run now.
      = Role can't create tables after the Postgres upgrade
    - |
      max Q: my kitchen is 17C and bulk takes forever. how do people keep dough warm without a proofer
      una -: same, mine took 14 hours yesterday
      greta B: put it in the microwave, switched off, next to a mug of just boiled water. swap the mug every couple of hours
      = cheap way to get a warm spot for rising dough in winter
    - |
      Celia Q: Outlets in my bathroom are all dead but no breaker is tripped. Do I need maintenance?
      Ron -: That happened to the people before me, don't know what they did
      Tariq B: Press RESET on the outlet beside the kitchen sink. The bathroom is wired through it in these units.
      Celia T: It clicked and they're back! Never would have guessed
      = No power at the bathroom sockets, panel looks normal
    - |
      finn Q: list customers only gives me 10, how do I get all of them
      ash -: what language
      finn -: python
      ash B: loop over `.auto_paging_iter()` on the result, it fetches the next pages for you
      finn T: works, ta
      = customer list endpoint is cutting off results
    - |
      dara Q: can't compare offset-naive and offset-aware datetimes, I'm only checking if expires_at < datetime.now()
      lew -: this one gets me every time
      chen -: +1
      mia B: use timezone.now() from django.utils, your field has a tz and datetime.now() doesn't
      = TypeError when comparing a model date to the current time
    - |
      Otto Q: How do I add an index to a busy table without blocking writes?
      bee -: also need this for next week
      lucia B: CREATE INDEX CONCURRENTLY, outside a transaction. If it fails drop the invalid index before retrying.
      Otto T: Built in 12 min and nobody noticed. Thank you.
      = building an index on production with no downtime
    - |
      kels Q: recipe wants 10g fresh yeast and I only have instant, how much?
      pam -: sorry I only do sourdough
      ivan B: about a third, so 3 or 4g
      kels T: great thx
      = fresh to instant yeast conversion
    - |
      Wendy Q: Who do I call for a leak after office hours? Water is dripping from my ceiling.
      Art -: Oh no. Which unit?
      Wendy -: 3C
      Sofia B: Ring the normal office number and press 9, it goes to the on-call super
      Wendy T: He's on his way up, thanks so much
      = Is there an emergency maintenance line at night?
    - |
      ravi Q: my metadata is on the checkout session but empty on the payment intent, why
      lotte -: seeing that as well, thought I was going mad
      gil B: it isn't copied over. set it under payment_intent_data.metadata when you create the session
      = how to pass custom fields from checkout through to the payment
    - |
      bo Q: print output doesn't show in docker logs until the script ends
      sid -: mine neither
      elsa B: set PYTHONUNBUFFERED=1 in the container
      bo T: there it is, logs are live
      = python stdout is delayed inside a container
    - |
      Naomi Q: psql wraps my wide rows into an unreadable mess. Is there a vertical view?
      jeff -: I'd love that, I always give up and open a GUI
      tomasz B: \x auto
      = show one column per line in psql
    - |
      ty Q: pizza dough keeps springing back when I stretch it
      cleo -: how long is it out of the fridge first
      ty -: 10 min maybe
      cleo B: give it 2 hours at room temp, cold dough is too tight
      ty T: tried it tonight and it stretched so easily
      = can't get pizza base to stay thin, it shrinks
    - |
      alix Q: runserver says port 8000 is already in use but I have nothing open
      pete -: try closing your other terminals
      alix F: they're all closed, still says in use
    - |
      Boris Q: "too many clients already" about once an hour. Where are they all coming from?
      yan -: bump max_connections to 200
      Boris F: Did that on Monday, it just fills up to 200 instead.
    - |
      hols Q: my loaves spread out flat as soon as I tip them out
      jim -: drop the hydration to 68
      hols F: thanks but I'm already at 65
    - |
      Gina Q: Dishwasher in my unit won't drain, there's an inch of water in the bottom. Ideas before I put in a ticket?
      Hal -: Clean the filter at the bottom
      Gina F: Just did, and ran it again. Water is still sitting there.
      Hal -: Hm, sorry
    - |
      tobi Q: Apple Pay button doesn't appear on our payment page
      ler -: you probably haven't registered the domain
      tobi F: it's registered and shows as verified
    - |
      sana Q: how do I keep the original order when removing duplicates from a list of dicts?
      wes -: list(set(items))
      sana F: that throws unhashable type: 'dict'
    - |
      Rex Q: I need the size of each table including indexes, is there a query?
      dee -: \l+
      Rex F: That's per database, I'm after tables.
    - |
      mona Q: cinnamon rolls leak all their filling into the pan, how do I stop it
      gail -: same here
      tor -: roll them tighter?
      mona F: did this batch really tight and it was worse, the middles popped up too
    - |
      Ilya Q: I can't log in to the rent portal, it loops back to the sign in page.
      Fran -: Try it in Chrome
      Ilya F: No good, same loop in Chrome and on my phone
