/// Bus traffic that a datasheet forbids, or that cannot give the intended picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant explains its fields")]
pub enum Violation {
    /// `command` came while BUSY was active.
    CommandWhileBusy { command: u8 },
    /// `command` came in deep sleep, which only a hardware reset ends.
    CommandWhileAsleep { command: u8 },
    /// `command` came while RST was low, or too soon after.
    CommandDuringReset { command: u8 },
    /// RST was low for only `nanos`.
    ResetTooShort { nanos: u64 },
    /// RST cut short a refresh that would have ended by itself.
    ResetDuringRefresh,
    /// A write was clocked at `hz`, above the panel's limit.
    WriteTooFast { hz: u32 },
    /// A read was clocked at `hz`, above the panel's limit.
    ReadTooFast { hz: u32 },
    /// Words of this many `bits` do not suit the interface that the BS pin selects.
    WrongWordSize { bits: u8 },
    /// Deep sleep was entered with the booster on.
    SleepBeforePowerOff,
    /// `command` burns the one-time programmable memory.
    OtpProgramming { command: u8 },
    /// `command` replaces the maker's waveform or drive voltages.
    CustomWaveform { command: u8 },
    /// `command` exists only in the other controller family.
    OtherFamily { command: u8 },
    /// `command`, or a setting given to it, is undefined or not modelled.
    Unsupported { command: u8 },
    /// `command` was left without all its data bytes.
    TooLittleData { command: u8 },
    /// `command` was given more data than it takes.
    TooMuchData { command: u8 },
    /// Data came with no command before it.
    DataWithoutCommand,
    /// A read came when the controller had nothing to say.
    NothingToRead,
    /// `command` needs the booster, which was off.
    BoosterOff { command: u8 },
    /// A refresh came without the `command` that has to prepare it.
    MissingSetup { command: u8 },
    /// The size or window set by `command` does not suit the glass.
    WrongGeometry { command: u8 },
    /// A UC was set to two inks on three-ink glass, or the reverse.
    WrongColourMode,
    /// A refresh came before the whole plane of `command` had been written.
    IncompletePlane { command: u8 },
}
