//! The words that head columns. Letter case, accents, spaces and punctuation do not count.

use super::meaning::Meaning::{self, Is, LoosePackSize, RegularPrice};
use crate::Role::*;

/// Where several columns could have one role, the earlier line wins.
#[rustfmt::skip]
pub(super) const HEADERS: &[(Meaning, &str)] = &[
    // Rank 0, like every other price that is said to include tax.
    (Is(Price), "price incl vat|gross price|bruttopreis|bruttoverkaufspreis|vk brutto|brutto vk|vk1 brutto|preis brutto|prix ttc|pv ttc|bruttó ár|bruttopris|cena brutto"),

    (Is(Name), "product name|item name|article name|artikelname|produktname|artikelbezeichnung|produktbezeichnung|artikeltext|artikeltext 1|bezeichnung 1|\
        nom du produit|nom produit|nom de l'article|nombre del producto|nombre del artículo|nome prodotto|nome del prodotto|nome articolo|nome do produto|\
        productnaam|artikelnaam|varenavn|produktnavn|produktnamn|tuotenimi|tuotteen nimi|nazwa produktu|nazwa towaru|název produktu|název zboží|terméknév|\
        denumire produs|nume produs|ürün adı|ürün ismi|stok adı|наименование товара|название товара|назва товару"),
    (Is(Name), "name|title|bezeichnung|titel|nom|désignation|libellé|titre|nombre|título|denominación|nome|titolo|denominazione|designação|naam|namn|benämning|\
        navn|nimi|nazwa|název|názov|naziv|megnevezés|név|denumire|nume|όνομα|ονομασία|isim|ad|adı|наименование|название|имя|назва|найменування|שם|الاسم|tên|商品名"),
    (Is(Name), "product|item|article|display name|produkt|artikel|ware|produit|producto|artículo|producte|prodotto|articolo|produto|artigo|vara|vare|tuote|towar|\
        zboží|termék|produs|proizvod|προϊόν|ürün|товар|номенклатура"),
    (Is(Name), "description|item description|product description|beschreibung|artikelbeschreibung|kurztext|descripción|descripció|descrizione|descrição|\
        omschrijving|artikelomschrijving|beskrivning|beskrivelse|varetekst|kuvaus|opis|popis|περιγραφή|açıklama|описание"),

    (Is(Price), "selling price|sell price|sales price|retail price|shelf price|current price|variant price|our price|shop price|store price|final price|lst_price|public price|verkaufspreis|vk|vk preis|\
        vk 1|ladenpreis|endpreis|prix de vente|prix vente|prix public|precio de venta|precio venta|pvp|preu de venda|prezzo di vendita|prezzo vendita|\
        prezzo al pubblico|preço de venda|preço venda|verkoopprijs|försäljningspris|utpris|salgspris|utsalgspris|myyntihinta|cena sprzedaży|cena detaliczna|\
        prodejní cena|predajná cena|eladási ár|preț de vânzare|preț vânzare|prodajna cijena|mpc|τιμή πώλησης|λιανική τιμή|satış fiyatı|perakende fiyatı|\
        розничная цена|цена продажи|цена розничная|цена розн|роздрібна ціна|ціна продажу|giá bán"),
    (Is(Price), "price|prices|item price|product price|new price|now|preis|neuer preis|prix|precio|preu|prezzo|preço|prijs|pris|hinta|cena|cijena|ár|preț|τιμή|\
        fiyat|fiyatı|цена|ціна|מחיר|السعر|giá|価格|\
        list_price|sell|retail|gross|brutto|ttc|incl vat|inc vat|inkl mwst|incl btw|kdv dahil|розница|розничная"),
    (Is(Price), "unit price|price each|einzelpreis|stückpreis|prix unitaire|precio unitario|prezzo unitario|preço unitário|birim fiyat"),
    (Meaning::Rival, "sale|promo|promotion|offer|special|angebot|aktion|oferta|offerta|actie|акция|price + vat|price + tax|precio + iva|prezzo + iva|preis + mwst"),
    (Is(DefaultPrice), "default price|standardpreis|prix par défaut|precio por defecto|precio predeterminado"),
    (RegularPrice, "regular price|normal price|regular price (before sale)|regulärer preis|normalpreis|tarif régulier|prix normal|prix régulier|precio normal|\
        precio regular|prezzo di listino|prezzo normale|preço normal|reguliere prijs|normale prijs|ordinarie pris|normalpris|normaalihinta|cena regularna|\
        běžná cena|normál ár|preț obișnuit|κανονική τιμή|normal fiyat|базовая цена|обычная цена|звичайна ціна"),
    (Is(WasPrice), "was price|was|old price|previous price|original price|compare at price|variant compare at price|compare price|alter preis|streichpreis|\
        stattpreis|vergleichspreis|ancien prix|prix barré|precio anterior|precio antes|prezzo precedente|prezzo barrato|preço anterior|oude prijs|van prijs|\
        tidigare pris|førpris|stara cena|původní cena|régi ár|preț vechi|eski fiyat|старая цена|стара ціна|statt|vorher|antes|avant"),
    (Is(PriorPrice), "prior price|lowest price 30 days|lowest price in 30 days|lowest price last 30 days|30 day low|omnibus price|niedrigster preis 30 tage|\
        30 tage bestpreis|prix antérieur|prix le plus bas 30 jours|precio más bajo 30 días|najniższa cena z 30 dni|lägsta pris 30 dagar"),
    (Is(SalePrice), "sale price|special price|offer price|promo price|promotional price|discount price|discounted price|angebotspreis|aktionspreis|sonderpreis|\
        tarif promo|prix promo|prix soldé|prix promotionnel|precio rebajado|precio de oferta|precio oferta|prezzo in offerta|prezzo scontato|preço promocional|\
        actieprijs|aanbiedingsprijs|reapris|kampanjpris|tilbudspris|alennushinta|tarjoushinta|cena promocyjna|akční cena|cena po slevě|akciós ár|\
        preț promoțional|τιμή προσφοράς|indirimli satış fiyatı|indirimli fiyat|акционная цена|цена со скидкой|цена распродажи|акційна ціна"),
    (Is(SaleStart), "date sale price starts|sale start|sale starts|sale start date|sale from|offer starts|datum, an dem angebotspreis beginnt|aktion von|aktionsbeginn|\
        angebot ab|angebot von|date de début de promo|début promo|día en que empieza el precio rebajado|inicio oferta|data di partenza del prezzo in saldo|\
        inizio offerta|data de preço promocional começa em|startdatum actieprijs|indirimli fiyatın başladığı tarih|дата начала действия скидки|\
        дата начала действия продажной цены|начало акции"),
    (Is(SaleEnd), "date sale price ends|sale end|sale ends|sale end date|sale until|offer ends|datum, an dem angebotspreis endet|aktion bis|aktionsende|angebot bis|\
        date de fin de promo|fin promo|día en que termina el precio rebajado|fin oferta|data in cui termina l'offerta|fine offerta|\
        data de preço promocional termina em|einddatum actieprijs|indirimli fiyatın bittiği tarih|дата окончания действия скидки|\
        дата окончания действия продажной цены|конец акции"),
    (Meaning::Currency, "currency|currency code|währung|devise|moneda|moeda|divisa|valuta|waluta|měna|para birimi|döviz|döviz cinsi|валюта"),
    (Is(MultibuyCount), "multibuy count|multibuy quantity|multibuy qty|staffelmenge"),
    (Is(MultibuyPrice), "multibuy price|staffelpreis"),

    (Is(Barcode), "barcode|barcodes|variant barcode|variant barcodes|barcode number|ean|ean 13|ean 8|ean code|ean nr|ean nummer|code ean|código ean|codice ean|kod ean|\
        gtin|gtin 13|gtin ean|ean gtin|upc|upc a|upc code|upc ean|ean upc|isbn|jan|gtin, upc, ean, or isbn|strichcode|code barre|code barres|code à barres|\
        código de barras|código barras|codi de barres|codice a barre|streepjescode|streckkod|strekkode|stregkode|viivakoodi|kod kreskowy|čárový kód|\
        čiarový kód|vonalkód|cod de bare|barkod|barkod no|barkodu|γραμμωτός κώδικας|штрихкод|ברקוד|mã vạch"),
    (Is(Sku), "sku|variant sku|custom sku|item number|item no|item code|product code|article number|article no|stock code|internal reference|default_code|\
        artikelnummer|artikelnr|art nr|interne referenz|ugs|référence interne|code article|referencia interna|riferimento interno|codice articolo|artikelcode|\
        varenummer|varenr|tuotenumero|kod produktu|cikkszám|stok kodu|ürün kodu|артикул"),
    (Is(Sku), "ref|reference|référence|referencia|riferimento|plu|code|código|codice|cod|kod|kód|κωδικός|код"),

    (Is(PackSize), "pack size|package size|net content|net contents|content|contents|net weight|net quantity|unit price total measure|inhalt|füllmenge|nettofüllmenge|\
        packungsgröße|nettogewicht|contenance|contenu|poids net|contenido|peso neto|contenuto|peso netto|conteúdo|inhoud|innehåll|indhold|pojemność|\
        gramatura|kiszerelés|gramaj|фасовка|вес нетто"),
    (LoosePackSize, "size|quantity|qty|weight|volume|pack|amount|menge|größe|gewicht|gebinde|quantité|poids|format|conditionnement|cantidad|peso|formato|tamaño|\
        quantità|quantidade|hoeveelheid|vikt|vægt|ilość|waga|množství|miktar|ağırlık|количество|вес|объем"),
    (Is(Unit), "unit price total measure unit"),
    (Is(Unit), "unit|uom|uom_id|unit of measure|unit and precision|custom unit|einheit|mengeneinheit|maßeinheit|unité|unité de mesure|unidad|unidad de medida|unità|\
        unità di misura|unidade|eenheid|enhet|enhed|yksikkö|jednostka|jednotka|birim|birimi|единица измерения|ед изм"),
    (Is(SoldByWeight), "sold by weight|by weight|weighed|to_weight|to weigh with scale|verkauf nach gewicht|nach gewicht verkauft|wiegeartikel|vendu au poids|\
        vendido por peso|venduto a peso|venut per pes|ağırlıkla satılır|весовой товар|продается на вес"),

    (Is(SoldOut), "sold out|out of stock|ausverkauft|épuisé|agotado|esaurito|esgotado|uitverkocht|tükendi"),
    (Is(InStock), "in stock?|vorrätig?|en stock ?|¿en inventario?|¿en stock?|em estoque?|op voorraad?|stokta?|в наличии?"),
    (Is(Stock), "stock|stock level|on hand|quantity on hand|qty_available|inventory|inventory quantity|variant inventory qty|current quantity|bestand|lagerbestand|\
        existencias|inventario|giacenza|magazzino|estoque|voorraad|lager|stok|остаток|запасы"),
    (Is(TracksStock), "track stock|track inventory|inventory tracker|variant inventory tracker|seguir el inventario"),

    (Is(Variant), "variant|variation|variations|variation name|variant name|variant values|variante|valeurs de la variante|valores de las variantes|variantenwerte|\
        product_template_variant_value_ids|variant_option_one_value|variant_option_two_value|variant_option_three_value"),
    (Is(Variant), "option # value|option value #|option #|attribute # value(s)|opción # valor|option # valeur|option # wert|opzione # valore|opção # valor|\
        attribut # wert(e)|valeur(s) de l'attribut #|valor(es) del atributo #|valore dell'attributo #|valores do atributo #|nitelik # değer(ler)i|\
        значения атрибутов #|значение(-я) атрибута(-ов) #"),
    (Is(Id), "id|token|system id|external id|item id (do not change)|variant id (do not change)|kimlik"),
    (Is(Handle), "handle|url handle"),
    (Is(Parent), "parent|übergeordnetes produkt|superior|genitore|ascendente|hoofd|ebeveyn|родительский"),
    (Is(RowType), "type|typ|tipo|tür|тип"),
];

/// A header with one of these words is never a selling price.
pub(super) const NOT_FOR_SALE_WORDS: &str = "net|nett|neto|ht|ek|ex|exc|excl|exkl|excluding|without|ohne|zzgl|sin|sans|hors|senza|sem|bez|без|hariç|buy|buying|trade|\
    supply|supplier|vendor|alış|opt|опт|custo|margin|marge|profit|markup|aufschlag|vpc|msrp|rrp|uvp";
/// Nor is a header with one of these anywhere in it.
pub(super) const NOT_FOR_SALE_STEMS: &str = "cost|kost|coût|netto|purchas|wholesale|standard price|einkauf|einstand|achat|revient|compra|acquisto|inkoop|inköp|innkjøp|indkøb|\
    ostohinta|zakup|nákup|beszerz|achiziț|maliyet|toptan|закуп|себестоим|оптов|собіварт|imponibile|ekpreis|liefer|fourniss|proveedor|fornitor|leverancier|tedarik|поставщ";

/// A price with one of these words includes tax.
pub(super) const INCLUDED_WORDS: &str = "gross|brutto|bruto|ttc|tvac|inc|incl|including|included|inclusive|with|inkl|inklusive|mit|con|com|amb|incluido|inclusa|ivato|cu|s|z|med|sis|με|dahil|с|з";
/// What the tax is called.
pub(super) const TAX_WORDS: &str = "vat|tax|taxes|gst|mwst|ust|steuer|steuersatz|tva|iva|btw|moms|mva|alv|dph|pdv|áfa|φπα|kdv|ндс|пдв";
/// A title with one of these in it says that the list's prices are without tax.
pub(super) const NET_PRICE_NOTES: &str = "excl vat|excluding vat|ex vat|plus vat|excl tax|excluding tax|net prices|wholesale price|trade price|zzgl mwst|zzgl ust|zzgl gesetzl|exkl mwst|ohne mwst|\
    nettopreis|preise netto|einkaufspreis|prix ht|hors taxe|sin iva|iva no incluido|iva esclusa|sem iva|excl btw|exkl moms|ceny netto|bez dph|kdv hariç|без ндс|оптовые цены";

/// Words that say nothing about what a column holds: `Price in EUR`.
pub(super) const FILLER_WORDS: &str = "in|en|eur|euro|euros|usd|gbp|chf|sek|nok|dkk|pln|czk|huf|ron|try|tl|rub|руб|uah|грн|cad|aud|kr|zł|kč";

/// What the last row of a list is called when it is a sum.
pub(super) const TOTAL_WORDS: &str = "total|totals|grand total|subtotal|sum|summe|gesamt|gesamtsumme|totale|totaal|summa|razem|celkem|toplam|genel toplam|итого|всего";

/// Headers that only one system writes. All of a line's headers must be there.
#[rustfmt::skip]
pub(super) const SYSTEM_MARKS: &[(crate::System, &str)] = {
    use crate::System::*;
    &[
        (Shopify, "handle|variant price"),
        (Shopify, "url handle|title"),
        (Square, "token|item name"),
        (Square, "item name|variation name"),
        (LightspeedX, "handle|retail_price"),
        (LightspeedR, "system id|item"),
        (SumUp, "item name|variations"),
        (SumUp, "item id (do not change)"),
        (Odoo, "list_price|default_code"),
        (Odoo, "internal reference"),
        (Odoo, "variant values"),
        (Odoo, "sales price|cost"),
        (Odoo, "référence interne"),
        (Odoo, "referencia interna"),
        (Odoo, "riferimento interno"),
        (Odoo, "interne referenz"),
    ]
};
