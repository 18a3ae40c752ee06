//! Executable memory. One test, since it measures the whole process.
#![cfg(target_os = "linux")]

use tilegl_jit::{Backend, Routine, build};

fn routine_storing(value: u64) -> Routine {
    build(8, |[output]| output.store_u64(0, value)).compile(Backend::Jit, "store")
}

fn result(routine: &Routine) -> u64 {
    let mut output = 0;
    // SAFETY: the routine writes eight bytes.
    unsafe { routine.call([&raw mut output as usize]) };
    output
}

/// Not the resident size, which under an emulator includes its own cache of translated code.
fn accessible_bytes() -> usize {
    let size = |line: &str| {
        let (start, end) = line.split(' ').next()?.split_once('-')?;
        Some(usize::from_str_radix(end, 16).ok()? - usize::from_str_radix(start, 16).ok()?)
    };
    let maps = std::fs::read_to_string("/proc/self/maps").unwrap();
    maps.lines().filter(|line| !line.contains(" ---")).map(|line| size(line).unwrap()).sum()
}

#[test]
fn routines_come_and_go_in_flat_memory_while_another_runs() {
    let lasting = routine_storing(7);
    let churn = |count| (0..count).for_each(|value| assert_eq!(result(&routine_storing(value)), value));
    std::thread::scope(|scope| {
        let churner = scope.spawn(|| {
            churn(100);
            let before = accessible_bytes();
            churn(10_000);
            assert!(accessible_bytes() < before + (1 << 20));
        });
        while !churner.is_finished() {
            assert_eq!(result(&lasting), 7);
        }
    });
    let maps = std::fs::read_to_string("/proc/self/maps").unwrap();
    assert!(!maps.contains(" rwx"), "no page is writable and executable:\n{maps}");
}
