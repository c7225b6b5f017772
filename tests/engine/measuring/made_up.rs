//! Made-up children, measured without error.

use std::fmt::Write;

use chrono::{Days, NaiveDate};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use tumbuh::data::growth::{Age, Index, Measurement, Sex};

#[derive(Clone)]
pub struct Child {
    pub number: usize,
    pub is_a_boy: bool,
    pub birth: NaiveDate,
    pub visit: NaiveDate,
    /// These three are in tenths: of a kilogram, and of a centimetre.
    pub weight: u32,
    pub height: u32,
    pub muac: u32,
    pub is_lying: bool,
    pub village: usize,
    pub cluster: usize,
    pub sampling_weight: u32,
}

impl Child {
    pub fn days(&self) -> i64 {
        (self.visit - self.birth).num_days()
    }

    pub fn nik(&self) -> String {
        format!("320501770{:06}1", self.number)
    }

    pub fn kg(&self) -> f64 {
        f64::from(self.weight) / 10.0
    }

    pub fn cm(&self) -> f64 {
        f64::from(self.height) / 10.0
    }

    pub fn arm(&self) -> f64 {
        f64::from(self.muac) / 10.0
    }

    pub fn either<'a>(&self, boy: &'a str, girl: &'a str) -> &'a str {
        if self.is_a_boy { boy } else { girl }
    }

    pub fn posture<'a>(&self, lying: &'a str, standing: &'a str) -> &'a str {
        if self.is_lying { lying } else { standing }
    }
}

/// Finds the least measure, in tenths, whose score reaches `z`.
fn measure_at(z: f64, index: Index, with: impl Fn(f64) -> Measurement) -> u32 {
    let tenths: Vec<u32> = (10..1400).collect();
    tenths
        [tenths.partition_point(|tenths| with(f64::from(*tenths) / 10.0).score(index).is_ok_and(|own| own.value() < z))]
}

/// `spread` is the standard deviation of their z-scores.
pub fn children(count: usize, seed: u64, spread: f64) -> Vec<Child> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let child = |number: usize| {
        let (is_a_boy, days) = (random.random(), random.random_range(100..1800_u64));
        let mut known = Measurement::default();
        (known.sex, known.age) = (Some(if is_a_boy { Sex::Boy } else { Sex::Girl }), Age::in_days(days as f64));
        let [haz, whz, muacz] = [-1.2, -0.5, -0.5].map(|mean| mean + spread * random.sample::<f64, _>(StandardNormal));
        let with = |change: &dyn Fn(&mut Measurement)| {
            let mut measurement = known;
            change(&mut measurement);
            measurement
        };
        let height = measure_at(haz, Index::HeightForAge, |cm| with(&|of| of.height = Some(cm)));
        let cm = Some(f64::from(height) / 10.0);
        let visit = NaiveDate::from_ymd_opt(2024, 8, random.random_range(1..29)).unwrap();
        Child {
            number,
            is_a_boy,
            birth: visit - Days::new(days),
            visit,
            weight: measure_at(whz, Index::WeightForHeight, |kg| with(&|of| (of.height, of.weight) = (cm, Some(kg)))),
            height,
            muac: measure_at(muacz, Index::MuacForAge, |cm| with(&|of| of.muac = Some(cm))),
            is_lying: (days < 731) != random.random_bool(0.05),
            village: number * 3 / count,
            cluster: number * 12 / count,
            sampling_weight: random.random_range(1..9),
        }
    };
    (0..count).map(child).collect()
}

pub fn table(headings: &str, children: &[Child], row: impl Fn(&Child) -> String) -> String {
    children.iter().fold(format!("{headings}\n"), |mut text, child| {
        writeln!(text, "{}", row(child)).unwrap();
        text
    })
}

pub fn plain(children: &[Child]) -> String {
    table("sex,age_days,weight_kg,height_cm,position,muac_cm", children, |of| {
        format!("{},{},{},{},{},{}", of.either("1", "2"), of.days(), of.kg(), of.cm(), of.posture("l", "h"), of.arm())
    })
}

pub fn survey(children: &[Child]) -> String {
    table("village,year,stratum,cluster,sampling_weight,sex,age_days,weight_kg,height_cm", children, |of| {
        let design = format!("V{},2024,{},{},{}", of.village, of.cluster % 2, of.cluster, of.sampling_weight);
        format!("{design},{},{},{},{}", of.either("m", "f"), of.days(), of.kg(), of.cm())
    })
}

/// The layout of Indonesia's e-PPGBM, with a title, decimal commas and the sizes at birth.
pub fn eppgbm(children: &[Child]) -> String {
    let headings = "Daftar Anak Berdasarkan Status Gizi\n\nNo;NIK;Nama;JK;Tgl Lahir;BB Lahir;TB Lahir;Nama Ortu;Prov;Kab/Kota;\
        Kec;Pukesmas;Desa/Kel;Posyandu;RT;RW;Alamat;Usia Saat Ukur;Tanggal Pengukuran;Berat;Tinggi;Cara Ukur;LiLA;Naik Berat Badan";
    table(headings, children, |of| {
        let (number, sex, [birth, visit]) = (of.number, of.either("L", "P"), [of.birth, of.visit].map(day_first));
        let person = format!("{};{};Zubaedah {number};{sex};{birth};3,1;49;Yohanes {number}", number + 1, of.nik());
        let home = format!(
            "Desa {};Mawar {};1;2;\"Jl. Xaverius {number}\nblok Q\"",
            ["Ara", "Beru", "Cika"][of.village],
            of.cluster % 2
        );
        let age = format!("{} Tahun - {} Bulan - 3 Hari", of.days() / 366, of.days() % 366 / 31);
        let measures =
            format!("{};{};{};{}", of.kg(), of.cm(), of.posture("Terlentang", "Berdiri"), of.arm()).replace('.', ",");
        format!("{person};JAWA BARAT;GARUT;REKAAN;REKAAN;{home};{age};{visit};{measures};N")
    })
}

pub fn day_first(date: NaiveDate) -> String {
    date.to_string().rsplit('-').collect::<Vec<_>>().join("/")
}
