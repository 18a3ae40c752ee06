//! Shader and program objects.

#[derive(Default)]
pub struct ShaderOrProgram {}
