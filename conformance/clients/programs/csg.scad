// OpenSCAD previews these with OpenCSG, which subtracts and intersects in the depth and stencil buffers.
$fn = 40;
difference() {
    intersection() { cube(20, center = true); sphere(13); }
    for (turn = [[0, 0, 0], [90, 0, 0], [0, 90, 0]]) rotate(turn) cylinder(h = 30, r = 5, center = true);
    #translate([8, -8, 8]) sphere(4);
}
