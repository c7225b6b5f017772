//! A chart's table: a row for each x, and a column for each named mark.

use super::marks::{Chart, Mark, Shape};
use crate::ui::widgets::Sheet;
use crate::ui::words::{digits, range};

impl Chart {
    pub fn to_sheet(&self) -> Sheet {
        if let Some(sheet) = &self.sheet {
            return sheet.clone();
        }
        let named: Vec<_> =
            self.marks.iter().filter(|mark| !mark.name.is_empty() && !matches!(mark.shape, Shape::Area)).collect();
        let mut xs: Vec<_> = named.iter().flat_map(|mark| &mark.points).map(|point| point.0).collect();
        xs.sort_by(f64::total_cmp);
        xs.dedup();
        let cell = |mark: &Mark, x: f64| {
            let at = mark.points.iter().position(|point| point.0 == x)?;
            let interval =
                mark.intervals.get(at).map(|&interval| format!(" ({})", range(interval, |end| digits(end, 3))));
            Some(self.y.write(mark.points[at].1) + &interval.unwrap_or_default())
        };
        let first = |x: f64| digits(x, if self.x.is_years { 6 } else { 4 });
        let row = |&x: &f64| {
            std::iter::once(first(x)).chain(named.iter().map(|mark| cell(mark, x).unwrap_or_default())).collect()
        };
        let head = std::iter::once(&self.x.title).chain(named.iter().map(|mark| &mark.name)).cloned().collect();
        Sheet { head, rows: xs.iter().map(row).collect() }
    }
}
