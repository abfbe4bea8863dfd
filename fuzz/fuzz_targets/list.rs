#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| shelfink_fuzz_checks::list(input));
