//! The World Bank's answers, in the shapes that its documentation gives. The figures are made up.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::process::Command;

use serde_json::{Value, json};
use tumbuh::data::world_bank::Download;
use tumbuh::message;

fn answer(path: &str) -> Value {
    let row = |code, date, value: Value| json!({"countryiso3code": code, "date": date, "value": value});
    let country = |id, name, region| json!({"id": id, "name": name, "region": {"id": region}});
    match path {
        _ if path.starts_with("country?") => {
            json!([{"pages": 1, "per_page": "5000"}, [country("AAA", "Aland", "EAS"), country("WLD", "World", "NA"), country("BBB", "Bland", "EAS")]])
        }
        _ if path.contains("STNT") && path.ends_with("page=1") => {
            json!([{"pages": 2}, [row("AAA", "2021", json!(26.1)), row("WLD", "2021", json!(22)), row("BBB", "2021", Value::Null)]])
        }
        _ if path.contains("STNT") => {
            json!([{"pages": 2}, [row("AAA", "2016", json!(31)), row("AAA", "2010", json!(310))]])
        }
        _ if path.contains("SP.POP") && path.contains("date=2012:") => {
            let years = [("2050", 900), ("2030", 600), ("2024", 500), ("2023", 490), ("2012", 400)];
            json!([{"pages": 1}, years.map(|(year, count)| row("AAA", year, json!(count)))])
        }
        _ if path.contains("DYN.MORT") => {
            json!([{"pages": 1}, [row("AAA", "2024", json!(39)), row("AAA", "2023", json!(41.1))]])
        }
        _ if path.contains("DYN.NMRT") => {
            json!([{"pages": 1}, [row("AAA", "2024", Value::Null), row("AAA", "2023", json!(20.4))]])
        }
        _ => json!([{"pages": 0}, null]),
    }
}

#[test]
fn reads_every_page_and_leaves_out_nulls_and_regions() {
    let mut download = Download::default();
    while let Some(path) = download.next_path() {
        download.take(&answer(&path).to_string()).unwrap();
    }
    let (places, impossible) = download.places().unwrap();
    let [place] = &places[..] else { panic!("{places:?}") };
    assert_eq!((place.name.as_str(), place.population, impossible), ("Aland", Some(1_000.0), 1));
    assert_eq!(place.populations, [(2012, 800.0), (2024, 1_000.0), (2030, 1_200.0)]);
    assert_eq!(
        place.surveys.iter().map(|survey| (survey.year, survey.stunting)).collect::<Vec<_>>(),
        [(2016, Some(31.0)), (2021, Some(26.1))]
    );
}

#[test]
fn a_row_without_three_letters_goes_by_its_countrys_id() {
    let row = |three, id, date| json!({"countryiso3code": three, "country": {"id": id}, "date": date, "value": 20});
    let countries = json!([{"id": "AAA", "iso2Code": "AA", "name": "Aland"}, {"id": "BBB", "name": "Bland"}]);
    let rows = json!([row("", "AA", "2016"), row("", "AAA", "2021"), row("", "1W", "2018"), row("", "", "2019")]);
    let mut download = Download::default();
    for rows in [countries, rows] {
        download.take(&json!([{"pages": 1}, rows]).to_string()).unwrap();
    }
    let (places, _) = download.places().unwrap();
    let years = places.iter().flat_map(|place| place.surveys.iter().map(|survey| (place.code.as_str(), survey.year)));
    assert_eq!(years.collect::<Vec<_>>(), [("AAA", 2016), ("AAA", 2021)]);
}

#[test]
fn errors_are_named() {
    let cause = |body: &str| Download::default().take(body).unwrap_err().to_string();
    assert!(
        cause(r#"[{"message": [{"id": "120", "key": "Invalid value", "value": "Not valid"}]}]"#)
            .contains("Invalid value")
    );
    assert!(cause("<html>Bad gateway").contains("Bad gateway"));
    assert!(cause(r#"[{"pages": 9999}, []]"#).contains("limit"));
}

/// Runs a download in which every request for one series fails. It gives the waits, and how it ended.
fn without(series: &str) -> (Vec<u64>, message::Result<Download>) {
    let (mut download, mut waits) = (Download::with_mortality(), Vec::new());
    while let Some(path) = download.next_path() {
        if !path.contains(series) {
            download.take(&answer(&path).to_string()).unwrap();
            continue;
        }
        match download.recover(message!("world-bank-refused", cause = "HTTP 502")) {
            Ok(wait) => waits.push(wait.as_secs()),
            Err(cause) => return (waits, Err(cause)),
        }
    }
    (waits, Ok(download))
}

#[test]
fn it_backs_off_and_then_goes_without_all_but_stunting() {
    for series in ["SP.POP.0004.FE", "SP.POP.0004.MA", "OWGH", "DYN.MORT", "DYN.NMRT"] {
        let (waits, download) = without(series);
        let download = download.unwrap();
        assert_eq!((waits, download.notices().len()), (vec![1, 2, 4, 8, 0], 1));
        assert_eq!(download.deaths().get("Aland"), (!series.contains("DYN")).then_some(&20.7));
        let place = download.places().unwrap().0.remove(0);
        assert_eq!((place.surveys.len(), place.population.is_some()), (2, !series.contains("POP")));
    }
    assert!(without("STNT").1.is_err() && without("country?").1.is_err());
}

#[test]
fn the_command_line_fetches_from_an_address_and_tries_again() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("--world-bank=http://{}/v2/", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for (nth, mut stream) in listener.incoming().flatten().enumerate() {
            let lines: Vec<_> =
                BufReader::new(&stream).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
            let body = answer(lines[0].split(' ').nth(1).unwrap().trim_start_matches("/v2/")).to_string();
            let status = [400, 200, 502].get(nth).unwrap_or(&200);
            write!(stream, "HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}", body.len())
                .unwrap();
        }
    });
    let tumbuh = |command: &str| {
        let output = Command::new(env!("CARGO_BIN_EXE_tumbuh"))
            .args(command.split(' ').chain([address.as_str()]))
            .env("NO_PROXY", "127.0.0.1")
            .output()
            .unwrap();
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
    };
    let [rows, notes] = tumbuh("import");
    assert!(rows.ends_with("\nAland,AAA,2016,31,,,,\nAland,AAA,2021,26.1,,,,\n"), "{notes}");
    assert!(notes.contains("HTTP 400. Trying again in 1 s") && notes.contains("HTTP 502"), "{notes}");
    assert!(tumbuh("link")[0].contains("populations=2012:800,2024:1000,2030:1200"));
    // Vitamin A lowers by 12% the 76% of deaths that come after six months.
    for command in ["plan --lives --set cover.vitamin_a=100", "allocate --aim lives --budget 315 --most 100"] {
        let [rows, notes] = tumbuh(command);
        let lives: f64 = rows.trim_end().rsplit(',').next().unwrap().parse().expect(&notes);
        assert!((lives - 200.0 * 0.0207 * 0.76 * 0.12).abs() < 1e-3, "{command}: {lives}");
    }
}
