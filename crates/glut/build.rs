//! Gives the library GLUT's name and a way to the driver in the folder above, and lays out the teaset.

use isogeometric_analysis::bezier;
use std::path::PathBuf;

fn main() {
    // nodelete: the exit handler that saves the last frame must outlive a dlclose.
    for argument in ["-soname,libglut.so.3", "-rpath,$ORIGIN/..", "-z,nodelete"] {
        println!("cargo::rustc-cdylib-link-arg=-Wl,{argument}");
    }
    println!("cargo::rerun-if-changed=build.rs");
    write_model("teapot", &bezier::TEAPOT_PACTHES, &bezier::TEAPOT_VERTICES, [0, 1, 2, 3]);
    write_model("teacup", &bezier::TEACUP_PACTHES, &bezier::TEACUP_VERTICES, [0, 1, 2, 3]);
    // Reversed, so that all three models wind the same way.
    write_model("teaspoon", &bezier::TEASPOON_PACTHES, &bezier::TEASPOON_VERTICES, [3, 2, 1, 0]);
}

/// A line for each bicubic patch: its `rows` of four control points, each `x y z`.
fn write_model(name: &str, patches: &[[usize; 16]], points: &[[f64; 3]], rows: [usize; 4]) {
    let line = |patch: &[usize; 16]| {
        let numbers =
            rows.iter().flat_map(|row| &patch[4 * row..][..4]).flat_map(|&from_one| points[from_one - 1]);
        numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
    };
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let text = patches.iter().map(line).collect::<Vec<_>>().join("\n");
    std::fs::write(folder.join(name), text).expect("OUT_DIR is writable");
}
