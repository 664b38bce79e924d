- domain: parcel lockers (German)
  fields:
    locker_site: Where the locker station stands | station_location | Street, square or building of the pickup station
    compartment: Number of the compartment | door_number | Which door the parcel is behind
    pickup_code: Code that opens the locker | pin | What has to be typed in to collect
    sender: Shop or person who sent the parcel | shipped_by | Who the parcel comes from
    deadline: Last day or time for collecting | collect_by | Until when the parcel is kept
    collector: Person asked to fetch the parcel | picked_up_by | Name of whoever collects it
  texts: |
    Ihre Sendung von [Nordlicht Versand|sender] liegt bis [Donnerstag|deadline] in Fach [27|compartment].
    [jannik|collector] kannst du mein paket am [ostbahnhof|locker_site] holen? code ist [582 914|pickup_code]
    Das Display ist schon wieder eingefroren, ich stehe hier seit 10 Minuten.
    fach [8|compartment] geht nicht auf, hab es 3 mal probiert
    Bitte an die Station in der [Gerberstraße 14|locker_site] umleiten.
    ist das päckchen von [the little sock company|sender] schon da
    Der Abholcode lautet [K7X-204|pickup_code] und gilt bis [morgen 20 Uhr|deadline].
    Ich liege flach, deshalb holt [Frau Özdemir|collector] das Paket von [Oma Trude|sender] ab.
    am montag bestellt, heute angekommen, muss bis zum [19. märz|deadline] raus aus dem automaten
    Wie groß darf ein Karton höchstens sein?
    Steht der Automat am [Platz der Alten Synagoge|locker_site] noch?
    [40771|pickup_code] eintippen, dann springt die [12|compartment] auf
    [Maison Belrose|sender] hat an die Station im [Einkaufszentrum Weidenhof|locker_site] geliefert, dabei war ich den ganzen Tag zu Hause.
- domain: seasonal tyre changes (German)
  fields:
    tyre_type: Kind of tyres to be fitted | tyres_wanted | Which tyres should go on the car
    tyre_size: Size marking of the tyres | dimensions | Width, profile and rim as on the sidewall
    plate: Registration number of the car | licence_plate | What the number plate says
    garage: Name of the garage | workshop | Which business changes the tyres
    appointment: When the car is to come in | slot | Day and time wanted for the change
    price: What the job costs | cost | Amount charged, with its currency
  texts: |
    Ich bräuchte [nächsten Dienstag|appointment] einen Termin, die [Winterreifen|tyre_type] sollen drauf.
    habt ihr [ganzjahresreifen|tyre_type] in [205/55 r16|tyre_size] auf lager
    [Reifen Kowalczyk|garage] nimmt [39 Euro|price] inklusive Auswuchten.
    Es geht um den blauen Kombi mit dem Kennzeichen [KS-LM 482|plate].
    winterräder runter, [sommerräder|tyre_type] drauf, am liebsten [samstag früh|appointment]
    Muss man nach 50 Kilometern wirklich die Schrauben nachziehen?
    Buch mir bei [Pit Stop am Kanal|garage] den [14. Oktober um 8:30|appointment].
    [120 €|price] nur fürs umziehen auf die felge?? ganz schön happig
    Im Fahrzeugschein steht [225/45 R17 91W|tyre_size], das Auto ist Baujahr 2018.
    Freitag klappt leider nicht, ich bringe den [HB-TQ 77|plate] am [Montag|appointment].
    war jemand schon mal bei [autoservice brandl & söhne|garage]
    heute früh war alles vereist, pass auf dich auf
    Vier [Allwetterreifen|tyre_type] mit Montage für [410 Euro|price], Angebot von [Gomme Ferrante|garage].
- domain: choir rehearsals (German)
  fields:
    stueck: Titel des Stücks | werk | Was gesungen wird
    stimme: Stimmgruppe, um die es geht | stimmlage | Sopran, Alt, Tenor oder Bass
    takt: Taktzahl oder Taktbereich | stelle_in_den_noten | Welche Takte gemeint sind
    probenort: Wo geprobt wird | ort | Raum oder Gebäude der Probe
    probentermin: Wann die Probe stattfindet | termin | Tag und Uhrzeit der Probe
    leitung: Wer die Probe leitet | dirigent | Name der Person, die dirigiert
  texts: |
    Wer hat seinen roten Schal liegen lassen?
    Der [Alt|stimme] schaut sich bitte [Abendlied|stueck] ab Takt [24|takt] an.
    probe ist [diesen mittwoch|probentermin] ausnahmsweise im [gemeindehaus st. veit|probenort]
    [Herr Lindqvist|leitung] übernimmt die Probe am [3. Mai|probentermin], weil Gesine auf einer Hochzeit ist.
    hat jemand die noten von [the long day closes|stueck] für [tenor|stimme]
    Takt [41 bis 56|takt] war viel zu laut, lieber [Bass|stimme]!
    Die Aula ist belegt, wir weichen in den [Musiksaal|probenort] aus.
    Schick mir bitte die Übungsdatei zu [Der Mond ist aufgegangen|stueck].
    [sopran|stimme] und [alt|stimme] proben [morgen um halb sieben|probentermin] allein
    Mit [Mirela Popescu|leitung] arbeiten wir an [Cantique de Jean Racine|stueck].
    wo atmet ihr eigentlich in takt [9|takt]? auf seite 2 ganz oben
    Der Jahresbeitrag von 60 Euro ist im Januar fällig.
    Zusatzprobe am [Sonntag um 15 Uhr|probentermin] in der [Alten Mälzerei|probenort], Bleistift nicht vergessen.
- domain: canteen lunch orders (German)
  fields:
    dish: Main dish being ordered | meal | What the person wants for lunch
    side: Each side dish wanted | side_order | What should come with the main dish
    portions: Number of portions | quantity | How many servings are ordered
    leave_out: Ingredient to be left out | without | What must not be in the food
    day: Day the lunch is for | lunch_date | When the meal will be eaten
    department: Department that pays | charge_to | Which team the order is billed to
  texts: |
    für mich [morgen|day] die [käsespätzle|dish] ohne [röstzwiebeln|leave_out]
    Bitte [zwölf|portions] Portionen [Chili sin Carne|dish] auf die [Buchhaltung|department] buchen.
    Ich nehme das [Schnitzel|dish], aber mit [Bratkartoffeln|side] statt Pommes.
    kann ich noch [gurkensalat|side] und [reis|side] dazu haben
    Die Schlange geht mal wieder bis zum Aufzug.
    Am [Freitag|day] brauchen wir [6|portions] Essen, die Rechnung geht an den [Vertrieb Süd|department].
    [Pad Thai|dish] bitte unbedingt ohne [Erdnüsse|leave_out], ich bin allergisch.
    gestern gab's ja schon fisch, [heute|day] will ich [linseneintopf|dish]
    Das zahlt [Customer Success|department], nicht ich privat.
    Reservier uns [drei|portions] Teller [Königsberger Klopse|dish] und lass die [Kapern|leave_out] weg.
    auf meiner karte sind nur noch 2,40 €, wo kann man aufladen
    Bestell mir für den [11.6.|day] die [Penne all'arrabbiata|dish] vor.
    als beilage nur [rotkohl|side], danke
- domain: cat sitting (German)
  fields:
    cat_name: Name of each cat | cat | What the animal is called
    sitter: Name of the person looking after the cat | carer | Who comes round to feed it
    food: What the cat is to be fed | feed | Kind of food to put out
    amount: How much food to give | portion | Size of a serving, with its unit
    feeding_time: When to feed | mealtime | Time of day for the food
    key_place: Where the key is kept | key_location | Where the sitter finds the door key
  texts: |
    [Minka|cat_name] bekommt [morgens|feeding_time] [50 Gramm|amount] [Trockenfutter|food].
    schlüssel liegt im [blumenkasten|key_place], danke dir [svenja|sitter]!
    Kann [Herr Abubakar|sitter] auch auf [Sir Pounce|cat_name] und [Krümel|cat_name] aufpassen?
    bloß keine milch, nur [nassfutter|food]
    Wir sind gut in Lissabon gelandet, 26 Grad!
    Erinnere [Tobias|sitter] daran, um [18 Uhr|feeding_time] zu füttern.
    [frau schnurr|cat_name] versteckt sich gern unterm bett, nicht wundern
    [Zwei Esslöffel|amount] [gekochtes Hühnchen|food] reichen völlig.
    Den Ersatzschlüssel findest du im [Schuppen|key_place], das Streu im Keller.
    Wie oft muss das Klo sauber gemacht werden?
    [lotte|sitter] übernimmt [garibaldi|cat_name], solange ich bei jens in kiel bin
    Gib ihm [abends|feeding_time] höchstens [80 g|amount], er wiegt schon 7 Kilo.
    Sind die [Lachshäppchen|food] für [Mochi|cat_name] oder für den Nachbarshund?
- domain: roller shutters and awnings (German)
  fields:
    covering: Kind of shade to be moved | device | Shutter, blind, awning or the like
    room: Room or area it is in | location | Which part of the home is meant
    direction: Word for which way it should move | movement | Such as up, down, open or shut
    position: How far it should be set | level | Percentage or fraction to stop at
    time: Time at which it should move | when | The hour or moment for the action
    scene: Name of a saved scene | preset | Which stored routine is meant
  texts: |
    [rollladen|covering] im [schlafzimmer|room] [runter|direction]
    Stell die [Jalousie|covering] im [Büro|room] auf [40 Prozent|position].
    Bei [Sonnenuntergang|time] bitte alle [Rollos|covering] [schließen|direction].
    starte die szene [movie night|scene]
    Es sind 31 Grad, fahr die [Markise|covering] auf der [Terrasse|room] [raus|direction].
    warum blinkt die fernbedienung rot
    [Guten Morgen, Sonnenschein|scene] soll künftig um [6:45|time] laufen.
    im [kinderzimmer|room] nur [halb|position] [hoch|direction] bitte
    Nicht in der Küche, ich meinte das [Gäste-WC|room]!
    Der Monteur wollte eigentlich um 9 Uhr da sein.
    mach um [viertel nach zehn|time] die [vorhänge|covering] [zu|direction]
    Speichere [75 %|position] für die [Raffstores|covering] unter dem Namen [Siesta|scene].
    Lass im [Wintergarten|room] alles so, wie es ist.
- domain: train delay refunds (German)
  fields:
    origin: Station where the journey began | from | Where the passenger set off
    destination: Station where the journey was to end | to | Where the passenger was heading
    train: Number or name of the train | service | Which train was late or cancelled
    delay: How late the train was | lateness | Time lost, with its unit
    travel_date: Day of the journey | date | When the trip took place
    booking_ref: Booking reference | order_number | Code of the ticket purchase
    fare: Price paid for the ticket | ticket_price | What the journey cost
  texts: |
    Der [RE 7|train] hatte [gestern|travel_date] [85 Minuten|delay] Verspätung.
    von [kassel|origin] nach [freiburg im breisgau|destination] und dann [zwei stunden|delay] zu spät, krieg ich da was zurück
    Meine Auftragsnummer ist [Q8ZT4M|booking_ref], bezahlt habe ich [59,90 €|fare].
    Gibt es das Formular auch auf Papier?
    Ich wollte nach [Praha hlavní nádraží|destination] und bin in Dresden gestrandet.
    stell einen antrag für die fahrt am [2. februar|travel_date] ab [lübeck|origin]
    Ticket [34 Euro|fare], Taxi 48 Euro, und entschuldigt hat sich niemand.
    [IC 2214|train] ist komplett ausgefallen, Buchung [771 093 556|booking_ref].
    [bern|origin] - [mannheim|destination], [letzten freitag|travel_date], bitte erstatten
    Zählen [59 Minuten|delay] schon, oder habe ich Pech gehabt?
    ich warte seit sechs wochen auf eine antwort vom servicecenter
    Mit dem Nachtzug [Stella Alpina|train] kamen wir [anderthalb Stunden|delay] später in [Bozen|destination] an.
    wie ist der stand bei [xk29pl|booking_ref]
- domain: handball away games (German)
  fields:
    opponent: Club being played against | other_team | Who the match is against
    squad: Which of our own teams plays | our_team | Age group or side from our club
    hall: Sports hall of the match | venue | Where the game is played
    throw_off: Time the match starts | start_time | When the whistle goes
    meeting_time: Time to meet for the drive | meet_at | When everyone gathers to leave
    driver: Name of each person driving | lift_from | Who takes players by car
  texts: |
    Die [C-Jugend|squad] spielt um [14 Uhr|throw_off] gegen den [TSV Eichenbrück|opponent].
    treffen [12:15|meeting_time], anwurf [13:45|throw_off], seid pünktlich
    [Malte|driver] und [Ayşe|driver] fahren, Ronja hat kein Auto.
    In der [Sporthalle am Mühlgraben|hall] ist Harz verboten.
    wer wäscht diesmal die trikots
    Gegen [HSG Obere Lauter|opponent] haben wir im Hinspiel 24:27 verloren.
    Trag [Herrn Petrović|driver] als Fahrer für die [Damen II|squad] ein.
    wie komme ich zur [anna-reuter-halle|hall]? muss bis zum anpfiff um [halb sechs|throw_off] da sein
    Wir sammeln uns um [Viertel vor neun|meeting_time] am Vereinsheim, [Birgit|driver] nimmt den Bus.
    Testspiel der [Ersten Herren|squad] gegen [Vestby Håndbold|opponent] in der [Fördearena|hall]!
    Nr. 7 fällt mit Bänderriss drei Wochen aus.
    anwurf wurde von 16 uhr auf [17:30|throw_off] verlegt
    Reicht es, wenn die [Minis|squad] um [acht|meeting_time] am Treffpunkt sind?
- domain: drinks crate delivery (German)
  fields:
    getraenk: Jedes bestellte Getränk | ware | Was geliefert werden soll
    anzahl: Zahl der bestellten Kästen oder Fässer | bestellmenge | Wie viele gebracht werden sollen, nur die Zahl
    leergut: Zahl der leeren Kästen, die zurückgehen | pfandkisten | Wie viele leere Kisten abgeholt werden
    adresse: Straße und Hausnummer | lieferadresse | Wohin geliefert wird
    etage: Stockwerk, in das geliefert wird | stockwerk | Wie weit die Kästen getragen werden müssen
    lieferzeit: Wann geliefert werden soll | liefertermin | Gewünschter Tag oder Zeitraum
  texts: |
    Bitte [vier|anzahl] Kästen [Sprudel|getraenk] in die [Lerchenstraße 9|adresse].
    [2|anzahl] kisten [apfelschorle|getraenk] bringen und [5|leergut] leere mitnehmen
    Wir wohnen im [Dachgeschoss|etage], leider ohne Aufzug.
    Geht [Donnerstag zwischen 16 und 18 Uhr|lieferzeit]?
    Das Pfand auf der letzten Rechnung stimmt nicht, da fehlen 3,30 €.
    für die party mit 40 leuten brauchen wir [pils|getraenk], [radler|getraenk] und [ginger beer|getraenk]
    Vor der Tür stehen [drei|leergut] leere Kisten zum Abholen.
    Neue Anschrift ist [Am Alten Zoll 21b|adresse], [3.|etage] Stock.
    diesmal keine cola, dafür [sechs|anzahl] kästen [spezialbräu dunkel|getraenk]
    Könnt ihr [morgen Vormittag|lieferzeit] [ein|anzahl] Fass [Kölsch|getraenk] liefern?
    kann man beim fahrer mit karte zahlen
    Habt ihr noch [Acqua del Monte frizzante|getraenk]? Ich bräuchte es bis [Pfingsten|lieferzeit].
    alles ins [erdgeschoss|etage], [uferweg 3|adresse], bei nguyen klingeln
- domain: parents' evening slots (German)
  fields:
    teacher: Teacher the parent wants to see | staff_member | Name of who the talk is with
    pupil: Name of the child | child | Which pupil the talk is about
    school_class: Class the child is in | form | Year and letter of the class
    subject: School subject to discuss | lesson | Which subject the talk concerns
    slot: Time wanted for the talk | appointment_time | When the conversation should start
    room: Room of the talk | classroom | Where in the school to go
  texts: |
    Ich hätte gern um [17:20|slot] einen Termin bei [Frau Dr. Wendland|teacher].
    es geht um [emil|pupil] aus der [7b|school_class], vor allem um [mathe|subject]
    Darf man auf dem Schulhof parken?
    [Herr O'Sullivan|teacher] sitzt diesmal in Raum [114|room].
    [Zeynep|pupil] hat in [Französisch|subject] eine 5, da müssen wir hin.
    um vier arbeite ich noch, ginge [halb sechs|slot]?
    Die Gespräche für die [10a|school_class] finden in der [Bibliothek|room] statt.
    Trag uns für [Chemie|subject] bei [Herrn Baumgärtner|teacher] ein, es geht um [Luca-Finn|pupil].
    mein mann holger kommt mit zu [frau takahashi|teacher]
    Zehn Minuten pro Gespräch sind einfach zu knapp.
    Ist um [18 Uhr|slot] noch etwas frei für [Darstellendes Spiel|subject]?
    wo ist denn [b 2.07|room], ich irre hier rum
    Hier schreibt die Mutter von [Amélie Roth|pupil], Klasse [5c|school_class].
- domain: office printer jobs (German)
  fields:
    document: Name of the file or document | file | What is to be printed
    copies: Number of copies | print_count | How many times to print it
    pages: Which pages to print | page_range | The page numbers wanted
    paper_size: Size of the paper | format | Sheet format such as A4
    printer: Name of the printer to use | device | Which machine gets the job
    finishing: How the sheets are finished | binding | Stapled, punched, folded or similar
  texts: |
    Druck [Quartalsbericht_Q3.pdf|document] in [15|copies] Exemplaren aus.
    nur seite [4 bis 9|pages], auf [a3|paper_size]
    Schick den [Urlaubsplan|document] an [Gutenberg-2|printer], der im Flur streikt.
    Schon wieder Papierstau in Fach 2.
    bitte [geheftet|finishing] und [gelocht|finishing], [zwanzig|copies] stück
    Kann [PRN-OG1-Farbe|printer] überhaupt [DIN A5|paper_size]?
    Von [Welcome to the Team|document] brauche ich Seite [1-3|pages], der Rest ist veraltet.
    wir sind zu acht, aber [fünf|copies] ausdrucke reichen
    Die [Preisliste 2025|document] hat 60 Seiten, mach sie bitte mit [Spiralbindung|finishing].
    brich den auftrag auf [tintenfass|printer] ab
    Wer bestellt hier eigentlich den Toner?
    [200|copies] Stück vom [Sommerfest-Flyer|document], [A4|paper_size], [gefalzt|finishing].
    Seite [12|pages] ist verschmiert, bitte noch mal drucken.
- domain: audio stories on the kids' speaker (German)
  fields:
    title: Title of the story or series | audio_play | What should be played
    episode: Number of the episode or chapter | part | Which instalment is meant
    narrator: Person who reads the story | read_by | Name of the voice on the recording
    speaker: Room or device to play it on | output | Where the sound should come out
    volume: Volume level to set | loudness | How loud it should be
    sleep_timer: How long until it switches off | stop_after | Playing time before it stops
  texts: |
    spiel [die drei dachse und der nebelturm|title] im [kinderzimmer|speaker]
    Mach Folge [17|episode] von [Kommissar Knopf|title] an.
    lautstärke auf [3|volume] und nach [zwanzig minuten|sleep_timer] aus
    Gibt es [Alice im Wunderland|title] auch gelesen von [Marlene Osterkamp|narrator]?
    Paul ist erst 4, das ist ihm zu gruselig.
    weiter mit kapitel [sechs|episode] auf der [küchenbox|speaker]
    Zum Englischüben bitte [The Wind in the Willows|title], Timer auf [45 Minuten|sleep_timer].
    Such irgendwas, das [Jean-Luc Hartwig|narrator] vorliest.
    [30 prozent|volume] reichen, das baby im nebenzimmer schläft
    Folge 8 kennen wir schon, nimm die [9|episode].
    der akku hält auch nicht mehr lange
    Lass [Wo die Wolken wohnen|title] noch [zehn Minuten|sleep_timer] laufen, dann ist Schluss.
    Schalte auf den Lautsprecher im [Bad|speaker] um, Stufe [fünf|volume].
- domain: ski hire (German)
  fields:
    ausruestung: Jedes Teil, das geliehen wird | leihartikel | Was man ausleihen möchte
    schuhgroesse: Größe der Schuhe | schuhnummer | Welche Schuhgröße gebraucht wird
    koerpergroesse: Wie groß die Person ist | groesse_der_person | Körperlänge, mit Einheit, falls genannt
    koennen: Wie gut die Person fährt | fahrniveau | Anfänger, fortgeschritten oder Ähnliches
    leihdauer: Wie lange geliehen wird | dauer | Zeitraum der Miete
    verleih: Name des Verleihs | geschaeft | Bei welchem Laden gemietet wird
  texts: |
    Ich brauche [Carvingski|ausruestung] und [Stöcke|ausruestung] für [sechs Tage|leihdauer].
    bin [1,82 m|koerpergroesse], schuhe [44|schuhgroesse], eher [anfänger|koennen]
    Hat [Sport Gamsjäger|verleih] auch [Splitboards|ausruestung]?
    Oben liegen 120 cm Neuschnee!
    helm hab ich selber, mir fehlen nur [skischuhe|ausruestung] in [39|schuhgroesse]
    Meine Tochter ist 9, misst [134 cm|koerpergroesse] und fährt schon [fortgeschritten|koennen].
    Reservier bei [Powder to the People|verleih] ein [Snowboard|ausruestung] für [3 Tage|leihdauer].
    die 42 drückt, kann ich auf [42,5|schuhgroesse] tauschen
    Was empfehlt ihr einem [Wiedereinsteiger|koennen] mit [eins neunzig|koerpergroesse]?
    was kosten [schlitten|ausruestung] für [zwei stunden|leihdauer]
    Wir haben alles bei [Noleggio Tre Cime|verleih] geliehen und im Hotel Edelweiß gewohnt.
    wann fährt die letzte gondel ins tal
    Wir bleiben zwei Wochen, wollen die [Langlaufski|ausruestung] aber nur [vier Tage|leihdauer].
- domain: flea market stalls (German)
  fields:
    market: Name of the flea market | event | Which market the stall is at
    stall_length: Length of the stall | frontage | How much space is wanted, with its unit
    goods: Each kind of thing to be sold | wares | What the seller brings to sell
    pitch: Number of the pitch | stall_number | Which marked place the seller has
    fee: Charge for the stall | stall_fee | What the pitch costs
    market_day: Day of the market | date | When the selling takes place
  texts: |
    Ich möchte [drei Meter|stall_length] auf dem [Hinterhoftrödel Lindenau|market] anmelden.
    verkaufe am [sonntag|market_day] [schallplatten|goods] und [kinderkleidung|goods], kommt vorbei
    Ihr findet uns auf Platz [C14|pitch], gleich neben dem Waffelstand.
    [18 euro|fee] standgebühr für [2 m|stall_length] finde ich okay
    Hat jemand einen Tapeziertisch zu verleihen?
    Darf man beim [Vintage by the River|market] auch [selbstgemachte Marmelade|goods] anbieten?
    Wir haben 140 € eingenommen, der Stand hat [25 €|fee] gekostet.
    tausche standplatz [52|pitch] am [7. september|market_day] gegen einen im schatten
    Anmeldeschluss ist Mittwoch, der [Nachtflohmarkt Halle 9|market] selbst ist am [Samstag|market_day].
    möbel lass ich daheim, ich nehme nur [bücher|goods] mit
    Die Händler wühlen schon in den Kisten, bevor man ausgepackt hat.
    Bestätigung: Platz [107|pitch], [4,5 m|stall_length], [31,50 €|fee] bar vor Ort.
    ist für den [1. mai|market_day] noch ein stand frei
- domain: pizza delivery (Italian)
  fields:
    pizza: Name of each pizza ordered | pizza_type | Which pizza the customer wants
    quantity: Number of pizzas | how_many | How many are ordered
    extra: Topping to be added | added_topping | What should go on top as well
    removed: Ingredient to be left off | without | What the customer does not want on it
    address: Street and number for the delivery | deliver_to | Where the rider has to go
    time: When it should arrive | delivery_time | The hour wanted for the delivery
    doorbell: Name on the doorbell | buzzer_name | Which bell to ring
  texts: |
    [Due|quantity] [margherite|pizza] per le [20:30|time], grazie.
    per me [capricciosa|pizza] senza [olive|removed]
    Consegna in [via dei Tintori 18|address], citofonare [Bellandi|doorbell].
    si può aggiungere la [bufala|extra] sulla [diavola|pizza]?
    L'ultima volta è arrivata fredda e con 40 minuti di ritardo.
    Siamo in sette ma bastano [cinque|quantity] pizze, portatele alle [otto e un quarto|time].
    Vorrei provare la [New York State of Mind|pizza], però togliete la [cipolla|removed].
    sul campanello c'è scritto [o'connor|doorbell], io sono la coinquilina
    Ordina [3|quantity] [quattro formaggi|pizza] con aggiunta di [noci|extra].
    non a casa, portale in ufficio in [corso matteotti 102|address]
    il fattorino ha il resto di 50 euro?
    [Marinara|pizza] con [acciughe|extra] e niente [aglio|removed], più due birre.
    Ce la fate per le [21|time] in [piazza San Rocco 4|address]?
- domain: boiler servicing (Italian)
  fields:
    model: Make or model of the boiler | boiler | Which appliance is installed
    error_code: Error code on the display | fault_code | What code the boiler shows
    symptom: What the boiler is doing wrong | problem | The fault as the customer describes it
    pressure: Reading on the pressure gauge | gauge_reading | Water pressure shown, with any unit
    technician: Name of the technician or firm | engineer | Who does the servicing
    visit: When the visit is to be | appointment | Day or time for the technician to come
  texts: |
    La caldaia [non si accende|symptom] e segna [E10|error_code].
    ho una [termolux eco 24|model], potete passare [giovedì mattina|visit]?
    Il manometro è sceso a [0,4 bar|pressure], è normale?
    Chiama [Idraulica Fratelli Sanna|technician] e fissa il controllo per il [12 novembre|visit].
    da lunedì [perde acqua|symptom], vi aspetto [domani|visit]
    Il libretto dell'impianto lo tiene il proprietario o l'inquilino?
    cosa vuol dire [f28|error_code] sulla [blue flame compact|model]
    [Gianluca|technician] ha riportato la pressione a [1,5|pressure] e ha voluto 60 euro.
    La mia [Calora Condens 30|model] del 2011 [fischia|symptom].
    Mia suocera Ada ha il numero di un bravo tecnico, un certo [Dragomir|technician].
    in casa ci sono 14 gradi, stiamo col cappotto
    errore [a01|error_code], pressione [2,8 bar|pressure] e [va in blocco|symptom]
    Martedì non ci sono, meglio [venerdì dopo pranzo|visit].
- domain: beach umbrella bookings (Italian)
  fields:
    stabilimento: Nome dello stabilimento balneare | lido | In quale bagno si prenota
    fila: Fila desiderata | fila_ombrellone | In che fila deve stare l'ombrellone
    lettini: Numero di lettini | quanti_lettini | Quanti lettini servono
    periodo: Giorno o periodo della prenotazione | date | Per quando si vuole il posto
    prezzo: Costo del posto in spiaggia | tariffa | Quanto si paga per l'ombrellone
    intestatario: Nome a cui è fatta la prenotazione | cliente | Per chi è riservato il posto
  texts: |
    Avete un ombrellone in [prima|fila] fila per [Ferragosto|periodo]?
    prenota al [bagno sirenetta|stabilimento] con [due|lettini] lettini a nome [castellani|intestatario]
    Oggi bandiera rossa, niente bagno.
    Al [Sunset Beach Club|stabilimento] chiedono [45 euro|prezzo] al giorno, più 5 di parcheggio.
    siamo in quattro ma ci bastano [3|lettini] lettini
    La seconda è troppo vicina al bar, spostateci in [quinta|fila].
    Confermo per il [prossimo weekend|periodo], la prenotazione è a nome [Ingrid Hofmann|intestatario].
    [600 €|prezzo] per [tutto luglio|periodo] in [terza|fila] fila, che dite?
    me l'ha consigliato paola, si chiama [lido delle tamerici|stabilimento]
    Si può portare il cane se resta al guinzaglio?
    Aggiungete [un|lettini] lettino alla prenotazione [De Angelis|intestatario].
    per [domani pomeriggio|periodo] va bene anche l'[ultima|fila] fila
    Ho lasciato [28 euro|prezzo] alla cassa del [Lido Conchiglia d'Oro|stabilimento] per l'ombrellone.
- domain: five-a-side pitch bookings (Italian)
  fields:
    centre: Name of the sports centre | venue | Where the match is played
    surface: Playing surface wanted | pitch_type | What the pitch is made of
    kickoff: Day and time of the match | when | When the game is to start
    players_needed: Number of players still missing | free_places | How many more people are wanted
    position: Position that needs filling | role | Which kind of player is sought
    share: What each player pays | cost_per_head | Price for one person
  texts: |
    calcetto [giovedì alle 21|kickoff], ne mancano [due|players_needed]
    Prenota il campo in [erba sintetica|surface] al [Centro Sportivo Le Querce|centre].
    Cercasi [portiere|position] disperatamente per [stasera|kickoff]!
    Il campo viene 70 euro, quindi [7 euro|share] a testa.
    chi ha preso le pettorine?
    siamo in 7, ce ne servono altri [3|players_needed]
    Al [Golden Goal Arena|centre] c'è il [parquet|surface] libero [sabato mattina|kickoff]?
    Marco si è stirato, serve [un|players_needed] [difensore|position] al posto suo.
    portate [6,50 €|share] contati che alla [polisportiva aurora|centre] non hanno il pos
    Sul cemento non ci gioco più, cercane uno in [terra battuta|surface].
    Che figuraccia, abbiamo perso 11 a 2.
    La partita slitta da martedì a [mercoledì alle sette e mezza|kickoff].
    qualcuno conosce un [attaccante|position]? si gioca all'[oratorio san luigi|centre], quota [5 euro|share]
- domain: second-hand schoolbooks (Italian)
  fields:
    title: Title of the textbook | book | What the book is called
    author: Author of the book | written_by | Name of who wrote it
    subject: School subject it is for | course | Which lessons use the book
    school_year: School year or class it is for | grade | Which year of school needs it
    condition: State the copy is in | wear | How used the book looks
    price: Price asked or offered | amount | What the used copy goes for
  texts: |
    Vendo [Numeri in gioco 2|title], [come nuovo|condition], a [12 euro|price].
    cerco il libro di [latino|subject] per la [terza liceo|school_year]
    Qualcuno ha [Step by Step to English|title] di [Helen Marsh|author]?
    Quando esce l'elenco delle adozioni?
    nuovo costa 32 €, io lo do a [15 €|price] perché è [sottolineato a matita|condition]
    La prof Rinaldi vuole il manuale di [fisica|subject] di [Corradini|author].
    Ho tutti i testi della [prima media|school_year], [in ottimo stato|condition].
    ti offro [dieci euro|price] per [le parole e il mondo|title]
    Metti un annuncio per [À vous de parler|title], [francese|subject], [quinta superiore|school_year].
    è ancora disponibile quello di [storia dell'arte|subject]?
    Ci vediamo davanti al cancello alle 13 per lo scambio.
    Mi va bene anche [un po' rovinato|condition], basta che sia quello di [Anna Maria Lo Giudice|author].
    a mio figlio tommaso manca solo [terre e popoli|title]
- domain: scooter repairs (Italian)
  fields:
    scooter: Model of the scooter | vehicle | Which scooter is being repaired
    part: Each part to be fixed or replaced | component | What needs the mechanic's work
    mileage: Distance on the odometer | odometer | How far the scooter has been ridden in all
    workshop: Name of the workshop or mechanic | repairer | Who does the job
    quote: Price of the repair | estimate | What the work is said to cost
    ready: When the scooter will be ready | pickup_day | When it can be collected
  texts: |
    Devo cambiare la [cinghia|part] al mio [Libeccio 125|scooter].
    [officina da nando|workshop] mi ha chiesto [180 euro|quote] per la [marmitta|part]
    Ha [23.000 km|mileage] e non ho mai sostituito la [candela|part].
    me lo ridanno [venerdì sera|ready], fino ad allora autobus
    Ho preso una multa da 87 euro in corsia preferenziale.
    La batteria è a posto, il problema è il [motorino d'avviamento|part].
    Chiedi a [Two Wheels Garage|workshop] se il [City Runner 300|scooter] è pronto per [domani|ready].
    [pastiglie|part] e [gomma posteriore|part], [95 €|quote] in tutto: è onesto?
    Tagliando per uno [Zefiro 50|scooter] con [ottomila chilometri|mileage], quanto viene?
    l'ho lasciato lunedì da [moto service esposito|workshop] e lo ritiro il [18|ready]
    Conviene ripararlo o rottamarlo, secondo voi?
    L'ho pagato 900 euro usato e ora ne servono [350|quote] per la [forcella|part].
    il contachilometri segna [41200|mileage]
- domain: cinema tickets (Italian)
  fields:
    film: Title of the film | movie | What people want to see
    cinema: Name of the cinema | theatre | Where the film is showing
    showtime: Time of the screening | start_time | The hour the show begins
    day: Day of the screening | date | Which day to go
    tickets: Number of tickets | seat_count | How many people to book for
    version: Language version or format | screening_type | Such as dubbed, subtitled or 3D
  texts: |
    Prendi [tre|tickets] biglietti per [L'estate che non c'era|film] alle [21:15|showtime].
    danno [the last ferry home|film] in [lingua originale|version] da qualche parte?
    Cosa c'è [stasera|day] al [Nuovo Politeama|cinema]?
    I popcorn ormai costano più del biglietto.
    stacco alle 19, quindi meglio lo spettacolo delle [22|showtime]
    Vorrei [2|tickets] posti per [domenica|day], in [3D|version] se possibile.
    All'[Arena sotto le Stelle|cinema] proiettano [Les quatre cents coups|film] [sottotitolato|version].
    [sabato|day] porto i bimbi a vedere [un drago in soffitta|film]
    Giulia ha dato buca, i biglietti da prendere sono [quattro|tickets].
    Com'è [Sette giorni a Trieste|film]? Ho letto che dura 140 minuti.
    ho dimenticato l'ombrello in sala, a chi scrivo
    [multisala orione|cinema], [18 gennaio|day], ore [17:30|showtime], [6|tickets] ridotti
    Lo preferisco [doppiato|version], mia madre non sa l'inglese.
- domain: dog training classes (Italian)
  fields:
    nome_cane: Come si chiama il cane | cane | Il nome dell'animale
    razza: Razza del cane | tipo_di_cane | Di che razza o incrocio è
    eta: Età del cane | eta_del_cane | Quanti mesi o anni ha l'animale
    corso: Corso a cui iscriverlo | attivita | Quale tipo di lezione interessa
    problema: Comportamento da correggere | difficolta | Che cosa fa di sbagliato il cane
    educatore: Nome dell'educatore cinofilo | istruttore | Chi tiene la lezione
  texts: |
    Vorrei iscrivere [Briciola|nome_cane] al corso di [obbedienza di base|corso].
    ho un [pastore australiano|razza] di [otto mesi|eta] che [tira al guinzaglio|problema]
    Le lezioni di [agility|corso] le tiene ancora [Federica|educatore]?
    se piove il campo resta aperto?
    [Mister Darcy|nome_cane] [abbaia ai ciclisti|problema] da almeno due anni.
    Con [Klaus Oberhofer|educatore] la mia [bassotta|razza] ha fatto passi da gigante.
    a [11 settimane|eta] è troppo presto per la [puppy class|corso]?
    Mio figlio Pietro ha 12 anni: può condurre lui [Nerone|nome_cane]?
    Cerco aiuto per un [meticcio|razza] che [salta addosso agli ospiti|problema].
    sposta [luna|nome_cane] nel gruppo di [samir|educatore]
    Ricordatevi i bocconcini e una ciotola per l'acqua.
    [Otto|nome_cane], [labrador|razza], [tre anni|eta]: c'è posto a [ricerca olfattiva|corso]?
    in casa è un angelo ma al parco [non torna al richiamo|problema]
- domain: meeting room bookings (Italian)
  fields:
    room: Name of the meeting room | space | Which room is wanted
    day: Day of the meeting | date | Which day the room is needed
    start: Time the meeting starts | from_time | When the booking begins
    end: Time the meeting ends | until | When the room is free again
    attendees: Number of people in the room | headcount | How many will attend in person
    equipment: Each piece of equipment needed | kit | What has to be in the room
    meeting_title: Title of the meeting | event_name | What the booking is called in the calendar
  texts: |
    Prenota la sala [Vesuvio|room] dalle [10|start] alle [11:30|end].
    mi serve una stanza per [dodici|attendees] persone con [proiettore|equipment]
    Metti in calendario [Weekly Sales Review|meeting_title] per [lunedì|day] alle [9|start].
    Qualcuno ha lasciato di nuovo le tazzine sporche sul tavolo.
    l'[acquario|room] è libero [domani|day]?
    Saremo [6|attendees] in presenza, altri 4 si collegano da Bari.
    Allunga [Bilancio di fine anno|meeting_title] fino alle [18|end].
    la galileo è troppo piccola, dammi la [leonardo|room]
    Per il [4 aprile|day] servono [lavagna a fogli|equipment] e [microfono|equipment].
    iniziamo alle [due e mezza|start] e per le [quattro|end] liberiamo tutto
    Il dottor Ferri è in ferie fino al 20.
    Cancella [Onboarding nuovi assunti|meeting_title] dalla sala [Blue Lagoon|room].
    [mercoledì|day] siamo in [venti|attendees], c'è una sala con la [webcam|equipment]?
- domain: smart oven commands (Italian)
  fields:
    temperature: Temperature to set | heat | How hot the oven should be
    mode: Cooking mode to use | programme | Fan, grill or another oven function
    duration: How long to cook | timer | Cooking time, with its unit
    food: What is being cooked | dish | The food that goes in the oven
    ready_at: Time the food must be ready | finish_time | When the cooking should end
  texts: |
    preriscalda a [180 gradi|temperature] [ventilato|mode]
    Metti un timer di [35 minuti|duration] per le [lasagne|food].
    Voglio l'[arrosto|food] pronto per le [13|ready_at], gli ospiti arrivano alle 12:30.
    accendi il [grill|mode] per [cinque minuti|duration]
    Come si toglie il blocco bambini?
    Abbassa da 220 a [190|temperature], la [crostata|food] si sta bruciando!
    che programma uso per il [banana bread|food]
    [Statico|mode], [250°|temperature], [12 minuti|duration].
    Fai finire la cottura alle [otto meno dieci|ready_at].
    ho 600 grammi di [orata|food], falla a [vapore|mode]
    Il vetro dello sportello è tutto unto.
    Lascia le [meringhe|food] a [novanta gradi|temperature] per [due ore|duration].
    la [quiche lorraine|food] deve uscire alle [19:45|ready_at]
- domain: book club (Italian)
  fields:
    book: Title of the book | reading | Which work is being read or proposed
    author: Who wrote the book | writer | Name of the author
    chapter: Number of the chapter to reach | read_up_to | Which chapter members should get to
    meeting_date: When the club meets | next_meeting | Day or time of the gathering
    host: Member whose home is used | hosted_by | Who has the group round
    rating: Score given to the book | vote | The mark a reader gives it
  texts: |
    Propongo [La casa delle maree|book] di [Elvira Santangelo|author].
    ci vediamo [giovedì 16|meeting_date] a casa di [ornella|host]
    Per la prossima volta arrivate al capitolo [dodici|chapter], sono solo 80 pagine.
    A [Pride and Prejudice|book] do un bel [9|rating].
    niente spoiler per favore, sono indietrissimo
    Carla non può ospitarci, quindi si va da [Maurizio|host].
    avete mai letto qualcosa di [haruto nishimura|author]?
    Segna [quattro stelle|rating] per [Il giardiniere di Odessa|book].
    L'incontro su [Cien años de soledad|book] è rinviato al [7 marzo|meeting_date].
    leggete fino al [quinto|chapter] capitolo, ne parliamo [martedì prossimo|meeting_date] da [fatima|host]
    Io porto una torta salata, Beppe il vino.
    [Margit Szalai|author] scrive bene, ma il finale è debole: [6 su 10|rating].
    me l'ha prestato mia zia rosa, s'intitola [nessuno torna a novembre|book]
- domain: shoe shop stock checks (Italian)
  fields:
    shoe_type: Kind of shoe | footwear | Boots, sandals or another sort
    model: Name of the model or line | style_name | What the maker calls the shoe
    size: Shoe size wanted | number | Which size the customer needs
    colour: Colour wanted | shade | What colour the shoes should be
    material: What the shoes are made of | upper | Leather, canvas or another material
    budget: Most the customer will spend | max_price | Upper limit on the price
  texts: |
    Avete questi [stivaletti|shoe_type] [neri|colour] nel [38|size]?
    cerco [mocassini|shoe_type] in [camoscio|material] sotto i [100 euro|budget]
    Le [Urban Fox Low|model] sono tornate disponibili?
    il 41 mi sta stretto, provo il [42|size]
    Quando iniziano i saldi invernali?
    Non le voglio bianche, le cerco [verde salvia|colour].
    Mostrami dei [sandali|shoe_type] di [cuoio|material], massimo [60 €|budget].
    mettimi da parte le [passo leggero|model] numero [trentasette e mezzo|size]
    Mi servono delle [décolleté|shoe_type] [blu notte|colour] da abbinare a un vestito rosa.
    ne esiste una versione in [tela|material]?
    Ho perso lo scontrino, ma ho pagato con il bancomat il 3 ottobre.
    Mio nipote ha 6 anni e porta il [30|size], vorrei delle [scarpe da ginnastica|shoe_type].
    per le [belle de jour|model] [bordeaux|colour] non spendo più di [ottanta euro|budget]
- domain: farm stay enquiries (Italian)
  fields:
    struttura: Nome dell'agriturismo | agriturismo | Dove si vuole alloggiare
    zona: Zona o località del soggiorno | localita | In quale territorio si cerca
    arrivo: Giorno di arrivo | data_di_arrivo | Quando comincia il soggiorno
    notti: Numero di notti | durata_in_notti | Per quante notti ci si ferma
    ospiti: Numero di persone | quante_persone | In quanti si soggiorna
    trattamento: Formula dei pasti | pasti_inclusi | Colazione, mezza pensione o simili
    attivita: Ogni attività richiesta | esperienza | Che cosa si vuole fare sul posto
  texts: |
    Cerco un agriturismo in [Val d'Orcia|zona] per [quattro|ospiti] persone.
    arriviamo il [25 aprile|arrivo] e ci fermiamo [tre|notti] notti
    Al [Podere del Gelso Antico|struttura] fanno la [mezza pensione|trattamento]?
    La strada per arrivare è sterrata?
    partiamo da torino, ci piacerebbe qualcosa nelle [langhe|zona] con [degustazione di vini|attivita]
    Prenota [2|notti] notti a [The Olive Tree Farm|struttura] da [venerdì|arrivo].
    Ai bambini interessano la [mungitura|attivita] e le [passeggiate a cavallo|attivita].
    dovevamo essere sei, alla fine siamo in [cinque|ospiti]
    A cena usciamo, quindi ci basta la [prima colazione|trattamento].
    qualcuno è stato alla [masseria lu carrubu|struttura], vicino a [ostuni|zona]?
    Il gallo ci ha svegliati alle 5, ma che meraviglia.
    Check-in [domenica 9 giugno|arrivo], [7|notti] notti, [2|ospiti] adulti, [pensione completa|trattamento].
    organizzate anche la [cooking class|attivita] per i miei amici canadesi?
- domain: apartment block upkeep (Italian)
  fields:
    broken_item: Shared thing that is out of order | faulty_fixture | What in the building needs repair
    staircase: Letter or number of the staircase | block | Which stairwell of the building
    floor: Floor where the fault is | storey | Which level of the building has the problem
    reported_by: Resident who reported the fault | reporter | Name of the neighbour who flagged it
    contractor: Firm called in for the work | repair_firm | Which company does the repair
    cost: Cost of the repair | expense | What the work comes to
  texts: |
    L'[ascensore|broken_item] della scala [B|staircase] è fermo di nuovo.
    [plafoniera|broken_item] fulminata al [terzo|floor] piano
    La [signora Marchetti|reported_by] segnala che il [cancello|broken_item] non si chiude.
    Preventivo di [Edil Rapida|contractor] per la [grondaia|broken_item]: [1.450 euro|cost].
    di chi è la bici parcheggiata nell'androne?
    Abito al quinto, ma la [finestra|broken_item] rotta è al [secondo|floor].
    avvisa l'amministratore colombo che la ditta [lift & go|contractor] non si è presentata
    Guasto nel [seminterrato|floor] della scala [2|staircase], l'ha segnalato [Youssef|reported_by].
    [320 €|cost] per aggiustare un [citofono|broken_item] mi sembrano tanti
    L'assemblea è convocata per il 14 alle 21.
    Quelli di [Elettro Brianza|contractor] cominciano dalla scala [D|staircase].
    sono [wang li|reported_by] dell'interno 9, l'[antenna|broken_item] non funziona
    Per la riparazione abbiamo speso [duemila euro|cost], in cassa ne restano 600.
- domain: bubble tea orders (Chinese)
  fields:
    drink: Name of each drink ordered | beverage | Which tea or other drink is wanted
    cups: Number of cups, number only | quantity | How many drinks, without the measure word
    size: Size of the cup | cup_size | Small, medium or large
    sweetness: How sweet it should be | sugar_level | Amount of sugar asked for
    ice: Ice level or temperature | ice_level | How cold or warm to serve it
    topping: Each topping to add | add_in | Pearls, jelly or other extras wanted
    shop: Name of the tea shop | store | Where the order is placed
  texts: |
    帮我点[两|cups]杯[杨枝甘露|drink]，[少冰|ice]。
    [大杯|size][茉莉奶绿|drink] [三分糖|sweetness] 谢谢
    不要珍珠，换成[椰果|topping]吧
    前面还有38单，要等到什么时候啊
    [半山茶事|shop]的[桂花乌龙|drink]能做[常温|ice]的吗？
    我们组八个人，有两个不喝，点[六|cups]杯就行。
    在[Tea for Two|shop]下单，加[布丁|topping]和[芋圆|topping]
    最近在控糖，我那杯要[无糖|sweetness]的。
    小周要[dirty抹茶|drink]，[中杯|size]，[去冰|ice]
    吸管忘记给了，能补送一下吗？
    上次全糖太腻了，这次[半糖|sweetness]。
    去[一叶知秋|shop]带[3|cups]杯[柠檬红茶|drink]回来
    [黑糖鲜奶|drink]改成[超大杯|size]，再加份[仙草|topping]。
- domain: high-speed rail tickets (Chinese)
  fields:
    出发地: 从哪个城市或车站出发 | 始发站 | 乘客上车的地方
    目的地: 要去的城市或车站 | 到达站 | 行程的终点
    乘车日期: 哪一天坐车 | 日期 | 想要出行的那一天
    车次: 列车的编号 | 列车号 | 要坐哪一趟车
    席别: 想要的座位等级 | 座位类型 | 一等座、二等座之类
    乘车人: 坐车的人的姓名 | 旅客姓名 | 票是给谁买的
  texts: |
    查一下[明天|乘车日期]从[杭州东|出发地]到[长沙南|目的地]的高铁。
    [G1372|车次]还有[二等座|席别]吗
    给[陈雨桐|乘车人]买一张去[厦门|目的地]的票
    充电宝两万毫安的能带上车吗？
    周五走不了了，改签到[周六|乘车日期]吧。
    我老家是洛阳的，不过这次从[西安北|出发地]上车
    [David Okafor|乘车人]用护照订[商务座|席别]，需要人工核验吗？
    [成都东|出发地]→[重庆西|目的地] [10月3号|乘车日期] 帮忙抢一下
    我在[d2281|车次]上，5号车厢，快没电了
    王经理让我给[刘建国|乘车人]和[赵敏华|乘车人]订[一等座|席别]。
    候补了三天还没动静，急死人。
    去[昆明|目的地]，在贵阳中转也行，实在不行就[无座|席别]
    把[下周一|乘车日期]那趟[G88|车次]退了。
- domain: air conditioner voice control (Chinese)
  fields:
    room: Room whose unit is meant | location | Where the air conditioner is
    temperature: Temperature to set | target_temperature | How many degrees it should be set to
    mode: Operating mode wanted | function | Cooling, heating, drying or another mode
    fan_speed: Fan speed wanted | airflow | How hard it should blow
    start_time: Time to switch on | turn_on_at | When the unit should start
    run_time: How long it should run | duration | Time until it switches off
  texts: |
    把[主卧|room]空调调到[26度|temperature]。
    [客厅|room]开[除湿|mode]，开[两个小时|run_time]
    外面都38度了，赶紧开[制冷|mode]！
    风太吵了，换成[低速|fan_speed]
    [明早六点半|start_time]打开[书房|room]的[制热|mode]。
    滤网多久洗一次比较好？
    我七点到家，[六点四十|start_time]先把空调开起来
    [儿童房|room] [27℃|temperature] [微风|fan_speed] 别对着床吹
    切到[ECO|mode]模式，吹[四十分钟|run_time]就关。
    二十度太冷了，改成[二十四度|temperature]吧
    上个月电费四百多，吓我一跳
    风速开到[三档|fan_speed]，定时[半小时|run_time]。
    不是餐厅那台，我说的是[阁楼|room]的。
- domain: badminton court bookings (Chinese)
  fields:
    venue: Name of the sports hall | gym | Where the game is played
    court: Number of the court | court_number | Which court in the hall, number only
    start: When play starts | session_time | Day and time of the booking
    length: How long the court is booked for | duration | Playing time, with its unit
    match_type: Kind of match | format | Singles, doubles or mixed
    fee: What each player pays | cost_per_person | One person's share of the cost
  texts: |
    [周三晚上七点|start][飞羽体育馆|venue]，有人来吗？
    订到了[5|court]号场，[两小时|length]
    [混双|match_type]缺个女生，每人[35元|fee]。
    我的拍子断线了，穿26磅会不会太高
    帮我约[Smash Zone|venue]，[明天下午|start]打[一个半小时|length]。
    场地费一共160，四个人每人[40块|fee]
    3号场灯坏了，我们换到[8|court]号场。
    老李膝盖不行，打不了单打，咱们打[双打|match_type]吧
    [城南全民健身中心|venue]的[12|court]号场地滑不滑？
    今天谁带球？上次那筒用完了。
    [周日9:00|start] [男单|match_type] 约一个水平差不多的
    开车过去要二十分钟，只打[一小时|length]不划算
    [青禾中学体育馆|venue]人均才[十五块|fee]，就是不好停车。
- domain: courier pickups (Chinese)
  fields:
    contents: Each thing being sent | item | What is in the parcel
    weight: Weight of the parcel | parcel_weight | How heavy it is, with its unit
    destination: Place the parcel is going to | send_to | City or address of the delivery
    recipient: Name of the person receiving it | addressee | Who the parcel is for
    pickup_time: When the courier should come | collection_time | Time wanted for the pickup
    courier: Name of the courier company | carrier | Which firm carries the parcel
    declared_value: Amount the parcel is insured for | insured_value | The value declared for cover
  texts: |
    我要寄一箱[猕猴桃|contents]到[哈尔滨|destination]，大概[五公斤|weight]。
    叫[迅鸽快递|courier][今天下午三点|pickup_time]来取件
    收件人写[林晓峰|recipient]，寄件人写我妈的名字。
    [相机|contents]要保价[6000元|declared_value]，运费23我另付
    纸箱是你们提供还是自己准备？
    寄给[Emma Larsson|recipient]，地址在[Göteborg|destination]。
    上午家里没人，[晚饭后|pickup_time]再来吧
    里面是[羽绒服|contents]和[茶叶|contents]，没有电池。
    [Blue Kite Express|courier]寄[2.3kg|weight]的东西多少钱
    从苏州发到[南宁市青秀区桂雨路16号|destination]要几天？
    胶带用完了，等我两分钟
    给[欧阳老师|recipient]的[合同|contents]走[远帆速运|courier]。
    称了一下[八斤|weight]，保[五百块|declared_value]就够了
- domain: after-school classes (Chinese)
  fields:
    course: Subject of the class | activity | What the child is to learn
    child: Name of the child | pupil | Who attends the class
    age: Age of the child | child_age | How old the pupil is
    teacher: Teacher who gives the class | instructor | Name of who teaches it
    class_time: When the class takes place | schedule | Day or time of the lesson
    lessons: Number of lessons to buy, number only | package_size | How many sessions are being paid for
    tuition: Price of the course | fee | What the lessons cost
  texts: |
    想给[朵朵|child]报个[硬笔书法|course]班，她今年[七岁|age]。
    [孙老师|teacher]的[围棋|course]课改到[周六上午|class_time]了
    [24|lessons]节课[2880元|tuition]，教材另收80。
    家长可以在教室外面等吗
    [Kevin|child]不想学钢琴了，想试试[架子鼓|course]。
    [四岁半|age]学[轮滑|course]会不会太早？
    外教[Ms. Patterson|teacher]带的班还有名额吗
    还剩3节没上，我再续[十|lessons]节。
    [张子涵|child]发烧了，[今晚六点|class_time]的课请个假
    [Scratch编程|course]一学期[三千二|tuition]，贵不贵？
    楼下停车一小时十块，太坑了。
    是乐乐妈妈推荐我来找[何教练|teacher]学[游泳|course]的
    我儿子[9岁|age]，只有[周日下午|class_time]有空，先买[5|lessons]节试试。
- domain: home aquariums (Chinese)
  fields:
    鱼种: 提到的每一种鱼 | 鱼的品种 | 养的或想买的是什么鱼
    数量: 鱼有多少条，只要数字 | 条数 | 鱼的数目，不带量词
    鱼缸大小: 鱼缸的尺寸或容量 | 缸的规格 | 缸有多长或能装多少水
    水温: 缸里水的温度 | 温度 | 鱼缸的水是多少度
    症状: 鱼出现的异常 | 异常表现 | 鱼哪里不对劲
    饲料: 喂鱼的东西 | 鱼食 | 给鱼吃什么
  texts: |
    [60厘米|鱼缸大小]的缸能养[二十|数量]条[红绿灯|鱼种]吗？
    我家[斗鱼|鱼种]这两天[趴缸|症状]，水温[22度|水温]
    [孔雀鱼|鱼种]喂[丰年虾|饲料]长得快。
    过滤器嗡嗡响，吵得睡不着
    室温才15度，缸里靠加热棒保持在[28℃|水温]。
    刚入手[3|数量]条[koi angelfish|鱼种]，花了90块
    鱼[身上长白点|症状]，还[蹭缸|症状]，怎么办？
    红虫太脏，我现在只喂[薄片饲料|饲料]。
    换了个[120升|鱼缸大小]的，打算混养[鼠鱼|鱼种]和[斑马鱼|鱼种]
    出差五天，谁能帮我来开一下灯？
    [兰寿|鱼种]吃完[上浮颗粒|饲料]就[翻肚子|症状]
    提醒我周末再买[六|数量]条[黑玛丽|鱼种]。
    [一米二|鱼缸大小]的缸要升到[三十度|水温]，得用多少瓦的？
- domain: karaoke nights (Chinese)
  fields:
    song: Title of each song | track | What is to be sung
    artist: Original singer or band | performer | Whose recording is wanted
    venue: Name of the karaoke place | karaoke_bar | Where the group is singing
    room_number: Number of the private room | booth | Which room the group is in
    room_size: Size of room wanted | room_type | Small, medium, large or party room
    people: Number of people, number only | party_size | How many are coming
  texts: |
    帮我点一首[许南星|artist]的[晚风来信|song]
    我们在[麦浪KTV|venue][308|room_number]，到了直接上来。
    [十二|people]个人订[大包|room_size]够不够？
    把《[Moon River|song]》顶到最前面
    话筒没声音，叫一下服务员。
    下一首[茉莉花|song]是阿杰唱，别切
    有没有[The Paper Lanterns|artist]的歌？
    [Sing Sing Party|venue]今晚还有[小包|room_size]吗，就[3|people]个人
    走错了，不是206，是[216|room_number]。
    《[月亮不加班|song]》和《[さくら道|song]》都加上，要[乔一禾|artist]的版本。
    唱到凌晨两点，嗓子都哑了
    原来说八个，现在只来[五|people]个，换[中包|room_size]吧。
    吃完烧烤去[星河量贩|venue]，包厢号[B12|room_number]
- domain: company invoice requests (Chinese)
  fields:
    billed_to: Company or person named on the invoice | invoice_title | Who the invoice is made out to
    tax_id: Tax number of the buyer | taxpayer_number | The buyer's tax identification code
    amount: Amount to invoice | total | Sum that should be on the invoice
    invoice_type: Kind of invoice wanted | document_type | Ordinary, special, electronic or paper
    category: What the invoice is for | line_item | The goods or service to be shown
    email: Address to send the invoice to | send_to | Which mailbox should get it
  texts: |
    抬头写[杭州云栖竹影科技有限公司|billed_to]，金额[1280元|amount]。
    麻烦开[增值税专用发票|invoice_type]，内容写[咨询服务费|category]
    税号是[91330100MA0X7K2Q5D|tax_id]，别抄错了。
    [电子发票|invoice_type]发到[caiwu@example.org|email]就行
    财务说月底25号之后不收单了。
    原价六百，实付[五百四|amount]，按实付的开。
    客户要求开给[Northwind Ceramics Ltd|billed_to]，项目是[样品费|category]
    不用专票，[普票|invoice_type]就可以
    这张[住宿费|category]的票帮我重开，税号改成[91510100MA0T3R8W1B|tax_id]。
    开个人的，名字[吴静怡|billed_to]，邮箱[jingyi.wu@example.org|email]
    发票丢了还能报销吗？
    小郑，[办公用品|category]那笔[¥376.50|amount]还没开票。
    没收到啊，再往[li.na@example.org|email]发一遍
- domain: drinking water delivery (Chinese)
  fields:
    water: Brand or kind of water ordered | product | Which water is wanted
    barrels: Number of full barrels ordered, number only | quantity | How many to bring
    empties: Number of empty barrels to take back, number only | returns | How many empty ones go back
    address: Where to deliver | delivery_address | Estate, building and flat for the delivery
    time: When to deliver | delivery_time | The time the customer wants it
    payment: How the customer will pay | payment_method | Cash, vouchers or another way of paying
  texts: |
    师傅，送[两|barrels]桶[纯净水|water]到[梧桐苑3栋502|address]。
    门口有[4|empties]个空桶，顺便带走
    [中午之前|time]能送到吗？一点我要开会。
    这次用[水票|payment]，要[一|barrels]桶[云岭山泉|water]
    饮水机不出热水了，你们管修吗？
    公司搬了，以后送[Sunrise Plaza A座18楼|address]。
    订[10|barrels]桶，退[7|empties]个空桶，走[月结|payment]
    家里有宝宝，想换成[低钠矿泉水|water]。
    [明天一早|time]送[幸福里小区6号楼|address]，我付[现金|payment]
    押金五十是不是可以退
    上回送了三桶没喝完，这回只要[两|barrels]桶。
    [Alpine Drop|water]有货的话[周五下班前|time]送来
    没零钱，[扫码|payment]行不行？空桶就[一|empties]个。
- domain: hotpot table reservations (Chinese)
  fields:
    餐厅: 火锅店的名字 | 店名 | 在哪一家订位
    人数: 用餐人数，只要数字 | 几位 | 一共多少人吃饭，不带量词
    到店时间: 什么时候去吃 | 用餐时间 | 预订的日期和钟点
    锅底: 想要的锅底 | 汤底 | 点哪一种锅
    座位: 想坐的位置 | 座位要求 | 包间、卡座或靠窗之类
    预订人: 订位人的姓名或称呼 | 联系人 | 位子留在谁的名下
  texts: |
    订[今晚七点|到店时间]，[六|人数]位，要[包间|座位]。
    [蜀巷老灶|餐厅]的[牛油锅|锅底]真的绝了
    我姓[郭|预订人]，订的是[周六中午|到店时间]的位子。
    有人吃不了辣，点[鸳鸯锅|锅底]吧
    吃完一身味儿，回去得洗头。
    帮[Sophie Martin|预订人]在[Hot Pot Republic|餐厅]留个[靠窗|座位]的桌。
    [4|人数]个人 [番茄锅|锅底] [18:30|到店时间]到
    大厅太吵，有[卡座|座位]吗？
    给老爸过六十大寿，一共[十一|人数]个人
    可以自己带酒吗，收不收开瓶费？
    小马推荐的那家叫[围炉小院|餐厅]，[元旦|到店时间]去试试。
    到前台报[唐女士|预订人]就行，[菌汤|锅底]已经点好了
    路上堵车，六点赶不到，改成[六点四十|到店时间]。
- domain: laptop repair counter (Chinese)
  fields:
    model: Make or model of the computer | device | Which laptop is being repaired
    fault: What the computer is doing wrong | symptom | The problem as the owner describes it
    part: Part to be replaced or added | component | Which piece of hardware is to be fitted
    ticket: Number of the repair ticket | job_number | Reference given by the shop
    quote: Price of the repair | cost | What the shop asks for the work
    pickup: When it can be collected | ready_on | Day or time to fetch the computer
  texts: |
    我的[星驰Air 14|model][开不了机|fault]了。
    换[电池|part]要[320元|quote]，[后天|pickup]可以取
    工单号[WX240618|ticket]，请问修到哪一步了？
    里面的照片会不会丢啊
    昨天洒了咖啡，现在[键盘失灵|fault]。
    给[NovaBook Pro|model]加一根[内存条|part]多少钱
    买的时候才三千，修一下要[一千八|quote]？
    硬盘不用动，只换[风扇|part]就好。
    老是[蓝屏|fault]，有时还[自动重启|fault]
    您的维修单[0957|ticket]已完成，[今天17点后|pickup]可到店领取。
    你们店是在电脑城二楼还是三楼？
    周一送去的，师傅说[主板|part]得换，[下周四|pickup]才能拿
    [墨石X2|model] [花屏|fault] 报价[650|quote] 靠谱吗
- domain: shared bike problems (Chinese)
  fields:
    bike_number: Number of the bike | bike_id | The code printed on the bicycle
    broken_part: Part of the bike that is faulty | defect | Which piece does not work
    location: Where the bike is now | parked_at | The place where it was left
    ride_time: How long the ride really lasted | duration | Time spent riding, with its unit
    charge: Amount that was charged | billed_amount | What the app took for the ride
    pass: Kind of pass the rider has or wants | subscription | Weekly, monthly or another riding plan
  texts: |
    编号[8803152|bike_number]的车[刹车|broken_part]不灵。
    只骑了[八分钟|ride_time]，怎么扣了我[15块|charge]？
    车停在[文化宫地铁站B口|location]，[车锁|broken_part]关不上
    我明明有[月卡|pass]，还收了[1.5元|charge]
    找了十分钟，一辆车都没有。
    [链条|broken_part]掉了，我把它放在[Central Park小区东门|location]了。
    帮我开通[季卡|pass]，年卡用不上
    报修 [a20917|bike_number] [座椅|broken_part] [脚踏|broken_part]都是松的
    从学校出发骑了[半个钟头|ride_time]，车现在在[市图书馆|location]。
    下雨天骑车大家注意安全
    实际骑行[25分钟|ride_time]，系统却按三小时算。
    [6610478|bike_number]被人私自锁在[槐树胡同|location]里了
    调度费扣了[二十元|charge]，[周卡|pass]用户也要交吗？
- domain: square dancing group (Chinese)
  fields:
    dance: Title of the dance or its music | routine | Which piece is being practised
    place: Where the group dances | meeting_spot | The square or other place to gather
    time: When the group meets | start_time | Day and time of the practice or show
    leader: Person who leads the dance | lead_dancer | Who stands in front and teaches
    outfit: Each thing to wear | costume | What members should dress in
    prop: Each prop to bring | hand_prop | What dancers hold while dancing
  texts: |
    [今晚七点半|time]在[滨江广场|place]集合，别迟到。
    新舞《[山那边的格桑花|dance]》由[王阿姨|leader]来教
    演出统一穿[红色长裙|outfit]，带上[扇子|prop]。
    音箱是谁拿回家充电了？
    篮球场被年轻人占了，改去[社区活动中心|place]
    [秀兰姐|leader]领舞，张姐去带孙子了。
    那个[Cha Cha Mambo|dance]的转身我老是跟不上
    [明早六点|time]练[荷塘清风|dance]，记得拿[绸带|prop]
    [白裤子|outfit]配[软底鞋|outfit]，千万别穿高跟鞋。
    楼上又投诉了，说我们九点以后还吵。
    [重阳节|time]去[松鹤敬老院|place]表演，[Linda老师|leader]领舞
    这回不用伞，每人两块[手绢|prop]就行。
    把《[好日子慢慢过|dance]》的分解动作发群里
- domain: padel tournament entries (Spanish)
  fields:
    tournament: Name of the tournament | competition | Which event is being entered
    partner: Name of the playing partner | teammate | Who the player pairs up with
    category: Category or level entered | division | Which draw the pair plays in
    club: Club where it is played | venue | Which club hosts the matches
    match_time: When the match is | schedule | Day and time of play
    entry_fee: Price of entering | fee | What the registration costs
  texts: |
    Apúntame al [Open de Primavera|tournament] con [Nacho Beltrán|partner].
    jugamos el [sábado a las diez|match_time] en [pádel los almendros|club]
    ¿La inscripción en [mixto|category] son [22 euros|entry_fee]?
    Se me ha rajado la pala, y eso que me costó 180.
    mi pareja es [ingrid|partner] y nos toca contra los hermanos ruiz
    Segunda nos queda grande, mejor ponnos en [tercera|category].
    ¿Quedan plazas para el [Summer Smash Cup|tournament] del [Club La Dehesa|club]?
    ya pagué los [15 €|entry_fee] del [torneo de san isidro|tournament]
    Avisa a [Iker|partner], mi compañero, de que la semifinal es [mañana a las 19:30|match_time].
    hay punto de oro o se juega con ventajas?
    Busco compañera para [veteranas|category], se juega en [Indoor Ribera Norte|club].
    Con Lucía lesionada, jugaré el [Memorial Paco Vidal|tournament] con [Marta O'Neill|partner].
    nos pasaron el partido del viernes al [domingo por la tarde|match_time]
- domain: furniture delivery and assembly (Spanish)
  fields:
    mueble: Cada mueble que se entrega | articulo | Qué tienen que traer o montar
    pedido: Número del pedido | referencia | Código de la compra
    fecha_entrega: Cuándo debe llegar | entrega | Día o franja para recibirlo
    direccion: Calle y número de entrega | domicilio | Adónde hay que llevarlo
    retirada: Mueble viejo que deben llevarse | mueble_a_retirar | Qué hay que sacar de la casa
    coste_montaje: Precio del montaje | precio_del_montaje | Cuánto cobran por armarlo
  texts: |
    ¿Pueden traer el [sofá cama|mueble] el [jueves por la mañana|fecha_entrega]?
    mi pedido es el [77-40918|pedido] y sigue sin salir del almacén
    Entreguen la [litera|mueble] en [calle del Olmo 23|direccion] y llévense la [cuna|retirada].
    El [armario|mueble] costó 400 € y por montarlo piden [65 €|coste_montaje].
    El ascensor es muy estrecho, aviso.
    lo compré el día 2 y me dijeron que llega el [15 de julio|fecha_entrega]
    Cambia la dirección del [MX-5521|pedido] a [avenida Lincoln 880|direccion].
    ¿Se llevan también el [colchón|retirada] viejo?
    faltan por llegar la [mesa de centro|mueble] y las [sillas|mueble]
    Acepto los [900 pesos|coste_montaje] del armado si vienen [hoy|fecha_entrega].
    me sobraron 4 tornillos, es normal?
    Soy Björn, de [paseo de los Tilos 5|direccion]; espero una [chaise longue|mueble].
    en el pedido [30266|pedido] añade la retirada de una [cómoda|retirada]
- domain: long-distance coaches (Spanish)
  fields:
    origin: Town the trip starts from | departure_city | Where the passenger boards
    destination: Town the trip goes to | arrival_city | Where the passenger gets off
    date: Day of the outward trip | travel_day | When the passenger leaves
    departure_time: Time the coach leaves | leaves_at | Hour of departure
    return_date: Day of the trip back | coming_back | When the passenger returns
    seat: Seat number or position wanted | seat_choice | Where on the coach to sit
    company: Name of the coach company | operator | Which line runs the service
  texts: |
    Necesito un pasaje de [Mendoza|origin] a [San Carlos de Bariloche|destination].
    ida el [viernes|date] y vuelta el [lunes 12|return_date], [ventanilla|seat] si se puede
    ¿[Autocares Sierra Azul|company] tiene salida a las [6:45|departure_time]?
    cuántas maletas puedo llevar abajo
    Vivo en Getafe, pero subo en [Madrid|origin] y voy hasta [Oporto|destination].
    Cámbiame del asiento 40 al [7|seat], que atrás me mareo.
    el de [andes night liner|company] sale a las [once de la noche|departure_time] y llega a las siete
    ¿Hay algo para [Oaxaca|destination] [pasado mañana|date]?
    Deja el regreso para el [3 de enero|return_date].
    desde [a coruña|origin], [hoy|date], el de las [15:30|departure_time]
    Paramos 20 minutos y el baño estaba cerrado.
    Con [Expreso del Litoral|company] siempre pido [pasillo|seat].
    me voy a [cusco|destination] a ver a rosario y vuelvo el [domingo|return_date]
- domain: shelter dog adoption (Spanish)
  fields:
    dog_name: Name of the shelter dog | dog | What the animal up for adoption is called
    breed: Breed of the dog to adopt | kind_of_dog | Which breed or mix it is
    size: Size of the dog | build | Small, medium or large
    age: Age of the dog to adopt | dog_age | How old the shelter animal is
    shelter: Name of the shelter | rescue | Which organisation has the dog
    home_type: Kind of home the adopter has | housing | Where the dog would live
    visit: When the adopter will visit | visit_time | Day or time for meeting the dog
  texts: |
    ¿Sigue en adopción [Canela|dog_name], la [podenca|breed]?
    busco un perro [pequeño|size], vivo en un [departamento|home_type]
    Quiero pasar por [Huellas del Sur|shelter] el [sábado a mediodía|visit].
    [Sir Lancelot|dog_name] tiene [nueve años|age] y lleva tres esperando familia.
    ¿Los entregan ya vacunados y con chip?
    tenemos una [casa con patio|home_type], así que puede ser [grande|size]
    Mi gato Simón es tranquilo; ¿se llevaría bien con [Trufa|dog_name]?
    en [second chance paws|shelter] hay un [border collie|breed] de [5 meses|age]
    Resérvame una visita [mañana a las cinco|visit] para conocer a [Bruno|dog_name].
    Tengo 67 años y prefiero un [mestizo|breed] [mediano|size].
    dejé dos sacos de pienso y unas mantas en la entrada
    ¿Un [galgo|breed] se adapta a un [piso|home_type]?
    La [Protectora Arca del Valle|shelter] acaba de recoger una perrita de [año y medio|age].
- domain: smart TV commands (Spanish)
  fields:
    title: Title of the series or film | programme | What the viewer wants to watch
    season: Number of the season | series_number | Which season is meant
    episode: Number of the episode | chapter | Which episode to play
    subtitles: Language of the subtitles | subtitle_language | What language the captions should be in
    audio: Language of the soundtrack | audio_language | What language the voices should be in
    profile: Name of the viewer profile | user | Whose profile to use
  texts: |
    pon el capítulo [4|episode] de [la costa de los olvidados|title]
    Cambia el audio a [inglés|audio] con subtítulos en [español|subtitles].
    Entra en el perfil de [Abuela Concha|profile].
    ¿Ya salió la [tercera|season] temporada de [Midnight at the Harbor|title]?
    alguien ha visto el mando?
    quita los subtítulos en francés y ponlos en [catalán|subtitles]
    Añade [Dos bodas y un tractor|title] a la lista del perfil [Peques|profile].
    temporada [2|season], episodio [once|episode], desde el minuto 15
    Es una serie coreana, pero la quiero oír en [castellano|audio].
    Me dormí en el siete; pon el [ocho|episode] igualmente.
    La suscripción ha subido a 13,99 al mes.
    reanuda [le dernier été|title] en el usuario de [dani|profile]
    ¿Está [Cien días de lluvia|title] doblada al [portugués|audio]?
- domain: fishmonger orders (Spanish)
  fields:
    fish: Each fish or seafood ordered | product | What the customer wants to buy
    amount: Weight wanted | weight | How much to buy, with its unit
    preparation: How it should be cut or cleaned | cut | What the fishmonger is to do with it
    origin: Where the catch comes from | provenance | Sea, coast or port of origin
    pickup: When the order is collected | collection_time | Day or time the customer comes by
    customer: Name the order is under | order_name | Who the order is for
  texts: |
    Ponme [medio kilo|amount] de [boquerones|fish], [limpios|preparation].
    tenéis [mejillones|fish] de [galicia|origin]?
    Guárdame una [merluza|fish] [en rodajas|preparation], paso el [viernes|pickup].
    El encargo va a nombre de [Begoña Etxeberria|customer].
    hoy hay una cola que da la vuelta al mercado
    Somos ocho a cenar, creo que con [2 kg|amount] de [langostinos|fish] llega.
    si no queda lubina me llevo [dorada|fish], [sin espinas|preparation] porfa
    Soy [Mrs. Whitfield|customer], recojo lo mío a la [una y media|pickup].
    ¿El [bonito|fish] es del [Cantábrico|origin]? Es para mi cuñado, que es de Murcia.
    [300 gramos|amount] de [salmón|fish] [en dados|preparation] para hacer poke
    ¿Cuántos días hay que congelarlo por el anisakis?
    Para [Nochebuena|pickup] apunta [almejas|fish] y [pulpo|fish] a nombre de [Camacho|customer].
    quiero [gamba blanca|fish] de [huelva|origin], unos [tres cuartos de kilo|amount]
- domain: school supply lists (Spanish)
  fields:
    item: Each item to buy | supply | Which piece of stationery is needed
    quantity: How many are needed | count | Number of units to buy
    colour: Colour it has to be | shade | Which colour the school asks for
    grade: School year it is for | year_group | Which grade the child is in
    subject: Subject it is for | lesson | Which class needs the item
    due: Day it must be brought in | bring_by | When the school wants it
  texts: |
    Piden [cuatro|quantity] [cuadernos cuadriculados|item] para [Matemáticas|subject].
    alguien tiene la lista de [segundo de primaria|grade]?
    La [carpeta|item] tiene que ser [verde|colour], la roja no vale.
    hay que llevar [compás|item] y [transportador|item] el [lunes|due]
    Este año me he gastado 140 euros y aún no empieza el curso.
    Tijeras ya tenemos; añade [2|quantity] [gomas de borrar|item].
    Miss Taylor quiere un [diccionario|item] para [Science|subject] antes del [20 de septiembre|due].
    en [quinto|grade] ya usan [bolígrafo|item] [azul|colour]
    ¿La [flauta dulce|item] de [Música|subject] es para [mañana|due]?
    tengo tres hijos, así que compra [seis|quantity] [barras de pegamento|item]
    ¿Hay que ponerle el nombre a todo?
    Valentina pasa a [1º de ESO|grade] y necesita [calculadora|item].
    [diez|quantity] [cartulinas|item] [negras|colour] para [plástica|subject], qué locura
- domain: broken window glazing (Spanish)
  fields:
    estancia: Parte de la casa donde está el cristal | habitacion | En qué cuarto hay que cambiarlo
    vidrio: Tipo de vidrio que se quiere poner | tipo_de_cristal | Templado, laminado u otra clase
    medidas: Ancho y alto del cristal | dimensiones | Cuánto mide el hueco
    causa: Qué rompió el cristal | motivo_de_la_rotura | Por qué se produjo el daño
    cristaleria: Empresa que hace el trabajo | cristalero | Quién viene a cambiarlo
    presupuesto: Precio del arreglo | importe | Cuánto cobran por el cambio
  texts: |
    El [granizo|causa] rompió la ventana de la [cocina|estancia].
    necesito un cristal [templado|vidrio] de [80 x 120 cm|medidas]
    [Vidrios Montalbán|cristaleria] me lo deja en [135 euros|presupuesto].
    De momento lo he tapado con cartón y cinta.
    fue un [balonazo|causa], menos mal que los niños estaban en el salón
    Ahora hay vidrio simple, pero en el [dormitorio|estancia] quiero [doble acristalamiento|vidrio].
    ¿Alguien ha trabajado con [Glass Express 24h|cristaleria]?
    el hueco del [baño|estancia] mide [45 por 60|medidas] y lo quiero [esmerilado|vidrio]
    Son [2.300 pesos|presupuesto] en total y el seguro solo cubre 1.000.
    ¿Tengo que avisar al casero antes de llamar a nadie?
    Se rajó con un [portazo|causa]; llama a [Cristalería La Veneciana del Sur|cristaleria].
    [laminado|vidrio], [200x90|medidas], [310 €|presupuesto] con instalación
    que vengan a medir el ventanal del [comedor|estancia]
- domain: amateur theatre group (Spanish)
  fields:
    play: Title of the play | production | Which work is being staged
    role: Character to be played | part | Which role is meant
    actor: Member who plays the part | cast_member | Name of who acts it
    act: Number of the act | act_number | Which act is being worked on
    rehearsal: When the rehearsal is | rehearsal_time | Day or time of the practice
    prop: Each prop that is needed | stage_item | What object has to be found for the stage
  texts: |
    [Rocío|actor] hará de [Adela|role] en [La casa de Bernarda Alba|play].
    el [martes a las ocho|rehearsal] pasamos el [segundo|act] acto entero
    ¿Alguien tiene un [candelabro|prop] y una [maleta antigua|prop]?
    Ya se han vendido 85 entradas.
    yo me pido al [inspector|role], que tiene poco texto
    Estrenamos el 9 de mayo, así que el ensayo general será el [8|rehearsal].
    Dirige Amparo, y [Jean-Pierre|actor] se queda con el papel del [mayordomo|role].
    para [the importance of being earnest|play] nos falta una [tetera|prop]
    [Wilson|actor] todavía no se sabe su parte del acto [3|act].
    Manda el libreto de [Tres viudas y un notario|play] antes del ensayo de [mañana|rehearsal].
    mucha mierda a todos!!
    En el [primer|act] acto, [Don Anselmo|role] entra con un [bastón|prop].
    al final [maite|actor] sale de [hada madrina|role]
- domain: office timesheets (Spanish)
  fields:
    project: Name of the project | charged_to | Which project the time is booked on
    hours: Time worked | time_spent | How long the work took, with its unit
    day: Day the work was done | work_date | Which date the entry is for
    task: Kind of work done | activity | What the time was spent on
    employee: Person whose hours they are | worker | Name of who did the work
    client: Customer the work was for | account | Which client is billed
  texts: |
    Imputa [tres horas|hours] de [ayer|day] al proyecto [Faro Norte|project].
    [45 min|hours] de [revisión de contratos|task] para [bodegas valdeluna|client]
    A [Ximena Quispe|employee] le falta registrar el [miércoles|day].
    la aplicación me echa cada 5 minutos
    Eso no va en Atlas, va en [Blue Horizon|project].
    ¿Cuánto tiempo le hemos dedicado a [Schneider & Voss|client]?
    [hoy|day] solo hice [pruebas|task], unas [6 h|hours]
    Dice Carmen que apuntes [hora y media|hours] a nombre de [Óscar|employee].
    Mi jornada es de ocho horas, pero el [4 de marzo|day] trabajé [diez|hours].
    pon la [formación|task] de [kwame|employee] en [migración 2025|project]
    ¿Las horas extra se pagan o se compensan?
    Crea el proyecto [Puertas Abiertas|project] para el cliente [Hotel Mar de Fondo|client].
    se me fueron [dos horas|hours] en [reuniones|task], apúntalo
- domain: bakery pre-orders (French)
  fields:
    product: Each bread or pastry ordered | item | What the customer wants from the bakery
    quantity: Number of pieces ordered | count | How many to put aside
    flavour: Flavour or filling wanted | filling | What it should taste of
    servings: Number of people a cake must serve | cake_size | How many portions the cake is for
    pickup: When the order is collected | collection_time | Day and time the customer comes in
    customer: Name the order is under | order_name | Who the order is put aside for
  texts: |
    Vous pouvez me garder [six|quantity] [croissants|product] pour [demain 8 h|pickup] ?
    une [galette des rois|product] à la [frangipane|flavour] pour [8|servings] personnes svp
    C'est au nom de [Delacroix|customer], mais c'est mon fils Hugo qui passera.
    Vous fermez toujours le lundi ?
    pas café les [éclairs|product], [pistache|flavour] plutôt
    Il me faudrait [40|quantity] [chouquettes|product] pour le pot de départ de Nadia.
    vous faites du [carrot cake|product] ? ce serait pour [samedi midi|pickup]
    Elle fête ses 30 ans, prévoyez un [fraisier|product] de [douze|servings] parts.
    Ajoute une commande pour [Mme Nakamura|customer] : [3|quantity] [pains de campagne|product].
    finalement je passe [ce soir|pickup] prendre la [brioche|product] et la [fougasse|product]
    La vitrine est magnifique cette semaine, bravo !
    Reste-t-il une [bûche|product] aux [marrons|flavour] ?
    commande [benali|customer], retrait le [24 décembre|pickup]
- domain: daily carpooling (French)
  fields:
    depart: Lieu d'où part la voiture | point_de_depart | Où l'on monte
    arrivee: Lieu où l'on va | destination | Où le trajet se termine
    heure: Heure du départ | horaire | À quelle heure la voiture part
    places: Nombre de places libres ou demandées | nombre_de_places | Combien de sièges sont proposés ou cherchés
    conducteur: Nom de la personne qui conduit | chauffeur | Qui prend le volant
    participation: Somme demandée par passager | prix | Ce que paie chaque personne transportée
  texts: |
    Je pars de [Vannes|depart] à [7 h 15|heure], il me reste [deux|places] places.
    qqn va à [clermont-ferrand|arrivee] ?
    C'est [Maëlle|conducteur] qui conduit, la voiture de Thomas est au garage.
    Le gazole est encore monté à 1,92 €.
    [albi|depart] - [toulouse|arrivee], [5 €|participation] par personne
    Je commence à 9 h, donc départ à [huit heures|heure] pile.
    Réserve [3|places] places avec [Giuseppe|conducteur] pour l'[aéroport de Beauvais|arrivee].
    rdv au [parking du vieux moulin|depart], on décolle à [18h|heure]
    On passe par Dijon sans s'arrêter, terminus [Besançon|arrivee].
    [M. Van der Berg|conducteur] demande [trois euros|participation] pour le trajet.
    quelqu'un a oublié ses lunettes sur la banquette arrière
    Il me faut [une|places] place au départ de la [gare de Massy|depart].
    le péage coûte 12 balles, du coup [4 euros|participation] chacun ça vous va ?
- domain: pétanque club contests (French)
  fields:
    contest: Name of the contest | event | Which competition is meant
    format: Team format | team_type | Singles, pairs or triples
    player: Each player to be entered | entrant | Name of who takes part
    ground: Where the contest is played | venue | The boules ground or square
    date: Day of the contest | when | When the games take place
    score: Result of a game | final_score | The points of both sides
  texts: |
    Inscris [Marius|player] et [Josette|player] en [doublette|format].
    le [challenge des platanes|contest] c'est bien le [14 juillet|date] ?
    Gagné [13 à 7|score] au [boulodrome des Aires|ground] !
    qui tient la buvette ?
    On cherche un tireur pour la [triplette|format] de [dimanche|date].
    René est forfait, c'est [Sékou|player] qui jouera le [Trophée du Mistral|contest].
    fanny… [0-13|score], on n'en parle plus
    Le concours aura lieu [place de la Fontaine-Ronde|ground], le stade étant inondé.
    Les inscriptions ferment jeudi pour le [Riviera Boules Open|contest] du [2 juin|date].
    mets [william o'hara|player] en [tête-à-tête|format]
    Mes nouvelles boules font 690 grammes, je les adore.
    Note [13-11|score] pour la finale de la [Coupe des Vendanges|contest].
    on joue [samedi prochain|date] au [clos saint-éloi|ground], en [doublette mixte|format]
- domain: music school lessons (French)
  fields:
    instrument: Instrument being learned | discipline | What the pupil plays or wants to play
    pupil: Name of the pupil | student | Who takes the lessons
    teacher: Name of the teacher | tutor | Who gives the lessons
    level: Level of the pupil | stage | How far along the learner is
    slot: When the lesson is | lesson_time | Day and time wanted for the class
    piece: Title of the piece to practise | repertoire | Which work the pupil is learning
  texts: |
    Je voudrais inscrire [Anouk|pupil] en [violoncelle|instrument], elle est [débutante|level].
    [m. kowalski|teacher] a encore de la place le [mercredi à 14h|slot] ?
    Pour l'audition, [Ilyes|pupil] travaille [Clair de lune|piece].
    Peut-on régler l'année en trois fois ?
    son frère fait du foot mais lui veut essayer la [batterie|instrument]
    Le cours de [Mme da Silva|teacher] passe du mardi au [jeudi soir|slot].
    t'aurais la partition de [fly me to the moon|piece] pour [saxophone alto|instrument] ?
    Je reprends le [piano|instrument] après 15 ans d'arrêt, niveau [intermédiaire|level].
    Ici le papa de [Léon Marchal|pupil] : il sera absent au cours de [demain|slot].
    la [lettre à élise|piece] c'est faisable en [premier cycle|level] ?
    Les voisins tapent au mur dès que je commence mes gammes.
    [Yuki Moreau|teacher] enseigne aussi la [harpe celtique|instrument].
    mets [capucine|pupil] avec [bertrand|teacher] le [samedi matin|slot]
- domain: firewood delivery (French)
  fields:
    wood: Species of wood wanted | wood_type | Which tree the logs come from
    volume: Amount of wood ordered | quantity | How much to deliver, with its unit
    log_length: Length of the logs | cut_length | How long each piece should be
    village: Town or village of the delivery | delivery_town | Which place the load goes to
    drop_spot: Where on the property to unload | unloading_place | The spot where the wood should be left
    delivery_day: When to deliver | date | Day wanted for the delivery
    price: Price of the wood | cost | What the seller charges for it
  texts: |
    Il me faudrait [quatre stères|volume] de [chêne|wood] en [33 cm|log_length].
    vous livrez à [saint-julien-des-landes|village] ?
    Déchargez dans la [cour|drop_spot], surtout pas sur le trottoir.
    [85 €|price] pour du [hêtre|wood] bien sec, c'est correct ?
    Le ramoneur passe le 12, je n'allume rien avant.
    mon poêle fait 45 de large donc des bûches de [40|log_length] max
    Pouvez-vous apporter [6 m³|volume] à [Obersteinbach|village] [vendredi matin|delivery_day] ?
    Pas de sapin, je préfère du [frêne|wood] ou du [charme|wood].
    il me reste un stère, j'en reprends [trois|volume] pour [début octobre|delivery_day]
    Je laisse le chèque de [340 euros|price], mettez tout sous l'[appentis|drop_spot].
    ça fume beaucoup et la vitre noircit
    Mr Hughes, à [Eymet|village], veut du [châtaignier|wood] coupé en [50 centimètres|log_length].
    ok pour [lundi|delivery_day], bennez dans l'[allée|drop_spot]
- domain: appliance spare parts (French)
  fields:
    appareil: Type d'appareil à réparer | machine | Quel électroménager est en panne
    marque: Marque de l'appareil | fabricant | Qui l'a fabriqué
    modele: Référence du modèle | reference_appareil | Le code inscrit sur la plaque signalétique
    piece: Chaque pièce recherchée | piece_detachee | Ce qu'il faut remplacer
    etat: État souhaité de la pièce | neuf_ou_occasion | Neuve, d'occasion ou reconditionnée
    budget: Somme maximale à dépenser | prix_maximum | Ce que le client accepte de payer au plus
  texts: |
    Je cherche une [pompe de vidange|piece] pour un [lave-vaisselle|appareil] [Nordhaus|marque].
    sur l'étiquette y a écrit [wt-8140b|modele]
    Une [carte électronique|piece] [reconditionnée|etat] m'irait, jusqu'à [70 €|budget].
    Il y a de l'eau partout dans la cuisine, au secours.
    le moteur tourne, c'est juste la [courroie|piece] du [sèche-linge|appareil] qui a lâché
    Ce [joint de porte|piece] va-t-il sur le [Frostline|marque] [FR 320 X|modele] ?
    J'ai payé mon [four|appareil] 500 euros, je ne mettrai pas plus de [cinquante euros|budget] dedans.
    commande le [filtre|piece] et la [brosse|piece], en [neuf|etat]
    Vous suivez encore la marque [Casa Bella|marque] ? Ma [hotte|appareil] date de 2009.
    un tournevis plat suffit pour démonter ?
    Trouve-moi un [plateau tournant|piece] [d'occasion|etat] pour le [MO-25G|modele].
    [frigo|appareil] [valbrune|marque], [thermostat|piece] hs, [30 balles|budget] max
    Il me faut la vue éclatée de la [cafetière|appareil].
- domain: kitchen radio and podcasts (French)
  fields:
    station: Name of the radio station | channel | Which station to tune to
    show: Title of the programme or podcast | podcast | Which show to play
    presenter: Name of the presenter | host | Who hosts the show
    topic: Subject the listener wants to hear about | theme | What the episode should be about
    broadcast_day: Day the episode went out | episode_date | Which day's edition is wanted
    speed: Playback speed to set | playback_rate | How fast it should play
  texts: |
    mets [radio belle rive|station]
    Lance [Les Pieds dans l'herbe|show] d'[hier|broadcast_day].
    Trouve-moi un podcast sur les [volcans|topic], j'ai 20 minutes devant moi.
    passe en [1,5x|speed], [gaspard lenoir|presenter] parle trop lentement
    Ça grésille dès que le micro-ondes tourne.
    Je veux l'épisode de [Small Talk, Big Ideas|show] consacré au [sommeil|topic].
    Coupe ça et mets plutôt [Jazz on the Bay|station].
    c'est [aïcha diallo|presenter] qui présente [le grand réveil|show] maintenant ?
    Rejoue le journal de [mardi dernier|broadcast_day] sur [Fréquence Garonne|station].
    ma sœur claire m'a parlé de [crimes et confitures|show], abonne-moi
    baisse un peu, je suis au téléphone
    Reviens à la vitesse [normale|speed], s'il te plaît.
    Cherche l'émission du [3 avril|broadcast_day] de [Tom Whitaker|presenter] sur la [conquête spatiale|topic].
- domain: small pet boarding (French)
  fields:
    species: Kind of animal to be boarded | animal | What sort of pet it is
    pet_name: Name of each pet | name | What the animal is called
    drop_off: Day the pet arrives | first_day | When the stay begins
    pick_up: Day the pet goes home | last_day | When the stay ends
    diet: Each food the pet should get | food | What to feed it
    daily_rate: Price per day | rate | What one day of boarding costs
  texts: |
    Pouvez-vous garder mon [lapin|species] du [3 août|drop_off] au [17 août|pick_up] ?
    [noisette|pet_name] ne mange que du [foin|diet] et des [endives|diet]
    C'est [6 €|daily_rate] par jour pour un [cochon d'Inde|species], soit 42 € la semaine.
    Faut-il apporter la cage ?
    je dépose [captain fluffy|pet_name] [vendredi soir|drop_off]
    Notre vol est retardé, je récupère [Pistache|pet_name] [lundi|pick_up] au lieu de dimanche.
    surtout pas de pain, juste ses [granulés|diet]
    Ma fille Zoé s'inquiète pour son [hamster|species], [Einstein|pet_name].
    vous prenez les [furets|species] ? je peux mettre [dix euros|daily_rate] par jour
    Merci pour les photos, on les a regardées dix fois !
    Arrivée le [22|drop_off], départ le [29|pick_up], pour [Tic|pet_name] et [Tac|pet_name].
    Un peu de [pissenlit|diet] le matin fera plaisir à la [tortue|species].
    le tarif est toujours de [8,50 €|daily_rate] la journée ?
- domain: office equipment loans (French)
  fields:
    equipment: Each piece of equipment borrowed | item | What is being lent out
    borrower: Name of the person borrowing it | lent_to | Who takes the equipment
    asset_tag: Inventory number of the item | inventory_code | The code on the sticker
    return_date: When it must come back | due_back | Day the loan ends
    purpose: Event or task it is needed for | reason | What it will be used for
    site: Office where it is collected | pickup_office | Which branch hands it over
  texts: |
    Je peux emprunter un [vidéoprojecteur|equipment] jusqu'à [jeudi|return_date] ?
    le [pc portable|equipment] [inv-0482|asset_tag] est chez [mathilde|borrower]
    Il nous faut un [micro-cravate|equipment] et un [trépied|equipment] pour le [Digital Future Summit|purpose].
    L'armoire est fermée et personne n'a la clé.
    Je suis basé à Lille, mais je retirerai le [casque|equipment] à [Roubaix|site].
    prêté lundi à [rajesh patel|borrower], retour prévu le [30 juin|return_date]
    Qui a sorti le [T-117|asset_tag] sans le noter ?
    Avec l'accord de Sandrine, [Loïc|borrower] prend la [tablette|equipment] pour l'[inventaire|purpose].
    j'ai déjà la souris, il me manque le [chargeur|equipment]
    Prolonge le prêt du [55093|asset_tag] jusqu'à [fin mars|return_date].
    que se passe-t-il en cas de casse ?
    Un [écran|equipment] attend [Mme Olsen|borrower] à l'agence de [Lyon Part-Dieu|site].
    c'est pour une [démo client|purpose], je passe le prendre au [siège|site]
- domain: concert ticket resale (French)
  fields:
    artist: Singer or band performing | act | Whose concert it is
    venue: Name of the concert hall | hall | Where the concert takes place
    date: Day of the concert | show_date | When the gig is
    tickets: Number of tickets sold or sought | quantity | How many places are on offer or wanted
    section: Part of the hall the tickets are for | seating_area | Standing, balcony or another area
    price: Resale price asked or offered | asking_price | What the tickets now go for
  texts: |
    Vends [2|tickets] places pour [Les Hirondelles Électriques|artist], [35 €|price] l'une.
    cherche billet en [fosse|section] pour le [12 novembre|date]
    Payées 60 euros, je les laisse à [quarante euros|price].
    Attention aux faux profils, ne payez jamais d'avance.
    quelqu'un revend pour [the velvet foxes|artist] à la [halle aux grains bleus|venue] ?
    J'en ai quatre mais je n'en cède que [trois|tickets], au [balcon|section].
    Camille est malade, sa place pour [Noé Valmont|artist] [ce soir|date] est dispo.
    le [cargo de minuit|venue] accepte les billets au nom de quelqu'un d'autre ?
    Crée une alerte pour [Rosa y los Cometas|artist] en [carré or|section], [90 €|price] maximum.
    réponds-moi avant mercredi, le concert est [samedi|date]
    Je t'envoie le PDF dès que j'ai reçu le virement.
    [Une|tickets] place en [gradins|section] au [Théâtre des Deux Ponts|venue], le [8 février|date].
    je t'en propose [25 balles|price], ça marche ?
- domain: weekend barbecue planning (Portuguese)
  fields:
    carne: Cada carne que vai para a grelha | corte | O que será assado
    quantidade: Peso de carne a comprar | peso | Quanto de carne, com a unidade
    convidados: Número de pessoas que vão | numero_de_pessoas | Quantos vão comer
    local: Onde será o churrasco | lugar | Casa, sítio ou espaço do encontro
    data: Quando será o churrasco | dia_e_hora | Dia ou horário marcado
    churrasqueiro: Nome de quem cuida da grelha | assador | Quem vai assar a carne
    valor_por_pessoa: Quanto cada um paga | rateio | A parte de cada um na vaquinha
  texts: |
    Churrasco [domingo ao meio-dia|data] na [chácara do Tio Zeca|local]!
    compra [3 kg|quantidade] de [picanha|carne] e dois sacos de carvão
    Chamei trinta, mas só [dezoito|convidados] confirmaram.
    O [Valdir|churrasqueiro] fica na grelha e a Bia leva a farofa.
    alguém tem caixa de som pra emprestar?
    Deu 540 no total, fica [R$ 45|valor_por_pessoa] pra cada.
    dessa vez sem costela, só [linguiça|carne] e [coração de frango|carne]
    [Cinco quilos|quantidade] de [fraldinha|carne] dão para [12|convidados] pessoas?
    Vai chover no sábado, então ficou para o [dia 21|data].
    o [hiroshi|churrasqueiro] vai assar [short ribs|carne] no [terraço|local]
    Ainda estou cheio do último, que exagero.
    Reserva o [salão de festas|local] para [sexta à noite|data], seremos [vinte|convidados].
    manda [trinta reais|valor_por_pessoa] cada um que a [dona célia|churrasqueiro] assa tudo
- domain: surf lessons (Portuguese)
  fields:
    beach: Beach where the lesson is held | spot | Where the surfing takes place
    level: Level of the learner | ability | How well the person surfs
    lesson_time: When the lesson is | session | Day or time wanted for the class
    students: Number of people taking the lesson | group_size | How many will surf
    instructor: Name of the instructor | coach | Who teaches the lesson
    gear: Each piece of gear to borrow | rental | What the school has to provide
  texts: |
    Queria marcar uma aula para [duas|students] pessoas [amanhã de manhã|lesson_time].
    sou [principiante|level], nunca me pus de pé numa prancha
    A aula com o [Gonçalo|instructor] é na [Praia do Baleal|beach]?
    A água está a 15 graus, que gelo!
    prancha eu levo, só preciso de [fato|gear] e [botas|gear]
    Estamos alojados em Lisboa, mas preferimos ter a aula em [Carcavelos|beach].
    A [Kelly van Dijk|instructor] ainda dá o nível [intermédio|level]?
    somos cinco mas só [três|students] vão entrar na água
    Muda a minha aula das 9h para as [16h30|lesson_time], por causa da maré.
    dá pra alugar um [longboard|gear] pra aula de [sábado|lesson_time] na [joaquina|beach]?
    É preciso saber nadar muito bem?
    Grupo de [4|students], todos [avançados|level], de preferência com o [Rui Tavares|instructor].
    esqueci a [lycra|gear] em casa, vocês emprestam uma?
- domain: barber shop bookings (Portuguese)
  fields:
    service: Each service or cut wanted | treatment | What the barber is to do
    barber: Name of the barber wanted | professional | Who should do the cut
    time: When the appointment is | slot | Day and time wanted
    shop: Name of the barber shop | business | Which place the booking is at
    clipper_guard: Number of the clipper guard | guard_size | Which clipper setting to use
    price: Price of the service | cost | What the visit costs
  texts: |
    Tem horário com o [Juninho|barber] [hoje às 18h|time]?
    quero [degradê|service] com a máquina [1|clipper_guard] nas laterais
    Na [Barbearia Navalha de Ouro|shop], [corte|service] e [barba|service] saem por [R$ 70|price].
    vou atrasar 10 min, o ônibus não passa
    Se o Caio está de férias, pode ser com o [Mohamed|barber].
    Marca [sobrancelha|service] para [quinta de manhã|time].
    alguém já foi na [the old gentleman|shop]?
    Da última vez foi a dois e ficou curto, passa a [três|clipper_guard].
    o casamento é sábado, então preciso ir na [sexta|time]
    Paguei [15 euros|price] pelo [buzz cut|service] e deixei 2 de gorjeta.
    Vocês aceitam cartão ou só dinheiro?
    O [Seu Arlindo|barber] agora atende na [Fio a Fio|shop].
    quanto tá o [platinado|service]? ainda é [120|price]?
- domain: pharmacy home delivery (Portuguese)
  fields:
    product: Each medicine or product ordered | item | What the pharmacy should send
    strength: Strength of the medicine | dose | Milligrams or concentration on the pack
    packs: Number of packs or bottles | quantity | How many units to send
    form: Form of the medicine | presentation | Tablets, drops, syrup or the like
    address: Where to deliver | delivery_address | Street and number of the customer
    payment: How the customer pays | payment_method | Card, cash or another way
  texts: |
    Manda [duas|packs] caixas de [losartana|product] de [50 mg|strength], por favor.
    tem [dipirona|product] em [gotas|form]?
    A entrega é na [Rua das Acácias, 310|address], pago no [débito|payment].
    O motoboy já saiu? Pedi faz 50 minutos.
    ela não engole comprimido, tem que ser [xarope|form]
    Preciso de [soro fisiológico|product] e [gaze|product]; termômetro já tenho.
    A Dra. Helena trocou a [sinvastatina|product] de 10 para [20 mg|strength].
    vou pagar em [dinheiro|payment], traz troco pra 100
    [3|packs] frascos de [Sunny Kids Protect|product] para a [Avenida Kennedy 1452|address].
    Posso mandar a foto da receita por aqui?
    [omeprazol|product] [40mg|strength] em [cápsulas|form], [uma|packs] caixa
    Hoje estou na casa da minha mãe, na [Travessa do Sol 8|address].
    dá pra pagar as [fraldas|product] por [pix|payment]?
- domain: sofa and carpet cleaning (Portuguese)
  fields:
    item: Each thing to be cleaned | piece | Which furnishing needs cleaning
    fabric: What it is made of | material | The cloth or covering
    stain: What caused the stain | stain_source | What was spilled on it
    neighbourhood: District where the customer lives | area | Which part of town the cleaner must go to
    date: When the cleaner should come | visit_day | Day wanted for the job
    quote: Price of the cleaning | estimate | What the job is said to cost
  texts: |
    Caiu [vinho tinto|stain] no meu [sofá|item] de [linho|fabric].
    vocês atendem na [vila mariana|neighbourhood]?
    Fechado, [R$ 180|quote] pelo [colchão|item], pode vir na [terça|date].
    Quanto tempo demora para secar?
    o sofá tá limpo, o problema é o [tapete|item], cheio de [xixi de gato|stain]
    Dá para tirar [caneta|stain] de [couro|fabric] sem desbotar?
    Trabalho no Centro, mas o serviço é em casa, em [Campo de Ourique|neighbourhood].
    a clean & cozy cobrou [250 reais|quote] pela [poltrona|item] e pelas [cadeiras|item]
    A festa foi ontem; conseguem vir [amanhã cedo|date] tirar o [chocolate|stain]?
    tenho um [puff|item] de [veludo|fabric] bem encardido
    Ficou parecendo novo, muito obrigada!
    Agenda a [cabeceira|item] de [suede|fabric] para [9 de maio|date], em [Boa Viagem|neighbourhood].
    [60 €|quote] já inclui a deslocação?
- domain: domestic flight check-in (Portuguese)
  fields:
    booking_code: Booking reference | locator | The code of the reservation
    passenger: Name of the passenger | traveller | Who is flying
    flight: Number of the flight | flight_number | Which flight it is
    destination: City the passenger is flying to | flying_to | Where the trip ends
    seat: Seat wanted or assigned | seat_choice | Seat number or position on the plane
    checked_bags: Number of bags to check in | hold_luggage | How many suitcases go in the hold
  texts: |
    Faz o check-in da reserva [HZK4PL|booking_code], por favor.
    quero [janela|seat] no voo pra [manaus|destination]
    A [Luana Figueiredo|passenger] vai despachar [duas|checked_bags] malas de 23 kg.
    O voo [ZB 3107|flight] mudou para o portão 14.
    posso embarcar só com a carteira de motorista?
    Saio de Curitiba, faço conexão em Brasília e desço em [São Luís|destination].
    me tira do 28b e põe no [12a|seat]
    O localizador é [7TQW2N|booking_code], passageiro [John McAllister|passenger].
    acrescenta [1|checked_bags] mala no voo [4420|flight], a mochila vai comigo
    A fila do raio-x está enorme, cheguem cedo.
    Foi a Sônia que comprou, mas quem viaja é o [Otávio|passenger].
    [mr5d8x|booking_code], voo para o [funchal|destination], [corredor|seat] se tiver
    Emite o cartão de embarque de [Inês Carvalhal|passenger] para o [QX 218|flight].
- domain: missed parcel redelivery (Japanese)
  fields:
    tracking_number: Tracking number of the parcel | slip_number | The number on the missed-delivery slip
    day: Day wanted for the redelivery | redelivery_date | Which day the parcel should come
    time_window: Time of day wanted | delivery_slot | The hours in which to deliver
    drop_spot: Where to leave the parcel | leave_at | The place to put it if nobody is in
    sender: Shop or person who sent it | shipped_by | Who the parcel is from
    contents: What is in the parcel | goods | The thing being delivered
  texts: |
    [明日|day]の[午前中|time_window]に再配達をお願いします。
    伝票番号は[4821-7730-0956|tracking_number]です
    留守だったら[宅配ボックス|drop_spot]に入れといて
    [みなと青果|sender]からの[みかん|contents]、まだ届いてない？
    インターホン鳴ったの全然気づかなかった
    金曜は出張なので、[土曜日|day]にしてください。
    [Green Leaf Books|sender]の荷物を[19時から21時|time_window]に変更して。
    中身は[冷凍餃子|contents]なので、置き配はしないでください。
    [305518824417|tracking_number]の荷物、[玄関前|drop_spot]でOKです
    14時に不在票が入ってたけど、[今日|day]の[18時以降|time_window]にもう一回来てもらえる？
    受け取りにハンコは必要ですか。
    [山根さん|sender]が送ってくれた[お米|contents]、[物置|drop_spot]に置いてもらって。
    追跡番号[JP77204|tracking_number]、[6月8日|day]希望
- domain: hot spring inn bookings (Japanese)
  fields:
    宿名: 旅館やホテルの名前 | 宿泊施設 | どの宿に泊まるか
    温泉地: 泊まりに行く温泉地や地域 | 行き先 | どこの温泉に行くか
    宿泊日: チェックインする日 | 到着日 | いつから泊まるか
    人数: 泊まる人の数 | 宿泊人数 | 何人で泊まるか
    部屋タイプ: 希望する部屋の種類 | 客室 | 和室、洋室、離れなど
    食事: 食事の付け方 | 食事プラン | 二食付き、素泊まりなど
    予算: 宿泊費の上限 | 上限金額 | いくらまで出せるか
  texts: |
    [草津|温泉地]で[2万円|予算]以内の宿を探して。
    [11月3日|宿泊日]から[3名|人数]で、[和室|部屋タイプ]は空いていますか。
    [月見荘|宿名]って[素泊まり|食事]できたっけ
    タトゥーがあっても大浴場に入れますか？
    大阪から車で[城崎温泉|温泉地]に行く予定
    [Hotel Yukemuri Terrace|宿名]の[露天風呂付き客室|部屋タイプ]を予約したい。
    弟が来られなくなったので、5人から[4人|人数]に変更です。
    夜は外で食べるから[朝食のみ|食事]でいいよ
    [来週の土曜|宿泊日]、[別府|温泉地]、[15000円|予算]まででお願い
    去年の旅行、お湯が熱すぎて3分も入れなかった。
    母の還暦祝いに[松風館 かじか亭|宿名]の[離れ|部屋タイプ]を取りました。
    [大晦日|宿泊日]に[二食付き|食事]で泊まれるところある？
    交通費が1万円かかるから、宿は[八千円|予算]が限界。
- domain: automatic bath and water heater (Japanese)
  fields:
    temperature: Water temperature to set | heat | How many degrees the water should be
    water_amount: Amount of water to fill | fill_level | How much water goes in the tub
    ready_time: Time the bath should be ready | scheduled_for | When the tub has to be full
    function: Named function to run | feature | Reheating, keeping warm, drying or another function
    duration: How long the function should run | run_time | Length of time it stays on
  texts: |
    お風呂を[41度|temperature]で沸かして。
    [夜8時|ready_time]に入れるように予約しといて
    ぬるいから[追い焚き|function]お願い
    湯量は[160リットル|water_amount]、温度は[39℃|temperature]にして。
    栓したかどうか覚えてない
    洗濯物を干したので[浴室乾燥|function]を[3時間|duration]かけて。
    7時に帰るから、[7時15分|ready_time]に沸いてるようにして
    43度は熱すぎ、[40度|temperature]に下げて
    パパが帰るまで[保温|function]を[90分|duration]続けてください。
    半身浴したいから[120L|water_amount]だけ入れて
    今月のガス代、9000円超えてた。
    [Eco Mist|function]を[十五分|duration]だけオンにして。
    [明日の朝6時半|ready_time]、[少なめ|water_amount]、[四十二度|temperature]でよろしく。
- domain: school club notices (Japanese)
  fields:
    club: Name of the school club | team | Which after-school club is meant
    student: Name of the pupil | member | Which child the message is about
    absence_reason: Why the pupil will miss practice | reason | The cause of the absence
    meeting_place: Where to gather | assembly_point | The place where members meet
    meeting_time: Time to gather | assembly_time | When members have to be there
    bring: Each thing to bring | belongings | What members must have with them
  texts: |
    [吹奏楽部|club]の[佐伯ひなた|student]ですが、[発熱|absence_reason]のため休みます。
    [7時45分|meeting_time]に[正門前|meeting_place]集合です
    [水筒|bring]と[タオル|bring]を忘れずに！
    県大会出場おめでとうございます！
    試合は10時からなので、[8時半|meeting_time]に集まってください。
    [蓮|student]は[歯医者|absence_reason]で練習に行けないと田村先生に伝えて
    グラウンドが使えないので、[サッカー部|club]は[第二体育館|meeting_place]に集合。
    お弁当はいりません。[上履き|bring]だけ持たせてください。
    留学生の[Oliver|student]が[English Drama Club|club]に入るって
    部費3000円っていつまでだっけ
    [法事|absence_reason]があるので[剣道部|club]の稽古は欠席します。
    [美術部|club]は[スケッチブック|bring]持参で[桜台駅北口|meeting_place]に[13時|meeting_time]
    [中西悠真|student]の母です。いつもお世話になっております。
- domain: manga pre-orders (Japanese)
  fields:
    title: Title of the manga | series | Which work is being ordered
    volume: Number of the volume wanted | volume_number | Which volume, number only
    author: Name of the author | artist | Who drew the manga
    edition: Edition wanted | version | Regular, special or another edition
    store: Shop where it is collected | bookshop | Which bookshop takes the order
    copies: Number of copies, number only | quantity | How many to reserve, without the counter
  texts: |
    『[星屑食堂|title]』の[12|volume]巻を予約したいです。
    [雨宮こはる|author]の新刊、[特装版|edition]ってまだある？
    受け取りは[ふくろう書房 駅前店|store]でお願いします。
    保存用も欲しいから[2|copies]冊頼んで
    本棚がもう限界なんだけど
    6巻までは持ってるので、[BLUE HOUR RIDERS|title]の[7|volume]巻だけください。
    限定版は高いから[通常版|edition]でいいや
    [Book Nook 三鷹|store]で[となりの魔王さん|title]を[三|copies]冊取り置きして。
    健太に勧められた[猫と雷|title]、作者は[Marie Kurosawa|author]だって
    予約のキャンセルは何日前までできますか。
    [風待ち坂の探偵|title] [3|volume]巻 [電子版|edition]
    [岸本トオル|author]のサイン本は[青葉堂|store]で予約できますか？
    880円のほうを[一|copies]冊お願いします。
- domain: office reception visitors (Japanese)
  fields:
    visitor: Name of the visitor, without honorific | guest | Who is coming to the office
    company: Company the visitor is from | organisation | Which firm the guest works for
    host: Employee being visited, without honorific | contact_person | Who in the office receives the guest
    arrival: When the visitor comes | visit_time | Day and time of the visit
    purpose: Reason for the visit | business | What the guest has come for
    room: Room to show the visitor to | meeting_room | Where the guest should be taken
  texts: |
    [北斗精機|company]の[大河内|visitor]様が[14時|arrival]にいらっしゃいます。
    [森下|host]さん、[面接|purpose]の方が受付でお待ちです
    お見えになったら[第2応接室|room]にご案内して。
    来客用のお茶、切れてます
    [Brightwell Partners|company]の[Sarah Klein|visitor]さんの入館証を用意してください。
    [明日の10時半|arrival]に[コピー機の点検|purpose]で業者が来ます。
    担当の井上が不在のため、[長谷川|host]が対応します。
    会議室Aは使用中なので、[パク|visitor]様は[ラウンジ|room]へ
    [ひばり広告|company]の[野々村|visitor]と申します。[福田|host]様とお約束しております。
    電車遅延で、到着が3時から[3時20分|arrival]になるそうです
    受付は18時で閉まりますか？
    [契約更新|purpose]の件で[丸岡商事|company]が来社、場所は[役員会議室|room]。
    [木曜の午後|arrival]、[チャン|host]さん宛ての来客を登録しといて
- domain: bike repair shop (Dutch)
  fields:
    bike_type: Kind of bicycle | bike | What sort of bike needs work
    part: Each part to be repaired | component | Which piece is broken or worn
    shop: Name of the bike shop | repairer | Who does the repair
    drop_off: When the bike is brought in | bring_in_time | Day or time it is handed over
    ready: When the bike is ready | pickup_time | Day or time it can be collected
    cost: Price of the repair | quote | What the work comes to
  texts: |
    De [achterband|part] van mijn [bakfiets|bike_type] is alweer lek.
    kan ik hem [morgenochtend|drop_off] brengen en [vrijdag|ready] ophalen?
    [Rijwielhuis De Zwaluw|shop] vraagt [€ 45|cost] voor een nieuwe [ketting|part].
    Hebben jullie een leenfiets voor zolang?
    de remmen zijn prima, alleen het [voorlicht|part] doet het niet
    Uw [e-bike|bike_type] staat vanaf [16.00 uur|ready] voor u klaar.
    Maak een afspraak bij [Spokes & Folks|shop] voor [dinsdag half negen|drop_off].
    hij kostte tweedehands 80 euro en nu moet ik [110 euro|cost] voor de reparatie betalen
    Kunnen jullie naar de [derailleur|part] en de [trapas|part] van Femkes [racefiets|bike_type] kijken?
    is [fietsenmaker el amrani|shop] een beetje te vertrouwen
    Met windkracht 7 tegen ga ik toch met de bus.
    Ik lever de [vouwfiets|bike_type] [vanmiddag|drop_off] in.
    [spaken|part] vervangen kost [twintig euro|cost], [overmorgen|ready] klaar
- domain: children's swimming lessons (Dutch)
  fields:
    child: Name of the child | pupil | Who takes the swimming lessons
    age: Age of the child | child_age | How old the pupil is
    diploma: Diploma being worked towards | certificate | Which swimming certificate is the goal
    pool: Name of the swimming pool | location | Where the lessons are given
    lesson_time: When the lesson is | slot | Day or time wanted for the lesson
    teacher: Name of the swimming teacher | instructor | Who gives the lesson
  texts: |
    Ik wil [Sem|child] aanmelden, hij is net [vijf|age] geworden.
    [noor|child] mag afzwemmen voor [b|diploma]!!
    Is er op [woensdagmiddag|lesson_time] nog plek in [De Waterlelie|pool]?
    de wachtlijst is echt 9 maanden, niet normaal
    A heeft ze al, nu gaat ze bij [Marjolein|teacher] verder voor [C|diploma].
    Maandag lukt niet meer, kan [Yassin|child] naar [zaterdag 9.15 uur|lesson_time]?
    geeft [dimitri|teacher] ook les in [aqua world zuid|pool]
    Mijn dochter van [4 jaar|age] durft nog niet onder water.
    Opa Henk brengt [Liv|child] naar de les van [kwart over vier|lesson_time].
    Moeten ze met kleren en schoenen aan zwemmen?
    is [zeven|age] te oud om nog aan diploma [a|diploma] te beginnen
    Geef aan [mevrouw De Wit|teacher] door dat [Mary-Jane|child] ziek is.
    We stappen over van het Noorderbad naar het [Elzenhoekbad|pool].
- domain: chipping in for a present (Dutch)
  fields:
    recipient: Person who gets the present | gift_for | Who is being celebrated
    occasion: What is being celebrated | reason | The event the present is for
    gift: Present chosen or suggested | present | What the group could buy
    contribution: Amount each person gives | share | What one person chips in
    organiser: Person who collects the money | collector | Who should be paid
    pay_by: Last day to pay | deadline | When the money has to be in
  texts: |
    Wie doet er mee met een cadeau voor [Annelies|recipient]? Ze gaat met [pensioen|occasion].
    graag [€ 7,50|contribution] overmaken naar [joost|organiser] voor [vrijdag|pay_by]
    Geen bloemen dit keer, we geven een [dinerbon|gift].
    Niks verklappen in de andere groep, hè!
    De [koptelefoon|gift] kost 120 euro, dus [tien euro|contribution] per persoon.
    [priya|organiser] zamelt het geld in voor de [bruiloft|occasion] van [bas|recipient]
    Het feest is op de 20e, betalen kan tot [15 maart|pay_by].
    zou [oom giel|recipient] een [escape room|gift] leuk vinden
    Voor de [housewarming|occasion] dacht ik aan een [gietijzeren pan|gift].
    ik heb mijn [5 euro|contribution] contant aan [wouter|organiser] gegeven
    De kaart ligt in de keuken, zet je naam erop.
    Herinner iedereen eraan dat het geld voor de [verjaardag|occasion] van [François|recipient] uiterlijk [morgen|pay_by] binnen moet zijn.
    Dan worden het de [concertkaartjes|gift], iedereen akkoord?
- domain: fried chicken delivery (Korean)
  fields:
    메뉴: 주문하는 치킨 종류 | 치킨_종류 | 어떤 치킨을 시키는지
    수량: 치킨 마릿수, 숫자만 | 마릿수 | 몇 마리인지, 단위는 빼고
    사이드: 함께 주문하는 사이드나 음료 | 추가_메뉴 | 치킨 외에 더 시키는 것
    가게: 치킨집 이름 | 매장명 | 어느 가게에 주문하는지
    배달_주소: 배달받을 곳 | 배달_장소 | 어디로 가져다줘야 하는지
    결제_방법: 결제 수단 | 결제_수단 | 무엇으로 계산하는지
  texts: |
    [양념치킨|메뉴] [두|수량] 마리랑 [치즈볼|사이드] 시켜 줘.
    [꼬꼬마을|가게]에서 [간장 순살|메뉴] 주문할까?
    [은행나무아파트 103동 702호|배달_주소]로 보내 주세요, [카드|결제_방법]로 할게요.
    배달비가 4천 원이라니 너무하네
    콜라는 빼고 [사이다|사이드]로 주세요
    다섯 명이니까 [세|수량] 마리면 되겠지?
    [Crispy Brothers|가게] 신메뉴 [허니 갈릭|메뉴] 먹어 본 사람?
    집 말고 [한강공원 2번 배달존|배달_주소]으로 와 주세요.
    [후라이드|메뉴] [1|수량]마리, [감자튀김|사이드] 추가, [현금|결제_방법] 결제요
    아기가 자고 있으니 벨 누르지 마세요.
    어제 피자 먹었으니까 오늘은 [파닭|메뉴] 가자
    [바삭한 오후 망원점|가게]은 [상품권|결제_방법]도 받나요?
    민수가 [떡볶이|사이드]도 먹고 싶대, 주소는 [솔내로 27|배달_주소]이야
- domain: weekend hiking club (Korean)
  fields:
    mountain: Mountain to be climbed | peak | Where the hike goes
    date: Day of the hike | hike_day | When the club goes out
    meeting_point: Where the group gathers | assembly_place | The place to meet before the hike
    meeting_time: Time the group gathers | assembly_time | The hour to be there
    leader: Person leading the hike, without honorific | guide | Name of who is in charge on the day
    gear: Each piece of gear to bring | equipment | What hikers must pack
    fee: Amount each member pays | dues | Cost of taking part
  texts: |
    [이번 주 토요일|date]에 [북한산|mountain] 가실 분 계세요?
    [오전 7시|meeting_time]까지 [사당역 4번 출구|meeting_point]로 모여 주세요.
    눈이 와서 [아이젠|gear]이랑 [스틱|gear] 꼭 챙기세요
    회비는 [3만 원|fee]이고 산행 대장은 [박정호|leader] 님입니다.
    다리가 아파서 계단을 못 내려가겠어요 ㅠㅠ
    설악산은 통제돼서 [오대산|mountain]으로 바꿨어요.
    버스가 6시에 출발하니까 [5시 40분|meeting_time]에 집합입니다
    [10월 19일|date] [지리산|mountain] 산행은 [Daniel|leader] 씨가 이끕니다.
    도시락은 필요 없고 [헤드랜턴|gear]만 가져오면 돼
    집합 장소가 [Cafe Summit|meeting_point] 맞나요?
    사진은 수진 님이 앨범에 올려 주신대요.
    신청은 수요일까지, 산행은 [일요일|date], 참가비 [15,000원|fee]
    [관악산|mountain] 팀은 [만남의 광장|meeting_point]에서 [윤미경|leader] 대장님을 찾으세요.
- domain: air purifier commands (Korean)
  fields:
    room: Room whose purifier is meant | location | Where the device stands
    mode: Mode to switch to | setting | Sleep, auto, turbo or another mode
    fan_level: Fan level to set | fan_speed | How strongly it should run
    run_time: How long it should run | timer | Time until it turns off
    start_time: When it should turn on | scheduled_start | The time for it to start
    filter: Kind of filter to order or change | filter_type | Which replacement filter is meant
  texts: |
    [거실|room] 공기청정기 [터보|mode] 모드로 돌려 줘.
    생선 구웠으니까 [주방|room] 거 [30분|run_time]만 켜 줘
    풍량 [2단|fan_level]으로 낮춰 줄래?
    오늘 미세먼지 수치가 150이래
    [밤 10시|start_time]부터 [아기 방|room]은 [취침|mode] 모드로 해 줘.
    [헤파 필터|filter] 하나 주문해 줘, 산 지 1년 됐어.
    자동 말고 [Pet Care|mode] 모드로 바꿔
    7시에 퇴근하니까 [6시 반|start_time]에 미리 켜 놔
    [약풍|fan_level]으로 [두 시간|run_time] 돌리고 꺼 주세요.
    와이파이 연결이 자꾸 끊기는데 왜 그래?
    [안방|room] 청정기 [탈취 필터|filter] 언제 갈아야 돼?
    서재는 그대로 두고 [드레스룸|room]만 [강풍|fan_level]으로
    [내일 아침 8시|start_time]에 켜서 [45분|run_time] 동안 작동시켜.
- domain: booking a car ride (Arabic)
  fields:
    مكان_الانطلاق: المكان الذي يركب منه الراكب | نقطة_الركوب | من أين تبدأ الرحلة
    الوجهة: المكان الذي يقصده الراكب | مكان_الوصول | إلى أين تذهب السيارة
    الموعد: وقت حضور السيارة | وقت_الانطلاق | متى تبدأ الرحلة
    نوع_السيارة: فئة السيارة المطلوبة | الفئة | اقتصادية أو عائلية أو غير ذلك
    السائق: اسم السائق | اسم_السائق | من يقود السيارة
    الأجرة: سعر الرحلة | التكلفة | المبلغ المطلوب مقابل المشوار
  texts: |
    أريد سيارة من [حي الياسمين|مكان_الانطلاق] إلى [المطار|الوجهة].
    احجز لي سيارة [عائلية|نوع_السيارة] [غدًا في السابعة صباحًا|الموعد]
    السائق [أبو فراس|السائق] طلب [40 ريالًا|الأجرة]، هل هذا معقول؟
    نسيت هاتفي على المقعد الخلفي، ماذا أفعل؟
    أنا واقف عند [فندق Blue Palm|مكان_الانطلاق]، تعال [الآن|الموعد]
    لن أذهب إلى المكتب، خذني إلى [مستشفى النخيل|الوجهة].
    طائرتي تقلع في العاشرة، فأرسلوا السيارة في [السادسة والنصف|الموعد].
    عايز عربية [اقتصادية|نوع_السيارة] من [ميدان الجيزة|مكان_الانطلاق]
    دفعت [85 جنيهًا|الأجرة] حتى [City Gate Mall|الوجهة] وتركت عشرة بقشيشًا.
    هل يمكن أن يوصل [راجيش|السائق] أختي ليلى إلى [الجامعة|الوجهة]؟
    الزحمة اليوم لا تطاق
    كم سعر فئة [VIP|نوع_السيارة] من [محطة القطار|مكان_الانطلاق]؟
    وصل الكابتن [مروان|السائق] والحساب [ثلاثة دنانير|الأجرة]
- domain: sweet shop orders (Arabic)
  fields:
    sweet: Each kind of sweet ordered | product | What the customer wants to buy
    weight: Weight ordered | amount | How much is wanted, with its unit
    filling: Filling wanted | stuffing | Which nuts, cream or paste should be inside
    packaging: How it should be packed | container | The box or tray it comes in
    occasion: Occasion it is for | event | What is being celebrated
    pickup: When the order is collected | collection_time | Day or time it has to be ready
  texts: |
    أريد [نصف كيلو|weight] من [البقلاوة|sweet] من فضلك.
    عندكم [معمول|sweet] بحشوة [التمر|filling]؟
    جهزوا [الكنافة|sweet] في [صينية|packaging]، سأمر [مساء الخميس|pickup].
    هل عندكم فرع قريب من الجامعة؟
    الطلب من أجل [حفل تخرج|occasion]، والضيوف حوالي خمسين
    ابني عنده حساسية من الجوز، خلوا الحشوة [قشطة|filling]
    بدي [2 كيلو|weight] [برازق|sweet] في [علبة معدنية|packaging]
    هل يمكن استلام [cheesecake|sweet] و[بسبوسة|sweet] [غدًا|pickup]؟
    [الخطوبة|occasion] يوم السبت، لكنني سأستلم الحلويات يوم [الجمعة|pickup].
    الطعم كان رائعًا، سلمت أيديكم
    أخذت كيلو المرة الماضية ولم يكفِ، أعطني [ثلاثة كيلوغرامات|weight].
    نحتاج [غريبة|sweet] في [علب هدايا|packaging] بمناسبة [عيد الفطر|occasion].
    [750 غرام|weight] [قطايف|sweet] حشوة [فستق حلبي|filling] لو سمحت
- domain: nursery enrolment (Arabic)
  fields:
    child: Name of the child being enrolled | child_name | Who will attend the nursery
    age: Age of the child | child_age | How old the child is
    nursery: Name of the nursery | daycare | Which nursery is meant
    start_date: When the child starts | first_day | The day or month attendance begins
    attendance: Pattern of attendance wanted | schedule | Full day, half day or similar
    monthly_fee: Fee per month | tuition | What a month at the nursery costs
    allergy: What the child is allergic to | allergen | Food the child must not be given
  texts: |
    أود تسجيل ابنتي [جنى|child]، عمرها [ثلاث سنوات|age].
    هل تقبل حضانة [براعم الغد|nursery] طفلًا عمره [8 أشهر|age]؟
    سيبدأ [يوسف|child] في [أول سبتمبر|start_date] بنظام [نصف يوم|attendance].
    الرسوم [1200 درهم|monthly_fee] شهريًا، والزي 150 مرة واحدة
    هل توجد كاميرات داخل الصفوف؟
    [آدم|child] يحب الموز لكن عنده حساسية من [البيض|allergy]
    جارتي أم خالد نصحتني بحضانة [Little Steps|nursery].
    أعمل حتى الخامسة، لذلك أحتاج إلى [دوام كامل|attendance].
    ممكن تبدأ [صوفيا|child] من [الأسبوع القادم|start_date]؟
    بكى قليلًا عند الباب ثم هدأ
    روضة [عالم الصغار|nursery] تطلب [تسعين دينارًا|monthly_fee] في الشهر مقابل [الفترة الصباحية|attendance].
    سجلوا في الملف حساسية من [الفول السوداني|allergy] ومن [السمسم|allergy].
    أخوها في المدرسة، أما [ريم|child] فعمرها [سنتان|age] وتبدأ في [يناير|start_date].
- domain: weekend cottage rentals (Czech)
  fields:
    region: Area where the cottage should be | location | Which mountains, lake or district
    cottage: Name of the cottage | property | Which house is being rented
    arrival: Day of arrival | check_in | When the stay begins
    nights: Number of nights | length_of_stay | How many nights the stay lasts
    guests: Number of people staying | party_size | How many will sleep there
    amenity: Each feature the cottage should have | facility | Sauna, fireplace or another thing wanted
    price: Rent or budget for the cottage | cost | What the stay may cost
  texts: |
    Hledáme chalupu na [Šumavě|region] pro [osm|guests] lidí.
    je [roubenka pod javorem|cottage] volná od [pátku|arrival] na [tři|nights] noci?
    Bazén nepotřebujeme, hlavně ať je tam [sauna|amenity] a [krb|amenity].
    Máme si vzít vlastní povlečení?
    jedeme z brna, takže něco v [beskydech|region] do [4000 Kč|price] za noc
    Zarezervuj [Lake View Cabin|cottage] od [12. července|arrival].
    Mělo nás být deset, nakonec jede jen [šest|guests].
    Pronájem stojí [9 500 korun|price] za [5|nights] nocí, kauce je 3 000.
    má ta chata u [lipna|region] [wifi|amenity]?
    Honza s Petrou našli za lesem plný košík hřibů.
    Přijedeme na [Silvestra|arrival], budeme [čtyři|guests].
    prodluž nám pobyt v chalupě [u tří smrků|cottage] na [sedm|nights] nocí
    Najdi něco s [oplocenou zahradou|amenity] v [Českém ráji|region], bereme psa.
