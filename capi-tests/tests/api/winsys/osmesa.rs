//! OSMesa's formats, and when it touches the caller's buffer.

use harness::driver::*;
use harness::*;
use std::ptr::null_mut;

const BGRA: u32 = 1;
const ARGB: u32 = 2;
const BGR: u32 = 4;
const RGB_565: u32 = 5;
const ROW_LENGTH: i32 = 0x10;
const Y_UP: i32 = 0x11;
const WIDTH: i32 = 0x20;

harness::driver_functions! {
    fn OSMesaCreateContext(format: u32, share: usize) -> usize;
    fn OSMesaGetCurrentContext() -> usize;
    fn OSMesaPixelStore(pname: i32, value: i32);
    fn OSMesaGetIntegerv(pname: i32, value: *mut i32);
    fn OSMesaGetDepthBuffer(context: usize, width: *mut i32, height: *mut i32, bytes: *mut i32, buffer: *mut *const u32) -> u8;
}

/// Draws into a buffer of `N` components.
fn render<T: Copy + Default, const N: usize>(
    format: u32,
    data_type: u32,
    size: [i32; 2],
    draw: impl FnOnce(),
) -> [T; N] {
    let (context, mut buffer) = (OSMesaCreateContext(format, 0), [T::default(); N]);
    assert_eq!(OSMesaMakeCurrent(context, buffer.as_mut_ptr().cast(), data_type, size[0], size[1]), 1);
    draw();
    glFinish();
    assert_no_error();
    OSMesaDestroyContext(context);
    assert_eq!(OSMesaGetCurrentContext(), 0);
    buffer
}

#[test]
fn each_format_orders_its_channels() {
    let orders = [
        (GL_RGBA, [1, 2, 3, 4]),
        (BGRA, [3, 2, 1, 4]),
        (ARGB, [4, 1, 2, 3]),
        (GL_RGB, [1, 2, 3, 0]),
        (BGR, [3, 2, 1, 0]),
    ];
    for (format, bytes) in orders {
        let draw = || clear_to([1, 2, 3, 4]);
        assert_eq!(render::<u8, 4>(format, GL_UNSIGNED_BYTE, [1, 1], draw), bytes);
        assert_eq!(
            render::<u16, 4>(format, GL_UNSIGNED_SHORT, [1, 1], draw),
            bytes.map(|byte| u16::from(byte) * 257)
        );
        assert_eq!(
            render::<f32, 4>(format, GL_FLOAT, [1, 1], draw),
            bytes.map(|byte| f32::from(byte) / 255.0)
        );
    }
}

#[test]
fn packed_and_indexed_pixels_arrive_as_stored() {
    assert_eq!(
        render::<u16, 1>(RGB_565, GL_UNSIGNED_SHORT_5_6_5, [1, 1], || clear_to([255, 255, 0, 0])),
        [0xffe0]
    );
    let draw = || {
        glClearIndex(77.0);
        glClear(GL_COLOR_BUFFER_BIT);
    };
    assert_eq!(render::<u8, 2>(GL_COLOR_INDEX, GL_UNSIGNED_BYTE, [2, 1], draw), [77; 2]);
}

#[test]
fn rows_follow_the_pixel_store() {
    for (is_y_up, expected) in [(1, [RED, [0; 4], WHITE]), (0, [WHITE, [0; 4], RED])] {
        let draw = || {
            OSMesaPixelStore(ROW_LENGTH, 2);
            OSMesaPixelStore(Y_UP, is_y_up);
            clear_to(RED);
            glRectf(-1.0, 0.0, 1.0, 1.0);
        };
        assert_eq!(render::<[u8; 4], 3>(GL_RGBA, GL_UNSIGNED_BYTE, [1, 2], draw), expected);
    }
}

#[test]
fn the_previous_buffer_is_never_touched() {
    let mut next = [[0u8; 4]; 2];
    let previous = render::<u8, 4>(GL_RGBA, GL_UNSIGNED_BYTE, [1, 1], || {
        clear_to(RED);
        assert_eq!(
            OSMesaMakeCurrent(OSMesaGetCurrentContext(), next.as_mut_ptr().cast(), GL_UNSIGNED_BYTE, 2, 1),
            1
        );
        assert_eq!(query_one(|out| OSMesaGetIntegerv(WIDTH, out)), 2);
        clear_to(GREEN);
    });
    assert_eq!((previous, next), ([0; 4], [GREEN; 2]));
}

#[test]
fn the_depth_buffer_can_be_read() {
    render::<u8, 8>(GL_RGBA, GL_UNSIGNED_BYTE, [2, 1], || {
        glClear(GL_DEPTH_BUFFER_BIT);
        let (mut width, mut height, mut bytes, mut depths) = (0, 0, 0, std::ptr::null());
        assert_eq!(
            OSMesaGetDepthBuffer(OSMesaGetCurrentContext(), &mut width, &mut height, &mut bytes, &mut depths),
            1
        );
        assert_eq!([width, height, bytes], [2, 1, 4]);
        // SAFETY: it has that size, and lasts as long as the context.
        assert_eq!(unsafe { *depths.add(1) }, 0xff_ffff);
    });
}

#[test]
fn depth_rows_are_bottom_first_even_when_colours_are_not() {
    render::<u8, 8>(GL_RGBA, GL_UNSIGNED_BYTE, [1, 2], || {
        OSMesaPixelStore(Y_UP, 0);
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 1, 1);
        glClear(GL_DEPTH_BUFFER_BIT);
        let mut depths = std::ptr::null();
        OSMesaGetDepthBuffer(OSMesaGetCurrentContext(), &mut 0, &mut 0, &mut 0, &mut depths);
        // SAFETY: it has that size, and lasts as long as the context.
        assert_eq!(unsafe { *depths.cast::<[u32; 2]>() }, [0xff_ffff, 0]);
    });
}

#[test]
fn bad_arguments_are_refused() {
    assert_eq!([OSMesaCreateContext(GL_RED, 0), OSMesaCreateContext(GL_RGBA, 7)], [0; 2]);
    let (context, mut pixel) = (OSMesaCreateContext(GL_RGBA, 0), [0; 4]);
    for (data_type, width) in
        [(GL_INT, 1), (GL_UNSIGNED_BYTE, 0), (GL_UNSIGNED_BYTE, -1), (GL_UNSIGNED_BYTE, i32::MAX)]
    {
        assert_eq!(OSMesaMakeCurrent(context, pixel.as_mut_ptr(), data_type, width, 1), 0);
    }
    assert_eq!(OSMesaMakeCurrent(context, null_mut(), GL_UNSIGNED_BYTE, 1, 1), 0);
    OSMesaDestroyContext(context);
    assert_eq!(OSMesaMakeCurrent(context, pixel.as_mut_ptr(), GL_UNSIGNED_BYTE, 1, 1), 0);
}
