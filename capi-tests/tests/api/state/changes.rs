//! Code and constants are remembered from draw to draw, but a draw depends only on the state of its time.

use fastrand::Rng;
use harness::*;

const SIDE: i32 = 16;

fn switch(capability: u32, choice: usize) {
    if choice == 0 { glDisable(capability) } else { glEnable(capability) }
}

fn load(mode: u32, choice: usize) {
    glMatrixMode(mode);
    glLoadIdentity();
    [|| (), || glScalef(0.5, 0.75, 1.0), || glMultMatrixf(&PERSPECTIVE)][choice]();
}

const PERSPECTIVE: [f32; 16] =
    [1.0, 0.0, 0.0, 0.3, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0];

/// Each puts one piece of state in one of three settings.
const SETTERS: [fn(usize); 21] = [
    |choice| switch(GL_LIGHTING, choice),
    |choice| switch(GL_LIGHT1, choice),
    |choice| switch(GL_FOG, choice),
    |choice| switch(GL_TEXTURE_2D, choice),
    |choice| switch(GL_BLEND, choice),
    |choice| switch(GL_CLIP_PLANE0, choice),
    |choice| load(GL_MODELVIEW, choice),
    |choice| load(GL_PROJECTION, choice),
    |choice| load(GL_TEXTURE, choice),
    |choice| glViewport(0, 0, SIDE - 3 * choice as i32, SIDE),
    |choice| glScissor(0, 2 * choice as i32, SIDE, SIDE),
    |choice| glBindTexture(GL_TEXTURE_2D, 1 + choice as u32),
    |choice| glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, [GL_MODULATE, GL_ADD, GL_BLEND][choice]),
    |choice| glFogi(GL_FOG_MODE, [GL_LINEAR, GL_EXP, GL_EXP2][choice]),
    |choice| glMaterialfv(GL_FRONT, GL_SPECULAR, &[choice as f32 / 2.0; 4]),
    |choice| glMaterialfv(GL_FRONT, GL_DIFFUSE, &[0.3 + choice as f32 / 4.0; 4]),
    |choice| glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, [180.0, 60.0, 30.0][choice]),
    |choice| glLightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, choice as f32),
    |choice| {
        glPushAttrib(GL_TRANSFORM_BIT);
        glMatrixMode(GL_MODELVIEW);
        glPushMatrix();
        glLoadIdentity();
        glLightfv(GL_LIGHT1, GL_POSITION, &[0.0, 0.2, 1.0, choice as f32]);
        glPopMatrix();
        glPopAttrib();
    },
    |choice| glBlendFunc([GL_ONE, GL_SRC_ALPHA, GL_SRC_COLOR][choice], GL_ZERO),
    |choice| glColorMask(choice != 1, choice != 2, true, true),
];

fn prepared_context() -> Context {
    let context = Setup::new(SIDE, SIDE).create();
    let texels: Vec<u8> = (0..64u8).map(|index| index.wrapping_mul(37)).collect();
    for (name, format) in (1..).zip([GL_RGBA8, GL_LUMINANCE8, GL_RGBA16F]) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels[..]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    glLightfv(GL_LIGHT1, GL_DIFFUSE, &[1.0, 0.8, 0.6, 1.0]);
    glLightfv(GL_LIGHT1, GL_SPECULAR, &[0.2, 0.3, 0.4, 1.0]);
    glClipPlane(GL_CLIP_PLANE0, &[1.0, 1.0, 0.0, 1.0]);
    glEnable(GL_SCISSOR_TEST);
    context
}

fn picture() -> Vec<[u8; 4]> {
    let blank = [[0u8; 4]; (SIDE * SIDE) as usize];
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_SCISSOR_BIT);
    glDisable(GL_SCISSOR_TEST);
    glColorMask(true, true, true, true);
    clear_to(blank[0]);
    glPopAttrib();
    primitive(GL_TRIANGLE_FAN, || {
        for [x, y] in [[0.0, 0.0], [-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]] {
            glTexCoord2f(x, y);
            glVertex3f(x, y, -0.3);
        }
    });
    let pixels = read_pixels(0, 0, SIDE, SIDE);
    assert!(pixels != blank);
    pixels
}

#[test]
fn after_any_changes_a_context_draws_what_a_new_one_would() {
    let (walker, mut random, mut choices) = (prepared_context(), Rng::with_seed(6), [1; SETTERS.len()]);
    let set_all = |choices: &[usize]| SETTERS.iter().zip(choices).for_each(|(set, &choice)| set(choice));
    set_all(&choices);
    for step in 0..400 {
        let (which, choice) = (random.usize(..SETTERS.len()), random.usize(..3));
        choices[which] = choice;
        walker.make_current();
        SETTERS[which](choice);
        let drawn = picture();
        let _new = prepared_context();
        set_all(&choices);
        assert!(drawn == picture(), "step {step} set {which} to {choice}");
    }
}
