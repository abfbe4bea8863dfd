use shelfink_label::{Design, Rendered, Renderer, Template};
use shelfink_panel::Panel;
use shelfink_shop::{
    Filter, History, Layout, Occasion, Override, Picture, Reason, Rules, Sent, Shelves, Survey,
};

use crate::*;

/// A shop whose every label was sent on the first of March.
struct Floor {
    products: Products,
    rules: Rules,
    history: History,
    settings: Settings,
    renderer: Renderer,
}

impl Floor {
    fn new(products: Products) -> Self {
        let mut floor = Self {
            products: products.clone(),
            rules: Rules::default(),
            history: History::new(),
            settings: Settings::default(),
            renderer: Renderer::with_embedded_fonts(),
        };
        for product in products.iter() {
            let (design, label) = floor.draw(product, day(1));
            let picture = Picture::new(design.panel, design.rotation, &label.frame);
            floor
                .history
                .insert(product.key.clone(), Sent::new(picture, product, day(1), 0));
        }
        floor
    }

    fn draw(&mut self, product: &Product, today: Date) -> (Design, Rendered) {
        let (Layout::Template(template), panel) = self.rules.choose(product, today, &|_| false)
        else {
            panic!("there are no saved designs");
        };
        let design = template.design(panel);
        let label = self
            .renderer
            .render(&design, product, &self.settings, today);
        (design, label)
    }

    fn survey(&mut self, today: Date) -> Survey {
        let (history, products) = (self.history.clone(), self.products.clone());
        let shelves = Shelves {
            history: &history,
            settings: self.settings,
            today,
            now: 0,
        };
        let mut survey = Survey::new(&products, &shelves);
        while let Some(position) = survey.due() {
            let (design, label) = self.draw(&products[position], today);
            survey.record(shelves.judge(&products[position], &design, &label));
        }
        survey
    }

    fn reasons(&mut self, today: Date) -> [Option<Reason>; 3] {
        let survey = self.survey(today);
        [0, 1, 2].map(|position| survey.standing(position).outdated)
    }
}

#[test]
fn only_the_label_that_would_differ_is_out_of_date() {
    let mut floor = Floor::new(shop());
    let mut list = groceries();
    list[0].fields = [("Stock", "3")].into_iter().collect();
    list[1].price = cents(259);
    floor.products = import(&floor.products, list);
    assert_eq!(floor.reasons(day(2)), [None, Some(Reason::Price), None]);

    floor.products = import(&floor.products, groceries());
    assert_eq!(floor.reasons(day(2)), [None; 3]);
}

#[test]
fn sales_start_and_end_by_the_calendar() {
    let mut products = shop();
    edit(&mut products, "milk", |draft| {
        (draft.sale_price, draft.sale_end) = ("0.99".into(), "2026-03-07".into())
    });
    edit(&mut products, "cream", |draft| {
        (draft.sale_price, draft.sale_start) = ("0.79".into(), "2026-03-08".into())
    });
    let mut floor = Floor::new(products);
    assert_eq!(floor.reasons(day(7)), [None; 3]);
    assert_eq!(
        floor.reasons(day(8)),
        [Some(Reason::SaleEnded), None, Some(Reason::SaleStarted)]
    );
}

#[test]
fn design_tag_type_and_stock_make_labels_out_of_date() {
    let mut floor = Floor::new(shop());
    floor.rules.set_override(
        "milk",
        Override {
            layout: Some(Layout::Template(Template::Qr)),
            panel: None,
        },
    );
    floor.rules.set_override(
        "tissues",
        Override {
            layout: None,
            panel: Some(Panel::SOPM021EB),
        },
    );
    edit(&mut floor.products, "cream", |draft| draft.sold_out = true);
    assert_eq!(
        floor.reasons(day(1)),
        [Reason::Other, Reason::TagType, Reason::Stock].map(Some)
    );
}

#[test]
fn a_label_never_sent_is_not_out_of_date_and_its_problems_are_found() {
    let mut floor = Floor::new(shop());
    floor
        .products
        .save(product("own", "Cake", "2.00", "4006381333930"));
    let survey = floor.survey(day(1));
    assert_eq!(
        Filter::ALL.map(|filter| survey.count(filter)),
        [4, 0, 1, 1, 0]
    );
    assert!(survey.standing(3).blocked);
}

#[test]
fn a_tag_is_out_of_date_for_as_long_as_a_send_to_it_is_in_doubt() {
    let mut floor = Floor::new(shop());
    floor.history.get_mut("milk").unwrap().is_in_doubt = true;
    assert_eq!(
        floor.reasons(day(1)),
        [Some(Reason::Unconfirmed), None, None]
    );
}

#[test]
fn a_label_that_waits_for_a_font_is_not_called_out_of_date() {
    let mut floor = Floor::new(shop());
    floor.renderer = Renderer::new();
    assert_eq!(floor.reasons(day(1)), [None; 3]);
    assert!(floor.survey(day(1)).standing(0).blocked);
}

#[test]
fn labels_on_shelves_are_checked_first_and_grow_stale_after_three_months() {
    let mut floor = Floor::new(shop());
    floor.history.retain(|key, _| key == "cream");
    let after_days = |days: i64| Shelves {
        history: &floor.history,
        settings: floor.settings,
        today: day(1),
        now: days * 86_400,
    };
    assert_eq!(
        Survey::new(&floor.products, &after_days(90)).count(Filter::Stale),
        0
    );

    let mut survey = Survey::new(&floor.products, &after_days(91));
    assert_eq!((survey.count(Filter::Stale), survey.due()), (1, Some(2)));
    assert!(!survey.is_settled(Filter::OutOfDate));
    survey.record(survey.standing(2));
    assert!(survey.is_settled(Filter::OutOfDate) && !survey.is_settled(Filter::Problems));
    survey.again(2);
    assert!(!survey.is_settled(Filter::OutOfDate));
}

#[test]
fn the_first_rule_that_is_on_wins_and_a_deleted_design_gives_way() {
    let apples = Product {
        was_price: cents(300),
        sold_by_weight: true,
        ..product("a", "Apples", "2.00", "")
    };
    let mut rules = Rules::default();
    let chosen = |rules: &Rules, exists| rules.choose(&apples, day(1), &|_| exists).0;
    assert_eq!(chosen(&rules, true), Layout::Template(Template::Sale));

    rules.set_layout(Occasion::OnSale, None);
    rules.set_layout(Occasion::ByWeight, Some(Layout::Saved("loose".into())));
    assert_eq!(chosen(&rules, true), Layout::Saved("loose".into()));

    rules.set_override(
        "a",
        Override {
            layout: Some(Layout::Saved("own".into())),
            panel: None,
        },
    );
    assert_eq!(chosen(&rules, true), Layout::Saved("own".into()));
    assert_eq!(chosen(&rules, false), Layout::Template(Template::ByWeight));
}
