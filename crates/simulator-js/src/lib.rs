//! [`shelfink_simulator::Tag`] for JavaScript, so that the emulated firmware in `web/e2e/rig` is
//! judged by the same model as the Rust tests. Times are in nanoseconds.
#![expect(missing_docs, reason = "the simulator documents each method")]

use shelfink_panel::{Palette, Panel};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Tag(shelfink_simulator::Tag);

#[wasm_bindgen]
impl Tag {
    #[wasm_bindgen(constructor)]
    pub fn new(panel: &str, three_wire: bool) -> Result<Self, JsError> {
        let panel = Panel::from_name(panel).ok_or_else(|| JsError::new("no such panel"))?;
        let mut tag = shelfink_simulator::Tag::new(panel);
        tag.set_three_wire(three_wire);
        Ok(Self(tag))
    }

    /// Sets one field of the faults or quirks, named in camel case. A flag is 0 or 1.
    #[wasm_bindgen(js_name = setFault)]
    pub fn set_fault(&mut self, name: &str, value: Option<i8>) -> Result<(), JsError> {
        let (mut faults, number) = (self.0.faults(), value.unwrap_or_default());
        let flag = number != 0;
        match name {
            "absent" => faults.absent = flag,
            "pulledMidRefresh" => faults.pulled_mid_refresh = flag,
            "busyStuck" => faults.busy_stuck = value.map(|_| flag),
            "refreshNeverStarts" => faults.refresh_never_starts = flag,
            "refreshNeverEnds" => faults.refresh_never_ends = flag,
            "writeOnly" => faults.write_only = flag,
            "corruptRam" => faults.corrupt_ram = flag,
            "supplyLow" => faults.supply_low = flag,
            "boosterNotReady" => faults.booster_not_ready = flag,
            "temperatureC" => faults.temperature_c = number,
            "mirrorX" => faults.quirks.mirror_x = flag,
            "mirrorY" => faults.quirks.mirror_y = flag,
            "invertRed" => faults.quirks.invert_red = flag,
            "columnOffset" => faults.quirks.column_offset = number,
            "needsSecondRefresh" => faults.quirks.needs_second_refresh = flag,
            _ => return Err(JsError::new(&format!("no fault is called {name}"))),
        }
        self.0.set_faults(faults);
        Ok(())
    }

    #[wasm_bindgen(js_name = cutPower)]
    pub fn cut_power(&mut self) {
        self.0.cut_power();
    }

    #[wasm_bindgen(js_name = advanceTo)]
    pub fn advance_to(&mut self, nanos: f64) {
        self.0.advance_to(nanos as u64);
    }

    #[wasm_bindgen(js_name = setReset)]
    pub fn set_reset(&mut self, high: bool) {
        self.0.set_reset(high);
    }

    pub fn command(&mut self, command: u8, hz: u32) {
        self.0.command(command, hz);
    }

    pub fn data(&mut self, byte: u8, hz: u32) {
        self.0.data(&[byte], hz);
    }

    pub fn word(&mut self, word: u16, hz: u32) {
        self.0.words(&[word], hz);
    }

    pub fn read(&mut self, hz: u32) -> Option<u8> {
        self.0.read(hz)
    }

    #[wasm_bindgen(getter, js_name = busyLevel)]
    pub fn busy_level(&self) -> Option<bool> {
        self.0.busy_level()
    }

    #[wasm_bindgen(getter, js_name = nextChange)]
    pub fn next_change(&self) -> Option<f64> {
        self.0.next_change().map(|nanos| nanos as f64)
    }

    #[wasm_bindgen(getter)]
    pub fn width(&self) -> u16 {
        self.0.panel().width
    }

    /// The glass, four bytes a pixel.
    #[wasm_bindgen(getter)]
    pub fn rgba(&self) -> Vec<u8> {
        self.0.glass().to_rgba(&Palette::PURE)
    }

    #[wasm_bindgen(getter)]
    pub fn violations(&self) -> Vec<String> {
        let all = self.0.violations().iter();
        all.map(|violation| format!("{violation:?}")).collect()
    }

    #[wasm_bindgen(getter, js_name = boosterOn)]
    pub fn booster_on(&self) -> bool {
        self.0.booster_on()
    }

    #[wasm_bindgen(getter)]
    pub fn asleep(&self) -> bool {
        self.0.asleep()
    }

    #[wasm_bindgen(getter)]
    pub fn refreshing(&self) -> bool {
        self.0.refreshing()
    }

    #[wasm_bindgen(getter, js_name = refreshesStarted)]
    pub fn refreshes_started(&self) -> u32 {
        self.0.refreshes_started()
    }

    #[wasm_bindgen(getter)]
    pub fn refreshes(&self) -> u32 {
        self.0.refreshes()
    }

    #[wasm_bindgen(getter)]
    pub fn commands(&self) -> u32 {
        self.0.commands()
    }
}
