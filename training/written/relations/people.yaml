- domain: amateur football
  predicates:
    plays for: The subject is a player in the object, a team
    coach: The subject is a team and the object is the person who trains it
    defeated: The subject is the team that won a match and the object is the team that lost it
    home_ground: The subject is a team and the object is the place where it hosts matches
    sponsors: The subject is a firm that pays to support the object, a team
  texts:
    - ["Harwick Rovers keeper Dan Okoro saved two penalties on Sunday morning.", [Dan Okoro, plays for, Harwick Rovers]]
    - ["Under Marta Quill, who takes every training session, Selby Vale look much fitter.", [Selby Vale, coach, Marta Quill]]
    - ["Dunmere Athletic went down 3-0 to Pike Street in the pouring rain.", [Pike Street, defeated, Dunmere Athletic]]
    - ["Kick-off is at ten, so bring shin pads and both shirts."]
    - ["Fenby Town host all their games at Gasworks Lane, in kit paid for by Alder Tyres.", [Fenby Town, home_ground, Gasworks Lane], [Alder Tyres, sponsors, Fenby Town]]
    - ["Leo Brandt scored twice for Oakcombe as they knocked out Redmoor United.", [Leo Brandt, plays for, Oakcombe], [Oakcombe, defeated, Redmoor United]]
    - ["Crumb Bakery has put up the money for another season of Tolley Juniors.", [Crumb Bakery, sponsors, Tolley Juniors]]
  open:
    - ["Sam Ferris was sent off by Nina Holt just before half time.", [Nina Holt, sent off, Sam Ferris]]
    - ["Westby Colts have signed Ravi Menon for the rest of the season.", [Westby Colts, signed, Ravi Menon]]
- domain: open source libraries
  predicates:
    depends_on: The subject is software that needs the object in order to run
    maintainer: The subject is a project and the object is a person who looks after it
    fork_of: The subject is a project that began as a copy of the object's code
    written_in: The subject is software and the object is its programming language
  texts:
    - ["You have to install libmoss first or Quillpad won't even start.", [Quillpad, depends_on, libmoss]]
    - ["Ines Varga reviews the patches and cuts every release of Tinderlog these days.", [Tinderlog, maintainer, Ines Varga]]
    - ["Openbrook split off from the Brookdb codebase after the licence changed.", [Openbrook, fork_of, Brookdb]]
    - ["The Rust crate fennelmap is looked after by Tomas Reik in his spare time.", [fennelmap, written_in, Rust], [fennelmap, maintainer, Tomas Reik]]
    - ["Gravelkit is pure Python and pulls in tinyslate at runtime.", [Gravelkit, written_in, Python], [Gravelkit, depends_on, tinyslate]]
    - ["I tried both Mothwing and Parsely last night and liked neither."]
    - ["When Lanternjs stalled, a few users copied the repo and carried on as Lampjs.", [Lampjs, fork_of, Lanternjs]]
  open:
    - ["Support for Haiku was dropped by Cindershell in the spring release.", [Cindershell, dropped support for, Haiku]]
    - ["Yuki Arai translated Notewren over a couple of long weekends.", [Yuki Arai, translated, Notewren]]
- domain: family history
  predicates:
    parent of: The subject is the mother or father and the object is their child
    birthplace: The subject is a person and the object is where they were born
    buried in: The subject is a person whose grave is in the object
    emigrated to: The subject is a person who left their country to settle in the object
    godparent: The subject is a child and the object is the adult who stood for them at baptism
  texts:
    - ["Edith Marlow, the youngest daughter of Silas Marlow, appears in the 1891 census.", [Silas Marlow, parent of, Edith Marlow]]
    - ["Cork native Bridget Hanley sailed for Canada in 1904 and never came back.", [Bridget Hanley, birthplace, Cork], [Bridget Hanley, emigrated to, Canada]]
    - ["The parish registers for those years were lost in a flood."]
    - ["In Aldwick Cemetery we finally found the headstone of Josef Kral.", [Josef Kral, buried in, Aldwick Cemetery]]
    - ["Agnes Roe had a son, Walter Roe, who came into the world in Leeds.", [Agnes Roe, parent of, Walter Roe], [Walter Roe, birthplace, Leeds]]
    - ["Henrik Dahl stood sponsor at the christening of little Liv Strand.", [Liv Strand, godparent, Henrik Dahl]]
    - ["Paolo Ferri left Italy for good and made a new life in Argentina.", [Paolo Ferri, emigrated to, Argentina]]
  open:
    - ["After the fire, Tom Askew was adopted by Clara Benn.", [Clara Benn, adopted, Tom Askew]]
    - ["Maud Ellery inherited Thorn Farm when she was only nineteen.", [Maud Ellery, inherited, Thorn Farm]]
- domain: company takeovers
  predicates:
    acquired: The subject is the buying company and the object is the company bought
    chiefExecutive: The subject is a company and the object is the person who runs it
    headquarters: The subject is a company and the object is the city of its main office
    spunOffFrom: The subject is a company that was split away from the object
  texts:
    - ["Brindle Foods was snapped up by Norvane for forty million last week.", [Norvane, acquired, Brindle Foods]]
    - ["Lyon-based Cartelis has named Odile Marchand as its new boss.", [Cartelis, headquarters, Lyon], [Cartelis, chiefExecutive, Odile Marchand]]
    - ["Halden Group turned its battery division into a separate firm called Voltmere.", [Voltmere, spunOffFrom, Halden Group]]
    - ["Tessock completed its purchase of Irongate Labs on Monday afternoon.", [Tessock, acquired, Irongate Labs]]
    - ["Amir Sadeghi, who leads Pellory, says there will be no layoffs.", [Pellory, chiefExecutive, Amir Sadeghi]]
    - ["Carved out of Dunlin Steel in 2019, Wirecroft is run from a head office in Sheffield.", [Wirecroft, spunOffFrom, Dunlin Steel], [Wirecroft, headquarters, Sheffield]]
    - ["Shares in Marlix and Oberline both closed slightly lower on Friday."]
  open:
    - ["An offer from Greyfell was turned down by Sunna Dairy.", [Sunna Dairy, rejected offer from, Greyfell]]
    - ["Korvo Freight merged with Baltline after a year of talks.", [Korvo Freight, merged with, Baltline]]
- domain: book publishing
  predicates:
    author: The subject is a book and the object is the person who wrote it
    publishes: The subject is a press that issues the object, a book
    translator of: The subject is a person who put the object, a book, into another language
    sequel to: The subject is a book that continues the story of the object
    setting: The subject is a book and the object is the place where its story happens
  texts:
    - ["Just finished Nora Whitlock's The Salt Ledger and I need a lie down.", [The Salt Ledger, author, Nora Whitlock]]
    - ["Does anyone know when the paperback sale starts this year?"]
    - ["Winter Orchard comes out from Heron Press in May, in an English version by Paul Imre.", [Heron Press, publishes, Winter Orchard], [Paul Imre, translator of, Winter Orchard]]
    - ["The story begun in Ash Harbour carries on in Low Water.", [Low Water, sequel to, Ash Harbour]]
    - ["Paper Tigers Sleep, a thriller by Femi Ade, takes place entirely in Lagos.", [Paper Tigers Sleep, author, Femi Ade], [Paper Tigers Sleep, setting, Lagos]]
    - ["Bramble House is bringing out A Quiet Engine in hardback next month.", [Bramble House, publishes, A Quiet Engine]]
    - ["Hana Sato did a lovely job of putting The Ninth Stair into Japanese.", [Hana Sato, translator of, The Ninth Stair]]
  open:
    - ["The Moth Atlas was illustrated by Greta Lund in pen and ink.", [Greta Lund, illustrated, The Moth Atlas]]
    - ["Cold Lanterns won the Ferrow Prize against a very strong shortlist.", [Cold Lanterns, won, Ferrow Prize]]
- domain: indie music scene
  predicates:
    member_of: The subject is a musician in the object, a band
    label: The subject is a band and the object is the record company it is signed to
    opened_for: The subject is the support act and the object is the headliner
    produced: The subject is a person who oversaw the recording of the object, an album
  texts:
    - ["Velvet Gulls drummer Kit Amos broke her wrist on the ferry.", [Kit Amos, member_of, Velvet Gulls]]
    - ["Tin Roof Records has added Slow Comet to its roster.", [Slow Comet, label, Tin Roof Records]]
    - ["Marrow Lane headlined last night, with Pale Kites warming up the crowd.", [Pale Kites, opened_for, Marrow Lane]]
    - ["Jonas Eide, who plays bass in Fjord Radio, was behind the desk for Night Ferry.", [Jonas Eide, member_of, Fjord Radio], [Jonas Eide, produced, Night Ferry]]
    - ["Doors are at eight and the cloakroom only takes cash."]
    - ["Dust Choir, fresh from a deal with Ember Discs, supported Glass Otter on tour.", [Dust Choir, label, Ember Discs], [Dust Choir, opened_for, Glass Otter]]
    - ["Soft Static sounds so warm because the sessions were run by Mina Cole.", [Mina Cole, produced, Soft Static]]
  open:
    - ["Harbour Lights was covered by The Tarns at their last gig.", [The Tarns, covered, Harbour Lights]]
    - ["Ruby Vance quit Neon Heron halfway through the autumn tour.", [Ruby Vance, quit, Neon Heron]]
- domain: university research
  predicates:
    supervises: The subject is an academic who guides the thesis of the object, a student
    affiliation: The subject is a researcher and the object is the institution where they work
    funded by: The subject is a project and the object is the body that pays for it
    alma mater: The subject is a person and the object is the school they graduated from
  texts:
    - ["Lena Fischer is writing her doctorate under Omar Haddad this year.", [Omar Haddad, supervises, Lena Fischer]]
    - ["Corran Institute chemist Priya Nair gave the best talk of the day.", [Priya Nair, affiliation, Corran Institute]]
    - ["A grant from the Wexley Trust keeps Project Tidemark going until 2028.", [Project Tidemark, funded by, Wexley Trust]]
    - ["Abstracts are due on Friday and must be under three hundred words."]
    - ["Ivo Petrak took his degree at Marden College and now lectures at Eastholm University.", [Ivo Petrak, alma mater, Marden College], [Ivo Petrak, affiliation, Eastholm University]]
    - ["Ruth Abara has taken on Chen Wei, a Lorne University graduate, as her PhD student.", [Ruth Abara, supervises, Chen Wei], [Chen Wei, alma mater, Lorne University]]
    - ["The Peatland Survey gets all of its money from the Ostby Foundation.", [Peatland Survey, funded by, Ostby Foundation]]
  open:
    - ["Anya Roth is cited by Felix Moor on nearly every page.", [Felix Moor, cites, Anya Roth]]
    - ["Dara Keane chairs the Ethics Board until the end of term.", [Dara Keane, chairs, Ethics Board]]
- domain: rivers and regions
  predicates:
    flows through: The subject is a river and the object is a town on its course
    tributary: The subject is the main river and the object is a smaller river that joins it
    capital of: The subject is the city from which the object, a region, is governed
    rises in: The subject is a river and the object is the place where it begins
    contains: The subject is a region and the object is a town or landmark inside it
  texts:
    - ["Ambleford is cut in two by the Wenn, so mind the bridge traffic.", [Wenn, flows through, Ambleford]]
    - ["The little Skell empties into the Arrow a mile further down.", [Arrow, tributary, Skell]]
    - ["Varland's seat of government, Torsby, is smaller than you would expect.", [Torsby, capital of, Varland], [Varland, contains, Torsby]]
    - ["The Lathe starts in the Grey Fells and later winds across Kirkholm.", [Lathe, rises in, Grey Fells], [Lathe, flows through, Kirkholm]]
    - ["We stayed in Pellin, a market town in the north of Ostmark.", [Ostmark, contains, Pellin]]
    - ["The water was far too cold for swimming, even in August."]
    - ["Black Moss is the source of the Tave, which is swollen lower down by the Elder Beck.", [Tave, rises in, Black Moss], [Tave, tributary, Elder Beck]]
  open:
    - ["The Orle is spanned by Queens Bridge at its narrowest point.", [Queens Bridge, spans, Orle]]
    - ["Mount Harn overlooks Lake Sila from the eastern side of the valley.", [Mount Harn, overlooks, Lake Sila]]
- domain: film making
  predicates:
    director: The subject is a film and the object is the person who directed it
    acts_in: The subject is a performer with a role in the object, a film
    filming_location: The subject is a film and the object is where it was shot
    adapted_from: The subject is a film and the object is the earlier work it is based on
    scored: The subject is the composer of the music for the object, a film
  texts:
    - ["The queue for the late screening went right round the block."]
    - ["Sofia Brandt was behind the camera calling the shots on Iron Meadow.", [Iron Meadow, director, Sofia Brandt]]
    - ["Last Tram stars Idris Bell and was shot over six weeks in Lisbon.", [Idris Bell, acts_in, Last Tram], [Last Tram, filming_location, Lisbon]]
    - ["The novel Hollow Bells reached the screen under the title The Ringer.", [The Ringer, adapted_from, Hollow Bells]]
    - ["Teo Marsh wrote the music for Dry Season in under a month.", [Teo Marsh, scored, Dry Season]]
    - ["Mei Tan plays a smuggler in Blue Hour, the debut from film-maker Carl Oduya.", [Mei Tan, acts_in, Blue Hour], [Blue Hour, director, Carl Oduya]]
    - ["Malta hosted the crew of Sunken Crown for all the harbour scenes.", [Sunken Crown, filming_location, Malta]]
  open:
    - ["Red Thaw is distributed by Lumen Pictures in most of Europe.", [Lumen Pictures, distributes, Red Thaw]]
    - ["Gil Navarro doubled for Ethan Shaw in the rooftop chase.", [Gil Navarro, doubled for, Ethan Shaw]]
- domain: office organisation
  predicates:
    reports to: The subject is an employee and the object is their manager
    heads: The subject is the person in charge of the object, a department
    covers for: The subject is temporarily doing the job of the object, who is away
    office: The subject is an employee and the object is the city where they work
  texts:
    - ["Bea Lindgren is the line manager of Marco Ruiz from Monday.", [Marco Ruiz, reports to, Bea Lindgren]]
    - ["Payroll is run by Sunil Rao, who sits in Dublin.", [Sunil Rao, heads, Payroll], [Sunil Rao, office, Dublin]]
    - ["While Jo Tanner is on leave, her work goes to Ali Demir.", [Ali Demir, covers for, Jo Tanner]]
    - ["Eva Novak answers directly to Grant Pike, who is in charge of Procurement.", [Eva Novak, reports to, Grant Pike], [Grant Pike, heads, Procurement]]
    - ["Our Oslo colleague Nils Berg will dial in a little late.", [Nils Berg, office, Oslo]]
    - ["Tess Moyo is standing in for Hugh Carey until he's back from surgery.", [Tess Moyo, covers for, Hugh Carey]]
    - ["Lucy Webb and Karl Stein both forgot their badges again today."]
  open:
    - ["Dev Shah was interviewed by Moira Kent on Tuesday afternoon.", [Moira Kent, interviewed, Dev Shah]]
    - ["Anita Cruz transferred to Legal after three years on reception.", [Anita Cruz, transferred to, Legal]]
- domain: video game studios
  predicates:
    developer: The subject is a game and the object is the studio that made it
    runs_on: The subject is a game and the object is a platform it can be played on
    powers: The subject is an engine and the object is a game built with it
    expansion_for: The subject is add-on content and the object is the base game
  texts:
    - ["Mudlark Games spent six years making Starfallow, and it shows.", [Starfallow, developer, Mudlark Games]]
    - ["Linux users can finally play Hexbarrow without any extra layers.", [Hexbarrow, runs_on, Linux]]
    - ["I lost my save file and now I can't face starting over."]
    - ["Cinder Road was built in Flintwork by the team at Two Owls.", [Flintwork, powers, Cinder Road], [Cinder Road, developer, Two Owls]]
    - ["Deepwell gets its first DLC, Frozen Halls, at the end of March.", [Frozen Halls, expansion_for, Deepwell]]
    - ["The Orrery engine is under the hood of Skyloom, out now for Android.", [Orrery, powers, Skyloom], [Skyloom, runs_on, Android]]
    - ["Tides of Rust adds three new islands to Scrap Captain.", [Tides of Rust, expansion_for, Scrap Captain]]
  open:
    - ["Captain Vey is voiced by Lorna Hale in the English version.", [Lorna Hale, voices, Captain Vey]]
    - ["Pocket Anvil has delayed Grim Harvest for the third time.", [Pocket Anvil, delayed, Grim Harvest]]
- domain: town politics
  predicates:
    represents: The subject is a councillor elected for the object, a ward
    party: The subject is a politician and the object is the political group they belong to
    succeeded: The subject took over an office and the object held it before them
    endorses: The subject publicly backs the object, a candidate
  texts:
    - ["Mill Ward's councillor, Joan Petrie, holds a surgery every Saturday.", [Joan Petrie, represents, Mill Ward]]
    - ["Alan Frost handed the mayor's chain to Rekha Bose of Civic Voice.", [Rekha Bose, succeeded, Alan Frost], [Rekha Bose, party, Civic Voice]]
    - ["Owen Tully has won the backing of the Tenants Union.", [Tenants Union, endorses, Owen Tully]]
    - ["Harbour Alliance member Pia Gorman sits on the council for Eastgate.", [Pia Gorman, party, Harbour Alliance], [Pia Gorman, represents, Eastgate]]
    - ["Polling stations stay open until ten, and you will need photo ID."]
    - ["Yusuf Kaya became treasurer in June, replacing the retiring Beth Lowe.", [Yusuf Kaya, succeeded, Beth Lowe]]
    - ["The Denby Courier is urging its readers to vote for Carla Mott.", [Denby Courier, endorses, Carla Mott]]
  open:
    - ["The Riverside Plan was vetoed by Mayor Ashby late on Thursday.", [Mayor Ashby, vetoed, Riverside Plan]]
    - ["Ken Ito resigned from the Planning Committee over the car park.", [Ken Ito, resigned from, Planning Committee]]
- domain: airlines
  predicates:
    hub: The subject is an airline and the object is its main airport
    subsidiary_of: The subject is an airline owned by the object, a larger company
    leases_from: The subject rents aircraft and the object is the firm that provides them
    caters_for: The subject is a firm that supplies meals to the object, an airline
  texts:
    - ["Norhaven Airport is the main base of Tern Air all year round.", [Tern Air, hub, Norhaven Airport]]
    - ["My bag arrived two days after I did, missing a wheel."]
    - ["Meridian Group's budget arm, Zipjet, centres its network on Porto.", [Zipjet, subsidiary_of, Meridian Group], [Zipjet, hub, Porto]]
    - ["Aerofin has rented four turboprops to Island Hopper for the summer.", [Island Hopper, leases_from, Aerofin]]
    - ["The meals on Polar Wings are cooked by Skyplate, and they're decent.", [Skyplate, caters_for, Polar Wings]]
    - ["Sunlark, wholly owned by Castell Holdings, hires its jets from Wingstock.", [Sunlark, subsidiary_of, Castell Holdings], [Sunlark, leases_from, Wingstock]]
    - ["Galley Fresh loads six thousand breakfasts a day onto Corvo Airways flights.", [Galley Fresh, caters_for, Corvo Airways]]
  open:
    - ["Bluefin Air was fined by the Aviation Authority over late refunds.", [Aviation Authority, fined, Bluefin Air]]
    - ["Kestrel Express now flies to Tallinn three times a week.", [Kestrel Express, flies to, Tallinn]]
- domain: art collections
  predicates:
    painted: The subject is the artist and the object is their picture
    held by: The subject is an artwork and the object is the museum that keeps it
    depicts: The subject is an artwork and the object is the person or place shown in it
    pupil of: The subject is an artist who learned from the object
  texts:
    - ["Grey Morning is probably the finest canvas by Elsa Vorn.", [Elsa Vorn, painted, Grey Morning]]
    - ["The Aldous Gallery has Girl with Quinces in its permanent collection.", [Girl with Quinces, held by, Aldous Gallery]]
    - ["That is Antwerp you can see in Piet Maas's The Frozen Quay.", [The Frozen Quay, depicts, Antwerp], [Piet Maas, painted, The Frozen Quay]]
    - ["Luca Serra taught the young Anna Bellin for seven years.", [Anna Bellin, pupil of, Luca Serra]]
    - ["The Blue Shawl, a portrait of Lady Orme, hangs in the Fenwick Museum.", [The Blue Shawl, depicts, Lady Orme], [The Blue Shawl, held by, Fenwick Museum]]
    - ["Flash photography is not allowed anywhere on the second floor."]
    - ["Jan Roos served his apprenticeship in the workshop of Dirk Halm.", [Jan Roos, pupil of, Dirk Halm]]
  open:
    - ["Harvest Supper was restored by Irene Falk over two winters.", [Irene Falk, restored, Harvest Supper]]
    - ["Victor Lam bid on Storm at Anchor but dropped out early.", [Victor Lam, bid on, Storm at Anchor]]
- domain: lawsuits
  predicates:
    sued: The subject brought a legal claim and the object is the defendant
    counsel: The subject is a party to a case and the object is their lawyer
    sits_on: The subject is a judge and the object is their court
    testified_for: The subject is a witness called in support of the object
  texts:
    - ["Brackwell Homes is facing a damages claim from Nadia Orlov.", [Nadia Orlov, sued, Brackwell Homes]]
    - ["Barrister Colin Achebe will argue the case on behalf of Tidewater Ltd.", [Tidewater Ltd, counsel, Colin Achebe]]
    - ["Northern Circuit judge Helen Sayer is known for very short hearings.", [Helen Sayer, sits_on, Northern Circuit]]
    - ["The hearing was put back to March because of a burst pipe."]
    - ["Ben Yoder took Quickhaul to court and hired Rosa Klein to represent him.", [Ben Yoder, sued, Quickhaul], [Ben Yoder, counsel, Rosa Klein]]
    - ["Lumo Paints called the chemist Arun Das as its first witness.", [Arun Das, testified_for, Lumo Paints]]
    - ["Faye Dunn gave evidence supporting Mark Ebb before Justice Amari of the High Court.", [Faye Dunn, testified_for, Mark Ebb], [Justice Amari, sits_on, High Court]]
  open:
    - ["Leon Marsh was cross-examined by Tara Quinn for three hours.", [Tara Quinn, cross-examined, Leon Marsh]]
    - ["Fairlane Motors settled with Gita Rao on the eve of the trial.", [Fairlane Motors, settled with, Gita Rao]]
- domain: restaurant trade
  predicates:
    head chef: The subject is a restaurant and the object is the person running its kitchen
    owns: The subject is the proprietor and the object is the restaurant
    supplier: The subject is a restaurant and the object is a firm it buys from
    reviewed: The subject is a critic who wrote about the object, a restaurant
    neighbourhood: The subject is a restaurant and the object is the district it is in
  texts:
    - ["Tomoko Ide has run the kitchen at Little Ember since it opened.", [Little Ember, head chef, Tomoko Ide]]
    - ["The Copper Pot, down in Old Wharf, belongs to Stefan Micic.", [Copper Pot, neighbourhood, Old Wharf], [Stefan Micic, owns, Copper Pot]]
    - ["Garrow Farm delivers lamb to Saltbush every Tuesday and Friday.", [Saltbush, supplier, Garrow Farm]]
    - ["Casa Nube got four stars from Will Harker in Sunday's paper.", [Will Harker, reviewed, Casa Nube]]
    - ["Ada Nwosu is the proprietor of Pepper Yard, where Luis Prado leads the cooks.", [Ada Nwosu, owns, Pepper Yard], [Pepper Yard, head chef, Luis Prado]]
    - ["Northside favourite Fig Tree gets its oysters from Creek Shellfish.", [Fig Tree, neighbourhood, Northside], [Fig Tree, supplier, Creek Shellfish]]
    - ["We waited forty minutes for a table and then skipped dessert."]
  open:
    - ["Noodle Barn was shut down by Kelby Council after an inspection.", [Kelby Council, shut down, Noodle Barn]]
    - ["Remy Blanchet trained at Maison Verte before going out on his own.", [Remy Blanchet, trained at, Maison Verte]]
- domain: backend services
  predicates:
    calls: The subject is a service that sends requests to the object
    stores_data_in: The subject is a service and the object is its database
    owner: The subject is a service and the object is the team responsible for it
    replaces: The subject is the new system and the object is the old one
    hosts: The subject is a server or cluster on which the object runs
  texts:
    - ["Latency was back to normal by the time anyone looked at it."]
    - ["authgate is getting hammered with requests from cartsvc again this morning.", [cartsvc, calls, authgate]]
    - ["Team Otter is responsible for billingd, which keeps its records in Postgres.", [billingd, owner, Team Otter], [billingd, stores_data_in, Postgres]]
    - ["We are retiring mailcron in favour of Postbird next sprint.", [Postbird, replaces, mailcron]]
    - ["thumbnailer lives on node-7 and hits the blobproxy API for every upload.", [node-7, hosts, thumbnailer], [thumbnailer, calls, blobproxy]]
    - ["The Redis instance holds everything that sessiond needs to persist.", [sessiond, stores_data_in, Redis]]
    - ["Cluster Birch now runs Findr, the successor to oldsearch.", [Cluster Birch, hosts, Findr], [Findr, replaces, oldsearch]]
  open:
    - ["paygate is monitored by Watchtern around the clock, weekends included.", [Watchtern, monitors, paygate]]
    - ["Olga Simic rolled back feedmixer just before the morning peak.", [Olga Simic, rolled back, feedmixer]]
- domain: horse racing
  predicates:
    sire: The subject is a horse and the object is its father
    rode: The subject is a jockey and the object is the horse
    trainer: The subject is a horse and the object is the person who prepares it for races
    winner of: The subject is a horse that came first in the object, a race
  texts:
    - ["Old Thunder fathered some good ones, but none better than Quick Penny.", [Quick Penny, sire, Old Thunder]]
    - ["Misty Ledge took the Harlow Cup with Sean Devlin in the saddle.", [Misty Ledge, winner of, Harlow Cup], [Sean Devlin, rode, Misty Ledge]]
    - ["The going is soft after a whole night of rain."]
    - ["Fiona Garth has been getting Copper Duke fit at her yard since spring.", [Copper Duke, trainer, Fiona Garth]]
    - ["The Autumn Stakes went to Bold Remark, a colt by Royal Errand.", [Bold Remark, winner of, Autumn Stakes], [Bold Remark, sire, Royal Errand]]
    - ["Amy Roche was aboard Night Porter when he fell at the last.", [Amy Roche, rode, Night Porter]]
    - ["Sea Biscotti is schooled for her races by Pat Mullan.", [Sea Biscotti, trainer, Pat Mullan]]
  open:
    - ["Velvet Rein was bred by Ashgrove Stud and sold as a yearling.", [Ashgrove Stud, bred, Velvet Rein]]
    - ["Tall Order was withdrawn from the Coast Derby with a bruised foot.", [Tall Order, withdrawn from, Coast Derby]]
- domain: startups and investors
  predicates:
    founder: The subject is a company and the object is a person who started it
    invested_in: The subject put money into the object, a company
    advises: The subject gives guidance to the object, a company
    customer_of: The subject pays for the product of the object
  texts:
    - ["Zara Malik started Loopcart in her parents' garage three years ago.", [Loopcart, founder, Zara Malik]]
    - ["Fernly raised two million from Northbeam Capital in its seed round.", [Northbeam Capital, invested_in, Fernly]]
    - ["Dockly counts Harbor Freightways among its paying clients, which helps a lot.", [Harbor Freightways, customer_of, Dockly]]
    - ["Peter Osei wrote the first cheque for Mintleaf and still mentors its team.", [Peter Osei, invested_in, Mintleaf], [Peter Osei, advises, Mintleaf]]
    - ["Pitch night has moved to the big room on the ground floor."]
    - ["Shiftwise, set up by Ola Brenn, takes guidance on pricing from Judy Kwan.", [Shiftwise, founder, Ola Brenn], [Judy Kwan, advises, Shiftwise]]
    - ["Granby Hotels has bought three hundred licences from Keynest this quarter.", [Granby Hotels, customer_of, Keynest]]
  open:
    - ["Raj Iyer was poached by Cloudmoor only a month after the launch.", [Cloudmoor, poached, Raj Iyer]]
    - ["Snackbot competes with Vendly for the same office contracts.", [Snackbot, competes with, Vendly]]
- domain: invented kingdoms
  predicates:
    rules: The subject is the monarch of the object, a realm
    vassal of: The subject has sworn loyalty to the object, their overlord
    slew: The subject killed the object
    heir: The subject is a ruler and the object is next in line after them
    wields: The subject is a person who fights with the object, a named weapon
  texts:
    - ["The throne of Karrow is occupied by Queen Isaude, at least for now.", [Queen Isaude, rules, Karrow]]
    - ["King Oren accepted the oath of fealty from Baron Thell at midwinter.", [Baron Thell, vassal of, King Oren]]
    - ["Gorrak died at the hands of Sir Edwy, who carries the blade Dawnbite.", [Sir Edwy, slew, Gorrak], [Sir Edwy, wields, Dawnbite]]
    - ["Prince Maro stands to inherit the crown from Empress Lioba.", [Empress Lioba, heir, Prince Maro]]
    - ["Duke Harl governs Westmere but still bends the knee to Queen Senna.", [Duke Harl, rules, Westmere], [Duke Harl, vassal of, Queen Senna]]
    - ["I still need a better map before our next session."]
    - ["Stonesinger is the hammer that Brynja swings in every battle.", [Brynja, wields, Stonesinger]]
  open:
    - ["Lord Vash was betrayed by Mirelle on the night of the feast.", [Mirelle, betrayed, Lord Vash]]
    - ["General Toth besieged Highgarth for the whole of one winter.", [General Toth, besieged, Highgarth]]
- domain: architecture
  predicates:
    architect: The subject is a building and the object is the person who designed it
    built: The subject is the contractor that constructed the object
    tenant: The subject is a building and the object is a firm that rents space in it
    named_after: The subject is a building and the object is the person it honours
    stands_in: The subject is a building and the object is its city
  texts:
    - ["Ilse Kramer drew up the plans for Beacon Tower in 1974.", [Beacon Tower, architect, Ilse Kramer]]
    - ["The scaffolding should come down before the end of October."]
    - ["Glasgow's Linden Hall was put up by Moss Construction in eleven months.", [Linden Hall, stands_in, Glasgow], [Moss Construction, built, Linden Hall]]
    - ["Parr Insurance has leased the top three floors of Quay House.", [Quay House, tenant, Parr Insurance]]
    - ["The Whitcombe Library in Bristol honours the poet Ada Whitcombe.", [Whitcombe Library, stands_in, Bristol], [Whitcombe Library, named_after, Ada Whitcombe]]
    - ["Stroud Brothers erected the Glass Market to a design by Kenji Mori.", [Stroud Brothers, built, Glass Market], [Glass Market, architect, Kenji Mori]]
    - ["Crown Works is partly let to Pixel Mill, which pays very little for it.", [Crown Works, tenant, Pixel Mill]]
  open:
    - ["The Regal Cinema was demolished by Hatch Developments despite the petition.", [Hatch Developments, demolished, Regal Cinema]]
    - ["Alma Court faces Victory Park and gets the evening sun.", [Alma Court, faces, Victory Park]]
- domain: podcasts
  predicates:
    presents: The subject is the regular host of the object, a show
    guest: The subject is a show and the object is a person invited onto it
    network: The subject is a show and the object is the company that carries it
    advertises_on: The subject is a brand that buys ad slots in the object, a show
  texts:
    - ["Small Hours is fronted by Gemma Roy, who has a wonderful voice.", [Gemma Roy, presents, Small Hours]]
    - ["Dr Anil Sethi dropped by Body Talk to chat about sleep.", [Body Talk, guest, Anil Sethi]]
    - ["Earshot Media carries Cold Trail, where every break is a Dozy Mattresses commercial.", [Cold Trail, network, Earshot Media], [Dozy Mattresses, advertises_on, Cold Trail]]
    - ["I listen to everything at double speed while doing the dishes."]
    - ["Max Duval welcomed Iris Chen onto his weekly show, Loose Change.", [Max Duval, presents, Loose Change], [Loose Change, guest, Iris Chen]]
    - ["Garden Hour has joined the line-up at Hedgerow Audio.", [Garden Hour, network, Hedgerow Audio]]
    - ["Brewbox has bought a month of mid-roll spots on Pitch Side.", [Brewbox, advertises_on, Pitch Side]]
  open:
    - ["Deep Shelf is edited by Noor Aziz on a very old laptop.", [Noor Aziz, edits, Deep Shelf]]
    - ["Waveform Studios cancelled Night Bus after only two seasons.", [Waveform Studios, cancelled, Night Bus]]
- domain: merchant shipping
  predicates:
    captain: The subject is a ship and the object is the person commanding it
    operates: The subject is a shipping line and the object is a vessel in its fleet
    bound for: The subject is a ship and the object is its destination
    departed from: The subject is a ship and the object is the port it left
    towed: The subject is a vessel that pulled the object
  texts:
    - ["Erik Solheim has taken command of the Northern Petrel this month.", [Northern Petrel, captain, Erik Solheim]]
    - ["The Clara Voss left Gdansk at dawn and is heading to Hull.", [Clara Voss, departed from, Gdansk], [Clara Voss, bound for, Hull]]
    - ["The Amber Star was hauled off the sandbank by the tug Goliath.", [Goliath, towed, Amber Star]]
    - ["Rotterdam expects the Sea Marten, the newest vessel of Kestner Lines, on Friday.", [Sea Marten, bound for, Rotterdam], [Kestner Lines, operates, Sea Marten]]
    - ["The Lady Enid, skippered by Rosa Pinto, sails in the Bluewake fleet.", [Lady Enid, captain, Rosa Pinto], [Bluewake, operates, Lady Enid]]
    - ["Three days out of Santos, the Orion Trader lost an anchor.", [Orion Trader, departed from, Santos]]
    - ["Fog kept everything in the harbour until well after noon."]
  open:
    - ["The Silver Gannet was launched by Dunmore Yard in 1998.", [Dunmore Yard, launched, Silver Gannet]]
    - ["The Baltic Rose collided with the Maren in poor visibility.", [Baltic Rose, collided with, Maren]]
- domain: martial arts clubs
  predicates:
    student_of: The subject learns from the object, an instructor
    teaches_at: The subject is an instructor and the object is the gym
    lost_to: The subject was beaten in a bout by the object
    branch_of: The subject is a local gym belonging to the object, a larger organisation
  texts:
    - ["Please wash your belt, whatever the old superstition may say."]
    - ["Sensei Oda has been instructing Mia Falk since she was six.", [Mia Falk, student_of, Sensei Oda]]
    - ["Iron Crane's evening classes are taken by Bruno Leal.", [Bruno Leal, teaches_at, Iron Crane]]
    - ["Tariq Noor submitted Joel Banks in the second round on Saturday.", [Joel Banks, lost_to, Tariq Noor]]
    - ["Kara Singh coaches at Southside Dojo, a local outpost of the Seiwa Federation.", [Kara Singh, teaches_at, Southside Dojo], [Southside Dojo, branch_of, Seiwa Federation]]
    - ["Elin Moe, who trains under Coach Baptiste, was outpointed by Dina Roos.", [Elin Moe, student_of, Coach Baptiste], [Elin Moe, lost_to, Dina Roos]]
    - ["Atlas Grappling has opened its fifth location, Dockside Mats, near the station.", [Dockside Mats, branch_of, Atlas Grappling]]
  open:
    - ["Hugo Lenz was promoted by Master Yoon after a four-hour grading.", [Master Yoon, promoted, Hugo Lenz]]
    - ["Sara Wick spars with Lina Haro most Thursday evenings.", [Sara Wick, spars with, Lina Haro]]
- domain: space missions
  predicates:
    launched_by: The subject is a spacecraft and the object is the rocket that carried it up
    orbits: The subject is a spacecraft circling the object
    commander: The subject is a mission and the object is the person leading its crew
    manufactured: The subject is a firm that made the object, a spacecraft
  texts:
    - ["A Condor Heavy lifted Farsight 2 off the pad just after midnight.", [Farsight 2, launched_by, Condor Heavy]]
    - ["Mars has been circled by the Redwing probe for nine years now.", [Redwing, orbits, Mars]]
    - ["The livestream froze right at the moment of stage separation."]
    - ["Leila Hart will lead the crew of Aurora 5 next spring.", [Aurora 5, commander, Leila Hart]]
    - ["Cloudeye, assembled by Stellwerk, goes round Venus once every sixteen hours.", [Stellwerk, manufactured, Cloudeye], [Cloudeye, orbits, Venus]]
    - ["Apex Dynamics built Tern Lander, which rode to space on a Javelin 4.", [Apex Dynamics, manufactured, Tern Lander], [Tern Lander, launched_by, Javelin 4]]
    - ["Pathway 3 came home safely with Igor Benes in charge of the crew.", [Pathway 3, commander, Igor Benes]]
  open:
    - ["Europa was photographed by Icewatch during a very close pass.", [Icewatch, photographed, Europa]]
    - ["Cargo Swift docked with Haven Station a few minutes early.", [Cargo Swift, docked with, Haven Station]]
- domain: fashion houses
  predicates:
    designs for: The subject is a designer working for the object, a brand
    face: The subject is a brand and the object is the model in its campaigns
    stocks: The subject is a shop that sells the object, a brand
    wore: The subject is a person who appeared in clothes by the object, a brand
    parent company: The subject is a brand and the object is the group that owns it
  texts:
    - ["Maison Orly's new collections are drawn by Theo Vidal, and it shows.", [Theo Vidal, designs for, Maison Orly]]
    - ["Imani Cole fronts the autumn adverts for Larkspur this year.", [Larkspur, face, Imani Cole]]
    - ["You can now buy Nordvik at Penrose Stores, even the coats.", [Penrose Stores, stocks, Nordvik]]
    - ["Dita Sommer arrived in head-to-toe Calloway, a label owned by Luxmere.", [Dita Sommer, wore, Calloway], [Calloway, parent company, Luxmere]]
    - ["Hems are longer this season and everything seems to be brown."]
    - ["Verity Group controls Ash Atelier, where Noemi Katz creates the womenswear.", [Ash Atelier, parent company, Verity Group], [Noemi Katz, designs for, Ash Atelier]]
    - ["Hollis Corner has a whole rail of Tamsin Grey for sale.", [Hollis Corner, stocks, Tamsin Grey]]
  open:
    - ["Rue Cinq was copied by Fastthread within a week of the show.", [Fastthread, copied, Rue Cinq]]
    - ["Pablo Rey styled June Adler for the magazine's anniversary cover.", [Pablo Rey, styled, June Adler]]
- domain: hospital staff
  predicates:
    patient_of: The subject is cared for by the object, a doctor
    worksAt: The subject is a member of staff and the object is the hospital
    referredTo: The subject is a patient and the object is the clinic they were sent on to
    runsWard: The subject is the nurse in charge of the object, a ward
  texts:
    - ["Dr Okafor has been treating Bill Sykora since the winter.", [Bill Sykora, patient_of, Dr Okafor]]
    - ["St Brannock's surgeon Lea Winter is retiring at the end of June.", [Lea Winter, worksAt, St Brannock's]]
    - ["Mrs Dalby, who is under Dr Hsu, was sent on to Elm Clinic.", [Mrs Dalby, patient_of, Dr Hsu], [Mrs Dalby, referredTo, Elm Clinic]]
    - ["Maple Ward is in the capable hands of charge nurse Tom Ibsen.", [Tom Ibsen, runsWard, Maple Ward]]
    - ["Grace Amadi, a nurse at Holm General, is in charge of Ward Nine.", [Grace Amadi, worksAt, Holm General], [Grace Amadi, runsWard, Ward Nine]]
    - ["Visiting hours end at eight and the car park is always full."]
    - ["The Ridgeway Centre got a letter from the GP asking it to see Omar Said.", [Omar Said, referredTo, Ridgeway Centre]]
  open:
    - ["Peggy Lunn was discharged by Dr Varma first thing this morning.", [Dr Varma, discharged, Peggy Lunn]]
    - ["Josh Adler is shadowing Dr Moreau for the next fortnight.", [Josh Adler, shadows, Dr Moreau]]
- domain: railway network
  predicates:
    stops at: The subject is a train service and the object is a station where it picks up passengers
    operator: The subject is a train service and the object is the company that runs it
    maintains: The subject is a depot or firm that keeps the object in repair
    station for: The subject is the station you use to reach the object, an attraction
  texts:
    - ["Wexcombe is served by the Coast Flyer twice a day.", [Coast Flyer, stops at, Wexcombe]]
    - ["The buffet car had run out of everything except crisps."]
    - ["Northrail runs the Moorland Express, which calls at Hagg Bridge.", [Moorland Express, operator, Northrail], [Moorland Express, stops at, Hagg Bridge]]
    - ["Repairs to the Selden Viaduct are the job of Trackwise.", [Trackwise, maintains, Selden Viaduct]]
    - ["To visit Raven Castle, get off at Thornby Halt and walk uphill.", [Thornby Halt, station for, Raven Castle]]
    - ["Ferris Depot services the Night Owl, the sleeper run by Caledon Trains.", [Ferris Depot, maintains, Night Owl], [Night Owl, operator, Caledon Trains]]
    - ["Park Road is where you alight if you want Denholm Zoo.", [Park Road, station for, Denholm Zoo]]
  open:
    - ["The Vale Line was reopened by Midshire Council after thirty years.", [Midshire Council, reopened, Vale Line]]
    - ["The Kelder Tunnel passes under Crow Hill for nearly two miles.", [Kelder Tunnel, passes under, Crow Hill]]
- domain: charities
  predicates:
    donated_to: The subject gave money or goods to the object
    volunteer: The subject is a charity and the object is a person who works for it unpaid
    active_in: The subject is a charity and the object is a place where it does its work
    organises: The subject is a charity that puts on the object, an event
  texts:
    - ["Warm Plates received a very generous cheque from Dobson Timber.", [Dobson Timber, donated_to, Warm Plates]]
    - ["Hazel Finch gives up her Saturdays to help out at Paws Haven.", [Paws Haven, volunteer, Hazel Finch]]
    - ["Clearwell digs boreholes in Malawi and puts on the Water Walk every June.", [Clearwell, active_in, Malawi], [Clearwell, organises, Water Walk]]
    - ["Remember to tick the tax box if you fill in the paper form."]
    - ["The Lantern Run is staged each year by Bright Start.", [Bright Start, organises, Lantern Run]]
    - ["Ian Moss left his savings to Shelter Cove, where Ama Boateng answers phones unpaid.", [Ian Moss, donated_to, Shelter Cove], [Shelter Cove, volunteer, Ama Boateng]]
    - ["Across Cumbria, lonely pensioners get weekly visits from Good Neighbours.", [Good Neighbours, active_in, Cumbria]]
  open:
    - ["Book Bridge is audited by Lane Partners free of charge.", [Lane Partners, audits, Book Bridge]]
    - ["Second Wind thanked Rita Gomez at its annual meeting.", [Second Wind, thanked, Rita Gomez]]
- domain: motor racing
  predicates:
    drives for: The subject is a racer and the object is their team
    engine supplier: The subject is a team and the object is the maker of its engines
    overtook: The subject passed the object on the track
    venue: The subject is a race and the object is the circuit where it is held
  texts:
    - ["Falco Racing's rookie, Nico Arden, qualified fourth in the wet.", [Nico Arden, drives for, Falco Racing]]
    - ["Brenner motors will be in the back of both Team Vortex cars.", [Team Vortex, engine supplier, Brenner]]
    - ["Jules Perrin was passed by Aiko Mura on the final lap.", [Aiko Mura, overtook, Jules Perrin]]
    - ["The Summer 500 takes place at Redhill Park again this year.", [Summer 500, venue, Redhill Park]]
    - ["Rui Valente, at the wheel for Greenline, dived past Ben Stroud into the hairpin.", [Rui Valente, drives for, Greenline], [Rui Valente, overtook, Ben Stroud]]
    - ["Lakeside Ring hosts the Dusk Trophy, where Apex Works will debut its Tanaka power units.", [Dusk Trophy, venue, Lakeside Ring], [Apex Works, engine supplier, Tanaka]]
    - ["Everyone came in for dry tyres within the same two laps."]
  open:
    - ["Carlo Benz was penalised by Race Control for cutting the chicane.", [Race Control, penalised, Carlo Benz]]
    - ["Tilda Roos retired from the Harbour Sprint with brake trouble.", [Tilda Roos, retired from, Harbour Sprint]]
- domain: newsrooms
  predicates:
    writes_for: The subject is a journalist and the object is the outlet that prints their work
    editor: The subject is a publication and the object is the person in charge of its content
    interviewed: The subject asked the questions and the object answered them
    posted_in: The subject is a correspondent and the object is the city where they are stationed
  texts:
    - ["The print edition is going up by twenty pence next week."]
    - ["Morning Ledger columnist Abe Foster has annoyed the cyclists again.", [Abe Foster, writes_for, Morning Ledger]]
    - ["Sylvia Crane has had the final say on every page of the Weekly Beacon since 2015.", [Weekly Beacon, editor, Sylvia Crane]]
    - ["Minister Holt faced an hour of questions from Dana Reyes.", [Dana Reyes, interviewed, Minister Holt]]
    - ["Karim Aziz files for the Evening Signal from his base in Cairo.", [Karim Aziz, writes_for, Evening Signal], [Karim Aziz, posted_in, Cairo]]
    - ["Our woman in Tokyo, Ellen Park, quizzed the inventor Sho Kudo about his robots.", [Ellen Park, posted_in, Tokyo], [Ellen Park, interviewed, Sho Kudo]]
    - ["The Dale Post has put Martin Oke in charge of its newsroom.", [Dale Post, editor, Martin Oke]]
  open:
    - ["Grimley Water was exposed by the Sunday Lantern in a long investigation.", [Sunday Lantern, exposed, Grimley Water]]
    - ["The City Herald apologised to Nell Varley on its front page.", [City Herald, apologised to, Nell Varley]]
- domain: amateur theatre
  predicates:
    portrays: The subject is an actor and the object is the character they play
    understudy: The subject is an actor and the object is the person ready to replace them
    playwright: The subject is a play and the object is the person who wrote it
    stages: The subject is a company that is performing the object, a play
    character in: The subject is a fictional person in the object, a play
  texts:
    - ["The part of Aunt Dorrit has gone to Maggie Shaw.", [Maggie Shaw, portrays, Aunt Dorrit]]
    - ["Lewis Kerr is learning the lines in case Adam Pryce falls ill.", [Adam Pryce, understudy, Lewis Kerr]]
    - ["Someone has walked off with the key to the props cupboard."]
    - ["The Barn Players are putting on Vera Lisle's comedy Tea for Nine.", [Barn Players, stages, Tea for Nine], [Tea for Nine, playwright, Vera Lisle]]
    - ["Raj Patel makes a terrifying Doctor Grell, the villain of The Locked Attic.", [Raj Patel, portrays, Doctor Grell], [Doctor Grell, character in, The Locked Attic]]
    - ["Low Tide, penned by Owen Marr, gets a new production from Quayside Rep.", [Low Tide, playwright, Owen Marr], [Quayside Rep, stages, Low Tide]]
    - ["Spring Fever's heroine, Polly Vane, never leaves the stage at all.", [Polly Vane, character in, Spring Fever]]
  open:
    - ["Harry Dent had to be prompted by Sue Alcott twice last night.", [Sue Alcott, prompted, Harry Dent]]
    - ["The Lamplighters rehearse at Trinity Hall on Monday evenings.", [Lamplighters, rehearse at, Trinity Hall]]
- domain: renting a home
  predicates:
    landlord: The subject is a renter and the object is the person they rent from
    lives_at: The subject is a person and the object is the building that is their home
    manages: The subject is an agency that looks after the object, a building
    guarantor_for: The subject has promised to pay if the object cannot
  texts:
    - ["Mr Petrov lets his spare flat to Chloe Dunne for very little.", [Chloe Dunne, landlord, Mr Petrov]]
    - ["Rowan Court resident Imran Butt has complained about the lift again.", [Imran Butt, lives_at, Rowan Court]]
    - ["Day-to-day upkeep of Canal House is handled by Keystone Lettings.", [Keystone Lettings, manages, Canal House]]
    - ["Jake Lomas pays rent to Mrs Adeyemi, and Carol Lomas has signed to cover any arrears.", [Jake Lomas, landlord, Mrs Adeyemi], [Carol Lomas, guarantor_for, Jake Lomas]]
    - ["Take photos of every wall on the day you move in."]
    - ["Urban Nest looks after Albion Mill, where Sofia Reis has her home.", [Urban Nest, manages, Albion Mill], [Sofia Reis, lives_at, Albion Mill]]
    - ["If Tina Vogel misses a payment, the lease says Hans Vogel must pay instead.", [Hans Vogel, guarantor_for, Tina Vogel]]
  open:
    - ["Greg Noon was evicted by Stonegate Estates just before Christmas.", [Stonegate Estates, evicted, Greg Noon]]
    - ["Lara Finn viewed Poplar Lodge twice before making up her mind.", [Lara Finn, viewed, Poplar Lodge]]
- domain: desktop apps and formats
  predicates:
    plugin for: The subject is an add-on that extends the object, a program
    exports: The subject is a program that can save files in the object, a format
    vendor: The subject is a program and the object is the company that sells it
    bundled with: The subject is a program that comes included in the object
    former name: The subject is a program and the object is what it used to be called
  texts:
    - ["Sketchwell gets much better once you install the Inkflow extension.", [Inkflow, plugin for, Sketchwell]]
    - ["You can get an SVG out of Plotpad from the save menu.", [Plotpad, exports, SVG]]
    - ["Harrow Software sells Ledgerly, which older users will remember as CashBook.", [Ledgerly, vendor, Harrow Software], [Ledgerly, former name, CashBook]]
    - ["Every copy of PebbleOS ships with Notekin already installed.", [Notekin, bundled with, PebbleOS]]
    - ["WaveCut was rebranded as Sonora and can now write FLAC files.", [Sonora, former name, WaveCut], [Sonora, exports, FLAC]]
    - ["My licence key stopped working after I changed the motherboard."]
    - ["Citewise, a product of Bluestem Inc, adds a references panel to Draftly.", [Citewise, vendor, Bluestem Inc], [Citewise, plugin for, Draftly]]
  open:
    - ["Ziplark keeps being blocked by Shieldware for no good reason.", [Shieldware, blocks, Ziplark]]
    - ["Daybook syncs with Cloudpocket every fifteen minutes or so.", [Daybook, syncs with, Cloudpocket]]
- domain: expeditions
  predicates:
    led: The subject is the person who headed the object, an expedition
    climbed: The subject is a person who reached the top of the object
    rescuer: The subject is a person in trouble and the object is whoever saved them
    part_of_range: The subject is a peak and the object is the mountain chain it belongs to
  texts:
    - ["The Karst Expedition set out in May under Freya Lund.", [Freya Lund, led, Karst Expedition]]
    - ["We spent four days in the tent waiting for the wind to drop."]
    - ["The first ascent of Mount Sorrel was made by Anton Weiss.", [Anton Weiss, climbed, Mount Sorrel]]
    - ["Pemba Dorje pulled Clive Harmon out of a crevasse at dusk.", [Clive Harmon, rescuer, Pemba Dorje]]
    - ["Nuria Sol stood on top of White Fang, the highest of the Tarn Alps.", [Nuria Sol, climbed, White Fang], [White Fang, part_of_range, Tarn Alps]]
    - ["Hal Brody, who headed the Polar Traverse, was airlifted to safety by Arctic Heli.", [Hal Brody, led, Polar Traverse], [Hal Brody, rescuer, Arctic Heli]]
    - ["The Kessel Mountains include Needle Peak, which few people have even seen.", [Needle Peak, part_of_range, Kessel Mountains]]
  open:
    - ["The Orsa Glacier was mapped by Edith Crowe in 1932.", [Edith Crowe, mapped, Orsa Glacier]]
    - ["Milan Horak turned back at Camp Three with frostbitten toes.", [Milan Horak, turned back at, Camp Three]]
- domain: banks and debts
  predicates:
    owes: The subject is the borrower and the object is the lender
    insurer: The subject is a firm or person and the object is the company that covers their risks
    regulates: The subject is an authority that oversees the object
    banks_with: The subject keeps an account at the object
  texts:
    - ["Crestline Bank lent Harker Joinery ninety thousand, none of it repaid yet.", [Harker Joinery, owes, Crestline Bank]]
    - ["Safehold wrote the fire policy for Mabel's Cafe last year.", [Mabel's Cafe, insurer, Safehold]]
    - ["Penny Mutual comes under the supervision of the Savings Commission.", [Savings Commission, regulates, Penny Mutual]]
    - ["Interest rates were left unchanged for the third month running."]
    - ["Nora Quist keeps her current account at Fjord Savings and is in debt to Quickloan.", [Nora Quist, banks_with, Fjord Savings], [Nora Quist, owes, Quickloan]]
    - ["Longtime Union Trust depositor Abel Roth has his house covered by Oakshield.", [Abel Roth, banks_with, Union Trust], [Abel Roth, insurer, Oakshield]]
    - ["The Markets Authority sets the rules that Tradewell has to follow.", [Markets Authority, regulates, Tradewell]]
  open:
    - ["Dalton Credit was bailed out by the Treasury over one weekend.", [Treasury, bailed out, Dalton Credit]]
    - ["Swiftpay refunded Maria Lenz in full after she complained.", [Swiftpay, refunded, Maria Lenz]]
