//! A blank register to fill in, and a made-up one to try.

use chrono::{Days, NaiveDate};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use super::measurement::{Age, Position, Sex};
use super::tables::Table;

const CHILDREN: usize = 480;
/// The made-up posts of each village. The first post of all rounds its heights.
const POSTS: [[&str; 3]; 2] = [["A", "B", "C"], ["D", "E", "F"]];

struct Wording {
    headings: &'static str,
    /// The words for a child, a village and a post, each of which says that it is made up.
    made_up: [&'static str; 3],
    area: &'static str,
    sexes: [&'static str; 2],
    positions: [&'static str; 2],
    no: &'static str,
}

const ENGLISH: Wording = Wording {
    headings: "Child ID,Name,District,Village,Team,Sex,Date of birth,Date measured,Weight (kg),Height (cm),Position,\
               MUAC (cm),Oedema",
    made_up: ["Made-up child", "Made-up village", "Team"],
    area: "Made-up district",
    sexes: ["M", "F"],
    positions: ["lying", "standing"],
    no: "no",
};

const INDONESIAN: Wording = Wording {
    headings: "NIK,Nama,Puskesmas,Desa,Posyandu,JK,Tanggal Lahir,Tanggal Pengukuran,Berat (kg),Tinggi (cm),Cara Ukur,\
               LiLA (cm),Edema",
    made_up: ["Anak Rekaan", "Desa Rekaan", "Posyandu"],
    area: "Puskesmas Rekaan",
    sexes: ["L", "P"],
    positions: ["Telentang", "Berdiri"],
    no: "Tidak",
};

/// Returns a CSV with the headings alone.
pub fn template(is_indonesian: bool) -> String {
    // A spreadsheet that is set to Indonesian splits at semicolons.
    (if is_indonesian { INDONESIAN.headings.replace(',', ";") } else { ENGLISH.headings.into() }) + "\n"
}

/// Returns a CSV of made-up children, with one post that rounds and a few slips of the pen.
pub fn register(is_indonesian: bool) -> String {
    let Wording { headings, made_up: [child, village, post], area, sexes, positions, no } =
        if is_indonesian { INDONESIAN } else { ENGLISH };
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let row = |number: usize| {
        let (in_village, in_post) = (number * 2 / CHILDREN, number * 6 / CHILDREN % 3);
        let sex = if random.random() { Sex::Boy } else { Sex::Girl };
        let age = Age::in_days(random.random_range(100..1820).into()).expect("it is not negative");
        let [mut height, weight, muac] = measures(sex, age, &mut random);
        if (in_village, in_post) == (0, 0) && random.random_bool(0.6) {
            height = height.round();
        }
        let weight = if number % 200 == 150 { 10.0 * weight } else { weight };
        let height = if number % 160 == 99 { String::new() } else { format!("{height:.1}") };
        let visit = NaiveDate::from_ymd_opt(2025, 8, 4).expect("it is a date") + Days::new((number / 80) as u64);
        let (birth, letter) = (visit - Days::new(age.days().into()), POSTS[in_village][in_post]);
        let (sex, position) = (sexes[sex as usize], positions[age.position() as usize]);
        let (number, in_village) = (number + 1, in_village + 1);
        format!(
            "X{number:07},{child} {number},{area},{village} {in_village},{post} {letter},{sex},{birth},{visit},\
             {weight:.1},{height},{position},{muac:.1},{no}\n"
        )
    };
    format!("{headings}\n") + &(0..CHILDREN).map(row).collect::<String>()
}

/// Returns a height, a weight and an arm. Growth falters over the first two years, as it usually does.
fn measures(sex: Sex, age: Age, random: &mut ChaCha8Rng) -> [f64; 3] {
    let mut normal = || random.sample::<f64, _>(StandardNormal).clamp(-3.0, 3.0);
    let (haz, whz) = (normal() - 0.5 - age.months().min(24.0) / 24.0, normal() - 0.4);
    let at = |table: Table, step: f64, z: f64| table.at(sex, step).expect("it is within the table").measure_at(z);
    let height = at(Table::HeightByDay, age.days().into(), haz);
    let by_height = if age.position() == Position::Lying { Table::WeightByLength } else { Table::WeightByHeight };
    let muac = at(Table::MuacByDay, age.days().into(), 0.7 * whz + 0.7 * normal());
    [height, at(by_height, 10.0 * height, whz), muac]
}
