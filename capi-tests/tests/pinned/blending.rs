//! Blend factors and equations, logical operations and the stencil buffer.

use super::*;

#[test]
fn per_fragment_operations() {
    let mut pictures = Pictures::default();
    let factors = named!(GL_ZERO GL_ONE GL_SRC_COLOR GL_ONE_MINUS_SRC_COLOR GL_DST_COLOR GL_ONE_MINUS_DST_COLOR GL_SRC_ALPHA
        GL_ONE_MINUS_SRC_ALPHA GL_DST_ALPHA GL_ONE_MINUS_DST_ALPHA GL_CONSTANT_COLOR GL_ONE_MINUS_CONSTANT_ALPHA
        GL_SRC_ALPHA_SATURATE);
    let equations = named!(GL_FUNC_ADD GL_FUNC_SUBTRACT GL_FUNC_REVERSE_SUBTRACT GL_MIN GL_MAX);
    for (format_name, format) in named!(GL_RGBA8 GL_RGBA16F) {
        for (source_name, source) in factors {
            pictures.draw(&format!("{format_name} {source_name}"), |random| {
                render_to(format);
                let [red, green, blue, alpha] = random.vector(0.0, 1.0);
                glBlendColor(red, green, blue, alpha);
                let blend = |((_, destination), (_, equation))| {
                    glDisable(GL_BLEND);
                    random.draw(GL_TRIANGLES, 6);
                    glEnable(GL_BLEND);
                    glBlendFunc(source, destination);
                    glBlendEquation(equation);
                    random.draw(GL_TRIANGLES, 6);
                    hash(&colors()).to_le_bytes()
                };
                let sums = factors.map(|factor| (factor, equations[0]));
                let others = equations.map(|equation| (factors[7], equation));
                sums.into_iter().chain(others).flat_map(blend).collect()
            });
        }
    }
    for (name, operation) in named!(GL_AND GL_XOR GL_OR_REVERSE GL_NAND GL_EQUIV GL_INVERT) {
        pictures.draw(name, |random| {
            random.draw(GL_TRIANGLES, 12);
            glEnable(GL_COLOR_LOGIC_OP);
            glLogicOp(operation);
            random.draw(GL_TRIANGLES, 12);
            window()
        });
    }
    for (name, operation) in named!(GL_REPLACE GL_INCR GL_DECR_WRAP GL_INVERT) {
        pictures.draw(&format!("stencil {name}"), |random| {
            glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            [GL_DEPTH_TEST, GL_STENCIL_TEST, GL_ALPHA_TEST].into_iter().for_each(glEnable);
            glAlphaFunc(GL_GREATER, 0.3);
            glStencilFunc(GL_GEQUAL, 2, 3);
            glStencilOp(GL_DECR, GL_INCR_WRAP, operation);
            random.draw(GL_TRIANGLES, 45);
            window()
        });
    }
    pictures.assert_pinned("per-fragment-operations");
}
