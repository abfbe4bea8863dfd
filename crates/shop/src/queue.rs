//! Working through labels one tag at a time.

use serde::{Deserialize, Serialize};

/// What has become of one label in the queue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    /// Its turn is still to come.
    Waiting,
    /// The programmer confirmed the refresh.
    Sent,
    /// It went to the practice programmer, so no tag shows it.
    Practised,
    /// It was passed over.
    Skipped,
}

/// Where the current label stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    /// Waiting for someone to seat a tag and give the word.
    Ready,
    /// On its way to the tag.
    Sending,
    /// The last try failed.
    Failed,
    /// The page closed during the last try, so nobody knows what the tag shows.
    Interrupted,
}

/// Labels to send, by product key. Only [`begin`](Self::begin) leads to [`Phase::Sending`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Queue {
    labels: Vec<(String, Mark)>,
    /// Past the end when no label is waiting.
    position: usize,
    phase: Phase,
}

impl Queue {
    /// A queue that waits at the first of `keys`.
    pub fn new(keys: impl IntoIterator<Item = String>) -> Self {
        Self {
            labels: keys.into_iter().map(|key| (key, Mark::Waiting)).collect(),
            position: 0,
            phase: Phase::Ready,
        }
    }

    /// The queue as a page that has just opened must see it: with no send under way.
    #[must_use]
    pub fn resumed(mut self) -> Self {
        if self.phase == Phase::Sending {
            self.phase = Phase::Interrupted;
        }
        self
    }

    /// The product whose turn it is, or `None` at the end.
    pub fn current(&self) -> Option<&str> {
        self.labels.get(self.position).map(|(key, _)| key.as_str())
    }

    /// Where the current label stands.
    pub fn phase(&self) -> Phase {
        self.phase
    }

    /// How many labels there are in all.
    pub fn total(&self) -> usize {
        self.labels.len()
    }

    /// How many labels have this mark.
    pub fn count(&self, mark: Mark) -> usize {
        self.labels.iter().filter(|label| label.1 == mark).count()
    }

    /// The products that follow the current one, in turn.
    pub fn upcoming(&self) -> impl Iterator<Item = &str> {
        self.waiting_from(self.position)
            .filter(|&at| at != self.position)
            .map(|at| self.labels[at].0.as_str())
    }

    /// Starts a try at the current label. It is `false` during a send and at the end.
    #[must_use]
    pub fn begin(&mut self) -> bool {
        let may_begin = self.phase != Phase::Sending && self.current().is_some();
        if may_begin {
            self.phase = Phase::Sending;
        }
        may_begin
    }

    /// Ends the try at `key` with [`Mark::Sent`] or [`Mark::Practised`], and moves on.
    pub fn succeed(&mut self, key: &str, mark: Mark) {
        if self.current() == Some(key) {
            self.advance(mark);
        } else if let Some(at) = self.unsent(key) {
            self.file_away(at, mark);
        }
    }

    /// Ends the try, and stays at the label so that it can be tried again.
    pub fn fail(&mut self) {
        self.phase = Phase::Failed;
    }

    /// Passes over the current label, unless it is being sent.
    pub fn skip(&mut self) {
        if self.phase != Phase::Sending {
            self.advance(Mark::Skipped);
        }
    }

    /// Makes it the turn of `key`. It is `false` during a send, or if `key` is not in the queue
    /// or has been sent.
    #[must_use]
    pub fn jump_to(&mut self, key: &str) -> bool {
        let found = self.unsent(key);
        let Some(position) = found.filter(|_| self.phase != Phase::Sending) else {
            return false;
        };
        self.labels[position].1 = Mark::Waiting;
        self.position = position;
        self.phase = Phase::Ready;
        true
    }

    /// Gives the label that was dealt with last another turn, and returns its key and what had
    /// become of it. It is `None` during a send, or if there is no such label.
    pub fn step_back(&mut self) -> Option<(String, Mark)> {
        let at = self.last_done().filter(|_| self.phase != Phase::Sending)?;
        let (key, mark) = self.labels.remove(at);
        self.position = (self.position - usize::from(at < self.position)).min(self.total());
        self.labels
            .insert(self.position, (key.clone(), Mark::Waiting));
        self.phase = Phase::Ready;
        Some((key, mark))
    }

    /// The product that [`step_back`](Self::step_back) leads to.
    pub fn previous(&self) -> Option<&str> {
        self.last_done().map(|at| self.labels[at].0.as_str())
    }

    /// Gives the skipped and the practised labels another turn.
    pub fn retry_unsent(&mut self) {
        for (_, mark) in self.labels.iter_mut().filter(|label| label.1 != Mark::Sent) {
            *mark = Mark::Waiting;
        }
        if self.current().is_none() {
            self.go_to_waiting(0);
        }
    }

    fn advance(&mut self, mark: Mark) {
        if self.current().is_some() {
            self.file_away(self.position, mark);
        }
        self.go_to_waiting(self.position);
    }

    /// Moves a label that has been dealt with to the end, so those stand in the order it happened.
    fn file_away(&mut self, at: usize, mark: Mark) {
        let is_at_end = self.current().is_none();
        self.labels[at].1 = mark;
        self.labels[at..].rotate_left(1);
        self.position -= usize::from(at < self.position && !is_at_end);
    }

    fn go_to_waiting(&mut self, from: usize) {
        let next = self.waiting_from(from).next();
        self.position = next.unwrap_or(self.total());
        self.phase = Phase::Ready;
    }

    fn unsent(&self, key: &str) -> Option<usize> {
        self.labels
            .iter()
            .position(|label| label.0 == key && label.1 != Mark::Sent)
    }

    fn last_done(&self) -> Option<usize> {
        self.labels
            .iter()
            .rposition(|label| label.1 != Mark::Waiting)
    }

    /// Goes round to the start, where a jump may have left labels behind.
    fn waiting_from(&self, from: usize) -> impl Iterator<Item = usize> {
        let from = from.min(self.total());
        (from..self.total())
            .chain(0..from)
            .filter(|&at| self.labels[at].1 == Mark::Waiting)
    }
}
