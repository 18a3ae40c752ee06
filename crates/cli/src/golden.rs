//! `--expect`: compares the last frame with a golden image.

use std::fs;
use std::path::{Path, PathBuf};

use crate::output;
use crate::png_file::Picture;

const MISMATCH: [u8; 3] = [255, 0, 0];
const TOLERATED: [u8; 3] = [255, 200, 0];

#[derive(clap::Args)]
#[group(id = "golden")]
#[command(next_help_heading = "Testing a picture")]
pub struct Args {
    /// Fail unless the last frame is this picture
    #[arg(long, value_name = "FILE.png")]
    pub expect: Option<PathBuf>,

    /// Let each channel differ by this much, of 255
    #[arg(long, value_name = "N", requires = "expect", default_value_t = 0)]
    tolerance: u8,

    /// Write the frame to that file, if it is missing or does not match
    #[arg(long, requires = "expect")]
    update: bool,
}

pub struct Comparison {
    pub name: String,
    pub golden: Picture,
    pub verdict: &'static str,
    /// Absent if the frame matches, or has another size.
    pub difference: Option<Picture>,
}

impl Args {
    /// Catches a bad file before the program spends its time drawing.
    pub fn check(&self) -> Result<(), String> {
        match &self.expect {
            Some(golden) if self.update => output::check_destination(&Path::new(".").join(golden)),
            Some(golden) if !golden.exists() => {
                Err(format!("there is no file {}; --update writes it", golden.display()))
            }
            Some(golden) => Picture::read(golden).map(drop),
            None => Ok(()),
        }
    }

    /// What a report shows. It must come before [`Self::judge`], which may replace the golden image.
    pub fn comparison(&self, frame: &Path) -> Option<Comparison> {
        let path = self.expect.as_ref()?;
        let golden = Picture::read(path).ok()?;
        let (verdict, difference) = match Picture::read(frame).map(|it| compare(&it, &golden, self.tolerance))
        {
            Err(_) => ("no frame to compare with the golden image", None),
            Ok(None) => ("matches the golden image", None),
            Ok(Some(mismatch)) if self.update => ("replaces the golden image", mismatch.picture),
            Ok(Some(mismatch)) => ("differs from the golden image", mismatch.picture),
        };
        Some(Comparison { name: path.display().to_string(), golden, verdict, difference })
    }

    /// Fails on a mismatch, and then leaves the evidence beside the golden image.
    pub fn judge(&self, frame: &Path) -> Result<(), String> {
        let Some(golden) = &self.expect else { return Ok(()) };
        let actual = Picture::read(frame)?;
        let [actual_path, difference_path] = ["actual.png", "diff.png"].map(|end| golden.with_extension(end));
        // Those of an earlier run, if there are any, would mislead.
        let _ = [&actual_path, &difference_path].map(fs::remove_file);
        let mismatch = match Picture::read(golden).map(|expected| compare(&actual, &expected, self.tolerance))
        {
            Ok(None) => return Ok(()),
            _ if self.update => {
                return actual.write(golden).map(|()| eprintln!("tilegl: updated {}", golden.display()));
            }
            Ok(Some(mismatch)) => mismatch,
            Err(error) => return Err(error),
        };
        let mut lines = vec![format!("the frame is not {}: {}", golden.display(), mismatch.description)];
        lines.extend(mismatch.picture.map(|difference| leave_evidence(&difference, &difference_path)));
        lines.push(leave_evidence(&actual, &actual_path));
        Err(lines.join("\ntilegl: "))
    }
}

/// Writes a picture, and says how that went.
fn leave_evidence(picture: &Picture, path: &Path) -> String {
    picture.write(path).map_or_else(|error| error, |()| format!("wrote {}", path.display()))
}

struct Mismatch {
    description: String,
    /// Absent if the sizes differ.
    picture: Option<Picture>,
}

fn compare(actual: &Picture, expected: &Picture, tolerance: u8) -> Option<Mismatch> {
    if actual.size != expected.size {
        let description = format!("it is {}, and {} is expected", actual.size, expected.size);
        return Some(Mismatch { description, picture: None });
    }
    let distance = |(a, b): (&[u8; 3], &[u8; 3])| (0..3).map(|n| a[n].abs_diff(b[n])).fold(0, u8::max);
    let distances: Vec<u8> = actual.pixels.iter().zip(&expected.pixels).map(distance).collect();
    let wrong = || (0..distances.len()).filter(|&index| distances[index] > tolerance);
    let worst = wrong().rev().max_by_key(|&index| distances[index])?;
    let position = |index: usize| [index % actual.size.width as usize, index / actual.size.width as usize];
    let [[left, right], [top, bottom]] = [0, 1].map(|axis| {
        wrong()
            .map(|index| position(index)[axis])
            .fold([usize::MAX, 0], |[low, high], at| [low.min(at), high.max(at)])
    });
    let (count, total, [x, y]) = (wrong().count(), distances.len(), position(worst));
    let [found, wanted] = [actual, expected].map(|picture| <(u8, u8, u8)>::from(picture.pixels[worst]));
    let beyond = if tolerance > 0 { format!(" by more than {tolerance}") } else { String::new() };
    let description = format!(
        "{count} of {total} pixels differ{beyond}, between {left},{top} and {right},{bottom}\n\
         tilegl: the worst is {x},{y}, which is {found:?} and not {wanted:?}"
    );
    let mark = |(&distance, pixel): (&u8, &[u8; 3])| match distance {
        0 => [pixel.iter().map(|channel| channel / 8).sum(); 3],
        _ if distance > tolerance => MISMATCH,
        _ => TOLERATED,
    };
    let pixels = distances.iter().zip(&expected.pixels).map(mark).collect();
    Some(Mismatch { description, picture: Some(Picture { size: actual.size, pixels }) })
}
