// A wing section in a round far field. Change a number and save: the preview follows.
DefineConstant[ h = {0.01, Min 0.002, Max 0.05, Step 0.002, Name "Size on the wing"} ];
DefineConstant[ angle = {5, Min -20, Max 20, Step 1, Name "Angle of attack"} ];
radius = 5;

// Points: x, y, z, and the size of the triangles there.
Point(1) = {0.5, 0, 0};
Point(2) = {0.5 + radius, 0, 0, radius / 8};
Point(3) = {0.5 - radius, 0, 0, radius / 8};

// Arcs have a start, a centre and an end.
Circle(1) = {2, 1, 3};
Circle(2) = {3, 1, 2};
Curve Loop(1) = {1, 2};

// The section, its nose's x, y and z, its chord, its angle and its size.
// This statement is Meshfront's own: Gmsh does not read it.
Airfoil Loop(2) = {"NACA 2412", 0, 0, 0, 1, angle, h};

// A surface is its outer loop, then its holes.
Plane Surface(1) = {1, 2};

// Your solver knows boundaries and regions by these names.
Physical Curve("farfield") = {1, 2};
Physical Curve("wing_wall") = {Airfoil_2[]};
Physical Surface("fluid") = {1};
