//! Branches, loops and jumps, where neighbouring lanes take different paths.

use super::*;

#[test]
fn lanes_leave_nested_loops_separately() {
    let code = "int f(int x) {
        int sum = 0;
        for (int i = 0; i < x; i++) {
            if (i % 3 == 1) continue;
            for (int j = 0; ; j++) {
                if (j > i) break;
                if (sum > 150) return -sum;
                sum += i + j;
            }
        }
        return sum; }";
    assert_function(code, |x| {
        let mut terms = (0..x).filter(|i| i % 3 != 1).flat_map(|i| (0..=i).map(move |j| i + j));
        let sum = terms.try_fold(0, |sum, term| if sum > 150 { Err(-sum) } else { Ok(sum + term) });
        sum.unwrap_or_else(|early| early)
    });
}

#[test]
fn a_counter_keeps_the_value_at_which_each_lane_left() {
    let code = "int f(int x) {
        int i, k;
        for (i = 0; i < 10; i += 2) if (i >= x) break;
        k = 77;
        if (x > 4) for (k = 0; k < 3; k++) {}
        return i * 100 + k; }";
    assert_function(code, |x| ((x + 1) / 2 * 2).min(10) * 100 + if x > 4 { 3 } else { 77 });
}

#[test]
fn a_value_is_carried_between_passes_that_skip_it() {
    let code = "int f(int x) {
        int last, sum = 0, n = 0;
        do { if (n > 0) sum += last; if (n > x) continue; last = n + 1; } while (++n < 6);
        return sum; }";
    assert_function(code, |x| (0..5).map(|n| n.min(x) + 1).sum());
}

#[test]
fn a_switch_falls_through_until_it_jumps() {
    let code = "int f(int x) {
        int r = 0;
        for (int i = 0; i < 2; i++) {
            switch (x % 5) {
            case 0: r += 1;
            default: r += 10; if (x > 7) break;
            case 1: r += 100; continue;
            case 2: return 7;
            }
            r += 1000;
        }
        return r; }";
    assert_function(code, |x| match x % 5 {
        1 => 200,
        2 => 7,
        rest => 2 * (i32::from(rest == 0) + 10 + if x > 7 { 1000 } else { 100 }),
    });
}

#[test]
fn side_effects_happen_only_where_they_are_reached() {
    let code = "int count = 0;
        bool bump(inout int n, int x) { count++; if (x > 9) return false; n += x; return true; }
        int f(int x) { int n = 0; bool b = x > 3 && bump(n, x) || x == 1 && bump(n, 5); return n * 100 + count * 10 + int(b); }";
    assert_function(code, |x| match x {
        1 => 511,
        4..=9 => x * 100 + 11,
        10.. => 10,
        _ => 0,
    });
}

#[test]
fn branches_on_uniforms_follow_their_values() {
    let _context = Setup::new(WIDTH, 2).create();
    let program = use_function(
        "uniform int n; int f(int x) {
            if (n < 0) return -1;
            int r = 1;
            if (n > 2) for (int i = 0; i != n; i++) r += x; else r = 2;
            return r; }",
    );
    for n in [-3, 1, 5] {
        glUniform1i(glGetUniformLocation(program, "n"), n);
        assert_columns(|x| {
            if n < 0 {
                -1
            } else if n > 2 {
                1 + n * x
            } else {
                2
            }
        });
    }
}

#[test]
fn the_deepest_shader_draws_on_a_modest_stack() {
    let calls: String = (1..50)
        .map(|n| format!("int g{n}(int x) {{ if (x >= 0) return g{}(x) + 1; return 0; }}\n", n - 1))
        .collect();
    let loops =
        format!("int f(int x) {{ {} return x + 49; return 0; }}", "for (int i = x; i <= x; i++) ".repeat(90));
    let calls = format!("int g0(int x) {{ return x; }}\n{calls} int f(int x) {{ return g49(x); }}");
    for code in [calls, loops] {
        let thread = std::thread::Builder::new().stack_size(1 << 20);
        thread.spawn(move || assert_function(&code, |x| x + 49)).unwrap().join().unwrap();
    }
}

#[test]
fn endless_loops_end_together() {
    let code = "int f(int x) { int n = 0; while (x >= 0) for (;;) while (n >= 0) n++; return 9; }";
    assert_function(code, |_| 9);
}

#[test]
fn discard_ends_a_loop_and_keeps_the_pixel() {
    let code = "int f(int x) { for (int i = 0; ; i++) { if (i == x && x % 2 == 0) discard; if (i > x) return i; } return 0; }";
    let _context = Setup::new(WIDTH, 2).create();
    clear_to([0; 4]);
    use_function(code);
    assert_columns(|x| if x % 2 == 0 { 0 } else { x + 1 });
}

#[test]
fn the_end_of_a_while_counts_like_a_step() {
    let code = "int f(int x) {
        int i = 0, j = 0, k = 0, sum = 0;
        while (i < 4) { sum += i * x; i++; }
        while (j < 40) { if (j > x) break; j += 2; }
        while (k < x) { if (k == 2) { k = 5; continue; } k++; }
        while (sum < 30) { int own = 3; sum += own; own++; }
        return i + 10 * j + 1000 * k + 100000 * sum; }";
    let counted = |x| if (3..5).contains(&x) { 5 } else { x };
    assert_function(code, |x| 4 + 10 * (x / 2 * 2 + 2) + 1000 * counted(x) + 100_000 * (6 * x).max(30));
}

#[test]
fn several_steps_run_in_order() {
    let code = "int f(int x) {
        int a = x, b = 0, c = 0, d = 1;
        for (int i = 0; i < 3; a *= 2, i++) if (i == 1) continue;
        for (int i = 0; i < x; i++, b += i) {}
        for (int i = 0; i < 20; d++, i += d) c++;
        return a + 1000 * b + 1000000 * c; }";
    assert_function(code, |x| 8 * x + 1000 * (x * (x + 1) / 2) + 5_000_000);
}

#[test]
fn a_loop_that_never_repeats_is_left_by_either_jump() {
    let code = "int f(int x) {
        int r = 0;
        do { r++; if (x < 4) break; r++; if (x < 8) continue; if (x > 12) return 9; r++; } while (false);
        return r; }";
    assert_function(code, |x| if x > 12 { 9 } else { (1 + x / 4).min(3) });
}

/// Only a variable that nothing reads afterwards may go on stepping in the lanes that have left.
#[test]
fn a_stepped_variable_stops_with_its_lane() {
    let march = "for (int i = 0; i < 40; i++) { sum += t; if (i == x) break; t += 2; }";
    let sum = |x: i32| x.min(39) * (x.min(39) + 1);
    let end = |x: i32| 2 * x.min(40);
    assert_function(&format!("int f(int x) {{ int t = 0, sum = 0; {march} return sum; }}"), sum);
    assert_function(&format!("int f(int x) {{ int t = 0, sum = 0; {march} return t; }}"), end);
    assert_function(
        &format!(
            "int g(int x, inout int t) {{ int sum = 0; {march} return 0; }} int f(int x) {{ int t = 0; g(x, t); return t; }}"
        ),
        end,
    );
    assert_function(
        &format!(
            "int f(int x) {{ int t = 0, sum = 0; for (int k = 0; k < 2 + x / 99; k++) {{ sum = 0; {march} }} return sum; }}"
        ),
        |x| sum(x) + (x.min(39) + 1) * end(x),
    );
}
