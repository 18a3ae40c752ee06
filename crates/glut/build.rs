//! Gives the library GLUT's name and a way to the driver in the folder above.

fn main() {
    // nodelete: the exit handler that saves the last frame must outlive a dlclose.
    for argument in ["-soname,libglut.so.3", "-rpath,$ORIGIN/..", "-z,nodelete"] {
        println!("cargo::rustc-cdylib-link-arg=-Wl,{argument}");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
