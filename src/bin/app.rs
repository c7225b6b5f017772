//! The page.

fn main() {
    tumbuh::ui::start();
}
