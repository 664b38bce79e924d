- domain: a programming language
  conversations:
    - |
      marta -: Hi everyone, hope this is the right channel. Coming to Go after about six years of Java.
      marta Q: I have a function that validates a config, and the caller always goes into the `err != nil` branch even when nothing is wrong. Printing the error gives `<nil>`, which is making me question my sanity
      marta Q: ```func validate(c Config) error {\n    var e *ValidationError\n    if c.Port == 0 {\n        e = &ValidationError{Field: "port"}\n    }\n    return e\n}```
      dkoh -: ah, the rite of passage
      pell -: one of us, one of us
      ines B: An interface holds a type and a value. Yours holds (*ValidationError, nil), and that isn't the same as holding nothing. Return the struct straight from inside the if, and write a literal `return nil` at the bottom.
      marta T: Wow. Okay. Tests are green, thank you so much
      = why does a nil pointer returned as an error compare as not nil
    - |
      rafiq -: TIL `go test -shuffle=on` exists. Turned it on and found eleven tests that only pass because of the one before them
      joss -: I'm choosing not to run that today
      rafiq -: it prints the seed too so you can replay the order
      wen -: nice, thanks for sharing
    - |
      olek Q: Has anybody cross compiled a cgo binary for 32-bit MIPS with uclibc? The vendor's toolchain links fine but on the router I get `SIGILL` before main even starts. I've already set GOMIPS=softfloat.
    - |
      tbird Q: why does this print {} ```type user struct {\n  name string `json:"name"`\n}\nb, _ := json.Marshal(user{"sam"})```
      noor B: capital N. other packages can't see lowercase fields
      = json.Marshal gives me an empty object although my struct has data in it
    - |
      gwen -: Reminder that the October meetup is this Thursday, 18:30, usual place. Two talks: iterators in anger, and profiling a game server. RSVP at https://example.com/meetup/oct so we order enough pizza
    - |
      hamid Q: Good afternoon. Our service makes around 300 outbound HTTP calls a second and after an hour or so it dies with `dial tcp: socket: too many open files`. A restart buys us another hour.
      hamid Q: I'd be grateful for any pointers on where to look
      vee -: can you paste the bit that makes the request?
      hamid -: ```resp, err := client.Do(req)\nif err != nil { return err }\nif resp.StatusCode != 200 { return errBadStatus }\ndefer resp.Body.Close()```
      carlos -: raise the ulimit
      hamid F: We did, to 65k. It just takes longer to fall over.
      vee B: your defer is one line too low. every non-200 returns before it's registered and that connection stays around forever
      = Go http client slowly runs out of file descriptors in production
    - |
      suki Q: gopls is eating 14GB on our monorepo since last week and I can't work out what changed. anything I can set to calm it down?
      brandt -: gopls is eating all my memory too, also monorepo
      suki -: which editor?
      brandt -: neovim. following this thread
    - |
      pell -: who needs a gym when you can type `if err != nil` 400 times a day?
      ada_l -: my left pinky has abs
      dkoh -: :joy:
    - |
      yuto Q: I'm getting `missing go.sum entry for module providing package` only inside docker, builds fine on my laptop
      lena -: what does the Dockerfile look like
      yuto -: one sec
      yuto B: oh no. our .dockerignore had `*.sum` in it from some old checksum files, so go.sum never got copied. took that line out and it builds
      lena -: classic
      = container build complains about go.sum but local build is ok
    - |
      fern V: anyone here good with reflection?
      joss -: just ask, someone will know
    - |
      abel Q: What's the idiomatic way to run, say, 5000 jobs with at most 10 going at once, and stop everything if one fails? I've got a tangle of WaitGroups and two channels and I don't trust it.
      ines B: `errgroup.WithContext`, then `g.SetLimit(10)`. Call g.Go in a plain loop, have the jobs respect ctx, and Wait hands you the first error.
      wen G: buffered chan of size 10 as a semaphore also works if you don't want x/sync
      abel T: 70 lines became 12. Cheers both
      = bounded worker pool that cancels on first error, how do people do it
    - |
      kiri -: I made a thing! A tiny terminal pomodoro timer, my first Go project: https://example.com/kiri/tomo
      noor -: cute! you should add a gif to the readme, people love those
      rafiq -: tip: put main.go at the root so `go install` is shorter to type
      kiri -: ooh will do, thanks :blush:
    - |
      moss Q: time.Parse("2023-01-02", s) keeps failing and the string is definitely a valid date
      ada_l -: lol welcome
      moss -: ?
      ada_l B: the layout isn't any example date, it has to be THE date. year is always 2006. so "2006-01-02", or just time.DateOnly
      moss -: who designed this
      = can't get a yyyy-mm-dd string parsed into a time.Time
    - |
      priyanka Q: Hello! We're seeing p99 latency spikes of about 200ms that line up with GC cycles, though the reported pauses are all under 1ms. Heap is roughly 30GB, mostly one big cache. Has anyone dealt with something similar?
      carlos -: do you have an execution trace from during a spike?
      priyanka -: Not yet, I need approval to capture one in prod. Will post it when I do.
      carlos -: :+1:
    - |
      dkoh -: hot take: most repos with a `pkg/` directory would be better without it
      lena -: lukewarm at best
      brandt -: I just use internal/ for everything and sleep fine
      dkoh -: see, brandt gets it
    - |
      eliot Q: Sorry for the basic question. I loop over a slice of structs and set a field, but after the loop nothing has changed.\n```for _, o := range orders {\n    o.Paid = true\n}```
      vee B: `o` is a copy
      vee B: `for i := range orders { orders[i].Paid = true }`
      eliot T: ahh thank you
      = modifications inside a range loop don't stick
    - |
      zan Q: is there a way to make `go doc` show the examples from _test files in the terminal? I work offline a lot
      zan -: bump, in case the US folks know
    - |
      tove Q: We're starting a new service on Postgres and the team is split on how to talk to the database. What would you pick today if everybody's comfortable with SQL?
      joss -: oh good, this thread again :popcorn:
      pell -: anything but what my last company did
      wen -: lots of dynamic filters, or mostly fixed queries?
      tove -: Mostly fixed, perhaps two search screens
      carlos G: sqlx has never let me down
      ines B: sqlc on top of pgx. You write the queries, it generates typed functions, and a renamed column fails at generate time instead of at 3am. Hand-build those two search queries with squirrel.
      brandt -: +1
      kiri -: saving this, thanks ines
      joss -: nobody said gorm, I'm almost disappointed
      = recommendations for a Go db layer for people who like writing their own queries
    - |
      recruiter_jo -: [HIRING] Senior Go engineer, logistics routing, remote within EU, 85-110k. Small team, no take-home. Details at https://example.com/jobs/412 or DM me
    - |
      nils Q: `go get` on our private gitlab repo gives `verifying module: 410 Gone`. git clone of the same repo works.
      suki -: had this last year and I can't for the life of me remember what I did
      lena B: It's trying to check it against the public checksum db. `go env -w GOPRIVATE=git.example.com`
      nils -: will try when I'm back at my desk
      = how to pull a company-internal module without the sumdb error
    - |
      bao Q: My fuzz test found a crasher on CI but the same corpus file passes locally. Both on the same Go version, both amd64. What else could differ?
      rafiq -: weird
      bao T: nvm, sorted it
      rafiq -: what was it??
    - |
      noor -: morning gophers, what's everybody building this week?
      moss -: a csv importer, again
      yuto -: trying to delete a microservice
      fern -: a bookshelf, I'm on holiday
    - |
      ximena Q: I get `fatal error: concurrent map writes` maybe once a day. The thing is I do have a mutex:
      ximena Q: ```type Cache struct {\n    mu sync.Mutex\n    m  map[string]int\n}\n\nfunc (c Cache) Set(k string, v int) {\n    c.mu.Lock()\n    defer c.mu.Unlock()\n    c.m[k] = v\n}```
      pell G: you could swap it for sync.Map
      dkoh B: value receiver, so each call locks its own private copy. make it `(c *Cache)`. go vet would have shouted about this btw
      ximena T: one asterisk. a week of my life. thank you
      = map still races even though every write takes the lock
    - |
      arvid Q: Does anyone know of a maintained library for reading DICOM-SR reports? The ones I found parse the tags but not the content tree.
      wen -: no idea sorry, maybe try #science
    - |
      ines -: Wrote up how we cut allocations in our log pipeline by 80%. Why was it slow? Mostly string concatenation, embarrassingly. https://example.com/blog/fewer-allocs
      priyanka -: Great read, thank you
      carlos -: the before and after flame graphs are so satisfying
    - |
      lotte Q: bufio.Scanner just stops halfway through my file. no panic, loop ends, program exits 0
      joss B: bet you have a line over 64KB. check `scanner.Err()` after the loop and give it a bigger limit with `scanner.Buffer`
      = reading a file line by line silently quits early
    - |
      ugo Q: Hi all, I'm embedding our frontend with `//go:embed dist` and serving it with http.FileServer. index.html loads, but everything under `dist/_app/` is a 404. The files are there on disk at build time.
      moss -: probably need http.StripPrefix
      ugo F: Thanks, but the other folders are served fine, so I don't think it's the prefix
      ugo B: Found it in the package docs: names starting with underscore or dot are skipped. `//go:embed all:dist` includes them.
      moss -: huh, til
      = some static assets are missing from my embed.FS
    - |
      sef Q: delve hangs on "launching" in vscode on my mac after the OS update
      hamid -: Try reinstalling the command line tools
      sef F: did that, still hangs
      tbird -: did you ever solve this? mine hangs on launching too
    - |
      mod_clara -: Friendly reminder: please use threads, and paste code as text rather than screenshots. It helps people on screen readers and makes things searchable :pray:
    - |
      deniz Q: can a method have its own type parameter? `func (s Stream[T]) Map[U any](f func(T) U)` won't compile for me on 1.22
      ada_l B: not on 1.22, no. make it a top level func that takes the stream as first arg
      deniz -: there goes my fluent api
      = generic methods give a syntax error, is it unsupported
    - |
      ro Q: I have a question about benchmarks. Mine reports 0.25 ns/op for a hash function, which seems too good to be true. Am I measuring it wrong?
      brandt -: congrats on beating physics
      eliot -: I get 0.25 ns/op on one of my benchmarks too, always wondered
      vee B: The result's unused, so the compiler threw the call away and you're timing an empty loop. Assign it to a package-level var, or use `for b.Loop()` on 1.24+.
      ro T: 38ns now. less exciting, more believable, ta
      = suspiciously fast numbers from go test -bench
    - |
      hamid -: Just wanted to say I got the backend job. This channel answered a lot of my silly questions over the past year. Thank you all.
      noor -: :tada: :tada:
      vee -: well earned!
    - |
      ilya Q: Wondering how people version protobuf-generated packages when three teams consume them at different speeds. One module for everything? One per service? We keep hitting the duplicate registration panic and I'd love to hear what has worked elsewhere.
    - |
      cass Q: every db call in the goroutine I start from my handler fails with `context canceled`
      lena -: which ctx are you giving it?
      cass -: r.Context()
      lena B: that one dies as soon as the handler returns. wrap it with `context.WithoutCancel` and put your own timeout on top
      = background work gets cancelled after the http response is sent
    - |
      joss -: my daughter saw the gopher on my laptop and asked why the potato has teeth
      gwen -: I can never unsee this
    - |
      maro V: hey is someone free to look at my code real quick
      maro V: its not working
      dkoh -: put it on the playground and tell us what you expected
      pell -: and they were never seen again
    - |
      thandi Q: When I unmarshal into `map[string]any`, my IDs come out like 1.2345678901234568e+18 and the last digits are wrong. Is there a way to keep them exact without defining a struct? The payloads vary a lot.
      rafiq B: `dec := json.NewDecoder(r); dec.UseNumber()` then call .Int64() on the ones you need
      thandi T: Exactly what I was after :bow:
      rafiq -: np
      = large integers lose precision when decoding arbitrary JSON
    - |
      wen -: PSA there's a security point release out today, touches net/http and archive/zip. Bump your base images. https://example.com/announce/point-release
      suki -: thx, done
    - |
      piet Q: My wasm build is 11MB and the product owner is unhappy. TinyGo chokes on one of our deps. Any other tricks for shrinking it?
      ada_l -: product owners are never happy
      kiri -: curious about this as well :eyes:
    - |
      oona Q: I've got `import cycle not allowed` between my `user` and `billing` packages. User needs to check whether someone has paid, billing needs the email address. How do you normally untangle this?
      brandt G: honestly just merge them until it hurts
      tove -: We have the very same pair of packages, ha
      ines B: Have user declare a one-method interface for the thing it needs, `HasPaid(id) bool`, and pass the billing service in from main. Then the arrow only goes one way.
      = two packages depend on each other and the compiler refuses, how to restructure
    - |
      carlos -: poll for a slow friday: :one: table tests with a slice :two: table tests with a map :three: tests?
      fern -: :three:
      lotte -: two, you get the names for free
    - |
      jin Q: binary runs on my ubuntu box but in alpine it says `exec /app: no such file or directory`. the file IS there, I can ls it
      nils -: chmod +x?
      jin F: already executable
      olek B: The missing file is the glibc loader, not your program. Build with CGO_ENABLED=0.
      jin T: works!
      = Go executable "not found" in alpine container even though it exists
    - |
      bea Q: Hi! Is there a linter that flags a `select` inside a for loop with no ctx.Done() case? We've had three leaks from that pattern this quarter.
      lena -: I think @dkoh was writing something like that
      dkoh -: I was thinking about writing it, which is different
    - |
      kwame Q: my slog debug lines never show up, info and above are fine
      kwame B: answering myself for the search index: the handler defaults to Info. pass `&slog.HandlerOptions{Level: slog.LevelDebug}` when you create it
      = slog.Debug prints nothing
    - |
      ada_l -: finally finished moving the last service off dep. yes, dep. in this year. no questions please
      joss -: I have so many questions
    - |
      sol Q: Evening all. I've done the tour and I'm not sure where to go next. I learn best by building things with some guidance. Any book or course you'd recommend?
      noor B: Learn Go with Tests is free and very hands-on. After that Let's Go, if web stuff is your thing
      yuto G: writing an interpreter in go was the one that made it click for me
      = good project-based resources after the beginner tutorial?
    - |
      ferris Q: on windows `os.Rename` randomly fails with Access is denied right after I close the temp file, about 1 in 200 runs. anyone know what's holding it
      bao -: which go version, and is it a network drive?
      ferris -: 1.23, local ssd
    - |
      hele Q: `exec.Command("ls -la /tmp").Run()` says executable file not found in $PATH, but ls obviously exists
      tbird -: same thing happened to me with git yesterday
      cass B: there's no shell splitting it up for you, it's looking for a program with spaces in its name. each argument goes in its own string
      = running an external command with flags from Go fails with not found
    - |
      rune Q: Is it expected that enabling PGO made our hot path about 4% slower? The profile is from production, 30 seconds, taken at peak.
      priyanka -: Interesting, I'd have expected at worst no change. Let me ask a colleague who set ours up and get back to you.
      rune -: Appreciated
    - |
      anneke Q: Hi, I take two different appends off the same base slice and the second one overwrites the first. `a := append(base, 1); b := append(base, 2)` and now both end in 2. It only happens for some lengths of base, which is the creepy part.
      moss -: haunted
      dkoh B: when there's spare capacity they share one backing array. `slices.Clone(base)` before each append
      anneke T: That explains the lengths too. Thanks!
      = appending to one slice changes the contents of another
- domain: a web framework
  conversations:
    - |
      tomasz -: We shipped our Django 5.2 upgrade this morning. 340k lines, zero rollbacks. Running the suite with deprecation warnings as errors for a month beforehand was the whole trick
      adaeze -: congrats!! stealing that
      lou -: cries in 2.2
    - |
      hana Q: Hi folks, first deployment and I'm a bit lost. Everything looks right locally, but once I set `DEBUG = False` all the CSS disappears, including in the admin.
      hana Q: I'm running gunicorn directly on a small VPS, no nginx. I did run collectstatic and the files are in `staticfiles/`.
      rik -: everyone's first deploy :smile:
      bels B: Django only serves those itself in development. Easiest for your setup is whitenoise: pip install it and add its middleware right under SecurityMiddleware.
      hana T: It has colours again! Thank you :heart:
      = site is unstyled in production, static files all 404
    - |
      omar Q: Has anyone got django-tenants working with pgbouncer in transaction mode? Under load we occasionally see a query run against the wrong schema, which is terrifying.
      lou -: yikes
      vik -: following, we're about to put pgbouncer in front of django-tenants too
    - |
      cleo Q: list page does 201 queries for 200 books, template just shows `{{ book.author.name }}`. what am I missing
      sander B: `.select_related("author")` on the queryset
      = one extra SQL query per row when I display a foreign key field
    - |
      mei -: how was everyone's weekend? I finally touched grass
      rik -: ran a 10k, regret everything
      adaeze -: rewrote my blog engine instead of writing a post, as is tradition
    - |
      jules Q: Since moving behind a load balancer every POST gives `403 CSRF verification failed. Origin checking failed - https://app.example.com does not match any trusted origins.`
      pato -: do you have {% csrf_token %} in the form
      jules -: yes, it all worked before the move
      pato -: add the domain to ALLOWED_HOSTS then
      jules F: it's in there already, no luck
      ingrid B: TLS ends at the balancer so Django thinks it's being reached over plain http. Set `SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")`, as long as your LB always sets that header itself.
      jules T: that was it
      = forms rejected with origin check error behind reverse proxy
    - |
      bart V: any celery experts online?
    - |
      fola Q: I queue a task right after creating an order and about one time in twenty the worker raises `Order.DoesNotExist`. If I retry it by hand it's fine.
      fola Q: ```order = Order.objects.create(**data)\nsend_receipt.delay(order.pk)```\nATOMIC_REQUESTS is on in case that's relevant
      vik -: we get that too, we just put a sleep in the task :grimacing:
      tomasz B: Very relevant. The worker is quicker than your commit. Wrap the call in `transaction.on_commit(lambda: ...)`
      vik -: oh. deleting my sleep, thanks
      = celery can't find a row that was just saved by the view
    - |
      ingrid -: CFP for the spring conference closes Sunday. First-time speakers get a mentor if they want one. https://example.com/cfp
    - |
      nico Q: is there any way to get the admin's autocomplete widget to filter on the value of another field in the same inline row without writing a pile of js
      sander -: if you find one tell me
      nico -: :(
    - |
      wanjiru Q: Hello, I have `created = models.DateTimeField(default=timezone.now())` and all my rows have nearly the same timestamp. Also makemigrations creates a new migration every single time. Are these related?
      bels B: Same bug. Drop the parentheses so it's called per row instead of once at import
      wanjiru T: Oh dear. Thanks!
      = default datetime is stuck at the time the server started
    - |
      pato -: tip of the day: `manage.py test --keepdb --parallel` took our suite from 9 min to 2
      cleo -: also switch to the MD5 password hasher in test settings, huge if you create lots of users
      pato -: ooh ty
    - |
      egil Q: getting `TemplateDoesNotExist: shop/cart.html` and I'm staring right at the file
      mei -: what's the full path?
      egil -: shop/templates/shop/cart.html
      egil B: ugh, never added shop to INSTALLED_APPS. added it and the page renders
      = Django can't locate a template that's in the app's templates folder
    - |
      rosa Q: Good morning! We need to generate tagged, accessible PDFs (PDF/UA) from our templates for a government client, and they have to pass a formal audit. Has anyone here been through that and could share what tooling passed?
      adaeze -: Haven't, sorry. Sounds painful
      rosa -: Thanks anyway!
    - |
      lou -: why is it always the one-line migration that takes the site down
      rik -: because nobody reviews the one-line migration
    - |
      dmitri Q: I annotate with two counts and both numbers are wildly too high:\n```Post.objects.annotate(c=Count("comments"), l=Count("likes"))```\nA post with 3 comments and 4 likes shows 12 and 12. Each is correct by itself.
      nico -: 3 x 4, suspicious
      ingrid B: The two joins multiply each other. `distinct=True` in each Count fixes the numbers; on large tables use a Subquery for each instead.
      = multiple Count annotations return inflated results
    - |
      asha Q: We're building an internal tool, around 30 screens, mostly forms and tables, two backend devs and no frontend person. Should we go React + DRF or stay with templates? Would love to hear from people who've done either.
      rik -: here we go
      vik -: does it need to work offline or have a mobile app later?
      asha -: No, desktop only, maybe 80 users
      lou -: I've done both and was unhappy both times
      sander B: Templates, with htmx for the few bits that need to update in place. With two people an SPA means writing every form and every validation twice. We run 60 screens that way.
      mei G: see how far the admin gets you first, could be half of those screens
      pato -: react is fine, people are so dramatic
      rik -: pato you were crying about webpack on tuesday
      pato -: unrelated
      asha T: Really helpful, going with templates. Thanks all
      = small team making a CRUD back office: SPA or server rendered?
    - |
      greeter -: Welcome @yusuf, @katja and @li! Have a look at the pinned code of conduct and say hi in #introductions
      katja -: hi all :wave:
    - |
      yusuf Q: websockets through channels drop after exactly 100 seconds on staging, never locally. close code 1006
      bart -: what's in front of it?
      yusuf -: not sure, infra team set it up. i'll ask them
    - |
      li Q: request.FILES is empty when i submit my upload form
      cleo B: your form tag needs `enctype="multipart/form-data"`
      li T: thx
      = image never arrives in the view after posting the form
    - |
      sander -: django-tidyforms 0.9 is out :package:\n• works with the new field group templates\n• fixed the error where checkboxes lost their labels\n• dropped Python 3.9\nhttps://example.com/tidyforms/changelog
      nico -: thanks for the checkbox fix!
    - |
      katja Q: After merging two feature branches I get `Conflicting migrations detected; multiple leaf nodes in the migration graph: (0042_add_sku, 0042_drop_color in catalog)`. Both have already been applied on different staging servers so I'm nervous about renaming anything.
      lou -: a weekly event at our place
      tomasz B: Don't rename. `makemigrations --merge` adds an empty 0043 that depends on both, and each server will just run whichever one it lacks.
      katja -: I'll run it past my lead after lunch
      = two migrations with the same number after a git merge, what's the safe fix
    - |
      ravi Q: Our memory per gunicorn worker goes from 180MB to over 1GB through the day. DEBUG is off. tracemalloc shows nothing interesting. I'd like to find the real cause, if anyone has ideas.
      omar -: our workers grow to 1GB as well, never found the cause
      ravi -: bumping this for the Monday crowd
    - |
      bels -: Unpopular opinion: signals are goto with better marketing
      tomasz -: popular opinion
      fola -: I like them :shrug:
      bels -: give it two years
    - |
      stef Q: my post_save handler doesn't fire when I do `Invoice.objects.filter(overdue=True).update(status="late")`. works from the admin
      adaeze B: update() goes straight to SQL and never calls save, so no signals. Loop and save each one, or call the handler's logic yourself afterwards
      = bulk updating a queryset skips my signal receivers
    - |
      ylva Q: Hi! Using allauth with Microsoft login. For guest accounts in our tenant the email comes back empty and signup fails. Regular staff accounts are OK.
      pato -: add the email scope
      ylva F: Thanks, it's already in there. Still empty for guests only.
      pato -: then I'm out of ideas
    - |
      rik -: found a comment in our codebase: `# temporary, remove after launch`. git blame says 2014. git blame also says me
      mei -: load-bearing now
    - |
      chen Q: In DRF how do I set the owner to the logged in user on create? I don't want clients sending it in the body
      nico -: viewset or APIView?
      chen -: ModelViewSet
      fola G: `HiddenField(default=CurrentUserDefault())` on the serializer is one way
      bels B: ```def perform_create(self, serializer):\n    serializer.save(owner=self.request.user)```\nand mark the field read only
      = automatically attach request.user to new objects in a REST framework endpoint
    - |
      bruno Q: `NoReverseMatch: Reverse for 'detail' with arguments '('',)' not found`. The url pattern looks right to me and I've been at this for an hour
      ingrid B: See the empty string in there? The variable you're passing to the url tag doesn't exist in that template. Check the context name for a typo.
      bruno T: `prodcut`. I'm going for a walk. thanks
      = url tag blows up saying the argument is blank
    - |
      adaeze -: Nice long read on how the ORM builds a query, from filter() down to the compiler https://example.com/posts/inside-the-orm
    - |
      petra Q: We have a 400M row table and need to change the pk from int to bigint before it overflows, which I estimate is in March. About a dozen FKs point at it and we can't take more than five minutes of downtime. Has anyone done this while keeping Django's migration state sane?
      tomasz -: Oof. Which Postgres version?
      petra -: 15, managed
      tomasz -: @ingrid didn't you do one of these?
      lou -: thoughts and prayers
    - |
      sami Q: password reset emails aren't arriving. no error, page says it was sent. send_mail from the shell works fine
      rik -: check spam
      sami F: nothing there, and the provider logs show no attempt at all
      sami B: Got it. These users were imported with unusable passwords and the reset form silently skips those. Subclassed it and overrode get_users, mails go out now.
      = reset form claims success but never sends anything for some accounts
    - |
      vik -: Anyone else just really enjoy a clean `urls.py`? No? Just me?
      cleo -: just you vik
    - |
      noemi Q: Two people clicking "buy" at the same moment both get the last ticket. I check `if event.seats > 0`, subtract one and save. How do I make this safe?
      pato -: wrap it in transaction.atomic
      noemi F: It's in atomic already and I can still reproduce it
      dmitri B: let the db do the check and the subtraction together: `Event.objects.filter(pk=pk, seats__gt=0).update(seats=F("seats") - 1)`. returns 0 if you were too late
      tomasz G: Or select_for_update if you need to do more while holding the row
      = race condition lets stock go below zero with concurrent requests
    - |
      gus V: question about forms
      gus V: well, formsets
      mei -: go ahead
      gus -: hang on, meeting
    - |
      tariq -: Freelancer here, 8 yrs Django, have two days a week free from November. Upgrades and rescue jobs are my thing. https://example.com/tariq
    - |
      edda Q: Is it worth making a custom user model on a brand new project if I don't need any extra fields yet?
      bels B: Yes. Empty subclass of AbstractUser, set AUTH_USER_MODEL before your first migrate. Two minutes now versus a miserable week later.
      lou -: I am the miserable week
      = should I stick with the built-in User when starting out
    - |
      kofi Q: makemessages is picking up strings from my templates but ignoring everything in .jsx files, even with `-d djangojs -e jsx`. Only some files, and I can't see the pattern. Here's one that fails: https://example.com/paste/88ad
    - |
      mei -: Study group recap: we got through class-based views and nobody cried. Next week is testing. Notes are in the canvas
      li -: thanks for running it!
    - |
      anouk Q: Hi, I made one view `async def` so I could call two APIs at once, and now I get `SynchronousOnlyOperation: You cannot call this from an async context` on the line `Profile.objects.get(user_id=uid)`.
      chen -: hit this last week and gave up, went back to sync
      yusuf -: +1
      sander B: `await Profile.objects.aget(...)`. most queryset methods have an a- twin
      anouk T: Perfect, working now.
      = how to use the ORM inside an async view
    - |
      zeke Q: tests pass one at a time but 3 fail when I run the full suite, always with a stale site name. where would that be coming from
      zeke -: ok ignore me, fixed
    - |
      ola Q: how do i keep ?q=shoes in the url when clicking next page? my pagination links wipe the search
      rik -: what version are you on
      ola -: 5.1
      rik B: lucky you, `{% querystring page=page_obj.next_page_number %}` is built in
      = filters get lost when moving between paginated results
    - |
      ingrid -: Heads up, the docs site will be read-only for about an hour tonight while search is reindexed. Nothing you need to do.
    - |
      maeve Q: Does anyone have a good way of doing approval workflows where edits to a model AND its m2m relations stay in draft until a manager signs off? The packages I've looked at all fall over on the m2m part.
      stef -: drafts with m2m relations are the worst
      bart -: we needed exactly this and ended up cancelling the feature
    - |
      idris Q: `Object of type Decimal is not JSON serializable` when I put the cart total in the session
      fola B: store `str(total)` and turn it back with Decimal() when you read it. don't go through float, it's money
      = saving a price in request.session throws a TypeError
    - |
      cleo -: my first PR to Django itself got merged!!! it's a two word docs fix but I'm putting it on my CV
      bels -: As you should :clap:
      hana -: congrats!
    - |
      paolo Q: The admin change page for Order takes 40 seconds to open. The list page is instant. There's nothing custom on it, only a FK to Customer (about 900k of those).
      ravi -: Is there an index on it?
      paolo -: yes the default one
      adaeze B: It's rendering a dropdown with 900k options. Put customer in `autocomplete_fields` or `raw_id_fields`
      omar -: this just fixed one of ours too, thanks
      = editing a single object in admin is extremely slow with a big related table
    - |
      sunniva Q: GeoDjango on Windows: `Could not find the GDAL library`. I've installed OSGeo4W and set GDAL_LIBRARY_PATH and now it's `WinError 127` instead. I can't use WSL or Docker on this laptop. Any suggestions welcome.
      lou -: my condolences
    - |
      wim Q: runserver suddenly takes 2 minutes to reload after each save
      egil -: did you install anything recently?
      wim -: don't think so
      wim B: so it was me. left a `choices=[(c.id, c.name) for c in City.objects.all()]` at module level in forms.py and it was pulling the whole table over the vpn on each start. ModelChoiceField instead, back to 1s
      = dev server startup became painfully slow
    - |
      thea Q: Is there a way to make `dumpdata` follow foreign keys from just one object, including generic relations? I want a minimal fixture for a bug report.
      sander -: I had a script for this somewhere, will dig tonight
      thea -: that'd be great, no rush
- domain: an API vendor's support
  conversations:
    - |
      arjun Q: Hi team, we're integrating webhooks and signature verification fails on every event in sandbox. I've triple checked the secret.
      arjun Q: ```app.use(express.json());\napp.post('/hook', (req, res) => {\n  const evt = paylark.webhooks.verify(JSON.stringify(req.body), req.headers['paylark-signature'], secret);\n```
      nadia_paylark -: Hi Arjun! Could you share one of the event IDs (starts with evt_)?
      arjun -: evt_7Hq2kd91
      nadia_paylark B: Thanks. That one was signed correctly on our side. The signature covers the exact bytes we send, and parsing then re-stringifying changes the whitespace. Use `express.raw({type: 'application/json'})` on that route, mounted before the JSON middleware.
      arjun T: Verified on the first try. Thanks Nadia!
      = webhook HMAC never matches in my Node app
    - |
      statusbot -: :large_orange_circle: Investigating: elevated 502 rates on the Payouts API in eu-west. Updates at https://example.com/status
      statusbot -: :large_green_circle: Resolved. A bad config push was rolled back at 14:22 UTC. Failed requests are safe to retry.
    - |
      beth Q: Hello, a payout to our bank has been "in_transit" for six business days. It normally takes two. Could someone take a look?
      colm_paylark -: Hi Beth, sorry about that. What's the payout ID?
      beth -: po_55Ka0c
      colm_paylark -: Thank you, I've passed this to our banking team and will update you here.
      beth -: Thanks
      beth -: Any news?
    - |
      luc Q: are amounts in cents? I sent 19.99 and got invalid_integer
      sho_paylark B: Yep, always the smallest unit of the currency, so 1999. Watch out for JPY, which has no decimals.
      = API rejects my decimal price
    - |
      devrel_amy -: Office hours start in 15 minutes! Today we're walking through usage-based billing. Got a tricky pricing model? Bring it along: https://example.com/live
    - |
      kenji Q: Good morning. Since about 02:00 UTC all of our production calls return 401 `invalid_api_key`. We have not deployed anything. This is blocking checkout for all of our customers.
      nadia_paylark -: Looking now. Can you send a request ID from one of the failures? Please don't paste the key itself.
      kenji -: req_c81f02aa
      mo -: ours are fine fwiw
      nadia_paylark B: An admin on your account rolled that key last Tuesday with a 7 day grace period, which ran out at 02:00. The replacement is under Developers > Keys, named "prod-2". Deploy that and you'll be back.
      kenji T: We are taking payments again. Thank you for the fast response.
      = live key suddenly unauthorized overnight with no changes from us
    - |
      ivy Q: Is there an official Elixir SDK planned, or a community one you'd vouch for?
    - |
      paulo -: just want to say the new request log viewer is lovely. found a bug in 2 mins that would've taken me an afternoon
      devrel_amy -: That made our day, passing it to the team :purple_heart:
    - |
      greta Q: We've had a handful of customers charged twice. It seems to happen when our request times out and our HTTP client retries. What's the recommended way to prevent this?
      colm_paylark -: Hi Greta, do you have a pair of the duplicate charge IDs handy?
      greta -: ch_a19x and ch_a1A2
      colm_paylark B: Those came in 10s apart with different Idempotency-Key headers, so it looks like you generate the key inside the retry loop. Derive it from your order ID instead and the second attempt will simply return the first result.
      = retries are creating duplicate payments
    - |
      zaid V: hi is anyone from support here
      sho_paylark -: Hi Zaid, yes! What can we help with?
    - |
      tess Q: list customers only gives me 100 even with limit=5000. we have about 3k
      mo B: 100 is the cap. pass the last id as `starting_after` and keep going while has_more is true
      sho_paylark -: Thanks Mo, spot on.
      = how do I fetch all records rather than the first page
    - |
      sho_paylark -: :rocket: Python SDK 6.0.0\n- async client\n- typed responses\n- BREAKING: `Charge.list_all` is now `auto_paging_iter`\nMigration guide: https://example.com/docs/py6
      luc -: finally, async
      ivy -: :tada:
    - |
      hugo Q: The 3DS challenge modal is blank inside our Android WebView. It works in Chrome on the same device. No console errors that I can see.
      nadia_paylark -: Could you give me a payment ID and the Android version?
      hugo -: pay_0Lm3, Android 14
      nadia_paylark -: Please try enabling third-party cookies on the WebView.
      hugo F: Enabled, still a white box.
      nadia_paylark -: OK, I'll need to get our mobile engineers to look. Ticket is 48113.
    - |
      renee Q: Hi! Sandbox webhooks stopped reaching our staging server yesterday afternoon. Dashboard shows them as failed with 403.
      colm_paylark -: Can you share the endpoint ID?
      renee B: Sorry, no need, it was us. Someone switched on bot protection in the CDN and it was challenging your POSTs. Added a skip rule for /webhooks and resent the failed ones, all delivered.
      colm_paylark -: Glad to hear it!
      = event deliveries to our endpoint all show forbidden
    - |
      mo -: me: the integration will take two days\nalso me, three weeks later, reading about proration in leap years
      tess -: too real
    - |
      farid Q: How can I test what happens at renewal for an annual subscription without waiting a year?
      paulo G: I used to make a daily plan and come back tomorrow lol
      devrel_amy B: Test clocks! Create one in sandbox, attach a new customer to it, then advance it 366 days. Invoices and webhooks all fire as they would for real.
      farid T: oh that's neat, thanks
      = any way to fast-forward time for billing tests
    - |
      annika Q: Dear support, our finance team has noticed that the settlement report for September differs from the sum of balance transactions by EUR 41.17. I have checked the time zone and excluded pending items.
      annika Q: Could you explain where the difference comes from? Account is acct_9dd2.
      sho_paylark -: Hi Annika, thanks for including the account ID. Let me check with the reporting team and get back to you.
    - |
      colm_paylark -: Support will be running with a smaller crew on the 24th to 26th, so replies here may be slow. For production outages use the emergency form in your dashboard.
    - |
      dev_olu Q: getting CORS error calling /v1/charges from my react app
      dev_olu Q: `No 'Access-Control-Allow-Origin' header is present on the requested resource`
      zaid -: same
      nadia_paylark B: That's deliberate: the endpoint needs your secret key, which must never be in a browser. Make the call from your server. And if that key has been in a deployed bundle, please roll it today.
      dev_olu -: uh oh
      = browser blocks my fetch to the payments API
    - |
      wil Q: Is anyone else seeing really slow responses? Creating a payment is taking 8-12s for us from Sydney
      kenji -: Slow from Tokyo also.
      tess -: fine in london
      hugo -: seeing it in Singapore
      colm_paylark -: Could a couple of you drop request IDs in this thread?
      wil -: req_19be77, req_19bf03
      kenji -: req_2a0c51
      mo -: status page is all green of course
      colm_paylark B: Confirmed, it's on our end: a failed link was sending APAC traffic via the US. We've just rerouted and latency is back under 400ms. Nothing was dropped, so no need to replay anything.
      hugo -: thanks colm
      = API latency is terrible from Asia-Pacific right now, is there an incident?
    - |
      ivy -: wrote a little CLI that replays saved webhook payloads against localhost in random order, good for shaking out ordering bugs https://example.com/ivy/shuffle-hooks
      greta -: Oh this is useful, thank you
      sho_paylark -: Very cool. You might add a flag for duplicates too
    - |
      sana Q: Can I refund more than once against the same charge? Customer returned one item last week and another today
      sho_paylark B: You can, as many times as you like until the total reaches the original amount.
      sana T: :+1: thanks
      = are multiple partial refunds allowed on one payment
    - |
      boris Q: our account has been "under review" for 12 days and we launch monday. nobody answers the email. what do we need to do
      nadia_paylark -: I'm sorry, Boris. We can't see or discuss reviews in this channel, it's for technical questions only.
      boris -: great.
    - |
      devrel_amy -: Fun one for Friday: what's the oddest thing you've ever built a checkout for?
      paulo -: goat rental
      renee -: Haunted doll appraisals
      mo -: paulo we need more information
    - |
      yara Q: Hello, I'm getting `No such customer: cus_Pq81` but I can see that customer in the dashboard right now.
      colm_paylark -: Hi! Request ID please?
      yara -: req_66d0e1
      colm_paylark B: The customer lives in sandbox and that request was made with a live key. The two don't share any data.
      yara T: :facepalm: wrong env file. thank you
      = resource_missing for an id that definitely exists
    - |
      stellan Q: We receive `invoice.paid` before `invoice.created` fairly often and our handler crashes since the row isn't there yet. Can you make them arrive in order for our account?
      greta G: We just return a 500 in that case and let the retry take care of it
      nadia_paylark B: Ordering isn't guaranteed and there's no setting for it, I'm afraid. Treat each event as a nudge: fetch the current object from the API and upsert it.
      = events show up out of sequence, how should I handle that
    - |
      pim Q: does the hosted checkout page support Thai? docs list 22 locales on one page and 31 on another
      pim -: anyone?
    - |
      nadia_paylark -: :warning: We've had reports of people DMing members pretending to be Paylark staff. We will never DM you first or ask for API keys. Please report and block.
      zaid -: got one yesterday, thanks for the warning
    - |
      odile Q: Hi there, we're migrating 80,000 customers from our old processor and hitting 429s after a few seconds. Could our limit be raised for the weekend?
      sho_paylark -: Hi Odile, what's the account ID, and roughly what rate do you need?
      odile -: acct_31fe. 100/s would be plenty.
      sho_paylark B: Done, you're at 100/s until Monday 09:00 UTC. Keep honouring Retry-After just in case.
      = need a temporary rate limit increase for a bulk import
    - |
      rex Q: apple pay button not showing on our site. works on your demo page on the same phone
      colm_paylark -: Which domain is it on?
      rex -: shop.example.com
      colm_paylark -: Is it served over HTTPS with a valid cert?
      rex -: yes
      rex B: figured it out, we'd registered www but not the shop subdomain under Payment method domains. added it and the button's there
      = wallet button is hidden on my checkout in Safari
    - |
      luc -: we went live today. first real payment was 4 euros from my mum
      devrel_amy -: Congratulations to you and to your mum :champagne:
    - |
      mirela Q: With the Java SDK 4.2 I get `NoSuchMethodError: okhttp3.RequestBody.create` on startup, in a Spring Boot 2.3 app.
      sho_paylark -: Would you mind pasting the output of `mvn dependency:tree`?
      mirela -: Will do tomorrow, I've left the office
    - |
      chidi Q: Which card number do I use to simulate insufficient funds?
      tess B: the one ending 9995 in the table here https://example.com/docs/testing#declines, any future expiry
      = how to trigger a declined payment in sandbox
    - |
      sho_paylark -: Reminder: API version 2021-06 is retired on 31 March. Not sure which one you're on? It's shown at the top of the Developers tab. We've emailed everyone affected.
    - |
      noam Q: I set metadata on the checkout session but it's empty on the payment object in the webhook. I need our order number there for reconciliation.
      zaid -: try expand[]=metadata
      noam F: gives "this property cannot be expanded"
      nadia_paylark -: Have you got a session ID I can look at?
      noam -: cs_4471b
      nadia_paylark B: It isn't copied down automatically. Pass it as `payment_data.metadata` when you create the session and it'll land on the payment.
      noam T: I see it now, cheers
      = custom fields from checkout don't carry over to the charge
    - |
      elke V: Hi, I have an issue with one transaction, who can I talk to?
      colm_paylark -: Hi Elke, you can post the ID and what went wrong right here.
    - |
      paulo -: honestly every API should have an errors page as good as this one. looking at you, every shipping carrier
      wil -: don't get me started on carriers
    - |
      tuan Q: A customer says their card works everywhere else but we keep getting `do_not_honor`. Is something wrong with our setup?
      sho_paylark -: Can I get the payment ID?
      tuan -: pay_88Zt
      sho_paylark B: Your request is fine. The refusal came from their bank, which doesn't tell us why. They'll need to ring the number on the back of the card or use another one.
      tuan -: ok I'll pass that on
      = one buyer's payments always fail with a generic decline, is it our fault
    - |
      dara Q: For marketplace split payments, if the seller's balance is negative and we refund, whose account is debited first? The guide and the API reference seem to say opposite things.
      odile -: We'd like to know this too
      stellan -: +1, seller negative balance on refund is really unclear
      devrel_amy -: Good question, and I don't want to guess. cc @colm_paylark
    - |
      devrel_amy -: Please welcome @ife_paylark, who joins developer support this week and will be covering Americas hours!
      ife_paylark -: Hi all, happy to be here
      mo -: welcome, we're mostly nice
    - |
      jonas Q: Is it possible to change the text that appears on the customer's bank statement? People don't recognise our legal name and are filing disputes.
      ife_paylark B: Yes! Settings > Business > Statement descriptor, up to 22 characters. It applies to new charges only.
      = card statements show our company name instead of the brand, can we edit it
    - |
      kat Q: uploading dispute evidence returns 400 "invalid file" for a pdf that opens fine
      ife_paylark -: Hi Kat, do you have the request ID?
      kat T: oh it went through now. weird. never mind!
    - |
      greta -: TIL you can paste any object ID into the dashboard search and it jumps straight there. Two years I've been clicking through menus
      tuan -: WHAT
      sana -: thanks, that works on request ids too
    - |
      vito Q: Hello all. Our OAuth connection to merchants breaks every few days with `invalid_grant` on refresh and they have to reconnect. We run four workers, and each one refreshes the token when it sees it has expired.
      ife_paylark -: Hi Vito, could you share your client ID and a rough timestamp for one failure?
      vito -: app_f20c, today 09:14 UTC
      dara -: we had something like this, watching
      nadia_paylark B: I see two refreshes 40ms apart there. Refresh tokens are single use, and reusing one revokes the whole chain. Put a lock around it so only one worker refreshes and the others read the result.
      = connected accounts keep getting logged out when we renew access tokens
    - |
      ash Q: Your OpenAPI spec marks `billing_address` as required but the API returns null for it, which breaks our generated client. Is the spec wrong or the response?
    - |
      mo -: who else is spending black friday staring at a dashboard with a cold coffee :coffee:
      wil -: present
      colm_paylark -: All of us. Good luck out there
    - |
      leila Q: how do I get the processing fee for a charge? it's not on the charge object
      ife_paylark B: It's on the linked balance transaction. Add `expand[]=balance_transaction` and read `fee`.
      leila F: thanks but that's null for me
      ife_paylark G: It stays null until the charge is captured, so read it after the `charge.captured` event.
      = where can I see what Paylark deducted from each payment via the API
    - |
      gio Q: The card reader in our Milan store disconnects from the iPad every 20 minutes or so since the firmware update. Other stores are fine. What can we do?
      sho_paylark -: Sorry to hear that. Serial number and SDK version, please?
      gio -: RD-220941, 3.8.1
      gio -: Hello? Still happening today
    - |
      hollis Q: I closed the tab before copying my new secret key. can I view it again somewhere
      chidi -: did the exact same thing on monday
      ife_paylark B: It's only ever shown once. Delete that one and create another, it won't affect anything else.
      = lost an API key right after creating it
    - |
      ren Q: Our auditors want to know how long request logs are retained and in which country. I couldn't find it in the DPA.
      nadia_paylark -: I'm not sure off the top of my head. Asking legal, will come back to you.
      ren -: Thank you, standing by
- domain: devops and cloud
  conversations:
    - |
      sven Q: Hey all, hoping for a sanity check. A pod restarts every few hours with exit code 137 and nothing in the app logs. It's a JVM service, limit is 2Gi, and we run with `-Xmx2g`.
      sven Q: ```Last State:  Terminated\n  Reason:    OOMKilled\n  Exit Code: 137```\nHeap graphs never go over 1.8 so I don't get it
      marge -: java gonna java
      obi B: Heap isn't the whole process. Metaspace, thread stacks and direct buffers all count against the limit and you've left them no room. Drop Xmx and use `-XX:MaxRAMPercentage=70`.
      sven T: 24h without a restart, thanks obi
      = kubernetes keeps killing my Java container although heap is under the limit
    - |
      marge -: it was DNS
      tull -: it's always DNS
      keiko -: resetting the sign to 0 days
    - |
      ludo Q: Anyone running Cilium with IPv6-only nodes and NAT64? Pods can reach v4 hosts for small requests but anything over about 1.3k stalls, and only from one AZ. MTU is identical everywhere as far as I can tell.
    - |
      pia Q: renamed a terraform resource and now plan wants to destroy and recreate the prod database :scream: how do I tell it it's the same thing
      hakan B: ```moved {\n  from = aws_db_instance.main\n  to   = aws_db_instance.primary\n}```
      tull G: or `terraform state mv` if you're on something ancient
      pia T: 0 to destroy. breathing again
      = refactor tf resource names without replacing the infrastructure
    - |
      keiko -: Postmortem for last week's queue outage is public if you like that sort of thing. Short version: a retry storm and an alert routed to someone who left in May. https://example.com/pm/queue
      obi -: Good write-up. We audit our routing quarterly for that exact reason, worth doing
      keiko -: yeah that's action item 1
    - |
      dante Q: our AWS bill went up $2,100 last month and it's nearly all "EC2-Other". we didn't add any instances. how do I even find out what that is
      marge -: ah, the mystery meat line item
      ruth -: What do you get if you group by usage type?
      dante -: NatGateway-Bytes mostly
      ruth -: Anything new that talks to S3 from a private subnet?
      dante -: ...a nightly export job, yes
      tull -: there it is
      ruth B: Add an S3 gateway endpoint to that VPC's route tables. It's free, and the export stops going through the NAT at per-GB prices.
      pia -: going to check ours right now
      hakan -: should be the default honestly
      = unexplained jump in cloud costs under NAT data processing
    - |
      emre V: anybody use argo here?
      hakan -: cd or workflows?
    - |
      bronwyn Q: Hi, my script runs fine by hand but does nothing from cron. The entry is `0 3 * * * /opt/backup.sh` and syslog shows it starting.
      tull -: redirect the output to a file and show us
      bronwyn -: `line 4: aws: command not found`
      tull B: cron's PATH is just /usr/bin:/bin. set PATH at the top of the script or use the full path to the binary
      = scheduled job fails under crontab but works in my shell
    - |
      obi -: Passed the CKA this morning :tada: Mostly a typing test, to be honest
      emre -: congrats!
      sven -: nice one
    - |
      nuala Q: Self-hosted runners randomly sit idle while jobs are queued for 10+ minutes. Labels match. Restarting the listener clears it for a while. Is there a known cause?
      dante -: our self-hosted runners sit idle with queued jobs too, since about tuesday
      pia -: same
      nuala -: At least it's not just me
    - |
      ilan Q: `exec format error` when my image starts on the cluster. runs fine on my macbook
      keiko B: you built arm64 and the nodes are x86. `docker buildx build --platform linux/amd64`
      = container built on Apple silicon crashes immediately on the server
    - |
      tull -: is it even a real friday if nobody merges a helm chart bump at 16:55?
    - |
      wiebke Q: Good morning. cert-manager has been stuck on a pending challenge for our wildcard certificate for two hours. DNS01 with Route53. I can see the TXT record in the console.
      hakan -: anything in the controller logs?
      wiebke -: Only "not yet propagated", over and over
      wiebke B: Solved. We have a private zone with the same name, so the self check was asking internal DNS. I set `--dns01-recursive-nameservers-only` with a public resolver and it was issued within a minute.
      hakan -: split horizon strikes again
      = ACME DNS challenge never completes though the record exists
    - |
      raj Q: How are people handling on-call compensation in Germany for a team of four? HR asked me for comparisons and I have none.
      marge -: you guys get compensated?
      ruth -: Maybe ask in #leadership, more EU managers there
    - |
      ruth -: We're hiring two SREs, UK remote, follow-the-sun so no night pages. Salary's in the ad. https://example.com/careers/sre
    - |
      cato Q: Every docker build reinstalls all npm packages even when I only changed one source file. Takes 6 min.\n```FROM node:20\nWORKDIR /app\nCOPY . .\nRUN npm ci\nRUN npm run build```
      ilan B: copy package.json and the lockfile first, run npm ci, and only then copy the rest. any changed file busts every layer after it
      cato T: 25 seconds. legend
      = how to get layer caching to work for dependencies in a Dockerfile
    - |
      femi Q: df says the disk is 100% full but du only adds up to 12G out of 50. where's the rest
      emre -: inodes?
      femi F: nope, 4% used
      obi B: Someone deleted a big log that a process still has open. `lsof +L1` will show who; restart it and the space comes back.
      = no space left on device but I can't find any large files
    - |
      hakan -: small tip: `kubectl get events --sort-by=.lastTimestamp` when the default order is driving you mad. I have it aliased to `wtf`
      cato -: aliased, thanks
    - |
      solveig Q: We're seeing Azure Front Door return 504 for roughly 0.1% of requests, with the origin never logging them. Support has had the ticket for three weeks. Has anybody got to the bottom of something like this?
      tull -: bump the origin timeout
      solveig F: It's at the maximum. These fail after 4 seconds regardless.
      marge -: three weeks is quick for them
    - |
      yann Q: I updated a ConfigMap but the pods still have the old env vars. do I have to wait for something?
      pia B: env is only read at container start, so `kubectl rollout restart deploy/yourapp`
      keiko G: and if it's helm, put a checksum of the config in the pod annotations so it rolls by itself next time
      = config changes not picked up by running deployment
    - |
      marge -: vendor just pitched me "serverless kubernetes for on-prem mainframes" and I need to lie down
      dante -: bingo
    - |
      thu Q: Hi all! We have long-lived cloud access keys stored as CI secrets in about 40 repos and security wants them rotated every 30 days. Before I write a rotation bot, is there a less awful way?
      raj -: I wrote that bot. It's awful, can confirm
      ruth B: Get rid of the keys. Set up OIDC federation so each job assumes a role and gets credentials that last an hour, with the trust policy scoped to repo and branch. Nothing left to rotate.
      thu T: That's so much better, thank you
      = best way to authenticate pipelines to AWS without static credentials
    - |
      gil Q: loki queries over more than 6h time out since we went to the new schema
      gil -: actually it's ok now, disregard
    - |
      keiko -: Maintenance on the community's shared demo cluster is done. Now on 1.31, all namespaces came back healthy.
    - |
      arne Q: CI got cancelled mid-apply and now everything fails with `Error acquiring the state lock`
      hakan -: are you sure nothing's still running?
      arne -: positive, runner's gone
      hakan B: then `terraform force-unlock` with the ID from the message. read the next plan carefully, it may have created things it never recorded
      arne -: ok, waiting for a colleague to watch over my shoulder
      = stale lock is blocking all terraform runs
    - |
      zoya Q: Prometheus memory doubled after yesterday's app release and it's now crashlooping. Nothing changed on the monitoring side. How do I find the culprit?
      femi -: prometheus memory is the bane of my life
      obi B: Almost certainly a new label with unbounded values. Run `promtool tsdb analyze` on the data dir, see which metric tops the list, and drop it with metric_relabel_configs until the devs fix it.
      = metrics server OOMs after a deploy, suspect too many series
    - |
      pia -: what's everyone's server naming scheme at home? mine are all cheeses
      tull -: sunken ships
      ruth -: server1. I get enough creativity at work
    - |
      mick V: need help with aws urgent
      mick V: pls dm
      marge -: we don't do DMs here, describe the problem
    - |
      lior Q: uploads over 1MB fail with 413 through nginx ingress, app itself allows 50
      yann B: annotation `nginx.ingress.kubernetes.io/proxy-body-size: 50m`
      lior T: :pray:
      = Request Entity Too Large on k8s when posting files
    - |
      dante -: Deleted 14TB of snapshots nobody had touched since 2019. best day I've had all year
      sven -: scream test starts now
    - |
      esme Q: We get a short burst of 502s on every rolling deploy. Readiness probes are set up and the app handles SIGTERM properly, finishing in-flight requests before it exits. ALB in IP mode. What's left to check?
      cato -: try maxUnavailable 0
      esme F: Already 0, thanks though
      nuala -: We have this too and just deploy at night
      ruth B: The pod stops listening before the load balancer has heard it's leaving. Add a preStop sleep of 20s or so and raise the grace period to cover it.
      esme T: Three deploys, no errors. Brilliant.
      = brief bad gateway errors whenever pods are replaced
    - |
      kaspar Q: Is there a way to get Packer to resume a Windows build from the last successful provisioner? Updates take 90 minutes and my script after them keeps failing.
      tull -: 90 minutes, oof
      kaspar -: I've read a whole novel this week
    - |
      emre -: good talk on why your staging environment is lying to you, 25 min https://example.com/talks/staging
    - |
      bilal Q: ansible says UNREACHABLE for 3 of 60 hosts but I can ssh to all three by hand
      femi -: same user?
      bilal -: yes
      bilal B: -vvvv showed it. there was an old host_vars file for those three with ansible_port 2222. deleted, all green
      = playbook can't connect to a few machines that plain ssh reaches fine
    - |
      noa Q: Three developers, one Rails app and a worker, modest traffic. Our advisor says we should be on Kubernetes. Should we?
      marge -: get a new advisor
      obi B: No. Use a managed container service or a PaaS plus a managed database, and revisit when you have someone whose whole job is infrastructure.
      tull G: a single VM with compose would carry you for years too
      = does a tiny startup need k8s
    - |
      ovid Q: Has anyone migrated Vault from the Consul backend to Raft with more than 2M leases? Trying to estimate the downtime and the docs give no numbers.
      ovid -: Asking once more before I just go and find out the hard way
    - |
      obi -: I think "you build it, you run it" quietly became "you build it, platform runs it, nobody owns it" at most places
      raj -: put that on a mug
      keiko -: it works when the pager really goes to the team. rarely does
    - |
      sacha Q: my helm value `version: 1.10` ends up as 1.1 in the manifest??
      hakan B: yaml thinks it's a float. quote it
      sacha T: i hate it here. thanks
      = trailing zero disappears from image tag in chart values
    - |
      tamar Q: Hello, I'm getting AccessDenied on GetObject from another account. The bucket policy allows the role, the role's policy allows the bucket, and listing works. Only downloads fail.
      dante -: are the objects encrypted?
      tamar -: Yes, with a customer managed key
      dante B: then the role needs kms:Decrypt too, both in its own policy and in the key policy
      = cross-account S3: can list but not read files
    - |
      jory Q: GKE autoscaler won't remove a node that's at 3% utilisation, no events, no PDBs. what else blocks scale down
      yann -: what's running on it?
      jory -: will check after standup
    - |
      tull -: RIP to our Jenkins box, 2013-today. uptime 1,911 days. it never once did what we wanted
      marge -: F
      cato -: F
    - |
      una Q: App container gets `connection refused` to localhost:5432 in compose, though I can connect to postgres from my host on that port just fine.
      mick -: i have this problem also
      lior B: inside the container localhost is the container. use the service name, `db:5432`
      = services in docker compose can't talk to the database
    - |
      pavel Q: Looking for real-world numbers on running Kafka across two data centres 40ms apart as one stretched cluster. Management wants it, I am sceptical. Does anyone do this?
      marge -: management always wants it
      gil -: interested in what you find
    - |
      ruth -: Thanks to everyone who came to the incident review workshop. Slides and the blank timeline template are pinned.
      thu -: Thank you for running it, really useful
    - |
      wes Q: how do I stop two pipeline runs deploying at the same time on github actions
      nuala B: Give the workflow a `concurrency:` group with a fixed name. The second one waits.
      = prevent overlapping deploy jobs when people merge back to back
    - |
      ania Q: Our OTel collector drops about 2% of spans with "sending queue is full" even though CPU is idle and the backend says it isn't throttling us. Config here: https://example.com/paste/otel. Does anything jump out?
      obi -: Link asks me to log in
      ania -: Sorry, fixed the permissions
    - |
      fitz Q: a namespace has been Terminating since yesterday. nothing in it according to `get all`
      emre -: lol mine's been terminating since august
      keiko B: `get all` doesn't show custom resources. look at status.conditions on the namespace, it names what's left. usually a CR with a finalizer whose operator you already uninstalled, clear the finalizer on that and it'll go
      = can't delete k8s namespace, it hangs forever
    - |
      hye Q: systemd timer fired twice last sunday and we billed people twice. OnCalendar is 02:30 daily. has anyone seen that before?
      tull -: ouch
      sven -: never seen a timer fire twice, sorry. hope the refunds went ok
    - |
      ferran Q: Morning. CI started failing at random with `toomanyrequests: You have reached your pull rate limit`. We have 12 runners behind one NAT and haven't changed anything except hiring more people.
      tull -: have you tried firing them
      keiko B: anonymous pulls are counted per IP so all twelve share one allowance. put a pull-through cache in front and point the runners at it with registry-mirrors
      ferran T: Mirror's up and the builds are quicker too. Thanks
      = docker hub throttling our build agents
    - |
      sacha -: this week's changelog for my little kubeconfig switcher: fish completions, and the prompt now goes red when you're in prod https://example.com/sacha/kswap
      lior -: the red prompt would have saved me in march
- domain: data science
  conversations:
    - |
      amara -: Hi everyone, long-time lurker :wave:
      amara Q: I'm building a churn model and getting 0.998 AUC on the test set with default XGBoost, which I don't believe for a second. About 60 features from our CRM, random 80/20 split.
      amara Q: How would you go about working out what's wrong?
      jonty -: ship it and ask for a raise
      liesl -: What's at the top of the feature importances?
      amara -: `days_to_contract_end`, by a mile
      liesl B: I'd bet that field gets overwritten when somebody cancels, so it's the label in disguise. Rebuild every feature as it stood on the prediction date, and split by time.
      amara T: It does get overwritten. 0.79 now, which I can believe. Thank you!
      = classifier scores are too good to be true, how to track down leakage
    - |
      jonty -: stakeholder just asked if we can "make the confidence interval smaller for the board deck"
      wei -: use a smaller font
      bea -: :skull:
    - |
      oskar Q: Has anyone fitted a hierarchical model in PyMC with around 40k groups, most of which have a single observation? I get hundreds of divergences even with the non-centred version and target_accept at 0.99.
      liesl -: Hm, that's a nasty one. No ideas beyond what you've tried, sorry
    - |
      nita Q: left join in pandas and I went from 10,000 rows to 13,412. how can a LEFT join add rows
      wei B: the key is repeated in the right table so each match gets its own row. dedupe it first, and pass `validate="m:1"` so it errors next time
      = dataframe got bigger after merge
    - |
      bea -: This week's paper club: conformal prediction, the gentle intro. Thursday 5pm UTC, no need to have finished it. https://example.com/club/week31
    - |
      kareem Q: I have a 30GB csv and a 16GB laptop. I only need a few group-bys out of it. Do I have to learn Spark?
      pru -: following, same boat
      jonty G: read_csv with chunksize and add up the partial results
      dov B: nope, duckdb. `select region, sum(x) from 'big.csv' group by 1` streams it off disk
      wei G: polars scan_csv as well
      pru -: thanks dov that's magic
      kareem -: will give it a go tonight
      = aggregating a file that doesn't fit in RAM
    - |
      lin V: anyone familiar with time series?
      bea -: lots of us, what's up?
    - |
      stig Q: pip install says requirement already satisfied but the notebook says ModuleNotFoundError: No module named 'seaborn'
      pru -: restart the kernel
      stig F: did, twice
      dov B: your kernel's a different python than your terminal. run `%pip install seaborn` in a cell
      stig T: yesss
      = jupyter can't import a package I just installed
    - |
      wei -: made a map of every bench in my city coloured by how much afternoon sun it gets https://example.com/benches
      liesl -: This is what the field is for
      nita -: gorgeous. maybe try a colourblind safe palette, the red/green is hard for me
      wei -: good call, thanks
    - |
      ottilie Q: Hello! Our A/B test was planned for four weeks, but the PM checks it every morning and today, day 6, it hit p = 0.04. She wants to stop and call it a win. I feel this is wrong but can't explain why. Could someone help me with the argument?
      jonty -: is your PM my PM
      marek B: The 5% false positive rate assumes you look once. Look daily for a month and a test with no effect at all will dip under 0.05 at some point about a quarter of the time. Simulate a few A/A tests and show her, that usually lands better than theory.
      ottilie T: The simulation idea is perfect, thanks.
      = is it ok to end an experiment early as soon as it's significant
    - |
      hao Q: where can I get historical hourly electricity prices for Vietnam? even a paid source is ok
      hao -: bump
    - |
      dov -: TIL `df.to_clipboard()`. I have been saving csvs and opening them in excel for nine years
      pru -: there's read_clipboard too!
    - |
      yesenia Q: loss goes to nan around step 300 every run. small tabular net in pytorch, adam, lr 1e-3
      marek -: Lower the learning rate
      yesenia F: tried 1e-5, same step
      wei -: same step each time is interesting. shuffling off?
      yesenia B: ok that was the clue, dumped that batch and one row has inf in a ratio column (divide by zero upstream). cleaned it and it trains
      = network training blows up at the same iteration every time
    - |
      fabio Q: Good afternoon. My fraud model has 99.4% accuracy but it never predicts fraud. Positives are 0.6% of the data. What should I be doing differently?
      stig G: class_weight="balanced" is a quick thing to try
      liesl B: Stop looking at accuracy, and stop using 0.5 as the cutoff. Take predict_proba, plot precision against recall, and pick the threshold from how many cases your team can review a day.
      = imbalanced dataset, classifier only outputs the majority class
    - |
      pru -: 80% of the job is cleaning data and the other 20% is complaining about cleaning data, right?
      kareem -: you forgot meetings
    - |
      ngozi Q: In dbt, my incremental model on Snowflake produces a few duplicates roughly once a week, despite having unique_key set. A full refresh clears them. I can't find any pattern.
      dov -: which incremental strategy?
      ngozi -: merge
      hao -: we get weekly duplicates in a dbt incremental too
      dov -: hm. I'll have a think
    - |
      tibor Q: ggplot is putting my months in alphabetical order, April first :upside_down_face:
      bea B: `factor(month, levels = month.name)`
      tibor T: ty!
      = how to control the order of categories on the x axis in R
    - |
      marek -: We have an opening for a product analyst, Warsaw or remote in Poland. Lots of SQL and experiments, very little deep learning, and we're honest about it. https://example.com/jobs/analyst
    - |
      celine Q: I'm finishing a PhD in ecology and want to move into industry. I know R and stats well, some Python, no SQL. If you had three months, what would you spend them on?
      jonty -: therapy
      amara -: Ex-biologist here, welcome!
      wei -: what kind of role are you after?
      celine -: Analytics more than ML engineering, I think
      marek B: SQL, until window functions feel boring. It's the first interview round nearly everywhere. Then rewrite your CV so each project says what decision it changed. Your stats are already ahead of most candidates.
      dov G: learn enough git to work on a branch with other people
      pru -: the market's rough rn ngl
      lin -: also wondering this, from physics
      bea -: we should pin this thread
      celine T: Thank you all, this is a much shorter list than I feared
      = academic moving to a data job, which skills to prioritise
    - |
      ruben Q: SHAP values for my LightGBM model change a lot when I retrain with a different seed, and the regulator wants "the top five reasons". How do others deal with that?
      fabio -: We are about to face the same question.
      jonty -: regulators and seeds, name a worse duo
    - |
      liesl -: Pie charts are fine, actually, for two or three slices. I will not be taking questions.
      tibor -: mods
    - |
      ewa Q: `WHERE id NOT IN (SELECT customer_id FROM orders)` returns zero rows but I know there are customers without orders
      ngozi B: There's a NULL in that subquery, which makes the comparison unknown for everybody. Use NOT EXISTS.
      = anti join in SQL comes back empty
    - |
      sunil Q: Should I scale before or after the train/test split? The course I'm following does it before and a colleague says that's wrong.
      stig -: i always wondered that
      wei B: colleague's right. fit on train only, apply to both. put it in a Pipeline and cross validation handles it for you
      = when do you fit StandardScaler relative to splitting the data
    - |
      greer Q: plotly charts show up blank when I export the notebook to html
      greer T: nvm got it
      tibor -: how? mine are blank too
    - |
      kareem -: got my first competition medal! bronze, 212th place, and I've never been prouder of anything
      amara -: :third_place_medal: well done!
    - |
      anselm Q: Hi all, I'm forecasting daily sales with a random forest. Backtests look decent, but the forecast goes flat at about last year's peak although we are clearly growing. Have I set a parameter wrong?
      lin -: try more trees?
      anselm F: Went to 2000, it's the same.
      oskar B: Trees can't predict outside the range they were trained on. Model the differences, or take the trend out with a linear fit and give the forest what's left.
      = tree model won't follow an upward trend into the future
    - |
      mabel Q: Does anyone have experience getting decent OCR out of 19th century handwritten parish registers? In Latin and Hungarian, mixed. I have about 9,000 pages and no budget.
      bea -: No, but what a cool project
      wei -: please post the results when you have them
    - |
      dov -: heads up, the nightly build of the community datasets mirror moved to parquet. csv links keep working until january
    - |
      joaquin Q: zip codes lose their leading zero when I load the file, 02134 becomes 2134
      nita B: `dtype={"zip": str}` in read_csv
      joaquin T: perfect thanks
      = pandas strips zeros from the front of an ID column
    - |
      rhea Q: CUDA out of memory, but only during validation. Training with the same batch size is fine, which seems backwards?
      yesenia -: can you show the val loop
      rhea -: ```model.eval()\nfor x, y in val:\n    losses.append(loss_fn(model(x), y))```
      yesenia B: you're keeping the graph for every batch in that list. wrap it in `torch.no_grad()` and append `.item()`
      = GPU memory fills up while evaluating but not while training
    - |
      bea -: Just for fun: what's the worst column name you've met in the wild?
      ngozi -: `date_final_v2_DONOTUSE`. It was the one to use
      marek -: A single space
      ewa -: `null`
    - |
      tycho V: can i ask a stats question here or is that another channel
      liesl -: Here's fine
    - |
      imke Q: My Airflow DAG is scheduled daily but the run labelled Monday only starts on Tuesday. We're on 2.7. Is the scheduler lagging?
      hao -: confused me for months
      ngozi B: Working as designed. A run is named after the start of the period it covers and begins once that period is over. Use `data_interval_end` if you want the day it ran.
      imke -: that's a choice
      = airflow executions always seem one day behind
    - |
      pascal Q: A Spark job has 199 tasks finishing in seconds and one that runs for 2 hours. It's a join on user_id. Any ideas?
      dov -: what's the most common user_id
      pascal -: checking
      pascal B: 38% of rows have user_id = -1 for logged out visitors. I filter those out before the join and union them back after. Whole job is 6 min now
      = single straggler task holds up my whole pyspark stage
    - |
      amara -: Update from the churn project, since a few of you asked: it's been in production for a month and the retention team actually uses it. Wrote up what I learned here https://example.com/amara/churn
      liesl -: Lovely to see
    - |
      zuri Q: What's a fair way to evaluate a recommender offline when all of our logs came from the previous recommender and we didn't record propensities? Everything I try just rewards copying the old one.
    - |
      colin Q: k-means gives me clusters that are basically just income bands and ignores age, visits, everything else
      sunil B: Income is in the tens of thousands and the rest are tiny, so it dominates the distance. Standardise the columns first
      = one feature takes over my customer segmentation
    - |
      jonty -: my model has been training for 9 hours and I just noticed I left `df.head(1000)` out. wait no. IN. what has it been doing for 9 hours lmao
      wei -: thinking really hard
    - |
      edith Q: A reviewer wants a post hoc power analysis for our null result. I've read that these are meaningless. How do I respond without annoying them?
      oskar -: Reviewer 2, I presume
      marek B: Give them the confidence interval and say which effect sizes it rules out, since that's what they really want to know. Add one polite line that observed power is just a transformation of the p-value, and cite Hoenig and Heisey.
      edith T: That's very diplomatic, thank you
      = journal asks for observed power after a non-significant finding, what to say
    - |
      bodhi Q: streamlit app takes 20s to respond each time I move a slider
      greer B: the whole script reruns on every interaction. stick `@st.cache_data` on the function that loads your data
      = dashboard reloads the dataset on every widget change
    - |
      farah Q: Power BI scheduled refresh fails about every third night with a gateway timeout, while a manual refresh always works. IT says the gateway is healthy. What could it be?
      colin -: move it to a different hour
      farah F: Tried 1am, 3am and 5am. No difference unfortunately
      ewa -: did you ever figure this out?
    - |
      nita -: PSA the free tier on the hosted notebook thing now disconnects after 60 idle minutes. save your checkpoints, learn from my pain
    - |
      ivo Q: is there a standard for measuring agreement when annotators draw overlapping text spans with different boundaries? kappa doesn't seem to fit
      mabel -: I'd like to know as well
      bea -: @ruben did span annotation last year I think
    - |
      shay Q: How do I keep notebook outputs out of git? our diffs are 90% base64 images
      pru -: ugh yes
      stig -: our repo is 2GB because of this
      dov B: nbstripout, one `--install` per clone and you never think about it again
      imke G: we pair them with .py files using jupytext and only commit those
      = cleaner version control for ipynb files
    - |
      lin -: slides from my lightning talk on seasonality in bike hire data, thanks for all the kind words yesterday https://example.com/lin/bikes
    - |
      gunnar Q: Survey weights question. We raked on age, sex and region and a few respondents ended up with weights above 30. My boss says trim at 5, the vendor says never trim. Who's right?
      edith -: How big is the sample?
      gunnar -: 1,100
    - |
      tomoko Q: getting SettingWithCopyWarning on `sub["flag"] = 1` where sub is `df[df.age > 30]`. result looks right, should I care?
      nita B: it can't tell if you meant to change df as well. add `.copy()` when you make sub and it goes away
      = what does "a value is trying to be set on a copy of a slice" want from me
    - |
      arlo Q: our embedding search returns great results in English and garbage in Finnish with the same supposedly multilingual model. is that normal or did I break something
      tycho -: finnish breaks everything
      arlo -: true but unhelpful :smile:
    - |
      perpetua Q: Sorry if this has been asked before. `plt.savefig("out.png")` writes a completely white image even though the chart looks fine on screen.
      colin -: what's the line just before it?
      perpetua -: plt.show()
      colin B: swap them. once the window closes you're saving a fresh empty figure
      perpetua T: Well that's embarrassing. Thank you!
      = matplotlib exports an empty picture
    - |
      ewa -: spent all morning investigating a 40% drop in signups. it was a bank holiday. anyway how's your tuesday
      hao -: put a holidays table in the warehouse, best hour I ever spent
- domain: game engines
  conversations:
    - |
      pixelmoth Q: my guy moves faster diagonally than straight, how do i stop that
      grimble B: normalize the input vector before you multiply by speed
      pixelmoth T: omg ty
      = player is quicker when holding two direction keys
    - |
      vexa -: WATER SHADER DONE 🌊 only took three weekends https://example.com/clips/water
      grimble -: yooo
      tadpole -: that foam is so good. bit of refraction near the shore would sell it even more
      vexa -: thanks!! on the list
    - |
      kuro Q: godot 4.3, web export runs fine on desktop but on iphone the audio crackles and then the tab reloads after like 2 min. anyone shipped to ios safari and survived
      nyx -: ios safari is where dreams go to die
    - |
      oldmanbyte Q: Evening all. I'm a retired engineer trying Unity for the first time, so apologies if this is obvious. I've got a coin with a collider set to Is Trigger, and a player with a box collider. The method below is never called.
      oldmanbyte Q: ```void OnTriggerEnter(Collider other) {\n    Debug.Log("got coin");\n}```
      sprocket -: 2d or 3d project?
      oldmanbyte -: 2D. The player has a Rigidbody 2D.
      sprocket B: then you want `OnTriggerEnter2D(Collider2D other)`. the two physics systems don't talk to each other at all
      oldmanbyte T: Splendid, coins are being collected. Much obliged.
      = pickup trigger callback doesn't fire in my unity platformer
    - |
      modbot -: 🎮 The jam starts in 24 hours! Theme will be revealed in #announcements. Teams of up to 4, premade assets allowed if credited.
    - |
      zed V: can someone help me with unreal
      zed V: hello??
      nyx -: dont ask to ask
    - |
      fennec Q: pixel art looks all blurry when i run the game, its crisp in aseprite
      tadpole -: engine?
      fennec -: godot 4
      lumi -: had this too so annoying
      tadpole B: project settings > rendering > textures > default texture filter, set to Nearest
      = sprites get smeared when scaled up in godot
    - |
      nyx -: day 1: i will make a small game\nday 40: so the economy simulation needs weather
      sprocket -: stop reading my diary
    - |
      bramble Q: bullets go straight through thin walls sometimes, only the fast ones
      zed -: make the collider a trigger
      bramble F: same thing
      grimble G: thicker walls is the dumb fix that works
      vexa B: they're skipping past it between physics ticks. raycast from last position to the new one each step and treat any hit as the impact
      bramble T: raycast version is flawless, cheers
      = fast projectiles miss collisions
    - |
      ash3 Q: UE5 packaged build crashes on launch only on AMD cards, `DXGI_ERROR_DEVICE_HUNG`. i don't own an AMD card. what do i even do
      kuro -: i have a 6700 if you need a tester
      ash3 -: might take you up on that, thx
    - |
      lumi -: we hit 1000 wishlists 😭 thank you to everyone here who playtested the awful first version
      pixelmoth -: LETS GOOO
      oldmanbyte -: Richly deserved.
    - |
      toast Q: `Invalid access to property or key 'text' on a base object of type 'null instance'`\n```var label = $UI/Score\nfunc _ready():\n    label.text = "0"```\nthe node exists i swear
      fennec B: `@onready var label`. without it that line runs before the children are in the tree
      = get_node returns null for a child that's right there in the scene
    - |
      rook Q: everything in my scene turned bright pink after I imported an asset pack
      sprocket -: urp?
      rook -: yeah
      rook B: found it, pack was made for built-in. selected the materials and did Edit > Rendering > Materials > Convert, looks normal now
      = magenta materials on store assets in Unity
    - |
      grimble -: what game made you want to make games? mine was a flash thing about a llama
      vexa -: morrowind
      toast -: minecraft redstone honestly
      nyx -: spite
    - |
      ione Q: Has anyone got rollback netcode working with the built-in 3D physics? I keep desyncing after about 30 seconds between Windows and Linux, with the same inputs logged on both sides.
      bramble -: rollback with 3d physics, brave
      ash3 -: following
      ione -: I'll take that as a no 😅
    - |
      mango Q: total beginner, never coded, want to make a 2d farming game. which engine should i pick
      nyx -: 🍿
      zed -: unreal has the best graphics
      sprocket -: zed it's a 2d farming game
      tadpole -: what computer do you have?
      mango -: old laptop, 8gb
      rook G: gamemaker is really friendly for 2d
      lumi B: godot. tiny download, runs fine on that laptop, and the language is easy. do the official first 2d game tutorial, then make JUST planting and harvesting one crop before anything else
      grimble -: one crop. listen to lumi
      nyx -: i did not listen to lumi and look at me
      mango T: downloading it now, thank u all
      = best engine for someone with zero experience making a stardew-like
    - |
      tadpole -: free pack of 200 footstep sounds i recorded, CC0, gravel/snow/wood/metal https://example.com/tadpole/steps
      ione -: Thank you! The snow ones are great
    - |
      wisp Q: camera jitters when following my rigidbody player. smooth in scene view, horrible in game view
      rook -: mine does this too
      sprocket B: set Interpolate on the rigidbody and move the camera in LateUpdate
      wisp -: not at my pc rn but will try
      = follow cam stutters with physics based movement
    - |
      juno Q: my navmesh agents all bunch up in doorways and vibrate
      grimble -: lower the avoidance radius
      juno F: now they clip into each other AND vibrate
      nyx -: ship it as a horror game
    - |
      sprocket -: protip: set a play mode tint in unity preferences so you stop losing 20 minutes of tweaks. ask me how i know
      wisp -: doing this immediately
    - |
      hexley Q: game runs at double speed on my friends 144hz monitor
      vexa B: multiply your movement by delta
      = why does everything move faster at higher fps
    - |
      corvid Q: Hi! In my multiplayer prototype the door opens for the host but clients never see it move. When a client presses E nothing happens at all. I'm calling a Run on Server event that lives in the door blueprint.
      ash3 -: is the door set to replicate?
      corvid -: Yes
      ione B: Clients can only send server RPCs through actors they own, and nobody owns the door. Put the event on the character, pass the door in, and have the server flip a RepNotify bool that plays the animation.
      = UE interaction works on listen server only, client RPC ignored
    - |
      pixelmoth -: accidentally set gravity negative and now my chickens ascend. keeping it
      mango -: the rapture update
    - |
      dill Q: is $400 a normal price for steam capsule art? got a quote and have no idea
      dill -: anyone
    - |
      sable Q: buttons on my pause menu don't respond once the game is paused. godot. they work if I show the menu without pausing
      toast -: lol so you can never unpause
      sable -: correct
      kuro B: the menu's getting paused along with everything else. Process > Mode > When Paused on its root
      sable T: freedom. thanks
      = UI stops taking clicks after get_tree().paused = true
    - |
      ash3 -: compiling shaders (4,812 remaining). how's everyone's day
      corvid -: 11,203 here
    - |
      quill Q: when one enemy takes damage ALL of them flash red. they're separate instances
      fennec B: separate nodes, same material. tick Local to Scene on it or duplicate() it in _ready
      hexley -: oh THATS why mine does that, thanks
      = changing a shader param affects every copy of the scene
    - |
      moro V: anyone good at blender to unity stuff
      rook -: depends, whats the issue
    - |
      vexa -: devlog 14 is up. why did i rewrite the inventory again? watch and find out https://example.com/vexa/14
    - |
      birch Q: Our mobile game hitches for about 80ms every few seconds. The profiler shows GC.Collect on those frames. We spawn and destroy maybe 50 projectiles a second. Is there a setting I'm missing?
      wisp G: turn on incremental GC, helps a bit
      sprocket B: Pool them. There's a built in ObjectPool<T>, disable and reuse instead of Instantiate/Destroy. Then sort the profiler by GC Alloc to catch whatever's left, usually strings for the score label.
      = periodic frame spikes from garbage collection on android
    - |
      tansy Q: thin lines flicker between my tiles when the camera moves
      lumi -: screenshot?
      tansy -: https://example.com/i/seams.png
      tansy B: fixed!! re-exported the tileset with 1px extruded edges and set the matching separation in the importer. no more lines
      = gaps appear in tilemap while scrolling
    - |
      oldmanbyte -: My grandson played my game for a full ten minutes and declared it "not that bad". I shall be putting that on the store page.
      lumi -: overwhelmingly positive
    - |
      riff Q: fmod events play in editor but are silent in the switch build, banks are loading according to the log. any ideas
      ione -: That's NDA territory, I don't think anyone can talk about it here
      riff -: fair, thanks anyway
    - |
      ember Q: my jump feels floaty and bad but idk what to change. its just velocity.y = -400 and normal gravity
      pixelmoth -: game feel is dark magic
      grimble B: about double the gravity on the way down, and cut upward speed in half when the button's released
      grimble B: then add 0.1s of coyote time
      ember T: WOW that's a different game
      = how to make platformer jumping feel snappy
    - |
      nyx -: ECS is just a spreadsheet with a fan club
      birch -: and it's a very fast spreadsheet
    - |
      gale Q: baked lighting has black splotches all over one building, rest of the level is fine
      gale T: nvm
      moro -: noooo what was the fix
    - |
      puck Q: Can I use music marked CC BY-NC in a free game that has ads?
      dill -: wondering this too
      tadpole B: I wouldn't, ad revenue is generally treated as commercial. email the artist, plenty will say yes for a credit or a few bucks
      = is non-commercial licensed audio ok in an ad supported app
    - |
      kuro -: LFT for the jam: programmer, UTC+9, looking for an artist who likes frogs
      fennec -: 🐸 dm'd
    - |
      yarrow Q: Hello, I'm generating dungeons with wave function collapse and around one in five runs hits a contradiction on maps bigger than 60x60. Backtracking makes it take minutes. My tileset has 48 tiles, adjacency rules here: https://example.com/paste/wfc
      yarrow Q: Is there a way to tell which tiles are to blame?
    - |
      hob Q: github wont let me push my unity project, says file over 100mb
      sprocket -: which file
      hob -: something in Library/
      sprocket B: that folder shouldn't be in git at all, it gets regenerated. add the standard unity .gitignore, and since you've never pushed just delete .git and init again
      hob T: pushed, 40mb total lol thx
      = repo too large to upload because of engine cache files
    - |
      modbot -: Congrats @ember, you've reached level 5! You can now post in #showcase.
    - |
      isk Q: whats the best way to do save files in godot, just need level, hp and inventory
      toast G: ConfigFile is dead simple for that
      kuro B: put it in a dictionary, JSON.stringify, write to `user://save.json`. add a version number now, future you will want it
      = how should I store player progress between sessions
    - |
      clover Q: ps5 controller shows up as two devices when launched via steam so player 2 mirrors player 1
      hexley -: ps5 controller shows as two devices for me as well
      bramble -: +1 only through steam
      clover -: cool so we all suffer
    - |
      lumi -: patch 0.4.2 is live\n- fixed fishing rod launching you into orbit\n- cats can no longer be sold\n- added 3 hats
      mango -: bring back orbit
    - |
      drift Q: enemy walks toward the player but faces 90 degrees off. using look_at in 2d
      quill B: look_at points +X at the target, and your art probably faces up. rotate the sprite child by 90
      = sprite aims sideways when rotating toward a target
    - |
      nettle Q: in VR my hands lag one frame behind the controllers but only while standing on a moving platform. been at it 3 days
      vexa -: which sdk?
      nettle -: openxr + xr toolkit
      vexa -: ah never used that one sorry
    - |
      wren Q: android export fails with "could not find keystore" and i did set one
      isk -: did you install the build template
      wren -: yep
      wren B: ok so I'd only filled in the debug keystore and was exporting as release. made a release one with keytool, put it in the preset, apk built
      = can't export apk, signing key error
    - |
      bramble -: reminder to back up your project. my ssd died this morning and I lost nothing, and I intend to be smug about it all week
      hob -: pushing now 😳
    - |
      otter Q: how do games like hades get those 3d looking characters in 2d? hand drawing 32 directions seems insane
      ember -: pain and money
      moro B: they model and animate in 3d then render each angle out to sprite sheets. you can do it in blender with an ortho camera on a rotating empty
      otter -: huh so i have to learn blender
      = technique behind many-direction isometric character sprites
    - |
      flint Q: steam achievements unlock but the popup only appears after quitting the game. is that on my end?
      puck -: no clue but i've seen that in released games too
- domain: internal IT and HR
  conversations:
    - |
      helen Q: Good morning! I got a new phone over the weekend and traded in the old one, and only now realised my authenticator was on it. I can't get into email or anything else on my laptop.
      helen Q: I have a client call at 10, so any help would be hugely appreciated :pray:
      raf_it -: Morning Helen, are you in the office or at home?
      helen -: Office, 3rd floor
      raf_it B: Come down to the IT desk with your badge. We have to see you in person, then we reset it and you scan a new code. Five minutes, tops.
      helen T: All back in. Thank you Raf!
      = changed phones and lost my MFA codes, locked out
    - |
      joy_hr -: :mega: Open enrollment runs November 3 to 17. Happy with your current plan? You don't need to do anything, except for FSA, which must be re-elected every year. Guide: https://example.com/benefits
      marcus -: thanks Joy
    - |
      devon Q: Is the 4th floor printer working for anyone? My jobs just vanish
      sue -: mine vanish too
      tariq -: 4th floor printer has been eating jobs since Monday
      devon -: :melting_face:
    - |
      ana Q: How many vacation days can I carry into next year?
      joy_hr B: Up to five, and they need to be used by March 31.
      = does unused PTO roll over
    - |
      sue -: There are leftover sandwiches from the board meeting in the 2nd floor kitchen. Run
      marcus -: gone. 4 minutes
      devon -: you animals
    - |
      piotr Q: VPN connects fine but I can't open the wiki or any other internal site. Normal internet works. Only at home, it was OK from the hotel last week.
      bex_it -: Mac or Windows? And what IP does your laptop get from your home router?
      piotr -: Windows, 10.0.0.23
      tariq -: reboot fixed that for me
      piotr F: Rebooted twice already
      bex_it B: Your home network uses the same range as our servers so the traffic never enters the tunnel. Pick the "Full tunnel" profile in the client dropdown.
      piotr T: Wiki loads. Thanks a lot
      = can't reach intranet from my house even though vpn says connected
    - |
      lorna V: Hi, who's the best person to speak to about something payroll-ish?
      joy_hr -: Can you say a bit more? Feel free to DM if it's personal
    - |
      sec_team -: :rotating_light: Several people have had texts claiming to be from our CEO asking for gift cards. It isn't her. Don't reply, just screenshot it and forward to the security inbox.
      marcus -: and here I thought I was special
      ana -: got one too, forwarded
    - |
      kemal Q: I lost the receipt for a taxi on my Chicago trip, $38. Can I still expense it?
      sue -: I think you're out of luck
      gail_fin B: You can. Under $75 just tick "missing receipt" on the line and attach the card statement entry.
      kemal T: phew, thanks Gail
      = claiming reimbursement without proof of purchase
    - |
      wanda Q: Hello, I requested a Tableau licence three weeks ago (REQ-20931) and it still says awaiting approval, but my manager says she has nothing in her queue. Could someone see where it's stuck?
      raf_it -: Let me look into it and come back to you
      wanda -: Thanks!
      wanda -: Hi, just checking in on this one
    - |
      joy_hr -: Please welcome this week's new starters: Imran (Sales), Bo (Design) and Carys (Legal) :wave:
      imran -: Hi everyone, glad to be here
      sue -: Welcome! Top tip, the good coffee machine is on 5
    - |
      bo Q: second monitor isn't detected through the dock, first one's fine
      raf_it -: Which dock is it, the black or the silver?
      bo -: silver
      bo B: oh wait, got it. unplugged the dock's power for 10 seconds and both screens came up
      raf_it -: You're hired
      = only one external display works at my desk
    - |
      carys Q: My partner and I are expecting in May :blush: I've looked in the handbook but I'm not sure whether I qualify for parental leave, since I'll only have been here seven months by then. Could someone clarify?
      ana -: congratulations!!
      helen -: Oh lovely news :heart:
      marcus -: congrats Carys
      nick_hr B: Congratulations! You do. The one-year requirement was dropped in January and the PDF is out of date. It's 16 weeks at full pay from day one, we just need the form 30 days ahead.
      carys T: What a relief, thank you Nick
      = is there a minimum tenure for paid baby leave
    - |
      bex_it -: Wi-Fi in the Leeds office will be down Saturday 8am to noon while we replace access points. Wired desks aren't affected.
    - |
      tariq Q: Does anyone know if the cycle to work scheme covers e-bike batteries on their own? Mine's died and a new one is £500
    - |
      imran Q: how do I get on the guest wifi for a visitor? client arriving in 20 min
      sue B: reception prints a day code, just give them the visitor's name
      = customer coming in needs internet access
    - |
      marcus -: why does the laptop only want to install updates when I'm about to present?
      raf_it -: it can smell fear
    - |
      olive Q: My payslip this month is about $210 lower than usual and I haven't changed anything. Is this a mistake?
      devon -: mine's lower too
      piotr -: Same here, around 150
      kemal -: mine looks normal
      gail_fin -: Looking. Are the three of you on the commuter plan by any chance?
      olive -: I am
      devon -: yep
      gail_fin B: Then that's it. The commuter deduction was missed in September, so October has two. It's a one-off and November will be back to normal. Sorry, an email should have gone out.
      piotr -: Thanks for explaining
      marcus -: the one time cycling pays off
      = why is my take-home pay down in October
    - |
      yusra Q: The Orion meeting room screen says "no signal" with every cable. We're in here now with a candidate
      bex_it -: Try the input button on the side, HDMI 2
      yusra F: no luck, went through all the inputs
      yusra -: we've moved rooms
    - |
      nick_hr -: Shout-out to the IT team for moving 300 laptops to the new system without anyone losing a file :clap:
      helen -: Hear hear
      bex_it -: aw thanks, we're going to sleep for a week
    - |
      glen Q: I think I've done something silly. I clicked a link in an email about a parcel and typed in my work password before noticing the address was odd. What should I do?
      sec_team B: Thanks for telling us straight away. Change your password now from the account portal, and deny any sign-in prompts you didn't start. We've ended your active sessions and will check the logs. You're not in trouble.
      glen T: Changed. Thanks for being nice about it
      = entered my credentials on a phishing page, next steps?
    - |
      fiona Q: Could I work from Portugal for six weeks this summer? My parents live there. I'd keep UK hours.
      tariq -: ooh I'd like to know too
      marcus -: take me with you
      nick_hr B: The limit is 20 working days abroad per year, for tax reasons, so four weeks is fine with your manager's OK and you'd need to take the other two as holiday. The form's under Remote Work in the portal.
      = what's the policy on working remotely from another country
    - |
      ravi_k Q: outlook keeps asking for my password every 10 minutes
      raf_it -: Desktop app or browser?
      ravi_k -: it's stopped now, no idea why. ignore me
    - |
      facilities -: The fire alarm test is at 11 today. No need to leave the building unless it goes on for more than a minute.
    - |
      edie Q: I deleted a whole folder from the Marketing shared drive by accident and I feel sick. Is it gone for good?
      bo -: oh no
      bex_it B: Not at all. Open the shared drive's own Trash (not your personal one), right click, Restore. Things stay there for 30 days.
      edie T: IT'S BACK. I owe you cake
      = recover files removed from a team drive
    - |
      stuart Q: Hi HR, I need a letter confirming my employment and salary for a mortgage application. Who do I ask and how long does it take?
      ana G: I emailed Joy for mine last year and had it in two days
      joy_hr B: It's self-service now! HR portal > Documents > Generate letter, and tick "include compensation". You get a signed PDF instantly.
      = bank wants proof of income from my employer
    - |
      devon -: Important poll. Office thermostat: :cold_face: too cold, :hot_face: too hot, :ok_hand: I am lying
      olive -: I'm wearing a blanket
      kemal -: I'm in shorts, we sit next to each other
    - |
      noor Q: Are contractors invited to the holiday party? I got the calendar invite but the RSVP form rejects my email
      sue -: Good question, @joy_hr?
      imran -: hope so!
    - |
      lars Q: I need to install Python for a course but it asks for an administrator password. Can I get admin rights?
      raf_it B: No need, it's in the Self Service app along with VS Code. Installs from there don't prompt.
      = how do I put software on my work laptop without being admin
    - |
      paige Q: Hi, my new hire starts on Monday and I haven't had any notification about a laptop or accounts. Her name is Dana Whitlock. Is everything in hand?
      bex_it -: Hmm, I don't see her in our queue. Do you have the onboarding ticket number?
      paige -: I assumed HR raised that?
      nick_hr -: I thought recruiting did. Checking
    - |
      huw Q: nobody can hear me in Zoom since this morning's mac update. mic works in voice memos
      lars -: try leaving and rejoining
      huw F: have done, several times, while miming
      raf_it B: The update reset some permissions. System Settings > Privacy & Security > Microphone, switch Zoom back on, then quit and reopen it.
      = microphone dead in video calls after upgrading macOS
    - |
      raf_it -: Tip: Win+V gives you clipboard history. That's it, that's the tip
      wanda -: Life changing, thank you
      glen -: Twenty years I've used Windows
    - |
      simone Q: If I was ill for three days in the middle of my annual leave, can I get those days back?
      joy_hr -: Sorry to hear that! Did you see a doctor at the time?
      simone -: Yes, I have a note
      joy_hr B: Then yes. Edit the absence, change those dates to Sick and attach the note. Your balance updates overnight.
      simone -: I'll do it when I'm home, the note's on my fridge
      = got sick on holiday, does it still count as vacation
    - |
      otto V: is anyone from IT around
      otto V: having a bit of a problem
    - |
      gail_fin -: Year-end reminder: all expenses need to be submitted by Dec 19. Yes, including that one from March. You know who you are.
      marcus -: I feel seen
    - |
      bryn Q: My badge opens the front door but not the bike store anymore
      facilities -: What's the number on the back?
      bryn -: 004417
      facilities B: Bike store access expires yearly and yours lapsed on the 1st. I've renewed it. Hold the badge on the lobby reader for 3 secs so it picks up the change.
      = key card stopped working for the cycle shed
    - |
      thandeka Q: I changed my surname in the HR system two months ago, but my old name still appears in calendar invites and the expenses tool. It's quite upsetting to keep seeing it. What else needs to be done?
      bex_it -: I'm so sorry, that shouldn't happen. I don't know why it hasn't synced, I've raised it with the identity team as a priority.
      thandeka -: Thank you, I'll wait to hear
    - |
      vik Q: Excel opens our budget file as read only and says it's locked by me. I don't have it open
      olive -: it does that to me constantly
      vik B: Sorted. It was still open on the meeting room PC from yesterday where I'd logged in. Signed out there and I can edit again.
      = spreadsheet claims I'm already editing it
    - |
      helen -: Today is my ten year anniversary here. When I started we had one printer and it didn't work. Nice that some things stay the same :smile:
      sue -: Happy anniversary!! :cake:
    - |
      amos Q: Can the learning budget be used for language classes or does it have to be job related?
      fiona -: I'd love to use the learning budget for language classes
      amos -: bumping this, enrolment closes friday
    - |
      cora Q: When does the company match on the 401k vest?
      stuart -: I want to say 3 years but don't quote me
      nick_hr B: Half after one year, all of it after two. Your own contributions are always fully yours.
      cora T: Thanks!
      = how long do I have to stay to keep employer retirement contributions
    - |
      bex_it -: Ticket stats for October: 412 opened, 405 closed, 61 solved by turning it off and on again. We see you.
    - |
      jamal Q: My laptop's trackpad has started lifting and the bottom case is bulging a bit. Still works fine. Is it OK to keep using it until my refresh in April?
      devon -: spicy pillow!!
      raf_it B: No, please shut it down and unplug it now, that's a swollen battery. Don't press on it. I'm coming up with a loaner.
      = macbook casing is swelling, is that dangerous
    - |
      isla Q: The performance review form lost everything I wrote when I hit Save. Two hours' worth. Is there any way to get it back?
      kemal -: oh god, was just about to start mine
      paige -: Happened to me last cycle too
      nick_hr -: I'm asking the vendor, not sure what they keep.
    - |
      marcus -: I've now completed the mandatory training on how to complete mandatory training
      lorna -: Did you get the certificate?
    - |
      dana Q: Hi all, first week! How do I see the support@ inbox? I was told I've been added but it isn't in my Outlook.
      imran -: welcome Dana!
      wanda G: Mine showed up by itself after about a day
      bex_it B: To get it right away: right click Folders > Add shared folder or mailbox, and type the address.
      dana T: There it is, thanks both
      = shared mailbox I have access to doesn't appear
    - |
      rhys Q: Are we allowed to use AI note takers on customer calls? A client's bot joined mine today and I didn't know whether to kick it out
      carys -: Legal is discussing this at the moment, I can't tell you either way yet
    - |
      facilities -: The fridges get emptied on Friday at 4. Anything unlabelled goes, including the jar that has started to move.
    - |
      moira Q: I've been called for jury duty the week of the 12th. Do I need to book that as holiday?
      joy_hr B: No, it's paid separately. Choose "Civic duty" as the absence type and upload the summons.
      = which leave do I use for a court summons as a juror
    - |
      teo Q: who do I return my old monitor to? it's been in my hallway since we went hybrid
      huw -: I have two, also in my hallway
      otto -: mine's a cat bed now
- domain: open-source contributors
  conversations:
    - |
      maren -: Contributor sync starts in 10 minutes. Agenda: 2.8 release status, the plugin API proposal, flaky CI. https://example.com/meet/sync
      tobi -: running 5 late
      akira -: can't make it today, will read the notes
      maren -: Notes are up, thanks everyone
    - |
      selin -: Hello! First time contributing to anything, so please bear with me.
      selin Q: I opened a PR for the typo in the config loader and a check called DCO is failing. The tests all pass. I don't really understand what it wants from me, and I don't want to mess up the PR.
      tobi -: welcome Selin! :wave:
      gus B: It wants a Signed-off-by line in the commit. `git commit --amend -s --no-edit`, then `git push --force-with-lease`. The PR updates itself, you can't break anything.
      selin T: Green! Thank you so much
      = sign-off check is red on my pull request, how do I fix it
    - |
      dmitry Q: Could someone tell me whether #4412 has a chance of being merged? It's been open for seven weeks and I've rebased it four times.
      lea -: mine's been waiting about as long
      dmitry -: friendly ping
    - |
      akira -: Status: yesterday finished the retry refactor, today writing the migration notes. No blockers.
    - |
      noel Q: how do I run just one test? the whole suite takes 25 min on my machine
      akira B: `make test T=storage/test_compaction`
      noel T: 4 seconds, thanks
      = way to execute a single test file rather than everything
    - |
      releasebot -: :package: Quillstore v2.7.3 published. Fixes a crash when the WAL directory is a symlink and a memory leak in the metrics exporter. Changelog: https://example.com/releases/2.7.3
      lea -: :tada:
    - |
      ikenna Q: Fresh clone, following CONTRIBUTING.md, and the build stops with\n```fatal error: third_party/zstd/zstd.h: No such file or directory```\nUbuntu 24.04. Have I missed a step?
      noel -: apt install libzstd-dev maybe
      ikenna F: Installed it, same error
      maren B: We vendor it as a submodule and the guide forgets to say so. `git submodule update --init --recursive`. A docs PR would be very welcome!
      ikenna T: Building now. I'll send that PR.
      = missing header when compiling the project for the first time
    - |
      priya Q: Does anyone remember why the scheduler sleeps for 17ms specifically? The commit message is just "fix" and the author left years ago. I'd like to remove it but I'm scared.
      gus -: before my time
      tobi -: the sacred 17ms
      maren -: No idea, sorry
    - |
      tobi -: we just passed 10k stars :star: which is worth exactly nothing and I've refreshed the page 30 times
      selin -: congrats!!
    - |
      yann Q: Should a bug fix go against main or release-2.7? It affects both.
      gus B: Always main. Add the `backport-2.7` label and the bot opens the cherry-pick once it's merged.
      = which branch do I target for a patch that's needed in stable too
    - |
      hollie V: any maintainers online?
      maren -: Sort of, what do you need?
    - |
      lea Q: windows CI job is failing on my PR in test_file_lock and I only touched markdown
      noel -: same on mine
      ikenna -: And mine
      akira -: since when?
      lea -: first red one I can find is about 6am utc
      tobi -: windows gonna windows
      noel -: reran 3 times, no joy
      akira B: The runner image updated overnight and changed the temp dir. I pinned the old one in #4530, just merged. Rebase on main and it'll pass.
      ikenna -: Passing for me, thanks
      priya -: we should really pin all of them
      = unrelated test failure on Windows is blocking pull requests
    - |
      maren -: I'm delighted to say that @priya has accepted our invitation to become a maintainer. She's reviewed over 200 PRs this year.
      gus -: Long overdue
      priya -: thank you all, I'll try not to break main in my first week
      tobi -: break it early, get it over with
    - |
      osei Q: I'd like to work on ticket 3981, but it was assigned to someone in February and there's been no activity. Is it rude to take it?
      priya B: Not at all, anything quiet for 30 days is fair game. Leave a comment saying you're picking it up and I'll reassign.
      osei T: Done, thanks
      = etiquette for claiming a ticket somebody else seems to have abandoned
    - |
      bjorn Q: I package Quillstore for a BSD and since 2.7 the test suite deadlocks in the io thread pool on our builders. I can't reproduce under a debugger. Backtraces: https://example.com/paste/bt77. Does anyone who knows that code have a theory?
    - |
      gus -: Code freeze for 2.8 is Friday 23:59 UTC. Not going to make it? That's fine, there's always 2.9. Please don't rush things in.
    - |
      camille Q: docs site preview is blank locally, just a white page, no errors in the terminal
      lea -: anything in the browser console?
      camille -: let me see
      camille B: it was my ad blocker, it blocks a chunk with "analytics" in the filename and that takes the whole page down. allowed localhost and it renders
      lea -: ha, we should rename that
      = local documentation server shows an empty page
    - |
      wei Q: Is the community call at 16:00 or 17:00 UTC this week? The calendar and the README disagree
      noel -: I turned up an hour early last time so I'd also like to know
      maren B: 17:00. It's pinned to Pacific time so it moved when the clocks changed. Trust the calendar.
      = what time is the meeting after daylight saving
    - |
      farouk Q: Are we applying to the summer mentorship programme again this year? I'm a student and would like to start preparing.
      priya -: I think @maren was looking into it
      farouk -: ok, I'll wait for her
    - |
      ines Q: I want to add a dependency for parsing cron expressions. It's GPL-3 but really small. Is that OK given that we're Apache-2.0?
      tobi -: :grimacing:
      gus B: Afraid not, size doesn't matter there. We can only take MIT, BSD, ISC or Apache. There's already a basic parser in util/schedule you could extend.
      ines -: pity. ok
      = can we pull in a copyleft library
    - |
      priya -: Triage summary for the week: 31 new issues, 12 closed as duplicates, 6 need a repro, 2 tagged good first issue. Backlog is under 400 for the first time since 2022.
      maren -: Heroic
    - |
      kit Q: my PR suddenly shows 214 commits and files i never touched. i think i rebased wrong. do i need to close it and start over
      osei -: I did this last month, it's terrifying
      noel G: you could make a fresh branch and cherry-pick yours onto it
      akira B: No need to close. `git fetch upstream`, `git rebase -i upstream/main`, drop every line that isn't yours, force push.
      kit T: back to 2 commits :relieved:
      = pull request is full of other people's changes after syncing
    - |
      sanna Q: The translation platform shows Finnish at 100% but about a third of the UI is still English in the nightly. Where do the missing strings come from?
      camille -: French has the same problem, 100% and still English in places
      sanna -: Good to know it isn't only us
    - |
      maren -: RFC 23 (pluggable storage backends) is entering its final comment period, closing on the 14th. https://example.com/rfcs/23
      bjorn -: Left a few notes, broadly in favour
    - |
      ravi Q: I think I've found a way to read another tenant's data. Should I just open an issue?
      gus B: Please don't, and no details here either. Use the private report form linked in SECURITY.md, one of us will reply within a day.
      ravi T: Sent. Thanks
      = where to disclose a vulnerability in this project
    - |
      jude Q: lint passes locally but CI says my files aren't formatted
      lea -: run make fmt
      jude F: did, it changes nothing
      priya B: Your global formatter is probably newer than the one we pin. `make tools` puts the right version in ./bin and make fmt will prefer that.
      = formatter disagrees between my machine and the pipeline
    - |
      akira -: I'm away for three weeks from Monday with no laptop. Priya has my reviews, Gus has the release keys.
      gus -: Enjoy it!
    - |
      milo Q: benchmark bot says my change is 9% slower on writes but I only edited an error message?
      milo T: nvm all good now
    - |
      hana Q: Hi maintainers. At work we've built an S3 tiering feature on our fork, about 6,000 lines, and my employer has agreed to upstream it.
      hana Q: What would be the best way to go about that? I don't want to drop a huge PR on you unannounced.
      tobi -: oh wow, people have been asking for that for years
      dmitry -: we'd use it tomorrow
      maren B: Thank you for asking first! Start with a short RFC so we can agree on the design, and come to a sync to talk it through. After that, a series of PRs of a few hundred lines each behind a feature flag.
      hana T: That makes sense, I'll draft it this week. Thanks!
      = process for contributing a large feature developed in-house
    - |
      lea -: wrote a post about my first year contributing, including the time I deleted the gh-pages branch https://example.com/lea/year-one
      selin -: this made me feel so much better, thank you
    - |
      pax V: hi i want to contribute
      pax V: please guide me sir
    - |
      ulla Q: Do I need a changelog entry for a change that only touches tests? The bot is complaining
      tobi B: nah, comment `/skip-changelog`
      = how to silence the release notes check for internal-only PRs
    - |
      gus -: For the record, I still think stale bots are hostile and we should switch ours off
      tobi -: this message has been automatically marked as stale
      gus -: I walked into that
    - |
      emeka Q: I changed a .proto file and now CI fails with "generated code is out of date". I edited the matching .pb file by hand to add my field, so I'm not sure what else is needed.
      kit -: by hand :flushed:
      akira B: Revert the hand edit and run `make generate`, then commit whatever it produces. There's an embedded descriptor in there that you can't patch manually.
      emeka -: Ah. I'll try once Docker finishes downloading
      = verify-codegen step fails after adding a protobuf field
    - |
      dora Q: Is there a recording of last Tuesday's design meeting? I'm in Auckland and it's 5am for me
      wei -: I'd like the recording too
      maren -: I did press record, let me find out where it went
    - |
      priya -: Heads up, main is red, it's my fault, revert is on its way. Hold off merging for a bit
      priya -: green again, carry on
    - |
      stefan Q: The integration tests hang forever at "waiting for cluster" on my Mac. Unit tests are fine.
      noel -: how much memory does docker have?
      stefan -: 12GB
      stefan B: Found the cause. Node one binds port 7000 and macOS uses that for AirPlay Receiver. Turned that off in settings and everything passes.
      noel -: wow. that's going in the FAQ
      = e2e suite never starts on macOS
    - |
      tobi -: mascot naming vote! :one: Quilliam :two: Inky :three: Sir Writes-a-Lot
      lea -: one, obviously
      bjorn -: I abstain on principle
    - |
      aiko Q: What's our policy on removing a config option? `legacy_sync` has been a no-op for ages and I'd like to delete it
      dmitry -: pretty sure we still have that in our prod config lol
      gus B: It has to log a deprecation warning for two minor releases first. So add the warning now and it can go in 2.10.
      = how long before a deprecated setting may be dropped
    - |
      ronan Q: Nightly arm64 images haven't been published since the 3rd. Is that deliberate?
      tobi -: not deliberate as far as I know. who owns that workflow these days?
      priya -: I thought you did
      tobi -: oh no
    - |
      maren -: Finance update: donations covered CI and the domain this quarter with $340 to spare. Full ledger at https://example.com/ledger. Thank you to every sponsor.
    - |
      zara Q: Two reviewers are asking for opposite things on my PR. One wants it split into a new module, the other wants it inline. I've changed it back and forth once already. Whose call is it?
      osei -: been there
      lea G: I usually tag both in one comment and let them argue it out
      maren B: Sorry, that's on us. Whoever's listed in CODEOWNERS for the directory decides, so Akira in this case. Don't change anything else until he's weighed in.
      zara T: ok, thank you, that helps
      = conflicting review feedback, who has the final say
    - |
      ellis Q: I don't code but I'm a technical writer. Is there anything useful I could do here?
      camille B: So much! The getting started guide is two versions behind. Follow it as a new user, note everywhere it lies, and bring that to #docs
      = ways for non-programmers to help the project
    - |
      vlad Q: Trying to bisect the read regression between 2.5 and 2.6, but about half the commits in that range don't build with a current compiler. Does anyone have an old toolchain image lying around?
      gus -: I might on my old desktop. No promises
      vlad -: thanks, let me know
    - |
      mina Q: CI hasn't started on my PR at all, it just says "workflow awaiting approval". Did I do something wrong?
      priya B: Nope, that happens for every first-time contributor, one of us has to click a button. Clicked!
      = checks aren't running on my first pull request
    - |
      osei -: Docs working group, async update\n*Done:* search fixed, 14 dead links removed\n*Next:* versioned API reference\n*Risk:* only two of us
      ellis -: three now!
    - |
      tam Q: The CLA bot says I haven't signed, but I have, twice
      gus -: Which PR?
      tam -: 4577
      tam B: never mind, worked it out: one commit had my work email as author. reset the author on it, pushed, and the bot's happy
      = contributor agreement check still failing after I signed
    - |
      greer Q: Would the project be open to a Nix flake in the main repo, or should that live separately?
      tobi -: I have no opinion and I'm afraid of people who do
      bjorn -: Curious what the maintainers say
    - |
      ansel Q: where does a query actually get turned into a plan? been grepping for an hour and keep landing in interfaces
      milo -: I got lost in there too
      akira B: Start at `build()` in engine/lower.cc. The name's terrible. Put a breakpoint there and run any SELECT test, the stack will show you the whole path.
      = looking for the entry point of the planner in the source
    - |
      lotta Q: The coverage check fails my PR for a 0.01% drop, in files I didn't change. Is there something I'm supposed to do about it?
      jude -: push an empty commit, it sometimes recalculates
      lotta F: Tried that, now it's 0.02%
      jude -: lol sorry
