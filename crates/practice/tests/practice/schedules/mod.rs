//! 10,000 seeded fault schedules. Each is a send that meets up to four faults, and the send after it.

mod draw;

use std::{collections::BTreeMap, ops::Range, thread, time::Duration};

use embassy_futures::select::{Either, select};
use shelfink_link::{Error, Link, Outcome};
use shelfink_panel::Family;
use shelfink_simulator::Violation;

use self::draw::{FLAWS, Flaw, Schedule};
use crate::bench::{Bench, Connection, Damage, Mishap, until};

/// Time for an earlier job and this one to run into the slowest panel's time-out.
const LONGEST_CALL: Duration = Duration::from_secs(150);

#[test]
fn seeds_below_5_000() {
    play_all(0..5_000);
}

#[test]
fn seeds_from_5_000() {
    play_all(5_000..10_000);
}

fn play_all(seeds: Range<u64>) {
    let mut tally = BTreeMap::<String, u32>::new();
    for seed in seeds {
        let schedule = Schedule::draw(seed);
        let bench = Bench::new(schedule.flawed_tag());
        let _witness = Witness(seed, &schedule, &bench);
        bench.run(play(&schedule, &bench));

        let flaw = schedule.flaw.map(|flaw| format!("{flaw:?}"));
        for kind in bench.happened.take().iter().map(kind).chain(flaw) {
            *tally.entry(kind).or_default() += 1;
        }
    }

    println!("{tally:#?}");
    const KINDS_OF_MISHAP: usize = 18;
    assert_eq!(tally.len(), KINDS_OF_MISHAP + FLAWS.len());
    assert!(tally.values().all(|&count| count >= 5));
}

async fn play(schedule: &Schedule, bench: &Bench) {
    for (moment, mishap) in &schedule.mishaps {
        bench.plan(*moment, mishap.clone());
    }
    let (connection, mut link) = (bench.usb.open(), None);
    let is_page_gone =
        || bench.has_happened(|mishap| matches!(mishap, Mishap::Reload | Mishap::CloseTab));
    let sending = first_send(schedule, bench, connection.clone(), &mut link);
    if let Either::Second(result) = select(until(is_page_gone), sending).await {
        assert!(bench.clock.now() < LONGEST_CALL, "the page hung");
        check_result(schedule, bench, result);
    }
    bench.calm_down();

    let needs_new_tag = schedule.flaw.is_some()
        || bench.has_happened(|mishap| matches!(mishap, Mishap::StickBusy(_) | Mishap::PullPanel));
    if needs_new_tag
        || schedule.is_patient
        || bench.has_happened(|mishap| *mishap == Mishap::CloseTab)
    {
        bench.clock.after(LONGEST_CALL).await;
        assert!(!bench.tag().booster_on(), "the booster was left on");
        if !was_misled(schedule, bench) {
            bench.assert_powered_down();
        }
    }
    if needs_new_tag {
        check_tag(schedule, bench);
        bench.tag.replace(schedule.healthy_tag());
    }

    // The page keeps its link for as long as the device stays open.
    until(|| bench.is_running()).await;
    let link = match link.filter(|_| connection.is_open()) {
        Some(link) => link,
        None => bench.link_from(schedule.nonces[1]).await,
    };
    let [.., frame] = &schedule.frames;
    let result = link
        .send(schedule.panel, frame, &schedule.options, drop)
        .await;
    assert!(result.is_ok(), "the next send failed: {result:?}");
    assert!(bench.tag().glass() == frame, "the next send is not shown");
    bench.assert_asleep_and_unharmed();
    check_tag(schedule, bench);
}

async fn first_send(
    schedule: &Schedule,
    bench: &Bench,
    connection: Connection,
    link: &mut Option<Link>,
) -> Result<Outcome, Error> {
    let link =
        link.insert(Link::connect(connection, bench.clock.clone(), schedule.nonces[0]).await?);
    let [frame, ..] = &schedule.frames;
    link.send(schedule.panel, frame, &schedule.options, drop)
        .await
}

/// No false success, no false "verified", and no false fault.
fn check_result(schedule: &Schedule, bench: &Bench, result: Result<Outcome, Error>) {
    let is_alone = !bench.has_happened(|mishap| matches!(mishap, Mishap::Intruder(_)));
    let is_mild = schedule.flaw.is_none() && severity(bench) <= 2;
    match result {
        Ok(outcome) => {
            assert_eq!(schedule.flaw, None, "a flaw went unnoticed");
            let shown = bench.shown.borrow();
            assert!(shown.contains(&schedule.frames[0]), "a false success");

            let can_verify = schedule.panel.family() == Family::Ssd && !schedule.write_only;
            assert_eq!(outcome.verified, can_verify && schedule.options.read_back);
            if is_mild {
                let refreshes = 1 + usize::from(schedule.options.corrections.repeat_refresh);
                assert_eq!(shown.len(), refreshes, "a refresh too many");
            }
        }
        Err(Error::Panel(fault)) => {
            let is_spoilt =
                |mishap: &Mishap| matches!(mishap, Mishap::StickBusy(_) | Mishap::PullPanel);
            let is_true = schedule.flaw.is_some() || bench.has_happened(is_spoilt);
            assert!(is_true, "a false fault: {fault}");
        }
        Err(error) => return assert!(!is_mild, "the link gave up too soon: {error}"),
    }
    // The page now says that the tag may be removed.
    if is_alone && !was_misled(schedule, bench) {
        bench.assert_powered_down();
    }
}

/// Only whole frames were shown, and no rule was broken that could have been kept.
fn check_tag(schedule: &Schedule, bench: &Bench) {
    let shown = bench.shown.borrow();
    let is_whole = shown.iter().all(|frame| schedule.frames.contains(frame));
    assert!(is_whole, "a frame was shown that nobody sent");

    let tag = bench.tag();
    for violation in tag.violations() {
        let is_unavoidable = match violation {
            Violation::WrongWordSize { .. } => schedule.flaw == Some(Flaw::WrongWiring),
            Violation::CommandWhileBusy { .. }
            | Violation::NothingToRead
            | Violation::ResetDuringRefresh => was_misled(schedule, bench),
            _ => false,
        };
        assert!(is_unavoidable, "{violation:?}");
    }
    if schedule.flaw == Some(Flaw::WrongFamily) && tag.panel() != schedule.panel {
        assert_eq!(tag.commands(), 0, "a command reached the other family");
    }
}

/// BUSY that fails at its idle level in the middle of a wait says that the wait is over. The next
/// command then comes too early, and no driver can know.
fn was_misled(schedule: &Schedule, bench: &Bench) -> bool {
    let idle = Mishap::StickBusy(!schedule.panel.family().busy_is_high());
    bench.has_happened(|mishap| *mishap == idle)
}

/// Roughly how many tries the mishaps so far can cost.
fn severity(bench: &Bench) -> usize {
    let happened = bench.happened.borrow();
    let costs = happened.iter().map(|mishap| match *mishap {
        Mishap::FullPackets | Mishap::StaleReplies(_) => 0,
        Mishap::DamageReplies(Damage::Repeat, _) => 0,
        Mishap::DamageRequests(_, packets) | Mishap::DamageReplies(_, packets) => packets,
        Mishap::StopReading(time) => time.as_secs() as usize,
        _ => 100,
    });
    costs.sum()
}

/// The mishap without its figures.
fn kind(mishap: &Mishap) -> String {
    let name = |text: String| text.split('(').next().unwrap_or_default().to_owned();
    match mishap {
        Mishap::Intruder(_) => "Intruder".to_owned(),
        Mishap::DamageRequests(how, _) => name(format!("Requests: {how:?}")),
        Mishap::DamageReplies(how, _) => name(format!("Replies: {how:?}")),
        Mishap::StickBusy(_) => format!("{mishap:?}"),
        _ => name(format!("{mishap:?}")),
    }
}

/// Tells which schedule failed.
struct Witness<'a>(u64, &'a Schedule, &'a Bench);

impl Drop for Witness<'_> {
    fn drop(&mut self) {
        let Self(seed, schedule, bench) = self;
        if thread::panicking() {
            eprintln!("seed {seed}: {:?} with {:?}", schedule.panel, schedule.flaw);
            eprintln!("{:?}", schedule.options);
            for (moment, mishap) in &schedule.mishaps {
                eprintln!("{moment:?}: {}", kind(mishap));
            }
            let commands: Vec<_> = bench.commands.take().iter().map(|bytes| bytes[0]).collect();
            eprintln!("by {:?}: {commands:02X?}", bench.clock.now());
            eprintln!("{:?}", bench.tag().violations());
        }
    }
}
