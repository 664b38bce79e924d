- domain: hardware shop receipts
  fields:
    merchant: Name of the shop | store | Business that made the sale
    sold_on: Date of the purchase | date | Day the receipt was issued
    products: Each product bought | items | Goods listed on the receipt
    tax: Amount of tax | vat_amount | Tax charged on the sale
    total: Final amount to pay | grandTotal | What the purchase came to
    cashier: Who served the customer | clerk | Staff member at the till
  texts: |
    [Brannock & Daughters|merchant]\n14 Forge Lane, Ludlow\n[09/03/2024|sold_on] 11:42\n2 x [Wood glue|products] 7.98\n1 x [Tenon saw|products] 14.50\n1 x [Sandpaper pack|products] 3.20\nTo pay [25.68|total]\nof which VAT [4.28|tax]\nCash 30.00 Change 4.32\nYou were served by [Imran|cashier]
    [T0OL BARN|merchant]\nST0RE 118 TEL555-0144\n[HEX B0LT M8|products] 4.40\n[DUCTTAPE|products] 6.99\n[PA1NT TRAY|products] 2.6l\nSUBT0TAL14.00\nSALESTAX[1.l2|tax]\nAMT DUE[15.l2|total]\nV1SA ****2210\n[O7-22-23|sold_on] REG 4\nRETURNS UNT1L 08-21-23 W1TH RECE1PT
    [FERRETERIA LOS P1NOS|merchant]\nC/ MAYOR 31 TERUEL\nFECHA[14/O5/2024|sold_on] CAJA 2\n1 [CANDAD0 40MM|products] 8,90\n3 [BR0CHA PLANA|products] 7,50\nIMP0RTE [16,4O|total]\nENTREGADO 20,00 CAMBI0 3,60\nIVA INCLUIDO\nLE ATENDIO:[MARISA|cashier]\nGRACIAS POR SU VISITA
- domain: consultancy invoices
  fields:
    supplier: Firm issuing the invoice | vendor | Who is to be paid
    client: Who is billed | bill_to | The customer on the invoice
    invoice_id: Invoice number | reference | Identifier of this bill
    due_date: When payment is due | pay_by | Last day to settle
    services: Each service billed | line_items | Work being charged for
    amount_due: Amount left to pay | balance | What is still owed
  texts: |
    [Okoro Advisory Ltd|supplier]\nINVOICE No. [OA-2291|invoice_id]\nIssued 1 July 2024\nFor: [Pinecrest Dairies|client]\n[Process mapping|services], 3 days, 2,400.00\n[Staff workshop|services], 1 day, 950.00\nTotal 3,350.00\nLess deposit 1,000.00\nRemaining [£2,350.00|amount_due]\nKindly settle by [31 July 2024|due_date]
    [HALV0RSEN ANALYT1CS|supplier] INV#[0O874|invoice_id]\nS0LD TO[BLUEFERN MED1A LLC|client] YOUR PO 5512\nDESCRIPTION HRS AMOUNT\n[DATAAUDIT|services] 12 1,800.00\n[DASHB0ARD BUILD|services] 20 3,000.00\nPLEASE REM1T[$4,8OO.00|amount_due]\nTHANK Y0U FOR YOUR BUSINESS\nQUESTIONS AR@EXAMPLE.COM
    [Cabinet Marchal|supplier]\n8 rue des Tanneurs, Dijon\nFacture n° [F24-118|invoice_id] du 02/09/2024\nDoit : [Biscuiterie Amrani|client]\n[Étude de marché|services] 1 500,00\n[Plan de communication|services] 700,00\nTotal HT 2 200,00\nTVA 440,00\nNet à payer [2 640,00 €|amount_due]\nÉchéance : [02/10/2024|due_date]
- domain: business cards
  fields:
    person: Name on the card | fullName | Whose card it is
    job_title: Their position | role | What the holder does
    organisation: Their firm | company | Where the holder works
    mobile: Mobile number | cell | Number of their portable phone
    email: E-mail address | mail | Where to write to them
    website: Web address | url | The firm's site
  texts: |
    [Tidemark Surveyors|organisation]\nMeasuring the coast since 1987\n\n[Anahera Parata|person]\n[Senior Hydrographer|job_title]\n\nOffice 09 555 0120\nM [021 555 0187|mobile]\nFax 09 555 0121\n[anahera@example.com|email]\nLevel 2, 40 Quay Street, Auckland
    [V1KRAM SETHURAMAN|person][EXP0RT MANAGER|job_title]\n[KAVERl SPICE TRADERS|organisation]\nPEPPER CARDAM0M CLOVES WHOLESALE 0NLY\nPLOT 7 HARB0UR ESTATE KOCHI\nCELL[+91 555O1 22870|mobile]OFF+91 55501 22000\n[WWW.EXAMPLE.0RG|website]\nIS0 22000 CERTIFIED
    [Weidner Orthopädietechnik GmbH|organisation]\nEinlagen · Prothesen · Bandagen\n[Selin Aksoy|person]\n[Werkstattleiterin|job_title]\nAm Mühlgraben 5, 34117 Kassel\nTel. 0561 555 019\n[s.aksoy@example.net|email]\n[example.net/weidner|website]\nTermine nach Vereinbarung, Mo bis Fr
- domain: parcel shipping labels
  fields:
    recipient: Who the parcel is for | consignee | Name of the addressee
    delivery_address: Where it is going | ship_to | The addressee's full address
    sender: Who sent it | shipper | Name of the dispatching party
    tracking_no: Tracking number | barcode | Code for following the parcel
    weight: Weight of the parcel | mass | How heavy it is
    service: Delivery service level | product | Speed or class of shipping
  texts: |
    FROM: [Little Wren Ceramics|sender]\n3 Kiln Yard, Stoke ST4 2AB\nTO: [Mr Tevita Fonua|recipient]\n[88 Marine Parade, Hove BN3 4QR|delivery_address]\n[Next Day|service]\n[2.4 kg|weight] Parcel 1 of 1\n[JD 0044 7719 2203|tracking_no]\nFRAGILE
    [GR0UND SAVER|service] WT[7LBS|weight] ZONE 5\nSH1PTO[MARIA DELACRUZ|recipient]\n[41O ELM ST APT9 DAYT0N OH 45402|delivery_address]\nTRK#[9Z55O1l8824406|tracking_no]\nREF 0RDER 66120\nIF UNDEL1VERABLE RETURN TO SENDER\n[PEAKGEAR INC|sender] B0ISE ID
    Destinatário: [Helena Sampaio|recipient]\n[Rua do Farol 212, 57020-000 Maceió|delivery_address]\nRemetente: [Sebo Página Velha|sender]\nAv. Central 90, Curitiba\nObjeto [QB555019274BR|tracking_no]\nNota fiscal 3318\nNão dobrar\nAssinatura do recebedor: ________
- domain: rail tickets
  fields:
    from_station: Station of departure | origin | Where the journey begins
    to_station: Station of arrival | destination | Where the journey ends
    travel_date: Day of travel | valid_on | When the ticket is good for
    coach: Carriage number | car | Which coach to board
    seat: Seat number | place | The reserved seat
    fare: Price of the ticket | price | What was paid
  texts: |
    NORTHERN COAST RAILWAYS\nAdult Advance Single\n[York|from_station] to [Dundee|to_station]\nChange at Edinburgh\nValid [17 Nov 2024|travel_date] only\nDep 09:36\nCoach [C|coach] Seat [41|seat]\n[£48.20|fare]\nSold 02 Oct 2024 at Leeds
    FAHRKARTE 2.KLASSE 1 ERWACHSENER\nV0N[MA1NZ HBF|from_station]NACH[ULM HBF|to_station]\nUEBER MANNHEIM STUTTGART\nGUELTIG AM[O3.04.2025|travel_date]\nWG[l2|coach]PL[86|seat] FENSTER\nPREIS[EUR 39,9O|fare]\nAUFTRAG 7KQ2ZP\nNUR MIT AUSWE1S GUELTIG KEIN UMTAUSCH
    VALLEY L1NE C0MMUTER\n0NE WAY 0FF PEAK\nDEST [GLENR0CK|to_station]\nORIG [UNI0N SQ|from_station]\nUNRESERVED SEAT1NG\nPA1D[$6.75|fare] MACHINE 031\nPENALTY F0R TRAVEL W1THOUT TICKET $50\nKEEP UNTIL EX1T
- domain: boarding passes
  fields:
    passenger: Name of the traveller | pax | Who is flying
    flightNumber: Flight number | flight | Code of the flight
    gate: Departure gate | boarding_gate | Where to board
    boardingTime: When boarding starts | boards_at | Time to be at the gate
    seat: Seat on the aircraft | seat_no | Where the traveller sits
    bookingRef: Booking reference | pnr | Code of the reservation
  texts: |
    Aurora Air BOARDING PASS\nName: [Ekaterina Volkova|passenger]\nHelsinki to Lisbon\nFlight [AU 618|flightNumber] on 12 May\nBoarding [06:50|boardingTime] Departure 07:25\nGate [22|gate] Seat [14F|seat] Group 3\nConfirmation [R7TQ2M|bookingRef]
    [0KAFOR/CHINEDU|passenger] MR ECON0MY\nFLT DATE GATE BRD SEAT\n[SV2O4|flightNumber] 09AUG [B1l|gate] [2l:15|boardingTime] [33A|seat]\nLAG0S TO ACCRA\nSEQ 087 ETKT 5550192837461\nGATE CL0SES 15 MIN BEF0RE DEPARTURE
    STANDBY, NOT VALID FOR BOARDING UNTIL CLEARED\nTraveler [Luis Arriaga|passenger]\nRecord locator [HXW93L|bookingRef]\nMesa Hopper [MH77|flightNumber]\nTucson to Denver, departs 4:10 PM\nSeat: see agent\nGate: check monitors\nFrequent flyer 5550 2281
- domain: training certificates
  fields:
    holder: Person certified | awarded_to | Who earned the certificate
    course: Course completed | qualification | What they were trained in
    issuer: Body that issued it | provider | The training organisation
    issued: Date of issue | award_date | When it was granted
    valid_until: Date it expires | expiry | When it must be renewed
    cert_no: Certificate number | serial | Identifier of the document
  texts: |
    [Redgate Safety Academy|issuer]\nThis is to certify that\n[Mohammed Al-Sayed|holder]\nhas successfully completed\n[Working at Height|course]\nGiven on [5 March 2024|issued]\nRenew before [5 March 2027|valid_until]\nInstructor: Paula Finn\nNo. [RSA-08812|cert_no]
    CERT1FICATE 0F COMPLET1ON\nPRESENTED T0[GRACE WAMBU1|holder]\nF0R[F00D HYGIENE LEVEL2|course]\nSC0RE 92% 6 C0NTACT HOURS\n[LAKEV1EW TRADE COLLEGE|issuer]\nDATED[l8 JAN 2023|issued]\nS1GNED R.HOLT PRINC1PAL\nV0ID IF ALTERED
    El [Centro de Formación Albatros|issuer] acredita que\nD.ª [Noelia Quispe|holder]\nha superado el curso de [Socorrismo Acuático|course]\ncelebrado del 3 al 14 de junio.\nRegistro [SA/447|cert_no]\nVigente hasta [junio de 2026|valid_until]\nEl director, J. Marín
- domain: fire extinguisher inspection tags
  fields:
    asset_id: Identifier of the extinguisher | unit_no | Number of the inspected unit
    agent: What it is filled with | extinguisher_type | The extinguishing medium
    mounted_at: Where it hangs | location | Its place in the building
    inspector: Who checked it | technician | Person who did the inspection
    defects: Each fault found | findings | What was wrong with it
    next_due: When the next check is due | reinspect_by | Date of the coming inspection
  texts: |
    ANNUAL EXTINGUISHER CHECK\nTag [FE-031|asset_id]\nContents: [CO2|agent], 5 kg\nSited: [server room|mounted_at]\nPin OK, pressure OK\nRemarks: [horn cracked|defects], [bracket loose|defects]\nChecked 11/01/24 by [D. Petrosyan|inspector]\nNext visit [01/2025|next_due]
    D0 NOT REM0VE THIS TAG\nEMBERGUARD SERV1CES 555-0166\nUN1T[A-l7|asset_id]TYPE[DRYP0WDER|agent]\nL0C[STAIRWELL 2|mounted_at]\nH0SE OK SEAL OK GAUGE OK\nDEFECTS N0NE\nLAST JUN2023 NEXT[JUN2O24|next_due]\nTECH[K.0SEI|inspector] LIC 4471
    M0NTHLY WALKR0UND SHEET P.3\nN0 MEDIUM AREA\n[22|asset_id] [F0AM|agent] [PAINTSH0P|mounted_at]\nN0TED:[GAUGE 1N RED|defects],[SEAL M1SSING|defects],[RUSTATBASE|defects]\nTAKEN 0UT OF SERVICE SPARE F1TTED\nSIGNED ________\nC0PY TO FACIL1TIES OFFICE
- domain: library catalogue cards
  fields:
    author: Each author of the work | writers | Who wrote it
    title: Title of the work | work | What the volume is called
    publisher: Who published it | imprint | The publishing house
    year: Year of publication | published | When it came out
    shelfmark: Where it is shelved | call_number | Classification code of the copy
    subjects: Each subject heading | headings | Topics it is filed under
  texts: |
    [627.5 ASH|shelfmark]\n[Ashworth, Miriam|author], 1902-1977.\n[Draining the eastern fens|title] / with maps drawn by T. Cole.\nNorwich : [Heron Press|publisher], [1951|year].\n214 p. ; 22 cm.\n1. [Land reclamation|subjects]. 2. [Windmills|subjects].
    [TT848 .N3|shelfmark]\n[NAKAMURA,ISA0|author] AND [BELL,J0YCE|author]\n[IND1GO AND ITS VATS|title].2ND ED.\nP0RTLAND,[L00MHOUSE|publisher],[l974|year]\n96P. ILLUS. B1BLIOGRAPHY P.91-94\n1.[DYES AND DYE1NG|subjects] 2.[TEXT1LE CRAFTS|subjects]\nACC.N0 55120 RECD 1976
    Pamphlet collection, reference use only\n[A short account of the salt roads|title]\nAuthor unknown. No publisher given.\nPrinted [1888|year]. 32 pages, cover wanting.\nGift of Dr. E. Mensah, 1931.\nSee under: [Trade routes|subjects]\nAsk for [PAM 14/6|shelfmark]
- domain: builders merchant delivery notes
  fields:
    note_no: Delivery note number | docket | Reference of this delivery
    customer: Who the goods are for | account_name | The receiving firm
    materials: Each material delivered | goods | What came off the lorry
    not_delivered: Each item still to follow | back_order | What was missing from the load
    received_by: Who signed for it | signatory | Person accepting the goods
    vehicle: Registration of the lorry | truck | Which vehicle brought it
  texts: |
    Stonebridge Supplies\nAdvice note [DN-60412|note_no], your order 1187\nAccount: [Kowalczyk Builders|customer]\n40 bags [cement|materials]\n2 bulk bags [sharp sand|materials]\n12 lengths [rebar|materials]\nTo follow: [wall ties|not_delivered]\nDriver Sean, lorry [KP19 WDE|vehicle]\nSigned [A. Kowalczyk|received_by]
    DEL1VERY D0CKET[7739l|note_no]\nCUST[0AKLINE R00FING|customer]\n1TEM ORDERED SENT\n[R1DGE TILES|materials] 30 30\n[R00F FELT|materials] 6 6\n[LEADFLASH1NG|not_delivered] 2 0\n[BATTENS|not_delivered] 50 0\nG00DS RECD BY[M.TRAN|received_by]\nCLA1MS WITHIN 48 HRS
    Baustoffe Rehm KG\nLieferschein Nr. [24-5508|note_no] vom 16.04.\nEmpfänger: [Trockenbau Özdemir|customer]\n60 Stk [Gipskartonplatten|materials]\n8 Rollen [Dämmwolle|materials]\nLieferung vollständig\n3 Paletten getauscht\nFahrzeug [UL-BR 310|vehicle]\nWare erhalten: (ohne Unterschrift)
- domain: pharmacy dispensing labels
  fields:
    patient: Who the medicine is for | patient_name | Person taking it
    drug: Name of the medicine | medication | What was dispensed
    strength: Strength of the medicine | dose_strength | Amount of drug per unit
    directions: How to take it | sig | The dosing instruction
    prescriber: Who prescribed it | doctor | The ordering clinician
    warnings: Each caution printed | cautions | Safety advice on the label
  texts: |
    Greenway Pharmacy, 555-0129\n21 [Amoxicillin|drug] [500 mg|strength] capsules\n[Take one three times a day|directions]\n[Complete the course|warnings]\n[Keep out of reach of children|warnings]\n[Mrs Olga Benitez|patient] 04/06/24\nDispensed by JT, checked by RM
    C0RNER DRUG RX#6604l2\n[NGUYEN,BA0|patient]\n[L1SINOPRIL|drug][1OMG|strength]TAB QTY30\n[TAKE 1 TABLETBY M0UTH DAILY|directions]\n[MAY CAUSE D1ZZINESS|warnings]\nPRSCBR [DR.A.FELDMAN|prescriber]\n2 REF1LLS BEFORE 03/2025\nRPH S.KAUR F1LLED 03/11/24
    Hospital outpatient dispensary\nFor: [Yaw Boateng|patient], born 12.08.1979\n[Hydrocortisone|drug] cream [1%|strength], 30 g tube\nUse: [apply thinly twice daily for one week|directions]\n[For external use only|warnings]\nOrdered by [Dr Lindiwe Zulu|prescriber], Dermatology
- domain: packaged food labels
  fields:
    product_name: Name of the food | product | What is in the pack
    ingredients: Each ingredient | contents | What it is made from
    net_weight: Net quantity | pack_size | How much the pack holds
    best_before: Best-before date | expiry | When it should be eaten by
    lot: Batch code | batch | Production lot of the pack
    storage: How to store it | keep | The storage advice
  texts: |
    Hollin Farm\n[Spiced Plum Chutney|product_name]\nMade with: [plums|ingredients] (58%), [onion|ingredients], [cider vinegar|ingredients], [sugar|ingredients], [ginger|ingredients].\nMay contain traces of mustard.\n[Refrigerate after opening|storage].\n[310 g|net_weight]\nBBE [Oct 2026|best_before] L[4127B|lot]
    [SEEDED 0ATCAKES|product_name] NETWT[25OG|net_weight]\nINGRED1ENTS:[0ATS|ingredients],[SUNFL0WER OIL|ingredients],[L1NSEED|ingredients],[SEASALT|ingredients]\nPER 100G ENERGY 452KCAL FAT 19G PR0TEIN 11G\n[ST0RE IN A C00L DRY PLACE|storage]\nPKD 02.02.25 BB[O2.11.25|best_before]\nCART0N WIDELY RECYCLED
    [Rillettes de sardine|product_name]\nIngrédients : [sardines|ingredients], [crème|ingredients], [jus de citron|ingredients], [poivre|ingredients].\nSans conservateurs.\nPoids net [90 g|net_weight]\nLot [S2409|lot]\nDate : voir sous le pot\nConserverie Le Goff, Douarnenez
- domain: parking penalty notices
  fields:
    notice_number: Number of the penalty notice | citation_id | Reference of the ticket
    registration: Plate of the vehicle | licence_plate | Which vehicle was ticketed
    offence: What the driver did wrong | violation | Reason for the penalty
    street: Where the vehicle stood | location | Place of the offence
    fine: Full penalty before any discount | amount | The standard charge
    officer: Number or name of the warden | issued_by | Who wrote the ticket
  texts: |
    Borough of Eastmere\nPENALTY CHARGE [EM40021877|notice_number]\nVehicle [LT17 HVA|registration], blue Skoda\nSeen in [Chapel Row|street] from 14:02 to 14:13\nContravention: [parked in a loading bay|offence]\nCharge [£70|fine], reduced to £35 if paid within 14 days\nCEO [212|officer]
    C1TY OF FAIRM0NT PARKING V1OLATION\nN0.[88l2045|notice_number] 10/03/24 09:17\nLIC[7KXP2O9|registration]ST CA MAKE F0RD\nL0C[300 BLK W1LLOW AVE|street]\nC0DE 22 [EXP1REDMETER|offence]\nPAY[$45.OO|fine] AFTER 21 DAYS ADD $25\n0FCR[RAM1REZ|officer]
    PR1VATE LAND N0TICE TO DR1VER\nS1TE:[R1VERSIDE RETAIL PARK|street]\nVRM[BN7O ZTC|registration]\nREAS0N:[N0 PERMIT DISPLAYED|offence]\nPAY £60 N0W OR THE FULL [£1OO|fine] LATER\nAPPEALS EXAMPLE.C0M/APPEAL\nPH0TOGRAPHS HAVE BEEN TAKEN
- domain: electricity bills
  fields:
    account_holder: Name on the account | customer | Who is being billed
    account_no: Account number | customer_ref | The customer's reference
    billing_period: Period the bill covers | period | Dates being charged for
    usage: Energy used in the period | consumption | How much power was consumed
    to_pay: Amount now due | bill_total | What has to be paid
    tariff: Name of the price plan | plan | Which rate applies
  texts: |
    Brightwell Energy\n[Ms Farah Siddiqui|account_holder]\nYour reference [7710 4432|account_no]\nStatement for [1 Jan to 31 Mar 2024|billing_period]\nYou're on [Fixed Saver 12|tariff]\nPrevious read 20,114, latest 20,826\nYou used [712 kWh|usage]\nLast bill £188.10, paid, thank you\nPlease pay [£231.45|to_pay]
    PRA1RIE ELECTRIC C0-OP\nMEMBER[J0HN REDCLOUD|account_holder]ACCT[55O-2918|account_no]\nMETER 8841207\nSERV1CE[06/O1-06/30|billing_period]\nTH1S MONTH[1,O48KWH|usage] SAME M0NTH LAST YR 990KWH\nENERGY 125.76 FAC1LITY FEE 22.00\nT0TALDUE[$l47.76|to_pay]\nRETURN TH1S STUB WITH PAYMENT
    電気ご使用量のお知らせ\n[小林 直子|account_holder] 様\nお客さま番号 [03-5521-884|account_no]\nご契約種別 [従量電灯B|tariff] 30A\nご使用期間 [5月12日～6月11日|billing_period]\nご使用量 [246kWh|usage]\n前年同月 261kWh\nご請求金額 [7,912円|to_pay]\n次回検針日 7月11日
- domain: gym membership forms
  fields:
    Surname: Family name of the applicant | last_name | The member's surname
    Given Name: First name of the applicant | first_name | The member's forename
    Birth Date: Date of birth | dob | When the member was born
    Plan: Membership chosen | package | Which subscription they take
    Emergency Contact: Person to call in an emergency | next_of_kin | Who to tell if something happens
    Conditions: Each medical condition declared | health_notes | Ailments staff should know about
  texts: |
    IRONWORKS GYM, JOINING FORM\nFamily name: [Haddad|Surname]\nForename: [Rania|Given Name]\nBorn: [23/09/1991|Birth Date]\nType: [Off-peak|Plan]\nIn case of accident ring: [Samir Haddad|Emergency Contact] (brother) 555-0112\nAnything we should know? [asthma|Conditions], [old knee injury|Conditions]\nSigned 02/01/2025
    NEW MEMBER APPL1CATION\nLAST[0'BRIEN|Surname]FIRST[C0LM|Given Name]MI J\nD0B[l1-30-1968|Birth Date]START 04-01-2024\nMEMBERSH1P[FAM1LY ANNUAL|Plan]\nEMERG C0NTACT ________ PH ________\nMED1CAL[H1GH BLOODPRESSURE|Conditions]\nREFERRED BY DANA WH1TE\n0FFICE USE KEY TAG 3391
    Harbour Leisure Centre\nPlease write clearly in ink\nName (surname first): [Zhang|Surname], [Weiming|Given Name]\nDate of birth:\nI would like: [Swim Only|Plan]\nHealth conditions: none\nICE: [Lotte de Vries|Emergency Contact], 555-0148\nTaken by: Marcus, front desk
- domain: vehicle roadworthiness sheets
  fields:
    vin: Chassis number | chassis_no | The vehicle identification number
    odometer: Mileage at this test | mileage | Current distance reading
    result: Outcome of the test | verdict | Whether it passed
    failures: Each defect causing failure | major_defects | Faults that must be repaired
    advisories: Each advisory note | monitor_items | Minor things to keep an eye on
    test_station: Garage that did the test | centre | Where it was inspected
  texts: |
    Annual test record\n[Millbrook Motors|test_station]\nChassis [VF1RJA00555123456|vin]\nReading [74,210 mi|odometer] (last year 66,980)\nOverall: [FAIL|result]\nRepair immediately:\n- [nearside headlamp inoperative|failures]\n- [brake pipe corroded|failures]\nKeep an eye on:\n- [rear tyres near limit|advisories]
    STATE SAFETY 1NSPECTION\nSTN[ACEAUT0 CARE|test_station] INSP 0417\nV1N[1HGCM555O3A0l1872|vin]\n0DO[112O45|odometer]\nBRAKES 0K LIGHTS 0K STEER1NG OK\nSTATUS[PASSED|result]\nADV1SE:[W1PERS STREAKING|advisories];[SL1GHT OIL SEEP|advisories]\nFEE $20.00 ST1CKER 559102
    RETEST SL1P WORKSH0P COPY\nVEH WH1TE PANEL VAN\nKM[2O3,551|odometer]\nEXHAUST N0W REPAIRED\nREAS0N FOR REFUSAL:[HANDBRAKE 1NEFFECTIVE|failures]\n0UTCOME [REJECTED|result]\nTESTED AT[N0RTHSIDE TRUCK&VAN|test_station]\nNEXT RETEST CHARGED AT FULL RATE
- domain: appliance rating plates
  fields:
    manufacturer: Maker of the appliance | brand | Company that built it
    model: Model designation | type_no | Which model it is
    serial: Serial number | sn | Number of this very unit
    voltage: Supply voltage | volts | Mains rating it needs
    power: Rated power | wattage | How much power it draws
    made_in: Country of manufacture | origin | Where it was built
  texts: |
    [Norrvik|manufacturer] dishwasher\nType [DW-6140X|model]\nProduct code 911 536 402\nSer. No. [41870233|serial]\n[220-240 V|voltage] ~ 50 Hz\nMax [1950 W|power], fuse 10 A\nWater pressure 0.05-0.8 MPa\nMade in [Poland|made_in]
    [KESTRELH0ME|manufacturer] H0USEHOLD MICR0WAVE OVEN\nM0D[KM-2O9B|model]S/N[C7l55O0412|serial]\nINPUT[12OV|voltage]60HZ[135OW|power]\nFREQ 2450MHZ MFD MARCH 2021\nD1STRIBUTED IN CANADA\nMADE1N[MALAYS1A|made_in]\nCAUT1ON DO N0T REMOVE C0VER N0 USER PARTS INSIDE
    Storage water heater, 80 litres\nBuilt by [Termovia S.p.A.|manufacturer]\nDesigned in Italy, assembled in [Tunisia|made_in]\nElement [1.5 kW|power] at [230 V|voltage]\nRef. [TV80-V|model]\nIPX4\nMust be earthed\nInstall upright only
- domain: herbarium specimen labels
  fields:
    taxon: Scientific name of the plant | species | Latin name of the specimen
    collector: Each person who collected it | collected_by | Who gathered the specimen
    locality: Where it was collected | site | Place it was found
    habitat: Kind of ground it grew on | ecology | Its surroundings
    elevation: Height above sea level | altitude | How high the site is
    collected_on: Date of collection | date | When it was gathered
  texts: |
    University Herbarium, sheet 20418\nFamily Gentianaceae\n[Gentiana verna|taxon]\nLoc.: [Widdy Fell, Teesdale|locality]\nIn [grazed limestone turf|habitat], alt. [510 m|elevation]\nLeg. [H. Okada|collector] & [P. Brandt|collector], [19 May 1983|collected_on]\nDet. S. Rao, 1990
    FL0RA OF OAXACA\n[SALV1A MEXICANA|taxon]\nSHRUB 2M TALL FL0WERS DEEP BLUE\n[5KM N 0F IXTLAN|locality]\n[P1NE-OAK F0REST|habitat]ELEV[2l50M|elevation]\nC0LL[R.CRUZ|collector]N0.1187 [3 0CT 1971|collected_on]\nDUPL1CATE SENT ON EXCHANGE
    EX HERB. W.T.AMES\nNAME N0T YET DETERM1NED\nSMALL SEDGE GR0WING IN TUFTS\nHAB.[EDGE 0F PEAT B0G|habitat]\nGATHERED[JULYl9O6|collected_on]BY[M1SS A.LINDQVIST|collector]\nM0UNTED 1952 FR0ZEN FOR PESTS 2004
- domain: dry cleaning tickets
  fields:
    ticket: Ticket number | tag_no | Number to claim the clothes
    customer_name: Whose clothes they are | client | Person who left them
    garments: Each garment left | pieces | Clothes handed in
    special_care: Each special instruction | notes | Extra work asked for
    ready_on: When they can be collected | pickup | Time the order is ready
    charge: Total price | total | Cost of the whole order
  texts: |
    Swan Cleaners, 555-0173\nNo. [4418|ticket]\nName: [Mr Adeyinka|customer_name]\nIn: Mon 6 May\n1 [wool coat|garments] 14.00\n3 [shirts|garments] 9.00\n1 [silk tie|garments] 5.50\n[Light starch|special_care]; [replace missing button|special_care]\nSum [28.50|charge]\nBack: [Thu 9 May|ready_on]
    LUCKY STAR DRYCLEAN\nTKT[O9l73|ticket] RACK 22\n[PARK,S00JIN|customer_name] 555-0105\n1[EVEN1NG DRESS|garments]18.00\n2[TR0USERS|garments]15.00\n[TREAT W1NE STAIN|special_care]\nPCS 3 T0T[$33.OO|charge] UNPA1D\nPR0MISED[SAT 5PM|ready_on]\nN0T RESPONSIBLE AFTER 30 DAYS
    PRESS1NG DU MARCHE\nDEP0T N°[2O56|ticket] LE 12/11\nCL1ENT [MME R0USSEL|customer_name]\n1 [D0UDOUNE|garments]\n1 [JUPE PL1SSEE|garments]\nPR1X A CONFIRMER\nRETRA1T LE[15/1l|ready_on]\nT1CKET A PRESENTER AU C0MPTOIR MERCI
- domain: cheques
  fields:
    payee: Who is being paid | pay_to | The receiver of the money
    amount_figures: Amount in digits | sum | The numeric value
    amount_words: Amount written out | legal_amount | The value spelt in words
    drawer: Who wrote the cheque | payer | Owner of the account
    bank: Bank it is drawn on | institution | Which bank pays
    memo: What the payment is for | note | Purpose given on the cheque
  texts: |
    [Rosalind Achterberg|drawer]\n19 Larch Court, Salem\nNo. 1042 June 3, 2024\nPay to the order of [Westside Tree Care|payee] $[640.00|amount_figures]\n[Six hundred forty and 00/100|amount_words] dollars\n[Cascade Mutual Bank|bank]\nFor [stump removal|memo]
    [PENN1NE SAVINGS BANK|bank] 55-50-12\nH1GH STREET BRANCH DATE 14/2/22\nPAY[MRS T.0YELARAN|payee]\n[N1NETY FIVEPOUNDS|amount_words] 0NLY £[95.OO|amount_figures]\nA/C PAYEE\nF0R AND ON BEHALF 0F[DALE CYCL1NG CLUB|drawer]\n000317 555012 00418826
    [HARB0R CREDIT UNI0N|bank]\nCASH1ERS CHECK 770412\nREM1TTER[ANH LE|drawer]\nT0THE ORDEROF[SUNR1SE PROPERT1ES|payee]\n***$[2,1OO.00|amount_figures]***\nRE:[SECUR1TY DEPOSIT|memo]\nV0ID AFTER 90 DAYS\nTW0 SIGNATURES REQU1RED OVER $10,000
- domain: pet vaccination cards
  fields:
    animal_name: Name of the animal | pet | What the patient is called
    owner: Who owns it | keeper | The animal's person
    microchip: Microchip number | chip_id | Code of its implant
    vaccines: Each vaccine given | shots | What it was immunised against
    vet: Vet who gave them | veterinarian | The treating clinician
    booster_due: When the next dose is due | next_visit | Date to come back
  texts: |
    Willow Vets, record of vaccination\nPatient: [Pickle|animal_name], cocker spaniel, male\nClient: [Ms J. Abara|owner]\nID [985 555 001 274 310|microchip]\n08/04/24 [Distemper|vaccines], batch A41\n08/04/24 [Leptospirosis|vaccines], batch L09\nGiven by [Dr Henrik Moe|vet]\nSee you again [April 2025|booster_due]
    AN1MAL HEALTH CARD FEL1NE\nNAME[M0CHI|animal_name]SEX F WT 3.9KG\n0WNER[CARL0S IBARRA|owner] 555-0182\nCH1P NOT FITTED\nADM1NISTERED 09/12/23 [RAB1ES|vaccines] [FVRCP|vaccines]\nDECL1NED FELV\nREVACC[O9/12/24|booster_due]\nDVM[L.SHAP1RO|vet] LIC 20871
    Carteira de vacinação\nClínica Bicho Feliz\nNome: [Farofa|animal_name]\nRaça: vira-lata, 4 anos\nTutora: [Denise Yamada|owner]\nTransponder [076555000918224|microchip]\nAplicadas em 20/02: [V10|vaccines] e [antirrábica|vaccines]\nVermífugo em dia\nTraga esta carteira em todas as consultas
- domain: hotel folios
  fields:
    guest: Name of the guest | guestName | Who stayed
    room_no: Room number | room | Which room they had
    check_in: Arrival date | arrived | First day of the stay
    check_out: Departure date | departed | Last day of the stay
    extras: Each charge besides the room | incidentals | Additional things billed
    folio_total: Total of all charges | total | What the stay cost
  texts: |
    The Lantern House\nFolio 88213\n[Dr Samira Boulos|guest], Rm [412|room_no]\nArr [14 Sep|check_in] Dep [16 Sep|check_out]\nAccommodation, 2 nights 290.00\n[Laundry|extras] 18.00\n[Valet parking|extras] 40.00\nCharges [348.00|folio_total]\nPaid by card 348.00\nBalance 0.00
    SEAV1EW M0TOR INN GUEST ACC0UNT\nNAME R00M IN OUT\n[B.TH0RSEN|guest] [l7|room_no] [O3/08|check_in] [O3/09|check_out]\nR00M RATE 89.00\n[PETFEE|extras] 20.00\n[LATE CHECK0UT|extras] 15.00\nT0TAL[$124.OO|folio_total]\nCLERK AMY PLEASE C0ME AGAIN
    GASTH0F ZUR POST RECHNUNG 5512\nGAST[HERR EMRE KAYA|guest]Z1MMER[2O8|room_no]\nANRE1SE[21.1O.24|check_in]\n3 UEBERNACHTUNGEN 255,00\n[SAUNA|extras] 12,00\n[T1EFGARAGE|extras] 24,00\nGESAMT[291,OO EUR|folio_total]\nBETRAG DANKEND ERHALTEN\nW1R WUENSCHEN GUTE RE1SE
- domain: fuel station receipts
  fields:
    station: Name of the filling station | retailer | Where the fuel was bought
    pump: Pump number | dispenser | Which pump was used
    fuel_grade: Kind of fuel | product | What went in the tank
    volume: Quantity of fuel | litres | How much was pumped
    unit_price: Price per litre or gallon | rate | Cost of one unit
    paid: Total paid | total | The whole amount charged
  texts: |
    [Moorside Services|station]\nA66 Westbound\n18 Aug 2024 07:51\nPump [6|pump] [Diesel|fuel_grade]\n[41.20 L|volume] @ [1.499|unit_price] per litre 61.76\nCoffee 2.90\nScreenwash 4.50\nCard sale [£69.16|paid]\nPoints earned today 41
    WELC0ME TO[GAS N G0|station]\n2200 R0UTE 9 TRAN 55018\nPUMP#[O3|pump]\nGRADE GALL0NS PRICE/G\n[UNLEADED|fuel_grade] [1O.5OO|volume] [$3.2OO|unit_price]\nFUELSALE[$33.6O|paid]\nPREAUTH $100.00 RELEASED\nDEB1T ****7731\nSAVE 5C/GAL W1TH OUR APP
    [P0STO BEIRA RIO|station]\nR0D BR-101 KM 212\nCUP0M 004417 22/07/2024\nB1CO[l1|pump] [ETAN0L|fuel_grade]\n[3O,00L|volume]X[3,89|unit_price]\nVAL0R A PAGAR[R$116,7O|paid]\nD1NHEIRO 120,00 TR0CO 3,30\nFRENT1STA JOAO V0LTE SEMPRE
- domain: telephone message slips
  fields:
    message_for: Who the message is for | recipient | Person who missed the call
    caller: Who rang | from | Name of the person calling
    caller_firm: The caller's organisation | company | Where the caller works
    callback: Number to ring back | phone | How to reach the caller
    message: What the caller said | note | The substance of the call
    taken_by: Who wrote the slip | operator | Person who answered the phone
  texts: |
    WHILE YOU WERE OUT\nTo: [Bernadette|message_for]\nDate: Tues, 2.15 pm\nM [Kwame Asante|caller]\nof [Ridgeway Glass|caller_firm]\nTel [555-0137|callback]\nRe: [the panels will be a week late|message]\nSigned: [Lou|taken_by]
    PH0NE MEMO PAD N0.4410\nATTN[DR.V0SS|message_for]T1ME 9:05AM\nCALLER[MRS ITO|caller]\nC0MPANY ________\nNUMBER W1LL CALL AGAIN\nMSG[SHE F0UND THE MISSING X-RAYS|message]\nREC'D BY[PR1YA|taken_by]\nWH1TE COPY DESK YELL0W COPY F1LE
    Front desk note, Friday morning\nSomeone from [Alder Street Library|caller_firm] rang for [Mr Castellanos|message_for], gave no name.\nSays [the meeting room is double-booked|message].\nTry [555-0164|callback], as their main line 555-0160 is down.
- domain: museum object cards
  fields:
    accession_no: Accession number | inventory_id | The object's number in the collection
    object_name: What the object is | object | Kind of artefact
    materials: Each material it is made of | media | Substances used in it
    period: When it was made | date_made | Age of the object
    donor: Who gave it | gift_of | Person who presented it
    condition: State it is in | damage | Notes on its preservation
  texts: |
    County Museum, object record\nReg. [1964.22.3|accession_no]\nItem: [snuff box|object_name]\n[Horn|materials] with [silver|materials] mounts\nMade [about 1790|period], probably Aberdeen\nPresented by [Miss E. Farquhar|donor], 1964\nState: [hinge broken|condition]\nStore B, drawer 14
    ACC N0[E.2O71|accession_no] F0RMERLY X.118\n0BJECT[F1SHING FLOAT|object_name]\nMAT[CEDAR|materials],[HEMPC0RD|materials],[P1TCH|materials]\nDATE[LATE l9TH C|period]\nL 31CM W 9CM\nS0URCE PURCHASED AT AUCTI0N 1928\nC0ND[SPL1T ALONG GRAIN|condition]\nCATAL0GUED BY M.R.
    Case 7, label copy\n[Astrolabe|object_name]\nIsfahan, [17th century|period]\nEngraved [brass|materials]\nUsed to tell the time and find direction from the stars.\nBequeathed by [Parviz Daneshvar|donor] in memory of his wife Shirin\n[SC.1998.40|accession_no]
- domain: payslips
  fields:
    employee: Who is paid | worker | Name on the payslip
    employer: Who pays | company | The employing firm
    pay_date: Day of payment | paid_on | When the wages are sent
    gross: Pay before deductions this period | gross_pay | Total earnings for the period
    deductions: Each kind of deduction | withheld | Names of things taken off
    net: Take-home pay | netPay | What the worker receives
  texts: |
    [Fernhill Nurseries Ltd|employer]\nPay advice for [Agnieszka Wrona|employee]\nCredited [28 June 2024|pay_date]\nBasic 1,900.00 Overtime 210.00\nTotal earnings [2,110.00|gross]\n[Income tax|deductions] 212.40\n[National Insurance|deductions] 84.96\n[Pension|deductions] 105.50\nYou receive [1,707.14|net]\nEarnings this year 6,180.00
    [METR0 LINEN SERV1CE|employer] EARN1NGS STATEMENT\nEMP[DESH0NDA MILLS|employee]ID 2207\nPER1OD END 03/09/24 CHK DATE[O3/15/24|pay_date]\nCURRENT YTD\nGR0SS [8OO.00|gross] 8,800.00\n[FEDTAX|deductions] 62.00 682.00\n[UNI0N DUES|deductions] 12.00 132.00\nNET [726.OO|net] 7,986.00
    RECIB0 DE NOMINA ABR1L\nEMPRESA[TALLERES 0RTEGA SL|employer]\nTRABAJAD0R[M0HAMED EL IDRISSI|employee]\nCATEG0RIA OFICIAL 1A ANT1GUEDAD 2019\nT0TAL DEVENGADO[1.8OO,00|gross]\n[IRPF|deductions] 198,00\n[SEG.S0CIAL|deductions] 116,00\nL1QUIDO A PERCIBIR[1.486,OO|net]\nF1RMA Y SELLO
- domain: warranty registration cards
  fields:
    product: Product being registered | item | What was bought
    buyer: Who bought it | owner | Name of the purchaser
    dealer: Shop that sold it | retailer | Where it was bought
    bought_on: Date of purchase | purchaseDate | When it was sold
    cover_length: How long the warranty lasts | warranty_term | Duration of the guarantee
    exclusions: Each thing not covered | not_covered | What the guarantee leaves out
  texts: |
    GUARANTEE, keep with your receipt\nArticle: [Stitchmaster 40 sewing machine|product]\nPurchaser: [Comfort Ansah|buyer]\nSupplied by: [Bobbin & Thread|dealer]\nOn: [7 Dec 2023|bought_on]\nGuaranteed for [five years|cover_length], except [needles|exclusions], [bulbs|exclusions] and [accidental damage|exclusions].
    L1MITED[24 M0NTH|cover_length]WARRANTY\nMA1L WITHIN 30 DAYS T0 PO BOX 55 RACINE\nPR0DUCT[C0RDLESS HEDGETRIMMER|product]\nY0UR NAME[PAVEL N0VOTNY|buyer]\nST0RE[GARDEN DEP0T|dealer]\nDATE PURCH[5/l9/22|bought_on]\nD0ES NOT COVER[BLADES|exclusions]OR[C0MMERCIAL USE|exclusions]
    Thank you for choosing the [Alpenglow head torch|product].\nWe promise it for [3 years|cover_length] from the day you buy it.\n[Batteries|exclusions] are excluded.\nOwner: ________\nDate: ________\nDealer's stamp: [Summit Outfitters|dealer]
- domain: weighbridge tickets
  fields:
    haulier: Firm carrying the load | carrier | Whose lorry was weighed
    material: What the load is | commodity | The stuff being weighed
    gross_wt: Weight when loaded | gross | Lorry and load together
    tare_wt: Weight when empty | tare | The lorry on its own
    net_wt: Weight of the load alone | payload | What the goods weigh
    ticket_id: Number of the ticket | docket_no | Reference of the weighing
  texts: |
    Cragside Quarry public weighbridge\nSerial [118204|ticket_id]\nCarried by [McAteer Haulage|haulier] for Dunmore Homes\nProduct: [20 mm limestone|material]\nIn 08:12, empty [12,340 kg|tare_wt]\nOut 08:31, laden [31,880 kg|gross_wt]\nLoad [19,540 kg|net_wt]\nOperator: Bev
    FARMERS GRA1N ELEVATOR SCALE 2\nTCKT[O5517|ticket_id] 10/14/23\nTRUCKER[YODER&S0NS|haulier]\nCR0P[S0YBEANS|material] MOIST 12.8%\nGR0SS TARE NET\n[78,2OOLB|gross_wt] [27,l00LB|tare_wt] [51,1OOLB|net_wt]\nDR1VER ON SCALE YES\nN0T A WAREHOUSE RECE1PT
    C1TY METALS RECYCL1NG\nF1RST WEIGHING 0NLY\nSL1P[W-99O2|ticket_id]\nL0AD[M1XED COPPER|material]\n1ST WT L0ADED[3.42T|gross_wt]\n2ND WT -----\nNET -----\nBR1DGE CAPACITY 50T\nRETURN T0 SCALE AFTER T1PPING
- domain: laboratory sample labels
  fields:
    sampleId: Identifier of the sample | lab_no | Code on the container
    matrix: What the sample is | sample_type | Kind of material taken
    source: Where it was taken | sampling_point | Place it came from
    sampledAt: When it was taken | collected | Date and time of sampling
    analyses: Each test requested | tests | What to measure in it
    preservative: Preservative added | fixative | Chemical used to keep it stable
  texts: |
    Clearbrook Environmental\nBottle [GW-24-0317|sampleId]\nNature: [groundwater|matrix]\nFrom: [borehole 4|source]\nDrawn [12 Mar 10:20|sampledAt] by N. Farouk\nDetermine: [lead|analyses], [arsenic|analyses], [cadmium|analyses]\nFixed with [nitric acid|preservative]\nReceived at lab 13 Mar 08:05
    CHA1N OF CUST0DY LABEL JOB 7741\nID[S-O09|sampleId]TYPE[T0PSOIL|matrix]\nL0C[N0RTH PADDOCK|source]DEPTH 0-15CM\nDATE/T1ME[O6/02 14:45|sampledAt]\nPRES N0NE\nRUN[PH|analyses]/[PH0SPHORUS|analyses]/[0RGANICMATTER|analyses]\nKEEP C00L D0 NOT FREEZE\nSEAL 1NTACT Y JAR 1 OF 2
    DA1RY QC RUSH\n[RAWM1LK|matrix] EX [TANKER 6|source]\nREF[M55l8|sampleId]\nTEMP 0N ARRIVAL 3.8C\nC0NTAINS[BR0NOPOL|preservative] DO NOT DR1NK\nTEST F0R[BUTTERFAT|analyses]+[CELL C0UNT|analyses]\nRESULTS T0 SHIFT LEAD EXT 214
- domain: building permits
  fields:
    permit_no: Permit number | licence_id | Reference of the approval
    property: Address of the works | site_address | Where the building happens
    scope: Work that is allowed | description | What will be built or changed
    contractor: Firm doing the work | builder | Who carries out the job
    valuation: Declared cost of the work | project_value | What the job is worth
    expires_on: When the permit lapses | expiry | Last day it is valid
  texts: |
    Town of Ashgrove, 1 Civic Plaza\nPOST IN A VISIBLE PLACE\nPermit [B-2024-0661|permit_no]\nPremises: [52 Juniper Drive|property]\nOwner: T. Nakagawa\nAuthorised to [build a rear deck|scope]\nBy: [Solano Carpentry|contractor]\nEst. cost [$14,500|valuation], fee $210\nVoid after [1 May 2025|expires_on]
    DEPT 0F BUILD1NGS WORK PERM1T\nN0[32l77045-EL|permit_no]\nISSUED 02/06/23 EXP[O2/06/24|expires_on]\nJ0B SITE[9l8 CANAL ST|property]\nDESC[REPLACE MA1N ELECTRICALPANEL|scope]\nL1CENSEE[V0LTWORKS INC|contractor]\nT0 REPORT UNSAFE W0RK CALL 555-0111
    Ayuntamiento de Valdeluz\nLicencia de obra menor\nExpediente [OM-88/2024|permit_no]\nEmplazamiento: [calle del Horno, 7|property]\nActuación: [sustitución de la cubierta|scope]\nPromotora: Pilar Andrade\nPresupuesto: [9.200 €|valuation]\nTasa abonada: 368 €
- domain: recipe index cards
  fields:
    dish: Name of the recipe | title | What it makes
    from_whom: Who the recipe came from | source | Person credited for it
    ingredient_list: Each ingredient | ingredients | Foods that go in
    serves: How many it feeds | portions | Number of servings
    cooking_time: How long it cooks | cook_for | Time on the heat
  texts: |
    [Groundnut Stew|dish]\nFrom the kitchen of [Auntie Efua|from_whom]\n1 kg [chicken thighs|ingredient_list]\n1 cup [peanut butter|ingredient_list]\n4 [tomatoes|ingredient_list]\n2 [onions|ingredient_list]\nBrown, add the rest, simmer [50 minutes|cooking_time].\nEnough for [6|serves]. Kojo's favourite!
    [S0DA BREAD|dish] ([NANA K1TTY|from_whom])\n1LB[FL0UR|ingredient_list] 1TSP[BAK1NGSODA|ingredient_list]\n1TSP[SALT|ingredient_list] 14OZ[BUTTERM1LK|ingredient_list]\nM1X QUICKLY D0 NOT KNEAD\nCUT A CR0SS ON T0P\nH0T OVEN[4O MIN|cooking_time] THEN C00L 20 MIN 1N A CLOTH
    Card 31, summer\n[Cold Cucumber Soup|dish]\nNo cooking needed. Blend 2 [cucumbers|ingredient_list], 500 ml [kefir|ingredient_list], a clove of [garlic|ingredient_list] and plenty of [dill|ingredient_list].\nChill for 3 hours.\nFeeds [four|serves].
- domain: pawn tickets
  fields:
    pledge_no: Number of the pledge | ticket_no | Reference of the loan
    borrower: Who pawned the goods | pledgor | The customer taking the loan
    pledged: Each article pawned | collateral | Goods left as security
    loan: Sum lent | principal | Money the customer received
    interest: Rate of interest | rate | What the loan costs
    redeem_by: Last day to redeem | maturity | When the goods are forfeit
  texts: |
    Goldfinch Pawnbrokers\nAgreement [P-30977|pledge_no], made 4 Feb 2024\nCustomer: [Darius Mbeki|borrower]\nHeld: [9ct signet ring|pledged]; [steel wristwatch|pledged]\nValued at £400\nAdvanced [£220|loan] at [7% a month|interest]\nCollect no later than [4 Aug 2024|redeem_by]
    EZ CASH PAWN&L0AN\nTKT[55l209|pledge_no] CLERK 04\nPLEDG0R[TAMMY J0 REED|borrower]\n1[M1TER SAW|pledged]\n1[A1RCOMPRESSOR|pledged]\nAMT F1NANCED[$15O.00|loan]\nF1NANCE CHG $30.00 T0TAL TO REDEEM $180.00\nLAST DAY[1l/22/23|redeem_by]\nL0ST TICKET FEE $2
    DUPL1CATE ISSUED 0N DECLARATION\nLAKSHM1 GOLD L0ANS BRANCH 12\nNAME[S.MEENAKSH1|borrower]\nART1CLES[BANGLES|pledged]2 NOS,[CHA1N|pledged]1 NO\nGR0SS WT 38.5G\nSANCT1ONED[RS 1,4O,000|loan]\nR0I[l2% P.A.|interest]\nBR1NG PHOTO ID F0R RELEASE
- domain: spectacle prescriptions
  fields:
    patient_name: Whose eyes were tested | client | Person the lenses are for
    right_sphere: Sphere power, right eye | od_sph | Main lens strength on the right
    left_sphere: Sphere power, left eye | os_sph | Main lens strength on the left
    pupil_distance: Distance between the pupils | PD | Spacing of the eyes
    optometrist: Who did the eye test | examiner | The prescribing practitioner
    lens_options: Each lens treatment advised | coatings | Recommended extras for the lenses
  texts: |
    Clearsight Opticians\nSight test for [Noura Khalil|patient_name], 9 Jan 2025\nRight: sph [-2.25|right_sphere] cyl -0.50 axis 180\nLeft: sph [-1.75|left_sphere] cyl -0.25 axis 170\nCentres [62 mm|pupil_distance]\nAdvised: [anti-reflective|lens_options], [scratch-resistant|lens_options]\nExamined by [Gethin Rees|optometrist]
    EYEGLASS RX N0T FOR C0NTACT LENSES\nPT[WALTER 0DUYA|patient_name] AGE 61\nEYE SPH CYL AX1S ADD\n0D [+1.5O|right_sphere] -0.75 090 +2.00\n0S [+l.25|left_sphere] -0.50 085 +2.00\nREC[PH0TOCHROMIC|lens_options]\nS1GNED[DR.M.CH0|optometrist]
    GLAZ1NG ORDER TRAY 48\nCUST[1NES BARROS|patient_name]\nFRAME 0WN TORT0ISESHELL 52-18-140\nREPLACE LEFT LENS 0NLY\nL SPH[-4.OO|left_sphere]CYL-1.00 AX 010\nPD[59.5|pupil_distance]\nADD[UVF1LTER|lens_options]&[HARDC0AT|lens_options]\nWANTED BY FR1DAY
- domain: wine bottle labels
  fields:
    producer: Who made the wine | winery | The estate or house
    vintage: Year of the harvest | year | When the grapes were picked
    grapes: Each grape variety | varieties | What it is pressed from
    region: Where it was grown | appellation | The wine's area of origin
    abv: Alcohol content | strength | Percentage of alcohol
    importer: Firm that imported it | imported_by | Who brought it into the country
  texts: |
    [Quinta da Pedra Alva|producer]\nFamily growers since 1908\n[Douro|region] [2019|vintage]\nA blend of [Touriga Nacional|grapes] and [Tinta Roriz|grapes], 14 months in oak.\n75 cl, [13.5%|abv] vol\nShipped to the UK by [Harcourt Cellars|importer], Bristol
    [TW0 HERONS ESTATE|producer]\n[MARLB0ROUGH|region][2O22|vintage]\n100%[SAUV1GNON BLANC|grapes]\nN0TES OF LIME AND CUT GRASS\nBEST BEF0RE 2026 SERVE CH1LLED\n750ML ALC[l2.5%|abv]BYVOL\nC0NTAINS SULFITES APPR0X 7.4 STANDARD DR1NKS
    [MA1SON VERDIER|producer]\nBRUT N0N MILLESIME\nMETH0DE TRADITIONNELLE\n60%[CHEN1N|grapes]40%[CHARD0NNAY|grapes]\nDEG0RGE EN 2023 L0T 118\n[12%|abv]V0L 750ML\nIMP0RTED BY[BLUE D00R WINES|importer]NEWARK NJ\nPLEASE RECYCLE TH1S BOTTLE
- domain: visitor badges
  fields:
    visitor: Name of the visitor | guest | Who wears the badge
    representing: The visitor's organisation | company | Firm they come from
    host: Who they are visiting | meeting_with | Staff member responsible for them
    valid_on: Day the badge is good for | date | When the visit takes place
    zones: Each area they may enter | access | Places the badge opens
  texts: |
    Welcome to Helix Pharma\nVISITOR 0219\n[Joanna Mwangi|visitor]\n[Calibra Instruments|representing]\nHere to see: [Dr Otto Lenz|host]\n[Tue 15 Oct|valid_on], signed in 09:12\nPermitted: [Lobby|zones], [Lab 2|zones]\nNo entry to Clean Room\nPlease return this badge
    P0RT OF KELSEY TEMP0RARY PASS\nNAME[RAFAEL D0S SANTOS|visitor]\nF1RM[ATLANT1C HULL REPAIR|representing]\nESC0RT[H.BJ0RK|host] EXT 340\nG00D FOR[O4/18/24|valid_on]ONLY\nAREAS[BERTH7|zones]/[DRYD0CK|zones]/[CANTEEN|zones]\nHARD HAT REQU1RED MUSTER AT GATE A
    ST BEDE'S PR1MARY SCHOOL\nPARENT HELPER\n[MRS AYESHA MAL1K|visitor]\nV1SITING[MR D0YLE|host]\nT1ME IN 13:05\nWEAR TH1S STICKER AT ALL T1MES\nSAFEGUARD1NG CONCERNS T0 MS GRANT IN THE 0FFICE
- domain: bakery counter receipts
  fields:
    shop_name: Name of the bakery | seller | Business on the receipt
    bought: Each item bought | purchases | What the customer took
    line_prices: Each line's amount | item_totals | What every line cost
    discount: Amount taken off | saving | Size of the reduction
    amount_paid: Final total | total | What the sale came to
    tender: How it was paid | payment_method | Means of payment
  texts: |
    [Crumb & Kettle|shop_name]\n5 Market Hill, order 62\n1 [Rye loaf|bought] [4.20|line_prices]\n4 [Cardamom bun|bought] @ 2.50 [10.00|line_prices]\n1 [Flat white|bought] [3.30|line_prices]\nSubtotal 17.50\nLoyalty reward -[1.75|discount]\nDue [15.75|amount_paid]\n[Contactless|tender] approved
    [G0LDEN WHEAT BAKERY|shop_name]\n0PEN 7 DAYS 555-0158\n6[EGGTART|bought][9.OO|line_prices]\n2[P0RK BUN|bought][5.5O|line_prices]\n1[SP0NGE ROLL|bought][7.25|line_prices]\n1TEMS 9\nT0TAL[2l.75|amount_paid]\n[CASH|tender]25.00 CHNG 3.25\n10% 0FF YOUR NEXT V1SIT WITH TH1S SLIP
    [BAECKERE1 SONNTAG|shop_name]\nF1LIALE BAHNHOF B0N 3307\n3X[BREZEL|bought] [2,7O|line_prices]\n1X[M0HNKUCHEN|bought] [3,4O|line_prices]\nZW1SCHENSUMME 6,10\nABENDRABATT-[1,OO|discount]\nSUMME EUR[5,1O|amount_paid]\nGEZAHLT M1T [EC-KARTE|tender]\nMWST 7% 0,33\nV1ELEN DANK BIS BALD
