//! The pixel transfer modes and the zoom: the state of `GL_PIXEL_MODE_BIT` (GL 3.3 section 3.7.3).

use crate::gl::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct ScaleBias {
    pub scale: [f32; 4],
    pub bias: [f32; 4],
}

impl Default for ScaleBias {
    fn default() -> Self {
        Self { scale: [1.0; 4], bias: [0.0; 4] }
    }
}

impl ScaleBias {
    pub fn apply(&self, colors: &mut [[f32; 4]]) {
        for color in colors {
            *color = std::array::from_fn(|lane| color[lane] * self.scale[lane] + self.bias[lane]);
        }
    }
}

glenum! {
    #[derive(Default)]
    pub enum BorderMode {
        #[default]
        Reduce = GL_REDUCE,
        Constant = GL_CONSTANT_BORDER,
        Replicate = GL_REPLICATE_BORDER,
    }
}

#[derive(Clone, Copy, Default)]
pub struct FilterModes {
    /// What the entries go through when they are specified.
    pub terms: ScaleBias,
    pub border_mode: BorderMode,
    pub border_color: [f32; 4],
}

#[derive(Clone)]
pub struct Modes {
    pub maps_color: bool,
    pub maps_stencil: bool,
    pub index_shift: i32,
    pub index_offset: i32,
    pub color: ScaleBias,
    pub depth_scale: f32,
    pub depth_bias: f32,
    pub post_convolution: ScaleBias,
    pub post_color_matrix: ScaleBias,
    /// What the entries of each colour table go through when it is specified.
    pub tables: [ScaleBias; 3],
    pub filters: [FilterModes; 3],
    pub zoom: [f32; 2],
}

impl Default for Modes {
    fn default() -> Self {
        Self {
            maps_color: false,
            maps_stencil: false,
            index_shift: 0,
            index_offset: 0,
            color: ScaleBias::default(),
            depth_scale: 1.0,
            depth_bias: 0.0,
            post_convolution: ScaleBias::default(),
            post_color_matrix: ScaleBias::default(),
            tables: Default::default(),
            filters: Default::default(),
            zoom: [1.0; 2],
        }
    }
}

enum Mode<'a> {
    Flag(&'a mut bool),
    Integer(&'a mut i32),
    Float(&'a mut f32),
}

impl Modes {
    fn find(&mut self, pname: u32) -> Option<Mode<'_>> {
        use Mode::{Flag, Float, Integer};
        // The constants of each post-operation are four scales and then four biases.
        fn nth(terms: &mut ScaleBias, index: u32) -> Option<Mode<'_>> {
            terms.scale.iter_mut().chain(&mut terms.bias).nth(index as usize).map(Float)
        }
        Some(match pname {
            GL_MAP_COLOR => Flag(&mut self.maps_color),
            GL_MAP_STENCIL => Flag(&mut self.maps_stencil),
            GL_INDEX_SHIFT => Integer(&mut self.index_shift),
            GL_INDEX_OFFSET => Integer(&mut self.index_offset),
            GL_RED_SCALE => Float(&mut self.color.scale[0]),
            GL_GREEN_SCALE => Float(&mut self.color.scale[1]),
            GL_BLUE_SCALE => Float(&mut self.color.scale[2]),
            GL_ALPHA_SCALE => Float(&mut self.color.scale[3]),
            GL_RED_BIAS => Float(&mut self.color.bias[0]),
            GL_GREEN_BIAS => Float(&mut self.color.bias[1]),
            GL_BLUE_BIAS => Float(&mut self.color.bias[2]),
            GL_ALPHA_BIAS => Float(&mut self.color.bias[3]),
            GL_DEPTH_SCALE => Float(&mut self.depth_scale),
            GL_DEPTH_BIAS => Float(&mut self.depth_bias),
            GL_POST_CONVOLUTION_RED_SCALE..=GL_POST_CONVOLUTION_ALPHA_BIAS => {
                nth(&mut self.post_convolution, pname - GL_POST_CONVOLUTION_RED_SCALE)?
            }
            GL_POST_COLOR_MATRIX_RED_SCALE..=GL_POST_COLOR_MATRIX_ALPHA_BIAS => {
                nth(&mut self.post_color_matrix, pname - GL_POST_COLOR_MATRIX_RED_SCALE)?
            }
            _ => return None,
        })
    }
}

pub fn set_transfer(state: &mut State, pname: u32, param: impl Component) -> GlResult {
    match state.pixel.modes.find(pname) {
        Some(Mode::Flag(mode)) => *mode = param.to_f64() != 0.0,
        Some(Mode::Integer(mode)) => *mode = param.to_i32(),
        Some(Mode::Float(mode)) => *mode = param.to_f32(),
        None => fail!(InvalidEnum, "{} is not a pixel transfer mode", Named(pname)),
    }
    Ok(())
}

pub fn set_zoom(state: &mut State, x_factor: f32, y_factor: f32) -> GlResult {
    state.pixel.modes.zoom = [x_factor, y_factor];
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let modes = &mut state.pixel.modes;
    Some(match pname {
        GL_ZOOM_X => modes.zoom[0].into(),
        GL_ZOOM_Y => modes.zoom[1].into(),
        _ => match modes.find(pname)? {
            Mode::Flag(mode) => (*mode).into(),
            Mode::Integer(mode) => (*mode).into(),
            Mode::Float(mode) => (*mode).into(),
        },
    })
}
