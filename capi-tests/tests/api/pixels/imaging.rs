//! ARB_imaging, against values worked out from GL 3.3 section 3.7.6.

use super::*;

fn set_table(target: u32, internal: u32, format: u32, width: i32, entries: &[f32]) {
    glColorTable(target, internal, width, format, GL_FLOAT, entries);
    glEnable(target);
}

fn set_filter(internal: u32, [width, height]: [i32; 2], weights: &[f32]) {
    glConvolutionFilter2D(GL_CONVOLUTION_2D, internal, width, height, GL_LUMINANCE, GL_FLOAT, weights);
    glEnable(GL_CONVOLUTION_2D);
}

fn set_border(target: u32, mode: u32) {
    glConvolutionParameteri(target, GL_CONVOLUTION_BORDER_MODE, mode);
}

#[test]
fn a_table_replaces_the_components_of_its_format() {
    let _context = Setup::new(1, 1).create();
    let entries = [[0.125, 0.25, 0.375, 0.5], [0.625, 0.75, 0.875, 1.0]];
    for (internal, expected) in [
        (GL_ALPHA, [0.0, 1.0, 0.0, 1.0]),
        (GL_LUMINANCE, [0.125, 0.625, 0.125, 0.75]),
        (GL_INTENSITY8, [0.125, 0.625, 0.125, 0.625]),
        (GL_RGB, [0.125, 0.75, 0.375, 0.75]),
    ] {
        set_table(GL_COLOR_TABLE, internal, GL_RGBA, 2, entries.as_flattened());
        assert_eq!(transferred([1, 1], GL_RGBA, &[0.0, 1.0, 0.0, 0.75]), expected);
    }
}

#[test]
fn a_table_is_scaled_when_specified_and_can_be_replaced_in_part() {
    let _context = Setup::new(1, 1).create();
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, &[2.0; 4]);
    set_table(GL_COLOR_TABLE, GL_LUMINANCE, GL_RED, 2, &[0.125, 0.25]);
    glColorSubTable(GL_COLOR_TABLE, 1, 1, GL_RED, GL_FLOAT, &[0.75f32]);
    glColorSubTable(GL_COLOR_TABLE, 0, 2, GL_RED, GL_FLOAT, NULL);
    let entries = query(|out: *mut f32| glGetColorTable(GL_COLOR_TABLE, GL_RGB, GL_FLOAT, out));
    assert_eq!(entries, [0.25, 0.0, 0.0, 1.0, 0.0, 0.0]);
    glColorSubTable(GL_COLOR_TABLE, 1, 2, GL_RED, GL_FLOAT, &[0.0f32; 2]);
    assert_error(GL_INVALID_VALUE);
}

#[test]
fn a_proxy_reports_what_would_be_an_error() {
    let _context = Setup::new(1, 1).create();
    let specify = |target, width| {
        glColorTable(target, GL_RGB8, width, GL_RGB, GL_FLOAT, NULL);
        query_one(|out| glGetColorTableParameteriv(target, GL_COLOR_TABLE_WIDTH, out))
    };
    assert_eq!([specify(GL_PROXY_COLOR_TABLE, 32), specify(GL_PROXY_COLOR_TABLE, 1 << 30)], [32, 0]);
    assert_no_error();
    for (width, error) in [(1 << 30, GL_TABLE_TOO_LARGE), (3, GL_INVALID_VALUE), (i32::MIN, GL_INVALID_VALUE)]
    {
        assert_eq!(specify(GL_COLOR_TABLE, width), 0);
        assert_error(error);
    }
}

#[test]
fn each_border_mode_has_its_own_edges() {
    let _context = Setup::new(1, 1).create();
    let source = [1.0, 2.0, 3.0, 4.0];
    set_filter(GL_LUMINANCE, [3, 1], &[100.0, 10.0, 1.0]);
    assert_eq!(transferred([4, 1], GL_RED, &source), [123.0, 234.0]);
    set_border(GL_CONVOLUTION_2D, GL_REPLICATE_BORDER);
    assert_eq!(transferred([4, 1], GL_RED, &source), [112.0, 123.0, 234.0, 344.0]);
    set_border(GL_CONVOLUTION_2D, GL_CONSTANT_BORDER);
    glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, &[9.0; 4]);
    assert_eq!(transferred([4, 1], GL_RED, &source), [912.0, 123.0, 234.0, 349.0]);
    set_filter(GL_LUMINANCE, [1, 3], &[100.0, 10.0, 1.0]);
    assert_eq!(transferred([1, 4], GL_RED, &source), [912.0, 123.0, 234.0, 349.0]);
    assert_eq!(transferred([1, 4], GL_ALPHA, &source), source);
}

#[test]
fn a_separable_filter_is_the_product_of_its_row_and_column() {
    let _context = Setup::new(1, 1).create();
    glNewList(1, GL_COMPILE);
    glSeparableFilter2D(
        GL_SEPARABLE_2D,
        GL_LUMINANCE,
        2,
        2,
        GL_RED,
        GL_FLOAT,
        &[10.0f32, 1.0],
        &[100.0f32, 1.0],
    );
    glEndList();
    glCallList(1);
    glEnable(GL_SEPARABLE_2D);
    assert_eq!(transferred([2, 2], GL_RED, &[1.0, 2.0, 3.0, 4.0]), [1234.0]);
    let (mut row, mut column) = ([0.0f32; 2], [0.0f32; 2]);
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_RED, GL_FLOAT, &mut row, &mut column, NULL);
    assert_eq!([row, column], [[10.0, 1.0], [100.0, 1.0]]);
}

#[test]
fn the_operations_run_in_the_specified_order() {
    let _context = Setup::new(1, 1).create();
    set_table(GL_COLOR_TABLE, GL_LUMINANCE, GL_RED, 2, &[0.0, 0.25]);
    set_filter(GL_LUMINANCE, [1, 1], &[2.0]);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 0.125);
    set_table(GL_POST_CONVOLUTION_COLOR_TABLE, GL_LUMINANCE, GL_RED, 4, &[0.0, 0.0, 0.5, 0.0]);
    glMatrixMode(GL_COLOR);
    glLoadMatrixf(&std::array::from_fn::<_, 16, _>(|index| if index == 1 { 3.0 } else { 0.0 }));
    glPixelTransferf(GL_POST_COLOR_MATRIX_GREEN_SCALE, 2.0);
    assert_eq!(transferred([1, 1], GL_RG, &[0.75, 0.0]), [0.0, 3.0]);
    set_table(GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_LUMINANCE, GL_RED, 2, &[0.25, 0.75]);
    assert_eq!(transferred([1, 1], GL_RG, &[0.75, 0.0]), [0.25, 0.75]);
}

#[test]
fn the_histogram_counts_until_it_is_reset() {
    let _context = Setup::new(1, 1).create();
    glHistogram(GL_HISTOGRAM, 4, GL_LUMINANCE, false);
    glEnable(GL_HISTOGRAM);
    upload(GL_R8, [303, 1], RED_BYTES, &[&[0u8, 80, 90][..], &[255; 300]].concat());
    let bytes = query(|out: *mut u8| glGetHistogram(GL_HISTOGRAM, false, GL_RED, GL_UNSIGNED_BYTE, out));
    assert_eq!(bytes, [1, 2, 0, 255]);
    let take = || query(|out: *mut f32| glGetHistogram(GL_HISTOGRAM, true, GL_RED, GL_FLOAT, out));
    assert_eq!([take(), take()], [[1.0, 2.0, 0.0, 300.0], [0.0; 4]]);
}

#[test]
fn a_sink_consumes_the_pixels() {
    let _context = Setup::new(1, 1).create();
    bind_image(GL_FRAMEBUFFER, GL_R32F, [3, 1], [GL_RED, GL_FLOAT], &[0.5f32, -2.0, 0.75]);
    glMinmax(GL_MINMAX, GL_RGB, true);
    glEnable(GL_MINMAX);
    let take_extremes = || query(|out: *mut f32| glGetMinmax(GL_MINMAX, true, GL_RED, GL_FLOAT, out));
    assert_eq!(read_as::<f32>([0, 0, 3, 1], GL_RED, GL_FLOAT), [0.0; 3]);
    assert_eq!(take_extremes(), [-2.0, 0.75]);
    glHistogram(GL_HISTOGRAM, 2, GL_RGB, true);
    glEnable(GL_HISTOGRAM);
    read_as::<f32>([0, 0, 3, 1], GL_RED, GL_FLOAT);
    assert_eq!(take_extremes(), [f32::MAX, f32::MIN]);
}

#[test]
fn tables_and_filters_are_copied_from_the_framebuffer() {
    let _context = Setup::new(1, 1).create();
    bind_image(GL_FRAMEBUFFER, GL_RGBA8, [3, 1], BYTES, &[RED, GREEN, BLUE]);
    glCopyColorTable(GL_COLOR_TABLE, GL_RGBA, 1, 0, 2);
    glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 0, 0, 2);
    assert_eq!(
        query(|out: *mut [u8; 4]| glGetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_BYTE, out)),
        [GREEN, BLUE]
    );
    let filter =
        query(|out: *mut [u8; 4]| glGetConvolutionFilter(GL_CONVOLUTION_1D, GL_RGBA, GL_UNSIGNED_BYTE, out));
    assert_eq!(filter, [RED, GREEN]);
}
