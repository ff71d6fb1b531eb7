// Flow past a cylinder. Change a number and save: the preview follows.
DefineConstant[ h = {0.04, Min 0.005, Max 0.1, Step 0.005, Name "Element size"} ];
DefineConstant[ r = {0.05, Min 0.01, Max 0.15, Step 0.01, Name "Cylinder radius"} ];

// Points: x, y, z, and the size of the triangles there.
Point(1) = {0, 0, 0, h};
Point(2) = {2.2, 0, 0, h};
Point(3) = {2.2, 0.41, 0, h};
Point(4) = {0, 0.41, 0, h};
Point(5) = {0.2, 0.2, 0, h};
Point(6) = {0.2 + r, 0.2, 0, h / 6};
Point(7) = {0.2 - r, 0.2, 0, h / 6};

// Lines join two points. Arcs have a start, a centre and an end.
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};
Circle(5) = {6, 5, 7};
Circle(6) = {7, 5, 6};

// A surface is its outer loop, then its holes.
Curve Loop(1) = {1, 2, 3, 4};
Curve Loop(2) = {5, 6};
Plane Surface(1) = {1, 2};

// A field makes the wake finer.
Field[1] = Box;
Field[1].VIn = h / 3;
Field[1].VOut = h;
Field[1].XMin = 0.2;
Field[1].XMax = 1;
Field[1].YMin = 0.14;
Field[1].YMax = 0.26;
Field[1].Thickness = 0.2;
Background Field = 1;

// Your solver knows boundaries and regions by these names.
Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("walls") = {1, 3};
Physical Curve("cylinder_wall") = {5, 6};
Physical Surface("fluid") = {1};
