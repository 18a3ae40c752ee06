//! Evaluators (GL 3.3 section 5.1).

use super::*;

#[test]
fn maps_and_grids_read_back() {
    let _context = Setup::new(1, 1).create();
    assert_eq!(query(|out| glGetMapfv(GL_MAP1_COLOR_4, GL_COEFF, out)), [1.0; 4]);
    let list =
        new_list(|| glMap2d(GL_MAP2_INDEX, 1.0, 2.0, 1, 2, 3.0, 4.0, 3, 2, &[1.0, 2.0, 0.0, 3.0, 4.0]));
    glCallList(list);
    assert_eq!(query(|out| glGetMapfv(GL_MAP2_INDEX, GL_COEFF, out)), [1.0, 3.0, 2.0, 4.0]);
    assert_eq!(query(|out| glGetMapiv(GL_MAP2_INDEX, GL_DOMAIN, out)), [1, 2, 3, 4]);
    glMapGrid2f(2, 0.0, 1.0, 3, 4.0, 5.0);
    assert_eq!(get_integers(GL_MAP2_GRID_SEGMENTS), [2, 3]);
    glMap1f(GL_MAP1_VERTEX_3, 0.0, 1.0, 2, 1, &[0.0; 3]);
    assert_error(GL_INVALID_VALUE);
    glGetnMapfvARB(GL_MAP2_INDEX, GL_COEFF, 15, &mut [0.0; 4]);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn a_curve_makes_vertices_and_leaves_the_current_colour() {
    let _context = row_of_pixels();
    // x is 9 t², where t runs from 0 to 1 as u runs from 2 to 5.
    glMap1f(GL_MAP1_VERTEX_3, 2.0, 5.0, 3, 3, [[0.0; 3], [0.0; 3], [9.0, 0.0, 0.0]].as_flattened());
    glMap1f(GL_MAP1_COLOR_4, 0.0, 1.0, 4, 1, &[1.0, 0.0, 0.0, 1.0]);
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP1_COLOR_4);
    glMapGrid1f(3, 2.0, 5.0);
    glEvalMesh1(GL_POINT, 0, 3);
    points(11..12);
    assert_picture(&["RR..R....R.W"]);
}

#[test]
fn automatic_normals_are_perpendicular_to_the_surface() {
    let _context = Setup::new(1, 1).create();
    // The plane z = -0.75 x, with w = 2, has the normal (0.6, 0, 0.8).
    let plane =
        [[-2.0, -2.0, 1.5, 2.0], [-2.0, 2.0, 1.5, 2.0], [2.0, -2.0, -1.5, 2.0], [2.0, 2.0, -1.5, 2.0]];
    glMap2f(GL_MAP2_VERTEX_4, 0.0, 1.0, 8, 2, 0.0, 1.0, 4, 2, plane.as_flattened());
    [GL_MAP2_VERTEX_4, GL_AUTO_NORMAL, GL_LIGHTING, GL_LIGHT0].into_iter().for_each(glEnable);
    glMaterialfv(GL_FRONT, GL_AMBIENT, &[0.0; 4]);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, &[1.0; 4]);
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    assert_pixel_near(0, 0, [204, 204, 204, 255], 1);
}
