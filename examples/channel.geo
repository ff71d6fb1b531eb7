// The 3 by 1 channel of Fan (2017), section 5.2. Layers march from the two
// walls alone, so they run unbroken from the inlet to the outlet.
Mesh.Method = "aflr";

h = 1 / 21;
Point(1) = {0, 0, 0, h}; Point(2) = {3, 0, 0, h};
Point(3) = {3, 1, 0, h}; Point(4) = {0, 1, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Mesh.MarchCurves = {1, 3};

Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("wall") = {1, 3};
Physical Surface("fluid") = {1};
