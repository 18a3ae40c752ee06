//! The solid and wire shapes.

use super::on_window;
use crate::draw::draw;
use crate::shapes::{Mesh, Style, TooLarge, polyhedra, round, teaset};
use crate::{gl, message};

fn show(function: &str, mesh: Result<Mesh, TooLarge>) {
    let Ok(mesh) = mesh else {
        return message::warn(&format!("{function}: the shape has too many vertices"));
    };
    let Some((attributes, shows_normals)) =
        on_window(function, |window| (window.attributes, window.shows_normals))
    else {
        return;
    };
    draw(&mesh, attributes);
    if shows_normals && attributes.position.is_some() {
        draw(&mesh.normal_lines(), attributes);
    } else if shows_normals {
        gl::glPushAttrib(gl::CURRENT_BIT);
        gl::glColor3f(1.0, 1.0, 1.0);
        draw(&mesh.normal_lines(), attributes);
        gl::glPopAttrib();
    }
}

fn sponge(style: Style, levels: i32, offset: Option<&[f64; 3]>, scale: f64) -> Result<Mesh, TooLarge> {
    polyhedra::sponge(style, levels, offset.copied().unwrap_or_default(), scale)
}

macro_rules! shapes {
    ($($solid:ident, $wire:ident: $arguments:tt => $build:path;)*) => {$(
        shapes!(@one $solid Solid $arguments $build);
        shapes!(@one $wire Wire $arguments $build);
    )*};
    (@one $name:ident $style:ident ($($argument:ident: $type:ty),*) $build:path) => {
        #[unsafe(no_mangle)]
        pub extern "C" fn $name($($argument: $type),*) {
            show(stringify!($name), $build(Style::$style, $($argument),*));
        }
    };
}

shapes! {
    glutSolidSphere, glutWireSphere: (radius: f64, slices: i32, stacks: i32) => round::sphere;
    glutSolidCone, glutWireCone: (base: f64, height: f64, slices: i32, stacks: i32) => round::cone;
    glutSolidCylinder, glutWireCylinder: (radius: f64, height: f64, slices: i32, stacks: i32) => round::cylinder;
    glutSolidTorus, glutWireTorus: (tube: f64, radius: f64, sides: i32, rings: i32) => round::torus;
    glutSolidCube, glutWireCube: (size: f64) => polyhedra::cube;
    glutSolidTetrahedron, glutWireTetrahedron: () => polyhedra::tetrahedron;
    glutSolidOctahedron, glutWireOctahedron: () => polyhedra::octahedron;
    glutSolidDodecahedron, glutWireDodecahedron: () => polyhedra::dodecahedron;
    glutSolidIcosahedron, glutWireIcosahedron: () => polyhedra::icosahedron;
    glutSolidRhombicDodecahedron, glutWireRhombicDodecahedron: () => polyhedra::rhombic_dodecahedron;
    glutSolidSierpinskiSponge, glutWireSierpinskiSponge: (levels: i32, offset: Option<&[f64; 3]>, scale: f64) => sponge;
    glutSolidTeapot, glutWireTeapot: (size: f64) => teaset::teapot;
    glutSolidTeacup, glutWireTeacup: (size: f64) => teaset::teacup;
    glutSolidTeaspoon, glutWireTeaspoon: (size: f64) => teaset::teaspoon;
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribCoord3(index: i32) {
    on_window("glutSetVertexAttribCoord3", |window| window.attributes.position = index.try_into().ok());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribNormal(index: i32) {
    on_window("glutSetVertexAttribNormal", |window| window.attributes.normal = index.try_into().ok());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribTexCoord2(index: i32) {
    on_window("glutSetVertexAttribTexCoord2", |window| window.attributes.texture = index.try_into().ok());
}
