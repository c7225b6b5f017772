//! WHO's Child Growth Standards of 2006. `scripts/growth-tables.js` writes their file.

use std::sync::LazyLock;

use super::measurement::Sex;

/// Each line has a table's name, a sex and one of L, M and S, and then whole numbers, each as a step from the last.
const FILE: &str = include_str!("../../../public/data/who-growth.txt");

/// The tables, in the file's order.
#[derive(Clone, Copy)]
pub enum Table {
    HeightByDay,
    WeightByDay,
    MuacByDay,
    WeightByLength,
    WeightByHeight,
}

/// The skewness, the median and the coefficient of variation of healthy children's measurements.
#[derive(Clone, Copy)]
pub struct Lms {
    pub l: f64,
    pub m: f64,
    pub s: f64,
}

/// For each table, the boys' rows and then the girls'.
static ROWS: LazyLock<Vec<Vec<Lms>>> = LazyLock::new(|| {
    let lines: Vec<_> = FILE.lines().collect();
    let rows = |lines: &[&str]| {
        let parts = values(lines[0], 1e4).zip(values(lines[1], 1e4)).zip(values(lines[2], 1e5));
        parts.map(|((l, m), s)| Lms { l, m, s }).collect()
    };
    lines.chunks(3).map(rows).collect()
});

fn values(line: &str, scale: f64) -> impl Iterator<Item = f64> {
    line.split(' ').skip(3).scan(0, move |whole, step| {
        *whole += step.parse::<i32>().expect("the file holds whole numbers");
        Some(f64::from(*whole) / scale)
    })
}

impl Table {
    /// Returns the values at a day, or at a length in millimetres, or `None` outside the table.
    pub fn at(self, sex: Sex, step: f64) -> Option<Lms> {
        let rows = &ROWS[2 * self as usize + sex as usize];
        let position = Some(step - self.first_step()).filter(|position| *position >= 0.0)?;
        let (below, part) = (*rows.get(position as usize)?, position.fract());
        if part == 0.0 {
            return Some(below);
        }
        let above = rows.get(position as usize + 1)?;
        let between = |below: f64, above: f64| below + part * (above - below);
        Some(Lms { l: between(below.l, above.l), m: between(below.m, above.m), s: between(below.s, above.s) })
    }

    fn first_step(self) -> f64 {
        match self {
            Self::HeightByDay | Self::WeightByDay => 0.0,
            Self::MuacByDay => 91.0,
            Self::WeightByLength => 450.0,
            Self::WeightByHeight => 650.0,
        }
    }
}

impl Lms {
    /// Returns the measurement that has this z-score.
    pub fn measure_at(self, z: f64) -> f64 {
        self.m * libm::pow(1.0 + self.l * self.s * z, 1.0 / self.l)
    }

    pub fn z(self, measure: f64) -> f64 {
        (libm::pow(measure / self.m, self.l) - 1.0) / (self.l * self.s)
    }

    /// Returns the z-score on a scale that runs straight beyond ±3, as WHO's does for weights and arms.
    pub fn z_with_straight_tails(self, measure: f64) -> f64 {
        let z = self.z(measure);
        if z.abs() <= 3.0 {
            return z;
        }
        let [two, three] = [2.0, 3.0].map(|edge: f64| self.measure_at(edge.copysign(z)));
        3_f64.copysign(z) + (measure - three) / (three - two).abs()
    }
}
