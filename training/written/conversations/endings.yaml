- domain: mixed 1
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
- domain: mixed 2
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
- domain: mixed 3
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
- domain: mixed 4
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
- domain: mixed 5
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
- domain: mixed 6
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
- domain: mixed 7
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
- domain: mixed 8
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
