//! Finds the libraries that were installed beside this executable.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::FalseyValueParser;
use options::variable;

const LIBRARY_PATH: &str = "LD_LIBRARY_PATH";
const EGL_VENDOR_FILES: &str = "__EGL_VENDOR_LIBRARY_FILENAMES";
const GLX_VENDOR_NAME: &str = "__GLX_VENDOR_LIBRARY_NAME";

/// Which libraries a program gets.
#[derive(clap::Args)]
pub struct Selection {
    /// Use the display and the system's GLUT instead of the headless one
    #[arg(long, env = variable::WINDOW, value_parser = FalseyValueParser::new())]
    pub window: bool,
}

impl Selection {
    /// The variables that lead a program to these libraries. libglvnd's two are for a program that opens the
    /// system's libEGL or libGL by its full path.
    pub fn variables(&self) -> Result<[(&'static str, OsString); 3], String> {
        Ok([
            (LIBRARY_PATH, self.library_path()?),
            // Unlike the file in share/glvnd, this one has no relative path, which libglvnd 1.3.3 would not follow.
            (EGL_VENDOR_FILES, driver_folder()?.join("egl_vendor.json").into()),
            (GLX_VENDOR_NAME, "tilegl".into()),
        ])
    }

    /// The value of [`LIBRARY_PATH`] that puts these libraries ahead of all others.
    fn library_path(&self) -> Result<OsString, String> {
        let driver = driver_folder()?;
        let headless = driver.join("headless");
        let mut wanted = vec![(&driver, "libGL.so.1")];
        if !self.window {
            wanted.insert(0, (&headless, "libglut.so.3"));
        }
        if let Some((folder, file)) = wanted.iter().find(|(folder, file)| !folder.join(file).exists()) {
            return Err(format!(
                "the installation is incomplete: {} is missing",
                folder.join(file).display()
            ));
        }
        // The loader would split the path or expand it, and then quietly load the system's driver.
        if let Some(special) = driver.to_string_lossy().chars().find(|character| ":;$".contains(*character)) {
            return Err(format!(
                "{LIBRARY_PATH} cannot hold {}, which has '{special}' in it",
                driver.display()
            ));
        }
        let inherited = env::var_os(LIBRARY_PATH).unwrap_or_default();
        // An empty entry would mean the current folder.
        let others = env::split_paths(&inherited)
            .filter(|folder| !folder.as_os_str().is_empty() && *folder != driver && *folder != headless);
        env::join_paths(wanted.iter().map(|&(folder, _)| folder.clone()).chain(others))
            .map_err(|error| format!("cannot set {LIBRARY_PATH}: {error}"))
    }
}

/// `PREFIX/lib/tilegl`, for an executable at `PREFIX/bin/tilegl`.
pub fn driver_folder() -> Result<PathBuf, String> {
    let executable =
        env::current_exe().map_err(|error| format!("cannot find its own executable: {error}"))?;
    let prefix = executable.ancestors().nth(2).unwrap_or("/".as_ref());
    Ok(prefix.join("lib/tilegl"))
}
