// NACA 0012 with the densities of Kucwaj (1996), section 7, for his figure 9:
// one formula on the far field, another on the section, and between them the
// mean of the boundary's segments, weighted by one over their distance.
Mesh.Method = "kucwaj";

far = 1.6; // the paper does not give it
Point(1) = {0.5, 0, 0};
For k In {1:4}
  Point(1 + k) = {0.5 + far * Cos(k * Pi / 2), far * Sin(k * Pi / 2), 0};
EndFor
For k In {1:4}
  Circle(k) = {1 + k, 1, 2 + k % 4};
EndFor
Curve Loop(1) = {1:4};
Airfoil Loop(2) = {"NACA 0012"};
Plane Surface(1) = {1, 2};

// Each case names the field that holds where it does not.
Field[1] = Piecewise;
Field[1].CurvesList = {1:4};
Field[1].F = "0.4 * Sqrt(x^2 + y^2) + 0.2";
Field[1].Otherwise = 2;

// The paper prints 0.05 * Sqrt((x + 0.01)^2 + y^2). That would put about 200
// nodes on the section, where his whole boundary has 88.
Field[2] = Piecewise;
Field[2].CurvesList = {Airfoil_2[]};
Field[2].F = "0.05 * Sqrt(x^2 + y^2) + 0.01";
Field[2].Otherwise = 3;

Field[3] = InverseDistance;

Background Field = 1;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;

Physical Curve("farfield") = {1:4};
Physical Curve("wing") = {Airfoil_2[]};
Physical Surface("fluid") = {1};
