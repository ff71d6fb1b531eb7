// The unit square of Fan (2017), section 5.1. Try each Mesh.Method: ruppert
// leaves no pattern, engwirda grows equilateral triangles from one place, and aflr
// marches in from the four sides.
Mesh.Method = "aflr";

h = 1 / 32;
Point(1) = {0, 0, 0, h}; Point(2) = {1, 0, 0, h};
Point(3) = {1, 1, 0, h}; Point(4) = {0, 1, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};

Physical Curve("wall") = {1:4};
Physical Surface("domain") = {1};
