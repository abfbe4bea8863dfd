//! The table of known panels. Adding a panel with a known controller is adding a row here.

use core::{fmt, ops::Deref};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::{Controller, Palette, Profile};

/// JS0420MN11-TNG-A0 datasheet 14.1: white L* 65, black L* 14, red L* 28 and a* 40.
/// It gives no b* for red; 25 is our guess.
const THREE_INKS: Palette = Palette {
    white: [158, 158, 158],
    black: [36, 36, 36],
    red: [125, 31, 30],
};

/// SOPM021EB and SCP026001-V01 datasheets, section 7: white reflects 35 %, contrast 10:1.
const TWO_INKS: Palette = Palette {
    white: [160, 160, 160],
    black: [53, 53, 53],
    red: [53, 53, 53],
};

/// Datasheet sections 4 (size), 9 (temperature) and 11.1 (clocks).
const JS0420MN11: Profile = Profile {
    name: "js0420mn11",
    model: "JS0420MN11-TNG-A0",
    from_datasheet: true,
    diagonal_centiinch: 420,
    width: 400,
    height: 300,
    pitch_nm: (212_000, 212_000),
    has_red: true,
    colours: THREE_INKS,
    controller: Controller::Ssd1619,
    max_write_hz: 20_000_000,
    max_read_hz: 2_500_000,
    temperature_c: 0..=40,
    // No time is given. Sections 10 and 12 (180 mAs at 6 mA) imply up to 30 s; a relative takes 23 s.
    refresh_ms: 23_000,
    refresh_timeout_ms: 60_000,
};

/// Datasheet sections 4.1 (size), 6.2 (temperature), 6.4.4 (250 ns clock cycle) and 7 (refresh).
const SOPM021EB: Profile = Profile {
    name: "sopm021eb",
    model: "SOPM021EB",
    from_datasheet: true,
    diagonal_centiinch: 213,
    width: 122,
    height: 250,
    pitch_nm: (194_300, 194_200),
    has_red: false,
    colours: TWO_INKS,
    controller: Controller::Uc8251,
    max_write_hz: 4_000_000,
    // The datasheet gives no read timing, so the SSD limit is borrowed.
    max_read_hz: 2_500_000,
    temperature_c: 0..=50,
    refresh_ms: 3_300,
    refresh_timeout_ms: 15_000,
};

/// Its datasheet has the sections of the SOPM021EB's, and the same limits.
const SCP026001: Profile = Profile {
    name: "scp026001",
    model: "SCP026001-V01",
    diagonal_centiinch: 260,
    width: 152,
    height: 296,
    pitch_nm: (202_000, 203_000),
    refresh_ms: 2_800,
    ..SOPM021EB
};

/// A panel of the same glass size as `like`, which many makers sell. Refresh times are those that
/// the GxEPD2 drivers state; the temperature range is the strictest of the three datasheets'.
const fn relative(
    like: Profile,
    name: &'static str,
    (model, controller): (&'static str, Controller),
    has_red: bool,
    refresh_ms: u32,
) -> Profile {
    Profile {
        name,
        model,
        from_datasheet: false,
        controller,
        has_red,
        colours: if has_red { THREE_INKS } else { TWO_INKS },
        // The UC8176's limit (100 ns write cycle), and half the SSD1680's.
        max_write_hz: 10_000_000,
        temperature_c: 0..=40,
        refresh_ms,
        refresh_timeout_ms: if has_red { 60_000 } else { 15_000 },
        ..like
    }
}

const SSD1680: (&str, Controller) = ("SSD1680", Controller::Ssd1680);
const UC8176: (&str, Controller) = ("UC8176", Controller::Uc8176);

static PROFILES: [Profile; 9] = [
    JS0420MN11,
    SOPM021EB,
    SCP026001,
    relative(SOPM021EB, "ssd1680-122x250", SSD1680, false, 4_000),
    relative(SOPM021EB, "ssd1680-122x250-red", SSD1680, true, 15_000),
    relative(SCP026001, "ssd1680-152x296", SSD1680, false, 4_000),
    relative(SCP026001, "ssd1680-152x296-red", SSD1680, true, 17_000),
    relative(JS0420MN11, "uc8176-400x300", UC8176, false, 4_000),
    relative(JS0420MN11, "uc8176-400x300-red", UC8176, true, 16_000),
];

/// One of the known panels. It dereferences to its [`Profile`] and is stored as its name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Panel(u8);

impl Panel {
    /// 4.2 inch, 400×300, black, white and red.
    pub const JS0420MN11: Self = Self(0);
    /// 2.13 inch, 122×250, black and white.
    pub const SOPM021EB: Self = Self(1);
    /// 2.6 inch, 152×296, black and white.
    pub const SCP026001: Self = Self(2);

    /// Every known panel, those with a datasheet first.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..PROFILES.len() as u8).map(Self)
    }

    /// The panel whose [`Profile::name`] is `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|panel| panel.name == name)
    }

    /// The facts about this panel.
    pub fn profile(self) -> &'static Profile {
        &PROFILES[usize::from(self.0)]
    }
}

impl Deref for Panel {
    type Target = Profile;

    fn deref(&self) -> &Profile {
        self.profile()
    }
}

impl fmt::Debug for Panel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

impl Serialize for Panel {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name)
    }
}

impl<'de> Deserialize<'de> for Panel {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct ByName;

        impl de::Visitor<'_> for ByName {
            type Value = Panel;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("the name of a known panel")
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<Panel, E> {
                Panel::from_name(name)
                    .ok_or_else(|| E::custom(format_args!("unknown panel `{name}`")))
            }
        }

        deserializer.deserialize_str(ByName)
    }
}
