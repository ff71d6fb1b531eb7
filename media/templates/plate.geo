// A plate with a round hole. Change a number and save: the preview follows.
DefineConstant[ h = {0.1, Min 0.01, Max 0.5, Step 0.01, Name "Element size"} ];
DefineConstant[ r = {0.25, Min 0.05, Max 0.45, Step 0.05, Name "Hole radius"} ];

// Points: x, y, z, and the size of the triangles there.
Point(1) = {0, 0, 0, h};
Point(2) = {2, 0, 0, h};
Point(3) = {2, 1, 0, h};
Point(4) = {0, 1, 0, h};
Point(5) = {1, 0.5, 0, h};
Point(6) = {1 + r, 0.5, 0, h / 3};
Point(7) = {1 - r, 0.5, 0, h / 3};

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

// Your solver knows boundaries and regions by these names.
Physical Curve("left") = {4};
Physical Curve("right") = {2};
Physical Curve("sides") = {1, 3};
Physical Curve("hole") = {5, 6};
Physical Surface("plate") = {1};
