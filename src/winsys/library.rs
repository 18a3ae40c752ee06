//! Opens a window system's library when a program first uses it, so that the driver links to none.

use std::ffi::CStr;

/// Defines a struct of a library's functions, and of pointers to its variables.
macro_rules! library {
    ($library:ident = $file:literal {
        $($name:ident($($parameter:ty),*) $(-> $result:ty)?;)+
    } $(variables { $($variable:ident)+ })?) => {
        #[allow(non_snake_case)]
        pub struct $library {
            $(pub $name: unsafe extern "C" fn($($parameter),*) $(-> $result)?,)+
            $($(pub $variable: usize,)+)?
        }

        impl $library {
            /// None if the library is missing, or lacks one of the names.
            pub fn get() -> Option<&'static Self> {
                use $crate::winsys::library::symbol;
                // SAFETY: each field has the type of the C symbol that it is filled from.
                static LOADED: std::sync::LazyLock<Option<$library>> = std::sync::LazyLock::new(|| unsafe {
                    Some($library {
                        $($name: symbol($file, concat!(stringify!($name), "\0"))?,)+
                        $($($variable: symbol($file, concat!(stringify!($variable), "\0"))?,)+)?
                    })
                });
                LOADED.as_ref()
            }
        }
    };
}
pub(super) use library;

/// # Safety
/// `T` is a pointer to what the symbol is, and `name` ends in a NUL.
pub unsafe fn symbol<T>(file: &CStr, name: &str) -> Option<T> {
    // SAFETY: the caller's promise.
    unsafe { address(file, name).map(|address| std::mem::transmute_copy(&address)) }
}

#[inline(never)]
unsafe fn address(file: &CStr, name: &str) -> Option<usize> {
    // SAFETY: both are C strings. The library is never closed.
    unsafe {
        let library = libc::dlopen(file.as_ptr(), libc::RTLD_LAZY);
        let address = (!library.is_null()).then(|| libc::dlsym(library, name.as_ptr().cast()))?;
        (!address.is_null()).then_some(address as usize)
    }
}
