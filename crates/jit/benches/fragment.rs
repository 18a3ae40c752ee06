//! Times building, compiling and running a typical fragment routine: interpolate, light, fetch bilinear texels, blend.

use std::path::Path;
use std::time::{Duration, Instant};

use tilegl_jit::*;

const TEXTURE_SIZE: usize = 64;
const PRIMITIVE_BYTES: usize = 256;
const BLOCKS: usize = 256;

fn lerp(a: I16, b: I16, weight: I16) -> I16 {
    a + (b - a).mulhrs(weight)
}

/// The even and the odd channels of each texel.
fn split(texels: I32) -> [I16; 2] {
    [texels.as_i16() & 0xff, texels.as_i16() >> 8]
}

fn bilinear(texels: Scalar, coordinates: [F32; 2]) -> [I16; 2] {
    let fixed = coordinates.map(|value| value.mul_sub(256.0 * TEXTURE_SIZE as f32, 128.0).round_to_i32());
    let [across, down] =
        fixed.map(|value| (value & 0xff).as_i16() << 7).map(|low| low | (low.bits() << 16).as_i16());
    let [x, y] = fixed.map(|value| value.sar(8) & (TEXTURE_SIZE as i32 - 1));
    let offsets = (y * TEXTURE_SIZE as i32 + x) * 4;
    let [top, bottom] = [0, 4 * TEXTURE_SIZE].map(|row| {
        let [left, right] = (texels + row).gather64(offsets).map(split);
        [0, 1].map(|half| lerp(left[half], right[half], across))
    });
    [0, 1].map(|half| lerp(top[half], bottom[half], down))
}

fn light(uniforms: Scalar, normal: [F32; 3]) -> F32 {
    let dot = |first: usize| {
        (0..3).fold(F32::splat(-0.0), |sum, axis| {
            normal[axis].mul_add(uniforms.broadcast_f32(first + 4 * axis), sum)
        })
    };
    math::pow(dot(12).max(0.0), uniforms.broadcast_f32(24)) + dot(0).max(0.0)
}

fn shade_block(uniforms: Scalar, primitive: Scalar, pixels: Scalar, x: F32, lights: usize) {
    let y = F32::from_fn(|lane| (lane / 4 % 2) as f32);
    let plane = |index: usize| {
        let [a, b, c] = [0, 4, 8].map(|field| primitive.broadcast_f32(12 * index + field));
        x.mul_add(a, y.mul_add(b, c))
    };
    let covered = plane(0).gt(0.0);
    when(covered.any(), || {
        let w = 1.0 / plane(1);
        let normal = [2, 3, 4].map(|index| plane(index) * w);
        let lit =
            (0..lights).fold(F32::splat(0.2), |sum, index| sum + light(uniforms + (8 + 32 * index), normal));
        let alpha = (lit.clamp(0.0, 1.0) * 32767.0).round_to_i32();
        let source = bilinear(uniforms.load_u64(0), [5, 6].map(|index| plane(index) * w));
        let old = pixels.load_rows(8 * 4 * BLOCKS, 4);
        let [even, odd] =
            [0, 1].map(|half| lerp(split(old)[half], source[half], (alpha | (alpha << 16)).as_i16()));
        pixels.store_rows(8 * 4 * BLOCKS, 4, covered.select((even | (odd << 8)).bits(), old));
    });
}

fn fragment_routine(lanes: usize, lights: usize) -> Program {
    build(lanes, |[uniforms, primitives, end, pixels]| {
        let primitive = Var::new(primitives);
        repeat(|| {
            let (block, x) = (Var::new(pixels), Var::new(F32::from_fn(|lane| (lane % 4) as f32)));
            repeat(|| {
                shade_block(uniforms, primitive.get(), block.get(), x.get(), lights);
                x.set(x.get() + 4.0);
                block.set(block.get() + 16);
                break_if(block.get().eq(pixels + 16 * BLOCKS));
            });
            primitive.set(primitive.get() + PRIMITIVE_BYTES);
            break_if(primitive.get().eq(end));
        });
    })
}

fn fastest<T>(mut action: impl FnMut() -> T) -> Duration {
    let once = |_| {
        let start = Instant::now();
        std::hint::black_box(action());
        start.elapsed()
    };
    (0..200).map(once).min().unwrap_or_default()
}

/// Writes each back end's code for benches/neon-estimates, whether or not this machine can run it.
fn write_code(folder: &Path) {
    for (lights, backend) in
        [0, 1, 4].into_iter().flat_map(|lights| Backend::CONCRETE.map(|backend| (lights, backend)))
    {
        if let Some(code) = fragment_routine(16, lights).machine_code(backend) {
            std::fs::write(folder.join(format!("{lights}.{}", backend.name())), code)
                .expect("the folder is writable");
        }
    }
}

fn main() {
    if let Some(folder) = std::env::args().skip_while(|argument| argument != "--write-code").nth(1) {
        return write_code(Path::new(&folder));
    }
    let texels: Vec<u32> = (0..TEXTURE_SIZE * (TEXTURE_SIZE + 2)).map(|index| index as u32 * 40503).collect();
    let mut uniforms = [u64::from(0.4f32.to_bits()) * 0x1_0000_0001; 200];
    uniforms[0] = texels.as_ptr() as u64;
    let primitive: [f32; PRIMITIVE_BYTES / 4] = std::array::from_fn(|index| 0.01 * (1 + index % 7) as f32);
    let mut pixels = vec![0u32; 8 * 8 * BLOCKS];
    let range = primitive.as_ptr_range();
    let params =
        [uniforms.as_ptr() as usize, range.start as usize, range.end as usize, pixels.as_mut_ptr() as usize];

    for (lanes, lights) in [0, 1, 40].into_iter().flat_map(|lights| [8, 16, 32].map(|lanes| (lanes, lights)))
    {
        let (program, name) = (fragment_routine(lanes, lights), format!("{lanes} lanes {lights} lights"));
        println!(
            "{name}: {} operations, built in {:.0?}",
            program.op_count(),
            fastest(|| fragment_routine(lanes, lights))
        );
        for backend in Backend::CONCRETE.into_iter().filter(|backend| backend.is_available()) {
            let routine = program.compile(backend, &name);
            // SAFETY: the arrays above hold what the routine reads and writes.
            let run = fastest(|| unsafe { routine.call(params) });
            let (compile, bytes) =
                (fastest(|| program.compile(backend, &name)), routine.machine_code().map_or(0, <[u8]>::len));
            let per_pixel = run.as_nanos() as f64 / (BLOCKS * lanes) as f64;
            println!("  {backend:?}: compiled in {compile:.0?} to {bytes} bytes, {per_pixel:.2} ns a pixel");
        }
    }
}
