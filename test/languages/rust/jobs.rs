//! Runs the harness's jobs. `units::copy` reads, validates and writes a document with one unit's code.

use std::{env, fs};

fn main() {
    let jobs = fs::read_to_string(env::args().nth(1).unwrap()).unwrap();
    for job in jobs.lines() {
        let [action, unit, input, output] = job.split('\t').collect::<Vec<_>>()[..] else {
            panic!("a job has four columns");
        };
        match units::copy(unit, &fs::read(input).unwrap()) {
            Ok(xml) => {
                if action == "copy" {
                    fs::write(output, xml).unwrap();
                }
                println!("ok");
            }
            Err(why) => println!("invalid\t{}", why.to_string().replace(['\n', '\r'], " ")),
        }
    }
}
