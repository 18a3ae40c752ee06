//! Pixel storage, transfer, rectangles, blits and the imaging subset.

mod blit;
mod formats;
mod fragments;
mod imaging;
mod large;
mod rectangles;
mod storage;
mod transfer;

use bytemuck::Pod;
use harness::*;

/// Specifies level 0 of the bound 2D texture.
#[track_caller]
fn upload<T: Pod>(internal: u32, [width, height]: [i32; 2], [format, data_type]: [u32; 2], data: &[T]) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal, width, height, 0, format, data_type, data);
    assert_no_error();
}

/// The `count` elements of a level of the bound 2D texture.
#[track_caller]
fn download<T: Pod>(level: i32, [format, data_type]: [u32; 2], count: usize) -> Vec<T> {
    let mut data = vec![T::zeroed(); count];
    glGetTexImage(GL_TEXTURE_2D, level, format, data_type, &mut data);
    assert_no_error();
    data
}

/// Binds to `target` a framebuffer whose colour buffer is a new texture, which stays bound.
#[track_caller]
fn bind_image<T: Pod>(target: u32, internal: u32, size: [i32; 2], client: [u32; 2], data: &[T]) {
    let texture = generate(glGenTextures);
    glBindTexture(GL_TEXTURE_2D, texture);
    upload(internal, size, client, data);
    glBindFramebuffer(target, generate(glGenFramebuffers));
    glFramebufferTexture2D(target, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
}

/// Colours after the transfer operations, unclamped.
#[track_caller]
fn transferred<const N: usize>(size: [i32; 2], format: u32, source: &[f32]) -> [f32; N] {
    upload(GL_RGBA32F, size, [format, GL_FLOAT], source);
    download(0, [format, GL_FLOAT], N).try_into().unwrap()
}

const BYTES: [u32; 2] = [GL_RGBA, GL_UNSIGNED_BYTE];
const RED_BYTES: [u32; 2] = [GL_RED, GL_UNSIGNED_BYTE];
const FLOATS: [u32; 2] = [GL_RGBA, GL_FLOAT];
