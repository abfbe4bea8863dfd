//! The fixed words of labels, written `{word:was}`, in the language of the shop's price locale.
//!
//! They are model-translated.

const KEYS: &str = "was|save|offer|for|per|until|prior|weighed|scan|sold_out|sorry";

/// Each language with its words in the order of [`KEYS`]. The first stands in for any other.
#[rustfmt::skip]
const WORDS: [(&str, &str); 24] = [
    ("en", "was|Save|OFFER|for|per|until|30-day low|Sold by weight|Scan me|SOLD OUT|Please ask our staff."),
    ("ca", "abans|Estalvia|OFERTA|per|per|fins al|Mínim en 30 dies|Venda a pes|Escaneja’m|EXHAURIT|Pregunta al personal."),
    ("cs", "dříve|Ušetříte|AKCE|za|za|do|Nejnižší za 30 dní|Na váhu|Naskenujte|VYPRODÁNO|Zeptejte se obsluhy."),
    ("da", "før|Spar|TILBUD|for|pr.|til|Laveste i 30 dage|Løs vægt|Scan mig|UDSOLGT|Spørg personalet."),
    ("de", "statt|Sie sparen|ANGEBOT|für|je|bis|30-Tage-Minimum|Lose Ware|Scannen|AUSVERKAUFT|Bitte sprechen Sie uns an."),
    ("el", "από|Κέρδος|ΠΡΟΣΦΟΡΑ|για|ανά|έως|Χαμηλότερη 30 ημ.|Με το ζύγι|Σκανάρετε|ΕΞΑΝΤΛΗΘΗΚΕ|Ρωτήστε το προσωπικό."),
    ("es", "antes|Ahorra|OFERTA|por|por|hasta el|Mínimo en 30 días|Venta al peso|Escanéame|AGOTADO|Consulta al personal."),
    ("fi", "ennen|Säästä|TARJOUS|kpl|per|päättyy|30 pv alin hinta|Irtomyynti|Skannaa|LOPPU|Kysy henkilökunnalta."),
    ("fr", "avant|Économisez|PROMO|pour|par|jusqu’au|Plus bas sur 30 j|Vendu au poids|Scannez|ÉPUISÉ|Renseignez-vous en caisse."),
    ("hr", "prije|Ušteda|AKCIJA|za|za|do|Najniža u 30 dana|Na vagu|Skenirajte|RASPRODANO|Pitajte naše osoblje."),
    ("hu", "korábban|Spóroljon|AKCIÓ|db|per|vége:|30 napos minimum|Lédig áru|Olvassa be|ELFOGYOTT|Kérdezze eladóinkat."),
    ("id", "dulu|Hemat|PROMO|seharga|per|hingga|Terendah 30 hari|Ditimbang|Pindai|HABIS|Tanyakan staf kami."),
    ("it", "prima|Risparmi|OFFERTA|a|per|fino al|Minimo in 30 giorni|Vendita a peso|Inquadra|ESAURITO|Chiedi al personale."),
    ("nb", "før|Spar|TILBUD|for|per|til|Laveste på 30 dager|Løsvekt|Skann meg|UTSOLGT|Spør betjeningen."),
    ("nl", "van|Bespaar|ACTIE|voor|per|t/m|Laagste in 30 dagen|Per gewicht|Scan mij|UITVERKOCHT|Vraag het een medewerker."),
    ("pl", "było|Taniej o|PROMOCJA|za|za|do|Najniższa z 30 dni|Na wagę|Zeskanuj|WYPRZEDANE|Zapytaj obsługę."),
    ("pt", "antes|Poupe|OFERTA|por|por|até|Mínimo em 30 dias|Venda a peso|Saiba mais|ESGOTADO|Fale com um funcionário."),
    ("ro", "înainte|Reducere|OFERTĂ|la|pe|până la|Minim în 30 de zile|La cântar|Scanează|STOC EPUIZAT|Întrebați personalul."),
    ("ru", "было|Выгода|АКЦИЯ|за|за|по|Мин. за 30 дней|На развес|Сканируйте|НЕТ В НАЛИЧИИ|Спросите продавца."),
    ("sk", "predtým|Ušetríte|AKCIA|za|za|do|Najnižšia za 30 dní|Na váhu|Naskenujte|VYPREDANÉ|Opýtajte sa obsluhy."),
    ("sv", "förr|Spara|EXTRAPRIS|för|per|t.o.m.|Lägsta på 30 dagar|Lösvikt|Skanna|SLUTSÅLD|Fråga personalen."),
    ("tr", "önce|Kazanç|İNDİRİM|adet|birim:|son gün|30 günün en düşüğü|Tartılı ürün|Okutun|TÜKENDİ|Personelimize danışın."),
    ("uk", "було|Вигода|АКЦІЯ|за|за|до|Мін. за 30 днів|На вагу|Скануйте|РОЗПРОДАНО|Запитайте продавця."),
    ("vi", "giá cũ|Tiết kiệm|ƯU ĐÃI|giá|mỗi|đến|Thấp nhất 30 ngày|Bán theo cân|Quét mã|HẾT HÀNG|Vui lòng hỏi nhân viên."),
];

/// The keys that work in `{word:…}`.
pub fn fixed_words() -> impl Iterator<Item = &'static str> {
    KEYS.split('|')
}

/// What `{word:key}` comes to in a two-letter `language`, or in English if that is not known.
pub fn fixed_word(key: &str, language: &str) -> Option<&'static str> {
    let (_, words) = WORDS
        .iter()
        .find(|(known, _)| *known == language)
        .unwrap_or(&WORDS[0]);
    words
        .split('|')
        .nth(fixed_words().position(|known| known == key)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_language_has_every_word() {
        for (language, words) in WORDS {
            assert_eq!(
                words.split('|').count(),
                fixed_words().count(),
                "{language}"
            );
        }
    }
}
