//! What a person at the editor does.

use embedded_graphics::geometry::{Point, Size};
use shelfink_editor::{Command, Editor, Handle, Keystroke, Pointer};
use shelfink_label::{Align, Asset, Design, Element, Kind, Rect, Text};
use shelfink_panel::Panel;

pub(crate) const BOTTOM_RIGHT: Handle = Handle {
    across: Align::End,
    down: Align::End,
};

/// A 400×300 label with a text in each of these boxes. Their ids count from 1.
pub(crate) fn editor_with(boxes: &[[i32; 4]]) -> Editor {
    let mut design = Design::blank(Panel::JS0420MN11);
    for &[x, y, width, height] in boxes {
        design.add(Element::new(
            Rect::new(x, y, width, height),
            Kind::Text(Text::default()),
        ));
    }
    Editor::new(design)
}

pub(crate) fn picture(shade: u8) -> Asset {
    Asset::picture("logo.png", Size::new(40, 20), &[shade; 40 * 20 * 4])
        .expect("the pixels fill the size")
}

pub(crate) fn at(x: i32, y: i32) -> Pointer {
    Pointer::at(Point::new(x, y))
}

pub(crate) fn shift(pointer: Pointer) -> Pointer {
    Pointer {
        shift: true,
        ..pointer
    }
}

pub(crate) trait Desk {
    fn click(&mut self, pointer: Pointer);
    fn sweep(&mut self, from: Pointer, to: Pointer);
    fn pull(&mut self, handle: Handle, right: i32, down: i32);
    /// Presses and releases keys such as `Ctrl+Shift+z`.
    fn key(&mut self, keys: &str);
    fn choose(&mut self, command: Command);
    fn type_text(&mut self, text: &str);
    fn boxes(&self) -> Vec<[i32; 4]>;
    fn picked(&self) -> Vec<u32>;
}

impl Desk for Editor {
    fn click(&mut self, pointer: Pointer) {
        self.press(pointer, &[]);
        self.release();
    }

    fn sweep(&mut self, from: Pointer, to: Pointer) {
        self.press(from, &[]);
        self.drag(Pointer {
            point: (from.point + to.point) / 2,
            ..to
        });
        self.drag(to);
        self.release();
    }

    fn pull(&mut self, handle: Handle, right: i32, down: i32) {
        self.press_handle(handle, at(0, 0), &[]);
        self.drag(at(right, down));
        self.release();
    }

    fn key(&mut self, keys: &str) {
        let key = keys.rsplit('+').next().unwrap_or(keys);
        let keystroke = Keystroke {
            key,
            control: keys.contains("Ctrl+"),
            shift: keys.contains("Shift+"),
            alt: keys.contains("Alt+"),
        };
        self.choose(keystroke.command().expect("the keys are a shortcut"));
        self.finish();
    }

    fn choose(&mut self, command: Command) {
        self.run(command)
            .expect("the design stays within its limits");
    }

    fn type_text(&mut self, typed: &str) {
        let change = |element: &mut Element| {
            if let Kind::Text(text) = &mut element.kind {
                text.content = typed.into();
            }
        };
        self.edit(Some("content"), &change)
            .expect("the text is short");
    }

    fn boxes(&self) -> Vec<[i32; 4]> {
        let sides = |Rect {
                         x,
                         y,
                         width,
                         height,
                     }| [x, y, width, height];
        self.design()
            .elements
            .iter()
            .map(|element| sides(element.bounds))
            .collect()
    }

    fn picked(&self) -> Vec<u32> {
        self.selected().map(|element| element.id.0).collect()
    }
}
