use shelfink_shop::{Mark, Phase, Queue, Record};

fn queue() -> Queue {
    Queue::new(["a", "b", "c"].map(String::from))
}

#[test]
fn a_confirmed_send_moves_on_and_waits() {
    let mut queue = queue();
    assert!(queue.begin());
    queue.succeed("a", Mark::Sent);
    assert_eq!(
        (queue.current(), queue.phase(), queue.count(Mark::Sent)),
        (Some("b"), Phase::Ready, 1)
    );
}

#[test]
fn a_failed_send_stays_for_a_retry() {
    let mut queue = queue();
    assert!(queue.begin());
    queue.fail();
    assert_eq!(
        (queue.current(), queue.phase(), queue.count(Mark::Sent)),
        (Some("a"), Phase::Failed, 0)
    );
    assert!(queue.begin());
}

#[test]
fn nothing_moves_during_a_send() {
    let mut queue = queue();
    assert!(queue.begin());
    let sending = queue.clone();
    assert!(!queue.begin());
    assert!(!queue.jump_to("c"));
    queue.skip();
    assert_eq!(queue, sending);
}

#[test]
fn a_reload_during_a_send_counts_nothing_and_starts_nothing() {
    let mut queue = queue();
    assert!(queue.begin());
    let queue = Queue::from_record(&queue.to_record()).unwrap().resumed();
    assert_eq!(
        (queue.current(), queue.phase(), queue.count(Mark::Sent)),
        (Some("a"), Phase::Interrupted, 0)
    );
}

#[test]
fn a_jump_leaves_nothing_behind() {
    let mut queue = queue();
    assert!(queue.jump_to("c"));
    assert_eq!(queue.upcoming().collect::<Vec<_>>(), ["a", "b"]);
    queue.succeed("c", Mark::Sent);
    assert_eq!(queue.current(), Some("a"));
    assert!(!queue.jump_to("c"));
    assert!(!queue.jump_to("unknown"));
}

#[test]
fn skipped_and_practised_labels_can_have_another_turn() {
    let mut queue = queue();
    queue.succeed("a", Mark::Practised);
    queue.skip();
    queue.succeed("c", Mark::Sent);
    assert_eq!(
        (
            queue.current(),
            queue.count(Mark::Skipped),
            queue.count(Mark::Sent)
        ),
        (None, 1, 1)
    );
    assert!(!queue.begin());
    queue.retry_unsent();
    assert_eq!(
        (queue.current(), queue.upcoming().collect()),
        (Some("a"), vec!["b"])
    );
}

#[test]
fn stepping_back_gives_each_earlier_label_its_turn_again() {
    let mut queue = queue();
    assert_eq!((queue.previous(), queue.clone().step_back()), (None, None));
    queue.succeed("a", Mark::Sent);
    queue.skip();
    assert!(queue.begin());
    assert_eq!(queue.step_back(), None);
    queue.succeed("c", Mark::Sent);

    for (key, mark) in [("c", Mark::Sent), ("b", Mark::Skipped), ("a", Mark::Sent)] {
        assert_eq!(queue.previous(), Some(key));
        assert_eq!(queue.step_back(), Some((key.into(), mark)));
        assert_eq!(queue.current(), Some(key));
    }
    assert_eq!(queue, self::queue());
}

#[test]
fn stepping_back_goes_by_the_order_of_sending_and_then_resumes() {
    let mut queue = Queue::new(["a", "b", "c", "d"].map(String::from));
    for key in ["c", "b"] {
        assert!(queue.jump_to(key));
        queue.succeed(key, Mark::Sent);
    }
    assert_eq!((queue.current(), queue.previous()), (Some("d"), Some("b")));
    assert_eq!(queue.step_back(), Some(("b".into(), Mark::Sent)));
    assert_eq!(queue.upcoming().collect::<Vec<_>>(), ["d", "a"]);

    queue.succeed("a", Mark::Sent);
    assert_eq!((queue.current(), queue.previous()), (Some("b"), Some("a")));
}
