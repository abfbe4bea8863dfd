//! The practice programmer, as the app uses it.

use std::time::Duration;

use embassy_futures::join::join;
use shelfink_link::{Error, Fault, Link, SendOptions};
use shelfink_panel::{Family, Panel};
use shelfink_practice::{Practice, Trouble};

use crate::{bench::Clock, noise};

/// Returns how long `story` took. It also shows that the firmware ends with its last handle.
fn practise(story: impl AsyncFnOnce(&Practice, &Link)) -> Duration {
    let clock = Clock::default();
    let (practice, firmware) = Practice::new(Panel::JS0420MN11, clock.clone());
    let timer = clock.clone();
    clock.run(join(firmware, async move {
        let link = Link::connect(practice.clone(), timer, 1).await;
        story(&practice, &link.expect("it answers")).await;
    }));
    clock.now()
}

async fn send(link: &Link, panel: Panel) -> Result<(), Error> {
    let (frame, options) = (noise(panel, 1), SendOptions::default());
    link.send(panel, &frame, &options, drop).await.map(drop)
}

#[test]
fn every_tag_can_be_seated_and_keeps_its_picture() {
    practise(async |practice, link| {
        for panel in Panel::all() {
            practice.seat(panel);
            send(link, panel).await.unwrap();
            practice.seat(panel);
            assert!(practice.glass() == noise(panel, 1), "{panel:?}");
        }
    });
}

#[test]
fn every_trouble_gives_its_fault_until_it_is_lifted() {
    practise(async |practice, link| {
        for (panel, found) in [
            (Panel::JS0420MN11, Family::Uc),
            (Panel::SOPM021EB, Family::Ssd),
        ] {
            practice.seat(panel);
            for (trouble, fault) in [
                (Trouble::NoPanel, Fault::NoPanel),
                (Trouble::WrongFamily, Fault::WrongFamily { found }),
                (Trouble::TooCold, Fault::Temperature { celsius: -8 }),
                (Trouble::RefreshNeverStarts, Fault::RefreshNeverStarted),
                (Trouble::RefreshNeverEnds, Fault::RefreshNeverEnded),
            ] {
                practice.set_trouble(Some(trouble));
                assert_eq!(send(link, panel).await, Err(fault.into()));
                practice.set_trouble(None);
                assert_eq!(send(link, panel).await, Ok(()));
            }
        }
    });
}

#[test]
fn a_refresh_takes_the_panels_time_divided_by_the_speed() {
    for (speed, seconds) in [(1, 23), (4, 5)] {
        let time = practise(async |practice, link| {
            practice.set_speed(speed);
            send(link, Panel::JS0420MN11).await.unwrap();
        });
        assert_eq!(time.as_secs(), seconds);
    }
}
