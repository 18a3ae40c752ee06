//! `TILEGL_REPORT=FILE.html` for a program that the launcher did not start. The driver then keeps the data in a
//! temporary folder, and has the launcher that is installed with it make the page as the program ends.

use options::report::is_page;
use options::variable;
use std::ffi::{CStr, CString, OsStr, c_char};
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

pub struct Page {
    file: PathBuf,
    pub folder: PathBuf,
}

fn c_string(path: &Path) -> CString {
    CString::new(path.as_os_str().as_bytes()).unwrap_or_default()
}

/// `PREFIX/bin/tilegl`, for a driver in `PREFIX/lib/tilegl`.
fn launcher() -> Option<PathBuf> {
    // SAFETY: the result is all pointers, and names a file for as long as that is loaded.
    let driver = unsafe {
        let mut place: libc::Dl_info = std::mem::zeroed();
        (libc::dladdr(launcher as *const _, &mut place) != 0).then(|| CStr::from_ptr(place.dli_fname))?
    };
    Some(fs::canonicalize(OsStr::from_bytes(driver.to_bytes())).ok()?.ancestors().nth(3)?.join("bin/tilegl"))
}

impl Page {
    pub fn wanted() -> Option<Self> {
        let file = std::env::var_os(variable::REPORT).filter(|path| is_page(path))?;
        let mut template = c_string(&std::env::temp_dir().join("tilegl-XXXXXX")).into_bytes_with_nul();
        // SAFETY: the template ends with a NUL, and only its last letters are changed.
        if unsafe { libc::mkdtemp(template.as_mut_ptr().cast()) }.is_null() {
            options::warn(&format!(
                "there will be no report: cannot make a folder in {}",
                std::env::temp_dir().display()
            ));
            return None;
        }
        template.pop();
        Some(Self { file: std::path::absolute(file).ok()?, folder: OsStr::from_bytes(&template).into() })
    }

    pub fn make(&self) {
        let launcher = launcher().unwrap_or_default();
        let mut command = fs::read("/proc/self/cmdline").unwrap_or_default();
        command.iter_mut().filter(|byte| **byte == 0).for_each(|byte| *byte = b' ');
        let command = Path::new(OsStr::from_bytes(command.trim_ascii_end()));
        let words = [&launcher, Path::new("report"), Path::new("--"), &self.folder, &self.file, command]
            .map(c_string);
        let draw = std::env::var(variable::DRAW).map(|draw| format!("{}={draw}", variable::DRAW));
        let draw = draw.ok().and_then(|draw| CString::new(draw).ok());
        let list = |strings: &[CString]| -> Vec<*mut c_char> {
            strings.iter().map(|string| string.as_ptr().cast_mut()).chain([std::ptr::null_mut()]).collect()
        };
        let (arguments, variables, mut child) = (list(&words), list(draw.as_slice()), 0);
        // SAFETY: both lists end with null, and their strings outlive the call.
        let has_started = unsafe {
            let none = (std::ptr::null(), std::ptr::null());
            let has_started = libc::posix_spawn(
                &mut child,
                arguments[0],
                none.0,
                none.1,
                arguments.as_ptr(),
                variables.as_ptr(),
            ) == 0;
            while has_started
                && libc::waitpid(child, std::ptr::null_mut(), 0) < 0
                && *libc::__errno_location() == libc::EINTR
            {}
            has_started
        };
        if !has_started {
            options::warn(&format!("cannot write {}: it needs {}", self.file.display(), launcher.display()));
        }
        let _ = fs::remove_dir_all(&self.folder);
    }
}
