//! The command line's contract: its commands, options and columns.

use std::process::Command;

/// Runs in an empty folder, with one file in it. Returns the output, or else the error.
fn tumbuh(arguments: &str, file: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("file"), file).unwrap();
    let output =
        Command::new(env!("CARGO_BIN_EXE_tumbuh")).args(arguments.split(' ')).current_dir(&folder).output().unwrap();
    let (out, error) = (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap());
    assert!(output.status.success() != out.is_empty() && !error.contains('⟦'), "{arguments}: {error}");
    if output.status.success() { Ok(out) } else { Err(error) }
}

const PLAN_COLUMNS: &str = "programme,today,coverage,cost,stunting,stunting_low,stunting_high,wasting";
const SURVEYS: &str = "place,year,stunting,wasting\nA,2015,33,9\nA,2019,29,8\nA,2023,24,8\nB,2023,12,3\n";

#[test]
fn each_command_has_its_columns() {
    let commands = [
        ("project --preset published --until 2030 --threads 1", "scenario,time,output,value,low,high"),
        ("project --model child-cohort --children 600 --times 0,6 --seed 2", "scenario,time,output,value,low,high"),
        ("fit --from 2018 --to 2023 --trend", "parameter,estimate,status"),
        ("profile", "parameter,value,objective"),
        ("bootstrap --samples 20", "parameter,estimate,low,high"),
        ("local --of threshold", "output,parameter,mean,max,final"),
        ("sobol --samples 64 --of threshold", "output,parameter,first,first_low,first_high,total,total_low,total_high"),
        ("prcc --samples 50", "output,parameter,prcc,low,high"),
        ("equilibrium --model bsir", "name,value"),
        ("seek --preset published --target stunting=14 --by 2045 --lever lambda_0", "lever,change,reachable"),
        ("plan --set cover.mms=50 --set cover.iron=60", PLAN_COLUMNS),
        ("budget --budget 1e8 --weight 50 --most 80 --exclude cash,food --cautious", PLAN_COLUMNS),
        ("budget --data file --place A --target wasting=7 --by 2035", PLAN_COLUMNS),
        (
            "allocate --among provinces --budget 1e7 --floor 50 --severe-first",
            "place,programme,coverage,cost,children_spared",
        ),
        ("allocate --budget 1e7 --aim lives", "place,programme,coverage,cost,children_spared,lives"),
        ("plan --lives", "programme,today,coverage,cost,stunting,stunting_low,stunting_high,wasting,lives"),
        ("backtest --gap 3 --every-cutoff", "output,method,places,mae,coverage"),
        ("control --model tb-stunting", "name,value"),
        ("threshold", "parameter,elasticity,threshold,lowered,raised"),
        ("compare --data file", "place,output,year,latest,time,projected,target,gap,status"),
        ("paper --model child-cohort", "item,title,status,link"),
        ("sweep --model bsir --vary beta=0.1:2 --points 5 --log", "value,equilibrium,output,level,stable"),
        ("trajectories --model mother-toddler --overlay presets --outputs r_t --times 9", "run,time,output,value"),
        ("check --model mother-toddler", "table,row,column,published,computed,difference,tolerance"),
        ("import --data file", "place,code,year,stunting,wasting,severe_wasting,overweight,low_birth_weight"),
    ];
    for (arguments, columns) in commands {
        let output = tumbuh(arguments, SURVEYS).unwrap();
        assert!(output.lines().next() == Some(columns) && output.lines().count() > 1, "{arguments}: {output}");
    }
}

#[test]
fn a_link_or_a_study_file_carries_its_data() {
    let options = "--data file --place a --set phi_w=0.25";
    let direct = tumbuh(&format!("fit {options}"), SURVEYS).unwrap();
    assert!(direct.contains("phi_w,0.25,held") && direct.contains("\nobjective,"));
    let link = tumbuh(&format!("link {options} --base https://example.org/"), SURVEYS).unwrap();
    assert_eq!(tumbuh(&format!("fit {}", link.trim()), "").unwrap(), direct);
    assert_eq!(tumbuh("fit file", &tumbuh(&format!("link {options} --json"), SURVEYS).unwrap()).unwrap(), direct);
    assert_eq!(
        tumbuh("link --preset published --set phi_w=0.25", "").unwrap(),
        "#/s/project?preset=published&phi_w=0.25/end\n"
    );
}

#[test]
fn a_place_gets_the_forecast_and_the_newest_surveys() {
    let project = |options: &str| tumbuh(&format!("project --times 2024,2030 {options}"), "").unwrap();
    assert_eq!(project("--place Bali"), project("--place Bali --method trend --set edition=2"));
    assert_eq!(project("#/project?place=Bali"), project("--place Bali --trend --set edition=1"));
    assert_ne!(project("--place Bali"), project("#/project?place=Bali"));
    assert_eq!(tumbuh("link --place Bali", "").unwrap(), "#/s/project?edition=2&place=Bali/end\n");
}

#[test]
fn a_district_that_is_chosen_from_a_file_of_districts_needs_no_title() {
    let file = |title: &str| format!("place,year,stunting\n{title}Sikka,2024,15\n{title}Belu,2024,30\n");
    for command in ["project --times 2029", "compare"] {
        let run = |title| tumbuh(&format!("{command} --data file --place Sikka"), &file(title)).unwrap();
        assert_eq!(run(""), run("Kabupaten ").replace("Kabupaten ", ""), "{command}");
    }
}

#[test]
fn the_bundled_file_gives_the_default_study() {
    assert_eq!(
        tumbuh("fit --data file --place Indonesia --from 2017", include_str!("../../public/data/indonesia.csv")),
        tumbuh("fit", "")
    );
}

#[test]
fn a_failure_names_its_cause() {
    let failures = [
        ("project --set phi_w=-1", "phi_w"),
        ("project --set nope=1", "nope"),
        ("fit --place Atlantis", "Atlantis"),
        ("fit --data missing.csv", "missing.csv"),
        ("fit --data file", "--place"),
        ("fit file", "study file"),
        ("sobol --samples 3", "samples"),
        ("project #/project?survey=20x0", "20x0"),
    ];
    for (arguments, cause) in failures {
        assert!(tumbuh(arguments, SURVEYS).unwrap_err().contains(cause), "{arguments}");
    }
}

#[test]
fn input_that_a_command_does_not_use_is_named() {
    let arguments = ["fit", "--preset", "published", "--fit", "lambda_0", "--year", "2020", "--set", "until=2030"];
    let output = Command::new(env!("CARGO_BIN_EXE_tumbuh")).args(arguments).output().unwrap();
    let notes = String::from_utf8(output.stderr).unwrap();
    for key in ["fit=lambda_0", "--year", "until"] {
        assert!(notes.contains(&format!("not used in this result: {key}.")), "{notes}");
    }
}
