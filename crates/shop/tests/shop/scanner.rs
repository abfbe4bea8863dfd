use shelfink_shop::{Entered, Scanner};

#[derive(Default)]
struct Keyboard {
    scanner: Scanner,
    now_ms: u64,
}

impl Keyboard {
    fn keys(&mut self, text: &str, gap_ms: u64) -> &mut Self {
        for character in text.chars() {
            self.now_ms += gap_ms;
            self.scanner.character(character, self.now_ms);
        }
        self
    }

    fn enter(&mut self, after_ms: u64) -> Entered {
        self.now_ms += after_ms;
        self.scanner.enter(self.now_ms, false)
    }
}

#[test]
fn a_burst_is_a_scan_even_straight_after_typing() {
    let entered = Keyboard::default()
        .keys("mülk", 200)
        .keys("4", 400)
        .keys("006381333931", 10)
        .enter(10);
    assert_eq!(entered, Entered::Scan("4006381333931".into()));
}

#[test]
fn a_person_or_a_stalling_scanner_gives_the_whole_text() {
    let whole = Entered::Typed("4006381333931".into());
    assert_eq!(
        Keyboard::default().keys("4006381333931", 150).enter(300),
        whole
    );
    assert_eq!(
        Keyboard::default()
            .keys("400638", 10)
            .keys("1", 300)
            .keys("333931", 10)
            .enter(10),
        whole
    );
}

#[test]
fn a_misread_is_never_a_plain_enter() {
    assert_eq!(
        Keyboard::default().keys("4", 10).enter(10),
        Entered::Typed("4".into())
    );
}

#[test]
fn a_scanners_second_enter_and_a_held_key_mean_nothing() {
    let mut keyboard = Keyboard::default();
    keyboard.keys("4006381333931", 10).enter(10);
    assert_eq!(keyboard.enter(10), Entered::Echo);
    assert_eq!(keyboard.enter(1_000), Entered::Alone);
    assert_eq!(keyboard.scanner.enter(9_000, true), Entered::Echo);
}

#[test]
fn stray_keys_are_forgotten() {
    assert_eq!(
        Keyboard::default().keys("12", 10).enter(5_000),
        Entered::Alone
    );

    let mut keyboard = Keyboard::default();
    keyboard.keys("milk", 10).scanner.interrupt();
    assert_eq!(keyboard.enter(10), Entered::Alone);
}
