/// What is wrong with a tag, its adapter or its surroundings. The default is a healthy tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Faults {
    /// The ribbon is out: the tag has no power and drives nothing.
    pub absent: bool,
    /// Halfway through the next refresh, this turns into [`Self::absent`].
    pub pulled_mid_refresh: bool,
    /// The BUSY line stays at this level, whatever the controller does.
    pub busy_stuck: Option<bool>,
    /// The refresh command does nothing, as when the OTP has no waveform for the temperature.
    pub refresh_never_starts: bool,
    /// A refresh stays busy until the next reset.
    pub refresh_never_ends: bool,
    /// A one-way level shifter keeps the controller's replies off SDA.
    pub write_only: bool,
    /// One bit of the black plane's RAM holds the opposite of what was written.
    pub corrupt_ram: bool,
    /// An SSD's supply check fails.
    pub supply_low: bool,
    /// An SSD's booster check fails.
    pub booster_not_ready: bool,
    /// What the controller's sensor measures, in °C.
    pub temperature_c: i8,
    /// How this glass differs from its relatives.
    pub quirks: Quirks,
}

impl Default for Faults {
    fn default() -> Self {
        Self {
            absent: false,
            pulled_mid_refresh: false,
            busy_stuck: None,
            refresh_never_starts: false,
            refresh_never_ends: false,
            write_only: false,
            corrupt_ram: false,
            supply_low: false,
            booster_not_ready: false,
            temperature_c: 22,
            quirks: Quirks::default(),
        }
    }
}

/// Ways in which glass is wired to its controller that no register reveals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Quirks {
    /// Left and right are swapped.
    pub mirror_x: bool,
    /// Top and bottom are swapped.
    pub mirror_y: bool,
    /// Red appears wherever it was not asked for.
    pub invert_red: bool,
    /// How many sources later than usual the glass starts: -8, 0 or 8.
    pub column_offset: i8,
    /// The first refresh after a reset leaves the glass blank.
    pub needs_second_refresh: bool,
}
