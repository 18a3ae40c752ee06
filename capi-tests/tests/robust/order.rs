//! Scenes overlap, and their tiles are drawn in any order, yet every pixel must see the calls in theirs.
//!
//! Seeded calls whose results depend on that order go to several framebuffers, and to a model of them.

use crate::*;

/// Small targets have their tiles cut into slices, and larger ones do not.
const SIDES: [usize; 4] = [40, 100, 130, 300];

struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    /// Few colours, so that a clear often finds its tile clean.
    fn color(&mut self) -> [u8; 4] {
        [RED, GREEN, [1, 2, 3, 4], [200, 77, 19, 128]][self.below(4)]
    }

    /// The start and the end along x and along y.
    fn area(&mut self, side: usize) -> [[usize; 2]; 2] {
        let is_whole = self.below(3) == 0;
        [(); 2].map(|()| {
            let start = self.below(side);
            if is_whole { [0, side] } else { [start, start + 1 + self.below(side - start)] }
        })
    }
}

struct Target {
    side: usize,
    texture: u32,
    /// Both have the texture attached.
    framebuffers: [u32; 2],
    model: Vec<[u8; 4]>,
}

impl Target {
    fn new(side: usize) -> Self {
        let texture = new_texture(GL_TEXTURE_2D);
        blank_2d(GL_TEXTURE_2D, 0, GL_RGBA8, side as i32);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        let framebuffers = [(); 2].map(|()| {
            let framebuffer = new_framebuffer();
            attach_texture(GL_COLOR_ATTACHMENT0, texture);
            framebuffer
        });
        clear_to(BLACK);
        Self { side, texture, framebuffers, model: vec![BLACK; side * side] }
    }

    /// Sets the scissor box to the area, and changes the model there.
    fn change(
        &mut self,
        [[x0, x1], [y0, y1]]: [[usize; 2]; 2],
        new: impl Fn(usize, usize, [u8; 4]) -> [u8; 4],
    ) {
        glScissor(x0 as i32, y0 as i32, (x1 - x0) as i32, (y1 - y0) as i32);
        for (x, y) in (y0..y1).flat_map(|y| (x0..x1).map(move |x| (x, y))) {
            self.model[y * self.side + x] = new(x, y, self.model[y * self.side + x]);
        }
    }

    #[track_caller]
    fn assert_as_modelled(&self) {
        glBindFramebuffer(GL_FRAMEBUFFER, self.framebuffers[0]);
        assert!(read_pixels(0, 0, self.side as i32, self.side as i32) == self.model);
    }
}

fn xor(first: [u8; 4], second: [u8; 4]) -> [u8; 4] {
    std::array::from_fn(|channel| first[channel] ^ second[channel])
}

/// One draw of enough points to fill several scenes. Each pixel keeps the colour of the last that falls on it.
fn scatter_points(target: &mut Target, random: &mut Random) {
    let side = target.side;
    let (mut positions, mut colors) = (Vec::new(), Vec::new());
    for index in 0..300_000u32 {
        let pixel = [random.below(side), random.below(side)];
        positions.push(pixel.map(|at| (2 * at + 1) as f32 / side as f32 - 1.0));
        colors.push(index.to_le_bytes());
        target.model[pixel[1] * side + pixel[0]] = index.to_le_bytes();
    }
    glScissor(0, 0, side as i32, side as i32);
    glVertexPointer(2, GL_FLOAT, 0, &positions[..]);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, &colors[..]);
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    glDrawArrays(GL_POINTS, 0, positions.len() as i32);
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glDisableClientState);
}

fn draw_in_order(seed: u64) {
    let (_context, mut random) = (Setup::new(4, 4).create(), Random(seed));
    let mut targets = SIDES.map(Target::new);
    let fetch = "#version 130\nuniform sampler2D source;
        void main() { gl_FragColor = texelFetch(source, ivec2(gl_FragCoord.yx) % 40, 0); }";
    let copy = use_program(PASS_THROUGH, fetch);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_COLOR_LOGIC_OP);
    let (mut chosen, mut which) = (0, 0);
    for step in 0..1500 {
        if random.below(4) == 0 {
            (chosen, which) = (random.below(SIDES.len()), random.below(2));
        }
        let other = (chosen + 1 + random.below(SIDES.len() - 1)) % SIDES.len();
        let [target, source] = targets.get_disjoint_mut([chosen, other]).unwrap();
        let (area, color) = (random.area(target.side), random.color());
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffers[which]);
        glViewport(0, 0, target.side as i32, target.side as i32);
        glUseProgram(0);
        glLogicOp(GL_XOR);
        match random.below(100) {
            _ if step % 500 == 250 => {
                glLogicOp(GL_COPY);
                scatter_points(target, &mut random);
            }
            0..25 => {
                target.change(area, |_, _, _| color);
                clear_to(color);
            }
            25..80 => {
                target.change(area, |_, _, old| xor(old, color));
                glColor4ubv(&color);
                fill_viewport();
            }
            80..98 => {
                target.change(area, |x, y, old| xor(old, source.model[x % 40 * source.side + y % 40]));
                glUseProgram(copy);
                glBindTexture(GL_TEXTURE_2D, source.texture);
                fill_viewport();
            }
            98.. => source.assert_as_modelled(),
        }
        if random.below(2) == 0 {
            glFlush();
        }
    }
    targets.iter().for_each(Target::assert_as_modelled);
    assert_no_error();
}

isolated! {
    #[env(TILEGL_THREADS = "1")]
    fn on_one_thread() {
        draw_in_order(1);
    }

    #[env(TILEGL_THREADS = "2")]
    fn on_two_threads() {
        draw_in_order(2);
    }

    #[env(TILEGL_THREADS = "64")]
    fn on_64_threads() {
        draw_in_order(3);
    }

    #[env(TILEGL_THREADS = "5")]
    fn in_three_contexts_at_once() {
        std::thread::scope(|scope| (4..7).for_each(|seed| _ = scope.spawn(move || draw_in_order(seed))));
    }

    // The work is cut up for 64 cores, and nothing is drawn before it has to be, so many scenes are open at once.
    #[env(TILEGL_THREADS = "64")]
    fn while_tasks_are_logged() {
        let log = tempfile::NamedTempFile::new().unwrap();
        // SAFETY: the only other thread is the test runner's, which is waiting.
        unsafe { std::env::set_var("TILEGL_TASK_LOG", log.path()) };
        draw_in_order(7);
        let text = std::fs::read_to_string(log.path()).unwrap();
        let count = |word| text.lines().filter(|line| line.split(' ').nth(1) == Some(word)).count();
        assert!(count("scene") > 500);
        assert_eq!(["open", "retire", "geometry"].map(count), ["scene", "scene", "batch"].map(count));
    }
}
