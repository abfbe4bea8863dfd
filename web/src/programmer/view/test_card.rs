//! "Which of these do you see?": finds the corrections that a tag type needs.

use std::sync::Arc;

use leptos::{prelude::*, task::spawn_local};
use shelfink_link::{
    Corrections,
    test_card::{self, Choice, Question},
};
use shelfink_panel::{Panel, Rotation};
use web_sys::MouseEvent;

use crate::{
    i18n::t,
    programmer::{
        ConnectButton, Outcome, SendStatus,
        sending::{Purpose, Task},
    },
    state::app,
    ui::{Button, Dialog, FrameCanvas, Look, Notice, Tone, toast},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    /// The tag does not yet show the card with the corrections on trial.
    Send,
    Ask,
    /// No correction helps.
    GiveUp,
}

#[component]
pub(super) fn TestCard(panel: Panel, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let programmer = app().programmer;
    programmer.clear_status();
    let saved = programmer.set_up.read_untracked().corrections_for(panel);
    let trial = RwSignal::new(if untrack(|| programmer.is_practice()) {
        Corrections::default()
    } else {
        saved
    });
    let questions = RwSignal::new(test_card::questions(panel));
    let total = questions.read_untracked().len();
    let step = RwSignal::new(Step::Send);

    let send = move || {
        step.set(Step::Send);
        let frames = vec![test_card::card(panel)];
        let task = Task {
            purpose: Purpose::TestCard,
            panel,
            frames,
            rotation: Rotation::Deg0,
            corrections: Some(trial.get_untracked()),
        };
        spawn_local(async move {
            if matches!(
                programmer.run(task).await,
                Outcome::Sent | Outcome::Practised
            ) {
                step.try_set(Step::Ask);
            }
        });
    };
    let finish = move || {
        if untrack(|| programmer.is_practice()) {
            toast(Tone::Info, t!("programmer.test-card.practised"));
        } else {
            programmer
                .set_up
                .write()
                .correct(panel, trial.get_untracked());
            toast(Tone::Success, t!("programmer.test-card.saved"));
        }
        on_close.run(());
    };
    // The first choice is the card as it should look; any other is tried out at once.
    let answer = move |index: usize, corrections: Corrections| {
        if index == 0 {
            questions.write().remove(0);
            if questions.read_untracked().is_empty() {
                finish();
            }
        } else if corrections == trial.get_untracked() {
            step.set(Step::GiveUp);
        } else {
            trial.set(corrections);
            send();
        }
    };
    let choice = move |(
        index,
        Choice {
            picture,
            corrections,
        },
    ): (usize, Choice)| {
        // The second click of a double click would answer the next question unseen.
        let click = move |click: MouseEvent| {
            if click.detail() < 2 {
                answer(index, corrections);
            }
        };
        view! {
            <button type="button" class="button" on:click=click>
                <FrameCanvas frame=Some(Arc::new(picture)) thumbnail=true />
                {t!("programmer.test-card.picture", number = index + 1)}
            </button>
        }
    };
    let body = move || {
        match (step.get(), questions.read().first()) {
        (Step::Ask, Some(&question)) => view! {
            <h3>{t!("programmer.test-card.which")} " " <span class="badge">{t!("programmer.test-card.step", number = total + 1 - questions.read().len(), total = total)}</span></h3>
            <p>{hint(question)}</p>
            <div class="test-card-choices">
                {question.choices(panel, trial.get()).into_iter().enumerate().map(choice).collect_view()}
            </div>
            <footer><Button label=t!("programmer.test-card.none") on_click=move || step.set(Step::GiveUp) /></footer>
        }
        .into_any(),
        (step, _) => view! {
            <p>{t!("programmer.test-card.intro")}</p>
            {(step == Step::GiveUp).then(|| view! { <Notice tone=Tone::Warning>{t!("programmer.test-card.give-up")}</Notice> })}
            <footer>
                <ConnectButton />
                <Button label=t!("programmer.test-card.send") icon="send" look=Look::Primary disabled=Signal::derive(move || programmer.is_busy()) on_click=send />
            </footer>
        }
        .into_any(),
    }
    };
    view! {
        <Dialog title=t!("programmer.test-card") wide=true on_close>
            <SendStatus />
            {body}
        </Dialog>
    }
}

fn hint(question: Question) -> &'static str {
    t!(match question {
        Question::Visible => "programmer.test-card.visible",
        Question::Colours => "programmer.test-card.colours",
        Question::Orientation => "programmer.test-card.orientation",
        Question::Edges => "programmer.test-card.edges",
    })
}
