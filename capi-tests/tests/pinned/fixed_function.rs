//! Lighting, fog, texture environments and generated coordinates.

use super::*;

fn textured(random: &mut Random) -> Vec<u8> {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, &random.bytes(256));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, &random.vector::<4>(0.0, 1.0));
    glEnable(GL_TEXTURE_2D);
    random.draw(GL_TRIANGLES, 24);
    window()
}

#[test]
fn vertex_and_fragment_stages() {
    let mut pictures = Pictures::default();
    for (name, model) in named!(GL_LIGHT_MODEL_LOCAL_VIEWER GL_LIGHT_MODEL_TWO_SIDE) {
        pictures.draw(name, |random| {
            [GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_COLOR_MATERIAL, GL_NORMALIZE]
                .into_iter()
                .for_each(glEnable);
            glLightModeli(model, GL_TRUE);
            for pname in [GL_DIFFUSE, GL_SPECULAR, GL_POSITION] {
                glLightfv(GL_LIGHT1, pname, &random.vector::<4>(0.3, 1.0));
            }
            glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 80.0);
            glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, 1.5);
            glLightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, 0.2);
            glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, &[0.8, 0.7, 0.9, 1.0]);
            glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 7.5);
            glRotatef(25.0, 1.0, 2.0, 3.0);
            textured(random)
        });
    }
    for (name, mode) in named!(GL_LINEAR GL_EXP GL_EXP2) {
        pictures.draw(&format!("fog {name}"), |random| {
            glEnable(GL_FOG);
            glFogi(GL_FOG_MODE, mode);
            glFogfv(GL_FOG_COLOR, &random.vector::<4>(0.0, 1.0));
            textured(random)
        });
    }
    for (name, mode) in named!(GL_REPLACE GL_MODULATE GL_DECAL GL_BLEND GL_ADD) {
        pictures.draw(&format!("environment {name}"), |random| {
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
            textured(random)
        });
    }
    for (name, function) in named!(GL_ADD_SIGNED GL_INTERPOLATE GL_SUBTRACT GL_DOT3_RGB) {
        pictures.draw(&format!("combiner {name}"), |random| {
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
            glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, function);
            textured(random)
        });
    }
    for (name, mode) in named!(GL_OBJECT_LINEAR GL_EYE_LINEAR GL_SPHERE_MAP GL_NORMAL_MAP GL_REFLECTION_MAP) {
        pictures.draw(name, |random| {
            for (coordinate, switch) in [(GL_S, GL_TEXTURE_GEN_S), (GL_T, GL_TEXTURE_GEN_T)] {
                glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, mode);
                glEnable(switch);
            }
            textured(random)
        });
    }
    pictures.assert_pinned("fixed-function");
}
