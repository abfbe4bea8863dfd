//! The fixed words of labels, written `{word:was}`, in the language of the shop's price locale.
//!
//! They are model-translated. A language that is not listed gets English.

const LANGUAGES: [&str; 7] = ["en", "de", "fr", "es", "it", "nl", "pt"];

#[rustfmt::skip]
const WORDS: [(&str, [&str; LANGUAGES.len()]); 12] = [
    ("was", ["was", "statt", "avant", "antes", "prima", "van", "antes"]),
    ("save", ["Save", "Sie sparen", "Économisez", "Ahorra", "Risparmi", "Bespaar", "Poupe"]),
    ("offer", ["OFFER", "ANGEBOT", "PROMO", "OFERTA", "OFFERTA", "AANBIEDING", "PROMOÇÃO"]),
    ("for", ["for", "für", "pour", "por", "a", "voor", "por"]),
    ("each", ["each", "einzeln", "l’unité", "unidad", "al pezzo", "per stuk", "unidade"]),
    ("per", ["per", "je", "pour", "por", "per", "per", "por"]),
    ("until", ["until", "bis", "jusqu’au", "hasta el", "fino al", "t/m", "até"]),
    ("prior", [
        "30-day low", "30-Tage-Bestpreis", "Plus bas sur 30 j", "Mínimo en 30 días",
        "Minimo in 30 giorni", "Laagste in 30 dagen", "Mínimo em 30 dias",
    ]),
    ("weighed", [
        "Sold by weight", "Verkauf nach Gewicht", "Vendu au poids", "Venta al peso",
        "Vendita a peso", "Verkoop per gewicht", "Venda a peso",
    ]),
    ("scan", [
        "Scan me", "Scannen", "Scannez", "Escanéame", "Inquadra", "Scan mij", "Saiba mais",
    ]),
    ("sold_out", [
        "SOLD OUT", "AUSVERKAUFT", "ÉPUISÉ", "AGOTADO", "ESAURITO", "UITVERKOCHT", "ESGOTADO",
    ]),
    ("sorry", [
        "Sorry! Please ask our staff.", "Bitte sprechen Sie uns an.", "Renseignez-vous en magasin.",
        "Consulta a nuestro personal.", "Chiedi al nostro personale.", "Vraag het een medewerker.",
        "Fale com a nossa equipa.",
    ]),
];

pub(crate) fn translate(key: &str, language: &str) -> Option<&'static str> {
    let column = LANGUAGES
        .iter()
        .position(|known| *known == language)
        .unwrap_or(0);
    WORDS
        .iter()
        .find(|(known, _)| *known == key)
        .map(|(_, words)| words[column])
}
