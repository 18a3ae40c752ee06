//! Shaders given as SPIR-V.

mod glslang;

use harness::*;

fn instruction(opcode: u32, operands: &[u32]) -> Vec<u32> {
    [&[(operands.len() as u32 + 1) << 16 | opcode], operands].concat()
}

/// A compute shader, `main`, that stores specialization constant 5, by default 7, to the buffer at binding 0.
fn small_module() -> Vec<u32> {
    let [main, void, function, uint, block, to_block, to_uint, buffer, zero, constant, label, member] =
        std::array::from_fn(|id| id as u32 + 1);
    [
        vec![0x0723_0203, 0x1_0000, 0, member + 1, 0],
        instruction(17, &[1]),                                        // Capability Shader
        instruction(14, &[0, 1]),                                     // MemoryModel Logical GLSL450
        instruction(15, &[5, main, u32::from_le_bytes(*b"main"), 0]), // EntryPoint GLCompute
        instruction(16, &[main, 17, 1, 1, 1]),                        // ExecutionMode LocalSize
        instruction(71, &[block, 3]),                                 // Decorate BufferBlock
        instruction(72, &[block, 0, 35, 0]),                          // MemberDecorate Offset
        instruction(71, &[buffer, 33, 0]),                            // Decorate Binding
        instruction(71, &[constant, 1, 5]),                           // Decorate SpecId
        instruction(19, &[void]),                                     // TypeVoid
        instruction(33, &[function, void]),                           // TypeFunction
        instruction(21, &[uint, 32, 0]),                              // TypeInt
        instruction(30, &[block, uint]),                              // TypeStruct
        instruction(32, &[to_block, 2, block]),                       // TypePointer Uniform
        instruction(32, &[to_uint, 2, uint]),                         // TypePointer Uniform
        instruction(59, &[to_block, buffer, 2]),                      // Variable
        instruction(43, &[uint, zero, 0]),                            // Constant
        instruction(50, &[uint, constant, 7]),                        // SpecConstant
        instruction(54, &[void, main, 0, function]),                  // Function
        instruction(248, &[label]),                                   // Label
        instruction(65, &[to_uint, member, buffer, zero]),            // AccessChain
        instruction(62, &[member, constant]),                         // Store
        instruction(253, &[]),                                        // Return
        instruction(56, &[]),                                         // FunctionEnd
    ]
    .concat()
}

fn load(stage: u32, module: &[u32]) -> u32 {
    let shader = glCreateShader(stage);
    glShaderBinary(1, &shader, GL_SHADER_BINARY_FORMAT_SPIR_V, module, size_of_val(module) as i32);
    shader
}

fn parameter(shader: u32, pname: u32) -> i32 {
    query_one(|out| glGetShaderiv(shader, pname, out))
}

#[track_caller]
fn use_specialized(shaders: &[u32]) {
    let program = glCreateProgram();
    shaders.iter().for_each(|&shader| glAttachShader(program, shader));
    glUseProgram(link_program(program).unwrap_or_else(|log| panic!("{log}")));
}

/// The first words of a storage buffer of zeros, after one workgroup.
fn dispatched() -> [u32; 64] {
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, new_buffer(GL_SHADER_STORAGE_BUFFER, &[0u32; 64]));
    glDispatchCompute(1, 1, 1);
    query(|out: *mut u32| glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, 256, out))
}

/// Loads many copies of a module, each with a few words changed. None may crash, hang or lose the context.
fn assert_survives_damage(stage: u32, module: &[u32], copies: usize) {
    let (mut random, mut refused) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..copies {
        let mut damaged = module.to_vec();
        for _ in 0..random.usize(1..4) {
            let other = module[random.usize(..module.len())];
            damaged[random.usize(5..module.len())] =
                [other, other ^ 1, random.u32(..64), u32::MAX][random.usize(..4)];
        }
        let shader = load(stage, &damaged);
        glSpecializeShader(shader, "main", 0, NULL, NULL);
        refused += usize::from(parameter(shader, GL_COMPILE_STATUS) == 0);
        glDeleteShader(shader);
        glGetError();
    }
    assert!(refused > copies / 2);
    assert_eq!(glGetGraphicsResetStatus(), GL_NO_ERROR);
}

#[test]
fn a_constant_has_its_default_or_the_value_given() {
    let _context = Setup::new(1, 1).core().create();
    let swapped = Vec::from_iter(small_module().iter().map(|word| word.swap_bytes()));
    for (module, count, expected) in [(small_module(), 0, 7), (small_module(), 1, 42), (swapped, 0, 7)] {
        let shader = load(GL_COMPUTE_SHADER, &module);
        assert_eq!([GL_SPIR_V_BINARY, GL_COMPILE_STATUS].map(|pname| parameter(shader, pname)), [1, 0]);
        glSpecializeShader(shader, "main", count, &5, &42);
        use_specialized(&[shader]);
        assert_eq!(dispatched()[0], expected);
    }
}

#[test]
fn mistakes_get_the_errors_of_the_specification() {
    let _context = Setup::new(1, 1).core().create();
    let (shader, of_source) = (
        load(GL_COMPUTE_SHADER, &small_module()),
        compile_shader(GL_COMPUTE_SHADER, "#version 430\nvoid f() {}").unwrap(),
    );
    assert_errors! { GL_INVALID_VALUE: load(GL_COMPUTE_SHADER, &[1; 8]), load(GL_COMPUTE_SHADER, &small_module()[..8]),
    glSpecializeShader(shader, "other", 0, NULL, NULL), glSpecializeShader(shader, "main", 1, &6, &0); }
    assert_errors! { GL_INVALID_OPERATION: glCompileShader(shader), glSpecializeShader(of_source, "main", 0, NULL, NULL); }
    glSpecializeShader(shader, "main", 0, NULL, NULL);
    assert_errors! { GL_INVALID_OPERATION: glSpecializeShader(shader, "main", 0, NULL, NULL); }
    let program = glCreateProgram();
    [shader, of_source].into_iter().for_each(|shader| glAttachShader(program, shader));
    assert!(link_program(program).unwrap_err().contains("SPIR-V"));
}

#[test]
fn a_damaged_module_is_refused() {
    let _context = Setup::new(1, 1).core().create();
    assert_survives_damage(GL_COMPUTE_SHADER, &small_module(), 500);
}
