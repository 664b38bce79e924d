- domain: Arabic
  conversations:
    - |
      mona Q: يا جماعة الرز بيطلع معجن كل مرة، أعمل ايه
      hoda -: بتحطي مية قد ايه؟
      mona -: كوبايتين لكل كوباية
      samia B: كتير على الرز المصري. كوباية وربع بس، واغسليه لحد ما الميه تصفى ومتقلبيهوش وهو على النار
      mona T: طلع مفلفل، تسلمي ❤️
      = ازاي أخلي الأرز ما يلزقش في بعضه؟
    - |
      fahad -: أبشركم جاني مولود وسميناه سلمان
      naif -: ألف مبروك، يتربى بعزك
      saad -: ما شاء الله 🎉
    - |
      omar Q: حدا بيعرف ليش ببجي بتطلعني من الجيم أول ما افتح المايك؟
      zaid -: نفس الاشي عندي، بتطلعني مع المايك
      omar -: رفع
    - |
      rami Q: النص العربي في فوتوشوب يطلع حروف مقطعة ومعكوسة
      lina B: من لوحة Paragraph افتح القائمة الصغيرة واختر World-Ready Layout، وبعدها خلي الاتجاه من اليمين
      rami T: زبطت، يعطيكي العافية
      = كيف أكتب بالعربي في برنامج أدوبي بدون ما تنفصل الحروف
    - |
      admin -: تنبيه: لقاء الخميس تأجل إلى الأسبوع القادم، نفس المكان والوقت.
    - |
      ali V: السلام عليكم في أحد يفهم بالشبكات؟
      badr -: وعليكم السلام، تفضل اسأل
    - |
      yousef Q: الكود ده بيضرب ومش فاهم ليه\n```\nage = input()\nprint(age + 1)\nTypeError: can only concatenate str\n```
      karim -: أول أسبوع بايثون؟ 😄
      nour B: اللي راجع من input نص مش رقم، اكتب `int(input())`
      = خطأ عند جمع رقم مع قيمة أدخلها المستخدم في بايثون
    - |
      dina -: هو ليه النت مبيقطعش غير وأنا في انترفيو؟
      tarek -: عنده حس درامي
    - |
      majed Q: المكيف ينقط موية داخل الغرفة، سبليت
      turki -: حياك في النادي
      hamad -: نظف الفلاتر
      majed F: نظفتها أمس وللحين ينقط
      sami -: اللي برا يطلع منه شي؟
      majed -: لا ناشف
      fawaz -: متابع
      sami B: أجل لي التصريف مسدود. طف الجهاز واشفطه من طرفه الخارجي بمكنسة تسحب سوائل، وتأكد إنه مايل لتحت
      turki -: كفو يا سامي
      majed T: طلع منه طين ووقف التنقيط، الله يجزاك خير
      sami -: وياك
      = ما سبب تسريب الماء من الوحدة الداخلية للتكييف؟
    - |
      salma Q: واش كاين شي حد كيعرف فين نلقى خيط الصابرة بالجملة فمكناس؟
    - |
      huda -: أول لوحة لي بالخط الديواني بعد ستة أشهر تدريب https://example.com/khat
      amal -: تبارك الله، تحفة
      yasin -: جميلة، جربي الورق المقهر في القادمة
      huda -: شكرا لكم 🌷
    - |
      anas Q: كيف أخلي القرويين يتكاثرون في ماينكرافت؟ حاط اثنين وما صار شي
      meshal -: يمكن مو متفاهمين 😂
      rayan B: لازم سرير زايد وفوقه فراغ بلوكتين، وارمي لكل واحد ٣ خبزات
      = ما شروط زيادة عدد سكان القرية في ماين كرافت
    - |
      wael Q: الطابعة تطبع ملفات PDF العربية مربعات والإنجليزي سليم
      ziad -: حدث التعريف
      wael F: حدثته ونفس الشي
      ziad -: والله ما عندي فكرة ثانية
    - |
      reem -: شو عم تحضروا هالأيام؟
      jad -: عم عيد ضيعة ضايعة للمرة الألف
      maya -: ولا شي، امتحانات 🥲
    - |
      khaled Q: كيف أقلب اتجاه الورقة في إكسل بحيث يكون العمود A على اليمين؟
      abeer B: تخطيط الصفحة ثم «ورقة من اليمين لليسار»
      khaled T: تمام شكرا
      = أريد جدول Excel يبدأ من الجهة اليمنى
    - |
      iman Q: بنتي عمرها ٥ سنين وترفض تروح الروضة فجأة، كيف تعاملتوا مع هالشي؟
      noura -: الله يعينك، ولدي مثلها
      dalal -: بسأل أختي وأرد لك
    - |
      team -: صدر التحديث 3.4 ✨\n- دعم التقويم الهجري\n- تحسين البحث مع التشكيل\n- إصلاح تأخر الإشعارات
      adel -: شغل جبار
    - |
      bilal Q: الموبايل ما يشحن إلا إذا ضغطت الكيبل بزاوية
      haider -: جربت غير كيبل؟
      bilal -: اي ثلاثة
      bilal B: انحلت شباب، المنفذ جان مليان وبر. طفيته ونظفته بعود خشب وهسه يشحن عادي
      = الشاحن يفصل ويشبك ولا يثبت في الهاتف
    - |
      hazem V: محتاج مساعدة ضروري
      sherif -: خير؟
      mai -: قول طيب
    - |
      lama -: معلومة اكتشفتها اليوم: Shift مع حرف ذ يكتب الشدّة. عشر سنين أنسخها نسخ
      ghada -: لاااا 😭 شكرا
    - |
      nabil Q: أوتار العود تنزل عن الدوزان بعد دقائق والمفاتيح ترجع لحالها
      firas -: العود جديد؟
      nabil -: لا، عمره سنتين
      firas B: المفاتيح عم تزحلق. فكها وحط شوية طبشور مكان الاحتكاك
      firas B: ووقت تدوزن اكبس المفتاح لجوا وانت عم تلف
      nabil -: بجرب بكرا وبخبرك
      = ملاوي العود لا تثبت، ما الحل؟
    - |
      asma Q: مشكلة في رفع التطبيق\nالمتجر يرفض النسخة بسبب «بيانات وصفية ناقصة» مع أن كل الحقول معبأة. ثالث رفض هذا الأسبوع.
      mehdi -: هل وجدتِ حلا؟ عندي نفس الرسالة
    - |
      hr -: مطلوب مصمم واجهات للعمل في عمّان، خبرة سنتين فأكثر. التقديم: https://example.com/jobs/ui
    - |
      sara Q: النعناع عندي يطول وورقه صغير ومتباعد
      umali B: يبي شمس أكثر، وقصي الروس كل أسبوع عشان يفرّع
      jana G: وانقليه لحوض أوسع، جذوره تزحم بسرعة
      = كيف أخلي شتلة النعناع كثيفة؟
    - |
      mido Q: حد عارف ليه الماركت في فيفا مقفول عندي على الويب وشغال على البلايستيشن
      hoss -: معرفش والله
      mido -: ولا يهمك، شكرا
    - |
      qais -: رأيي إن الكتاب الصوتي قراءة، واللي مو عاجبه يسمع رأيي صوتيا
      ruba -: ههههههه
    - |
      talal Q: الدركسون يرج إذا وصلت ١١٠ وتحتها طبيعي
      mansor -: لا توصل ١١٠
      obaid -: يرج مع الفرامل بعد؟
      talal -: لا بس مع السرعة
      obaid B: ترصيص كفرات، ربع ساعة عند البنشر
      talal T: رصصتها وراحت الرجة 👍
      = اهتزاز المقود على الخط السريع من ايش؟
    - |
      farah Q: في طريقة أرجع ملاحظات انحذفت من تطبيق الجامعة؟ كانت ملخص الفصل كله
      farah -: خلص مشي الحال
    - |
      idris -: مقال ممتع عن تاريخ المطابع في بولاق https://example.com/bulaq
    - |
      hiba Q: الأيقونات والهوامش تبقى في الجهة الغلط لما أحول الموقع إلى `dir="rtl"`
      amine -: نفس المعاناة في كل مشروع
      walid B: استبدلي `margin-left` بـ `margin-inline-start` وأخواتها، تنقلب وحدها مع اتجاه الصفحة
      = كيف أكتب CSS واحد يخدم العربية والإنجليزية؟
    - |
      osman Q: يا شباب زول جرب يشغل تلاجة على لوحين طاقة شمسية؟ بتحتاج بطارية كم؟
      tayeb -: منتظر الرد معاك
      muna -: اسأل @hatim
    - |
      rasha -: أمي بعتتلي فويس ٧ دقايق عشان تقولي كلميني
      nada -: دي المقدمة بس
    - |
      jamal Q: في الشطرنج ينفع أبيّت والملك عليه كش؟
      adnan B: لا. ولا إذا كان سيمر بمربع مهدد أو يقف عليه
      = هل التبييت مسموح للهروب من التهديد؟
    - |
      layla Q: الحمص بيطلع معي خشن مش متل تبع المطاعم
      rana -: زيدي طحينة
      layla F: زدت، تغير الطعم بس ضل خشن
      teta B: اسلقيه مع نص ملعقة كربونات لحتى يهتري، واطحنيه منيح مع كم مكعب تلج
      layla T: متل الحرير! يسلمو
      = ما سر نعومة الحمص بالطحينة؟
    - |
      mod -: نرحب بالأعضاء الجدد @isra و @moaz، نورتوا المجموعة
      isra -: النور نوركم
    - |
      sultan Q: وين ألقى قطع غيار لدرون قديم وقفت الشركة تصنيعه؟ أبي ذراع أمامي بس
    - |
      ayman Q: ساعة الكمبيوتر ترجع لسنة ٢٠١٥ كل ما أفصل الكهرباء
      lotfi -: آلة زمن ببلاش
      hani -: غريبة
      ayman B: للفائدة: غيرت البطارية الصغيرة في اللوحة الأم، نوعها CR2032، وثبت الوقت
      = التاريخ يتصفر مع كل تشغيل للجهاز
    - |
      shahd -: تصويت: الكنافة بالجبن ولا بالقشطة؟
      yazan -: جبن وما في نقاش
      bushra -: الاثنين
    - |
      maher Q: قطتي صارت تعمل حمام برا الصندوق من أسبوع
      dima -: غيرت شي بالبيت؟
      maher -: جبت رمل معطر
      dima B: رجع القديم، أغلبهم بيكرهوا الريحة. وإذا ضلت هيك أو بتتوجع خدها عالبيطري
      = ليش البسة تركت الليتر بوكس فجأة؟
    - |
      ziko Q: رفعت مجلد node_modules على جيت هاب بالغلط، وضفته في gitignore بس لسه ظاهر
      eman B: عشان متتبع من قبلها. `git rm -r --cached node_modules` وبعدين commit و push
      ziko T: اختفى، تسلم ايدك
      = لماذا لا يتجاهل git ملفات سبق رفعها؟
- domain: German
  conversations:
    - |
      jule -: Moin! In der Küche steht Zwetschgenkuchen, bedient euch
      malte -: heldin
      sven -: war. da WAR kuchen
    - |
      timo Q: heizung im schlafzimmer gluckert und wird oben nicht warm
      anke -: altbau?
      timo -: jo, 4. stock
      bernd B: Da ist Luft drin. Mit dem Vierkantschlüssel das kleine Ventil an der Seite öffnen, Becher drunter, zudrehen sobald Wasser kommt.
      timo T: hat ewig gezischt, jetzt bollert sie. danke!
      = Heizkörper macht Geräusche und bleibt halb kalt, was tun?
    - |
      kathi Q: Hat jemand ne Idee warum Thunderbird meinen Kalender seit gestern doppelt synct? jeder Termin zweimal
      ole -: bei mir auch alles doppelt
      kathi -: immerhin nicht allein
    - |
      flo Q: factorio: meine züge stehen sich an der kreuzung ständig gegenseitig im weg
      nils -: die fabrik muss wachsen
      resi -: screenshot?
      flo -: https://example.com/bild/kreuzung.png
      jan -: mehr signale setzen
      flo F: hab ich, jetzt verkeilen die sich noch schneller
      uwe -: sieht aus wie Köln Hbf
      resi B: kettensignal vor die einfahrt, normales signal an die ausfahrt. und dahinter muss ein ganzer zug platz haben
      nils -: lol uwe
      pia -: oh danke, das brauch ich auch
      = Wie verhindere ich Deadlocks im Schienennetz bei Factorio?
    - |
      admin -: Kurze Info: Samstag 8-12 Uhr ist das Wiki wegen Wartung offline. Bitte vorher Entwürfe speichern.
    - |
      lena Q: SVERWEIS gibt #NV obwohl die Artikelnummer definitiv in beiden Tabellen steht
      marc B: wetten, einmal als Text und einmal als Zahl? Spalte markieren, Daten > Text in Spalten > Fertig stellen
      lena T: Wette gewonnen 🙈
      = Excel findet beim Nachschlagen einen Wert nicht, der eindeutig vorhanden ist
    - |
      horst V: Kennt sich hier jemand mit Märklin aus?
      gabi -: Worum geht's denn genau?
    - |
      basti -: wozu hat die bahn eigentlich nen fahrplan? als deko?
      mira -: unverbindliche preisempfehlung
      kai -: 😂😂
    - |
      svenja Q: mein sauerteig riecht nach nagellackentferner, ist der hinüber?
      tobi -: wie heißt er
      svenja -: Brot Pitt
      ulla B: Der hat nur Hunger. 10 g abnehmen, mit je 50 g Mehl und Wasser füttern, das zwei, drei Tage lang. Weg muss er erst bei Schimmel.
      = Anstellgut stinkt nach Aceton, kann man das noch retten
    - |
      deniz Q: Gradle-Build hängt nur in der CI\nLokal 2 Minuten, auf dem Runner bleibt er bei `:app:kaptDebugKotlin` stehen bis zum Timeout. Keine Fehlermeldung.
      rob -: welche JDK version?
      deniz -: 17, beide
      deniz -: *schieb*
    - |
      heike -: Erste selbstgestrickte Socken fertig! Sind sogar fast gleich groß https://example.com/socken
      moni -: Tolle Farbe!
      ute -: nimm nächstes Mal Beilaufgarn für die Ferse, hält länger
      heike -: danke euch ❤️
    - |
      paul Q: neuer monitor soll 144hz können, fühlt sich aber genauso an wie der alte
      emre -: das menschliche auge sieht eh nur 24 fps /s
      paul B: ok ich bin doof. in windows unter erweiterte anzeige standen noch 60. umgestellt, butterweich
      = 144-Hz-Bildschirm läuft nicht flüssiger als vorher, woran liegt's
    - |
      ronja Q: weiß wer ob man im Nachtzug nach Wien ein Lastenrad mitnehmen kann
      fritz -: puh keine ahnung
      isa -: würd mich auch interessieren
    - |
      chris Q: hab aus versehen auf main committet statt auf nen branch, noch nicht gepusht
      yara B: ```\ngit branch mein-feature\ngit reset --keep HEAD~1\ngit switch mein-feature\n```
      = Wie verschiebe ich den letzten lokalen Commit auf einen anderen Zweig?
    - |
      nele -: Tipp des Tages: Win+V öffnet den Verlauf der Zwischenablage. Hat mein Leben verändert
      arne -: WAS
      doro -: danke, direkt aktiviert
    - |
      sepp Q: servus, de Schnecken fressen mir den ganzen Salat weg. Gift mag i ned wegen dem Igel
      vroni -: bei uns heuer auch ganz schlimm
      alois G: Bretter auslegen und in der Früh absammeln
      maria B: Schneckenkragen um jede Pflanze und nur morgens gießen. Seitdem hab ich Ruhe
      sepp T: merci, des is a Wort
      = Wie schütze ich mein Beet ohne Schneckenkorn?
    - |
      lukas Q: anno 1800 schmiert beim laden von meinem spielstand ab, 200 stunden 😭
      finn -: dateien reparieren lassen
      lukas F: schon gemacht, gleicher absturz
      finn -: mein beileid
    - |
      caro -: Was hört ihr gerade so beim Arbeiten?
      jens -: die Bohrmaschine vom Nachbarn
      mel -: Drei Fragezeichen, Folge 100 zum x-ten Mal
    - |
      achim Q: Beim Skat: zählen die Buben beim Nullspiel als Trumpf?
      gerd B: Nein, da gibt es keinen Trumpf. Sie reihen sich zwischen Zehn und Dame ein.
      = Welche Rolle haben Buben bei Null?
    - |
      sina Q: suche ein kinderbuch aus den 90ern, ein maulwurf oder dachs betreibt ein hotel, grüner einband
    - |
      maxi Q: mein container kommt nicht an die db, `connection refused` auf localhost:5432. beide in derselben compose datei
      hanna -: läuft die db überhaupt?
      maxi -: ja, healthy
      piet B: localhost ist da drin der container selbst
      piet B: nimm den servicenamen als host, also `db:5432`
      maxi T: läuft :tada:
      = App erreicht Postgres unter Docker Compose nicht
    - |
      verein -: Wir suchen ab März eine Übungsleitung fürs Kinderturnen, dienstags 16 Uhr, mit Aufwandsentschädigung. Gerne weitersagen!
      tanja -: leite ich weiter
    - |
      ben Q: bohrer kommt nach 2 cm in der decke nicht mehr weiter, will nur ne lampe aufhängen
      kalle -: womit bohrst du
      ben -: akkuschrauber mit steinbohrer
      kalle B: Das ist Beton, da brauchst du nen Bohrhammer. Im Baumarkt leihen, und vorher mit dem Leitungssucher drüber
      ben -: ok, schau ich samstag mal
      = Wie kriege ich ein Loch in eine extrem harte Zimmerdecke?
    - |
      ida Q: ELSTER meldet bei Anlage V einen Plausibilitätsfehler, sagt aber nicht in welcher Zeile
      rolf -: Elster halt
      nadja -: frag mal @britta, die macht das beruflich
      ida -: mach ich, trotzdem danke
    - |
      theo -: lesenswert, wie eine Stadtbücherei ihren Katalog selbst neu gebaut hat: https://example.com/artikel/katalog
    - |
      vicky Q: in LaTeX landen meine abbildungen immer drei seiten später
      jo -: willkommen in der masterarbeit
      sam G: probier `[htbp]`
      edda B: `\usepackage{placeins}` und am Ende vom Abschnitt `\FloatBarrier`, dann rutscht nichts mehr drüber hinaus
      = Wie halte ich Bilder in LaTeX in der Nähe vom zugehörigen Text?
    - |
      momo V: hilfe es blinkt
      lars -: was blinkt
      momo -: egal hat aufgehört
    - |
      steffi -: Wollte einfach mal danke sagen. Vor einem Jahr konnte ich keine 2 km laufen, gestern Halbmarathon. Ohne die Gruppe nie im Leben
      andi -: stark!!
      olli -: 💪
    - |
      ralf Q: Aquarium steht seit 5 Tagen und das Wasser ist milchig. Noch keine Fische drin. Alles neu machen?
      biene B: Bloß nicht, das ist eine Bakterienblüte und in der Einlaufphase normal. Filter laufen lassen und abwarten.
      ralf T: Da bin ich beruhigt, vielen Dank.
      = Frisch eingerichtetes Becken ist weißlich trüb, ist das schlimm?
    - |
      yusuf Q: gibts bei baldurs gate 3 ne möglichkeit im splitscreen die schrift nur für einen spieler größer zu machen
      lea -: 👀
      tim -: ich guck heut abend mal nach
    - |
      wiebke Q: Spülmaschine macht weißen Belag auf alle Gläser
      nico -: nimm andere tabs
      wiebke F: schon drei Sorten durch
      hajo -: geht der mit Essig ab?
      wiebke -: ja
      hajo B: Dann ist es Kalk. Regeneriersalz auffüllen und die Wasserhärte im Menü einstellen, auch wenn auf den Tabs all-in-one steht
      = Warum kommt mein Geschirr mit Schleier aus der Maschine?
    - |
      dev -: v0.14 ist draußen 🎉 Export als PDF, schnellerer Start, und der Absturz bei Umlauten im Dateinamen ist behoben
      jorg -: endlich, danke!
    - |
      annika Q: meine ukulele schnarrt nur auf der c-saite im 2. bund, woran kann das liegen
      phil -: nur im 2. bund? komisch
    - |
      rene Q: cronjob läuft nicht, von hand geht das skript einwandfrei
      silke -: was sagt das log
      rene -: nix
      rene B: gefunden: das % in `date +%F` muss in der crontab mit backslash maskiert werden. jetzt tut er
      silke -: fies
      = Skript funktioniert im Terminal, aber nicht zeitgesteuert über cron
    - |
      gregor -: treffen sich zwei Admins. sagt der eine: war DNS
      fee -: es ist immer DNS
    - |
      milan Q: wie komm ich in zelda botw auf den kalten berg am anfang ohne zu erfrieren
      zoe B: chilis kochen, die wachsen direkt am tor
      kim G: ne brennende fackel in der hand reicht auch
      = Was hilft auf dem Plateau in Breath of the Wild gegen die Kälte?
    - |
      petra Q: Mein Drucker zieht seit dem Umzug immer zwei Blätter auf einmal ein. Gleiches Papier wie vorher.
    - |
      joshi -: Abstimmung fürs Sommerfest: 🎳 oder 🛶?
      nina -: kanu!
      walter -: ich komm nur wegen dem Grill
    - |
      elif Q: reißverschluss an der winterjacke geht hinter dem schieber wieder auf
      conny -: oh nein, ausgerechnet jetzt
      dirk -: hatte ich auch, hab die jacke weggeworfen
      oma B: Der Schieber ist ausgeleiert. Hinten links und rechts ganz vorsichtig mit der Zange zusammendrücken.
      elif T: hält wieder!! 5 sekunden arbeit
      = Zipper schließt nicht mehr richtig, kann man das selbst reparieren?
    - |
      tom Q: meine dartpfeile stecken alle mit dem flight nach unten im board und fallen teilweise raus
      ecki B: klingt nach zu wenig tempo und zu frühem loslassen. arm ganz durchziehen, spitze beim zielen leicht nach oben. und die spitzen mit schleifpapier anrauen, dann halten sie besser
      tom T: viel besser, danke dir 🎯
      = Darts hängen schräg in der Scheibe und halten nicht, was ändern?
- domain: Spanish
  conversations:
    - |
      nuria Q: buenas, al abrir un csv en excel me salen las eñes como Ã± y los acentos hechos un cristo
      paco -: de dónde lo sacas?
      nuria -: lo exporta el programa de facturación
      ivan B: no lo abras con doble clic. Datos > Desde texto/CSV y en origen de archivo eliges UTF-8
      nuria T: ahora síii, mil gracias
      = cómo importo un csv a Excel sin que se rompan los caracteres especiales?
    - |
      rafa -: APROBÉ EL PRÁCTICO!!! a la cuarta pero aprobé 🚗
      lola -: enhorabuenaaa
      chema -: avisa por qué calles vas a ir para no salir
      rafa -: jajaja gracias majos
    - |
      mati Q: che alguien sabe por qué el Age 2 me tira desincronización solo cuando juego con mi primo?
      fede -: a mí también me tira desincronización desde el parche
      mati -: un bajón
    - |
      pili Q: la tortilla se me pega siempre al darle la vuelta y acabo cenando revuelto
      jon -: con o sin cebolla? es importante para saber si te ayudo
      pili -: con
      jon -: bien
      tere G: echa un poco más de aceite
      marga B: seguramente el antiadherente está gastado. mientras lo cambias: limpia la sartén después de freír la patata, caliéntala bien antes de echar la mezcla y muévela en círculos el primer minuto
      = algún truco para que la tortilla de patatas se despegue entera?
    - |
      bot -: 📦 Ya está la versión 3.2 de Cuentitas\n- gastos recurrentes\n- modo oscuro\n- corregido el redondeo del IVA\nhttps://example.com/cuentitas/3.2
    - |
      beto V: oigan alguien le sabe a laravel?
      ximena -: tú pregunta, a ver
      beto -: ahorita vuelvo, me metieron a junta
    - |
      dani Q: me sale esto al arrancar\n```\nError: listen EADDRINUSE: address already in use :::3000\n```
      sol B: te quedó otro proceso vivo. `lsof -i :3000`, miras el PID y lo cierras
      = node dice que el puerto está ocupado y no levanta el servidor
    - |
      cris -: quién decidió que las reuniones de los viernes a las cinco eran buena idea? quién?
      oscar -: alguien sin amigos
      vane -: :melting_face:
    - |
      gonza Q: en stardew no encuentro el bagre por ningún lado, es lo último que me falta del lote del río
      mica -: uff ese me costó un año entero
      leo G: tiene que estar lloviendo
      bel B: río del pueblo, en primavera u otoño y con lluvia. llevá el flotador trampa porque se mueve como loco
      gonza -: listo, a la noche pruebo
      = dónde y cuándo se pesca el bagre en Stardew Valley
    - |
      amparo Q: ¿Conocéis a alguien que arregle máquinas de coser Alfa antiguas por la zona de Teruel?
    - |
      kike -: hoy aprendí que con `git switch -` vuelves a la rama anterior. siete años escribiendo el nombre entero
      sara -: y `cd -` hace lo mismo con carpetas
      kike -: basta, me siento mal jaja gracias
    - |
      yoli Q: la lavadora se queda llena de agua y no centrifuga 😩
      yoli Q: hace un zumbido y ya
      ruben -: qué marca?
      yoli B: ya está, abrí el filtro de abajo y había una moneda de 20 céntimos trabando la bomba. la saqué y desagua perfecto
      ruben -: encima ganas dinero
      = mi lavadora no vacía el tambor al acabar, qué miro?
    - |
      andres Q: Power BI tarda 40 min en actualizar desde el lunes y no hemos cambiado nada, alguna idea
      caro -: sigo el hilo
      andres -: subo esto por si alguien lo ve
      juli -: ni idea parce, pregúntale a @wilson
    - |
      eva -: qué tal el puente, gente?
      nacho -: sofá y manta
      irene -: en el pueblo, he vuelto con 6 kilos de membrillo
      eva -: planazo ambos
    - |
      tomi Q: no me sale la cejilla del fa, suenan la mitad de las cuerdas muertas. llevo dos meses
      alba -: bienvenido al club
      richi -: bajale la afinación medio tono
      tomi F: ya lo hice y suena igual de mal
      pau -: +1, yo esquivo todas las canciones con fa
      santi -: criolla o acústica?
      tomi -: criolla
      luz B: girá un poco el índice para apoyar el costado, que es más duro, bien pegado al traste. y la fuerza hacela tirando el brazo hacia atrás, no apretando con el pulgar
      alba -: uy eso no lo sabía, gracias
      tomi T: SONÓ. las seis. te amo
      luz -: jaja de nada
      = cómo hago para que los acordes con cejilla suenen limpios en la guitarra
    - |
      rrhh -: Buscamos persona de QA con 2 años de experiencia, híbrido en Valencia, 30-34k. Más info en https://example.com/empleo/qa
      blas -: se agradece que pongáis el sueldo
    - |
      fer Q: cómo pongo una sola página en horizontal en word sin que se gire todo el documento
      ines B: salto de sección (página siguiente) antes y después
      ines B: luego cambias la orientación con el cursor dentro de esa hoja
      fer T: perfecto 🙏
      = necesito una hoja apaisada en medio de un Word vertical
    - |
      maite Q: mi limonero está tirando todas las flores y no cuaja ni un limón
      koldo -: maceta o suelo?
      maite -: maceta, en la terraza
      koldo -: ah, yo de maceta no controlo, lo siento
    - |
      lupe -: miren el alebrije que terminé!! tres semanas de cartonería https://example.com/fotos/alebrije
      memo -: no manches está padrísimo
      dulce -: ponle barniz mate para que no se decolore
      lupe -: gracias, sí le voy a poner
    - |
      hugo Q: se me queman todos los aldeanos zombi antes de curarlos, cómo lo hacéis
      aitor -: jajaja F
      noa B: mételos en un bote y ponles un techo encima. o hazlo bajo tierra directamente
      = Minecraft: cómo evito que el sol mate al zombi mientras se cura?
    - |
      celia Q: la cámara no va en Teams pero en Zoom sí
      marc -: reinstala teams
      celia F: reinstalado y sigue en negro
      marc -: pues me has pillado
      celia -: gracias igualmente
    - |
      toni Q: `SELECT * FROM pedidos WHERE fecha_envio = NULL` me devuelve 0 filas y sé que hay un montón sin enviar
      gema -: un clásico
      raul B: IS NULL
      toni T: qué vergüenza, era eso
      = por qué mi consulta no encuentra los registros con el campo nulo
    - |
      quim -: opinión impopular: los mundos abiertos ya cansan, dadme un pasillo bonito de 8 horas
      lara -: firmo
      edu -: eso es que te haces mayor
    - |
      vale Q: cachan cómo sacar cera de vela de un mantel? es de mi suegra, auxilio
      pancho -: cámbiate de país
      coni B: deja que endurezca, raspa lo grueso y después plancha tibia con toalla de papel arriba y abajo. el papel la absorbe
      nico G: con hielo también salta casi toda
      = se derritió una vela sobre la tela, con qué se quita?
    - |
      borja Q: Mando de PS5 se desconecta en PC\nPor bluetooth, cada diez minutos más o menos. Con cable va bien. Firmware al día y lo tengo a un metro de la torre.
      unai -: lo llegaste a solucionar? me pasa lo mismo
    - |
      mod -: démosle la bienvenida a @rocio y @elias, que se suman al club de lectura 📚
      rocio -: holaa, gracias por aceptarme
    - |
      silvia Q: mis amigurumis quedan con agujeritos y se ve el relleno
      ana -: qué aguja usas?
      silvia -: la de 4, la que pone en la etiqueta
      ana B: baja a 3 o 2,5. para muñecos siempre menos de lo que dice el ovillo
      = cómo consigo un punto más cerrado en muñecos de ganchillo
    - |
      jairo V: una ayudita porfa, no me funciona
      mile -: qué cosa?
      dago -: manda captura al menos
    - |
      pepe Q: en el catan si sale un 7 y tengo 9 cartas, descarto 4 o 5? hay bronca en la mesa
      mar B: 4, se redondea hacia abajo
      pepe T: toma ya, gracias
      = con mano impar cuántos recursos pierdes por el ladrón en Catan
    - |
      sre -: Actualización: los pagos vuelven a funcionar desde las 11:40. Fue un certificado caducado, ya está renovado. Mañana compartimos el informe.
      belen -: gracias equipo 👏
    - |
      agus Q: OBS me graba el juego pero sin mi voz, y la barrita del micro se mueve
      flor -: qué raro
      tato -: me pasó una vez y no me acuerdo qué toqué
      agus B: para el que lo busque: tenía el micro solo en la pista 2 y estaba grabando la 1. se marca en propiedades de audio avanzadas
      = el micrófono marca nivel en OBS pero no se oye en el vídeo final
    - |
      reme Q: alguien ha cambiado la titularidad del agua de un familiar fallecido? qué papeles piden
      jose -: te acompaño en el sentimiento, Reme
      charo -: le pregunto a mi hermana y te digo
    - |
      lalo -: mi gato acaba de mandar "jjjjjjjjk" al canal de dirección y le pusieron dos pulgares arriba
      pao -: ya tiene más futuro que yo
    - |
      iker Q: la cadena de la bici salta cuando aprieto en las cuestas, y eso que es nueva
      txus -: cambiaste solo la cadena?
      iker -: sí, la vieja tenía 9000 km
      mikel G: revisa la tensión del cable por si acaso
      txus B: entonces el cassette se gastó con la vieja y ya no engrana. toca cambiarlo también
      iker -: mi cartera llora
      = puse cadena nueva y patina en los piñones al hacer fuerza
    - |
      majo Q: en figma se me descuadran las variantes al publicar la librería, a alguien más?
      majo -: nada, ya se arregló
    - |
      abel Q: cómo centro un div en vertical y horizontal, sí, ya sé, el meme
      rita B: al padre `display: grid; place-items: center;` y que tenga altura
      gus G: o flex con justify-content y align-items en center
      = forma sencilla de dejar un elemento justo en el medio con CSS
    - |
      yago -: encuesta seria: churros 🥖 o porras 🪵?
      bea -: porras
      lucas -: depende de la resaca
    - |
      clau Q: mi perra llora apenas salgo del depa y los vecinos ya se quejaron. tiene 8 meses
      renzo -: pobrecita :(
      gaby -: la mía igualito
      nora B: practica salidas de segundos: sales, vuelves antes de que llore, sin fiesta. vas alargando poco a poco durante semanas. déjale un juguete relleno solo para esos ratos, y si no mejora busca un etólogo
      clau -: gracias, empiezo el finde y les cuento
      = cómo acostumbro a una cachorra a quedarse sola en casa
    - |
      dario Q: se pueden pasar las partidas de Hades de Switch a la versión de Game Pass?
    - |
      olga Q: las fotos de la luna me salen como una bola blanca sin detalle
      saul -: usa trípode
      olga F: gracias, pero ya lo uso, no es que salgan movidas
      vera B: la estás sobreexponiendo. en manual: ISO 100, f/8, 1/250 y de ahí ajustas
      olga T: se ven los cráteres!!! 🌕
      = qué ajustes de cámara uso para que la luna no salga quemada
- domain: French
  conversations:
    - |
      manon Q: ma mayo est restée liquide, les invités arrivent dans 20 min, ça se rattrape ??
      greg -: direction la supérette mdr
      odile B: Un nouveau jaune dans un bol propre, et tu verses la ratée dessus en filet tout en fouettant.
      manon T: elle a pris !! merci Odile
      = comment sauver une mayonnaise qui ne monte pas
    - |
      yann -: petit rappel : apéro jeudi 19h au local, ramenez vos gobelets
      lise -: présente
      karim -: j'aurai un peu de retard
    - |
      theo Q: qqn sait pourquoi Dofus rame uniquement en combat depuis la maj
      enzo -: pareil ça rame en combat
      lou -: +1
      theo -: up
    - |
      samir Q: pip me sort ça sur debian\n```\nerror: externally-managed-environment\n```\nje veux juste installer requests
      alix B: fais un venv : `python3 -m venv .venv && . .venv/bin/activate` et relance
      bruno G: sinon `apt install python3-requests`
      = impossible d'installer un paquet python, il dit que l'environnement est géré en externe
    - |
      chloe -: pourquoi c'est toujours quand je lave les vitres qu'il pleut ? hein ?
      max -: tu peux venir les laver chez moi, le jardin a soif
    - |
      denis V: Bonjour, y a-t-il un spécialiste de Sage dans le groupe ?
      fanny -: Bonjour Denis, dites toujours
    - |
      ines Q: mon papier gondole dès que je fais un ciel à l'aquarelle
      paul -: quel grammage ?
      ines -: 180 je crois
      rose -: j'ai le même souci
      paul B: passe au 300 g, coton si tu peux, et scotche les quatre bords sur une planche jusqu'au séchage complet
      ines -: je note, j'irai voir au magasin
      = comment garder la feuille bien plate avec des lavis très mouillés ?
    - |
      hugo -: j'ai fini ma table basse en chêne de récup https://example.com/p/table
      nath -: magnifique
      gilles -: une couche d'huile dure et elle tiendra vingt ans
      hugo -: merci !
    - |
      sophie Q: Publipostage qui saute une ligne sur deux\nSous LibreOffice, 120 adresses dans le tableur et seulement 60 courriers générés. Je ne vois pas ce que j'ai raté.
    - |
      kev Q: hollow knight je tourne en rond, la carte affiche pas où je suis c normal ?
      lila -: mdrr on est tous passés par là
      noe B: faut acheter la boussole chez Iselda et l'équiper sur un banc, c'est un charme
      kev T: ah ouais ok merci bg
      = comment voir sa position sur la map dans Hollow Knight
    - |
      aude Q: ma voiture fait un clac clac quand je braque à fond à gauche, c'est grave ?
      remi -: quel modèle
      aude -: clio 3
      remi -: je demande à mon beau-frère et je te redis
    - |
      equipe -: Notes de version 5.1 :\n• recherche dans les pièces jointes\n• raccourcis clavier personnalisables\n• fin du support d'Android 8
    - |
      loic Q: mon useEffect se lance deux fois au chargement, je deviens fou
      emma -: t'as mis le tableau de dépendances ?
      loic -: oui, vide
      tom -: vide ton cache
      loic F: rien changé
      zak -: react quoi
      jade -: je suis le fil, ça m'intéresse
      emma -: ça le fait en prod aussi ?
      loic -: non tiens
      emma B: alors c'est le StrictMode, il monte, démonte et remonte exprès en dev. écris ta fonction de nettoyage et laisse-le faire
      jade -: merci je me coucherai moins bête
      = pourquoi mon composant React appelle l'API en double en local ?
    - |
      bea -: vous faites quoi de beau pour les vacances ?
      marc -: Jura, rando et comté
      yas -: je déménage 🥲
    - |
      jacques Q: Mes tomates ont le dessous tout noir alors que le feuillage est sain. Mildiou ?
      annie B: Non, c'est le cul noir, ça vient d'un arrosage irrégulier. Paillez et arrosez à rythme constant, les suivantes seront belles.
      = tache sombre à la base des tomates, c'est dû à quoi
    - |
      nina Q: mon casque bluetooth a un son de talkie-walkie dès que je rejoins un vocal
      ethan -: ah ça 😭
      nina B: trouvé : quand son micro est utilisé il passe en mode mains libres. j'ai mis le micro du pc en entrée et le son est redevenu nickel
      = qualité audio horrible en appel avec des écouteurs sans fil
    - |
      walid Q: la CAF me redemande le même justificatif pour la 3e fois, vous avez fait comment pour débloquer
      steph -: courage
      cam -: moi ça fait 5 mois
      walid -: super rassurant merci lol
    - |
      tristan -: astuce découverte ce matin : clic molette sur un onglet pour le fermer. voilà c'est tout
      elo -: et ctrl+maj+T pour le rouvrir
      tristan -: oh merci
    - |
      mag Q: à la belote on est obligé de couper si le partenaire est maître ?
      dede B: non, tu peux te défausser
      mag T: merci, mon oncle boude
      = faut-il mettre atout quand son équipier tient le pli ?
    - |
      gab Q: allo! mon lave-vaisselle sent le yâble même vide, avez-vous un truc
      josee -: ark
      luc G: un cycle bien chaud à vide avec du vinaigre
      mimi B: dévisse le filtre au fond pis brosse-le, c'est presque toujours ça. passe un linge sous le joint du bas de la porte aussi
      = mauvaise odeur dans le lave-vaisselle, comment m'en débarrasser
    - |
      axel Q: blender me fait un rendu tout noir alors que dans la vue c'est bon
      sacha -: ajoute une lumière
      axel F: j'en ai déjà quatre
      sacha -: ah. bizarre
    - |
      rh -: On recrute un·e alternant·e data à Nantes pour septembre ! Fiche de poste : https://example.com/offres/data
    - |
      pierre Q: comment on tape un É majuscule sur un azerty sous windows
      val -: on le copie depuis internet comme tout le monde
      agnes B: Alt + 144 sur le pavé numérique
      pierre T: ÉÉÉÉ merci
      = raccourci clavier pour le e accent aigu en capitale ?
    - |
      lucie V: dites j'ai une question un peu bête sur les ruches
      lucie -: bon laissez tomber
    - |
      fred -: franchement les jeux de société à 90 balles avec 3 kg de figurines, j'en peux plus
      ambre -: dit-il, avec deux étagères pleines
      fred -: justement
    - |
      nour Q: mon chat renverse sa gamelle d'eau tous les jours et boit au robinet
      vince -: le tien aussi ??
      clem -: c'est un chat, il te teste
      isa B: beaucoup préfèrent quand ça coule. une fontaine lourde en céramique, posée loin des croquettes, a réglé ça chez moi
      = que faire pour un chat qui refuse de boire dans son bol
    - |
      bastien Q: vous connaissez un mod Sims 4 encore maintenu pour avoir des horaires de boulot à mi-temps sur toutes les carrières ?
      maeva -: si tu trouves je prends
    - |
      olivier Q: nginx renvoie 413 dès qu'on envoie une photo
      rania B: `client_max_body_size 20m;` dans le bloc server puis reload
      = les uploads de plus de 1 Mo sont refusés par mon reverse proxy
    - |
      modo -: Bienvenue aux 12 nouveaux de la semaine 👋 les règles sont épinglées
      titi -: salut tout le monde
    - |
      coralie Q: ma machine à coudre fait des gros nœuds sous le tissu
      jo -: change l'aiguille
      coralie F: merci mais elle est neuve, et j'en ai testé une autre
      mado B: Renfile le fil du dessus avec le pied RELEVÉ. Sinon il n'entre pas dans les disques de tension et ça boucle dessous.
      coralie T: c'était ça, deux heures que je m'énervais
      = bourrage de fil sur l'envers de ma couture
    - |
      antoine Q: Bruit de fond sur platine vinyle\nRonflement grave dans l'enceinte gauche seulement, masse bien branchée. Ça a commencé sans raison.
      phil -: Tu as fini par trouver ?
      antoine -: Toujours pas.
    - |
      juju -: point migration : 14 dépôts sur 20 basculés, le reste demain matin
      sev -: :muscle:
    - |
      malo Q: aux échecs un pion vient de manger le mien en passant à côté, c'est un bug du site ?
      ugo -: il a découvert 😂
      ava -: ça arrive à tout le monde une fois
      irina B: c'est la prise en passant : si tu avances de deux cases et arrives à côté d'un pion adverse, il peut te prendre comme si tu n'avais avancé que d'une, au coup suivant uniquement
      = capture bizarre en diagonale sur une case vide, c'est légal aux échecs ?
    - |
      carole Q: quelqu'un a déjà fait Lyon-Turin en bus avec un violoncelle ? faut payer une place en plus ?
    - |
      dim -: mon fils de 4 ans appelle le parmesan « la neige des pâtes »
      ana -: adopté
      seb -: poète
    - |
      elsa Q: plus de place sur mon compte google alors que j'ai vidé drive et les photos
      matt -: étrange, t'as attendu un peu ?
      elsa -: 2 jours
      elsa B: bon c'était la sauvegarde whatsapp, 9 Go. j'ai décoché les vidéos et refait la sauvegarde, réglé
      = mon stockage Google reste plein après le ménage, qu'est-ce qui prend la place
    - |
      polo -: ce docu sur les gardiens de phare est superbe https://example.com/docu/phares
      gwen -: merci du partage
    - |
      ludo Q: discord détecte plus ma manette pour le push to talk, des idées
      rayan -: aucune dsl
      ludo -: tant pis merci quand même
    - |
      anais Q: j'ai des ampoules au talon à chaque rando malgré des chaussures déjà faites
      franck -: chaussettes en quoi ?
      anais -: coton
      franck B: voilà le coupable. laine mérinos, et un bout de strap sur la zone avant de partir
      lea G: serre mieux le laçage à la cheville aussi, faut pas que le pied glisse
      = comment éviter de se blesser les pieds par frottement en marchant longtemps
    - |
      quentin Q: sur VLC les sous-titres arrivent 2 secondes trop tôt, y a moyen de décaler sans retoucher le fichier ?
      maud B: touche H pour les retarder, G pour les avancer, 50 ms par appui
      quentin T: parfait, soirée sauvée
      = resynchroniser un srt pendant la lecture d'un film
- domain: Italian
  conversations:
    - |
      gio Q: la cacio e pepe mi viene sempre un blocco di formaggio filante, dove sbaglio
      fra -: a Roma ti arrestano
      ale -: mettici la panna
      gio F: no dai, voglio farla vera
      nonna B: Troppo calore. Fai una crema a parte con pecorino e acqua di cottura tiepida, e manteca a fuoco spento dopo aver aspettato un minuto.
      gio T: cremosissima, grazie!!
      = come evitare i grumi di pecorino quando manteco?
    - |
      luca -: ragazzi mi sono laureato 🎓
      vale -: dottoreee
      simo -: ora offri
    - |
      marti Q: a qualcuno l'app dello SPID chiede il codice e poi torna alla schermata iniziale?
      dado -: sì, torna all'inizio pure a me
      marti -: e io ho la scadenza domani, ottimo
    - |
      teo Q: come si esce da vim. non sto scherzando, me l'ha aperto git
      robi B: Esc, poi `:wq` e invio. `:q!` se non vuoi salvare
      teo T: libero
      = sono bloccato nell'editor del messaggio di commit
    - |
      staff -: Da lunedì il canale #mercatino sarà in sola lettura, gli annunci si spostano su https://example.com/mercatino
    - |
      enzo V: c'è qualcuno pratico di caldaie?
      pina -: dipende, che succede?
    - |
      chiara Q: su animal crossing ho le rape da una settimana, se cambio l'ora indietro che succede?
      bea -: oddio quante ne hai
      chiara -: 4000
      miki B: marciscono tutte, non farlo. e vendile entro sabato sera perché domenica vanno a male comunque
      = viaggiare nel tempo rovina le rape in ACNH?
    - |
      sandro -: ma è possibile che ogni volta che cambio fila alla cassa quella di prima riparte?
      ila -: è fisica
    - |
      davide Q: Spring non vede il mio repository\n```\nNo qualifying bean of type 'OrdineRepository' available\n```\nL'annotazione c'è.
      max -: struttura dei package?
      davide -: main in it.negozio.app, repo in it.negozio.dati
      max B: La scansione parte dal package della classe main e scende. Spostala in it.negozio.
      = bean non trovato all'avvio di Spring Boot anche se esiste
    - |
      rita Q: Il mio basilico ha dei puntini neri sotto le foglie, si può ancora mangiare?
      ugo -: Metti una foto
      rita -: https://example.com/basilico.jpg
      ugo -: Mai visti, mi spiace
    - |
      pippo -: Vespa del '78 finalmente in moto dopo due inverni in garage https://example.com/vespa
      gigi -: che spettacolo
      nico -: vacci piano i primi 500 km
      pippo -: sì sì, grazie!
    - |
      sara Q: la moka sputacchia e esce metà caffè, perde dal lato
      toni -: da quanto ce l'hai
      sara -: 6 anni
      lele -: è di famiglia ormai
      anna -: anche la mia fa così
      ciro G: non pressare la polvere e pulisci il bordo prima di chiudere
      mimmo B: guarnizione andata. costa un euro dal ferramenta, cambia pure il filtrino già che ci sei
      lele -: e niente detersivo!!
      ciro -: ecco che ricomincia
      sara -: domani passo a prenderla e vi dico
      = esce vapore dalla giuntura della caffettiera, si ripara?
    - |
      fede Q: fantacalcio: l'app non mi fa schierare la formazione, rotellina infinita
      manu -: seguo
      fede -: up, tra un'ora si gioca
    - |
      irene Q: come faccio a far partire i numeri di pagina dall'introduzione nella tesi? uso google docs
      paolo B: interruzione di sezione prima dell'intro, nel piè di pagina togli "collega a precedente", poi numeri di pagina > altre opzioni > questa sezione, inizia da 1
      = numerare le pagine saltando frontespizio e indice in Documenti Google
    - |
      cate -: che state leggendo in questo periodo?
      dani -: le bollette
      emi -: Calvino, per la terza volta
    - |
      gabri Q: il pc nuovo si accende, ventole ok, ma schermo nero
      rick -: ram inserita bene?
      gabri -: sì
      gabri B: ehm. avevo l'hdmi attaccato alla scheda madre invece che alla scheda video. spostato e va
      rick -: ci siamo passati tutti
      = primo assemblaggio, nessun segnale al monitor
    - |
      lori Q: si può portare un cane di 25 kg sulla funivia del Baldo? sul sito non capisco
    - |
      beppe -: scoperto oggi che tenendo premuta la barra spaziatrice sul telefono muovi il cursore
      mara -: NO VABBÈ
      titti -: grazie, mi hai svoltato la giornata
    - |
      aldo Q: a scopa se prendo tutto con l'ultima carta dell'ultima mano vale il punto?
      nino -: ah, la lite di ogni Natale
      rosa B: no, all'ultima giocata non conta
      aldo T: grazie, ha ragione mia moglie allora
      = la scopa fatta a fine partita è valida?
    - |
      vivi Q: lightroom mi esporta le foto molto più spente di come le vedo
      ste -: metti sRGB
      vivi F: è già su sRGB purtroppo
      ste -: allora boh
      vivi -: grazie lo stesso
    - |
      dev -: Rilasciata la 1.9 :rocket:\n- fatture ricorrenti\n- import da CSV\n- sistemato il crash con partite IVA estere
      clo -: grandi
    - |
      marco Q: dopo 30 km in bici mi si addormentano le mani
      piero -: benvenuto nel club
      elisa G: guanti col gel e cambia presa spesso
      gianni B: hai troppo peso davanti. controlla che la sella non punti in giù e alza il manubrio di un paio di cm
      = formicolio alle dita durante le uscite lunghe, come regolo la bici
    - |
      tommy V: raga domanda veloce su unity
      tommy -: c'è nessuno?
    - |
      noemi -: Cerchiamo un bassista zona Bologna, prove il mercoledì, cover anni 90. Astenersi virtuosi
      jack -: peccato, sono scarso ma a Bari
    - |
      carlo Q: il wifi in camera non arriva, muri di pietra da 60 cm. ripetitore già provato e fa pena
      susi B: powerline con access point integrato, attaccati diretti al muro e non alla ciabatta
      edo G: se hai un corrugato libero tira un cavo, è la cosa migliore
      carlo T: grazie a entrambi 👍
      = come porto internet in tutte le stanze di una casa vecchia?
    - |
      giulia Q: qualcuno ha capito come si calcola il conguaglio del riscaldamento coi ripartitori? mi chiedono 600 euro
      renzo -: è un mistero anche per l'amministratore
      lia -: a me 450 😭
    - |
      mattia -: il codice di venerdì l'ha scritto un'altra persona, non mi assumo responsabilità
      ludo -: git blame dice altro
    - |
      elena Q: i colori sulle miniature vengono a strisce e coprono i dettagli
      orco -: primer dato?
      elena -: sì, nero
      orco B: allunga con un goccio d'acqua
      orco B: due o tre mani sottili, lasciando asciugare. la prima fa schifo ed è normale
      = come stendere l'acrilico in modo uniforme sui modellini
    - |
      samu Q: Salvataggio sparito su Cyberpunk\nDopo aver reinstallato vedo solo quelli di marzo, il cloud risulta sincronizzato.
      kri -: poi hai risolto?
    - |
      adri -: per me la pizza alta e quella bassa sono due cibi diversi e basta litigare
      gen -: democristiano
    - |
      franci Q: in pandas `read_csv` mi mette tutto in una colonna sola
      lollo -: fai vedere una riga
      franci -: `Rossi;12,5;Milano`
      lollo B: `sep=';', decimal=','`
      franci T: top
      = il dataframe non separa i campi del file esportato da Excel italiano
    - |
      wanda Q: Ho infeltrito un maglione di lana in lavatrice, c'è speranza?
      ottavia -: Che dispiacere
      bruna B: Un po' si recupera: mezz'ora in acqua tiepida con tanto balsamo, poi lo tiri piano in forma su un asciugamano e lo fai asciugare steso.
      = come allargare un pullover che si è ristretto col lavaggio
    - |
      cri -: bel pezzo sulla storia dei caratteri delle insegne milanesi https://example.com/insegne
    - |
      omar Q: il cancello automatico si apre da solo di notte, da cosa può dipendere
      lucio -: fantasmi
      sere -: chiedo a mio padre e ti faccio sapere
    - |
      alice Q: le mail del modulo contatti finiscono tutte in spam
      berto -: pure le nostre
      alice B: risolto, scrivo per i posteri: usavo come mittente l'indirizzo del visitatore. ho messo il nostro dominio nel From, il suo nel Reply-To, e aggiunto il record SPF
      berto -: grazie, copio
      = perché i messaggi inviati dal mio sito vanno nella posta indesiderata?
    - |
      capo -: Un benvenuto a @greta che da oggi è con noi all'assistenza!
      greta -: ciao a tutti, grazie 😊
    - |
      pietro Q: elden ring, margit mi distrugge da tre giorni. livello 12
      zeno B: vai a sud nella penisola, torna verso il 25 con l'arma a +3. e usa le ceneri dei lupi
      kia -: tre giorni? dilettante, io due settimane
      = consigli per il primo boss davanti a Grantempesta?
    - |
      nadia Q: come si toglie il limite del volume sull'autoradio della panda? si abbassa da solo a ogni accensione
      nadia -: niente, fatto
    - |
      rocco -: sondaggione: pandoro o panettone?
      lina -: pandoro
      ivo -: quello che avanza a gennaio a metà prezzo
    - |
      mirko Q: dal telescopio nuovo vedo tutto capovolto, è difettoso? è un newton 130
      stella -: ahah tranquillo
      astro B: è normale, lo fanno gli specchi. per il cielo non cambia nulla
      = immagine sottosopra nel riflettore, devo restituirlo?
- domain: Japanese
  conversations:
    - |
      yuki Q: 唐揚げがいつもベチャッとなるんだけど何がダメなんだろ
      ken -: 一回に何個入れてる？
      yuki -: 鍋いっぱい
      mari B: それで油の温度下がってる。少しずつ揚げて、3分休ませてから高温で1分二度揚げ
      yuki T: カリッカリになった！ありがとう
      = からあげをサクッと仕上げるコツありますか
    - |
      taro -: 本日で退職となります。5年間お世話になりました！
      emi -: お疲れさまでした🌸
      sho -: 寂しくなります
    - |
      nao Q: スプラで自分だけ毎回2戦目に回線落ちするの何でかわかる人いる？有線です
      riku -: 俺も最近よく落ちる
      nao -: ペナルティつらい
    - |
      sato Q: お疲れさまです。Railsで下記が出て画面が開けません\n```\nActiveRecord::PendingMigrationError\n```
      ito B: `bin/rails db:migrate` を流してください。今朝テーブルを追加しました
      sato T: 起動できました、ありがとうございます :bow:
      = pullしたらマイグレーション未実行のエラーになる
    - |
      hana -: なんで傘持ってきた日に限って降らないの？
      jun -: 晴れ守りじゃん
    - |
      goro V: すみません、確定申告に詳しい方いらっしゃいますか
      aki -: 内容によります〜
    - |
      ryo Q: ガンプラのゲート跡が白くなるのどうしたらいい？
      masa -: 全塗装しよう（沼）
      ryo F: 塗装できない環境なんよ
      tetsu -: わかる、紺のパーツとか目立つよね
      kou -: ニッパー何使ってる？
      ryo -: 100均
      masa -: あっ
      kou B: 薄刃のに替えて、少し残して切ってから二度切り。残った白は爪でこするとだいぶ消える
      shin G: ガラスヤスリもいいぞ
      tetsu -: 横からだけど助かる
      = プラモの切り口の白化を防ぐ方法
    - |
      info -: 【お知らせ】来週月曜は全館停電のため在宅勤務でお願いします。
    - |
      miho Q: メダカが一匹だけ底でじっとしてます。餌も食べません。どうしたらいいでしょう
      kazu -: 心配ですね…
      rie -: うちも先週そうでした
    - |
      dai Q: エクセルで「1-2」って打つと勝手に1月2日になるのやめさせたい
      noa B: 頭に ' つける
      umi G: 列ごと文字列にしとくのもあり
      = 番地を入力すると日付に変換されてしまう
    - |
      saki -: 初めて編んだカーディガン完成しました🧶 https://example.com/knit
      tomo -: 売り物みたい！
      yoko -: 平干しすると伸びにくいですよ
      saki -: ありがとうございます〜
    - |
      hiro Q: Unityでビルドした時だけ日本語が四角になる
      gen -: フォント入れ直してみては
      hiro F: やりましたが変わらずです
      gen -: うーん、すみません分からないです
    - |
      aya Q: モンハンで捕獲したいのにいつも倒しちゃう
      zen -: 火力高すぎ問題w
      rin B: 足引きずって巣に帰りだしたら殴るのやめて、寝たとこに罠置いて麻酔玉2個
      aya -: 夜やってみる
      = モンスターを捕まえるタイミングの見分け方は？
    - |
      koji -: みなさん連休どこか行きました？
      mai -: 実家で犬と寝てた
      toru -: 渋滞を見に行きました
    - |
      fumi Q: キーボードで@を押すと [ が出るようになった…
      yas -: 再起動した？
      fumi -: した
      fumi B: 自己解決。英語配列として認識されてたので、言語のオプションでレイアウトを日本語106/109に戻したら直りました
      = 記号がキーの印字どおりに入力できない
    - |
      kei Q: 札幌で左利き用のベースを試奏できるお店ってありますか
    - |
      rel -: v1.12をリリースしました🎉\n・縦書きプレビュー\n・ルビの一括変換\n・保存時に固まる不具合の修正
      non -: 縦書き待ってた
    - |
      chie Q: 部屋干しのタオルが臭いです。洗い直しても濡れると復活します
      maki -: 梅雨あるある
      osamu B: 50度くらいのお湯に酸素系漂白剤を溶かして30分つけてから洗ってください。菌が残っているので普通の洗濯だと落ちません
      chie T: 無臭になりました、感動
      = 生乾きのにおいを取るには
    - |
      take Q: Lambdaがたまにだけタイムアウトする\n100回に1回くらいで、ログは START の後に何も出ていません。
      mori -: ランタイムは何ですか
      take -: Node 20です
      mori -: あとで見てみます :eyes:
    - |
      ume -: 今日知ったんだけど、変換中にF7押すと一発でカタカナになる
      sora -: F10で半角英数もいけるよ
      ume -: まじか、ありがと
    - |
      gin Q: 将棋で歩を打って詰ませたら反則負けになったんですが、なぜ？
      ryu B: 打ち歩詰めは禁じ手です。盤上の歩を突いて詰ますのはOK
      = 持ち駒の歩でとどめを刺すのはルール違反？
    - |
      momo V: ねえこれどうすればいいの
      yuta -: どれ
      momo -: ごめん大丈夫だった
    - |
      shun -: 正直、リメイクより新作出してほしい派
      kana -: と言いつつ買うんでしょ
      shun -: 予約した
    - |
      eri Q: クリスタでバケツ塗りすると線のきわに白い隙間が残る
      pon -: それずっと手で塗ってた
      luna B: ツールプロパティの「領域拡縮」を+2くらいにして
      luna B: 塗りは線画の下のレイヤーね
      eri T: 神
      = 塗りつぶしで輪郭の近くだけ色が入らない
    - |
      nobu Q: 保育園の申請、育休延長中に引っ越す場合って点数どうなるんでしょう。経験ある方いますか
      asa -: 気になります
      nobu -: 上げておきます
    - |
      jinji -: 週3日からのデザイナーさんを募集しています。フルリモート可 https://example.com/recruit
    - |
      teru Q: キャンプで薪に全然火がつかん、煙ばっかり
      iwa -: 今現地？w
      teru -: 現地。寒い
      iwa B: いきなり太いのは無理。割り箸くらいに割ったのから順に太くして、隙間あけて組む。シューって鳴るやつは湿ってるから横で乾かす
      = 焚き火がすぐ消えてしまう時はどうする
    - |
      mio Q: iPadのメモ、手書きした所だけ同期されないんですが同じ人います？
      haru -: 手書きだけ同期されないの、私もです
      kyo -: これ解決しました？
    - |
      bun -: 猫がキーボードに乗ってプルリク承認した
      ai -: LGTM（にゃん）
    - |
      sei Q: Goでmapをrangeすると毎回順番が違うんですがバグですか
      wata B: 仕様です。キーをスライスに取り出してソートしてから回してください
      sei T: なるほど、助かりました
      = Go言語で連想配列を決まった順に出力したい
    - |
      kumi Q: 炊飯器の予約が毎回12時間ずれて、朝ごはんが炊けてない😭
      tada -: 悲劇
      kumi B: 本体の時計が24時間表示で、午前と午後を逆に合わせてただけだった。時刻直したらちゃんと炊けた
      = タイマー炊飯が設定した時間に動かない
    - |
      ren -: この廃線めぐりの記事よかった https://example.com/haisen
    - |
      isao Q: 二十年前のミシンの説明書をなくしました。型番のシールも剥がれています。調べる方法はあるでしょうか。
      nami -: @sumi さんが詳しかったような
      isao -: そうですか、どうも。
    - |
      yui Q: ライブの遠征で夜行バス乗るんだけど毎回寝れない、対策ある？
      sae -: 気合い
      moe G: 耳栓とアイマスク
      riko B: 3列独立のカーテン付きにするのが一番効く。あと腰の隙間に丸めた上着入れると全然違う
      = 深夜の高速バスで眠るコツを教えて
    - |
      oka -: きのこ派は🍄、たけのこ派は🎋でリアクションどうぞ
      nori -: 戦争を始めるな
    - |
      tsuba Q: FF14でホットバーの配置だけ別キャラに移したのに、一部のマクロが空になるのなんで
    - |
      kenta Q: 革靴が雨でシミになりました
      abe -: クリーム塗れば消えますよ
      kenta F: 塗ってみたんですが輪っかが残ってます
      doi B: 濡らした布で全体を均一に湿らせて境目をぼかし、紙を詰めて陰干し。保湿は乾いてからです
      = レザーについた水の跡の消し方
    - |
      mod -: @kiyo さん、ようこそ！雑談はこちらでお気軽に
      kiyo -: よろしくお願いします
    - |
      nene Q: スプシで重複なしの一覧作りたい
      toshi -: 元データ何列目？
      nene -: B
      toshi B: `=UNIQUE(B2:B)`
      = スプレッドシートでダブりを除いて抽出する関数は？
    - |
      yoshi Q: フィルムカメラ初めて現像に出したら全コマ何も写ってなかった…ネガは透明で、端の文字だけ見えます
      kame B: 端の文字が出てるなら現像は正常で、未露光です。たぶんフィルムが送られてない。巻き上げた時に左のクランクが一緒に回るか見てください
      yoshi T: 先端が外れて空回りするの再現できました。ありがとうございます！
      = 撮ったはずのフィルムが丸ごと素抜けになる原因は？
- domain: Dutch
  conversations:
    - |
      sanne Q: band geplakt en de volgende ochtend weer plat. derde keer al 😤
      joost -: steeds op dezelfde plek?
      sanne -: ongeveer ja
      henk B: Dan zit er nog iets in je buitenband. Haal er een watje doorheen, dat blijft haken aan het stukje glas.
      sanne T: jaaa mini splintertje gevonden, dank je
      = waarom rijd ik telkens opnieuw lek met hetzelfde wiel?
    - |
      daan -: vrijmibo om half 5, bitterballen zijn besteld
      fleur -: 🙌
      bram -: ook vega?
      daan -: tuurlijk
    - |
      marit Q: iemand enig idee waarom de DigiD app mijn id-kaart niet wil scannen
      koen -: die van mijn moeder scant ook niet
      marit -: zucht
    - |
      thijs Q: powershell zegt `running scripts is disabled on this system`, is mijn eigen laptop
      eva B: `Set-ExecutionPolicy RemoteSigned -Scope CurrentUser`
      = hoe kan ik een ps1-bestand uitvoeren als Windows dat weigert
    - |
      wim -: wie heeft ooit bedacht dat tegenwind twee kanten op kan?
      lies -: welkom in de polder
    - |
      roos Q: allemaal kleine zwarte vliegjes rond mijn kamerplanten, word er gek van
      tim -: hier ook
      anouk -: kaneel erop
      roos F: gedaan, ruikt lekker maar ze zitten er nog
      gijs -: vliegen ze uit de aarde op?
      roos -: ja
      pim -: volg
      els B: rouwvliegjes. aaltjes door het gietwater voor de larven en de bovenlaag laten opdrogen tussen gietbeurten
      noor G: gele plakvallen vangen de volwassen beestjes
      tim -: top els, ga ik ook doen
      = hoe kom ik van mugjes in de potgrond af
    - |
      jelle V: zit hier iemand die verstand heeft van home assistant
      bas -: beetje
      bas -: wat wil je weten?
    - |
      team -: Versie 4.0 staat live! Nieuw: roosters delen via een link, en de app onthoudt eindelijk je filter. https://example.com/nieuws/4
    - |
      lars Q: cities skylines: iedereen wordt ineens ziek in mijn stad
      mo -: waar staat je waterpomp
      lars -: aan de rivier, naast de riolering
      mo B: 💀 ze drinken hun eigen afvoer. pomp stroomopwaarts zetten
      lars T: oeps. opgelost haha
      = waardoor lopen mijn ziekenhuizen vol in Cities Skylines?
    - |
      griet Q: Weet er iemand waar ge in Gent nog een accordeon kunt laten stemmen?
    - |
      niels -: eerste eigen biertje gebotteld, 18 flesjes blond https://example.com/bier
      ruud -: netjes! zet ze in een krat met deksel, voor de zekerheid
      niels -: haha thanks
    - |
      femke Q: hoe zet ik de bovenste rij vast in excel zodat ie blijft staan bij scrollen
      arjan B: Beeld > Blokkeren > Bovenste rij blokkeren
      femke T: thx!
      = kolomkoppen zichtbaar houden in een lang werkblad
    - |
      stijn Q: Terraform wil elke keer de database vervangen\nEr is niks gewijzigd maar plan zegt `forces replacement`. Durf niet te applyen.
      iris -: welke provider versie?
      stijn -: nieuwste
      iris -: ik kijk er na de lunch even naar
    - |
      maud -: hoe was jullie koningsdag?
      rik -: 4 euro verdiend, 60 uitgegeven
      jet -: nat
    - |
      kees Q: De cv-ketel geeft 0,6 bar aan en de douche wordt niet warm.
      ans -: Brr, sterkte
      peter B: Bijvullen tot zo'n 1,8. Stekker eruit, vulslang eerst vol water laten lopen, dan aansluiten. Zakt het snel weer, dan monteur bellen.
      kees -: Ik ga vanavond de slang zoeken.
      = waterdruk van de verwarming te laag, wat moet ik doen
    - |
      yara Q: mijn switch geeft geen beeld meer op de tv via het dock
      sem -: rip
      yara B: heb m! alle kabels eruit, minuutje gewacht, eerst stroom en dan hdmi. en de originele adapter ipv die van mijn telefoon
      = Nintendo werkt in de hand maar niet op televisie
    - |
      otto Q: mijn klei scheurt steeds bij het oor van de mok, wat doe ik fout
      lot -: ohh dat heb ik ook altijd
      otto -: we zijn een mooi stel
    - |
      hr -: Vacature: servicedeskmedewerker, 32 uur, Zwolle. Ken je iemand? Er staat een aanbrengbonus op.
    - |
      ilse Q: pannenkoeken scheuren bij het omdraaien
      bert -: de eerste mislukt altijd
      ilse -: dit was de zesde
      truus B: Ei erbij, beslag half uurtje laten staan en pas keren als de bovenkant helemaal droog is.
      = hoe blijft een pannenkoek heel in de pan?
    - |
      jurre -: tip: zet je vergaderingen standaard op 25 min. scheelt mij echt een uur per dag
      kim -: goeie, dank
    - |
      wout Q: rocket league start alleen nog in een piepklein venster
      dex -: alt+enter
      wout F: dan crasht ie
      dex -: oh. geen idee dan
    - |
      amir Q: typescript klaagt `Object is possibly 'undefined'` na een `.find()`, terwijl ik zeker weet dat ie bestaat
      lotte B: de compiler weet dat niet. zet er `if (!item) throw new Error('niet gevonden')` onder, daarna klopt het type
      rens G: uitroepteken erachter kan ook, op eigen risico
      = hoe overtuig ik TS dat mijn zoekresultaat uit een array niet leeg is
    - |
      bep V: Hallo hij doet het weer niet groetjes Bep
      mark -: Wat doet het niet, Bep?
    - |
      tess -: ik vind hagelslag op brood gewoon een volwaardige lunch en daar blijf ik bij
      jens -: niemand hier gaat je tegenspreken
    - |
      floor Q: mijn breiwerk krult helemaal op aan de zijkanten, het moet een sjaal worden
      mies -: tricotsteek zeker?
      floor -: ja
      mies B: die krult altijd. brei aan beide kanten 4 steken in ribbel of gerstekorrel, dan blijft ie plat
      floor T: ah dus het ligt niet aan mij, dankjewel!
      = gebreide lap rolt op tot een worst, hoe voorkom je dat
    - |
      ivo Q: heeft iemand ervaring met bezwaar tegen de WOZ bij een woonboot? hoe pak je dat aan
      carla -: misschien weet @douwe dat
      ivo -: schopje
    - |
      ops -: Storing telefonie is voorbij, alle lijnen zijn weer bereikbaar.
      nel -: fijn, bedankt
    - |
      robin Q: bij carcassonne, als we allebei een ridder in dezelfde stad hebben wie krijgt dan de punten
      saar B: allebei het volle aantal
      = hoe tel je een gedeelde stad bij gelijkspel in Carcassonne?
    - |
      teun Q: spotify slaat in de auto steeds de eerste seconden van elk nummer over, iemand?
      teun T: laat maar, doet het weer
    - |
      liv -: ons konijn heeft de glasvezelkabel ontdekt. ik werk vandaag vanuit de bieb
      cas -: vezelrijk dieet
      liv -: ga weg
    - |
      hugo Q: mijn pi valt om de paar uur uit sinds er een externe schijf aan hangt
      sjoerd -: nieuwe sd kaart proberen
      hugo F: bedankt maar dat had ik al gedaan, zelfde verhaal
      nadia B: klinkt als te weinig stroom. check `vcgencmd get_throttled` en hang die schijf aan een hub met eigen voeding
      hugo T: met hub nu 2 dagen stabiel 👌
      = Raspberry crasht met usb-hdd aangesloten
    - |
      anja -: Prachtige fotoserie van de Wadden vanuit de lucht: https://example.com/wadden
    - |
      pieter Q: Zonnepanelen leveren sinds mei een derde minder\nGeen schaduw bijgekomen, omvormer geeft geen fout. Waar begin ik met zoeken?
      geert -: Ben je er nog achter gekomen?
    - |
      nienke Q: peuter van 2 staat elke dag om 5 uur naast ons bed. tips?? ik ben op
      jas -: koffie
      merel -: herkenbaar, sterkte
      dirk B: bij ons hielp een slaaptrainer met lampje plus echt verduisteren. begin op 5:10 en schuif elke paar dagen wat op
      = hoe laat ik mijn kind 's ochtends langer slapen
    - |
      mod -: welkom @ties en @zoe! stel je gerust even voor
      ties -: hoi, Ties, 29, vooral hier voor de vogelfoto's
    - |
      luuk Q: bestaat er een manier om in farming simulator je helpers bochten te laten afsnijden zonder mods
    - |
      vera Q: scherm delen op mijn mac laat alleen mijn achtergrond zien, geen vensters
      job -: haha dat zagen we ja
      vera B: voor wie het ook heeft: bij privacy en beveiliging stond schermopname uit voor de app. aangezet, app herstart, klaar
      = collega's zien een leeg bureaublad als ik presenteer vanaf macOS
    - |
      rob -: poll: friet of patat?
      maaike -: friet
      sjak -: en zo begon de burgeroorlog
    - |
      emiel Q: verf komt mee als ik de tape eraf trek
      gerda -: hoe lang laat je het zitten?
      emiel -: dag of twee
      gerda B: eraf halen als het nog nat is. voor nu eerst met een mesje langs de rand snijden
      = hoe krijg ik een strakke lijn met schilderstape zonder scheuren
    - |
      karin Q: ben vergeten uit te checken in de trein en nu is er 20 euro af, krijg ik dat terug?
      menno B: ja hoor, in je reishistorie bij de vervoerder de rit corrigeren en je eindstation invullen. verschil wordt teruggestort
      karin T: gelukt, scheelt weer 16 euro
      = hoe vraag ik het instaptarief terug na een gemiste check-out
- domain: Portuguese
  conversations:
    - |
      gui -: sextou e ninguém faz deploy, combinado?
      bia -: tarde demais
      gui -: BIA
    - |
      lari Q: gente meu bolo de cenoura sempre sola, fica aquela faixa crua embaixo
      dona -: quantas cenouras vc põe?
      lari -: 3 grandonas
      dona B: é cenoura demais. pesa 250g, e mistura a farinha na mão, fora do liquidificador
      lari T: fiz agora e ficou fofinho!! obrigada 🧡
      = por que o bolo de cenoura fica pesado e embatumado?
    - |
      caio Q: alguém mais com ping 180 no valorant só de noite? de dia fica 20
      vini -: aqui tbm, só de noite
      duda -: qual operadora
      caio -: uma de bairro
      duda -: vish
    - |
      rui Q: Boas, o ecrã do portátil ficou de pernas para o ar depois de o miúdo mexer no teclado
      marta B: Definições > Sistema > Ecrã > Orientação, e escolhes Horizontal
      rui T: Impecável, obrigado
      = a imagem do computador está invertida, como volto ao normal?
    - |
      nanda -: terminei meu primeiro joguinho!! é uma capivara que entrega pastel https://example.com/capivara
      igor -: GOTY
      teo -: bota um botão de mudo que fica perfeito
      nanda -: valeu gente 🥹
    - |
      edson V: bom dia alguém aí mexe com nota fiscal
    - |
      rafa Q: tô tomando isso no front\n```\nblocked by CORS policy: No 'Access-Control-Allow-Origin' header\n```\nno postman funciona
      leo -: rito de passagem kkkk
      davi -: põe mode no-cors no fetch
      rafa F: aí a resposta vem vazia
      mari -: a api é sua?
      rafa -: é, express
      pedro -: acompanhando
      mari B: então libera lá: `app.use(cors({ origin: 'https://app.example.com' }))` antes das rotas. quem barra é o navegador, por isso o postman passa
      leo -: mari sempre salvando
      rafa T: foi!!
      mari -: tmj
      = o navegador bloqueia a chamada pra minha API por causa da origem
    - |
      sindico -: Prezados, amanhã faltará água das 9h às 14h para limpeza da caixa.
      cida -: obrigada por avisar
    - |
      tati Q: minha suculenta tá ficando comprida e com as folhas separadas
      jorge B: falta de sol. vai levando aos poucos pra onde bate luz direta. o que esticou não volta, mas dá pra cortar a ponta e replantar
      = echeveria crescendo esticada, o que ela tem?
    - |
      joana Q: alguém sabe se dá para renovar o passe no multibanco se já caducou há um ano?
      tiago -: boa pergunta
      ze -: não faço ideia, desculpa
    - |
      breno -: pq toda impressora sente quando a gente tá com pressa?
      lu -: elas farejam medo
    - |
      kaua Q: como faz pra evoluir o haunter, já tá lvl 50 e nada
      yuri -: kkkkkk tadinho
      mel B: só por troca mano, manda pra um amigo e pede de volta
      kaua -: preciso de um amigo então
      = em que nível consigo o Gengar?
    - |
      paula Q: Planilha some com o zero da frente\nColo a lista de CEPs e os que começam com 0 perdem o primeiro dígito.
      nei -: Acontece comigo direto.
      sil B: Formate a coluna como texto ANTES de colar.
      beto G: pros que já estão lá, formato personalizado 00000-000
      = como manter zeros à esquerda numa célula
    - |
      wes Q: minha moto morre no semáforo só quando chove, já troquei vela
      dede -: que moto
      wes -: fan 150
      wes -: ninguém?
    - |
      vagas -: 💼 Pessoa dev Flutter pleno, remoto, CLT. Inscrições até dia 20: https://example.com/vagas/flutter
      alan -: faixa salarial que é bom nada né
    - |
      nat Q: meu kindle não aparece no pc, só carrega
      fabi -: ué
      nat B: era o cabo, aquele só passava energia. peguei o do controle e apareceu na hora
      = ligo o leitor no USB e o computador não reconhece
    - |
      chico -: qual foi o primeiro videogame de vcs? o meu foi um polystation, fui enganado
      ana -: mega drive
      rod -: ps2 com 40 jogos de feira
    - |
      sofia Q: tenho bolor no teto da casa de banho, limpo e volta sempre
      nuno -: clássico das casas portuguesas
      ines -: cá em casa igual
      vasco B: Enquanto a humidade ficar lá dentro volta. Põe um extrator com temporizador, limpa, deixa secar bem e pinta com tinta antifungos.
      sofia -: vou falar com o senhorio e logo vejo
      = como acabar de vez com o mofo por cima do chuveiro
    - |
      muri Q: o emulador do android studio fecha sozinho sem erro nenhum
      japa -: dá wipe data
      muri F: dei, continua fechando
      japa -: aí já não sei
    - |
      helo -: dica: se o pote não abre, bate de leve na borda da tampa com uma colher. descobri com 34 anos
      gabi -: água quente tbm ajuda
      helo -: anotado, vlw
    - |
      otavio Q: no d&d 5e dá pra manter duas magias de concentração ao mesmo tempo?
      mestre B: não. conjurou a segunda, a primeira acaba
      = meu clérigo pode ficar concentrado em mais de um feitiço?
    - |
      dri Q: onde acho peça pra batedeira dos anos 80 em BH? quebrou a engrenagem
    - |
      lipe Q: o chuveiro desarma o disjuntor depois de uns 5 min no quente
      sandro -: trocou o chuveiro faz pouco tempo?
      lipe -: sim, botei um de 7500w
      sandro B: o circuito não aguenta essa potência. NÃO troca só o disjuntor por um maior que o fio esquenta. chama eletricista pra refazer a fiação ou volta pra um mais fraco
      lipe T: entendi, valeu demais
      = a energia cai no meio do banho, qual a causa
    - |
      time -: Saiu a 2.8! Pix agendado, tela de extrato nova e correção do login por digital.
    - |
      cami V: socorro deu ruim aqui
      jp -: o que houve
      nath -: cami??
      cami -: resolvi, esquece kkk
    - |
      artur Q: `0.1 + 0.2` tá dando 0.30000000000000004 e o carrinho fecha com centavo errado
      bru -: bem vindo
      sergio B: ponto flutuante não representa esses valores exato
      sergio B: guarda tudo em centavos, inteiro, e só formata na hora de mostrar
      = como somar dinheiro em javascript sem erro de arredondamento
    - |
      vo -: Bom dia grupo 🌻 hoje faz 3 anos que entrei aqui, aprendi muito bordado com vocês. Gratidão
      neide -: Nós que agradecemos!
    - |
      miguel Q: no FM os meus jogadores lesionam-se todos em novembro, mesmo com o treino leve. o que estou a fazer mal
      andre -: és o Benfica? então é realismo
      miguel -: 😑
    - |
      isa Q: meu café coado fica amargo demais, mesmo com pó bom
      tom -: põe açúcar
      isa F: queria tomar sem, essa é a questão
      kenji B: mói mais grosso e tenta terminar de passar em uns 3 min. se demora muito extrai demais
      lia G: torra média ajuda, a escura amarga mesmo
      isa T: outro café!! brigada
      = como tirar o amargor do café de filtro
    - |
      fael -: olha esse mapa com todos os sotaques do país https://example.com/sotaques
      carla -: perdi meia hora nisso
    - |
      dani Q: Legenda atrasa depois de exportar\nNo editor tá sincronizada, no mp4 vai atrasando até ficar 2s fora no final.
      will -: conseguiu resolver? mesmo problema
    - |
      bento Q: o cubo mágico ficou com um canto só virado e nenhum algoritmo resolve
      sara -: caiu no chão?
      bento -: meu sobrinho pegou
      sara B: então ele torceu a peça. um canto sozinho é impossível com giro normal, desvira com a mão mesmo
      = sobra uma única quina errada no cubo 3x3, e agora
    - |
      ju -: enquete: feijão por cima ou por baixo do arroz?
      marcos -: por cima, óbvio
      pri -: do lado
      marcos -: ban
    - |
      elton Q: meu wordpress dá 404 em todos os posts depois da migração, só a home abre
      cris -: eita
      nando -: vou ver aqui e te falo
      elton B: fui em configurações > links permanentes e só cliquei em salvar. recriou o htaccess e voltou tudo
      = mudei o site de hospedagem e as páginas internas não são encontradas
    - |
      rose Q: alguém indica fono infantil que atenda sábado na zona norte?
      keila -: tbm tô procurando
      mara -: acho que a @simone levava o filho em uma
    - |
      zeca Q: qual nó vcs usam pra amarrar multifilamento no anzol? o meu vive escorregando
      tiao B: palomar
      zeca T: fechou, obrigado
      = linha multi soltando do anzol, que amarração segura?
    - |
      lucas -: acho o modo fácil a melhor coisa que inventaram, tenho 2 filhos e 40 min por semana
      rick -: justo
    - |
      thais Q: como tiro cheiro de suor de camiseta de academia? lavo e volta
      gi -: usa amaciante?
      thais -: bastante
      gi B: para com ele, cria uma película que prende o cheiro. deixa meia hora de molho em água com vinagre branco e lava normal
      = roupa de treino continua fedendo depois de lavada
    - |
      renan Q: no terraria nenhum npc vem morar na casa que eu fiz, tem porta, mesa, cadeira e tocha
      babi B: faltou parede de fundo, e tem que ser colocada por vc, a de terra natural não vale
      renan T: o guia já entrou kkk vlw
      = o que uma moradia precisa pra ser válida no Terraria?
    - |
      filipa Q: colou-se pastilha elástica às calças do meu filho e já foram à máquina assim 🙃
      duarte -: ui
      graca -: ganga?
      filipa -: sim
      graca B: Mete-as num saco no congelador umas duas horas e raspa com uma colher. O resto sai com álcool.
      = como tirar chiclete agarrado à roupa
- domain: Russian
  conversations:
    - |
      dima Q: народ, сырники расползаются по сковородке в кашу, что не так
      olya -: творог какой?
      dima -: мягкий, в ванночке
      olya B: вот поэтому. бери сухой в пачке или отожми через марлю, и на полкило только один желток
      dima T: вторая партия как из кафе, спасибо!
      = почему сырники не держат форму при жарке?
    - |
      vlad -: всё, ипотека закрыта. 11 лет
      masha -: ураааа поздравляю
      serg -: и каково это, быть свободным?)
    - |
      kirill Q: у кого-нибудь 1С после обновления виснет при проведении реализации? минуты по три думает
      nata -: у нас тоже виснет при проведении
      kirill -: ап
    - |
      anton Q: скрипт не запускается на сервере\n```\n/bin/bash^M: bad interpreter: No such file or directory\n```
      zhenya B: виндовые переводы строк. прогони через `dos2unix`
      = откуда берётся ^M в ошибке при запуске sh-файла
    - |
      lena -: ну почему горячую воду отключают именно тогда, когда на улице +9?
      igor -: традиция
      tanya -: тазик передаёт привет
    - |
      pasha V: есть кто шарит в ардуино?
      grisha -: не спрашивай разрешения, пиши сразу
      pasha -: ща сфоткаю
    - |
      artem Q: римворлд, у меня вся еда гниёт за пару дней, колонисты голодают
      fox -: зато шляпы есть?
      nik -: склад под крышу перенеси
      artem F: он и так под крышей
      yura -: жиза, первая колония так и померла
      sova -: кондиционеры стоят?
      artem -: а они тут есть??
      sova B: строишь закрытую комнату, в стену кондиционер синей стороной внутрь, ставишь минус 5. в заморозке ничего не портится
      fox G: или пеммикан готовь, он больше года лежит
      nik -: а потом вспышка на солнце ахах
      artem T: построил, работает, спс
      = как долго хранить продукты в RimWorld
    - |
      admin -: В субботу с 02:00 до 04:00 переезжаем на новый сервер, форум будет недоступен.
    - |
      galina Q: Подскажите, пожалуйста, чем отстирать сок одуванчика с детской куртки?
      vera -: Ой, мне бы тоже знать
      galina -: Ну ладно, всё равно спасибо
    - |
      roma Q: в питоне `a = [[0]*3]*3`, меняю один элемент, а меняется весь столбец. это как вообще
      stas -: о, каждый через это проходит
      katya B: у тебя три ссылки на один и тот же список
      katya B: надо `[[0]*3 for _ in range(3)]`
      = почему строки двумерного списка изменяются одновременно
    - |
      misha -: собрал парусник, 8 месяцев вечеров https://example.com/foto/parusnik
      boris -: такелаж шикарный
      ded -: Под стекло уберите, пыль потом не вычистить.
      misha -: спасибо, уже заказал витрину
    - |
      sveta Q: из пластикового окна дует по краю створки, мастера ждать неделю
      kolya B: на торце есть цапфы, поверни шестигранником, прижим станет сильнее. пять минут дел
      sveta T: перестало!! 🙏
      = можно самому отрегулировать окно пвх, чтобы не сквозило?
    - |
      egor Q: Дота вылетает на стадии пиков\nБез ошибки, просто рабочий стол. Уже два раза словил лоу приорити.
      max -: целостность файлов проверь
      egor F: проверял, всё целое
      max -: хз тогда
    - |
      ira -: что у кого на выходных было хорошего?
      petya -: выспался
      alla -: грибы! два ведра опят
    - |
      timur Q: машина утром не заводится, только щелчки, приборка моргает
      vova -: мороз сколько?
      timur -: -27
      vova B: акум сел. прикурись у соседа или занеси домой, отогрей и заряди
      timur -: пойду искать соседа с проводами
      = стартер трещит и не крутит на холоде
    - |
      yulia Q: в ноушене пропали связи между двумя базами после дублирования, их можно вернуть?
    - |
      hr -: Ищем аналитика в команду логистики, удалёнка, SQL обязателен. Подробности: https://example.com/job/41
      den -: вилку бы
    - |
      oleg Q: ноут стал дико тормозить, процессор не поднимается выше 0.4 ГГц
      lesha -: греется?
      oleg -: холодный
      oleg B: разобрался, дело в неродной зарядке, он из-за неё частоту резал. воткнул оригинальную и всё летает
      = частота CPU застряла на минимуме без перегрева
    - |
      nina Q: Рассада перца стоит на месте третью неделю, два листа и всё. Что ей надо?
      lyuda -: А сорт какой?
      nina -: Ласточка
      lyuda -: Такой не сажала, не скажу
    - |
      fedya -: лайфхак: `ctrl+r` в терминале ищет по истории. а я годами стрелку вверх жал
      ilya -: поставь fzf, вообще улетишь
      fedya -: о, спасибо
    - |
      dasha Q: как в телеге отправить фото чтобы не сжималось
      gleb B: файлом
      = мессенджер портит качество снимков, как переслать оригинал?
    - |
      slava Q: кто ездил на Алтай в начале мая, перевал Кату-Ярык уже проезжий?
      rita -: подпишусь
      zhora -: спроси @tolik, он вроде собирался
    - |
      marina Q: кот дерёт диван, когтеточку игнорирует
      vitya -: это теперь его диван
      asya G: двусторонний скотч на угол, они липкое терпеть не могут
      polina B: поставь высокий устойчивый столбик вплотную к тому месту, где дерёт, и хвали за него. низкие и шаткие им неинтересны, надо вытянуться в полный рост
      = как отучить кошку точить когти о мебель
    - |
      bot -: Релиз 7.3.1\n• починили двойные уведомления\n• ускорили поиск\n• вернули старую иконку, вы победили
    - |
      senya V: ребят, а это нормально вообще?
      kostya -: что именно
      lyova -: картинка не прикрепилась
    - |
      vadim Q: герои 3, стою прямо на граале, а копать не даёт, пишет нужен целый день
      mag B: копать можно только с полным запасом хода. встань на клетку, закончи ход и утром жми D
      vadim T: выкопал, благодарю
      = Heroes III не даёт начать раскопки, что делать
    - |
      zoya -: считаю, что голосовые длиннее минуты должны облагаться налогом
      mark -: прогрессивным
    - |
      andrey Q: Запрос с `ORDER BY created_at LIMIT 20` идёт 9 секунд, без лимита 200 мс. Постгрес 15. Куда копать?
      ruslan -: план покажи
      andrey -: https://example.com/plan/88
      ruslan -: гляну после созвона
    - |
      liza Q: эпоксидка вторые сутки липкая, делала подставку
      yana -: на глаз мешала?
      liza -: ну почти))
      yana B: уже не встанет, пропорция нарушена. соскобли липкое и залей свежим слоем, только по весам и мешать минуты три
      = смола не застывает, можно спасти изделие?
    - |
      tolya -: тестировщик заходит в бар и заказывает -1 кружку пива
      vika -: баян, но я улыбнулась
    - |
      arina Q: наушник левый стал в два раза тише правого
      gosha -: сбрось до заводских
      arina F: сбрасывала, не помогло
      semen B: сеточку почисти сухой зубной щёткой, там сера. почти всегда оно
      arina T: фу. но помогло 😅
      = один вкладыш еле слышно, это поломка?
    - |
      bogdan Q: можно ли в Смуте переназначить парирование на боковую кнопку мыши? у меня не сохраняется
      bogdan T: всё, отбой
    - |
      alina -: спасибо всем, кто вчера пришёл на субботник, 40 мешков собрали 💚
      yarik -: спина передаёт привет
    - |
      kesha Q: спасите, в ворде вместо оглавления вижу `{ TOC \o "1-3" }` и такие же скобки по всему диплому
      toma -: ужас какой
      kesha B: нашёл, случайно включил показ кодов полей. Alt+F9 и всё вернулось
      = в документе вместо содержания фигурные скобки с кодом
    - |
      rustam Q: посоветуйте, где в Казани заточить коньки под фигурное, а не под хоккей
    - |
      eldar -: хорошая статья про то, как устроено расписание метро https://example.com/metro
      nadya -: в закладки
    - |
      sonya Q: бегаю месяц, и каждый раз на втором километре колет в боку
      vanya -: у меня со школы так
      trener B: не ешь часа за два до, начинай заметно медленнее. закололо — переходи на шаг и делай длинные выдохи животом
      sonya -: завтра попробую, отпишусь
      = как избавиться от боли под рёбрами на пробежке
    - |
      kuzya -: опрос века: окрошка на квасе или на кефире?
      mila -: кефир
      stepa -: я выхожу из чата
    - |
      leva Q: в монополии обязательно аукцион, если я не покупаю улицу?
      inna B: по официальным правилам да, и ты сам тоже можешь торговаться
      = что происходит с участком в Монополии, когда игрок от него отказался
    - |
      arkady Q: Лобзик уводит вбок, рез на толстой доске получается под углом. Руки кривые или инструмент?
      matvey B: Чаще пилка. Возьмите потолще и с крупным зубом, и не давите вперёд, пусть сам идёт. Заодно проверьте, что подошва стоит на нуле.
      arkady T: Подошва была сбита. Теперь ровно, спасибо.
      = как пилить электролобзиком строго перпендикулярно
- domain: Chinese
  conversations:
    - |
      lin Q: 蒸的馒头一开盖就塌了，皱巴巴的，咋回事啊
      hao -: 发了多久
      lin -: 二发大概四十分钟
      mei B: 发过头了，二发十五到二十分钟就够。关火以后再焖五分钟开盖
      lin T: 第二锅白白胖胖，谢谢姐！
      = 馒头出锅回缩是什么原因
    - |
      wei -: 上岸了！！二战终于过了😭
      yan -: 恭喜恭喜
      bo -: 接好运
    - |
      jun Q: 有人遇到过小程序真机白屏、开发者工具里正常的情况吗
      tao -: 同款白屏，蹲一个
      jun -: 顶一下
    - |
      kai Q: 训练跑到第二个epoch就炸\n```\nRuntimeError: CUDA out of memory\n```\n显存是一点点涨上去的
      fei -: batch调小
      kai F: 调到2了，只是晚点炸
      xin -: 换卡（
      lu -: 老板：不批
      zhe -: 贴下循环里记loss那行
      kai -: `total += loss`
      zhe B: 改成 `loss.item()`，不然每一步的计算图都被你留着
      xin -: 学到了
      kai T: 稳了，感谢大佬
      zhe -: 客气
      = pytorch显存占用随迭代不断增加怎么解决
    - |
      wuye -: 各位业主，本周六上午9点至11点2号楼电梯检修，请提前安排出行。
      zhang -: 收到
      liu -: 收到，谢谢
    - |
      ming V: 在吗 有没有懂车的
      gang -: 直接说事
    - |
      qi Q: 饥荒第一个冬天老是冻死，有啥办法
      dou -: 哈哈哈哈经典
      rui G: 别跑远，守着火堆
      nan B: 秋天就把暖石做好，烤热了带身上，再刮点牛毛做帽子。随身带木头和草，屏幕结霜马上生火
      = 饥荒新手怎么过冬
    - |
      ting -: 为什么假期过得比上班快十倍？这合理吗？
      yu -: 相对论
    - |
      hui Q: 表格里身份证号后三位全变成0了，还能救吗
      dong B: 已经变0的救不回来，Excel数字只保留15位。先把那列设成文本再重新录
      hui -: 三百多条啊我裂开
      = 输入长数字末尾自动变零怎么办
    - |
      shan Q: 请问杭州滨江有没有能寄养鹦鹉的地方，过年要回去十天
    - |
      peng -: 第一把客制化键盘组好了 https://example.com/pic/kb
      xiao -: 配色好看
      lei -: 大键再调一下会更舒服
      peng -: 谢谢，周末折腾
    - |
      jing Q: 绿萝叶子一片片发黄，茎摸着软软的
      an -: 多久浇一次
      jing -: 每天…
      an B: 烂根了。把黑的剪掉，好的枝条插水里重新养，以后土干了再浇
      jing T: 明白了 多谢🙏
      = 绿萝黄叶烂茎还有救吗
    - |
      long Q: 黑神话打到第三章一进浮屠界就闪退
      chao -: 更新下驱动
      long F: 已经是最新的了，还是退
      chao -: 那不知道了
    - |
      na -: 大家中午都吃啥
      kun -: 黄焖鸡，连续第四天
      ying -: 自己带的饭，忘了拿筷子
    - |
      bin Q: mysql存昵称报 `Incorrect string value`，只有部分用户会
      song B: 昵称里有emoji吧，表和连接的字符集都改成utf8mb4
      = 数据库插入表情符号失败
    - |
      yue Q: 公积金异地转移提交半个月了还是受理中，一般要多久啊
      ping -: 我也想知道
      hong -: 明天帮你问问我们人事
      yue -: 好嘞
    - |
      dev -: v2.6.0 已发布\n- 支持批量重命名\n- 修复高分屏下图标模糊\n下载：https://example.com/dl
      mo -: 作者辛苦了
    - |
      cheng Q: 打字突然变成这样 ｈｅｌｌｏ 间距特别大
      ai -: 好有蒸汽波的感觉
      cheng B: 搞定了，误触切到全角了，shift+空格切回来就行
      = 英文字母变得很宽怎么恢复
    - |
      fang V: 救命 又不行了
      qiang -: ？
      su -: 啥不行了
    - |
      zhou -: 今天才知道微信可以只清缓存不删聊天记录，一下腾出来20个G
      ke -: 感谢，手机续命了
    - |
      lao Q: 请教各位，写毛笔字墨总是洇开一大片，用的生宣。
      shu -: 我刚学时也这样
      wen B: 初学换毛边纸或者半生熟。墨别兑太多水，蘸完在砚边刮一刮，行笔不要停太久。
      lao -: 好的，改天买来试试。
      = 练书法时纸上晕墨怎么处理
    - |
      yang Q: 【求助】NAS每天凌晨三点硬盘狂响\n计划任务全关了，日志里也没东西，持续二十分钟左右。
      teng -: 楼主解决了吗
    - |
      hr -: 内推：成都，前端，三年以上，双休。有意私聊
      jie -: 双休都成卖点了
    - |
      xue Q: 日麻我明明听牌了，别人打出来为啥不让我和
      gui -: 截图看看
      xue -: https://example.com/mj.png
      gui B: 振听了
      gui B: 你听三六万，自己牌河里打过六万，这种只能自摸
      xue T: 原来如此 谢谢
      = 立直麻将有役却不能荣和是为什么
    - |
      rong Q: 卫生间一到下雨天就反味，刷了也没用
      da B: 换个防臭地漏芯，十几块。洗手池下水管插地面那圈也用密封圈堵上
      min G: 临时的话拿塑料袋装水压在地漏上
      = 厕所下水道臭味怎么根治
    - |
      zhi -: 说实话现在的手游日常比上班还像上班
      hang -: 还得自己倒贴钱
    - |
      qing Q: 剪映导出以后颜色发灰，预览是正常的，有人知道吗
      luo -: 不太懂，问问 @kiki
      qing -: 行吧 还是谢谢
    - |
      xiang Q: 羽毛球高远球总是打不到后场，力气不小啊
      feng -: 换高磅线
      xiang F: 拉到28磅更打不远了
      jiao B: 磅数降回24。你多半是苍蝇拍握法，先改握拍，侧身，靠小臂内旋发力，击球那一下才握紧
      = 打羽毛球后场发不上力怎么练
    - |
      qun -: 欢迎新同学 @yoyo 进群，记得改备注哦
      yoyo -: 大家好～
    - |
      tian Q: 钓了一下午，漂一直动就是提不到鱼，啥情况
      hai -: 空军+1
      shui -: 除了鱼啥都能钓到是吧
    - |
      ning Q: PPT拷到教室电脑上字体全变了
      gao B: 选项→保存→勾上“将字体嵌入文件”。不用动画的话直接导PDF最稳
      ning T: 好了！
      = 幻灯片换台电脑打开排版就乱，如何避免
    - |
      pang -: 产品说就改一个小地方。现在是凌晨两点
      dan -: 🕯️
    - |
      zhen Q: 家里千兆宽带，电脑插线测速只有九十多兆
      you -: 运营商日常
      ji -: 我家也差不多
      zhen B: 破案了，那根网线是四芯的，只能协商到百兆。换了根六类线直接940
      = 有线网速卡在100M上不去
    - |
      ru Q: 双人成行两个人一个PS5一个电脑，存档算谁的，换主机还能接着玩吗
    - |
      bei -: 分享一篇讲古建筑斗拱的长文，图特别全 https://example.com/dougong
    - |
      meng Q: vue里给数组请求完赋值，页面不更新，用的reactive
      shi -: 代码呢
      meng -: `list = res.data`
      shi B: 整个替换就丢响应式了，改用ref然后 `list.value = res.data`
      ou G: 或者splice原地改
      = Vue3 数据变了视图没反应
    - |
      cui Q: 电动车充满只能跑以前一半了，才买八个月，正常吗
      cui T: 没事了 弄好了
    - |
      guo -: 投票：豆腐脑 甜的扣1 咸的扣2
      xia -: 2
      chuan -: 辣的扣几
    - |
      shu Q: 白鞋刷完晒干发黄怎么办
      ye -: 当复古款穿
      lan B: 再用清水多漂几遍，裹上两层卫生纸放阴凉处晾，黄的会吸到纸上
      = 帆布鞋洗后有黄印如何去掉
    - |
      zi Q: steam游戏装C盘了快满了，不想重下一百多G，能挪吗
      kang B: 设置→存储空间，先把D盘加成库，再勾上游戏点移动
      zi T: 挪完了，能玩，谢啦
      = 已安装的Steam游戏怎么换到别的硬盘
