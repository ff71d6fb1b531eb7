// NACA 0012 with the density of Kucwaj (1996), section 7, for his figure 10:
// sizes grow from the nose in front of mid-chord, and from the tail behind it.
// He meshes the upper half alone; this is the whole.
Mesh.Method = "kucwaj";

far = 2; // the paper does not give it
Point(1) = {0.5, 0, 0};
For k In {1:4}
  Point(1 + k) = {0.5 + far * Cos(k * Pi / 2), far * Sin(k * Pi / 2), 0};
EndFor
For k In {1:4}
  Circle(k) = {1 + k, 1, 2 + k % 4};
EndFor
Curve Loop(1) = {1:4};
// At this chord the series' own thickness closes, and there he puts the tail.
Airfoil Loop(2) = {"NACA 0012", 0, 0, 0, 1.008930411365};
Plane Surface(1) = {1, 2};

Field[1] = Piecewise;
Field[1].Condition = "x < 0.5";
Field[1].F = "0.1 * Sqrt(x^2 + y^2) + 0.007";
Field[1].Otherwise = 2;

Field[2] = MathEval;
Field[2].F = "0.1 * Sqrt((x - 1.008930411365)^2 + y^2) + 0.006";

Background Field = 1;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;

Physical Curve("farfield") = {1:4};
Physical Curve("wing") = {Airfoil_2[]};
Physical Surface("fluid") = {1};
