//! Which labels are out of date or faulty, found a few at a time.

use shelfink_catalog::{Date, Product, Settings};
use shelfink_label::{Design, Rendered};

use crate::{History, Picture, Reason, Sent};

/// What is known of one product's label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Standing {
    /// Whether a send has ever been confirmed.
    pub sent: bool,
    /// Whether that was three months ago or more.
    pub stale: bool,
    /// Why the label would now differ from the one that was sent.
    pub outdated: Option<Reason>,
    /// Whether the product or its label has any problem.
    pub faulty: bool,
    /// Whether the label must not be sent.
    pub blocked: bool,
}

/// What a label is judged against.
#[derive(Clone, Copy, Debug)]
pub struct Shelves<'a> {
    /// What the tags show.
    pub history: &'a History,
    /// How the shop writes prices.
    pub settings: Settings,
    /// The day whose prices count.
    pub today: Date,
    /// Seconds since 1970.
    pub now: i64,
}

impl Shelves<'_> {
    /// The standing of `product`, whose `label` was drawn from `design`.
    pub fn judge(&self, product: &Product, design: &Design, label: &Rendered) -> Standing {
        let known = self.at_a_glance(product);
        if label.is_incomplete() {
            // Half a label differs from any that was sent, and says nothing.
            return Standing {
                blocked: true,
                ..known
            };
        }
        let compare = |sent: &Sent| {
            let picture = Picture::new(design.panel, design.rotation, &label.frame);
            sent.outdated_by(picture, product, self.today)
        };
        Standing {
            outdated: self.history.get(&product.key).and_then(compare),
            faulty: known.faulty || !label.problems.is_empty(),
            blocked: label.is_blocked(),
            ..known
        }
    }

    fn at_a_glance(&self, product: &Product) -> Standing {
        let sent = self.history.get(&product.key);
        Standing {
            sent: sent.is_some(),
            stale: sent.is_some_and(|sent| sent.is_stale(self.now)),
            faulty: product.check(&self.settings).next().is_some(),
            ..Standing::default()
        }
    }
}

/// A part of the product list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    /// Every product.
    All,
    /// The tag shows something else than it should.
    OutOfDate,
    /// No tag has had its label yet.
    NotSent,
    /// The product or its label has a problem.
    Problems,
    /// The tag has not been refreshed for three months.
    Stale,
}

impl Filter {
    /// Every filter.
    pub const ALL: [Self; 5] = [
        Self::All,
        Self::OutOfDate,
        Self::NotSent,
        Self::Problems,
        Self::Stale,
    ];

    /// Whether a product that stands so belongs to it.
    pub fn admits(self, standing: Standing) -> bool {
        match self {
            Self::All => true,
            Self::OutOfDate => standing.outdated.is_some(),
            Self::NotSent => !standing.sent,
            Self::Problems => standing.faulty,
            Self::Stale => standing.stale,
        }
    }
}

/// The standing of every product, by position.
///
/// Each label has to be drawn to know it. The caller draws the one that is [`due`](Self::due) and
/// [`record`](Self::record)s it, for as long at a time as it likes. Those on shelves come first.
#[derive(Clone, Debug, Default)]
pub struct Survey {
    standings: Vec<Standing>,
    /// Positions still to draw, the next one last.
    due: Vec<usize>,
    /// How many at the bottom of `due` are on no shelf.
    unsent_due: usize,
}

impl Survey {
    /// Starts with what is known without drawing.
    pub fn new(products: &[Product], shelves: &Shelves) -> Self {
        let standings: Vec<_> = products
            .iter()
            .map(|product| shelves.at_a_glance(product))
            .collect();
        let (sent, mut due): (Vec<_>, Vec<_>) = (0..products.len())
            .rev()
            .partition(|&at| standings[at].sent);
        let unsent_due = due.len();
        due.extend(sent);
        Self {
            standings,
            due,
            unsent_due,
        }
    }

    /// The position of the product to draw next.
    pub fn due(&self) -> Option<usize> {
        self.due.last().copied()
    }

    /// Records the standing of the product that is due.
    pub fn record(&mut self, standing: Standing) {
        if let Some(position) = self.due.pop() {
            self.standings[position] = standing;
        }
        self.unsent_due = self.unsent_due.min(self.due.len());
    }

    /// Makes one product due again, or a new last one, after a change that concerns it alone.
    pub fn again(&mut self, position: usize) {
        if position >= self.standings.len() {
            self.standings.resize(position + 1, Standing::default());
        }
        self.due.push(position);
    }

    /// Whether everything that `filter` depends on has been drawn.
    pub fn is_settled(&self, filter: Filter) -> bool {
        match filter {
            Filter::All | Filter::NotSent | Filter::Stale => true,
            Filter::OutOfDate => self.due.len() == self.unsent_due,
            Filter::Problems => self.due.is_empty(),
        }
    }

    /// What is known so far of the product at `position`.
    pub fn standing(&self, position: usize) -> Standing {
        self.standings.get(position).copied().unwrap_or_default()
    }

    /// How many products `filter` admits so far.
    pub fn count(&self, filter: Filter) -> usize {
        self.standings
            .iter()
            .filter(|&&standing| filter.admits(standing))
            .count()
    }
}
