//! Redirects calls that the program and its libraries make to the C library.
//!
//! Exporting a function of the same name would not do: a GLUT that is loaded with dlopen, as PyOpenGL's is, comes
//! after the C library in the search order. So this rewrites each object's table of imported addresses.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ops::Range;

use libc::{Elf64_Phdr, Elf64_Sym, dl_phdr_info};

/// The relocations that fill in an imported function's address: GLOB_DAT and JUMP_SLOT.
const IMPORTS: [u32; 2] = if cfg!(target_arch = "aarch64") { [1025, 1026] } else { [6, 7] };

// Tags of the dynamic section.
const DT_PLTRELSZ: u64 = 2;
const DT_STRTAB: u64 = 5;
const DT_SYMTAB: u64 = 6;
const DT_RELA: u64 = 7;
const DT_RELASZ: u64 = 8;
const DT_JMPREL: u64 = 23;

#[repr(C)]
struct Relocation {
    offset: usize,
    kind: u32,
    symbol: u32,
    addend: isize,
}

pub struct Redirection<'a> {
    /// Each function's name and the address of its replacement, which has the same type.
    pub replacements: &'a [(&'a CStr, usize)],
    /// An object that holds one of these addresses is left alone.
    pub exempt: &'a [usize],
}

impl Redirection<'_> {
    /// Applies to every object that is loaded now.
    pub fn apply(&self) {
        unsafe extern "C" fn visit(info: *mut dl_phdr_info, _: usize, redirection: *mut c_void) -> c_int {
            // SAFETY: the loader describes an object that stays loaded during this call, and passes `self` on.
            unsafe { (*redirection.cast::<Redirection>()).apply_to(&Object::new(&*info)) };
            0
        }
        // SAFETY: `visit` only reads through the pointer, and does not keep it.
        unsafe { libc::dl_iterate_phdr(Some(visit), std::ptr::from_ref(self).cast_mut().cast()) };
    }

    fn apply_to(&self, object: &Object) {
        if object.segments(libc::PT_LOAD).any(|segment| self.exempt.iter().any(|it| segment.contains(it))) {
            return;
        }
        for (name, slot) in object.imports() {
            if let Some(&(_, replacement)) = self.replacements.iter().find(|(own, _)| *own == name) {
                object.overwrite(slot, replacement);
            }
        }
    }
}

/// A loaded ELF file.
struct Object<'a> {
    base: usize,
    headers: &'a [Elf64_Phdr],
}

impl<'a> Object<'a> {
    /// # Safety
    /// `info` is the loader's, and its object stays loaded.
    unsafe fn new(info: &'a dl_phdr_info) -> Self {
        // SAFETY: the caller's promise.
        let headers = unsafe { std::slice::from_raw_parts(info.dlpi_phdr, info.dlpi_phnum.into()) };
        Self { base: info.dlpi_addr as usize, headers }
    }

    fn segments(&self, kind: u32) -> impl Iterator<Item = Range<usize>> {
        self.headers.iter().filter(move |header| header.p_type == kind).map(|header| {
            let start = self.base.wrapping_add(header.p_vaddr as usize);
            start..start + header.p_memsz as usize
        })
    }

    fn dynamic(&self, tag: u64) -> Option<usize> {
        let section = self.segments(libc::PT_DYNAMIC).next()?;
        // SAFETY: the segment is loaded, and is an array of tags and values.
        let entries =
            unsafe { std::slice::from_raw_parts(section.start as *const [u64; 2], section.len() / 16) };
        entries
            .iter()
            .take_while(|entry| entry[0] != 0)
            .find(|entry| entry[0] == tag)
            .map(|entry| entry[1] as usize)
    }

    /// Some loaders add the base to the dynamic section's addresses, and some do not.
    fn table(&self, tag: u64) -> Option<usize> {
        self.dynamic(tag).map(|address| if address < self.base { address + self.base } else { address })
    }

    fn relocations(&self, table: u64, size: u64) -> &'a [Relocation] {
        let (Some(start), Some(bytes)) = (self.table(table), self.dynamic(size)) else { return &[] };
        // SAFETY: the loader has read the same table.
        unsafe { std::slice::from_raw_parts(start as *const Relocation, bytes / size_of::<Relocation>()) }
    }

    /// Each imported name, and where the object keeps its address.
    fn imports(&self) -> impl Iterator<Item = (&'a CStr, usize)> {
        let tables = self.table(DT_SYMTAB).zip(self.table(DT_STRTAB));
        let relocations =
            self.relocations(DT_JMPREL, DT_PLTRELSZ).iter().chain(self.relocations(DT_RELA, DT_RELASZ));
        relocations.filter(|relocation| IMPORTS.contains(&relocation.kind)).filter_map(move |relocation| {
            let (symbols, strings) = tables?;
            // SAFETY: a relocation names an entry of the symbol table, and that a C string of the string table.
            let (symbol, name) = unsafe {
                let symbol = &*(symbols as *const Elf64_Sym).add(relocation.symbol as usize);
                (symbol, CStr::from_ptr((strings + symbol.st_name as usize) as *const c_char))
            };
            // An object may define a function of its own by the same name.
            (symbol.st_shndx == 0).then_some((name, self.base + relocation.offset))
        })
    }

    fn overwrite(&self, slot: usize, address: usize) {
        // SAFETY: it takes no pointer.
        let page_size = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
        let page = slot & !(page_size - 1);
        // After relocating, the loader protects the whole pages of this segment.
        let is_read_only = self
            .segments(libc::PT_GNU_RELRO)
            .any(|relro| relro.start <= slot && page + page_size <= relro.end);
        // SAFETY: the slot is an aligned word in a writable page, and either address serves a thread that reads it.
        unsafe {
            if is_read_only && libc::mprotect(page as _, page_size, libc::PROT_READ | libc::PROT_WRITE) != 0 {
                return;
            }
            (slot as *mut usize).write_volatile(address);
            if is_read_only {
                libc::mprotect(page as _, page_size, libc::PROT_READ);
            }
        }
    }
}
