# Model-written. What the words beside a value mean on a receipt or an invoice. A classifier is fitted to the
# labels, so other wordings and misread letters are understood too. `fields` are the names of schema fields that
# ask for that kind of value.
total:
  fields: >-
    total, amount, total amount, grand total, amount due, total due, total price, amount total, gross amount, sum
  labels: >-
    total, totals, grand total, total amount, total amt, amount, amount due, total due, balance due, balance, amount
    payable, total payable, total to pay, to pay, please pay, net payable, net total, nett total, total sales, sale
    total, order total, invoice total, bill total, total charges, final total, rounded total, total rounded, total
    after rounding, total after adjustment, total incl tax, total including vat, total inc vat, total incl gst,
    total inclusive of tax, total amount inclusive of gst, total with tax, gross total, total paid, total for this
    invoice, summe, gesamt, gesamtbetrag, zu zahlen, rechnungsbetrag, endbetrag, summe brutto, total ttc, net à
    payer, montant ttc, total a pagar, importe total, valor total, totale, totale complessivo, totale fattura,
    totale da pagare, totaal, te betalen, totaal incl btw, totaalbedrag, factuurbedrag, 合计, 合計, cash due, due,
    gross, purchase, fee paid, net amt, brutto, ttc, valor a pagar, importe
subtotal:
  fields: >-
    subtotal, net, net amount, amount untaxed, untaxed amount, amount before tax, total before tax
  labels: >-
    subtotal, sub total, sub-total, net, net amount, untaxed amount, taxable amount, taxable value, taxable sales,
    total before tax, total excl tax, total excluding vat, total ex vat, total excl gst, total exclusive of tax,
    total sales excluding gst, excl vat, items total, merchandise, zwischensumme, netto, nettobetrag, summe netto,
    total ht, sous-total, montant ht, base imponible, imponibile, subtotale, subtotaal, totaal excl btw, exclusief
    btw, 小计, net sales, excl, before tax, before vat, before gst, total before vat, taxable, ht
tax:
  fields: >-
    tax, vat, gst, tax amount, sales tax, total tax, amount tax
  labels: >-
    tax, taxes, sales tax, state tax, total tax, tax total, tax amount, vat, vat amount, total vat, vat included,
    includes vat of, gst, gst amount, total gst, gst included in total, total includes gst of, gst payable, hst,
    pst, qst, cgst, sgst, igst, mwst, ust, umsatzsteuer, enthaltene mwst, tva, total tva, iva, cuota iva, di cui
    iva, btw, btw bedrag, sst, service tax, tps, tvq, steuer, totaal btw
discount:
  fields: >-
    discount
  labels: >-
    discount, disc, total discount, coupon, savings, promo, offer, voucher, promotion, member discount, less
    deposit, credit, rabatt, remise, descuento, sconto, korting, desconto
charge:
  fields: >-
    tip, shipping, service charge
  labels: >-
    tip, gratuity, service charge, service fee, service, svc chg, shipping, shipping and handling, delivery,
    delivery fee, postage, freight, surcharge, versand, trinkgeld, frais de port, envío, spedizione, verzendkosten
rounding:
  labels: >-
    rounding, rounding adjustment, rounding adj, round off, cash rounding, adjustment, rundung, arrondi, afronding
paid:
  labels: >-
    cash, cash tendered, tendered, tender, paid, amount paid, payment, payments received, cash received, visa,
    mastercard, amex, debit, credit card, debit card, card payment, eftpos, bar, gegeben, kartenzahlung, espèces,
    carte bancaire, efectivo, tarjeta, contanti, pagamento, contant, pin, betaald, dinheiro, card, gift card,
    contactless, entregado
change:
  labels: >-
    change, change due, your change, cash change, change amount, rückgeld, zurück, rendu, retour, cambio, resto,
    wisselgeld, troco
tally:
  labels: >-
    carried forward, brought forward, carried over, übertrag, à reporter, suma y sigue,
    total qty, total quantity, total items, item count, number of items, items sold, total savings, you saved,
    points earned, points balance, total points, previous balance, card balance, suggested tip, suggested gratuity,
    cash out, eligible total, total spend, balance brought forward, remaining balance, tax summary, vat summary
date:
  fields: >-
    date, invoice date, issue date, receipt date, purchase date, date of issue, transaction date
  labels: >-
    date, date and time, invoice date, date of issue, issued, issued on, bill date, receipt date, tax point,
    transaction date, datum, rechnungsdatum, date de facture, fecha, fecha de emisión, data, data fattura,
    factuurdatum, dt, printed, paid on
due date:
  fields: >-
    due date, due, payment due, pay by
  labels: >-
    due date, due, payment due, due on, pay by, payable by, fällig am, zahlbar bis, échéance, vencimiento, scadenza,
    vervaldatum, date due, bis zum
other date:
  labels: >-
    order date, delivery date, shipped on, return by, valid until, expires, billing period, service period, check
    in, check out, arrival, next billing date, lieferdatum, leistungsdatum, leistungszeitraum, date de livraison,
    besteldatum, orderdatum, leverdatum, expiring, returns, refund by, exchange, departure, date of supply, order
    placed
number:
  fields: >-
    number, invoice number, invoice no, invoice id, receipt number, receipt no, document number, bill number
  labels: >-
    invoice, invoice no, invoice number, inv no, tax invoice no, receipt, receipt no, receipt number, bill no,
    document no, check, transaction, rechnung nr, rechnungsnummer, beleg nr, bon nr, facture n, numéro de facture,
    factura n, número de factura, ticket, fattura n, documento n, factuur, factuurnummer, fatura n, inv, rcpt, rec
    no, doc no, memo no, sale no, folio no, docket, slip, trans, chk, our ref, invoice ref, invoice id, bonnr,
    rechnung, facture, factura, fattura
detail:
  labels: >-
    order no, order number, purchase order, po number, customer no, customer id, account number, reference, member
    no, vat no, vat number, tax id, gst id, gst reg no, company no, co reg no, registration number, abn, iban, bic,
    sort code, bank, tel, phone, fax, email, website, cashier, server, table, till, terminal, store, time, auth
    code, card number, page, terms, kundennummer, ust-idnr, steuernummer, siret, nif, cif, p iva, cnpj, klantnummer,
    ordernummer, btw nummer, kvk, order, gst no, room no
seller:
  fields: >-
    company, merchant, vendor, seller, issuer, supplier, store, shop, business, company name, merchant name, vendor
    name, seller name, issuer name, supplier name, store name, shop name
  labels: >-
    from, sold by, seller, supplier, vendor, issued by, payable to, service provider, operated by, owned
    by, verkäufer, émetteur, emisor, fornitore, van
buyer:
  fields: >-
    customer, buyer, client, bill to, billed to, recipient, customer name, buyer name, client name
  labels: >-
    to, bill to, billed to, invoice to, sold to, ship to, deliver to, billing address, shipping address, customer,
    client, buyer, guest, attn, rechnungsadresse, kunde, facturé à, cliente, destinatario, factuuradres,
    afleveradres, aan, attention, fao, receptor
heading:
  labels: >-
    tax invoice, sales receipt, cash receipt, official receipt, cash bill, cash sale, simplified invoice, copy,
    customer copy, duplicate, reprint, original, welcome, thank you, thank you for shopping with us, please come
    again, have a nice day, goods sold are not returnable, open every day, quittung, kassenbon, vielen dank, merci,
    factura simplificada, documento commerciale, kassabon, kopie, duplicata, willkommen, bienvenue, billing invoice,
    cash memo
business:
  labels: >-
    market, supermarket, mart, store, stores, shop, grocer, trading, enterprise, enterprises, company, hardware,
    pharmacy, drug, restaurant, cafe, coffee, bakery, kitchen, grill, hotel, books, stationery, motors, fuel,
    supply, services, studio, energy, markt, apotheke, boulangerie, farmacia, taberna, ristorante
address:
  fields: >-
    address, store address, merchant address, vendor address, seller address, company address, issuer address
  labels: >-
    high street, main st, park avenue suite, unit industrial estate, ground floor shopping centre, station road, po
    box, lot jalan, block sector nagar, springfield il, london, sydney nsw, hauptstraße, berlin, rue de la gare,
    calle mayor, via roma, kerkstraat, amsterdam, rua das flores, street, road, avenue, lane, highway, floor, jalan
description:
  fields: >-
    description, item, product, name, service, item name, product name, title, article
  labels: >-
    description, item, items, product, particulars, service, details, bezeichnung, artikel, désignation, concepto,
    descripción, descrizione, omschrijving
quantity:
  fields: >-
    quantity, qty, count, units, hours
  labels: >-
    qty, quantity, units, hours, menge, anzahl, qté, quantité, cantidad, quantità, aantal
unit price:
  fields: >-
    unit price, price, rate, unit cost, price each, cost
  labels: >-
    price, unit price, rate, each, einzelpreis, prix unitaire, precio, prezzo, prijs, stuksprijs
