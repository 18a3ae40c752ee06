use super::*;
use std::collections::BTreeSet;

const SPACINGS: [Spacing; 3] = [Spacing::Equal, Spacing::FractionalEven, Spacing::FractionalOdd];
const SOME_LEVELS: [f32; 11] = [0.5, 1.0, 1.000_001, 2.0, 2.000_001, 3.0, 3.7, 8.2, 15.0, 62.000_01, 99.0];

fn mesh(domain: Domain, spacing: Spacing, levels: Levels) -> Mesh {
    let mut mesh = Mesh::default();
    for makes_points in [true, false] {
        let tessellator = Tessellator { domain, spacing, is_clockwise: false, makes_points };
        let subdivision = tessellator.subdivide(&levels).unwrap();
        mesh.generate(&subdivision);
        assert_eq!(mesh.primitives.len() as u32, subdivision.primitives(), "{domain:?} {levels:?}");
    }
    mesh
}

fn mixed_levels() -> impl Iterator<Item = Levels> {
    let count = SOME_LEVELS.len();
    (0..count * count).map(move |index| {
        let level = |stride: usize| SOME_LEVELS[(index + stride * (index / count)) % count];
        Levels { outer: [0, 1, 2, 3].map(level), inner: [4, 5].map(level) }
    })
}

#[test]
fn triangles_tile_the_domain_without_gaps_or_folds() {
    for (domain, area) in [(Domain::Triangles, 0.5), (Domain::Quads, 1.0)] {
        for (spacing, levels) in
            SPACINGS.into_iter().flat_map(|it| mixed_levels().map(move |levels| (it, levels)))
        {
            let Mesh { coordinates, primitives, .. } = mesh(domain, spacing, levels);
            let distinct = BTreeSet::from_iter(coordinates.iter().map(|at| at.map(f32::to_bits)));
            let inner = &levels.inner[..if domain == Domain::Quads { 2 } else { 1 }];
            let has_empty_rim = spacing == Spacing::FractionalOdd && inner.iter().any(|&level| level <= 1.0);
            assert!(distinct.len() == coordinates.len() || has_empty_rim);
            let areas = primitives.iter().map(|corners| {
                let [a, b, c] =
                    corners.map(|corner| glam::Vec2::from(coordinates[corner as usize]).as_dvec2());
                (b - a).perp_dot(c - a) / 2.0
            });
            assert!(
                areas.clone().all(|area| area > 0.0 || (area == 0.0 && has_empty_rim)),
                "{domain:?} {spacing:?} {levels:?}"
            );
            assert_eq!(areas.sum::<f64>(), area);
        }
    }
}

#[test]
fn an_edge_depends_only_on_its_level_and_is_the_same_from_both_ends() {
    for (spacing, levels) in
        SPACINGS.into_iter().flat_map(|it| mixed_levels().map(move |levels| (it, levels)))
    {
        let along = |mesh: &Mesh, axis: usize, flip: fn(f32) -> f32| -> BTreeSet<u32> {
            let on_edge = mesh.coordinates.iter().filter(|at| at[1 - axis] == 0.0);
            on_edge.map(|at| flip(at[axis]).to_bits()).collect()
        };
        let quad =
            mesh(Domain::Quads, spacing, Levels { inner: levels.inner.map(|it| it.max(1.5)), ..levels });
        let triangle =
            mesh(Domain::Triangles, spacing, Levels { outer: [levels.outer[1]; 4], inner: [7.0; 2] });
        assert_eq!(along(&quad, 0, |at| at), along(&triangle, 1, |at| 1.0 - at));
    }
}

#[test]
fn fractional_spacing_has_two_short_segments() {
    let line = |spacing, level| {
        let levels = Levels { outer: [1.0, level, 0.0, 0.0], ..Levels::default() };
        Vec::from_iter(
            mesh(Domain::Isolines, spacing, levels).coordinates.iter().map(|at| (at[0] * 100.0).round()),
        )
    };
    assert_eq!(line(Spacing::Equal, 3.2), [0.0, 25.0, 50.0, 75.0, 100.0]);
    assert_eq!(line(Spacing::FractionalEven, 2.5), [0.0, 40.0, 50.0, 60.0, 100.0]);
    assert_eq!(line(Spacing::FractionalOdd, 2.5), [0.0, 30.0, 70.0, 100.0]);
}

#[test]
fn only_the_outer_levels_that_matter_discard_a_patch() {
    let is_kept = |domain, outer| {
        let tessellator =
            Tessellator { domain, spacing: Spacing::Equal, is_clockwise: false, makes_points: false };
        tessellator.subdivide(&Levels { outer, inner: [f32::NAN, -1.0] }).is_some()
    };
    assert!(is_kept(Domain::Triangles, [1.0, 2.0, f32::INFINITY, 0.0]));
    assert!(!is_kept(Domain::Quads, [1.0, 2.0, 3.0, 0.0]));
    assert!(!is_kept(Domain::Isolines, [1.0, f32::NAN, 1.0, 1.0]));
}
